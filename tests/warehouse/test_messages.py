"""The catalogue of messages, and the code that uses it."""

import re

import duckdb
import pytest
from tests.workspaces import CHECKOUT

from fishway.building.functions import register_model_functions
from fishway.inputs.declarations import TABLES
from fishway.messages.catalogue import MESSAGES, SEVERITIES
from fishway.messages.sentences import sentence, sentence_and_action
from fishway.report.unit_pages import FIGURES

MODELS = sorted(CHECKOUT.glob("dbt_project/m*/**/*.sql"))
PLUGINS = sorted(CHECKOUT.glob("plugins/**/*.py"))
# The rows of these tables are used whenever they are live, or are given a reason by a step.
NEVER_IDLE = {
    "abundance",
    "hatchery_returns",
    "index_stocks",
    "p_inside",
    "returns_by_age",
    "salinity",
    "settings",
    "survival_rates",
    "unit_streams",
}


def text_of(paths):
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)


@pytest.fixture
def sql():
    with duckdb.connect() as connection:
        register_model_functions(connection)
        yield lambda query: connection.sql(query).fetchall()[0][0]


def test_facts_are_put_into_the_text():
    gap = {"member": "Least", "years": 1, "first_year": 2012, "last_year": 2012}
    assert sentence("member_filled_in", gap).startswith("Least has no spawners in 1 year from 2012")
    assert "in 1,200 years" in sentence("member_filled_in", gap | {"years": 1200})
    assert sentence("at_risk_unfished", {"p_below_unfished": 0.999}).endswith("is over 99%.")
    assert sentence_and_action("ages_missing", {"each_year": [2001, 2003]}) == (
        "Some ages are missing in 2001, 2003, so those give no abundance. Give 0 for an age with no fish."
    )


def test_a_null_fact_stops_the_build_and_is_named(sql):
    assert sql("select message('needs_last_year', {'year': 2001})") == "Needs a value for 2001."
    with pytest.raises(duckdb.Error, match="needs_last_year needs a value of 'year'"):
        sql("select message('needs_last_year', {'year': null})")
    with pytest.raises(duckdb.Error, match="needs_last_year needs a value of 'year'"):
        sql("select messages(['gap', 'needs_last_year'], {'year': null})")


def test_no_code_gives_no_sentence(sql):
    assert sql("select message(null)") is None
    assert sql("select messages([null, null], {'year': 1})") is None
    assert sql("select messages([null, 'needs_last_year'], {'year': 1})") == "Needs a value for 1."


@pytest.mark.parametrize("message", MESSAGES.values(), ids=MESSAGES)
def test_a_message_says_what_to_do_unless_it_is_a_note(message):
    assert message.severity in SEVERITIES
    assert message.panel in (*FIGURES, "sources", None)
    assert bool(message.action or message.advice) == (message.severity != "note")


def test_every_code_in_the_catalogue_is_given_by_some_step():
    quoted = set(re.findall(r"""['"](\w+)['"]""", text_of(MODELS + PLUGINS)))
    composed = {f"{table}_unused" for table in TABLES}
    composed |= {f"used_as_{age}_{fate}" for age in ("jack", "adult") for fate in ("catch", "escapement")}
    assert set(MESSAGES) - quoted - composed == set()


def test_every_code_that_a_plugin_gives_is_in_the_catalogue():
    given = set(re.findall(r'(?:Note|NoForecastError)\(\s*"(\w+)"', text_of(PLUGINS)))
    assert len(given) > 20 and given <= set(MESSAGES)


def test_every_code_that_a_warnings_model_gives_is_in_the_catalogue():
    models = text_of(path for path in MODELS if path.parent.name == "warnings")
    given = {a or b for a, b in re.findall(r"'(\w+)' as code|then '(\w+)'", models)}
    assert len(given) > 40 and given <= set(MESSAGES)


def test_every_table_has_a_reason_for_a_row_that_reaches_nothing():
    own = {name for name, table in TABLES.items() if not table.agency}
    assert {name for name in own if f"{name}_unused" not in MESSAGES} == NEVER_IDLE


def test_no_model_reads_the_words_of_a_message_or_a_source():
    worded = r"(source|reason|warning|note|outcome|caution)"
    reading = (
        rf"{worded} (not )?(i?like|similar to)|(regexp_\w+|starts_with|contains)\(\s*(\w+\.)?\w*{worded}\b"
    )
    assert re.findall(reading, text_of(MODELS)) == []


def test_no_model_parts_live_rows_from_exclusions_again():
    assert re.findall(r"(?<!['_])excluded is (?:not )?true|where excluded\b", text_of(MODELS)) == []
