format: 1
id: minenergo-risk
edition: 2025-draft
title:
  ru: Вероятность, последствия и риск отказа оборудования
  en: Probability, consequences and risk of equipment failure
source:
  document:
    ru: Проект приказа Минэнерго России (2025) «Об утверждении Методических указаний по расчету вероятности отказа функционального узла и единицы основного технологического оборудования и оценки последствий такого отказа»
    en: Draft order of the Russian Ministry of Energy (2025) approving the guidelines for the failure probability of functional nodes and units of main equipment, and for the consequences of such a failure
  status: draft
  note:
    ru: Это проект, а не действующий приказ. Индексы технического состояния (ИТС) узлов — исходные данные, их определяют по приказу Минэнерго России № 676. Показатели затрат не предназначены для гражданско-правовых отношений (п. 2).
    en: This is a draft, not an order in force. Node condition indices are inputs, determined under the Ministry's order 676. The cost figures are not meant for civil-law relations (cl. 2).
parameters:
  calc_year:
    label:
      ru: Год расчёта
      en: Year of the calculation
    type: integer
    min: 1950
    max: 2200
  horizon:
    label:
      ru: Прогнозный период
      en: Forecast period
    clause:
      ru: п. 5
      en: cl. 5
    type: integer
    unit: year
    value: 5
    min: 1
    max: 50
  least_capacity:
    label:
      ru: Наименьшая мощность турбин и генераторов
      en: Least capacity of turbines and generators
    clause:
      ru: п. 3
      en: cl. 3
    type: number
    unit: MW
    value: 5
    min: 0
  least_voltage:
    label:
      ru: Наименьшее напряжение трансформаторов и линий
      en: Least voltage of transformers and lines
    clause:
      ru: п. 3
      en: cl. 3
    type: number
    unit: kV
    value: 35
    min: 0
  month_hours:
    label:
      ru: Среднее число часов в месяце
      en: Mean hours in a month
    clause:
      ru: п. 22
      en: cl. 22
    symbol: Тмес
    type: number
    unit: h/month
    value: 720
    above: 0
  line_section:
    label:
      ru: Длина заменяемого участка линии
      en: Length of line replaced
    clause:
      ru: п. 17
      en: cl. 17
    type: number
    unit: km
    value: 2
    above: 0
  probability_cap:
    label:
      ru: Наибольшая вероятность в формуле 25
      en: Largest probability in formula 25
    clause:
      ru: п. 29, формула 25
      en: cl. 29, formula 25
    note:
      ru: При вероятности 1 логарифм не определён; взято ближайшее значение с тремя знаками.
      en: The logarithm is undefined at a probability of 1, so the nearest value with three places is taken.
    type: number
    unit: 1
    value: 0.999
    above: 0
    below: 1
axes:
  year:
    label:
      ru: Год
      en: Year
    clause:
      ru: п. 5
      en: cl. 5
    from: calc_year + 1
    to: calc_year + horizon
entities:
  fleet:
    label:
      ru: Парк оборудования
      en: Fleet
  company:
    label:
      ru: Сетевая организация
      en: Grid company
    aliases:
    - Сетевые организации
    - Организации
    - Компании
    - Companies
    key:
    - company_id
  facility:
    label:
      ru: Объект электроэнергетики
      en: Facility
    aliases:
    - Объект
    - Объекты
    - Объекты электроэнергетики
    - Facilities
    key:
    - facility_id
    links:
      company:
        by:
        - company_id
        optional: true
  unit:
    label:
      ru: Единица оборудования
      en: Unit
    aliases:
    - Оборудование
    - Единицы оборудования
    - Units
    key:
    - unit_id
    links:
      facility:
        by:
        - facility_id
        optional: true
  node:
    label:
      ru: Функциональный узел
      en: Node
    aliases:
    - Узел
    - Узлы
    - Функциональные узлы
    - Nodes
    key:
    - unit_id
    - node_id
    links:
      unit:
      - unit_id
  history:
    label:
      ru: Журнал воздействий
      en: Intervention log
    aliases:
    - Журнал
    - История
    - История воздействий
    key:
    - unit_id
    - node_id
    - year
    - kind
    links:
      node:
      - unit_id
      - node_id
  plan:
    label:
      ru: План воздействий
      en: Planned intervention
    aliases:
    - План
    - Планы
    - Plans
    key:
    - unit_id
    - node_id
    - kind
    - plan_year
    links:
      node:
      - unit_id
      - node_id
  affected:
    label:
      ru: Затрагиваемое оборудование
      en: Affected unit
    aliases:
    - Affected units
    key:
    - unit_id
    - affected_id
    links:
      unit:
      - unit_id
      other:
        to: unit
        by:
        - affected_id
        back: affected_by
  prices:
    label:
      ru: Индексы цен
      en: Price indices
    aliases:
    - Цены
    key:
    - year
  accident:
    label:
      ru: Авария
      en: Accident
    aliases:
    - Аварии
    - Аварии и инциденты
    - Accidents
    key:
    - accident_id
    links:
      unit:
      - unit_id
  damage:
    label:
      ru: Ущерб от аварии
      en: Accident damage
    aliases:
    - Ущерб
    - Повреждения
    key:
    - accident_id
    - unit_id
    links:
      accident:
      - accident_id
      unit:
      - unit_id
