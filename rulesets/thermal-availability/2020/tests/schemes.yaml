- name:
    ru: "Пример 15.1: котёл и турбоагрегат последовательно"
    en: Example 15.1, a boiler and a turbine set in series
  source: >-
    Example 15.1: Sm = 4, S = 3, Kг = 1 / (1 + 0.02 + 0.008), printed as 0.972. The curve is the course's P0(τ)
    with a1 - a2 under its second term. Stops: 0.0003 * Kг * 8760 a year, each 0.028 / 0.0003 h long.
  parameters: {curve_steps: 4, curve_step_hours: 100}
  inputs:
    system: [{system_id: A}]
    element:
      - {system_id: A, element_id: boiler, group_id: 1, mtbf_hours: 5000, repair_hours: 100}
      - {system_id: A, element_id: turbine, group_id: 2, mtbf_hours: 10000, repair_hours: 80}
  expect:
    system:
      - states_possible: 4
        states_reachable: 3
        availability_markov: 0.972762645914
        stops_per_year: 2.55642023346
        mean_stop_hours: 93.3333333333
        mtbf_hours: 3333.33333333
        repair_hours: 93.3333333333
    system_by_step:
      - {step: 0, time_hours: 0, availability_at_time: 1}
      - {step: 1, time_hours: 100, availability_at_time: 0.981874152562}
      - {step: 4, time_hours: 400, availability_at_time: 0.973127237769}
    element:
      - {element_id: boiler, failure_rate: 0.0002, repair_rate: 0.01, group_stop_probability: 0.0194552529183}
  checks: []

- name:
    ru: Три последовательных элемента достигают четырёх состояний, а не семи
    en: Three elements in series reach four states, where the printed formula gives seven
  source: Clause 15.1; nothing fails during a stop, so there is the sound state and one for each element
  inputs:
    system: [{system_id: A}]
    element:
      - {system_id: A, element_id: 1, group_id: 1, mtbf_hours: 1000, repair_hours: 10}
      - {system_id: A, element_id: 2, group_id: 2, mtbf_hours: 1000, repair_hours: 10}
      - {system_id: A, element_id: 3, group_id: 3, mtbf_hours: 1000, repair_hours: 10}
  expect:
    system: [{states_possible: 8, states_reachable: 4, availability_markov: 0.970873786408}]

- name:
    ru: "Пример 15.2: дерево событий энергоблока"
    en: Example 15.2, the event tree of a power unit
  source: >-
    Table 15.1, unrounded: the ten elements in series give 558.142 h a year, and the redundant ones 0.170 h.
    The course rounds each term, and prints 0.0638, 559 h, 0.06 and 0.94.
  inputs:
    system: [{system_id: A}]
    element:
      - {system_id: A, element_id: Котел, group_id: 1, failures_per_year: 6.69, repair_hours: 38}
      - {system_id: A, element_id: Турбина, group_id: 2, failures_per_year: 2.55, repair_hours: 68}
      - {system_id: A, element_id: Электрогенератор, group_id: 3, failures_per_year: 0.59, repair_hours: 66}
      - {system_id: A, element_id: Паропровод, group_id: 4, failures_per_year: 2.1, repair_hours: 38}
      - {system_id: A, element_id: Трансформатор, group_id: 5, failures_per_year: 0.02, repair_hours: 26}
      - {system_id: A, element_id: Конденсатор, group_id: 6, failures_per_year: 0.18, repair_hours: 22}
      - {system_id: A, element_id: Конденсатный насос, group_id: 7, count: 3, failures_per_year: 0.22, repair_hours: 37}
      - {system_id: A, element_id: ПНД, group_id: 8, failures_per_year: 0.024, repair_hours: 33}
      - {system_id: A, element_id: Деаэратор, group_id: 9, failures_per_year: 0.01, repair_hours: 33}
      - {system_id: A, element_id: Бустерный насос, group_id: 10, count: 3, failures_per_year: 0.35, repair_hours: 19.4}
      - {system_id: A, element_id: Питательный турбонасос, group_id: 11, failures_per_year: 1.56, repair_hours: 37}
      - {system_id: A, element_id: Питательный электронасос, group_id: 11, failures_per_year: 0.22, repair_hours: 30}
      - {system_id: A, element_id: ПВД, group_id: 12, failures_per_year: 0.22, repair_hours: 21}
      - {system_id: A, element_id: Дутьевой вентилятор, group_id: 13, count: 2, failures_per_year: 0.25, repair_hours: 27}
      - {system_id: A, element_id: Дымосос, group_id: 14, count: 2, failures_per_year: 0.27, repair_hours: 24}
      - {system_id: A, element_id: Топливоподача, group_id: 15, failures_per_year: 0.13, repair_hours: 12}
      - {system_id: A, element_id: Циркнасос, group_id: 16, count: 2, failures_per_year: 0.34, repair_hours: 94}
  expect:
    system: [{downtime_probability: 0.063734, downtime_hours: 558.312, unavailability_tree: 0.059916, availability_tree: 0.94008}]
  tolerance: 1e-5
  checks: []

