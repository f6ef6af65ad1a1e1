format: 1
id: soees-adequacy
edition: draft
title:
  ru: Балансовая надёжность энергосистемы
  en: Resource adequacy of a power system
source:
  document:
    ru: Проект стандарта АО «СО ЕЭС» о методике расчётов балансовой надёжности энергосистемы
    en: The Russian System Operator's draft standard on calculating the resource adequacy of a power system
  status: draft
parameters:
  norm:
    label:
      ru: Нормативная вероятность бездефицитной работы
      en: Normative probability of no deficit
    type: number
    optional: true
    above: 0
    below: 1
    unit: 1
    clause:
      ru: п. 5.2
      en: cl. 5.2
  calc_year:
    label:
      ru: Расчётный год
      en: Year of the calculation
    type: integer
    optional: true
    min: 1900
    max: 2200
  states:
    label:
      ru: Наибольшее число состояний
      en: Most states to sample
    type: integer
    value: 10000000
    min: 1
    max: 1000000000000
    clause:
      ru: п. 8.1.2.4, п. 8.4
      en: cl. 8.1.2.4, cl. 8.4
  seed:
    label:
      ru: Начальное значение генератора случайных чисел
      en: Seed of the random numbers
    type: integer
    value: 1
    min: 0
    max: 1000000000000
  accuracy:
    label:
      ru: Требуемая относительная точность (0 — все состояния)
      en: Required relative accuracy (0 runs all states)
    type: number
    value: 0.1
    min: 0
    max: 1
    unit: 1
    clause:
      ru: п. 8.8.4
      en: cl. 8.8.4
  history_years:
    label:
      ru: Наименьший ретроспективный период
      en: Shortest history
    value: 5
    unit: year
    clause:
      ru: п. 7.10.7
      en: cl. 7.10.7
  share_tolerance:
    label:
      ru: Допуск на сумму долевых коэффициентов
      en: Tolerance of a sum of share factors
    value: 0.001
    unit: 1
  table_step_mw:
    label:
      ru: Шаг таблицы аварийных снижений
      en: Step of the outage table
    type: number
    optional: true
    above: 0
    unit: MW
    note:
      ru: П. 7.12.9 рекомендует 1–10 МВт. Без него шаг равен общему делителю снижений, и таблица точна.
      en: Clause 7.12.9 recommends 1–10 MW. Without it the step is the outages' common divisor, and the table is exact.
  current_year:
    label:
      ru: Текущий год
      en: Current year
    type: integer
    optional: true
    min: 1900
    max: 2200
    note:
      ru: Без него берутся последние годы, за которые есть данные станции.
      en: Without it, the last years for which a station has data are taken.
  fixed_years:
    label:
      ru: Число лет для средней нагрузки станции
      en: Years in a station's mean output
    value: 3
    min: 1
    clause:
      ru: п. 7.12.7
      en: cl. 7.12.7
  recommended_accuracy:
    label:
      ru: Рекомендуемая относительная точность
      en: Recommended relative accuracy
    value: 0.1
    above: 0
    unit: 1
    clause:
      ru: п. 8.8.4
      en: cl. 8.8.4
  absolute_accuracy_share:
    label:
      ru: Абсолютная точность в долях допустимой вероятности дефицита
      en: Absolute accuracy as a share of the allowed probability of a deficit
    value: 0.1
    above: 0
    unit: 1
    clause:
      ru: п. 8.8.4
      en: cl. 8.8.4
  confidence:
    label:
      ru: Доверительная вероятность
      en: Confidence level
    value: 0.9
    above: 0
    below: 1
    unit: 1
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
  quantile:
    label:
      ru: Квантиль нормального закона
      en: Normal quantile
    value: 1.64
    above: 0
    unit: 1
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
  width_factor:
    label:
      ru: Ширина интервала в стандартных ошибках
      en: Width of an interval in standard errors
    value: 3.29
    above: 0
    unit: 1
    clause:
      ru: п. 8.8.2, формулы (39), (40)
      en: cl. 8.8.2, formulas (39), (40)
  least_events:
    label:
      ru: Наибольшее число дефицитов, при котором интервал объёма ограничения не оценивается
      en: Events up to which energy not served gets no interval
    value: 10
    min: 0
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    note:
      ru: 'Восстановлено: в доступном тексте значение утрачено.'
      en: 'Restored: the available text has lost the value.'
  zone_threshold:
    label:
      ru: Порог признака дефицита
      en: Threshold of a zone's flag
    value: 0.1
    above: 0
    max: 1
    unit: 1
    clause:
      ru: п. 8.6.5, формула (33)
      en: cl. 8.6.5, formula (33)
  link_threshold:
    label:
      ru: Порог признака исчерпания пропускной способности
      en: Threshold of a link's flag
    value: 0.1
    above: 0
    unit: 1
    clause:
      ru: п. 8.6.6, формулы (34), (35)
      en: cl. 8.6.6, formulas (34), (35)
  states_least:
    label:
      ru: 'Рекомендуемое наибольшее число состояний: от'
      en: 'Recommended most states: from'
    value: 1000000
    clause:
      ru: п. 8.4
      en: cl. 8.4
    note:
      ru: 'Восстановлено: в доступном тексте значение утрачено.'
      en: 'Restored: the available text has lost the value.'
  states_most:
    label:
      ru: 'Рекомендуемое наибольшее число состояний: до'
      en: 'Recommended most states: to'
    value: 100000000
    clause:
      ru: п. 8.4
      en: cl. 8.4
    note:
      ru: 'Восстановлено: в доступном тексте значение утрачено.'
      en: 'Restored: the available text has lost the value.'
  states_preliminary:
    label:
      ru: Число состояний при первоначальном подборе вариантов
      en: States for a first choice among variants
    value: 100000
    clause:
      ru: п. 8.5
      en: cl. 8.5
    note:
      ru: 'Восстановлено: в доступном тексте значение утрачено.'
      en: 'Restored: the available text has lost the value.'
  solver:
    label:
      ru: Способ решения задачи (25)–(32)
      en: How the programme (25)–(32) is solved
    type: solver_kind
    value: batched
  find_capacity:
    label:
      ru: Подбирать наименьшую дополнительную мощность
      en: Search for the least added capacity
    type: boolean
    value: true
  capacity_step_mw:
    label:
      ru: Шаг подбора мощности
      en: Step of the search
    type: number
    value: 1
    min: 0.001
    unit: MW
axes:
  hour:
    label:
      ru: Час расчётного периода
      en: Hour of the period
    from: 1
    to: max(coalesce(max(load.hour), 1), coalesce(max(territory_load.hour), 1))
  month:
    label:
      ru: Месяц
      en: Month
    from: 1
    to: 12
  day_hour:
    label:
      ru: Час суток
      en: Hour of the day
    from: 1
    to: 24
  past_hour:
    label:
      ru: Час ретроспективного периода
      en: Hour of the history
    from: 1
    to: coalesce(max(load_history.past_hour), 1)
entities:
  system:
    label:
      ru: Энергосистема
      en: Power system
  zone:
    label:
      ru: Зоны надёжности
      en: Reliability zones
    key:
    - zone_id
    clause:
      ru: п. 7.5
      en: cl. 7.5
  load:
    label:
      ru: Потребление зон по часам
      en: Hourly loads of zones
    clause:
      ru: п. 7.9.1
      en: cl. 7.9.1
    key:
    - zone_id
    - hour
    links:
      zone:
      - zone_id
  territory:
    label:
      ru: Территориальные энергосистемы
      en: Territorial power systems
    clause:
      ru: п. 7.10.1
      en: cl. 7.10.1
    key:
    - territory_id
  territory_load:
    label:
      ru: Потребление территорий по часам
      en: Hourly loads of territories
    clause:
      ru: п. 7.10.2
      en: cl. 7.10.2
    key:
    - territory_id
    - hour
    links:
      territory:
      - territory_id
  share:
    label:
      ru: Долевые коэффициенты потребления
      en: Share factors of load
    clause:
      ru: п. 7.10.3
      en: cl. 7.10.3
    key:
    - zone_id
    - territory_id
    links:
      zone:
      - zone_id
      territory:
      - territory_id
  load_history:
    label:
      ru: Ретроспектива потребления
      en: History of loads
    clause:
      ru: п. 7.10.7
      en: cl. 7.10.7
    key:
    - territory_id
    - past_hour
    links:
      territory:
      - territory_id
  covariance:
    label:
      ru: Заданные ковариации территорий
      en: Given covariances of territories
    clause:
      ru: п. 7.10.7
      en: cl. 7.10.7
    key:
    - territory_id
    - other_id
    links:
      territory:
      - territory_id
      other:
        to: territory
        by:
        - other_id
        back: mirrored
  zone_covariance:
    label:
      ru: Заданные ковариации зон
      en: Given covariances of zones
    clause:
      ru: п. 7.10.6
      en: cl. 7.10.6
    key:
    - zone_id
    - other_id
    links:
      zone:
      - zone_id
      other:
        to: zone
        by:
        - other_id
        back: mirrored
  territory_pair:
    label:
      ru: Ковариационная матрица территорий
      en: Covariance matrix of territories
    clause:
      ru: п. 7.10.7
      en: cl. 7.10.7
    from: history
    key:
    - territory_id
    - number
    links:
      territory:
      - territory_id
  generator:
    label:
      ru: Генерирующее оборудование
      en: Generating units
    clause:
      ru: п. 7.12.2
      en: cl. 7.12.2
    key:
    - generator_id
    links:
      zone:
      - zone_id
  outage_step:
    label:
      ru: Ступени частичного аварийного снижения
      en: Steps of partial forced outage
    clause:
      ru: п. 7.12.11
      en: cl. 7.12.11
    key:
    - generator_id
    - step_id
    links:
      generator:
      - generator_id
  maintenance:
    label:
      ru: Плановые ремонты и ограничения по месяцам
      en: Monthly planned outages and restrictions
    clause:
      ru: п. 7.12.5
      en: cl. 7.12.5
    key:
    - generator_id
    - month
    links:
      generator:
      - generator_id
  outage_level:
    label:
      ru: Функция распределения аварийных снижений
      en: Distribution function of forced outages
    clause:
      ru: п. 7.12.10
      en: cl. 7.12.10
    from: simulation
    key:
    - zone_id
    - number
    links:
      zone:
      - zone_id
  hourly_output:
    label:
      ru: Фактическая почасовая нагрузка станций
      en: Actual hourly output of stations
    clause:
      ru: п. 7.12.7
      en: cl. 7.12.7
    key:
    - generator_id
    - year
    - month
    - day
    - day_hour
    links:
      generator:
      - generator_id
  monthly_output:
    label:
      ru: Фактическая месячная выработка станций
      en: Actual monthly output of stations
    clause:
      ru: п. 7.12.7
      en: cl. 7.12.7
    key:
    - generator_id
    - year
    - month
    links:
      generator:
      - generator_id
  link:
    label:
      ru: Межзонные связи
      en: Links between zones
    clause:
      ru: п. 7.6
      en: cl. 7.6
    key:
    - link_id
    links:
      start:
        to: zone
        by:
        - from_zone
        back: outgoing
      end:
        to: zone
        by:
        - to_zone
        back: incoming
  ptdf:
    label:
      ru: Матрица сетевых коэффициентов
      en: Sensitivity matrix
    clause:
      ru: п. 7.8
      en: cl. 7.8
    key:
    - link_id
    - zone_id
    links:
      link:
      - link_id
      zone:
      - zone_id
  link_group:
    label:
      ru: Совокупности связей
      en: Groups of links
    clause:
      ru: п. 7.14.5
      en: cl. 7.14.5
    key:
    - group_id
  group_member:
    label:
      ru: Состав совокупностей связей
      en: Links of the groups
    clause:
      ru: п. 7.14.5
      en: cl. 7.14.5
    key:
    - group_id
    - link_id
    links:
      link_group:
      - group_id
      link:
      - link_id
  element:
    label:
      ru: Электросетевые элементы
      en: Network elements
    clause:
      ru: п. 7.14.1
      en: cl. 7.14.1
    key:
    - element_id
  scheme:
    label:
      ru: Ремонтные схемы
      en: Repair schemes
    clause:
      ru: п. 7.14.1
      en: cl. 7.14.1
    key:
    - scheme_id
  scheme_element:
    label:
      ru: Отключённые элементы ремонтных схем
      en: Elements that are out in the repair schemes
    clause:
      ru: п. 7.14.1
      en: cl. 7.14.1
    key:
    - scheme_id
    - element_id
    links:
      scheme:
      - scheme_id
      element:
      - element_id
  scheme_link:
    label:
      ru: Пропускная способность связей в ремонтных схемах
      en: Limits of links in the repair schemes
    clause:
      ru: п. 7.14.4
      en: cl. 7.14.4
    key:
    - scheme_id
    - link_id
    links:
      scheme:
      - scheme_id
      link:
      - link_id
  scheme_group:
    label:
      ru: Пропускная способность совокупностей в ремонтных схемах
      en: Limits of groups in the repair schemes
    clause:
      ru: п. 7.14.5
      en: cl. 7.14.5
    key:
    - scheme_id
    - group_id
    links:
      scheme:
      - scheme_id
      link_group:
      - group_id
  scheme_ptdf:
    label:
      ru: Сетевые коэффициенты в ремонтных схемах
      en: Sensitivities in the repair schemes
    clause:
      ru: п. 7.14.3
      en: cl. 7.14.3
    key:
    - scheme_id
    - link_id
    - zone_id
    links:
      scheme:
      - scheme_id
      link:
      - link_id
      zone:
      - zone_id
  exchange:
    label:
      ru: Суточные графики экспорта и импорта
      en: Daily profiles of export and import
    clause:
      ru: п. 7.16.1
      en: cl. 7.16.1
    key:
    - zone_id
    - month
    - day_hour
    links:
      zone:
      - zone_id
  checkpoint:
    label:
      ru: Сходимость расчёта
      en: Convergence
    clause:
      ru: п. 8.1.2.4
      en: cl. 8.1.2.4
    from: simulation
    key:
    - number
  bottleneck:
    label:
      ru: Связи, загруженные до предела при дефиците в зоне
      en: Links exhausted in a zone's deficits
    clause:
      ru: п. 9.4.2
      en: cl. 9.4.2
    from: simulation
    key:
    - zone_id
    - number
    links:
      zone:
      - zone_id
  variant:
    label:
      ru: Варианты
      en: Variants
    clause:
      ru: п. 9.9
      en: cl. 9.9
    key:
    - variant_id
  variant_generator:
    label:
      ru: Условные электростанции вариантов
      en: Notional stations of the variants
    clause:
      ru: п. 9.5
      en: cl. 9.5
    key:
    - variant_id
    - generator_id
    links:
      variant:
      - variant_id
      zone:
      - zone_id
  variant_link:
    label:
      ru: Усиление связей в вариантах
      en: Links reinforced in the variants
    clause:
      ru: п. 9.6
      en: cl. 9.6
    key:
    - variant_id
    - link_id
    links:
      variant:
      - variant_id
      link:
      - link_id
  variant_group:
    label:
      ru: Усиление совокупностей связей в вариантах
      en: Groups reinforced in the variants
    clause:
      ru: п. 9.6
      en: cl. 9.6
    key:
    - variant_id
    - group_id
    links:
      variant:
      - variant_id
      link_group:
      - group_id
  variant_ptdf:
    label:
      ru: Сетевые коэффициенты в вариантах
      en: Sensitivities in the variants
    clause:
      ru: п. 9.8
      en: cl. 9.8
    key:
    - variant_id
    - link_id
    - zone_id
    links:
      variant:
      - variant_id
      link:
      - link_id
      zone:
      - zone_id
  variant_zone:
    label:
      ru: Показатели зон в вариантах
      en: Indices of zones in the variants
    clause:
      ru: п. 9.10
      en: cl. 9.10
    from: simulation
    key:
    - variant_id
    - number
    links:
      variant:
      - variant_id
