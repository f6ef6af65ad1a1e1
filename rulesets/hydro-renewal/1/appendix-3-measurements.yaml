# Приложение 3. Измерения / Appendix 3. Measurements
# Appendix 3: the measurements that decide scores. Each is a column of `criterion`, filled only in the rows that use it.

parameters:
  clearance_share:
    value: 0.001
    unit: "1"
    above: 0
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Допустимый зазор или люфт в долях диаметра, en: Allowed clearance or play as a share of the diameter}

inputs:
  criterion.clearance_mm:
    {type: number, unit: mm, min: 0, optional: true, only_for: [blade_clearance, regulating_ring],
     label: {ru: Зазор или люфт, en: Clearance or play}}
  criterion.clearance_limit_mm:
    type: number
    only_for: [blade_clearance, regulating_ring]
    unit: mm
    above: 0
    default: clearance_share * diameter_mm
    output: false
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Допустимый зазор или люфт, en: Allowed clearance or play}
    note:
      ru: По заводской документации; без неё — 0,001 диаметра.
      en: From the maker's documents; failing that, 0.001 of the diameter.
  criterion.diameter_mm:
    {type: number, unit: mm, min: 100, optional: true, only_for: [blade_clearance, regulating_ring],
     label: {ru: Диаметр рабочего колеса или кольца, en: Diameter of the runner or ring}}
  criterion.clearance_spread_percent:
    {type: number, unit: "%", min: 0, optional: true, only_for: [blade_clearance],
     label: {ru: Отклонение зазора от среднего, en: Departure of the clearance from its mean}}
  criterion.efficiency_loss_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [blade_clearance],
     label: {ru: Снижение КПД, en: Loss of efficiency}}
  criterion.power_loss_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [blade_clearance],
     label: {ru: Снижение мощности, en: Loss of power}}
  criterion.metal_loss_percent:
    {type: number, unit: "%", min: 0, optional: true, only_for: [blade_damage, passage_damage],
     label: {ru: Унос металла от гарантийного, en: Metal loss against the guarantee}}
  criterion.force_excess_percent:
    {type: number, unit: "%", min: -100, optional: true, only_for: [operating_force],
     label: {ru: Превышение перестановочных усилий, en: Excess of the operating force}}
  criterion.wear_mm:
    {type: number, unit: mm, min: 0, optional: true, only_for: [vane_wear, sleeve_wear, generator_bearing, mechanical_wear],
     label: {ru: Глубина износа, en: Depth of wear}}
  criterion.wear_rate:
    {type: number, unit: mm/year, min: 0, optional: true, only_for: [vane_wear],
     label: {ru: Скорость износа, en: Rate of wear}}
  criterion.replaced_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [vane_bearings, vane_seals, yoke],
     label: {ru: Доля деталей под ремонт или замену, en: Share of parts to repair or replace}}
  criterion.backlash_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [vane_linkage],
     label: {ru: Люфт от хода сервомотора, en: Backlash against the servomotor stroke}}
  criterion.distortion_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [runner_chamber, stator_shape, rotor_shape],
     label: {ru: Искажение формы, en: Distortion of shape}}
  criterion.void_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [runner_chamber],
     label: {ru: Площадь пустот за облицовкой, en: Area of voids behind the lining}}
  criterion.broken_concrete_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [passage_concrete, concrete_washout],
     label: {ru: Доля разрушенного бетона, en: Share of broken concrete}}
  criterion.broken_depth_m:
    {type: number, unit: m, min: 0, max: 10, optional: true, only_for: [passage_concrete],
     label: {ru: Глубина разрушения бетона, en: Depth of broken concrete}}
  criterion.cam_deviation_deg:
    {type: number, unit: deg, min: 0, max: 90, optional: true, only_for: [cam_relation],
     label: {ru: Отклонение комбинаторной зависимости, en: Departure from the best cam relation}}
  criterion.hysteresis_deg:
    {type: number, unit: deg, min: 0, max: 90, optional: true, only_for: [cam_relation],
     label: {ru: Разница разворота лопастей, en: Blade hysteresis}}
  criterion.pressure_difference_percent:
    {type: number, unit: "%", min: 0, optional: true, only_for: [servomotor_pressure],
     label: {ru: Разность давлений в сервомоторе, en: Pressure difference in the servomotor}}
  criterion.pump_rest_ratio:
    {type: number, unit: "1", min: 0, optional: true, only_for: [oil_pump_cycle, cover_leaks],
     ratio: b/a, label: {ru: Отношение паузы насоса к его работе, en: Pump rest time over run time},
     note: {ru: "Можно писать цикл, как в стандарте, «работа:пауза»: 1:7 означает 7.", en: "A cycle may be written as the standard does, run:rest, so 1:7 is 7."}}
  criterion.oil_leak:
    {type: boolean, optional: true, only_for: [cover_leaks],
     label: {ru: Есть протечки масла, en: Oil leaks}}
  criterion.vibration_ratio:
    {type: number, unit: "1", min: 0, optional: true, only_for: [cover_vibration],
     label: {ru: Вибрация в долях предела, en: Vibration as a share of its limit}}
  criterion.pressure_ratio:
    {type: number, unit: "1", min: 0, optional: true, only_for: [bearing_pressure],
     label: {ru: Давление в долях норматива, en: Pressure as a share of its norm}}
  criterion.flow_deviation_percent:
    {type: number, unit: "%", min: 0, optional: true, only_for: [bearing_water_flow],
     label: {ru: Отклонение расхода воды, en: Departure of the water flow}}
  criterion.runout_ratio:
    {type: number, unit: "1", min: 0, optional: true, only_for: [shaft_runout],
     label: {ru: Бой вала в долях предела, en: Shaft runout as a share of its limit}}
  criterion.wear_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [liner_wear, corrosion, embedded_wear],
     label: {ru: Степень износа или коррозии, en: Degree of wear or corrosion}}
  criterion.facing:
    {type: facing, optional: true, only_for: [segment_facing],
     label: {ru: Материал облицовки, en: Facing material}}
  criterion.support:
    {type: support, optional: true, only_for: [thrust_support_type],
     label: {ru: Вид опоры, en: Kind of support}}
  criterion.nonlinearity:
    {type: number, unit: "1", min: 0, optional: true, only_for: [winding_tests],
     label: {ru: Коэффициент нелинейности, en: Non-linearity factor}}
  criterion.partial_discharge:
    {type: number, unit: uV/m, min: 0, optional: true, only_for: [winding_tests],
     label: {ru: Уровень частичных разрядов, en: Partial discharge level}}
  criterion.loose_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [slot_wedges, stator_joints, rotor_steelwork],
     label: {ru: "Доля ослабленных пазов, клиньев или длины прокладки", en: "Share of loose slots, wedges or packing length"}}
  criterion.phase_difference_percent:
    {type: number, unit: "%", min: 0, optional: true, only_for: [soldered_joints],
     label: {ru: Разница сопротивлений фаз, en: Difference of phase resistances}}
  criterion.branch_difference_percent:
    {type: number, unit: "%", min: 0, optional: true, only_for: [soldered_joints],
     label: {ru: Разница сопротивлений ветвей, en: Difference of branch resistances}}
  criterion.resistance_rise_percent:
    {type: number, unit: "%", min: -100, optional: true, only_for: [soldered_joints, interpole_connections],
     label: {ru: Рост сопротивления, en: Rise in resistance}}
  criterion.vibration_um:
    {type: number, unit: um, min: 0, optional: true, only_for: [end_winding_bracing, core_vibration, rotor_shape],
     label: {ru: Вибрация лобовых частей или оборотная, en: End winding or rotational vibration}}
  criterion.overheating_c:
    {type: number, unit: °C, min: -100, optional: true, only_for: [core_tests, stator_shape],
     label: {ru: Перегрев, en: Overheating}}
  criterion.tooth_difference_c:
    {type: number, unit: °C, min: 0, optional: true, only_for: [core_tests],
     label: {ru: Разность температур зубцов, en: Temperature difference between teeth}}
  criterion.loss_rise_percent:
    {type: number, unit: "%", min: -100, optional: true, only_for: [core_tests],
     label: {ru: Рост удельных потерь, en: Rise in specific losses}}
  criterion.knife_depth_mm:
    {type: number, unit: mm, min: 0, optional: true, only_for: [core_tightness],
     label: {ru: Глубина проникновения ножа, en: Depth that the test knife enters}}
  criterion.idle_vibration_um:
    {type: number, unit: um, min: 0, optional: true, only_for: [core_vibration],
     label: {ru: Вибрация 100 Гц на холостом ходу, en: 100 Hz vibration at no load}}
  criterion.load_vibration_um:
    {type: number, unit: um, min: 0, optional: true, only_for: [core_vibration],
     label: {ru: Вибрация 100 Гц под нагрузкой, en: 100 Hz vibration on load}}
  criterion.insulation_megohm:
    {type: number, unit: MOhm, min: 0, optional: true, only_for: [field_insulation],
     label: {ru: Сопротивление изоляции, en: Insulation resistance}}
  criterion.absorption_ratio:
    {type: number, unit: "1", min: 0, optional: true, only_for: [field_insulation],
     label: {ru: Коэффициент абсорбции, en: Absorption ratio}}
  criterion.impedance_change_percent:
    {type: number, unit: "%", min: 0, optional: true, only_for: [turn_insulation],
     label: {ru: Отклонение сопротивления полюсов, en: Change in pole impedance}}
  criterion.sparking_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [sparking],
     label: {ru: Доля искрящих щёток, en: Share of sparking brushes}}
  criterion.third_degree_sparking:
    {type: boolean, optional: true, only_for: [sparking],
     label: {ru: Бывает искрение 3-й степени, en: Sparking reaches degree 3}}
  criterion.outages_per_year:
    {type: number, unit: 1/year, min: 0, optional: true, only_for: [brush_gear.behaviour_in_service],
     label: {ru: Частота остановов из-за ЩКА, en: Rate of outages for the brush gear}}
  criterion.outage_count:
    {type: integer, unit: pcs, min: 0, optional: true, only_for: [excitation.behaviour_in_service],
     label: {ru: Число отключений между ремонтами, en: Outages between overhauls}}
  criterion.service_years:
    {type: number, unit: year, min: 0, max: 200, optional: true, only_for: [protection_age, excitation_age],
     label: {ru: Лет в эксплуатации, en: Years in service}}
  criterion.cracking_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [gaskets, tap_tank],
     label: {ru: Растрескивание резины, en: Cracking of the rubber}}
  criterion.tight_flanges_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [gaskets, tap_tank],
     label: {ru: "Доля фланцев, затянутых до упора", en: Share of flanges tight to the stops}}
  criterion.leaking_joints_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [tank_leaks],
     label: {ru: Доля стыков с протечками, en: Share of leaking pipe joints}}
  criterion.leaking_perimeter_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [tank_leaks],
     label: {ru: Доля периметра разъёма с протечками, en: Share of the main joint that leaks}}
  criterion.faulty_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [cooling_pumps, cooling_fans],
     label: {ru: Доля неисправных насосов или вентиляторов, en: Share of faulty pumps or fans}}
  criterion.chip_count:
    {type: integer, unit: pcs, min: 0, optional: true, only_for: [porcelain],
     label: {ru: Число сколов, en: Number of chips}}
  criterion.top_ups_per_year:
    {type: number, unit: 1/year, min: 0, optional: true, only_for: [bushing_oil],
     label: {ru: Частота подпитки маслом, en: Rate of oil top-ups}}
  criterion.tan_delta_drop_percent:
    {type: number, unit: "%", min: -100, max: 100, optional: true, only_for: [bushings.test_results],
     label: {ru: Снижение tg δ, en: Fall in tan δ}}
  criterion.spalling_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [mechanical_damage],
     label: {ru: Выкрашивание антифрикционного материала, en: Spalling of the antifriction material}}
  criterion.pit_depth_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, only_for: [skin.corrosion],
     label: {ru: Глубина каверн от толщины, en: Pit depth against the thickness}}
  criterion.bypass_seepage:
    {type: boolean, optional: true, only_for: [concrete_washout],
     label: {ru: Есть обходная фильтрация, en: Water seeps around}}
  criterion.deflection_mm:
    {type: number, unit: mm, min: 0, optional: true, only_for: [deflection],
     label: {ru: Остаточный прогиб, en: Permanent deflection}}
  criterion.span_mm:
    {type: number, unit: mm, min: 100, optional: true, only_for: [deflection],
     label: {ru: Пролёт L, en: Span L}}
  criterion.leakage_per_metre:
    {type: number, unit: l/m, min: 0, optional: true, only_for: [seal_leakage],
     label: {ru: Протечки на метр уплотнения, en: Leakage a metre of seal}}

