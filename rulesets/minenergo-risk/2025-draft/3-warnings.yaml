# Глава III. Ошибки и предупреждения в данных для риска / Chapter III. Errors and warnings on the data for risk

checks:
  unit.refined_time_ignored:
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
    clause: {ru: п. 17, en: cl. 17}
    when: is_line and known(replacement_cost) and not known(cost_per_km)
    level: warning
    column: replacement_cost
    message:
      ru: Для линии нужна стоимость километра (cost_per_km); стоимость единицы-аналога не используется
      en: A line needs the cost of a kilometre (cost_per_km); its replacement cost is not used
  unit.load_at_plant:
    clause: {ru: п. 18, en: cl. 18}
    when: Н > 0 and at_plant
    level: warning
    column: load_kw
    message:
      ru: Отключаемая нагрузка учитывается только на сетевых объектах, а это электростанция
      en: The load cut off counts at grid facilities only, and this is a power plant
  unit.output_at_grid:
    clause: {ru: п. 19, en: cl. 19}
    when: (ΔРуст > 0 or Qтепл > 0) and not at_plant
    level: warning
    column: lost_capacity_mw
    message:
      ru: Недовыработка учитывается только на электростанциях, а это сетевой объект
      en: Lost output counts at power plants only, and this is a grid facility
  unit.tariff_implausible:
    clause: {ru: п. 18, en: cl. 18}
    when: Т > 100
    level: warning
    column: tariff
    message:
      ru: Тариф {tariff} похож на цену за МВт·ч, а нужен в рублях за кВт·ч
      en: The tariff {tariff} looks like a price per MWh, but must be in roubles per kWh
  unit.energy_price_implausible:
    clause: {ru: п. 19, en: cl. 19}
    when: 0 < Цэ < 10
    level: warning
    column: energy_price
    message:
      ru: Цена {energy_price} похожа на цену за кВт·ч, а нужна в рублях за МВт·ч
      en: The price {energy_price} looks like one per kWh, but must be in roubles per MWh
  unit.nothing_affected:
    clause: {ru: "пп. 20, 23, 24", en: "cl. 20, 23, 24"}
    when: (cascade_local or cascade_external) and count(affected) = 0
    level: warning
    message:
      ru: Отмечено, что отказ затрагивает другое оборудование, но оно не перечислено в таблице affected
      en: The failure is marked as spreading, but the table affected lists no unit for it
  prices.index_implausible:
    clause: {ru: п. 19, en: cl. 19}
    when: not 0.5 <= price_index <= 20
    level: warning
    column: price_index
    message:
      ru: "Индекс цен {price_index} неправдоподобен: нужен множитель к году расчёта, например 1,04"
      en: "A price index of {price_index} is implausible: it is a factor on the year of the calculation, such as 1.04"
  affected.itself:
    clause: {ru: "пп. 20, 23, 24", en: "cl. 20, 23, 24"}
    when: affected_id = unit_id
    level: error
    column: affected_id
    message:
      ru: Единица указана среди затрагиваемых ею самой; здесь перечисляют только другое оборудование
      en: A unit is listed as affected by itself; this table is for other units only
  affected.not_counted:
    clause: {ru: п. 27, en: cl. 27}
    when: not unit.cascade_external and not (same_facility and unit.spreads_locally)
    level: warning
    column: affected_id
    message:
      ru: >-
        Единица {affected_id} не учтена в последствиях: у {unit_id} не отмечен нужный признак (in_chain, cascade_local
        или cascade_external)
      en: >-
        Unit {affected_id} is no part of the consequence: {unit_id} lacks the flag for it (in_chain, cascade_local or
        cascade_external)
