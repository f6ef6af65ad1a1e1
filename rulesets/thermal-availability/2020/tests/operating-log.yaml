- name:
    ru: Показатели объекта с двумя отказами, один из которых записан в двух частях
    en: Measures of a unit with two failures, one of them logged in two parts
  source: >-
    By hand: 7800 h of running (100 of them at part load), 200 h of repairs, 500 h planned, 260 h in reserve.
    P0 = exp(-390/3900), Tγ = -3900 ln 0.9, Kг(100) = 0.975 + 0.025 exp(-40/39), Gа(100) = 1 - 1/e.
    Energy: 200 * (50 + 100) + 150 * 50 + 80 * 100 MWh. Damage: 1000 * (200 + 200 + 80) + 10 * 45500.
  parameters: {mission_hours: 390, power_damage: 1000, energy_damage: 10}
  inputs:
    unit: [{unit_id: A, load_mw: 200}]
    log:
      - {unit_id: A, entry_id: 1, state: running, hours: 7700}
      - {unit_id: A, entry_id: 2, state: forced, hours: 50}
      - {unit_id: A, entry_id: 3, state: derated, hours: 100, available_mw: 120}
      - {unit_id: A, entry_id: 4, state: forced, hours: 100}
      - {unit_id: A, entry_id: 5, state: forced, hours: 50, continued: true, load_mw: 150}
      - {unit_id: A, entry_id: 6, state: planned, hours: 500}
      - {unit_id: A, entry_id: 7, state: reserve, hours: 260}
  expect:
    log:
      - {entry_id: 1, deficit_mw: 0, damage: 0}
      - {entry_id: 3, deficit_mw: 80, undelivered_mwh: 8000, damage: 160000}
      - {entry_id: 5, deficit_mw: 150, damage: 75000}
    unit:
      - calendar_hours: 8760
        running_hours: 7800
        forced_hours: 200
        planned_hours: 500
        failures: 2
        failure_rate: 0.000256410256410
        failure_flow: 2.24615384615
        mtbf_hours: 3900
        mission_survival: 0.904837418036
        gamma_hours: 410.906011066
        mean_repair_hours: 100
        repair_rate: 0.01
        planned_share: 0.0588235294118
        availability: 0.975
        unavailability: 0.025
        technical_use: 0.917647058824
        annual_up_hours: 8038.58823529
        operational_readiness: 0.882216482585
        undelivered_mwh: 45500
        damage: 935000
        annual_damage: 935000
    unit_by_step:
      - {step: 10, time_hours: 100, availability_at_time: 0.983964163534, repaired_by_time: 0.632120558829}
  checks: []

- name:
    ru: При других прочтениях частичный отказ — отказ, а резерв — работоспособное состояние
    en: Under the other readings a partial failure is a failure, and reserve is time fit to run
  source: By hand, (700 + 200) / 1000 and 900 / 1250
  readings: {partial_failures: failure, reserve_time: available}
  inputs:
    unit: [{unit_id: A}]
    log:
      - {unit_id: A, entry_id: 1, state: running, hours: 700}
      - {unit_id: A, entry_id: 2, state: derated, hours: 100}
      - {unit_id: A, entry_id: 3, state: reserve, hours: 200}
      - {unit_id: A, entry_id: 4, state: planned, hours: 250}
  expect:
    unit: [{failures: 1, mtbf_hours: 700, availability: 0.9, technical_use: 0.72, undelivered_mwh: none}]

- name:
    ru: Парк объединяет часы и отказы своих объектов
    en: A fleet pools its units' hours and failures
  source: >-
    By hand: 2 failures in 1800 h, with 200 h of repairs and 250 h planned. In 900 h two units expect 2 failures:
    2/e² for exactly one, 3/e² for at most one. One of two is down with 2 * 0.1 * 0.9.
  parameters: {mission_hours: 900}
  inputs:
    fleet: [{fleet_id: F}]
    unit: [{unit_id: A, fleet_id: F}, {unit_id: B, fleet_id: F}]
    log:
      - {unit_id: A, entry_id: 1, state: running, hours: 800}
      - {unit_id: A, entry_id: 2, state: forced, hours: 150}
      - {unit_id: A, entry_id: 3, state: forced, hours: 50}
      - {unit_id: B, entry_id: 1, state: running, hours: 1000}
      - {unit_id: B, entry_id: 2, state: planned, hours: 250}
  expect:
    fleet:
      - {units: 2, failure_rate: 0.00111111111111, failure_flow: 9.73333333333, mtbf_hours: 900, mean_repair_hours: 100,
         availability: 0.9, technical_use: 0.8, expected_failures: 2}
    fleet_by_number:
      - {number: 1, failures_probability: 0.270670566473, failures_at_most: 0.406005849710, down_probability: 0.18, down_at_most: 0.99}
      - {number: 3, down_probability: 0, down_at_most: 1}
    unit: [{unit_id: B, failure_rate: 0, mtbf_hours: none, gamma_hours: none, availability: 1, damage: 0}]
    unit_by_step: [{unit_id: B, step: 1, availability_at_time: 1, repaired_by_time: none}]
  checks: [unit.no_failures]

- name:
    ru: Пустой или сомнительный журнал отмечается
    en: An empty or doubtful log is pointed out
  source: Missing is never zero
  inputs:
    unit: [{unit_id: A}, {unit_id: B}]
    log: [{unit_id: B, entry_id: 1, state: forced, hours: 10, continued: true, load_mw: 50, available_mw: 20}]
  expect:
    unit:
      - {unit_id: A, failure_rate: none, availability: none, undelivered_mwh: none, damage: none}
      - {unit_id: B, availability: 0, undelivered_mwh: 500}
  checks: [unit.no_log, unit.repair_without_failure, log.capacity_in_full_outage]

- name: {ru: Останов после частичного отказа засчитывается, en: A stop that follows a derating counts as a failure}
  source:
    ru: Вручную. 8010 / 2 и 60 / 2; ущерб от потери мощности 50 + 150 МВт, затем 200 МВт; недоотпуск 500 + 12000 МВт·ч.
    en: By hand. 8010 / 2 and 60 / 2; damage for 50 + 150 MW and then 200 MW lost, and 500 + 12000 MWh undelivered.
  inputs:
    unit: [{unit_id: B, load_mw: 200, damage_per_mw: 1000, damage_per_mwh: 10}]
    log:
      - {unit_id: B, entry_id: 8, state: running, hours: 4000}
      - {unit_id: B, entry_id: 9, state: derated, hours: 10, available_mw: 150}
      - {unit_id: B, entry_id: 10, state: forced, hours: 30, continued: true}
      - {unit_id: B, entry_id: 11, state: forced, hours: 20, continued: true}
      - {unit_id: B, entry_id: 12, state: running, hours: 4000}
      - {unit_id: B, entry_id: 13, state: forced, hours: 10}
  expect:
    unit: [{failures: 2, mtbf_hours: 4005, mean_repair_hours: 30, damage: 525000}]
  checks: []
