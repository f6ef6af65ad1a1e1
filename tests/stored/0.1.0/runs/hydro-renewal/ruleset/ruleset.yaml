format: 1
id: hydro-renewal
edition: 1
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
    label:
      ru: Год оценки состояния
      en: Year of the assessment
  discount_rate:
    type: number
    symbol: r
    unit: 1
    min: 0
    below: 1
    label:
      ru: Реальная ставка дисконтирования
      en: Real discount rate
    note:
      ru: 'Доля в год: 0.1 означает 10 %.'
      en: 'A share a year: 0.1 is 10%.'
  curve:
    type: curve
    value: simple
    label:
      ru: Вероятностная кривая
      en: Probability curve
  clearance_share:
    value: 0.001
    unit: 1
    above: 0
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Допустимый зазор или люфт в долях диаметра
      en: Allowed clearance or play as a share of the diameter
  grouping:
    type: boolean
    value: true
    label:
      ru: Объединять замены узлов турбины
      en: Group the replacements of turbine nodes
    note:
      ru: При false каждый узел заменяется в свой оптимальный год.
      en: When false, each node is replaced in its own best year.
axes:
  curve_age:
    from: 1
    to: 60
    clause:
      ru: прил. 4, п. 1
      en: App. 4, item 1
    label:
      ru: Срок службы, лет
      en: Life in years
  year:
    from: calc_year + 1
    to: calc_year + 60
    clause:
      ru: прил. 6, п. 3
      en: App. 6, item 3
    label:
      ru: Год
      en: Year
  node_number:
    from: 1
    to: 8
    clause:
      ru: прил. 1
      en: App. 1
    label:
      ru: Номер узла в перечне
      en: Number of the node in the list
  criterion_number:
    from: 1
    to: 6
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Номер критерия в узле
      en: Number of the criterion in its node
  combination:
    from: 1
    to: 26
    clause:
      ru: прил. 6, сноска 2
      en: App. 6, footnote 2
    label:
      ru: Комбинация узлов
      en: Combination of nodes
enums:
  curve:
    simple:
      ru: Простая
      en: Simple
    weighted:
      ru: Средневзвешенная
      en: Weighted
  equipment:
    hydro_turbine:
      ru: Гидротурбина
      en: Hydro turbine
      aliases:
      - Гидравлическая турбина
      - Турбина
    hydro_generator:
      ru: Гидрогенератор
      en: Hydro generator
      aliases:
      - Генератор
    transformer:
      ru: Трансформатор
      en: Transformer
      aliases:
      - Силовой трансформатор
    trash_rack:
      ru: Сороудерживающая решетка
      en: Trash rack
      aliases:
      - Решетка
      - СУР
    gate:
      ru: Затвор
      en: Gate
  runner_type:
    kaplan:
      ru: Поворотно-лопастное (ПЛ)
      en: Kaplan
    diagonal:
      ru: Диагональное (ПЛД)
      en: Diagonal
      aliases:
      - Д
    francis:
      ru: Радиально-осевое (РО)
      en: Francis
  node:
    runner:
      ru: Рабочее колесо
      en: Runner
    water_passage:
      ru: Проточная часть
      en: Water passage
    guide_apparatus:
      ru: Направляющий аппарат
      en: Guide apparatus
    control_system:
      ru: Система автоматического управления (САУ)
      en: Automatic control system
    turbine_cover:
      ru: Крышка турбины
      en: Turbine cover
    turbine_bearing:
      ru: Турбинный подшипник и вал
      en: Turbine bearing and shaft
    thrust_bearing:
      ru: Подпятник и генераторный подшипник
      en: Thrust bearing and generator bearing
    stator_winding:
      ru: Обмотка статора
      en: Stator winding
    stator_core:
      ru: Стальные конструкции и активная сталь статора
      en: Stator frame and core
      aliases:
      - Ст. конс-ции и активная ст. статора
      - Состояние стальных конструкций и активной стали статора
    rotor_structure:
      ru: Стальные конструкции ротора
      en: Rotor steelwork
      aliases:
      - Ст. конструкции ротора
    field_winding:
      ru: Обмотка возбуждения и демпферная обмотка
      en: Field and damper windings
      aliases:
      - Обмотка возбуждения и демпф. обмотка
      - Обмотка возбуждения и демпферная обмотка ротора
    brush_gear:
      ru: Щеточно-контактный аппарат (ЩКА)
      en: Brush gear
    breaker:
      ru: Генераторный выключатель
      en: Generator breaker
    protection:
      ru: РЗА и вторичная коммутация
      en: Protection and secondary circuits
      aliases:
      - РЗА и в/к
      - РЗА
    excitation:
      ru: Система возбуждения
      en: Excitation system
      aliases:
      - Система воз-ния
    tank:
      ru: Бак трансформатора
      en: Transformer tank
    winding_and_core:
      ru: Обмотка и сердечник
      en: Winding and core
    cooling:
      ru: Система охлаждения
      en: Cooling system
    tap_changer:
      ru: РПН (ПБВ)
      en: Tap changer
      aliases:
      - РПН (ПБВ) (при наличии)
    oil:
      ru: Масло
      en: Oil
    bushings:
      ru: Высоковольтные вводы
      en: High-voltage bushings
      aliases:
      - В/в вводы
    bars:
      ru: Стержни
      en: Bars
    frame:
      ru: Несущие и опорные конструкции
      en: Load-bearing structures
    sliding_supports:
      ru: Опоры скольжения
      en: Sliding supports
    embedded_parts:
      ru: Закладные части
      en: Embedded parts
    skin:
      ru: Обшивка
      en: Skin plate
    rolling_supports:
      ru: Опоры качения и скольжения
      en: Rolling and sliding supports
    seal:
      ru: Гидроуплотнение
      en: Water seal
  facing:
    babbitt:
      ru: Баббит
      en: Babbitt
    metal_plastic:
      ru: Эластичная металлопластмасса (ЭМП)
      en: Elastic metal-plastic
  support:
    hydraulic:
      ru: Гидравлическая
      en: Hydraulic
    rigid:
      ru: Жесткая
      en: Rigid
  criterion:
    blade_clearance:
      ru: Зазор «камера — лопасть»
      en: Chamber-to-blade clearance
    blade_damage:
      ru: Кавитационный износ. Механические повреждения. Трещины на лопастях
      en: Cavitation wear, damage and blade cracks
      aliases:
      - Кавитационный износ
    runner_oil_leaks:
      ru: Протечки масла через уплотнение РК
      en: Oil leaks through the runner seals
      aliases:
      - Протечки масла через уплотнение РК.*
    operating_force:
      ru: Перестановочные усилия
      en: Blade operating forces
      aliases:
      - Перестановочные усилия.*
    vane_wear:
      ru: Коррозионный и абразивный износ лопаток, нижнего и верхнего колец НА
      en: Corrosion and abrasion of the vanes and rings
    vane_bearings:
      ru: Подшипники лопаток, втулки цапф лопаток
      en: Vane bearings and trunnion bushes
    vane_linkage:
      ru: Узлы и детали кинематики НА
      en: Guide vane linkage
    vane_seals:
      ru: Уплотнения лопаток по перу и торцам
      en: Vane edge and end seals
    regulating_ring:
      ru: Регулирующее кольцо НА
      en: Regulating ring
    passage_damage:
      ru: Механические, кавитационные и гидроабразивные повреждения
      en: Mechanical, cavitation and abrasion damage
    runner_chamber:
      ru: Состояние КРК
      en: Runner chamber
      aliases:
      - Состояние камеры рабочего колеса
    passage_concrete:
      ru: Состояние штрабного бетона
      en: Second-stage concrete
    cam_relation:
      ru: Комбинаторная зависимость
      en: Blade-to-vane cam relation
      aliases:
      - Комбинаторная зависимость.**
    servomotor_pressure:
      ru: Давление в полостях сервомоторов при отсутствии регулирования
      en: Servomotor pressures at rest
      aliases:
      - Давление в полостях сервомоторов при отсутствии регулирования.**
    governor:
      ru: Состояние регулятора скорости в целом
      en: Speed governor as a whole
    oil_pump_cycle:
      ru: Цикл работы насосов МНУ
      en: Duty cycle of the oil pressure pumps
      aliases:
      - Цикл работы насосов МНУ.**
    cover_vibration:
      ru: Вибрационное состояние
      en: Vibration
    cover_leaks:
      ru: Наличие и объем протечек
      en: Leakage
    bearing_pressure:
      ru: Давление в напорной ванне подшипника
      en: Pressure in the bearing's water bath
    bearing_water_flow:
      ru: Расход воды на смазку и охлаждение
      en: Lubricating and cooling water flow
    shaft_runout:
      ru: Бой вала в зоне подшипника
      en: Shaft runout at the bearing
    liner_wear:
      ru: Износ вкладышей
      en: Bearing liner wear
    sleeve_wear:
      ru: Выработка рубашки вала
      en: Shaft sleeve wear
    thrust_disc:
      ru: Состояние зеркального диска
      en: Thrust runner disc
    thrust_segments:
      ru: Сегменты
      en: Thrust segments
    thrust_supports:
      ru: Опорные болты, тарельчатые опоры. Упругие камеры (гофры) подпятника на гидравлической опоре
      en: Support bolts, disc supports and bellows
      aliases:
      - Опорные болты, тарельчатые опоры
    segment_facing:
      ru: Облицовка сегмента
      en: Segment facing
    thrust_support_type:
      ru: Тип опоры подпятника
      en: Type of the thrust bearing's support
    generator_bearing:
      ru: Генераторный подшипник
      en: Generator bearing
    winding_tests:
      ru: Испытания и измерения
      en: Tests and measurements
      aliases:
      - Испытания и измерения согласно РД 34.45-51.300-97
    slot_wedges:
      ru: Состояние крепления пазовой части обмотки
      en: Slot wedging
      aliases:
      - Состояние крепления пазовой части
    soldered_joints:
      ru: Состояние паек лобовых частей обмотки и выводных шин
      en: Soldered joints of the end windings and leads
      aliases:
      - Состояние паек лобовых частей
    end_winding_bracing:
      ru: Состояние крепления лобовых частей
      en: End winding bracing
    core_tests:
      ru: Испытания стали статора на потери и нагрев
      en: Core loss and heating test
    stator_shape:
      ru: Форма статора
      en: Stator shape
    core_tightness:
      ru: Плотность прессовки стали статора
      en: Tightness of the stator core
      aliases:
      - Плотность прессовки активной стали статора
    core_vibration:
      ru: Вибрационное состояние сердечника статора
      en: Stator core vibration
    stator_joints:
      ru: Состояние стыков статора
      en: Stator joints
      aliases:
      - Состояние стыков сердечника статора
    rotor_shape:
      ru: Оценка формы ротора
      en: Rotor shape
      aliases:
      - Форма ротора
    rotor_steelwork:
      ru: Состояние конструкций
      en: Condition of the steelwork
      aliases:
      - Стальные конструкции ротора
    field_insulation:
      ru: Состояние изоляции обмотки возбуждения
      en: Field winding insulation
    interpole_connections:
      ru: Межполюсные соединения
      en: Interpole connections
    turn_insulation:
      ru: Витковая изоляция
      en: Turn insulation
    damper_winding:
      ru: Демпферная обмотка
      en: Damper winding
    behaviour_in_service:
      ru: Состояние в процессе эксплуатации
      en: Behaviour in service
    sparking:
      ru: Степень искрения
      en: Sparking
    current_path:
      ru: Токоведущий тракт и дугогасительные устройства
      en: Current path and arc quenching
      aliases:
      - Токоведущий тракт и дугогасящее устройство
      - Тоководуший тракт и дугогасительные устройства
    breaker_drive:
      ru: Привод
      en: Breaker mechanism
    protection_failures:
      ru: Количество отказов за последний год
      en: Failures in the last year
      aliases:
      - Количество отказов за последний год связанных с дефектами аппаратуры или кабелей в/к
      - Количество отказов за последний год связанных с дефектами аппаратуры или кабелей вторичной коммутации
    protection_age:
      ru: Срок эксплуатации устройств РЗА и контрольных кабелей
      en: Service years of protection and control cables
    excitation_age:
      ru: Срок эксплуатации
      en: Service years
      aliases:
      - Срок эксплуатации устройств
    gaskets:
      ru: Состояние прокладок
      en: Gaskets
    tank_leaks:
      ru: Отсутствие протечек
      en: Tightness
    pipes_and_valves:
      ru: Состояние трубопроводов и запорной арматуры
      en: Pipes and valves
    transformer_core:
      ru: Состояние сердечника
      en: Core
    yoke:
      ru: Состояние ярма
      en: Yoke
    winding_and_leads:
      ru: Состояние обмотки и отводов
      en: Winding and leads
      aliases:
      - Состояние обмотки
    test_results:
      ru: Результаты испытаний
      en: Test results
    cooling_pumps:
      ru: Состояние насосов
      en: Pumps
    cooling_fans:
      ru: Состояние вентиляторов
      en: Fans
    cooling_control:
      ru: ШАОТ
      en: Cooling control cabinet
    selector:
      ru: Состояние избирателя
      en: Selector
    contactor:
      ru: Состояние контактора
      en: Diverter switch
    tap_drive:
      ru: Состояние привода
      en: Tap changer drive
    tap_tank:
      ru: Состояние бака РПН
      en: Tap changer tank
    oil_analysis:
      ru: Анализ масла
      en: Oil analysis
    dissolved_gas:
      ru: ХАРГ
      en: Dissolved gas analysis
    porcelain:
      ru: Состояние фарфора
      en: Porcelain
    bushing_oil:
      ru: Состояние масла
      en: Bushing oil
    mechanical_damage:
      ru: Механические повреждения
      en: Mechanical damage
    corrosion:
      ru: Коррозионный износ
      en: Corrosion
    embedded_wear:
      ru: Коррозионный, гидроабразивный износ закладных частей
      en: Corrosion and abrasion of the embedded parts
    concrete_washout:
      ru: Размыв (разрушение) штрабного бетона вокруг закладных частей
      en: Washout of the concrete around the embedded parts
      aliases:
      - Разрыв (разрушение) штрабного бетона вокруг закладных частей
    deflection:
      ru: Остаточная деформация (прогиб)
      en: Permanent deflection
      aliases:
      - Прогиб
    mechanical_wear:
      ru: Механический износ
      en: Mechanical wear
    seal_leakage:
      ru: Протечки через уплотнения
      en: Leakage through the seals
  recovery:
    runner_blades:
      ru: Демонтаж агрегата, ремонт колеса (у ПЛ и Д — с заменой лопастей, у РО — с ревизией лабиринтов), замена 10–20 % облицовки камеры
      en: Dismantle the unit, repair the runner (new blades for Kaplan and diagonal, labyrinth check for Francis), replace 10–20% of the chamber lining
    runner_linkage:
      ru: Демонтаж агрегата, замена втулок и механизма разворота лопастей; втулки маслоприемника меняют без демонтажа
      en: Dismantle the unit, replace the bushes and blade mechanism; oil head bushes are replaced without dismantling
    runner_seals:
      ru: Осушение, замена уплотнений лопастей без разборки агрегата
      en: Dewater and replace the blade seals without dismantling
    restricted_operation:
      ru: Работа с ограничениями, пока причина не устранена
      en: Restricted operation until the cause is removed
    chamber_lining:
      ru: Демонтаж агрегата, замена 10–20 % облицовки камеры и поясов
      en: Dismantle the unit, replace 10–20% of the chamber lining and rings
    chamber_grouting:
      ru: Демонтаж агрегата, замена 10–20 % облицовки, инъекция раствора, новые анкеры
      en: Dismantle the unit, replace 10–20% of the lining, grout, add anchors
    vane_bushes:
      ru: Осушение, замена 30 % средних и нижних втулок, настройка зазоров
      en: Dewater, replace 30% of the middle and lower bushes, set the clearances
    vane_linkage:
      ru: Осушение, ремонт 15–20 % верхних цапф и подшипников, ревизия кольца, сервомоторов и шарниров
      en: Dewater, repair 15–20% of the upper trunnions and bearings, overhaul the ring, servomotors and joints
    vane_seals:
      ru: Осушение, ремонт или замена уплотнений лопаток, настройка зазоров
      en: Dewater, repair or replace the vane seals, set the clearances
    guide_rings:
      ru: Демонтаж агрегата, наплавка или замена колец
      en: Dismantle the unit, weld up or replace the rings
    ring_friction_parts:
      ru: Осушение, замена узлов трения кольца
      en: Dewater, replace the ring's friction parts
    damaged_parts:
      ru: Аварийная замена повреждённых деталей
      en: Emergency replacement of the damaged parts
    governor_part:
      ru: Осушение, замена механической или электрической части регулятора
      en: Dewater, replace the governor's mechanical or electrical part
    oil_head_bushes:
      ru: Осушение, замена втулок маслоприемника; для золотников и сервомоторов работы не названы
      en: Dewater, replace the oil head bushes; no work is listed for valves and servomotors
    shaft_at_works:
      ru: Демонтаж агрегата, заводской ремонт вала и подшипника с перевозкой
      en: Dismantle the unit, ship the shaft and bearing for works repair
    thrust_disc:
      ru: Частичный демонтаж, заводской ремонт или замена диска, замена 20 % сегментов и опор
      en: Partly dismantle, repair the disc at the works or replace it, replace 20% of the segments and supports
    thrust_segments:
      ru: Замена 20 % сегментов, опор, балансиров и болтов или гофр
      en: Replace 20% of the segments, supports, equalisers and bolts, or the bellows
    bearing_segments:
      ru: Аварийная замена сегментов
      en: Emergency replacement of the segments
    stator_bars:
      ru: Выемка ротора, замена нижнего и снятых верхних стержней, испытания
      en: Pull the rotor, replace the bottom bar and the top bars removed, test
    bars_and_iron:
      ru: Выемка ротора, ремонт стали в месте пробоя, замена стержней
      en: Pull the rotor, repair the iron at the fault, replace the bars
    core_teeth:
      ru: Выемка ротора, ремонт двух зубцов, уплотнение 15 % пакетов, замена стержней
      en: Pull the rotor, repair two teeth, tighten 15% of the packets, replace the bars
    guide_bearings:
      ru: Замена рубашки вала и сегментов, выемка ротора, правка формы статора
      en: Replace the shaft sleeve and segments, pull the rotor, restore the stator's shape
    core_pressing:
      ru: Выемка ротора, уплотнение 15 % пакетов, подпрессовка, замена 10 % верхних стержней
      en: Pull the rotor, tighten 15% of the packets, re-press, replace 10% of the top bars
    core_mounts:
      ru: Выемка ротора, ремонт стали и креплений к фундаменту, уплотнение 15 % пакетов, замена 30 % стержней
      en: Pull the rotor, repair the iron and foundation fixing, tighten 15% of the packets, replace 30% of the bars
    core_joints:
      ru: Выемка ротора, ремонт стыков с новыми прокладками, уплотнение 15 % пакетов, замена 30 % стержней
      en: Pull the rotor, repair and repack the joints, tighten 15% of the packets, replace 30% of the bars
    pole_insulation:
      ru: Выемка ротора, замена корпусной и витковой изоляции 20 % полюсов
      en: Pull the rotor, renew the ground and turn insulation of 20% of the poles
    rotor_rim:
      ru: Выемка ротора, правка формы с нагревом, восстановление креплений и прессовки обода
      en: Pull the rotor, restore its shape with heat, refasten and re-press the rim
    interpole_repair:
      ru: Частичная разборка, ремонт 20 % межполюсных соединений
      en: Partly dismantle, repair 20% of the interpole connections
    damper_links:
      ru: Выемка ротора, замена крепления компенсаторов
      en: Pull the rotor, replace the fastenings of the flexible links
    brush_cleaning:
      ru: Останов, чистка и восстановление изоляции
      en: Stop, clean and restore the insulation
    ring_machining:
      ru: Останов, проточка и шлифовка колец, новые щётки
      en: Stop, turn and grind the rings, fit new brushes
    arc_chambers:
      ru: Капремонт с заменой дугогасительных камер двух полюсов
      en: Overhaul, replacing the arc chambers of two poles
    breaker_poles:
      ru: Отключение блока, замена двух полюсов, настройка привода
      en: Shut the block down, replace two poles, adjust the mechanism
    bars_and_protection:
      ru: Выемка ротора и замена стержней статора, восстановление РЗА, замена 10 % кабелей
      en: Pull the rotor and replace stator bars, restore the protection, replace 10% of the cables
    exciter:
      ru: Замена 30 % тиристоров и заводской ремонт трансформатора либо замена 20 % полюсов возбудителя
      en: Replace 30% of the thyristors and repair their transformer at the works, or replace 20% of the exciter's poles
    exciter_and_regulator:
      ru: Замена 30 % тиристоров и ремонт трансформатора либо замена 20 % полюсов возбудителя; восстановление АВР
      en: Replace 30% of the thyristors and repair their transformer, or replace 20% of the exciter's poles; restore the AVR
    main_gasket:
      ru: Перевозка в мастерскую или на завод, подъём колокола, новая главная прокладка, сушка
      en: Ship to a workshop or the works, lift the bell, fit a new main gasket, dry out
    current_repair:
      ru: Аварийный ремонт в объёме текущего
      en: An emergency repair with the scope of a routine one
    iron_at_works:
      ru: Заводская разборка, ремонт или замена стали, сушка
      en: Strip at the works, repair or replace the iron, dry out
    active_part_in_place:
      ru: Перевозка, ремонт активной части без смены обмоток, сушка
      en: Ship, repair the active part keeping its windings, dry out
    windings_at_works:
      ru: Заводская разборка, ремонт или замена обмоток, сушка
      en: Strip at the works, repair or replace the windings, dry out
    active_part_at_works:
      ru: Заводская разборка со снятием обмоток, ремонт активной части, сушка
      en: Strip at the works, windings off, repair the active part, dry out
    contactor_repair:
      ru: Слив масла, ремонт или замена контактора
      en: Drain the oil, repair or replace the diverter switch
    drive_repair:
      ru: Ремонт или замена привода, настройка
      en: Repair or replace the drive, adjust
    oil_change:
      ru: Замена или регенерация масла
      en: Change or regenerate the oil
    bushing_at_works:
      ru: Демонтаж и заводской ремонт ввода
      en: Remove the bushing and repair it at the works
    iron_and_protection:
      ru: Заводской ремонт или замена стали, восстановление РЗА
      en: Repair or replace the iron at the works, restore the protection
    rack_bars:
      ru: Подъём решётки, изготовление и замена дефектных стержней
      en: Lift the rack, make and fit new bars
    rack_frame:
      ru: Подъём решётки, замена дефектных элементов и втулок 50–100 мм
      en: Lift the rack, replace the faulty members and the 50–100 mm bushes
    embedded_repair:
      ru: Ремонт 2 м закладных частей, заделка фильтрации до 1 м³
      en: Repair 2 m of the embedded parts, seal up to 1 m³ against seepage
    gate_lifting:
      ru: Снятие плит, подъём и установка затвора, леса; сам ремонт обшивки не назван
      en: Remove the covers, lift and reset the gate, scaffold; no repair of the skin itself is listed
    gate_frame:
      ru: Подъём затвора, замена дефектных ригелей, связей и диафрагм
      en: Lift the gate, replace the faulty girders, braces and diaphragms
    gate_rollers:
      ru: Подъём затвора, замена втулок 150–200 мм, наплавка катков 150–250 мм
      en: Lift the gate, replace the 150–200 mm bushes, weld up the 150–250 mm rollers
    gate_seals:
      ru: Подъём затвора, замена резинового и ножевого уплотнений с крепежом
      en: Lift the gate, replace the rubber and bottom seals with their fixings
  operation:
    allowed:
      ru: Эксплуатация допустима
      en: Operation allowed
    not_allowed:
      ru: Дальнейшая эксплуатация недопустима
      en: Further operation not allowed
  option:
    base:
      ru: Базовый вариант
      en: Base option
    reconstruction:
      ru: Поузловая реконструкция
      en: Reconstruction by nodes
    replacement:
      ru: Замена оборудования
      en: Replacement of the unit
  action:
    repair:
      ru: Плановые ремонты
      en: Planned repairs
    replace:
      ru: Заменить отдельно
      en: Replace on its own
    replace_in_group:
      ru: Заменить в группе узлов
      en: Replace in a group of nodes
    replace_with_unit:
      ru: Заменить с оборудованием
      en: Replace with the unit
entities:
  unit:
    key:
    - unit_id
    label:
      ru: Оборудование
      en: Units
    aliases:
    - Единицы оборудования
  node:
    key:
    - unit_id
    - node_id
    links:
      unit:
      - unit_id
    clause:
      ru: прил. 1
      en: App. 1
    label:
      ru: Узлы
      en: Nodes
  criterion:
    key:
    - unit_id
    - node_id
    - criterion_id
    links:
      node:
      - unit_id
      - node_id
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Критерии
      en: Criteria
  fleet:
    label:
      ru: Парк оборудования
      en: Fleet
