# П. 7.10.5–7.10.8. Отклонения потребления / Clauses 7.10.5–7.10.8. Deviations of loads
parameters:
  history_years:
    label: {ru: Наименьший ретроспективный период, en: Shortest history}
    value: 5
    unit: year
    clause: {ru: п. 7.10.7, en: cl. 7.10.7}
  correlation_tolerance:
    label:
      ru: Допустимое исправление коэффициентов корреляции
      en: Largest correction of a correlation
    value: 0.15
    min: 0
    unit: "1"
    note:
      ru: В этих пределах невозможная ковариационная матрица заменяется ближайшей допустимой.
      en: Within it, an impossible covariance matrix is replaced by the nearest possible one.

readings:
  covariance_divisor:
    label: {ru: Делитель ковариации, en: Divisor of the covariance}
    clause: {ru: "п. 7.10.7, формула (7)", en: "cl. 7.10.7, formula (7)"}
    question:
      ru: На что делится сумма произведений отклонений?
      en: What is the sum of the products of deviations divided by?
    options:
      sample: {ru: На число часов без единицы, en: By the number of hours less one}
      hours: {ru: На число часов, en: By the number of hours}
    default: sample
    reason:
      ru: Знаменатель повреждён, но за суммой в скобках видны ещё два знака.
      en: The denominator is damaged, but two more signs follow the bracketed sum.
  forecast_level:
    label: {ru: Прогнозный уровень, en: Forecast level}
    clause: {ru: "п. 7.10.7, формула (8)", en: "cl. 7.10.7, formula (8)"}
    question:
      ru: К какому прогнозному уровню потребления приводятся отклонения?
      en: Which forecast level of load scales the deviations?
    options:
      hourly: {ru: К ожидаемому потреблению в тот же час, en: The expected load of the same hour}
      mean: {ru: К среднему за период, en: The mean over the period}
      peak: {ru: К максимуму за период, en: The peak of the period}
    default: hourly
    reason:
      ru: В формуле (7) отклонения отнесены к потреблению своего часа.
      en: Formula (7) relates each deviation to the load of its own hour.

axes:
  past_hour:
    label: {ru: Час ретроспективного периода, en: Hour of the history}
    from: coalesce(min(load_history.past_hour), 1)
    to: coalesce(max(load_history.past_hour), 1)

entities:
  load_history:
    label: {ru: Ретроспектива потребления, en: History of loads}
    clause: {ru: п. 7.10.7, en: cl. 7.10.7}
    key: [territory_id, past_hour]
    links: {territory: [territory_id]}
  covariance:
    label: {ru: Заданные ковариации территорий, en: Given covariances of territories}
    clause: {ru: п. 7.10.7, en: cl. 7.10.7}
    key: [territory_id, other_id]
    links:
      territory: [territory_id]
      other:
        {to: territory, by: [other_id], label: {ru: Вторая территория, en: Other territory},
         back: mirrored, back_label: {ru: Обратные пары, en: Mirrored pairs}}
  zone_covariance:
    label: {ru: Заданные ковариации зон, en: Given covariances of zones}
    clause: {ru: п. 7.10.6, en: cl. 7.10.6}
    key: [zone_id, other_id]
    links:
      zone: [zone_id]
      other:
        {to: zone, by: [other_id], label: {ru: Вторая зона, en: Other zone},
         back: mirrored, back_label: {ru: Обратные пары, en: Mirrored pairs}}
  territory_pair:
    label: {ru: Ковариационная матрица территорий, en: Covariance matrix of territories}
    clause: {ru: п. 7.10.7, en: cl. 7.10.7}
    from: history
    key: [territory_id, number]
    links: {territory: [territory_id]}

inputs:
  load_history.past_hour:
    label: {ru: Час ретроспективного периода, en: Hour of the history}
    aliases: [timestamp, datetime, time, Дата и время, Время]
    type: integer
    hours_since: 1900-01-01
    min: 0
  load_history.expected_mw:
    label: {ru: Среднее ожидаемое потребление, en: Expected load}
    symbol: Pпрог
    unit: MW
    min: 0
  load_history.actual_mw:
    label: {ru: Фактическое потребление, en: Actual load}
    symbol: Pфакт
    unit: MW
    above: 0
  covariance.other_id:
    label: {ru: Вторая территория, en: Other territory}
    type: text
  covariance.relative:
    label: {ru: Ковариация относительных отклонений, en: Covariance of relative deviations}
    unit: "1"
    min: "-1"
    max: "1"
  zone_covariance.other_id:
    label: {ru: Вторая зона, en: Other zone}
    type: text
  zone_covariance.covariance_mw2:
    label: {ru: Ковариация отклонений, en: Covariance of deviations}
    unit: MW^2
  territory_pair.number:
    label: {ru: Номер, en: Number}
    type: integer

methods:
  history:
    label: {ru: Произведения отклонений, en: Products of deviations}
    method: cross_products
    clause: {ru: "п. 7.10.7, формула (7)", en: "cl. 7.10.7, formula (7)"}
    for: {series: territory, point: past_hour, pair: territory_pair}
    with:
      series.name: territory_id
      series.value: relative_deviation

