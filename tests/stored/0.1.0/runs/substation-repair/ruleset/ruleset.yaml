format: 1
id: substation-repair
edition: 2013
title:
  ru: Ремонт электрооборудования подстанций по техническому состоянию
  en: Condition-based repair of substation equipment
source:
  document:
    ru: Статья об организации текущих ремонтов электрооборудования подстанций с учётом технического состояния, «Вестник ИГЭУ», 2013, вып. 1. Ссылки § 1–5 относятся к своду правил fault-tree@1.
    en: A paper on routine repair of substation equipment by its condition, Vestnik IGEU, 2013, issue 1. § 1–5 refer to the ruleset fault-tree@1.
  status: reference
reads: []
entities:
  system:
    label:
      ru: Система
      en: System
  gate:
    key:
    - gate_id
    label:
      ru: Логические элементы
      en: Gates
    aliases:
    - Вентили
  gate_input:
    key:
    - gate_id
    - input_id
    links:
      gate:
      - gate_id
    label:
      ru: Входы элементов
      en: Gate inputs
    aliases:
    - Входы
  event:
    key:
    - event_id
    label:
      ru: Исходные события
      en: Basic events
    aliases:
    - События
  cut_set:
    from: diagram
    key:
    - number
    label:
      ru: Минимальные сечения
      en: Minimal cut sets
  cut_set_order:
    from: diagram
    key:
    - number
    label:
      ru: Сечения по порядку
      en: Cut sets by order
  equipment:
    key:
    - equipment_id
    label:
      ru: Оборудование
      en: Equipment
  operation:
    key:
    - equipment_id
    - period_id
    links:
      equipment:
      - equipment_id
    label:
      ru: Режимы работы
      en: Operating periods
  start:
    key:
    - equipment_id
    - start_id
    links:
      equipment:
      - equipment_id
    label:
      ru: Пуски
      en: Starts
  interruption:
    key:
    - equipment_id
    - interruption_id
    links:
      equipment:
      - equipment_id
    label:
      ru: Отключения токов КЗ
      en: Fault interruptions
  endurance:
    key:
    - equipment_id
    - current_ka
    links:
      equipment:
      - equipment_id
    label:
      ru: Коммутационный ресурс
      en: Endurance curve
