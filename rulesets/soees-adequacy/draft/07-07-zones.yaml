# П. 7.7. Разделение зон надёжности / Clause 7.7. Splitting zones
parameters:
  split_tolerance:
    label: {ru: Допустимое расхождение коэффициентов узлов зоны, en: Allowed spread of the factors of a zone's buses}
    type: number
    optional: true
    min: 0
    unit: "1"
    clause: {ru: п. 7.7, en: cl. 7.7}
    note:
      ru: Стандарт оставляет эту величину пользователю.
      en: The standard leaves it to the user.

entities:
  bus:
    label: {ru: Узлы зон надёжности, en: Buses of the zones}
    clause: {ru: п. 7.7, en: cl. 7.7}
    key: [zone_id, bus_id]
    links: {zone: [zone_id]}
  bus_ptdf:
    label: {ru: Сетевые коэффициенты узлов, en: Sensitivities of the buses}
    clause: {ru: п. 7.7, en: cl. 7.7}
    key: [zone_id, bus_id, link_id]
    links: {bus: [zone_id, bus_id], zone: [zone_id], link: [link_id]}
  zone_spread:
    label: {ru: Расхождение коэффициентов узлов по связям, en: Spread of the buses' factors by link}
    clause: {ru: п. 7.7, en: cl. 7.7}
    from: bus_ranges
    key: [zone_id, number]
    links: {zone: [zone_id]}

inputs:
  bus.bus_id:
    label: {ru: Узел, en: Bus}
    type: text
  bus_ptdf.factor:
    label: {ru: Сетевой коэффициент узла, en: Sensitivity factor of the bus}
    unit: "1"
    min: "-2"
    max: 2
  zone_spread.number:
    label: {ru: Номер, en: Number}
    type: integer

methods:
  bus_ranges:
    label: {ru: Размах коэффициентов узлов, en: Ranges of the buses' factors}
    method: value_ranges
    clause: {ru: п. 7.7, en: cl. 7.7}
    for: {group: zone, item: bus_ptdf, range: zone_spread}
    with: {item.group: zone, item.name: link_id, item.value: factor}

rules:
  zone.buses:
    label: {ru: Число узлов, en: Number of buses}
    clause: {ru: п. 7.7, en: cl. 7.7}
    unit: "1"
    output: false
    formula: count(bus)
  zone_spread.link_id:
    label: {ru: Связь, en: Link}
    clause: {ru: п. 7.7, en: cl. 7.7}
    formula: bus_ranges.name
  zone_spread.spread:
    label: {ru: Расхождение коэффициентов узлов, en: Spread of the buses' factors}
    clause: {ru: п. 7.7, en: cl. 7.7}
    unit: "1"
    formula: >-
      if bus_ranges.items < zone.buses then max(bus_ranges.high, 0) - min(bus_ranges.low, 0) else
      bus_ranges.high - bus_ranges.low
    note: {ru: Не заданный коэффициент равен нулю., en: A factor that is not given is zero.}
  zone.factor_spread:
    label: {ru: Наибольшее расхождение коэффициентов узлов, en: Largest spread of the buses' factors}
    clause: {ru: п. 7.7, en: cl. 7.7}
    unit: "1"
    formula: max(zone_spread.spread)
  zone.spread_link:
    label: {ru: Связь с наибольшим расхождением, en: Link with the largest spread}
    clause: {ru: п. 7.7, en: cl. 7.7}
    formula: first(zone_spread.link_id by -zone_spread.spread)
  zone.needs_splitting:
    label: {ru: Зону нужно разделить, en: The zone should be split}
    clause: {ru: п. 7.7, en: cl. 7.7}
    formula: factor_spread > split_tolerance

checks:
  zone.should_be_split:
    label: {ru: Неоднородная зона, en: An uneven zone}
    level: warning
    when: needs_splitting
    message:
      ru: >-
        Влияние узлов зоны на переток по связи {spread_link} различается на {factor_spread} при допустимых
        {split_tolerance}: зону следует разделить (п. 7.7).
      en: >-
        The effect of the zone's buses on the link {spread_link} differs by {factor_spread}, where
        {split_tolerance} is allowed: the zone should be split (clause 7.7).
  system.no_split_tolerance:
    label: {ru: Не задан допуск для разделения зон, en: No tolerance for splitting}
    level: warning
    when: count(bus_ptdf) > 0 and not known(split_tolerance)
    message:
      ru: "Допустимое расхождение не задано, и разделение зон (п. 7.7) не оценивалось. Задайте его: --set split_tolerance=…"
      en: No allowed spread is set, so the zones are not tested for splitting (clause 7.7). Use --set split_tolerance=…
