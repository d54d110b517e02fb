"""Made-up inputs with known answers, for the `own` workspace."""

import numpy as np

HOSTILE_NAME = '=1+1 <img src=x onerror="document.title=1"> l\'Étang'
RICKER_ALPHA, RICKER_BETA = 5.0, 60_000
SOCKEYE = [round(90_000 * 0.95**t * (1.6, 1, 0.8, 0.7, 1.2)[t % 5]) for t in range(24)]
STEADY = [50_000] * 20
# Each unit's spawners from 2000 on, its type and benchmarks, and the verdict on its last year.
STATUS_CASES = {
    "tiny": ([1499] * 3, "absolute", (), "red", "high"),
    "tiny over its benchmarks": ([1400] * 3, "absolute", (10, 20), "red", "high"),
    "at the floor": ([1500] * 3, "absolute", (), None, None),
    "small and below": ([4000] * 3, "absolute", (5000, 6000), "red", "high"),
    "small and above": ([9000] * 3, "absolute", (2000, 3000), "amber", "high"),
    "small and fallen": (STEADY + [5000] * 3, "absolute", (), "red", "medium"),
    "small and risen": ([200] * 20 + [9000] * 3, "absolute", (), "amber", "medium"),
    "large and below": ([20_000] * 3, "absolute", (20_001, 40_000), "red", "high"),
    "large at its lower": ([20_000] * 3, "absolute", (20_000, 40_000), "amber", "high"),
    "large in the buffer": ([43_999] * 3, "absolute", (20_000, 40_000), "amber", "high"),
    "large at the buffer": ([44_000] * 3, "absolute", (20_000, 40_000), "green", "high"),
    "large and fallen": (STEADY + [30_000] * 3, "absolute", (), "red", "medium"),
    "large and crashing": (
        [20_000] * 20 + [400_000 * 0.8**t for t in range(10)],
        "absolute",
        (),
        "red",
        "medium",
    ),
    "large and risen": (STEADY + [200_000] * 3, "absolute", (), "green", "low"),
    "large and steady": (STEADY, "absolute", (), "amber", "low"),
    "fourteen years": ([50_000] * 14, "absolute", (), None, None),
    "low index": ([100] * 3, "index", (10, 20), "green", "high"),
    "steady index": ([100] * 15, "index", (), "amber", "low"),
    "gap": ([*STEADY, None, 50_000], "absolute", (), None, None),
    "zero": ([1000, 1000, 0], "absolute", (), "red", "high"),
    "two early zeros": ([20_000, 0, 20_000, 0] + [20_000] * 12, "absolute", (), "amber", "low"),
    "creek": ([500] * 3, "population", (50, 100), "green", "high"),
    "all missing": ([None] * 3, "absolute", (), None, None),
    HOSTILE_NAME: ([100] * 3, "absolute", (), "red", "high"),
}


def write_own_data(site):
    rng = np.random.default_rng(7)
    for write in (
        _streams,
        _units,
        _judged_units,
        _fitted_units,
        _stocks,
        _habitat,
        _steelhead,
        _nuseds,
        _rmis,
        _lightstations,
    ):
        write(site, rng)
    settings = [
        ("depensatory_beverton_holt", "no"),
        ("regional_draws", 1000),
        ("egg_to_fry_cv", 0.3),
        ("trials", 100),
    ]
    site.write("settings/mine.csv", "setting,value", settings)
    site.write("survival_scenarios/mine.csv", "scenario,marine_survival", [("grim", "0.1%")])
    site.write("harvest_rules/mine.csv", "rule,from_adults_per_km,harvest_rate", [("mine", 1e9, 0.5)])
    (site.root / "models/mine.sql").write_text("select count(*) as units from {{ ref('units') }}")


def _streams(site, rng):
    rows = []
    # Eight random streams could have any spread. These have an SD of exactly 1.
    spread = (np.arange(8) - 3.5) / np.sqrt(6)
    for stream in range(8):
        alpha, beta, km = np.exp(4 + 0.3 * spread[stream]), np.exp(7 + 0.4 * spread[stream - 2]), 2 + stream
        for year in range(2000, 2020):
            spawners = rng.lognormal(3, 1.2)
            smolts = spawners / (1 / alpha + spawners / beta) * rng.lognormal(0, 0.3)
            rows.append((f"Creek {stream}", year, spawners * km, smolts * km, km if year == 2000 else None))
    rows += [
        ("creek  0", 2020, 0, 5, None),
        ("Creek 0", 2021, 5, None, None),
        ("Unmeasured", 2000, 5, 50, None),
    ]
    site.write("spawner_smolt/counts.csv", "stream,brood_year,spawners,smolts,accessible_km", rows)
    site.write(
        "spawner_smolt/out.csv", "stream,brood_year,excluded,reason", [("Creek 1", 2005, "yes", "Flood")]
    )


