# Φ is the standard normal law. Expected values are the printed formulas worked out at 30 digits.
- name:
    ru: "Простая кривая, её диапазоны и возраст, приведённый к ним"
    en: "The simple curve, its bands, and ages clamped into them"
  source:
    ru: >-
      Прил. 4. Сроки 10, 20, 30 дают σ = 10; вероятность в 20 лет равна Φ(0,1) / Φ(0) − 1. Доли 0,2, 0,4 и 0,5
      достигаются в 11,58, 17,47 и 20 лет. При сроках 9, 10, 11 — в 9,16, 9,75 и 10, то есть за один год.
    en: >-
      Appendix 4. Lives 10, 20, 30 give σ = 10; PoF(20) = Φ(0.1) / Φ(0) - 1. The shares 0.2, 0.4 and 0.5 are reached at
      11.58, 17.47 and 20 years. With lives 9, 10, 11 they are reached at 9.16, 9.75 and 10, all within one year.
  parameters: {calc_year: 2025, discount_rate: 0.1, curve: simple}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node_id: 1, node: skin}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: corrosion, score: 3, age: 40, life_min: 10, life_norm: 20, life_max: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: corrosion, score: 2, age: 15, life_min: 10, life_norm: 20, life_max: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: corrosion, score: 1, life_min: 10, life_norm: 20, life_max: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: corrosion, score: 0, age: 5, life_min: 10, life_norm: 20, life_max: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 5, criterion: corrosion, score: 0, age: 70, life_min: 10, life_norm: 20, life_max: 30}
      - {unit_id: 1, node_id: 1, criterion_id: 6, criterion: corrosion, score: 2, age: 30, life_min: 9, life_norm: 10, life_max: 11}
  expect:
    criterion:
      - {criterion_id: 1, deviation: 10, early_deviation: none, late_deviation: none, band_start: 0, band_end: 11, effective_age: 11}
      - {criterion_id: 2, band_start: 12, band_end: 17, effective_age: 15}
      - {criterion_id: 3, band_start: 18, band_end: 19, effective_age: 18}
      - {criterion_id: 4, band_start: 20, band_end: none, effective_age: 20}
      - {criterion_id: 5, effective_age: 70}
      - {criterion_id: 6, band_start: 10, band_end: 10, effective_age: 10}
    criterion_by_curve_age:
      - {criterion_id: 1, curve_age: 20, pof: 0.079655674554058}
      - {criterion_id: 6, curve_age: 60, pof: 1}
    criterion_by_year:
      - {criterion_id: 3, year: 2027, forecast_pof: 0.079655674554058}
      - {criterion_id: 5, year: 2030, forecast_pof: 0.754671733237}

- name:
    ru: "Другой делитель даёт условную вероятность"
    en: "The other divisor gives the conditional probability"
  source: {ru: "Прил. 4; 1 − Φ(0) / Φ(0,1)", en: "Appendix 4; 1 - Φ(0) / Φ(0.1)"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  readings: {pof_divisor: previous}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node: skin}]
    criterion: [{unit_id: 1, node_id: skin, criterion: corrosion, score: 3, life_min: 10, life_norm: 20, life_max: 30}]
  expect:
    criterion_by_curve_age: [{curve_age: 20, pof: 0.0737787763557}]

