# Тема 16. Уровень нарастания дефектов / Topic 16. The level of growing defects

entities:
  ageing:
    key: [object_id]
    aliases: [Дефекты]
    label: {ru: Стареющий объект, en: Ageing object}

inputs:
  ageing.object_id: {type: text, label: {ru: Объект, en: Object}}
  ageing.run_in_rate:
    type: number
    symbol: λп
    unit: 1/year
    min: 0
    default: 0
    clause: {ru: тема 16, en: topic 16}
    label: {ru: Интенсивность отказов приработки, en: Rate of run-in failures}
  ageing.random_rate:
    type: number
    symbol: λс
    unit: 1/year
    min: 0
    clause: {ru: тема 16, en: topic 16}
    label: {ru: Интенсивность случайных отказов, en: Rate of random failures}
  ageing.wear_rate:
    type: number
    symbol: λи
    unit: 1/year
    min: 0
    clause: {ru: тема 16, en: topic 16}
    label: {ru: Интенсивность отказов от износа и старения, en: Rate of failures from wear and ageing}
  ageing.allowed_level:
    type: number
    unit: 1/year
    min: 0
    optional: true
    clause: {ru: тема 16, en: topic 16}
    label: {ru: Допустимый уровень дефектов, en: Admissible level of defects}
    note:
      ru: Курс не даёт вида зависимости для допустимого уровня, поэтому он задаётся.
      en: The course gives no form for the admissible level's model, so it is an input.

rules:
  ageing.failure_rate:
    clause: {ru: тема 16, en: topic 16}
    symbol: λ
    unit: 1/year
    label: {ru: Интенсивность отказов, en: Failure rate}
    formula: λп + λс + λи
  ageing.defect_level:
    clause: {ru: тема 16, en: topic 16}
    symbol: Iд
    unit: 1/year
    main: true
    label: {ru: Уровень нарастания дефектов, en: Level of growing defects}
    formula: λс + λи
  ageing.level_exceeded:
    clause: {ru: тема 16, en: topic 16}
    label: {ru: Допустимый уровень превышен, en: Above the admissible level}
    formula: if known(allowed_level) then Iд > allowed_level else none
