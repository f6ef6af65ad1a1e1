# Выбор вариантов; в приказе этого нет / The choice of options, which is not the order's

enums:
  outcome:
    chosen: {ru: Выбран, en: Chosen}
    forced_in: {ru: Включён принудительно, en: Forced in}
    forced_out: {ru: Исключён принудительно, en: Forced out}
    outside_horizon: {ru: Год вне прогнозного периода, en: Its year is outside the forecast period}
    no_data: {ru: Не хватает данных для риска, en: The data for its risk is incomplete}
    no_benefit: {ru: Не снижает риск, en: It lowers no risk}
    not_worthwhile: {ru: Не окупается за прогнозный период, en: It costs at least as much as it saves}
    other_forced: {ru: Принудительно включён другой вариант, en: Another option of the unit is forced in}
    over_budget: {ru: Стоимость выше годового бюджета, en: It costs more than its year's whole budget}
    other_better: {ru: Другой вариант этой единицы не хуже, en: The unit's chosen option is at least as good}
    budget_used: {ru: Бюджет года занят другими вариантами, en: Its year's budget went to other options}

methods:
  programme:
    method: integer_programme
    label: {ru: Наибольший чистый эффект в пределах бюджетов, en: The greatest net benefit within the budgets}
    clause: {ru: для п. 25, en: for cl. 25}
    for: {item: option, group: unit, period: year}
    with:
      item.group: unit
      item.value: coalesce(net_benefit, 0)
      item.size: cost
      item.period: plan_year
      item.allowed: not forced_out
      item.required: forced_in
      capacity: coalesce(budget.budget, 0)
      gap: if count(option) <= exact_options then 0 else allowed_gap
      node_limit: node_limit

rules:
  option.forced_in:
    label: {ru: Включён принудительно, en: Forced in}
    clause: {ru: вне приказа, en: not in the order}
    formula: known(forced) and forced = "in"
    output: false
  option.forced_out:
    label: {ru: Исключён принудительно, en: Forced out}
    clause: {ru: вне приказа, en: not in the order}
    formula: known(forced) and forced = "out"
    output: false
  option.in_horizon:
    label: {ru: Год в прогнозном периоде, en: Its year is in the forecast period}
    clause: {ru: п. 5, en: cl. 5}
    formula: calc_year < plan_year <= calc_year + horizon
    output: false
  option.year_budget:
    label: {ru: Бюджет года, en: Its year's budget}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    formula: at(budget.budget, year = plan_year)
    output: false
  option.chosen:
    label: {ru: В программе, en: In the programme}
    clause: {ru: для п. 25, en: for cl. 25}
    formula: programme.chosen
    main: true
  option.reason:
    label: {ru: Причина, en: Reason}
    clause: {ru: вне приказа, en: not in the order}
    type: outcome
    cases:
      - {when: chosen and forced_in, then: '"forced_in"'}
      - {when: chosen, then: '"chosen"'}
      - {when: forced_out, then: '"forced_out"'}
      - {when: not in_horizon, then: '"outside_horizon"'}
      - {when: not known(benefit), then: '"no_data"'}
      - {when: benefit <= 0, then: '"no_benefit"'}
      - {when: net_benefit <= 0, then: '"not_worthwhile"'}
      - {when: unit.forced_options > 0, then: '"other_forced"'}
      - {when: cost > year_budget, then: '"over_budget"'}
      - {when: unit.net_benefit >= net_benefit, then: '"other_better"'}
      - {else: '"budget_used"'}
  unit.forced_options:
    label: {ru: "Вариантов, включённых принудительно", en: Options forced in}
    clause: {ru: вне приказа, en: not in the order}
    unit: pcs
    formula: count(option where option.forced_in)
    output: false
  unit.net_benefit:
    label: {ru: Чистый эффект выбранного варианта, en: Net benefit of the chosen option}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    formula: sum(option.net_benefit where option.chosen)
    output: false
  budget.forced_cost:
    label: {ru: Стоимость принудительно включённых вариантов, en: Cost of the options forced in}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    formula: fleet.forced_cost
    output: false
  fleet.forced_cost:
    label: {ru: Стоимость принудительно включённых вариантов, en: Cost of the options forced in}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    formula: sum(option.cost where option.forced_in and option.plan_year = year)
    output: false
  fleet.optimality_gap:
    label: {ru: Наибольшее возможное отставание от оптимума, en: Optimality gap}
    clause: {ru: вне приказа, en: not in the order}
    note:
      ru: >-
        На какую долю лучший план может превосходить найденный по чистому эффекту вариантов, выбранных расчётом. 0
        означает доказанный оптимум.
      en: >-
        The share by which the best plan may beat this one, in the net benefit of the options that were not forced. 0
        is a proven optimum.
    unit: "1"
    formula: programme.reached_gap
  fleet.net_benefit_bound:
    label: {ru: Верхняя граница чистого эффекта, en: Upper bound on the net benefit}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    formula: programme.bound

checks:
  option.no_budget:
    when: in_horizon and not forced_out and not known(year_budget)
    level: error
    column: plan_year
    message:
      ru: В таблице budget нет {plan_year} года. Если денег на этот год нет, укажите 0
      en: The table budget has no row for {plan_year}. If that year has no money, write 0
  option.forced_twice:
    when: forced_in and unit.forced_options > 1
    level: error
    column: forced
    message:
      ru: У единицы {unit_id} принудительно включено несколько вариантов, а выбрать можно только один
      en: Unit {unit_id} has several options forced in, but can have only one
  option.forced_outside_horizon:
    clause: {ru: п. 5, en: cl. 5}
    when: forced_in and not in_horizon
    level: error
    column: plan_year
    message:
      ru: Вариант включён принудительно, но {plan_year} год лежит вне прогнозного периода
      en: The option is forced in, but {plan_year} is outside the forecast period
  budget.forced_over_budget:
    when: forced_cost > budget
    level: error
    column: budget
    message:
      ru: Принудительно включённые варианты {year} года стоят {forced_cost} руб., а его бюджет — {budget} руб.
      en: The options forced in for {year} cost {forced_cost} RUB, but its budget is {budget} RUB
  option.outside_horizon:
    clause: {ru: п. 5, en: cl. 5}
    when: not in_horizon and not known(forced)
    level: warning
    column: plan_year
    message:
      ru: "Вариант не рассматривается: {plan_year} год лежит вне прогнозного периода"
      en: "The option is not considered: {plan_year} is outside the forecast period"
  option.no_data:
    clause: {ru: п. 26, en: cl. 26}
    when: in_horizon and not known(forced) and not known(benefit)
    level: warning
    column: option_id
    message:
      ru: >-
        Для риска единицы {unit_id} не хватает данных. Вариант не рассматривается, и план лучший лишь среди остальных
      en: >-
        The data for the risk of unit {unit_id} is incomplete. The option is not considered, and the plan is the best
        of the others only
