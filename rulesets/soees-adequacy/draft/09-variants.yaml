# П. 9.5–9.10. Варианты / Clauses 9.5–9.10. Variants, each on the same random states as the system itself
entities:
  variant:
    label: {ru: Варианты, en: Variants}
    clause: {ru: п. 9.9, en: cl. 9.9}
    key: [variant_id]
  variant_generator:
    label: {ru: Условные электростанции вариантов, en: Notional stations of the variants}
    clause: {ru: п. 9.5, en: cl. 9.5}
    key: [variant_id, generator_id]
    links: {variant: [variant_id], zone: [zone_id]}
  variant_link:
    label: {ru: Усиление связей в вариантах, en: Links reinforced in the variants}
    clause: {ru: п. 9.6, en: cl. 9.6}
    key: [variant_id, link_id]
    links: {variant: [variant_id], link: [link_id]}
  variant_group:
    label: {ru: Усиление совокупностей связей в вариантах, en: Groups reinforced in the variants}
    clause: {ru: п. 9.6, en: cl. 9.6}
    key: [variant_id, group_id]
    links: {variant: [variant_id], link_group: [group_id]}
  variant_ptdf:
    label: {ru: Сетевые коэффициенты в вариантах, en: Sensitivities in the variants}
    clause: {ru: п. 9.8, en: cl. 9.8}
    key: [variant_id, link_id, zone_id]
    links: {variant: [variant_id], link: [link_id], zone: [zone_id]}
  variant_scheme_link:
    label: {ru: Связи в ремонтных схемах вариантов, en: Links in the variants' repair schemes}
    clause: {ru: п. 9.8, en: cl. 9.8}
    key: [variant_id, scheme_id, link_id]
    links: {variant: [variant_id], scheme: [scheme_id], link: [link_id]}
  variant_scheme_group:
    label: {ru: Совокупности в ремонтных схемах вариантов, en: Groups in the variants' repair schemes}
    clause: {ru: п. 9.8, en: cl. 9.8}
    key: [variant_id, scheme_id, group_id]
    links: {variant: [variant_id], scheme: [scheme_id], link_group: [group_id]}
  variant_scheme_ptdf:
    label: {ru: Коэффициенты в ремонтных схемах вариантов, en: Sensitivities in the variants' repair schemes}
    clause: {ru: п. 9.8, en: cl. 9.8}
    key: [variant_id, scheme_id, link_id, zone_id]
    links: {variant: [variant_id], scheme: [scheme_id], link: [link_id], zone: [zone_id]}
  variant_limit:
    label: {ru: Показатели связей в вариантах, en: Indices of links in the variants}
    clause: {ru: п. 9.10, en: cl. 9.10}
    from: simulation
    key: [variant_id, number]
    links: {variant: [variant_id]}
  variant_zone:
    label: {ru: Показатели зон в вариантах, en: Indices of zones in the variants}
    clause: {ru: п. 9.10, en: cl. 9.10}
    from: simulation
    key: [variant_id, number]
    links: {variant: [variant_id]}

inputs:
  variant.variant_id:
    label: {ru: Вариант, en: Variant}
    type: text
  variant_generator.generator_id:
    label: {ru: Условная электростанция, en: Notional station}
    type: text
    default: zone_id
  variant_generator.count:
    label: {ru: Число одинаковых единиц, en: Number of alike units}
    type: integer
    min: 0
    max: 10000
    default: "1"
  variant_generator.capacity_mw:
    label: {ru: Мощность одной единицы, en: Capacity of one unit}
    unit: MW
    min: 0
    max: 1000000
  variant_generator.outage_rate:
    label: {ru: Вероятность аварийного отключения, en: Probability of a forced outage}
    unit: "1"
    min: 0
    max: "1"
  variant_link.forward_mw:
    label: {ru: Увеличение пропускной способности в прямом направлении, en: Added limit forward}
    unit: MW
    min: 0
    default: 0
  variant_link.backward_mw:
    label: {ru: Увеличение пропускной способности в обратном направлении, en: Added limit backward}
    unit: MW
    min: 0
    default: 0
  variant_group.forward_mw:
    label: {ru: Увеличение пропускной способности в прямом направлении, en: Added limit forward}
    unit: MW
    min: 0
    default: 0
  variant_group.backward_mw:
    label: {ru: Увеличение пропускной способности в обратном направлении, en: Added limit backward}
    unit: MW
    min: 0
    default: 0
  variant_ptdf.factor:
    label: {ru: Сетевой коэффициент в варианте, en: Sensitivity factor in the variant}
    unit: "1"
    min: "-2"
    max: 2
  variant_link.new_forward_mw:
    label: {ru: Новая пропускная способность в прямом направлении, en: New normal limit forward}
    clause: {ru: п. 9.8, en: cl. 9.8}
    unit: MW
    min: 0
    optional: true
  variant_link.new_backward_mw:
    label: {ru: Новая пропускная способность в обратном направлении, en: New normal limit backward}
    clause: {ru: п. 9.8, en: cl. 9.8}
    unit: MW
    min: 0
    optional: true
  variant_group.new_forward_mw:
    label: {ru: Новая пропускная способность в прямом направлении, en: New normal limit forward}
    clause: {ru: п. 9.8, en: cl. 9.8}
    unit: MW
    min: 0
    optional: true
  variant_group.new_backward_mw:
    label: {ru: Новая пропускная способность в обратном направлении, en: New normal limit backward}
    clause: {ru: п. 9.8, en: cl. 9.8}
    unit: MW
    min: 0
    optional: true
  variant_link.reactance:
    label: {ru: Реактивное сопротивление в варианте, en: Reactance in the variant}
    clause: {ru: п. 7.14.3, en: cl. 7.14.3}
    above: 0
    optional: true
  variant_scheme_link.forward_mw:
    label: {ru: Пропускная способность в прямом направлении, en: Limit forward}
    unit: MW
    min: 0
    optional: true
  variant_scheme_link.backward_mw:
    label: {ru: Пропускная способность в обратном направлении, en: Limit backward}
    unit: MW
    min: 0
    optional: true
  variant_scheme_group.forward_mw:
    label: {ru: Пропускная способность в прямом направлении, en: Limit forward}
    unit: MW
    min: 0
    optional: true
  variant_scheme_group.backward_mw:
    label: {ru: Пропускная способность в обратном направлении, en: Limit backward}
    unit: MW
    min: 0
    optional: true
  variant_scheme_link.reactance:
    label: {ru: Реактивное сопротивление, en: Reactance}
    clause: {ru: п. 7.14.3, en: cl. 7.14.3}
    above: 0
    optional: true
  variant_scheme_ptdf.factor:
    label: {ru: Сетевой коэффициент, en: Sensitivity factor}
    unit: "1"
    min: "-2"
    max: 2
  variant_limit.number:
    label: {ru: Номер, en: Number}
    type: integer
  variant_zone.number:
    label: {ru: Номер, en: Number}
    type: integer

rules:
  variant.added_mw:
    label: {ru: Дополнительная мощность, en: Added capacity}
    clause: {ru: п. 9.5, en: cl. 9.5}
    unit: MW
    formula: sum(variant_generator.count * variant_generator.capacity_mw)
  variant.deficit_probability:
    label: {ru: Вероятность дефицитности состояния, en: Probability of a deficit state}
    clause: {ru: п. 9.10, en: cl. 9.10}
    unit: "1"
    formula: simulation.deficits / system.sampled_states
  variant.deficit_probability_low:
    label:
      ru: "Вероятность дефицитности состояния: нижняя граница"
      en: "Probability of a deficit state: lower bound"
    clause: {ru: п. 8.8.3, en: cl. 8.8.3}
    unit: "1"
    formula: simulation.deficits_low
  variant.deficit_probability_high:
    label:
      ru: "Вероятность дефицитности состояния: верхняя граница"
      en: "Probability of a deficit state: upper bound"
    clause: {ru: п. 8.8.3, en: cl. 8.8.3}
    unit: "1"
    formula: simulation.deficits_high
  variant.eens_mwh:
    label: {ru: Ожидаемый объём ограничения, en: Expected energy not served}
    clause: {ru: "п. 8.2.3, формула (22)", en: "cl. 8.2.3, formula (22)"}
    symbol: Mд
    unit: MWh
    formula: energy(simulation.shed, system.sampled_states, system.period_hours)
  variant.eens_error_mwh:
    label: {ru: Стандартная ошибка объёма ограничения, en: Standard error of the energy not served}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    output: false
    formula: >-
      if is_estimable(simulation.deficits, system.sampled_states) then system.period_hours *
      standard_error(simulation.shed, simulation.shed_squares, system.sampled_states) else none
  variant.eens_mwh_low:
    label: {ru: "Объём ограничения: нижняя граница", en: "Energy not served: lower bound"}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    formula: max(0, eens_mwh - quantile * eens_error_mwh)
  variant.eens_mwh_high:
    label: {ru: "Объём ограничения: верхняя граница", en: "Energy not served: upper bound"}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    formula: eens_mwh + quantile * eens_error_mwh
  variant.saved_mwh:
    label: {ru: Снижение объёма ограничения, en: Fall in energy not served}
    clause: {ru: п. 9.10, en: cl. 9.10}
    unit: MWh
    formula: system.eens_mwh - eens_mwh
  variant.saved_error_mwh:
    label: {ru: "Погрешность снижения на тех же состояниях, ±", en: "Error of the fall on the same states, ±"}
    clause: {ru: "п. 9.10, п. 8.8.2", en: "cl. 9.10, cl. 8.8.2"}
    unit: MWh
    formula: >-
      if is_estimable(system.deficit_states, system.sampled_states) then quantile * system.period_hours *
      standard_error(saved_mwh / system.period_hours * system.sampled_states, simulation.relief_squares,
      system.sampled_states) else none
  variant.worst_probability:
    label: {ru: Наибольшая вероятность дефицита в зоне, en: Highest probability of a deficit in a zone}
    clause: {ru: п. 9.10, en: cl. 9.10}
    unit: "1"
    formula: max(variant_zone.worst_probability where not variant_zone.foreign)
  variant.meets_norm:
    label: {ru: Норматив выполнен во всех зонах, en: Every zone meets the norm}
    clause: {ru: "п. 9.2, п. 9.11", en: "cl. 9.2, cl. 9.11"}
    formula: all(variant_zone.meets_norm where not variant_zone.foreign)
  variant_zone.zone_id:
    label: {ru: Зона, en: Zone}
    clause: {ru: п. 9.10, en: cl. 9.10}
    formula: simulation.name
  variant_zone.foreign:
    label: {ru: Зарубежная энергосистема, en: Foreign power system}
    clause: {ru: п. 9.3.1, en: cl. 9.3.1}
    output: false
    formula: any(system.zone.foreign where system.zone.zone_id = zone_id)
  variant_zone.deficit_probability:
    label: {ru: Вероятность дефицита, en: Probability of a deficit}
    clause: {ru: п. 9.10, en: cl. 9.10}
    unit: "1"
    formula: simulation.deficits / system.sampled_states
  variant_zone.deficit_probability_low:
    label: {ru: "Вероятность дефицита: нижняя граница", en: "Probability of a deficit: lower bound"}
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.deficits_low
  variant_zone.deficit_probability_high:
    label: {ru: "Вероятность дефицита: верхняя граница", en: "Probability of a deficit: upper bound"}
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.deficits_high
  variant_zone.eens_mwh:
    label: {ru: Ожидаемый объём ограничения, en: Expected energy not served}
    clause: {ru: "п. 8.2.3, формула (22)", en: "cl. 8.2.3, formula (22)"}
    symbol: Mд
    unit: MWh
    formula: energy(simulation.shed, system.sampled_states, system.period_hours)
  variant_zone.eens_error_mwh:
    label: {ru: Стандартная ошибка объёма ограничения, en: Standard error of the energy not served}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    output: false
    formula: >-
      if is_estimable(simulation.deficits, system.sampled_states) then system.period_hours *
      standard_error(simulation.shed, simulation.shed_squares, system.sampled_states) else none
  variant_zone.eens_mwh_low:
    label: {ru: "Объём ограничения: нижняя граница", en: "Energy not served: lower bound"}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    formula: max(0, eens_mwh - quantile * eens_error_mwh)
  variant_zone.eens_mwh_high:
    label: {ru: "Объём ограничения: верхняя граница", en: "Energy not served: upper bound"}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    formula: eens_mwh + quantile * eens_error_mwh
  variant_zone.meets_norm:
    label: {ru: Норматив выполнен, en: Meets the norm}
    clause: {ru: п. 9.3.1, en: cl. 9.3.1}
    formula: if foreign then none else within_norm(worst_probability, system.allowed_probability)
  variant_limit.limit_id:
    label: {ru: Связь или совокупность связей, en: Link or group of links}
    clause: {ru: п. 9.10, en: cl. 9.10}
    formula: simulation.name
  variant_limit.is_group:
    label: {ru: Это совокупность связей, en: It is a group of links}
    clause: {ru: п. 9.10, en: cl. 9.10}
    formula: simulation.is_group
  variant_limit.forward_probability:
    label: {ru: Вероятность исчерпания в прямом направлении, en: Probability of exhaustion forward}
    clause: {ru: "п. 8.2.2, формула (20)", en: "cl. 8.2.2, formula (20)"}
    unit: "1"
    formula: simulation.forward / system.sampled_states
  variant_limit.forward_probability_low:
    label:
      ru: "Вероятность исчерпания в прямом направлении: нижняя граница"
      en: "Probability of exhaustion forward: lower bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.forward_low
  variant_limit.forward_probability_high:
    label:
      ru: "Вероятность исчерпания в прямом направлении: верхняя граница"
      en: "Probability of exhaustion forward: upper bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.forward_high
  variant_limit.backward_probability:
    label: {ru: Вероятность исчерпания в обратном направлении, en: Probability of exhaustion backward}
    clause: {ru: "п. 8.2.2, формула (21)", en: "cl. 8.2.2, formula (21)"}
    unit: "1"
    formula: simulation.backward / system.sampled_states
  variant_limit.backward_probability_low:
    label:
      ru: "Вероятность исчерпания в обратном направлении: нижняя граница"
      en: "Probability of exhaustion backward: lower bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.backward_low
  variant_limit.backward_probability_high:
    label:
      ru: "Вероятность исчерпания в обратном направлении: верхняя граница"
      en: "Probability of exhaustion backward: upper bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.backward_high
  variant.unkept_states:
    label: {ru: Число состояний с невыполненным сальдо, en: States in which an exchange is not kept}
    clause: {ru: "п. 7.15; п. 8.6.3, формула (28)", en: "cl. 7.15; cl. 8.6.3, formula (28)"}
    unit: "1"
    formula: simulation.cuts

checks:
  variant.changes_nothing:
    label: {ru: Пустой вариант, en: An empty variant}
    level: warning
    when: >-
      count(variant_generator) + count(variant_link) + count(variant_group) + count(variant_ptdf) +
      count(variant_scheme_link) + count(variant_scheme_group) + count(variant_scheme_ptdf) = 0
    message: {ru: В варианте нет ни одного мероприятия., en: The variant changes nothing.}
  variant.exchange_not_kept:
    label: {ru: Сальдо не выполнено, en: An exchange is not kept}
    level: warning
    when: unkept_states > system.unkept_states
    message:
      ru: >-
        В варианте сальдо экспорта не выполняется чаще, чем без него; таких состояний: {unkept_states}.
      en: >-
        The variant leaves an exchange unkept more often than the system as it is: in {unkept_states} states.
  variant_link.two_limits:
    label: {ru: И увеличение и новая величина, en: Both an addition and a new limit}
    level: error
    when: (forward_mw > 0 and known(new_forward_mw)) or (backward_mw > 0 and known(new_backward_mw))
    message:
      ru: >-
        Задайте либо увеличение пропускной способности (п. 9.6), либо её новую величину (п. 9.8).
      en: >-
        Give either the added limit (clause 9.6) or the new one (clause 9.8).
  variant_group.two_limits:
    label: {ru: И увеличение и новая величина, en: Both an addition and a new limit}
    level: error
    when: (forward_mw > 0 and known(new_forward_mw)) or (backward_mw > 0 and known(new_backward_mw))
    message:
      ru: >-
        Задайте либо увеличение пропускной способности (п. 9.6), либо её новую величину (п. 9.8).
      en: >-
        Give either the added limit (clause 9.6) or the new one (clause 9.8).
