# Тема 17: вибрация турбоагрегата (п. 17.5), ремонтные циклы и межремонтный ресурс (п. 17.10).

parameters:
  vibration_rise_limit:
    value: 2
    unit: mm/s
    clause: {ru: п. 17.5, en: cl. 17.5}
    label: {ru: "Рост вибрации за 1–3 суток, требующий останова", en: Rise in 1–3 days that calls for a stop}
  low_frequency_limit:
    value: 1
    unit: mm/s
    clause: {ru: п. 17.5, en: cl. 17.5}
    label: {ru: "Низкочастотная вибрация, требующая устранения", en: Low-frequency vibration that must be removed}
  standard_annual_hours:
    value: 6800
    unit: h/year
    clause: {ru: п. 17.10, en: cl. 17.10}
    label: {ru: "Годовая наработка, принятая в нормативах", en: Running time a year that the norms assume}
  extension_years:
    value: 0.5
    unit: year
    clause: {ru: п. 17.10, en: cl. 17.10}
    label: {ru: Допустимое продление ресурса в годах средней наработки, en: "Extension allowed, in years of mean running"}
  one_year:
    value: 1
    unit: year
    label: {ru: Период текущих ремонтов, en: Period of current repairs}
  history_years:
    value: 5
    unit: year
    clause: {ru: п. 17.10, en: cl. 17.10}
    label: {ru: Период для средней годовой наработки, en: Years over which past running is averaged}

readings:
  medium_repair_300:
    clause: {ru: табл. 17.1, en: table 17.1}
    label: {ru: Средний ремонт блока 300 МВт, en: Medium repair at 300 MW}
    question:
      ru: Сколько длится средний ремонт блока 300 МВт? В строках таблицы 27 суток, в подписи под ней 24.
      en: How long is a medium repair of a 300 MW unit? The table's rows say 27 days, and its legend 24.
    options:
      rows: {ru: 27 суток, en: 27 days}
      legend: {ru: 24 суток, en: 24 days}
    default: rows
    reason:
      ru: Только при 27 сутках выходит напечатанное среднее 38,5 суток в год.
      en: Only 27 days give the printed mean of 38.5 days a year.

axes:
  cycle_year: {from: 1, to: 15, label: {ru: Год цикла, en: Year of the cycle}}
  equivalent_year: {from: 1, to: 30, label: {ru: Год эквивалентного цикла, en: Year of the equivalent cycle}}

enums:
  vibration_zone:
    normal: {ru: В норме, en: Within the norm}
    raised: {ru: Выше нормы, en: Above the norm}
    high: {ru: Опасная, en: Dangerous}
    trip: {ru: Недопустимая, en: Intolerable}
  vibration_action:
    run: {ru: Работа без ограничений, en: Run without limits}
    reduce: {ru: Снизить вибрацию в течение 30 суток, en: Reduce the vibration within 30 days}
    remove_low_frequency: {ru: Устранить низкочастотную вибрацию, en: Remove the low-frequency vibration}
    stop_within_week: {ru: Работать не более 7 суток, en: Run for at most 7 days}
    unload_and_stop: {ru: Разгрузить и остановить, en: Unload and stop}
    trip: {ru: Немедленно отключить, en: Trip at once}
  repair_cycle:
    block_160: {ru: Блок 160 МВт, en: 160 MW unit, aliases: ["160"]}
    block_300: {ru: Блок 300 МВт, en: 300 MW unit, aliases: ["300"]}
  repair:
    current_1: {ru: Т1, en: Current 1}
    current_2: {ru: Т2, en: Current 2}
    medium: {ru: С, en: Medium}
    capital_1: {ru: К1, en: Overhaul 1}
    capital_2: {ru: К2, en: Overhaul 2}
    capital_3: {ru: К3, en: Overhaul 3}
  resource_status:
    within: {ru: Ресурс не исчерпан, en: Within its resource}
    extended: {ru: Допустимое продление, en: In an allowed extension}
    due: {ru: Остановить на капитальный ремонт, en: Stop for an overhaul}

