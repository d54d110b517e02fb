"""The whole job on the bundled data."""

import json
from pathlib import Path

from benchmarks.measuring import measure, run_quietly


def run(workspace: Path) -> None:
    run_quietly(workspace, "fishway", "init", ".")
    measure("First build", workspace, "fishway", "build")
    measure("Nothing changed", workspace, "fishway", "build", repeats=3)
    results = json.loads((workspace / "target/run_results.json").read_text())["results"]
    for kind in ("model", "test", "operation"):
        times = [node["execution_time"] for node in results if node["unique_id"].startswith(kind)]
        print(f"  of which {len(times)} nodes of kind {kind}: {sum(times):.1f} s")

    tags = "stock,brood_year,smolts_released,adults\nQuinsam,1998,42321,600\n"
    (workspace / "data/cwt_returns/new.csv").write_text(tags)
    measure("A new tag-return year", workspace, "fishway", "build")
    (workspace / "data/spawner_smolt/new.csv").write_text(
        "stream,brood_year,spawners,smolts\nBlack,2005,3000,70000\n"
    )
    measure("A new spawner-smolt year", workspace, "fishway", "build")
    for command in (["--help"], ["query", "select * from marts.regional_parameters"], ["check"], ["report"]):
        measure(f"fishway {command[0]}", workspace, "fishway", *command, repeats=5)
