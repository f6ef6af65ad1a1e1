format: 1
id: thermal-availability
edition: 2020
title:
  ru: Надёжность и готовность оборудования ТЭС
  en: Reliability and availability of thermal plants
source:
  document:
    ru: Буров А. Л. Надежность оборудования ТЭС. Электронный учебно-методический комплекс. Минск, БНТУ, 2020
    en: A. L. Burov, Reliability of Thermal Power Plant Equipment. Course book. Minsk, BNTU, 2020
  status: reference
parameters:
  hours_per_year:
    value: 8760
    unit: h/year
    clause:
      ru: п. 15.2
      en: cl. 15.2
    label:
      ru: Часов в году
      en: Hours in a year
  hours_per_day:
    value: 24
    unit: h/day
    label:
      ru: Часов в сутках
      en: Hours in a day
  curve_steps:
    type: integer
    value: 50
    min: 1
    max: 10000
    label:
      ru: Число шагов на кривых
      en: Steps of a curve
  curve_step_hours:
    type: number
    value: 10
    above: 0
    unit: h
    label:
      ru: Шаг кривых готовности
      en: Step of the availability curves
  largest_number:
    type: integer
    value: 10
    min: 0
    max: 10000
    label:
      ru: Наибольшее число отказов в распределениях
      en: Largest number of failures in the distributions
  days_per_year:
    value: 365
    unit: day/year
    clause:
      ru: шаг 9
      en: step 9
    label:
      ru: Суток в году
      en: Days in a year
  usual_planned_days:
    type: number
    value: 30
    min: 0
    max: 365
    unit: day/year
    clause:
      ru: шаг 9
      en: step 9
    label:
      ru: Плановый простой, если он не задан
      en: Planned outage where none is given
  capacity_level_limit:
    type: integer
    value: 100000
    min: 2
    label:
      ru: Наибольшее число уровней мощности
      en: Most levels of capacity
  markov_state_limit:
    type: integer
    value: 100000
    min: 1
    max: 5000000
    label:
      ru: Наибольшее число состояний марковской модели
      en: Most states of a Markov model to solve
  vibration_rise_limit:
    value: 2
    unit: mm/s
    clause:
      ru: п. 17.5
      en: cl. 17.5
    label:
      ru: Рост вибрации за 1–3 суток, требующий останова
      en: Rise in 1–3 days that calls for a stop
  low_frequency_limit:
    value: 1
    unit: mm/s
    clause:
      ru: п. 17.5
      en: cl. 17.5
    label:
      ru: Низкочастотная вибрация, требующая устранения
      en: Low-frequency vibration that must be removed
  standard_annual_hours:
    value: 6800
    unit: h/year
    clause:
      ru: п. 17.10
      en: cl. 17.10
    label:
      ru: Годовая наработка, принятая в нормативах
      en: Running time a year that the norms assume
  extension_years:
    value: 0.5
    unit: year
    clause:
      ru: п. 17.10
      en: cl. 17.10
    label:
      ru: Допустимое продление ресурса в годах средней наработки
      en: Extension allowed, in years of mean running
  history_years:
    value: 5
    unit: year
    clause:
      ru: п. 17.10
      en: cl. 17.10
    label:
      ru: Период для средней годовой наработки
      en: Years over which past running is averaged
  mission_hours:
    type: number
    value: 720
    min: 0
    unit: h
    label:
      ru: Заданное время безотказной работы
      en: Time to run without a failure
  power_damage:
    type: number
    optional: true
    min: 0
    unit: RUB/MW
    label:
      ru: Удельный ущерб от потери мощности
      en: Damage for each megawatt lost
  energy_damage:
    type: number
    optional: true
    min: 0
    unit: RUB/MWh
    label:
      ru: Удельный ущерб от недоотпуска энергии
      en: Damage for each megawatt-hour undelivered
  gamma_percent:
    type: number
    value: 90
    above: 0
    below: 100
    unit: '%'
    label:
      ru: Вероятность γ для гамма-процентных показателей
      en: Probability γ of the gamma-percent lives
axes:
  step:
    from: 0
    to: curve_steps
    label:
      ru: Точка кривой
      en: Point of the curve
  number:
    from: 0
    to: largest_number
    label:
      ru: Число m
      en: Number m
  cycle_year:
    from: 1
    to: 15
    label:
      ru: Год цикла
      en: Year of the cycle
entities:
  fleet:
    key:
    - fleet_id
    aliases:
    - Парки
    label:
      ru: Парк объектов
      en: Fleet
  system:
    key:
    - system_id
    aliases:
    - Схемы
    label:
      ru: Схема
      en: Scheme
    note:
      ru: Энергоблок или неблочная часть станции — цепочка последовательно соединённых групп.
      en: A power unit, or the common-header part of a plant, as a chain of groups in series.
  element:
    key:
    - system_id
    - element_id
    links:
      system:
      - system_id
      unit:
        to: unit
        by:
        - unit_id
        optional: true
    aliases:
    - Элементы
    label:
      ru: Элемент схемы
      en: Element
    note:
      ru: Одна или несколько одинаковых единиц оборудования. Элементы одной группы работают параллельно.
      en: One or more like items. The elements of a group work in parallel.
  group:
    from: capacity
    key:
    - system_id
    - group_number
    links:
      system:
      - system_id
    label:
      ru: Группа
      en: Group
  group_state:
    from: capacity
    key:
    - system_id
    - group_number
    - state_number
    links:
      group:
      - system_id
      - group_number
    label:
      ru: Состояние группы
      en: State of a group
  state:
    from: capacity
    key:
    - system_id
    - state_number
    links:
      system:
      - system_id
    label:
      ru: Состояние схемы
      en: State of a scheme
  event:
    key:
    - event_id
    aliases:
    - Нарушения
    label:
      ru: Технологическое нарушение
      en: Disturbance
    note:
      ru: Заполняются только столбцы, нужные для данного вида. Пока от пустой ячейки зависит ответ, его нет.
      en: Fill in only the columns that the kind needs. While the answer hangs on an empty cell, there is none.
  bearing:
    key:
    - turbine_id
    - bearing_id
    aliases:
    - Вибрация
    label:
      ru: Опора турбоагрегата
      en: Bearing of a turbine set
  block:
    key:
    - block_id
    aliases:
    - Блоки
    label:
      ru: Энергоблок
      en: Power unit
  unit:
    key:
    - unit_id
    links:
      fleet:
        to: fleet
        by:
        - fleet_id
        optional: true
    aliases:
    - Объекты
    label:
      ru: Объект
      en: Unit
  log:
    key:
    - unit_id
    - entry_id
    links:
      unit:
      - unit_id
    aliases:
    - Журнал
    label:
      ru: Запись журнала эксплуатации
      en: Entry of the operating log
    note:
      ru: Промежуток времени, проведённый объектом в одном состоянии. Порядок записей не важен.
      en: A spell that a unit spent in one state. The order of entries does not matter.
  sample:
    key:
    - sample_id
    aliases:
    - Выборки
    label:
      ru: Выборка
      en: Sample
  lifetime:
    key:
    - sample_id
    - item_id
    links:
      sample:
      - sample_id
    aliases:
    - Наработки
    label:
      ru: Наработка изделия
      en: Lifetime of an item
