import pytest

from reglament.api.workbench import manual


@pytest.fixture(autouse=True)
def docs(tmp_path, monkeypatch):
    docs = tmp_path / "docs"
    (docs / "ru").mkdir(parents=True)
    pages = {
        "guide.md": "# Guide\n\nSee [units](units.md#the-check) and [the rest](../README.md). <b>x</b>",
        "ru/guide.md": "# Руководство\n\n## Первый шаг\n\n[Единицы](../units.md) ![a](../a.png)",
        "units.md": "# Units",
        "a.png": "picture",
    }
    for name, text in pages.items():
        (docs / name).write_text(text, encoding="utf-8")
    monkeypatch.setattr(manual, "DOCS", docs)


def test_a_page_comes_in_the_language_of_the_reader_with_links_that_stay_inside(client):
    english, russian = (client.ask("manual", lang=lang) for lang in ("en", "ru"))
    assert '<a href="#/manual?page=units&amp;at=the-check">units</a> and <a>the rest</a>' in english["html"]
    assert "&lt;b&gt;" in english["html"]
    assert '<h2 id="первый-шаг">' in russian["html"] and 'src="/files/image?name=a.png"' in russian["html"]
    assert russian["contents"][0] == [["guide", "Руководство"], ["units", "Units"]]
    assert client.send("GET", "/files/image", name="a.png").body == b"picture"


def test_a_page_that_is_not_translated_says_so(client):
    assert client.ask("manual", lang="ru", page="units")["in_other_language"]


def test_nothing_but_the_manual_is_served(client):
    assert client.refused("manual", page="../README") == ["web.bad_request"]
    assert client.send("GET", "/files/image", name="guide.md").codes == ["web.bad_request"]