inputs:
  gate.gate_id:
    type: text
    label:
      ru: Логический элемент
      en: Gate
  gate.connective:
    type: connective
    label:
      ru: Операция
      en: Connective
    aliases:
    - Тип
    - type
  gate.min_true:
    type: integer
    symbol: k
    unit: pcs
    min: 0
    optional: true
    label:
      ru: Наименьшее число наступивших входов
      en: Fewest true inputs
  gate.max_true:
    type: integer
    symbol: m
    unit: pcs
    min: 0
    optional: true
    label:
      ru: Наибольшее число наступивших входов
      en: Most true inputs
  gate.description:
    type: text
    optional: true
    label:
      ru: Описание
      en: Description
  gate_input.gate_id:
    type: text
    label:
      ru: Логический элемент
      en: Gate
  gate_input.input_id:
    type: text
    label:
      ru: Вход
      en: Input
    note:
      ru: Имя другого элемента или исходного события. Одно имя может входить в несколько элементов.
      en: The name of another gate or of a basic event. One name may feed several gates.
  event.event_id:
    type: text
    label:
      ru: Событие
      en: Event
  event.description:
    type: text
    optional: true
    label:
      ru: Описание
      en: Description
  event.probability:
    type: number
    symbol: q
    unit: 1
    min: 0
    max: 1
    default: law_probability
    label:
      ru: Вероятность события
      en: Event probability
    aliases:
    - Вероятность
  event.house:
    type: boolean
    optional: true
    label:
      ru: Постоянное условие
      en: House event
    note:
      ru: «Да» или «нет» делает событие заведомо наступившим или исключённым. У обычного события ячейка пуста.
      en: True or false fixes the event as certain or as ruled out. An ordinary event leaves the cell empty.
  equipment.equipment_id:
    type: text
    label:
      ru: Оборудование
      en: Equipment
    aliases:
    - Наименование
  equipment.kind:
    type: text
    optional: true
    label:
      ru: Вид оборудования
      en: Kind of equipment
    note:
      ru: Любое название. Строки с одинаковым названием считаются однотипным оборудованием.
      en: Any name. Rows with the same name are ranked as one kind.
  equipment.failure_rate:
    type: number
    symbol: λ
    unit: 1/year
    min: 0
    clause:
      ru: формула (2)
      en: formula (2)
    label:
      ru: Интенсивность отказов
      en: Failure rate
  equipment.service_years:
    type: number
    symbol: t
    unit: year
    min: 0
    max: 150
    clause:
      ru: формула (2)
      en: formula (2)
    label:
      ru: Срок эксплуатации
      en: Time in service
    note:
      ru: С ввода в эксплуатацию или с последнего капитального ремонта. Журналы ведутся за тот же срок.
      en: Since commissioning or the last overhaul. The logs cover the same time.
  equipment.life_used:
    type: number
    unit: 1
    min: 0
    default: life_logged
    clause:
      ru: формула (3)
      en: formula (3)
    label:
      ru: Выработанная доля ресурса
      en: Share of life used
    note:
      ru: Отношение Кэкс / Кресурс. Если не задано, вычисляется по журналам.
      en: The ratio Кэкс / Кресурс. Computed from the logs unless given.
  equipment.insulation:
    type: insulation
    optional: true
    clause:
      ru: формулы (5)–(7)
      en: formulas (5)–(7)
    label:
      ru: Вид изоляции
      en: Insulation
  equipment.rated_life_hours:
    type: number
    symbol: Тном
    unit: h
    above: 0
    optional: true
    clause:
      ru: формула (5)
      en: formula (5)
    label:
      ru: Ресурс изоляции при номинальной температуре
      en: Insulation life at the rated temperature
  equipment.rated_temperature:
    type: number
    symbol: θном
    unit: °C
    min: 20
    max: 250
    optional: true
    clause:
      ru: формула (5)
      en: formula (5)
    label:
      ru: Номинальная температура изоляции
      en: Rated insulation temperature
  equipment.dry_alpha:
    type: number
    symbol: α
    unit: 1
    min: -200
    max: 200
    default: ln(Тном) - β / kelvin(θном)
    output: false
    clause:
      ru: формула (6)
      en: formula (6)
    label:
      ru: Постоянная α для ресурса в часах
      en: Constant α for a life in hours
  equipment.dry_beta:
    type: number
    symbol: β
    unit: K
    above: 0
    max: 50000
    optional: true
    clause:
      ru: формула (6)
      en: formula (6)
    label:
      ru: Постоянная β
      en: Constant β
  equipment.motor_c1:
    type: number
    symbol: С1
    unit: h
    above: 0
    default: Тном * exp(-С2 / kelvin(θном))
    output: false
    clause:
      ru: формула (7)
      en: formula (7)
    label:
      ru: Коэффициент С1 класса изоляции
      en: Constant C1 of the insulation class
  equipment.motor_c2:
    type: number
    symbol: С2
    unit: K
    above: 0
    max: 50000
    optional: true
    clause:
      ru: формула (7)
      en: formula (7)
    label:
      ru: Коэффициент С2 класса изоляции
      en: Constant C2 of the insulation class
  equipment.rated_rise:
    type: number
    unit: °C
    above: 0
    max: 250
    optional: true
    label:
      ru: Нагрев изоляции при номинальной нагрузке
      en: Temperature rise at rated load
  equipment.idle_rise:
    type: number
    unit: °C
    min: 0
    max: 250
    default: 0
    label:
      ru: Нагрев изоляции на холостом ходу
      en: Temperature rise at no load
  equipment.heating_exponent:
    type: number
    unit: 1
    above: 0
    max: 4
    optional: true
    label:
      ru: Показатель степени нагрева по нагрузке
      en: Exponent of heating by load
  operation.equipment_id:
    type: text
    label:
      ru: Оборудование
      en: Equipment
  operation.period_id:
    type: text
    label:
      ru: Режим или период
      en: Duty or period
  operation.hours:
    type: number
    unit: h
    min: 0
    label:
      ru: Длительность работы
      en: Hours run
  operation.temperature:
    type: number
    symbol: θ
    unit: °C
    min: -70
    max: 300
    default: load_temperature
    clause:
      ru: формулы (5)–(7)
      en: formulas (5)–(7)
    label:
      ru: Температура изоляции
      en: Insulation temperature
  operation.load_factor:
    type: number
    unit: 1
    min: 0
    max: 3
    optional: true
    label:
      ru: Загрузка в долях номинальной
      en: Load as a share of rated
  operation.ambient_temperature:
    type: number
    unit: °C
    min: -70
    max: 70
    optional: true
    label:
      ru: Температура охлаждающей среды
      en: Ambient temperature
  equipment.fatigue_m:
    type: number
    symbol: mм
    unit: 1
    above: 0
    max: 50
    optional: true
    clause:
      ru: формула (8)
      en: formula (8)
    label:
      ru: Коэффициент усталости mм
      en: Fatigue constant m
  equipment.fatigue_gamma:
    type: number
    symbol: γм
    above: 0
    optional: true
    clause:
      ru: формула (8)
      en: formula (8)
    label:
      ru: Коэффициент усталости γм для амплитуды в мм
      en: Fatigue constant γ for an amplitude in mm
  equipment.electrical_life_hours:
    type: number
    symbol: Тг
    unit: h
    above: 0
    optional: true
    clause:
      ru: формула (9)
      en: formula (9)
    label:
      ru: Электрический ресурс при номинальном напряжении
      en: Electrical life at rated voltage
  equipment.electrical_exponent:
    type: number
    symbol: nE
    unit: 1
    above: 0
    max: 50
    optional: true
    clause:
      ru: формула (9)
      en: formula (9)
    label:
      ru: Показатель электрического старения
      en: Exponent of electrical ageing
  equipment.start_ageing:
    type: number
    unit: 1
    min: 0
    optional: true
    clause:
      ru: абзац после формулы (9)
      en: the paragraph after formula (9)
    label:
      ru: Относительная скорость старения при пуске
      en: Relative rate of ageing in a start
    note:
      ru: Во сколько раз старение за пуск, по всем причинам, больше старения за то же время при номинальной нагрузке.
      en: The ageing in a start, from all causes, over the ageing in as long a time at rated load.
  operation.voltage_factor:
    type: number
    unit: 1
    above: 0
    max: 3
    default: 1
    clause:
      ru: формула (9)
      en: formula (9)
    label:
      ru: Напряжение в долях номинального
      en: Voltage as a share of rated
  start.equipment_id:
    type: text
    label:
      ru: Оборудование
      en: Equipment
  start.start_id:
    type: text
    label:
      ru: Пуск или группа пусков
      en: Start or group of starts
  start.count:
    type: integer
    unit: pcs
    min: 0
    default: 1
    label:
      ru: Число пусков
      en: Number of starts
  start.seconds:
    type: number
    unit: s
    above: 0
    max: 3600
    label:
      ru: Длительность пуска
      en: Duration of a start
  start.temperature:
    type: number
    unit: °C
    min: -70
    max: 400
    optional: true
    clause:
      ru: формула (7)
      en: formula (7)
    label:
      ru: Эквивалентная температура при пуске
      en: Equivalent temperature in a start
  start.cooling_seconds:
    type: number
    unit: s
    min: 0
    default: 0
    label:
      ru: Длительность охлаждения после пуска
      en: Cooling time after a start
  start.cooling_temperature:
    type: number
    unit: °C
    min: -70
    max: 400
    optional: true
    clause:
      ru: формула (7)
      en: formula (7)
    label:
      ru: Эквивалентная температура при охлаждении
      en: Equivalent temperature while cooling
  start.amplitude:
    type: number
    symbol: A
    unit: mm
    above: 0
    max: 50
    optional: true
    clause:
      ru: формула (8)
      en: formula (8)
    label:
      ru: Амплитуда колебаний лобовых частей
      en: Amplitude of end-winding vibration
  equipment.through_faults:
    type: integer
    unit: pcs
    min: 0
    optional: true
    clause:
      ru: абзац после формулы (6)
      en: the paragraph after formula (6)
    label:
      ru: Число близких сквозных КЗ
      en: Close through-faults
  equipment.allowed_through_faults:
    type: integer
    unit: pcs
    min: 1
    optional: true
    clause:
      ru: абзац после формулы (6)
      en: the paragraph after formula (6)
    label:
      ru: Допустимое число сквозных КЗ
      en: Through-faults allowed
  equipment.switchings:
    type: integer
    symbol: Nком
    unit: pcs
    min: 0
    optional: true
    clause:
      ru: формула (10)
      en: formula (10)
    label:
      ru: Число коммутаций
      en: Switching operations
  equipment.rated_switchings:
    type: integer
    symbol: Nком.н
    unit: pcs
    min: 1
    optional: true
    clause:
      ru: формула (10)
      en: formula (10)
    label:
      ru: Номинальное число коммутаций
      en: Rated switching operations
  endurance.equipment_id:
    type: text
    label:
      ru: Оборудование
      en: Equipment
  endurance.current_ka:
    type: number
    unit: kA
    above: 0
    max: 500
    clause:
      ru: формула (11)
      en: formula (11)
    label:
      ru: Ток КЗ
      en: Fault current
  endurance.allowed_count:
    type: number
    unit: pcs
    above: 0
    clause:
      ru: формула (11)
      en: formula (11)
    label:
      ru: Допустимое число отключений
      en: Interruptions allowed
  interruption.equipment_id:
    type: text
    label:
      ru: Оборудование
      en: Equipment
  interruption.interruption_id:
    type: text
    label:
      ru: Отключение или группа отключений
      en: Interruption or group of them
  interruption.count:
    type: integer
    symbol: NIi
    unit: pcs
    min: 0
    default: 1
    clause:
      ru: формула (11)
      en: formula (11)
    label:
      ru: Число отключений
      en: Number of interruptions
  interruption.current_ka:
    type: number
    symbol: I
    unit: kA
    above: 0
    max: 500
    optional: true
    clause:
      ru: формула (11)
      en: formula (11)
    label:
      ru: Отключённый ток КЗ
      en: Current interrupted
  interruption.allowed_count:
    type: number
    symbol: NIiном
    unit: pcs
    above: 0
    default: curve_count
    clause:
      ru: формула (11)
      en: formula (11)
    label:
      ru: Допустимое число отключений этого тока
      en: Interruptions allowed at this current
  equipment.damage:
    type: number
    unit: RUB
    min: 0
    optional: true
    clause:
      ru: формула (12)
      en: formula (12)
    label:
      ru: Ущерб при отказе
      en: Damage of a failure
  equipment.k_material:
    type: number
    symbol: Кму
    unit: 1
    min: 0
    max: 1
    default: damage / blackout_damage
    clause:
      ru: формула (12)
      en: formula (12)
    label:
      ru: Коэффициент материального ущерба
      en: Material damage factor
  equipment.k_ecology:
    type: number
    symbol: Кэу
    unit: 1
    min: 0
    max: 1
    clause:
      ru: формула (12)
      en: formula (12)
    label:
      ru: Коэффициент экологического ущерба
      en: Environmental damage factor
  equipment.k_injury:
    type: number
    symbol: Ктл
    unit: 1
    min: 0
    max: 1
    clause:
      ru: формула (12)
      en: formula (12)
    label:
      ru: Коэффициент травмирования людей
      en: Injury factor
  equipment.category:
    type: integer
    values:
    - 0
    - 1
    - 2
    - 3
    clause:
      ru: табл. 1
      en: table 1
    label:
      ru: Категория надёжности электроснабжения
      en: Supply reliability category
    aliases:
    - Категория
