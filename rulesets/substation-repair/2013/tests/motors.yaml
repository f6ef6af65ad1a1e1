- name:
    ru: Тепловой, механический и электрический износ складываются
    en: Thermal, mechanical and electrical wear add up
  source: >-
    Formulas 7–9, by hand. The life is 1e-6·e^25 h at 400 K and 1e-6·e^20 h at 500 K. The starts take 1 h and
    the cooling 100 h. N = (0.05·0.2)^−4 = 1e8 against 360·10·100 cycles. The field takes 20000·1.1² / 1e6.
  inputs:
    equipment:
      - {equipment_id: M, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: motor, motor_c1: 1e-6, motor_c2: 10000, fatigue_m: 4, fatigue_gamma: 0.05,
         electrical_life_hours: 1000000, electrical_exponent: 2}
    operation: [{equipment_id: M, period_id: all, hours: 20000, temperature: 126.85, voltage_factor: 1.1}]
    start:
      - {equipment_id: M, start_id: all, count: 360, seconds: 10, temperature: 226.85, cooling_seconds: 1000,
         cooling_temperature: 126.85, amplitude: 0.2}
  expect:
    start: [{thermal_wear: 0.00344994800893, allowed_cycles: 1e8, mechanical_wear: 0.0036}]
    equipment:
      - {thermal_wear: 0.277758877299, start_wear: 0.00704994800893, electrical_wear: 0.0242, life_used: 0.309008825308}
  checks: [equipment.log_short]

- name:
    ru: Пуски только по числу и длительности
    en: Starts by their number and duration alone
  source: The paragraph after formula 9; by hand, (20000 + 5000·1) / 100000
  inputs:
    equipment:
      - {equipment_id: M, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: motor, rated_life_hours: 100000, rated_temperature: 120, motor_c2: 10000,
         start_ageing: 5000}
    operation: [{equipment_id: M, period_id: all, hours: 20000, temperature: 120}]
    start: [{equipment_id: M, start_id: all, count: 360, seconds: 10}]
  expect:
    start: [{thermal_wear: none, mechanical_wear: none, wear: 0.05}]
    equipment: [{electrical_wear: none, life_used: 0.25}]
  checks: [equipment.electrical_left_out, equipment.log_short]

- name:
    ru: Только наибольший износ, без восстановленной формулы
    en: The largest wear alone, without the restored formula
  source: By hand, the larger of 0.2 and 0.05
  readings: {motor_wear: largest, electrical_ageing: omitted}
  inputs:
    equipment:
      - {equipment_id: M, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: motor, rated_life_hours: 100000, rated_temperature: 120, motor_c2: 10000,
         start_ageing: 5000, electrical_life_hours: 40000, electrical_exponent: 2}
    operation: [{equipment_id: M, period_id: all, hours: 20000, temperature: 120}]
    start: [{equipment_id: M, start_id: all, count: 360, seconds: 10}]
  expect:
    equipment: [{electrical_wear: none, life_used: 0.2}]
  checks: [equipment.log_short]

- name:
    ru: Формула (8), прочитанная как прямая
    en: Formula 8 read as `line`
  source: By hand, lg N = 4 − 3·lg 0.1; 1000 cycles a start
  readings: {fatigue_law: line}
  inputs:
    equipment:
      - {equipment_id: M, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: motor, motor_c1: 1e-6, motor_c2: 10000, fatigue_m: 4, fatigue_gamma: 3}
    start: [{equipment_id: M, start_id: 1, seconds: 10, temperature: 126.85, amplitude: 0.1}]
  expect:
    start: [{allowed_cycles: 1e7, mechanical_wear: 1e-4}]
  checks: [equipment.starts_alone]

- name:
    ru: Формула (8), прочитанная как обратная зависимость
    en: Formula 8 read as `inverse`
  source: By hand, lg N = 6 − lg(0.1·0.1); 1000 cycles a start
  readings: {fatigue_law: inverse}
  inputs:
    equipment:
      - {equipment_id: M, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: motor, motor_c1: 1e-6, motor_c2: 10000, fatigue_m: 6, fatigue_gamma: 0.1}
    start: [{equipment_id: M, start_id: 1, seconds: 10, temperature: 126.85, amplitude: 0.1}]
  expect:
    start: [{allowed_cycles: 1e8, mechanical_wear: 1e-5}]
  checks: [equipment.starts_alone]
