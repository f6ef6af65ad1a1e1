# With outage rates of 0 or 1 every state is the same, so the indices are exact.
# With 100 events in 100 states the interval starts at 0.05^(1/100); with none it ends at 1 less that.
- name: A repair scheme lowers a link's limit
  source: Formulas (15), (17), (20) and (21), by hand. B gets 30 of its 100 MW.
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
  checks: [element.in_no_scheme, zone.no_deficit_seen, system.inaccurate, system.not_a_year, system.unusual_states]

- name: A group limits two links together
  source: Clause 7.14.5, by hand. Each link could carry 80 MW, but both carry 90.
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

- name: A foreign zone takes its export before any load is served
  source: Formula (28), by hand. Of the link's 80 MW, 25 + 5 go abroad, and B gets 50.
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
    variant_zone: [{number: 3, zone_id: X, meets_norm: none}]
    system: [{failing_zones: 1, failing_list: B}]

- name: A doubtful network is pointed out
  source: Formula (15) and clause 7.15.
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
    - scheme.changes_nothing
    - scheme_link.above_normal
    - zone.foreign_with_own_balance
    - variant.changes_nothing
    - system.not_a_year
    - system.no_norm
    - system.unusual_states

- name: An incomplete network is refused
  source: Clauses 7.14.5, 7.14.9 and 7.16.1.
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
  checks: [link_group.empty, element.no_outage_rate, zone.incomplete_exchange, system.not_a_year, system.no_norm]
