# Приложение 6. Замена оборудования / Appendix 6. Replacing the unit
# Appendix 6, last part: replacing the whole unit, by the logic of one node with the risks of all its nodes.

readings:
  upgrade_effect:
    label: {ru: Эффект нового оборудования, en: Effect of new equipment}
    clause: {ru: "разд. 6; прил. 6, замена единицы", en: "Sec. 6; App. 6, unit replacement"}
    question:
      ru: Влияет ли эффект более совершенного оборудования на год замены?
      en: Does the gain from better equipment move the replacement year?
    options:
      npv_only: {ru: "Нет, он входит только в ЧДД", en: "No, it enters the NPV alone"}
      year_too:
        ru: Да, он уменьшает среднегодовые затраты нового оборудования
        en: Yes, it lowers the new equipment's annual cost
    default: npv_only
    reason:
      ru: Приложение 6 отличает этот расчёт от расчёта узла только суммированием рисков.
      en: In appendix 6 the summing of risks is all that sets this apart from a node.

inputs:
  unit.replacement_cost:
    type: number
    symbol: Inv
    unit: RUB
    above: 0
    optional: true
    clause: {ru: "прил. 6, замена единицы", en: "App. 6, unit replacement"}
    label: {ru: Стоимость замены оборудования, en: Cost of replacing the unit}
    note: {ru: "Со всеми работами, включая разборку.", en: "With all the work, dismantling included."}
    aliases: [Стоимость замены]
  unit.replacement_days:
    type: number
    unit: day
    min: 0
    max: 3650
    default: 0
    clause: {ru: "прил. 6, ЧДД", en: "App. 6, NPV"}
    label: {ru: Время замены оборудования, en: Time to replace the unit}
  unit.extra_income:
    type: number
    unit: RUB
    min: 0
    default: 0
    clause: {ru: разд. 3 и 6, en: Sec. 3 and 6}
    label: {ru: Дополнительный доход за год после замены, en: Extra yearly income after replacement}
  unit.operating_saving:
    type: number
    unit: RUB
    min: 0
    default: 0
    clause: {ru: разд. 6, en: Sec. 6}
    label: {ru: Экономия эксплуатационных расходов за год после замены, en: Yearly saving in operating cost after replacement}
  unit.extra_cost:
    type: number
    unit: RUB
    min: 0
    default: 0
    clause: {ru: разд. 3, en: Sec. 3}
    label: {ru: Дополнительные затраты за год после замены, en: Extra yearly cost after replacement}
    note: {ru: "Например, налог на имущество и водный налог.", en: "Property tax and water tax, for instance."}

rules:
  unit.is_assessed:
    clause: {ru: разд. 5, en: Sec. 5}
    label: {ru: Есть оценённые узлы, en: Some node is assessed}
    formula: any(node.is_assessed)
    output: false
  unit.upgrade_gain:
    clause: {ru: разд. 6, en: Sec. 6}
    unit: RUB
    label: {ru: Годовой эффект нового оборудования, en: Yearly gain from the new equipment}
    formula: extra_income + operating_saving - extra_cost
  unit.cycle_risk:
    clause: {ru: "прил. 6, замена единицы", en: "App. 6, unit replacement"}
    symbol: R
    unit: RUB
    label: {ru: Годовой риск нового оборудования, en: Yearly risk of a new unit}
    formula: if is_assessed then sum(node.cycle_risk where node.is_assessed) else none
  unit.life_cycle_cost:
    clause: {ru: "прил. 6, замена единицы", en: "App. 6, unit replacement"}
    symbol: PV
    unit: RUB
    label: {ru: Стоимость жизненного цикла, en: Life-cycle cost}
    formula: Inv + running_sum(discounted(R, curve_age) over curve_age)
  unit.eac:
    clause: {ru: "прил. 6, замена единицы", en: "App. 6, unit replacement"}
    symbol: EAC
    unit: RUB
    label: {ru: Среднегодовые затраты, en: Equivalent annual cost}
    formula: annual_cost(PV, N)
  unit.optimal_life:
    clause: {ru: "прил. 6, замена единицы", en: "App. 6, unit replacement"}
    symbol: T*
    unit: year
    label: {ru: Оптимальный срок службы, en: Best life}
    formula: argmin(EAC over curve_age)
  unit.eac_min:
    clause: {ru: "прил. 6, замена единицы", en: "App. 6, unit replacement"}
    symbol: EAC*
    unit: RUB
    label: {ru: Минимальные среднегодовые затраты, en: Least equivalent annual cost}
    formula: min(EAC over curve_age)
  unit.marginal_cost:
    clause: {ru: "прил. 6, замена единицы", en: "App. 6, unit replacement"}
    symbol: Rtur
    unit: RUB
    label: {ru: Предельные издержки, en: Marginal cost}
    formula: if is_assessed then sum(node.marginal_cost where node.is_assessed) else none
  unit.replacement_threshold:
    clause: {ru: "разд. 6; прил. 6, замена единицы", en: "Sec. 6; App. 6, unit replacement"}
    unit: RUB
    label: {ru: Порог замены оборудования, en: Threshold for replacing the unit}
    formula: if upgrade_effect = "npv_only" then eac_min else eac_min - upgrade_gain
  unit.is_due:
    clause: {ru: "прил. 6, замена единицы", en: "App. 6, unit replacement"}
    label: {ru: Замена оправдана в ближайшие 60 лет, en: Replacement pays within 60 years}
    formula: any(Rtur > replacement_threshold over year)
  unit.replace_year:
    clause: {ru: "прил. 6, замена единицы", en: "App. 6, unit replacement"}
    label: {ru: Оптимальный год замены оборудования, en: Best year to replace the unit}
    formula: first(year over year where Rtur > replacement_threshold)
