# Глава III. Фактические последствия аварии / Chapter III. The actual consequence of an accident
# Пустая сумма означает, что таких затрат не было. / An empty amount means that there was no such cost.

parameters:
  month_hours:
    label: {ru: Среднее число часов в месяце, en: Mean hours in a month}
    clause: {ru: п. 22, en: cl. 22}
    symbol: Тмес
    type: number
    unit: h/month
    value: 720
    above: 0

inputs:
  damage.parts_cost:
    label: {ru: Стоимость запасных частей, en: Cost of spare parts}
    clause: {ru: п. 17, en: cl. 17}
    symbol: Ззч
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.repair_cost:
    label: {ru: Затраты на ремонтные работы, en: Cost of repair work}
    clause: {ru: п. 17, en: cl. 17}
    symbol: Зср
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.mounting_cost:
    label: {ru: Затраты на монтаж и демонтаж, en: Cost of dismantling and mounting}
    clause: {ru: п. 17, en: cl. 17}
    symbol: Змдр
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.response_cost:
    label: {ru: Затраты на ликвидацию и расследование, en: Cost of response and investigation}
    clause: {ru: п. 16, en: cl. 16}
    symbol: Зпр
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.ecology_cost:
    label: {ru: Возмещение вреда окружающей среде, en: Compensation for environmental harm}
    clause: {ru: п. 16, en: cl. 16}
    symbol: Уэк
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.life_cost:
    label: {ru: Компенсация вреда жизни, en: Compensation for loss of life}
    clause: {ru: п. 16, en: cl. 16}
    symbol: Ужл
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.health_cost:
    label: {ru: Компенсация вреда здоровью, en: Compensation for injury}
    clause: {ru: п. 16, en: cl. 16}
    symbol: Увз
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.load_kw:
    label: {ru: Отключённая нагрузка, en: Load cut off}
    clause: {ru: п. 18, en: cl. 18}
    symbol: Н
    type: number
    unit: kW
    min: 0
    default: 0
  damage.tariff:
    label: {ru: Тариф на передачу, en: Transmission tariff}
    aliases: [Тариф]
    clause: {ru: п. 18, en: cl. 18}
    symbol: Т
    type: number
    unit: RUB/(kW*h)
    min: 0
    default: 0
  damage.supply_hours:
    label: {ru: Время восстановления электроснабжения, en: Time to restore supply}
    clause: {ru: п. 18, en: cl. 18}
    symbol: t
    type: number
    unit: h
    min: 0
    default: 0
  damage.penalties:
    label: {ru: Неустойки потребителям, en: Penalties to consumers}
    clause: {ru: п. 18, en: cl. 18}
    symbol: Ушнп
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.capacity_factor:
    label: {ru: Коэффициент использования установленной мощности, en: Capacity factor}
    clause: {ru: п. 19, en: cl. 19}
    symbol: КИУМ
    type: number
    unit: "1"
    min: 0
    max: 1
    default: 0
  damage.lost_capacity_mw:
    label: {ru: Снижение установленной мощности, en: Installed capacity lost}
    aliases: [Руст]
    clause: {ru: "пп. 19, 22", en: "cl. 19, 22"}
    symbol: ΔРуст
    type: number
    unit: MW
    min: 0
    default: 0
  damage.energy_price:
    label: {ru: Цена электроэнергии, en: Electricity price}
    clause: {ru: п. 19, en: cl. 19}
    symbol: Цэ
    type: number
    unit: RUB/(MW*h)
    min: 0
    default: 0
  damage.outage_hours:
    label: {ru: Время неработоспособности, en: Time out of service}
    clause: {ru: п. 19, en: cl. 19}
    symbol: tн
    type: number
    unit: h
    min: 0
    default: 0
  damage.heat_lost:
    label: {ru: Недоотпуск тепловой энергии, en: Heat not supplied}
    clause: {ru: п. 19, en: cl. 19}
    symbol: ΔVстм
    type: number
    unit: Gcal
    min: 0
    default: 0
  damage.heat_price:
    label: {ru: Цена тепловой энергии, en: Heat price}
    clause: {ru: п. 19, en: cl. 19}
    symbol: Тт/э
    type: number
    unit: RUB/Gcal
    min: 0
    default: 0
  damage.start_fuel:
    label: {ru: Расход условного топлива на пуск, en: Standard fuel used for start-up}
    clause: {ru: п. 21, en: cl. 21}
    symbol: Втоп
    type: number
    unit: tce
    min: 0
    default: 0
  damage.fuel_price:
    label: {ru: Цена условного топлива, en: Price of standard fuel}
    clause: {ru: п. 21, en: cl. 21}
    symbol: Цтоп
    type: number
    unit: RUB/tce
    min: 0
    default: 0
  damage.start_other_cost:
    label: {ru: Прочие затраты на пуск, en: Other start-up costs}
    clause: {ru: п. 21, en: cl. 21}
    symbol: Зпроч
    type: number
    unit: RUB
    min: 0
    default: 0
  damage.capacity_price:
    label: {ru: Цена мощности, en: Capacity price}
    clause: {ru: п. 22, en: cl. 22}
    symbol: Цмощн
    type: number
    unit: RUB/(MW*month)
    min: 0
    default: 0

