# Отчёт / Report

entities:
  fleet:
    label: {ru: Парк оборудования, en: Fleet}

rules:
  fleet.units:
    clause: {ru: разд. 1, en: Sec. 1}
    unit: pcs
    label: {ru: Единиц оборудования, en: Units}
    formula: count(unit)
  fleet.unfit_units:
    clause: {ru: разд. 5, en: Sec. 5}
    unit: pcs
    label: {ru: Эксплуатация недопустима, en: Further operation not allowed}
    formula: count(unit where any(unit.node.is_unfit))
  fleet.incomplete_units:
    clause: {ru: разд. 5, en: Sec. 5}
    unit: pcs
    label: {ru: Оценка неполная, en: Incompletely assessed}
    formula: count(unit where not unit.is_complete)
  fleet.plan_npv:
    clause: {ru: разд. 7, en: Sec. 7}
    unit: RUB
    label: {ru: ЧДД плана, en: NPV of the plan}
    formula: sum(unit.plan_npv)

report:
  summary:
    title: {ru: Сводка, en: Summary}
    blocks:
      - figures: [fleet.units, fleet.unfit_units, fleet.incomplete_units, fleet.plan_npv]
        terminal: true
      - text: {ru: "Состояние оценено в {calc_year} году. ЧДД каждого варианта показывает, сколько он сберегает по сравнению с одними плановыми ремонтами за нормативный срок службы. Узел с баллом 0 заменяется в первый год, даже если ЧДД при этом отрицателен.", en: "Condition was assessed in {calc_year}. The NPV of an option is what it saves against planned repairs alone over the unit's normative life. A node that scores 0 is replaced in the first year, even at a negative NPV."}
      - table: unit
        title: {ru: Рекомендуемые варианты, en: Recommended options}
        columns: [recommended_option, plan_year, plan_npv, worst_score]
        sort: -plan_npv
        where: known(plan_npv)
        terminal: only
      - table: node
        title: {ru: Сроки замены узлов, en: When to replace nodes}
        when: not any(known(unit.plan_npv))
        name: unit_id
        columns: [node, replace_year, optimal_life, worst_score]
        sort: replace_year
        terminal: only
      - table: criterion
        title: {ru: Дальнейшая эксплуатация недопустима, en: Further operation not allowed}
        name: unit_id
        columns: [node.node, criterion, level]
        where: applies and score = 0
        top: 100
  options:
    title: {ru: Сравнение вариантов, en: The options compared}
    clause: {ru: разд. 7, en: Sec. 7}
    when: any(known(unit.npv_reconstruction) or known(unit.npv_replacement))
    blocks:
      - table: unit
        title: {ru: ЧДД вариантов и рекомендация, en: "NPV of the options, and the recommendation"}
        columns: [equipment, recommended_option, plan_year, npv_reconstruction, npv_replacement, replace_year, worst_score]
        sort: -npv_reconstruction
        highlight: operation = "not_allowed"
        note:
          ru: "Выделены строки с баллом 0: эксплуатация недопустима."
          en: "Marked rows have a score of 0: operation is not allowed."
        top: 50
      - bars: unit
        title: {ru: ЧДД относительно базового варианта, en: NPV against the base option}
        y: [npv_reconstruction, npv_replacement]
        sort: -plan_npv
  plan:
    title: {ru: План воздействий, en: The plan}
    clause: {ru: разд. 7, en: Sec. 7}
    blocks:
      - table: node
        title: {ru: Первая замена каждого узла, en: First replacement of each node}
        name: unit_id
        columns: [node, action, plan_year, replace_year, worst_score, replacement_cost]
        where: action in ["replace", "replace_in_group"]
        sort: plan_year
        top: 100
      - table: unit
        title: {ru: Замена оборудования, en: Units to replace}
        columns: [equipment, replacement_year, replacement_cost, upgrade_gain]
        where: recommended_option = "replacement" and replacement_year - calc_year <= horizon
        sort: replacement_year
        top: 100
      - table: node
        title: {ru: "Узлы с баллом 1, которые план не заменяет", en: Nodes that score 1 and are not replaced}
        name: unit_id
        columns: [node, replace_year, own_npv]
        where: worst_score = 1 and action = "repair"
        top: 100
      - table: unit
        title: {ru: Объединение замен при поузловой реконструкции, en: Grouping under reconstruction by nodes}
        note:
          ru: Узлы объединяются, только если это повышает ЧДД. Формула стандарта учитывает смещение сроков лишь за один год и приведена для сравнения.
          en: Nodes are grouped only where that raises the NPV. The standard's formula counts displacement for one year only, and is shown for comparison.
        columns: [group_nodes, group_year, group_saving, printed_group_nodes, printed_group_year]
        where: grouping_pays or known(printed_combination)
        sort: -group_saving
      - bars: unit
        title: {ru: "Инвестиции по годам, с повторными заменами", en: "Investment by year, later replacements included"}
        along: year
        y: plan_investment
        stacked: true
        sort: -plan_npv
  nodes:
    title: {ru: Узлы, en: Nodes}
    clause: {ru: прил. 6, en: App. 6}
    blocks:
      - table: node
        title: {ru: Сроки замены, en: When to replace}
        name: unit_id
        columns: [node, replace_year, optimal_life, eac_min, worst_score]
        sort: [replace_year, -eac_min]
        highlight: operation = "not_allowed"
        note:
          ru: "Выделены строки с баллом 0: эксплуатация недопустима."
          en: "Marked rows have a score of 0: operation is not allowed."
      - lines: node
        name: [unit_id, node]
        title: {ru: Среднегодовые затраты и срок службы, en: Annual cost against life}
        along: curve_age
        y: {value: eac, mark: min}
        panels: true
        log: [y]
        sort: -eac_min
        top: 6
      - lines: node
        name: [unit_id, node]
        title: {ru: Предельные издержки и EAC*, en: Marginal cost against EAC*}
        note:
          ru: Оптимальный год замены — первый, когда кривая выше уровня EAC*.
          en: The best year to replace is the first in which the curve is above EAC*.
        along: year
        y: marginal_cost
        panels: true
        levels: [eac_min]
        x_levels: [replace_year]
        sort: -eac_min
        top: 6
  whole_units:
    title: {ru: Замена оборудования целиком, en: Replacing whole units}
    clause: {ru: "прил. 6, замена единицы", en: "App. 6, unit replacement"}
    when: any(known(unit.eac_min))
    blocks:
      - lines: unit
        title: {ru: Среднегодовые затраты и срок службы, en: Annual cost against life}
        along: curve_age
        y: {value: eac, mark: min}
        panels: true
        log: [y]
        sort: -npv_replacement
      - lines: unit
        title: {ru: Предельные издержки и порог замены, en: Marginal cost against the threshold}
        along: year
        y: marginal_cost
        panels: true
        levels: [replacement_threshold]
        x_levels: [replace_year]
        sort: -npv_replacement
  condition:
    title: {ru: Состояние, en: Condition}
    clause: {ru: разд. 5, en: Sec. 5}
    blocks:
      - table: criterion
        title: {ru: Критерии с баллом 0 или 1, en: Criteria that score 0 or 1}
        name: unit_id
        columns: [criterion, score, level, failure, recovery]
        where: applies and score <= 1
        sort: [score, -failure_cost]
        highlight: score = 0
        note:
          ru: "Выделены строки с баллом 0: эксплуатация недопустима."
          en: "Marked rows have a score of 0: operation is not allowed."
        top: 30
      - table: unit
        title: {ru: Узлы без оценки, en: Nodes not assessed}
        columns: [absent_nodes]
        where: known(absent_nodes)
      - table: node
        title: {ru: Критерии без оценки, en: Criteria not assessed}
        name: unit_id
        columns: [node, absent_criteria]
        where: is_assessed and known(absent_criteria)