inputs:
  company.company_id:
    label:
      ru: Код организации
      en: Company ID
    aliases:
    - Организация
    - Сетевая организация
    - Company
    type: text
  facility.facility_id:
    label:
      ru: Код объекта
      en: Facility ID
    aliases:
    - Объект
    - Объект электроэнергетики
    - Facility
    type: text
  facility.company_id:
    label:
      ru: Код организации
      en: Company ID
    aliases:
    - Организация
    - Сетевая организация
    - Company
    type: text
    optional: true
  unit.unit_id:
    label:
      ru: Код оборудования
      en: Unit ID
    aliases:
    - Инвентарный номер
    - Инв. №
    - Единица оборудования
    - Unit
    type: text
  unit.facility_id:
    label:
      ru: Код объекта
      en: Facility ID
    aliases:
    - Объект
    - Объект электроэнергетики
    - Facility
    type: text
    optional: true
  node.unit_id:
    label:
      ru: Код оборудования
      en: Unit ID
    aliases:
    - Инвентарный номер
    - Инв. №
    - Единица оборудования
    - Unit
    type: text
  node.node_id:
    label:
      ru: Код узла
      en: Node ID
    aliases:
    - Номер узла
    type: text
    default: node
    note:
      ru: Нужен, только если у единицы несколько узлов одного вида; иначе это название вида узла.
      en: Needed only where a unit has several nodes of one kind; otherwise it is the kind's Russian name.
  history.unit_id:
    label:
      ru: Код оборудования
      en: Unit ID
    aliases:
    - Инвентарный номер
    - Инв. №
    - Единица оборудования
    - Unit
    type: text
  history.node_id:
    label:
      ru: Код узла
      en: Node ID
    aliases:
    - Номер узла
    - Узел
    - Функциональный узел
    - Node
    type: text
  plan.unit_id:
    label:
      ru: Код оборудования
      en: Unit ID
    aliases:
    - Инвентарный номер
    - Инв. №
    - Единица оборудования
    - Unit
    type: text
  plan.node_id:
    label:
      ru: Код узла
      en: Node ID
    aliases:
    - Номер узла
    - Узел
    - Функциональный узел
    - Node
    type: text
  affected.unit_id:
    label:
      ru: Код оборудования
      en: Unit ID
    aliases:
    - Инвентарный номер
    - Инв. №
    - Единица оборудования
    - Unit
    type: text
  affected.affected_id:
    label:
      ru: Код затрагиваемого оборудования
      en: Affected unit ID
    aliases:
    - Затрагиваемое оборудование
    type: text
  accident.accident_id:
    label:
      ru: Код аварии
      en: Accident ID
    aliases:
    - Авария
    - Номер акта
    - Accident
    type: text
  accident.unit_id:
    label:
      ru: Код оборудования
      en: Unit ID
    aliases:
    - Инвентарный номер
    - Инв. №
    - Единица оборудования
    - Unit
    type: text
  damage.accident_id:
    label:
      ru: Код аварии
      en: Accident ID
    aliases:
    - Авария
    - Номер акта
    - Accident
    type: text
  damage.unit_id:
    label:
      ru: Код оборудования
      en: Unit ID
    aliases:
    - Инвентарный номер
    - Инв. №
    - Единица оборудования
    - Unit
    type: text
  facility.facility_type:
    label:
      ru: Вид объекта
      en: Facility type
    aliases:
    - Тип объекта
    clause:
      ru: п. 14
      en: cl. 14
    type: facility_type
    optional: true
  unit.equipment:
    label:
      ru: Вид оборудования
      en: Kind of equipment
    aliases:
    - Тип оборудования
    - Группа оборудования
    - Вид основного технологического оборудования
    clause:
      ru: п. 3
      en: cl. 3
    type: equipment
  unit.turbine_type:
    label:
      ru: Тип паровой турбины
      en: Steam turbine type
    aliases:
    - Тип турбины
    clause:
      ru: прил. 2, 3
      en: app. 2, 3
    type: turbine_type
    optional: true
  unit.capacity_mw:
    label:
      ru: Установленная мощность
      en: Installed capacity
    aliases:
    - Мощность
    - Номинальная мощность
    clause:
      ru: п. 3
      en: cl. 3
    type: number
    unit: MW
    above: 0
    optional: true
  unit.voltage_kv:
    label:
      ru: Класс напряжения
      en: Voltage class
    aliases:
    - Напряжение
    - Номинальное напряжение
    clause:
      ru: п. 3
      en: cl. 3
    type: number
    unit: kV
    above: 0
    max: 1500
    optional: true
  history.year:
    label:
      ru: Год воздействия
      en: Year of the intervention
    aliases:
    - Год
    clause:
      ru: п. 7
      en: cl. 7
    type: integer
    min: 1900
    max: 2200
  history.kind:
    label:
      ru: Вид воздействия
      en: Kind of intervention
    aliases:
    - Вид технического воздействия
    - Вид ремонта
    clause:
      ru: п. 7, прил. 1
      en: cl. 7, app. 1
    type: event
  history.its_before:
    label:
      ru: ИТС до воздействия
      en: Index before the intervention
    aliases:
    - ИТС до
    clause:
      ru: п. 9, формула 5
      en: cl. 9, formula 5
    type: number
    unit: point
    min: 0
    max: 100
    optional: true
  history.its_after:
    label:
      ru: ИТС после воздействия
      en: Index after the intervention
    aliases:
    - ИТС после
    clause:
      ru: п. 7
      en: cl. 7
    type: number
    unit: point
    min: 0
    max: 100
    optional: true
  unit.overhaul_years:
    label:
      ru: Межремонтный срок службы
      en: Time between overhauls
    clause:
      ru: табл. 1, поз. 3.1
      en: table 1, row 3.1
    symbol: Мс
    type: number
    unit: year
    above: 0
    max: 100
    optional: true
  unit.overhaul_hours:
    label:
      ru: Межремонтный ресурс
      en: Operating hours between overhauls
    clause:
      ru: табл. 1, поз. 3.2
      en: table 1, row 3.2
    symbol: Мр
    type: number
    unit: h
    above: 0
    optional: true
  unit.hours_3y:
    label:
      ru: Наработка за три предыдущих года
      en: Operating hours in the three previous years
    aliases:
    - Наработка за 3 года
    - Наработка за три года
    clause:
      ru: табл. 1, поз. 3.2
      en: table 1, row 3.2
    symbol: Нараб
    type: number
    unit: h
    min: 0
    max: 26304
    optional: true
  unit.service_life_score:
    label:
      ru: Балл параметра «Срок службы»
      en: Service life score
    aliases:
    - Балл срока службы
    - Балльная оценка срока службы
    clause:
      ru: п. 8
      en: cl. 8
    type: integer
    unit: point
    values:
    - 0
    - 1
    - 2
    - 3
    - 4
    optional: true
  node.node:
    label:
      ru: Вид узла
      en: Kind of node
    aliases:
    - Узел
    - Функциональный узел
    - Вид функционального узла
    - Наименование функционального узла
    clause:
      ru: прил. 1
      en: app. 1
    type: node_kind
  node.its_base:
    label:
      ru: Исходный ИТС
      en: Base condition index
    clause:
      ru: п. 7
      en: cl. 7
    note:
      ru: После ввода в эксплуатацию или последнего воздействия, учитываемого по приложению 1. Если пусто, берётся из журнала.
      en: After commissioning, or after the last intervention that appendix 1 counts. Taken from the log when empty.
    symbol: ИТСУтв
    type: number
    unit: point
    min: 0
    max: 100
    default: last(history.its_after where history.counts and history.year = base_year by history.order)
  node.base_year:
    label:
      ru: Год исходного ИТС
      en: Year of the base index
    aliases:
    - Год ИТСУтв
    - Год последнего воздействия
    clause:
      ru: п. 7
      en: cl. 7
    type: integer
    min: 1900
    max: 2200
    default: max(history.year where history.counts)
  node.its_actual:
    label:
      ru: Актуальный ИТС
      en: Latest condition index
    aliases:
    - Фактический ИТС
    clause:
      ru: п. 9, формула 4
      en: cl. 9, formula 4
    symbol: ИТСУф
    type: number
    unit: point
    min: 0
    max: 100
    optional: true
  node.actual_year:
    label:
      ru: Год актуального ИТС
      en: Year of the latest index
    aliases:
    - Год ИТСУф
    - Год оценки
    - Дата оценки
    clause:
      ru: п. 9, формула 4
      en: cl. 9, formula 4
    type: integer
    min: 1900
    max: 2200
    optional: true
  node.its_prev_after:
    label:
      ru: ИТС после предыдущего воздействия
      en: Index after the previous intervention
    clause:
      ru: п. 9, формула 5
      en: cl. 9, formula 5
    symbol: ИТСУп_тв
    type: number
    unit: point
    min: 0
    max: 100
    default: last(history.its_after where history.precedes_base and history.year = prev_year by history.order)
  node.prev_year:
    label:
      ru: Год предыдущего воздействия
      en: Year of the previous intervention
    aliases:
    - Год ИТСУп_тв
    clause:
      ru: п. 9, формула 5
      en: cl. 9, formula 5
    type: integer
    min: 1900
    max: 2200
    default: max(history.year where history.precedes_base)
  node.its_before:
    label:
      ru: ИТС до исходного воздействия
      en: Index before the base intervention
    clause:
      ru: п. 9, формула 5
      en: cl. 9, formula 5
    symbol: ИТСУд_тв
    type: number
    unit: point
    min: 0
    max: 100
    default: last(history.its_before where history.is_base)
  node.before_year:
    label:
      ru: Год ИТС до исходного воздействия
      en: Year of the index before the base intervention
    aliases:
    - Год ИТСУд_тв
    clause:
      ru: п. 9, формула 5
      en: cl. 9, formula 5
    type: integer
    min: 1900
    max: 2200
    default: max(history.year where history.is_base and known(history.its_before))
  node.slope_refined:
    label:
      ru: Уточнённый тангенс угла наклона
      en: Refined slope
    aliases:
    - Уточнённый К
    clause:
      ru: п. 9
      en: cl. 9
    symbol: Куточн
    type: number
    unit: 1/year
    min: 0
    max: 1
    optional: true
  plan.kind:
    label:
      ru: Вид воздействия
      en: Kind of intervention
    aliases:
    - Вид технического воздействия
    - Вид ремонта
    clause:
      ru: п. 8
      en: cl. 8
    type: intervention
  plan.plan_year:
    label:
      ru: Плановый год
      en: Planned year
    aliases:
    - Год
    - Год воздействия
    - Year
    clause:
      ru: п. 8
      en: cl. 8
    type: integer
    min: 1900
    max: 2200
  plan.its_before:
    label:
      ru: ИТС до воздействия
      en: Index before the intervention
    clause:
      ru: п. 8, формула 3
      en: cl. 8, formula 3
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
    label:
      ru: ИТС после воздействия
      en: Index after the intervention
    clause:
      ru: п. 8, формула 3
      en: cl. 8, formula 3
    symbol: ИТС2
    type: number
    unit: point
    min: 0
    max: 100
    optional: true
  damage.parts_cost:
    label:
      ru: Стоимость запасных частей
      en: Cost of spare parts
    clause:
      ru: п. 17
      en: cl. 17
    symbol: Ззч
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.repair_cost:
    label:
      ru: Затраты на ремонтные работы
      en: Cost of repair work
    clause:
      ru: п. 17
      en: cl. 17
    symbol: Зср
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.mounting_cost:
    label:
      ru: Затраты на монтаж и демонтаж
      en: Cost of dismantling and mounting
    clause:
      ru: п. 17
      en: cl. 17
    symbol: Змдр
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.response_cost:
    label:
      ru: Затраты на ликвидацию и расследование
      en: Cost of response and investigation
    clause:
      ru: п. 16
      en: cl. 16
    symbol: Зпр
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.ecology_cost:
    label:
      ru: Возмещение вреда окружающей среде
      en: Compensation for environmental harm
    clause:
      ru: п. 16
      en: cl. 16
    symbol: Уэк
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.life_cost:
    label:
      ru: Компенсация вреда жизни
      en: Compensation for loss of life
    clause:
      ru: п. 16
      en: cl. 16
    symbol: Ужл
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.health_cost:
    label:
      ru: Компенсация вреда здоровью
      en: Compensation for injury
    clause:
      ru: п. 16
      en: cl. 16
    symbol: Увз
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.load_kw:
    label:
      ru: Отключённая нагрузка
      en: Load cut off
    clause:
      ru: п. 18
      en: cl. 18
    symbol: Н
    type: number
    unit: kW
    min: 0
    default: 0
  damage.tariff:
    label:
      ru: Тариф на передачу
      en: Transmission tariff
    aliases:
    - Тариф
    clause:
      ru: п. 18
      en: cl. 18
    symbol: Т
    type: number
    unit: RUB/(kW*h)
    min: 0
    default: 0
  damage.supply_hours:
    label:
      ru: Время восстановления электроснабжения
      en: Time to restore supply
    clause:
      ru: п. 18
      en: cl. 18
    symbol: t
    type: number
    unit: h
    min: 0
    default: 0
  damage.penalties:
    label:
      ru: Неустойки потребителям
      en: Penalties to consumers
    clause:
      ru: п. 18
      en: cl. 18
    symbol: Ушнп
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.capacity_factor:
    label:
      ru: Коэффициент использования установленной мощности
      en: Capacity factor
    clause:
      ru: п. 19
      en: cl. 19
    symbol: КИУМ
    type: number
    unit: 1
    min: 0
    max: 1
    default: 0
  damage.lost_capacity_mw:
    label:
      ru: Снижение установленной мощности
      en: Installed capacity lost
    aliases:
    - Руст
    clause:
      ru: пп. 19, 22
      en: cl. 19, 22
    symbol: ΔРуст
    type: number
    unit: MW
    min: 0
    default: 0
  damage.energy_price:
    label:
      ru: Цена электроэнергии
      en: Electricity price
    clause:
      ru: п. 19
      en: cl. 19
    symbol: Цэ
    type: number
    unit: RUB/(MW*h)
    min: 0
    default: 0
  damage.outage_hours:
    label:
      ru: Время неработоспособности
      en: Time out of service
    clause:
      ru: п. 19
      en: cl. 19
    symbol: tн
    type: number
    unit: h
    min: 0
    default: 0
  damage.heat_lost:
    label:
      ru: Недоотпуск тепловой энергии
      en: Heat not supplied
    clause:
      ru: п. 19
      en: cl. 19
    symbol: ΔVстм
    type: number
    unit: Gcal
    min: 0
    default: 0
  damage.heat_price:
    label:
      ru: Цена тепловой энергии
      en: Heat price
    clause:
      ru: п. 19
      en: cl. 19
    symbol: Тт/э
    type: number
    unit: RUB/Gcal
    min: 0
    default: 0
  damage.start_fuel:
    label:
      ru: Расход условного топлива на пуск
      en: Standard fuel used for start-up
    clause:
      ru: п. 21
      en: cl. 21
    symbol: Втоп
    type: number
    unit: tce
    min: 0
    default: 0
  damage.fuel_price:
    label:
      ru: Цена условного топлива
      en: Price of standard fuel
    clause:
      ru: п. 21
      en: cl. 21
    symbol: Цтоп
    type: number
    unit: RUB/tce
    min: 0
    default: 0
  damage.start_other_cost:
    label:
      ru: Прочие затраты на пуск
      en: Other start-up costs
    clause:
      ru: п. 21
      en: cl. 21
    symbol: Зпроч
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.capacity_price:
    label:
      ru: Цена мощности
      en: Capacity price
    clause:
      ru: п. 22
      en: cl. 22
    symbol: Цмощн
    type: number
    unit: RUB/(MW*month)
    min: 0
    default: 0
  unit.replacement_cost:
    label:
      ru: Стоимость новой единицы-аналога
      en: Cost of a new equivalent unit
    aliases:
    - Стоимость замены
    - Стоимость аналога
    - Ззч
    clause:
      ru: п. 17
      en: cl. 17
    note:
      ru: Без НДС. Для линий вместо неё задают стоимость километра.
      en: Without VAT. Lines give the cost of a kilometre instead.
    type: number
    unit: RUB
    min: 0
    optional: true
  unit.cost_per_km:
    label:
      ru: Стоимость замены километра линии
      en: Cost of replacing a kilometre of line
    aliases:
    - Стоимость 1 км
    - Стоимость километра
    clause:
      ru: п. 17
      en: cl. 17
    type: number
    unit: RUB/km
    min: 0
    optional: true
  unit.response_cost:
    label:
      ru: Затраты на ликвидацию и расследование
      en: Cost of response and investigation
    clause:
      ru: п. 16
      en: cl. 16
    note:
      ru: Наибольшие по актам за последние пять лет, без НДС.
      en: The largest in the last five years' reports, without VAT.
    symbol: Зпр
    type: number
    unit: RUB
    min: 0
    default: 0
  unit.load_kw:
    label:
      ru: Отключаемая нагрузка
      en: Load cut off
    clause:
      ru: п. 18
      en: cl. 18
    note:
      ru: Наибольшая по актам за пять лет для этой группы оборудования на объекте.
      en: The largest in five years' reports for this group of equipment at the facility.
    symbol: Н
    type: number
    unit: kW
    min: 0
    default: 0
  unit.tariff:
    label:
      ru: Тариф на передачу
      en: Transmission tariff
    aliases:
    - Тариф
    clause:
      ru: п. 18
      en: cl. 18
    symbol: Т
    type: number
    unit: RUB/(kW*h)
    min: 0
    optional: true
  unit.allowed_outage_hours:
    label:
      ru: Допустимая продолжительность перерыва
      en: Interruption time allowed
    clause:
      ru: п. 18
      en: cl. 18
    symbol: tипн
    type: number
    unit: h
    min: 0
    optional: true
  unit.recovery_hours_refined:
    label:
      ru: Уточнённое время восстановления
      en: Refined recovery time
    clause:
      ru: пп. 18, 29
      en: cl. 18, 29
    type: number
    unit: h
    min: 0
    optional: true
  unit.capacity_factor:
    label:
      ru: Коэффициент использования установленной мощности
      en: Capacity factor
    clause:
      ru: п. 19
      en: cl. 19
    symbol: КИУМ
    type: number
    unit: 1
    min: 0
    max: 1
    optional: true
  unit.lost_capacity_mw:
    label:
      ru: Снижение установленной мощности
      en: Installed capacity lost
    clause:
      ru: п. 19
      en: cl. 19
    symbol: ΔРуст
    type: number
    unit: MW
    min: 0
    optional: true
  unit.energy_price:
    label:
      ru: Цена электроэнергии
      en: Electricity price
    clause:
      ru: п. 19
      en: cl. 19
    note:
      ru: Среднегодовая, в ценах года расчёта.
      en: The annual mean, in the prices of the year of the calculation.
    symbol: Цэ
    type: number
    unit: RUB/(MW*h)
    min: 0
    optional: true
  unit.heat_capacity:
    label:
      ru: Теряемая теплофикационная мощность
      en: Heat capacity lost
    clause:
      ru: п. 19, формула 15
      en: cl. 19, formula 15
    symbol: Qтепл
    type: number
    unit: Gcal/h
    min: 0
    default: 0
  unit.heat_price:
    label:
      ru: Цена тепловой энергии
      en: Heat price
    clause:
      ru: п. 19
      en: cl. 19
    symbol: Тт/э
    type: number
    unit: RUB/Gcal
    min: 0
    optional: true
  unit.in_chain:
    label:
      ru: Входит в технологическую цепочку
      en: Part of a process chain
    aliases:
    - Технологическая цепочка
    clause:
      ru: пп. 14, 27
      en: cl. 14, 27
    type: boolean
    default: false
  unit.cascade_local:
    label:
      ru: Отказы затрагивали свой объект
      en: Failures have spread within the facility
    clause:
      ru: п. 27
      en: cl. 27
    note:
      ru: За последние пять лет отказ оборудования того же вида нарушал работу другого оборудования объекта.
      en: In the last five years a failure of this kind of equipment disrupted other equipment of the facility.
    type: boolean
    default: false
  unit.cascade_external:
    label:
      ru: Отказы затрагивали другие объекты
      en: Failures have spread to other facilities
    clause:
      ru: п. 27
      en: cl. 27
    note:
      ru: За последние пять лет отказ оборудования того же вида нарушал работу оборудования других объектов.
      en: In the last five years a failure of this kind of equipment disrupted equipment of other facilities.
    type: boolean
    default: false
  prices.year:
    label:
      ru: Год
      en: Year
    clause:
      ru: п. 19
      en: cl. 19
    type: integer
    min: 1900
    max: 2250
  prices.price_index:
    label:
      ru: Индекс цен к году расчёта
      en: Price index against the year of the calculation
    aliases:
    - Индекс цен
    - Индекс изменения цен
    clause:
      ru: п. 19
      en: cl. 19
    type: number
    unit: 1
    above: 0
  company.saidi_actual:
    label:
      ru: SAIDI за последний год
      en: Last year's SAIDI
    clause:
      ru: п. 29
      en: cl. 29
    symbol: SAIDIрасч
    type: number
    unit: h
    min: 0
    optional: true
  company.saifi_actual:
    label:
      ru: SAIFI за последний год
      en: Last year's SAIFI
    clause:
      ru: п. 30
      en: cl. 30
    symbol: SAIFIрасч
    type: number
    unit: 1
    min: 0
    optional: true
  company.ens_actual:
    label:
      ru: Недоотпуск за последний год
      en: Last year's energy not supplied
    clause:
      ru: п. 31
      en: cl. 31
    symbol: ENSрасч
    type: number
    unit: MW*h
    min: 0
    optional: true
  company.max_points:
    label:
      ru: Максимальное число точек поставки
      en: Largest number of delivery points
    clause:
      ru: п. 29
      en: cl. 29
    symbol: Nmax
    type: integer
    unit: pcs
    above: 0
    optional: true
  company.failures_technical:
    label:
      ru: Нарушений из-за повреждения оборудования за пять лет
      en: Interruptions from equipment damage in five years
    clause:
      ru: п. 29, формула 23
      en: cl. 29, formula 23
    symbol: kтс
    type: integer
    unit: pcs
    min: 0
    optional: true
  company.failures_total:
    label:
      ru: Всего нарушений за пять лет
      en: All interruptions in five years
    clause:
      ru: п. 29, формула 23
      en: cl. 29, formula 23
    symbol: kо
    type: integer
    unit: pcs
    min: 0
    optional: true
  unit.delivery_points:
    label:
      ru: Отключаемые точки поставки
      en: Delivery points cut off
    aliases:
    - Точки поставки
    clause:
      ru: п. 29
      en: cl. 29
    symbol: Ni
    type: integer
    unit: pcs
    min: 0
    default: 0
  unit.interrupted_mw:
    label:
      ru: Отключаемая мощность потребителей
      en: Consumers' power cut off
    clause:
      ru: п. 31
      en: cl. 31
    symbol: Pi
    type: number
    unit: MW
    min: 0
    default: 0
