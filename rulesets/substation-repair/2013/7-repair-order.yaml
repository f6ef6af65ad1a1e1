# Steps 7–8: priorities, and the order of repairs.

parameters:
  repairs_per_year:
    type: integer
    min: 1
    optional: true
    label: {ru: Сколько единиц можно отремонтировать за год, en: Repairs that can be done in a year}
  risk_limit:
    type: number
    unit: "1"
    min: 0
    max: 1
    optional: true
    label: {ru: Допустимый риск отказа, en: Acceptable failure risk}

readings:
  kind_ranking:
    clause: {ru: этапы 6–8, en: stages 6–8}
    label: {ru: Приоритет среди однотипного, en: Ranking within a kind}
    question:
      ru: По какой величине определяется приоритет среди однотипного оборудования?
      en: What sets the priority among equipment of one kind?
    options:
      risk: {ru: По риску, en: The risk}
      probability: {ru: По вероятности отказа, en: The failure probability}
    default: risk
    reason:
      ru: >-
        Перед формулой (1) приоритет связан с риском, хотя об однотипном оборудовании сказано сразу после
        вероятности отказа. При равной важности варианты совпадают.
      en: >-
        Before formula (1) priority is tied to risk, though equipment of one kind is mentioned right after the
        failure probability. With equal importance the options agree.

rules:
  equipment.priority:
    clause: {ru: этап 8, en: stage 8}
    unit: "1"
    main: true
    label: {ru: Приоритет вывода в ремонт, en: Repair priority}
    note:
      ru: Приоритет 1 у наибольшего риска. При равном риске приоритет общий.
      en: The largest risk has priority 1. Equal risks share a priority.
    formula: rank(by -risk where known(risk))
  equipment.priority_in_kind:
    clause: {ru: этап 8, en: stage 8}
    unit: "1"
    label: {ru: Приоритет среди однотипного оборудования, en: Priority within the kind}
    cases:
      - when: not known(kind)
        then: none
      - when: kind_ranking = "risk"
        then: rank(by -risk within kind where known(risk) and known(kind))
      - else: rank(by -Q within kind where known(Q) and known(kind))
  equipment.repair_order:
    clause: {ru: этап 8, en: stage 8}
    unit: "1"
    label: {ru: Место в очереди ремонтов, en: Place in the repair order}
    note:
      ru: При равном риске первым идёт оборудование с большей вероятностью отказа, затем по наименованию.
      en: Of equal risks the likelier failure goes first, and then the name decides.
    formula: position(by -risk, -Q where known(risk))
  equipment.repair_year:
    clause: {ru: этап 8, en: stage 8}
    unit: "1"
    label: {ru: Номер года в графике ремонтов, en: Year of the repair schedule}
    formula: if known(repairs_per_year) then ceil(repair_order / repairs_per_year) else none
  equipment.repair_due:
    clause: {ru: этап 8, en: stage 8}
    label: {ru: Риск выше допустимого, en: Risk above the limit}
    formula: if known(risk_limit) then risk > risk_limit else none
  system.largest_risk:
    clause: {ru: этап 7, en: stage 7}
    unit: "1"
    main: true
    label: {ru: Наибольший риск отказа, en: Largest failure risk}
    formula: max(equipment.risk)
  system.first_to_repair:
    clause: {ru: этап 8, en: stage 8}
    main: true
    label: {ru: Ремонтировать первым, en: First to repair}
    formula: first(equipment.equipment_id by -equipment.risk, -equipment.failure_probability)

checks:
  equipment.not_ranked:
    when: not known(risk)
    level: warning
    column: equipment_id
    message:
      ru: Риск не рассчитан, поэтому оборудование не попало в очередь. Приоритеты остальных определены без него.
      en: The risk is not computed, so the equipment is not in the order. The others are ranked without it.
