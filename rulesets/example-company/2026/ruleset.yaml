# Пример собственной редакции: компания и её стандарт вымышлены.
# An example of a company's own edition: the company and its standard are invented.
format: 1
id: example-company
edition: "2026"
extends: minenergo-risk@2025-draft
title:
  ru: Пример редакции компании на основе проекта приказа
  en: An example of a company's edition, built on the draft order
source:
  document:
    ru: Вымышленный стандарт организации СТО 1-2026
    en: The invented company standard STO 1-2026
  status: example
  in_force: {from: 2026-01-01}
  note:
    ru: Только образец для своей редакции. Числа придуманы и для расчётов не годятся.
    en: Only a pattern for an edition of your own. Its figures are invented, and not fit for use.

# Меняется одно значение; остальные поля параметра наследуются.
# One value changes; the parameter's other fields are inherited.
parameters:
  horizon: {value: 3, clause: {ru: "СТО, п. 1", en: "STO, cl. 1"}}

# Меняется одна строка; остальные наследуются. / One row changes; the others are inherited.
tables:
  recovery_time:
    clause: {ru: "прил. 2; СТО, п. 2", en: "app. 2; STO, cl. 2"}
    rows: {transformer: 36}

# Всё, что ниже, добавлено к приказу. / All that follows is added to the order.
enums:
  attention:
    routine: {ru: Плановый контроль, en: Routine}
    watch: {ru: Учащённый контроль, en: Watch}
    urgent: {ru: Срочные меры, en: Urgent}

scales:
  attention_scale:
    label: {ru: Режим контроля по вероятности отказа, en: Attention by failure probability}
    clause: {ru: "СТО, п. 3", en: "STO, cl. 3"}
    type: attention
    argument_unit: "1"
    bands: {"[0, 0.1)": routine, "[0.1, 0.3)": watch, "[0.3, 1]": urgent}

rules:
  unit.attention:
    label: {ru: Режим контроля, en: Attention}
    clause: {ru: "СТО, п. 3", en: "STO, cl. 3"}
    formula: attention_scale(max(failure_probability over year))

report:
  attention:
    title: {ru: Оборудование под особым контролем, en: Units that need attention}
    clause: {ru: "СТО, п. 3", en: "STO, cl. 3"}
    after: summary
    blocks:
      - table: unit
        where: attention != "routine"
        columns: [equipment, attention, failure_probability]
        sort: -final_risk
