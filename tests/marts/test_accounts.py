"""Every input row is used, or the user is told why not."""

import re

import pytest
from tests.workspaces import CHECKOUT

from fishway.inputs.declarations import TABLES


@pytest.mark.parametrize(
    ("file", "fates"),
    [
        ("escapement/exclusions", {"used": 1, "excluded": 1, "unused": 1}),
        ("escapement/idle_rows", {"used": 1, "overridden": 1}),
        ("cwt_returns/exclusions", {"used": 1, "overridden": 1, "excluded": 1}),
        ("hatchery_returns/hatcheries", {"used": 3, "overridden": 1, "unused": 1}),
        ("habitat/contradictions", {"used": 3, "unused": 1}),
        ("spawner_smolt/species", {"used": 25}),
    ],
)
def test_each_file_is_accounted_for(tangled, file, fates):
    counts = "select fate, sum(row_count) from marts.input_accounts where file = ? group by fate"
    assert dict(tangled.rows(counts, f"data/{file}.csv")) == fates


@pytest.mark.parametrize(
    ("subject", "words"),
    [
        ("Doubted", "escapement/exclusions.csv, row 4: The exclusion matches no row"),
        ("Misnamed", "units/idle_rows.csv, row 2: No other table has data"),
        ("Misspelt", "age_proportions/idle_rows.csv, row 2"),
        ("Reared", "wild_to_hatchery_ratio"),
        ("Unlisted", "not one of the NuSEDS populations"),
        ("Dog", "not of the species of its calibration"),
        ("Trout", "Hard fished is coho and the unit is steelhead"),
        ("In trout", "The stream is steelhead, and the regional fits are of coho"),
        ("Pair", "Least has no spawners in 2 years from 2012 to 2013, so its usual share is filled in"),
        ("Hopeful", "Never has no spawners in 4 years"),
        ("In thousands", "Abundance is below spawners"),
        ("Steep / Gorge", "a looser limit cannot give less habitat"),
        ("Steep", "Unmapped has counts but no goal"),
        ("Slipped", "0.01 in 2002 is less than one fish"),
        ("Slipped", "95,000 in 2004 is far from the usual"),
    ],
)
def test_a_warning_names_the_row_and_the_mend(tangled, subject, words):
    assert words in tangled.value(
        "select string_agg(warning) from marts.data_warnings where subject = ?", subject
    )


def test_ordinary_series_are_not_accused(tangled):
    assert tangled.rows("select distinct subject from marts.data_warnings where topic = 'outlier'") == [
        ("Slipped",)
    ]


def test_the_build_ends_by_counting_the_rows_and_naming_a_model_left_behind(tangled):
    unused = tangled.value("select sum(row_count) from marts.input_accounts where fate = 'unused'")
    assert f" {unused} unused" in tangled.output.splitlines()[-1]
    assert "Your model aside was built but not published" in tangled.output


def test_agency_records_have_the_same_fates(own):
    fates = "select fate, sum(row_count) from marts.input_accounts where input_table = 'rmis_recoveries' group by 1"
    assert dict(own.rows(fates)) == {"used": 9, "overridden": 1, "unused": 6}


def test_every_input_table_has_an_account():
    models = "".join(path.read_text() for path in CHECKOUT.glob("dbt_project/models/*/steps/*_fates.sql"))
    assert set(TABLES) <= set(re.findall(r"'(\w+)'", models))
