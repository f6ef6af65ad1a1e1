# § 2. The probability of a basic event: given, or from a law of failure. Events are independent.

parameters:
  mission_time:
    type: number
    value: 8760
    unit: h
    min: 0
    label: {ru: Расчётное время работы, en: Mission time}

inputs:
  event.event_id:
    type: text
    label: {ru: Событие, en: Event}
  event.description:
    type: text
    optional: true
    label: {ru: Описание, en: Description}
  event.probability:
    type: number
    symbol: q
    unit: "1"
    min: 0
    max: 1
    default: law_probability
    label: {ru: Вероятность события, en: Event probability}
    aliases: [Вероятность]
  event.house:
    type: boolean
    optional: true
    label: {ru: Постоянное условие, en: House event}
    note:
      ru: «Да» или «нет» делает событие заведомо наступившим или исключённым. У обычного события ячейка пуста.
      en: True or false fixes the event as certain or as ruled out. An ordinary event leaves the cell empty.
  event.failure_rate:
    type: number
    symbol: λ
    unit: 1/h
    min: 0
    optional: true
    label: {ru: Интенсивность отказов, en: Failure rate}
  event.repair_rate:
    type: number
    symbol: μ
    unit: 1/h
    min: 0
    default: 0
    label: {ru: Интенсивность восстановления, en: Repair rate}
  event.demand_probability:
    type: number
    symbol: γ
    unit: "1"
    min: 0
    max: 1
    default: 0
    label: {ru: Вероятность отказа при включении, en: Probability of failure on demand}
  event.weibull_scale:
    type: number
    symbol: α
    unit: h
    above: 0
    optional: true
    label: {ru: Масштаб закона Вейбулла, en: Weibull scale}
  event.weibull_shape:
    type: number
    symbol: β
    unit: "1"
    above: 0
    optional: true
    label: {ru: Форма закона Вейбулла, en: Weibull shape}
  event.weibull_shift:
    type: number
    symbol: t0
    unit: h
    min: 0
    default: 0
    label: {ru: Сдвиг закона Вейбулла, en: Weibull shift}
  event.exposure_time:
    type: number
    symbol: t
    unit: h
    min: 0
    default: mission_time
    output: false
    label: {ru: Время работы элемента, en: Exposure time}

rules:
  event.law_probability:
    clause: § 2
    unit: "1"
    output: false
    label: {ru: Вероятность по закону отказов, en: Probability from the law of failure}
    cases:
      - when: known(house)
        then: if house then 1 else 0
      - when: known(α) or known(β)
        then: -expm1(-(max(t - t0, 0) / α) ^ β)
      - when: μ = 0
        then: γ - (1 - γ) * expm1(-λ * t)
      - else: γ * exp(-(λ + μ) * t) - λ / (λ + μ) * expm1(-(λ + μ) * t)

checks:
  event.house_contradicted:
    when: known(house) and q != law_probability
    level: error
    column: house
    message:
      ru: Задано и постоянное условие, и вероятность {probability}. У обычного события оставьте house пустым.
      en: Both a house value and a probability of {probability} are given. Leave house empty for an ordinary event.
  event.two_laws:
    when: (known(α) or known(β) or known(house)) and (known(λ) or μ > 0 or γ > 0) or known(house) and known(α)
    level: error
    column: failure_rate
    message:
      ru: Заданы данные разных законов. Оставьте одно из трёх — интенсивности, закон Вейбулла или постоянное условие.
      en: Data of different laws are given. Keep one of the three, the rates, the Weibull law or the house value.
  event.law_overridden:
    when: not known(house) and q != law_probability
    level: warning
    column: probability
    message:
      ru: Принята заданная вероятность {probability}, хотя закон отказов даёт {law_probability}.
      en: The given probability {probability} is used, though the law of failure gives {law_probability}.
  event.rate_implausible:
    when: λ * t > 5 and λ > μ
    level: warning
    column: failure_rate
    message:
      ru: >-
        При интенсивности {failure_rate} 1/ч отказ за {exposure_time} ч почти неизбежен. Если интенсивность задана
        за год, разделите её на 8760.
      en: >-
        At {failure_rate} an hour, a failure within {exposure_time} h is all but certain. If that is a rate a year,
        divide it by 8760.