enums:
  connective:
    and:
      ru: И
      en: AND
      aliases:
      - '&'
    or:
      ru: ИЛИ
      en: OR
    atleast:
      ru: k из n
      en: k of n
      aliases:
      - k-of-n
      - k/n
      - vote
      - Не менее k
      - Мажоритарный
    not:
      ru: НЕ
      en: NOT
    xor:
      ru: Исключающее ИЛИ
      en: XOR
      aliases:
      - Искл. ИЛИ
    nand:
      ru: И-НЕ
      en: NAND
    nor:
      ru: ИЛИ-НЕ
      en: NOR
    cardinality:
      ru: От k до m из n
      en: k to m of n
  policy:
    condition:
      ru: По техническому состоянию
      en: By condition
    calendar:
      ru: По графику ППР
      en: By the calendar
  insulation:
    oil_paper:
      ru: Бумажно-масляная
      en: Oil and paper
      aliases:
      - Масляная
      - oil
    dry:
      ru: Сухая
      en: Dry
      aliases:
      - Элегазовая
      - Пластмассовая
      - Литая
      - SF6
      - plastic
      - cast
    motor:
      ru: Обмотка электродвигателя
      en: Motor winding
      aliases:
      - Электродвигатель
      - Двигатель
parameters:
  top:
    type: text
    optional: true
    label:
      ru: Рассчитываемая вершина
      en: Gate to take as the top
    note:
      ru: По умолчанию вершиной служит единственный элемент, который никуда не входит.
      en: By default the top is the one gate that feeds no other.
  node_limit:
    type: integer
    value: 20000000
    min: 1000
    max: 500000000
    label:
      ru: Предел числа узлов диаграммы решений
      en: Most nodes in a decision diagram
  cut_sets_listed:
    type: integer
    value: 100
    min: 0
    max: 1000000
    label:
      ru: Сколько сечений перечислить
      en: Cut sets to list
  repair_policy:
    type: policy
    value: condition
    label:
      ru: Организация ремонтов
      en: Repair policy
  doubling_step:
    type: number
    value: 6
    unit: °C
    above: 0
    clause:
      ru: формула (5)
      en: formula (5)
    label:
      ru: Нагрев, удваивающий скорость износа
      en: Temperature rise that doubles the ageing
  winding_frequency:
    type: number
    value: 100
    unit: Hz
    above: 0
    label:
      ru: Частота колебаний лобовых частей
      en: Frequency of end-winding vibration
    note:
      ru: В статье не задана. Принята удвоенная частота сети 50 Гц.
      en: Not in the paper. Twice the supply's 50 Hz is taken.
  blackout_damage:
    type: number
    unit: RUB
    above: 0
    optional: true
    label:
      ru: Ущерб при полном погашении подстанции
      en: Damage of a full blackout of the substation
  repairs_per_year:
    type: integer
    min: 1
    optional: true
    label:
      ru: Сколько единиц можно отремонтировать за год
      en: Repairs that can be done in a year
  risk_limit:
    type: number
    unit: 1
    min: 0
    max: 1
    optional: true
    label:
      ru: Допустимый риск отказа
      en: Acceptable failure risk
readings:
  wide_xor:
    clause: § 1
    question:
      ru: Когда срабатывает исключающее ИЛИ, у которого больше двух входов?
      en: When is an XOR gate with more than two inputs true?
    options:
      odd:
        ru: При нечётном числе наступивших входов
        en: When an odd number of its inputs are
      one:
        ru: Когда наступил ровно один вход
        en: When exactly one input is
    default: odd
    reason:
      ru: Так ведёт себя цепочка двухвходовых элементов. При двух входах варианты совпадают.
      en: A chain of two-input gates behaves so. With two inputs the options agree.
  usage_share:
    clause:
      ru: формула (3)
      en: formula (3)
    question:
      ru: Какую долю ресурса выражает коэффициент наработки?
      en: Which share of the life is the usage factor?
    options:
      used:
        ru: Выработанную
        en: The share used
      left:
        ru: Оставшуюся, как напечатано, но не меньше нуля
        en: The share left, as printed, but not below zero
    default: used
    reason:
      ru: По напечатанной формуле полностью изношенное оборудование не отказывает и ремонтируется последним, тогда как в пояснении к ней коэффициент характеризует выработку ресурса.
      en: As printed, worn-out equipment never fails and is repaired last, while the prose beside the formula has the factor measure the life used.
  fatigue_law:
    clause:
      ru: формула (8)
      en: formula (8)
    question:
      ru: В тексте формулы утрачены обозначение амплитуды A и порядок знаков. Как она записана?
      en: The text of the formula has lost the amplitude A and the order of its signs. How does it read?
    options:
      power: lg N = −m·lg(γ·A)
      line: lg N = m − γ·lg A
      inverse: lg N = m − lg(γ·A)
    default: power
    reason:
      ru: Это обычная степенная кривая усталости, и она объясняет скобки при логарифме.
      en: It is the usual power law of fatigue, and it accounts for the brackets after the logarithm.
  electrical_ageing:
    clause:
      ru: формула (9)
      en: formula (9)
    question:
      ru: Формула утрачена. Как учитывать старение изоляции в электрическом поле?
      en: The formula is lost. How is ageing in the electric field counted?
    options:
      power_law:
        ru: По восстановленному степенному закону, Тг·(U/Uном)^(−nE)
        en: By the restored power law, Тг·(U/Urated)^(−nE)
      omitted:
        ru: Не учитывать
        en: It is left out
    default: power_law
    reason:
      ru: По тексту зависимость линейна в логарифмическом масштабе, а таков обычный степенной закон.
      en: The prose calls the relation linear on logarithmic scales, which the usual power law is.
  endurance_curve:
    clause:
      ru: формула (11)
      en: formula (11)
    question:
      ru: Какое число отключений допустимо для тока между точками паспортной зависимости?
      en: How many interruptions are allowed at a current between the points of the maker's curve?
    options:
      interpolated:
        ru: По прямой в логарифмических осях
        en: By a straight line on logarithmic scales
      next_point:
        ru: Как в ближайшей точке с большим током
        en: As at the next point up in current
    default: interpolated
    reason:
      ru: Статья говорит о зависимости от тока, а не о ступенях. Второй вариант даёт износ с запасом.
      en: The paper speaks of a dependence on the current, not of steps. The other option errs towards more wear.
  motor_wear:
    clause:
      ru: формулы (7)–(9)
      en: formulas (7)–(9)
    question:
      ru: Как объединить тепловой, пусковой и электрический износ изоляции?
      en: How do the steady thermal, the starting and the electrical wear of insulation combine?
    options:
      sum:
        ru: Сложить
        en: They add up
      largest:
        ru: Взять наибольший
        en: The largest counts
    default: sum
    reason:
      ru: Все они расходуют ресурс одной и той же изоляции.
      en: All of them spend the life of the same insulation.
  separate_lives:
    clause:
      ru: абзац после формулы (6); формулы (10), (11)
      en: the paragraph after formula (6); formulas (10), (11)
    question:
      ru: У трансформатора и у выключателя по два ресурса. Какой из них входит в формулу (3)?
      en: A transformer and a breaker have two lives each. Which goes into formula (3)?
    options:
      largest:
        ru: Выработанный сильнее
        en: The one more used
      sum:
        ru: Сумма выработанных долей
        en: The sum of the shares used
    default: largest
    reason:
      ru: Эти ресурсы контролируются порознь, и ремонт нужен, когда исчерпан любой из них.
      en: These lives are tracked apart, and repair is due when either is spent.
  kind_ranking:
    clause:
      ru: этапы 6–8
      en: stages 6–8
    question:
      ru: По какой величине определяется приоритет среди однотипного оборудования?
      en: What sets the priority among equipment of one kind?
    options:
      risk:
        ru: По риску
        en: The risk
      probability:
        ru: По вероятности отказа
        en: The failure probability
    default: risk
    reason:
      ru: Перед формулой (1) приоритет связан с риском, хотя об однотипном оборудовании сказано сразу после вероятности отказа. При равной важности варианты совпадают.
      en: Before formula (1) priority is tied to risk, though equipment of one kind is mentioned right after the failure probability. With equal importance the options agree.
