"""Cases that would change each other's answers are refused."""

import pytest

from tests.cases import Case, files_of, given


@pytest.mark.parametrize(
    ("first", "second", "shared"),
    [
        ({"escapement": "unit\nAlder"}, {"unit_groups": "unit_group\nALDER"}, "name 'alder'"),
        ({"nuseds": "POP_ID\n7"}, {"nuseds": "pop_id\n7"}, "NuSEDS population '7'"),
        ({"rmis": "tag_code_or_release_id\n050000"}, {"rmis": "tag_code\n50000"}, "tag code '50000'"),
        ({"units": {"a.csv": "unit\nAlder"}}, {"units": {"a.csv": "unit\nBirch"}}, "file data/units/a.csv"),
    ],
)
def test_two_cases_cannot_share_a_name_or_a_file(first, second, shared):
    with pytest.raises(AssertionError, match=f"test_one and test_two both use the {shared}"):
        files_of({Case("usual", first): "test_one", Case("usual", second): "test_two"})


def test_a_case_of_the_usual_build_cannot_change_a_setting():
    with pytest.raises(AssertionError, match="reach every case"):
        given(settings="setting, value\ntrials, 5")
