"""Every input row is used, or the user is told why not."""

from tests.cases import given, table, yearly


@given(
    escapement={
        "floods.csv": """
            unit, return_year, spawners, excluded, reason
            Flooded out, 2010, 1000
            Flooded out, 2013, 900, yes, Flood
            Flooded out, 2031, , yes, Flood
        """
    }
)
def test_an_exclusion_that_matches_nothing_is_unused_and_makes_no_row(built):
    assert built.fates("escapement/floods.csv") == {"used": 1, "excluded": 1, "unused": 1}
    assert "escapement/floods.csv, row 4: The exclusion matches no row" in built.warnings("Flooded out")
    assert built.value("select max(return_year) from marts.escapement where unit = 'Flooded out'") == 2013


@given(
    escapement={
        "first.csv": """
            unit, return_year, spawners, exploitation_rate
            Repeated, 2010, 800, 0.2
        """,
        "second.csv": """
            unit, return_year, spawners
            Repeated, 2010, 800
            Repeated, 2011, 50
        """,
    }
)
def test_a_row_that_repeats_another_files_is_overridden(built):
    assert built.fates("escapement/second.csv") == {"used": 1, "overridden": 1}


@given(
    cwt_returns={
        "tags.csv": """
            stock, brood_year, released, adults
            Overruled, 2010, 1000, 30
            Overruled, 2011, 1000, 31
            Overruled, 2012, 1000, 32
        """
    },
    survival_rates="""
        stock, brood_year, marine_survival, excluded, reason
        Overruled, 2011, 0.05
        Overruled, 2012, , yes, Flood
    """,
)
def test_tag_counts_are_overridden_or_excluded_by_a_row_of_rates(built):
    assert built.fates("cwt_returns/tags.csv") == {"used": 1, "overridden": 1, "excluded": 1}


@given(
    hatchery_returns={
        "racks.csv": """
            unit, hatchery, return_year, total_return
            Racks, Old, 2010, 100
            Racks, Old, 2011, 200
            Racks, Old, 2012, 300
            Racks, Old, 2013, 400
            Racks, New, 2012, 5
        """
    },
    abundance="""
        unit, return_year, abundance, excluded, reason
        Racks, 2010, 1000
        Racks, 2013, , yes, Rack out
    """,
)
def test_hatchery_returns_that_estimate_nothing_are_not_counted_as_used(built):
    assert built.fates("hatchery_returns/racks.csv") == {"used": 3, "overridden": 1, "unused": 1}


@given(
    habitat={
        "gorge.csv": """
            unit, stream, gradient, km
            Canyon, Chute, 4, 40
            Canyon, Chute, 8, 4
            Canyon, Dry gully, 8, 0
            Canyon, Meadow, 8, 4
        """
    }
)
def test_lengths_that_make_no_sense_are_unused_or_doubted(built):
    assert built.fates("habitat/gorge.csv") == {"used": 3, "unused": 1}
    assert "a looser limit cannot give less habitat" in built.warnings("Canyon / Chute")


@given(
    units={
        "idle.csv": """
            unit, species
            Misnamed, chinook
        """
    },
    age_proportions={
        "idle.csv": """
            unit, age, proportion
            Misspelt, 4, 1
        """
    },
)
def test_facts_about_a_unit_with_no_data_are_named_by_their_row(built):
    assert "units/idle.csv, row 2: No other table has data" in built.warnings("Misnamed")
    assert "age_proportions/idle.csv, row 2" in built.warnings("Misspelt")


@given(
    escapement="""
        unit, return_year, spawners
        Reared, 2010, 50
    """,
    survival_rates="""
        stock, brood_year, marine_survival, exploitation_rate
        Raceway, 2007, 0.03, 0.8
        Raceway, 2008, 0.03, 0.8
    """,
    index_stocks="""
        unit, stock, measures
        Reared, Raceway, hatchery_survival
    """,
)
def test_hatchery_survival_alone_asks_for_its_ratio_to_the_wild(built):
    assert "wild_to_hatchery_ratio" in built.warnings("Reared")


