-- Korman and Tompkins 2014, section 2.5.2.
with facts as (
    select
        unit,
        species,
        stated.reference_unit,
        stated.wild_to_hatchery_ratio,
        if(species.has_one_adult_age, 0, units.generation_years) as years_to_return
    from {{ ref('units') }} as units
    inner join {{ ref('stg_species') }} as species using (species)
    left join {{ ref('stg_units') }} as stated using (unit)
),

referring as (
    select facts.* from facts
    inner join facts as other on facts.reference_unit = other.unit and facts.species = other.species
),

-- A cohort is the year in which a stock and a unit meet.
indicator_means as (
    select
        links.unit,
        rates.return_year - links.stock_years_to_return as cohort,
        avg(rates.value order by stock) filter (where measures = 'wild_survival') as wild,
        avg(rates.value order by stock) filter (where measures = 'hatchery_survival') as hatchery,
        avg(rates.value order by stock) filter (where measures = 'exploitation') as exploitation_rate
    from {{ ref('int_index_links') }} as links
    inner join {{ fishway.settled('stock', 'live') }} as rates using (stock)
    where links.reason is null and links.stock_quantity = rates.quantity
    group by all
),

own as (
    select
        indicator_means.*,
        wild / nullif(hatchery, 0) as ratio_this_year,
        hatchery * coalesce(
            stated.wild_to_hatchery_ratio, avg(ratio_this_year) over (partition by unit)
        ) as scaled_hatchery
    from indicator_means
    inner join facts as stated using (unit)
),

reference as (
    select
        stated.unit,
        own.cohort,
        own.ratio_this_year,
        coalesce(own.wild, own.scaled_hatchery) as survival
    from referring as stated
    inner join own on stated.reference_unit = own.unit
    where stated.unit in (select indicator_means.unit from indicator_means)
),

measured as (
    select
        unit,
        cohort,
        own.wild,
        own.exploitation_rate,
        coalesce(own.wild, own.hatchery * reference.ratio_this_year, own.scaled_hatchery) as survival,
        reference.survival as reference_survival
    from own
    full join reference using (unit, cohort)
),

indexed as (
    select
        unit,
        cohort,
        exploitation_rate,
        sum(survival) filter (where reference_survival is not null) over by_unit
        / nullif(sum(reference_survival) filter (where survival is not null) over by_unit, 0)
            as share_of_reference,
        coalesce(survival, reference_survival * coalesce(share_of_reference, 1)) as marine_survival,
        case
            when wild is not null then 'wild_indicators'
            when survival is not null then 'hatchery_indicators'
            when reference_survival is not null then 'reference_unit'
        end as basis
    from measured
    window by_unit as (partition by unit)
),

-- A unit with no survival of its own takes its reference unit's survival as it is.
borrowed as (
    select
        stated.unit,
        indexed.cohort,
        indexed.marine_survival
    from referring as stated
    inner join indexed on stated.reference_unit = indexed.unit
    where
        indexed.marine_survival is not null
        and stated.unit not in (
            select known.unit from indexed as known
            where known.marine_survival is not null
        )
),

combined as (
    select
        unit,
        cohort,
        coalesce(indexed.marine_survival, borrowed.marine_survival) as marine_survival,
        case when borrowed.marine_survival is null then indexed.basis else 'reference_unit' end as basis,
        indexed.share_of_reference,
        indexed.exploitation_rate
    from indexed
    full join borrowed using (unit, cohort)
)

select
    unit,
    cohort + facts.years_to_return as return_year,
    case when marine_survival > 1 then 1 else marine_survival end as marine_survival,
    basis,
    share_of_reference,
    exploitation_rate
from combined
inner join facts using (unit)
where marine_survival is not null or exploitation_rate is not null
order by unit, return_year
