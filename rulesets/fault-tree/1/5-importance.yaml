# § 5. Importance of a basic event, from the exact top probability with the event certain and ruled out.

functions:
  ratio:
    clause: § 5
    label: {ru: "Отношение, если оно определено", en: "A ratio, where it is defined"}
    args: [part, whole]
    formula: if whole > 0 then part / whole else none

rules:
  event.top_if_failed:
    clause: § 5
    symbol: Q1
    unit: "1"
    label: {ru: Вероятность вершины при наступившем событии, en: Top probability given the event}
    formula: diagram.top_if_true
  event.top_if_sound:
    clause: § 5
    symbol: Q0
    unit: "1"
    label: {ru: Вероятность вершины без события, en: Top probability without the event}
    formula: diagram.top_if_false
  event.birnbaum:
    clause: § 5
    symbol: IB
    unit: "1"
    label: {ru: Значимость по Бирнбауму, en: Birnbaum importance}
    note:
      ru: Разность Q1 − Q0, вычисленная без потери значащих цифр.
      en: Q1 − Q0, computed without losing digits.
    formula: diagram.derivative
  event.criticality:
    clause: § 5
    symbol: IC
    unit: "1"
    main: true
    label: {ru: Критичность, en: Criticality}
    note:
      ru: Равна 1 − Q0 / Q, то есть значимости по Фасселу — Везели в форме относительного снижения риска.
      en: Equal to 1 − Q0 / Q, the Fussell–Vesely importance in its form of a fractional risk reduction.
    formula: if known(house) or not in_tree then none else ratio(q * IB, system.top_probability)
  event.diagnostic:
    clause: § 5
    symbol: ID
    unit: "1"
    label: {ru: Диагностическая значимость, en: Diagnostic importance}
    note:
      ru: Вероятность того, что событие наступило, если наступила вершина.
      en: The probability that the event has occurred, given that the top has.
    formula: ratio(q * Q1, system.top_probability)
  event.risk_achievement:
    clause: § 5
    symbol: RAW
    unit: "1"
    label: {ru: Коэффициент повышения риска, en: Risk achievement worth}
    formula: ratio(Q1, system.top_probability)
  event.risk_reduction:
    clause: § 5
    symbol: RRW
    unit: "1"
    label: {ru: Коэффициент снижения риска, en: Risk reduction worth}
    note:
      ru: Не определён, если без этого события вершина невозможна.
      en: Undefined where the top is impossible without the event.
    formula: ratio(system.top_probability, Q0)
