"""Where packs plug in: CALL finds a routine by name, and fits the arguments to its types."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, get_origin

from ..runtime.arguments import Argument, Reference
from ..runtime.arithmetic import whole
from ..runtime.cells import np
from ..runtime.errors import BasicError
from ..runtime.variables import Cells

Pack = Mapping[str, Callable[..., object]]

_LETTERS_THAT_COUNT = 6


class Jump(NamedTuple):
    """What a routine returns to go on at another line, or with HALT to stop."""

    line: int


def _number(argument: Argument) -> float | None:
    if argument.is_string or argument.cells is not None:
        return None
    return float(argument.value)


def _whole(argument: Argument) -> int | None:
    number = _number(argument)
    return None if number is None else whole(number)


# By a parameter's annotation: what it is called, and its value, or None if it will not do.
_Kind = tuple[str, Callable[[Argument], Any]]
_KINDS: dict[Any, _Kind] = {
    float: ("a number", _number),
    int: ("a number", _whole),
    str: ("a string", lambda argument: argument.value if argument.is_string else None),
    Cells: ("an array", lambda argument: argument.cells),
    Reference: (
        "a variable",
        lambda argument: argument if isinstance(argument, Reference) else None,
    ),
    Argument: ("anything", lambda argument: argument),
    inspect.Parameter.empty: ("anything", lambda argument: argument.value),
}


def _numpy_kind(annotation: object) -> _Kind | None:
    from numpy.typing import NDArray

    is_array = (get_origin(annotation) or annotation) in (np.ndarray, NDArray)
    return _KINDS[Cells] if is_array else None


class _Routine:
    def __init__(self, name: str, function: Callable[..., object]) -> None:
        self._name, self._function = name, function
        self._kinds: list[_Kind] = []
        self._least, self._takes_more = 0, False
        for parameter in inspect.signature(function, eval_str=True).parameters.values():
            if parameter.kind in (parameter.KEYWORD_ONLY, parameter.VAR_KEYWORD):
                continue
            kind = _KINDS.get(parameter.annotation) or _numpy_kind(parameter.annotation)
            if kind is None:
                raise TypeError(
                    f"{name}: {parameter.name} must be a float, int, str, ndarray or Reference"
                )
            self._kinds.append(kind)
            self._takes_more = parameter.kind is parameter.VAR_POSITIONAL
            self._least += parameter.default is parameter.empty and not self._takes_more

    def __call__(self, arguments: tuple[Argument, ...]) -> object:
        kinds = self._kinds + self._kinds[-1:] * len(arguments) * self._takes_more
        if not self._least <= len(arguments) <= len(kinds):
            raise self._misused()
        values = [fit(argument) for (_, fit), argument in zip(kinds, arguments, strict=False)]
        if any(value is None for value in values):
            raise self._misused()
        return self._function(*values)

    def _misused(self) -> BasicError:
        wanted = ", ".join(words for words, _ in self._kinds) or "no arguments"
        return BasicError(12, f'CALL "{self._name}" takes {wanted}')


def _key(name: str) -> str:
    return name.strip().upper()[:_LETTERS_THAT_COUNT].rstrip()


def _lacking(name: str) -> BasicError:
    from .catalogue import home_of

    if home := home_of(_key(name)):
        return BasicError(32, f'CALL "{name}" needs {home}')
    return BasicError(32, f"no ROM pack here has a routine called {name!r}")


class Backpack:
    """A routine of a later pack hides one of the same name.

    A function stands for a pack that is not made until a name is looked for in it.
    """

    def __init__(self, packs: Iterable[Pack | Callable[[], Pack]]) -> None:
        self._unread = list(packs)
        self._functions: dict[str, Callable[..., object]] = {}
        self._routines: dict[str, _Routine] = {}

    def call(self, name: Argument, *arguments: Argument) -> int | None:
        """Obey a CALL. Return the line to jump to, if the routine asks for one."""
        key = _key(str(name.value))
        if key not in self._routines:
            while key not in self._functions and self._unread:
                pack = self._unread.pop()
                pack = pack if isinstance(pack, Mapping) else pack()
                self._functions = {_key(each): f for each, f in pack.items()} | self._functions
            if key not in self._functions:
                raise _lacking(str(name.value))
            self._routines[key] = _Routine(key, self._functions[key])
        result = self._routines[key](arguments)
        return result.line if isinstance(result, Jump) else None
