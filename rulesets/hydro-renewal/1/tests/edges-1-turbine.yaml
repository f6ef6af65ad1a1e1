- name:
    ru: "Гидротурбина, рабочее колесо: обе стороны каждой границы"
    en: "Hydro turbine, runner: both sides of every edge"
  source: {ru: "Прил. 3.1", en: "Appendix 3.1"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_turbine}]
    node: [{unit_id: 1, node_id: 1, node: runner}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: blade_clearance, clearance_mm: 0, diameter_mm: 7200}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: blade_clearance, clearance_mm: 7.2, diameter_mm: 7200}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: blade_clearance, clearance_mm: 7.21, diameter_mm: 7200}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: blade_clearance, clearance_mm: 9, clearance_limit_mm: 9, diameter_mm: 7200}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: blade_clearance, clearance_mm: 9.01, clearance_limit_mm: 9, diameter_mm: 7200}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: blade_clearance, clearance_spread_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: blade_clearance, clearance_spread_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: blade_clearance, clearance_spread_percent: 20.1}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: blade_clearance, efficiency_loss_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: blade_clearance, efficiency_loss_percent: 0.01}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: blade_clearance, efficiency_loss_percent: 2}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: blade_clearance, efficiency_loss_percent: 2.01}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: blade_clearance, power_loss_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: blade_clearance, power_loss_percent: 0.01}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: blade_clearance, power_loss_percent: 2}
      - {unit_id: 1, node_id: 1, criterion_id: 16, criterion: blade_clearance, power_loss_percent: 2.01}
      - {unit_id: 1, node_id: 1, criterion_id: 17, criterion: blade_damage, metal_loss_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 18, criterion: blade_damage, metal_loss_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 19, criterion: blade_damage, metal_loss_percent: 20.1}
      - {unit_id: 1, node_id: 1, criterion_id: 20, criterion: blade_damage, metal_loss_percent: 50}
      - {unit_id: 1, node_id: 1, criterion_id: 21, criterion: blade_damage, metal_loss_percent: 50.1}
      - {unit_id: 1, node_id: 1, criterion_id: 22, criterion: blade_damage, metal_loss_percent: 100}
      - {unit_id: 1, node_id: 1, criterion_id: 23, criterion: blade_damage, metal_loss_percent: 100.1}
      - {unit_id: 1, node_id: 1, criterion_id: 24, criterion: operating_force, force_excess_percent: -5}
      - {unit_id: 1, node_id: 1, criterion_id: 25, criterion: operating_force, force_excess_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 26, criterion: operating_force, force_excess_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 27, criterion: operating_force, force_excess_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 28, criterion: operating_force, force_excess_percent: 10.1}
      - {unit_id: 1, node_id: 1, criterion_id: 29, criterion: operating_force, force_excess_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 30, criterion: operating_force, force_excess_percent: 20.1}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 3}, {criterion_id: 3, score: 0}, {criterion_id: 4, score: 3},
       {criterion_id: 5, score: 0}, {criterion_id: 6, score: 3}, {criterion_id: 7, score: 3}, {criterion_id: 8, score: 2},
       {criterion_id: 9, score: 3}, {criterion_id: 10, score: 1}, {criterion_id: 11, score: 1}, {criterion_id: 12, score: 0},
       {criterion_id: 13, score: 3}, {criterion_id: 14, score: 1}, {criterion_id: 15, score: 1}, {criterion_id: 16, score: 0},
       {criterion_id: 17, score: 3}, {criterion_id: 18, score: 3}, {criterion_id: 19, score: 2}, {criterion_id: 20, score: 2},
       {criterion_id: 21, score: 1}, {criterion_id: 22, score: 1}, {criterion_id: 23, score: 0}, {criterion_id: 24, score: 3},
       {criterion_id: 25, score: 3}, {criterion_id: 26, score: 2}, {criterion_id: 27, score: 2}, {criterion_id: 28, score: 1},
       {criterion_id: 29, score: 1}, {criterion_id: 30, score: 0}]