inputs:
  fleet.fleet_id:
    type: text
    label:
      ru: Парк
      en: Fleet
  system.system_id:
    type: text
    label:
      ru: Схема
      en: Scheme
  system.minimum_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    default: 0
    label:
      ru: Технический минимум мощности
      en: Least capacity at which it can run
    note:
      ru: При меньшей располагаемой мощности схема считается остановленной.
      en: With less capacity than this the scheme counts as stopped.
  element.element_id:
    type: text
    label:
      ru: Элемент
      en: Element
  element.unit_id:
    type: text
    optional: true
    label:
      ru: Объект в журнале эксплуатации
      en: Unit in the operating log
  element.group_id:
    type: text
    clause:
      ru: шаг 4
      en: step 4
    label:
      ru: Группа
      en: Group
  element.count:
    type: integer
    symbol: Z
    unit: 1
    min: 1
    max: 10000
    default: 1
    clause:
      ru: п. 15.1
      en: cl. 15.1
    label:
      ru: Число единиц
      en: Number of items
  element.capacity_percent:
    type: number
    unit: '%'
    above: 0
    default: 100
    clause:
      ru: шаг 1
      en: step 1
    label:
      ru: Мощность одной единицы
      en: Capacity of one item
  element.capacity_down_percent:
    type: number
    unit: '%'
    min: 0
    default: 0
    clause:
      ru: шаг 3
      en: step 3
    label:
      ru: Мощность отказавшей единицы
      en: Capacity of a failed item
    note:
      ru: Больше нуля для оборудования с обводом, например 85 для группы ПВД.
      en: Above zero for equipment with a bypass, such as 85 for high-pressure heaters.
  element.mtbf_hours:
    type: number
    symbol: T0
    unit: h
    above: 0
    optional: true
    clause:
      ru: шаг 2
      en: step 2
    label:
      ru: Наработка на отказ
      en: Mean time between failures
  element.failures_per_year:
    type: number
    symbol: ω
    unit: 1/year
    min: 0
    optional: true
    clause:
      ru: табл. 15.1
      en: table 15.1
    label:
      ru: Частота отказов
      en: Failures a year
  element.repair_hours:
    type: number
    symbol: Tв
    unit: h
    min: 0
    default: unit.mean_repair_hours
    clause:
      ru: шаг 2
      en: step 2
    label:
      ru: Время восстановления
      en: Mean time to repair
  system.repair_cycle:
    type: repair_cycle
    optional: true
    clause:
      ru: табл. 17.1
      en: table 17.1
    label:
      ru: Ремонтный цикл
      en: Repair cycle
  system.planned_outage_days:
    type: number
    symbol: Tп
    unit: day/year
    min: 0
    max: 365
    default: if known(repair_cycle) then mean_repair_days(repair_cycle) else usual_planned_days
    clause:
      ru: шаг 9
      en: step 9
    label:
      ru: Простой в плановых ремонтах
      en: Planned outage
  system.capacity_mw:
    type: number
    unit: MW
    above: 0
    optional: true
    label:
      ru: Установленная мощность
      en: Rated capacity
  system.load_percent:
    type: number
    symbol: N1
    unit: '%'
    above: 0
    max: 100
    default: 100
    clause:
      ru: тема 13, формула 42
      en: topic 13, formula 42
    label:
      ru: Требуемая нагрузка
      en: Load required
  event.event_id:
    type: text
    label:
      ru: Нарушение
      en: Disturbance
  event.kind:
    type: event_kind
    label:
      ru: Вид нарушения
      en: Kind
  event.severe_damage:
    type: boolean
    optional: true
    label:
      ru: Тяжёлое повреждение
      en: Severe damage
    note:
      ru: Взрыв или пожар — обрушены несущие конструкции. Котёл — разрушены, деформированы или смещены каркас, барабан, главные паропроводы или питательные трубопроводы. Турбина — повреждено здание. Генератор — нужна полная перемотка статора. Гидросооружение — эксплуатация небезопасна, а уровень воды вышел за допустимый.
      en: 'Explosion or fire: load-bearing structures fell. Boiler: the frame, drum, or main steam or feed pipes are broken, bent or shifted. Turbine: the building is damaged. Generator: the stator needs a full rewind. Hydraulic structure: it is unsafe to run, and the water level is beyond its limits.'
  event.injury:
    type: injury
    optional: true
    label:
      ru: Несчастный случай
      en: Casualties
  event.outage_days:
    type: number
    unit: day
    min: 0
    optional: true
    label:
      ru: Вынужденный простой или ограничение
      en: Forced outage or restriction
    note:
      ru: Для трансформатора — останов генерации или ограничение потребителей; для трубопровода — ограничение мощности.
      en: For a transformer, the stop of generation or the restriction of consumers; for a pipe, the limit on output.
  event.duration_hours:
    type: number
    unit: h
    min: 0
    optional: true
    label:
      ru: Непрерывная длительность
      en: Unbroken duration
  event.daily_hours:
    type: number
    unit: h
    min: 0
    max: 24
    optional: true
    label:
      ru: Суммарная длительность за сутки
      en: Total within a day
  event.boiler_output:
    type: number
    unit: Gcal/h
    above: 0
    optional: true
    label:
      ru: Производительность котла
      en: Boiler output
  event.frequency_hz:
    type: number
    unit: Hz
    above: 0
    max: 60
    optional: true
    label:
      ru: Частота
      en: Frequency
  event.disconnected_mw:
    type: number
    unit: MW
    min: 0
    optional: true
    label:
      ru: Отключённая мощность
      en: Load disconnected
  event.disconnected_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Доля потребления энергосистемы
      en: Share of the system's demand
  event.heating_season:
    type: boolean
    optional: true
    label:
      ru: Отопительный сезон
      en: Heating season
  event.excess:
    type: number
    unit: 1
    min: 0
    optional: true
    label:
      ru: Кратность ПДВ
      en: Multiple of the permitted level
    note:
      ru: Весь выброс или сброс, делённый на предельно допустимый.
      en: The whole emission or discharge over the permitted one.
  event.voltage_kv:
    type: number
    unit: kV
    above: 0
    optional: true
    label:
      ru: Напряжение
      en: Voltage
  bearing.turbine_id:
    type: text
    label:
      ru: Турбоагрегат
      en: Turbine set
  bearing.bearing_id:
    type: text
    label:
      ru: Опора
      en: Bearing
  bearing.velocity:
    type: number
    unit: mm/s
    min: 0
    clause:
      ru: п. 17.5
      en: cl. 17.5
    label:
      ru: Среднеквадратичная виброскорость
      en: RMS vibration velocity
  bearing.rise:
    type: number
    unit: mm/s
    optional: true
    clause:
      ru: п. 17.5
      en: cl. 17.5
    label:
      ru: Наибольший рост вибрации за 1–3 суток
      en: Largest rise in 1–3 days
  bearing.low_frequency:
    type: number
    unit: mm/s
    min: 0
    optional: true
    clause:
      ru: п. 17.5
      en: cl. 17.5
    label:
      ru: Низкочастотная вибрация
      en: Low-frequency vibration
  block.block_id:
    type: text
    label:
      ru: Энергоблок
      en: Power unit
  block.repair_cycle:
    type: repair_cycle
    optional: true
    clause:
      ru: табл. 17.1
      en: table 17.1
    label:
      ru: Ремонтный цикл
      en: Repair cycle
  block.resource_hours:
    type: number
    unit: h
    above: 0
    default: cycle[repair_cycle].overhaul_years * standard_annual_hours
    clause:
      ru: п. 17.10
      en: cl. 17.10
    label:
      ru: Нормативный межремонтный ресурс
      en: Standard resource between overhauls
  block.hours_since_overhaul:
    type: number
    unit: h
    min: 0
    clause:
      ru: п. 17.10
      en: cl. 17.10
    label:
      ru: Наработка после капитального ремонта
      en: Running time since the last overhaul
  block.annual_hours:
    type: number
    unit: h/year
    above: 0
    max: 8784
    default: hours_5y / history_years
    clause:
      ru: п. 17.10
      en: cl. 17.10
    label:
      ru: Прогнозируемая средняя наработка за год
      en: Running time expected in a year
  block.hours_5y:
    type: number
    unit: h
    above: 0
    max: 43848
    optional: true
    clause:
      ru: п. 17.10
      en: cl. 17.10
    label:
      ru: Наработка за прошедшие пять лет
      en: Running time in the past five years
  block.satisfactory:
    type: boolean
    optional: true
    clause:
      ru: п. 17.10
      en: cl. 17.10
    label:
      ru: Техническое состояние удовлетворительное
      en: Condition is satisfactory
  unit.unit_id:
    type: text
    label:
      ru: Объект
      en: Unit
  unit.fleet_id:
    type: text
    optional: true
    label:
      ru: Парк однотипных объектов
      en: Fleet of like units
  unit.load_mw:
    type: number
    symbol: N1
    unit: MW
    min: 0
    optional: true
    clause:
      ru: тема 13, формула 41
      en: topic 13, formula 41
    label:
      ru: Обычная нагрузка
      en: Usual load
  unit.damage_per_mw:
    type: number
    symbol: yор
    unit: RUB/MW
    min: 0
    default: power_damage
    output: false
    clause:
      ru: тема 13, формула 43
      en: topic 13, formula 43
    label:
      ru: Удельный ущерб от потери мощности
      en: Damage for each megawatt lost
  unit.damage_per_mwh:
    type: number
    symbol: yоа
    unit: RUB/MWh
    min: 0
    default: energy_damage
    output: false
    clause:
      ru: тема 13, формула 43
      en: topic 13, formula 43
    label:
      ru: Удельный ущерб от недоотпуска энергии
      en: Damage for each megawatt-hour undelivered
  log.entry_id:
    type: text
    label:
      ru: Номер записи
      en: Entry
  log.state:
    type: log_state
    label:
      ru: Состояние
      en: State
  log.hours:
    type: number
    unit: h
    above: 0
    label:
      ru: Длительность
      en: Duration
  log.continued:
    type: boolean
    default: false
    label:
      ru: Продолжение прежнего отказа
      en: Continues an earlier failure
    note:
      ru: Отмечает вторую и следующие записи одного отказа, если он разбит по месяцам или ступеням нагрузки. Если частичный отказ перешёл в останов, без отметки оставьте останов, иначе отказ не будет засчитан.
      en: Marks the second and later entries of one failure that is split by month or by step of load. Where a partial failure ends in a stop, leave the stop as the unmarked entry, or no failure is counted.
  log.load_mw:
    type: number
    symbol: N1
    unit: MW
    min: 0
    default: unit.load_mw
    output: false
    clause:
      ru: тема 13, формула 41
      en: topic 13, formula 41
    label:
      ru: Требуемая нагрузка
      en: Load required
  log.available_mw:
    type: number
    symbol: N0
    unit: MW
    min: 0
    optional: true
    clause:
      ru: тема 13, формула 41
      en: topic 13, formula 41
    label:
      ru: Мощность при частичном отказе
      en: Capacity during a partial failure
  sample.sample_id:
    type: text
    label:
      ru: Выборка
      en: Sample
  sample.law:
    type: law
    default: best_law
    clause:
      ru: тема 14
      en: topic 14
    label:
      ru: Принятый закон
      en: Law adopted
  lifetime.item_id:
    type: text
    label:
      ru: Изделие
      en: Item
  lifetime.hours:
    type: number
    unit: h
    above: 0
    label:
      ru: Наработка
      en: Running time
  lifetime.failed:
    type: boolean
    label:
      ru: Отказало
      en: Failed
    note:
      ru: «Нет» — изделие ещё работает или снято исправным.
      en: False for an item that is still running, or was withdrawn sound.
