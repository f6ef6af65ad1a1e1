# Приложение 3. Спорные границы и разрывы шкал / Appendix 3. Disputed edges and gaps of the scales

tables:
  disputed_level:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Что означает спорный балл, en: What a disputed score means}
    keys: [integer, integer]
    type: text
    partial: true
    rows:
      0:
        1: {ru: "Балл спорный: по измерению шкала не решает между баллами 0 и 1", en: "Disputed score: the scale leaves the measurement between scores 0 and 1"}
        2: {ru: "Балл спорный: по измерению шкала не решает между баллами 0 и 2", en: "Disputed score: the scale leaves the measurement between scores 0 and 2"}
        3: {ru: "Балл спорный: по измерению шкала не решает между баллами 0 и 3", en: "Disputed score: the scale leaves the measurement between scores 0 and 3"}
      1:
        2: {ru: "Балл спорный: по измерению шкала не решает между баллами 1 и 2", en: "Disputed score: the scale leaves the measurement between scores 1 and 2"}
        3: {ru: "Балл спорный: по измерению шкала не решает между баллами 1 и 3", en: "Disputed score: the scale leaves the measurement between scores 1 and 3"}
      2:
        3: {ru: "Балл спорный: по измерению шкала не решает между баллами 2 и 3", en: "Disputed score: the scale leaves the measurement between scores 2 and 3"}

rules:
  criterion.other_reading_score:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Балл по измерениям при другом прочтении, en: Measured score under the other reading}
    output: false
    cases:
      - when: disputed_score = "worse"
        then: under(measured_score, disputed_score = "better")
      - else: under(measured_score, disputed_score = "worse")
  criterion.rival_score:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Другой возможный балл, en: The other possible score}
    formula: if known(measured_score) and other_reading_score != measured_score then other_reading_score else none
  criterion.is_disputed:
    clause: {ru: прил. 3, en: App. 3}
    label: {ru: Балл спорный, en: The score is disputed}
    note: {ru: Указанный балл снимает спор., en: A score that is given settles it.}
    formula: not given(score) and known(rival_score)

checks:
  criterion.score_disputed:
    label: {ru: Спорный балл, en: Disputed score}
    clause: {ru: прил. 3, en: App. 3}
    when: applies and is_disputed
    level: warning
    column: score
    message:
      ru: "Балл по критерию «{criterion}» спорный: измерение попало в разрыв шкалы или на границу двух баллов. Взят балл {score}, другое прочтение даёт {rival_score}. Чтобы решить, укажите балл сами"
      en: "The score for \"{criterion}\" is disputed: the measurement is in a gap of the scale, or on the edge of two scores. {score} is taken, and the other reading gives {rival_score}. Give the score to settle it"
