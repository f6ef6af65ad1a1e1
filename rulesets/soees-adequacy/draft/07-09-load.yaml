# П. 7.9, 7.10. Потребление / Clauses 7.9 and 7.10. Loads and their deviations
parameters:
  history_years:
    label: {ru: Наименьший ретроспективный период, en: Shortest history}
    value: 5
    unit: year
    clause: {ru: п. 7.10.7, en: cl. 7.10.7}
  share_tolerance:
    label: {ru: Допуск на сумму долевых коэффициентов, en: Tolerance of a sum of share factors}
    value: 0.001
    unit: "1"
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
  load:
    label: {ru: Потребление зон по часам, en: Hourly loads of zones}
    clause: {ru: п. 7.9.1, en: cl. 7.9.1}
    key: [zone_id, hour]
    links: {zone: [zone_id]}
  territory:
    label: {ru: Территориальные энергосистемы, en: Territorial power systems}
    clause: {ru: п. 7.10.1, en: cl. 7.10.1}
    key: [territory_id]
  territory_load:
    label: {ru: Потребление территорий по часам, en: Hourly loads of territories}
    clause: {ru: п. 7.10.2, en: cl. 7.10.2}
    key: [territory_id, hour]
    links: {territory: [territory_id]}
  territory_energy:
    label: {ru: Прогноз потребления территорий по годам, en: Yearly forecasts of the territories' consumption}
    clause: {ru: п. 7.10.1, en: cl. 7.10.1}
    key: [territory_id, year]
    links: {territory: [territory_id]}
  share:
    label: {ru: Долевые коэффициенты потребления, en: Share factors of load}
    clause: {ru: п. 7.10.3, en: cl. 7.10.3}
    key: [zone_id, territory_id]
    links: {zone: [zone_id], territory: [territory_id]}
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
  load.hour:
    label: {ru: Час, en: Hour}
    aliases: [timestamp, datetime, time, Дата и время, Время]
    type: integer
    hours_since: 1900-01-01
    min: 0
  load.load_mw:
    label: {ru: Среднее ожидаемое потребление, en: Expected load}
    unit: MW
    min: 0
    max: 10000000
  territory.territory_id:
    label: {ru: Территориальная энергосистема, en: Territory}
    type: text
  territory.energy_gwh:
    label: {ru: Прогноз потребления за период, en: Forecast consumption over the period}
    clause: {ru: п. 7.10.1, en: cl. 7.10.1}
    unit: GWh
    min: 0
    max: 100000000
    optional: true
    note:
      ru: Если задан, почасовой график приводится к этой величине.
      en: If it is given, the hourly loads are scaled to it.
  territory.reference_mw:
    label: {ru: Потребление территории в модели режима, en: Load of the territory in the load-flow model}
    clause: {ru: п. 7.10.4, en: cl. 7.10.4}
    unit: MW
    above: 0
    output: false
    default: if parts_mw >= min(expected_mw over hour) then parts_mw else peak_mw
    note:
      ru: >-
        Без него берётся сумма общих частей, а если она меньше потребления в любой час, то максимум потребления.
      en: >-
        Without it, the sum of the common parts is taken, or the peak load if that sum is below the load of every hour.
  territory_energy.year:
    label: {ru: Год, en: Year}
    type: integer
    min: 1900
    max: 2200
  territory_energy.energy_gwh:
    label: {ru: Прогноз потребления за год, en: Forecast consumption of the year}
    unit: GWh
    min: 0
    max: 100000000
  territory_load.hour:
    label: {ru: Час, en: Hour}
    aliases: [timestamp, datetime, time, Дата и время, Время]
    type: integer
    hours_since: 1900-01-01
    min: 0
  territory_load.load_mw:
    label: {ru: Среднее ожидаемое потребление, en: Expected load}
    unit: MW
    min: 0
    max: 10000000
  share.common_mw:
    label: {ru: Потребление общей части зоны и территории, en: Load of the part common to the zone and the territory}
    clause: {ru: п. 7.10.4, en: cl. 7.10.4}
    unit: MW
    min: 0
    optional: true
  share.factor:
    label: {ru: Долевой коэффициент, en: Share factor}
    clause: {ru: п. 7.10.4, en: cl. 7.10.4}
    symbol: k
    unit: "1"
    min: 0
    max: "1"
    default: common_mw / territory.reference_mw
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
  territory.profile_mwh:
    label: {ru: Энергия заданного графика, en: Energy of the given hourly loads}
    clause: {ru: п. 7.10.2, en: cl. 7.10.2}
    unit: MWh
    output: false
    formula: sum(territory_load.load_mw over hour)
  territory.year_scale:
    label:
      ru: Множитель приведения графика к прогнозу года
      en: Factor that scales the hourly loads to the year's forecast
    clause: {ru: п. 7.10.2, en: cl. 7.10.2}
    unit: "1"
    output: false
    formula: >-
      territory_energy.energy_gwh * 1000 / sum(territory_load.load_mw over hour where system.year_of_hour =
      year)
  territory.expected_mw:
    label: {ru: Среднее ожидаемое потребление, en: Expected load}
    clause: {ru: п. 7.10.2, en: cl. 7.10.2}
    symbol: Pэс
    unit: MW
    output: false
    cases:
      - when: count(territory_energy) > 0
        then: territory_load.load_mw * at(year_scale, year = system.year_of_hour)
      - when: known(energy_gwh)
        then: territory_load.load_mw * (energy_gwh * 1000 / profile_mwh)
      - else: territory_load.load_mw
  territory.peak_mw:
    label: {ru: Максимум потребления, en: Peak load}
    clause: {ru: п. 7.10.2, en: cl. 7.10.2}
    unit: MW
    output: false
    formula: max(expected_mw over hour)
  territory.parts_mw:
    label: {ru: Сумма общих частей, en: Sum of the common parts}
    clause: {ru: п. 7.10.4, en: cl. 7.10.4}
    unit: MW
    output: false
    formula: sum(share.common_mw)
  share.is_derived:
    label: {ru: Коэффициент определён по общей части, en: The factor follows from the common part}
    clause: {ru: п. 7.10.4, en: cl. 7.10.4}
    output: false
    formula: known(common_mw) and not given(factor)
  territory.assumes_reference:
    label: {ru: Потребление в модели режима принято по допущению, en: The load in the load-flow model is assumed}
    clause: {ru: п. 7.10.4, en: cl. 7.10.4}
    output: false
    formula: not given(reference_mw) and any(share.is_derived)
  territory.share_sum:
    label: {ru: Сумма долевых коэффициентов, en: Sum of the share factors}
    clause: {ru: п. 7.10.4, en: cl. 7.10.4}
    unit: "1"
    formula: sum(share.factor)
  zone.expected_mw:
    label: {ru: Среднее ожидаемое потребление, en: Expected load}
    clause: {ru: "п. 7.10.3, формулы (3), (4)", en: "cl. 7.10.3, formulas (3), (4)"}
    symbol: Pзон
    unit: MW
    output: false
    formula: coalesce(load.load_mw, 0) + sum(share.factor * share.territory.expected_mw)
  zone.peak_mw:
    label: {ru: Максимум потребления, en: Peak load}
    clause: {ru: п. 7.10.3, en: cl. 7.10.3}
    unit: MW
    formula: max(expected_mw over hour)
  system.peak_mw:
    label: {ru: Совмещённый максимум потребления, en: Coincident peak load}
    clause: {ru: п. 7.10.3, en: cl. 7.10.3}
    unit: MW
    formula: max(sum(zone.expected_mw) over hour)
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
  zone.missing_hour:
    label: {ru: Первый пропущенный час, en: First missing hour}
    clause: {ru: п. 7.9.1, en: cl. 7.9.1}
    unit: "1"
    output: false
    formula: first(hour over hour where not known(load.load_mw))
  zone.missing_time:
    label: {ru: Обозначение первого пропущенного часа, en: Name of the first missing hour}
    clause: {ru: п. 7.9.1, en: cl. 7.9.1}
    output: false
    formula: at(system.hour_name, hour = missing_hour)
  territory.missing_time:
    label: {ru: Обозначение первого пропущенного часа, en: Name of the first missing hour}
    clause: {ru: п. 7.9.1, en: cl. 7.9.1}
    output: false
    formula: at(system.hour_name, hour = missing_hour)
  territory.missing_hour:
    label: {ru: Первый пропущенный час, en: First missing hour}
    clause: {ru: п. 7.9.1, en: cl. 7.9.1}
    unit: "1"
    output: false
    formula: first(hour over hour where not known(territory_load.load_mw))

checks:
  system.no_load:
    label: {ru: Нет потребления, en: No load}
    level: error
    when: count(load) + count(territory_load) = 0
    message:
      ru: "Потребление не задано: нужна таблица load или territory_load."
      en: "No load is given: the table load or territory_load is needed."
  zone.missing_hours:
    label: {ru: Пропущены часы, en: Missing hours}
    level: error
    when: count(load) > 0 and known(missing_hour) and system.last_hour - system.first_hour < longest_period
    message:
      ru: "Потребление зоны задано не для всех часов периода (п. 7.9.1): первый пропущенный час — {missing_time}."
      en: The zone's load lacks some hours of the period (clause 7.9.1); the first missing hour is {missing_time}.
  territory.missing_hours:
    label: {ru: Пропущены часы, en: Missing hours}
    level: error
    when: known(missing_hour) and system.last_hour - system.first_hour < longest_period
    message:
      ru: >-
        Потребление территории задано не для всех часов периода (п. 7.9.1): первый пропущенный час —
        {missing_time}.
      en: >-
        The territory's load lacks some hours of the period (clause 7.9.1); the first missing hour is
        {missing_time}.
  zone.no_load:
    label: {ru: Нет потребления, en: No load}
    level: warning
    when: not foreign and count(load) + count(share) = 0
    message:
      ru: Для зоны не задано потребление; оно принято равным нулю.
      en: The zone has no load given, so it is taken as zero.
  zone.two_loads:
    label: {ru: Два вида потребления, en: Two kinds of load}
    level: warning
    when: count(load) > 0 and count(share) > 0
    message:
      ru: У зоны есть и собственное потребление, и доли территорий; они сложены.
      en: The zone has both a load of its own and shares of territories; they are added up.
  share.no_factor:
    label: {ru: Нет долевого коэффициента, en: No share factor}
    level: error
    when: not known(factor)
    column: factor
    message:
      ru: Нужен долевой коэффициент либо потребление общей части (common_mw) во всех строках этой территории.
      en: Give the share factor, or common_mw in every row of this territory.
  territory.shares_not_whole:
    label: {ru: Сумма долей не равна единице, en: Shares do not add up}
    level: warning
    when: abs(share_sum - 1) > share_tolerance
    message:
      ru: >-
        Сумма долевых коэффициентов равна {share_sum}, а не 1: потребление территории распределено по зонам
        неточно.
      en: "The share factors add up to {share_sum}, not 1: the zones do not get exactly the territory's load."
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
  territory.assumed_reference:
    label: {ru: Принято потребление территории, en: The territory's load is assumed}
    level: warning
    when: assumes_reference and abs(parts_mw - peak_mw) > share_tolerance * peak_mw
    column: reference_mw
    message:
      ru: >-
        Общие части дают {parts_mw} МВт при максимуме потребления территории {peak_mw} МВт. Долевые коэффициенты
        отнесены к {reference_mw} МВт (п. 7.10.4); задайте потребление территории в той же модели режима.
      en: >-
        The common parts make {parts_mw} MW, and the territory's peak is {peak_mw} MW. The share factors are taken
        of {reference_mw} MW (clause 7.10.4); give reference_mw, the territory's load in the same load-flow model.
  territory.missing_forecast:
    label: {ru: Нет прогноза на год, en: A year without a forecast}
    level: error
    when: count(territory_energy) > 0 and not known(territory_energy.energy_gwh)
    message:
      ru: >-
        Прогноз потребления задан не на все годы расчёта (п. 7.10.1), либо не задан расчётный год.
      en: >-
        The forecast of consumption lacks a year of the run (clause 7.10.1), or calc_year is not set.
  territory.forecast_of_years:
    label: {ru: Один прогноз на несколько лет, en: One forecast for several years}
    level: warning
    when: known(energy_gwh) and system.years > 1 and count(territory_energy) = 0
    column: energy_gwh
    message:
      ru: >-
        Прогноз {energy_gwh} ГВт·ч отнесён ко всем годам вместе. Годовые величины задаются в таблице прогноза по
        годам.
      en: >-
        The forecast of {energy_gwh} GWh is taken for all the years together. Give yearly ones in
        territory_energy.
