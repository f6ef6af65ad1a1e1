- name:
    ru: "Выборка с двумя работающими объектами: закон Вейбулла"
    en: A sample with two items still running, under the weibull law
  source: Fits and laws by scipy.stats on censored data
  parameters: {curve_steps: 4, mission_hours: 1000}
  inputs:
    sample: [{sample_id: S}]
    lifetime:
      - {sample_id: S, item_id: 1, hours: 2000, failed: true}
      - {sample_id: S, item_id: 2, hours: 4100, failed: true}
      - {sample_id: S, item_id: 3, hours: 5200, failed: true}
      - {sample_id: S, item_id: 4, hours: 6300, failed: true}
      - {sample_id: S, item_id: 5, hours: 7900, failed: true}
      - {sample_id: S, item_id: 6, hours: 9000, failed: true}
      - {sample_id: S, item_id: 7, hours: 3000, failed: false}
      - {sample_id: S, item_id: 8, hours: 10000, failed: false}
  expect:
    sample:
      - best_law: weibull
        weibull_shape: 2.353495
        weibull_scale: 7564.148
        weibull_aic: 119.0836
        mean_life_hours: 6703.258
        gamma_life_hours: 2907.34
    sample_by_step: [{step: 2, age_hours: 5000, survival: 0.6856041, density: 0.0001218097, hazard: 0.0001776676}]
    lifetime: [{item_id: 1, mission_survival: none}, {item_id: 7, mission_survival: 0.8960011}]
  tolerance: 1e-6

- name:
    ru: "Выборка с двумя работающими объектами: нормальный закон"
    en: A sample with two items still running, under the normal law
  source: Fits and laws by scipy.stats on censored data
  parameters: {curve_steps: 4, mission_hours: 1000}
  inputs:
    sample: [{sample_id: S}]
    lifetime:
      - {sample_id: S, item_id: 1, hours: 2000, failed: true}
      - {sample_id: S, item_id: 2, hours: 6000, failed: true}
      - {sample_id: S, item_id: 3, hours: 7000, failed: true}
      - {sample_id: S, item_id: 4, hours: 7500, failed: true}
      - {sample_id: S, item_id: 5, hours: 8000, failed: true}
      - {sample_id: S, item_id: 6, hours: 9000, failed: true}
      - {sample_id: S, item_id: 7, hours: 3000, failed: false}
      - {sample_id: S, item_id: 8, hours: 10000, failed: false}
  expect:
    sample:
      - best_law: normal
        normal_mean: 7316.401
        normal_deviation: 2679.435
        normal_aic: 118.2013
        mean_life_hours: 7316.401
        gamma_life_hours: 3882.567
    sample_by_step: [{step: 2, age_hours: 5000, survival: 0.8063464, density: 0.000102465, hazard: 0.0001270732}]
    lifetime: [{item_id: 1, mission_survival: none}, {item_id: 7, mission_survival: 0.9426117}]
  tolerance: 1e-6

- name:
    ru: "Выборка с двумя работающими объектами: логнормальный закон"
    en: A sample with two items still running, under the lognormal law
  source: Fits and laws by scipy.stats on censored data
  parameters: {curve_steps: 4, mission_hours: 1000}
  inputs:
    sample: [{sample_id: S}]
    lifetime:
      - {sample_id: S, item_id: 1, hours: 2000, failed: true}
      - {sample_id: S, item_id: 2, hours: 2400, failed: true}
      - {sample_id: S, item_id: 3, hours: 2900, failed: true}
      - {sample_id: S, item_id: 4, hours: 3500, failed: true}
      - {sample_id: S, item_id: 5, hours: 4500, failed: true}
      - {sample_id: S, item_id: 6, hours: 8000, failed: true}
      - {sample_id: S, item_id: 7, hours: 3000, failed: false}
      - {sample_id: S, item_id: 8, hours: 10000, failed: false}
  expect:
    sample:
      - best_law: lognormal
        log_mean: 8.387056
        log_deviation: 0.6295559
        lognormal_aic: 116.5938
        mean_life_hours: 5352.002
        gamma_life_hours: 1959.114
    sample_by_step: [{step: 2, age_hours: 5000, survival: 0.418117, density: 0.0001240586, hazard: 0.000296708}]
    lifetime: [{item_id: 1, mission_survival: none}, {item_id: 7, mission_survival: 0.7682065}]
  tolerance: 1e-6

- name:
    ru: "Выборка с двумя работающими объектами: экспоненциальный закон"
    en: A sample with two items still running, under the exponential law
  source: Fits and laws by scipy.stats on censored data
  parameters: {curve_steps: 4, mission_hours: 1000}
  inputs:
    sample: [{sample_id: S}]
    lifetime:
      - {sample_id: S, item_id: 1, hours: 200, failed: true}
      - {sample_id: S, item_id: 2, hours: 900, failed: true}
      - {sample_id: S, item_id: 3, hours: 2000, failed: true}
      - {sample_id: S, item_id: 4, hours: 3800, failed: true}
      - {sample_id: S, item_id: 5, hours: 6000, failed: true}
      - {sample_id: S, item_id: 6, hours: 9000, failed: true}
      - {sample_id: S, item_id: 7, hours: 3000, failed: false}
      - {sample_id: S, item_id: 8, hours: 10000, failed: false}
  expect:
    sample:
      - best_law: exponential
        exponential_rate: 0.0001719198
        exponential_aic: 118.0218
        mean_life_hours: 5816.667
        gamma_life_hours: 612.847
    sample_by_step: [{step: 2, age_hours: 5000, survival: 0.4233319, density: 7.277912e-05, hazard: 0.0001719198}]
    lifetime: [{item_id: 1, mission_survival: none}, {item_id: 7, mission_survival: 0.8420467}]
  tolerance: 1e-6

