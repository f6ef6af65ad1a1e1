# § 3. The exact probability of the top event and of every gate under it.

parameters:
  top:
    type: text
    optional: true
    label: {ru: Рассчитываемая вершина, en: Gate to take as the top}
    note:
      ru: По умолчанию вершиной служит единственный элемент, который никуда не входит.
      en: By default the top is the one gate that feeds no other.
  node_limit:
    type: integer
    value: 20000000
    min: 1000
    max: 500000000
    label: {ru: Предел числа узлов диаграммы решений, en: Most nodes in a decision diagram}

methods:
  diagram:
    method: decision_diagram
    clause: § 3
    label: {ru: Дерево отказов, en: Fault tree}
    for: {gate: gate, input: gate_input, event: event, cut_set: cut_set, order: cut_set_order}
    with:
      gate.name: gate_id
      gate.least: least
      gate.most: most
      gate.odd: connective = "xor"
      input.gate: gate
      input.name: input_id
      event.name: event_id
      event.probability: probability
      event.constant: known(house)
      top: top
      listed: cut_sets_listed
      node_limit: node_limit

rules:
  system.top_gate:
    clause: § 3
    label: {ru: Вершина дерева, en: Top gate}
    formula: diagram.top_name
  system.top_probability:
    clause: § 3
    symbol: Q
    unit: "1"
    main: true
    label: {ru: Вероятность вершинного события, en: Top event probability}
    formula: diagram.top_probability
  system.coherent:
    clause: § 3
    label: {ru: Дерево монотонно, en: The tree is coherent}
    note:
      ru: Ещё один отказ никогда не отменяет вершинного события.
      en: One more failure never undoes the top event.
    formula: diagram.monotone
  gate.probability:
    clause: § 3
    unit: "1"
    main: true
    label: {ru: Вероятность срабатывания, en: Gate probability}
    formula: diagram.probability
  event.in_tree:
    clause: § 3
    output: false
    label: {ru: Входит в дерево, en: Under the top}
    formula: diagram.used

checks:
  system.no_gates:
    when: count(gate) = 0
    level: error
    message:
      ru: Нет ни одного логического элемента. Нужны таблицы gate, gate_input и event или файл Open-PSA.
      en: There are no gates. Give the tables gate, gate_input and event, or an Open-PSA file.
  event.unused:
    when: not in_tree and not known(top)
    level: warning
    column: event_id
    message:
      ru: Событие не входит ни в один логический элемент и на результат не влияет.
      en: The event feeds no gate and has no effect on the result.
