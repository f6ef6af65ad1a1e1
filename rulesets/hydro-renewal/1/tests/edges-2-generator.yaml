- name:
    ru: "Гидрогенератор, обмотка статора: обе стороны каждой границы"
    en: "Hydro generator, stator winding: both sides of every edge"
  source: {ru: "Прил. 3.2", en: "Appendix 3.2"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_generator}]
    node: [{unit_id: 1, node_id: 1, node: stator_winding}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: winding_tests, nonlinearity: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: winding_tests, nonlinearity: 3}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: winding_tests, nonlinearity: 3.01}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: winding_tests, partial_discharge: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: winding_tests, partial_discharge: 150}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: winding_tests, partial_discharge: 150.1}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: slot_wedges, loose_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: slot_wedges, loose_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: slot_wedges, loose_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: slot_wedges, loose_percent: 20.1}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: slot_wedges, loose_percent: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: slot_wedges, loose_percent: 30.1}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: soldered_joints, phase_difference_percent: 1.99}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: soldered_joints, phase_difference_percent: 2}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: soldered_joints, phase_difference_percent: 2.01}
      - {unit_id: 1, node_id: 1, criterion_id: 16, criterion: soldered_joints, branch_difference_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 17, criterion: soldered_joints, branch_difference_percent: 4.99}
      - {unit_id: 1, node_id: 1, criterion_id: 18, criterion: soldered_joints, branch_difference_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 19, criterion: soldered_joints, branch_difference_percent: 5.01}
      - {unit_id: 1, node_id: 1, criterion_id: 20, criterion: soldered_joints, resistance_rise_percent: 1.99}
      - {unit_id: 1, node_id: 1, criterion_id: 21, criterion: soldered_joints, resistance_rise_percent: 2}
      - {unit_id: 1, node_id: 1, criterion_id: 22, criterion: soldered_joints, resistance_rise_percent: 2.01}
      - {unit_id: 1, node_id: 1, criterion_id: 23, criterion: end_winding_bracing, vibration_um: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 24, criterion: end_winding_bracing, vibration_um: 49.9}
      - {unit_id: 1, node_id: 1, criterion_id: 25, criterion: end_winding_bracing, vibration_um: 50}
      - {unit_id: 1, node_id: 1, criterion_id: 26, criterion: end_winding_bracing, vibration_um: 50.1}
      - {unit_id: 1, node_id: 1, criterion_id: 27, criterion: end_winding_bracing, vibration_um: 100}
      - {unit_id: 1, node_id: 1, criterion_id: 28, criterion: end_winding_bracing, vibration_um: 100.1}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 3}, {criterion_id: 3, score: 0}, {criterion_id: 4, score: 3},
       {criterion_id: 5, score: 3}, {criterion_id: 6, score: 0}, {criterion_id: 7, score: 3}, {criterion_id: 8, score: 2},
       {criterion_id: 9, score: 2}, {criterion_id: 10, score: 1}, {criterion_id: 11, score: 1}, {criterion_id: 12, score: 0},
       {criterion_id: 13, score: 3}, {criterion_id: 14, score: 1}, {criterion_id: 15, score: 0}, {criterion_id: 16, score: 3},
       {criterion_id: 17, score: 3}, {criterion_id: 18, score: 1}, {criterion_id: 19, score: 0}, {criterion_id: 20, score: 2},
       {criterion_id: 21, score: 1}, {criterion_id: 22, score: 0}, {criterion_id: 23, score: 3}, {criterion_id: 24, score: 3},
       {criterion_id: 25, score: 1}, {criterion_id: 26, score: 1}, {criterion_id: 27, score: 1}, {criterion_id: 28, score: 0}]

