"""A region as one LLVM function, with a block to each line. It returns the number of an exit."""

from collections import Counter
from collections.abc import Callable, Mapping
from enum import Enum, auto
from functools import partial
from typing import NamedTuple

from ...language.nodes import Expression, Variable, name_of
from ...runtime.control import GOSUB
from . import costs
from .analysis import READERS, STROKES, WRITERS, Line, Treatment, assigned
from .expressions import Expressions
from .functions import fuzzy_relation
from .ir import Validity, Value, Writer, number
from .layout import FRAME_WORDS, LIMIT, STEP, Layout
from .library import scalars, strokes
from .plan import Opener, Plan
from .statements import SimpleStatement

# More than a processor has registers for would only slow the compiler.
MOST_IN_REGISTERS = 14
# How far subroutines may run past their fuel without coming to the end of a loop.
FUEL_OVERRUN = 1 << 24

_STROKE_KINDS = {
    "move": 0,
    "draw": strokes.DRAWS,
    "rmove": strokes.IS_RELATIVE,
    "rdraw": strokes.DRAWS | strokes.IS_RELATIVE,
}


class ExitReason(Enum):
    """Why native code has returned to Python."""

    # The line has not been obeyed, and has changed nothing.
    FAULT = auto()
    # The line has been obeyed, and `target` is outside the region.
    LEAVE = auto()
    # The same, but the fuel has run out. The code can go on from `target`.
    PAUSE = auto()
    # The line's plain code is to be called. The code can then go on from the following line.
    CALL = auto()
    # The same, for the statement's handler.
    HANDLER = auto()


class Exit(NamedTuple):
    """One way out of a region."""

    reason: ExitReason
    line: int
    target: int = 0
    # The word at which a handler's operands start.
    operands: int = 0


