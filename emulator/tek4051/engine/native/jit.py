"""From LLVM's assembly language to a function that can be called. The one importer of llvmlite."""

import ctypes
import math
import os
import weakref
from collections.abc import Callable, Set
from functools import cache
from importlib import import_module
from typing import Any

from .ir import Routine, Writer
from .modules import AnyRoutine, Module, reachable

_SIGNATURE = ctypes.c_int64, ctypes.c_void_p, ctypes.c_void_p
_MATHEMATICS = "pow fmod exp log log10 sin cos atan asin acos".split()

# The routines that every session shares.
_compiled_routines: set[AnyRoutine] = set()
# The LLVM objects behind those routines, which must last as long as the process.
_library: list[Any] = []


class Unavailable(Exception):
    """This computer cannot run generated code."""


@cache
def _llvm() -> Any:
    try:
        llvm = import_module("llvmlite.binding")
        llvm.check_jit_execution()
        llvm.initialize_native_target()
        llvm.initialize_native_asmprinter()
        symbols = _external_symbols()
    except (ImportError, OSError, AttributeError, RuntimeError) as error:
        raise Unavailable(str(error)) from error
    for name in _MATHEMATICS:
        if not _agrees_with_python(symbols[f"c.{name}"], name):
            raise Unavailable(f"the C library's {name} is not the one that Python uses")
    for name, function in symbols.items():
        llvm.add_symbol(name, ctypes.cast(function, ctypes.c_void_p).value)
    return llvm


def _external_symbols() -> dict[str, Any]:
    """All that generated code may call. LLVM ends the process if it cannot link a symbol."""
    library = ctypes.CDLL("ucrtbase" if os.name == "nt" else None)
    symbols = {f"c.{name}": library[name] for name in (*_MATHEMATICS, "atof", "memmove")}
    # LLVM adds these calls itself: the first on a processor with no instruction for it, and the
    # second on Windows, to probe a stack frame that is larger than a page.
    symbols["floor"] = library["floor"]
    if os.name == "nt":
        symbols["__chkstk"] = ctypes.CDLL("ntdll")["__chkstk"]
    return symbols


def _agrees_with_python(function: Any, name: str) -> bool:
    count = 2 if name in ("pow", "fmod") else 1
    function.restype, function.argtypes = ctypes.c_double, [ctypes.c_double] * count
    probes = [(n / 37, n / 211)[:count] for n in range(1, 37)]
    return all(function(*probe) == getattr(math, name)(*probe) for probe in probes)


class _Region(Routine[..., object]):
    """A region's function. Nothing else points into its workspace or its frames."""

    @property
    def signature(self) -> str:
        return f"i64 @{self.name}(ptr noalias %memory, ptr noalias %frames) nounwind"


class MachineCode:
    """A region's compiled function. Its memory is given back when this object goes.

    Only one may be in the making at a time.
    """

    def __init__(self, body: Writer, optimised: bool) -> None:
        self.optimised = optimised
        region = _Region("region", [], int, lambda: body)
        module = Module({region}, with_inlining=optimised)
        llvm = _llvm()
        _compile_routines(llvm, module.imports)
        owned: list[Any] = []
        # At exit a thread may still be inside the code.
        weakref.finalize(self, _release, owned).atexit = False
        engine = _compile(llvm, module.text, owned, optimised, vectorised=False)
        address = engine.get_function_address(region.name)
        # Getting Python's lock back can take milliseconds, so only a long run lets it go.
        self.holding_gil: Callable[[int, int], int] = ctypes.PYFUNCTYPE(*_SIGNATURE)(address)
        self.releasing_gil: Callable[[int, int], int] = ctypes.CFUNCTYPE(*_SIGNATURE)(address)


def _release(owned: list[Any]) -> None:
    while owned:
        owned.pop().close()


def _compile_routines(llvm: Any, called: Set[AnyRoutine]) -> None:
    """Compile those that no region has needed before. They are optimised even if it is not."""
    needed = reachable(called, lambda routine: routine.inline or routine not in _compiled_routines)
    # One that is copied into its callers needs a symbol only if the region itself calls it.
    exports = {each for each in needed if each in called or not each.inline} - _compiled_routines
    if exports:
        text = Module(exports, with_inlining=True).text
        engine = _compile(llvm, text, _library, optimised=True, vectorised=True)
        for routine in exports:
            llvm.add_symbol(routine.name, engine.get_function_address(routine.name))
        _compiled_routines.update(exports)


def _compile(llvm: Any, text: str, owned: list[Any], optimised: bool, vectorised: bool) -> Any:
    """Compile a module, and return its execution engine. What must be freed is added to `owned`."""
    # Constants and types last as long as their context, so each module has its own.
    owned.append(context := llvm.create_context())
    owned.append(module := llvm.parse_assembly(text, context))
    module.verify()
    target = llvm.Target.from_triple(llvm.get_process_triple()).create_target_machine(
        llvm.get_host_cpu_name(), _features(llvm), opt=int(optimised), jit=True
    )
    module.triple, module.data_layout = target.triple, str(target.target_data)
    if optimised:
        with llvm.create_pipeline_tuning_options(1) as options:
            options.loop_unrolling = options.slp_vectorization = options.loop_interleaving = False
            options.loop_vectorization = vectorised
            with llvm.create_pass_builder(target, options) as builder:
                # llvmlite never frees a pass manager, so some 50 KB are lost here.
                builder.getModulePassManager().run(module, builder)
    owned.append(engine := llvm.create_mcjit_compiler(module, target))
    engine.finalize_object()
    return engine


@cache
def _features(llvm: Any) -> str:
    try:
        return str(llvm.get_host_cpu_features().flatten())
    except RuntimeError:
        return ""
