# With outage rates of 0 or 1 every state is the same, so the indices are exact.
# With 100 events in 100 states the interval starts at 0.05^(1/100); with none it ends at 1 less that.
- name:
    ru: Ремонтная схема снижает пропускную способность связи
    en: A repair scheme lowers a link's limit
  source:
    ru: Формулы (15), (17), (20) и (21), вручную. Зона B получает 30 МВт из 100.
    en: Formulas (15), (17), (20) and (21), by hand. B gets 30 of its 100 MW.
  parameters: {states: 100, norm: 0.9}
  inputs:
    zone: &zones [{zone_id: A}, {zone_id: B}]
    load: &load [{zone_id: A, hour: 1, load_mw: 0}, {zone_id: B, hour: 1, load_mw: 100}]
    generator: &generator [{generator_id: G, zone_id: A, capacity_mw: 500, outage_rate: 0}]
    link: &link [{link_id: L, from_zone: A, to_zone: B, forward_mw: 80, backward_mw: 80}]
    element:
      - {element_id: E, outage_rate: 1}
      - {element_id: F, outage_rate: 0}
      - {element_id: H, work_hours: 900, reserve_hours: 80, outage_hours: 20}
    scheme: [{scheme_id: S}, {scheme_id: T}]
    scheme_element: [{scheme_id: S, element_id: E}, {scheme_id: T, element_id: E}, {scheme_id: T, element_id: F}]
    scheme_link: [{scheme_id: S, link_id: L, forward_mw: 30}, {scheme_id: T, link_id: L, forward_mw: 0}]
  expect:
    element: [{element_id: H, outage_rate: 0.02}]
    scheme: [{scheme_id: S, probability: 1}, {scheme_id: T, probability: 0, elements: "E, F"}]
    zone: [{zone_id: B, eens_mwh: 70}]
    link:
      - needed_mw: 70
        forward_probability: 1
        forward_probability_low: 0.970486950393
        forward_width: 0.029513049607
        backward_probability: 0
        backward_probability_high: 0.029513049607
        backward_width: 0.029513049607
  checks:
    - system.no_zone_deviation
    - element.in_no_scheme
    - zone.no_deficit_seen
    - system.inaccurate
    - system.not_a_year
    - system.unusual_states

- name:
    ru: Совокупность ограничивает две связи вместе
    en: A group limits two links together
  source:
    ru: Пункт 7.14.5, вручную. Каждая связь пропустила бы 80 МВт, но обе вместе пропускают 90.
    en: Clause 7.14.5, by hand. Each link could carry 80 MW, but both carry 90.
  parameters: {states: 100, norm: 0.9}
  inputs:
    zone: *zones
    load: *load
    generator: *generator
    link:
      - {link_id: L, from_zone: A, to_zone: B, forward_mw: 80, backward_mw: 80}
      - {link_id: M, from_zone: B, to_zone: A, forward_mw: 80, backward_mw: 80}
    ptdf: [{link_id: L, zone_id: A, factor: 0.5}, {link_id: M, zone_id: A, factor: -0.5}]
    link_group: [{group_id: G, forward_mw: 90, backward_mw: 90}]
    group_member: [{group_id: G, link_id: L}, {group_id: G, link_id: M, reversed: true}]
  expect:
    zone: [{zone_id: B, eens_mwh: 10}]
    link: [{link_id: L, forward_probability: 0, needed_mw: none}]
    link_group:
      - needed_mw: 10
        forward_probability: 1
        forward_probability_low: 0.970486950393
        forward_width: 0.029513049607
        backward_probability: 0
        backward_probability_high: 0.029513049607
        backward_width: 0.029513049607
    bottleneck: [{limit_id: G, is_group: true, direction: forward, deficit_share: 1}]

- name:
    ru: Экспорт в зарубежную зону идёт прежде нагрузки
    en: A foreign zone takes its export before any load is served
  source:
    ru: Формула (28), вручную. Из 80 МВт связи 25 + 5 уходят за рубеж, и зона B получает 50.
    en: Formula (28), by hand. Of the link's 80 MW, 25 + 5 go abroad, and B gets 50.
  parameters: {states: 100, norm: 0.9}
  inputs:
    zone: [{zone_id: A}, {zone_id: B}, {zone_id: X, foreign: true, export_mw: 5}]
    load: *load
    generator: *generator
    link:
      - {link_id: L, from_zone: X, to_zone: A, forward_mw: 80, backward_mw: 80}
      - {link_id: M, from_zone: X, to_zone: B, forward_mw: 80, backward_mw: 80}
    exchange:
      - {zone_id: X, month: 1, day_hour: 1, export_mw: 25}
      - {zone_id: X, month: 1, day_hour: 2, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 3, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 4, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 5, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 6, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 7, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 8, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 9, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 10, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 11, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 12, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 13, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 14, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 15, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 16, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 17, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 18, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 19, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 20, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 21, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 22, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 23, export_mw: 0}
      - {zone_id: X, month: 1, day_hour: 24, export_mw: 0}
    variant: [{variant_id: V}]
    variant_generator: [{variant_id: V, zone_id: B, capacity_mw: 50, outage_rate: 0}]
  expect:
    zone: [{zone_id: B, eens_mwh: 50}, {zone_id: X, meets_norm: none, added_mw: 0}]
    bottleneck: [{zone_id: B, limit_id: L, direction: backward}]
    link: [{link_id: L, needed_mw: none}]
    zone_by_year: [{zone_id: X, year_meets_norm: none}]
    variant_zone: [{number: 3, zone_id: X, meets_norm: none}]
    system: [{failing_zones: 1, failing_list: B}]