rules:
  fleet.units:
    clause:
      ru: тема 9, формула 16
      en: topic 9, formula 16
    symbol: N
    unit: 1
    label:
      ru: Число объектов
      en: Units
    formula: count(unit)
  fleet.failure_rate:
    clause:
      ru: тема 9, формулы 16, 20
      en: topic 9, formulas 16, 20
    symbol: λ
    unit: 1/h
    label:
      ru: Интенсивность отказов
      en: Failure rate
    formula: ratio(sum(unit.failures), sum(unit.running_hours))
  fleet.failure_flow:
    clause:
      ru: тема 9, формула 16
      en: topic 9, formula 16
    symbol: W
    unit: 1/year
    label:
      ru: Параметр потока отказов на год наработки
      en: Failures in a year of running
    formula: λ * hours_per_year
  fleet.mtbf_hours:
    clause:
      ru: тема 8, формулы 11–12
      en: topic 8, formulas 11–12
    symbol: T0
    unit: h
    label:
      ru: Средняя наработка на отказ
      en: Mean time between failures
    formula: ratio(sum(unit.running_hours), sum(unit.failures))
  fleet.mean_repair_hours:
    clause:
      ru: тема 12, формула 25
      en: topic 12, formula 25
    symbol: Tв
    unit: h
    label:
      ru: Среднее время восстановления
      en: Mean time to repair
    formula: ratio(sum(unit.forced_hours), sum(unit.failures))
  fleet.availability:
    clause:
      ru: тема 13, формула 33
      en: topic 13, formula 33
    symbol: Kг
    unit: 1
    label:
      ru: Коэффициент готовности
      en: Availability
    formula: ratio(sum(unit.up_hours), sum(unit.up_hours + unit.forced_hours))
  fleet.technical_use:
    clause:
      ru: тема 13, формула 37
      en: topic 13, formula 37
    symbol: Kти
    unit: 1
    label:
      ru: Коэффициент технического использования
      en: Technical use
    formula: ratio(sum(unit.up_hours), sum(unit.up_hours + unit.forced_hours + unit.planned_hours))
  fleet.expected_failures:
    clause:
      ru: тема 9, формула 20
      en: topic 9, formula 20
    symbol: a
    unit: 1
    label:
      ru: Ожидаемое число отказов парка за заданное время
      en: Failures expected of the fleet in the set time
    formula: N * λ * mission_hours
  fleet.failures_probability:
    clause:
      ru: тема 14, распределение Пуассона
      en: topic 14, Poisson law
    unit: 1
    label:
      ru: Вероятность ровно m отказов за заданное время
      en: Probability of exactly m failures in the set time
    note:
      ru: В печатной формуле вместо m! стоит x!.
      en: The printed formula has x! for m!.
    formula: poisson_pmf(number, a)
  fleet.failures_at_most:
    clause:
      ru: тема 14, распределение Пуассона
      en: topic 14, Poisson law
    unit: 1
    label:
      ru: Вероятность не более m отказов за заданное время
      en: Probability of at most m failures in the set time
    formula: poisson_cdf(number, a)
  fleet.down_probability:
    clause:
      ru: тема 14, биномиальное распределение
      en: topic 14, binomial law
    unit: 1
    label:
      ru: Вероятность того, что в аварийном ремонте ровно m объектов
      en: Probability of exactly m units in forced outage
    formula: binomial_pmf(number, N, 1 - Kг)
  fleet.down_at_most:
    clause:
      ru: тема 14, биномиальное распределение
      en: topic 14, binomial law
    unit: 1
    label:
      ru: Вероятность того, что в аварийном ремонте не более m объектов
      en: Probability of at most m units in forced outage
    formula: binomial_cdf(number, N, 1 - Kг)
  element.failure_rate:
    clause:
      ru: шаг 2
      en: step 2
    symbol: λ
    unit: 1/h
    label:
      ru: Интенсивность отказов
      en: Failure rate
    cases:
    - when: known(ω) and not known(T0)
      then: ω / hours_per_year
      clause:
        ru: п. 15.2
        en: cl. 15.2
    - when: known(unit.failure_rate) and not known(T0)
      then: unit.failure_rate
    - else: 1 / T0
  element.repair_rate:
    clause:
      ru: тема 12, формула 27
      en: topic 12, formula 27
    symbol: μ
    unit: 1/h
    label:
      ru: Интенсивность восстановления
      en: Repair rate
    formula: ratio(1, Tв)
  element.downtime_ratio:
    clause:
      ru: п. 15.2
      en: cl. 15.2
    symbol: P
    unit: 1
    label:
      ru: Вероятность состояния отказа единицы
      en: Downtime ratio of one item
    formula: if λ = 0 then 0 else λ * Tв
  element.unavailability:
    clause:
      ru: тема 13, формула 35
      en: topic 13, formula 35
    symbol: q
    unit: 1
    label:
      ru: Коэффициент неготовности единицы
      en: Unavailability of one item
    formula: P / (1 + P)
  group.group_id:
    clause:
      ru: шаг 4
      en: step 4
    label:
      ru: Группа
      en: Group
    formula: capacity.name
  group.items:
    clause:
      ru: шаг 4
      en: step 4
    unit: 1
    label:
      ru: Число единиц
      en: Number of items
    formula: sum(system.element.count where system.element.group_id = group_id)
  group.installed_percent:
    clause:
      ru: шаг 7
      en: step 7
    unit: '%'
    label:
      ru: Суммарная мощность исправных единиц
      en: Total capacity with every item sound
    formula: sum(system.element.count * system.element.capacity_percent where system.element.group_id = group_id)
  group.never_fails:
    clause:
      ru: шаг 6
      en: step 6
    output: false
    label:
      ru: В группе есть безотказный элемент
      en: Has an element that never fails
    formula: any(system.element.failure_rate = 0 where system.element.group_id = group_id)
  group.repair_hours:
    clause:
      ru: шаг 6
      en: step 6
    symbol: Tв
    unit: h
    label:
      ru: Эквивалентное время восстановления
      en: Equivalent time to repair
    note:
      ru: Печатная формула для двух параллельных элементов, применённая повторно к любому их числу.
      en: The printed formula for two elements in parallel, applied in turn to any number of them.
    formula: if never_fails then none else 1 / sum(system.element.count / system.element.repair_hours where system.element.group_id = group_id)
  group.failure_rate:
    clause:
      ru: шаг 6
      en: step 6
    symbol: λ
    unit: 1/h
    label:
      ru: Эквивалентная интенсивность отказов
      en: Equivalent failure rate
    formula: if never_fails then 0 else P / Tв
  group.mtbf_hours:
    clause:
      ru: шаг 6
      en: step 6
    symbol: T0
    unit: h
    label:
      ru: Эквивалентная наработка на отказ
      en: Equivalent time between failures
    formula: mean_time(λ)
  group.availability:
    clause:
      ru: шаг 6
      en: step 6
    symbol: Kгот
    unit: 1
    label:
      ru: Коэффициент готовности группы
      en: Availability of the group
    note:
      ru: То же, что T0 / (T0 + Tв), но определено и для безотказной группы.
      en: The same as T0 / (T0 + Tв), but defined for a group that never fails too.
    formula: 1 / (1 + P)
  system.mtbf_hours:
    clause:
      ru: шаг 6
      en: step 6
    symbol: T0
    unit: h
    label:
      ru: Эквивалентная наработка на отказ
      en: Equivalent time between failures
    formula: mean_time(sum(group.failure_rate))
  system.repair_hours:
    clause:
      ru: шаг 6
      en: step 6
    symbol: Tв
    unit: h
    label:
      ru: Эквивалентное время восстановления
      en: Equivalent time to repair
    formula: P * T0
  group_state.group_id:
    clause:
      ru: шаг 7
      en: step 7
    label:
      ru: Группа
      en: Group
    formula: group.group_id
  group_state.capacity_percent:
    clause:
      ru: шаг 7
      en: step 7
    unit: '%'
    label:
      ru: Мощность состояния
      en: Capacity
    formula: capacity.capacity
  group_state.probability:
    clause:
      ru: шаг 8
      en: step 8
    unit: 1
    label:
      ru: Вероятность состояния
      en: Probability
    formula: capacity.probability
  state.capacity_percent:
    clause:
      ru: шаг 8
      en: step 8
    symbol: N
    unit: '%'
    label:
      ru: Мощность состояния
      en: Capacity
    formula: capacity.capacity
  state.probability:
    clause:
      ru: шаг 8
      en: step 8
    unit: 1
    main: true
    label:
      ru: Вероятность состояния
      en: Probability
    formula: capacity.probability
  system.period_hours:
    clause:
      ru: шаг 9
      en: step 9
    symbol: Tэ
    unit: h/year
    label:
      ru: Время вне плановых ремонтов
      en: Time outside planned outages
    formula: (days_per_year - Tп) * hours_per_day
  state.hours:
    clause:
      ru: шаг 9
      en: step 9
    unit: h/year
    label:
      ru: Продолжительность состояния
      en: Hours a year
    formula: probability * system.period_hours
  system.availability_states:
    clause:
      ru: шаг 9
      en: step 9
    symbol: Kгот
    unit: 1
    main: true
    label:
      ru: Коэффициент готовности по состояниям
      en: Availability by capacity states
    note:
      ru: Вероятность ненулевой мощности при независимых отказах, без учёта плановых ремонтов.
      en: The probability of any capacity, with items independent, before planned outages.
    formula: capacity.availability
  system.equivalent_availability:
    clause:
      ru: шаг 9
      en: step 9
    symbol: Kэкв
    unit: 1
    main: true
    label:
      ru: Эквивалентный коэффициент готовности
      en: Equivalent availability
    note:
      ru: Ожидаемая доля номинальной мощности, без учёта плановых ремонтов.
      en: The expected share of rated capacity, before planned outages.
    formula: capacity.expected_capacity / 100
  system.equivalent_forced_outage:
    clause:
      ru: шаг 9
      en: step 9
    unit: 1
    label:
      ru: Эквивалентный коэффициент вынужденных отказов
      en: Equivalent forced outage rate
    formula: 1 - Kэкв
  system.full_outage_hours:
    clause:
      ru: шаг 9
      en: step 9
    unit: h/year
    label:
      ru: Время полных вынужденных отказов
      en: Full forced outage
    formula: if count(state) > 0 then sum(state.hours where state.capacity_percent = 0) else none
  system.partial_outage_hours:
    clause:
      ru: шаг 9
      en: step 9
    unit: h/year
    label:
      ru: Время частичных вынужденных отказов
      en: Partial forced outage
    note:
      ru: Время, когда мощность есть, но она ниже мощности исправной схемы.
      en: The time with some capacity, but less than that of the sound scheme.
    formula: if count(state) > 0 then sum(state.hours where 0 < state.capacity_percent < sound_percent) else none
  system.sound_percent:
    clause:
      ru: шаг 7
      en: step 7
    unit: '%'
    label:
      ru: Мощность исправной схемы
      en: Capacity with every item sound
    formula: max(state.capacity_percent)
  system.planned_outage_factor:
    clause:
      ru: шаг 9
      en: step 9
    unit: 1
    label:
      ru: Доля плановых простоев
      en: Planned outage factor
    formula: Tп / days_per_year
  system.availability_with_planned:
    clause:
      ru: шаг 9; тема 13, формула 38
      en: step 9; topic 13, formula 38
    symbol: Kти
    unit: 1
    label:
      ru: Готовность с учётом плановых ремонтов
      en: Availability after planned outages
    formula: Kгот * (1 - planned_outage_factor)
  system.equivalent_with_planned:
    clause:
      ru: шаг 9; тема 13, формула 38
      en: step 9; topic 13, formula 38
    unit: 1
    label:
      ru: Эквивалентная готовность с учётом плановых ремонтов
      en: Equivalent availability after planned outages
    formula: Kэкв * (1 - planned_outage_factor)
  state.undelivered_mwh:
    clause:
      ru: тема 13, формула 42
      en: topic 13, formula 42
    symbol: ΔA
    unit: MWh/year
    label:
      ru: Ожидаемый недоотпуск
      en: Expected undelivered energy
    formula: hours * system.capacity_mw * max(system.load_percent - N, 0) / 100
  system.undelivered_mwh:
    clause:
      ru: тема 13, формула 42
      en: topic 13, formula 42
    symbol: ΔA
    unit: MWh/year
    label:
      ru: Ожидаемый недоотпуск
      en: Expected undelivered energy
    formula: if count(state) > 0 then sum(state.undelivered_mwh) else none
  element.gain_if_perfect:
    clause:
      ru: шаг 10
      en: step 10
    unit: 1
    label:
      ru: Прирост Kэкв при безотказном элементе
      en: Gain in equivalent availability if it never failed
    formula: capacity.gain_if_perfect / 100
  element.gain_with_spare:
    clause:
      ru: шаг 10
      en: step 10
    unit: 1
    label:
      ru: Прирост Kэкв от ещё одной единицы
      en: Gain in equivalent availability from one more item
    formula: capacity.gain_with_spare / 100
  element.influence:
    clause:
      ru: шаг 10
      en: step 10
    unit: 1
    output: false
    label:
      ru: Мера влияния элемента
      en: Measure of the element's influence
    cases:
    - when: weight_measure = "gain"
      then: gain_if_perfect
    - else: count * q
  system.influence:
    clause:
      ru: шаг 10
      en: step 10
    unit: 1
    output: false
    label:
      ru: Сумма мер влияния элементов
      en: Total influence of the elements
    formula: sum(element.influence)
  element.weight:
    clause:
      ru: шаг 10
      en: step 10
    unit: 1
    main: true
    label:
      ru: Весомость элемента
      en: Weight of the element
    formula: if system.influence > 0 then influence / system.influence else none
  event.accident:
    clause:
      ru: тема 6, перечень аварий
      en: topic 6, list of accidents
    label:
      ru: Есть признак аварии
      en: Meets a test of an accident
    cases:
    - when: kind = "explosion_or_fire" and explosion_casualties = "both"
      then: severe_damage and injury = "several_fatal"
    - when: kind = "explosion_or_fire"
      then: severe_damage and injury in ["several", "fatal", "several_fatal"]
    - when: kind = "boiler"
      then: boiler_output > limits[kind].heat and severe_damage and outage_days > limits[kind].days
    - when: kind in ["turbine", "generator"]
      then: severe_damage and outage_days > limits[kind].days
    - when: kind = "transformer"
      then: outage_days > limits[kind].days
    - when: kind = "main_pipeline"
      then: injury != "nobody" or outage_days >= limits[kind].days
    - when: kind in ["low_frequency", "interchange"]
      then: frequency_hz <= limits["low_frequency"].frequency and (duration_hours >= limits["low_frequency"].hours or daily_hours > limits["low_frequency"].daily_hours)
    - when: kind = "disconnection"
      then: disconnected_mw > limits[kind].power or disconnected_percent > limits[kind].share
    - when: kind = "heat_main"
      then: heating_season and duration_hours >= limits[kind].hours
    - when: kind = "hydraulic_structure"
      then: severe_damage
    - when: kind in ["air_emission", "water_discharge"] and emission_measure = "rise"
      then: excess - 1 >= limits[kind].excess and duration_hours > limits[kind].hours
    - when: kind in ["air_emission", "water_discharge"]
      then: excess >= limits[kind].excess and duration_hours > limits[kind].hours
    - when: kind = "city_supply"
      then: duration_hours >= limits[kind].hours
    - else: false
  event.incident:
    clause:
      ru: тема 6, перечень инцидентов
      en: topic 6, list of incidents
    output: false
    label:
      ru: Есть признак инцидента
      en: Meets a test of an incident
    note:
      ru: Отключение потребителей и перерыв электроснабжения города, не достигшие порога аварии, отнесены к инцидентам как нарушение договора энергоснабжения.
      en: A disconnection or a city's blackout below the threshold of an accident is taken as an incident, being a breach of the supply contract.
    cases:
    - when: kind in ["air_emission", "water_discharge"]
      then: excess > 1
    - when: kind = "grid_equipment"
      then: voltage_kv >= limits[kind].voltage
    - when: kind = "interchange"
      then: frequency_hz <= limits[kind].frequency and duration_hours >= limits[kind].hours
    - when: kind = "dispatch_link"
      then: duration_hours > limits[kind].hours
    - else: kind != "low_frequency"
  event.category:
    clause:
      ru: тема 6
      en: topic 6
    type: event_class
    main: true
    label:
      ru: Категория нарушения
      en: Category
    cases:
    - when: accident
      then: '"accident"'
    - when: incident
      then: '"incident"'
    - else: '"unlisted"'
  system.states_possible:
    clause:
      ru: п. 15.1
      en: cl. 15.1
    symbol: Sm
    unit: 1
    label:
      ru: Число возможных состояний
      en: Possible states
    note:
      ru: Не выводится, если больше 10³⁰⁰.
      en: Left empty above 10³⁰⁰.
    formula: if 0 < sum(lg(element.count + 1)) <= 300 then product(element.count + 1) else none
  system.states_reachable:
    clause:
      ru: п. 15.1
      en: cl. 15.1
    symbol: S
    unit: 1
    label:
      ru: Число достижимых состояний
      en: Reachable states
    note:
      ru: Состояния подсчитаны по графу. Печатная формула для S верна для примера 15.1, но уже для трёх последовательных элементов даёт 7 состояний вместо 4.
      en: The states are counted on the graph. The printed formula for S holds for example 15.1, but for three elements in series it already gives 7 states where there are 4.
    formula: markov.states
  system.availability_markov:
    clause:
      ru: п. 15.1
      en: cl. 15.1
    symbol: Kг
    unit: 1
    main: true
    label:
      ru: Коэффициент готовности по марковской модели
      en: Availability by the Markov model
    note:
      ru: Отказ схемы — отсутствие мощности. Во время останова отказов нет; каждую единицу ремонтирует своя бригада.
      en: Down means no capacity. Nothing fails during a stop, and each item has its own repair crew.
    formula: markov.availability
  system.stops_per_year:
    clause:
      ru: п. 15.1
      en: cl. 15.1
    unit: 1/year
    label:
      ru: Частота полных остановов
      en: Full stops a year
    note:
      ru: На год без плановых ремонтов.
      en: For a year without planned outages.
    formula: markov.failure_frequency * hours_per_year
  system.mean_stop_hours:
    clause:
      ru: п. 15.1
      en: cl. 15.1
    unit: h
    label:
      ru: Средняя длительность полного останова
      en: Mean length of a full stop
    formula: if markov.failure_frequency > 0 then markov.unavailability / markov.failure_frequency else none
  element.group_stop_probability:
    clause:
      ru: п. 15.1
      en: cl. 15.1
    unit: 1
    label:
      ru: Вероятность останова из-за группы элемента
      en: Probability of a stop due to the element's group
    formula: markov.group_unavailability
  system.time_hours:
    clause:
      ru: п. 15.1
      en: cl. 15.1
    symbol: τ
    unit: h
    label:
      ru: Время от пуска исправной схемы
      en: Time since a start with every item sound
    formula: step * curve_step_hours
  system.availability_at_time:
    clause:
      ru: п. 15.1, рис. 15.4
      en: cl. 15.1, fig. 15.4
    symbol: Kг(τ)
    unit: 1
    label:
      ru: Нестационарный коэффициент готовности
      en: Availability over time
    note:
      ru: Решение самих уравнений. В печатной формуле P0(τ) второе слагаемое надо делить на a1 − a2, а не на a1 + a2.
      en: The solution of the equations themselves. In the printed P0(τ) the second term must be divided by a1 − a2, not by a1 + a2.
    formula: markov.availability_at
  group.downtime_probability:
    clause:
      ru: п. 15.2
      en: cl. 15.2
    symbol: P
    unit: 1
    label:
      ru: Вероятность состояния отказа группы
      en: Downtime ratio of the group
    formula: product(system.element.downtime_ratio ^ system.element.count where system.element.group_id = group_id)
  system.downtime_probability:
    clause:
      ru: п. 15.2
      en: cl. 15.2
    symbol: P
    unit: 1
    label:
      ru: Вероятность состояния отказа
      en: Downtime ratio
    note:
      ru: Группа отказывает, когда отказали все её единицы; мощности не учитываются.
      en: A group fails when all its items have failed; capacities are ignored.
    formula: if count(element) > 0 then sum(group.downtime_probability) else none
  system.downtime_hours:
    clause:
      ru: п. 15.2
      en: cl. 15.2
    symbol: ωT
    unit: h/year
    label:
      ru: Длительность состояния отказа
      en: Downtime a year
    formula: P * hours_per_year
  system.unavailability_tree:
    clause:
      ru: п. 15.2
      en: cl. 15.2
    symbol: q
    unit: 1
    label:
      ru: Коэффициент простоя по дереву событий
      en: Unavailability by the event tree
    formula: P / (1 + P)
  system.availability_tree:
    clause:
      ru: п. 15.2
      en: cl. 15.2
    unit: 1
    main: true
    label:
      ru: Коэффициент готовности по дереву событий
      en: Availability by the event tree
    formula: 1 / (1 + P)
  bearing.zone:
    clause:
      ru: п. 17.5
      en: cl. 17.5
    label:
      ru: Оценка виброскорости
      en: Grade of vibration
    formula: zone_of_vibration(velocity)
  bearing.action:
    clause:
      ru: п. 17.5
      en: cl. 17.5
    type: vibration_action
    main: true
    label:
      ru: Требуемое действие
      en: Action required
    note:
      ru: Самое строгое из требований. Рост вибрации и низкочастотная вибрация учитываются, если они указаны.
      en: The strictest of the requirements. A rise and low-frequency vibration count where they are given.
    cases:
    - when: zone = "trip"
      then: '"trip"'
    - when: known(rise) and rise >= vibration_rise_limit
      then: '"unload_and_stop"'
    - when: zone = "high"
      then: '"stop_within_week"'
    - when: known(low_frequency) and low_frequency >= low_frequency_limit
      then: '"remove_low_frequency"'
    - when: zone = "raised"
      then: '"reduce"'
    - else: '"run"'
  bearing.days_allowed:
    clause:
      ru: п. 17.5
      en: cl. 17.5
    unit: day
    label:
      ru: Срок снижения вибрации или останова
      en: Time to reduce the vibration or to stop
    cases:
    - when: action = "unload_and_stop"
      then: 0
    - when: zone = "normal"
      then: none
    - else: vibration_days[zone]
  block.repair:
    clause:
      ru: табл. 17.1
      en: table 17.1
    label:
      ru: Основной ремонт года
      en: The year's main repair
    formula: if cycle_year <= cycle[repair_cycle].years then main_repair[repair_cycle, cycle_year] else none
  block.planned_days:
    clause:
      ru: табл. 17.1
      en: table 17.1
    unit: day
    label:
      ru: Плановые ремонты за год
      en: Planned repairs in the year
    formula: if cycle_year <= cycle[repair_cycle].years then year_repair_days(repair_cycle, cycle_year) else none
  block.mean_planned_days:
    clause:
      ru: табл. 17.1
      en: table 17.1
    unit: day/year
    label:
      ru: Среднегодовая продолжительность плановых ремонтов
      en: Mean planned repairs a year
    formula: mean_repair_days(repair_cycle)
  block.overhaul_period_years:
    clause:
      ru: п. 17.10
      en: cl. 17.10
    unit: year
    label:
      ru: Календарный межремонтный период
      en: Calendar time between overhauls
    formula: resource_hours / annual_hours
  block.resource_left_hours:
    clause:
      ru: п. 17.10
      en: cl. 17.10
    unit: h
    label:
      ru: Остаток межремонтного ресурса
      en: Resource left
    note:
      ru: Отрицателен при перепробеге.
      en: Negative once the resource is overrun.
    formula: resource_hours - hours_since_overhaul
  block.years_to_overhaul:
    clause:
      ru: п. 17.10
      en: cl. 17.10
    unit: year
    label:
      ru: Время до капитального ремонта
      en: Time to the next overhaul
    formula: max(resource_left_hours, 0) / annual_hours
  block.extended_resource_hours:
    clause:
      ru: п. 17.10
      en: cl. 17.10
    unit: h
    label:
      ru: Ресурс с наибольшим продлением
      en: Resource with the longest extension
    formula: resource_hours + extension_years * annual_hours
  block.status:
    clause:
      ru: п. 17.10
      en: cl. 17.10
    type: resource_status
    main: true
    label:
      ru: Состояние ресурса
      en: State of the resource
    cases:
    - when: hours_since_overhaul < resource_hours
      then: '"within"'
    - when: satisfactory and hours_since_overhaul <= extended_resource_hours
      then: '"extended"'
    - else: '"due"'
  log.down:
    clause:
      ru: раздел IV
      en: section IV
    output: false
    label:
      ru: Время восстановления после отказа
      en: Counts as a repair after a failure
    formula: state = "forced" or (state = "derated" and partial_failures = "failure")
  unit.calendar_hours:
    clause:
      ru: тема 13, формула 36
      en: topic 13, formula 36
    symbol: Tэкс
    unit: h
    label:
      ru: Календарное время эксплуатации
      en: Calendar time in service
    formula: sum(log.hours)
  unit.running_hours:
    clause:
      ru: тема 13, формула 33
      en: topic 13, formula 33
    symbol: tн
    unit: h
    label:
      ru: Наработка
      en: Running time
    formula: sum(log.hours where log.state in ["running", "derated"] and not log.down)
  unit.forced_hours:
    clause:
      ru: тема 13, формула 33
      en: topic 13, formula 33
    symbol: tв
    unit: h
    label:
      ru: Время восстановлений
      en: Time in forced repair
    formula: sum(log.hours where log.down)
  unit.planned_hours:
    clause:
      ru: тема 13, формула 37
      en: topic 13, formula 37
    symbol: tп
    unit: h
    label:
      ru: Время плановых ремонтов
      en: Time in planned outage
    formula: sum(log.hours where log.state = "planned")
  unit.up_hours:
    clause:
      ru: тема 13, формула 32
      en: topic 13, formula 32
    unit: h
    output: false
    label:
      ru: Время работоспособного состояния
      en: Time fit to run
    cases:
    - when: reserve_time = "available"
      then: tн + sum(log.hours where log.state = "reserve")
    - else: tн
  unit.failures:
    clause:
      ru: тема 9, формула 16
      en: topic 9, formula 16
    symbol: m
    unit: 1
    label:
      ru: Число отказов
      en: Failures
    formula: count(log where log.down and not log.continued)
  unit.failure_rate:
    clause:
      ru: тема 9, формулы 17, 20
      en: topic 9, formulas 17, 20
    symbol: λ
    unit: 1/h
    label:
      ru: Интенсивность отказов
      en: Failure rate
    formula: ratio(m, tн)
  unit.failure_flow:
    clause:
      ru: тема 9, формула 15
      en: topic 9, formula 15
    symbol: W
    unit: 1/year
    label:
      ru: Параметр потока отказов на год наработки
      en: Failures in a year of running
    formula: λ * hours_per_year
  unit.mtbf_hours:
    clause:
      ru: тема 8, формулы 11–12
      en: topic 8, formulas 11–12
    symbol: T0
    unit: h
    main: true
    label:
      ru: Средняя наработка на отказ
      en: Mean time between failures
    formula: ratio(tн, m)
  unit.mission_survival:
    clause:
      ru: тема 9, формула 18
      en: topic 9, formula 18
    symbol: P0
    unit: 1
    label:
      ru: Вероятность безотказной работы за заданное время
      en: Probability of running the set time
    formula: exponential_survival(mission_hours, λ)
  unit.gamma_hours:
    clause:
      ru: тема 8, формула 13
      en: topic 8, formula 13
    symbol: Tγ
    unit: h
    label:
      ru: Гамма-процентная наработка
      en: Gamma-percent time to failure
    formula: if λ > 0 then exponential_quantile(1 - gamma_percent / 100, λ) else none
  unit.mean_repair_hours:
    clause:
      ru: тема 12, формула 25
      en: topic 12, formula 25
    symbol: Tв
    unit: h
    label:
      ru: Среднее время восстановления
      en: Mean time to repair
    formula: ratio(tв, m)
  unit.repair_rate:
    clause:
      ru: тема 12, формула 27
      en: topic 12, formula 27
    symbol: μ
    unit: 1/h
    label:
      ru: Интенсивность восстановления
      en: Repair rate
    formula: 1 / Tв
  unit.planned_share:
    clause:
      ru: тема 11, формула 24
      en: topic 11, formula 24
    symbol: τ
    unit: 1
    label:
      ru: Относительная длительность плановых ремонтов
      en: Share of time in planned outage
    note:
      ru: С этой долей выполняется формула 38. Аварийные ремонты в неё не входят, вопреки пояснению к формуле.
      en: Formula 38 holds with this share. Forced repairs are not in it, despite that formula's legend.
    formula: ratio(tп, up_hours + tв + tп)
  unit.availability:
    clause:
      ru: тема 13, формулы 31, 33
      en: topic 13, formulas 31, 33
    symbol: Kг
    unit: 1
    main: true
    label:
      ru: Коэффициент готовности
      en: Availability
    formula: ratio(up_hours, up_hours + tв)
  unit.unavailability:
    clause:
      ru: тема 13, формулы 34–35
      en: topic 13, formulas 34–35
    symbol: q
    unit: 1
    label:
      ru: Коэффициент неготовности
      en: Unavailability
    formula: ratio(tв, up_hours + tв)
  unit.technical_use:
    clause:
      ru: тема 13, формула 37
      en: topic 13, formula 37
    symbol: Kти
    unit: 1
    main: true
    label:
      ru: Коэффициент технического использования
      en: Technical use
    formula: ratio(up_hours, up_hours + tв + tп)
  unit.annual_up_hours:
    clause:
      ru: тема 13, формула 39
      en: topic 13, formula 39
    symbol: Tн
    unit: h/year
    label:
      ru: Средняя наработка за год
      en: Mean running time a year
    formula: Kти * hours_per_year
  unit.operational_readiness:
    clause:
      ru: тема 13, формула 40
      en: topic 13, formula 40
    symbol: Kог
    unit: 1
    label:
      ru: Коэффициент оперативной готовности
      en: Operational readiness
    formula: Kг * P0
  unit.time_hours:
    clause:
      ru: тема 13, формула 29
      en: topic 13, formula 29
    symbol: t
    unit: h
    label:
      ru: Время
      en: Time
    formula: step * curve_step_hours
  unit.availability_at_time:
    clause:
      ru: тема 13, формула 29
      en: topic 13, formula 29
    symbol: Kг(t)
    unit: 1
    label:
      ru: Нестационарный коэффициент готовности
      en: Availability over time
    formula: if λ = 0 then 1 else μ / (μ + λ) + λ / (μ + λ) * exp(-(μ + λ) * t)
  unit.repaired_by_time:
    clause:
      ru: тема 12, формула 26
      en: topic 12, formula 26
    symbol: Gа(t)
    unit: 1
    label:
      ru: Вероятность восстановления за время t
      en: Probability of a repair within the time
    formula: exponential_cdf(t, μ)
  log.deficit_mw:
    clause:
      ru: тема 13, формула 41
      en: topic 13, formula 41
    symbol: D
    unit: MW
    label:
      ru: Дефицит мощности
      en: Deficit of capacity
    cases:
    - when: state = "forced"
      then: N1
    - when: state = "derated"
      then: max(N1 - N0, 0)
    - else: 0
  log.undelivered_mwh:
    clause:
      ru: тема 13, формула 41
      en: topic 13, formula 41
    symbol: ΔA
    unit: MWh
    label:
      ru: Недоотпуск энергии
      en: Undelivered energy
    formula: D * hours
  log.damage:
    clause:
      ru: тема 13, формула 43
      en: topic 13, formula 43
    symbol: Y
    unit: RUB
    label:
      ru: Ущерб
      en: Damage
    note:
      ru: Ущерб от потери мощности начисляется один раз, по записи без отметки о продолжении.
      en: The damage for lost capacity is charged once, on the entry not marked as a continuation.
    cases:
    - when: D = 0
      then: 0
    - when: continued
      then: unit.damage_per_mwh * ΔA
    - else: unit.damage_per_mw * D + unit.damage_per_mwh * ΔA
  unit.undelivered_mwh:
    clause:
      ru: тема 13, формула 41
      en: topic 13, formula 41
    symbol: ΔA
    unit: MWh
    label:
      ru: Недоотпуск энергии
      en: Undelivered energy
    formula: if count(log) > 0 then sum(log.undelivered_mwh) else none
  unit.damage:
    clause:
      ru: тема 13, формулы 44–45
      en: topic 13, formulas 44–45
    symbol: Y
    unit: RUB
    label:
      ru: Ущерб от отказов
      en: Damage from failures
    formula: if count(log) > 0 then sum(log.damage) else none
  unit.annual_damage:
    clause:
      ru: тема 13, формула 44
      en: topic 13, formula 44
    unit: RUB/year
    label:
      ru: Ущерб за календарный год
      en: Damage in a calendar year
    formula: ratio(Y, Tэкс) * hours_per_year
  sample.items:
    clause:
      ru: тема 8, формула 2
      en: topic 8, formula 2
    symbol: N0
    unit: 1
    label:
      ru: Число изделий
      en: Items
    formula: count(lifetime)
  sample.failures:
    clause:
      ru: тема 8, формула 11
      en: topic 8, formula 11
    unit: 1
    label:
      ru: Число отказов
      en: Failures
    formula: count(lifetime where lifetime.failed)
  sample.mean_time_estimate:
    clause:
      ru: тема 8, формула 11
      en: topic 8, formula 11
    unit: h
    label:
      ru: Оценка средней наработки при постоянной интенсивности
      en: Mean time to failure at a constant rate
    note:
      ru: Наработка всех изделий, делённая на число отказов. В печатной формуле отказавшие и работающие переставлены.
      en: The running time of all items over the failures. The printed formula swaps the failed and the running.
    formula: ratio(sum(lifetime.hours), failures)
  lifetime.survival:
    clause:
      ru: тема 8, формула 2
      en: topic 8, formula 2
    unit: 1
    label:
      ru: Доля изделий, переживших эту наработку
      en: Share of items that outlive this time
    note:
      ru: Оценка Каплана — Мейера. Если ни одно изделие не выбыло исправным раньше, она равна N(t) / N0.
      en: The Kaplan–Meier estimate. It equals N(t) / N0 unless some item left the sample sound before then.
    formula: fit.survival
  sample.exponential_rate:
    clause:
      ru: тема 14, экспоненциальное распределение
      en: topic 14, exponential law
    symbol: λ
    unit: 1/h
    label:
      ru: 'Экспоненциальный закон: интенсивность'
      en: 'Exponential law: rate'
    formula: fit.exponential_rate
  sample.weibull_scale:
    clause:
      ru: тема 14, распределение Вейбулла
      en: topic 14, Weibull law
    symbol: a
    unit: h
    label:
      ru: 'Закон Вейбулла: масштаб'
      en: 'Weibull law: scale'
    formula: fit.weibull_scale
  sample.weibull_shape:
    clause:
      ru: тема 14, распределение Вейбулла; тема 16, рис. 16.4
      en: topic 14, Weibull law; topic 16, fig. 16.4
    symbol: b
    unit: 1
    label:
      ru: 'Закон Вейбулла: форма'
      en: 'Weibull law: shape'
    note:
      ru: Меньше 1 в период приработки, около 1 при нормальной эксплуатации, больше 1 при износе.
      en: Below 1 while running in, near 1 in normal service, above 1 while wearing out.
    formula: fit.weibull_shape
  sample.normal_mean:
    clause:
      ru: тема 14, нормальное распределение
      en: topic 14, normal law
    unit: h
    label:
      ru: 'Нормальный закон: среднее'
      en: 'Normal law: mean'
    formula: fit.normal_mean
  sample.normal_deviation:
    clause:
      ru: тема 14, нормальное распределение
      en: topic 14, normal law
    symbol: σ
    unit: h
    label:
      ru: 'Нормальный закон: стандартное отклонение'
      en: 'Normal law: deviation'
    formula: fit.normal_deviation
  sample.log_mean:
    clause:
      ru: тема 14, логарифмически нормальное распределение
      en: topic 14, lognormal law
    unit: 1
    label:
      ru: 'Логнормальный закон: среднее ln t'
      en: 'Lognormal law: mean of ln t'
    formula: fit.lognormal_mean
  sample.log_deviation:
    clause:
      ru: тема 14, логарифмически нормальное распределение
      en: topic 14, lognormal law
    unit: 1
    label:
      ru: 'Логнормальный закон: стандартное отклонение ln t'
      en: 'Lognormal law: deviation of ln t'
    formula: fit.lognormal_deviation
  sample.exponential_aic:
    clause:
      ru: тема 14
      en: topic 14
    unit: 1
    label:
      ru: 'Критерий Акаике: экспоненциальный закон'
      en: 'AIC: exponential law'
    formula: akaike(fit.exponential_log_likelihood, 1)
  sample.weibull_aic:
    clause:
      ru: тема 14
      en: topic 14
    unit: 1
    label:
      ru: 'Критерий Акаике: закон Вейбулла'
      en: 'AIC: Weibull law'
    formula: akaike(fit.weibull_log_likelihood, 2)
  sample.normal_aic:
    clause:
      ru: тема 14
      en: topic 14
    unit: 1
    label:
      ru: 'Критерий Акаике: нормальный закон'
      en: 'AIC: normal law'
    formula: akaike(fit.normal_log_likelihood, 2)
  sample.lognormal_aic:
    clause:
      ru: тема 14
      en: topic 14
    unit: 1
    label:
      ru: 'Критерий Акаике: логнормальный закон'
      en: 'AIC: lognormal law'
    formula: akaike(fit.lognormal_log_likelihood, 2)
  sample.best_law:
    clause:
      ru: тема 14
      en: topic 14
    type: law
    label:
      ru: Закон с наименьшим критерием Акаике
      en: Law of the least AIC
    cases:
    - when: failures = 0
      then: none
    - when: not known(weibull_aic + normal_aic + lognormal_aic)
      then: '"exponential"'
    - when: exponential_aic <= min(weibull_aic, normal_aic, lognormal_aic)
      then: '"exponential"'
    - when: weibull_aic <= min(normal_aic, lognormal_aic)
      then: '"weibull"'
    - when: lognormal_aic <= normal_aic
      then: '"lognormal"'
    - else: '"normal"'
  sample.mean_life_hours:
    clause:
      ru: тема 8, формула 10; тема 10
      en: topic 8, formula 10; topic 10
    symbol: Tр
    unit: h
    main: true
    label:
      ru: Средний ресурс
      en: Mean life
    cases:
    - when: law = "exponential"
      then: 1 / λ
      clause:
        ru: тема 8, формула 12
        en: topic 8, formula 12
    - when: law = "weibull"
      then: a * gamma_function(1 + 1 / b)
    - when: law = "normal"
      then: normal_mean
    - else: lognormal_quantile(0.5, log_mean, log_deviation) * exp(log_deviation ^ 2 / 2)
  sample.gamma_life_hours:
    clause:
      ru: тема 8, формула 13
      en: topic 8, formula 13
    symbol: Tрγ
    unit: h
    main: true
    label:
      ru: Гамма-процентный ресурс
      en: Gamma-percent life
    cases:
    - when: law = "exponential"
      then: exponential_quantile(1 - gamma_percent / 100, λ)
    - when: law = "weibull"
      then: weibull_quantile(1 - gamma_percent / 100, a, b)
    - when: law = "lognormal"
      then: lognormal_quantile(1 - gamma_percent / 100, log_mean, log_deviation)
    - when: normal_survival(0, normal_mean, σ) > gamma_percent / 100
      then: normal_quantile(1 - gamma_percent / 100, normal_mean, σ)
    - else: none
  lifetime.mission_survival:
    clause:
      ru: тема 8, формула 6
      en: topic 8, formula 6
    unit: 1
    label:
      ru: Вероятность проработать ещё заданное время
      en: Probability of running the set time more
    cases:
    - when: failed
      then: none
    - when: sample.law = "exponential"
      then: exponential_survival(mission_hours, sample.exponential_rate)
      clause:
        ru: тема 8, формула 9
        en: topic 8, formula 9
    - when: sample.law = "weibull"
      then: ratio(weibull_survival(hours + mission_hours, sample.weibull_scale, sample.weibull_shape), weibull_survival(hours, sample.weibull_scale, sample.weibull_shape))
    - when: sample.law = "normal"
      then: ratio(normal_survival(hours + mission_hours, sample.normal_mean, sample.normal_deviation), normal_survival(hours, sample.normal_mean, sample.normal_deviation))
    - else: ratio(lognormal_survival(hours + mission_hours, sample.log_mean, sample.log_deviation), lognormal_survival(hours, sample.log_mean, sample.log_deviation))
  sample.interval_hours:
    clause:
      ru: тема 8, формула 4
      en: topic 8, formula 4
    symbol: Δt
    unit: h
    output: false
    label:
      ru: Шаг кривых по наработке
      en: Step of the curves
    formula: max(lifetime.hours) / curve_steps
  sample.age_hours:
    clause:
      ru: тема 8, формула 1
      en: topic 8, formula 1
    symbol: t
    unit: h
    label:
      ru: Наработка
      en: Running time
    formula: step * Δt
  sample.survival_observed:
    clause:
      ru: тема 8, формула 2
      en: topic 8, formula 2
    unit: 1
    label:
      ru: Вероятность безотказной работы по выборке
      en: Survival observed
    formula: if N0 = 0 then none else if min(lifetime.hours) > t then 1 else min(lifetime.survival where lifetime.hours <= t)
  sample.hazard_observed:
    clause:
      ru: тема 8, формула 4
      en: topic 8, formula 4
    unit: 1/h
    label:
      ru: Интенсивность отказов по выборке
      en: Failure rate observed
    note:
      ru: Вместо N(t) взята доля работающих по формуле 2, чтобы снятые исправными не считались отказавшими.
      en: N(t) is replaced by the surviving share of formula 2, so that items withdrawn sound do not count as failed.
    formula: if step = curve_steps then none else ratio(survival_observed - at(survival_observed, step = step + 1), survival_observed * Δt)
  sample.survival:
    clause:
      ru: тема 8, формулы 1, 5
      en: topic 8, formulas 1, 5
    symbol: P0
    unit: 1
    label:
      ru: Вероятность безотказной работы по закону
      en: Survival by the law
    cases:
    - when: law = "exponential"
      then: exponential_survival(t, λ)
      clause:
        ru: тема 8, формула 7
        en: topic 8, formula 7
    - when: law = "weibull"
      then: weibull_survival(t, a, b)
    - when: law = "normal"
      then: normal_survival(t, normal_mean, σ)
    - else: lognormal_survival(t, log_mean, log_deviation)
  sample.density:
    clause:
      ru: тема 14
      en: topic 14
    symbol: f
    unit: 1/h
    label:
      ru: Плотность распределения наработки
      en: Density of lifetimes
    cases:
    - when: law = "exponential"
      then: exponential_pdf(t, λ)
      clause:
        ru: тема 8, формула 8
        en: topic 8, formula 8
    - when: law = "weibull"
      then: if t = 0 and b < 1 then none else weibull_pdf(t, a, b)
    - when: law = "normal"
      then: normal_pdf(t, normal_mean, σ)
    - else: lognormal_pdf(t, log_mean, log_deviation)
  sample.hazard:
    clause:
      ru: тема 8; тема 16, рис. 16.4
      en: topic 8; topic 16, fig. 16.4
    symbol: λ(t)
    unit: 1/h
    label:
      ru: Интенсивность отказов по закону
      en: Failure rate by the law
    formula: ratio(f, P0)
