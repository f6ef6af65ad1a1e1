"""What Start.cmd runs: the workbench, on the folder Reglament in the user's documents."""

import ctypes
import sys
from pathlib import Path

from reglament.__main__ import start

assert sys.platform == "win32"
_CSIDL_PERSONAL, _CSIDL_FLAG_CREATE, _MAX_PATH = 5, 0x8000, 260


def documents() -> Path:
    """Windows is asked, since a company often moves the folder to a server or to OneDrive."""
    found = ctypes.create_unicode_buffer(_MAX_PATH)
    shell = ctypes.WinDLL("shell32")
    failed = shell.SHGetFolderPathW(None, _CSIDL_PERSONAL | _CSIDL_FLAG_CREATE, None, 0, found)
    return Path.home() if failed else Path(found.value)


folder = documents() / "Reglament"
try:
    folder.mkdir(exist_ok=True)
except OSError as fault:
    sys.exit(f"Не удалось создать папку / Could not create the folder: {folder}\n{fault.strerror}")
sys.argv[1:1] = ["serve", str(folder)]
sys.exit(start())
