"""Made-up agency records, each with a field that changes a number."""

# Adults, jacks, total spawners, broodstock, other removals, return to river and presence; then the spawners.
RECORDS = [
    ((70, 5, 75, None, None, 75, "PRESENT"), 70),
    ((0, 12, 12, None, None, 12, "NONE OBSERVED"), 0),
    ((0, None, 0, 90, None, 90, "PRESENT"), 0),
    ((0, 0, 0, 0, 0, 55, "UNKNOWN"), 55),
    ((None, None, None, 20, 30, 150, "PRESENT"), 100),
    ((None, None, None, 20, None, 20, "PRESENT"), None),
    ((None, 10, 90, None, None, 90, "PRESENT"), 80),
    ((None, None, None, None, None, None, "NONE OBSERVED"), 0),
    ((0, None, None, None, None, None, "PRESENT"), None),
    ((0, None, None, None, None, None, "NOT INSPECTED"), None),
]


def nuseds():
    header = (
        "POP_ID,ANALYSIS_YR,NATURAL_ADULT_SPAWNERS,NATURAL_JACK_SPAWNERS,NATURAL_SPAWNERS_TOTAL,"
        "ADULT_BROODSTOCK_REMOVALS,OTHER_REMOVALS,TOTAL_RETURN_TO_RIVER,ADULT_PRESENCE"
    )
    yield "nuseds:_fields", header, [(71, 2000 + t, *cells) for t, (cells, _) in enumerate(RECORDS)]
    rows = [
        (72, "ASH", 2000, 40, "FINAL"),
        (72, "ASH", 2000, 99, "PRELIMINARY"),
        (72, "ASH", 2001, 50, "FINAL"),
    ]
    rows += [(73, "EAST", year, 30) for year in (2000, 2001)] + [(74, "WEST", 2000, 70)]
    rows += [(75, "BIG RIVER AND TRIBUTARIES", year, 120) for year in (2001, 2002)]
    rows += [(76, "STRAYS", 2000 + t, 900 - 80 * t) for t in range(11)]
    header = "POP_ID,WATERBODY,ANALYSIS_YR,NATURAL_ADULT_SPAWNERS,ESTIMATE_STAGE"
    yield "nuseds:_a", header, rows
    yield "nuseds:_b", header, [(72, "ASH", 2001, 99, "PRELIMINARY")]
    rows = [
        (78, "MAIN", 2000, 900),
        (78, "SIDE", 2000, 50),
        (79, "OAK", 2000, 5000, "PRELIMINARY"),
        (79, "OAK", 2000, None, "FINAL"),
    ]
    yield "nuseds:_c", header, rows
    yield "nuseds:_d", header, [(78, "SIDE", 2000, 60)]
    header = "POP_ID,ANALYSIS_YR,TOTAL_RETURN_TO_RIVER,TOTAL_JACK_RETURN_RIVER,ADULT_PRESENCE,JACK_PRESENCE,FULL_CU_IN,CU_NAME"
    rows = [
        (80, 2000, 1000, 400, "PRESENT", "PRESENT", "CO-80", "JACKS"),
        (80, 2001, 40, None, "NONE OBSERVED", "PRESENT", "CO-80"),
    ]
    yield "nuseds:_jacks", header, rows
    sites = [
        (78, "REVISED", "CO-78"),
        (79, "WITHDRAWN", "CO-79"),
        (71, "FIELDS", "CO-71"),
        (72, "STAGES", "CO-72"),
        (76, "LEFTOVERS", "CO-99", "VREQ[Bin]"),
    ]
    yield (
        "nuseds:_sites",
        "POP_ID,CU_NAME,FULL_CU_IN,CU_TYPE",
        sites + [(n, "BIG", "CO-73") for n in (73, 74, 75)],
    )
    header = "POP_ID,POPULATION,STREAM_ID,ANALYSIS_YR,MAX_ESTIMATE,SEN_PRESENCE_ADULT,CU_NAME,CU_INDEX,SPECIES_QUALIFIED"
    reaches = [(1, 2000, 10, "PRESENT"), (2, 2000, 15, "PRESENT"), (1, 2001, 0, "NOT INSPECTED")]
    yield "nuseds:_by_unit", header, [(77, "Yew Chum", *reach, "YEW", "04", "CM") for reach in reaches]


