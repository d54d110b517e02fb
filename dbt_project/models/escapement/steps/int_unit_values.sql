-- Each unit's spawners, exploitation, survival and abundance in each year, and what each rests on.
with candidates as (
    select * from {{ ref('int_unit_candidates') }}

    union all by name

    select
        *,
        if(basis = 'members', 'The sum of its units', 'Its hatchery returns') as source
    from {{ fishway.result('derived_candidates', 'candidates') }}
),

counted as (
    {{ fishway.picked("(from candidates where quantity != 'abundance')", 'unit, return_year') }}
),

abundances as (
    -- To exclude a group's escapement is to doubt the sum of its units, in catch as in spawners.
    select
        candidates.* replace (
            coalesce(candidates.left_out_reason, case when candidates.basis = 'members' then doubt end)
                as left_out_reason
        )
    from candidates
    left join (
        select
            unit,
            return_year,
            left_out_reason as doubt
        from counted
        where quantity = 'spawners'
    ) as doubts using (unit, return_year)
    where quantity = 'abundance'

    union all by name

    select
        spawners.* replace (
            'abundance' as quantity,
            'escapement' as basis,
            spawners.value + spawners.value * rate.value / (1 - rate.value) as value
        )
    from counted as spawners
    inner join counted as rate using (unit, return_year)
    where
        spawners.quantity = 'spawners' and spawners.value is not null
        and rate.quantity = 'exploitation_rate' and rate.value < 1
        -- A group with no count or rate of its own has its units' abundance.
        and not (spawners.basis = 'members' and rate.basis in ('members', 'index'))
)

select * from counted
union all by name
select * from ({{ fishway.picked('abundances', 'unit, return_year') }})
