# Темы 8–13. Показатели надёжности восстанавливаемых объектов по журналу эксплуатации.

parameters:
  mission_hours:
    type: number
    value: 720
    min: 0
    unit: h
    label: {ru: Заданное время безотказной работы, en: Time to run without a failure}
  power_damage:
    type: number
    optional: true
    min: 0
    unit: RUB/MW
    label: {ru: Удельный ущерб от потери мощности, en: Damage for each megawatt lost}
  energy_damage:
    type: number
    optional: true
    min: 0
    unit: RUB/MWh
    label: {ru: Удельный ущерб от недоотпуска энергии, en: Damage for each megawatt-hour undelivered}

readings:
  reserve_time:
    clause: {ru: "тема 13, формулы 32–37", en: "topic 13, formulas 32–37"}
    label: {ru: Время в резерве, en: Time in reserve}
    question:
      ru: Входит ли время в резерве в коэффициенты готовности и технического использования?
      en: Does time in reserve count in availability and technical use?
    options:
      excluded: {ru: "Нет: оно исключается из числителя и знаменателя", en: "No: it is left out above and below the line"}
      available: {ru: "Да, как время работоспособного состояния", en: "Yes, as time when the unit is fit to run"}
    default: excluded
    reason:
      ru: В формулах 33 и 37 есть только наработка, восстановление и плановые ремонты.
      en: Formulas 33 and 37 have only running time, repairs and planned outages.
  partial_failures:
    clause: {ru: раздел IV; тема 13, en: section IV; topic 13}
    label: {ru: Учёт частичных отказов, en: Counting of partial failures}
    question:
      ru: Считать ли частичный отказ отказом при расчёте наработки и готовности?
      en: Is a partial failure a failure when mean times and availability are computed?
    options:
      running:
        ru: "Нет: это время работы, которое даёт только недоотпуск и ущерб"
        en: "No: it is running time, which only adds undelivered energy and damage"
      failure:
        ru: Да, и его длительность — время восстановления
        en: Yes, and it lasts as a repair
    default: running
    reason:
      ru: На шаге 9 и в таблице 2 частичные отказы снижают лишь эквивалентную готовность.
      en: In step 9 and table 2, partial failures lower only the equivalent availability.

enums:
  log_state:
    running: {ru: Работа, en: Running}
    derated: {ru: Частичный отказ, en: Partial failure, aliases: [Ограничение]}
    forced: {ru: Аварийный ремонт, en: Forced outage, aliases: [Отказ, Авария]}
    planned: {ru: Плановый ремонт, en: Planned outage, aliases: [ППР]}
    reserve: {ru: Резерв, en: Reserve}

entities:
  unit:
    key: [unit_id]
    links:
      fleet: {to: fleet, by: [fleet_id], optional: true}
    aliases: [Объекты]
    label: {ru: Объект, en: Unit}
  log:
    key: [unit_id, entry_id]
    links: {unit: [unit_id]}
    aliases: [Журнал]
    label: {ru: Запись журнала эксплуатации, en: Entry of the operating log}
    note:
      ru: Промежуток времени, проведённый объектом в одном состоянии. Записи идут по порядку номеров.
      en: A spell that a unit spent in one state. Entries follow in the order of their numbers.