inputs:
  unit.unit_id:
    type: text
    label:
      ru: Код оборудования
      en: Unit ID
  unit.equipment:
    type: equipment
    clause:
      ru: разд. 1
      en: Sec. 1
    label:
      ru: Вид оборудования
      en: Equipment
  unit.runner_type:
    type: runner_type
    optional: true
    clause:
      ru: разд. 1
      en: Sec. 1
    label:
      ru: Тип рабочего колеса
      en: Runner type
  node.node_id:
    type: text
    default: node
    label:
      ru: Код узла
      en: Node ID
  node.node:
    type: node
    clause:
      ru: прил. 1
      en: App. 1
    label:
      ru: Узел
      en: Node
  criterion.criterion_id:
    type: text
    default: criterion
    label:
      ru: Код критерия
      en: Criterion ID
  criterion.criterion:
    type: criterion
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Критерий
      en: Criterion
  unit.has_tap_changer:
    type: boolean
    default: true
    clause:
      ru: прил. 1.3
      en: App. 1.3
    label:
      ru: Есть РПН или ПБВ
      en: Has a tap changer
  criterion.clearance_mm:
    type: number
    unit: mm
    min: 0
    optional: true
    label:
      ru: Зазор или люфт
      en: Clearance or play
  criterion.clearance_limit_mm:
    type: number
    unit: mm
    above: 0
    default: clearance_share * diameter_mm
    output: false
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Допустимый зазор или люфт
      en: Allowed clearance or play
    note:
      ru: По заводской документации; без неё — 0,001 диаметра.
      en: From the maker's documents; failing that, 0.001 of the diameter.
  criterion.diameter_mm:
    type: number
    unit: mm
    min: 100
    optional: true
    label:
      ru: Диаметр рабочего колеса или кольца
      en: Diameter of the runner or ring
  criterion.clearance_spread_percent:
    type: number
    unit: '%'
    min: 0
    optional: true
    label:
      ru: Отклонение зазора от среднего
      en: Departure of the clearance from its mean
  criterion.efficiency_loss_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Снижение КПД
      en: Loss of efficiency
  criterion.power_loss_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Снижение мощности
      en: Loss of power
  criterion.metal_loss_percent:
    type: number
    unit: '%'
    min: 0
    optional: true
    label:
      ru: Унос металла от гарантийного
      en: Metal loss against the guarantee
  criterion.force_excess_percent:
    type: number
    unit: '%'
    min: -100
    optional: true
    label:
      ru: Превышение перестановочных усилий
      en: Excess of the operating force
  criterion.wear_mm:
    type: number
    unit: mm
    min: 0
    optional: true
    label:
      ru: Глубина износа
      en: Depth of wear
  criterion.wear_rate:
    type: number
    unit: mm/year
    min: 0
    optional: true
    label:
      ru: Скорость износа
      en: Rate of wear
  criterion.replaced_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Доля деталей под ремонт или замену
      en: Share of parts to repair or replace
  criterion.backlash_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Люфт от хода сервомотора
      en: Backlash against the servomotor stroke
  criterion.distortion_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Искажение формы
      en: Distortion of shape
  criterion.void_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Площадь пустот за облицовкой
      en: Area of voids behind the lining
  criterion.broken_concrete_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Доля разрушенного бетона
      en: Share of broken concrete
  criterion.broken_depth_m:
    type: number
    unit: m
    min: 0
    max: 10
    optional: true
    label:
      ru: Глубина разрушения бетона
      en: Depth of broken concrete
  criterion.cam_deviation_deg:
    type: number
    unit: deg
    min: 0
    max: 90
    optional: true
    label:
      ru: Отклонение комбинаторной зависимости
      en: Departure from the best cam relation
  criterion.hysteresis_deg:
    type: number
    unit: deg
    min: 0
    max: 90
    optional: true
    label:
      ru: Разница разворота лопастей
      en: Blade hysteresis
  criterion.pressure_difference_percent:
    type: number
    unit: '%'
    min: 0
    optional: true
    label:
      ru: Разность давлений в сервомоторе
      en: Pressure difference in the servomotor
  criterion.pump_rest_ratio:
    type: number
    unit: 1
    min: 0
    optional: true
    label:
      ru: Отношение паузы насоса к его работе
      en: Pump rest time over run time
  criterion.oil_leak:
    type: boolean
    optional: true
    label:
      ru: Есть протечки масла
      en: Oil leaks
  criterion.vibration_ratio:
    type: number
    unit: 1
    min: 0
    optional: true
    label:
      ru: Вибрация в долях предела
      en: Vibration as a share of its limit
  criterion.pressure_ratio:
    type: number
    unit: 1
    min: 0
    optional: true
    label:
      ru: Давление в долях норматива
      en: Pressure as a share of its norm
  criterion.flow_deviation_percent:
    type: number
    unit: '%'
    min: 0
    optional: true
    label:
      ru: Отклонение расхода воды
      en: Departure of the water flow
  criterion.runout_ratio:
    type: number
    unit: 1
    min: 0
    optional: true
    label:
      ru: Бой вала в долях предела
      en: Shaft runout as a share of its limit
  criterion.wear_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Степень износа или коррозии
      en: Degree of wear or corrosion
  criterion.facing:
    type: facing
    optional: true
    label:
      ru: Материал облицовки
      en: Facing material
  criterion.support:
    type: support
    optional: true
    label:
      ru: Вид опоры
      en: Kind of support
  criterion.nonlinearity:
    type: number
    unit: 1
    min: 0
    optional: true
    label:
      ru: Коэффициент нелинейности
      en: Non-linearity factor
  criterion.partial_discharge:
    type: number
    unit: uV/m
    min: 0
    optional: true
    label:
      ru: Уровень частичных разрядов
      en: Partial discharge level
  criterion.loose_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Доля ослабленных пазов, клиньев или длины прокладки
      en: Share of loose slots, wedges or packing length
  criterion.phase_difference_percent:
    type: number
    unit: '%'
    min: 0
    optional: true
    label:
      ru: Разница сопротивлений фаз
      en: Difference of phase resistances
  criterion.branch_difference_percent:
    type: number
    unit: '%'
    min: 0
    optional: true
    label:
      ru: Разница сопротивлений ветвей
      en: Difference of branch resistances
  criterion.resistance_rise_percent:
    type: number
    unit: '%'
    min: -100
    optional: true
    label:
      ru: Рост сопротивления
      en: Rise in resistance
  criterion.vibration_um:
    type: number
    unit: um
    min: 0
    optional: true
    label:
      ru: Вибрация лобовых частей или оборотная
      en: End winding or rotational vibration
  criterion.overheating_c:
    type: number
    unit: °C
    min: -100
    optional: true
    label:
      ru: Перегрев
      en: Overheating
  criterion.tooth_difference_c:
    type: number
    unit: °C
    min: 0
    optional: true
    label:
      ru: Разность температур зубцов
      en: Temperature difference between teeth
  criterion.loss_rise_percent:
    type: number
    unit: '%'
    min: -100
    optional: true
    label:
      ru: Рост удельных потерь
      en: Rise in specific losses
  criterion.knife_depth_mm:
    type: number
    unit: mm
    min: 0
    optional: true
    label:
      ru: Глубина проникновения ножа
      en: Depth that the test knife enters
  criterion.idle_vibration_um:
    type: number
    unit: um
    min: 0
    optional: true
    label:
      ru: Вибрация 100 Гц на холостом ходу
      en: 100 Hz vibration at no load
  criterion.load_vibration_um:
    type: number
    unit: um
    min: 0
    optional: true
    label:
      ru: Вибрация 100 Гц под нагрузкой
      en: 100 Hz vibration on load
  criterion.insulation_megohm:
    type: number
    unit: MOhm
    min: 0
    optional: true
    label:
      ru: Сопротивление изоляции
      en: Insulation resistance
  criterion.absorption_ratio:
    type: number
    unit: 1
    min: 0
    optional: true
    label:
      ru: Коэффициент абсорбции
      en: Absorption ratio
  criterion.impedance_change_percent:
    type: number
    unit: '%'
    min: 0
    optional: true
    label:
      ru: Отклонение сопротивления полюсов
      en: Change in pole impedance
  criterion.sparking_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Доля искрящих щёток
      en: Share of sparking brushes
  criterion.third_degree_sparking:
    type: boolean
    optional: true
    label:
      ru: Бывает искрение 3-й степени
      en: Sparking reaches degree 3
  criterion.outages_per_year:
    type: number
    unit: 1/year
    min: 0
    optional: true
    label:
      ru: Частота остановов из-за ЩКА
      en: Rate of outages for the brush gear
  criterion.outage_count:
    type: integer
    unit: pcs
    min: 0
    optional: true
    label:
      ru: Число отключений между ремонтами
      en: Outages between overhauls
  criterion.service_years:
    type: number
    unit: year
    min: 0
    max: 200
    optional: true
    label:
      ru: Лет в эксплуатации
      en: Years in service
  criterion.cracking_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Растрескивание резины
      en: Cracking of the rubber
  criterion.tight_flanges_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Доля фланцев, затянутых до упора
      en: Share of flanges tight to the stops
  criterion.leaking_joints_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Доля стыков с протечками
      en: Share of leaking pipe joints
  criterion.leaking_perimeter_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Доля периметра разъёма с протечками
      en: Share of the main joint that leaks
  criterion.faulty_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Доля неисправных насосов или вентиляторов
      en: Share of faulty pumps or fans
  criterion.chip_count:
    type: integer
    unit: pcs
    min: 0
    optional: true
    label:
      ru: Число сколов
      en: Number of chips
  criterion.top_ups_per_year:
    type: number
    unit: 1/year
    min: 0
    optional: true
    label:
      ru: Частота подпитки маслом
      en: Rate of oil top-ups
  criterion.tan_delta_drop_percent:
    type: number
    unit: '%'
    min: -100
    max: 100
    optional: true
    label:
      ru: Снижение tg δ
      en: Fall in tan δ
  criterion.spalling_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Выкрашивание антифрикционного материала
      en: Spalling of the antifriction material
  criterion.pit_depth_percent:
    type: number
    unit: '%'
    min: 0
    max: 100
    optional: true
    label:
      ru: Глубина каверн от толщины
      en: Pit depth against the thickness
  criterion.bypass_seepage:
    type: boolean
    optional: true
    label:
      ru: Есть обходная фильтрация
      en: Water seeps around
  criterion.deflection_mm:
    type: number
    unit: mm
    min: 0
    optional: true
    label:
      ru: Остаточный прогиб
      en: Permanent deflection
  criterion.span_mm:
    type: number
    unit: mm
    min: 100
    optional: true
    label:
      ru: Пролёт L
      en: Span L
  criterion.leakage_per_metre:
    type: number
    unit: l/m
    min: 0
    optional: true
    label:
      ru: Протечки на метр уплотнения
      en: Leakage a metre of seal
  criterion.age:
    type: integer
    unit: year
    min: 0
    max: 200
    optional: true
    clause:
      ru: прил. 4, возраст и оценка
      en: App. 4, age and score
    label:
      ru: Фактический возраст
      en: Actual age
    aliases:
    - Возраст
  criterion.life_min:
    type: number
    unit: year
    min: 0
    max: 500
    optional: true
    clause:
      ru: прил. 4, п. 2
      en: App. 4, item 2
    label:
      ru: Минимальный срок эксплуатации
      en: Shortest life
  criterion.life_norm:
    type: number
    symbol: μ
    unit: year
    above: 0
    max: 500
    optional: true
    clause:
      ru: прил. 4, п. 2
      en: App. 4, item 2
    label:
      ru: Нормативный срок эксплуатации
      en: Normative life
  criterion.life_max:
    type: number
    unit: year
    above: 0
    max: 500
    optional: true
    clause:
      ru: прил. 4, п. 2
      en: App. 4, item 2
    label:
      ru: Максимальный срок эксплуатации
      en: Longest life
  unit.dismantling_cost:
    type: number
    symbol: D
    unit: RUB
    min: 0
    optional: true
    clause:
      ru: прил. 6, п. 6, шаг 3
      en: App. 6, item 6, step 3
    label:
      ru: Стоимость разборки и сборки турбины
      en: Cost of dismantling and reassembling the turbine
  unit.downtime_cost:
    type: number
    symbol: pi
    unit: RUB/day
    min: 0
    default: 0
    clause:
      ru: прил. 6, п. 6, шаг 3
      en: App. 6, item 6, step 3
    label:
      ru: Стоимость суток простоя
      en: Cost of a day of downtime
    note:
      ru: Недовыработка за сутки по цене продукции.
      en: A day's lost output at its price.
  node.replacement_days:
    type: number
    symbol: ToR
    unit: day
    min: 0
    max: 3650
    default: 0
    clause:
      ru: прил. 6, п. 6, шаг 3
      en: App. 6, item 6, step 3
    label:
      ru: Время замены узла
      en: Time to replace the node
  criterion.failure_cost:
    type: number
    symbol: C
    unit: RUB
    min: 0
    optional: true
    clause:
      ru: прил. 4, основные понятия
      en: App. 4, definitions
    label:
      ru: Чистый ущерб от отказа
      en: Net cost of the failure
    note:
      ru: За вычетом стоимости и простоя плановой замены.
      en: Net of a planned replacement's cost and downtime.
    aliases:
    - Ущерб от отказа
    - Стоимость ущерба от отказа
  node.replacement_cost:
    type: number
    symbol: Inv
    unit: RUB
    above: 0
    optional: true
    clause:
      ru: прил. 6, п. 1
      en: App. 6, item 1
    label:
      ru: Стоимость замены узла
      en: Cost of replacing the node
    note:
      ru: Оборудование и монтаж самого узла, без разборки всей турбины.
      en: The node's own equipment and installation, without dismantling the whole turbine.
    aliases:
    - Стоимость замены
  node.normative_life:
    type: number
    symbol: N
    unit: year
    above: 0
    max: 500
    default: min(criterion.life_norm where criterion.applies)
    output: false
    clause:
      ru: прил. 6, основные понятия
      en: App. 6, definitions
    label:
      ru: Нормативный срок узла
      en: Normative life of the node
    note:
      ru: Нужен только при eac_divisor = normative_life.
      en: Needed only when eac_divisor is normative_life.
  unit.replacement_cost:
    type: number
    symbol: Inv
    unit: RUB
    above: 0
    optional: true
    clause:
      ru: прил. 6, замена единицы
      en: App. 6, unit replacement
    label:
      ru: Стоимость замены оборудования
      en: Cost of replacing the unit
    note:
      ru: Со всеми работами, включая разборку.
      en: With all the work, dismantling included.
    aliases:
    - Стоимость замены
  unit.replacement_days:
    type: number
    unit: day
    min: 0
    max: 3650
    default: 0
    clause:
      ru: прил. 6, ЧДД
      en: App. 6, NPV
    label:
      ru: Время замены оборудования
      en: Time to replace the unit
  unit.extra_income:
    type: number
    unit: RUB
    min: 0
    default: 0
    clause:
      ru: разд. 3 и 6
      en: Sec. 3 and 6
    label:
      ru: Дополнительный доход за год после замены
      en: Extra yearly income after replacement
  unit.operating_saving:
    type: number
    unit: RUB
    min: 0
    default: 0
    clause:
      ru: разд. 6
      en: Sec. 6
    label:
      ru: Экономия эксплуатационных расходов за год после замены
      en: Yearly saving in operating cost after replacement
  unit.extra_cost:
    type: number
    unit: RUB
    min: 0
    default: 0
    clause:
      ru: разд. 3
      en: Sec. 3
    label:
      ru: Дополнительные затраты за год после замены
      en: Extra yearly cost after replacement
    note:
      ru: Например, налог на имущество и водный налог.
      en: Property tax and water tax, for instance.
  criterion.score:
    type: integer
    values:
    - 0
    - 1
    - 2
    - 3
    default: measured_score
    clause:
      ru: разд. 5
      en: Sec. 5
    label:
      ru: Балл
      en: Score
    note:
      ru: Если не указан, определяется по измерениям.
      en: Where it is not given, the measurements decide.
    aliases:
    - Оценка в баллах
    - Оценка
  criterion.inspection_score:
    type: integer
    values:
    - 0
    - 1
    - 2
    - 3
    optional: true
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Балл по осмотру
      en: Score by inspection
    note:
      ru: По признакам без чисел (трещины, следы нагрева); учитывается как ещё один показатель.
      en: From the signs that have no number (cracks, heat marks); it counts as one more indicator.
  unit.normative_life:
    type: integer
    symbol: N
    unit: year
    min: 1
    max: 60
    optional: true
    clause:
      ru: разд. 7
      en: Sec. 7
    label:
      ru: Нормативный срок службы оборудования
      en: Normative life of the unit
    note:
      ru: Период, за который сравниваются варианты.
      en: The period over which the options are compared.
    aliases:
    - Нормативный срок службы