inputs:
  zone.zone_id:
    label:
      ru: Зона
      en: Zone
    type: text
  load.hour:
    label:
      ru: Час
      en: Hour
    type: integer
    min: 1
    max: 87840
  load.load_mw:
    label:
      ru: Среднее ожидаемое потребление
      en: Expected load
    unit: MW
    min: 0
    max: 10000000
  territory.territory_id:
    label:
      ru: Территориальная энергосистема
      en: Territory
    type: text
  territory.energy_gwh:
    label:
      ru: Прогноз потребления за период
      en: Forecast consumption over the period
    clause:
      ru: п. 7.10.1
      en: cl. 7.10.1
    unit: GWh
    min: 0
    max: 100000000
    optional: true
    note:
      ru: Если задан, почасовой график приводится к этой величине.
      en: If it is given, the hourly loads are scaled to it.
  territory_load.hour:
    label:
      ru: Час
      en: Hour
    type: integer
    min: 1
    max: 87840
  territory_load.load_mw:
    label:
      ru: Среднее ожидаемое потребление
      en: Expected load
    unit: MW
    min: 0
    max: 10000000
  share.common_mw:
    label:
      ru: Потребление общей части зоны и территории
      en: Load of the part common to the zone and the territory
    clause:
      ru: п. 7.10.4
      en: cl. 7.10.4
    unit: MW
    min: 0
    optional: true
  share.factor:
    label:
      ru: Долевой коэффициент
      en: Share factor
    clause:
      ru: п. 7.10.4
      en: cl. 7.10.4
    symbol: k
    unit: 1
    min: 0
    max: 1
    default: common_mw / sum(territory.share.common_mw)
  load_history.past_hour:
    label:
      ru: Час ретроспективного периода
      en: Hour of the history
    type: integer
    min: 1
    max: 500000
  load_history.expected_mw:
    label:
      ru: Среднее ожидаемое потребление
      en: Expected load
    symbol: Pпрог
    unit: MW
    min: 0
  load_history.actual_mw:
    label:
      ru: Фактическое потребление
      en: Actual load
    symbol: Pфакт
    unit: MW
    above: 0
  covariance.other_id:
    label:
      ru: Вторая территория
      en: Other territory
    type: text
  covariance.relative:
    label:
      ru: Ковариация относительных отклонений
      en: Covariance of relative deviations
    unit: 1
    min: -1
    max: 1
  zone_covariance.other_id:
    label:
      ru: Вторая зона
      en: Other zone
    type: text
  zone_covariance.covariance_mw2:
    label:
      ru: Ковариация отклонений
      en: Covariance of deviations
    unit: MW^2
  territory_pair.number:
    label:
      ru: Номер
      en: Number
    type: integer
  generator.generator_id:
    label:
      ru: Оборудование
      en: Generator
    type: text
  generator.kind:
    label:
      ru: Вид электростанции
      en: Kind of station
    type: generator_kind
    default: '"dispatchable"'
    output: false
  generator.count:
    label:
      ru: Число одинаковых единиц
      en: Number of alike units
    type: integer
    min: 0
    max: 10000
    default: 1
  generator.capacity_mw:
    label:
      ru: Установленная мощность одной единицы
      en: Installed capacity of one unit
    unit: MW
    min: 0
    max: 1000000
  generator.restriction_mw:
    label:
      ru: Ограничения мощности, на все единицы
      en: Restriction of capacity, of all the units
    clause:
      ru: п. 7.12.3
      en: cl. 7.12.3
    unit: MW
    min: 0
    default: 0
  generator.outage_rate:
    label:
      ru: Вероятность полного аварийного отключения
      en: Probability of a full forced outage
    clause:
      ru: п. 7.12.12, формула (12)
      en: cl. 7.12.12, formula (12)
    unit: 1
    min: 0
    max: 1
    default: outage_hours / (ready_hours + repair_hours)
  generator.work_hours:
    label:
      ru: Продолжительность работы
      en: Time in operation
    symbol: Tраб
    unit: h
    min: 0
    optional: true
  generator.reserve_hours:
    label:
      ru: Продолжительность нахождения в резерве
      en: Time in reserve
    symbol: Tрез
    unit: h
    min: 0
    default: 0
  generator.outage_hours:
    label:
      ru: Продолжительность полных аварийных отключений
      en: Time in full forced outage
    unit: h
    min: 0
    optional: true
  outage_step.step_id:
    label:
      ru: Ступень
      en: Step
    type: text
  outage_step.reduction_mw:
    label:
      ru: Снижение мощности одной единицы
      en: Loss of capacity of one unit
    unit: MW
    above: 0
  outage_step.hours:
    label:
      ru: Продолжительность отключений с этой ступенью
      en: Time at this step
    unit: h
    min: 0
    optional: true
  outage_step.probability:
    label:
      ru: Вероятность ступени
      en: Probability of the step
    clause:
      ru: п. 7.12.12, формула (12)
      en: cl. 7.12.12, formula (12)
    unit: 1
    min: 0
    max: 1
    default: hours / (generator.ready_hours + generator.repair_hours)
  maintenance.month:
    label:
      ru: Месяц
      en: Month
    type: integer
    min: 1
    max: 12
  maintenance.planned_mw:
    label:
      ru: Среднемесячное плановое снижение, на все единицы
      en: Mean planned outage of the month, of all the units
    unit: MW
    min: 0
    default: 0
  maintenance.restriction_mw:
    label:
      ru: Ограничения мощности в этом месяце, на все единицы
      en: Restriction in this month, of all the units
    unit: MW
    min: 0
    optional: true
  outage_level.number:
    label:
      ru: Номер
      en: Number
    type: integer
  generator.fixed_mw:
    label:
      ru: Фиксированная нагрузка при отсутствии фактических данных
      en: Fixed output where there is no history
    clause:
      ru: п. 7.11.4
      en: cl. 7.11.4
    unit: MW
    min: 0
    optional: true
  hourly_output.year:
    label:
      ru: Год
      en: Year
    type: integer
    min: 1900
    max: 2200
  hourly_output.month:
    label:
      ru: Месяц
      en: Month
    type: integer
    min: 1
    max: 12
  hourly_output.day:
    label:
      ru: День
      en: Day
    type: integer
    min: 1
    max: 31
  hourly_output.day_hour:
    label:
      ru: Час суток
      en: Hour of the day
    type: integer
    min: 1
    max: 24
  hourly_output.output_mw:
    label:
      ru: Фактическая нагрузка
      en: Actual output
    unit: MW
    min: 0
  monthly_output.year:
    label:
      ru: Год
      en: Year
    type: integer
    min: 1900
    max: 2200
  monthly_output.month:
    label:
      ru: Месяц
      en: Month
    type: integer
    min: 1
    max: 12
  monthly_output.energy_mwh:
    label:
      ru: Фактическая выработка
      en: Actual energy
    unit: MWh
    min: 0
  link.link_id:
    label:
      ru: Связь
      en: Link
    type: text
  link.from_zone:
    label:
      ru: Начало связи
      en: From zone
    type: text
  link.to_zone:
    label:
      ru: Конец связи
      en: To zone
    type: text
  link.forward_mw:
    label:
      ru: Пропускная способность в прямом направлении
      en: Limit forward
    unit: MW
    min: 0
    clause:
      ru: п. 7.13.2
      en: cl. 7.13.2
  link.backward_mw:
    label:
      ru: Пропускная способность в обратном направлении
      en: Limit backward
    unit: MW
    min: 0
    clause:
      ru: п. 7.13.2
      en: cl. 7.13.2
  ptdf.factor:
    label:
      ru: Сетевой коэффициент
      en: Sensitivity factor
    clause:
      ru: п. 7.8, формула (1)
      en: cl. 7.8, formula (1)
    unit: 1
    min: -2
    max: 2
  link_group.group_id:
    label:
      ru: Совокупность связей
      en: Group of links
    type: text
  link_group.forward_mw:
    label:
      ru: Пропускная способность в прямом направлении
      en: Limit forward
    unit: MW
    min: 0
  link_group.backward_mw:
    label:
      ru: Пропускная способность в обратном направлении
      en: Limit backward
    unit: MW
    min: 0
  group_member.reversed:
    label:
      ru: Связь направлена против совокупности
      en: The link points against the group
    type: boolean
    default: false
  element.element_id:
    label:
      ru: Элемент
      en: Element
    type: text
  element.outage_rate:
    label:
      ru: Коэффициент простоя в аварийных ремонтах
      en: Share of time in forced repair
    clause:
      ru: п. 7.14.9, формула (17)
      en: cl. 7.14.9, formula (17)
    symbol: qрем
    unit: 1
    min: 0
    max: 1
    default: outage_hours / (work_hours + reserve_hours + outage_hours)
  element.work_hours:
    label:
      ru: Продолжительность работы
      en: Time in operation
    symbol: Tраб
    unit: h
    min: 0
    optional: true
  element.reserve_hours:
    label:
      ru: Продолжительность нахождения в резерве
      en: Time in reserve
    symbol: Tрез
    unit: h
    min: 0
    default: 0
  element.outage_hours:
    label:
      ru: Продолжительность аварийных ремонтов
      en: Time in forced repair
    symbol: Tрем
    unit: h
    min: 0
    optional: true
  scheme.scheme_id:
    label:
      ru: Ремонтная схема
      en: Repair scheme
    type: text
  scheme_link.forward_mw:
    label:
      ru: Пропускная способность в прямом направлении
      en: Limit forward
    unit: MW
    min: 0
    optional: true
  scheme_link.backward_mw:
    label:
      ru: Пропускная способность в обратном направлении
      en: Limit backward
    unit: MW
    min: 0
    optional: true
  scheme_group.forward_mw:
    label:
      ru: Пропускная способность в прямом направлении
      en: Limit forward
    unit: MW
    min: 0
    optional: true
  scheme_group.backward_mw:
    label:
      ru: Пропускная способность в обратном направлении
      en: Limit backward
    unit: MW
    min: 0
    optional: true
  scheme_ptdf.factor:
    label:
      ru: Сетевой коэффициент в ремонтной схеме
      en: Sensitivity factor in the repair scheme
    unit: 1
    min: -2
    max: 2
  zone.foreign:
    label:
      ru: Зарубежная энергосистема
      en: Foreign power system
    clause:
      ru: п. 7.15
      en: cl. 7.15
    type: boolean
    default: false
  zone.export_mw:
    label:
      ru: Постоянное сальдо экспорта (импорт — с минусом)
      en: Constant net export (an import is negative)
    clause:
      ru: п. 7.15
      en: cl. 7.15
    unit: MW
    default: 0
  exchange.month:
    label:
      ru: Месяц
      en: Month
    type: integer
    min: 1
    max: 12
  exchange.day_hour:
    label:
      ru: Час суток
      en: Hour of the day
    type: integer
    min: 1
    max: 24
  exchange.export_mw:
    label:
      ru: Сальдо экспорта (импорт — с минусом)
      en: Net export (an import is negative)
    unit: MW
  checkpoint.number:
    label:
      ru: Номер
      en: Number
    type: integer
  bottleneck.number:
    label:
      ru: Номер
      en: Number
    type: integer
  variant.variant_id:
    label:
      ru: Вариант
      en: Variant
    type: text
  variant_generator.generator_id:
    label:
      ru: Условная электростанция
      en: Notional station
    type: text
    default: zone_id
  variant_generator.count:
    label:
      ru: Число одинаковых единиц
      en: Number of alike units
    type: integer
    min: 0
    max: 10000
    default: 1
  variant_generator.capacity_mw:
    label:
      ru: Мощность одной единицы
      en: Capacity of one unit
    unit: MW
    min: 0
    max: 1000000
  variant_generator.outage_rate:
    label:
      ru: Вероятность аварийного отключения
      en: Probability of a forced outage
    unit: 1
    min: 0
    max: 1
  variant_link.forward_mw:
    label:
      ru: Увеличение пропускной способности в прямом направлении
      en: Added limit forward
    unit: MW
    min: 0
    default: 0
  variant_link.backward_mw:
    label:
      ru: Увеличение пропускной способности в обратном направлении
      en: Added limit backward
    unit: MW
    min: 0
    default: 0
  variant_group.forward_mw:
    label:
      ru: Увеличение пропускной способности в прямом направлении
      en: Added limit forward
    unit: MW
    min: 0
    default: 0
  variant_group.backward_mw:
    label:
      ru: Увеличение пропускной способности в обратном направлении
      en: Added limit backward
    unit: MW
    min: 0
    default: 0
  variant_ptdf.factor:
    label:
      ru: Сетевой коэффициент в варианте
      en: Sensitivity factor in the variant
    unit: 1
    min: -2
    max: 2
  variant_zone.number:
    label:
      ru: Номер
      en: Number
    type: integer