- name:
    ru: О сомнительной сети есть предупреждения
    en: A doubtful network is pointed out
  source:
    ru: Формула (15) и пункт 7.15.
    en: Formula (15) and clause 7.15.
  parameters: {states: 100}
  inputs:
    zone: [{zone_id: A, foreign: true}, {zone_id: B}]
    load: *load
    generator: *generator
    link: *link
    element: [{element_id: E, outage_rate: 1}, {element_id: F, outage_rate: 1}]
    scheme: [{scheme_id: S}, {scheme_id: T}]
    scheme_element: [{scheme_id: S, element_id: E}, {scheme_id: T, element_id: F}]
    scheme_link: [{scheme_id: S, link_id: L, forward_mw: 90}]
    variant: [{variant_id: V}]
  expect:
    zone: [{zone_id: B, eens_mwh: 20}]
  checks:
    - system.no_zone_deviation
    - scheme.changes_nothing
    - scheme_link.above_normal
    - zone.foreign_with_own_balance
    - variant.changes_nothing
    - system.not_a_year
    - system.no_norm
    - system.unusual_states

- name:
    ru: Неполная сеть отклоняется
    en: An incomplete network is refused
  source:
    ru: Пункты 7.14.5, 7.14.9 и 7.16.1.
    en: Clauses 7.14.5, 7.14.9 and 7.16.1.
  inputs:
    zone: *zones
    load: *load
    generator: *generator
    link: *link
    link_group: [{group_id: G, forward_mw: 90, backward_mw: 90}]
    element: [{element_id: E}]
    exchange: [{zone_id: A, month: 1, day_hour: 1, export_mw: 5}]
  expect:
    system: [{deficit_probability: none}]
  checks:
    - link_group.empty
    - element.no_outage_rate
    - zone.incomplete_exchange
    - system.not_a_year
    - system.no_norm

- name:
    ru: Коэффициенты рассчитываются по сопротивлениям, а вариант строит новую связь
    en: Factors come from reactances, and a variant builds a link
  source:
    ru: >-
      Пункты 7.14.3 и 9.8, вручную. Связь L несёт 3/4 перетока, и зона B получает 60 / 0,75 = 80 МВт. С новой
      связью N доля L равна 3/8, но новая совокупность пропускает 90 МВт.
    en: >-
      Clauses 7.14.3 and 9.8, by hand. L carries 3/4 of the flow, so B gets 60 / 0.75 = 80 MW. With the new link N
      its part is 3/8, but the new group passes 90 MW.
  parameters: {states: 100}
  inputs:
    zone: *zones
    load: *load
    generator: *generator
    link:
      - {link_id: L, from_zone: A, to_zone: B, forward_mw: 60, backward_mw: 60, reactance: 4}
      - {link_id: M, from_zone: A, to_zone: B, forward_mw: 60, backward_mw: 60, reactance: 12}
      - {link_id: N, from_zone: A, to_zone: B, forward_mw: 60, backward_mw: 60, reactance: 3, planned: true}
      - {link_id: O, from_zone: A, to_zone: B, forward_mw: 60, backward_mw: 60, planned: true}
    link_group:
      - {group_id: G, forward_mw: 10, backward_mw: 10, planned: true}
      - {group_id: H, forward_mw: 10, backward_mw: 10, planned: true}
    group_member:
      - {group_id: G, link_id: L}
      - {group_id: G, link_id: M}
      - {group_id: G, link_id: N}
      - {group_id: H, link_id: L}
    variant: [{variant_id: V}]
    variant_link: [{variant_id: V, link_id: N}]
    variant_group: [{variant_id: V, group_id: G, new_forward_mw: 90}]
  expect:
    zone: [{zone_id: B, eens_mwh: 20}]
    link_factor: [{link_id: L, number: 2, zone_id: B, factor: -0.75}]
    variant: [{eens_mwh: 10}]
    variant_limit:
      - {number: 1, limit_id: L, forward_probability: 0, forward_probability_high: 0.029513049607}
      - number: 5
        limit_id: G
        is_group: true
        forward_probability: 1
        forward_probability_low: 0.970486950393
        backward_probability: 0
        backward_probability_low: 0
        backward_probability_high: 0.029513049607
  checks:
    - link.in_no_variant
    - link_group.in_no_variant
    - zone.no_deficit_seen
    - system.no_zone_deviation
    - system.no_norm
    - system.unusual_states
    - system.not_a_year

