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
    symbol: kтс
    type: integer
    unit: pcs
    min: 0
    optional: true
  company.failures_total:
    label: {ru: Всего нарушений за пять лет, en: All interruptions in five years}
    clause: {ru: "п. 29, формула 23", en: "cl. 29, formula 23"}
    symbol: kо
    type: integer
    unit: pcs
    min: 0
    optional: true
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
    args: [actual, kпр, from_equipment]
    formula: actual * (1 - kпр) + from_equipment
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
        then: kтс / kо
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

checks:
  company.technical_above_total:
    clause: {ru: "п. 29, формула 23", en: "cl. 29, formula 23"}
    when: kтс > kо
    level: error
    column: failures_technical
    message:
      ru: >-
        Нарушений из-за повреждения оборудования ({failures_technical}) больше, чем всех нарушений ({failures_total})
      en: There are more interruptions from equipment damage ({failures_technical}) than in all ({failures_total})
  company.no_interruptions:
    clause: {ru: "п. 29, формула 23", en: "cl. 29, formula 23"}
    when: kо = 0
    level: warning
    column: failures_total
    message:
      ru: Нарушений за пять лет нет, формула 23 не определена; kпр принят равным 0
      en: With no interruptions in five years formula 23 is undefined; the correction factor is taken as 0
  unit.points_above_company:
    clause: {ru: п. 29, en: cl. 29}
    when: Ni > company.Nmax
    level: warning
    column: delivery_points
    message:
      ru: Отключаемых точек поставки ({delivery_points}) больше, чем их есть у организации
      en: The unit cuts off more delivery points ({delivery_points}) than its company has
  unit.points_without_company:
    clause: {ru: п. 29, en: cl. 29}
    when: (Ni > 0 or Pi > 0) and fleet.companies > 0 and not known(company.company_id)
    level: warning
    column: delivery_points
    message:
      ru: Единица отключает потребителей, но не отнесена к сетевой организации и не входит в её показатели
      en: The unit cuts off consumers but belongs to no grid company, so it is in no company's indices
  unit.probability_capped:
    clause: {ru: "п. 29, формула 25", en: "cl. 29, formula 25"}
    when: (Ni > 0 or Pi > 0) and РЕО > probability_cap
    level: warning
    message:
      ru: Вероятность отказа равна {failure_probability}; в формуле 25 вместо неё взято {probability_cap}
      en: The failure probability is {failure_probability}; formula 25 takes {probability_cap} instead
