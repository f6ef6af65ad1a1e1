# Тема 6. Технологические нарушения: авария или инцидент.

readings:
  explosion_casualties:
    clause: {ru: "тема 6, первый признак аварии", en: "topic 6, first sign of an accident"}
    label: {ru: Пострадавшие при взрыве, en: Casualties of an explosion}
    question:
      ru: Для аварии при взрыве или пожаре нужны и групповой, и смертельный несчастный случай или любой из них?
      en: Does an explosion or fire need both a group injury and a death to be an accident, or either?
    options:
      either: {ru: Любой из них, en: Either}
      both: {ru: "Оба, по буквальному «и»", en: 'Both, by the literal "and"'}
    default: either
    reason:
      ru: Иначе взрыв с обрушением и одним погибшим оказался бы инцидентом, вопреки определению аварии.
      en: Otherwise a blast that brings down a building and kills one person would be an incident, against the definition.
  emission_measure:
    clause: {ru: "тема 6, признак аварии по выбросам", en: "topic 6, sign of an accident by emissions"}
    label: {ru: Мера выброса, en: Measure of an emission}
    question:
      ru: К чему относятся пороги 5 и 3 ПДВ — ко всему выбросу или к его превышению над допустимым?
      en: Do the thresholds of 5 and 3 permitted levels apply to the whole emission, or to the part above the permitted?
    options:
      level: {ru: Ко всему выбросу, en: To the whole emission}
      rise: {ru: "К превышению, то есть авария начинается с 6 и 4 ПДВ", en: "To the part above, so an accident starts at 6 and 4"}
    default: level
    reason:
      ru: В тексте сказано «на 5 ПДВ», но не сказано, от какого уровня считать. Принят более строгий вариант.
      en: The text speaks of a rise by 5 levels but names nothing to count it from. The stricter option is taken.

