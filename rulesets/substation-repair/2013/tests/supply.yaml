- name:
    ru: Два присоединения за одним вводом
    en: Two feeders behind one grid connection
  source: >-
    By hand. With a = 1 − e^−0.8 and b = 1 − e^−0.3, Q = 1 − 0.99·(1 − a·b). With A out it is
    1 − 0.99·(1 − b), and with A sound 0.01.
  inputs:
    equipment:
      - {equipment_id: A, life_used: 0.8, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
      - {equipment_id: B, life_used: 0.3, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
      - {equipment_id: Spare, life_used: 0.3, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
    gate: [{gate_id: supply, connective: or}, {gate_id: feeders, connective: and}]
    gate_input:
      - {gate_id: supply, input_id: feeders}
      - {gate_id: supply, input_id: grid}
      - {gate_id: supply, input_id: works}
      - {gate_id: feeders, input_id: A}
      - {gate_id: feeders, input_id: B}
    event: [{event_id: grid, probability: 0.01}, {event_id: works, house: false}]
  expect:
    system: [{top_probability: 0.15129665991, cut_sets: 2, supply_years_least: 10, supply_years_most: 10}]
    cut_set: [{number: 1, events: "A, B"}, {number: 2, events: grid}]
    equipment:
      - {equipment_id: A, supply_if_sound: 0.01, supply_if_out: 0.266589961525, supply_criticality: 0.933904687612}
      - {equipment_id: Spare, supply_criticality: none}
  checks: [equipment.outside_tree, system.supply_period]

- name:
    ru: Присоединение в ремонте оставляет другое без резерва
    en: A feeder out for repair leaves the other alone
  source: By hand, 1 − e^−0.3
  inputs:
    equipment:
      - {equipment_id: B, life_used: 0.3, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
    gate: [{gate_id: feeders, connective: and}]
    gate_input: [{gate_id: feeders, input_id: A out}, {gate_id: feeders, input_id: B}]
    event: [{event_id: A out, house: true}]
  expect:
    system: [{top_probability: 0.259181779318, least_order: 1}]
  checks: [system.supply_period]