- name:
    ru: "Гидротурбина, направляющий аппарат: обе стороны каждой границы"
    en: "Hydro turbine, guide apparatus: both sides of every edge"
  source: {ru: "Прил. 3.1", en: "Appendix 3.1"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_turbine}]
    node: [{unit_id: 1, node_id: 1, node: guide_apparatus}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: vane_wear, wear_mm: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: vane_wear, wear_mm: 0.99}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: vane_wear, wear_mm: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: vane_wear, wear_mm: 2.99}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: vane_wear, wear_mm: 3}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: vane_wear, wear_mm: 3.01}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: vane_wear, wear_mm: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: vane_wear, wear_mm: 5.01}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: vane_wear, wear_rate: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: vane_wear, wear_rate: 0.099}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: vane_wear, wear_rate: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: vane_wear, wear_rate: 0.101}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: vane_bearings, replaced_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: vane_bearings, replaced_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: vane_bearings, replaced_percent: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 16, criterion: vane_bearings, replaced_percent: 30.1}
      - {unit_id: 1, node_id: 1, criterion_id: 17, criterion: vane_linkage, backlash_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 18, criterion: vane_linkage, backlash_percent: 0.49}
      - {unit_id: 1, node_id: 1, criterion_id: 19, criterion: vane_linkage, backlash_percent: 0.5}
      - {unit_id: 1, node_id: 1, criterion_id: 20, criterion: vane_linkage, backlash_percent: 0.51}
      - {unit_id: 1, node_id: 1, criterion_id: 21, criterion: vane_seals, replaced_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 22, criterion: vane_seals, replaced_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 23, criterion: vane_seals, replaced_percent: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 24, criterion: vane_seals, replaced_percent: 30.1}
      - {unit_id: 1, node_id: 1, criterion_id: 25, criterion: vane_seals, replaced_percent: 70}
      - {unit_id: 1, node_id: 1, criterion_id: 26, criterion: vane_seals, replaced_percent: 70.1}
      - {unit_id: 1, node_id: 1, criterion_id: 27, criterion: regulating_ring, clearance_mm: 0, diameter_mm: 4300}
      - {unit_id: 1, node_id: 1, criterion_id: 28, criterion: regulating_ring, clearance_mm: 2.14, diameter_mm: 4300}
      - {unit_id: 1, node_id: 1, criterion_id: 29, criterion: regulating_ring, clearance_mm: 2.15, diameter_mm: 4300}
      - {unit_id: 1, node_id: 1, criterion_id: 30, criterion: regulating_ring, clearance_mm: 4.29, diameter_mm: 4300}
      - {unit_id: 1, node_id: 1, criterion_id: 31, criterion: regulating_ring, clearance_mm: 4.3, diameter_mm: 4300}
      - {unit_id: 1, node_id: 1, criterion_id: 32, criterion: regulating_ring, clearance_mm: 4.31, diameter_mm: 4300}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 3}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 2},
       {criterion_id: 5, score: 1}, {criterion_id: 6, score: 1}, {criterion_id: 7, score: 1}, {criterion_id: 8, score: 0},
       {criterion_id: 9, score: 3}, {criterion_id: 10, score: 3}, {criterion_id: 11, score: 0}, {criterion_id: 12, score: 0},
       {criterion_id: 13, score: 3}, {criterion_id: 14, score: 1}, {criterion_id: 15, score: 1}, {criterion_id: 16, score: 0},
       {criterion_id: 17, score: 3}, {criterion_id: 18, score: 3}, {criterion_id: 19, score: 1}, {criterion_id: 20, score: 0},
       {criterion_id: 21, score: 3}, {criterion_id: 22, score: 2}, {criterion_id: 23, score: 2}, {criterion_id: 24, score: 1},
       {criterion_id: 25, score: 1}, {criterion_id: 26, score: 0}, {criterion_id: 27, score: 3}, {criterion_id: 28, score: 3},
       {criterion_id: 29, score: 2}, {criterion_id: 30, score: 2}, {criterion_id: 31, score: 1}, {criterion_id: 32, score: 0}]

