- name:
    ru: По одним данным о состоянии вероятность отказа единицы даёт её худший узел
    en: Condition data alone gives the probability of a unit by its worst node
  source:
    ru: >-
      Вручную. Магнитопровод: 92 − 3·4 = 80 и 2,5·exp(−4,5·0,77) = 0,0782. Обмотки: 13/400 = 0,0325 округляется до
      0,033. Ввод: 70 − 7 = 63 и 2,6884·exp(−4,3116·0,56) = 0,2404, затем 2,6884·exp(−4,3116·0,28) = 0,8039
    en: >-
      By hand. Core 92 - 3*4 = 80 and 2.5*exp(-4.5*0.77) = 0.0782. Windings 13/400 = 0.0325, a tie, so 0.033. Bushing
      70 - 7 = 63 and 2.6884*exp(-4.3116*0.56) = 0.2404, then 2.6884*exp(-4.3116*0.28) = 0.8039
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: T, equipment: transformer}]
    node:
      - {unit_id: T, node: magnetic_core, its_base: 92, base_year: 2021}
      - {unit_id: T, node: transformer_windings, its_base: 85, base_year: 2021, its_actual: 72, actual_year: 2025}
      - {unit_id: T, node: bushing, its_base: 70, base_year: 2024}
  expect:
    node:
      - {node_id: Магнитопровод, elapsed: 4, slope: 0.03, slope_limit: 0.02, its_now: 80}
      - {node_id: Обмотки трансформатора, slope_observed: 0.0325, slope: 0.033, its_now: 71.8}
      - {node_id: Высоковольтный ввод, slope: 0.07, slope_limit: 0.03, its_now: 63}
    node_by_year: [{node_id: Магнитопровод, year: 2026, its_forecast: 0.77, failure_probability: 0.078}]
    unit_by_year:
      - {year: 2026, failure_probability: 0.24, weakest_node: bushing, risk: none}
      - {year: 2030, failure_probability: 0.804}
    unit: [{final_probability: 0.804}]
    fleet: [{units: 1, nodes: 3, overdue_nodes: 0}]
    fleet_by_year: [{year: 2026, highest_probability: 0.24}]
  checks: [unit.nodes_absent]

- name:
    ru: Другие прочтения округления и счёта лет
    en: The other readings of rounding and of the years elapsed
  source:
    ru: Вручную. 85 − 3,25·3 = 75,25; 0,7525 − 0,0325 = 0,72; 2,5·exp(−3,24) = 0,0979. У узла 2 не прошло ни года
    en: By hand. 85 - 3.25*3 = 75.25; 0.7525 - 0.0325 = 0.72; 2.5*exp(-3.24) = 0.0979. Node 2 has no year to count
  parameters: {calc_year: 2025}
  readings: {rounding: final, elapsed_years: exclusive}
  inputs:
    unit: [{unit_id: L, equipment: overhead_line}]
    node:
      - {unit_id: L, node_id: 1, node: segment, its_base: 85, base_year: 2021, its_actual: 72, actual_year: 2025}
      - {unit_id: L, node_id: 2, node: segment, its_base: 85, base_year: 2025}
  expect:
    node:
      - {node_id: 1, elapsed: 3, slope: 0.0325, its_now: 75.25}
      - {node_id: 2, elapsed: 0, slope: 0.03, slope_limit: 0.02, its_now: 85}
    node_by_year:
      - {node_id: 1, year: 2026, its_forecast: 0.72, failure_probability: 0.098}
      - {node_id: 1, year: 2027, its_forecast: 0.6875}

- name:
    ru: Вид состояния меняется выше 50 и выше 70, а вероятность не превышает 1
    en: The condition class changes above 50 and above 70, and the probability stops at 1
  source:
    ru: Пункт 10; вручную 2,8768·exp(−4,1232·0,47) = 0,4143 и 20 − 3·7 = −1
    en: Clause 10; by hand, 2.8768*exp(-4.1232*0.47) = 0.4143, and 20 - 3*7 = -1
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: cable_line}]
    node:
      - {unit_id: L, node_id: 1, node: segment, its_base: 50, base_year: 2025}
      - {unit_id: L, node_id: 2, node: segment, its_base: 50.1, base_year: 2025}
      - {unit_id: L, node_id: 3, node: segment, its_base: 70, base_year: 2025}
      - {unit_id: L, node_id: 4, node: segment, its_base: 70.1, base_year: 2025}
      - {unit_id: L, node_id: 5, node: segment, its_base: 20, base_year: 2018}
  expect:
    node:
      - {node_id: 1, state_factor: 0.12}
      - {node_id: 2, state_factor: 0.06}
      - {node_id: 3, state_factor: 0.06}
      - {node_id: 4, state_factor: 0}
      - {node_id: 5, its_now: -1}
    node_by_year:
      - {node_id: 1, year: 2026, failure_probability: 0.414}
      - {node_id: 5, year: 2026, its_forecast: -0.04, failure_probability: 1}
  checks: [node.index_off_scale, node.forecast_off_scale]

