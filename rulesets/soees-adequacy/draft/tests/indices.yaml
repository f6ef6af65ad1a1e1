# Nothing fails here, and the states go round the hours, so exactly half of them are short.
- name:
    ru: Показатели и их интервалы
    en: Indices and their intervals
  source:
    ru: >-
      Формулы (18)–(24) и (37)–(40), вручную. В одном часе из двух ограничено 40 МВт в отношении 1 : 3.
      Стандартная ошибка объёма E равна E / √99. Биномиальный интервал для 50 из 100 взят из
      scipy.stats.binomtest.
    en: >-
      Formulas (18)–(24) and (37)–(40), by hand. In one hour of two, 40 MW are shed, as 1 : 3. The standard error
      of the energy E is E / √99. The binomial interval of 50 in 100 is from scipy.stats.binomtest.
  parameters: {states: 100, norm: 0.9}
  inputs: &short
    zone: [{zone_id: A}, {zone_id: B}]
    load:
      - {zone_id: A, hour: 1, load_mw: 100}
      - {zone_id: A, hour: 2, load_mw: 50}
      - {zone_id: B, hour: 1, load_mw: 300}
      - {zone_id: B, hour: 2, load_mw: 50}
    generator: [{generator_id: G, zone_id: A, capacity_mw: 360, outage_rate: 0}]
    link: [{link_id: L, from_zone: A, to_zone: B, forward_mw: 500, backward_mw: 500}]
    variant: [{variant_id: V}]
    variant_generator: [{variant_id: V, zone_id: B, count: 2, capacity_mw: 10, outage_rate: 0}]
  expect:
    zone:
      - {zone_id: B, eens_mwh: 30, eens_rank: 1}
      - zone_id: A
        deficit_probability: 0.5
        deficit_probability_low: 0.413621714631
        deficit_probability_high: 0.586378285369
        no_deficit_probability: 0.5
        no_deficit_probability_low: 0.413621714631
        no_deficit_probability_high: 0.586378285369
        probability_width: 0.172756570738
        eens_mwh: 10
        eens_mwh_low: 8.35173798297
        eens_mwh_high: 11.648262017
        eens_width_mwh: 3.3065744122
        eens_billion_kwh: 0.00001
        deficit_hours: 1
        deficit_states: 50
        verdict: misses
        cause: generation
        needed_alone_mw: 40
        worst_probability_after: 0
        probability_after: 0
        probability_after_low: 0
        probability_after_high: 0.029513049607
    system:
      - deficit_probability: 0.5
        deficit_probability_low: 0.413621714631
        deficit_probability_high: 0.586378285369
        probability_width: 0.1645
        relative_error: 0.1645
        error_factor: 1.645
        no_deficit_probability: 0.5
        worst_zone: A
        required_absolute_error: 0.01
        accuracy_reached: false
        eens_mwh: 40
        eens_mwh_low: 33.4069519319
        eens_mwh_high: 46.5930480681
        eens_width_mwh: 13.2262976488
        eens_billion_kwh: 0.00004
        deficit_hours: 1
        meets_norm: false
        added_mw: 40
        searched_states: 100
        probability_after: 0
        eens_after_mwh: 0
    checkpoint:
      - states_so_far: 100
        deficit_probability: 0.5
        deficit_probability_low: 0.413621714631
        deficit_probability_high: 0.586378285369
    variant:
      - added_mw: 20
        deficit_probability: 0.5
        deficit_probability_low: 0.413621714631
        deficit_probability_high: 0.586378285369
        eens_mwh: 20
        eens_mwh_low: 16.7034759659
        eens_mwh_high: 23.2965240341
        saved_mwh: 20
        saved_error_mwh: 3.29652403405
        worst_probability: 0.5
        meets_norm: false
    variant_zone:
      - number: 1
        deficit_probability: 0.5
        deficit_probability_low: 0.413621714631
        deficit_probability_high: 0.586378285369
        eens_mwh: 5
        eens_mwh_low: 4.17586899149
        eens_mwh_high: 5.82413100851

- name:
    ru: Вероятность, равная нормативу, отвечает ему в пределах погрешности
    en: A probability exactly at the norm meets it, within the error
  source:
    ru: Пункт 9.3.1. Точность здесь — вся ширина интервала, 3,29 · √(0,25 / 100).
    en: Clause 9.3.1. The accuracy here is the whole width, 3.29 · √(0.25 / 100).
  parameters: {states: 100, norm: 0.5, accuracy: 0, find_capacity: false}
  readings: {accuracy_measure: width}
  inputs: *short
  expect:
    zone: [{zone_id: A, verdict: likely_meets, cause: none, added_mw: none}]
    system: [{meets_norm: true, absolute_error: 0.1645, accuracy_reached: false}]
  checks:
    - system.no_zone_deviation
    - zone.near_the_norm
    - system.inaccurate
    - system.not_a_year
    - system.unusual_states

- name:
    ru: Вероятность чуть хуже норматива не отвечает ему в пределах погрешности
    en: A probability just over the norm misses it, within the error
  source:
    ru: Пункт 9.3.1.
    en: Clause 9.3.1.
  parameters: {states: 100, norm: 0.51}
  inputs: *short
  expect:
    zone: [{zone_id: A, verdict: likely_misses}]

