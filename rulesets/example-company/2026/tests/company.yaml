- name:
    ru: Трансформатор восстанавливают за 36 часов, а линию — за время из приказа
    en: A transformer takes 36 hours to restore, and a line still takes the order's time
  source:
    ru: СТО, п. 2, и приложение 2 приказа. Вручную 1000 кВт · 2 руб./кВт·ч · 36 ч = 72000
    en: STO, cl. 2, and appendix 2 of the order. By hand, 1000 kW * 2 RUB/kWh * 36 h = 72000
  parameters: {calc_year: 2025}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: T, facility_id: G, equipment: transformer, load_kw: 1000, tariff: 2, allowed_outage_hours: 2}
      - {unit_id: L, facility_id: G, equipment: overhead_line}
  expect:
    unit:
      - {unit_id: T, recovery_hours: 36, lost_revenue: 72000}
      - {unit_id: L, recovery_hours: 5.1}

- name:
    ru: Режим контроля зависит от наибольшей вероятности за три года
    en: Attention follows the highest probability of the three years
  source:
    ru: >-
      СТО, пп. 1 и 3. Вручную по формуле 6 для 2028 года: 2,5·exp(−4,5·0,81) = 0,065, 2,5·exp(−4,5·0,71) = 0,102 и
      2,8768·exp(−4,1232·0,36) = 0,652
    en: >-
      STO, cl. 1 and 3. By hand from formula 6, for 2028: 2.5 * exp(-4.5 * 0.81) = 0.065, 2.5 * exp(-4.5 * 0.71) =
      0.102 and 2.8768 * exp(-4.1232 * 0.36) = 0.652
  parameters: {calc_year: 2025}
  inputs:
    unit:
      - {unit_id: A, equipment: overhead_line}
      - {unit_id: B, equipment: overhead_line}
      - {unit_id: C, equipment: overhead_line}
    node:
      - {unit_id: A, node: segment, its_base: 90, base_year: 2025}
      - {unit_id: B, node: segment, its_base: 80, base_year: 2025}
      - {unit_id: C, node: segment, its_base: 45, base_year: 2025}
  expect:
    unit_by_year:
      - {unit_id: A, year: 2028, failure_probability: 0.065}
      - {unit_id: B, year: 2028, failure_probability: 0.102}
      - {unit_id: C, year: 2028, failure_probability: 0.652}
    unit:
      - {unit_id: A, attention: routine}
      - {unit_id: B, attention: watch}
      - {unit_id: C, attention: urgent}
