format: 1
id: thermal-availability
edition: "2020"
title: {ru: Надёжность и готовность оборудования ТЭС, en: Reliability and availability of thermal plants}
source:
  document:
    ru: Буров А. Л. Надежность оборудования ТЭС. Электронный учебно-методический комплекс. Минск, БНТУ, 2020
    en: A. L. Burov, Reliability of Thermal Power Plant Equipment. Course book. Minsk, BNTU, 2020
  status: reference

parameters:
  hours_per_year:
    value: 8760
    unit: h/year
    clause: {ru: п. 15.2, en: cl. 15.2}
    label: {ru: Часов в году, en: Hours in a year}
  hours_per_day:
    value: 24
    unit: h/day
    label: {ru: Часов в сутках, en: Hours in a day}
  curve_steps:
    type: integer
    value: 50
    min: 1
    max: 10000
    label: {ru: Число шагов на кривых, en: Steps of a curve}
  curve_step_hours:
    type: number
    value: 10
    above: 0
    unit: h
    label: {ru: Шаг кривых готовности, en: Step of the availability curves}

axes:
  step: {from: 0, to: curve_steps, label: {ru: Точка кривой, en: Point of the curve}}
