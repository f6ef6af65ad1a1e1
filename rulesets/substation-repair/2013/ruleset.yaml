format: 1
id: substation-repair
edition: "2013"
title:
  ru: Ремонт электрооборудования подстанций по техническому состоянию
  en: Condition-based repair of substation equipment
source:
  document:
    ru: >-
      Статья об организации текущих ремонтов электрооборудования подстанций с учётом технического состояния,
      «Вестник ИГЭУ», 2013, вып. 1. Ссылки § 1–5 относятся к своду правил fault-tree@1.
    en: >-
      A paper on routine repair of substation equipment by its condition, Vestnik IGEU, 2013, issue 1.
      § 1–5 refer to the ruleset fault-tree@1.
  status: reference
extends: fault-tree@1
reads: []

entities:
  equipment:
    key: [equipment_id]
    label: {ru: Оборудование, en: Equipment}
  operation:
    key: [equipment_id, period_id]
    links: {equipment: [equipment_id]}
    label: {ru: Режимы работы, en: Operating periods}
  start:
    key: [equipment_id, start_id]
    links: {equipment: [equipment_id]}
    label: {ru: Пуски, en: Starts}
  interruption:
    key: [equipment_id, interruption_id]
    links: {equipment: [equipment_id]}
    label: {ru: Отключения токов КЗ, en: Fault interruptions}
  endurance:
    key: [equipment_id, current_ka]
    links: {equipment: [equipment_id]}
    label: {ru: Коммутационный ресурс, en: Endurance curve}

inputs:
  equipment.equipment_id:
    type: text
    label: {ru: Оборудование, en: Equipment}
    aliases: [Наименование]
  equipment.kind:
    type: text
    optional: true
    label: {ru: Вид оборудования, en: Kind of equipment}
    note:
      ru: Любое название. Строки с одинаковым названием считаются однотипным оборудованием.
      en: Any name. Rows with the same name are ranked as one kind.