- name:
    ru: Шаг 6 для двух параллельных элементов и третьего последовательного
    en: Step 6 for two elements in parallel, in series with a third
  source: >-
    By hand: 1/T0 = (10 + 40) / (1000 * 2000) and Tв = 10 * 40 / 50 for the pair. With the third,
    T0 = 1 / (1/40000 + 1/10000) and Tв = (8/40000 + 20/10000) * 8000.
  inputs:
    system: [{system_id: A}]
    element:
      - {system_id: A, element_id: 1, group_id: pumps, mtbf_hours: 1000, repair_hours: 10}
      - {system_id: A, element_id: 2, group_id: pumps, mtbf_hours: 2000, repair_hours: 40}
      - {system_id: A, element_id: 3, group_id: turbine, mtbf_hours: 10000, repair_hours: 20}
  expect:
    group:
      - {group_number: 1, group_id: pumps, items: 2, installed_percent: 200, downtime_probability: 0.0002,
         mtbf_hours: 40000, repair_hours: 8, failure_rate: 0.000025, availability: 0.999800039992}
      - {group_number: 2, group_id: turbine, mtbf_hours: 10000, repair_hours: 20}
    system: [{mtbf_hours: 8000, repair_hours: 17.6}]

- name:
    ru: Шаги 7–10 для двух вентиляторов по 60 % и подогревателя с обводом
    en: Steps 7 to 10 for two fans of 60% and a heater with a bypass
  source: >-
    By hand, with each item up 0.9 of the time: the fans give 100, 60, 0 with 0.81, 0.18, 0.01, and the heater
    splits the first into 0.729 and 0.081. Kэкв = 0.729 + 0.081 * 0.85 + 0.18 * 0.6. With perfect fans it is 0.985,
    with a perfect heater 0.918, with a third fan 0.972 * 0.985 + 0.027 * 0.6. The year has 335 * 24 = 8040 h.
  inputs:
    system: [{system_id: A, capacity_mw: 200, load_percent: 80}]
    element:
      - {system_id: A, element_id: fan, group_id: 1, count: 2, capacity_percent: 60, mtbf_hours: 900, repair_hours: 100}
      - {system_id: A, element_id: heater, group_id: 2, capacity_down_percent: 85, mtbf_hours: 900, repair_hours: 100}
  expect:
    group_state:
      - {group_number: 1, state_number: 2, group_id: 1, capacity_percent: 60, probability: 0.18}
      - {group_number: 2, state_number: 2, capacity_percent: 85, probability: 0.1}
    state:
      - {state_number: 1, capacity_percent: 100, probability: 0.729, hours: 5861.16, undelivered_mwh: 0}
      - {state_number: 2, capacity_percent: 85, probability: 0.081, hours: 651.24, undelivered_mwh: 0}
      - {state_number: 3, capacity_percent: 60, probability: 0.18, hours: 1447.2, undelivered_mwh: 57888}
      - {state_number: 4, capacity_percent: 0, probability: 0.01, hours: 80.4, undelivered_mwh: 12864}
    system:
      - planned_outage_days: 30
        period_hours: 8040
        sound_percent: 100
        availability_states: 0.99
        equivalent_availability: 0.90585
        equivalent_forced_outage: 0.09415
        full_outage_hours: 80.4
        partial_outage_hours: 2098.44
        planned_outage_factor: 0.0821917808219
        availability_with_planned: 0.908630136986
        equivalent_with_planned: 0.831396575342
        undelivered_mwh: 70752
    element:
      - {element_id: fan, unavailability: 0.1, gain_if_perfect: 0.07915, gain_with_spare: 0.06777, weight: 0.866922234392}
      - {element_id: heater, gain_if_perfect: 0.01215, gain_with_spare: 0.01215, weight: 0.133077765608}
  checks: []

