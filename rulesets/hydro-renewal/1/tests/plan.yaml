# Lives of 9.49, 9.5 and 9.51 make a step: nothing fails up to age 9, and from age 10 failure is certain every year.
- name:
    ru: "Объединение берётся, когда оно повышает ЧДД"
    en: "Grouping is taken where it raises the NPV"
  source:
    ru: "Разд. 7. Риск 1100 + 400; группа стоит 205 в 2026 и 2035 годах, а порознь 2 · 160 + 109."
    en: "Sec. 7. The risk is 1100 + 400; the group costs 205 in 2026 and 2035, against 2 · 160 + 109 apart."
  parameters: {calc_year: 2025, discount_rate: 0}
  inputs:
    unit:
      - {unit_id: 1, equipment: hydro_turbine, runner_type: kaplan, normative_life: 12, dismantling_cost: 60, downtime_cost: 1,
         replacement_cost: 900}
    node:
      - {unit_id: 1, node_id: 1, node: runner, replacement_cost: 90, replacement_days: 10, failure_cost: 100,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 2, node: turbine_cover, replacement_cost: 45, replacement_days: 4, failure_cost: 50,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
    criterion:
      - {unit_id: 1, node_id: 1, criterion: blade_damage, score: 3, age: 8}
      - {unit_id: 1, node_id: 2, criterion: cover_leaks, score: 3, age: 5}
  expect:
    unit: [{best_combination: 3, group_nodes: "1, 2", group_year: 2026, group_saving: 19, npv_reconstruction: 1090}]
    node:
      - {node_id: 1, own_npv: 780, action: replace_in_group, plan_year: 2026}
      - {node_id: 2, own_npv: 291, action: replace_in_group, plan_year: 2026}

- name:
    ru: "Группа с баллом 0 идёт в первый год"
    en: "A group with a score of 0 goes in the first year"
  source:
    ru: "Разд. 5 и 7. Риск 1100 + 600; вместе 2 · 205, порознь 2 · 160 + 2 · 109. Оборудование: 1700 - 2 · 900."
    en: "Sec. 5 and 7. The risk is 1100 + 600; together 2 · 205, apart 2 · 160 + 2 · 109. The unit: 1700 - 2 · 900."
  parameters: {calc_year: 2025, discount_rate: 0}
  inputs:
    unit:
      - {unit_id: 1, equipment: hydro_turbine, runner_type: kaplan, normative_life: 12, dismantling_cost: 60, downtime_cost: 1,
         replacement_cost: 900}
    node:
      - {unit_id: 1, node_id: 1, node: runner, replacement_cost: 90, replacement_days: 10, failure_cost: 100,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 2, node: turbine_cover, replacement_cost: 45, replacement_days: 4, failure_cost: 50,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
    criterion:
      - {unit_id: 1, node_id: 1, criterion: blade_damage, score: 3, age: 8}
      - {unit_id: 1, node_id: 2, criterion: cover_leaks, score: 0, age: 5}
  expect:
    unit: [{group_year: 2026, group_saving: 128, npv_reconstruction: 1290, gain_of_going_early: 109, replace_year: 2027,
            replacement_year: 2026, npv_replacement: -100}]
    node: [{node_id: 1, replace_year: 2027, plan_year: 2026}, {node_id: 2, action: replace_in_group, plan_year: 2026}]

- name:
    ru: "Узел с баллом 0 не ждёт замены оборудования"
    en: "A node that scores 0 does not wait for the unit"
  source:
    ru: "Разд. 5 и 7. Риск 120 + 800. Уплотнение в 2026 году и затвор в 2030-м стоят 9 + 180, затвор в 2026 и 2035 годах — 360, узлы — 18 + 500."
    en: "Sec. 5 and 7. The risk is 120 + 800. The seal in 2026 and the gate in 2030 cost 9 + 180, the gate in 2026 and 2035 costs 360, the nodes 18 + 500."
  parameters: {calc_year: 2025, discount_rate: 0}
  inputs:
    unit: [{unit_id: 1, equipment: gate, normative_life: 12, replacement_cost: 180}]
    node:
      - {unit_id: 1, node_id: 1, node: seal, replacement_cost: 9, failure_cost: 10, life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 2, node: skin, replacement_cost: 500, failure_cost: 100, life_min: 9.49, life_norm: 9.5, life_max: 9.51}
    criterion:
      - {unit_id: 1, node_id: 1, criterion: seal_leakage, score: 0, age: 12}
      - {unit_id: 1, node_id: 2, criterion: corrosion, score: 3, age: 5}
  expect:
    unit: [{recommended_option: replacement, replacement_year: 2030, npv_replacement: 731, npv_reconstruction: 402, plan_year: 2026}]
    unit_by_year: [{year: 2026, replacement_flow: -9, plan_investment: 9}, {year: 2030, plan_investment: 180}, {year: 2031, plan_investment: 0}]
    node: [{node_id: 1, action: replace, plan_year: 2026}, {node_id: 2, action: replace_with_unit, plan_year: 2030}]

- name:
    ru: "Горизонт сокращает план, но не сравнение"
    en: "The horizon shortens the plan, not the comparison"
  source:
    ru: "Разд. 7; те же числа, 2030 год лежит за горизонтом."
    en: "Sec. 7; the same figures, with 2030 beyond the horizon."
  parameters: {calc_year: 2025, discount_rate: 0, horizon: 4}
  inputs:
    unit: [{unit_id: 1, equipment: gate, normative_life: 12, replacement_cost: 180}]
    node:
      - {unit_id: 1, node_id: 1, node: seal, replacement_cost: 9, failure_cost: 10, life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 2, node: skin, replacement_cost: 500, failure_cost: 100, life_min: 9.49, life_norm: 9.5, life_max: 9.51}
    criterion:
      - {unit_id: 1, node_id: 1, criterion: seal_leakage, score: 0, age: 12}
      - {unit_id: 1, node_id: 2, criterion: corrosion, score: 3, age: 5}
  expect:
    unit: [{recommended_option: replacement, plan_npv: 731}]
    unit_by_year: [{year: 2029, plan_investment: 0}, {year: 2030, plan_investment: none}]
    node: [{node_id: 1, plan_year: 2026}, {node_id: 2, action: repair, plan_year: none}]

- name:
    ru: "Замена, которая не окупается, не отменяет остальных"
    en: "A replacement that cannot pay does not cancel the others"
  source:
    ru: "Разд. 5 и 7. За 5 лет уплотнение даёт 50 - 9, обшивка 100 - 500. Риск конструкций 1 всегда ниже их EAC*."
    en: "Sec. 5 and 7. In 5 years the seal gains 50 - 9, and the skin 100 - 500. The frame's risk of 1 is always under its EAC*."
  parameters: {calc_year: 2025, discount_rate: 0}
  inputs:
    unit: [{unit_id: 1, equipment: gate, normative_life: 5, replacement_cost: 9000}]
    node:
      - {unit_id: 1, node_id: 1, node: seal, replacement_cost: 9, failure_cost: 10, life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 2, node: skin, replacement_cost: 500, failure_cost: 100, life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 3, node: frame, replacement_cost: 100, failure_cost: 1, life_min: 9.49, life_norm: 9.5, life_max: 9.51}
    criterion:
      - {unit_id: 1, node_id: 1, criterion: seal_leakage, score: 1, age: 12}
      - {unit_id: 1, node_id: 2, criterion: corrosion, score: 3, age: 5}
      - {unit_id: 1, node_id: 3, criterion: corrosion, score: 1}
  expect:
    unit: [{recommended_option: reconstruction, plan_npv: 41}]
    node:
      - {node_id: 1, action: replace, plan_year: 2026}
      - {node_id: 2, replace_year: 2030, own_npv: -400, action: repair}
      - {node_id: 3, own_npv: none, action: repair}
  checks: [node.worn_but_kept, node.criteria_absent, unit.nodes_absent]

- name:
    ru: "Возраст берётся из лет в эксплуатации и из года ввода"
    en: "Age comes from the years in service and the commissioning year"
  source:
    ru: "Прил. 4. Свой возраст, годы своей строки, годы узла, 2025 - 2020, 2025 - 2010; иначе 0."
    en: "App. 4. The row's age, its years, its node's years, 2025 - 2020, 2025 - 2010; otherwise 0."
  parameters: {calc_year: 2025, discount_rate: 0}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_generator, commissioning_year: 2010}, {unit_id: 2, equipment: gate}]
    node:
      - {unit_id: 1, node_id: 1, node: excitation, life_min: 20, life_norm: 30, life_max: 40}
      - {unit_id: 1, node_id: 2, node: breaker, commissioning_year: 2020, life_min: 20, life_norm: 30, life_max: 40}
      - {unit_id: 1, node_id: 3, node: brush_gear, life_min: 20, life_norm: 30, life_max: 40}
      - {unit_id: 2, node_id: 4, node: seal, life_min: 20, life_norm: 30, life_max: 40}
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: excitation_age, service_years: 9.5}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: behaviour_in_service, score: 3}
      - {unit_id: 1, node_id: 2, criterion_id: 3, criterion: breaker_drive, score: 3}
      - {unit_id: 1, node_id: 2, criterion_id: 4, criterion: current_path, score: 3, age: 2, life_max: 50}
      - {unit_id: 1, node_id: 3, criterion_id: 5, criterion: sparking, score: 3}
      - {unit_id: 2, node_id: 4, criterion_id: 6, criterion: seal_leakage, score: 3}
  expect:
    criterion:
      - {criterion_id: 1, effective_age: 9}
      - {criterion_id: 2, effective_age: 9}
      - {criterion_id: 3, effective_age: 5, deviation: 10}
      - {criterion_id: 4, effective_age: 2, deviation: 15}
      - {criterion_id: 5, effective_age: 15}
      - {criterion_id: 6, effective_age: 0}
  checks: [criterion.taken_as_new, node.criteria_absent, unit.nodes_absent]

