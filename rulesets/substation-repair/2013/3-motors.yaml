# Formulas 7–9: what starts and the electric field add to the wear of a motor's insulation.

parameters:
  winding_frequency:
    type: number
    value: 100
    unit: Hz
    above: 0
    label: {ru: Частота колебаний лобовых частей, en: Frequency of end-winding vibration}
    note:
      ru: В статье не задана. Принята удвоенная частота сети 50 Гц.
      en: Not in the paper. Twice the supply's 50 Hz is taken.

readings:
  fatigue_law:
    clause: {ru: формула (8), en: formula (8)}
    label: {ru: Закон усталости, en: Law of fatigue}
    question:
      ru: В тексте формулы утрачены обозначение амплитуды A и порядок знаков. Как она записана?
      en: The text of the formula has lost the amplitude A and the order of its signs. How does it read?
    options:
      power: lg N = −m·lg(γ·A)
      line: lg N = m − γ·lg A
      inverse: lg N = m − lg(γ·A)
    default: power
    reason:
      ru: Это обычная степенная кривая усталости, и она объясняет скобки при логарифме.
      en: It is the usual power law of fatigue, and it accounts for the brackets after the logarithm.
  electrical_ageing:
    clause: {ru: формула (9), en: formula (9)}
    label: {ru: Электрическое старение, en: Electrical ageing}
    question:
      ru: Формула утрачена. Как учитывать старение изоляции в электрическом поле?
      en: The formula is lost. How is ageing in the electric field counted?
    options:
      power_law:
        ru: По восстановленному степенному закону, Тг·(U/Uном)^(−nE)
        en: By the restored power law, Тг·(U/Urated)^(−nE)
      omitted: {ru: Не учитывать, en: It is left out}
    default: power_law
    reason:
      ru: По тексту зависимость линейна в логарифмическом масштабе, а таков обычный степенной закон.
      en: The prose calls the relation linear on logarithmic scales, which the usual power law is.

inputs:
  equipment.fatigue_m:
    type: number
    symbol: mм
    unit: "1"
    above: 0
    max: 50
    optional: true
    clause: {ru: формула (8), en: formula (8)}
    label: {ru: Коэффициент усталости mм, en: Fatigue constant m}
  equipment.fatigue_gamma:
    type: number
    symbol: γм
    above: 0
    optional: true
    clause: {ru: формула (8), en: formula (8)}
    label: {ru: Коэффициент усталости γм для амплитуды в мм, en: Fatigue constant γ for an amplitude in mm}
  equipment.electrical_life_hours:
    type: number
    symbol: Тг
    unit: h
    above: 0
    optional: true
    clause: {ru: формула (9), en: formula (9)}
    label: {ru: Электрический ресурс при номинальном напряжении, en: Electrical life at rated voltage}
  equipment.electrical_exponent:
    type: number
    symbol: nE
    unit: "1"
    above: 0
    max: 50
    optional: true
    clause: {ru: формула (9), en: formula (9)}
    label: {ru: Показатель электрического старения, en: Exponent of electrical ageing}
  equipment.start_ageing:
    type: number
    unit: "1"
    min: 0
    optional: true
    clause: {ru: абзац после формулы (9), en: the paragraph after formula (9)}
    label: {ru: Относительная скорость старения при пуске, en: Relative rate of ageing in a start}
    note:
      ru: Во сколько раз старение за пуск, по всем причинам, больше старения за то же время при номинальной нагрузке.
      en: The ageing in a start, from all causes, over the ageing in as long a time at rated load.
  operation.voltage_factor:
    type: number
    unit: "1"
    above: 0
    max: 3
    default: 1
    clause: {ru: формула (9), en: formula (9)}
    label: {ru: Напряжение в долях номинального, en: Voltage as a share of rated}
  start.equipment_id:
    type: text
    label: {ru: Оборудование, en: Equipment}
  start.start_id:
    type: text
    label: {ru: Пуск или группа пусков, en: Start or group of starts}
  start.count:
    type: integer
    unit: pcs
    min: 0
    default: 1
    label: {ru: Число пусков, en: Number of starts}
  start.seconds:
    type: number
    unit: s
    above: 0
    max: 3600
    label: {ru: Длительность пуска, en: Duration of a start}
  start.temperature:
    type: number
    unit: °C
    min: -70
    max: 400
    optional: true
    clause: {ru: формула (7), en: formula (7)}
    label: {ru: Эквивалентная температура при пуске, en: Equivalent temperature in a start}
  start.cooling_seconds:
    type: number
    unit: s
    min: 0
    default: 0
    label: {ru: Длительность охлаждения после пуска, en: Cooling time after a start}
  start.cooling_temperature:
    type: number
    unit: °C
    min: -70
    max: 400
    optional: true
    clause: {ru: формула (7), en: formula (7)}
    label: {ru: Эквивалентная температура при охлаждении, en: Equivalent temperature while cooling}
  start.amplitude:
    type: number
    symbol: A
    unit: mm
    above: 0
    max: 50
    optional: true
    clause: {ru: формула (8), en: formula (8)}
    label: {ru: Амплитуда колебаний лобовых частей, en: Amplitude of end-winding vibration}

