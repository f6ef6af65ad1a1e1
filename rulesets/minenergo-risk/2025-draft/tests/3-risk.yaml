- name:
    ru: Риск сетевого оборудования и его объекта
    en: The risk of grid units, and of their facility
  source:
    ru: >-
      Вручную. Трансформатор: 1000·2·28,7 = 57400 и 2000·0,0015·26,7 = 80,1. Линия: два километра, 500·2·3 = 3000, а
      три часа меньше допустимых 24. У обоих вероятность 0,078 в 2026 году и 0,134 в 2030-м
    en: >-
      By hand. T: 1000*2*28.7 = 57400 and 2000*0.0015*26.7 = 80.1. L: two kilometres, 500*2*3 = 3000, and three hours
      are within the 24 allowed. Both have a probability of 0.078 in 2026 and 0.134 in 2030
  parameters: {calc_year: 2025}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: T, facility_id: G, equipment: transformer, replacement_cost: 1000000, response_cost: 50000,
         load_kw: 1000, tariff: 2, allowed_outage_hours: 2}
      - {unit_id: L, facility_id: G, equipment: overhead_line, cost_per_km: 300000, recovery_hours_refined: 3,
         load_kw: 500, tariff: 2, allowed_outage_hours: 24}
    node:
      - {unit_id: T, node: magnetic_core, its_base: 80, base_year: 2025}
      - {unit_id: L, node: segment, its_base: 80, base_year: 2025}
  expect:
    unit:
      - {unit_id: T, failure_cost: 1050000, lost_revenue: 57400, penalties: 80.1, heat_lost: 0, final_risk: 148402.3334}
      - {unit_id: L, restoration_cost: 600000, recovery_hours: 3, supply_cost: 3000}
    unit_by_year:
      - {unit_id: T, year: 2026, formula_number: 8, consequence: 1107480.1, risk: 86383.4478}
      - {unit_id: L, year: 2026, consequence: 603000, risk: 47034}
    facility_by_year: [{year: 2026, risk: 86383.4478}]
    facility: [{final_risk: 148402.3334}]
    fleet_by_year: [{year: 2026, total_risk: 133417.4478}]
  checks: [unit.nodes_absent]

- name:
    ru: По напечатанной формуле неустойка за короткий перерыв отрицательна
    en: As printed, a short interruption has a negative penalty
  source:
    ru: Вручную 500·2·0,0015·(3 − 24)
    en: By hand, 500*2*0.0015*(3 - 24)
  parameters: {calc_year: 2025}
  readings: {short_outage: negative}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: L, facility_id: G, equipment: overhead_line, recovery_hours_refined: 3,
         load_kw: 500, tariff: 2, allowed_outage_hours: 24}
  expect:
    unit: [{penalties: -31.5}]

- name:
    ru: Недовыработка следует индексу цен, берёт время из приложения 2, а без индекса не рассчитывается
    en: Lost output follows the price index, takes the time of appendix 2, and is missing without an index
  source:
    ru: Вручную. 0,5·100·1000·50,2 = 2510000 и 10·50,2·500 = 251000, вместе умножить на 1,1
    en: By hand. 0.5*100*1000*50.2 = 2510000 and 10*50.2*500 = 251000, together times 1.1
  parameters: {calc_year: 2025}
  inputs:
    facility: [{facility_id: P, facility_type: plant}]
    unit:
      - {unit_id: S, facility_id: P, equipment: steam_turbine, turbine_type: heating, replacement_cost: 1000000,
         recovery_hours_refined: 10, capacity_factor: 0.5, lost_capacity_mw: 100, energy_price: 1000,
         heat_capacity: 10, heat_price: 500}
      - {unit_id: B, facility_id: P, equipment: boiler, replacement_cost: 7, lost_capacity_mw: 0}
    prices: [{year: 2026, price_index: 1.1}]
  expect:
    unit: [{unit_id: S, outage_hours: 50.2, heat_lost: 502, supply_cost: 0}]
    unit_by_year:
      - {unit_id: S, year: 2026, lost_output: 3037100, consequence: 4037100}
      - {unit_id: S, year: 2027, consequence: none}
      - {unit_id: B, year: 2027, consequence: 7}
  checks: []