enums:
  facility_type:
    plant:
      ru: Электростанция
      en: Power plant
      aliases:
      - Станция
      - Объект генерации
      - Генерация
      - ТЭС
      - ТЭЦ
      - ГРЭС
      - ГЭС
    grid:
      ru: Объект электросетевого хозяйства
      en: Grid facility
      aliases:
      - Сеть
      - Сети
      - Электрические сети
      - Электросетевой объект
      - Подстанция
      - ПС
  equipment:
    steam_turbine:
      ru: Паровая турбина
      en: Steam turbine
      aliases:
      - Паровые турбины
      - Турбина паровая
    boiler:
      ru: Паровой котел
      en: Steam boiler
      aliases:
      - Паровой (энергетический) котел
      - Паровые (энергетические) котлы
      - Энергетический котел
      - Котел паровой
      - Котел
    hydro_turbine:
      ru: Гидротурбина
      en: Hydro turbine
      aliases:
      - Гидротурбины
      - Гидравлическая турбина
    hydro_generator:
      ru: Гидрогенератор
      en: Hydro generator
      aliases:
      - Гидрогенераторы
    turbo_generator:
      ru: Турбогенератор
      en: Turbo generator
      aliases:
      - Турбогенераторы
    gas_turbine:
      ru: Газовая турбина
      en: Gas turbine
      aliases:
      - Газовые турбины
      - Турбина газовая
    transformer:
      ru: Трансформатор силовой
      en: Power transformer
      aliases:
      - Силовой трансформатор
      - Силовой (авто-)трансформатор
      - Силовые (авто-)трансформаторы
      - Трансформатор
      - Автотрансформатор
      - Силовой автотрансформатор
    overhead_line:
      ru: Воздушная линия электропередачи
      en: Overhead line
      aliases:
      - Воздушные линии электропередачи
      - Воздушная линия
      - ВЛ
    cable_line:
      ru: Кабельная линия электропередачи
      en: Cable line
      aliases:
      - Кабельные линии электропередачи
      - Кабельная линия
      - КЛ
  turbine_type:
    condensing:
      ru: Конденсационная
      en: Condensing
      aliases:
      - Конденсационные
    extraction:
      ru: С промотбором
      en: Extraction
      aliases:
      - С промышленным отбором
      - С производственным отбором
    back_pressure:
      ru: С противодавлением
      en: Back-pressure
      aliases:
      - Противодавленческая
    heating:
      ru: Теплофикационная
      en: Heating
      aliases:
      - Теплофикационные
  event:
    commissioning:
      ru: Ввод в эксплуатацию
      en: Commissioning
      aliases:
      - Ввод
    current:
      ru: Текущий ремонт
      en: Current repair
      aliases:
      - Текущий
      - ТР
    medium:
      ru: Средний ремонт
      en: Medium repair
      aliases:
      - Средний
      - СР
    capital:
      ru: Капитальный ремонт
      en: Capital repair
      aliases:
      - Капитальный
      - Капремонт
      - КР
    reequipment:
      ru: Техническое перевооружение
      en: Re-equipment
      aliases:
      - Техперевооружение
      - Реконструкция
      - ТПиР
  intervention:
    current:
      ru: Текущий ремонт
      en: Current repair
      aliases:
      - Текущий
      - ТР
    medium:
      ru: Средний ремонт
      en: Medium repair
      aliases:
      - Средний
      - СР
    capital:
      ru: Капитальный ремонт
      en: Capital repair
      aliases:
      - Капитальный
      - Капремонт
      - КР
    reequipment:
      ru: Техническое перевооружение
      en: Re-equipment
      aliases:
      - Техперевооружение
      - Реконструкция
      - ТПиР
  node_kind:
    guide_vanes:
      ru: Направляющий аппарат
      en: Guide vanes
      aliases:
      - Направляющий аппарат (НА)
      - НА
    turbine_cover:
      ru: Крышка турбины
      en: Turbine cover
    water_passage:
      ru: Проточная часть
      en: Water passage
    runner:
      ru: Рабочее колесо
      en: Runner
    bearing_and_shaft:
      ru: Турбинный подшипник и вал
      en: Turbine guide bearing and shaft
    automatic_control:
      ru: Система автоматического управления
      en: Automatic control system
      aliases:
      - САУ
    turbine_valves:
      ru: Арматура в пределах турбины
      en: Turbine valves
    cylinder_casing:
      ru: Корпус цилиндра
      en: Cylinder casing
    turbine_bearing:
      ru: Подшипник турбины
      en: Turbine bearing
      aliases:
      - Подшипники турбины
    turbine_rotor:
      ru: Ротор турбины
      en: Turbine rotor
    steam_distribution:
      ru: Система парораспределения
      en: Steam distribution system
    turbine_piping:
      ru: Трубопроводы в пределах турбины
      en: Turbine piping
    drum:
      ru: Барабан
      en: Drum
    heating_surfaces:
      ru: Поверхности нагрева котла
      en: Boiler heating surfaces
      aliases:
      - Поверхности нагрева
    pipes_and_headers:
      ru: Трубопроводы и коллекторы
      en: Pipes and headers
    frame_and_flues:
      ru: Каркас, обмуровка котла и газоходы
      en: Boiler frame, lining and flues
    boiler_valves:
      ru: Пароводяная арматура в пределах котла
      en: Boiler steam and water valves
      aliases:
      - Пароводяная арматура
    rotor_winding:
      ru: Обмотка ротора
      en: Rotor winding
    stator_winding:
      ru: Обмотка статора
      en: Stator winding
    rotor_core:
      ru: Сталь ротора
      en: Rotor core
    stator_core:
      ru: Сталь статора
      en: Stator core
    thrust_bearing:
      ru: Подпятник и генераторный подшипник
      en: Thrust and generator bearings
    brush_gear:
      ru: Щеточно-контактный аппарат
      en: Brush gear
      aliases:
      - Щеточно-контактный аппарат (ЩКА)
      - ЩКА
    bearings_and_seals:
      ru: Подшипники, уплотнения вала
      en: Bearings and shaft seals
    water_cooling:
      ru: Система водоснабжения газоохладителей, система водяного охлаждения обмоток статора и ротора
      en: Water supply of gas coolers and water cooling of windings
      aliases:
      - Система водоснабжения газоохладителей
      - Система водяного охлаждения обмоток статора и ротора
    excitation:
      ru: Система возбуждения
      en: Excitation system
    compressor:
      ru: Компрессор
      en: Compressor
    turbine:
      ru: Турбина
      en: Turbine
    oil_system:
      ru: Маслосистема
      en: Oil system
    magnetic_core:
      ru: Магнитопровод
      en: Magnetic core
    transformer_windings:
      ru: Обмотки трансформатора
      en: Transformer windings
    bushing:
      ru: Высоковольтный ввод
      en: High-voltage bushing
      aliases:
      - Высоковольтные вводы
    auxiliaries:
      ru: Вспомогательное оборудование
      en: Auxiliary equipment
    insulation:
      ru: Изоляционная система
      en: Insulation system
    voltage_regulation:
      ru: Система регулирования напряжения
      en: Voltage regulation system
    segment:
      ru: Сегмент
      en: Line segment
      aliases:
      - Сегмент ЛЭП
      - Сегмент ВЛ
      - Сегмент КЛ
      - Сегмент воздушной линии
      - Сегмент кабельной линии
    other:
      ru: Иной узел
      en: Other node
      aliases:
      - Иной
      - Иное
      - Прочее
      - Прочий
      - Другой
      - Другое
      - Иной функциональный узел