rules:
  territory.relative_deviation:
    label: {ru: Относительное отклонение потребления, en: Relative deviation of load}
    clause: {ru: "п. 7.10.7, формула (7)", en: "cl. 7.10.7, formula (7)"}
    unit: "1"
    output: false
    formula: (load_history.expected_mw - load_history.actual_mw) / load_history.actual_mw
  territory.history_hours:
    label: {ru: Длина ретроспективы, en: Length of the history}
    clause: {ru: п. 7.10.7, en: cl. 7.10.7}
    unit: h
    formula: count(load_history)
  territory_pair.other_id:
    label: {ru: Вторая территория, en: Other territory}
    clause: {ru: п. 7.10.7, en: cl. 7.10.7}
    formula: history.other
  territory_pair.given:
    label: {ru: Заданная ковариация, en: Given covariance}
    clause: {ru: п. 7.10.7, en: cl. 7.10.7}
    unit: "1"
    output: false
    formula: >-
      coalesce(max(territory.covariance.relative where territory.covariance.other_id = other_id),
      max(territory.mirrored.relative where territory.mirrored.territory_id = other_id))
  territory_pair.relative_covariance:
    label: {ru: Ковариация относительных отклонений, en: Covariance of relative deviations}
    clause: {ru: "п. 7.10.7, формула (7)", en: "cl. 7.10.7, formula (7)"}
    unit: "1"
    cases:
      - when: known(given)
        then: given
      - when: history.points > 1
        then: history.sum / (history.points - (if covariance_divisor = "sample" then 1 else 0))
      - else: 0
  territory.relative_sigma:
    label: {ru: Стандартное относительное отклонение, en: Relative standard deviation}
    clause: {ru: "п. 7.10.7, формула (7)", en: "cl. 7.10.7, formula (7)"}
    unit: "1"
    formula: sqrt(max(0, sum(territory_pair.relative_covariance where territory_pair.other_id = territory_id)))
  territory.level_mw:
    label: {ru: Прогнозный уровень потребления, en: Forecast level of load}
    clause: {ru: "п. 7.10.7, формула (8)", en: "cl. 7.10.7, formula (8)"}
    unit: MW
    output: false
    cases:
      - when: forecast_level = "hourly"
        then: expected_mw
      - when: forecast_level = "mean"
        then: mean(expected_mw over hour)
      - else: max(expected_mw over hour)
  zone.sigma_mw:
    label: {ru: Наибольшее стандартное отклонение потребления, en: Largest standard deviation of load}
    clause: {ru: "п. 7.10.6, формулы (5), (6)", en: "cl. 7.10.6, formulas (5), (6)"}
    unit: MW
    formula: max(simulation.deviation over hour)
  system.uneven_histories:
    label: {ru: Территории с ретроспективой за разные часы, en: Territories whose histories cover different hours}
    clause: {ru: п. 7.10.7, en: cl. 7.10.7}
    output: false
    formula: join(territory.territory_id where territory.has_gaps)
  territory.has_gaps:
    label: {ru: "В ретроспективе нет часов, которые есть у других", en: The history lacks hours that another has}
    clause: {ru: п. 7.10.7, en: cl. 7.10.7}
    output: false
    formula: 0 < history_hours < system.history_span
  system.history_span:
    label: {ru: "Число часов, за которые есть чья-либо ретроспектива", en: Hours that some history covers}
    clause: {ru: п. 7.10.7, en: cl. 7.10.7}
    unit: h
    output: false
    formula: count(over past_hour where any(known(territory.relative_deviation)))
  zone.is_steady:
    label: {ru: У собственного потребления нет отклонений, en: The zone's own load has no deviation}
    clause: {ru: п. 7.9.2, en: cl. 7.9.2}
    output: false
    formula: >-
      not foreign and sum(load.load_mw) > 0 and not any(zone_covariance.covariance_mw2 > 0 where
      zone_covariance.other_id = zone_id)
  system.steady_zones:
    label: {ru: Зоны без отклонений потребления, en: Zones without a deviation of load}
    clause: {ru: п. 7.9.2, en: cl. 7.9.2}
    output: false
    formula: join(zone.zone_id where zone.is_steady)

checks:
  territory.short_history:
    label: {ru: Короткая ретроспектива, en: A short history}
    level: warning
    when: 0 < history_hours < history_years * 8760
    message:
      ru: Ретроспектива — {history_hours} ч, а п. 7.10.7 требует не менее {history_years} лет.
      en: The history has {history_hours} h, but clause 7.10.7 asks for at least {history_years} years.
  territory.no_deviation:
    label: {ru: Нет отклонений, en: No deviation}
    level: warning
    when: history_hours < 2 and not any(covariance.relative > 0 where covariance.other_id = territory_id)
    message:
      ru: "Нет ни ретроспективы, ни дисперсии: потребление территории не отклоняется от ожидаемого (п. 7.9.2)."
      en: >-
        With neither a history nor a variance, the territory's load does not deviate from the expected (clause
        7.9.2).
  system.no_zone_deviation:
    label: {ru: Зоны без отклонений, en: Zones without deviations}
    level: warning
    when: any(zone.is_steady)
    message:
      ru: >-
        Собственное потребление этих зон не отклоняется от ожидаемого, как того требует п. 7.9.2, и вероятность
        дефицита может быть занижена: {steady_zones}. Задайте дисперсии в таблице «Заданные ковариации зон».
      en: >-
        These zones' own load has none of the random deviation that clause 7.9.2 requires, so the probability of a
        deficit may be understated: {steady_zones}. Give their variances in zone_covariance.
  system.unequal_histories:
    label: {ru: Ретроспективы за разные часы, en: Unequal histories}
    level: warning
    when: any(territory.has_gaps)
    message:
      ru: >-
        В ретроспективе этих территорий нет части часов, которые есть у других: {uneven_histories}. Каждая
        ковариация рассчитана по общим часам своей пары (п. 7.10.7).
      en: >-
        The histories are unequal: these territories lack some hours that others have: {uneven_histories}. Each
        covariance is taken over the hours common to its pair (clause 7.10.7).
