with released as (
    select
        stock,
        brood_year,
        min(species) as species,
        min(jack_age) as jack_age,
        max(return_age) as return_age,
        count(*) as tag_codes,
        sum(tagged) as smolts_released,
        'RMIS: ' || string_agg(distinct file, ', ' order by file) as source
    from {{ ref('int_tag_codes') }}
    where reason is null
    group by stock, brood_year
),

recoveries as (
    select
        *,
        run_year - brood_year as age,
        counts_as = 'escapement' as is_escapement,
        reason = 'no_estimated_number' as is_unexpanded
    from {{ ref('int_rmis_recoveries') }}
    where stock is not null
),

recovered as (
    select
        stock,
        brood_year,
        {%- for maturity in ['jack', 'adult'] %}
            {%- for counts_as in ['escapement', 'catch'] %}
                sum(estimated_number) filter (
                    where reason is null and maturity = '{{ maturity }}' and counts_as = '{{ counts_as }}'
                ) as {{ maturity }}_{{ counts_as }},
            {%- endfor %}
        {%- endfor %}
        sum(records) filter (where is_unexpanded) as unexpanded,
        bool_or(is_unexpanded and is_escapement and age = jack_age) as saw_jacks,
        sum(records) filter (where is_unexpanded and is_escapement and age > jack_age) as adults_seen
    from recoveries
    inner join released using (stock, brood_year)
    group by stock, brood_year
),

-- No recoveries mean no fish only in a year that the files report for the species, and that lies
-- within the stock's own years of recoveries.
stock_years as (
    select
        stock,
        species,
        min(run_year) as first_year,
        max(run_year) as last_year
    from recoveries
    where reason is null
    group by stock, species
),

reported as (
    select
        stock,
        list(distinct recoveries.run_year) as years
    from stock_years
    inner join (select distinct
        species,
        run_year
    from recoveries) as recoveries using (species)
    where recoveries.run_year between first_year and last_year
    group by stock
),

-- Catch is reported months before escapement, and some years have no survey.
surveyed as (
    select
        stock,
        list(distinct run_year) as survey_years
    from recoveries
    where reason is null and is_escapement
    group by stock
),

judged as (
    select
        *,
        coalesce(list_contains(years, brood_year + jack_age), false) as has_jack_year,
        -- Fish that were seen but never expanded are not zero fish.
        list_contains(survey_years, brood_year + jack_age) and saw_jacks is not true as has_jack_survey,
        coalesce(
            list_has_all(years, range(brood_year + jack_age + 1, brood_year + return_age + 1))
            and (
                list_contains(survey_years, brood_year + return_age)
                or (adult_escapement is not null and list_max(survey_years) > brood_year + return_age)
            )
            and (adult_escapement is not null or adults_seen is null)
            and (coalesce(adult_escapement, adult_catch) is not null or unexpanded is null),
            false
        ) as is_complete
    from released
    left join recovered using (stock, brood_year)
    left join reported using (stock)
    left join surveyed using (stock)
)

select
    stock,
    brood_year,
    species,
    tag_codes,
    smolts_released,
    is_complete,
    coalesce(jack_escapement, case when has_jack_survey then 0 end) as jacks,
    case when has_jack_year then coalesce(jack_catch, 0) end as jacks_caught,
    case when is_complete then coalesce(adult_catch, 0) end as catch,
    case when is_complete then coalesce(adult_escapement, 0) end as escapement,
    catch + escapement as adults,
    case when adults <= smolts_released then adults / smolts_released end as marine_survival,
    -- Each unexpanded spawner is at least one fish, and leaving many out would overstate the rate.
    case when coalesce(adults_seen, 0) <= adults / 4 then catch / nullif(adults, 0) end as exploitation_rate,
    coalesce(unexpanded, 0)::bigint as unexpanded_recoveries,
    source
from judged
order by stock, brood_year
