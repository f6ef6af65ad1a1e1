# Clauses 7.8 and 7.13–7.16: links, repair schemes, and foreign power systems.
# The method applies formulas (1), (2), (15) and (16) to each state.
readings:
  nested_schemes:
    clause: {ru: "п. 7.14.7, формула (16)", en: "cl. 7.14.7, formula (16)"}
    question:
      ru: >-
        Складываются ли изменения коэффициентов для схемы с несколькими отключениями и для схем, которые в неё
        входят?
      en: Are the changes of factors added up for a scheme with several outages and for the schemes within it?
    options:
      all: {ru: "Да, по всем действующим схемам", en: "Yes, over all the schemes in force"}
      largest: {ru: "Нет: схема заменяет те, что в неё входят", en: "No: a scheme stands in for those within it"}
    default: all
    reason:
      ru: Так напечатано, хотя одно отключение при этом учитывается дважды.
      en: It is printed so, although one outage is then counted twice.

entities:
  link:
    label: {ru: Межзонные связи, en: Links between zones}
    clause: {ru: п. 7.6, en: cl. 7.6}
    key: [link_id]
    links: {start: {to: zone, by: [from_zone], back: outgoing}, end: {to: zone, by: [to_zone], back: incoming}}
  ptdf:
    label: {ru: Матрица сетевых коэффициентов, en: Sensitivity matrix}
    clause: {ru: п. 7.8, en: cl. 7.8}
    key: [link_id, zone_id]
    links: {link: [link_id], zone: [zone_id]}
  link_group:
    label: {ru: Совокупности связей, en: Groups of links}
    clause: {ru: п. 7.14.5, en: cl. 7.14.5}
    key: [group_id]
  group_member:
    label: {ru: Состав совокупностей связей, en: Links of the groups}
    clause: {ru: п. 7.14.5, en: cl. 7.14.5}
    key: [group_id, link_id]
    links: {link_group: [group_id], link: [link_id]}
  element:
    label: {ru: Электросетевые элементы, en: Network elements}
    clause: {ru: п. 7.14.1, en: cl. 7.14.1}
    key: [element_id]
  scheme:
    label: {ru: Ремонтные схемы, en: Repair schemes}
    clause: {ru: п. 7.14.1, en: cl. 7.14.1}
    key: [scheme_id]
  scheme_element:
    label: {ru: Отключённые элементы ремонтных схем, en: Elements that are out in the repair schemes}
    clause: {ru: п. 7.14.1, en: cl. 7.14.1}
    key: [scheme_id, element_id]
    links: {scheme: [scheme_id], element: [element_id]}
  scheme_link:
    label: {ru: Пропускная способность связей в ремонтных схемах, en: Limits of links in the repair schemes}
    clause: {ru: п. 7.14.4, en: cl. 7.14.4}
    key: [scheme_id, link_id]
    links: {scheme: [scheme_id], link: [link_id]}
  scheme_group:
    label: {ru: Пропускная способность совокупностей в ремонтных схемах, en: Limits of groups in the repair schemes}
    clause: {ru: п. 7.14.5, en: cl. 7.14.5}
    key: [scheme_id, group_id]
    links: {scheme: [scheme_id], link_group: [group_id]}
  scheme_ptdf:
    label: {ru: Сетевые коэффициенты в ремонтных схемах, en: Sensitivities in the repair schemes}
    clause: {ru: п. 7.14.3, en: cl. 7.14.3}
    key: [scheme_id, link_id, zone_id]
    links: {scheme: [scheme_id], link: [link_id], zone: [zone_id]}
  exchange:
    label: {ru: Суточные графики экспорта и импорта, en: Daily profiles of export and import}
    clause: {ru: п. 7.16.1, en: cl. 7.16.1}
    key: [zone_id, month, day_hour]
    links: {zone: [zone_id]}

