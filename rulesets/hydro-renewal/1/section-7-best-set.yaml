# Раздел 7. Наилучший набор замен / Section 7. The best set of replacements
# A node that needs no dismantling is decided alone. The five that do share a stop of the turbine, so every programme
# for them is valued: each is kept, replaced in its own year, or replaced with the group. A score of 0 leaves no choice.

axes:
  selection:
    from: 0
    to: 31
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: "Набор узлов, заменяемых в свой год", en: Set of nodes replaced in their own years}
    note: {ru: "Двоичная цифра на узел: 1 — заменить.", en: "A binary digit a node: 1 replaces it."}
  programme:
    from: 0
    to: 242
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Программа замен, en: Programme of replacements}
    note:
      ru: "Троичная цифра на узел: 0 — оставить, 1 — заменить в свой год, 2 — заменить в группе."
      en: "A ternary digit a node: 0 keeps it, 1 replaces it in its own year, 2 with the group."

tables:
  digit_weight:
    clause: {ru: "прил. 6, сноска 1", en: "App. 6, footnote 1"}
    label: {ru: Вес цифры узла, en: Weight of a node's digit}
    keys: [node]
    partial: true
    columns:
      binary: {type: integer, label: {ru: В номере набора, en: In the number of a set}}
      ternary: {type: integer, label: {ru: В номере программы, en: In the number of a programme}}
    rows:
      runner: {binary: 1, ternary: 1}
      water_passage: {binary: 2, ternary: 3}
      guide_apparatus: {binary: 4, ternary: 9}
      turbine_cover: {binary: 8, ternary: 27}
      turbine_bearing: {binary: 16, ternary: 81}

functions:
  has_digit:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: В разряде номера стоит эта цифра, en: The number has this digit in the place}
    args: [номер, основание, вес, цифра]
    formula: known(вес) and цифра * вес <= mod(номер, основание * вес) < (цифра + 1) * вес