rules:
  unit.is_line:
    label:
      ru: Линия электропередачи
      en: Is a power line
    clause:
      ru: п. 3
      en: cl. 3
    formula: equipment in ["overhead_line", "cable_line"]
    output: false
  history.order:
    label:
      ru: Очерёдность в пределах года
      en: Order within the year
    clause:
      ru: п. 7
      en: cl. 7
    unit: 1
    formula: order_in_year[kind]
    output: false
  history.counts:
    label:
      ru: Может задавать исходный ИТС
      en: May set the base index
    clause:
      ru: п. 7, прил. 1
      en: cl. 7, app. 1
    note:
      ru: Для узла не из приложения 1 учитывается любое воздействие, названное в пункте 7.
      en: For a node outside appendix 1, every intervention that clause 7 names counts.
    formula: year <= calc_year and (kind != "current" or node.node = "other" or counts_current_repair[node.equipment, node.node])
  node.base_kind:
    label:
      ru: Вид исходного воздействия
      en: Kind of the base intervention
    clause:
      ru: п. 7, прил. 1
      en: cl. 7, app. 1
    formula: last(history.kind where history.counts and history.year = base_year by history.order)
    output: false
  history.is_base:
    label:
      ru: Исходное воздействие
      en: The base intervention
    clause:
      ru: п. 7, прил. 1
      en: cl. 7, app. 1
    formula: counts and year = node.base_year and kind = node.base_kind
  history.precedes_base:
    label:
      ru: Годится как предыдущее воздействие
      en: May serve as the previous intervention
    clause:
      ru: п. 9, формула 5
      en: cl. 9, formula 5
    formula: counts and year < node.base_year and (previous_intervention = "any_kind" or (known(node.base_kind) and kind = node.base_kind))
    output: false
  plan.logged_before:
    label:
      ru: ИТС до последнего воздействия того же вида
      en: Index before the last intervention of the same kind
    clause:
      ru: п. 8, формула 3
      en: cl. 8, formula 3
    unit: point
    formula: last(node.history.its_before where text(node.history.kind) = text(kind) and node.history.year <= calc_year by node.history.year)
    output: false
  plan.logged_after:
    label:
      ru: ИТС после последнего воздействия того же вида
      en: Index after the last intervention of the same kind
    clause:
      ru: п. 8, формула 3
      en: cl. 8, formula 3
    unit: point
    formula: last(node.history.its_after where text(node.history.kind) = text(kind) and node.history.year <= calc_year by node.history.year)
    output: false
  plan.from_log:
    label:
      ru: ИТС взяты из журнала
      en: The indices come from the log
    clause:
      ru: п. 8, формула 3
      en: cl. 8, formula 3
    formula: not known(ИТС1) and not known(ИТС2) and known(logged_before) and known(logged_after)
  node.elapsed:
    label:
      ru: Лет после исходного воздействия
      en: Years since the base intervention
    clause:
      ru: п. 7
      en: cl. 7
    symbol: tт
    unit: year
    cases:
    - when: elapsed_years = "inclusive"
      then: calc_year - base_year
    - else: max(calc_year - base_year - 1, 0)
  node.its_now:
    label:
      ru: Прогнозный ИТС в год расчёта
      en: Forecast index in the year of the calculation
    clause:
      ru: п. 7, формула 1
      en: cl. 7, formula 1
    note:
      ru: Не ограничивается шкалой 0–100; выход за неё отмечается предупреждением.
      en: Not limited to the scale of 0–100; leaving it brings a warning.
    symbol: ИТСУпф
    unit: point
    formula: ИТСУтв - К * tт * 100
    round:
      digits: 3
      when: rounding = "each_step"
      clause:
        ru: п. 6
        en: cl. 6
  fleet.forecast_step:
    label:
      ru: Номер года прогнозного периода
      en: Number of the forecast year
    clause:
      ru: п. 8
      en: cl. 8
    symbol: t
    unit: year
    formula: year - calc_year
    output: false
  node.its_forecast:
    label:
      ru: Прогноз ИТС в долях единицы
      en: Forecast index, as a share
    clause:
      ru: п. 8, формула 2
      en: cl. 8, formula 2
    note:
      ru: Не ограничивается шкалой 0–1; выход за неё отмечается предупреждением.
      en: Not limited to the scale of 0–1; leaving it brings a warning.
    symbol: y
    unit: 1
    formula: forecast_index(ИТСУпф, К, fleet.t, Σkп)
  node.planned_improvement:
    label:
      ru: Улучшение от плановых воздействий
      en: Improvement from planned interventions
    clause:
      ru: п. 8, формула 2
      en: cl. 8, formula 2
    symbol: Σkп
    unit: 1
    formula: sum(plan.kп where plan.Ф = 1)
    output: false
  plan.too_early:
    label:
      ru: Плановый год слишком ранний
      en: The planned year is too early to count
    clause:
      ru: п. 8
      en: cl. 8
    cases:
    - when: early_plan = "this_year"
      then: plan_year < calc_year
    - when: early_plan = "next_year"
      then: plan_year <= calc_year
    - else: false
    output: false
  plan.repeated:
    label:
      ru: Этот вид уже запланирован на более ранний год
      en: This kind is planned for an earlier year too
    clause:
      ru: п. 8
      en: cl. 8
    formula: any(node.plan.kind = kind and node.plan.plan_year < plan_year and not node.plan.too_early)
    output: false
  plan.counts:
    label:
      ru: Учитывается в прогнозе
      en: Counts in the forecast
    clause:
      ru: п. 8
      en: cl. 8
    formula: not too_early and plan_year <= calc_year + horizon and (repeated_plan = "each" or not repeated)
  plan.in_effect:
    label:
      ru: Воздействие проведено
      en: The intervention has been made
    clause:
      ru: п. 8
      en: cl. 8
    symbol: Ф
    unit: 1
    formula: if counts and plan_year <= year then 1 else 0
  unit.ageing_factor:
    label:
      ru: Коэффициент старения
      en: Ageing factor
    clause:
      ru: п. 8
      en: cl. 8
    symbol: А
    unit: 1
    formula: ageing_by_score[service_life_score]
  plan.improvement:
    label:
      ru: Коэффициент улучшения технического состояния
      en: Improvement factor
    clause:
      ru: п. 8, формула 3
      en: cl. 8, formula 3
    symbol: kп
    unit: 1
    cases:
    - when: known(ИТС1) and known(ИТС2)
      then: improvement_of(unit.А, ИТС1, ИТС2)
    - when: from_log
      then: improvement_of(unit.А, logged_before, logged_after)
      label:
        ru: По последнему воздействию того же вида в журнале
        en: By the log's last intervention of the same kind
    - else: 0
      label:
        ru: Нет ИТС до и после воздействия
        en: No index before and after the intervention
  node.slope:
    label:
      ru: Тангенс угла наклона
      en: Slope
    clause:
      ru: п. 9, формула 4
      en: cl. 9, formula 4
    symbol: К
    unit: 1/year
    cases:
    - when: overdue_slope = "whole" and overdue
      then: Ктабл
      label:
        ru: Межремонтный период истёк
        en: The overhaul is overdue
      clause:
        ru: п. 9, табл. 1
        en: cl. 9, table 1
    - when: known(Куточн)
      then: max(Куточн, Кпред)
      label:
        ru: Уточнён владельцем
        en: Refined by the owner
      clause:
        ru: п. 9, табл. 2
        en: cl. 9, table 2
    - when: known(Кфакт)
      then: max(Кнорм, Кфакт)
    - else: Кнорм
      label:
        ru: Нет оценки ИТС позже исходного года
        en: No assessment after the base year
    round:
      digits: 3
      when: rounding = "each_step"
      clause:
        ru: п. 6
        en: cl. 6
  node.slope_observed:
    label:
      ru: Наблюдаемый тангенс угла наклона
      en: Observed slope
    clause:
      ru: п. 9, формула 4
      en: cl. 9, formula 4
    note:
      ru: Не учитывается, если данных нет или оценка сделана в исходный год.
      en: Left out when its data is absent, or the assessment is of the base year.
    symbol: Кфакт
    unit: 1/year
    formula: if actual_year > base_year then abs((ИТСУтв - ИТСУф) / (100 * (actual_year - base_year))) else none
  node.slope_previous:
    label:
      ru: Тангенс угла наклона в предыдущем цикле
      en: Slope in the previous cycle
    clause:
      ru: п. 9, формула 5
      en: cl. 9, formula 5
    note:
      ru: Не учитывается, если данных нет или обе оценки сделаны в один год.
      en: Left out when its data is absent, or both assessments are of one year.
    unit: 1/year
    formula: if before_year > prev_year then abs((ИТСУп_тв - ИТСУд_тв) / (100 * (before_year - prev_year))) else none
    output: false
  node.slope_norm:
    label:
      ru: Установленный тангенс угла наклона
      en: Established slope
    clause:
      ru: п. 9
      en: cl. 9
    symbol: Кнорм
    unit: 1/year
    cases:
    - when: overdue_slope = "norm_only" and overdue
      then: Ктабл
      label:
        ru: Межремонтный период истёк
        en: The overhaul is overdue
      clause:
        ru: п. 9, табл. 1
        en: cl. 9, table 1
    - when: known(slope_previous)
      then: slope_previous
      clause:
        ru: п. 9, формула 5
        en: cl. 9, formula 5
    - else: Ктабл
      clause:
        ru: п. 9, табл. 1
        en: cl. 9, table 1
  unit.overhauled_by_hours:
    label:
      ru: Учитывается межремонтный ресурс
      en: The hours between overhauls apply
    clause:
      ru: табл. 1, 2, поз. 3.2
      en: table 1, 2, row 3.2
    formula: known(Мр) and (known(Нараб) or absent_hours = "required")
    output: false
  unit.overhaul_period:
    label:
      ru: Межремонтный период
      en: Overhaul period
    clause:
      ru: п. 9, табл. 1
      en: cl. 9, table 1
    unit: year
    cases:
    - when: known(Мс)
      then: Мс
    - when: overhauled_by_hours and Нараб > 0
      then: 3 * Мр / Нараб
    - else: none
  node.overdue:
    label:
      ru: Межремонтный период истёк
      en: The overhaul is overdue
    clause:
      ru: п. 9
      en: cl. 9
    cases:
    - when: known(unit.Мс) or (unit.overhauled_by_hours and unit.Нараб > 0)
      then: calc_year - base_year > unit.overhaul_period
    - else: false
  node.equipment:
    label:
      ru: Вид оборудования
      en: Kind of equipment
    clause:
      ru: п. 3
      en: cl. 3
    formula: unit.equipment
    output: false
  node.is_life_determining:
    label:
      ru: Ресурсоопределяющий узел
      en: Life-determining node
    clause:
      ru: прил. 4
      en: app. 4
    formula: life_determining[equipment, node]
    output: false
  unit.hours_term:
    label:
      ru: Наработка в позиции 3.2
      en: Operating hours in row 3.2
    clause:
      ru: табл. 1, 2, поз. 3.2
      en: table 1, 2, row 3.2
    note:
      ru: В тексте этот делитель утрачен.
      en: The text has lost this divisor.
    symbol: ΣНараб
    unit: h
    formula: if lost_hours = "total" then Нараб else Нараб / 3
    output: false
  node.slope_table:
    label:
      ru: Нормированный тангенс угла наклона
      en: Normative slope
    clause:
      ru: табл. 1
      en: table 1
    symbol: Ктабл
    unit: 1/year
    cases:
    - when: is_life_determining
      then: normal_slope["life_determining"]
      clause:
        ru: табл. 1, поз. 1
        en: table 1, row 1
    - when: node = "segment"
      then: normal_slope["segment"]
      clause:
        ru: табл. 1, поз. 2
        en: table 1, row 2
    - when: known(unit.Мс)
      then: 1 / (unit.Мс * 2)
      clause:
        ru: табл. 1, поз. 3.1
        en: table 1, row 3.1
    - when: unit.overhauled_by_hours
      then: unit.ΣНараб / (6 * unit.Мр)
      clause:
        ru: табл. 1, поз. 3.2
        en: table 1, row 3.2
    - else: normal_slope["other"]
      clause:
        ru: табл. 1, поз. 3.3
        en: table 1, row 3.3
  node.slope_limit:
    label:
      ru: Предельный тангенс угла наклона
      en: Least slope allowed
    clause:
      ru: табл. 2
      en: table 2
    symbol: Кпред
    unit: 1/year
    cases:
    - when: is_life_determining
      then: least_slope["life_determining"]
      clause:
        ru: табл. 2, поз. 1
        en: table 2, row 1
    - when: node = "segment"
      then: least_slope["segment"]
      clause:
        ru: табл. 2, поз. 2
        en: table 2, row 2
    - when: known(unit.Мс)
      then: 1 / (unit.Мс * 4)
      clause:
        ru: табл. 2, поз. 3.1
        en: table 2, row 3.1
    - when: unit.overhauled_by_hours
      then: unit.ΣНараб / (12 * unit.Мр)
      clause:
        ru: табл. 2, поз. 3.2
        en: table 2, row 3.2
    - else: least_slope["other"]
      clause:
        ru: табл. 2, поз. 3.3
        en: table 2, row 3.3
  node.state_factor:
    label:
      ru: Коэффициент вида технического состояния
      en: Condition class factor
    clause:
      ru: п. 10
      en: cl. 10
    symbol: kв
    unit: 1
    formula: state_scale(ИТСУтв)
  node.failure_probability:
    label:
      ru: Вероятность отказа узла
      en: Failure probability of the node
    clause:
      ru: п. 10, формула 6
      en: cl. 10, formula 6
    symbol: pф
    unit: 1
    formula: node_probability(kв, y)
  unit.failure_probability:
    label:
      ru: Вероятность отказа
      en: Failure probability
    clause:
      ru: п. 11, формула 7
      en: cl. 11, formula 7
    symbol: РЕО
    unit: 1
    formula: max(node.pф)
    main: true
  damage.failure_cost:
    label:
      ru: Прямые затраты от отказа
      en: Direct cost of the failure
    clause:
      ru: п. 16, формула 9
      en: cl. 16, formula 9
    symbol: Уотк
    unit: RUB
    formula: Звр + Зпр + Уэк + Ужл + Увз
  damage.restoration_cost:
    label:
      ru: Затраты на восстановление
      en: Cost of restoration
    clause:
      ru: п. 17, формула 10
      en: cl. 17, formula 10
    symbol: Звр
    unit: RUB
    formula: Ззч + Зср + Змдр
  damage.supply_cost:
    label:
      ru: Затраты от перерыва электроснабжения
      en: Cost of the supply interruption
    clause:
      ru: п. 18, формула 11
      en: cl. 18, formula 11
    symbol: Упп
    unit: RUB
    formula: Унп + Ушнп
  damage.lost_revenue:
    label:
      ru: Неполученные доходы от передачи
      en: Transmission revenue lost
    clause:
      ru: п. 18, формула 12
      en: cl. 18, formula 12
    symbol: Унп
    unit: RUB
    formula: lost_revenue_of(Н, Т, t)
  damage.lost_output:
    label:
      ru: Затраты от недовыработки
      en: Cost of lost output
    clause:
      ru: п. 19, формула 14
      en: cl. 19, formula 14
    symbol: Унедовыраб
    unit: RUB
    formula: lost_output_of(КИУМ, ΔРуст, Цэ, tн, ΔVстм, heat_price)
  damage.start_cost:
    label:
      ru: Затраты на пуск
      en: Start-up cost
    clause:
      ru: п. 21, формула 17
      en: cl. 21, formula 17
    symbol: Зпуск
    unit: RUB
    formula: Втоп * Цтоп + Зпроч
  damage.unpaid_capacity:
    label:
      ru: Потери от неоплаты мощности
      en: Capacity payment lost
    clause:
      ru: п. 22, формула 18
      en: cl. 22, formula 18
    symbol: Унеопл.мощн
    unit: RUB
    formula: if Цмощн = 0 or ΔРуст = 0 then 0 else (Цмощн / Тмес) * ΔРуст * kэк
  damage.unpaid_hours:
    label:
      ru: Эквивалентное время снижения оплаты мощности
      en: Equivalent time of reduced capacity payment
    clause:
      ru: п. 22, прил. 3
      en: cl. 22, app. 3
    symbol: kэк
    unit: h
    cases:
    - when: unit.equipment = "steam_turbine"
      then: steam_turbine_unpaid_time[unit.turbine_type]
    - else: unpaid_time[unit.equipment]
  damage.elsewhere:
    label:
      ru: На другом объекте
      en: At another facility
    clause:
      ru: п. 14
      en: cl. 14
    formula: unit_id != accident.unit_id and unit.facility.facility_id != accident.unit.facility.facility_id
  accident.failure_cost:
    label:
      ru: Прямые затраты от отказа
      en: Direct cost of the failure
    clause:
      ru: п. 16
      en: cl. 16
    symbol: Уотк
    unit: RUB
    formula: sum(damage.Уотк)
  accident.supply_cost:
    label:
      ru: Затраты от перерыва электроснабжения
      en: Cost of the supply interruption
    clause:
      ru: п. 18
      en: cl. 18
    symbol: Упп
    unit: RUB
    formula: sum(damage.Упп)
  accident.lost_output:
    label:
      ru: Затраты от недовыработки
      en: Cost of lost output
    clause:
      ru: п. 19
      en: cl. 19
    symbol: Унедовыраб
    unit: RUB
    formula: if formula_number = 19 then none else sum(damage.Унедовыраб)
  accident.start_cost:
    label:
      ru: Затраты на пуск
      en: Start-up cost
    clause:
      ru: п. 21
      en: cl. 21
    symbol: Зпуск
    unit: RUB
    formula: if formula_number in [16, 20] then sum(damage.Зпуск) else none
  accident.unpaid_capacity:
    label:
      ru: Потери от неоплаты мощности
      en: Capacity payment lost
    clause:
      ru: п. 22
      en: cl. 22
    symbol: Унеопл.мощн
    unit: RUB
    formula: if formula_number in [16, 20] then sum(damage.unpaid_capacity) else none
  accident.spread_locally:
    label:
      ru: Затронут свой объект
      en: It spread within the facility
    clause:
      ru: п. 14
      en: cl. 14
    cases:
    - when: accident_formula = "damage"
      then: unit.in_chain or any(damage.unit_id != unit_id)
    - else: unit.spreads_locally
    output: false
  accident.spread_outside:
    label:
      ru: Затронуты другие объекты
      en: It spread to other facilities
    clause:
      ru: п. 14
      en: cl. 14
    cases:
    - when: accident_formula = "damage"
      then: any(damage.elsewhere)
    - else: unit.cascade_external and (several_cases = "largest" or not spread_locally)
    output: false
  accident.formula_number:
    label:
      ru: Формула последствий
      en: Formula of the consequence
    clause:
      ru: п. 14
      en: cl. 14
    unit: 1
    cases:
    - when: spread_outside
      then: 20
    - when: not spread_locally
      then: 8
    - when: unit.at_plant
      then: 16
    - else: 19
  accident.consequence:
    label:
      ru: Последствия аварии
      en: Consequence of the accident
    clause:
      ru: п. 14
      en: cl. 14
    symbol: П
    unit: RUB
    cases:
    - when: formula_number = 8
      then: Уотк + Упп + Унедовыраб
      clause:
        ru: п. 15, формула 8
        en: cl. 15, formula 8
    - when: formula_number = 16
      then: Уотк + Зпуск + unpaid_capacity + Унедовыраб + Упп
      clause:
        ru: п. 20, формула 16
        en: cl. 20, formula 16
    - when: formula_number = 19
      then: Уотк + Упп
      clause:
        ru: п. 23, формула 19
        en: cl. 23, formula 19
    - else: Уотк + (Зпуск + unpaid_capacity + Унедовыраб) + Упп
      clause:
        ru: п. 24, формула 20
        en: cl. 24, formula 20
    main: true
  unit.consequence_single:
    label:
      ru: Последствия одиночного отказа
      en: Consequence of a failure that does not spread
    clause:
      ru: п. 15, формула 8
      en: cl. 15, formula 8
    symbol: ПЕО
    unit: RUB
    formula: Уотк + Упп + Унедовыраб
  unit.failure_cost:
    label:
      ru: Прямые затраты от отказа
      en: Direct cost of the failure
    clause:
      ru: п. 16, формула 9
      en: cl. 16, formula 9
    note:
      ru: Уэк, Ужл и Увз в оценку риска не входят.
      en: Уэк, Ужл and Увз are no part of risk.
    symbol: Уотк
    unit: RUB
    formula: Звр + Зпр
  unit.restoration_cost:
    label:
      ru: Затраты на восстановление
      en: Cost of restoration
    clause:
      ru: п. 17, формула 10
      en: cl. 17, formula 10
    note:
      ru: Для риска это одна стоимость замены Ззч, без Зср и Змдр.
      en: For risk this is the replacement cost Ззч alone, without Зср and Змдр.
    symbol: Звр
    unit: RUB
    cases:
    - when: is_line
      then: line_section * cost_per_km
    - else: replacement_cost
  unit.at_plant:
    label:
      ru: Установлена на электростанции
      en: Stands at a power plant
    clause:
      ru: п. 14
      en: cl. 14
    formula: facility.facility_type = "plant"
    output: false
  unit.supply_cost:
    label:
      ru: Затраты от перерыва электроснабжения
      en: Cost of the supply interruption
    clause:
      ru: п. 18, формула 11
      en: cl. 18, formula 11
    symbol: Упп
    unit: RUB
    formula: Унп + Ушнп
  unit.lost_revenue:
    label:
      ru: Неполученные доходы от передачи
      en: Transmission revenue lost
    clause:
      ru: п. 18, формула 12
      en: cl. 18, formula 12
    symbol: Унп
    unit: RUB
    formula: if at_plant then 0 else lost_revenue_of(Н, Т, tео)
  unit.penalties:
    label:
      ru: Неустойки потребителям
      en: Penalties to consumers
    clause:
      ru: п. 18, формула 13
      en: cl. 18, formula 13
    symbol: Ушнп
    unit: RUB
    cases:
    - when: at_plant or Н = 0
      then: 0
    - when: short_outage = "zero" and tео <= tипн
      then: 0
      label:
        ru: Перерыв не длиннее допустимого
        en: The interruption is within the time allowed
    - else: Н * Т * 0.0015 * (tео - tипн)
  unit.recovery_hours:
    label:
      ru: Время восстановления с учётом уточнения
      en: Recovery time, as refined
    clause:
      ru: пп. 18, 29
      en: cl. 18, 29
    symbol: tео
    unit: h
    cases:
    - when: known(recovery_hours_refined)
      then: min(recovery_hours_refined, tн)
    - else: tн
  unit.outage_hours:
    label:
      ru: Время неработоспособности
      en: Time out of service
    clause:
      ru: п. 19, прил. 2
      en: cl. 19, app. 2
    note:
      ru: Уточнять это время пункт 19 не разрешает.
      en: Clause 19 does not allow this time to be refined.
    symbol: tн
    unit: h
    cases:
    - when: equipment = "steam_turbine"
      then: steam_turbine_recovery_time[turbine_type]
    - else: recovery_time[equipment]
  fleet.price_index:
    label:
      ru: Индекс цен
      en: Price index
    clause:
      ru: п. 19
      en: cl. 19
    unit: 1
    cases:
    - when: count(prices) = 0
      then: 1
      label:
        ru: Таблицы индексов нет
        en: There is no table of indices
    - else: prices.price_index
  unit.lost_output:
    label:
      ru: Затраты от недовыработки
      en: Cost of lost output
    clause:
      ru: п. 19, формула 14
      en: cl. 19, formula 14
    symbol: Унедовыраб
    unit: RUB
    cases:
    - when: at_plant
      then: lost_output_of(КИУМ, ΔРуст, energy_price_forecast, tн, ΔVстм, heat_price_forecast)
    - else: 0
  unit.energy_price_forecast:
    label:
      ru: Прогнозная цена электроэнергии
      en: Forecast electricity price
    clause:
      ru: п. 19
      en: cl. 19
    symbol: Цэ(t)
    unit: RUB/(MW*h)
    formula: Цэ * fleet.price_index
  unit.heat_price_forecast:
    label:
      ru: Прогнозная цена тепловой энергии
      en: Forecast heat price
    clause:
      ru: п. 19
      en: cl. 19
    symbol: Тт/э(t)
    unit: RUB/Gcal
    formula: heat_price * fleet.price_index
  unit.heat_lost:
    label:
      ru: Недоотпуск тепловой энергии
      en: Heat not supplied
    clause:
      ru: п. 19, формула 15
      en: cl. 19, formula 15
    symbol: ΔVстм
    unit: Gcal
    formula: if at_plant and Qтепл > 0 then Qтепл * tн else 0
  affected.same_facility:
    label:
      ru: На том же объекте
      en: At the same facility
    clause:
      ru: пп. 20, 23, 24
      en: cl. 20, 23, 24
    formula: other.facility.facility_id = unit.facility.facility_id
  unit.consequence_plant:
    label:
      ru: Последствия для электростанции
      en: Consequence within the power plant
    clause:
      ru: п. 20, формула 16
      en: cl. 20, formula 16
    symbol: ПЭог
    unit: RUB
    cases:
    - when: spreads_locally and at_plant
      then: (if failed_unit = "included" then Уотк else 0) + sum(affected.other.Уотк where affected.same_facility) + Унедовыраб
    - else: none
  unit.consequence_grid:
    label:
      ru: Последствия для сетевого объекта
      en: Consequence within the grid facility
    clause:
      ru: п. 23, формула 19
      en: cl. 23, formula 19
    symbol: Пэх
    unit: RUB
    cases:
    - when: spreads_locally and not at_plant
      then: (if failed_unit = "included" then Уотк + Упп else 0) + sum(affected.other.Уотк + affected.other.Упп where affected.same_facility)
    - else: none
  unit.consequence_external:
    label:
      ru: Последствия с учётом других объектов
      en: Consequence with other facilities
    clause:
      ru: п. 24, формула 20
      en: cl. 24, formula 20
    note:
      ru: Недовыработка своего объекта задана у отказавшей единицы и второй раз не считается.
      en: The output lost at the unit's own facility is given on the failed unit, and is not counted again.
    symbol: Пэу
    unit: RUB
    cases:
    - when: cascade_external
      then: (if failed_unit = "included" then Уотк else 0) + sum(affected.other.Уотк) + Унедовыраб + sum(affected.other.Унедовыраб where not affected.same_facility)
    - else: none
  unit.spreads_locally:
    label:
      ru: Отказ затрагивает свой объект
      en: The failure spreads within the facility
    clause:
      ru: п. 27
      en: cl. 27
    formula: cascade_local or (in_chain and at_plant)
    output: false
  unit.formula_number:
    label:
      ru: Формула последствий
      en: Formula of the consequence
    clause:
      ru: п. 27
      en: cl. 27
    unit: 1
    cases:
    - when: cascade_external and not spreads_locally
      then: 20
    - when: cascade_external and several_cases = "largest" and Пэу > (if at_plant then ПЭог else Пэх)
      then: 20
    - when: spreads_locally and at_plant
      then: 16
    - when: spreads_locally
      then: 19
    - else: 8
  unit.consequence:
    label:
      ru: Последствия отказа
      en: Consequence of failure
    clause:
      ru: п. 27
      en: cl. 27
    symbol: П
    unit: RUB
    cases:
    - when: formula_number = 16
      then: ПЭог
    - when: formula_number = 19
      then: Пэх
    - when: formula_number = 20
      then: Пэу
    - else: ПЕО
  unit.risk:
    label:
      ru: Технический риск
      en: Technical risk
    clause:
      ru: п. 26, формула 21
      en: cl. 26, formula 21
    symbol: RЕО
    unit: RUB
    formula: risk_of(РЕО, П)
    main: true
  facility.risk:
    label:
      ru: Риск объекта
      en: Risk of the facility
    clause:
      ru: п. 26
      en: cl. 26
    note:
      ru: Наибольший из рисков его единиц оборудования.
      en: The largest of its units' risks.
    unit: RUB
    formula: max(unit.RЕО)
  company.saidi:
    label:
      ru: Средняя продолжительность прекращений передачи
      en: Mean interruption duration
    clause:
      ru: п. 29, формула 22
      en: cl. 29, formula 22
    note:
      ru: Второе слагаемое в тексте утрачено и восстановлено по списку обозначений.
      en: The text has lost the second term; it is restored from the list of symbols.
    symbol: SAIDI
    unit: h
    formula: index_forecast(SAIDIрасч, kпр, sum(unit.Ti * unit.Ni where unit.Ni > 0) / Nmax)
    main: true
  company.technical_share:
    label:
      ru: Поправочный коэффициент
      en: Correction factor
    clause:
      ru: п. 29, формула 23
      en: cl. 29, formula 23
    symbol: kпр
    unit: 1
    cases:
    - when: kо > 0
      then: kтс / kо
    - else: 0
      label:
        ru: Нарушений не было
        en: There were no interruptions
  unit.downtime:
    label:
      ru: Время неработоспособного состояния за год
      en: Time out of service in a year
    clause:
      ru: п. 29, формула 24
      en: cl. 29, formula 24
    symbol: Ti
    unit: h
    formula: downtime_of(λi, tео)
  unit.failure_rate:
    label:
      ru: Интенсивность отказов за год
      en: Failures in a year
    clause:
      ru: п. 29, формула 25
      en: cl. 29, formula 25
    symbol: λi
    unit: 1
    formula: failure_rate_of(РЕО)
  company.saifi:
    label:
      ru: Средняя частота прекращений передачи
      en: Mean interruption frequency
    clause:
      ru: п. 30, формула 26
      en: cl. 30, formula 26
    note:
      ru: Второе слагаемое в тексте утрачено и восстановлено по списку обозначений.
      en: The text has lost the second term; it is restored from the list of symbols.
    symbol: SAIFI
    unit: 1
    formula: index_forecast(SAIFIрасч, kпр, sum(unit.λi * unit.Ni where unit.Ni > 0) / Nmax)
    main: true
  company.ens:
    label:
      ru: Недоотпуск электроэнергии
      en: Energy not supplied
    clause:
      ru: п. 31, формула 27
      en: cl. 31, formula 27
    symbol: ENS
    unit: MW*h
    formula: index_forecast(ENSрасч, kпр, sum(unit.Pi * unit.Ti where unit.Pi > 0))
    main: true
  fleet.companies:
    label:
      ru: Сетевых организаций
      en: Grid companies
    clause:
      ru: п. 28
      en: cl. 28
    unit: pcs
    formula: count(company)
    output: false
  fleet.units:
    label:
      ru: Единиц оборудования
      en: Units
    clause:
      ru: п. 3
      en: cl. 3
    unit: pcs
    formula: count(unit)
  fleet.nodes:
    label:
      ru: Функциональных узлов
      en: Nodes
    clause:
      ru: п. 4
      en: cl. 4
    unit: pcs
    formula: count(node)
  fleet.overdue_nodes:
    label:
      ru: Узлов с истёкшим межремонтным периодом
      en: Nodes overdue for overhaul
    clause:
      ru: п. 9
      en: cl. 9
    unit: pcs
    formula: count(node where node.overdue)
  fleet.highest_probability:
    label:
      ru: Наибольшая вероятность отказа
      en: Highest failure probability
    clause:
      ru: п. 11
      en: cl. 11
    unit: 1
    formula: max(unit.РЕО)
  fleet.total_risk:
    label:
      ru: Суммарный риск
      en: Total risk
    clause:
      ru: сумма по п. 26
      en: a sum of cl. 26
    unit: RUB
    formula: sum(unit.RЕО)
  unit.weakest_node:
    label:
      ru: Определяющий узел
      en: Deciding node
    clause:
      ru: п. 11
      en: cl. 11
    note:
      ru: Узел с наибольшей вероятностью отказа.
      en: The node with the highest failure probability.
    formula: first(node.node by -node.pф)
    output: false
  unit.final_probability:
    label:
      ru: Вероятность отказа в последний год прогноза
      en: Failure probability in the last forecast year
    clause:
      ru: п. 11
      en: cl. 11
    unit: 1
    formula: last(РЕО over year)
    output: false
  unit.final_risk:
    label:
      ru: Риск в последний год прогноза
      en: Risk in the last forecast year
    clause:
      ru: п. 26
      en: cl. 26
    unit: RUB
    formula: last(RЕО over year)
    output: false
  facility.final_risk:
    label:
      ru: Риск объекта в последний год прогноза
      en: Risk of the facility in the last forecast year
    clause:
      ru: п. 26
      en: cl. 26
    unit: RUB
    formula: last(risk over year)
    output: false
