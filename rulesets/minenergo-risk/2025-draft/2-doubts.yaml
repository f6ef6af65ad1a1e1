# Глава II. Где прогноз может ввести в заблуждение / Chapter II. Where the forecast may mislead

parameters:
  measurement_gap:
    label: {ru: Допустимое расхождение прогноза с оценкой ИТС, en: Gap allowed between forecast and assessment}
    note:
      ru: В приказе его нет. 15 баллов меняют вероятность по формуле 6 примерно вдвое.
      en: It is not the order's. By formula 6, 15 points change a probability about twofold.
    type: number
    unit: point
    value: 15
    min: 0

rules:
  node.its_latest:
    label: {ru: ИТС по последней оценке, en: Index of the latest assessment}
    clause: {ru: п. 9, en: cl. 9}
    unit: point
    formula: if assessed_in_log then logged_actual else ИТСУф
    output: false
  node.latest_year:
    label: {ru: Год последней оценки, en: Year of the latest assessment}
    clause: {ru: п. 9, en: cl. 9}
    formula: if assessed_in_log then logged_actual_year else actual_year
    output: false
  node.assessed_before_base:
    label: {ru: Оценка исходного года сделана до воздействия, en: The base year's assessment preceded its intervention}
    clause: {ru: п. 9, en: cl. 9}
    formula: >-
      (assessed_in_log and any(history.before_base where history.is_latest_assessment))
      or (known(ИТСУд_тв) and its_latest = ИТСУд_тв)
    output: false
  node.assessment_outdated:
    label: {ru: Оценка старше исходного ИТС, en: The assessment is older than the base index}
    clause: {ru: п. 9, en: cl. 9}
    formula: latest_year < base_year or (latest_year = base_year and assessed_before_base)
    output: false
  node.its_expected:
    label: {ru: Прогнозный ИТС в год последней оценки, en: Forecast index in the year of the latest assessment}
    clause: {ru: "п. 7, формула 1", en: "cl. 7, formula 1"}
    unit: point
    formula: ИТСУпф + К * (calc_year - latest_year) * 100
    output: false
  node.by_formula_4:
    label: {ru: Наклон найден по формулам 4 и 5, en: The slope is that of formulas 4 and 5}
    clause: {ru: п. 9, en: cl. 9}
    formula: not overdue and not known(Куточн)
    output: false
  node.slope_own:
    label: {ru: Наибольший наклон по данным узла, en: The steepest slope by the node's own data}
    clause: {ru: "п. 9, формулы 4, 5", en: "cl. 9, formulas 4, 5"}
    unit: 1/year
    formula: max(coalesce(Кфакт, 0), coalesce(slope_previous, 0))
    output: false
  unit.absent_nodes:
    label: {ru: "Узлы приложения 1, которых нет в реестре", en: Nodes of appendix 1 that the register lacks}
    clause: {ru: прил. 1, en: app. 1}
    formula: absent(counts_current_repair[equipment, node.node])
    output: false

checks:
  node.healthier_when_overdue:
    label: {ru: Просрочка ремонта улучшает прогноз, en: Being overdue improves the forecast}
    clause: {ru: "п. 9, табл. 1", en: "cl. 9, table 1"}
    when: overdue and (overdue_slope = "whole" or not known(Куточн)) and slope_own - К >= 0.0005
    level: warning
    message:
      ru: >-
        Межремонтный период истёк, и по таблице 1 наклон равен {slope}, хотя по своим данным узел изнашивается быстрее:
        просрочка улучшает его прогноз. Сравните с другим прочтением «Истёкший межремонтный период»
      en: >-
        The overhaul is overdue, so table 1 makes the slope {slope}, though by its own data the node wears faster: being
        overdue improves its forecast. Compare with the reading overdue_slope=norm_only
  node.far_from_measurement:
    label: {ru: Прогноз далёк от оценки ИТС, en: The forecast is far from the assessment}
    clause: {ru: "пп. 7, 9", en: "cl. 7, 9"}
    when: latest_year > base_year and abs(its_expected - its_latest) > measurement_gap
    level: warning
    column: its_actual
    message:
      ru: >-
        По формуле 1 ИТС в {latest_year} году равен {its_expected}, а по оценке — {its_latest}. Вероятность отказа
        рассчитана по формуле и далека от измеренного состояния
      en: >-
        Formula 1 gives an index of {its_expected} for {latest_year}, but it was assessed at {its_latest}. The failure
        probability follows the formula, and is far from the measured condition
  node.assessment_of_base_year:
    label: {ru: Оценка исходного года не учтена, en: An assessment of the base year is left out}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    when: latest_year = base_year and its_latest != ИТСУтв and not assessed_before_base
    level: warning
    column: its_actual
    message:
      ru: >-
        Оценка ИТС {its_latest} не учтена: она сделана в год исходного ИТС {its_base}, а формуле 4 нужен хотя бы год
        между ними
      en: >-
        The assessment of {its_latest} is left out: it is of the same year as the base index of {its_base}, and formula 4
        needs a year between them
  node.assessment_overruled:
    label: {ru: Уточнённый наклон отменил оценку, en: A refined slope overrules the assessment}
    clause: {ru: п. 9, en: cl. 9}
    when: known(Куточн) and not (overdue_slope = "whole" and overdue) and Кфакт - К >= 0.0005
    level: warning
    column: slope_refined
    message:
      ru: Взят уточнённый наклон {slope}, а оценка ИТС {its_latest}, по которой износ быстрее, не учтена
      en: The refined slope of {slope} is used, and the assessment of {its_latest}, which shows faster wear, is left out
  node.assessment_disagrees:
    label: {ru: Оценки узла и журнала расходятся, en: The node's and the log's assessments differ}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    when: logged_actual_year = actual_year and logged_actual != ИТСУф
    level: warning
    column: its_actual
    message:
      ru: В журнале оценка {actual_year} года равна {logged_actual}, а у узла указано {its_actual}; взято значение узла
      en: The log's assessment of {actual_year} is {logged_actual}, but the node gives {its_actual}; the node's is used
  node.slope_below_limit:
    label: {ru: Наклон ниже таблицы 2, en: The slope is below table 2}
    clause: {ru: "п. 9, табл. 2", en: "cl. 9, table 2"}
    when: by_formula_4 and Кпред - К > 0.0005
    level: warning
    column: its_before
    message:
      ru: Формула 5 дала наклон {slope} — ниже предельного по таблице 2, до которого его разрешено уточнять; он взят как есть
      en: Formula 5 gives a slope of {slope}, below the least that table 2 allows a refined one; it is used as it is
  unit.nodes_absent:
    label: {ru: Учтены не все узлы, en: Some nodes are absent}
    clause: {ru: "п. 11, прил. 1", en: "cl. 11, app. 1"}
    when: known(absent_nodes)
    level: warning
    message:
      ru: "Вероятность отказа найдена не по всем узлам приложения 1 и может быть занижена. Нет узлов: {absent_nodes}"
      en: "The failure probability covers only some nodes of appendix 1, and may be too low. Absent: {absent_nodes}"
