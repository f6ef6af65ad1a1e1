# Что дал бы другой бюджет / What another budget would give

axes:
  budget_step:
    label: {ru: Четвертей заданного бюджета, en: Quarters of the given budget}
    from: 0
    to: 8

methods:
  other_budgets:
    method: integer_programme
    label: {ru: Программа при других бюджетах, en: The programme under other budgets}
    clause: {ru: вне приказа, en: not in the order}
    for: {item: option, group: unit, bundle: combination, member: member, period: year, scenario: budget_step}
    with:
      item.group: unit
      item.value: coalesce(net_benefit, -discounted_cost)
      item.size: cost
      item.period: plan_year
      item.allowed: not forced_out
      item.required: forced_in
      item.duty: duty
      bundle.value: coalesce(net_benefit, -discounted_cost)
      bundle.allowed: not trial
      bundle.duty: duty
      member.bundle: combination
      member.item: option
      capacity: coalesce(budget.budget, 0)
      scale: fleet.budget_share
      gap: if count(option) <= exact_options then 0 else max(allowed_gap, 0.01)
      node_limit: min(node_limit, 500)

rules:
  fleet.budget_share:
    label: {ru: Доля заданного бюджета каждого года, en: Share of each year's given budget}
    clause: {ru: вне приказа, en: not in the order}
    unit: "1"
    formula: budget_step / 4
  fleet.total_budget:
    label: {ru: Бюджет всех лет, en: Budget of all the years}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    formula: budget_share * sum(coalesce(budget.budget, 0) over year)
  option.chosen_at:
    label: {ru: В программе при этом бюджете, en: In the programme under this budget}
    clause: {ru: вне приказа, en: not in the order}
    formula: other_budgets.chosen_at
    output: false
  combination.chosen_at:
    label: {ru: В программе при этом бюджете, en: In the programme under this budget}
    clause: {ru: вне приказа, en: not in the order}
    formula: other_budgets.chosen_at
    output: false
  unit.benefit_at:
    label: {ru: Снижение риска при этом бюджете, en: Fall in risk under this budget}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    cases:
      - when: count(option where option.chosen_at) > 1
        then: sum(combination.benefit where combination.chosen_at)
      - else: sum(option.benefit where option.chosen_at)
    output: false
  fleet.risk_removed:
    label: {ru: Приведённое снижение риска при этом бюджете, en: Discounted fall in risk under this budget}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    formula: if budget_share = 1 then benefit else sum(unit.benefit_at)
  fleet.cost_at:
    label: {ru: Стоимость программы при этом бюджете, en: Cost of the programme under this budget}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    formula: if budget_share = 1 then cost else sum(option.cost where option.chosen_at)
  fleet.given_budget:
    label: {ru: Заданный бюджет, en: The given budget}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    formula: at(total_budget, budget_step = 4)
    output: false
