- name:
    ru: НЕ с двумя входами
    en: NOT with two inputs
  source: § 1
  inputs:
    gate: [{gate_id: top, connective: not}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  checks: [gate.not_has_one_input]

- name:
    ru: «k из n» без порога
    en: A vote without its threshold
  source: § 1
  inputs:
    gate: [{gate_id: top, connective: atleast}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  checks: [gate.threshold_absent]

- name:
    ru: Три из двух
    en: Three of two
  source: § 1
  inputs:
    gate: [{gate_id: top, connective: atleast, min_true: 3}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  checks: [gate.threshold_unreachable]

- name:
    ru: Ноль из двух
    en: None of two
  source: § 1
  inputs:
    gate: [{gate_id: top, connective: atleast, min_true: 0}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  checks: [gate.threshold_zero]

- name:
    ru: От двух до одного
    en: From two to one
  source: § 1
  inputs:
    gate: [{gate_id: top, connective: cardinality, min_true: 2, max_true: 1}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  checks: [gate.thresholds_crossed]

- name:
    ru: Постоянное условие с другой вероятностью
    en: A house event with another probability
  source: § 2
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, house: false, probability: 1}, {event_id: b, probability: 0.2}]
  checks: [event.house_contradicted]

- name:
    ru: Два закона у одного события
    en: Two laws for one event
  source: § 2
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, failure_rate: 1e-4, weibull_scale: 1000, weibull_shape: 2}, {event_id: b, probability: 0.2}]
  checks: [event.two_laws]

- name:
    ru: События без логических элементов
    en: Events without a gate
  source: § 3
  inputs:
    event: [{event_id: a, probability: 0.1}]
  checks: [system.no_gates, event.unused]

- name: {ru: Период без интенсивности и вероятность без доли причины, en: An interval with no rate and a total with no share}
  source: § 2
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1, test_interval: 720}, {event_id: b, total_probability: 0.2}]
  checks: [event.two_laws, event.share_absent]

- name: {ru: За пределом числа узлов предлагаются границы, en: Bounds are offered past the node limit}
  source: § 3
  parameters: {node_limit: 1}
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  checks: [system.bounds_offered]
