# Глава III. Прогнозные последствия отказа и риск / Chapter III. Forecast consequences and risk

parameters:
  line_section:
    label: {ru: Длина заменяемого участка линии, en: Length of line replaced}
    clause: {ru: п. 17, en: cl. 17}
    type: number
    unit: km
    value: 2
    above: 0

inputs:
  unit.replacement_cost:
    label: {ru: Стоимость новой единицы-аналога, en: Cost of a new equivalent unit}
    aliases: [Стоимость замены, Стоимость аналога]
    clause: {ru: п. 17, en: cl. 17}
    symbol: Ззч
    note:
      ru: Без НДС. Для линий вместо неё задают стоимость километра.
      en: Without VAT. Lines give the cost of a kilometre instead.
    type: number
    unit: RUB
    min: 0
    optional: true
  unit.cost_per_km:
    label: {ru: Стоимость замены километра линии, en: Cost of replacing a kilometre of line}
    aliases: [Стоимость 1 км, Стоимость километра]
    clause: {ru: п. 17, en: cl. 17}
    type: number
    unit: RUB/km
    min: 0
    optional: true
  unit.response_cost:
    label: {ru: Затраты на ликвидацию и расследование, en: Cost of response and investigation}
    clause: {ru: п. 16, en: cl. 16}
    note:
      ru: Наибольшие по актам за последние пять лет, без НДС. Если пусто, берутся из таблицы аварий.
      en: The largest in the last five years' reports, without VAT. Taken from the accidents when empty.
    symbol: Зпр
    type: number
    unit: RUB
    min: 0
    default: logged_response
  unit.load_kw:
    label: {ru: Отключаемая нагрузка, en: Load cut off}
    clause: {ru: п. 18, en: cl. 18}
    note:
      ru: Наибольшая по актам за пять лет для этой группы оборудования на объекте. Если пусто, берётся из таблицы аварий.
      en: The largest in five years' reports for this group of equipment at the facility. Taken from the accidents when empty.
    symbol: Н
    type: number
    unit: kW
    min: 0
    default: logged_load
  unit.tariff:
    label: {ru: Тариф на передачу, en: Transmission tariff}
    aliases: [Тариф]
    clause: {ru: п. 18, en: cl. 18}
    symbol: Т
    type: number
    unit: RUB/(kW*h)
    min: 0
    optional: true
  unit.allowed_outage_hours:
    label: {ru: Допустимая продолжительность перерыва, en: Interruption time allowed}
    clause: {ru: п. 18, en: cl. 18}
    symbol: tипн
    type: number
    unit: h
    min: 0
    optional: true
  unit.recovery_hours_refined:
    label: {ru: Уточнённое время восстановления, en: Refined recovery time}
    clause: {ru: "пп. 18, 29", en: "cl. 18, 29"}
    type: number
    unit: h
    min: 0
    optional: true
  unit.capacity_factor:
    label: {ru: Коэффициент использования установленной мощности, en: Capacity factor}
    clause: {ru: п. 19, en: cl. 19}
    symbol: КИУМ
    type: number
    unit: "1"
    min: 0
    max: 1
    optional: true
  unit.lost_capacity_mw:
    label: {ru: Снижение установленной мощности, en: Installed capacity lost}
    clause: {ru: п. 19, en: cl. 19}
    symbol: ΔРуст
    type: number
    unit: MW
    min: 0
    optional: true
  unit.energy_price:
    label: {ru: Цена электроэнергии, en: Electricity price}
    clause: {ru: п. 19, en: cl. 19}
    note:
      ru: Среднегодовая, в ценах года расчёта.
      en: The annual mean, in the prices of the year of the calculation.
    symbol: Цэ
    type: number
    unit: RUB/(MW*h)
    min: 0
    optional: true
  unit.heat_capacity:
    label: {ru: Теряемая теплофикационная мощность, en: Heat capacity lost}
    clause: {ru: "п. 19, формула 15", en: "cl. 19, formula 15"}
    symbol: Qтепл
    type: number
    unit: Gcal/h
    min: 0
    default: 0
  unit.heat_price:
    label: {ru: Цена тепловой энергии, en: Heat price}
    clause: {ru: п. 19, en: cl. 19}
    symbol: Тт/э
    type: number
    unit: RUB/Gcal
    min: 0
    optional: true
  unit.in_chain:
    label: {ru: Входит в технологическую цепочку, en: Part of a process chain}
    aliases: [Технологическая цепочка]
    clause: {ru: "пп. 14, 27", en: "cl. 14, 27"}
    type: boolean
    default: false
  unit.cascade_local:
    label: {ru: Отказы затрагивали свой объект, en: Failures have spread within the facility}
    clause: {ru: п. 27, en: cl. 27}
    note:
      ru: За последние пять лет отказ оборудования того же вида нарушал работу другого оборудования объекта.
      en: In the last five years a failure of this kind of equipment disrupted other equipment of the facility.
    type: boolean
    default: logged_local
  unit.cascade_external:
    label: {ru: Отказы затрагивали другие объекты, en: Failures have spread to other facilities}
    clause: {ru: п. 27, en: cl. 27}
    note:
      ru: За последние пять лет отказ оборудования того же вида нарушал работу оборудования других объектов.
      en: In the last five years a failure of this kind of equipment disrupted equipment of other facilities.
    type: boolean
    default: logged_external
  prices.year:
    label: {ru: Год, en: Year}
    clause: {ru: п. 19, en: cl. 19}
    type: integer
    min: 1900
    max: 2250
  prices.price_index:
    label: {ru: Индекс цен к году расчёта, en: Price index against the year of the calculation}
    aliases: [Индекс цен, Индекс изменения цен]
    clause: {ru: п. 19, en: cl. 19}
    type: number
    unit: "1"
    above: 0

