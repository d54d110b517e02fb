import re
import shutil
import zipfile
from urllib.parse import quote

import duckdb
import fastexcel
import pytest
from playwright.sync_api import sync_playwright
from tests.cases import given, in_every_build, table, yearly

from fishway.report.page import SECTIONS
from fishway.report.wording import change, few_digits, needs_attention, why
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
    assert (survival[2], survival[5]) == ("2001", "Fishway's combined model")
    # The papers print no series of p_inside to draw.
    assert page.locator("figure svg.marks").count() == sum(map(len, SECTIONS.values())) - 1
    assert not re.search(r"NaN|undefined|\bnan\b", page.inner_text("main"))


COUNTS = "unit, return_year, spawners, exploitation_rate"
SIX_YEARS = [4000, 6000, 5000, 4500, 5500, 5000]


@given(
    escapement=table(
        COUNTS,
        [
            *yearly("Depleted", 2010, SIX_YEARS, 0.5),
            *yearly("Under treaty", 2010, SIX_YEARS, 0.5),
            *yearly("Bygone", 1990, SIX_YEARS, 0.5),
        ],
    ),
    units="""
        unit, lower, upper
        Depleted, 30000, 60000
        Under treaty, 100, 200
        Bygone, 30000, 60000
    """,
    harvest_caps="""
        unit, from_abundance, max_exploitation_rate
        Under treaty, 8000, 0.355
    """,
)
def test_the_first_screen_counts_the_colours_and_sets_stale_units_apart(open_report, built):
    page = open_report(built)
    counted = """select count(*) filter (status = 'red' and not is_stale) from marts.status
        join marts.units using (unit) where is_latest and species = 'coho' and not is_group"""
    assert page.locator("#counts tr", has_text="Coho").inner_text().split("\t")[1] == str(
        built.value(counted)
    )
    assert page.locator("#unit-table tbody tr").first.bounding_box()["y"] < 600
    assert "Depleted" in page.locator("#attention li", has_text="No room for harvest").text_content()
    assert "Bygone" in page.inner_text("#stale-table") and "Bygone" not in page.inner_text("#unit-table")
    assert "35%\tcap" in page.locator("#unit-table tr", has_text="Under treaty").inner_text()
    assert page.locator("#steelhead, #papers").count() == 0
    assert "below lower benchmark" in page.locator("#unit-table tr", has_text="Depleted").inner_text()
    heights = page.locator("#unit-table tbody tr").evaluate_all("rows => rows.map(row => row.offsetHeight)")
    assert max(heights) < 1.5 * min(heights)


@pytest.mark.parametrize(("spawners", "said"), [(950, "short of"), (1050, "barely above")])
def test_an_amber_unit_is_not_said_to_be_short_of_a_benchmark_that_it_has_passed(spawners, said):
    amber = {"is_red_by_assumption": False, "status_year": 2020, "decided_by": "between"}
    assert why(amber | {"compared_spawners": spawners, "upper_benchmark": 1000}) == f"{said} upper benchmark"


def test_a_narrow_column_rounds_once():
    assert [few_digits(value) for value in (46.52, 9996, 23_840, 999_700)] == ["47", "10k", "23.8k", "1M"]


def test_a_change_that_rounds_to_nothing_has_no_sign():
    assert [change(percentage) for percentage in (-0.4, 0.4, -0.6, 1200)] == ["0%", "0%", "-1%", "+1,200%"]


def test_a_unit_whose_counts_lag_needs_attention():
    sound = {"is_stale": False, "status": "green", "status_before": "green", "advised_rate": 0.3}
    sound["is_red_by_assumption"] = False
    years = {
        "Prompt": (2024, 2025),
        "A year late": (2023, 2024),
        "Lagging": (2021, 2022),
        "New": (2024, None),
    }
    units = [sound | {"unit": unit, "status_year": a, "forecast_year": b} for unit, (a, b) in years.items()]
    assert list(needs_attention(units, []).values()) == [["Lagging"]]
    assert list(needs_attention([units[0], *units], []).values()) == [["A year late", "Lagging"]]


