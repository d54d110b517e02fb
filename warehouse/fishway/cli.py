"""The `fishway` command. Each subcommand imports what it needs, so that the others start fast."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from fishway.display.progress import say
from fishway.errors import FishwayError
from fishway.workspaces.layout import Workspace


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A terminal that cannot show an accented name should still show the numbers.
        sys.stdout.reconfigure(errors="backslashreplace")
    arguments = _parser().parse_args(argv)
    try:
        arguments.run(arguments)
    except BrokenPipeError:
        # The reader, such as `head`, has all it wants. Python would complain again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (FishwayError, OSError) as error:
        say(str(error))
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


class _ShowVersion(argparse.Action):
    """argparse's own would look the version up for every command."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"fishway {version('fishway')}")
        parser.exit()


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="fishway", description="A salmon stock-assessment warehouse in one DuckDB file."
    )
    parser.add_argument("--version", action=_ShowVersion, nargs=0, help="show Fishway's version and exit")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(run: object, name: str, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.set_defaults(run=run)
        return added

    init = command(_init, "init", "Make a new workspace.")
    init.add_argument("folder", metavar="DIR", type=Path)
    init.add_argument("--empty", action="store_true", help="leave out the papers' observations")
    check = command(_check, "check", "Read input files without building, and say what is wrong.")
    check.add_argument("files", metavar="FILE", type=Path, nargs="*", help="default: all of data/")
    check.add_argument(
        "--describe",
        action="store_true",
        help="print how each file is read, as a description to save and edit",
    )
    build = command(_build, "build", "Read the inputs, fit, test and publish the warehouse.")
    build.add_argument("--verbose", action="store_true", help="show every step that dbt takes")
    query = command(_query, "query", "Run SQL or a named query. With neither, list the names.")
    query.add_argument("query", metavar="SQL_OR_NAME", nargs="?")
    query.add_argument("--format", choices=["table", "csv", "json"], default="table")
    report = command(_report, "report", "Write report.html or report.xlsx from the published warehouse.")
    report.add_argument("--format", choices=["html", "xlsx"], default="html")
    return parser


def _init(arguments: argparse.Namespace) -> None:
    from fishway.workspaces.scaffold import create_workspace

    workspace = create_workspace(arguments.folder, papers=not arguments.empty)
    say(f"Made {workspace.root}. Put your files in its data/ folders and run `fishway build` there.")


def _check(arguments: argparse.Namespace) -> None:
    from fishway.inputs.checking import check

    check(arguments.files, describe=arguments.describe)


def _build(arguments: argparse.Namespace) -> None:
    from fishway.building.command import build

    build(Workspace.find(Path.cwd()), verbose=arguments.verbose)


def _query(arguments: argparse.Namespace) -> None:
    from fishway.sql.querying import list_queries, run_query

    if arguments.query is None:
        list_queries()
    else:
        run_query(Workspace.find(Path.cwd()), arguments.query, arguments.format)


def _report(arguments: argparse.Namespace) -> None:
    from fishway.report.writing import write_report

    say(f"Wrote {write_report(Workspace.find(Path.cwd()), arguments.format)}")
