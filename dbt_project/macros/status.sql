{# The colour of `compared_spawners` against two benchmarks. A stock that is not viable has null ones. #}
{% macro colour_by_benchmarks(lower, upper) -%}
case
    when {{ lower }} is null or compared_spawners < {{ lower }} then 'red'
    when compared_spawners >= round(green_buffer * {{ upper }}, 6) then 'green'
    else 'amber'
end
{%- endmacro %}


{# A colour, once the limits for whole conservation units have had their say. #}
{% macro within_limits(colour) -%}
case when is_tiny then 'red' when is_small and {{ colour }} = 'green' then 'amber' else {{ colour }} end
{%- endmacro %}
