# An invented substation with two feeders and three drives. Its rates, constants and logs are invented too.
parameters: {blackout_damage: 12000000, repairs_per_year: 3, risk_limit: 0.15}
