- name:
    ru: Старение удваивается через каждые 6 °C
    en: Ageing doubles every 6 °C
  source: Formula 5; by hand, (10000 + 2·10000 + 40000 / 4) / 200000 = 0.2, against 3 of 20 through-faults
  inputs:
    equipment:
      - {equipment_id: T, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: oil_paper, rated_life_hours: 200000, rated_temperature: 98, through_faults: 3,
         allowed_through_faults: 20}
    operation:
      - {equipment_id: T, period_id: rated, hours: 10000, temperature: 98}
      - {equipment_id: T, period_id: hot, hours: 10000, temperature: 104}
      - {equipment_id: T, period_id: cool, hours: 40000, temperature: 86}
  expect:
    operation: [{period_id: hot, thermal_life: 100000, thermal_wear: 0.1}]
    equipment:
      - {logged_hours: 60000, thermal_wear: 0.2, insulation_wear: 0.2, through_fault_wear: 0.15, drive_wear: none,
         life_used: 0.2, failure_probability: 0.181269246922}
  checks: [equipment.log_short]

- name:
    ru: Температура по загрузке и сумма двух ресурсов
    en: The temperature from the load, and the two lives added
  source: By hand, 20 + 10 + (74 − 10)·0.5² = 46 °C, which is 12 °C above rated; 4·5000 / 200000 + 3 / 20
  readings: {separate_lives: sum}
  inputs:
    equipment:
      - {equipment_id: T, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: oil_paper, rated_life_hours: 200000, rated_temperature: 34, rated_rise: 74,
         idle_rise: 10, heating_exponent: 2, through_faults: 3, allowed_through_faults: 20}
    operation: [{equipment_id: T, period_id: all, hours: 5000, load_factor: 0.5, ambient_temperature: 20}]
  expect:
    operation: [{temperature: 46}]
    equipment: [{thermal_wear: 0.1, life_used: 0.25}]

- name:
    ru: Сухая изоляция по двум постоянным или по номинальному ресурсу
    en: Dry insulation, by both constants or by the rated life
  source: Formula 6; by hand, 126.85 °C is 400 K, so the life is e^(−38 + 50) h; at its rated temperature B has its rated life
  inputs:
    equipment:
      - {equipment_id: A, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: dry, dry_alpha: -38, dry_beta: 20000}
      - {equipment_id: B, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: dry, dry_beta: 20000, rated_life_hours: 180000, rated_temperature: 145}
    operation:
      - {equipment_id: A, period_id: all, hours: 50000, temperature: 126.85}
      - {equipment_id: B, period_id: all, hours: 45000, temperature: 145}
  expect:
    equipment: [{equipment_id: A, life_used: 0.307210617666}, {equipment_id: B, life_used: 0.25}]
  checks: [equipment.log_short]

- name:
    ru: Сквозные КЗ без их предела оставляют ресурс неизвестным
    en: Through-faults without their limit leave the life unknown
  source: A kind of wear that has data is never dropped
  inputs:
    equipment:
      - {equipment_id: T, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: oil_paper, rated_life_hours: 200000, rated_temperature: 98, through_faults: 3}
    operation: [{equipment_id: T, period_id: all, hours: 10000, temperature: 98}]
  expect:
    equipment: [{thermal_wear: 0.05, life_used: none}]
  checks: [equipment.not_ranked, equipment.log_short]

- name:
    ru: Заданная выработка важнее журналов, с предупреждением
    en: A given life wins over the logs, with a warning
  source: By hand; the log gives 0.15
  inputs:
    equipment:
      - {equipment_id: T, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         life_used: 0.6, insulation: oil_paper, through_faults: 3, allowed_through_faults: 20}
  expect:
    equipment: [{life_used: 0.6, life_logged: 0.15}]
  checks: [equipment.logs_overridden, equipment.ageing_left_out]

- name: {ru: Эквивалентное время при номинальной нагрузке равно календарному, en: At rated load the equivalent time is the calendar's}
  source:
    ru: Абзац после формулы (2). Вручную, 1 − e^−0,1; на 12 °C горячее износ вчетверо быстрее, 1 − e^−0,4.
    en: The paragraph after formula 2. By hand, 1 − e^−0.1; 12 °C hotter it ages four times as fast, 1 − e^−0.4.
  readings: {ageing_time: equivalent}
  inputs:
    equipment:
      - {equipment_id: A, failure_rate: 0.05, service_years: 2, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: oil_paper, rated_life_hours: 219000, rated_temperature: 98}
      - {equipment_id: B, failure_rate: 0.05, service_years: 2, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: oil_paper, rated_life_hours: 219000, rated_temperature: 98}
      - {equipment_id: C, failure_rate: 0.05, service_years: 2, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         life_used: 0.5}
    operation:
      - {equipment_id: A, period_id: 1, hours: 17520, temperature: 98}
      - {equipment_id: B, period_id: 1, hours: 17520, temperature: 110}
  expect:
    equipment:
      - {equipment_id: A, equivalent_years: 2, failure_probability: 0.095162581964}
      - {equipment_id: B, equivalent_years: 8, failure_probability: 0.329679953964}
      - {equipment_id: C, failure_probability: none}
  checks: [equipment.rated_life_absent, equipment.not_ranked]

- name: {ru: Журнал за пять лет из двадцати даёт предупреждение, en: A log of five years in twenty gets a warning}
  source: {ru: "Вручную, 43800 / 219000", en: "By hand, 43800 / 219000"}
  inputs:
    equipment:
      - {equipment_id: A, failure_rate: 0.05, service_years: 20, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: oil_paper, rated_life_hours: 219000, rated_temperature: 98}
    operation: [{equipment_id: A, period_id: 1, hours: 43800, temperature: 98}]
  expect:
    equipment: [{life_used: 0.2}]
  checks: [equipment.log_short]
