"""Every guess that the reader makes about a table's layout, in the order of trial.

The reader may doubt freely, but removes only on proof. At each stage a row or a column goes to the
first rule whose test it passes. Each rule has an example in tests/tables/test_rules.py that is read
differently without it.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from . import header, notes, roles, summaries
from .patterns import DOUBT, Verdict
from .roles import Role

# What becomes of a row. A column is given a `Role`.
HEADER, USED, LEFT_OUT = "the header", "used", "left out"


class Rule(NamedTuple):
    """A test, what becomes of a row or column that passes it, and what the user is told."""

    # Its name is the rule's, and its docstring says what the rule looks for.
    test: Callable[[Any, int], Verdict]
    outcome: str | Role
    message: str
    # Whether it always warns. Other rules do when their test is in doubt.
    doubt: bool = False


_ROW_NAMES = "the first column has no heading, and is taken as row names"
RULES = {
    "short header": [Rule(header.row_names, HEADER, _ROW_NAMES)],
    "header": [
        Rule(header.names_asked_for, HEADER, "has the names asked for"),
        Rule(header.header_after_metadata, HEADER, "follows some metadata"),
        Rule(header.words_over_data, HEADER, "has words"),
    ],
    # For the first full row, if no row of words was found.
    "header of numbers": [
        Rule(header.years_across, HEADER, "looks like years"),
        Rule(header.words_and_numbers, HEADER, "has both words and numbers"),
        Rule(header.marked_numbers, HEADER, "is marked as headings"),
        Rule(header.levels_across, HEADER, "looks like numbered headings"),
        Rule(header.may_be_a_header, USED, "is unlike the other rows", doubt=True),
    ],
    "under the header": [
        Rule(header.names_of_labels, HEADER, "names the labels"),
        Rule(header.units, LEFT_OUT, "units or words"),
    ],
    # For a row after a blank one. All the rows from there on go with it.
    "end": [
        Rule(notes.second_table, LEFT_OUT, "another table", doubt=True),
        Rule(notes.results_below, LEFT_OUT, "results under the table", doubt=True),
    ],
    "notes": [
        Rule(notes.nothing_in_the_table, LEFT_OUT, "notes beside the table"),
        Rule(notes.marked_note, LEFT_OUT, "notes"),
        Rule(notes.closing_remark, LEFT_OUT, "notes"),
        Rule(notes.heading_of_a_group, LEFT_OUT, "notes"),
        Rule(notes.beside_counts, LEFT_OUT, "percentages, expected counts or residuals"),
    ],
    "summaries": [
        Rule(summaries.formulas, LEFT_OUT, "formulas over the rows above"),
        Rule(summaries.named_statistic, LEFT_OUT, "a summary of other rows"),
        Rule(summaries.ambiguous_name, LEFT_OUT, "a summary of other rows"),
        Rule(summaries.list_of_statistics, LEFT_OUT, "a summary of other rows"),
        Rule(summaries.wrong_total, LEFT_OUT, "a total that does not add up", doubt=True),
        Rule(summaries.last_row_adds_up, LEFT_OUT, "the sum or mean of the rest", doubt=True),
        Rule(summaries.may_add_up, USED, "equals the sum or mean of others", doubt=True),
        Rule(summaries.unproved_name, USED, "named like a total or a statistic", doubt=True),
        Rule(summaries.after_a_summary, USED, "placed after a summary", doubt=True),
    ],
    "columns": [
        Rule(roles.empty, Role.EMPTY, "is empty"),
        Rule(roles.beside_the_table, Role.NOTES, "stands apart from the table"),
        Rule(roles.words, Role.WORDS, "holds words"),
        Rule(roles.no_heading, Role.LABEL, "has no heading"),
        Rule(roles.matrix_or_rankings, Role.DATA, "is part of a matrix or of rankings"),
        Rule(roles.identifiers, Role.LABEL, "holds identifiers"),
        Rule(roles.percentages, Role.TOTAL, "holds percentages of the counts"),
        Rule(roles.outside_the_total, Role.LABEL, "is not part of the total"),
        Rule(roles.named_totals, Role.TOTAL, "is headed as a total but does not add up"),
        Rule(roles.beside_rankings, Role.LABEL, "stands beside rankings"),
        Rule(roles.before_numbered_headings, Role.LABEL, "stands before numbered headings"),
        Rule(roles.labels_with_words, Role.LABEL, "has words among its numbers"),
        Rule(roles.heading_of_labels, Role.LABEL, "has a heading that suggests row labels"),
        Rule(roles.regular_steps, Role.LABEL, "has the regular steps of row labels", doubt=True),
        Rule(
            roles.last_column_adds_up,
            Role.TOTAL,
            "is the sum or mean of the other columns",
            doubt=True,
        ),
        Rule(roles.may_be_totals, Role.DATA, "may be a sum or mean of other columns", doubt=True),
        Rule(roles.may_be_labels, Role.DATA, "may label the rows", doubt=True),
    ],
}


def apply_rules(stage: str, state: object, places: Iterable[int]) -> Iterator[dict[int, Rule]]:
    """For each rule of a stage in turn, the places that it matches among those still left."""
    left = list(places)
    for rule in RULES[stage]:
        doubted, verdicts = rule._replace(doubt=True), ((p, rule.test(state, p)) for p in left)
        if matches := {p: doubted if found is DOUBT else rule for p, found in verdicts if found}:
            left = [place for place in left if place not in matches]
            yield matches


def first_match(stage: str, state: object, places: Iterable[int]) -> tuple[int, Rule | None]:
    """The first rule that matches any of the places, and the first place that it matches."""
    matches = next(apply_rules(stage, state, places), None)
    return (min(matches), matches[min(matches)]) if matches else (-1, None)
