# Unless a test says otherwise, a unit's consequence is 1000 and its probability in 2026 is 2.5*exp(-4.5*0.77) = 0.078.
# Lifting the index by 10 makes that 0.050, a benefit of 28; by 20, 0.032, a benefit of 46.

- name:
    ru: Вариант добавляется к плану со своего года, а эффект и стоимость дисконтируются
    en: An option adds to the plan from its year on, and benefit and cost are discounted
  source:
    ru: >-
      Вручную. В 2027 году y = 0,74 + 0,05 даёт 0,071, а с ещё 0,1 — 0,046. Последствия 1000, поэтому эффект 25/1,25²
      = 16, а стоимость 10/1,25² = 6,4. SAIFI = 0,75 − 0,1·ln(1 − 0,046); SAIDI и ENS берут 28,7 ч
    en: >-
      By hand. In 2027, y = 0.74 + 0.05 gives 0.071, and with 0.1 more, 0.046. The consequence is 1000, so the benefit
      is 25/1.25^2 = 16 and the cost 10/1.25^2 = 6.4. SAIFI is 0.75 - 0.1*ln(1 - 0.046); SAIDI and ENS take 28.7 h
  parameters: {calc_year: 2025, horizon: 2, discount_rate: 0.25}
  inputs:
    company:
      - {company_id: C, saidi_actual: 2, saifi_actual: 1, ens_actual: 100, max_points: 1000,
         failures_technical: 10, failures_total: 40}
    facility: [{facility_id: G, facility_type: grid, company_id: C}]
    unit:
      - {unit_id: A, facility_id: G, equipment: transformer, service_life_score: 4, replacement_cost: 1000,
         delivery_points: 100, interrupted_mw: 10}
    node:
      - {unit_id: A, node_id: 1, node: magnetic_core, its_base: 80, base_year: 2025}
      - {unit_id: A, node_id: 2, node: transformer_windings, its_base: 100, base_year: 2025}
    plan: [{unit_id: A, node_id: 1, kind: capital, plan_year: 2027, its_before: 70, its_after: 75}]
    option: [{unit_id: A, option_id: a, plan_year: 2027, cost: 10}]
    option_node: [{unit_id: A, option_id: a, node_id: 1, its_before: 70, its_after: 80}]
    budget: [{year: 2027, budget: 10}]
  expect:
    option: [{benefit: 16, discounted_cost: 6.4, net_benefit: 9.6, chosen: true, reason: chosen}]
    unit_by_year: [{year: 2026, risk: 78, risk_with: 78}, {year: 2027, risk: 71, risk_with: 46}]
    facility_by_year: [{year: 2027, risk_with: 46}]
    company_by_year: [{year: 2027, saidi_with: 1.6351529136, saifi_with: 0.7547091608, ens_with: 88.51529136}]
    fleet_by_year: [{year: 2027, budget: 10, spending: 10, total_risk: 71, total_risk_with: 46}]
    fleet: [{chosen_options: 1, cost: 10, benefit: 16, net_benefit: 9.6, net_benefit_bound: 9.6, optimality_gap: 0}]
  checks: [unit.nodes_absent, option.may_be_planned]

- name:
    ru: Узел, которого вариант не касается, ограничивает его эффект
    en: A node that the option leaves alone limits its benefit
  source:
    ru: Вручную. У обмоток 2,5·exp(−4,5·0,82) = 0,062, поэтому риск падает с 78 лишь до 62
    en: By hand. The windings have 2.5*exp(-4.5*0.82) = 0.062, so the risk falls from 78 to 62 only
  parameters: {calc_year: 2025, horizon: 1, discount_rate: 0}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: transformer, service_life_score: 4, replacement_cost: 1000}
    node:
      - {unit_id: A, node_id: 1, node: magnetic_core, its_base: 80, base_year: 2025}
      - {unit_id: A, node_id: 2, node: transformer_windings, its_base: 85, base_year: 2025}
    option:
      - {unit_id: A, option_id: a, plan_year: 2026, cost: 1}
    option_node:
      - {unit_id: A, option_id: a, node_id: 1, its_before: 70, its_after: 90}
    budget: [{year: 2026, budget: 10}]
  expect:
    option: [{benefit: 16}]

