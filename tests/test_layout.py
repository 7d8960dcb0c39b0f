"""The layers, and the package that they install as."""

import ast
import tomllib
from collections import Counter
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

ROOT = Path(__file__).parent.parent
LAYERS = [
    "config",
    "queries",
    "answers",
    "profiles",
    "wrappers",
    "kb",
    "scaffold",
    "protocol",
    "behaviours",
    "agents",
    "console",
    "launcher",
    "cli",
]
MODULES = {
    ".".join(["sourcewise", *file.relative_to(ROOT).with_suffix("").parts]).removesuffix(".__init__"): file
    for layer in LAYERS
    for file in (ROOT / layer).rglob("*.py")
}
# For each library, the only layers that may know of it.
CONFINED = {
    "clingo": {"kb"},
    "lark": {"queries"},
    "lxml": {"wrappers"},
    "spade": {"behaviours", "agents"},
    "pyjabber": {"agents"},
    "click": {"cli"},
}


def imports(module):
    """All that a module imports, also inside functions and only for type checking."""
    file = MODULES[module]
    package = module if file.stem == "__init__" else module.rpartition(".")[0]
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            parent = resolve_name("." * node.level + (node.module or ""), package)
            yield from (
                f"{parent}.{each.name}" if f"{parent}.{each.name}" in MODULES else parent
                for each in node.names
            )


def layer(module):
    return module.split(".")[1]


IMPORTS = {module: set(imports(module)) for module in MODULES}


def test_no_import_runs_upward():
    upward = [
        (module, other)
        for module, others in IMPORTS.items()
        for other in others & MODULES.keys()
        if LAYERS.index(layer(other)) > LAYERS.index(layer(module))
    ]
    assert upward == []


def test_no_import_runs_in_a_circle():
    graph = {module: others & MODULES.keys() for module, others in IMPORTS.items()}
    assert set(TopologicalSorter(graph).static_order()) == MODULES.keys()


def test_libraries_stay_in_their_layers():
    strays = [
        (module, other)
        for module, others in IMPORTS.items()
        for other in others
        if layer(module) not in CONFINED.get(other.partition(".")[0], LAYERS)
    ]
    assert strays == []


def test_the_protocol_does_no_io():
    used = {other for module in MODULES if layer(module) == "protocol" for other in IMPORTS[module]}
    assert used & {"asyncio", "socket", "pathlib", "logging", "time"} == set()


def test_reasoning_reaches_the_sources_through_one_door():
    doors = {
        module
        for module, others in IMPORTS.items()
        if layer(module) == "kb" and any(layer(other) == "wrappers" for other in others & MODULES.keys())
    }
    assert doors == {"sourcewise.kb.advertisement"}


def test_a_class_name_has_one_meaning():
    names = Counter(
        node.name
        for file in MODULES.values()
        for node in ast.parse(file.read_text(encoding="utf-8")).body
        if isinstance(node, ast.ClassDef)
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_every_folder_is_installed():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]
    assert settings["package-dir"] == {f"sourcewise.{folder}": folder for folder in LAYERS}
