# П. 7.11, 7.12. Генерация / Clauses 7.11 and 7.12. Available capacity and forced outages
parameters:
  table_step_mw:
    label: {ru: Шаг таблицы аварийных снижений, en: Step of the outage table}
    type: number
    optional: true
    above: 0
    unit: MW
    note:
      ru: П. 7.12.9 рекомендует 1–10 МВт. Без него шаг равен общему делителю снижений, и таблица точна.
      en: >-
        Clause 7.12.9 recommends 1–10 MW. Without it the step is the outages' common divisor, and the table is
        exact.

readings:
  idle_units:
    label: {ru: Неработающее оборудование, en: Idle units}
    clause: {ru: "п. 7.12.10, п. 7.12.11", en: "cl. 7.12.10, cl. 7.12.11"}
    question:
      ru: Может ли отказать оборудование в месяце, когда ограничения и плановый ремонт занимают всю его мощность?
      en: Can a generator fail in a month in which restrictions and planned outages take all its capacity?
    options:
      safe: {ru: Не может, en: It cannot}
      failing: {ru: "Может: таблица снижений одна на весь год", en: "It can: one outage table serves the whole year"}
    default: safe
    reason:
      ru: Иначе его отказ отнимает мощность у исправного оборудования.
      en: Otherwise its failure takes capacity from sound units.

enums:
  generator_kind:
    dispatchable: {ru: Регулируемая, en: Dispatchable, aliases: [ТЭС, ГЭС, АЭС, ГАЭС, thermal, hydro, nuclear]}
    fixed: {ru: С фиксированной нагрузкой, en: Fixed load}
    wind: {ru: ВЭС, en: Wind}
    solar: {ru: СЭС, en: Solar}

entities:
  generator:
    label: {ru: Генерирующее оборудование, en: Generating units}
    clause: {ru: п. 7.12.2, en: cl. 7.12.2}
    key: [generator_id]
    links: {zone: [zone_id]}
  outage_step:
    label: {ru: Ступени частичного аварийного снижения, en: Steps of partial forced outage}
    clause: {ru: п. 7.12.11, en: cl. 7.12.11}
    key: [generator_id, step_id]
    links: {generator: [generator_id]}
  maintenance:
    label: {ru: Плановые ремонты и ограничения по месяцам, en: Monthly planned outages and restrictions}
    clause: {ru: п. 7.12.5, en: cl. 7.12.5}
    key: [generator_id, month]
    links: {generator: [generator_id]}
  outage_level:
    label: {ru: Функция распределения аварийных снижений, en: Distribution function of forced outages}
    clause: {ru: п. 7.12.10, en: cl. 7.12.10}
    from: simulation
    key: [zone_id, number]
    links: {zone: [zone_id]}

inputs:
  generator.generator_id:
    label: {ru: Оборудование, en: Generator}
    type: text
  generator.kind:
    label: {ru: Вид электростанции, en: Kind of station}
    type: generator_kind
    default: '"dispatchable"'
    output: false
  generator.count:
    label: {ru: Число одинаковых единиц, en: Number of alike units}
    type: integer
    min: 0
    max: 10000
    default: "1"
  generator.capacity_mw:
    label: {ru: Установленная мощность одной единицы, en: Installed capacity of one unit}
    unit: MW
    min: 0
    max: 1000000
  generator.commissioned:
    label: {ru: Дата ввода в эксплуатацию, en: First day in service}
    clause: {ru: п. 7.12.2, en: cl. 7.12.2}
    aliases: [Дата ввода, commissioning_date]
    type: date
    optional: true
  generator.retired:
    label: {ru: Дата вывода из эксплуатации, en: First day out of service}
    clause: {ru: п. 7.12.2, en: cl. 7.12.2}
    aliases: [Дата вывода, retirement_date]
    type: date
    optional: true
  generator.restriction_mw:
    label: {ru: "Ограничения мощности, на все единицы", en: "Restriction of capacity, of all the units"}
    clause: {ru: п. 7.12.3, en: cl. 7.12.3}
    unit: MW
    min: 0
    default: 0
  generator.outage_rate:
    label: {ru: Вероятность полного аварийного отключения, en: Probability of a full forced outage}
    clause: {ru: "п. 7.12.12, формула (12)", en: "cl. 7.12.12, formula (12)"}
    unit: "1"
    min: 0
    max: "1"
    default: outage_hours / (ready_hours + repair_hours)
  generator.work_hours:
    label: {ru: Продолжительность работы, en: Time in operation}
    symbol: Tраб
    unit: h
    min: 0
    output: false
    default: >-
      if past_years > 0 then sum(generator_history.work_hours where generator_history.counts) else none
  generator.reserve_hours:
    label: {ru: Продолжительность нахождения в резерве, en: Time in reserve}
    symbol: Tрез
    unit: h
    min: 0
    output: false
    default: >-
      if past_years > 0 then sum(generator_history.reserve_hours where generator_history.counts) else 0
  generator.outage_hours:
    label: {ru: Продолжительность полных аварийных отключений, en: Time in full forced outage}
    unit: h
    min: 0
    output: false
    default: >-
      if past_years > 0 then sum(generator_history.outage_hours where generator_history.counts) else none
  outage_step.step_id:
    label: {ru: Ступень, en: Step}
    type: text
  outage_step.reduction_mw:
    label: {ru: Снижение мощности одной единицы, en: Loss of capacity of one unit}
    unit: MW
    above: 0
  outage_step.hours:
    label: {ru: Продолжительность отключений с этой ступенью, en: Time at this step}
    unit: h
    min: 0
    output: false
    default: >-
      if generator.past_years > 0 and count(step_history) > 0 then sum(step_history.hours where
      step_history.counts) else none
  outage_step.probability:
    label: {ru: Вероятность ступени, en: Probability of the step}
    clause: {ru: "п. 7.12.12, формула (12)", en: "cl. 7.12.12, formula (12)"}
    unit: "1"
    min: 0
    max: "1"
    default: hours / (generator.ready_hours + generator.repair_hours)
  maintenance.month:
    label: {ru: Месяц, en: Month}
    type: integer
    min: "1"
    max: 12
  maintenance.planned_mw:
    label:
      ru: Среднемесячное плановое снижение, на все единицы
      en: Mean planned outage of the month, of all the units
    unit: MW
    min: 0
    output: false
    default: generator.past_planned_mw
  maintenance.restriction_mw:
    label:
      ru: Ограничения мощности в этом месяце, на все единицы
      en: Restriction in this month, of all the units
    unit: MW
    min: 0
    optional: true
  outage_level.number:
    label: {ru: Номер, en: Number}
    type: integer

