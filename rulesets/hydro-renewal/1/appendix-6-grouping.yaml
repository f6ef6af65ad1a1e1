# Приложение 6. Объединение замен / Appendix 6. Grouping replacements
# Appendix 6, item 6: replacing several turbine nodes in one dismantling.

readings:
  downtime_saved:
    label: {ru: Сэкономленный простой, en: Downtime saved}
    clause: {ru: "прил. 6, п. 6, шаг 3", en: "App. 6, item 6, step 3"}
    question: {ru: "Какой простой экономит одновременная замена?", en: "What downtime does a joint replacement save?"}
    options:
      all_but_longest: {ru: Сумму сроков замены без самого долгого, en: The sum of the times less the longest}
      longest: {ru: "Самый долгий срок, как в напечатанной формуле", en: "The longest time, as in the printed formula"}
    default: all_but_longest
    reason:
      ru: "По тексту простой сокращается до самой долгой замены: она остаётся, а не экономится."
      en: The prose says that downtime shrinks to the longest replacement, which is thus spent, not saved.
  group_members:
    label: {ru: Состав комбинаций узлов, en: Members of combinations}
    clause: {ru: "прил. 6, п. 6, шаг 1", en: "App. 6, item 6, step 1"}
    question:
      ru: Входит ли в комбинации узел, которому замена сама по себе не нужна?
      en: Does a node that needs no replacement of its own enter the combinations?
    options:
      assessed: {ru: "Да, входит любой оценённый узел", en: "Yes, any assessed node does"}
      due: {ru: "Нет, только узлы, у которых есть год замены", en: "No, only nodes that have a replacement year"}
    default: assessed
    reason: {ru: Стандарт перебирает все комбинации без оговорок., en: "The standard tries all combinations, with no exception."}

parameters:
  grouping:
    type: boolean
    value: true
    label: {ru: Объединять замены узлов турбины, en: Group the replacements of turbine nodes}
    note:
      ru: Без объединения узел заменяется только в свой оптимальный год.
      en: Without grouping, a node is replaced only in its own best year.

axes:
  combination:
    from: 1
    to: 26
    clause: {ru: "прил. 6, сноска 2", en: "App. 6, footnote 2"}
    label: {ru: Комбинация узлов, en: Combination of nodes}

tables:
  combination_has:
    clause: {ru: "прил. 6, сноски 1 и 2", en: "App. 6, footnotes 1 and 2"}
    label: {ru: Состав комбинаций, en: Nodes of each combination}
    note:
      ru: Все наборы из двух и более узлов, требующих разборки турбины. Вариант без объединения сравнивается с ними отдельно.
      en: Every set of two or more of the nodes that need the turbine dismantled. No grouping is compared with them apart.
    keys: [integer, node]
    type: boolean
    default: false
    rows:
      1: {runner: true, water_passage: true}
      2: {runner: true, guide_apparatus: true}
      3: {runner: true, turbine_cover: true}
      4: {runner: true, turbine_bearing: true}
      5: {water_passage: true, guide_apparatus: true}
      6: {water_passage: true, turbine_cover: true}
      7: {water_passage: true, turbine_bearing: true}
      8: {guide_apparatus: true, turbine_cover: true}
      9: {guide_apparatus: true, turbine_bearing: true}
      10: {turbine_cover: true, turbine_bearing: true}
      11: {runner: true, water_passage: true, guide_apparatus: true}
      12: {runner: true, water_passage: true, turbine_cover: true}
      13: {runner: true, water_passage: true, turbine_bearing: true}
      14: {runner: true, guide_apparatus: true, turbine_cover: true}
      15: {runner: true, guide_apparatus: true, turbine_bearing: true}
      16: {runner: true, turbine_cover: true, turbine_bearing: true}
      17: {water_passage: true, guide_apparatus: true, turbine_cover: true}
      18: {water_passage: true, guide_apparatus: true, turbine_bearing: true}
      19: {water_passage: true, turbine_cover: true, turbine_bearing: true}
      20: {guide_apparatus: true, turbine_cover: true, turbine_bearing: true}
      21: {runner: true, water_passage: true, guide_apparatus: true, turbine_cover: true}
      22: {runner: true, water_passage: true, guide_apparatus: true, turbine_bearing: true}
      23: {runner: true, water_passage: true, turbine_cover: true, turbine_bearing: true}
      24: {runner: true, guide_apparatus: true, turbine_cover: true, turbine_bearing: true}
      25: {water_passage: true, guide_apparatus: true, turbine_cover: true, turbine_bearing: true}
      26: {runner: true, water_passage: true, guide_apparatus: true, turbine_cover: true, turbine_bearing: true}

