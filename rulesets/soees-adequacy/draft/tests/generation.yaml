- name:
    ru: Доступная мощность не включает ограничения, плановые ремонты, ВЭС и СЭС
    en: Available capacity leaves out restrictions, planned outages, wind and solar
  source:
    ru: Формула (9), вручную. В январе 300 − 30 − 50 = 220 МВт покрывают 250 МВт.
    en: Formula (9), by hand. In January 300 − 30 − 50 = 220 MW meet 250 MW.
  parameters: {states: 100}
  inputs:
    zone: [{zone_id: A}]
    load: &load [{zone_id: A, hour: 1, load_mw: 250}]
    generator:
      - {generator_id: G, zone_id: A, count: 3, capacity_mw: 100, restriction_mw: 10, outage_rate: 0}
      - {generator_id: W, zone_id: A, kind: wind, capacity_mw: 500}
      - {generator_id: S, zone_id: A, kind: solar, capacity_mw: 200}
    maintenance: [{generator_id: G, month: 1, planned_mw: 50, restriction_mw: 30}]
  expect:
    zone_by_month: [{month: 1, usable_mw: 270, planned_mw: 50}, {month: 2, usable_mw: 290, planned_mw: 0}]
    zone: [{installed_mw: 1000, least_reserve_mw: -30, eens_mwh: 30}]
    system: [{installed_mw: 1000}]

- name:
    ru: Аварийность определяется по статистике, ряды свёртываются
    en: Outage rates come from statistics and are convolved
  source:
    ru: >-
      Формулы (12)–(14), вручную. Единица теряет 100 МВт с вероятностью 0,1 и 50 МВт с вероятностью 0,2. Из двух
      обе исправны с вероятностью 0,49, а теряют не более 50, 100 и 150 МВт с вероятностями 0,77, 0,95 и 0,99.
    en: >-
      Formulas (12)–(14), by hand. A unit loses 100 MW with 0.1 and 50 MW with 0.2. Of two, neither is out with
      0.49, and they lose at most 50, 100 and 150 MW with 0.77, 0.95 and 0.99.
  parameters: {states: 100}
  inputs:
    zone: [{zone_id: A}]
    load: *load
    generator:
      - {generator_id: G, zone_id: A, count: 2, capacity_mw: 100, work_hours: 600, reserve_hours: 100, outage_hours: 100}
    outage_step: [{generator_id: G, step_id: half, reduction_mw: 50, hours: 200}]
  expect:
    generator: [{ready_hours: 700, repair_hours: 300, outage_rate: 0.1}]
    outage_step: [{probability: 0.2}]
    zone: [{outage_step_mw: 50}]
    outage_level:
      - {number: 1, outage_mw: 0, cumulative_probability: 0.49}
      - {number: 2, outage_mw: 50, cumulative_probability: 0.77}
      - {number: 3, outage_mw: 100, cumulative_probability: 0.95}
      - {number: 4, outage_mw: 150, cumulative_probability: 0.99}
      - {number: 5, outage_mw: 200, cumulative_probability: 1}

- name:
    ru: Станция с фиксированной нагрузкой повторяет последние три года
    en: A fixed-load station follows its last three years
  source:
    ru: >-
      Формулы (10) и (11), вручную. В первый час января (10 + 20 + 60) / 3; в феврале 13 680 МВт·ч за 672 + 696
      часов; в остальное время заданная нагрузка.
    en: >-
      Formulas (10) and (11), by hand. In January's first hour (10 + 20 + 60) / 3; in February 13 680 MWh over 672
      + 696 hours; otherwise the given output.
  parameters: {states: 100, current_year: 2026}
  inputs:
    zone: [{zone_id: A}]
    load: *load
    generator: [{generator_id: F, zone_id: A, kind: fixed, capacity_mw: 100, fixed_mw: 5}]
    hourly_output:
      - {generator_id: F, year: 2022, month: 1, day: 1, day_hour: 1, output_mw: 99}
      - {generator_id: F, year: 2023, month: 1, day: 1, day_hour: 1, output_mw: 10}
      - {generator_id: F, year: 2025, month: 1, day: 1, day_hour: 1, output_mw: 20}
      - {generator_id: F, year: 2025, month: 1, day: 2, day_hour: 1, output_mw: 60}
      - {generator_id: F, year: 2026, month: 1, day: 1, day_hour: 1, output_mw: 99}
    monthly_output:
      - {generator_id: F, year: 2022, month: 2, energy_mwh: 1}
      - {generator_id: F, year: 2023, month: 2, energy_mwh: 5000}
      - {generator_id: F, year: 2024, month: 2, energy_mwh: 8680}
  expect:
    generator_by_month_day_hour:
      - {month: 1, day_hour: 1, fixed_output_mw: 30}
      - {month: 2, day_hour: 7, fixed_output_mw: 10}
      - {month: 3, day_hour: 1, fixed_output_mw: 5}
    zone: [{eens_mwh: 220}]

