- name:
    ru: Текущий ремонт задаёт исходный ИТС ввода, но не магнитопровода
    en: A current repair sets the base of a bushing, but not of a core
  source:
    ru: Приложение 1; вручную (96 − 76)/800 = 0,025 между двумя капитальными ремонтами
    en: Appendix 1; by hand, (96 - 76)/800 = 0.025 between the two capital repairs
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: T, equipment: transformer}]
    node:
      - {unit_id: T, node_id: core, node: magnetic_core}
      - {unit_id: T, node_id: bushing, node: bushing}
      - {unit_id: T, node_id: other, node: other}
    history:
      - {unit_id: T, node_id: core, year: 2012, kind: capital, its_before: 70, its_after: 96}
      - {unit_id: T, node_id: core, year: 2016, kind: medium, its_before: 85, its_after: 90}
      - {unit_id: T, node_id: core, year: 2020, kind: capital, its_before: 76, its_after: 93}
      - {unit_id: T, node_id: core, year: 2024, kind: current, its_before: 83, its_after: 85}
      - {unit_id: T, node_id: bushing, year: 2020, kind: capital, its_before: 76, its_after: 93}
      - {unit_id: T, node_id: bushing, year: 2024, kind: current, its_before: 83, its_after: 85}
      - {unit_id: T, node_id: other, year: 2020, kind: commissioning, its_after: 100}
      - {unit_id: T, node_id: other, year: 2024, kind: current, its_before: 83, its_after: 85}
  expect:
    node:
      - {node_id: core, its_base: 93, base_year: 2020, its_prev_after: 96, prev_year: 2012, its_before: 76,
         before_year: 2020, slope: 0.025}
      - {node_id: bushing, its_base: 85, base_year: 2024, prev_year: none, slope: 0.07}
      - {node_id: other, its_base: 85, base_year: 2024}
  checks: [unit.nodes_absent, history.inside_previous_cycle]

- name:
    ru: В другом прочтении предыдущим может быть воздействие любого учитываемого вида
    en: In the other reading the previous intervention may be of any kind that counts
  source:
    ru: Вручную (90 − 76)/400 = 0,035 от среднего ремонта
    en: By hand, (90 - 76)/400 = 0.035 from the medium repair
  parameters: {calc_year: 2025}
  readings: {previous_intervention: any_kind}
  inputs:
    unit: [{unit_id: T, equipment: transformer}]
    node: [{unit_id: T, node_id: core, node: magnetic_core}]
    history:
      - {unit_id: T, node_id: core, year: 2012, kind: capital, its_before: 70, its_after: 96}
      - {unit_id: T, node_id: core, year: 2016, kind: medium, its_before: 85, its_after: 90}
      - {unit_id: T, node_id: core, year: 2018, kind: current, its_before: 82, its_after: 84}
      - {unit_id: T, node_id: core, year: 2020, kind: capital, its_before: 76, its_after: 93}
  expect:
    node: [{its_prev_after: 90, prev_year: 2016, slope: 0.035}]

- name:
    ru: Из двух записей года исходная — более крупное воздействие; достаточно и ввода в эксплуатацию
    en: Of two rows in one year the larger intervention is the base, and commissioning alone is one
  source:
    ru: Пункт 7
    en: Clause 7
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: T, equipment: transformer}]
    node: [{unit_id: T, node_id: 1, node: bushing}, {unit_id: T, node_id: 2, node: bushing}]
    history:
      - {unit_id: T, node_id: 1, year: 2024, kind: capital, its_before: 76, its_after: 93}
      - {unit_id: T, node_id: 1, year: 2024, kind: current, its_before: 74, its_after: 77}
      - {unit_id: T, node_id: 2, year: 2023, kind: commissioning, its_after: 100}
  expect:
    node:
      - {node_id: 1, its_base: 93, its_before: 76, base_kind: capital}
      - {node_id: 2, its_base: 100, its_now: 86}
  checks: [unit.nodes_absent]

