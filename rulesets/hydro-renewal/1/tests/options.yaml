# Lives of 9.49, 9.5 and 9.51 make a step: nothing fails up to age 9, and from age 10 failure is certain every year.
# With no discounting the runner, cover and thrust bearing have an EAC* of 90/9, 45/9 and 18/9, and are due in 2027, 2030
# and 2027. Over 12 years the base option loses 11 · 100 + 8 · 50 + 11 · 30 = 1830.
- name:
    ru: "Формула стандарта объединяет колесо и крышку, но это снижает ЧДД"
    en: "The printed formula groups the runner and cover, but that lowers the NPV"
  source:
    ru: >-
      Прил. 6, п. 6; разд. 7. В 2026 году F = 10 + 5 при экономии 20 на разборке и 4 на простое. Группа стоит 90 + 45 +
      20 + 10 в 2026 и 2035 годах, подпятник 18 + 3 в 2027 и 2036: 1830 − 372 против 1479 порознь. Турбина стоит 180 + 20
      в 2027 и 2036 годах: 1830 − 400.
    en: >-
      Appendix 6, item 6; section 7. In 2026 F = 10 + 5, less 20 for dismantling and 4 for downtime. The group costs 90 +
      45 + 20 + 10 in 2026 and 2035, the bearing 18 + 3 in 2027 and 2036: 1830 - 372, against 1479 apart. The unit costs
      180 + 20 in 2027 and 2036: 1830 - 400.
  parameters: {calc_year: 2025, discount_rate: 0}
  inputs:
    unit:
      - {unit_id: 1, equipment: hydro_turbine, runner_type: kaplan, normative_life: 12, dismantling_cost: 20, downtime_cost: 1,
         replacement_cost: 180, replacement_days: 20, extra_income: 0, operating_saving: 2, extra_cost: 2}
    node:
      - {unit_id: 1, node_id: 1, node: runner, replacement_cost: 90, replacement_days: 10}
      - {unit_id: 1, node_id: 2, node: turbine_cover, replacement_cost: 45, replacement_days: 4}
      - {unit_id: 1, node_id: 3, node: thrust_bearing, replacement_cost: 18, replacement_days: 3}
      - {unit_id: 1, node_id: 4, node: control_system}
    criterion:
      - {unit_id: 1, node_id: 1, criterion: blade_damage, score: 3, age: 8, failure_cost: 100,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 2, criterion: cover_leaks, score: 3, age: 5, failure_cost: 50,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 3, criterion: thrust_disc, score: 3, age: 8, failure_cost: 30,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
  expect:
    unit:
      - {printed_combination: 3, printed_group_nodes: "1, 2", printed_group_year: 2026, best_combination: none, group_saving: 0,
         optimal_life: 9, eac_min: 20, replace_year: 2027, npv_reconstruction: 1479, npv_replacement: 1430,
         recommended_option: reconstruction, plan_year: 2027}
    unit_by_combination:
      - {combination: 3, combination_displacement: 15, dismantling_saving: 20, downtime_saving: 4, combination_cost: -9}
      - {combination: 1, combination_cost: none}
    unit_by_year:
      - {year: 2026, base_flow: 0, reconstruction_flow: 0, replacement_flow: 0, plan_investment: 0}
      - {year: 2027, base_flow: -130, reconstruction_flow: -141, replacement_flow: -200, plan_investment: 128}
      - {year: 2038, base_flow: none, reconstruction_investment: none, reconstruction_downtime: none, reconstruction_flow: none,
         replacement_flow: none, plan_investment: none}
    node:
      - {node_id: 1, replace_year: 2027, action: replace, plan_year: 2027}
      - {node_id: 2, replace_year: 2030, action: replace, plan_year: 2030}
      - {node_id: 3, replace_year: 2027, action: replace, plan_year: 2027}
      - {node_id: 4, action: none, plan_year: none}
    fleet: [{plan_npv: 1479}]

- name:
    ru: "Годовой эффект 5 склоняет выбор к новому оборудованию"
    en: "A yearly gain of 5 tips the choice to a new unit"
  source: {ru: "Разд. 7; 1430 + 11 · 5", en: "Section 7; 1430 + 11 · 5"}
  parameters: {calc_year: 2025, discount_rate: 0}
  inputs:
    unit:
      - {unit_id: 1, equipment: hydro_turbine, runner_type: kaplan, normative_life: 12, dismantling_cost: 20, downtime_cost: 1,
         replacement_cost: 180, replacement_days: 20, extra_income: 5, operating_saving: 2, extra_cost: 2}
    node:
      - {unit_id: 1, node_id: 1, node: runner, replacement_cost: 90, replacement_days: 10}
      - {unit_id: 1, node_id: 2, node: turbine_cover, replacement_cost: 45, replacement_days: 4}
      - {unit_id: 1, node_id: 3, node: thrust_bearing, replacement_cost: 18, replacement_days: 3}
    criterion:
      - {unit_id: 1, node_id: 1, criterion: blade_damage, score: 3, age: 8, failure_cost: 100,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 2, criterion: cover_leaks, score: 3, age: 5, failure_cost: 50,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 3, criterion: thrust_disc, score: 3, age: 8, failure_cost: 30,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
  expect:
    unit: [{upgrade_gain: 5, npv_replacement: 1485, recommended_option: replacement, plan_npv: 1485, plan_year: 2027}]
    unit_by_year: [{year: 2027, plan_investment: 180}, {year: 2028, plan_investment: 0}]
    node: [{node_id: 2, action: replace_with_unit, plan_year: 2027}]

- name:
    ru: "Другие прочтения простоя, эффекта и повторных замен"
    en: "The other readings of downtime, of the gain and of later cycles"
  source:
    ru: >-
      Группа экономит 20 + 10 против 15. Эффект 25 даёт порог 20 − 25, поэтому турбина заменяется в 2026 году и
      отказывает с 2035-го: 1830 − 200 − 3 · 180 + 12 · 25. Реконструкция: 1830 − 120 − 69 − 21 − 2 · 100 − 2 · 30.
    en: >-
      The group saves 20 + 10 against 15. A gain of 25 puts the threshold at 20 - 25, so the unit goes in 2026, and fails
      from 2035: 1830 - 200 - 3 · 180 + 12 · 25. Reconstruction: 1830 - 120 - 69 - 21 - 2 · 100 - 2 · 30.
  parameters: {calc_year: 2025, discount_rate: 0}
  readings: {downtime_saved: longest, upgrade_effect: year_too, later_cycles: once}
  inputs:
    unit:
      - {unit_id: 1, equipment: hydro_turbine, runner_type: kaplan, normative_life: 12, dismantling_cost: 20, downtime_cost: 1,
         replacement_cost: 180, replacement_days: 20, extra_income: 25, operating_saving: 2, extra_cost: 2}
    node:
      - {unit_id: 1, node_id: 1, node: runner, replacement_cost: 90, replacement_days: 10}
      - {unit_id: 1, node_id: 2, node: turbine_cover, replacement_cost: 45, replacement_days: 4}
      - {unit_id: 1, node_id: 3, node: thrust_bearing, replacement_cost: 18, replacement_days: 3}
    criterion:
      - {unit_id: 1, node_id: 1, criterion: blade_damage, score: 3, age: 8, failure_cost: 100,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 2, criterion: cover_leaks, score: 3, age: 5, failure_cost: 50,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 3, criterion: thrust_disc, score: 3, age: 8, failure_cost: 30,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
  expect:
    unit: [{replacement_threshold: -5, replace_year: 2026, npv_replacement: 1390, npv_reconstruction: 1360}]
    unit_by_combination: [{combination: 3, combination_cost: -15}]

- name:
    ru: "Узел без года замены можно не включать в комбинации"
    en: "A node that is never due may be kept out of the combinations"
  source:
    ru: >-
      У крышки, теряющей 1 в год, EAC* = (45 + 51) / 60. Порознь колесо стоит 90 + 20 + 10, подпятник 21, каждый дважды:
      11 · 130 − 282.
    en: >-
      A cover that loses 1 a year has an EAC* of (45 + 51) / 60. Alone, the runner costs 90 + 20 + 10 and the bearing 21,
      twice each: 11 · 130 - 282.
  parameters: {calc_year: 2025, discount_rate: 0}
  readings: {group_members: due}
  inputs:
    unit:
      - {unit_id: 1, equipment: hydro_turbine, runner_type: kaplan, normative_life: 12, dismantling_cost: 20, downtime_cost: 1,
         replacement_cost: 180, replacement_days: 20, extra_income: 5, operating_saving: 2, extra_cost: 2}
    node:
      - {unit_id: 1, node_id: 1, node: runner, replacement_cost: 90, replacement_days: 10}
      - {unit_id: 1, node_id: 2, node: turbine_cover, replacement_cost: 45, replacement_days: 0}
      - {unit_id: 1, node_id: 3, node: thrust_bearing, replacement_cost: 18, replacement_days: 3}
    criterion:
      - {unit_id: 1, node_id: 1, criterion: blade_damage, score: 3, age: 8, failure_cost: 100,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 2, criterion: cover_leaks, score: 3, age: 5, failure_cost: 1,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 3, criterion: thrust_disc, score: 3, age: 8, failure_cost: 30,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
  expect:
    unit: [{grouping_pays: false, printed_combination: none, best_combination: none, group_year: none, npv_reconstruction: 1148}]
    node: [{node_id: 2, eac_min: 1.6, is_due: false, in_group: false}]
  checks: [node.downtime_unknown, node.criteria_absent, unit.nodes_absent]

- name:
    ru: "Без объединения каждый узел оплачивает свою разборку"
    en: "Without grouping each node pays for its own dismantling"
  source:
    ru: >-
      Колесо стоит 120 в 2027 и 2036 годах, крышка 45 + 20 + 4 в 2030-м, подпятник дважды по 21; сберегается 1830 − 351.
    en: >-
      The runner costs 120 in 2027 and 2036, the cover 45 + 20 + 4 in 2030, the bearing 21 twice, so 1830 - 351 is saved.
  parameters: {calc_year: 2025, discount_rate: 0, grouping: false}
  inputs:
    unit:
      - {unit_id: 1, equipment: hydro_turbine, runner_type: kaplan, normative_life: 12, dismantling_cost: 20, downtime_cost: 1,
         replacement_cost: 180, replacement_days: 20, extra_income: 5, operating_saving: 2, extra_cost: 2}
    node:
      - {unit_id: 1, node_id: 1, node: runner, replacement_cost: 90, replacement_days: 10}
      - {unit_id: 1, node_id: 2, node: turbine_cover, replacement_cost: 45, replacement_days: 4}
      - {unit_id: 1, node_id: 3, node: thrust_bearing, replacement_cost: 18, replacement_days: 3}
    criterion:
      - {unit_id: 1, node_id: 1, criterion: blade_damage, score: 3, age: 8, failure_cost: 100,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 2, criterion: cover_leaks, score: 3, age: 5, failure_cost: 50,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 3, criterion: thrust_disc, score: 3, age: 8, failure_cost: 30,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
  expect:
    unit: [{grouping_pays: false, npv_reconstruction: 1479}]

- name:
    ru: "За один год ничто не окупается"
    en: "Within one year nothing pays"
  source:
    ru: "Разд. 7. Группа потратила бы 90 + 45 + 20 в 2026 году, ещё до риска; сроки замен наступают с 2027 года."
    en: "Section 7. The group's 90 + 45 + 20 would be spent in 2026, before any risk; nothing is due until 2027."
  parameters: {calc_year: 2025, discount_rate: 0}
  inputs:
    unit:
      - {unit_id: 1, equipment: hydro_turbine, runner_type: kaplan, normative_life: 1, dismantling_cost: 20, downtime_cost: 0,
         replacement_cost: 180, replacement_days: 20, extra_income: 5, operating_saving: 2, extra_cost: 2}
    node:
      - {unit_id: 1, node_id: 1, node: runner, replacement_cost: 90, replacement_days: 10}
      - {unit_id: 1, node_id: 2, node: turbine_cover, replacement_cost: 45, replacement_days: 4}
      - {unit_id: 1, node_id: 3, node: thrust_bearing, replacement_cost: 18, replacement_days: 3}
    criterion:
      - {unit_id: 1, node_id: 1, criterion: blade_damage, score: 3, age: 8, failure_cost: 100,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 2, criterion: cover_leaks, score: 3, age: 5, failure_cost: 50,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
      - {unit_id: 1, node_id: 3, criterion: thrust_disc, score: 3, age: 8, failure_cost: 30,
         life_min: 9.49, life_norm: 9.5, life_max: 9.51}
  expect:
    unit: [{npv_reconstruction: 0, npv_replacement: 0, recommended_option: base, plan_npv: 0}]
  checks: [unit.downtime_unpriced, node.criteria_absent, unit.nodes_absent]

- name:
    ru: "У оборудования без оценки нет результатов, а не нулевой риск"
    en: "A unit with nothing assessed has no results, rather than no risk"
  source: {ru: "Разд. 5", en: "Section 5"}
  parameters: {calc_year: 2025, discount_rate: 0.1}
  inputs:
    unit: [{unit_id: 1, equipment: gate, normative_life: 30, replacement_cost: 100}]
  expect:
    unit: [{eac_min: none, operation: none, npv_reconstruction: none, npv_replacement: none, recommended_option: none}]
    unit_by_year: [{year: 2026, marginal_cost: none}]
  checks: [unit.nodes_absent]
