# Nothing fails here unless a test says so, and the states go round the hours, so the indices are exact.
- name:
    ru: Каждый год сравнивается с нормативом отдельно
    en: Each year is held to the norm by itself
  source:
    ru: >-
      Пункт 5.4, вручную. В 2027 году нагрузка 100 МВт покрыта. С 2028 года блок выведен, новый слабее, станция F
      ещё работает, и в одном часе из двух не хватает 20 МВт. В среднем за три часа норматив был бы выполнен.
      Интервал 50 из 100 взят из scipy.stats.binomtest.
    en: >-
      Clause 5.4, by hand. In 2027 the 100 MW are served. From 2028 the unit is retired, the new one is smaller, F
      still runs, and one hour of two lacks 20 MW. The mean of the three hours would meet the norm. The interval
      of 50 in 100 is from scipy.stats.binomtest.
  parameters: {states: 150, norm: 0.6, calc_year: 2026}
  inputs:
    zone: [{zone_id: A}, {zone_id: B}]
    load:
      - {zone_id: A, hour: "2027-12-31 23:00", load_mw: 100}
      - {zone_id: A, hour: "2028-01-01 00:00", load_mw: 100}
      - {zone_id: A, hour: "2028-01-01 01:00", load_mw: 70}
    generator:
      - {generator_id: Old, zone_id: B, capacity_mw: 100, outage_rate: 0, retired: 2028-01-01}
      - {generator_id: New, zone_id: B, capacity_mw: 75, outage_rate: 0, commissioned: 2028-01-01}
      - {generator_id: Later, zone_id: B, capacity_mw: 500, outage_rate: 0.5, commissioned: 2028-01-02}
      - {generator_id: F, zone_id: B, kind: fixed, capacity_mw: 10, fixed_mw: 5}
      - {generator_id: Gone, zone_id: B, kind: fixed, capacity_mw: 50, fixed_mw: 50, retired: 2020-01-01}
    link: [{link_id: L, from_zone: A, to_zone: B, forward_mw: 500, backward_mw: 500}]
    link_group: [{group_id: G, forward_mw: 500, backward_mw: 500}]
    group_member: [{group_id: G, link_id: L}]
    variant: [{variant_id: V}]
    variant_generator: [{variant_id: V, zone_id: A, capacity_mw: 5, outage_rate: 0}]
  expect:
    zone: [{zone_id: A, eens_mwh: 20, worst_probability: 0.5, verdict: misses, cause: generation, needed_alone_mw: 20}]
    zone_by_year:
      - {zone_id: A, year: 2027, year_no_deficit_probability: 1, year_meets_norm: true, year_eens_mwh_high: none}
      - zone_id: A
        year: 2028
        year_deficit_probability_low: 0.413621714631
        year_deficit_probability_high: 0.586378285369
        year_eens_mwh_low: 16.7034759659
        year_eens_mwh_high: 23.2965240341
        year_meets_norm: false
      - {zone_id: B, year: 2027, year_installed_mw: 110}
      - {zone_id: B, year: 2028, year_installed_mw: 85}
    system_by_year:
      - {year: 2027, year_hours: 1, year_states: 50, year_meets_norm: true, year_eens_mwh_high: none}
      - year: 2028
        year_no_deficit_probability: 0.5
        year_deficit_probability_low: 0.413621714631
        year_deficit_probability_high: 0.586378285369
        year_eens_mwh_low: 16.7034759659
        year_eens_mwh_high: 23.2965240341
        year_absolute_error: 0.08225
        year_accuracy_reached: false
    link_by_year: [{year: 2028, year_forward_probability: 0, year_backward_probability: 0}]
    link_group_by_year: [{year: 2028, year_forward_probability: 0, year_backward_probability: 0}]
    variant_by_year: [{year: 2028, year_deficit_probability: 0.5, year_eens_mwh: 15}]
    variant_zone_by_year: [{number: 1, year: 2028, year_eens_mwh: 15}]
    variant: [{worst_probability: 0.5, meets_norm: false}]
  checks:
    - system.no_zone_deviation
    - system.part_of_a_year
    - system.several_years
    - system.other_year
    - system.inaccurate
    - system.unusual_states
    - zone.no_load
    - zone.no_deficit_seen

- name:
    ru: Часы можно нумеровать с нуля
    en: Hours may be numbered from zero
  source:
    ru: Календарь.
    en: The calendar.
  parameters: {states: 100}
  inputs:
    zone: &zone [{zone_id: A}]
    load: [{zone_id: A, hour: 0, load_mw: 10}, {zone_id: A, hour: 1, load_mw: 20}]
  expect:
    system: [{period_hours: 2, eens_mwh: 30}]
    system_by_hour: [{hour: 0, hour_of_day: 1, month_of_hour: 1, hour_name: "0"}]

- name:
    ru: Время может обозначать окончание часа
    en: A timestamp may end its hour
  source:
    ru: Календарь. Последняя строка относится к 31 декабря.
    en: The calendar. The last row belongs to 31 December.
  parameters: {states: 100}
  inputs:
    zone: *zone
    load:
      - {zone_id: A, hour: "31.12.2027 1:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 2:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 3:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 4:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 5:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 6:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 7:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 8:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 9:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 10:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 11:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 12:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 13:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 14:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 15:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 16:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 17:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 18:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 19:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 20:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 21:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 22:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 23:00", load_mw: 1}
      - {zone_id: A, hour: "31.12.2027 24:00", load_mw: 1}
  expect:
    system: [{years: 1, first_month: 12, months: 12}]
    system_by_year: [{year: 2027, year_hours: 24}]
  checks:
    - system.hour_ending
    - system.no_generators
    - system.no_zone_deviation
    - system.no_norm
    - system.unusual_states
    - system.not_a_year

