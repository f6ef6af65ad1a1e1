- name: {ru: Износ в тяжёлом режиме, en: Wear in heavy duty}
  source: {ru: "Вручную: (2025 − 2005) / 25 = 0,8", en: "By hand: (2025 − 2005) / 25 = 0.8"}
  parameters: {calc_year: 2025}
  inputs:
    item: [{item_id: 1, duty: heavy, start_year: 2005}]
  expect:
    item: [{item_id: 1, age: 20, wear: 0.8}]