functions:
  is_blurred:
    label: {ru: Шаг таблицы заметно искажает снижение, en: Whether a table's step noticeably distorts an outage}
    args: [снижение, шаг]
    formula: снижение < 100 * шаг and abs(снижение / шаг - round(снижение / шаг, 0)) > 0.001

rules:
  generator.installed_mw:
    label: {ru: Установленная мощность, en: Installed capacity}
    clause: {ru: п. 7.12.2, en: cl. 7.12.2}
    unit: MW
    formula: count * capacity_mw
  generator.usable_mw:
    label: {ru: Располагаемая мощность, en: Usable capacity}
    clause: {ru: п. 7.12.3, en: cl. 7.12.3}
    symbol: Pрасп
    unit: MW
    output: false
    cases:
      - when: kind = "dispatchable"
        then: installed_mw - coalesce(maintenance.restriction_mw, restriction_mw)
      - else: 0
        clause: {ru: "п. 7.11.4, п. 7.11.5", en: "cl. 7.11.4, cl. 7.11.5"}
  generator.planned_mw:
    label: {ru: Плановое ремонтное снижение, en: Planned outage}
    clause: {ru: п. 7.12.5, en: cl. 7.12.5}
    symbol: Pрем
    unit: MW
    output: false
    cases:
      - when: kind = "dispatchable"
        then: coalesce(maintenance.planned_mw, past_planned_mw)
      - else: 0
        clause: {ru: п. 7.12.6, en: cl. 7.12.6}
  generator.in_service:
    label: {ru: Находится в эксплуатации, en: Is in service}
    clause: {ru: п. 7.12.2, en: cl. 7.12.2}
    output: false
    formula: coalesce(system.date_of_day >= commissioned, true) and coalesce(system.date_of_day < retired, true)
  generator.working_mw:
    label:
      ru: Мощность за вычетом ограничений и плановых ремонтов
      en: Capacity less restrictions and planned outages
    clause: {ru: "п. 7.11.2, формула (9)", en: "cl. 7.11.2, formula (9)"}
    unit: MW
    output: false
    formula: usable_mw - planned_mw
  generator.can_fail:
    label: {ru: Может отказать, en: Can fail}
    clause: {ru: "п. 7.12.2, п. 7.12.10", en: "cl. 7.12.2, cl. 7.12.10"}
    output: false
    formula: in_service and (idle_units = "failing" or at(working_mw > 0, month = system.month_of_day))
  generator.mostly_restricted:
    label: {ru: Ограничена большая часть мощности, en: Most of the capacity is restricted}
    clause: {ru: п. 7.12.11, en: cl. 7.12.11}
    output: false
    formula: >-
      outage_rate > 0 and any(working_mw > 0 and usable_mw <= installed_mw / 2 over month where
      system.first_month <= month <= system.months)
  generator.ready_hours:
    label: {ru: Продолжительность готовности, en: Time ready to carry load}
    clause: {ru: "п. 7.12.12, формула (13)", en: "cl. 7.12.12, formula (13)"}
    symbol: Tгот
    unit: h
    formula: work_hours + reserve_hours
  generator.repair_hours:
    label: {ru: Продолжительность аварийных ремонтов, en: Time in forced repair}
    clause: {ru: "п. 7.12.12, формула (14)", en: "cl. 7.12.12, formula (14)"}
    symbol: Tрем
    unit: h
    formula: coalesce(outage_hours, 0) + sum(coalesce(outage_step.hours, 0))
  zone.installed_mw:
    label: {ru: Установленная мощность, en: Installed capacity}
    clause: {ru: п. 7.12.2, en: cl. 7.12.2}
    unit: MW
    formula: sum(generator.installed_mw)
  system.installed_mw:
    label: {ru: Установленная мощность, en: Installed capacity}
    clause: {ru: п. 7.12.2, en: cl. 7.12.2}
    unit: MW
    formula: sum(zone.installed_mw)
  zone.usable_mw:
    label: {ru: Располагаемая мощность регулируемых станций, en: Usable dispatchable capacity}
    clause: {ru: п. 7.12.3, en: cl. 7.12.3}
    symbol: Pрасп
    unit: MW
    formula: sum(generator.usable_mw)
  zone.planned_mw:
    label: {ru: Плановое ремонтное снижение, en: Planned outage}
    clause: {ru: п. 7.12.5, en: cl. 7.12.5}
    symbol: Pрем
    unit: MW
    formula: sum(generator.planned_mw)
  zone.absent_mw:
    label: {ru: "Мощность, ещё не введённая или уже выведенная", en: "Capacity not yet commissioned, or retired"}
    clause: {ru: п. 7.12.2, en: cl. 7.12.2}
    unit: MW
    output: false
    formula: sum(at(generator.working_mw, month = system.month_of_day) where not generator.in_service)
  zone.year_installed_mw:
    label: {ru: Установленная мощность на конец года, en: Installed capacity at the year's end}
    clause: {ru: п. 7.12.2, en: cl. 7.12.2}
    unit: MW
    formula: sum(generator.installed_mw where at(generator.in_service, period_day = system.year_end))
  system.year_end:
    label: {ru: Последние сутки года, en: Last day of the year}
    clause: {ru: п. 5.4, en: cl. 5.4}
    unit: day
    output: false
    formula: max(day_number over hour where year_of_hour = year)
  zone.capacity_mw:
    label: {ru: Доступная мощность до аварийных снижений, en: Capacity before forced outages}
    clause: {ru: "п. 7.11.2, формула (9)", en: "cl. 7.11.2, formula (9)"}
    unit: MW
    output: false
    formula: >-
      max(0, at(Pрасп - Pрем, month = system.month_of_hour) - at(absent_mw, period_day = system.day_number))
  zone.least_reserve_mw:
    label: {ru: Наименьший собственный резерв до аварийных снижений, en: Least own reserve before forced outages}
    clause: {ru: "п. 7.11.2, формула (9)", en: "cl. 7.11.2, formula (9)"}
    unit: MW
    formula: min(capacity_mw + fixed_mw - expected_mw - net_export_mw over hour)
  zone.outage_step_mw:
    label: {ru: Шаг таблицы аварийных снижений, en: Step of the outage table}
    clause: {ru: п. 7.12.9, en: cl. 7.12.9}
    unit: MW
    formula: simulation.table_step
  outage_level.outage_mw:
    label: {ru: Аварийное снижение мощности, en: Forced outage}
    clause: {ru: п. 7.12.10, en: cl. 7.12.10}
    unit: MW
    formula: simulation.size
  outage_level.cumulative_probability:
    label: {ru: Вероятность снижения не больше этого, en: Probability of an outage no larger}
    clause: {ru: п. 7.12.8, en: cl. 7.12.8}
    unit: "1"
    formula: simulation.cumulative
  system.restricted_units:
    label: {ru: Оборудование с большими ограничениями, en: Generators that are mostly restricted}
    clause: {ru: п. 7.12.11, en: cl. 7.12.11}
    output: false
    formula: join(generator.generator_id where generator.mostly_restricted)

checks:
  generator.no_outage_rate:
    label: {ru: Нет аварийности, en: No outage rate}
    level: error
    when: kind = "dispatchable" and not known(outage_rate)
    column: outage_rate
    message:
      ru: Нужна вероятность аварийного отключения, продолжительности работы и отключений либо их ретроспектива (п. 7.12.12).
      en: Give the outage rate, the times work_hours and outage_hours, or their history (clause 7.12.12).
  generator.high_outage_rate:
    label: {ru: Высокая аварийность, en: A high outage rate}
    level: warning
    when: outage_rate > 0.5
    column: outage_rate
    message:
      ru: >-
        Вероятность аварийного отключения {outage_rate} больше половины. Не задан ли вместо неё коэффициент
        готовности?
      en: The outage rate {outage_rate} is above a half. Is it the availability instead?
  generator.rates_above_one:
    label: {ru: Вероятности больше единицы, en: Probabilities above one}
    level: error
    when: outage_rate + sum(outage_step.probability) > 1
    column: outage_rate
    message:
      ru: Сумма вероятностей всех ступеней снижения больше 1.
      en: The probabilities of all the steps of outage add up to more than 1.
  outage_step.no_probability:
    label: {ru: Нет вероятности ступени, en: No probability of the step}
    level: error
    when: not known(probability)
    column: probability
    message:
      ru: Нужна вероятность ступени либо её продолжительность и продолжительность работы оборудования (п. 7.12.12).
      en: Give the step's probability, or its hours and the generator's work_hours (clause 7.12.12).
  outage_step.above_capacity:
    label: {ru: Снижение больше мощности, en: A loss above the capacity}
    level: error
    when: reduction_mw > generator.capacity_mw
    column: reduction_mw
    message:
      ru: Снижение {reduction_mw} МВт больше установленной мощности единицы.
      en: The loss of {reduction_mw} MW is more than the unit's installed capacity.
  generator.overdrawn:
    label: {ru: Снижения больше мощности, en: Reductions above the capacity}
    level: error
    when: any(planned_mw > usable_mw over month)
    message:
      ru: Ограничения и плановое снижение вместе больше установленной мощности.
      en: The restriction and the planned outage together exceed the installed capacity.
  generator.unused_outages:
    label: {ru: Ремонты не учтены, en: Outages are ignored}
    level: warning
    when: kind != "dispatchable" and count(maintenance) + count(outage_step) > 0
    column: kind
    message:
      ru: "Ремонты не учтены: для станций этого вида они не моделируются (п. 7.12.6, п. 7.12.10)."
      en: "The outages are ignored: they are not modelled for this kind of station (clauses 7.12.6 and 7.12.10)."
  system.no_generators:
    label: {ru: Нет генерации, en: No generators}
    level: warning
    when: count(generator) = 0
    message: {ru: В модели нет генерирующего оборудования., en: The model has no generators.}
  zone.rough_table:
    label: {ru: Грубая таблица снижений, en: A rough outage table}
    level: warning
    when: >-
      any(is_blurred(generator.capacity_mw, outage_step_mw) where generator.kind = "dispatchable" and
      generator.outage_rate > 0) or any(is_blurred(generator.outage_step.reduction_mw, outage_step_mw))
    message:
      ru: >-
        Снижения мощности не кратны шагу таблицы {outage_step_mw} МВт и распределены между соседними ступенями;
        показатели приближённые. Уменьшите или не задавайте table_step_mw.
      en: >-
        Some outages are not multiples of the table's step of {outage_step_mw} MW and are split between steps, so
        the indices are approximate. Lower table_step_mw, or leave it unset.
  zone.coarse_table:
    label: {ru: Шаг таблицы увеличен, en: The step is raised}
    level: warning
    when: outage_step_mw > table_step_mw
    message:
      ru: Шаг таблицы аварийных снижений увеличен до {outage_step_mw} МВт, иначе она слишком длинна.
      en: The step of the outage table is raised to {outage_step_mw} MW, or the table would be too long.
  generator.no_calendar:
    label: {ru: Даты без расчётного года, en: Dates without a year}
    level: error
    when: (known(commissioned) or known(retired)) and not known(system.first_year)
    message:
      ru: >-
        Для дат ввода и вывода нужен расчётный год (--set calc_year=…) либо потребление с датой и временем.
      en: >-
        Dates of commissioning and retirement need the year (--set calc_year=…), or loads by timestamp.
  generator.retired_first:
    label: {ru: Вывод раньше ввода, en: Retired before commissioning}
    level: error
    when: retired <= commissioned
    column: retired
    message:
      ru: >-
        Дата вывода должна быть позже даты ввода.
      en: >-
        The retirement must come after the commissioning.
  system.large_restrictions:
    label: {ru: Большие ограничения мощности, en: Large restrictions}
    level: warning
    when: any(generator.mostly_restricted)
    message:
      ru: >-
        Отказ отнимает всю установленную мощность единицы (п. 7.12.11), хотя у этого оборудования ограничена половина или больше, и дефицит завышен: {restricted_units}. Ввод и вывод единиц задавайте датами, в
        отдельных строках.
      en: >-
        A failure takes a unit's whole installed capacity (clause 7.12.11), though half or more is restricted in these generators, so the deficits are overstated: {restricted_units}. Give units that come
        or go rows of their own, with dates.
