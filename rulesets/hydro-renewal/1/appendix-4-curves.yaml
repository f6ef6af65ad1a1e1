# Приложение 4. Вероятностные кривые / Appendix 4. Probability curves
# Appendix 4: the probability curve of a criterion, and the age on it that a score stands for.
# Life curves are kept as logarithms: far into the tail f(t) is too small to divide by.

readings:
  pof_divisor:
    label: {ru: Делитель вероятности отказа, en: Divisor of the probability}
    clause: {ru: "прил. 4, простая кривая, п. 4", en: "App. 4, simple curve, item 4"}
    question: {ru: "На что делится убыль кривой жизни за год?", en: "What is the life curve's fall over a year divided by?"}
    options:
      current: {ru: "На f(t), как напечатано; результат не больше 1", en: "By f(t), as printed; the result is at most 1"}
      previous: {ru: "На f(t−1), как в условной вероятности отказа", en: "By f(t−1), as in a conditional probability of failure"}
    default: current
    reason: {ru: Так напечатано все три раза., en: It is printed so all three times.}

inputs:
  criterion.age:
    type: integer
    unit: year
    min: 0
    max: 200
    default: coalesce(floor(service_years), node.age)
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    label: {ru: Фактический возраст, en: Actual age}
    note:
      ru: Если не указан, берётся из лет в эксплуатации или из года ввода узла либо оборудования.
      en: Where it is not given, it comes from the years in service, or from the node's or the unit's commissioning year.
    aliases: [Возраст]
  criterion.life_min:
    type: number
    unit: year
    min: 0
    max: 500
    default: node.life_min
    output: false
    clause: {ru: "прил. 4, простая кривая, п. 2", en: "App. 4, simple curve, item 2"}
    label: {ru: Минимальный срок эксплуатации, en: Shortest life}
  criterion.life_norm:
    type: number
    symbol: μ
    unit: year
    above: 0
    max: 500
    default: node.life_norm
    output: false
    clause: {ru: "прил. 4, простая кривая, п. 2", en: "App. 4, simple curve, item 2"}
    label: {ru: Нормативный срок эксплуатации, en: Normative life}
  criterion.life_max:
    type: number
    unit: year
    above: 0
    max: 500
    default: node.life_max
    output: false
    clause: {ru: "прил. 4, простая кривая, п. 2", en: "App. 4, simple curve, item 2"}
    label: {ru: Максимальный срок эксплуатации, en: Longest life}
  node.life_min:
    type: number
    unit: year
    min: 0
    max: 500
    optional: true
    clause: {ru: "прил. 4, простая кривая, п. 2", en: "App. 4, simple curve, item 2"}
    label: {ru: Минимальный срок для критериев узла, en: Shortest life for the node's criteria}
    aliases: [Минимальный срок эксплуатации, Shortest life]
  node.life_norm:
    type: number
    unit: year
    above: 0
    max: 500
    optional: true
    clause: {ru: "прил. 4, простая кривая, п. 2", en: "App. 4, simple curve, item 2"}
    label: {ru: Нормативный срок для критериев узла, en: Normative life for the node's criteria}
    aliases: [Нормативный срок эксплуатации, Normative life]
  node.life_max:
    type: number
    unit: year
    above: 0
    max: 500
    optional: true
    clause: {ru: "прил. 4, простая кривая, п. 2", en: "App. 4, simple curve, item 2"}
    label: {ru: Максимальный срок для критериев узла, en: Longest life for the node's criteria}
    aliases: [Максимальный срок эксплуатации, Longest life]
  unit.commissioning_year:
    type: integer
    min: 1850
    max: 2200
    optional: true
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    label: {ru: Год ввода оборудования, en: Commissioning year of the unit}
    aliases: [Год ввода, Год ввода в эксплуатацию]
  node.commissioning_year:
    type: integer
    min: 1850
    max: 2200
    default: unit.commissioning_year
    output: false
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    label: {ru: Год ввода узла, en: Commissioning year of the node}
    note: {ru: "Для узла, который уже заменяли.", en: For a node that has been replaced before.}
    aliases: [Год ввода, Год ввода в эксплуатацию]
  node.age:
    type: integer
    unit: year
    min: 0
    max: 400
    default: >-
      coalesce(floor(max(criterion.service_years where known(criterion.service_years))), max(calc_year - commissioning_year, 0))
    output: false
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    label: {ru: Возраст узла, en: Age of the node}
    aliases: [Фактический возраст, Возраст, Actual age]

tables:
  infant_share:
    clause: {ru: "прил. 4, средневзвешенная кривая, п. 3.3", en: "App. 4, weighted curve, item 3.3"}
    label: {ru: Доля поправки на «детскую смертность», en: Share of the infant mortality correction}
    keys: [integer]
    unit: "1"
    rows: {1: 0.6, 2: 0.3, 3: 0.1}
  score_band:
    clause: {ru: "прил. 4, возраст и оценка, пп. 1–4", en: "App. 4, age and score, items 1–4"}
    label: {ru: "Доля отказавших, с которой начинается балл", en: Share failed at which a score begins}
    keys: [integer]
    unit: "1"
    rows: {3: 0, 2: 0.2, 1: 0.4, 0: 0.5}

functions:
  yearly_pof:
    clause: {ru: "прил. 4, простая кривая, п. 4", en: "App. 4, simple curve, item 4"}
    label:
      ru: Вероятность отказа по убыли логарифма кривой жизни
      en: Probability of failure from the fall in the life curve's logarithm
    args: [убыль]
    cases:
      - when: pof_divisor = "current"
        then: min(expm1(min(убыль, 1)), 1)
      - else: -expm1(-убыль)
  normal_pof:
    clause: {ru: "прил. 4, простая кривая, пп. 3–4", en: "App. 4, simple curve, items 3–4"}
    label: {ru: Вероятность отказа по нормальной кривой жизни, en: Probability of failure on a normal life curve}
    args: [t, μ, σ]
    formula: yearly_pof(normal_log_survival(t - 1, μ, σ) - normal_log_survival(t, μ, σ))
  log_of_sum:
    clause: {ru: "прил. 4, средневзвешенная кривая, п. 3.3", en: "App. 4, weighted curve, item 3.3"}
    label: {ru: Логарифм суммы по логарифмам слагаемых, en: Logarithm of a sum from the logarithms of its terms}
    args: [a, b]
    formula: max(a, b) + ln1p(exp(-abs(a - b)))
  infant_log_life:
    clause: {ru: "прил. 4, средневзвешенная кривая, п. 3.3", en: "App. 4, weighted curve, item 3.3"}
    label: {ru: Логарифм ранней кривой жизни в первые три года, en: Logarithm of the early life curve in the first three years}
    args: [t, μ, σ]
    formula: log_of_sum(normal_log_survival(t, μ, σ), ln(infant_share[t]) + normal_log_survival(μ, 0, σ))
  early_pof:
    clause: {ru: "прил. 4, средневзвешенная кривая, п. 5.3", en: "App. 4, weighted curve, item 5.3"}
    label: {ru: Вероятность отказа по ранней кривой, en: Probability of failure on the early curve}
    note:
      ru: Кривая начинается с f(0) = 1; поправку получают возрасты 1–3.
      en: The curve starts from f(0) = 1; ages 1 to 3 gain the correction.
    args: [t, μ, σ]
    cases:
      - when: t > 4
        then: normal_pof(t, μ, σ)
      - when: t = 4
        then: yearly_pof(infant_log_life(3, μ, σ) - normal_log_survival(4, μ, σ))
      - when: t = 3
        then: yearly_pof(infant_log_life(2, μ, σ) - infant_log_life(3, μ, σ))
      - when: t = 2
        then: yearly_pof(infant_log_life(1, μ, σ) - infant_log_life(2, μ, σ))
      - else: yearly_pof(-infant_log_life(1, μ, σ))
  late_weight:
    clause: {ru: "прил. 4, средневзвешенная кривая, пп. 5.1–5.2", en: "App. 4, weighted curve, items 5.1–5.2"}
    label: {ru: Вес поздней кривой, en: Weight of the late curve}
    args: [t, μ, σ]
    formula: min(max((t - (μ - σ / 2)) / σ, 0), 1)
  weighted_mean:
    clause: {ru: "прил. 4, средневзвешенная кривая, п. 5.5", en: "App. 4, weighted curve, item 5.5"}
    label: {ru: Средневзвешенная вероятность, en: Weighted probability}
    args: [ранняя, поздняя, вес]
    formula: (1 - вес) * ранняя + вес * поздняя
  curve_pof:
    clause: {ru: прил. 4, en: App. 4}
    label: {ru: Вероятность отказа в данном возрасте, en: Probability of failure at an age}
    args: [t, μ, σ, ранняя, поздняя]
    cases:
      - when: curve = "simple"
        then: normal_pof(t, μ, σ)
        clause: {ru: "прил. 4, простая кривая, п. 4", en: "App. 4, simple curve, item 4"}
      - else: weighted_mean(early_pof(t, μ, ранняя), normal_pof(t, μ, поздняя), late_weight(t, μ, σ))
        clause: {ru: "прил. 4, средневзвешенная кривая, п. 5.5", en: "App. 4, weighted curve, item 5.5"}
  age_past_infancy:
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    label:
      ru: Целый возраст, в котором доля отказавших за вычетом поправки достигает границы
      en: Whole age at which the share failed, less a correction, reaches a bound
    note:
      ru: Как ни мала поправка, половина отказов набирается только после среднего срока.
      en: However small the correction, a half is reached only after the mean life.
    args: [доля, поправка, μ, σ]
    formula: ceil(max(normal_quantile(доля + поправка, μ, σ), (if доля >= 0.5 then floor(μ) + 0.5 else 0)))
  first_age:
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    label: {ru: Первый целый возраст с данной долей отказавших, en: First whole age with a given share failed}
    args: [доля, μ, σ, ранняя, δ]
    cases:
      - when: доля = 0
        then: 0
      - when: curve = "simple"
        then: max(ceil(normal_quantile(доля, μ, σ)), 0)
      - when: age_past_infancy(доля, (1 + infant_share[1]) * δ, μ, ранняя) <= 1
        then: 1
      - when: age_past_infancy(доля, (1 + infant_share[2]) * δ, μ, ранняя) <= 2
        then: 2
      - when: age_past_infancy(доля, (1 + infant_share[3]) * δ, μ, ранняя) <= 3
        then: 3
      - else: max(age_past_infancy(доля, δ, μ, ранняя), 4)

rules:
  criterion.deviation:
    clause: {ru: "прил. 4, простая кривая, п. 3", en: "App. 4, simple curve, item 3"}
    symbol: σ
    unit: year
    label: {ru: Среднеквадратическое отклонение, en: Standard deviation}
    formula: (life_max - life_min) / 2
  criterion.early_deviation:
    clause: {ru: "прил. 4, средневзвешенная кривая, пп. 3.1–3.2", en: "App. 4, weighted curve, items 3.1–3.2"}
    symbol: σer
    unit: year
    label: {ru: Отклонение ранней кривой, en: Deviation of the early curve}
    formula: if curve = "weighted" then ((2 * μ - life_min) - life_min) / 2 else none
  criterion.late_deviation:
    clause: {ru: "прил. 4, средневзвешенная кривая, пп. 4.1–4.2", en: "App. 4, weighted curve, items 4.1–4.2"}
    symbol: σlat
    unit: year
    label: {ru: Отклонение поздней кривой, en: Deviation of the late curve}
    formula: if curve = "weighted" then (life_max - (2 * μ - life_max)) / 2 else none
  criterion.infant_mortality:
    clause: {ru: "прил. 4, средневзвешенная кривая, п. 3.2", en: "App. 4, weighted curve, item 3.2"}
    symbol: δ
    unit: "1"
    label: {ru: Поправка на «детскую смертность», en: Infant mortality correction}
    note: {ru: "Часть ранней кривой, которая приходится на возраст меньше нуля.", en: The early curve's mass below age 0.}
    formula: normal_cdf(0, μ, σer)
  criterion.pof:
    clause: {ru: прил. 4, en: App. 4}
    symbol: PoF
    unit: "1"
    label: {ru: Вероятность отказа, en: Probability of failure}
    formula: if applies then curve_pof(curve_age, μ, σ, σer, σlat) else none
  criterion.band_start:
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    unit: year
    label: {ru: Первый возраст с этим баллом, en: First age with this score}
    formula: if applies then first_age(score_band[score], μ, σ, σer, δ) else none
  criterion.band_end:
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    unit: year
    label: {ru: Последний возраст с этим баллом, en: Last age with this score}
    formula: if score > 0 then max(first_age(score_band[score - 1], μ, σ, σer, δ) - 1, band_start) else none
  criterion.effective_age:
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    symbol: t̄
    unit: year
    label: {ru: Возраст по состоянию, en: Effective age}
    main: true
    cases:
      - when: not known(age)
        then: band_start
        label: {ru: Возраст не указан, en: No age is given}
      - when: score = 0
        then: max(age, band_start)
        label: {ru: Балл 0 занимает весь остаток кривой, en: Score 0 takes all the rest of the curve}
      - else: min(max(age, band_start), band_end)

checks:
  criterion.lives_out_of_order:
    label: {ru: Сроки не по порядку, en: Lives out of order}
    clause: {ru: "прил. 4, простая кривая, п. 2", en: "App. 4, simple curve, item 2"}
    when: life_min > life_norm or life_norm > life_max or life_min >= life_max
    level: error
    column: life_norm
    message:
      ru: Сроки эксплуатации должны расти от минимального к максимальному, а указаны {life_min}, {life_norm} и {life_max}
      en: Lives must rise from the shortest to the longest, but are {life_min}, {life_norm} and {life_max}
  criterion.one_sided_life:
    label: {ru: Сроки совпадают, en: Lives coincide}
    clause: {ru: "прил. 4, средневзвешенная кривая, пп. 3–4", en: "App. 4, weighted curve, items 3–4"}
    when: curve = "weighted" and life_min < life_max and (life_min = life_norm or life_norm = life_max)
    level: error
    column: life_norm
    message:
      ru: Для средневзвешенной кривой нормативный срок {life_norm} должен отличаться и от минимального, и от максимального
      en: The weighted curve needs the normative life, {life_norm}, to differ from both the shortest and the longest
  unit.commissioned_later:
    label: {ru: Ввод позже оценки, en: Commissioned after the assessment}
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    when: given(commissioning_year) and commissioning_year > calc_year
    level: error
    column: commissioning_year
    message:
      ru: Год ввода {commissioning_year} позже года оценки {calc_year}
      en: The commissioning year, {commissioning_year}, is after the assessment in {calc_year}
  node.commissioned_later:
    label: {ru: Ввод позже оценки, en: Commissioned after the assessment}
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    when: given(commissioning_year) and commissioning_year > calc_year
    level: error
    column: commissioning_year
    message:
      ru: Год ввода {commissioning_year} позже года оценки {calc_year}
      en: The commissioning year, {commissioning_year}, is after the assessment in {calc_year}
  criterion.taken_as_new:
    label: {ru: Возраст принят нулевым, en: Age taken as 0}
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    when: not known(age) and effective_age = 0 and known(deviation)
    level: warning
    column: age
    message:
      ru: "Возраст неизвестен и принят равным 0, как у нового узла, поэтому риск занижен. Укажите возраст или год ввода узла либо оборудования"
      en: "The age is unknown and is taken as 0, as for a new node, so the risk is understated. Give the age, or the node's or the unit's commissioning year"