def _units(site, rng):
    counts = [
        (unit, 2000 + t, n, None, None) for unit, case in STATUS_CASES.items() for t, n in enumerate(case[0])
    ]
    counts += [("Mixed ages", 2000 + t, 1000 * (t + 1), 0.5, 0.1 / (t + 1)) for t in range(6)]
    counts += [("Fished out", 2000, 0, 1, None), ("Fished out", 2001, 0, 0, None)]
    site.write("escapement/units.csv", "unit,return_year,spawners,exploitation_rate,marine_survival", counts)
    facts = [
        (unit, kind, *(benchmarks or (None, None)))
        for unit, (_, kind, benchmarks, *_) in STATUS_CASES.items()
    ]
    site.write("units/status.csv", "unit,abundance_type,lower_benchmark,upper_benchmark", facts)
    site.write(
        "age_proportions/ages.csv", "unit,age,proportion", [("Mixed ages", 3, 0.75), ("Mixed ages", 4, 0.25)]
    )

    spawners = rng.lognormal(9.8, 0.8, 40)
    recruits = (
        RICKER_ALPHA
        * spawners
        * np.exp(-RICKER_ALPHA * spawners / (np.e * RICKER_BETA) + rng.normal(0, 0.35, 40))
    )
    broods = [
        ("Known Ricker", 1980 + t, *pair) for t, pair in enumerate(zip(spawners, recruits, strict=True))
    ]
    broods += [
        ("Doomed", 1980 + t, n, 0.4 * n * rng.lognormal(0, 0.35)) for t, n in enumerate(spawners[:20] + 2000)
    ]
    broods.append(("Two tables", 1990, 5000, None))
    site.write("spawner_recruit/broods.csv", "unit,brood_year,spawners,recruits", broods)
    site.write("escapement/rate.csv", "unit,return_year,spawners,er", [("Two tables", 1990, None, 0.5)])

    site.write(
        "abundance/sound.csv", "unit,return_year,abundance", [("Sound", 2000, 1000), ("Sound", 2001, 2000)]
    )
    returns = {"North": (100, 100, 300), "South": (100, 100, 150)}
    rows = [("Sound", name, 2000 + t, n) for name, years in returns.items() for t, n in enumerate(years)]
    site.write("hatchery_returns/sound.csv", "unit,hatchery,return_year,total_return", rows)


def _judged_units(site, _):
    series = {
        "Sockeye": SOCKEYE,
        "Unsmoothed": SOCKEYE,
        "Cyclic": [900_000, 30_000, 2000, 1500] * 3,
        "Undeclared": [900_000, 30_000, 2000, 1500] * 3,
        "Odd pink": [200_000, 0] * 4,
        "Two pinks": [20_000, 200_000] * 16 + [10_000],
        "Ranked": [1000 * n for n in range(11, 32)],
        "Often none": [500] * 14 + [0] * 9,
        "Zero unsurveyed": [20_000, 20_000, 0],
        "Forgotten": [30_000] * 3 + [None] * 4,
    }
    counts = [(unit, 2029 - len(run) + t, n) for unit, run in series.items() for t, n in enumerate(run, 1)]
    site.write("escapement/judged.csv", "unit,return_year,spawners", counts)
    facts = {
        "species": {"sockeye": "Sockeye,Unsmoothed,Cyclic,Undeclared", "pink": "Odd pink,Two pinks"},
        "smoothed_trends": {"neither": "Unsmoothed"},
        "cyclic": {"yes": "Cyclic"},
        "benchmark_method": {"percentile": "Ranked,Often none"},
        "zero_counts": {"unsurveyed": "Zero unsurveyed"},
        "lower_benchmark,upper_benchmark": {"50000,100000": "Cyclic,Undeclared,Odd pink"},
    }
    for number, (column, values) in enumerate(facts.items()):
        rows = [(unit, *value.split(",")) for value, units in values.items() for unit in units.split(",")]
        site.write(f"units/judged {number}.csv", f"unit,{column}", rows)


def _fitted_units(site, _):
    """One brood table under no habitat, far too little, and about the right amount. And one that collapses."""
    rng = np.random.default_rng(11)
    spawners = rng.lognormal(10, 0.7, 24)
    recruits = np.minimum(3.3 * spawners, 60_000) * rng.lognormal(0, 0.3, 24)
    runs = dict.fromkeys(("No habitat", "One creek", "Mapped whole"), recruits)
    runs["Collapsed"] = recruits * np.where(np.arange(24) < 14, 1, 0.2)
    broods = [(unit, 2000 + t, spawners[t], run[t]) for unit, run in runs.items() for t in range(24)]
    site.write("spawner_recruit/fitted.csv", "unit,brood_year,spawners,recruits", broods)
    lengths = [("One creek", "Creek", 5)] + [("Mapped whole", f"Fork {n}", 60) for n in range(9)]
    site.write("habitat/fitted.csv", "unit,stream,km", lengths)
    smolts = [
        ("Alone", 2000 + t, n / 20, 40 * n / 20 * np.exp(-n / 40_000), "no") for t, n in enumerate(spawners)
    ]
    site.write("spawner_smolt/alone.csv", "stream,brood_year,spawners,smolts,pooled", smolts)


