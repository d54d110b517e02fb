"""The shape of the dbt graph, from the manifest of a real build."""

import json
import re
from functools import cache
from pathlib import PurePath

import pytest
from docs.generate import subjects
from tests.workspaces import CHECKOUT


@pytest.fixture(scope="module")
def parents(empty):
    """Each model, as its subject and name, and the models that it reads."""
    nodes = json.loads((empty.root / "target/manifest.json").read_text())["nodes"]
    models = {
        key: (PurePath(node["path"]).parts[0], node["name"])
        for key, node in nodes.items()
        if node["resource_type"] == "model"
    }
    return {
        model: {models[parent] for parent in nodes[key]["depends_on"]["nodes"] if parent in models}
        for key, model in models.items()
    }


def test_no_model_reads_a_later_subject_and_staging_reads_only_sources(parents):
    order = subjects()
    assert {subject for subject, _ in parents} == set(order)
    backwards = [
        (model, parent)
        for model in parents
        for parent in parents[model]
        if model[0] == "staging" or order.index(parent[0]) > order.index(model[0])
    ]
    assert backwards == []


def test_status_is_at_most_28_models_deep(parents):
    @cache
    def depth(model):
        return 1 + max(map(depth, parents[model]), default=0)

    assert depth(("advice", "status")) <= 28


def test_the_manual_lists_what_each_subject_reads(parents):
    page = (CHECKOUT / "docs/architecture.md").read_text(encoding="utf-8")
    drawn = {(start, end) for start, end in re.findall(r"^ +(\w+) --> (\w+)$", page, re.MULTILINE)}
    edges = {(p[0], model[0]) for model in parents for p in parents[model] if p[0] != model[0]}
    # The drawing leaves out what the first two subjects give to all, and what these two take from all.
    implied = {(a, b) for a, b in edges if a in subjects()[:2] or b in ("warnings", "provenance")}
    assert edges - implied <= drawn <= edges


def test_every_mart_and_every_warnings_model_is_read_by_what_must_read_it(empty):
    nodes = json.loads((empty.root / "target/manifest.json").read_text())["nodes"]
    models = {key: node for key, node in nodes.items() if node["resource_type"] == "model"}
    marts = {key for key, node in models.items() if node["schema"] == "marts"}
    tests = [node for node in nodes.values() if node["name"].endswith("_marts_are_sound")]
    assert {mart for test in tests for mart in test["depends_on"]["nodes"]} == marts

    warnings = {key for key, node in models.items() if PurePath(node["path"]).parts[0] == "warnings"}
    assert warnings and warnings <= set(models["model.fishway.data_warnings"]["depends_on"]["nodes"])
