# Приложение 5. Восстановительные работы / Appendix 5. Recovery work
# Appendix 5, in brief: the work that recovers from a failure, on which its cost is to be estimated.
# Isolating, reassembling, testing and commissioning go with nearly all of it and are not repeated.

enums:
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
    guide_rings: {ru: "Демонтаж агрегата, наплавка или замена колец", en: "Dismantle the unit, weld up or replace the rings"}
    ring_friction_parts: {ru: "Осушение, замена узлов трения кольца", en: "Dewater, replace the ring's friction parts"}
    damaged_parts: {ru: Аварийная замена повреждённых деталей, en: Emergency replacement of the damaged parts}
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
    bearing_segments: {ru: Аварийная замена сегментов, en: Emergency replacement of the segments}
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
    brush_cleaning: {ru: "Останов, чистка и восстановление изоляции", en: "Stop, clean and restore the insulation"}
    ring_machining: {ru: "Останов, проточка и шлифовка колец, новые щётки", en: "Stop, turn and grind the rings, fit new brushes"}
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
    current_repair: {ru: Аварийный ремонт в объёме текущего, en: An emergency repair with the scope of a routine one}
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
    contactor_repair: {ru: "Слив масла, ремонт или замена контактора", en: "Drain the oil, repair or replace the diverter switch"}
    drive_repair: {ru: "Ремонт или замена привода, настройка", en: "Repair or replace the drive, adjust"}
    oil_change: {ru: Замена или регенерация масла, en: Change or regenerate the oil}
    bushing_at_works: {ru: Демонтаж и заводской ремонт ввода, en: Remove the bushing and repair it at the works}
    iron_and_protection:
      ru: Заводской ремонт или замена стали, восстановление РЗА
      en: Repair or replace the iron at the works, restore the protection
    rack_bars: {ru: "Подъём решётки, изготовление и замена дефектных стержней", en: "Lift the rack, make and fit new bars"}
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