def _stocks(site, rng):
    pdo = rng.normal(size=21)
    site.write(
        "covariates/pdo.csv", "covariate,year,value", [("PDO", 2000 + t, v) for t, v in enumerate(pdo)]
    )
    # The adults of brood t went to sea in t + 2.
    adults = 1e6 / (1 + np.exp(3 + 0.5 * pdo[:20]))
    rows = [("Ocean-led", 1998 + t, 1e6, None, n) for t, n in enumerate(adults)]
    awkward = {
        "One year": [5],
        "Two years": [5, 8],
        "All zero": [0] * 6,
        "Extremes": [0, 100, 50, 50, 0, 100, 7],
    }
    awkward["Gappy"] = [5, 6, 7, 8, None, 9]
    rows += [(name, 2000 + t, 100, t % 2, n) for name, years in awkward.items() for t, n in enumerate(years)]
    site.write("cwt_returns/tags.csv", "stock,brood_year,smolts_released,jacks,adults", rows)


def _habitat(site, _):
    lengths = [("Bare", f"Stream {n}", km) for n, km in enumerate([0, 2, 5, 10, 40])] + [
        ("Other", "Stream 1", 7)
    ]
    site.write("habitat/lengths.csv", "unit,stream,accessible_km", lengths)
    counts = [("Bare", "stream 3", 2020, 500), ("Bare", "The Big One", 2020, 2500)]
    site.write("stream_escapement/counts.csv", "unit,stream,return_year,spawners", counts)
    site.write("stream_names/names.csv", "unit,spelling,stream", [("Bare", "The Big One", "Stream 4")])
    # a is of order 3, b and c of order 2, and the rest of order 1.
    below = {"a": None, "b": "a", "c": "a", "d": "b", "e": "b", "f": "c", "g": "c"}
    segments = [
        ("Mapped", s, d, "Fork" if s == "a" else None, 1000, 5 if s == "b" else 1) for s, d in below.items()
    ]
    site.write(
        "stream_segments/map.csv", "unit,segment,downstream_segment,stream,length_m,gradient_pct", segments
    )
    site.write(
        "barriers/falls.csv",
        "unit,segment,position_m,height_m",
        [("Mapped", "c", 250, 2), ("Mapped", "a", 0, 1.9)],
    )


def _steelhead(site, _):
    header = "stock,reach,length_km,lower_catchment_km2,upper_catchment_km2,water_yield,low_flow_pct"
    site.write(
        "steelhead_reaches/mine.csv", header, [(s, "lower", 10, 100, 100, 1, 99) for s in ("Mine", "Unknown")]
    )
    header = "stock,alkalinity_mg_l,growth_increment_mm,female_length_mm"
    site.write("steelhead_stocks/mine.csv", header, [("Mine", 64, 137.5 / 2.8, 750)])


def _nuseds(site, _):
    # A steady unit, whose large stream stops being surveyed.
    rows = [
        (1, "BIG RIVER", year, 600 if year < 2003 else None, "Coho", "TRUE ABUNDANCE (TYPE-1)")
        for year in range(2000, 2006)
    ]
    rows += [
        (2, part, year, 150, "Coho", "RELATIVE ABUNDANCE (TYPE-4)")
        for year in range(2000, 2005)
        for part in ("FORK", "FORK UPPER")
    ]
    rows += [(3, "DITCH", year, 100, "Coho", "UNKNOWN") for year in range(2000, 2006)]
    rows += [(2, "FORK", 2005, 0, "Coho", "NO SURVEY THIS YEAR"), (9, "NOWHERE", 2000, 5, "Coho", "UNKNOWN")]
    # Another, with a main stem unsurveyed in 2002, and a count mistyped in each later year.
    rows += [(5, "MAIN", 2000 + t, n, "Chinook", "UNKNOWN") for t, n in enumerate([600, 600, None, 600, 600])]
    rows += [(5, "TRIB", 2000 + t, 100, "Chinook", "UNKNOWN") for t in range(5)]
    rows += [(6, "SLIP", 2000 + t, n, "Chinook", "UNKNOWN") for t, n in enumerate([300, 300, 300, 3e4, 3e4])]
    mends = [
        ("PARTS (CK-1)", "Slip", 2003, 300, None, None),
        ("PARTS (CK-1)", "Slip", 2004, None, "yes", "Typo"),
    ]
    site.write("stream_escapement/mends.csv", "unit,stream,return_year,spawners,excluded,reason", mends)
    site.write("unit_groups/nest.csv", "unit_group,unit", [("Inner", "PARTS (CK-1)"), ("Outer", "Inner")])
    rows += [(4, "HUMPY", year, 70, "Pink", "UNKNOWN") for year in (2000, 2001)]
    site.write(
        "nuseds/all.csv",
        "POP_ID,WATERBODY,ANALYSIS_YR,NATURAL_ADULT_SPAWNERS,SPECIES,ESTIMATE_CLASSIFICATION",
        rows,
    )
    by_unit = [(3, "DITCH CREEK", 2000, "MADE UP", "CO-09", None, 100)]
    site.write(
        "nuseds/by_unit.csv",
        "POP_ID,WATERBODY,ANALYSIS_YR,CU_NAME,FULL_CU_IN,UNSPECIFIED_RETURN,MAX_ESTIMATE",
        by_unit,
    )
    sites = [(n, "MADE UP", "CO-9") for n in (1, 2, 3)] + [(4, "PINK", "PKE-1"), (4, "PINK", "PKO-1")]
    sites += [(n, "PARTS", "CK-1") for n in (5, 6)]
    site.write("nuseds/sites.csv", "POP_ID,CU_NAME,FULL_CU_IN", sites)


