# Раздел 5. Баллы состояния / Section 5. Condition scores
# Section 5: the score of a criterion, given or measured, and what it says of the node and the unit.

readings:
  disputed_score:
    label: {ru: Спорный балл, en: Disputed score}
    clause: {ru: прил. 3, en: App. 3}
    question:
      ru: Какой балл ставить на границе, которую называют два диапазона, и в разрыве между диапазонами?
      en: Which score holds on an edge that two ranges both claim, and in a gap between ranges?
    options:
      worse: {ru: Худший, en: The worse}
      better: {ru: Лучший, en: The better}
    default: worse
    reason: {ru: Ошибка в сторону надёжности обходится дешевле., en: It costs less to err on the side of safety.}
  rise_within_norm:
    label: {ru: Рост в пределах нормы, en: Rise within the norm}
    clause: {ru: прил. 3.2, en: App. 3.2}
    question:
      ru: Считать ли ухудшением рост потерь или сопротивления от исходных значений, пока он в пределах нормы?
      en: Is a rise in losses or resistance over the original values a worsening while it is within the norm?
    options:
      worsening: {ru: "Да, это балл 2", en: "Yes, it scores 2"}
      steady: {ru: "Нет, это балл 3; тенденцию указывают баллом по осмотру", en: "No, it scores 3; a trend is given as the score by inspection"}
    default: worsening
    reason:
      ru: Балл 3 требует, чтобы роста за межремонтный период не было, а из роста от исходных значений этого не видно.
      en: Score 3 needs no rise between overhauls, which a rise over the original values does not show.

enums:
  operation:
    allowed: {ru: Эксплуатация допустима, en: Operation allowed}
    not_allowed: {ru: Дальнейшая эксплуатация недопустима, en: Further operation not allowed}

inputs:
  criterion.score:
    type: integer
    values: [0, 1, 2, 3]
    default: measured_score
    clause: {ru: разд. 5, en: Sec. 5}
    label: {ru: Балл, en: Score}
    note: {ru: "Если не указан, определяется по измерениям.", en: "Where it is not given, the measurements decide."}
    aliases: [Оценка в баллах, Оценка]
  criterion.inspection_score:
    type: integer
    values: [0, 1, 2, 3]
    optional: true
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Балл по осмотру, en: Score by inspection}
    note:
      ru: По признакам без чисел (трещины, следы нагрева); учитывается как ещё один показатель.
      en: From the signs that have no number (cracks, heat marks); it counts as one more indicator.

tables:
  francis_lacks:
    clause: {ru: "прил. 3.1, сноски", en: "App. 3.1, footnotes"}
    label: {ru: "Критерии, которые не учитываются для колёс РО", en: Criteria that do not apply to a Francis runner}
    keys: [criterion]
    type: boolean
    default: false
    rows: {runner_oil_leaks: true, operating_force: true, cam_relation: true, servomotor_pressure: true, oil_pump_cycle: true}

functions:
  disputed:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Балл на спорной границе или в разрыве, en: Score on a disputed edge or in a gap}
    args: [худший, лучший]
    formula: if disputed_score = "worse" then худший else лучший
  worse:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Худший из баллов измеренных показателей, en: The worse score of the indicators that are measured}
    args: [первый, второй]
    formula: coalesce(min(первый, второй), первый, второй)
  fatal_sign:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: "Признак, который сам по себе даёт балл 0", en: A sign that gives score 0 by itself}
    note: {ru: Отсутствие признака балла не даёт., en: Its absence gives no score.}
    args: [признак]
    formula: if признак then 0 else none