- name:
    ru: Два малых варианта лучше самого выгодного одного
    en: Two small options beat the best single one
  source:
    ru: Вручную. Первый даёт 46 − 12 = 34, больше всех на рубль; два других вместе — 2·(28 − 8) = 40
    en: By hand. A alone nets 46 - 12 = 34, the most for its cost; B and C together net 2*(28 - 8) = 40
  parameters: {calc_year: 2025, horizon: 1, discount_rate: 0, exact_options: 0}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: transformer, service_life_score: 4, replacement_cost: 1000}
      - {unit_id: B, facility_id: G, equipment: transformer, service_life_score: 4, replacement_cost: 1000}
      - {unit_id: C, facility_id: G, equipment: transformer, service_life_score: 4, replacement_cost: 1000}
    node:
      - {unit_id: A, node_id: 1, node: magnetic_core, its_base: 80, base_year: 2025}
      - {unit_id: B, node_id: 1, node: magnetic_core, its_base: 80, base_year: 2025}
      - {unit_id: C, node_id: 1, node: magnetic_core, its_base: 80, base_year: 2025}
    option:
      - {unit_id: A, option_id: a, plan_year: 2026, cost: 12}
      - {unit_id: B, option_id: a, plan_year: 2026, cost: 8}
      - {unit_id: C, option_id: a, plan_year: 2026, cost: 8}
    option_node:
      - {unit_id: A, option_id: a, node_id: 1, its_before: 70, its_after: 90}
      - {unit_id: B, option_id: a, node_id: 1, its_before: 70, its_after: 80}
      - {unit_id: C, option_id: a, node_id: 1, its_before: 70, its_after: 80}
    budget: [{year: 2026, budget: 16}]
  expect:
    option:
      - {unit_id: A, chosen: false, reason: budget_used}
      - {unit_id: B, chosen: true}
      - {unit_id: C, chosen: true}
    unit_by_year: [{unit_id: A, failure_probability_with: 0.078}, {unit_id: B, failure_probability_with: 0.05}]
    fleet: [{net_benefit: 40, given_budget: 16}]
    fleet_by_budget_step:
      - {budget_step: 2, total_budget: 8, risk_removed: 28, cost_at: 8}
      - {budget_step: 4, risk_removed: 56, cost_at: 16}
      - {budget_step: 8, risk_removed: 102, cost_at: 28}
  checks: [unit.nodes_absent]

- name:
    ru: У каждого невыбранного варианта есть причина
    en: Every option that is left out has its reason
  source:
    ru: Вручную, по эффектам 28 и 46
    en: By hand, from the benefits of 28 and 46
  parameters: {calc_year: 2025, horizon: 1, discount_rate: 0}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: transformer, service_life_score: 4, replacement_cost: 1000}
      - {unit_id: B, facility_id: G, equipment: transformer, service_life_score: 4, replacement_cost: 1000}
      - {unit_id: bare, facility_id: G, equipment: transformer, service_life_score: 4}
    node:
      - {unit_id: A, node_id: 1, node: magnetic_core, its_base: 80, base_year: 2025}
      - {unit_id: B, node_id: 1, node: magnetic_core, its_base: 80, base_year: 2025}
      - {unit_id: bare, node_id: 1, node: magnetic_core, its_base: 80, base_year: 2025}
    option:
      - {unit_id: A, option_id: best, plan_year: 2026, cost: 5}
      - {unit_id: A, option_id: lesser, plan_year: 2026, cost: 5}
      - {unit_id: A, option_id: barred, plan_year: 2026, cost: 1, forced: out}
      - {unit_id: A, option_id: dear, plan_year: 2026, cost: 28}
      - {unit_id: A, option_id: large, plan_year: 2026, cost: 41}
      - {unit_id: A, option_id: late, plan_year: 2027, cost: 1}
      - {unit_id: A, option_id: empty, plan_year: 2026, cost: 1}
      - {unit_id: A, option_id: harmful, plan_year: 2026, cost: 1}
      - {unit_id: B, option_id: ordered, plan_year: 2026, cost: 30, forced: in}
      - {unit_id: B, option_id: better, plan_year: 2026, cost: 1}
      - {unit_id: bare, option_id: a, plan_year: 2026, cost: 1}
    option_node:
      - {unit_id: A, option_id: best, node_id: 1, its_before: 70, its_after: 90}
      - {unit_id: A, option_id: lesser, node_id: 1, its_before: 70, its_after: 80}
      - {unit_id: A, option_id: barred, node_id: 1, its_before: 70, its_after: 90}
      - {unit_id: A, option_id: dear, node_id: 1, its_before: 70, its_after: 80}
      - {unit_id: A, option_id: large, node_id: 1, its_before: 70, its_after: 90}
      - {unit_id: A, option_id: late, node_id: 1, its_before: 70, its_after: 90}
      - {unit_id: A, option_id: harmful, node_id: 1, its_before: 70, its_after: 60}
      - {unit_id: B, option_id: ordered, node_id: 1, its_before: 70, its_after: 80}
      - {unit_id: B, option_id: better, node_id: 1, its_before: 70, its_after: 90}
      - {unit_id: bare, option_id: a, node_id: 1, its_before: 70, its_after: 90}
    budget: [{year: 2026, budget: 40}]
  expect:
    option:
      - {option_id: best, chosen: true, reason: chosen}
      - {option_id: lesser, chosen: false, reason: other_better}
      - {option_id: barred, chosen: false, reason: forced_out}
      - {option_id: dear, net_benefit: 0, reason: not_worthwhile}
      - {option_id: large, reason: over_budget}
      - {option_id: late, reason: outside_horizon}
      - {option_id: empty, benefit: 0, reason: no_benefit}
      - {option_id: harmful, reason: no_benefit}
      - {option_id: ordered, net_benefit: -2, chosen: true, reason: forced_in}
      - {option_id: better, reason: other_forced}
      - {unit_id: bare, benefit: none, chosen: false, reason: no_data}
  checks: [option.outside_horizon, option.no_nodes, option_node.worsens, option.no_data, unit.nodes_absent]

