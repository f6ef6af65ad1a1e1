# Практический раздел, шаги 6–10. Схема (шаги 1–4) — в scheme.yaml.

parameters:
  days_per_year:
    value: 365
    unit: day/year
    clause: {ru: шаг 9, en: step 9}
    label: {ru: Суток в году, en: Days in a year}
  usual_planned_days:
    type: number
    value: 30
    min: 0
    max: 365
    unit: day/year
    clause: {ru: шаг 9, en: step 9}
    label: {ru: "Плановый простой, если он не задан", en: Planned outage where none is given}
  capacity_level_limit:
    type: integer
    value: 100000
    min: 2
    label: {ru: Наибольшее число уровней мощности, en: Most levels of capacity}

readings:
  weight_measure:
    clause: {ru: шаг 10, en: step 10}
    label: {ru: Мера весомости, en: Measure of weight}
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

entities:
  group_state:
    from: capacity
    key: [system_id, group_number, state_number]
    links: {group: [system_id, group_number]}
    label: {ru: Состояние группы, en: State of a group}
  state:
    from: capacity
    key: [system_id, state_number]
    links: {system: [system_id]}
    label: {ru: Состояние схемы, en: State of a scheme}

inputs:
  system.repair_cycle:
    type: repair_cycle
    optional: true
    clause: {ru: табл. 17.1, en: table 17.1}
    label: {ru: Ремонтный цикл, en: Repair cycle}
  system.planned_outage_days:
    type: number
    symbol: Tп
    unit: day/year
    min: 0
    max: 365
    default: if known(repair_cycle) then mean_repair_days(repair_cycle) else usual_planned_days
    clause: {ru: шаг 9, en: step 9}
    label: {ru: Простой в плановых ремонтах, en: Planned outage}
  system.capacity_mw:
    type: number
    unit: MW
    above: 0
    optional: true
    label: {ru: Установленная мощность, en: Rated capacity}
  system.load_percent:
    type: number
    symbol: N1
    unit: "%"
    above: 0
    max: 100
    default: 100
    clause: {ru: "тема 13, формула 42", en: "topic 13, formula 42"}
    label: {ru: Требуемая нагрузка, en: Load required}

