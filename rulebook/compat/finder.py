"""An import hook that serves a table of released names from where they now are, with a warning."""

import sys
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial, wraps
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from operator import attrgetter
from pkgutil import resolve_name
from types import ModuleType
from typing import Any


@dataclass(frozen=True)
class OldNames:
    """Whatever is inside a module is written `module:name`, as `pkgutil.resolve_name` reads it."""

    modules: Mapping[str, str] = field(default_factory=dict)
    # By old module: a function, class or constant, and its new name or `module:name`.
    names: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    # By today's class: an old attribute, and its path from the instance or a `module:function`
    # that stands in for it as a method or a property.
    attributes: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    # By today's function: an old keyword argument, and today's.
    keywords: Mapping[str, Mapping[str, str]] = field(default_factory=dict)

    def install(self) -> None:
        sys.meta_path.insert(0, _Finder(self))


class _Finder(Loader):
    def __init__(self, old: OldNames) -> None:
        self._old = old
        listed = (*old.modules, *old.names, *old.attributes, *old.keywords)
        self._modules = {name.partition(":")[0] for name in listed}

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name not in self._modules:
            return None
        spec = PathFinder.find_spec(name, path)
        if spec is None or spec.origin is None:  # an emptied folder is no module either
            is_package = any(other.startswith(f"{name}.") for other in self._modules)
            return ModuleSpec(name, self, is_package=is_package)
        spec.loader = _AmendingLoader(name, spec.origin, self._amend)
        return spec

    def exec_module(self, module: ModuleType) -> None:
        """For a module that is no longer there."""
        _warn(module.__name__, self._old.modules.get(module.__name__))
        self._amend(module)

    def _amend(self, module: ModuleType) -> None:
        vars(module)["__getattr__"] = partial(self._find_name, module.__name__)
        for path, attributes in _inside(module, self._old.attributes):
            for old, new in attributes.items():
                setattr(attrgetter(path)(module), old, _old_attribute(f"{path}.{old}", new))
        for path, keywords in _inside(module, self._old.keywords):
            owner, _, function = path.rpartition(".")
            holder = attrgetter(owner)(module) if owner else module
            setattr(holder, function, _taking(keywords, getattr(holder, function)))

    def _find_name(self, module: str, name: str) -> object:
        successor, renamed = self._old.modules.get(module), self._old.names.get(module, {})
        # `from package import submodule` asks here first, and must be told no.
        may_have_moved = successor and not _is_submodule(module, name)
        moved = vars(import_module(successor or "")) if may_have_moved else {}
        if name == "__all__" and successor:
            return [one for one in (*moved, *renamed) if not one.startswith("_")]
        if name not in renamed and (name not in moved or name.startswith("__")):
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        new = renamed.get(name, name)
        new = new if ":" in new else f"{successor or module}:{new}"
        _warn(f"{module}:{name}", new)
        return resolve_name(new)


class _AmendingLoader(SourceFileLoader):
    def __init__(self, name: str, path: str, amend: Callable[[ModuleType], None]) -> None:
        super().__init__(name, path)
        self._amend = amend

    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        self._amend(module)


def _is_submodule(package: str, name: str) -> bool:
    folders = vars(sys.modules[package]).get("__path__")
    return bool(folders and PathFinder.find_spec(f"{package}.{name}", folders))


def _inside(
    module: ModuleType, table: Mapping[str, Mapping[str, str]]
) -> list[tuple[str, Mapping[str, str]]]:
    prefix = f"{module.__name__}:"
    return [(key.removeprefix(prefix), row) for key, row in table.items() if key.startswith(prefix)]


def _old_attribute(old: str, new: str) -> property:
    def read(instance: object) -> object:
        _warn(old, new)
        if ":" in new:
            return resolve_name(new).__get__(instance)
        return attrgetter(new)(instance)

    def write(instance: object, value: object) -> None:
        _warn(old, new)
        owner, _, name = new.rpartition(".")
        setattr(attrgetter(owner)(instance) if owner else instance, name, value)

    return property(read, write)


def _taking(keywords: Mapping[str, str], function: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(function)
    def call(*args: object, **kwargs: object) -> object:
        for old in keywords.keys() & kwargs:
            _warn(f"The argument {old}", keywords[old])
            kwargs[keywords[old]] = kwargs.pop(old)
        return function(*args, **kwargs)

    return call


def _warn(old: str, new: str | None) -> None:
    advice = "See docs/python-api.md"
    if new and ".compat." not in new:
        advice = f"Use {new.replace(':', '.')}"
    warnings.warn(
        f"{old.replace(':', '.')} is deprecated. {advice}.", DeprecationWarning, stacklevel=3
    )
