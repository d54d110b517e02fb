"""The agencies' own files, against totals worked out from them by other means."""

import csv
import shutil

import pytest
from pytest import approx
from tests.workspaces import AGENCY_FILES, needs_agency_files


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
