"""A workspace with nothing in it, and one with models of the user's."""

from tests.cases import given


def test_an_empty_workspace_holds_nothing_of_the_papers(empty):
    filled = {name for name, rows in empty.marts().items() if rows}
    assert filled == {"habitat_regressions", "harvest_rules", "regional_fits", "settings"}
    assert empty.rows("select distinct outcome from marts.regional_fits") == [("too_few_streams",)]


@given(
    escapement="""
        unit, return_year, spawners
        Tallied, 2010, 50
    """,
    models={"mine.sql": "select count(*) as units from {{ ref('units') }}"},
)
def test_a_users_model_is_published(built):
    assert built.value("from marts.mine") == built.value("select count(*) from marts.units") > 0
