with usable as (
    select
        unit,
        brood_year,
        spawners,
        recruits as adult,
        smolts as smolt
    from {{ ref('int_broods') }}
    where reason is null
)

select * from (unpivot usable on adult, smolt into name recruit_stage value recruits)
where recruits > 0