- name:
    ru: Наблюдаемая безотказность учитывает объект, снятый исправным
    en: Observed survival allows for an item withdrawn sound
  source: >-
    By hand: 3/4 outlive 100 h, and of the two left at 300 h one fails, so 3/8. Formula 11, corrected: 1000 h over
    2 failures. Formula 4: (1 - 3/4) / 100 and (3/4 - 3/8) / (3/4 * 100).
  parameters: {curve_steps: 4}
  inputs:
    sample: [{sample_id: S}]
    lifetime:
      - {sample_id: S, item_id: 1, hours: 100, failed: true}
      - {sample_id: S, item_id: 2, hours: 300, failed: true}
      - {sample_id: S, item_id: 3, hours: 200, failed: false}
      - {sample_id: S, item_id: 4, hours: 400, failed: false}
  expect:
    sample: [{items: 4, failures: 2, mean_time_estimate: 500}]
    lifetime: [{item_id: 1, survival: 0.75}, {item_id: 2, survival: 0.375}]
    sample_by_step:
      - {step: 0, survival_observed: 1, hazard_observed: 0.0025}
      - {step: 2, survival_observed: 0.75, hazard_observed: 0.005}
      - {step: 4, survival_observed: 0.375, hazard_observed: none}
  checks: [sample.few_failures]

- name:
    ru: Один отказ в последний момент допускает только экспоненциальный закон
    en: One failure at the last time allows only the exponential law
  source: By hand, 500 h over 1 failure
  inputs:
    sample: [{sample_id: S}]
    lifetime:
      - {sample_id: S, item_id: 1, hours: 300, failed: true}
      - {sample_id: S, item_id: 2, hours: 200, failed: false}
  expect:
    sample: [{law: exponential, mean_life_hours: 500, weibull_shape: none}]

- name:
    ru: Без отказов закон не подбирается
    en: Without a failure no law is fitted
  source: The likelihood has no peak
  inputs:
    sample: [{sample_id: S}]
    lifetime:
      - {sample_id: S, item_id: 1, hours: 200, failed: false}
  expect:
    sample: [{law: none, mean_life_hours: none, mean_time_estimate: none}]

- name:
    ru: У нормального закона, уходящего далеко ниже нуля, нет гамма-процентного ресурса
    en: A normal law that reaches far below zero has no gamma-percent life
  source: By hand, the mean is 280 and the deviation 360, so 22% of lifetimes would be negative
  inputs:
    sample: [{sample_id: S, law: normal}]
    lifetime:
      - {sample_id: S, item_id: 1, hours: 100, failed: true}
      - {sample_id: S, item_id: 2, hours: 100, failed: true}
      - {sample_id: S, item_id: 3, hours: 100, failed: true}
      - {sample_id: S, item_id: 4, hours: 100, failed: true}
      - {sample_id: S, item_id: 5, hours: 1000, failed: true}
  expect:
    sample: [{normal_mean: 280, normal_deviation: 360, gamma_life_hours: none}]
  checks: [sample.negative_lifetimes]

- name:
    ru: При убывающей интенсивности нет плотности в нуле, а у пустой выборки нет кривой
    en: A falling failure rate has no density at zero, and an empty sample has no curve
  source: Lifetimes spread over four orders of magnitude give a Weibull shape below 1
  inputs:
    sample: [{sample_id: S, law: weibull}, {sample_id: empty}]
    lifetime:
      - {sample_id: S, item_id: 1, hours: 1, failed: true}
      - {sample_id: S, item_id: 2, hours: 100, failed: true}
      - {sample_id: S, item_id: 3, hours: 10000, failed: true}
  expect:
    sample_by_step:
      - {sample_id: S, step: 0, survival: 1, density: none}
      - {sample_id: empty, step: 0, survival_observed: none}

- name:
    ru: Один ранний отказ среди долго работающих объектов означает далёкую экстраполяцию
    en: One early failure among long survivors is a far extrapolation
  source: The shape is near 1 / ln 1000, so the mean is far beyond the data
  inputs:
    sample: [{sample_id: S, law: weibull}]
    lifetime:
      - {sample_id: S, item_id: 1, hours: 10, failed: true}
      - {sample_id: S, item_id: 2, hours: 10000, failed: false}
      - {sample_id: S, item_id: 3, hours: 10000, failed: false}
  expect:
    sample: [{failures: 1}]
  checks: [sample.few_failures, sample.far_extrapolation]
