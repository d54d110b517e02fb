-- Does the ensemble beat picking the best model so far?
select
    count(*) as series,
    sum(n) as years,
    -- Scores are in each series' own units, so their ratios are averaged, on the log scale.
    1 - exp(sum(n * ln(score_ratio)) / sum(n)) as gain_in_quantile_score,
    sum(n * ensemble_coverage_50) / sum(n) as coverage_50,
    sum(n * ensemble_coverage_90) / sum(n) as coverage_90,
    sum(n * best_so_far_coverage_50) / sum(n) as best_so_far_coverage_50,
    sum(n * best_so_far_coverage_90) / sum(n) as best_so_far_coverage_90
from marts.ensemble_trial
where score_ratio > 0