report:
  schemes:
    title:
      ru: Готовность схем
      en: Availability of the schemes
    clause:
      ru: тема 15; практический раздел
      en: topic 15; practical section
    blocks:
    - table: system
      columns:
      - value: availability_markov
        digits: 5
        label:
          ru: Марковская модель
          en: Markov model
      - value: availability_tree
        digits: 5
        label:
          ru: Дерево событий
          en: Event tree
      - value: availability_states
        digits: 5
        label:
          ru: По состояниям
          en: Capacity states
      - value: equivalent_availability
        digits: 5
        label:
          ru: Эквивалентная
          en: Equivalent
      sort: equivalent_availability
      terminal: true
      title:
        ru: Коэффициенты готовности без учёта плановых ремонтов
        en: Availability before planned outages
      note:
        ru: Эквивалентная готовность — ожидаемая доля мощности, остальные — вероятность ненулевой мощности. Дерево событий не учитывает обводы и технический минимум.
        en: The equivalent availability is the expected share of capacity; the others are the probability of any. The event tree ignores bypasses and the least capacity.
    - table: system
      title:
        ru: Простои и недоотпуск за год
        en: Outages and undelivered energy in a year
      columns:
      - value: full_outage_hours
        label:
          ru: Полные отказы
          en: Full outage
      - value: partial_outage_hours
        label:
          ru: Частичные отказы
          en: Partial outage
      - value: planned_outage_days
        label:
          ru: Плановый простой
          en: Planned outage
      - value: equivalent_with_planned
        digits: 5
        label:
          ru: Kэкв с учётом ремонтов
          en: Equivalent, after planned
      - value: undelivered_mwh
        label:
          ru: Недоотпуск
          en: Undelivered
      sort: equivalent_availability
    - bars: system
      when: count(system) > 1
      title:
        ru: Потери мощности из-за отказов
        en: Capacity lost to failures
      y:
        value: equivalent_forced_outage
        percent: true
      sort: -equivalent_forced_outage
    - lines: system
      title:
        ru: Готовность после пуска исправной схемы
        en: Availability after a start with every item sound
      along: step
      x: time_hours
      y: availability_at_time
      sort: availability_markov
  scheme:
    title:
      ru: Состояния и элементы схем
      en: States and elements of each scheme
    clause:
      ru: шаги 6–10
      en: steps 6–10
    each:
      of: system
      sort: equivalent_availability
      top: 5
    blocks:
    - figures:
      - value: equivalent_availability
        digits: 5
      - stops_per_year
      - mean_stop_hours
      - states_reachable
      of: system
    - table: state
      title:
        ru: Состояния по мощности
        en: Capacity states
      name: []
      columns:
      - capacity_percent
      - probability
      - hours
      - undelivered_mwh
      sort: -capacity_percent
    - bars: element
      title:
        ru: Весомость элементов
        en: Weights of the elements
      name: element_id
      y:
        value: weight
        percent: true
      sort: -weight
    - table: element
      title:
        ru: Элементы
        en: Elements
      name: element_id
      columns:
      - group_id
      - count
      - unavailability
      - value: weight
        percent: true
      - gain_if_perfect
      - gain_with_spare
      sort: -weight
    - table: group
      title:
        ru: Эквиваленты групп
        en: Equivalents of the groups
      name: group_id
      columns:
      - items
      - installed_percent
      - mtbf_hours
      - repair_hours
      - downtime_probability
      sort: -downtime_probability
      note:
        ru: Отказом группы здесь считается отказ всех её единиц.
        en: Here a group fails only when all its items have failed.
  operation:
    title:
      ru: Показатели по журналу эксплуатации
      en: Measures from the operating log
    clause:
      ru: темы 8–14
      en: topics 8–14
    blocks:
    - table: unit
      title:
        ru: Безотказность и готовность объектов
        en: Reliability and availability of the units
      columns:
      - failures
      - mtbf_hours
      - mean_repair_hours
      - availability
      - technical_use
      - operational_readiness
      sort: availability
    - text:
        ru: Оперативная готовность дана для {mission_hours} работы.
        en: Operational readiness is for a run of {mission_hours}.
    - table: unit
      when: count(system) = 0
      columns:
      - mtbf_hours
      - mean_repair_hours
      - availability
      - technical_use
      sort: availability
      terminal: only
    - table: unit
      title:
        ru: Недоотпуск и ущерб
        en: Undelivered energy and damage
      columns:
      - undelivered_mwh
      - damage
      - annual_damage
      sort:
      - -damage
      - -undelivered_mwh
    - table: fleet
      title:
        ru: Парки однотипных объектов
        en: Fleets of like units
      columns:
      - units
      - failure_flow
      - mtbf_hours
      - mean_repair_hours
      - availability
      - technical_use
    - bars: fleet
      title:
        ru: Число отказов парка за заданное время
        en: Failures of a fleet in the set time
      along: number
      y: failures_probability
  lifetimes:
    title:
      ru: Законы наработки и ресурс
      en: Laws of lifetime
    clause:
      ru: темы 8, 10, 14, 16
      en: topics 8, 10, 14, 16
    blocks:
    - table: sample
      title:
        ru: Принятые законы
        en: Laws adopted
      columns:
      - items
      - failures
      - law
      - mean_life_hours
      - gamma_life_hours
      - weibull_shape
    - text:
        ru: Гамма-процентный ресурс дан для γ = {gamma_percent}.
        en: The gamma-percent life is for γ = {gamma_percent}.
    - table: sample
      when: count(system) = 0
      columns:
      - law
      - mean_life_hours
      - gamma_life_hours
      terminal: only
    - lines: sample
      title:
        ru: Вероятность безотказной работы
        en: Survival
      along: step
      x: age_hours
      y:
      - survival
      - value: survival_observed
        style: steps
      y_label:
        ru: Вероятность
        en: Probability
      y_range:
      - 0
      - 1
    - lines: sample
      along: step
      x: age_hours
      y: hazard
  overhauls:
    title:
      ru: Межремонтный ресурс
      en: Resource between overhauls
    clause:
      ru: п. 17.10
      en: cl. 17.10
    blocks:
    - table: block
      title:
        ru: Блоки по остатку ресурса
        en: Units by resource left
      columns:
      - status
      - resource_hours
      - resource_left_hours
      - years_to_overhaul
      - mean_planned_days
      sort: resource_left_hours
      highlight: status = "due"
    - table: block
      when: count(system) = 0
      columns:
      - status
      - resource_left_hours
      sort: resource_left_hours
      terminal: only
    - bars: block
      title:
        ru: Плановые ремонты по годам цикла
        en: Planned repairs by year of the cycle
      along: cycle_year
      y: planned_days
      sort: resource_left_hours
      top: 3
  vibration:
    title:
      ru: Вибрация турбоагрегатов
      en: Vibration of turbine sets
    clause:
      ru: п. 17.5
      en: cl. 17.5
    blocks:
    - table: bearing
      title:
        ru: Опоры по срочности мер
        en: Bearings by urgency
      columns:
      - velocity
      - rise
      - low_frequency
      - action
      - days_allowed
      sort:
      - days_allowed
      - -velocity
      highlight: action in ["unload_and_stop", "trip"]
    - table: bearing
      when: count(system) = 0
      columns:
      - velocity
      - action
      sort:
      - days_allowed
      - -velocity
      terminal: only
  events:
    title:
      ru: Аварии и инциденты
      en: Accidents and incidents
    clause:
      ru: тема 6
      en: topic 6
    blocks:
    - table: event
      title:
        ru: Классификация нарушений
        en: Disturbances by category
      columns:
      - kind
      - category
      sort: category
      highlight: category = "accident"
    - table: event
      when: count(system) = 0
      columns:
      - category
      sort: category
      terminal: only
