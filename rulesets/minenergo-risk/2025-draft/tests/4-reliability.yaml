- name: SAIDI, SAIFI and ENS of a company
  source: >-
    By hand. kпр = 0.25. T has -ln(1 - 0.078) = 0.0812100554 and 10 h; L has a probability of 1, so
    -ln(0.001) = 6.9077552790 and 5.1 h. X cuts off nobody, so its probability is not needed
  parameters: {calc_year: 2025}
  inputs:
    company:
      - {company_id: C, saidi_actual: 2, saifi_actual: 1, ens_actual: 100, max_points: 1000,
         failures_technical: 10, failures_total: 40}
    facility: [{facility_id: G, facility_type: grid, company_id: C}]
    unit:
      - {unit_id: T, facility_id: G, equipment: transformer, recovery_hours_refined: 10, delivery_points: 100,
         interrupted_mw: 5}
      - {unit_id: L, facility_id: G, equipment: cable_line, delivery_points: 10}
      - {unit_id: X, facility_id: G, equipment: cable_line}
    node:
      - {unit_id: T, node: magnetic_core, its_base: 80, base_year: 2025}
      - {unit_id: L, node: segment, its_base: 20, base_year: 2025}
  expect:
    company: [{technical_share: 0.25}]
    unit_by_year: [{unit_id: T, year: 2026, failure_rate: 0.0812100554, downtime: 0.812100554}]
    company_by_year: [{year: 2026, saidi: 1.9335055746, saifi: 0.8271985583, ens: 79.06050277}]
  checks: [unit.probability_capped]

- name: Doubtful company data
  source: Clause 29
  parameters: {calc_year: 2025}
  inputs:
    company:
      - {company_id: quiet, max_points: 10, failures_technical: 0, failures_total: 0}
    facility: [{facility_id: G, facility_type: grid, company_id: quiet}, {facility_id: H, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: cable_line, delivery_points: 11}
      - {unit_id: B, facility_id: H, equipment: cable_line, delivery_points: 1}
  expect:
    company: [{company_id: quiet, technical_share: 0}]
  checks: [company.no_interruptions, unit.points_above_company, unit.points_without_company]

- name: A part of the interruptions cannot exceed the whole
  source: Formula 23
  parameters: {calc_year: 2025}
  inputs:
    company: [{company_id: C, failures_technical: 5, failures_total: 4}]
  expect:
    company: [{technical_share: none}]
  checks: [company.technical_above_total]
