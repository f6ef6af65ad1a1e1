"""Checking, testing, comparing and pinning editions."""

import sys
from importlib import import_module
from types import ModuleType


class _CallablePackage(ModuleType):
    """Importing this package binds the name `reglament.editions`, which is also a call of the API."""

    def __call__(self) -> object:
        return import_module("reglament.api").editions()


sys.modules[__name__].__class__ = _CallablePackage
