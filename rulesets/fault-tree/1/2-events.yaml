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
    default: if known(cause_share) then cause_share * total_probability else law_probability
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
  event.mission_factor:
    type: number
    unit: "1"
    min: 0
    default: 1
    output: false
    label: {ru: Множитель расчётного времени, en: Multiple of the mission time}
  event.exposure_time:
    type: number
    symbol: t
    unit: h
    min: 0
    default: mission_factor * mission_time
    output: false
    label: {ru: Время работы элемента, en: Exposure time}
  event.test_interval:
    type: number
    symbol: τ
    unit: h
    above: 0
    optional: true
    label: {ru: Период проверок, en: Test interval}
    note:
      ru: Отказ скрыт до ближайшей проверки. Без интенсивности восстановления он устраняется сразу после неё.
      en: A failure is hidden until the next test. With no repair rate it is then mended at once.
  event.first_test:
    type: number
    symbol: θ
    unit: h
    min: 0
    default: test_interval
    output: false
    label: {ru: Время первой проверки, en: Time of the first test}
  event.cause_share:
    type: number
    unit: "1"
    min: 0
    max: 1
    optional: true
    label: {ru: Доля причины в отказах элемента, en: Share of the cause in a member's failures}
  event.total_probability:
    type: number
    unit: "1"
    min: 0
    max: 1
    default: law_probability
    output: false
    label: {ru: Вероятность отказа элемента по всем причинам, en: A member's probability from all causes}

functions:
  failed_unseen:
    clause: § 2
    label: {ru: Неготовность исправного при проверке элемента, en: Unavailability of an item sound at its test}
    args: [λ, T]
    formula: -expm1(-λ * T)
  still_down:
    clause: § 2
    label: {ru: Неготовность отказавшего к проверке элемента, en: Unavailability of an item failed at its test}
    args: [λ, μ, T]
    formula: >-
      1 - μ * exp(-min(λ, μ) * T) * (if λ = μ then T else -expm1(-abs(μ - λ) * T) / abs(μ - λ))
  full_intervals:
    clause: § 2
    label: {ru: Полных периодов до последней проверки, en: Full intervals before the last test}
    note:
      ru: Проверка, которая приходится точно на конец времени работы, ещё не проведена.
      en: A test that falls exactly at the end of the exposure time has not yet been made.
    args: [τ, θ, t]
    formula: ceil((t - θ) / τ) - 1
  since_test:
    clause: § 2
    label: {ru: Время после последней проверки, en: Time since the last test}
    args: [τ, θ, t]
    formula: t - θ - full_intervals(τ, θ, t) * τ
  failed_at_test:
    clause: § 2
    label: {ru: Неготовность при последней проверке, en: Unavailability at the last test}
    note:
      ru: Каждый из N периодов добавляет B и переносит долю r прежней неготовности; p — неготовность при первой проверке.
      en: Each of N intervals adds B and carries over the share r of the unavailability, which is p at the first test.
    args: [p, B, r, N]
    formula: if N = 0 then p else r ^ N * p + (1 - r ^ N) / (1 - r) * B
  after_test:
    clause: § 2
    label: {ru: Неготовность через время T после проверки, en: Unavailability a time T after a test}
    args: [p, λ, μ, T]
    formula: p * still_down(λ, μ, T) + (1 - p) * failed_unseen(λ, T)

# Editions remove the laws' inputs with this rule, two_laws and rate_implausible. Nothing else may use them.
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
      - when: known(τ) and t <= θ
        then: failed_unseen(λ, t)
      - when: known(τ) and μ = 0
        then: failed_unseen(λ, since_test(τ, θ, t))
      - when: known(τ)
        then: >-
          after_test(failed_at_test(failed_unseen(λ, θ), failed_unseen(λ, τ),
          still_down(λ, μ, τ) - failed_unseen(λ, τ), full_intervals(τ, θ, t)), λ, μ, since_test(τ, θ, t))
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
    when: >-
      (known(α) or known(β) or known(house)) and (known(λ) or μ > 0 or γ > 0) or known(house) and known(α)
      or known(τ) and (not known(λ) or γ > 0) or known(θ) and not known(τ)
    level: error
    column: failure_rate
    message:
      ru: >-
        Заданы данные разных законов. Оставьте одно из трёх — интенсивности, закон Вейбулла или постоянное условие.
        Для проверок нужны их период и интенсивность отказов, без вероятности отказа при включении.
      en: >-
        Data of different laws are given. Keep one of the three, the rates, the Weibull law or the house value.
        Tests need their interval and a failure rate, and take no probability of failure on demand.
  event.cause_overridden:
    label: {ru: Вероятность задана вместо доли причины, en: A probability overrides the share of a cause}
    when: known(cause_share) and (q != cause_share * total_probability or total_probability != law_probability)
    level: warning
    column: probability
    message:
      ru: Принята вероятность {probability}, хотя доля причины и закон отказов дают другую.
      en: The probability {probability} is used, though the share of the cause and the law of failure give another.
  event.share_absent:
    label: {ru: Нет доли причины, en: No share of the cause}
    when: not known(cause_share) and given(total_probability)
    level: error
    column: cause_share
    message:
      ru: Задана вероятность отказа по всем причинам, но не задана доля этой причины.
      en: The probability from all causes is given, but not the share of this cause.
  event.law_overridden:
    when: not known(house) and not known(cause_share) and q != law_probability
    level: warning
    column: probability
    message:
      ru: Принята заданная вероятность {probability}, хотя закон отказов даёт {law_probability}.
      en: The given probability {probability} is used, though the law of failure gives {law_probability}.
  event.rate_implausible:
    when: λ * t > 5 and λ > μ and not known(τ) or λ * τ > 5 and t > τ
    level: warning
    column: failure_rate
    message:
      ru: >-
        При интенсивности {failure_rate} 1/ч отказ за {exposure_time} ч почти неизбежен. Если интенсивность задана
        за год, разделите её на 8760.
      en: >-
        At {failure_rate} an hour, a failure within {exposure_time} h is all but certain. If that is a rate a year,
        divide it by 8760.
