"""The user's streams, from their counts to an index of their unit."""

from pytest import approx
from tests.cases import given, table, yearly

HEADER = "unit, stream, year, spawners"


def counts(unit, stream, first_year, values):
    return [(unit, stream, year, fish) for year, fish in enumerate(values, first_year) if fish is not None]


def spawners(site, unit):
    return [fish for (fish,) in site.rows("select spawners from marts.escapement where unit = ?", unit)]


@given(
    stream_escapement={
        "sound.csv": table(
            HEADER,
            counts("Quiet Sound", "Large Brook", 2011, [300, 600, 900, 300, 600])
            + counts("Quiet Sound", "Small Brook", 2011, [100, 200, 300, 100, None]),
        )
    }
)
def test_streams_are_added_up_and_filled_in_as_an_index(built):
    assert spawners(built, "Quiet Sound") == approx([400, 800, 1200, 400, 800])
    last = "select survey_coverage, counted_spawners from marts.escapement where unit = ? and is_infilled"
    assert built.row(last, "Quiet Sound") == approx((0.75, 600))
    filled = "select spawners from marts.stream_escapement where stream = 'Small Brook' and is_infilled"
    assert built.value(filled) == approx(200)
    assert built.value("select abundance_type from marts.units where unit = 'Quiet Sound'") == "index"
    assert built.fates("stream_escapement/sound.csv") == {"used": 9}


@given(
    escapement="""
        unit, year, spawners
        Weired, 2011, 1000
        Weired, 2012, 2000
        Weired, 2013, 1000
        Large Whole, 2011, 9000
        Large Whole, 2012, 9000
        Large Whole, 2013, 9000
        Once Whole, 2012, 777
    """,
    stream_escapement=table(
        HEADER,
        counts("Weired", "Half Of It", 2011, [500, 1000, 500, 700])
        + counts("Large Whole", "A Trickle", 2013, [90, 80, 70])
        + counts("Once Whole", "Most Of It", 2011, [500, 600, 700]),
    ),
)
def test_a_whole_count_outranks_streams_and_a_change_of_method_is_no_collapse(built):
    assert spawners(built, "Weired") == approx([1000, 2000, 1000, 1400])
    assert built.value("select abundance_type from marts.units where unit = 'Weired'") == "absolute"
    assert spawners(built, "Large Whole") == [9000] * 3
    assert "streams_too_small_a_part" in built.codes("Large Whole")
    assert spawners(built, "Once Whole") == [500, 777, 700]
    assert "streams_not_scaled" in built.codes("Once Whole")


@given(
    stream_escapement=table(
        HEADER,
        [
            row
            for unit in ("Told", "Untold")
            for row in counts(unit, "Steady Run", 2008, [600] * 8)
            + counts(unit, "Old Name", 2008, [400] * 4)
            + counts(unit, "New Name", 2013, [400] * 3)
        ],
    ),
    stream_names="""
        unit, spelling, stream
        Told, Old Name, New Name
    """,
)
def test_a_renamed_stream_is_one_once_the_user_says_so(built):
    assert spawners(built, "Told") == approx([1000] * 8)
    assert "stream_may_be_renamed" in built.codes("Untold") - built.codes("Told")


@given(
    stream_escapement={
        "glimpse.csv": table(
            HEADER,
            counts("Glimpsed", "Every Year", 2008, [5000] * 8) + counts("Glimpsed", "One Look", 2010, [2000]),
        )
    }
)
def test_one_count_fills_in_no_other_year(built):
    assert spawners(built, "Glimpsed") == [5000] * 8
    assert "One Look adds to no total" in built.warnings("Glimpsed")
    assert built.fates("stream_escapement/glimpse.csv") == {"used": 8, "unused": 1}


@given(
    stream_escapement=table(
        HEADER,
        counts("Trap Basin", "Upper Reach", 2010, [30]) + counts("Trap Basin", "Lower Reach", 2010, [70]),
    ),
    smolt_counts="""
        stream, smolt_year, age, smolts
        Trap Basin, 2012, 1, 5000
        Upper Reach, 2012, 1, 2000
    """,
)
def test_smolts_pair_with_a_streams_count_or_with_a_total_of_streams(built):
    pairs = "select stream, spawners, smolts from marts.spawner_smolt where stream in (?, ?) order by stream"
    assert built.rows(pairs, "Trap Basin", "Upper Reach") == [
        ("Trap Basin", 100, 5000),
        ("Upper Reach", 30, 2000),
    ]


@given(
    stream_escapement=table(
        HEADER,
        counts("Pink Inlet", "Odd Run", 2009, [100_000, None] * 3)
        + counts("Pink Inlet", "Even Run", 2009, [None, 20_000] * 3)
        + counts("Pink Inlet", "Both Runs", 2009, [5000] * 6)
        + counts("Zeros Unseen", "Larger", 2011, [900, 900, 900, 0])
        + counts("Zeros Unseen", "Smaller", 2011, [600] * 4),
    ),
    units="""
        unit, species, zero_counts
        Pink Inlet, pink
        Zeros Unseen, coho, unsurveyed
    """,
)
def test_streams_follow_their_units_lines_and_its_rule_for_zeros(built):
    assert spawners(built, "Pink Inlet") == approx([105_000, 25_000] * 3)
    assert spawners(built, "Zeros Unseen") == approx([1500] * 4)


@given(
    escapement=table(
        "unit, year, spawners",
        yearly("Mostly Odd", 2008, [1000, 10_000] * 4)
        + yearly("Mostly Even", 2008, ([10_000, 1000] * 4)[:-1])
        + yearly("Pink at a Weir", 2008, [10_000] * 6),
    ),
    stream_escapement=table(HEADER, counts("Pink at a Weir", "Uneven Run", 2008, [4000, 9000] * 4)),
    unit_groups="""
        unit_group, unit
        Pink Pair, Mostly Odd
        Pink Pair, Mostly Even
    """,
    units="""
        unit, species
        Mostly Odd, pink
        Mostly Even, pink
        Pink at a Weir, pink
    """,
)
def test_pink_lines_are_apart_in_a_group_and_beside_a_whole_count(built):
    assert spawners(built, "Pink Pair") == approx([11_000] * 8)
    assert spawners(built, "Pink at a Weir") == approx([10_000] * 8)


@given(
    escapement=table(
        "unit, year, spawners",
        yearly("Odd Only", 2009, [10_000, None] * 3)
        + yearly("Odd and Even", 2009, [2000] * 6)
        + yearly("Fenced in Odd Years", 2009, [10_000, None] * 3),
    ),
    stream_escapement=table(HEADER, counts("Fenced in Odd Years", "Half the Run", 2009, [5000, 1000] * 3)),
    unit_groups="""
        unit_group, unit
        Lopsided Pair, Odd Only
        Lopsided Pair, Odd and Even
    """,
    units="""
        unit, species
        Odd Only, pink
        Odd and Even, pink
        Fenced in Odd Years, pink
    """,
)
def test_a_count_that_is_made_in_one_pink_line_leaves_the_other_its_totals(built):
    assert spawners(built, "Lopsided Pair") == approx([12_000, 2000] * 3)
    assert "member_of_one_line" in built.codes("Lopsided Pair")
    assert spawners(built, "Fenced in Odd Years") == approx([10_000, 2000] * 3)
