# Formula 12 and table 1: how much a failure matters. Table 2, the worked example, is among the tests.

parameters:
  blackout_damage:
    type: number
    unit: RUB
    above: 0
    optional: true
    label: {ru: Ущерб при полном погашении подстанции, en: Damage of a full blackout of the substation}

tables:
  category_factor:
    clause: {ru: табл. 1, en: table 1}
    label: {ru: Коэффициент категорийности, en: Category factor}
    keys: [integer]
    unit: "1"
    rows: {0: 1.00, 1: 0.95, 2: 0.90, 3: 0.85}

inputs:
  equipment.damage:
    type: number
    unit: RUB
    min: 0
    optional: true
    clause: {ru: формула (12), en: formula (12)}
    label: {ru: Ущерб при отказе, en: Damage of a failure}
  equipment.k_material:
    type: number
    symbol: Кму
    unit: "1"
    min: 0
    max: 1
    default: damage / blackout_damage
    clause: {ru: формула (12), en: formula (12)}
    label: {ru: Коэффициент материального ущерба, en: Material damage factor}
  equipment.k_ecology:
    type: number
    symbol: Кэу
    unit: "1"
    min: 0
    max: 1
    clause: {ru: формула (12), en: formula (12)}
    label: {ru: Коэффициент экологического ущерба, en: Environmental damage factor}
  equipment.k_injury:
    type: number
    symbol: Ктл
    unit: "1"
    min: 0
    max: 1
    clause: {ru: формула (12), en: formula (12)}
    label: {ru: Коэффициент травмирования людей, en: Injury factor}
  equipment.category:
    type: integer
    values: [0, 1, 2, 3]
    clause: {ru: табл. 1, en: table 1}
    label: {ru: Категория надёжности электроснабжения, en: Supply reliability category}
    aliases: [Категория]

rules:
  equipment.k_category:
    clause: {ru: табл. 1, en: table 1}
    symbol: Кк
    unit: "1"
    label: {ru: Коэффициент категорийности, en: Category factor}
    formula: category_factor[category]
  equipment.importance:
    clause: {ru: формула (12), en: formula (12)}
    symbol: Вот
    unit: "1"
    main: true
    label: {ru: Важность отказа, en: Importance of a failure}
    formula: Кму * Кэу * Ктл * Кк
    note:
      ru: Табл. 2 печатает три знака, но округления статья не предписывает.
      en: Table 2 prints three places, but the paper prescribes no rounding.

checks:
  equipment.damage_above_blackout:
    when: damage > blackout_damage
    level: error
    column: damage
    message:
      ru: Ущерб при отказе ({damage}) больше ущерба при полном погашении подстанции ({blackout_damage}).
      en: The damage of the failure, {damage}, exceeds that of a full blackout, {blackout_damage}.
  equipment.damage_overridden:
    when: k_material != damage / blackout_damage
    level: warning
    column: k_material
    message:
      ru: Принят заданный коэффициент {k_material}, хотя отношение ущербов даёт другое значение.
      en: The given factor {k_material} is used, though the ratio of the damages differs from it.
