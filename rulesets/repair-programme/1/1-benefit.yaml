# Эффект варианта по формулам приказа / The benefit of an option, by the order's own formulas

functions:
  discounted:
    label: {ru: Приведение к году расчёта, en: Discounting to the year of the calculation}
    clause: {ru: вне приказа, en: not in the order}
    args: [сумма, лет]
    formula: сумма / (1 + r) ^ лет

rules:
  # Что вариант делает с узлом / What an option does to a node
  option.replaces:
    label: {ru: Это замена, en: It is a replacement}
    clause: {ru: вне приказа, en: not in the order}
    formula: known(kind) and kind = "replacement"
    output: false
  option_node.improvement:
    label: {ru: Коэффициент улучшения технического состояния, en: Improvement factor}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    symbol: kп
    unit: "1"
    formula: if option.replaces then none else improvement_of(option.unit.А, ИТС1, ИТС2)
  option_node.made:
    label: {ru: Воздействие проведено, en: The intervention has been made}
    clause: {ru: п. 8, en: cl. 8}
    formula: option.plan_year <= year
    output: false
  option_node.replaced:
    label: {ru: Узел заменён, en: The node has been replaced}
    clause: {ru: вне приказа, en: not in the order}
    formula: option.replaces and made
    output: false
  option_node.added:
    label: {ru: Улучшение от варианта, en: Improvement from the option}
    clause: {ru: "п. 8, формула 2", en: "cl. 8, formula 2"}
    unit: "1"
    formula: if made and not option.replaces then kп else 0
    output: false
  option_node.moved_from:
    label: {ru: Год переносимого планового ремонта, en: Year of the planned repair that it moves}
    clause: {ru: п. 8, en: cl. 8}
    cases:
      - when: known(option.kind)
        then: min(node.plan.plan_year where node.plan.counts and text(node.plan.kind) = text(option.kind))
      - else: none
  option_node.withdrawn:
    label: {ru: Улучшение от переносимого ремонта, en: Improvement from the repair that is moved}
    clause: {ru: "п. 8, формула 2", en: "cl. 8, formula 2"}
    unit: "1"
    cases:
      - when: known(moved_from) and moved_from <= year
        then: sum(node.plan.kп where node.plan.plan_year = moved_from and text(node.plan.kind) = text(option.kind))
      - else: 0
    output: false
  option_node.renews:
    label: {ru: Начинает новый межремонтный период, en: It starts a new overhaul period}
    clause: {ru: "п. 9, прил. 1", en: "cl. 9, app. 1"}
    formula: sets_base(known(option.kind) and option.kind = "current", node.equipment, node.node)
    output: false
  option_node.in_time:
    label: {ru: Успевает до конца межремонтного периода, en: In time for the end of the overhaul period}
    clause: {ru: п. 9, en: cl. 9}
    formula: known(node.expiry_year) and renews and option.plan_year <= node.expiry_year
    output: false
  option_node.moves_timely:
    label: {ru: "Переносит ремонт, который успевал", en: It moves a repair that was in time}
    clause: {ru: п. 9, en: cl. 9}
    formula: known(node.expiry_year) and renews and known(moved_from) and moved_from <= node.expiry_year
    output: false
  node.timely_plans:
    label: {ru: Плановых ремонтов до конца межремонтного периода, en: Planned repairs that are in time}
    clause: {ru: п. 9, en: cl. 9}
    formula: count(plan where plan.in_time)
    output: false
  node.expired:
    label: {ru: Межремонтный период истекает к этому году, en: The overhaul period has run out by this year}
    clause: {ru: п. 9, en: cl. 9}
    formula: known(expiry_year) and year >= expiry_year
    output: false
  option_node.new_slope:
    label: {ru: Тангенс угла наклона нового узла, en: Slope of the new node}
    clause: {ru: табл. 1, en: table 1}
    unit: 1/year
    formula: node.Ктабл
    round: {digits: 3, when: rounding = "each_step", clause: {ru: п. 6, en: cl. 6}}
    output: false
  option_node.new_age:
    label: {ru: Лет после замены, en: Years since the replacement}
    clause: {ru: п. 8, en: cl. 8}
    unit: year
    formula: year - option.plan_year
    output: false
  option_node.its_forecast:
    label: {ru: Прогноз ИТС узла с вариантом, en: Forecast index of the node with the option}
    clause: {ru: "п. 8, формула 2", en: "cl. 8, formula 2"}
    symbol: y
    unit: "1"
    cases:
      - when: replaced
        then: forecast_index(ИТС2, new_slope, new_age, 0)
        label: {ru: Новый узел, en: A new node}
      - when: node.expired and not in_time and node.timely_plans = (if moves_timely then 1 else 0)
        then: forecast_index(node.its_now_lapsed, node.slope_lapsed, fleet.t, node.Σkп + added - withdrawn)
      - else: forecast_index(node.ИТСУпф, node.К, fleet.t, node.Σkп + added - withdrawn)
    output: false
  option_node.failure_probability:
    label: {ru: Вероятность отказа узла с вариантом, en: Failure probability of the node with the option}
    clause: {ru: "п. 10, формула 6", en: "cl. 10, formula 6"}
    symbol: pф
    unit: "1"
    formula: node_probability(if replaced then state_scale(ИТС2) else node.kв, y)
    output: false

  # Вариант сам по себе / An option on its own
  option.failure_probability:
    label: {ru: Вероятность отказа с вариантом, en: Failure probability with the option}
    clause: {ru: "п. 11, формула 7", en: "cl. 11, formula 7"}
    symbol: РЕО
    unit: "1"
    formula: >-
      max(if any(option_node.node_id = unit.node.node_id)
      then max(option_node.pф where option_node.node_id = unit.node.node_id) else unit.node.pф)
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
    label: {ru: У варианта нет узлов, en: An option has no nodes}
    clause: {ru: п. 8, en: cl. 8}
    when: count(option_node) = 0
    level: warning
    column: option_id
    message:
      ru: У варианта нет ни одного узла в таблице «Узел варианта», поэтому риск он не снижает
      en: The option has no node in the table option_node, so it lowers no risk
  option_node.worsens:
    label: {ru: Вариант ухудшает ИТС, en: An option lowers the index}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    when: ИТС2 < ИТС1
    level: warning
    column: its_after
    message:
      ru: ИТС после воздействия ({its_after}) ниже, чем до него ({its_before})
      en: The index after the intervention ({its_after}) is lower than before it ({its_before})
  option_node.forecast_off_scale:
    label: {ru: Вариант поднимает ИТС выше 100, en: An option lifts the index past 100}
    clause: {ru: п. 8, en: cl. 8}
    when: option.chosen and not option.unit.combined and made and y > 1
    level: warning
    column: its_after
    message:
      ru: С выбранным вариантом прогноз ИТС узла выше 100 и взят как есть; эффект может быть завышен
      en: >-
        With the chosen option the node's forecast index is above 100 and is used as it is; the benefit may be
        overstated
  option_node.no_index_before:
    label: {ru: У ремонта нет ИТС до воздействия, en: A repair has no index before it}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    when: not known(ИТС1) and not option.replaces
    level: error
    column: its_before
    message:
      ru: Для ремонта нужен ИТС до воздействия; пустым он может быть только у замены
      en: A repair needs the index before it; only a replacement may leave it empty
  option.may_be_planned:
    label: {ru: Вариант может повторять плановый ремонт, en: An option may repeat a planned repair}
    clause: {ru: п. 8, en: cl. 8}
    when: not known(kind) and in_horizon and not forced_out and any(option_node.node.plan.counts)
    level: warning
    column: kind
    message:
      ru: >-
        Вид варианта не указан, и он учтён сверх ремонта, уже запланированного для того же узла. Если это тот же ремонт в
        другом году, укажите вид воздействия, иначе эффект завышен
      en: >-
        The option has no kind, so it counts on top of a repair already planned for the same node. If it is that repair
        in another year, give option.kind, or its benefit is overstated
  option.may_be_replacement:
    label: {ru: Вариант без вида может быть заменой, en: An option without a kind may be a replacement}
    clause: {ru: п. 8, en: cl. 8}
    when: >-
      not known(kind) and in_horizon and not forced_out
      and (min(option_node.ИТС2) = 100 or min(РЕО over year where year >= plan_year) = 1)
    level: warning
    column: kind
    message:
      ru: >-
        Вид варианта не указан, и он посчитан как ремонт: узел сохраняет накопленный износ. Если это замена, укажите вид
        воздействия «Замена»
      en: >-
        The option has no kind, so it counts as a repair, and its node keeps the wear that it has. If it is a
        replacement, write replacement in option.kind
  option_node.cancels_plan:
    label: {ru: Замена отменяет плановый ремонт, en: A replacement cancels a planned repair}
    clause: {ru: п. 8, en: cl. 8}
    when: option.chosen and option.replaces and any(node.plan.counts and node.plan.plan_year >= option.plan_year)
    level: note
    message:
      ru: Узел заменяется, и ремонт, запланированный для него с этого года, в риске с программой не учтён
      en: The node is replaced, so its repair planned for that year or later is no part of the risk with the programme
