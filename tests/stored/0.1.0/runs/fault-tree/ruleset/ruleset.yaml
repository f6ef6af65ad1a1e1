format: 1
id: fault-tree
edition: 1
title:
  ru: Анализ дерева отказов
  en: Fault tree analysis
source:
  document:
    ru: 'Общепринятый метод дерева отказов в терминах формата Open-PSA. Это не нормативный документ: § 1–5 обозначают разделы описания самого свода правил.'
    en: 'The common fault tree method, in the terms of the Open-PSA format. It is no regulation: § 1–5 are the sections of this ruleset''s own page.'
  status: reference
reads:
- open-psa
entities:
  system:
    label:
      ru: Система
      en: System
  gate:
    key:
    - gate_id
    label:
      ru: Логические элементы
      en: Gates
    aliases:
    - Вентили
  gate_input:
    key:
    - gate_id
    - input_id
    links:
      gate:
      - gate_id
    label:
      ru: Входы элементов
      en: Gate inputs
    aliases:
    - Входы
  event:
    key:
    - event_id
    label:
      ru: Исходные события
      en: Basic events
    aliases:
    - События
  cut_set:
    from: diagram
    key:
    - number
    label:
      ru: Минимальные сечения
      en: Minimal cut sets
  cut_set_order:
    from: diagram
    key:
    - number
    label:
      ru: Сечения по порядку
      en: Cut sets by order
enums:
  connective:
    and:
      ru: И
      en: AND
      aliases:
      - '&'
    or:
      ru: ИЛИ
      en: OR
    atleast:
      ru: k из n
      en: k of n
      aliases:
      - k-of-n
      - k/n
      - vote
      - Не менее k
      - Мажоритарный
    not:
      ru: НЕ
      en: NOT
    xor:
      ru: Исключающее ИЛИ
      en: XOR
      aliases:
      - Искл. ИЛИ
    nand:
      ru: И-НЕ
      en: NAND
    nor:
      ru: ИЛИ-НЕ
      en: NOR
    cardinality:
      ru: От k до m из n
      en: k to m of n
readings:
  wide_xor:
    clause: § 1
    question:
      ru: Когда срабатывает исключающее ИЛИ, у которого больше двух входов?
      en: When is an XOR gate with more than two inputs true?
    options:
      odd:
        ru: При нечётном числе наступивших входов
        en: When an odd number of its inputs are
      one:
        ru: Когда наступил ровно один вход
        en: When exactly one input is
    default: odd
    reason:
      ru: Так ведёт себя цепочка двухвходовых элементов. При двух входах варианты совпадают.
      en: A chain of two-input gates behaves so. With two inputs the options agree.
inputs:
  gate.gate_id:
    type: text
    label:
      ru: Логический элемент
      en: Gate
  gate.connective:
    type: connective
    label:
      ru: Операция
      en: Connective
    aliases:
    - Тип
    - type
  gate.min_true:
    type: integer
    symbol: k
    unit: pcs
    min: 0
    optional: true
    label:
      ru: Наименьшее число наступивших входов
      en: Fewest true inputs
  gate.max_true:
    type: integer
    symbol: m
    unit: pcs
    min: 0
    optional: true
    label:
      ru: Наибольшее число наступивших входов
      en: Most true inputs
  gate.description:
    type: text
    optional: true
    label:
      ru: Описание
      en: Description
  gate_input.gate_id:
    type: text
    label:
      ru: Логический элемент
      en: Gate
  gate_input.input_id:
    type: text
    label:
      ru: Вход
      en: Input
    note:
      ru: Имя другого элемента или исходного события. Одно имя может входить в несколько элементов.
      en: The name of another gate or of a basic event. One name may feed several gates.
  event.event_id:
    type: text
    label:
      ru: Событие
      en: Event
  event.description:
    type: text
    optional: true
    label:
      ru: Описание
      en: Description
  event.probability:
    type: number
    symbol: q
    unit: 1
    min: 0
    max: 1
    default: law_probability
    label:
      ru: Вероятность события
      en: Event probability
    aliases:
    - Вероятность
  event.house:
    type: boolean
    optional: true
    label:
      ru: Постоянное условие
      en: House event
    note:
      ru: «Да» или «нет» делает событие заведомо наступившим или исключённым. У обычного события ячейка пуста.
      en: True or false fixes the event as certain or as ruled out. An ordinary event leaves the cell empty.
  event.failure_rate:
    type: number
    symbol: λ
    unit: 1/h
    min: 0
    optional: true
    label:
      ru: Интенсивность отказов
      en: Failure rate
  event.repair_rate:
    type: number
    symbol: μ
    unit: 1/h
    min: 0
    default: 0
    label:
      ru: Интенсивность восстановления
      en: Repair rate
  event.demand_probability:
    type: number
    symbol: γ
    unit: 1
    min: 0
    max: 1
    default: 0
    label:
      ru: Вероятность отказа при включении
      en: Probability of failure on demand
  event.weibull_scale:
    type: number
    symbol: α
    unit: h
    above: 0
    optional: true
    label:
      ru: Масштаб закона Вейбулла
      en: Weibull scale
  event.weibull_shape:
    type: number
    symbol: β
    unit: 1
    above: 0
    optional: true
    label:
      ru: Форма закона Вейбулла
      en: Weibull shape
  event.weibull_shift:
    type: number
    symbol: t0
    unit: h
    min: 0
    default: 0
    label:
      ru: Сдвиг закона Вейбулла
      en: Weibull shift
  event.exposure_time:
    type: number
    symbol: t
    unit: h
    min: 0
    default: mission_time
    output: false
    label:
      ru: Время работы элемента
      en: Exposure time