inputs:
  unit.unit_id: {type: text, label: {ru: Объект, en: Unit}}
  unit.fleet_id: {type: text, optional: true, label: {ru: Парк однотипных объектов, en: Fleet of like units}}
  unit.load_mw:
    type: number
    symbol: N1
    unit: MW
    min: 0
    optional: true
    clause: {ru: "тема 13, формула 41", en: "topic 13, formula 41"}
    label: {ru: Обычная нагрузка, en: Usual load}
  unit.damage_per_mw:
    type: number
    symbol: yор
    unit: RUB/MW
    min: 0
    default: power_damage
    output: false
    clause: {ru: "тема 13, формула 43", en: "topic 13, formula 43"}
    label: {ru: Удельный ущерб от потери мощности, en: Damage for each megawatt lost}
  unit.damage_per_mwh:
    type: number
    symbol: yоа
    unit: RUB/MWh
    min: 0
    default: energy_damage
    output: false
    clause: {ru: "тема 13, формула 43", en: "topic 13, formula 43"}
    label: {ru: Удельный ущерб от недоотпуска энергии, en: Damage for each megawatt-hour undelivered}
  log.entry_id: {type: text, label: {ru: Номер записи, en: Entry}}
  log.state: {type: log_state, label: {ru: Состояние, en: State}}
  log.hours: {type: number, unit: h, above: 0, label: {ru: Длительность, en: Duration}}
  log.continued:
    type: boolean
    default: false
    label: {ru: Продолжение прежнего отказа, en: Continues an earlier failure}
    note:
      ru: >-
        Отмечает вторую и следующие записи одного отказа, если он разбит по месяцам или ступеням нагрузки.
        Останов, который продолжает частичный отказ, засчитывается как отказ.
      en: >-
        Marks the second and later entries of one failure that is split by month or by step of load.
        A stop that continues a partial failure counts as a failure.
  log.load_mw:
    type: number
    symbol: N1
    unit: MW
    min: 0
    default: unit.load_mw
    output: false
    clause: {ru: "тема 13, формула 41", en: "topic 13, formula 41"}
    label: {ru: Требуемая нагрузка, en: Load required}
  log.available_mw:
    type: number
    symbol: N0
    unit: MW
    min: 0
    optional: true
    clause: {ru: "тема 13, формула 41", en: "topic 13, formula 41"}
    label: {ru: Мощность при частичном отказе, en: Capacity during a partial failure}

