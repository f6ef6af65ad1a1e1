# П. 8.1.2.4, 8.8. Точность / Clauses 8.1.2.4 and 8.8. The accuracy required and reached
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
    label: {ru: Мера точности, en: Measure of accuracy}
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

functions:
  normal_width:
    label: {ru: Ширина интервала по нормальному приближению, en: Width of an interval by the normal approximation}
    clause: {ru: "п. 8.8.3, формула (40)", en: "cl. 8.8.3, formula (40)"}
    args: [J, N]
    formula: width_factor * sqrt(J * (1 - J)) / sqrt(N)

rules:
  system.probability_width:
    label: {ru: Ширина интервала вероятности, en: Width of the interval of probability}
    clause: {ru: "п. 8.8.3, формула (40)", en: "cl. 8.8.3, formula (40)"}
    unit: "1"
    cases:
      - when: 0 < deficit_states < N
        then: normal_width(Jсост, N)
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
  system.required_relative_error:
    label: {ru: Требуемая относительная точность, en: Required relative accuracy}
    clause: {ru: п. 8.8.4, en: cl. 8.8.4}
    unit: "1"
    output: false
    formula: if accuracy > 0 then accuracy else recommended_accuracy
  system.year_absolute_error:
    label: {ru: Абсолютная точность в году, en: Absolute accuracy in the year}
    clause: {ru: п. 8.8.4, en: cl. 8.8.4}
    unit: "1"
    formula: >-
      width_share * (if 0 < year_deficit_probability < 1 then normal_width(year_deficit_probability,
      year_states) else year_deficit_probability_high - year_deficit_probability_low)
  system.year_accuracy_reached:
    label: {ru: Точность достигнута в году, en: The accuracy is reached in the year}
    clause: {ru: "п. 5.4, п. 8.8.4", en: "cl. 5.4, cl. 8.8.4"}
    formula: >-
      year_absolute_error <= required_relative_error * year_deficit_probability and coalesce(year_absolute_error
      <= required_absolute_error, true)
  variant.absolute_error:
    label: {ru: Достигнутая абсолютная точность, en: Absolute accuracy reached}
    clause: {ru: п. 8.8.4, en: cl. 8.8.4}
    unit: "1"
    formula: system.width_share * max(normal_width(year_deficit_probability, system.year_states) over year)
  system.accuracy_reached:
    label: {ru: Требуемая точность достигнута, en: The required accuracy is reached}
    clause: {ru: "п. 8.1.2.4, п. 8.8.4", en: "cl. 8.1.2.4, cl. 8.8.4"}
    formula: >-
      coalesce(relative_error <= required_relative_error, false) and coalesce(absolute_error <=
      required_absolute_error, true) and (years = 1 or all(year_accuracy_reached over year)) and
      coalesce(all(variant.absolute_error <= required_absolute_error), true)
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
    label: {ru: Точность не достигнута, en: The accuracy is not reached}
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
    label: {ru: Не все часы смоделированы, en: Hours are left out}
    level: warning
    when: sampled_states < count(over hour)
    message:
      ru: "Состояний меньше, чем часов в периоде: часть часов не смоделирована (п. 7.2)."
      en: There are fewer states than hours in the period, so some hours were not sampled (clause 7.2).
