# П. 7.12.1, 7.12.5, 7.14.6. Ретроспектива отключений / Clauses 7.12.1, 7.12.5 and 7.14.6. Histories of outages
parameters:
  outage_years:
    label: {ru: Число лет ретроспективы отключений, en: Years in a history of outages}
    value: 10
    min: "1"
    clause: {ru: "п. 7.12.1, п. 7.12.5, п. 7.14.6", en: "cl. 7.12.1, cl. 7.12.5, cl. 7.14.6"}

entities:
  generator_history:
    label: {ru: Ретроспектива состояний оборудования по годам, en: Yearly history of the generators}
    clause: {ru: п. 7.12.1, en: cl. 7.12.1}
    key: [generator_id, past_year]
    links: {generator: [generator_id]}
  step_history:
    label: {ru: Ретроспектива частичных снижений по годам, en: Yearly history of partial outages}
    clause: {ru: п. 7.12.1, en: cl. 7.12.1}
    key: [generator_id, step_id, past_year]
    links: {outage_step: [generator_id, step_id]}
  repair_history:
    label: {ru: Ретроспектива плановых ремонтов, en: History of planned outages}
    clause: {ru: п. 7.12.5, en: cl. 7.12.5}
    key: [generator_id, past_year, month]
    links: {generator: [generator_id]}
  element_history:
    label: {ru: Ретроспектива состояний элементов сети по годам, en: Yearly history of the network elements}
    clause: {ru: п. 7.14.6, en: cl. 7.14.6}
    key: [element_id, past_year]
    links: {element: [element_id]}

inputs:
  generator_history.past_year:
    label: {ru: Год, en: Year}
    aliases: [year]
    type: integer
    min: 1900
    max: 2200
  generator_history.work_hours:
    label: {ru: Продолжительность работы, en: Time in operation}
    unit: h
    min: 0
  generator_history.reserve_hours:
    label: {ru: Продолжительность нахождения в резерве, en: Time in reserve}
    unit: h
    min: 0
    default: 0
  generator_history.outage_hours:
    label: {ru: Продолжительность полных аварийных отключений, en: Time in full forced outage}
    unit: h
    min: 0
  element_history.past_year:
    label: {ru: Год, en: Year}
    aliases: [year]
    type: integer
    min: 1900
    max: 2200
  element_history.work_hours:
    label: {ru: Продолжительность работы, en: Time in operation}
    unit: h
    min: 0
  element_history.reserve_hours:
    label: {ru: Продолжительность нахождения в резерве, en: Time in reserve}
    unit: h
    min: 0
    default: 0
  element_history.outage_hours:
    label: {ru: Продолжительность аварийных ремонтов, en: Time in forced repair}
    unit: h
    min: 0
  step_history.past_year:
    label: {ru: Год, en: Year}
    aliases: [year]
    type: integer
    min: 1900
    max: 2200
  step_history.hours:
    label: {ru: Продолжительность отключений с этой ступенью, en: Time at this step}
    unit: h
    min: 0
  repair_history.past_year:
    label: {ru: Год, en: Year}
    aliases: [year]
    type: integer
    min: 1900
    max: 2200
  repair_history.month:
    label: {ru: Месяц, en: Month}
    type: integer
    min: "1"
    max: 12
  repair_history.planned_mw:
    label:
      ru: Среднемесячное плановое снижение, на все единицы
      en: Mean planned outage of the month, of all the units
    unit: MW
    min: 0

functions:
  is_recent:
    label: {ru: Входит ли год в ретроспективу, en: Whether a year is within the history}
    clause: {ru: п. 7.12.1, en: cl. 7.12.1}
    args: [год, последний]
    formula: последний - outage_years < год <= последний

