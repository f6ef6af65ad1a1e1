# Глава II. Вероятность отказа / Chapter II. Failure probability

enums:
  intervention:
    current: {ru: Текущий ремонт, en: Current repair, aliases: [Текущий, ТР]}
    medium: {ru: Средний ремонт, en: Medium repair, aliases: [Средний, СР]}
    capital: {ru: Капитальный ремонт, en: Capital repair, aliases: [Капитальный, Капремонт, КР]}
    reequipment: {ru: Техническое перевооружение, en: Re-equipment, aliases: [Техперевооружение, Реконструкция, ТПиР]}

inputs:
  unit.overhaul_years:
    label: {ru: Межремонтный срок службы, en: Time between overhauls}
    clause: {ru: "табл. 1, поз. 3.1", en: "table 1, row 3.1"}
    symbol: Мс
    type: number
    unit: year
    above: 0
    max: 100
    optional: true
  unit.overhaul_hours:
    label: {ru: Межремонтный ресурс, en: Operating hours between overhauls}
    clause: {ru: "табл. 1, поз. 3.2", en: "table 1, row 3.2"}
    symbol: Мр
    type: number
    unit: h
    above: 0
    optional: true
  unit.hours_3y:
    label: {ru: Наработка за три предыдущих года, en: Operating hours in the three previous years}
    aliases: [Наработка за 3 года, Наработка за три года]
    clause: {ru: "табл. 1, поз. 3.2", en: "table 1, row 3.2"}
    symbol: Нараб
    type: number
    unit: h
    min: 0
    max: 26304
    optional: true
  unit.service_life_score:
    label: {ru: Балл параметра «Срок службы», en: Service life score}
    aliases: [Балл срока службы, Балльная оценка срока службы]
    clause: {ru: п. 8, en: cl. 8}
    type: integer
    unit: point
    values: [0, 1, 2, 3, 4]
    optional: true

  node.node:
    label: {ru: Вид узла, en: Kind of node}
    aliases: [Узел, Функциональный узел, Вид функционального узла]
    clause: {ru: прил. 1, en: app. 1}
    type: node_kind
  node.its_base:
    label: {ru: Исходный ИТС, en: Base condition index}
    clause: {ru: п. 7, en: cl. 7}
    note:
      ru: >-
        После ввода в эксплуатацию или последнего воздействия, учитываемого по приложению 1. Если пусто, берётся из
        журнала.
      en: After commissioning, or after the last intervention that appendix 1 counts. Taken from the log when empty.
    symbol: ИТСУтв
    type: number
    unit: point
    min: 0
    max: 100
    default: last(history.its_after where history.counts and history.year = base_year by history.order)
  node.base_year:
    label: {ru: Год исходного ИТС, en: Year of the base index}
    aliases: [Год ИТСУтв, Год последнего воздействия]
    clause: {ru: п. 7, en: cl. 7}
    type: integer
    min: 1900
    max: 2200
    default: max(history.year where history.counts)
  node.its_actual:
    label: {ru: Актуальный ИТС, en: Latest condition index}
    aliases: [Фактический ИТС]
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    symbol: ИТСУф
    type: number
    unit: point
    min: 0
    max: 100
    optional: true
  node.actual_year:
    label: {ru: Год актуального ИТС, en: Year of the latest index}
    aliases: [Год ИТСУф, Год оценки]
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    type: integer
    min: 1900
    max: 2200
    optional: true
  node.its_prev_after:
    label: {ru: ИТС после предыдущего воздействия, en: Index after the previous intervention}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    symbol: ИТСУп_тв
    type: number
    unit: point
    min: 0
    max: 100
    default: last(history.its_after where history.precedes_base and history.year = prev_year by history.order)
  node.prev_year:
    label: {ru: Год предыдущего воздействия, en: Year of the previous intervention}
    aliases: [Год ИТСУп_тв]
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    type: integer
    min: 1900
    max: 2200
    default: max(history.year where history.precedes_base)
  node.its_before:
    label: {ru: ИТС до исходного воздействия, en: Index before the base intervention}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    symbol: ИТСУд_тв
    type: number
    unit: point
    min: 0
    max: 100
    default: last(history.its_before where history.is_base)
  node.before_year:
    label: {ru: Год ИТС до исходного воздействия, en: Year of the index before the base intervention}
    aliases: [Год ИТСУд_тв]
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    type: integer
    min: 1900
    max: 2200
    default: max(history.year where history.is_base and known(history.its_before))
  node.slope_refined:
    label: {ru: Уточнённый тангенс угла наклона, en: Refined slope}
    aliases: [Уточнённый К]
    clause: {ru: п. 9, en: cl. 9}
    symbol: Куточн
    type: number
    unit: 1/year
    min: 0
    max: 1
    optional: true

  plan.kind:
    label: {ru: Вид воздействия, en: Kind of intervention}
    aliases: [Вид технического воздействия, Вид ремонта]
    clause: {ru: п. 8, en: cl. 8}
    type: intervention
  plan.plan_year:
    label: {ru: Плановый год, en: Planned year}
    aliases: [Год, Год воздействия, Year]
    clause: {ru: п. 8, en: cl. 8}
    type: integer
    min: 1900
    max: 2200
  plan.its_before:
    label: {ru: ИТС до воздействия, en: Index before the intervention}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    note:
      ru: До последнего воздействия того же вида. Если оба ИТС пусты, они берутся из журнала.
      en: Before the last intervention of the same kind. When both indices are empty they come from the log.
    symbol: ИТС1
    type: number
    unit: point
    min: 0
    max: 100
    optional: true
  plan.its_after:
    label: {ru: ИТС после воздействия, en: Index after the intervention}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    symbol: ИТС2
    type: number
    unit: point
    min: 0
    max: 100
    optional: true

