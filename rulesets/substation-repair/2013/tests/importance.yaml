- name:
    ru: Пример из статьи
    en: The paper's worked example
  source: Table 2, where 0.85·0.9·0.9 = 0.6885 is printed as 0.689
  inputs:
    equipment:
      - {equipment_id: SF6 breaker, k_material: 0.9, k_ecology: 1, k_injury: 1, category: 0,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
      - {equipment_id: Vacuum breaker, k_material: 0.9, k_ecology: 0.8, k_injury: 1, category: 0,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
      - {equipment_id: Oil breaker, k_material: 0.9, k_ecology: 0.9, k_injury: 1, category: 0,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
      - {equipment_id: Cable 10 kV, k_material: 0.8, k_ecology: 0.8, k_injury: 0.8, category: 0,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
      - {equipment_id: Oil transformer, k_material: 0.8, k_ecology: 0.95, k_injury: 1, category: 0,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
      - {equipment_id: Dry transformer, k_material: 0.8, k_ecology: 1, k_injury: 1, category: 0,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
      - {equipment_id: Incomer, k_material: 0.9, k_ecology: 0.9, k_injury: 0.9, category: 0,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
      - {equipment_id: Feeder, k_material: 0.85, k_ecology: 0.9, k_injury: 0.9, category: 0,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
      - {equipment_id: Cable 0.4 kV, k_material: 0.9, k_ecology: 0.9, k_injury: 0.9, category: 0,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
      - {equipment_id: Motor, k_material: 0.85, k_ecology: 0.9, k_injury: 1, category: 0,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
  expect:
    equipment:
      - {equipment_id: SF6 breaker, importance: 0.9}
      - {equipment_id: Vacuum breaker, importance: 0.72}
      - {equipment_id: Oil breaker, importance: 0.81}
      - {equipment_id: Cable 10 kV, importance: 0.512}
      - {equipment_id: Oil transformer, importance: 0.76}
      - {equipment_id: Dry transformer, importance: 0.8}
      - {equipment_id: Incomer, importance: 0.729}
      - {equipment_id: Feeder, importance: 0.6885}
      - {equipment_id: Cable 0.4 kV, importance: 0.729}
      - {equipment_id: Motor, importance: 0.765}
  checks: []

- name:
    ru: Коэффициенты категорийности и коэффициент ущерба по его величине
    en: The category factors, and the material factor from the damage
  source: Table 1; by hand, 3 of 12 million is 0.25, and 0.25·0.85 = 0.2125
  parameters: {blackout_damage: 12000000}
  inputs:
    equipment:
      - {equipment_id: A, k_material: 1, k_ecology: 1, k_injury: 1, category: 1,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
      - {equipment_id: B, k_material: 1, k_ecology: 1, k_injury: 1, category: 2,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
      - {equipment_id: C, damage: 3000000, k_ecology: 1, k_injury: 1, category: 3,
         failure_rate: 0.1, service_years: 10, life_used: 0.5}
  expect:
    equipment:
      - {equipment_id: A, k_category: 0.95, importance: 0.95}
      - {equipment_id: B, k_category: 0.9, importance: 0.9}
      - {equipment_id: C, k_category: 0.85, k_material: 0.25, importance: 0.2125}
  checks: []

- name: {ru: Малая важность не обнуляет риск, en: A small importance does not cancel the risk}
  source:
    ru: Вручную. 0,0006·0,81·0,95 = 0,0004617 и Q = 1 − e^−0,475; 0,0007·0,81·0,95 = 0,00053865 и Q = 1 − e^−0,01.
    en: By hand. 0.0006·0.81·0.95 = 0.0004617 and Q = 1 − e^−0.475; 0.0007·0.81·0.95 = 0.00053865 and Q = 1 − e^−0.01.
  parameters: {blackout_damage: 100000000}
  inputs:
    equipment:
      - {equipment_id: worn, damage: 60000, k_ecology: 0.9, k_injury: 0.9, category: 1,
         failure_rate: 0.05, service_years: 10, life_used: 0.95}
      - {equipment_id: new, damage: 70000, k_ecology: 0.9, k_injury: 0.9, category: 1,
         failure_rate: 0.05, service_years: 10, life_used: 0.02}
  expect:
    equipment:
      - {equipment_id: worn, importance: 0.0004617, risk: 0.000174575669430, priority: 1}
      - {equipment_id: new, importance: 0.00053865, priority: 2}
