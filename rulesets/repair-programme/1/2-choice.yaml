# Выбор вариантов; в приказе этого нет / The choice of options, which is not the order's

enums:
  outcome:
    chosen: {ru: Выбран, en: Chosen}
    forced_in: {ru: Включён принудительно, en: Forced in}
    mandatory: {ru: Выбран как обязательный, en: Chosen as its unit is mandatory}
    forced_out: {ru: Исключён принудительно, en: Forced out}
    outside_horizon: {ru: Год вне прогнозного периода, en: Its year is outside the forecast period}
    no_data: {ru: Не хватает данных для риска, en: The data for its risk is incomplete}
    no_benefit: {ru: Не снижает риск, en: It lowers no risk}
    not_worthwhile: {ru: Не окупается за прогнозный период, en: It costs at least as much as it saves}
    other_forced: {ru: Принудительно включён другой вариант, en: Another option of the job is forced in}
    over_budget: {ru: Стоимость выше годового бюджета, en: It costs more than its year's whole budget}
    other_better: {ru: Другой вариант этой единицы не хуже, en: The unit's chosen option is at least as good}
    other_mandatory:
      ru: Другой вариант лучше закрывает обязательные узлы
      en: Another option attends better to the mandatory nodes
    budget_used: {ru: Бюджет года занят другими вариантами, en: Its year's budget went to other options}

methods:
  programme:
    method: integer_programme
    label: {ru: Наибольший чистый эффект в пределах бюджетов, en: The greatest net benefit within the budgets}
    clause: {ru: для п. 25, en: for cl. 25}
    for: {item: option, group: unit, bundle: combination, member: member, period: year}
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
      - {when: "chosen and duty > 0 and coalesce(unit.net_benefit, 0) <= 0", then: '"mandatory"'}
      - {when: chosen, then: '"chosen"'}
      - {when: forced_out, then: '"forced_out"'}
      - {when: not in_horizon, then: '"outside_horizon"'}
      - {when: not known(benefit), then: '"no_data"'}
      - {when: best_benefit <= 0 and duty = 0, then: '"no_benefit"'}
      - {when: best_net_benefit <= 0 and duty = 0, then: '"not_worthwhile"'}
      - {when: forced_in_job > 0, then: '"other_forced"'}
      - {when: cost > year_budget, then: '"over_budget"'}
      - {when: unit.chosen_options > 0 and unit.net_benefit >= best_net_benefit, then: '"other_better"'}
      - {when: sum(unit.option.duty where unit.option.chosen) > duty, then: '"other_mandatory"'}
      - {else: '"budget_used"'}
  option.best_benefit:
    label: {ru: Наибольшее снижение риска с этим вариантом, en: The greatest fall in risk with this option}
    clause: {ru: вне приказа, en: not in the order}
    note: {ru: Отдельно или в сочетании с другими работами., en: "On its own, or with other jobs."}
    unit: RUB
    formula: max(benefit, coalesce(max(member.combination.benefit where not member.combination.trial), benefit))
    output: false
  option.best_net_benefit:
    label: {ru: Наибольший чистый эффект с этим вариантом, en: The greatest net benefit with this option}
    clause: {ru: вне приказа, en: not in the order}
    note: {ru: Отдельно или в сочетании с другими работами., en: "On its own, or with other jobs."}
    unit: RUB
    formula: >-
      max(net_benefit, coalesce(max(member.combination.net_benefit where not member.combination.trial), net_benefit))
    output: false
  option.forced_in_job:
    label: {ru: Включённых принудительно вариантов этой работы, en: Options of its job that are forced in}
    clause: {ru: вне приказа, en: not in the order}
    unit: pcs
    formula: if unit.forced_options > 0 then count(unit.option where unit.option.forced_in and unit.option.job = job) else 0
    output: false
  unit.forced_options:
    label: {ru: "Вариантов, включённых принудительно", en: Options forced in}
    clause: {ru: вне приказа, en: not in the order}
    unit: pcs
    formula: count(option where option.forced_in)
    output: false
  unit.chosen_options:
    label: {ru: Выбрано вариантов, en: Options chosen}
    clause: {ru: вне приказа, en: not in the order}
    unit: pcs
    formula: count(option where option.chosen)
  unit.combined:
    label: {ru: Выбрано несколько работ, en: Several jobs are chosen}
    clause: {ru: вне приказа, en: not in the order}
    formula: chosen_options > 1
    output: false
  combination.chosen:
    label: {ru: В программе, en: In the programme}
    clause: {ru: для п. 25, en: for cl. 25}
    formula: unit.combined and count(member) = unit.chosen_options and all(member.option.chosen)
    output: false
  unit.programme_cost:
    label: {ru: Стоимость выбранных вариантов, en: Cost of the chosen options}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    formula: sum(option.cost where option.chosen)
  unit.benefit:
    label: {ru: Приведённое снижение риска, en: Discounted fall in risk}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    cases:
      - when: combined
        then: sum(combination.benefit where combination.chosen)
      - else: sum(option.benefit where option.chosen)
  unit.net_benefit:
    label: {ru: Чистый эффект выбранных вариантов, en: Net benefit of the chosen options}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    cases:
      - when: combined
        then: sum(combination.net_benefit where combination.chosen)
      - else: sum(option.net_benefit where option.chosen)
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
    label: {ru: Нет бюджета года, en: A year has no budget}
    when: in_horizon and not forced_out and not known(year_budget)
    level: error
    column: plan_year
    message:
      ru: В таблице «Бюджет» нет {plan_year} года. Если денег на этот год нет, укажите 0
      en: The table budget has no row for {plan_year}. If that year has no money, write 0
  option.forced_twice:
    label: {ru: Включены два варианта одной работы, en: Two options of one job are forced in}
    when: forced_in and forced_in_job > 1
    level: error
    column: forced
    message:
      ru: >-
        У единицы {unit_id} принудительно включено несколько вариантов одной работы, а выбрать можно только один. Если
        нужны все, дайте им разные коды работ
      en: >-
        Unit {unit_id} has several options of one job forced in, but can have only one. If all are to be done, give them
        different values of job_id
  option.forced_outside_horizon:
    label: {ru: Включённый вариант вне периода, en: A forced option is outside the period}
    clause: {ru: п. 5, en: cl. 5}
    when: forced_in and not in_horizon
    level: error
    column: plan_year
    message:
      ru: Вариант включён принудительно, но {plan_year} год лежит вне прогнозного периода
      en: The option is forced in, but {plan_year} is outside the forecast period
  budget.forced_over_budget:
    label: {ru: Включённые варианты дороже бюджета, en: The forced options exceed a budget}
    when: forced_cost > budget
    level: error
    column: budget
    message:
      ru: Принудительно включённые варианты {year} года стоят {forced_cost} руб., а его бюджет — {budget} руб.
      en: The options forced in for {year} cost {forced_cost} RUB, but its budget is {budget} RUB
  option.outside_horizon:
    label: {ru: Вариант вне периода, en: An option is outside the period}
    clause: {ru: п. 5, en: cl. 5}
    when: not in_horizon and not known(forced)
    level: warning
    column: plan_year
    message:
      ru: "Вариант не рассматривается: {plan_year} год лежит вне прогнозного периода"
      en: "The option is not considered: {plan_year} is outside the forecast period"
  option.no_data:
    label: {ru: Для варианта не хватает данных, en: An option lacks data}
    clause: {ru: п. 26, en: cl. 26}
    when: in_horizon and not known(forced) and not known(benefit) and duty = 0
    level: warning
    column: option_id
    message:
      ru: >-
        Для риска единицы {unit_id} не хватает данных. Вариант не рассматривается, и план лучший лишь среди остальных
      en: >-
        The data for the risk of unit {unit_id} is incomplete. The option is not considered, and the plan is the best
        of the others only
