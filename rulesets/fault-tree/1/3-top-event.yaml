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
    min: 1
    max: 500000000
    label: {ru: Предел числа узлов диаграммы решений, en: Most nodes in a decision diagram}
  accept_bounds:
    type: boolean
    value: false
    label: {ru: Принять границы вместо точной вероятности, en: Accept bounds for the exact probability}
    note:
      ru: Действует, только если диаграмма решений не уместилась в предел числа узлов или в память.
      en: It matters only when the decision diagram outgrows the node limit or the memory.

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
      bounds: "true"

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
  system.top_at_least:
    clause: § 3
    unit: "1"
    label: {ru: Нижняя граница вероятности вершины, en: Lower bound on the top probability}
    formula: diagram.top_at_least
  system.top_at_most:
    clause: § 3
    unit: "1"
    label: {ru: Верхняя граница вероятности вершины, en: Upper bound on the top probability}
    formula: diagram.top_at_most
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
  system.bounds_offered:
    label: {ru: Известны только границы, en: Only bounds are known}
    when: known(top_at_most) and not accept_bounds
    level: error
    message:
      ru: >-
        Диаграмма решений не уместилась в предел числа узлов или в память, поэтому точная вероятность вершины
        не найдена. Она лежит в границах от {top_at_least} до {top_at_most}.
        Чтобы записать расчёт с этими границами, задайте параметр «Принять границы вместо точной вероятности»
        (--set accept_bounds=да).
      en: >-
        The decision diagram outgrew the node limit or the memory, so the exact top probability was not found.
        It lies between the bounds {top_at_least} and {top_at_most}.
        To write a run with these bounds, give --set accept_bounds=true.
  system.bounds_taken:
    label: {ru: Приняты границы, en: Bounds were accepted}
    when: known(top_at_most) and accept_bounds
    level: warning
    message:
      ru: >-
        Найдены только границы вероятности вершины: от {top_at_least} до {top_at_most}. Точная вероятность,
        сечения и показатели значимости не рассчитаны.
      en: >-
        Only bounds on the top probability were found: {top_at_least} to {top_at_most}. The exact probability,
        the cut sets and the importances are left empty.
  event.unused:
    when: not in_tree and not known(top)
    level: warning
    column: event_id
    message:
      ru: Событие не входит ни в один логический элемент и на результат не влияет.
      en: The event feeds no gate and has no effect on the result.
