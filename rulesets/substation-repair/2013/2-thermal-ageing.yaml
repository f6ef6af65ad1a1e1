# Formulas 5–7: thermal ageing of insulation in steady operation. The paper gives none of the constants
# but the 6 °C.

enums:
  insulation:
    oil_paper: {ru: Бумажно-масляная, en: Oil and paper, aliases: [Масляная, oil]}
    dry: {ru: Сухая, en: Dry, aliases: [Элегазовая, Пластмассовая, Литая, SF6, plastic, cast]}
    motor: {ru: Обмотка электродвигателя, en: Motor winding, aliases: [Электродвигатель, Двигатель]}

parameters:
  doubling_step:
    type: number
    value: 6
    unit: °C
    above: 0
    clause: {ru: формула (5), en: formula (5)}
    label: {ru: "Нагрев, удваивающий скорость износа", en: Temperature rise that doubles the ageing}

functions:
  kelvin:
    clause: {ru: "формулы (6), (7)", en: "formulas (6), (7)"}
    label: {ru: Абсолютная температура, en: Absolute temperature}
    args: [celsius]
    # The written 1 tells the unit check that these are no longer °C.
    formula: (celsius + 273.15) * 1
  motor_life:
    clause: {ru: формула (7), en: formula (7)}
    label: {ru: "Ресурс изоляции электродвигателя, ч", en: "Life of a motor's insulation, h"}
    args: [c1, c2, celsius]
    formula: c1 * exp(c2 / kelvin(celsius))

inputs:
  equipment.insulation:
    type: insulation
    optional: true
    clause: {ru: формулы (5)–(7), en: formulas (5)–(7)}
    label: {ru: Вид изоляции, en: Insulation}
  equipment.rated_life_hours:
    type: number
    symbol: Тном
    unit: h
    above: 0
    optional: true
    clause: {ru: формула (5), en: formula (5)}
    label: {ru: Ресурс изоляции при номинальной температуре, en: Insulation life at the rated temperature}
  equipment.rated_temperature:
    type: number
    symbol: θном
    unit: °C
    min: 20
    max: 250
    optional: true
    clause: {ru: формула (5), en: formula (5)}
    label: {ru: Номинальная температура изоляции, en: Rated insulation temperature}
  equipment.dry_alpha:
    type: number
    symbol: α
    unit: "1"
    min: -200
    max: 200
    default: ln(Тном) - β / kelvin(θном)
    output: false
    clause: {ru: формула (6), en: formula (6)}
    label: {ru: Постоянная α для ресурса в часах, en: Constant α for a life in hours}
  equipment.dry_beta:
    type: number
    symbol: β
    unit: K
    above: 0
    max: 50000
    optional: true
    clause: {ru: формула (6), en: formula (6)}
    label: {ru: Постоянная β, en: Constant β}
  equipment.motor_c1:
    type: number
    symbol: С1
    unit: h
    above: 0
    default: Тном * exp(-С2 / kelvin(θном))
    output: false
    clause: {ru: формула (7), en: formula (7)}
    label: {ru: Коэффициент С1 класса изоляции, en: Constant C1 of the insulation class}
  equipment.motor_c2:
    type: number
    symbol: С2
    unit: K
    above: 0
    max: 50000
    optional: true
    clause: {ru: формула (7), en: formula (7)}
    label: {ru: Коэффициент С2 класса изоляции, en: Constant C2 of the insulation class}
  equipment.rated_rise:
    type: number
    unit: °C
    above: 0
    max: 250
    optional: true
    label: {ru: Нагрев изоляции при номинальной нагрузке, en: Temperature rise at rated load}
  equipment.idle_rise:
    type: number
    unit: °C
    min: 0
    max: 250
    default: 0
    label: {ru: Нагрев изоляции на холостом ходу, en: Temperature rise at no load}
  equipment.heating_exponent:
    type: number
    unit: "1"
    above: 0
    max: 4
    optional: true
    label: {ru: Показатель степени нагрева по нагрузке, en: Exponent of heating by load}
  equipment.idle_hours:
    type: number
    unit: h
    min: 0
    default: 0
    output: false
    clause: {ru: этап 4, en: stage 4}
    label: {ru: Время простоя за срок эксплуатации, en: Idle time within the time in service}
  operation.equipment_id:
    type: text
    label: {ru: Оборудование, en: Equipment}
  operation.period_id:
    type: text
    label: {ru: Режим или период, en: Duty or period}
  operation.hours:
    type: number
    unit: h
    min: 0
    label: {ru: Длительность работы, en: Hours run}
  operation.temperature:
    type: number
    symbol: θ
    unit: °C
    min: -70
    max: 300
    default: load_temperature
    clause: {ru: формулы (5)–(7), en: formulas (5)–(7)}
    label: {ru: Температура изоляции, en: Insulation temperature}
  operation.load_factor:
    type: number
    unit: "1"
    min: 0
    max: 3
    optional: true
    label: {ru: Загрузка в долях номинальной, en: Load as a share of rated}
  operation.ambient_temperature:
    type: number
    unit: °C
    min: -70
    max: 70
    optional: true
    label: {ru: Температура охлаждающей среды, en: Ambient temperature}

