# Глава II. Вероятность отказа / Chapter II. Failure probability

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
    args: [позиция, Мс, ΣНараб, Мр]
    unit: 1/year
    rows:
      life_determining:
        value: 0.03
        label: {ru: Ресурсоопределяющий узел, en: A life-determining node}
        clause: {ru: "табл. 1, поз. 1", en: "table 1, row 1"}
      segment:
        value: 0.03
        label: {ru: Сегмент ЛЭП, en: A line segment}
        clause: {ru: "табл. 1, поз. 2", en: "table 1, row 2"}
      by_years:
        value: 1 / (Мс * 2)
        label: {ru: "Прочий узел, задан межремонтный срок", en: "Another node, with years between overhauls"}
        clause: {ru: "табл. 1, поз. 3.1", en: "table 1, row 3.1"}
      by_hours:
        value: ΣНараб / (6 * Мр)
        label: {ru: "Прочий узел, задан межремонтный ресурс", en: "Another node, with hours between overhauls"}
        clause: {ru: "табл. 1, поз. 3.2", en: "table 1, row 3.2"}
      other:
        value: 0.07
        label: {ru: Иные узлы, en: Any other node}
        clause: {ru: "табл. 1, поз. 3.3", en: "table 1, row 3.3"}
  least_slope:
    label: {ru: Предельный тангенс угла наклона, en: Least slope allowed}
    clause: {ru: табл. 2, en: table 2}
    keys: [text]
    args: [позиция, Мс, ΣНараб, Мр]
    unit: 1/year
    rows:
      life_determining:
        value: 0.02
        label: {ru: Ресурсоопределяющий узел, en: A life-determining node}
        clause: {ru: "табл. 2, поз. 1", en: "table 2, row 1"}
      segment:
        value: 0.02
        label: {ru: Сегмент ЛЭП, en: A line segment}
        clause: {ru: "табл. 2, поз. 2", en: "table 2, row 2"}
      by_years:
        value: 1 / (Мс * 4)
        label: {ru: "Прочий узел, задан межремонтный срок", en: "Another node, with years between overhauls"}
        clause: {ru: "табл. 2, поз. 3.1", en: "table 2, row 3.1"}
      by_hours:
        value: ΣНараб / (12 * Мр)
        label: {ru: "Прочий узел, задан межремонтный ресурс", en: "Another node, with hours between overhauls"}
        clause: {ru: "табл. 2, поз. 3.2", en: "table 2, row 3.2"}
      other:
        value: 0.03
        label: {ru: Иные узлы, en: Any other node}
        clause: {ru: "табл. 2, поз. 3.3", en: "table 2, row 3.3"}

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
    cases:
      - when: lapsed
        then: forecast_index(its_now_lapsed, slope_lapsed, fleet.t, Σkп)
        label: {ru: Межремонтный период истекает к этому году, en: The overhaul period has run out by this year}
        clause: {ru: "пп. 8, 9", en: "cl. 8, 9"}
      - else: forecast_index(ИТСУпф, К, fleet.t, Σkп)
  node.planned_improvement:
    label: {ru: Улучшение от плановых воздействий, en: Improvement from planned interventions}
    clause: {ru: "п. 8, формула 2", en: "cl. 8, formula 2"}
    symbol: Σkп
    unit: "1"
    formula: sum(plan.kп where plan.Ф = 1)
    output: false
  plan.too_early:
    label: {ru: Плановый год слишком ранний, en: The planned year is too early to count}
    clause: {ru: п. 8, en: cl. 8}
    cases:
      - when: early_plan = "this_year"
        then: plan_year < calc_year
      - when: early_plan = "next_year"
        then: plan_year <= calc_year
      - else: false
    output: false
  plan.is_open:
    label: {ru: Ещё предстоит, en: Still to be made}
    clause: {ru: п. 8, en: cl. 8}
    formula: not too_early and not done
    output: false
  plan.repeated:
    label: {ru: Этот вид уже запланирован на более ранний год, en: This kind is planned for an earlier year too}
    clause: {ru: п. 8, en: cl. 8}
    formula: any(node.plan.kind = kind and node.plan.plan_year < plan_year and node.plan.is_open)
    output: false
  plan.counts:
    label: {ru: Учитывается в прогнозе, en: Counts in the forecast}
    clause: {ru: п. 8, en: cl. 8}
    formula: is_open and plan_year <= calc_year + horizon and (repeated_plan = "each" or not repeated)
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
    cases:
      - when: assessed_in_log and logged_actual_year > base_year
        then: abs((ИТСУтв - logged_actual) / (100 * (logged_actual_year - base_year)))
        label: {ru: По последней оценке в журнале, en: By the log's latest assessment}
      - when: actual_year > base_year
        then: abs((ИТСУтв - ИТСУф) / (100 * (actual_year - base_year)))
      - else: none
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
  unit.overhauled_by_hours:
    label: {ru: Учитывается межремонтный ресурс, en: The hours between overhauls apply}
    clause: {ru: "табл. 1, 2, поз. 3.2", en: "table 1, 2, row 3.2"}
    formula: known(Мр) and (known(Нараб) or absent_hours = "required")
    output: false
  unit.overhaul_period:
    label: {ru: Межремонтный период, en: Overhaul period}
    clause: {ru: "п. 9, табл. 1", en: "cl. 9, table 1"}
    unit: year
    cases:
      - when: known(Мс)
        then: Мс
      - when: overhauled_by_hours and Нараб > 0
        then: 3 * Мр / Нараб
      - else: none
  node.overdue:
    label: {ru: Межремонтный период истёк, en: The overhaul is overdue}
    clause: {ru: п. 9, en: cl. 9}
    cases:
      - when: known(unit.Мс) or (unit.overhauled_by_hours and unit.Нараб > 0)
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
      - when: node = "segment"
        then: normal_slope["segment"]
      - when: known(unit.Мс)
        then: normal_slope["by_years", unit.Мс, unit.ΣНараб, unit.Мр]
      - when: unit.overhauled_by_hours
        then: normal_slope["by_hours", unit.Мс, unit.ΣНараб, unit.Мр]
      - else: normal_slope["other"]
  node.slope_limit:
    label: {ru: Предельный тангенс угла наклона, en: Least slope allowed}
    clause: {ru: табл. 2, en: table 2}
    symbol: Кпред
    unit: 1/year
    cases:
      - when: is_life_determining
        then: least_slope["life_determining"]
      - when: node = "segment"
        then: least_slope["segment"]
      - when: known(unit.Мс)
        then: least_slope["by_years", unit.Мс, unit.ΣНараб, unit.Мр]
      - when: unit.overhauled_by_hours
        then: least_slope["by_hours", unit.Мс, unit.ΣНараб, unit.Мр]
      - else: least_slope["other"]

  # Межремонтный период истекает в годы прогноза / The overhaul period runs out during the forecast
  node.expiry_year:
    label: {ru: Первый год после межремонтного периода, en: First year past the overhaul period}
    clause: {ru: п. 9, en: cl. 9}
    formula: if overdue_in_forecast = "each_year" and not overdue then base_year + floor(unit.overhaul_period) + 1 else none
    output: false
  plan.renews:
    label: {ru: Начнёт новый межремонтный период, en: It will start a new overhaul period}
    clause: {ru: "п. 9, прил. 1", en: "cl. 9, app. 1"}
    formula: counts and sets_base(kind = "current", node.equipment, node.node)
    output: false
  plan.in_time:
    label: {ru: Успевает до конца межремонтного периода, en: In time for the end of the overhaul period}
    clause: {ru: п. 9, en: cl. 9}
    formula: known(node.expiry_year) and renews and plan_year <= node.expiry_year
    output: false
  node.lapsed:
    label: {ru: Межремонтный период истекает без воздействия, en: The overhaul period runs out with no intervention}
    clause: {ru: п. 9, en: cl. 9}
    formula: known(expiry_year) and year >= expiry_year and not any(plan.in_time)
    output: false
  node.slope_lapsed:
    label: {ru: Тангенс угла наклона после межремонтного периода, en: Slope past the overhaul period}
    clause: {ru: "п. 9, табл. 1", en: "cl. 9, table 1"}
    unit: 1/year
    cases:
      - when: not known(expiry_year)
        then: none
      - when: overdue_slope = "norm_only" and known(Куточн)
        then: К
      - else: max(К, Ктабл)
    round: {digits: 3, when: rounding = "each_step", clause: {ru: п. 6, en: cl. 6}}
    output: false
  node.its_now_lapsed:
    label: {ru: ИТС в год расчёта при этом наклоне, en: Index in the year of the calculation at that slope}
    clause: {ru: "п. 7, формула 1", en: "cl. 7, formula 1"}
    unit: point
    formula: if known(expiry_year) then ИТСУтв - slope_lapsed * tт * 100 else none
    round: {digits: 3, when: rounding = "each_step", clause: {ru: п. 6, en: cl. 6}}
    output: false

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
