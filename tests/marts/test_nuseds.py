"""NuSEDS records, from their fields to the spawners of streams and units."""

from pytest import approx
from tests.cases import given, table, yearly


def spawners(site, unit):
    return [n for (n,) in site.rows("select spawners from marts.escapement where unit = ?", unit)]


# Adults, jacks, total spawners, broodstock, other removals, return to river and presence; then the spawners.
RECORDS = [
    ((70, 5, 75, None, None, 75, "PRESENT"), 70),
    ((0, 12, 12, None, None, 12, "NONE OBSERVED"), 0),
    ((0, None, 0, 90, None, 90, "PRESENT"), 0),
    ((0, 0, 0, 0, 0, 55, "UNKNOWN"), 55),
    ((None, None, None, 20, 30, 150, "PRESENT"), 100),
    ((None, None, None, 20, None, 20, "PRESENT"), None),
    ((None, 10, 90, None, None, 90, "PRESENT"), 80),
    ((None, None, None, None, None, None, "NONE OBSERVED"), 0),
    ((0, None, None, None, None, None, "PRESENT"), None),
    ((0, None, None, None, None, None, "NOT INSPECTED"), None),
]


@given(
    nuseds={
        "fields.csv": table(
            "POP_ID, ANALYSIS_YR, NATURAL_ADULT_SPAWNERS, NATURAL_JACK_SPAWNERS, NATURAL_SPAWNERS_TOTAL, "
            "ADULT_BROODSTOCK_REMOVALS, OTHER_REMOVALS, TOTAL_RETURN_TO_RIVER, ADULT_PRESENCE",
            [(71, year, *cells) for year, (cells, _) in enumerate(RECORDS, 2000)],
        ),
        "fields_sites.csv": """
            POP_ID, CU_NAME, FULL_CU_IN
            71, FIELDS, CO-71
        """,
    }
)
def test_only_adults_left_to_spawn_are_spawners(built):
    assert spawners(built, "FIELDS (CO-71)") == [expected for _, expected in RECORDS]


@given(
    nuseds="""
        POP_ID, ANALYSIS_YR, TOTAL_RETURN_TO_RIVER, TOTAL_JACK_RETURN_RIVER, ADULT_PRESENCE, JACK_PRESENCE, FULL_CU_IN, CU_NAME
        80, 2000, 1000, 400, PRESENT, PRESENT, CO-80, JACKS
        80, 2001, 40, , NONE OBSERVED, PRESENT, CO-80
    """
)
def test_jacks_are_taken_out_of_a_return_to_river(built):
    assert spawners(built, "JACKS (CO-80)") == [600, 0]


@given(
    nuseds={
        "stages_a.csv": """
            POP_ID, WATERBODY, ANALYSIS_YR, NATURAL_ADULT_SPAWNERS, ESTIMATE_STAGE
            72, ASH, 2000, 40, FINAL
            72, ASH, 2000, 99, PRELIMINARY
            72, ASH, 2001, 50, FINAL
            79, OAK, 2000, 5000, PRELIMINARY
            79, OAK, 2000, , FINAL
        """,
        "stages_b.csv": """
            POP_ID, WATERBODY, ANALYSIS_YR, NATURAL_ADULT_SPAWNERS, ESTIMATE_STAGE
            72, ASH, 2001, 99, PRELIMINARY
        """,
        "stages_sites.csv": """
            POP_ID, CU_NAME, FULL_CU_IN
            72, STAGES, CO-72
            79, WITHDRAWN, CO-79
        """,
    }
)
def test_a_final_estimate_beats_a_preliminary_one_in_any_file(built):
    assert spawners(built, "STAGES (CO-72)") == [40, 50]
    assert spawners(built, "WITHDRAWN (CO-79)") == [None]
    assert "may be of other waterbodies" not in built.warnings("STAGES (CO-72)")