tables:
  measurement_label:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Названия измерений, en: Names of the measurements}
    keys: [text]
    type: text
    partial: true
    rows:
      clearance_mm: {ru: Зазор или люфт, en: Clearance or play}
      clearance_limit_mm: {ru: Допустимый зазор или люфт, en: Allowed clearance or play}
      diameter_mm: {ru: Диаметр рабочего колеса или кольца, en: Diameter of the runner or ring}
      clearance_spread_percent: {ru: Отклонение зазора от среднего, en: Departure of the clearance from its mean}
      efficiency_loss_percent: {ru: Снижение КПД, en: Loss of efficiency}
      power_loss_percent: {ru: Снижение мощности, en: Loss of power}
      metal_loss_percent: {ru: Унос металла от гарантийного, en: Metal loss against the guarantee}
      force_excess_percent: {ru: Превышение перестановочных усилий, en: Excess of the operating force}
      wear_mm: {ru: Глубина износа, en: Depth of wear}
      wear_rate: {ru: Скорость износа, en: Rate of wear}
      replaced_percent: {ru: Доля деталей под ремонт или замену, en: Share of parts to repair or replace}
      backlash_percent: {ru: Люфт от хода сервомотора, en: Backlash against the servomotor stroke}
      distortion_percent: {ru: Искажение формы, en: Distortion of shape}
      void_percent: {ru: Площадь пустот за облицовкой, en: Area of voids behind the lining}
      broken_concrete_percent: {ru: Доля разрушенного бетона, en: Share of broken concrete}
      broken_depth_m: {ru: Глубина разрушения бетона, en: Depth of broken concrete}
      cam_deviation_deg: {ru: Отклонение комбинаторной зависимости, en: Departure from the best cam relation}
      hysteresis_deg: {ru: Разница разворота лопастей, en: Blade hysteresis}
      pressure_difference_percent: {ru: Разность давлений в сервомоторе, en: Pressure difference in the servomotor}
      pump_rest_ratio: {ru: Отношение паузы насоса к его работе, en: Pump rest time over run time}
      oil_leak: {ru: Есть протечки масла, en: Oil leaks}
      vibration_ratio: {ru: Вибрация в долях предела, en: Vibration as a share of its limit}
      pressure_ratio: {ru: Давление в долях норматива, en: Pressure as a share of its norm}
      flow_deviation_percent: {ru: Отклонение расхода воды, en: Departure of the water flow}
      runout_ratio: {ru: Бой вала в долях предела, en: Shaft runout as a share of its limit}
      wear_percent: {ru: Степень износа или коррозии, en: Degree of wear or corrosion}
      facing: {ru: Материал облицовки, en: Facing material}
      support: {ru: Вид опоры, en: Kind of support}
      nonlinearity: {ru: Коэффициент нелинейности, en: Non-linearity factor}
      partial_discharge: {ru: Уровень частичных разрядов, en: Partial discharge level}
      loose_percent: {ru: "Доля ослабленных пазов, клиньев или длины прокладки", en: "Share of loose slots, wedges or packing length"}
      phase_difference_percent: {ru: Разница сопротивлений фаз, en: Difference of phase resistances}
      branch_difference_percent: {ru: Разница сопротивлений ветвей, en: Difference of branch resistances}
      resistance_rise_percent: {ru: Рост сопротивления, en: Rise in resistance}
      vibration_um: {ru: Вибрация лобовых частей или оборотная, en: End winding or rotational vibration}
      overheating_c: {ru: Перегрев, en: Overheating}
      tooth_difference_c: {ru: Разность температур зубцов, en: Temperature difference between teeth}
      loss_rise_percent: {ru: Рост удельных потерь, en: Rise in specific losses}
      knife_depth_mm: {ru: Глубина проникновения ножа, en: Depth that the test knife enters}
      idle_vibration_um: {ru: Вибрация 100 Гц на холостом ходу, en: 100 Hz vibration at no load}
      load_vibration_um: {ru: Вибрация 100 Гц под нагрузкой, en: 100 Hz vibration on load}
      insulation_megohm: {ru: Сопротивление изоляции, en: Insulation resistance}
      absorption_ratio: {ru: Коэффициент абсорбции, en: Absorption ratio}
      impedance_change_percent: {ru: Отклонение сопротивления полюсов, en: Change in pole impedance}
      sparking_percent: {ru: Доля искрящих щёток, en: Share of sparking brushes}
      third_degree_sparking: {ru: Бывает искрение 3-й степени, en: Sparking reaches degree 3}
      outages_per_year: {ru: Частота остановов из-за ЩКА, en: Rate of outages for the brush gear}
      outage_count: {ru: Число отключений между ремонтами, en: Outages between overhauls}
      service_years: {ru: Лет в эксплуатации, en: Years in service}
      cracking_percent: {ru: Растрескивание резины, en: Cracking of the rubber}
      tight_flanges_percent: {ru: "Доля фланцев, затянутых до упора", en: Share of flanges tight to the stops}
      leaking_joints_percent: {ru: Доля стыков с протечками, en: Share of leaking pipe joints}
      leaking_perimeter_percent: {ru: Доля периметра разъёма с протечками, en: Share of the main joint that leaks}
      faulty_percent: {ru: Доля неисправных насосов или вентиляторов, en: Share of faulty pumps or fans}
      chip_count: {ru: Число сколов, en: Number of chips}
      top_ups_per_year: {ru: Частота подпитки маслом, en: Rate of oil top-ups}
      tan_delta_drop_percent: {ru: Снижение tg δ, en: Fall in tan δ}
      spalling_percent: {ru: Выкрашивание антифрикционного материала, en: Spalling of the antifriction material}
      pit_depth_percent: {ru: Глубина каверн от толщины, en: Pit depth against the thickness}
      bypass_seepage: {ru: Есть обходная фильтрация, en: Water seeps around}
      deflection_mm: {ru: Остаточный прогиб, en: Permanent deflection}
      span_mm: {ru: Пролёт L, en: Span L}
      leakage_per_metre: {ru: Протечки на метр уплотнения, en: Leakage a metre of seal}