tables:
  listed_node:
    clause:
      ru: прил. 1
      en: App. 1
    label:
      ru: Ресурсоопределяющие узлы
      en: Life-determining nodes
    keys:
    - equipment
    - integer
    type: node
    partial: true
    rows:
      hydro_turbine:
        1: runner
        2: water_passage
        3: guide_apparatus
        4: control_system
        5: turbine_cover
        6: turbine_bearing
        7: thrust_bearing
      hydro_generator:
        1: stator_winding
        2: stator_core
        3: rotor_structure
        4: field_winding
        5: brush_gear
        6: breaker
        7: protection
        8: excitation
      transformer:
        1: tank
        2: winding_and_core
        3: cooling
        4: tap_changer
        5: oil
        6: bushings
        7: protection
      trash_rack:
        1: bars
        2: frame
        3: sliding_supports
        4: embedded_parts
      gate:
        1: skin
        2: frame
        3: rolling_supports
        4: embedded_parts
        5: seal
  listed_criterion:
    clause:
      ru: прил. 2, 3 и 5
      en: App. 2, 3 and 5
    label:
      ru: Критерии, типовые отказы и восстановительные работы
      en: Criteria, typical failures and recovery work
    note:
      ru: Для генераторов и трансформаторов связь с критерием названа в приложении 5; для остального оборудования она установлена по смыслу и на числа не влияет.
      en: Appendix 5 names the criterion for generators and transformers; for the rest the tie is made by sense, and it affects no number.
    keys:
    - equipment
    - node
    - integer
    partial: true
    columns:
      criterion:
        type: criterion
        label:
          ru: Критерий
          en: Criterion
      item:
        type: text
        label:
          ru: Пункт приложения 5
          en: Item of appendix 5
      recovery:
        type: recovery
        label:
          ru: Восстановительные работы
          en: Recovery work
      failure:
        type: text
        label:
          ru: Типовой отказ
          en: Typical failure
    rows:
      hydro_turbine:
        runner:
          1:
            criterion: blade_clearance
            item: '5.1: 5'
            recovery: restricted_operation
            failure:
              ru: Падение КПД и мощности
              en: Loss of efficiency and power
          2:
            criterion: blade_damage
            item: '5.1: 1, 1*'
            recovery: runner_blades
            failure:
              ru: Трещины и повреждения лопастей
              en: Cracked and damaged blades
          3:
            criterion: runner_oil_leaks
            item: '5.1: 3'
            recovery: runner_seals
            failure:
              ru: Утечка масла через уплотнения колеса
              en: Oil escapes through the runner seals
          4:
            criterion: operating_force
            item: '5.1: 2, 4'
            recovery: runner_linkage
            failure:
              ru: Износ кинематики колеса, повреждение втулок маслоприемника
              en: Worn runner linkage, damaged oil head bushes
        guide_apparatus:
          1:
            criterion: vane_wear
            item: '5.1: 12'
            recovery: guide_rings
            failure:
              ru: Чрезмерный износ нижнего и верхнего колец
              en: Excessive wear of the lower and upper rings
          2:
            criterion: vane_bearings
            item: '5.1: 9'
            recovery: vane_bushes
            failure:
              ru: Повреждение втулок
              en: Damaged bushes
          3:
            criterion: vane_linkage
            item: '5.1: 10'
            recovery: vane_linkage
            failure:
              ru: Повреждение кинематики
              en: Damaged linkage
          4:
            criterion: vane_seals
            item: '5.1: 11'
            recovery: vane_seals
            failure:
              ru: Повреждение уплотнений лопаток
              en: Damaged vane seals
          5:
            criterion: regulating_ring
            item: '5.1: 13'
            recovery: ring_friction_parts
            failure:
              ru: Чрезмерный износ регулирующего кольца
              en: Excessive wear of the regulating ring
        water_passage:
          1:
            criterion: passage_damage
            item: '5.1: 6'
            recovery: chamber_lining
            failure:
              ru: Повреждение облицовки камеры
              en: Damaged chamber lining
          2:
            criterion: runner_chamber
            item: '5.1: 8'
            recovery: chamber_grouting
            failure:
              ru: «Бухтение» обечайки
              en: The shell comes away from the concrete
          3:
            criterion: passage_concrete
            item: '5.1: 7'
            recovery: chamber_grouting
            failure:
              ru: Повреждение штрабного бетона
              en: Damaged second-stage concrete
        control_system:
          1:
            criterion: cam_relation
            item: '5.1: 16'
            recovery: restricted_operation
            failure:
              ru: 'Пропеллерный режим: ниже КПД и мощность, нет регулирования частоты'
              en: 'Fixed-blade running: lower efficiency and power, no frequency control'
          2:
            criterion: servomotor_pressure
            item: '5.1: 4'
            recovery: oil_head_bushes
            failure:
              ru: Износ золотников, сервомоторов и втулок маслоприемника
              en: Worn control valves, servomotors and oil head bushes
          3:
            criterion: governor
            item: '5.1: 15'
            recovery: governor_part
            failure:
              ru: Отказ электрической или механической части регулятора
              en: The governor's electrical or mechanical part fails
          4:
            criterion: oil_pump_cycle
            item: '5.1: 14'
            recovery: damaged_parts
            failure:
              ru: 'Неисправность МНУ: насосов, клапанов, арматуры'
              en: 'A fault of the oil pressure unit: pumps, valves, fittings'
        turbine_cover:
          1:
            criterion: cover_vibration
            item: '5.1: 18'
            recovery: restricted_operation
            failure:
              ru: Ограничение режима и мощности
              en: Restricted operating range and power
          2:
            criterion: cover_leaks
            item: '5.1: 17'
            recovery: damaged_parts
            failure:
              ru: Повреждение клапанов срыва вакуума
              en: Damaged vacuum breaker valves
        turbine_bearing:
          1:
            criterion: bearing_pressure
            item: '5.1: 21'
            recovery: damaged_parts
            failure:
              ru: Повреждение системы технического водоснабжения
              en: Failure of the service water supply
          2:
            criterion: bearing_water_flow
            item: '5.1: 21'
            recovery: damaged_parts
            failure:
              ru: Повреждение системы технического водоснабжения
              en: Failure of the service water supply
          3:
            criterion: shaft_runout
            item: '5.1: 20'
            recovery: shaft_at_works
            failure:
              ru: Повреждение вкладыша и его корпуса
              en: Damaged liner and its housing
          4:
            criterion: liner_wear
            item: '5.1: 20'
            recovery: shaft_at_works
            failure:
              ru: Повреждение вкладыша и его корпуса
              en: Damaged liner and its housing
          5:
            criterion: sleeve_wear
            item: '5.1: 19'
            recovery: shaft_at_works
            failure:
              ru: Повреждение рубашки вала
              en: Damaged shaft sleeve
        thrust_bearing:
          1:
            criterion: thrust_disc
            item: '5.1: 22'
            recovery: thrust_disc
            failure:
              ru: Повреждение диска подпятника
              en: Damaged thrust disc
          2:
            criterion: thrust_segments
            item: '5.1: 23'
            recovery: thrust_segments
            failure:
              ru: Повреждение сегментов, опор, балансиров или гофр
              en: Damaged segments, supports, equalisers or bellows
          3:
            criterion: thrust_supports
            item: '5.1: 23'
            recovery: thrust_segments
            failure:
              ru: Повреждение сегментов, опор, балансиров или гофр
              en: Damaged segments, supports, equalisers or bellows
          4:
            criterion: segment_facing
            item: '5.1: 23'
            recovery: thrust_segments
            failure:
              ru: Повреждение сегментов, опор, балансиров или гофр
              en: Damaged segments, supports, equalisers or bellows
          5:
            criterion: thrust_support_type
            item: '5.1: 23'
            recovery: thrust_segments
            failure:
              ru: Повреждение сегментов, опор, балансиров или гофр
              en: Damaged segments, supports, equalisers or bellows
          6:
            criterion: generator_bearing
            item: '5.1: 24'
            recovery: bearing_segments
            failure:
              ru: Повреждение генераторного подшипника
              en: Damaged generator bearing
      hydro_generator:
        stator_winding:
          1:
            criterion: winding_tests
            item: '5.2: 1'
            recovery: stator_bars
            failure:
              ru: Пробой обмотки
              en: Winding breakdown
          2:
            criterion: slot_wedges
            item: '5.2: 2'
            recovery: bars_and_iron
            failure:
              ru: Пробой обмотки в пазу
              en: Breakdown in a slot
          3:
            criterion: soldered_joints
            item: '5.2: 3'
            recovery: stator_bars
            failure:
              ru: Повреждение лобовых частей
              en: Damaged end windings
          4:
            criterion: end_winding_bracing
            item: '5.2: 4'
            recovery: stator_bars
            failure:
              ru: Пробой на выходе из паза
              en: Breakdown at a slot exit
        stator_core:
          1:
            criterion: core_tests
            item: '5.2: 5'
            recovery: core_teeth
            failure:
              ru: Повреждение стали с пробоем в пазу
              en: Damaged iron with a breakdown in a slot
          2:
            criterion: stator_shape
            item: '5.2: 6'
            recovery: guide_bearings
            failure:
              ru: Повреждение направляющих подшипников
              en: Damaged guide bearings
          3:
            criterion: core_tightness
            item: '5.2: 7'
            recovery: core_pressing
            failure:
              ru: Повреждение стали с пробоем верхнего стержня
              en: Damaged iron with a breakdown of a top bar
          4:
            criterion: core_vibration
            item: '5.2: 8'
            recovery: core_mounts
            failure:
              ru: Повреждение стали и опор статора
              en: Damaged iron and stator supports
          5:
            criterion: stator_joints
            item: '5.2: 9'
            recovery: core_joints
            failure:
              ru: Повреждение стали статора
              en: Damaged stator iron
        rotor_structure:
          1:
            criterion: rotor_shape
            item: '5.2: 10'
            recovery: pole_insulation
            failure:
              ru: Повреждение направляющих подшипников
              en: Damaged guide bearings
          2:
            criterion: rotor_steelwork
            item: '5.2: 11'
            recovery: rotor_rim
            failure:
              ru: Повреждение конструкций ротора
              en: Damaged rotor steelwork
        field_winding:
          1:
            criterion: field_insulation
            item: '5.2: 12'
            recovery: pole_insulation
            failure:
              ru: Недопустимо низкое сопротивление изоляции
              en: Insulation resistance too low
          2:
            criterion: interpole_connections
            item: '5.2: 13'
            recovery: interpole_repair
            failure:
              ru: Разрушение или перегрев соединения
              en: A connection breaks or overheats
          3:
            criterion: turn_insulation
            item: '5.2: 14'
            recovery: pole_insulation
            failure:
              ru: Витковое замыкание
              en: Shorted turns
          4:
            criterion: damper_winding
            item: '5.2: 15'
            recovery: damper_links
            failure:
              ru: Повреждение компенсаторов демпферной обмотки
              en: Damaged flexible links of the damper winding
        brush_gear:
          1:
            criterion: behaviour_in_service
            item: '5.2: 16'
            recovery: brush_cleaning
            failure:
              ru: Сопротивление изоляции ниже нормы
              en: Insulation resistance below the norm
          2:
            criterion: sparking
            item: '5.2: 17'
            recovery: ring_machining
            failure:
              ru: Подгар контактных колец
              en: Burnt slip rings
        breaker:
          1:
            criterion: current_path
            item: '5.2: 18'
            recovery: arc_chambers
            failure:
              ru: Разрушение дугогасительной камеры и токоведущего тракта
              en: Wrecked arc chamber and current path
          2:
            criterion: breaker_drive
            item: '5.2: 19'
            recovery: breaker_poles
            failure:
              ru: Выключатель не отключается
              en: The breaker fails to open
        protection:
          1:
            criterion: protection_failures
            item: '5.2: 20'
            recovery: bars_and_protection
            failure:
              ru: Работа УРОВ с отключением блока генераторов
              en: Breaker-failure protection trips the generator block
          2:
            criterion: protection_age
            item: '5.2: 21'
            recovery: bars_and_protection
            failure:
              ru: Работа УРОВ с отключением блока генераторов
              en: Breaker-failure protection trips the generator block
        excitation:
          1:
            criterion: behaviour_in_service
            item: '5.2: 22'
            recovery: exciter
            failure:
              ru: Повреждение преобразователей или возбудителя
              en: Damaged converters or exciter
          2:
            criterion: excitation_age
            item: '5.2: 23'
            recovery: exciter_and_regulator
            failure:
              ru: Отказ АВР
              en: The AVR fails
      transformer:
        tank:
          1:
            criterion: gaskets
            item: '5.3: 1'
            recovery: main_gasket
            failure:
              ru: Течь главной прокладки до сигнала газового реле
              en: The main gasket leaks until the gas relay alarms
          2:
            criterion: tank_leaks
            item: '5.3: 2'
            recovery: current_repair
            failure:
              ru: Течь фланцев или швов с отключением
              en: Leaking flanges or welds force an outage
          3:
            criterion: pipes_and_valves
            item: '5.3: 3'
            recovery: current_repair
            failure:
              ru: Течь сальников с отключением
              en: Leaking glands force an outage
        winding_and_core:
          1:
            criterion: transformer_core
            item: '5.3: 4'
            recovery: iron_at_works
            failure:
              ru: «Пожар» стали, отключение газовой защитой
              en: A core fire trips the gas protection
          2:
            criterion: yoke
            item: '5.3: 5'
            recovery: active_part_in_place
            failure:
              ru: Пробой изоляции ярма или шпилек, местный перегрев и газовый сигнал
              en: 'Yoke or stud insulation fails: hot spots and a gas alarm'
          3:
            criterion: winding_and_leads
            item: '5.3: 6'
            recovery: windings_at_works
            failure:
              ru: Повреждение обмотки, отключение защитой
              en: A winding fault trips the protection
          4:
            criterion: test_results
            item: '5.3: 7'
            recovery: active_part_at_works
            failure:
              ru: Внутреннее повреждение, отключение защитой
              en: An internal fault trips the protection
        cooling:
          1:
            criterion: cooling_pumps
            item: '5.3: 8'
            recovery: current_repair
            failure:
              ru: Отказ насосов останавливает трансформатор
              en: Failed pumps stop the transformer
          2:
            criterion: cooling_fans
            item: '5.3: 9'
            recovery: current_repair
            failure:
              ru: Отказ вентиляторов останавливает трансформатор
              en: Failed fans stop the transformer
          3:
            criterion: pipes_and_valves
            item: '5.3: 10'
            recovery: current_repair
            failure:
              ru: Течь фланцев, сальников или швов с отключением
              en: Leaking flanges, glands or welds force an outage
          4:
            criterion: cooling_control
            item: '5.3: 11'
            recovery: current_repair
            failure:
              ru: Отказ автоматики охлаждения останавливает трансформатор
              en: Failed cooling control stops the transformer
        tap_changer:
          1:
            criterion: selector
            item: '5.3: 12'
            recovery: main_gasket
            failure:
              ru: Повреждение избирателя
              en: Damaged selector
          2:
            criterion: contactor
            item: '5.3: 13'
            recovery: contactor_repair
            failure:
              ru: Повреждение контактора
              en: Damaged diverter switch
          3:
            criterion: tap_drive
            item: '5.3: 14'
            recovery: drive_repair
            failure:
              ru: Повреждение привода
              en: Damaged drive
          4:
            criterion: tap_tank
            item: '5.3: 15'
            recovery: main_gasket
            failure:
              ru: Течь главной прокладки до аварийного уровня масла
              en: The main gasket leaks down to the emergency oil level
        oil:
          1:
            criterion: oil_analysis
            item: '5.3: 16'
            recovery: oil_change
            failure:
              ru: Масло не прошло испытания, вывод из работы
              en: The oil fails its tests, forcing an outage
          2:
            criterion: dissolved_gas
            item: '5.3: 17'
            recovery: active_part_at_works
            failure:
              ru: Плохой анализ газов, вывод из работы
              en: A bad gas analysis forces an outage
        bushings:
          1:
            criterion: porcelain
            item: '5.3: 18'
            recovery: bushing_at_works
            failure:
              ru: Перекрытие фарфора
              en: Flashover of the porcelain
          2:
            criterion: bushing_oil
            item: '5.3: 19'
            recovery: bushing_at_works
            failure:
              ru: Масло ввода не прошло испытания, вывод из работы
              en: The bushing's oil fails its tests, forcing an outage
          3:
            criterion: test_results
            item: '5.3: 20'
            recovery: bushing_at_works
            failure:
              ru: Ввод не прошёл испытания, вывод из работы
              en: The bushing fails its tests, forcing an outage
        protection:
          1:
            criterion: protection_failures
            item: '5.3: 21'
            recovery: iron_and_protection
            failure:
              ru: 'Отказ защиты: УРОВ гасит блок и шины высокого напряжения'
              en: Protection fails, and the block and high-voltage busbars are tripped
          2:
            criterion: protection_age
            item: '5.3: 22'
            recovery: iron_and_protection
            failure:
              ru: 'Отказ защиты: УРОВ гасит блок и шины высокого напряжения'
              en: Protection fails, and the block and high-voltage busbars are tripped
      trash_rack:
        bars:
          1:
            criterion: mechanical_damage
            item: '5.4: 1'
            recovery: rack_bars
            failure:
              ru: Трещины и обрывы стержней
              en: Cracked and broken bars
          2:
            criterion: corrosion
            item: '5.4: 2'
            recovery: rack_bars
            failure:
              ru: Коррозия 10 % и больше
              en: Corrosion of 10% or more
        frame:
          1:
            criterion: mechanical_damage
            item: '5.4: 3'
            recovery: rack_frame
            failure:
              ru: Трещины, смятие, деформация
              en: Cracks, crushing, distortion
          2:
            criterion: corrosion
            item: '5.4: 4'
            recovery: rack_frame
            failure:
              ru: Коррозия 10 % и больше
              en: Corrosion of 10% or more
        embedded_parts:
          1:
            criterion: embedded_wear
            item: '5.4: 7'
            recovery: embedded_repair
            failure:
              ru: Коррозия 10 % и больше
              en: Corrosion of 10% or more
          2:
            criterion: concrete_washout
            item: '5.4: 8'
            recovery: embedded_repair
            failure:
              ru: Разрушение более 10 % бетона или обходная фильтрация
              en: Over 10% of the concrete broken, or bypass seepage
        sliding_supports:
          1:
            criterion: mechanical_damage
            item: '5.4: 5'
            recovery: rack_frame
            failure:
              ru: Трещины и смятие
              en: Cracks and crushing
          2:
            criterion: corrosion
            item: '5.4: 6'
            recovery: rack_frame
            failure:
              ru: Коррозия 10 % и больше
              en: Corrosion of 10% or more
      gate:
        skin:
          1:
            criterion: mechanical_damage
            item: '5.5: 1'
            recovery: gate_lifting
            failure:
              ru: Трещины, разрывы или смятие
              en: Cracks, tears or crushing
          2:
            criterion: corrosion
            item: '5.5: 2'
            recovery: gate_lifting
            failure:
              ru: Обшивка тоньше на 10 % и больше
              en: The skin has thinned by 10% or more
          3:
            criterion: deflection
            item: '5.5: 3'
            recovery: gate_lifting
            failure:
              ru: Недопустимый прогиб
              en: Excessive deflection
        frame:
          1:
            criterion: mechanical_damage
            item: '5.5: 4'
            recovery: gate_frame
            failure:
              ru: Трещины и разрывы
              en: Cracks and tears
          2:
            criterion: corrosion
            item: '5.5: 5'
            recovery: gate_frame
            failure:
              ru: Коррозия 10 % и больше
              en: Corrosion of 10% or more
          3:
            criterion: deflection
            item: '5.5: 6'
            recovery: gate_frame
            failure:
              ru: Недопустимая остаточная деформация
              en: Excessive permanent distortion
        embedded_parts:
          1:
            criterion: embedded_wear
            item: '5.5: 7'
            recovery: embedded_repair
            failure:
              ru: Коррозия 10 % и больше
              en: Corrosion of 10% or more
          2:
            criterion: concrete_washout
            item: '5.5: 8'
            recovery: embedded_repair
            failure:
              ru: Разрушение более 10 % бетона или обходная фильтрация
              en: Over 10% of the concrete broken, or bypass seepage
        rolling_supports:
          1:
            criterion: mechanical_damage
            item: '5.5: 9'
            recovery: gate_rollers
            failure:
              ru: Трещины и смятие
              en: Cracks and crushing
          2:
            criterion: corrosion
            item: '5.5: 10'
            recovery: gate_rollers
            failure:
              ru: Коррозия 10 % и больше
              en: Corrosion of 10% or more
          3:
            criterion: mechanical_wear
            item: '5.5: 11'
            recovery: gate_rollers
            failure:
              ru: Износ больше 3 мм
              en: Wear over 3 mm
        seal:
          1:
            criterion: mechanical_wear
            item: '5.5: 12'
            recovery: gate_seals
            failure:
              ru: Износ больше 5 мм
              en: Wear over 5 mm
          2:
            criterion: seal_leakage
            item: '5.5: 13'
            recovery: gate_seals
            failure:
              ru: Протечки больше 2 л на метр
              en: Leakage over 2 l a metre
  turbine_levels:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Шкалы гидротурбины
      en: Scales of a hydro turbine
    note:
      ru: Балл 3 облицовки сегмента (ЭМП) в тексте съехал в строку выше.
      en: The text lets score 3 of the segment facing slip into the row above.
    keys:
    - node
    - criterion
    - integer
    type: text
    partial: true
    rows:
      runner:
        blade_clearance:
          0:
            ru: Зазор больше заводского (без него — 0,001·D1), разброс свыше 20 %, лопасти не раз подрезали; КПД и мощность упали более чем на 2 %
            en: Clearance above the maker's limit (else 0.001·D1), spread over 20%, blades trimmed repeatedly; efficiency and power down by over 2%
          1:
            ru: Зазор в норме (до 0,001·D1), разброс свыше 20 %; КПД и мощность упали не более чем на 2 %
            en: Clearance within the limit (0.001·D1), spread over 20%; efficiency and power down by up to 2%
          2:
            ru: Зазор в норме (до 0,001·D1), разброс свыше 20 %; КПД и мощность проектные
            en: Clearance within the limit (0.001·D1), spread over 20%; efficiency and power as designed
          3:
            ru: Зазор в норме (до 0,001·D1), разброс до 20 %; КПД и мощность проектные
            en: Clearance within the limit (0.001·D1), spread up to 20%; efficiency and power as designed
        blade_damage:
          0:
            ru: Унос металла больше гарантийного; между ремонтами нужны контроль и лишние работы
            en: Metal loss above the guarantee; extra inspection and work between overhauls
          1:
            ru: Унос металла до 100 % гарантийного; в ремонтах находят повреждённые кромки и усталостные трещины
            en: Metal loss up to 100% of the guarantee; overhauls find damaged edges and fatigue cracks
          2:
            ru: Унос металла до 50 % гарантийного; без повреждений и трещин
            en: Metal loss up to 50% of the guarantee; no damage or cracks
          3:
            ru: Унос металла до 20 % гарантийного; без повреждений и трещин
            en: Metal loss up to 20% of the guarantee; no damage or cracks
        runner_oil_leaks:
          0:
            ru: Повторные протечки между ремонтами, работа ненадёжна
            en: Repeated leaks between overhauls; operation is unreliable
          1:
            ru: Одна протечка между ремонтами, устранена внепланово
            en: One leak between overhauls, mended in an unplanned repair
          2:
            ru: В работе протечек нет, в ремонтах видны слабые потёки
            en: No leaks in service; overhauls find slight oil traces
          3:
            ru: Протечек и замечаний нет
            en: No leaks, no findings
        operating_force:
          0:
            ru: Усилия растут между ремонтами, нужны внеплановые ремонты
            en: Forces grow between overhauls; unplanned repairs are needed
          1:
            ru: После ремонта выше заводских не более чем на 20 %, не растут
            en: Up to 20% above the maker's figure after overhaul; steady
          2:
            ru: После ремонта выше заводских не более чем на 10 %, не растут
            en: Up to 10% above the maker's figure after overhaul; steady
          3:
            ru: Не выше заводских, не растут
            en: At or below the maker's figure; steady
      guide_apparatus:
        vane_wear:
          0:
            ru: Износ больше 5 мм, быстрее 0,1 мм/год; есть кавитация
            en: Wear over 5 mm, faster than 0.1 mm a year; cavitation marks
          1:
            ru: Износ 3–5 мм, медленнее 0,1 мм/год; кавитации нет
            en: Wear of 3–5 mm, slower than 0.1 mm a year; no cavitation
          2:
            ru: Износ до 3 мм, медленнее 0,1 мм/год; кавитации нет
            en: Wear up to 3 mm, slower than 0.1 mm a year; no cavitation
          3:
            ru: Износ меньше 1 мм, медленнее 0,1 мм/год; кавитации нет
            en: Wear under 1 mm, slower than 0.1 mm a year; no cavitation
        vane_bearings:
          0:
            ru: Зазоры вне допуска, трещины, выкрашивание; держится на аварийных ремонтах
            en: Clearances out of tolerance, cracks, spalling; kept going by emergency repairs
          1:
            ru: В ремонтах меняют до 30 % втулок; отдельные трещины и выкрашивания
            en: Overhauls replace up to 30% of the bushes; isolated cracks and spalling
          2:
            ru: В ремонтах устраняют отдельные повреждения втулок
            en: Overhauls mend isolated damage to bushes
          3:
            ru: Замечаний нет
            en: No findings
        vane_linkage:
          0:
            ru: Зазоры вне допуска, люфт больше 0,5 % хода сервомотора; поломки в работе (кроме срезных пальцев), аварийные ремонты
            en: Clearances out of tolerance, backlash over 0.5% of the servomotor stroke; breakages in service (shear pins aside), emergency repairs
          1:
            ru: Зазоры на пределе, люфт достиг 0,5 % хода; выросли усилия или есть отдельные трещины
            en: Clearances at the limit, backlash has reached 0.5% of the stroke; higher forces or isolated cracks
          2:
            ru: Зазоры в норме; изредка без причины ломаются срезные пальцы или талрепы
            en: Clearances normal; a shear pin or turnbuckle now and then breaks for no clear reason
          3:
            ru: Зазоры в норме, замечаний нет
            en: Clearances normal, no findings
        vane_seals:
          0:
            ru: Из-за протечек агрегат не останавливается без торможения; нужны внеплановые ремонты
            en: Leakage keeps the unit from stopping unbraked; unplanned repairs are needed
          1:
            ru: Агрегат останавливается выбегом; зазоры по высоте вне нормы, ремонт до 70 % уплотнений
            en: The unit coasts to a stop; clearances along the vanes out of norm, up to 70% of the seals need repair
          2:
            ru: Агрегат останавливается выбегом; ремонт до 30 % торцевых уплотнений
            en: The unit coasts to a stop; up to 30% of the end seals need repair
          3:
            ru: Агрегат останавливается выбегом, замечаний нет
            en: The unit coasts to a stop; no findings
        regulating_ring:
          0:
            ru: Люфт больше допуска (или 0,001 диаметра); перекосы сервомоторов, трещины у опор, лишние ремонты
            en: Play above the tolerance (or 0.001 of the diameter); skewed servomotors, cracks at their mounts, extra repairs
          1:
            ru: Люфт равен допуску (или 0,001 диаметра); в ремонтах устраняют люфты и перекосы
            en: Play at the tolerance (or 0.001 of the diameter); overhauls must remove play and skew
          2:
            ru: Люфт 50–100 % допуска (или до 0,001 диаметра)
            en: Play of 50–100% of the tolerance (or up to 0.001 of the diameter)
          3:
            ru: Люфт меньше 50 % допуска (или 0,0005 диаметра)
            en: Play under 50% of the tolerance (or 0.0005 of the diameter)
      water_passage:
        passage_damage:
          0:
            ru: Унос металла больше гарантийного, трещины и повреждения; между ремонтами нужны контроль и лишние работы
            en: Metal loss above the guarantee, cracks and damage; extra inspection and work between overhauls
          1:
            ru: Унос металла до 100 % гарантийного; в ремонтах находят повреждения и трещины облицовок
            en: Metal loss up to 100% of the guarantee; overhauls find damaged and cracked linings
          2:
            ru: Унос металла до 50 % гарантийного; без повреждений и трещин
            en: Metal loss up to 50% of the guarantee; no damage or cracks
          3:
            ru: Унос металла до 20 % гарантийного; без повреждений и трещин
            en: Metal loss up to 20% of the guarantee; no damage or cracks
        runner_chamber:
          0:
            ru: Геометрия ушла более чем на 0,03 %, пустот за облицовкой больше 5 %; повреждён крепёж съёмного сегмента
            en: Geometry off by over 0.03%, voids behind over 5% of the lining; the removable segment's fastenings are damaged
          1:
            ru: Геометрия ушла на 0,01–0,03 %, пустот до 5 %; крепёж сегмента цел
            en: Geometry off by 0.01–0.03%, voids up to 5%; segment fastenings sound
          2:
            ru: Геометрия ушла не более чем на 0,01 %, пустот до 1 %; крепёж сегмента цел
            en: Geometry off by up to 0.01%, voids up to 1%; segment fastenings sound
          3:
            ru: Отклонений и пустот нет, крепёж сегмента цел
            en: No deviation or voids; segment fastenings sound
        passage_concrete:
          0:
            ru: Разрушено больше 10 % площади или глубже 0,5 м
            en: Over 10% of the area is broken, or deeper than 0.5 m
          1:
            ru: Разрушено 5–10 % площади на глубину до 0,5 м
            en: 5–10% of the area is broken, up to 0.5 m deep
          2:
            ru: Разрушено до 5 % площади на глубину до 0,3 м
            en: Up to 5% of the area is broken, up to 0.3 m deep
          3:
            ru: Бетон цел
            en: The concrete is intact
      control_system:
        cam_relation:
          0:
            ru: Уход от оптимума больше 1°; разница прямого и обратного хода лопастей больше 1°
            en: Over 1° from the optimum; blade hysteresis over 1°
          1:
            ru: Уход от оптимума до 1°; разница хода до 1°
            en: Up to 1° from the optimum; hysteresis up to 1°
          2:
            ru: Уход от оптимума до 0,5°; разница хода до 0,5°
            en: Up to 0.5° from the optimum; hysteresis up to 0.5°
          3:
            ru: Зависимость оптимальна; разница хода до 0,2°
            en: At the optimum; hysteresis up to 0.2°
        servomotor_pressure:
          0:
            ru: Давления различаются более чем на 30 %
            en: Pressures differ by over 30%
          1:
            ru: Давления различаются не более чем на 30 %
            en: Pressures differ by up to 30%
          2:
            ru: Давления различаются не более чем на 15 %
            en: Pressures differ by up to 15%
          3:
            ru: Давления заводские или равны
            en: Pressures are as the maker set them, or equal
        governor:
          0:
            ru: Регулярные отказы; держится на аварийных ремонтах
            en: Regular failures; kept going by emergency repairs
          1:
            ru: Отдельные отказы между ремонтами, устраняются внепланово
            en: Isolated failures between overhauls, mended in unplanned repairs
          2:
            ru: Исправен; отдельные дефекты без сбоев регулирования и простоев
            en: Sound; isolated defects cause no loss of control or outage
          3:
            ru: Исправен, замечаний нет
            en: Sound, no findings
        oil_pump_cycle:
          0:
            ru: Работа к паузе одного насоса без регулирования хуже 1:3
            en: One pump's run to rest, with no regulation, is worse than 1:3
          1:
            ru: Работа к паузе от 1:3 до 1:5
            en: Run to rest from 1:3 to 1:5
          2:
            ru: Работа к паузе от 1:5 до 1:10
            en: Run to rest from 1:5 to 1:10
          3:
            ru: Работа к паузе 1:10 или лучше
            en: Run to rest of 1:10 or better
      turbine_cover:
        cover_vibration:
          0:
            ru: Вертикальная вибрация выше предела (заводского или по п. 3.3.12 СО 153-34.17.464-2003)
            en: Vertical vibration above the limit (the maker's, or that of SO 153-34.17.464-2003, 3.3.12)
          1:
            ru: Вертикальная вибрация 0,75–1 предела
            en: Vertical vibration at 0.75–1 of the limit
          2:
            ru: Вертикальная вибрация 0,5–0,75 предела
            en: Vertical vibration at 0.5–0.75 of the limit
          3:
            ru: Вертикальная вибрация до 0,5 предела
            en: Vertical vibration up to 0.5 of the limit
        cover_leaks:
          0:
            ru: Работа к паузе одного дренажного насоса хуже 1:1 либо течёт масло
            en: One drainage pump's run to rest is worse than 1:1, or oil leaks
          1:
            ru: Работа к паузе от 1:5 до 1:1; масло не течёт
            en: Run to rest from 1:5 to 1:1; no oil leaks
          2:
            ru: Работа к паузе от 1:10 до 1:5; масло не течёт
            en: Run to rest from 1:10 to 1:5; no oil leaks
          3:
            ru: Работа к паузе 1:10 или лучше; масло не течёт
            en: Run to rest of 1:10 or better; no oil leaks
      turbine_bearing:
        bearing_pressure:
          0:
            ru: Ниже 0,5 заводской нормы
            en: Under 0.5 of the maker's norm
          1:
            ru: 0,5–0,75 заводской нормы
            en: 0.5–0.75 of the maker's norm
          2:
            ru: Не ниже 0,75 заводской нормы
            en: At least 0.75 of the maker's norm
          3:
            ru: Заводская норма выдержана
            en: Meets the maker's norm
        bearing_water_flow:
          0:
            ru: Расход ниже уставки сигнализации
            en: Flow below the alarm setting
          1:
            ru: Расход отличается от нормы не более чем на 30 %
            en: Flow within 30% of the norm
          2:
            ru: Расход отличается от нормы не более чем на 20 %
            en: Flow within 20% of the norm
          3:
            ru: Заводская норма выдержана
            en: Meets the maker's norm
        shaft_runout:
          0:
            ru: Бой выше предела (заводского или по п. 3.3.12 СО 153-34.17.464-2003)
            en: Runout above the limit (the maker's, or that of SO 153-34.17.464-2003, 3.3.12)
          1:
            ru: Бой 0,75–1 предела
            en: Runout at 0.75–1 of the limit
          2:
            ru: Бой 0,5–0,75 предела
            en: Runout at 0.5–0.75 of the limit
          3:
            ru: Бой до 0,5 предела
            en: Runout up to 0.5 of the limit
        liner_wear:
          0:
            ru: Изношены более чем на 70 %
            en: Worn by over 70%
          1:
            ru: Изношены не более чем на 70 %
            en: Worn by up to 70%
          2:
            ru: Изношены не более чем на 30 %
            en: Worn by up to 30%
          3:
            ru: Вкладыши не изношены, облицовка вала цела
            en: No liner wear; the shaft lining is intact
        sleeve_wear:
          0:
            ru: Глубже 1 мм
            en: Deeper than 1 mm
          1:
            ru: До 1 мм
            en: Up to 1 mm
          2:
            ru: До 0,5 мм
            en: Up to 0.5 mm
          3:
            ru: До 0,3 мм
            en: Up to 0.3 mm
      thrust_bearing:
        thrust_disc:
          0:
            ru: Неровность выше предела, шероховатость вне нормы, крестовина вибрирует; внеплановые ремонты
            en: Waviness above the limit, roughness out of norm, the bracket vibrates; unplanned repairs
          1:
            ru: К ремонту неровность превышает предел, шероховатость вне нормы, крестовина вибрирует; много шлифовки и прокладок
            en: Waviness passes the limit before overhaul, roughness out of norm, the bracket vibrates; much grinding and shimming
          2:
            ru: К ремонту неровность доходит до предела, много шлифовки; шероховатость в норме
            en: Waviness reaches the limit by overhaul, much grinding; roughness normal
          3:
            ru: Неровность и шероховатость в норме и заметно не растут
            en: Waviness and roughness normal, with no notable growth
        thrust_segments:
          0:
            ru: Нормы регулярно нарушаются, температура нестабильна; аварийные ремонты
            en: Norms are regularly broken, temperature is unsteady; emergency repairs
          1:
            ru: Нагрузку и эксцентриситет приходится подстраивать в работе; лишние ремонты
            en: Load and eccentricity need adjusting in service; extra repairs
          2:
            ru: Температура стабильна; нагрузка сбивается и подстраивается в плановый ремонт
            en: Temperature steady; load sharing drifts and is reset at planned overhauls
          3:
            ru: Температура стабильна, нагрузка и эксцентриситет в норме
            en: Temperature steady; load sharing and eccentricity normal
        thrust_supports:
          0:
            ru: Опорные детали разрушались; аварийные ремонты
            en: Support parts have broken; emergency repairs
          1:
            ru: Смятие неравномерно и между ремонтами выходит за допуск, внеплановые ремонты; отдельные отказы гофр с сигналом
            en: Crushing is uneven and passes the tolerance between overhauls, unplanned repairs; isolated bellows failures with an alarm
          2:
            ru: К ремонту смятие доходит до предела; болты меняют, опоры протачивают планово
            en: Crushing reaches the limit by overhaul; bolts are replaced and supports machined as planned
          3:
            ru: Смятие равномерно и в допуске, тарировки близки, подстройка не нужна; гофры исправны
            en: Crushing even and in tolerance, calibrations alike, no adjustment needed; bellows sound
        segment_facing:
          2:
            ru: Баббит
            en: Babbitt
          3:
            ru: Эластичная металлопластмасса (ЭМП)
            en: Elastic metal-plastic
        thrust_support_type:
          2:
            ru: Гидравлическая
            en: Hydraulic
          3:
            ru: Жёсткая
            en: Rigid
        generator_bearing:
          0:
            ru: Температура или бой выше предела, выработка рубашки вала больше 1 мм; аварийные ремонты
            en: Temperature or runout above the limit, shaft sleeve worn by over 1 mm; emergency repairs
          1:
            ru: Температура или бой на пределе; лишние ремонты
            en: Temperature or runout at the limit; extra repairs
          2:
            ru: 'Параметры в норме; мелкие дефекты: слабые течи, выработка меньше 0,5 мм'
            en: 'Parameters normal; minor defects: slight leaks, sleeve wear under 0.5 mm'
          3:
            ru: Параметры в норме, рубашка вала и сегменты без замечаний
            en: Parameters normal; no findings on the sleeve or segments
  facing_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Балл по облицовке сегмента
      en: Score by the segment facing
    keys:
    - facing
    type: integer
    rows:
      babbitt: 2
      metal_plastic: 3
  support_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Балл по типу опоры подпятника
      en: Score by the thrust bearing's support
    keys:
    - support
    type: integer
    rows:
      hydraulic: 2
      rigid: 3
  generator_levels:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Шкалы гидрогенератора
      en: Scales of a hydro generator
    keys:
    - node
    - criterion
    - integer
    type: text
    partial: true
    rows:
      stator_winding:
        winding_tests:
          0:
            ru: 'Любое из: повторные пробои на испытаниях, коэффициент нелинейности больше 3, частичные разряды выше 150 мкВ/м, пазовые разряды'
            en: 'Any of: repeated test breakdowns, non-linearity factor over 3, partial discharges over 150 µV/m, slot discharges'
          1:
            ru: Отдельные пробои на плановых испытаниях
            en: Isolated breakdowns in planned tests
          2:
            ru: По решению главного инженера испытывается ежегодно пониженным напряжением
            en: Tested yearly at reduced voltage, by the chief engineer's decision
          3:
            ru: Нормы выдержаны
            en: All norms are met
        slot_wedges:
          0:
            ru: Более чем в 30 % пазов ослаблено свыше 30 % клиньев
            en: Over 30% of the slots have over 30% of their wedges loose
          1:
            ru: До 30 % пазов, где ослаблено свыше 30 % клиньев
            en: Up to 30% of the slots have over 30% of their wedges loose
          2:
            ru: До 20 % пазов, где ослаблено свыше 30 % клиньев
            en: Up to 20% of the slots have over 30% of their wedges loose
          3:
            ru: Заклиновка без замечаний
            en: No findings on the wedging
        soldered_joints:
          0:
            ru: Пайки перегревались; сопротивления фаз различаются более чем на 2 % (ветвей — 5 %) или выросли более чем на 2 %
            en: Joints have overheated; phase resistances differ by over 2% (branches 5%) or have risen by over 2%
          1:
            ru: Перегрева нет; различие фаз 2 % (ветвей — 5 %) или рост 2 %
            en: No overheating; phases differ by 2% (branches 5%) or the rise is 2%
          2:
            ru: Перегрева нет; сопротивление в норме, но растёт хотя бы в одной фазе или ветви
            en: No overheating; resistance normal but rising in some phase or branch
          3:
            ru: Перегрева нет; сопротивление в норме и стабильно
            en: No overheating; resistance normal and steady
        end_winding_bracing:
          0:
            ru: Вибрация 100 Гц при установившемся КЗ выше 100 мкм; крепления массово разрушены, вязки оборваны
            en: 100 Hz vibration in sustained short circuit over 100 µm; bracing widely broken, ties torn
          1:
            ru: Вибрация 50–100 мкм; крепления массово ослаблены, вязки истёрты
            en: Vibration of 50–100 µm; bracing widely loose, ties chafed
          2:
            ru: Вибрация до 50 мкм; местами лёгкое ослабление, работе не мешает
            en: Vibration up to 50 µm; slight local looseness that does not hinder operation
          3:
            ru: Вибрация ниже 50 мкм, замечаний нет
            en: Vibration under 50 µm, no findings
      stator_core:
        core_tests:
          0:
            ru: Перегрев выше 25 °C, разница зубцов выше 15 °C, потери выросли более чем на 10 %; следы местного нагрева
            en: Overheating above 25 °C, teeth differ by over 15 °C, losses up by over 10%; hot spot marks
          1:
            ru: Перегрев 25 °C, разница зубцов 15 °C, потери выросли на 10 %; следов нагрева нет
            en: Overheating of 25 °C, teeth differ by 15 °C, losses up by 10%; no hot spots
          2:
            ru: В норме, но потери растут; следов нагрева нет
            en: Normal, but losses are rising; no hot spots
          3:
            ru: В норме, потери не растут; следов нагрева нет
            en: Normal, losses steady; no hot spots
        stator_shape:
          0:
            ru: Искажение больше 15 %; направляющие подшипники горячее нормы на 5–10 °C
            en: Distortion over 15%; guide bearings 5–10 °C above the norm
          1:
            ru: Искажение 5–15 %; подшипники горячее нормы не более чем на 5 °C
            en: Distortion of 5–15%; bearings up to 5 °C above the norm
          2:
            ru: Искажение 5–15 %; температура подшипников в норме
            en: Distortion of 5–15%; bearing temperature normal
          3:
            ru: Искажение меньше 5 %; температура подшипников в норме
            en: Distortion under 5%; bearing temperature normal
        core_tightness:
          0:
            ru: Нож входит глубже 5 мм; сильная контактная коррозия, зубцы распушены, изоляция в пазах повреждена
            en: The test knife enters over 5 mm; heavy fretting, flared teeth, damaged slot insulation
          1:
            ru: Нож входит на 5 мм; сталь уплотняли клиньями, есть контактная коррозия
            en: The knife enters 5 mm; the core has been wedged, some fretting
          2:
            ru: Нож входит до 5 мм; сталь уплотняли клиньями, коррозии нет
            en: The knife enters up to 5 mm; the core has been wedged, no fretting
          3:
            ru: Нож входит меньше чем на 5 мм; сталь не уплотняли
            en: The knife enters under 5 mm; the core has never been wedged
        core_vibration:
          0:
            ru: Оборотная выше 180 мкм; 100 Гц выше 50 мкм на холостом ходу и 30 мкм под нагрузкой; сильная коррозия, трещины, разрушение креплений, массовый выход штифтов
            en: Rotational over 180 µm; 100 Hz over 50 µm at no load and 30 µm on load; heavy fretting, cracks, broken mounts, many dowels creeping out
          1:
            ru: Оборотная 80–180 мкм; 100 Гц выше 50 мкм на холостом ходу и 30 мкм под нагрузкой; сильная коррозия спинки, ослаблены домкраты, отдельные штифты и швы
            en: Rotational 80–180 µm; 100 Hz over 50 µm at no load and 30 µm on load; heavy fretting of the core back, loose jacks, some dowels and welds
          2:
            ru: Оборотная до 80 мкм; 100 Гц до 50 мкм на холостом ходу и 30 мкм под нагрузкой; следы коррозии на спинке
            en: Rotational up to 80 µm; 100 Hz up to 50 µm at no load and 30 µm on load; traces of fretting on the core back
          3:
            ru: Оборотная до 80 мкм; 100 Гц до 50 мкм на холостом ходу и 30 мкм под нагрузкой; коррозии нет
            en: Rotational up to 80 µm; 100 Hz up to 50 µm at no load and 30 µm on load; no fretting
        stator_joints:
          0:
            ru: Прокладка ослаблена на всю длину; коррозия, вибрация и «домики» у стыков, повреждена изоляция стержней
            en: The packing is loose along its whole length; fretting, vibration and buckling at the joints, damaged bar insulation
          1:
            ru: Прокладка ослаблена до 50 % длины; коррозия, вибрация и «домики» у стыков, повреждена изоляция стержней
            en: Up to 50% of the packing is loose; fretting, vibration and buckling at the joints, damaged bar insulation
          2:
            ru: Ослаблено меньше 30 % длины; следы коррозии
            en: Under 30% of the packing is loose; traces of fretting
          3:
            ru: Прокладка плотная, коррозии нет
            en: The packing is tight, no fretting
      rotor_structure:
        rotor_shape:
          0:
            ru: Искажение больше 8 %, оборотная вибрация статора выше 180 мкм; крепления сердечника серьёзно повреждены
            en: Distortion over 8%, rotational stator vibration over 180 µm; core mounts badly damaged
          1:
            ru: Искажение 3–8 %, вибрация 80–180 мкм; ослаблены домкраты, штифты, крепление к фундаменту
            en: Distortion of 3–8%, vibration of 80–180 µm; loose jacks, dowels and foundation fixing
          2:
            ru: Искажение до 3 %, вибрация ниже 80 мкм; отдельные ослабленные домкраты и штифты
            en: Distortion up to 3%, vibration under 80 µm; a few loose jacks and dowels
          3:
            ru: Искажение до 3 %, вибрация ниже 80 мкм, замечаний нет
            en: Distortion up to 3%, vibration under 80 µm, no findings
        rotor_steelwork:
          0:
            ru: Массовый (до 10 %) выход клиньев полюсов, коррозия, трещины шпонок и спиц, слабые гайки; нужен контроль между ремонтами
            en: Pole wedges creep out in numbers (up to 10%); fretting, cracked keys and arms, loose nuts; needs watching between overhauls
          1:
            ru: Отдельные случаи выхода клиньев, шпонок, штифтов и коррозии клиньев
            en: Isolated creeping of wedges, keys and dowels, and wedge fretting
          2:
            ru: Отдельные нарушения приварки клиньев и шпонок
            en: A few broken welds on wedges and keys
          3:
            ru: Осмотры без замечаний
            en: Inspections find nothing
      field_winding:
        field_insulation:
          0:
            ru: Ниже 0,5 МОм; коэффициент абсорбции меньше 1,3
            en: Under 0.5 MΩ; absorption ratio under 1.3
          1:
            ru: Выше 0,5 МОм, но абсорбция меньше 1,3; испытание напряжением выдержано
            en: Over 0.5 MΩ but absorption under 1.3; voltage test passed
          2:
            ru: 0,5–1 МОм, абсорбция больше 1,3; испытание напряжением выдержано
            en: 0.5–1 MΩ, absorption over 1.3; voltage test passed
          3:
            ru: Выше 1 МОм, абсорбция больше 1,3; испытание напряжением выдержано
            en: Over 1 MΩ, absorption over 1.3; voltage test passed
        interpole_connections:
          0:
            ru: Конструкция ненадёжна, соединения разрушались в работе
            en: Unreliable design; connections have broken in service
          1:
            ru: Сопротивление выросло более чем на 2 %; отдельные перегревы
            en: Resistance up by over 2%; isolated overheating
          2:
            ru: У отдельных соединений рост до 2 %, устраняется в плановый ремонт
            en: A few connections up by 2% at most, mended at planned overhauls
          3:
            ru: Сопротивление в норме, перепайка не нужна
            en: Resistance normal; no resoldering needed
        turn_insulation:
          0:
            ru: Были отказы из-за витковых замыканий
            en: Shorted turns have caused failures
          1:
            ru: Сопротивление полюсов переменному току ушло более чем на 3–5 %; изоляцию восстанавливают в ремонтах
            en: Pole impedance has moved by more than 3–5%; overhauls restore the insulation
          2:
            ru: Сопротивление в норме; нужен отдельный профилактический ремонт
            en: Impedance normal; occasional preventive repair
          3:
            ru: Сопротивление в норме; ремонт изоляции не нужен
            en: Impedance normal; no insulation repair needed
        damper_winding:
          0:
            ru: В работе бывает недопустимый нагрев перемычек и стержней
            en: Links and bars sometimes overheat in service
          1:
            ru: В ремонтах регулярно находят трещины и изломы
            en: Overhauls regularly find cracks and fractures
          2:
            ru: В ремонтах находят мелочи, не влияющие на работу
            en: Overhauls find trifles that do not affect operation
          3:
            ru: Дефектов нет
            en: No defects
      brush_gear:
        behaviour_in_service:
          0:
            ru: Регулярные остановы (до раза в 2 месяца) ради изоляции и колец
            en: Regular outages (up to once in 2 months) for the insulation and rings
          1:
            ru: Разовые остановы между ремонтами ради изоляции и шлифовки колец
            en: Occasional outages between repairs for the insulation and ring grinding
          2:
            ru: Изредка меняют щётки и шлифуют кольца; готовность не страдает
            en: Brushes are changed and rings dressed now and then; availability is unaffected
          3:
            ru: Внеплановые остановы не нужны
            en: No unplanned outages are needed
        sparking:
          0:
            ru: Постоянно искрит 20 % щёток и больше, бывает 3-я степень; внеплановые остановы
            en: 20% of the brushes or more spark constantly, at times to degree 3; unplanned stops
          1:
            ru: Искрит до 20 % щёток; регулировка и шлифовка без отключения
            en: Up to 20% of the brushes spark; adjusted and dressed on line
          2:
            ru: Отдельные искры, помогает замена щётки или регулировка нажатия
            en: Isolated sparks, cured by a new brush or its pressure
          3:
            ru: Щётки не искрят
            en: No sparking
      breaker:
        current_path:
          0:
            ru: Ресурс исчерпан, токи ограничены; сопротивление, скорость или время вне нормы
            en: Life used up, currents restricted; resistance, speed or timing out of norm
          1:
            ru: Ресурс исчерпан; нормы выдерживаются ценой лишних ремонтов и замен
            en: Life used up; norms are met through extra repairs and new parts
          2:
            ru: Нормы выдержаны, ресурс на исходе; детали меняют планово
            en: Norms are met, life nearly used up; parts are replaced as planned
          3:
            ru: Нормы выдержаны, отказов нет, ресурс есть
            en: Norms are met, no failures, life remains
        breaker_drive:
          0:
            ru: Ресурс исчерпан, большие люфты, были отказы; настройки не держатся
            en: Life used up, much play, some failures; settings do not hold
          1:
            ru: Ресурс исчерпан; между ремонтами настройки выходят за предел, нужна лишняя наладка
            en: Life used up; settings pass their limits between overhauls and need extra tuning
          2:
            ru: Настройки, расцепление и напряжение срабатывания на пределе
            en: Settings, trip-free action and pick-up voltage are at their limits
          3:
            ru: Настройки, расцепление и напряжение срабатывания в норме
            en: Settings, trip-free action and pick-up voltage are normal
      protection:
        protection_failures:
          0:
            ru: Были отказы РЗА или вторичных цепей, подлежащие расследованию
            en: Protection or secondary circuits had failures that must be investigated
          1:
            ru: Подлежащих расследованию отказов нет; отдельные дефекты и ложные срабатывания РЗА и вспомогательных цепей
            en: No failures that must be investigated; isolated defects and false operations of protection and auxiliary circuits
          2:
            ru: Отказов нет; отдельные сбои лишь в сигнализации, измерениях, блокировках
            en: No failures; isolated faults only in signalling, metering and interlocks
          3:
            ru: Ни отказов, ни ложных срабатываний
            en: Neither failures nor false operations
        protection_age:
          0:
            ru: Служат дольше 25 лет
            en: In service for over 25 years
          1:
            ru: 15–25 лет при полном регламентном обслуживании
            en: 15–25 years, with all scheduled maintenance done
          2:
            ru: 10–15 лет при полном регламентном обслуживании
            en: 10–15 years, with all scheduled maintenance done
          3:
            ru: Служат до 10 лет
            en: In service for up to 10 years
      excitation:
        behaviour_in_service:
          0:
            ru: Внеплановое обслуживание; 2 и более отключений между ремонтами из-за АРВ или силовой части
            en: Unplanned servicing; 2 or more trips between overhauls from the regulator or power stage
          1:
            ru: Отдельные остановы генератора для устранения дефектов
            en: Isolated generator outages to mend defects
          2:
            ru: Отдельные дефекты устраняются без отключения
            en: Isolated defects are mended on line
          3:
            ru: Замечаний и внепланового обслуживания нет
            en: No findings, no unplanned servicing
        excitation_age:
          0:
            ru: Служит дольше 30 лет
            en: In service for over 30 years
          1:
            ru: Служит 20–30 лет
            en: In service for 20–30 years
          2:
            ru: Служит 10–20 лет
            en: In service for 10–20 years
          3:
            ru: Служит до 10 лет
            en: In service for up to 10 years
  transformer_levels:
    clause:
      ru: прил. 3.3
      en: App. 3.3
    label:
      ru: Шкалы трансформатора
      en: Scales of a transformer
    keys:
    - node
    - criterion
    - integer
    type: text
    partial: true
    rows:
      tank:
        gaskets:
          0:
            ru: Растрескано больше 50 % резины, фланцы затянуты до упора; нужен ремонт
            en: Over 50% of the rubber is cracked, flanges are tight to the stops; needs repair
          1:
            ru: Растрескано 20–50 % резины, 50 % фланцев затянуто до упора; замена в капремонт
            en: 20–50% of the rubber is cracked, 50% of the flanges are tight to the stops; replace at overhaul
          2:
            ru: Растрескано меньше 20 % резины; нужны осмотры
            en: Under 20% of the rubber is cracked; needs periodic inspection
          3:
            ru: Замечаний нет
            en: No findings
        tank_leaks:
          0:
            ru: Капли более чем на 20 % стыков труб и 10 % периметра разъёма, швы отпотевают, либо течь не устранить при ТО; нужен ремонт
            en: Drops on over 20% of the pipe joints and 10% of the main joint, sweating welds, or drips that servicing cannot stop; needs repair
          1:
            ru: Капли не более чем на 20 % стыков и 10 % периметра, швы отпотевают; доливка масла, устранение в капремонт
            en: Drops on up to 20% of the joints and 10% of the main joint, sweating welds; oil is topped up, mend at overhaul
          2:
            ru: Отдельные капли и отпотевания, устранимы при ТО
            en: Isolated drops and sweating that servicing can stop
          3:
            ru: Течей нет
            en: No leaks
        pipes_and_valves:
          0:
            ru: Течи сальников и компенсаторов требуют внепланового отключения
            en: Leaking glands and expansion joints need an unplanned outage
          1:
            ru: Течи сальников и компенсаторов устранимы без внепланового отключения
            en: Leaking glands and expansion joints can be mended with no unplanned outage
          2:
            ru: Отдельные течи, устраняются при ТО
            en: Isolated leaks, mended in servicing
          3:
            ru: Замечаний нет
            en: No findings
      winding_and_core:
        transformer_core:
          0:
            ru: Перегрев, забоины, шлак; слабая прессовка пропускает нож без усилия, есть дефекты заземления или изоляции
            en: Overheating, dents, slag; loose stacking (a knife enters by hand), faulty earthing or insulation
          1:
            ru: Местами слабая прессовка пропускает нож без усилия, есть дефекты заземления и изоляции
            en: Locally loose stacking (a knife enters by hand), faulty earthing and insulation
          2:
            ru: В ремонтах находят нарушения изоляции или заземления
            en: Overhauls find faults of insulation or earthing
          3:
            ru: Замечаний нет
            en: No findings
        yoke:
          0:
            ru: Консоли балок деформированы, заменить нужно больше 20 % винтов; изоляция шпилек нарушена
            en: Beam brackets deformed, over 20% of the clamping screws need replacing; stud insulation faulty
          1:
            ru: Консоли балок деформированы, заменить нужно больше 10 % винтов; изоляция шпилек нарушена
            en: Beam brackets deformed, over 10% of the clamping screws need replacing; stud insulation faulty
          2:
            ru: В ремонтах находят лёгкую деформацию консолей и нарушения изоляции шпилек
            en: Overhauls find slightly deformed brackets and faulty stud insulation
          3:
            ru: Замечаний нет
            en: No findings
        winding_and_leads:
          0:
            ru: Выделяется газ; нужен срочный ремонт
            en: Gas is forming; needs urgent repair
          1:
            ru: Касания изоляции, следы разрядов и перегрева паек, слабые прессовка и крепление отводов
            en: Insulation touching, marks of discharges and hot joints, loose clamping and lead supports
          2:
            ru: В ремонтах находят слабые следы разрядов и ослабление прессовки
            en: Overhauls find faint discharge marks and slack clamping
          3:
            ru: Замечаний нет
            en: No findings
        test_results:
          0:
            ru: Хотя бы один показатель вне нормы
            en: At least one value is out of norm
          1:
            ru: Хотя бы один показатель на пределе нормы
            en: At least one value is at its limit
          2:
            ru: Показатели в норме, но хотя бы один ухудшается
            en: Values are normal, but at least one is worsening
          3:
            ru: Замечаний нет
            en: No findings
      cooling:
        cooling_pumps:
          0:
            ru: Шум, вибрация, задевания, слабая изоляция; неисправно 40 % насосов, трансформатору нужен ремонт
            en: Noise, vibration, rubbing, weak insulation; 40% of the pumps are faulty, the transformer needs repair
          1:
            ru: Шум, вибрация, задевания, слабая изоляция; неисправно 20 % насосов, замена в ближайший ремонт
            en: Noise, vibration, rubbing, weak insulation; 20% of the pumps are faulty, replace at the next repair
          2:
            ru: Шумят; в плановый ремонт заменить подшипники
            en: Noisy; replace the bearings at a planned repair
          3:
            ru: Замечаний нет
            en: No findings
        cooling_fans:
          0:
            ru: Шум, вибрация, задевания, слабая изоляция; неисправно 40 % вентиляторов, трансформатору нужен ремонт
            en: Noise, vibration, rubbing, weak insulation; 40% of the fans are faulty, the transformer needs repair
          1:
            ru: Шум, вибрация, задевания, слабая изоляция; неисправно 20 % вентиляторов, замена в ближайший ремонт
            en: Noise, vibration, rubbing, weak insulation; 20% of the fans are faulty, replace at the next repair
          2:
            ru: Шумят; в плановый ремонт заменить подшипники
            en: Noisy; replace the bearings at a planned repair
          3:
            ru: Замечаний нет
            en: No findings
        pipes_and_valves:
          0:
            ru: Течи сальников и компенсаторов требуют внепланового отключения
            en: Leaking glands and expansion joints need an unplanned outage
          1:
            ru: Течи сальников и компенсаторов устранимы без внепланового отключения
            en: Leaking glands and expansion joints can be mended with no unplanned outage
          2:
            ru: Отдельные течи, устраняются при ТО
            en: Isolated leaks, mended in servicing
          3:
            ru: Замечаний нет
            en: No findings
        cooling_control:
          0:
            ru: Автоматика не работает; нужен ремонт трансформатора или новый шкаф
            en: Automatic control is lost; the transformer needs repair or a new cabinet
          1:
            ru: Частые сбои, устраняются без вывода в ремонт
            en: Frequent faults, mended in service
          2:
            ru: Один сбой между ремонтами, устранён без вывода в ремонт
            en: One fault between overhauls, mended in service
          3:
            ru: Замечаний нет
            en: No findings
      tap_changer:
        selector:
          0:
            ru: Изношены передача, пружины, изоляция; токопроводы сломаны, сколы, трещины, подгар
            en: Worn gearing, springs and insulation; broken conductors, chips, cracks, burnt contacts
          1:
            ru: Лёгкий износ передачи, пружин, изоляции; следы подгара
            en: Slight wear of gearing, springs and insulation; burn marks
          2:
            ru: Контакты слегка подгорели
            en: Burn marks on the contacts
          3:
            ru: Замечаний нет
            en: No findings
        contactor:
          0:
            ru: Изношены пружины и изоляция; токопроводы сломаны, сколы, трещины, подгар
            en: Worn springs and insulation; broken conductors, chips, cracks, burn marks
          1:
            ru: Лёгкий износ пружин и изоляции; следы подгара
            en: Slight wear of springs and insulation; burn marks
          2:
            ru: Контакты слегка подгорели
            en: Burn marks on the contacts
          3:
            ru: Замечаний нет
            en: No findings
        tap_drive:
          0:
            ru: 'Не работает: разрушены подшипники, оборваны тяги'
            en: 'Out of order: wrecked bearings, broken rods'
          1:
            ru: Разрегулирован, есть осевые и радиальные люфты
            en: Out of adjustment, with axial and radial play
          2:
            ru: Небольшие люфты
            en: Slight play
          3:
            ru: Замечаний нет
            en: No findings
        tap_tank:
          0:
            ru: Резина растрескана и затянута до упора, швы текут; нужен ремонт
            en: Rubber cracked and tight to the stops, welds leak; needs repair
          1:
            ru: Растрескано 20–50 % резины, 50 % фланцев затянуто до упора; замена в капремонт
            en: 20–50% of the rubber is cracked, 50% of the flanges are tight to the stops; replace at overhaul
          2:
            ru: Растрескано меньше 20 % резины; нужны осмотры
            en: Under 20% of the rubber is cracked; needs periodic inspection
          3:
            ru: Замечаний нет
            en: No findings
      oil:
        oil_analysis:
          0:
            ru: Хотя бы один показатель вне нормы
            en: At least one value is out of norm
          1:
            ru: Хотя бы один показатель на пределе нормы
            en: At least one value is at its limit
          2:
            ru: Показатели в норме, но хотя бы один ухудшается
            en: Values are normal, but at least one is worsening
          3:
            ru: Замечаний нет
            en: No findings
        dissolved_gas:
          0:
            ru: Газы вне нормы
            en: Gases are out of norm
          1:
            ru: Газы на пределе нормы; нужен учащённый контроль
            en: Gases are at their limits; sample more often
          2:
            ru: Газы в норме, но показатели ухудшаются
            en: Gases are normal but worsening
          3:
            ru: Замечаний нет
            en: No findings
      bushings:
        porcelain:
          0:
            ru: 3 скола и больше, сильное загрязнение; ввод заменить
            en: 3 or more chips, heavy soiling; replace the bushing
          1:
            ru: 1–3 скола, сильное загрязнение; вывести в ремонт для чистки
            en: 1–3 chips, heavy soiling; take out of service to clean
          2:
            ru: 1 скол; чистка по графику
            en: 1 chip; clean on schedule
          3:
            ru: Замечаний нет
            en: No findings
        bushing_oil:
          0:
            ru: Масло или газы вне нормы, давление не держится из-за неустранимых течей; ввод заменить
            en: Oil or gases out of norm, pressure lost through leaks that cannot be stopped; replace the bushing
          1:
            ru: Подпитка чаще раза в год; газы требуют учащённого контроля или масло на пределе
            en: Topped up more than once a year; gases need closer watching or the oil is at a limit
          2:
            ru: Давление не следует за температурой; подпитка не чаще раза в год
            en: Pressure does not follow temperature; topped up at most once a year
          3:
            ru: Замечаний нет
            en: No findings
        test_results:
          0:
            ru: Хотя бы один показатель вне нормы; ввод заменить
            en: At least one value is out of norm; replace the bushing
          1:
            ru: Хотя бы один показатель на пределе либо tg δ упал на 0,3 % и больше с прошлых испытаний
            en: At least one value is at its limit, or tan δ has fallen by 0.3% or more since the last test
          2:
            ru: В норме, но ухудшается tg δ или растёт ёмкость основной изоляции
            en: Normal, but tan δ is worsening or the main capacitance is growing
          3:
            ru: Замечаний нет
            en: No findings
      protection:
        protection_failures:
          0:
            ru: Были отказы РЗА или вторичных цепей, подлежащие расследованию; отдельные дефекты и ложные срабатывания
            en: Protection or secondary circuits had failures that must be investigated; isolated defects and false operations
          1:
            ru: Подлежащих расследованию отказов нет; отдельные дефекты и ложные срабатывания РЗА и вспомогательных цепей
            en: No failures that must be investigated; isolated defects and false operations of protection and auxiliary circuits
          2:
            ru: Отказов нет; отдельные сбои лишь в сигнализации, измерениях, блокировках
            en: No failures; isolated faults only in signalling, metering and interlocks
          3:
            ru: Ни отказов, ни ложных срабатываний
            en: Neither failures nor false operations
        protection_age:
          0:
            ru: Служат дольше 25 лет
            en: In service for over 25 years
          1:
            ru: 15–25 лет при полном регламентном обслуживании
            en: 15–25 years, with all scheduled maintenance done
          2:
            ru: 10–15 лет при полном регламентном обслуживании
            en: 10–15 years, with all scheduled maintenance done
          3:
            ru: Служат до 10 лет
            en: In service for up to 10 years
  structure_levels:
    clause:
      ru: прил. 3.4 и 3.5
      en: App. 3.4 and 3.5
    label:
      ru: Шкалы, общие для узлов решёток и затворов
      en: Scales that the nodes of racks and gates share
    keys:
    - criterion
    - integer
    type: text
    partial: true
    rows:
      mechanical_damage:
        0:
          ru: Трещины, разрывы или смятие
          en: Cracks, tears or crushing
        1:
          ru: Крупные вмятины, силовые элементы утончились, выкрошено больше 5 % антифрикционного слоя
          en: Large dents, thinned load-bearing members, over 5% of the antifriction layer spalled
        2:
          ru: Мелкие вмятины и деформации, выкрошено меньше 5 % антифрикционного слоя
          en: Small dents and distortion, under 5% of the antifriction layer spalled
        3:
          ru: Повреждений нет
          en: No damage
      corrosion:
        0:
          ru: Износ больше 10 %
          en: Wear over 10%
        1:
          ru: Износ 5–10 %
          en: Wear of 5–10%
        2:
          ru: Износ до 5 %
          en: Wear up to 5%
        3:
          ru: Износа нет
          en: No wear
      embedded_wear:
        0:
          ru: Износ больше 10 %
          en: Wear over 10%
        1:
          ru: Износ 5–10 %
          en: Wear of 5–10%
        2:
          ru: Износ до 5 %
          en: Wear up to 5%
        3:
          ru: Износа нет
          en: No wear
      concrete_washout:
        0:
          ru: Разрушено больше 10 % либо вода фильтрует в обход
          en: Over 10% is broken, or water seeps around
        1:
          ru: Разрушено 5–10 %, обходной фильтрации нет
          en: 5–10% is broken, no bypass seepage
        2:
          ru: Разрушено до 5 %, обходной фильтрации нет
          en: Up to 5% is broken, no bypass seepage
        3:
          ru: Бетон цел
          en: The concrete is intact
  gate_levels:
    clause:
      ru: прил. 3.5
      en: App. 3.5
    label:
      ru: Собственные шкалы узлов затвора
      en: Scales that a gate's nodes have of their own
    keys:
    - node
    - criterion
    - integer
    type: text
    partial: true
    rows:
      skin:
        corrosion:
          0:
            ru: Поражено больше 10 % поверхности, каверны глубже 10 % толщины
            en: Over 10% of the surface, pits deeper than 10% of the thickness
          1:
            ru: Поражено 5–10 % поверхности, каверны 5–10 % толщины
            en: 5–10% of the surface, pits 5–10% of the thickness
          2:
            ru: Поражено до 5 % поверхности, каверны до 5 % толщины
            en: Up to 5% of the surface, pits up to 5% of the thickness
          3:
            ru: Коррозии нет
            en: No corrosion
        deflection:
          0:
            ru: Прогиб больше L/1666
            en: Deflection over L/1666
          1:
            ru: Прогиб равен L/1666
            en: Deflection equal to L/1666
          2:
            ru: Прогиб меньше L/1666
            en: Deflection under L/1666
          3:
            ru: Прогиба нет
            en: No deflection
      frame:
        deflection:
          0:
            ru: Прогиб больше L/1666
            en: Deflection over L/1666
          1:
            ru: Прогиб равен L/1666
            en: Deflection equal to L/1666
          2:
            ru: Прогиб меньше L/1666
            en: Deflection under L/1666
          3:
            ru: Прогиб меньше L/3332
            en: Deflection under L/3332
      rolling_supports:
        mechanical_wear:
          0:
            ru: Износ больше 3 мм
            en: Wear over 3 mm
          1:
            ru: Износ от 1,5 до 3 мм
            en: Wear of 1.5–3 mm
          2:
            ru: Износ не больше 1,5 мм
            en: Wear up to 1.5 mm
          3:
            ru: Износа нет
            en: No wear
      seal:
        mechanical_wear:
          0:
            ru: Истёрто больше 5 мм, либо утрачены участки, есть трещины, резина высохла и не пружинит
            en: Worn by over 5 mm, or lengths are missing, cracked, dry or no longer elastic
          1:
            ru: Истёрто на 5 мм
            en: Worn by 5 mm
          2:
            ru: Истёрто на 2–5 мм
            en: Worn by 2–5 mm
          3:
            ru: Истёрто не больше 2 мм
            en: Worn by up to 2 mm
        seal_leakage:
          0:
            ru: Больше 2 л на метр уплотнения
            en: Over 2 l a metre of seal
          1:
            ru: 1,5–2 л на метр
            en: 1.5–2 l a metre
          2:
            ru: 0,5–1,5 л на метр
            en: 0.5–1.5 l a metre
          3:
            ru: До 0,05 л на метр
            en: Up to 0.05 l a metre
  infant_share:
    clause:
      ru: прил. 4, средневзвешенная кривая, п. 3.3
      en: App. 4, weighted curve, item 3.3
    label:
      ru: Доля поправки на «детскую смертность»
      en: Share of the infant mortality correction
    keys:
    - integer
    unit: 1
    rows:
      1: 0.6
      2: 0.3
      3: 0.1
  score_band:
    clause:
      ru: прил. 4, возраст и оценка, пп. 1–4
      en: App. 4, age and score, items 1–4
    label:
      ru: Доля отказавших, с которой начинается балл
      en: Share failed at which a score begins
    keys:
    - integer
    unit: 1
    rows:
      3: 0
      2: 0.2
      1: 0.4
      0: 0.5
  combination_has:
    clause:
      ru: прил. 6, сноски 1 и 2
      en: App. 6, footnotes 1 and 2
    label:
      ru: Состав комбинаций
      en: Nodes of each combination
    note:
      ru: Все наборы из двух и более узлов, требующих разборки турбины. Вариант без объединения сравнивается с ними отдельно.
      en: Every set of two or more of the nodes that need the turbine dismantled. No grouping is compared with them apart.
    keys:
    - integer
    - node
    type: boolean
    default: false
    rows:
      1:
        runner: true
        water_passage: true
      2:
        runner: true
        guide_apparatus: true
      3:
        runner: true
        turbine_cover: true
      4:
        runner: true
        turbine_bearing: true
      5:
        water_passage: true
        guide_apparatus: true
      6:
        water_passage: true
        turbine_cover: true
      7:
        water_passage: true
        turbine_bearing: true
      8:
        guide_apparatus: true
        turbine_cover: true
      9:
        guide_apparatus: true
        turbine_bearing: true
      10:
        turbine_cover: true
        turbine_bearing: true
      11:
        runner: true
        water_passage: true
        guide_apparatus: true
      12:
        runner: true
        water_passage: true
        turbine_cover: true
      13:
        runner: true
        water_passage: true
        turbine_bearing: true
      14:
        runner: true
        guide_apparatus: true
        turbine_cover: true
      15:
        runner: true
        guide_apparatus: true
        turbine_bearing: true
      16:
        runner: true
        turbine_cover: true
        turbine_bearing: true
      17:
        water_passage: true
        guide_apparatus: true
        turbine_cover: true
      18:
        water_passage: true
        guide_apparatus: true
        turbine_bearing: true
      19:
        water_passage: true
        turbine_cover: true
        turbine_bearing: true
      20:
        guide_apparatus: true
        turbine_cover: true
        turbine_bearing: true
      21:
        runner: true
        water_passage: true
        guide_apparatus: true
        turbine_cover: true
      22:
        runner: true
        water_passage: true
        guide_apparatus: true
        turbine_bearing: true
      23:
        runner: true
        water_passage: true
        turbine_cover: true
        turbine_bearing: true
      24:
        runner: true
        guide_apparatus: true
        turbine_cover: true
        turbine_bearing: true
      25:
        water_passage: true
        guide_apparatus: true
        turbine_cover: true
        turbine_bearing: true
      26:
        runner: true
        water_passage: true
        guide_apparatus: true
        turbine_cover: true
        turbine_bearing: true
  francis_lacks:
    clause:
      ru: прил. 3.1, сноски
      en: App. 3.1, footnotes
    label:
      ru: Критерии, которые не учитываются для колёс РО
      en: Criteria that do not apply to a Francis runner
    keys:
    - criterion
    type: boolean
    default: false
    rows:
      runner_oil_leaks: true
      operating_force: true
      cam_relation: true
      servomotor_pressure: true
      oil_pump_cycle: true
rules:
  node.is_listed:
    clause:
      ru: прил. 1
      en: App. 1
    label:
      ru: Узел есть у этого вида оборудования
      en: The equipment has such a node
    formula: any(coalesce(listed_node[unit.equipment, node_number] = node, false) over node_number)
    output: false
  node.is_assessed:
    clause:
      ru: разд. 5
      en: Sec. 5
    label:
      ru: У узла есть учитываемые критерии
      en: The node has criteria that count
    formula: any(criterion.applies)
    output: false
  unit.expected_node:
    clause:
      ru: прил. 1
      en: App. 1
    label:
      ru: Узел из перечня
      en: Node of the list
    formula: listed_node[equipment, node_number]
    output: false
  unit.lacks_node:
    clause:
      ru: прил. 1
      en: App. 1
    label:
      ru: Узел из перечня не оценён
      en: The listed node is not assessed
    formula: known(expected_node) and (expected_node != "tap_changer" or has_tap_changer) and not any(node.node = expected_node and node.is_assessed)
    output: false
  unit.absent_nodes:
    clause:
      ru: прил. 1
      en: App. 1
    label:
      ru: Узлы без оценки
      en: Nodes not assessed
    formula: join(label(expected_node) over node_number where lacks_node)
  node.expected_criterion:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Критерий из перечня
      en: Criterion of the list
    formula: listed_criterion[unit.equipment, node, criterion_number].criterion
    output: false
  node.listed_criteria:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Критерии узла
      en: Criteria of the node
    formula: join(label(expected_criterion) over criterion_number where known(expected_criterion))
    output: false
  criterion.number:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Номер критерия в узле
      en: Number of the criterion in its node
    formula: first(criterion_number over criterion_number where coalesce(node.expected_criterion = criterion, false))
    output: false
  criterion.failure:
    clause:
      ru: прил. 2
      en: App. 2
    label:
      ru: Типовой отказ
      en: Typical failure
    formula: listed_criterion[unit.equipment, node.node, number].failure
  criterion.recovery:
    clause:
      ru: прил. 5
      en: App. 5
    label:
      ru: Восстановительные работы
      en: Recovery work
    formula: listed_criterion[unit.equipment, node.node, number].recovery
  criterion.recovery_item:
    clause:
      ru: прил. 5
      en: App. 5
    label:
      ru: Пункт приложения 5
      en: Item of appendix 5
    formula: listed_criterion[unit.equipment, node.node, number].item
  criterion.turbine_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Балл гидротурбины по измерениям
      en: Measured score of a turbine
    output: false
    cases:
    - when: criterion = "blade_clearance"
      then: "worse(worse(clearance_score(clearance_mm / clearance_limit_mm), spread_score(clearance_spread_percent)),\n      worse(output_loss_score(efficiency_loss_percent), output_loss_score(power_loss_percent)))"
    - when: criterion in ["blade_damage", "passage_damage"]
      then: metal_loss_score(metal_loss_percent)
    - when: criterion = "operating_force"
      then: force_score(force_excess_percent)
    - when: criterion = "vane_wear"
      then: worse(vane_wear_score(wear_mm), wear_rate_score(wear_rate))
    - when: criterion = "vane_bearings"
      then: bush_score(replaced_percent)
    - when: criterion = "vane_linkage"
      then: backlash_score(backlash_percent)
    - when: criterion = "vane_seals"
      then: vane_seal_score(replaced_percent)
    - when: criterion = "regulating_ring"
      then: ring_play_score(clearance_mm / clearance_limit_mm)
    - when: criterion = "runner_chamber"
      then: worse(chamber_shape_score(distortion_percent), void_score(void_percent))
    - when: criterion = "passage_concrete"
      then: worse(broken_area_score(broken_concrete_percent), broken_depth_score(broken_depth_m))
    - when: criterion = "cam_relation"
      then: worse(cam_score(cam_deviation_deg), hysteresis_score(hysteresis_deg))
    - when: criterion = "servomotor_pressure"
      then: servomotor_score(pressure_difference_percent)
    - when: criterion = "oil_pump_cycle"
      then: oil_pump_score(pump_rest_ratio)
    - when: criterion = "cover_vibration"
      then: limit_share_score(vibration_ratio)
    - when: criterion = "cover_leaks"
      then: worse(drainage_score(pump_rest_ratio), fatal_sign(oil_leak))
    - when: criterion = "bearing_pressure"
      then: bath_pressure_score(pressure_ratio)
    - when: criterion = "bearing_water_flow"
      then: flow_score(flow_deviation_percent)
    - when: criterion = "shaft_runout"
      then: limit_share_score(runout_ratio)
    - when: criterion = "liner_wear"
      then: liner_score(wear_percent)
    - when: criterion = "sleeve_wear"
      then: sleeve_score(wear_mm)
    - when: criterion = "segment_facing"
      then: facing_score[facing]
    - when: criterion = "thrust_support_type"
      then: support_score[support]
    - when: criterion = "generator_bearing"
      then: generator_sleeve_score(wear_mm)
    - else: none
  criterion.generator_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Балл гидрогенератора по измерениям
      en: Measured score of a generator
    output: false
    cases:
    - when: criterion = "winding_tests"
      then: worse(nonlinearity_score(nonlinearity), discharge_score(partial_discharge))
    - when: criterion = "slot_wedges"
      then: loose_slot_score(loose_percent)
    - when: criterion = "soldered_joints"
      then: "worse(worse(resistance_score(phase_difference_percent), branch_score(branch_difference_percent)),\n      resistance_score(resistance_rise_percent))"
    - when: criterion = "end_winding_bracing"
      then: end_winding_score(vibration_um)
    - when: criterion = "core_tests"
      then: "worse(worse(core_heating_score(overheating_c), tooth_score(tooth_difference_c)),\n      core_loss_score(loss_rise_percent))"
    - when: criterion = "stator_shape"
      then: worse(stator_shape_score(distortion_percent), bearing_heating_score(overheating_c))
    - when: criterion = "core_tightness"
      then: knife_score(knife_depth_mm)
    - when: criterion = "core_vibration"
      then: "worse(worse(core_vibration_score(vibration_um), idle_vibration_score(idle_vibration_um)),\n      load_vibration_score(load_vibration_um))"
    - when: criterion = "stator_joints"
      then: packing_score(loose_percent)
    - when: criterion = "rotor_shape"
      then: worse(rotor_shape_score(distortion_percent), rotor_vibration_score(vibration_um))
    - when: criterion = "rotor_steelwork"
      then: pole_wedge_score(loose_percent)
    - when: criterion = "field_insulation"
      then: worse(insulation_score(insulation_megohm), absorption_score(absorption_ratio))
    - when: criterion = "interpole_connections"
      then: interpole_score(resistance_rise_percent)
    - when: criterion = "turn_insulation"
      then: impedance_score(impedance_change_percent)
    - when: criterion = "behaviour_in_service" and node.node = "brush_gear"
      then: brush_outage_score(outages_per_year)
    - when: criterion = "sparking"
      then: worse(sparking_score(sparking_percent), fatal_sign(third_degree_sparking))
    - when: criterion = "protection_age"
      then: protection_age_score(service_years)
    - when: criterion = "behaviour_in_service" and node.node = "excitation"
      then: outage_score(outage_count)
    - when: criterion = "excitation_age"
      then: excitation_age_score(service_years)
    - else: none
  criterion.transformer_score:
    clause:
      ru: прил. 3.3
      en: App. 3.3
    label:
      ru: Балл трансформатора по измерениям
      en: Measured score of a transformer
    output: false
    cases:
    - when: criterion in ["gaskets", "tap_tank"]
      then: worse(cracking_score(cracking_percent), flange_score(tight_flanges_percent))
    - when: criterion = "tank_leaks"
      then: worse(pipe_leak_score(leaking_joints_percent), perimeter_leak_score(leaking_perimeter_percent))
    - when: criterion = "yoke"
      then: screw_score(replaced_percent)
    - when: criterion in ["cooling_pumps", "cooling_fans"]
      then: cooler_score(faulty_percent)
    - when: criterion = "porcelain"
      then: chip_score(chip_count)
    - when: criterion = "bushing_oil"
      then: top_up_score(top_ups_per_year)
    - when: criterion = "test_results" and node.node = "bushings"
      then: tan_delta_score(tan_delta_drop_percent)
    - when: criterion = "protection_age"
      then: protection_age_score(service_years)
    - else: none
  criterion.structure_score:
    clause:
      ru: прил. 3.4 и 3.5
      en: App. 3.4 and 3.5
    label:
      ru: Балл решётки или затвора по измерениям
      en: Measured score of a rack or gate
    output: false
    cases:
    - when: criterion = "mechanical_damage"
      then: spalling_score(spalling_percent)
    - when: criterion = "corrosion" and node.node = "skin"
      then: worse(decay_score(wear_percent), decay_score(pit_depth_percent))
    - when: criterion in ["corrosion", "embedded_wear"]
      then: decay_score(wear_percent)
    - when: criterion = "concrete_washout"
      then: worse(decay_score(broken_concrete_percent), fatal_sign(bypass_seepage))
    - when: criterion = "deflection" and node.node = "skin"
      then: skin_deflection_score(1666 * deflection_mm / span_mm)
    - when: criterion = "deflection"
      then: frame_deflection_score(1666 * deflection_mm / span_mm)
    - when: criterion = "mechanical_wear" and node.node = "seal"
      then: seal_wear_score(wear_mm)
    - when: criterion = "mechanical_wear"
      then: support_wear_score(wear_mm)
    - when: criterion = "seal_leakage"
      then: seal_leakage_score(leakage_per_metre)
    - else: none
  criterion.stray_measurement:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Измерение, которое к критерию не относится
      en: A measurement that the criterion does not use
    output: false
    formula: coalesce( name_if("clearance_mm", known(clearance_mm) and criterion not in ["blade_clearance", "regulating_ring"]), name_if("diameter_mm", known(diameter_mm) and criterion not in ["blade_clearance", "regulating_ring"]), name_if("clearance_limit_mm", known(clearance_limit_mm) and criterion not in ["blade_clearance", "regulating_ring"]), name_if("clearance_spread_percent", known(clearance_spread_percent) and criterion != "blade_clearance"), name_if("efficiency_loss_percent", known(efficiency_loss_percent) and criterion != "blade_clearance"), name_if("power_loss_percent", known(power_loss_percent) and criterion != "blade_clearance"), name_if("metal_loss_percent", known(metal_loss_percent) and criterion not in ["blade_damage", "passage_damage"]), name_if("force_excess_percent", known(force_excess_percent) and criterion != "operating_force"), name_if("wear_mm", known(wear_mm) and criterion not in ["vane_wear", "sleeve_wear", "generator_bearing", "mechanical_wear"]), name_if("wear_rate", known(wear_rate) and criterion != "vane_wear"), name_if("replaced_percent", known(replaced_percent) and criterion not in ["vane_bearings", "vane_seals", "yoke"]), name_if("backlash_percent", known(backlash_percent) and criterion != "vane_linkage"), name_if("distortion_percent", known(distortion_percent) and criterion not in ["runner_chamber", "stator_shape", "rotor_shape"]), name_if("void_percent", known(void_percent) and criterion != "runner_chamber"), name_if("broken_concrete_percent", known(broken_concrete_percent) and criterion not in ["passage_concrete", "concrete_washout"]), name_if("broken_depth_m", known(broken_depth_m) and criterion != "passage_concrete"), name_if("cam_deviation_deg", known(cam_deviation_deg) and criterion != "cam_relation"), name_if("hysteresis_deg", known(hysteresis_deg) and criterion != "cam_relation"), name_if("pressure_difference_percent", known(pressure_difference_percent) and criterion != "servomotor_pressure"), name_if("pump_rest_ratio", known(pump_rest_ratio) and criterion not in ["oil_pump_cycle", "cover_leaks"]), name_if("oil_leak", known(oil_leak) and criterion != "cover_leaks"), name_if("vibration_ratio", known(vibration_ratio) and criterion != "cover_vibration"), name_if("pressure_ratio", known(pressure_ratio) and criterion != "bearing_pressure"), name_if("flow_deviation_percent", known(flow_deviation_percent) and criterion != "bearing_water_flow"), name_if("runout_ratio", known(runout_ratio) and criterion != "shaft_runout"), name_if("wear_percent", known(wear_percent) and criterion not in ["liner_wear", "corrosion", "embedded_wear"]), name_if("facing", known(facing) and criterion != "segment_facing"), name_if("support", known(support) and criterion != "thrust_support_type"), name_if("nonlinearity", known(nonlinearity) and criterion != "winding_tests"), name_if("partial_discharge", known(partial_discharge) and criterion != "winding_tests"), name_if("loose_percent", known(loose_percent) and criterion not in ["slot_wedges", "stator_joints", "rotor_steelwork"]), name_if("phase_difference_percent", known(phase_difference_percent) and criterion != "soldered_joints"), name_if("branch_difference_percent", known(branch_difference_percent) and criterion != "soldered_joints"), name_if("resistance_rise_percent", known(resistance_rise_percent) and criterion not in ["soldered_joints", "interpole_connections"]), name_if("vibration_um", known(vibration_um) and criterion not in ["end_winding_bracing", "core_vibration", "rotor_shape"]), name_if("overheating_c", known(overheating_c) and criterion not in ["core_tests", "stator_shape"]), name_if("tooth_difference_c", known(tooth_difference_c) and criterion != "core_tests"), name_if("loss_rise_percent", known(loss_rise_percent) and criterion != "core_tests"), name_if("knife_depth_mm", known(knife_depth_mm) and criterion != "core_tightness"), name_if("idle_vibration_um", known(idle_vibration_um) and criterion != "core_vibration"), name_if("load_vibration_um", known(load_vibration_um) and criterion != "core_vibration"), name_if("insulation_megohm", known(insulation_megohm) and criterion != "field_insulation"), name_if("absorption_ratio", known(absorption_ratio) and criterion != "field_insulation"), name_if("impedance_change_percent", known(impedance_change_percent) and criterion != "turn_insulation"), name_if("sparking_percent", known(sparking_percent) and criterion != "sparking"), name_if("third_degree_sparking", known(third_degree_sparking) and criterion != "sparking"), name_if("outages_per_year", known(outages_per_year) and not (criterion = "behaviour_in_service" and node.node = "brush_gear")), name_if("outage_count", known(outage_count) and not (criterion = "behaviour_in_service" and node.node = "excitation")), name_if("service_years", known(service_years) and criterion not in ["protection_age", "excitation_age"]), name_if("cracking_percent", known(cracking_percent) and criterion not in ["gaskets", "tap_tank"]), name_if("tight_flanges_percent", known(tight_flanges_percent) and criterion not in ["gaskets", "tap_tank"]), name_if("leaking_joints_percent", known(leaking_joints_percent) and criterion != "tank_leaks"), name_if("leaking_perimeter_percent", known(leaking_perimeter_percent) and criterion != "tank_leaks"), name_if("faulty_percent", known(faulty_percent) and criterion not in ["cooling_pumps", "cooling_fans"]), name_if("chip_count", known(chip_count) and criterion != "porcelain"), name_if("top_ups_per_year", known(top_ups_per_year) and criterion != "bushing_oil"), name_if("tan_delta_drop_percent", known(tan_delta_drop_percent) and not (criterion = "test_results" and node.node = "bushings")), name_if("spalling_percent", known(spalling_percent) and criterion != "mechanical_damage"), name_if("pit_depth_percent", known(pit_depth_percent) and not (criterion = "corrosion" and node.node = "skin")), name_if("bypass_seepage", known(bypass_seepage) and criterion != "concrete_washout"), name_if("deflection_mm", known(deflection_mm) and criterion != "deflection"), name_if("span_mm", known(span_mm) and criterion != "deflection"), name_if("leakage_per_metre", known(leakage_per_metre) and criterion != "seal_leakage"))
  criterion.absent_measurement:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Недостающее измерение критерия с несколькими показателями
      en: A measurement that a criterion of several indicators lacks
    output: false
    formula: coalesce( name_if("clearance_mm", criterion = "blade_clearance" and not known(clearance_mm)), name_if("clearance_spread_percent", criterion = "blade_clearance" and not known(clearance_spread_percent)), name_if("efficiency_loss_percent", criterion = "blade_clearance" and not known(efficiency_loss_percent)), name_if("power_loss_percent", criterion = "blade_clearance" and not known(power_loss_percent)), name_if("wear_mm", criterion = "vane_wear" and not known(wear_mm)), name_if("wear_rate", criterion = "vane_wear" and not known(wear_rate)), name_if("distortion_percent", criterion in ["runner_chamber", "stator_shape", "rotor_shape"] and not known(distortion_percent)), name_if("void_percent", criterion = "runner_chamber" and not known(void_percent)), name_if("broken_concrete_percent", criterion in ["passage_concrete", "concrete_washout"] and not known(broken_concrete_percent)), name_if("broken_depth_m", criterion = "passage_concrete" and not known(broken_depth_m)), name_if("cam_deviation_deg", criterion = "cam_relation" and not known(cam_deviation_deg)), name_if("hysteresis_deg", criterion = "cam_relation" and not known(hysteresis_deg)), name_if("pump_rest_ratio", criterion = "cover_leaks" and not known(pump_rest_ratio)), name_if("oil_leak", criterion = "cover_leaks" and not known(oil_leak)), name_if("wear_percent", criterion = "corrosion" and node.node = "skin" and not known(wear_percent)), name_if("nonlinearity", criterion = "winding_tests" and not known(nonlinearity)), name_if("partial_discharge", criterion = "winding_tests" and not known(partial_discharge)), name_if("phase_difference_percent", criterion = "soldered_joints" and not known(phase_difference_percent)), name_if("branch_difference_percent", criterion = "soldered_joints" and not known(branch_difference_percent)), name_if("resistance_rise_percent", criterion = "soldered_joints" and not known(resistance_rise_percent)), name_if("vibration_um", criterion in ["core_vibration", "rotor_shape"] and not known(vibration_um)), name_if("overheating_c", criterion in ["core_tests", "stator_shape"] and not known(overheating_c)), name_if("tooth_difference_c", criterion = "core_tests" and not known(tooth_difference_c)), name_if("loss_rise_percent", criterion = "core_tests" and not known(loss_rise_percent)), name_if("idle_vibration_um", criterion = "core_vibration" and not known(idle_vibration_um)), name_if("load_vibration_um", criterion = "core_vibration" and not known(load_vibration_um)), name_if("insulation_megohm", criterion = "field_insulation" and not known(insulation_megohm)), name_if("absorption_ratio", criterion = "field_insulation" and not known(absorption_ratio)), name_if("sparking_percent", criterion = "sparking" and not known(sparking_percent)), name_if("third_degree_sparking", criterion = "sparking" and not known(third_degree_sparking)), name_if("cracking_percent", criterion in ["gaskets", "tap_tank"] and not known(cracking_percent)), name_if("tight_flanges_percent", criterion in ["gaskets", "tap_tank"] and not known(tight_flanges_percent)), name_if("leaking_joints_percent", criterion = "tank_leaks" and not known(leaking_joints_percent)), name_if("leaking_perimeter_percent", criterion = "tank_leaks" and not known(leaking_perimeter_percent)), name_if("pit_depth_percent", criterion = "corrosion" and node.node = "skin" and not known(pit_depth_percent)), name_if("bypass_seepage", criterion = "concrete_washout" and not known(bypass_seepage)))
  criterion.deviation:
    clause:
      ru: прил. 4, простая кривая, п. 3
      en: App. 4, simple curve, item 3
    symbol: σ
    unit: year
    label:
      ru: Среднеквадратическое отклонение
      en: Standard deviation
    formula: (life_max - life_min) / 2
  criterion.early_deviation:
    clause:
      ru: прил. 4, средневзвешенная кривая, пп. 3.1–3.2
      en: App. 4, weighted curve, items 3.1–3.2
    symbol: σer
    unit: year
    label:
      ru: Отклонение ранней кривой
      en: Deviation of the early curve
    formula: if curve = "weighted" then ((2 * μ - life_min) - life_min) / 2 else none
  criterion.late_deviation:
    clause:
      ru: прил. 4, средневзвешенная кривая, пп. 4.1–4.2
      en: App. 4, weighted curve, items 4.1–4.2
    symbol: σlat
    unit: year
    label:
      ru: Отклонение поздней кривой
      en: Deviation of the late curve
    formula: if curve = "weighted" then (life_max - (2 * μ - life_max)) / 2 else none
  criterion.infant_mortality:
    clause:
      ru: прил. 4, средневзвешенная кривая, п. 3.2
      en: App. 4, weighted curve, item 3.2
    symbol: δ
    unit: 1
    label:
      ru: Поправка на «детскую смертность»
      en: Infant mortality correction
    note:
      ru: Часть ранней кривой, которая приходится на возраст меньше нуля.
      en: The early curve's mass below age 0.
    formula: normal_cdf(0, μ, σer)
  criterion.pof:
    clause:
      ru: прил. 4
      en: App. 4
    symbol: PoF
    unit: 1
    label:
      ru: Вероятность отказа
      en: Probability of failure
    formula: if applies then curve_pof(curve_age, μ, σ, σer, σlat) else none
  criterion.band_start:
    clause:
      ru: прил. 4, возраст и оценка
      en: App. 4, age and score
    unit: year
    label:
      ru: Первый возраст с этим баллом
      en: First age with this score
    formula: if applies then first_age(score_band[score], μ, σ, σer, δ) else none
  criterion.band_end:
    clause:
      ru: прил. 4, возраст и оценка
      en: App. 4, age and score
    unit: year
    label:
      ru: Последний возраст с этим баллом
      en: Last age with this score
    formula: if score > 0 then max(first_age(score_band[score - 1], μ, σ, σer, δ) - 1, band_start) else none
  criterion.effective_age:
    clause:
      ru: прил. 4, возраст и оценка
      en: App. 4, age and score
    symbol: t̄
    unit: year
    label:
      ru: Возраст по состоянию
      en: Effective age
    main: true
    cases:
    - when: not known(age)
      then: band_start
      label:
        ru: Возраст не указан
        en: No age is given
    - when: score = 0
      then: max(age, band_start)
      label:
        ru: Балл 0 занимает весь остаток кривой
        en: Score 0 takes all the rest of the curve
    - else: min(max(age, band_start), band_end)
  node.needs_dismantling:
    clause:
      ru: прил. 6, сноска 1
      en: App. 6, footnote 1
    label:
      ru: Замена требует разборки турбины
      en: Replacement needs the turbine dismantled
    formula: any(combination_has[combination, node] over combination)
    output: false
  node.can_group:
    clause:
      ru: прил. 6, п. 6, шаг 1
      en: App. 6, item 6, step 1
    label:
      ru: Узел участвует в комбинациях
      en: The node takes part in combinations
    formula: grouping and needs_dismantling and is_assessed and (group_members = "assessed" or is_due)
    output: false
  node.in_combination:
    clause:
      ru: прил. 6, п. 6, шаг 1
      en: App. 6, item 6, step 1
    label:
      ru: Узел входит в комбинацию
      en: The node is in the combination
    formula: combination_has[combination, node] and can_group
    output: false
  node.displacement_cost:
    clause:
      ru: прил. 6, п. 6
      en: App. 6, item 6
    symbol: Cdpl
    unit: RUB
    label:
      ru: Издержки смещения
      en: Displacement cost
    formula: if can_group then abs(Rc - eac_min) else none
  unit.has_listed_node:
    clause:
      ru: прил. 6, п. 6, шаг 1
      en: App. 6, item 6, step 1
    label:
      ru: Узел из перечня участвует в комбинациях
      en: The listed node takes part in combinations
    formula: known(expected_node) and any(node.node = expected_node and node.can_group)
    output: false
  unit.has_combination:
    clause:
      ru: прил. 6, п. 6, шаг 1
      en: App. 6, item 6, step 1
    label:
      ru: Есть все узлы комбинации
      en: All the nodes of the combination are there
    formula: equipment = "hydro_turbine" and all(has_listed_node over node_number where known(expected_node) and combination_has[combination, expected_node])
    output: false
  unit.combination_nodes:
    clause:
      ru: прил. 6, п. 6, шаг 1
      en: App. 6, item 6, step 1
    label:
      ru: Узлы комбинации
      en: Nodes of the combination
    formula: if has_combination then join(node.node_id where node.in_combination) else none
  unit.displacement:
    clause:
      ru: прил. 6, п. 6, шаг 2
      en: App. 6, item 6, step 2
    symbol: F
    unit: RUB
    label:
      ru: Издержки смещения узлов комбинации
      en: Displacement cost of the combination's nodes
    formula: if has_combination then sum(node.displacement_cost where node.in_combination) else none
    output: false
  unit.combination_year:
    clause:
      ru: прил. 6, п. 6, шаг 2
      en: App. 6, item 6, step 2
    symbol: T
    label:
      ru: Год одновременной замены
      en: Year of the joint replacement
    formula: argmin(F over year)
  unit.combination_displacement:
    clause:
      ru: прил. 6, п. 6, шаг 2
      en: App. 6, item 6, step 2
    symbol: FT
    unit: RUB
    label:
      ru: Наименьшие издержки смещения
      en: Least displacement cost
    formula: min(F over year)
  unit.dismantling_saving:
    clause:
      ru: прил. 6, п. 6, шаг 3
      en: App. 6, item 6, step 3
    unit: RUB
    label:
      ru: Экономия на разборке
      en: Saving on dismantling
    formula: if has_combination then (count(node where node.in_combination) - 1) * D else none
  unit.downtime_saving:
    clause:
      ru: прил. 6, п. 6, шаг 3
      en: App. 6, item 6, step 3
    unit: RUB
    label:
      ru: Экономия на простое
      en: Saving on downtime
    cases:
    - when: not has_combination
      then: none
    - when: downtime_saved = "all_but_longest"
      then: (sum(node.ToR where node.in_combination) - max(node.ToR where node.in_combination)) * downtime_cost
    - else: max(node.ToR where node.in_combination) * downtime_cost
  unit.combination_cost:
    clause:
      ru: прил. 6, п. 6, шаг 3
      en: App. 6, item 6, step 3
    symbol: F′
    unit: RUB
    label:
      ru: Приведённые издержки за вычетом экономии
      en: Discounted cost net of the savings
    formula: if has_combination then discounted(FT - dismantling_saving - downtime_saving, T - calc_year) else none
  unit.grouping_pays:
    clause:
      ru: прил. 6, п. 6, шаг 4
      en: App. 6, item 6, step 4
    label:
      ru: Объединять узлы выгодно
      en: Grouping pays
    formula: any(combination_cost < 0 over combination where has_combination)
  unit.best_combination:
    clause:
      ru: прил. 6, п. 6, шаг 4
      en: App. 6, item 6, step 4
    label:
      ru: Лучшая комбинация
      en: Best combination
    formula: if grouping_pays then argmin(combination_cost over combination where has_combination) else none
  unit.group_nodes:
    clause:
      ru: прил. 6, п. 6, шаг 4
      en: App. 6, item 6, step 4
    label:
      ru: Узлы, заменяемые вместе
      en: Nodes replaced together
    formula: at(combination_nodes, combination = best_combination)
  unit.group_year:
    clause:
      ru: прил. 6, п. 6, шаг 4
      en: App. 6, item 6, step 4
    label:
      ru: Год совместной замены
      en: Year of the group's replacement
    formula: at(combination_year, combination = best_combination)
  unit.group_saving:
    clause:
      ru: прил. 6, п. 6, шаг 4
      en: App. 6, item 6, step 4
    unit: RUB
    label:
      ru: Выгода от объединения
      en: Gain from grouping
    formula: if grouping_pays then -at(combination_cost, combination = best_combination) else 0
  node.in_group:
    clause:
      ru: прил. 6, п. 6, шаг 4
      en: App. 6, item 6, step 4
    label:
      ru: Заменяется вместе с другими
      en: Replaced with others
    formula: can_group and unit.grouping_pays and combination_has[unit.best_combination, node]
  criterion.weighs_risk:
    clause:
      ru: прил. 6, п. 5
      en: App. 6, item 5
    label:
      ru: Под максимумом стоит риск, а не ущерб
      en: The maximum is taken of risk, not damage
    note:
      ru: Узел с одним отказом считается по пп. 1–4 при любом прочтении.
      en: A node with one failure follows items 1 to 4 under either reading.
    formula: several_failures = "risk" and count(node.criterion where node.criterion.applies) > 1
    output: false
  criterion.cycle_loss:
    clause:
      ru: прил. 6, п. 5
      en: App. 6, item 5
    unit: RUB
    label:
      ru: Потери от отказа нового узла
      en: Loss from the failure of a new node
    formula: if weighs_risk then PoF * C else C
    output: false
  criterion.cycle_rank:
    clause:
      ru: прил. 6, п. 5
      en: App. 6, item 5
    unit: 1
    label:
      ru: Место отказа нового узла по потерям
      en: Rank of a new node's failure by loss
    formula: position(by -cycle_loss within unit_id, node_id where applies)
    output: false
  criterion.cycle_risk:
    clause:
      ru: прил. 6, п. 5
      en: App. 6, item 5
    unit: RUB
    label:
      ru: Вклад отказа в риск нового узла
      en: The failure's part of a new node's risk
    formula: PoF * cycle_loss * product(1 - node.criterion.pof where node.criterion.applies and node.criterion.cycle_rank < cycle_rank)
    output: false
  node.cycle_risk:
    clause:
      ru: прил. 6, пп. 2 и 5
      en: App. 6, items 2 and 5
    symbol: R
    unit: RUB
    label:
      ru: Годовой риск нового узла
      en: Yearly risk of a new node
    formula: if is_assessed then sum(criterion.cycle_risk where criterion.applies) else none
  node.life_cycle_cost:
    clause:
      ru: прил. 6, п. 2
      en: App. 6, item 2
    symbol: PV
    unit: RUB
    label:
      ru: Стоимость жизненного цикла
      en: Life-cycle cost
    formula: Inv + running_sum(discounted(R, curve_age) over curve_age)
  node.eac:
    clause:
      ru: прил. 6, п. 2
      en: App. 6, item 2
    symbol: EAC
    unit: RUB
    label:
      ru: Среднегодовые затраты
      en: Equivalent annual cost
    formula: annual_cost(PV, N)
  node.optimal_life:
    clause:
      ru: прил. 6, п. 2
      en: App. 6, item 2
    symbol: T*
    unit: year
    label:
      ru: Оптимальный срок службы
      en: Best life
    formula: argmin(EAC over curve_age)
    main: true
  node.eac_min:
    clause:
      ru: прил. 6, п. 2
      en: App. 6, item 2
    symbol: EAC*
    unit: RUB
    label:
      ru: Минимальные среднегодовые затраты
      en: Least equivalent annual cost
    formula: min(EAC over curve_age)
    main: true
  criterion.forecast_pof:
    clause:
      ru: прил. 6, п. 3
      en: App. 6, item 3
    symbol: Pex
    unit: 1
    label:
      ru: Прогноз вероятности отказа
      en: Forecast probability of failure
    note:
      ru: Кривая продолжается и после 60 лет.
      en: The curve goes on past age 60.
    formula: curve_pof(effective_age + (year - calc_year), μ, σ, σer, σlat)
  criterion.forecast_loss:
    clause:
      ru: прил. 6, п. 5
      en: App. 6, item 5
    unit: RUB
    label:
      ru: Потери от отказа действующего узла
      en: Loss from the failure of the node in service
    formula: if weighs_risk then Pex * C else C
    output: false
  criterion.forecast_rank:
    clause:
      ru: прил. 6, п. 5
      en: App. 6, item 5
    unit: 1
    label:
      ru: Место отказа действующего узла по потерям
      en: Rank of the failure in service by loss
    formula: position(by -forecast_loss within unit_id, node_id where applies)
    output: false
  criterion.marginal_cost:
    clause:
      ru: прил. 6, п. 5
      en: App. 6, item 5
    unit: RUB
    label:
      ru: Вклад отказа в предельные издержки
      en: The failure's part of the marginal cost
    formula: Pex * forecast_loss * product(1 - node.criterion.forecast_pof where node.criterion.applies and node.criterion.forecast_rank < forecast_rank)
    output: false
  node.marginal_cost:
    clause:
      ru: прил. 6, пп. 3 и 5
      en: App. 6, items 3 and 5
    symbol: Rc
    unit: RUB
    label:
      ru: Предельные издержки
      en: Marginal cost
    formula: if is_assessed then sum(criterion.marginal_cost where criterion.applies) else none
  node.is_due:
    clause:
      ru: прил. 6, п. 4
      en: App. 6, item 4
    label:
      ru: Замена оправдана в ближайшие 60 лет
      en: Replacement pays within 60 years
    formula: any(Rc > eac_min over year)
  node.replace_year:
    clause:
      ru: разд. 6; прил. 6, п. 4
      en: Sec. 6; App. 6, item 4
    label:
      ru: Оптимальный год замены
      en: Best replacement year
    formula: first(year over year where Rc > eac_min)
    main: true
  unit.is_assessed:
    clause:
      ru: разд. 5
      en: Sec. 5
    label:
      ru: Есть оценённые узлы
      en: Some node is assessed
    formula: any(node.is_assessed)
    output: false
  unit.upgrade_gain:
    clause:
      ru: разд. 6
      en: Sec. 6
    unit: RUB
    label:
      ru: Годовой эффект нового оборудования
      en: Yearly gain from the new equipment
    formula: extra_income + operating_saving - extra_cost
  unit.cycle_risk:
    clause:
      ru: прил. 6, замена единицы
      en: App. 6, unit replacement
    symbol: R
    unit: RUB
    label:
      ru: Годовой риск нового оборудования
      en: Yearly risk of a new unit
    formula: if is_assessed then sum(node.cycle_risk where node.is_assessed) else none
  unit.life_cycle_cost:
    clause:
      ru: прил. 6, замена единицы
      en: App. 6, unit replacement
    symbol: PV
    unit: RUB
    label:
      ru: Стоимость жизненного цикла
      en: Life-cycle cost
    formula: Inv + running_sum(discounted(R, curve_age) over curve_age)
  unit.eac:
    clause:
      ru: прил. 6, замена единицы
      en: App. 6, unit replacement
    symbol: EAC
    unit: RUB
    label:
      ru: Среднегодовые затраты
      en: Equivalent annual cost
    formula: annual_cost(PV, N)
  unit.optimal_life:
    clause:
      ru: прил. 6, замена единицы
      en: App. 6, unit replacement
    symbol: T*
    unit: year
    label:
      ru: Оптимальный срок службы
      en: Best life
    formula: argmin(EAC over curve_age)
  unit.eac_min:
    clause:
      ru: прил. 6, замена единицы
      en: App. 6, unit replacement
    symbol: EAC*
    unit: RUB
    label:
      ru: Минимальные среднегодовые затраты
      en: Least equivalent annual cost
    formula: min(EAC over curve_age)
  unit.marginal_cost:
    clause:
      ru: прил. 6, замена единицы
      en: App. 6, unit replacement
    symbol: Rtur
    unit: RUB
    label:
      ru: Предельные издержки
      en: Marginal cost
    formula: if is_assessed then sum(node.marginal_cost where node.is_assessed) else none
  unit.replacement_threshold:
    clause:
      ru: разд. 6; прил. 6, замена единицы
      en: Sec. 6; App. 6, unit replacement
    unit: RUB
    label:
      ru: Порог замены оборудования
      en: Threshold for replacing the unit
    formula: if upgrade_effect = "npv_only" then eac_min else eac_min - upgrade_gain
  unit.is_due:
    clause:
      ru: прил. 6, замена единицы
      en: App. 6, unit replacement
    label:
      ru: Замена оправдана в ближайшие 60 лет
      en: Replacement pays within 60 years
    formula: any(Rtur > replacement_threshold over year)
  unit.replace_year:
    clause:
      ru: прил. 6, замена единицы
      en: App. 6, unit replacement
    label:
      ru: Оптимальный год замены оборудования
      en: Best year to replace the unit
    formula: first(year over year where Rtur > replacement_threshold)
  fleet.units:
    clause:
      ru: разд. 1
      en: Sec. 1
    unit: pcs
    label:
      ru: Единиц оборудования
      en: Units
    formula: count(unit)
  fleet.unfit_units:
    clause:
      ru: разд. 5
      en: Sec. 5
    unit: pcs
    label:
      ru: Эксплуатация недопустима
      en: Further operation not allowed
    formula: count(unit where any(unit.node.is_unfit))
  fleet.incomplete_units:
    clause:
      ru: разд. 5
      en: Sec. 5
    unit: pcs
    label:
      ru: Оценка неполная
      en: Incompletely assessed
    formula: count(unit where not unit.is_complete)
  fleet.plan_npv:
    clause:
      ru: разд. 7
      en: Sec. 7
    unit: RUB
    label:
      ru: ЧДД плана
      en: NPV of the plan
    formula: sum(unit.plan_npv)
  unit.is_francis:
    clause:
      ru: прил. 3.1, сноски
      en: App. 3.1, footnotes
    label:
      ru: Колесо радиально-осевое
      en: The runner is a Francis
    formula: coalesce(runner_type = "francis", false)
    output: false
  criterion.applies:
    clause:
      ru: прил. 3.1, сноски
      en: App. 3.1, footnotes
    label:
      ru: Критерий учитывается
      en: The criterion applies
    formula: not (unit.is_francis and francis_lacks[criterion])
  criterion.measured_score:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Балл по измерениям
      en: Measured score
    note:
      ru: Решает худший из показателей.
      en: The worst indicator decides.
    cases:
    - when: unit.equipment = "hydro_turbine"
      then: worse(turbine_score, inspection_score)
      clause:
        ru: прил. 3.1
        en: App. 3.1
    - when: unit.equipment = "hydro_generator"
      then: worse(generator_score, inspection_score)
      clause:
        ru: прил. 3.2
        en: App. 3.2
    - when: unit.equipment = "transformer"
      then: worse(transformer_score, inspection_score)
      clause:
        ru: прил. 3.3
        en: App. 3.3
    - else: worse(structure_score, inspection_score)
      clause:
        ru: прил. 3.4 и 3.5
        en: App. 3.4 and 3.5
  criterion.level:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Что означает балл
      en: What the score means
    cases:
    - when: unit.equipment = "hydro_turbine"
      then: turbine_levels[node.node, criterion, score]
      clause:
        ru: прил. 3.1
        en: App. 3.1
    - when: unit.equipment = "hydro_generator"
      then: generator_levels[node.node, criterion, score]
      clause:
        ru: прил. 3.2
        en: App. 3.2
    - when: unit.equipment = "transformer"
      then: transformer_levels[node.node, criterion, score]
      clause:
        ru: прил. 3.3
        en: App. 3.3
    - else: coalesce(gate_levels[node.node, criterion, score], structure_levels[criterion, score])
      clause:
        ru: прил. 3.4 и 3.5
        en: App. 3.4 and 3.5
  criterion.operation:
    clause:
      ru: разд. 5
      en: Sec. 5
    type: operation
    label:
      ru: Допустимость эксплуатации
      en: Fitness for operation
    cases:
    - when: not applies
      then: none
    - when: score = 0
      then: '"not_allowed"'
    - else: '"allowed"'
  node.worst_score:
    clause:
      ru: разд. 5
      en: Sec. 5
    label:
      ru: Худший балл
      en: Worst score
    formula: min(criterion.score where criterion.applies)
  node.is_unfit:
    clause:
      ru: разд. 5
      en: Sec. 5
    label:
      ru: Есть критерий с баллом 0
      en: Some criterion scores 0
    formula: any(criterion.applies and coalesce(criterion.score = 0, false))
    output: false
  node.operation:
    clause:
      ru: разд. 5
      en: Sec. 5
    type: operation
    label:
      ru: Допустимость эксплуатации
      en: Fitness for operation
    note:
      ru: Одного балла 0 достаточно, даже если другие баллы неизвестны.
      en: One score of 0 is enough, even where other scores are unknown.
    formula: if is_unfit or worst_score = 0 then "not_allowed" else "allowed"
  unit.worst_score:
    clause:
      ru: разд. 5
      en: Sec. 5
    label:
      ru: Худший балл
      en: Worst score
    formula: min(node.worst_score where node.is_assessed)
  unit.operation:
    clause:
      ru: разд. 5
      en: Sec. 5
    type: operation
    label:
      ru: Допустимость эксплуатации
      en: Fitness for operation
    formula: if any(node.is_unfit) or worst_score = 0 then "not_allowed" else "allowed"
  node.lacks_criterion:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Критерий из перечня не оценён
      en: The listed criterion is not assessed
    formula: known(expected_criterion) and not (unit.is_francis and francis_lacks[expected_criterion]) and not any(criterion.criterion = expected_criterion and known(criterion.score))
    output: false
  node.absent_criteria:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Критерии без оценки
      en: Criteria not assessed
    formula: join(label(expected_criterion) over criterion_number where lacks_criterion)
  unit.is_complete:
    clause:
      ru: разд. 5
      en: Sec. 5
    label:
      ru: Оценка полная
      en: The assessment is complete
    formula: not any(lacks_node over node_number) and not any(any(node.lacks_criterion) over criterion_number)
  unit.in_period:
    clause:
      ru: разд. 7
      en: Sec. 7
    label:
      ru: Год входит в период сравнения
      en: The year is in the period compared
    formula: year - calc_year <= N
    output: false
  unit.base_flow:
    clause:
      ru: разд. 6
      en: Sec. 6
    symbol: SБВ
    unit: RUB
    label:
      ru: Денежный поток базового варианта
      en: Cash flow of the base option
    formula: if in_period then -Rtur else none
  node.is_renewed:
    clause:
      ru: прил. 6, пп. 4 и 6
      en: App. 6, items 4 and 6
    label:
      ru: Узел заменяется при реконструкции
      en: Reconstruction replaces the node
    formula: is_assessed and (in_group or is_due)
    output: false
  node.reconstruction_year:
    clause:
      ru: прил. 6, пп. 4 и 6
      en: App. 6, items 4 and 6
    label:
      ru: Год замены с учётом объединения
      en: Replacement year after grouping
    formula: if in_group then unit.group_year else replace_year
  node.renewed_age:
    clause:
      ru: разд. 6
      en: Sec. 6
    unit: year
    label:
      ru: Год жизни нового узла; 0 до замены
      en: The new node's year of life; 0 before replacement
    formula: if is_renewed then age_since(reconstruction_year, optimal_life) else 0
    output: false
  node.reconstruction_risk:
    clause:
      ru: разд. 6
      en: Sec. 6
    unit: RUB
    label:
      ru: Риск узла при реконструкции
      en: The node's risk under reconstruction
    formula: if renewed_age = 0 then Rc else at(R, curve_age = renewed_age)
  unit.is_dismantled:
    clause:
      ru: прил. 6, сноска 1
      en: App. 6, footnote 1
    label:
      ru: В этом году турбина разбирается
      en: The turbine is dismantled this year
    formula: any(node.needs_dismantling and node.renewed_age = 1)
    output: false
  unit.reconstruction_investment:
    clause:
      ru: прил. 6, пп. 1 и 6
      en: App. 6, items 1 and 6
    unit: RUB
    label:
      ru: Инвестиции при реконструкции
      en: Investment under reconstruction
    note:
      ru: Разборка оплачивается раз в году, сколько бы узлов ни заменялось.
      en: Dismantling is paid once in a year, however many nodes are replaced.
    formula: if in_period then sum(node.Inv where node.renewed_age = 1) + (if is_dismantled then D else 0) else none
  unit.reconstruction_downtime:
    clause:
      ru: прил. 6, п. 6
      en: App. 6, item 6
    unit: day
    label:
      ru: Простой при реконструкции
      en: Downtime under reconstruction
    note:
      ru: Узлы, требующие разборки, заменяются одновременно; простои остальных складываются.
      en: Nodes that need dismantling are replaced side by side; the downtimes of the others add up.
    cases:
    - when: not in_period
      then: none
    - else: sum(node.ToR where node.renewed_age = 1 and not node.needs_dismantling) + (if is_dismantled then max(node.ToR where node.renewed_age = 1 and node.needs_dismantling) else 0)
  unit.reconstruction_flow:
    clause:
      ru: разд. 7, п. 1
      en: Sec. 7, item 1
    symbol: SРР
    unit: RUB
    label:
      ru: Денежный поток поузловой реконструкции
      en: Cash flow of reconstruction by nodes
    cases:
    - when: not (is_assessed and in_period)
      then: none
    - else: -sum(node.reconstruction_risk where node.is_assessed) - reconstruction_investment - reconstruction_downtime * downtime_cost
  unit.npv_reconstruction:
    clause:
      ru: разд. 7, п. 1
      en: Sec. 7, item 1
    symbol: ЧДДрр
    unit: RUB
    label:
      ru: ЧДД поузловой реконструкции
      en: NPV of reconstruction by nodes
    formula: sum(discounted(SРР - SБВ, year - calc_year) over year where in_period)
    main: true
  unit.renewed_age:
    clause:
      ru: разд. 6
      en: Sec. 6
    unit: year
    label:
      ru: Год жизни нового оборудования; 0 до замены
      en: The new unit's year of life; 0 before replacement
    formula: if is_due then age_since(replace_year, optimal_life) else 0
    output: false
  unit.replacement_flow:
    clause:
      ru: разд. 7, п. 2
      en: Sec. 7, item 2
    symbol: SЗО
    unit: RUB
    label:
      ru: Денежный поток замены оборудования
      en: Cash flow of replacing the unit
    cases:
    - when: not in_period
      then: none
    - when: renewed_age = 0
      then: -Rtur
      label:
        ru: До замены
        en: Before replacement
    - when: renewed_age = 1
      then: upgrade_gain - at(R, curve_age = 1) - Inv - replacement_days * downtime_cost
      label:
        ru: Год замены
        en: Replacement year
    - else: upgrade_gain - at(R, curve_age = renewed_age)
      label:
        ru: После замены
        en: After replacement
  unit.npv_replacement:
    clause:
      ru: разд. 7, п. 2
      en: Sec. 7, item 2
    symbol: ЧДДзо
    unit: RUB
    label:
      ru: ЧДД замены оборудования
      en: NPV of replacing the unit
    formula: sum(discounted(SЗО - SБВ, year - calc_year) over year where in_period)
    main: true
  unit.recommended_option:
    clause:
      ru: разд. 7
      en: Sec. 7
    type: option
    label:
      ru: Рекомендуемый вариант
      en: Recommended option
    note:
      ru: При равном ЧДД выбирается меньшее вмешательство.
      en: Of equal NPVs, the smaller intervention wins.
    main: true
    cases:
    - when: ЧДДзо > max(ЧДДрр, 0)
      then: '"replacement"'
    - when: ЧДДрр > 0
      then: '"reconstruction"'
    - else: '"base"'
  unit.plan_npv:
    clause:
      ru: разд. 7
      en: Sec. 7
    unit: RUB
    label:
      ru: ЧДД рекомендуемого варианта
      en: NPV of the recommended option
    formula: max(ЧДДрр, ЧДДзо, 0)
  node.action:
    clause:
      ru: разд. 7
      en: Sec. 7
    type: action
    label:
      ru: Воздействие по плану
      en: Planned action
    cases:
    - when: unit.recommended_option = "replacement"
      then: '"replace_with_unit"'
    - when: not is_assessed
      then: none
    - when: unit.recommended_option = "base" or not is_renewed or reconstruction_year - calc_year > unit.N
      then: '"repair"'
    - when: in_group
      then: '"replace_in_group"'
    - else: '"replace"'
  node.plan_year:
    clause:
      ru: разд. 7
      en: Sec. 7
    label:
      ru: Год замены по плану
      en: Planned replacement year
    cases:
    - when: action = "replace_with_unit"
      then: unit.replace_year
    - when: action = "repair"
      then: none
    - else: reconstruction_year
  unit.plan_year:
    clause:
      ru: разд. 7
      en: Sec. 7
    label:
      ru: Год первой замены по плану
      en: Year of the first planned replacement
    formula: min(node.plan_year where node.is_assessed and node.action != "repair")
  unit.plan_investment:
    clause:
      ru: разд. 7
      en: Sec. 7
    unit: RUB
    label:
      ru: Инвестиции по плану
      en: Planned investment
    cases:
    - when: not in_period
      then: none
    - when: recommended_option = "reconstruction"
      then: reconstruction_investment
    - when: recommended_option = "replacement" and renewed_age = 1
      then: Inv
    - else: 0
checks:
  node.foreign_node:
    clause:
      ru: прил. 1
      en: App. 1
    when: not is_listed
    level: error
    column: node
    message:
      ru: У оборудования «{unit.equipment}» нет узла «{node}»
      en: The equipment "{unit.equipment}" has no node "{node}"
  unit.nodes_absent:
    clause:
      ru: прил. 1
      en: App. 1
    when: any(lacks_node over node_number)
    level: warning
    message:
      ru: 'Оценка неполная, риск оборудования занижен. Не оценены узлы: {absent_nodes}'
      en: 'The assessment is incomplete, so the unit''s risk is understated. Nodes not assessed: {absent_nodes}'
  criterion.measurement_unused:
    clause:
      ru: прил. 3
      en: App. 3
    when: known(stray_measurement)
    level: warning
    message:
      ru: Столбец {stray_measurement} не относится к критерию «{criterion}» и не учтён
      en: The column {stray_measurement} does not belong to the criterion "{criterion}" and is ignored
  criterion.partly_measured:
    clause:
      ru: прил. 3
      en: App. 3
    when: applies and known(measured_score) and score = measured_score and score > 0 and known(absent_measurement)
    level: note
    message:
      ru: Измерены не все показатели (нет {absent_measurement}), поэтому балл {score} может быть завышен
      en: Not every indicator is measured ({absent_measurement} is absent), so the score of {score} may be too high
  criterion.clearance_without_limit:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    when: known(clearance_mm) and not known(clearance_limit_mm)
    level: warning
    column: clearance_mm
    message:
      ru: 'Зазор не учтён: укажите clearance_limit_mm или diameter_mm'
      en: 'The clearance is ignored: give clearance_limit_mm or diameter_mm'
  criterion.deflection_without_span:
    clause:
      ru: прил. 3.5
      en: App. 3.5
    when: known(deflection_mm) and not known(span_mm)
    level: warning
    column: deflection_mm
    message:
      ru: 'Прогиб не учтён: укажите пролёт span_mm'
      en: 'The deflection is ignored: give the span, span_mm'
  criterion.lives_out_of_order:
    clause:
      ru: прил. 4, п. 2
      en: App. 4, item 2
    when: life_min > life_norm or life_norm > life_max or life_min >= life_max
    level: error
    column: life_norm
    message:
      ru: Сроки эксплуатации должны расти от минимального к максимальному, а указаны {life_min}, {life_norm} и {life_max}
      en: Lives must rise from the shortest to the longest, but are {life_min}, {life_norm} and {life_max}
  criterion.one_sided_life:
    clause:
      ru: прил. 4, средневзвешенная кривая, пп. 3–4
      en: App. 4, weighted curve, items 3–4
    when: curve = "weighted" and life_min < life_max and (life_min = life_norm or life_norm = life_max)
    level: error
    column: life_norm
    message:
      ru: Для средневзвешенной кривой нормативный срок {life_norm} должен отличаться и от минимального, и от максимального
      en: The weighted curve needs the normative life, {life_norm}, to differ from both the shortest and the longest
  unit.downtime_unpriced:
    clause:
      ru: прил. 6, п. 6, шаг 3
      en: App. 6, item 6, step 3
    when: downtime_cost = 0 and (replacement_days > 0 or any(node.ToR > 0))
    level: warning
    column: downtime_cost
    message:
      ru: 'Время замены указано, а стоимость суток простоя нет: простой считается бесплатным'
      en: A replacement time is given but no cost of a day of downtime, so downtime counts as free
  node.downtime_unknown:
    clause:
      ru: прил. 6, п. 6, шаг 3
      en: App. 6, item 6, step 3
    when: needs_dismantling and ToR = 0 and unit.downtime_cost > 0
    level: warning
    column: replacement_days
    message:
      ru: 'Замена узла требует разборки турбины, но её время не указано: простой не учтён'
      en: The node needs the turbine dismantled but has no replacement time, so its downtime is not counted
  unit.dismantling_unused:
    clause:
      ru: прил. 6, сноска 1
      en: App. 6, footnote 1
    when: equipment != "hydro_turbine" and D > 0
    level: warning
    column: dismantling_cost
    message:
      ru: Стоимость разборки учитывается только для гидротурбин; включите её в стоимость замены узлов
      en: The dismantling cost counts only for hydro turbines; include it in the nodes' replacement costs
  criterion.foreign_criterion:
    clause:
      ru: прил. 3
      en: App. 3
    when: node.is_listed and not known(number)
    level: error
    column: criterion
    message:
      ru: 'У узла «{node.node}» ({unit.equipment}) нет критерия «{criterion}». Его критерии: {node.listed_criteria}'
      en: 'The node "{node.node}" ({unit.equipment}) has no criterion "{criterion}". Its criteria are: {node.listed_criteria}'
  criterion.score_not_on_scale:
    clause:
      ru: прил. 3
      en: App. 3
    when: known(number) and known(score) and not known(level)
    level: error
    column: score
    message:
      ru: На шкале критерия «{criterion}» нет балла {score}
      en: The scale of "{criterion}" has no score of {score}
  criterion.score_disagrees:
    clause:
      ru: прил. 3
      en: App. 3
    when: applies and score != measured_score
    level: warning
    column: score
    message:
      ru: Указан балл {score}, а измерения дают {measured_score}; в расчёт взят указанный
      en: The score given is {score} but the measurements yield {measured_score}; the given one is used
  criterion.operation_not_allowed:
    clause:
      ru: разд. 5
      en: Sec. 5
    when: operation = "not_allowed"
    level: warning
    column: score
    message:
      ru: 'Балл 0 по критерию «{criterion}»: дальнейшая эксплуатация недопустима'
      en: 'Score 0 for "{criterion}": further operation not allowed'
  criterion.not_for_francis:
    clause:
      ru: прил. 3.1, сноски
      en: App. 3.1, footnotes
    when: not applies
    level: warning
    column: criterion
    message:
      ru: Критерий «{criterion}» не относится к радиально-осевому колесу и не учтён
      en: The criterion "{criterion}" does not apply to a Francis runner and is left out
  criterion.repeated:
    clause:
      ru: прил. 3
      en: App. 3
    when: position(by criterion_id within unit_id, node_id, criterion) > 1
    level: warning
    column: criterion
    message:
      ru: Критерий «{criterion}» указан у узла повторно; каждая строка считается отдельным отказом
      en: The node has the criterion "{criterion}" more than once; each row counts as a failure of its own
  node.criteria_absent:
    clause:
      ru: прил. 3
      en: App. 3
    when: is_assessed and any(lacks_criterion over criterion_number)
    level: warning
    message:
      ru: 'Оценка узла «{node}» неполная. Не оценены критерии: {absent_criteria}'
      en: 'The assessment of "{node}" is incomplete. Criteria not assessed: {absent_criteria}'
  unit.runner_type_absent:
    clause:
      ru: прил. 3.1, сноски
      en: App. 3.1, footnotes
    when: equipment = "hydro_turbine" and not known(runner_type)
    level: warning
    column: runner_type
    message:
      ru: Тип рабочего колеса не указан; учтены все критерии
      en: No runner type is given, so every criterion applies
  unit.runner_type_unused:
    clause:
      ru: разд. 1
      en: Sec. 1
    when: equipment != "hydro_turbine" and known(runner_type)
    level: warning
    column: runner_type
    message:
      ru: Тип рабочего колеса бывает только у гидротурбины
      en: Only a hydro turbine has a runner type
  node.unfit_but_kept:
    clause:
      ru: разд. 4 и 5
      en: Sec. 4 and 5
    when: operation = "not_allowed" and (action = "repair" or plan_year > calc_year + 1)
    level: warning
    message:
      ru: 'Экономический расчёт не заменяет узел в первый год, но с баллом 0 его эксплуатация недопустима: узел нужно восстановить или заменить раньше'
      en: 'The economics do not replace the node in the first year, but with a score of 0 it may not be operated: restore or replace it sooner'
scales:
  clearance_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Зазор в долях допустимого
      en: Clearance as a share of its limit
    type: integer
    argument_unit: 1
    bands:
      '[0, 1]': 3
      (1, inf): 0
  spread_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Отклонение зазора от среднего
      en: Departure of the clearance from its mean
    type: integer
    argument_unit: '%'
    bands:
      '[0, 20]': 3
      (20, inf): 2
  output_loss_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Снижение КПД или мощности
      en: Loss of efficiency or power
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 2]: 1
      (2, inf): 0
  metal_loss_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Унос металла от гарантийного
      en: Metal loss against the guarantee
    type: integer
    argument_unit: '%'
    bands:
      '[0, 20]': 3
      (20, 50]: 2
      (50, 100]: 1
      (100, inf): 0
  force_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Превышение перестановочных усилий
      en: Excess of the operating force
    note:
      ru: Балл 0 числа не называет, поэтому значение за последним пределом считается попавшим в разрыв.
      en: Score 0 names no number, so a value past the last limit counts as in a gap.
    type: integer
    argument_unit: '%'
    bands:
      (-inf, 0]: 3
      (0, 10]: 2
      (10, 20]: 1
      (20, inf): disputed(0, 1)
  vane_wear_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Износ лопаток и колец
      en: Wear of the vanes and rings
    type: integer
    argument_unit: mm
    bands:
      '[0, 1)': 3
      '[1, 3)': 2
      '[3, 3]': disputed(1, 2)
      (3, 5]: 1
      (5, inf): 0
  wear_rate_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Скорость износа
      en: Rate of wear
    type: integer
    argument_unit: mm/year
    bands:
      '[0, 0.1)': 3
      '[0.1, 0.1]': disputed(0, 3)
      (0.1, inf): 0
  bush_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Доля втулок под замену
      en: Share of bushes to replace
    note:
      ru: Балл 0 числа не называет, поэтому значение за последним пределом считается попавшим в разрыв.
      en: Score 0 names no number, so a value past the last limit counts as in a gap.
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 30]: 1
      (30, inf): disputed(0, 1)
  backlash_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Люфт кинематики
      en: Backlash of the linkage
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0.5)': 3
      '[0.5, 0.5]': 1
      (0.5, inf): 0
  vane_seal_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Доля уплотнений под ремонт
      en: Share of seals to repair
    note:
      ru: Балл 0 числа не называет, поэтому значение за последним пределом считается попавшим в разрыв.
      en: Score 0 names no number, so a value past the last limit counts as in a gap.
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 30]: 2
      (30, 70]: 1
      (70, inf): disputed(0, 1)
  ring_play_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Люфт кольца в долях допуска
      en: Ring play as a share of its tolerance
    type: integer
    argument_unit: 1
    bands:
      '[0, 0.5)': 3
      '[0.5, 1)': 2
      '[1, 1]': disputed(1, 2)
      (1, inf): 0
  chamber_shape_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Отклонение геометрии камеры
      en: Departure of the chamber's geometry
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 0.01): 2
      '[0.01, 0.01]': disputed(1, 2)
      (0.01, 0.03]: 1
      (0.03, inf): 0
  void_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Пустоты за облицовкой
      en: Voids behind the lining
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 1]: 2
      (1, 5]: 1
      (5, inf): 0
  broken_area_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Площадь разрушенного бетона
      en: Area of broken concrete
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 5): 2
      '[5, 5]': disputed(1, 2)
      (5, 10]: 1
      (10, inf): 0
  broken_depth_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Глубина разрушения бетона
      en: Depth of broken concrete
    type: integer
    argument_unit: m
    bands:
      '[0, 0]': 3
      (0, 0.3]: 2
      (0.3, 0.5]: 1
      (0.5, inf): 0
  cam_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Отклонение комбинаторной зависимости
      en: Departure from the best cam relation
    type: integer
    argument_unit: deg
    bands:
      '[0, 0]': 3
      (0, 0.5]: 2
      (0.5, 1]: 1
      (1, inf): 0
  hysteresis_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Разница разворота лопастей
      en: Blade hysteresis
    type: integer
    argument_unit: deg
    bands:
      '[0, 0.2]': 3
      (0.2, 0.5]: 2
      (0.5, 1]: 1
      (1, inf): 0
  servomotor_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Разность давлений
      en: Pressure difference
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 15]: 2
      (15, 30]: 1
      (30, inf): 0
  oil_pump_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Пауза насоса МНУ к его работе
      en: Oil pump rest over run
    note:
      ru: '«Менее 1:3» и «1:10 и более» относятся ко второму числу: чем дольше пауза, тем лучше.'
      en: '"Under 1:3" and "1:10 and over" speak of the second number: the longer the rest, the better.'
    type: integer
    argument_unit: 1
    bands:
      '[0, 3)': 0
      '[3, 5)': 1
      '[5, 5]': disputed(1, 2)
      (5, 10): 2
      '[10, 10]': disputed(2, 3)
      (10, inf): 3
  limit_share_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Вибрация или бой в долях предела
      en: Vibration or runout as a share of its limit
    type: integer
    argument_unit: 1
    bands:
      '[0, 0.5)': 3
      '[0.5, 0.5]': disputed(2, 3)
      (0.5, 0.75): 2
      '[0.75, 0.75]': disputed(1, 2)
      (0.75, 1]: 1
      (1, inf): 0
  drainage_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Пауза дренажного насоса к его работе
      en: Drainage pump rest over run
    type: integer
    argument_unit: 1
    bands:
      '[0, 1)': 0
      '[1, 5)': 1
      '[5, 5]': disputed(1, 2)
      (5, 10): 2
      '[10, 10]': disputed(2, 3)
      (10, inf): 3
  bath_pressure_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Давление в долях норматива
      en: Pressure as a share of its norm
    type: integer
    argument_unit: 1
    bands:
      '[0, 0.5)': 0
      '[0.5, 0.75)': 1
      '[0.75, 0.75]': disputed(1, 2)
      (0.75, 1): 2
      '[1, inf)': 3
  flow_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Отклонение расхода воды
      en: Departure of the water flow
    note:
      ru: Балл 0 числа не называет, поэтому значение за последним пределом считается попавшим в разрыв.
      en: Score 0 names no number, so a value past the last limit counts as in a gap.
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 20]: 2
      (20, 30]: 1
      (30, inf): disputed(0, 1)
  liner_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Износ вкладышей
      en: Liner wear
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 30]: 2
      (30, 70]: 1
      (70, inf): 0
  sleeve_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Выработка рубашки вала
      en: Shaft sleeve wear
    note:
      ru: В тексте у балла 1 вместо «1 мм» стоит «! Мм».
      en: The text has "! Мм" for 1 mm under score 1.
    type: integer
    argument_unit: mm
    bands:
      '[0, 0.3]': 3
      (0.3, 0.5]: 2
      (0.5, 1]: 1
      (1, inf): 0
  generator_sleeve_score:
    clause:
      ru: прил. 3.1
      en: App. 3.1
    label:
      ru: Выработка у генераторного подшипника
      en: Sleeve wear at the generator bearing
    note:
      ru: Между пределами баллов 2 и 0 остаётся балл 1.
      en: Score 1 is what lies between the limits of scores 2 and 0.
    type: integer
    argument_unit: mm
    bands:
      '[0, 0]': 3
      (0, 0.5): 2
      '[0.5, 1]': 1
      (1, inf): 0
  nonlinearity_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Коэффициент нелинейности
      en: Non-linearity factor
    type: integer
    argument_unit: 1
    bands:
      '[0, 3]': 3
      (3, inf): 0
  discharge_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Частичные разряды
      en: Partial discharges
    type: integer
    argument_unit: uV/m
    bands:
      '[0, 150]': 3
      (150, inf): 0
  loose_slot_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Пазы, где ослаблено свыше 30 % клиньев
      en: Slots with over 30% of their wedges loose
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 20]: 2
      (20, 30]: 1
      (30, inf): 0
  resistance_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Разница сопротивлений фаз или их рост
      en: Difference or rise of phase resistances
    type: integer
    argument_unit: '%'
    bands:
      (-inf, 2): 3
      '[2, 2]': 1
      (2, inf): 0
  branch_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Разница сопротивлений ветвей
      en: Difference of branch resistances
    type: integer
    argument_unit: '%'
    bands:
      '[0, 5)': 3
      '[5, 5]': 1
      (5, inf): 0
  end_winding_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Вибрация лобовых частей
      en: End winding vibration
    type: integer
    argument_unit: um
    bands:
      '[0, 50)': 3
      '[50, 50]': disputed(1, 2)
      (50, 100]: 1
      (100, inf): 0
  core_heating_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Наибольший перегрев стали
      en: Greatest overheating of the core
    type: integer
    argument_unit: °C
    bands:
      (-inf, 25): 3
      '[25, 25]': 1
      (25, inf): 0
  tooth_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Разность температур зубцов
      en: Temperature difference between teeth
    type: integer
    argument_unit: °C
    bands:
      '[0, 15)': 3
      '[15, 15]': 1
      (15, inf): 0
  core_loss_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Рост удельных потерь
      en: Rise in specific losses
    type: integer
    argument_unit: '%'
    bands:
      (-inf, 10): 3
      '[10, 10]': 1
      (10, inf): 0
  stator_shape_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Искажение формы статора
      en: Distortion of the stator
    note:
      ru: Диапазон 5–15 % напечатан у баллов 1 и 2; их различает температура подшипников.
      en: The range 5–15% stands under scores 1 and 2; bearing temperature tells them apart.
    type: integer
    argument_unit: '%'
    bands:
      '[0, 5)': 3
      '[5, 15]': 2
      (15, inf): 0
  bearing_heating_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Температура подшипников сверх нормы
      en: Bearing temperature above the norm
    type: integer
    argument_unit: °C
    bands:
      (-inf, 0]: 3
      (0, 5): 1
      '[5, 5]': disputed(0, 1)
      (5, inf): 0
  knife_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Глубина проникновения ножа
      en: Depth that the test knife enters
    type: integer
    argument_unit: mm
    bands:
      '[0, 5)': 3
      '[5, 5]': disputed(1, 2)
      (5, inf): 0
  core_vibration_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Оборотная вибрация сердечника
      en: Rotational vibration of the core
    type: integer
    argument_unit: um
    bands:
      '[0, 80)': 3
      '[80, 80]': disputed(1, 3)
      (80, 180]: 1
      (180, inf): 0
  idle_vibration_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Вибрация 100 Гц на холостом ходу
      en: 100 Hz vibration at no load
    type: integer
    argument_unit: um
    bands:
      '[0, 50]': 3
      (50, inf): 1
  load_vibration_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Вибрация 100 Гц под нагрузкой
      en: 100 Hz vibration on load
    type: integer
    argument_unit: um
    bands:
      '[0, 30]': 3
      (30, inf): 1
  packing_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Ослабленная длина стыковой прокладки
      en: Loose length of the joint packing
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 30): 2
      '[30, 50]': 1
      (50, 100): disputed(0, 1)
      '[100, inf)': 0
  rotor_shape_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Искажение формы ротора
      en: Distortion of the rotor
    type: integer
    argument_unit: '%'
    bands:
      '[0, 3)': 3
      '[3, 3]': disputed(1, 3)
      (3, 8]: 1
      (8, inf): 0
  rotor_vibration_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Оборотная вибрация при оценке ротора
      en: Rotational vibration in assessing the rotor
    type: integer
    argument_unit: um
    bands:
      '[0, 80)': 3
      '[80, 180]': 1
      (180, inf): 0
  pole_wedge_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Доля вышедших клиньев полюсов
      en: Share of pole wedges creeping out
    note:
      ru: Долю меньше 10 % охватывают и «массовое (до 10 %)» балла 0, и «единичные случаи» балла 1.
      en: Both score 0, "in numbers (up to 10%)", and score 1, "isolated", claim a share under 10%.
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 10): disputed(0, 1)
      '[10, inf)': 0
  insulation_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Сопротивление изоляции
      en: Insulation resistance
    type: integer
    argument_unit: MOhm
    bands:
      '[0, 0.5)': 0
      '[0.5, 1]': 2
      (1, inf): 3
  absorption_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Коэффициент абсорбции
      en: Absorption ratio
    type: integer
    argument_unit: 1
    bands:
      '[0, 1.3)': 1
      '[1.3, 1.3]': disputed(1, 3)
      (1.3, inf): 3
  interpole_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Рост сопротивления соединений
      en: Rise in the connections' resistance
    type: integer
    argument_unit: '%'
    bands:
      (-inf, 0]: 3
      (0, 2]: 2
      (2, inf): 1
  impedance_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Отклонение сопротивления полюсов
      en: Change in pole impedance
    note:
      ru: 'Предел напечатан диапазоном: «более чем на 3–5 %».'
      en: 'The limit is printed as a range: more than 3–5%.'
    type: integer
    argument_unit: '%'
    bands:
      '[0, 3]': 3
      (3, 5]: disputed(1, 3)
      (5, inf): 1
  brush_outage_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Частота остановов из-за ЩКА
      en: Rate of outages for the brush gear
    note:
      ru: Раз в 2 месяца — это 6 в год. Разовыми считаются остановы не чаще раза в год; между этими частотами разрыв.
      en: Once in 2 months is 6 a year. Outages count as one-off up to once a year; a gap lies between the two rates.
    type: integer
    argument_unit: 1/year
    bands:
      '[0, 0]': 3
      (0, 1]: 1
      (1, 6): disputed(0, 1)
      '[6, inf)': 0
  sparking_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Доля искрящих щёток
      en: Share of sparking brushes
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 20): 1
      '[20, 20]': disputed(0, 1)
      (20, inf): 0
  protection_age_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Срок эксплуатации РЗА
      en: Service years of protection
    note:
      ru: Та же шкала у трансформаторов. Баллы 1 и 2 предполагают полное регламентное обслуживание.
      en: Transformers have the same scale. Scores 1 and 2 presume that all scheduled maintenance is done.
    type: integer
    argument_unit: year
    bands:
      '[0, 10)': 3
      '[10, 10]': disputed(2, 3)
      (10, 15): 2
      '[15, 15]': disputed(1, 2)
      (15, 25]: 1
      (25, inf): 0
  outage_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Отключения из-за системы возбуждения
      en: Outages due to the excitation system
    type: integer
    argument_unit: pcs
    bands:
      '[0, 1)': 3
      '[1, 2)': 1
      '[2, inf)': 0
  excitation_age_score:
    clause:
      ru: прил. 3.2
      en: App. 3.2
    label:
      ru: Срок эксплуатации системы возбуждения
      en: Service years of the excitation system
    type: integer
    argument_unit: year
    bands:
      '[0, 10)': 3
      '[10, 10]': disputed(2, 3)
      (10, 20): 2
      '[20, 20]': disputed(1, 2)
      (20, 30]: 1
      (30, inf): 0
  cracking_score:
    clause:
      ru: прил. 3.3
      en: App. 3.3
    label:
      ru: Растрескивание резины
      en: Cracking of the rubber
    note:
      ru: У бака РПН «более 20–50 %» прочитано как 20–50 %, по шкале прокладок.
      en: For the tap changer tank, "over 20–50%" is read as 20–50%, as for the gaskets.
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 20): 2
      '[20, 50]': 1
      (50, inf): 0
  flange_score:
    clause:
      ru: прил. 3.3
      en: App. 3.3
    label:
      ru: Фланцы, затянутые до упора
      en: Flanges tight to the stops
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 50): disputed(1, 2)
      '[50, 50]': 1
      (50, 100): disputed(0, 1)
      '[100, inf)': 0
  pipe_leak_score:
    clause:
      ru: прил. 3.3
      en: App. 3.3
    label:
      ru: Стыки с протечками
      en: Leaking pipe joints
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 20]: 1
      (20, inf): 0
  perimeter_leak_score:
    clause:
      ru: прил. 3.3
      en: App. 3.3
    label:
      ru: Периметр разъёма с протечками
      en: Leaking length of the main joint
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 10]: 1
      (10, inf): 0
  screw_score:
    clause:
      ru: прил. 3.3
      en: App. 3.3
    label:
      ru: Прессующие винты под замену
      en: Clamping screws to replace
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 10]: 2
      (10, 20]: 1
      (20, inf): 0
  cooler_score:
    clause:
      ru: прил. 3.3
      en: App. 3.3
    label:
      ru: Неисправные насосы или вентиляторы
      en: Faulty pumps or fans
    note:
      ru: Напечатаны только точки 20 и 40 %; между ними разрывы.
      en: Only the points 20% and 40% are printed, with gaps between.
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 20): disputed(1, 2)
      '[20, 20]': 1
      (20, 40): disputed(0, 1)
      '[40, inf)': 0
  chip_score:
    clause:
      ru: прил. 3.3
      en: App. 3.3
    label:
      ru: Сколы фарфора
      en: Chips in the porcelain
    type: integer
    argument_unit: pcs
    bands:
      '[0, 1)': 3
      '[1, 1]': disputed(1, 2)
      (1, 3): 1
      '[3, 3]': disputed(0, 1)
      (3, inf): 0
  top_up_score:
    clause:
      ru: прил. 3.3
      en: App. 3.3
    label:
      ru: Частота подпитки ввода
      en: Rate of topping up a bushing
    type: integer
    argument_unit: 1/year
    bands:
      '[0, 0]': 3
      (0, 1]: 2
      (1, inf): 1
  tan_delta_score:
    clause:
      ru: прил. 3.3
      en: App. 3.3
    label:
      ru: Снижение tg δ
      en: Fall in tan δ
    note:
      ru: Знак перед 0,3 в тексте утрачен и восстановлен как «≥».
      en: The sign before 0.3 is lost in the text, and restored as ≥.
    type: integer
    argument_unit: '%'
    bands:
      (-inf, 0.3): 3
      '[0.3, inf)': 1
  spalling_score:
    clause:
      ru: прил. 3.4 и 3.5
      en: App. 3.4 and 3.5
    label:
      ru: Выкрашивание антифрикционного материала
      en: Spalling of the antifriction material
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 5): 2
      '[5, 5]': disputed(1, 2)
      (5, inf): 1
  decay_score:
    clause:
      ru: прил. 3.4 и 3.5
      en: App. 3.4 and 3.5
    label:
      ru: Коррозия, каверны или разрушение бетона
      en: Corrosion, pitting or broken concrete
    note:
      ru: Приложения 2.5, 5.4 и 5.5 считают отказом уже 10 %; балл ставится по приложению 3.
      en: Appendices 2.5, 5.4 and 5.5 call 10% a failure already; the score follows appendix 3.
    type: integer
    argument_unit: '%'
    bands:
      '[0, 0]': 3
      (0, 5): 2
      '[5, 5]': disputed(1, 2)
      (5, 10]: 1
      (10, inf): 0
  skin_deflection_score:
    clause:
      ru: прил. 3.5
      en: App. 3.5
    label:
      ru: Прогиб обшивки в долях L/1666
      en: Skin deflection as a share of L/1666
    type: integer
    argument_unit: 1
    bands:
      '[0, 0]': 3
      (0, 1): 2
      '[1, 1]': 1
      (1, inf): 0
  frame_deflection_score:
    clause:
      ru: прил. 3.5
      en: App. 3.5
    label:
      ru: Прогиб конструкций в долях L/1666
      en: Frame deflection as a share of L/1666
    note:
      ru: 0,5 соответствует L/3332.
      en: 0.5 is L/3332.
    type: integer
    argument_unit: 1
    bands:
      '[0, 0.5)': 3
      '[0.5, 1)': 2
      '[1, 1]': 1
      (1, inf): 0
  support_wear_score:
    clause:
      ru: прил. 3.5
      en: App. 3.5
    label:
      ru: Износ опор
      en: Wear of the supports
    type: integer
    argument_unit: mm
    bands:
      '[0, 0]': 3
      (0, 1.5): 2
      '[1.5, 1.5]': disputed(1, 2)
      (1.5, 3]: 1
      (3, inf): 0
  seal_wear_score:
    clause:
      ru: прил. 3.5
      en: App. 3.5
    label:
      ru: Износ уплотнения
      en: Wear of the seal
    type: integer
    argument_unit: mm
    bands:
      '[0, 2)': 3
      '[2, 2]': disputed(2, 3)
      (2, 5): 2
      '[5, 5]': disputed(1, 2)
      (5, inf): 0
  seal_leakage_score:
    clause:
      ru: прил. 3.5
      en: App. 3.5
    label:
      ru: Протечки через уплотнение
      en: Leakage through the seal
    type: integer
    argument_unit: l/m
    bands:
      '[0, 0.05]': 3
      (0.05, 0.5): disputed(2, 3)
      '[0.5, 1.5)': 2
      '[1.5, 1.5]': disputed(1, 2)
      (1.5, 2]: 1
      (2, inf): 0
