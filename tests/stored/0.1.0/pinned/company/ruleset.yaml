# An invented company's edition, which overrides one entry of each kind in the order.
format: 1
id: stored-company
edition: "2026"
extends: minenergo-risk@2025-draft
title: {ru: Редакция вымышленной компании, en: An invented company's edition}
source: {document: Invented, status: example}

parameters:
  horizon: {value: 3}

tables:
  normal_slope:
    rows: {life_determining: 0.04, other: 0.08}
  least_slope:
    rows: {other: 0.035}
  recovery_time:
    rows: {transformer: 36}

inputs:
  unit.overhaul_years:
    label: {ru: Межремонтный срок, en: Time between overhauls}
    clause: STO 1
    type: number
    unit: year
    above: 0
    max: 50
    optional: true

rules:
  history.order:
    clause: STO 2
    unit: "1"
    formula: 2 * order_in_year[kind]
    output: false
  node.company_slope:
    label: {ru: Тангенс по стандарту компании, en: The company's slope}
    clause: STO 3
    unit: 1/year
    formula: normal_slope["other"] + least_slope["segment"]