- name:
    ru: "Гидрогенератор, стальные конструкции и активная сталь статора: обе стороны каждой границы"
    en: "Hydro generator, stator core: both sides of every edge"
  source: {ru: "Прил. 3.2", en: "Appendix 3.2"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_generator}]
    node: [{unit_id: 1, node_id: 1, node: stator_core}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: core_tests, overheating_c: 24.9}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: core_tests, overheating_c: 25}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: core_tests, overheating_c: 25.1}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: core_tests, tooth_difference_c: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: core_tests, tooth_difference_c: 14.9}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: core_tests, tooth_difference_c: 15}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: core_tests, tooth_difference_c: 15.1}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: core_tests, loss_rise_percent: 9.9}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: core_tests, loss_rise_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: core_tests, loss_rise_percent: 10.1}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: stator_shape, distortion_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: stator_shape, distortion_percent: 4.9}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: stator_shape, distortion_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: stator_shape, distortion_percent: 15}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: stator_shape, distortion_percent: 15.1}
      - {unit_id: 1, node_id: 1, criterion_id: 16, criterion: stator_shape, overheating_c: 0, distortion_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 17, criterion: stator_shape, overheating_c: 0.1, distortion_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 18, criterion: stator_shape, overheating_c: 4.9, distortion_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 19, criterion: stator_shape, overheating_c: 5, distortion_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 20, criterion: stator_shape, overheating_c: 5.1, distortion_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 21, criterion: stator_shape, overheating_c: 12, distortion_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 22, criterion: core_tightness, knife_depth_mm: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 23, criterion: core_tightness, knife_depth_mm: 4.9}
      - {unit_id: 1, node_id: 1, criterion_id: 24, criterion: core_tightness, knife_depth_mm: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 25, criterion: core_tightness, knife_depth_mm: 5.1}
      - {unit_id: 1, node_id: 1, criterion_id: 26, criterion: core_vibration, vibration_um: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 27, criterion: core_vibration, vibration_um: 79.9}
      - {unit_id: 1, node_id: 1, criterion_id: 28, criterion: core_vibration, vibration_um: 80}
      - {unit_id: 1, node_id: 1, criterion_id: 29, criterion: core_vibration, vibration_um: 80.1}
      - {unit_id: 1, node_id: 1, criterion_id: 30, criterion: core_vibration, vibration_um: 180}
      - {unit_id: 1, node_id: 1, criterion_id: 31, criterion: core_vibration, vibration_um: 180.1}
      - {unit_id: 1, node_id: 1, criterion_id: 32, criterion: core_vibration, idle_vibration_um: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 33, criterion: core_vibration, idle_vibration_um: 50}
      - {unit_id: 1, node_id: 1, criterion_id: 34, criterion: core_vibration, idle_vibration_um: 50.1}
      - {unit_id: 1, node_id: 1, criterion_id: 35, criterion: core_vibration, load_vibration_um: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 36, criterion: core_vibration, load_vibration_um: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 37, criterion: core_vibration, load_vibration_um: 30.1}
      - {unit_id: 1, node_id: 1, criterion_id: 38, criterion: stator_joints, loose_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 39, criterion: stator_joints, loose_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 40, criterion: stator_joints, loose_percent: 29.9}
      - {unit_id: 1, node_id: 1, criterion_id: 41, criterion: stator_joints, loose_percent: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 42, criterion: stator_joints, loose_percent: 50}
      - {unit_id: 1, node_id: 1, criterion_id: 43, criterion: stator_joints, loose_percent: 50.1}
      - {unit_id: 1, node_id: 1, criterion_id: 44, criterion: stator_joints, loose_percent: 99.9}
      - {unit_id: 1, node_id: 1, criterion_id: 45, criterion: stator_joints, loose_percent: 100}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 1}, {criterion_id: 3, score: 0}, {criterion_id: 4, score: 3},
       {criterion_id: 5, score: 3}, {criterion_id: 6, score: 1}, {criterion_id: 7, score: 0}, {criterion_id: 8, score: 2},
       {criterion_id: 9, score: 1}, {criterion_id: 10, score: 0}, {criterion_id: 11, score: 3}, {criterion_id: 12, score: 3},
       {criterion_id: 13, score: 2}, {criterion_id: 14, score: 2}, {criterion_id: 15, score: 0}, {criterion_id: 16, score: 2},
       {criterion_id: 17, score: 1}, {criterion_id: 18, score: 1}, {criterion_id: 19, score: 0}, {criterion_id: 20, score: 0},
       {criterion_id: 21, score: 0}, {criterion_id: 22, score: 3}, {criterion_id: 23, score: 3}, {criterion_id: 24, score: 1},
       {criterion_id: 25, score: 0}, {criterion_id: 26, score: 3}, {criterion_id: 27, score: 3}, {criterion_id: 28, score: 1},
       {criterion_id: 29, score: 1}, {criterion_id: 30, score: 1}, {criterion_id: 31, score: 0}, {criterion_id: 32, score: 3},
       {criterion_id: 33, score: 3}, {criterion_id: 34, score: 1}, {criterion_id: 35, score: 3}, {criterion_id: 36, score: 3},
       {criterion_id: 37, score: 1}, {criterion_id: 38, score: 3}, {criterion_id: 39, score: 2}, {criterion_id: 40, score: 2},
       {criterion_id: 41, score: 1}, {criterion_id: 42, score: 1}, {criterion_id: 43, score: 0}, {criterion_id: 44, score: 0},
       {criterion_id: 45, score: 0}]