- name:
    ru: "Гидротурбина, проточная часть: обе стороны каждой границы"
    en: "Hydro turbine, water passage: both sides of every edge"
  source: {ru: "Прил. 3.1", en: "Appendix 3.1"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_turbine}]
    node: [{unit_id: 1, node_id: 1, node: water_passage}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: passage_damage, metal_loss_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: passage_damage, metal_loss_percent: 20.1}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: passage_damage, metal_loss_percent: 50}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: passage_damage, metal_loss_percent: 50.1}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: passage_damage, metal_loss_percent: 100}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: passage_damage, metal_loss_percent: 100.1}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: runner_chamber, distortion_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: runner_chamber, distortion_percent: 0.001}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: runner_chamber, distortion_percent: 0.009}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: runner_chamber, distortion_percent: 0.01}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: runner_chamber, distortion_percent: 0.011}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: runner_chamber, distortion_percent: 0.03}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: runner_chamber, distortion_percent: 0.031}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: runner_chamber, void_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: runner_chamber, void_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 16, criterion: runner_chamber, void_percent: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 17, criterion: runner_chamber, void_percent: 1.1}
      - {unit_id: 1, node_id: 1, criterion_id: 18, criterion: runner_chamber, void_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 19, criterion: runner_chamber, void_percent: 5.1}
      - {unit_id: 1, node_id: 1, criterion_id: 20, criterion: passage_concrete, broken_concrete_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 21, criterion: passage_concrete, broken_concrete_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 22, criterion: passage_concrete, broken_concrete_percent: 4.9}
      - {unit_id: 1, node_id: 1, criterion_id: 23, criterion: passage_concrete, broken_concrete_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 24, criterion: passage_concrete, broken_concrete_percent: 5.1}
      - {unit_id: 1, node_id: 1, criterion_id: 25, criterion: passage_concrete, broken_concrete_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 26, criterion: passage_concrete, broken_concrete_percent: 10.1}
      - {unit_id: 1, node_id: 1, criterion_id: 27, criterion: passage_concrete, broken_depth_m: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 28, criterion: passage_concrete, broken_depth_m: 0.01}
      - {unit_id: 1, node_id: 1, criterion_id: 29, criterion: passage_concrete, broken_depth_m: 0.3}
      - {unit_id: 1, node_id: 1, criterion_id: 30, criterion: passage_concrete, broken_depth_m: 0.31}
      - {unit_id: 1, node_id: 1, criterion_id: 31, criterion: passage_concrete, broken_depth_m: 0.5}
      - {unit_id: 1, node_id: 1, criterion_id: 32, criterion: passage_concrete, broken_depth_m: 0.51}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 1}, {criterion_id: 6, score: 0}, {criterion_id: 7, score: 3}, {criterion_id: 8, score: 2},
       {criterion_id: 9, score: 2}, {criterion_id: 10, score: 1}, {criterion_id: 11, score: 1}, {criterion_id: 12, score: 1},
       {criterion_id: 13, score: 0}, {criterion_id: 14, score: 3}, {criterion_id: 15, score: 2}, {criterion_id: 16, score: 2},
       {criterion_id: 17, score: 1}, {criterion_id: 18, score: 1}, {criterion_id: 19, score: 0}, {criterion_id: 20, score: 3},
       {criterion_id: 21, score: 2}, {criterion_id: 22, score: 2}, {criterion_id: 23, score: 1}, {criterion_id: 24, score: 1},
       {criterion_id: 25, score: 1}, {criterion_id: 26, score: 0}, {criterion_id: 27, score: 3}, {criterion_id: 28, score: 2},
       {criterion_id: 29, score: 2}, {criterion_id: 30, score: 1}, {criterion_id: 31, score: 1}, {criterion_id: 32, score: 0}]

