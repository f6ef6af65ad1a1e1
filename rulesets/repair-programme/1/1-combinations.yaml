# Сочетания работ одной единицы / Combinations of one unit's jobs
# Риск единицы — максимум по узлам, поэтому эффекты работ не складываются.
# A unit's risk is a maximum over its nodes, so the benefits of jobs do not add up.

entities:
  combination:
    label: {ru: Сочетание вариантов, en: Combination}
    from: combinations
    key: [unit_id, combination_number]
    links:
      unit: [unit_id]
  member:
    label: {ru: Вариант в сочетании, en: Option in a combination}
    from: combinations
    key: [unit_id, combination_number, member_number]
    links:
      combination: [unit_id, combination_number]
      option: [unit_id, option_id]
  node_state:
    label: {ru: Узел с набором работ, en: Node with a set of work}
    from: combinations
    key: [unit_id, state_number]
    links:
      unit: [unit_id]
      option_node: [unit_id, option_id, node_id]
  work:
    label: {ru: Работа на узле, en: Work on the node}
    from: combinations
    key: [unit_id, state_number, work_number]
    links:
      node_state: [unit_id, state_number]
      option_node: [unit_id, option_id, node_id]
  combination_node:
    label: {ru: Узел в сочетании, en: Node in a combination}
    from: combinations
    key: [unit_id, combination_number, node_number]
    links:
      combination: [unit_id, combination_number]
      node_state: [unit_id, state_number]

inputs:
  combination.combination_number: {label: {ru: Номер сочетания, en: Number of the combination}, type: integer}
  member.member_number: {label: {ru: Номер варианта в сочетании, en: Number in the combination}, type: integer}
  node_state.state_number: {label: {ru: Номер набора работ, en: Number of the set of work}, type: integer}
  work.work_number: {label: {ru: Номер работы на узле, en: Number of the work on the node}, type: integer}
  combination_node.node_number: {label: {ru: Номер узла в сочетании, en: Number of the node}, type: integer}

methods:
  combinations:
    method: combinations
    label: {ru: Сочетания работ, en: The combinations of jobs}
    clause: {ru: вне приказа, en: not in the order}
    for:
      group: unit
      item: option
      part: option_node
      set: combination
      member: member
      state: node_state
      entry: work
      cell: combination_node
    with:
      item.group: unit
      item.choice: job
      item.allowed: in_horizon and not forced_out
      item.required: forced_in
      item.trial_order: if any(known(unit.option.job_id)) then none else -max(option_node.node.peak_probability)
      part.item: option
      part.slot: node_id
      limit: combination_limit

