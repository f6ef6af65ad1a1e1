# Эффект варианта по формулам приказа / The benefit of an option, by the order's own formulas

functions:
  discounted:
    label: {ru: Приведение к году расчёта, en: Discounting to the year of the calculation}
    clause: {ru: вне приказа, en: not in the order}
    args: [amount, years]
    formula: amount / (1 + r) ^ years

rules:
  option_node.improvement:
    label: {ru: Коэффициент улучшения технического состояния, en: Improvement factor}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    symbol: kп
    unit: "1"
    formula: improvement_of(option.unit.А, ИТС1, ИТС2)
  option.failure_probability:
    label: {ru: Вероятность отказа с вариантом, en: Failure probability with the option}
    clause: {ru: "пп. 8, 10, 11", en: "cl. 8, 10, 11"}
    note:
      ru: kп варианта прибавляется к уже запланированным воздействиям.
      en: The option's improvement comes on top of the interventions already planned.
    symbol: РЕО
    unit: "1"
    cases:
      - when: year < plan_year
        then: unit.РЕО
      - else: >-
          max(node_probability(unit.node.kв, forecast_index(unit.node.ИТСУпф, unit.node.К, fleet.t,
          unit.node.Σkп + sum(option_node.kп where option_node.node_id = unit.node.node_id))))
  option.risk:
    label: {ru: Риск с вариантом, en: Risk with the option}
    clause: {ru: "п. 26, формула 21", en: "cl. 26, formula 21"}
    symbol: RЕО
    unit: RUB
    formula: risk_of(РЕО, unit.П)
  option.benefit:
    label: {ru: Приведённое снижение риска, en: Discounted fall in risk}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    formula: sum(discounted(unit.RЕО - RЕО, fleet.t) over year)
    main: true
  option.discounted_cost:
    label: {ru: Приведённая стоимость, en: Discounted cost}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    formula: discounted(cost, plan_year - calc_year)
  option.net_benefit:
    label: {ru: Чистый эффект, en: Net benefit}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    formula: benefit - discounted_cost

checks:
  option.no_nodes:
    clause: {ru: п. 8, en: cl. 8}
    when: count(option_node) = 0
    level: warning
    column: option_id
    message:
      ru: У варианта нет ни одного узла в таблице option_node, поэтому риск он не снижает
      en: The option has no node in the table option_node, so it lowers no risk
  option_node.worsens:
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    when: ИТС2 < ИТС1
    level: warning
    column: its_after
    message:
      ru: ИТС после воздействия ({its_after}) ниже, чем до него ({its_before})
      en: The index after the intervention ({its_after}) is lower than before it ({its_before})
  option_node.forecast_off_scale:
    clause: {ru: п. 8, en: cl. 8}
    when: >-
      option.chosen and year >= option.plan_year
      and forecast_index(node.ИТСУпф, node.К, fleet.t, node.Σkп + kп) > 1
    level: warning
    column: its_after
    message:
      ru: С выбранным вариантом прогноз ИТС узла выше 100 и взят как есть; эффект может быть завышен
      en: >-
        With the chosen option the node's forecast index is above 100 and is used as it is; the benefit may be
        overstated
