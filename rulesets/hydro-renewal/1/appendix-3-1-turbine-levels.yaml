# Приложение 3.1. Описания баллов гидротурбины / Appendix 3.1. Wording of the scores of a turbine
# Appendix 3.1: what each score of a turbine's 29 criteria means. A score that is not listed is refused.

tables:
  turbine_levels:
    clause: {ru: прил. 3.1, en: App. 3.1}
    label: {ru: Шкалы гидротурбины, en: Scales of a hydro turbine}
    note:
      ru: Балл 3 облицовки сегмента (ЭМП) в тексте съехал в строку выше.
      en: The text lets score 3 of the segment facing slip into the row above.
    keys: [node, criterion, integer]
    type: text
    partial: true
    rows:
      runner:
        blade_clearance:
          0: {ru: "Зазор больше заводского (без него — 0,001·D1), разброс свыше 20 %, лопасти не раз подрезали; КПД и мощность упали более чем на 2 %", en: "Clearance above the maker's limit (else 0.001·D1), spread over 20%, blades trimmed repeatedly; efficiency and power down by over 2%"}
          1: {ru: "Зазор в норме (до 0,001·D1), разброс свыше 20 %; КПД и мощность упали не более чем на 2 %", en: "Clearance within the limit (0.001·D1), spread over 20%; efficiency and power down by up to 2%"}
          2: {ru: "Зазор в норме (до 0,001·D1), разброс свыше 20 %; КПД и мощность проектные", en: "Clearance within the limit (0.001·D1), spread over 20%; efficiency and power as designed"}
          3: {ru: "Зазор в норме (до 0,001·D1), разброс до 20 %; КПД и мощность проектные", en: "Clearance within the limit (0.001·D1), spread up to 20%; efficiency and power as designed"}
        blade_damage:
          0: {ru: Унос металла больше гарантийного; между ремонтами нужны контроль и лишние работы, en: Metal loss above the guarantee; extra inspection and work between overhauls}
          1: {ru: Унос металла до 100 % гарантийного; в ремонтах находят повреждённые кромки и усталостные трещины, en: Metal loss up to 100% of the guarantee; overhauls find damaged edges and fatigue cracks}
          2: {ru: Унос металла до 50 % гарантийного; без повреждений и трещин, en: Metal loss up to 50% of the guarantee; no damage or cracks}
          3: {ru: Унос металла до 20 % гарантийного; без повреждений и трещин, en: Metal loss up to 20% of the guarantee; no damage or cracks}
        runner_oil_leaks:
          0: {ru: "Повторные протечки между ремонтами, работа ненадёжна", en: Repeated leaks between overhauls; operation is unreliable}
          1: {ru: "Одна протечка между ремонтами, устранена внепланово", en: "One leak between overhauls, mended in an unplanned repair"}
          2: {ru: "В работе протечек нет, в ремонтах видны слабые потёки", en: No leaks in service; overhauls find slight oil traces}
          3: {ru: Протечек и замечаний нет, en: "No leaks, no findings"}
        operating_force:
          0: {ru: "Усилия растут между ремонтами, нужны внеплановые ремонты", en: Forces grow between overhauls; unplanned repairs are needed}
          1: {ru: "После ремонта выше заводских не более чем на 20 %, не растут", en: Up to 20% above the maker's figure after overhaul; steady}
          2: {ru: "После ремонта выше заводских не более чем на 10 %, не растут", en: Up to 10% above the maker's figure after overhaul; steady}
          3: {ru: "Не выше заводских, не растут", en: At or below the maker's figure; steady}
      guide_apparatus:
        vane_wear:
          0: {ru: "Износ больше 5 мм, быстрее 0,1 мм/год; есть кавитация", en: "Wear over 5 mm, faster than 0.1 mm a year; cavitation marks"}
          1: {ru: "Износ 3–5 мм, медленнее 0,1 мм/год; кавитации нет", en: "Wear of 3–5 mm, slower than 0.1 mm a year; no cavitation"}
          2: {ru: "Износ до 3 мм, медленнее 0,1 мм/год; кавитации нет", en: "Wear up to 3 mm, slower than 0.1 mm a year; no cavitation"}
          3: {ru: "Износ меньше 1 мм, медленнее 0,1 мм/год; кавитации нет", en: "Wear under 1 mm, slower than 0.1 mm a year; no cavitation"}
        vane_bearings:
          0: {ru: "Зазоры вне допуска, трещины, выкрашивание; держится на аварийных ремонтах", en: "Clearances out of tolerance, cracks, spalling; kept going by emergency repairs"}
          1: {ru: В ремонтах меняют до 30 % втулок; отдельные трещины и выкрашивания, en: Overhauls replace up to 30% of the bushes; isolated cracks and spalling}
          2: {ru: В ремонтах устраняют отдельные повреждения втулок, en: Overhauls mend isolated damage to bushes}
          3: {ru: Замечаний нет, en: No findings}
        vane_linkage:
          0: {ru: "Зазоры вне допуска, люфт больше 0,5 % хода сервомотора; поломки в работе (кроме срезных пальцев), аварийные ремонты", en: "Clearances out of tolerance, backlash over 0.5% of the servomotor stroke; breakages in service (shear pins aside), emergency repairs"}
          1: {ru: "Зазоры на пределе, люфт достиг 0,5 % хода; выросли усилия или есть отдельные трещины", en: "Clearances at the limit, backlash has reached 0.5% of the stroke; higher forces or isolated cracks"}
          2: {ru: Зазоры в норме; изредка без причины ломаются срезные пальцы или талрепы, en: Clearances normal; a shear pin or turnbuckle now and then breaks for no clear reason}
          3: {ru: "Зазоры в норме, замечаний нет", en: "Clearances normal, no findings"}
        vane_seals:
          0: {ru: Из-за протечек агрегат не останавливается без торможения; нужны внеплановые ремонты, en: Leakage keeps the unit from stopping unbraked; unplanned repairs are needed}
          1: {ru: "Агрегат останавливается выбегом; зазоры по высоте вне нормы, ремонт до 70 % уплотнений", en: "The unit coasts to a stop; clearances along the vanes out of norm, up to 70% of the seals need repair"}
          2: {ru: Агрегат останавливается выбегом; ремонт до 30 % торцевых уплотнений, en: The unit coasts to a stop; up to 30% of the end seals need repair}
          3: {ru: "Агрегат останавливается выбегом, замечаний нет", en: The unit coasts to a stop; no findings}
        regulating_ring:
          0: {ru: "Люфт больше допуска (или 0,001 диаметра); перекосы сервомоторов, трещины у опор, лишние ремонты", en: "Play above the tolerance (or 0.001 of the diameter); skewed servomotors, cracks at their mounts, extra repairs"}
          1: {ru: "Люфт равен допуску (или 0,001 диаметра); в ремонтах устраняют люфты и перекосы", en: Play at the tolerance (or 0.001 of the diameter); overhauls must remove play and skew}
          2: {ru: "Люфт 50–100 % допуска (или до 0,001 диаметра)", en: Play of 50–100% of the tolerance (or up to 0.001 of the diameter)}
          3: {ru: "Люфт меньше 50 % допуска (или 0,0005 диаметра)", en: Play under 50% of the tolerance (or 0.0005 of the diameter)}
      water_passage:
        passage_damage:
          0: {ru: "Унос металла больше гарантийного, трещины и повреждения; между ремонтами нужны контроль и лишние работы", en: "Metal loss above the guarantee, cracks and damage; extra inspection and work between overhauls"}
          1: {ru: Унос металла до 100 % гарантийного; в ремонтах находят повреждения и трещины облицовок, en: Metal loss up to 100% of the guarantee; overhauls find damaged and cracked linings}
          2: {ru: Унос металла до 50 % гарантийного; без повреждений и трещин, en: Metal loss up to 50% of the guarantee; no damage or cracks}
          3: {ru: Унос металла до 20 % гарантийного; без повреждений и трещин, en: Metal loss up to 20% of the guarantee; no damage or cracks}
        runner_chamber:
          0: {ru: "Геометрия ушла более чем на 0,03 %, пустот за облицовкой больше 5 %; повреждён крепёж съёмного сегмента", en: "Geometry off by over 0.03%, voids behind over 5% of the lining; the removable segment's fastenings are damaged"}
          1: {ru: "Геометрия ушла на 0,01–0,03 %, пустот до 5 %; крепёж сегмента цел", en: "Geometry off by 0.01–0.03%, voids up to 5%; segment fastenings sound"}
          2: {ru: "Геометрия ушла не более чем на 0,01 %, пустот до 1 %; крепёж сегмента цел", en: "Geometry off by up to 0.01%, voids up to 1%; segment fastenings sound"}
          3: {ru: "Отклонений и пустот нет, крепёж сегмента цел", en: No deviation or voids; segment fastenings sound}
        passage_concrete:
          0: {ru: "Разрушено больше 10 % площади или глубже 0,5 м", en: "Over 10% of the area is broken, or deeper than 0.5 m"}
          1: {ru: "Разрушено 5–10 % площади на глубину до 0,5 м", en: "5–10% of the area is broken, up to 0.5 m deep"}
          2: {ru: "Разрушено до 5 % площади на глубину до 0,3 м", en: "Up to 5% of the area is broken, up to 0.3 m deep"}
          3: {ru: Бетон цел, en: The concrete is intact}
      control_system:
        cam_relation:
          0: {ru: Уход от оптимума больше 1°; разница прямого и обратного хода лопастей больше 1°, en: Over 1° from the optimum; blade hysteresis over 1°}
          1: {ru: Уход от оптимума до 1°; разница хода до 1°, en: Up to 1° from the optimum; hysteresis up to 1°}
          2: {ru: "Уход от оптимума до 0,5°; разница хода до 0,5°", en: Up to 0.5° from the optimum; hysteresis up to 0.5°}
          3: {ru: "Зависимость оптимальна; разница хода до 0,2°", en: At the optimum; hysteresis up to 0.2°}
        servomotor_pressure:
          0: {ru: Давления различаются более чем на 30 %, en: Pressures differ by over 30%}
          1: {ru: Давления различаются не более чем на 30 %, en: Pressures differ by up to 30%}
          2: {ru: Давления различаются не более чем на 15 %, en: Pressures differ by up to 15%}
          3: {ru: Давления заводские или равны, en: "Pressures are as the maker set them, or equal"}
        governor:
          0: {ru: Регулярные отказы; держится на аварийных ремонтах, en: Regular failures; kept going by emergency repairs}
          1: {ru: "Отдельные отказы между ремонтами, устраняются внепланово", en: "Isolated failures between overhauls, mended in unplanned repairs"}
          2: {ru: Исправен; отдельные дефекты без сбоев регулирования и простоев, en: Sound; isolated defects cause no loss of control or outage}
          3: {ru: "Исправен, замечаний нет", en: "Sound, no findings"}
        oil_pump_cycle:
          0: {ru: Работа к паузе одного насоса без регулирования хуже 1:3, en: "One pump's run to rest, with no regulation, is worse than 1:3"}
          1: {ru: Работа к паузе от 1:3 до 1:5, en: Run to rest from 1:3 to 1:5}
          2: {ru: Работа к паузе от 1:5 до 1:10, en: Run to rest from 1:5 to 1:10}
          3: {ru: Работа к паузе 1:10 или лучше, en: Run to rest of 1:10 or better}
      turbine_cover:
        cover_vibration:
          0: {ru: Вертикальная вибрация выше предела (заводского или по п. 3.3.12 СО 153-34.17.464-2003), en: "Vertical vibration above the limit (the maker's, or that of SO 153-34.17.464-2003, 3.3.12)"}
          1: {ru: "Вертикальная вибрация 0,75–1 предела", en: Vertical vibration at 0.75–1 of the limit}
          2: {ru: "Вертикальная вибрация 0,5–0,75 предела", en: Vertical vibration at 0.5–0.75 of the limit}
          3: {ru: "Вертикальная вибрация до 0,5 предела", en: Vertical vibration up to 0.5 of the limit}
        cover_leaks:
          0: {ru: Работа к паузе одного дренажного насоса хуже 1:1 либо течёт масло, en: "One drainage pump's run to rest is worse than 1:1, or oil leaks"}
          1: {ru: Работа к паузе от 1:5 до 1:1; масло не течёт, en: Run to rest from 1:5 to 1:1; no oil leaks}
          2: {ru: Работа к паузе от 1:10 до 1:5; масло не течёт, en: Run to rest from 1:10 to 1:5; no oil leaks}
          3: {ru: Работа к паузе 1:10 или лучше; масло не течёт, en: Run to rest of 1:10 or better; no oil leaks}
      turbine_bearing:
        bearing_pressure:
          0: {ru: "Ниже 0,5 заводской нормы", en: Under 0.5 of the maker's norm}
          1: {ru: "0,5–0,75 заводской нормы", en: 0.5–0.75 of the maker's norm}
          2: {ru: "Не ниже 0,75 заводской нормы", en: At least 0.75 of the maker's norm}
          3: {ru: Заводская норма выдержана, en: Meets the maker's norm}
        bearing_water_flow:
          0: {ru: Расход ниже уставки сигнализации, en: Flow below the alarm setting}
          1: {ru: Расход отличается от нормы не более чем на 30 %, en: Flow within 30% of the norm}
          2: {ru: Расход отличается от нормы не более чем на 20 %, en: Flow within 20% of the norm}
          3: {ru: Заводская норма выдержана, en: Meets the maker's norm}
        shaft_runout:
          0: {ru: Бой выше предела (заводского или по п. 3.3.12 СО 153-34.17.464-2003), en: "Runout above the limit (the maker's, or that of SO 153-34.17.464-2003, 3.3.12)"}
          1: {ru: "Бой 0,75–1 предела", en: Runout at 0.75–1 of the limit}
          2: {ru: "Бой 0,5–0,75 предела", en: Runout at 0.5–0.75 of the limit}
          3: {ru: "Бой до 0,5 предела", en: Runout up to 0.5 of the limit}
        liner_wear:
          0: {ru: Изношены более чем на 70 %, en: Worn by over 70%}
          1: {ru: Изношены не более чем на 70 %, en: Worn by up to 70%}
          2: {ru: Изношены не более чем на 30 %, en: Worn by up to 30%}
          3: {ru: "Вкладыши не изношены, облицовка вала цела", en: No liner wear; the shaft lining is intact}
        sleeve_wear:
          0: {ru: Глубже 1 мм, en: Deeper than 1 mm}
          1: {ru: До 1 мм, en: Up to 1 mm}
          2: {ru: "До 0,5 мм", en: Up to 0.5 mm}
          3: {ru: "До 0,3 мм", en: Up to 0.3 mm}
      thrust_bearing:
        thrust_disc:
          0: {ru: "Неровность выше предела, шероховатость вне нормы, крестовина вибрирует; внеплановые ремонты", en: "Waviness above the limit, roughness out of norm, the bracket vibrates; unplanned repairs"}
          1: {ru: "К ремонту неровность превышает предел, шероховатость вне нормы, крестовина вибрирует; много шлифовки и прокладок", en: "Waviness passes the limit before overhaul, roughness out of norm, the bracket vibrates; much grinding and shimming"}
          2: {ru: "К ремонту неровность доходит до предела, много шлифовки; шероховатость в норме", en: "Waviness reaches the limit by overhaul, much grinding; roughness normal"}
          3: {ru: Неровность и шероховатость в норме и заметно не растут, en: "Waviness and roughness normal, with no notable growth"}
        thrust_segments:
          0: {ru: "Нормы регулярно нарушаются, температура нестабильна; аварийные ремонты", en: "Norms are regularly broken, temperature is unsteady; emergency repairs"}
          1: {ru: Нагрузку и эксцентриситет приходится подстраивать в работе; лишние ремонты, en: Load and eccentricity need adjusting in service; extra repairs}
          2: {ru: Температура стабильна; нагрузка сбивается и подстраивается в плановый ремонт, en: Temperature steady; load sharing drifts and is reset at planned overhauls}
          3: {ru: "Температура стабильна, нагрузка и эксцентриситет в норме", en: Temperature steady; load sharing and eccentricity normal}
        thrust_supports:
          0: {ru: Опорные детали разрушались; аварийные ремонты, en: Support parts have broken; emergency repairs}
          1: {ru: "Смятие неравномерно и между ремонтами выходит за допуск, внеплановые ремонты; отдельные отказы гофр с сигналом", en: "Crushing is uneven and passes the tolerance between overhauls, unplanned repairs; isolated bellows failures with an alarm"}
          2: {ru: "К ремонту смятие доходит до предела; болты меняют, опоры протачивают планово", en: Crushing reaches the limit by overhaul; bolts are replaced and supports machined as planned}
          3: {ru: "Смятие равномерно и в допуске, тарировки близки, подстройка не нужна; гофры исправны", en: "Crushing even and in tolerance, calibrations alike, no adjustment needed; bellows sound"}
        segment_facing:
          2: {ru: Баббит, en: Babbitt}
          3: {ru: Эластичная металлопластмасса (ЭМП), en: Elastic metal-plastic}
        thrust_support_type:
          2: {ru: Гидравлическая, en: Hydraulic}
          3: {ru: Жёсткая, en: Rigid}
        generator_bearing:
          0: {ru: "Температура или бой выше предела, выработка рубашки вала больше 1 мм; аварийные ремонты", en: "Temperature or runout above the limit, shaft sleeve worn by over 1 mm; emergency repairs"}
          1: {ru: Температура или бой на пределе; лишние ремонты, en: Temperature or runout at the limit; extra repairs}
          2: {ru: "Параметры в норме; мелкие дефекты: слабые течи, выработка меньше 0,5 мм", en: "Parameters normal; minor defects: slight leaks, sleeve wear under 0.5 mm"}
          3: {ru: "Параметры в норме, рубашка вала и сегменты без замечаний", en: Parameters normal; no findings on the sleeve or segments}
