# Вымышленная компания: все названия и числа придуманы. / An invented company: every name and figure is made up.
parameters:
  calc_year: 2025
  discount_rate: 0.12