- name:
    ru: Позиции 3.1 и 3.2 таблиц 1 и 2
    en: Rows 3.1 and 3.2 of tables 1 and 2
  source:
    ru: >-
      Вручную. 1/(2·5), 1/(4·5); 18000/(6·30000), 18000/(12·30000), 3·30000/18000; у простаивающей единицы срок не
      истекает
    en: By hand. 1/(2*5), 1/(4*5); 18000/(6*30000), 18000/(12*30000), 3*30000/18000; an idle unit is never overdue
  parameters: {calc_year: 2025}
  inputs:
    unit:
      - {unit_id: years, equipment: gas_turbine, overhaul_years: 5, overhaul_hours: 30000, hours_3y: 9000}
      - {unit_id: hours, equipment: gas_turbine, overhaul_hours: 30000, hours_3y: 18000}
      - {unit_id: idle, equipment: gas_turbine, overhaul_hours: 30000, hours_3y: 0}
    node:
      - {unit_id: years, node: compressor, its_base: 90, base_year: 2024}
      - {unit_id: hours, node: other, its_base: 90, base_year: 2024}
      - {unit_id: idle, node: compressor, its_base: 90, base_year: 2005}
  expect:
    unit:
      - {unit_id: years, overhaul_period: 5}
      - {unit_id: hours, overhaul_period: 5}
      - {unit_id: idle, overhaul_period: none}
    node:
      - {unit_id: years, slope: 0.1, slope_limit: 0.05}
      - {unit_id: hours, slope: 0.1, slope_limit: 0.05}
      - {unit_id: idle, slope: 0, overdue: false}
  checks: [unit.idle, unit.nodes_absent]

- name:
    ru: Межремонтный ресурс без наработки даёт вероятность по позиции 3.3
    en: Hours between overhauls without operating hours still give a probability, by row 3.3
  source:
    ru: Вручную. 90 − 7·5 = 55 и 2,5·exp(−4,5·0,48) = 0,2883; барабан берёт позицию 1 при любой наработке
    en: By hand. 90 - 7*5 = 55 and 2.5*exp(-4.5*0.48) = 0.2883; the drum takes row 1 whatever the hours
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: B, equipment: boiler, overhaul_hours: 30000}]
    node:
      - {unit_id: B, node_id: 1, node: heating_surfaces, its_base: 90, base_year: 2020}
      - {unit_id: B, node_id: 2, node: drum, its_base: 90, base_year: 2020}
  expect:
    node:
      - {node_id: 1, overdue: false, slope: 0.07, slope_limit: 0.03}
      - {node_id: 2, slope: 0.03}
    unit_by_year: [{year: 2026, failure_probability: 0.288}]
  checks: [unit.no_operating_hours, unit.nodes_absent]

- name:
    ru: В другом прочтении наработка обязательна
    en: In the other reading the operating hours are required
  source:
    ru: Таблица 1, позиция 3.2
    en: Table 1, row 3.2
  parameters: {calc_year: 2025}
  readings: {absent_hours: required}
  inputs:
    unit: [{unit_id: B, equipment: boiler, overhaul_hours: 30000}]
    node: [{unit_id: B, node: heating_surfaces, its_base: 90, base_year: 2020}]
  expect:
    unit_by_year: [{year: 2026, failure_probability: none}]
  checks: [unit.nodes_absent]

- name:
    ru: В другом прочтении утраченный делитель позиции 3.2 — средняя наработка за год
    en: In the other reading the lost divisor of row 3.2 is the yearly mean
  source:
    ru: Вручную. 6000/(6·20000) и 6000/(12·20000); межремонтный период остаётся 20000/6000
    en: By hand. 6000/(6*20000) and 6000/(12*20000); the overhaul period stays 20000/6000
  parameters: {calc_year: 2025}
  readings: {lost_hours: mean}
  inputs:
    unit: [{unit_id: G, equipment: gas_turbine, overhaul_hours: 20000, hours_3y: 18000}]
    node: [{unit_id: G, node: compressor, its_base: 90, base_year: 2021}]
  expect:
    node: [{slope: 0.05, slope_limit: 0.025, overdue: true}]

