# Глава II. Ошибки и предупреждения / Chapter II. Errors and warnings

checks:
  node.foreign_node:
    label: {ru: Узел не этого оборудования, en: A node of other equipment}
    clause: {ru: прил. 1, en: app. 1}
    when: node != "other" and not known(counts_current_repair[equipment, node])
    level: error
    column: node
    message:
      ru: У оборудования вида «{equipment}» нет узла «{node}». Узел не из приложения 1 обозначьте как «Иной узел»
      en: Equipment of the kind “{equipment}” has no node “{node}”. Write “other” for a node outside appendix 1
  node.no_base_year:
    label: {ru: Нет года исходного ИТС, en: No base year}
    clause: {ru: п. 7, en: cl. 7}
    when: not known(base_year)
    level: error
    column: base_year
    message:
      ru: Не указан год исходного ИТС, и в журнале нет воздействия, учитываемого для этого узла
      en: The year of the base index is empty, and the log has no intervention that counts for this node
  node.no_base_index:
    label: {ru: Нет исходного ИТС, en: No base index}
    clause: {ru: п. 7, en: cl. 7}
    when: not known(ИТСУтв)
    level: error
    column: its_base
    message:
      ru: Не указан исходный ИТС (ИТСУтв), и журнал его не даёт
      en: The base index (ИТСУтв) is empty, and the log does not give it
  node.base_in_future:
    label: {ru: Исходный ИТС из будущего, en: A base index from the future}
    clause: {ru: п. 7, en: cl. 7}
    when: base_year > calc_year
    level: error
    column: base_year
    message:
      ru: Год исходного ИТС {base_year} позже года расчёта {calc_year}
      en: The base index is of {base_year}, after the year of the calculation, {calc_year}
  node.actual_before_base:
    label: {ru: Оценка старше исходного ИТС отложена, en: An assessment older than the base is set aside}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    when: assessment_outdated
    level: note
    column: actual_year
    message:
      ru: Оценка {latest_year} года сделана до воздействия {base_year} года, задающего исходный ИТС, и не учтена
      en: The assessment of {latest_year} is older than the base intervention of {base_year}, and is set aside
  node.actual_in_future:
    label: {ru: Оценка из будущего, en: An assessment from the future}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    when: actual_year > calc_year
    level: error
    column: actual_year
    message:
      ru: Актуальный ИТС датирован {actual_year} годом, позже года расчёта {calc_year}
      en: The latest index is of {actual_year}, after the year of the calculation, {calc_year}
  node.previous_cycle_out_of_order:
    label: {ru: Годы формулы 5 не по порядку, en: The years of formula 5 are out of order}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    when: prev_year > before_year or prev_year > base_year or before_year > base_year
    level: error
    column: before_year
    message:
      ru: >-
        Годы должны идти по порядку: предыдущее воздействие ({prev_year}), ИТС до исходного воздействия
        ({before_year}), исходный ИТС ({base_year})
      en: >-
        These years must be in order: the previous intervention ({prev_year}), the index before the base intervention
        ({before_year}), the base index ({base_year})
  node.actual_incomplete:
    label: {ru: Оценка без года или без ИТС, en: An assessment lacks its year or index}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    when: known(ИТСУф) != known(actual_year)
    level: warning
    column: its_actual
    message:
      ru: Актуальный ИТС и его год нужны вместе; без одного из них наблюдаемый наклон не учтён
      en: The latest index and its year go together; with one of them empty, the observed slope is left out
  node.previous_cycle_incomplete:
    label: {ru: Данные формулы 5 неполны, en: The data of formula 5 is incomplete}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    when: known(ИТСУп_тв) != known(prev_year) or known(ИТСУд_тв) != known(before_year)
    level: warning
    column: its_prev_after
    message:
      ru: У ИТСУп_тв или ИТСУд_тв нет значения либо года; формула 5 не применена
      en: ИТСУп_тв or ИТСУд_тв lacks its value or its year, so formula 5 is not used
  node.index_looks_like_share:
    label: {ru: ИТС похож на долю единицы, en: An index looks like a share}
    clause: {ru: п. 7, en: cl. 7}
    when: 0 < ИТСУтв <= 1
    level: warning
    column: its_base
    message:
      ru: Исходный ИТС {its_base} похож на долю единицы, а шкала ИТС — от 0 до 100
      en: The base index {its_base} looks like a share, but the scale runs from 0 to 100
  node.actual_above_base:
    label: {ru: Рост ИТС принят за износ, en: A rise of the index counts as wear}
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    when: its_latest > ИТСУтв and Кфакт > Кнорм and not known(Куточн) and not (overdue_slope = "whole" and overdue)
    level: warning
    column: its_actual
    message:
      ru: >-
        ИТС вырос с {its_base} до {its_latest}, а формула 4 берёт модуль и считает этот рост износом. Не пропущено ли
        воздействие?
      en: >-
        The index rose from {its_base} to {its_latest}, and formula 4, taking the modulus, counts the rise as wear. Is
        an intervention missing?
  node.refined_slope_raised:
    label: {ru: Уточнённый наклон поднят до предельного, en: A refined slope is raised to its limit}
    clause: {ru: "п. 9, табл. 2", en: "cl. 9, table 2"}
    when: Куточн < Кпред and not (overdue_slope = "whole" and overdue)
    level: warning
    column: slope_refined
    message:
      ru: Уточнённый наклон {slope_refined} ниже предельного и поднят до {slope_limit}
      en: The refined slope {slope_refined} is below the least allowed, and is raised to {slope_limit}
  node.refined_slope_overdue:
    label: {ru: Уточнённый наклон отменён просрочкой, en: Being overdue cancels a refined slope}
    clause: {ru: "п. 9, табл. 1", en: "cl. 9, table 1"}
    when: known(Куточн) and overdue_slope = "whole" and overdue
    level: warning
    column: slope_refined
    message:
      ru: Межремонтный период истёк, поэтому вместо уточнённого наклона взят наклон из таблицы 1
      en: The overhaul is overdue, so table 1 is used instead of the refined slope
  node.index_off_scale:
    label: {ru: ИТС в год расчёта вне шкалы, en: The present index is off its scale}
    clause: {ru: п. 7, en: cl. 7}
    when: not 0 <= ИТСУпф <= 100
    level: warning
    message:
      ru: Прогнозный ИТС в год расчёта {its_now} вышел за шкалу 0–100 и взят как есть
      en: The index in the year of the calculation, {its_now}, is off the scale of 0–100 and is used as it is
  node.forecast_off_scale:
    label: {ru: Прогноз ИТС вне шкалы, en: The forecast index is off its scale}
    clause: {ru: п. 8, en: cl. 8}
    when: not 0 <= y <= 1
    level: warning
    message:
      ru: Прогноз ИТС {its_forecast} вышел за шкалу 0–1 и взят как есть
      en: The forecast index {its_forecast} is off the scale of 0–1 and is used as it is
  unit.no_operating_hours:
    label: {ru: Нет наработки за три года, en: No operating hours}
    clause: {ru: "табл. 1, поз. 3.2", en: "table 1, row 3.2"}
    when: known(Мр) and not known(Мс) and not known(Нараб) and absent_hours = "left_out"
    level: warning
    column: hours_3y
    message:
      ru: >-
        Нет наработки за три года, поэтому межремонтный ресурс не учтён: вместо позиции 3.2 взята позиция 3.3, а срок
        ремонта не проверен
      en: >-
        The three years' hours are empty, so the hours between overhauls are left out: row 3.3 is used instead of
        3.2, and no overhaul is found overdue
  unit.idle:
    label: {ru: Нулевая наработка, en: Zero operating hours}
    clause: {ru: "табл. 1, поз. 3.2", en: "table 1, row 3.2"}
    when: known(Мр) and not known(Мс) and Нараб = 0
    level: warning
    column: hours_3y
    message:
      ru: "Наработка за три года равна 0, поэтому наклон по позиции 3.2 тоже равен 0: износ по ней не прогнозируется"
      en: The three years' hours are 0, so the slope of row 3.2 is 0 too and forecasts no wear
  plan.in_the_past:
    label: {ru: План прошлых лет не учтён, en: A past plan is left out}
    clause: {ru: п. 8, en: cl. 8}
    when: too_early and not done
    level: warning
    column: plan_year
    message:
      ru: >-
        Воздействие {plan_year} года предшествует прогнозному периоду и не учтено. Если оно проведено, внесите его в
        журнал или обновите исходный ИТС
      en: >-
        An intervention of {plan_year} is before the forecast period, and is left out. If it was made, put it in the
        log or update the base index
  plan.may_be_done:
    label: {ru: План может быть учтён дважды, en: A plan may be counted twice}
    clause: {ru: п. 8, en: cl. 8}
    when: counts and plan_year <= node.base_year
    level: warning
    column: plan_year
    message:
      ru: Исходный ИТС получен не раньше {plan_year} года. Если это воздействие уже проведено, оно учтено дважды
      en: The base index is of {plan_year} or later. If this intervention has been made, it is counted twice
  plan.kind_repeated:
    label: {ru: Повтор вида в плане не учтён, en: A kind planned twice counts once}
    clause: {ru: п. 8, en: cl. 8}
    when: repeated and not done and repeated_plan = "earliest"
    level: warning
    column: plan_year
    message:
      ru: Воздействие «{kind}» запланировано для узла повторно; учтено только самое раннее
      en: “{kind}” is planned for this node more than once; only the earliest counts
  plan.no_indices:
    label: {ru: План без ИТС до и после, en: A plan has no indices}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    when: counts and not (known(ИТС1) and known(ИТС2)) and not from_log
    level: note
    column: its_after
    message:
      ru: Нет ИТС до и после воздействия этого вида, поэтому kп равен 0
      en: There is no index before and after an intervention of this kind, so its improvement is 0
  plan.worsens:
    label: {ru: План ухудшает прогноз, en: A plan worsens the forecast}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    when: counts and kп < 0
    level: warning
    column: its_after
    message:
      ru: "ИТС после воздействия ниже, чем до него: kп = {improvement} ухудшает прогноз"
      en: >-
        The index is lower after the intervention than before, so its improvement of {improvement} worsens the
        forecast
