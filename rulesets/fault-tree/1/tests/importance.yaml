- name:
    ru: Повторное событие учитывается один раз
    en: A repeated event counts once
  source: >-
    By hand. (a or b) and (a or c) is a or (b and c), so Q = 0.1 + 0.9·0.06 = 0.154; multiplying the two
    gates would give 0.1036. With b certain Q is 0.37, and without it 0.1.
  inputs:
    gate: [{gate_id: top, connective: and}, {gate_id: left, connective: or}, {gate_id: right, connective: or}]
    gate_input:
      - {gate_id: top, input_id: left}
      - {gate_id: top, input_id: right}
      - {gate_id: left, input_id: a}
      - {gate_id: left, input_id: b}
      - {gate_id: right, input_id: a}
      - {gate_id: right, input_id: c}
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}, {event_id: c, probability: 0.3}]
  expect:
    system: [{top_probability: 0.154, coherent: true, cut_sets: 2, least_order: 1, rare_event_sum: 0.16}]
    cut_set:
      - {number: 1, events: a, order: 1, probability: 0.1, share: 0.625}
      - {number: 2, events: "b, c", order: 2, probability: 0.06, share: 0.375}
    cut_set_order: [{number: 1, order: 1, cut_sets: 1}, {number: 2, order: 2, cut_sets: 1}]
    event:
      - {event_id: a, top_if_failed: 1, top_if_sound: 0.06, birnbaum: 0.94, criticality: 0.610389610390}
      - event_id: b
        cut_sets: 1
        least_order: 2
        birnbaum: 0.27
        criticality: 0.350649350649
        diagnostic: 0.480519480519
        risk_achievement: 2.402597402597
        risk_reduction: 1.54
  checks: []

- name:
    ru: Снижение риска не определено, если без события вершина невозможна
    en: Risk reduction is undefined for an event that the top cannot do without
  source: By hand; without a, Q is 0
  inputs:
    gate: [{gate_id: top, connective: and}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  expect:
    event: [{event_id: a, criticality: 1, risk_achievement: 10, risk_reduction: none}]

- name:
    ru: У невозможной вершины нет относительных значимостей
    en: An impossible top has no relative importances
  source: By hand; Q = 0·0.2
  inputs:
    gate: [{gate_id: top, connective: and}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0}, {event_id: b, probability: 0.2}]
  expect:
    system: [{top_probability: 0}]
    event: [{event_id: a, birnbaum: 0.2, criticality: none}]
    cut_set: [{probability: 0, share: none}]
