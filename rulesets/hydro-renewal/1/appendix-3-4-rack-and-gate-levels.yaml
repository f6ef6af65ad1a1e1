# Приложение 3.4–3.5. Описания баллов решёток и затворов / Appendix 3.4–3.5. Wording of the scores of racks and gates
# Appendices 3.4 and 3.5: what each score of a trash rack's 8 criteria and a gate's 13 means.

tables:
  structure_levels:
    clause: {ru: прил. 3.4 и 3.5, en: App. 3.4 and 3.5}
    label: {ru: "Шкалы, общие для узлов решёток и затворов", en: Scales that the nodes of racks and gates share}
    keys: [criterion, integer]
    type: text
    partial: true
    rows:
      mechanical_damage:
        0: {ru: "Трещины, разрывы или смятие", en: "Cracks, tears or crushing"}
        1: {ru: "Крупные вмятины, силовые элементы утончились, выкрошено больше 5 % антифрикционного слоя", en: "Large dents, thinned load-bearing members, over 5% of the antifriction layer spalled"}
        2: {ru: "Мелкие вмятины и деформации, выкрошено меньше 5 % антифрикционного слоя", en: "Small dents and distortion, under 5% of the antifriction layer spalled"}
        3: {ru: Повреждений нет, en: No damage}
      corrosion:
        0: {ru: Износ больше 10 %, en: Wear over 10%}
        1: {ru: Износ 5–10 %, en: Wear of 5–10%}
        2: {ru: Износ до 5 %, en: Wear up to 5%}
        3: {ru: Износа нет, en: No wear}
      embedded_wear:
        0: {ru: Износ больше 10 %, en: Wear over 10%}
        1: {ru: Износ 5–10 %, en: Wear of 5–10%}
        2: {ru: Износ до 5 %, en: Wear up to 5%}
        3: {ru: Износа нет, en: No wear}
      concrete_washout:
        0: {ru: Разрушено больше 10 % либо вода фильтрует в обход, en: "Over 10% is broken, or water seeps around"}
        1: {ru: "Разрушено 5–10 %, обходной фильтрации нет", en: "5–10% is broken, no bypass seepage"}
        2: {ru: "Разрушено до 5 %, обходной фильтрации нет", en: "Up to 5% is broken, no bypass seepage"}
        3: {ru: Бетон цел, en: The concrete is intact}
  gate_levels:
    clause: {ru: прил. 3.5, en: App. 3.5}
    label: {ru: Собственные шкалы узлов затвора, en: Scales that a gate's nodes have of their own}
    keys: [node, criterion, integer]
    type: text
    partial: true
    rows:
      skin:
        corrosion:
          0: {ru: "Поражено больше 10 % поверхности, каверны глубже 10 % толщины", en: "Over 10% of the surface, pits deeper than 10% of the thickness"}
          1: {ru: "Поражено 5–10 % поверхности, каверны 5–10 % толщины", en: "5–10% of the surface, pits 5–10% of the thickness"}
          2: {ru: "Поражено до 5 % поверхности, каверны до 5 % толщины", en: "Up to 5% of the surface, pits up to 5% of the thickness"}
          3: {ru: Коррозии нет, en: No corrosion}
        deflection:
          0: {ru: Прогиб больше L/1666, en: Deflection over L/1666}
          1: {ru: Прогиб равен L/1666, en: Deflection equal to L/1666}
          2: {ru: Прогиб меньше L/1666, en: Deflection under L/1666}
          3: {ru: Прогиба нет, en: No deflection}
      frame:
        deflection:
          0: {ru: Прогиб больше L/1666, en: Deflection over L/1666}
          1: {ru: Прогиб равен L/1666, en: Deflection equal to L/1666}
          2: {ru: Прогиб меньше L/1666, en: Deflection under L/1666}
          3: {ru: Прогиб меньше L/3332, en: Deflection under L/3332}
      rolling_supports:
        mechanical_wear:
          0: {ru: Износ больше 3 мм, en: Wear over 3 mm}
          1: {ru: "Износ от 1,5 до 3 мм", en: Wear of 1.5–3 mm}
          2: {ru: "Износ не больше 1,5 мм", en: Wear up to 1.5 mm}
          3: {ru: Износа нет, en: No wear}
      seal:
        mechanical_wear:
          0: {ru: "Истёрто больше 5 мм, либо утрачены участки, есть трещины, резина высохла и не пружинит", en: "Worn by over 5 mm, or lengths are missing, cracked, dry or no longer elastic"}
          1: {ru: Истёрто на 5 мм, en: Worn by 5 mm}
          2: {ru: Истёрто на 2–5 мм, en: Worn by 2–5 mm}
          3: {ru: Истёрто не больше 2 мм, en: Worn by up to 2 mm}
        seal_leakage:
          0: {ru: Больше 2 л на метр уплотнения, en: Over 2 l a metre of seal}
          1: {ru: "1,5–2 л на метр", en: 1.5–2 l a metre}
          2: {ru: "0,5–1,5 л на метр", en: 0.5–1.5 l a metre}
          3: {ru: "До 0,05 л на метр", en: Up to 0.05 l a metre}