scales:
  zone_of_vibration:
    clause: {ru: п. 17.5, en: cl. 17.5}
    label: {ru: Оценка виброскорости опоры, en: Grade of a bearing's vibration}
    type: vibration_zone
    argument_unit: mm/s
    bands: {"[0, 4.5]": normal, "(4.5, 7.1]": raised, "(7.1, 11.2)": high, "[11.2, inf)": trip}

tables:
  vibration_days:
    clause: {ru: п. 17.5, en: cl. 17.5}
    label: {ru: Срок снижения вибрации или останова, en: Time to reduce the vibration or to stop}
    keys: [vibration_zone]
    unit: day
    partial: true
    rows: {raised: 30, high: 7, trip: 0}
  cycle:
    clause: {ru: табл. 17.1, en: table 17.1}
    label: {ru: Ремонтные циклы блоков, en: Repair cycles}
    keys: [repair_cycle]
    columns:
      years: {unit: year, label: {ru: Длина цикла, en: Length of the cycle}}
      overhaul_years: {unit: year, label: {ru: Периодичность капитальных ремонтов, en: Years between overhauls}}
    rows:
      block_160: {years: 15, overhaul_years: 5}
      block_300: {years: 12, overhaul_years: 4}
  main_repair:
    clause: {ru: табл. 17.1, en: table 17.1}
    label: {ru: "Основной ремонт года; кроме него, ежегодно проводится Т2", en: "The year's main repair; every year also has a current 2"}
    keys: [repair_cycle, integer]
    type: repair
    partial: true
    rows:
      block_160:
        {1: current_1, 2: current_1, 3: medium, 4: current_1, 5: capital_1,
         6: current_1, 7: current_1, 8: medium, 9: current_1, 10: capital_2,
         11: current_1, 12: current_1, 13: medium, 14: current_1, 15: capital_3}
      block_300:
        {1: current_1, 2: medium, 3: current_1, 4: capital_1,
         5: current_1, 6: medium, 7: current_1, 8: capital_2,
         9: current_1, 10: medium, 11: current_1, 12: capital_3}
  repair_days:
    clause: {ru: табл. 17.1, en: table 17.1}
    label: {ru: Продолжительность ремонтов, en: Length of repairs}
    keys: [repair_cycle, repair]
    unit: day
    rows:
      block_160: {current_1: 13, current_2: 8, medium: 24, capital_1: 42, capital_2: 46, capital_3: 54}
      block_300: {current_1: 18, current_2: 9, medium: 27, capital_1: 50, capital_2: 55, capital_3: 60}

functions:
  main_repair_days:
    clause: {ru: табл. 17.1, en: table 17.1}
    label: {ru: Продолжительность основного ремонта года, en: Length of the year's main repair}
    args: [kind, work]
    cases:
      - {when: kind = "block_300" and work = "medium" and medium_repair_300 = "legend", then: 24}
      - else: repair_days[kind, work]
  year_repair_days:
    clause: {ru: табл. 17.1, en: table 17.1}
    label: {ru: Плановые ремонты за год цикла, en: Planned repairs in a year of the cycle}
    args: [kind, year]
    formula: main_repair_days(kind, main_repair[kind, year]) + repair_days[kind, "current_2"]
  mean_repair_days:
    clause: {ru: табл. 17.1, en: table 17.1}
    label: {ru: Среднегодовая продолжительность плановых ремонтов, en: Mean planned repairs a year}
    args: [kind]
    formula: >-
      sum(year_repair_days(kind, cycle_year) over cycle_year where cycle_year <= cycle[kind].years) / cycle[kind].years

entities:
  bearing:
    key: [turbine_id, bearing_id]
    aliases: [Вибрация]
    label: {ru: Опора турбоагрегата, en: Bearing of a turbine set}
  block:
    key: [block_id]
    aliases: [Блоки]
    label: {ru: Энергоблок, en: Power unit}

inputs:
  bearing.turbine_id: {type: text, label: {ru: Турбоагрегат, en: Turbine set}}
  bearing.bearing_id: {type: text, label: {ru: Опора, en: Bearing}}
  bearing.velocity:
    type: number
    unit: mm/s
    min: 0
    clause: {ru: п. 17.5, en: cl. 17.5}
    label: {ru: Среднеквадратичная виброскорость, en: RMS vibration velocity}
  bearing.rise:
    type: number
    unit: mm/s
    optional: true
    clause: {ru: п. 17.5, en: cl. 17.5}
    label: {ru: Наибольший рост вибрации за 1–3 суток, en: Largest rise in 1–3 days}
  bearing.low_frequency:
    type: number
    unit: mm/s
    min: 0
    optional: true
    clause: {ru: п. 17.5, en: cl. 17.5}
    label: {ru: Низкочастотная вибрация, en: Low-frequency vibration}
  block.block_id: {type: text, label: {ru: Энергоблок, en: Power unit}}
  block.repair_cycle:
    type: repair_cycle
    optional: true
    clause: {ru: табл. 17.1, en: table 17.1}
    label: {ru: Ремонтный цикл, en: Repair cycle}
  block.resource_hours:
    type: number
    unit: h
    above: 0
    default: cycle[repair_cycle].overhaul_years * standard_annual_hours
    clause: {ru: п. 17.10, en: cl. 17.10}
    label: {ru: Нормативный межремонтный ресурс, en: Standard resource between overhauls}
  block.hours_since_overhaul:
    type: number
    unit: h
    min: 0
    clause: {ru: п. 17.10, en: cl. 17.10}
    label: {ru: Наработка после капитального ремонта, en: Running time since the last overhaul}
  block.annual_hours:
    type: number
    unit: h/year
    above: 0
    max: 8784
    default: hours_5y / history_years
    clause: {ru: п. 17.10, en: cl. 17.10}
    label: {ru: Прогнозируемая средняя наработка за год, en: Running time expected in a year}
  block.hours_5y:
    type: number
    unit: h
    above: 0
    max: 43848
    optional: true
    clause: {ru: п. 17.10, en: cl. 17.10}
    label: {ru: Наработка за прошедшие пять лет, en: Running time in the past five years}
  block.satisfactory:
    type: boolean
    optional: true
    clause: {ru: п. 17.10, en: cl. 17.10}
    label: {ru: Техническое состояние удовлетворительное, en: Condition is satisfactory}

rules:
  # 17.5. Вибрация
  bearing.zone:
    clause: {ru: п. 17.5, en: cl. 17.5}
    label: {ru: Оценка виброскорости, en: Grade of vibration}
    formula: zone_of_vibration(velocity)
  bearing.action:
    clause: {ru: п. 17.5, en: cl. 17.5}
    type: vibration_action
    main: true
    label: {ru: Требуемое действие, en: Action required}
    note:
      ru: Самое строгое из требований. Рост вибрации и низкочастотная вибрация учитываются, если они указаны.
      en: The strictest of the requirements. A rise and low-frequency vibration count where they are given.
    cases:
      - {when: zone = "trip", then: '"trip"'}
      - {when: known(rise) and rise >= vibration_rise_limit, then: '"unload_and_stop"'}
      - {when: zone = "high", then: '"stop_within_week"'}
      - {when: known(low_frequency) and low_frequency >= low_frequency_limit, then: '"remove_low_frequency"'}
      - {when: zone = "raised", then: '"reduce"'}
      - else: '"run"'
  bearing.days_allowed:
    clause: {ru: п. 17.5, en: cl. 17.5}
    unit: day
    label: {ru: Срок снижения вибрации или останова, en: Time to reduce the vibration or to stop}
    cases:
      - {when: action = "unload_and_stop", then: 0}
      - {when: zone = "normal", then: none}
      - else: vibration_days[zone]

  # 17.10. Ремонтный цикл
  block.repair:
    clause: {ru: табл. 17.1, en: table 17.1}
    label: {ru: Основной ремонт года, en: The year's main repair}
    formula: if cycle_year <= cycle[repair_cycle].years then main_repair[repair_cycle, cycle_year] else none
  block.planned_days:
    clause: {ru: табл. 17.1, en: table 17.1}
    unit: day
    label: {ru: Плановые ремонты за год, en: Planned repairs in the year}
    formula: if cycle_year <= cycle[repair_cycle].years then year_repair_days(repair_cycle, cycle_year) else none
  block.mean_planned_days:
    clause: {ru: табл. 17.1, en: table 17.1}
    unit: day/year
    label: {ru: Среднегодовая продолжительность плановых ремонтов, en: Mean planned repairs a year}
    formula: mean_repair_days(repair_cycle)
  block.overhaul_period_years:
    clause: {ru: п. 17.10, en: cl. 17.10}
    unit: year
    label: {ru: Календарный межремонтный период, en: Calendar time between overhauls}
    formula: resource_hours / annual_hours
  block.cycle_stretch:
    clause: {ru: п. 17.10, en: cl. 17.10}
    unit: "1"
    output: false
    label: {ru: Календарных лет на год базового цикла, en: Calendar years for a year of the base cycle}
    formula: overhaul_period_years / cycle[repair_cycle].overhaul_years
  block.equivalent_cycle_years:
    clause: {ru: п. 17.10, en: cl. 17.10}
    unit: year
    label: {ru: Длина эквивалентного ремонтного цикла, en: Length of the equivalent repair cycle}
    formula: ceil(cycle[repair_cycle].years * cycle_stretch)
  block.due_year:
    clause: {ru: п. 17.10, en: cl. 17.10}
    output: false
    label: {ru: Год среднего или капитального ремонта по наработке, en: Year of a medium repair or overhaul by running time}
    formula: if known(repair) and repair != "current_1" then ceil(cycle_year * cycle_stretch) else none
  block.equivalent_repair:
    clause: {ru: п. 17.10, en: cl. 17.10}
    type: repair
    label: {ru: Основной ремонт года эквивалентного цикла, en: The year's main repair in the equivalent cycle}
    note:
      ru: >-
        Курс не даёт правила. Принято, что средние и капитальные ремонты идут в порядке базового цикла, каждый в том
        году, когда набрана его наработка. В остальные годы проводится Т1.
      en: >-
        The course gives no rule. Medium repairs and overhauls are taken in the base cycle's order, each in the year in
        which its running time is reached. Every other year has a current 1.
    formula: >-
      if equivalent_year > equivalent_cycle_years then none
      else coalesce(last(repair over cycle_year where known(due_year) and due_year = equivalent_year), "current_1")
  block.equivalent_planned_days:
    clause: {ru: п. 17.10, en: cl. 17.10}
    unit: day/year
    label: {ru: Среднегодовые плановые ремонты в эквивалентном цикле, en: Mean planned repairs a year in the equivalent cycle}
    note:
      ru: Ремонты базового цикла и по одному Т1 и Т2 на каждый добавленный год.
      en: The base cycle's repairs, and a current 1 and 2 for each year added.
    formula: >-
      (mean_planned_days * cycle[repair_cycle].years + (equivalent_cycle_years - cycle[repair_cycle].years)
      * (repair_days[repair_cycle, "current_1"] + repair_days[repair_cycle, "current_2"]) / one_year) / equivalent_cycle_years
  block.resource_left_hours:
    clause: {ru: п. 17.10, en: cl. 17.10}
    unit: h
    label: {ru: Остаток межремонтного ресурса, en: Resource left}
    note: {ru: Отрицателен при перепробеге., en: Negative once the resource is overrun.}
    formula: resource_hours - hours_since_overhaul
  block.years_to_overhaul:
    clause: {ru: п. 17.10, en: cl. 17.10}
    unit: year
    label: {ru: Время до капитального ремонта, en: Time to the next overhaul}
    formula: max(resource_left_hours, 0) / annual_hours
  block.extended_resource_hours:
    clause: {ru: п. 17.10, en: cl. 17.10}
    unit: h
    label: {ru: Ресурс с наибольшим продлением, en: Resource with the longest extension}
    formula: resource_hours + extension_years * annual_hours
  block.status:
    clause: {ru: п. 17.10, en: cl. 17.10}
    type: resource_status
    main: true
    label: {ru: Состояние ресурса, en: State of the resource}
    cases:
      - {when: hours_since_overhaul < resource_hours, then: '"within"'}
      - {when: satisfactory and hours_since_overhaul <= extended_resource_hours, then: '"extended"'}
      - else: '"due"'

checks:
  block.equivalent_cycle_cut:
    label: {ru: Эквивалентный цикл показан не весь, en: The equivalent cycle is not shown whole}
    when: cycle[repair_cycle].years * cycle_stretch > 30 * one_year or cycle_stretch < 0.5
    level: note
    message:
      ru: Наработка далека от нормативной. В эквивалентном цикле показаны первые 30 лет, по одному основному ремонту в год.
      en: The running time is far from the norm. The equivalent cycle shows its first 30 years, with one main repair a year.
