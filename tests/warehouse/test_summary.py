"""The lines that a build ends with."""

from tests.workspaces import Site


def test_a_stale_status_that_is_listed_for_its_advice_is_marked(tmp_path):
    site = Site(tmp_path)
    site.run("fishway", "init", ".", "--empty")
    counts = [("Old Fork", year, 30_000, 0.2) for year in (1988, 1989, 1990)]
    site.write(
        "escapement/a.csv", "unit,year,spawners,exploitation_rate", [*counts, ("Old Fork", 2023, "", 0.2)]
    )
    site.write("units/a.csv", "unit,lower_benchmark,upper_benchmark", [("Old Fork", 5000, 10_000)])
    assert "Old Fork  stale: green in 1990" in site.run("fishway", "build")
