# П. 7.9, 7.10.1–7.10.4. Ожидаемое потребление / Clauses 7.9 and 7.10.1–7.10.4. Expected loads
parameters:
  share_tolerance:
    label: {ru: Допуск на сумму долевых коэффициентов, en: Tolerance of a sum of share factors}
    value: 0.001
    unit: "1"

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
