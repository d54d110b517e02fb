"""Settings that would change every other case's answer, in a build of their own."""

import pytest
from tests.cases import yearly
from tests.marts.test_status_and_advice import ABOUT_500, ABOUT_5000, COUNTS, advice
from tests.workspaces import Site

pytestmark = pytest.mark.xdist_group("with_settings")


@pytest.fixture(scope="module")
def with_settings(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("with_settings"))
    site.run("fishway", "init", ".", "--empty")
    settings = {
        "status_ramp": "yes",
        "red_max_rate": 0.2,
        "default_abundance_type": "population",
        "season": 2017,
        "default_species": "chum",
    }
    site.write("settings/a.csv", "setting,value", settings.items())
    counts = [
        *yearly("A quarter up", 2010, ABOUT_5000, 0.9),
        *yearly("Creek", 2010, ABOUT_500, 0.5),
        *yearly("Whole", 2010, ABOUT_500, 0.5),
        *yearly("Long ago", 2005, ABOUT_5000, 0.5),
    ]
    site.write("escapement/a.csv", COUNTS, counts)
    units = [("A quarter up", 4000, 8000, None), ("Creek", 50, 100, None), ("Whole", 50, 100, "absolute")]
    site.write("units/a.csv", "unit,lower,upper,abundance_type", [*units, ("Long ago", 50, 100, None)])
    site.write(
        "escapement/b.csv", "unit,species,year,spawners", [("Elm", "coho", 2017, 5), ("Oak", "coho", 2017, 5)]
    )
    site.run("fishway", "build")
    return site


def test_the_ramp_the_red_cap_and_the_kind_of_unit_are_settings(with_settings):
    assert advice(with_settings, "A quarter up") == (0.25, "status_ramp")
    assert advice(with_settings, "Whole") == (0.2, "red_status")
    assert with_settings.value("select status from marts.unit_summary where unit = 'Creek'") == "green"
    assert "whole_units_assumed" not in with_settings.codes("data/")


def test_a_season_that_is_set_is_forecast_and_dates_the_rest(with_settings):
    dated = "select forecast_year, is_current, is_stale from marts.unit_summary where unit = ?"
    assert with_settings.row(dated, "Creek") == (2017, True, False)
    assert with_settings.row(dated, "Long ago") == (2011, False, True)


def test_a_season_that_is_already_counted_is_told(with_settings):
    assert "season_already_counted" in with_settings.codes("data/settings/")


def test_the_default_species_serves_only_where_none_is_given(with_settings):
    species = dict(with_settings.rows("select unit, species from marts.units"))
    assert (species["Creek"], species["Elm"]) == ("chum", "coho")
    assert with_settings.rows("from marts.data_warnings where code = 'species_assumed'") == []
