# A transformer's through-faults, and formulas 10–11: a breaker's mechanical and interrupting life.

readings:
  endurance_curve:
    clause: {ru: формула (11), en: formula (11)}
    label: {ru: Кривая коммутационного ресурса, en: Endurance curve}
    question:
      ru: Какое число отключений допустимо для тока между точками паспортной зависимости?
      en: How many interruptions are allowed at a current between the points of the maker's curve?
    options:
      interpolated: {ru: По прямой в логарифмических осях, en: By a straight line on logarithmic scales}
      next_point: {ru: Как в ближайшей точке с большим током, en: As at the next point up in current}
    default: interpolated
    reason:
      ru: Статья говорит о зависимости от тока, а не о ступенях. Второй вариант даёт износ с запасом.
      en: The paper speaks of a dependence on the current, not of steps. The other option errs towards more wear.

inputs:
  equipment.through_faults:
    type: integer
    unit: pcs
    min: 0
    optional: true
    clause: {ru: абзац после формулы (6), en: the paragraph after formula (6)}
    label: {ru: Число близких сквозных КЗ, en: Close through-faults}
  equipment.allowed_through_faults:
    type: integer
    unit: pcs
    min: 1
    optional: true
    clause: {ru: абзац после формулы (6), en: the paragraph after formula (6)}
    label: {ru: Допустимое число сквозных КЗ, en: Through-faults allowed}
  equipment.switchings:
    type: integer
    symbol: Nком
    unit: pcs
    min: 0
    optional: true
    clause: {ru: формула (10), en: formula (10)}
    label: {ru: Число коммутаций, en: Switching operations}
  equipment.rated_switchings:
    type: integer
    symbol: Nком.н
    unit: pcs
    min: 1
    optional: true
    clause: {ru: формула (10), en: formula (10)}
    label: {ru: Номинальное число коммутаций, en: Rated switching operations}
  endurance.equipment_id:
    type: text
    label: {ru: Оборудование, en: Equipment}
  endurance.current_ka:
    type: number
    unit: kA
    above: 0
    max: 500
    clause: {ru: формула (11), en: formula (11)}
    label: {ru: Ток КЗ, en: Fault current}
  endurance.allowed_count:
    type: number
    unit: pcs
    above: 0
    clause: {ru: формула (11), en: formula (11)}
    label: {ru: Допустимое число отключений, en: Interruptions allowed}
  interruption.equipment_id:
    type: text
    label: {ru: Оборудование, en: Equipment}
  interruption.interruption_id:
    type: text
    label: {ru: Отключение или группа отключений, en: Interruption or group of them}
  interruption.count:
    type: integer
    symbol: NIi
    unit: pcs
    min: 0
    default: 1
    clause: {ru: формула (11), en: formula (11)}
    label: {ru: Число отключений, en: Number of interruptions}
  interruption.current_ka:
    type: number
    symbol: I
    unit: kA
    above: 0
    max: 500
    optional: true
    clause: {ru: формула (11), en: formula (11)}
    label: {ru: Отключённый ток КЗ, en: Current interrupted}
  interruption.allowed_count:
    type: number
    symbol: NIiном
    unit: pcs
    above: 0
    default: curve_count
    clause: {ru: формула (11), en: formula (11)}
    label: {ru: Допустимое число отключений этого тока, en: Interruptions allowed at this current}