- name:
    ru: О сомнительном оборудовании есть предупреждения
    en: Doubtful generators are pointed out
  source:
    ru: Пункты 7.12.6, 7.12.7 и 7.12.9.
    en: Clauses 7.12.6, 7.12.7 and 7.12.9.
  parameters: {states: 100, table_step_mw: 0.0001}
  inputs:
    zone: [{zone_id: A}]
    load: *load
    generator:
      - {generator_id: F, zone_id: A, kind: fixed, capacity_mw: 10, fixed_mw: 20}
      - {generator_id: G, zone_id: A, capacity_mw: 100, outage_rate: 1, fixed_mw: 20}
    maintenance: [{generator_id: F, month: 1, planned_mw: 5}]
    outage_step: [{generator_id: F, step_id: 1, reduction_mw: 5, probability: 1}]
  expect:
    zone: [{eens_mwh: 230, outage_step_mw: 0.001}]
  checks:
    - system.no_zone_deviation
    - generator.high_outage_rate
    - generator.output_above_capacity
    - generator.unused_output
    - generator.unused_outages
    - zone.coarse_table
    - system.not_a_year
    - system.no_norm
    - system.unusual_states

- name:
    ru: Снижение между двумя ступенями таблицы делится между ними
    en: An outage between two steps of the table is split between them
  source:
    ru: >-
      Пункт 7.12.9, вручную. Снижение 12 МВт с вероятностью 0,1 даёт 10 МВт с вероятностью 0,08 и 20 МВт с
      вероятностью 0,02.
    en: Clause 7.12.9, by hand. A loss of 12 MW with 0.1 becomes 10 MW with 0.08 and 20 MW with 0.02.
  parameters: {states: 100, table_step_mw: 10}
  inputs:
    zone: [{zone_id: A}]
    load: *load
    generator: [{generator_id: G, zone_id: A, capacity_mw: 12, outage_rate: 0.1}]
  expect:
    outage_level: [{number: 2, outage_mw: 10, cumulative_probability: 0.98}]
  checks:
    - system.no_zone_deviation
    - zone.rough_table
    - system.not_a_year
    - system.no_norm
    - system.unusual_states

- name:
    ru: Невозможное оборудование отклоняется
    en: Impossible generators are refused
  source:
    ru: Пункты 7.12.3, 7.12.7, 7.12.11 и 7.12.12.
    en: Clauses 7.12.3, 7.12.7, 7.12.11 and 7.12.12.
  inputs:
    zone: [{zone_id: A}]
    load: *load
    generator:
      - {generator_id: G1, zone_id: A, capacity_mw: 100}
      - {generator_id: G2, zone_id: A, capacity_mw: 100, outage_rate: 0.4}
      - {generator_id: G3, zone_id: A, capacity_mw: 100, outage_rate: 0.1, restriction_mw: 101}
      - {generator_id: G4, zone_id: A, capacity_mw: 100, outage_rate: 0.1}
      - {generator_id: G5, zone_id: A, capacity_mw: 100, kind: fixed}
    outage_step:
      - {generator_id: G2, step_id: 1, reduction_mw: 50, probability: 0.7}
      - {generator_id: G4, step_id: 1, reduction_mw: 150, probability: 0.1}
      - {generator_id: G4, step_id: 2, reduction_mw: 50}
  expect:
    system: [{deficit_probability: none}]
  checks:
    - system.no_zone_deviation
    - generator.no_outage_rate
    - generator.rates_above_one
    - generator.overdrawn
    - generator.no_fixed_output
    - outage_step.above_capacity
    - outage_step.no_probability
    - system.not_a_year
    - system.no_norm
