# The sound ruleset that each file of bad_rulesets.txt is added to.
format: 1
id: trial
edition: "1"
title: Trial
source: {document: Invented, status: example}
axes:
  year: {from: 1, to: 3}
enums:
  duty: {light: Light, heavy: Heavy}
entities:
  station: {key: [station_id]}
  pump: {key: [pump_id], links: {station: [station_id]}}
  valve: {key: [valve_id], links: {station: [station_id]}}
inputs:
  pump.duty: {type: duty}
  pump.cost: {unit: RUB, symbol: C}
  pump.hours: {unit: h}
  pump.power: {unit: kW}
  pump.price: {unit: RUB/MWh}
  valve.rate: {unit: 1/year}
tables:
  life: {keys: [duty], unit: year, rows: {light: 40, heavy: 25}}
rules:
  pump.sound: {clause: "1", formula: "cost / (hours * power * price) * year / life[duty]"}
  station.sound: {clause: "1", formula: sum(valve.rate)}
