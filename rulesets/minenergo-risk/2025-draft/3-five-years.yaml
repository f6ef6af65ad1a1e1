# Глава III. Аварии последних пяти лет / Chapter III. The accidents of the last five years
# Из них берутся пустые Зпр, Н, признаки пункта 27, kтс и kо. / They fill an empty Зпр, Н, flag of clause 27, kтс or kо.

parameters:
  accident_years:
    label: {ru: За сколько лет учитываются аварии, en: Years of accidents that count}
    clause: {ru: "пп. 16, 18, 27, 29", en: "cl. 16, 18, 27, 29"}
    type: integer
    unit: year
    value: 5
    min: 1

inputs:
  accident.date:
    label: {ru: Дата аварии, en: Date of the accident}
    aliases: [Дата]
    clause: {ru: п. 27, en: cl. 27}
    type: date
    min: 1900-01-01
    max: 2200-12-31
    optional: true
  accident.accident_year:
    label: {ru: Год аварии, en: Year of the accident}
    aliases: [Год, Year]
    clause: {ru: п. 27, en: cl. 27}
    note: {ru: "Нужен, только если нет даты.", en: Needed only where there is no date.}
    type: integer
    min: 1900
    max: 2200
    default: year_of(date)
  accident.damage_code:
    label: {ru: Код признака повреждения, en: Damage code}
    aliases: [Код повреждения]
    clause: {ru: п. 29, en: cl. 29}
    note: {ru: "Из акта расследования, например 4.12.", en: "From the investigation's report, such as 4.12."}
    type: text
    optional: true
  accident.technical:
    label: {ru: Из-за повреждения оборудования, en: Caused by equipment damage}
    clause: {ru: п. 29, en: cl. 29}
    note: {ru: "Если пусто, определяется по коду признака повреждения.", en: Taken from the damage code when empty.}
    type: boolean
    default: technical_code[damage_code]

tables:
  technical_code:
    label: {ru: "Коды повреждений, входящие в kтс", en: Damage codes that count in kтс}
    clause: {ru: п. 29, en: cl. 29}
    note:
      ru: Пункт называет только входящие коды; пропущенные между ними не входят.
      en: The clause names only the codes that count; those that it skips between them do not.
    keys: [text]
    type: boolean
    partial: true
    rows:
      {"4.1": true, "4.2": true, "4.3": false, "4.4": false, "4.5": false, "4.6": true, "4.7": true, "4.8": true,
       "4.9": false, "4.10": false, "4.11": false, "4.12": true, "4.13": false, "4.14": false, "4.15": true,
       "4.16": true, "4.17": true, "4.18": true}

