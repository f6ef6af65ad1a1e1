format: 1
id: repair-programme
edition: "1"
extends: minenergo-risk@2025-draft
title: {ru: Ремонтная программа в пределах бюджета, en: A repair programme within a budget}
source:
  document:
    ru: >-
      Выбор технических воздействий по риску, рассчитанному по проекту приказа Минэнерго России (2025), для цели из
      его пунктов 2 и 25
    en: >-
      Choosing interventions by the risk of the Russian Ministry of Energy's draft order (2025), for the purpose in
      its clauses 2 and 25
  status: reference
  note:
    ru: >-
      Вероятности, последствия и риск считаются по проекту приказа. Дисконтирования и оптимизации в приказе нет, он
      лишь предлагает сопоставлять затраты с риском.
    en: >-
      Probabilities, consequences and risk follow the draft order. The discounting and the optimisation are not the
      order's, which only asks that costs be compared with risk.

parameters:
  discount_rate:
    label: {ru: Ставка дисконтирования, en: Discount rate}
    note: {ru: "Доля за год: 0,12 означает 12 %.", en: "A share a year: 0.12 is 12%."}
    symbol: r
    type: number
    unit: "1"
    min: 0
    max: 1
  allowed_gap:
    label: {ru: Допустимое отставание от оптимума, en: Optimality gap allowed}
    type: number
    unit: "1"
    value: 0.001
    min: 0
    max: 1
  exact_options:
    label:
      ru: Число вариантов, до которого ищется точный оптимум
      en: Options up to which the exact optimum is sought
    type: integer
    unit: pcs
    value: 200
    min: 0
  node_limit:
    label: {ru: Предел числа узлов перебора, en: Limit on the nodes of the search}
    note:
      ru: Поиск ограничен работой, а не временем, поэтому план не зависит от скорости компьютера.
      en: The search is limited by work, not by time, so the plan does not depend on the computer's speed.
    type: integer
    unit: pcs
    value: 20000
    min: 1
  combination_limit:
    label: {ru: Предел числа сочетаний у одной единицы, en: Limit on the combinations of one unit}
    type: integer
    unit: pcs
    value: 10000
    min: 1

enums:
  option_kind:
    current: {ru: Текущий ремонт, en: Current repair, aliases: [Текущий, ТР]}
    medium: {ru: Средний ремонт, en: Medium repair, aliases: [Средний, СР]}
    capital: {ru: Капитальный ремонт, en: Capital repair, aliases: [Капитальный, Капремонт, КР]}
    reequipment: {ru: Техническое перевооружение, en: Re-equipment, aliases: [Техперевооружение, Реконструкция, ТПиР]}
    replacement: {ru: Замена, en: Replacement}
  forcing:
    in: {ru: Включить, en: Include, aliases: [Обязательно, Обязательный]}
    out: {ru: Исключить, en: Exclude, aliases: [Запрещено, Не включать]}

entities:
  option:
    label: {ru: Вариант воздействия, en: Option}
    aliases: [Вариант, Варианты, Options]
    key: [unit_id, option_id]
    links:
      unit: [unit_id]
  option_node:
    label: {ru: Узел варианта, en: Node of an option}
    aliases: [Узлы вариантов, Состав вариантов]
    key: [unit_id, option_id, node_id]
    links:
      option: [unit_id, option_id]
      node: [unit_id, node_id]
  budget:
    label: {ru: Бюджет, en: Budget}
    aliases: [Бюджеты, Budgets]
    key: [year]

inputs:
  option.unit_id:
    label: {ru: Код оборудования, en: Unit ID}
    aliases: [Инвентарный номер, Единица оборудования, Unit]
    type: text
  option.option_id:
    label: {ru: Код варианта, en: Option ID}
    aliases: [Вариант, Option]
    type: text
  option.job_id:
    label: {ru: Код работы, en: Job ID}
    aliases: [Работа, Job]
    note:
      ru: >-
        Из вариантов одной работы выбирается не больше одного, а разные работы единицы сочетаются. Варианты единицы без
        кода — одна работа.
      en: >-
        At most one option of a job is chosen, while a unit's jobs combine. A unit's options without it are one job.
    type: text
    optional: true
  option.kind:
    label: {ru: Вид воздействия, en: Kind of intervention}
    aliases: [Вид технического воздействия, Вид ремонта]
    clause: {ru: п. 8, en: cl. 8}
    note:
      ru: Вариант уже запланированного вида переносит этот ремонт. Вариант без вида добавляется к плану.
      en: An option of a kind that is already planned moves that repair. One without a kind is added to the plan.
    type: option_kind
    optional: true
  option.plan_year:
    label: {ru: Плановый год, en: Planned year}
    aliases: [Год, Год воздействия, Year]
    clause: {ru: п. 8, en: cl. 8}
    type: integer
    min: 1900
    max: 2200
  option.cost:
    label: {ru: Стоимость, en: Cost}
    aliases: [Затраты]
    clause: {ru: п. 25, en: cl. 25}
    type: number
    unit: RUB
    min: 0
  option.forced:
    label: {ru: Решение вне расчёта, en: Forced}
    aliases: [Принудительно]
    note: {ru: "Пусто, если вариант выбирает расчёт.", en: Empty when the calculation is to decide.}
    type: forcing
    optional: true
  option_node.unit_id:
    label: {ru: Код оборудования, en: Unit ID}
    aliases: [Инвентарный номер, Единица оборудования, Unit]
    type: text
  option_node.option_id:
    label: {ru: Код варианта, en: Option ID}
    aliases: [Вариант, Option]
    type: text
  option_node.node_id:
    label: {ru: Код узла, en: Node ID}
    aliases: [Номер узла, Узел, Функциональный узел, Node]
    note: {ru: "Если пусто, строка относится ко всем узлам единицы.", en: "When empty, the row is for all the unit's nodes."}
    type: text
    each: true
  option_node.its_before:
    label: {ru: ИТС до воздействия, en: Index before the intervention}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    note: {ru: Для замены не нужен., en: A replacement does not need it.}
    symbol: ИТС1
    type: number
    unit: point
    min: 0
    max: 100
    optional: true
  option_node.its_after:
    label: {ru: ИТС после воздействия, en: Index after the intervention}
    clause: {ru: "п. 8, формула 3", en: "cl. 8, formula 3"}
    symbol: ИТС2
    type: number
    unit: point
    min: 0
    max: 100
  budget.year:
    label: {ru: Год, en: Year}
    type: integer
    min: 1900
    max: 2250
  budget.budget:
    label: {ru: Бюджет, en: Budget}
    aliases: [Лимит]
    type: number
    unit: RUB
    min: 0