checks:
  system.no_elements:
    when: count(element) = 0
    level: warning
    message:
      ru: В схеме нет ни одного элемента, поэтому её показатели не рассчитаны.
      en: The scheme has no elements, so nothing is computed for it.
  element.no_failure_data:
    when: not known(λ)
    level: warning
    column: mtbf_hours
    message:
      ru: 'Нет ни наработки на отказ, ни частоты отказов, ни данных журнала: готовность схемы не рассчитана. Для безотказного элемента укажите частоту отказов 0.'
      en: There is no mean time between failures, no failures a year and no log, so the scheme's availability is not computed. For an element that never fails, give 0 failures a year.
  element.no_repair_time:
    when: λ > 0 and not known(Tв)
    level: warning
    column: repair_hours
    message:
      ru: 'Нет времени восстановления: готовность схемы не рассчитана.'
      en: There is no time to repair, so the scheme's availability is not computed.
  element.instant_repair:
    when: λ > 0 and Tв = 0
    level: error
    column: repair_hours
    message:
      ru: Нулевое время восстановления допустимо только у безотказного элемента, с частотой отказов 0.
      en: Only an element that never fails, with 0 failures a year, may have a time to repair of zero.
  element.rates_disagree:
    when: abs(ω * T0 / hours_per_year - 1) > 0.01
    level: warning
    column: failures_per_year
    message:
      ru: Частота отказов {failures_per_year} не согласуется с наработкой {mtbf_hours} ч. Принята наработка.
      en: '{failures_per_year} failures a year do not agree with {mtbf_hours} h between failures. The hours are used.'
  element.mostly_down:
    when: P > 1
    level: warning
    column: repair_hours
    message:
      ru: Восстановление ({repair_hours} ч) длиннее наработки на отказ. Проверьте, не перепутаны ли столбцы.
      en: A repair ({repair_hours} h) lasts longer than a run between failures. Check that the columns are not swapped.
  element.better_when_failed:
    when: capacity_down_percent > capacity_percent
    level: error
    column: capacity_down_percent
    message:
      ru: Мощность отказавшей единицы ({capacity_down_percent} %) больше, чем исправной ({capacity_percent} %).
      en: A failed item has more capacity ({capacity_down_percent}%) than a sound one ({capacity_percent}%).
  element.bypass_as_share:
    when: 0 < capacity_down_percent < 1
    level: warning
    column: capacity_down_percent
    message:
      ru: Мощность отказавшей единицы принята равной {capacity_down_percent} %. Если это доля, умножьте её на 100.
      en: A failed item is taken to keep {capacity_down_percent}% of capacity. If that is a share, multiply it by 100.
  group.below_full_capacity:
    when: installed_percent < 99.99
    level: warning
    message:
      ru: Группа «{group_id}» даже в исправном состоянии даёт лишь {installed_percent} % мощности и ограничивает всю схему. Мощность задаётся в процентах на одну единицу.
      en: Group "{group_id}" gives only {installed_percent}% of capacity with every item sound, and so limits the whole scheme. Capacity is given in percent, for one item.
  unit.no_log:
    when: count(log) = 0
    level: warning
    message:
      ru: У объекта нет записей в журнале, поэтому его показатели не рассчитаны.
      en: The unit has no entries in the log, so nothing is computed for it.
  unit.no_failures:
    when: m = 0 and tв = 0 and tн > 0
    level: note
    message:
      ru: За {running_hours} ч работы отказов не было. Оценка интенсивности отказов равна нулю и, скорее всего, занижена.
      en: There was no failure in {running_hours} h of running. The failure rate is estimated as zero, which is likely too low.
  unit.repair_without_failure:
    when: m = 0 and tв > 0
    level: warning
    message:
      ru: Все записи об отказах отмечены как продолжение, поэтому отказов насчитано ноль.
      en: Every entry of a failure is marked as a continuation, so no failure is counted.
  log.capacity_in_full_outage:
    when: state = "forced" and N0 > 0
    level: warning
    column: available_mw
    message:
      ru: В аварийном ремонте мощность принята нулевой. Если объект нёс {available_mw} МВт, это частичный отказ.
      en: A forced outage is taken to have no capacity. If the unit carried {available_mw} MW, it was a partial failure.
  sample.few_failures:
    when: failures < 5
    level: warning
    message:
      ru: 'Отказов в выборке: {failures}. Этого мало для надёжного выбора закона, а без отказов он не подбирается.'
      en: 'Failures in the sample: {failures}. That is too few to choose a law with confidence; with none, no law is fitted.'
  sample.far_extrapolation:
    when: Tр > 10 * max(lifetime.hours)
    level: warning
    message:
      ru: Средний ресурс более чем в 10 раз превышает наибольшую наблюдавшуюся наработку. Это далёкая экстраполяция.
      en: The mean life is over 10 times the longest time observed. That is a far extrapolation.
  sample.negative_lifetimes:
    when: law = "normal" and normal_cdf(0, normal_mean, σ) > 0.01
    level: warning
    column: law
    message:
      ru: Нормальный закон относит более 1 % отказов к отрицательной наработке. Лучше принять другой закон.
      en: The normal law puts over 1% of failures at negative times. Another law would serve better.
