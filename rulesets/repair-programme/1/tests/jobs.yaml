# A line's consequence is 1000. Its probability is 0.078 at y = 0.77, 0.089 at 0.74, 0.050 at 0.87 and 0.057 at 0.84.

- name:
    ru: Две работы, бесполезные по отдельности, выбираются вместе
    en: Two jobs that are useless apart are chosen together
  source:
    ru: Вручную 78 − 50 = 28
    en: By hand, 78 - 50 = 28
  parameters: {calc_year: 2025, horizon: 1, discount_rate: 0}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: cable_line, service_life_score: 4, cost_per_km: 500}
    node:
      - {unit_id: A, node_id: 1, node: segment, its_base: 80, base_year: 2025}
      - {unit_id: A, node_id: 2, node: segment, its_base: 80, base_year: 2025}
    option_node:
      - {unit_id: A, option_id: a, node_id: 1, its_before: 70, its_after: 80}
      - {unit_id: A, option_id: b, node_id: 2, its_before: 70, its_after: 80}
    budget: [{year: 2026, budget: 10}]
    option:
      - {unit_id: A, option_id: a, job_id: 1, plan_year: 2026, cost: 3}
      - {unit_id: A, option_id: b, job_id: 2, plan_year: 2026, cost: 3}
  expect:
    option: [{option_id: a, benefit: 0, reason: chosen}, {option_id: b, benefit: 0, chosen: true}]
    unit: [{programme_cost: 6, benefit: 28, net_benefit: 22}]
    unit_by_year: [{failure_probability_with: 0.05}]
    fleet_by_budget_step: [{budget_step: 2, risk_removed: 0}, {budget_step: 3, risk_removed: 28}]
  checks: []

- name:
    ru: Без кодов работ выгодное сочетание только называется
    en: Without jobs, a combination that would pay is only told
  source:
    ru: Вручную 78 − 50 − 6 = 22
    en: By hand, 78 - 50 - 6 = 22
  parameters: {calc_year: 2025, horizon: 1, discount_rate: 0}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: cable_line, service_life_score: 4, cost_per_km: 500}
    node:
      - {unit_id: A, node_id: 1, node: segment, its_base: 80, base_year: 2025}
      - {unit_id: A, node_id: 2, node: segment, its_base: 80, base_year: 2025}
    option_node:
      - {unit_id: A, option_id: a, node_id: 1, its_before: 70, its_after: 80}
      - {unit_id: A, option_id: b, node_id: 2, its_before: 70, its_after: 80}
    budget: [{year: 2026, budget: 10}]
    option: [{unit_id: A, option_id: a, plan_year: 2026, cost: 3}, {unit_id: A, option_id: b, plan_year: 2026, cost: 3}]
  expect:
    unit: [{chosen_options: 0, trial_net_benefit: 22, trial_options: "a, b"}]
  checks: [unit.combining_would_pay]

- name:
    ru: Включённые варианты на разных узлах выполняются все
    en: Options forced in on different nodes are all carried out
  source:
    ru: Формула 2; вручную 78 − 50
    en: Formula 2; by hand, 78 - 50
  parameters: {calc_year: 2025, horizon: 1, discount_rate: 0}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: cable_line, service_life_score: 4, cost_per_km: 500}
    node:
      - {unit_id: A, node_id: 1, node: segment, its_base: 80, base_year: 2025}
      - {unit_id: A, node_id: 2, node: segment, its_base: 80, base_year: 2025}
    option_node:
      - {unit_id: A, option_id: a, node_id: 1, its_before: 70, its_after: 80}
      - {unit_id: A, option_id: b, node_id: 2, its_before: 70, its_after: 80}
    budget: [{year: 2026, budget: 10}]
    option:
      - {unit_id: A, option_id: a, plan_year: 2026, cost: 3, forced: in}
      - {unit_id: A, option_id: b, plan_year: 2026, cost: 3, forced: in}
  expect:
    fleet: [{chosen_options: 2, benefit: 28}]
  checks: [option.forced_together]

- name:
    ru: Вариант запланированного вида переносит ремонт
    en: An option of a planned kind moves the repair
  source:
    ru: >-
      Вручную. Выигрыш только в 2026 году: 78 − 50
    en: By hand. Only 2026 gains, 78 - 50
  parameters: {calc_year: 2025, horizon: 2, discount_rate: 0}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: cable_line, service_life_score: 4, cost_per_km: 500}
    node: [{unit_id: A, node_id: 1, node: segment, its_base: 80, base_year: 2025}]
    plan: [{unit_id: A, kind: capital, plan_year: 2027, its_before: 70, its_after: 80}]
    option: [{unit_id: A, option_id: a, kind: capital, plan_year: 2026, cost: 1}]
    option_node: [{unit_id: A, option_id: a, its_before: 70, its_after: 80}]
    budget: [{year: 2026, budget: 100}, {year: 2027, budget: 100}]
  expect:
    option: [{benefit: 28}]
    option_node: [{moved_from: 2027}]
    unit_by_year: [{year: 2027, risk: 57, risk_with: 57}]
  checks: []

