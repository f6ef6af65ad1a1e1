- name:
    ru: Журнал длиннее срока эксплуатации и ресурс в годах
    en: A log longer than the service, and a life in years
  source: A year has at most 8784 h; 9000 h spend a life of 25 h
  inputs:
    equipment:
      - {equipment_id: A, failure_rate: 0.1, service_years: 1, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: oil_paper, rated_life_hours: 25, rated_temperature: 98}
    operation: [{equipment_id: A, period_id: 1, hours: 9000, temperature: 98}]
  checks: [equipment.log_too_long, equipment.life_in_years, equipment.life_exceeded]

- name:
    ru: На холостом ходу горячее, чем под нагрузкой
    en: Hotter idle than loaded
  source: Step 5
  inputs:
    equipment:
      - {equipment_id: A, failure_rate: 0.1, service_years: 1, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         life_used: 0.5, rated_rise: 10, idle_rise: 70}
  checks: [equipment.idle_hotter]

- name:
    ru: Пуски трансформатора
    en: Starts of a transformer
  source: Formulas 7 and 8 are for motors
  inputs:
    equipment:
      - {equipment_id: A, failure_rate: 0.1, service_years: 1, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         life_used: 0.5, insulation: dry}
    start: [{equipment_id: A, start_id: 1, seconds: 5}]
  checks: [start.not_a_motor]

- name:
    ru: Неиспользуемые сведения о пуске
    en: Details of a start that go unused
  source: The paragraph after formula 9
  inputs:
    equipment:
      - {equipment_id: A, failure_rate: 0.1, service_years: 1, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         insulation: motor, start_ageing: 1000, rated_life_hours: 100000}
    start: [{equipment_id: A, start_id: 1, seconds: 5, temperature: 150, cooling_temperature: 130}]
  checks: [start.details_ignored, start.cooling_untimed, equipment.starts_alone]

- name:
    ru: Кривая, растущая с током
    en: A curve that rises with the current
  source: Formula 11
  inputs:
    equipment:
      - {equipment_id: A, failure_rate: 0.1, service_years: 1, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         life_used: 0.5}
    endurance:
      - {equipment_id: A, current_ka: 5, allowed_count: 10}
      - {equipment_id: A, current_ka: 20, allowed_count: 160}
  checks: [endurance.rises]

- name:
    ru: Отказ дороже полного погашения
    en: A failure that costs more than a blackout
  source: Formula 12 takes the blackout for the largest damage
  parameters: {blackout_damage: 100}
  inputs:
    equipment:
      - {equipment_id: A, failure_rate: 0.1, service_years: 1, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         life_used: 0.5, damage: 150}
  checks: [equipment.damage_above_blackout]

- name:
    ru: Заданный коэффициент не подтверждается ущербом
    en: A given factor that the damage does not bear out
  source: Formula 12
  parameters: {blackout_damage: 100}
  inputs:
    equipment:
      - {equipment_id: A, failure_rate: 0.1, service_years: 1, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         life_used: 0.5, damage: 50}
  checks: [equipment.damage_overridden]
