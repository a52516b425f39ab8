"""The machines of the 4050 series, as data."""

from typing import NamedTuple


class Model(NamedTuple):
    """What sets one machine of the series apart from the others."""

    name: str
    # The statements that it has beyond the 4051's.
    keywords: frozenset[str]
    # Bytes fitted, and those of them that MEMORY gives at power-on.
    memory: int
    free_memory: int
    # Times the 4051's.
    speed: float
    # Where RND starts. Programs tell the models apart by RND(0).
    first_seed: int
    # The tube's points to each of the 4051's, along either side.
    fineness: int = 1
    # 48-bit numbers, cut toward zero.
    short_numbers: bool = False


def _seed_giving(first: float) -> int:
    """The seed from which RND's step, a multiplication by 5^17, leads to this number."""
    return (int(first * 2**48) | 1) * pow(5, -17, 2**48) % 2**48


_WORDS_4054 = frozenset(
    "CHARSIZE FONT DASH BRIGHTNESS BLINK CURSOR FIX RAPPEND RCLOSE RDELETE RINIT RMEMORY ROPEN"
    " RREPLACE RSPACE STPOINT VISIBILITY".split()
)
# An empty loop counts to 217 in a second on the 4051, and to 1805 on the later two.
_LATER_SPEED = 1805 / 217

TEK_4051 = Model("4051", frozenset(), 32 << 10, 30646, 1.0, 148870743789841)
TEK_4052 = Model("4052", frozenset(), 64 << 10, 54624, _LATER_SPEED, _seed_giving(0.706280095237))
# With Option 30, which has an RND(0) of its own.
TEK_4054 = TEK_4052._replace(
    name="4054", keywords=_WORDS_4054, first_seed=_seed_giving(0.505007490939), fineness=4
)
MODELS = {model.name: model for model in (TEK_4051, TEK_4052, TEK_4054)}


def model_named(name: Model | str | int) -> Model:
    """The model with this name, such as "4054" or 4054. An unknown one is a ValueError."""
    if isinstance(name, Model):
        return name
    if str(name) not in MODELS:
        raise ValueError(f"there is no model {name!r}; the models are {', '.join(MODELS)}")
    return MODELS[str(name)]