checks:
  unit.capacity_out_of_scope:
    clause:
      ru: п. 3
      en: cl. 3
    when: not is_line and equipment not in ["boiler", "transformer"] and capacity_mw < least_capacity
    level: warning
    column: capacity_mw
    message:
      ru: 'Мощность {capacity_mw} МВт меньше {least_capacity} МВт: приказ на такое оборудование не распространяется'
      en: At {capacity_mw} MW, below {least_capacity} MW, the unit is outside the order's scope
  unit.voltage_out_of_scope:
    clause:
      ru: п. 3
      en: cl. 3
    when: (is_line or equipment = "transformer") and voltage_kv < least_voltage
    level: warning
    column: voltage_kv
    message:
      ru: 'Напряжение {voltage_kv} кВ ниже {least_voltage} кВ: приказ на такое оборудование не распространяется'
      en: At {voltage_kv} kV, below {least_voltage} kV, the unit is outside the order's scope
  history.in_future:
    clause:
      ru: п. 7
      en: cl. 7
    when: year > calc_year
    level: warning
    column: year
    message:
      ru: Запись {year} года позже года расчёта {calc_year} и не учтена. Будущие воздействия вносят в план
      en: A row of {year} is after the year of the calculation, {calc_year}, and is left out. Future interventions go in the plan
  history.after_base:
    clause:
      ru: п. 7, прил. 1
      en: cl. 7, app. 1
    when: counts and year > node.base_year
    level: warning
    column: year
    message:
      ru: Воздействие {year} года позже года исходного ИТС, указанного для узла; расчёт идёт по данным узла
      en: This intervention of {year} is later than the base year given for the node; the node's own data is used
  history.disagrees_with_base:
    clause:
      ru: п. 7
      en: cl. 7
    when: is_base and its_after != node.ИТСУтв
    level: warning
    column: its_after
    message:
      ru: ИТС после воздействия {its_after} не совпадает с исходным ИТС, указанным для узла; расчёт идёт по данным узла
      en: The index after the intervention, {its_after}, is not the base index given for the node; the node's own data is used
  node.foreign_node:
    clause:
      ru: прил. 1
      en: app. 1
    when: node != "other" and not known(counts_current_repair[equipment, node])
    level: error
    column: node
    message:
      ru: У оборудования вида «{equipment}» нет узла «{node}». Узел не из приложения 1 обозначьте как «Иной узел»
      en: Equipment of the kind “{equipment}” has no node “{node}”. Write “other” for a node outside appendix 1
  node.no_base_year:
    clause:
      ru: п. 7
      en: cl. 7
    when: not known(base_year)
    level: error
    column: base_year
    message:
      ru: Не указан год исходного ИТС, и в журнале нет воздействия, учитываемого для этого узла
      en: The year of the base index is empty, and the log has no intervention that counts for this node
  node.no_base_index:
    clause:
      ru: п. 7
      en: cl. 7
    when: not known(ИТСУтв)
    level: error
    column: its_base
    message:
      ru: Не указан исходный ИТС (ИТСУтв), и журнал его не даёт
      en: The base index (ИТСУтв) is empty, and the log does not give it
  node.base_in_future:
    clause:
      ru: п. 7
      en: cl. 7
    when: base_year > calc_year
    level: error
    column: base_year
    message:
      ru: Год исходного ИТС {base_year} позже года расчёта {calc_year}
      en: The base index is of {base_year}, after the year of the calculation, {calc_year}
  node.actual_before_base:
    clause:
      ru: п. 9, формула 4
      en: cl. 9, formula 4
    when: actual_year < base_year
    level: error
    column: actual_year
    message:
      ru: Актуальный ИТС датирован {actual_year} годом, раньше исходного ({base_year})
      en: The latest index is of {actual_year}, before the base index of {base_year}
  node.actual_in_future:
    clause:
      ru: п. 9, формула 4
      en: cl. 9, formula 4
    when: actual_year > calc_year
    level: error
    column: actual_year
    message:
      ru: Актуальный ИТС датирован {actual_year} годом, позже года расчёта {calc_year}
      en: The latest index is of {actual_year}, after the year of the calculation, {calc_year}
  node.previous_cycle_out_of_order:
    clause:
      ru: п. 9, формула 5
      en: cl. 9, formula 5
    when: prev_year > before_year or prev_year > base_year or before_year > base_year
    level: error
    column: before_year
    message:
      ru: 'Годы должны идти по порядку: предыдущее воздействие ({prev_year}), ИТС до исходного воздействия ({before_year}), исходный ИТС ({base_year})'
      en: 'These years must be in order: the previous intervention ({prev_year}), the index before the base intervention ({before_year}), the base index ({base_year})'
  node.actual_incomplete:
    clause:
      ru: п. 9, формула 4
      en: cl. 9, formula 4
    when: known(ИТСУф) != known(actual_year)
    level: warning
    column: its_actual
    message:
      ru: Актуальный ИТС и его год нужны вместе; без одного из них наблюдаемый наклон не учтён
      en: The latest index and its year go together; with one of them empty, the observed slope is left out
  node.previous_cycle_incomplete:
    clause:
      ru: п. 9, формула 5
      en: cl. 9, formula 5
    when: known(ИТСУп_тв) != known(prev_year) or known(ИТСУд_тв) != known(before_year)
    level: warning
    column: its_prev_after
    message:
      ru: У ИТСУп_тв или ИТСУд_тв нет значения либо года; формула 5 не применена
      en: ИТСУп_тв or ИТСУд_тв lacks its value or its year, so formula 5 is not used
  node.index_looks_like_share:
    clause:
      ru: п. 7
      en: cl. 7
    when: 0 < ИТСУтв <= 1
    level: warning
    column: its_base
    message:
      ru: Исходный ИТС {its_base} похож на долю единицы, а шкала ИТС — от 0 до 100
      en: The base index {its_base} looks like a share, but the scale runs from 0 to 100
  node.actual_above_base:
    clause:
      ru: п. 9, формула 4
      en: cl. 9, formula 4
    when: ИТСУф > ИТСУтв and Кфакт > Кнорм and not known(Куточн) and not (overdue_slope = "whole" and overdue)
    level: warning
    column: its_actual
    message:
      ru: ИТС вырос с {its_base} до {its_actual}, а формула 4 берёт модуль и считает этот рост износом. Не пропущено ли воздействие?
      en: The index rose from {its_base} to {its_actual}, and formula 4, taking the modulus, counts the rise as wear. Is an intervention missing?
  node.refined_slope_raised:
    clause:
      ru: п. 9, табл. 2
      en: cl. 9, table 2
    when: Куточн < Кпред and not (overdue_slope = "whole" and overdue)
    level: warning
    column: slope_refined
    message:
      ru: Уточнённый наклон {slope_refined} ниже предельного и поднят до {slope_limit}
      en: The refined slope {slope_refined} is below the least allowed, and is raised to {slope_limit}
  node.refined_slope_overdue:
    clause:
      ru: п. 9, табл. 1
      en: cl. 9, table 1
    when: known(Куточн) and overdue_slope = "whole" and overdue
    level: warning
    column: slope_refined
    message:
      ru: Межремонтный период истёк, поэтому вместо уточнённого наклона взят наклон из таблицы 1
      en: The overhaul is overdue, so table 1 is used instead of the refined slope
  node.index_off_scale:
    clause:
      ru: п. 7
      en: cl. 7
    when: not 0 <= ИТСУпф <= 100
    level: warning
    message:
      ru: Прогнозный ИТС в год расчёта {its_now} вышел за шкалу 0–100 и взят как есть
      en: The index in the year of the calculation, {its_now}, is off the scale of 0–100 and is used as it is
  node.forecast_off_scale:
    clause:
      ru: п. 8
      en: cl. 8
    when: not 0 <= y <= 1
    level: warning
    message:
      ru: Прогноз ИТС {its_forecast} вышел за шкалу 0–1 и взят как есть
      en: The forecast index {its_forecast} is off the scale of 0–1 and is used as it is
  unit.no_operating_hours:
    clause:
      ru: табл. 1, поз. 3.2
      en: table 1, row 3.2
    when: known(Мр) and not known(Мс) and not known(Нараб) and absent_hours = "left_out"
    level: warning
    column: hours_3y
    message:
      ru: 'Нет наработки за три года, поэтому межремонтный ресурс не учтён: вместо позиции 3.2 взята позиция 3.3, а срок ремонта не проверен'
      en: 'The three years'' hours are empty, so the hours between overhauls are left out: row 3.3 is used instead of 3.2, and no overhaul is found overdue'
  unit.idle:
    clause:
      ru: табл. 1, поз. 3.2
      en: table 1, row 3.2
    when: known(Мр) and not known(Мс) and Нараб = 0
    level: warning
    column: hours_3y
    message:
      ru: 'Наработка за три года равна 0, поэтому наклон по позиции 3.2 тоже равен 0: износ по ней не прогнозируется'
      en: The three years' hours are 0, so the slope of row 3.2 is 0 too and forecasts no wear
  plan.in_the_past:
    clause:
      ru: п. 8
      en: cl. 8
    when: too_early
    level: warning
    column: plan_year
    message:
      ru: Воздействие {plan_year} года предшествует прогнозному периоду и не учтено. Если оно проведено, внесите его в журнал или обновите исходный ИТС
      en: An intervention of {plan_year} is before the forecast period, and is left out. If it was made, put it in the log or update the base index
  plan.may_be_done:
    clause:
      ru: п. 8
      en: cl. 8
    when: counts and plan_year <= node.base_year
    level: warning
    column: plan_year
    message:
      ru: Исходный ИТС получен не раньше {plan_year} года. Если это воздействие уже проведено, оно учтено дважды
      en: The base index is of {plan_year} or later. If this intervention has been made, it is counted twice
  plan.kind_repeated:
    clause:
      ru: п. 8
      en: cl. 8
    when: repeated and repeated_plan = "earliest"
    level: warning
    column: plan_year
    message:
      ru: Воздействие «{kind}» запланировано для узла повторно; учтено только самое раннее
      en: “{kind}” is planned for this node more than once; only the earliest counts
  plan.no_indices:
    clause:
      ru: п. 8, формула 3
      en: cl. 8, formula 3
    when: counts and not (known(ИТС1) and known(ИТС2)) and not from_log
    level: note
    column: its_after
    message:
      ru: Нет ИТС до и после воздействия этого вида, поэтому kп равен 0
      en: There is no index before and after an intervention of this kind, so its improvement is 0
  plan.worsens:
    clause:
      ru: п. 8, формула 3
      en: cl. 8, formula 3
    when: counts and kп < 0
    level: warning
    column: its_after
    message:
      ru: 'ИТС после воздействия ниже, чем до него: kп = {improvement} ухудшает прогноз'
      en: The index is lower after the intervention than before, so its improvement of {improvement} worsens the forecast
  accident.failed_unit_not_listed:
    clause:
      ru: п. 14
      en: cl. 14
    when: not any(damage.unit_id = unit_id)
    level: warning
    column: unit_id
    message:
      ru: В таблице damage нет строки для отказавшей единицы {unit_id}; её затраты приняты нулевыми
      en: The table damage has no row for the failed unit {unit_id}, so its costs are taken as none
  damage.supply_incomplete:
    clause:
      ru: п. 18, формула 12
      en: cl. 18, formula 12
    when: (Н > 0 or t > 0) and Унп = 0
    level: warning
    column: load_kw
    message:
      ru: Для неполученных доходов нужны нагрузка, тариф и время; без одного из них они равны нулю
      en: Lost revenue needs the load, the tariff and the time; with one of them empty it is zero
  damage.output_incomplete:
    clause:
      ru: п. 19, формула 14
      en: cl. 19, formula 14
    when: ΔРуст > 0 and (КИУМ = 0 or Цэ = 0 or tн = 0)
    level: warning
    column: lost_capacity_mw
    message:
      ru: Для недовыработки нужны КИУМ, цена и время; без одного из них она равна нулю
      en: Lost electricity needs the capacity factor, the price and the time; with one of them empty it is zero
  damage.price_absent:
    clause:
      ru: пп. 19, 21
      en: cl. 19, 21
    when: (ΔVстм > 0 and heat_price = 0) or (Втоп > 0 and Цтоп = 0)
    level: warning
    message:
      ru: Указан объём тепла или топлива без цены; его стоимость равна нулю
      en: An amount of heat or fuel has no price, so its cost is zero
  damage.capacity_on_line:
    clause:
      ru: п. 22, прил. 3
      en: cl. 22, app. 3
    when: unit.is_line and Цмощн > 0 and ΔРуст > 0 and accident.formula_number in [16, 20]
    level: warning
    column: capacity_price
    message:
      ru: Для линий в приложении 3 нет kэк, поэтому последствия аварии не рассчитаны. Укажите потерянную мощность и её цену в строке остановленного генерирующего оборудования
      en: Appendix 3 has no kэк for lines, so the accident's consequence is not computed. Put the lost capacity and its price on the row of the generating unit that stopped
  damage.start_not_counted:
    clause:
      ru: пп. 15, 23
      en: cl. 15, 23
    when: accident.formula_number in [8, 19] and (Зпуск > 0 or (Цмощн > 0 and ΔРуст > 0))
    level: note
    message:
      ru: Затраты на пуск и неоплаченная мощность входят только в формулы 16 и 20, поэтому в этой аварии не учтены
      en: Start-up and unpaid capacity belong to formulas 16 and 20 only, so this accident leaves them out
  damage.output_not_counted:
    clause:
      ru: п. 23, формула 19
      en: cl. 23, formula 19
    when: accident.formula_number = 19 and Унедовыраб > 0
    level: warning
    message:
      ru: В формуле для аварии на сетевом объекте нет недовыработки, поэтому она не учтена
      en: The formula for an accident at a grid facility has no lost output, so it is left out
  unit.refined_time_ignored:
    clause:
      ru: п. 18
      en: cl. 18
    when: recovery_hours_refined > tн
    level: warning
    column: recovery_hours_refined
    message:
      ru: Время восстановления можно уточнять только в меньшую сторону; вместо {recovery_hours_refined} ч взято {outage_hours} ч из приложения 2
      en: The recovery time may only be refined downwards; appendix 2's {outage_hours} h is used instead of {recovery_hours_refined} h
  unit.line_without_km_cost:
    clause:
      ru: п. 17
      en: cl. 17
    when: is_line and known(replacement_cost) and not known(cost_per_km)
    level: warning
    column: replacement_cost
    message:
      ru: Для линии нужна стоимость километра (cost_per_km); стоимость единицы-аналога не используется
      en: A line needs the cost of a kilometre (cost_per_km); its replacement cost is not used
  unit.load_at_plant:
    clause:
      ru: п. 18
      en: cl. 18
    when: Н > 0 and at_plant
    level: warning
    column: load_kw
    message:
      ru: Отключаемая нагрузка учитывается только на сетевых объектах, а это электростанция
      en: The load cut off counts at grid facilities only, and this is a power plant
  unit.output_at_grid:
    clause:
      ru: п. 19
      en: cl. 19
    when: (ΔРуст > 0 or Qтепл > 0) and not at_plant
    level: warning
    column: lost_capacity_mw
    message:
      ru: Недовыработка учитывается только на электростанциях, а это сетевой объект
      en: Lost output counts at power plants only, and this is a grid facility
  unit.tariff_implausible:
    clause:
      ru: п. 18
      en: cl. 18
    when: Т > 100
    level: warning
    column: tariff
    message:
      ru: Тариф {tariff} похож на цену за МВт·ч, а нужен в рублях за кВт·ч
      en: The tariff {tariff} looks like a price per MWh, but must be in roubles per kWh
  unit.energy_price_implausible:
    clause:
      ru: п. 19
      en: cl. 19
    when: 0 < Цэ < 10
    level: warning
    column: energy_price
    message:
      ru: Цена {energy_price} похожа на цену за кВт·ч, а нужна в рублях за МВт·ч
      en: The price {energy_price} looks like one per kWh, but must be in roubles per MWh
  unit.nothing_affected:
    clause:
      ru: пп. 20, 23, 24
      en: cl. 20, 23, 24
    when: (cascade_local or cascade_external) and count(affected) = 0
    level: warning
    message:
      ru: Отмечено, что отказ затрагивает другое оборудование, но оно не перечислено в таблице affected
      en: The failure is marked as spreading, but the table affected lists no unit for it
  prices.index_implausible:
    clause:
      ru: п. 19
      en: cl. 19
    when: not 0.5 <= price_index <= 20
    level: warning
    column: price_index
    message:
      ru: 'Индекс цен {price_index} неправдоподобен: нужен множитель к году расчёта, например 1,04'
      en: 'A price index of {price_index} is implausible: it is a factor on the year of the calculation, such as 1.04'
  affected.itself:
    clause:
      ru: пп. 20, 23, 24
      en: cl. 20, 23, 24
    when: affected_id = unit_id
    level: error
    column: affected_id
    message:
      ru: Единица указана среди затрагиваемых ею самой; здесь перечисляют только другое оборудование
      en: A unit is listed as affected by itself; this table is for other units only
  affected.not_counted:
    clause:
      ru: п. 27
      en: cl. 27
    when: not unit.cascade_external and not (same_facility and unit.spreads_locally)
    level: warning
    column: affected_id
    message:
      ru: 'Единица {affected_id} не учтена в последствиях: у {unit_id} не отмечен нужный признак (in_chain, cascade_local или cascade_external)'
      en: 'Unit {affected_id} is no part of the consequence: {unit_id} lacks the flag for it (in_chain, cascade_local or cascade_external)'
  company.technical_above_total:
    clause:
      ru: п. 29, формула 23
      en: cl. 29, formula 23
    when: kтс > kо
    level: error
    column: failures_technical
    message:
      ru: Нарушений из-за повреждения оборудования ({failures_technical}) больше, чем всех нарушений ({failures_total})
      en: There are more interruptions from equipment damage ({failures_technical}) than in all ({failures_total})
  company.no_interruptions:
    clause:
      ru: п. 29, формула 23
      en: cl. 29, formula 23
    when: kо = 0
    level: warning
    column: failures_total
    message:
      ru: Нарушений за пять лет нет, формула 23 не определена; kпр принят равным 0
      en: With no interruptions in five years formula 23 is undefined; the correction factor is taken as 0
  unit.points_above_company:
    clause:
      ru: п. 29
      en: cl. 29
    when: Ni > company.Nmax
    level: warning
    column: delivery_points
    message:
      ru: Отключаемых точек поставки ({delivery_points}) больше, чем их есть у организации
      en: The unit cuts off more delivery points ({delivery_points}) than its company has
  unit.points_without_company:
    clause:
      ru: п. 29
      en: cl. 29
    when: (Ni > 0 or Pi > 0) and fleet.companies > 0 and not known(company.company_id)
    level: warning
    column: delivery_points
    message:
      ru: Единица отключает потребителей, но не отнесена к сетевой организации и не входит в её показатели
      en: The unit cuts off consumers but belongs to no grid company, so it is in no company's indices
  unit.probability_capped:
    clause:
      ru: п. 29, формула 25
      en: cl. 29, formula 25
    when: (Ni > 0 or Pi > 0) and РЕО > probability_cap
    level: warning
    message:
      ru: Вероятность отказа равна {failure_probability}; в формуле 25 вместо неё взято {probability_cap}
      en: The failure probability is {failure_probability}; formula 25 takes {probability_cap} instead