tables:
  month_days:
    label:
      ru: Число дней в месяце невисокосного года
      en: Days in a month of a common year
    keys:
    - integer
    unit: day
    rows:
      1: 31
      2: 28
      3: 31
      4: 30
      5: 31
      6: 30
      7: 31
      8: 31
      9: 30
      10: 31
      11: 30
      12: 31
functions:
  is_leap:
    label:
      ru: Високосный ли год
      en: Whether a year is a leap year
    args:
    - y
    formula: mod(y, 4) = 0 and (mod(y, 100) != 0 or mod(y, 400) = 0)
  is_blurred:
    label:
      ru: Шаг таблицы заметно искажает снижение
      en: Whether a table's step noticeably distorts an outage
    args:
    - size
    - step
    formula: size < 100 * step and abs(size / step - round(size / step, 0)) > 0.001
  energy:
    label:
      ru: Объём ограничения за период
      en: Energy not served over the period
    clause:
      ru: п. 8.2.3, формула (22)
      en: cl. 8.2.3, formula (22)
    args:
    - total
    - n
    - hours
    formula: hours * total / n
  standard_error:
    label:
      ru: Стандартная ошибка среднего по выборочной дисперсии
      en: Standard error of a mean, from the sample variance
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    args:
    - total
    - squares
    - n
    formula: sqrt(max(0, squares - total ^ 2 / n) / (n - 1) / n)
  rounded_up:
    label:
      ru: Округление вверх до трёх значащих цифр
      en: Rounding up to three significant digits
    args:
    - x
    formula: ceil(x / 10 ^ floor(lg(x) - 2)) * 10 ^ floor(lg(x) - 2)
  is_estimable:
    label:
      ru: Оценивается ли интервал
      en: Whether the interval is estimated
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    args:
    - events
    - n
    formula: least_events < events < n - least_events