- name:
    ru: Невыполнимый экспорт снижается и учитывается отдельно
    en: An export that cannot be kept is cut and counted apart
  source:
    ru: >-
      Формула (28), вручную. Связь даёт 80 МВт при экспорте 95: зона B теряет всю нагрузку, экспорт снижен на 15
      МВт.
    en: >-
      Formula (28), by hand. The link brings 80 MW for an export of 95: B sheds all its load, and the export is
      cut by 15 MW.
  parameters: {states: 100}
  inputs:
    zone: [{zone_id: A}, {zone_id: B, export_mw: 95}]
    load: *load
    generator: *generator
    link: *link
  expect:
    zone: [{zone_id: B, eens_mwh: 100, unkept_probability: 1, unkept_mwh: 15}]
    system: [{unkept_probability: 1}]
  checks:
    - zone.exchange_not_kept
    - zone.no_deficit_seen
    - system.no_zone_deviation
    - system.no_norm
    - system.unusual_states
    - system.not_a_year

- name:
    ru: Вариант может сделать экспорт невыполнимым
    en: A variant may leave an export unkept
  source:
    ru: Пункт 9.8, вручную. Новая пропускная способность 10 МВт меньше экспорта.
    en: Clause 9.8, by hand. The new limit of 10 MW is below the export.
  parameters: {states: 100}
  inputs:
    zone: [{zone_id: A}, {zone_id: B, export_mw: 20}]
    load: *load
    generator: *generator
    link: *link
    variant: [{variant_id: V}]
    variant_link: [{variant_id: V, link_id: L, new_forward_mw: 10}]
  expect:
    variant: [{eens_mwh: 100, unkept_states: 100}]
  checks:
    - variant.exchange_not_kept
    - zone.no_deficit_seen
    - system.no_zone_deviation
    - system.no_norm
    - system.unusual_states
    - system.not_a_year

- name:
    ru: Увеличение и новая пропускная способность вместе отклоняются
    en: An addition together with a new limit is refused
  source:
    ru: Пункты 9.6 и 9.8.
    en: Clauses 9.6 and 9.8.
  inputs:
    zone: *zones
    load: *load
    generator: *generator
    link: *link
    link_group: [{group_id: G, forward_mw: 90, backward_mw: 90}]
    group_member: [{group_id: G, link_id: L}]
    variant: [{variant_id: V}]
    variant_link: [{variant_id: V, link_id: L, forward_mw: 5, new_forward_mw: 10}]
    variant_group: [{variant_id: V, group_id: G, backward_mw: 5, new_backward_mw: 10}]
  expect:
    system: [{deficit_probability: none}]
  checks:
    - variant_link.two_limits
    - variant_group.two_limits
    - system.no_zone_deviation
    - system.no_norm
    - system.not_a_year

- name:
    ru: Зону с разным влиянием узлов следует разделить
    en: A zone whose buses differ in their effect should be split
  source:
    ru: Пункт 7.7, вручную. В зоне A коэффициенты 0,9 и 0,95; в зоне B 0,2 и не заданный, то есть нулевой.
    en: Clause 7.7, by hand. A has the factors 0.9 and 0.95; B has 0.2 and one that is not given, and so zero.
  parameters: {states: 100, split_tolerance: 0.05}
  inputs: &buses
    zone: *zones
    load: *load
    generator: *generator
    link: *link
    bus: [{zone_id: A, bus_id: 1}, {zone_id: A, bus_id: 2}, {zone_id: B, bus_id: 3}, {zone_id: B, bus_id: 4}]
    bus_ptdf:
      - {zone_id: A, bus_id: 1, link_id: L, factor: 0.9}
      - {zone_id: A, bus_id: 2, link_id: L, factor: 0.95}
      - {zone_id: B, bus_id: 3, link_id: L, factor: 0.2}
  expect:
    zone:
      - {zone_id: A, factor_spread: 0.05, needs_splitting: false}
      - {zone_id: B, factor_spread: 0.2, spread_link: L, needs_splitting: true}
  checks:
    - zone.should_be_split
    - zone.no_deficit_seen
    - system.no_zone_deviation
    - system.no_norm
    - system.unusual_states
    - system.not_a_year

- name:
    ru: Без допустимого расхождения разделение не оценивается
    en: Without an allowed spread, splitting is not judged
  source:
    ru: Пункт 7.7.
    en: Clause 7.7.
  parameters: {states: 100}
  inputs: *buses
  expect:
    zone: [{zone_id: B, needs_splitting: none}]
  checks:
    - system.no_split_tolerance
    - zone.no_deficit_seen
    - system.no_zone_deviation
    - system.no_norm
    - system.unusual_states
    - system.not_a_year