rules:
  system.last_past_year:
    label: {ru: Последний год ретроспективы отключений, en: Last year of the histories of outages}
    clause: {ru: п. 7.12.1, en: cl. 7.12.1}
    unit: "1"
    output: false
    formula: >-
      coalesce(current_year - 1, max(coalesce(max(generator_history.past_year), 0),
      coalesce(max(element_history.past_year), 0), coalesce(max(repair_history.past_year), 0)))
  generator_history.counts:
    label: {ru: Входит в последние годы, en: Is within the last years}
    clause: {ru: п. 7.12.1, en: cl. 7.12.1}
    output: false
    formula: is_recent(past_year, system.last_past_year)
  step_history.counts:
    label: {ru: Входит в последние годы, en: Is within the last years}
    clause: {ru: п. 7.12.1, en: cl. 7.12.1}
    output: false
    formula: is_recent(past_year, system.last_past_year)
  repair_history.counts:
    label: {ru: Входит в последние годы, en: Is within the last years}
    clause: {ru: п. 7.12.5, en: cl. 7.12.5}
    output: false
    formula: is_recent(past_year, system.last_past_year)
  element_history.counts:
    label: {ru: Входит в последние годы, en: Is within the last years}
    clause: {ru: п. 7.14.6, en: cl. 7.14.6}
    output: false
    formula: is_recent(past_year, system.last_past_year)
  generator.past_years:
    label: {ru: Число учтённых лет ретроспективы, en: Years of history that count}
    clause: {ru: п. 7.12.1, en: cl. 7.12.1}
    unit: "1"
    output: false
    formula: count(generator_history where generator_history.counts)
  generator.uses_history:
    label: {ru: Аварийность определяется по ретроспективе, en: The outage rate comes from the history}
    clause: {ru: п. 7.12.1, en: cl. 7.12.1}
    output: false
    formula: past_years > 0 and not given(outage_rate)
  element.past_years:
    label: {ru: Число учтённых лет ретроспективы, en: Years of history that count}
    clause: {ru: п. 7.14.6, en: cl. 7.14.6}
    unit: "1"
    output: false
    formula: count(element_history where element_history.counts)
  element.uses_history:
    label: {ru: Аварийность определяется по ретроспективе, en: The outage rate comes from the history}
    clause: {ru: п. 7.14.6, en: cl. 7.14.6}
    output: false
    formula: past_years > 0 and not given(outage_rate)
  generator.repair_years:
    label: {ru: Число лет ретроспективы плановых ремонтов, en: Years in the history of planned outages}
    clause: {ru: п. 7.12.5, en: cl. 7.12.5}
    unit: "1"
    output: false
    formula: >-
      max(past_years, max(repair_history.past_year where repair_history.counts) - min(repair_history.past_year
      where repair_history.counts) + 1)
  generator.past_planned_mw:
    label: {ru: Плановое снижение в этом месяце по ретроспективе, en: Planned outage of the month by the history}
    clause: {ru: п. 7.12.5, en: cl. 7.12.5}
    unit: MW
    output: false
    formula: >-
      coalesce(sum(repair_history.planned_mw where repair_history.counts and repair_history.month = month) /
      repair_years, 0)
    note: {ru: В месяце без строки ремонта не было., en: A month without a row had no repair.}
  system.old_rows:
    label: {ru: Число строк вне ретроспективного периода, en: Rows outside the years of the history}
    clause: {ru: п. 7.12.1, en: cl. 7.12.1}
    unit: "1"
    output: false
    formula: >-
      count(generator_history where not generator_history.counts) + count(step_history where not
      step_history.counts) + count(repair_history where not repair_history.counts) + count(element_history where
      not element_history.counts)
  system.short_histories:
    label: {ru: Число коротких ретроспектив, en: Short histories}
    clause: {ru: п. 7.12.1, en: cl. 7.12.1}
    unit: "1"
    output: false
    formula: >-
      count(generator where generator.uses_history and generator.past_years < outage_years) + count(element where
      element.uses_history and element.past_years < outage_years)

checks:
  generator.unused_history:
    label: {ru: Ретроспектива не учтена, en: The history is not used}
    level: warning
    when: count(generator_history) > 0 and not uses_history
    message:
      ru: "Ретроспектива не учтена: она старше {outage_years} лет, либо аварийность задана прямо (п. 7.12.1)."
      en: "The history is not used: it is older than {outage_years} years, or the rate is given directly (clause 7.12.1)."
  generator.two_statistics:
    label: {ru: И продолжительности и ретроспектива, en: Both times and a history}
    level: error
    when: uses_history and (given(work_hours) or given(reserve_hours) or given(outage_hours))
    column: work_hours
    message:
      ru: Задайте либо суммарные продолжительности состояний, либо их ретроспективу по годам.
      en: Give either the total times in each state, or their yearly history.
  generator_history.too_many_hours:
    label: {ru: "Больше часов, чем в году", en: More hours than a year has}
    level: error
    when: work_hours + reserve_hours + outage_hours > 8784 * max(generator.count, 1)
    column: work_hours
    message:
      ru: Работа, резерв и аварийные ремонты вместе длятся дольше года.
      en: Operation, reserve and forced outages together last longer than the year.
  element.unused_history:
    label: {ru: Ретроспектива не учтена, en: The history is not used}
    level: warning
    when: count(element_history) > 0 and not uses_history
    message:
      ru: "Ретроспектива не учтена: она старше {outage_years} лет, либо аварийность задана прямо (п. 7.14.6)."
      en: "The history is not used: it is older than {outage_years} years, or the rate is given directly (clause 7.14.6)."
  element.two_statistics:
    label: {ru: И продолжительности и ретроспектива, en: Both times and a history}
    level: error
    when: uses_history and (given(work_hours) or given(reserve_hours) or given(outage_hours))
    column: work_hours
    message:
      ru: Задайте либо суммарные продолжительности состояний, либо их ретроспективу по годам.
      en: Give either the total times in each state, or their yearly history.
  element_history.too_many_hours:
    label: {ru: "Больше часов, чем в году", en: More hours than a year has}
    level: error
    when: work_hours + reserve_hours + outage_hours > 8784
    column: work_hours
    message:
      ru: Работа, резерв и аварийные ремонты вместе длятся дольше года.
      en: Operation, reserve and forced outages together last longer than the year.
  step_history.lone_year:
    label: {ru: Год без общей ретроспективы, en: A year that the generator's history lacks}
    level: error
    when: >-
      counts and not any(outage_step.generator.generator_history.past_year = past_year)
    column: past_year
    message:
      ru: За этот год нет продолжительностей работы и резерва самого оборудования (п. 7.12.12).
      en: The generator's own history has no times in operation and reserve for this year (clause 7.12.12).
  system.rows_left_out:
    label: {ru: Годы вне ретроспективы, en: Years outside the history}
    level: note
    when: old_rows > 0
    message:
      ru: "Учтены последние {outage_years} лет, по {last_past_year} год; не учтено строк ретроспективы: {old_rows}."
      en: "The last {outage_years} years count, up to {last_past_year}; rows of the histories left out: {old_rows}."
  system.few_years:
    label: {ru: Короткая ретроспектива отключений, en: Short histories of outages}
    level: note
    when: short_histories > 0
    message:
      ru: "Единиц оборудования, у которых аварийность определена менее чем за {outage_years} лет: {short_histories}."
      en: "Generators and elements whose outage rate rests on fewer than {outage_years} years: {short_histories}."