- name:
    ru: "Год ввода не может быть позже оценки"
    en: "A commissioning year cannot be after the assessment"
  source:
    ru: "Прил. 4"
    en: "App. 4"
  parameters: {calc_year: 2025, discount_rate: 0}
  inputs:
    unit: [{unit_id: 1, equipment: gate, commissioning_year: 2026}, {unit_id: 2, equipment: gate}]
    node: [{unit_id: 2, node: seal, commissioning_year: 2026}]
  checks: [unit.commissioned_later, node.commissioned_later]

- name:
    ru: "Четыре критерия одного отказа считаются один раз"
    en: "Four criteria of one failure count once"
  source:
    ru: "Прил. 4 и 6. В возрасте 21 год (Φ(2) - Φ(1,9)) / Φ(1,9) = 0,00614283; ущерб 60 млн."
    en: "App. 4 and 6. At age 21, (Φ(2) - Φ(1.9)) / Φ(1.9) = 0.00614283; the damage is 60 million."
  parameters: {calc_year: 2025, discount_rate: 0}
  readings: {shared_failure: once}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_turbine, runner_type: kaplan, commissioning_year: 2005}]
    node: [{unit_id: 1, node_id: 1, node: thrust_bearing, life_min: 30, life_norm: 40, life_max: 50, failure_cost: 60000000}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion: thrust_segments, score: 3}
      - {unit_id: 1, node_id: 1, criterion: thrust_supports, score: 3}
      - {unit_id: 1, node_id: 1, criterion: segment_facing, score: 3}
      - {unit_id: 1, node_id: 1, criterion: thrust_support_type, score: 3, age: 3}
  expect:
    node_by_year: [{year: 2026, marginal_cost: 368570}]
    node_by_curve_age: [{curve_age: 21, cycle_risk: 368570}]
  tolerance: 1e-5

