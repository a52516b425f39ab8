"""The flags of every command, and the signatures of the public Python API."""

import argparse
import inspect
from unittest import mock

import tek4051
from tek4051.cli import main

COMMANDS = ["", "console", "run", "check", "tape", "stats"]


class _Built(BaseException):
    """Carries a command's parser out of the command, before it does anything."""


def _parser(command):
    def stop(parser, *_):
        raise _Built(parser)

    with mock.patch.object(argparse.ArgumentParser, "parse_args", stop):
        try:
            main(command.split())
        except _Built as built:
            return built.args[0]
    raise AssertionError(f"{command!r} parsed no arguments")


def _flags_of(name, parser):
    flags, place = {}, 0
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for word, inner in action.choices.items():
                yield from _flags_of(f"{name} {word}", inner)
            continue
        place += not action.option_strings
        for flag in action.option_strings or [f"argument {place}"]:
            flags[flag] = {
                "takes_value": action.nargs != 0,
                "several": action.nargs in ("+", "*") or type(action) is argparse._AppendAction,
                "required": action.required,
                "choices": list(action.choices or []),
            }
    yield name, flags


def flags():
    parsers = ((f"tek4051 {command}".strip(), _parser(command)) for command in COMMANDS)
    return {name: found for parser in parsers for name, found in _flags_of(*parser)}


def _parameters(function):
    """Each as its name, its kind, and its default or None if it has none."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        return []
    return [
        [p.name, p.kind.name, None if p.default is p.empty else repr(p.default)] for p in parameters
    ]


def _members(name, thing):
    """Of a class, or of an object, whose attributes count too."""
    kind = thing if inspect.isclass(thing) else type(thing)
    for member in dir(thing):
        value = inspect.getattr_static(thing, member)
        if member in ("__getitem__", "__setitem__", "__enter__", "_repr_html_") or member[0] != "_":
            is_method = inspect.isfunction(getattr(kind, member, None))
            yield f"{name}.{member}", _parameters(value) if is_method else None


def signatures():
    found = {}
    for name in tek4051.__all__:
        exported = getattr(tek4051, name)
        if callable(exported):
            found[name] = _parameters(exported)
        if inspect.isclass(exported) and not issubclass(exported, Exception):
            found.update(_members(name, exported))
    session = tek4051.Session("none")
    found.update(_members("Session", session))
    found.update(_members("stats()", tek4051.stats("pearson", r=0.5, n=20)))
    for line in "PRINT A", "PRINT )":
        session.type(line)
        names = set(dir(session.error)) - set(dir(Exception))
        error = type(session.error).__name__
        found.update({f"{error}.{name}": None for name in sorted(names) if name[0] != "_"})
    return found