readings:
  weight_measure:
    clause:
      ru: шаг 10
      en: step 10
    question:
      ru: Чем измерять «весомость» элемента? Формулы для неё в тексте нет.
      en: What measures an element's weight? The text gives no formula for it.
    options:
      gain:
        ru: Приростом эквивалентной готовности, если бы элемент не отказывал
        en: The rise in equivalent availability if the element never failed
      downtime:
        ru: Суммарной неготовностью его единиц, без учёта резерва
        en: The total unavailability of its items, whatever the redundancy
    default: gain
    reason:
      ru: Шаг 10 предлагает находить весомость повторным выполнением шагов 1–9.
      en: Step 10 finds weights by running steps 1–9 again.
  explosion_casualties:
    clause:
      ru: тема 6, первый признак аварии
      en: topic 6, first sign of an accident
    question:
      ru: Для аварии при взрыве или пожаре нужны и групповой, и смертельный несчастный случай или любой из них?
      en: Does an explosion or fire need both a group injury and a death to be an accident, or either?
    options:
      either:
        ru: Любой из них
        en: Either
      both:
        ru: Оба, по буквальному «и»
        en: Both, by the literal "and"
    default: either
    reason:
      ru: Иначе взрыв с обрушением и одним погибшим оказался бы инцидентом, вопреки определению аварии.
      en: Otherwise a blast that brings down a building and kills one person would be an incident, against the definition.
  emission_measure:
    clause:
      ru: тема 6, признак аварии по выбросам
      en: topic 6, sign of an accident by emissions
    question:
      ru: К чему относятся пороги 5 и 3 ПДВ — ко всему выбросу или к его превышению над допустимым?
      en: Do the thresholds of 5 and 3 permitted levels apply to the whole emission, or to the part above the permitted?
    options:
      level:
        ru: Ко всему выбросу
        en: To the whole emission
      rise:
        ru: К превышению, то есть авария начинается с 6 и 4 ПДВ
        en: To the part above, so an accident starts at 6 and 4
    default: level
    reason:
      ru: В тексте сказано «на 5 ПДВ», но не сказано, от какого уровня считать. Принят более строгий вариант.
      en: The text speaks of a rise by 5 levels but names nothing to count it from. The stricter option is taken.
  medium_repair_300:
    clause:
      ru: табл. 17.1
      en: table 17.1
    question:
      ru: Сколько длится средний ремонт блока 300 МВт? В строках таблицы 27 суток, в подписи под ней 24.
      en: How long is a medium repair of a 300 MW unit? The table's rows say 27 days, and its legend 24.
    options:
      rows:
        ru: 27 суток
        en: 27 days
      legend:
        ru: 24 суток
        en: 24 days
    default: rows
    reason:
      ru: Только при 27 сутках выходит напечатанное среднее 38,5 суток в год.
      en: Only 27 days give the printed mean of 38.5 days a year.
  reserve_time:
    clause:
      ru: тема 13, формулы 32–37
      en: topic 13, formulas 32–37
    question:
      ru: Входит ли время в резерве в коэффициенты готовности и технического использования?
      en: Does time in reserve count in availability and technical use?
    options:
      excluded:
        ru: 'Нет: оно исключается из числителя и знаменателя'
        en: 'No: it is left out above and below the line'
      available:
        ru: Да, как время работоспособного состояния
        en: Yes, as time when the unit is fit to run
    default: excluded
    reason:
      ru: В формулах 33 и 37 есть только наработка, восстановление и плановые ремонты.
      en: Formulas 33 and 37 have only running time, repairs and planned outages.
  partial_failures:
    clause:
      ru: раздел IV; тема 13
      en: section IV; topic 13
    question:
      ru: Считать ли частичный отказ отказом при расчёте наработки и готовности?
      en: Is a partial failure a failure when mean times and availability are computed?
    options:
      running:
        ru: 'Нет: это время работы, которое даёт только недоотпуск и ущерб'
        en: 'No: it is running time, which only adds undelivered energy and damage'
      failure:
        ru: Да, и его длительность — время восстановления
        en: Yes, and it lasts as a repair
    default: running
    reason:
      ru: На шаге 9 и в таблице 2 частичные отказы снижают лишь эквивалентную готовность.
      en: In step 9 and table 2, partial failures lower only the equivalent availability.
