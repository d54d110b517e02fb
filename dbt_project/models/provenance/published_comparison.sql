with computed as (
    {%- for subject in ['fits', 'series', 'habitat', 'steelhead'] %}
        select * from {{ ref('int_computed_' ~ subject) }}
        {{ 'union all' if not loop.last }}
    {%- endfor %}
),

matched as (
    select
        quantity,
        max(computed) filter (where isfinite(computed)) as computed
    from computed
    group by quantity
),

judged as (
    select
        *,
        case
            when not inputs_published then 'inputs_not_published'
            when
                list_has_any(inputs, (select list(input) from {{ ref('int_changed_inputs') }}))
                -- Every figure is computed from the bundled data, so only the user can have removed one.
                or computed is null
                then 'inputs_changed'
            when abs(computed - published) <= tolerance then 'agrees'
            else 'differs'
        end as verdict
    from {{ ref('stg_published') }}
    left join matched using (quantity)
)

select
    source,
    location || ': ' || quantity as item,
    location,
    published,
    computed,
    tolerance,
    verdict,
    case verdict
        when 'agrees' then null
        when 'inputs_changed' then 'Your files or settings have changed the inputs of this figure.'
        else note
    end as note
from judged
order by source, item
