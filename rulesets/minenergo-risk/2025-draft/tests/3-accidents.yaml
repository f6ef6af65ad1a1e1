- name:
    ru: Формулу для аварии выбирает то, что в ней повреждено
    en: What an accident damaged decides its formula
  source:
    ru: >-
      Вручную. Паровая турбина: прямые 1000, недовыработка 0,5·10·20·3 = 300, пуск 2·30 + 5 = 65, неоплата
      720/720·10·63,85 = 638,5. У гидротурбины то же, но неоплата 668,5. Трансформатор: прямые 1 + 2 + 4 + 8 + 16 + 32
      + 64 = 127, перерыв 100·2·3 + 9 = 609
    en: >-
      By hand. S: direct 1000, lost output 0.5*10*20*3 = 300, start-up 2*30 + 5 = 65, unpaid 720/720*10*63.85 = 638.5.
      H is the same but for 668.5 unpaid. T: direct 1 + 2 + 4 + 8 + 16 + 32 + 64 = 127, supply 100*2*3 + 9 = 609
  parameters: {calc_year: 2025}
  inputs:
    facility: [{facility_id: P, facility_type: plant}, {facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: S, facility_id: P, equipment: steam_turbine, turbine_type: condensing}
      - {unit_id: H, facility_id: P, equipment: hydro_turbine, in_chain: true}
      - {unit_id: T, facility_id: G, equipment: transformer}
      - {unit_id: L, facility_id: G, equipment: cable_line}
    accident:
      - {accident_id: alone, unit_id: S}
      - {accident_id: chain, unit_id: H}
      - {accident_id: grid, unit_id: T}
      - {accident_id: wide, unit_id: L}
    damage:
      - {accident_id: alone, unit_id: S, heat_lost: 4, heat_price: 10,
         parts_cost: 1000, capacity_factor: 0.5, lost_capacity_mw: 10, energy_price: 20,
         outage_hours: 3, start_fuel: 2, fuel_price: 30, start_other_cost: 5, capacity_price: 720}
      - {accident_id: chain, unit_id: H,
         parts_cost: 1000, capacity_factor: 0.5, lost_capacity_mw: 10, energy_price: 20,
         outage_hours: 3, start_fuel: 2, fuel_price: 30, start_other_cost: 5, capacity_price: 720}
      - {accident_id: grid, unit_id: T, parts_cost: 1, repair_cost: 2, mounting_cost: 4, response_cost: 8,
         ecology_cost: 16, life_cost: 32, health_cost: 64, load_kw: 100, tariff: 2, supply_hours: 3, penalties: 9}
      - {accident_id: grid, unit_id: L, parts_cost: 50}
      - {accident_id: wide, unit_id: L, parts_cost: 50, penalties: 9}
      - {accident_id: wide, unit_id: S,
         parts_cost: 1000, capacity_factor: 0.5, lost_capacity_mw: 10, energy_price: 20,
         outage_hours: 3, start_fuel: 2, fuel_price: 30, start_other_cost: 5, capacity_price: 720}
  expect:
    accident:
      - {accident_id: alone, formula_number: 8, start_cost: none, unpaid_capacity: none, consequence: 1340}
      - {accident_id: chain, formula_number: 16, consequence: 2033.5}
      - {accident_id: grid, formula_number: 19, lost_output: none, consequence: 786}
      - {accident_id: wide, formula_number: 20, consequence: 2062.5}
  checks: [damage.start_not_counted, fleet.accidents_undated]

- name:
    ru: В другом прочтении формулу выбирают признаки отказавшей единицы
    en: In the other reading the failed unit's flags decide the formula
  source:
    ru: Пункт 14. В формуле 8 нет затрат на пуск, а в формулах 16 и 20 они есть
    en: Clause 14. Formula 8 has no start-up cost, and formulas 16 and 20 have
  parameters: {calc_year: 2025}
  readings: {accident_formula: flags}
  inputs:
    facility: [{facility_id: P, facility_type: plant}]
    unit:
      - {unit_id: A, facility_id: P, equipment: boiler}
      - {unit_id: B, facility_id: P, equipment: boiler, cascade_local: true}
      - {unit_id: C, facility_id: P, equipment: boiler, cascade_local: true, cascade_external: true}
    accident: [{accident_id: 1, unit_id: A}, {accident_id: 2, unit_id: B}, {accident_id: 3, unit_id: C}]
    damage:
      - {accident_id: 1, unit_id: A, parts_cost: 100, start_other_cost: 7}
      - {accident_id: 1, unit_id: B, parts_cost: 20}
      - {accident_id: 2, unit_id: B, parts_cost: 100, start_other_cost: 7}
      - {accident_id: 3, unit_id: C, parts_cost: 100, start_other_cost: 7}
  expect:
    accident:
      - {accident_id: 1, formula_number: 8, consequence: 120}
      - {accident_id: 2, formula_number: 16, consequence: 107}
      - {accident_id: 3, formula_number: 20, consequence: 107}

- name:
    ru: Наполовину заполненные суммы считаются нулевыми, с предупреждениями
    en: Half-filled amounts count as none, with warnings
  source:
    ru: Пункты 18, 19 и 21
    en: Clauses 18, 19 and 21
  parameters: {calc_year: 2025}
  inputs:
    facility: [{facility_id: P, facility_type: plant}]
    unit: [{unit_id: A, facility_id: P, equipment: boiler}, {unit_id: B, facility_id: P, equipment: boiler}]
    accident: [{accident_id: 1, unit_id: A}]
    damage: [{accident_id: 1, unit_id: B, parts_cost: 5, load_kw: 10, lost_capacity_mw: 10, start_fuel: 3}]
  expect:
    accident: [{formula_number: 16, consequence: 5}]
  checks: [accident.failed_unit_not_listed, damage.supply_incomplete, damage.output_incomplete, damage.price_absent,
           fleet.accidents_undated]

- name:
    ru: Суммы, которым в приказе нет места, называются
    en: Amounts that the order has no place for are named
  source:
    ru: В приложении 3 нет строки для линий, а в формуле 19 нет недовыработки
    en: Appendix 3 has no row for lines, and formula 19 has no lost output
  parameters: {calc_year: 2025}
  inputs:
    facility: [{facility_id: P, facility_type: plant}, {facility_id: G, facility_type: grid}]
    unit:
      - {unit_id: L, facility_id: G, equipment: overhead_line}
      - {unit_id: T, facility_id: G, equipment: transformer}
      - {unit_id: B, facility_id: P, equipment: boiler}
    accident: [{accident_id: wide, unit_id: L}, {accident_id: grid, unit_id: T}]
    damage:
      - {accident_id: wide, unit_id: L, capacity_factor: 0.5, lost_capacity_mw: 10, energy_price: 20,
         outage_hours: 3, capacity_price: 720}
      - {accident_id: wide, unit_id: B, parts_cost: 5}
      - {accident_id: grid, unit_id: T, parts_cost: 5, heat_lost: 4, heat_price: 10}
      - {accident_id: grid, unit_id: L, parts_cost: 2}
  expect:
    accident:
      - {accident_id: wide, formula_number: 20, consequence: none}
      - {accident_id: grid, formula_number: 19, consequence: 7}
  checks: [damage.capacity_on_line, damage.output_not_counted, fleet.accidents_undated]
