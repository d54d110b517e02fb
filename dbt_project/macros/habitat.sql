{# The values that turn smolts into spawners. Each is a column of `units`, and a setting. #}
{% macro life_history() %}
    {{ return(['egg_to_fry_survival', 'fry_to_smolt_survival', 'fecundity', 'males_per_female']) }}
{% endmacro %}


{#
    Bocking and Peacock's equations 4 and 5. They need the columns of `habitat_regressions` in scope.
#}

{% macro log_smolts_variance(km) -%}
    residual_sd ^ 2 * (1 + 1 / streams + (ln({{ km }}) - mean_log_km) ^ 2 / sum_of_squares_log_km)
{%- endmacro %}


{% macro regression_smolts(km) -%}
    case
        when {{ km }} = 0 then 0
        else exp(intercept + slope * ln({{ km }}) + {{ fishway.log_smolts_variance(km) }} / 2)
    end
{%- endmacro %}


{# The columns of `habitat_regressions`, as aggregates over rows with `log_km` and `log_smolts`. #}
{% macro regression_of(rows) -%}
    {%- set pair = rows ~ '.log_smolts, ' ~ rows ~ '.log_km' -%}
    count(*) as streams,
    regr_intercept({{ pair }}) as intercept,
    regr_slope({{ pair }}) as slope,
    sqrt(greatest(1 - regr_r2({{ pair }}), 0) * regr_syy({{ pair }}) / (count(*) - 2)) as residual_sd,
    regr_avgx({{ pair }}) as mean_log_km,
    regr_sxx({{ pair }}) as sum_of_squares_log_km,
    1 - (1 - regr_r2({{ pair }})) * (count(*) - 1) / (count(*) - 2) as adjusted_r_squared
{%- endmacro %}


{# A quantile of the log-normal distribution with this mean and SD; `z` is the normal one. #}
{% macro log_normal_quantile(mean, sd, z) -%}
    {%- set variance = 'ln(1 + (' ~ sd ~ ' / ' ~ mean ~ ') ^ 2)' -%}
    case
        when {{ mean }} = 0 then 0
        else {{ mean }} * exp({{ z }} * sqrt({{ variance }}) - {{ variance }} / 2)
    end
{%- endmacro %}
