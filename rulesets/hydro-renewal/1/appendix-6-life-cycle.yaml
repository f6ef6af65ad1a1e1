# Приложение 6. Жизненный цикл узла / Appendix 6. A node's life cycle
# Appendix 6, items 1-5: a node's risk, life-cycle cost, best life and replacement year.

readings:
  eac_divisor:
    label: {ru: Делитель среднегодовых затрат, en: Divisor of annual cost}
    clause: {ru: "прил. 6, поузловая реконструкция, п. 2", en: "App. 6, reconstruction by nodes, item 2"}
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
    label: {ru: Несколько отказов, en: Several failures}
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
  shared_failure:
    label: {ru: Общий отказ критериев, en: Failure shared by criteria}
    clause: {ru: "разд. 5; прил. 6, п. 5", en: "Sec. 5; App. 6, item 5"}
    question:
      ru: Сколько раз считается типовой отказ, на который указывают несколько критериев узла?
      en: How often does a typical failure count when several criteria of a node foretell it?
    options:
      each: {ru: "По разу на критерий, как независимые отказы", en: "Once a criterion, as independent failures"}
      once: {ru: "Один раз, по критерию с наибольшим риском", en: "Once, by the criterion with the greatest risk"}
    default: each
    reason:
      ru: Раздел 5 даёт каждому критерию свою кривую отказа, а критерии турбины стандарт с типовыми отказами не связывает.
      en: Section 5 gives each criterion its own curve of failure, and the standard ties no turbine criterion to a typical failure.

