# Темы 8, 10, 14 и 16. Закон наработки по выборке, в которой часть объектов ещё работает.

parameters:
  gamma_percent:
    type: number
    value: 90
    above: 0
    below: 100
    unit: "%"
    label: {ru: Вероятность γ для гамма-процентных показателей, en: Probability γ of the gamma-percent lives}

enums:
  law:
    exponential: {ru: Экспоненциальный, en: Exponential}
    weibull: {ru: Вейбулла, en: Weibull}
    normal: {ru: Нормальный, en: Normal}
    lognormal: {ru: Логарифмически нормальный, en: Lognormal, aliases: [Логнормальный]}

entities:
  sample:
    key: [sample_id]
    aliases: [Выборки]
    label: {ru: Выборка, en: Sample}
  lifetime:
    key: [sample_id, item_id]
    links: {sample: [sample_id]}
    aliases: [Наработки]
    label: {ru: Наработка изделия, en: Lifetime of an item}

inputs:
  sample.sample_id: {type: text, label: {ru: Выборка, en: Sample}}
  sample.law:
    type: law
    default: best_law
    clause: {ru: тема 14, en: topic 14}
    label: {ru: Принятый закон, en: Law adopted}
  lifetime.item_id: {type: text, label: {ru: Изделие, en: Item}}
  lifetime.hours: {type: number, unit: h, above: 0, label: {ru: Наработка, en: Running time}}
  lifetime.failed:
    type: boolean
    label: {ru: Отказало, en: Failed}
    note:
      ru: «Нет» — изделие ещё работает или снято исправным.
      en: False for an item that is still running, or was withdrawn sound.

methods:
  fit:
    method: lifetime_fit
    clause: {ru: тема 14, en: topic 14}
    for: {sample: sample, observation: lifetime}
    with:
      observation.sample: sample
      observation.time: hours
      observation.failed: failed