rules:
  # По каждой аварии / For each accident
  fleet.last_accident_year:
    label: {ru: Последний год учитываемых аварий, en: Last year of the accidents that count}
    clause: {ru: п. 27, en: cl. 27}
    formula: if accident_window = "to_calc_year" then calc_year else calc_year - 1
    output: false
  accident.recent:
    label: {ru: Авария последних пяти лет, en: An accident of the last five years}
    clause: {ru: "пп. 16, 18, 27, 29", en: "cl. 16, 18, 27, 29"}
    formula: known(accident_year) and 0 <= fleet.last_accident_year - accident_year < accident_years
  accident.total_response:
    label: {ru: Затраты на ликвидацию по акту, en: Cost of response in the report}
    clause: {ru: п. 16, en: cl. 16}
    symbol: Зпр
    unit: RUB
    formula: sum(damage.Зпр)
    output: false
  accident.total_load:
    label: {ru: Отключённая нагрузка по акту, en: Load cut off in the report}
    clause: {ru: п. 18, en: cl. 18}
    symbol: Н
    unit: kW
    formula: sum(damage.Н)
    output: false
  accident.reached_own:
    label: {ru: Повреждено другое оборудование объекта, en: Other equipment of the facility was damaged}
    clause: {ru: п. 27, en: cl. 27}
    formula: any(damage.unit_id != unit_id and not damage.elsewhere)
    output: false
  accident.reached_others:
    label: {ru: Повреждено оборудование других объектов, en: Equipment of other facilities was damaged}
    clause: {ru: п. 27, en: cl. 27}
    formula: any(damage.elsewhere)
    output: false
  accident.interruption:
    label: {ru: Прекращение передачи за последние пять лет, en: An interruption of the last five years}
    clause: {ru: п. 29, en: cl. 29}
    formula: recent and not unit.at_plant and any(damage.Н > 0 or damage.t > 0)
    output: false

  # По группе оборудования объекта / For a facility's group of equipment
  unit.equipment_group:
    label: {ru: Группа оборудования, en: Group of equipment}
    clause: {ru: п. 3, en: cl. 3}
    note: {ru: Воздушные и кабельные линии — одна группа., en: Overhead and cable lines are one group.}
    type: equipment
    formula: if is_line then "overhead_line" else equipment
    output: false
  facility.has_accidents:
    label: {ru: Были аварии за пять лет, en: It had accidents in five years}
    clause: {ru: п. 27, en: cl. 27}
    formula: any(unit.accident.recent)
    output: false
  unit.group_has_accidents:
    label: {ru: В группе на объекте были аварии, en: Its group at the facility had accidents}
    clause: {ru: п. 27, en: cl. 27}
    formula: >-
      coalesce(facility.has_accidents, false)
      and any(facility.unit.accident.recent where facility.unit.equipment_group = equipment_group)
    output: false
  unit.logged_response:
    label: {ru: Наибольшие затраты на ликвидацию по авариям, en: Largest cost of response in the accidents}
    clause: {ru: п. 16, en: cl. 16}
    unit: RUB
    cases:
      - when: response_scope = "group" and group_has_accidents
        then: >-
          max(facility.unit.accident.Зпр
          where facility.unit.accident.recent and facility.unit.equipment_group = equipment_group)
      - when: response_scope = "facility" and coalesce(facility.has_accidents, false)
        then: max(facility.unit.accident.Зпр where facility.unit.accident.recent)
      - when: response_scope = "register" and any(fleet.accident.recent)
        then: max(fleet.accident.Зпр where fleet.accident.recent)
      - else: 0
        label: {ru: Аварий за пять лет нет, en: No accidents in five years}
    output: false
  unit.logged_load:
    label: {ru: Наибольшая отключённая нагрузка по авариям, en: Largest load cut off in the accidents}
    clause: {ru: п. 18, en: cl. 18}
    unit: kW
    cases:
      - when: group_has_accidents and not at_plant
        then: >-
          max(facility.unit.accident.Н
          where facility.unit.accident.recent and facility.unit.equipment_group = equipment_group)
      - else: 0
        label: {ru: Аварий за пять лет нет или это электростанция, en: "No accidents in five years, or a power plant"}
    output: false
  unit.logged_local:
    label: {ru: Аварии группы затрагивали свой объект, en: Its group's accidents spread within the facility}
    clause: {ru: п. 27, en: cl. 27}
    formula: >-
      group_has_accidents and any(facility.unit.accident.reached_own
      where facility.unit.accident.recent and facility.unit.equipment_group = equipment_group)
    output: false
  unit.logged_external:
    label: {ru: Аварии группы затрагивали другие объекты, en: Its group's accidents spread to other facilities}
    clause: {ru: п. 27, en: cl. 27}
    formula: >-
      group_has_accidents and any(facility.unit.accident.reached_others
      where facility.unit.accident.recent and facility.unit.equipment_group = equipment_group)
    output: false

  # По сетевой организации / For a grid company
  company.logged_total:
    label: {ru: Всего нарушений по таблице аварий, en: All interruptions in the accidents}
    clause: {ru: п. 29, en: cl. 29}
    unit: pcs
    cases:
      - when: any(accident.interruption) and all(known(accident.accident_year))
        then: count(accident where accident.interruption)
      - else: none
    output: false
  company.logged_technical:
    label: {ru: Нарушений из-за повреждений по таблице аварий, en: Interruptions from damage in the accidents}
    clause: {ru: п. 29, en: cl. 29}
    unit: pcs
    formula: if known(logged_total) then count(accident where accident.interruption and accident.technical) else none
    output: false
  fleet.undated_accidents:
    label: {ru: Аварий без даты, en: Accidents without a date}
    clause: {ru: п. 27, en: cl. 27}
    unit: pcs
    formula: count(accident where not known(accident.accident_year))
    output: false

checks:
  fleet.accidents_undated:
    label: {ru: У аварий нет дат, en: The accidents have no dates}
    clause: {ru: "пп. 16, 18, 27", en: "cl. 16, 18, 27"}
    when: 0 < undated_accidents = count(accident)
    level: warning
    message:
      ru: >-
        У аварий ({undated_accidents}) нет дат, поэтому в риск они не вошли: пустые Зпр и Н приняты нулевыми, а пустые
        признаки пункта 27 — ложными. Заполните столбец «Дата аварии»
      en: >-
        The accidents ({undated_accidents}) have no dates, so they do not feed the risk: an empty Зпр or Н is 0, and an
        empty flag of clause 27 is false. Fill in the column accident.date
  accident.undated:
    label: {ru: Авария без даты, en: An accident has no date}
    clause: {ru: "пп. 16, 18, 27", en: "cl. 16, 18, 27"}
    when: not known(accident_year) and fleet.undated_accidents < count(fleet.accident)
    level: warning
    column: date
    message:
      ru: У аварии нет даты, поэтому в риск она не вошла
      en: The accident has no date, so it does not feed the risk
  accident.in_future:
    label: {ru: Авария из будущего, en: An accident from the future}
    clause: {ru: п. 27, en: cl. 27}
    when: accident_year > calc_year
    level: warning
    column: date
    message:
      ru: Авария {accident_year} года позже года расчёта {calc_year} и в риск не вошла
      en: An accident of {accident_year} is after the year of the calculation, {calc_year}, and does not feed the risk
  accident.date_of_another_year:
    label: {ru: Дата аварии не совпадает с годом, en: An accident's date is not in its year}
    clause: {ru: п. 27, en: cl. 27}
    when: year_of(date) != accident_year
    level: error
    column: date
    message:
      ru: Дата {date} не относится к {accident_year} году, указанному в той же строке
      en: The date {date} is not in {accident_year}, the year that the same row gives
  accident.unknown_code:
    label: {ru: Неизвестный код повреждения, en: An unknown damage code}
    clause: {ru: п. 29, en: cl. 29}
    when: interruption and known(damage_code) and not known(technical)
    level: warning
    column: damage_code
    message:
      ru: Код «{damage_code}» не из ряда 4.1–4.18, и kтс по авариям не найден. Заполните «Из-за повреждения оборудования»
      en: The code “{damage_code}” is not one of 4.1–4.18, so the accidents give no kтс. Fill in the column technical
  unit.response_below_log:
    label: {ru: "Зпр меньше, чем по авариям", en: Зпр is below that of the accidents}
    clause: {ru: п. 16, en: cl. 16}
    when: logged_response > Зпр
    level: warning
    column: response_cost
    message:
      ru: Указано Зпр = {response_cost} руб., а по авариям пяти лет выходит {logged_response} руб.; взято указанное
      en: Зпр is given as {response_cost} RUB, but five years' accidents give {logged_response}; the given value is used
  unit.load_below_log:
    label: {ru: "Нагрузка меньше, чем по авариям", en: The load is below that of the accidents}
    clause: {ru: п. 18, en: cl. 18}
    when: logged_load > Н
    level: warning
    column: load_kw
    message:
      ru: Указано Н = {load_kw} кВт, а по авариям пяти лет выходит {logged_load} кВт; взято указанное
      en: Н is given as {load_kw} kW, but five years' accidents give {logged_load}; the given value is used
  unit.cascade_denied:
    label: {ru: Признак каскада противоречит авариям, en: A cascade flag contradicts the accidents}
    clause: {ru: п. 27, en: cl. 27}
    when: (logged_local and not cascade_local) or (logged_external and not cascade_external)
    level: warning
    message:
      ru: Указано, что отказы не затрагивали другое оборудование, но за пять лет такая авария была; взято указанное
      en: A flag says that failures have not spread, but one did within five years; the given flag is used
  company.failures_below_log:
    label: {ru: "Нарушений меньше, чем по авариям", en: Fewer interruptions than the accidents show}
    clause: {ru: "п. 29, формула 23", en: "cl. 29, formula 23"}
    when: logged_total > kо or logged_technical > kтс
    level: warning
    column: failures_total
    message:
      ru: >-
        По таблице аварий нарушений {logged_total}, из-за повреждений — {logged_technical}. Это больше указанного; взято
        указанное
      en: >-
        The accidents show {logged_total} interruptions, {logged_technical} of them from damage. That is more than is
        given; the given numbers are used
  company.failures_from_log:
    label: {ru: Нарушения подсчитаны по авариям, en: Interruptions are counted from the accidents}
    clause: {ru: "п. 29, формула 23", en: "cl. 29, formula 23"}
    when: known(kо) and not given(kо)
    level: note
    column: failures_total
    message:
      ru: kо = {failures_total} подсчитано по таблице аварий; это верно, только если в ней все нарушения за пять лет
      en: kо = {failures_total} is counted from the accidents, which is right only if they are all of five years' interruptions
