"""A test states its input rows with `@given`, and reads the marts through the fixture `built`.

Builds are slow, so the cases of all the collected tests go into one workspace for each of `BUILDS`.
A test must pass alone and beside the rest. So a case has names of its own, and asserts only of those.

The latest count in a workspace decides what is current or stale, so no case counts fish after
`LATEST_YEAR`. One that needs a current season counts up to that year.
"""

import csv
import io
import re
import textwrap
from dataclasses import dataclass

import pytest

from fishway.inputs.spelling import fold_name

LATEST_YEAR = 2015

# `altered` is for cases that change the whole workspace: a setting, the fishery codes, a covariate
# with no link, or a regional fit. They can share it while none changes another's answer.
BUILDS = ("usual", "altered")
WORKSPACE_WIDE_FOLDERS = {"settings", "fishery_codes"}

# These only save time.
SETTINGS = [("depensatory_beverton_holt", "no"), ("regional_draws", 1000), ("trials", 20)]

# The columns by which one case's rows could join another's, and what their values are.
IDENTIFIERS = {
    "unit": "name",
    "unit_group": "name",
    "stock": "name",
    "stream": "name",
    "series": "name",
    "cu_name": "name",
    "stock_location_name": "name",
    "watershed_group_code": "name",
    "covariate": "predictor",
    "predictor": "predictor",
    "pop_id": "NuSEDS population",
    "full_cu_in": "NuSEDS unit code",
    "tag_code": "tag code",
    "tag_code_or_release_id": "tag code",
    "recovery_id": "recovery id",
    "blue_line_key": "blue line key",
}


@dataclass(eq=False)
class Case:
    build: str
    folders: dict


def given(build="usual", **folders):
    """Marks a test with its rows. Each keyword is a folder of `data/`, or else `models`.

    Its value is CSV text, or a dict of contents by file name. In CSV text, spaces after a comma and
    lines that start with # are dropped, and a row may leave off its last empty cells.
    Other text is only dedented, and bytes are written as they are.
    """
    assert build in BUILDS, f"There is no build named {build}."
    if build == "usual":
        assert not WORKSPACE_WIDE_FOLDERS & folders.keys(), 'These rows reach every case. Use "altered".'
    return pytest.mark.given(Case(build, folders))


def in_every_build(**folders):
    """Parameters for a test of any workspace, which then checks every other case's results too."""
    return [pytest.param(build, marks=given(build, **folders)) for build in BUILDS]


def table(header, rows):
    """CSV text, for rows that are computed."""
    return header + "\n" + _csv_text(rows)


def yearly(name, first_year, values, *same_each_year):
    """A row for each value: the name, the year, the value, and any further cells."""
    return [(name, year, value, *same_each_year) for year, value in enumerate(values, first_year)]


def case_of(test):
    mark = test.get_closest_marker("given")
    if mark is None:
        return None
    return mark.args[0]


def build_cases(site, build, tests):
    """Builds one workspace from those of the tests' cases that are for this build."""
    first_tests = {}
    for test in tests:
        case = case_of(test)
        if case and case.build == build:
            first_tests.setdefault(case, test.name)

    site.run("fishway", "init", ".", "--empty")
    site.write("settings/quick.csv", "setting,value", SETTINGS)
    for path, content in files_of(first_tests).items():
        (site.root / path).write_bytes(content)
    site.run("fishway", "build")
    _check_shared_state(site, build)


def files_of(tests_by_case):
    """The bytes of each file, by its path. No two cases may have a file or an identifier in common."""
    files, owners = {}, {}
    for number, (case, test) in enumerate(tests_by_case.items()):
        # A test's parameters may each have a case, and their ids need not be fit for a file name.
        stem = f"{test.partition('[')[0]}_{number}"
        for path, content in _contents(case, stem).items():
            for claim in [f"file {path}", *_identifiers(path, content)]:
                owner = owners.setdefault(claim, case)
                assert owner is case, f"{tests_by_case[owner]} and {test} both use the {claim}. Change one."
            files[path] = _encoded(path, content)
    return files


def _contents(case, stem):
    files = {}
    for folder, contents in case.folders.items():
        place = "models" if folder == "models" else f"data/{folder}"
        named = contents if isinstance(contents, dict) else {f"{stem}.csv": contents}
        for name, content in named.items():
            files[f"{place}/{name}"] = content
    return files


def _is_csv_text(path, content):
    return path.endswith(".csv") and isinstance(content, str)


def _rows(text):
    """The header, and then the rows, each as wide as it."""
    lines = [line.strip() for line in text.splitlines()]
    lines = [line for line in lines if line and not line.startswith("#")]
    header, *rows = csv.reader(lines, skipinitialspace=True)
    for row in rows:
        assert len(row) <= len(header), f"{row} has more cells than {header}."
        row += [""] * (len(header) - len(row))
    return [header, *rows]


def _csv_text(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


def _encoded(path, content):
    if isinstance(content, bytes):
        return content
    if _is_csv_text(path, content):
        return _csv_text(_rows(content)).encode()
    return textwrap.dedent(content).lstrip("\n").encode()


def _identifiers(path, content):
    if not _is_csv_text(path, content):
        return
    header, *rows = _rows(content)
    for row in rows:
        for column, cell in zip(header, row, strict=True):
            kind = IDENTIFIERS.get(column.lower())
            if kind and cell:
                # The reader takes no account of case, spacing or leading zeros.
                spelling = re.sub(r"\b0+(?=\d)", "", fold_name(cell))
                yield f"{kind} '{spelling}'"


def _check_shared_state(site, build):
    late = site.rows(
        """select unit from marts.escapement where return_year > $1
        union select series from marts.forecast_observations where return_year > $1""",
        LATEST_YEAR,
    )
    assert not late, f"{late} have counts after {LATEST_YEAR}, which would make other cases stale."
    if build == "usual":
        fitted = site.rows("from marts.regional_fits where outcome != 'too_few_streams'")
        assert not fitted, 'A regional fit is slow, and sets the priors of other cases. Use "altered".'
