- name:
    ru: Законы отказов
    en: The laws of failure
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

- name:
    ru: Постоянные условия переключают ветви и не входят в сечения
    en: House events switch branches and stay out of the cut sets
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

- name:
    ru: Заданная вероятность важнее закона, с предупреждением
    en: A given probability wins over a law, with a warning
  source: § 2
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: a}]
    event: [{event_id: a, probability: 0.1, failure_rate: 1e-4}]
  expect:
    system: [{top_probability: 0.1}]
  checks: [event.law_overridden]

- name:
    ru: Сечения находятся и без вероятностей
    en: Cut sets are found without probabilities
  source: By hand
  inputs:
    gate: [{gate_id: top, connective: and}]
    gate_input: [{gate_id: top, input_id: a}, {gate_id: top, input_id: b}]
    event: [{event_id: a}, {event_id: b, probability: 0.2}]
  expect:
    system: [{top_probability: none, cut_sets: 1}]
    cut_set: [{events: "a, b", probability: none}]

- name:
    ru: Годовая интенсивность в часовом столбце даёт предупреждение
    en: A yearly rate in the hourly column gets a warning
  source: By hand; 1 − e^−8.76
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: a}]
    event: [{event_id: a, failure_rate: 0.001}]
  expect:
    system: [{top_probability: 0.999843115391}]
  checks: [event.rate_implausible]

- name: {ru: Периодические проверки и общие причины, en: Periodic tests and common causes}
  source:
    ru: >-
      Вручную. 1 − e^−0,04 через 40 ч после проверки; 1 − e^−0,24 до первой. С восстановлением при λ = μ отказавший
      к проверке элемент исправен через T с вероятностью λT·e^−λT,
      а иначе μ(e^−λT − e^−μT)/(μ − λ). Доля 0,2 от 0,1.
    en: >-
      By hand. 1 − e^−0.04 at 40 h after a test; 1 − e^−0.24 before the first. With a repair at λ = μ, an item that
      has failed by a test is sound T later with the probability λT·e^−λT,
      or else μ(e^−λT − e^−μT)/(μ − λ). A share of 0.2 of 0.1.
  parameters: {mission_time: 240}
  inputs:
    gate: [{gate_id: top, connective: or}]
    gate_input: [{gate_id: top, input_id: tested}]
    event:
      - {event_id: tested, failure_rate: 1e-3, test_interval: 100}
      - {event_id: untested, failure_rate: 1e-3, test_interval: 100, first_test: 300}
      - {event_id: repaired, failure_rate: 1e-3, repair_rate: 1e-3, test_interval: 100}
      - {event_id: once, failure_rate: 1e-3, repair_rate: 0.05, test_interval: 100, first_test: 200}
      - {event_id: cause, cause_share: 0.2, total_probability: 0.1}
      - {event_id: overridden, cause_share: 0.2, total_probability: 0.1, probability: 0.3}
  expect:
    event:
      - {event_id: tested, probability: 0.039210560848}
      - {event_id: untested, probability: 0.213372138933}
      - {event_id: repaired, probability: 0.198463559874}
      - {event_id: once, probability: 0.060689023412}
      - {event_id: cause, probability: 0.02}
      - {event_id: overridden, probability: 0.3}
  checks: [event.cause_overridden, event.unused]