rules:
  # По каждой повреждённой единице / For each damaged unit
  damage.failure_cost:
    label: {ru: Прямые затраты от отказа, en: Direct cost of the failure}
    clause: {ru: "п. 16, формула 9", en: "cl. 16, formula 9"}
    symbol: Уотк
    unit: RUB
    formula: Звр + Зпр + Уэк + Ужл + Увз
  damage.restoration_cost:
    label: {ru: Затраты на восстановление, en: Cost of restoration}
    clause: {ru: "п. 17, формула 10", en: "cl. 17, formula 10"}
    symbol: Звр
    unit: RUB
    formula: Ззч + Зср + Змдр
  damage.supply_cost:
    label: {ru: Затраты от перерыва электроснабжения, en: Cost of the supply interruption}
    clause: {ru: "п. 18, формула 11", en: "cl. 18, formula 11"}
    symbol: Упп
    unit: RUB
    formula: Унп + Ушнп
  damage.lost_revenue:
    label: {ru: Неполученные доходы от передачи, en: Transmission revenue lost}
    clause: {ru: "п. 18, формула 12", en: "cl. 18, formula 12"}
    symbol: Унп
    unit: RUB
    formula: lost_revenue_of(Н, Т, t)
  damage.lost_output:
    label: {ru: Затраты от недовыработки, en: Cost of lost output}
    clause: {ru: "п. 19, формула 14", en: "cl. 19, formula 14"}
    symbol: Унедовыраб
    unit: RUB
    formula: lost_output_of(КИУМ, ΔРуст, Цэ, tн, ΔVстм, heat_price)
  damage.start_cost:
    label: {ru: Затраты на пуск, en: Start-up cost}
    clause: {ru: "п. 21, формула 17", en: "cl. 21, formula 17"}
    symbol: Зпуск
    unit: RUB
    formula: Втоп * Цтоп + Зпроч
  damage.unpaid_capacity:
    label: {ru: Потери от неоплаты мощности, en: Capacity payment lost}
    clause: {ru: "п. 22, формула 18", en: "cl. 22, formula 18"}
    symbol: Унеопл.мощн
    unit: RUB
    formula: if Цмощн = 0 or ΔРуст = 0 then 0 else (Цмощн / Тмес) * ΔРуст * kэк
  damage.unpaid_hours:
    label: {ru: Эквивалентное время снижения оплаты мощности, en: Equivalent time of reduced capacity payment}
    clause: {ru: "п. 22, прил. 3", en: "cl. 22, app. 3"}
    symbol: kэк
    unit: h
    cases:
      - when: unit.equipment = "steam_turbine"
        then: steam_turbine_unpaid_time[unit.turbine_type]
      - else: unpaid_time[unit.equipment]
  damage.elsewhere:
    label: {ru: На другом объекте, en: At another facility}
    clause: {ru: п. 14, en: cl. 14}
    formula: unit_id != accident.unit_id and unit.facility.facility_id != accident.unit.facility.facility_id

  # По аварии в целом / For the whole accident
  accident.failure_cost:
    label: {ru: Прямые затраты от отказа, en: Direct cost of the failure}
    clause: {ru: п. 16, en: cl. 16}
    symbol: Уотк
    unit: RUB
    formula: sum(damage.Уотк)
  accident.supply_cost:
    label: {ru: Затраты от перерыва электроснабжения, en: Cost of the supply interruption}
    clause: {ru: п. 18, en: cl. 18}
    symbol: Упп
    unit: RUB
    formula: sum(damage.Упп)
  accident.lost_output:
    label: {ru: Затраты от недовыработки, en: Cost of lost output}
    clause: {ru: п. 19, en: cl. 19}
    symbol: Унедовыраб
    unit: RUB
    formula: if formula_number = 19 then none else sum(damage.Унедовыраб)
  accident.start_cost:
    label: {ru: Затраты на пуск, en: Start-up cost}
    clause: {ru: п. 21, en: cl. 21}
    symbol: Зпуск
    unit: RUB
    formula: if formula_number in [16, 20] then sum(damage.Зпуск) else none
  accident.unpaid_capacity:
    label: {ru: Потери от неоплаты мощности, en: Capacity payment lost}
    clause: {ru: п. 22, en: cl. 22}
    symbol: Унеопл.мощн
    unit: RUB
    formula: if formula_number in [16, 20] then sum(damage.unpaid_capacity) else none
  accident.spread_locally:
    label: {ru: Затронут свой объект, en: It spread within the facility}
    clause: {ru: п. 14, en: cl. 14}
    cases:
      - when: accident_formula = "damage"
        then: unit.in_chain or any(damage.unit_id != unit_id)
      - else: unit.spreads_locally
    output: false
  accident.spread_outside:
    label: {ru: Затронуты другие объекты, en: It spread to other facilities}
    clause: {ru: п. 14, en: cl. 14}
    cases:
      - when: accident_formula = "damage"
        then: any(damage.elsewhere)
      - else: unit.cascade_external and (several_cases = "largest" or not spread_locally)
    output: false
  accident.formula_number:
    label: {ru: Формула последствий, en: Formula of the consequence}
    clause: {ru: п. 14, en: cl. 14}
    unit: "1"
    cases:
      - when: spread_outside
        then: 20
      - when: not spread_locally
        then: 8
      - when: unit.at_plant
        then: 16
      - else: 19
  accident.consequence:
    label: {ru: Последствия аварии, en: Consequence of the accident}
    clause: {ru: п. 14, en: cl. 14}
    symbol: П
    unit: RUB
    cases:
      - when: formula_number = 8
        then: Уотк + Упп + Унедовыраб
        clause: {ru: "п. 15, формула 8", en: "cl. 15, formula 8"}
      - when: formula_number = 16
        then: Уотк + Зпуск + unpaid_capacity + Унедовыраб + Упп
        clause: {ru: "п. 20, формула 16", en: "cl. 20, formula 16"}
      - when: formula_number = 19
        then: Уотк + Упп
        clause: {ru: "п. 23, формула 19", en: "cl. 23, formula 19"}
      - else: Уотк + (Зпуск + unpaid_capacity + Унедовыраб) + Упп
        clause: {ru: "п. 24, формула 20", en: "cl. 24, formula 20"}
    main: true