rules:
  equipment.counts_through_faults:
    clause: {ru: абзац после формулы (6), en: the paragraph after formula (6)}
    output: false
    label: {ru: Сквозные КЗ учитываются, en: Through-faults are counted}
    formula: known(through_faults) or known(allowed_through_faults)
  equipment.through_fault_wear:
    clause: {ru: абзац после формулы (6), en: the paragraph after formula (6)}
    unit: "1"
    label: {ru: Выработка механического ресурса трансформатора, en: Share of through-fault life used}
    formula: if counts_through_faults then through_faults / allowed_through_faults else none
  equipment.counts_switchings:
    clause: {ru: формула (10), en: formula (10)}
    output: false
    label: {ru: Коммутации учитываются, en: Switching operations are counted}
    formula: known(switchings) or known(rated_switchings)
  equipment.drive_wear:
    clause: {ru: формула (10), en: formula (10)}
    symbol: Рмех.в
    unit: "1"
    label: {ru: Выработка механического ресурса выключателя, en: Share of the breaker's mechanical life used}
    formula: if counts_switchings then switchings / rated_switchings else none
  interruption.current_below:
    clause: {ru: формула (11), en: formula (11)}
    symbol: I1
    unit: kA
    output: false
    label: {ru: Ток в ближайшей точке снизу, en: Current at the point below}
    formula: max(equipment.endurance.current_ka where equipment.endurance.current_ka < I)
  interruption.current_above:
    clause: {ru: формула (11), en: formula (11)}
    symbol: I2
    unit: kA
    output: false
    label: {ru: Ток в ближайшей точке сверху, en: Current at the point above}
    formula: min(equipment.endurance.current_ka where equipment.endurance.current_ka >= I)
  interruption.count_below:
    clause: {ru: формула (11), en: formula (11)}
    symbol: N1
    unit: pcs
    output: false
    label: {ru: Число отключений в точке снизу, en: Interruptions at the point below}
    formula: first(equipment.endurance.allowed_count where equipment.endurance.current_ka = I1)
  interruption.count_above:
    clause: {ru: формула (11), en: formula (11)}
    symbol: N2
    unit: pcs
    output: false
    label: {ru: Число отключений в точке сверху, en: Interruptions at the point above}
    formula: first(equipment.endurance.allowed_count where equipment.endurance.current_ka = I2)
  interruption.curve_count:
    clause: {ru: формула (11), en: formula (11)}
    unit: pcs
    output: false
    label: {ru: Число отключений по паспортной зависимости, en: Interruptions by the maker's curve}
    note:
      ru: Ниже первой точки берётся её значение. Выше последней зависимость не продолжается.
      en: Below the first point its value is taken. The curve is not extended above the last.
    cases:
      - when: endurance_curve = "interpolated" and known(I1)
        then: N2 * (N1 / N2) ^ (ln(I2 / I) / ln(I2 / I1))
      - else: N2
  interruption.wear:
    clause: {ru: формула (11), en: formula (11)}
    unit: "1"
    label: {ru: Выработка ресурса за отключения, en: Share of life used by the interruptions}
    formula: NIi / NIiном
  equipment.counts_interruptions:
    clause: {ru: формула (11), en: formula (11)}
    output: false
    label: {ru: Отключения КЗ учитываются, en: Fault interruptions are counted}
    formula: count(interruption) > 0 or count(endurance) > 0 and counts_switchings
  equipment.interrupting_wear:
    clause: {ru: формула (11), en: formula (11)}
    symbol: Рком
    unit: "1"
    label: {ru: Выработка коммутационного ресурса, en: Share of the interrupting life used}
    note:
      ru: В статье эта величина обозначена Рмех, хотя относится к коммутационному ресурсу.
      en: The paper writes Рмех here, though the quantity is the interrupting life.
    formula: if counts_interruptions then sum(interruption.wear) else none

checks:
  interruption.off_the_curve:
    when: not known(allowed_count)
    level: warning
    column: current_ka
    message:
      ru: >-
        Допустимое число отключений неизвестно. Задайте allowed_count либо ток и точку таблицы endurance
        с таким же или большим током.
      en: >-
        The number of interruptions allowed is unknown. Give allowed_count, or the current and a point of the
        table endurance at that current or above it.
  endurance.rises:
    when: any(equipment.endurance.allowed_count < allowed_count where equipment.endurance.current_ka < current_ka)
    level: error
    column: allowed_count
    message:
      ru: При токе {current_ka} кА допускается больше отключений, чем при меньшем токе.
      en: More interruptions are allowed at {current_ka} kA than at a lower current.
  equipment.one_breaker_life:
    when: counts_switchings and not counts_interruptions or counts_interruptions and not counts_switchings
    level: note
    column: equipment_id
    message:
      ru: Есть данные только об одном из двух ресурсов выключателя, механическом или коммутационном. Второй не учтён.
      en: Only one of the breaker's two lives, mechanical or interrupting, has data. The other is left out.