functions:
  akaike:
    clause: {ru: тема 14, en: topic 14}
    label: {ru: Критерий Акаике, en: Akaike's criterion}
    note:
      ru: Способа выбрать закон текст не даёт. Критерий добавлен; меньшее значение лучше.
      en: The text gives no way to choose a law. This criterion is an addition; less is better.
    args: [log_likelihood, parameter_count]
    formula: 2 * parameter_count - 2 * log_likelihood

rules:
  sample.items:
    clause: {ru: "тема 8, формула 2", en: "topic 8, formula 2"}
    symbol: N0
    unit: "1"
    label: {ru: Число изделий, en: Items}
    formula: count(lifetime)
  sample.failures:
    clause: {ru: "тема 8, формула 11", en: "topic 8, formula 11"}
    unit: "1"
    label: {ru: Число отказов, en: Failures}
    formula: count(lifetime where lifetime.failed)
  sample.mean_time_estimate:
    clause: {ru: "тема 8, формула 11", en: "topic 8, formula 11"}
    unit: h
    label: {ru: Оценка средней наработки при постоянной интенсивности, en: Mean time to failure at a constant rate}
    note:
      ru: Наработка всех изделий, делённая на число отказов. В печатной формуле отказавшие и работающие переставлены.
      en: The running time of all items over the failures. The printed formula swaps the failed and the running.
    formula: ratio(sum(lifetime.hours), failures)
  lifetime.survival:
    clause: {ru: "тема 8, формула 2", en: "topic 8, formula 2"}
    unit: "1"
    label: {ru: "Доля изделий, переживших эту наработку", en: Share of items that outlive this time}
    note:
      ru: Оценка Каплана — Мейера. Если ни одно изделие не выбыло исправным раньше, она равна N(t) / N0.
      en: The Kaplan–Meier estimate. It equals N(t) / N0 unless some item left the sample sound before then.
    formula: fit.survival

  # Параметры законов по методу наибольшего правдоподобия
  sample.exponential_rate:
    clause: {ru: "тема 14, экспоненциальное распределение", en: "topic 14, exponential law"}
    symbol: λ
    unit: 1/h
    label: {ru: "Экспоненциальный закон: интенсивность", en: "Exponential law: rate"}
    formula: fit.exponential_rate
  sample.weibull_scale:
    clause: {ru: "тема 14, распределение Вейбулла", en: "topic 14, Weibull law"}
    symbol: a
    unit: h
    label: {ru: "Закон Вейбулла: масштаб", en: "Weibull law: scale"}
    formula: fit.weibull_scale
  sample.weibull_shape:
    clause:
      ru: тема 14, распределение Вейбулла; тема 16, рис. 16.4
      en: topic 14, Weibull law; topic 16, fig. 16.4
    symbol: b
    unit: "1"
    label: {ru: "Закон Вейбулла: форма", en: "Weibull law: shape"}
    note:
      ru: Меньше 1 в период приработки, около 1 при нормальной эксплуатации, больше 1 при износе.
      en: Below 1 while running in, near 1 in normal service, above 1 while wearing out.
    formula: fit.weibull_shape
  sample.normal_mean:
    clause: {ru: "тема 14, нормальное распределение", en: "topic 14, normal law"}
    unit: h
    label: {ru: "Нормальный закон: среднее", en: "Normal law: mean"}
    formula: fit.normal_mean
  sample.normal_deviation:
    clause: {ru: "тема 14, нормальное распределение", en: "topic 14, normal law"}
    symbol: σ
    unit: h
    label: {ru: "Нормальный закон: стандартное отклонение", en: "Normal law: deviation"}
    formula: fit.normal_deviation
  sample.log_mean:
    clause: {ru: "тема 14, логарифмически нормальное распределение", en: "topic 14, lognormal law"}
    unit: "1"
    label: {ru: "Логнормальный закон: среднее ln t", en: "Lognormal law: mean of ln t"}
    formula: fit.lognormal_mean
  sample.log_deviation:
    clause: {ru: "тема 14, логарифмически нормальное распределение", en: "topic 14, lognormal law"}
    unit: "1"
    label: {ru: "Логнормальный закон: стандартное отклонение ln t", en: "Lognormal law: deviation of ln t"}
    formula: fit.lognormal_deviation

  # Выбор закона
  sample.exponential_aic:
    clause: {ru: тема 14, en: topic 14}
    unit: "1"
    label: {ru: "Критерий Акаике: экспоненциальный закон", en: "AIC: exponential law"}
    formula: akaike(fit.exponential_log_likelihood, 1)
  sample.weibull_aic:
    clause: {ru: тема 14, en: topic 14}
    unit: "1"
    label: {ru: "Критерий Акаике: закон Вейбулла", en: "AIC: Weibull law"}
    formula: akaike(fit.weibull_log_likelihood, 2)
  sample.normal_aic:
    clause: {ru: тема 14, en: topic 14}
    unit: "1"
    label: {ru: "Критерий Акаике: нормальный закон", en: "AIC: normal law"}
    formula: akaike(fit.normal_log_likelihood, 2)
  sample.lognormal_aic:
    clause: {ru: тема 14, en: topic 14}
    unit: "1"
    label: {ru: "Критерий Акаике: логнормальный закон", en: "AIC: lognormal law"}
    formula: akaike(fit.lognormal_log_likelihood, 2)
  sample.best_law:
    clause: {ru: тема 14, en: topic 14}
    type: law
    label: {ru: Закон с наименьшим критерием Акаике, en: Law of the least AIC}
    cases:
      - {when: failures = 0, then: none}
      - when: not known(weibull_aic + normal_aic + lognormal_aic)
        then: '"exponential"'
      - when: exponential_aic <= min(weibull_aic, normal_aic, lognormal_aic)
        then: '"exponential"'
      - when: weibull_aic <= min(normal_aic, lognormal_aic)
        then: '"weibull"'
      - {when: lognormal_aic <= normal_aic, then: '"lognormal"'}
      - else: '"normal"'

  # Показатели по принятому закону
  sample.mean_life_hours:
    clause: {ru: "тема 8, формула 10; тема 10", en: "topic 8, formula 10; topic 10"}
    symbol: Tр
    unit: h
    main: true
    label: {ru: Средний ресурс, en: Mean life}
    cases:
      - {when: law = "exponential", then: 1 / λ, clause: {ru: "тема 8, формула 12", en: "topic 8, formula 12"}}
      - {when: law = "weibull", then: a * gamma_function(1 + 1 / b)}
      - {when: law = "normal", then: normal_mean}
      - else: lognormal_quantile(0.5, log_mean, log_deviation) * exp(log_deviation ^ 2 / 2)
  sample.gamma_life_hours:
    clause: {ru: "тема 8, формула 13", en: "topic 8, formula 13"}
    symbol: Tрγ
    unit: h
    main: true
    label: {ru: Гамма-процентный ресурс, en: Gamma-percent life}
    cases:
      - when: law = "exponential"
        then: exponential_quantile(1 - gamma_percent / 100, λ)
      - when: law = "weibull"
        then: weibull_quantile(1 - gamma_percent / 100, a, b)
      - when: law = "lognormal"
        then: lognormal_quantile(1 - gamma_percent / 100, log_mean, log_deviation)
      - when: normal_survival(0, normal_mean, σ) > gamma_percent / 100
        then: normal_quantile(1 - gamma_percent / 100, normal_mean, σ)
      - else: none
  lifetime.mission_survival:
    clause: {ru: "тема 8, формула 6", en: "topic 8, formula 6"}
    unit: "1"
    label: {ru: Вероятность проработать ещё заданное время, en: Probability of running the set time more}
    cases:
      - {when: failed, then: none}
      - when: sample.law = "exponential"
        then: exponential_survival(mission_hours, sample.exponential_rate)
        clause: {ru: "тема 8, формула 9", en: "topic 8, formula 9"}
      - when: sample.law = "weibull"
        then: >-
          ratio(weibull_survival(hours + mission_hours, sample.weibull_scale, sample.weibull_shape),
          weibull_survival(hours, sample.weibull_scale, sample.weibull_shape))
      - when: sample.law = "normal"
        then: >-
          ratio(normal_survival(hours + mission_hours, sample.normal_mean, sample.normal_deviation),
          normal_survival(hours, sample.normal_mean, sample.normal_deviation))
      - else: >-
          ratio(lognormal_survival(hours + mission_hours, sample.log_mean, sample.log_deviation),
          lognormal_survival(hours, sample.log_mean, sample.log_deviation))

  # Кривые: от нуля до наибольшей наработки в выборке
  sample.interval_hours:
    clause: {ru: "тема 8, формула 4", en: "topic 8, formula 4"}
    symbol: Δt
    unit: h
    output: false
    label: {ru: Шаг кривых по наработке, en: Step of the curves}
    formula: max(lifetime.hours) / curve_steps
  sample.age_hours:
    clause: {ru: "тема 8, формула 1", en: "topic 8, formula 1"}
    symbol: t
    unit: h
    label: {ru: Наработка, en: Running time}
    formula: step * Δt
  sample.survival_observed:
    clause: {ru: "тема 8, формула 2", en: "topic 8, formula 2"}
    unit: "1"
    label: {ru: Вероятность безотказной работы по выборке, en: Survival observed}
    formula: if N0 = 0 then none else if min(lifetime.hours) > t then 1 else min(lifetime.survival where lifetime.hours <= t)
  sample.hazard_observed:
    clause: {ru: "тема 8, формула 4", en: "topic 8, formula 4"}
    unit: 1/h
    label: {ru: Интенсивность отказов по выборке, en: Failure rate observed}
    note:
      ru: Вместо N(t) взята доля работающих по формуле 2, чтобы снятые исправными не считались отказавшими.
      en: N(t) is replaced by the surviving share of formula 2, so that items withdrawn sound do not count as failed.
    formula: >-
      if step = curve_steps then none
      else ratio(survival_observed - at(survival_observed, step = step + 1), survival_observed * Δt)
  sample.survival:
    clause: {ru: "тема 8, формулы 1, 5", en: "topic 8, formulas 1, 5"}
    symbol: P0
    unit: "1"
    label: {ru: Вероятность безотказной работы по закону, en: Survival by the law}
    cases:
      - when: law = "exponential"
        then: exponential_survival(t, λ)
        clause: {ru: "тема 8, формула 7", en: "topic 8, formula 7"}
      - {when: law = "weibull", then: "weibull_survival(t, a, b)"}
      - {when: law = "normal", then: "normal_survival(t, normal_mean, σ)"}
      - else: lognormal_survival(t, log_mean, log_deviation)
  sample.density:
    clause: {ru: тема 14, en: topic 14}
    symbol: f
    unit: 1/h
    label: {ru: Плотность распределения наработки, en: Density of lifetimes}
    cases:
      - when: law = "exponential"
        then: exponential_pdf(t, λ)
        clause: {ru: "тема 8, формула 8", en: "topic 8, formula 8"}
      - {when: law = "weibull", then: "if t = 0 and b < 1 then none else weibull_pdf(t, a, b)"}
      - {when: law = "normal", then: "normal_pdf(t, normal_mean, σ)"}
      - else: lognormal_pdf(t, log_mean, log_deviation)
  sample.hazard:
    clause: {ru: "тема 8; тема 16, рис. 16.4", en: "topic 8; topic 16, fig. 16.4"}
    symbol: λ(t)
    unit: 1/h
    label: {ru: Интенсивность отказов по закону, en: Failure rate by the law}
    formula: ratio(f, P0)

checks:
  sample.few_failures:
    when: failures < 5
    level: warning
    message:
      ru: "Отказов в выборке: {failures}. Этого мало для надёжного выбора закона, а без отказов он не подбирается."
      en: "Failures in the sample: {failures}. That is too few to choose a law with confidence; with none, no law is fitted."
  sample.far_extrapolation:
    when: Tр > 10 * max(lifetime.hours)
    level: warning
    message:
      ru: Средний ресурс более чем в 10 раз превышает наибольшую наблюдавшуюся наработку. Это далёкая экстраполяция.
      en: The mean life is over 10 times the longest time observed. That is a far extrapolation.
  sample.negative_lifetimes:
    when: law = "normal" and normal_cdf(0, normal_mean, σ) > 0.01
    level: warning
    column: law
    message:
      ru: Нормальный закон относит более 1 % отказов к отрицательной наработке. Лучше принять другой закон.
      en: The normal law puts over 1% of failures at negative times. Another law would serve better.
