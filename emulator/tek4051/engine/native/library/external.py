"""What comes from the C library, and what needs an instruction that Python has no word for.

The `c.` before each name keeps LLVM from working the function out in some other way.
"""

from functools import partial

from ..ir import Routine, Writer, llvm_type
from ..layout import Bytes


def _of_one(name: str) -> Routine[[float], float]:
    return Routine(f"c.{name}", [float], float)


exp, log, log10 = map(_of_one, ("exp", "log", "log10"))
sin, cos, atan, asin, acos = map(_of_one, ("sin", "cos", "atan", "asin", "acos"))
pow = Routine[[float, float], float]("c.pow", [float, float], float)
fmod = Routine[[float, float], float]("c.fmod", [float, float], float)
atof = Routine[[Bytes], float]("c.atof", [Bytes], float, only_reads=True)
memmove = Routine[[Bytes, Bytes, int], None]("c.memmove", [Bytes, Bytes, int], type(None))


def _reinterpret(source: type, wanted: type) -> Writer:
    out = Writer()
    result = out.get(f"bitcast {llvm_type(source)} %0 to {llvm_type(wanted)}")
    out.do(f"ret {llvm_type(wanted)} {result}")
    return out


to_bits = Routine[[float], int](
    "tek4051.to_bits", [float], int, partial(_reinterpret, float, int), inline=True
)
from_bits = Routine[[int], float](
    "tek4051.from_bits", [int], float, partial(_reinterpret, int, float), inline=True
)
