# П. 7.8, 7.13–7.16. Сеть и зарубежные энергосистемы / Clauses 7.8 and 7.13–7.16. The network and foreign systems
# The method applies formulas (1), (2), (15) and (16) to each state.
parameters:
  factor_precision:
    label: {ru: Точность сетевых коэффициентов, en: Precision of the sensitivity factors}
    type: number
    optional: true
    min: 0
    max: 0.05
    unit: "1"
    note:
      ru: Без неё берётся последний знак заданных коэффициентов. При нуле они считаются точными.
      en: Without it, the last decimal place of the given factors is taken. Zero takes them as exact.

readings:
  combined_schemes:
    label: {ru: Совместные схемы, en: Combined schemes}
    clause: {ru: "п. 7.14.3, п. 7.14.7", en: "cl. 7.14.3, cl. 7.14.7"}
    question:
      ru: Как по реактивным сопротивлениям определяются коэффициенты, когда действуют несколько ремонтных схем?
      en: How do the reactances give the factors when several repair schemes are in force?
    options:
      load_flow: {ru: Расчётом сети со всеми отключениями, en: By a load flow with all the outages}
      added: {ru: Суммой изменений по формуле (16), en: By adding the changes as in formula (16)}
    default: load_flow
    reason:
      ru: >-
        Формула (16) приближает такой расчёт. Она оставляет переток на отключённых связях, и возникает дефицит,
        которого нет.
      en: >-
        Formula (16) approximates that load flow. It leaves flow on links that are out, which makes deficits where
        there are none.
  nested_schemes:
    label: {ru: Вложенные схемы, en: Nested schemes}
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
    links:
      start:
        {to: zone, by: [from_zone], label: {ru: Зона начала, en: Start zone},
         back: outgoing, back_label: {ru: Исходящие связи, en: Outgoing links}}
      end:
        {to: zone, by: [to_zone], label: {ru: Зона конца, en: End zone},
         back: incoming, back_label: {ru: Входящие связи, en: Incoming links}}
  link_factor:
    label: {ru: Рассчитанные сетевые коэффициенты, en: Computed sensitivities}
    clause: {ru: п. 7.14.3, en: cl. 7.14.3}
    from: simulation
    key: [link_id, number]
    links: {link: [link_id]}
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
  link.reactance:
    label: {ru: Реактивное сопротивление, en: Reactance}
    clause: {ru: п. 7.14.3, en: cl. 7.14.3}
    above: 0
    optional: true
    note:
      ru: В любых единицах, одних для всех связей.
      en: In any unit, the same for all links.
  link.planned:
    label: {ru: Есть только в вариантах, en: Exists only in variants}
    clause: {ru: п. 9.8, en: cl. 9.8}
    type: boolean
    default: false
  link_factor.number:
    label: {ru: Номер, en: Number}
    type: integer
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
  link_group.planned:
    label: {ru: Есть только в вариантах, en: Exists only in variants}
    clause: {ru: п. 9.8, en: cl. 9.8}
    type: boolean
    default: false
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
    output: false
    default: >-
      if past_years > 0 then sum(element_history.work_hours where element_history.counts) else none
  element.reserve_hours:
    label: {ru: Продолжительность нахождения в резерве, en: Time in reserve}
    symbol: Tрез
    unit: h
    min: 0
    output: false
    default: >-
      if past_years > 0 then sum(element_history.reserve_hours where element_history.counts) else 0
  element.outage_hours:
    label: {ru: Продолжительность аварийных ремонтов, en: Time in forced repair}
    symbol: Tрем
    unit: h
    min: 0
    output: false
    default: >-
      if past_years > 0 then sum(element_history.outage_hours where element_history.counts) else none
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
  scheme_link.reactance:
    label: {ru: Реактивное сопротивление в ремонтной схеме, en: Reactance in the repair scheme}
    clause: {ru: п. 7.14.3, en: cl. 7.14.3}
    above: 0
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
  link_factor.zone_id:
    label: {ru: Зона, en: Zone}
    clause: {ru: п. 7.14.3, en: cl. 7.14.3}
    formula: simulation.name
  link_factor.factor:
    label: {ru: Сетевой коэффициент, en: Sensitivity factor}
    clause: {ru: п. 7.14.3, en: cl. 7.14.3}
    unit: "1"
    formula: simulation.value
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
      first(month over month where system.first_month <= month <= system.months and count(exchange where
      exchange.month = month) < 24)
  system.links:
    label: {ru: Число межзонных связей, en: Number of links}
    clause: {ru: п. 7.3, en: cl. 7.3}
    unit: "1"
    output: false
    formula: count(link where not link.planned)
  zone.unkept_probability:
    label: {ru: Вероятность невыполнения сальдо, en: Probability that the exchange is not kept}
    clause: {ru: "п. 7.15; п. 8.6.3, формула (28)", en: "cl. 7.15; cl. 8.6.3, formula (28)"}
    unit: "1"
    formula: simulation.cuts / system.sampled_states
  zone.unkept_mwh:
    label: {ru: Ожидаемый объём невыполненного сальдо, en: Expected exchange not kept}
    clause: {ru: "п. 7.15; п. 8.6.3, формула (28)", en: "cl. 7.15; cl. 8.6.3, formula (28)"}
    unit: MWh
    formula: energy(simulation.cut, system.sampled_states, system.period_hours)
  zone.unkept_states:
    label: {ru: Число состояний с невыполненным сальдо, en: States in which the exchange is not kept}
    clause: {ru: "п. 7.15; п. 8.6.3, формула (28)", en: "cl. 7.15; cl. 8.6.3, formula (28)"}
    unit: "1"
    formula: simulation.cuts
  system.unkept_states:
    label: {ru: Число состояний с невыполненным сальдо, en: States in which an exchange is not kept}
    clause: {ru: "п. 7.15; п. 8.6.3, формула (28)", en: "cl. 7.15; cl. 8.6.3, formula (28)"}
    unit: "1"
    formula: simulation.cuts
  system.unkept_probability:
    label: {ru: Вероятность невыполнения сальдо, en: Probability that an exchange is not kept}
    clause: {ru: "п. 7.15; п. 8.6.3, формула (28)", en: "cl. 7.15; cl. 8.6.3, formula (28)"}
    unit: "1"
    formula: unkept_states / sampled_states

