"""One name for a lightstation, from any of DFO's English and French titles and file names."""

import itertools
import re

from fishway.inputs.spelling import words

# What titles put around a station's own name.
FILLER = re.compile(
    r"light(station|house)?|station|phare|d[eu]?|des|l[ae]?|(island|ile|islet|ilot|rock|rocher)s?"
    r"|pointe?|bay|baie|cape?"
)
NAMES_A_STATION = re.compile(r"station|phare|lighthouse|\d\.\d+ +-?\d+\.\d|:.*(salinit|temp)", re.IGNORECASE)
MEASUREMENT = re.compile(r"salinit|temperature|sea$|daily|monthly|average|moyenne|donnee|quotidien")
# DFO's stations, by a word that names each in either language. Its French titles translate some.
STATIONS = {
    "Active Pass": "active",
    "Amphitrite": "amphitrite",
    "Bonilla": "bonilla",
    "Chrome": "chrome",
    "Departure": "departure|depart",
    "Egg": "egg|(œ|oe)ufs?",
    "Entrance": "entrance|entree",
    "Kains": "kains?",
    "Langara": "langara",
    "Mcinnes": "mc[il]nnes",
    "Nootka": "nootka",
    "Pine": "pine|pins?",
    "Race": "race",
    "Sisters": "sisters?|s(œ|oe)urs",
}


def station_name(title: str, file_name: str) -> str:
    """`Chrome`, from any of DFO's titles for Chrome Island, or else from the file's name."""
    own = former_station_name(re.sub(r"\(.*?\)", "", title), file_name)
    from_file = words(former_station_name("", file_name))
    for named in (words(own), from_file):
        for station, word in STATIONS.items():
            if any(re.fullmatch(word, part) for part in named):
                return station
    return own


def former_station_name(title: str, file_name: str) -> str:
    """All the title's own words. Release 1 named stations so, and users' links may too."""
    from_file = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", file_name.rpartition(".")[0])
    lines = [line for line in title.splitlines() if NAMES_A_STATION.search(line)]
    for part in (*(part for line in lines for part in line.split(":")), from_file):
        named = itertools.takewhile(lambda word: not MEASUREMENT.match(word), words(part))
        if own := [word for word in named if word.isalpha() and not FILLER.fullmatch(word)]:
            return " ".join(own).title()
    return from_file
