table: returns_by_age
columns: {return_year: Brood year}
constants: {unit: Birch Bay}
across: {headers: age, cells: returns}
add: {return_year: age}
multiply: {returns: 1000}
missing: [dry]
