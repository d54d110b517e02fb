"""What holds of every row of the marts. It is checked over all the cases, and the generated units."""

import numpy as np
import pytest
from tests.cases import in_every_build, table, yearly

SPAWNERS = np.random.default_rng(1).lognormal(9, 0.5, 16).round()

# A unit with a fit and a current season, and series in which a ratio or a logit has no value.
CASES = in_every_build(
    escapement=table(
        "unit, return_year, spawners, exploitation_rate",
        [*yearly("Well known", 2000, SPAWNERS, 0.4), ("Fished out", 2000, 0, 1), ("Fished out", 2001, 0, 0)],
    ),
    cwt_returns=table(
        "stock, brood_year, adults, smolts_released",
        yearly("None return", 2000, [0] * 6, 100)
        + yearly("All or none", 2000, [0, 100, 50, 50, 0, 100, 7], 100),
    ),
)


@pytest.fixture(params=[*CASES, pytest.param("generated", marks=pytest.mark.xdist_group("laws"))])
def site(request):
    return request.getfixturevalue(request.param)


def test_no_mart_holds_a_nan_or_an_infinity(site):
    for name, rows in site.marts().items():
        assert all(np.isfinite(v) for row in rows for v in row if isinstance(v, float)), name


def test_no_warning_has_a_gap_in_its_words(site):
    assert (
        site.rows("from marts.data_warnings where regexp_matches(warning, '[{}]|\\bNone\\.|\\bnull\\b')")
        == []
    )


def test_each_year_has_one_recommended_hindcast(site):
    counts = "select distinct count(*) filter (was_recommended) from marts.hindcasts group by series, variable, return_year"
    assert site.rows(counts) == [(1,)]


def test_no_red_unit_is_advised_over_a_tenth_before_the_season_or_in_it(site):
    rates = """select max(exploitation_rate) from (from marts.harvest_advice union all by name from marts.harvest_schedule)
        semi join (from marts.status where is_latest and status = 'red') using (unit)"""
    assert (site.value(rates) or 0) <= 0.1


def test_intervals_over_the_curves_hold_each_median(site):
    holds = """select bool_and(q50 between q025_any_curve and q975_any_curve), count(q025_any_curve) = count(q50)
        from marts.benchmarks where is_default and is_converged"""
    assert site.row(holds) == (True, True)


def test_fitted_advice_is_the_highest_rate_within_umsy_and_the_tolerance(site):
    rates = site.rows(
        """select advice.exploitation_rate, max(options.exploitation_rate) filter (
            options.p_below_lower <= 0.25 and options.exploitation_rate <= all (
                select q50 from marts.benchmarks as fits
                where fits.unit = advice.unit and benchmark = 'umsy' and (is_default or scenario = 'recent_productivity')
            ))
        from marts.harvest_advice as advice join marts.harvest_options as options using (unit)
        where umsy is not null and limited_by not in ('red_status', 'member_cap', 'too_few_spawners', 'cap')
        group by unit, advice.exploitation_rate"""
    )
    assert any(advised > 0 for advised, _ in rates)
    for advised, highest in rates:
        assert advised == (highest or 0)
