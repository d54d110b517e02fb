"""Runs a command as a user would, and reports its time and peak memory."""

import os
import subprocess
import sys
import time
from pathlib import Path

COMMANDS = Path(os.environ.get("FISHWAY_COMMANDS", Path(sys.executable).parent))


def run_quietly(workspace: Path, program: str, *arguments: str) -> tuple[float, float]:
    """Seconds, and the GB of the largest process."""
    workspace.mkdir(exist_ok=True)
    started = time.perf_counter()
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    process = subprocess.Popen([COMMANDS / program, *arguments], cwd=workspace, **pipes)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(output.decode())
    return time.perf_counter() - started, usage.ru_maxrss / 1e6


def measure(label: str, workspace: Path, *command: str, repeats: int = 1) -> tuple[float, float]:
    """The median of the repeats."""
    seconds, gigabytes = sorted(run_quietly(workspace, *command) for _ in range(repeats))[repeats // 2]
    print(f"{label}: {seconds:.2f} s, {gigabytes:.2f} GB", flush=True)
    return seconds, gigabytes