inputs:
  link.link_id:
    label: {ru: Связь, en: Link}
    type: text
  link.from_zone:
    label: {ru: Начало связи, en: From zone}
    type: text
  link.to_zone:
    label: {ru: Конец связи, en: To zone}
    type: text
  link.forward_mw:
    label: {ru: Пропускная способность в прямом направлении, en: Limit forward}
    unit: MW
    min: 0
    clause: {ru: п. 7.13.2, en: cl. 7.13.2}
  link.backward_mw:
    label: {ru: Пропускная способность в обратном направлении, en: Limit backward}
    unit: MW
    min: 0
    clause: {ru: п. 7.13.2, en: cl. 7.13.2}
  ptdf.factor:
    label: {ru: Сетевой коэффициент, en: Sensitivity factor}
    clause: {ru: "п. 7.8, формула (1)", en: "cl. 7.8, formula (1)"}
    unit: "1"
    min: "-2"
    max: 2
  link_group.group_id:
    label: {ru: Совокупность связей, en: Group of links}
    type: text
  link_group.forward_mw:
    label: {ru: Пропускная способность в прямом направлении, en: Limit forward}
    unit: MW
    min: 0
  link_group.backward_mw:
    label: {ru: Пропускная способность в обратном направлении, en: Limit backward}
    unit: MW
    min: 0
  group_member.reversed:
    label: {ru: Связь направлена против совокупности, en: The link points against the group}
    type: boolean
    default: false
  element.element_id:
    label: {ru: Элемент, en: Element}
    type: text
  element.outage_rate:
    label: {ru: Коэффициент простоя в аварийных ремонтах, en: Share of time in forced repair}
    clause: {ru: "п. 7.14.9, формула (17)", en: "cl. 7.14.9, formula (17)"}
    symbol: qрем
    unit: "1"
    min: 0
    max: "1"
    default: outage_hours / (work_hours + reserve_hours + outage_hours)
  element.work_hours:
    label: {ru: Продолжительность работы, en: Time in operation}
    symbol: Tраб
    unit: h
    min: 0
    optional: true
  element.reserve_hours:
    label: {ru: Продолжительность нахождения в резерве, en: Time in reserve}
    symbol: Tрез
    unit: h
    min: 0
    default: 0
  element.outage_hours:
    label: {ru: Продолжительность аварийных ремонтов, en: Time in forced repair}
    symbol: Tрем
    unit: h
    min: 0
    optional: true
  scheme.scheme_id:
    label: {ru: Ремонтная схема, en: Repair scheme}
    type: text
  scheme_link.forward_mw:
    label: {ru: Пропускная способность в прямом направлении, en: Limit forward}
    unit: MW
    min: 0
    optional: true
  scheme_link.backward_mw:
    label: {ru: Пропускная способность в обратном направлении, en: Limit backward}
    unit: MW
    min: 0
    optional: true
  scheme_group.forward_mw:
    label: {ru: Пропускная способность в прямом направлении, en: Limit forward}
    unit: MW
    min: 0
    optional: true
  scheme_group.backward_mw:
    label: {ru: Пропускная способность в обратном направлении, en: Limit backward}
    unit: MW
    min: 0
    optional: true
  scheme_ptdf.factor:
    label: {ru: Сетевой коэффициент в ремонтной схеме, en: Sensitivity factor in the repair scheme}
    unit: "1"
    min: "-2"
    max: 2
  zone.foreign:
    label: {ru: Зарубежная энергосистема, en: Foreign power system}
    clause: {ru: п. 7.15, en: cl. 7.15}
    type: boolean
    default: false
  zone.export_mw:
    label: {ru: Постоянное сальдо экспорта (импорт — с минусом), en: Constant net export (an import is negative)}
    clause: {ru: п. 7.15, en: cl. 7.15}
    unit: MW
    default: 0
  exchange.month:
    label: {ru: Месяц, en: Month}
    type: integer
    min: "1"
    max: 12
  exchange.day_hour:
    label: {ru: Час суток, en: Hour of the day}
    type: integer
    min: "1"
    max: 24
  exchange.export_mw:
    label: {ru: Сальдо экспорта (импорт — с минусом), en: Net export (an import is negative)}
    unit: MW