- name:
    ru: Причина и в генерации, и в связи
    en: Both generation and a link are to blame
  source:
    ru: >-
      Пункт 9.3.2, вручную. В первый час зоне B не хватает 20 МВт за её связью, во второй всей системе не хватает
      50. Зона C, отделённая вместе с D, дефицитна за своей связью в оба часа.
    en: >-
      Clause 9.3.2, by hand. B lacks 20 MW behind its link in the first hour; in the second the system lacks 50.
      C, on an island with D, is short behind its link in both hours.
  parameters: {states: 100, norm: 0.9}
  inputs:
    zone: [{zone_id: A}, {zone_id: B}, {zone_id: C}, {zone_id: D}]
    load:
      - {zone_id: A, hour: 1, load_mw: 0}
      - {zone_id: A, hour: 2, load_mw: 500}
      - {zone_id: B, hour: 1, load_mw: 100}
      - {zone_id: B, hour: 2, load_mw: 50}
      - {zone_id: C, hour: 1, load_mw: 100}
      - {zone_id: C, hour: 2, load_mw: 100}
    generator:
      - {generator_id: G, zone_id: A, capacity_mw: 500, outage_rate: 0}
      - {generator_id: H, zone_id: D, capacity_mw: 500, outage_rate: 0}
    link:
      - {link_id: L, from_zone: A, to_zone: B, forward_mw: 80, backward_mw: 80}
      - {link_id: M, from_zone: D, to_zone: C, forward_mw: 80, backward_mw: 80}
  expect:
    zone:
      - {zone_id: B, cause: both, shortage_probability: 0.5, congestion_probability: 0.5, needed_alone_mw: 50}
      - {zone_id: C, cause: links, added_mw: 20}
      - {zone_id: D, verdict: meets}
    system: [{added_mw: 70}]

- name:
    ru: Без единого дефицита есть верхняя граница, но нет интервала объёма
    en: With no deficit seen there is an upper bound, and no interval of energy
  source:
    ru: Пункт 8.8.1 и формула (38); вручную, 1 − 0,05^(1/100). Мощность, равная нагрузке, — не дефицит.
    en: Clause 8.8.1 and formula (38); by hand, 1 − 0.05^(1/100). Capacity equal to load is no deficit.
  parameters: {states: 100}
  inputs:
    zone: [{zone_id: A}]
    load: [{zone_id: A, hour: 1, load_mw: 100}]
    generator: [{generator_id: G, zone_id: A, capacity_mw: 100, outage_rate: 0}]
    variant: [{variant_id: V}]
    variant_generator: [{variant_id: V, zone_id: A, capacity_mw: 10, outage_rate: 0}]
  expect:
    zone: [{deficit_probability: 0, deficit_probability_high: 0.029513049607, probability_bound: 0.0296, eens_mwh_high: none}]
    system:
      - probability_width: 0.029513049607
        probability_bound: 0.0296
        relative_error: none
        accuracy_reached: false
        eens_mwh_high: none
    variant: [{eens_mwh_high: none, saved_error_mwh: none}]
    variant_zone: [{eens_mwh_high: none}]
  checks:
    - system.no_zone_deviation
    - system.no_deficit_seen
    - system.not_a_year
    - system.no_norm
    - system.unusual_states

- name:
    ru: Зона, которой мощности хватает ровно, не дефицитна
    en: A zone with exactly enough is not in deficit
  source:
    ru: Пункт 8.6.5. Зона A покрывает свою нагрузку и загружает связь, а зоне B мощности не хватает.
    en: Clause 8.6.5. A covers its own load and fills the link, while B is short.
  parameters: {states: 100}
  inputs: &tie
    zone: [{zone_id: A}, {zone_id: B}]
    load: [{zone_id: A, hour: 1, load_mw: 20}, {zone_id: B, hour: 1, load_mw: 100}]
    generator: [{generator_id: G, zone_id: A, capacity_mw: 100, outage_rate: 0}]
    link: [{link_id: L, from_zone: A, to_zone: B, forward_mw: 80, backward_mw: 80}]
  expect:
    zone: [{zone_id: A, deficit_probability: 0}, {zone_id: B, deficit_probability: 1}]

- name:
    ru: По цене следующего мегаватта она дефицитна
    en: By the price of its next megawatt, it is
  source:
    ru: Пункт 8.6.5.
    en: Clause 8.6.5.
  parameters: {states: 100}
  readings: {marginal_price: next}
  inputs: *tie
  expect:
    zone: [{zone_id: A, deficit_probability: 1, eens_mwh: 0}]

- name:
    ru: Другой доверительной вероятности нужны свои квантили
    en: Another confidence level needs its own quantiles
  source:
    ru: Пункт 8.8.1. Без событий в 100 состояниях верхняя граница при 95% равна 1 − 0,025^(1/100).
    en: Clause 8.8.1. With no event in 100 states, the upper bound at 95% is 1 − 0.025^(1/100).
  parameters: {states: 100, confidence: 0.95}
  inputs: *tie
  expect:
    zone: [{zone_id: A, deficit_probability_high: 0.036216692645}]
  checks:
    - system.no_zone_deviation
    - system.mixed_confidence
    - zone.no_deficit_seen
    - system.not_a_year
    - system.no_norm
    - system.unusual_states