functions:
  name_if:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Имя столбца, если условие выполнено
      en: A column's name where a condition holds
    args:
    - name
    - condition
    formula: if condition then name else none
  yearly_pof:
    clause:
      ru: прил. 4, п. 4
      en: App. 4, item 4
    label:
      ru: Вероятность отказа по убыли логарифма кривой жизни
      en: Probability of failure from the fall in the life curve's logarithm
    args:
    - fall
    cases:
    - when: pof_divisor = "current"
      then: min(expm1(min(fall, 1)), 1)
    - else: -expm1(-fall)
  normal_pof:
    clause:
      ru: прил. 4, простая кривая, пп. 3–4
      en: App. 4, simple curve, items 3–4
    label:
      ru: Вероятность отказа по нормальной кривой жизни
      en: Probability of failure on a normal life curve
    args:
    - t
    - mean
    - deviation
    formula: yearly_pof(normal_log_survival(t - 1, mean, deviation) - normal_log_survival(t, mean, deviation))
  log_of_sum:
    clause:
      ru: прил. 4, средневзвешенная кривая, п. 3.3
      en: App. 4, weighted curve, item 3.3
    label:
      ru: Логарифм суммы по логарифмам слагаемых
      en: Logarithm of a sum from the logarithms of its terms
    args:
    - a
    - b
    formula: max(a, b) + ln1p(exp(-abs(a - b)))
  infant_log_life:
    clause:
      ru: прил. 4, средневзвешенная кривая, п. 3.3
      en: App. 4, weighted curve, item 3.3
    label:
      ru: Логарифм ранней кривой жизни в первые три года
      en: Logarithm of the early life curve in the first three years
    args:
    - t
    - mean
    - deviation
    formula: log_of_sum(normal_log_survival(t, mean, deviation), ln(infant_share[t]) + normal_log_survival(mean, 0, deviation))
  early_pof:
    clause:
      ru: прил. 4, средневзвешенная кривая, п. 5.3
      en: App. 4, weighted curve, item 5.3
    label:
      ru: Вероятность отказа по ранней кривой
      en: Probability of failure on the early curve
    note:
      ru: Кривая начинается с f(0) = 1; поправку получают возрасты 1–3.
      en: The curve starts from f(0) = 1; ages 1 to 3 gain the correction.
    args:
    - t
    - mean
    - deviation
    cases:
    - when: t > 4
      then: normal_pof(t, mean, deviation)
    - when: t = 4
      then: yearly_pof(infant_log_life(3, mean, deviation) - normal_log_survival(4, mean, deviation))
    - when: t = 3
      then: yearly_pof(infant_log_life(2, mean, deviation) - infant_log_life(3, mean, deviation))
    - when: t = 2
      then: yearly_pof(infant_log_life(1, mean, deviation) - infant_log_life(2, mean, deviation))
    - else: yearly_pof(-infant_log_life(1, mean, deviation))
  late_weight:
    clause:
      ru: прил. 4, средневзвешенная кривая, пп. 5.1–5.2
      en: App. 4, weighted curve, items 5.1–5.2
    label:
      ru: Вес поздней кривой
      en: Weight of the late curve
    args:
    - t
    - mean
    - deviation
    formula: min(max((t - (mean - deviation / 2)) / deviation, 0), 1)
  weighted_mean:
    clause:
      ru: прил. 4, средневзвешенная кривая, п. 5.5
      en: App. 4, weighted curve, item 5.5
    label:
      ru: Средневзвешенная вероятность
      en: Weighted probability
    args:
    - early
    - late
    - weight
    formula: (1 - weight) * early + weight * late
  curve_pof:
    clause:
      ru: прил. 4
      en: App. 4
    label:
      ru: Вероятность отказа в данном возрасте
      en: Probability of failure at an age
    args:
    - t
    - mean
    - deviation
    - early
    - late
    cases:
    - when: curve = "simple"
      then: normal_pof(t, mean, deviation)
      clause:
        ru: прил. 4, простая кривая, п. 4
        en: App. 4, simple curve, item 4
    - else: weighted_mean(early_pof(t, mean, early), normal_pof(t, mean, late), late_weight(t, mean, deviation))
      clause:
        ru: прил. 4, средневзвешенная кривая, п. 5.5
        en: App. 4, weighted curve, item 5.5
  age_past_infancy:
    clause:
      ru: прил. 4, возраст и оценка
      en: App. 4, age and score
    label:
      ru: Целый возраст, в котором доля отказавших за вычетом поправки достигает границы
      en: Whole age at which the share failed, less a correction, reaches a bound
    note:
      ru: Как ни мала поправка, половина отказов набирается только после среднего срока.
      en: However small the correction, a half is reached only after the mean life.
    args:
    - share
    - correction
    - mean
    - deviation
    formula: ceil(max(normal_quantile(share + correction, mean, deviation), (if share >= 0.5 then floor(mean) + 0.5 else 0)))
  first_age:
    clause:
      ru: прил. 4, возраст и оценка
      en: App. 4, age and score
    label:
      ru: Первый целый возраст с данной долей отказавших
      en: First whole age with a given share failed
    args:
    - share
    - mean
    - deviation
    - early
    - infant
    cases:
    - when: share = 0
      then: 0
    - when: curve = "simple"
      then: max(ceil(normal_quantile(share, mean, deviation)), 0)
    - when: age_past_infancy(share, (1 + infant_share[1]) * infant, mean, early) <= 1
      then: 1
    - when: age_past_infancy(share, (1 + infant_share[2]) * infant, mean, early) <= 2
      then: 2
    - when: age_past_infancy(share, (1 + infant_share[3]) * infant, mean, early) <= 3
      then: 3
    - else: max(age_past_infancy(share, infant, mean, early), 4)
  discounted:
    clause:
      ru: прил. 6, основные понятия
      en: App. 6, definitions
    label:
      ru: Приведённая стоимость
      en: Present value
    args:
    - amount
    - years
    formula: amount / (1 + r) ^ years
  annual_cost:
    clause:
      ru: прил. 6, п. 2
      en: App. 6, item 2
    label:
      ru: Среднегодовые затраты
      en: Equivalent annual cost
    args:
    - present_value
    - normative
    cases:
    - when: eac_divisor = "annuity"
      then: present_value / running_sum(discounted(1, curve_age) over curve_age)
    - when: eac_divisor = "normative_life"
      then: present_value / (normative * 1)
      clause:
        ru: прил. 6, основные понятия
        en: App. 6, definitions
    - else: present_value / curve_age
      clause:
        ru: прил. 6, основные понятия
        en: App. 6, definitions
  disputed:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Балл на спорной границе или в разрыве
      en: Score on a disputed edge or in a gap
    args:
    - lower
    - higher
    formula: if disputed_score = "worse" then lower else higher
  worse:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Худший из баллов измеренных показателей
      en: The worse score of the indicators that are measured
    args:
    - one
    - other
    formula: coalesce(min(one, other), one, other)
  fatal_sign:
    clause:
      ru: прил. 3
      en: App. 3
    label:
      ru: Признак, который сам по себе даёт балл 0
      en: A sign that gives score 0 by itself
    note:
      ru: Отсутствие признака балла не даёт.
      en: Its absence gives no score.
    args:
    - present
    formula: if present then 0 else none
  age_since:
    clause:
      ru: разд. 6
      en: Sec. 6
    label:
      ru: Год жизни после замены
      en: Year of life after a replacement
    args:
    - replaced
    - life
    cases:
    - when: year < replaced
      then: 0
    - when: later_cycles = "repeated"
      then: mod(year - replaced, life) + 1
    - else: year - replaced + 1
