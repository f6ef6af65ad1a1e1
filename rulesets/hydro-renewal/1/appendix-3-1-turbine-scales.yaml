# Приложение 3.1. Шкалы гидротурбины / Appendix 3.1. Scales of a turbine
# Appendix 3.1: the scores that a turbine's measurements give. `disputed` and `worse` are in section-5-scores.yaml.

enums:
  facing:
    babbitt: {ru: Баббит, en: Babbitt}
    metal_plastic: {ru: Эластичная металлопластмасса (ЭМП), en: Elastic metal-plastic}
  support:
    hydraulic: {ru: Гидравлическая, en: Hydraulic}
    rigid: {ru: Жесткая, en: Rigid}

tables:
  facing_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Балл по облицовке сегмента, en: Score by the segment facing}
    keys: [facing]
    type: integer
    rows: {babbitt: 2, metal_plastic: 3}
  support_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Балл по типу опоры подпятника, en: Score by the thrust bearing's support}
    keys: [support]
    type: integer
    rows: {hydraulic: 2, rigid: 3}

scales:
  clearance_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Зазор в долях допустимого, en: Clearance as a share of its limit}
    type: integer
    argument_unit: "1"
    bands: {"[0, 1]": 3, "(1, inf)": 0}
  spread_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Отклонение зазора от среднего, en: Departure of the clearance from its mean}
    type: integer
    argument_unit: "%"
    bands: {"[0, 20]": 3, "(20, inf)": 2}
  output_loss_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Снижение КПД или мощности, en: Loss of efficiency or power}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 2]": 1, "(2, inf)": 0}
  metal_loss_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Унос металла от гарантийного, en: Metal loss against the guarantee}
    type: integer
    argument_unit: "%"
    bands: {"[0, 20]": 3, "(20, 50]": 2, "(50, 100]": 1, "(100, inf)": 0}
  force_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Превышение перестановочных усилий, en: Excess of the operating force}
    note:
      ru: Балл 0 числа не называет, поэтому значение за последним пределом считается попавшим в разрыв.
      en: Score 0 names no number, so a value past the last limit counts as in a gap.
    type: integer
    argument_unit: "%"
    bands: {"(-inf, 0]": 3, "(0, 10]": 2, "(10, 20]": 1, "(20, inf)": "disputed(0, 1)"}
  vane_wear_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Износ лопаток и колец, en: Wear of the vanes and rings}
    type: integer
    argument_unit: mm
    bands: {"[0, 1)": 3, "[1, 3)": 2, "[3, 3]": "disputed(1, 2)", "(3, 5]": 1, "(5, inf)": 0}
  wear_rate_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Скорость износа, en: Rate of wear}
    type: integer
    argument_unit: mm/year
    bands: {"[0, 0.1)": 3, "[0.1, 0.1]": "disputed(0, 3)", "(0.1, inf)": 0}
  bush_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Доля втулок под замену, en: Share of bushes to replace}
    note:
      ru: Балл 0 числа не называет, поэтому значение за последним пределом считается попавшим в разрыв.
      en: Score 0 names no number, so a value past the last limit counts as in a gap.
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 30]": 1, "(30, inf)": "disputed(0, 1)"}
  backlash_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Люфт кинематики, en: Backlash of the linkage}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0.5)": 3, "[0.5, 0.5]": 1, "(0.5, inf)": 0}
  vane_seal_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Доля уплотнений под ремонт, en: Share of seals to repair}
    note:
      ru: Балл 0 числа не называет, поэтому значение за последним пределом считается попавшим в разрыв.
      en: Score 0 names no number, so a value past the last limit counts as in a gap.
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 30]": 2, "(30, 70]": 1, "(70, inf)": "disputed(0, 1)"}
  ring_play_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Люфт кольца в долях допуска, en: Ring play as a share of its tolerance}
    type: integer
    argument_unit: "1"
    bands: {"[0, 0.5)": 3, "[0.5, 1)": 2, "[1, 1]": "disputed(1, 2)", "(1, inf)": 0}
  chamber_shape_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Отклонение геометрии камеры, en: Departure of the chamber's geometry}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 0.01)": 2, "[0.01, 0.01]": "disputed(1, 2)", "(0.01, 0.03]": 1, "(0.03, inf)": 0}
  void_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Пустоты за облицовкой, en: Voids behind the lining}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 1]": 2, "(1, 5]": 1, "(5, inf)": 0}
  broken_area_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Площадь разрушенного бетона, en: Area of broken concrete}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 5)": 2, "[5, 5]": "disputed(1, 2)", "(5, 10]": 1, "(10, inf)": 0}
  broken_depth_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Глубина разрушения бетона, en: Depth of broken concrete}
    type: integer
    argument_unit: m
    bands: {"[0, 0]": 3, "(0, 0.3]": 2, "(0.3, 0.5]": 1, "(0.5, inf)": 0}
  cam_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Отклонение комбинаторной зависимости, en: Departure from the best cam relation}
    type: integer
    argument_unit: deg
    bands: {"[0, 0]": 3, "(0, 0.5]": 2, "(0.5, 1]": 1, "(1, inf)": 0}
  hysteresis_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Разница разворота лопастей, en: Blade hysteresis}
    type: integer
    argument_unit: deg
    bands: {"[0, 0.2]": 3, "(0.2, 0.5]": 2, "(0.5, 1]": 1, "(1, inf)": 0}
  servomotor_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Разность давлений, en: Pressure difference}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 15]": 2, "(15, 30]": 1, "(30, inf)": 0}
  oil_pump_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Пауза насоса МНУ к его работе, en: Oil pump rest over run}
    note:
      ru: "«Менее 1:3» и «1:10 и более» относятся ко второму числу: чем дольше пауза, тем лучше."
      en: "\"Under 1:3\" and \"1:10 and over\" speak of the second number: the longer the rest, the better."
    type: integer
    argument_unit: "1"
    bands:
      {"[0, 3)": 0, "[3, 5)": 1, "[5, 5]": "disputed(1, 2)", "(5, 10)": 2, "[10, 10]": "disputed(2, 3)", "(10, inf)": 3}
  limit_share_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Вибрация или бой в долях предела, en: Vibration or runout as a share of its limit}
    type: integer
    argument_unit: "1"
    bands:
      {"[0, 0.5)": 3, "[0.5, 0.5]": "disputed(2, 3)", "(0.5, 0.75)": 2, "[0.75, 0.75]": "disputed(1, 2)", "(0.75, 1]": 1, "(1, inf)": 0}
  drainage_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Пауза дренажного насоса к его работе, en: Drainage pump rest over run}
    type: integer
    argument_unit: "1"
    bands:
      {"[0, 1)": 0, "[1, 5)": 1, "[5, 5]": "disputed(1, 2)", "(5, 10)": 2, "[10, 10]": "disputed(2, 3)", "(10, inf)": 3}
  bath_pressure_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Давление в долях норматива, en: Pressure as a share of its norm}
    type: integer
    argument_unit: "1"
    bands: {"[0, 0.5)": 0, "[0.5, 0.75)": 1, "[0.75, 0.75]": "disputed(1, 2)", "(0.75, 1)": 2, "[1, inf)": 3}
  flow_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Отклонение расхода воды, en: Departure of the water flow}
    note:
      ru: Балл 0 числа не называет, поэтому значение за последним пределом считается попавшим в разрыв.
      en: Score 0 names no number, so a value past the last limit counts as in a gap.
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 20]": 2, "(20, 30]": 1, "(30, inf)": "disputed(0, 1)"}
  liner_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Износ вкладышей, en: Liner wear}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 30]": 2, "(30, 70]": 1, "(70, inf)": 0}
  sleeve_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Выработка рубашки вала, en: Shaft sleeve wear}
    note: {ru: В тексте у балла 1 вместо «1 мм» стоит «! Мм»., en: The text has "! Мм" for 1 mm under score 1.}
    type: integer
    argument_unit: mm
    bands: {"[0, 0.3]": 3, "(0.3, 0.5]": 2, "(0.5, 1]": 1, "(1, inf)": 0}
  generator_sleeve_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Выработка у генераторного подшипника, en: Sleeve wear at the generator bearing}
    note: {ru: Между пределами баллов 2 и 0 остаётся балл 1., en: Score 1 is what lies between the limits of scores 2 and 0.}
    type: integer
    argument_unit: mm
    bands: {"[0, 0]": 3, "(0, 0.5)": 2, "[0.5, 1]": 1, "(1, inf)": 0}

rules:
  criterion.turbine_score:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Балл гидротурбины по измерениям, en: Measured score of a turbine}
    output: false
    cases:
      - when: criterion = "blade_clearance"
        then: >-
          worse(worse(clearance_score(clearance_mm / clearance_limit_mm), spread_score(clearance_spread_percent)),
                worse(output_loss_score(efficiency_loss_percent), output_loss_score(power_loss_percent)))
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
