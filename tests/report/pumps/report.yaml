report:
  summary:
    title: {ru: Сводка, en: Summary}
    blocks:
      - figures: [fleet.total_risk, fleet.pumps, horizon]
        terminal: true
      - text: {ru: "Риск с {year} года — {fleet.total_risk}.", en: "The risk from {year} is {fleet.total_risk}."}
        at: {year: first}
  ranking:
    title: {ru: Насосы по риску, en: Pumps by risk}
    clause: п. 4
    blocks:
      - table: pump
        title: {ru: Наибольший риск, en: The largest risks}
        columns: [station.name, duty, total_risk, probability]
        sort: [-total_risk, -rate]
        top: 4
        highlight: total_risk > limit
        terminal: true
      - {lines: pump, along: year, y: probability, sort: -total_risk}
      - {scatter: pump, x: probability, y: cost, at: {year: first}, colour: duty, contours: true, log: [y], sort: -total_risk}
      - {bars: pump, y: {value: total_risk, low: low, high: high}, levels: [limit], sort: -total_risk}
      - {lines: pump, x: rate, y: {value: total_risk, low: low, high: high}, split: duty, log: [x, y]}
  stations:
    title: {ru: Станции, en: Stations}
    blocks:
      - {bars: station, along: year, y: risk, stacked: true, name: name, sort: -total_risk, top: 2}
      - {table: station, along: year, columns: [risk, prices.index], name: name}
      - network: station
        label: name
        values: [total_risk]
        highlight: total_risk > limit
        arrows: true
        edges: {of: pipe, from: start, to: end, values: [length], highlight: length > 20}
  lives:
    title: {ru: Срок службы, en: Service life}
    each: {of: station, name: name, sort: -total_risk, top: 2}
    blocks:
      - text: {ru: "Риск станции: {total_risk}.", en: "The station's risk is {total_risk}."}
      - {lines: pump, along: life, y: {value: yearly_cost, mark: min}, panels: true, levels: [least_cost], x_levels: [best_life]}
  failures:
    title: {ru: Дерево отказов, en: Fault tree}
    when: count(gate) > 0
    blocks:
      - tree: gate
        kind: kind
        least: least
        label: description
        edges: {of: gate_input, from: gate_id, to: input_id}
        leaves: [{of: pump, label: duty, values: [rate]}]
