with
{% for name, mart, year in [
    ('tagged', 'cwt_returns', 'brood_year'), ('counted', 'terminal_counts', 'return_year'),
] %}
{{ name }} as (
    select
        stock,
        {{ year }},
        counts.* exclude (stock, {{ year }}),
        rates.basis,
        rates.left_out_reason as year_left_out,
        counts.exploitation_rate = rates.exploitation_rate as has_exploitation
    from {{ ref(mart) }} as counts
    full join {{ ref('marine_survival') }} as rates using (stock, {{ year }})
    -- An exclusion may have reached a rate beneath the counts.
    where counts.source is not null or rates.left_out_reason is not null
),
{% endfor %}

links as (
    select
        given.unit,
        stock,
        measures,
        stocks.species as stock_species,
        units.species as unit_species,
        count(if(measures = 'exploitation', rates.exploitation_rate, rates.marine_survival)) as years,
        count(indices.basis) filter (where indices.basis != 'reference_unit') > 0 as can_be_scaled
    from {{ source('inputs', 'index_stocks') }} as given
    inner join {{ ref('units') }} as units using (unit)
    left join {{ ref('stocks') }} as stocks using (stock)
    left join (
        select * from {{ ref('marine_survival') }}
        where left_out_reason is null
    ) as rates using (stock)
    left join {{ ref('survival_index') }} as indices
        on
            given.unit = indices.unit
            and indices.return_year in (rates.return_year, rates.brood_year + units.generation_years)
    group by given.unit, stock, measures, stocks.species, units.species
)

{% call fishway.fates('stocks', 'stock') %}
    when stock not in (
        select stock from {{ ref('int_survival_estimates') }} union select stock from {{ ref('rmis_broods') }}
    )
        then 'unused: No other table has data for the stock. Correct its name.'
{% endcall %}

union all

{{ fishway.fates('survival_rates', 'stock', ref('marine_survival'), 'stock, brood_year') }}

union all

{% call fishway.fates('cwt_returns', 'stock', 'tagged', 'stock, brood_year') %}
    when found.left_out_reason is not null
        then 'unused: ' || found.left_out_reason || ' Correct its counts.'
    when found.year_left_out is not null then 'excluded: ' || found.year_left_out
    when found.jacks is not null or found.has_exploitation then 'used'
    when found.marine_survival is null then 'unused: The brood has no jacks or adults. Add them when counted.'
    when found.basis != 'tag_counts' then 'overridden: A rate in survival_rates outranks it.'
{% endcall %}

union all

{% call fishway.fates('terminal_counts', 'stock', 'counted', 'stock, return_year') %}
    when found.left_out_reason is not null
        then 'unused: ' || found.left_out_reason || ' Correct its counts.'
    when found.year_left_out is not null then 'excluded: ' || found.year_left_out
    when found.basis = 'terminal_counts' or found.has_exploitation then 'used'
    when found.marine_survival is not null
        then 'overridden: A rate or tag counts of the same stock outrank it.'
    when coalesce(found.hatchery_jacks, found.smolts_released) is null
        then 'unused: It gives neither survival nor jacks. Fill in its other counts.'
{% endcall %}

union all

{% call fishway.fates('index_stocks', 'unit', 'links', 'unit, stock, measures') %}
    when found.years = 0
        then format(
            'unused: {} has no {} to give. Correct its name, or add its rates.',
            stock, replace(measures, '_', ' ')
        )
    when found.stock_species != found.unit_species
        then format(
            'unused: {} is {} and the unit is {}. State their species in data/stocks/ and data/units/.',
            stock, found.stock_species, found.unit_species
        )
    when measures = 'hatchery_survival' and not found.can_be_scaled
        then 'unused: Hatchery survival cannot be scaled to wild. Give the unit a wild_to_hatchery_ratio '
            || 'in data/units/, or a wild indicator with years in common.'
{% endcall %}

union all

{% call fishway.fates('fishery_codes', 'counts_as') %}
    when fishery not in (select fishery from {{ ref('int_rmis_recoveries') }} where fishery is not null)
        then 'unused: No recovery in data/rmis/ has this fishery code. Correct it, or remove the row.'
{% endcall %}

union all

{{ fishway.agency_fates('rmis_recoveries', ref('int_rmis_recoveries'), 'records.records') }}
