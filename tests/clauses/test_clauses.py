"""An invented regulation beside a ruleset that cites it."""

import zipfile

import pytest

import reglament
from reglament.clauses.citations import Finder
from reglament.clauses.outline import outline_of, read_outline
from reglament.clauses.reading import Line, read_lines
from support import ruleset_of, write_ruleset

TEXT = """Приказ о насосах
1. Утвердить правила.
2. Ввести их с весны.
Содержание
Приложение 1. Коэффициенты ........ 7
I. Общие положения
1. Правила касаются насосов <b>и</b> <script>задвижек</script>.
2. Насос оценивают в два шага:
1. Измеряют вибрацию.
2. Считают износ по пункту
3 Правил.
II. Расчёт
3. Износ находят по формуле:
И = 0,5 * В, (1)
где В – вибрация.
[…]
Её измеряют раз в год.
3.1. Запас равен
З = 10 – И, (2)
что следует из формулы (1).
3.2. Срок равен
С = З / 2 (3)
Таблица 1. Пределы
\t1.
\tЛёгкий режим
\t4

\t2.
\tТяжёлый режим
\t7

5. Отчёт хранят пять лет.
[…]
Текст, заголовок которого вырезан.
Приложение 1. Коэффициенты

Простой способ

1. Берут единицу.
2. Округляют.

Точный способ

1. Берут среднее.
"""
RULES = """
entities: {pump: {key: [pump_id]}}
inputs: {pump.vibration: {type: number, clause: "п. 2"}}
rules:
  pump.wear: {formula: 0.5 * vibration, clause: "п. 3, формула (1)", label: Износ}
  pump.margin:
    clause: "разд. II"
    cases: [{when: wear < 10, then: 10 - wear, clause: "п. 3.1"}, {else: "0"}]
  pump.limit: {formula: margin + 4, clause: "табл. 1, поз. 2"}
  pump.extra: {formula: limit * 2, clause: "п. 4"}
  pump.guess: {formula: extra * 2, clause: "по опыту"}
"""


@pytest.fixture(scope="module")
def ruleset():
    return ruleset_of(RULES)


@pytest.fixture
def text(tmp_path):
    (tmp_path / "text.txt").write_text(TEXT, encoding="utf-8")
    return tmp_path / "text.txt"


def found(citation, text=TEXT, name="text.txt"):
    """The first line of each part that it leads to, and its doubts."""
    outline = outline_of(name, [Line(line) for line in text.splitlines()])
    resolved = Finder(outline, [citation]).resolve(citation)
    lines = [outline.lines[unit.start].text.strip()[:12] for unit in resolved.units]
    return lines + [f"{own.problem} {own.kind} {own.number}" for own in resolved.doubts]


@pytest.mark.parametrize(
    ("citation", "expected"),
    [
        ("п. 1", ["1. Правила к"]),
        ("cl. 2", ["2. Насос оце"]),
        ("3", ["3. Износ нах"]),
        ("п. 2, шаг 2", ["2. Считают и"]),
        ("пп. 2–5", ["2. Насос оце", "3. Износ нах", "5. Отчёт хра"]),
        ("п. 3.1, п. 5", ["3.1. Запас р", "5. Отчёт хра"]),
        ("формулы (1) и (3)", ["И = 0,5 * В,", "С = З / 2 (3"]),
        ("п. 3.1, формула 3", ["3.1. Запас р", "С = З / 2 (3", "elsewhere formula 3"]),
        ("разд. II; прил. 1", ["II. Расчёт", "Приложение 1"]),
        ("прил. 1, точный способ, п. 1", ["1. Берут сре"]),
        ("прил. 1, п. 1", ["Приложение 1", "ambiguous clause 1"]),
        ("прил. 1, п. 5", ["Приложение 1", "missing clause 5"]),
        ("прил. 2, п. 1", ["missing appendix 2"]),
        ("табл. 1, поз. 4", ["Таблица 1. П", "missing row 4"]),
        ("п. 4", ["missing clause 4"]),
        ("§ 1", ["missing paragraph 1"]),
        ("разд. 3", ["missing section 3"]),
        ("СТО, п. 1", ["foreign clause 1"]),
        ("по опыту", []),
    ],
)
def test_a_citation_leads_to_its_place_or_says_why_not(citation, expected):
    assert found(citation) == expected


