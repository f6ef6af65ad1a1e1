- name: NOT with two inputs
  source: § 1
  inputs:
    gate: [{gate_id: top, connective: not}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  checks: [gate.not_has_one_input]

- name: A vote without its threshold
  source: § 1
  inputs:
    gate: [{gate_id: top, connective: atleast}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  checks: [gate.threshold_absent]

- name: Three of two
  source: § 1
  inputs:
    gate: [{gate_id: top, connective: atleast, min_true: 3}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  checks: [gate.threshold_unreachable]

- name: None of two
  source: § 1
  inputs:
    gate: [{gate_id: top, connective: atleast, min_true: 0}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  checks: [gate.threshold_zero]

- name: From two to one
  source: § 1
  inputs:
    gate: [{gate_id: top, connective: cardinality, min_true: 2, max_true: 1}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, probability: 0.1}, {event_id: b, probability: 0.2}]
  checks: [gate.thresholds_crossed]

- name: A house event with another probability
  source: § 2
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, house: false, probability: 1}, {event_id: b, probability: 0.2}]
  checks: [event.house_contradicted]

- name: Two laws for one event
  source: § 2
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a, failure_rate: 1e-4, weibull_scale: 1000, weibull_shape: 2}, {event_id: b, probability: 0.2}]
  checks: [event.two_laws]

- name: Events without a gate
  source: § 3
  inputs:
    event: [{event_id: a, probability: 0.1}]
  checks: [system.no_gates, event.unused]