- name:
    ru: О выбранном варианте, поднимающем ИТС выше 100, предупреждают
    en: A chosen option that lifts the index past 100 is warned of
  source:
    ru: Вручную 0,77 + 0,3 = 1,07 и 2,5·exp(−4,815) = 0,020
    en: By hand, 0.77 + 0.3 = 1.07 and 2.5*exp(-4.815) = 0.020
  parameters: {calc_year: 2025, horizon: 1, discount_rate: 0}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: transformer, service_life_score: 4, replacement_cost: 1000}
    node:
      - {unit_id: A, node_id: 1, node: magnetic_core, its_base: 80, base_year: 2025}
    option:
      - {unit_id: A, option_id: a, plan_year: 2026, cost: 1}
    option_node:
      - {unit_id: A, option_id: a, node_id: 1, its_before: 70, its_after: 100}
    budget: [{year: 2026, budget: 1}]
  expect:
    option: [{benefit: 58}]
  checks: [option_node.forecast_off_scale, unit.nodes_absent, option.may_be_replacement]

- name:
    ru: Невыполнимое принудительное включение и год без бюджета не принимаются
    en: Forcing that no plan can meet is refused, and so is a year without a budget
  source:
    ru: Один вариант на работу, в пределах прогнозного периода и бюджета
    en: One option a unit, within the forecast period and the budget
  parameters: {calc_year: 2025, horizon: 2, discount_rate: 0}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: transformer, service_life_score: 4, replacement_cost: 1000}
      - {unit_id: B, facility_id: G, equipment: transformer, service_life_score: 4, replacement_cost: 1000}
    node:
      - {unit_id: A, node_id: 1, node: magnetic_core, its_base: 80, base_year: 2025}
      - {unit_id: B, node_id: 1, node: magnetic_core, its_base: 80, base_year: 2025}
    option:
      - {unit_id: A, option_id: a, plan_year: 2026, cost: 6, forced: in}
      - {unit_id: A, option_id: b, plan_year: 2026, cost: 6, forced: in}
      - {unit_id: B, option_id: a, plan_year: 2031, cost: 1, forced: in}
      - {unit_id: B, option_id: b, plan_year: 2027, cost: 1}
    option_node:
      - {unit_id: A, option_id: a, node_id: 1, its_before: 70, its_after: 80}
      - {unit_id: A, option_id: b, node_id: 1, its_before: 70, its_after: 80}
      - {unit_id: B, option_id: a, node_id: 1, its_before: 70, its_after: 80}
      - {unit_id: B, option_id: b, node_id: 1, its_before: 70, its_after: 80}
    budget: [{year: 2026, budget: 10}]
  expect:
    fleet: [{net_benefit: none}]
  checks: [option.forced_twice, option.forced_outside_horizon, budget.forced_over_budget, option.no_budget,
           unit.nodes_absent]
