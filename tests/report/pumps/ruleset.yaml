# An invented ruleset that uses every kind of block.
format: 1
id: pumps
edition: "1"
title: {ru: Риск отказа насосов, en: Pump failure risk}
source: {document: {ru: Вымышленная методика, en: An invented method}, status: example}

parameters:
  calc_year: {type: integer, value: 2025, label: {ru: Год расчёта, en: Year of calculation}}
  horizon: {value: 3, unit: year, clause: п. 1, label: {ru: Горизонт, en: Horizon}}
  limit: {value: 50000, unit: RUB, clause: п. 7, label: {ru: Допустимый риск, en: Allowed risk}}

readings:
  growth:
    clause: п. 2
    question: {ru: "Растёт ли вероятность со временем?", en: "Does the probability grow with time?"}
    options: {linear: {ru: Растёт линейно, en: It grows linearly}, none: {ru: Не растёт, en: It does not}}
    default: linear
    reason: {ru: Пункт говорит о старении., en: The clause speaks of ageing.}

axes:
  year: {from: calc_year + 1, to: calc_year + horizon, label: {ru: Год, en: Year}}
  life: {from: 1, to: 30, label: {ru: Срок службы, en: Service life}}

enums:
  duty: {light: {ru: Лёгкий, en: Light}, heavy: {ru: Тяжёлый, en: Heavy}}

entities:
  fleet: {label: {ru: Парк, en: Fleet}}
  station: {key: [station_id], label: {ru: Станция, en: Station}}
  pump: {key: [pump_id], links: {station: [station_id]}, label: {ru: Насос, en: Pump}}
  pipe: {key: [pipe_id]}
  prices: {key: [year]}
  gate: {key: [gate_id]}
  gate_input: {key: [gate_id, input_id], links: {gate: [gate_id]}}

inputs:
  station.name: {type: text, optional: true, label: {ru: Название, en: Name}}
  pump.duty: {type: duty, label: {ru: Режим, en: Duty}}
  pump.rate: {type: number, min: 0, label: {ru: Исходная вероятность, en: Base probability}}
  pump.cost: {type: number, unit: RUB, min: 0, optional: true, label: {ru: Ущерб, en: Damage}}
  pipe.start: {type: text}
  pipe.end: {type: text}
  pipe.length: {type: number, unit: km}
  prices.index: {type: number, label: {ru: Индекс цен, en: Price index}}
  gate.kind: {type: text}
  gate.least: {type: integer, optional: true}
  gate.description: {type: text, optional: true}

rules:
  pump.probability:
    clause: п. 2
    symbol: p
    label: {ru: Вероятность отказа, en: Failure probability}
    formula: rate * (if growth = "linear" then year - calc_year else 1)
    round: 3
  pump.risk: {clause: п. 3, unit: RUB, label: {ru: Риск, en: Risk}, formula: probability * cost}
  pump.total_risk:
    {clause: п. 4, unit: RUB, main: true, label: {ru: Риск за период, en: Total risk}, formula: sum(risk over year)}
  pump.low: {clause: п. 4, unit: RUB, output: false, formula: total_risk * 0.8}
  pump.high: {clause: п. 4, unit: RUB, output: false, formula: total_risk * 1.3}
  pump.yearly_cost:
    {clause: п. 5, unit: RUB, output: false, label: {ru: Затраты в год, en: Yearly cost}, formula: cost / life + cost * rate * life / 4}
  pump.least_cost:
    {clause: п. 5, unit: RUB, output: false, label: {ru: Наименьшие затраты, en: Least cost}, formula: min(yearly_cost over life)}
  pump.best_life:
    {clause: п. 5, unit: year, label: {ru: Лучший срок, en: Best life}, formula: argmin(yearly_cost over life)}
  station.risk: {clause: п. 6, unit: RUB, label: {ru: Риск станции, en: Station risk}, formula: sum(pump.risk)}
  station.total_risk:
    {clause: п. 6, unit: RUB, label: {ru: Риск за период, en: Total risk}, formula: sum(risk over year)}
  fleet.total_risk:
    {clause: п. 6, unit: RUB, output: false, label: {ru: Риск парка, en: Fleet risk}, formula: sum(station.total_risk)}
  fleet.pumps: {clause: п. 6, output: false, label: {ru: Насосов, en: Pumps}, formula: count(pump)}

checks:
  pump.high_rate:
    when: rate > 0.15
    level: warning
    column: rate
    message: {ru: "Вероятность {rate} необычно велика", en: "The probability {rate} is unusually high"}
