# Приложение 2. Типовые отказы / Appendix 2. Typical failures
# Appendix 2: each node's criteria in the order of appendix 3, with the typical failure that each foretells.

axes:
  criterion_number:
    from: 1
    to: 6
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Номер критерия в узле, en: Number of the criterion in its node}

tables:
  listed_criterion:
    clause: {ru: "прил. 2, 3 и 5", en: "App. 2, 3 and 5"}
    label: {ru: "Критерии, типовые отказы и восстановительные работы", en: "Criteria, typical failures and recovery work"}
    note:
      ru: Для генераторов и трансформаторов связь с критерием названа в приложении 5; для остального оборудования она установлена по смыслу и влияет на числа, только если общий отказ считается один раз.
      en: Appendix 5 names the criterion for generators and transformers; for the rest the tie is made by sense, and it affects a number only where a shared failure counts once.
    keys: [equipment, node, integer]
    partial: true
    columns:
      criterion: {type: criterion, label: {ru: Критерий, en: Criterion}}
      item: {type: text, label: {ru: Пункт приложения 5, en: Item of appendix 5}}
      recovery: {type: recovery, label: {ru: Восстановительные работы, en: Recovery work}}
      failure: {type: text, label: {ru: Типовой отказ, en: Typical failure}}
    rows:
      hydro_turbine:
        runner:
          1: {criterion: blade_clearance, item: "5.1: 5", recovery: restricted_operation,
              failure: {ru: Падение КПД и мощности, en: Loss of efficiency and power}}
          2: {criterion: blade_damage, item: "5.1: 1, 1*", recovery: runner_blades,
              failure: {ru: Трещины и повреждения лопастей, en: Cracked and damaged blades}}
          3: {criterion: runner_oil_leaks, item: "5.1: 3", recovery: runner_seals,
              failure: {ru: Утечка масла через уплотнения колеса, en: Oil escapes through the runner seals}}
          4: {criterion: operating_force, item: "5.1: 2, 4", recovery: runner_linkage,
              failure: {ru: "Износ кинематики колеса, повреждение втулок маслоприемника", en: "Worn runner linkage, damaged oil head bushes"}}
        guide_apparatus:
          1: {criterion: vane_wear, item: "5.1: 12", recovery: guide_rings,
              failure: {ru: Чрезмерный износ нижнего и верхнего колец, en: Excessive wear of the lower and upper rings}}
          2: {criterion: vane_bearings, item: "5.1: 9", recovery: vane_bushes,
              failure: {ru: Повреждение втулок, en: Damaged bushes}}
          3: {criterion: vane_linkage, item: "5.1: 10", recovery: vane_linkage,
              failure: {ru: Повреждение кинематики, en: Damaged linkage}}
          4: {criterion: vane_seals, item: "5.1: 11", recovery: vane_seals,
              failure: {ru: Повреждение уплотнений лопаток, en: Damaged vane seals}}
          5: {criterion: regulating_ring, item: "5.1: 13", recovery: ring_friction_parts,
              failure: {ru: Чрезмерный износ регулирующего кольца, en: Excessive wear of the regulating ring}}
        water_passage:
          1: {criterion: passage_damage, item: "5.1: 6", recovery: chamber_lining,
              failure: {ru: Повреждение облицовки камеры, en: Damaged chamber lining}}
          2: {criterion: runner_chamber, item: "5.1: 8", recovery: chamber_grouting,
              failure: {ru: «Бухтение» обечайки, en: The shell comes away from the concrete}}
          3: {criterion: passage_concrete, item: "5.1: 7", recovery: chamber_grouting,
              failure: {ru: Повреждение штрабного бетона, en: Damaged second-stage concrete}}
        control_system:
          1: {criterion: cam_relation, item: "5.1: 16", recovery: restricted_operation,
              failure: {ru: "Пропеллерный режим: ниже КПД и мощность, нет регулирования частоты", en: "Fixed-blade running: lower efficiency and power, no frequency control"}}
          2: {criterion: servomotor_pressure, item: "5.1: 4", recovery: oil_head_bushes,
              failure: {ru: "Износ золотников, сервомоторов и втулок маслоприемника", en: "Worn control valves, servomotors and oil head bushes"}}
          3: {criterion: governor, item: "5.1: 15", recovery: governor_part,
              failure: {ru: Отказ электрической или механической части регулятора, en: The governor's electrical or mechanical part fails}}
          4: {criterion: oil_pump_cycle, item: "5.1: 14", recovery: damaged_parts,
              failure: {ru: "Неисправность МНУ: насосов, клапанов, арматуры", en: "A fault of the oil pressure unit: pumps, valves, fittings"}}
        turbine_cover:
          1: {criterion: cover_vibration, item: "5.1: 18", recovery: restricted_operation,
              failure: {ru: Ограничение режима и мощности, en: Restricted operating range and power}}
          2: {criterion: cover_leaks, item: "5.1: 17", recovery: damaged_parts,
              failure: {ru: Повреждение клапанов срыва вакуума, en: Damaged vacuum breaker valves}}
        turbine_bearing:
          1: {criterion: bearing_pressure, item: "5.1: 21", recovery: damaged_parts,
              failure: {ru: Повреждение системы технического водоснабжения, en: Failure of the service water supply}}
          2: {criterion: bearing_water_flow, item: "5.1: 21", recovery: damaged_parts,
              failure: {ru: Повреждение системы технического водоснабжения, en: Failure of the service water supply}}
          3: {criterion: shaft_runout, item: "5.1: 20", recovery: shaft_at_works,
              failure: {ru: Повреждение вкладыша и его корпуса, en: Damaged liner and its housing}}
          4: {criterion: liner_wear, item: "5.1: 20", recovery: shaft_at_works,
              failure: {ru: Повреждение вкладыша и его корпуса, en: Damaged liner and its housing}}
          5: {criterion: sleeve_wear, item: "5.1: 19", recovery: shaft_at_works,
              failure: {ru: Повреждение рубашки вала, en: Damaged shaft sleeve}}
        thrust_bearing:
          1: {criterion: thrust_disc, item: "5.1: 22", recovery: thrust_disc,
              failure: {ru: Повреждение диска подпятника, en: Damaged thrust disc}}
          2: {criterion: thrust_segments, item: "5.1: 23", recovery: thrust_segments,
              failure: {ru: "Повреждение сегментов, опор, балансиров или гофр", en: "Damaged segments, supports, equalisers or bellows"}}
          3: {criterion: thrust_supports, item: "5.1: 23", recovery: thrust_segments,
              failure: {ru: "Повреждение сегментов, опор, балансиров или гофр", en: "Damaged segments, supports, equalisers or bellows"}}
          4: {criterion: segment_facing, item: "5.1: 23", recovery: thrust_segments,
              failure: {ru: "Повреждение сегментов, опор, балансиров или гофр", en: "Damaged segments, supports, equalisers or bellows"}}
          5: {criterion: thrust_support_type, item: "5.1: 23", recovery: thrust_segments,
              failure: {ru: "Повреждение сегментов, опор, балансиров или гофр", en: "Damaged segments, supports, equalisers or bellows"}}
          6: {criterion: generator_bearing, item: "5.1: 24", recovery: bearing_segments,
              failure: {ru: Повреждение генераторного подшипника, en: Damaged generator bearing}}
      hydro_generator:
        stator_winding:
          1: {criterion: winding_tests, item: "5.2: 1", recovery: stator_bars,
              failure: {ru: Пробой обмотки, en: Winding breakdown}}
          2: {criterion: slot_wedges, item: "5.2: 2", recovery: bars_and_iron,
              failure: {ru: Пробой обмотки в пазу, en: Breakdown in a slot}}
          3: {criterion: soldered_joints, item: "5.2: 3", recovery: stator_bars,
              failure: {ru: Повреждение лобовых частей, en: Damaged end windings}}
          4: {criterion: end_winding_bracing, item: "5.2: 4", recovery: stator_bars,
              failure: {ru: Пробой на выходе из паза, en: Breakdown at a slot exit}}
        stator_core:
          1: {criterion: core_tests, item: "5.2: 5", recovery: core_teeth,
              failure: {ru: Повреждение стали с пробоем в пазу, en: Damaged iron with a breakdown in a slot}}
          2: {criterion: stator_shape, item: "5.2: 6", recovery: guide_bearings,
              failure: {ru: Повреждение направляющих подшипников, en: Damaged guide bearings}}
          3: {criterion: core_tightness, item: "5.2: 7", recovery: core_pressing,
              failure: {ru: Повреждение стали с пробоем верхнего стержня, en: Damaged iron with a breakdown of a top bar}}
          4: {criterion: core_vibration, item: "5.2: 8", recovery: core_mounts,
              failure: {ru: Повреждение стали и опор статора, en: Damaged iron and stator supports}}
          5: {criterion: stator_joints, item: "5.2: 9", recovery: core_joints,
              failure: {ru: Повреждение стали статора, en: Damaged stator iron}}
        rotor_structure:
          1: {criterion: rotor_shape, item: "5.2: 10", recovery: pole_insulation,
              failure: {ru: Повреждение направляющих подшипников, en: Damaged guide bearings}}
          2: {criterion: rotor_steelwork, item: "5.2: 11", recovery: rotor_rim,
              failure: {ru: Повреждение конструкций ротора, en: Damaged rotor steelwork}}
        field_winding:
          1: {criterion: field_insulation, item: "5.2: 12", recovery: pole_insulation,
              failure: {ru: Недопустимо низкое сопротивление изоляции, en: Insulation resistance too low}}
          2: {criterion: interpole_connections, item: "5.2: 13", recovery: interpole_repair,
              failure: {ru: Разрушение или перегрев соединения, en: A connection breaks or overheats}}
          3: {criterion: turn_insulation, item: "5.2: 14", recovery: pole_insulation,
              failure: {ru: Витковое замыкание, en: Shorted turns}}
          4: {criterion: damper_winding, item: "5.2: 15", recovery: damper_links,
              failure: {ru: Повреждение компенсаторов демпферной обмотки, en: Damaged flexible links of the damper winding}}
        brush_gear:
          1: {criterion: behaviour_in_service, item: "5.2: 16", recovery: brush_cleaning,
              failure: {ru: Сопротивление изоляции ниже нормы, en: Insulation resistance below the norm}}
          2: {criterion: sparking, item: "5.2: 17", recovery: ring_machining,
              failure: {ru: Подгар контактных колец, en: Burnt slip rings}}
        breaker:
          1: {criterion: current_path, item: "5.2: 18", recovery: arc_chambers,
              failure: {ru: Разрушение дугогасительной камеры и токоведущего тракта, en: Wrecked arc chamber and current path}}
          2: {criterion: breaker_drive, item: "5.2: 19", recovery: breaker_poles,
              failure: {ru: Выключатель не отключается, en: The breaker fails to open}}
        protection:
          1: {criterion: protection_failures, item: "5.2: 20", recovery: bars_and_protection,
              failure: {ru: Работа УРОВ с отключением блока генераторов, en: Breaker-failure protection trips the generator block}}
          2: {criterion: protection_age, item: "5.2: 21", recovery: bars_and_protection,
              failure: {ru: Работа УРОВ с отключением блока генераторов, en: Breaker-failure protection trips the generator block}}
        excitation:
          1: {criterion: behaviour_in_service, item: "5.2: 22", recovery: exciter,
              failure: {ru: Повреждение преобразователей или возбудителя, en: Damaged converters or exciter}}
          2: {criterion: excitation_age, item: "5.2: 23", recovery: exciter_and_regulator,
              failure: {ru: Отказ АВР, en: The AVR fails}}
      transformer:
        tank:
          1: {criterion: gaskets, item: "5.3: 1", recovery: main_gasket,
              failure: {ru: Течь главной прокладки до сигнала газового реле, en: The main gasket leaks until the gas relay alarms}}
          2: {criterion: tank_leaks, item: "5.3: 2", recovery: current_repair,
              failure: {ru: Течь фланцев или швов с отключением, en: Leaking flanges or welds force an outage}}
          3: {criterion: pipes_and_valves, item: "5.3: 3", recovery: current_repair,
              failure: {ru: Течь сальников с отключением, en: Leaking glands force an outage}}
        winding_and_core:
          1: {criterion: transformer_core, item: "5.3: 4", recovery: iron_at_works,
              failure: {ru: "«Пожар» стали, отключение газовой защитой", en: A core fire trips the gas protection}}
          2: {criterion: yoke, item: "5.3: 5", recovery: active_part_in_place,
              failure: {ru: "Пробой изоляции ярма или шпилек, местный перегрев и газовый сигнал", en: "Yoke or stud insulation fails: hot spots and a gas alarm"}}
          3: {criterion: winding_and_leads, item: "5.3: 6", recovery: windings_at_works,
              failure: {ru: "Повреждение обмотки, отключение защитой", en: A winding fault trips the protection}}
          4: {criterion: test_results, item: "5.3: 7", recovery: active_part_at_works,
              failure: {ru: "Внутреннее повреждение, отключение защитой", en: An internal fault trips the protection}}
        cooling:
          1: {criterion: cooling_pumps, item: "5.3: 8", recovery: current_repair,
              failure: {ru: Отказ насосов останавливает трансформатор, en: Failed pumps stop the transformer}}
          2: {criterion: cooling_fans, item: "5.3: 9", recovery: current_repair,
              failure: {ru: Отказ вентиляторов останавливает трансформатор, en: Failed fans stop the transformer}}
          3: {criterion: pipes_and_valves, item: "5.3: 10", recovery: current_repair,
              failure: {ru: "Течь фланцев, сальников или швов с отключением", en: "Leaking flanges, glands or welds force an outage"}}
          4: {criterion: cooling_control, item: "5.3: 11", recovery: current_repair,
              failure: {ru: Отказ автоматики охлаждения останавливает трансформатор, en: Failed cooling control stops the transformer}}
        tap_changer:
          1: {criterion: selector, item: "5.3: 12", recovery: main_gasket,
              failure: {ru: Повреждение избирателя, en: Damaged selector}}
          2: {criterion: contactor, item: "5.3: 13", recovery: contactor_repair,
              failure: {ru: Повреждение контактора, en: Damaged diverter switch}}
          3: {criterion: tap_drive, item: "5.3: 14", recovery: drive_repair,
              failure: {ru: Повреждение привода, en: Damaged drive}}
          4: {criterion: tap_tank, item: "5.3: 15", recovery: main_gasket,
              failure: {ru: Течь главной прокладки до аварийного уровня масла, en: The main gasket leaks down to the emergency oil level}}
        oil:
          1: {criterion: oil_analysis, item: "5.3: 16", recovery: oil_change,
              failure: {ru: "Масло не прошло испытания, вывод из работы", en: "The oil fails its tests, forcing an outage"}}
          2: {criterion: dissolved_gas, item: "5.3: 17", recovery: active_part_at_works,
              failure: {ru: "Плохой анализ газов, вывод из работы", en: A bad gas analysis forces an outage}}
        bushings:
          1: {criterion: porcelain, item: "5.3: 18", recovery: bushing_at_works,
              failure: {ru: Перекрытие фарфора, en: Flashover of the porcelain}}
          2: {criterion: bushing_oil, item: "5.3: 19", recovery: bushing_at_works,
              failure: {ru: "Масло ввода не прошло испытания, вывод из работы", en: "The bushing's oil fails its tests, forcing an outage"}}
          3: {criterion: test_results, item: "5.3: 20", recovery: bushing_at_works,
              failure: {ru: "Ввод не прошёл испытания, вывод из работы", en: "The bushing fails its tests, forcing an outage"}}
        protection:
          1: {criterion: protection_failures, item: "5.3: 21", recovery: iron_and_protection,
              failure: {ru: "Отказ защиты: УРОВ гасит блок и шины высокого напряжения", en: "Protection fails, and the block and high-voltage busbars are tripped"}}
          2: {criterion: protection_age, item: "5.3: 22", recovery: iron_and_protection,
              failure: {ru: "Отказ защиты: УРОВ гасит блок и шины высокого напряжения", en: "Protection fails, and the block and high-voltage busbars are tripped"}}
      trash_rack:
        bars:
          1: {criterion: mechanical_damage, item: "5.4: 1", recovery: rack_bars,
              failure: {ru: Трещины и обрывы стержней, en: Cracked and broken bars}}
          2: {criterion: corrosion, item: "5.4: 2", recovery: rack_bars,
              failure: {ru: Коррозия 10 % и больше, en: Corrosion of 10% or more}}
        frame:
          1: {criterion: mechanical_damage, item: "5.4: 3", recovery: rack_frame,
              failure: {ru: "Трещины, смятие, деформация", en: "Cracks, crushing, distortion"}}
          2: {criterion: corrosion, item: "5.4: 4", recovery: rack_frame,
              failure: {ru: Коррозия 10 % и больше, en: Corrosion of 10% or more}}
        embedded_parts:
          1: {criterion: embedded_wear, item: "5.4: 7", recovery: embedded_repair,
              failure: {ru: Коррозия 10 % и больше, en: Corrosion of 10% or more}}
          2: {criterion: concrete_washout, item: "5.4: 8", recovery: embedded_repair,
              failure: {ru: Разрушение более 10 % бетона или обходная фильтрация, en: "Over 10% of the concrete broken, or bypass seepage"}}
        sliding_supports:
          1: {criterion: mechanical_damage, item: "5.4: 5", recovery: rack_frame,
              failure: {ru: Трещины и смятие, en: Cracks and crushing}}
          2: {criterion: corrosion, item: "5.4: 6", recovery: rack_frame,
              failure: {ru: Коррозия 10 % и больше, en: Corrosion of 10% or more}}
      gate:
        skin:
          1: {criterion: mechanical_damage, item: "5.5: 1", recovery: gate_lifting,
              failure: {ru: "Трещины, разрывы или смятие", en: "Cracks, tears or crushing"}}
          2: {criterion: corrosion, item: "5.5: 2", recovery: gate_lifting,
              failure: {ru: Обшивка тоньше на 10 % и больше, en: The skin has thinned by 10% or more}}
          3: {criterion: deflection, item: "5.5: 3", recovery: gate_lifting,
              failure: {ru: Недопустимый прогиб, en: Excessive deflection}}
        frame:
          1: {criterion: mechanical_damage, item: "5.5: 4", recovery: gate_frame,
              failure: {ru: Трещины и разрывы, en: Cracks and tears}}
          2: {criterion: corrosion, item: "5.5: 5", recovery: gate_frame,
              failure: {ru: Коррозия 10 % и больше, en: Corrosion of 10% or more}}
          3: {criterion: deflection, item: "5.5: 6", recovery: gate_frame,
              failure: {ru: Недопустимая остаточная деформация, en: Excessive permanent distortion}}
        embedded_parts:
          1: {criterion: embedded_wear, item: "5.5: 7", recovery: embedded_repair,
              failure: {ru: Коррозия 10 % и больше, en: Corrosion of 10% or more}}
          2: {criterion: concrete_washout, item: "5.5: 8", recovery: embedded_repair,
              failure: {ru: Разрушение более 10 % бетона или обходная фильтрация, en: "Over 10% of the concrete broken, or bypass seepage"}}
        rolling_supports:
          1: {criterion: mechanical_damage, item: "5.5: 9", recovery: gate_rollers,
              failure: {ru: Трещины и смятие, en: Cracks and crushing}}
          2: {criterion: corrosion, item: "5.5: 10", recovery: gate_rollers,
              failure: {ru: Коррозия 10 % и больше, en: Corrosion of 10% or more}}
          3: {criterion: mechanical_wear, item: "5.5: 11", recovery: gate_rollers,
              failure: {ru: Износ больше 3 мм, en: Wear over 3 mm}}
        seal:
          1: {criterion: mechanical_wear, item: "5.5: 12", recovery: gate_seals,
              failure: {ru: Износ больше 5 мм, en: Wear over 5 mm}}
          2: {criterion: seal_leakage, item: "5.5: 13", recovery: gate_seals,
              failure: {ru: Протечки больше 2 л на метр, en: Leakage over 2 l a metre}}

rules:
  node.expected_criterion:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Критерий из перечня, en: Criterion of the list}
    formula: listed_criterion[unit.equipment, node, criterion_number].criterion
    output: false
  node.listed_criteria:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Критерии узла, en: Criteria of the node}
    formula: join(label(expected_criterion) over criterion_number where known(expected_criterion))
    output: false
  criterion.number:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Номер критерия в узле, en: Number of the criterion in its node}
    formula: first(criterion_number over criterion_number where coalesce(node.expected_criterion = criterion, false))
    output: false
  criterion.failure:
    clause: {ru: прил. 2, en: App. 2}
    label: {ru: Типовой отказ, en: Typical failure}
    formula: listed_criterion[unit.equipment, node.node, number].failure
  criterion.recovery:
    clause: {ru: прил. 5, en: App. 5}
    label: {ru: Восстановительные работы, en: Recovery work}
    formula: listed_criterion[unit.equipment, node.node, number].recovery
  criterion.recovery_item:
    clause: {ru: прил. 5, en: App. 5}
    label: {ru: Пункт приложения 5, en: Item of appendix 5}
    formula: listed_criterion[unit.equipment, node.node, number].item
