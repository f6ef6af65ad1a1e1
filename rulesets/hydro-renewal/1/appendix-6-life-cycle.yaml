# Appendix 6, items 1-5: a node's risk, life-cycle cost, best life and replacement year.

readings:
  eac_divisor:
    clause: {ru: "прил. 6, п. 2", en: "App. 6, item 2"}
    question:
      ru: На что делится стоимость жизненного цикла в среднегодовых затратах?
      en: What is the life-cycle cost divided by to give the equivalent annual cost?
    options:
      annuity: {ru: "На коэффициент аннуитета, как в шагах расчёта", en: "By the annuity factor, as in the worked steps"}
      normative_life: {ru: "На нормативный срок N, как в определениях", en: "By the normative life N, as in the definitions"}
      cycle_length:
        ru: На длину цикла, если N в определениях означает T
        en: By the length of the cycle, if N in the definitions means T
    default: annuity
    reason:
      ru: Текст называет эти затраты аннуитетом, а при постоянном N лучший срок службы всегда равен одному году.
      en: The prose calls this cost an annuity, and with a constant N the best life is always one year.
  several_failures:
    clause: {ru: "прил. 6, п. 5", en: "App. 6, item 5"}
    question:
      ru: Что стоит под знаком максимума, когда у узла несколько отказов?
      en: What stands inside the maximum when a node has several failures?
    options:
      cost: {ru: Ущерб C, en: The damage C}
      risk: {ru: "Риск R = p·C, как напечатано", en: "The risk R = p·C, as printed"}
    default: cost
    reason:
      ru: В напечатанной формуле вероятность учтена дважды, и второй отказ снижал бы риск узла.
      en: The printed formula counts the probability twice, so a second failure would lower the node's risk.

