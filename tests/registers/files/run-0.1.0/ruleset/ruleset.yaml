format: 1
id: trial
edition: 1
title: Trial
source:
  document: Invented
  status: example
enums:
  duty:
    light:
      ru: Лёгкий режим (ЛР)
      en: Light
    heavy:
      ru: Тяжёлый режим
      en: Heavy
      aliases:
      - Т
entities:
  station:
    key:
    - station_id
    label:
      ru: Станции
      en: Stations
  pump:
    key:
    - pump_id
    links:
      station:
        by:
        - station_id
        optional: true
    label: Насосы
  part:
    key:
    - pump_id
    - part_id
    links:
      pump:
      - pump_id
    label:
      ru: Детали
      en: Parts
inputs:
  station.station_id:
    label:
      ru: Станция
      en: Station
  pump.pump_id:
    label:
      ru: Насос
      en: Pump
  pump.duty:
    type: duty
    label:
      ru: Режим
      en: Duty
  pump.built:
    type: integer
    optional: true
    label:
      ru: Год выпуска
      en: Year built
  pump.cost:
    unit: RUB
    min: 0
    default: 5
    symbol: Сзам
    label:
      ru: Стоимость
      en: Cost
  pump.power:
    unit: kW
    optional: true
    label:
      ru: Мощность
      en: Power
  pump.share:
    unit: 1
    min: 0
    max: 1
    optional: true
    label: Доля
  pump.load:
    unit: '%'
    optional: true
    label: Загрузка
  pump.spare:
    type: boolean
    optional: true
    label: Резерв
  part.part_id:
    label: Деталь
  part.wear:
    unit: point
    min: 0
    max: 100
    symbol: ИЗНутв
    label:
      ru: Износ
      en: Wear
    clause: п. 7
rules:
  pump.worst:
    clause: 1
    formula: max(part.wear)
  pump.parts:
    clause: 1
    formula: count(part)
  station.total:
    clause: 2
    formula: sum(pump.cost)