def test_a_file_called_after_a_named_document_is_that_document():
    assert found("СТО, п. 1; п. 2", name="СТО-12.txt") == ["1. Правила к", "foreign clause 2"]


def test_a_method_that_is_an_appendix_of_its_order_is_the_body():
    method = "".join(f"{number}. Положение метода.\n" for number in range(1, 6))
    text = f"1. Утвердить.\nПриложение 1 к приказу\n{method}Приложение 1 к методу\nСписок насосов."
    outline = outline_of("t", [Line(line) for line in text.splitlines()])
    finder = Finder(outline, ["п. 1", "пп. 3, 4", "п. 5"])
    assert [unit.start for unit in finder.resolve("п. 1; прил. 1").units] == [2, 7]


def test_a_cut_ends_a_clause_only_where_the_numbering_does(text):
    own = {unit.number: " ".join(lines) for unit, lines in read_outline(text).own_lines().items()}
    assert "раз в год" in own["3"]
    assert own["5"] == "5. Отчёт хранят пять лет."


def test_a_title_that_a_summary_repeats_is_the_one_with_the_text():
    body = (
        "Тема 1. Насосы\n"
        + "Насос качает воду.\n" * 9
        + "Тема 2. Трубы\nТруба длинная и круглая, из стали.\n"
    )
    outline = outline_of("t", [Line(line) for line in f"Тема 1. Насосы\nТема 2. Трубы\n{body}".splitlines()])
    assert [unit.start for unit in Finder(outline).resolve("темы 1, 2").units] == [2, 12]


def test_who_cites_what_and_what_nobody_cites(ruleset, text):
    clauses = ruleset.clauses(text)
    assert clauses.citing() == {
        "п. 2": ["pump.vibration"],
        "разд. II": ["pump.margin"],
        "формула (1)": ["pump.wear"],
        "п. 3.1": ["pump.margin"],
        "табл. 1, поз. 2": ["pump.limit"],
    }
    assert clauses.uncited("en") == ["cl. 1", "formula (2)", "formula (3)", "cl. 5", "app. 1"]
    assert clauses.not_found("en") == {
        "п. 4": "not found in the text: cl. 4",
        "по опыту": "it has no clause number, so it was not looked for",
    }


def test_two_texts_give_the_changed_clauses_with_their_rules(ruleset, text, tmp_path):
    new = TEXT.replace("0,5 *", "0,6 *").replace("\t7", "\t8").replace("5. Отчёт хранят пять лет.\n", "")
    new = new.replace("3.2. Срок", "3.3. Срок").replace("3.1. Запас", "3.1. Новая поправка.\n3.2. Запас")
    (tmp_path / "new.txt").write_text(
        new.replace("касаются насосов", "касаются\n насосов"), encoding="utf-16"
    )
    changes = ruleset.clauses(text, tmp_path / "new.txt").changes()
    assert [(own.kind, own.old, own.new, own.cited_by) for own in changes][:6] == [
        ("changed", "п. 3", "п. 3", ["pump.wear"]),
        ("added", "", "п. 3.1", []),
        ("renumbered", "п. 3.1", "п. 3.2", ["pump.margin"]),
        ("renumbered", "п. 3.2", "п. 3.3", []),
        ("changed", "табл. 1", "табл. 1", ["pump.limit"]),
        ("removed", "п. 5", "", []),
    ]
    assert len(changes) == 6
    assert changes[1].wider_cited_by == ["pump.margin"]
    assert ruleset.clauses(text, text).changes() == []


