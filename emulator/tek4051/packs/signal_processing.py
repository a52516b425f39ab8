"""The Signal Processing packs, R07 and R08. Samples are one unit apart, and count from 1."""

from ..language.numbers import LARGEST
from ..runtime.arguments import Reference
from ..runtime.cells import np
from ..runtime.errors import BasicError
from ..runtime.variables import Cells, all_set
from ..statements.parts import Parts
from .backpack import Pack


def _samples(array: Cells, fewest: int = 1) -> Cells:
    if array.size < fewest:
        raise BasicError(12, f"this routine needs an array of at least {fewest} elements")
    return all_set(array).ravel()


def _store(target: Cells, values: Cells) -> None:
    if target.size != values.size:
        raise BasicError(12, f"the array for the result must have {values.size} elements")
    if not (np.abs(values) <= LARGEST).all():
        raise BasicError(1)
    target[...] = values.reshape(target.shape)


def minimum(array: Cells, value: Reference, index: Reference) -> None:
    """MIN: the least sample, and its number."""
    samples = _samples(array)
    least, place = samples.min(), samples.argmin() + 1
    value.store(least)
    index.store(place)


def maximum(array: Cells, value: Reference, index: Reference) -> None:
    """MAX: the greatest sample, and its number."""
    samples = _samples(array)
    greatest, place = samples.max(), samples.argmax() + 1
    value.store(greatest)
    index.store(place)


def crossing(array: Cells, level: float, place: Reference, nth: int = 1) -> None:
    """A sample at the level is one crossing. So is a pair of samples on either side of it."""
    heights = _samples(array) / 2 - level / 2
    signs = np.sign(heights)
    before = np.flatnonzero(signs[:-1] * signs[1:] < 0)
    between = before + heights[before] / (heights[before] - heights[before + 1])
    places = np.sort(np.concatenate([between, np.flatnonzero(signs == 0)])) + 1
    place.store(places[nth - 1] if 1 <= nth <= len(places) else -1)


@np.errstate(all="ignore")
def integral(array: Cells, result: Cells) -> None:
    """INT: the running integral, by the trapezoid rule."""
    samples = _samples(array)
    _store(result, np.concatenate([[0.0], np.cumsum((samples[:-1] + samples[1:]) / 2)]))


def forward_difference(array: Cells, result: Cells) -> None:
    """The last sample has none after it, so it repeats the difference before it."""
    steps = np.diff(_samples(array, 2))
    _store(result, np.append(steps, steps[-1]))


def central_difference(array: Cells, result: Cells) -> None:
    """Each end has a neighbour on one side only, and takes the difference from that."""
    _store(result, np.gradient(_samples(array, 2)))


def _even(array: Cells) -> Cells:
    if array.size % 2:
        raise BasicError(12, "a transform needs an even number of elements")
    return _samples(array)


def _spectrum(array: Cells) -> "np.ndarray[tuple[int, ...], np.dtype[np.complex128]]":
    """X(0) and X(N/2) are real, and come first. Then come the real and imaginary parts."""
    packed = _even(array)
    return np.concatenate([packed[:1], packed[2::2] + 1j * packed[3::2], packed[1:2]])


@np.errstate(all="ignore")
def transform(array: Cells) -> None:
    """FFT, in place: the two real terms come first, then each real and imaginary pair."""
    spectrum = np.fft.rfft(_even(array))
    pairs = np.column_stack([spectrum.real, spectrum.imag])[1:-1]
    _store(array, np.concatenate([spectrum.real[[0, -1]], pairs.ravel()]))


@np.errstate(all="ignore")
def inverse_transform(array: Cells) -> None:
    """IFT: the inverse of `transform`, in place."""
    _store(array, np.fft.irfft(_spectrum(array)))


def polar(array: Cells, magnitudes: Cells, phases: Cells) -> None:
    """POLAR: the magnitudes and phases of a transform."""
    spectrum = _spectrum(array)
    _store(magnitudes, np.abs(spectrum))
    _store(phases, np.angle(spectrum))


def taper(array: Cells, fraction: float) -> None:
    """TAPER: a cosine taper over this fraction of each end."""
    if not 0 <= fraction <= 0.5:
        raise BasicError(12, "TAPER takes the fraction to taper at each end, from 0 to 0.5")
    samples = _samples(array)
    from_end = np.minimum(np.arange(samples.size), np.arange(samples.size)[::-1])
    if width := fraction * (samples.size - 1):
        _store(array, samples * (1 - np.cos(np.pi * np.minimum(from_end, width) / width)) / 2)


def routines(parts: Parts) -> Pack:
    """The packs' routines, by the names that CALL takes."""

    def display(array: Cells) -> None:
        graphics, samples = parts.state.graphics, _samples(array).tolist()
        graphics.move(parts.tube.pen, 1.0, samples[0])
        for index, sample in enumerate(samples[1:], 2):
            graphics.draw(parts.tube.pen, float(index), sample)

    return {
        "MIN": minimum,
        "MAX": maximum,
        "CROSS": crossing,
        "INT": integral,
        "DIF2": forward_difference,
        "DIF3": central_difference,
        "DISP": display,
        "FFT": transform,
        "IFT": inverse_transform,
        "POLAR": polar,
        "TAPER": taper,
    }