- name:
    ru: "Гидротурбина, система автоматического управления (САУ): обе стороны каждой границы"
    en: "Hydro turbine, control system: both sides of every edge"
  source: {ru: "Прил. 3.1", en: "Appendix 3.1"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_turbine}]
    node: [{unit_id: 1, node_id: 1, node: control_system}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: cam_relation, cam_deviation_deg: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: cam_relation, cam_deviation_deg: 0.01}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: cam_relation, cam_deviation_deg: 0.5}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: cam_relation, cam_deviation_deg: 0.51}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: cam_relation, cam_deviation_deg: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: cam_relation, cam_deviation_deg: 1.01}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: cam_relation, hysteresis_deg: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: cam_relation, hysteresis_deg: 0.2}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: cam_relation, hysteresis_deg: 0.21}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: cam_relation, hysteresis_deg: 0.5}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: cam_relation, hysteresis_deg: 0.51}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: cam_relation, hysteresis_deg: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: cam_relation, hysteresis_deg: 1.01}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: servomotor_pressure, pressure_difference_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: servomotor_pressure, pressure_difference_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 16, criterion: servomotor_pressure, pressure_difference_percent: 15}
      - {unit_id: 1, node_id: 1, criterion_id: 17, criterion: servomotor_pressure, pressure_difference_percent: 15.1}
      - {unit_id: 1, node_id: 1, criterion_id: 18, criterion: servomotor_pressure, pressure_difference_percent: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 19, criterion: servomotor_pressure, pressure_difference_percent: 30.1}
      - {unit_id: 1, node_id: 1, criterion_id: 20, criterion: oil_pump_cycle, pump_rest_ratio: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 21, criterion: oil_pump_cycle, pump_rest_ratio: 2.9}
      - {unit_id: 1, node_id: 1, criterion_id: 22, criterion: oil_pump_cycle, pump_rest_ratio: 3}
      - {unit_id: 1, node_id: 1, criterion_id: 23, criterion: oil_pump_cycle, pump_rest_ratio: 4.9}
      - {unit_id: 1, node_id: 1, criterion_id: 24, criterion: oil_pump_cycle, pump_rest_ratio: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 25, criterion: oil_pump_cycle, pump_rest_ratio: 5.1}
      - {unit_id: 1, node_id: 1, criterion_id: 26, criterion: oil_pump_cycle, pump_rest_ratio: 9.9}
      - {unit_id: 1, node_id: 1, criterion_id: 27, criterion: oil_pump_cycle, pump_rest_ratio: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 28, criterion: oil_pump_cycle, pump_rest_ratio: 10.1}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 1}, {criterion_id: 6, score: 0}, {criterion_id: 7, score: 3}, {criterion_id: 8, score: 3},
       {criterion_id: 9, score: 2}, {criterion_id: 10, score: 2}, {criterion_id: 11, score: 1}, {criterion_id: 12, score: 1},
       {criterion_id: 13, score: 0}, {criterion_id: 14, score: 3}, {criterion_id: 15, score: 2}, {criterion_id: 16, score: 2},
       {criterion_id: 17, score: 1}, {criterion_id: 18, score: 1}, {criterion_id: 19, score: 0}, {criterion_id: 20, score: 0},
       {criterion_id: 21, score: 0}, {criterion_id: 22, score: 1}, {criterion_id: 23, score: 1}, {criterion_id: 24, score: 1},
       {criterion_id: 25, score: 2}, {criterion_id: 26, score: 2}, {criterion_id: 27, score: 2}, {criterion_id: 28, score: 3}]

