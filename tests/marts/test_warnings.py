"""A warning asks for something, or else it is a note and is kept out of the way."""

import numpy as np
from tests.cases import given, table, yearly

from fishway.sql.querying import named_queries


def test_an_empty_workspace_has_nothing_to_say(empty):
    assert empty.rows("from marts.data_warnings") == []
    assert "fishway query warnings" not in empty.output


@given(
    escapement=table(
        "unit, return_year, spawners, exploitation_rate",
        yearly("Tidy", 1991, np.random.default_rng(3).lognormal(9, 0.5, 25).round(), 0.4),
    )
)
def test_a_tidy_file_has_no_problem_and_nothing_of_smolts(built):
    said = built.rows("select severity, code from marts.data_warnings where subject = 'Tidy'")
    assert {severity for severity, _ in said} <= {"caution"}
    assert (
        built.rows("from marts.data_warnings where subject in (select curve from marts.regional_fits)") == []
    )


@given(
    nuseds={
        "unsurveyed.csv": """
            POP_ID, ANALYSIS_YR, NATURAL_ADULT_SPAWNERS, ADULT_PRESENCE, FULL_CU_IN, CU_NAME
            941, 2014, , NOT INSPECTED, CO-94, QUIET
            941, 2015, 80, PRESENT, CO-94, QUIET
        """
    },
    units="""
        unit, species
        Mistyped, chum
    """,
)
def test_the_warnings_query_leaves_notes_to_a_query_of_their_own(built):
    def codes(query, subject):
        listed = named_queries()[query].read_text()
        return built.rows(f"select code from ({listed}) where subject = ?", subject)

    assert codes("warnings", "data/nuseds/unsurveyed.csv") == []
    assert codes("notes", "data/nuseds/unsurveyed.csv") == [("no_survey",)]
    assert codes("warnings", "Mistyped") == [("units_unused",)]

    problems = built.value("select count(*) from marts.data_warnings where severity = 'problem'")
    assert f"to read {problems} problem" in built.output and "Problem: " in built.output
