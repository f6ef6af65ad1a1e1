# Appendix 4: the probability curve of a criterion, and the age on it that a score stands for.
# Life curves are kept as logarithms: far into the tail f(t) is too small to divide by.

readings:
  pof_divisor:
    clause: {ru: "прил. 4, п. 4", en: "App. 4, item 4"}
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
    optional: true
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    label: {ru: Фактический возраст, en: Actual age}
    aliases: [Возраст]
  criterion.life_min:
    type: number
    unit: year
    min: 0
    max: 500
    optional: true
    clause: {ru: "прил. 4, п. 2", en: "App. 4, item 2"}
    label: {ru: Минимальный срок эксплуатации, en: Shortest life}
  criterion.life_norm:
    type: number
    symbol: μ
    unit: year
    above: 0
    max: 500
    optional: true
    clause: {ru: "прил. 4, п. 2", en: "App. 4, item 2"}
    label: {ru: Нормативный срок эксплуатации, en: Normative life}
  criterion.life_max:
    type: number
    unit: year
    above: 0
    max: 500
    optional: true
    clause: {ru: "прил. 4, п. 2", en: "App. 4, item 2"}
    label: {ru: Максимальный срок эксплуатации, en: Longest life}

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
    clause: {ru: "прил. 4, п. 4", en: "App. 4, item 4"}
    label:
      ru: Вероятность отказа по убыли логарифма кривой жизни
      en: Probability of failure from the fall in the life curve's logarithm
    args: [fall]
    cases:
      - when: pof_divisor = "current"
        then: min(expm1(min(fall, 1)), 1)
      - else: -expm1(-fall)
  normal_pof:
    clause: {ru: "прил. 4, простая кривая, пп. 3–4", en: "App. 4, simple curve, items 3–4"}
    label: {ru: Вероятность отказа по нормальной кривой жизни, en: Probability of failure on a normal life curve}
    args: [t, mean, deviation]
    formula: yearly_pof(normal_log_survival(t - 1, mean, deviation) - normal_log_survival(t, mean, deviation))
  log_of_sum:
    clause: {ru: "прил. 4, средневзвешенная кривая, п. 3.3", en: "App. 4, weighted curve, item 3.3"}
    label: {ru: Логарифм суммы по логарифмам слагаемых, en: Logarithm of a sum from the logarithms of its terms}
    args: [a, b]
    formula: max(a, b) + ln1p(exp(-abs(a - b)))
  infant_log_life:
    clause: {ru: "прил. 4, средневзвешенная кривая, п. 3.3", en: "App. 4, weighted curve, item 3.3"}
    label: {ru: Логарифм ранней кривой жизни в первые три года, en: Logarithm of the early life curve in the first three years}
    args: [t, mean, deviation]
    formula: log_of_sum(normal_log_survival(t, mean, deviation), ln(infant_share[t]) + normal_log_survival(mean, 0, deviation))
  early_pof:
    clause: {ru: "прил. 4, средневзвешенная кривая, п. 5.3", en: "App. 4, weighted curve, item 5.3"}
    label: {ru: Вероятность отказа по ранней кривой, en: Probability of failure on the early curve}
    note:
      ru: Кривая начинается с f(0) = 1; поправку получают возрасты 1–3.
      en: The curve starts from f(0) = 1; ages 1 to 3 gain the correction.
    args: [t, mean, deviation]
    cases:
      - when: t > 4
        then: normal_pof(t, mean, deviation)
      - when: t = 4
        then: yearly_pof(infant_log_life(3, mean, deviation) - normal_log_survival(4, mean, deviation))
      - when: t = 3
        then: yearly_pof(infant_log_life(2, mean, deviation) - infant_log_life(3, mean, deviation))
      - when: t = 2
        then: yearly_pof(infant_log_life(1, mean, deviation) - infant_log_life(2, mean, deviation))
      - else: yearly_pof(-infant_log_life(1, mean, deviation))
  late_weight:
    clause: {ru: "прил. 4, средневзвешенная кривая, пп. 5.1–5.2", en: "App. 4, weighted curve, items 5.1–5.2"}
    label: {ru: Вес поздней кривой, en: Weight of the late curve}
    args: [t, mean, deviation]
    formula: min(max((t - (mean - deviation / 2)) / deviation, 0), 1)
  weighted_mean:
    clause: {ru: "прил. 4, средневзвешенная кривая, п. 5.5", en: "App. 4, weighted curve, item 5.5"}
    label: {ru: Средневзвешенная вероятность, en: Weighted probability}
    args: [early, late, weight]
    formula: (1 - weight) * early + weight * late
  curve_pof:
    clause: {ru: прил. 4, en: App. 4}
    label: {ru: Вероятность отказа в данном возрасте, en: Probability of failure at an age}
    args: [t, mean, deviation, early, late]
    cases:
      - when: curve = "simple"
        then: normal_pof(t, mean, deviation)
        clause: {ru: "прил. 4, простая кривая, п. 4", en: "App. 4, simple curve, item 4"}
      - else: weighted_mean(early_pof(t, mean, early), normal_pof(t, mean, late), late_weight(t, mean, deviation))
        clause: {ru: "прил. 4, средневзвешенная кривая, п. 5.5", en: "App. 4, weighted curve, item 5.5"}
  age_past_infancy:
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    label:
      ru: Целый возраст, в котором доля отказавших за вычетом поправки достигает границы
      en: Whole age at which the share failed, less a correction, reaches a bound
    note:
      ru: Как ни мала поправка, половина отказов набирается только после среднего срока.
      en: However small the correction, a half is reached only after the mean life.
    args: [share, correction, mean, deviation]
    formula: ceil(max(normal_quantile(share + correction, mean, deviation), (if share >= 0.5 then floor(mean) + 0.5 else 0)))
  first_age:
    clause: {ru: "прил. 4, возраст и оценка", en: "App. 4, age and score"}
    label: {ru: Первый целый возраст с данной долей отказавших, en: First whole age with a given share failed}
    args: [share, mean, deviation, early, infant]
    cases:
      - when: share = 0
        then: 0
      - when: curve = "simple"
        then: max(ceil(normal_quantile(share, mean, deviation)), 0)
      - when: age_past_infancy(share, (1 + infant_share[1]) * infant, mean, early) <= 1
        then: 1
      - when: age_past_infancy(share, (1 + infant_share[2]) * infant, mean, early) <= 2
        then: 2
      - when: age_past_infancy(share, (1 + infant_share[3]) * infant, mean, early) <= 3
        then: 3
      - else: max(age_past_infancy(share, infant, mean, early), 4)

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
    clause: {ru: "прил. 4, п. 2", en: "App. 4, item 2"}
    when: life_min > life_norm or life_norm > life_max or life_min >= life_max
    level: error
    column: life_norm
    message:
      ru: Сроки эксплуатации должны расти от минимального к максимальному, а указаны {life_min}, {life_norm} и {life_max}
      en: Lives must rise from the shortest to the longest, but are {life_min}, {life_norm} and {life_max}
  criterion.one_sided_life:
    clause: {ru: "прил. 4, средневзвешенная кривая, пп. 3–4", en: "App. 4, weighted curve, items 3–4"}
    when: curve = "weighted" and life_min < life_max and (life_min = life_norm or life_norm = life_max)
    level: error
    column: life_norm
    message:
      ru: Для средневзвешенной кривой нормативный срок {life_norm} должен отличаться и от минимального, и от максимального
      en: The weighted curve needs the normative life, {life_norm}, to differ from both the shortest and the longest
