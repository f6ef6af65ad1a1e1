# Темы 9, 13 и 14. Оценки по парку однотипных объектов; биномиальный закон и закон Пуассона.

parameters:
  largest_number:
    type: integer
    value: 10
    min: 0
    max: 10000
    label: {ru: Наибольшее число отказов в распределениях, en: Largest number of failures in the distributions}

axes:
  number: {from: 0, to: largest_number, label: {ru: Число m, en: Number m}}

entities:
  fleet:
    key: [fleet_id]
    aliases: [Парки]
    label: {ru: Парк объектов, en: Fleet}

inputs:
  fleet.fleet_id: {type: text, label: {ru: Парк, en: Fleet}}

rules:
  fleet.units:
    clause: {ru: "тема 9, формула 16", en: "topic 9, formula 16"}
    symbol: N
    unit: "1"
    label: {ru: Число объектов, en: Units}
    formula: count(unit)
  fleet.failure_rate:
    clause: {ru: "тема 9, формулы 16, 20", en: "topic 9, formulas 16, 20"}
    symbol: λ
    unit: 1/h
    label: {ru: Интенсивность отказов, en: Failure rate}
    formula: ratio(sum(unit.failures), sum(unit.running_hours))
  fleet.failure_flow:
    clause: {ru: "тема 9, формула 16", en: "topic 9, formula 16"}
    symbol: W
    unit: 1/year
    label: {ru: Параметр потока отказов на год наработки, en: Failures in a year of running}
    formula: λ * hours_per_year
  fleet.mtbf_hours:
    clause: {ru: "тема 8, формулы 11–12", en: "topic 8, formulas 11–12"}
    symbol: T0
    unit: h
    label: {ru: Средняя наработка на отказ, en: Mean time between failures}
    formula: ratio(sum(unit.running_hours), sum(unit.failures))
  fleet.mean_repair_hours:
    clause: {ru: "тема 12, формула 25", en: "topic 12, formula 25"}
    symbol: Tв
    unit: h
    label: {ru: Среднее время восстановления, en: Mean time to repair}
    formula: ratio(sum(unit.forced_hours), sum(unit.failures))
  fleet.availability:
    clause: {ru: "тема 13, формула 33", en: "topic 13, formula 33"}
    symbol: Kг
    unit: "1"
    label: {ru: Коэффициент готовности, en: Availability}
    formula: ratio(sum(unit.up_hours), sum(unit.up_hours + unit.forced_hours))
  fleet.technical_use:
    clause: {ru: "тема 13, формула 37", en: "topic 13, formula 37"}
    symbol: Kти
    unit: "1"
    label: {ru: Коэффициент технического использования, en: Technical use}
    formula: ratio(sum(unit.up_hours), sum(unit.up_hours + unit.forced_hours + unit.planned_hours))
  fleet.expected_failures:
    clause: {ru: "тема 9, формула 20", en: "topic 9, formula 20"}
    symbol: a
    unit: "1"
    label: {ru: Ожидаемое число отказов парка за заданное время, en: Failures expected of the fleet in the set time}
    formula: N * λ * mission_hours
  fleet.failures_probability:
    clause: {ru: "тема 14, распределение Пуассона", en: "topic 14, Poisson law"}
    unit: "1"
    label: {ru: Вероятность ровно m отказов за заданное время, en: Probability of exactly m failures in the set time}
    note:
      ru: В печатной формуле вместо m! стоит x!.
      en: The printed formula has x! for m!.
    formula: poisson_pmf(number, a)
  fleet.failures_at_most:
    clause: {ru: "тема 14, распределение Пуассона", en: "topic 14, Poisson law"}
    unit: "1"
    label: {ru: Вероятность не более m отказов за заданное время, en: Probability of at most m failures in the set time}
    formula: poisson_cdf(number, a)
  fleet.down_probability:
    clause: {ru: "тема 14, биномиальное распределение", en: "topic 14, binomial law"}
    unit: "1"
    label: {ru: "Вероятность того, что в аварийном ремонте ровно m объектов", en: Probability of exactly m units in forced outage}
    formula: binomial_pmf(number, N, 1 - Kг)
  fleet.down_at_most:
    clause: {ru: "тема 14, биномиальное распределение", en: "topic 14, binomial law"}
    unit: "1"
    label: {ru: "Вероятность того, что в аварийном ремонте не более m объектов", en: Probability of at most m units in forced outage}
    formula: binomial_cdf(number, N, 1 - Kг)