rules:
  scheme.elements:
    label: {ru: Отключённые элементы, en: Elements out}
    clause: {ru: п. 7.14.1, en: cl. 7.14.1}
    formula: join(scheme_element.element_id)
  scheme.probability:
    label: {ru: "Вероятность того, что схема действует", en: Probability that the scheme is in force}
    clause: {ru: "п. 7.14.7, п. 7.14.8", en: "cl. 7.14.7, cl. 7.14.8"}
    unit: "1"
    formula: product(scheme_element.element.outage_rate)
  zone.export_profile_mw:
    label: {ru: Суточный график сальдо экспорта, en: Daily profile of net export}
    clause: {ru: п. 7.16.1, en: cl. 7.16.1}
    unit: MW
    output: false
    formula: sum(exchange.export_mw where exchange.month = month and exchange.day_hour = day_hour)
  zone.net_export_mw:
    label: {ru: Сальдо экспорта, en: Net export}
    clause: {ru: "п. 7.15.1, п. 7.15.2", en: "cl. 7.15.1, cl. 7.15.2"}
    symbol: Pэкспорт
    unit: MW
    output: false
    formula: export_mw + at(at(export_profile_mw, month = system.month_of_hour), day_hour = system.hour_of_day)
  zone.month_without_exchange:
    label: {ru: Первый месяц с неполным графиком, en: First month with an incomplete profile}
    clause: {ru: п. 7.16.1, en: cl. 7.16.1}
    unit: "1"
    output: false
    formula: >-
      first(month over month where month <= system.months and count(exchange where exchange.month = month) < 24)
  system.links:
    label: {ru: Число межзонных связей, en: Number of links}
    clause: {ru: п. 7.3, en: cl. 7.3}
    unit: "1"
    output: false
    formula: count(link)

checks:
  element.no_outage_rate:
    level: error
    when: not known(outage_rate)
    column: outage_rate
    message:
      ru: Нужен коэффициент простоя либо продолжительности work_hours и outage_hours (п. 7.14.9).
      en: Give the outage rate, or the times work_hours and outage_hours (clause 7.14.9).
  element.in_no_scheme:
    level: warning
    when: count(scheme_element) = 0
    message:
      ru: Элемент не входит ни в одну ремонтную схему, и его отключение ни на что не влияет.
      en: The element is in no repair scheme, so its outage changes nothing.
  scheme.changes_nothing:
    level: warning
    when: count(scheme_link) + count(scheme_group) + count(scheme_ptdf) = 0
    message:
      ru: Для ремонтной схемы не заданы ни пропускные способности, ни сетевые коэффициенты.
      en: The repair scheme has neither limits nor sensitivities.
  scheme_link.above_normal:
    level: warning
    when: forward_mw > link.forward_mw or backward_mw > link.backward_mw
    message:
      ru: Пропускная способность в ремонтной схеме больше нормальной; по формуле (15) действует меньшая.
      en: The limit in the repair scheme is above the normal one; by formula (15) the lesser holds.
  link_group.empty:
    level: error
    when: count(group_member) = 0
    message: {ru: В совокупности нет ни одной связи., en: The group has no links.}
  zone.incomplete_exchange:
    level: error
    when: count(exchange) > 0 and known(month_without_exchange)
    message:
      ru: График сальдо экспорта за месяц {month_without_exchange} задан не для всех 24 часов (п. 7.16.1).
      en: The export profile of month {month_without_exchange} lacks some of the 24 hours (clause 7.16.1).
  zone.foreign_with_own_balance:
    level: warning
    when: foreign and count(generator) + count(load) + count(share) > 0
    column: foreign
    message:
      ru: >-
        Зарубежная зона задаётся только сальдо перетоков (п. 7.15), а здесь у неё есть потребление или генерация.
        Они учтены, и её дефицит входит в показатели энергосистемы.
      en: >-
        A foreign zone is given by its net exchange alone (clause 7.15), but this one has load or generation. They
        are used, and its deficits count in the system's indices.
