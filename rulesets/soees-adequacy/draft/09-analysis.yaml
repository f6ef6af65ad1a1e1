# Раздел 9. Анализ результатов / Section 9. Which zones miss the norm, why, and what would cure it
parameters:
  find_capacity:
    label: {ru: Подбирать наименьшую дополнительную мощность, en: Search for the least added capacity}
    type: boolean
    value: true
  capacity_step_mw:
    label: {ru: Шаг подбора мощности, en: Step of the search}
    type: number
    value: "1"
    min: 0.001
    unit: MW

enums:
  verdict:
    meets: {ru: Соответствует, en: Meets}
    likely_meets: {ru: "Вероятно, соответствует", en: Probably meets}
    likely_misses: {ru: "Вероятно, не соответствует", en: Probably misses}
    misses: {ru: Не соответствует, en: Misses}
  cause:
    generation: {ru: Общий недостаток генерации, en: Overall lack of generation}
    links: {ru: Местный недостаток генерации и ограничения сети, en: Local lack behind exhausted links}
    both: {ru: Генерация и связи вместе, en: Both generation and links}
  direction:
    forward: {ru: Прямое, en: Forward}
    backward: {ru: Обратное, en: Backward}

entities:
  bottleneck:
    label: {ru: "Связи, загруженные до предела при дефиците в зоне", en: Links exhausted in a zone's deficits}
    clause: {ru: п. 9.4.2, en: cl. 9.4.2}
    from: simulation
    key: [zone_id, number]
    links: {zone: [zone_id]}

inputs:
  bottleneck.number:
    label: {ru: Номер, en: Number}
    type: integer

functions:
  within_norm:
    label: {ru: Отвечает ли вероятность дефицита нормативу, en: Whether a probability of a deficit meets the norm}
    clause: {ru: п. 9.3.1, en: cl. 9.3.1}
    args: [Jд, допустимая]
    formula: Jд <= допустимая

rules:
  system.allowed_probability:
    label: {ru: Допустимая вероятность дефицита, en: Allowed probability of a deficit}
    clause: {ru: п. 9.3.1, en: cl. 9.3.1}
    unit: "1"
    formula: 1 - norm
  zone.meets_norm:
    label: {ru: Норматив выполнен, en: Meets the norm}
    clause: {ru: п. 9.3.1, en: cl. 9.3.1}
    formula: if foreign then none else within_norm(worst_probability, system.allowed_probability)
  zone.verdict:
    label: {ru: Соответствие нормативу, en: Verdict}
    clause: {ru: "п. 9.3.1, п. 8.8.1", en: "cl. 9.3.1, cl. 8.8.1"}
    type: verdict
    cases:
      - when: meets_norm and within_norm(worst_probability_high, system.allowed_probability)
        then: '"meets"'
      - when: meets_norm
        then: '"likely_meets"'
      - when: within_norm(worst_probability_low, system.allowed_probability)
        then: '"likely_misses"'
      - else: '"misses"'
  system.failing_zones:
    label: {ru: "Число зон, не отвечающих нормативу", en: Zones that miss the norm}
    clause: {ru: п. 9.3, en: cl. 9.3}
    unit: "1"
    formula: count(zone where not zone.foreign and not zone.meets_norm)
  system.meets_norm:
    label: {ru: Норматив выполнен во всех зонах, en: Every zone meets the norm}
    clause: {ru: п. 9.2, en: cl. 9.2}
    formula: failing_zones = 0
  system.failing_list:
    label: {ru: "Зоны, не отвечающие нормативу", en: Zones that miss the norm}
    clause: {ru: п. 9.3.1, en: cl. 9.3.1}
    output: false
    formula: join(zone.zone_id where not zone.foreign and not zone.meets_norm by -zone.worst_probability)

  zone.shortage_probability:
    label: {ru: Вероятность общего недостатка генерации, en: Probability of an overall lack of generation}
    clause: {ru: п. 9.3.2, en: cl. 9.3.2}
    unit: "1"
    formula: at(simulation.period_short_island / system.year_states, year = worst_year)
    note:
      ru: Такой была бы вероятность дефицита в худшем году при неограниченных связях.
      en: This would be the probability of a deficit in the worst year with unlimited links.
  zone.congestion_probability:
    label: {ru: Вероятность дефицита из-за связей, en: Probability of a deficit due to links}
    clause: {ru: п. 9.3.2, en: cl. 9.3.2}
    unit: "1"
    formula: at(simulation.period_behind_limits / system.year_states, year = worst_year)
  zone.cause:
    label: {ru: Причина, en: Cause}
    clause: {ru: п. 9.3.2, en: cl. 9.3.2}
    type: cause
    cases:
      - when: meets_norm
        then: none
      - when: shortage_probability > system.allowed_probability >= congestion_probability
        then: '"generation"'
      - when: congestion_probability > system.allowed_probability >= shortage_probability
        then: '"links"'
      - else: '"both"'
  bottleneck.limit_id:
    label: {ru: Связь или совокупность связей, en: Link or group of links}
    clause: {ru: п. 9.4.2, en: cl. 9.4.2}
    formula: simulation.name
  bottleneck.is_group:
    label: {ru: Это совокупность связей, en: It is a group of links}
    clause: {ru: п. 9.4.2, en: cl. 9.4.2}
    formula: simulation.is_group
  bottleneck.direction:
    label: {ru: Направление, en: Direction}
    clause: {ru: п. 9.4.2, en: cl. 9.4.2}
    type: direction
    formula: if simulation.is_forward then "forward" else "backward"
  bottleneck.deficit_share:
    label: {ru: Доля дефицитных состояний зоны, en: Share of the zone's deficit states}
    clause: {ru: п. 9.4.2, en: cl. 9.4.2}
    unit: "1"
    formula: simulation.deficits / zone.deficit_states
  link.needed_mw:
    label:
      ru: Увеличение пропускной способности, достаточное для норматива
      en: Added limit that alone meets the norm
    clause: {ru: п. 9.4.2, en: cl. 9.4.2}
    unit: MW
    formula: simulation.needed
  link_group.needed_mw:
    label:
      ru: Увеличение пропускной способности, достаточное для норматива
      en: Added limit that alone meets the norm
    clause: {ru: п. 9.4.2, en: cl. 9.4.2}
    unit: MW
    formula: simulation.needed
  zone.eens_rank:
    label: {ru: Место по объёму ограничения, en: Rank by energy not served}
    clause: {ru: п. 9.4.3, en: cl. 9.4.3}
    unit: "1"
    formula: rank(by -eens_mwh)

  zone.needed_alone_mw:
    label:
      ru: Мощность, нужная зоне без вводов в других зонах
      en: Capacity for the norm in this zone, with none added elsewhere
    clause: {ru: п. 9.4.1, en: cl. 9.4.1}
    unit: MW
    formula: simulation.needed_alone
  zone.added_mw:
    label: {ru: Наименьшая дополнительная мощность, en: Least added capacity}
    clause: {ru: "п. 9.11, п. 9.12", en: "cl. 9.11, cl. 9.12"}
    unit: MW
    formula: simulation.added
    note: {ru: Мощность считается всегда доступной., en: The capacity is taken to be always available.}
  system.added_mw:
    label: {ru: Наименьшая дополнительная мощность, en: Least added capacity}
    clause: {ru: "п. 9.11, п. 9.12", en: "cl. 9.11, cl. 9.12"}
    unit: MW
    formula: sum(zone.added_mw)
  system.searched_states:
    label: {ru: "Число состояний, на которых шёл подбор", en: States that the search used}
    clause: {ru: п. 8.5, en: cl. 8.5}
    unit: "1"
    formula: simulation.search_states
  zone.probability_after:
    label: {ru: Вероятность дефицита после ввода, en: Probability of a deficit after adding}
    clause: {ru: п. 9.10, en: cl. 9.10}
    unit: "1"
    formula: simulation.added_deficits / system.sampled_states
  zone.probability_after_low:
    label:
      ru: "Вероятность дефицита после ввода: нижняя граница"
      en: "Probability of a deficit after adding: lower bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.added_deficits_low
  zone.probability_after_high:
    label:
      ru: "Вероятность дефицита после ввода: верхняя граница"
      en: "Probability of a deficit after adding: upper bound"
    clause: {ru: п. 8.8.1, en: cl. 8.8.1}
    unit: "1"
    formula: simulation.added_deficits_high
  zone.worst_probability_after:
    label:
      ru: Вероятность дефицита в худшем году после ввода
      en: Probability of a deficit in the worst year after adding
    clause: {ru: "п. 5.4, п. 9.10", en: "cl. 5.4, cl. 9.10"}
    unit: "1"
    formula: max(simulation.added_period_deficits / system.year_states over year)
  zone.eens_after_mwh:
    label: {ru: Объём ограничения после ввода, en: Energy not served after adding}
    clause: {ru: п. 9.10, en: cl. 9.10}
    unit: MWh
    formula: energy(simulation.added_shed, system.sampled_states, system.period_hours)
  system.probability_after:
    label: {ru: Вероятность дефицитности состояния после ввода, en: Probability of a deficit state after adding}
    clause: {ru: п. 9.10, en: cl. 9.10}
    unit: "1"
    formula: simulation.added_deficits / sampled_states
  system.eens_after_mwh:
    label: {ru: Объём ограничения после ввода, en: Energy not served after adding}
    clause: {ru: п. 9.10, en: cl. 9.10}
    unit: MWh
    formula: sum(zone.eens_after_mwh)

checks:
  system.no_norm:
    label: {ru: Нет норматива, en: No norm}
    level: note
    when: not known(norm)
    message:
      ru: "Норматив не задан (п. 5.2), поэтому соответствие не оценивалось. Задайте его: --set norm=…"
      en: No norm is set (clause 5.2), so compliance is not judged. Set it with --set norm=…
  zone.near_the_norm:
    label: {ru: Близко к нормативу, en: Near the norm}
    level: warning
    when: verdict in ["likely_meets", "likely_misses"]
    message:
      ru: >-
        Норматив лежит внутри доверительного интервала: с другими случайными числами вывод может измениться.
        Повысьте точность (accuracy) или число состояний (states).
      en: >-
        The norm lies within the confidence interval, so another seed may change the verdict. Lower accuracy or
        raise states.
