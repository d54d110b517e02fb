"""Smolts counted by the year in which they left: their parents, and the return that they foretell."""

from tests.cases import given

BROODS = "select brood_year, spawners, smolts from marts.spawner_smolt where stream = ? and is_usable"

PLAIN = given(
    smolt_counts="""
        stream, smolt_year, smolts
        Plain, 2003, 900
        Plain, 2004, 800
    """,
    escapement="""
        unit, return_year, spawners, catch
        Plain, 2001, 30, 10
        Plain, 2002, 20, 0
    """,
)


@PLAIN
def test_coho_smolts_of_no_stated_age_are_of_the_brood_two_years_before(built):
    assert built.rows(BROODS, "Plain") == [(2001, 30, 900), (2002, 20, 800)]


@PLAIN
def test_smolts_forecast_the_year_after_they_leave_and_catch_gives_exploitation(built):
    smolts = "select return_year, value from marts.predictor_values where series = 'Plain'"
    assert built.rows(smolts) == [(2004, 900), (2005, 800)]
    rates = "select exploitation_rate from marts.escapement where unit = 'Plain'"
    assert built.rows(rates) == [(0.25,), (0,)]


@given(
    smolt_counts="""
        stream, smolt_year, age, smolts
        Scale read, 2003, 1, 300
        Scale read, 2003, 2, 100
        Scale read, 2004, 1, 600
        Scale read, 2004, 2, 200
        # Not aged, so a quarter are taken to be of age 2, as in other years.
        Scale read, 2005, , 2000
    """,
    stream_escapement="""
        unit, stream, 2001, 2002, 2003
        Valley, Scale read, 11, 12, 13
    """,
)
def test_smolts_of_each_age_are_paired_with_the_brood_that_they_came_from(built):
    assert built.rows(BROODS, "Scale read") == [(2001, 11, 300 + 200), (2002, 12, 600 + 500)]


@given(
    nuseds="""
        POP_ID, POPULATION, ANALYSIS_YR, MAX_ESTIMATE, CU_NAME, CU_INDEX, SPECIES_QUALIFIED
        87, Hemlock Chum, 2000, 25, HEMLOCK, 05, CM
    """,
    smolt_counts="""
        stream, smolt_year, smolts, unit
        Hemlock trap, 2001, 70, HEMLOCK (CM-5)
    """,
)
def test_smolts_of_a_nuseds_unit_are_of_its_species(built):
    # Chum leave a year sooner than coho.
    assert built.value("select brood_year from marts.spawner_smolt where stream = 'Hemlock trap'") == 2000