rules:
  system.period_hours:
    label:
      ru: Продолжительность расчётного периода
      en: Length of the period
    clause:
      ru: п. 5.4, п. 8.2.3
      en: cl. 5.4, cl. 8.2.3
    symbol: Tрас
    unit: h
    formula: count(over hour)
  system.leap_days:
    label:
      ru: Число дней 29 февраля
      en: Leap days in the year
    clause:
      ru: п. 5.4
      en: cl. 5.4
    unit: day
    output: false
    formula: if coalesce(is_leap(calc_year), period_hours = 8784) then 1 else 0
  system.day_of_hour:
    label:
      ru: День года
      en: Day of the year
    clause:
      ru: п. 7.2
      en: cl. 7.2
    unit: day
    output: false
    formula: mod(floor((hour - 1) / 24), 365 + leap_days) + 1
  system.last_day:
    label:
      ru: Последний день месяца от начала года
      en: Last day of the month within the year
    clause:
      ru: п. 7.2
      en: cl. 7.2
    unit: day
    output: false
    formula: running_sum(month_days[month] + (if month = 2 then leap_days else 0) over month)
  system.month_of_hour:
    label:
      ru: Месяц, в который попадает час
      en: Month that the hour falls in
    clause:
      ru: п. 7.2
      en: cl. 7.2
    unit: 1
    output: false
    formula: first(month over month where day_of_hour <= last_day)
  system.hour_of_day:
    label:
      ru: Час суток
      en: Hour of the day
    clause:
      ru: п. 7.2
      en: cl. 7.2
    unit: 1
    output: false
    formula: mod(hour - 1, 24) + 1
  system.zones:
    label:
      ru: Число зон надёжности
      en: Number of zones
    clause:
      ru: п. 7.3
      en: cl. 7.3
    unit: 1
    output: false
    formula: count(zone)
  territory.profile_mwh:
    label:
      ru: Энергия заданного графика
      en: Energy of the given hourly loads
    clause:
      ru: п. 7.10.2
      en: cl. 7.10.2
    unit: MWh
    output: false
    formula: sum(territory_load.load_mw over hour)
  territory.expected_mw:
    label:
      ru: Среднее ожидаемое потребление
      en: Expected load
    clause:
      ru: п. 7.10.2
      en: cl. 7.10.2
    symbol: Pэс
    unit: MW
    output: false
    cases:
    - when: known(energy_gwh)
      then: territory_load.load_mw * (energy_gwh * 1000 / profile_mwh)
    - else: territory_load.load_mw
  territory.share_sum:
    label:
      ru: Сумма долевых коэффициентов
      en: Sum of the share factors
    clause:
      ru: п. 7.10.4
      en: cl. 7.10.4
    unit: 1
    formula: sum(share.factor)
  zone.expected_mw:
    label:
      ru: Среднее ожидаемое потребление
      en: Expected load
    clause:
      ru: п. 7.10.3, формулы (3), (4)
      en: cl. 7.10.3, formulas (3), (4)
    symbol: Pзон
    unit: MW
    output: false
    formula: coalesce(load.load_mw, 0) + sum(share.factor * share.territory.expected_mw)
  zone.peak_mw:
    label:
      ru: Максимум потребления
      en: Peak load
    clause:
      ru: п. 7.10.3
      en: cl. 7.10.3
    unit: MW
    formula: max(expected_mw over hour)
  system.peak_mw:
    label:
      ru: Совмещённый максимум потребления
      en: Coincident peak load
    clause:
      ru: п. 7.10.3
      en: cl. 7.10.3
    unit: MW
    formula: max(sum(zone.expected_mw) over hour)
  territory.relative_deviation:
    label:
      ru: Относительное отклонение потребления
      en: Relative deviation of load
    clause:
      ru: п. 7.10.7, формула (7)
      en: cl. 7.10.7, formula (7)
    unit: 1
    output: false
    formula: (load_history.expected_mw - load_history.actual_mw) / load_history.actual_mw
  territory.history_hours:
    label:
      ru: Длина ретроспективы
      en: Length of the history
    clause:
      ru: п. 7.10.7
      en: cl. 7.10.7
    unit: h
    formula: count(load_history)
  territory_pair.other_id:
    label:
      ru: Вторая территория
      en: Other territory
    clause:
      ru: п. 7.10.7
      en: cl. 7.10.7
    formula: history.other
  territory_pair.given:
    label:
      ru: Заданная ковариация
      en: Given covariance
    clause:
      ru: п. 7.10.7
      en: cl. 7.10.7
    unit: 1
    output: false
    formula: coalesce(max(territory.covariance.relative where territory.covariance.other_id = other_id), max(territory.mirrored.relative where territory.mirrored.territory_id = other_id))
  territory_pair.relative_covariance:
    label:
      ru: Ковариация относительных отклонений
      en: Covariance of relative deviations
    clause:
      ru: п. 7.10.7, формула (7)
      en: cl. 7.10.7, formula (7)
    unit: 1
    cases:
    - when: known(given)
      then: given
    - when: history.points > 1
      then: history.sum / (history.points - (if covariance_divisor = "sample" then 1 else 0))
    - else: 0
  territory.relative_sigma:
    label:
      ru: Стандартное относительное отклонение
      en: Relative standard deviation
    clause:
      ru: п. 7.10.7, формула (7)
      en: cl. 7.10.7, formula (7)
    unit: 1
    formula: sqrt(max(0, sum(territory_pair.relative_covariance where territory_pair.other_id = territory_id)))
  territory.level_mw:
    label:
      ru: Прогнозный уровень потребления
      en: Forecast level of load
    clause:
      ru: п. 7.10.7, формула (8)
      en: cl. 7.10.7, formula (8)
    unit: MW
    output: false
    cases:
    - when: forecast_level = "hourly"
      then: expected_mw
    - when: forecast_level = "mean"
      then: mean(expected_mw over hour)
    - else: max(expected_mw over hour)
  zone.sigma_mw:
    label:
      ru: Наибольшее стандартное отклонение потребления
      en: Largest standard deviation of load
    clause:
      ru: п. 7.10.6, формулы (5), (6)
      en: cl. 7.10.6, formulas (5), (6)
    unit: MW
    formula: max(simulation.deviation over hour)
  zone.missing_hour:
    label:
      ru: Первый пропущенный час
      en: First missing hour
    clause:
      ru: п. 7.9.1
      en: cl. 7.9.1
    unit: 1
    output: false
    formula: first(hour over hour where not known(load.load_mw))
  territory.missing_hour:
    label:
      ru: Первый пропущенный час
      en: First missing hour
    clause:
      ru: п. 7.9.1
      en: cl. 7.9.1
    unit: 1
    output: false
    formula: first(hour over hour where not known(territory_load.load_mw))
  generator.installed_mw:
    label:
      ru: Установленная мощность
      en: Installed capacity
    clause:
      ru: п. 7.12.2
      en: cl. 7.12.2
    unit: MW
    formula: count * capacity_mw
  generator.usable_mw:
    label:
      ru: Располагаемая мощность
      en: Usable capacity
    clause:
      ru: п. 7.12.3
      en: cl. 7.12.3
    symbol: Pрасп
    unit: MW
    output: false
    cases:
    - when: kind = "dispatchable"
      then: installed_mw - coalesce(maintenance.restriction_mw, restriction_mw)
    - else: 0
      clause:
        ru: п. 7.11.4, п. 7.11.5
        en: cl. 7.11.4, cl. 7.11.5
  generator.planned_mw:
    label:
      ru: Плановое ремонтное снижение
      en: Planned outage
    clause:
      ru: п. 7.12.5
      en: cl. 7.12.5
    symbol: Pрем
    unit: MW
    output: false
    cases:
    - when: kind = "dispatchable"
      then: coalesce(maintenance.planned_mw, 0)
    - else: 0
      clause:
        ru: п. 7.12.6
        en: cl. 7.12.6
  generator.ready_hours:
    label:
      ru: Продолжительность готовности
      en: Time ready to carry load
    clause:
      ru: п. 7.12.12, формула (13)
      en: cl. 7.12.12, formula (13)
    symbol: Tгот
    unit: h
    formula: work_hours + reserve_hours
  generator.repair_hours:
    label:
      ru: Продолжительность аварийных ремонтов
      en: Time in forced repair
    clause:
      ru: п. 7.12.12, формула (14)
      en: cl. 7.12.12, formula (14)
    symbol: Tрем
    unit: h
    formula: coalesce(outage_hours, 0) + sum(coalesce(outage_step.hours, 0))
  zone.installed_mw:
    label:
      ru: Установленная мощность
      en: Installed capacity
    clause:
      ru: п. 7.12.2
      en: cl. 7.12.2
    unit: MW
    formula: sum(generator.installed_mw)
  system.installed_mw:
    label:
      ru: Установленная мощность
      en: Installed capacity
    clause:
      ru: п. 7.12.2
      en: cl. 7.12.2
    unit: MW
    formula: sum(zone.installed_mw)
  zone.usable_mw:
    label:
      ru: Располагаемая мощность регулируемых станций
      en: Usable dispatchable capacity
    clause:
      ru: п. 7.12.3
      en: cl. 7.12.3
    symbol: Pрасп
    unit: MW
    formula: sum(generator.usable_mw)
  zone.planned_mw:
    label:
      ru: Плановое ремонтное снижение
      en: Planned outage
    clause:
      ru: п. 7.12.5
      en: cl. 7.12.5
    symbol: Pрем
    unit: MW
    formula: sum(generator.planned_mw)
  zone.capacity_mw:
    label:
      ru: Доступная мощность до аварийных снижений
      en: Capacity before forced outages
    clause:
      ru: п. 7.11.2, формула (9)
      en: cl. 7.11.2, formula (9)
    unit: MW
    output: false
    formula: at(max(0, Pрасп - Pрем), month = system.month_of_hour)
  zone.least_reserve_mw:
    label:
      ru: Наименьший собственный резерв до аварийных снижений
      en: Least own reserve before forced outages
    clause:
      ru: п. 7.11.2, формула (9)
      en: cl. 7.11.2, formula (9)
    unit: MW
    formula: min(capacity_mw + fixed_mw - expected_mw - net_export_mw over hour)
  zone.outage_step_mw:
    label:
      ru: Шаг таблицы аварийных снижений
      en: Step of the outage table
    clause:
      ru: п. 7.12.9
      en: cl. 7.12.9
    unit: MW
    formula: simulation.table_step
  outage_level.outage_mw:
    label:
      ru: Аварийное снижение мощности
      en: Forced outage
    clause:
      ru: п. 7.12.10
      en: cl. 7.12.10
    unit: MW
    formula: simulation.size
  outage_level.cumulative_probability:
    label:
      ru: Вероятность снижения не больше этого
      en: Probability of an outage no larger
    clause:
      ru: п. 7.12.8
      en: cl. 7.12.8
    unit: 1
    formula: simulation.cumulative
  system.months:
    label:
      ru: Число месяцев, которые затрагивает период
      en: Months that the period reaches
    clause:
      ru: п. 7.2
      en: cl. 7.2
    unit: 1
    output: false
    formula: max(month_of_hour over hour)
  generator.last_year:
    label:
      ru: Последний учитываемый год
      en: Last year that counts
    clause:
      ru: п. 7.12.7
      en: cl. 7.12.7
    unit: 1
    output: false
    formula: coalesce(current_year - 1, max(hourly_output.year), max(monthly_output.year))
  hourly_output.counts:
    label:
      ru: Входит в последние годы
      en: Is within the last years
    clause:
      ru: п. 7.12.7
      en: cl. 7.12.7
    output: false
    formula: generator.last_year - fixed_years < year <= generator.last_year
  monthly_output.counts:
    label:
      ru: Входит в последние годы
      en: Is within the last years
    clause:
      ru: п. 7.12.7
      en: cl. 7.12.7
    output: false
    formula: generator.last_year - fixed_years < year <= generator.last_year
  monthly_output.hours:
    label:
      ru: Число часов в месяце
      en: Hours in the month
    clause:
      ru: п. 7.12.7, формула (11)
      en: cl. 7.12.7, formula (11)
    unit: h
    output: false
    formula: 24 * (month_days[month] + (if month = 2 and is_leap(year) then 1 else 0))
  generator.profile_mw:
    label:
      ru: Средний суточный график
      en: Mean daily profile
    clause:
      ru: п. 7.12.7, формула (10)
      en: cl. 7.12.7, formula (10)
    unit: MW
    output: false
    formula: mean(hourly_output.output_mw where hourly_output.counts and hourly_output.month = month and hourly_output.day_hour = day_hour)
  generator.recorded_hours:
    label:
      ru: Число часов с известной выработкой
      en: Hours with known energy
    clause:
      ru: п. 7.12.7, формула (11)
      en: cl. 7.12.7, formula (11)
    unit: h
    output: false
    formula: sum(monthly_output.hours where monthly_output.counts and monthly_output.month = month)
  generator.fixed_output_mw:
    label:
      ru: Средняя ожидаемая фиксированная нагрузка
      en: Expected fixed output
    clause:
      ru: п. 7.12.7
      en: cl. 7.12.7
    unit: MW
    output: false
    cases:
    - when: kind != "fixed"
      then: 0
    - when: known(profile_mw)
      then: profile_mw
      clause:
        ru: п. 7.12.7, формула (10)
        en: cl. 7.12.7, formula (10)
    - when: recorded_hours > 0
      then: sum(monthly_output.energy_mwh where monthly_output.counts and monthly_output.month = month) / recorded_hours
      clause:
        ru: п. 7.12.7, формула (11)
        en: cl. 7.12.7, formula (11)
    - else: fixed_mw
  zone.fixed_profile_mw:
    label:
      ru: Фиксированная нагрузка по месяцам и часам суток
      en: Fixed output by month and hour of the day
    clause:
      ru: п. 7.11.4
      en: cl. 7.11.4
    unit: MW
    output: false
    formula: sum(generator.fixed_output_mw)
  zone.fixed_mw:
    label:
      ru: Нагрузка станций с фиксированной нагрузкой
      en: Output of fixed-load stations
    clause:
      ru: п. 7.11.4
      en: cl. 7.11.4
    unit: MW
    output: false
    formula: at(at(fixed_profile_mw, month = system.month_of_hour), day_hour = system.hour_of_day)
  generator.month_without_output:
    label:
      ru: Первый месяц без данных о нагрузке
      en: First month without output data
    clause:
      ru: п. 7.12.7
      en: cl. 7.12.7
    unit: 1
    output: false
    formula: first(month over month where month <= system.months and not all(known(fixed_output_mw) over day_hour))
  scheme.elements:
    label:
      ru: Отключённые элементы
      en: Elements out
    clause:
      ru: п. 7.14.1
      en: cl. 7.14.1
    formula: join(scheme_element.element_id)
  scheme.probability:
    label:
      ru: Вероятность того, что схема действует
      en: Probability that the scheme is in force
    clause:
      ru: п. 7.14.7, п. 7.14.8
      en: cl. 7.14.7, cl. 7.14.8
    unit: 1
    formula: product(scheme_element.element.outage_rate)
  zone.export_profile_mw:
    label:
      ru: Суточный график сальдо экспорта
      en: Daily profile of net export
    clause:
      ru: п. 7.16.1
      en: cl. 7.16.1
    unit: MW
    output: false
    formula: sum(exchange.export_mw where exchange.month = month and exchange.day_hour = day_hour)
  zone.net_export_mw:
    label:
      ru: Сальдо экспорта
      en: Net export
    clause:
      ru: п. 7.15.1, п. 7.15.2
      en: cl. 7.15.1, cl. 7.15.2
    symbol: Pэкспорт
    unit: MW
    output: false
    formula: export_mw + at(at(export_profile_mw, month = system.month_of_hour), day_hour = system.hour_of_day)
  zone.month_without_exchange:
    label:
      ru: Первый месяц с неполным графиком
      en: First month with an incomplete profile
    clause:
      ru: п. 7.16.1
      en: cl. 7.16.1
    unit: 1
    output: false
    formula: first(month over month where month <= system.months and count(exchange where exchange.month = month) < 24)
  system.links:
    label:
      ru: Число межзонных связей
      en: Number of links
    clause:
      ru: п. 7.3
      en: cl. 7.3
    unit: 1
    output: false
    formula: count(link)
  system.probability_width:
    label:
      ru: Ширина интервала вероятности
      en: Width of the interval of probability
    clause:
      ru: п. 8.8.3, формула (40)
      en: cl. 8.8.3, formula (40)
    unit: 1
    cases:
    - when: 0 < deficit_states < N
      then: width_factor * sqrt(Jсост * (1 - Jсост)) / sqrt(N)
    - else: deficit_probability_high - deficit_probability_low
      clause:
        ru: п. 8.8.1, формула (37)
        en: cl. 8.8.1, formula (37)
  system.width_share:
    label:
      ru: Доля ширины интервала, принятая за точность
      en: Share of the width that is the accuracy
    clause:
      ru: п. 8.8.4
      en: cl. 8.8.4
    unit: 1
    output: false
    formula: if accuracy_measure = "half_width" then 0.5 else 1
  system.error_factor:
    label:
      ru: Точность в стандартных ошибках
      en: Accuracy in standard errors
    clause:
      ru: п. 8.8.3, формула (40)
      en: cl. 8.8.3, formula (40)
    unit: 1
    output: false
    formula: width_share * width_factor
  system.absolute_error:
    label:
      ru: Достигнутая абсолютная точность
      en: Absolute accuracy reached
    clause:
      ru: п. 8.8.4
      en: cl. 8.8.4
    unit: 1
    formula: width_share * probability_width
  system.relative_error:
    label:
      ru: Достигнутая относительная точность
      en: Relative accuracy reached
    clause:
      ru: п. 8.8.4
      en: cl. 8.8.4
    unit: 1
    formula: if deficit_states > 0 then absolute_error / Jсост else none
  system.compares:
    label:
      ru: Сопоставляются варианты или подбирается резерв
      en: Variants are compared, or a reserve is sought
    clause:
      ru: п. 8.8.4
      en: cl. 8.8.4
    output: false
    formula: count(variant) > 0 or (find_capacity and known(norm))
  system.required_absolute_error:
    label:
      ru: Требуемая абсолютная точность
      en: Required absolute accuracy
    clause:
      ru: п. 8.8.4
      en: cl. 8.8.4
    unit: 1
    formula: if compares and accuracy > 0 then absolute_accuracy_share * allowed_probability else none
  system.accuracy_reached:
    label:
      ru: Требуемая точность достигнута
      en: The required accuracy is reached
    clause:
      ru: п. 8.1.2.4, п. 8.8.4
      en: cl. 8.1.2.4, cl. 8.8.4
    formula: coalesce(relative_error <= (if accuracy > 0 then accuracy else recommended_accuracy), false) and coalesce(absolute_error <= required_absolute_error, true)
  checkpoint.states_so_far:
    label:
      ru: Число состояний
      en: States
    clause:
      ru: п. 8.1.2.4
      en: cl. 8.1.2.4
    unit: 1
    formula: simulation.states
  checkpoint.deficit_probability:
    label:
      ru: Вероятность дефицитности состояния
      en: Probability of a deficit state
    clause:
      ru: п. 8.3, формула (24)
      en: cl. 8.3, formula (24)
    unit: 1
    formula: simulation.deficits / states_so_far
  checkpoint.deficit_probability_low:
    label:
      ru: 'Вероятность дефицитности состояния: нижняя граница'
      en: 'Probability of a deficit state: lower bound'
    clause:
      ru: п. 8.8.3
      en: cl. 8.8.3
    unit: 1
    formula: simulation.deficits_low
  checkpoint.deficit_probability_high:
    label:
      ru: 'Вероятность дефицитности состояния: верхняя граница'
      en: 'Probability of a deficit state: upper bound'
    clause:
      ru: п. 8.8.3
      en: cl. 8.8.3
    unit: 1
    formula: simulation.deficits_high
  zone.no_deficit_probability:
    label:
      ru: Вероятность бездефицитной работы
      en: Probability of no deficit
    clause:
      ru: п. 8.2.1, формула (18)
      en: cl. 8.2.1, formula (18)
    symbol: Pбд
    unit: 1
    main: true
    formula: 1 - deficit_probability
  zone.no_deficit_probability_low:
    label:
      ru: 'Вероятность бездефицитной работы: нижняя граница'
      en: 'Probability of no deficit: lower bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: 1 - deficit_probability_high
  zone.no_deficit_probability_high:
    label:
      ru: 'Вероятность бездефицитной работы: верхняя граница'
      en: 'Probability of no deficit: upper bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: 1 - deficit_probability_low
  zone.deficit_probability:
    label:
      ru: Вероятность дефицита
      en: Probability of a deficit
    clause:
      ru: п. 8.2.1, формула (19)
      en: cl. 8.2.1, formula (19)
    symbol: Jд
    unit: 1
    main: true
    formula: simulation.deficits / system.sampled_states
  zone.deficit_probability_low:
    label:
      ru: 'Вероятность дефицита: нижняя граница'
      en: 'Probability of a deficit: lower bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.deficits_low
  zone.deficit_probability_high:
    label:
      ru: 'Вероятность дефицита: верхняя граница'
      en: 'Probability of a deficit: upper bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.deficits_high
  zone.probability_width:
    label:
      ru: Ширина интервала вероятности
      en: Width of the interval of probability
    clause:
      ru: п. 8.8.1, формула (37)
      en: cl. 8.8.1, formula (37)
    unit: 1
    formula: deficit_probability_high - deficit_probability_low
  zone.probability_bound:
    label:
      ru: Верхняя граница вероятности, с округлением
      en: Upper bound of the probability, rounded
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    output: false
    formula: rounded_up(deficit_probability_high)
  zone.eens_mwh:
    label:
      ru: Ожидаемый объём ограничения
      en: Expected energy not served
    clause:
      ru: п. 8.2.3, формула (22)
      en: cl. 8.2.3, formula (22)
    symbol: Mд
    unit: MWh
    main: true
    formula: energy(simulation.shed, system.sampled_states, system.period_hours)
  zone.eens_error_mwh:
    label:
      ru: Стандартная ошибка объёма ограничения
      en: Standard error of the energy not served
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    unit: MWh
    output: false
    formula: if is_estimable(simulation.deficits, system.sampled_states) then system.period_hours * standard_error(simulation.shed, simulation.shed_squares, system.sampled_states) else none
  zone.eens_mwh_low:
    label:
      ru: 'Объём ограничения: нижняя граница'
      en: 'Energy not served: lower bound'
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    unit: MWh
    formula: max(0, eens_mwh - quantile * eens_error_mwh)
  zone.eens_mwh_high:
    label:
      ru: 'Объём ограничения: верхняя граница'
      en: 'Energy not served: upper bound'
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    unit: MWh
    formula: eens_mwh + quantile * eens_error_mwh
  zone.eens_width_mwh:
    label:
      ru: Ширина интервала объёма ограничения
      en: Width of the interval of energy not served
    clause:
      ru: п. 8.8.2, формула (39)
      en: cl. 8.8.2, formula (39)
    unit: MWh
    formula: width_factor * eens_error_mwh
  zone.eens_billion_kwh:
    label:
      ru: Объём ограничения в единицах стандарта
      en: Energy not served in the standard's unit
    clause:
      ru: п. 8.2.3, формула (22)
      en: cl. 8.2.3, formula (22)
    unit: billion*kWh
    formula: eens_mwh / 1000000
  zone.deficit_hours:
    label:
      ru: Ожидаемое число часов дефицита
      en: Expected hours of deficit
    clause:
      ru: п. 6.3
      en: cl. 6.3
    unit: h
    formula: deficit_probability * system.period_hours
  zone.deficit_states:
    label:
      ru: Число состояний с дефицитом
      en: States with a deficit
    clause:
      ru: п. 8.6.5, формула (33)
      en: cl. 8.6.5, formula (33)
    unit: 1
    formula: simulation.deficits
  link.forward_probability:
    label:
      ru: Вероятность исчерпания в прямом направлении
      en: Probability of exhaustion forward
    clause:
      ru: п. 8.2.2, формула (20)
      en: cl. 8.2.2, formula (20)
    unit: 1
    main: true
    formula: simulation.forward / system.sampled_states
  link.forward_probability_low:
    label:
      ru: 'Вероятность исчерпания в прямом направлении: нижняя граница'
      en: 'Probability of exhaustion forward: lower bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.forward_low
  link.forward_probability_high:
    label:
      ru: 'Вероятность исчерпания в прямом направлении: верхняя граница'
      en: 'Probability of exhaustion forward: upper bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.forward_high
  link.forward_width:
    label:
      ru: Ширина интервала в прямом направлении
      en: Width of the interval forward
    clause:
      ru: п. 8.8.1, формула (37)
      en: cl. 8.8.1, formula (37)
    unit: 1
    formula: forward_probability_high - forward_probability_low
  link.backward_probability:
    label:
      ru: Вероятность исчерпания в обратном направлении
      en: Probability of exhaustion backward
    clause:
      ru: п. 8.2.2, формула (21)
      en: cl. 8.2.2, formula (21)
    unit: 1
    main: true
    formula: simulation.backward / system.sampled_states
  link.backward_probability_low:
    label:
      ru: 'Вероятность исчерпания в обратном направлении: нижняя граница'
      en: 'Probability of exhaustion backward: lower bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.backward_low
  link.backward_probability_high:
    label:
      ru: 'Вероятность исчерпания в обратном направлении: верхняя граница'
      en: 'Probability of exhaustion backward: upper bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.backward_high
  link.backward_width:
    label:
      ru: Ширина интервала в обратном направлении
      en: Width of the interval backward
    clause:
      ru: п. 8.8.1, формула (37)
      en: cl. 8.8.1, formula (37)
    unit: 1
    formula: backward_probability_high - backward_probability_low
  link_group.forward_probability:
    label:
      ru: Вероятность исчерпания в прямом направлении
      en: Probability of exhaustion forward
    clause:
      ru: п. 8.2.2, формула (20)
      en: cl. 8.2.2, formula (20)
    unit: 1
    main: true
    formula: simulation.forward / system.sampled_states
  link_group.forward_probability_low:
    label:
      ru: 'Вероятность исчерпания в прямом направлении: нижняя граница'
      en: 'Probability of exhaustion forward: lower bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.forward_low
  link_group.forward_probability_high:
    label:
      ru: 'Вероятность исчерпания в прямом направлении: верхняя граница'
      en: 'Probability of exhaustion forward: upper bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.forward_high
  link_group.forward_width:
    label:
      ru: Ширина интервала в прямом направлении
      en: Width of the interval forward
    clause:
      ru: п. 8.8.1, формула (37)
      en: cl. 8.8.1, formula (37)
    unit: 1
    formula: forward_probability_high - forward_probability_low
  link_group.backward_probability:
    label:
      ru: Вероятность исчерпания в обратном направлении
      en: Probability of exhaustion backward
    clause:
      ru: п. 8.2.2, формула (21)
      en: cl. 8.2.2, formula (21)
    unit: 1
    main: true
    formula: simulation.backward / system.sampled_states
  link_group.backward_probability_low:
    label:
      ru: 'Вероятность исчерпания в обратном направлении: нижняя граница'
      en: 'Probability of exhaustion backward: lower bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.backward_low
  link_group.backward_probability_high:
    label:
      ru: 'Вероятность исчерпания в обратном направлении: верхняя граница'
      en: 'Probability of exhaustion backward: upper bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.backward_high
  link_group.backward_width:
    label:
      ru: Ширина интервала в обратном направлении
      en: Width of the interval backward
    clause:
      ru: п. 8.8.1, формула (37)
      en: cl. 8.8.1, formula (37)
    unit: 1
    formula: backward_probability_high - backward_probability_low
  system.deficit_probability:
    label:
      ru: Вероятность дефицитности состояния
      en: Probability of a deficit state
    clause:
      ru: п. 8.3, формула (24)
      en: cl. 8.3, formula (24)
    symbol: Jсост
    unit: 1
    main: true
    formula: simulation.deficits / sampled_states
  system.deficit_probability_low:
    label:
      ru: 'Вероятность дефицитности состояния: нижняя граница'
      en: 'Probability of a deficit state: lower bound'
    clause:
      ru: п. 8.8.3
      en: cl. 8.8.3
    unit: 1
    formula: simulation.deficits_low
  system.deficit_probability_high:
    label:
      ru: 'Вероятность дефицитности состояния: верхняя граница'
      en: 'Probability of a deficit state: upper bound'
    clause:
      ru: п. 8.8.3
      en: cl. 8.8.3
    unit: 1
    formula: simulation.deficits_high
  system.probability_bound:
    label:
      ru: Верхняя граница вероятности, с округлением
      en: Upper bound of the probability, rounded
    clause:
      ru: п. 8.8.3
      en: cl. 8.8.3
    unit: 1
    output: false
    formula: rounded_up(deficit_probability_high)
  system.eens_mwh:
    label:
      ru: Ожидаемый объём ограничения
      en: Expected energy not served
    clause:
      ru: п. 8.2.3, формула (23)
      en: cl. 8.2.3, formula (23)
    symbol: Mд
    unit: MWh
    main: true
    formula: sum(zone.eens_mwh)
  system.eens_error_mwh:
    label:
      ru: Стандартная ошибка объёма ограничения
      en: Standard error of the energy not served
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    unit: MWh
    output: false
    formula: if is_estimable(simulation.deficits, sampled_states) then period_hours * standard_error(simulation.shed, simulation.shed_squares, sampled_states) else none
  system.eens_mwh_low:
    label:
      ru: 'Объём ограничения: нижняя граница'
      en: 'Energy not served: lower bound'
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    unit: MWh
    formula: max(0, eens_mwh - quantile * eens_error_mwh)
  system.eens_mwh_high:
    label:
      ru: 'Объём ограничения: верхняя граница'
      en: 'Energy not served: upper bound'
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    unit: MWh
    formula: eens_mwh + quantile * eens_error_mwh
  system.eens_width_mwh:
    label:
      ru: Ширина интервала объёма ограничения
      en: Width of the interval of energy not served
    clause:
      ru: п. 8.8.2, формула (39)
      en: cl. 8.8.2, formula (39)
    unit: MWh
    formula: width_factor * eens_error_mwh
  system.eens_billion_kwh:
    label:
      ru: Объём ограничения в единицах стандарта
      en: Energy not served in the standard's unit
    clause:
      ru: п. 8.2.3, формула (23)
      en: cl. 8.2.3, formula (23)
    unit: billion*kWh
    formula: eens_mwh / 1000000
  system.deficit_hours:
    label:
      ru: Ожидаемое число часов дефицита
      en: Expected hours of deficit
    clause:
      ru: п. 6.3
      en: cl. 6.3
    unit: h
    formula: deficit_probability * period_hours
  system.deficit_states:
    label:
      ru: Число состояний с дефицитом
      en: States with a deficit
    clause:
      ru: п. 8.6.7, формула (36)
      en: cl. 8.6.7, formula (36)
    unit: 1
    formula: simulation.deficits
  system.sampled_states:
    label:
      ru: Число смоделированных состояний
      en: States sampled
    clause:
      ru: п. 8.1.2.4
      en: cl. 8.1.2.4
    symbol: N
    unit: 1
    formula: simulation.states
  system.allowed_probability:
    label:
      ru: Допустимая вероятность дефицита
      en: Allowed probability of a deficit
    clause:
      ru: п. 9.3.1
      en: cl. 9.3.1
    unit: 1
    formula: 1 - norm
  zone.meets_norm:
    label:
      ru: Норматив выполнен
      en: Meets the norm
    clause:
      ru: п. 9.3.1
      en: cl. 9.3.1
    formula: if foreign then none else no_deficit_probability >= norm
  zone.verdict:
    label:
      ru: Соответствие нормативу
      en: Verdict
    clause:
      ru: п. 9.3.1, п. 8.8.1
      en: cl. 9.3.1, cl. 8.8.1
    type: verdict
    cases:
    - when: meets_norm and no_deficit_probability_low >= norm
      then: '"meets"'
    - when: meets_norm
      then: '"likely_meets"'
    - when: no_deficit_probability_high >= norm
      then: '"likely_misses"'
    - else: '"misses"'
  system.failing_zones:
    label:
      ru: Число зон, не отвечающих нормативу
      en: Zones that miss the norm
    clause:
      ru: п. 9.3
      en: cl. 9.3
    unit: 1
    formula: count(zone where not zone.foreign and not zone.meets_norm)
  system.meets_norm:
    label:
      ru: Норматив выполнен во всех зонах
      en: Every zone meets the norm
    clause:
      ru: п. 9.2
      en: cl. 9.2
    formula: failing_zones = 0
  system.failing_list:
    label:
      ru: Зоны, не отвечающие нормативу
      en: Zones that miss the norm
    clause:
      ru: п. 9.3.1
      en: cl. 9.3.1
    output: false
    formula: join(zone.zone_id where not zone.foreign and not zone.meets_norm by -zone.deficit_probability)
  zone.shortage_probability:
    label:
      ru: Вероятность общего недостатка генерации
      en: Probability of an overall lack of generation
    clause:
      ru: п. 9.3.2
      en: cl. 9.3.2
    unit: 1
    formula: simulation.short_island / system.sampled_states
    note:
      ru: Такой была бы вероятность дефицита при неограниченных связях.
      en: This would be the probability of a deficit with unlimited links.
  zone.congestion_probability:
    label:
      ru: Вероятность дефицита из-за связей
      en: Probability of a deficit due to links
    clause:
      ru: п. 9.3.2
      en: cl. 9.3.2
    unit: 1
    formula: simulation.behind_limits / system.sampled_states
  zone.cause:
    label:
      ru: Причина
      en: Cause
    clause:
      ru: п. 9.3.2
      en: cl. 9.3.2
    type: cause
    cases:
    - when: meets_norm
      then: none
    - when: shortage_probability > system.allowed_probability >= congestion_probability
      then: '"generation"'
    - when: congestion_probability > system.allowed_probability >= shortage_probability
      then: '"links"'
    - else: '"both"'
  bottleneck.limit_id:
    label:
      ru: Связь или совокупность связей
      en: Link or group of links
    clause:
      ru: п. 9.4.2
      en: cl. 9.4.2
    formula: simulation.name
  bottleneck.is_group:
    label:
      ru: Это совокупность связей
      en: It is a group of links
    clause:
      ru: п. 9.4.2
      en: cl. 9.4.2
    formula: simulation.is_group
  bottleneck.direction:
    label:
      ru: Направление
      en: Direction
    clause:
      ru: п. 9.4.2
      en: cl. 9.4.2
    type: direction
    formula: if simulation.is_forward then "forward" else "backward"
  bottleneck.deficit_share:
    label:
      ru: Доля дефицитных состояний зоны
      en: Share of the zone's deficit states
    clause:
      ru: п. 9.4.2
      en: cl. 9.4.2
    unit: 1
    formula: simulation.deficits / zone.deficit_states
  link.needed_mw:
    label:
      ru: Увеличение пропускной способности, достаточное для норматива
      en: Added limit that alone meets the norm
    clause:
      ru: п. 9.4.2
      en: cl. 9.4.2
    unit: MW
    formula: simulation.needed
  link_group.needed_mw:
    label:
      ru: Увеличение пропускной способности, достаточное для норматива
      en: Added limit that alone meets the norm
    clause:
      ru: п. 9.4.2
      en: cl. 9.4.2
    unit: MW
    formula: simulation.needed
  zone.eens_rank:
    label:
      ru: Место по объёму ограничения
      en: Rank by energy not served
    clause:
      ru: п. 9.4.3
      en: cl. 9.4.3
    unit: 1
    formula: rank(by -eens_mwh)
  zone.needed_alone_mw:
    label:
      ru: Мощность, нужная зоне без вводов в других зонах
      en: Capacity for the norm in this zone, with none added elsewhere
    clause:
      ru: п. 9.4.1
      en: cl. 9.4.1
    unit: MW
    formula: simulation.needed_alone
  zone.added_mw:
    label:
      ru: Наименьшая дополнительная мощность
      en: Least added capacity
    clause:
      ru: п. 9.11, п. 9.12
      en: cl. 9.11, cl. 9.12
    unit: MW
    formula: simulation.added
    note:
      ru: Мощность считается всегда доступной.
      en: The capacity is taken to be always available.
  system.added_mw:
    label:
      ru: Наименьшая дополнительная мощность
      en: Least added capacity
    clause:
      ru: п. 9.11, п. 9.12
      en: cl. 9.11, cl. 9.12
    unit: MW
    formula: sum(zone.added_mw)
  system.searched_states:
    label:
      ru: Число состояний, на которых шёл подбор
      en: States that the search used
    clause:
      ru: п. 8.5
      en: cl. 8.5
    unit: 1
    formula: simulation.search_states
  zone.probability_after:
    label:
      ru: Вероятность дефицита после ввода
      en: Probability of a deficit after adding
    clause:
      ru: п. 9.10
      en: cl. 9.10
    unit: 1
    formula: simulation.added_deficits / system.sampled_states
  zone.probability_after_low:
    label:
      ru: 'Вероятность дефицита после ввода: нижняя граница'
      en: 'Probability of a deficit after adding: lower bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.added_deficits_low
  zone.probability_after_high:
    label:
      ru: 'Вероятность дефицита после ввода: верхняя граница'
      en: 'Probability of a deficit after adding: upper bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.added_deficits_high
  zone.eens_after_mwh:
    label:
      ru: Объём ограничения после ввода
      en: Energy not served after adding
    clause:
      ru: п. 9.10
      en: cl. 9.10
    unit: MWh
    formula: energy(simulation.added_shed, system.sampled_states, system.period_hours)
  system.probability_after:
    label:
      ru: Вероятность дефицитности состояния после ввода
      en: Probability of a deficit state after adding
    clause:
      ru: п. 9.10
      en: cl. 9.10
    unit: 1
    formula: simulation.added_deficits / sampled_states
  system.eens_after_mwh:
    label:
      ru: Объём ограничения после ввода
      en: Energy not served after adding
    clause:
      ru: п. 9.10
      en: cl. 9.10
    unit: MWh
    formula: sum(zone.eens_after_mwh)
  variant.added_mw:
    label:
      ru: Дополнительная мощность
      en: Added capacity
    clause:
      ru: п. 9.5
      en: cl. 9.5
    unit: MW
    formula: sum(variant_generator.count * variant_generator.capacity_mw)
  variant.deficit_probability:
    label:
      ru: Вероятность дефицитности состояния
      en: Probability of a deficit state
    clause:
      ru: п. 9.10
      en: cl. 9.10
    unit: 1
    formula: simulation.deficits / system.sampled_states
  variant.deficit_probability_low:
    label:
      ru: 'Вероятность дефицитности состояния: нижняя граница'
      en: 'Probability of a deficit state: lower bound'
    clause:
      ru: п. 8.8.3
      en: cl. 8.8.3
    unit: 1
    formula: simulation.deficits_low
  variant.deficit_probability_high:
    label:
      ru: 'Вероятность дефицитности состояния: верхняя граница'
      en: 'Probability of a deficit state: upper bound'
    clause:
      ru: п. 8.8.3
      en: cl. 8.8.3
    unit: 1
    formula: simulation.deficits_high
  variant.eens_mwh:
    label:
      ru: Ожидаемый объём ограничения
      en: Expected energy not served
    clause:
      ru: п. 8.2.3, формула (22)
      en: cl. 8.2.3, formula (22)
    symbol: Mд
    unit: MWh
    formula: energy(simulation.shed, system.sampled_states, system.period_hours)
  variant.eens_error_mwh:
    label:
      ru: Стандартная ошибка объёма ограничения
      en: Standard error of the energy not served
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    unit: MWh
    output: false
    formula: if is_estimable(simulation.deficits, system.sampled_states) then system.period_hours * standard_error(simulation.shed, simulation.shed_squares, system.sampled_states) else none
  variant.eens_mwh_low:
    label:
      ru: 'Объём ограничения: нижняя граница'
      en: 'Energy not served: lower bound'
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    unit: MWh
    formula: max(0, eens_mwh - quantile * eens_error_mwh)
  variant.eens_mwh_high:
    label:
      ru: 'Объём ограничения: верхняя граница'
      en: 'Energy not served: upper bound'
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    unit: MWh
    formula: eens_mwh + quantile * eens_error_mwh
  variant.saved_mwh:
    label:
      ru: Снижение объёма ограничения
      en: Fall in energy not served
    clause:
      ru: п. 9.10
      en: cl. 9.10
    unit: MWh
    formula: system.eens_mwh - eens_mwh
  variant.saved_error_mwh:
    label:
      ru: Погрешность снижения на тех же состояниях, ±
      en: Error of the fall on the same states, ±
    clause:
      ru: п. 9.10, п. 8.8.2
      en: cl. 9.10, cl. 8.8.2
    unit: MWh
    formula: if is_estimable(system.deficit_states, system.sampled_states) then quantile * system.period_hours * standard_error(saved_mwh / system.period_hours * system.sampled_states, simulation.relief_squares, system.sampled_states) else none
  variant.worst_probability:
    label:
      ru: Наибольшая вероятность дефицита в зоне
      en: Highest probability of a deficit in a zone
    clause:
      ru: п. 9.10
      en: cl. 9.10
    unit: 1
    formula: max(variant_zone.deficit_probability where not variant_zone.foreign)
  variant.meets_norm:
    label:
      ru: Норматив выполнен во всех зонах
      en: Every zone meets the norm
    clause:
      ru: п. 9.2, п. 9.11
      en: cl. 9.2, cl. 9.11
    formula: all(variant_zone.meets_norm where not variant_zone.foreign)
  variant_zone.zone_id:
    label:
      ru: Зона
      en: Zone
    clause:
      ru: п. 9.10
      en: cl. 9.10
    formula: simulation.name
  variant_zone.foreign:
    label:
      ru: Зарубежная энергосистема
      en: Foreign power system
    clause:
      ru: п. 9.3.1
      en: cl. 9.3.1
    output: false
    formula: any(system.zone.foreign where system.zone.zone_id = zone_id)
  variant_zone.deficit_probability:
    label:
      ru: Вероятность дефицита
      en: Probability of a deficit
    clause:
      ru: п. 9.10
      en: cl. 9.10
    unit: 1
    formula: simulation.deficits / system.sampled_states
  variant_zone.deficit_probability_low:
    label:
      ru: 'Вероятность дефицита: нижняя граница'
      en: 'Probability of a deficit: lower bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.deficits_low
  variant_zone.deficit_probability_high:
    label:
      ru: 'Вероятность дефицита: верхняя граница'
      en: 'Probability of a deficit: upper bound'
    clause:
      ru: п. 8.8.1
      en: cl. 8.8.1
    unit: 1
    formula: simulation.deficits_high
  variant_zone.eens_mwh:
    label:
      ru: Ожидаемый объём ограничения
      en: Expected energy not served
    clause:
      ru: п. 8.2.3, формула (22)
      en: cl. 8.2.3, formula (22)
    symbol: Mд
    unit: MWh
    formula: energy(simulation.shed, system.sampled_states, system.period_hours)
  variant_zone.eens_error_mwh:
    label:
      ru: Стандартная ошибка объёма ограничения
      en: Standard error of the energy not served
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    unit: MWh
    output: false
    formula: if is_estimable(simulation.deficits, system.sampled_states) then system.period_hours * standard_error(simulation.shed, simulation.shed_squares, system.sampled_states) else none
  variant_zone.eens_mwh_low:
    label:
      ru: 'Объём ограничения: нижняя граница'
      en: 'Energy not served: lower bound'
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    unit: MWh
    formula: max(0, eens_mwh - quantile * eens_error_mwh)
  variant_zone.eens_mwh_high:
    label:
      ru: 'Объём ограничения: верхняя граница'
      en: 'Energy not served: upper bound'
    clause:
      ru: п. 8.8.2, формула (38)
      en: cl. 8.8.2, formula (38)
    unit: MWh
    formula: eens_mwh + quantile * eens_error_mwh
  variant_zone.meets_norm:
    label:
      ru: Норматив выполнен
      en: Meets the norm
    clause:
      ru: п. 9.3.1
      en: cl. 9.3.1
    formula: if foreign then none else 1 - deficit_probability >= norm
