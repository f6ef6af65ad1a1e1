# Сводные величины для отчёта; в приказе их нет / Totals for the report; the order does not define them

rules:
  fleet.companies:
    label: {ru: Сетевых организаций, en: Grid companies}
    clause: {ru: п. 28, en: cl. 28}
    unit: pcs
    formula: count(company)
    output: false
  fleet.units:
    label: {ru: Единиц оборудования, en: Units}
    clause: {ru: п. 3, en: cl. 3}
    unit: pcs
    formula: count(unit)
  fleet.nodes:
    label: {ru: Функциональных узлов, en: Nodes}
    clause: {ru: п. 4, en: cl. 4}
    unit: pcs
    formula: count(node)
  fleet.overdue_nodes:
    label: {ru: Узлов с истёкшим межремонтным периодом, en: Nodes overdue for overhaul}
    clause: {ru: п. 9, en: cl. 9}
    unit: pcs
    formula: count(node where node.overdue)
  fleet.highest_probability:
    label: {ru: Наибольшая вероятность отказа, en: Highest failure probability}
    clause: {ru: п. 11, en: cl. 11}
    unit: "1"
    formula: max(unit.РЕО)
  fleet.total_risk:
    label: {ru: Суммарный риск, en: Total risk}
    clause: {ru: сумма по п. 26, en: a sum of cl. 26}
    unit: RUB
    formula: sum(unit.RЕО)
  unit.weakest_node:
    label: {ru: Определяющий узел, en: Deciding node}
    clause: {ru: п. 11, en: cl. 11}
    note: {ru: Узел с наибольшей вероятностью отказа., en: The node with the highest failure probability.}
    formula: first(node.node by -node.pф)
    output: false
  unit.final_probability:
    label: {ru: Вероятность отказа в последний год прогноза, en: Failure probability in the last forecast year}
    clause: {ru: п. 11, en: cl. 11}
    unit: "1"
    formula: last(РЕО over year)
    output: false
  unit.final_risk:
    label: {ru: Риск в последний год прогноза, en: Risk in the last forecast year}
    clause: {ru: п. 26, en: cl. 26}
    unit: RUB
    formula: last(RЕО over year)
    output: false
  facility.final_risk:
    label: {ru: Риск объекта в последний год прогноза, en: Risk of the facility in the last forecast year}
    clause: {ru: п. 26, en: cl. 26}
    unit: RUB
    formula: last(risk over year)
    output: false
