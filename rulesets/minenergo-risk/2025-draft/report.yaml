report:
  doubts:
    title: {ru: Что проверить перед подписанием, en: What to look at before signing}
    blocks:
      - table: unit
        title: {ru: "Единицы, чьи числа вызывают сомнения", en: The units whose numbers need a look}
        note:
          ru: Подробности по каждой строке — в предупреждениях в конце отчёта.
          en: The warnings at the end of the report have the details of each row.
        warned: true
        at: {year: first}
        columns: [{value: failure_probability, digits: 3}, risk]
        sort: [-risk, -failure_probability]
        top: 50
        empty:
          ru: Ни по одной единице оборудования предупреждений нет.
          en: There is no warning about any unit.

  summary:
    title: {ru: Сводка, en: Summary}
    blocks:
      - figures:
          - fleet.units
          - fleet.nodes
          - fleet.overdue_nodes
          - value: fleet.highest_probability
            at: {year: first}
            digits: 3
          - value: fleet.total_risk
            at: {year: first}
          - value: fleet.total_risk
            at: {year: last}
        terminal: true
      - text:
          ru: >-
            Год расчёта — {calc_year}; прогноз начинается со следующего года. Риск единицы оборудования равен
            вероятности отказа её худшего узла, умноженной на последствия отказа. ИТС узлов взяты из исходных данных.
          en: >-
            The year of the calculation is {calc_year}, and the forecast starts with the next. A unit's risk is the
            failure probability of its worst node times the consequence of failure. The nodes' condition indices are
            taken from the input.

  ranking:
    title: {ru: Оборудование с наибольшим риском, en: Units ranked by risk}
    clause: {ru: п. 26, en: cl. 26}
    blocks:
      - table: unit
        title: {ru: Наибольший риск в первый год прогноза, en: The highest risks in the first forecast year}
        at: {year: first}
        columns: [equipment, {value: failure_probability, digits: 3}, consequence, risk]
        sort: [-risk, -failure_probability]
        terminal: only
      - table: unit
        title: {ru: В первый год прогноза, en: In the first forecast year}
        at: {year: first}
        columns: [facility_id, equipment, weakest_node, {value: failure_probability, digits: 3}, consequence, risk]
        sort: [-risk, -failure_probability]
      - table: unit
        title:
          ru: Риск по годам, начиная с наибольшего к концу прогноза
          en: Risk by year, the highest at the end of the forecast first
        columns: [risk]
        sort: -final_risk
        top: 10

  probability:
    title: {ru: Вероятность отказа, en: Failure probability}
    clause: {ru: "пп. 10, 11", en: "cl. 10, 11"}
    blocks:
      - lines: unit
        title:
          ru: Единицы с наибольшей вероятностью отказа к концу прогноза
          en: The units most likely to fail by the end of the forecast
        along: year
        y: failure_probability
        y_range: [0, 1]
        sort: -final_probability
      - table: node
        title:
          ru: Узлы с наибольшей вероятностью отказа в первый год прогноза
          en: The nodes most likely to fail in the first forecast year
        at: {year: first}
        columns:
          - its_base
          - {value: its_now, digits: 1}
          - {value: slope, digits: 3}
          - overdue
          - {value: failure_probability, digits: 3}
        sort: -failure_probability
        top: 15

  risk_map:
    title: {ru: Вероятность и последствия, en: Probability by consequence}
    clause: {ru: "пп. 26, 27", en: "cl. 26, 27"}
    blocks:
      - scatter: unit
        title: {ru: Карта риска в первый год прогноза, en: The risk map in the first forecast year}
        note: {ru: Кривые соединяют точки равного риска., en: The curves join points of equal risk.}
        at: {year: first}
        x: failure_probability
        y: consequence
        colour: equipment
        contours: true
        log: [y]
        sort: -risk

  facilities:
    title: {ru: Риск по объектам и годам, en: Risk by facility and year}
    clause: {ru: п. 26, en: cl. 26}
    blocks:
      - bars: facility
        title: {ru: Объекты с наибольшим риском к концу прогноза, en: The riskiest facilities at the end of the forecast}
        note:
          ru: Риск объекта — наибольший из рисков его единиц оборудования, а не их сумма.
          en: A facility's risk is the largest of its units' risks, not their sum.
        along: year
        y: risk
        sort: -final_risk
      - table: facility
        title: {ru: Риск объектов по годам, en: The facilities' risk by year}
        columns: [risk]
        sort: -final_risk

  reliability:
    title: {ru: Показатели надёжности, en: Reliability indices}
    clause: {ru: пп. 29–31, en: cl. 29–31}
    blocks:
      - table: company
        title: {ru: Факт за последний год, en: Last year's actual values}
        columns: [saidi_actual, saifi_actual, ens_actual, technical_share]
      - table: company
        title: {ru: Прогноз, en: Forecast}
        along: year
        columns: [{value: saidi, label: SAIDI}, {value: saifi, label: SAIFI}, {value: ens, label: ENS}]

  accidents:
    title: {ru: Последствия аварий, en: Consequences of accidents}
    clause: {ru: пп. 14–24, en: cl. 14–24}
    blocks:
      - table: accident
        title: {ru: Фактические затраты, en: Actual costs}
        columns:
          [unit_id, formula_number, failure_cost, supply_cost, lost_output, start_cost, unpaid_capacity, consequence]
        sort: -consequence
