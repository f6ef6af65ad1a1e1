- name: The laws of failure
  source: >-
    By hand. 1 − e^−0.1; 1 − e^−0.01; with repair, 0.1 + (0.02 − 0.1)·e^−1; 1 − 0.98·e^−0.1;
    1 − exp(−((1000 − 200) / 1600)²); nothing before the shift.
  parameters: {mission_time: 1000}
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: plain}]
    event:
      - {event_id: plain, failure_rate: 1e-4}
      - {event_id: brief, failure_rate: 1e-4, exposure_time: 100}
      - {event_id: repaired, failure_rate: 1e-4, repair_rate: 9e-4, demand_probability: 0.02}
      - {event_id: standby, failure_rate: 1e-4, demand_probability: 0.02}
      - {event_id: ageing, weibull_scale: 1600, weibull_shape: 2, weibull_shift: 200}
      - {event_id: young, weibull_scale: 1600, weibull_shape: 2, weibull_shift: 2000}
  expect:
    event:
      - {event_id: plain, probability: 0.095162581964}
      - {event_id: brief, probability: 0.009950166251}
      - {event_id: repaired, probability: 0.070569644706}
      - {event_id: standby, probability: 0.113259330325}
      - {event_id: ageing, probability: 0.221199216929}
      - {event_id: young, probability: 0}

- name: House events switch branches and stay out of the cut sets
  source: By hand; (a and true) or false is a
  inputs:
    gate: [{gate_id: top, connective: or}, {gate_id: both, connective: and}]
    gate_input:
      - {gate_id: top, input_id: both}
      - {gate_id: top, input_id: flood}
      - {gate_id: both, input_id: a}
      - {gate_id: both, input_id: winter}
    event: [{event_id: a, probability: 0.1}, {event_id: winter, house: true}, {event_id: flood, house: false}]
  expect:
    system: [{top_probability: 0.1, cut_sets: 1}]
    cut_set: [{events: a}]
    event: [{event_id: winter, probability: 1, criticality: none}]
  checks: []

- name: A given probability wins over a law, with a warning
  source: § 2
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: a}]
    event: [{event_id: a, probability: 0.1, failure_rate: 1e-4}]
  expect:
    system: [{top_probability: 0.1}]
  checks: [event.law_overridden]

- name: Cut sets are found without probabilities
  source: By hand
  inputs:
    gate: [{gate_id: top, connective: and}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a}, {event_id: b, probability: 0.2}]
  expect:
    system: [{top_probability: none, cut_sets: 1}]
    cut_set: [{events: "a, b", probability: none}]

- name: A yearly rate in the hourly column gets a warning
  source: By hand; 1 − e^−8.76
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: a}]
    event: [{event_id: a, failure_rate: 0.001}]
  expect:
    system: [{top_probability: 0.999843115391}]
  checks: [event.rate_implausible]
