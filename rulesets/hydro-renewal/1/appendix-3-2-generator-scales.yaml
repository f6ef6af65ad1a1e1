# Приложение 3.2. Шкалы гидрогенератора / Appendix 3.2. Scales of a generator
# Appendix 3.2: the scores that a generator's measurements give. `disputed` and `worse` are in section-5-scores.yaml.

scales:
  nonlinearity_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Коэффициент нелинейности, en: Non-linearity factor}
    type: integer
    argument_unit: "1"
    bands: {"[0, 3]": 3, "(3, inf)": 0}
  discharge_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Частичные разряды, en: Partial discharges}
    type: integer
    argument_unit: uV/m
    bands: {"[0, 150]": 3, "(150, inf)": 0}
  loose_slot_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: "Пазы, где ослаблено свыше 30 % клиньев", en: Slots with over 30% of their wedges loose}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 20]": 2, "(20, 30]": 1, "(30, inf)": 0}
  resistance_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Разница сопротивлений фаз или их рост, en: Difference or rise of phase resistances}
    type: integer
    argument_unit: "%"
    bands: {"(-inf, 2)": 3, "[2, 2]": 1, "(2, inf)": 0}
  trend_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Рост от исходного значения, en: Rise over the original value}
    type: integer
    argument_unit: "%"
    bands: {"(-inf, 0]": 3, "(0, inf)": 'if rise_within_norm = "worsening" then 2 else 3'}
  branch_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Разница сопротивлений ветвей, en: Difference of branch resistances}
    type: integer
    argument_unit: "%"
    bands: {"[0, 5)": 3, "[5, 5]": 1, "(5, inf)": 0}
  end_winding_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Вибрация лобовых частей, en: End winding vibration}
    type: integer
    argument_unit: um
    bands: {"[0, 50)": 3, "[50, 50]": "disputed(1, 2)", "(50, 100]": 1, "(100, inf)": 0}
  core_heating_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Наибольший перегрев стали, en: Greatest overheating of the core}
    type: integer
    argument_unit: °C
    bands: {"(-inf, 25)": 3, "[25, 25]": 1, "(25, inf)": 0}
  tooth_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Разность температур зубцов, en: Temperature difference between teeth}
    type: integer
    argument_unit: °C
    bands: {"[0, 15)": 3, "[15, 15]": 1, "(15, inf)": 0}
  core_loss_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Рост удельных потерь, en: Rise in specific losses}
    type: integer
    argument_unit: "%"
    bands: {"(-inf, 10)": 3, "[10, 10]": 1, "(10, inf)": 0}
  stator_shape_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Искажение формы статора, en: Distortion of the stator}
    note:
      ru: Диапазон 5–15 % напечатан у баллов 1 и 2; их различает температура подшипников.
      en: The range 5–15% stands under scores 1 and 2; bearing temperature tells them apart.
    type: integer
    argument_unit: "%"
    bands: {"[0, 5)": 3, "[5, 15]": 2, "(15, inf)": 0}
  bearing_heating_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Температура подшипников сверх нормы, en: Bearing temperature above the norm}
    type: integer
    argument_unit: °C
    bands: {"(-inf, 0]": 3, "(0, 5)": 1, "[5, 5]": "disputed(0, 1)", "(5, inf)": 0}
  knife_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Глубина проникновения ножа, en: Depth that the test knife enters}
    type: integer
    argument_unit: mm
    bands: {"[0, 5)": 3, "[5, 5]": "disputed(1, 2)", "(5, inf)": 0}
  core_vibration_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Оборотная вибрация сердечника, en: Rotational vibration of the core}
    type: integer
    argument_unit: um
    bands: {"[0, 80)": 3, "[80, 80]": "disputed(1, 3)", "(80, 180]": 1, "(180, inf)": 0}
  idle_vibration_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Вибрация 100 Гц на холостом ходу, en: 100 Hz vibration at no load}
    type: integer
    argument_unit: um
    bands: {"[0, 50]": 3, "(50, inf)": 1}
  load_vibration_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Вибрация 100 Гц под нагрузкой, en: 100 Hz vibration on load}
    type: integer
    argument_unit: um
    bands: {"[0, 30]": 3, "(30, inf)": 1}
  packing_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Ослабленная длина стыковой прокладки, en: Loose length of the joint packing}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 30)": 2, "[30, 50]": 1, "(50, 100)": "disputed(0, 1)", "[100, inf)": 0}
  rotor_shape_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Искажение формы ротора, en: Distortion of the rotor}
    type: integer
    argument_unit: "%"
    bands: {"[0, 3)": 3, "[3, 3]": "disputed(1, 3)", "(3, 8]": 1, "(8, inf)": 0}
  rotor_vibration_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Оборотная вибрация при оценке ротора, en: Rotational vibration in assessing the rotor}
    type: integer
    argument_unit: um
    bands: {"[0, 80)": 3, "[80, 180]": 1, "(180, inf)": 0}
  pole_wedge_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Доля вышедших клиньев полюсов, en: Share of pole wedges creeping out}
    note:
      ru: Долю меньше 10 % охватывают и «массовое (до 10 %)» балла 0, и «единичные случаи» балла 1.
      en: Both score 0, "in numbers (up to 10%)", and score 1, "isolated", claim a share under 10%.
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 10)": "disputed(0, 1)", "[10, inf)": 0}
  insulation_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Сопротивление изоляции, en: Insulation resistance}
    type: integer
    argument_unit: MOhm
    bands: {"[0, 0.5)": 0, "[0.5, 1]": 2, "(1, inf)": 3}
  absorption_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Коэффициент абсорбции, en: Absorption ratio}
    type: integer
    argument_unit: "1"
    bands: {"[0, 1.3)": 1, "[1.3, 1.3]": "disputed(1, 3)", "(1.3, inf)": 3}
  interpole_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Рост сопротивления соединений, en: Rise in the connections' resistance}
    type: integer
    argument_unit: "%"
    bands: {"(-inf, 0]": 3, "(0, 2]": 2, "(2, inf)": 1}
  impedance_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Отклонение сопротивления полюсов, en: Change in pole impedance}
    note: {ru: "Предел напечатан диапазоном: «более чем на 3–5 %».", en: "The limit is printed as a range: more than 3–5%."}
    type: integer
    argument_unit: "%"
    bands: {"[0, 3]": 3, "(3, 5]": "disputed(1, 3)", "(5, inf)": 1}
  brush_outage_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Частота остановов из-за ЩКА, en: Rate of outages for the brush gear}
    note:
      ru: Раз в 2 месяца — это 6 в год. Разовыми считаются остановы не чаще раза в год; между этими частотами разрыв.
      en: Once in 2 months is 6 a year. Outages count as one-off up to once a year; a gap lies between the two rates.
    type: integer
    argument_unit: 1/year
    bands: {"[0, 0]": 3, "(0, 1]": 1, "(1, 6)": "disputed(0, 1)", "[6, inf)": 0}
  sparking_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Доля искрящих щёток, en: Share of sparking brushes}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 20)": 1, "[20, 20]": "disputed(0, 1)", "(20, inf)": 0}
  protection_age_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Срок эксплуатации РЗА, en: Service years of protection}
    note:
      ru: Та же шкала у трансформаторов. Баллы 1 и 2 предполагают полное регламентное обслуживание.
      en: Transformers have the same scale. Scores 1 and 2 presume that all scheduled maintenance is done.
    type: integer
    argument_unit: year
    bands:
      {"[0, 10)": 3, "[10, 10]": "disputed(2, 3)", "(10, 15)": 2, "[15, 15]": "disputed(1, 2)", "(15, 25]": 1, "(25, inf)": 0}
  outage_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Отключения из-за системы возбуждения, en: Outages due to the excitation system}
    type: integer
    argument_unit: pcs
    bands: {"[0, 1)": 3, "[1, 2)": 1, "[2, inf)": 0}
  excitation_age_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Срок эксплуатации системы возбуждения, en: Service years of the excitation system}
    type: integer
    argument_unit: year
    bands:
      {"[0, 10)": 3, "[10, 10]": "disputed(2, 3)", "(10, 20)": 2, "[20, 20]": "disputed(1, 2)", "(20, 30]": 1, "(30, inf)": 0}