rules:
  gate.input_count:
    clause: § 1
    symbol: n
    unit: pcs
    label:
      ru: Число входов
      en: Number of inputs
    formula: count(gate_input)
  gate.least:
    clause: § 1
    unit: pcs
    output: false
    label:
      ru: Нижняя граница числа наступивших входов
      en: Lower bound on true inputs
    cases:
    - when: connective = "and"
      then: n
    - when: connective in ["or", "xor"]
      then: 1
    - when: connective in ["atleast", "cardinality"]
      then: k
    - else: 0
  gate.most:
    clause: § 1
    unit: pcs
    output: false
    label:
      ru: Верхняя граница числа наступивших входов
      en: Upper bound on true inputs
    cases:
    - when: connective in ["not", "nor"]
      then: 0
    - when: connective = "nand"
      then: n - 1
    - when: connective = "cardinality"
      then: m
    - when: connective = "xor" and wide_xor = "one"
      then: 1
    - else: n
  event.law_probability:
    clause: § 2
    unit: 1
    output: false
    label:
      ru: Вероятность по закону отказов
      en: Probability from the law of failure
    cases:
    - when: known(house)
      then: if house then 1 else 0
    - when: known(α) or known(β)
      then: -expm1(-(max(t - t0, 0) / α) ^ β)
    - when: μ = 0
      then: γ - (1 - γ) * expm1(-λ * t)
    - else: γ * exp(-(λ + μ) * t) - λ / (λ + μ) * expm1(-(λ + μ) * t)
  system.top_gate:
    clause: § 3
    label:
      ru: Вершина дерева
      en: Top gate
    formula: diagram.top_name
  system.top_probability:
    clause: § 3
    symbol: Q
    unit: 1
    main: true
    label:
      ru: Вероятность вершинного события
      en: Top event probability
    formula: diagram.top_probability
  system.coherent:
    clause: § 3
    label:
      ru: Дерево монотонно
      en: The tree is coherent
    note:
      ru: Ещё один отказ никогда не отменяет вершинного события.
      en: One more failure never undoes the top event.
    formula: diagram.monotone
  gate.probability:
    clause: § 3
    unit: 1
    main: true
    label:
      ru: Вероятность срабатывания
      en: Gate probability
    formula: diagram.probability
  event.in_tree:
    clause: § 3
    output: false
    label:
      ru: Входит в дерево
      en: Under the top
    formula: diagram.used
  system.cut_sets:
    clause: § 4
    unit: pcs
    main: true
    label:
      ru: Число минимальных сечений
      en: Minimal cut sets
    formula: diagram.cut_set_count
  system.least_order:
    clause: § 4
    unit: 1
    label:
      ru: Наименьший порядок сечения
      en: Least cut set order
    formula: min(cut_set_order.order)
  system.rare_event_sum:
    clause: § 4
    unit: 1
    label:
      ru: Сумма вероятностей сечений
      en: Sum of cut set probabilities
    note:
      ru: Приближение редких событий, для сравнения с другими программами. Может быть больше 1.
      en: The rare-event approximation, for comparison with other programs. It may exceed 1.
    formula: diagram.cut_set_sum
  cut_set.events:
    clause: § 4
    main: true
    label:
      ru: Состав сечения
      en: Events of the cut set
    formula: diagram.members
  cut_set.order:
    clause: § 4
    unit: 1
    label:
      ru: Порядок сечения
      en: Cut set order
    formula: diagram.order
  cut_set.probability:
    clause: § 4
    unit: 1
    main: true
    label:
      ru: Вероятность сечения
      en: Cut set probability
    formula: diagram.probability
  cut_set.share:
    clause: § 4
    unit: 1
    label:
      ru: Доля в сумме сечений
      en: Share of the cut sets' sum
    formula: if system.rare_event_sum > 0 then probability / system.rare_event_sum else none
  cut_set_order.order:
    clause: § 4
    unit: 1
    label:
      ru: Порядок сечения
      en: Cut set order
    formula: diagram.order
  cut_set_order.cut_sets:
    clause: § 4
    unit: pcs
    label:
      ru: Число сечений
      en: Cut sets
    formula: diagram.cut_sets
  event.cut_sets:
    clause: § 4
    unit: pcs
    label:
      ru: Число сечений с событием
      en: Cut sets with the event
    formula: diagram.cut_sets
  event.least_order:
    clause: § 4
    unit: 1
    label:
      ru: Наименьший порядок сечения с событием
      en: Least order of a cut set with the event
    formula: diagram.least_order
  event.top_if_failed:
    clause: § 5
    symbol: Q1
    unit: 1
    label:
      ru: Вероятность вершины при наступившем событии
      en: Top probability given the event
    formula: diagram.top_if_true
  event.top_if_sound:
    clause: § 5
    symbol: Q0
    unit: 1
    label:
      ru: Вероятность вершины без события
      en: Top probability without the event
    formula: diagram.top_if_false
  event.birnbaum:
    clause: § 5
    symbol: IB
    unit: 1
    label:
      ru: Значимость по Бирнбауму
      en: Birnbaum importance
    note:
      ru: Разность Q1 − Q0, вычисленная без потери значащих цифр.
      en: Q1 − Q0, computed without losing digits.
    formula: diagram.derivative
  event.criticality:
    clause: § 5
    symbol: IC
    unit: 1
    main: true
    label:
      ru: Критичность
      en: Criticality
    note:
      ru: Равна 1 − Q0 / Q, то есть значимости по Фасселу — Везели в форме относительного снижения риска.
      en: Equal to 1 − Q0 / Q, the Fussell–Vesely importance in its form of a fractional risk reduction.
    formula: if known(house) or not in_tree then none else ratio(q * IB, system.top_probability)
  event.diagnostic:
    clause: § 5
    symbol: ID
    unit: 1
    label:
      ru: Диагностическая значимость
      en: Diagnostic importance
    note:
      ru: Вероятность того, что событие наступило, если наступила вершина.
      en: The probability that the event has occurred, given that the top has.
    formula: ratio(q * Q1, system.top_probability)
  event.risk_achievement:
    clause: § 5
    symbol: RAW
    unit: 1
    label:
      ru: Коэффициент повышения риска
      en: Risk achievement worth
    formula: ratio(Q1, system.top_probability)
  event.risk_reduction:
    clause: § 5
    symbol: RRW
    unit: 1
    label:
      ru: Коэффициент снижения риска
      en: Risk reduction worth
    note:
      ru: Не определён, если без этого события вершина невозможна.
      en: Undefined where the top is impossible without the event.
    formula: ratio(system.top_probability, Q0)
