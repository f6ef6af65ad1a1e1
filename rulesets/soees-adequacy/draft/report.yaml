# П. 10.2. Пояснительная записка / Clause 10.2. The explanatory note
report:
  introduction:
    title: {ru: Введение, en: Introduction}
    clause: {ru: п. 10.2, en: cl. 10.2}
    blocks:
      - figures: [{value: system.no_deficit_probability, digits: 6}, system.worst_zone]
        terminal: true
      - text:
          ru: >-
            Цель расчёта — оценить, с какой вероятностью генерация и сеть покрывают потребление в каждой зоне
            надёжности, и найти узкие места энергосистемы. Расчётный период — {system.period_hours}.
          en: >-
            The calculation estimates how likely generation and the network are to cover the load of each
            reliability zone, and finds the system's weak spots. The period is {system.period_hours}.
      - text: {ru: "Расчётный год — {calc_year}.", en: "The year is {calc_year}."}
        when: known(calc_year) and system.years = 1
      - table: system
        title: {ru: Показатели по годам, en: The indices by year}
        when: system.years > 1
        along: year
        name: []
        columns:
          - {value: year_no_deficit_probability, digits: 6}
          - year_deficit_probability
          - year_eens_mwh
          - year_meets_norm
        terminal: true
      - text:
          ru: "Норматив: вероятность бездефицитной работы каждой зоны не ниже {norm}."
          en: "The norm: each zone's probability of no deficit is at least {norm}."
        when: known(norm)
      - figures: [system.deficit_probability, system.deficit_probability_high, system.eens_mwh]
        terminal: true
      - figures: [system.meets_norm, system.failing_zones, system.added_mw]
        when: known(system.added_mw)
        terminal: true
      - figures: [system.meets_norm, system.failing_zones]
        when: known(norm) and not known(system.added_mw)
        terminal: true

  data:
    title: {ru: Исходные данные и программные средства, en: Input data and software}
    clause: {ru: п. 10.2, en: cl. 10.2}
    blocks:
      - text:
          ru: >-
            Зон надёжности в модели: {system.zones}, межзонных связей: {system.links}. Установленная мощность — {system.installed_mw},
            совмещённый максимум ожидаемого потребления — {system.peak_mw}. Мощность ВЭС и СЭС в балансе не учитывается.


            Расчёт выполнен программой Reglament нехронологическим методом Монте-Карло, с начальным значением
            генератора {seed}. Наименьшее ограничение в состоянии даёт задача линейного программирования; решение
            либо проверено по двойственной задаче, либо получено решателем HiGHS. Версия Reglament указана в конце записки.
          en: >-
            Reliability zones in the model: {system.zones}; links between them: {system.links}. The installed capacity is
            {system.installed_mw}, and the coincident peak of the expected load is {system.peak_mw}. Wind and solar count as zero.


            Reglament ran a non-chronological Monte Carlo simulation with the seed {seed}. A linear programme gives
            each state's least shedding; its solution is either proved by its dual or found by the HiGHS solver.
            Reglament's version is at the end of this note.
      - table: zone
        title: {ru: Зоны надёжности, en: Reliability zones}
        columns: [installed_mw, peak_mw, sigma_mw, least_reserve_mw]
        top: 200
      - table: link
        title: {ru: Межзонные связи, en: Links between zones}
        where: not planned
        columns: [from_zone, to_zone, forward_mw, backward_mw, reactance]
        top: 300
      - table: link_group
        title: {ru: Совокупности связей, en: Groups of links}
        where: not planned
        columns: [forward_mw, backward_mw]
        top: 300
      - table: zone
        title: {ru: Оценка необходимости разделения зон, en: Whether zones should be split}
        where: known(factor_spread)
        columns: [factor_spread, spread_link, needs_splitting]
        sort: -factor_spread
        highlight: needs_splitting
        top: 200
      - table: scheme
        title: {ru: Ремонтные схемы, en: Repair schemes}
        columns: [elements, probability]
        sort: -probability

  results:
    title: {ru: Показатели балансовой надёжности и их анализ, en: The indices and their analysis}
    clause: {ru: п. 10.2, en: cl. 10.2}
    blocks:
      - text:
          ru: Показатели — статистические оценки. Их границы даны с доверительной вероятностью {confidence}.
          en: The indices are statistical estimates. Their bounds are at the confidence level {confidence}.
      - text:
          ru: >-
            На схеме и в оценке соответствия взят худший год каждой зоны. Остальные показатели без указания года
            относятся ко всем годам вместе.
          en: >-
            The diagram and the verdicts take each zone's worst year. Other indices that name no year are of all
            the years together.
        when: system.years > 1
      - network: zone
        title: {ru: Схема зон надёжности, en: The zones and their links}
        note:
          ru: Выделены зоны, не отвечающие нормативу, и связи, у которых вероятность исчерпания выше допустимой вероятности дефицита.
          en: Marked are the zones that miss the norm, and the links exhausted more often than a deficit is allowed.
        values: [{value: worst_probability, label: {ru: Вероятность дефицита, en: Probability of a deficit}}]
        highlight: not meets_norm
        arrows: true
        edges:
          of: link
          from: from_zone
          to: to_zone
          values: [forward_mw, backward_mw]
          highlight: forward_probability + backward_probability > system.allowed_probability
      - table: zone
        when: system.years > 1
        where: not foreign
        columns: [worst_probability, worst_probability_high, eens_mwh, verdict]
        sort: -worst_probability
        terminal: only
      - table: zone
        when: system.years = 1
        where: not foreign
        columns: [{value: no_deficit_probability, digits: 6}, deficit_probability_high, eens_mwh, verdict]
        sort: -deficit_probability
        terminal: only
      - table: zone
        title: {ru: Вероятность бездефицитной работы зон, en: The zones' probability of no deficit}
        when: system.years = 1
        where: not foreign
        columns:
          - {value: no_deficit_probability, digits: 6}
          - {value: no_deficit_probability_low, digits: 6, label: &low {ru: Нижняя граница, en: Lower bound}}
          - {value: no_deficit_probability_high, digits: 6, label: &high {ru: Верхняя граница, en: Upper bound}}
          - deficit_hours
          - verdict
        sort: -deficit_probability
        highlight: not meets_norm
        top: 200
      - table: zone
        title: {ru: Вероятность бездефицитной работы зон по годам, en: The zones' probability of no deficit by year}
        when: system.years > 1
        where: not foreign
        columns: [{value: year_no_deficit_probability, digits: 6}, verdict]
        sort: -worst_probability
        highlight: not meets_norm
        top: 200
      - lines: zone
        title: {ru: Вероятность дефицита по годам, en: Probability of a deficit by year}
        when: system.years > 1
        where: not foreign
        along: year
        y: year_deficit_probability
        levels: [system.allowed_probability]
        sort: -worst_probability
      - table: zone
        title: {ru: Объём ограничения по годам, en: Energy not served by year}
        when: system.years > 1
        where: not foreign
        columns: [year_eens_mwh]
        sort: -eens_mwh
        top: 200
      - bars: zone
        when: system.years = 1
        title: {ru: Вероятность дефицита с доверительным интервалом, en: Probability of a deficit with its interval}
        where: not foreign
        y: {value: deficit_probability, low: deficit_probability_low, high: deficit_probability_high}
        levels: [system.allowed_probability]
        sort: -deficit_probability
      - table: zone
        title: {ru: Ожидаемый объём ограничения, en: Expected energy not served}
        note:
          ru: Интервал не оценивается, если дефицитных состояний слишком мало (формула 38).
          en: There is no interval where too few deficit states were seen (formula 38).
        where: not foreign
        columns:
          - eens_mwh
          - {value: eens_mwh_low, label: *low}
          - {value: eens_mwh_high, label: *high}
          - eens_billion_kwh
        sort: -eens_mwh
        top: 200
      - table: link
        title: {ru: Исчерпание пропускной способности связей, en: Exhaustion of links}
        where: not planned
        columns: &exhaustion
          - forward_probability
          - {value: forward_probability_low, label: {ru: "Прямое: нижняя граница", en: "Forward: lower bound"}}
          - {value: forward_probability_high, label: {ru: "Прямое: верхняя граница", en: "Forward: upper bound"}}
          - backward_probability
          - {value: backward_probability_low, label: {ru: "Обратное: нижняя граница", en: "Backward: lower bound"}}
          - {value: backward_probability_high, label: {ru: "Обратное: верхняя граница", en: "Backward: upper bound"}}
        sort: [-forward_probability, -backward_probability]
        top: 300
      - table: link_group
        title: {ru: Исчерпание пропускной способности совокупностей связей, en: Exhaustion of groups of links}
        where: not planned
        columns: *exhaustion
        sort: [-forward_probability, -backward_probability]
        top: 300
      - table: zone
        title: {ru: Невыполненное сальдо экспорта и импорта, en: Exports and imports that cannot be kept}
        where: unkept_states > 0
        columns: [unkept_states, unkept_probability, unkept_mwh]
        top: 200
      - table: zone
        title: {ru: Почему зоны не отвечают нормативу, en: Why zones miss the norm}
        where: not meets_norm
        columns: [cause, worst_probability, shortage_probability, congestion_probability]
        sort: -deficit_probability
        top: 200
      - table: bottleneck
        title: {ru: "Связи, ограничивающие помощь дефицитным зонам", en: The links behind which the deficits arise}
        where: coalesce(not zone.meets_norm, not zone.foreign) and number <= 3
        name: zone_id
        columns: [limit_id, direction, {value: deficit_share, percent: true, digits: 1}]
        top: 60
      - lines: checkpoint
        title: {ru: Сходимость расчёта, en: Convergence}
        note: {ru: Полоса — доверительный интервал., en: The band is the confidence interval.}
        where: states_so_far * 300 >= system.sampled_states
        x: states_so_far
        y: {value: deficit_probability, low: deficit_probability_low, high: deficit_probability_high}
        log: [x]
      - figures: [system.sampled_states, {value: system.relative_error, percent: true, digits: 1}, system.accuracy_reached]
        terminal: true

  solutions:
    title: {ru: Технические решения, en: Technical solutions}
    clause: {ru: п. 10.2, en: cl. 10.2}
    when: count(variant) > 0 or system.added_mw > 0
    blocks:
      - text:
          ru: >-
            Для выполнения норматива достаточно ввести {system.added_mw} всегда доступной мощности. Объём ограничения
            снижается при этом с {system.eens_mwh} до {system.eens_after_mwh}. Мощность подобрана так, что норматив выполняется
            без запаса; реальные блоки с их аварийностью проверяйте как варианты.
          en: >-
            Adding {system.added_mw} of capacity that is always available meets the norm, and lowers the energy not
            served from {system.eens_mwh} to {system.eens_after_mwh}. It leaves no margin; try real units, with their outages,
            as variants.
        when: system.added_mw > 0
      - table: zone
        title: {ru: Размещение дополнительной мощности, en: Where to add capacity}
        where: added_mw > 0 or needed_alone_mw > 0
        columns: [added_mw, needed_alone_mw, worst_probability, worst_probability_after, eens_after_mwh]
        sort: -added_mw
        top: 200
      - table: link
        title: {ru: "Связи, усиления одной из которых достаточно", en: Links any one of which would do if reinforced}
        where: known(needed_mw)
        columns: [needed_mw]
      - table: link_group
        title: {ru: "Совокупности, усиления одной из которых достаточно", en: Groups any one of which would do if reinforced}
        where: known(needed_mw)
        columns: [needed_mw]
      - table: variant
        title: {ru: Варианты на одних и тех же случайных состояниях, en: Variants on the same random states}
        columns: [added_mw, worst_probability, eens_mwh, saved_mwh, saved_error_mwh, meets_norm]
        sort: worst_probability
        top: 100
      - bars: variant
        title: {ru: Наибольшая вероятность дефицита по вариантам, en: The highest probability of a deficit by variant}
        y: worst_probability
        levels: [system.allowed_probability]
        sort: worst_probability

  conclusion:
    title: {ru: Заключение, en: Conclusion}
    clause: {ru: п. 10.2, en: cl. 10.2}
    blocks:
      - text:
          ru: >-
            Вероятность дефицитности состояния — {system.deficit_probability}, доверительный интервал — от
            {system.deficit_probability_low} до {system.deficit_probability_high}. Ожидаемый объём ограничения — {system.eens_mwh}.
          en: >-
            The probability of a deficit state is {system.deficit_probability}, with a confidence interval from
            {system.deficit_probability_low} to {system.deficit_probability_high}. The expected energy not served is {system.eens_mwh}.
        when: system.deficit_states > 0
      - text:
          ru: Доверительный интервал объёма ограничения — от {system.eens_mwh_low} до {system.eens_mwh_high}.
          en: The confidence interval of the energy not served is from {system.eens_mwh_low} to {system.eens_mwh_high}.
        when: known(system.eens_mwh_low)
      - text:
          ru: "Дефицитных состояний не встретилось. Верхняя граница их вероятности — {system.deficit_probability_high}."
          en: "No deficit state was seen. The upper bound of its probability is {system.deficit_probability_high}."
        when: system.deficit_states = 0
      - text:
          ru: Балансовая надёжность соответствует нормативу во всех зонах (п. 9.2).
          en: Adequacy meets the norm in every zone (clause 9.2).
        when: system.meets_norm
      - text:
          ru: "Балансовая надёжность не соответствует нормативу (п. 9.2). Норматив не выполнен в зонах: {system.failing_list}."
          en: "Adequacy does not meet the norm (clause 9.2). These zones miss it: {system.failing_list}."
        when: not system.meets_norm
      - text:
          ru: Для части зон норматив лежит внутри доверительного интервала, и вывод по ним требует более точного расчёта.
          en: For some zones the norm lies within the confidence interval, so their verdict needs a more accurate run.
        when: any(zone.verdict in ["likely_meets", "likely_misses"] where not zone.foreign)
      - text:
          ru: "Норматив достигается вводом {system.added_mw} всегда доступной мощности."
          en: "Adding {system.added_mw} of capacity that is always available meets the norm."
        when: system.added_mw > 0
      - text: {ru: "Норматив выполняется в варианте «{variant_id}».", en: "The variant “{variant_id}” meets the norm."}
        of: variant
        where: meets_norm
      - text:
          ru: Норматив не задан, поэтому соответствие ему не оценивалось.
          en: No norm is set, so compliance is not judged.
        when: not known(norm)

  appendix:
    title: {ru: "Приложение. Показатели в вариантах", en: "Appendix. The indices in each variant"}
    clause: {ru: п. 10.1, en: cl. 10.1}
    blocks:
      - table: variant_zone
        title: {ru: Результаты повторного расчёта, en: Results of the repeated calculation}
        where: not foreign
        name: [variant_id, zone_id]
        columns:
          - deficit_probability
          - {value: deficit_probability_low, label: *low}
          - {value: deficit_probability_high, label: *high}
          - eens_mwh
          - meets_norm
        highlight: not meets_norm
        top: 300
      - table: variant_limit
        title: {ru: Исчерпание пропускной способности в вариантах, en: Exhaustion of links in the variants}
        where: forward_probability + backward_probability > 0
        name: [variant_id, limit_id]
        columns: [forward_probability, backward_probability]
        top: 300
