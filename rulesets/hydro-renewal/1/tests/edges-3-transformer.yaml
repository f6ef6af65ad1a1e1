- name:
    ru: "Трансформатор, бак трансформатора: обе стороны каждой границы"
    en: "Transformer, tank: both sides of every edge"
  source: {ru: "Прил. 3.3", en: "Appendix 3.3"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: transformer}]
    node: [{unit_id: 1, node_id: 1, node: tank}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: gaskets, cracking_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: gaskets, cracking_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: gaskets, cracking_percent: 19.9}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: gaskets, cracking_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: gaskets, cracking_percent: 50}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: gaskets, cracking_percent: 50.1}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: gaskets, tight_flanges_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: gaskets, tight_flanges_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: gaskets, tight_flanges_percent: 49.9}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: gaskets, tight_flanges_percent: 50}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: gaskets, tight_flanges_percent: 50.1}
      - {unit_id: 1, node_id: 1, criterion_id: 12, criterion: gaskets, tight_flanges_percent: 99.9}
      - {unit_id: 1, node_id: 1, criterion_id: 13, criterion: gaskets, tight_flanges_percent: 100}
      - {unit_id: 1, node_id: 1, criterion_id: 14, criterion: tank_leaks, leaking_joints_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 15, criterion: tank_leaks, leaking_joints_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 16, criterion: tank_leaks, leaking_joints_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 17, criterion: tank_leaks, leaking_joints_percent: 20.1}
      - {unit_id: 1, node_id: 1, criterion_id: 18, criterion: tank_leaks, leaking_perimeter_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 19, criterion: tank_leaks, leaking_perimeter_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 20, criterion: tank_leaks, leaking_perimeter_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 21, criterion: tank_leaks, leaking_perimeter_percent: 10.1}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 1}, {criterion_id: 6, score: 0}, {criterion_id: 7, score: 3}, {criterion_id: 8, score: 1},
       {criterion_id: 9, score: 1}, {criterion_id: 10, score: 1}, {criterion_id: 11, score: 0}, {criterion_id: 12, score: 0},
       {criterion_id: 13, score: 0}, {criterion_id: 14, score: 3}, {criterion_id: 15, score: 1}, {criterion_id: 16, score: 1},
       {criterion_id: 17, score: 0}, {criterion_id: 18, score: 3}, {criterion_id: 19, score: 1}, {criterion_id: 20, score: 1},
       {criterion_id: 21, score: 0}]

- name:
    ru: "Трансформатор, обмотка и сердечник: обе стороны каждой границы"
    en: "Transformer, winding and core: both sides of every edge"
  source: {ru: "Прил. 3.3", en: "Appendix 3.3"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: transformer}]
    node: [{unit_id: 1, node_id: 1, node: winding_and_core}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: yoke, replaced_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: yoke, replaced_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: yoke, replaced_percent: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: yoke, replaced_percent: 10.1}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: yoke, replaced_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: yoke, replaced_percent: 20.1}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 2}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 1}, {criterion_id: 6, score: 0}]

- name:
    ru: "Трансформатор, система охлаждения: обе стороны каждой границы"
    en: "Transformer, cooling: both sides of every edge"
  source: {ru: "Прил. 3.3", en: "Appendix 3.3"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: transformer}]
    node: [{unit_id: 1, node_id: 1, node: cooling}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: cooling_pumps, faulty_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: cooling_pumps, faulty_percent: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: cooling_pumps, faulty_percent: 19.9}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: cooling_pumps, faulty_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: cooling_pumps, faulty_percent: 20.1}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: cooling_pumps, faulty_percent: 39.9}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: cooling_pumps, faulty_percent: 40}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: cooling_fans, faulty_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: cooling_fans, faulty_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: cooling_fans, faulty_percent: 40}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 1}, {criterion_id: 3, score: 1}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 0}, {criterion_id: 6, score: 0}, {criterion_id: 7, score: 0}, {criterion_id: 8, score: 3},
       {criterion_id: 9, score: 1}, {criterion_id: 10, score: 0}]

- name:
    ru: "Трансформатор, РПН (ПБВ): обе стороны каждой границы"
    en: "Transformer, tap changer: both sides of every edge"
  source: {ru: "Прил. 3.3", en: "Appendix 3.3"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: transformer}]
    node: [{unit_id: 1, node_id: 1, node: tap_changer}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: tap_tank, cracking_percent: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: tap_tank, cracking_percent: 19.9}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: tap_tank, cracking_percent: 20}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: tap_tank, cracking_percent: 50}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: tap_tank, cracking_percent: 50.1}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 1}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 0}]

- name:
    ru: "Трансформатор, высоковольтные вводы: обе стороны каждой границы"
    en: "Transformer, bushings: both sides of every edge"
  source: {ru: "Прил. 3.3", en: "Appendix 3.3"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: transformer}]
    node: [{unit_id: 1, node_id: 1, node: bushings}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: porcelain, chip_count: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: porcelain, chip_count: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: porcelain, chip_count: 2}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: porcelain, chip_count: 3}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: porcelain, chip_count: 4}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: bushing_oil, top_ups_per_year: 0}
      - {unit_id: 1, node_id: 1, criterion_id: 7, criterion: bushing_oil, top_ups_per_year: 0.1}
      - {unit_id: 1, node_id: 1, criterion_id: 8, criterion: bushing_oil, top_ups_per_year: 1}
      - {unit_id: 1, node_id: 1, criterion_id: 9, criterion: bushing_oil, top_ups_per_year: 1.1}
      - {unit_id: 1, node_id: 1, criterion_id: 10, criterion: test_results, tan_delta_drop_percent: 0.29}
      - {unit_id: 1, node_id: 1, criterion_id: 11, criterion: test_results, tan_delta_drop_percent: 0.3}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 1}, {criterion_id: 3, score: 1}, {criterion_id: 4, score: 0},
       {criterion_id: 5, score: 0}, {criterion_id: 6, score: 3}, {criterion_id: 7, score: 2}, {criterion_id: 8, score: 2},
       {criterion_id: 9, score: 1}, {criterion_id: 10, score: 3}, {criterion_id: 11, score: 1}]

- name:
    ru: "Трансформатор, РЗА и вторичная коммутация: обе стороны каждой границы"
    en: "Transformer, protection: both sides of every edge"
  source: {ru: "Прил. 3.3", en: "Appendix 3.3"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: transformer}]
    node: [{unit_id: 1, node_id: 1, node: protection}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: protection_age, service_years: 9.9}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: protection_age, service_years: 10}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: protection_age, service_years: 15}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: protection_age, service_years: 25}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: protection_age, service_years: 25.1}
  expect:
    criterion:
      [{criterion_id: 1, score: 3}, {criterion_id: 2, score: 2}, {criterion_id: 3, score: 1}, {criterion_id: 4, score: 1},
       {criterion_id: 5, score: 0}]