rules:
  unit.is_francis:
    clause: {ru: "прил. 3.1, сноски", en: "App. 3.1, footnotes"}
    label: {ru: Колесо радиально-осевое, en: The runner is a Francis}
    formula: coalesce(runner_type = "francis", false)
    output: false
  criterion.applies:
    clause: {ru: "прил. 3.1, сноски", en: "App. 3.1, footnotes"}
    label: {ru: Критерий учитывается, en: The criterion applies}
    formula: not (unit.is_francis and francis_lacks[criterion])
  criterion.measured_score:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Балл по измерениям, en: Measured score}
    note: {ru: Решает худший из показателей., en: The worst indicator decides.}
    cases:
      - when: unit.equipment = "hydro_turbine"
        then: worse(turbine_score, inspection_score)
        clause: {ru: прил. 3.1, en: App. 3.1}
      - when: unit.equipment = "hydro_generator"
        then: worse(generator_score, inspection_score)
        clause: {ru: прил. 3.2, en: App. 3.2}
      - when: unit.equipment = "transformer"
        then: worse(transformer_score, inspection_score)
        clause: {ru: прил. 3.3, en: App. 3.3}
      - else: worse(structure_score, inspection_score)
        clause: {ru: прил. 3.4 и 3.5, en: App. 3.4 and 3.5}
  criterion.level:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Что означает балл, en: What the score means}
    cases:
      - when: is_disputed
        then: disputed_level[min(score, rival_score), max(score, rival_score)]
        label: {ru: Измерение на спорной границе или в разрыве, en: The measurement is on a disputed edge or in a gap}
      - when: unit.equipment = "hydro_turbine"
        then: turbine_levels[node.node, criterion, score]
        clause: {ru: прил. 3.1, en: App. 3.1}
      - when: unit.equipment = "hydro_generator"
        then: generator_levels[node.node, criterion, score]
        clause: {ru: прил. 3.2, en: App. 3.2}
      - when: unit.equipment = "transformer"
        then: transformer_levels[node.node, criterion, score]
        clause: {ru: прил. 3.3, en: App. 3.3}
      - else: coalesce(gate_levels[node.node, criterion, score], structure_levels[criterion, score])
        clause: {ru: прил. 3.4 и 3.5, en: App. 3.4 and 3.5}
  criterion.operation:
    clause: {ru: разд. 5, en: Sec. 5}
    type: operation
    label: {ru: Допустимость эксплуатации, en: Fitness for operation}
    cases:
      - when: not applies
        then: none
      - when: score = 0
        then: '"not_allowed"'
      - else: '"allowed"'
  node.worst_score:
    clause: {ru: разд. 5, en: Sec. 5}
    label: {ru: Худший балл, en: Worst score}
    formula: min(criterion.score where criterion.applies)
  node.is_unfit:
    clause: {ru: разд. 5, en: Sec. 5}
    label: {ru: Есть критерий с баллом 0, en: Some criterion scores 0}
    formula: any(criterion.applies and coalesce(criterion.score = 0, false))
    output: false
  node.operation:
    clause: {ru: разд. 5, en: Sec. 5}
    type: operation
    label: {ru: Допустимость эксплуатации, en: Fitness for operation}
    note:
      ru: Одного балла 0 достаточно, даже если другие баллы неизвестны.
      en: One score of 0 is enough, even where other scores are unknown.
    formula: if is_unfit or worst_score = 0 then "not_allowed" else "allowed"
  unit.worst_score:
    clause: {ru: разд. 5, en: Sec. 5}
    label: {ru: Худший балл, en: Worst score}
    formula: min(node.worst_score where node.is_assessed)
  unit.operation:
    clause: {ru: разд. 5, en: Sec. 5}
    type: operation
    label: {ru: Допустимость эксплуатации, en: Fitness for operation}
    formula: if any(node.is_unfit) or worst_score = 0 then "not_allowed" else "allowed"
  node.lacks_criterion:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Критерий из перечня не оценён, en: The listed criterion is not assessed}
    formula: >-
      known(expected_criterion) and not (unit.is_francis and francis_lacks[expected_criterion])
      and not any(criterion.criterion = expected_criterion and known(criterion.score))
    output: false
  node.absent_criteria:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Критерии без оценки, en: Criteria not assessed}
    formula: join(label(expected_criterion) over criterion_number where lacks_criterion)
  unit.is_complete:
    clause: {ru: разд. 5, en: Sec. 5}
    label: {ru: Оценка полная, en: The assessment is complete}
    formula: not any(lacks_node over node_number) and not any(any(node.lacks_criterion) over criterion_number)