methods:
  capacity:
    method: capacity_states
    clause:
      ru: шаги 7–8
      en: steps 7–8
    label:
      ru: Сочетания состояний подсистем (свёртка)
      en: Combinations of the subsystems' states (convolution)
    for:
      system: system
      item: element
      state: state
      group: group
      group_state: group_state
    with:
      item.system: system
      item.group: group_id
      item.count: count
      item.capacity: capacity_percent
      item.capacity_down: capacity_down_percent
      item.unavailability: q
      system.minimum: minimum_percent
      full_capacity: 100
      state_limit: capacity_level_limit
  markov:
    method: markov_scheme
    clause:
      ru: п. 15.1
      en: cl. 15.1
    label:
      ru: Уравнения Колмогорова для графа достижимых состояний
      en: Kolmogorov's equations of the reachable states
    for:
      system: system
      item: element
      time: step
    with:
      item.system: system
      item.group: group_id
      item.count: count
      item.capacity: capacity_percent
      item.capacity_down: capacity_down_percent
      item.failure_rate: λ
      item.repair_rate: μ
      system.minimum: minimum_percent
      state_limit: markov_state_limit
      times: step * curve_step_hours
  fit:
    method: lifetime_fit
    clause:
      ru: тема 14
      en: topic 14
    for:
      sample: sample
      observation: lifetime
    with:
      observation.sample: sample
      observation.time: hours
      observation.failed: failed
