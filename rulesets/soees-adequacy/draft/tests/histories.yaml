- name:
    ru: Аварийность и плановые ремонты определяются за последние десять лет
    en: Outage rates and planned outages come from the last ten years
  source:
    ru: >-
      Формулы (12)–(14) и (17), вручную. 2015 год не учтён. У оборудования 100 и 200 часов из 1000, у элемента 30
      из 1000. Январские ремонты: (30 + 70) / 10.
    en: >-
      Formulas (12)–(14) and (17), by hand. 2015 is left out. The generator has 100 and 200 hours of 1000, and the
      element 30 of 1000. January's repairs: (30 + 70) / 10.
  parameters: {states: 100, current_year: 2026}
  inputs:
    zone: &zone [{zone_id: A}]
    load: &load [{zone_id: A, hour: 1, load_mw: 500}]
    generator:
      - {generator_id: G, zone_id: A, capacity_mw: 100}
      - {generator_id: H, zone_id: A, capacity_mw: 100, outage_rate: 0}
    outage_step: [{generator_id: G, step_id: half, reduction_mw: 50}]
    generator_history:
      - {generator_id: G, past_year: 2015, work_hours: 1, outage_hours: 8000}
      - {generator_id: G, past_year: 2016, work_hours: 400, reserve_hours: 100, outage_hours: 60}
      - {generator_id: G, past_year: 2025, work_hours: 200, outage_hours: 40}
      - {generator_id: H, past_year: 2025, work_hours: 200, outage_hours: 40}
    step_history:
      - {generator_id: G, step_id: half, past_year: 2015, hours: 700}
      - {generator_id: G, step_id: half, past_year: 2025, hours: 200}
    repair_history:
      - {generator_id: G, past_year: 2015, month: 1, planned_mw: 100}
      - {generator_id: G, past_year: 2016, month: 1, planned_mw: 30}
      - {generator_id: G, past_year: 2025, month: 1, planned_mw: 70}
      - {generator_id: G, past_year: 2025, month: 2, planned_mw: 50}
    maintenance: [{generator_id: G, month: 2, restriction_mw: 1}]
    element: [{element_id: E}, {element_id: F, outage_rate: 0}]
    element_history:
      - {element_id: E, past_year: 2020, work_hours: 500, reserve_hours: 70, outage_hours: 30}
      - {element_id: E, past_year: 2021, work_hours: 400, outage_hours: 0}
      - {element_id: F, past_year: 2001, work_hours: 400, outage_hours: 0}
  expect:
    generator: [{generator_id: G, outage_rate: 0.1}, {generator_id: H, outage_rate: 0}]
    outage_step: [{probability: 0.2}]
    element: [{element_id: E, outage_rate: 0.03}]
    zone_by_month: [{month: 1, planned_mw: 10}, {month: 2, planned_mw: 5}, {month: 3, planned_mw: 0}]
  checks:
    - generator.unused_history
    - element.unused_history
    - element.in_no_scheme
    - system.rows_left_out
    - system.few_years
    - system.no_zone_deviation
    - system.no_norm
    - system.unusual_states
    - system.not_a_year

- name:
    ru: Противоречивая ретроспектива отклоняется
    en: A contradictory history is refused
  source:
    ru: Пункты 7.12.12 и 7.14.9.
    en: Clauses 7.12.12 and 7.14.9.
  inputs:
    zone: *zone
    load: *load
    generator: [{generator_id: G, zone_id: A, capacity_mw: 100, work_hours: 5}]
    outage_step: [{generator_id: G, step_id: half, reduction_mw: 50}]
    generator_history: [{generator_id: G, past_year: 2025, work_hours: 9000, outage_hours: 40}]
    step_history: [{generator_id: G, step_id: half, past_year: 2024, hours: 200}]
    element: [{element_id: E, work_hours: 5}]
    element_history: [{element_id: E, past_year: 2025, work_hours: 9000, outage_hours: 30}]
  expect:
    system: [{deficit_probability: none}]
  checks:
    - generator.two_statistics
    - element.two_statistics
    - generator_history.too_many_hours
    - element_history.too_many_hours
    - step_history.lone_year
    - system.no_zone_deviation
    - system.no_norm
    - system.not_a_year
