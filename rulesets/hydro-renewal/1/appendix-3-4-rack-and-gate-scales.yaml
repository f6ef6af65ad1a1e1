# Приложение 3.4–3.5. Шкалы решёток и затворов / Appendix 3.4–3.5. Scales of racks and gates
# Appendices 3.4 and 3.5: the scores that a rack or gate's measurements give. `disputed` and `worse` are in section-5-scores.yaml.

scales:
  spalling_score:
    clause: {ru: прил. 3.4 и 3.5, en: App. 3.4 and 3.5}
    label: {ru: Выкрашивание антифрикционного материала, en: Spalling of the antifriction material}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 5)": 2, "[5, 5]": "disputed(1, 2)", "(5, inf)": 1}
  decay_score:
    clause: {ru: прил. 3.4 и 3.5, en: App. 3.4 and 3.5}
    label: {ru: "Коррозия, каверны или разрушение бетона", en: "Corrosion, pitting or broken concrete"}
    note:
      ru: Приложения 2.5, 5.4 и 5.5 считают отказом уже 10 %; балл ставится по приложению 3.
      en: Appendices 2.5, 5.4 and 5.5 call 10% a failure already; the score follows appendix 3.
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 5)": 2, "[5, 5]": "disputed(1, 2)", "(5, 10]": 1, "(10, inf)": 0}
  skin_deflection_score:
    clause: {ru: прил. 3.5, en: App. 3.5}
    label: {ru: Прогиб обшивки в долях L/1666, en: Skin deflection as a share of L/1666}
    type: integer
    argument_unit: "1"
    bands: {"[0, 0]": 3, "(0, 1)": 2, "[1, 1]": 1, "(1, inf)": 0}
  frame_deflection_score:
    clause: {ru: прил. 3.5, en: App. 3.5}
    label: {ru: Прогиб конструкций в долях L/1666, en: Frame deflection as a share of L/1666}
    note: {ru: "0,5 соответствует L/3332.", en: 0.5 is L/3332.}
    type: integer
    argument_unit: "1"
    bands: {"[0, 0.5)": 3, "[0.5, 1)": 2, "[1, 1]": 1, "(1, inf)": 0}
  support_wear_score:
    clause: {ru: прил. 3.5, en: App. 3.5}
    label: {ru: Износ опор, en: Wear of the supports}
    type: integer
    argument_unit: mm
    bands: {"[0, 0]": 3, "(0, 1.5)": 2, "[1.5, 1.5]": "disputed(1, 2)", "(1.5, 3]": 1, "(3, inf)": 0}
  seal_wear_score:
    clause: {ru: прил. 3.5, en: App. 3.5}
    label: {ru: Износ уплотнения, en: Wear of the seal}
    type: integer
    argument_unit: mm
    bands: {"[0, 2)": 3, "[2, 2]": "disputed(2, 3)", "(2, 5)": 2, "[5, 5]": "disputed(1, 2)", "(5, inf)": 0}
  seal_leakage_score:
    clause: {ru: прил. 3.5, en: App. 3.5}
    label: {ru: Протечки через уплотнение, en: Leakage through the seal}
    type: integer
    argument_unit: l/m
    bands:
      {"[0, 0.05]": 3, "(0.05, 0.5)": "disputed(2, 3)", "[0.5, 1.5)": 2, "[1.5, 1.5]": "disputed(1, 2)", "(1.5, 2]": 1, "(2, inf)": 0}

rules:
  criterion.structure_score:
    clause: {ru: прил. 3.4 и 3.5, en: App. 3.4 and 3.5}
    label: {ru: Балл решётки или затвора по измерениям, en: Measured score of a rack or gate}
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