@given(
    nuseds={
        "revised_a.csv": """
            POP_ID, WATERBODY, ANALYSIS_YR, NATURAL_ADULT_SPAWNERS
            78, MAIN, 2000, 900
            78, SIDE, 2000, 50
        """,
        "revised_b.csv": """
            POP_ID, WATERBODY, ANALYSIS_YR, NATURAL_ADULT_SPAWNERS
            78, SIDE, 2000, 60
        """,
        "revised_sites.csv": """
            POP_ID, CU_NAME, FULL_CU_IN
            78, REVISED, CO-78
        """,
    }
)
def test_a_later_file_with_fewer_waterbodies_is_doubted(built):
    assert "may be of other waterbodies" in built.warnings("REVISED (CO-78)")


@given(
    nuseds={
        "whole.csv": """
            POP_ID, WATERBODY, ANALYSIS_YR, NATURAL_ADULT_SPAWNERS
            73, EAST FORK, 2000, 30
            73, EAST FORK, 2001, 30
            74, WEST FORK, 2000, 70
            75, BIG RIVER AND TRIBUTARIES, 2001, 120
            75, BIG RIVER AND TRIBUTARIES, 2002, 120
        """,
        "whole_sites.csv": """
            POP_ID, CU_NAME, FULL_CU_IN
            73, BIG, CO-73
            74, BIG, CO-73
            75, BIG, CO-73
        """,
    }
)
def test_a_whole_river_is_not_added_to_its_tributaries(built):
    years = "select spawners, counted_spawners from marts.nuseds_coverage where unit = 'BIG (CO-73)'"
    assert built.rows(years) == [(100, 100), (120, 120), (120, 120)]
    assert "is taken to hold 2 other populations" in built.warnings("BIG (CO-73)")


@given(
    nuseds="""
        POP_ID, POPULATION, STREAM_ID, ANALYSIS_YR, MAX_ESTIMATE, SEN_PRESENCE_ADULT, CU_NAME, CU_INDEX, SPECIES_QUALIFIED
        77, Yew Chum, 1, 2000, 10, PRESENT, YEW, 04, CM
        77, Yew Chum, 2, 2000, 15, PRESENT, YEW, 04, CM
        77, Yew Chum, 1, 2001, 0, NOT INSPECTED, YEW, 04, CM
    """
)
def test_the_by_unit_export_needs_no_sites_table(built):
    assert spawners(built, "YEW (CM-4)") == [25, None]


@given(
    nuseds={
        "bin.csv": table(
            "POP_ID, ANALYSIS_YR, NATURAL_ADULT_SPAWNERS", yearly(76, 2000, range(900, 20, -80))
        ),
        "bin_sites.csv": """
            POP_ID, CU_NAME, FULL_CU_IN, CU_TYPE
            76, LEFTOVERS, CO-99, VREQ[Bin]
        """,
    }
)
def test_a_bin_has_no_status(built):
    assert built.rows("select distinct status from marts.status where unit = 'LEFTOVERS (CO-99)'") == [
        (None,)
    ]


