# П. 8.2, 8.3. Показатели / Clauses 8.2 and 8.3. The indices and their intervals
parameters:
  confidence:
    label: {ru: Доверительная вероятность, en: Confidence level}
    value: 0.9
    above: 0
    below: "1"
    unit: "1"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
  quantile:
    label: {ru: Квантиль нормального закона, en: Normal quantile}
    value: 1.64
    above: 0
    unit: "1"
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
  width_factor:
    label: {ru: Ширина интервала в стандартных ошибках, en: Width of an interval in standard errors}
    value: 3.29
    above: 0
    unit: "1"
    clause: {ru: "п. 8.8.2, формула (39); п. 8.8.3, формула (40)", en: "cl. 8.8.2, formula (39); cl. 8.8.3, formula (40)"}
  least_events:
    label:
      ru: Наибольшее число дефицитов, при котором интервал объёма ограничения не оценивается
      en: Events up to which energy not served gets no interval
    value: 10
    min: 0
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    note:
      ru: "Восстановлено: в доступном тексте значение утрачено."
      en: "Restored: the available text has lost the value."

functions:
  energy:
    label: {ru: Объём ограничения за период, en: Energy not served over the period}
    clause: {ru: "п. 8.2.3, формула (22)", en: "cl. 8.2.3, formula (22)"}
    args: [сумма, N, Tрас]
    formula: Tрас * сумма / N
  standard_error:
    label:
      ru: Стандартная ошибка среднего по выборочной дисперсии
      en: Standard error of a mean, from the sample variance
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    args: [сумма, квадраты, N]
    formula: sqrt(max(0, квадраты - сумма ^ 2 / N) / (N - 1) / N)
  rounded_up:
    label: {ru: Округление вверх до трёх значащих цифр, en: Rounding up to three significant digits}
    args: [x]
    formula: ceil(x / 10 ^ floor(lg(x) - 2)) * 10 ^ floor(lg(x) - 2)
  is_estimable:
    label: {ru: Оценивается ли интервал, en: Whether the interval is estimated}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    args: [события, N]
    formula: least_events < события < N - least_events

