# Тема 7. Экономический ущерб от нарушения / Topic 7. The economic damage of a disturbance

inputs:
  event.lost_equipment:
    type: number
    unit: RUB
    min: 0
    optional: true
    clause: {ru: тема 7, en: topic 7}
    label: {ru: Безвозвратные потери стоимости оборудования, en: Value of equipment lost for good}
  event.repair_cost:
    type: number
    unit: RUB
    min: 0
    optional: true
    clause: {ru: тема 7, en: topic 7}
    label: {ru: Стоимость ремонтно-восстановительных работ, en: Cost of repairs}
  event.compensation:
    type: number
    unit: RUB
    min: 0
    optional: true
    clause: {ru: тема 7, en: topic 7}
    label: {ru: Возмещение ущерба потребителям, en: Compensation to consumers}
  event.fines:
    type: number
    unit: RUB
    min: 0
    optional: true
    clause: {ru: тема 7, en: topic 7}
    label: {ru: Штрафы, en: Fines}
  event.replacement_cost:
    type: number
    unit: RUB
    min: 0
    optional: true
    clause: {ru: тема 7, en: topic 7}
    label: {ru: Замещение мощности или рост потерь энергии, en: Replacement power or added energy losses}

rules:
  event.has_damage:
    clause: {ru: тема 7, en: topic 7}
    output: false
    label: {ru: Есть данные об ущербе, en: Has data on its damage}
    formula: known(coalesce(lost_equipment, repair_cost, compensation, fines, replacement_cost))
  event.damage:
    clause: {ru: тема 7, en: topic 7}
    unit: RUB
    label: {ru: Экономический ущерб, en: Economic damage}
    formula: if has_damage then lost_equipment + repair_cost + compensation + fines + replacement_cost else none

checks:
  event.damage_incomplete:
    label: {ru: Ущерб задан не полностью, en: The damage is incomplete}
    when: has_damage and not known(damage)
    level: warning
    message:
      ru: Заданы не все пять составляющих ущерба, поэтому он не рассчитан. Если составляющей не было, укажите 0.
      en: Not all five parts of the damage are given, so it is not computed. Give 0 for a part that did not arise.
