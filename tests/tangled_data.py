"""Made-up inputs whose tables meet, overlap and contradict each other, for the `tangled` workspace."""

from tests import agency_data

COUNTS = "unit,return_year,spawners,exploitation_rate,marine_survival,excluded,reason"
ABUNDANCE = "unit,return_year,abundance,excluded,reason"
RATES = "stock,brood_year,marine_survival,exploitation_rate,excluded,reason"
LINKS = "unit,stock,measures"
GROUPS = "unit_group,unit"
SEVERAL_AGES = {"chinook": 4, "steelhead": 5, "sockeye": 6}


def write_tangled_data(site):
    agency_data.write_ocean(site)
    for write in (
        _exclusions,
        _groups,
        _ages,
        _species,
        _hatcheries,
        _contradictions,
        _idle_rows,
        _spellings,
        _seasons,
        _smolts,
        _harvests,
        agency_data.nuseds,
        agency_data.rmis,
        agency_data.atlas,
    ):
        name = write.__name__.strip("_")
        for table, header, rows in write():
            table, _, part = table.partition(":")
            width = len(header.split(","))
            site.write(
                f"{table}/{name}{part}.csv", header, [(*row, *[None] * (width - len(row))) for row in rows]
            )
    site.write(
        "settings/mine.csv",
        "setting,value",
        [("depensatory_beverton_holt", "no"), ("trials", 20), ("min_overlap_years", 2)],
    )
    (site.root / "models/aside.sql").write_text("{{ config(schema='reports') }} select 1 as one")


def _exclusions():
    out = ("yes", "Flood")
    counts = [("Doubted", 2010, 1000, 0.5, 0.05), ("Doubted", 2013, 900, 0.5, 0.001, *out)]
    counts += [("Doubted", 2031, None, None, None, *out)]
    yield "escapement", COUNTS, counts
    yield "abundance", ABUNDANCE, [("Doubted", 2013, 4000), ("Doubted", 2010, None, *out)]
    yield (
        "cwt_returns",
        "stock,brood_year,released,adults",
        [("Shed", 2010 + t, 1000, 30 + t) for t in range(3)],
    )
    yield "survival_rates", RATES, [("Shed", 2012, None, None, *out), ("Shed", 2011, 0.05)]


def _groups():
    links = {
        "Coast": ["Basin", "Lone"],
        "Basin": ["East", "West"],
        "Twice": ["Basin", "East", "Eastern"],
        "Eastern": ["East", "Lone"],
        "Pair": ["Most", "Least"],
        "Strict": ["Most", "Least"],
        "Hopeful": ["Most", "Never"],
        "Outer": ["Pair", "Other"],
        "Flat": ["Most", "Least", "Other"],
    }
    yield "unit_groups", GROUPS, [(group, unit) for group, units in links.items() for unit in units]
    counts = [
        (unit, year, n, 0.2)
        for unit, n in {"East": 800, "West": 400, "Lone": 80}.items()
        for year in (2010, 2011)
    ]
    counts += [("Basin", 2011, 4000), ("Coast", 2010, None, None, 0.04), ("Never", 2010)]
    counts += [("Most", 2010 + t, 900 * (t + 1), 0.5) for t in range(4)]
    counts += [("Least", 2010 + t, 100 * (t + 1), 0.5) for t in (0, 1, 4)]
    counts += [("Other", 2010 + t, 1000 * min(t + 1, 3), 0.5) for t in (0, 1, 4)]
    yield "escapement", COUNTS, counts
    yield "abundance", ABUNDANCE, [("Lone", 2010, 150), ("Lone", 2012, 7), ("Basin", 2012, 70)]
    yield "units", "unit,infill", [("Strict", "no")]
    caught = [
        ("Netted", 2010, 0, 5000),
        ("Netted", 2011, 1000),
        ("Spared", 2010, 900, 100),
        ("Spared", 2011, 1000),
    ]
    yield "escapement:caught", "unit,return_year,spawners,catch", caught
    yield "abundance:caught", ABUNDANCE, [("Netted", 2011, 2000), ("Spared", 2011, 4000)]
    yield "unit_groups:caught", GROUPS, [("Inlet", "Netted"), ("Inlet", "Spared")]
    yield "survival_rates", RATES, [("Hard fished", year, 0.03, 0.8) for year in (2007, 2008)]
    yield "index_stocks", LINKS, [("Coast", "Hard fished", "exploitation")]


def _ages():
    facts = [(f"Old {species}", species, age) for species, age in SEVERAL_AGES.items()]
    yield "units", "unit,species,generation_years", facts
    yield "escapement", COUNTS, [(unit, year, 1000) for unit, _, age in facts for year in (2000, 2000 + age)]
    broods = [(1999, 0.01, 0.1), (2000, 0.04, 0.75), (2001, 0.02, 0.2)]
    yield "survival_rates", RATES, [(f"{unit} tags", *brood) for unit, *_ in facts for brood in broods]
    measures = ("wild_survival", "exploitation")
    yield "index_stocks", LINKS, [(unit, f"{unit} tags", kind) for unit, *_ in facts for kind in measures]


