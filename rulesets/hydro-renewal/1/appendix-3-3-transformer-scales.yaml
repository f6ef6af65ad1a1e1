# Приложение 3.3. Шкалы трансформатора / Appendix 3.3. Scales of a transformer
# Appendix 3.3: the scores that a transformer's measurements give. `disputed` and `worse` are in section-5-scores.yaml.

scales:
  cracking_score:
    clause: {ru: прил. 3.3, en: App. 3.3}
    label: {ru: Растрескивание резины, en: Cracking of the rubber}
    note:
      ru: У бака РПН «более 20–50 %» прочитано как 20–50 %, по шкале прокладок.
      en: For the tap changer tank, "over 20–50%" is read as 20–50%, as for the gaskets.
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 20)": 2, "[20, 50]": 1, "(50, inf)": 0}
  flange_score:
    clause: {ru: прил. 3.3, en: App. 3.3}
    label: {ru: "Фланцы, затянутые до упора", en: Flanges tight to the stops}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 50)": "disputed(1, 2)", "[50, 50]": 1, "(50, 100)": "disputed(0, 1)", "[100, inf)": 0}
  pipe_leak_score:
    clause: {ru: прил. 3.3, en: App. 3.3}
    label: {ru: Стыки с протечками, en: Leaking pipe joints}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 20]": 1, "(20, inf)": 0}
  perimeter_leak_score:
    clause: {ru: прил. 3.3, en: App. 3.3}
    label: {ru: Периметр разъёма с протечками, en: Leaking length of the main joint}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 10]": 1, "(10, inf)": 0}
  screw_score:
    clause: {ru: прил. 3.3, en: App. 3.3}
    label: {ru: Прессующие винты под замену, en: Clamping screws to replace}
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 10]": 2, "(10, 20]": 1, "(20, inf)": 0}
  cooler_score:
    clause: {ru: прил. 3.3, en: App. 3.3}
    label: {ru: Неисправные насосы или вентиляторы, en: Faulty pumps or fans}
    note:
      ru: Напечатаны только точки 20 и 40 %; между ними разрывы.
      en: Only the points 20% and 40% are printed, with gaps between.
    type: integer
    argument_unit: "%"
    bands: {"[0, 0]": 3, "(0, 20)": "disputed(1, 2)", "[20, 20]": 1, "(20, 40)": "disputed(0, 1)", "[40, inf)": 0}
  chip_score:
    clause: {ru: прил. 3.3, en: App. 3.3}
    label: {ru: Сколы фарфора, en: Chips in the porcelain}
    type: integer
    argument_unit: pcs
    bands: {"[0, 1)": 3, "[1, 1]": "disputed(1, 2)", "(1, 3)": 1, "[3, 3]": "disputed(0, 1)", "(3, inf)": 0}
  top_up_score:
    clause: {ru: прил. 3.3, en: App. 3.3}
    label: {ru: Частота подпитки ввода, en: Rate of topping up a bushing}
    type: integer
    argument_unit: 1/year
    bands: {"[0, 0]": 3, "(0, 1]": 2, "(1, inf)": 1}
  tan_delta_score:
    clause: {ru: прил. 3.3, en: App. 3.3}
    label: {ru: Снижение tg δ, en: Fall in tan δ}
    note:
      ru: Знак перед 0,3 в тексте утрачен и восстановлен как «≥». Отрицательное снижение — это рост, то есть ухудшение.
      en: The sign before 0.3 is lost in the text, and restored as ≥. A negative fall is a rise, and so a worsening.
    type: integer
    argument_unit: "%"
    bands: {"(-inf, 0)": 2, "[0, 0.3)": 3, "[0.3, inf)": 1}

rules:
  criterion.transformer_score:
    clause: {ru: прил. 3.3, en: App. 3.3}
    label: {ru: Балл трансформатора по измерениям, en: Measured score of a transformer}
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
