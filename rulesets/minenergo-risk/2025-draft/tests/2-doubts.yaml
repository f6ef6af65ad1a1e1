- name:
    ru: Просроченный узел по таблице 1 выглядит лучше, чем по оценке
    en: By table 1 an overdue node looks better than its assessment
  source:
    ru: Вручную. Наблюдаемый наклон 45/500 = 0,09, по таблице 0,03; 95 − 3·6 = 77 и 2,5·exp(−4,5·0,74) = 0,089
    en: >-
      By hand. The observed slope is 45/500 = 0.09, and table 1 has 0.03; 95 - 3*6 = 77 and 2.5*exp(-4.5*0.74) = 0.089
  parameters: {calc_year: 2026}
  inputs:
    unit: [{unit_id: G, equipment: turbo_generator, overhaul_years: 5}]
    node: [{unit_id: G, node: stator_core, its_base: 95, base_year: 2020, its_actual: 50, actual_year: 2025}]
  expect:
    node: [{slope: 0.03, its_expected: 80}]
    unit_by_year: [{year: 2027, failure_probability: 0.089}]
  checks: [node.healthier_when_overdue, node.far_from_measurement, unit.nodes_absent]

- name:
    ru: Прогноз исправной линии далёк от оценки
    en: A sound line's forecast is far from its assessment
  source:
    ru: Вручную 100 − 3·25 = 25 против 85
    en: By hand, 100 - 3*25 = 25 against 85
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: Линия электропередачи}]
    node: [{unit_id: L, node: segment, its_base: 100, base_year: 2000, its_actual: 85, actual_year: 2025}]
  expect:
    node: [{its_now: 25}]
  checks: [node.far_from_measurement]

- name:
    ru: Уточнённый наклон отменяет оценку, по которой износ быстрее
    en: A refined slope overrules an assessment that shows faster wear
  source:
    ru: Вручную 10/200 = 0,05 против 0,02
    en: By hand, 10/200 = 0.05 against 0.02
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: cable_line}]
    node: [{unit_id: L, node: segment, its_base: 90, base_year: 2023, its_actual: 80, actual_year: 2025, slope_refined: 0.02}]
  expect:
    node: [{slope: 0.02}]
  checks: [node.assessment_overruled]

- name:
    ru: Недостающие узлы названы по приложению 1
    en: Absent nodes are named from appendix 1
  source:
    ru: Приложение 1
    en: Appendix 1
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: G, equipment: gas_turbine}]
    node: [{unit_id: G, node: turbine, its_base: 90, base_year: 2025}]
  expect:
    unit: [{absent_nodes: "Компрессор, Маслосистема"}]
  checks: [unit.nodes_absent]

- name:
    ru: В другом прочтении наклон меняется, когда период истекает без воздействия
    en: In the other reading the slope changes once the period runs out with no intervention
  source:
    ru: >-
      Вручную. Пять лет от 2021 года истекают к 2027-му: 0,95 − 0,05·5 = 0,7, затем 0,95 − 0,1·7 = 0,25 и
      2,5·exp(−1,125) = 0,812. Узел 2 отремонтирован вовремя: 0,95 − 0,05·7 + 0,1
    en: >-
      By hand. Five years from 2021 are over by 2027: 0.95 - 0.05*5 = 0.7, then 0.95 - 0.1*7 = 0.25 and
      2.5*exp(-1.125) = 0.812. Node 2 is repaired in time: 0.95 - 0.05*7 + 0.1
  parameters: {calc_year: 2025}
  readings: {overdue_in_forecast: each_year}
  inputs:
    unit: [{unit_id: G, equipment: turbo_generator, overhaul_years: 5, service_life_score: 4}]
    node:
      - {unit_id: G, node_id: 1, node: stator_winding, its_base: 95, base_year: 2021, slope_refined: 0.05}
      - {unit_id: G, node_id: 2, node: rotor_winding, its_base: 95, base_year: 2021, slope_refined: 0.05}
    plan: [{unit_id: G, node_id: 2, kind: capital, plan_year: 2027, its_before: 70, its_after: 80}]
  expect:
    node_by_year:
      - {node_id: 1, year: 2026, its_forecast: 0.7}
      - {node_id: 1, year: 2028, its_forecast: 0.25, failure_probability: 0.812}
      - {node_id: 2, year: 2028, its_forecast: 0.7}

- name:
    ru: Если истёкший период заменяет только Кнорм, уточнённый наклон сохраняется и в прогнозе
    en: Where being overdue replaces only Кнорм, a refined slope holds through the forecast
  source:
    ru: Вручную 0,95 − 0,05·7
    en: By hand, 0.95 - 0.05*7
  parameters: {calc_year: 2025}
  readings: {overdue_in_forecast: each_year, overdue_slope: norm_only}
  inputs:
    unit: [{unit_id: G, equipment: turbo_generator, overhaul_years: 5}]
    node: [{unit_id: G, node: stator_winding, its_base: 95, base_year: 2021, slope_refined: 0.05}]
  expect:
    node_by_year: [{year: 2028, its_forecast: 0.6}]