rules:
  gate.input_count:
    clause: § 1
    symbol: n
    unit: pcs
    label:
      ru: Число входов
      en: Number of inputs
    formula: count(gate_input)
  gate.least:
    clause: § 1
    unit: pcs
    output: false
    label:
      ru: Нижняя граница числа наступивших входов
      en: Lower bound on true inputs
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
    label:
      ru: Верхняя граница числа наступивших входов
      en: Upper bound on true inputs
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
  event.law_probability:
    clause:
      ru: этап 2
      en: stage 2
    unit: 1
    output: false
    label:
      ru: Вероятность постоянного условия
      en: Probability of a house event
    formula: if not known(house) then none else if house then 1 else 0
  system.top_gate:
    clause: § 3
    label:
      ru: Вершина дерева
      en: Top gate
    formula: diagram.top_name
  system.top_probability:
    clause:
      ru: этап 3
      en: stage 3
    symbol: Q
    unit: 1
    main: true
    label:
      ru: Вероятность отказа электроснабжения
      en: Probability that the supply fails
    formula: if count(gate) > 0 then diagram.top_probability else none
  system.coherent:
    clause: § 3
    label:
      ru: Дерево монотонно
      en: The tree is coherent
    note:
      ru: Ещё один отказ никогда не отменяет вершинного события.
      en: One more failure never undoes the top event.
    formula: diagram.monotone
  gate.probability:
    clause: § 3
    unit: 1
    main: true
    label:
      ru: Вероятность срабатывания
      en: Gate probability
    formula: diagram.probability
  event.in_tree:
    clause: § 3
    output: false
    label:
      ru: Входит в дерево
      en: Under the top
    formula: diagram.used
  system.cut_sets:
    clause:
      ru: этап 3
      en: stage 3
    unit: pcs
    label:
      ru: Число минимальных сечений
      en: Minimal cut sets
    formula: if count(gate) > 0 then diagram.cut_set_count else none
  system.least_order:
    clause: § 4
    unit: 1
    label:
      ru: Наименьший порядок сечения
      en: Least cut set order
    formula: min(cut_set_order.order)
  system.rare_event_sum:
    clause: § 4
    unit: 1
    label:
      ru: Сумма вероятностей сечений
      en: Sum of cut set probabilities
    note:
      ru: Приближение редких событий, для сравнения с другими программами. Может быть больше 1.
      en: The rare-event approximation, for comparison with other programs. It may exceed 1.
    formula: diagram.cut_set_sum
  cut_set.events:
    clause: § 4
    main: true
    label:
      ru: Состав сечения
      en: Events of the cut set
    formula: diagram.members
  cut_set.order:
    clause: § 4
    unit: 1
    label:
      ru: Порядок сечения
      en: Cut set order
    formula: diagram.order
  cut_set.probability:
    clause: § 4
    unit: 1
    main: true
    label:
      ru: Вероятность сечения
      en: Cut set probability
    formula: diagram.probability
  cut_set.share:
    clause: § 4
    unit: 1
    label:
      ru: Доля в сумме сечений
      en: Share of the cut sets' sum
    formula: if system.rare_event_sum > 0 then probability / system.rare_event_sum else none
  cut_set_order.order:
    clause: § 4
    unit: 1
    label:
      ru: Порядок сечения
      en: Cut set order
    formula: diagram.order
  cut_set_order.cut_sets:
    clause: § 4
    unit: pcs
    label:
      ru: Число сечений
      en: Cut sets
    formula: diagram.cut_sets
  event.cut_sets:
    clause: § 4
    unit: pcs
    label:
      ru: Число сечений с событием
      en: Cut sets with the event
    formula: diagram.cut_sets
  event.least_order:
    clause: § 4
    unit: 1
    label:
      ru: Наименьший порядок сечения с событием
      en: Least order of a cut set with the event
    formula: diagram.least_order
  event.top_if_failed:
    clause: § 5
    symbol: Q1
    unit: 1
    label:
      ru: Вероятность вершины при наступившем событии
      en: Top probability given the event
    formula: diagram.top_if_true
  event.top_if_sound:
    clause: § 5
    symbol: Q0
    unit: 1
    label:
      ru: Вероятность вершины без события
      en: Top probability without the event
    formula: diagram.top_if_false
  event.birnbaum:
    clause: § 5
    symbol: IB
    unit: 1
    label:
      ru: Значимость по Бирнбауму
      en: Birnbaum importance
    note:
      ru: Разность Q1 − Q0, вычисленная без потери значащих цифр.
      en: Q1 − Q0, computed without losing digits.
    formula: diagram.derivative
  event.criticality:
    clause: § 5
    symbol: IC
    unit: 1
    main: true
    label:
      ru: Критичность
      en: Criticality
    note:
      ru: Равна 1 − Q0 / Q, то есть значимости по Фасселу — Везели в форме относительного снижения риска.
      en: Equal to 1 − Q0 / Q, the Fussell–Vesely importance in its form of a fractional risk reduction.
    formula: if known(house) or not in_tree then none else ratio(q * IB, system.top_probability)
  event.diagnostic:
    clause: § 5
    symbol: ID
    unit: 1
    label:
      ru: Диагностическая значимость
      en: Diagnostic importance
    note:
      ru: Вероятность того, что событие наступило, если наступила вершина.
      en: The probability that the event has occurred, given that the top has.
    formula: ratio(q * Q1, system.top_probability)
  event.risk_achievement:
    clause: § 5
    symbol: RAW
    unit: 1
    label:
      ru: Коэффициент повышения риска
      en: Risk achievement worth
    formula: ratio(Q1, system.top_probability)
  event.risk_reduction:
    clause: § 5
    symbol: RRW
    unit: 1
    label:
      ru: Коэффициент снижения риска
      en: Risk reduction worth
    note:
      ru: Не определён, если без этого события вершина невозможна.
      en: Undefined where the top is impossible without the event.
    formula: ratio(system.top_probability, Q0)
  equipment.usage_factor:
    clause:
      ru: формула (3)
      en: formula (3)
    symbol: Кн
    unit: 1
    label:
      ru: Коэффициент наработки
      en: Usage factor
    cases:
    - when: usage_share = "used"
      then: life_used
    - else: max(1 - life_used, 0)
  equipment.calendar_probability:
    clause:
      ru: формула (2)
      en: formula (2)
    unit: 1
    label:
      ru: Вероятность отказа без учёта наработки
      en: Failure probability by the calendar
    formula: -expm1(-λ * t)
  equipment.failure_probability:
    clause:
      ru: формула (4)
      en: formula (4)
    symbol: Q
    unit: 1
    main: true
    label:
      ru: Вероятность отказа
      en: Failure probability
    cases:
    - when: repair_policy = "calendar"
      then: calendar_probability
      clause:
        ru: формула (2)
        en: formula (2)
    - else: -expm1(-λ * Кн * t)
  equipment.risk:
    clause:
      ru: формула (1)
      en: formula (1)
    symbol: Рэо
    unit: 1
    main: true
    label:
      ru: Риск отказа
      en: Failure risk
    formula: Q * Вот
  operation.load_temperature:
    clause:
      ru: этап 5
      en: stage 5
    unit: °C
    output: false
    label:
      ru: Температура изоляции по загрузке
      en: Insulation temperature from the load
    note:
      ru: Статья требует считать ресурс по нагрузке, но тепловой модели не даёт. Эта зависимость добавлена.
      en: The paper has the life follow from the load but gives no thermal model. This relation is an addition.
    formula: ambient_temperature + equipment.idle_rise + (equipment.rated_rise - equipment.idle_rise) * load_factor ^ equipment.heating_exponent
  operation.thermal_life:
    clause:
      ru: формулы (5)–(7)
      en: formulas (5)–(7)
    symbol: Тр
    unit: h
    label:
      ru: Ресурс изоляции при этой температуре
      en: Insulation life at this temperature
    note:
      ru: В формуле (5) ρ = ln 2 / 6, а ресурс отнесён к ресурсу при номинальной температуре.
      en: In formula (5) ρ = ln 2 / 6, and the life is scaled to the life at the rated temperature.
    cases:
    - when: equipment.insulation = "oil_paper"
      then: equipment.rated_life_hours * 2 ^ ((equipment.rated_temperature - θ) / doubling_step)
      clause:
        ru: формула (5)
        en: formula (5)
    - when: equipment.insulation = "dry"
      then: exp(equipment.dry_alpha + equipment.dry_beta / kelvin(θ))
      clause:
        ru: формула (6)
        en: formula (6)
    - else: motor_life(equipment.motor_c1, equipment.motor_c2, θ)
      clause:
        ru: формула (7)
        en: formula (7)
  operation.thermal_wear:
    clause:
      ru: формулы (5)–(7)
      en: formulas (5)–(7)
    unit: 1
    label:
      ru: Тепловой износ за период
      en: Thermal wear in the period
    formula: hours / Тр
  equipment.logged_hours:
    clause:
      ru: этап 4
      en: stage 4
    unit: h
    label:
      ru: Время работы по журналу
      en: Hours in the log
    formula: if count(operation) > 0 then sum(operation.hours) else none
  equipment.thermal_wear:
    clause:
      ru: формулы (5)–(7)
      en: formulas (5)–(7)
    unit: 1
    label:
      ru: Тепловой износ в стационарных режимах
      en: Thermal wear in steady operation
    formula: if count(operation) > 0 then sum(operation.thermal_wear) else none
  start.hours:
    clause:
      ru: формула (7)
      en: formula (7)
    unit: h
    output: false
    label:
      ru: Общая длительность пусков
      en: Total time of the starts
    formula: count * seconds / 3600
  start.cooling_hours:
    clause:
      ru: формула (7)
      en: formula (7)
    unit: h
    output: false
    label:
      ru: Общая длительность охлаждения
      en: Total cooling time
    formula: count * cooling_seconds / 3600
  start.thermal_wear:
    clause:
      ru: формула (7)
      en: formula (7)
    unit: 1
    label:
      ru: Тепловой износ при пусках и охлаждении
      en: Thermal wear in starting and cooling
    cases:
    - when: known(equipment.start_ageing)
      then: none
    - else: hours / motor_life(equipment.motor_c1, equipment.motor_c2, temperature) + (if cooling_hours > 0 then cooling_hours / motor_life(equipment.motor_c1, equipment.motor_c2, cooling_temperature) else 0)
  start.allowed_cycles:
    clause:
      ru: формула (8)
      en: formula (8)
    symbol: Nпред
    unit: pcs
    label:
      ru: Предельное число колебаний
      en: Cycles to failure
    cases:
    - when: known(equipment.start_ageing)
      then: none
    - when: fatigue_law = "power"
      then: 10 ^ (-equipment.fatigue_m * lg(equipment.fatigue_gamma * A))
    - when: fatigue_law = "line"
      then: 10 ^ (equipment.fatigue_m - equipment.fatigue_gamma * lg(A))
    - else: 10 ^ (equipment.fatigue_m - lg(equipment.fatigue_gamma * A))
  start.mechanical_wear:
    clause:
      ru: формула (8)
      en: formula (8)
    unit: 1
    label:
      ru: Механический износ при пусках
      en: Mechanical wear in the starts
    formula: count * seconds * winding_frequency / Nпред
  start.wear:
    clause:
      ru: формулы (7), (8)
      en: formulas (7), (8)
    unit: 1
    label:
      ru: Износ за пуски
      en: Wear in the starts
    cases:
    - when: known(equipment.start_ageing)
      then: equipment.start_ageing * hours / equipment.rated_life_hours
      clause:
        ru: абзац после формулы (9)
        en: the paragraph after formula (9)
    - else: thermal_wear + mechanical_wear
  equipment.start_wear:
    clause:
      ru: формулы (7), (8)
      en: formulas (7), (8)
    unit: 1
    label:
      ru: Износ изоляции при пусках
      en: Insulation wear in starts
    formula: if count(start) > 0 then sum(start.wear) else none
  equipment.ages_electrically:
    clause:
      ru: формула (9)
      en: formula (9)
    output: false
    label:
      ru: Электрическое старение учитывается
      en: Electrical ageing is counted
    formula: electrical_ageing = "power_law" and count(operation) > 0 and (known(Тг) or known(nE))
  equipment.electrical_wear:
    clause:
      ru: формула (9), восстановлена
      en: formula (9), restored
    unit: 1
    label:
      ru: Электрический износ (формула восстановлена)
      en: Electrical wear (restored formula)
    note:
      ru: Формула статьи утрачена, на её месте обычный степенной закон. Остаток NE равен единице минус этот износ.
      en: The paper's formula is lost, and the usual power law stands in. The remainder NE is one less this wear.
    formula: if ages_electrically then sum(operation.hours * operation.voltage_factor ^ nE) / Тг else none
  equipment.counts_through_faults:
    clause:
      ru: абзац после формулы (6)
      en: the paragraph after formula (6)
    output: false
    label:
      ru: Сквозные КЗ учитываются
      en: Through-faults are counted
    formula: known(through_faults) or known(allowed_through_faults)
  equipment.through_fault_wear:
    clause:
      ru: абзац после формулы (6)
      en: the paragraph after formula (6)
    unit: 1
    label:
      ru: Выработка механического ресурса трансформатора
      en: Share of through-fault life used
    formula: if counts_through_faults then through_faults / allowed_through_faults else none
  equipment.counts_switchings:
    clause:
      ru: формула (10)
      en: formula (10)
    output: false
    label:
      ru: Коммутации учитываются
      en: Switching operations are counted
    formula: known(switchings) or known(rated_switchings)
  equipment.drive_wear:
    clause:
      ru: формула (10)
      en: formula (10)
    symbol: Рмех.в
    unit: 1
    label:
      ru: Выработка механического ресурса выключателя
      en: Share of the breaker's mechanical life used
    formula: if counts_switchings then switchings / rated_switchings else none
  interruption.current_below:
    clause:
      ru: формула (11)
      en: formula (11)
    symbol: I1
    unit: kA
    output: false
    label:
      ru: Ток в ближайшей точке снизу
      en: Current at the point below
    formula: max(equipment.endurance.current_ka where equipment.endurance.current_ka < I)
  interruption.current_above:
    clause:
      ru: формула (11)
      en: formula (11)
    symbol: I2
    unit: kA
    output: false
    label:
      ru: Ток в ближайшей точке сверху
      en: Current at the point above
    formula: min(equipment.endurance.current_ka where equipment.endurance.current_ka >= I)
  interruption.count_below:
    clause:
      ru: формула (11)
      en: formula (11)
    symbol: N1
    unit: pcs
    output: false
    label:
      ru: Число отключений в точке снизу
      en: Interruptions at the point below
    formula: first(equipment.endurance.allowed_count where equipment.endurance.current_ka = I1)
  interruption.count_above:
    clause:
      ru: формула (11)
      en: formula (11)
    symbol: N2
    unit: pcs
    output: false
    label:
      ru: Число отключений в точке сверху
      en: Interruptions at the point above
    formula: first(equipment.endurance.allowed_count where equipment.endurance.current_ka = I2)
  interruption.curve_count:
    clause:
      ru: формула (11)
      en: formula (11)
    unit: pcs
    output: false
    label:
      ru: Число отключений по паспортной зависимости
      en: Interruptions by the maker's curve
    note:
      ru: Ниже первой точки берётся её значение. Выше последней зависимость не продолжается.
      en: Below the first point its value is taken. The curve is not extended above the last.
    cases:
    - when: endurance_curve = "interpolated" and known(I1)
      then: N2 * (N1 / N2) ^ (ln(I2 / I) / ln(I2 / I1))
    - else: N2
  interruption.wear:
    clause:
      ru: формула (11)
      en: formula (11)
    unit: 1
    label:
      ru: Выработка ресурса за отключения
      en: Share of life used by the interruptions
    formula: NIi / NIiном
  equipment.counts_interruptions:
    clause:
      ru: формула (11)
      en: formula (11)
    output: false
    label:
      ru: Отключения КЗ учитываются
      en: Fault interruptions are counted
    formula: count(interruption) > 0 or count(endurance) > 0 and counts_switchings
  equipment.interrupting_wear:
    clause:
      ru: формула (11)
      en: formula (11)
    symbol: Рком
    unit: 1
    label:
      ru: Выработка коммутационного ресурса
      en: Share of the interrupting life used
    note:
      ru: В статье эта величина обозначена Рмех, хотя относится к коммутационному ресурсу.
      en: The paper writes Рмех here, though the quantity is the interrupting life.
    formula: if counts_interruptions then sum(interruption.wear) else none
  equipment.counts_insulation:
    clause:
      ru: этап 5
      en: stage 5
    output: false
    label:
      ru: Износ изоляции учитывается
      en: Insulation wear is counted
    formula: count(operation) > 0 or count(start) > 0
  equipment.insulation_wear:
    clause:
      ru: формулы (5)–(9)
      en: formulas (5)–(9)
    unit: 1
    label:
      ru: Выработка ресурса изоляции
      en: Share of the insulation's life used
    cases:
    - when: not counts_insulation
      then: none
    - when: motor_wear = "sum"
      then: counted(count(operation) > 0, thermal_wear) + counted(count(start) > 0, start_wear) + counted(ages_electrically, electrical_wear)
    - else: max(counted(count(operation) > 0, thermal_wear), counted(count(start) > 0, start_wear), counted(ages_electrically, electrical_wear))
  equipment.has_logs:
    clause:
      ru: этап 4
      en: stage 4
    output: false
    label:
      ru: Есть данные о режимах
      en: Has operating data
    formula: counts_insulation or counts_through_faults or counts_switchings or counts_interruptions
  equipment.life_logged:
    clause:
      ru: этап 5
      en: stage 5
    unit: 1
    output: false
    label:
      ru: Выработанная доля ресурса по журналам
      en: Share of life used by the logs
    cases:
    - when: not has_logs
      then: none
    - when: separate_lives = "largest"
      then: max(counted(counts_insulation, insulation_wear), counted(counts_through_faults, through_fault_wear), counted(counts_switchings, drive_wear), counted(counts_interruptions, interrupting_wear))
    - else: counted(counts_insulation, insulation_wear) + counted(counts_through_faults, through_fault_wear) + counted(counts_switchings, drive_wear) + counted(counts_interruptions, interrupting_wear)
  equipment.k_category:
    clause:
      ru: табл. 1
      en: table 1
    symbol: Кк
    unit: 1
    label:
      ru: Коэффициент категорийности
      en: Category factor
    formula: category_factor[category]
  equipment.importance:
    clause:
      ru: формула (12)
      en: formula (12)
    symbol: Вот
    unit: 1
    main: true
    label:
      ru: Важность отказа
      en: Importance of a failure
    formula: Кму * Кэу * Ктл * Кк
    round:
      digits: 3
      clause:
        ru: табл. 2
        en: table 2
  equipment.priority:
    clause:
      ru: этап 8
      en: stage 8
    unit: 1
    main: true
    label:
      ru: Приоритет вывода в ремонт
      en: Repair priority
    note:
      ru: Приоритет 1 у наибольшего риска. При равном риске приоритет общий.
      en: The largest risk has priority 1. Equal risks share a priority.
    formula: rank(by -risk where known(risk))
  equipment.priority_in_kind:
    clause:
      ru: этап 8
      en: stage 8
    unit: 1
    label:
      ru: Приоритет среди однотипного оборудования
      en: Priority within the kind
    cases:
    - when: not known(kind)
      then: none
    - when: kind_ranking = "risk"
      then: rank(by -risk within kind where known(risk) and known(kind))
    - else: rank(by -Q within kind where known(Q) and known(kind))
  equipment.repair_order:
    clause:
      ru: этап 8
      en: stage 8
    unit: 1
    label:
      ru: Место в очереди ремонтов
      en: Place in the repair order
    note:
      ru: При равном риске первым идёт оборудование с большей вероятностью отказа, затем по наименованию.
      en: Of equal risks the likelier failure goes first, and then the name decides.
    formula: position(by -risk, -Q where known(risk))
  equipment.repair_year:
    clause:
      ru: этап 8
      en: stage 8
    unit: 1
    label:
      ru: Номер года в графике ремонтов
      en: Year of the repair schedule
    formula: if known(repairs_per_year) then ceil(repair_order / repairs_per_year) else none
  equipment.repair_due:
    clause:
      ru: этап 8
      en: stage 8
    label:
      ru: Риск выше допустимого
      en: Risk above the limit
    formula: if known(risk_limit) then risk > risk_limit else none
  system.largest_risk:
    clause:
      ru: этап 7
      en: stage 7
    unit: 1
    main: true
    label:
      ru: Наибольший риск отказа
      en: Largest failure risk
    formula: max(equipment.risk)
  system.first_to_repair:
    clause:
      ru: этап 8
      en: stage 8
    main: true
    label:
      ru: Ремонтировать первым
      en: First to repair
    formula: first(equipment.equipment_id by -equipment.risk, -equipment.failure_probability)
  equipment.supply_criticality:
    clause:
      ru: этап 3
      en: stage 3
    unit: 1
    label:
      ru: Критичность для электроснабжения
      en: Criticality for the supply
    note:
      ru: На какую долю снизится вероятность отказа электроснабжения, если исключить отказ этого оборудования.
      en: The share by which the supply's failure probability falls if this equipment cannot fail.
    formula: ratio(Q * diagram.derivative, system.top_probability)
  equipment.supply_if_sound:
    clause:
      ru: этап 3
      en: stage 3
    unit: 1
    label:
      ru: Вероятность отказа электроснабжения при исправном оборудовании
      en: Supply failure probability with the equipment sound
    formula: diagram.top_if_false
  equipment.supply_if_out:
    clause:
      ru: этап 3
      en: stage 3
    unit: 1
    label:
      ru: Вероятность отказа электроснабжения без этого оборудования
      en: Supply failure probability with the equipment out
    note:
      ru: Ремонтное состояние схемы. Значение 1 означает, что резерва нет.
      en: The scheme during its repair. A value of 1 means that nothing backs it up.
    formula: diagram.top_if_true
  equipment.in_tree:
    clause:
      ru: этап 2
      en: stage 2
    output: false
    label:
      ru: Входит в дерево отказов
      en: In the fault tree
    formula: diagram.used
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
  event.house_contradicted:
    when: known(house) and q != law_probability
    level: error
    column: house
    message:
      ru: Задано и постоянное условие, и вероятность {probability}. У обычного события оставьте house пустым.
      en: Both a house value and a probability of {probability} are given. Leave house empty for an ordinary event.
  event.unused:
    when: not in_tree and not known(top)
    level: warning
    column: event_id
    message:
      ru: Событие не входит ни в один логический элемент и на результат не влияет.
      en: The event feeds no gate and has no effect on the result.
  system.not_coherent:
    when: not coherent
    level: note
    message:
      ru: Дерево немонотонно. Вероятности точны, но в сечениях перечислены только наступившие события, без тех, которые не должны наступить.
      en: The tree is not coherent. The probabilities are exact, but a cut set lists only the events that occur, without those that must not.
  equipment.life_exceeded:
    when: life_used > 1
    level: warning
    column: life_used
    message:
      ru: Выработанная доля ресурса равна {life_used}, то есть ресурс исчерпан. Если это проценты, задайте долю единицы.
      en: The share of life used is {life_used}, so the life is spent. If that is a percentage, give it as a share of 1.
  equipment.log_too_long:
    when: logged_hours > 8784 * service_years
    level: warning
    column: service_years
    message:
      ru: В журнале {logged_hours} ч работы, а это больше срока эксплуатации (в годах — {service_years}).
      en: The log has {logged_hours} h, which is more than the {service_years} years in service.
  equipment.log_short:
    when: logged_hours < 8760 * service_years / 5
    level: note
    column: service_years
    message:
      ru: В журнале {logged_hours} ч работы, меньше пятой части срока эксплуатации. Остальное время считается простоем; если журнал неполон, износ занижен.
      en: The log has {logged_hours} h, under a fifth of the time in service. The rest is taken as idle; if the log is incomplete, the wear is understated.
  equipment.life_in_years:
    when: rated_life_hours < 200
    level: warning
    column: rated_life_hours
    message:
      ru: Ресурс изоляции {rated_life_hours} ч неправдоподобно мал. Возможно, он задан в годах.
      en: An insulation life of {rated_life_hours} h is implausibly short. It may have been given in years.
  equipment.idle_hotter:
    when: idle_rise > rated_rise
    level: error
    column: idle_rise
    message:
      ru: Нагрев на холостом ходу больше нагрева при номинальной нагрузке.
      en: The rise at no load exceeds the rise at rated load.
  equipment.electrical_left_out:
    when: insulation = "motor" and count(operation) > 0 and electrical_ageing = "power_law" and not ages_electrically
    level: warning
    column: electrical_life_hours
    message:
      ru: Электрическое старение двигателя не учтено, так как не заданы electrical_life_hours и electrical_exponent.
      en: The motor's electrical ageing is left out, as electrical_life_hours and electrical_exponent are not given.
  equipment.starts_alone:
    when: count(start) > 0 and count(operation) = 0
    level: warning
    column: equipment_id
    message:
      ru: Есть журнал пусков, но нет режимов работы, поэтому износ между пусками не учтён.
      en: There are starts but no operating periods, so the wear between starts is left out.
  start.not_a_motor:
    when: equipment.insulation != "motor"
    level: error
    column: equipment_id
    message:
      ru: Пуски учитываются только у электродвигателей, а у этого оборудования другой вид изоляции.
      en: Starts count for motors only, and this equipment has another kind of insulation.
  start.details_ignored:
    when: known(equipment.start_ageing) and (known(temperature) or known(A))
    level: warning
    column: temperature
    message:
      ru: У двигателя задана относительная скорость старения при пуске, поэтому температура и амплитуда не учтены.
      en: The motor has a relative rate of ageing in a start, so the temperature and the amplitude are ignored.
  start.cooling_untimed:
    when: known(cooling_temperature) and cooling_seconds = 0
    level: warning
    column: cooling_seconds
    message:
      ru: Задана температура охлаждения без его длительности, поэтому охлаждение не учтено.
      en: A cooling temperature is given without a cooling time, so the cooling is left out.
  interruption.off_the_curve:
    when: not known(allowed_count)
    level: warning
    column: current_ka
    message:
      ru: Допустимое число отключений неизвестно. Задайте allowed_count либо ток и точку таблицы endurance с таким же или большим током.
      en: The number of interruptions allowed is unknown. Give allowed_count, or the current and a point of the table endurance at that current or above it.
  endurance.rises:
    when: any(equipment.endurance.allowed_count < allowed_count where equipment.endurance.current_ka < current_ka)
    level: error
    column: allowed_count
    message:
      ru: При токе {current_ka} кА допускается больше отключений, чем при меньшем токе.
      en: More interruptions are allowed at {current_ka} kA than at a lower current.
  equipment.one_breaker_life:
    when: counts_switchings and not counts_interruptions or counts_interruptions and not counts_switchings
    level: note
    column: equipment_id
    message:
      ru: Есть данные только об одном из двух ресурсов выключателя, механическом или коммутационном. Второй не учтён.
      en: Only one of the breaker's two lives, mechanical or interrupting, has data. The other is left out.
  equipment.no_life_data:
    when: repair_policy = "condition" and not has_logs and not known(life_used)
    level: warning
    column: life_used
    message:
      ru: Нет ни выработанной доли ресурса, ни журналов, по которым её можно вычислить.
      en: There is neither a share of life used nor a log to compute it from.
  equipment.logs_overridden:
    when: life_used != life_logged
    level: warning
    column: life_used
    message:
      ru: Принята заданная доля ресурса {life_used}, хотя по журналам выходит {life_logged}.
      en: The given share of life, {life_used}, is used, though the logs give {life_logged}.
  equipment.ageing_left_out:
    when: known(insulation) and has_logs and not counts_insulation
    level: warning
    column: insulation
    message:
      ru: Вид изоляции задан, но режимов работы нет, поэтому её старение не учтено.
      en: The insulation is given but there are no operating periods, so its ageing is left out.
  equipment.damage_above_blackout:
    when: damage > blackout_damage
    level: error
    column: damage
    message:
      ru: Ущерб при отказе ({damage}) больше ущерба при полном погашении подстанции ({blackout_damage}).
      en: The damage of the failure, {damage}, exceeds that of a full blackout, {blackout_damage}.
  equipment.damage_overridden:
    when: k_material != damage / blackout_damage
    level: warning
    column: k_material
    message:
      ru: Принят заданный коэффициент {k_material}, хотя отношение ущербов даёт другое значение.
      en: The given factor {k_material} is used, though the ratio of the damages differs from it.
  equipment.not_ranked:
    when: not known(risk)
    level: warning
    column: equipment_id
    message:
      ru: Риск не рассчитан, поэтому оборудование не попало в очередь. Приоритеты остальных определены без него.
      en: The risk is not computed, so the equipment is not in the order. The others are ranked without it.
  equipment.outside_tree:
    when: known(system.top_gate) and not in_tree and not known(top)
    level: note
    column: equipment_id
    message:
      ru: Оборудование не входит в дерево отказов и на вероятность отказа электроснабжения не влияет.
      en: The equipment is not in the fault tree and has no effect on the supply's failure probability.