rules:
  start.hours:
    clause: {ru: формула (7), en: formula (7)}
    unit: h
    output: false
    label: {ru: Общая длительность пусков, en: Total time of the starts}
    formula: count * seconds / 3600
  start.cooling_hours:
    clause: {ru: формула (7), en: formula (7)}
    unit: h
    output: false
    label: {ru: Общая длительность охлаждения, en: Total cooling time}
    formula: count * cooling_seconds / 3600
  start.thermal_wear:
    clause: {ru: формула (7), en: formula (7)}
    unit: "1"
    label: {ru: Тепловой износ при пусках и охлаждении, en: Thermal wear in starting and cooling}
    cases:
      - when: known(equipment.start_ageing)
        then: none
      - else: >-
          hours / motor_life(equipment.motor_c1, equipment.motor_c2, temperature)
          + (if cooling_hours > 0
          then cooling_hours / motor_life(equipment.motor_c1, equipment.motor_c2, cooling_temperature) else 0)
  start.allowed_cycles:
    clause: {ru: формула (8), en: formula (8)}
    symbol: Nпред
    unit: pcs
    label: {ru: Предельное число колебаний, en: Cycles to failure}
    cases:
      - when: known(equipment.start_ageing)
        then: none
      - when: fatigue_law = "power"
        then: 10 ^ (-equipment.fatigue_m * lg(equipment.fatigue_gamma * A))
      - when: fatigue_law = "line"
        then: 10 ^ (equipment.fatigue_m - equipment.fatigue_gamma * lg(A))
      - else: 10 ^ (equipment.fatigue_m - lg(equipment.fatigue_gamma * A))
  start.mechanical_wear:
    clause: {ru: формула (8), en: formula (8)}
    unit: "1"
    label: {ru: Механический износ при пусках, en: Mechanical wear in the starts}
    formula: count * seconds * winding_frequency / Nпред
  start.wear:
    clause: {ru: "формулы (7), (8)", en: "formulas (7), (8)"}
    unit: "1"
    label: {ru: Износ за пуски, en: Wear in the starts}
    cases:
      - when: known(equipment.start_ageing)
        then: equipment.start_ageing * hours / equipment.rated_life_hours
        clause: {ru: абзац после формулы (9), en: the paragraph after formula (9)}
      - else: thermal_wear + mechanical_wear
  equipment.start_wear:
    clause: {ru: "формулы (7), (8)", en: "formulas (7), (8)"}
    unit: "1"
    label: {ru: Износ изоляции при пусках, en: Insulation wear in starts}
    formula: if count(start) > 0 then sum(start.wear) else none
  equipment.ages_electrically:
    clause: {ru: формула (9), en: formula (9)}
    output: false
    label: {ru: Электрическое старение учитывается, en: Electrical ageing is counted}
    formula: electrical_ageing = "power_law" and count(operation) > 0 and (known(Тг) or known(nE))
  equipment.electrical_wear:
    clause: {ru: "формула (9), восстановлена", en: "formula (9), restored"}
    unit: "1"
    label: {ru: Электрический износ (формула восстановлена), en: Electrical wear (restored formula)}
    note:
      ru: Формула статьи утрачена, на её месте обычный степенной закон. Остаток NE равен единице минус этот износ.
      en: The paper's formula is lost, and the usual power law stands in. The remainder NE is one less this wear.
    formula: if ages_electrically then sum(operation.hours * operation.voltage_factor ^ nE) / Тг else none

checks:
  equipment.electrical_left_out:
    when: insulation = "motor" and count(operation) > 0 and electrical_ageing = "power_law" and not ages_electrically
    level: warning
    column: electrical_life_hours
    message:
      ru: Электрическое старение двигателя не учтено, так как не заданы electrical_life_hours и electrical_exponent.
      en: The motor's electrical ageing is left out, as electrical_life_hours and electrical_exponent are not given.
  equipment.starts_alone:
    when: count(start) > 0 and count(operation) = 0
    level: warning
    column: equipment_id
    message:
      ru: Есть журнал пусков, но нет режимов работы, поэтому износ между пусками не учтён.
      en: There are starts but no operating periods, so the wear between starts is left out.
  start.not_a_motor:
    when: equipment.insulation != "motor"
    level: error
    column: equipment_id
    message:
      ru: Пуски учитываются только у электродвигателей, а у этого оборудования другой вид изоляции.
      en: Starts count for motors only, and this equipment has another kind of insulation.
  start.details_ignored:
    when: known(equipment.start_ageing) and (known(temperature) or known(A))
    level: warning
    column: temperature
    message:
      ru: У двигателя задана относительная скорость старения при пуске, поэтому температура и амплитуда не учтены.
      en: The motor has a relative rate of ageing in a start, so the temperature and the amplitude are ignored.
  start.cooling_untimed:
    when: known(cooling_temperature) and cooling_seconds = 0
    level: warning
    column: cooling_seconds
    message:
      ru: Задана температура охлаждения без его длительности, поэтому охлаждение не учтено.
      en: A cooling temperature is given without a cooling time, so the cooling is left out.
