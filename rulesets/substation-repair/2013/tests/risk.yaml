- name:
    ru: Риск, приоритеты и график
    en: Risk, priorities and the schedule
  source: By hand. Q = 1 − e^−0.8, 1 − e^−0.3 twice and 1 − e^−0.1; by the calendar, 1 − e^−1.
  parameters: {repairs_per_year: 3, risk_limit: 0.2}
  inputs:
    equipment:
      - {equipment_id: A, kind: breaker, life_used: 0.8, k_material: 0.2,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
      - {equipment_id: B, kind: breaker, life_used: 0.3, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
      - {equipment_id: C, kind: cable, life_used: 0.3, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
      - {equipment_id: D, life_used: 0.1, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
  expect:
    system: [{first_to_repair: B, largest_risk: 0.259181779318, top_probability: none, cut_sets: none}]
    equipment:
      - {equipment_id: A, usage_factor: 0.8, failure_probability: 0.550671035883, risk: 0.110134207177,
         calendar_probability: 0.632120558829, priority: 3, priority_in_kind: 2, repair_year: 1, repair_due: false}
      - {equipment_id: B, priority: 1, priority_in_kind: 1, repair_order: 1, repair_due: true}
      - {equipment_id: C, priority: 1, priority_in_kind: 1, repair_order: 2}
      - {equipment_id: D, priority: 4, priority_in_kind: none, repair_order: 4, repair_year: 2}
  checks: []

- name:
    ru: Среди однотипного оборудования по вероятности
    en: Within a kind by probability
  source: By hand; A is the more worn and the less important
  readings: {kind_ranking: probability}
  inputs:
    equipment:
      - {equipment_id: A, kind: breaker, life_used: 0.8, k_material: 0.2,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
      - {equipment_id: B, kind: breaker, life_used: 0.3, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
  expect:
    equipment:
      - {equipment_id: A, priority: 2, priority_in_kind: 1, repair_year: none, repair_due: none}
      - {equipment_id: B, priority: 1, priority_in_kind: 2}

- name:
    ru: По напечатанной формуле (3) изношенное оборудование самое надёжное
    en: Formula 3 as printed makes worn-out equipment the safest
  source: By hand, 1 − e^−0.2; a life more than spent leaves nothing
  readings: {usage_share: left}
  inputs:
    equipment:
      - {equipment_id: A, life_used: 0.8, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
      - {equipment_id: B, life_used: 1.2, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
  expect:
    equipment:
      - {equipment_id: A, usage_factor: 0.2, failure_probability: 0.181269246922}
      - {equipment_id: B, usage_factor: 0, failure_probability: 0}
  checks: [equipment.life_exceeded]

- name:
    ru: Ремонту по графику не нужна выработка ресурса
    en: Repair by the calendar needs no life used
  source: Formula 2; by hand, 1 − e^−1
  parameters: {repair_policy: calendar}
  inputs:
    equipment:
      - {equipment_id: A, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
  expect:
    equipment: [{failure_probability: 0.632120558829, priority: 1}]
  checks: []

- name:
    ru: Оборудование без выработки ресурса не считается новым
    en: Equipment without a life used is not taken for new
  source: Missing is not zero
  inputs:
    equipment:
      - {equipment_id: A, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
      - {equipment_id: B, life_used: 0.3, k_material: 1,
         failure_rate: 0.1, service_years: 10, k_ecology: 1, k_injury: 1, category: 0}
  expect:
    system: [{first_to_repair: none}]
    equipment: [{equipment_id: A, life_used: none, risk: none, priority: none}, {equipment_id: B, priority: 1}]
  checks: [equipment.no_life_data, equipment.not_ranked]