readings:
  pof_divisor:
    clause:
      ru: прил. 4, п. 4
      en: App. 4, item 4
    question:
      ru: На что делится убыль кривой жизни за год?
      en: What is the life curve's fall over a year divided by?
    options:
      current:
        ru: На f(t), как напечатано; результат не больше 1
        en: By f(t), as printed; the result is at most 1
      previous:
        ru: На f(t−1), как в условной вероятности отказа
        en: By f(t−1), as in a conditional probability of failure
    default: current
    reason:
      ru: Так напечатано все три раза.
      en: It is printed so all three times.
  downtime_saved:
    clause:
      ru: прил. 6, п. 6, шаг 3
      en: App. 6, item 6, step 3
    question:
      ru: Какой простой экономит одновременная замена?
      en: What downtime does a joint replacement save?
    options:
      all_but_longest:
        ru: Сумму сроков замены без самого долгого
        en: The sum of the times less the longest
      longest:
        ru: Самый долгий срок, как в напечатанной формуле
        en: The longest time, as in the printed formula
    default: all_but_longest
    reason:
      ru: 'По тексту простой сокращается до самой долгой замены: она остаётся, а не экономится.'
      en: The prose says that downtime shrinks to the longest replacement, which is thus spent, not saved.
  group_members:
    clause:
      ru: прил. 6, п. 6, шаг 1
      en: App. 6, item 6, step 1
    question:
      ru: Входит ли в комбинации узел, которому замена сама по себе не нужна?
      en: Does a node that needs no replacement of its own enter the combinations?
    options:
      assessed:
        ru: Да, входит любой оценённый узел
        en: Yes, any assessed node does
      due:
        ru: Нет, только узлы, у которых есть год замены
        en: No, only nodes that have a replacement year
    default: assessed
    reason:
      ru: Стандарт перебирает все комбинации без оговорок.
      en: The standard tries all combinations, with no exception.
  eac_divisor:
    clause:
      ru: прил. 6, п. 2
      en: App. 6, item 2
    question:
      ru: На что делится стоимость жизненного цикла в среднегодовых затратах?
      en: What is the life-cycle cost divided by to give the equivalent annual cost?
    options:
      annuity:
        ru: На коэффициент аннуитета, как в шагах расчёта
        en: By the annuity factor, as in the worked steps
      normative_life:
        ru: На нормативный срок N, как в определениях
        en: By the normative life N, as in the definitions
      cycle_length:
        ru: На длину цикла, если N в определениях означает T
        en: By the length of the cycle, if N in the definitions means T
    default: annuity
    reason:
      ru: Текст называет эти затраты аннуитетом, а при постоянном N лучший срок службы всегда равен одному году.
      en: The prose calls this cost an annuity, and with a constant N the best life is always one year.
  several_failures:
    clause:
      ru: прил. 6, п. 5
      en: App. 6, item 5
    question:
      ru: Что стоит под знаком максимума, когда у узла несколько отказов?
      en: What stands inside the maximum when a node has several failures?
    options:
      cost:
        ru: Ущерб C
        en: The damage C
      risk:
        ru: Риск R = p·C, как напечатано
        en: The risk R = p·C, as printed
    default: cost
    reason:
      ru: В напечатанной формуле вероятность учтена дважды, и второй отказ снижал бы риск узла.
      en: The printed formula counts the probability twice, so a second failure would lower the node's risk.
  upgrade_effect:
    clause:
      ru: разд. 6; прил. 6, замена единицы
      en: Sec. 6; App. 6, unit replacement
    question:
      ru: Влияет ли эффект более совершенного оборудования на год замены?
      en: Does the gain from better equipment move the replacement year?
    options:
      npv_only:
        ru: Нет, он входит только в ЧДД
        en: No, it enters the NPV alone
      year_too:
        ru: Да, он уменьшает среднегодовые затраты нового оборудования
        en: Yes, it lowers the new equipment's annual cost
    default: npv_only
    reason:
      ru: Приложение 6 отличает этот расчёт от расчёта узла только суммированием рисков.
      en: In appendix 6 the summing of risks is all that sets this apart from a node.
  disputed_score:
    clause:
      ru: прил. 3
      en: App. 3
    question:
      ru: Какой балл ставить на границе, которую называют два диапазона, и в разрыве между диапазонами?
      en: Which score holds on an edge that two ranges both claim, and in a gap between ranges?
    options:
      worse:
        ru: Худший
        en: The worse
      better:
        ru: Лучший
        en: The better
    default: worse
    reason:
      ru: Ошибка в сторону надёжности обходится дешевле.
      en: It costs less to err on the side of safety.
  later_cycles:
    clause:
      ru: разд. 6 и 7
      en: Sec. 6 and 7
    question:
      ru: Заменяется ли новый узел или оборудование ещё раз в пределах срока N?
      en: Is a new node or unit replaced again within the period N?
    options:
      repeated:
        ru: Да, каждый раз по истечении оптимального срока службы
        en: Yes, each time its best life runs out
      once:
        ru: Нет, он работает до конца срока N
        en: No, it runs to the end of the period N
    default: repeated
    reason:
      ru: Год замены выбран по EAC*, а эти затраты достижимы только при замене через оптимальный срок.
      en: The year is chosen against EAC*, a cost that only replacement at the best life attains.