functions:
  ratio:
    clause: § 5
    label:
      ru: Отношение, если оно определено
      en: A ratio, where it is defined
    args:
    - part
    - whole
    formula: if whole > 0 then part / whole else none
  kelvin:
    clause:
      ru: формулы (6), (7)
      en: formulas (6), (7)
    label:
      ru: Абсолютная температура
      en: Absolute temperature
    args:
    - celsius
    formula: (celsius + 273.15) * 1
  motor_life:
    clause:
      ru: формула (7)
      en: formula (7)
    label:
      ru: Ресурс изоляции электродвигателя, ч
      en: Life of a motor's insulation, h
    args:
    - c1
    - c2
    - celsius
    formula: c1 * exp(c2 / kelvin(celsius))
  counted:
    clause:
      ru: этап 5
      en: stage 5
    label:
      ru: Износ, если он учитывается
      en: Wear, if it is counted
    args:
    - applies
    - wear
    formula: if applies then wear else 0
tables:
  category_factor:
    clause:
      ru: табл. 1
      en: table 1
    label:
      ru: Коэффициент категорийности
      en: Category factor
    keys:
    - integer
    unit: 1
    rows:
      0: 1.00
      1: 0.95
      2: 0.90
      3: 0.85
methods:
  diagram:
    method: decision_diagram
    clause:
      ru: этапы 2, 3
      en: stages 2, 3
    label:
      ru: Дерево отказов электроснабжения
      en: Fault tree of the supply
    for:
      gate: gate
      input: gate_input
      event: event
      component: equipment
      cut_set: cut_set
      order: cut_set_order
    with:
      gate.name: gate_id
      gate.least: least
      gate.most: most
      gate.odd: connective = "xor"
      input.gate: gate
      input.name: input_id
      event.name: event_id
      event.probability: probability
      event.constant: known(house)
      component.name: equipment_id
      component.probability: failure_probability
      top: top
      listed: cut_sets_listed
      node_limit: node_limit
