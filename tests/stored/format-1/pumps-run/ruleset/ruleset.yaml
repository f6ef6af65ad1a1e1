format: 1
id: pump-fleet
edition: 2026
title:
  ru: Риск отказа насосов
  en: Pump failure risk
source:
  document: An invented method that shows the format
  status: example
parameters:
  calc_year:
    type: integer
    label: Год расчёта
  horizon:
    value: 3
    clause: п. 1
axes:
  year:
    from: calc_year + 1
    to: calc_year + horizon
enums:
  duty:
    light:
      ru: Лёгкий
      en: Light
    heavy:
      ru: Тяжёлый
      en: Heavy
      aliases:
      - Т
entities:
  station:
    key:
    - station_id
  pump:
    key:
    - pump_id
    links:
      station:
      - station_id
inputs:
  pump.duty:
    type: duty
    label: Режим
  pump.built:
    type: integer
    label: Год выпуска
  pump.vibration:
    type: number
    unit: mm/s
    min: 0
    optional: true
  pump.cost:
    type: number
    unit: RUB
    min: 0
    default: 100000
tables:
  design_life:
    clause: табл. 1
    keys:
    - duty
    rows:
      light: 40
      heavy: 25
scales:
  vibration_factor:
    clause: табл. 2
    bands:
      '[0, 4.5]': 1
      (4.5, 7.1]: 1.5
      (7.1, inf): 3
functions:
  wear_out:
    clause: п. 4, формула (1)
    args:
    - years
    - life
    formula: 1 - exp(-(years / life) ^ 3)
readings:
  age_origin:
    clause: п. 2
    question: Does the year of manufacture count towards the age?
    options:
      excluded: It does not
      included: It does
    default: excluded
    reason: The clause speaks of full years.
rules:
  pump.age:
    clause: п. 2
    symbol: τ
    formula: year - built + (if age_origin = "included" then 1 else 0)
  pump.factor:
    clause: п. 3
    symbol: Кв
    cases:
    - when: known(vibration)
      then: vibration_factor(vibration)
    - else: 1
      clause: п. 3, абз. 2
  pump.failure_probability:
    clause: п. 4, формула (2)
    formula: min(1, Кв * wear_out(τ, design_life[duty]))
    round: 3
  station.risk:
    clause: п. 5
    unit: RUB
    formula: sum(pump.failure_probability * pump.cost)
  station.total_risk:
    clause: п. 6
    unit: RUB
    formula: sum(risk over year)
checks:
  pump.built_in_future:
    when: built > calc_year
    level: error
    message:
      ru: Год выпуска позже года расчёта
      en: Built after the year of calculation
