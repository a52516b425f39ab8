"""The seams that docs/architecture.md describes."""

import ast
import re
import subprocess
import sys

import pytest

from support import ROOT
from tek4051 import Session
from tek4051.language.statements import STATEMENTS, Takes
from tek4051.statements import handlers
from tek4051.statements.parts import Parts

PACKAGE = ROOT / "emulator" / "tek4051"
# The version is a constant of the package, which any layer may read.
LAYERS = (
    "__version__ host models language runtime cartridge tables tape_put devices statements packs "
    "engine machine opening hints session statistics window cli __init__ __main__"
).split()
SOURCES = sorted(path.relative_to(PACKAGE) for path in PACKAGE.rglob("*.py"))


def nodes_of(source):
    return ast.walk(ast.parse((PACKAGE / source).read_text(encoding="utf-8")))


def layer_of(source):
    return source.parts[0].removesuffix(".py")


def layers_imported(source):
    for node in nodes_of(source):
        if isinstance(node, ast.ImportFrom) and node.level == len(source.parts):
            yield from [node.module.split(".")[0]] if node.module else (n.name for n in node.names)
        elif isinstance(node, ast.Import | ast.ImportFrom):
            assert "tek4051" not in ast.unparse(node), f"{source} must use a relative import"


def test_each_layer_imports_only_those_before_it():
    backwards = [
        f"{source} imports {layer}"
        for source in SOURCES
        for layer in layers_imported(source)
        if LAYERS.index(layer) > LAYERS.index(layer_of(source))
    ]
    assert backwards == []


@pytest.mark.parametrize("layer", ["window", "cli"])
def test_the_window_and_the_command_line_talk_only_to_the_machine(layer):
    reaching = [
        f"{source}:{node.lineno}"
        for source in SOURCES
        if layer_of(source) == layer
        for node in nodes_of(source)
        if isinstance(node, ast.Attribute)
        and node.attr in ("state", "processor", "tube")
        and ast.unparse(node.value).endswith("machine")
    ]
    assert reaching == []


def test_every_statement_of_the_grammar_has_a_row_and_a_handler():
    rules = []
    for grammar in (PACKAGE / "language").glob("*.lark"):
        text = grammar.read_text(encoding="utf-8")
        rules += re.findall(r"^(?:\?|%extend \??)statement:.*?(?=^[^ \n]|\Z)", text, re.S | re.M)
    assert set(re.findall(r"-> (\w+)", "".join(rules))) == set(STATEMENTS)
    machine = Session("none").machine
    handled = handlers(Parts(machine.state, machine.bus, machine.tube, machine.operator))
    unhandled = {kind for kind in STATEMENTS if kind not in handled} - {"call"}
    assert {STATEMENTS[kind].takes for kind in unhandled} == {Takes.NOTHING, Takes.OWN_CODE}


def test_a_program_with_no_arrays_starts_without_numpy_or_llvm():
    script = """import sys, tek4051.cli.run
session = tek4051.Session()
for line in "PRINT SQR(4)", "DRAW 1,1", "DIM A(2)":
    session.type(line)
    print(session.error, sorted({"numpy", "llvmlite"} & set(sys.modules)))"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stdout.splitlines() == ["None []", "None []", "None ['numpy']"], done.stderr
