# П. 5.4, 8.2. Показатели по годам / Clauses 5.4 and 8.2. Indices by year
rules:
  system.year_states:
    label: {ru: Число состояний года, en: States of the year}
    clause: {ru: п. 8.1.2.4, en: cl. 8.1.2.4}
    unit: "1"
    formula: max(simulation.period_states, 1)
  zone.year_no_deficit_probability:
    label: {ru: Вероятность бездефицитной работы в году, en: Probability of no deficit in the year}
    clause: {ru: "п. 8.2.1, формула (18)", en: "cl. 8.2.1, formula (18)"}
    unit: "1"
    formula: 1 - year_deficit_probability
  zone.year_deficit_probability:
    label: {ru: Вероятность дефицита в году, en: Probability of a deficit in the year}
    clause: {ru: "п. 8.2.1, формула (19)", en: "cl. 8.2.1, formula (19)"}
    unit: "1"
    formula: simulation.period_deficits / system.year_states
  zone.year_deficit_probability_low:
    label:
      ru: "Вероятность дефицита в году: нижняя граница"
      en: "Probability of a deficit in the year: lower bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.period_deficits_low
  zone.year_deficit_probability_high:
    label:
      ru: "Вероятность дефицита в году: верхняя граница"
      en: "Probability of a deficit in the year: upper bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.period_deficits_high
  zone.year_eens_mwh:
    label: {ru: Годовой объём ограничения, en: Energy not served in the year}
    clause: {ru: "п. 8.2.3, формула (22)", en: "cl. 8.2.3, formula (22)"}
    unit: MWh
    formula: energy(simulation.period_shed, system.year_states, system.year_hours)
  zone.year_eens_error_mwh:
    label: {ru: Стандартная ошибка годового объёма ограничения, en: Standard error of the year's energy not served}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    output: false
    formula: >-
      if is_estimable(simulation.period_deficits, system.year_states) then system.year_hours *
      standard_error(simulation.period_shed, simulation.period_shed_squares, system.year_states) else none
  zone.year_eens_mwh_low:
    label: {ru: "Годовой объём ограничения: нижняя граница", en: "Energy not served in the year: lower bound"}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    formula: max(0, year_eens_mwh - quantile * year_eens_error_mwh)
  zone.year_eens_mwh_high:
    label: {ru: "Годовой объём ограничения: верхняя граница", en: "Energy not served in the year: upper bound"}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    formula: year_eens_mwh + quantile * year_eens_error_mwh
  zone.year_meets_norm:
    label: {ru: Норматив выполнен в году, en: Meets the norm in the year}
    clause: {ru: п. 9.3.1, en: cl. 9.3.1}
    formula: if foreign then none else within_norm(year_deficit_probability, system.allowed_probability)
  zone.worst_year:
    label: {ru: Худший год, en: Worst year}
    clause: {ru: п. 5.4, en: cl. 5.4}
    unit: "1"
    output: false
    formula: argmax(year_deficit_probability over year)
  zone.worst_probability:
    label: {ru: Вероятность дефицита в худшем году, en: Probability of a deficit in the worst year}
    clause: {ru: "п. 5.4, п. 9.3.1", en: "cl. 5.4, cl. 9.3.1"}
    unit: "1"
    formula: if system.years = 1 then deficit_probability else max(year_deficit_probability over year)
  zone.worst_probability_low:
    label:
      ru: "Вероятность дефицита в худшем году: нижняя граница"
      en: "Probability of a deficit in the worst year: lower bound"
    clause: {ru: "п. 5.4, п. 9.3.1", en: "cl. 5.4, cl. 9.3.1"}
    unit: "1"
    output: false
    formula: if system.years = 1 then deficit_probability_low else max(year_deficit_probability_low over year)
  zone.worst_probability_high:
    label:
      ru: "Вероятность дефицита в худшем году: верхняя граница"
      en: "Probability of a deficit in the worst year: upper bound"
    clause: {ru: "п. 5.4, п. 9.3.1", en: "cl. 5.4, cl. 9.3.1"}
    unit: "1"
    output: false
    formula: if system.years = 1 then deficit_probability_high else max(year_deficit_probability_high over year)

  system.year_deficit_probability:
    label: {ru: Вероятность дефицитности состояния в году, en: Probability of a deficit state in the year}
    clause: {ru: "п. 8.3, формула (24)", en: "cl. 8.3, formula (24)"}
    unit: "1"
    formula: simulation.period_deficits / year_states
  system.year_deficit_probability_low:
    label:
      ru: "Вероятность дефицитности состояния в году: нижняя граница"
      en: "Probability of a deficit state in the year: lower bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.period_deficits_low
  system.year_deficit_probability_high:
    label:
      ru: "Вероятность дефицитности состояния в году: верхняя граница"
      en: "Probability of a deficit state in the year: upper bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.period_deficits_high
  system.year_eens_mwh:
    label: {ru: Годовой объём ограничения, en: Energy not served in the year}
    clause: {ru: "п. 8.2.3, формула (23)", en: "cl. 8.2.3, formula (23)"}
    unit: MWh
    formula: sum(zone.year_eens_mwh)
  system.year_eens_error_mwh:
    label: {ru: Стандартная ошибка годового объёма ограничения, en: Standard error of the year's energy not served}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    output: false
    formula: >-
      if is_estimable(simulation.period_deficits, year_states) then year_hours *
      standard_error(simulation.period_shed, simulation.period_shed_squares, year_states) else none
  system.year_eens_mwh_low:
    label: {ru: "Годовой объём ограничения: нижняя граница", en: "Energy not served in the year: lower bound"}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    formula: max(0, year_eens_mwh - quantile * year_eens_error_mwh)
  system.year_eens_mwh_high:
    label: {ru: "Годовой объём ограничения: верхняя граница", en: "Energy not served in the year: upper bound"}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    formula: year_eens_mwh + quantile * year_eens_error_mwh
  system.year_no_deficit_probability:
    label:
      ru: Наименьшая вероятность бездефицитной работы зоны в году
      en: Least of the zones' probabilities of no deficit in the year
    clause: {ru: "п. 5.2, п. 6.2", en: "cl. 5.2, cl. 6.2"}
    unit: "1"
    formula: min(zone.year_no_deficit_probability where not zone.foreign)
  system.year_meets_norm:
    label: {ru: Норматив выполнен в году во всех зонах, en: Every zone meets the norm in the year}
    clause: {ru: п. 9.2, en: cl. 9.2}
    formula: all(zone.year_meets_norm where not zone.foreign)

  link.year_forward_probability:
    label:
      ru: Вероятность исчерпания в прямом направлении в году
      en: Probability of exhaustion forward in the year
    clause: {ru: "п. 8.2.2, формула (20)", en: "cl. 8.2.2, formula (20)"}
    unit: "1"
    formula: simulation.period_forward / system.year_states
  link.year_backward_probability:
    label:
      ru: Вероятность исчерпания в обратном направлении в году
      en: Probability of exhaustion backward in the year
    clause: {ru: "п. 8.2.2, формула (21)", en: "cl. 8.2.2, formula (21)"}
    unit: "1"
    formula: simulation.period_backward / system.year_states
  link_group.year_forward_probability:
    label:
      ru: Вероятность исчерпания в прямом направлении в году
      en: Probability of exhaustion forward in the year
    clause: {ru: "п. 8.2.2, формула (20)", en: "cl. 8.2.2, formula (20)"}
    unit: "1"
    formula: simulation.period_forward / system.year_states
  link_group.year_backward_probability:
    label:
      ru: Вероятность исчерпания в обратном направлении в году
      en: Probability of exhaustion backward in the year
    clause: {ru: "п. 8.2.2, формула (21)", en: "cl. 8.2.2, formula (21)"}
    unit: "1"
    formula: simulation.period_backward / system.year_states

  variant.year_deficit_probability:
    label: {ru: Вероятность дефицитности состояния в году, en: Probability of a deficit state in the year}
    clause: {ru: п. 9.10, en: cl. 9.10}
    unit: "1"
    formula: simulation.period_deficits / system.year_states
  variant.year_eens_mwh:
    label: {ru: Годовой объём ограничения, en: Energy not served in the year}
    clause: {ru: п. 9.10, en: cl. 9.10}
    unit: MWh
    formula: energy(simulation.period_shed, system.year_states, system.year_hours)
  variant_zone.year_deficit_probability:
    label: {ru: Вероятность дефицита в году, en: Probability of a deficit in the year}
    clause: {ru: п. 9.10, en: cl. 9.10}
    unit: "1"
    formula: simulation.period_deficits / system.year_states
  variant_zone.year_eens_mwh:
    label: {ru: Годовой объём ограничения, en: Energy not served in the year}
    clause: {ru: п. 9.10, en: cl. 9.10}
    unit: MWh
    formula: energy(simulation.period_shed, system.year_states, system.year_hours)
  variant_zone.worst_probability:
    label: {ru: Вероятность дефицита в худшем году, en: Probability of a deficit in the worst year}
    clause: {ru: "п. 5.4, п. 9.3.1", en: "cl. 5.4, cl. 9.3.1"}
    unit: "1"
    formula: if system.years = 1 then deficit_probability else max(year_deficit_probability over year)
