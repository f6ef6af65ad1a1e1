# Риск и надёжность с выбранной программой / Risk and reliability with the chosen programme

rules:
  unit.failure_probability_with:
    label: {ru: Вероятность отказа с программой, en: Failure probability with the programme}
    clause: {ru: п. 11, en: cl. 11}
    unit: "1"
    cases:
      - when: combined
        then: max(combination.РЕО where combination.chosen)
      - when: any(option.chosen)
        then: max(option.РЕО where option.chosen)
      - else: РЕО
  unit.risk_with:
    label: {ru: Риск с программой, en: Risk with the programme}
    clause: {ru: "п. 26, формула 21", en: "cl. 26, formula 21"}
    unit: RUB
    formula: risk_of(failure_probability_with, П)
  facility.risk_with:
    label: {ru: Риск объекта с программой, en: Risk of the facility with the programme}
    clause: {ru: п. 26, en: cl. 26}
    unit: RUB
    formula: max(unit.risk_with)

  unit.failure_rate_with:
    label: {ru: Интенсивность отказов за год с программой, en: Failures in a year with the programme}
    clause: {ru: "п. 29, формула 25", en: "cl. 29, formula 25"}
    unit: "1"
    formula: failure_rate_of(failure_probability_with)
    output: false
  unit.downtime_with:
    label: {ru: Время неработоспособного состояния с программой, en: Time out of service with the programme}
    clause: {ru: "п. 29, формула 24", en: "cl. 29, formula 24"}
    unit: h
    formula: downtime_of(failure_rate_with, tео)
    output: false
  company.saidi_with:
    label: {ru: SAIDI с программой, en: SAIDI with the programme}
    clause: {ru: "п. 29, формула 22", en: "cl. 29, formula 22"}
    unit: h
    formula: index_forecast(SAIDIрасч, kпр, sum(unit.downtime_with * unit.Ni where unit.Ni > 0) / Nmax)
  company.saifi_with:
    label: {ru: SAIFI с программой, en: SAIFI with the programme}
    clause: {ru: "п. 30, формула 26", en: "cl. 30, formula 26"}
    unit: "1"
    formula: index_forecast(SAIFIрасч, kпр, sum(unit.failure_rate_with * unit.Ni where unit.Ni > 0) / Nmax)
  company.ens_with:
    label: {ru: ENS с программой, en: ENS with the programme}
    clause: {ru: "п. 31, формула 27", en: "cl. 31, formula 27"}
    unit: MW*h
    formula: index_forecast(ENSрасч, kпр, sum(unit.Pi * unit.downtime_with where unit.Pi > 0))

  fleet.total_risk_with:
    label: {ru: Суммарный риск с программой, en: Total risk with the programme}
    clause: {ru: сумма по п. 26, en: a sum of cl. 26}
    unit: RUB
    formula: sum(unit.risk_with)
  fleet.budget:
    label: {ru: Бюджет, en: Budget}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    formula: budget.budget
  fleet.spending:
    label: {ru: Затраты программы, en: Spending}
    clause: {ru: вне приказа, en: not in the order}
    unit: RUB
    formula: sum(option.cost where option.chosen and option.plan_year = year)
  fleet.chosen_options:
    label: {ru: Вариантов в программе, en: Options chosen}
    clause: {ru: вне приказа, en: not in the order}
    unit: pcs
    formula: count(option where option.chosen)
  fleet.cost:
    label: {ru: Стоимость программы, en: Cost of the programme}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    formula: sum(spending over year)
  fleet.benefit:
    label: {ru: Приведённое снижение риска, en: Discounted fall in risk}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    formula: sum(unit.benefit)
  fleet.net_benefit:
    label: {ru: Чистый эффект программы, en: Net benefit of the programme}
    clause: {ru: для п. 25, en: for cl. 25}
    unit: RUB
    formula: sum(unit.net_benefit)
