"""One ZIP: the runtime, the product, the launchers and the manual."""

from __future__ import annotations

import shutil
import tempfile
import zipfile
from pathlib import Path

from bundle import tools
from bundle.manual import write_manual
from bundle.runtime import PACKAGES, refuse_trimmed_imports, runtime
from reglament.version import __version__

NAME = f"Reglament-{__version__}"


def build() -> Path:
    libraries, target = runtime(), tools.ROOT / "dist" / f"{NAME}-windows.zip"
    with tempfile.TemporaryDirectory() as scratch:
        own = Path(scratch, NAME)
        _add_product(own, Path(scratch))
        _add_launchers(own)
        write_manual(tools.ROOT, own / "manual")
        draft = Path(scratch, target.name)
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            for folder in (own, libraries):
                for path in sorted(path for path in folder.rglob("*") if path.is_file()):
                    archive.write(path, NAME / path.relative_to(folder))
            files = archive.infolist()
        target.parent.mkdir(exist_ok=True)
        shutil.move(draft, target)
    print(
        f"{target.relative_to(tools.ROOT)}: {target.stat().st_size / 1e6:.0f} MB; unpacked, "
        f"{sum(file.file_size for file in files) / 1e6:.0f} MB in {len(files)} files, "
        f"whose longest path has {max(len(file.filename) for file in files)} characters",
        flush=True,
    )
    return target


def _add_product(folder: Path, scratch: Path) -> None:
    tools.uv("build", "--wheel", "--out-dir", scratch, tools.ROOT)
    (wheel,) = scratch.glob("*.whl")
    shutil.unpack_archive(wheel, folder / PACKAGES, "zip")
    refuse_trimmed_imports(folder / PACKAGES)
    tools.compile_sources(folder / PACKAGES)
    (folder / "licences").mkdir()
    scripts = folder / PACKAGES / "reglament/web/static/vendor/LICENSES.txt"
    shutil.copyfile(scripts, folder / "licences" / "workbench-scripts.txt")


def _add_launchers(folder: Path) -> None:
    """cmd needs CRLF and no byte order mark; an older Notepad needs the mark to see UTF-8."""
    for path in (tools.HERE / "files").glob("*.*"):
        copy = folder / "python" / path.name if path.suffix == ".py" else folder / path.name
        encoding = "utf-8-sig" if path.suffix == ".txt" else "utf-8"
        copy.write_text(path.read_text(encoding="utf-8"), encoding=encoding, newline="\r\n")
