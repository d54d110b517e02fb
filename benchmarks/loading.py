"""Agency files of a province's size, as wide as the real ones, and a million-segment network."""

from pathlib import Path

import duckdb

import fishway
from benchmarks.measuring import measure, run_quietly

FILES = {
    "nuseds/sites.csv": "select i as POP_ID, 'UNIT' as CU_NAME, 'CO-' || i % 400 as FULL_CU_IN from range(10000) as t(i)",
    "nuseds/estimates.csv": """
        select
            i % 10000 as POP_ID, 'CREEK ' || i % 10000 as WATERBODY, 1970 + i // 10000 as ANALYSIS_YR,
            if(hash(i) % 3 = 0, null, hash(i, 1) % 5000) as NATURAL_ADULT_SPAWNERS,
            'RELATIVE ABUNDANCE (TYPE-4)' as ESTIMATE_CLASSIFICATION, {padding}
        from range(500000) as t(i)""",
    "rmis/releases.csv": """
        select
            lpad(i::varchar, 6, '0') as tag_code_or_release_id, 2 as species, 1980 + i % 40 as brood_year,
            50000 as cwt_1st_mark_count, 'Stock ' || i // 200 as stock_location_name, {padding}
        from range(1, 20000) as t(i)""",
    "rmis/recoveries.csv": """
        select
            'P' || i as recovery_id, 'CDFO' as reporting_agency, lpad((i % 20000)::varchar, 6, '0') as tag_code,
            1983 + i % 40 - (hash(i) % 10 = 0)::integer as run_year, run_year * 10000 + 801 + hash(i, 1) % 28 as recovery_date,
            [10, 23, 40, 50, 54][1 + (hash(i, 2) % 5)::integer] as fishery, 1 as tag_status, 1 as sample_type,
            1 + hash(i, 3) % 900 / 100 as estimated_number, '2MS' || hash(i, 4) % 300 as recovery_location_code, {padding}
        from range(5000000) as t(i)""",
}
NETWORK = """
    select
        'Basin' as unit, i as segment, if(i = 0, null, greatest(0, i - 1 - (hash(i) % 50)::bigint)) as downstream_segment,
        if(i % 1000 = 0, 'Stream ' || i, null) as stream, 20 + hash(i, 1) % 200 as length_m, hash(i, 2) % 120 / 10 as gradient_pct
    from range(1000000) as t(i)"""


def run(workspace: Path) -> None:
    run_quietly(workspace, "fishway", "init", ".", "--empty")
    run_quietly(workspace, "fishway", "build")
    baseline, _ = measure("No data", workspace, "fishway", "build")

    network = workspace / "data/stream_segments/network.csv"
    duckdb.sql(NETWORK).write_csv(str(network))
    seconds, _ = measure("A million segments, from file to goals", workspace, "fishway", "build")
    print(f"  of which {seconds - baseline:.1f} s are the network's")
    network.unlink()

    padding = ", ".join(f"'ab{n:02}' as other_{n}" for n in range(40))
    for name, sql in FILES.items():
        duckdb.sql(sql.format(padding=padding)).write_csv(str(workspace / "data" / name))
    size = sum((workspace / "data" / name).stat().st_size for name in FILES) / 1e9
    measure(
        f"Reading 500,000 NuSEDS rows and 5 million recoveries ({size:.1f} GB)", workspace, "fishway", "check"
    )
    measure("  again, unchanged", workspace, "fishway", "check")
    measure("  the build from there to status and forecasts", workspace, "fishway", "build")
    with fishway.connect(workspace) as warehouse:
        used = warehouse.sql("select sum(records) from marts.agency_records where outcome like 'used%'")
        print(f"  records used: {used.fetchall()[0][0]:,}")
