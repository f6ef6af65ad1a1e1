- name:
    ru: "Гидротурбина: на спорных границах и в разрывах по выбору берётся лучший балл"
    en: "Hydro turbine: disputed edges and gaps take the better score on request"
  source: {ru: "Прил. 3.1", en: "Appendix 3.1"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  readings: {disputed_score: better}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_turbine}]
    node:
      - {unit_id: 1, node_id: 1, node: runner}
      - {unit_id: 1, node_id: 2, node: guide_apparatus}
      - {unit_id: 1, node_id: 3, node: water_passage}
      - {unit_id: 1, node_id: 4, node: control_system}
      - {unit_id: 1, node_id: 5, node: turbine_cover}
      - {unit_id: 1, node_id: 6, node: turbine_bearing}
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: operating_force, force_excess_percent: 20.1}
      - {unit_id: 1, node_id: 2, criterion_id: 2, criterion: vane_wear, wear_mm: 3}
      - {unit_id: 1, node_id: 2, criterion_id: 3, criterion: vane_wear, wear_rate: 0.1}
      - {unit_id: 1, node_id: 2, criterion_id: 4, criterion: vane_bearings, replaced_percent: 30.1}
      - {unit_id: 1, node_id: 2, criterion_id: 5, criterion: vane_seals, replaced_percent: 70.1}
      - {unit_id: 1, node_id: 2, criterion_id: 6, criterion: regulating_ring, clearance_mm: 4.3, diameter_mm: 4300}
      - {unit_id: 1, node_id: 3, criterion_id: 7, criterion: runner_chamber, distortion_percent: 0.01}
      - {unit_id: 1, node_id: 3, criterion_id: 8, criterion: passage_concrete, broken_concrete_percent: 5}
      - {unit_id: 1, node_id: 4, criterion_id: 9, criterion: oil_pump_cycle, pump_rest_ratio: 5}
      - {unit_id: 1, node_id: 4, criterion_id: 10, criterion: oil_pump_cycle, pump_rest_ratio: 10}
      - {unit_id: 1, node_id: 5, criterion_id: 11, criterion: cover_vibration, vibration_ratio: 0.5}
      - {unit_id: 1, node_id: 5, criterion_id: 12, criterion: cover_vibration, vibration_ratio: 0.75}
      - {unit_id: 1, node_id: 5, criterion_id: 13, criterion: cover_leaks, pump_rest_ratio: 5, oil_leak: false}
      - {unit_id: 1, node_id: 5, criterion_id: 14, criterion: cover_leaks, pump_rest_ratio: 10, oil_leak: false}
      - {unit_id: 1, node_id: 6, criterion_id: 15, criterion: bearing_pressure, pressure_ratio: 0.75}
      - {unit_id: 1, node_id: 6, criterion_id: 16, criterion: bearing_water_flow, flow_deviation_percent: 30.1}
      - {unit_id: 1, node_id: 6, criterion_id: 17, criterion: shaft_runout, runout_ratio: 0.5}
      - {unit_id: 1, node_id: 6, criterion_id: 18, criterion: shaft_runout, runout_ratio: 0.75}
  expect:
    criterion:
      [{criterion_id: 1, score: 1}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 3}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 1}, {criterion_id: 6, score: 2}, {criterion_id: 7, score: 2}, {criterion_id: 8, score: 2},
       {criterion_id: 9, score: 2}, {criterion_id: 10, score: 3}, {criterion_id: 11, score: 3}, {criterion_id: 12, score: 2},
       {criterion_id: 13, score: 2}, {criterion_id: 14, score: 3}, {criterion_id: 15, score: 2}, {criterion_id: 16, score: 1},
       {criterion_id: 17, score: 3}, {criterion_id: 18, score: 2}]

