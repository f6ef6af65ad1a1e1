"""The parts of the Windows bundle that need no download. `make test-windows` tries the whole."""

import re
from pathlib import Path
from urllib.parse import unquote

import pytest
from bundle.manual import write_manual
from bundle.runtime import refuse_trimmed_imports

import reglament

ROOT = Path(__file__).parents[1]


def test_the_manual_has_every_page_and_its_links_lead_somewhere(tmp_path):
    write_manual(ROOT, tmp_path)
    pages = {page.resolve(): page.read_text(encoding="utf-8") for page in tmp_path.rglob("*.html")}
    assert len(pages) == len([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")])
    assert '<a href="docs/windows.html">' in pages[(tmp_path / "README.html").resolve()]
    for page, text in pages.items():
        for file, anchor in re.findall(r'<(?:a href|img src)="(?!https?:)([^"#]*)#?([^"]*)"', text):
            target = (page.parent / unquote(file)).resolve() if file else page
            assert target.exists(), (page.name, file)
            assert not anchor or f'id="{unquote(anchor)}"' in pages[target], (page.name, anchor)


def test_the_product_uses_nothing_that_the_bundle_leaves_out():
    refuse_trimmed_imports(Path(reglament.__file__).parent)


@pytest.mark.parametrize(
    "line", ["from scipy.signal import lfilter", "from scipy import special, signal", "import sqlite3"]
)
def test_the_use_of_a_module_that_is_left_out_stops_the_build(tmp_path, line):
    (tmp_path / "kernel.py").write_text(line)
    with pytest.raises(SystemExit, match=r"kernel\.py uses"):
        refuse_trimmed_imports(tmp_path)
