-- The closed forms of fishway_plugins.advice.benchmarks, for clients without Python.
-- They use only syntax that DuckDB 1.0 can read back.

-- One Halley step towards w exp(w) = z.
create macro halley_step(w, z) as
w - (w - z * exp(-w)) / (w + 1 - (w + 2) * (w - z * exp(-w)) / (2 * w + 2));

-- Lambert's W for -0.2 < z < e, which is all that the Ricker benchmarks ask of it.
create macro lambert_w(z) as
halley_step(halley_step(ln(1 + z) * (1 - ln(1 + ln(1 + z)) / (2 + ln(1 + z))), z), z);

create macro viable_alpha(alpha, beta) as
case when alpha > 1 and beta > 0 and isfinite(alpha * 1e0 * beta) then alpha * 1e0 end;

create macro curve_family(curve) as
case
    when curve is null then null
    when regexp_full_match(curve, '(depensatory_)?(beverton_holt|ricker|logistic_hockey_stick)')
        then replace(curve, 'depensatory_', '')
    else error('There is no curve ' || curve)
end;

-- Smsy over beta, for a viable alpha.
create macro smsy_share(family, a) as
case family
    when 'beverton_holt' then (sqrt(a) - 1) / a
    when 'ricker' then exp(1) * (1 - lambert_w(exp(1) / a)) / a
    when 'logistic_hockey_stick'
        then ln(a * (exp(1) + 1) - exp(1)) / (1 + exp(-1)) / ln(1 + exp(1)) / a
end;

create macro umsy(curve, alpha, beta) as
case curve_family(curve)
    when 'beverton_holt' then 1 - 1 / sqrt(viable_alpha(alpha, beta))
    when 'ricker' then 1 - lambert_w(exp(1) / viable_alpha(alpha, beta))
    when 'logistic_hockey_stick'
        then
            1 - smsy_share('logistic_hockey_stick', viable_alpha(alpha, beta))
            * ln(1 + exp(1)) / ln(1 + exp(1) - exp(1) / viable_alpha(alpha, beta))
end;

create macro smsy(curve, alpha, beta) as
beta * smsy_share(curve_family(curve), viable_alpha(alpha, beta));

-- The spawners, times alpha over beta, whose recruits are this share of beta.
create macro density_giving(family, share) as
case family
    when 'beverton_holt' then share / (1 - share)
    when 'ricker' then -exp(1) * lambert_w(-share / exp(1))
    when 'logistic_hockey_stick'
        then -ln((1 + exp(-1)) * pow(1 + exp(1), -share) - exp(-1)) / (1 + exp(-1)) / ln(1 + exp(1))
end;

-- The subquery works out Smsy once. Inline, it would be expanded thousands of times.
create macro sgen(curve, alpha, beta) as
(
    select density_giving(msy.msy_family, msy.msy_share)
    from (
        select
            curve_family(curve) as msy_family,
            smsy_share(curve_family(curve), viable_alpha(alpha, beta)) as msy_share
    ) as msy
) * beta / alpha;
