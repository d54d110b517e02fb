"""Ages as biologists write them, and the brood tables and runs that they come in."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from tests.spreadsheets import errors_of, warnings_of

from fishway.inputs.values.ages import total_age

# 5,200 of age 4, and 8,100 and 900 of age 5, in each way of writing it.
ONE_RUN = {
    "european across": ("unit,year,1.2,1.3,2.2\nA,2020,5200,8100,900", ""),
    "european with words": ("unit,year,Age 1.2,Age 1.3,Age 2.2,Total\nA,2020,5200,8100,900,14200", ""),
    "gilbert-rich across": ("unit,year,42,52,53\nA,2020,5200,8100,900", ""),
    "european column": ("unit,year,age,fish\nA,2020,1.2,5200\nA,2020,1.3,8100\nA,2020,2.2,900", ""),
    "gilbert-rich column": ("unit,year,age,fish\nA,2020,4_2,5200\nA,2020,5₂,8100\nA,2020,53,900", ""),
    "no points": ("unit,year,age,fish\nA,2020,12,5200\nA,2020,13,8100\nA,2020,22,900", "ages: european"),
    "two columns": (
        "unit,year,F,O,fish\nA,2020,1,2,5200\nA,2020,1,3,8100\nA,2020,2,2,900",
        "columns: {freshwater_age: F, ocean_age: O}",
    ),
    "beside a total age": (
        "unit,year,freshwater_age,age,fish\nA,2020,1,4,5200\nA,2020,1,5,8100\nA,2020,2,5,900",
        "",
    ),
    "a repeated row": ("unit,year,age,fish\nA,2020,1.2,5200\nA,2020,1.3,9000\nA,2020,1.3,9000", ""),
    "shares of a run": ("unit,year,Run,1.2,1.3\nA,2020,14200,36.61971830985915,63.38028169014085", ""),
}


def by_age(inputs):
    assert errors_of(inputs) == ""
    return inputs.tables["returns_by_age"].select("return_year", "age", "returns").rows()


@pytest.mark.parametrize("name", ONE_RUN)
def test_classes_of_one_total_age_are_added(read, name):
    text, description = ONE_RUN[name]
    inputs = read({"returns_by_age/a.csv": text, "returns_by_age/a.csv.yml": description})
    assert by_age(inputs) == [(2020, 4, pytest.approx(5200)), (2020, 5, pytest.approx(9000))]


@given(st.integers(0, 4), st.integers(0, 5))
def test_both_notations_give_one_fish_one_age(freshwater, ocean):
    age = freshwater + ocean + 1
    assert total_age(f"{freshwater}.{ocean}", "european") == age
    if age < 10:
        assert total_age(f"{age}{freshwater + 1}", "gilbert_rich") == age


@pytest.mark.parametrize("ages", [("12", "13"), ("4.2", "5.2")])
def test_ages_that_could_be_either_are_refused_until_a_description_says(read, ages):
    text = f"unit,year,{ages[0]},{ages[1]}\nA,2020,5200,8100"
    assert "say `ages: european` or `ages: gilbert_rich`" in errors_of(read({"returns_by_age/a.csv": text}))


def test_a_sum_waits_for_an_empty_class_unless_it_is_slight(read):
    text = "unit,year,1.3,2.2,3.1\nA,2020,8000,2000,10\nA,2021,7000,1000,\nA,2022,6000,,10"
    assert by_age(read({"returns_by_age/a.csv": text})) == [
        (2020, 5, 10010),
        (2021, 5, 8000),
        (2022, 5, None),
    ]


BROODS = """unit,brood_year,spawners,Age 4 Recruits,Age 5 Recruits,Total Recruits
A,2010,4000,3100,6200,9300
A,2011,3500,2900,5100,8000
A,2012,5200,3300,0,3300"""


def test_a_brood_table_gives_its_ages_and_no_total_of_an_unfinished_brood(read):
    inputs = read({"spawner_recruit/a.csv": BROODS})
    assert inputs.tables["spawner_recruit"]["recruits"].to_list() == [9300, 8000, None]
    assert by_age(inputs) == [
        (2014, 4, 3100),
        (2015, 4, 2900),
        (2015, 5, 6200),
        (2016, 4, 3300),
        (2016, 5, 5100),
    ]


def test_a_total_that_holds_more_than_the_ages_listed_is_the_recruits(read):
    inputs = read({"spawner_recruit/a.csv": "unit,brood_year,spawners,r4,r5,Total\nA,2010,400,310,620,1500"})
    assert inputs.tables["spawner_recruit"]["recruits"].to_list() == [1500] and by_age(inputs) == []


def test_ages_beside_a_brood_table_give_way_to_a_file_of_ages(read):
    files = {"spawner_recruit/a.csv": BROODS, "returns_by_age/a.csv": "unit,year,age,returns\na,2014,4,3000"}
    assert by_age(read(files)) == [(2014, 4, 3000)]


def test_one_age_taken_for_the_sum_beside_it_is_warned_of(read):
    files = {"spawner_recruit/a.csv": BROODS, "spawner_recruit/a.yml": "columns: {recruits: Age 4 Recruits}"}
    assert "is one age of several, but is read as all of them. 'Total Recruits' is" in warnings_of(
        read(files)
    )


def test_a_plain_year_beside_spawners_is_not_taken_for_the_return_year_in_silence(read):
    text = "unit,Year,Escapement,Age 4,Age 5\nA,2010,{},6200,3100"
    assert "may be the brood's" in warnings_of(read({"returns_by_age/a.csv": text.format(4000)}))
    assert "seems to be the brood year" in errors_of(read({"returns_by_age/a.csv": text.format(14000)}))

    inputs = read({"returns_by_age/a.yml": "add: {return_year: age}"})
    assert by_age(inputs) == [(2014, 4, 6200), (2015, 5, 3100)]
    assert inputs.tables["escapement"].select("return_year", "spawners").rows() == [(2010, 14000)]


@pytest.mark.parametrize(
    ("header", "mend"),
    [("total_return", "columns: {returns: fish_at_age}"), ("total_returns", "returns: fish_at_age")],
)
def test_a_years_total_repeated_for_each_age_is_neither_read_nor_drafted(read, header, mend):
    text = f"unit,year,{header},age,fish_at_age\nA,2021,13300,4,5200\nA,2021,13300,5,8100"
    assert mend in errors_of(read({"returns_by_age/a.csv": text}))


@pytest.mark.parametrize(
    ("text", "description", "message"),
    [
        ("unit,year,age,fish\nA,2018,3,100\nA,2018,4.5,50", "", "'4.5' is not a total age"),
        ("unit,year,age,fish\nA,2018,1.2,100\nA,2018,x.2,50", "", "'x.2' is not an age"),
        ("unit,year,age,fish\nA,2018,1-salt,100", "", "'1-salt' is not a number"),
        (",,Ocean age,\nunit,year,1,2\nA,2018,10,300", "", "counts winters at sea"),
        ("unit,year,Run,Age 3,Age 4\nA,2018,10000,40,260", "", "is far more than the ages"),
        (
            "unit,year,sex,age,fish\nA,2018,M,4,1\nA,2018,F,4,2\nA,2018,Total,4,3",
            "add_up: yes",
            "drop: {sex: Total}",
        ),
        (
            "Ash,,,Elm,,\nyear,age,fish,year,age,fish\n2018,4,1,2019,4,2",
            "constants: {unit: A}",
            "would be joined",
        ),
    ],
)
def test_ages_that_would_give_a_wrong_number_are_refused(read, text, description, message):
    assert message in errors_of(read({"returns_by_age/a.csv": text, "returns_by_age/a.yml": description}))


def test_a_mean_age_below_the_table_does_not_change_its_notation(read):
    text = "unit,year,age,fish\nA,2018,3,100\nA,2018,4,50\nMean,,3.4,75"
    assert by_age(read({"returns_by_age/a.csv": text})) == [(2018, 3, 100), (2018, 4, 50)]


def test_a_fault_in_ages_that_nobody_asked_for_does_not_refuse_the_broods(read):
    inputs = read(
        {"spawner_recruit/a.csv": "unit,brood_year,spawners,recruits,4.2,5.2\nA,2010,100,1000,400,600"}
    )
    assert by_age(inputs) == [] and inputs.tables["spawner_recruit"]["recruits"].to_list() == [1000]
    assert "gives no returns_by_age" in warnings_of(inputs)


def test_a_repeated_total_is_not_drafted_where_the_units_column_is_unknown_too(read):
    rows = "A,2021,133,4,52\nA,2021,133,5,81\nB,2021,30,4,10\nB,2021,30,5,20"
    errors = errors_of(read({"returns_by_age/a.csv": f"Place,year,Total_Returns,age,n\n{rows}"}))
    assert "returns: n  # A guess." in errors
