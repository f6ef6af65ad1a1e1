report:
  summary:
    title: {ru: Сводка, en: Summary}
    blocks:
      - figures:
          - fleet.chosen_options
          - fleet.cost
          - fleet.benefit
          - fleet.net_benefit
          - {value: fleet.optimality_gap, percent: true, digits: 3}
        terminal: true
      - text:
          ru: >-
            Выбран набор вариантов с наибольшим чистым эффектом (с точностью до указанного отставания): не более
            одного варианта каждой работы, в пределах бюджета каждого года. Риск рассчитан по проекту
            приказа Минэнерго и приведён к {calc_year} году по ставке {discount_rate}. Сам способ выбора приказом не
            установлен.
          en: >-
            The options chosen have the greatest net benefit, to within the gap stated, with at most one a job and
            each year within its budget. Risk follows the Ministry of Energy's draft order, discounted to {calc_year}
            at a rate of {discount_rate}. The way of choosing is not the order's.
      - text:
          ru: Прежде чистого эффекта учтены обязательные единицы, насколько позволяют бюджеты.
          en: Mandatory units come before the net benefit, as far as the budgets allow.
        when: any(fleet.unit.mandatory)

  programme:
    title: {ru: Программа, en: The programme}
    after: summary
    blocks:
      - table: option
        title: {ru: Выбранные варианты, en: The options chosen}
        where: chosen
        columns:
          - plan_year
          - cost
          - {value: unit.net_benefit, label: {ru: Чистый эффект всех работ единицы, en: Net benefit of all its unit's jobs}}
        sort: -unit.net_benefit
        terminal: only
      - table: unit
        title: {ru: Эффект по единицам оборудования, en: The benefit by unit}
        where: chosen_options > 0
        columns: [chosen_options, programme_cost, benefit, net_benefit]
        sort: -net_benefit
        top: 200
      - table: option
        title: {ru: Выбранные варианты, en: The options chosen}
        where: chosen
        columns: [job_id, kind, plan_year, cost, reason]
        sort: -unit.net_benefit
        top: 200
        empty: {ru: Не выбрано ни одного варианта., en: No option is chosen.}
      - bars: fleet
        title: {ru: Бюджет и затраты, en: Budget and spending}
        along: year
        y: [budget, spending]
        y_label: {ru: Сумма за год, en: Amount in the year}

  urgent:
    title: {ru: Что программа оставляет, en: What the programme leaves}
    after: programme
    blocks:
      - table: unit
        title:
          ru: Единицы, которые остаются просроченными или выше порога вероятности
          en: The units that stay overdue or above the limit on probability
        where: left_out
        columns: [stays_overdue, {value: remaining_probability, digits: 3}, options, chosen_options, best_refusal]
        sort: -remaining_probability
        top: 1000
        empty: {ru: Таких единиц нет., en: There is no such unit.}
        terminal: true
      - text:
          ru: Порог вероятности отказа — {fleet.probability_limit}.
          en: The limit on the failure probability is {fleet.probability_limit}.

  budgets:
    title: {ru: Снижение риска и бюджет, en: Risk removed against budget}
    after: urgent
    blocks:
      - lines: fleet
        title: {ru: Что дал бы другой бюджет, en: What another budget would give}
        note:
          ru: >-
            Бюджет каждого года умножен на 0, 0,25, … 2, и программа выбрана заново, с менее полным перебором. Точки, где
            не хватает денег на принудительно включённые варианты, пропущены.
          en: >-
            Each year's budget is multiplied by 0, 0.25, … 2 and the programme chosen again, with a shorter search. A point
            is left out where the options forced in do not fit.
        along: budget_step
        x: total_budget
        y: [risk_removed, {value: cost_at, style: dashed}]
        x_levels: [given_budget]
        y_label: {ru: Сумма за прогнозный период, en: Amount over the forecast period}

  effect:
    title: {ru: С программой и без неё, en: With and without the programme}
    after: budgets
    blocks:
      - lines: fleet
        title: {ru: Суммарный риск, en: Total risk}
        along: year
        y: [{value: total_risk, style: dashed}, total_risk_with]
        y_label: {ru: Суммарный риск, en: Total risk}
      - table: fleet
        title: {ru: Затраты и риск по годам, en: Spending and risk by year}
        along: year
        columns: [budget, spending, total_risk, total_risk_with]
      - table: company
        title: {ru: Показатели надёжности, en: Reliability indices}
        along: year
        columns:
          - {value: saidi, label: {ru: SAIDI без программы, en: SAIDI without the programme}}
          - saidi_with
          - {value: saifi, label: {ru: SAIFI без программы, en: SAIFI without the programme}}
          - saifi_with
          - {value: ens, label: {ru: ENS без программы, en: ENS without the programme}}
          - ens_with

  left_out:
    title: {ru: Что не вошло и почему, en: "What was left out, and why"}
    after: effect
    blocks:
      - table: option
        title: {ru: Варианты вне программы, en: The options not chosen}
        note:
          ru: Эффект показан для варианта без других работ единицы.
          en: The benefit shown is that of the option without the unit's other jobs.
        where: not chosen
        columns: [plan_year, cost, benefit, net_benefit, reason]
        sort: -net_benefit
        top: 100

  ranking:
    title: {ru: Наибольший остаточный риск, en: The highest risks that remain}
    clause: {ru: п. 26, en: cl. 26}
    after: left_out
    blocks:
      - table: unit
        title: {ru: В последний год прогноза, en: In the last forecast year}
        at: {year: last}
        columns:
          - equipment
          - {value: failure_probability, digits: 3}
          - {value: failure_probability_with, digits: 3}
          - risk
          - risk_with
        sort: -risk_with
        top: 15

  probability: {remove: true}
  risk_map: {remove: true}
  facilities: {remove: true}
  reliability: {remove: true}