- name:
    ru: "Гидрогенератор, стальные конструкции ротора: обе стороны каждой границы"
    en: "Hydro generator, rotor structure: both sides of every edge"
  source: {ru: "Прил. 3.2", en: "Appendix 3.2"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_generator}]
    node: [{unit_id: 1, node_id: 1, node: rotor_structure}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: rotor_shape, distortion_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: rotor_shape, distortion_percent: 2.9}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: rotor_shape, distortion_percent: 3}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: rotor_shape, distortion_percent: 3.1}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: rotor_shape, distortion_percent: 8}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: rotor_shape, distortion_percent: 8.1}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: rotor_shape, vibration_um: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: rotor_shape, vibration_um: 79.9}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: rotor_shape, vibration_um: 80}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: rotor_shape, vibration_um: 180}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: rotor_shape, vibration_um: 180.1}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: rotor_steelwork, loose_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: rotor_steelwork, loose_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: rotor_steelwork, loose_percent: 9.9}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: rotor_steelwork, loose_percent: 10}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 3}, {criterion_id: 3, score: 1}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 1}, {criterion_id: 6, score: 0}, {criterion_id: 7, score: 3}, {criterion_id: 8, score: 3},
       {criterion_id: 9, score: 1}, {criterion_id: 10, score: 1}, {criterion_id: 11, score: 0}, {criterion_id: 12, score: 3},
       {criterion_id: 13, score: 0}, {criterion_id: 14, score: 0}, {criterion_id: 15, score: 0}]

- name:
    ru: "Гидрогенератор, обмотка возбуждения и демпферная обмотка: обе стороны каждой границы"
    en: "Hydro generator, field winding: both sides of every edge"
  source: {ru: "Прил. 3.2", en: "Appendix 3.2"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_generator}]
    node: [{unit_id: 1, node_id: 1, node: field_winding}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: field_insulation, insulation_megohm: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: field_insulation, insulation_megohm: 0.49}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: field_insulation, insulation_megohm: 0.5}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: field_insulation, insulation_megohm: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: field_insulation, insulation_megohm: 1.01}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: field_insulation, absorption_ratio: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: field_insulation, absorption_ratio: 1.29}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: field_insulation, absorption_ratio: 1.3}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: field_insulation, absorption_ratio: 1.31}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: interpole_connections, resistance_rise_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: interpole_connections, resistance_rise_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: interpole_connections, resistance_rise_percent: 2}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: interpole_connections, resistance_rise_percent: 2.01}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: turn_insulation, impedance_change_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: turn_insulation, impedance_change_percent: 3}
      - {unit_id: 1, node_id: 1, criterion_id: 16, criterion: turn_insulation, impedance_change_percent: 3.1}
      - {unit_id: 1, node_id: 1, criterion_id: 17, criterion: turn_insulation, impedance_change_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 18, criterion: turn_insulation, impedance_change_percent: 5.1}
  expect:
    criterion:
      [{criterion_id: 1, score: 0}, {criterion_id: 2, score: 0}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 2},
       {criterion_id: 5, score: 3}, {criterion_id: 6, score: 1}, {criterion_id: 7, score: 1}, {criterion_id: 8, score: 1},
       {criterion_id: 9, score: 3}, {criterion_id: 10, score: 3}, {criterion_id: 11, score: 2}, {criterion_id: 12, score: 2},
       {criterion_id: 13, score: 1}, {criterion_id: 14, score: 3}, {criterion_id: 15, score: 3}, {criterion_id: 16, score: 1},
       {criterion_id: 17, score: 1}, {criterion_id: 18, score: 1}]