- name:
    ru: Весомость по неготовности не учитывает резерв
    en: Weights by unavailability ignore redundancy
  source: By hand, 2 * 0.1 against 0.05
  readings: {weight_measure: downtime}
  inputs:
    system: [{system_id: A}]
    element:
      - {system_id: A, element_id: pump, group_id: 1, count: 2, mtbf_hours: 900, repair_hours: 100}
      - {system_id: A, element_id: boiler, group_id: 2, mtbf_hours: 950, repair_hours: 50}
  expect:
    element: [{element_id: pump, weight: 0.8}, {element_id: boiler, weight: 0.2}]

- name:
    ru: Ниже технического минимума схема остановлена
    en: Below its technical minimum a scheme is stopped
  source: By hand; both boilers are needed, so 0.9 ^ 2, and 1 / (1 + 2/9) when nothing fails during a stop
  inputs:
    system: [{system_id: A, minimum_percent: 60, repair_cycle: block_300}]
    element:
      - {system_id: A, element_id: 1, group_id: 1, count: 2, capacity_percent: 50, mtbf_hours: 900, repair_hours: 100}
  expect:
    system: [{availability_states: 0.81, availability_markov: 0.818181818182, planned_outage_days: 38.5, period_hours: 7836}]

- name:
    ru: ТЭЦ 770 МВт в 1995 году, когда четвёртый котёл не отказывал
    en: The 770 MW plant in 1995, whose fourth boiler did not fail
  source: Table 1 of the practical section, with all 64 states listed. Table 2 prints 1.0 and 0.97339.
  inputs:
    system: [{system_id: A}]
    element:
      - {system_id: A, element_id: t1, group_id: turbines, capacity_percent: 50, mtbf_hours: 5579, repair_hours: 33}
      - {system_id: A, element_id: t2, group_id: turbines, capacity_percent: 50, mtbf_hours: 3976, repair_hours: 8}
      - {system_id: A, element_id: b1, group_id: boilers, capacity_percent: 25, mtbf_hours: 2001, repair_hours: 74.1}
      - {system_id: A, element_id: b2, group_id: boilers, capacity_percent: 25, mtbf_hours: 7814, repair_hours: 62}
      - {system_id: A, element_id: b3, group_id: boilers, capacity_percent: 25, mtbf_hours: 7029, repair_hours: 50}
      - {system_id: A, element_id: b4, group_id: boilers, capacity_percent: 25, failures_per_year: 0}
  expect:
    system: [{availability_states: 0.99999, equivalent_availability: 0.98349}]
    group: [{group_number: 1, group_id: boilers, failure_rate: 0, mtbf_hours: none, repair_hours: none, availability: 1}]
  tolerance: 1e-5
  checks: []

- name:
    ru: У безотказной схемы нет ни весомостей, ни остановов
    en: A scheme that never fails has no weights and no stops
  source: By definition
  inputs:
    system: [{system_id: A}]
    element: [{system_id: A, element_id: 1, group_id: 1, failures_per_year: 0}]
  expect:
    system: [{availability_markov: 1, availability_tree: 1, equivalent_availability: 1, mean_stop_hours: none, mtbf_hours: none}]
    element: [{weight: none}]

- name:
    ru: Элемент берёт свои времена из журнала эксплуатации
    en: An element takes its times from the operating log
  source: Step 2; by hand, one failure of 100 h in 900 h of running
  inputs:
    unit: [{unit_id: U}]
    log:
      - {unit_id: U, entry_id: 1, state: running, hours: 900}
      - {unit_id: U, entry_id: 2, state: forced, hours: 100}
    system: [{system_id: A}]
    element: [{system_id: A, element_id: 1, group_id: 1, unit_id: U}]
  expect:
    element: [{repair_hours: 100, downtime_ratio: 0.111111111111}]
    system: [{availability_markov: 0.9, availability_states: 0.9}]

