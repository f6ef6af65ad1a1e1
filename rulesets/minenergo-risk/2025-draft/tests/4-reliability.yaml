- name:
    ru: SAIDI, SAIFI и ENS организации
    en: SAIDI, SAIFI and ENS of a company
  source:
    ru: >-
      Вручную. kпр = 0,25. У трансформатора −ln(1 − 0,078) = 0,0812100554 и 10 ч; у первой линии вероятность 1, отсюда
      −ln(0,001) = 6,9077552790 и 5,1 ч. Вторая линия никого не отключает, и её вероятность не нужна
    en: >-
      By hand. kпр = 0.25. T has -ln(1 - 0.078) = 0.0812100554 and 10 h; L has a probability of 1, so -ln(0.001) =
      6.9077552790 and 5.1 h. X cuts off nobody, so its probability is not needed
  parameters: {calc_year: 2025}
  inputs:
    company:
      - {company_id: C, saidi_actual: 2, saifi_actual: 1, ens_actual: 100, max_points: 1000,
         failures_technical: 10, failures_total: 40}
    facility: [{facility_id: G, facility_type: grid, company_id: C}]
    unit:
      - {unit_id: T, facility_id: G, equipment: transformer, recovery_hours_refined: 10, delivery_points: 100,
         interrupted_mw: 5}
      - {unit_id: L, facility_id: G, equipment: cable_line, delivery_points: 10, interrupted_mw: 0}
      - {unit_id: X, facility_id: G, equipment: cable_line, delivery_points: 0, interrupted_mw: 0}
    node:
      - {unit_id: T, node: magnetic_core, its_base: 80, base_year: 2025}
      - {unit_id: L, node: segment, its_base: 20, base_year: 2025}
  expect:
    company: [{technical_share: 0.25}]
    unit_by_year: [{unit_id: T, year: 2026, failure_rate: 0.0812100554, downtime: 0.812100554}]
    company_by_year: [{year: 2026, saidi: 1.9335055746, saifi: 0.8271985583, ens: 79.06050277}]
  checks: [unit.probability_capped, unit.nodes_absent]

- name:
    ru: Сомнительные данные организации
    en: Doubtful company data
  source:
    ru: Пункт 29
    en: Clause 29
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

- name:
    ru: Часть нарушений не может быть больше целого
    en: A part of the interruptions cannot exceed the whole
  source:
    ru: Формула 23
    en: Formula 23
  parameters: {calc_year: 2025}
  inputs:
    company: [{company_id: C, failures_technical: 5, failures_total: 4}]
  expect:
    company: [{technical_share: none}]
  checks: [company.technical_above_total]

- name:
    ru: Показатели, улучшившиеся лишь из-за пустых Ni и Pi, отмечаются
    en: Indices that improve only for lack of Ni and Pi are told
  source:
    ru: Вручную 0,75 + 0,0812100554·100/1000. У второй линии вероятность 1, и со средним Ni она добавила бы 0,69
    en: >-
      By hand, 0.75 + 0.0812100554*100/1000. The second line has a probability of 1, and with the mean Ni would add
      0.69
  parameters: {calc_year: 2025, horizon: 1}
  inputs:
    company:
      - {company_id: C, saidi_actual: 2, saifi_actual: 1, ens_actual: 100, max_points: 1000,
         failures_technical: 10, failures_total: 40}
    facility: [{facility_id: G, facility_type: grid, company_id: C}]
    unit:
      - {unit_id: 1, facility_id: G, equipment: cable_line, delivery_points: 100}
      - {unit_id: 2, facility_id: G, equipment: cable_line}
    node:
      - {unit_id: 1, node: segment, its_base: 80, base_year: 2025}
      - {unit_id: 2, node: segment, its_base: 20, base_year: 2025}
  expect:
    company_by_year: [{saifi: 0.75812100554, ens: 75}]
  checks: [company.points_absent, company.power_absent]
