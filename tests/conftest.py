"""Builds are slow, so each workspace is built once, and its tests stay on one xdist worker."""

import subprocess
import sys
import zipfile

import pytest
from hypothesis import settings

from fishway.inputs.reading import read_workspace
from fishway.workspaces.layout import Workspace
from tests.cases import SETTINGS, build_cases, case_of
from tests.generated_data import FAMILIES, write_family
from tests.workspaces import CHECKOUT, Site

GROUPS = {"papers": {"bundled", "wheel"}, "empty": {"empty"}, "laws": {"generated"}}

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        for group, workspaces in GROUPS.items():
            if workspaces & set(item.fixturenames):
                item.add_marker(pytest.mark.xdist_group(group))
        if case := case_of(item):
            item.add_marker(pytest.mark.xdist_group(case.build))


@pytest.fixture(scope="session")
def wheel(tmp_path_factory):
    """The wheel, unpacked as an installer would leave it."""
    folder = tmp_path_factory.mktemp("wheel")
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(command, cwd=CHECKOUT, check=True, capture_output=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as archive:
        archive.extractall(folder / "installed")
    return folder / "installed"


@pytest.fixture(scope="session")
def bundled(tmp_path_factory, wheel):
    """The papers' data, built from the wheel and away from the checkout."""
    site = Site(tmp_path_factory.mktemp("bundled"), {"PYTHONPATH": str(wheel)})
    site.run("fishway", "init", ".")
    site.run("fishway", "build")
    return site


@pytest.fixture(scope="session")
def empty(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("empty"))
    site.run("fishway", "init", ".", "--empty")
    site.run("dbt", "build")
    return site


@pytest.fixture(scope="session")
def generated(tmp_path_factory):
    """Seeded families of units, for what must hold of any workspace."""
    site = Site(tmp_path_factory.mktemp("generated"))
    site.run("fishway", "init", ".", "--empty")
    site.write("settings/quick.csv", "setting,value", SETTINGS)
    for name, tables in FAMILIES.items():
        write_family(site, name, tables, doubtful="exclude" if name == "Doubt" else "keep")
    site.run("fishway", "build")
    return site


def shared_build(build, request, tmp_path_factory):
    site = Site(tmp_path_factory.mktemp(build))
    build_cases(site, build, request.session.items)
    return site


@pytest.fixture(scope="session")
def usual(request, tmp_path_factory):
    return shared_build("usual", request, tmp_path_factory)


@pytest.fixture(scope="session")
def altered(request, tmp_path_factory):
    return shared_build("altered", request, tmp_path_factory)


@pytest.fixture
def built(request):
    """The workspace that holds the rows which the test was `given`."""
    case = case_of(request.node)
    assert case, "A test that uses `built` states its rows with @given."
    return request.getfixturevalue(case.build)


@pytest.fixture
def read(tmp_path):
    """Writes files into a bare data/ folder, and reads them all."""

    def read_(contents, papers=False):
        for name, content in contents.items():
            path = tmp_path / "data" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_workspace(Workspace(tmp_path), papers=papers)

    return read_
