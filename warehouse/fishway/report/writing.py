"""`fishway report`."""

from pathlib import Path

import duckdb

from fishway.errors import FishwayError
from fishway.report.earlier_files import add_views
from fishway.sql.connection import open_warehouse
from fishway.workspaces.layout import Workspace


def write_report(workspace: Workspace, file_format: str = "html") -> Path:
    with open_warehouse(workspace) as warehouse:
        try:
            add_views(warehouse)
            if file_format == "xlsx":
                from fishway.report.workbook import workbook

                content = workbook(warehouse)
            else:
                from fishway.report.page import page

                content = page(warehouse, workspace.root.name)
        except (duckdb.CatalogException, duckdb.BinderException) as error:
            raise FishwayError(
                f"The warehouse lacks something that the report needs. Run `fishway build` first.\n{error}"
            ) from error
    draft = workspace.root / f".report.{file_format}"
    draft.write_bytes(content)
    return draft.replace(workspace.root / f"report.{file_format}")
