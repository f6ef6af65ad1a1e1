"""report.html in Chromium."""

import shutil

import polars as pl
import pytest

from report_support import EXAMPLE, written

sync_api = pytest.importorskip("playwright.sync_api")
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = [pytest.mark.browser, pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")]

MARKUP = '<b id="made">$x_$ & "y"</b>'
# The printable width of an A4 page, in CSS pixels.
PAPER = 665


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    inputs = {path.stem: pl.read_csv(path, infer_schema=False) for path in EXAMPLE.glob("*.csv")}
    for name, frame in inputs.items():
        inputs[name] = frame.with_columns(pl.all().replace({"001": MARKUP, "Северная": MARKUP}))
    return written(tmp_path_factory.mktemp("browser"), inputs, language="ru")


@pytest.fixture(scope="module")
def browser():
    with sync_api.sync_playwright() as driver:
        arguments = ["--no-sandbox", "--disable-background-networking"]
        yield driver.chromium.launch(executable_path=CHROMIUM, args=arguments)


@pytest.fixture
def page(browser, report):
    """Fails its test if the page asks for anything else, or the browser complains."""
    page, events = browser.new_page(offline=True, java_script_enabled=False), []
    page.on("request", lambda request: events.append(request.url))
    page.on("console", lambda message: events.append(message.text))
    page.goto(report.as_uri())
    yield page
    page.close()
    assert events == [report.as_uri()]


def test_a_headline_number_opens_its_derivation(page):
    derivation = page.locator(".derivation:visible")
    assert derivation.count() == 0
    page.locator(".card a").first.click()
    assert "Риск парка: 1 130 200 руб." in " ".join(derivation.inner_text().split())
    station = derivation.locator("summary", has_text="630").first
    formula = station.locator("xpath=..").locator("math").first
    assert not formula.is_visible()
    station.click()
    assert formula.is_visible()
    derivation.get_by_text("Закрыть").click()
    assert derivation.count() == 0


def test_a_registers_text_stays_text_in_tables_plots_and_diagrams(page):
    assert page.locator("#made").count() == 0
    for place in ("td", "svg.plot text", "svg.diagram title"):
        assert any(MARKUP in text for text in page.locator(place).all_text_contents())


def test_every_drawing_has_a_size(page):
    boxes = [svg.bounding_box() for svg in page.locator("figure svg").all()]
    assert len(boxes) == 9
    assert all(box["width"] > 300 and box["height"] > 100 for box in boxes)


def test_it_prints_within_the_page(page):
    page.locator(".card a").first.click()
    page.emulate_media(media="print")
    page.set_viewport_size({"width": PAPER, "height": 900})
    assert page.locator(".derivation:visible").count() == 0
    boxes = [own.bounding_box() for own in page.locator("table, figure svg, .card").all()]
    assert max(box["x"] + box["width"] for box in boxes) <= PAPER + 1
    assert page.pdf(prefer_css_page_size=True).startswith(b"%PDF")