rules:
  operation.load_temperature:
    clause: {ru: этап 5, en: stage 5}
    unit: °C
    output: false
    label: {ru: Температура изоляции по загрузке, en: Insulation temperature from the load}
    note:
      ru: Статья требует считать ресурс по нагрузке, но тепловой модели не даёт. Эта зависимость добавлена.
      en: The paper has the life follow from the load but gives no thermal model. This relation is an addition.
    formula: >-
      ambient_temperature + equipment.idle_rise
      + (equipment.rated_rise - equipment.idle_rise) * load_factor ^ equipment.heating_exponent
  operation.thermal_life:
    clause: {ru: формулы (5)–(7), en: formulas (5)–(7)}
    symbol: Тр
    unit: h
    label: {ru: Ресурс изоляции при этой температуре, en: Insulation life at this temperature}
    note:
      ru: В формуле (5) ρ = ln 2 / 6, а ресурс отнесён к ресурсу при номинальной температуре.
      en: In formula (5) ρ = ln 2 / 6, and the life is scaled to the life at the rated temperature.
    cases:
      - when: equipment.insulation = "oil_paper"
        then: equipment.rated_life_hours * 2 ^ ((equipment.rated_temperature - θ) / doubling_step)
        clause: {ru: формула (5), en: formula (5)}
      - when: equipment.insulation = "dry"
        then: exp(equipment.dry_alpha + equipment.dry_beta / kelvin(θ))
        clause: {ru: формула (6), en: formula (6)}
      - else: motor_life(equipment.motor_c1, equipment.motor_c2, θ)
        clause: {ru: формула (7), en: formula (7)}
  operation.thermal_wear:
    clause: {ru: формулы (5)–(7), en: formulas (5)–(7)}
    unit: "1"
    label: {ru: Тепловой износ за период, en: Thermal wear in the period}
    formula: hours / Тр
  equipment.logged_hours:
    clause: {ru: этап 4, en: stage 4}
    unit: h
    label: {ru: Время работы по журналу, en: Hours in the log}
    formula: if count(operation) > 0 then sum(operation.hours) else none
  equipment.thermal_wear:
    clause: {ru: формулы (5)–(7), en: formulas (5)–(7)}
    unit: "1"
    label: {ru: Тепловой износ в стационарных режимах, en: Thermal wear in steady operation}
    formula: if count(operation) > 0 then sum(operation.thermal_wear) else none

checks:
  equipment.log_too_long:
    when: logged_hours > 8784 * service_years
    level: warning
    column: service_years
    message:
      ru: В журнале {logged_hours} ч работы, а это больше срока эксплуатации (в годах — {service_years}).
      en: The log has {logged_hours} h, which is more than the {service_years} years in service.
  equipment.log_short:
    # The hundredth allows for a time in service that was rounded.
    when: >-
      repair_policy = "condition" and not given(life_used)
      and logged_hours + idle_hours < 0.99 * hours_a_year * service_years
    level: warning
    column: service_years
    message:
      ru: >-
        Журнал ({logged_hours} ч) охватывает лишь часть срока эксплуатации (в годах — {service_years}). Остальное время
        принято за простой, и если это не так, износ и риск занижены. Дополните журнал или задайте время простоя.
      en: >-
        The log, of {logged_hours} h, covers only part of the {service_years} years in service. The rest is taken as
        idle; if it was not, the wear and the risk are understated. Complete the log, or give idle_hours.
  equipment.life_in_years:
    when: rated_life_hours < 200
    level: warning
    column: rated_life_hours
    message:
      ru: Ресурс изоляции {rated_life_hours} ч неправдоподобно мал. Возможно, он задан в годах.
      en: An insulation life of {rated_life_hours} h is implausibly short. It may have been given in years.
  equipment.idle_hotter:
    when: idle_rise > rated_rise
    level: error
    column: idle_rise
    message:
      ru: Нагрев на холостом ходу больше нагрева при номинальной нагрузке.
      en: The rise at no load exceeds the rise at rated load.
