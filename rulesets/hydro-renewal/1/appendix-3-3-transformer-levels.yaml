# Приложение 3.3. Описания баллов трансформатора / Appendix 3.3. Wording of the scores of a transformer
# Appendix 3.3: what each score of a transformer's 22 criteria means.

tables:
  transformer_levels:
    clause: {ru: прил. 3.3, en: App. 3.3}
    label: {ru: Шкалы трансформатора, en: Scales of a transformer}
    keys: [node, criterion, integer]
    type: text
    partial: true
    rows:
      tank:
        gaskets:
          0: {ru: "Растрескано больше 50 % резины, фланцы затянуты до упора; нужен ремонт", en: "Over 50% of the rubber is cracked, flanges are tight to the stops; needs repair"}
          1: {ru: "Растрескано 20–50 % резины, 50 % фланцев затянуто до упора; замена в капремонт", en: "20–50% of the rubber is cracked, 50% of the flanges are tight to the stops; replace at overhaul"}
          2: {ru: Растрескано меньше 20 % резины; нужны осмотры, en: Under 20% of the rubber is cracked; needs periodic inspection}
          3: {ru: Замечаний нет, en: No findings}
        tank_leaks:
          0: {ru: "Капли более чем на 20 % стыков труб и 10 % периметра разъёма, швы отпотевают, либо течь не устранить при ТО; нужен ремонт", en: "Drops on over 20% of the pipe joints and 10% of the main joint, sweating welds, or drips that servicing cannot stop; needs repair"}
          1: {ru: "Капли не более чем на 20 % стыков и 10 % периметра, швы отпотевают; доливка масла, устранение в капремонт", en: "Drops on up to 20% of the joints and 10% of the main joint, sweating welds; oil is topped up, mend at overhaul"}
          2: {ru: "Отдельные капли и отпотевания, устранимы при ТО", en: Isolated drops and sweating that servicing can stop}
          3: {ru: Течей нет, en: No leaks}
        pipes_and_valves:
          0: {ru: Течи сальников и компенсаторов требуют внепланового отключения, en: Leaking glands and expansion joints need an unplanned outage}
          1: {ru: Течи сальников и компенсаторов устранимы без внепланового отключения, en: Leaking glands and expansion joints can be mended with no unplanned outage}
          2: {ru: "Отдельные течи, устраняются при ТО", en: "Isolated leaks, mended in servicing"}
          3: {ru: Замечаний нет, en: No findings}
      winding_and_core:
        transformer_core:
          0: {ru: "Перегрев, забоины, шлак; слабая прессовка пропускает нож без усилия, есть дефекты заземления или изоляции", en: "Overheating, dents, slag; loose stacking (a knife enters by hand), faulty earthing or insulation"}
          1: {ru: "Местами слабая прессовка пропускает нож без усилия, есть дефекты заземления и изоляции", en: "Locally loose stacking (a knife enters by hand), faulty earthing and insulation"}
          2: {ru: В ремонтах находят нарушения изоляции или заземления, en: Overhauls find faults of insulation or earthing}
          3: {ru: Замечаний нет, en: No findings}
        yoke:
          0: {ru: "Консоли балок деформированы, заменить нужно больше 20 % винтов; изоляция шпилек нарушена", en: "Beam brackets deformed, over 20% of the clamping screws need replacing; stud insulation faulty"}
          1: {ru: "Консоли балок деформированы, заменить нужно больше 10 % винтов; изоляция шпилек нарушена", en: "Beam brackets deformed, over 10% of the clamping screws need replacing; stud insulation faulty"}
          2: {ru: В ремонтах находят лёгкую деформацию консолей и нарушения изоляции шпилек, en: Overhauls find slightly deformed brackets and faulty stud insulation}
          3: {ru: Замечаний нет, en: No findings}
        winding_and_leads:
          0: {ru: Выделяется газ; нужен срочный ремонт, en: Gas is forming; needs urgent repair}
          1: {ru: "Касания изоляции, следы разрядов и перегрева паек, слабые прессовка и крепление отводов", en: "Insulation touching, marks of discharges and hot joints, loose clamping and lead supports"}
          2: {ru: В ремонтах находят слабые следы разрядов и ослабление прессовки, en: Overhauls find faint discharge marks and slack clamping}
          3: {ru: Замечаний нет, en: No findings}
        test_results:
          0: {ru: Хотя бы один показатель вне нормы, en: At least one value is out of norm}
          1: {ru: Хотя бы один показатель на пределе нормы, en: At least one value is at its limit}
          2: {ru: "Показатели в норме, но хотя бы один ухудшается", en: "Values are normal, but at least one is worsening"}
          3: {ru: Замечаний нет, en: No findings}
      cooling:
        cooling_pumps:
          0: {ru: "Шум, вибрация, задевания, слабая изоляция; неисправно 40 % насосов, трансформатору нужен ремонт", en: "Noise, vibration, rubbing, weak insulation; 40% of the pumps are faulty, the transformer needs repair"}
          1: {ru: "Шум, вибрация, задевания, слабая изоляция; неисправно 20 % насосов, замена в ближайший ремонт", en: "Noise, vibration, rubbing, weak insulation; 20% of the pumps are faulty, replace at the next repair"}
          2: {ru: Шумят; в плановый ремонт заменить подшипники, en: Noisy; replace the bearings at a planned repair}
          3: {ru: Замечаний нет, en: No findings}
        cooling_fans:
          0: {ru: "Шум, вибрация, задевания, слабая изоляция; неисправно 40 % вентиляторов, трансформатору нужен ремонт", en: "Noise, vibration, rubbing, weak insulation; 40% of the fans are faulty, the transformer needs repair"}
          1: {ru: "Шум, вибрация, задевания, слабая изоляция; неисправно 20 % вентиляторов, замена в ближайший ремонт", en: "Noise, vibration, rubbing, weak insulation; 20% of the fans are faulty, replace at the next repair"}
          2: {ru: Шумят; в плановый ремонт заменить подшипники, en: Noisy; replace the bearings at a planned repair}
          3: {ru: Замечаний нет, en: No findings}
        pipes_and_valves:
          0: {ru: Течи сальников и компенсаторов требуют внепланового отключения, en: Leaking glands and expansion joints need an unplanned outage}
          1: {ru: Течи сальников и компенсаторов устранимы без внепланового отключения, en: Leaking glands and expansion joints can be mended with no unplanned outage}
          2: {ru: "Отдельные течи, устраняются при ТО", en: "Isolated leaks, mended in servicing"}
          3: {ru: Замечаний нет, en: No findings}
        cooling_control:
          0: {ru: Автоматика не работает; нужен ремонт трансформатора или новый шкаф, en: Automatic control is lost; the transformer needs repair or a new cabinet}
          1: {ru: "Частые сбои, устраняются без вывода в ремонт", en: "Frequent faults, mended in service"}
          2: {ru: "Один сбой между ремонтами, устранён без вывода в ремонт", en: "One fault between overhauls, mended in service"}
          3: {ru: Замечаний нет, en: No findings}
      tap_changer:
        selector:
          0: {ru: "Изношены передача, пружины, изоляция; токопроводы сломаны, сколы, трещины, подгар", en: "Worn gearing, springs and insulation; broken conductors, chips, cracks, burnt contacts"}
          1: {ru: "Лёгкий износ передачи, пружин, изоляции; следы подгара", en: "Slight wear of gearing, springs and insulation; burn marks"}
          2: {ru: Контакты слегка подгорели, en: Burn marks on the contacts}
          3: {ru: Замечаний нет, en: No findings}
        contactor:
          0: {ru: "Изношены пружины и изоляция; токопроводы сломаны, сколы, трещины, подгар", en: "Worn springs and insulation; broken conductors, chips, cracks, burn marks"}
          1: {ru: Лёгкий износ пружин и изоляции; следы подгара, en: Slight wear of springs and insulation; burn marks}
          2: {ru: Контакты слегка подгорели, en: Burn marks on the contacts}
          3: {ru: Замечаний нет, en: No findings}
        tap_drive:
          0: {ru: "Не работает: разрушены подшипники, оборваны тяги", en: "Out of order: wrecked bearings, broken rods"}
          1: {ru: "Разрегулирован, есть осевые и радиальные люфты", en: "Out of adjustment, with axial and radial play"}
          2: {ru: Небольшие люфты, en: Slight play}
          3: {ru: Замечаний нет, en: No findings}
        tap_tank:
          0: {ru: "Резина растрескана и затянута до упора, швы текут; нужен ремонт", en: "Rubber cracked and tight to the stops, welds leak; needs repair"}
          1: {ru: "Растрескано 20–50 % резины, 50 % фланцев затянуто до упора; замена в капремонт", en: "20–50% of the rubber is cracked, 50% of the flanges are tight to the stops; replace at overhaul"}
          2: {ru: Растрескано меньше 20 % резины; нужны осмотры, en: Under 20% of the rubber is cracked; needs periodic inspection}
          3: {ru: Замечаний нет, en: No findings}
      oil:
        oil_analysis:
          0: {ru: Хотя бы один показатель вне нормы, en: At least one value is out of norm}
          1: {ru: Хотя бы один показатель на пределе нормы, en: At least one value is at its limit}
          2: {ru: "Показатели в норме, но хотя бы один ухудшается", en: "Values are normal, but at least one is worsening"}
          3: {ru: Замечаний нет, en: No findings}
        dissolved_gas:
          0: {ru: Газы вне нормы, en: Gases are out of norm}
          1: {ru: Газы на пределе нормы; нужен учащённый контроль, en: Gases are at their limits; sample more often}
          2: {ru: "Газы в норме, но показатели ухудшаются", en: Gases are normal but worsening}
          3: {ru: Замечаний нет, en: No findings}
      bushings:
        porcelain:
          0: {ru: "3 скола и больше, сильное загрязнение; ввод заменить", en: "3 or more chips, heavy soiling; replace the bushing"}
          1: {ru: "1–3 скола, сильное загрязнение; вывести в ремонт для чистки", en: "1–3 chips, heavy soiling; take out of service to clean"}
          2: {ru: 1 скол; чистка по графику, en: 1 chip; clean on schedule}
          3: {ru: Замечаний нет, en: No findings}
        bushing_oil:
          0: {ru: "Масло или газы вне нормы, давление не держится из-за неустранимых течей; ввод заменить", en: "Oil or gases out of norm, pressure lost through leaks that cannot be stopped; replace the bushing"}
          1: {ru: Подпитка чаще раза в год; газы требуют учащённого контроля или масло на пределе, en: Topped up more than once a year; gases need closer watching or the oil is at a limit}
          2: {ru: Давление не следует за температурой; подпитка не чаще раза в год, en: Pressure does not follow temperature; topped up at most once a year}
          3: {ru: Замечаний нет, en: No findings}
        test_results:
          0: {ru: Хотя бы один показатель вне нормы; ввод заменить, en: At least one value is out of norm; replace the bushing}
          1: {ru: "Хотя бы один показатель на пределе либо tg δ упал на 0,3 % и больше с прошлых испытаний", en: "At least one value is at its limit, or tan δ has fallen by 0.3% or more since the last test"}
          2: {ru: "В норме, но ухудшается tg δ или растёт ёмкость основной изоляции", en: "Normal, but tan δ is worsening or the main capacitance is growing"}
          3: {ru: Замечаний нет, en: No findings}
      protection:
        protection_failures:
          0: {ru: "Были отказы РЗА или вторичных цепей, подлежащие расследованию; отдельные дефекты и ложные срабатывания", en: Protection or secondary circuits had failures that must be investigated; isolated defects and false operations}
          1: {ru: Подлежащих расследованию отказов нет; отдельные дефекты и ложные срабатывания РЗА и вспомогательных цепей, en: No failures that must be investigated; isolated defects and false operations of protection and auxiliary circuits}
          2: {ru: "Отказов нет; отдельные сбои лишь в сигнализации, измерениях, блокировках", en: "No failures; isolated faults only in signalling, metering and interlocks"}
          3: {ru: "Ни отказов, ни ложных срабатываний", en: Neither failures nor false operations}
        protection_age:
          0: {ru: Служат дольше 25 лет, en: In service for over 25 years}
          1: {ru: 15–25 лет при полном регламентном обслуживании, en: "15–25 years, with all scheduled maintenance done"}
          2: {ru: 10–15 лет при полном регламентном обслуживании, en: "10–15 years, with all scheduled maintenance done"}
          3: {ru: Служат до 10 лет, en: In service for up to 10 years}
