# П. 7.11.4, 7.12.7. Станции с фиксированной нагрузкой / Clauses 7.11.4 and 7.12.7. Fixed-load stations
parameters:
  current_year:
    label: {ru: Текущий год, en: Current year}
    type: integer
    optional: true
    min: 1900
    max: 2200
    note:
      ru: Без него берутся последние годы, за которые есть данные.
      en: Without it, the last years that have data are taken.
  fixed_years:
    label: {ru: Число лет для средней нагрузки станции, en: Years in a station's mean output}
    value: 3
    min: "1"
    clause: {ru: п. 7.12.7, en: cl. 7.12.7}

entities:
  hourly_output:
    label: {ru: Фактическая почасовая нагрузка станций, en: Actual hourly output of stations}
    clause: {ru: п. 7.12.7, en: cl. 7.12.7}
    key: [generator_id, year, month, day, day_hour]
    links: {generator: [generator_id]}
  monthly_output:
    label: {ru: Фактическая месячная выработка станций, en: Actual monthly output of stations}
    clause: {ru: п. 7.12.7, en: cl. 7.12.7}
    key: [generator_id, year, month]
    links: {generator: [generator_id]}

inputs:
  generator.fixed_mw:
    label: {ru: Фиксированная нагрузка при отсутствии фактических данных, en: Fixed output where there is no history}
    clause: {ru: п. 7.11.4, en: cl. 7.11.4}
    unit: MW
    min: 0
    optional: true
  hourly_output.year:
    label: {ru: Год, en: Year}
    type: integer
    min: 1900
    max: 2200
  hourly_output.month:
    label: {ru: Месяц, en: Month}
    type: integer
    min: "1"
    max: 12
  hourly_output.day:
    label: {ru: День, en: Day}
    type: integer
    min: "1"
    max: 31
  hourly_output.day_hour:
    label: {ru: Час суток, en: Hour of the day}
    type: integer
    min: "1"
    max: 24
  hourly_output.output_mw:
    label: {ru: Фактическая нагрузка, en: Actual output}
    unit: MW
    min: 0
  monthly_output.year:
    label: {ru: Год, en: Year}
    type: integer
    min: 1900
    max: 2200
  monthly_output.month:
    label: {ru: Месяц, en: Month}
    type: integer
    min: "1"
    max: 12
  monthly_output.energy_mwh:
    label: {ru: Фактическая выработка, en: Actual energy}
    unit: MWh
    min: 0

rules:
  generator.last_year:
    label: {ru: Последний учитываемый год, en: Last year that counts}
    clause: {ru: п. 7.12.7, en: cl. 7.12.7}
    unit: "1"
    output: false
    formula: coalesce(current_year - 1, max(hourly_output.year), max(monthly_output.year))
  hourly_output.counts:
    label: {ru: Входит в последние годы, en: Is within the last years}
    clause: {ru: п. 7.12.7, en: cl. 7.12.7}
    output: false
    formula: generator.last_year - fixed_years < year <= generator.last_year
  monthly_output.counts:
    label: {ru: Входит в последние годы, en: Is within the last years}
    clause: {ru: п. 7.12.7, en: cl. 7.12.7}
    output: false
    formula: generator.last_year - fixed_years < year <= generator.last_year
  monthly_output.hours:
    label: {ru: Число часов в месяце, en: Hours in the month}
    clause: {ru: "п. 7.12.7, формула (11)", en: "cl. 7.12.7, formula (11)"}
    unit: h
    output: false
    formula: 24 * (month_days[month] + (if month = 2 and is_leap(year) then 1 else 0))
  generator.profile_mw:
    label: {ru: Средний суточный график, en: Mean daily profile}
    clause: {ru: "п. 7.12.7, формула (10)", en: "cl. 7.12.7, formula (10)"}
    unit: MW
    output: false
    formula: >-
      mean(hourly_output.output_mw where hourly_output.counts and hourly_output.month = month and
      hourly_output.day_hour = day_hour)
  generator.recorded_hours:
    label: {ru: Число часов с известной выработкой, en: Hours with known energy}
    clause: {ru: "п. 7.12.7, формула (11)", en: "cl. 7.12.7, formula (11)"}
    unit: h
    output: false
    formula: sum(monthly_output.hours where monthly_output.counts and monthly_output.month = month)
  generator.fixed_output_mw:
    label: {ru: Средняя ожидаемая фиксированная нагрузка, en: Expected fixed output}
    clause: {ru: п. 7.12.7, en: cl. 7.12.7}
    unit: MW
    output: false
    cases:
      - when: kind != "fixed"
        then: 0
      - when: known(profile_mw)
        then: profile_mw
        clause: {ru: "п. 7.12.7, формула (10)", en: "cl. 7.12.7, formula (10)"}
      - when: recorded_hours > 0
        then: >-
          sum(monthly_output.energy_mwh where monthly_output.counts and monthly_output.month = month) /
          recorded_hours
        clause: {ru: "п. 7.12.7, формула (11)", en: "cl. 7.12.7, formula (11)"}
      - else: fixed_mw
  zone.fixed_profile_mw:
    label: {ru: Фиксированная нагрузка по месяцам и часам суток, en: Fixed output by month and hour of the day}
    clause: {ru: п. 7.11.4, en: cl. 7.11.4}
    unit: MW
    output: false
    formula: sum(generator.fixed_output_mw)
  zone.absent_fixed_mw:
    label:
      ru: Фиксированная нагрузка не введённых и выведенных станций
      en: Fixed output of stations not in service
    clause: {ru: п. 7.12.2, en: cl. 7.12.2}
    unit: MW
    output: false
    formula: sum(at(generator.fixed_output_mw, month = system.month_of_day) where not generator.in_service)
  zone.fixed_mw:
    label: {ru: Нагрузка станций с фиксированной нагрузкой, en: Output of fixed-load stations}
    clause: {ru: п. 7.11.4, en: cl. 7.11.4}
    unit: MW
    output: false
    formula: >-
      max(0, at(at(at(fixed_profile_mw, month = system.month_of_day) - absent_fixed_mw, period_day =
      system.day_number), day_hour = system.hour_of_day))
  generator.month_without_output:
    label: {ru: Первый месяц без данных о нагрузке, en: First month without output data}
    clause: {ru: п. 7.12.7, en: cl. 7.12.7}
    unit: "1"
    output: false
    formula: >-
      first(month over month where system.first_month <= month <= system.months and not
      all(known(fixed_output_mw) over day_hour))

checks:
  generator.no_fixed_output:
    label: {ru: Нет фиксированной нагрузки, en: No fixed output}
    level: error
    when: known(month_without_output)
    column: fixed_mw
    message:
      ru: >-
        Для месяца {month_without_output} нет фактической нагрузки или выработки за последние годы, и не задана
        фиксированная нагрузка (п. 7.12.7).
      en: >-
        Month {month_without_output} has no actual output in the last years, and fixed_mw is not given (clause
        7.12.7).
  generator.output_above_capacity:
    label: {ru: Нагрузка больше мощности, en: Output above the capacity}
    level: warning
    when: any(any(fixed_output_mw > installed_mw over day_hour) over month)
    message:
      ru: Средняя фиксированная нагрузка больше установленной мощности.
      en: The mean fixed output is above the installed capacity.
  generator.unused_output:
    label: {ru: Нагрузка не учтена, en: Output is ignored}
    level: warning
    when: kind != "fixed" and (known(fixed_mw) or count(hourly_output) + count(monthly_output) > 0)
    column: kind
    message:
      ru: "Данные о нагрузке не учтены: они нужны только станциям с фиксированной нагрузкой."
      en: "The output data are ignored: only fixed-load stations use them."
