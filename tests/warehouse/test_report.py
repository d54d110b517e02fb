import shutil

import duckdb
import pytest
from playwright.sync_api import sync_playwright
from tests.own_data import HOSTILE_NAME

from fishway.report.page import SECTIONS, write_report
from fishway.workspaces.layout import Workspace

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Needs Chromium on the PATH.")


@pytest.fixture
def open_report(tmp_path):
    """Writes the report from a copy of the warehouse file alone, and opens it offline."""
    faults = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        page = browser.new_context(offline=True, viewport={"width": 1280, "height": 800}).new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: request.url.startswith("file:") or faults.append(request.url))

        def open_(site, change=""):
            shutil.copy(site.root / "fishway.duckdb", tmp_path)
            with duckdb.connect(tmp_path / "fishway.duckdb") as warehouse:
                warehouse.execute(change)
            page.goto(write_report(Workspace(tmp_path)).as_uri())
            return page

        yield open_
    assert faults == []


def test_the_first_screen_has_the_forecasts_and_status_and_every_figure_follows(open_report, bundled):
    page = open_report(bundled)
    row = page.locator("#forecast-table tr", has_text="Big Qualicum")
    assert row.inner_text().split("\t")[1:] == ["Survival", "2001", "2.0%", "0.6% to 6.0%", "LLY", "2000"]
    assert "Red" in page.locator("#status-table tbody", has_text="North Thompson").inner_text()
    assert all(
        table.bounding_box()["y"] + table.bounding_box()["height"] < 800
        for table in page.locator(".summary table").all()
    )
    # The papers print no series of p_inside to draw.
    assert page.locator("figure svg").count() == sum(map(len, SECTIONS.values())) - 1
    assert not any(word in page.content() for word in ("NaN", "undefined"))


def test_an_empty_workspace_says_what_is_missing(open_report, empty):
    assert "There is nothing to forecast yet" in open_report(empty).inner_text("body")


def test_names_stay_text(open_report, own):
    rename = "update marts.{} set series = (select max(unit) from marts.units where unit like '=%') where series = 'Gappy';"
    page = open_report(own, "".join(rename.format(mart) for mart in ("forecasts", "forecast_observations")))
    assert HOSTILE_NAME in page.inner_text("#status-table") and HOSTILE_NAME[:20] in page.text_content(
        "#forecasts svg"
    )
    assert page.locator("img").count() == 0


def test_with_300_units_any_one_can_be_found_and_drawn(open_report, bundled):
    marts = ("status", "unit_fits", "unit_curves", "brood_table", "benchmarks")
    copies = "insert into marts.{0} select m.* replace ('Unit ' || n as unit) from marts.{0} as m, range(300) as t(n) where unit = 'South Thompson';"
    page = open_report(bundled, "".join(map(copies.format, marts)))
    assert page.locator("#forecasts").bounding_box()["y"] < 900
    page.fill("#find", "unit 299")
    assert page.locator("#status-table tbody:visible").count() == 1
    page.select_option("#recruitment select", "Unit 299")
    assert "Unit 299" in page.wait_for_selector(".picked svg").text_content()