- name:
    ru: "Гидротурбина, крышка турбины: обе стороны каждой границы"
    en: "Hydro turbine, turbine cover: both sides of every edge"
  source: {ru: "Прил. 3.1", en: "Appendix 3.1"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_turbine}]
    node: [{unit_id: 1, node_id: 1, node: turbine_cover}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: cover_vibration, vibration_ratio: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: cover_vibration, vibration_ratio: 0.49}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: cover_vibration, vibration_ratio: 0.5}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: cover_vibration, vibration_ratio: 0.51}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: cover_vibration, vibration_ratio: 0.74}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: cover_vibration, vibration_ratio: 0.75}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: cover_vibration, vibration_ratio: 0.76}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: cover_vibration, vibration_ratio: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: cover_vibration, vibration_ratio: 1.01}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: cover_leaks, pump_rest_ratio: 0, oil_leak: false}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: cover_leaks, pump_rest_ratio: 0.9, oil_leak: false}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: cover_leaks, pump_rest_ratio: 1, oil_leak: false}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: cover_leaks, pump_rest_ratio: 4.9, oil_leak: false}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: cover_leaks, pump_rest_ratio: 5, oil_leak: false}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: cover_leaks, pump_rest_ratio: 5.1, oil_leak: false}
      - {unit_id: 1, node_id: 1, criterion_id: 16, criterion: cover_leaks, pump_rest_ratio: 9.9, oil_leak: false}
      - {unit_id: 1, node_id: 1, criterion_id: 17, criterion: cover_leaks, pump_rest_ratio: 10, oil_leak: false}
      - {unit_id: 1, node_id: 1, criterion_id: 18, criterion: cover_leaks, pump_rest_ratio: 10.1, oil_leak: false}
      - {unit_id: 1, node_id: 1, criterion_id: 19, criterion: cover_leaks, oil_leak: true, pump_rest_ratio: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 20, criterion: cover_leaks, oil_leak: false, pump_rest_ratio: 20}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 3}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 2},
       {criterion_id: 5, score: 2}, {criterion_id: 6, score: 1}, {criterion_id: 7, score: 1}, {criterion_id: 8, score: 1},
       {criterion_id: 9, score: 0}, {criterion_id: 10, score: 0}, {criterion_id: 11, score: 0}, {criterion_id: 12, score: 1},
       {criterion_id: 13, score: 1}, {criterion_id: 14, score: 1}, {criterion_id: 15, score: 2}, {criterion_id: 16, score: 2},
       {criterion_id: 17, score: 2}, {criterion_id: 18, score: 3}, {criterion_id: 19, score: 0}, {criterion_id: 20, score: 3}]

