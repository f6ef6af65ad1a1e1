"""Links for tests of the guards. A test that cannot make its link is skipped."""

import sys
from contextlib import suppress

import pytest


def link(path, target):
    """On Windows a folder gets a junction, which any user may make and `is_symlink` does not report."""
    kind = "junction" if sys.platform == "win32" and target.is_dir() else "symbolic link"
    try:
        if kind == "junction":
            import _winapi

            _winapi.CreateJunction(str(target), str(path))
        else:
            path.symlink_to(target)
    except OSError as fault:
        pytest.skip(f"cannot make a {kind} here: {fault.strerror}")
    # Wine reports success and makes nothing.
    with suppress(OSError):
        if path.readlink():
            return
    pytest.skip(f"cannot make a {kind} here: the system reports success, but there is none")
