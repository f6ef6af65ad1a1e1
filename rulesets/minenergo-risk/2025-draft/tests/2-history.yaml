- name: A current repair sets the base of a bushing, but not of a core
  source: Appendix 1; by hand, (96 - 76)/800 = 0.025 between the two capital repairs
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
  checks: []

- name: In the other reading the previous intervention may be of any kind that counts
  source: By hand, (90 - 76)/400 = 0.035 from the medium repair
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

- name: Of two rows in one year the larger intervention is the base, and commissioning alone is one
  source: Clause 7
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
  checks: []

- name: A plan without indices takes those of the last intervention of its kind
  source: Clause 8; by hand, 0.8*(88 - 78)/100. Half a pair is not completed from the log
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

- name: The node's own base comes before the log, with warnings where they disagree
  source: Clause 7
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

- name: A base intervention without its index is refused, not replaced by an older one
  source: Clause 7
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
