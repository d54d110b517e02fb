with measured as (
    select * from {{ ref('int_covariates') }}
),

months as (
    select
        months.*,
        case
            when months.value is null then 'unused: The month has no value. Nothing needs mending.'
            when is_repeated then 'overridden: A later file has the same month.'
            when not is_chosen then 'unused: It is not one of the months chosen. See data/covariate_months/.'
            when measured.value is null then 'unused: Its year lacks another month. Nothing needs mending.'
            when measured.is_excluded then 'excluded: A row of covariates excludes its year.'
            when measured.is_yearly then 'overridden: A yearly value outranks it.'
            when 'covariate: ' || months.covariate not in (select model from {{ ref('predictor_values') }})
                then 'unused: No series is forecast from it. Add a series, or link one in data/predictors/.'
            else 'used'
        end as outcome
    from {{ ref('int_index_months') }} as months
    left join measured on months.covariate = measured.covariate and months.span_year = measured.calendar_year
),

offered as (
    select
        site as predictor,
        'euphausiid' as model
    from {{ ref('euphausiids') }}
    union
    select
        station as predictor,
        'salinity' as model
    from {{ ref('lightstation_salinity') }}
    union
    select
        covariate as predictor,
        'covariate: ' || covariate as model
    from measured
),

links_used as (
    select
        series,
        predictor
    from {{ ref('stg_predictors') }} as links
    inner join offered using (predictor)
    semi join {{ ref('forecasts') }} using (series, model)
    where links.excluded is not true
)

{% call fishway.fates('euphausiids', 'site', ref('euphausiids'), 'site, smolt_year') %}
    when site not in (select predictor from links_used)
        then 'unused: No stock is forecast from the site. Link one in data/predictors/.'
{% endcall %}

union all

{% call fishway.fates('covariates', 'covariate', 'measured', 'covariate, calendar_year') %}
    when 'covariate: ' || covariate not in (select model from {{ ref('predictor_values') }})
        then 'unused: No series is forecast from it. Add a series, or link one in data/predictors/.'
{% endcall %}

union all

{{ fishway.agency_fates('monthly_indices', 'months') }}

union all

{% call fishway.fates('covariate_months', 'covariate') %}
    when covariate not in (select covariate from months)
        then 'unused: The covariate has no monthly file. Add one to data/covariates/, or remove the row.'
{% endcall %}

union all

{% call fishway.fates('predictors', 'series') %}
    when (series, predictor) not in (select (series, predictor) from links_used)
        then format(
            'unused: The series has no observations that {} can forecast. Correct the link.',
            predictor
        )
{% endcall %}

union all

{% call fishway.fates('issued_forecasts', 'series') %}
    when source not in (select source from {{ ref('int_issued_pairs') }})
        then 'unused: The year has no observed outcome with a hindcast beside it. It is scored once it has. '
            || 'Give fish for a unit, and a rate from 0 to 1 for a stock.'
{% endcall %}