- name:
    ru: План без ИТС берёт их у последнего воздействия своего вида
    en: A plan without indices takes those of the last intervention of its kind
  source:
    ru: Пункт 8; вручную 0,8·(88 − 78)/100. Половина пары из журнала не дополняется
    en: Clause 8; by hand, 0.8*(88 - 78)/100. Half a pair is not completed from the log
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: cable_line, service_life_score: 2}]
    node: [{unit_id: L, node_id: 1, node: segment}]
    history:
      - {unit_id: L, node_id: 1, year: 2010, kind: medium, its_before: 70, its_after: 96}
      - {unit_id: L, node_id: 1, year: 2016, kind: medium, its_before: 78, its_after: 88}
      - {unit_id: L, node_id: 1, year: 2020, kind: capital, its_before: 76, its_after: 93}
    plan:
      - {unit_id: L, node_id: 1, kind: medium, plan_year: 2027}
      - {unit_id: L, node_id: 1, kind: capital, plan_year: 2028, its_after: 99}
  expect:
    plan: [{kind: medium, from_log: true, improvement: 0.08}, {kind: capital, from_log: false, improvement: 0}]

- name:
    ru: Исходные данные узла важнее журнала, а о расхождениях предупреждают
    en: The node's own base comes before the log, with warnings where they disagree
  source:
    ru: Пункт 7
    en: Clause 7
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: cable_line}]
    node: [{unit_id: L, node_id: 1, node: segment, its_base: 90, base_year: 2020}]
    history:
      - {unit_id: L, node_id: 1, year: 2020, kind: capital, its_before: 76, its_after: 93}
      - {unit_id: L, node_id: 1, year: 2023, kind: medium, its_before: 80, its_after: 88}
      - {unit_id: L, node_id: 1, year: 2027, kind: capital, its_before: 76, its_after: 93}
  expect:
    node: [{its_base: 90, base_year: 2020, its_now: 75}]
  checks: [history.disagrees_with_base, history.after_base, history.in_future]

- name:
    ru: Исходное воздействие без ИТС — ошибка; более старым оно не заменяется
    en: A base intervention without its index is refused, not replaced by an older one
  source:
    ru: Пункт 7
    en: Clause 7
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: cable_line}]
    node: [{unit_id: L, node_id: 1, node: segment}]
    history:
      - {unit_id: L, node_id: 1, year: 2015, kind: capital, its_before: 76, its_after: 93}
      - {unit_id: L, node_id: 1, year: 2023, kind: medium, its_before: 80}
  expect:
    unit_by_year: [{year: 2026, failure_probability: none}]
  checks: [node.no_base_index]

- name:
    ru: >-
      Ремонт этого года дописан в журнал: старая оценка отложена, а план не учтён второй раз
    en: >-
      This year's repair is appended: the old assessment is set aside, and the plan is not counted again
  source:
    ru: Вручную. (95 − 68)/1100 = 0,025; 0,92 − 0,025 = 0,895; с планом 2030 года 0,92 − 0,1 + 0,9·24/100 = 1,036
    en: >-
      By hand. (95 - 68)/1100 = 0.025; 0.92 - 0.025 = 0.895; with the plan of 2030, 0.92 - 0.1 + 0.9*24/100 = 1.036
  parameters: {calc_year: 2026}
  inputs:
    unit: [{unit_id: L, equipment: ЛЭП, service_life_score: 3}]
    node: [{unit_id: L, node: segment, its_actual: 70, actual_year: 2025}]
    history:
      - {unit_id: L, year: 2015, kind: capital, its_before: 70, its_after: 95}
      - {unit_id: L, year: 2026, kind: capital, its_before: 68, its_after: 92}
    plan: [{unit_id: L, kind: capital, plan_year: 2026}, {unit_id: L, kind: capital, plan_year: 2030}]
  expect:
    node: [{slope: 0.025, slope_observed: none, its_now: 92}]
    node_by_year: [{year: 2027, its_forecast: 0.895}, {year: 2030, its_forecast: 1.036}]
  checks: [node.actual_before_base, plan.already_done, node.forecast_off_scale]