inputs:
  unit.dismantling_cost:
    type: number
    symbol: D
    unit: RUB
    min: 0
    optional: true
    clause: {ru: "прил. 6, п. 6, шаг 3", en: "App. 6, item 6, step 3"}
    label: {ru: Стоимость разборки и сборки турбины, en: Cost of dismantling and reassembling the turbine}
  unit.downtime_cost:
    type: number
    symbol: pi
    unit: RUB/day
    min: 0
    default: 0
    clause: {ru: "прил. 6, п. 6, шаг 3", en: "App. 6, item 6, step 3"}
    label: {ru: Стоимость суток простоя, en: Cost of a day of downtime}
    note: {ru: Недовыработка за сутки по цене продукции., en: A day's lost output at its price.}
  node.replacement_days:
    type: number
    symbol: ToR
    unit: day
    min: 0
    max: 3650
    default: 0
    clause: {ru: "прил. 6, п. 6, шаг 3", en: "App. 6, item 6, step 3"}
    label: {ru: Время замены узла, en: Time to replace the node}

rules:
  node.needs_dismantling:
    clause: {ru: "прил. 6, сноска 1", en: "App. 6, footnote 1"}
    label: {ru: Замена требует разборки турбины, en: Replacement needs the turbine dismantled}
    formula: any(combination_has[combination, node] over combination)
    output: false
  node.can_group:
    clause: {ru: "прил. 6, п. 6, шаг 1", en: "App. 6, item 6, step 1"}
    label: {ru: Узел участвует в комбинациях, en: The node takes part in combinations}
    formula: grouping and needs_dismantling and is_assessed and (group_members = "assessed" or is_due)
    output: false
  node.in_combination:
    clause: {ru: "прил. 6, п. 6, шаг 1", en: "App. 6, item 6, step 1"}
    label: {ru: Узел входит в комбинацию, en: The node is in the combination}
    formula: combination_has[combination, node] and can_group
    output: false
  node.displacement_cost:
    clause: {ru: "прил. 6, п. 6", en: "App. 6, item 6"}
    symbol: Cdpl
    unit: RUB
    label: {ru: Издержки смещения, en: Displacement cost}
    formula: if can_group then abs(Rc - eac_min) else none
  unit.has_listed_node:
    clause: {ru: "прил. 6, п. 6, шаг 1", en: "App. 6, item 6, step 1"}
    label: {ru: Узел из перечня участвует в комбинациях, en: The listed node takes part in combinations}
    formula: known(expected_node) and any(node.node = expected_node and node.can_group)
    output: false
  unit.has_combination:
    clause: {ru: "прил. 6, п. 6, шаг 1", en: "App. 6, item 6, step 1"}
    label: {ru: Есть все узлы комбинации, en: All the nodes of the combination are there}
    formula: >-
      equipment = "hydro_turbine"
      and all(has_listed_node over node_number where known(expected_node) and combination_has[combination, expected_node])
    output: false
  unit.combination_nodes:
    clause: {ru: "прил. 6, п. 6, шаг 1", en: "App. 6, item 6, step 1"}
    label: {ru: Узлы комбинации, en: Nodes of the combination}
    formula: if has_combination then join(node.node_id where node.in_combination) else none
  unit.displacement:
    clause: {ru: "прил. 6, п. 6, шаг 2", en: "App. 6, item 6, step 2"}
    symbol: F
    unit: RUB
    label: {ru: Издержки смещения узлов комбинации, en: Displacement cost of the combination's nodes}
    formula: if has_combination then sum(node.displacement_cost where node.in_combination) else none
    output: false
  unit.combination_year:
    clause: {ru: "прил. 6, п. 6, шаг 2", en: "App. 6, item 6, step 2"}
    symbol: T
    label: {ru: Год одновременной замены, en: Year of the joint replacement}
    formula: argmin(F over year)
  unit.combination_displacement:
    clause: {ru: "прил. 6, п. 6, шаг 2", en: "App. 6, item 6, step 2"}
    symbol: FT
    unit: RUB
    label: {ru: Наименьшие издержки смещения, en: Least displacement cost}
    formula: min(F over year)
  unit.dismantling_saving:
    clause: {ru: "прил. 6, п. 6, шаг 3", en: "App. 6, item 6, step 3"}
    unit: RUB
    label: {ru: Экономия на разборке, en: Saving on dismantling}
    formula: if has_combination then (count(node where node.in_combination) - 1) * D else none
  unit.downtime_saving:
    clause: {ru: "прил. 6, п. 6, шаг 3", en: "App. 6, item 6, step 3"}
    unit: RUB
    label: {ru: Экономия на простое, en: Saving on downtime}
    cases:
      - when: not has_combination
        then: none
      - when: downtime_saved = "all_but_longest"
        then: (sum(node.ToR where node.in_combination) - max(node.ToR where node.in_combination)) * downtime_cost
      - else: max(node.ToR where node.in_combination) * downtime_cost
  unit.combination_cost:
    clause: {ru: "прил. 6, п. 6, шаг 3", en: "App. 6, item 6, step 3"}
    symbol: F′
    unit: RUB
    label: {ru: Приведённые издержки за вычетом экономии, en: Discounted cost net of the savings}
    formula: if has_combination then discounted(FT - dismantling_saving - downtime_saving, T - calc_year) else none
  unit.printed_combination:
    clause: {ru: "прил. 6, п. 6, шаг 4", en: "App. 6, item 6, step 4"}
    label: {ru: Комбинация по формуле стандарта, en: Combination by the standard's formula}
    note:
      ru: Формула учитывает смещение сроков лишь за один год, поэтому в план идёт комбинация с наибольшим ЧДД.
      en: The formula counts displacement for one year only, so the plan takes the combination with the greatest NPV.
    cases:
      - when: any(combination_cost < 0 over combination where has_combination)
        then: argmin(combination_cost over combination where has_combination)
      - else: none
  unit.printed_group_nodes:
    clause: {ru: "прил. 6, п. 6, шаг 4", en: "App. 6, item 6, step 4"}
    label: {ru: Группа по формуле стандарта, en: Group by the standard's formula}
    formula: at(combination_nodes, combination = printed_combination)
  unit.printed_group_year:
    clause: {ru: "прил. 6, п. 6, шаг 4", en: "App. 6, item 6, step 4"}
    label: {ru: Год группы по формуле стандарта, en: Year of the group by the standard's formula}
    formula: at(combination_year, combination = printed_combination)
  unit.grouping_pays:
    clause: {ru: "прил. 6, п. 6; разд. 7", en: "App. 6, item 6; Sec. 7"}
    label: {ru: Объединять узлы выгодно, en: Grouping pays}
    formula: any(has_combination over combination) and at(fleet.programme_has_group, programme = best_programme)
  unit.best_combination:
    clause: {ru: "прил. 6, п. 6; разд. 7", en: "App. 6, item 6; Sec. 7"}
    label: {ru: Лучшая комбинация, en: Best combination}
    formula: if grouping_pays then at(fleet.programme_combination, programme = best_programme) else none
  unit.group_nodes:
    clause: {ru: "прил. 6, п. 6, шаг 4", en: "App. 6, item 6, step 4"}
    label: {ru: "Узлы, заменяемые вместе", en: Nodes replaced together}
    formula: join(node.node_id where node.in_group)
  unit.group_year:
    clause: {ru: "прил. 6, п. 6, шаг 4", en: "App. 6, item 6, step 4"}
    label: {ru: Год совместной замены, en: Year of the group's replacement}
    formula: at(joint_year, combination = best_combination)
  unit.group_saving:
    clause: {ru: "прил. 6, п. 6, шаг 4", en: "App. 6, item 6, step 4"}
    unit: RUB
    label: {ru: Прирост ЧДД от объединения, en: Rise in NPV from grouping}
    cases:
      - when: grouping_pays
        then: >-
          at(programme_npv, programme = best_programme)
          - max(programme_npv over programme where has_programme and not fleet.programme_has_group)
      - else: 0
  node.in_group:
    clause: {ru: "прил. 6, п. 6, шаг 4", en: "App. 6, item 6, step 4"}
    label: {ru: Заменяется вместе с другими, en: Replaced with others}
    note:
      ru: В группе и узел вне комбинации, если его свой год совпал с годом группы.
      en: A node outside the combination is in the group too if its own year is the group's.
    formula: >-
      can_group and unit.grouping_pays
      and (combination_has[unit.best_combination, node] or (goes_alone and own_year = unit.group_year))

checks:
  unit.downtime_unpriced:
    label: {ru: Простой без цены, en: Downtime has no price}
    clause: {ru: "прил. 6, п. 6, шаг 3", en: "App. 6, item 6, step 3"}
    when: downtime_cost = 0 and (replacement_days > 0 or any(node.ToR > 0))
    level: warning
    column: downtime_cost
    message:
      ru: "Время замены указано, а стоимость суток простоя нет: простой считается бесплатным"
      en: A replacement time is given but no cost of a day of downtime, so downtime counts as free
  node.downtime_unknown:
    label: {ru: Нет времени замены, en: No replacement time}
    clause: {ru: "прил. 6, п. 6, шаг 3", en: "App. 6, item 6, step 3"}
    when: needs_dismantling and ToR = 0 and unit.downtime_cost > 0
    level: warning
    column: replacement_days
    message:
      ru: "Замена узла требует разборки турбины, но её время не указано: простой не учтён"
      en: The node needs the turbine dismantled but has no replacement time, so its downtime is not counted
  unit.dismantling_unused:
    label: {ru: Лишняя стоимость разборки, en: Dismantling cost unused}
    clause: {ru: "прил. 6, сноска 1", en: "App. 6, footnote 1"}
    when: equipment != "hydro_turbine" and D > 0
    level: warning
    column: dismantling_cost
    message:
      ru: Стоимость разборки учитывается только для гидротурбин; включите её в стоимость замены узлов
      en: The dismantling cost counts only for hydro turbines; include it in the nodes' replacement costs
