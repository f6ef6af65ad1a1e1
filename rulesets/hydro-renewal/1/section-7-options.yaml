# Разделы 6 и 7. Варианты и план / Sections 6 and 7. The options and the plan
# Sections 6 and 7: the cash flows of the three options, their NPV and the plan.
# Income and planned repairs that are the same under all three cancel in the NPV, so the flows leave them out.
# A replacement happens at the start of its year: the new part is in its first year of life in that year.

readings:
  later_cycles:
    label: {ru: Повторные замены, en: Later replacements}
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
    args: [замена, срок]
    cases:
      - when: year < замена
        then: 0
      - when: later_cycles = "repeated"
        then: mod(year - замена, срок) + 1
      - else: year - замена + 1
  new_unit_flow:
    clause: {ru: "разд. 7, п. 2", en: "Sec. 7, item 2"}
    label: {ru: Денежный поток нового оборудования, en: Cash flow of a new unit}
    args: [возраст, эффект, риск, затраты]
    formula: эффект - риск - (if возраст = 1 then затраты else 0)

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
    formula: is_assessed and (is_unfit or in_group or goes_alone)
    output: false
  node.reconstruction_year:
    clause: {ru: "прил. 6, пп. 4 и 6", en: "App. 6, items 4 and 6"}
    label: {ru: Год замены с учётом объединения, en: Replacement year after grouping}
    cases:
      - when: not is_unfit and in_group
        then: unit.group_year
      - when: is_renewed
        then: own_year
      - else: none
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
    clause: {ru: "прил. 6, поузловая реконструкция, пп. 1 и 6", en: "App. 6, reconstruction by nodes, items 1 and 6"}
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

  # Replacement of the unit. A node that scores 0 cannot wait for it: either the unit goes in the first year, or that node does.
  unit.is_unfit:
    clause: {ru: разд. 5, en: Sec. 5}
    label: {ru: Есть узел с баллом 0, en: Some node scores 0}
    formula: any(node.is_unfit)
    output: false
  node.is_forced:
    clause: {ru: разд. 5, en: Sec. 5}
    label: {ru: Узел с баллом 0 заменяется в этом году, en: The node that scores 0 is replaced this year}
    formula: is_unfit and own_age = 1
    output: false
  unit.forced_investment:
    clause: {ru: разд. 5, en: Sec. 5}
    unit: RUB
    label: {ru: Инвестиции в узлы с баллом 0, en: Investment in the nodes that score 0}
    formula: sum(node.Inv where node.is_forced) + (if any(node.is_forced and node.needs_dismantling) then D else 0)
    output: false
  unit.forced_downtime:
    clause: {ru: "прил. 6, п. 6", en: "App. 6, item 6"}
    unit: day
    label: {ru: Простой из-за узлов с баллом 0, en: Downtime for the nodes that score 0}
    formula: >-
      sum(node.ToR where node.is_forced and not node.needs_dismantling)
      + max(if node.is_forced and node.needs_dismantling then node.ToR else 0)
    output: false
  unit.waiting_flow:
    clause: {ru: разд. 5 и 6, en: Sec. 5 and 6}
    unit: RUB
    label: {ru: Денежный поток до замены оборудования, en: Cash flow until the unit is replaced}
    output: false
    cases:
      - when: not is_unfit
        then: -Rtur
      - else: >-
          -sum((if node.is_unfit then at(node.cycle_risk, curve_age = node.own_age) else node.marginal_cost) where node.is_assessed)
          - forced_investment - forced_downtime * downtime_cost
        label: {ru: Узлы с баллом 0 заменены в первый год, en: Nodes that score 0 are replaced in the first year}
  unit.outlay:
    clause: {ru: "разд. 7, п. 2", en: "Sec. 7, item 2"}
    unit: RUB
    label: {ru: Стоимость замены с простоем, en: Cost of replacement with its downtime}
    formula: Inv + replacement_days * downtime_cost
    output: false
  unit.early_age:
    clause: {ru: разд. 6, en: Sec. 6}
    unit: year
    label: {ru: Год жизни оборудования после замены в первый год, en: Year of life after replacement in the first year}
    formula: age_since(calc_year + 1, optimal_life)
    output: false
  unit.timely_age:
    clause: {ru: разд. 6, en: Sec. 6}
    unit: year
    label: {ru: Год жизни оборудования после замены в оптимальный год, en: Year of life after replacement in the best year}
    formula: if is_due then age_since(replace_year, optimal_life) else 0
    output: false
  unit.gain_of_going_early:
    clause: {ru: разд. 5 и 7, en: Sec. 5 and 7}
    unit: RUB
    label: {ru: Прирост ЧДД от замены в первый год, en: Rise in NPV from replacement in the first year}
    formula: >-
      sum(discounted(new_unit_flow(early_age, upgrade_gain, at(R, curve_age = early_age), outlay)
                     - (if timely_age = 0 then waiting_flow
                        else new_unit_flow(timely_age, upgrade_gain, at(R, curve_age = timely_age), outlay)),
                     year - calc_year) over year where in_period)
    output: false
  unit.goes_early:
    clause: {ru: разд. 5 и 7, en: Sec. 5 and 7}
    label: {ru: Из-за балла 0 оборудование заменяется в первый год, en: A score of 0 brings the unit to the first year}
    output: false
    cases:
      - when: not is_unfit
        then: "false"
      - when: is_due and 1 < replace_year - calc_year <= N
        then: gain_of_going_early > 0
      - else: "true"
  unit.replacement_year:
    clause: {ru: разд. 5 и 7, en: Sec. 5 and 7}
    label: {ru: Год замены оборудования с учётом балла 0, en: "Year to replace the unit, given any score of 0"}
    formula: if goes_early then calc_year + 1 else replace_year
  unit.renewed_age:
    clause: {ru: разд. 6, en: Sec. 6}
    unit: year
    label: {ru: Год жизни нового оборудования; 0 до замены, en: The new unit's year of life; 0 before replacement}
    formula: if goes_early then early_age else timely_age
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
        then: waiting_flow
        label: {ru: До замены, en: Before replacement}
      - else: new_unit_flow(renewed_age, upgrade_gain, at(R, curve_age = renewed_age), outlay)
        label: {ru: С года замены, en: From the replacement on}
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
    note:
      ru: При равном ЧДД выбирается меньшее вмешательство. С баллом 0 базовый вариант недопустим, даже если он дешевле.
      en: Of equal NPVs, the smaller intervention wins. A score of 0 rules out the base option, even where it is cheaper.
    main: true
    cases:
      - when: ЧДДзо > (if is_unfit then ЧДДрр else max(ЧДДрр, 0))
        then: '"replacement"'
      - when: is_unfit or ЧДДрр > 0
        then: '"reconstruction"'
      - else: '"base"'
  unit.plan_npv:
    clause: {ru: разд. 7, en: Sec. 7}
    unit: RUB
    label: {ru: ЧДД рекомендуемого варианта, en: NPV of the recommended option}
    formula: if is_unfit then max(ЧДДрр, ЧДДзо) else max(ЧДДрр, ЧДДзо, 0)
  node.action:
    clause: {ru: разд. 7, en: Sec. 7}
    type: action
    label: {ru: Воздействие по плану, en: Planned action}
    cases:
      - when: is_unfit and not known(unit.recommended_option)
        then: '"replace"'
        clause: {ru: разд. 5, en: Sec. 5}
        label: {ru: Балл 0 требует замены и без экономического расчёта, en: A score of 0 needs no economics}
      - when: is_unfit and unit.recommended_option = "replacement" and not unit.goes_early
        then: '"replace"'
        clause: {ru: разд. 5, en: Sec. 5}
        label: {ru: Узел с баллом 0 не ждёт замены оборудования, en: A node that scores 0 does not wait for the unit}
      - when: unit.recommended_option = "replacement" and unit.replacement_year - calc_year <= horizon
        then: '"replace_with_unit"'
      - when: not is_assessed
        then: none
      - when: unit.recommended_option != "reconstruction" or not is_renewed or reconstruction_year - calc_year > horizon
        then: '"repair"'
      - when: in_group
        then: '"replace_in_group"'
      - else: '"replace"'
  node.plan_year:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Год замены по плану, en: Planned replacement year}
    cases:
      - when: action = "replace_with_unit"
        then: unit.replacement_year
      - when: action = "repair"
        then: none
      - else: reconstruction_year
  unit.plan_year:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Год первой замены по плану, en: Year of the first planned replacement}
    formula: if is_unfit then calc_year + 1 else min(node.plan_year where node.is_assessed and node.action != "repair")
  unit.plan_investment:
    clause: {ru: разд. 7, en: Sec. 7}
    unit: RUB
    label: {ru: Инвестиции по плану, en: Planned investment}
    cases:
      - when: not in_period or year - calc_year > horizon
        then: none
      - when: recommended_option = "reconstruction"
        then: reconstruction_investment
      - when: recommended_option = "replacement" and renewed_age = 1
        then: Inv
      - when: recommended_option = "replacement" and renewed_age = 0
        then: forced_investment
      - else: 0

checks:
  node.unfit_but_kept:
    label: {ru: Замена раньше оптимального года, en: Replaced before the best year}
    clause: {ru: разд. 4 и 5, en: Sec. 4 and 5}
    when: is_unfit and (not is_due or replace_year > calc_year + 1)
    level: note
    message:
      ru: "По одной экономике узел «{node}» остался бы в работе, но с баллом 0 это недопустимо: план заменяет его в первый год"
      en: "Economics alone would keep \"{node}\" in service, but a score of 0 forbids that: the plan replaces it in the first year"
  node.worn_but_kept:
    label: {ru: Балл 1 без замены, en: Score 1 not replaced}
    clause: {ru: разд. 5, en: Sec. 5}
    when: worst_score = 1 and action = "repair"
    level: warning
    message:
      ru: "С баллом 1 узлу «{node}» требуется замена или реконструкция, но в плане её нет: она не окупается или лежит за горизонтом плана"
      en: "A score of 1 calls for replacing or rebuilding \"{node}\", but the plan does neither: it does not pay, or lies beyond the horizon"
