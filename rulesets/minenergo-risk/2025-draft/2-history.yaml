# Глава II. Журнал воздействий и оценок / Chapter II. The log of interventions and assessments
# Из него берутся пустые исходные данные узла и плана. / It fills the empty inputs of nodes and plans.

enums:
  event:
    commissioning: {ru: Ввод в эксплуатацию, en: Commissioning, aliases: [Ввод]}
    current: {ru: Текущий ремонт, en: Current repair, aliases: [Текущий, ТР]}
    medium: {ru: Средний ремонт, en: Medium repair, aliases: [Средний, СР]}
    capital: {ru: Капитальный ремонт, en: Capital repair, aliases: [Капитальный, Капремонт, КР]}
    reequipment: {ru: Техническое перевооружение, en: Re-equipment, aliases: [Техперевооружение, Реконструкция, ТПиР]}
    assessment: {ru: Оценка состояния, en: Assessment, aliases: [Оценка, Оценка ИТС, Оценка технического состояния]}

inputs:
  history.year:
    label: {ru: Год воздействия, en: Year of the intervention}
    aliases: [Год]
    clause: {ru: п. 7, en: cl. 7}
    type: integer
    min: 1900
    max: 2200
    default: year_of(date)
  history.date:
    label: {ru: Дата записи, en: Date of the row}
    aliases: [Дата, Дата воздействия, Дата оценки, Дата ремонта]
    clause: {ru: п. 7, en: cl. 7}
    note:
      ru: Задаёт порядок записей одного года, если есть у каждой из них. Год тогда можно не указывать.
      en: It orders the rows of one year, when each of them has one. The year may then be left out.
    type: date
    min: 1900-01-01
    max: 2200-12-31
    optional: true
  history.entry_id:
    label: {ru: Код записи, en: Entry ID}
    aliases: [Номер записи]
    note:
      ru: Различает записи узла одного года и вида, если у них нет дат.
      en: It tells apart a node's rows of one year and kind that have no dates.
    type: text
    optional: true
    default: text(date)
  history.kind:
    label: {ru: Вид воздействия, en: Kind of intervention}
    aliases: [Вид технического воздействия, Вид ремонта]
    clause: {ru: "п. 7, прил. 1", en: "cl. 7, app. 1"}
    type: event
  history.its_before:
    label: {ru: ИТС до воздействия, en: Index before the intervention}
    aliases: [ИТС до]
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    type: number
    unit: point
    min: 0
    max: 100
    optional: true
  history.its_after:
    label: {ru: ИТС после воздействия, en: Index after the intervention}
    aliases: [ИТС после, ИТС]
    note: {ru: В записи об оценке состояния — её результат., en: "For an assessment, the index that it gave."}
    clause: {ru: п. 7, en: cl. 7}
    type: number
    unit: point
    min: 0
    max: 100
    optional: true

tables:
  order_in_year:
    label: {ru: Очерёдность записей одного года, en: Order of the rows of one year}
    clause: {ru: п. 7, en: cl. 7}
    note:
      ru: Без дат последним в году считается более крупное воздействие, а оценка — сделанной после них.
      en: Without dates, the larger intervention is taken as the later one of its year, and an assessment as the last.
    keys: [event]
    unit: "1"
    rows: {commissioning: 1, current: 2, medium: 3, capital: 4, reequipment: 5, assessment: 6}

