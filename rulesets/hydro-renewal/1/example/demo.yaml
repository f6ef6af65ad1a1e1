# Вымышленная ГЭС: все названия и числа придуманы. / An invented plant: every name and figure is made up.
parameters:
  calc_year: 2025
  discount_rate: 0.1
