report:
  schemes:
    title: {ru: Готовность схем, en: Availability of the schemes}
    clause: {ru: тема 15; практический раздел, en: topic 15; practical section}
    blocks:
      - table: system
        columns:
          - {value: availability_markov, digits: 5, label: {ru: Марковская модель, en: Markov model}}
          - {value: availability_tree, digits: 5, label: {ru: Дерево событий, en: Event tree}}
          - {value: availability_states, digits: 5, label: {ru: По состояниям, en: Capacity states}}
          - {value: equivalent_availability, digits: 5, label: {ru: Эквивалентная, en: Equivalent}}
        sort: equivalent_availability
        terminal: true
        title: {ru: Коэффициенты готовности без учёта плановых ремонтов, en: Availability before planned outages}
        note:
          ru: >-
            Эквивалентная готовность — ожидаемая доля мощности, остальные — вероятность ненулевой мощности.
            Дерево событий не учитывает обводы и не рассчитывается, если результат зависит от технического минимума.
          en: >-
            The equivalent availability is the expected share of capacity; the others are the probability of any.
            The event tree ignores bypasses, and is left empty where the least capacity matters.
      - table: system
        where: known(printed_availability)
        title: {ru: Сравнение с источником, en: Against the source}
        columns: [{value: printed_availability, digits: 5}, {value: equivalent_availability, digits: 5}]
        note:
          ru: В примере ТЭЦ 770 МВт числа расходятся, потому что табл. 2 курса не может быть получена из его табл. 1.
          en: In the 770 MW example they differ because the course's table 2 cannot come from its table 1.
      - table: system
        title: {ru: Простои и недоотпуск за год, en: Outages and undelivered energy in a year}
        columns:
          - {value: full_outage_hours, label: {ru: Полные отказы, en: Full outage}}
          - {value: partial_outage_hours, label: {ru: Частичные отказы, en: Partial outage}}
          - {value: planned_outage_days, label: {ru: Плановый простой, en: Planned outage}}
          - {value: equivalent_with_planned, digits: 5, label: {ru: Kэкв с учётом ремонтов, en: "Equivalent, after planned"}}
          - {value: undelivered_mwh, label: {ru: Недоотпуск, en: Undelivered}}
        sort: equivalent_availability
      - bars: system
        when: count(system) > 1
        title: {ru: Потери мощности из-за отказов, en: Capacity lost to failures}
        y: {value: equivalent_forced_outage, percent: true}
        sort: -equivalent_forced_outage
      - lines: system
        title: {ru: Готовность после пуска исправной схемы, en: Availability after a start with every item sound}
        along: step
        x: time_hours
        y: availability_at_time
        sort: availability_markov

  scheme:
    title: {ru: Состояния и элементы схем, en: States and elements of each scheme}
    clause: {ru: шаги 6–10, en: steps 6–10}
    each: {of: system, sort: equivalent_availability, top: 5}
    blocks:
      - figures: [{value: equivalent_availability, digits: 5}, stops_per_year, mean_run_hours, mean_stop_hours, states_reachable]
        of: system
      - table: state
        title: {ru: Состояния по мощности, en: Capacity states}
        name: []
        columns: [capacity_percent, probability, hours, undelivered_mwh]
        sort: -capacity_percent
      - bars: element
        title: {ru: Весомость элементов, en: Weights of the elements}
        name: element_id
        y: {value: weight, percent: true}
        sort: -weight
      - table: element
        title: {ru: Элементы, en: Elements}
        name: element_id
        columns: [group_id, count, unavailability, {value: weight, percent: true}, gain_if_perfect, gain_with_spare]
        sort: -weight
      - table: group
        title: {ru: Эквиваленты групп, en: Equivalents of the groups}
        name: group_id
        columns: [items, installed_percent, mtbf_hours, repair_hours, downtime_probability]
        sort: -downtime_probability
        note:
          ru: Отказом группы здесь считается отказ всех её единиц.
          en: Here a group fails only when all its items have failed.

  operation:
    title: {ru: Показатели по журналу эксплуатации, en: Measures from the operating log}
    clause: {ru: темы 8–14, en: topics 8–14}
    blocks:
      - table: unit
        title: {ru: Безотказность и готовность объектов, en: Reliability and availability of the units}
        columns: [failures, mtbf_hours, mean_repair_hours, availability, technical_use, operational_readiness]
        sort: availability
      - text:
          ru: Оперативная готовность дана для {mission_hours} работы.
          en: Operational readiness is for a run of {mission_hours}.
      - table: unit
        when: count(system) = 0
        columns: [mtbf_hours, mean_repair_hours, availability, technical_use]
        sort: availability
        terminal: only
      - table: unit
        title: {ru: Недоотпуск и ущерб, en: Undelivered energy and damage}
        columns: [undelivered_mwh, damage, annual_damage]
        sort: [-damage, -undelivered_mwh]
      - table: fleet
        title: {ru: Парки однотипных объектов, en: Fleets of like units}
        columns: [units, failure_flow, mtbf_hours, mean_repair_hours, availability, technical_use]
      - bars: fleet
        title: {ru: Число отказов парка за заданное время, en: Failures of a fleet in the set time}
        along: number
        y: failures_probability

  lifetimes:
    title: {ru: Законы наработки и ресурс, en: Laws of lifetime}
    clause: {ru: "темы 8, 10, 14, 16", en: "topics 8, 10, 14, 16"}
    blocks:
      - table: sample
        title: {ru: Принятые законы, en: Laws adopted}
        columns: [items, failures, law, mean_life_hours, gamma_life_hours, weibull_shape]
      - text:
          ru: Гамма-процентный ресурс дан для γ = {gamma_percent}.
          en: The gamma-percent life is for γ = {gamma_percent}.
      - table: sample
        when: count(system) = 0
        columns: [law, mean_life_hours, gamma_life_hours]
        terminal: only
      - lines: sample
        title: {ru: Вероятность безотказной работы, en: Survival}
        along: step
        x: age_hours
        y: [survival, {value: survival_observed, style: steps}]
        y_label: {ru: Вероятность, en: Probability}
        y_range: [0, 1]
      - lines: sample
        along: step
        x: age_hours
        y: hazard

  defects:
    title: {ru: Уровень дефектов, en: Level of defects}
    clause: {ru: тема 16, en: topic 16}
    blocks:
      - table: ageing
        title: {ru: Объекты по уровню нарастания дефектов, en: Objects by their level of growing defects}
        columns: [failure_rate, defect_level, allowed_level]
        sort: -defect_level
        highlight: level_exceeded

  overhauls:
    title: {ru: Межремонтный ресурс, en: Resource between overhauls}
    clause: {ru: п. 17.10, en: cl. 17.10}
    blocks:
      - table: block
        title: {ru: Блоки по остатку ресурса, en: Units by resource left}
        columns: [status, resource_hours, resource_left_hours, years_to_overhaul, mean_planned_days, equivalent_cycle_years]
        sort: resource_left_hours
        highlight: status = "due"
      - table: block
        when: count(system) = 0
        columns: [status, resource_left_hours]
        sort: resource_left_hours
        terminal: only
      - bars: block
        title: {ru: Плановые ремонты по годам цикла, en: Planned repairs by year of the cycle}
        along: cycle_year
        y: planned_days
        sort: resource_left_hours
        top: 3

  vibration:
    title: {ru: Вибрация турбоагрегатов, en: Vibration of turbine sets}
    clause: {ru: п. 17.5, en: cl. 17.5}
    blocks:
      - table: bearing
        title: {ru: Опоры по срочности мер, en: Bearings by urgency}
        columns: [velocity, rise, low_frequency, action, days_allowed]
        sort: [days_allowed, -velocity]
        highlight: action in ["unload_and_stop", "trip"]
      - table: bearing
        when: count(system) = 0
        columns: [velocity, action]
        sort: [days_allowed, -velocity]
        terminal: only

  events:
    title: {ru: Аварии и инциденты, en: Accidents and incidents}
    clause: {ru: тема 6, en: topic 6}
    blocks:
      - table: event
        title: {ru: Классификация нарушений, en: Disturbances by category}
        columns: [kind, category, damage]
        sort: category
        highlight: category = "accident"
      - table: event
        when: count(system) = 0
        columns: [category]
        sort: category
        terminal: only
