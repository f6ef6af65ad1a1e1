- name:
    ru: Потребление территорий приводится к прогнозу и делится между зонами
    en: Territories' loads are scaled to their energy and spread over the zones
  source:
    ru: >-
      Формула (3), вручную. Нагрузки 100 и 300 МВт территории T удвоены до 0,8 ГВт·ч, и четверть приходится на A.
      Максимум зоны B — 450 + 50 МВт.
    en: >-
      Formula (3), by hand. T's 100 and 300 MW are doubled to make 0.8 GWh, and a quarter goes to A. B has 450 +
      50 MW at the peak.
  parameters: {states: 100}
  inputs:
    zone: [{zone_id: A}, {zone_id: B}]
    territory: [{territory_id: T, energy_gwh: 0.8, reference_mw: 40}, {territory_id: U}]
    territory_load:
      - {territory_id: T, hour: 1, load_mw: 100}
      - {territory_id: T, hour: 2, load_mw: 300}
      - {territory_id: U, hour: 1, load_mw: 70}
      - {territory_id: U, hour: 2, load_mw: 50}
    share:
      - {zone_id: A, territory_id: T, common_mw: 10}
      - {zone_id: B, territory_id: T, common_mw: 30}
      - {zone_id: B, territory_id: U, factor: 1}
    covariance:
      - {territory_id: T, other_id: T, relative: 0.0025}
      - {territory_id: U, other_id: T, relative: 0.0025}
      - {territory_id: U, other_id: U, relative: 0.0025}
  expect:
    # Fully correlated deviations of 5%.
    zone: [{zone_id: A, peak_mw: 150, sigma_mw: 7.5}, {zone_id: B, peak_mw: 500, sigma_mw: 25}]
    territory: [{territory_id: T, share_sum: 1, relative_sigma: 0.05}]
    system: [{peak_mw: 650, period_hours: 2, zones: 2, links: 0}]

- name:
    ru: Ковариация определяется по ретроспективе
    en: The covariance comes from the history
  source:
    ru: >-
      Формулы (5), (7) и (8), вручную. Относительные отклонения равны 0,1, −0,1, 0 и 0,2, 0, −0,2, поэтому
      ковариации — 0,02 / 2, 0,02 / 2 и 0,08 / 2. При 100 и 50 МВт дисперсия равна 100 + 2 · 50 + 100.
    en: >-
      Formulas (5), (7) and (8), by hand. The relative deviations are 0.1, −0.1, 0 and 0.2, 0, −0.2, so the
      covariances are 0.02 / 2, 0.02 / 2 and 0.08 / 2. At 100 and 50 MW the variance is 100 + 2 · 50 + 100.
  parameters: {states: 100}
  inputs: &history
    zone: [{zone_id: A}]
    territory: [{territory_id: T}, {territory_id: U}]
    territory_load:
      - {territory_id: T, hour: 1, load_mw: 100}
      - {territory_id: T, hour: 2, load_mw: 60}
      - {territory_id: U, hour: 1, load_mw: 50}
      - {territory_id: U, hour: 2, load_mw: 30}
    share: [{zone_id: A, territory_id: T, factor: 1}, {zone_id: A, territory_id: U, factor: 1}]
    load_history:
      - {territory_id: T, past_hour: 1, expected_mw: 110, actual_mw: 100}
      - {territory_id: T, past_hour: 2, expected_mw: 90, actual_mw: 100}
      - {territory_id: T, past_hour: 3, expected_mw: 100, actual_mw: 100}
      - {territory_id: U, past_hour: 1, expected_mw: 120, actual_mw: 100}
      - {territory_id: U, past_hour: 2, expected_mw: 100, actual_mw: 100}
      - {territory_id: U, past_hour: 3, expected_mw: 80, actual_mw: 100}
  expect:
    territory: [{territory_id: U, relative_sigma: 0.2, history_hours: 3}]
    territory_pair: [{territory_id: T, number: 2, other_id: U, relative_covariance: 0.01}]
    zone: [{sigma_mw: 17.3205080757}]
  checks: [territory.short_history, system.no_generators, system.not_a_year, system.no_norm, system.unusual_states]

- name:
    ru: Другой делитель и приведение к среднему потреблению
    en: The other divisor, and deviations scaled by the mean load
  source:
    ru: Вручную, 0,8 · √(300 · 2 / 3).
    en: By hand, 0.8 · √(300 · 2 / 3).
  parameters: {states: 100}
  readings: {covariance_divisor: hours, forecast_level: mean}
  inputs: *history
  expect:
    zone: [{sigma_mw: 11.313708499}]

- name:
    ru: Отклонения, приведённые к максимуму, одинаковы во все часы
    en: Deviations scaled by the peak load are the same in every hour
  source:
    ru: Формула (8).
    en: Formula (8).
  parameters: {states: 100}
  readings: {forecast_level: peak}
  inputs: *history
  expect:
    territory_by_hour: [{territory_id: T, hour: 2, level_mw: 100}]