@given(
    nuseds={
        "lapsed.csv": table(
            "POP_ID, ANALYSIS_YR, NATURAL_ADULT_SPAWNERS, WATERBODY, ESTIMATE_CLASSIFICATION",
            [
                *yearly(1, 2000, [600, 600, 600, None, None, None], "BIG RIVER", "TRUE ABUNDANCE (TYPE-1)"),
                *yearly(2, 2000, [150] * 5, "FORK", "RELATIVE ABUNDANCE (TYPE-4)"),
                *yearly(2, 2000, [150] * 5, "FORK UPPER", "RELATIVE ABUNDANCE (TYPE-4)"),
                (2, 2005, 0, "FORK", "NO SURVEY THIS YEAR"),
                *yearly(3, 2000, [100] * 6, "DITCH", "UNKNOWN"),
            ],
        ),
        # One record again, as the other export spells it.
        "lapsed_by_unit.csv": """
            POP_ID, WATERBODY, ANALYSIS_YR, CU_NAME, FULL_CU_IN, UNSPECIFIED_RETURN, MAX_ESTIMATE
            3, DITCH CREEK, 2000, MADE UP, CO-09, , 100
        """,
        "lapsed_sites.csv": """
            POP_ID, CU_NAME, FULL_CU_IN
            1, MADE UP, CO-9
            2, MADE UP, CO-9
            3, MADE UP, CO-9
        """,
    }
)
def test_unsurveyed_streams_are_filled_in_and_do_not_look_like_a_decline(built):
    years = (
        "select spawners, survey_coverage, is_infilled from marts.escapement where unit = 'MADE UP (CO-9)'"
    )
    assert built.rows(years) == [
        (approx(1000), 1, False),
        (approx(1000), 1, False),
        (approx(1000), 1, False),
        (approx(1000), approx(0.4), True),
        (approx(1000), approx(0.4), True),
        (None, approx(0.1), False),
    ]
    big = """select spawners, is_infilled from marts.stream_escapement
        where unit = 'MADE UP (CO-9)' and stream = 'BIG RIVER' and return_year = 2004"""
    assert built.row(big) == (approx(600), True)


PARTS = given(
    nuseds={
        "parts.csv": table(
            "POP_ID, ANALYSIS_YR, NATURAL_ADULT_SPAWNERS, WATERBODY, SPECIES",
            [
                *yearly(5, 2000, [600, 600, None, 600, 600], "MAIN", "Chinook"),
                *yearly(5, 2000, [100, 100, 100, 100, 100], "TRIB", "Chinook"),
                *yearly(6, 2000, [300, 300, 300, 30_000, 30_000], "SLIP", "Chinook"),
            ],
        ),
        "parts_sites.csv": """
            POP_ID, CU_NAME, FULL_CU_IN
            5, PARTS, CK-1
            6, PARTS, CK-1
        """,
    },
    stream_escapement="""
        unit, stream, return_year, spawners, excluded, reason
        PARTS (CK-1), Slip, 2003, 300
        PARTS (CK-1), Slip, 2004, , yes, Typo
    """,
    unit_groups="""
        unit_group, unit
        Inner, PARTS (CK-1)
        Outer, Inner
    """,
)


@PARTS
def test_an_unsurveyed_waterbody_is_filled_in_and_a_users_mends_reach_the_unit(built):
    years = built.rows("select spawners, survey_coverage from marts.escapement where unit = 'PARTS (CK-1)'")
    assert years == [approx((1000, coverage)) for coverage in (1, 1, 0.4, 1, 0.7)]
    main = "select spawners, is_infilled from marts.stream_escapement where unit = 'PARTS (CK-1)' and return_year = 2002 and spawners > 300"
    assert built.row(main) == (approx(700), True)


@PARTS
def test_a_group_of_groups_has_its_units_fish_and_species(built):
    assert built.value("select sum(spawners) from marts.escapement where unit = 'Outer'") == approx(5000)
    facts = "select species, generation_years, abundance_type from marts.units where unit = ?"
    assert built.row(facts, "Outer") == built.row(facts, "PARTS (CK-1)") == ("chinook", 4, "index")