- name:
    ru: У схемы без элементов или с элементом без данных нет готовности
    en: A scheme with no elements, or with an element that lacks data, has no availability
  source: Missing is never zero
  inputs:
    system: [{system_id: A}, {system_id: B}, {system_id: C}]
    element:
      - {system_id: B, element_id: 1, group_id: 1, repair_hours: 10}
      - {system_id: C, element_id: 1, group_id: 1, mtbf_hours: 1000}
  expect:
    system:
      - {system_id: A, availability_markov: none, availability_tree: none, availability_states: none, full_outage_hours: none,
         partial_outage_hours: none, undelivered_mwh: none, states_possible: none}
      - {system_id: B, availability_markov: none, availability_tree: none, availability_states: none, full_outage_hours: none}
      - {system_id: C, availability_markov: none, availability_tree: none, equivalent_availability: none}
  checks: [system.no_elements, element.no_failure_data, element.no_repair_time]

- name:
    ru: Неправдоподобные элементы отмечаются
    en: Implausible elements are pointed out
  source: A capacity typed as a share, a repair longer than a run, and two rates that disagree
  inputs:
    system: [{system_id: A}]
    element:
      - {system_id: A, element_id: 1, group_id: 1, capacity_percent: 0.5, mtbf_hours: 32, repair_hours: 400, failures_per_year: 2}
  expect:
    element: [{failure_rate: 0.03125}]
    system: [{partial_outage_hours: 0}]
  checks: [element.rates_disagree, element.mostly_down, group.below_full_capacity]

- name:
    ru: Отказавшая единица не может давать больше исправной
    en: A failed item cannot give more than a sound one
  source: Step 3
  inputs:
    system: [{system_id: A}]
    element:
      - {system_id: A, element_id: 1, group_id: 1, capacity_down_percent: 120, mtbf_hours: 900, repair_hours: 10}
  expect: {}
  checks: [element.better_when_failed]

- name:
    ru: У безотказного элемента время восстановления может быть нулевым
    en: An element that never fails may have zero for its time to repair
  source: By hand; only the second element counts, with P = 10 / 1000
  inputs:
    system: [{system_id: A}]
    element:
      - {system_id: A, element_id: 1, group_id: 1, failures_per_year: 0, repair_hours: 0}
      - {system_id: A, element_id: 2, group_id: 2, mtbf_hours: 1000, repair_hours: 10}
  expect:
    system:
      - availability_markov: 0.990099009901
        availability_tree: 0.990099009901
        equivalent_availability: 0.990099009901
        repair_hours: 10
  checks: []

- name:
    ru: Отказывающий элемент не восстанавливается мгновенно
    en: An element that fails cannot be repaired in no time
  source: Formula 27 has no value
  inputs:
    system: [{system_id: A}]
    element: [{system_id: A, element_id: 1, group_id: 1, mtbf_hours: 1000, repair_hours: 0}]
  expect:
    system: [{availability_markov: none}]
  checks: [element.instant_repair]

- name:
    ru: Обвод, заданный долей, принимается за проценты, с предупреждением
    en: A bypass typed as a share is taken as percent, with a warning
  source: By hand; 0.99 + 0.01 * 0.0085
  inputs:
    system: [{system_id: A}]
    element:
      - {system_id: A, element_id: 1, group_id: 1, capacity_down_percent: 0.85, mtbf_hours: 990, repair_hours: 10}
  expect:
    system: [{equivalent_availability: 0.990085}]
  checks: [element.bypass_as_share]

- name: {ru: Два насоса из трёх, en: Two pumps of three}
  source:
    ru: Вручную. Веса состояний 1, 0,3 и 0,03; наработка между остановами 1,3 / (0,3·0,002).
    en: By hand. The states weigh 1, 0.3 and 0.03; the run between stops is 1.3 / (0.3·0.002).
  inputs:
    system: [{system_id: S, minimum_percent: 100, printed_availability: 0.5}]
    element:
      - {system_id: S, element_id: p, group_id: pumps, count: 3, capacity_percent: 50, mtbf_hours: 1000, repair_hours: 100}
  expect:
    system: [{mean_run_hours: 2166.66666666667, mtbf_hours: none, downtime_hours: none, availability_tree: none}]
  checks: [group.minimum_ignored, system.differs_from_print]
