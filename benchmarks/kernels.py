"""The benchmark UDFs on a million draws."""

import time
from pathlib import Path

import duckdb

from fishway.sql.udfs import register_udfs
from fishway_plugins.stock_recruit.curves import CURVES


def run(_: Path) -> None:
    connection = duckdb.connect()
    register_udfs(connection, temporary=True)
    connection.execute(
        "create table draws as select exp(3 * random() - 0.2) as alpha, 1e4 as beta from range(1000000)"
    )
    for curve in CURVES:
        started = time.perf_counter()
        means = ", ".join(f"avg({name}('{curve}', alpha, beta))" for name in ("umsy", "smsy", "sgen"))
        connection.sql(f"select {means} from draws").fetchall()
        print(
            f"Umsy, Smsy and Sgen of a million {curve} draws, in SQL: {time.perf_counter() - started:.2f} s"
        )