class RegionWriter:
    """Writes the function, and the jumps within it. `runs` tells how often each line has run."""

    def __init__(self, plan: Plan, runs: Mapping[int, int]) -> None:
        self._plan = plan
        self.out = out = Writer()
        self.layout = Layout()
        self.exits: list[Exit] = []
        # The lines at which the function can be started.
        self.starts = set(plan.entries)
        self._openers = {opener.line: opener for opener in plan.openers}
        self._deferred: list[Callable[[], None]] = []

        uses: Counter[str] = Counter()
        for line in plan.lines.values():
            for name in assigned(line.statement) if line.treatment is Treatment.NATIVE else ():
                uses[name] += runs.get(line.number, 0)
        self.assigned = frozenset(uses)
        busiest = [name for name, _ in uses.most_common() if name[-1] != "$"]
        in_registers = [name for name in busiest if name not in plan.possible_arrays]

        self._top, self._exit_number = out.local("ptr"), out.local("i64")
        out.store("i64", out.header["fuel"], out.fuel)
        out.store("ptr", out.offset("%frames", out.header["depth"], "i8"), self._top)
        self._values = Expressions(
            out, self.layout, plan.definitions, in_registers[:MOST_IN_REGISTERS]
        )
        out.go("enter")
        for line in plan.lines.values():
            self._write_line(line)
        self._write_entry_and_exit()

    def _write_entry_and_exit(self) -> None:
        out = self.out
        out.begin("enter")
        first, *others = sorted(self.starts)
        out.switch(out.header["entry"], {n: f"line{n}" for n in others}, f"line{first}")
        out.begin("leave")
        out.header["fuel"] = out.load("i64", out.fuel)
        ends = (
            out.get(f"ptrtoint ptr {x} to i64") for x in (out.load("ptr", self._top), "%frames")
        )
        out.header["depth"] = out.integer("sub", *ends)
        out.do(f"ret i64 {out.load('i64', self._exit_number)}")

    def _exit(
        self, reason: ExitReason, target: int = 0, operands: int = 0, resume: int | None = None
    ) -> None:
        if resume in self._plan.lines:
            self.out.header["entry"] = resume
            self.starts.add(resume)
        self.out.store("i64", len(self.exits), self._exit_number)
        self.out.go("leave")
        self.exits.append(Exit(reason, self._line.number, target, operands))

    def _block(self, write: Callable[[], None]) -> str:
        """The label of a block that is written once the line's own is finished."""
        label = self.out.label()

        def written() -> None:
            self.out.begin(label)
            write()

        self._deferred.append(written)
        return label

    def _write_line(self, line: Line) -> None:
        out, statement, self._line = self.out, line.statement, line
        out.begin(f"line{line.number}")
        fault = self._call if self._has_size_limits() else partial(self._exit, ExitReason.FAULT)
        out.fault = self._block(fault)
        if "RND" in line.functions:
            out.header["next_random"] = out.header["random"]
        if line.treatment is Treatment.LEAVE:
            out.go(out.fault)
        elif line.treatment is Treatment.CALL:
            self._call()
        elif line.treatment is Treatment.HANDLER:
            self._call_handler(self._operands())
        elif writer := _WRITERS.get(statement.kind):
            writer(self, *statement.operands)
        else:
            SimpleStatement(out, self.layout, self._plan, self._values, line).write()
            self._commit()
            self._go_on()
        while self._deferred:
            self._deferred.pop()()

    def _has_size_limits(self) -> bool:
        """Whether a fault here may only mean that an array is too large for native code.

        The plain code is then called, which costs less than leaving the region. It is not done
        after every fault, because each way back into a loop makes that loop slower.
        """
        line, kind = self._line, self._line.statement.kind
        if line.treatment is not Treatment.NATIVE or kind not in READERS | WRITERS:
            return False
        if kind in ("let_matrix", "mat_let", "mat_read", "dim") or "SUM" in line.functions:
            return True
        return (kind == "let" or kind in STROKES) and self._may_be_array(line.statement.operands[0])

    def _may_be_array(self, node: Expression) -> bool:
        return isinstance(node, Variable) and node.name in self._plan.possible_arrays

    def _commit(self) -> None:
        """The statement can no longer fault."""
        out = self.out
        if "RND" in self._line.functions:
            out.header["random"] = out.header["next_random"]
        out.spend(self._line.work)

    # Statements that are Python's

    def _call(self) -> None:
        statement = self._line.statement
        if statement.kind in ("if", "goto_of"):
            self.starts.update(self._plan.lines.keys() & statement.targets)
        self._exit(ExitReason.CALL, resume=self._line.following)

    def _operands(self) -> list[str]:
        statement = self._line.statement
        nodes = (statement.address.operands if statement.address else ()) + statement.operands
        operands = [self._values.checked(node) for node in nodes]
        self._commit()
        return operands

    def _call_handler(self, operands: list[str]) -> None:
        first = self.layout.reserve(len(operands))
        for slot, operand in enumerate(operands, first):
            self.out.store("double", operand, self.out.slot(slot))
        self._exit(ExitReason.HANDLER, operands=first, resume=self._line.following)

    def _stroke(self, x: Expression, y: Expression) -> None:
        out, values, kind = self.out, self._values, _STROKE_KINDS[self._line.statement.kind]
        self.layout.draws = True

        def whole_arrays() -> None:
            xs, ys = values.array(name_of(x)), values.array(name_of(y))
            plotted = out.call(
                strokes.plot_arrays, out.header.address, kind, xs.address, ys.address
            )
            out.require(plotted)
            out.spend(out.integer("mul", xs["count"], costs.STROKE))
            self._go_on()

        if self._may_be_array(x) and isinstance(y, Variable):
            is_number = out.logic("xor", values.is_array(name_of(x)), "true")
            out.unless(is_number, self._block(whole_arrays), likely=False)
        operands = self._operands()
        queued = out.call(strokes.plot, out.header.address, kind, *operands)
        out.unless(queued, self._block(partial(self._call_handler, operands)))
        out.spend(costs.STROKE)
        self._go_on()

    # Jumps

    def _jump(self, target: int) -> None:
        """Every loop has a jump back, so that is where the fuel is looked at."""
        out = self.out
        if target not in self._plan.lines:
            self._exit(ExitReason.LEAVE, target)
        elif target > self._line.number:
            out.go(f"line{target}")
        else:
            has_fuel = out.integer("icmp sgt", out.load("i64", out.fuel), 0)
            pause = self._block(partial(self._exit, ExitReason.PAUSE, target, resume=target))
            out.branch(has_fuel, f"line{target}", pause, likely=True)

    def _go_on(self, after: int | None = None) -> None:
        """To the line that follows this one, or that follows another."""
        line = self._line if after is None else self._plan.lines[after]
        if line.following not in self._plan.lines:
            self._exit(ExitReason.LEAVE, line.number + 1)
        elif self._line.statement.kind == "return":
            # A pause here would need another way into the caller's loop, which slows it.
            self.out.go(f"line{line.following}")
        else:
            self._jump(line.following)

    def _to_target(self) -> None:
        self._jump(self._line.statement.targets[0])

    def _goto(self) -> None:
        self._commit()
        self._to_target()

    def _if(self, condition: Expression) -> None:
        holds = self.out.truth(self._values.value(condition))
        self._commit()
        self.out.branch(holds, self._block(self._to_target), self._block(self._go_on))

    def _choose(self, choice: Expression, go: Callable[[int], None]) -> None:
        index = self.out.whole(self._values.value(choice))
        self._commit()
        targets = self._line.statement.targets
        blocks = {target: self._block(partial(go, target)) for target in set(targets)}
        cases = {place: blocks[target] for place, target in enumerate(targets, 1)}
        self.out.switch(index, cases, self._block(self._go_on))

    def _goto_of(self, choice: Expression) -> None:
        self._choose(choice, self._jump)

    # The control stack

    def _new_frame(self) -> str:
        """The place for a frame. Nothing is pushed yet."""
        out, line = self.out, self._line
        frame = out.offset(out.load("ptr", self._top), FRAME_WORDS)
        last = out.offset("%frames", out.header["most_depth"], "i8")
        out.require(out.get(f"icmp ule ptr {frame}, {last}"))
        # Subroutines that call others twice over can run for ever with no jump back.
        if line.statement.kind != "for" and line.number in self._plan.in_subroutines:
            out.require(out.integer("icmp sgt", out.load("i64", out.fuel), -FUEL_OVERRUN))
        return frame

    def _push(self, frame: str) -> None:
        self.out.store("i64", self._openers[self._line.number].tag, frame)
        self.out.store("ptr", frame, self._top)

    def _pop(self) -> None:
        out = self.out
        out.store("ptr", out.offset(out.load("ptr", self._top), -FRAME_WORDS), self._top)

    def _gosub(self) -> None:
        self._push(self._new_frame())
        self._goto()

    def _gosub_of(self, choice: Expression) -> None:
        frame = self._new_frame()

        def call(target: int) -> None:
            self._push(frame)
            self._jump(target)

        self._choose(choice, call)

    def _for(self, variable: Expression, start: Expression, *rest: Expression) -> None:
        out, values, name = self.out, self._values, name_of(variable)
        if self._may_be_array(variable):
            out.require(out.logic("xor", values.is_array(name), "true"))
        first = values.checked(start)
        values.counter = {name: Value(first)}
        bounds = [values.checked(node) for node in rest]
        values.counter = {}
        frame, opener = self._new_frame(), self._openers[self._line.number]
        self._commit()
        values.assign(name, first)
        for word, bound, constant in zip((LIMIT, STEP), bounds, opener[-2:], strict=False):
            if constant is None:
                out.store("double", bound, out.offset(frame, word))
        self._push(frame)
        self._go_on()

    def _close(self, kind: str, act: Callable[[Opener], None]) -> None:
        """Act on the latest frame of this kind, dropping those above it."""
        out, openers = self.out, self._plan.closes[self._line.number]
        if not openers:
            out.go(out.fault)
            return
        self._commit()
        cases = {opener.tag: self._block(partial(act, opener)) for opener in openers}
        top = out.load("ptr", self._top)

        def unwind() -> None:
            frame = out.offset(top, out.call(scalars.unwind, top, self._plan.kinds[kind]))
            tag = out.load("i64", frame)
            out.require(out.integer("icmp ne", tag, 0))
            # Even if it faults now, the plain path will drop the same frames.
            out.store("ptr", frame, self._top)
            out.switch(tag, cases, out.fault)

        out.switch(out.load("i64", top), cases, self._block(unwind), rarely_otherwise=True)

    def _return(self) -> None:
        def back(opener: Opener) -> None:
            self._pop()
            self._go_on(opener.line)

        self._close(GOSUB, back)

    def _next(self, variable: Expression) -> None:
        self._close(name_of(variable), self._count)

    def _count(self, opener: Opener) -> None:
        """Add the step to a loop's variable, and go round again unless it has passed the limit."""
        out, values = self.out, self._values
        frame = out.load("ptr", self._top)
        limit, step = (
            out.load("double", out.offset(frame, word)) if constant is None else number(constant)
            for word, constant in ((LIMIT, opener.limit), (STEP, opener.step))
        )
        value = out.real("fadd", values.variable(opener.kind).code, step)

        def again() -> None:
            values.assign(opener.kind, value)
            self._go_on(opener.line)

        def finish() -> None:
            values.assign(opener.kind, value)
            self._pop()
            self._go_on()

        repeating, finishing = self._block(again), self._block(finish)

        def towards(within: str, beyond: str) -> None:
            # Between its last value and its limit, the variable cannot be out of range.
            outside = out.label()
            out.branch(out.real(f"fcmp {within}", value, limit), repeating, outside, likely=True)
            out.begin(outside)
            past = fuzzy_relation(out, beyond, Value(value, Validity.UNCHECKED), Value(limit))
            out.branch(past, finishing, repeating)

        down, up = partial(towards, "oge", "<"), partial(towards, "ole", ">")
        if opener.step is None:
            out.branch(out.real("fcmp olt", step, "0.0"), self._block(down), self._block(up))
        else:
            (down if opener.step < 0 else up)()


_WRITERS: dict[str, Callable[..., None]] = {
    "if": RegionWriter._if,
    "goto": RegionWriter._goto,
    "goto_of": RegionWriter._goto_of,
    "gosub": RegionWriter._gosub,
    "gosub_of": RegionWriter._gosub_of,
    "return": RegionWriter._return,
    "for": RegionWriter._for,
    "next": RegionWriter._next,
    **dict.fromkeys(STROKES, RegionWriter._stroke),
}