report:
  summary:
    title:
      ru: Сводка
      en: Summary
    blocks:
    - figures:
      - fleet.units
      - fleet.unfit_units
      - fleet.incomplete_units
      - fleet.plan_npv
      terminal: true
    - text:
        ru: Состояние оценено в {calc_year} году. ЧДД каждого варианта показывает, сколько он сберегает по сравнению с одними плановыми ремонтами за нормативный срок службы.
        en: Condition was assessed in {calc_year}. The NPV of an option is what it saves against planned repairs alone over the unit's normative life.
    - table: unit
      title:
        ru: Рекомендуемые варианты
        en: Recommended options
      columns:
      - recommended_option
      - plan_year
      - plan_npv
      - worst_score
      sort: -plan_npv
      where: known(plan_npv)
      terminal: only
    - table: node
      title:
        ru: Сроки замены узлов
        en: When to replace nodes
      when: not any(known(unit.plan_npv))
      name: unit_id
      columns:
      - node
      - replace_year
      - optimal_life
      - worst_score
      sort: replace_year
      terminal: only
    - table: criterion
      title:
        ru: Дальнейшая эксплуатация недопустима
        en: Further operation not allowed
      name: unit_id
      columns:
      - node.node
      - criterion
      - level
      where: applies and score = 0
      top: 100
  options:
    title:
      ru: Сравнение вариантов
      en: The options compared
    clause:
      ru: разд. 7
      en: Sec. 7
    when: any(known(unit.npv_reconstruction) or known(unit.npv_replacement))
    blocks:
    - table: unit
      title:
        ru: ЧДД вариантов и рекомендация
        en: NPV of the options, and the recommendation
      columns:
      - equipment
      - recommended_option
      - plan_year
      - npv_reconstruction
      - npv_replacement
      - replace_year
      - worst_score
      sort: -npv_reconstruction
      highlight: operation = "not_allowed"
      note:
        ru: 'Выделены строки с баллом 0: эксплуатация недопустима.'
        en: 'Marked rows have a score of 0: operation is not allowed.'
      top: 50
    - bars: unit
      title:
        ru: ЧДД относительно базового варианта
        en: NPV against the base option
      y:
      - npv_reconstruction
      - npv_replacement
      sort: -plan_npv
  plan:
    title:
      ru: План воздействий
      en: The plan
    clause:
      ru: разд. 7
      en: Sec. 7
    blocks:
    - table: node
      title:
        ru: Первая замена каждого узла
        en: First replacement of each node
      name: unit_id
      columns:
      - node
      - action
      - plan_year
      - replace_year
      - replacement_cost
      where: action in ["replace", "replace_in_group"]
      sort: plan_year
      top: 100
    - table: unit
      title:
        ru: Замена оборудования
        en: Units to replace
      columns:
      - equipment
      - plan_year
      - replacement_cost
      - upgrade_gain
      where: recommended_option = "replacement"
      sort: plan_year
      top: 100
    - table: unit
      title:
        ru: Объединение замен при поузловой реконструкции
        en: Grouping under reconstruction by nodes
      note:
        ru: Выгода посчитана по формуле стандарта, которая учитывает смещение сроков лишь за один год; это не прирост ЧДД.
        en: The gain follows the standard's formula, which counts displacement for one year only; it is not a rise in NPV.
      columns:
      - group_nodes
      - group_year
      - group_saving
      where: grouping_pays
      sort: -group_saving
    - bars: unit
      title:
        ru: Инвестиции по годам, с повторными заменами
        en: Investment by year, later replacements included
      along: year
      y: plan_investment
      stacked: true
      sort: -plan_npv
  nodes:
    title:
      ru: Узлы
      en: Nodes
    clause:
      ru: прил. 6
      en: App. 6
    blocks:
    - table: node
      title:
        ru: Сроки замены
        en: When to replace
      name: unit_id
      columns:
      - node
      - replace_year
      - optimal_life
      - eac_min
      - worst_score
      sort:
      - replace_year
      - -eac_min
      highlight: operation = "not_allowed"
      note:
        ru: 'Выделены строки с баллом 0: эксплуатация недопустима.'
        en: 'Marked rows have a score of 0: operation is not allowed.'
    - lines: node
      name:
      - unit_id
      - node
      title:
        ru: Среднегодовые затраты и срок службы
        en: Annual cost against life
      along: curve_age
      y:
        value: eac
        mark: min
      panels: true
      log:
      - y
      sort: -eac_min
      top: 6
    - lines: node
      name:
      - unit_id
      - node
      title:
        ru: Предельные издержки и EAC*
        en: Marginal cost against EAC*
      note:
        ru: Узел заменяется в первом году, когда кривая выше уровня EAC*.
        en: A node is replaced in the first year in which the curve is above EAC*.
      along: year
      y: marginal_cost
      panels: true
      levels:
      - eac_min
      x_levels:
      - replace_year
      sort: -eac_min
      top: 6
  whole_units:
    title:
      ru: Замена оборудования целиком
      en: Replacing whole units
    clause:
      ru: прил. 6, замена единицы
      en: App. 6, unit replacement
    when: any(known(unit.eac_min))
    blocks:
    - lines: unit
      title:
        ru: Среднегодовые затраты и срок службы
        en: Annual cost against life
      along: curve_age
      y:
        value: eac
        mark: min
      panels: true
      log:
      - y
      sort: -npv_replacement
    - lines: unit
      title:
        ru: Предельные издержки и порог замены
        en: Marginal cost against the threshold
      along: year
      y: marginal_cost
      panels: true
      levels:
      - replacement_threshold
      x_levels:
      - replace_year
      sort: -npv_replacement
  condition:
    title:
      ru: Состояние
      en: Condition
    clause:
      ru: разд. 5
      en: Sec. 5
    blocks:
    - table: criterion
      title:
        ru: Критерии с баллом 0 или 1
        en: Criteria that score 0 or 1
      name: unit_id
      columns:
      - criterion
      - score
      - level
      - failure
      - recovery
      where: applies and score <= 1
      sort:
      - score
      - -failure_cost
      highlight: score = 0
      note:
        ru: 'Выделены строки с баллом 0: эксплуатация недопустима.'
        en: 'Marked rows have a score of 0: operation is not allowed.'
      top: 30
    - table: unit
      title:
        ru: Узлы без оценки
        en: Nodes not assessed
      columns:
      - absent_nodes
      where: known(absent_nodes)
    - table: node
      title:
        ru: Критерии без оценки
        en: Criteria not assessed
      name: unit_id
      columns:
      - node
      - absent_criteria
      where: is_assessed and known(absent_criteria)