@given(
    nuseds={
        "listed.csv": """
            POP_ID, WATERBODY, ANALYSIS_YR, NATURAL_ADULT_SPAWNERS, SPECIES
            21, SILVER, 2000, 100, Coho
            22, TYEE, 2000, 600, Chinook
            23, HUMPY, 2000, 70, Pink
            23, HUMPY, 2001, 70, Pink
            29, NOWHERE, 2000, 5, Coho
        """,
        # CO-08 is CO-8, and no unit of its own.
        "listed_by_unit.csv": """
            POP_ID, WATERBODY, ANALYSIS_YR, CU_NAME, FULL_CU_IN, MAX_ESTIMATE
            21, SILVER, 2000, SITED, CO-08, 100
        """,
        "listed_sites.csv": """
            POP_ID, CU_NAME, FULL_CU_IN
            21, SITED, CO-8
            22, SITED, CK-8
            23, SITED, PKE-8
            23, SITED, PKO-8
        """,
    }
)
def test_nuseds_units_are_indices_and_populations_without_one_are_reported(built):
    assert built.rows("select unit, species, abundance_type from marts.units where unit like 'SITED%'") == [
        ("SITED (CK-8)", "chinook", "index"),
        ("SITED (CO-8)", "coho", "index"),
        ("SITED (PKE-8)", "pink", "index"),
        ("SITED (PKO-8)", "pink", "index"),
    ]
    assert built.warnings("NOWHERE (29)").count("in no unit") == 1
    for population in ("SILVER (21)", "TYEE (22)", "HUMPY (23)"):
        assert "in no unit" not in built.warnings(population)


@given(
    nuseds="""
        POP_ID, ANALYSIS_YR, WATERBODY, MAX_ESTIMATE, FULL_CU_IN, CU_NAME
        10, 2010, UPPER, 100, CO-2, SPELT
        11, 2010, LOWER, 500, CO-2, SPELT
        12, 2010, SIDE CREEK, 40, CO-2, SPELT
        13, 2010, FLOODED, 7, CO-2, SPELT
    """,
    stream_names="""
        unit, spelling, stream
        SPELT (CO-2), UPPER, Wide River
        SPELT (CO-2), LOWER, Wide River
    """,
    habitat="""
        unit, stream, km
        SPELT (CO-2), Wide River, 10
    """,
    stream_escapement="""
        unit, stream, return_year, spawners, excluded, reason
        SPELT (CO-2), Side Creek, 2010, 50
        SPELT (CO-2), Flooded, 2010, , yes, Flood
    """,
)
def test_a_stream_has_one_row_under_any_spelling(built):
    streams = (
        "select stream, spawners, left_out_reason from marts.stream_escapement where unit = 'SPELT (CO-2)'"
    )
    assert built.rows(streams) == [
        ("FLOODED", 7, "Flood"),
        ("SIDE CREEK", 50, None),
        ("Wide River", 600, None),
    ]


@given(
    nuseds="""
        POP_ID, ANALYSIS_YR, WATERBODY, MAX_ESTIMATE, FULL_CU_IN, CU_NAME
        15, 2010, LISTED, 9, CO-1, SURVEYED
    """,
    stream_escapement="""
        unit, stream, return_year, spawners
        SURVEYED (CO-1), Unlisted, 2010, 70
    """,
)
def test_a_users_stream_that_nuseds_does_not_list_is_reported(built):
    assert "not one of the NuSEDS populations" in built.warnings("Unlisted")


@given(
    nuseds="""
        POP_ID, POPULATION, WATERBODY, ANALYSIS_YR, NATURAL_ADULT_SPAWNERS, FULL_CU_IN, CU_NAME
        931, O'Hara Creek Chum, O'HARA CREEK, 2010, 900, CM-93, O'HARA ARM
        931, O'Hara Creek Chum, O'HARA CREEK, 2011, 900, CM-93, O'HARA ARM
        931, O'Hara Creek Chum, O'HARA CREEK, 2012, 900, CM-93, O'HARA ARM
    """,
    stream_escapement="""
        unit, stream, return_year, spawners
        O'HARA ARM (CM-93), O\N{RIGHT SINGLE QUOTATION MARK}Hara Creek, 2011, 1500
        O'HARA ARM (CM-93), O\N{RIGHT SINGLE QUOTATION MARK}Hara Creek Chum, 2012, 1700
    """,
)
def test_a_users_row_revises_a_stream_by_its_waterbody_or_its_population_with_any_apostrophe(built):
    totals = built.rows("select spawners from marts.escapement where unit = ?", "O'HARA ARM (CM-93)")
    assert totals == [(900,), (1500,), (1700,)]
