"""Where a selection base keeps its files, and how one base extends another."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from .errors import InputError
from .text import read_text, read_toml, toml_line

BASE_FORMAT = 1
SHIPPED = Path(__file__).parent / "bases"

PROFILES = "profiles"  # the folder in which `init` stores the sources' profiles


@dataclass(frozen=True)
class BaseFolder:
    """A base's folder, after the folders of the bases that it extends. Their files add up."""

    layers: tuple[Path, ...]

    @property
    def path(self) -> Path:
        return self.layers[-1]

    def program_files(self, part: str) -> list[Path]:
        """The files of `domain`, `policy` or `defaults`: `PART.lp` and all that `PART/` holds."""
        files: list[Path] = []
        for layer in self.layers:
            if (single := layer / f"{part}.lp").exists():
                files.append(single)
            files += _programs_in(layer / part)
        return files

    def source_files(self) -> dict[str, list[Path]]:
        """For each source's name, the files that describe it."""
        files: dict[str, list[Path]] = {}
        for layer in self.layers:
            for file in _programs_in(layer / "sources"):
                files.setdefault(file.stem, []).append(file)
        return files

    def layer_of(self, file: Path) -> int:
        """Which of the layers holds a file of rules. One layer's folder may lie inside another's."""
        folders = (file.parent, file.parent.parent)
        return next(self.layers.index(folder) for folder in folders if folder in self.layers)

    def label(self, file: Path) -> str:
        """A short name for one of the base's files, for explanations."""
        if file.is_relative_to(self.path):
            return file.relative_to(self.path).as_posix()
        for layer in self.layers:
            if file.is_relative_to(layer):
                return file.relative_to(layer.parent).as_posix()
        return str(file)


def locate_base(base: str | Path) -> BaseFolder:
    """The base in a folder, or the shipped base of that name."""
    layers = [_folder(base, Path(), InputError)]
    while parent := _extended_by(layers):
        layers.insert(0, parent)
    return BaseFolder(tuple(layers))


def _folder(base: str | Path, beside: Path, error: Callable[[str], InputError]) -> Path:
    shipped = sorted(folder.name for folder in SHIPPED.iterdir() if folder.is_dir())
    folder = beside / base
    # A folder of films that happens to be called "movies" must not hide the shipped base.
    is_base = any((folder / name).exists() for name in ("policy.lp", "policy", "base.toml"))
    if not is_base and str(base) in shipped:
        return SHIPPED / base
    if not folder.is_dir():
        raise error(f"no base {str(base)!r}: it is neither a folder nor one of {', '.join(shipped)}")
    return folder


def _extended_by(layers: list[Path]) -> Path | None:
    file = layers[0] / "base.toml"
    if not file.exists():
        return None
    table = read_toml(file)

    def error(cause: str, key: str = "extends") -> InputError:
        return InputError(cause, str(file), toml_line(read_text(file), [key]))

    if table.get("format", BASE_FORMAT) != BASE_FORMAT:
        raise error(f"this release reads base format {BASE_FORMAT}, not {table['format']!r}", "format")
    if unknown := sorted(table.keys() - {"format", "extends"}):
        raise error(f"unknown key {unknown[0]!r}; the keys are format and extends", unknown[0])
    if "extends" not in table:
        return None
    if not isinstance(table["extends"], str):
        raise error("extends takes a folder or the name of a shipped base, in quotes")
    parent = _folder(table["extends"], layers[0], error)
    if parent.resolve() in [layer.resolve() for layer in layers]:
        raise error("the bases extend each other in a circle")
    return parent


def _programs_in(folder: Path) -> list[Path]:
    # Editors and macOS leave hidden companions such as ".#policy.lp" and "._policy.lp".
    return sorted(file for file in folder.glob("*.lp") if not file.name.startswith("."))
