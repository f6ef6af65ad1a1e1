# Sections 6 and 7: the cash flows of the three options, their NPV and the plan.
# Income and planned repairs that are the same under all three cancel in the NPV, so the flows leave them out.
# A replacement happens at the start of its year: the new part is in its first year of life in that year.

readings:
  later_cycles:
    clause: {ru: разд. 6 и 7, en: Sec. 6 and 7}
    question:
      ru: Заменяется ли новый узел или оборудование ещё раз в пределах срока N?
      en: Is a new node or unit replaced again within the period N?
    options:
      repeated: {ru: "Да, каждый раз по истечении оптимального срока службы", en: "Yes, each time its best life runs out"}
      once: {ru: "Нет, он работает до конца срока N", en: "No, it runs to the end of the period N"}
    default: repeated
    reason:
      ru: Год замены выбран по EAC*, а эти затраты достижимы только при замене через оптимальный срок.
      en: The year is chosen against EAC*, a cost that only replacement at the best life attains.

enums:
  option:
    base: {ru: Базовый вариант, en: Base option}
    reconstruction: {ru: Поузловая реконструкция, en: Reconstruction by nodes}
    replacement: {ru: Замена оборудования, en: Replacement of the unit}
  action:
    repair: {ru: Плановые ремонты, en: Planned repairs}
    replace: {ru: Заменить отдельно, en: Replace on its own}
    replace_in_group: {ru: Заменить в группе узлов, en: Replace in a group of nodes}
    replace_with_unit: {ru: Заменить с оборудованием, en: Replace with the unit}

inputs:
  unit.normative_life:
    type: integer
    symbol: N
    unit: year
    min: 1
    max: 60
    optional: true
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Нормативный срок службы оборудования, en: Normative life of the unit}
    note: {ru: "Период, за который сравниваются варианты.", en: The period over which the options are compared.}
    aliases: [Нормативный срок службы]

functions:
  age_since:
    clause: {ru: разд. 6, en: Sec. 6}
    label: {ru: Год жизни после замены, en: Year of life after a replacement}
    args: [replaced, life]
    cases:
      - when: year < replaced
        then: 0
      - when: later_cycles = "repeated"
        then: mod(year - replaced, life) + 1
      - else: year - replaced + 1

