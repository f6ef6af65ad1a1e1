# Глава IV. Прогноз надёжности услуг сетевой организации / Chapter IV. Forecast reliability of a grid company's service

parameters:
  probability_cap:
    label: {ru: Наибольшая вероятность в формуле 25, en: Largest probability in formula 25}
    clause: {ru: "п. 29, формула 25", en: "cl. 29, formula 25"}
    note:
      ru: При вероятности 1 логарифм не определён; взято ближайшее значение с тремя знаками.
      en: The logarithm is undefined at a probability of 1, so the nearest value with three places is taken.
    type: number
    unit: "1"
    value: 0.999
    above: 0
    below: 1

inputs:
  company.saidi_actual:
    label: {ru: SAIDI за последний год, en: Last year's SAIDI}
    clause: {ru: п. 29, en: cl. 29}
    symbol: SAIDIрасч
    type: number
    unit: h
    min: 0
    optional: true
  company.saifi_actual:
    label: {ru: SAIFI за последний год, en: Last year's SAIFI}
    clause: {ru: п. 30, en: cl. 30}
    symbol: SAIFIрасч
    type: number
    unit: "1"
    min: 0
    optional: true
  company.ens_actual:
    label: {ru: Недоотпуск за последний год, en: Last year's energy not supplied}
    clause: {ru: п. 31, en: cl. 31}
    symbol: ENSрасч
    type: number
    unit: MW*h
    min: 0
    optional: true
  company.max_points:
    label: {ru: Максимальное число точек поставки, en: Largest number of delivery points}
    clause: {ru: п. 29, en: cl. 29}
    symbol: Nmax
    type: integer
    unit: pcs
    above: 0
    optional: true
  company.failures_technical:
    label:
      ru: Нарушений из-за повреждения оборудования за пять лет
      en: Interruptions from equipment damage in five years
    clause: {ru: "п. 29, формула 23", en: "cl. 29, formula 23"}
    note: {ru: "Если пусты и kтс, и kо, берётся из таблицы аварий.", en: Taken from the accidents when kо is empty too.}
    symbol: kтс
    type: integer
    unit: pcs
    min: 0
    default: if given(kо) then none else logged_technical
  company.failures_total:
    label: {ru: Всего нарушений за пять лет, en: All interruptions in five years}
    clause: {ru: "п. 29, формула 23", en: "cl. 29, formula 23"}
    note: {ru: "Если пусто, берётся из таблицы аварий.", en: Taken from the accidents when empty.}
    symbol: kо
    type: integer
    unit: pcs
    min: 0
    default: logged_total
  unit.delivery_points:
    label: {ru: Отключаемые точки поставки, en: Delivery points cut off}
    aliases: [Точки поставки]
    clause: {ru: п. 29, en: cl. 29}
    symbol: Ni
    type: integer
    unit: pcs
    min: 0
    default: 0
  unit.interrupted_mw:
    label: {ru: Отключаемая мощность потребителей, en: Consumers' power cut off}
    clause: {ru: п. 31, en: cl. 31}
    symbol: Pi
    type: number
    unit: MW
    min: 0
    default: 0

functions:
  index_forecast:
    label: {ru: Прогноз показателя надёжности, en: Forecast of a reliability index}
    clause: {ru: "пп. 29–31, формулы 22, 26, 27", en: "cl. 29–31, formulas 22, 26, 27"}
    args: [факт, kпр, вклад]
    formula: факт * (1 - kпр) + вклад
  downtime_of:
    label: {ru: Время неработоспособного состояния за год, en: Time out of service in a year}
    clause: {ru: "п. 29, формула 24", en: "cl. 29, formula 24"}
    args: [λi, tвi]
    unit: h
    formula: λi * tвi
  failure_rate_of:
    label: {ru: Интенсивность отказов за год, en: Failures in a year}
    clause: {ru: "п. 29, формула 25", en: "cl. 29, formula 25"}
    args: [РЕО]
    unit: "1"
    formula: -ln(1 - min(РЕО, probability_cap))

rules:
  company.saidi:
    label: {ru: Средняя продолжительность прекращений передачи, en: Mean interruption duration}
    clause: {ru: "п. 29, формула 22", en: "cl. 29, formula 22"}
    note:
      ru: Второе слагаемое в тексте утрачено и восстановлено по списку обозначений.
      en: The text has lost the second term; it is restored from the list of symbols.
    symbol: SAIDI
    unit: h
    formula: index_forecast(SAIDIрасч, kпр, sum(unit.Ti * unit.Ni where unit.Ni > 0) / Nmax)
    main: true
  company.technical_share:
    label: {ru: Поправочный коэффициент, en: Correction factor}
    clause: {ru: "п. 29, формула 23", en: "cl. 29, formula 23"}
    symbol: kпр
    unit: "1"
    cases:
      - when: kо > 0
        then: if kтс <= kо then kтс / kо else none
      - else: 0
        label: {ru: Нарушений не было, en: There were no interruptions}
  unit.downtime:
    label: {ru: Время неработоспособного состояния за год, en: Time out of service in a year}
    clause: {ru: "п. 29, формула 24", en: "cl. 29, formula 24"}
    symbol: Ti
    unit: h
    formula: downtime_of(λi, tео)
  unit.failure_rate:
    label: {ru: Интенсивность отказов за год, en: Failures in a year}
    clause: {ru: "п. 29, формула 25", en: "cl. 29, formula 25"}
    symbol: λi
    unit: "1"
    formula: failure_rate_of(РЕО)
  company.saifi:
    label: {ru: Средняя частота прекращений передачи, en: Mean interruption frequency}
    clause: {ru: "п. 30, формула 26", en: "cl. 30, formula 26"}
    note:
      ru: Второе слагаемое в тексте утрачено и восстановлено по списку обозначений.
      en: The text has lost the second term; it is restored from the list of symbols.
    symbol: SAIFI
    unit: "1"
    formula: index_forecast(SAIFIрасч, kпр, sum(unit.λi * unit.Ni where unit.Ni > 0) / Nmax)
    main: true
  company.ens:
    label: {ru: Недоотпуск электроэнергии, en: Energy not supplied}
    clause: {ru: "п. 31, формула 27", en: "cl. 31, formula 27"}
    symbol: ENS
    unit: MW*h
    formula: index_forecast(ENSрасч, kпр, sum(unit.Pi * unit.Ti where unit.Pi > 0))
    main: true

  # Что добавили бы единицы с пустыми Ni и Pi, будь они средними / What units with an empty Ni or Pi would add, if average
  unit.points_unstated:
    label: {ru: Точки поставки не указаны, en: Its delivery points are not stated}
    clause: {ru: п. 29, en: cl. 29}
    formula: not given(Ni) and not at_plant
    output: false
  unit.power_unstated:
    label: {ru: Отключаемая мощность не указана, en: Its consumers' power is not stated}
    clause: {ru: п. 31, en: cl. 31}
    formula: not given(Pi) and not at_plant
    output: false
  company.usual_share:
    label: {ru: Средняя доля точек поставки у единицы, en: A unit's mean share of the delivery points}
    clause: {ru: п. 29, en: cl. 29}
    unit: "1"
    formula: mean(unit.Ni where unit.Ni > 0) / Nmax
    output: false
  company.saidi_unstated:
    label: {ru: Вклад в SAIDI единиц без точек поставки, en: What units without delivery points would add to SAIDI}
    clause: {ru: п. 29, en: cl. 29}
    unit: h
    formula: usual_share * sum(unit.Ti where unit.points_unstated)
    output: false
  company.saifi_unstated:
    label: {ru: Вклад в SAIFI единиц без точек поставки, en: What units without delivery points would add to SAIFI}
    clause: {ru: п. 30, en: cl. 30}
    unit: "1"
    formula: usual_share * sum(unit.λi where unit.points_unstated)
    output: false
  company.ens_unstated:
    label: {ru: Вклад в ENS единиц без отключаемой мощности, en: What units without consumers' power would add to ENS}
    clause: {ru: п. 31, en: cl. 31}
    unit: MW*h
    formula: mean(unit.Pi where unit.Pi > 0) * sum(unit.Ti where unit.power_unstated)
    output: false

checks:
  company.points_absent:
    label: {ru: SAIDI и SAIFI улучшены пропуском Ni, en: SAIDI and SAIFI improve for lack of Ni}
    clause: {ru: "пп. 29, 30", en: "cl. 29, 30"}
    when: >-
      (SAIDI < SAIDIрасч and coalesce(SAIDI + saidi_unstated >= SAIDIрасч, true))
      or (SAIFI < SAIFIрасч and coalesce(SAIFI + saifi_unstated >= SAIFIрасч, true))
    level: warning
    message:
      ru: >-
        Прогноз SAIDI или SAIFI лучше факта лишь потому, что у оборудования не указаны отключаемые точки поставки (Ni).
        Укажите их, а где их нет — 0
      en: >-
        The forecast SAIDI or SAIFI is better than last year's only because units lack their delivery points (Ni). Give
        them, or 0 where there are none
  company.power_absent:
    label: {ru: ENS улучшен пропуском Pi, en: ENS improves for lack of Pi}
    clause: {ru: п. 31, en: cl. 31}
    when: ENS < ENSрасч and coalesce(ENS + ens_unstated >= ENSрасч, true)
    level: warning
    message:
      ru: >-
        Прогноз ENS лучше факта лишь потому, что у оборудования не указана отключаемая мощность (Pi). Укажите её, а где
        её нет — 0
      en: >-
        The forecast ENS is better than last year's only because units lack their consumers' power (Pi). Give it, or 0
        where there is none
  company.technical_above_total:
    label: {ru: kтс больше kо, en: kтс is above kо}
    clause: {ru: "п. 29, формула 23", en: "cl. 29, formula 23"}
    when: given(kо) and kтс > kо
    level: error
    column: failures_technical
    message:
      ru: >-
        Нарушений из-за повреждения оборудования ({failures_technical}) больше, чем всех нарушений ({failures_total})
      en: There are more interruptions from equipment damage ({failures_technical}) than in all ({failures_total})
  company.log_incomplete:
    label: {ru: В таблице аварий не все нарушения, en: The accidents are not all the interruptions}
    clause: {ru: "п. 29, формула 23", en: "cl. 29, formula 23"}
    when: not given(kо) and kтс > kо
    level: warning
    column: failures_total
    message:
      ru: По таблице аварий нарушений {failures_total}, а kтс = {failures_technical}; без kо показатели не рассчитаны
      en: The accidents show {failures_total} interruptions, but kтс is {failures_technical}; the indices need kо given
  company.no_interruptions:
    label: {ru: Нарушений не было, en: There were no interruptions}
    clause: {ru: "п. 29, формула 23", en: "cl. 29, formula 23"}
    when: kо = 0
    level: warning
    column: failures_total
    message:
      ru: Нарушений за пять лет нет, формула 23 не определена; kпр принят равным 0
      en: With no interruptions in five years formula 23 is undefined; the correction factor is taken as 0
  unit.points_above_company:
    label: {ru: "Точек поставки больше, чем у организации", en: More delivery points than its company has}
    clause: {ru: п. 29, en: cl. 29}
    when: Ni > company.Nmax
    level: warning
    column: delivery_points
    message:
      ru: Отключаемых точек поставки ({delivery_points}) больше, чем их есть у организации
      en: The unit cuts off more delivery points ({delivery_points}) than its company has
  unit.points_without_company:
    label: {ru: "Потребители есть, а организации нет", en: Consumers but no company}
    clause: {ru: п. 29, en: cl. 29}
    when: (Ni > 0 or Pi > 0) and fleet.companies > 0 and not known(company.company_id)
    level: warning
    column: delivery_points
    message:
      ru: Единица отключает потребителей, но не отнесена к сетевой организации и не входит в её показатели
      en: The unit cuts off consumers but belongs to no grid company, so it is in no company's indices
  unit.probability_capped:
    label: {ru: Вероятность в формуле 25 ограничена, en: The probability in formula 25 is capped}
    clause: {ru: "п. 29, формула 25", en: "cl. 29, formula 25"}
    when: (Ni > 0 or Pi > 0) and РЕО > probability_cap
    level: warning
    message:
      ru: Вероятность отказа равна {failure_probability}; в формуле 25 вместо неё взято {probability_cap}
      en: The failure probability is {failure_probability}; formula 25 takes {probability_cap} instead