def _species():
    yield "units", "unit,species", [("Trout", "steelhead"), ("Dog", "chum")]
    yield "escapement:beside", "unit,species,return_year,spawners", [("King", "Chinook", 2010, 50)]
    streams = {"One": None, "Two": None, "Three": None, "In trout": "Trout", "Dog": None}
    counts = [(10, 600), (30, 1100), (90, 1700), (200, 1600), (400, 2100)]
    rows = [
        (stream, unit, 2000 + t, spawners, smolts * (1 + (n + t) % 3 / 5), 1 + n / 4)
        for n, (stream, unit) in enumerate(streams.items())
        for t, (spawners, smolts) in enumerate(counts)
    ]
    yield "spawner_smolt", "stream,unit,brood_year,spawners,smolts,km", rows
    yield "habitat", "unit,stream,km", [("Dog", "Slough", 12)]
    yield "unit_groups", GROUPS, [("All fish", "Dog"), ("All fish", "East")]
    yield "escapement", COUNTS, [("Dog", 2010, 50, 0.2), ("Trout", 2010, 50)]
    yield "stocks", "stock,species", [("Hard fished", "coho")]
    yield "index_stocks", LINKS, [("Trout", "Hard fished", "exploitation")]


def _hatcheries():
    returns = [("Ponds", "Old", 2010 + t, 100 * (t + 1)) for t in range(4)] + [("Ponds", "New", 2012, 5)]
    yield "hatchery_returns", "unit,hatchery,return_year,total_return", returns
    rows = [("Ponds", 2010, 1000), ("Ponds", 2013, None, "yes", "Rack out")]
    yield "abundance", ABUNDANCE, rows + [("Wild", 2010 + t, 500) for t in range(3)]
    yield "unit_groups", GROUPS, [("Region", "Ponds"), ("Region", "Wild")]
    yield "escapement", COUNTS, [("Outrun", 2010, 1000, 0.5), ("Outrun", 2011, 5000)]
    yield (
        "hatchery_returns:low",
        "unit,hatchery,return_year,total_return",
        [("Outrun", "Small", year, 100) for year in (2010, 2011)],
    )


def _contradictions():
    counts = [("Slipped", 2000 + t, n, 0.2) for t, n in enumerate([900, 1300, 0.01, 1100, 95_000, 800, 1000])]
    yield "escapement", COUNTS, [*counts, ("In thousands", 2010, 12_500)]
    yield "abundance", ABUNDANCE, [("In thousands", 2010, 17.9)]
    lengths = [
        ("Steep", "Gorge", 4, 40),
        ("Steep", "Gorge", 8, 4),
        ("Steep", "Ditch", 8, 0),
        ("Steep", "Flat", 8, 4),
    ]
    yield "habitat", "unit,stream,gradient,km", lengths
    counts = [("Steep", stream, 2010, n) for stream, n in {"Gorge": 100, "Ditch": 30, "Unmapped": 4}.items()]
    yield "stream_escapement", "unit,stream,return_year,spawners", counts


def _idle_rows():
    yield "units", "unit,species", [("Misnamed", "chinook")]
    yield "age_proportions", "unit,age,proportion", [("Misspelt", 4, 1)]
    yield "escapement", COUNTS, [("East", 2010, 800), ("Reared", 2010, 50)]
    yield "index_stocks", LINKS, [("Reared", "Hard fished", "hatchery_survival")]
    yield "stream_escapement", "unit,stream,return_year,spawners", [("SURVEYED (CO-1)", "Unlisted", 2010, 70)]
    yield (
        "nuseds",
        "POP_ID,ANALYSIS_YR,WATERBODY,MAX_ESTIMATE,FULL_CU_IN,CU_NAME",
        [(1, 2010, "LISTED", 9, "CO-1", "SURVEYED")],
    )


def _spellings():
    populations = {"UPPER": 100, "LOWER": 500, "SIDE CREEK": 40, "FLOODED": 7}
    rows = [(10 + n, 2010, *pair, "CO-2", "SPELT") for n, pair in enumerate(populations.items())]
    yield "nuseds", "POP_ID,ANALYSIS_YR,WATERBODY,MAX_ESTIMATE,FULL_CU_IN,CU_NAME", rows
    unit = "SPELT (CO-2)"
    yield "stream_names", "unit,spelling,stream", [(unit, part, "Big River") for part in ("UPPER", "LOWER")]
    counts = [(unit, "Side Creek", 2010, 50), (unit, "Flooded", 2010, None, "yes", "Flood")]
    yield "stream_escapement", "unit,stream,return_year,spawners,excluded,reason", counts
    lengths = [(unit, "Big River", 8, 10), (unit, "Dammed", 8, 5), (unit, "Dammed", 4, 3)]
    yield (
        "habitat",
        "unit,stream,gradient,km,excluded,reason",
        [*lengths, (unit, "Dammed", None, None, "yes", "Dam")],
    )