checks:
  accident.failed_unit_not_listed:
    label: {ru: Нет ущерба отказавшей единицы, en: No damage row for the failed unit}
    clause: {ru: п. 14, en: cl. 14}
    when: not any(damage.unit_id = unit_id)
    level: warning
    column: unit_id
    message:
      ru: В таблице «Ущерб от аварии» нет строки для отказавшей единицы {unit_id}; её затраты приняты нулевыми
      en: The table damage has no row for the failed unit {unit_id}, so its costs are taken as none
  damage.supply_incomplete:
    label: {ru: Данные о перерыве неполны, en: The data of an interruption is incomplete}
    clause: {ru: "п. 18, формула 12", en: "cl. 18, formula 12"}
    when: (Н > 0 or t > 0) and Унп = 0
    level: warning
    column: load_kw
    message:
      ru: Для неполученных доходов нужны нагрузка, тариф и время; без одного из них они равны нулю
      en: Lost revenue needs the load, the tariff and the time; with one of them empty it is zero
  damage.output_incomplete:
    label: {ru: Данные о недовыработке неполны, en: The data of lost output is incomplete}
    clause: {ru: "п. 19, формула 14", en: "cl. 19, formula 14"}
    when: ΔРуст > 0 and (КИУМ = 0 or Цэ = 0 or tн = 0)
    level: warning
    column: lost_capacity_mw
    message:
      ru: Для недовыработки нужны КИУМ, цена и время; без одного из них она равна нулю
      en: Lost electricity needs the capacity factor, the price and the time; with one of them empty it is zero
  damage.price_absent:
    label: {ru: Объём без цены, en: An amount has no price}
    clause: {ru: "пп. 19, 21", en: "cl. 19, 21"}
    when: (ΔVстм > 0 and heat_price = 0) or (Втоп > 0 and Цтоп = 0)
    level: warning
    message:
      ru: Указан объём тепла или топлива без цены; его стоимость равна нулю
      en: An amount of heat or fuel has no price, so its cost is zero
  damage.capacity_on_line:
    label: {ru: Неоплата мощности указана у линии, en: Unpaid capacity is given for a line}
    clause: {ru: "п. 22, прил. 3", en: "cl. 22, app. 3"}
    when: unit.is_line and Цмощн > 0 and ΔРуст > 0 and accident.formula_number in [16, 20]
    level: warning
    column: capacity_price
    message:
      ru: >-
        Для линий в приложении 3 нет kэк, поэтому последствия аварии не рассчитаны. Укажите потерянную мощность и её
        цену в строке остановленного генерирующего оборудования
      en: >-
        Appendix 3 has no kэк for lines, so the accident's consequence is not computed. Put the lost capacity and its
        price on the row of the generating unit that stopped
  damage.start_not_counted:
    label: {ru: Пуск и неоплата мощности не учтены, en: Start-up and unpaid capacity are left out}
    clause: {ru: "пп. 15, 23", en: "cl. 15, 23"}
    when: accident.formula_number in [8, 19] and (Зпуск > 0 or (Цмощн > 0 and ΔРуст > 0))
    level: note
    message:
      ru: Затраты на пуск и неоплаченная мощность входят только в формулы 16 и 20, поэтому в этой аварии не учтены
      en: Start-up and unpaid capacity belong to formulas 16 and 20 only, so this accident leaves them out
  damage.output_not_counted:
    label: {ru: Недовыработка в сети не учтена, en: Lost output in a grid is left out}
    clause: {ru: "п. 23, формула 19", en: "cl. 23, formula 19"}
    when: accident.formula_number = 19 and Унедовыраб > 0
    level: warning
    message:
      ru: В формуле для аварии на сетевом объекте нет недовыработки, поэтому она не учтена
      en: The formula for an accident at a grid facility has no lost output, so it is left out
