- name: {ru: Ущерб равен сумме пяти составляющих, en: The damage is the sum of five parts}
  source: {ru: "Тема 7; вручную, 1 + 20 + 300 + 4000 + 50000", en: "Topic 7; by hand, 1 + 20 + 300 + 4000 + 50000"}
  inputs:
    event:
      - {event_id: A, kind: building, lost_equipment: 1, repair_cost: 20, compensation: 300, fines: 4000,
         replacement_cost: 50000}
      - {event_id: B, kind: building, repair_cost: 20}
      - {event_id: C, kind: building}
  expect:
    event: [{event_id: A, damage: 54321}, {event_id: B, damage: none}, {event_id: C, damage: none}]
  checks: [event.damage_incomplete]

- name: {ru: Приработка не входит в уровень дефектов, en: Run-in failures are no part of the defect level}
  source: {ru: "Тема 16; вручную, 0,5 + 1 + 2 и 1 + 2", en: "Topic 16; by hand, 0.5 + 1 + 2 and 1 + 2"}
  inputs:
    ageing:
      - {object_id: A, run_in_rate: 0.5, random_rate: 1, wear_rate: 2, allowed_level: 3}
      - {object_id: B, random_rate: 1, wear_rate: 2.1, allowed_level: 3}
      - {object_id: C, random_rate: 1, wear_rate: 0}
  expect:
    ageing:
      - {object_id: A, failure_rate: 3.5, defect_level: 3, level_exceeded: false}
      - {object_id: B, level_exceeded: true}
      - {object_id: C, level_exceeded: none}