@given(
    escapement="""
        unit, return_year, spawners
        In thousands, 2010, 12500
    """,
    abundance="""
        unit, return_year, abundance
        In thousands, 2010, 17.9
    """,
)
def test_an_abundance_below_the_spawners_is_doubted(built):
    assert "Abundance is below spawners" in built.warnings("In thousands")


@given(
    escapement=table(
        "unit, return_year, spawners, exploitation_rate",
        yearly("Slipped", 2000, [900, 1300, 0.01, 1100, 95_000, 800, 1000], 0.2),
    )
)
def test_a_slip_of_the_decimal_point_is_named_by_its_year(built):
    assert "0.01 in 2002 is less than one fish" in built.warnings("Slipped", topic="outlier")
    assert "95,000 in 2004 is far from the usual" in built.warnings("Slipped", topic="outlier")


ORDINARY = {
    "Wavering": [4000, 6000, 5000, 4500, 5500, 5000],
    "Growing": [900, 1800, 2700, 3600],
    "Fallen once": [6000, 6000, 6000, 6000, 1200],
    "Patchy": [100, 200, None, None, 500],
    "Ends in zeros": [600, 600, 600, 600, 0, 0],
    "Pink with strays": [3, 8000, 3, 8000, 3, 8000, 3, 8000],
}


@given(
    escapement=table(
        "unit, return_year, spawners",
        [row for unit, spawners in ORDINARY.items() for row in yearly(unit, 2008, spawners)],
    ),
    units="""
        unit, species, zero_counts
        Pink with strays, pink
        Ends in zeros, , unsurveyed
    """,
)
def test_ordinary_series_are_not_accused(built):
    for unit in ORDINARY:
        assert built.warnings(unit, topic="outlier") == ""


@given(
    age_proportions="""
        unit, age, proportion
        Never counted, 4, 1
    """,
    models={"aside.sql": "{{ config(schema='reports') }} select 1 as one"},
)
def test_the_build_counts_the_rows_and_names_a_model_left_behind(built):
    unused = built.value("select sum(row_count) from marts.input_accounts where fate = 'unused'")
    assert f" {unused} unused." in built.output
    assert "Your model aside was built but not published" in built.output


@given(
    escapement="""
        unit, return_year, spawners, exploitation_rate
        Own rates, 2010, 500, 0.3
        Own rates, 2011, 600, 0.3
        One gap, 2010, 500, 0.3
        One gap, 2011, 600
    """,
    survival_rates="""
        stock, brood_year, marine_survival, exploitation_rate
        Stand-in, 2007, 0.03, 0.6
        Stand-in, 2008, 0.03, 0.6
        # No unit was counted in this brood's year.
        Stand-in, 2009, 0.03, 0.6
    """,
    index_stocks={
        "always_outranked.csv": """
            unit, stock, measures
            Own rates, Stand-in, exploitation
        """,
        "once_needed.csv": """
            unit, stock, measures
            One gap, Stand-in, exploitation
        """,
    },
)
def test_an_indicator_is_used_only_if_some_counted_year_takes_its_rate(built):
    assert built.fates("index_stocks/always_outranked.csv") == {"overridden": 1}
    assert built.fates("index_stocks/once_needed.csv") == {"used": 1}


@given(
    units="""
        unit, species
        Odd-year pink, pink
    """,
    spawner_recruit={
        "two_lines.csv": """
            unit, brood_year, spawners, recruits
            Odd-year pink, 2001, 100, 200
            Odd-year pink, 2002, , 50
        """
    },
)
def test_a_brood_that_is_left_out_for_two_reasons_still_has_a_fate(built):
    assert built.fates("spawner_recruit/two_lines.csv") == {"used": 1, "unused": 1}


@given(
    escapement={
        "restored.csv": """
            unit, return_year, spawners, excluded, reason
            Never excluded, 2010, 1000
            Never excluded, 2011, , no, It was sound
        """
    }
)
def test_a_restoration_with_nothing_to_restore_is_told(built):
    assert "escapement/restored.csv, row 3: It restores nothing" in built.warnings("Never excluded")