tables:
  ageing_by_score:
    label: {ru: Коэффициент старения по баллу срока службы, en: Ageing factor by service life score}
    clause: {ru: п. 8, en: cl. 8}
    keys: [integer]
    unit: "1"
    rows: {4: 1, 3: 0.9, 2: 0.8, 1: 0.7, 0: 0.7}
  normal_slope:
    label: {ru: Нормированный тангенс угла наклона, en: Normative slope}
    clause: {ru: табл. 1, en: table 1}
    keys: [text]
    unit: 1/year
    rows: {life_determining: 0.03, segment: 0.03, other: 0.07}
  least_slope:
    label: {ru: Предельный тангенс угла наклона, en: Least slope allowed}
    clause: {ru: табл. 2, en: table 2}
    keys: [text]
    unit: 1/year
    rows: {life_determining: 0.02, segment: 0.02, other: 0.03}

scales:
  state_scale:
    label: {ru: Коэффициент вида технического состояния, en: Condition class factor}
    clause: {ru: п. 10, en: cl. 10}
    argument_unit: point
    unit: "1"
    bands: {"[0, 50]": 0.12, "(50, 70]": 0.06, "(70, 100]": 0}

functions:
  forecast_index:
    label: {ru: Прогноз ИТС узла в долях единицы, en: "Forecast index of a node, as a share"}
    clause: {ru: "п. 8, формула 2", en: "cl. 8, formula 2"}
    args: [ИТСУпф, К, t, Σkп]
    unit: "1"
    formula: ИТСУпф / 100 - К * t + Σkп
    round: {digits: 3, when: rounding = "each_step", clause: {ru: п. 6, en: cl. 6}}
  improvement_of:
    label: {ru: Коэффициент улучшения технического состояния, en: Improvement factor}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    args: [А, ИТС1, ИТС2]
    unit: "1"
    formula: А * (ИТС2 - ИТС1) / 100
    round: {digits: 3, when: rounding = "each_step", clause: {ru: п. 6, en: cl. 6}}
  node_probability:
    label: {ru: Вероятность отказа узла, en: Failure probability of a node}
    clause: {ru: "п. 10, формула 6", en: "cl. 10, formula 6"}
    args: [kв, y]
    unit: "1"
    formula: min(1, (2.5 + 3.14 * kв) * exp(-(4.5 - 3.14 * kв) * y))
    round: {digits: 3, clause: {ru: п. 6, en: cl. 6}}