rules:
  # Работы / Jobs
  option.forced_without_job:
    label: {ru: Включён принудительно без кода работы, en: Forced in with no job}
    clause: {ru: вне приказа, en: not in the order}
    formula: forced_in and not known(job_id)
    output: false
  node.forced_repairs:
    label: {ru: Включённых вариантов без кода работы, en: Options forced in with no job}
    clause: {ru: вне приказа, en: not in the order}
    formula: count(option_node where option_node.option.forced_without_job)
    output: false
  option.forced_apart:
    label: {ru: Ещё один включённый вариант на других узлах, en: "One more option forced in, on other nodes"}
    clause: {ru: вне приказа, en: not in the order}
    formula: >-
      forced_without_job and all(option_node.node.forced_repairs = 1)
      and option_id != first(unit.option.option_id where unit.option.forced_without_job)
    output: false
  option.job:
    label: {ru: Работа варианта, en: The option's job}
    clause: {ru: вне приказа, en: not in the order}
    formula: if forced_apart then concat("№ ", option_id) else coalesce(job_id, "")
    output: false
  node.peak_probability:
    label: {ru: Наибольшая вероятность отказа узла, en: The node's highest failure probability}
    clause: {ru: п. 10, en: cl. 10}
    unit: "1"
    formula: max(pф over year)
    output: false

  # Узел, на котором сошлись работы / A node on which jobs meet
  work.plan_year:
    label: {ru: Плановый год, en: Planned year}
    clause: {ru: п. 8, en: cl. 8}
    formula: option_node.option.plan_year
    output: false
  work.repeated:
    label: {ru: Этот вид уже есть в более ранней работе, en: An earlier job has this kind too}
    clause: {ru: п. 8, en: cl. 8}
    formula: >-
      known(option_node.option.kind) and any(coalesce(node_state.work.option_node.option.kind = option_node.option.kind, false)
      where node_state.work.plan_year < plan_year
      or (node_state.work.plan_year = plan_year and node_state.work.work_number < work_number))
    output: false
  work.gain:
    label: {ru: Вклад работы в улучшение, en: What the work adds to the improvement}
    clause: {ru: "п. 8, формула 2", en: "cl. 8, formula 2"}
    unit: "1"
    cases:
      - when: not repeated
        then: option_node.added - option_node.withdrawn
      - else: if repeated_plan = "each" then option_node.added else 0
    output: false
  node_state.replaced:
    label: {ru: Узел заменён, en: The node has been replaced}
    clause: {ru: вне приказа, en: not in the order}
    formula: any(work.option_node.replaced)
    output: false
  node_state.lapsed:
    label: {ru: Межремонтный период истекает без воздействия, en: The overhaul period runs out with no intervention}
    clause: {ru: п. 9, en: cl. 9}
    formula: >-
      option_node.node.expired and not any(work.option_node.in_time)
      and option_node.node.timely_plans = count(work where work.option_node.moves_timely and not work.repeated)
    output: false
  node_state.planned_improvement:
    label: {ru: Улучшение от плана и работ, en: Improvement from the plan and the work}
    clause: {ru: "п. 8, формула 2", en: "cl. 8, formula 2"}
    symbol: Σkп
    unit: "1"
    formula: option_node.node.Σkп + sum(work.gain)
    output: false
  node_state.its_forecast:
    label: {ru: Прогноз ИТС узла с работами, en: Forecast index of the node with the work}
    clause: {ru: "п. 8, формула 2", en: "cl. 8, formula 2"}
    symbol: y
    unit: "1"
    cases:
      - when: replaced
        then: last(work.option_node.y where work.option_node.replaced by work.plan_year)
        label: {ru: Новый узел, en: A new node}
      - when: lapsed
        then: forecast_index(option_node.node.its_now_lapsed, option_node.node.slope_lapsed, fleet.t, Σkп)
      - else: forecast_index(option_node.node.ИТСУпф, option_node.node.К, fleet.t, Σkп)
    output: false
  node_state.failure_probability:
    label: {ru: Вероятность отказа узла с работами, en: Failure probability of the node with the work}
    clause: {ru: "п. 10, формула 6", en: "cl. 10, formula 6"}
    symbol: pф
    unit: "1"
    cases:
      - when: replaced
        then: last(work.option_node.pф where work.option_node.replaced by work.plan_year)
        label: {ru: Новый узел, en: A new node}
      - else: node_probability(option_node.node.kв, y)
    output: false
  node_state.chosen:
    label: {ru: Работы на узле выбраны, en: The work on the node is chosen}
    clause: {ru: вне приказа, en: not in the order}
    formula: count(work) > 0 and any(combination_node.combination.chosen)
    output: false

  # Эффект сочетания / The benefit of a combination
  unit.untouched_probability:
    label: {ru: Вероятность отказа узлов без вариантов, en: Failure probability of the nodes with no option}
    clause: {ru: "п. 11, формула 7", en: "cl. 11, formula 7"}
    unit: "1"
    formula: max(if count(node.option_node) = 0 then node.pф else 0)
    output: false
  combination.failure_probability:
    label: {ru: Вероятность отказа с сочетанием, en: Failure probability with the combination}
    clause: {ru: "п. 11, формула 7", en: "cl. 11, formula 7"}
    symbol: РЕО
    unit: "1"
    formula: max(unit.untouched_probability, max(combination_node.node_state.pф))
    output: false
  combination.benefit:
    label: {ru: Приведённое снижение риска, en: Discounted fall in risk}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    formula: sum(discounted(unit.RЕО - risk_of(РЕО, unit.П), fleet.t) over year)
    output: false
  combination.discounted_cost:
    label: {ru: Приведённая стоимость, en: Discounted cost}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    formula: sum(member.option.discounted_cost)
    output: false
  combination.net_benefit:
    label: {ru: Чистый эффект, en: Net benefit}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    formula: benefit - discounted_cost
    output: false

  # Окупилось бы сочетание там, где работы не заданы / Whether combining would pay where no jobs are given
  combination.trial:
    label: {ru: Пробное сочетание вариантов одной работы, en: A trial combination of one job's options}
    clause: {ru: вне приказа, en: not in the order}
    formula: combinations.trial
    output: false
  combination.promising:
    label: {ru: Пробное сочетание укладывается в бюджеты, en: The trial combination fits the budgets}
    clause: {ru: вне приказа, en: not in the order}
    formula: >-
      trial and all(sum(member.option.cost where member.option.plan_year = year) <= coalesce(budget.budget, 0) over year)
    output: false
  unit.best_trial:
    label: {ru: Номер лучшего пробного сочетания, en: Number of the best trial combination}
    clause: {ru: вне приказа, en: not in the order}
    formula: first(combination.combination_number where combination.promising by -combination.net_benefit)
    output: false
  unit.trial_net_benefit:
    label: {ru: Чистый эффект лучшего пробного сочетания, en: Net benefit of the best trial combination}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    formula: max(combination.net_benefit where combination.promising)
    round: 0
    output: false
  option.in_best_trial:
    label: {ru: Входит в лучшее пробное сочетание, en: Part of the best trial combination}
    clause: {ru: вне приказа, en: not in the order}
    formula: known(unit.best_trial) and any(member.combination_number = unit.best_trial)
    output: false
  unit.trial_options:
    label: {ru: Варианты лучшего пробного сочетания, en: Options of the best trial combination}
    clause: {ru: вне приказа, en: not in the order}
    formula: join(option.option_id where option.in_best_trial)
    output: false
  unit.best_single:
    label: {ru: Наибольший чистый эффект одного варианта, en: The greatest net benefit of one option}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    formula: >-
      max(0, coalesce(max(option.net_benefit
      where option.in_horizon and not option.forced_out and option.cost <= option.year_budget), 0))
    output: false

checks:
  unit.combining_would_pay:
    label: {ru: Варианты выгоднее выполнить вместе, en: Its options would pay better together}
    when: trial_net_benefit > ceil(best_single)
    level: warning
    message:
      ru: >-
        Без кода работы выбирается один вариант на единицу, а варианты {trial_options} вместе дали бы чистый эффект
        {trial_net_benefit} руб. — больше любого из них. Если их можно выполнить вместе, дайте им разные коды работ
      en: >-
        Without job_id a unit gets one option, but {trial_options} together would have a net benefit of
        {trial_net_benefit} RUB, more than any one. If they can be done together, give them different values of job_id
  option.forced_together:
    label: {ru: Включённые варианты приняты за разные работы, en: Forced options are taken as separate jobs}
    when: forced_apart
    level: note
    column: job_id
    message:
      ru: У единицы {unit_id} включено несколько вариантов на разных узлах без кода работы; выполняются все
      en: Unit {unit_id} has several options forced in on different nodes, with no job_id; all are carried out
  unit.combination_off_scale:
    label: {ru: Работы вместе поднимают ИТС выше 100, en: Its jobs together lift an index past 100}
    clause: {ru: п. 8, en: cl. 8}
    when: combined and any(node_state.y > 1 where node_state.chosen)
    level: warning
    message:
      ru: С выбранными работами прогноз ИТС узла выше 100 и взят как есть; эффект может быть завышен
      en: With the chosen jobs a node's forecast index is above 100 and is used as it is; the benefit may be overstated