functions:
  name_if:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: "Имя столбца, если условие выполнено", en: A column's name where a condition holds}
    args: [имя, условие]
    formula: if условие then имя else none

rules:
  criterion.stray_measurement:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: "Измерение, которое к критерию не относится", en: A measurement that the criterion does not use}
    output: false
    formula: >-
      coalesce(
      name_if("clearance_mm", known(clearance_mm) and criterion not in ["blade_clearance", "regulating_ring"]),
      name_if("diameter_mm", known(diameter_mm) and criterion not in ["blade_clearance", "regulating_ring"]),
      name_if("clearance_limit_mm", known(clearance_limit_mm) and criterion not in ["blade_clearance", "regulating_ring"]),
      name_if("clearance_spread_percent", known(clearance_spread_percent) and criterion != "blade_clearance"),
      name_if("efficiency_loss_percent", known(efficiency_loss_percent) and criterion != "blade_clearance"),
      name_if("power_loss_percent", known(power_loss_percent) and criterion != "blade_clearance"),
      name_if("metal_loss_percent", known(metal_loss_percent) and criterion not in ["blade_damage", "passage_damage"]),
      name_if("force_excess_percent", known(force_excess_percent) and criterion != "operating_force"),
      name_if("wear_mm", known(wear_mm) and criterion not in ["vane_wear", "sleeve_wear", "generator_bearing", "mechanical_wear"]),
      name_if("wear_rate", known(wear_rate) and criterion != "vane_wear"),
      name_if("replaced_percent", known(replaced_percent) and criterion not in ["vane_bearings", "vane_seals", "yoke"]),
      name_if("backlash_percent", known(backlash_percent) and criterion != "vane_linkage"),
      name_if("distortion_percent", known(distortion_percent) and criterion not in ["runner_chamber", "stator_shape", "rotor_shape"]),
      name_if("void_percent", known(void_percent) and criterion != "runner_chamber"),
      name_if("broken_concrete_percent", known(broken_concrete_percent) and criterion not in ["passage_concrete", "concrete_washout"]),
      name_if("broken_depth_m", known(broken_depth_m) and criterion != "passage_concrete"),
      name_if("cam_deviation_deg", known(cam_deviation_deg) and criterion != "cam_relation"),
      name_if("hysteresis_deg", known(hysteresis_deg) and criterion != "cam_relation"),
      name_if("pressure_difference_percent", known(pressure_difference_percent) and criterion != "servomotor_pressure"),
      name_if("pump_rest_ratio", known(pump_rest_ratio) and criterion not in ["oil_pump_cycle", "cover_leaks"]),
      name_if("oil_leak", known(oil_leak) and criterion != "cover_leaks"),
      name_if("vibration_ratio", known(vibration_ratio) and criterion != "cover_vibration"),
      name_if("pressure_ratio", known(pressure_ratio) and criterion != "bearing_pressure"),
      name_if("flow_deviation_percent", known(flow_deviation_percent) and criterion != "bearing_water_flow"),
      name_if("runout_ratio", known(runout_ratio) and criterion != "shaft_runout"),
      name_if("wear_percent", known(wear_percent) and criterion not in ["liner_wear", "corrosion", "embedded_wear"]),
      name_if("facing", known(facing) and criterion != "segment_facing"),
      name_if("support", known(support) and criterion != "thrust_support_type"),
      name_if("nonlinearity", known(nonlinearity) and criterion != "winding_tests"),
      name_if("partial_discharge", known(partial_discharge) and criterion != "winding_tests"),
      name_if("loose_percent", known(loose_percent) and criterion not in ["slot_wedges", "stator_joints", "rotor_steelwork"]),
      name_if("phase_difference_percent", known(phase_difference_percent) and criterion != "soldered_joints"),
      name_if("branch_difference_percent", known(branch_difference_percent) and criterion != "soldered_joints"),
      name_if("resistance_rise_percent", known(resistance_rise_percent) and criterion not in ["soldered_joints", "interpole_connections"]),
      name_if("vibration_um", known(vibration_um) and criterion not in ["end_winding_bracing", "core_vibration", "rotor_shape"]),
      name_if("overheating_c", known(overheating_c) and criterion not in ["core_tests", "stator_shape"]),
      name_if("tooth_difference_c", known(tooth_difference_c) and criterion != "core_tests"),
      name_if("loss_rise_percent", known(loss_rise_percent) and criterion != "core_tests"),
      name_if("knife_depth_mm", known(knife_depth_mm) and criterion != "core_tightness"),
      name_if("idle_vibration_um", known(idle_vibration_um) and criterion != "core_vibration"),
      name_if("load_vibration_um", known(load_vibration_um) and criterion != "core_vibration"),
      name_if("insulation_megohm", known(insulation_megohm) and criterion != "field_insulation"),
      name_if("absorption_ratio", known(absorption_ratio) and criterion != "field_insulation"),
      name_if("impedance_change_percent", known(impedance_change_percent) and criterion != "turn_insulation"),
      name_if("sparking_percent", known(sparking_percent) and criterion != "sparking"),
      name_if("third_degree_sparking", known(third_degree_sparking) and criterion != "sparking"),
      name_if("outages_per_year", known(outages_per_year) and not (criterion = "behaviour_in_service" and node.node = "brush_gear")),
      name_if("outage_count", known(outage_count) and not (criterion = "behaviour_in_service" and node.node = "excitation")),
      name_if("service_years", known(service_years) and given(age) and criterion not in ["protection_age", "excitation_age"]),
      name_if("cracking_percent", known(cracking_percent) and criterion not in ["gaskets", "tap_tank"]),
      name_if("tight_flanges_percent", known(tight_flanges_percent) and criterion not in ["gaskets", "tap_tank"]),
      name_if("leaking_joints_percent", known(leaking_joints_percent) and criterion != "tank_leaks"),
      name_if("leaking_perimeter_percent", known(leaking_perimeter_percent) and criterion != "tank_leaks"),
      name_if("faulty_percent", known(faulty_percent) and criterion not in ["cooling_pumps", "cooling_fans"]),
      name_if("chip_count", known(chip_count) and criterion != "porcelain"),
      name_if("top_ups_per_year", known(top_ups_per_year) and criterion != "bushing_oil"),
      name_if("tan_delta_drop_percent", known(tan_delta_drop_percent) and not (criterion = "test_results" and node.node = "bushings")),
      name_if("spalling_percent", known(spalling_percent) and criterion != "mechanical_damage"),
      name_if("pit_depth_percent", known(pit_depth_percent) and not (criterion = "corrosion" and node.node = "skin")),
      name_if("bypass_seepage", known(bypass_seepage) and criterion != "concrete_washout"),
      name_if("deflection_mm", known(deflection_mm) and criterion != "deflection"),
      name_if("span_mm", known(span_mm) and criterion != "deflection"),
      name_if("leakage_per_metre", known(leakage_per_metre) and criterion != "seal_leakage"))
  criterion.absent_measurement:
    clause: {ru: прил. 3, en: App. 3}
    label:
      ru: Недостающее измерение критерия с несколькими показателями
      en: A measurement that a criterion of several indicators lacks
    output: false
    formula: >-
      coalesce(
      name_if("clearance_mm", criterion = "blade_clearance" and not known(clearance_mm)),
      name_if("clearance_spread_percent", criterion = "blade_clearance" and not known(clearance_spread_percent)),
      name_if("efficiency_loss_percent", criterion = "blade_clearance" and not known(efficiency_loss_percent)),
      name_if("power_loss_percent", criterion = "blade_clearance" and not known(power_loss_percent)),
      name_if("wear_mm", criterion = "vane_wear" and not known(wear_mm)),
      name_if("wear_rate", criterion = "vane_wear" and not known(wear_rate)),
      name_if("distortion_percent", criterion in ["runner_chamber", "stator_shape", "rotor_shape"] and not known(distortion_percent)),
      name_if("void_percent", criterion = "runner_chamber" and not known(void_percent)),
      name_if("broken_concrete_percent", criterion in ["passage_concrete", "concrete_washout"] and not known(broken_concrete_percent)),
      name_if("broken_depth_m", criterion = "passage_concrete" and not known(broken_depth_m)),
      name_if("cam_deviation_deg", criterion = "cam_relation" and not known(cam_deviation_deg)),
      name_if("hysteresis_deg", criterion = "cam_relation" and not known(hysteresis_deg)),
      name_if("pump_rest_ratio", criterion = "cover_leaks" and not known(pump_rest_ratio)),
      name_if("oil_leak", criterion = "cover_leaks" and not known(oil_leak)),
      name_if("wear_percent", criterion = "corrosion" and node.node = "skin" and not known(wear_percent)),
      name_if("nonlinearity", criterion = "winding_tests" and not known(nonlinearity)),
      name_if("partial_discharge", criterion = "winding_tests" and not known(partial_discharge)),
      name_if("phase_difference_percent", criterion = "soldered_joints" and not known(phase_difference_percent)),
      name_if("branch_difference_percent", criterion = "soldered_joints" and not known(branch_difference_percent)),
      name_if("resistance_rise_percent", criterion = "soldered_joints" and not known(resistance_rise_percent)),
      name_if("vibration_um", criterion in ["core_vibration", "rotor_shape"] and not known(vibration_um)),
      name_if("overheating_c", criterion in ["core_tests", "stator_shape"] and not known(overheating_c)),
      name_if("tooth_difference_c", criterion = "core_tests" and not known(tooth_difference_c)),
      name_if("loss_rise_percent", criterion = "core_tests" and not known(loss_rise_percent)),
      name_if("idle_vibration_um", criterion = "core_vibration" and not known(idle_vibration_um)),
      name_if("load_vibration_um", criterion = "core_vibration" and not known(load_vibration_um)),
      name_if("insulation_megohm", criterion = "field_insulation" and not known(insulation_megohm)),
      name_if("absorption_ratio", criterion = "field_insulation" and not known(absorption_ratio)),
      name_if("sparking_percent", criterion = "sparking" and not known(sparking_percent)),
      name_if("third_degree_sparking", criterion = "sparking" and not known(third_degree_sparking)),
      name_if("cracking_percent", criterion in ["gaskets", "tap_tank"] and not known(cracking_percent)),
      name_if("tight_flanges_percent", criterion in ["gaskets", "tap_tank"] and not known(tight_flanges_percent)),
      name_if("leaking_joints_percent", criterion = "tank_leaks" and not known(leaking_joints_percent)),
      name_if("leaking_perimeter_percent", criterion = "tank_leaks" and not known(leaking_perimeter_percent)),
      name_if("pit_depth_percent", criterion = "corrosion" and node.node = "skin" and not known(pit_depth_percent)),
      name_if("bypass_seepage", criterion = "concrete_washout" and not known(bypass_seepage)))
  criterion.stray_label:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Название лишнего измерения, en: Name of the stray measurement}
    formula: coalesce(measurement_label[stray_measurement], stray_measurement)
    output: false
  criterion.absent_label:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Название недостающего измерения, en: Name of the absent measurement}
    formula: coalesce(measurement_label[absent_measurement], absent_measurement)
    output: false