functions:
  lost_revenue_of:
    label: {ru: Неполученные доходы от передачи, en: Transmission revenue lost}
    clause: {ru: "п. 18, формула 12", en: "cl. 18, formula 12"}
    args: [Н, Т, t]
    unit: RUB
    formula: if Н = 0 then 0 else Н * Т * t
  lost_output_of:
    label: {ru: Затраты от недовыработки, en: Cost of lost output}
    clause: {ru: "п. 19, формула 14", en: "cl. 19, formula 14"}
    note:
      ru: Цена нужна только для того, что действительно теряется.
      en: A price is needed only for what is really lost.
    args: [КИУМ, ΔРуст, Цэ, tн, ΔVстм, Ттэ]
    unit: RUB
    formula: (if ΔРуст = 0 then 0 else КИУМ * ΔРуст * Цэ * tн) + (if ΔVстм = 0 then 0 else ΔVстм * Ттэ)
  risk_of:
    label: {ru: Технический риск, en: Technical risk}
    clause: {ru: "п. 26, формула 21", en: "cl. 26, formula 21"}
    args: [РЕО, П]
    unit: RUB
    formula: РЕО * П

rules:
  # Пункты 15–17 / Clauses 15–17
  unit.consequence_single:
    label: {ru: Последствия одиночного отказа, en: Consequence of a failure that does not spread}
    clause: {ru: "п. 15, формула 8", en: "cl. 15, formula 8"}
    symbol: ПЕО
    unit: RUB
    formula: Уотк + Упп + Унедовыраб
  unit.failure_cost:
    label: {ru: Прямые затраты от отказа, en: Direct cost of the failure}
    clause: {ru: "п. 16, формула 9", en: "cl. 16, formula 9"}
    note: {ru: "Уэк, Ужл и Увз в оценку риска не входят.", en: "Уэк, Ужл and Увз are no part of risk."}
    symbol: Уотк
    unit: RUB
    formula: Звр + Зпр
  unit.restoration_cost:
    label: {ru: Затраты на восстановление, en: Cost of restoration}
    clause: {ru: "п. 17, формула 10", en: "cl. 17, formula 10"}
    note:
      ru: Для риска это одна стоимость замены Ззч, без Зср и Змдр.
      en: For risk this is the replacement cost Ззч alone, without Зср and Змдр.
    symbol: Звр
    unit: RUB
    cases:
      - when: is_line
        then: line_section * cost_per_km
      - else: Ззч

  # Пункт 18 / Clause 18
  unit.at_plant:
    label: {ru: Установлена на электростанции, en: Stands at a power plant}
    clause: {ru: п. 14, en: cl. 14}
    formula: facility.facility_type = "plant"
    output: false
  unit.supply_cost:
    label: {ru: Затраты от перерыва электроснабжения, en: Cost of the supply interruption}
    clause: {ru: "п. 18, формула 11", en: "cl. 18, formula 11"}
    symbol: Упп
    unit: RUB
    formula: Унп + Ушнп
  unit.lost_revenue:
    label: {ru: Неполученные доходы от передачи, en: Transmission revenue lost}
    clause: {ru: "п. 18, формула 12", en: "cl. 18, formula 12"}
    symbol: Унп
    unit: RUB
    formula: if at_plant then 0 else lost_revenue_of(Н, Т, tео)
  unit.penalties:
    label: {ru: Неустойки потребителям, en: Penalties to consumers}
    clause: {ru: "п. 18, формула 13", en: "cl. 18, formula 13"}
    symbol: Ушнп
    unit: RUB
    cases:
      - when: at_plant or Н = 0
        then: 0
      - when: short_outage = "zero" and tео <= tипн
        then: 0
        label: {ru: Перерыв не длиннее допустимого, en: The interruption is within the time allowed}
      - else: Н * Т * 0.0015 * (tео - tипн)
  unit.recovery_hours:
    label: {ru: Время восстановления с учётом уточнения, en: "Recovery time, as refined"}
    clause: {ru: "пп. 18, 29", en: "cl. 18, 29"}
    symbol: tео
    unit: h
    cases:
      - when: known(recovery_hours_refined)
        then: min(recovery_hours_refined, tн)
      - else: tн

  # Пункт 19 / Clause 19
  unit.outage_hours:
    label: {ru: Время неработоспособности, en: Time out of service}
    clause: {ru: "п. 19, прил. 2", en: "cl. 19, app. 2"}
    note: {ru: Уточнять это время пункт 19 не разрешает., en: Clause 19 does not allow this time to be refined.}
    symbol: tн
    unit: h
    cases:
      - when: equipment = "steam_turbine"
        then: steam_turbine_recovery_time[turbine_type]
      - else: recovery_time[equipment]
  fleet.price_index:
    label: {ru: Индекс цен, en: Price index}
    clause: {ru: п. 19, en: cl. 19}
    unit: "1"
    cases:
      - when: count(prices) = 0
        then: 1
        label: {ru: Таблицы индексов нет, en: There is no table of indices}
      - else: prices.price_index
  unit.lost_output:
    label: {ru: Затраты от недовыработки, en: Cost of lost output}
    clause: {ru: "п. 19, формула 14", en: "cl. 19, formula 14"}
    symbol: Унедовыраб
    unit: RUB
    cases:
      - when: at_plant
        then: lost_output_of(КИУМ, ΔРуст, energy_price_forecast, tн, ΔVстм, heat_price_forecast)
      - else: 0
  unit.energy_price_forecast:
    label: {ru: Прогнозная цена электроэнергии, en: Forecast electricity price}
    clause: {ru: п. 19, en: cl. 19}
    symbol: Цэ(t)
    unit: RUB/(MW*h)
    formula: Цэ * fleet.price_index
  unit.heat_price_forecast:
    label: {ru: Прогнозная цена тепловой энергии, en: Forecast heat price}
    clause: {ru: п. 19, en: cl. 19}
    symbol: Тт/э(t)
    unit: RUB/Gcal
    formula: heat_price * fleet.price_index
  unit.heat_lost:
    label: {ru: Недоотпуск тепловой энергии, en: Heat not supplied}
    clause: {ru: "п. 19, формула 15", en: "cl. 19, formula 15"}
    symbol: ΔVстм
    unit: Gcal
    formula: if at_plant and Qтепл > 0 then Qтепл * tн else 0

  # Пункты 20, 23, 24. Зпуск и Унеопл.мощн в риск не входят, а Упп входит только в формулы 8 и 19.
  # Clauses 20, 23, 24. Start-up and unpaid capacity are no part of risk; Упп is, in formulas 8 and 19 only.
  affected.same_facility:
    label: {ru: На том же объекте, en: At the same facility}
    clause: {ru: "пп. 20, 23, 24", en: "cl. 20, 23, 24"}
    formula: other.facility.facility_id = unit.facility.facility_id
  unit.consequence_plant:
    label: {ru: Последствия для электростанции, en: Consequence within the power plant}
    clause: {ru: "п. 20, формула 16", en: "cl. 20, formula 16"}
    symbol: ПЭог
    unit: RUB
    cases:
      - when: spreads_locally and at_plant
        then: >-
          (if failed_unit = "included" then Уотк else 0)
          + sum(affected.other.Уотк where affected.same_facility) + Унедовыраб
      - else: none
  unit.consequence_grid:
    label: {ru: Последствия для сетевого объекта, en: Consequence within the grid facility}
    clause: {ru: "п. 23, формула 19", en: "cl. 23, formula 19"}
    symbol: Пэх
    unit: RUB
    cases:
      - when: spreads_locally and not at_plant
        then: >-
          (if failed_unit = "included" then Уотк + Упп else 0)
          + sum(affected.other.Уотк + affected.other.Упп where affected.same_facility)
      - else: none
  unit.consequence_external:
    label: {ru: Последствия с учётом других объектов, en: Consequence with other facilities}
    clause: {ru: "п. 24, формула 20", en: "cl. 24, formula 20"}
    note:
      ru: Недовыработка своего объекта задана у отказавшей единицы и второй раз не считается.
      en: The output lost at the unit's own facility is given on the failed unit, and is not counted again.
    symbol: Пэу
    unit: RUB
    cases:
      - when: cascade_external
        then: >-
          (if failed_unit = "included" then Уотк else 0) + sum(affected.other.Уотк)
          + Унедовыраб + sum(affected.other.Унедовыраб where not affected.same_facility)
      - else: none

  # Пункты 26 и 27 / Clauses 26 and 27
  unit.spreads_locally:
    label: {ru: Отказ затрагивает свой объект, en: The failure spreads within the facility}
    clause: {ru: п. 27, en: cl. 27}
    formula: cascade_local or (in_chain and at_plant)
    output: false
  unit.formula_number:
    label: {ru: Формула последствий, en: Formula of the consequence}
    clause: {ru: п. 27, en: cl. 27}
    unit: "1"
    cases:
      - when: cascade_external and not spreads_locally
        then: 20
      - when: cascade_external and several_cases = "largest" and Пэу > (if at_plant then ПЭог else Пэх)
        then: 20
      - when: spreads_locally and at_plant
        then: 16
      - when: spreads_locally
        then: 19
      - else: 8
  unit.consequence:
    label: {ru: Последствия отказа, en: Consequence of failure}
    clause: {ru: п. 27, en: cl. 27}
    symbol: П
    unit: RUB
    cases:
      - when: formula_number = 16
        then: ПЭог
      - when: formula_number = 19
        then: Пэх
      - when: formula_number = 20
        then: Пэу
      - else: ПЕО
  unit.risk:
    label: {ru: Технический риск, en: Technical risk}
    clause: {ru: "п. 26, формула 21", en: "cl. 26, formula 21"}
    symbol: RЕО
    unit: RUB
    formula: risk_of(РЕО, П)
    main: true
  facility.risk:
    label: {ru: Риск объекта, en: Risk of the facility}
    clause: {ru: п. 26, en: cl. 26}
    note: {ru: Наибольший из рисков его единиц оборудования., en: The largest of its units' risks.}
    unit: RUB
    formula: max(unit.RЕО)
