- name:
    ru: Повреждение оборудования по обе стороны от 25 суток
    en: Damage to equipment, either side of 25 days
  source: Topic 6; a main pipe needs 25 days or more, and the others more than 25
  inputs:
    event:
      - {event_id: 1, kind: boiler, boiler_output: 51, severe_damage: true, outage_days: 26}
      - {event_id: 2, kind: boiler, boiler_output: 50, severe_damage: true, outage_days: 26}
      - {event_id: 3, kind: boiler, boiler_output: 51, severe_damage: true, outage_days: 25}
      - {event_id: 4, kind: turbine, severe_damage: true, outage_days: 26}
      - {event_id: 5, kind: turbine, severe_damage: false, outage_days: 26}
      - {event_id: 6, kind: generator, severe_damage: true, outage_days: 25}
      - {event_id: 7, kind: transformer, outage_days: 26}
      - {event_id: 8, kind: transformer, outage_days: 25}
      - {event_id: 9, kind: main_pipeline, outage_days: 25}
      - {event_id: 10, kind: main_pipeline, injury: single}
      - {event_id: 11, kind: main_pipeline, injury: nobody, outage_days: 24}
      - {event_id: 12, kind: hydraulic_structure, severe_damage: true}
      - {event_id: 13, kind: hydraulic_structure, severe_damage: false}
  expect:
    event:
      - {event_id: 1, category: accident}
      - {event_id: 2, category: incident}
      - {event_id: 3, category: incident}
      - {event_id: 4, category: accident}
      - {event_id: 5, category: incident}
      - {event_id: 6, category: incident}
      - {event_id: 7, category: accident}
      - {event_id: 8, category: incident}
      - {event_id: 9, category: accident}
      - {event_id: 10, category: accident}
      - {event_id: 11, category: incident}
      - {event_id: 12, category: accident}
      - {event_id: 13, category: incident}

- name:
    ru: Частота, электроснабжение и выбросы на своих порогах
    en: Frequency, supply and emissions at their limits
  source: Topic 6
  inputs:
    event:
      - {event_id: 1, kind: low_frequency, frequency_hz: 49.2, duration_hours: 1}
      - {event_id: 2, kind: low_frequency, frequency_hz: 49.2, duration_hours: 0.9, daily_hours: 3.1}
      - {event_id: 3, kind: low_frequency, frequency_hz: 49.2, duration_hours: 0.9, daily_hours: 3}
      - {event_id: 4, kind: disconnection, disconnected_mw: 501}
      - {event_id: 5, kind: disconnection, disconnected_percent: 51}
      - {event_id: 6, kind: disconnection, disconnected_mw: 500, disconnected_percent: 50}
      - {event_id: 7, kind: heat_main, heating_season: true, duration_hours: 36}
      - {event_id: 8, kind: heat_main, heating_season: false, duration_hours: 36}
      - {event_id: 9, kind: city_supply, duration_hours: 24}
      - {event_id: 10, kind: city_supply, duration_hours: 23}
      - {event_id: 11, kind: air_emission, excess: 5, duration_hours: 25}
      - {event_id: 12, kind: air_emission, excess: 5, duration_hours: 24}
      - {event_id: 13, kind: water_discharge, excess: 3, duration_hours: 25}
      - {event_id: 14, kind: water_discharge, excess: 1}
  expect:
    event:
      - {event_id: 1, category: accident}
      - {event_id: 2, category: accident}
      - {event_id: 3, category: unlisted}
      - {event_id: 4, category: accident}
      - {event_id: 5, category: accident}
      - {event_id: 6, category: incident}
      - {event_id: 7, category: accident}
      - {event_id: 8, category: incident}
      - {event_id: 9, category: accident}
      - {event_id: 10, category: incident}
      - {event_id: 11, category: accident}
      - {event_id: 12, category: incident}
      - {event_id: 13, category: accident}
      - {event_id: 14, category: unlisted}

- name:
    ru: Виды нарушений не тяжелее инцидента
    en: Kinds that are at most an incident
  source: Topic 6, the list of incidents
  inputs:
    event:
      - {event_id: 1, kind: grid_equipment, voltage_kv: 6}
      - {event_id: 2, kind: grid_equipment, voltage_kv: 0.4}
      - {event_id: 3, kind: interchange, frequency_hz: 49.6, duration_hours: 1}
      - {event_id: 4, kind: interchange, frequency_hz: 49.7}
      - {event_id: 5, kind: dispatch_link, duration_hours: 1.1}
      - {event_id: 6, kind: dispatch_link, duration_hours: 1}
      - {event_id: 7, kind: protection}
  expect:
    event:
      - {event_id: 1, category: incident}
      - {event_id: 2, category: unlisted}
      - {event_id: 3, category: incident}
      - {event_id: 4, category: unlisted}
      - {event_id: 5, category: incident}
      - {event_id: 6, category: unlisted}
      - {event_id: 7, category: incident}

- name:
    ru: Обрушение со смертельным или групповым случаем — авария, а пустая ячейка ничего не решает
    en: A collapse with a death or a group injury is an accident, and an empty cell decides nothing
  source: Topic 6
  inputs:
    event:
      - {event_id: 1, kind: explosion_or_fire, severe_damage: true, injury: fatal}
      - {event_id: 2, kind: explosion_or_fire, severe_damage: true, injury: several}
      - {event_id: 3, kind: explosion_or_fire, severe_damage: true, injury: single}
      - {event_id: 4, kind: explosion_or_fire, severe_damage: true}
      - {event_id: 5, kind: turbine, outage_days: 40}
  expect:
    event:
      - {event_id: 1, category: accident}
      - {event_id: 2, category: accident}
      - {event_id: 3, category: incident}
      - {event_id: 4, category: none}
      - {event_id: 5, category: none}

- name:
    ru: Буквально при обрушении нужны и групповой, и смертельный случай
    en: Read literally, a collapse needs both a group injury and a death
  source: Topic 6
  readings: {explosion_casualties: both}
  inputs:
    event:
      - {event_id: 1, kind: explosion_or_fire, severe_damage: true, injury: fatal}
      - {event_id: 2, kind: explosion_or_fire, severe_damage: true, injury: several_fatal}
  expect:
    event:
      - {event_id: 1, category: incident}
      - {event_id: 2, category: accident}

- name:
    ru: Срыв сальдо-перетока — авария, когда её признак даёт сама частота
    en: A missed interchange is an accident once the frequency itself makes it one
  source: Topic 6; an hour at 49.2 Hz is an accident, and a disturbance is classed by its worst consequence
  inputs:
    event:
      - {event_id: 1, kind: interchange, frequency_hz: 49.2, duration_hours: 1}
      - {event_id: 2, kind: interchange, frequency_hz: 49.3, duration_hours: 5}
  expect:
    event: [{event_id: 1, category: accident}, {event_id: 2, category: incident}]

- name:
    ru: Выбросы по превышению над допустимым уровнем
    en: Emissions measured by the part above the permitted level
  source: Topic 6; a rise by 5 levels from the permitted one is 6, and by 3 is 4
  readings: {emission_measure: rise}
  inputs:
    event:
      - {event_id: 1, kind: air_emission, excess: 5.9, duration_hours: 25}
      - {event_id: 2, kind: air_emission, excess: 6, duration_hours: 25}
      - {event_id: 3, kind: water_discharge, excess: 3.9, duration_hours: 25}
      - {event_id: 4, kind: water_discharge, excess: 4, duration_hours: 25}
  expect:
    event:
      - {event_id: 1, category: incident}
      - {event_id: 2, category: accident}
      - {event_id: 3, category: incident}
      - {event_id: 4, category: accident}