- name:
    ru: "Гидротурбина, турбинный подшипник и вал: обе стороны каждой границы"
    en: "Hydro turbine, turbine bearing: both sides of every edge"
  source: {ru: "Прил. 3.1", en: "Appendix 3.1"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_turbine}]
    node: [{unit_id: 1, node_id: 1, node: turbine_bearing}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: bearing_pressure, pressure_ratio: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: bearing_pressure, pressure_ratio: 0.49}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: bearing_pressure, pressure_ratio: 0.5}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: bearing_pressure, pressure_ratio: 0.74}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: bearing_pressure, pressure_ratio: 0.75}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: bearing_pressure, pressure_ratio: 0.76}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: bearing_pressure, pressure_ratio: 0.99}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: bearing_pressure, pressure_ratio: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: bearing_water_flow, flow_deviation_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: bearing_water_flow, flow_deviation_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: bearing_water_flow, flow_deviation_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: bearing_water_flow, flow_deviation_percent: 20.1}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: bearing_water_flow, flow_deviation_percent: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: bearing_water_flow, flow_deviation_percent: 30.1}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: shaft_runout, runout_ratio: 0.49}
      - {unit_id: 1, node_id: 1, criterion_id: 16, criterion: shaft_runout, runout_ratio: 0.5}
      - {unit_id: 1, node_id: 1, criterion_id: 17, criterion: shaft_runout, runout_ratio: 0.75}
      - {unit_id: 1, node_id: 1, criterion_id: 18, criterion: shaft_runout, runout_ratio: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 19, criterion: shaft_runout, runout_ratio: 1.01}
      - {unit_id: 1, node_id: 1, criterion_id: 20, criterion: liner_wear, wear_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 21, criterion: liner_wear, wear_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 22, criterion: liner_wear, wear_percent: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 23, criterion: liner_wear, wear_percent: 30.1}
      - {unit_id: 1, node_id: 1, criterion_id: 24, criterion: liner_wear, wear_percent: 70}
      - {unit_id: 1, node_id: 1, criterion_id: 25, criterion: liner_wear, wear_percent: 70.1}
      - {unit_id: 1, node_id: 1, criterion_id: 26, criterion: sleeve_wear, wear_mm: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 27, criterion: sleeve_wear, wear_mm: 0.3}
      - {unit_id: 1, node_id: 1, criterion_id: 28, criterion: sleeve_wear, wear_mm: 0.31}
      - {unit_id: 1, node_id: 1, criterion_id: 29, criterion: sleeve_wear, wear_mm: 0.5}
      - {unit_id: 1, node_id: 1, criterion_id: 30, criterion: sleeve_wear, wear_mm: 0.51}
      - {unit_id: 1, node_id: 1, criterion_id: 31, criterion: sleeve_wear, wear_mm: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 32, criterion: sleeve_wear, wear_mm: 1.01}
  expect:
    criterion:
      [{criterion_id: 1, score: 0}, {criterion_id: 2, score: 0}, {criterion_id: 3, score: 1}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 1}, {criterion_id: 6, score: 2}, {criterion_id: 7, score: 2}, {criterion_id: 8, score: 3},
       {criterion_id: 9, score: 3}, {criterion_id: 10, score: 2}, {criterion_id: 11, score: 2}, {criterion_id: 12, score: 1},
       {criterion_id: 13, score: 1}, {criterion_id: 14, score: 0}, {criterion_id: 15, score: 3}, {criterion_id: 16, score: 2},
       {criterion_id: 17, score: 1}, {criterion_id: 18, score: 1}, {criterion_id: 19, score: 0}, {criterion_id: 20, score: 3},
       {criterion_id: 21, score: 2}, {criterion_id: 22, score: 2}, {criterion_id: 23, score: 1}, {criterion_id: 24, score: 1},
       {criterion_id: 25, score: 0}, {criterion_id: 26, score: 3}, {criterion_id: 27, score: 3}, {criterion_id: 28, score: 2},
       {criterion_id: 29, score: 2}, {criterion_id: 30, score: 1}, {criterion_id: 31, score: 1}, {criterion_id: 32, score: 0}]

- name:
    ru: "Гидротурбина, подпятник и генераторный подшипник: обе стороны каждой границы"
    en: "Hydro turbine, thrust bearing: both sides of every edge"
  source: {ru: "Прил. 3.1", en: "Appendix 3.1"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_turbine}]
    node: [{unit_id: 1, node_id: 1, node: thrust_bearing}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: segment_facing, facing: babbitt}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: segment_facing, facing: metal_plastic}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: thrust_support_type, support: hydraulic}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: thrust_support_type, support: rigid}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: generator_bearing, wear_mm: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: generator_bearing, wear_mm: 0.01}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: generator_bearing, wear_mm: 0.49}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: generator_bearing, wear_mm: 0.5}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: generator_bearing, wear_mm: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: generator_bearing, wear_mm: 1.01}
  expect:
    criterion:
      [{criterion_id: 1, score: 2}, {criterion_id: 2, score: 3}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 3},
       {criterion_id: 5, score: 3}, {criterion_id: 6, score: 2}, {criterion_id: 7, score: 2}, {criterion_id: 8, score: 1},
       {criterion_id: 9, score: 1}, {criterion_id: 10, score: 0}]
