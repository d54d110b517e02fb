import re
import shutil
import zipfile
from urllib.parse import quote

import duckdb
import fastexcel
import pytest
from playwright.sync_api import sync_playwright
from tests.own_data import HOSTILE_NAME

from fishway.report.page import SECTIONS
from fishway.report.wording import needs_attention
from fishway.report.writing import write_report
from fishway.workspaces.layout import Workspace

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")


@pytest.fixture
def open_report(tmp_path):
    """Writes the report from a copy of the warehouse file alone, and opens it offline."""
    if not CHROMIUM:
        pytest.skip("Needs Chromium on the PATH.")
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


def test_the_bundled_report_has_every_section_and_figure(open_report, bundled):
    page = open_report(bundled)
    colour = bundled.value("select status from marts.status where unit = 'North Thompson' and is_latest")
    assert colour.title() in page.locator("#units tr", has_text="North Thompson").inner_text()
    survival = page.locator(".forecast-table tr", has_text="Big Qualicum").inner_text().split("\t")
    assert (survival[2], survival[5]) == ("2001", "state_space")
    # The papers print no series of p_inside to draw.
    assert page.locator("figure svg").count() == sum(map(len, SECTIONS.values())) - 1
    assert not re.search(r"NaN|undefined|\bnan\b", page.inner_text("main"))


def test_the_first_screen_counts_the_colours_and_sets_stale_units_apart(open_report, tangled):
    page = open_report(tangled)
    counted = """select count(*) filter (status = 'red' and not is_stale) from marts.status
        join marts.units using (unit) where is_latest and species = 'coho' and not is_group"""
    assert page.locator("#counts tr", has_text="Coho").inner_text().split("\t")[1] == str(
        tangled.value(counted)
    )
    assert page.locator("#unit-table tbody tr").first.bounding_box()["y"] < 600
    assert "Shut" in page.locator("#attention li", has_text="No room for harvest").text_content()
    assert "Old run" in page.inner_text("#stale-table") and "Old run" not in page.inner_text("#unit-table")
    assert "35%\tcap" in page.locator("#unit-table tr", has_text="Capped").inner_text()
    assert page.locator("#steelhead, #papers").count() == 0


def test_a_unit_whose_counts_lag_needs_attention():
    sound = {"is_stale": False, "status": "green", "status_before": "green", "advised_rate": 0.3}
    years = {
        "Prompt": (2024, 2025),
        "A year late": (2023, 2024),
        "Lagging": (2021, 2022),
        "New": (2024, None),
    }
    units = [sound | {"unit": unit, "status_year": a, "forecast_year": b} for unit, (a, b) in years.items()]
    assert list(needs_attention(units, []).values()) == [["Lagging"]]
    assert list(needs_attention([units[0], *units], []).values()) == [["A year late", "Lagging"]]


def test_a_units_page_has_its_charts_and_cautions_and_prints_on_one_sheet(open_report, tangled):
    unit, caution = tangled.row(
        """select unit, max(warning) from marts.harvest_advice join marts.data_warnings on unit = subject
        where recent_umsy is not null and topic in ('priors', 'benchmarks') group by unit order by unit limit 1"""
    )
    page = open_report(tangled)
    page.goto(f"{page.url}#unit={quote(unit)}")
    page.reload()
    page.wait_for_function("document.querySelectorAll('#page svg').length == 5")
    assert caution in page.locator("#page figure", has_text="Spawners and recruits").inner_text()
    assert "The forecast return for" in page.inner_text(".lead") and not page.is_visible("main")
    for paper in ("Letter", "A4"):
        assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) == 1
    page.click(".back a")
    page.wait_for_selector("main", state="visible")


def test_an_empty_workspace_says_what_is_missing(open_report, empty):
    assert "No unit has a status or a forecast yet" in open_report(empty).inner_text("body")


def test_names_stay_text(open_report, own):
    page = open_report(own)
    page.locator("#units a", has_text=HOSTILE_NAME).click()
    assert HOSTILE_NAME in page.wait_for_selector("#page h1").inner_text()
    assert page.locator("img").count() == 0


def test_with_300_units_any_one_can_be_found_and_the_table_sorted(open_report, tangled):
    copies = """insert into marts.units select m.* replace ('Unit ' || n as unit)
        from marts.units as m, range(300) as t(n) where unit = 'Tight';
        insert into marts.status select m.* replace ('Unit ' || n as unit, 1e6 + 1e4 * (n * 7 % 300) as compared_spawners)
        from marts.status as m, range(300) as t(n) where unit = 'Tight'"""
    page = open_report(tangled, copies)
    for _ in range(2):
        page.click("#unit-table th:has-text('Spawners')")
    assert "3,990,000" in page.locator("#unit-table tbody tr").first.inner_text()
    page.fill("#find", "unit 299")
    assert page.locator("#unit-table tbody tr:visible").count() == 1


def test_the_workbook_has_the_same_figures_and_every_columns_meaning(own, tmp_path):
    shutil.copy(own.root / "fishway.duckdb", tmp_path)
    path = write_report(Workspace(tmp_path), "xlsx")
    book = fastexcel.read_excel(path)
    sheets = {name: book.load_sheet(name, schema_sample_rows=None).to_polars() for name in book.sheet_names}
    means = sheets["Units"].drop_nulls("status").select("unit", "generation_mean").rows()
    latest = "select unit, generation_mean from marts.status where is_latest and status is not null"
    assert dict(means) == pytest.approx(dict(own.rows(latest)))
    meanings = sheets.pop("Meanings")
    explained = set(meanings.filter(meanings["meaning"] != "").select("sheet", "column").rows())
    assert explained == {(name, column) for name, sheet in sheets.items() for column in sheet.columns}
    assert HOSTILE_NAME in sheets["Units"]["unit"]
    with zipfile.ZipFile(path) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())
