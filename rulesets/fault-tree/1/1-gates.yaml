# § 1. The logic. Every gate comes down to how many of its inputs must be true: from `least` to `most`.

enums:
  connective:
    and: {ru: И, en: AND, aliases: ["&"]}
    or: {ru: ИЛИ, en: OR}
    atleast: {ru: k из n, en: k of n, aliases: [k-of-n, k/n, vote, Не менее k, Мажоритарный]}
    not: {ru: НЕ, en: NOT}
    xor: {ru: Исключающее ИЛИ, en: XOR, aliases: [Искл. ИЛИ]}
    nand: {ru: И-НЕ, en: NAND}
    nor: {ru: ИЛИ-НЕ, en: NOR}
    cardinality: {ru: От k до m из n, en: k to m of n}

readings:
  wide_xor:
    clause: § 1
    label: {ru: Исключающее ИЛИ многих входов, en: XOR of many inputs}
    question:
      ru: Когда срабатывает исключающее ИЛИ, у которого больше двух входов?
      en: When is an XOR gate with more than two inputs true?
    options:
      odd: {ru: При нечётном числе наступивших входов, en: When an odd number of its inputs are}
      one: {ru: Когда наступил ровно один вход, en: When exactly one input is}
    default: odd
    reason:
      ru: Так ведёт себя цепочка двухвходовых элементов. При двух входах варианты совпадают.
      en: A chain of two-input gates behaves so. With two inputs the options agree.

inputs:
  gate.gate_id:
    type: text
    label: {ru: Логический элемент, en: Gate}
  gate.connective:
    type: connective
    label: {ru: Операция, en: Connective}
    aliases: [Тип, type]
  gate.min_true:
    type: integer
    symbol: k
    unit: pcs
    min: 0
    optional: true
    label: {ru: Наименьшее число наступивших входов, en: Fewest true inputs}
  gate.max_true:
    type: integer
    symbol: m
    unit: pcs
    min: 0
    optional: true
    label: {ru: Наибольшее число наступивших входов, en: Most true inputs}
  gate.description:
    type: text
    optional: true
    label: {ru: Описание, en: Description}
  gate_input.gate_id:
    type: text
    label: {ru: Логический элемент, en: Gate}
  gate_input.input_id:
    type: text
    label: {ru: Вход, en: Input}
    note:
      ru: Имя другого элемента или исходного события. Одно имя может входить в несколько элементов.
      en: The name of another gate or of a basic event. One name may feed several gates.

rules:
  gate.input_count:
    clause: § 1
    symbol: n
    unit: pcs
    label: {ru: Число входов, en: Number of inputs}
    formula: count(gate_input)
  gate.least:
    clause: § 1
    unit: pcs
    output: false
    label: {ru: Нижняя граница числа наступивших входов, en: Lower bound on true inputs}
    cases:
      - when: connective = "and"
        then: n
      - when: connective in ["or", "xor"]
        then: 1
      - when: connective in ["atleast", "cardinality"]
        then: k
      - else: 0
  gate.most:
    clause: § 1
    unit: pcs
    output: false
    label: {ru: Верхняя граница числа наступивших входов, en: Upper bound on true inputs}
    cases:
      - when: connective in ["not", "nor"]
        then: 0
      - when: connective = "nand"
        then: n - 1
      - when: connective = "cardinality"
        then: m
      - when: connective = "xor" and wide_xor = "one"
        then: 1
      - else: n

checks:
  gate.not_has_one_input:
    when: connective = "not" and n > 1
    level: error
    column: connective
    message:
      ru: У элемента НЕ должен быть один вход, а их {input_count}. Для нескольких входов есть И-НЕ и ИЛИ-НЕ.
      en: A NOT gate takes one input, and this one has {input_count}. For several there are NAND and NOR.
  gate.threshold_absent:
    when: connective in ["atleast", "cardinality"] and not known(k) or connective = "cardinality" and not known(m)
    level: error
    column: min_true
    message:
      ru: Элементу «k из n» нужно значение min_true, а элементу «от k до m из n» ещё и max_true.
      en: A k-of-n gate needs min_true, and a k-to-m-of-n gate needs max_true as well.
  gate.threshold_unreachable:
    when: connective in ["atleast", "cardinality"] and k > n
    level: error
    column: min_true
    message:
      ru: Элемент не сработает никогда, так как порог {min_true} больше числа входов ({input_count}).
      en: The gate can never be true, as its threshold of {min_true} exceeds its {input_count} inputs.
  gate.threshold_zero:
    when: connective = "atleast" and k = 0
    level: error
    column: min_true
    message:
      ru: С порогом 0 элемент «k из n» срабатывает всегда.
      en: With a threshold of 0 a k-of-n gate is always true.
  gate.thresholds_crossed:
    when: connective = "cardinality" and k > m
    level: error
    column: max_true
    message:
      ru: Верхняя граница {max_true} меньше нижней ({min_true}).
      en: The upper bound {max_true} is below the lower one, {min_true}.
  gate.threshold_ignored:
    when: known(k) and k != least or known(m) and m != most
    level: warning
    column: connective
    message:
      ru: Заданный порог не относится к этой операции и не учтён. Возможно, нужна операция «k из n».
      en: This connective takes no such threshold, so it is ignored. A k-of-n gate may have been meant.