- name:
    ru: Один вид в двух работах учитывается один раз
    en: A kind that two jobs have counts once
  source:
    ru: Пункт 8; вручную 0,77 + 0,1
    en: Clause 8; by hand, 0.77 + 0.1
  parameters: {calc_year: 2025, horizon: 1, discount_rate: 0}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: cable_line, service_life_score: 4, cost_per_km: 500}
    node: [{unit_id: A, node_id: 1, node: segment, its_base: 80, base_year: 2025}]
    plan: [{unit_id: A, kind: capital, plan_year: 2026, its_before: 70, its_after: 75}]
    option:
      - {unit_id: A, option_id: a, job_id: 1, kind: capital, plan_year: 2026, cost: 1, forced: in}
      - {unit_id: A, option_id: b, job_id: 2, kind: capital, plan_year: 2026, cost: 1, forced: in}
    option_node:
      - {unit_id: A, option_id: a, its_before: 70, its_after: 80}
      - {unit_id: A, option_id: b, its_before: 70, its_after: 90}
    budget: [{year: 2026, budget: 10}]
  expect:
    unit_by_year: [{failure_probability_with: 0.05}]

- name:
    ru: В другом прочтении учитываются обе работы одного вида
    en: In the other reading both jobs of a kind count
  source:
    ru: Вручную 0,77 + 0,1 + 0,2 = 1,07 и 2,5·exp(−4,815) = 0,020
    en: By hand, 0.77 + 0.1 + 0.2 = 1.07 and 2.5*exp(-4.815) = 0.020
  parameters: {calc_year: 2025, horizon: 1, discount_rate: 0}
  readings: {repeated_plan: each}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: cable_line, service_life_score: 4, cost_per_km: 500}
    node: [{unit_id: A, node_id: 1, node: segment, its_base: 80, base_year: 2025}]
    plan: [{unit_id: A, kind: capital, plan_year: 2026, its_before: 70, its_after: 75}]
    option:
      - {unit_id: A, option_id: a, job_id: 1, kind: capital, plan_year: 2026, cost: 1, forced: in}
      - {unit_id: A, option_id: b, job_id: 2, kind: capital, plan_year: 2026, cost: 1, forced: in}
    option_node:
      - {unit_id: A, option_id: a, its_before: 70, its_after: 80}
      - {unit_id: A, option_id: b, its_before: 70, its_after: 90}
    budget: [{year: 2026, budget: 10}]
  expect:
    unit_by_year: [{failure_probability_with: 0.02}]
  checks: [unit.combination_off_scale]

- name:
    ru: Заменённый узел начинает заново, со своим kв и наклоном таблицы 1
    en: A replaced node starts again, with its own kв and table 1's slope
  source:
    ru: Вручную 2,5·exp(−4,5) = 0,028 и 2,5·exp(−4,5·0,97) = 0,032. Ремонт старого узла новому ничего не даёт
    en: >-
      By hand, 2.5*exp(-4.5) = 0.028 and 2.5*exp(-4.5*0.97) = 0.032. The old node's repair adds nothing to the new one
  parameters: {calc_year: 2025, horizon: 2, discount_rate: 0}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: cable_line, service_life_score: 4, cost_per_km: 500}
    node: [{unit_id: A, node_id: 1, node: segment, its_base: 45, base_year: 2024, slope_refined: 0.1}]
    plan: [{unit_id: A, kind: medium, plan_year: 2027, its_before: 70, its_after: 80}]
    option:
      - {unit_id: A, option_id: a, job_id: 1, kind: replacement, plan_year: 2026, cost: 50}
      - {unit_id: A, option_id: b, job_id: 2, kind: current, plan_year: 2027, cost: 1, forced: in}
    option_node: [{unit_id: A, option_id: a, its_after: 100}, {unit_id: A, option_id: b, its_before: 70, its_after: 80}]
    budget: [{year: 2026, budget: 100}, {year: 2027, budget: 100}]
  expect:
    option_by_year: [{option_id: a, year: 2027, failure_probability: 0.032}]
    unit_by_year: [{year: 2026, risk: 1000, risk_with: 28}, {year: 2027, risk_with: 32}]
    unit: [{left_out: false}]
  checks: [option_node.cancels_plan]