tables:
  order_in_year:
    label:
      ru: Очерёдность записей одного года
      en: Order of the rows of one year
    clause:
      ru: п. 7
      en: cl. 7
    note:
      ru: В журнале нет дат, поэтому последним в году считается более крупное воздействие.
      en: The log has no dates, so the larger intervention is taken as the later one of its year.
    keys:
    - event
    unit: 1
    rows:
      commissioning: 1
      current: 2
      medium: 3
      capital: 4
      reequipment: 5
  ageing_by_score:
    label:
      ru: Коэффициент старения по баллу срока службы
      en: Ageing factor by service life score
    clause:
      ru: п. 8
      en: cl. 8
    keys:
    - integer
    unit: 1
    rows:
      4: 1
      3: 0.9
      2: 0.8
      1: 0.7
      0: 0.7
  normal_slope:
    label:
      ru: Нормированный тангенс угла наклона
      en: Normative slope
    clause:
      ru: табл. 1
      en: table 1
    keys:
    - text
    unit: 1/year
    rows:
      life_determining: 0.03
      segment: 0.03
      other: 0.07
  least_slope:
    label:
      ru: Предельный тангенс угла наклона
      en: Least slope allowed
    clause:
      ru: табл. 2
      en: table 2
    keys:
    - text
    unit: 1/year
    rows:
      life_determining: 0.02
      segment: 0.02
      other: 0.03
  counts_current_repair:
    label:
      ru: 'Узлы оборудования: задаёт ли текущий ремонт исходный ИТС'
      en: Nodes of each equipment, and whether a current repair sets their base index
    clause:
      ru: прил. 1
      en: app. 1
    note:
      ru: Номера строк в тексте искажены. Первые 26 узлов, до сегмента линии включительно, отнесены к группе без текущего ремонта, следующие 15 — к группе с ним.
      en: The printed row numbers are corrupt. The first 26 nodes, down to the line segment, are taken as the group without current repairs, and the next 15 as the group with them.
    keys:
    - equipment
    - node_kind
    type: boolean
    partial: true
    rows:
      hydro_turbine:
        guide_vanes: false
        turbine_cover: false
        water_passage: false
        runner: false
        bearing_and_shaft: false
        automatic_control: true
      steam_turbine:
        turbine_valves: false
        cylinder_casing: false
        turbine_bearing: false
        turbine_rotor: false
        steam_distribution: false
        turbine_piping: false
      boiler:
        drum: false
        heating_surfaces: false
        pipes_and_headers: false
        frame_and_flues: true
        boiler_valves: true
      hydro_generator:
        rotor_winding: false
        stator_winding: false
        thrust_bearing: false
        rotor_core: false
        stator_core: false
        brush_gear: true
      turbo_generator:
        rotor_winding: false
        stator_winding: false
        rotor_core: false
        stator_core: false
        bearings_and_seals: true
        water_cooling: true
        excitation: true
        brush_gear: true
      gas_turbine:
        compressor: true
        turbine: true
        oil_system: true
      transformer:
        magnetic_core: false
        transformer_windings: false
        bushing: true
        auxiliaries: true
        insulation: true
        voltage_regulation: true
      overhead_line:
        segment: false
      cable_line:
        segment: false
  recovery_time:
    label:
      ru: Среднее время восстановления
      en: Mean recovery time
    clause:
      ru: прил. 2
      en: app. 2
    keys:
    - equipment
    unit: h
    partial: true
    rows:
      overhead_line: 5.1
      cable_line: 5.1
      hydro_generator: 74.9
      hydro_turbine: 68
      boiler: 43
      gas_turbine: 60
      turbo_generator: 77.2
      transformer: 28.7
  steam_turbine_recovery_time:
    label:
      ru: Среднее время восстановления паровых турбин
      en: Mean recovery time of steam turbines
    clause:
      ru: прил. 2, поз. 6
      en: app. 2, row 6
    keys:
    - turbine_type
    unit: h
    rows:
      condensing: 57.1
      extraction: 34.6
      back_pressure: 68
      heating: 50.2
  unpaid_time:
    label:
      ru: Эквивалентное время снижения оплаты мощности
      en: Equivalent time of reduced capacity payment
    clause:
      ru: прил. 3
      en: app. 3
    keys:
    - equipment
    unit: h
    partial: true
    rows:
      hydro_generator: 68.95
      hydro_turbine: 66.85
      boiler: 50.05
      turbo_generator: 69.85
      transformer: 35
      gas_turbine: 60
  steam_turbine_unpaid_time:
    label:
      ru: Эквивалентное время снижения оплаты мощности паровых турбин
      en: Equivalent time of reduced capacity payment of steam turbines
    clause:
      ru: прил. 3, поз. 4
      en: app. 3, row 4
    keys:
    - turbine_type
    unit: h
    rows:
      condensing: 63.85
      extraction: 41.45
      back_pressure: 66.85
      heating: 58.65
  life_determining:
    label:
      ru: Ресурсоопределяющие узлы
      en: Life-determining nodes
    clause:
      ru: прил. 4
      en: app. 4
    keys:
    - equipment
    - node_kind
    type: boolean
    default: false
    rows:
      hydro_generator:
        rotor_core: true
        stator_core: true
      hydro_turbine:
        runner: true
        water_passage: true
      steam_turbine:
        cylinder_casing: true
        turbine_rotor: true
      boiler:
        drum: true
        frame_and_flues: true
      transformer:
        magnetic_core: true
        transformer_windings: true
      turbo_generator:
        rotor_core: true
        stator_core: true