enums:
  event_class:
    accident: {ru: Авария, en: Accident}
    incident: {ru: Инцидент, en: Incident}
    unlisted: {ru: Не входит в перечни, en: In neither list}
  injury:
    nobody: {ru: Нет, en: Nobody}
    single: {ru: Одиночный, en: One person injured}
    several: {ru: Групповой, en: Several injured}
    fatal: {ru: Смертельный, en: One person killed}
    several_fatal: {ru: Групповой со смертельным исходом, en: Several injured with a death}
  event_kind:
    explosion_or_fire: {ru: Взрыв или пожар, en: Explosion or fire}
    boiler: {ru: Повреждение котла, en: Damage to a boiler}
    turbine: {ru: Повреждение турбины, en: Damage to a turbine}
    generator: {ru: Повреждение генератора, en: Damage to a generator}
    transformer: {ru: Повреждение силового трансформатора, en: Damage to a power transformer}
    main_pipeline: {ru: Повреждение главного паропровода или питательного трубопровода, en: Damage to a main steam or feed pipe}
    low_frequency: {ru: Работа с пониженной частотой, en: Running at low frequency}
    disconnection: {ru: Отключение потребителей, en: Disconnection of consumers}
    heat_main: {ru: Повреждение магистрали тепловой сети, en: Damage to a heating main}
    hydraulic_structure: {ru: Повреждение гидросооружения, en: Damage to a hydraulic structure}
    air_emission: {ru: Выброс в атмосферу, en: Emission to air}
    water_discharge: {ru: Сброс со сточными водами, en: Discharge to water}
    city_supply: {ru: Перерыв электроснабжения города, en: Blackout of a city}
    contract_breach: {ru: Нарушение договора энергоснабжения, en: Breach of a supply contract}
    building: {ru: Повреждение здания или сооружения, en: Damage to a building}
    load_rejection: {ru: Полный сброс нагрузки станции, en: Loss of the plant's whole load}
    plant_equipment: {ru: Повреждение прочего оборудования станции, en: Damage to other plant equipment}
    grid_equipment: {ru: Повреждение оборудования электрической сети, en: Damage to grid equipment}
    heat_network: {ru: Повреждение прочего оборудования тепловой сети, en: Damage to other heating network equipment}
    protection: {ru: Неправильное действие защит и автоматики, en: Wrong action of protection or controls}
    trip: {ru: Отключение из-за отклонения параметров, en: Trip on a parameter out of limits}
    interchange: {ru: Невыполнение заданного сальдо-перетока, en: Failure to hold the ordered interchange}
    dispatch_link: {ru: Полная потеря диспетчерской связи, en: Total loss of the dispatch link}

tables:
  limits:
    clause: {ru: тема 6, en: topic 6}
    label: {ru: Пороги аварий и инцидентов, en: Thresholds of accidents and incidents}
    keys: [event_kind]
    partial: true
    columns:
      days: {unit: day, label: {ru: Простой или ограничение, en: Outage or restriction}}
      hours: {unit: h, label: {ru: Длительность, en: Duration}}
      daily_hours: {unit: h, label: {ru: Суммарно за сутки, en: Total within a day}}
      heat: {unit: Gcal/h, label: {ru: Производительность котла, en: Boiler output}}
      frequency: {unit: Hz, label: {ru: Частота, en: Frequency}}
      power: {unit: MW, label: {ru: Отключённая мощность, en: Load disconnected}}
      share: {unit: "%", label: {ru: Доля потребления, en: Share of demand}}
      excess: {unit: "1", label: {ru: Кратность предельно допустимого значения, en: Multiple of the permitted level}}
      voltage: {unit: kV, label: {ru: Напряжение, en: Voltage}}
    rows:
      boiler: {days: 25, heat: 50}
      turbine: {days: 25}
      generator: {days: 25}
      transformer: {days: 25}
      main_pipeline: {days: 25}
      low_frequency: {frequency: 49.2, hours: 1, daily_hours: 3}
      disconnection: {power: 500, share: 50}
      heat_main: {hours: 36}
      air_emission: {excess: 5, hours: 24}
      water_discharge: {excess: 3, hours: 24}
      city_supply: {hours: 24}
      grid_equipment: {voltage: 6}
      interchange: {frequency: 49.6, hours: 1}
      dispatch_link: {hours: 1}

entities:
  event:
    key: [event_id]
    aliases: [Нарушения]
    label: {ru: Технологическое нарушение, en: Disturbance}
    note:
      ru: Заполняются только столбцы, нужные для данного вида. Пока от пустой ячейки зависит ответ, его нет.
      en: Fill in only the columns that the kind needs. While the answer hangs on an empty cell, there is none.

inputs:
  event.event_id: {type: text, label: {ru: Нарушение, en: Disturbance}}
  event.kind: {type: event_kind, label: {ru: Вид нарушения, en: Kind}}
  event.severe_damage:
    type: boolean
    optional: true
    label: {ru: Тяжёлое повреждение, en: Severe damage}
    note:
      ru: >-
        Взрыв или пожар — обрушены несущие конструкции. Котёл — разрушены, деформированы или смещены каркас,
        барабан, главные паропроводы или питательные трубопроводы. Турбина — повреждено здание. Генератор — нужна
        полная перемотка статора. Гидросооружение — эксплуатация небезопасна, а уровень воды вышел за допустимый.
      en: >-
        Explosion or fire: load-bearing structures fell. Boiler: the frame, drum, or main steam or feed pipes are
        broken, bent or shifted. Turbine: the building is damaged. Generator: the stator needs a full rewind.
        Hydraulic structure: it is unsafe to run, and the water level is beyond its limits.
  event.injury: {type: injury, optional: true, label: {ru: Несчастный случай, en: Casualties}}
  event.outage_days:
    type: number
    unit: day
    min: 0
    optional: true
    label: {ru: Вынужденный простой или ограничение, en: Forced outage or restriction}
    note:
      ru: Для трансформатора — останов генерации или ограничение потребителей; для трубопровода — ограничение мощности.
      en: For a transformer, the stop of generation or the restriction of consumers; for a pipe, the limit on output.
  event.duration_hours:
    {type: number, unit: h, min: 0, optional: true, label: {ru: Непрерывная длительность, en: Unbroken duration}}
  event.daily_hours:
    {type: number, unit: h, min: 0, max: 24, optional: true, label: {ru: Суммарная длительность за сутки, en: Total within a day}}
  event.boiler_output:
    {type: number, unit: Gcal/h, above: 0, optional: true, label: {ru: Производительность котла, en: Boiler output}}
  event.frequency_hz:
    {type: number, unit: Hz, above: 0, max: 60, optional: true, label: {ru: Частота, en: Frequency}}
  event.disconnected_mw:
    {type: number, unit: MW, min: 0, optional: true, label: {ru: Отключённая мощность, en: Load disconnected}}
  event.disconnected_percent:
    {type: number, unit: "%", min: 0, max: 100, optional: true, label: {ru: Доля потребления энергосистемы, en: Share of the system's demand}}
  event.heating_season: {type: boolean, optional: true, label: {ru: Отопительный сезон, en: Heating season}}
  event.excess:
    type: number
    unit: "1"
    min: 0
    optional: true
    label: {ru: Кратность ПДВ, en: Multiple of the permitted level}
    note:
      ru: Весь выброс или сброс, делённый на предельно допустимый.
      en: The whole emission or discharge over the permitted one.
  event.voltage_kv:
    {type: number, unit: kV, above: 0, optional: true, label: {ru: Напряжение, en: Voltage}}

rules:
  event.accident:
    clause: {ru: "тема 6, перечень аварий", en: "topic 6, list of accidents"}
    label: {ru: Есть признак аварии, en: Meets a test of an accident}
    cases:
      - when: kind = "explosion_or_fire" and explosion_casualties = "both"
        then: severe_damage and injury = "several_fatal"
      - when: kind = "explosion_or_fire"
        then: severe_damage and injury in ["several", "fatal", "several_fatal"]
      - when: kind = "boiler"
        then: boiler_output > limits[kind].heat and severe_damage and outage_days > limits[kind].days
      - when: kind in ["turbine", "generator"]
        then: severe_damage and outage_days > limits[kind].days
      - when: kind = "transformer"
        then: outage_days > limits[kind].days
      - when: kind = "main_pipeline"
        then: injury != "nobody" or outage_days >= limits[kind].days
      # Срыв сальдо-перетока сам по себе инцидент, но его частота и длительность могут дать признак аварии.
      - when: kind in ["low_frequency", "interchange"]
        then: >-
          frequency_hz <= limits["low_frequency"].frequency
          and (duration_hours >= limits["low_frequency"].hours or daily_hours > limits["low_frequency"].daily_hours)
      - when: kind = "disconnection"
        then: disconnected_mw > limits[kind].power or disconnected_percent > limits[kind].share
      - when: kind = "heat_main"
        then: heating_season and duration_hours >= limits[kind].hours
      - when: kind = "hydraulic_structure"
        then: severe_damage
      - when: kind in ["air_emission", "water_discharge"] and emission_measure = "rise"
        then: excess - 1 >= limits[kind].excess and duration_hours > limits[kind].hours
      - when: kind in ["air_emission", "water_discharge"]
        then: excess >= limits[kind].excess and duration_hours > limits[kind].hours
      - when: kind = "city_supply"
        then: duration_hours >= limits[kind].hours
      - else: false
  event.incident:
    clause: {ru: "тема 6, перечень инцидентов", en: "topic 6, list of incidents"}
    output: false
    label: {ru: Есть признак инцидента, en: Meets a test of an incident}
    note:
      ru: >-
        Отключение потребителей и перерыв электроснабжения города, не достигшие порога аварии, отнесены
        к инцидентам как нарушение договора энергоснабжения.
      en: >-
        A disconnection or a city's blackout below the threshold of an accident is taken as an incident,
        being a breach of the supply contract.
    cases:
      - when: kind in ["air_emission", "water_discharge"]
        then: excess > 1
      - when: kind = "grid_equipment"
        then: voltage_kv >= limits[kind].voltage
      - when: kind = "interchange"
        then: frequency_hz <= limits[kind].frequency and duration_hours >= limits[kind].hours
      - when: kind = "dispatch_link"
        then: duration_hours > limits[kind].hours
      - else: kind != "low_frequency"
  event.category:
    clause: {ru: тема 6, en: topic 6}
    type: event_class
    main: true
    label: {ru: Категория нарушения, en: Category}
    cases:
      - {when: accident, then: '"accident"'}
      - {when: incident, then: '"incident"'}
      - else: '"unlisted"'
