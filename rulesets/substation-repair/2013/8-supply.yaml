# Steps 2–3: the supply's fault tree. Its gates come from fault-tree@1; its leaves are the equipment and
# any outside events.

methods:
  diagram:
    method: decision_diagram
    clause: {ru: "этапы 2, 3", en: "stages 2, 3"}
    label: {ru: Дерево отказов электроснабжения, en: Fault tree of the supply}
    for: {gate: gate, input: gate_input, event: event, component: equipment, cut_set: cut_set, order: cut_set_order}
    with:
      gate.name: gate_id
      gate.least: least
      gate.most: most
      gate.odd: connective = "xor"
      input.gate: gate
      input.name: input_id
      event.name: event_id
      event.probability: probability
      event.constant: known(house)
      component.name: equipment_id
      component.probability: failure_probability
      top: top
      listed: cut_sets_listed
      node_limit: node_limit
      bounds: "true"

# An outside event is given by its probability. Hourly rates beside the equipment's yearly ones would be mixed up.
parameters:
  mission_time: {remove: true}

inputs:
  event.failure_rate: {remove: true}
  event.repair_rate: {remove: true}
  event.demand_probability: {remove: true}
  event.weibull_scale: {remove: true}
  event.weibull_shape: {remove: true}
  event.weibull_shift: {remove: true}
  event.exposure_time: {remove: true}
  event.mission_factor: {remove: true}
  event.test_interval: {remove: true}
  event.first_test: {remove: true}

functions:
  failed_unseen: {remove: true}
  still_down: {remove: true}
  full_intervals: {remove: true}
  since_test: {remove: true}
  failed_at_test: {remove: true}
  after_test: {remove: true}

rules:
  event.law_probability:
    clause: {ru: этап 2, en: stage 2}
    unit: "1"
    output: false
    label: {ru: Вероятность постоянного условия, en: Probability of a house event}
    formula: if not known(house) then none else if house then 1 else 0
  system.top_probability:
    clause: {ru: этап 3, en: stage 3}
    symbol: Q
    unit: "1"
    main: true
    label: {ru: Вероятность отказа электроснабжения за срок эксплуатации, en: Probability that the supply fails within the time in service}
    formula: if count(gate) > 0 then diagram.top_probability else none
  system.supply_years_least:
    clause: {ru: этап 3, en: stage 3}
    unit: year
    label: {ru: Наименьший срок эксплуатации в дереве, en: Shortest time in service in the tree}
    formula: if count(gate) > 0 then min(equipment.service_years where equipment.in_tree) else none
  system.supply_years_most:
    clause: {ru: этап 3, en: stage 3}
    unit: year
    label: {ru: Наибольший срок эксплуатации в дереве, en: Longest time in service in the tree}
    formula: if count(gate) > 0 then max(equipment.service_years where equipment.in_tree) else none
  system.cut_sets:
    clause: {ru: этап 3, en: stage 3}
    unit: pcs
    label: {ru: Число минимальных сечений, en: Minimal cut sets}
    formula: if count(gate) > 0 then diagram.cut_set_count else none
  equipment.supply_criticality:
    clause: {ru: этап 3, en: stage 3}
    unit: "1"
    label: {ru: Критичность для электроснабжения, en: Criticality for the supply}
    note:
      ru: На какую долю снизится вероятность отказа электроснабжения, если исключить отказ этого оборудования.
      en: The share by which the supply's failure probability falls if this equipment cannot fail.
    formula: ratio(Q * diagram.derivative, system.top_probability)
  equipment.supply_if_sound:
    clause: {ru: этап 3, en: stage 3}
    unit: "1"
    label: {ru: Вероятность отказа электроснабжения при исправном оборудовании, en: Supply failure probability with the equipment sound}
    formula: diagram.top_if_false
  equipment.supply_if_out:
    clause: {ru: этап 3, en: stage 3}
    unit: "1"
    label: {ru: Вероятность отказа электроснабжения без этого оборудования, en: Supply failure probability with the equipment out}
    note:
      ru: Ремонтное состояние схемы. Значение 1 означает, что резерва нет.
      en: The scheme during its repair. A value of 1 means that nothing backs it up.
    formula: diagram.top_if_true
  equipment.in_tree:
    clause: {ru: этап 2, en: stage 2}
    output: false
    label: {ru: Входит в дерево отказов, en: In the fault tree}
    formula: diagram.used

checks:
  system.no_gates: {remove: true}
  event.two_laws: {remove: true}
  event.law_overridden: {remove: true}
  event.rate_implausible: {remove: true}
  system.supply_period:
    label: {ru: Период вероятности отказа электроснабжения, en: Period of the supply's failure probability}
    when: known(top_probability) and known(supply_years_most)
    level: note
    message:
      ru: >-
        Вероятность отказа электроснабжения не годовая. Каждая единица входит в неё за весь свой срок эксплуатации
        (в годах — от {supply_years_least} до {supply_years_most}), без восстановления.
      en: >-
        The supply's failure probability is not a yearly one. Each item enters it for its whole time in service
        ({supply_years_least} to {supply_years_most} years), with no restoration.
  equipment.outside_tree:
    when: known(system.top_gate) and not in_tree and not known(top)
    level: note
    column: equipment_id
    message:
      ru: Оборудование не входит в дерево отказов и на вероятность отказа электроснабжения не влияет.
      en: The equipment is not in the fault tree and has no effect on the supply's failure probability.