- name:
    ru: "Гидрогенератор, щеточно-контактный аппарат (ЩКА): обе стороны каждой границы"
    en: "Hydro generator, brush gear: both sides of every edge"
  source: {ru: "Прил. 3.2", en: "Appendix 3.2"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_generator}]
    node: [{unit_id: 1, node_id: 1, node: brush_gear}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: sparking, sparking_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: sparking, sparking_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: sparking, sparking_percent: 19.9}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: sparking, sparking_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: sparking, sparking_percent: 20.1}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: sparking, sparking_percent: 5, third_degree_sparking: true}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: sparking, sparking_percent: 5, third_degree_sparking: false}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: behaviour_in_service, outages_per_year: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: behaviour_in_service, outages_per_year: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: behaviour_in_service, outages_per_year: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: behaviour_in_service, outages_per_year: 1.1}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: behaviour_in_service, outages_per_year: 5.9}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: behaviour_in_service, outages_per_year: 6}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 1}, {criterion_id: 3, score: 1}, {criterion_id: 4, score: 0},
       {criterion_id: 5, score: 0}, {criterion_id: 6, score: 0}, {criterion_id: 7, score: 1}, {criterion_id: 8, score: 3},
       {criterion_id: 9, score: 1}, {criterion_id: 10, score: 1}, {criterion_id: 11, score: 0}, {criterion_id: 12, score: 0},
       {criterion_id: 13, score: 0}]

- name:
    ru: "Гидрогенератор, РЗА и вторичная коммутация: обе стороны каждой границы"
    en: "Hydro generator, protection: both sides of every edge"
  source: {ru: "Прил. 3.2", en: "Appendix 3.2"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_generator}]
    node: [{unit_id: 1, node_id: 1, node: protection}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: protection_age, service_years: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: protection_age, service_years: 9.9}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: protection_age, service_years: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: protection_age, service_years: 10.1}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: protection_age, service_years: 14.9}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: protection_age, service_years: 15}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: protection_age, service_years: 15.1}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: protection_age, service_years: 25}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: protection_age, service_years: 25.1}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 3}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 2},
       {criterion_id: 5, score: 2}, {criterion_id: 6, score: 1}, {criterion_id: 7, score: 1}, {criterion_id: 8, score: 1},
       {criterion_id: 9, score: 0}]

- name:
    ru: "Гидрогенератор, система возбуждения: обе стороны каждой границы"
    en: "Hydro generator, excitation: both sides of every edge"
  source: {ru: "Прил. 3.2", en: "Appendix 3.2"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: hydro_generator}]
    node: [{unit_id: 1, node_id: 1, node: excitation}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: behaviour_in_service, outage_count: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: behaviour_in_service, outage_count: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: behaviour_in_service, outage_count: 2}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: excitation_age, service_years: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: excitation_age, service_years: 9.9}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: excitation_age, service_years: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: excitation_age, service_years: 10.1}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: excitation_age, service_years: 19.9}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: excitation_age, service_years: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: excitation_age, service_years: 20.1}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: excitation_age, service_years: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: excitation_age, service_years: 30.1}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 1}, {criterion_id: 3, score: 0}, {criterion_id: 4, score: 3},
       {criterion_id: 5, score: 3}, {criterion_id: 6, score: 2}, {criterion_id: 7, score: 2}, {criterion_id: 8, score: 2},
       {criterion_id: 9, score: 1}, {criterion_id: 10, score: 1}, {criterion_id: 11, score: 1}, {criterion_id: 12, score: 0}]
