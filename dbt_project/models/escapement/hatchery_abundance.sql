-- Simpson et al. 2001, equations 1 to 4.
with single as (
    select
        unit,
        hatchery,
        return_year,
        total_return,
        count(distinct hatchery) over (partition by unit) as hatcheries,
        source
    from {{ source('inputs', 'hatchery_returns') }}
    where excluded is not true and total_return is not null
),

returns as (
    select
        * exclude (hatcheries),
        false as is_pooled
    from single

    union all by name

    select
        unit,
        'all hatcheries' as hatchery,
        return_year,
        sum(total_return) as total_return,
        true as is_pooled,
        string_agg(source, '; ' order by source) as source
    from single
    group by unit, return_year, hatcheries
    having count(*) = hatcheries
),

measured as (
    select * from {{ ref('int_measured_abundance') }}
    where left_out_reason is null
)

select
    unit,
    hatchery,
    return_year,
    is_pooled,
    total_return,
    total_return / nullif(measured.abundance, 0) as share_of_abundance,
    -- Earlier years only, so that a later estimate never revises this one.
    avg(share_of_abundance) over (
        partition by unit, hatchery, is_pooled order by return_year
        rows between unbounded preceding and 1 preceding
    ) as mean_earlier_share,
    total_return / nullif(mean_earlier_share, 0) as estimated_abundance,
    returns.source
from returns
left join measured using (unit, return_year)
order by unit, hatchery, return_year