- name:
    ru: Формула 5 заменяет таблицу 1, а член с нулевым сроком не учитывается
    en: Formula 5 replaces table 1, and a term over no years is left out
  source:
    ru: Вручную. (95 − 87)/400 = 0,02 ниже таблицы 1; (90 − 85)/200 = 0,025 выше уже этого значения
    en: By hand. (95 - 87)/400 = 0.02 is below table 1; (90 - 85)/200 = 0.025 is above it in turn
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: overhead_line}]
    node:
      - {unit_id: L, node_id: 1, node: segment, its_base: 90, base_year: 2023,
         its_prev_after: 95, prev_year: 2019, its_before: 87, before_year: 2023}
      - {unit_id: L, node_id: 2, node: segment, its_base: 90, base_year: 2023, its_actual: 85, actual_year: 2025,
         its_prev_after: 95, prev_year: 2019, its_before: 87, before_year: 2023}
      - {unit_id: L, node_id: 3, node: segment, its_base: 90, base_year: 2023, its_actual: 70, actual_year: 2023,
         its_prev_after: 95, prev_year: 2023, its_before: 60, before_year: 2023}
  expect:
    node:
      - {node_id: 1, slope_norm: 0.02, slope: 0.02}
      - {node_id: 2, slope_norm: 0.02, slope: 0.025}
      - {node_id: 3, slope_observed: none, slope: 0.03}
  checks: [node.assessment_of_base_year]

- name:
    ru: При истёкшем периоде берётся таблица 1; иначе действует уточнённый наклон, но не ниже таблицы 2
    en: An overdue overhaul takes table 1; otherwise a refined slope holds, down to table 2
  source:
    ru: Пункт 9. Четыре года не больше периода в четыре года, а пять — больше
    en: Clause 9. Four years are not over a period of four, and five are
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: overhead_line, overhaul_years: 4}]
    node:
      - {unit_id: L, node_id: 1, node: segment, its_base: 90, base_year: 2020, its_actual: 65, actual_year: 2025}
      - {unit_id: L, node_id: 2, node: segment, its_base: 90, base_year: 2020, slope_refined: 0.025}
      - {unit_id: L, node_id: 3, node: segment, its_base: 90, base_year: 2021, slope_refined: 0.025}
      - {unit_id: L, node_id: 4, node: segment, its_base: 90, base_year: 2021, slope_refined: 0.01}
  expect:
    node:
      - {node_id: 1, overdue: true, slope: 0.03}
      - {node_id: 2, overdue: true, slope: 0.03}
      - {node_id: 3, overdue: false, slope: 0.025}
      - {node_id: 4, slope: 0.02}
  checks: [node.refined_slope_overdue, node.refined_slope_raised, node.healthier_when_overdue]

- name:
    ru: В другом прочтении истёкший период заменяет только установленный наклон
    en: In the other reading an overdue overhaul replaces only the established slope
  source:
    ru: Вручную. Наблюдаемые 25/500 = 0,05 выше таблицы 1; формула 5 дала бы 0,02
    en: By hand. The observed 25/500 = 0.05 is above table 1; formula 5 would give 0.02
  parameters: {calc_year: 2025}
  readings: {overdue_slope: norm_only}
  inputs:
    unit: [{unit_id: L, equipment: overhead_line, overhaul_years: 4}]
    node:
      - {unit_id: L, node_id: 1, node: segment, its_base: 90, base_year: 2020, its_actual: 65, actual_year: 2025}
      - {unit_id: L, node_id: 2, node: segment, its_base: 90, base_year: 2020, slope_refined: 0.025}
      - {unit_id: L, node_id: 3, node: segment, its_base: 90, base_year: 2020,
         its_prev_after: 95, prev_year: 2016, its_before: 87, before_year: 2020}
  expect:
    node: [{node_id: 1, slope: 0.05}, {node_id: 2, slope: 0.025}, {node_id: 3, slope: 0.03}]
  checks: []

