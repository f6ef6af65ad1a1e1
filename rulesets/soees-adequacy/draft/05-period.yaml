# П. 5.4. Расчётный период / Clause 5.4. The period
# A timestamp is read as the hours since 1900. Otherwise the first hour, 0 or 1, is that of 1 January.
parameters:
  longest_period:
    label: {ru: Наибольшая продолжительность периода, en: Longest period}
    value: 87840
    unit: h
    clause: {ru: п. 5.4, en: cl. 5.4}

axes:
  hour:
    label: {ru: Час расчётного периода, en: Hour of the period}
    from: system.first_hour
    to: min(system.last_hour, system.first_hour + longest_period - 1)
  month:
    label: {ru: Месяц, en: Month}
    from: "1"
    to: 12
  day_hour:
    label: {ru: Час суток, en: Hour of the day}
    from: "1"
    to: 24
  period_day:
    label: {ru: Сутки расчётного периода, en: Day of the period}
    from: min(system.day_number over hour)
    to: max(system.day_number over hour)
  year:
    label: {ru: Год, en: Year}
    from: min(system.year_of_hour over hour)
    to: max(system.year_of_hour over hour)

tables:
  month_days:
    label: {ru: Число дней в месяце невисокосного года, en: Days in a month of a common year}
    keys: [integer]
    unit: day
    rows: {1: 31, 2: 28, 3: 31, 4: 30, 5: 31, 6: 30, 7: 31, 8: 31, 9: 30, 10: 31, 11: 30, 12: 31}

