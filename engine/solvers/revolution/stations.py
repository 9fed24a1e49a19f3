"""Choose the samples of a face at which a run gives its stresses."""

from __future__ import annotations

import numpy as np

from ...expressions.arrays import Array

_EVEN_SHARE = 0.5  # of the stations, which are spread evenly over the samples
_ADDED_AT_ONCE = 10
_RESOLUTION = 1e3  # in Pa; smaller differences are round-off, and must not move a station


def evenly(samples: int, count: int) -> Array:
    return np.linspace(0, samples - 1, count).round().astype(np.intp)


def errors_between(stations: Array, curves: Array) -> Array:
    """For each sample, the most that a curve departs there from the straight line between the stations beside it."""
    samples = np.arange(curves.shape[1])
    return np.asarray(np.max([np.abs(each - np.interp(samples, stations, each[stations])) for each in curves], axis=0))


def with_peaks(curves: Array, peaked: Array, count: int) -> Array:
    """The highest sample of each curve of `peaked`, and the samples where straight lines would follow `curves` worst.

    Both arrays are by curve and sample.
    """
    even = evenly(curves.shape[1], max(2, int(count * _EVEN_SHARE)))
    peaks = np.round(peaked / _RESOLUTION).argmax(1)
    chosen = np.sort(list(dict.fromkeys([*even.tolist(), *peaks.tolist()]))[:count])
    while len(chosen) < count:
        worst_first = np.argsort(-np.round(errors_between(chosen, curves) / _RESOLUTION), kind="stable")
        worst_first = worst_first[~np.isin(worst_first, chosen)]
        one_of_each_gap = worst_first[np.sort(np.unique(np.searchsorted(chosen, worst_first), return_index=True)[1])]
        chosen = np.union1d(chosen, one_of_each_gap[: min(_ADDED_AT_ONCE, count - len(chosen))])
    return chosen