def _seasons():
    counts = [("Late rates", 2008 + t, 600, 0.4 if t < 5 else None) for t in range(8)]
    counts += [("Abandoned", 1990 + t, 600, 0.4) for t in range(5)]
    counts += [("Odd line", 2009 + 2 * t, 8000, 0.2) for t in range(4)]
    counts += [("Strays", 2008 + t, 8000 if t % 2 else 3, 0.2) for t in range(8)]
    counts += [("Blank zeros", 2010 + t, 600 if t < 4 else 0, 0.4) for t in range(6)]
    yield "escapement", COUNTS, [*counts, ("Aged", 2005, 100)]
    yield "units", "unit,species", [("Odd line", "pink"), ("Strays", "pink"), ("Aged", "sockeye")]
    yield "units:zeros", "unit,zero_counts", [("Blank zeros", "unsurveyed")]
    ages = [
        ("Aged", 2008 + t, age, n * (t + 1)) for t in range(7) for age, n in {3: 10, 4: 60, 5: 30}.items()
    ]
    yield "returns_by_age", "unit,return_year,age,returns", [*ages, ("Aged", 2015, 3, 80)]
    # The ages are of a sample, and the last year is a slip that is excluded from abundance alone.
    samples = [("Sampled", 2008 + t, age, 5 if t < 7 else 500) for t in range(8) for age in (3, 4)]
    del samples[9]
    yield "escapement:samples", COUNTS, [("Sampled", 2009, 400)]
    yield "returns_by_age:samples", "unit,return_year,age,returns", samples
    totals = [("Sampled", 2008 + t, 1000) for t in range(7)]
    yield "abundance", ABUNDANCE, [*totals, ("Sampled", 2015, None, "yes", "A slip")]
    issued = [("Late rates", year, 1300) for year in (2011, 2012, 2013)]
    yield "issued_forecasts", "series,return_year,forecast", issued


def _smolts():
    # Plain's are all age 1. Aged's are three quarters age 1, and 2005 was not aged.
    counts = [("Plain", 2003, None, 900), ("Plain", 2004, None, 800), ("Aged", 2005, None, 2000)]
    counts += [
        ("Aged", year, age, fish * size)
        for year, size in [(2003, 1), (2004, 2)]
        for age, fish in [(1, 300), (2, 100)]
    ]
    yield "smolt_counts", "stream,smolt_year,age,smolts", counts
    yield "escapement", "unit,return_year,spawners,catch", [("Plain", 2001, 30, 10), ("Plain", 2002, 20, 0)]
    yield "stream_escapement", "unit,stream,2001,2002,2003", [("Valley", "Aged", 11, 12, 13)]
    yield "smolt_counts:coded", "stream,smolt_year,smolts,unit", [("Yew trap", 2001, 70, "YEW (CM-4)")]


def _harvests():
    # Each has returns of about 10,000, too few years for a fit, and benchmarks of its own.
    benchmarks = {"Roomy": 100, "Tight": 4000, "Shut": 30_000, "Capped": 100, "Goal": 100, "Old run": 100}
    counts = [
        (unit, (1990 if unit == "Old run" else 2010) + t, n, 0.5)
        for unit in benchmarks
        for t, n in enumerate([4000, 6000, 5000, 4500, 5500, 5000])
    ]
    yield "escapement", COUNTS, counts
    yield "units", "unit,lower,upper", [(unit, lower, 2 * lower) for unit, lower in benchmarks.items()]
    caps = [
        ("Capped", 2000, 0.1),
        ("Capped", 8000, 0.355),
        ("Capped", 20_000, 0.6),
        ("Goal", None, 0.8, 6000),
    ]
    yield "harvest_caps", "unit,from_abundance,max_exploitation_rate,escapement_goal", caps
    yield "unit_groups", GROUPS, [("Fishery", unit) for unit in ("Roomy", "Tight", "Old run")]
    yield "escapement:lagging", COUNTS, [("Lagging", *row[1:]) for row in counts[:5]]
    yield "units:lagging", "unit,lower,upper", [("Lagging", 30_000, 60_000), ("Uneven", 200, 400)]
    yield "unit_groups:lagging", GROUPS, [("Uneven", "Lagging"), ("Uneven", "Capped")]

    # One member falls in a year for which its rate is not yet known.
    late = [("Prompt", 2010 + t, 600, 0.4) for t in range(5)]
    late += [("Tardy", 2010 + t, *((6000, 0.4) if t < 4 else (1200,))) for t in range(5)]
    late += [("Steady", 2010 + t, 6000, 0.4) for t in range(5)]
    yield "escapement:late", COUNTS, late
    yield "unit_groups:late", GROUPS, [("Half rated", unit) for unit in ("Prompt", "Tardy", "Steady")]

    yield "escapement:index", COUNTS, [("Two scales", 2010 + t, 200) for t in range(6)]
    yield "abundance:index", ABUNDANCE, [("Two scales", 2010 + t, 9000 + t) for t in range(6)]
    yield "units:index", "unit,abundance_type,lower,upper", [("Two scales", "index", 100, 150)]