rules:
  # Пункт 7 / Clause 7
  node.elapsed:
    label: {ru: Лет после исходного воздействия, en: Years since the base intervention}
    clause: {ru: п. 7, en: cl. 7}
    symbol: tт
    unit: year
    cases:
      - when: elapsed_years = "inclusive"
        then: calc_year - base_year
      - else: max(calc_year - base_year - 1, 0)
  node.its_now:
    label: {ru: Прогнозный ИТС в год расчёта, en: Forecast index in the year of the calculation}
    clause: {ru: "п. 7, формула 1", en: "cl. 7, formula 1"}
    note:
      ru: Не ограничивается шкалой 0–100; выход за неё отмечается предупреждением.
      en: Not limited to the scale of 0–100; leaving it brings a warning.
    symbol: ИТСУпф
    unit: point
    formula: ИТСУтв - К * tт * 100
    round: {digits: 3, when: rounding = "each_step", clause: {ru: п. 6, en: cl. 6}}

  # Пункт 8 / Clause 8
  fleet.forecast_step:
    label: {ru: Номер года прогнозного периода, en: Number of the forecast year}
    clause: {ru: п. 8, en: cl. 8}
    symbol: t
    unit: year
    formula: year - calc_year
    output: false
  node.its_forecast:
    label: {ru: Прогноз ИТС в долях единицы, en: "Forecast index, as a share"}
    clause: {ru: "п. 8, формула 2", en: "cl. 8, formula 2"}
    note:
      ru: Не ограничивается шкалой 0–1; выход за неё отмечается предупреждением.
      en: Not limited to the scale of 0–1; leaving it brings a warning.
    symbol: y
    unit: "1"
    formula: forecast_index(ИТСУпф, К, fleet.t, Σkп)
  node.planned_improvement:
    label: {ru: Улучшение от плановых воздействий, en: Improvement from planned interventions}
    clause: {ru: "п. 8, формула 2", en: "cl. 8, formula 2"}
    symbol: Σkп
    unit: "1"
    formula: sum(plan.kп where plan.Ф = 1)
    output: false
  plan.repeated:
    label: {ru: Этот вид уже запланирован на более ранний год, en: This kind is planned for an earlier year too}
    clause: {ru: п. 8, en: cl. 8}
    formula: any(node.plan.kind = kind and calc_year <= node.plan.plan_year < plan_year)
    output: false
  plan.counts:
    label: {ru: Учитывается в прогнозе, en: Counts in the forecast}
    clause: {ru: п. 8, en: cl. 8}
    formula: plan_year >= calc_year and (repeated_plan = "each" or not repeated)
  plan.in_effect:
    label: {ru: Воздействие проведено, en: The intervention has been made}
    clause: {ru: п. 8, en: cl. 8}
    symbol: Ф
    unit: "1"
    formula: if counts and plan_year <= year then 1 else 0
  unit.ageing_factor:
    label: {ru: Коэффициент старения, en: Ageing factor}
    clause: {ru: п. 8, en: cl. 8}
    symbol: А
    unit: "1"
    formula: ageing_by_score[service_life_score]
  plan.improvement:
    label: {ru: Коэффициент улучшения технического состояния, en: Improvement factor}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    symbol: kп
    unit: "1"
    cases:
      - when: known(ИТС1) and known(ИТС2)
        then: improvement_of(unit.А, ИТС1, ИТС2)
      - when: from_log
        then: improvement_of(unit.А, logged_before, logged_after)
        label:
          ru: По последнему воздействию того же вида в журнале
          en: By the log's last intervention of the same kind
      - else: 0
        label: {ru: Нет ИТС до и после воздействия, en: No index before and after the intervention}

  # Пункт 9, таблицы 1 и 2 / Clause 9, tables 1 and 2
  node.slope:
    label: {ru: Тангенс угла наклона, en: Slope}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    symbol: К
    unit: 1/year
    cases:
      - when: overdue_slope = "whole" and overdue
        then: Ктабл
        label: {ru: Межремонтный период истёк, en: The overhaul is overdue}
        clause: {ru: "п. 9, табл. 1", en: "cl. 9, table 1"}
      - when: known(Куточн)
        then: max(Куточн, Кпред)
        label: {ru: Уточнён владельцем, en: Refined by the owner}
        clause: {ru: "п. 9, табл. 2", en: "cl. 9, table 2"}
      - when: known(Кфакт)
        then: max(Кнорм, Кфакт)
      - else: Кнорм
        label: {ru: Нет оценки ИТС позже исходного года, en: No assessment after the base year}
    round: {digits: 3, when: rounding = "each_step", clause: {ru: п. 6, en: cl. 6}}
  node.slope_observed:
    label: {ru: Наблюдаемый тангенс угла наклона, en: Observed slope}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    note:
      ru: Не учитывается, если данных нет или оценка сделана в исходный год.
      en: Left out when its data is absent, or the assessment is of the base year.
    symbol: Кфакт
    unit: 1/year
    formula: if actual_year > base_year then abs((ИТСУтв - ИТСУф) / (100 * (actual_year - base_year))) else none
  node.slope_previous:
    label: {ru: Тангенс угла наклона в предыдущем цикле, en: Slope in the previous cycle}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    note:
      ru: Не учитывается, если данных нет или обе оценки сделаны в один год.
      en: Left out when its data is absent, or both assessments are of one year.
    unit: 1/year
    formula: if before_year > prev_year then abs((ИТСУп_тв - ИТСУд_тв) / (100 * (before_year - prev_year))) else none
    output: false
  node.slope_norm:
    label: {ru: Установленный тангенс угла наклона, en: Established slope}
    clause: {ru: п. 9, en: cl. 9}
    symbol: Кнорм
    unit: 1/year
    cases:
      - when: overdue_slope = "norm_only" and overdue
        then: Ктабл
        label: {ru: Межремонтный период истёк, en: The overhaul is overdue}
        clause: {ru: "п. 9, табл. 1", en: "cl. 9, table 1"}
      - when: known(slope_previous)
        then: slope_previous
        clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
      - else: Ктабл
        clause: {ru: "п. 9, табл. 1", en: "cl. 9, table 1"}
  unit.overhaul_period:
    label: {ru: Межремонтный период, en: Overhaul period}
    clause: {ru: "п. 9, табл. 1", en: "cl. 9, table 1"}
    unit: year
    cases:
      - when: known(Мс)
        then: Мс
      - when: known(Мр) and Нараб > 0
        then: 3 * Мр / Нараб
      - else: none
  node.overdue:
    label: {ru: Межремонтный период истёк, en: The overhaul is overdue}
    clause: {ru: п. 9, en: cl. 9}
    cases:
      - when: known(unit.Мс) or (known(unit.Мр) and unit.Нараб > 0)
        then: calc_year - base_year > unit.overhaul_period
      - else: false
  node.equipment:
    label: {ru: Вид оборудования, en: Kind of equipment}
    clause: {ru: п. 3, en: cl. 3}
    formula: unit.equipment
    output: false
  node.is_life_determining:
    label: {ru: Ресурсоопределяющий узел, en: Life-determining node}
    clause: {ru: прил. 4, en: app. 4}
    formula: life_determining[equipment, node]
    output: false
  unit.hours_term:
    label: {ru: Наработка в позиции 3.2, en: Operating hours in row 3.2}
    clause: {ru: "табл. 1, 2, поз. 3.2", en: "table 1, 2, row 3.2"}
    note: {ru: В тексте этот делитель утрачен., en: The text has lost this divisor.}
    symbol: ΣНараб
    unit: h
    formula: if lost_hours = "total" then Нараб else Нараб / 3
    output: false
  node.slope_table:
    label: {ru: Нормированный тангенс угла наклона, en: Normative slope}
    clause: {ru: табл. 1, en: table 1}
    symbol: Ктабл
    unit: 1/year
    cases:
      - when: is_life_determining
        then: normal_slope["life_determining"]
        clause: {ru: "табл. 1, поз. 1", en: "table 1, row 1"}
      - when: node = "segment"
        then: normal_slope["segment"]
        clause: {ru: "табл. 1, поз. 2", en: "table 1, row 2"}
      - when: known(unit.Мс)
        then: 1 / (unit.Мс * 2)
        clause: {ru: "табл. 1, поз. 3.1", en: "table 1, row 3.1"}
      - when: known(unit.Мр)
        then: unit.ΣНараб / (6 * unit.Мр)
        clause: {ru: "табл. 1, поз. 3.2", en: "table 1, row 3.2"}
      - else: normal_slope["other"]
        clause: {ru: "табл. 1, поз. 3.3", en: "table 1, row 3.3"}
  node.slope_limit:
    label: {ru: Предельный тангенс угла наклона, en: Least slope allowed}
    clause: {ru: табл. 2, en: table 2}
    symbol: Кпред
    unit: 1/year
    cases:
      - when: is_life_determining
        then: least_slope["life_determining"]
        clause: {ru: "табл. 2, поз. 1", en: "table 2, row 1"}
      - when: node = "segment"
        then: least_slope["segment"]
        clause: {ru: "табл. 2, поз. 2", en: "table 2, row 2"}
      - when: known(unit.Мс)
        then: 1 / (unit.Мс * 4)
        clause: {ru: "табл. 2, поз. 3.1", en: "table 2, row 3.1"}
      - when: known(unit.Мр)
        then: unit.ΣНараб / (12 * unit.Мр)
        clause: {ru: "табл. 2, поз. 3.2", en: "table 2, row 3.2"}
      - else: least_slope["other"]
        clause: {ru: "табл. 2, поз. 3.3", en: "table 2, row 3.3"}

  # Пункты 10 и 11 / Clauses 10 and 11
  node.state_factor:
    label: {ru: Коэффициент вида технического состояния, en: Condition class factor}
    clause: {ru: п. 10, en: cl. 10}
    symbol: kв
    unit: "1"
    formula: state_scale(ИТСУтв)
  node.failure_probability:
    label: {ru: Вероятность отказа узла, en: Failure probability of the node}
    clause: {ru: "п. 10, формула 6", en: "cl. 10, formula 6"}
    symbol: pф
    unit: "1"
    formula: node_probability(kв, y)
  unit.failure_probability:
    label: {ru: Вероятность отказа, en: Failure probability}
    clause: {ru: "п. 11, формула 7", en: "cl. 11, formula 7"}
    symbol: РЕО
    unit: "1"
    formula: max(node.pф)
    main: true