methods:
  capacity:
    method: capacity_states
    clause: {ru: шаги 7–8, en: steps 7–8}
    label: {ru: Сочетания состояний подсистем (свёртка), en: Combinations of the subsystems' states (convolution)}
    for: {system: system, item: element, state: state, group: group, group_state: group_state}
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

rules:
  # Шаг 6. Эквиваленты параллельного и последовательного соединений
  group.never_fails:
    clause: {ru: шаг 6, en: step 6}
    output: false
    label: {ru: В группе есть безотказный элемент, en: Has an element that never fails}
    formula: any(system.element.failure_rate = 0 where system.element.group_id = group_id)
  group.repair_hours:
    clause: {ru: шаг 6, en: step 6}
    symbol: Tв
    unit: h
    label: {ru: Эквивалентное время восстановления, en: Equivalent time to repair}
    note:
      ru: Печатная формула для двух параллельных элементов, применённая повторно к любому их числу.
      en: The printed formula for two elements in parallel, applied in turn to any number of them.
    formula: >-
      if never_fails or stops_early then none
      else 1 / sum(system.element.count / system.element.repair_hours where system.element.group_id = group_id)
  group.failure_rate:
    clause: {ru: шаг 6, en: step 6}
    symbol: λ
    unit: 1/h
    label: {ru: Эквивалентная интенсивность отказов, en: Equivalent failure rate}
    formula: if never_fails and not stops_early then 0 else P / Tв
  group.mtbf_hours:
    clause: {ru: шаг 6, en: step 6}
    symbol: T0
    unit: h
    label: {ru: Эквивалентная наработка на отказ, en: Equivalent time between failures}
    formula: mean_time(λ)
  group.availability:
    clause: {ru: шаг 6, en: step 6}
    symbol: Kгот
    unit: "1"
    label: {ru: Коэффициент готовности группы, en: Availability of the group}
    note:
      ru: То же, что T0 / (T0 + Tв), но определено и для безотказной группы.
      en: The same as T0 / (T0 + Tв), but defined for a group that never fails too.
    formula: 1 / (1 + P)
  system.mtbf_hours:
    clause: {ru: шаг 6, en: step 6}
    symbol: T0
    unit: h
    label: {ru: Эквивалентная наработка на отказ, en: Equivalent time between failures}
    formula: mean_time(sum(group.failure_rate))
  system.repair_hours:
    clause: {ru: шаг 6, en: step 6}
    symbol: Tв
    unit: h
    label: {ru: Эквивалентное время восстановления, en: Equivalent time to repair}
    formula: P * T0

  # Шаги 7–8. Состояния по мощности
  group_state.group_id:
    clause: {ru: шаг 7, en: step 7}
    label: {ru: Группа, en: Group}
    formula: group.group_id
  group_state.capacity_percent:
    clause: {ru: шаг 7, en: step 7}
    unit: "%"
    label: {ru: Мощность состояния, en: Capacity}
    formula: capacity.capacity
  group_state.probability:
    clause: {ru: шаг 8, en: step 8}
    unit: "1"
    label: {ru: Вероятность состояния, en: Probability}
    formula: capacity.probability
  state.capacity_percent:
    clause: {ru: шаг 8, en: step 8}
    symbol: N
    unit: "%"
    label: {ru: Мощность состояния, en: Capacity}
    formula: capacity.capacity
  state.probability:
    clause: {ru: шаг 8, en: step 8}
    unit: "1"
    main: true
    label: {ru: Вероятность состояния, en: Probability}
    formula: capacity.probability

  # Шаг 9. Основные показатели готовности
  system.period_hours:
    clause: {ru: шаг 9, en: step 9}
    symbol: Tэ
    unit: h/year
    label: {ru: Время вне плановых ремонтов, en: Time outside planned outages}
    formula: (days_per_year - Tп) * hours_per_day
  state.hours:
    clause: {ru: шаг 9, en: step 9}
    unit: h/year
    label: {ru: Продолжительность состояния, en: Hours a year}
    formula: probability * system.period_hours
  system.availability_states:
    clause: {ru: шаг 9, en: step 9}
    symbol: Kгот
    unit: "1"
    main: true
    label: {ru: Коэффициент готовности по состояниям, en: Availability by capacity states}
    note:
      ru: Вероятность ненулевой мощности при независимых отказах, без учёта плановых ремонтов.
      en: The probability of any capacity, with items independent, before planned outages.
    formula: capacity.availability
  system.equivalent_availability:
    clause: {ru: шаг 9, en: step 9}
    symbol: Kэкв
    unit: "1"
    main: true
    label: {ru: Эквивалентный коэффициент готовности, en: Equivalent availability}
    note:
      ru: Ожидаемая доля номинальной мощности, без учёта плановых ремонтов.
      en: The expected share of rated capacity, before planned outages.
    formula: capacity.expected_capacity / 100
  system.equivalent_forced_outage:
    clause: {ru: шаг 9, en: step 9}
    unit: "1"
    label: {ru: Эквивалентный коэффициент вынужденных отказов, en: Equivalent forced outage rate}
    formula: 1 - Kэкв
  system.full_outage_hours:
    clause: {ru: шаг 9, en: step 9}
    unit: h/year
    label: {ru: Время полных вынужденных отказов, en: Full forced outage}
    formula: if count(state) > 0 then sum(state.hours where state.capacity_percent = 0) else none
  system.partial_outage_hours:
    clause: {ru: шаг 9, en: step 9}
    unit: h/year
    label: {ru: Время частичных вынужденных отказов, en: Partial forced outage}
    note:
      ru: Время, когда мощность есть, но она ниже мощности исправной схемы.
      en: The time with some capacity, but less than that of the sound scheme.
    formula: >-
      if count(state) > 0 then sum(state.hours where 0 < state.capacity_percent < sound_percent) else none
  system.sound_percent:
    clause: {ru: шаг 7, en: step 7}
    unit: "%"
    label: {ru: Мощность исправной схемы, en: Capacity with every item sound}
    formula: max(state.capacity_percent)
  system.planned_outage_factor:
    clause: {ru: шаг 9, en: step 9}
    unit: "1"
    label: {ru: Доля плановых простоев, en: Planned outage factor}
    formula: Tп / days_per_year
  system.availability_with_planned:
    clause: {ru: "шаг 9; тема 13, формула 38", en: "step 9; topic 13, formula 38"}
    symbol: Kти
    unit: "1"
    label: {ru: Готовность с учётом плановых ремонтов, en: Availability after planned outages}
    formula: Kгот * (1 - planned_outage_factor)
  system.equivalent_with_planned:
    clause: {ru: "шаг 9; тема 13, формула 38", en: "step 9; topic 13, formula 38"}
    unit: "1"
    label: {ru: Эквивалентная готовность с учётом плановых ремонтов, en: Equivalent availability after planned outages}
    formula: Kэкв * (1 - planned_outage_factor)
  state.undelivered_mwh:
    clause: {ru: "тема 13, формула 42", en: "topic 13, formula 42"}
    symbol: ΔA
    unit: MWh/year
    label: {ru: Ожидаемый недоотпуск, en: Expected undelivered energy}
    formula: hours * system.capacity_mw * max(system.load_percent - N, 0) / 100
  system.undelivered_mwh:
    clause: {ru: "тема 13, формула 42", en: "topic 13, formula 42"}
    symbol: ΔA
    unit: MWh/year
    label: {ru: Ожидаемый недоотпуск, en: Expected undelivered energy}
    formula: if count(state) > 0 then sum(state.undelivered_mwh) else none

  # Шаг 10. Весомость элементов и влияние резервирования
  element.gain_if_perfect:
    clause: {ru: шаг 10, en: step 10}
    unit: "1"
    label: {ru: Прирост Kэкв при безотказном элементе, en: Gain in equivalent availability if it never failed}
    formula: capacity.gain_if_perfect / 100
  element.gain_with_spare:
    clause: {ru: шаг 10, en: step 10}
    unit: "1"
    label: {ru: Прирост Kэкв от ещё одной единицы, en: Gain in equivalent availability from one more item}
    formula: capacity.gain_with_spare / 100
  element.influence:
    clause: {ru: шаг 10, en: step 10}
    unit: "1"
    output: false
    label: {ru: Мера влияния элемента, en: Measure of the element's influence}
    cases:
      - {when: weight_measure = "gain", then: gain_if_perfect}
      - else: count * q
  system.influence:
    clause: {ru: шаг 10, en: step 10}
    unit: "1"
    output: false
    label: {ru: Сумма мер влияния элементов, en: Total influence of the elements}
    formula: sum(element.influence)
  element.weight:
    clause: {ru: шаг 10, en: step 10}
    unit: "1"
    main: true
    label: {ru: Весомость элемента, en: Weight of the element}
    formula: if system.influence > 0 then influence / system.influence else none

checks:
  system.differs_from_print:
    label: {ru: Готовность расходится с источником, en: The availability differs from the source}
    when: abs(printed_availability - Kэкв) > 0.0005
    level: note
    column: printed_availability
    message:
      ru: >-
        Напечатанная эквивалентная готовность не может быть получена из данных об элементах. Так и в примере курса:
        его табл. 2 не следует из его табл. 1.
      en: >-
        The printed equivalent availability cannot come from the elements' data. So it is in the course's example: its
        table 2 cannot come from its table 1.

functions:
  mean_time:
    clause: {ru: "тема 8, формула 12", en: "topic 8, formula 12"}
    label: {ru: Средняя наработка при постоянной интенсивности, en: Mean time at a constant rate}
    note:
      ru: Единица, делённая на интенсивность. Не выводится, если отказов нет или наработка больше 10³⁰⁰ ч.
      en: One over the rate. Left empty where nothing fails, or above 10³⁰⁰ h.
    args: [rate]
    # Степень двойки сокращается без округления. Без неё делитель меньше 1e-9, обычный при резервировании,
    # проверялся бы на равенство нулю медленным точным расчётом.
    formula: if rate * 1e300 > 1 then 2 ^ 300 / (rate * 2 ^ 300) else none
