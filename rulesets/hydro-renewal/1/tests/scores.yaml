- name:
    ru: "Полная оценка с описанием балла, отказом и работами по каждому критерию"
    en: "A complete assessment, with the level, failure and work of each criterion"
  source: {ru: "Прил. 2.4, 3.4 и 5.4", en: "Appendices 2.4, 3.4 and 5.4"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: Решетка}]
    node:
      - {unit_id: 1, node_id: 1, node: Стержни}
      - {unit_id: 1, node_id: 2, node: "Несущие и опорные конструкции (ригель, опорные стойки)"}
      - {unit_id: 1, node_id: 3, node: Опоры скольжения}
      - {unit_id: 1, node_id: 4, node: Закладные части}
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: mechanical_damage, score: 3}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: corrosion, wear_percent: 7}
      - {unit_id: 1, node_id: 2, criterion_id: 3, criterion: mechanical_damage, score: 3}
      - {unit_id: 1, node_id: 2, criterion_id: 4, criterion: corrosion, score: 2, wear_percent: 4}
      - {unit_id: 1, node_id: 3, criterion_id: 5, criterion: mechanical_damage, spalling_percent: 0, inspection_score: 2}
      - {unit_id: 1, node_id: 3, criterion_id: 6, criterion: corrosion, score: 3}
      - {unit_id: 1, node_id: 4, criterion_id: 7, criterion: embedded_wear, score: 3}
      - {unit_id: 1, node_id: 4, criterion_id: 8, criterion: concrete_washout, score: 3}
  expect:
    criterion:
      - {criterion_id: 2, score: 1, level: Износ 5–10 %, operation: allowed, failure: Коррозия 10 % и больше, recovery: rack_bars,
         recovery_item: "5.4: 2"}
      - {criterion_id: 5, score: 2, recovery: rack_frame, recovery_item: "5.4: 5"}
    node: [{node_id: 1, worst_score: 1, operation: allowed, absent_criteria: none}]
    unit: [{worst_score: 1, operation: allowed, is_complete: true, absent_nodes: none}]
    fleet: [{units: 1, unfit_units: 0, incomplete_units: 0}]
  checks: []

- name:
    ru: "Неполная оценка называет недостающее, а балл 0 всё равно запрещает эксплуатацию"
    en: "An incomplete assessment says what is absent, and a score of 0 stops operation all the same"
  source: {ru: "Разд. 5; прил. 1.3 и 3.3", en: "Section 5; appendices 1.3 and 3.3"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: transformer, has_tap_changer: false}]
    node:
      - {unit_id: 1, node_id: 1, node: В/в вводы, replacement_cost: 10}
      - {unit_id: 1, node_id: 2, node: oil, replacement_cost: 10}
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: porcelain, chip_count: 4}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: bushing_oil}
  expect:
    criterion:
      - {criterion_id: 1, operation: not_allowed, level: "3 скола и больше, сильное загрязнение; ввод заменить"}
      - {criterion_id: 2, score: none, operation: none, effective_age: none}
    node:
      - {node_id: 1, worst_score: none, operation: not_allowed, absent_criteria: "Состояние масла, Результаты испытаний"}
      - {node_id: 2, operation: none, eac_min: none, replace_year: none, absent_criteria: "Анализ масла, ХАРГ"}
    unit:
      - operation: not_allowed
        is_complete: false
        absent_nodes: Бак трансформатора, Обмотка и сердечник, Система охлаждения, Масло, РЗА и вторичная коммутация
    fleet: [{unfit_units: 1, incomplete_units: 1}]
  checks: [criterion.operation_not_allowed, node.criteria_absent, unit.nodes_absent]