checks:
  criterion.measurement_unused:
    label: {ru: Лишнее измерение, en: Measurement unused}
    clause: {ru: прил. 3, en: App. 3}
    when: known(stray_measurement)
    level: warning
    message:
      ru: Измерение «{stray_label}» не относится к критерию «{criterion}» и не учтено
      en: The measurement "{stray_label}" does not belong to the criterion "{criterion}" and is ignored
  criterion.partly_measured:
    label: {ru: Измерено не всё, en: Partly measured}
    clause: {ru: прил. 3, en: App. 3}
    when: applies and known(measured_score) and score = measured_score and score > 0 and known(absent_measurement)
    level: note
    message:
      ru: Измерены не все показатели (нет измерения «{absent_label}»), поэтому балл {score} может быть завышен
      en: Not every indicator is measured ("{absent_label}" is absent), so the score of {score} may be too high
  criterion.clearance_without_limit:
    label: {ru: Зазор без допуска, en: Clearance with no limit}
    clause: {ru: прил. 3.1, en: App. 3.1}
    when: known(clearance_mm) and not known(clearance_limit_mm)
    level: warning
    column: clearance_mm
    message:
      ru: "Зазор не учтён: укажите допустимый зазор или диаметр"
      en: "The clearance is ignored: give the allowed clearance or the diameter"
  criterion.deflection_without_span:
    label: {ru: Прогиб без пролёта, en: Deflection with no span}
    clause: {ru: прил. 3.5, en: App. 3.5}
    when: known(deflection_mm) and not known(span_mm)
    level: warning
    column: deflection_mm
    message: {ru: "Прогиб не учтён: укажите пролёт L", en: "The deflection is ignored: give the span L"}
