# Приложение 3.2. Описания баллов гидрогенератора / Appendix 3.2. Wording of the scores of a generator
# Appendix 3.2: what each score of a generator's 23 criteria means.

tables:
  generator_levels:
    clause: {ru: прил. 3.2, en: App. 3.2}
    label: {ru: Шкалы гидрогенератора, en: Scales of a hydro generator}
    keys: [node, criterion, integer]
    type: text
    partial: true
    rows:
      stator_winding:
        winding_tests:
          0: {ru: "Любое из: повторные пробои на испытаниях, коэффициент нелинейности больше 3, частичные разряды выше 150 мкВ/м, пазовые разряды", en: "Any of: repeated test breakdowns, non-linearity factor over 3, partial discharges over 150 µV/m, slot discharges"}
          1: {ru: Отдельные пробои на плановых испытаниях, en: Isolated breakdowns in planned tests}
          2: {ru: По решению главного инженера испытывается ежегодно пониженным напряжением, en: "Tested yearly at reduced voltage, by the chief engineer's decision"}
          3: {ru: Нормы выдержаны, en: All norms are met}
        slot_wedges:
          0: {ru: Более чем в 30 % пазов ослаблено свыше 30 % клиньев, en: Over 30% of the slots have over 30% of their wedges loose}
          1: {ru: "До 30 % пазов, где ослаблено свыше 30 % клиньев", en: Up to 30% of the slots have over 30% of their wedges loose}
          2: {ru: "До 20 % пазов, где ослаблено свыше 30 % клиньев", en: Up to 20% of the slots have over 30% of their wedges loose}
          3: {ru: Заклиновка без замечаний, en: No findings on the wedging}
        soldered_joints:
          0: {ru: Пайки перегревались; сопротивления фаз различаются более чем на 2 % (ветвей — 5 %) или выросли более чем на 2 %, en: Joints have overheated; phase resistances differ by over 2% (branches 5%) or have risen by over 2%}
          1: {ru: Перегрева нет; различие фаз 2 % (ветвей — 5 %) или рост 2 %, en: No overheating; phases differ by 2% (branches 5%) or the rise is 2%}
          2: {ru: "Перегрева нет; сопротивление в норме, но растёт хотя бы в одной фазе или ветви", en: No overheating; resistance normal but rising in some phase or branch}
          3: {ru: Перегрева нет; сопротивление в норме и стабильно, en: No overheating; resistance normal and steady}
        end_winding_bracing:
          0: {ru: "Вибрация 100 Гц при установившемся КЗ выше 100 мкм; крепления массово разрушены, вязки оборваны", en: "100 Hz vibration in sustained short circuit over 100 µm; bracing widely broken, ties torn"}
          1: {ru: "Вибрация 50–100 мкм; крепления массово ослаблены, вязки истёрты", en: "Vibration of 50–100 µm; bracing widely loose, ties chafed"}
          2: {ru: "Вибрация до 50 мкм; местами лёгкое ослабление, работе не мешает", en: Vibration up to 50 µm; slight local looseness that does not hinder operation}
          3: {ru: "Вибрация ниже 50 мкм, замечаний нет", en: "Vibration under 50 µm, no findings"}
      stator_core:
        core_tests:
          0: {ru: "Перегрев выше 25 °C, разница зубцов выше 15 °C, потери выросли более чем на 10 %; следы местного нагрева", en: "Overheating above 25 °C, teeth differ by over 15 °C, losses up by over 10%; hot spot marks"}
          1: {ru: "Перегрев 25 °C, разница зубцов 15 °C, потери выросли на 10 %; следов нагрева нет", en: "Overheating of 25 °C, teeth differ by 15 °C, losses up by 10%; no hot spots"}
          2: {ru: "В норме, но потери растут; следов нагрева нет", en: "Normal, but losses are rising; no hot spots"}
          3: {ru: "В норме, потери не растут; следов нагрева нет", en: "Normal, losses steady; no hot spots"}
        stator_shape:
          0: {ru: Искажение больше 15 %; направляющие подшипники горячее нормы на 5–10 °C, en: Distortion over 15%; guide bearings 5–10 °C above the norm}
          1: {ru: Искажение 5–15 %; подшипники горячее нормы не более чем на 5 °C, en: Distortion of 5–15%; bearings up to 5 °C above the norm}
          2: {ru: Искажение 5–15 %; температура подшипников в норме, en: Distortion of 5–15%; bearing temperature normal}
          3: {ru: Искажение меньше 5 %; температура подшипников в норме, en: Distortion under 5%; bearing temperature normal}
        core_tightness:
          0: {ru: "Нож входит глубже 5 мм; сильная контактная коррозия, зубцы распушены, изоляция в пазах повреждена", en: "The test knife enters over 5 mm; heavy fretting, flared teeth, damaged slot insulation"}
          1: {ru: "Нож входит на 5 мм; сталь уплотняли клиньями, есть контактная коррозия", en: "The knife enters 5 mm; the core has been wedged, some fretting"}
          2: {ru: "Нож входит до 5 мм; сталь уплотняли клиньями, коррозии нет", en: "The knife enters up to 5 mm; the core has been wedged, no fretting"}
          3: {ru: Нож входит меньше чем на 5 мм; сталь не уплотняли, en: The knife enters under 5 mm; the core has never been wedged}
        core_vibration:
          0: {ru: "Оборотная выше 180 мкм; 100 Гц выше 50 мкм на холостом ходу и 30 мкм под нагрузкой; сильная коррозия, трещины, разрушение креплений, массовый выход штифтов", en: "Rotational over 180 µm; 100 Hz over 50 µm at no load and 30 µm on load; heavy fretting, cracks, broken mounts, many dowels creeping out"}
          1: {ru: "Оборотная 80–180 мкм; 100 Гц выше 50 мкм на холостом ходу и 30 мкм под нагрузкой; сильная коррозия спинки, ослаблены домкраты, отдельные штифты и швы", en: "Rotational 80–180 µm; 100 Hz over 50 µm at no load and 30 µm on load; heavy fretting of the core back, loose jacks, some dowels and welds"}
          2: {ru: Оборотная до 80 мкм; 100 Гц до 50 мкм на холостом ходу и 30 мкм под нагрузкой; следы коррозии на спинке, en: Rotational up to 80 µm; 100 Hz up to 50 µm at no load and 30 µm on load; traces of fretting on the core back}
          3: {ru: Оборотная до 80 мкм; 100 Гц до 50 мкм на холостом ходу и 30 мкм под нагрузкой; коррозии нет, en: Rotational up to 80 µm; 100 Hz up to 50 µm at no load and 30 µm on load; no fretting}
        stator_joints:
          0: {ru: "Прокладка ослаблена на всю длину; коррозия, вибрация и «домики» у стыков, повреждена изоляция стержней", en: "The packing is loose along its whole length; fretting, vibration and buckling at the joints, damaged bar insulation"}
          1: {ru: "Прокладка ослаблена до 50 % длины; коррозия, вибрация и «домики» у стыков, повреждена изоляция стержней", en: "Up to 50% of the packing is loose; fretting, vibration and buckling at the joints, damaged bar insulation"}
          2: {ru: Ослаблено меньше 30 % длины; следы коррозии, en: Under 30% of the packing is loose; traces of fretting}
          3: {ru: "Прокладка плотная, коррозии нет", en: "The packing is tight, no fretting"}
      rotor_structure:
        rotor_shape:
          0: {ru: "Искажение больше 8 %, оборотная вибрация статора выше 180 мкм; крепления сердечника серьёзно повреждены", en: "Distortion over 8%, rotational stator vibration over 180 µm; core mounts badly damaged"}
          1: {ru: "Искажение 3–8 %, вибрация 80–180 мкм; ослаблены домкраты, штифты, крепление к фундаменту", en: "Distortion of 3–8%, vibration of 80–180 µm; loose jacks, dowels and foundation fixing"}
          2: {ru: "Искажение до 3 %, вибрация ниже 80 мкм; отдельные ослабленные домкраты и штифты", en: "Distortion up to 3%, vibration under 80 µm; a few loose jacks and dowels"}
          3: {ru: "Искажение до 3 %, вибрация ниже 80 мкм, замечаний нет", en: "Distortion up to 3%, vibration under 80 µm, no findings"}
        rotor_steelwork:
          0: {ru: "Массовый (до 10 %) выход клиньев полюсов, коррозия, трещины шпонок и спиц, слабые гайки; нужен контроль между ремонтами", en: "Pole wedges creep out in numbers (up to 10%); fretting, cracked keys and arms, loose nuts; needs watching between overhauls"}
          1: {ru: "Отдельные случаи выхода клиньев, шпонок, штифтов и коррозии клиньев", en: "Isolated creeping of wedges, keys and dowels, and wedge fretting"}
          2: {ru: Отдельные нарушения приварки клиньев и шпонок, en: A few broken welds on wedges and keys}
          3: {ru: Осмотры без замечаний, en: Inspections find nothing}
      field_winding:
        field_insulation:
          0: {ru: "Ниже 0,5 МОм; коэффициент абсорбции меньше 1,3", en: Under 0.5 MΩ; absorption ratio under 1.3}
          1: {ru: "Выше 0,5 МОм, но абсорбция меньше 1,3; испытание напряжением выдержано", en: Over 0.5 MΩ but absorption under 1.3; voltage test passed}
          2: {ru: "0,5–1 МОм, абсорбция больше 1,3; испытание напряжением выдержано", en: "0.5–1 MΩ, absorption over 1.3; voltage test passed"}
          3: {ru: "Выше 1 МОм, абсорбция больше 1,3; испытание напряжением выдержано", en: "Over 1 MΩ, absorption over 1.3; voltage test passed"}
        interpole_connections:
          0: {ru: "Конструкция ненадёжна, соединения разрушались в работе", en: Unreliable design; connections have broken in service}
          1: {ru: Сопротивление выросло более чем на 2 %; отдельные перегревы, en: Resistance up by over 2%; isolated overheating}
          2: {ru: "У отдельных соединений рост до 2 %, устраняется в плановый ремонт", en: "A few connections up by 2% at most, mended at planned overhauls"}
          3: {ru: "Сопротивление в норме, перепайка не нужна", en: Resistance normal; no resoldering needed}
        turn_insulation:
          0: {ru: Были отказы из-за витковых замыканий, en: Shorted turns have caused failures}
          1: {ru: Сопротивление полюсов переменному току ушло более чем на 3–5 %; изоляцию восстанавливают в ремонтах, en: Pole impedance has moved by more than 3–5%; overhauls restore the insulation}
          2: {ru: Сопротивление в норме; нужен отдельный профилактический ремонт, en: Impedance normal; occasional preventive repair}
          3: {ru: Сопротивление в норме; ремонт изоляции не нужен, en: Impedance normal; no insulation repair needed}
        damper_winding:
          0: {ru: В работе бывает недопустимый нагрев перемычек и стержней, en: Links and bars sometimes overheat in service}
          1: {ru: В ремонтах регулярно находят трещины и изломы, en: Overhauls regularly find cracks and fractures}
          2: {ru: "В ремонтах находят мелочи, не влияющие на работу", en: Overhauls find trifles that do not affect operation}
          3: {ru: Дефектов нет, en: No defects}
      brush_gear:
        behaviour_in_service:
          0: {ru: Регулярные остановы (до раза в 2 месяца) ради изоляции и колец, en: Regular outages (up to once in 2 months) for the insulation and rings}
          1: {ru: Разовые остановы между ремонтами ради изоляции и шлифовки колец, en: Occasional outages between repairs for the insulation and ring grinding}
          2: {ru: Изредка меняют щётки и шлифуют кольца; готовность не страдает, en: Brushes are changed and rings dressed now and then; availability is unaffected}
          3: {ru: Внеплановые остановы не нужны, en: No unplanned outages are needed}
        sparking:
          0: {ru: "Постоянно искрит 20 % щёток и больше, бывает 3-я степень; внеплановые остановы", en: "20% of the brushes or more spark constantly, at times to degree 3; unplanned stops"}
          1: {ru: Искрит до 20 % щёток; регулировка и шлифовка без отключения, en: Up to 20% of the brushes spark; adjusted and dressed on line}
          2: {ru: "Отдельные искры, помогает замена щётки или регулировка нажатия", en: "Isolated sparks, cured by a new brush or its pressure"}
          3: {ru: Щётки не искрят, en: No sparking}
      breaker:
        current_path:
          0: {ru: "Ресурс исчерпан, токи ограничены; сопротивление, скорость или время вне нормы", en: "Life used up, currents restricted; resistance, speed or timing out of norm"}
          1: {ru: Ресурс исчерпан; нормы выдерживаются ценой лишних ремонтов и замен, en: Life used up; norms are met through extra repairs and new parts}
          2: {ru: "Нормы выдержаны, ресурс на исходе; детали меняют планово", en: "Norms are met, life nearly used up; parts are replaced as planned"}
          3: {ru: "Нормы выдержаны, отказов нет, ресурс есть", en: "Norms are met, no failures, life remains"}
        breaker_drive:
          0: {ru: "Ресурс исчерпан, большие люфты, были отказы; настройки не держатся", en: "Life used up, much play, some failures; settings do not hold"}
          1: {ru: "Ресурс исчерпан; между ремонтами настройки выходят за предел, нужна лишняя наладка", en: Life used up; settings pass their limits between overhauls and need extra tuning}
          2: {ru: "Настройки, расцепление и напряжение срабатывания на пределе", en: "Settings, trip-free action and pick-up voltage are at their limits"}
          3: {ru: "Настройки, расцепление и напряжение срабатывания в норме", en: "Settings, trip-free action and pick-up voltage are normal"}
      protection:
        protection_failures:
          0: {ru: "Были отказы РЗА или вторичных цепей, подлежащие расследованию", en: Protection or secondary circuits had failures that must be investigated}
          1: {ru: Подлежащих расследованию отказов нет; отдельные дефекты и ложные срабатывания РЗА и вспомогательных цепей, en: No failures that must be investigated; isolated defects and false operations of protection and auxiliary circuits}
          2: {ru: "Отказов нет; отдельные сбои лишь в сигнализации, измерениях, блокировках", en: "No failures; isolated faults only in signalling, metering and interlocks"}
          3: {ru: "Ни отказов, ни ложных срабатываний", en: Neither failures nor false operations}
        protection_age:
          0: {ru: Служат дольше 25 лет, en: In service for over 25 years}
          1: {ru: 15–25 лет при полном регламентном обслуживании, en: "15–25 years, with all scheduled maintenance done"}
          2: {ru: 10–15 лет при полном регламентном обслуживании, en: "10–15 years, with all scheduled maintenance done"}
          3: {ru: Служат до 10 лет, en: In service for up to 10 years}
      excitation:
        behaviour_in_service:
          0: {ru: Внеплановое обслуживание; 2 и более отключений между ремонтами из-за АРВ или силовой части, en: Unplanned servicing; 2 or more trips between overhauls from the regulator or power stage}
          1: {ru: Отдельные остановы генератора для устранения дефектов, en: Isolated generator outages to mend defects}
          2: {ru: Отдельные дефекты устраняются без отключения, en: Isolated defects are mended on line}
          3: {ru: Замечаний и внепланового обслуживания нет, en: "No findings, no unplanned servicing"}
        excitation_age:
          0: {ru: Служит дольше 30 лет, en: In service for over 30 years}
          1: {ru: Служит 20–30 лет, en: In service for 20–30 years}
          2: {ru: Служит 10–20 лет, en: In service for 10–20 years}
          3: {ru: Служит до 10 лет, en: In service for up to 10 years}
