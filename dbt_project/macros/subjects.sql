{# The subjects that `provenance` gathers from. Each has a `fates` model and a `warnings` model. #}
{% macro subjects() %}
    {{ return([
        'dimensions', 'survival', 'escapement', 'ocean', 'habitat', 'steelhead', 'spawner_smolt',
        'benchmarks', 'forecasts', 'advice',
    ]) }}
{% endmacro %}
