-- The ensemble against the paper's rule, in the years when that rule had a record to go on.
select
    series,
    variable,
    count(*) as n,
    avg(ensemble.quantile_score) as ensemble_score,
    avg(best.quantile_score) as best_so_far_score,
    ensemble_score / nullif(best_so_far_score, 0) as score_ratio,
    {%- for model, name in [('ensemble', 'ensemble'), ('best', 'best_so_far')] %}
        {%- for width, low, high in [(50, 'q25', 'q75'), (90, 'q05', 'q95')] %}
            favg(({{ model }}.observed between {{ model }}.{{ low }} and {{ model }}.{{ high }})::int)
                as {{ name }}_coverage_{{ width }},
        {%- endfor %}
    {%- endfor %}
from {{ ref('hindcasts') }} as ensemble
inner join {{ ref('hindcasts') }} as best using (series, variable, return_year)
where
    ensemble.model = 'ensemble'
    and best.was_best_so_far
    and ensemble.quantile_score + best.quantile_score is not null
group by series, variable
order by variable, series