- name:
    ru: "Балл из разрыва шкалы назван спорным"
    en: "A score from a gap is called disputed"
  source:
    ru: "Прил. 3.3: 25 % лежит между 20 и 40 %. Указанный балл снимает спор; растрескивание даёт 0 и без фланцев."
    en: "App. 3.3: 25% lies between 20% and 40%. A given score settles it; the cracking gives 0 whatever the flanges do."
  parameters: {calc_year: 2025, discount_rate: 0}
  inputs:
    unit: [{unit_id: 1, equipment: transformer}]
    node: [{unit_id: 1, node_id: 1, node: cooling}, {unit_id: 1, node_id: 2, node: tank}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: cooling_fans, faulty_percent: 25}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: cooling_pumps, faulty_percent: 25, score: 1}
      - {unit_id: 1, node_id: 2, criterion_id: 3, criterion: gaskets, tight_flanges_percent: 70, cracking_percent: 60}
  expect:
    criterion:
      - {criterion_id: 1, score: 0, rival_score: 1, is_disputed: true,
         level: "Балл спорный: по измерению шкала не решает между баллами 0 и 1"}
      - {criterion_id: 2, score: 1, is_disputed: false}
      - {criterion_id: 3, score: 0, rival_score: none, is_disputed: false}
    node: [{node_id: 1, action: replace, plan_year: 2026}]
  checks: [criterion.score_disputed, criterion.operation_not_allowed, node.criteria_absent, unit.nodes_absent]