- name:
    ru: Для отказа, затрагивающего другое оборудование, берётся наибольший из случаев
    en: A failure that spreads takes the largest of its cases
  source:
    ru: >-
      Вручную. Недовыработка 300 у p1 и 60 у q1. p1: 1000 + 200 + 300 или, вместе с q1, 1240 + 360. g1: 5000 + 2870 +
      700 + 287 или, без Упп, 5740 + 60. g2: 740 + 60
    en: >-
      By hand. Lost output is 300 for p1 and 60 for q1. p1: 1000 + 200 + 300, or with q1, 1240 + 360. g1: 5000 + 2870
      + 700 + 287, or without Упп, 5740 + 60. g2: 740 + 60
  parameters: {calc_year: 2025}
  inputs:
    facility:
      - {facility_id: P, facility_type: plant}
      - {facility_id: Q, facility_type: plant}
      - {facility_id: G, facility_type: grid}
    unit:
      - {unit_id: p1, facility_id: P, equipment: gas_turbine, replacement_cost: 1000, in_chain: true,
         cascade_external: true, capacity_factor: 0.5, lost_capacity_mw: 1, energy_price: 10}
      - {unit_id: p2, facility_id: P, equipment: gas_turbine, replacement_cost: 200,
         capacity_factor: 0.5, lost_capacity_mw: 1, energy_price: 10}
      - {unit_id: q1, facility_id: Q, equipment: gas_turbine, replacement_cost: 40,
         capacity_factor: 0.1, lost_capacity_mw: 1, energy_price: 10}
      - {unit_id: g1, facility_id: G, equipment: transformer, replacement_cost: 5000, cascade_local: true,
         cascade_external: true, load_kw: 100, tariff: 1, allowed_outage_hours: 48}
      - {unit_id: g2, facility_id: G, equipment: transformer, replacement_cost: 700, cascade_external: true,
         load_kw: 10, tariff: 1, allowed_outage_hours: 48}
    affected:
      - {unit_id: p1, affected_id: p2}
      - {unit_id: p1, affected_id: q1}
      - {unit_id: g1, affected_id: g2}
      - {unit_id: g1, affected_id: q1}
      - {unit_id: g2, affected_id: q1}
  expect:
    unit: [{unit_id: g1, consequence_grid: 8857}, {unit_id: p1, consequence_grid: none}]
    unit_by_year:
      - {unit_id: p1, year: 2026, consequence_plant: 1500, formula_number: 20, consequence: 1600}
      - {unit_id: g1, year: 2026, consequence_external: 5800, formula_number: 19, consequence: 8857}
      - {unit_id: g2, year: 2026, consequence_plant: none, formula_number: 20, consequence: 800}
      - {unit_id: p2, year: 2026, consequence_external: none, formula_number: 8, consequence: 500}
  checks: [unit.cascade_lowers_consequence]

- name:
    ru: В других прочтениях берётся первый случай и без затрат самой отказавшей единицы
    en: In the other readings the first case is taken, without the failed unit's own costs
  source:
    ru: >-
      Вручную. p1: 200 + 300, а по формуле 20 — 240 + 360; g1: 700 + 287; g2: 40 + 60
    en: By hand. p1 200 + 300, and by formula 20, 240 + 360; g1 700 + 287; g2 40 + 60
  parameters: {calc_year: 2025}
  readings: {several_cases: first, failed_unit: excluded}
  inputs:
    facility:
      - {facility_id: P, facility_type: plant}
      - {facility_id: Q, facility_type: plant}
      - {facility_id: G, facility_type: grid}
    unit:
      - {unit_id: p1, facility_id: P, equipment: gas_turbine, replacement_cost: 1000, in_chain: true,
         cascade_external: true, capacity_factor: 0.5, lost_capacity_mw: 1, energy_price: 10}
      - {unit_id: p2, facility_id: P, equipment: gas_turbine, replacement_cost: 200,
         capacity_factor: 0.5, lost_capacity_mw: 1, energy_price: 10}
      - {unit_id: q1, facility_id: Q, equipment: gas_turbine, replacement_cost: 40,
         capacity_factor: 0.1, lost_capacity_mw: 1, energy_price: 10}
      - {unit_id: g1, facility_id: G, equipment: transformer, replacement_cost: 5000, cascade_local: true,
         cascade_external: true, load_kw: 100, tariff: 1, allowed_outage_hours: 48}
      - {unit_id: g2, facility_id: G, equipment: transformer, replacement_cost: 700, cascade_external: true,
         load_kw: 10, tariff: 1, allowed_outage_hours: 48}
    affected:
      - {unit_id: p1, affected_id: p2}
      - {unit_id: p1, affected_id: q1}
      - {unit_id: g1, affected_id: g2}
      - {unit_id: g1, affected_id: q1}
      - {unit_id: g2, affected_id: q1}
  expect:
    unit_by_year:
      - {unit_id: p1, year: 2026, consequence_external: 600, formula_number: 16, consequence: 500}
      - {unit_id: g1, year: 2026, formula_number: 19, consequence: 987}
      - {unit_id: g2, year: 2026, formula_number: 20, consequence: 100}

