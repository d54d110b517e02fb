{#
    The Wild Salmon Policy's rapid status where there are benchmarks. It needs `generation_mean`,
    `is_absolute` and the status settings in scope. A stock that is not viable has null benchmarks.
#}
{% macro status_by_benchmarks(lower, upper) -%}
case
    when is_absolute and generation_mean < absolute_lower_spawners then 'red'
    when {{ lower }} is null or generation_mean < {{ lower }} then 'red'
    when is_absolute and generation_mean < absolute_upper_spawners then 'amber'
    when generation_mean >= round(green_buffer * {{ upper }}, 6) then 'green'
    else 'amber'
end
{%- endmacro %}
