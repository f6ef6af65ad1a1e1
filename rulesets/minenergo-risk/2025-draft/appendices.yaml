# Приложения 1–4 / Appendices 1–4

enums:
  node_kind:
    guide_vanes: {ru: Направляющий аппарат, en: Guide vanes, aliases: [Направляющий аппарат (НА), НА]}
    turbine_cover: {ru: Крышка турбины, en: Turbine cover}
    water_passage: {ru: Проточная часть, en: Water passage}
    runner: {ru: Рабочее колесо, en: Runner}
    bearing_and_shaft: {ru: Турбинный подшипник и вал, en: Turbine guide bearing and shaft}
    automatic_control: {ru: Система автоматического управления, en: Automatic control system, aliases: [САУ]}
    turbine_valves: {ru: Арматура в пределах турбины, en: Turbine valves}
    cylinder_casing: {ru: Корпус цилиндра, en: Cylinder casing}
    turbine_bearing: {ru: Подшипник турбины, en: Turbine bearing, aliases: [Подшипники турбины]}
    turbine_rotor: {ru: Ротор турбины, en: Turbine rotor}
    steam_distribution: {ru: Система парораспределения, en: Steam distribution system}
    turbine_piping: {ru: Трубопроводы в пределах турбины, en: Turbine piping}
    drum: {ru: Барабан, en: Drum}
    heating_surfaces: {ru: Поверхности нагрева котла, en: Boiler heating surfaces, aliases: [Поверхности нагрева]}
    pipes_and_headers: {ru: Трубопроводы и коллекторы, en: Pipes and headers}
    frame_and_flues: {ru: "Каркас, обмуровка котла и газоходы", en: "Boiler frame, lining and flues"}
    boiler_valves:
      ru: Пароводяная арматура в пределах котла
      en: Boiler steam and water valves
      aliases: [Пароводяная арматура]
    rotor_winding: {ru: Обмотка ротора, en: Rotor winding}
    stator_winding: {ru: Обмотка статора, en: Stator winding}
    rotor_core: {ru: Сталь ротора, en: Rotor core}
    stator_core: {ru: Сталь статора, en: Stator core}
    thrust_bearing: {ru: Подпятник и генераторный подшипник, en: Thrust and generator bearings}
    brush_gear: {ru: Щеточно-контактный аппарат, en: Brush gear, aliases: [Щеточно-контактный аппарат (ЩКА), ЩКА]}
    bearings_and_seals: {ru: "Подшипники, уплотнения вала", en: Bearings and shaft seals}
    water_cooling:
      ru: Система водоснабжения газоохладителей, система водяного охлаждения обмоток статора и ротора
      en: Water supply of gas coolers and water cooling of windings
      aliases: [Система водоснабжения газоохладителей, Система водяного охлаждения обмоток статора и ротора]
    excitation: {ru: Система возбуждения, en: Excitation system}
    compressor: {ru: Компрессор, en: Compressor}
    turbine: {ru: Турбина, en: Turbine}
    oil_system: {ru: Маслосистема, en: Oil system}
    magnetic_core: {ru: Магнитопровод, en: Magnetic core}
    transformer_windings: {ru: Обмотки трансформатора, en: Transformer windings}
    bushing: {ru: Высоковольтный ввод, en: High-voltage bushing, aliases: [Высоковольтные вводы]}
    auxiliaries: {ru: Вспомогательное оборудование, en: Auxiliary equipment}
    insulation: {ru: Изоляционная система, en: Insulation system}
    voltage_regulation: {ru: Система регулирования напряжения, en: Voltage regulation system}
    segment:
      ru: Сегмент
      en: Line segment
      aliases: [Сегмент ЛЭП, Сегмент ВЛ, Сегмент КЛ, Сегмент КВЛ, Сегмент воздушной линии, Сегмент кабельной линии]
    other:
      ru: Иной узел
      en: Other node
      aliases: [Иной, Иное, Прочее, Прочий, Другой, Другое, Иной функциональный узел]

functions:
  sets_base:
    label: {ru: Воздействие задаёт исходный ИТС, en: The intervention sets the base index}
    clause: {ru: "п. 7, прил. 1", en: "cl. 7, app. 1"}
    note:
      ru: Для узла не из приложения 1 учитывается любое воздействие, названное в пункте 7.
      en: For a node outside appendix 1, every intervention that clause 7 names counts.
    args: [текущий, оборудование, узел]
    formula: not текущий or узел = "other" or counts_current_repair[оборудование, узел]

tables:
  counts_current_repair:
    label:
      ru: "Узлы оборудования: задаёт ли текущий ремонт исходный ИТС"
      en: Nodes of each equipment, and whether a current repair sets their base index
    clause: {ru: прил. 1, en: app. 1}
    note:
      ru: >-
        Номера строк в тексте искажены. Первые 26 узлов, до сегмента линии включительно, отнесены к группе без
        текущего ремонта, следующие 15 — к группе с ним.
      en: >-
        The printed row numbers are corrupt. The first 26 nodes, down to the line segment, are taken as the group
        without current repairs, and the next 15 as the group with them.
    keys: [equipment, node_kind]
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
    label: {ru: Среднее время восстановления, en: Mean recovery time}
    clause: {ru: прил. 2, en: app. 2}
    keys: [equipment]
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
    label: {ru: Среднее время восстановления паровых турбин, en: Mean recovery time of steam turbines}
    clause: {ru: "прил. 2, поз. 6", en: "app. 2, row 6"}
    keys: [turbine_type]
    unit: h
    rows:
      condensing: 57.1
      extraction: 34.6
      back_pressure: 68
      heating: 50.2

  unpaid_time:
    label: {ru: Эквивалентное время снижения оплаты мощности, en: Equivalent time of reduced capacity payment}
    clause: {ru: прил. 3, en: app. 3}
    keys: [equipment]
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
    clause: {ru: "прил. 3, поз. 4", en: "app. 3, row 4"}
    keys: [turbine_type]
    unit: h
    rows:
      condensing: 63.85
      extraction: 41.45
      back_pressure: 66.85
      heating: 58.65

  life_determining:
    label: {ru: Ресурсоопределяющие узлы, en: Life-determining nodes}
    clause: {ru: прил. 4, en: app. 4}
    keys: [equipment, node_kind]
    type: boolean
    default: false
    rows:
      hydro_generator: {rotor_core: true, stator_core: true}
      hydro_turbine: {runner: true, water_passage: true}
      steam_turbine: {cylinder_casing: true, turbine_rotor: true}
      boiler: {drum: true, frame_and_flues: true}
      transformer: {magnetic_core: true, transformer_windings: true}
      turbo_generator: {rotor_core: true, stator_core: true}
