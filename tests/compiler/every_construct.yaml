# An invented, sound ruleset with every construct, for test_mutations.py to spoil.
format: 1
id: trial
edition: "1"
title: Trial
source: {document: Invented, status: example}
parameters:
  horizon: {type: integer, value: 3, min: 1, max: 9, clause: "1"}
  share: {value: 1/3, unit: "1"}
  level: {value: 90}
  today: {type: date, value: 2025-01-01, min: 2000-01-01}
readings:
  origin: {clause: "2", question: Which, options: {early: Early, late: Late}, default: early, reason: Because}
axes:
  year: {from: 1, to: horizon}
enums:
  duty: {light: {ru: Лёгкий, en: Light, aliases: [Л]}, heavy: Heavy}
entities:
  station: {key: [station_id]}
  pump: {key: [pump_id], links: {station: [station_id]}, aliases: [Насосы]}
  prices: {key: [year]}
inputs:
  pump.duty: {type: duty}
  pump.built: {type: date, optional: true, max: 2030-01-01}
  pump.distance: {unit: km, min: 0, optional: true}
  pump.cost: {unit: RUB, default: "life[duty].price * 2"}
  prices.index: {unit: "1"}
tables:
  life:
    keys: [duty]
    columns: {years: {unit: year}, price: {unit: RUB}}
    default: {price: 5}
    rows: {light: {years: 40}, heavy: {years: 25, price: 7}}
  coast:
    keys: [duty, range]
    args: [duty, distance, age]
    argument_unit: km
    rows:
      light: {"[0, 1]": {value: 1.35, label: Near, clause: row 1}, "(1, inf)": "share * age", unknown: 1.1}
      heavy: {"[0, inf)": 1/3}
  era: {keys: [range], partial: true, rows: {"(-inf, 2010-01-01)": old, "[2010-01-01, inf)": new}}
  curve: {keys: [number], rows: {0: 10, 4: 30, 200: 0}}
scales:
  grade: {bands: {"[0, 1/3)": 1, "[1/3, inf)": level / 2}}
functions:
  wear: {args: [age, span], formula: 1 - exp(-(age / span) ^ 3), round: 3}
rules:
  pump.age: {clause: "3", formula: "years_between(built, add_months(today, 6)) + (if origin = \"late\" then 1 else 0)"}
  pump.factor:
    clause: "4"
    cases:
      - {when: "known(age) and built >= 2000-07-01", then: "coast[duty, distance, age]"}
      - {else: "coalesce(interpolate(curve, distance), 1)", clause: "4.1"}
    round: 2
  pump.state: {clause: "5", formula: "max(0, previous(state, 100 over year) * 0.9 - station.levy)"}
  station.levy: {clause: "6", formula: "previous(mean(pump.state), 0 over year) / 50 * prices.index"}
  pump.risk: {clause: "7", formula: "grade(wear(age + year, life[duty].years)) * cost", main: true}
  pump.total: {clause: "8", formula: "sum(risk over year where year < 3) + at(state, year = 2)"}
  pump.place: {clause: "9", formula: "rank(by -factor, built within station_id)"}
  pump.words: {clause: "10", formula: "concat(label(duty), \" \", era[built], \" \", day_of(built))"}
  station.typical: {clause: "11", formula: "median(pump.factor) + percentile(pump.cost, level where pump.cost > 0)"}
  station.newest: {clause: "12", formula: "last(pump.built where known(pump.built) by pump.built)"}
checks:
  pump.young: {when: "built > add_years(today, -9)", level: note, message: "Built on {built}"}
