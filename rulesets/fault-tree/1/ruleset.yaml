format: 1
id: fault-tree
edition: "1"
title: {ru: Анализ дерева отказов, en: Fault tree analysis}
source:
  document:
    ru: >-
      Общепринятый метод дерева отказов в терминах формата Open-PSA. Это не нормативный документ:
      § 1–5 обозначают разделы описания самого свода правил.
    en: >-
      The common fault tree method, in the terms of the Open-PSA format. It is no regulation:
      § 1–5 are the sections of this ruleset's own page.
  status: reference
reads: [open-psa]

entities:
  system:
    label: {ru: Система, en: System}
  gate:
    key: [gate_id]
    label: {ru: Логические элементы, en: Gates}
    aliases: [Вентили]
  gate_input:
    key: [gate_id, input_id]
    links: {gate: [gate_id]}
    label: {ru: Входы элементов, en: Gate inputs}
    aliases: [Входы]
  event:
    key: [event_id]
    label: {ru: Исходные события, en: Basic events}
    aliases: [События]
  cut_set:
    from: diagram
    key: [number]
    label: {ru: Минимальные сечения, en: Minimal cut sets}
  cut_set_order:
    from: diagram
    key: [number]
    label: {ru: Сечения по порядку, en: Cut sets by order}
