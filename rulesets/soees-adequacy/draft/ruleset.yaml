format: 1
id: soees-adequacy
edition: draft
title: {ru: Балансовая надёжность энергосистемы, en: Resource adequacy of a power system}
source:
  document:
    ru: Проект стандарта АО «СО ЕЭС» о методике расчётов балансовой надёжности энергосистемы
    en: The Russian System Operator's draft standard on calculating the resource adequacy of a power system
  status: draft

parameters:
  norm:
    label: {ru: Нормативная вероятность бездефицитной работы, en: Normative probability of no deficit}
    type: number
    optional: true
    above: 0
    below: "1"
    unit: "1"
    clause: {ru: п. 5.2, en: cl. 5.2}
  calc_year:
    label: {ru: Расчётный год, en: Year of the calculation}
    type: integer
    optional: true
    min: 1900
    max: 2200
  states:
    label: {ru: Наибольшее число состояний, en: Most states to sample}
    type: integer
    value: 10000000
    min: "1"
    max: 1000000000000
    clause: {ru: "п. 8.1.2.4, п. 8.4", en: "cl. 8.1.2.4, cl. 8.4"}
  seed:
    label: {ru: Начальное значение генератора случайных чисел, en: Seed of the random numbers}
    type: integer
    value: "1"
    min: 0
    max: 1000000000000
  accuracy:
    label:
      ru: Требуемая относительная точность (0 — все состояния)
      en: Required relative accuracy (0 runs all states)
    type: number
    value: 0.1
    min: 0
    max: "1"
    unit: "1"
    clause: {ru: п. 8.8.4, en: cl. 8.8.4}

axes:
  hour:
    label: {ru: Час расчётного периода, en: Hour of the period}
    from: "1"
    to: max(coalesce(max(load.hour), 1), coalesce(max(territory_load.hour), 1))
  month:
    label: {ru: Месяц, en: Month}
    from: "1"
    to: 12
  day_hour:
    label: {ru: Час суток, en: Hour of the day}
    from: "1"
    to: 24

entities:
  system:
    label: {ru: Энергосистема, en: Power system}
  zone:
    label: {ru: Зоны надёжности, en: Reliability zones}
    key: [zone_id]
    clause: {ru: п. 7.5, en: cl. 7.5}

inputs:
  zone.zone_id:
    label: {ru: Зона, en: Zone}
    type: text

tables:
  month_days:
    label: {ru: Число дней в месяце невисокосного года, en: Days in a month of a common year}
    keys: [integer]
    unit: day
    rows: {1: 31, 2: 28, 3: 31, 4: 30, 5: 31, 6: 30, 7: 31, 8: 31, 9: 30, 10: 31, 11: 30, 12: 31}

functions:
  is_leap:
    label: {ru: Високосный ли год, en: Whether a year is a leap year}
    args: [y]
    formula: mod(y, 4) = 0 and (mod(y, 100) != 0 or mod(y, 400) = 0)

# Hour 1 is the first hour of 1 January.
rules:
  system.period_hours:
    label: {ru: Продолжительность расчётного периода, en: Length of the period}
    clause: {ru: "п. 5.4, п. 8.2.3", en: "cl. 5.4, cl. 8.2.3"}
    symbol: Tрас
    unit: h
    formula: count(over hour)
  system.leap_days:
    label: {ru: Число дней 29 февраля, en: Leap days in the year}
    clause: {ru: п. 5.4, en: cl. 5.4}
    unit: day
    output: false
    formula: if coalesce(is_leap(calc_year), period_hours = 8784) then 1 else 0
  system.day_of_hour:
    label: {ru: День года, en: Day of the year}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: day
    output: false
    formula: mod(floor((hour - 1) / 24), 365 + leap_days) + 1
  system.last_day:
    label: {ru: Последний день месяца от начала года, en: Last day of the month within the year}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: day
    output: false
    formula: running_sum(month_days[month] + (if month = 2 then leap_days else 0) over month)
  system.month_of_hour:
    label: {ru: "Месяц, в который попадает час", en: Month that the hour falls in}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: "1"
    output: false
    formula: first(month over month where day_of_hour <= last_day)
  system.hour_of_day:
    label: {ru: Час суток, en: Hour of the day}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: "1"
    output: false
    formula: mod(hour - 1, 24) + 1
  system.zones:
    label: {ru: Число зон надёжности, en: Number of zones}
    clause: {ru: п. 7.3, en: cl. 7.3}
    unit: "1"
    output: false
    formula: count(zone)

checks:
  system.not_a_year:
    level: note
    when: period_hours != 8760 + 24 * leap_days
    message:
      ru: >-
        Расчётный период — {period_hours} ч, а не календарный год (п. 5.4). Объёмы ограничения относятся к этому
        периоду.
      en: >-
        The period is {period_hours} h, not a calendar year (clause 5.4). The energy not served is for this
        period.