@given(
    # Enough years for a fit, but too few for one without cautions.
    escapement="""
        unit, return_year, spawners, exploitation_rate
        On one sheet, 2000, 4451, 0.2
        On one sheet, 2001, 14188, 0.1
        On one sheet, 2002, 15290, 0.23
        On one sheet, 2003, 3055, 0.57
        On one sheet, 2004, 8712, 0.12
        On one sheet, 2005, 7607, 0.38
        On one sheet, 2006, 4801, 0.55
        On one sheet, 2007, 10571, 0.45
        On one sheet, 2008, 6433, 0.24
        On one sheet, 2009, 3348, 0.42
        On one sheet, 2010, 7092, 0.16
        On one sheet, 2011, 7524, 0.35
        On one sheet, 2012, 8546, 0.23
        On one sheet, 2013, 4378, 0.54
        On one sheet, 2014, 11024, 0.53
        On one sheet, 2015, 11704, 0.48
    """
)
def test_a_units_page_has_its_charts_and_cautions_and_prints_on_one_sheet(open_report, built):
    unit = "On one sheet"
    assert built.value("select recent_umsy from marts.harvest_advice where unit = ?", unit) is not None
    cautions = built.warnings(unit, "priors").splitlines() + built.warnings(unit, "benchmarks").splitlines()
    assert cautions
    page = open_report(built)
    page.goto(f"{page.url}#unit={quote(unit)}")
    page.reload()
    page.wait_for_function("document.querySelectorAll('#page svg.marks').length == 7")
    for caution in cautions:
        assert caution in page.locator("#page figure", has_text="Spawners and recruits").inner_text()
    for label in ("Sgen", "Smsy", "Lower", "Upper", "Advised"):
        assert page.locator("#page svg text", has_text=label).count()
    assert "all its fish are taken as wild" in page.inner_text(".lead")
    assert "The forecast return for" in page.inner_text(".lead") and not page.is_visible("main")
    for paper in ("Letter", "A4"):
        assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) == 1
    page.click(".back a")
    page.wait_for_selector("main", state="visible")


def test_an_empty_workspace_says_what_is_missing(open_report, empty):
    assert "No unit has a status or a forecast yet" in open_report(empty).inner_text("body")


HOSTILE_NAME = '=2+2 <img src=x onerror="document.title=1"> l\'Étang'
HOSTILE_UNIT = in_every_build(escapement=table(COUNTS, yearly(HOSTILE_NAME, 2013, [100, 100, 100])))


@pytest.mark.parametrize("built", HOSTILE_UNIT, indirect=True)
def test_names_stay_text(open_report, built):
    page = open_report(built)
    page.locator("#units a", has_text=HOSTILE_NAME).click()
    assert HOSTILE_NAME in page.wait_for_selector("#page h1").inner_text()
    assert page.locator("img").count() == 0


@given(
    escapement=table(COUNTS, yearly("Copied", 2010, SIX_YEARS, 0.5)),
    units="""
        unit, lower, upper
        Copied, 4000, 8000
    """,
)
def test_with_300_units_any_one_can_be_found_and_the_table_sorted(open_report, built):
    copies = """insert into marts.unit_summary
        select m.* replace ('Unit ' || n as unit, 1e6 + 1e4 * (n * 7 % 300) as compared_spawners)
        from marts.unit_summary as m, range(300) as t(n) where unit = 'Copied'"""
    page = open_report(built, copies)
    for _ in range(2):
        page.click("#unit-table th:has-text('Spawners')")
    assert "3,990,000" in page.locator("#unit-table tbody tr").first.inner_text()
    assert "More rows below" in page.locator("#units .more").first.inner_text()
    page.fill("#find", "unit 299")
    assert page.locator("#units .more").first.is_hidden()
    assert page.locator("#unit-table tbody tr:visible").count() == 1


@pytest.mark.parametrize("built", HOSTILE_UNIT, indirect=True)
def test_the_workbook_has_the_same_figures_and_every_columns_meaning(built, tmp_path):
    shutil.copy(built.root / "fishway.duckdb", tmp_path)
    path = write_report(Workspace(tmp_path), "xlsx")
    book = fastexcel.read_excel(path)
    sheets = {name: book.load_sheet(name, schema_sample_rows=None).to_polars() for name in book.sheet_names}
    means = sheets["Units"].drop_nulls("status").select("unit", "generation_mean").rows()
    latest = "select unit, generation_mean from marts.status where is_latest and status is not null"
    assert dict(means) == pytest.approx(dict(built.rows(latest)))
    meanings = sheets.pop("Meanings")
    explained = set(meanings.filter(meanings["meaning"] != "").select("sheet", "column").rows())
    assert explained == {(name, column) for name, sheet in sheets.items() for column in sheet.columns}
    assert HOSTILE_NAME in sheets["Units"]["unit"]
    with zipfile.ZipFile(path) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())