- name:
    ru: Сомнительные данные о затратах считаются с предупреждениями
    en: Doubtful cost data is computed, with warnings
  source:
    ru: Пункты 17–19 и 27
    en: Clauses 17–19 and 27
  parameters: {calc_year: 2025}
  inputs:
    facility: [{facility_id: P, facility_type: plant}, {facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: L, facility_id: G, equipment: cable_line, replacement_cost: 100, recovery_hours_refined: 6,
         tariff: 2870, lost_capacity_mw: 5, cascade_local: true}
      - {unit_id: B, facility_id: P, equipment: boiler, load_kw: 10, energy_price: 1.7}
    affected: [{unit_id: B, affected_id: L}]
    prices: [{year: 2026, price_index: 104}]
  expect:
    unit: [{unit_id: L, recovery_hours: 5.1, restoration_cost: none, supply_cost: 0}, {unit_id: B, supply_cost: 0}]
  checks: [unit.line_without_km_cost, unit.refined_time_ignored, unit.tariff_implausible, unit.output_at_grid,
           unit.nothing_affected, unit.load_at_plant, unit.energy_price_implausible, affected.not_counted,
           prices.index_implausible]

- name:
    ru: Единица не может затрагивать саму себя
    en: A unit cannot affect itself
  source:
    ru: В формуле 19 она была бы учтена дважды
    en: It would be counted twice in formula 19
  parameters: {calc_year: 2025}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit: [{unit_id: T, facility_id: G, equipment: transformer, replacement_cost: 100, cascade_local: true}]
    affected: [{unit_id: T, affected_id: T}]
  expect:
    unit_by_year: [{year: 2026, consequence: none}]
  checks: [affected.itself]

- name:
    ru: Паровой турбине без недовыработки тип не нужен
    en: A steam turbine that loses no output needs no type
  source:
    ru: Формулы 8, 14 и 15; остаются только прямые затраты
    en: Formulas 8, 14 and 15; only the direct cost remains
  parameters: {calc_year: 2025}
  inputs:
    facility: [{facility_id: P, facility_type: plant}]
    unit: [{unit_id: S, facility_id: P, equipment: steam_turbine, replacement_cost: 1000, lost_capacity_mw: 0}]
  expect:
    unit_by_year: [{year: 2026, consequence: 1000}]

- name:
    ru: Индекс цен года расчёта должен быть равен 1
    en: The index of the calculation's year must be 1
  source:
    ru: Пункт 19
    en: Clause 19
  parameters: {calc_year: 2026, horizon: 1}
  inputs:
    unit: [{unit_id: B, equipment: boiler, energy_price: 2000}]
    prices: [{year: 2026, price_index: 1.1}, {year: 2027, price_index: 1.2}]
  expect:
    unit_by_year: [{energy_price_forecast: 2400}]
  checks: [prices.other_base_year]

- name:
    ru: Индекс 1 у другого года выдаёт другую базу цен
    en: An index of 1 in another year shows another base
  source:
    ru: Пункт 19
    en: Clause 19
  parameters: {calc_year: 2026, horizon: 1}
  inputs:
    unit: [{unit_id: B, equipment: boiler, energy_price: 2000}]
    prices: [{year: 2025, price_index: 1}, {year: 2027, price_index: 1.2}]
  expect:
    unit_by_year: [{energy_price_forecast: 2400}]
  checks: [prices.other_base_year]
