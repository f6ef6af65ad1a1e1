- name:
    ru: "Сороудерживающая решетка, стержни: обе стороны каждой границы"
    en: "Trash rack, bars: both sides of every edge"
  source: {ru: "Прил. 3.4", en: "Appendix 3.4"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: trash_rack}]
    node: [{unit_id: 1, node_id: 1, node: bars}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: mechanical_damage, spalling_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: mechanical_damage, spalling_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: mechanical_damage, spalling_percent: 4.9}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: mechanical_damage, spalling_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: mechanical_damage, spalling_percent: 5.1}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: corrosion, wear_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: corrosion, wear_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: corrosion, wear_percent: 4.9}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: corrosion, wear_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: corrosion, wear_percent: 5.1}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: corrosion, wear_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: corrosion, wear_percent: 10.1}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 1}, {criterion_id: 6, score: 3}, {criterion_id: 7, score: 2}, {criterion_id: 8, score: 2},
       {criterion_id: 9, score: 1}, {criterion_id: 10, score: 1}, {criterion_id: 11, score: 1}, {criterion_id: 12, score: 0}]

- name:
    ru: "Сороудерживающая решетка, закладные части: обе стороны каждой границы"
    en: "Trash rack, embedded parts: both sides of every edge"
  source: {ru: "Прил. 3.4", en: "Appendix 3.4"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: trash_rack}]
    node: [{unit_id: 1, node_id: 1, node: embedded_parts}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: embedded_wear, wear_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: embedded_wear, wear_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: embedded_wear, wear_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: embedded_wear, wear_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: embedded_wear, wear_percent: 10.1}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: concrete_washout, broken_concrete_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: concrete_washout, broken_concrete_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: concrete_washout, broken_concrete_percent: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: concrete_washout, broken_concrete_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: concrete_washout, broken_concrete_percent: 10.1}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: concrete_washout, bypass_seepage: true, broken_concrete_percent: 2}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: concrete_washout, bypass_seepage: false, broken_concrete_percent: 2}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 1}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 0}, {criterion_id: 6, score: 3}, {criterion_id: 7, score: 2}, {criterion_id: 8, score: 1},
       {criterion_id: 9, score: 1}, {criterion_id: 10, score: 0}, {criterion_id: 11, score: 0}, {criterion_id: 12, score: 2}]
