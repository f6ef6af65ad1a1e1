# Lives of 9.49, 9.5 and 9.51 make a step: nothing fails up to age 9, and from age 10 failure is certain every year.
- name:
    ru: "Оптимальный срок кончается до начала отказов; семилетний узел заменяется через три года"
    en: "The best life ends before failures start, and a node aged 7 is due in three years"
  source:
    ru: >-
      Прил. 6, пп. 2–4. Коэффициент аннуитета за 9 лет при 25 % равен (1 − 0,8^9) / 0,25; стоимость 10 лет — 90 + 100 ·
      0,8^10.
    en: >-
      Appendix 6, items 2 to 4. The annuity factor of 9 years at 25% is (1 - 0.8^9) / 0.25; the cost of 10 years is 90 +
      100 · 0.8^10.
  parameters: {calc_year: 2025, discount_rate: 0.25}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node: seal, replacement_cost: 90}]
    criterion:
      - {unit_id: 1, node_id: seal, criterion: seal_leakage, score: 3, age: 7, failure_cost: 100,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
  expect:
    node: [{optimal_life: 9, eac_min: 25.9880581154, is_due: true, replace_year: 2028}]
    node_by_curve_age: [{curve_age: 10, life_cycle_cost: 100.73741824}]

- name:
    ru: "Издержки, лишь равные EAC*, не дают года замены, но узел с баллом 0 заменяется и в убыток"
    en: "A marginal cost that only equals EAC* gives no year, but a score of 0 is replaced at a loss"
  source:
    ru: >-
      Прил. 6, п. 4. С 9 лет EAC = (90 + 10 · (T − 9)) / T = 10, как и предельные издержки. Разд. 5: уплотнение
      заменяется в 2026, 2035 и 2044 годах, 200 − 270; или затвор в 2026 году, 200 − 900 − 11 · 10.
    en: >-
      Appendix 6, item 4. EAC is (90 + 10 · (T - 9)) / T = 10 from 9 years on, and so is the marginal cost. Section 5:
      the seal goes in 2026, 2035 and 2044, 200 - 270; or the unit in 2026, 200 - 900 - 11 · 10.
  parameters: {calc_year: 2025, discount_rate: 0}
  inputs:
    unit: [{unit_id: 1, equipment: gate, normative_life: 20, replacement_cost: 900, dismantling_cost: 5}]
    node: [{unit_id: 1, node: seal, replacement_cost: 90}]
    criterion:
      - {unit_id: 1, node_id: seal, criterion: seal_leakage, score: 0, age: 12, failure_cost: 10,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
  expect:
    node: [{optimal_life: 9, eac_min: 10, is_due: false, replace_year: none, action: replace, plan_year: 2026}]
    unit: [{replace_year: none, npv_reconstruction: -70, npv_replacement: -810, recommended_option: reconstruction,
            plan_npv: -70, plan_year: 2026, group_saving: 0}]
    unit_by_combination: [{combination: 1, combination_nodes: none, combination_year: none, dismantling_saving: none,
                           downtime_saving: none, combination_cost: none}]
    node_by_year: [{year: 2026, displacement_cost: none}]
  checks: [criterion.operation_not_allowed, node.unfit_but_kept, node.criteria_absent, unit.nodes_absent, unit.dismantling_unused]

- name:
    ru: "Деление на нормативный срок"
    en: "Divided by the normative life"
  source: {ru: "Прил. 6, основные понятия; 90 / 9,5", en: "Appendix 6, definitions; 90 / 9.5"}
  parameters: {calc_year: 2025, discount_rate: 0.25}
  readings: {eac_divisor: normative_life}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node: seal, replacement_cost: 90}]
    criterion:
      - {unit_id: 1, node_id: seal, criterion: seal_leakage, score: 3, age: 7, failure_cost: 100,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
  expect:
    node: [{eac_min: 9.47368421053}]

- name:
    ru: "Деление на длину цикла"
    en: "Divided by the length of the cycle"
  source:
    ru: "Прил. 6, основные понятия; (90 + 100 · (0,8^10 − 0,8^61) / 0,2) / 60"
    en: "Appendix 6, definitions; (90 + 100 · (0.8^10 - 0.8^61) / 0.2) / 60"
  parameters: {calc_year: 2025, discount_rate: 0.25}
  readings: {eac_divisor: cycle_length}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node: seal, replacement_cost: 90}]
    criterion:
      - {unit_id: 1, node_id: seal, criterion: seal_leakage, score: 3, age: 7, failure_cost: 100,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
  expect:
    node: [{optimal_life: 60, eac_min: 2.3947746367}]

- name:
    ru: "Из нескольких отказов оплачивается самый дорогой"
    en: "Of several failures only the costliest is paid for"
  source:
    ru: >-
      Прил. 6, п. 5. В 20 лет p = Φ(0,1) / Φ(0) − 1, риск равен 100 · (1 − (1 − p)^2) + 40 · p · (1 − p)^2; один отказ
      даёт 40 · p.
    en: >-
      Appendix 6, item 5. With p = Φ(0.1) / Φ(0) - 1 at age 20, the risk is 100 · (1 - (1 - p)^2) + 40 · p · (1 - p)^2;
      one failure gives 40 · p.
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node_id: 1, node: skin}, {unit_id: 1, node_id: 2, node: seal}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion: corrosion, score: 1, life_min: 10, life_norm: 20, life_max: 30, failure_cost: 40}
      - {unit_id: 1, node_id: 1, criterion: deflection, score: 1, life_min: 10, life_norm: 20, life_max: 30, failure_cost: 100}
      - {unit_id: 1, node_id: 1, criterion: mechanical_damage, score: 1, life_min: 10, life_norm: 20, life_max: 30, failure_cost: 100}
      - {unit_id: 1, node_id: 2, criterion: seal_leakage, score: 1, life_min: 10, life_norm: 20, life_max: 30, failure_cost: 40}
  expect:
    node_by_curve_age: [{node_id: 1, curve_age: 20, cycle_risk: 17.9954738196}, {node_id: 2, curve_age: 20, cycle_risk: 3.18622698216}]
    node_by_year: [{node_id: 1, year: 2027, marginal_cost: 17.9954738196}]

- name:
    ru: "В напечатанной формуле максимум берётся от рисков, но единственный отказ это не затрагивает"
    en: "As printed, the maximum is of risks, but a single failure is untouched"
  source:
    ru: "Прил. 6, п. 5; риск из предыдущего теста, умноженный на p"
    en: "Appendix 6, item 5; p times the risk of the test above"
  parameters: {calc_year: 2025, discount_rate: 0.1}
  readings: {several_failures: risk}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node_id: 1, node: skin}, {unit_id: 1, node_id: 2, node: seal}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion: corrosion, score: 1, life_min: 10, life_norm: 20, life_max: 30, failure_cost: 40}
      - {unit_id: 1, node_id: 1, criterion: deflection, score: 1, life_min: 10, life_norm: 20, life_max: 30, failure_cost: 100}
      - {unit_id: 1, node_id: 1, criterion: mechanical_damage, score: 1, life_min: 10, life_norm: 20, life_max: 30, failure_cost: 100}
      - {unit_id: 1, node_id: 2, criterion: seal_leakage, score: 1, life_min: 10, life_norm: 20, life_max: 30, failure_cost: 40}
  expect:
    node_by_curve_age: [{node_id: 1, curve_age: 20, cycle_risk: 1.43344160602}, {node_id: 2, curve_age: 20, cycle_risk: 3.18622698216}]
    node_by_year: [{node_id: 1, year: 2027, marginal_cost: 1.43344160602}]