checks:
  node.foreign_node:
    clause: {ru: прил. 1, en: app. 1}
    when: node != "other" and not known(counts_current_repair[equipment, node])
    level: error
    column: node
    message:
      ru: У оборудования вида «{equipment}» нет узла «{node}». Узел не из приложения 1 обозначьте как «Иной узел»
      en: Equipment of the kind “{equipment}” has no node “{node}”. Write “other” for a node outside appendix 1
  node.no_base_year:
    clause: {ru: п. 7, en: cl. 7}
    when: not known(base_year)
    level: error
    column: base_year
    message:
      ru: Не указан год исходного ИТС, и в журнале нет воздействия, учитываемого для этого узла
      en: The year of the base index is empty, and the log has no intervention that counts for this node
  node.no_base_index:
    clause: {ru: п. 7, en: cl. 7}
    when: not known(ИТСУтв)
    level: error
    column: its_base
    message:
      ru: Не указан исходный ИТС (ИТСУтв), и журнал его не даёт
      en: The base index (ИТСУтв) is empty, and the log does not give it
  node.base_in_future:
    clause: {ru: п. 7, en: cl. 7}
    when: base_year > calc_year
    level: error
    column: base_year
    message:
      ru: Год исходного ИТС {base_year} позже года расчёта {calc_year}
      en: The base index is of {base_year}, after the year of the calculation, {calc_year}
  node.actual_before_base:
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    when: actual_year < base_year
    level: error
    column: actual_year
    message:
      ru: Актуальный ИТС датирован {actual_year} годом, раньше исходного ({base_year})
      en: The latest index is of {actual_year}, before the base index of {base_year}
  node.actual_in_future:
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    when: actual_year > calc_year
    level: error
    column: actual_year
    message:
      ru: Актуальный ИТС датирован {actual_year} годом, позже года расчёта {calc_year}
      en: The latest index is of {actual_year}, after the year of the calculation, {calc_year}
  node.previous_cycle_out_of_order:
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    when: prev_year > before_year or prev_year > base_year or before_year > base_year
    level: error
    column: before_year
    message:
      ru: >-
        Годы должны идти по порядку: предыдущее воздействие ({prev_year}), ИТС до исходного воздействия
        ({before_year}), исходный ИТС ({base_year})
      en: >-
        These years must be in order: the previous intervention ({prev_year}), the index before the base intervention
        ({before_year}), the base index ({base_year})
  node.actual_incomplete:
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    when: known(ИТСУф) != known(actual_year)
    level: warning
    column: its_actual
    message:
      ru: Актуальный ИТС и его год нужны вместе; без одного из них наблюдаемый наклон не учтён
      en: The latest index and its year go together; with one of them empty, the observed slope is left out
  node.previous_cycle_incomplete:
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    when: known(ИТСУп_тв) != known(prev_year) or known(ИТСУд_тв) != known(before_year)
    level: warning
    column: its_prev_after
    message:
      ru: У ИТСУп_тв или ИТСУд_тв нет значения либо года; формула 5 не применена
      en: ИТСУп_тв or ИТСУд_тв lacks its value or its year, so formula 5 is not used
  node.index_looks_like_share:
    clause: {ru: п. 7, en: cl. 7}
    when: 0 < ИТСУтв <= 1
    level: warning
    column: its_base
    message:
      ru: Исходный ИТС {its_base} похож на долю единицы, а шкала ИТС — от 0 до 100
      en: The base index {its_base} looks like a share, but the scale runs from 0 to 100
  node.actual_above_base:
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    when: ИТСУф > ИТСУтв and Кфакт > Кнорм and not known(Куточн) and not (overdue_slope = "whole" and overdue)
    level: warning
    column: its_actual
    message:
      ru: >-
        ИТС вырос с {its_base} до {its_actual}, а формула 4 берёт модуль и считает этот рост износом. Не пропущено ли
        воздействие?
      en: >-
        The index rose from {its_base} to {its_actual}, and formula 4, taking the modulus, counts the rise as wear. Is
        an intervention missing?
  node.refined_slope_raised:
    clause: {ru: "п. 9, табл. 2", en: "cl. 9, table 2"}
    when: Куточн < Кпред and not (overdue_slope = "whole" and overdue)
    level: warning
    column: slope_refined
    message:
      ru: Уточнённый наклон {slope_refined} ниже предельного и поднят до {slope_limit}
      en: The refined slope {slope_refined} is below the least allowed, and is raised to {slope_limit}
  node.refined_slope_overdue:
    clause: {ru: "п. 9, табл. 1", en: "cl. 9, table 1"}
    when: known(Куточн) and overdue_slope = "whole" and overdue
    level: warning
    column: slope_refined
    message:
      ru: Межремонтный период истёк, поэтому вместо уточнённого наклона взят наклон из таблицы 1
      en: The overhaul is overdue, so table 1 is used instead of the refined slope
  node.index_off_scale:
    clause: {ru: п. 7, en: cl. 7}
    when: not 0 <= ИТСУпф <= 100
    level: warning
    message:
      ru: Прогнозный ИТС в год расчёта {its_now} вышел за шкалу 0–100 и взят как есть
      en: The index in the year of the calculation, {its_now}, is off the scale of 0–100 and is used as it is
  node.forecast_off_scale:
    clause: {ru: п. 8, en: cl. 8}
    when: not 0 <= y <= 1
    level: warning
    message:
      ru: Прогноз ИТС {its_forecast} вышел за шкалу 0–1 и взят как есть
      en: The forecast index {its_forecast} is off the scale of 0–1 and is used as it is
  unit.no_operating_hours:
    clause: {ru: "табл. 1, поз. 3.2", en: "table 1, row 3.2"}
    when: known(Мр) and not known(Мс) and not known(Нараб)
    level: warning
    column: hours_3y
    message:
      ru: "Задан межремонтный ресурс, но нет наработки за три года: без неё наклон не определить"
      en: The hours between overhauls are given but the three years' hours are not, and the slope needs them
  plan.in_the_past:
    clause: {ru: п. 8, en: cl. 8}
    when: plan_year < calc_year
    level: warning
    column: plan_year
    message:
      ru: >-
        Воздействие {plan_year} года уже не план и не учтено. Если оно проведено, внесите его в журнал или в исходный
        ИТС
      en: >-
        An intervention of {plan_year} is no longer a plan, and is left out. If it was made, put it in the log or in
        the base index
  plan.may_be_done:
    clause: {ru: п. 8, en: cl. 8}
    when: counts and plan_year = node.base_year
    level: warning
    column: plan_year
    message:
      ru: Исходный ИТС тоже относится к {plan_year} году. Если это воздействие уже проведено, оно учтено дважды
      en: The base index is of {plan_year} too. If this intervention has been made, it is counted twice
  plan.kind_repeated:
    clause: {ru: п. 8, en: cl. 8}
    when: repeated and repeated_plan = "earliest"
    level: warning
    column: plan_year
    message:
      ru: Воздействие «{kind}» запланировано для узла повторно; учтено только самое раннее
      en: “{kind}” is planned for this node more than once; only the earliest counts
  plan.no_indices:
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    when: counts and not (known(ИТС1) and known(ИТС2)) and not from_log
    level: note
    column: its_after
    message:
      ru: Нет ИТС до и после воздействия этого вида, поэтому kп равен 0
      en: There is no index before and after an intervention of this kind, so its improvement is 0
  plan.worsens:
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    when: counts and kп < 0
    level: warning
    column: its_after
    message:
      ru: "ИТС после воздействия ниже, чем до него: kп = {improvement} ухудшает прогноз"
      en: >-
        The index is lower after the intervention than before, so its improvement of {improvement} worsens the
        forecast
