- name:
    ru: Каскадная авария из таблицы задаёт Зпр, Н и формулу 19 для всей группы
    en: A logged cascade gives Зпр, Н and formula 19 to its whole group
  source:
    ru: >-
      Вручную 50000000 + 2000000 + 40000·3·28,7 + 40000·3·0,0015·26,7 = 55448806, а с затронутым трансформатором вдвое
      больше
    en: >-
      By hand, 50e6 + 2e6 + 40000*3*28.7 + 40000*3*0.0015*26.7 = 55448806, and twice that with the other transformer
  parameters: {calc_year: 2025}
  inputs:
    facility: [{facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: A, facility_id: G, equipment: transformer, replacement_cost: 50000000, tariff: 3, allowed_outage_hours: 2}
      - {unit_id: B, facility_id: G, equipment: transformer, replacement_cost: 50000000, tariff: 3, allowed_outage_hours: 2}
    affected: [{unit_id: A, affected_id: B}]
    accident: [{accident_id: 1, unit_id: A, date: 2024-03-05}]
    damage:
      - {accident_id: 1, unit_id: A, response_cost: 2000000, load_kw: 40000, tariff: 3, supply_hours: 2}
      - {accident_id: 1, unit_id: B, parts_cost: 500000}
  expect:
    unit: [{unit_id: B, response_cost: 2000000, load_kw: 40000, cascade_local: true, cascade_external: false}]
    unit_by_year:
      - {unit_id: A, year: 2026, formula_number: 19, consequence: 110897612}
      - {unit_id: B, year: 2026, formula_number: 19, consequence: 55448806}
  checks: [unit.nothing_affected]

- name:
    ru: Учитываются пять лет, тот же объект и та же группа; все линии — одна группа
    en: Five years count, at the same facility and in the same group; all lines are one group
  source:
    ru: Пункты 3, 16 и 27; по акту 2 Зпр = 20 + 5
    en: Clauses 3, 16 and 27; report 2 has 20 + 5
  parameters: {calc_year: 2025}
  inputs:
    facility: [{facility_id: G, facility_type: grid}, {facility_id: H, facility_type: grid}]
    unit:
      - {unit_id: air, facility_id: G, equipment: overhead_line}
      - {unit_id: cable, facility_id: G, equipment: cable_line}
      - {unit_id: T, facility_id: G, equipment: transformer}
      - {unit_id: far, facility_id: H, equipment: overhead_line}
    accident:
      - {accident_id: 1, unit_id: air, date: 2020-12-31}
      - {accident_id: 2, unit_id: air, date: 2021-01-01}
      - {accident_id: 3, unit_id: T, accident_year: 2025}
    damage:
      - {accident_id: 1, unit_id: air, response_cost: 90}
      - {accident_id: 2, unit_id: air, response_cost: 20}
      - {accident_id: 2, unit_id: far, response_cost: 5}
      - {accident_id: 3, unit_id: T, response_cost: 40}
  expect:
    unit:
      - {unit_id: cable, response_cost: 25, cascade_local: false, cascade_external: true}
      - {unit_id: T, response_cost: 40, cascade_external: false}
      - {unit_id: far, response_cost: 0, cascade_external: false}

- name:
    ru: В других прочтениях берутся пять полных лет и акты всего объекта
    en: The other readings take five whole years, and all the facility's reports
  source:
    ru: Пункт 16
    en: Clause 16
  parameters: {calc_year: 2025}
  readings: {accident_window: before_calc_year, response_scope: facility}
  inputs:
    facility: [{facility_id: G, facility_type: grid}, {facility_id: H, facility_type: grid}]
    unit:
      - {unit_id: air, facility_id: G, equipment: overhead_line}
      - {unit_id: cable, facility_id: G, equipment: cable_line}
      - {unit_id: T, facility_id: G, equipment: transformer}
      - {unit_id: far, facility_id: H, equipment: overhead_line}
    accident:
      - {accident_id: 1, unit_id: air, date: 2020-12-31}
      - {accident_id: 2, unit_id: air, date: 2021-01-01}
      - {accident_id: 3, unit_id: T, accident_year: 2025}
    damage:
      - {accident_id: 1, unit_id: air, response_cost: 90}
      - {accident_id: 2, unit_id: air, response_cost: 20}
      - {accident_id: 2, unit_id: far, response_cost: 5}
      - {accident_id: 3, unit_id: T, response_cost: 40}
  expect:
    accident: [{accident_id: 1, recent: true}, {accident_id: 3, recent: false}]
    unit: [{unit_id: T, response_cost: 90}, {unit_id: far, response_cost: 0}]

- name:
    ru: В третьем прочтении Зпр берутся по всем авариям реестра
    en: The third reading takes Зпр from all the register's accidents
  source:
    ru: Пункт 16
    en: Clause 16
  parameters: {calc_year: 2025}
  readings: {response_scope: register}
  inputs:
    facility: [{facility_id: G, facility_type: grid}, {facility_id: H, facility_type: grid}]
    unit:
      - {unit_id: air, facility_id: G, equipment: overhead_line}
      - {unit_id: cable, facility_id: G, equipment: cable_line}
      - {unit_id: T, facility_id: G, equipment: transformer}
      - {unit_id: far, facility_id: H, equipment: overhead_line}
    accident:
      - {accident_id: 1, unit_id: air, date: 2020-12-31}
      - {accident_id: 2, unit_id: air, date: 2021-01-01}
      - {accident_id: 3, unit_id: T, accident_year: 2025}
    damage:
      - {accident_id: 1, unit_id: air, response_cost: 90}
      - {accident_id: 2, unit_id: air, response_cost: 20}
      - {accident_id: 2, unit_id: far, response_cost: 5}
      - {accident_id: 3, unit_id: T, response_cost: 40}
  expect:
    unit: [{unit_id: far, response_cost: 40}]

- name:
    ru: Указанное значение важнее аварий, а о расхождении предупреждают
    en: A given value prevails over the accidents, with a warning
  source:
    ru: Пункты 16, 18, 27 и 29
    en: Clauses 16, 18, 27 and 29
  parameters: {calc_year: 2025}
  inputs:
    company: [{company_id: C, failures_total: 0}]
    facility: [{facility_id: G, facility_type: grid, company_id: C}]
    unit:
      - {unit_id: A, facility_id: G, equipment: transformer, response_cost: 0, load_kw: 5, cascade_local: false}
      - {unit_id: L, facility_id: G, equipment: cable_line}
      - {unit_id: M, equipment: cable_line}
    accident:
      - {accident_id: 1, unit_id: A, date: 2024-03-05}
      - {accident_id: 2, unit_id: L, date: 2026-03-05}
      - {accident_id: 3, unit_id: M}
    damage:
      - {accident_id: 1, unit_id: A, response_cost: 7, load_kw: 10, tariff: 3, supply_hours: 2}
      - {accident_id: 1, unit_id: L}
      - {accident_id: 2, unit_id: L, response_cost: 7}
      - {accident_id: 3, unit_id: M}
  expect:
    unit: [{unit_id: A, response_cost: 0, load_kw: 5, cascade_local: false}, {unit_id: L, response_cost: 0}]
    company: [{failures_total: 0, failures_technical: none}]
  checks: [unit.response_below_log, unit.load_below_log, unit.cascade_denied, company.failures_below_log,
           company.no_interruptions, accident.in_future, accident.undated]

- name:
    ru: kтс и kо считаются по авариям с прекращением передачи
    en: kтс and kо are counted from the accidents that cut off supply
  source:
    ru: >-
      Пункт 29. У первой организации из трёх прекращений два с кодами повреждения; у второй код неизвестен, у третьей
      аварий меньше, чем указанное kтс
    en: >-
      Clause 29. The first company has three interruptions, two from damage; the second has an unknown code, and the
      third fewer accidents than its given kтс
  parameters: {calc_year: 2025}
  inputs:
    company: [{company_id: 1}, {company_id: 2}, {company_id: 3, failures_technical: 9}]
    facility:
      - {facility_id: 1, facility_type: grid, company_id: 1}
      - {facility_id: 2, facility_type: grid, company_id: 2}
      - {facility_id: 3, facility_type: grid, company_id: 3}
    unit:
      - {unit_id: 1, facility_id: 1, equipment: cable_line}
      - {unit_id: 2, facility_id: 2, equipment: cable_line}
      - {unit_id: 3, facility_id: 3, equipment: cable_line}
    accident:
      - {accident_id: 1, unit_id: 1, date: 2022-03-05, damage_code: "4.12"}
      - {accident_id: 2, unit_id: 1, date: 2023-03-05, damage_code: "4.10"}
      - {accident_id: 3, unit_id: 1, date: 2024-03-05, technical: true}
      - {accident_id: 4, unit_id: 1, date: 2025-03-05, damage_code: "4.1"}
      - {accident_id: 5, unit_id: 2, date: 2025-03-05, damage_code: "4.21"}
      - {accident_id: 6, unit_id: 3, date: 2025-03-05, damage_code: "4.1"}
    damage:
      - {accident_id: 1, unit_id: 1, load_kw: 10, tariff: 3, supply_hours: 2}
      - {accident_id: 2, unit_id: 1, load_kw: 10, tariff: 3, supply_hours: 2}
      - {accident_id: 3, unit_id: 1, load_kw: 10, tariff: 3, supply_hours: 2}
      - {accident_id: 4, unit_id: 1, parts_cost: 1}
      - {accident_id: 5, unit_id: 2, load_kw: 10, tariff: 3, supply_hours: 2}
      - {accident_id: 6, unit_id: 3, load_kw: 10, tariff: 3, supply_hours: 2}
  expect:
    company:
      - {company_id: 1, failures_total: 3, failures_technical: 2}
      - {company_id: 2, failures_total: 1, failures_technical: none}
      - {company_id: 3, technical_share: none}
  checks: [company.failures_from_log, accident.unknown_code, company.log_incomplete]
