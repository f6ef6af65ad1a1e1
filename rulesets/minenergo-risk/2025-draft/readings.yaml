# Места, которые можно прочесть по-разному / Places that can be read in more than one way

readings:
  rounding:
    label: {ru: Округление, en: Rounding}
    clause: {ru: п. 6, en: cl. 6}
    question: {ru: "Что округляется до третьего знака?", en: "What is rounded to three places?"}
    options:
      each_step:
        ru: К, ИТСУпф, каждый kп, y и вероятность
        en: The slope, the present index, each improvement, the forecast index and the probability
      final: {ru: Только вероятность, en: The probability alone}
    default: each_step
    reason:
      ru: Пункт говорит о расчётах в целом, а не об одном результате.
      en: The clause speaks of the calculations as a whole, not of one result.
  elapsed_years:
    label: {ru: Счёт лет после воздействия, en: Years since the intervention}
    clause: {ru: п. 7, en: cl. 7}
    question: {ru: "Входит ли год расчёта в tт?", en: "Does the year of the calculation count towards tт?"}
    options:
      inclusive:
        ru: "Входит: tт равно разности года расчёта и года воздействия"
        en: "It does: tт is the year of the calculation less that of the intervention"
      exclusive:
        ru: "Не входит: на год меньше, но не меньше нуля"
        en: "It does not: one year less, and not below zero"
    default: inclusive
    reason:
      ru: Прогноз начинается со следующего года (п. 5), и иначе год расчёта выпал бы из износа.
      en: The forecast starts with the next year (cl. 5), so this year's wear would otherwise be lost.
  early_plan:
    label: {ru: План до прогнозного периода, en: A plan before the forecast period}
    clause: {ru: п. 8, en: cl. 8}
    question:
      ru: С какого года учитываются запланированные воздействия?
      en: From which year do planned interventions count?
    options:
      this_year: {ru: С года расчёта, en: From the year of the calculation}
      next_year: {ru: С первого года прогноза, en: From the first forecast year}
      any_year: {ru: "С любого, даже прошедшего", en: "From any year, even a past one"}
    default: this_year
    reason:
      ru: >-
        Воздействие года расчёта ещё может состояться. Воздействие прошлых лет либо уже вошло в исходный ИТС, либо не
        проведено.
      en: An intervention of this year may still be made. One of a past year is in the base index already, or was not made.
  repeated_plan:
    label: {ru: Повтор вида воздействия в плане, en: A kind planned twice}
    clause: {ru: п. 8, en: cl. 8}
    question:
      ru: Сколько раз учитывается вид воздействия, запланированный для узла несколько раз?
      en: How often does a kind of intervention count when a node has it planned several times?
    options:
      earliest: {ru: "Один раз, по самой ранней строке", en: "Once, by its earliest row"}
      each: {ru: По каждой строке, en: Once for each row}
    default: earliest
    reason:
      ru: Сумма в формуле 2 идёт по видам воздействия, а Ф равен 0 или 1.
      en: The sum in formula 2 runs over kinds of intervention, and Ф is 0 or 1.
  overdue_slope:
    label: {ru: Истёкший межремонтный период, en: An overdue overhaul}
    clause: {ru: п. 9, en: cl. 9}
    question:
      ru: Что заменяет значение таблицы 1, когда межремонтный период истёк?
      en: What does table 1 replace once the overhaul period has run out?
    options:
      whole: {ru: "Сам К, в том числе уточнённый", en: "The slope itself, even a refined one"}
      norm_only: {ru: Только Кнорм в формуле 4, en: Only Кнорм in formula 4}
    default: whole
    reason:
      ru: Пункт называет сам тангенс угла наклона, а не Кнорм.
      en: The clause names the slope itself, not Кнорм.
  overdue_in_forecast:
    label: {ru: Период истекает в прогнозе, en: Overdue during the forecast}
    clause: {ru: п. 9, en: cl. 9}
    question:
      ru: Меняется ли наклон, если межремонтный период истекает в годы прогноза, а воздействие не запланировано?
      en: Does the slope change when the overhaul period runs out during the forecast, with no intervention planned?
    options:
      calc_year: {ru: "Нет: срок проверяется на год расчёта", en: "No: the period is checked in the year of the calculation"}
      each_year:
        ru: "Да: с года истечения ИТС считается от исходного по таблице 1, если она круче"
        en: "Yes: from that year on the index falls from its base by table 1, if that is steeper"
    default: calc_year
    reason:
      ru: В формуле 2 один наклон на весь прогнозный период.
      en: Formula 2 has one slope for the whole forecast period.
  previous_intervention:
    label: {ru: Предыдущее воздействие в журнале, en: The previous intervention in the log}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    question: {ru: "Какая запись журнала даёт ИТСУп_тв?", en: "Which row of the log gives ИТСУп_тв?"}
    options:
      same_kind:
        ru: Предыдущее воздействие того же вида, что исходное
        en: The previous intervention of the same kind as the base one
      any_kind:
        ru: Предыдущая запись любого вида, учитываемого по приложению 1, или ввод в эксплуатацию
        en: The previous row of any kind that appendix 1 counts, or the commissioning
    default: same_kind
    reason:
      ru: Определение ИТСУп_тв требует того же вида, хотя условие перед формулой о виде молчит.
      en: The definition of ИТСУп_тв asks for the same kind, though the condition before the formula does not.
  lost_hours:
    label: {ru: Утраченный делитель в позиции 3.2, en: The lost divisor of row 3.2}
    clause: {ru: "табл. 1, 2, поз. 3.2", en: "table 1, 2, row 3.2"}
    question: {ru: "Какая наработка стоит в делителе?", en: "Which operating hours are the divisor?"}
    options:
      total: {ru: Сумма за три года, en: The three years' total}
      mean: {ru: Средняя за год, en: The yearly mean}
    default: total
    reason:
      ru: Только с суммой позиция 3.2 даёт тот же наклон, что позиция 3.1 при равном межремонтном периоде.
      en: Only with the total does row 3.2 give the slope of row 3.1 for the same overhaul period.
  absent_hours:
    label: {ru: Межремонтный ресурс без наработки, en: Hours between overhauls without operating hours}
    clause: {ru: "табл. 1, 2, поз. 3.2", en: "table 1, 2, row 3.2"}
    question:
      ru: Как считать, если Мр задан, а наработка за три года неизвестна?
      en: What is done when Мр is given but the three years' hours are not?
    options:
      left_out:
        ru: "Мр не учитывается: действует позиция 3.3, и срок ремонта не считается истёкшим"
        en: "Мр is left out: row 3.3 applies, and no overhaul is overdue"
      required: {ru: Наклон и вероятность остаются пустыми, en: The slope and the probability are left empty}
    default: left_out
    reason:
      ru: Без наработки позиция 3.2 неприменима, а при нехватке других данных пункт 9 тоже переходит к нормативу.
      en: Row 3.2 cannot be applied without the hours, and clause 9 falls back on a set value when other data is absent.
  accident_window:
    label: {ru: Последние пять лет, en: The last five years}
    clause: {ru: "пп. 16, 18, 27, 29", en: "cl. 16, 18, 27, 29"}
    question: {ru: "Аварии каких лет считаются авариями последних пяти?", en: "Which years' accidents are the last five years'?"}
    options:
      to_calc_year: {ru: Года расчёта и четырёх предыдущих, en: The year of the calculation and the four before it}
      before_calc_year: {ru: Пяти полных лет до года расчёта, en: The five whole years before that of the calculation}
    default: to_calc_year
    reason:
      ru: Иначе самая свежая авария не повлияла бы на риск.
      en: Otherwise the most recent accident would have no effect on risk.
  response_scope:
    label: {ru: Акты для Зпр, en: Reports for Зпр}
    clause: {ru: п. 16, en: cl. 16}
    question: {ru: "Среди каких актов ищутся наибольшие Зпр?", en: "Among which reports is the largest Зпр sought?"}
    options:
      group: {ru: Той же группы оборудования на том же объекте, en: Those of the same group of equipment at the facility}
      facility: {ru: Всего оборудования объекта, en: Those of all the facility's equipment}
      register: {ru: Всех аварий реестра, en: Those of all the register's accidents}
    default: group
    reason:
      ru: Пункт 16 об этом молчит, а пункты 18 и 27 берут ту же группу на том же объекте.
      en: Clause 16 is silent, while clauses 18 and 27 take the same group at the same facility.
  short_outage:
    label: {ru: Перерыв короче допустимого, en: An interruption shorter than allowed}
    clause: {ru: "п. 18, формула 13", en: "cl. 18, formula 13"}
    question:
      ru: Чему равна неустойка, когда tео меньше tипн?
      en: What is the penalty when tео is less than tипн?
    options:
      zero: {ru: Нулю, en: Zero}
      negative: {ru: "Отрицательна, как в напечатанной формуле", en: "Negative, as the formula is printed"}
    default: zero
    reason:
      ru: По тексту пункта неустойку платят за превышение допустимого перерыва.
      en: By the clause's own words, the penalty is for exceeding the time allowed.
  accident_formula:
    label: {ru: Формула для аварии, en: The formula for an accident}
    clause: {ru: п. 14, en: cl. 14}
    question:
      ru: По чему выбирается формула последствий состоявшейся аварии?
      en: What chooses the formula for an actual accident?
    options:
      damage: {ru: "По тому, что повреждено в этой аварии", en: What this accident damaged}
      flags:
        ru: По признакам отказавшей единицы за пять лет, как для риска
        en: The failed unit's five-year flags, as for risk
    default: damage
    reason:
      ru: Сама авария входит в последние пять лет, а по одним прошлым авариям часть её затрат могла бы выпасть.
      en: The accident itself is one of the last five years', and past ones alone could leave some of its costs out.
  failed_unit:
    label: {ru: Отказавшая единица в суммах, en: The failed unit in the sums}
    clause: {ru: "пп. 20, 23, 24", en: "cl. 20, 23, 24"}
    question:
      ru: Входят ли Уотк и Упп самой отказавшей единицы в суммы формул 16, 19 и 20 при оценке риска?
      en: For risk, do the sums of formulas 16, 19 and 20 include the failed unit's own Уотк and Упп?
    options:
      included: {ru: Входят, en: They do}
      excluded: {ru: Не входят; её недовыработка учитывается по-прежнему, en: They do not; its lost output still counts}
    default: included
    reason:
      ru: Иначе отказ, затронувший другое оборудование, мог бы стоить меньше одиночного.
      en: Otherwise a failure that spreads would leave out the cost of the unit that failed.
  several_cases:
    label: {ru: Несколько случаев пункта 27, en: Several cases of clause 27}
    clause: {ru: п. 27, en: cl. 27}
    question:
      ru: Какие последствия берутся, если отказ затрагивает и свой объект, и другие?
      en: Which consequence is taken when a failure spreads both within its facility and to others?
    options:
      largest: {ru: Наибольшие, en: The largest}
      first: {ru: По первому из перечисленных случаев, en: That of the first case listed}
    default: largest
    reason:
      ru: Пункт не задаёт старшинства случаев, а наибольшее значение не занижает риск.
      en: The clause does not rank its cases, and the largest does not understate the risk.