- name:
    ru: "Гидрогенератор: на спорных границах и в разрывах по выбору берётся лучший балл"
    en: "Hydro generator: disputed edges and gaps take the better score on request"
  source: {ru: "Прил. 3.2", en: "Appendix 3.2"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  readings: {disputed_score: better}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_generator}]
    node:
      - {unit_id: 1, node_id: 1, node: stator_winding}
      - {unit_id: 1, node_id: 2, node: stator_core}
      - {unit_id: 1, node_id: 3, node: rotor_structure}
      - {unit_id: 1, node_id: 4, node: field_winding}
      - {unit_id: 1, node_id: 5, node: brush_gear}
      - {unit_id: 1, node_id: 6, node: protection}
      - {unit_id: 1, node_id: 7, node: excitation}
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: end_winding_bracing, vibration_um: 50}
      - {unit_id: 1, node_id: 2, criterion_id: 2, criterion: stator_shape, overheating_c: 5, distortion_percent: 10}
      - {unit_id: 1, node_id: 2, criterion_id: 3, criterion: core_tightness, knife_depth_mm: 5}
      - {unit_id: 1, node_id: 2, criterion_id: 4, criterion: core_vibration, vibration_um: 80}
      - {unit_id: 1, node_id: 2, criterion_id: 5, criterion: stator_joints, loose_percent: 50.1}
      - {unit_id: 1, node_id: 2, criterion_id: 6, criterion: stator_joints, loose_percent: 99.9}
      - {unit_id: 1, node_id: 3, criterion_id: 7, criterion: rotor_shape, distortion_percent: 3}
      - {unit_id: 1, node_id: 3, criterion_id: 8, criterion: rotor_steelwork, loose_percent: 0.1}
      - {unit_id: 1, node_id: 3, criterion_id: 9, criterion: rotor_steelwork, loose_percent: 9.9}
      - {unit_id: 1, node_id: 4, criterion_id: 10, criterion: field_insulation, absorption_ratio: 1.3}
      - {unit_id: 1, node_id: 4, criterion_id: 11, criterion: turn_insulation, impedance_change_percent: 3.1}
      - {unit_id: 1, node_id: 4, criterion_id: 12, criterion: turn_insulation, impedance_change_percent: 5}
      - {unit_id: 1, node_id: 5, criterion_id: 13, criterion: sparking, sparking_percent: 20}
      - {unit_id: 1, node_id: 6, criterion_id: 14, criterion: protection_age, service_years: 10}
      - {unit_id: 1, node_id: 6, criterion_id: 15, criterion: protection_age, service_years: 15}
      - {unit_id: 1, node_id: 7, criterion_id: 16, criterion: excitation_age, service_years: 10}
      - {unit_id: 1, node_id: 7, criterion_id: 17, criterion: excitation_age, service_years: 20}
      - {unit_id: 1, node_id: 5, criterion_id: 18, criterion: behaviour_in_service, outages_per_year: 5.9}
      - {unit_id: 1, node_id: 5, criterion_id: 19, criterion: behaviour_in_service, outages_per_year: 6}
  expect:
    criterion:
      [{criterion_id: 1, score: 2}, {criterion_id: 2, score: 1}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 3},
       {criterion_id: 5, score: 1}, {criterion_id: 6, score: 1}, {criterion_id: 7, score: 3}, {criterion_id: 8, score: 1},
       {criterion_id: 9, score: 1}, {criterion_id: 10, score: 3}, {criterion_id: 11, score: 3}, {criterion_id: 12, score: 3},
       {criterion_id: 13, score: 1}, {criterion_id: 14, score: 3}, {criterion_id: 15, score: 2}, {criterion_id: 16, score: 3},
       {criterion_id: 17, score: 2}, {criterion_id: 18, score: 1}, {criterion_id: 19, score: 0}]

