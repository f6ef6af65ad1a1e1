# Глава I. Общие положения / Chapter I. Scope

enums:
  facility_type:
    plant: {ru: Электростанция, en: Power plant, aliases: [Станция, Объект генерации, Генерация, ТЭС, ТЭЦ, ГРЭС, ГЭС]}
    grid:
      ru: Объект электросетевого хозяйства
      en: Grid facility
      aliases: [Сеть, Сети, Электрические сети, Электросетевой объект, Подстанция, ПС]
  equipment:
    steam_turbine: {ru: Паровая турбина, en: Steam turbine, aliases: [Паровые турбины, Турбина паровая]}
    boiler:
      ru: Паровой котел
      en: Steam boiler
      aliases: [Паровой (энергетический) котел, Паровые (энергетические) котлы, Энергетический котел, Котел паровой, Котел]
    hydro_turbine: {ru: Гидротурбина, en: Hydro turbine, aliases: [Гидротурбины, Гидравлическая турбина]}
    hydro_generator: {ru: Гидрогенератор, en: Hydro generator, aliases: [Гидрогенераторы]}
    turbo_generator: {ru: Турбогенератор, en: Turbo generator, aliases: [Турбогенераторы]}
    gas_turbine: {ru: Газовая турбина, en: Gas turbine, aliases: [Газовые турбины, Турбина газовая]}
    transformer:
      ru: Трансформатор силовой
      en: Power transformer
      aliases: [Силовой трансформатор, Силовой (авто-)трансформатор, Силовые (авто-)трансформаторы, Трансформатор, Автотрансформатор, Силовой автотрансформатор]
    overhead_line:
      ru: Воздушная линия электропередачи
      en: Overhead line
      # Приказ считает все линии одинаково / The order computes all lines alike
      aliases: [Воздушные линии электропередачи, Воздушная линия, ВЛ, Линия электропередачи, Линии электропередачи, ЛЭП,
                КВЛ, Кабельно-воздушная линия, Кабельно-воздушная линия электропередачи]
    cable_line:
      ru: Кабельная линия электропередачи
      en: Cable line
      aliases: [Кабельные линии электропередачи, Кабельная линия, КЛ]
  turbine_type:
    condensing: {ru: Конденсационная, en: Condensing, aliases: [Конденсационные]}
    extraction: {ru: С промотбором, en: Extraction, aliases: [С промышленным отбором, С производственным отбором]}
    back_pressure: {ru: С противодавлением, en: Back-pressure, aliases: [Противодавленческая]}
    heating: {ru: Теплофикационная, en: Heating, aliases: [Теплофикационные]}

parameters:
  least_capacity:
    label: {ru: Наименьшая мощность турбин и генераторов, en: Least capacity of turbines and generators}
    clause: {ru: п. 3, en: cl. 3}
    type: number
    unit: MW
    value: 5
    min: 0
  least_voltage:
    label: {ru: Наименьшее напряжение трансформаторов и линий, en: Least voltage of transformers and lines}
    clause: {ru: п. 3, en: cl. 3}
    type: number
    unit: kV
    value: 35
    min: 0

inputs:
  facility.facility_type:
    label: {ru: Вид объекта, en: Facility type}
    aliases: [Тип объекта]
    clause: {ru: п. 14, en: cl. 14}
    type: facility_type
    optional: true
  unit.equipment:
    label: {ru: Вид оборудования, en: Kind of equipment}
    aliases: [Тип оборудования, Группа оборудования, Вид основного технологического оборудования]
    clause: {ru: п. 3, en: cl. 3}
    type: equipment
  unit.turbine_type:
    label: {ru: Тип паровой турбины, en: Steam turbine type}
    aliases: [Тип турбины]
    clause: {ru: "прил. 2, 3", en: "app. 2, 3"}
    type: turbine_type
    optional: true
  unit.capacity_mw:
    label: {ru: Установленная мощность, en: Installed capacity}
    aliases: [Мощность, Номинальная мощность]
    clause: {ru: п. 3, en: cl. 3}
    type: number
    unit: MW
    above: 0
    optional: true
  unit.voltage_kv:
    label: {ru: Класс напряжения, en: Voltage class}
    aliases: [Напряжение, Номинальное напряжение]
    clause: {ru: п. 3, en: cl. 3}
    type: number
    unit: kV
    above: 0
    max: 1500
    optional: true

rules:
  unit.is_line:
    label: {ru: Линия электропередачи, en: Is a power line}
    clause: {ru: п. 3, en: cl. 3}
    formula: equipment in ["overhead_line", "cable_line"]
    output: false

checks:
  unit.capacity_out_of_scope:
    label: {ru: Мощность вне области приказа, en: Capacity outside the order's scope}
    clause: {ru: п. 3, en: cl. 3}
    when: not is_line and equipment not in ["boiler", "transformer"] and capacity_mw < least_capacity
    level: warning
    column: capacity_mw
    message:
      ru: "Мощность {capacity_mw} МВт меньше {least_capacity} МВт: приказ на такое оборудование не распространяется"
      en: At {capacity_mw} MW, below {least_capacity} MW, the unit is outside the order's scope
  unit.voltage_out_of_scope:
    label: {ru: Напряжение вне области приказа, en: Voltage outside the order's scope}
    clause: {ru: п. 3, en: cl. 3}
    when: (is_line or equipment = "transformer") and voltage_kv < least_voltage
    level: warning
    column: voltage_kv
    message:
      ru: "Напряжение {voltage_kv} кВ ниже {least_voltage} кВ: приказ на такое оборудование не распространяется"
      en: At {voltage_kv} kV, below {least_voltage} kV, the unit is outside the order's scope