functions:
  mean_time:
    clause:
      ru: тема 8, формула 12
      en: topic 8, formula 12
    label:
      ru: Средняя наработка при постоянной интенсивности
      en: Mean time at a constant rate
    note:
      ru: Единица, делённая на интенсивность. Не выводится, если отказов нет или наработка больше 10³⁰⁰ ч.
      en: One over the rate. Left empty where nothing fails, or above 10³⁰⁰ h.
    args:
    - rate
    formula: if rate * 1e300 > 1 then 2 ^ 300 / (rate * 2 ^ 300) else none
  main_repair_days:
    clause:
      ru: табл. 17.1
      en: table 17.1
    label:
      ru: Продолжительность основного ремонта года
      en: Length of the year's main repair
    args:
    - kind
    - work
    cases:
    - when: kind = "block_300" and work = "medium" and medium_repair_300 = "legend"
      then: 24
    - else: repair_days[kind, work]
  year_repair_days:
    clause:
      ru: табл. 17.1
      en: table 17.1
    label:
      ru: Плановые ремонты за год цикла
      en: Planned repairs in a year of the cycle
    args:
    - kind
    - year
    formula: main_repair_days(kind, main_repair[kind, year]) + repair_days[kind, "current_2"]
  mean_repair_days:
    clause:
      ru: табл. 17.1
      en: table 17.1
    label:
      ru: Среднегодовая продолжительность плановых ремонтов
      en: Mean planned repairs a year
    args:
    - kind
    formula: sum(year_repair_days(kind, cycle_year) over cycle_year where cycle_year <= cycle[kind].years) / cycle[kind].years
  ratio:
    clause:
      ru: темы 8–13
      en: topics 8–13
    label:
      ru: Оценка, которой нет при нулевом знаменателе
      en: An estimate that does not exist without a denominator
    args:
    - part
    - whole
    formula: if whole > 0 then part / whole else none
  akaike:
    clause:
      ru: тема 14
      en: topic 14
    label:
      ru: Критерий Акаике
      en: Akaike's criterion
    note:
      ru: Способа выбрать закон текст не даёт. Критерий добавлен; меньшее значение лучше.
      en: The text gives no way to choose a law. This criterion is an addition; less is better.
    args:
    - log_likelihood
    - parameter_count
    formula: 2 * parameter_count - 2 * log_likelihood
enums:
  event_class:
    accident:
      ru: Авария
      en: Accident
    incident:
      ru: Инцидент
      en: Incident
    unlisted:
      ru: Не входит в перечни
      en: In neither list
  injury:
    nobody:
      ru: Нет
      en: Nobody
    single:
      ru: Одиночный
      en: One person injured
    several:
      ru: Групповой
      en: Several injured
    fatal:
      ru: Смертельный
      en: One person killed
    several_fatal:
      ru: Групповой со смертельным исходом
      en: Several injured with a death
  event_kind:
    explosion_or_fire:
      ru: Взрыв или пожар
      en: Explosion or fire
    boiler:
      ru: Повреждение котла
      en: Damage to a boiler
    turbine:
      ru: Повреждение турбины
      en: Damage to a turbine
    generator:
      ru: Повреждение генератора
      en: Damage to a generator
    transformer:
      ru: Повреждение силового трансформатора
      en: Damage to a power transformer
    main_pipeline:
      ru: Повреждение главного паропровода или питательного трубопровода
      en: Damage to a main steam or feed pipe
    low_frequency:
      ru: Работа с пониженной частотой
      en: Running at low frequency
    disconnection:
      ru: Отключение потребителей
      en: Disconnection of consumers
    heat_main:
      ru: Повреждение магистрали тепловой сети
      en: Damage to a heating main
    hydraulic_structure:
      ru: Повреждение гидросооружения
      en: Damage to a hydraulic structure
    air_emission:
      ru: Выброс в атмосферу
      en: Emission to air
    water_discharge:
      ru: Сброс со сточными водами
      en: Discharge to water
    city_supply:
      ru: Перерыв электроснабжения города
      en: Blackout of a city
    contract_breach:
      ru: Нарушение договора энергоснабжения
      en: Breach of a supply contract
    building:
      ru: Повреждение здания или сооружения
      en: Damage to a building
    load_rejection:
      ru: Полный сброс нагрузки станции
      en: Loss of the plant's whole load
    plant_equipment:
      ru: Повреждение прочего оборудования станции
      en: Damage to other plant equipment
    grid_equipment:
      ru: Повреждение оборудования электрической сети
      en: Damage to grid equipment
    heat_network:
      ru: Повреждение прочего оборудования тепловой сети
      en: Damage to other heating network equipment
    protection:
      ru: Неправильное действие защит и автоматики
      en: Wrong action of protection or controls
    trip:
      ru: Отключение из-за отклонения параметров
      en: Trip on a parameter out of limits
    interchange:
      ru: Невыполнение заданного сальдо-перетока
      en: Failure to hold the ordered interchange
    dispatch_link:
      ru: Полная потеря диспетчерской связи
      en: Total loss of the dispatch link
  vibration_zone:
    normal:
      ru: В норме
      en: Within the norm
    raised:
      ru: Выше нормы
      en: Above the norm
    high:
      ru: Опасная
      en: Dangerous
    trip:
      ru: Недопустимая
      en: Intolerable
  vibration_action:
    run:
      ru: Работа без ограничений
      en: Run without limits
    reduce:
      ru: Снизить вибрацию в течение 30 суток
      en: Reduce the vibration within 30 days
    remove_low_frequency:
      ru: Устранить низкочастотную вибрацию
      en: Remove the low-frequency vibration
    stop_within_week:
      ru: Работать не более 7 суток
      en: Run for at most 7 days
    unload_and_stop:
      ru: Разгрузить и остановить
      en: Unload and stop
    trip:
      ru: Немедленно отключить
      en: Trip at once
  repair_cycle:
    block_160:
      ru: Блок 160 МВт
      en: 160 MW unit
      aliases:
      - 160
    block_300:
      ru: Блок 300 МВт
      en: 300 MW unit
      aliases:
      - 300
  repair:
    current_1:
      ru: Т1
      en: Current 1
    current_2:
      ru: Т2
      en: Current 2
    medium:
      ru: С
      en: Medium
    capital_1:
      ru: К1
      en: Overhaul 1
    capital_2:
      ru: К2
      en: Overhaul 2
    capital_3:
      ru: К3
      en: Overhaul 3
  resource_status:
    within:
      ru: Ресурс не исчерпан
      en: Within its resource
    extended:
      ru: Допустимое продление
      en: In an allowed extension
    due:
      ru: Остановить на капитальный ремонт
      en: Stop for an overhaul
  log_state:
    running:
      ru: Работа
      en: Running
    derated:
      ru: Частичный отказ
      en: Partial failure
      aliases:
      - Ограничение
    forced:
      ru: Аварийный ремонт
      en: Forced outage
      aliases:
      - Отказ
      - Авария
    planned:
      ru: Плановый ремонт
      en: Planned outage
      aliases:
      - ППР
    reserve:
      ru: Резерв
      en: Reserve
  law:
    exponential:
      ru: Экспоненциальный
      en: Exponential
    weibull:
      ru: Вейбулла
      en: Weibull
    normal:
      ru: Нормальный
      en: Normal
    lognormal:
      ru: Логарифмически нормальный
      en: Lognormal
      aliases:
      - Логнормальный
tables:
  limits:
    clause:
      ru: тема 6
      en: topic 6
    label:
      ru: Пороги аварий и инцидентов
      en: Thresholds of accidents and incidents
    keys:
    - event_kind
    partial: true
    columns:
      days:
        unit: day
        label:
          ru: Простой или ограничение
          en: Outage or restriction
      hours:
        unit: h
        label:
          ru: Длительность
          en: Duration
      daily_hours:
        unit: h
        label:
          ru: Суммарно за сутки
          en: Total within a day
      heat:
        unit: Gcal/h
        label:
          ru: Производительность котла
          en: Boiler output
      frequency:
        unit: Hz
        label:
          ru: Частота
          en: Frequency
      power:
        unit: MW
        label:
          ru: Отключённая мощность
          en: Load disconnected
      share:
        unit: '%'
        label:
          ru: Доля потребления
          en: Share of demand
      excess:
        unit: 1
        label:
          ru: Кратность предельно допустимого значения
          en: Multiple of the permitted level
      voltage:
        unit: kV
        label:
          ru: Напряжение
          en: Voltage
    rows:
      boiler:
        days: 25
        heat: 50
      turbine:
        days: 25
      generator:
        days: 25
      transformer:
        days: 25
      main_pipeline:
        days: 25
      low_frequency:
        frequency: 49.2
        hours: 1
        daily_hours: 3
      disconnection:
        power: 500
        share: 50
      heat_main:
        hours: 36
      air_emission:
        excess: 5
        hours: 24
      water_discharge:
        excess: 3
        hours: 24
      city_supply:
        hours: 24
      grid_equipment:
        voltage: 6
      interchange:
        frequency: 49.6
        hours: 1
      dispatch_link:
        hours: 1
  vibration_days:
    clause:
      ru: п. 17.5
      en: cl. 17.5
    label:
      ru: Срок снижения вибрации или останова
      en: Time to reduce the vibration or to stop
    keys:
    - vibration_zone
    unit: day
    partial: true
    rows:
      raised: 30
      high: 7
      trip: 0
  cycle:
    clause:
      ru: табл. 17.1
      en: table 17.1
    label:
      ru: Ремонтные циклы блоков
      en: Repair cycles
    keys:
    - repair_cycle
    columns:
      years:
        unit: year
        label:
          ru: Длина цикла
          en: Length of the cycle
      overhaul_years:
        unit: year
        label:
          ru: Периодичность капитальных ремонтов
          en: Years between overhauls
    rows:
      block_160:
        years: 15
        overhaul_years: 5
      block_300:
        years: 12
        overhaul_years: 4
  main_repair:
    clause:
      ru: табл. 17.1
      en: table 17.1
    label:
      ru: Основной ремонт года; кроме него, ежегодно проводится Т2
      en: The year's main repair; every year also has a current 2
    keys:
    - repair_cycle
    - integer
    type: repair
    partial: true
    rows:
      block_160:
        1: current_1
        2: current_1
        3: medium
        4: current_1
        5: capital_1
        6: current_1
        7: current_1
        8: medium
        9: current_1
        10: capital_2
        11: current_1
        12: current_1
        13: medium
        14: current_1
        15: capital_3
      block_300:
        1: current_1
        2: medium
        3: current_1
        4: capital_1
        5: current_1
        6: medium
        7: current_1
        8: capital_2
        9: current_1
        10: medium
        11: current_1
        12: capital_3
  repair_days:
    clause:
      ru: табл. 17.1
      en: table 17.1
    label:
      ru: Продолжительность ремонтов
      en: Length of repairs
    keys:
    - repair_cycle
    - repair
    unit: day
    rows:
      block_160:
        current_1: 13
        current_2: 8
        medium: 24
        capital_1: 42
        capital_2: 46
        capital_3: 54
      block_300:
        current_1: 18
        current_2: 9
        medium: 27
        capital_1: 50
        capital_2: 55
        capital_3: 60
scales:
  zone_of_vibration:
    clause:
      ru: п. 17.5
      en: cl. 17.5
    label:
      ru: Оценка виброскорости опоры
      en: Grade of a bearing's vibration
    type: vibration_zone
    argument_unit: mm/s
    bands:
      '[0, 4.5]': normal
      (4.5, 7.1]: raised
      (7.1, 11.2): high
      '[11.2, inf)': trip
