# Приложение 3. Критерии / Appendix 3. Criteria
# Appendix 3: the criteria by name. Several nodes may use one name; the node tells their scales apart.

enums:
  criterion:
    # 3.1. Hydro turbines
    blade_clearance: {ru: Зазор «камера — лопасть», en: Chamber-to-blade clearance}
    blade_damage:
      ru: Кавитационный износ. Механические повреждения. Трещины на лопастях
      en: Cavitation wear, damage and blade cracks
      aliases: [Кавитационный износ]
    runner_oil_leaks:
      ru: Протечки масла через уплотнение РК
      en: Oil leaks through the runner seals
      aliases: [Протечки масла через уплотнение РК.*]
    operating_force:
      ru: Перестановочные усилия
      en: Blade operating forces
      aliases: [Перестановочные усилия.*]
    vane_wear:
      ru: Коррозионный и абразивный износ лопаток, нижнего и верхнего колец НА
      en: Corrosion and abrasion of the vanes and rings
    vane_bearings: {ru: "Подшипники лопаток, втулки цапф лопаток", en: Vane bearings and trunnion bushes}
    vane_linkage: {ru: Узлы и детали кинематики НА, en: Guide vane linkage}
    vane_seals: {ru: Уплотнения лопаток по перу и торцам, en: Vane edge and end seals}
    regulating_ring: {ru: Регулирующее кольцо НА, en: Regulating ring}
    passage_damage:
      ru: Механические, кавитационные и гидроабразивные повреждения
      en: Mechanical, cavitation and abrasion damage
    runner_chamber:
      ru: Состояние КРК
      en: Runner chamber
      aliases: [Состояние камеры рабочего колеса]
    passage_concrete: {ru: Состояние штрабного бетона, en: Second-stage concrete}
    cam_relation:
      ru: Комбинаторная зависимость
      en: Blade-to-vane cam relation
      aliases: [Комбинаторная зависимость.**]
    servomotor_pressure:
      ru: Давление в полостях сервомоторов при отсутствии регулирования
      en: Servomotor pressures at rest
      aliases: [Давление в полостях сервомоторов при отсутствии регулирования.**]
    governor: {ru: Состояние регулятора скорости в целом, en: Speed governor as a whole}
    oil_pump_cycle:
      ru: Цикл работы насосов МНУ
      en: Duty cycle of the oil pressure pumps
      aliases: [Цикл работы насосов МНУ.**]
    cover_vibration: {ru: Вибрационное состояние, en: Vibration}
    cover_leaks: {ru: Наличие и объем протечек, en: Leakage}
    bearing_pressure: {ru: Давление в напорной ванне подшипника, en: Pressure in the bearing's water bath}
    bearing_water_flow: {ru: Расход воды на смазку и охлаждение, en: Lubricating and cooling water flow}
    shaft_runout: {ru: Бой вала в зоне подшипника, en: Shaft runout at the bearing}
    liner_wear: {ru: Износ вкладышей, en: Bearing liner wear}
    sleeve_wear: {ru: Выработка рубашки вала, en: Shaft sleeve wear}
    thrust_disc: {ru: Состояние зеркального диска, en: Thrust runner disc}
    thrust_segments: {ru: Сегменты, en: Thrust segments}
    thrust_supports:
      ru: Опорные болты, тарельчатые опоры. Упругие камеры (гофры) подпятника на гидравлической опоре
      en: Support bolts, disc supports and bellows
      aliases: ["Опорные болты, тарельчатые опоры"]
    segment_facing: {ru: Облицовка сегмента, en: Segment facing}
    thrust_support_type: {ru: Тип опоры подпятника, en: Type of the thrust bearing's support}
    generator_bearing: {ru: Генераторный подшипник, en: Generator bearing}
    # 3.2. Hydro generators
    winding_tests:
      ru: Испытания и измерения
      en: Tests and measurements
      aliases: [Испытания и измерения согласно РД 34.45-51.300-97]
    slot_wedges:
      ru: Состояние крепления пазовой части обмотки
      en: Slot wedging
      aliases: [Состояние крепления пазовой части]
    soldered_joints:
      ru: Состояние паек лобовых частей обмотки и выводных шин
      en: Soldered joints of the end windings and leads
      aliases: [Состояние паек лобовых частей]
    end_winding_bracing: {ru: Состояние крепления лобовых частей, en: End winding bracing}
    core_tests: {ru: Испытания стали статора на потери и нагрев, en: Core loss and heating test}
    stator_shape: {ru: Форма статора, en: Stator shape}
    core_tightness:
      ru: Плотность прессовки стали статора
      en: Tightness of the stator core
      aliases: [Плотность прессовки активной стали статора]
    core_vibration: {ru: Вибрационное состояние сердечника статора, en: Stator core vibration}
    stator_joints:
      ru: Состояние стыков статора
      en: Stator joints
      aliases: [Состояние стыков сердечника статора]
    rotor_shape:
      ru: Оценка формы ротора
      en: Rotor shape
      aliases: [Форма ротора]
    rotor_steelwork:
      ru: Состояние конструкций
      en: Condition of the steelwork
      aliases: [Стальные конструкции ротора]
    field_insulation: {ru: Состояние изоляции обмотки возбуждения, en: Field winding insulation}
    interpole_connections: {ru: Межполюсные соединения, en: Interpole connections}
    turn_insulation: {ru: Витковая изоляция, en: Turn insulation}
    damper_winding: {ru: Демпферная обмотка, en: Damper winding}
    behaviour_in_service: {ru: Состояние в процессе эксплуатации, en: Behaviour in service}
    sparking: {ru: Степень искрения, en: Sparking}
    current_path:
      ru: Токоведущий тракт и дугогасительные устройства
      en: Current path and arc quenching
      aliases: [Токоведущий тракт и дугогасящее устройство, Тоководуший тракт и дугогасительные устройства]
    breaker_drive: {ru: Привод, en: Breaker mechanism}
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
      aliases: [Срок эксплуатации устройств]
    # 3.3. Transformers
    gaskets: {ru: Состояние прокладок, en: Gaskets}
    tank_leaks: {ru: Отсутствие протечек, en: Tightness}
    pipes_and_valves: {ru: Состояние трубопроводов и запорной арматуры, en: Pipes and valves}
    transformer_core: {ru: Состояние сердечника, en: Core}
    yoke: {ru: Состояние ярма, en: Yoke}
    winding_and_leads:
      ru: Состояние обмотки и отводов
      en: Winding and leads
      aliases: [Состояние обмотки]
    test_results: {ru: Результаты испытаний, en: Test results}
    cooling_pumps: {ru: Состояние насосов, en: Pumps}
    cooling_fans: {ru: Состояние вентиляторов, en: Fans}
    cooling_control: {ru: ШАОТ, en: Cooling control cabinet}
    selector: {ru: Состояние избирателя, en: Selector}
    contactor: {ru: Состояние контактора, en: Diverter switch}
    tap_drive: {ru: Состояние привода, en: Tap changer drive}
    tap_tank: {ru: Состояние бака РПН, en: Tap changer tank}
    oil_analysis: {ru: Анализ масла, en: Oil analysis}
    dissolved_gas: {ru: ХАРГ, en: Dissolved gas analysis}
    porcelain: {ru: Состояние фарфора, en: Porcelain}
    bushing_oil: {ru: Состояние масла, en: Bushing oil}
    # 3.4. Trash racks
    mechanical_damage: {ru: Механические повреждения, en: Mechanical damage}
    corrosion: {ru: Коррозионный износ, en: Corrosion}
    embedded_wear: {ru: "Коррозионный, гидроабразивный износ закладных частей", en: Corrosion and abrasion of the embedded parts}
    concrete_washout:
      ru: Размыв (разрушение) штрабного бетона вокруг закладных частей
      en: Washout of the concrete around the embedded parts
      aliases: [Разрыв (разрушение) штрабного бетона вокруг закладных частей]
    # 3.5. Gates
    deflection:
      ru: Остаточная деформация (прогиб)
      en: Permanent deflection
      aliases: [Прогиб]
    mechanical_wear: {ru: Механический износ, en: Mechanical wear}
    seal_leakage: {ru: Протечки через уплотнения, en: Leakage through the seals}
