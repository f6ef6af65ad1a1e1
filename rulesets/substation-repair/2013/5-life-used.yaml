# Step 5: one share of life used from all the kinds of wear. A kind counts once it has any data, and then
# needs all of its data.

readings:
  motor_wear:
    clause: {ru: формулы (7)–(9), en: formulas (7)–(9)}
    label: {ru: Сложение износов изоляции, en: Combining the wear of insulation}
    question:
      ru: Как объединить тепловой, пусковой и электрический износ изоляции?
      en: How do the steady thermal, the starting and the electrical wear of insulation combine?
    options:
      sum: {ru: Сложить, en: They add up}
      largest: {ru: Взять наибольший, en: The largest counts}
    default: sum
    reason:
      ru: Все они расходуют ресурс одной и той же изоляции.
      en: All of them spend the life of the same insulation.
  separate_lives:
    clause:
      ru: абзац после формулы (6); формулы (10), (11)
      en: the paragraph after formula (6); formulas (10), (11)
    label: {ru: Выбор из двух ресурсов, en: Choice between two lives}
    question:
      ru: У трансформатора и у выключателя по два ресурса. Какой из них входит в формулу (3)?
      en: A transformer and a breaker have two lives each. Which goes into formula (3)?
    options:
      largest: {ru: Выработанный сильнее, en: The one more used}
      sum: {ru: Сумма выработанных долей, en: The sum of the shares used}
    default: largest
    reason:
      ru: Эти ресурсы контролируются порознь, и ремонт нужен, когда исчерпан любой из них.
      en: These lives are tracked apart, and repair is due when either is spent.

functions:
  counted:
    clause: {ru: этап 5, en: stage 5}
    label: {ru: "Износ, если он учитывается", en: "Wear, if it is counted"}
    args: [applies, wear]
    formula: if applies then wear else 0

rules:
  equipment.counts_insulation:
    clause: {ru: этап 5, en: stage 5}
    output: false
    label: {ru: Износ изоляции учитывается, en: Insulation wear is counted}
    formula: count(operation) > 0 or count(start) > 0
  equipment.insulation_wear:
    clause: {ru: формулы (5)–(9), en: formulas (5)–(9)}
    unit: "1"
    label: {ru: Выработка ресурса изоляции, en: Share of the insulation's life used}
    cases:
      - when: not counts_insulation
        then: none
      - when: motor_wear = "sum"
        then: >-
          counted(count(operation) > 0, thermal_wear) + counted(count(start) > 0, start_wear)
          + counted(ages_electrically, electrical_wear)
      - else: >-
          max(counted(count(operation) > 0, thermal_wear), counted(count(start) > 0, start_wear),
          counted(ages_electrically, electrical_wear))
  equipment.has_logs:
    clause: {ru: этап 4, en: stage 4}
    output: false
    label: {ru: Есть данные о режимах, en: Has operating data}
    formula: counts_insulation or counts_through_faults or counts_switchings or counts_interruptions
  equipment.life_logged:
    clause: {ru: этап 5, en: stage 5}
    unit: "1"
    output: false
    label: {ru: Выработанная доля ресурса по журналам, en: Share of life used by the logs}
    cases:
      - when: not has_logs
        then: none
      - when: separate_lives = "largest"
        then: >-
          max(counted(counts_insulation, insulation_wear), counted(counts_through_faults, through_fault_wear),
          counted(counts_switchings, drive_wear), counted(counts_interruptions, interrupting_wear))
      - else: >-
          counted(counts_insulation, insulation_wear) + counted(counts_through_faults, through_fault_wear)
          + counted(counts_switchings, drive_wear) + counted(counts_interruptions, interrupting_wear)

checks:
  equipment.no_life_data:
    when: repair_policy = "condition" and not has_logs and not known(life_used)
    level: warning
    column: life_used
    message:
      ru: Нет ни выработанной доли ресурса, ни журналов, по которым её можно вычислить.
      en: There is neither a share of life used nor a log to compute it from.
  equipment.logs_overridden:
    when: life_used != life_logged
    level: warning
    column: life_used
    message:
      ru: Принята заданная доля ресурса {life_used}, хотя по журналам выходит {life_logged}.
      en: The given share of life, {life_used}, is used, though the logs give {life_logged}.
  equipment.ageing_left_out:
    when: known(insulation) and has_logs and not counts_insulation
    level: warning
    column: insulation
    message:
      ru: Вид изоляции задан, но режимов работы нет, поэтому её старение не учтено.
      en: The insulation is given but there are no operating periods, so its ageing is left out.