inputs:
  criterion.failure_cost:
    type: number
    symbol: C
    unit: RUB
    min: 0
    optional: true
    clause: {ru: "прил. 4, основные понятия", en: "App. 4, definitions"}
    label: {ru: Чистый ущерб от отказа, en: Net cost of the failure}
    note: {ru: За вычетом стоимости и простоя плановой замены., en: Net of a planned replacement's cost and downtime.}
    aliases: [Ущерб от отказа, Стоимость ущерба от отказа]
  node.replacement_cost:
    type: number
    symbol: Inv
    unit: RUB
    above: 0
    optional: true
    clause: {ru: "прил. 6, п. 1", en: "App. 6, item 1"}
    label: {ru: Стоимость замены узла, en: Cost of replacing the node}
    note:
      ru: Оборудование и монтаж самого узла, без разборки всей турбины.
      en: The node's own equipment and installation, without dismantling the whole turbine.
    aliases: [Стоимость замены]
  node.normative_life:
    type: number
    symbol: N
    unit: year
    above: 0
    max: 500
    default: min(criterion.life_norm where criterion.applies)
    output: false
    clause: {ru: "прил. 6, основные понятия", en: "App. 6, definitions"}
    label: {ru: Нормативный срок узла, en: Normative life of the node}
    note: {ru: Нужен только при eac_divisor = normative_life., en: Needed only when eac_divisor is normative_life.}

functions:
  discounted:
    clause: {ru: "прил. 6, основные понятия", en: "App. 6, definitions"}
    label: {ru: Приведённая стоимость, en: Present value}
    args: [amount, years]
    formula: amount / (1 + r) ^ years
  annual_cost:
    clause: {ru: "прил. 6, п. 2", en: "App. 6, item 2"}
    label: {ru: Среднегодовые затраты, en: Equivalent annual cost}
    args: [present_value, normative]
    cases:
      - when: eac_divisor = "annuity"
        then: present_value / running_sum(discounted(1, curve_age) over curve_age)
      - when: eac_divisor = "normative_life"
        then: present_value / (normative * 1)  # N as a count of years
        clause: {ru: "прил. 6, основные понятия", en: "App. 6, definitions"}
      - else: present_value / curve_age
        clause: {ru: "прил. 6, основные понятия", en: "App. 6, definitions"}

rules:
  # The printed formula sums over the sets of failures that happen, taking the costliest of each. Collected by the
  # costliest failure, it has one term a failure: this one happens, and none that is costlier does.
  criterion.weighs_risk:
    clause: {ru: "прил. 6, п. 5", en: "App. 6, item 5"}
    label: {ru: "Под максимумом стоит риск, а не ущерб", en: "The maximum is taken of risk, not damage"}
    note:
      ru: Узел с одним отказом считается по пп. 1–4 при любом прочтении.
      en: A node with one failure follows items 1 to 4 under either reading.
    formula: several_failures = "risk" and count(node.criterion where node.criterion.applies) > 1
    output: false

  # A new node, by its age.
  criterion.cycle_loss:
    clause: {ru: "прил. 6, п. 5", en: "App. 6, item 5"}
    unit: RUB
    label: {ru: Потери от отказа нового узла, en: Loss from the failure of a new node}
    formula: if weighs_risk then PoF * C else C
    output: false
  criterion.cycle_rank:
    clause: {ru: "прил. 6, п. 5", en: "App. 6, item 5"}
    unit: "1"
    label: {ru: Место отказа нового узла по потерям, en: Rank of a new node's failure by loss}
    formula: position(by -cycle_loss within unit_id, node_id where applies)
    output: false
  criterion.cycle_risk:
    clause: {ru: "прил. 6, п. 5", en: "App. 6, item 5"}
    unit: RUB
    label: {ru: Вклад отказа в риск нового узла, en: The failure's part of a new node's risk}
    formula: >-
      PoF * cycle_loss
      * product(1 - node.criterion.pof where node.criterion.applies and node.criterion.cycle_rank < cycle_rank)
    output: false
  node.cycle_risk:
    clause: {ru: "прил. 6, пп. 2 и 5", en: "App. 6, items 2 and 5"}
    symbol: R
    unit: RUB
    label: {ru: Годовой риск нового узла, en: Yearly risk of a new node}
    formula: if is_assessed then sum(criterion.cycle_risk where criterion.applies) else none
  node.life_cycle_cost:
    clause: {ru: "прил. 6, п. 2", en: "App. 6, item 2"}
    symbol: PV
    unit: RUB
    label: {ru: Стоимость жизненного цикла, en: Life-cycle cost}
    formula: Inv + running_sum(discounted(R, curve_age) over curve_age)
  node.eac:
    clause: {ru: "прил. 6, п. 2", en: "App. 6, item 2"}
    symbol: EAC
    unit: RUB
    label: {ru: Среднегодовые затраты, en: Equivalent annual cost}
    formula: annual_cost(PV, N)
  node.optimal_life:
    clause: {ru: "прил. 6, п. 2", en: "App. 6, item 2"}
    symbol: T*
    unit: year
    label: {ru: Оптимальный срок службы, en: Best life}
    formula: argmin(EAC over curve_age)
    main: true
  node.eac_min:
    clause: {ru: "прил. 6, п. 2", en: "App. 6, item 2"}
    symbol: EAC*
    unit: RUB
    label: {ru: Минимальные среднегодовые затраты, en: Least equivalent annual cost}
    formula: min(EAC over curve_age)
    main: true

  # The node in service, by calendar year.
  criterion.forecast_pof:
    clause: {ru: "прил. 6, п. 3", en: "App. 6, item 3"}
    symbol: Pex
    unit: "1"
    label: {ru: Прогноз вероятности отказа, en: Forecast probability of failure}
    note: {ru: Кривая продолжается и после 60 лет., en: The curve goes on past age 60.}
    formula: curve_pof(effective_age + (year - calc_year), μ, σ, σer, σlat)
  criterion.forecast_loss:
    clause: {ru: "прил. 6, п. 5", en: "App. 6, item 5"}
    unit: RUB
    label: {ru: Потери от отказа действующего узла, en: Loss from the failure of the node in service}
    formula: if weighs_risk then Pex * C else C
    output: false
  criterion.forecast_rank:
    clause: {ru: "прил. 6, п. 5", en: "App. 6, item 5"}
    unit: "1"
    label: {ru: Место отказа действующего узла по потерям, en: Rank of the failure in service by loss}
    formula: position(by -forecast_loss within unit_id, node_id where applies)
    output: false
  criterion.marginal_cost:
    clause: {ru: "прил. 6, п. 5", en: "App. 6, item 5"}
    unit: RUB
    label: {ru: Вклад отказа в предельные издержки, en: The failure's part of the marginal cost}
    formula: >-
      Pex * forecast_loss
      * product(1 - node.criterion.forecast_pof where node.criterion.applies and node.criterion.forecast_rank < forecast_rank)
    output: false
  node.marginal_cost:
    clause: {ru: "прил. 6, пп. 3 и 5", en: "App. 6, items 3 and 5"}
    symbol: Rc
    unit: RUB
    label: {ru: Предельные издержки, en: Marginal cost}
    formula: if is_assessed then sum(criterion.marginal_cost where criterion.applies) else none
  node.is_due:
    clause: {ru: "прил. 6, п. 4", en: "App. 6, item 4"}
    label: {ru: Замена оправдана в ближайшие 60 лет, en: Replacement pays within 60 years}
    formula: any(Rc > eac_min over year)
  node.replace_year:
    clause: {ru: "разд. 6; прил. 6, п. 4", en: "Sec. 6; App. 6, item 4"}
    label: {ru: Оптимальный год замены, en: Best replacement year}
    formula: first(year over year where Rc > eac_min)
    main: true