- name:
    ru: Прогноз потребления задаётся по годам
    en: Consumption is forecast year by year
  source:
    ru: Пункт 7.10.2, вручную. График 100 МВт приведён к 0,2 и 0,3 ГВт·ч за единственный час каждого года.
    en: Clause 7.10.2, by hand. The 100 MW are scaled to 0.2 and 0.3 GWh in the one hour of each year.
  parameters: {states: 100}
  inputs:
    zone: *zone
    territory: [{territory_id: T}, {territory_id: U, energy_gwh: 0.02}]
    territory_load:
      - {territory_id: T, hour: "2027-12-31 23:00", load_mw: 100}
      - {territory_id: T, hour: "2028-01-01 00:00", load_mw: 100}
      - {territory_id: U, hour: "2027-12-31 23:00", load_mw: 100}
      - {territory_id: U, hour: "2028-01-01 00:00", load_mw: 100}
    territory_energy: [{territory_id: T, year: 2027, energy_gwh: 0.2}, {territory_id: T, year: 2028, energy_gwh: 0.3}]
    share: [{zone_id: A, territory_id: T, factor: 1}, {zone_id: A, territory_id: U, factor: 1}]
  expect:
    system_by_year: [{year: 2027, year_eens_mwh: 210}, {year: 2028, year_eens_mwh: 310}]
  checks:
    - territory.forecast_of_years
    - territory.no_deviation
    - system.part_of_a_year
    - system.several_years
    - system.no_generators
    - system.no_norm
    - system.unusual_states

- name:
    ru: После високосного года идёт обычный
    en: A common year follows a leap year
  source:
    ru: Календарь.
    en: The calendar.
  parameters: {states: 100}
  inputs:
    zone: *zone
    load: [{zone_id: A, hour: "2028-12-31 23:00", load_mw: 1}, {zone_id: A, hour: "2029-01-01 00:00", load_mw: 1}]
  expect:
    system_by_year: [{year: 2028, year_leap_days: 1}, {year: 2029, year_leap_days: 0}]

- name:
    ru: Пропущенный час называется по дате
    en: A missing hour is named by its date
  source:
    ru: Пункт 7.9.1.
    en: Clause 7.9.1.
  inputs:
    zone: *zone
    load: [{zone_id: A, hour: "2027-03-01 00:00", load_mw: 1}, {zone_id: A, hour: "2027-03-01 02:00", load_mw: 1}]
  expect:
    system_by_hour: [{hour: 1114680, hour_name: "2027-03-01 0:00"}]
  checks:
    - zone.missing_hours
    - system.no_generators
    - system.no_norm
    - system.not_a_year

- name:
    ru: Невозможные даты и слишком длинный период отклоняются
    en: Impossible dates and too long a period are refused
  source:
    ru: Пункты 5.4, 7.10.1 и 7.12.2.
    en: Clauses 5.4, 7.10.1 and 7.12.2.
  parameters: {longest_period: 2}
  inputs:
    zone: *zone
    load: [{zone_id: A, hour: 1, load_mw: 1}, {zone_id: A, hour: 3, load_mw: 1}]
    territory: [{territory_id: T}]
    territory_energy: [{territory_id: T, year: 2027, energy_gwh: 1}]
    generator:
      - {generator_id: G, zone_id: A, capacity_mw: 1, outage_rate: 0, commissioned: 2028-01-01, retired: 2027-01-01}
  expect:
    system: [{deficit_probability: none}]
  checks:
    - system.too_long
    - generator.no_calendar
    - generator.retired_first
    - territory.missing_forecast

- name:
    ru: Полностью ограниченный блок не отказывает
    en: A unit that is wholly restricted cannot fail
  source:
    ru: Пункт 7.12.10, вручную. В январе 150 МВт без отказов покрывают 100 МВт.
    en: Clause 7.12.10, by hand. In January 150 MW that never fail serve 100 MW.
  parameters: {states: 100}
  inputs: &restricted
    zone: *zone
    load: [{zone_id: A, hour: 1, load_mw: 100}]
    generator:
      - {generator_id: G, zone_id: A, capacity_mw: 150, outage_rate: 0}
      - {generator_id: H, zone_id: A, capacity_mw: 200, outage_rate: 1}
      - {generator_id: K, zone_id: A, capacity_mw: 10, outage_rate: 1, restriction_mw: 6}
    maintenance: [{generator_id: H, month: 1, restriction_mw: 200}]
  expect:
    zone: [{deficit_probability: 0}]
  checks:
    - system.large_restrictions
    - generator.high_outage_rate
    - system.no_deficit_seen
    - system.no_zone_deviation
    - system.no_norm
    - system.unusual_states
    - system.not_a_year

- name:
    ru: По единой таблице снижений он отнимает чужую мощность
    en: By one outage table for the year, it takes others' capacity
  source:
    ru: Формула (9).
    en: Formula (9).
  parameters: {states: 100}
  readings: {idle_units: failing}
  inputs: *restricted
  expect:
    zone: [{eens_mwh: 100}]
