# Formulas 1–4: the probability of failure and its risk.

enums:
  policy:
    condition: {ru: По техническому состоянию, en: By condition}
    calendar: {ru: По графику ППР, en: By the calendar}

parameters:
  repair_policy:
    type: policy
    value: condition
    label: {ru: Организация ремонтов, en: Repair policy}
  hours_a_year:
    type: number
    value: 8760
    unit: h/year
    above: 0
    label: {ru: Часов в году, en: Hours in a year}

readings:
  usage_share:
    clause: {ru: формула (3), en: formula (3)}
    label: {ru: Смысл коэффициента наработки, en: Meaning of the usage factor}
    question:
      ru: Какую долю ресурса выражает коэффициент наработки?
      en: Which share of the life is the usage factor?
    options:
      used: {ru: Выработанную, en: The share used}
      left: {ru: "Оставшуюся, как напечатано, но не меньше нуля", en: "The share left, as printed, but not below zero"}
    default: used
    reason:
      ru: >-
        По напечатанной формуле полностью изношенное оборудование не отказывает и ремонтируется последним,
        тогда как в пояснении к ней коэффициент характеризует выработку ресурса.
      en: >-
        As printed, worn-out equipment never fails and is repaired last, while the prose beside the formula
        has the factor measure the life used.
  ageing_time:
    clause: {ru: "формула (4); абзац после формулы (2)", en: "formula (4); the paragraph after formula (2)"}
    label: {ru: Время в формуле (4), en: Time in formula (4)}
    question:
      ru: Какое время стоит в показателе формулы (4)?
      en: Which time stands in the exponent of formula (4)?
    options:
      scaled: {ru: "Срок эксплуатации, умноженный на Кн", en: The time in service times Кн}
      equivalent: {ru: Эквивалентное время работы с номинальной нагрузкой, en: The equivalent time at rated load}
    default: scaled
    reason:
      ru: >-
        Так формула напечатана. Но по абзацу после формулы (2) постоянная работа с номинальной нагрузкой должна давать
        вероятность по формуле (2), а это выполняется только для эквивалентного времени.
      en: >-
        The formula is printed so. Yet by the paragraph after formula (2), constant running at rated load should give
        the probability of formula (2), which holds only for the equivalent time.

inputs:
  equipment.failure_rate:
    type: number
    symbol: λ
    unit: 1/year
    min: 0
    clause: {ru: формула (2), en: formula (2)}
    label: {ru: Интенсивность отказов, en: Failure rate}
  equipment.service_years:
    type: number
    symbol: t
    unit: year
    min: 0
    max: 150
    clause: {ru: формула (2), en: formula (2)}
    label: {ru: Срок эксплуатации, en: Time in service}
    note:
      ru: С ввода в эксплуатацию или с последнего капитального ремонта. Журналы ведутся за тот же срок.
      en: Since commissioning or the last overhaul. The logs cover the same time.
  equipment.life_used:
    type: number
    unit: "1"
    min: 0
    default: life_logged
    clause: {ru: формула (3), en: formula (3)}
    label: {ru: Выработанная доля ресурса, en: Share of life used}
    note:
      ru: Отношение Кэкс / Кресурс. Если не задано, вычисляется по журналам.
      en: The ratio Кэкс / Кресурс. Computed from the logs unless given.
  equipment.rated_life_years:
    type: number
    unit: year
    above: 0
    default: rated_life_hours / hours_a_year
    output: false
    clause: {ru: абзац после формулы (2), en: the paragraph after formula (2)}
    label: {ru: Ресурс при номинальной нагрузке, en: Life at rated load}
    note:
      ru: Нужен только для эквивалентного времени. По умолчанию равен ресурсу изоляции.
      en: Only the equivalent time needs it. By default it is the insulation's life.

rules:
  equipment.equivalent_years:
    clause: {ru: абзац после формулы (2), en: the paragraph after formula (2)}
    symbol: tэкв
    unit: year
    label: {ru: Эквивалентное время работы, en: Equivalent running time}
    formula: if ageing_time = "equivalent" then life_used * rated_life_years else none
  equipment.usage_factor:
    clause: {ru: формула (3), en: formula (3)}
    symbol: Кн
    unit: "1"
    label: {ru: Коэффициент наработки, en: Usage factor}
    cases:
      - when: usage_share = "used"
        then: life_used
      - else: max(1 - life_used, 0)
  equipment.calendar_probability:
    clause: {ru: формула (2), en: formula (2)}
    unit: "1"
    label: {ru: Вероятность отказа без учёта наработки, en: Failure probability by the calendar}
    formula: -expm1(-λ * t)
  equipment.failure_probability:
    clause: {ru: формула (4), en: formula (4)}
    symbol: Q
    unit: "1"
    main: true
    label: {ru: Вероятность отказа, en: Failure probability}
    cases:
      - when: repair_policy = "calendar"
        then: calendar_probability
        clause: {ru: формула (2), en: formula (2)}
      - when: ageing_time = "equivalent"
        then: -expm1(-λ * tэкв)
      - else: -expm1(-λ * Кн * t)
  equipment.risk:
    clause: {ru: формула (1), en: formula (1)}
    symbol: Рэо
    unit: "1"
    main: true
    label: {ru: Риск отказа, en: Failure risk}
    formula: Q * Вот

checks:
  equipment.life_exceeded:
    when: life_used > 1
    level: warning
    column: life_used
    message:
      ru: Выработанная доля ресурса равна {life_used}, то есть ресурс исчерпан. Если это проценты, задайте долю единицы.
      en: The share of life used is {life_used}, so the life is spent. If that is a percentage, give it as a share of 1.
  equipment.rated_life_absent:
    label: {ru: Нет ресурса для эквивалентного времени, en: No life for the equivalent time}
    when: repair_policy = "condition" and ageing_time = "equivalent" and not known(rated_life_years)
    level: warning
    column: rated_life_years
    message:
      ru: Для эквивалентного времени нужен ресурс при номинальной нагрузке, в годах.
      en: The equivalent time needs the life at rated load, in years.