scales:
  state_scale:
    label:
      ru: Коэффициент вида технического состояния
      en: Condition class factor
    clause:
      ru: п. 10
      en: cl. 10
    argument_unit: point
    unit: 1
    bands:
      '[0, 50]': 0.12
      (50, 70]: 0.06
      (70, 100]: 0
functions:
  forecast_index:
    label:
      ru: Прогноз ИТС узла в долях единицы
      en: Forecast index of a node, as a share
    clause:
      ru: п. 8, формула 2
      en: cl. 8, formula 2
    args:
    - ИТСУпф
    - К
    - t
    - Σkп
    unit: 1
    formula: ИТСУпф / 100 - К * t + Σkп
    round:
      digits: 3
      when: rounding = "each_step"
      clause:
        ru: п. 6
        en: cl. 6
  improvement_of:
    label:
      ru: Коэффициент улучшения технического состояния
      en: Improvement factor
    clause:
      ru: п. 8, формула 3
      en: cl. 8, formula 3
    args:
    - А
    - ИТС1
    - ИТС2
    unit: 1
    formula: А * (ИТС2 - ИТС1) / 100
    round:
      digits: 3
      when: rounding = "each_step"
      clause:
        ru: п. 6
        en: cl. 6
  node_probability:
    label:
      ru: Вероятность отказа узла
      en: Failure probability of a node
    clause:
      ru: п. 10, формула 6
      en: cl. 10, formula 6
    args:
    - kв
    - y
    unit: 1
    formula: min(1, (2.5 + 3.14 * kв) * exp(-(4.5 - 3.14 * kв) * y))
    round:
      digits: 3
      clause:
        ru: п. 6
        en: cl. 6
  lost_revenue_of:
    label:
      ru: Неполученные доходы от передачи
      en: Transmission revenue lost
    clause:
      ru: п. 18, формула 12
      en: cl. 18, formula 12
    args:
    - Н
    - Т
    - t
    unit: RUB
    formula: if Н = 0 then 0 else Н * Т * t
  lost_output_of:
    label:
      ru: Затраты от недовыработки
      en: Cost of lost output
    clause:
      ru: п. 19, формула 14
      en: cl. 19, formula 14
    note:
      ru: Цена нужна только для того, что действительно теряется.
      en: A price is needed only for what is really lost.
    args:
    - КИУМ
    - ΔРуст
    - Цэ
    - tн
    - ΔVстм
    - Ттэ
    unit: RUB
    formula: (if ΔРуст = 0 then 0 else КИУМ * ΔРуст * Цэ * tн) + (if ΔVстм = 0 then 0 else ΔVстм * Ттэ)
  risk_of:
    label:
      ru: Технический риск
      en: Technical risk
    clause:
      ru: п. 26, формула 21
      en: cl. 26, formula 21
    args:
    - РЕО
    - П
    unit: RUB
    formula: РЕО * П
  index_forecast:
    label:
      ru: Прогноз показателя надёжности
      en: Forecast of a reliability index
    clause:
      ru: пп. 29–31, формулы 22, 26, 27
      en: cl. 29–31, formulas 22, 26, 27
    args:
    - actual
    - kпр
    - from_equipment
    formula: actual * (1 - kпр) + from_equipment
  downtime_of:
    label:
      ru: Время неработоспособного состояния за год
      en: Time out of service in a year
    clause:
      ru: п. 29, формула 24
      en: cl. 29, formula 24
    args:
    - λi
    - tвi
    unit: h
    formula: λi * tвi
  failure_rate_of:
    label:
      ru: Интенсивность отказов за год
      en: Failures in a year
    clause:
      ru: п. 29, формула 25
      en: cl. 29, formula 25
    args:
    - РЕО
    unit: 1
    formula: -ln(1 - min(РЕО, probability_cap))
