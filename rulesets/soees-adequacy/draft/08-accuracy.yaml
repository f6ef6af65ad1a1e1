# Clauses 8.1.2.4, 8.8.3 and 8.8.4: the accuracy required and reached.
parameters:
  recommended_accuracy:
    label: {ru: Рекомендуемая относительная точность, en: Recommended relative accuracy}
    value: 0.1
    above: 0
    unit: "1"
    clause: {ru: п. 8.8.4, en: cl. 8.8.4}
  absolute_accuracy_share:
    label:
      ru: Абсолютная точность в долях допустимой вероятности дефицита
      en: Absolute accuracy as a share of the allowed probability of a deficit
    value: 0.1
    above: 0
    unit: "1"
    clause: {ru: п. 8.8.4, en: cl. 8.8.4}

readings:
  accuracy_measure:
    clause: {ru: "п. 8.8.3, п. 8.8.4", en: "cl. 8.8.3, cl. 8.8.4"}
    question:
      ru: Точность — это половина ширины доверительного интервала или вся ширина?
      en: Is the accuracy half the width of the confidence interval, or all of it?
    options:
      half_width: {ru: Половина, en: Half of it}
      width: {ru: "Вся ширина: нужно вчетверо больше состояний", en: "All of it, which takes four times the states"}
    default: half_width
    reason:
      ru: В формулах (37), (39) и (40) ширина записана как удвоенная величина.
      en: Formulas (37), (39) and (40) write the width as twice a quantity.

entities:
  checkpoint:
    label: {ru: Сходимость расчёта, en: Convergence}
    clause: {ru: п. 8.1.2.4, en: cl. 8.1.2.4}
    from: simulation
    key: [number]

inputs:
  checkpoint.number:
    label: {ru: Номер, en: Number}
    type: integer

rules:
  system.probability_width:
    label: {ru: Ширина интервала вероятности, en: Width of the interval of probability}
    clause: {ru: "п. 8.8.3, формула (40)", en: "cl. 8.8.3, formula (40)"}
    unit: "1"
    cases:
      - when: 0 < deficit_states < N
        then: width_factor * sqrt(Jсост * (1 - Jсост)) / sqrt(N)
      - else: deficit_probability_high - deficit_probability_low
        clause: {ru: "п. 8.8.1, формула (37)", en: "cl. 8.8.1, formula (37)"}
  system.width_share:
    label: {ru: "Доля ширины интервала, принятая за точность", en: Share of the width that is the accuracy}
    clause: {ru: п. 8.8.4, en: cl. 8.8.4}
    unit: "1"
    output: false
    formula: if accuracy_measure = "half_width" then 0.5 else 1
  system.error_factor:
    label: {ru: Точность в стандартных ошибках, en: Accuracy in standard errors}
    clause: {ru: "п. 8.8.3, формула (40)", en: "cl. 8.8.3, formula (40)"}
    unit: "1"
    output: false
    formula: width_share * width_factor
  system.absolute_error:
    label: {ru: Достигнутая абсолютная точность, en: Absolute accuracy reached}
    clause: {ru: п. 8.8.4, en: cl. 8.8.4}
    unit: "1"
    formula: width_share * probability_width
  system.relative_error:
    label: {ru: Достигнутая относительная точность, en: Relative accuracy reached}
    clause: {ru: п. 8.8.4, en: cl. 8.8.4}
    unit: "1"
    formula: if deficit_states > 0 then absolute_error / Jсост else none
  system.compares:
    label: {ru: Сопоставляются варианты или подбирается резерв, en: "Variants are compared, or a reserve is sought"}
    clause: {ru: п. 8.8.4, en: cl. 8.8.4}
    output: false
    formula: count(variant) > 0 or (find_capacity and known(norm))
  system.required_absolute_error:
    label: {ru: Требуемая абсолютная точность, en: Required absolute accuracy}
    clause: {ru: п. 8.8.4, en: cl. 8.8.4}
    unit: "1"
    formula: if compares and accuracy > 0 then absolute_accuracy_share * allowed_probability else none
  system.accuracy_reached:
    label: {ru: Требуемая точность достигнута, en: The required accuracy is reached}
    clause: {ru: "п. 8.1.2.4, п. 8.8.4", en: "cl. 8.1.2.4, cl. 8.8.4"}
    formula: >-
      coalesce(relative_error <= (if accuracy > 0 then accuracy else recommended_accuracy), false) and
      coalesce(absolute_error <= required_absolute_error, true)
  checkpoint.states_so_far:
    label: {ru: Число состояний, en: States}
    clause: {ru: п. 8.1.2.4, en: cl. 8.1.2.4}
    unit: "1"
    formula: simulation.states
  checkpoint.deficit_probability:
    label: {ru: Вероятность дефицитности состояния, en: Probability of a deficit state}
    clause: {ru: "п. 8.3, формула (24)", en: "cl. 8.3, formula (24)"}
    unit: "1"
    formula: simulation.deficits / states_so_far
  checkpoint.deficit_probability_low:
    label:
      ru: "Вероятность дефицитности состояния: нижняя граница"
      en: "Probability of a deficit state: lower bound"
    clause: {ru: п. 8.8.3, en: cl. 8.8.3}
    unit: "1"
    formula: simulation.deficits_low
  checkpoint.deficit_probability_high:
    label:
      ru: "Вероятность дефицитности состояния: верхняя граница"
      en: "Probability of a deficit state: upper bound"
    clause: {ru: п. 8.8.3, en: cl. 8.8.3}
    unit: "1"
    formula: simulation.deficits_high

checks:
  system.inaccurate:
    level: warning
    when: deficit_states > 0 and not accuracy_reached
    message:
      ru: >-
        Требуемая точность (п. 8.8.4) не достигнута; смоделировано состояний: {sampled_states}. Увеличьте параметр
        states.
      en: >-
        The required accuracy (clause 8.8.4) was not reached in {sampled_states} states. Raise the parameter
        states.
  system.hours_left_out:
    level: warning
    when: sampled_states < count(over hour)
    message:
      ru: "Состояний меньше, чем часов в периоде: часть часов не смоделирована (п. 7.2)."
      en: There are fewer states than hours in the period, so some hours were not sampled (clause 7.2).
