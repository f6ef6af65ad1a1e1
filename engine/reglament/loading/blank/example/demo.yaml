# Данные вымышлены. / The data is invented.
parameters:
  calc_year: 2025