checks:
  gate.not_has_one_input:
    when: connective = "not" and n > 1
    level: error
    column: connective
    message:
      ru: У элемента НЕ должен быть один вход, а их {input_count}. Для нескольких входов есть И-НЕ и ИЛИ-НЕ.
      en: A NOT gate takes one input, and this one has {input_count}. For several there are NAND and NOR.
  gate.threshold_absent:
    when: connective in ["atleast", "cardinality"] and not known(k) or connective = "cardinality" and not known(m)
    level: error
    column: min_true
    message:
      ru: Элементу «k из n» нужно значение min_true, а элементу «от k до m из n» ещё и max_true.
      en: A k-of-n gate needs min_true, and a k-to-m-of-n gate needs max_true as well.
  gate.threshold_unreachable:
    when: connective in ["atleast", "cardinality"] and k > n
    level: error
    column: min_true
    message:
      ru: Элемент не сработает никогда, так как порог {min_true} больше числа входов ({input_count}).
      en: The gate can never be true, as its threshold of {min_true} exceeds its {input_count} inputs.
  gate.threshold_zero:
    when: connective = "atleast" and k = 0
    level: error
    column: min_true
    message:
      ru: С порогом 0 элемент «k из n» срабатывает всегда.
      en: With a threshold of 0 a k-of-n gate is always true.
  gate.thresholds_crossed:
    when: connective = "cardinality" and k > m
    level: error
    column: max_true
    message:
      ru: Верхняя граница {max_true} меньше нижней ({min_true}).
      en: The upper bound {max_true} is below the lower one, {min_true}.
  gate.threshold_ignored:
    when: known(k) and k != least or known(m) and m != most
    level: warning
    column: connective
    message:
      ru: Заданный порог не относится к этой операции и не учтён. Возможно, нужна операция «k из n».
      en: This connective takes no such threshold, so it is ignored. A k-of-n gate may have been meant.
  event.house_contradicted:
    when: known(house) and q != law_probability
    level: error
    column: house
    message:
      ru: Задано и постоянное условие, и вероятность {probability}. У обычного события оставьте house пустым.
      en: Both a house value and a probability of {probability} are given. Leave house empty for an ordinary event.
  event.two_laws:
    when: (known(α) or known(β) or known(house)) and (known(λ) or μ > 0 or γ > 0) or known(house) and known(α)
    level: error
    column: failure_rate
    message:
      ru: Заданы данные разных законов. Оставьте одно из трёх — интенсивности, закон Вейбулла или постоянное условие.
      en: Data of different laws are given. Keep one of the three, the rates, the Weibull law or the house value.
  event.law_overridden:
    when: not known(house) and q != law_probability
    level: warning
    column: probability
    message:
      ru: Принята заданная вероятность {probability}, хотя закон отказов даёт {law_probability}.
      en: The given probability {probability} is used, though the law of failure gives {law_probability}.
  event.rate_implausible:
    when: λ * t > 5 and λ > μ
    level: warning
    column: failure_rate
    message:
      ru: При интенсивности {failure_rate} 1/ч отказ за {exposure_time} ч почти неизбежен. Если интенсивность задана за год, разделите её на 8760.
      en: At {failure_rate} an hour, a failure within {exposure_time} h is all but certain. If that is a rate a year, divide it by 8760.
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
  system.not_coherent:
    when: not coherent
    level: note
    message:
      ru: Дерево немонотонно. Вероятности точны, но в сечениях перечислены только наступившие события, без тех, которые не должны наступить.
      en: The tree is not coherent. The probabilities are exact, but a cut set lists only the events that occur, without those that must not.
