"""Each whole-array statement gives the plain path's very bits as native code, or else faults."""

import random

import numpy as np
import pytest

from tek4051.engine.native.analysis import KERNELS
from tek4051.engine.native.functions import FUNCTIONS
from tek4051.runtime.small_arrays import MOST_CELLS, SMALL

SPELLED = {1: "{}(A)", 2: "A {} B"}
OPERATIONS = [SPELLED[count].format(name) for name, count in FUNCTIONS if count]
STOCK = [f"R={text}" for text in (*OPERATIONS, "A", "SUM(A)", "A MPY B", "TRN(A)", "INV(A)")]
MAT = [f"MAT R={text}" for text in (*OPERATIONS, "A", "A^2") if "RND" not in text]
MAT += [
    f"MAT R={name}({','.join('ABC'[:count])})" if count else f"MAT R={name}"
    for name, counts in KERNELS.items()
    for count in counts[:3]
    if count <= 3
]
SHAPES = [(), (), (1,), (3,), (3, 1), (1, 3), (2, 2), (3, 3), (3, 3), (3, 5), (8, 8), (45,)]
SPECIAL = [0.0, -0.0, 1.0, 2.0, 3.0, 0.5, -1.0, 90.0]


@pytest.fixture(scope="module")
def compiled(compile_each):
    # So many lines go without the optimisers, which keeps this quick.
    return compile_each(STOCK + MAT, "DIM R(1)")


def both_forms(compiled, text, **values):
    variables = compiled.state.variables

    def prepare():
        variables.clear()
        compiled.state.whole_arrays.determinant = None
        for name, value in values.items():
            variables.replace(name, np.array(value, float) if np.ndim(value) else float(value))

    def result():
        found = np.asarray(compiled.session["R"])
        return found.shape, found.tobytes(), compiled.state.whole_arrays.determinant

    return compiled.both_forms(text, prepare, result)


def random_value(chance, shape):
    kind, count = chance.randrange(4), int(np.prod(shape))
    if kind == 0:
        cells = chance.choices(SPECIAL, k=count)
    elif kind == 1:
        cells = chance.choices([1, 2, 3 if count > 1 else 1], k=count)
    else:
        cells = [chance.uniform(-0.9 if kind == 2 else 0, 1) for _ in range(count)]
    if chance.random() < 0.08:
        cells[chance.randrange(count)] = chance.choice([8e307, np.nan] if shape else [8e307])
    return np.reshape(cells, shape)


@pytest.mark.parametrize("statements", [STOCK, MAT], ids=["stock", "MAT"])
def test_small_arrays_are_native_unless_there_is_an_error(compiled, statements):
    chance = random.Random(1)
    for text in statements:
        agreed = faulted = 0
        while agreed < 25:
            usual = chance.choice(SHAPES)
            shapes = (usual if chance.random() < 0.7 else chance.choice(SHAPES) for _ in "ABCR")
            values = {n: random_value(chance, s) for n, s in zip("ABCR", shapes, strict=True)}
            if "RND" in text:
                values["A"] = np.maximum(values["A"], -0.9)
            plain, native = both_forms(compiled, text, **values)
            assert native in (plain, None), (text, values)
            agreed, faulted = agreed + (native is not None), faulted + (native != plain)
            # A matrix that is nearly singular, or a power that underflows, may be left to Python.
            assert faulted <= (15 if any(x in text for x in ("INV", "DET", "SOL", "^")) else 0), (
                text
            )


@pytest.mark.parametrize(
    "text, largest",
    [
        *((text, MOST_CELLS) for text in ("R=A + B", "R=SIN(A)", "R=A", "R=SUM(A)")),
        *((f"MAT R={text}", MOST_CELLS) for text in ("A / B", "A < B", "A MIN B", "CUM(A)")),
        *((f"MAT R={name}(A)", SMALL) for name in "SUM AVG TOP SRT RNK EXP LOG SIN ATN".split()),
        *((f"MAT R={text}", SMALL) for text in ("DOT(A,B)", "A ^ B")),
    ],
)
def test_the_largest_native_array_agrees_and_the_next_is_left_to_numpy(compiled, text, largest):
    for size in largest, largest + 1:
        a, b = np.random.default_rng(1).uniform(0.1, 9, (2, size))
        plain, native = both_forms(compiled, text, A=a, B=b, R=a)
        assert plain and native == (plain if size == largest else None)


@pytest.mark.parametrize(
    "text, a, b, result, is_native",
    [
        ("R=A MPY B", (16, 32), (32, 16), (16, 16), True),
        ("R=A MPY B", (16, 33), (33, 16), (16, 16), False),
        ("R=A MPY B", (1, 8192), (8192,), (1,), True),
        ("MAT R=A * B", (1, SMALL), (SMALL,), (), True),
        ("MAT R=A * B", (1, SMALL + 1), (SMALL + 1,), (), False),
        ("R=INV(A)", (8, 32), (), (8, 32), True),
        ("R=INV(A)", (8, 33), (), (8, 33), False),
        ("MAT R=SOL(A,B)", (8, 8), (8, 24), (), True),
        ("MAT R=DET(A)", (9, 9), (), (), False),
    ],
)
def test_the_limits_of_products_and_inverses(compiled, text, a, b, result, is_native):
    normal = np.random.default_rng(1).standard_normal
    plain, native = both_forms(compiled, text, A=normal(a), B=normal(b), R=normal(result))
    assert plain and native == (plain if is_native else None)
