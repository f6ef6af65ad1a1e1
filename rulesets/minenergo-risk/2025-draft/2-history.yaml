# Журнал воздействий: из него берутся пустые исходные данные узла и плана (пп. 7–9, приложение 1).
# The log of interventions fills the empty inputs of nodes and plans (clauses 7–9, appendix 1).

enums:
  event:
    commissioning: {ru: Ввод в эксплуатацию, en: Commissioning, aliases: [Ввод]}
    current: {ru: Текущий ремонт, en: Current repair, aliases: [Текущий, ТР]}
    medium: {ru: Средний ремонт, en: Medium repair, aliases: [Средний, СР]}
    capital: {ru: Капитальный ремонт, en: Capital repair, aliases: [Капитальный, Капремонт, КР]}
    reequipment: {ru: Техническое перевооружение, en: Re-equipment, aliases: [Техперевооружение, Реконструкция, ТПиР]}

inputs:
  history.year:
    label: {ru: Год воздействия, en: Year of the intervention}
    aliases: [Год]
    clause: {ru: п. 7, en: cl. 7}
    type: integer
    min: 1900
    max: 2200
  history.kind:
    label: {ru: Вид воздействия, en: Kind of intervention}
    aliases: [Вид технического воздействия, Вид ремонта]
    clause: {ru: "п. 7, прил. 1", en: "cl. 7, app. 1"}
    type: event
  history.its_before:
    label: {ru: ИТС до воздействия, en: Index before the intervention}
    aliases: [ИТС до]
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    type: number
    unit: point
    min: 0
    max: 100
    optional: true
  history.its_after:
    label: {ru: ИТС после воздействия, en: Index after the intervention}
    aliases: [ИТС после]
    clause: {ru: п. 7, en: cl. 7}
    type: number
    unit: point
    min: 0
    max: 100
    optional: true

tables:
  order_in_year:
    label: {ru: Очерёдность записей одного года, en: Order of the rows of one year}
    clause: {ru: п. 7, en: cl. 7}
    note:
      ru: В журнале нет дат, поэтому последним в году считается более крупное воздействие.
      en: The log has no dates, so the larger intervention is taken as the later one of its year.
    keys: [event]
    unit: "1"
    rows: {commissioning: 1, current: 2, medium: 3, capital: 4, reequipment: 5}

rules:
  history.order:
    label: {ru: Очерёдность в пределах года, en: Order within the year}
    clause: {ru: п. 7, en: cl. 7}
    unit: "1"
    formula: order_in_year[kind]
    output: false
  history.counts:
    label: {ru: Может задавать исходный ИТС, en: May set the base index}
    clause: {ru: "п. 7, прил. 1", en: "cl. 7, app. 1"}
    note:
      ru: Для узла не из приложения 1 учитывается любое воздействие, названное в пункте 7.
      en: For a node outside appendix 1, every intervention that clause 7 names counts.
    formula: >-
      year <= calc_year
      and (kind != "current" or node.node = "other" or counts_current_repair[node.equipment, node.node])
  node.base_kind:
    label: {ru: Вид исходного воздействия, en: Kind of the base intervention}
    clause: {ru: "п. 7, прил. 1", en: "cl. 7, app. 1"}
    formula: last(history.kind where history.counts and history.year = base_year by history.order)
    output: false
  history.is_base:
    label: {ru: Исходное воздействие, en: The base intervention}
    clause: {ru: "п. 7, прил. 1", en: "cl. 7, app. 1"}
    formula: counts and year = node.base_year and kind = node.base_kind
  history.precedes_base:
    label: {ru: Годится как предыдущее воздействие, en: May serve as the previous intervention}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    formula: >-
      counts and year < node.base_year
      and (previous_intervention = "any_kind" or (known(node.base_kind) and kind = node.base_kind))
    output: false
  plan.logged_before:
    label: {ru: ИТС до последнего воздействия того же вида, en: Index before the last intervention of the same kind}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    unit: point
    formula: >-
      last(node.history.its_before where text(node.history.kind) = text(kind) and node.history.year <= calc_year
      by node.history.year)
    output: false
  plan.logged_after:
    label: {ru: ИТС после последнего воздействия того же вида, en: Index after the last intervention of the same kind}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    unit: point
    formula: >-
      last(node.history.its_after where text(node.history.kind) = text(kind) and node.history.year <= calc_year
      by node.history.year)
    output: false
  plan.from_log:
    label: {ru: ИТС взяты из журнала, en: The indices come from the log}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    formula: not known(ИТС1) and not known(ИТС2) and known(logged_before) and known(logged_after)

checks:
  history.in_future:
    clause: {ru: п. 7, en: cl. 7}
    when: year > calc_year
    level: warning
    column: year
    message:
      ru: Запись {year} года позже года расчёта {calc_year} и не учтена. Будущие воздействия вносят в план
      en: >-
        A row of {year} is after the year of the calculation, {calc_year}, and is left out. Future interventions go in
        the plan
  history.after_base:
    clause: {ru: "п. 7, прил. 1", en: "cl. 7, app. 1"}
    when: counts and year > node.base_year
    level: warning
    column: year
    message:
      ru: Воздействие {year} года позже года исходного ИТС, указанного для узла; расчёт идёт по данным узла
      en: This intervention of {year} is later than the base year given for the node; the node's own data is used
  history.disagrees_with_base:
    clause: {ru: п. 7, en: cl. 7}
    when: is_base and its_after != node.ИТСУтв
    level: warning
    column: its_after
    message:
      ru: >-
        ИТС после воздействия {its_after} не совпадает с исходным ИТС, указанным для узла; расчёт идёт по данным узла
      en: >-
        The index after the intervention, {its_after}, is not the base index given for the node; the node's own data
        is used
