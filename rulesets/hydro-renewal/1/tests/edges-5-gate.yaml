- name:
    ru: "Затвор, обшивка: обе стороны каждой границы"
    en: "Gate, skin: both sides of every edge"
  source: {ru: "Прил. 3.5", en: "Appendix 3.5"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node_id: 1, node: skin}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: corrosion, wear_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: corrosion, wear_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: corrosion, wear_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: corrosion, wear_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: corrosion, wear_percent: 10.1}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: corrosion, pit_depth_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: corrosion, pit_depth_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: corrosion, pit_depth_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: corrosion, pit_depth_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: corrosion, pit_depth_percent: 10.1}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: deflection, deflection_mm: 0, span_mm: 11662}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: deflection, deflection_mm: 0.01, span_mm: 11662}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: deflection, deflection_mm: 6.99, span_mm: 11662}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: deflection, deflection_mm: 7, span_mm: 11662}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: deflection, deflection_mm: 7.01, span_mm: 11662}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 1}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 0}, {criterion_id: 6, score: 3}, {criterion_id: 7, score: 2}, {criterion_id: 8, score: 1},
       {criterion_id: 9, score: 1}, {criterion_id: 10, score: 0}, {criterion_id: 11, score: 3}, {criterion_id: 12, score: 2},
       {criterion_id: 13, score: 2}, {criterion_id: 14, score: 1}, {criterion_id: 15, score: 0}]

- name:
    ru: "Затвор, несущие и опорные конструкции: обе стороны каждой границы"
    en: "Gate, frame: both sides of every edge"
  source: {ru: "Прил. 3.5", en: "Appendix 3.5"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node_id: 1, node: frame}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: deflection, deflection_mm: 0, span_mm: 11662}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: deflection, deflection_mm: 3.49, span_mm: 11662}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: deflection, deflection_mm: 3.5, span_mm: 11662}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: deflection, deflection_mm: 6.99, span_mm: 11662}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: deflection, deflection_mm: 7, span_mm: 11662}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: deflection, deflection_mm: 7.01, span_mm: 11662}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 3}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 2},
       {criterion_id: 5, score: 1}, {criterion_id: 6, score: 0}]

- name:
    ru: "Затвор, опоры качения и скольжения: обе стороны каждой границы"
    en: "Gate, rolling supports: both sides of every edge"
  source: {ru: "Прил. 3.5", en: "Appendix 3.5"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node_id: 1, node: rolling_supports}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: mechanical_wear, wear_mm: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: mechanical_wear, wear_mm: 0.01}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: mechanical_wear, wear_mm: 1.49}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: mechanical_wear, wear_mm: 1.5}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: mechanical_wear, wear_mm: 1.51}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: mechanical_wear, wear_mm: 3}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: mechanical_wear, wear_mm: 3.01}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 1}, {criterion_id: 6, score: 1}, {criterion_id: 7, score: 0}]

- name:
    ru: "Затвор, гидроуплотнение: обе стороны каждой границы"
    en: "Gate, seal: both sides of every edge"
  source: {ru: "Прил. 3.5", en: "Appendix 3.5"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node_id: 1, node: seal}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: mechanical_wear, wear_mm: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: mechanical_wear, wear_mm: 1.99}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: mechanical_wear, wear_mm: 2}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: mechanical_wear, wear_mm: 2.01}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: mechanical_wear, wear_mm: 4.99}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: mechanical_wear, wear_mm: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: mechanical_wear, wear_mm: 5.01}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: seal_leakage, leakage_per_metre: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: seal_leakage, leakage_per_metre: 0.05}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: seal_leakage, leakage_per_metre: 0.051}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: seal_leakage, leakage_per_metre: 0.49}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: seal_leakage, leakage_per_metre: 0.5}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: seal_leakage, leakage_per_metre: 1.49}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: seal_leakage, leakage_per_metre: 1.5}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: seal_leakage, leakage_per_metre: 1.51}
      - {unit_id: 1, node_id: 1, criterion_id: 16, criterion: seal_leakage, leakage_per_metre: 2}
      - {unit_id: 1, node_id: 1, criterion_id: 17, criterion: seal_leakage, leakage_per_metre: 2.01}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 3}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 2},
       {criterion_id: 5, score: 2}, {criterion_id: 6, score: 1}, {criterion_id: 7, score: 0}, {criterion_id: 8, score: 3},
       {criterion_id: 9, score: 3}, {criterion_id: 10, score: 2}, {criterion_id: 11, score: 2}, {criterion_id: 12, score: 2},
       {criterion_id: 13, score: 2}, {criterion_id: 14, score: 1}, {criterion_id: 15, score: 1}, {criterion_id: 16, score: 1},
       {criterion_id: 17, score: 0}]