- name:
    ru: План поднимает прогноз со своего года, а каждый вид учитывается один раз
    en: A plan lifts the forecast from its year on, and a kind counts once
  source:
    ru: Вручную. 0,9·16,5/100 = 0,1485 округляется до 0,149; 0,74 + 0,149 = 0,889; 0,65 + 0,149 + 0,045 = 0,844
    en: By hand. 0.9*16.5/100 = 0.1485, a tie, so 0.149; 0.74 + 0.149 = 0.889; 0.65 + 0.149 + 0.045 = 0.844
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: overhead_line, service_life_score: 3}]
    node: [{unit_id: L, node_id: 1, node: segment, its_base: 80, base_year: 2025}]
    plan:
      - {unit_id: L, node_id: 1, kind: capital, plan_year: 2027, its_before: 70, its_after: 86.5}
      - {unit_id: L, node_id: 1, kind: capital, plan_year: 2029, its_before: 70, its_after: 80}
      - {unit_id: L, node_id: 1, kind: medium, plan_year: 2030, its_before: 70, its_after: 75}
      - {unit_id: L, node_id: 1, kind: current, plan_year: 2026}
      - {unit_id: L, node_id: 1, kind: reequipment, plan_year: 2031, its_before: 70, its_after: 100}
  expect:
    plan:
      - {plan_year: 2027, improvement: 0.149, counts: true}
      - {plan_year: 2029, counts: false}
      - {plan_year: 2031, counts: false}
      - {plan_year: 2026, improvement: 0}
    node_by_year:
      - {year: 2026, its_forecast: 0.77}
      - {year: 2027, its_forecast: 0.889}
      - {year: 2030, its_forecast: 0.844}
  checks: [plan.kind_repeated, plan.no_indices]

- name:
    ru: В другом прочтении учитывается каждая строка плана
    en: In the other reading each planned row counts
  source:
    ru: Вручную. 0,68 + 0,1 + 0,1 в 2029 году
    en: By hand. 0.68 + 0.1 + 0.1 in 2029
  parameters: {calc_year: 2025}
  readings: {repeated_plan: each}
  inputs:
    unit: [{unit_id: L, equipment: overhead_line, service_life_score: 4}]
    node: [{unit_id: L, node_id: 1, node: segment, its_base: 80, base_year: 2025}]
    plan:
      - {unit_id: L, node_id: 1, kind: capital, plan_year: 2027, its_before: 70, its_after: 80}
      - {unit_id: L, node_id: 1, kind: capital, plan_year: 2029, its_before: 70, its_after: 80}
  expect:
    node_by_year: [{year: 2028, its_forecast: 0.81}, {year: 2029, its_forecast: 0.88}]
  checks: []

- name:
    ru: План прошлых лет не учитывается и не заслоняет более поздний; план года расчёта учитывается
    en: A past plan is left out and does not hide a later one; a plan of this year counts
  source:
    ru: Вручную. 0,77 + 0,08 − 0,016 в 2026 году
    en: By hand. 0.77 + 0.08 - 0.016 in 2026
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: overhead_line, service_life_score: 2}]
    node: [{unit_id: L, node_id: 1, node: segment, its_base: 80, base_year: 2025}]
    plan:
      - {unit_id: L, node_id: 1, kind: capital, plan_year: 2020, its_before: 60, its_after: 90}
      - {unit_id: L, node_id: 1, kind: capital, plan_year: 2026, its_before: 70, its_after: 80}
      - {unit_id: L, node_id: 1, kind: medium, plan_year: 2025, its_before: 72, its_after: 70}
  expect:
    node_by_year: [{year: 2026, its_forecast: 0.834}]
  checks: [plan.in_the_past, plan.may_be_done, plan.worsens]

- name:
    ru: Если планы учитываются с первого года прогноза, план года расчёта не учитывается и не заслоняет поздний
    en: When plans count from the first forecast year, one of this year neither counts nor hides a later one
  source:
    ru: Вручную. 0,77 в 2026 году и 0,74 + 0,1 в 2027-м
    en: By hand. 0.77 in 2026, and 0.74 + 0.1 in 2027
  parameters: {calc_year: 2025}
  readings: {early_plan: next_year}
  inputs:
    unit: [{unit_id: L, equipment: overhead_line, service_life_score: 4}]
    node: [{unit_id: L, node_id: 1, node: segment, its_base: 80, base_year: 2025}]
    plan:
      - {unit_id: L, node_id: 1, kind: capital, plan_year: 2025, its_before: 70, its_after: 75}
      - {unit_id: L, node_id: 1, kind: capital, plan_year: 2027, its_before: 70, its_after: 80}
  expect:
    node_by_year: [{year: 2026, its_forecast: 0.77}, {year: 2027, its_forecast: 0.84}]
  checks: [plan.in_the_past]

