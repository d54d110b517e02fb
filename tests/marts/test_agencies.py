import csv
import shutil

import pytest
from pytest import approx
from tests.workspaces import AGENCY_FILES, needs_agency_files


def test_unsurveyed_streams_are_filled_in_and_do_not_look_like_a_decline(own):
    years = own.rows(
        "select spawners, survey_coverage, is_infilled from marts.escapement where unit = 'MADE UP (CO-9)'"
    )
    assert years[:5] == [(approx(1000), 1, False)] * 3 + [(approx(1000), approx(0.4), True)] * 2
    assert years[5] == (None, approx(0.1), False)
    big = "select spawners, is_infilled from marts.stream_escapement where stream = 'BIG RIVER' and return_year = 2004"
    assert own.row(big) == (approx(600), True)


def test_an_unsurveyed_waterbody_is_filled_in_and_a_users_mends_reach_the_unit(own):
    years = own.rows("select spawners, survey_coverage from marts.escapement where unit = 'PARTS (CK-1)'")
    assert years == [approx((1000, coverage)) for coverage in (1, 1, 0.4, 1, 0.7)]
    main = "select spawners, is_infilled from marts.stream_escapement where unit = 'PARTS (CK-1)' and return_year = 2002 and spawners > 300"
    assert own.row(main) == (approx(700), True)


def test_a_group_of_groups_has_its_units_fish_and_species(own):
    assert own.value("select sum(spawners) from marts.escapement where unit = 'Outer'") == approx(5000)
    facts = "select species, generation_years, abundance_type from marts.units where unit = ?"
    assert own.row(facts, "Outer") == own.row(facts, "PARTS (CK-1)") == ("chinook", 4, "index")


def test_nuseds_units_are_indices_and_populations_without_one_are_reported(own):
    units = own.rows("select unit, species, abundance_type from marts.units where unit like '%(%-%)'")
    assert units == [
        ("MADE UP (CO-9)", "coho", "index"),
        ("PARTS (CK-1)", "chinook", "index"),
        ("PINK (PKE-1)", "pink", "index"),
        ("PINK (PKO-1)", "pink", "index"),
    ]
    assert own.rows("select subject from marts.data_warnings where warning like '%in no unit%'") == [
        ("NOWHERE (9)",)
    ]


def test_rmis_broods_are_added_up_and_incomplete_ones_stay_so(own):
    broods = "select smolts_released, jacks, adults, exploitation_rate from marts.rmis_broods where stock = ?"
    assert own.rows(broods, "Tagged") == [
        (1000, 4, 50, 0.4),
        (1000, 0, 0, None),
        (1000, 2, 20, 0),
        (1000, 3, None, None),
    ]
    assert own.rows(broods, "Unreported") == [(500, None, None, None)]
    assert own.rows(broods, "Caught") == [(500, None, None, None)] * 2
    forecast = "select return_year, forecast from marts.forecasts where series = 'Tagged' and model = 'LLY'"
    assert own.row(forecast) == (2016, approx(0.02))


def test_a_users_exploitation_rate_outranks_the_tags_and_leaves_their_survival(own):
    rates = "select marine_survival, exploitation_rate from marts.marine_survival where stock = 'Tagged' and brood_year = 2010"
    assert own.row(rates) == (0.05, 0.2)


def test_every_unused_recovery_has_its_own_reason(own):
    unused = "select records from marts.agency_records where input_table = 'rmis_recoveries' and outcome like 'not%'"
    assert own.rows(unused) == [(1,)] * 7


def test_p_inside_follows_the_longest_matching_location(own):
    assert own.rows("select return_year, p_inside from marts.p_inside") == [(2013, 0.75)]


def test_french_daily_and_english_monthly_salinity_give_the_forecast(own):
    assert own.rows("select station, february_salinity from marts.lightstation_salinity") == [
        ("Chrome", 29.5),
        ("Sisters", 28.5),
    ]
    logit = "select return_year, ln(forecast / (1 - forecast)) from marts.forecasts where model = 'salinity'"
    assert own.row(logit) == (2016, approx(-28.9 + 1.002 * 29))


@pytest.fixture(scope="module")
def real(bundled, tmp_path_factory):
    site = bundled.copy_to(tmp_path_factory.mktemp("real") / "workspace")
    for folder in ("nuseds", "rmis", "lightstations", "freshwater-atlas"):
        shutil.copytree(
            AGENCY_FILES / folder,
            site.root / "data" / folder.replace("-", "_"),
            dirs_exist_ok=True,
            copy_function=shutil.copyfile,
        )
    rows = [
        (f"{r['species_name']} {r['cuid']}", r["year"], r["observed_count"])
        for r in read("series/spawner_abundance_coho_steelhead.csv")
    ]
    site.write("escapement/series.csv", "unit,year,spawners", rows)
    site.run("fishway", "build")
    return site


def read(name):
    with (AGENCY_FILES / name).open(encoding="utf-8", errors="replace") as file:
        return list(csv.DictReader(file))


@needs_agency_files
class TestRealFiles:
    def test_every_nuseds_spawner_reaches_a_stream(self, real):
        counted = sum(
            float(r["NATURAL_ADULT_SPAWNERS"] or 0) for r in read("nuseds/nuseds-fraser-coho-2023-2024.csv")
        )
        streams = "select sum(spawners) from marts.stream_escapement where source like '%2023-2024%' and not is_infilled"
        assert real.value(streams) == approx(counted)

    def test_recoveries_find_their_releases_without_their_leading_zeros(self, real):
        escaped = sum(
            float(r["estimated_number"] or 0)
            for r in read("rmis/CWTRecoveries.csv")
            if r["brood_year"] == "2002"
            and r["fishery"] in ("50", "54", "59")
            and r["sample_type"] in ("1", "7")
            and int(r["run_year"]) > 2004
        )
        assert real.value("select sum(escapement) from marts.rmis_broods where brood_year = 2002") == approx(
            escaped
        )

    def test_one_years_recoveries_complete_no_other_stocks_broods(self, real):
        assert (
            real.value("select count(*) from marts.rmis_broods where species = 'coho' and is_complete") == 1
        )

    def test_three_lightstation_layouts_give_one_february(self, real):
        february = (
            "select station, february_salinity from marts.lightstation_salinity where calendar_year = 2001"
        )
        assert real.row(february) == ("Chrome", approx(29.74, abs=0.005))

    def test_the_bulkley_extract_gives_a_goal_and_every_kilometre_a_reason(self, real):
        metres = sum(float(r["length_metre"]) for r in read("freshwater-atlas/bulkley_streams.csv"))
        assert real.value("select sum(km) from marts.atlas_lengths") == approx(metres / 1000)
        accessible = real.value("select sum(km) from marts.atlas_lengths where outcome = 'accessible'")
        assert real.value("select accessible_km from marts.habitat_goals where unit = 'BULK'") == approx(
            accessible
        )

    def test_every_real_series_has_a_status_or_a_reason_for_none(self, real):
        verdicts = real.rows(
            "select distinct status, reason is not null from marts.status where unit similar to '(Coho|Steelhead) .*'"
        )
        assert set(verdicts) == {("red", True), ("amber", True), ("green", True), (None, True)}
