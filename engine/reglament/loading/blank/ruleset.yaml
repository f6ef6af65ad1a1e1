title: {ru: Новый свод правил, en: A new ruleset}
source:
  document: {ru: Вымышленный образец, en: An invented sample}
  status: draft

parameters:
  calc_year:
    label: {ru: Год расчёта, en: Year of the calculation}
    type: integer

enums:
  duty:
    light: {ru: Лёгкий, en: Light}
    heavy: {ru: Тяжёлый, en: Heavy}

entities:
  item:
    label: {ru: Оборудование, en: Equipment}
    key: [item_id]

inputs:
  item.item_id:
    label: {ru: Код оборудования, en: Equipment ID}
    type: text
  item.duty:
    label: {ru: Режим работы, en: Duty}
    type: duty
  item.start_year:
    label: {ru: Год ввода, en: Year of commissioning}
    type: integer

tables:
  service_life:
    label: {ru: Срок службы, en: Service life}
    clause: {ru: табл. 1, en: table 1}
    keys: [duty]
    unit: year
    rows: {light: 40, heavy: 25}

rules:
  item.age:
    label: {ru: Возраст, en: Age}
    clause: {ru: п. 1, en: cl. 1}
    unit: year
    formula: calc_year - start_year
  item.wear:
    label: {ru: Износ, en: Wear}
    clause: {ru: п. 2, en: cl. 2}
    unit: "1"
    formula: age / service_life[duty]
    main: true
