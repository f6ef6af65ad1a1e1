"""Python and the locked libraries for Windows, without what is never loaded, and their licences."""

from __future__ import annotations

import json
import re
import shutil
import zipfile
from importlib import metadata
from pathlib import Path

from bundle import tools

PACKAGES = Path("python/Lib/site-packages")
STEM = "python" + tools.PYTHON.replace(".", "")
_PYTHON_LOCK = tools.HERE / "python.lock"

_PROGRAMS = ("python.exe", "python3.dll", f"{STEM}.dll", "vcruntime140.dll", "vcruntime140_1.dll", "zlib.dll")
_LIBRARIES = ("ffi-*.dll", "libbz2.dll", "libcrypto-*.dll", "libexpat.dll", "liblzma.dll", "libssl-*.dll")
_UNUSED_EXTENSIONS = ("*test*", "_msi.*", "_sqlite3.*", "_tkinter.*", "winsound.*", "xx*", "*.ico")
_UNUSED_STANDARD = (
    "__pycache__", "distutils", "ensurepip", "idlelib", "lib2to3", "msilib", "pydoc_data", "site-packages",
    "sqlite3", "test", "tkinter", "turtle.py", "turtledemo", "venv",
)  # fmt: skip
# Nothing that the product calls imports these. `refuse_trimmed_imports` watches the product itself.
_UNUSED_MODULES = (
    "scipy.cluster", "scipy.datasets", "scipy.fftpack", "scipy.io", "scipy.misc", "scipy.odr", "scipy.signal",
    "sympy.benchmarks", "sympy.parsing.autolev", "numpy.distutils",
)  # fmt: skip
_UNUSED_FILES = (
    "**/tests", "**/*.pyi", "**/*.pxd", "**/*.pyx", "**/*.[ach]", "**/*.lib", "*.whl", "share", "PIL/_avif.*",
    "matplotlib/mpl-data/images", "matplotlib/mpl-data/sample_data",
)  # fmt: skip
_LICENCE = re.compile("licen[cs]e|copying|notice", re.IGNORECASE)


def runtime() -> Path:
    """Holds `python` and `licences`, as the bundle does."""
    return tools.cached("runtime", _make, Path(__file__), _PYTHON_LOCK, tools.LOCK)


def _make(folder: Path) -> None:
    prefix = folder.with_name("conda")
    lines = _PYTHON_LOCK.read_text(encoding="utf-8").splitlines()
    pins = [line for line in lines if not line.startswith("#")]
    tools.conda_for_windows(prefix, *pins)
    _copy_python(prefix, folder / "python")
    tools.install_for_windows(folder / PACKAGES, *tools.locked_for_windows("web"))
    licences = folder / "licences"
    index = [*_conda_licences(prefix, pins, licences), *_wheel_licences(folder / PACKAGES, licences)]
    (licences / "INDEX.txt").write_text("\n".join(index) + "\n", encoding="utf-8", newline="\r\n")
    for pattern in (*_UNUSED_FILES, *(name.replace(".", "/") for name in _UNUSED_MODULES)):
        for path in sorted((folder / PACKAGES).glob(pattern), reverse=True):
            shutil.rmtree(path) if path.is_dir() else path.unlink()
    tools.compile_sources(folder / PACKAGES)


def _copy_python(prefix: Path, target: Path) -> None:
    shutil.copytree(prefix / "DLLs", target / "DLLs", ignore=shutil.ignore_patterns(*_UNUSED_EXTENSIONS))
    for name in _PROGRAMS:
        shutil.copy(prefix / name, target)
    for pattern in _LIBRARIES:
        (library,) = (prefix / "Library" / "bin").glob(pattern)
        shutil.copy(library, target)
    # One archive of bytecode, since Explorer is slow to unpack many small files.
    standard = prefix / "standard"
    shutil.copytree(prefix / "Lib", standard, ignore=shutil.ignore_patterns(*_UNUSED_STANDARD))
    tools.compile_sources(standard, "-b")
    with zipfile.ZipFile(target / f"{STEM}.zip", "w") as archive:
        for path in sorted(standard.rglob("*.pyc")):
            archive.write(path, path.relative_to(standard))
    # With this file Python ignores the registry, PYTHONPATH, the user's packages and the current folder.
    (target / f"{STEM}._pth").write_text(f"{STEM}.zip\nDLLs\nLib\\site-packages\n", encoding="ascii")


def _conda_licences(prefix: Path, pins: list[str], target: Path) -> list[str]:
    index = []
    for pin in pins:
        (path,) = (prefix / "conda-meta").glob(f"{pin.replace('=', '-')}-*.json")
        package = json.loads(path.read_text(encoding="utf-8"))
        shutil.copytree(Path(package["extracted_package_dir"], "info", "licenses"), target / package["name"])
        index.append(f"{package['name']} {package['version']}: {package['license']}")
    return index


def _wheel_licences(packages: Path, target: Path) -> list[str]:
    index = []
    for package in sorted(metadata.distributions(path=[str(packages)]), key=lambda own: own.name.lower()):
        files = [file for file in package.files or [] if _LICENCE.search(file.name) and file.suffix != ".py"]
        # A wheel without a licence text still names its licence and its authors in its metadata.
        for file in files or [file for file in package.files or [] if file.name == "METADATA"]:
            inner = [part for part in file.parts[1:] if part != "licenses"]
            copy = target.joinpath(package.name, *inner)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(packages / file, copy)
        fields = package.metadata
        classified = [own for own in fields.get_all("Classifier", []) if own.startswith("License ::")]
        names = fields.get_all("License-Expression") or [own.rpartition(" :: ")[2] for own in classified]
        index.append(f"{package.name} {package.version}: {', '.join(names) or 'see its folder'}")
    return index


def refuse_trimmed_imports(product: Path) -> None:
    for path in product.rglob("*.py"):
        lines = re.findall(r"^ *(?:from (\S+) )?import (.+)", path.read_text(encoding="utf-8"), re.MULTILINE)
        for package, names in lines:
            for name in re.findall(r"[\w.]+", names):
                module = f"{package}.{name}".lstrip(".")
                if f"{module}.".startswith(tuple(f"{own}." for own in (*_UNUSED_MODULES, *_UNUSED_STANDARD))):
                    raise SystemExit(f"{path.name} uses {module}, which bundle/runtime.py leaves out.")