- name:
    ru: Последняя оценка берётся из журнала, если она новее оценки узла
    en: The log's latest assessment is used when it is newer than the node's
  source:
    ru: >-
      Вручную. Узел 1: (90 − 70)/500 = 0,04. Узел 2: оценка того же года дана у узла, (90 − 65)/500 = 0,05
    en: By hand. Node 1 has (90 - 70)/500 = 0.04. Node 2 gives that year's itself, (90 - 65)/500 = 0.05
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: КВЛ}]
    node:
      - {unit_id: L, node_id: 1, node: segment, its_base: 90, base_year: 2020, its_actual: 85, actual_year: 2023}
      - {unit_id: L, node_id: 2, node: segment, its_base: 90, base_year: 2020, its_actual: 65, actual_year: 2025}
    history:
      - {unit_id: L, date: 2025-11-03, kind: assessment, its_after: 70}
      - {unit_id: L, date: 2025-02-20, kind: assessment, its_after: 74}
      - {unit_id: L, node_id: 1, date: 2025-12-15, kind: assessment}
  expect:
    node: [{node_id: 1, its_base: 90, slope: 0.04}, {node_id: 2, slope: 0.05}]
  checks: [node.assessment_disagrees, history.assessment_without_index]

- name:
    ru: Даты задают порядок ремонтов одного года, в том числе одного вида
    en: Dates order the repairs of one year, even those of one kind
  source:
    ru: Пункт 7. У узла 1 оценка сделана до последнего ремонта, у узла 2 — после него
    en: Clause 7. Node 1 was assessed before its last repair, and node 2 after it
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: cable_line}]
    node: [{unit_id: L, node_id: 1, node: segment}, {unit_id: L, node_id: 2, node: segment}]
    history:
      - {unit_id: L, date: 2024-02-01, kind: capital, its_before: 60, its_after: 95}
      - {unit_id: L, date: 2024-05-01, kind: medium, its_before: 70, its_after: 91}
      - {unit_id: L, date: 2024-11-01, kind: medium, its_before: 72, its_after: 88}
      - {unit_id: L, node_id: 1, date: 2024-10-01, kind: assessment, its_after: 73}
      - {unit_id: L, node_id: 2, date: 2024-12-01, kind: assessment, its_after: 73}
  expect:
    node:
      - {node_id: 1, its_base: 88, base_year: 2024, its_before: 72, base_kind: medium, assessment_outdated: true}
      - {node_id: 2, its_base: 88, assessment_outdated: false}
  checks: [node.actual_before_base, node.assessment_of_base_year]

- name:
    ru: Формула 5 через другой ремонт занижает износ
    en: Formula 5 across another repair understates the wear
  source:
    ru: Вручную (90 − 80)/800 = 0,0125, а на деле 0,05 в год
    en: By hand, (90 - 80)/800 = 0.0125, where the real wear is 0.05 a year
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: cable_line}]
    node: [{unit_id: L, node: segment}]
    history:
      - {unit_id: L, year: 2014, kind: capital, its_before: 60, its_after: 90}
      - {unit_id: L, year: 2020, kind: medium, its_before: 60, its_after: 90}
      - {unit_id: L, year: 2022, kind: capital, its_before: 80, its_after: 90}
  expect:
    node: [{slope: 0.013}]
  checks: [history.inside_previous_cycle, node.slope_below_limit]

- name:
    ru: Дата и год одной записи должны совпадать
    en: A row's date must be in its year
  source:
    ru: Пункты 7 и 27
    en: Clauses 7 and 27
  parameters: {calc_year: 2025}
  inputs:
    unit: [{unit_id: L, equipment: cable_line}]
    node: [{unit_id: L, node: segment}]
    history: [{unit_id: L, year: 2020, date: 2021-06-01, kind: capital, its_after: 90}]
    accident: [{accident_id: 1, unit_id: L, accident_year: 2020, date: 2021-06-01}]
  expect:
    node: [{its_now: none}]
  checks: [history.date_of_another_year, accident.date_of_another_year]
