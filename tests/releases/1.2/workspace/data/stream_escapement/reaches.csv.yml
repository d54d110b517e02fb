columns: {stream: River, return_year: Season, spawners: Fish}
constants: {unit: Alder Sound, species: coho}
year_of_season: first
add_up: yes