rules:
  zone.no_deficit_probability:
    label: {ru: Вероятность бездефицитной работы, en: Probability of no deficit}
    clause: {ru: "п. 8.2.1, формула (18)", en: "cl. 8.2.1, formula (18)"}
    symbol: Pбд
    unit: "1"
    main: true
    formula: 1 - deficit_probability
  zone.no_deficit_probability_low:
    label: {ru: "Вероятность бездефицитной работы: нижняя граница", en: "Probability of no deficit: lower bound"}
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: 1 - deficit_probability_high
  zone.no_deficit_probability_high:
    label: {ru: "Вероятность бездефицитной работы: верхняя граница", en: "Probability of no deficit: upper bound"}
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: 1 - deficit_probability_low
  zone.deficit_probability:
    label: {ru: Вероятность дефицита, en: Probability of a deficit}
    clause: {ru: "п. 8.2.1, формула (19)", en: "cl. 8.2.1, formula (19)"}
    symbol: Jд
    unit: "1"
    main: true
    formula: simulation.deficits / system.sampled_states
  zone.deficit_probability_low:
    label: {ru: "Вероятность дефицита: нижняя граница", en: "Probability of a deficit: lower bound"}
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.deficits_low
  zone.deficit_probability_high:
    label: {ru: "Вероятность дефицита: верхняя граница", en: "Probability of a deficit: upper bound"}
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.deficits_high
  zone.probability_width:
    label: {ru: Ширина интервала вероятности, en: Width of the interval of probability}
    clause: {ru: "п. 8.8.1, формула (37)", en: "cl. 8.8.1, formula (37)"}
    unit: "1"
    formula: deficit_probability_high - deficit_probability_low
  zone.probability_bound:
    label: {ru: "Верхняя граница вероятности, с округлением", en: "Upper bound of the probability, rounded"}
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    output: false
    formula: rounded_up(deficit_probability_high)
  zone.eens_mwh:
    label: {ru: Ожидаемый объём ограничения, en: Expected energy not served}
    clause: {ru: "п. 8.2.3, формула (22)", en: "cl. 8.2.3, formula (22)"}
    symbol: Mд
    unit: MWh
    main: true
    formula: energy(simulation.shed, system.sampled_states, system.period_hours)
  zone.eens_error_mwh:
    label: {ru: Стандартная ошибка объёма ограничения, en: Standard error of the energy not served}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    output: false
    formula: >-
      if is_estimable(simulation.deficits, system.sampled_states) then system.period_hours *
      standard_error(simulation.shed, simulation.shed_squares, system.sampled_states) else none
  zone.eens_mwh_low:
    label: {ru: "Объём ограничения: нижняя граница", en: "Energy not served: lower bound"}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    formula: max(0, eens_mwh - quantile * eens_error_mwh)
  zone.eens_mwh_high:
    label: {ru: "Объём ограничения: верхняя граница", en: "Energy not served: upper bound"}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    formula: eens_mwh + quantile * eens_error_mwh
  zone.eens_width_mwh:
    label: {ru: Ширина интервала объёма ограничения, en: Width of the interval of energy not served}
    clause: {ru: "п. 8.8.2, формула (39)", en: "cl. 8.8.2, formula (39)"}
    unit: MWh
    formula: width_factor * eens_error_mwh
  zone.eens_billion_kwh:
    label: {ru: Объём ограничения в единицах стандарта, en: Energy not served in the standard's unit}
    clause: {ru: "п. 8.2.3, формула (22)", en: "cl. 8.2.3, formula (22)"}
    unit: billion*kWh
    formula: eens_mwh / 1000000
  zone.deficit_hours:
    label: {ru: Ожидаемое число часов дефицита, en: Expected hours of deficit}
    clause: {ru: п. 6.3, en: cl. 6.3}
    unit: h
    formula: deficit_probability * system.period_hours
  zone.deficit_states:
    label: {ru: Число состояний с дефицитом, en: States with a deficit}
    clause: {ru: "п. 8.6.5, формула (33)", en: "cl. 8.6.5, formula (33)"}
    unit: "1"
    formula: simulation.deficits

  link.forward_probability:
    label: {ru: Вероятность исчерпания в прямом направлении, en: Probability of exhaustion forward}
    clause: {ru: "п. 8.2.2, формула (20)", en: "cl. 8.2.2, formula (20)"}
    unit: "1"
    main: true
    formula: simulation.forward / system.sampled_states
  link.forward_probability_low:
    label:
      ru: "Вероятность исчерпания в прямом направлении: нижняя граница"
      en: "Probability of exhaustion forward: lower bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.forward_low
  link.forward_probability_high:
    label:
      ru: "Вероятность исчерпания в прямом направлении: верхняя граница"
      en: "Probability of exhaustion forward: upper bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.forward_high
  link.forward_width:
    label: {ru: Ширина интервала в прямом направлении, en: Width of the interval forward}
    clause: {ru: "п. 8.8.1, формула (37)", en: "cl. 8.8.1, formula (37)"}
    unit: "1"
    formula: forward_probability_high - forward_probability_low
  link.backward_probability:
    label: {ru: Вероятность исчерпания в обратном направлении, en: Probability of exhaustion backward}
    clause: {ru: "п. 8.2.2, формула (21)", en: "cl. 8.2.2, formula (21)"}
    unit: "1"
    main: true
    formula: simulation.backward / system.sampled_states
  link.backward_probability_low:
    label:
      ru: "Вероятность исчерпания в обратном направлении: нижняя граница"
      en: "Probability of exhaustion backward: lower bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.backward_low
  link.backward_probability_high:
    label:
      ru: "Вероятность исчерпания в обратном направлении: верхняя граница"
      en: "Probability of exhaustion backward: upper bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.backward_high
  link.backward_width:
    label: {ru: Ширина интервала в обратном направлении, en: Width of the interval backward}
    clause: {ru: "п. 8.8.1, формула (37)", en: "cl. 8.8.1, formula (37)"}
    unit: "1"
    formula: backward_probability_high - backward_probability_low

  link_group.forward_probability:
    label: {ru: Вероятность исчерпания в прямом направлении, en: Probability of exhaustion forward}
    clause: {ru: "п. 8.2.2, формула (20)", en: "cl. 8.2.2, formula (20)"}
    unit: "1"
    main: true
    formula: simulation.forward / system.sampled_states
  link_group.forward_probability_low:
    label:
      ru: "Вероятность исчерпания в прямом направлении: нижняя граница"
      en: "Probability of exhaustion forward: lower bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.forward_low
  link_group.forward_probability_high:
    label:
      ru: "Вероятность исчерпания в прямом направлении: верхняя граница"
      en: "Probability of exhaustion forward: upper bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.forward_high
  link_group.forward_width:
    label: {ru: Ширина интервала в прямом направлении, en: Width of the interval forward}
    clause: {ru: "п. 8.8.1, формула (37)", en: "cl. 8.8.1, formula (37)"}
    unit: "1"
    formula: forward_probability_high - forward_probability_low
  link_group.backward_probability:
    label: {ru: Вероятность исчерпания в обратном направлении, en: Probability of exhaustion backward}
    clause: {ru: "п. 8.2.2, формула (21)", en: "cl. 8.2.2, formula (21)"}
    unit: "1"
    main: true
    formula: simulation.backward / system.sampled_states
  link_group.backward_probability_low:
    label:
      ru: "Вероятность исчерпания в обратном направлении: нижняя граница"
      en: "Probability of exhaustion backward: lower bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.backward_low
  link_group.backward_probability_high:
    label:
      ru: "Вероятность исчерпания в обратном направлении: верхняя граница"
      en: "Probability of exhaustion backward: upper bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.backward_high
  link_group.backward_width:
    label: {ru: Ширина интервала в обратном направлении, en: Width of the interval backward}
    clause: {ru: "п. 8.8.1, формула (37)", en: "cl. 8.8.1, formula (37)"}
    unit: "1"
    formula: backward_probability_high - backward_probability_low

  system.no_deficit_probability:
    label: {ru: Вероятность бездефицитной работы худшей зоны, en: Probability of no deficit in the worst zone}
    clause: {ru: "п. 5.2, п. 6.2", en: "cl. 5.2, cl. 6.2"}
    unit: "1"
    main: true
    formula: 1 - max(zone.worst_probability where not zone.foreign)
  system.worst_zone:
    label: {ru: Худшая зона, en: Worst zone}
    clause: {ru: п. 6.2, en: cl. 6.2}
    formula: first(zone.zone_id where not zone.foreign by -zone.worst_probability)
  system.deficit_probability:
    label: {ru: Вероятность дефицитности состояния, en: Probability of a deficit state}
    clause: {ru: "п. 8.3, формула (24)", en: "cl. 8.3, formula (24)"}
    symbol: Jсост
    unit: "1"
    main: true
    formula: simulation.deficits / sampled_states
  system.deficit_probability_low:
    label:
      ru: "Вероятность дефицитности состояния: нижняя граница"
      en: "Probability of a deficit state: lower bound"
    clause: {ru: п. 8.8.3, en: cl. 8.8.3}
    unit: "1"
    formula: simulation.deficits_low
  system.deficit_probability_high:
    label:
      ru: "Вероятность дефицитности состояния: верхняя граница"
      en: "Probability of a deficit state: upper bound"
    clause: {ru: п. 8.8.3, en: cl. 8.8.3}
    unit: "1"
    formula: simulation.deficits_high
  system.probability_bound:
    label: {ru: "Верхняя граница вероятности, с округлением", en: "Upper bound of the probability, rounded"}
    clause: {ru: п. 8.8.3, en: cl. 8.8.3}
    unit: "1"
    output: false
    formula: rounded_up(deficit_probability_high)
  system.eens_mwh:
    label: {ru: Ожидаемый объём ограничения, en: Expected energy not served}
    clause: {ru: "п. 8.2.3, формула (23)", en: "cl. 8.2.3, formula (23)"}
    symbol: Mд
    unit: MWh
    main: true
    formula: sum(zone.eens_mwh)
  system.eens_error_mwh:
    label: {ru: Стандартная ошибка объёма ограничения, en: Standard error of the energy not served}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    output: false
    formula: >-
      if is_estimable(simulation.deficits, sampled_states) then period_hours * standard_error(simulation.shed,
      simulation.shed_squares, sampled_states) else none
  system.eens_mwh_low:
    label: {ru: "Объём ограничения: нижняя граница", en: "Energy not served: lower bound"}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    formula: max(0, eens_mwh - quantile * eens_error_mwh)
  system.eens_mwh_high:
    label: {ru: "Объём ограничения: верхняя граница", en: "Energy not served: upper bound"}
    clause: {ru: "п. 8.8.2, формула (38)", en: "cl. 8.8.2, formula (38)"}
    unit: MWh
    formula: eens_mwh + quantile * eens_error_mwh
  system.eens_width_mwh:
    label: {ru: Ширина интервала объёма ограничения, en: Width of the interval of energy not served}
    clause: {ru: "п. 8.8.2, формула (39)", en: "cl. 8.8.2, formula (39)"}
    unit: MWh
    formula: width_factor * eens_error_mwh
  system.eens_billion_kwh:
    label: {ru: Объём ограничения в единицах стандарта, en: Energy not served in the standard's unit}
    clause: {ru: "п. 8.2.3, формула (23)", en: "cl. 8.2.3, formula (23)"}
    unit: billion*kWh
    formula: eens_mwh / 1000000
  system.deficit_hours:
    label: {ru: Ожидаемое число часов дефицита, en: Expected hours of deficit}
    clause: {ru: п. 6.3, en: cl. 6.3}
    unit: h
    formula: deficit_probability * period_hours
  system.deficit_states:
    label: {ru: Число состояний с дефицитом, en: States with a deficit}
    clause: {ru: "п. 8.6.7, формула (36)", en: "cl. 8.6.7, formula (36)"}
    unit: "1"
    formula: simulation.deficits

checks:
  system.mixed_confidence:
    label: {ru: Разные доверительные вероятности, en: Mixed confidence levels}
    level: warning
    when: confidence != 0.9 and (quantile = 1.64 or width_factor = 3.29)
    message:
      ru: >-
        Доверительная вероятность {confidence} действует только для интервалов вероятностей. Интервалы объёма
        ограничения и точность расчёта останутся 90-процентными, пока не изменены квантиль и ширина интервала.
      en: >-
        The confidence level {confidence} holds only for the intervals of probabilities. Those of the energy not
        served, and the accuracy, stay at 90% until quantile and width_factor are changed too.
  system.no_deficit_seen:
    label: {ru: Дефицит не встретился, en: No deficit was seen}
    level: warning
    when: deficit_states = 0
    message:
      ru: >-
        Дефицит не встретился ни разу (смоделировано состояний: {sampled_states}). Это не значит, что он невозможен:
        верхняя граница его вероятности — {probability_bound}.
      en: >-
        No deficit was seen in {sampled_states} states. That does not make one impossible: the upper bound of its
        probability is {probability_bound}.
  zone.no_deficit_seen:
    label: {ru: Дефицит не встретился, en: No deficit was seen}
    level: note
    when: deficit_states = 0 and system.deficit_states > 0 and not foreign
    message:
      ru: Дефицита в зоне не было; верхняя граница его вероятности — {probability_bound}.
      en: No deficit was seen in the zone; the upper bound of its probability is {probability_bound}.
