# Практический раздел, шаги 1–4: компонентная схема. На ней же построены п. 15.1 и 15.2.

entities:
  system:
    key: [system_id]
    aliases: [Схемы]
    label: {ru: Схема, en: Scheme}
    note:
      ru: Энергоблок или неблочная часть станции — цепочка последовательно соединённых групп.
      en: A power unit, or the common-header part of a plant, as a chain of groups in series.
  element:
    key: [system_id, element_id]
    links:
      system: [system_id]
      unit: {to: unit, by: [unit_id], optional: true}
    aliases: [Элементы]
    label: {ru: Элемент схемы, en: Element}
    note:
      ru: Одна или несколько одинаковых единиц оборудования. Элементы одной группы работают параллельно.
      en: One or more like items. The elements of a group work in parallel.
  group:
    from: capacity
    key: [system_id, group_number]
    links: {system: [system_id]}
    label: {ru: Группа, en: Group}

inputs:
  system.system_id: {type: text, label: {ru: Схема, en: Scheme}}
  system.minimum_percent:
    type: number
    unit: "%"
    min: 0
    max: 100
    default: 0
    label: {ru: Технический минимум мощности, en: Least capacity at which it can run}
    note:
      ru: При меньшей располагаемой мощности схема считается остановленной.
      en: With less capacity than this the scheme counts as stopped.
  system.printed_availability:
    type: number
    unit: "1"
    min: 0
    max: 1
    optional: true
    label: {ru: Эквивалентная готовность по источнику, en: Equivalent availability that a source prints}
  element.element_id: {type: text, label: {ru: Элемент, en: Element}}
  element.unit_id:
    type: text
    optional: true
    label: {ru: Объект в журнале эксплуатации, en: Unit in the operating log}
  element.group_id: {type: text, clause: {ru: шаг 4, en: step 4}, label: {ru: Группа, en: Group}}
  element.count:
    type: integer
    symbol: Z
    unit: "1"
    min: 1
    max: 10000
    default: 1
    clause: {ru: п. 15.1, en: cl. 15.1}
    label: {ru: Число единиц, en: Number of items}
  element.capacity_percent:
    type: number
    unit: "%"
    above: 0
    default: 100
    clause: {ru: шаг 1, en: step 1}
    label: {ru: Мощность одной единицы, en: Capacity of one item}
  element.capacity_down_percent:
    type: number
    unit: "%"
    min: 0
    default: 0
    clause: {ru: шаг 3, en: step 3}
    label: {ru: Мощность отказавшей единицы, en: Capacity of a failed item}
    note:
      ru: Больше нуля для оборудования с обводом, например 85 для группы ПВД.
      en: Above zero for equipment with a bypass, such as 85 for high-pressure heaters.
  element.mtbf_hours:
    type: number
    symbol: T0
    unit: h
    above: 0
    optional: true
    clause: {ru: шаг 2, en: step 2}
    label: {ru: Наработка на отказ, en: Mean time between failures}
  element.failures_per_year:
    type: number
    symbol: ω
    unit: 1/year
    min: 0
    optional: true
    clause: {ru: табл. 15.1, en: table 15.1}
    label: {ru: Частота отказов, en: Failures a year}
  element.repair_hours:
    type: number
    symbol: Tв
    unit: h
    min: 0
    default: unit.mean_repair_hours
    clause: {ru: шаг 2, en: step 2}
    label: {ru: Время восстановления, en: Mean time to repair}

rules:
  element.failure_rate:
    clause: {ru: шаг 2, en: step 2}
    symbol: λ
    unit: 1/h
    label: {ru: Интенсивность отказов, en: Failure rate}
    cases:
      - {when: known(ω) and not known(T0), then: ω / hours_per_year, clause: {ru: п. 15.2, en: cl. 15.2}}
      - {when: known(unit.failure_rate) and not known(T0), then: unit.failure_rate}
      - else: 1 / T0
  element.repair_rate:
    clause: {ru: "тема 12, формула 27", en: "topic 12, formula 27"}
    symbol: μ
    unit: 1/h
    label: {ru: Интенсивность восстановления, en: Repair rate}
    formula: ratio(1, Tв)
  element.downtime_ratio:
    clause: {ru: п. 15.2, en: cl. 15.2}
    symbol: P
    unit: "1"
    label: {ru: Вероятность состояния отказа единицы, en: Downtime ratio of one item}
    formula: if λ = 0 then 0 else λ * Tв
  element.unavailability:
    clause: {ru: "тема 13, формула 35", en: "topic 13, formula 35"}
    symbol: q
    unit: "1"
    label: {ru: Коэффициент неготовности единицы, en: Unavailability of one item}
    formula: P / (1 + P)
  group.group_id:
    clause: {ru: шаг 4, en: step 4}
    label: {ru: Группа, en: Group}
    formula: capacity.name
  group.items:
    clause: {ru: шаг 4, en: step 4}
    unit: "1"
    label: {ru: Число единиц, en: Number of items}
    formula: sum(system.element.count where system.element.group_id = group_id)
  group.installed_percent:
    clause: {ru: шаг 7, en: step 7}
    unit: "%"
    label: {ru: Суммарная мощность исправных единиц, en: Total capacity with every item sound}
    formula: >-
      sum(system.element.count * system.element.capacity_percent where system.element.group_id = group_id)
  group.stops_early:
    clause: {ru: шаг 7, en: step 7}
    output: false
    label: {ru: Одной исправной единицы может не хватить до минимума, en: One sound item may fall short of the minimum}
    formula: >-
      sum(system.element.count * system.element.capacity_down_percent where system.element.group_id = group_id)
      + min(system.element.capacity_percent - system.element.capacity_down_percent
      where system.element.group_id = group_id) < system.minimum_percent

checks:
  group.minimum_ignored:
    label: {ru: Дерево событий не учитывает минимум, en: The event tree ignores the minimum}
    when: stops_early
    level: warning
    message:
      ru: >-
        Из-за технического минимума группа «{group_id}» останавливает схему раньше, чем откажут все её единицы. Дерево
        событий и эквиваленты шага 6 этого не учитывают, поэтому не рассчитаны. Возьмите результаты марковской модели.
      en: >-
        Because of the least capacity, group "{group_id}" stops the scheme before all its items have failed. The event
        tree and the equivalents of step 6 ignore that, so they are left empty. Use the Markov model's results.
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
      ru: >-
        Нет ни наработки на отказ, ни частоты отказов, ни данных журнала: готовность схемы не рассчитана.
        Для безотказного элемента укажите частоту отказов 0.
      en: >-
        There is no mean time between failures, no failures a year and no log, so the scheme's availability is
        not computed. For an element that never fails, give 0 failures a year.
  element.no_repair_time:
    when: λ > 0 and not known(Tв)
    level: warning
    column: repair_hours
    message:
      ru: "Нет времени восстановления: готовность схемы не рассчитана."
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
      en: "{failures_per_year} failures a year do not agree with {mtbf_hours} h between failures. The hours are used."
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
      ru: >-
        Группа «{group_id}» даже в исправном состоянии даёт лишь {installed_percent} % мощности и ограничивает
        всю схему. Мощность задаётся в процентах на одну единицу.
      en: >-
        Group "{group_id}" gives only {installed_percent}% of capacity with every item sound, and so limits the
        whole scheme. Capacity is given in percent, for one item.
