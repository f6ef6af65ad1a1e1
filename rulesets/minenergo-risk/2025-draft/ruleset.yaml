format: 1
id: minenergo-risk
edition: 2025-draft
title:
  ru: Вероятность, последствия и риск отказа оборудования
  en: Probability, consequences and risk of equipment failure
source:
  document:
    ru: >-
      Проект приказа Минэнерго России (2025) «Об утверждении Методических указаний по расчету вероятности отказа
      функционального узла и единицы основного технологического оборудования и оценки последствий такого отказа»
    en: >-
      Draft order of the Russian Ministry of Energy (2025) approving the guidelines for the failure probability of
      functional nodes and units of main equipment, and for the consequences of such a failure
  status: draft
  note:
    ru: >-
      Это проект, а не действующий приказ. Индексы технического состояния (ИТС) узлов — исходные данные, их определяют
      по приказу Минэнерго России № 676. Показатели затрат не предназначены для гражданско-правовых отношений (п. 2).
    en: >-
      This is a draft, not an order in force. Node condition indices are inputs, determined under the Ministry's order
      676. The cost figures are not meant for civil-law relations (cl. 2).

parameters:
  calc_year:
    label: {ru: Год расчёта, en: Year of the calculation}
    type: integer
    min: 1950
    max: 2200
  horizon:
    label: {ru: Прогнозный период, en: Forecast period}
    clause: {ru: п. 5, en: cl. 5}
    type: integer
    unit: year
    value: 5
    min: 1
    max: 50

axes:
  year:
    label: {ru: Год, en: Year}
    clause: {ru: п. 5, en: cl. 5}
    from: calc_year + 1
    to: calc_year + horizon

entities:
  fleet:
    label: {ru: Парк оборудования, en: Fleet}
  company:
    label: {ru: Сетевая организация, en: Grid company}
    aliases: [Сетевые организации, Организации, Компании, Companies]
    key: [company_id]
  facility:
    label: {ru: Объект электроэнергетики, en: Facility}
    aliases: [Объект, Объекты, Объекты электроэнергетики, Facilities]
    key: [facility_id]
    links:
      company: {by: [company_id], optional: true}
  unit:
    label: {ru: Единица оборудования, en: Unit}
    aliases: [Оборудование, Единицы оборудования, Units]
    key: [unit_id]
    links:
      facility: {by: [facility_id], optional: true}
  node:
    label: {ru: Функциональный узел, en: Node}
    aliases: [Узел, Узлы, Функциональные узлы, Nodes]
    key: [unit_id, node_id]
    links:
      unit: [unit_id]
  history:
    label: {ru: Журнал воздействий, en: Intervention log}
    aliases: [Журнал, История, История воздействий]
    key: [unit_id, node_id, year, kind, entry_id]
    links:
      node: [unit_id, node_id]
  plan:
    label: {ru: План воздействий, en: Planned intervention}
    aliases: [План, Планы, Plans]
    key: [unit_id, node_id, kind, plan_year]
    links:
      node: [unit_id, node_id]
  affected:
    label: {ru: Затрагиваемое оборудование, en: Affected unit}
    aliases: [Affected units]
    key: [unit_id, affected_id]
    links:
      unit: [unit_id]
      other:
        to: unit
        by: [affected_id]
        label: {ru: Затрагиваемая единица, en: The unit affected}
        back: affected_by
        back_label: {ru: Чьи отказы её затрагивают, en: Whose failures affect it}
  prices:
    label: {ru: Индексы цен, en: Price indices}
    aliases: [Цены]
    key: [year]
  accident:
    label: {ru: Авария, en: Accident}
    aliases: [Аварии, Аварии и инциденты, Accidents]
    key: [accident_id]
    links:
      unit: [unit_id]
  damage:
    label: {ru: Ущерб от аварии, en: Accident damage}
    aliases: [Ущерб, Повреждения]
    key: [accident_id, unit_id]
    links:
      accident: [accident_id]
      unit: [unit_id]

inputs:
  company.company_id:
    label: {ru: Код организации, en: Company ID}
    aliases: [Организация, Сетевая организация, Company]
    type: text
  facility.facility_id:
    label: {ru: Код объекта, en: Facility ID}
    aliases: [Объект, Объект электроэнергетики, Facility]
    type: text
  facility.company_id:
    label: {ru: Код организации, en: Company ID}
    aliases: [Организация, Сетевая организация, Company]
    type: text
    optional: true
  unit.unit_id:
    label: {ru: Код оборудования, en: Unit ID}
    aliases: [Инвентарный номер, Инв. №, Единица оборудования, Unit]
    type: text
  unit.facility_id:
    label: {ru: Код объекта, en: Facility ID}
    aliases: [Объект, Объект электроэнергетики, Facility]
    type: text
    optional: true
  node.unit_id:
    label: {ru: Код оборудования, en: Unit ID}
    aliases: [Инвентарный номер, Инв. №, Единица оборудования, Unit]
    type: text
  node.node_id:
    label: {ru: Код узла, en: Node ID}
    aliases: [Номер узла]
    type: text
    default: node
    note:
      ru: Нужен, только если у единицы несколько узлов одного вида; иначе это название вида узла.
      en: Needed only where a unit has several nodes of one kind; otherwise it is the kind's Russian name.
  history.unit_id:
    label: {ru: Код оборудования, en: Unit ID}
    aliases: [Инвентарный номер, Инв. №, Единица оборудования, Unit]
    type: text
  history.node_id:
    label: {ru: Код узла, en: Node ID}
    aliases: [Номер узла, Узел, Функциональный узел, Node]
    note: {ru: "Если пусто, строка относится ко всем узлам единицы.", en: "When empty, the row is for all the unit's nodes."}
    type: text
    each: true
  plan.unit_id:
    label: {ru: Код оборудования, en: Unit ID}
    aliases: [Инвентарный номер, Инв. №, Единица оборудования, Unit]
    type: text
  plan.node_id:
    label: {ru: Код узла, en: Node ID}
    aliases: [Номер узла, Узел, Функциональный узел, Node]
    note: {ru: "Если пусто, строка относится ко всем узлам единицы.", en: "When empty, the row is for all the unit's nodes."}
    type: text
    each: true
  affected.unit_id:
    label: {ru: Код оборудования, en: Unit ID}
    aliases: [Инвентарный номер, Инв. №, Единица оборудования, Unit]
    type: text
  affected.affected_id:
    label: {ru: Код затрагиваемого оборудования, en: Affected unit ID}
    aliases: [Затрагиваемое оборудование]
    type: text
  accident.accident_id:
    label: {ru: Код аварии, en: Accident ID}
    aliases: [Авария, Номер акта, Accident]
    type: text
  accident.unit_id:
    label: {ru: Код оборудования, en: Unit ID}
    aliases: [Инвентарный номер, Инв. №, Единица оборудования, Unit]
    type: text
  damage.accident_id:
    label: {ru: Код аварии, en: Accident ID}
    aliases: [Авария, Номер акта, Accident]
    type: text
  damage.unit_id:
    label: {ru: Код оборудования, en: Unit ID}
    aliases: [Инвентарный номер, Инв. №, Единица оборудования, Unit]
    type: text
