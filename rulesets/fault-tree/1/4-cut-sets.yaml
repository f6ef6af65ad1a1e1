# § 4. Minimal cut sets. All are counted; the most probable are listed.

parameters:
  cut_sets_listed:
    type: integer
    value: 100
    min: 0
    max: 1000000
    label: {ru: Сколько сечений перечислить, en: Cut sets to list}

rules:
  system.cut_sets:
    clause: § 4
    unit: pcs
    main: true
    label: {ru: Число минимальных сечений, en: Minimal cut sets}
    formula: diagram.cut_set_count
  system.least_order:
    clause: § 4
    unit: "1"
    label: {ru: Наименьший порядок сечения, en: Least cut set order}
    formula: min(cut_set_order.order)
  system.rare_event_sum:
    clause: § 4
    unit: "1"
    label: {ru: Сумма вероятностей сечений, en: Sum of cut set probabilities}
    note:
      ru: Приближение редких событий, для сравнения с другими программами. Может быть больше 1.
      en: The rare-event approximation, for comparison with other programs. It may exceed 1.
    formula: diagram.cut_set_sum
  cut_set.events:
    clause: § 4
    main: true
    label: {ru: Состав сечения, en: Events of the cut set}
    formula: diagram.members
  cut_set.order:
    clause: § 4
    unit: "1"
    label: {ru: Порядок сечения, en: Cut set order}
    formula: diagram.order
  cut_set.probability:
    clause: § 4
    unit: "1"
    main: true
    label: {ru: Вероятность сечения, en: Cut set probability}
    formula: diagram.probability
  cut_set.share:
    clause: § 4
    unit: "1"
    label: {ru: Доля в сумме сечений, en: Share of the cut sets' sum}
    formula: if system.rare_event_sum > 0 then probability / system.rare_event_sum else none
  cut_set_order.order:
    clause: § 4
    unit: "1"
    label: {ru: Порядок сечения, en: Cut set order}
    formula: diagram.order
  cut_set_order.cut_sets:
    clause: § 4
    unit: pcs
    label: {ru: Число сечений, en: Cut sets}
    formula: diagram.cut_sets
  event.cut_sets:
    clause: § 4
    unit: pcs
    label: {ru: Число сечений с событием, en: Cut sets with the event}
    formula: diagram.cut_sets
  event.least_order:
    clause: § 4
    unit: "1"
    label: {ru: Наименьший порядок сечения с событием, en: Least order of a cut set with the event}
    formula: diagram.least_order

checks:
  system.not_coherent:
    when: not coherent
    level: note
    message:
      ru: >-
        Дерево немонотонно. Вероятности точны, но в сечениях перечислены только наступившие события,
        без тех, которые не должны наступить.
      en: >-
        The tree is not coherent. The probabilities are exact, but a cut set lists only the events that
        occur, without those that must not.
