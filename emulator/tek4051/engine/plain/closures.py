"""Code is made of functions that call one another, so the user's text is never more than data."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import repeat
from typing import Any

# Gives the value of an expression, each time that it is called.
Fetch = Callable[[], Any]


def constant(value: object) -> Fetch:
    """A function that always gives this value. It runs in C, so it is quicker than a lambda."""
    return repeat(value).__next__


def call(function: Callable[..., Any], *arguments: Fetch) -> Fetch:
    """The arguments are worked out from left to right, and the function is given them."""
    match arguments:
        case ():
            return function
        case (a,):
            return lambda: function(a())
        case (a, b):
            return lambda: function(a(), b())
        case (a, b, c):
            return lambda: function(a(), b(), c())
    return lambda: function(*[argument() for argument in arguments])


def call_on(name: object, function: Callable[..., Any], *arguments: Fetch) -> Fetch:
    """The same, with a constant before the other arguments."""
    match arguments:
        case ():
            return partial(function, name)
        case (a,):
            return lambda: function(name, a())
        case (a, b):
            return lambda: function(name, a(), b())
        case (a, b, c):
            return lambda: function(name, a(), b(), c())
    return call(partial(function, name), *arguments)


def in_turn(actions: Sequence[Fetch]) -> Fetch:
    """A function that calls each action in order."""

    def each() -> None:
        for action in actions:
            action()

    return each
