# П. 8.1, 8.4–8.7. Моделирование состояний / Clauses 8.1 and 8.4–8.7. Sampling states and the least shedding
parameters:
  zone_threshold:
    label: {ru: Порог признака дефицита, en: Threshold of a zone's flag}
    value: 0.1
    above: 0
    max: "1"
    unit: "1"
    clause: {ru: "п. 8.6.5, формула (33)", en: "cl. 8.6.5, formula (33)"}
  link_threshold:
    label: {ru: Порог признака исчерпания пропускной способности, en: Threshold of a link's flag}
    value: 0.1
    above: 0
    unit: "1"
    clause: {ru: "п. 8.6.6, формулы (34), (35)", en: "cl. 8.6.6, formulas (34), (35)"}
  states_least:
    label: {ru: "Рекомендуемое наибольшее число состояний: от", en: "Recommended most states: from"}
    value: 1000000
    clause: {ru: п. 8.4, en: cl. 8.4}
    note:
      ru: "Восстановлено: в доступном тексте значение утрачено."
      en: "Restored: the available text has lost the value."
  states_most:
    label: {ru: "Рекомендуемое наибольшее число состояний: до", en: "Recommended most states: to"}
    value: 100000000
    clause: {ru: п. 8.4, en: cl. 8.4}
    note:
      ru: "Восстановлено: в доступном тексте значение утрачено."
      en: "Restored: the available text has lost the value."
  states_preliminary:
    label: {ru: Число состояний при первоначальном подборе вариантов, en: States for a first choice among variants}
    value: 100000
    clause: {ru: п. 8.5, en: cl. 8.5}
    note:
      ru: "Восстановлено: в доступном тексте значение утрачено."
      en: "Restored: the available text has lost the value."
  solver:
    label: {ru: Способ решения задачи (25)–(32), en: How the programme (25)–(32) is solved}
    type: solver_kind
    value: batched

enums:
  solver_kind:
    batched: {ru: Пакетами с проверкой оптимальности, en: In batches with a proof of optimality}
    highs: {ru: Каждое состояние в HiGHS, en: Every state by HiGHS}

readings:
  marginal_price:
    label: {ru: Предельная цена, en: Marginal price}
    clause: {ru: "п. 8.6.5, формула (33)", en: "cl. 8.6.5, formula (33)"}
    question:
      ru: >-
        Зона дефицитна, когда мегаватт её нагрузки меняет суммарное ограничение не меньше чем на порог. Какой
        мегаватт брать, если в дефицитном состоянии зоне хватает мощности ровно?
      en: >-
        A zone is in deficit when a megawatt of its load changes the total shedding by at least the threshold.
        Which megawatt counts if, in a deficit state, the zone has exactly enough?
    options:
      last: {ru: "Последний: такая зона не дефицитна", en: "The last one: such a zone is not in deficit"}
      next: {ru: "Следующий: такая зона дефицитна", en: "The next one: such a zone is in deficit"}
    default: last
    reason:
      ru: >-
        Обозначения в пункте утрачены, а двойственная переменная в таком состоянии не единственна. Дефицит — это
        мощность строго меньше нагрузки.
      en: >-
        The clause has lost its symbols, and the dual is not unique in such a state. A deficit is capacity
        strictly below load.
  unloaded_zone:
    label: {ru: Зона без нагрузки, en: Zone without load}
    clause: {ru: "п. 8.6.5, п. 9.3.1", en: "cl. 8.6.5, cl. 9.3.1"}
    question:
      ru: Бывает ли дефицит в зоне, у которой в этом состоянии нет нагрузки?
      en: Can a zone be in deficit in a state in which it has no load?
    options:
      never: {ru: Не бывает, en: It cannot}
      by_price: {ru: "Бывает, если цена в ней не ниже порога", en: "It can, if its price reaches the threshold"}
    default: never
    reason:
      ru: В такой зоне некого ограничивать, а цена в ней говорит о дефиците у соседей.
      en: Such a zone has nothing to shed, and its price tells of its neighbours' deficit.

methods:
  simulation:
    label: {ru: Моделирование, en: Simulation}
    inherited:
      [day, period, variant_scheme_link, variant_scheme_group, variant_scheme_factor, variant_limit, link_factor,
       day_of, period_of, correlation_tolerance, unit.present, link.reactance, link.planned, group.planned,
       scheme_link.reactance, combined_schemes, factor_precision, exchange, unloaded_zone, variant_link.new_forward,
       variant_link.new_backward, variant_link.reactance, variant_group.new_forward, variant_group.new_backward,
       variant_scheme_link.variant, variant_scheme_link.scheme, variant_scheme_link.link,
       variant_scheme_link.forward, variant_scheme_link.backward, variant_scheme_link.reactance,
       variant_scheme_group.variant, variant_scheme_group.scheme, variant_scheme_group.group,
       variant_scheme_group.forward, variant_scheme_group.backward, variant_scheme_factor.variant,
       variant_scheme_factor.scheme, variant_scheme_factor.link, variant_scheme_factor.zone,
       variant_scheme_factor.value]
    method: adequacy
    clause: {ru: п. 8.1.2, en: cl. 8.1.2}
    for:
      hour: hour
      day: period_day
      period: year
      zone: zone
      unit: generator
      step: outage_step
      source: territory
      share: share
      pair: territory_pair
      zone_pair: zone_covariance
      link: link
      factor: ptdf
      group: link_group
      member: group_member
      element: element
      scheme: scheme
      outage: scheme_element
      scheme_link: scheme_link
      scheme_group: scheme_group
      scheme_factor: scheme_ptdf
      variant: variant
      addition: variant_generator
      variant_link: variant_link
      variant_group: variant_group
      variant_factor: variant_ptdf
      variant_scheme_link: variant_scheme_link
      variant_scheme_group: variant_scheme_group
      variant_scheme_factor: variant_scheme_ptdf
      variant_limit: variant_limit
      link_factor: link_factor
      level: outage_level
      bottleneck: bottleneck
      checkpoint: checkpoint
      variant_zone: variant_zone
    with:
      day_of: system.day_number
      period_of: system.year_of_hour

      # Loads: clause 7.10, formulas (5), (6) and (8).
      zone.name: zone_id
      zone.load: expected_mw
      source.name: territory_id
      source.scale: level_mw
      share.zone: zone
      share.source: territory
      share.factor: factor
      pair.source: territory
      pair.other: other_id
      pair.covariance: relative_covariance
      zone_pair.zone: zone
      zone_pair.other: other_id
      zone_pair.covariance: covariance_mw2
      # Histories of different hours can contradict each other by any amount.
      correlation_tolerance: if any(territory.has_gaps) then max(correlation_tolerance, 1) else correlation_tolerance

      # Generation: clause 7.12. A full outage takes the installed capacity (clause 7.12.11).
      zone.capacity: capacity_mw
      zone.firm: fixed_mw
      unit.zone: zone
      unit.count: count
      unit.size: capacity_mw
      unit.rate: if kind = "dispatchable" then outage_rate else 0
      unit.present: can_fail
      step.unit: generator
      step.size: reduction_mw
      step.rate: if generator.kind = "dispatchable" then probability else 0
      table_step: table_step_mw

      # The network: clauses 7.14–7.16.
      zone.export: net_export_mw
      link.name: link_id
      link.start: start
      link.end: end
      link.forward: forward_mw
      link.backward: backward_mw
      link.reactance: reactance
      link.planned: planned
      factor.link: link
      factor.zone: zone
      factor.value: factor
      group.name: group_id
      group.forward: forward_mw
      group.backward: backward_mw
      group.planned: planned
      member.group: link_group
      member.link: link
      member.sign: if reversed then -1 else 1
      element.rate: outage_rate
      scheme.name: scheme_id
      outage.scheme: scheme
      outage.element: element
      scheme_link.scheme: scheme
      scheme_link.link: link
      scheme_link.forward: forward_mw
      scheme_link.backward: backward_mw
      scheme_link.reactance: reactance
      scheme_group.scheme: scheme
      scheme_group.group: link_group
      scheme_group.forward: forward_mw
      scheme_group.backward: backward_mw
      scheme_factor.scheme: scheme
      scheme_factor.link: link
      scheme_factor.zone: zone
      scheme_factor.value: factor
      nested_schemes: nested_schemes
      combined_schemes: combined_schemes
      factor_precision: factor_precision
      exchange: cut

      # Flags: clauses 8.6.5 and 8.6.6.
      zone_threshold: zone_threshold
      limit_threshold: link_threshold
      price: marginal_price
      unloaded_zone: unloaded_zone
      solver: solver

      # When to stop: clauses 8.1.2.4 and 8.8.
      states: states
      seed: seed
      confidence: confidence
      may_stop: accuracy > 0
      # The method asks these two after each block of states. The second only feeds the progress bar.
      # An exchange that fails more often than not is an error in the model, which more states would not mend.
      enough: >-
        (system.accuracy_reached or system.unkept_probability > 0.5) and system.sampled_states >= count(over hour)
      states_ahead: >-
        system.sampled_states * max(system.relative_error / system.required_relative_error,
        coalesce(system.absolute_error / system.required_absolute_error, 0)) ^ 2

      # Variants, and the least added capacity: clauses 9.4–9.11.
      variant.name: variant_id
      addition.variant: variant
      addition.zone: zone
      addition.count: count
      addition.size: capacity_mw
      addition.rate: outage_rate
      variant_link.variant: variant
      variant_link.link: link
      variant_link.forward: forward_mw
      variant_link.backward: backward_mw
      variant_link.new_forward: new_forward_mw
      variant_link.new_backward: new_backward_mw
      variant_link.reactance: reactance
      variant_group.variant: variant
      variant_group.group: link_group
      variant_group.forward: forward_mw
      variant_group.backward: backward_mw
      variant_group.new_forward: new_forward_mw
      variant_group.new_backward: new_backward_mw
      variant_factor.variant: variant
      variant_factor.link: link
      variant_factor.zone: zone
      variant_factor.value: factor
      variant_scheme_link.variant: variant
      variant_scheme_link.scheme: scheme
      variant_scheme_link.link: link
      variant_scheme_link.forward: forward_mw
      variant_scheme_link.backward: backward_mw
      variant_scheme_link.reactance: reactance
      variant_scheme_group.variant: variant
      variant_scheme_group.scheme: scheme
      variant_scheme_group.group: link_group
      variant_scheme_group.forward: forward_mw
      variant_scheme_group.backward: backward_mw
      variant_scheme_factor.variant: variant
      variant_scheme_factor.scheme: scheme
      variant_scheme_factor.link: link
      variant_scheme_factor.zone: zone
      variant_scheme_factor.value: factor
      search_step: if find_capacity and known(norm) then capacity_step_mw else none
      # The search asks this of the counts that it tries.
      zone.meets: meets_norm

rules:
  system.sampled_states:
    label: {ru: Число смоделированных состояний, en: States sampled}
    clause: {ru: п. 8.1.2.4, en: cl. 8.1.2.4}
    symbol: N
    unit: "1"
    formula: simulation.states

checks:
  system.unusual_states:
    label: {ru: Необычное число состояний, en: An unusual number of states}
    level: note
    when: states > states_most or states < (if compares then states_preliminary else states_least)
    message:
      ru: >-
        Наибольшее число состояний {states} вне рекомендуемого диапазона от {states_least} до {states_most} (п.
        8.4, п. 8.5; границы восстановлены).
      en: >-
        The most states, {states}, is outside the recommended range from {states_least} to {states_most} (clauses
        8.4 and 8.5; the bounds are restored).
