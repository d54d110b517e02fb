"""The engine against the manual's rule, worked one offer at a time."""

import polars as pl
from hypothesis import given
from hypothesis import strategies as st

from fishway_plugins.precedence import settle

BASES = ["first", "second", "third"]
PRECEDENCE = pl.DataFrame(
    [("spawners", rank, basis, None) for rank, basis in enumerate(BASES)]
    + [("rate", 0, "own", "spawners"), ("rate", 1, "index", None)],
    ["quantity", "rank", "basis", "excluded_with"],
    orient="row",
)
SCHEMA = {
    "quantity": pl.String,
    "basis": pl.String,
    "value": pl.Float64,
    "exclusion_reason": pl.String,
    "reason": pl.String,
}


def settled(*offers):
    rows = pl.DataFrame(offers, SCHEMA, orient="row")
    return settle(rows.with_columns(subject=pl.lit("A"), return_year=2000, source="basis"), PRECEDENCE)


def test_an_exclusion_holds_for_the_sources_beneath_and_not_those_above():
    above, exclusion, beneath = (
        ("spawners", "first", 1, None, None),
        ("spawners", "second", None, "Flood", None),
        ("spawners", "third", 3, None, None),
    )
    assert settled(above, exclusion, beneath)["live"]["value"].to_list() == [1]
    results = settled(exclusion, beneath)
    assert results["live"].is_empty()
    assert results["figures"].select("value", "exclusion_reason").rows() == [(3, "Flood")]


def test_a_years_own_rate_goes_with_its_spawners_and_an_index_stands_in():
    results = settled(
        ("spawners", "first", 100, "Flood", None),
        ("rate", "own", 0.5, None, None),
        ("rate", "index", 0.2, None, None),
    )
    assert results["live"].select("quantity", "value").rows() == [("rate", 0.2)]
    assert dict(results["set_aside"].select("basis", "reason").rows()) == {
        "first": "excluded",
        "own": "excluded",
    }


offer = st.tuples(st.sampled_from([None, 1.0, 2.0]), st.sampled_from(["sound", "faulty", "excluded"]))


@given(st.lists(offer, min_size=3, max_size=3), st.permutations(range(3)))
def test_the_first_sound_value_above_every_exclusion_is_used_and_every_other_has_a_reason(offers, order):
    expected = []
    for basis, (value, state) in zip(BASES, offers, strict=True):
        if state == "excluded":
            break
        if value is not None and state == "sound":
            expected = [(value, basis)]
            break

    rows = [
        (
            "spawners",
            basis,
            value,
            "Doubt" if state == "excluded" else None,
            "fault" if state == "faulty" else None,
        )
        for basis, (value, state) in zip(BASES, offers, strict=True)
    ]
    results = settled(*(rows[index] for index in order))
    assert results["live"].select("value", "source").rows() == expected
    with_values = {basis for basis, (value, _) in zip(BASES, offers, strict=True) if value is not None}
    assert with_values <= {*results["live"]["basis"], *results["set_aside"]["basis"]}