checks:
  element.no_outage_rate:
    label: {ru: Нет коэффициента простоя, en: No outage rate}
    level: error
    when: not known(outage_rate)
    column: outage_rate
    message:
      ru: Нужен коэффициент простоя, продолжительности работы и ремонтов либо их ретроспектива (п. 7.14.9).
      en: Give the outage rate, the times work_hours and outage_hours, or their history (clause 7.14.9).
  element.in_no_scheme:
    label: {ru: Элемент вне схем, en: An element in no scheme}
    level: warning
    when: count(scheme_element) = 0
    message:
      ru: Элемент не входит ни в одну ремонтную схему, и его отключение ни на что не влияет.
      en: The element is in no repair scheme, so its outage changes nothing.
  scheme.changes_nothing:
    label: {ru: Пустая схема, en: An empty scheme}
    level: warning
    when: count(scheme_link) + count(scheme_group) + count(scheme_ptdf) = 0
    message:
      ru: Для ремонтной схемы не заданы ни пропускные способности, ни сетевые коэффициенты.
      en: The repair scheme has neither limits nor sensitivities.
  scheme_link.above_normal:
    label: {ru: Выше нормальной схемы, en: Above the normal limit}
    level: warning
    when: forward_mw > link.forward_mw or backward_mw > link.backward_mw
    message:
      ru: Пропускная способность в ремонтной схеме больше нормальной; по формуле (15) действует меньшая.
      en: The limit in the repair scheme is above the normal one; by formula (15) the lesser holds.
  link_group.empty:
    label: {ru: Пустая совокупность, en: An empty group}
    level: error
    when: count(group_member) = 0
    message: {ru: В совокупности нет ни одной связи., en: The group has no links.}
  zone.incomplete_exchange:
    label: {ru: Неполный график сальдо, en: An incomplete exchange}
    level: error
    when: count(exchange) > 0 and known(month_without_exchange)
    message:
      ru: График сальдо экспорта за месяц {month_without_exchange} задан не для всех 24 часов (п. 7.16.1).
      en: The export profile of month {month_without_exchange} lacks some of the 24 hours (clause 7.16.1).
  zone.foreign_with_own_balance:
    label: {ru: Баланс зарубежной зоны, en: A foreign zone with a balance}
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
  zone.exchange_not_kept:
    label: {ru: Сальдо не выполнено, en: The exchange is not kept}
    level: warning
    when: unkept_states > 0
    column: export_mw
    message:
      ru: >-
        Заданное сальдо экспорта нельзя выдать или принять ни при каком ограничении нагрузки; таких состояний:
        {unkept_states} из {system.sampled_states}. В них оно снижено на наименьшую величину, и это снижение не
        входит в дефицит.
      en: >-
        No shedding of load lets the fixed export or import be kept in {unkept_states} of {system.sampled_states}
        states. There it is cut by as little as will do, and the cut is not counted as a deficit.
  link.in_no_variant:
    label: {ru: Связь вне вариантов, en: A link in no variant}
    level: warning
    when: planned and count(variant_link) = 0
    column: planned
    message:
      ru: >-
        Связь есть только в вариантах, но ни один вариант её не называет.
      en: >-
        The link exists only in variants, but no variant names it.
  link_group.in_no_variant:
    label: {ru: Совокупность вне вариантов, en: A group in no variant}
    level: warning
    when: planned and count(variant_group) = 0
    column: planned
    message:
      ru: >-
        Совокупность есть только в вариантах, но ни один вариант её не называет.
      en: >-
        The group exists only in variants, but no variant names it.
