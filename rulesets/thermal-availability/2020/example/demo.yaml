# system.csv and element.csv are the common-header part of the course's 770 MW plant (its table 1).
# printed_availability is its table 2, which cannot come from its table 1.
# The other tables and these prices are invented.
parameters:
  power_damage: 15000
  energy_damage: 2500
