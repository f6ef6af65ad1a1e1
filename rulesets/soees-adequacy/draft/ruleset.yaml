format: 1
id: soees-adequacy
edition: draft
title: {ru: Балансовая надёжность энергосистемы, en: Resource adequacy of a power system}
source:
  document:
    ru: Проект стандарта АО «СО ЕЭС» о методике расчётов балансовой надёжности энергосистемы
    en: The Russian System Operator's draft standard on calculating the resource adequacy of a power system
  status: draft

parameters:
  norm:
    label: {ru: Нормативная вероятность бездефицитной работы, en: Normative probability of no deficit}
    type: number
    optional: true
    above: 0
    below: "1"
    unit: "1"
    clause: {ru: п. 5.2, en: cl. 5.2}
  calc_year:
    label: {ru: Расчётный год (первый из нескольких), en: Year of the calculation (the first of several)}
    type: integer
    optional: true
    min: 1900
    max: 2200
  states:
    label: {ru: Наибольшее число состояний, en: Most states to sample}
    type: integer
    value: 10000000
    min: "1"
    max: 1000000000000
    clause: {ru: "п. 8.1.2.4, п. 8.4", en: "cl. 8.1.2.4, cl. 8.4"}
  seed:
    label: {ru: Начальное значение генератора случайных чисел, en: Seed of the random numbers}
    type: integer
    value: "1"
    min: 0
    max: 1000000000000
  accuracy:
    label:
      ru: Требуемая относительная точность (0 — все состояния)
      en: Required relative accuracy (0 runs all states)
    type: number
    value: 0.1
    min: 0
    max: "1"
    unit: "1"
    clause: {ru: п. 8.8.4, en: cl. 8.8.4}

entities:
  system:
    label: {ru: Энергосистема, en: Power system}
  zone:
    label: {ru: Зоны надёжности, en: Reliability zones}
    key: [zone_id]
    clause: {ru: п. 7.5, en: cl. 7.5}

inputs:
  zone.zone_id:
    label: {ru: Зона, en: Zone}
    type: text

rules:
  system.zones:
    label: {ru: Число зон надёжности, en: Number of zones}
    clause: {ru: п. 7.3, en: cl. 7.3}
    unit: "1"
    output: false
    formula: count(zone)