rules:
  # What the numbers of the programmes stand for.
  fleet.turbine_node:
    clause: {ru: прил. 1.1, en: App. 1.1}
    label: {ru: Узел гидротурбины, en: Node of a turbine}
    formula: listed_node["hydro_turbine", node_number]
    output: false
  fleet.programme_selection:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Набор программы, en: The programme's set}
    formula: >-
      sum(digit_weight[turbine_node].binary over node_number
          where has_digit(programme, 3, digit_weight[turbine_node].ternary, 1))
    output: false
  fleet.programme_groups:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Узел входит в группу программы, en: The node is in the programme's group}
    formula: has_digit(programme, 3, digit_weight[turbine_node].ternary, 2)
    output: false
  fleet.programme_has_group:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: В программе есть группа, en: The programme has a group}
    formula: any(programme_groups over node_number)
    output: false
  fleet.programme_combination:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Комбинация программы, en: The programme's combination}
    formula: >-
      first(combination over combination
            where all(programme_groups = combination_has[combination, turbine_node] over node_number where known(turbine_node)))
    output: false

  # A node in its own year.
  node.own_year:
    clause: {ru: разд. 5 и 6, en: Sec. 5 and 6}
    label: {ru: Свой год замены, en: The node's own year}
    output: false
    cases:
      - when: is_unfit
        then: calc_year + 1
        label: {ru: С баллом 0 эксплуатация недопустима, en: A score of 0 forbids operation}
      - else: replace_year
  node.is_candidate:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Свой год входит в период сравнения, en: The own year is in the period compared}
    formula: is_assessed and (is_unfit or (is_due and replace_year - calc_year <= unit.N))
    output: false
  node.own_age:
    clause: {ru: разд. 6, en: Sec. 6}
    unit: year
    label: {ru: Год жизни узла после замены в свой год, en: Year of life after replacement in the own year}
    formula: if is_candidate and unit.in_period then age_since(own_year, optimal_life) else 0
    output: false
  node.stop_cost:
    clause: {ru: "прил. 6, п. 6", en: "App. 6, item 6"}
    unit: RUB
    label: {ru: Простой и разборка при замене, en: Downtime and dismantling at a replacement}
    formula: ToR * unit.downtime_cost + (if needs_dismantling then unit.D else 0)
    output: false
  node.own_gain:
    clause: {ru: разд. 7, en: Sec. 7}
    unit: RUB
    label: {ru: Выгода замены в свой год без простоя и разборки, en: "Gain in the own year, before downtime and dismantling"}
    formula: >-
      sum(discounted(Rc - at(R, curve_age = own_age) - (if own_age = 1 then Inv else 0), year - calc_year)
          over year where own_age > 0)
    output: false
  node.own_npv:
    clause: {ru: разд. 7, en: Sec. 7}
    unit: RUB
    label: {ru: ЧДД отдельной замены, en: NPV of replacing the node alone}
    formula: >-
      if is_candidate then own_gain - sum(discounted(stop_cost, year - calc_year) over year where own_age = 1) else none

  # Sets of the nodes that share a stop.
  node.shares_stop:
    clause: {ru: "прил. 6, сноска 1", en: "App. 6, footnote 1"}
    label: {ru: Узел выбирается вместе с другими, en: The node is decided with the others}
    formula: needs_dismantling and known(digit_weight[node].binary)
    output: false
  node.is_optional:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Замена в свой год возможна и не обязательна, en: Replacement in the own year is possible and not forced}
    formula: shares_stop and not is_unfit and is_candidate
    output: false
  node.in_selection:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Узел входит в набор, en: The node is in the set}
    formula: (shares_stop and is_unfit) or (has_digit(selection, 2, digit_weight[node].binary, 1) and is_optional)
    output: false
  unit.has_optional_node:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Узел из перечня можно включить в набор, en: The listed node may enter a set}
    formula: known(expected_node) and any(node.node = expected_node and node.is_optional)
    output: false
  unit.has_selection:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Есть все узлы набора, en: All the nodes of the set are there}
    formula: all(has_optional_node over node_number where has_digit(selection, 2, digit_weight[fleet.turbine_node].binary, 1))
    output: false
  unit.selection_gain:
    clause: {ru: разд. 7, en: Sec. 7}
    unit: RUB
    label: {ru: Выгода набора без простоя и разборки, en: "Gain of the set, before downtime and dismantling"}
    formula: sum(node.own_gain where node.in_selection)
    output: false
  unit.selection_stop:
    clause: {ru: "прил. 6, п. 6", en: "App. 6, item 6"}
    unit: RUB
    label: {ru: Простой и разборка для набора, en: Downtime and dismantling for the set}
    formula: max(if node.in_selection and node.own_age = 1 then node.stop_cost else 0)
    output: false

  # A combination in its joint year.
  unit.joint_year:
    clause: {ru: "разд. 5; прил. 6, п. 6", en: "Sec. 5; App. 6, item 6"}
    label: {ru: Год замены комбинации с учётом балла 0, en: "Year of the combination, given any score of 0"}
    formula: if any(node.in_combination and node.is_unfit) then calc_year + 1 else combination_year
    output: false
  node.joins:
    clause: {ru: "прил. 6, п. 6", en: "App. 6, item 6"}
    label: {ru: Год замены узла задаёт комбинация, en: The combination sets the node's year}
    formula: unit.has_combination and in_combination and not is_unfit
    output: false
  unit.is_combination_open:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Комбинация меняет сроки в периоде сравнения, en: The combination moves a year within the period}
    formula: >-
      has_combination and joint_year - calc_year <= N
      and any(node.joins and not (node.is_candidate and node.own_year = joint_year))
    output: false
  node.joint_age:
    clause: {ru: разд. 6, en: Sec. 6}
    unit: year
    label: {ru: Год жизни узла после замены в комбинации, en: Year of life after replacement with the combination}
    formula: if joins and unit.in_period then age_since(unit.joint_year, optimal_life) else 0
    output: false
  node.joint_gain:
    clause: {ru: разд. 7, en: Sec. 7}
    unit: RUB
    label: {ru: Выгода замены в комбинации без простоя и разборки, en: "Gain in the combination, before downtime and dismantling"}
    formula: >-
      sum(discounted(Rc - at(R, curve_age = joint_age) - (if joint_age = 1 then Inv else 0), year - calc_year)
          over year where joint_age > 0)
    output: false
  unit.joint_gain:
    clause: {ru: разд. 7, en: Sec. 7}
    unit: RUB
    label: {ru: Выгода комбинации без простоя и разборки, en: "Gain of the combination, before downtime and dismantling"}
    formula: sum(node.joint_gain)
    output: false
  unit.joint_stop:
    clause: {ru: "прил. 6, п. 6", en: "App. 6, item 6"}
    unit: RUB
    label: {ru: Простой и разборка для комбинации, en: Downtime and dismantling for the combination}
    formula: max(if node.joint_age = 1 then node.stop_cost else 0)
    output: false

  # The choice.
  unit.has_programme:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Программа выполнима, en: The programme can be carried out}
    formula: >-
      at(has_selection, selection = fleet.programme_selection)
      and (not fleet.programme_has_group
           or (known(fleet.programme_combination) and at(is_combination_open, combination = fleet.programme_combination)))
    output: false
  unit.programme_npv:
    clause: {ru: "разд. 7, п. 1", en: "Sec. 7, item 1"}
    unit: RUB
    label: {ru: ЧДД программы, en: NPV of the programme}
    note:
      ru: Узлы, заменяемые в один год, делят разборку и самый долгий простой.
      en: Nodes replaced in one year share the dismantling and the longest downtime.
    output: false
    cases:
      - when: not has_programme
        then: none
      - when: fleet.programme_has_group
        then: >-
          at(selection_gain, selection = fleet.programme_selection) + at(joint_gain, combination = fleet.programme_combination)
          - sum(discounted(max(at(selection_stop, selection = fleet.programme_selection),
                               at(joint_stop, combination = fleet.programme_combination)), year - calc_year) over year)
      - else: >-
          at(selection_gain - sum(discounted(selection_stop, year - calc_year) over year), selection = fleet.programme_selection)
  unit.best_programme:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Программа с наибольшим ЧДД, en: Programme with the greatest NPV}
    formula: if any(node.shares_stop and node.is_assessed) then argmax(programme_npv over programme where has_programme) else 0
    output: false
  unit.best_selection:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Набор лучшей программы, en: The best programme's set}
    formula: at(fleet.programme_selection, programme = best_programme)
    output: false
  node.goes_alone:
    clause: {ru: разд. 7, en: Sec. 7}
    label: {ru: Узел заменяется в свой год, en: The node is replaced in its own year}
    output: false
    cases:
      - when: is_unfit
        then: "true"
        clause: {ru: разд. 5, en: Sec. 5}
      - when: not is_candidate
        then: "false"
      - when: shares_stop
        then: at(in_selection, selection = unit.best_selection)
      - else: own_npv > 0