inputs:
  criterion.failure_cost:
    type: number
    symbol: C
    unit: RUB
    min: 0
    default: node.failure_cost
    output: false
    clause: {ru: "прил. 4, основные понятия", en: "App. 4, definitions"}
    label: {ru: Чистый ущерб от отказа, en: Net cost of the failure}
    note: {ru: За вычетом стоимости и простоя плановой замены., en: Net of a planned replacement's cost and downtime.}
    aliases: [Ущерб от отказа, Стоимость ущерба от отказа]
  node.failure_cost:
    type: number
    unit: RUB
    min: 0
    optional: true
    clause: {ru: "прил. 4, основные понятия", en: "App. 4, definitions"}
    label: {ru: Ущерб от отказа для критериев узла, en: Cost of failure for the node's criteria}
    note: {ru: "Для критериев, у которых нет своего.", en: For the criteria that have none of their own.}
    aliases: [Чистый ущерб от отказа, Ущерб от отказа, Net cost of the failure]
  node.replacement_cost:
    type: number
    symbol: Inv
    unit: RUB
    above: 0
    optional: true
    clause: {ru: "прил. 6, поузловая реконструкция, п. 1", en: "App. 6, reconstruction by nodes, item 1"}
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
    note: {ru: Нужен только при делении затрат на нормативный срок., en: Needed only when costs are divided by the normative life.}

functions:
  discounted:
    clause: {ru: "прил. 6, основные понятия", en: "App. 6, definitions"}
    label: {ru: Приведённая стоимость, en: Present value}
    args: [сумма, лет]
    formula: сумма / (1 + r) ^ лет
  annual_cost:
    clause: {ru: "прил. 6, поузловая реконструкция, п. 2", en: "App. 6, reconstruction by nodes, item 2"}
    label: {ru: Среднегодовые затраты, en: Equivalent annual cost}
    args: [стоимость, норматив]
    cases:
      - when: eac_divisor = "annuity"
        then: стоимость / running_sum(discounted(1, curve_age) over curve_age)
      - when: eac_divisor = "normative_life"
        then: стоимость / (норматив * 1)  # N as a count of years
        clause: {ru: "прил. 6, основные понятия", en: "App. 6, definitions"}
      - else: стоимость / curve_age
        clause: {ru: "прил. 6, основные понятия", en: "App. 6, definitions"}

rules:
  # The printed formula sums over the sets of failures that happen, taking the costliest of each. Collected by the
  # costliest failure, it has one term a failure: this one happens, and none that is costlier does.
  criterion.is_own_failure:
    clause: {ru: "прил. 6, п. 5", en: "App. 6, item 5"}
    label: {ru: Критерий добавляет узлу отказ, en: The criterion adds a failure to its node}
    formula: applies and (shared_failure = "each" or position(by criterion_id within unit_id, node_id, recovery_item where applies) = 1)
    output: false
  criterion.weighs_risk:
    clause: {ru: "прил. 6, п. 5", en: "App. 6, item 5"}
    label: {ru: "Под максимумом стоит риск, а не ущерб", en: "The maximum is taken of risk, not damage"}
    note:
      ru: Узел с одним отказом считается по пп. 1–4 при любом прочтении.
      en: A node with one failure follows items 1 to 4 under either reading.
    formula: several_failures = "risk" and count(node.criterion where node.criterion.is_own_failure) > 1
    output: false

  # A new node, by its age.
  criterion.cycle_counts:
    clause: {ru: "прил. 6, п. 5", en: "App. 6, item 5"}
    label: {ru: Критерий входит в риск нового узла, en: The criterion enters the risk of a new node}
    output: false
    cases:
      - when: shared_failure = "each" or not applies
        then: applies
      - else: position(by -PoF * C within unit_id, node_id, recovery_item where applies) = 1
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
      * product(1 - node.criterion.pof where node.criterion.cycle_counts and node.criterion.cycle_rank < cycle_rank)
    output: false
  node.cycle_risk:
    clause: {ru: "прил. 6, поузловая реконструкция, пп. 2 и 5", en: "App. 6, reconstruction by nodes, items 2 and 5"}
    symbol: R
    unit: RUB
    label: {ru: Годовой риск нового узла, en: Yearly risk of a new node}
    formula: if is_assessed then sum(criterion.cycle_risk where criterion.cycle_counts) else none
  node.life_cycle_cost:
    clause: {ru: "прил. 6, поузловая реконструкция, п. 2", en: "App. 6, reconstruction by nodes, item 2"}
    symbol: PV
    unit: RUB
    label: {ru: Стоимость жизненного цикла, en: Life-cycle cost}
    formula: Inv + running_sum(discounted(R, curve_age) over curve_age)
  node.eac:
    clause: {ru: "прил. 6, поузловая реконструкция, п. 2", en: "App. 6, reconstruction by nodes, item 2"}
    symbol: EAC
    unit: RUB
    label: {ru: Среднегодовые затраты, en: Equivalent annual cost}
    formula: annual_cost(PV, N)
  node.optimal_life:
    clause: {ru: "прил. 6, поузловая реконструкция, п. 2", en: "App. 6, reconstruction by nodes, item 2"}
    symbol: T*
    unit: year
    label: {ru: Оптимальный срок службы, en: Best life}
    formula: argmin(EAC over curve_age)
    main: true
  node.eac_min:
    clause: {ru: "прил. 6, поузловая реконструкция, п. 2", en: "App. 6, reconstruction by nodes, item 2"}
    symbol: EAC*
    unit: RUB
    label: {ru: Минимальные среднегодовые затраты, en: Least equivalent annual cost}
    formula: min(EAC over curve_age)
    main: true

  # The node in service, by calendar year.
  criterion.forecast_pof:
    clause: {ru: "прил. 6, поузловая реконструкция, п. 3", en: "App. 6, reconstruction by nodes, item 3"}
    symbol: Pex
    unit: "1"
    label: {ru: Прогноз вероятности отказа, en: Forecast probability of failure}
    note: {ru: Кривая продолжается и после 60 лет., en: The curve goes on past age 60.}
    formula: curve_pof(effective_age + (year - calc_year), μ, σ, σer, σlat)
  criterion.forecast_counts:
    clause: {ru: "прил. 6, п. 5", en: "App. 6, item 5"}
    label: {ru: Критерий входит в риск действующего узла, en: The criterion enters the risk of the node in service}
    output: false
    cases:
      - when: shared_failure = "each" or not applies
        then: applies
      - else: position(by -Pex * C within unit_id, node_id, recovery_item where applies) = 1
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
      * product(1 - node.criterion.forecast_pof where node.criterion.forecast_counts and node.criterion.forecast_rank < forecast_rank)
    output: false
  node.marginal_cost:
    clause: {ru: "прил. 6, поузловая реконструкция, пп. 3 и 5", en: "App. 6, reconstruction by nodes, items 3 and 5"}
    symbol: Rc
    unit: RUB
    label: {ru: Предельные издержки, en: Marginal cost}
    formula: if is_assessed then sum(criterion.marginal_cost where criterion.forecast_counts) else none
  node.is_due:
    clause: {ru: "прил. 6, п. 4", en: "App. 6, item 4"}
    label: {ru: Замена оправдана в ближайшие 60 лет, en: Replacement pays within 60 years}
    formula: any(Rc > eac_min over year)
  node.replace_year:
    clause: {ru: "разд. 6; прил. 6, п. 4", en: "Sec. 6; App. 6, item 4"}
    label: {ru: Оптимальный год замены, en: Best replacement year}
    formula: first(year over year where Rc > eac_min)
    main: true