- name:
    ru: "Трансформатор: на спорных границах и в разрывах по выбору берётся лучший балл"
    en: "Transformer: disputed edges and gaps take the better score on request"
  source: {ru: "Прил. 3.3", en: "Appendix 3.3"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  readings: {disputed_score: better}
  inputs:
    unit: [{unit_id: 1, equipment: transformer}]
    node:
      - {unit_id: 1, node_id: 1, node: tank}
      - {unit_id: 1, node_id: 2, node: cooling}
      - {unit_id: 1, node_id: 3, node: bushings}
      - {unit_id: 1, node_id: 4, node: protection}
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: gaskets, tight_flanges_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: gaskets, tight_flanges_percent: 49.9}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: gaskets, tight_flanges_percent: 50.1}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: gaskets, tight_flanges_percent: 99.9}
      - {unit_id: 1, node_id: 2, criterion_id: 5, criterion: cooling_pumps, faulty_percent: 0.1}
      - {unit_id: 1, node_id: 2, criterion_id: 6, criterion: cooling_pumps, faulty_percent: 19.9}
      - {unit_id: 1, node_id: 2, criterion_id: 7, criterion: cooling_pumps, faulty_percent: 20.1}
      - {unit_id: 1, node_id: 2, criterion_id: 8, criterion: cooling_pumps, faulty_percent: 39.9}
      - {unit_id: 1, node_id: 3, criterion_id: 9, criterion: porcelain, chip_count: 1}
      - {unit_id: 1, node_id: 3, criterion_id: 10, criterion: porcelain, chip_count: 3}
      - {unit_id: 1, node_id: 4, criterion_id: 11, criterion: protection_age, service_years: 10}
      - {unit_id: 1, node_id: 4, criterion_id: 12, criterion: protection_age, service_years: 15}
  expect:
    criterion:
      [{criterion_id: 1, score: 2}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 1}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 2}, {criterion_id: 6, score: 2}, {criterion_id: 7, score: 1}, {criterion_id: 8, score: 1},
       {criterion_id: 9, score: 2}, {criterion_id: 10, score: 1}, {criterion_id: 11, score: 3}, {criterion_id: 12, score: 2}]

- name:
    ru: "Сороудерживающая решетка: на спорных границах и в разрывах по выбору берётся лучший балл"
    en: "Trash rack: disputed edges and gaps take the better score on request"
  source: {ru: "Прил. 3.4", en: "Appendix 3.4"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  readings: {disputed_score: better}
  inputs:
    unit: [{unit_id: 1, equipment: trash_rack}]
    node:
      - {unit_id: 1, node_id: 1, node: bars}
      - {unit_id: 1, node_id: 2, node: embedded_parts}
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: mechanical_damage, spalling_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: corrosion, wear_percent: 5}
      - {unit_id: 1, node_id: 2, criterion_id: 3, criterion: embedded_wear, wear_percent: 5}
      - {unit_id: 1, node_id: 2, criterion_id: 4, criterion: concrete_washout, broken_concrete_percent: 5}
  expect:
    criterion:
      [{criterion_id: 1, score: 2}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 2}]

- name:
    ru: "Затвор: на спорных границах и в разрывах по выбору берётся лучший балл"
    en: "Gate: disputed edges and gaps take the better score on request"
  source: {ru: "Прил. 3.5", en: "Appendix 3.5"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  readings: {disputed_score: better}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node:
      - {unit_id: 1, node_id: 1, node: skin}
      - {unit_id: 1, node_id: 2, node: rolling_supports}
      - {unit_id: 1, node_id: 3, node: seal}
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: corrosion, wear_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: corrosion, pit_depth_percent: 5}
      - {unit_id: 1, node_id: 2, criterion_id: 3, criterion: mechanical_wear, wear_mm: 1.5}
      - {unit_id: 1, node_id: 3, criterion_id: 4, criterion: mechanical_wear, wear_mm: 2}
      - {unit_id: 1, node_id: 3, criterion_id: 5, criterion: mechanical_wear, wear_mm: 5}
      - {unit_id: 1, node_id: 3, criterion_id: 6, criterion: seal_leakage, leakage_per_metre: 0.051}
      - {unit_id: 1, node_id: 3, criterion_id: 7, criterion: seal_leakage, leakage_per_metre: 0.49}
      - {unit_id: 1, node_id: 3, criterion_id: 8, criterion: seal_leakage, leakage_per_metre: 1.5}
  expect:
    criterion:
      [{criterion_id: 1, score: 2}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 3},
       {criterion_id: 5, score: 2}, {criterion_id: 6, score: 3}, {criterion_id: 7, score: 3}, {criterion_id: 8, score: 2}]