def rmis():
    header = (
        "tag_code_or_release_id,cwt_1st_mark_count,cwt_1st_mark,rearing_type,run,release_stage,last_release_date,"
        "study_integrity,species,brood_year,stock_location_name"
    )
    releases = [
        ("1", 1000, "5000", "H", 3, "S", "20020501", "N"),
        ("2", 1000, "5000", "H", None, "G", "200205", "W"),
        ("3", 9000, "0", "H", 3, "S", "20020501", "N"),
        ("4", 500, "5000", "W", 3, "S", "2002", "N"),
        ("5", 9000, "5000", "H", 3, "G", "20010601", "N"),
        ("6", 400, "5000", "H", 2, "S", "20020501", "N"),
        ("7", 7000, "5000", "H", 3, "S", None, "D"),
    ]
    yield "rmis:_releases", header, [(*row, 2, 2000, "Mill") for row in releases]
    # By fishery: sport, treaty ceremonial, a trap of sample type 7, a dead-fish survey, and one made escapement.
    fish = [(40, 1, 10), (55, 1, 20), (52, 7, 40), (65, 1, 500), (46, 1, 30)]
    recoveries = [("X", f"r{n}", "200311", 2003, 1, "1", *row) for n, row in enumerate(fish)]
    recoveries += [("X", f"e{code}", "200311", 2003, 1, code, 50, 1, 5) for code in "3456"]
    header = "reporting_agency,recovery_id,recovery_date,run_year,tag_status,tag_code,fishery,sample_type,number_cwt_estimated"
    yield "rmis:_recoveries_1", header, recoveries
    yield "rmis:_recoveries_2", header, [("X", "r0", "20031105", 2003, 1, "1", 40, 1, 10)]
    yield "rmis:_recoveries_3", header, [(None, None, None, 2003, 1, "6", 50, 1, 5)]
    unexpanded = [("X", f"u{n}", "200311", 2003, 1, "4", 54, 4, None) for n in range(9)]
    yield "rmis:_recoveries_4", header, [*unexpanded, ("X", "c4", "200308", 2003, 1, "4", 40, 1, 5)]
    yield "fishery_codes", "fishery,counts_as", [(46, "escapement")]
    yield "stocks", "stock,origin", [("mill / Wild", "wild")]


def atlas():
    header = (
        "BLUE_LINE_KEY,DOWNSTREAM_ROUTE_MEASURE,LENGTH_METRE,FWA_WATERSHED_CODE,LOCAL_WATERSHED_CODE,EDGE_TYPE,"
        "STREAM_ORDER,GRADIENT,GNIS_NAME,WATERSHED_GROUP_CODE"
    )
    river, low, high = "400-100000-000000", "400-100000-200000", "400-100000-600000"
    segments = [
        (1, 5000, 1000, river, "400-100000-100000", 1250, 4, 0.01, "Long River"),
        (1, 6000, 2000, river, low, 1000, 4, 0.01, "Long River"),
        (1, 8000, 3000, river, high, 1000, 3, 0.01, "Long River"),
        (2, 0, 700, low, low, 1200, 2, 0, None),
        (2, 700, 900, low, low, 1000, 2, 0.02, None),
        (2, 1600, 600, low, low, 1000, 2, 0.2, None),
        (2, 2200, 300, low, low, 1000, 1, 0.02, None),
        (3, 0, 4000, high, high, 1000, 2, 0.01, "High Creek"),
        (4, 0, 250, river, low, 1100, 2, 0.01, None),
        (5, 0, 50, "999-999999", None, 1000, 2, 0.01, None),
    ]
    yield "freshwater_atlas:_streams", header, [(*row, "LONG") for row in segments]
    # An unnamed outlet on an island, two namesakes, and a line with no code. One creek is a unit too.
    codes = {11: "915-700000-100000", 12: "900-200000", 13: "900-300000", 14: None}
    coast = [
        (key, 0, 1000, c, c, 1000, 2, 0.01, "Mill Creek" if key in (12, 13) else None)
        for key, c in codes.items()
    ]
    yield "freshwater_atlas:_coast", header, [*((*row, "SHORE") for row in coast), (*coast[1], "MILL")]
    falls = [(1, 7500, None), (2, 800, 1), (9, 10, 30)]
    yield "freshwater_atlas:_falls", "blue_line_key,downstream_route_measure,height_m", falls


def write_ocean(site):
    # Each value is its month, plus a hundredth for each year from 2000.
    table = [f"{2000 + t} " + " ".join(f"{m + t / 100:.2f}" for m in range(1, 13)) for t in range(3)]
    table[2] = table[2].replace(" 9.02", "-99.99")
    header = "Year Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"
    (site.root / "data/covariates/index.dat").write_text("\n".join(["Made-up PDO", header, *table]))
    (site.root / "data/covariates/winter.data").write_text(
        "\n".join(["2000 2002", *table, "-99.99", "A note"])
    )
    site.write("covariate_months/ocean.csv", "covariate,first_month,last_month", [("winter", 12, 2)])
    site.write(
        "abundance/ocean.csv", "unit,return_year,abundance", [("Seaward", 2000 + t, 90) for t in range(4)]
    )
    site.write(
        "predictors/ocean.csv", "series,predictor,lag", [("Seaward", "PDO", 0), ("Seaward", "winter", 0)]
    )
