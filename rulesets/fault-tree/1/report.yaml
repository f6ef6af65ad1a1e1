report:
  summary:
    title: {ru: Сводка, en: Summary}
    blocks:
      - figures: [system.top_gate, system.top_probability, system.cut_sets, system.least_order]
        terminal: true
      - figures: [system.top_at_least, system.top_at_most]
        when: known(system.top_at_most)
        terminal: true
  tree:
    title: {ru: Дерево отказов, en: Fault tree}
    clause: § 1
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
          - {of: event, id: event_id, label: description, house: house, values: [probability]}
  cut_sets:
    title: {ru: Минимальные сечения, en: Minimal cut sets}
    clause: § 4
    blocks:
      - table: cut_set
        title: {ru: Наиболее вероятные сечения, en: The most probable cut sets}
        name: events
        columns: [order, probability, {value: share, percent: true}]
        terminal: true
      - bars: cut_set_order
        title: {ru: Число сечений каждого порядка, en: Cut sets of each order}
        name: order
        y: cut_sets
        sort: order
  importance:
    title: {ru: Значимость исходных событий, en: Importance of the basic events}
    clause: § 5
    blocks:
      - bars: event
        title: {ru: Самые критичные события, en: The most critical events}
        where: known(criticality)
        y: criticality
        sort: -criticality
        note:
          ru: На такую долю снизится вероятность вершины, если исключить событие.
          en: The top probability falls by this share if the event is ruled out.
      - table: event
        title: {ru: Показатели значимости, en: Importance measures}
        where: in_tree and not known(house)
        columns: [description, probability, criticality, birnbaum, risk_achievement, risk_reduction, least_order]
        sort: -criticality
        highlight: least_order = 1
      - text:
          ru: Выделены события, каждого из которых достаточно для наступления вершины.
          en: A marked event brings about the top on its own.
        when: system.least_order = 1
