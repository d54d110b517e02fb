{#
    A row's spawners of both origins. Where it counts natural-origin fish alone, `share` gives the rest.
    Hatchery fish alone say too little of the others to make a count.
#}
{% macro all_spawners(share) -%}
coalesce(
    spawners,
    natural_spawners + hatchery_spawners,
    natural_spawners / nullif(1 - {{ share }}, 0),
    natural_spawners
)
{%- endmacro %}


{# Whether that count lacks its hatchery fish, since the row gives only natural-origin ones. #}
{% macro is_natural_alone(share) -%}
    (natural_spawners is not null and coalesce(spawners, hatchery_spawners, {{ share }}) is null)
{%- endmacro %}


{# Whether a row of the user's has a count, by that rule. #}
{% macro has_a_count() -%}
    coalesce(spawners, natural_spawners) is not null
{%- endmacro %}
