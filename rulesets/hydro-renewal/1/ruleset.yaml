# Общие положения / General

format: 1
id: hydro-renewal
edition: "1"
title:
  ru: Ремонт, реконструкция или замена оборудования ГЭС
  en: Repair, reconstruction or replacement of hydro plant equipment
source:
  document:
    ru: Стандарт ОАО «ГидроОГК» «Планирование технического перевооружения и реконструкции оборудования. Расчет варианта технического воздействия»
    en: JSC HydroOGK standard "Planning the technical renewal and reconstruction of equipment. Calculating the intervention option"
  status: reference

parameters:
  calc_year:
    type: integer
    min: 1950
    max: 2200
    label: {ru: Год оценки состояния, en: Year of the assessment}
  discount_rate:
    type: number
    symbol: r
    unit: "1"
    min: 0
    below: 1
    label: {ru: Реальная ставка дисконтирования, en: Real discount rate}
    note: {ru: "Доля в год: 0.1 означает 10 %.", en: "A share a year: 0.1 is 10%."}
  curve:
    type: curve
    value: simple
    label: {ru: Вероятностная кривая, en: Probability curve}
  horizon:
    type: integer
    value: 60
    unit: year
    min: 1
    max: 60
    label: {ru: Горизонт плана, en: Horizon of the plan}
    note:
      ru: Задаваемый горизонт раздела 7. В план входят замены этих лет; варианты сравниваются за весь нормативный срок.
      en: Section 7's chosen horizon. The plan holds the replacements of these years; options are compared over the whole normative life.

axes:
  curve_age:
    from: 1
    to: 60
    clause: {ru: "прил. 4, простая кривая, п. 1", en: "App. 4, simple curve, item 1"}
    label: {ru: "Срок службы, лет", en: Life in years}
  year:
    from: calc_year + 1
    to: calc_year + 60
    clause: {ru: "прил. 6, поузловая реконструкция, п. 3", en: "App. 6, reconstruction by nodes, item 3"}
    label: {ru: Год, en: Year}

enums:
  curve:
    simple: {ru: Простая, en: Simple}
    weighted: {ru: Средневзвешенная, en: Weighted}
  equipment:
    hydro_turbine: {ru: Гидротурбина, en: Hydro turbine, aliases: [Гидравлическая турбина, Турбина]}
    hydro_generator: {ru: Гидрогенератор, en: Hydro generator, aliases: [Генератор]}
    transformer: {ru: Трансформатор, en: Transformer, aliases: [Силовой трансформатор]}
    trash_rack: {ru: Сороудерживающая решетка, en: Trash rack, aliases: [Решетка, СУР]}
    gate: {ru: Затвор, en: Gate}
  runner_type:
    kaplan: {ru: Поворотно-лопастное (ПЛ), en: Kaplan}
    diagonal: {ru: Диагональное (ПЛД), en: Diagonal, aliases: [Д]}
    francis: {ru: Радиально-осевое (РО), en: Francis}

entities:
  unit:
    key: [unit_id]
    label: {ru: Оборудование, en: Units}
    aliases: [Единицы оборудования]
  node:
    key: [unit_id, node_id]
    links: {unit: [unit_id]}
    clause: {ru: прил. 1, en: App. 1}
    label: {ru: Узлы, en: Nodes}
  criterion:
    key: [unit_id, node_id, criterion_id]
    links: {node: [unit_id, node_id]}
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Критерии, en: Criteria}
    form:
      label: {ru: Осмотр, en: Inspection}
      note:
        ru: Укажите балл или измерения. Узлы перечислите на листе «Узлы», не заполняя код узла; сроки и ущерб можно задать там один раз на узел.
        en: Give a score or the measurements. List the nodes on the sheet “Nodes” with no node ID; lives and costs may be given there once a node.
      rows: listed_criterion
      prefilled: [node_id, criterion]
      wording:
        of: score
        tables:
          hydro_turbine: [turbine_levels]
          hydro_generator: [generator_levels]
          transformer: [transformer_levels]
          trash_rack: [structure_levels]
          gate: [gate_levels, structure_levels]

inputs:
  unit.unit_id: {type: text, label: {ru: Код оборудования, en: Unit ID}}
  unit.equipment: {type: equipment, clause: {ru: разд. 1, en: Sec. 1}, label: {ru: Вид оборудования, en: Equipment}}
  unit.runner_type:
    type: runner_type
    optional: true
    clause: {ru: разд. 1, en: Sec. 1}
    label: {ru: Тип рабочего колеса, en: Runner type}
  node.node_id: {type: text, default: node, label: {ru: Код узла, en: Node ID}}
  node.node: {type: node, clause: {ru: прил. 1, en: App. 1}, label: {ru: Узел, en: Node}}
  criterion.criterion_id: {type: text, default: criterion, label: {ru: Код критерия, en: Criterion ID}}
  criterion.criterion: {type: criterion, clause: {ru: прил. 3, en: App. 3}, label: {ru: Критерий, en: Criterion}}