rules:
  criterion.generator_score:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Балл гидрогенератора по измерениям, en: Measured score of a generator}
    output: false
    cases:
      - when: criterion = "winding_tests"
        then: worse(nonlinearity_score(nonlinearity), discharge_score(partial_discharge))
      - when: criterion = "slot_wedges"
        then: loose_slot_score(loose_percent)
      - when: criterion = "soldered_joints"
        then: >-
          worse(worse(resistance_score(phase_difference_percent), branch_score(branch_difference_percent)),
                worse(resistance_score(resistance_rise_percent), trend_score(resistance_rise_percent)))
      - when: criterion = "end_winding_bracing"
        then: end_winding_score(vibration_um)
      - when: criterion = "core_tests"
        then: >-
          worse(worse(core_heating_score(overheating_c), tooth_score(tooth_difference_c)),
                worse(core_loss_score(loss_rise_percent), trend_score(loss_rise_percent)))
      - when: criterion = "stator_shape"
        then: worse(stator_shape_score(distortion_percent), bearing_heating_score(overheating_c))
      - when: criterion = "core_tightness"
        then: knife_score(knife_depth_mm)
      - when: criterion = "core_vibration"
        then: >-
          worse(worse(core_vibration_score(vibration_um), idle_vibration_score(idle_vibration_um)),
                load_vibration_score(load_vibration_um))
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