- name:
    ru: "Балл спорный и при лучшем прочтении"
    en: "It is disputed under the better reading too"
  source:
    ru: "Прил. 3.3"
    en: "App. 3.3"
  parameters: {calc_year: 2025, discount_rate: 0}
  readings: {disputed_score: better}
  inputs:
    unit: [{unit_id: 1, equipment: transformer}]
    node: [{unit_id: 1, node_id: 1, node: cooling}, {unit_id: 1, node_id: 2, node: tank}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: cooling_fans, faulty_percent: 25}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: cooling_pumps, faulty_percent: 25, score: 1}
      - {unit_id: 1, node_id: 2, criterion_id: 3, criterion: gaskets, tight_flanges_percent: 70, cracking_percent: 60}
  expect:
    criterion: [{criterion_id: 1, score: 1, rival_score: 0, is_disputed: true}]

- name:
    ru: "В норме, но ухудшается: балл 2"
    en: "Within the norm but worsening scores 2"
  source:
    ru: "Прил. 3.2 и 3.3"
    en: "App. 3.2 and 3.3"
  parameters: {calc_year: 2025, discount_rate: 0}
  inputs:
    unit: [{unit_id: 1, equipment: transformer}, {unit_id: 2, equipment: hydro_generator}]
    node: [{unit_id: 1, node_id: 1, node: bushings}, {unit_id: 2, node_id: 2, node: stator_core}, {unit_id: 2, node_id: 3, node: stator_winding}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: test_results, tan_delta_drop_percent: -2}
      - {unit_id: 2, node_id: 2, criterion_id: 2, criterion: core_tests, loss_rise_percent: 9.9}
      - {unit_id: 2, node_id: 3, criterion_id: 3, criterion: soldered_joints, resistance_rise_percent: 1.9}
      - {unit_id: 2, node_id: 3, criterion_id: 4, criterion: soldered_joints, resistance_rise_percent: 0, phase_difference_percent: 1}
  expect:
    criterion: [{criterion_id: 1, score: 2}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 3}]

- name:
    ru: "Рост от исходных значений можно не считать тенденцией"
    en: "A rise over the original values may be taken for no trend"
  source:
    ru: "Прил. 3.2; tg δ сравнивается с прошлым испытанием при любом прочтении."
    en: "App. 3.2; tan δ is compared with the last test under either reading."
  parameters: {calc_year: 2025, discount_rate: 0}
  readings: {rise_within_norm: steady}
  inputs:
    unit: [{unit_id: 1, equipment: transformer}, {unit_id: 2, equipment: hydro_generator}]
    node: [{unit_id: 1, node_id: 1, node: bushings}, {unit_id: 2, node_id: 2, node: stator_core}, {unit_id: 2, node_id: 3, node: stator_winding}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: test_results, tan_delta_drop_percent: -2}
      - {unit_id: 2, node_id: 2, criterion_id: 2, criterion: core_tests, loss_rise_percent: 9.9}
      - {unit_id: 2, node_id: 3, criterion_id: 3, criterion: soldered_joints, resistance_rise_percent: 1.9}
      - {unit_id: 2, node_id: 3, criterion_id: 4, criterion: soldered_joints, resistance_rise_percent: 0, phase_difference_percent: 1}
  expect:
    criterion: [{criterion_id: 1, score: 2}, {criterion_id: 2, score: 3}, {criterion_id: 3, score: 3}, {criterion_id: 4, score: 3}]