- name:
    ru: Ремонту нужен ИТС до воздействия
    en: A repair needs the index before it
  source:
    ru: Формула 3
    en: Formula 3
  parameters: {calc_year: 2025, horizon: 1, discount_rate: 0}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: cable_line, service_life_score: 4, cost_per_km: 500}
    node: [{unit_id: A, node_id: 1, node: segment, its_base: 80, base_year: 2025}]
    option: [{unit_id: A, option_id: a, kind: capital, plan_year: 2026, cost: 1}]
    option_node: [{unit_id: A, option_id: a, its_after: 80}]
    budget: [{year: 2026, budget: 10}]
  expect:
    option: [{benefit: none}]
  checks: [option_node.no_index_before]

- name:
    ru: Обязательные единицы идут первыми, а оставшиеся называются
    en: Mandatory units come first, and those left out are named
  source:
    ru: >-
      Вручную. Первая просрочена (y = 0,77), у второй вероятность 0,414 и нет вариантов; третья окупилась бы, но денег
      нет
    en: >-
      By hand. A is overdue (y = 0.77), B has a probability of 0.414 and no option, and C would pay but the money is
      gone
  parameters: {calc_year: 2025, horizon: 2, discount_rate: 0, mandatory_overdue: true, mandatory_probability: 0.4}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: cable_line, service_life_score: 4, cost_per_km: 500, overhaul_years: 4}
      - {unit_id: B, facility_id: G, equipment: cable_line, service_life_score: 4, cost_per_km: 500, overhaul_years: 4}
      - {unit_id: C, facility_id: G, equipment: cable_line, service_life_score: 4, cost_per_km: 500, overhaul_years: 4}
    node:
      - {unit_id: A, node_id: 1, node: segment, its_base: 95, base_year: 2020}
      - {unit_id: B, node_id: 1, node: segment, its_base: 50, base_year: 2025}
      - {unit_id: C, node_id: 1, node: segment, its_base: 80, base_year: 2025}
    option:
      - {unit_id: A, option_id: soon, job_id: 1, kind: capital, plan_year: 2026, cost: 100}
      - {unit_id: A, option_id: late, job_id: 2, kind: capital, plan_year: 2027, cost: 40}
      - {unit_id: C, option_id: a, kind: capital, plan_year: 2026, cost: 10}
    option_node:
      - {unit_id: A, option_id: soon, its_before: 70, its_after: 80}
      - {unit_id: A, option_id: late, its_before: 70, its_after: 80}
      - {unit_id: C, option_id: a, its_before: 70, its_after: 80}
    budget: [{year: 2026, budget: 100}, {year: 2027, budget: 100}]
  expect:
    option:
      - {option_id: soon, reason: mandatory}
      - {option_id: late, reason: other_mandatory}
      - {unit_id: C, reason: budget_used}
    unit:
      - {unit_id: A, mandatory: true, left_out: false, best_refusal: other_mandatory}
      - {unit_id: B, mandatory: true, left_out: true, options: 0}
  checks: [unit.mandatory_left_out]

- name:
    ru: Ремонт, перенесённый за конец межремонтного периода, опаздывает
    en: A repair that is moved past the end of the overhaul period comes too late
  source:
    ru: >-
      Вручную. Период истекает к 2026 году; в 2027-м вместо 0,95 − 0,02·6 + 0,1 = 0,93 выходит 0,95 − 0,03·6 + 0,1 =
      0,87
    en: >-
      By hand. The period is over by 2026; 2027 has 0.95 - 0.03*6 + 0.1 = 0.87 instead of 0.95 - 0.02*6 + 0.1 = 0.93
  parameters: {calc_year: 2025, horizon: 2, discount_rate: 0}
  readings: {overdue_in_forecast: each_year}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: cable_line, service_life_score: 4, cost_per_km: 500, overhaul_years: 4}
    node: [{unit_id: A, node_id: 1, node: segment, its_base: 95, base_year: 2021, slope_refined: 0.02}]
    plan: [{unit_id: A, kind: capital, plan_year: 2026, its_before: 70, its_after: 80}]
    option:
      - {unit_id: A, option_id: a, job_id: 1, kind: capital, plan_year: 2027, cost: 1, forced: in}
      - {unit_id: A, option_id: b, job_id: 2, kind: current, plan_year: 2026, cost: 1, forced: in}
    option_node:
      - {unit_id: A, option_id: a, its_before: 70, its_after: 80}
      - {unit_id: A, option_id: b, its_before: 70, its_after: 70}
    budget: [{year: 2026, budget: 100}, {year: 2027, budget: 100}]
  expect:
    option_by_year:
      - {option_id: a, year: 2027, failure_probability: 0.05}
      - {option_id: b, year: 2027, failure_probability: 0.038}
    unit_by_year: [{year: 2027, failure_probability: 0.038, failure_probability_with: 0.05}]
