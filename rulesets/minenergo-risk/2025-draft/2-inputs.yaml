# Глава II. Исходные данные о состоянии и планах / Chapter II. Inputs on condition and plans

enums:
  intervention:
    current: {ru: Текущий ремонт, en: Current repair, aliases: [Текущий, ТР]}
    medium: {ru: Средний ремонт, en: Medium repair, aliases: [Средний, СР]}
    capital: {ru: Капитальный ремонт, en: Capital repair, aliases: [Капитальный, Капремонт, КР]}
    reequipment: {ru: Техническое перевооружение, en: Re-equipment, aliases: [Техперевооружение, Реконструкция, ТПиР]}

inputs:
  unit.overhaul_years:
    label: {ru: Межремонтный срок службы, en: Time between overhauls}
    clause: {ru: "табл. 1, поз. 3.1", en: "table 1, row 3.1"}
    symbol: Мс
    type: number
    unit: year
    above: 0
    max: 100
    optional: true
  unit.overhaul_hours:
    label: {ru: Межремонтный ресурс, en: Operating hours between overhauls}
    clause: {ru: "табл. 1, поз. 3.2", en: "table 1, row 3.2"}
    symbol: Мр
    type: number
    unit: h
    above: 0
    optional: true
  unit.hours_3y:
    label: {ru: Наработка за три предыдущих года, en: Operating hours in the three previous years}
    aliases: [Наработка за 3 года, Наработка за три года]
    clause: {ru: "табл. 1, поз. 3.2", en: "table 1, row 3.2"}
    symbol: Нараб
    type: number
    unit: h
    min: 0
    max: 26304
    optional: true
  unit.service_life_score:
    label: {ru: Балл параметра «Срок службы», en: Service life score}
    aliases: [Балл срока службы, Балльная оценка срока службы]
    clause: {ru: п. 8, en: cl. 8}
    type: integer
    unit: point
    values: [0, 1, 2, 3, 4]
    optional: true

  node.node:
    label: {ru: Вид узла, en: Kind of node}
    aliases: [Узел, Функциональный узел, Вид функционального узла, Наименование функционального узла]
    clause: {ru: прил. 1, en: app. 1}
    type: node_kind
  node.its_base:
    label: {ru: Исходный ИТС, en: Base condition index}
    clause: {ru: п. 7, en: cl. 7}
    note:
      ru: >-
        После ввода в эксплуатацию или последнего воздействия, учитываемого по приложению 1. Если пусто, берётся из
        журнала.
      en: After commissioning, or after the last intervention that appendix 1 counts. Taken from the log when empty.
    symbol: ИТСУтв
    type: number
    unit: point
    min: 0
    max: 100
    default: last(history.its_after where history.is_base)
  node.base_year:
    label: {ru: Год исходного ИТС, en: Year of the base index}
    aliases: [Год ИТСУтв, Год последнего воздействия]
    clause: {ru: п. 7, en: cl. 7}
    type: integer
    min: 1900
    max: 2200
    default: max(history.year where history.counts)
  node.its_actual:
    label: {ru: Актуальный ИТС, en: Latest condition index}
    aliases: [Фактический ИТС]
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    symbol: ИТСУф
    type: number
    unit: point
    min: 0
    max: 100
    optional: true
  node.actual_year:
    label: {ru: Год актуального ИТС, en: Year of the latest index}
    aliases: [Год ИТСУф, Год оценки, Дата оценки]
    clause: {ru: "п. 9, формула 4", en: "cl. 9, formula 4"}
    type: integer
    min: 1900
    max: 2200
    optional: true
  node.its_prev_after:
    label: {ru: ИТС после предыдущего воздействия, en: Index after the previous intervention}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    symbol: ИТСУп_тв
    type: number
    unit: point
    min: 0
    max: 100
    default: last(history.its_after where history.is_previous)
  node.prev_year:
    label: {ru: Год предыдущего воздействия, en: Year of the previous intervention}
    aliases: [Год ИТСУп_тв]
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    type: integer
    min: 1900
    max: 2200
    default: max(history.year where history.precedes_base)
  node.its_before:
    label: {ru: ИТС до исходного воздействия, en: Index before the base intervention}
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    symbol: ИТСУд_тв
    type: number
    unit: point
    min: 0
    max: 100
    default: last(history.its_before where history.is_base)
  node.before_year:
    label: {ru: Год ИТС до исходного воздействия, en: Year of the index before the base intervention}
    aliases: [Год ИТСУд_тв]
    clause: {ru: "п. 9, формула 5", en: "cl. 9, formula 5"}
    type: integer
    min: 1900
    max: 2200
    default: max(history.year where history.is_base and known(history.its_before))
  node.slope_refined:
    label: {ru: Уточнённый тангенс угла наклона, en: Refined slope}
    aliases: [Уточнённый К]
    clause: {ru: п. 9, en: cl. 9}
    symbol: Куточн
    type: number
    unit: 1/year
    min: 0
    max: 1
    optional: true

  plan.kind:
    label: {ru: Вид воздействия, en: Kind of intervention}
    aliases: [Вид технического воздействия, Вид ремонта]
    clause: {ru: п. 8, en: cl. 8}
    type: intervention
  plan.plan_year:
    label: {ru: Плановый год, en: Planned year}
    aliases: [Год, Год воздействия, Year]
    clause: {ru: п. 8, en: cl. 8}
    type: integer
    min: 1900
    max: 2200
  plan.its_before:
    label: {ru: ИТС до воздействия, en: Index before the intervention}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    note:
      ru: До последнего воздействия того же вида. Если оба ИТС пусты, они берутся из журнала.
      en: Before the last intervention of the same kind. When both indices are empty they come from the log.
    symbol: ИТС1
    type: number
    unit: point
    min: 0
    max: 100
    optional: true
  plan.its_after:
    label: {ru: ИТС после воздействия, en: Index after the intervention}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    symbol: ИТС2
    type: number
    unit: point
    min: 0
    max: 100
    optional: true