checks:
  criterion.foreign_criterion:
    label: {ru: Чужой критерий, en: Foreign criterion}
    clause: {ru: прил. 3, en: App. 3}
    when: node.is_listed and not known(number)
    level: error
    column: criterion
    message:
      ru: "У узла «{node.node}» ({unit.equipment}) нет критерия «{criterion}». Его критерии: {node.listed_criteria}"
      en: "The node \"{node.node}\" ({unit.equipment}) has no criterion \"{criterion}\". Its criteria are: {node.listed_criteria}"
  criterion.score_not_on_scale:
    label: {ru: Балла нет на шкале, en: Score not on the scale}
    clause: {ru: прил. 3, en: App. 3}
    when: known(number) and known(score) and not known(level)
    level: error
    column: score
    message: {ru: "На шкале критерия «{criterion}» нет балла {score}", en: "The scale of \"{criterion}\" has no score of {score}"}
  criterion.score_disagrees:
    label: {ru: Балл расходится с измерениями, en: Score against the measurements}
    clause: {ru: прил. 3, en: App. 3}
    when: applies and score != measured_score and not coalesce(score = rival_score, false)
    level: warning
    column: score
    message:
      ru: Указан балл {score}, а измерения дают {measured_score}; в расчёт взят указанный
      en: The score given is {score} but the measurements yield {measured_score}; the given one is used
  criterion.operation_not_allowed:
    label: {ru: Эксплуатация недопустима, en: Operation not allowed}
    clause: {ru: разд. 5, en: Sec. 5}
    when: operation = "not_allowed"
    level: warning
    column: score
    message:
      ru: "Балл 0 по критерию «{criterion}»: дальнейшая эксплуатация недопустима"
      en: "Score 0 for \"{criterion}\": further operation not allowed"
  criterion.not_for_francis:
    label: {ru: Критерий не для колеса РО, en: Not for a Francis runner}
    clause: {ru: "прил. 3.1, сноски", en: "App. 3.1, footnotes"}
    when: not applies
    level: warning
    column: criterion
    message:
      ru: Критерий «{criterion}» не относится к радиально-осевому колесу и не учтён
      en: The criterion "{criterion}" does not apply to a Francis runner and is left out
  criterion.repeated:
    label: {ru: Критерий повторён, en: Criterion repeated}
    clause: {ru: прил. 3, en: App. 3}
    when: position(by criterion_id within unit_id, node_id, criterion) > 1
    level: warning
    column: criterion
    message:
      ru: Критерий «{criterion}» указан у узла повторно; каждая строка считается отдельным отказом
      en: The node has the criterion "{criterion}" more than once; each row counts as a failure of its own
  node.criteria_absent:
    label: {ru: Оценены не все критерии, en: Not all criteria assessed}
    clause: {ru: прил. 3, en: App. 3}
    when: is_assessed and any(lacks_criterion over criterion_number)
    level: warning
    message:
      ru: "Оценка узла «{node}» неполная. Не оценены критерии: {absent_criteria}"
      en: "The assessment of \"{node}\" is incomplete. Criteria not assessed: {absent_criteria}"
  unit.runner_type_absent:
    label: {ru: Нет типа колеса, en: No runner type}
    clause: {ru: "прил. 3.1, сноски", en: "App. 3.1, footnotes"}
    when: equipment = "hydro_turbine" and not known(runner_type)
    level: warning
    column: runner_type
    message: {ru: Тип рабочего колеса не указан; учтены все критерии, en: "No runner type is given, so every criterion applies"}
  unit.runner_type_unused:
    label: {ru: Лишний тип колеса, en: Runner type unused}
    clause: {ru: разд. 1, en: Sec. 1}
    when: equipment != "hydro_turbine" and known(runner_type)
    level: warning
    column: runner_type
    message: {ru: Тип рабочего колеса бывает только у гидротурбины, en: Only a hydro turbine has a runner type}
