# Просроченное и самое ненадёжное оборудование / Overdue units, and those most likely to fail

parameters:
  mandatory_overdue:
    label: {ru: Просроченное оборудование ремонтировать обязательно, en: Overdue units are mandatory}
    type: boolean
    value: false
  mandatory_probability:
    label: {ru: "Вероятность отказа, выше которой ремонт обязателен", en: Probability above which a unit is mandatory}
    note: {ru: В любом году прогноза без программы., en: "In any forecast year, without the programme."}
    type: number
    unit: "1"
    min: 0
    max: 1
    optional: true
  listed_probability:
    label: {ru: "Вероятность отказа, выше которой единицу называет отчёт", en: Probability above which the report lists a unit}
    note: {ru: "Действует, если обязательная не задана.", en: It applies when no mandatory probability is set.}
    type: number
    unit: "1"
    value: 0.5
    min: 0
    max: 1

rules:
  node.awaits_overhaul:
    label: {ru: "Просрочен, и ремонт не запланирован", en: "Overdue, with no repair planned"}
    clause: {ru: п. 9, en: cl. 9}
    formula: overdue and not any(plan.renews)
    output: false
  node.must_renew:
    label: {ru: Обязателен из-за просрочки, en: Mandatory as it is overdue}
    clause: {ru: вне приказа, en: not in the order}
    formula: mandatory_overdue and coalesce(awaits_overhaul, false)
    output: false
  node.must_improve:
    label: {ru: Обязателен из-за вероятности отказа, en: Mandatory for its failure probability}
    clause: {ru: вне приказа, en: not in the order}
    formula: known(mandatory_probability) and coalesce(pф > mandatory_probability, false)
    output: false
  unit.mandatory:
    label: {ru: Воздействие обязательно, en: Mandatory}
    clause: {ru: вне приказа, en: not in the order}
    formula: any(node.must_renew or any(node.must_improve over year))
  option_node.attends:
    label: {ru: Обязательный узел уже получил воздействие, en: A mandatory node has had its intervention}
    clause: {ru: вне приказа, en: not in the order}
    formula: ((node.must_renew and renews) or node.must_improve) and made
    output: false
  option.duty:
    label: {ru: Охвачено обязательных узло-лет, en: Mandatory node-years attended to}
    clause: {ru: вне приказа, en: not in the order}
    formula: sum(count(over year where option_node.attends))
    output: false
  node_state.duty:
    label: {ru: Охвачено обязательных лет узла, en: Mandatory years of the node attended to}
    clause: {ru: вне приказа, en: not in the order}
    formula: count(over year where any(work.option_node.attends))
    output: false
  combination.duty:
    label: {ru: Охвачено обязательных узло-лет, en: Mandatory node-years attended to}
    clause: {ru: вне приказа, en: not in the order}
    formula: sum(combination_node.node_state.duty)
    output: false

  # Что программа оставляет / What the programme leaves
  fleet.probability_limit:
    label: {ru: Порог вероятности отказа, en: Limit on the failure probability}
    clause: {ru: вне приказа, en: not in the order}
    unit: "1"
    formula: coalesce(mandatory_probability, listed_probability)
    output: false
  unit.stays_overdue:
    label: {ru: Остаётся просроченной, en: Stays overdue}
    clause: {ru: п. 9, en: cl. 9}
    formula: any(node.awaits_overhaul and not any(node.option_node.renews and node.option_node.option.chosen))
    output: false
  unit.remaining_probability:
    label: {ru: Наибольшая вероятность отказа после программы, en: Highest failure probability after the programme}
    clause: {ru: п. 11, en: cl. 11}
    note: {ru: "С года её последней работы, если они выбраны.", en: "From the year of its last job, if any is chosen."}
    unit: "1"
    formula: max(failure_probability_with over year where all(option.plan_year <= year where option.chosen))
    output: false
  unit.left_out:
    label: {ru: Остаётся просроченной или выше порога, en: Stays overdue or above the limit}
    clause: {ru: вне приказа, en: not in the order}
    formula: stays_overdue or remaining_probability > fleet.probability_limit
  unit.options:
    label: {ru: Предложено вариантов, en: Options offered}
    clause: {ru: вне приказа, en: not in the order}
    unit: pcs
    formula: count(option)
    output: false
  unit.best_refusal:
    label: {ru: Почему не выбран лучший из остальных, en: Why the best of the others is not chosen}
    clause: {ru: вне приказа, en: not in the order}
    formula: first(option.reason where not option.chosen by -coalesce(option.net_benefit, 0))
    output: false

checks:
  unit.mandatory_left_out:
    label: {ru: Обязательная единица не вошла в программу, en: A mandatory unit is left out}
    when: mandatory and not any(option.chosen and option.duty > 0)
    level: warning
    message:
      ru: >-
        Воздействие обязательно, но в программу не вошло: для нужных узлов нет варианта или на него не хватает бюджета
      en: The unit is mandatory but is not in the programme, for want of an option on the nodes concerned, or of money