parameters:
  mission_time:
    type: number
    value: 8760
    unit: h
    min: 0
    label:
      ru: Расчётное время работы
      en: Mission time
  top:
    type: text
    optional: true
    label:
      ru: Рассчитываемая вершина
      en: Gate to take as the top
    note:
      ru: По умолчанию вершиной служит единственный элемент, который никуда не входит.
      en: By default the top is the one gate that feeds no other.
  node_limit:
    type: integer
    value: 20000000
    min: 1000
    max: 500000000
    label:
      ru: Предел числа узлов диаграммы решений
      en: Most nodes in a decision diagram
  cut_sets_listed:
    type: integer
    value: 100
    min: 0
    max: 1000000
    label:
      ru: Сколько сечений перечислить
      en: Cut sets to list
methods:
  diagram:
    method: decision_diagram
    clause: § 3
    label:
      ru: Дерево отказов
      en: Fault tree
    for:
      gate: gate
      input: gate_input
      event: event
      cut_set: cut_set
      order: cut_set_order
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
functions:
  ratio:
    clause: § 5
    label:
      ru: Отношение, если оно определено
      en: A ratio, where it is defined
    args:
    - part
    - whole
    formula: if whole > 0 then part / whole else none
report:
  summary:
    title:
      ru: Сводка
      en: Summary
    blocks:
    - figures:
      - system.top_gate
      - system.top_probability
      - system.cut_sets
      - system.least_order
      terminal: true
  tree:
    title:
      ru: Дерево отказов
      en: Fault tree
    clause: § 1
    blocks:
    - tree: gate
      title:
        ru: Дерево отказов с вероятностями событий
        en: The fault tree with its probabilities
      kind: connective
      least: min_true
      label: description
      values:
      - probability
      root: system.top_gate
      edges:
        of: gate_input
        from: gate_id
        to: input_id
      leaves:
      - of: event
        id: event_id
        label: description
        values:
        - probability
  cut_sets:
    title:
      ru: Минимальные сечения
      en: Minimal cut sets
    clause: § 4
    blocks:
    - table: cut_set
      title:
        ru: Наиболее вероятные сечения
        en: The most probable cut sets
      name: events
      columns:
      - order
      - probability
      - value: share
        percent: true
      terminal: true
    - bars: cut_set_order
      title:
        ru: Число сечений каждого порядка
        en: Cut sets of each order
      name: order
      y: cut_sets
      sort: order
  importance:
    title:
      ru: Значимость исходных событий
      en: Importance of the basic events
    clause: § 5
    blocks:
    - bars: event
      title:
        ru: Самые критичные события
        en: The most critical events
      where: known(criticality)
      y: criticality
      sort: -criticality
      note:
        ru: На такую долю снизится вероятность вершины, если исключить событие.
        en: The top probability falls by this share if the event is ruled out.
    - table: event
      title:
        ru: Показатели значимости
        en: Importance measures
      where: in_tree and not known(house)
      columns:
      - description
      - probability
      - criticality
      - birnbaum
      - risk_achievement
      - risk_reduction
      - least_order
      sort: -criticality
      highlight: least_order = 1
    - text:
        ru: Выделены события, каждого из которых достаточно для наступления вершины.
        en: A marked event brings about the top on its own.
      when: system.least_order = 1