functions:
  is_leap:
    label: {ru: Високосный ли год, en: Whether a year is a leap year}
    args: [год]
    formula: mod(год, 4) = 0 and (mod(год, 100) != 0 or mod(год, 400) = 0)
  new_year:
    label: {ru: Первое января, en: New Year's Day}
    args: [год]
    formula: add_months(1900-01-01, 12 * (год - 1900))

rules:
  system.least_hour:
    label: {ru: Наименьший заданный час, en: Earliest hour given}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: h
    output: false
    formula: >-
      coalesce(min(min(load.hour), min(territory_load.hour)), min(load.hour), min(territory_load.hour), 1)
  system.last_hour:
    label: {ru: Последний час периода, en: Last hour of the period}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: h
    output: false
    formula: >-
      coalesce(max(max(load.hour), max(territory_load.hour)), max(load.hour), max(territory_load.hour), 1)
  system.has_timestamps:
    label: {ru: Часы заданы датой и временем, en: The hours are timestamps}
    clause: {ru: п. 7.2, en: cl. 7.2}
    output: false
    formula: least_hour >= 24 * days_between(1900-01-01, 1950-01-01)
  system.first_hour:
    label: {ru: Первый час периода, en: First hour of the period}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: h
    output: false
    formula: if has_timestamps then least_hour else min(least_hour, 1)
  system.stamps_end_hours:
    label: {ru: Указано время окончания часа, en: A timestamp is the end of its hour}
    clause: {ru: п. 7.2, en: cl. 7.2}
    output: false
    formula: has_timestamps and mod(first_hour, 24) = 1 and mod(last_hour, 24) = 0
  system.first_year:
    label: {ru: Первый год периода, en: First year of the period}
    clause: {ru: п. 5.4, en: cl. 5.4}
    unit: "1"
    output: false
    formula: if has_timestamps then year_of(add_days(1900-01-01, floor(first_hour / 24))) else calc_year
  system.zero_hour:
    label: {ru: Первый час первого января, en: First hour of 1 January}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: h
    output: false
    formula: >-
      if has_timestamps then 24 * days_between(1900-01-01, new_year(first_year)) + (if stamps_end_hours then 1
      else 0) else first_hour
  system.period_hours:
    label: {ru: Продолжительность расчётного периода, en: Length of the period}
    clause: {ru: "п. 5.4, п. 8.2.3", en: "cl. 5.4, cl. 8.2.3"}
    symbol: Tрас
    unit: h
    formula: count(over hour)
  system.leap_days:
    label: {ru: Число дней 29 февраля, en: Leap days in the year}
    clause: {ru: п. 5.4, en: cl. 5.4}
    unit: day
    output: false
    formula: if coalesce(is_leap(first_year), period_hours = 8784) then 1 else 0
  system.day_number:
    label: {ru: Номер суток от первого января первого года, en: Day counted from 1 January of the first year}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: day
    output: false
    formula: floor((hour - zero_hour) / 24) + 1
  system.date_of_day:
    label: {ru: Дата суток, en: Date of the day}
    clause: {ru: п. 7.2, en: cl. 7.2}
    output: false
    formula: add_days(new_year(first_year), period_day - 1)
  system.date_of_hour:
    label: {ru: Дата часа, en: Date of the hour}
    clause: {ru: п. 7.2, en: cl. 7.2}
    output: false
    formula: at(date_of_day, period_day = day_number)
  system.year_of_hour:
    label: {ru: "Год, в который попадает час", en: Year that the hour falls in}
    clause: {ru: п. 5.4, en: cl. 5.4}
    unit: "1"
    output: false
    formula: coalesce(year_of(date_of_hour), floor((day_number - 1) / (365 + leap_days)) + 1)
    note:
      ru: Если календарный год неизвестен, годы нумеруются с единицы.
      en: Where the calendar year is not known, the years are numbered from 1.
  system.year_leap_days:
    label: {ru: Число дней 29 февраля в этом году, en: Leap days in this year}
    clause: {ru: п. 5.4, en: cl. 5.4}
    unit: day
    output: false
    formula: if known(first_year) and year > first_year then (if is_leap(year) then 1 else 0) else leap_days
  system.day_of_hour:
    label: {ru: День года, en: Day of the year}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: day
    output: false
    formula: >-
      if known(first_year) then days_between(new_year(year_of_hour), date_of_hour) + 1 else mod(day_number - 1,
      365 + leap_days) + 1
  system.last_day:
    label: {ru: Последний день месяца от начала года, en: Last day of the month within the year}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: day
    output: false
    formula: running_sum(month_days[month] + (if month = 2 then leap_days else 0) over month)
  system.month_of_hour:
    label: {ru: "Месяц, в который попадает час", en: Month that the hour falls in}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: "1"
    output: false
    formula: >-
      first(month over month where day_of_hour <= last_day + (if month > 1 then at(year_leap_days, year =
      year_of_hour) - leap_days else 0))
  system.month_of_day:
    label: {ru: "Месяц, в который попадают сутки", en: Month that the day falls in}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: "1"
    output: false
    formula: at(month_of_hour, hour = max(first_hour, zero_hour + 24 * (period_day - 1)))
  system.hour_of_day:
    label: {ru: Час суток, en: Hour of the day}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: h
    output: false
    formula: mod(hour - zero_hour, 24) + 1
  system.hour_name:
    label: {ru: Обозначение часа, en: Name of the hour}
    clause: {ru: п. 7.2, en: cl. 7.2}
    output: false
    formula: >-
      if has_timestamps then concat(text(add_days(1900-01-01, floor(hour / 24))), " ", text(mod(hour, 24)), ":00")
      else text(hour)
  system.first_month:
    label: {ru: "Первый месяц, который затрагивает период", en: Earliest month that the period reaches}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: "1"
    output: false
    formula: min(month_of_hour over hour)
  system.months:
    label: {ru: "Последний месяц, который затрагивает период", en: Latest month that the period reaches}
    clause: {ru: п. 7.2, en: cl. 7.2}
    unit: "1"
    output: false
    formula: max(month_of_hour over hour)
  system.years:
    label: {ru: Число лет в расчёте, en: Years in the run}
    clause: {ru: п. 5.4, en: cl. 5.4}
    unit: "1"
    output: false
    formula: count(over year)
  system.year_hours:
    label: {ru: Число часов года в расчёте, en: Hours of the year in the run}
    clause: {ru: "п. 5.4, п. 8.2.3", en: "cl. 5.4, cl. 8.2.3"}
    unit: h
    formula: count(over hour where year_of_hour = year)

checks:
  system.too_long:
    label: {ru: Слишком длинный период, en: The period is too long}
    level: error
    when: last_hour - first_hour >= longest_period
    message:
      ru: >-
        От первого до последнего часа потребления больше десяти лет (п. 5.4). Все часы должны быть заданы одинаково:
        либо номерами, либо датой и временем.
      en: >-
        The loads' first and last hours are more than ten years apart (clause 5.4). Give all hours in one way: as
        numbers, or as timestamps.
  system.not_a_year:
    label: {ru: Период — не календарный год, en: The period is not a year}
    level: note
    when: years = 1 and period_hours != 8760 + 24 * leap_days
    message:
      ru: >-
        Расчётный период — {period_hours} ч, а не календарный год (п. 5.4). Объёмы ограничения относятся к этому
        периоду.
      en: >-
        The period is {period_hours} h, not a calendar year (clause 5.4). The energy not served is for this
        period.
  system.part_of_a_year:
    label: {ru: Неполный год, en: A part of a year}
    level: warning
    when: years > 1 and year_hours != 8760 + 24 * year_leap_days
    message:
      ru: >-
        В расчёт вошло только {year_hours} ч этого года, но с нормативом он сравнивается как отдельный расчётный
        период (п. 5.4). Проверьте расчётный год и число часов.
      en: >-
        Only {year_hours} h of this year are in the run, yet it is held to the norm as a period of its own (clause
        5.4). Check the year of the calculation and the number of hours.
  system.several_years:
    label: {ru: Несколько лет, en: Several years}
    level: note
    when: years > 1
    message:
      ru: >-
        Лет в расчёте: {years}. Норматив проверяется в каждом году (п. 5.4). Показатели без указания года — средняя
        вероятность и суммарный объём ограничения за все годы.
      en: >-
        The run has {years} years, and the norm is tested in each (clause 5.4). Indices that name no year are the
        mean probability and the total energy of all the years.
  system.other_year:
    label: {ru: Другой расчётный год, en: Another year}
    level: warning
    when: first_year != calc_year
    message:
      ru: Задан расчётный год {calc_year}, но потребление начинается в {first_year} году; действуют даты потребления.
      en: The year is set to {calc_year}, but the loads begin in {first_year}; their dates hold.
  system.hour_ending:
    label: {ru: Время окончания часа, en: Timestamps end their hours}
    level: note
    when: stamps_end_hours
    message:
      ru: "Потребление начинается в 01:00 и кончается в 00:00, поэтому время принято за окончание часа."
      en: "The loads begin at 01:00 and end at 00:00, so each time is taken as the end of its hour."
