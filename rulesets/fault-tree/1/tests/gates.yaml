- name:
    ru: Каждая операция над событиями с вероятностями 0,1, 0,2 и 0,3
    en: Each connective over events of 0.1, 0.2 and 0.3
  source: >-
    By hand. None occurs with 0.504, exactly one with 0.398, exactly two with 0.092, all three with 0.006.
    The top holds AND or NAND, so it is certain.
  inputs:
    gate:
      - {gate_id: top, connective: or}
      - {gate_id: all, connective: and}
      - {gate_id: any, connective: or}
      - {gate_id: two, connective: atleast, min_true: 2}
      - {gate_id: odd, connective: xor}
      - {gate_id: not_all, connective: nand}
      - {gate_id: not_any, connective: nor}
      - {gate_id: not_a, connective: not}
      - {gate_id: one_or_two, connective: cardinality, min_true: 1, max_true: 2}
    gate_input:
      - {gate_id: top, input_id: all}
      - {gate_id: top, input_id: any}
      - {gate_id: top, input_id: two}
      - {gate_id: top, input_id: odd}
      - {gate_id: top, input_id: not_all}
      - {gate_id: top, input_id: not_any}
      - {gate_id: top, input_id: one_or_two}
      - {gate_id: top, input_id: not_a}
      - {gate_id: all, input_id: a}
      - {gate_id: all, input_id: b}
      - {gate_id: all, input_id: c}
      - {gate_id: any, input_id: a}
      - {gate_id: any, input_id: b}
      - {gate_id: any, input_id: c}
      - {gate_id: two, input_id: a}
      - {gate_id: two, input_id: b}
      - {gate_id: two, input_id: c}
      - {gate_id: odd, input_id: a}
      - {gate_id: odd, input_id: b}
      - {gate_id: odd, input_id: c}
      - {gate_id: not_all, input_id: a}
      - {gate_id: not_all, input_id: b}
      - {gate_id: not_all, input_id: c}
      - {gate_id: not_any, input_id: a}
      - {gate_id: not_any, input_id: b}
      - {gate_id: not_any, input_id: c}
      - {gate_id: one_or_two, input_id: a}
      - {gate_id: one_or_two, input_id: b}
      - {gate_id: one_or_two, input_id: c}
      - {gate_id: not_a, input_id: a}
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}, {event_id: c, probability: 0.3}]
  expect:
    system: [{top_gate: top, top_probability: 1}]
    gate:
      - {gate_id: all, input_count: 3, probability: 0.006}
      - {gate_id: any, probability: 0.496}
      - {gate_id: two, probability: 0.098}
      - {gate_id: odd, probability: 0.404}
      - {gate_id: not_all, probability: 0.994}
      - {gate_id: not_any, probability: 0.504}
      - {gate_id: not_a, probability: 0.9}
      - {gate_id: one_or_two, probability: 0.49}

- name:
    ru: Исключающее ИЛИ как ровно один вход
    en: A wide XOR read as exactly one input
  source: By hand, 0.1·0.8·0.7 + 0.9·0.2·0.7 + 0.9·0.8·0.3
  readings: {wide_xor: one}
  inputs:
    gate: [{gate_id: top, connective: xor}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}, {gate_id: top, input_id: c}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}, {event_id: c, probability: 0.3}]
  expect:
    system: [{top_probability: 0.398, coherent: false, cut_sets: 3}]
  checks: [system.not_coherent]

- name:
    ru: Параметр выбирает одну из нескольких вершин
    en: The parameter picks one of several tops
  source: By hand; the other tree gets no values
  parameters: {top: right}
  inputs:
    gate: [{gate_id: left, connective: or}, {gate_id: right, connective: or}]
    gate_input: [{gate_id: left, input_id: a}, {gate_id: right, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  expect:
    system: [{top_gate: right, top_probability: 0.2}]
    gate: [{gate_id: left, probability: none}]
  checks: []

- name:
    ru: Порог у элемента ИЛИ и лишнее событие отмечаются
    en: A threshold on an OR gate and an event that feeds nothing are pointed out
  source: By hand, 1 − 0.9·0.8
  inputs:
    gate: [{gate_id: top, connective: or, min_true: 2}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}, {event_id: c, probability: 0.3}]
  expect:
    system: [{top_probability: 0.28}]
  checks: [gate.threshold_ignored, event.unused]

- name: {ru: Для независимых событий границы сходятся, en: The bounds meet for independent events}
  source: {ru: "Вручную, 1 − 0,9·0,8", en: "By hand, 1 − 0.9·0.8"}
  parameters: {node_limit: 1, accept_bounds: true}
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  expect:
    system: [{top_at_least: 0.28, top_at_most: 0.28, top_probability: none}]
  checks: [system.bounds_taken]
