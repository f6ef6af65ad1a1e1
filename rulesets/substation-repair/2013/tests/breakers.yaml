- name:
    ru: Коммутационный ресурс по кривой изготовителя
    en: The interrupting life from the maker's curve
  source: >-
    Formulas 10 and 11, by hand. The curve is 4000 / I², so 10 kA allows 40; below its first point, 160.
    1/10 + 4/40 + 8/160 + 16/160 + 1/50 = 0.37, against 300 of 1000 operations.
  inputs:
    equipment:
      - {equipment_id: Q, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         switchings: 300, rated_switchings: 1000}
    endurance:
      - {equipment_id: Q, current_ka: 5, allowed_count: 160}
      - {equipment_id: Q, current_ka: 20, allowed_count: 10}
    interruption:
      - {equipment_id: Q, interruption_id: last, current_ka: 20}
      - {equipment_id: Q, interruption_id: between, count: 4, current_ka: 10}
      - {equipment_id: Q, interruption_id: first, count: 8, current_ka: 5}
      - {equipment_id: Q, interruption_id: below, count: 16, current_ka: 1}
      - {equipment_id: Q, interruption_id: given, allowed_count: 50}
  expect:
    interruption: [{interruption_id: between, allowed_count: 40, wear: 0.1}]
    equipment: [{drive_wear: 0.3, interrupting_wear: 0.37, insulation_wear: none, life_used: 0.37}]
  checks: []

- name:
    ru: Кривая, прочитанная ступенями
    en: The curve read as steps
  source: By hand, 4 / 10
  readings: {endurance_curve: next_point}
  inputs:
    equipment:
      - {equipment_id: Q, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0}
    endurance:
      - {equipment_id: Q, current_ka: 5, allowed_count: 160}
      - {equipment_id: Q, current_ka: 20, allowed_count: 10}
    interruption: [{equipment_id: Q, interruption_id: 1, count: 4, current_ka: 10}]
  expect:
    equipment: [{life_used: 0.4}]
  checks: [equipment.one_breaker_life]

- name:
    ru: Выключатель, не отключавший коротких замыканий
    en: A breaker that has interrupted no fault
  source: Formula 10; by hand, 300 / 1000
  inputs:
    equipment:
      - {equipment_id: Q, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         switchings: 300, rated_switchings: 1000}
    endurance:
      - {equipment_id: Q, current_ka: 5, allowed_count: 160}
      - {equipment_id: Q, current_ka: 20, allowed_count: 10}
  expect:
    equipment: [{interrupting_wear: 0, life_used: 0.3}]
  checks: []

- name:
    ru: Ток выше кривой не угадывается
    en: A current above the curve is not guessed at
  source: The curve ends at the breaker's rated current
  inputs:
    equipment:
      - {equipment_id: Q, failure_rate: 0.1, service_years: 10, k_material: 1, k_ecology: 1, k_injury: 1, category: 0,
         switchings: 300, rated_switchings: 1000}
    endurance:
      - {equipment_id: Q, current_ka: 5, allowed_count: 160}
      - {equipment_id: Q, current_ka: 20, allowed_count: 10}
    interruption: [{equipment_id: Q, interruption_id: 1, current_ka: 25}]
  expect:
    equipment: [{life_used: none}]
  checks: [interruption.off_the_curve, equipment.not_ranked]