- name:
    ru: "Средневзвешенная кривая с «детской смертностью»"
    en: "The weighted curve, with infant mortality"
  source:
    ru: >-
      Прил. 4. Сроки 10, 20, 26 дают σ = 8, раннее σ = 10, позднее 6 и δ = Φ(−2). Вес поздней кривой равен 0 до 16 лет,
      0,75 в 22 года и 1 с 24 лет. Ранняя кривая без δ достигает 0,2 в 12,37 года и 0,4 в 18,05.
    en: >-
      Appendix 4. Lives 10, 20, 26 give σ = 8, an early σ of 10 and a late one of 6, and δ = Φ(-2). The late weight is 0
      up to 16, 0.75 at 22 and 1 from 24. The early curve less δ reaches 0.2 at 12.37 years and 0.4 at 18.05.
  parameters: {calc_year: 2025, discount_rate: 0.1, curve: weighted}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node: skin}]
    criterion: [{unit_id: 1, node_id: skin, criterion: corrosion, score: 2, life_min: 10, life_norm: 20, life_max: 26}]
  expect:
    criterion: [{deviation: 8, early_deviation: 10, late_deviation: 6, infant_mortality: 0.0227501319481792, band_start: 13, band_end: 18}]
    criterion_by_curve_age:
      - {curve_age: 1, pof: 0.0152969518765}
      - {curve_age: 2, pof: 0.0144596510676}
      - {curve_age: 3, pof: 0.0137673995516}
      - {curve_age: 4, pof: 0.0132340592067}
      - {curve_age: 5, pof: 0.0128675548993}
      - {curve_age: 22, pof: 0.154116892285}
      - {curve_age: 30, pof: 0.39792234398}

- name:
    ru: "Диапазоны средневзвешенной кривой при очень коротких сроках и ничтожной поправке"
    en: "Weighted bands for very short lives, and for a correction too small for floating point"
  source:
    ru: >-
      Прил. 4. При минимальном сроке 0 δ = Φ(−1) = 0,159, а доля отказавших без δ в годы 1–3 равна Φ(t / μ − 1) за
      вычетом 1,6δ, 1,3δ и 1,1δ. Она впервые превышает 0,2 в году 1 при μ = 1 (0,246), в году 2 при μ = 2 (0,294), в году
      3 при μ = 3 (0,325). При сроках 27, 30, 33 доля в 30 лет меньше половины на 8·10⁻²⁴, поэтому балл 0 начинается с 31
      года.
    en: >-
      Appendix 4. With a shortest life of 0, δ = Φ(-1) = 0.159, and the share failed less δ is Φ(t / μ - 1) - 1.6δ, 1.3δ
      and 1.1δ in years 1 to 3. It first passes 0.2 in year 1 for μ = 1 (0.246), year 2 for μ = 2 (0.294), year 3 for μ =
      3 (0.325). With lives 27, 30, 33 the share at 30 is a half less 8e-24, so score 0 starts at 31.
  parameters: {calc_year: 2025, discount_rate: 0.1, curve: weighted}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node_id: 1, node: seal}]
    criterion:
      - {unit_id: 1, node_id: 1, criterion_id: 1, criterion: seal_leakage, score: 2, life_min: 0, life_norm: 1, life_max: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 2, criterion: seal_leakage, score: 2, life_min: 0, life_norm: 2, life_max: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 3, criterion: seal_leakage, score: 2, life_min: 0, life_norm: 3, life_max: 5}
      - {unit_id: 1, node_id: 1, criterion_id: 4, criterion: seal_leakage, score: 0, life_min: 27, life_norm: 30, life_max: 33}
  expect:
    criterion:
      [{criterion_id: 1, effective_age: 1}, {criterion_id: 2, effective_age: 2}, {criterion_id: 3, effective_age: 3},
       {criterion_id: 4, effective_age: 31}]

- name:
    ru: "Сроки не по порядку отклоняются"
    en: "Lives out of order are refused"
  source: {ru: "Прил. 4, п. 2", en: "Appendix 4, item 2"}
  parameters: {calc_year: 2025, discount_rate: 0.1, curve: weighted}
  inputs:
    unit: [{unit_id: 1, equipment: gate}]
    node: [{unit_id: 1, node: seal}]
    criterion:
      - {unit_id: 1, node_id: seal, criterion: seal_leakage, score: 2, life_min: 30, life_norm: 20, life_max: 40}
      - {unit_id: 1, node_id: seal, criterion: mechanical_wear, score: 2, life_min: 20, life_norm: 20, life_max: 40}
  expect:
    node: [{replace_year: none}]
  checks: [criterion.lives_out_of_order, criterion.one_sided_life]