readings:
  rounding:
    label:
      ru: Округление
      en: Rounding
    clause:
      ru: п. 6
      en: cl. 6
    question:
      ru: Что округляется до третьего знака?
      en: What is rounded to three places?
    options:
      each_step:
        ru: К, ИТСУпф, каждый kп, y и вероятность
        en: The slope, the present index, each improvement, the forecast index and the probability
      final:
        ru: Только вероятность
        en: The probability alone
    default: each_step
    reason:
      ru: Пункт говорит о расчётах в целом, а не об одном результате.
      en: The clause speaks of the calculations as a whole, not of one result.
  elapsed_years:
    label:
      ru: Счёт лет после воздействия
      en: Years since the intervention
    clause:
      ru: п. 7
      en: cl. 7
    question:
      ru: Входит ли год расчёта в tт?
      en: Does the year of the calculation count towards tт?
    options:
      inclusive:
        ru: 'Входит: tт равно разности года расчёта и года воздействия'
        en: 'It does: tт is the year of the calculation less that of the intervention'
      exclusive:
        ru: 'Не входит: на год меньше, но не меньше нуля'
        en: 'It does not: one year less, and not below zero'
    default: inclusive
    reason:
      ru: Прогноз начинается со следующего года (п. 5), и иначе год расчёта выпал бы из износа.
      en: The forecast starts with the next year (cl. 5), so this year's wear would otherwise be lost.
  early_plan:
    label:
      ru: План до прогнозного периода
      en: A plan before the forecast period
    clause:
      ru: п. 8
      en: cl. 8
    question:
      ru: С какого года учитываются запланированные воздействия?
      en: From which year do planned interventions count?
    options:
      this_year:
        ru: С года расчёта
        en: From the year of the calculation
      next_year:
        ru: С первого года прогноза
        en: From the first forecast year
      any_year:
        ru: С любого, даже прошедшего
        en: From any year, even a past one
    default: this_year
    reason:
      ru: Воздействие года расчёта ещё может состояться. Воздействие прошлых лет либо уже вошло в исходный ИТС, либо не проведено.
      en: An intervention of this year may still be made. One of a past year is in the base index already, or was not made.
  repeated_plan:
    label:
      ru: Повтор вида воздействия в плане
      en: A kind planned twice
    clause:
      ru: п. 8
      en: cl. 8
    question:
      ru: Сколько раз учитывается вид воздействия, запланированный для узла несколько раз?
      en: How often does a kind of intervention count when a node has it planned several times?
    options:
      earliest:
        ru: Один раз, по самой ранней строке
        en: Once, by its earliest row
      each:
        ru: По каждой строке
        en: Once for each row
    default: earliest
    reason:
      ru: Сумма в формуле 2 идёт по видам воздействия, а Ф равен 0 или 1.
      en: The sum in formula 2 runs over kinds of intervention, and Ф is 0 or 1.
  overdue_slope:
    label:
      ru: Истёкший межремонтный период
      en: An overdue overhaul
    clause:
      ru: п. 9
      en: cl. 9
    question:
      ru: Что заменяет значение таблицы 1, когда межремонтный период истёк?
      en: What does table 1 replace once the overhaul period has run out?
    options:
      whole:
        ru: Сам К, в том числе уточнённый
        en: The slope itself, even a refined one
      norm_only:
        ru: Только Кнорм в формуле 4
        en: Only Кнорм in formula 4
    default: whole
    reason:
      ru: Пункт называет сам тангенс угла наклона, а не Кнорм.
      en: The clause names the slope itself, not Кнорм.
  previous_intervention:
    label:
      ru: Предыдущее воздействие в журнале
      en: The previous intervention in the log
    clause:
      ru: п. 9, формула 5
      en: cl. 9, formula 5
    question:
      ru: Какая запись журнала даёт ИТСУп_тв?
      en: Which row of the log gives ИТСУп_тв?
    options:
      same_kind:
        ru: Предыдущее воздействие того же вида, что исходное
        en: The previous intervention of the same kind as the base one
      any_kind:
        ru: Предыдущая запись любого вида, учитываемого по приложению 1, или ввод в эксплуатацию
        en: The previous row of any kind that appendix 1 counts, or the commissioning
    default: same_kind
    reason:
      ru: Определение ИТСУп_тв требует того же вида, хотя условие перед формулой о виде молчит.
      en: The definition of ИТСУп_тв asks for the same kind, though the condition before the formula does not.
  lost_hours:
    label:
      ru: Утраченный делитель в позиции 3.2
      en: The lost divisor of row 3.2
    clause:
      ru: табл. 1, 2, поз. 3.2
      en: table 1, 2, row 3.2
    question:
      ru: Какая наработка стоит в делителе?
      en: Which operating hours are the divisor?
    options:
      total:
        ru: Сумма за три года
        en: The three years' total
      mean:
        ru: Средняя за год
        en: The yearly mean
    default: total
    reason:
      ru: Только с суммой позиция 3.2 даёт тот же наклон, что позиция 3.1 при равном межремонтном периоде.
      en: Only with the total does row 3.2 give the slope of row 3.1 for the same overhaul period.
  absent_hours:
    label:
      ru: Межремонтный ресурс без наработки
      en: Hours between overhauls without operating hours
    clause:
      ru: табл. 1, 2, поз. 3.2
      en: table 1, 2, row 3.2
    question:
      ru: Как считать, если Мр задан, а наработка за три года неизвестна?
      en: What is done when Мр is given but the three years' hours are not?
    options:
      left_out:
        ru: 'Мр не учитывается: действует позиция 3.3, и срок ремонта не считается истёкшим'
        en: 'Мр is left out: row 3.3 applies, and no overhaul is overdue'
      required:
        ru: Наклон и вероятность остаются пустыми
        en: The slope and the probability are left empty
    default: left_out
    reason:
      ru: Без наработки позиция 3.2 неприменима, а при нехватке других данных пункт 9 тоже переходит к нормативу.
      en: Row 3.2 cannot be applied without the hours, and clause 9 falls back on a set value when other data is absent.
  short_outage:
    label:
      ru: Перерыв короче допустимого
      en: An interruption shorter than allowed
    clause:
      ru: п. 18, формула 13
      en: cl. 18, formula 13
    question:
      ru: Чему равна неустойка, когда tео меньше tипн?
      en: What is the penalty when tео is less than tипн?
    options:
      zero:
        ru: Нулю
        en: Zero
      negative:
        ru: Отрицательна, как в напечатанной формуле
        en: Negative, as the formula is printed
    default: zero
    reason:
      ru: По тексту пункта неустойку платят за превышение допустимого перерыва.
      en: By the clause's own words, the penalty is for exceeding the time allowed.
  accident_formula:
    label:
      ru: Формула для аварии
      en: The formula for an accident
    clause:
      ru: п. 14
      en: cl. 14
    question:
      ru: По чему выбирается формула последствий состоявшейся аварии?
      en: What chooses the formula for an actual accident?
    options:
      damage:
        ru: По тому, что повреждено в этой аварии
        en: What this accident damaged
      flags:
        ru: По признакам отказавшей единицы за пять лет, как для риска
        en: The failed unit's five-year flags, as for risk
    default: damage
    reason:
      ru: Сама авария входит в последние пять лет, а по одним прошлым авариям часть её затрат могла бы выпасть.
      en: The accident itself is one of the last five years', and past ones alone could leave some of its costs out.
  failed_unit:
    label:
      ru: Отказавшая единица в суммах
      en: The failed unit in the sums
    clause:
      ru: пп. 20, 23, 24
      en: cl. 20, 23, 24
    question:
      ru: Входят ли Уотк и Упп самой отказавшей единицы в суммы формул 16, 19 и 20 при оценке риска?
      en: For risk, do the sums of formulas 16, 19 and 20 include the failed unit's own Уотк and Упп?
    options:
      included:
        ru: Входят
        en: They do
      excluded:
        ru: Не входят; её недовыработка учитывается по-прежнему
        en: They do not; its lost output still counts
    default: included
    reason:
      ru: Иначе отказ, затронувший другое оборудование, мог бы стоить меньше одиночного.
      en: Otherwise a failure that spreads would leave out the cost of the unit that failed.
  several_cases:
    label:
      ru: Несколько случаев пункта 27
      en: Several cases of clause 27
    clause:
      ru: п. 27
      en: cl. 27
    question:
      ru: Какие последствия берутся, если отказ затрагивает и свой объект, и другие?
      en: Which consequence is taken when a failure spreads both within its facility and to others?
    options:
      largest:
        ru: Наибольшие
        en: The largest
      first:
        ru: По первому из перечисленных случаев
        en: That of the first case listed
    default: largest
    reason:
      ru: Пункт не задаёт старшинства случаев, а наибольшее значение не занижает риск.
      en: The clause does not rank its cases, and the largest does not understate the risk.
report:
  summary:
    title:
      ru: Сводка
      en: Summary
    blocks:
    - figures:
      - fleet.units
      - fleet.nodes
      - fleet.overdue_nodes
      - value: fleet.highest_probability
        at:
          year: first
        digits: 3
      - value: fleet.total_risk
        at:
          year: first
      - value: fleet.total_risk
        at:
          year: last
      terminal: true
    - text:
        ru: Год расчёта — {calc_year}; прогноз начинается со следующего года. Риск единицы оборудования равен вероятности отказа её худшего узла, умноженной на последствия отказа. ИТС узлов взяты из исходных данных.
        en: The year of the calculation is {calc_year}, and the forecast starts with the next. A unit's risk is the failure probability of its worst node times the consequence of failure. The nodes' condition indices are taken from the input.
  ranking:
    title:
      ru: Оборудование с наибольшим риском
      en: Units ranked by risk
    clause:
      ru: п. 26
      en: cl. 26
    blocks:
    - table: unit
      title:
        ru: Наибольший риск в первый год прогноза
        en: The highest risks in the first forecast year
      at:
        year: first
      columns:
      - equipment
      - value: failure_probability
        digits: 3
      - consequence
      - risk
      sort:
      - -risk
      - -failure_probability
      terminal: only
    - table: unit
      title:
        ru: В первый год прогноза
        en: In the first forecast year
      at:
        year: first
      columns:
      - facility_id
      - equipment
      - weakest_node
      - value: failure_probability
        digits: 3
      - consequence
      - risk
      sort:
      - -risk
      - -failure_probability
    - table: unit
      title:
        ru: Риск по годам, начиная с наибольшего к концу прогноза
        en: Risk by year, the highest at the end of the forecast first
      columns:
      - risk
      sort: -final_risk
      top: 10
  probability:
    title:
      ru: Вероятность отказа
      en: Failure probability
    clause:
      ru: пп. 10, 11
      en: cl. 10, 11
    blocks:
    - lines: unit
      title:
        ru: Единицы с наибольшей вероятностью отказа к концу прогноза
        en: The units most likely to fail by the end of the forecast
      along: year
      y: failure_probability
      y_range:
      - 0
      - 1
      sort: -final_probability
    - table: node
      title:
        ru: Узлы с наибольшей вероятностью отказа в первый год прогноза
        en: The nodes most likely to fail in the first forecast year
      at:
        year: first
      columns:
      - its_base
      - value: its_now
        digits: 1
      - value: slope
        digits: 3
      - overdue
      - value: failure_probability
        digits: 3
      sort: -failure_probability
      top: 15
  risk_map:
    title:
      ru: Вероятность и последствия
      en: Probability by consequence
    clause:
      ru: пп. 26, 27
      en: cl. 26, 27
    blocks:
    - scatter: unit
      title:
        ru: Карта риска в первый год прогноза
        en: The risk map in the first forecast year
      note:
        ru: Кривые соединяют точки равного риска.
        en: The curves join points of equal risk.
      at:
        year: first
      x: failure_probability
      y: consequence
      colour: equipment
      contours: true
      log:
      - y
      sort: -risk
  facilities:
    title:
      ru: Риск по объектам и годам
      en: Risk by facility and year
    clause:
      ru: п. 26
      en: cl. 26
    blocks:
    - bars: facility
      title:
        ru: Объекты с наибольшим риском к концу прогноза
        en: The riskiest facilities at the end of the forecast
      note:
        ru: Риск объекта — наибольший из рисков его единиц оборудования, а не их сумма.
        en: A facility's risk is the largest of its units' risks, not their sum.
      along: year
      y: risk
      sort: -final_risk
    - table: facility
      title:
        ru: Риск объектов по годам
        en: The facilities' risk by year
      columns:
      - risk
      sort: -final_risk
  reliability:
    title:
      ru: Показатели надёжности
      en: Reliability indices
    clause:
      ru: пп. 29–31
      en: cl. 29–31
    blocks:
    - table: company
      title:
        ru: Факт за последний год
        en: Last year's actual values
      columns:
      - saidi_actual
      - saifi_actual
      - ens_actual
      - technical_share
    - table: company
      title:
        ru: Прогноз
        en: Forecast
      along: year
      columns:
      - value: saidi
        label: SAIDI
      - value: saifi
        label: SAIFI
      - value: ens
        label: ENS
  accidents:
    title:
      ru: Последствия аварий
      en: Consequences of accidents
    clause:
      ru: пп. 14–24
      en: cl. 14–24
    blocks:
    - table: accident
      title:
        ru: Фактические затраты
        en: Actual costs
      columns:
      - unit_id
      - formula_number
      - failure_cost
      - supply_cost
      - lost_output
      - start_cost
      - unpaid_capacity
      - consequence
      sort: -consequence