def test_the_command_writes_the_page(cli, text, tmp_path):
    folder = write_ruleset(tmp_path / "rules", RULES)
    (tmp_path / "new.txt").write_text(TEXT.replace("0,5 *", "0,6 *"), encoding="cp1251")
    done = cli("docs", folder, "--text", text, "--text", "new.txt", "--out", "page.html")
    assert done.status == 0, done.text
    assert "5 of the ruleset's 7 citations" in done.out or "5 из 7" in done.out
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert '<a href="#line-14">п. 3, формула (1)</a>' in page
    assert "И = 0,5 * В, (1)" in page.partition('id="line-14"')[2].partition('class="rules"')[0]
    assert "<del>0,5</del> <ins>0,6</ins>" in page
    assert "<script>" not in page
    assert cli("docs", folder, "--text", text, text, text).status != 0


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (None, "unreadable"),
        (b"%PDF-1.7", "other_format"),
        (b"PK\x03\x04 cut short", "not_word"),
        (b" \n", "empty"),
        (bytes(range(256)), "not_text"),
    ],
)
def test_what_is_no_text_is_refused(ruleset, tmp_path, content, code):
    if content is not None:
        (tmp_path / "text").write_bytes(content)
    with pytest.raises(reglament.ReglamentError) as refusal:
        ruleset.clauses(tmp_path / "text")
    assert refusal.value.diagnostics[0].code == f"clauses.{code}"


def test_a_word_document_is_read_as_word_shows_it(tmp_path):
    def run(text):
        return f"<w:r><w:t>{text}</w:t></w:r>"

    def listed(level, content, name=1):
        return f'<w:p><w:pPr><w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{name}"/></w:numPr></w:pPr>{content}</w:p>'  # noqa: E501

    fraction = f"<m:f><m:num>{run('a+b')}</m:num><m:den>{run('2')}</m:den></m:f>"
    tracked = f"<w:del><w:r><w:delText>5</w:delText></w:r></w:del><w:ins>{run('6')}</w:ins>"
    parts = {
        "document": f'<w:p><w:pPr><w:pStyle w:val="H"/></w:pPr>{run("Общее")}</w:p>'
        + listed(1, run("Срок ") + tracked + '<w:r><w:footnoteReference w:id="7"/></w:r>')
        + listed(1, run("Среднее:"))
        + f"<w:tbl><w:tr><w:tc><w:p>{run('c = ')}{fraction}</w:p></w:tc><w:tc><w:p>{run('(1)')}</w:p></w:tc></w:tr></w:tbl>"  # noqa: E501
        + listed(0, run("Прочее"))
        + listed(1, run("Первое"))
        + listed(0, run("Заново"), name=2),
        "styles": '<w:style w:styleId="H"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr>'
        '<w:outlineLvl w:val="0"/></w:pPr></w:style>',
        "numbering": '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:lvlText w:val="%1."/></w:lvl>'
        '<w:lvl w:ilvl="1"><w:lvlText w:val="%1.%2."/></w:lvl></w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
        '<w:num w:numId="2"><w:abstractNumId w:val="0"/>'
        '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride></w:num>',
        "footnotes": f'<w:footnote w:id="7"><w:p>{run("В годах.")}</w:p></w:footnote>',
    }
    with zipfile.ZipFile(tmp_path / "text.docx", "w") as archive:
        for name, content in parts.items():
            archive.writestr(f"word/{name}.xml", f'<w:root xmlns:w="w" xmlns:m="m">{content}</w:root>')
    lines = read_lines(tmp_path / "text.docx")
    assert "|".join(line.text for line in lines) == (
        "1. Общее|1.1. Срок 6¹|¹ В годах.|1.2. Среднее:|\tc = (a+b)/2|\t(1)||2. Прочее|2.1. Первое|1. Заново"
    )
    assert [line.heading for line in lines[:2]] == [True, False]
    resolved = Finder(read_outline(tmp_path / "text.docx")).resolve("п. 1.2, формула 1")
    assert ([unit.start for unit in resolved.units], resolved.doubts) == ([5], [])