checks:
  system.not_a_year:
    level: note
    when: period_hours != 8760 + 24 * leap_days
    message:
      ru: Расчётный период — {period_hours} ч, а не календарный год (п. 5.4). Объёмы ограничения относятся к этому периоду.
      en: The period is {period_hours} h, not a calendar year (clause 5.4). The energy not served is for this period.
  system.no_load:
    level: error
    when: count(load) + count(territory_load) = 0
    message:
      ru: 'Потребление не задано: нужна таблица load или territory_load.'
      en: 'No load is given: the table load or territory_load is needed.'
  zone.missing_hours:
    level: error
    when: count(load) > 0 and known(missing_hour)
    message:
      ru: 'Потребление зоны задано не для всех часов периода (п. 7.9.1): первый пропущенный час — {missing_hour}.'
      en: The zone's load lacks some hours of the period (clause 7.9.1); the first missing hour is {missing_hour}.
  territory.missing_hours:
    level: error
    when: known(missing_hour)
    message:
      ru: 'Потребление территории задано не для всех часов периода (п. 7.9.1): первый пропущенный час — {missing_hour}.'
      en: The territory's load lacks some hours of the period (clause 7.9.1); the first missing hour is {missing_hour}.
  zone.no_load:
    level: warning
    when: not foreign and count(load) + count(share) = 0
    message:
      ru: Для зоны не задано потребление; оно принято равным нулю.
      en: The zone has no load given, so it is taken as zero.
  zone.two_loads:
    level: warning
    when: count(load) > 0 and count(share) > 0
    message:
      ru: У зоны есть и собственное потребление, и доли территорий; они сложены.
      en: The zone has both a load of its own and shares of territories; they are added up.
  share.no_factor:
    level: error
    when: not known(factor)
    column: factor
    message:
      ru: Нужен долевой коэффициент либо common_mw во всех строках этой территории.
      en: Give the share factor, or common_mw in every row of this territory.
  territory.shares_not_whole:
    level: warning
    when: abs(share_sum - 1) > share_tolerance
    message:
      ru: 'Сумма долевых коэффициентов равна {share_sum}, а не 1: потребление территории распределено по зонам неточно.'
      en: 'The share factors add up to {share_sum}, not 1: the zones do not get exactly the territory''s load.'
  territory.short_history:
    level: warning
    when: 0 < history_hours < history_years * 8760
    message:
      ru: Ретроспектива — {history_hours} ч, а п. 7.10.7 требует не менее {history_years} лет.
      en: The history has {history_hours} h, but clause 7.10.7 asks for at least {history_years} years.
  territory.no_deviation:
    level: warning
    when: history_hours < 2 and count(covariance) = 0
    message:
      ru: 'Нет ни ретроспективы, ни ковариаций: потребление территории не отклоняется от ожидаемого (п. 7.9.2).'
      en: With neither a history nor covariances, the territory's load does not deviate from the expected (clause 7.9.2).
  generator.no_outage_rate:
    level: error
    when: kind = "dispatchable" and not known(outage_rate)
    column: outage_rate
    message:
      ru: Нужна вероятность аварийного отключения либо продолжительности work_hours и outage_hours (п. 7.12.12).
      en: Give the outage rate, or the times work_hours and outage_hours (clause 7.12.12).
  generator.high_outage_rate:
    level: warning
    when: outage_rate > 0.5
    column: outage_rate
    message:
      ru: Вероятность аварийного отключения {outage_rate} больше половины. Не задан ли вместо неё коэффициент готовности?
      en: The outage rate {outage_rate} is above a half. Is it the availability instead?
  generator.rates_above_one:
    level: error
    when: outage_rate + sum(outage_step.probability) > 1
    column: outage_rate
    message:
      ru: Сумма вероятностей всех ступеней снижения больше 1.
      en: The probabilities of all the steps of outage add up to more than 1.
  outage_step.no_probability:
    level: error
    when: not known(probability)
    column: probability
    message:
      ru: Нужна вероятность ступени либо её продолжительность и work_hours оборудования (п. 7.12.12).
      en: Give the step's probability, or its hours and the generator's work_hours (clause 7.12.12).
  outage_step.above_capacity:
    level: error
    when: reduction_mw > generator.capacity_mw
    column: reduction_mw
    message:
      ru: Снижение {reduction_mw} МВт больше установленной мощности единицы.
      en: The loss of {reduction_mw} MW is more than the unit's installed capacity.
  generator.overdrawn:
    level: error
    when: any(planned_mw > usable_mw over month)
    message:
      ru: Ограничения и плановое снижение вместе больше установленной мощности.
      en: The restriction and the planned outage together exceed the installed capacity.
  generator.unused_outages:
    level: warning
    when: kind != "dispatchable" and count(maintenance) + count(outage_step) > 0
    column: kind
    message:
      ru: 'Ремонты не учтены: для станций этого вида они не моделируются (п. 7.12.6, п. 7.12.10).'
      en: 'The outages are ignored: they are not modelled for this kind of station (clauses 7.12.6 and 7.12.10).'
  system.no_generators:
    level: warning
    when: count(generator) = 0
    message:
      ru: В модели нет генерирующего оборудования.
      en: The model has no generators.
  zone.rough_table:
    level: warning
    when: any(is_blurred(generator.capacity_mw, outage_step_mw) where generator.kind = "dispatchable" and generator.outage_rate > 0) or any(is_blurred(generator.outage_step.reduction_mw, outage_step_mw))
    message:
      ru: Снижения мощности не кратны шагу таблицы {outage_step_mw} МВт и распределены между соседними ступенями; показатели приближённые. Уменьшите или не задавайте table_step_mw.
      en: Some outages are not multiples of the table's step of {outage_step_mw} MW and are split between steps, so the indices are approximate. Lower table_step_mw, or leave it unset.
  zone.coarse_table:
    level: warning
    when: outage_step_mw > table_step_mw
    message:
      ru: Шаг таблицы аварийных снижений увеличен до {outage_step_mw} МВт, иначе она слишком длинна.
      en: The step of the outage table is raised to {outage_step_mw} MW, or the table would be too long.
  generator.no_fixed_output:
    level: error
    when: known(month_without_output)
    column: fixed_mw
    message:
      ru: Для месяца {month_without_output} нет фактической нагрузки или выработки за последние годы, и не задано fixed_mw (п. 7.12.7).
      en: Month {month_without_output} has no actual output in the last years, and fixed_mw is not given (clause 7.12.7).
  generator.output_above_capacity:
    level: warning
    when: any(any(fixed_output_mw > installed_mw over day_hour) over month)
    message:
      ru: Средняя фиксированная нагрузка больше установленной мощности.
      en: The mean fixed output is above the installed capacity.
  generator.unused_output:
    level: warning
    when: kind != "fixed" and (known(fixed_mw) or count(hourly_output) + count(monthly_output) > 0)
    column: kind
    message:
      ru: 'Данные о нагрузке не учтены: они нужны только станциям с фиксированной нагрузкой.'
      en: 'The output data are ignored: only fixed-load stations use them.'
  element.no_outage_rate:
    level: error
    when: not known(outage_rate)
    column: outage_rate
    message:
      ru: Нужен коэффициент простоя либо продолжительности work_hours и outage_hours (п. 7.14.9).
      en: Give the outage rate, or the times work_hours and outage_hours (clause 7.14.9).
  element.in_no_scheme:
    level: warning
    when: count(scheme_element) = 0
    message:
      ru: Элемент не входит ни в одну ремонтную схему, и его отключение ни на что не влияет.
      en: The element is in no repair scheme, so its outage changes nothing.
  scheme.changes_nothing:
    level: warning
    when: count(scheme_link) + count(scheme_group) + count(scheme_ptdf) = 0
    message:
      ru: Для ремонтной схемы не заданы ни пропускные способности, ни сетевые коэффициенты.
      en: The repair scheme has neither limits nor sensitivities.
  scheme_link.above_normal:
    level: warning
    when: forward_mw > link.forward_mw or backward_mw > link.backward_mw
    message:
      ru: Пропускная способность в ремонтной схеме больше нормальной; по формуле (15) действует меньшая.
      en: The limit in the repair scheme is above the normal one; by formula (15) the lesser holds.
  link_group.empty:
    level: error
    when: count(group_member) = 0
    message:
      ru: В совокупности нет ни одной связи.
      en: The group has no links.
  zone.incomplete_exchange:
    level: error
    when: count(exchange) > 0 and known(month_without_exchange)
    message:
      ru: График сальдо экспорта за месяц {month_without_exchange} задан не для всех 24 часов (п. 7.16.1).
      en: The export profile of month {month_without_exchange} lacks some of the 24 hours (clause 7.16.1).
  zone.foreign_with_own_balance:
    level: warning
    when: foreign and count(generator) + count(load) + count(share) > 0
    column: foreign
    message:
      ru: Зарубежная зона задаётся только сальдо перетоков (п. 7.15), а здесь у неё есть потребление или генерация. Они учтены, и её дефицит входит в показатели энергосистемы.
      en: A foreign zone is given by its net exchange alone (clause 7.15), but this one has load or generation. They are used, and its deficits count in the system's indices.
  system.inaccurate:
    level: warning
    when: deficit_states > 0 and not accuracy_reached
    message:
      ru: 'Требуемая точность (п. 8.8.4) не достигнута; смоделировано состояний: {sampled_states}. Увеличьте параметр states.'
      en: The required accuracy (clause 8.8.4) was not reached in {sampled_states} states. Raise the parameter states.
  system.hours_left_out:
    level: warning
    when: sampled_states < count(over hour)
    message:
      ru: 'Состояний меньше, чем часов в периоде: часть часов не смоделирована (п. 7.2).'
      en: There are fewer states than hours in the period, so some hours were not sampled (clause 7.2).
  system.mixed_confidence:
    level: warning
    when: confidence != 0.9 and (quantile = 1.64 or width_factor = 3.29)
    message:
      ru: Доверительная вероятность {confidence} действует только для интервалов вероятностей. Интервалы объёма ограничения и точность расчёта останутся 90-процентными, пока не изменены quantile и width_factor.
      en: The confidence level {confidence} holds only for the intervals of probabilities. Those of the energy not served, and the accuracy, stay at 90% until quantile and width_factor are changed too.
  system.no_deficit_seen:
    level: warning
    when: deficit_states = 0
    message:
      ru: 'Дефицит не встретился ни разу (смоделировано состояний: {sampled_states}). Это не значит, что он невозможен: верхняя граница его вероятности — {probability_bound}.'
      en: 'No deficit was seen in {sampled_states} states. That does not make one impossible: the upper bound of its probability is {probability_bound}.'
  zone.no_deficit_seen:
    level: note
    when: deficit_states = 0 and system.deficit_states > 0 and not foreign
    message:
      ru: Дефицита в зоне не было; верхняя граница его вероятности — {probability_bound}.
      en: No deficit was seen in the zone; the upper bound of its probability is {probability_bound}.
  system.unusual_states:
    level: note
    when: states > states_most or states < (if compares then states_preliminary else states_least)
    message:
      ru: Наибольшее число состояний {states} вне рекомендуемого диапазона от {states_least} до {states_most} (п. 8.4, п. 8.5; границы восстановлены).
      en: The most states, {states}, is outside the recommended range from {states_least} to {states_most} (clauses 8.4 and 8.5; the bounds are restored).
  system.no_norm:
    level: note
    when: not known(norm)
    message:
      ru: 'Норматив не задан (п. 5.2), поэтому соответствие не оценивалось. Задайте его: --set norm=…'
      en: No norm is set (clause 5.2), so compliance is not judged. Set it with --set norm=…
  zone.near_the_norm:
    level: warning
    when: verdict in ["likely_meets", "likely_misses"]
    message:
      ru: 'Норматив лежит внутри доверительного интервала: при другом seed вывод может измениться. Уменьшите accuracy или увеличьте states.'
      en: The norm lies within the confidence interval, so another seed may change the verdict. Lower accuracy or raise states.
  variant.changes_nothing:
    level: warning
    when: count(variant_generator) + count(variant_link) + count(variant_group) + count(variant_ptdf) = 0
    message:
      ru: В варианте нет ни одного мероприятия.
      en: The variant changes nothing.