rules:
  log.down:
    clause: {ru: раздел IV, en: section IV}
    output: false
    label: {ru: Время восстановления после отказа, en: Counts as a repair after a failure}
    formula: state = "forced" or (state = "derated" and partial_failures = "failure")
  log.place:
    clause: {ru: раздел IV, en: section IV}
    unit: "1"
    output: false
    label: {ru: Место записи в журнале, en: Place of the entry in the log}
    formula: position(by 0 within unit_id)
  log.opening_place:
    clause: {ru: раздел IV, en: section IV}
    unit: "1"
    output: false
    label: {ru: Место первой записи этого отказа, en: Place of the failure's first entry}
    formula: if continued then max(unit.log.place where unit.log.place < place and not unit.log.continued) else none
  log.derating_turns_to_stop:
    clause: {ru: раздел IV, en: section IV}
    output: false
    label: {ru: Частичный отказ перешёл в останов, en: A partial failure turns into a stop}
    formula: >-
      if state = "forced" and known(opening_place)
      then all(unit.log.state = "derated" where opening_place <= unit.log.place < place) else false
  log.new_failure:
    clause: {ru: "тема 9, формула 16", en: "topic 9, formula 16"}
    output: false
    label: {ru: Запись засчитывается как отказ, en: The entry counts as a failure}
    formula: down and not continued or derating_turns_to_stop and partial_failures = "running"

  # Суммы по журналу
  unit.calendar_hours:
    clause: {ru: "тема 13, формула 36", en: "topic 13, formula 36"}
    symbol: Tэкс
    unit: h
    label: {ru: Календарное время эксплуатации, en: Calendar time in service}
    formula: sum(log.hours)
  unit.running_hours:
    clause: {ru: "тема 13, формула 33", en: "topic 13, formula 33"}
    symbol: tн
    unit: h
    label: {ru: Наработка, en: Running time}
    formula: sum(log.hours where log.state in ["running", "derated"] and not log.down)
  unit.forced_hours:
    clause: {ru: "тема 13, формула 33", en: "topic 13, formula 33"}
    symbol: tв
    unit: h
    label: {ru: Время восстановлений, en: Time in forced repair}
    formula: sum(log.hours where log.down)
  unit.planned_hours:
    clause: {ru: "тема 13, формула 37", en: "topic 13, formula 37"}
    symbol: tп
    unit: h
    label: {ru: Время плановых ремонтов, en: Time in planned outage}
    formula: sum(log.hours where log.state = "planned")
  unit.up_hours:
    clause: {ru: "тема 13, формула 32", en: "topic 13, formula 32"}
    unit: h
    output: false
    label: {ru: Время работоспособного состояния, en: Time fit to run}
    cases:
      - {when: reserve_time = "available", then: 'tн + sum(log.hours where log.state = "reserve")'}
      - else: tн
  unit.failures:
    clause: {ru: "тема 9, формула 16", en: "topic 9, formula 16"}
    symbol: m
    unit: "1"
    label: {ru: Число отказов, en: Failures}
    formula: count(log where log.new_failure)

  # Темы 8–9. Безотказность
  unit.failure_rate:
    clause: {ru: "тема 9, формулы 17, 20", en: "topic 9, formulas 17, 20"}
    symbol: λ
    unit: 1/h
    label: {ru: Интенсивность отказов, en: Failure rate}
    formula: ratio(m, tн)
  unit.failure_flow:
    clause: {ru: "тема 9, формула 15", en: "topic 9, formula 15"}
    symbol: W
    unit: 1/year
    label: {ru: Параметр потока отказов на год наработки, en: Failures in a year of running}
    formula: λ * hours_per_year
  unit.mtbf_hours:
    clause: {ru: "тема 8, формулы 11–12", en: "topic 8, formulas 11–12"}
    symbol: T0
    unit: h
    main: true
    label: {ru: Средняя наработка на отказ, en: Mean time between failures}
    formula: ratio(tн, m)
  unit.mission_survival:
    clause: {ru: "тема 9, формула 18", en: "topic 9, formula 18"}
    symbol: P0
    unit: "1"
    label: {ru: Вероятность безотказной работы за заданное время, en: Probability of running the set time}
    formula: exponential_survival(mission_hours, λ)
  unit.gamma_hours:
    clause: {ru: "тема 8, формула 13", en: "topic 8, formula 13"}
    symbol: Tγ
    unit: h
    label: {ru: Гамма-процентная наработка, en: Gamma-percent time to failure}
    formula: if λ > 0 then exponential_quantile(1 - gamma_percent / 100, λ) else none

  # Темы 11–12. Ремонтопригодность
  unit.mean_repair_hours:
    clause: {ru: "тема 12, формула 25", en: "topic 12, formula 25"}
    symbol: Tв
    unit: h
    label: {ru: Среднее время восстановления, en: Mean time to repair}
    formula: ratio(tв, m)
  unit.repair_rate:
    clause: {ru: "тема 12, формула 27", en: "topic 12, formula 27"}
    symbol: μ
    unit: 1/h
    label: {ru: Интенсивность восстановления, en: Repair rate}
    formula: 1 / Tв
  unit.planned_share:
    clause: {ru: "тема 11, формула 24", en: "topic 11, formula 24"}
    symbol: τ
    unit: "1"
    label: {ru: Относительная длительность плановых ремонтов, en: Share of time in planned outage}
    note:
      ru: С этой долей выполняется формула 38. Аварийные ремонты в неё не входят, вопреки пояснению к формуле.
      en: Formula 38 holds with this share. Forced repairs are not in it, despite that formula's legend.
    formula: ratio(tп, up_hours + tв + tп)

  # Тема 13. Комплексные показатели
  unit.availability:
    clause: {ru: "тема 13, формулы 31, 33", en: "topic 13, formulas 31, 33"}
    symbol: Kг
    unit: "1"
    main: true
    label: {ru: Коэффициент готовности, en: Availability}
    formula: ratio(up_hours, up_hours + tв)
  unit.unavailability:
    clause: {ru: "тема 13, формулы 34–35", en: "topic 13, formulas 34–35"}
    symbol: q
    unit: "1"
    label: {ru: Коэффициент неготовности, en: Unavailability}
    formula: ratio(tв, up_hours + tв)
  unit.technical_use:
    clause: {ru: "тема 13, формула 37", en: "topic 13, formula 37"}
    symbol: Kти
    unit: "1"
    main: true
    label: {ru: Коэффициент технического использования, en: Technical use}
    formula: ratio(up_hours, up_hours + tв + tп)
  unit.annual_up_hours:
    clause: {ru: "тема 13, формула 39", en: "topic 13, formula 39"}
    symbol: Tн
    unit: h/year
    label: {ru: Средняя наработка за год, en: Mean running time a year}
    formula: Kти * hours_per_year
  unit.operational_readiness:
    clause: {ru: "тема 13, формула 40", en: "topic 13, formula 40"}
    symbol: Kог
    unit: "1"
    label: {ru: Коэффициент оперативной готовности, en: Operational readiness}
    formula: Kг * P0
  unit.time_hours:
    clause: {ru: "тема 13, формула 29", en: "topic 13, formula 29"}
    symbol: t
    unit: h
    label: {ru: Время, en: Time}
    formula: step * curve_step_hours
  unit.availability_at_time:
    clause: {ru: "тема 13, формула 29", en: "topic 13, formula 29"}
    symbol: Kг(t)
    unit: "1"
    label: {ru: Нестационарный коэффициент готовности, en: Availability over time}
    formula: if λ = 0 then 1 else μ / (μ + λ) + λ / (μ + λ) * exp(-(μ + λ) * t)
  unit.repaired_by_time:
    clause: {ru: "тема 12, формула 26", en: "topic 12, formula 26"}
    symbol: Gа(t)
    unit: "1"
    label: {ru: Вероятность восстановления за время t, en: Probability of a repair within the time}
    formula: exponential_cdf(t, μ)

  # Тема 13. Недоотпуск и ущерб
  log.deficit_mw:
    clause: {ru: "тема 13, формула 41", en: "topic 13, formula 41"}
    symbol: D
    unit: MW
    label: {ru: Дефицит мощности, en: Deficit of capacity}
    cases:
      - {when: state = "forced", then: N1}
      - {when: state = "derated", then: "max(N1 - N0, 0)"}
      - else: 0
  log.undelivered_mwh:
    clause: {ru: "тема 13, формула 41", en: "topic 13, formula 41"}
    symbol: ΔA
    unit: MWh
    label: {ru: Недоотпуск энергии, en: Undelivered energy}
    formula: D * hours
  log.damage:
    clause: {ru: "тема 13, формула 43", en: "topic 13, formula 43"}
    symbol: Y
    unit: RUB
    label: {ru: Ущерб, en: Damage}
    note:
      ru: Ущерб от потери мощности начисляется один раз, по первой записи отказа; останов после частичного отказа добавляет остальную мощность.
      en: The damage for lost capacity is charged once, on a failure's first entry; a stop after a partial failure adds the rest.
    cases:
      - {when: D = 0, then: 0}
      - when: derating_turns_to_stop
        then: >-
          unit.damage_per_mw * max(D - max(unit.log.deficit_mw where unit.log.place = opening_place), 0)
          + unit.damage_per_mwh * ΔA
      - {when: continued, then: unit.damage_per_mwh * ΔA}
      - else: unit.damage_per_mw * D + unit.damage_per_mwh * ΔA
  unit.undelivered_mwh:
    clause: {ru: "тема 13, формула 41", en: "topic 13, formula 41"}
    symbol: ΔA
    unit: MWh
    label: {ru: Недоотпуск энергии, en: Undelivered energy}
    formula: if count(log) > 0 then sum(log.undelivered_mwh) else none
  unit.damage:
    clause: {ru: "тема 13, формулы 44–45", en: "topic 13, formulas 44–45"}
    symbol: Y
    unit: RUB
    label: {ru: Ущерб от отказов, en: Damage from failures}
    formula: if count(log) > 0 then sum(log.damage) else none
  unit.annual_damage:
    clause: {ru: "тема 13, формула 44", en: "topic 13, formula 44"}
    unit: RUB/year
    label: {ru: Ущерб за календарный год, en: Damage in a calendar year}
    formula: ratio(Y, Tэкс) * hours_per_year

functions:
  ratio:
    clause: {ru: темы 8–13, en: topics 8–13}
    label: {ru: "Оценка, которой нет при нулевом знаменателе", en: An estimate that does not exist without a denominator}
    args: [part, whole]
    formula: if whole > 0 then part / whole else none

checks:
  unit.no_log:
    when: count(log) = 0
    level: warning
    message:
      ru: У объекта нет записей в журнале, поэтому его показатели не рассчитаны.
      en: The unit has no entries in the log, so nothing is computed for it.
  unit.no_failures:
    when: m = 0 and tв = 0 and tн > 0
    level: note
    message:
      ru: За {running_hours} ч работы отказов не было. Оценка интенсивности отказов равна нулю и, скорее всего, занижена.
      en: There was no failure in {running_hours} h of running. The failure rate is estimated as zero, which is likely too low.
  unit.repair_without_failure:
    when: m = 0 and tв > 0
    level: warning
    message:
      ru: Все записи об отказах отмечены как продолжение, поэтому отказов насчитано ноль.
      en: Every entry of a failure is marked as a continuation, so no failure is counted.
  log.capacity_in_full_outage:
    when: state = "forced" and N0 > 0
    level: warning
    column: available_mw
    message:
      ru: В аварийном ремонте мощность принята нулевой. Если объект нёс {available_mw} МВт, это частичный отказ.
      en: A forced outage is taken to have no capacity. If the unit carried {available_mw} MW, it was a partial failure.
