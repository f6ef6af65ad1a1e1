# Тема 15. Расчёт надёжности схем.

parameters:
  markov_state_limit:
    type: integer
    value: 100000
    min: 1
    max: 5000000
    label: {ru: Наибольшее число состояний марковской модели, en: Most states of a Markov model to solve}

methods:
  markov:
    method: markov_scheme
    clause: {ru: п. 15.1, en: cl. 15.1}
    label: {ru: Уравнения Колмогорова для графа достижимых состояний, en: Kolmogorov's equations of the reachable states}
    for: {system: system, item: element, time: step}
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

rules:
  # 15.1. Марковская модель
  system.states_possible:
    clause: {ru: п. 15.1, en: cl. 15.1}
    symbol: Sm
    type: number
    unit: "1"
    label: {ru: Число возможных состояний, en: Possible states}
    note:
      ru: Не выводится, если больше 10³⁰⁰.
      en: Left empty above 10³⁰⁰.
    formula: if 0 < sum(lg(element.count + 1)) <= 300 then product(element.count + 1) else none
  system.states_reachable:
    clause: {ru: п. 15.1, en: cl. 15.1}
    symbol: S
    unit: "1"
    label: {ru: Число достижимых состояний, en: Reachable states}
    note:
      ru: >-
        Состояния подсчитаны по графу. Печатная формула для S верна для примера 15.1, но уже для трёх
        последовательных элементов даёт 7 состояний вместо 4.
      en: >-
        The states are counted on the graph. The printed formula for S holds for example 15.1, but for three
        elements in series it already gives 7 states where there are 4.
    formula: markov.states
  system.availability_markov:
    clause: {ru: п. 15.1, en: cl. 15.1}
    symbol: Kг
    unit: "1"
    main: true
    label: {ru: Коэффициент готовности по марковской модели, en: Availability by the Markov model}
    note:
      ru: Отказ схемы — отсутствие мощности. Во время останова отказов нет; каждую единицу ремонтирует своя бригада.
      en: Down means no capacity. Nothing fails during a stop, and each item has its own repair crew.
    formula: markov.availability
  system.stops_per_year:
    clause: {ru: п. 15.1, en: cl. 15.1}
    unit: 1/year
    label: {ru: Частота полных остановов, en: Full stops a year}
    note: {ru: На год без плановых ремонтов., en: For a year without planned outages.}
    formula: markov.failure_frequency * hours_per_year
  system.mean_run_hours:
    clause: {ru: п. 15.1, en: cl. 15.1}
    unit: h
    label: {ru: Средняя наработка между полными остановами, en: Mean running time between full stops}
    formula: mean_time(markov.failure_frequency) * markov.availability
  system.mean_stop_hours:
    clause: {ru: п. 15.1, en: cl. 15.1}
    unit: h
    label: {ru: Средняя длительность полного останова, en: Mean length of a full stop}
    formula: if markov.failure_frequency > 0 then markov.unavailability / markov.failure_frequency else none
  element.group_stop_probability:
    clause: {ru: п. 15.1, en: cl. 15.1}
    unit: "1"
    label: {ru: Вероятность останова из-за группы элемента, en: Probability of a stop due to the element's group}
    formula: markov.group_unavailability
  system.time_hours:
    clause: {ru: п. 15.1, en: cl. 15.1}
    symbol: τ
    unit: h
    label: {ru: Время от пуска исправной схемы, en: Time since a start with every item sound}
    formula: step * curve_step_hours
  system.availability_at_time:
    clause: {ru: "п. 15.1, рис. 15.4", en: "cl. 15.1, fig. 15.4"}
    symbol: Kг(τ)
    unit: "1"
    label: {ru: Нестационарный коэффициент готовности, en: Availability over time}
    note:
      ru: >-
        Решение самих уравнений. В печатной формуле P0(τ) второе слагаемое надо делить на a1 − a2, а не на a1 + a2.
      en: >-
        The solution of the equations themselves. In the printed P0(τ) the second term must be divided by a1 − a2,
        not by a1 + a2.
    formula: markov.availability_at

  # 15.2. Дерево событий
  group.downtime_probability:
    clause: {ru: п. 15.2, en: cl. 15.2}
    symbol: P
    unit: "1"
    label: {ru: Вероятность состояния отказа группы, en: Downtime ratio of the group}
    formula: >-
      if stops_early then none
      else product(system.element.downtime_ratio ^ system.element.count where system.element.group_id = group_id)
  system.downtime_probability:
    clause: {ru: п. 15.2, en: cl. 15.2}
    symbol: P
    unit: "1"
    label: {ru: Вероятность состояния отказа, en: Downtime ratio}
    note:
      ru: Группа отказывает, когда отказали все её единицы; мощности не учитываются.
      en: A group fails when all its items have failed; capacities are ignored.
    formula: if count(element) > 0 then sum(group.downtime_probability) else none
  system.downtime_hours:
    clause: {ru: п. 15.2, en: cl. 15.2}
    symbol: ωT
    unit: h/year
    label: {ru: Длительность состояния отказа, en: Downtime a year}
    formula: P * hours_per_year
  system.unavailability_tree:
    clause: {ru: п. 15.2, en: cl. 15.2}
    symbol: q
    unit: "1"
    label: {ru: Коэффициент простоя по дереву событий, en: Unavailability by the event tree}
    formula: P / (1 + P)
  system.availability_tree:
    clause: {ru: п. 15.2, en: cl. 15.2}
    unit: "1"
    main: true
    label: {ru: Коэффициент готовности по дереву событий, en: Availability by the event tree}
    formula: 1 / (1 + P)