readings:
  covariance_divisor:
    clause:
      ru: п. 7.10.7, формула (7)
      en: cl. 7.10.7, formula (7)
    question:
      ru: На что делится сумма произведений отклонений?
      en: What is the sum of the products of deviations divided by?
    options:
      sample:
        ru: На число часов без единицы
        en: By the number of hours less one
      hours:
        ru: На число часов
        en: By the number of hours
    default: sample
    reason:
      ru: Знаменатель повреждён, но за суммой в скобках видны ещё два знака.
      en: The denominator is damaged, but two more signs follow the bracketed sum.
  forecast_level:
    clause:
      ru: п. 7.10.7, формула (8)
      en: cl. 7.10.7, formula (8)
    question:
      ru: К какому прогнозному уровню потребления приводятся отклонения?
      en: Which forecast level of load scales the deviations?
    options:
      hourly:
        ru: К ожидаемому потреблению в тот же час
        en: The expected load of the same hour
      mean:
        ru: К среднему за период
        en: The mean over the period
      peak:
        ru: К максимуму за период
        en: The peak of the period
    default: hourly
    reason:
      ru: В формуле (7) отклонения отнесены к потреблению своего часа.
      en: Formula (7) relates each deviation to the load of its own hour.
  nested_schemes:
    clause:
      ru: п. 7.14.7, формула (16)
      en: cl. 7.14.7, formula (16)
    question:
      ru: Складываются ли изменения коэффициентов для схемы с несколькими отключениями и для схем, которые в неё входят?
      en: Are the changes of factors added up for a scheme with several outages and for the schemes within it?
    options:
      all:
        ru: Да, по всем действующим схемам
        en: Yes, over all the schemes in force
      largest:
        ru: 'Нет: схема заменяет те, что в неё входят'
        en: 'No: a scheme stands in for those within it'
    default: all
    reason:
      ru: Так напечатано, хотя одно отключение при этом учитывается дважды.
      en: It is printed so, although one outage is then counted twice.
  accuracy_measure:
    clause:
      ru: п. 8.8.3, п. 8.8.4
      en: cl. 8.8.3, cl. 8.8.4
    question:
      ru: Точность — это половина ширины доверительного интервала или вся ширина?
      en: Is the accuracy half the width of the confidence interval, or all of it?
    options:
      half_width:
        ru: Половина
        en: Half of it
      width:
        ru: 'Вся ширина: нужно вчетверо больше состояний'
        en: All of it, which takes four times the states
    default: half_width
    reason:
      ru: В формулах (37), (39) и (40) ширина записана как удвоенная величина.
      en: Formulas (37), (39) and (40) write the width as twice a quantity.
  marginal_price:
    clause:
      ru: п. 8.6.5, формула (33)
      en: cl. 8.6.5, formula (33)
    question:
      ru: Зона дефицитна, когда мегаватт её нагрузки меняет суммарное ограничение не меньше чем на порог. Какой мегаватт брать, если в дефицитном состоянии зоне хватает мощности ровно?
      en: A zone is in deficit when a megawatt of its load changes the total shedding by at least the threshold. Which megawatt counts if, in a deficit state, the zone has exactly enough?
    options:
      last:
        ru: 'Последний: такая зона не дефицитна'
        en: 'The last one: such a zone is not in deficit'
      next:
        ru: 'Следующий: такая зона дефицитна'
        en: 'The next one: such a zone is in deficit'
    default: last
    reason:
      ru: Обозначения в пункте утрачены, а двойственная переменная в таком состоянии не единственна. Дефицит — это мощность строго меньше нагрузки.
      en: The clause has lost its symbols, and the dual is not unique in such a state. A deficit is capacity strictly below load.
