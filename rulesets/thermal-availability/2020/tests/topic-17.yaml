- name:
    ru: Вибрация на каждом пороге и сразу за ним
    en: Vibration at and just past each limit
  source: Clause 17.5
  inputs:
    bearing:
      - {turbine_id: T, bearing_id: 1, velocity: 4.5, rise: 1.9, low_frequency: 0.9}
      - {turbine_id: T, bearing_id: 2, velocity: 4.6}
      - {turbine_id: T, bearing_id: 3, velocity: 7.1}
      - {turbine_id: T, bearing_id: 4, velocity: 7.2, low_frequency: 1}
      - {turbine_id: T, bearing_id: 5, velocity: 11.2, rise: 3}
      - {turbine_id: T, bearing_id: 6, velocity: 4, rise: 2}
      - {turbine_id: T, bearing_id: 7, velocity: 4, low_frequency: 1}
  expect:
    bearing:
      - {bearing_id: 1, zone: normal, action: run, days_allowed: none}
      - {bearing_id: 2, zone: raised, action: reduce, days_allowed: 30}
      - {bearing_id: 3, zone: raised, action: reduce}
      - {bearing_id: 4, zone: high, action: stop_within_week, days_allowed: 7}
      - {bearing_id: 5, zone: trip, action: trip, days_allowed: 0}
      - {bearing_id: 6, zone: normal, action: unload_and_stop, days_allowed: 0}
      - {bearing_id: 7, action: remove_low_frequency, days_allowed: none}

- name:
    ru: Два цикла таблицы 17.1
    en: The two cycles of table 17.1
  source: Table 17.1 prints 34000 and 27200 h, and 30.1 (451/15) and 38.5 days a year
  inputs:
    block:
      - {block_id: A, repair_cycle: block_160, hours_since_overhaul: 0}
      - {block_id: B, repair_cycle: block_300, hours_since_overhaul: 0}
  expect:
    block:
      - {block_id: A, resource_hours: 34000, mean_planned_days: 30.0666666667, status: within, years_to_overhaul: none}
      - {block_id: B, resource_hours: 27200, mean_planned_days: 38.5}
    block_by_cycle_year:
      - {block_id: A, cycle_year: 3, repair: medium, planned_days: 32}
      - {block_id: A, cycle_year: 15, repair: capital_3, planned_days: 62}
      - {block_id: B, cycle_year: 8, repair: capital_2, planned_days: 64}
      - {block_id: B, cycle_year: 13, repair: none, planned_days: none}

- name:
    ru: Подпись к таблице 17.1 сокращает три средних ремонта на трое суток
    en: The legend of table 17.1 shortens three medium repairs by three days
  source: By hand, (462 - 9) / 12
  readings: {medium_repair_300: legend}
  inputs:
    block: [{block_id: B, repair_cycle: block_300, hours_since_overhaul: 0}]
  expect:
    block: [{mean_planned_days: 37.75}]

- name:
    ru: В удовлетворительном состоянии ресурс можно превысить на полгода наработки
    en: A unit in satisfactory condition may overrun by half a year's running
  source: Clause 17.10; by hand, 30000 + 6000 / 2
  inputs:
    block:
      - {block_id: A, resource_hours: 30000, hours_5y: 30000, hours_since_overhaul: 21000}
      - {block_id: B, resource_hours: 30000, annual_hours: 6000, hours_since_overhaul: 33000, satisfactory: true}
      - {block_id: C, resource_hours: 30000, annual_hours: 6000, hours_since_overhaul: 33001, satisfactory: true}
      - {block_id: D, resource_hours: 30000, annual_hours: 6000, hours_since_overhaul: 30000, satisfactory: false}
  expect:
    block:
      - {block_id: A, annual_hours: 6000, overhaul_period_years: 5, resource_left_hours: 9000, years_to_overhaul: 1.5, status: within}
      - {block_id: B, extended_resource_hours: 33000, resource_left_hours: -3000, years_to_overhaul: 0, status: extended}
      - {block_id: C, status: due}
      - {block_id: D, status: due}

- name: {ru: Эквивалентный цикл при меньшей наработке, en: The equivalent cycle at a lower running time}
  source:
    ru: >-
      Вручную. 6800 / 5440 = 1,25, поэтому 12 лет становятся 15, а годы 2, 4, 6 и 12 — годами 3, 5, 8 и 15.
      Простой (38,5·12 + 3·27) / 15.
    en: >-
      By hand. 6800 / 5440 = 1.25, so 12 years become 15, and years 2, 4, 6 and 12 become 3, 5, 8 and 15.
      The outage is (38.5·12 + 3·27) / 15.
  inputs:
    block:
      - {block_id: A, repair_cycle: block_300, hours_since_overhaul: 0, annual_hours: 5440}
      - {block_id: B, repair_cycle: block_300, hours_since_overhaul: 0, annual_hours: 1700}
  expect:
    block: [{block_id: A, equivalent_cycle_years: 15, equivalent_planned_days: 36.2}, {block_id: B, equivalent_cycle_years: 48}]
    block_by_equivalent_year:
      - {block_id: A, equivalent_year: 2, equivalent_repair: current_1}
      - {block_id: A, equivalent_year: 3, equivalent_repair: medium}
      - {block_id: A, equivalent_year: 5, equivalent_repair: capital_1}
      - {block_id: A, equivalent_year: 8, equivalent_repair: medium}
      - {block_id: A, equivalent_year: 15, equivalent_repair: capital_3}
      - {block_id: A, equivalent_year: 16, equivalent_repair: none}
  checks: [block.equivalent_cycle_cut]