- name:
    ru: Если учитываются планы любых лет, прошлый план — самый ранний в своём виде
    en: When plans of any year count, a past one is the earliest of its kind
  source:
    ru: Вручную. 0,77 + 0,05 в 2026 году и 0,74 + 0,05 в 2027-м
    en: By hand. 0.77 + 0.05 in 2026, and 0.74 + 0.05 in 2027
  parameters: {calc_year: 2025}
  readings: {early_plan: any_year}
  inputs:
    unit: [{unit_id: L, equipment: overhead_line, service_life_score: 4}]
    node: [{unit_id: L, node_id: 1, node: segment, its_base: 80, base_year: 2025}]
    plan:
      - {unit_id: L, node_id: 1, kind: capital, plan_year: 2020, its_before: 70, its_after: 75}
      - {unit_id: L, node_id: 1, kind: capital, plan_year: 2027, its_before: 70, its_after: 80}
  expect:
    node_by_year: [{year: 2026, its_forecast: 0.82}, {year: 2027, its_forecast: 0.79}]
  checks: [plan.may_be_done, plan.kind_repeated]

- name:
    ru: Коэффициент старения при низших баллах; без балла после плана вероятности нет
    en: The ageing factor of the lowest scores, and no probability after a plan without a score
  source:
    ru: Пункт 8
    en: Clause 8
  parameters: {calc_year: 2025}
  inputs:
    unit:
      - {unit_id: A, equipment: boiler, service_life_score: 0}
      - {unit_id: B, equipment: boiler, service_life_score: 1}
      - {unit_id: C, equipment: overhead_line}
    node: [{unit_id: C, node_id: 1, node: segment, its_base: 80, base_year: 2025}]
    plan: [{unit_id: C, node_id: 1, kind: capital, plan_year: 2027, its_before: 70, its_after: 80}]
  expect:
    unit: [{unit_id: A, ageing_factor: 0.7}, {unit_id: B, ageing_factor: 0.7}]
    unit_by_year:
      - {unit_id: C, year: 2026, failure_probability: 0.078}
      - {unit_id: C, year: 2027, failure_probability: none}

- name:
    ru: Сомнительные данные о состоянии считаются с предупреждениями
    en: Doubtful condition data is computed, with warnings
  source:
    ru: Пункты 3 и 9. Рост на 10 за два года по модулю даёт наклон 0,05
    en: Clauses 3 and 9. A rise of 10 in two years is a slope of 0.05 by the modulus
  parameters: {calc_year: 2025}
  inputs:
    unit:
      - {unit_id: L, equipment: overhead_line, voltage_kv: 10}
      - {unit_id: G, equipment: hydro_generator, capacity_mw: 4.9}
    node:
      - {unit_id: L, node_id: 1, node: segment, its_base: 80, base_year: 2023, its_actual: 90, actual_year: 2025}
      - {unit_id: L, node_id: 2, node: segment, its_base: 80, base_year: 2023, its_actual: 60, its_before: 50}
      - {unit_id: L, node_id: 3, node: segment, its_base: 0.85, base_year: 2025}
  expect:
    node: [{node_id: 1, slope: 0.05}, {node_id: 2, slope: 0.03}]
  checks: [unit.voltage_out_of_scope, unit.capacity_out_of_scope, node.actual_above_base, node.actual_incomplete,
           node.previous_cycle_incomplete, node.index_looks_like_share, node.forecast_off_scale,
           node.far_from_measurement]

- name:
    ru: Невозможные данные о состоянии не принимаются
    en: Impossible condition data is refused
  source:
    ru: Приложение 1, пункты 7 и 9
    en: Appendix 1, clauses 7 and 9
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: T, equipment: transformer}]
    node:
      - {unit_id: T, node_id: 1, node: drum, its_base: 80, base_year: 2023}
      - {unit_id: T, node_id: 2, node: bushing}
      - {unit_id: T, node_id: 3, node: bushing, its_base: 80, base_year: 2026}
      - {unit_id: T, node_id: 4, node: bushing, its_base: 80, base_year: 2023, its_actual: 70, actual_year: 2022}
      - {unit_id: T, node_id: 5, node: bushing, its_base: 80, base_year: 2023, its_actual: 70, actual_year: 2026}
      - {unit_id: T, node_id: 6, node: bushing, its_base: 80, base_year: 2023,
         its_prev_after: 95, prev_year: 2022, its_before: 87, before_year: 2019}
  expect:
    unit_by_year: [{year: 2026, failure_probability: none}]
  checks: [node.foreign_node, node.no_base_year, node.no_base_index, node.base_in_future, node.actual_before_base,
           node.actual_in_future, node.previous_cycle_out_of_order]
