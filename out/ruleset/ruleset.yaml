format: 1
id: trial
edition: 1
title: Trial
source:
  document: Invented
  status: example
axes:
  t:
    from: 1
    to: 2
entities:
  row:
    key:
    - row_id
inputs:
  row.x:
    type: number
  row.z:
    type: number
rules:
  row.pay:
    clause: 1
    formula: round(x * z / t, 2)
  row.large:
    clause: 1
    formula: pay > 1e10
