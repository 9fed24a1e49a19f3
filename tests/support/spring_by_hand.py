"""The spring formulas in plain Python, in N and mm, with no use of the engine. A nest is balanced by bisection."""

from dataclasses import dataclass
from math import pi, sqrt, tan

import numpy as np

G, E = 78500, 206000
WIRES = [10, 15, 25, 35, 50]
PLATEAU = [890, 830, 780, 740, 690]
LINES = {
    1e5: ([760, 670, 590, 515, 430], [225, 262, 305, 335, 393]),
    2e6: ([645, 555, 475, 405, 325], [390, 410, 440, 460, 490]),
}


@dataclass
class Coil:
    """Hot coiled, ground and peened."""

    wire: float
    mean: float
    active: float
    free: float

    @property
    def rate(self):
        return G * self.wire**4 / (8 * self.mean**3 * self.active)

    def force(self, length):
        return self.rate * max(self.free - length, 0)

    def transverse_rate(self, length):
        squash, slender, ratio = max(1 - length / self.free, 1e-6), self.free / self.mean, G / E
        root = sqrt((0.5 + ratio) * (ratio + 1 / squash - 1))
        return self.rate * squash / (squash - 1 + root * tan(slender * squash * root) / (slender * (0.5 + ratio)))

    def stress(self, length, about=0.0, sway=0.0, ratio=1.0):
        """Corrected, at `length`, in a swing about the length `about` that takes the load to `ratio` times its mean."""
        if length >= self.free:
            return 0
        index, about = self.mean / self.wire, min(about, self.free)
        moment = self.force(length) * (self.mean + sway)
        if sway:
            moment += ratio * self.transverse_rate(about) * sway * (about - self.wire)
        return (index + 0.5) / (index - 0.75) * 8 * moment / (pi * self.wire**3)

    def permissible(self, lower, cycles):
        start, knee, top = (np.interp(self.wire, WIRES, column) for column in (*LINES[cycles], PLATEAU))
        return np.interp(lower, [0, knee], [start, top])


def load_at(coils, length):
    return sum(coil.force(length) for coil in coils)


def length_under(coils, load):
    short, long = 0, max(coil.free for coil in coils)
    for _ in range(70):
        middle = (short + long) / 2
        short, long = (middle, long) if load_at(coils, middle) > load else (short, middle)
    return long
