# Приложение 1. Узлы / Appendix 1. Nodes
# Appendix 1: the nodes that determine the life of each kind of equipment.

enums:
  node:
    runner: {ru: Рабочее колесо, en: Runner}
    water_passage: {ru: Проточная часть, en: Water passage}
    guide_apparatus: {ru: Направляющий аппарат, en: Guide apparatus}
    control_system: {ru: Система автоматического управления (САУ), en: Automatic control system}
    turbine_cover: {ru: Крышка турбины, en: Turbine cover}
    turbine_bearing: {ru: Турбинный подшипник и вал, en: Turbine bearing and shaft}
    thrust_bearing: {ru: Подпятник и генераторный подшипник, en: Thrust bearing and generator bearing}
    stator_winding: {ru: Обмотка статора, en: Stator winding}
    stator_core:
      ru: Стальные конструкции и активная сталь статора
      en: Stator frame and core
      aliases: [Ст. конс-ции и активная ст. статора, Состояние стальных конструкций и активной стали статора]
    rotor_structure: {ru: Стальные конструкции ротора, en: Rotor steelwork, aliases: [Ст. конструкции ротора]}
    field_winding:
      ru: Обмотка возбуждения и демпферная обмотка
      en: Field and damper windings
      aliases: [Обмотка возбуждения и демпф. обмотка, Обмотка возбуждения и демпферная обмотка ротора]
    brush_gear: {ru: Щеточно-контактный аппарат (ЩКА), en: Brush gear}
    breaker: {ru: Генераторный выключатель, en: Generator breaker}
    protection: {ru: РЗА и вторичная коммутация, en: Protection and secondary circuits, aliases: [РЗА и в/к, РЗА]}
    excitation: {ru: Система возбуждения, en: Excitation system, aliases: [Система воз-ния]}
    tank: {ru: Бак трансформатора, en: Transformer tank}
    winding_and_core: {ru: Обмотка и сердечник, en: Winding and core}
    cooling: {ru: Система охлаждения, en: Cooling system}
    tap_changer: {ru: РПН (ПБВ), en: Tap changer, aliases: [РПН (ПБВ) (при наличии)]}
    oil: {ru: Масло, en: Oil}
    bushings: {ru: Высоковольтные вводы, en: High-voltage bushings, aliases: [В/в вводы]}
    bars: {ru: Стержни, en: Bars}
    frame: {ru: Несущие и опорные конструкции, en: Load-bearing structures}
    sliding_supports: {ru: Опоры скольжения, en: Sliding supports}
    embedded_parts: {ru: Закладные части, en: Embedded parts}
    skin: {ru: Обшивка, en: Skin plate}
    rolling_supports: {ru: Опоры качения и скольжения, en: Rolling and sliding supports}
    seal: {ru: Гидроуплотнение, en: Water seal}

axes:
  node_number:
    from: 1
    to: 8
    clause: {ru: прил. 1, en: App. 1}
    label: {ru: Номер узла в перечне, en: Number of the node in the list}

tables:
  listed_node:
    clause: {ru: прил. 1, en: App. 1}
    label: {ru: Ресурсоопределяющие узлы, en: Life-determining nodes}
    keys: [equipment, integer]
    type: node
    partial: true
    rows:
      hydro_turbine:
        {1: runner, 2: water_passage, 3: guide_apparatus, 4: control_system, 5: turbine_cover, 6: turbine_bearing,
         7: thrust_bearing}
      hydro_generator:
        {1: stator_winding, 2: stator_core, 3: rotor_structure, 4: field_winding, 5: brush_gear, 6: breaker,
         7: protection, 8: excitation}
      transformer: {1: tank, 2: winding_and_core, 3: cooling, 4: tap_changer, 5: oil, 6: bushings, 7: protection}
      trash_rack: {1: bars, 2: frame, 3: sliding_supports, 4: embedded_parts}
      gate: {1: skin, 2: frame, 3: rolling_supports, 4: embedded_parts, 5: seal}

inputs:
  unit.has_tap_changer:
    type: boolean
    default: true
    clause: {ru: прил. 1.3, en: App. 1.3}
    label: {ru: Есть РПН или ПБВ, en: Has a tap changer}

rules:
  node.is_listed:
    clause: {ru: прил. 1, en: App. 1}
    label: {ru: Узел есть у этого вида оборудования, en: The equipment has such a node}
    formula: any(coalesce(listed_node[unit.equipment, node_number] = node, false) over node_number)
    output: false
  node.is_assessed:
    clause: {ru: разд. 5, en: Sec. 5}
    label: {ru: У узла есть учитываемые критерии, en: The node has criteria that count}
    formula: any(criterion.applies)
    output: false
  unit.expected_node:
    clause: {ru: прил. 1, en: App. 1}
    label: {ru: Узел из перечня, en: Node of the list}
    formula: listed_node[equipment, node_number]
    output: false
  unit.lacks_node:
    clause: {ru: прил. 1, en: App. 1}
    label: {ru: Узел из перечня не оценён, en: The listed node is not assessed}
    formula: >-
      known(expected_node) and (expected_node != "tap_changer" or has_tap_changer)
      and not any(node.node = expected_node and node.is_assessed)
    output: false
  unit.absent_nodes:
    clause: {ru: прил. 1, en: App. 1}
    label: {ru: Узлы без оценки, en: Nodes not assessed}
    formula: join(label(expected_node) over node_number where lacks_node)

checks:
  node.foreign_node:
    label: {ru: Чужой узел, en: Foreign node}
    clause: {ru: прил. 1, en: App. 1}
    when: not is_listed
    level: error
    column: node
    message:
      ru: У оборудования «{unit.equipment}» нет узла «{node}»
      en: The equipment "{unit.equipment}" has no node "{node}"
  unit.nodes_absent:
    label: {ru: Оценены не все узлы, en: Not all nodes assessed}
    clause: {ru: прил. 1, en: App. 1}
    when: any(lacks_node over node_number)
    level: warning
    message:
      ru: "Оценка неполная, риск оборудования занижен. Не оценены узлы: {absent_nodes}"
      en: "The assessment is incomplete, so the unit's risk is understated. Nodes not assessed: {absent_nodes}"
