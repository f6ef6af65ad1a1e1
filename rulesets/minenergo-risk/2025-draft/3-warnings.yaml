# Глава III. Ошибки и предупреждения в данных для риска / Chapter III. Errors and warnings on the data for risk

rules:
  fleet.prices_lack_base:
    label: {ru: "Цены меняются, а индекса года расчёта нет", en: "Prices change, and the calculation's year has no index"}
    clause: {ru: п. 19, en: cl. 19}
    formula: any(prices.price_index != 1) and not any(prices.year = calc_year)
    output: false

checks:
  unit.refined_time_ignored:
    label: {ru: Уточнённое время не принято, en: A refined time is ignored}
    clause: {ru: п. 18, en: cl. 18}
    when: recovery_hours_refined > tн
    level: warning
    column: recovery_hours_refined
    message:
      ru: >-
        Время восстановления можно уточнять только в меньшую сторону; вместо {recovery_hours_refined} ч взято
        {outage_hours} ч из приложения 2
      en: >-
        The recovery time may only be refined downwards; appendix 2's {outage_hours} h is used instead of
        {recovery_hours_refined} h
  unit.line_without_km_cost:
    label: {ru: У линии нет стоимости километра, en: A line has no cost of a kilometre}
    clause: {ru: п. 17, en: cl. 17}
    when: is_line and known(replacement_cost) and not known(cost_per_km)
    level: warning
    column: replacement_cost
    message:
      ru: Для линии нужна стоимость километра; стоимость единицы-аналога не используется
      en: A line needs the cost of a kilometre (cost_per_km); its replacement cost is not used
  unit.load_at_plant:
    label: {ru: Нагрузка на электростанции не учтена, en: Load at a plant is left out}
    clause: {ru: п. 18, en: cl. 18}
    when: Н > 0 and at_plant
    level: warning
    column: load_kw
    message:
      ru: Отключаемая нагрузка учитывается только на сетевых объектах, а это электростанция
      en: The load cut off counts at grid facilities only, and this is a power plant
  unit.output_at_grid:
    label: {ru: Недовыработка сетевого объекта не учтена, en: Lost output at a grid facility is left out}
    clause: {ru: п. 19, en: cl. 19}
    when: (ΔРуст > 0 or Qтепл > 0) and not at_plant
    level: warning
    column: lost_capacity_mw
    message:
      ru: Недовыработка учитывается только на электростанциях, а это сетевой объект
      en: Lost output counts at power plants only, and this is a grid facility
  unit.tariff_implausible:
    label: {ru: Тариф неправдоподобен, en: The tariff is implausible}
    clause: {ru: п. 18, en: cl. 18}
    when: Т > 100
    level: warning
    column: tariff
    message:
      ru: Тариф {tariff} похож на цену за МВт·ч, а нужен в рублях за кВт·ч
      en: The tariff {tariff} looks like a price per MWh, but must be in roubles per kWh
  unit.energy_price_implausible:
    label: {ru: Цена электроэнергии неправдоподобна, en: The electricity price is implausible}
    clause: {ru: п. 19, en: cl. 19}
    when: 0 < Цэ < 10
    level: warning
    column: energy_price
    message:
      ru: Цена {energy_price} похожа на цену за кВт·ч, а нужна в рублях за МВт·ч
      en: The price {energy_price} looks like one per kWh, but must be in roubles per MWh
  unit.nothing_affected:
    label: {ru: Затрагиваемое оборудование не перечислено, en: The affected units are not listed}
    clause: {ru: "пп. 20, 23, 24", en: "cl. 20, 23, 24"}
    when: >-
      (cascade_local and not any(affected.same_facility)) or (cascade_external and all(affected.same_facility))
    level: warning
    message:
      ru: >-
        По признаку или по авариям пяти лет отказ затрагивает другое оборудование, но в таблице «Затрагиваемое
        оборудование» оно не перечислено; последствия занижены
      en: >-
        By its flag or by five years' accidents the failure spreads, but the table affected does not list the units that
        it reaches, so the consequence is too low
  unit.cascade_lowers_consequence:
    label: {ru: Каскад дешевле одиночного отказа, en: A cascade costs less than a single failure}
    clause: {ru: "п. 24, формула 20", en: "cl. 24, formula 20"}
    when: cascade_external and failed_unit = "included" and П < ПЕО
    level: warning
    message:
      ru: В формулу 20 для риска не входит Упп, поэтому последствия вышли меньше, чем у одиночного отказа
      en: For risk, formula 20 has no Упп, so the consequence comes out below that of a failure that does not spread
  prices.index_implausible:
    label: {ru: Индекс цен неправдоподобен, en: A price index is implausible}
    clause: {ru: п. 19, en: cl. 19}
    when: not 0.5 <= price_index <= 20
    level: warning
    column: price_index
    message:
      ru: "Индекс цен {price_index} неправдоподобен: нужен множитель к году расчёта, например 1,04"
      en: "A price index of {price_index} is implausible: it is a factor on the year of the calculation, such as 1.04"
  prices.other_base_year:
    label: {ru: Индексы цен не от года расчёта, en: Prices are based on another year}
    clause: {ru: п. 19, en: cl. 19}
    when: if year = calc_year then price_index != 1 else price_index = 1 and fleet.prices_lack_base
    level: warning
    column: price_index
    message:
      ru: >-
        Индекс {year} года равен {price_index}: похоже, индексы отсчитаны не от года расчёта {calc_year}, у которого он
        равен 1. Они взяты как есть; пересчитайте их к {calc_year} году
      en: >-
        The index of {year} is {price_index}, so the indices seem not to be based on {calc_year}, the year of the
        calculation, whose own is 1. They are used as they are; rebase them on {calc_year}
  affected.itself:
    label: {ru: Единица затрагивает саму себя, en: A unit affects itself}
    clause: {ru: "пп. 20, 23, 24", en: "cl. 20, 23, 24"}
    when: affected_id = unit_id
    level: error
    column: affected_id
    message:
      ru: Единица указана среди затрагиваемых ею самой; здесь перечисляют только другое оборудование
      en: A unit is listed as affected by itself; this table is for other units only
  affected.not_counted:
    label: {ru: Затрагиваемая единица не учтена, en: An affected unit is left out}
    clause: {ru: п. 27, en: cl. 27}
    when: not unit.cascade_external and not (same_facility and unit.spreads_locally)
    level: warning
    column: affected_id
    message:
      ru: >-
        Единица {affected_id} не учтена в последствиях: у {unit_id} не отмечен нужный признак (технологическая
        цепочка; отказы затрагивали свой объект или другие)
      en: >-
        Unit {affected_id} is no part of the consequence: {unit_id} lacks the flag for it (in_chain, cascade_local or
        cascade_external)
