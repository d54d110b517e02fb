import numpy as np
import pytest
from tests.workspaces import AGENCY_FILES, needs_agency_files

from fishway.inputs.agencies.indices import read_index
from fishway.inputs.agencies.stations import station_name
from fishway.inputs.declarations import FOLDERS
from fishway.inputs.files import read_file
from fishway.inputs.findings import Findings
from fishway_plugins.habitat import atlas
from fishway_plugins.habitat.network import headwaters_first

TWELVE = "0.1 0.2" + " -99.9" * 10


@pytest.mark.parametrize(
    ("text", "is_seasonal"),
    [
        (f"Title\nYear Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec\n2001 {TWELVE}", False),
        (f"2001 2001\n2001 {TWELVE.replace('-99.9', '-7.7')}\n-7.7\nMade in 2002", False),
        (f"Year DJF JFM FMA MAM AMJ MJJ JJA JAS ASO SON OND NDJ\n2001 {TWELVE}", True),
        ("SEAS YR TOTAL ANOM\nDJF 2001 25 0.1\nJFM 2001 26 0.2", True),
        ("# Notes\n2001 1 1e-01\n2001 2 0.2", False),
        ("2.001e+03 1.0e+00 0.1\n2.001e+03 2.0e+00 0.2", False),
        (f"Anomaly\n2001 {TWELVE}\nStandardised\n2001 {TWELVE.replace('0.', '3.')}", False),
        ("Date,Value\n200101,0.1\n200102,0.2", False),
        ("Date,X\n2001-01-01,0.1\n2001-02-01,0.2\n2001-03-01,-9999.0", False),
    ],
)
def test_each_shape_of_index_gives_its_months(text, is_seasonal):
    months = read_index(text.splitlines(), "x.txt").drop_nulls("value").drop("row")
    assert months.rows() == [(2001, 1, is_seasonal, 0.1, "x"), (2001, 2, is_seasonal, 0.2, "x")]


@pytest.mark.parametrize(
    ("title", "file_name", "name"),
    [
        ("OAK BAY (XYZ): DAILY SEA SURFACE SALINITY", "a.csv", "Oak"),
        ("LA BAIE OAK (LA STATION DU NORD): MOYENNES DE LA SALINITÉ", "b.csv", "Oak"),
        ("PHARE DE L'ÎLE DES ŒUFS: MOYENNES DE LA SALINITÉ", "c.csv", "Egg"),
        ("PHARE DE L'ÎLE TRADUITE: SALINITÉ", "Pine_Island_-_Daily_french.csv", "Pine"),
        ("CHROME ISLAND LIGHTSTATION: DAILY SALINITY", "Egg_Island.csv", "Chrome"),
    ],
)
def test_a_station_has_one_name(title, file_name, name):
    assert station_name(title, file_name) == name


def read_real(pattern, folder):
    (path,), findings = AGENCY_FILES.glob(pattern), Findings()
    (rows,) = read_file(path, path.name, FOLDERS[folder], findings).values()
    assert not findings.errors
    return rows


@needs_agency_files
class TestRealFiles:
    def test_a_french_file_reads_as_its_english_twin(self):
        patterns = ("lightstations-french/*Daily*", "lightstations/*_Daily*")
        french, english = (read_real(pattern, "lightstations") for pattern in patterns)
        assert french.equals(english)

    @pytest.mark.parametrize(("pattern", "name"), [("*/*pdo*", "PDO"), ("*/oni*", "ONI")])
    def test_noaas_indices_are_anomalies_with_no_missing_code_left(self, pattern, name):
        months = read_real(pattern, "covariates")
        assert set(months["covariate"]) == {name} and months["value"].abs().max() < 5

    def test_the_network_from_codes_gives_the_atlass_own_count_of_headwaters(self):
        path = "freshwater-atlas/bulkley_streams.csv"
        segments = atlas.in_channel_order(read_real(path, "freshwater_atlas"))
        below = atlas.downstream_rows(segments)
        published = np.genfromtxt(AGENCY_FILES / path, delimiter=",", skip_header=1, usecols=6)
        magnitude, headwaters = published[segments["row"] - 2], np.zeros(len(below))
        for row in headwaters_first(below):
            headwaters[row] = max(headwaters[row], 1)
            if below[row] >= 0:
                headwaters[below[row]] += headwaters[row]
        # The main river has headwaters outside the extract.
        is_tributary = (segments["code"] != segments["code"].min()).to_numpy()
        assert np.mean((headwaters == magnitude)[is_tributary]) > 0.99


def test_a_year_may_run_into_its_first_value_and_a_declared_code_frees_minus_99():
    months = read_index(["2000 -99" + " 1.5" * 11, "2001" + "-999.9" * 12, "-9999"], "upwelling.data")
    assert months["value"].to_list() == [-99] + [1.5] * 11 + [None] * 12