methods:
  history:
    method: cross_products
    clause:
      ru: п. 7.10.7, формула (7)
      en: cl. 7.10.7, formula (7)
    for:
      series: territory
      point: past_hour
      pair: territory_pair
    with:
      series.name: territory_id
      series.value: relative_deviation
  simulation:
    method: adequacy
    clause:
      ru: п. 8.1.2
      en: cl. 8.1.2
    for:
      hour: hour
      zone: zone
      unit: generator
      step: outage_step
      source: territory
      share: share
      pair: territory_pair
      zone_pair: zone_covariance
      link: link
      factor: ptdf
      group: link_group
      member: group_member
      element: element
      scheme: scheme
      outage: scheme_element
      scheme_link: scheme_link
      scheme_group: scheme_group
      scheme_factor: scheme_ptdf
      variant: variant
      addition: variant_generator
      variant_link: variant_link
      variant_group: variant_group
      variant_factor: variant_ptdf
      level: outage_level
      bottleneck: bottleneck
      checkpoint: checkpoint
      variant_zone: variant_zone
    with:
      zone.name: zone_id
      zone.load: expected_mw
      source.name: territory_id
      source.scale: level_mw
      share.zone: zone
      share.source: territory
      share.factor: factor
      pair.source: territory
      pair.other: other_id
      pair.covariance: relative_covariance
      zone_pair.zone: zone
      zone_pair.other: other_id
      zone_pair.covariance: covariance_mw2
      zone.capacity: capacity_mw
      zone.firm: fixed_mw
      unit.zone: zone
      unit.count: count
      unit.size: capacity_mw
      unit.rate: if kind = "dispatchable" then outage_rate else 0
      step.unit: generator
      step.size: reduction_mw
      step.rate: if generator.kind = "dispatchable" then probability else 0
      table_step: table_step_mw
      zone.export: net_export_mw
      link.name: link_id
      link.start: start
      link.end: end
      link.forward: forward_mw
      link.backward: backward_mw
      factor.link: link
      factor.zone: zone
      factor.value: factor
      group.name: group_id
      group.forward: forward_mw
      group.backward: backward_mw
      member.group: link_group
      member.link: link
      member.sign: if reversed then -1 else 1
      element.rate: outage_rate
      scheme.name: scheme_id
      outage.scheme: scheme
      outage.element: element
      scheme_link.scheme: scheme
      scheme_link.link: link
      scheme_link.forward: forward_mw
      scheme_link.backward: backward_mw
      scheme_group.scheme: scheme
      scheme_group.group: link_group
      scheme_group.forward: forward_mw
      scheme_group.backward: backward_mw
      scheme_factor.scheme: scheme
      scheme_factor.link: link
      scheme_factor.zone: zone
      scheme_factor.value: factor
      nested_schemes: nested_schemes
      zone_threshold: zone_threshold
      limit_threshold: link_threshold
      price: marginal_price
      solver: solver
      states: states
      seed: seed
      confidence: confidence
      error_factor: system.error_factor
      relative_error: accuracy
      absolute_error: system.required_absolute_error
      variant.name: variant_id
      addition.variant: variant
      addition.zone: zone
      addition.count: count
      addition.size: capacity_mw
      addition.rate: outage_rate
      variant_link.variant: variant
      variant_link.link: link
      variant_link.forward: forward_mw
      variant_link.backward: backward_mw
      variant_group.variant: variant
      variant_group.group: link_group
      variant_group.forward: forward_mw
      variant_group.backward: backward_mw
      variant_factor.variant: variant
      variant_factor.link: link
      variant_factor.zone: zone
      variant_factor.value: factor
      zone.judged: not foreign
      target: if find_capacity then system.allowed_probability else none
      search_step: capacity_step_mw
enums:
  generator_kind:
    dispatchable:
      ru: Регулируемая
      en: Dispatchable
      aliases:
      - ТЭС
      - ГЭС
      - АЭС
      - ГАЭС
      - thermal
      - hydro
      - nuclear
    fixed:
      ru: С фиксированной нагрузкой
      en: Fixed load
    wind:
      ru: ВЭС
      en: Wind
    solar:
      ru: СЭС
      en: Solar
  solver_kind:
    batched:
      ru: Пакетами с проверкой оптимальности
      en: In batches with a proof of optimality
    highs:
      ru: Каждое состояние в HiGHS
      en: Every state by HiGHS
  verdict:
    meets:
      ru: Соответствует
      en: Meets
    likely_meets:
      ru: Вероятно, соответствует
      en: Probably meets
    likely_misses:
      ru: Вероятно, не соответствует
      en: Probably misses
    misses:
      ru: Не соответствует
      en: Misses
  cause:
    generation:
      ru: Общий недостаток генерации
      en: Overall lack of generation
    links:
      ru: Местный недостаток генерации и ограничения сети
      en: Local lack behind exhausted links
    both:
      ru: Генерация и связи вместе
      en: Both generation and links
  direction:
    forward:
      ru: Прямое
      en: Forward
    backward:
      ru: Обратное
      en: Backward
