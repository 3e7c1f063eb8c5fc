"""A tariff loaded from code in memory. It replaces the real one, so only workers use it."""

import ast
import sys
from collections.abc import Mapping, Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import CodeType, ModuleType

from tariffbook import tariffs
from tariffbook.core.calculating.tariff import Tariff
from tariffbook.core.parameters.parameter import Parameter
from tariffbook.evidence.citations import module_name
from tariffbook.evidence.mutation.changes import is_changed

PACKAGE_STEM = "__init__"


class Copy(MetaPathFinder, Loader):
    def __init__(self, tariff: str, paths: Mapping[str, Path], sources: Mapping[str, str]) -> None:
        self.tariff = tariff
        self.package = tariffs.package_of(tariff)
        self.paths = paths
        self.trees = {stem: ast.parse(text) for stem, text in sources.items()}
        self.given: dict[str, object] = {}
        """Names that every module starts with."""
        self._stems = {module_name(tariff, stem): stem for stem in paths}
        self._unchanged = {stem: self.compiled(stem) for stem in self.paths}
        self._code = self._unchanged
        self._finished: dict[str, ModuleType] = {}
        self._unchanging: list[Parameter] | None = None
        sys.meta_path.insert(0, self)

    def compiled(self, stem: str, tree: ast.Module | None = None) -> CodeType:
        return compile(tree or self.trees[stem], self.paths[stem], "exec", dont_inherit=True)

    def load_afresh(self, code: Mapping[str, CodeType] | None = None) -> None:
        self._load(code or {}, {})
        # A module is put last in sys.modules when it has finished loading.
        self._finished = {name: sys.modules[name] for name in sys.modules if name in self._stems}

    def load_changed(self, stem: str, code: CodeType) -> None:
        """Modules that finished before this one cannot depend on it, and need not load again."""
        kept = {}
        for name, module in self._finished.items():
            if self._stems[name] in (stem, PACKAGE_STEM):
                break
            kept[name] = module
        self._load({stem: code}, kept)

    def _load(self, code: Mapping[str, CodeType], kept: Mapping[str, ModuleType]) -> None:
        self._code = {**self._unchanged, **code}
        for name in self._stems.keys() - kept:
            old, (above, _, own) = sys.modules.pop(name, None), name.rpartition(".")
            # Or `from folder import module` would still find the old one.
            if old and getattr(holder := sys.modules.get(above), own, None) is old:
                delattr(holder, own)
        sys.modules.update(kept)
        # A new Tariff brings new calculations, so none of their caches lives on.
        tariff = tariffs.declared_in(import_module(self.package), self.tariff)
        tariffs._loaded[self.tariff] = tariff
        self._read_once(tariff)

    def _read_once(self, tariff: Tariff) -> None:
        """A long table is slow to read, and no change reaches it or the module of parameters."""
        if self._unchanging is None:
            stem = self._stems.get(tariff.parameters.__module__, "")
            declared = tariff.edition.parameters.values()
            self._unchanging = [each for each in declared if each.file or not is_changed(stem)]
        for parameter in self._unchanging:
            setattr(tariff.parameters, parameter.name, parameter)

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if name not in self._stems:
            return None
        spec = ModuleSpec(name, self)
        # A package's phrases and examples hold no rules, and come from the disk.
        if (file := self.paths[self._stems[name]]).stem == PACKAGE_STEM:
            spec.submodule_search_locations = [str(file.parent)]
        return spec

    def exec_module(self, module: ModuleType) -> None:
        stem = self._stems[module.__name__]
        vars(module).update(self.given, __file__=str(self.paths[stem]))
        exec(self._code[stem], vars(module))