rules:
  unit.in_period:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Год входит в период сравнения, en: The year is in the period compared}
    formula: year - calc_year <= N
    output: false
  unit.base_flow:
    clause: {ru: разд. 6, en: Sec. 6}
    symbol: SБВ
    unit: RUB
    label: {ru: Денежный поток базового варианта, en: Cash flow of the base option}
    formula: if in_period then -Rtur else none

  # Reconstruction by nodes.
  node.is_renewed:
    clause: {ru: "прил. 6, пп. 4 и 6", en: "App. 6, items 4 and 6"}
    label: {ru: Узел заменяется при реконструкции, en: Reconstruction replaces the node}
    formula: is_assessed and (in_group or is_due)
    output: false
  node.reconstruction_year:
    clause: {ru: "прил. 6, пп. 4 и 6", en: "App. 6, items 4 and 6"}
    label: {ru: Год замены с учётом объединения, en: Replacement year after grouping}
    formula: if in_group then unit.group_year else replace_year
  node.renewed_age:
    clause: {ru: разд. 6, en: Sec. 6}
    unit: year
    label: {ru: Год жизни нового узла; 0 до замены, en: The new node's year of life; 0 before replacement}
    formula: if is_renewed then age_since(reconstruction_year, optimal_life) else 0
    output: false
  node.reconstruction_risk:
    clause: {ru: разд. 6, en: Sec. 6}
    unit: RUB
    label: {ru: Риск узла при реконструкции, en: The node's risk under reconstruction}
    formula: if renewed_age = 0 then Rc else at(R, curve_age = renewed_age)
  unit.is_dismantled:
    clause: {ru: "прил. 6, сноска 1", en: "App. 6, footnote 1"}
    label: {ru: В этом году турбина разбирается, en: The turbine is dismantled this year}
    formula: any(node.needs_dismantling and node.renewed_age = 1)
    output: false
  unit.reconstruction_investment:
    clause: {ru: "прил. 6, пп. 1 и 6", en: "App. 6, items 1 and 6"}
    unit: RUB
    label: {ru: Инвестиции при реконструкции, en: Investment under reconstruction}
    note:
      ru: Разборка оплачивается раз в году, сколько бы узлов ни заменялось.
      en: Dismantling is paid once in a year, however many nodes are replaced.
    formula: if in_period then sum(node.Inv where node.renewed_age = 1) + (if is_dismantled then D else 0) else none
  unit.reconstruction_downtime:
    clause: {ru: "прил. 6, п. 6", en: "App. 6, item 6"}
    unit: day
    label: {ru: Простой при реконструкции, en: Downtime under reconstruction}
    note:
      ru: Узлы, требующие разборки, заменяются одновременно; простои остальных складываются.
      en: Nodes that need dismantling are replaced side by side; the downtimes of the others add up.
    cases:
      - when: not in_period
        then: none
      - else: >-
          sum(node.ToR where node.renewed_age = 1 and not node.needs_dismantling)
          + (if is_dismantled then max(node.ToR where node.renewed_age = 1 and node.needs_dismantling) else 0)
  unit.reconstruction_flow:
    clause: {ru: "разд. 7, п. 1", en: "Sec. 7, item 1"}
    symbol: SРР
    unit: RUB
    label: {ru: Денежный поток поузловой реконструкции, en: Cash flow of reconstruction by nodes}
    cases:
      - when: not (is_assessed and in_period)
        then: none
      - else: >-
          -sum(node.reconstruction_risk where node.is_assessed)
          - reconstruction_investment - reconstruction_downtime * downtime_cost
  unit.npv_reconstruction:
    clause: {ru: "разд. 7, п. 1", en: "Sec. 7, item 1"}
    symbol: ЧДДрр
    unit: RUB
    label: {ru: ЧДД поузловой реконструкции, en: NPV of reconstruction by nodes}
    formula: sum(discounted(SРР - SБВ, year - calc_year) over year where in_period)
    main: true

  # Replacement of the unit.
  unit.renewed_age:
    clause: {ru: разд. 6, en: Sec. 6}
    unit: year
    label: {ru: Год жизни нового оборудования; 0 до замены, en: The new unit's year of life; 0 before replacement}
    formula: if is_due then age_since(replace_year, optimal_life) else 0
    output: false
  unit.replacement_flow:
    clause: {ru: "разд. 7, п. 2", en: "Sec. 7, item 2"}
    symbol: SЗО
    unit: RUB
    label: {ru: Денежный поток замены оборудования, en: Cash flow of replacing the unit}
    cases:
      - when: not in_period
        then: none
      - when: renewed_age = 0
        then: -Rtur
        label: {ru: До замены, en: Before replacement}
      - when: renewed_age = 1
        then: upgrade_gain - at(R, curve_age = 1) - Inv - replacement_days * downtime_cost
        label: {ru: Год замены, en: Replacement year}
      - else: upgrade_gain - at(R, curve_age = renewed_age)
        label: {ru: После замены, en: After replacement}
  unit.npv_replacement:
    clause: {ru: "разд. 7, п. 2", en: "Sec. 7, item 2"}
    symbol: ЧДДзо
    unit: RUB
    label: {ru: ЧДД замены оборудования, en: NPV of replacing the unit}
    formula: sum(discounted(SЗО - SБВ, year - calc_year) over year where in_period)
    main: true

  # The plan.
  unit.recommended_option:
    clause: {ru: разд. 7, en: Sec. 7}
    type: option
    label: {ru: Рекомендуемый вариант, en: Recommended option}
    note: {ru: При равном ЧДД выбирается меньшее вмешательство., en: "Of equal NPVs, the smaller intervention wins."}
    main: true
    cases:
      - when: ЧДДзо > max(ЧДДрр, 0)
        then: '"replacement"'
      - when: ЧДДрр > 0
        then: '"reconstruction"'
      - else: '"base"'
  unit.plan_npv:
    clause: {ru: разд. 7, en: Sec. 7}
    unit: RUB
    label: {ru: ЧДД рекомендуемого варианта, en: NPV of the recommended option}
    formula: max(ЧДДрр, ЧДДзо, 0)
  node.action:
    clause: {ru: разд. 7, en: Sec. 7}
    type: action
    label: {ru: Воздействие по плану, en: Planned action}
    cases:
      - when: unit.recommended_option = "replacement"
        then: '"replace_with_unit"'
      - when: not is_assessed
        then: none
      - when: unit.recommended_option = "base" or not is_renewed or reconstruction_year - calc_year > unit.N
        then: '"repair"'
      - when: in_group
        then: '"replace_in_group"'
      - else: '"replace"'
  node.plan_year:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Год замены по плану, en: Planned replacement year}
    cases:
      - when: action = "replace_with_unit"
        then: unit.replace_year
      - when: action = "repair"
        then: none
      - else: reconstruction_year
  unit.plan_year:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Год первой замены по плану, en: Year of the first planned replacement}
    formula: min(node.plan_year where node.is_assessed and node.action != "repair")
  unit.plan_investment:
    clause: {ru: разд. 7, en: Sec. 7}
    unit: RUB
    label: {ru: Инвестиции по плану, en: Planned investment}
    cases:
      - when: not in_period
        then: none
      - when: recommended_option = "reconstruction"
        then: reconstruction_investment
      - when: recommended_option = "replacement" and renewed_age = 1
        then: Inv
      - else: 0

checks:
  node.unfit_but_kept:
    clause: {ru: разд. 4 и 5, en: Sec. 4 and 5}
    when: operation = "not_allowed" and (action = "repair" or plan_year > calc_year + 1)
    level: warning
    message:
      ru: "Экономический расчёт не заменяет узел в первый год, но с баллом 0 его эксплуатация недопустима: узел нужно восстановить или заменить раньше"
      en: "The economics do not replace the node in the first year, but with a score of 0 it may not be operated: restore or replace it sooner"