report:
  introduction:
    title:
      ru: Введение
      en: Introduction
    clause:
      ru: п. 10.2
      en: cl. 10.2
    blocks:
    - text:
        ru: Цель расчёта — оценить, с какой вероятностью генерация и сеть покрывают потребление в каждой зоне надёжности, и найти узкие места энергосистемы. Расчётный период — {system.period_hours}.
        en: The calculation estimates how likely generation and the network are to cover the load of each reliability zone, and finds the system's weak spots. The period is {system.period_hours}.
    - text:
        ru: Расчётный год — {calc_year}.
        en: The year is {calc_year}.
      when: known(calc_year)
    - text:
        ru: 'Норматив: вероятность бездефицитной работы каждой зоны не ниже {norm}.'
        en: 'The norm: each zone''s probability of no deficit is at least {norm}.'
      when: known(norm)
    - figures:
      - system.deficit_probability
      - system.deficit_probability_high
      - system.eens_mwh
      terminal: true
    - figures:
      - system.meets_norm
      - system.failing_zones
      - system.added_mw
      when: known(system.added_mw)
      terminal: true
    - figures:
      - system.meets_norm
      - system.failing_zones
      when: known(norm) and not known(system.added_mw)
      terminal: true
  data:
    title:
      ru: Исходные данные и программные средства
      en: Input data and software
    clause:
      ru: п. 10.2
      en: cl. 10.2
    blocks:
    - text:
        ru: 'Зон надёжности в модели: {system.zones}, межзонных связей: {system.links}. Установленная мощность — {system.installed_mw}, совмещённый максимум ожидаемого потребления — {system.peak_mw}. Мощность ВЭС и СЭС в балансе не учитывается.


          Расчёт выполнен программой Reglament нехронологическим методом Монте-Карло, с начальным значением генератора {seed}. Наименьшее ограничение в состоянии даёт задача линейного программирования; решение либо проверено по двойственной задаче, либо получено решателем HiGHS. Версия Reglament указана в конце записки.'
        en: 'Reliability zones in the model: {system.zones}; links between them: {system.links}. The installed capacity is {system.installed_mw}, and the coincident peak of the expected load is {system.peak_mw}. Wind and solar count as zero.


          Reglament ran a non-chronological Monte Carlo simulation with the seed {seed}. A linear programme gives each state''s least shedding; its solution is either proved by its dual or found by the HiGHS solver. Reglament''s version is at the end of this note.'
    - table: zone
      title:
        ru: Зоны надёжности
        en: Reliability zones
      columns:
      - installed_mw
      - peak_mw
      - sigma_mw
      - least_reserve_mw
      top: 200
    - table: link
      title:
        ru: Межзонные связи
        en: Links between zones
      columns:
      - from_zone
      - to_zone
      - forward_mw
      - backward_mw
      top: 300
    - table: link_group
      title:
        ru: Совокупности связей
        en: Groups of links
      columns:
      - forward_mw
      - backward_mw
      top: 300
    - table: scheme
      title:
        ru: Ремонтные схемы
        en: Repair schemes
      columns:
      - elements
      - probability
      sort: -probability
  results:
    title:
      ru: Показатели балансовой надёжности и их анализ
      en: The indices and their analysis
    clause:
      ru: п. 10.2
      en: cl. 10.2
    blocks:
    - text:
        ru: Показатели — статистические оценки. Их границы даны с доверительной вероятностью {confidence}.
        en: The indices are statistical estimates. Their bounds are at the confidence level {confidence}.
    - network: zone
      title:
        ru: Схема зон надёжности
        en: The zones and their links
      note:
        ru: Выделены зоны, не отвечающие нормативу, и связи, у которых вероятность исчерпания выше допустимой вероятности дефицита.
        en: Marked are the zones that miss the norm, and the links exhausted more often than a deficit is allowed.
      values:
      - deficit_probability
      highlight: not meets_norm
      arrows: true
      edges:
        of: link
        from: from_zone
        to: to_zone
        values:
        - forward_mw
        - backward_mw
        highlight: forward_probability + backward_probability > system.allowed_probability
    - table: zone
      where: not foreign
      columns:
      - deficit_probability
      - deficit_probability_high
      - eens_mwh
      - verdict
      sort: -deficit_probability
      terminal: only
    - table: zone
      title:
        ru: Вероятность бездефицитной работы зон
        en: The zones' probability of no deficit
      where: not foreign
      columns:
      - value: no_deficit_probability
        digits: 6
      - value: no_deficit_probability_low
        digits: 6
        label:
          ru: Нижняя граница
          en: Lower bound
      - value: no_deficit_probability_high
        digits: 6
        label:
          ru: Верхняя граница
          en: Upper bound
      - deficit_hours
      - verdict
      sort: -deficit_probability
      highlight: not meets_norm
      top: 200
    - bars: zone
      title:
        ru: Вероятность дефицита с доверительным интервалом
        en: Probability of a deficit with its interval
      where: not foreign
      y:
        value: deficit_probability
        low: deficit_probability_low
        high: deficit_probability_high
      levels:
      - system.allowed_probability
      sort: -deficit_probability
    - table: zone
      title:
        ru: Ожидаемый объём ограничения
        en: Expected energy not served
      note:
        ru: Интервал не оценивается, если дефицитных состояний слишком мало (формула 38).
        en: There is no interval where too few deficit states were seen (formula 38).
      where: not foreign
      columns:
      - eens_mwh
      - value: eens_mwh_low
        label:
          ru: Нижняя граница
          en: Lower bound
      - value: eens_mwh_high
        label:
          ru: Верхняя граница
          en: Upper bound
      - eens_billion_kwh
      sort: -eens_mwh
      top: 200
    - table: link
      title:
        ru: Исчерпание пропускной способности связей
        en: Exhaustion of links
      columns:
      - forward_probability
      - value: forward_probability_low
        label:
          ru: 'Прямое: нижняя граница'
          en: 'Forward: lower bound'
      - value: forward_probability_high
        label:
          ru: 'Прямое: верхняя граница'
          en: 'Forward: upper bound'
      - backward_probability
      - value: backward_probability_low
        label:
          ru: 'Обратное: нижняя граница'
          en: 'Backward: lower bound'
      - value: backward_probability_high
        label:
          ru: 'Обратное: верхняя граница'
          en: 'Backward: upper bound'
      sort:
      - -forward_probability
      - -backward_probability
      top: 300
    - table: link_group
      title:
        ru: Исчерпание пропускной способности совокупностей связей
        en: Exhaustion of groups of links
      columns:
      - forward_probability
      - value: forward_probability_low
        label:
          ru: 'Прямое: нижняя граница'
          en: 'Forward: lower bound'
      - value: forward_probability_high
        label:
          ru: 'Прямое: верхняя граница'
          en: 'Forward: upper bound'
      - backward_probability
      - value: backward_probability_low
        label:
          ru: 'Обратное: нижняя граница'
          en: 'Backward: lower bound'
      - value: backward_probability_high
        label:
          ru: 'Обратное: верхняя граница'
          en: 'Backward: upper bound'
      sort:
      - -forward_probability
      - -backward_probability
      top: 300
    - table: zone
      title:
        ru: Почему зоны не отвечают нормативу
        en: Why zones miss the norm
      where: not meets_norm
      columns:
      - cause
      - deficit_probability
      - shortage_probability
      - congestion_probability
      sort: -deficit_probability
      top: 200
    - table: bottleneck
      title:
        ru: Связи, ограничивающие помощь дефицитным зонам
        en: The links behind which the deficits arise
      where: coalesce(not zone.meets_norm, not zone.foreign) and number <= 3
      name: zone_id
      columns:
      - limit_id
      - direction
      - value: deficit_share
        percent: true
        digits: 1
      top: 60
    - lines: checkpoint
      title:
        ru: Сходимость расчёта
        en: Convergence
      note:
        ru: Полоса — доверительный интервал.
        en: The band is the confidence interval.
      where: states_so_far * 300 >= system.sampled_states
      x: states_so_far
      y:
        value: deficit_probability
        low: deficit_probability_low
        high: deficit_probability_high
      log:
      - x
    - figures:
      - system.sampled_states
      - value: system.relative_error
        percent: true
        digits: 1
      - system.accuracy_reached
      terminal: true
  solutions:
    title:
      ru: Технические решения
      en: Technical solutions
    clause:
      ru: п. 10.2
      en: cl. 10.2
    when: count(variant) > 0 or system.added_mw > 0
    blocks:
    - text:
        ru: Для выполнения норматива достаточно ввести {system.added_mw} всегда доступной мощности. Объём ограничения снижается при этом с {system.eens_mwh} до {system.eens_after_mwh}. Мощность подобрана так, что норматив выполняется без запаса; реальные блоки с их аварийностью проверяйте как варианты.
        en: Adding {system.added_mw} of capacity that is always available meets the norm, and lowers the energy not served from {system.eens_mwh} to {system.eens_after_mwh}. It leaves no margin; try real units, with their outages, as variants.
      when: system.added_mw > 0
    - table: zone
      title:
        ru: Размещение дополнительной мощности
        en: Where to add capacity
      where: added_mw > 0 or needed_alone_mw > 0
      columns:
      - added_mw
      - needed_alone_mw
      - deficit_probability
      - probability_after
      - eens_after_mwh
      sort: -added_mw
      top: 200
    - table: link
      title:
        ru: Связи, усиления одной из которых достаточно
        en: Links any one of which would do if reinforced
      where: known(needed_mw)
      columns:
      - needed_mw
    - table: link_group
      title:
        ru: Совокупности, усиления одной из которых достаточно
        en: Groups any one of which would do if reinforced
      where: known(needed_mw)
      columns:
      - needed_mw
    - table: variant
      title:
        ru: Варианты на одних и тех же случайных состояниях
        en: Variants on the same random states
      columns:
      - added_mw
      - worst_probability
      - eens_mwh
      - saved_mwh
      - saved_error_mwh
      - meets_norm
      sort: worst_probability
      top: 100
    - bars: variant
      title:
        ru: Наибольшая вероятность дефицита по вариантам
        en: The highest probability of a deficit by variant
      y: worst_probability
      levels:
      - system.allowed_probability
      sort: worst_probability
  conclusion:
    title:
      ru: Заключение
      en: Conclusion
    clause:
      ru: п. 10.2
      en: cl. 10.2
    blocks:
    - text:
        ru: Вероятность дефицитности состояния — {system.deficit_probability}, доверительный интервал — от {system.deficit_probability_low} до {system.deficit_probability_high}. Ожидаемый объём ограничения — {system.eens_mwh}.
        en: The probability of a deficit state is {system.deficit_probability}, with a confidence interval from {system.deficit_probability_low} to {system.deficit_probability_high}. The expected energy not served is {system.eens_mwh}.
      when: system.deficit_states > 0
    - text:
        ru: Доверительный интервал объёма ограничения — от {system.eens_mwh_low} до {system.eens_mwh_high}.
        en: The confidence interval of the energy not served is from {system.eens_mwh_low} to {system.eens_mwh_high}.
      when: known(system.eens_mwh_low)
    - text:
        ru: Дефицитных состояний не встретилось. Верхняя граница их вероятности — {system.deficit_probability_high}.
        en: No deficit state was seen. The upper bound of its probability is {system.deficit_probability_high}.
      when: system.deficit_states = 0
    - text:
        ru: Балансовая надёжность соответствует нормативу во всех зонах (п. 9.2).
        en: Adequacy meets the norm in every zone (clause 9.2).
      when: system.meets_norm
    - text:
        ru: 'Балансовая надёжность не соответствует нормативу (п. 9.2). Норматив не выполнен в зонах: {system.failing_list}.'
        en: 'Adequacy does not meet the norm (clause 9.2). These zones miss it: {system.failing_list}.'
      when: not system.meets_norm
    - text:
        ru: Для части зон норматив лежит внутри доверительного интервала, и вывод по ним требует более точного расчёта.
        en: For some zones the norm lies within the confidence interval, so their verdict needs a more accurate run.
      when: any(zone.verdict in ["likely_meets", "likely_misses"] where not zone.foreign)
    - text:
        ru: Норматив достигается вводом {system.added_mw} всегда доступной мощности.
        en: Adding {system.added_mw} of capacity that is always available meets the norm.
      when: system.added_mw > 0
    - text:
        ru: Норматив выполняется в варианте «{variant_id}».
        en: The variant “{variant_id}” meets the norm.
      of: variant
      where: meets_norm
    - text:
        ru: Норматив не задан, поэтому соответствие ему не оценивалось.
        en: No norm is set, so compliance is not judged.
      when: not known(norm)
  appendix:
    title:
      ru: Приложение. Показатели зон в вариантах
      en: Appendix. The zones in each variant
    clause:
      ru: п. 10.1
      en: cl. 10.1
    blocks:
    - table: variant_zone
      title:
        ru: Результаты повторного расчёта
        en: Results of the repeated calculation
      where: not foreign
      name:
      - variant_id
      - zone_id
      columns:
      - deficit_probability
      - value: deficit_probability_low
        label:
          ru: Нижняя граница
          en: Lower bound
      - value: deficit_probability_high
        label:
          ru: Верхняя граница
          en: Upper bound
      - eens_mwh
      - meets_norm
      highlight: not meets_norm
      top: 300