- name:
    ru: "Решает худший показатель; указанный балл важнее, но с предупреждением"
    en: "The worst indicator decides; a given score prevails, with a warning"
  source: {ru: "Прил. 3.2, форма статора и вибрация сердечника", en: "Appendix 3.2, stator shape and core vibration"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_generator, runner_type: kaplan}]
    node: [{unit_id: 1, node_id: 1, node: Ст. конс-ции и активная ст. статора}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: stator_shape, distortion_percent: 4, overheating_c: 3}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: core_vibration, vibration_um: 60, load_vibration_um: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: core_tightness, score: 2, knife_depth_mm: 6, wear_mm: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: core_tightness, score: 3}
  expect:
    criterion:
      - {criterion_id: 1, score: 1, level: Искажение 5–15 %; подшипники горячее нормы не более чем на 5 °C}
      - {criterion_id: 2, score: 3, absent_measurement: idle_vibration_um}
      - {criterion_id: 3, score: 2, measured_score: 0, stray_measurement: wear_mm}
      - {criterion_id: 4, score: 3, measured_score: none}
  checks:
    [criterion.score_disagrees, criterion.partly_measured, criterion.measurement_unused, criterion.repeated,
     node.criteria_absent, unit.nodes_absent, unit.runner_type_unused]

- name:
    ru: "У колеса РО нет масляных уплотнений, перестановочных усилий, комбинатора, давлений сервомоторов и цикла насосов"
    en: "A Francis runner has no oil seals, operating forces, cam, servomotor pressures or pump cycle"
  source:
    ru: "Прил. 3.1, сноски. Риск в 20 лет равен 100 · (Φ(0,1) / Φ(0) − 1), только от регулятора."
    en: "Appendix 3.1, footnotes. The risk at age 20 is 100 · (Φ(0.1) / Φ(0) - 1), the governor's alone."
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_turbine, runner_type: РО}]
    node: [{unit_id: 1, node_id: 1, node: САУ}, {unit_id: 1, node_id: 2, node: runner}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: governor, score: 1, life_min: 10, life_norm: 20, life_max: 30,
         failure_cost: 100}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: cam_relation, score: 0, life_min: 10, life_norm: 20, life_max: 30,
         failure_cost: 900}
  expect:
    criterion: [{criterion_id: 2, applies: false, operation: none, effective_age: none}]
    criterion_by_curve_age: [{criterion_id: 2, curve_age: 20, pof: none}]
    node:
      - {node_id: 1, worst_score: 1, operation: allowed, absent_criteria: none}
      - {node_id: 2, absent_criteria: "Зазор «камера — лопасть», Кавитационный износ. Механические повреждения. Трещины на лопастях"}
    node_by_curve_age: [{node_id: 1, curve_age: 20, cycle_risk: 7.9655674554058}]
    node_by_year: [{node_id: 1, year: 2027, marginal_cost: 7.9655674554058}]
  checks: [criterion.not_for_francis, unit.nodes_absent]

- name:
    ru: "Измерение без опорной величины балла не даёт"
    en: "A measurement without its reference is not scored"
  source: {ru: "Прил. 3.1 и 3.5", en: "Appendices 3.1 and 3.5"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_turbine}, {unit_id: 2, equipment: gate}]
    node: [{unit_id: 1, node: runner}, {unit_id: 2, node: skin}]
    criterion:
      - {unit_id: 1, node_id: runner, criterion: blade_clearance, clearance_mm: 5}
      - {unit_id: 2, node_id: skin, criterion: deflection, deflection_mm: 5}
  expect:
    criterion: [{unit_id: 1, score: none}, {unit_id: 2, score: none}]
  checks:
    [criterion.clearance_without_limit, criterion.deflection_without_span, unit.runner_type_absent, node.criteria_absent,
     unit.nodes_absent]

- name:
    ru: "Балл, критерий и узел, которых нет в стандарте, отклоняются"
    en: "A score, a criterion and a node that the standard does not have are refused"
  source: {ru: "Прил. 1.1 и 3.1", en: "Appendices 1.1 and 3.1"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_turbine, runner_type: kaplan}]
    node: [{unit_id: 1, node_id: 1, node: thrust_bearing}, {unit_id: 1, node_id: 2, node: tank}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: segment_facing, score: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: thrust_support_type, score: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: governor, score: 3}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: segment_facing, score: 3}
  expect:
    criterion:
      - {criterion_id: 1, level: none}
      - {criterion_id: 2, level: none}
      - {criterion_id: 3, level: none}
      - {criterion_id: 4, level: Эластичная металлопластмасса (ЭМП)}
  checks: [criterion.score_not_on_scale, criterion.foreign_criterion, node.foreign_node]