report:
  summary:
    title:
      ru: Сводка
      en: Summary
    blocks:
    - figures:
      - system.first_to_repair
      - system.largest_risk
      - system.top_probability
      when: count(gate) > 0
      terminal: true
    - figures:
      - system.first_to_repair
      - system.largest_risk
      when: count(gate) = 0
      terminal: true
  tree:
    title:
      ru: Дерево отказов электроснабжения
      en: Fault tree of the supply
    clause:
      ru: этап 2
      en: stage 2
    blocks:
    - tree: gate
      title:
        ru: Дерево отказов с вероятностями событий
        en: The fault tree with its probabilities
      kind: connective
      least: min_true
      label: description
      values:
      - probability
      root: system.top_gate
      edges:
        of: gate_input
        from: gate_id
        to: input_id
      leaves:
      - of: equipment
        id: equipment_id
        values:
        - failure_probability
      - of: event
        id: event_id
        label: description
        values:
        - probability
  cut_sets:
    title:
      ru: Сочетания отказов
      en: Combinations of failures
    clause:
      ru: этап 3
      en: stage 3
    blocks:
    - table: cut_set
      title:
        ru: Наиболее вероятные минимальные сечения
        en: The most probable minimal cut sets
      name: events
      columns:
      - order
      - probability
      - value: share
        percent: true
      top: 10
  importance:
    title:
      ru: Критичность для электроснабжения
      en: Criticality for the supply
    clause:
      ru: этап 3
      en: stage 3
    blocks:
    - bars: equipment
      where: known(supply_criticality)
      y: supply_criticality
      sort: -supply_criticality
    - table: equipment
      title:
        ru: Электроснабжение при исправном и выведенном оборудовании
        en: The supply with each item sound and out
      where: in_tree
      columns:
      - supply_criticality
      - supply_if_sound
      - supply_if_out
      sort: -supply_criticality
      highlight: supply_if_out = 1
    - text:
        ru: Выделено оборудование без резерва.
        en: Nothing backs up the marked equipment.
      when: any(equipment.supply_if_out = 1 where equipment.in_tree)
    - table: event
      title:
        ru: Внешние события
        en: Outside events
      where: in_tree and not known(house)
      columns:
      - description
      - probability
      - criticality
      sort: -criticality
  repair_order:
    title:
      ru: Очередь ремонтов
      en: Repair order
    clause:
      ru: формулы (1), (4), (12); этап 8
      en: formulas (1), (4), (12); stage 8
    before: tree
    blocks:
    - table: equipment
      columns:
      - priority
      - life_used
      - failure_probability
      - risk
      sort:
      - -risk
      - repair_order
      terminal: only
    - table: equipment
      title:
        ru: Оборудование в порядке убывания риска
        en: Equipment by falling risk
      columns:
      - priority
      - kind
      - priority_in_kind
      - life_used
      - failure_probability
      - importance
      - risk
      - repair_year
      sort:
      - -risk
      - repair_order
      highlight: repair_due
      top: 50
    - text:
        ru: Выделено оборудование с риском выше допустимого ({risk_limit}).
        en: The marked equipment has a risk above the limit of {risk_limit}.
      when: any(equipment.repair_due where known(equipment.repair_due))
    - bars: equipment
      title:
        ru: Риск отказа
        en: Failure risk
      y: risk
      levels:
      - risk_limit
      sort: -risk
    - scatter: equipment
      title:
        ru: Из чего складывается риск
        en: What makes up the risk
      x: failure_probability
      y: importance
      contours: true
      sort: -risk
      note:
        ru: Вдоль каждой кривой риск одинаков.
        en: The risk is the same along each curve.
  life:
    title:
      ru: Выработка ресурса
      en: Life used
    clause:
      ru: формулы (2)–(11)
      en: formulas (2)–(11)
    before: tree
    blocks:
    - table: equipment
      title:
        ru: Износ по журналам
        en: Wear by the logs
      where: has_logs
      columns:
      - life_used
      - thermal_wear
      - start_wear
      - electrical_wear
      - value: through_fault_wear
        label:
          ru: Износ от сквозных КЗ
          en: Wear by through-faults
      - value: drive_wear
        label:
          ru: Износ привода
          en: Wear of the drive
      - interrupting_wear
      sort: -life_used
      highlight: life_used > 1
    - bars: equipment
      title:
        ru: Вероятность отказа с учётом наработки и без него
        en: Failure probability by condition and by the calendar
      when: repair_policy = "condition"
      y:
      - failure_probability
      - calendar_probability
      sort: -failure_probability
