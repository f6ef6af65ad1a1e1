report:
  summary:
    title: {ru: Сводка, en: Summary}
    blocks:
      - figures: [system.first_to_repair, system.largest_risk, system.top_probability]
        when: count(gate) > 0
        terminal: true
      - figures: [system.first_to_repair, system.largest_risk]
        when: count(gate) = 0
        terminal: true
      - text:
          ru: >-
            Вероятность отказа электроснабжения относится ко всему сроку эксплуатации оборудования, без восстановления:
            от {system.supply_years_least} до {system.supply_years_most}.
          en: >-
            The supply's failure probability covers each item's whole time in service, with no restoration:
            from {system.supply_years_least} to {system.supply_years_most}.
        when: known(system.supply_years_most)
  repair_order:
    title: {ru: Очередь ремонтов, en: Repair order}
    clause: {ru: "формулы (1), (4), (12); этап 8", en: "formulas (1), (4), (12); stage 8"}
    before: tree
    blocks:
      - table: equipment
        columns: [priority, life_used, failure_probability, risk]
        sort: [-risk, repair_order]
        terminal: only
      - table: equipment
        title: {ru: Оборудование в порядке убывания риска, en: Equipment by falling risk}
        columns: [priority, kind, priority_in_kind, life_used, failure_probability, importance, risk, repair_year]
        sort: [-risk, repair_order]
        highlight: repair_due
        top: 50
      - text:
          ru: Выделено оборудование с риском выше допустимого ({risk_limit}).
          en: The marked equipment has a risk above the limit of {risk_limit}.
        when: any(equipment.repair_due where known(equipment.repair_due))
      - bars: equipment
        title: {ru: Риск отказа, en: Failure risk}
        y: risk
        levels: [risk_limit]
        sort: -risk
      - scatter: equipment
        title: {ru: Из чего складывается риск, en: What makes up the risk}
        x: failure_probability
        y: importance
        contours: true
        sort: -risk
        note: {ru: Вдоль каждой кривой риск одинаков., en: The risk is the same along each curve.}
  life:
    title: {ru: Выработка ресурса, en: Life used}
    clause: {ru: формулы (2)–(11), en: formulas (2)–(11)}
    before: tree
    blocks:
      - table: equipment
        title: {ru: Износ по журналам, en: Wear by the logs}
        where: has_logs
        columns:
          - life_used
          - thermal_wear
          - start_wear
          - electrical_wear
          - {value: through_fault_wear, label: {ru: Износ от сквозных КЗ, en: Wear by through-faults}}
          - {value: drive_wear, label: {ru: Износ привода, en: Wear of the drive}}
          - interrupting_wear
        sort: -life_used
        highlight: life_used > 1
      - bars: equipment
        title: {ru: Вероятность отказа с учётом наработки и без него, en: Failure probability by condition and by the calendar}
        when: repair_policy = "condition"
        y: [failure_probability, calendar_probability]
        sort: -failure_probability
  tree:
    title: {ru: Дерево отказов электроснабжения, en: Fault tree of the supply}
    clause: {ru: этап 2, en: stage 2}
    blocks:
      - tree: gate
        title: {ru: Дерево отказов с вероятностями событий, en: The fault tree with its probabilities}
        kind: connective
        least: min_true
        label: description
        values: [probability]
        root: system.top_gate
        edges: {of: gate_input, from: gate_id, to: input_id}
        leaves:
          - {of: equipment, id: equipment_id, values: [failure_probability]}
          - {of: event, id: event_id, label: description, house: house, values: [probability]}
  cut_sets:
    title: {ru: Сочетания отказов, en: Combinations of failures}
    clause: {ru: этап 3, en: stage 3}
    blocks:
      - table: cut_set
        title: {ru: Наиболее вероятные минимальные сечения, en: The most probable minimal cut sets}
        name: events
        columns: [order, probability, {value: share, percent: true}]
        top: 10
  importance:
    title: {ru: Критичность для электроснабжения, en: Criticality for the supply}
    clause: {ru: этап 3, en: stage 3}
    blocks:
      - bars: equipment
        where: known(supply_criticality)
        y: supply_criticality
        sort: -supply_criticality
      - table: equipment
        title: {ru: Электроснабжение при исправном и выведенном оборудовании, en: The supply with each item sound and out}
        where: in_tree
        columns: [supply_criticality, supply_if_sound, supply_if_out]
        sort: -supply_criticality
        highlight: supply_if_out = 1
      - text: {ru: Выделено оборудование без резерва., en: Nothing backs up the marked equipment.}
        when: any(equipment.supply_if_out = 1 where equipment.in_tree)
      - table: event
        title: {ru: Внешние события, en: Outside events}
        where: in_tree and not known(house)
        columns: [description, probability, criticality]
        sort: -criticality
