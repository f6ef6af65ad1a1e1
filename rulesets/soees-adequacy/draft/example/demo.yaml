# An invented system of five zones and a foreign transit zone. The norm is invented too.
parameters:
  calc_year: 2027
  norm: 0.996