def _rmis(site, _):
    releases = [("T", f"05000{n}", 2, 2010 + n, 900, 100, "Tagged") for n in range(4)]
    releases += [
        ("N", "!05X", 2, 2010, None, None, "Tagged"),
        ("T", "060000", 2, 2010, 500, None, "Unreported"),
        ("T", "070000", 2, 2010, 500, None, "Caught"),
        ("T", "070001", 2, 2011, 500, None, "Caught"),
    ]
    header = "record_code,tag_code_or_release_id,species,brood_year,cwt_1st_mark_count,cwt_2nd_mark_count,stock_location_name"
    site.write("rmis/releases.csv", header, releases)
    used = [
        ("50000", 2012, 50, 1, 1, 4, ""),
        ("50000", 2013, 50, 1, 1, 30, ""),
        ("50000", 2013, 40, 1, 1, 15, "2MS28"),
        ("50000", 2013, 10, 1, 1, 5, "2MS21"),
        ("50002", 2014, 54, 1, 1, 2, ""),
        ("50002", 2015, 54, 1, 1, 20, ""),
        ("50003", 2015, 54, 1, 1, 3, ""),
        ("70000", 2013, 10, 1, 1, 9, ""),
        ("70001", 2014, 10, 1, 1, 9, ""),
    ]
    unused = [
        ("50000", 2013, 50, 2, 1, 9, ""),
        ("50000", 2013, 50, 1, 5, 9, ""),
        ("50000", 2013, 50, 1, 4, None, ""),
        ("50000", 2011, 50, 1, 1, 9, ""),
        ("50000", 2012, 75, 1, 1, 9, ""),
        ("99999", 2013, 50, 1, 1, 9, ""),
    ]
    rows = [(n, *row) for n, row in enumerate(used + unused)]
    header = (
        "recovery_id,tag_code,run_year,fishery,tag_status,sample_type,estimated_number,recovery_location_code"
    )
    site.write("rmis/recoveries_a.csv", header, rows)
    site.write("rmis/recoveries_b.csv", header, rows[1:2])
    site.write("survival_rates/mine.csv", "stock,brood_year,survival,er", [("Tagged", 2010, None, 0.2)])
    site.write(
        "fisheries/map.csv",
        "series,location_prefix,side",
        [("Strait of Georgia", "2M", "outside"), ("Strait of Georgia", "2MS28", "inside")],
    )


def _lightstations(site, _):
    days = "".join(f"2016-02-{day:02};{'999,9' if day > 20 else '29,5'};8,1\r\n" for day in range(1, 29))
    french = "PHARE DE L'ÎLE CHROME : TEMPÉRATURE ET SALINITÉ QUOTIDIENNES;;\r\nDATE (AAAA-MM-JJ);SALINITÉ (PSS);TEMPÉRATURE ( C )\r\n"
    (site.root / "data/lightstations/phare.csv").write_bytes((french + days).encode("cp1252"))
    monthly = "SISTERS ISLETS LIGHTSTATION: AVERAGE MONTHLY SEA SURFACE {}\nYEAR,JAN,FEB\n2016,1,{}\n"
    (site.root / "data/lightstations/s.csv").write_text(monthly.format("SALINITIES (PSU)", 28.5))
    (site.root / "data/lightstations/t.csv").write_text(monthly.format("TEMPERATURES (C)", 8))