- name:
    ru: О сомнительном потреблении есть предупреждения
    en: Doubtful loads are pointed out
  source:
    ru: Пункты 7.9.2 и 7.10.4.
    en: Clauses 7.9.2 and 7.10.4.
  parameters: {states: 1}
  inputs:
    zone: [{zone_id: A}, {zone_id: B}]
    load: [{zone_id: A, hour: 1, load_mw: 10}, {zone_id: A, hour: 2, load_mw: 10}]
    territory: [{territory_id: T}]
    territory_load: [{territory_id: T, hour: 1, load_mw: 100}, {territory_id: T, hour: 2, load_mw: 100}]
    share: [{zone_id: A, territory_id: T, factor: 0.9}]
  expect:
    zone: [{zone_id: A, peak_mw: 100}]
    territory: [{relative_sigma: 0}]
  checks:
    - system.no_zone_deviation
    - zone.no_load
    - zone.two_loads
    - territory.shares_not_whole
    - territory.no_deviation
    - zone.no_deficit_seen
    - system.hours_left_out
    - system.inaccurate
    - system.no_generators
    - system.not_a_year
    - system.no_norm
    - system.unusual_states

- name:
    ru: Пропущенные часы и доли отклоняются
    en: Missing hours and shares are refused
  source:
    ru: Пункт 7.9.1.
    en: Clause 7.9.1.
  inputs:
    zone: [{zone_id: A}, {zone_id: B}]
    load: [{zone_id: A, hour: 2, load_mw: 10}]
    territory: [{territory_id: T}, {territory_id: U}]
    territory_load:
      - {territory_id: T, hour: 1, load_mw: 100}
      - {territory_id: U, hour: 1, load_mw: 100}
      - {territory_id: U, hour: 2, load_mw: 100}
    share: [{zone_id: B, territory_id: U}]
  expect:
    system: [{deficit_probability: none}]
  checks:
    - zone.missing_hours
    - territory.missing_hours
    - share.no_factor
    - territory.no_deviation
    - system.no_generators
    - system.not_a_year
    - system.no_norm

- name:
    ru: Модель без потребления отклоняется
    en: A model without load is refused
  source:
    ru: Пункт 7.9.1.
    en: Clause 7.9.1.
  inputs:
    zone: [{zone_id: A}]
  expect:
    system: [{deficit_probability: none}]
  checks: [system.no_load, zone.no_load]

- name:
    ru: В високосном году февраль длиннее
    en: A leap year has a longer February
  source:
    ru: Календарь.
    en: The calendar.
  parameters: {calc_year: 2028, states: 1}
  inputs:
    zone: [{zone_id: A}]
    load: [{zone_id: A, hour: 1, load_mw: 1}]
  expect:
    system_by_month: [{month: 1, last_day: 31}, {month: 2, last_day: 60}, {month: 12, last_day: 366}]

- name:
    ru: Долевой коэффициент — отношение общей части к потреблению территории
    en: A share factor is the common part over the territory's load
  source:
    ru: >-
      Пункт 7.10.4, вручную. 300 МВт — часть территории T с нагрузкой 1000 МВт. 30 + 10 МВт — вся территория U в
      одном из её режимов.
    en: >-
      Clause 7.10.4, by hand. 300 MW are a part of T, which has 1000. 30 + 10 MW are all of U at one of its loads.
  parameters: {states: 100}
  inputs:
    zone: [{zone_id: A}, {zone_id: B}]
    territory: [{territory_id: T}, {territory_id: U}]
    territory_load:
      - {territory_id: T, hour: 1, load_mw: 1000}
      - {territory_id: T, hour: 2, load_mw: 800}
      - {territory_id: U, hour: 1, load_mw: 50}
      - {territory_id: U, hour: 2, load_mw: 35}
    share:
      - {zone_id: A, territory_id: T, common_mw: 300}
      - {zone_id: A, territory_id: U, common_mw: 30}
      - {zone_id: B, territory_id: U, common_mw: 10}
    load_history:
      - {territory_id: T, past_hour: 1, expected_mw: 110, actual_mw: 100}
      - {territory_id: T, past_hour: 2, expected_mw: 90, actual_mw: 100}
      - {territory_id: U, past_hour: 2, expected_mw: 120, actual_mw: 100}
      - {territory_id: U, past_hour: 3, expected_mw: 80, actual_mw: 100}
  expect:
    share: [{zone_id: A, territory_id: T, factor: 0.3}, {zone_id: A, territory_id: U, factor: 0.75}]
    system: [{uneven_histories: "T, U"}]
  checks:
    - territory.assumed_reference
    - territory.shares_not_whole
    - territory.short_history
    - system.unequal_histories
    - system.no_generators
    - system.no_norm
    - system.unusual_states
    - system.not_a_year