rules:
  # Порядок записей узла / The order of a node's rows
  history.order:
    label: {ru: Очерёдность вида в пределах года, en: Order of the kind within a year}
    clause: {ru: п. 7, en: cl. 7}
    unit: "1"
    formula: order_in_year[kind]
    output: false
  history.year_is_dated:
    label: {ru: У всех записей этого года есть даты, en: Every row of this year has a date}
    clause: {ru: п. 7, en: cl. 7}
    formula: all(known(node.history.date) where node.history.year = year)
    output: false
  history.place_in_year:
    label: {ru: Записей этого года до неё, en: Earlier rows of this year}
    clause: {ru: п. 7, en: cl. 7}
    cases:
      - when: year_is_dated
        then: >-
          count(node.history where node.history.year = year
          and (node.history.date < date or (node.history.date = date and node.history.order < order)))
      - else: count(node.history where node.history.year = year and node.history.order < order)
    output: false
  history.sequence:
    label: {ru: Номер записи узла по времени, en: Number of the node's row in time}
    clause: {ru: п. 7, en: cl. 7}
    formula: count(node.history where node.history.year < year) + place_in_year + 1
    output: false
  history.is_intervention:
    label: {ru: Проведённое воздействие, en: An intervention that has been made}
    clause: {ru: п. 7, en: cl. 7}
    formula: year <= calc_year and kind != "assessment"
    output: false

  # Исходное воздействие / The base intervention
  history.counts:
    label: {ru: Может задавать исходный ИТС, en: May set the base index}
    clause: {ru: "п. 7, прил. 1", en: "cl. 7, app. 1"}
    formula: is_intervention and sets_base(kind = "current", node.equipment, node.node)
  history.in_base_year:
    label: {ru: Учитываемое воздействие исходного года, en: A counted intervention of the base year}
    clause: {ru: п. 7, en: cl. 7}
    formula: counts and year = node.base_year
    output: false
  node.base_kind:
    label: {ru: Вид исходного воздействия, en: Kind of the base intervention}
    clause: {ru: "п. 7, прил. 1", en: "cl. 7, app. 1"}
    formula: last(history.kind where history.in_base_year by history.sequence)
    output: false
  node.base_sequence:
    label: {ru: Номер исходного воздействия в журнале, en: Number of the base intervention in the log}
    clause: {ru: п. 7, en: cl. 7}
    formula: max(history.sequence where history.in_base_year and history.kind = base_kind)
    output: false
  history.is_base:
    label: {ru: Исходное воздействие, en: The base intervention}
    clause: {ru: "п. 7, прил. 1", en: "cl. 7, app. 1"}
    formula: in_base_year and sequence = node.base_sequence

  # Предыдущее воздействие / The previous intervention
  history.like_base:
    label: {ru: "Того же вида, что исходное", en: Of the same kind as the base one}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    formula: known(node.base_kind) and kind = node.base_kind
    output: false
  history.precedes_base:
    label: {ru: Годится как предыдущее воздействие, en: May serve as the previous intervention}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    formula: counts and year < node.base_year and (like_base or previous_intervention = "any_kind")
    output: false
  node.previous_sequence:
    label: {ru: Номер предыдущего воздействия в журнале, en: Number of the previous intervention in the log}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    formula: max(history.sequence where history.precedes_base and history.year = prev_year)
    output: false
  history.is_previous:
    label: {ru: Предыдущее воздействие, en: The previous intervention}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    formula: precedes_base and year = node.prev_year and sequence = node.previous_sequence
    output: false
  history.after_previous:
    label: {ru: Позже предыдущего воздействия, en: After the previous intervention}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    formula: coalesce(sequence > node.previous_sequence, year > node.prev_year)
    output: false
  history.before_base:
    label: {ru: Раньше исходного воздействия, en: Before the base intervention}
    clause: {ru: п. 9, en: cl. 9}
    formula: coalesce(sequence < node.base_sequence, year < node.base_year)
    output: false

  # Оценки состояния / Assessments
  history.assessed_index:
    label: {ru: ИТС по оценке, en: The index assessed}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    unit: point
    formula: if kind = "assessment" and year <= calc_year then coalesce(its_after, its_before) else none
    output: false
  node.assessment_sequence:
    label: {ru: Номер последней оценки в журнале, en: Number of the latest assessment in the log}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    formula: max(history.sequence where known(history.assessed_index))
    output: false
  history.is_latest_assessment:
    label: {ru: Последняя оценка, en: The latest assessment}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    formula: known(assessed_index) and sequence = node.assessment_sequence
    output: false
  node.logged_actual:
    label: {ru: ИТС по последней оценке в журнале, en: Index of the log's latest assessment}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    unit: point
    formula: last(history.assessed_index where history.is_latest_assessment)
    output: false
  node.logged_actual_year:
    label: {ru: Год последней оценки в журнале, en: Year of the log's latest assessment}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    formula: last(history.year where history.is_latest_assessment)
    output: false
  node.assessed_in_log:
    label: {ru: Последняя оценка взята из журнала, en: The latest assessment is the log's}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    formula: known(logged_actual) and not (known(ИТСУф) and known(actual_year) and actual_year >= logged_actual_year)
    output: false

  # Прошлое воздействие запланированного вида / The past intervention of a planned kind
  history.kind_name:
    label: {ru: Вид воздействия для сверки с планом, en: "The kind, to match with a plan's"}
    clause: {ru: п. 8, en: cl. 8}
    formula: if is_intervention then text(kind) else ""
    output: false
  plan.logged_sequence:
    label: {ru: Номер последнего воздействия того же вида, en: Number of the last intervention of the same kind}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    formula: max(node.history.sequence where node.history.kind_name = text(kind))
    output: false
  plan.logged_before:
    label: {ru: ИТС до последнего воздействия того же вида, en: Index before the last intervention of the same kind}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    unit: point
    formula: last(node.history.its_before where node.history.sequence = logged_sequence)
    output: false
  plan.logged_after:
    label: {ru: ИТС после последнего воздействия того же вида, en: Index after the last intervention of the same kind}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    unit: point
    formula: last(node.history.its_after where node.history.sequence = logged_sequence)
    output: false
  plan.from_log:
    label: {ru: ИТС взяты из журнала, en: The indices come from the log}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    formula: not known(ИТС1) and not known(ИТС2) and known(logged_before) and known(logged_after)
  history.in_base_index:
    label: {ru: Уже учтено в исходном ИТС, en: Already part of the base index}
    clause: {ru: п. 7, en: cl. 7}
    formula: is_intervention and (is_base or before_base)
    output: false
  plan.done:
    label: {ru: Уже проведено по журналу, en: The log shows it done}
    clause: {ru: п. 8, en: cl. 8}
    formula: any(node.history.year >= plan_year where node.history.in_base_index and node.history.kind_name = text(kind))
    output: false

checks:
  history.in_future:
    label: {ru: Запись журнала из будущего, en: A log row from the future}
    clause: {ru: п. 7, en: cl. 7}
    when: year > calc_year
    level: warning
    column: year
    message:
      ru: Запись {year} года позже года расчёта {calc_year} и не учтена. Будущие воздействия вносят в план
      en: >-
        A row of {year} is after the year of the calculation, {calc_year}, and is left out. Future interventions go in
        the plan
  history.after_base:
    label: {ru: В журнале есть воздействие позже исходного, en: The log has an intervention after the base}
    clause: {ru: "п. 7, прил. 1", en: "cl. 7, app. 1"}
    when: counts and year > node.base_year
    level: warning
    column: year
    message:
      ru: >-
        Воздействие {year} года позже года исходного ИТС, указанного для узла; расчёт идёт по данным узла. Чтобы взять
        его из журнала, очистите у узла исходный ИТС, его год и данные формулы 5
      en: >-
        This intervention of {year} is later than the base year given for the node; the node's own data is used. To take
        it from the log, clear the node's base index, its year and the data of formula 5
  history.disagrees_with_base:
    label: {ru: Журнал расходится с исходным ИТС, en: The log disagrees with the base index}
    clause: {ru: п. 7, en: cl. 7}
    when: is_base and its_after != node.ИТСУтв
    level: warning
    column: its_after
    message:
      ru: >-
        ИТС после воздействия {its_after} не совпадает с исходным ИТС, указанным для узла; расчёт идёт по данным узла
      en: >-
        The index after the intervention, {its_after}, is not the base index given for the node; the node's own data
        is used
  history.date_of_another_year:
    label: {ru: Дата записи не совпадает с годом, en: A row's date is not in its year}
    clause: {ru: п. 7, en: cl. 7}
    when: year_of(date) != year
    level: error
    column: date
    message:
      ru: Дата {date} не относится к {year} году, указанному в той же строке
      en: The date {date} is not in {year}, the year that the same row gives
  history.assessment_without_index:
    label: {ru: Оценка без ИТС, en: An assessment without an index}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    when: kind = "assessment" and not known(its_after) and not known(its_before)
    level: warning
    column: its_after
    message:
      ru: В записи об оценке нет ИТС, и она не учтена
      en: This assessment has no index, and is left out
  history.inside_previous_cycle:
    label: {ru: Формула 5 взята через другой ремонт, en: Formula 5 spans another repair}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    when: counts and after_previous and before_base and known(node.slope_previous) and node.by_formula_4
    level: warning
    column: year
    message:
      ru: >-
        Воздействие {year} года лежит между двумя оценками формулы 5 и подняло ИТС, поэтому она занижает износ. Сравните
        с другим прочтением «Предыдущее воздействие в журнале»
      en: >-
        This intervention of {year} lies between the two indices of formula 5 and lifted the index, so the formula
        understates the wear. Compare with the reading previous_intervention=any_kind
  plan.already_done:
    label: {ru: План уже выполнен, en: A plan is already done}
    clause: {ru: п. 8, en: cl. 8}
    when: done
    level: note
    column: plan_year
    message:
      ru: Воздействие {plan_year} года есть в журнале и вошло в исходный ИТС; второй раз оно не учтено
      en: The intervention of {plan_year} is in the log and in the base index, so it is not counted again
