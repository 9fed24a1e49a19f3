"""The EN 13103 coach in plain numpy, as a careful engineer would write it: the yardstick for the sweep.

It gives what the sweep gives: a verdict, a utilisation and a governing check for each variant.
"""

import numpy as np

G = 9.81
B, S, R, H1, M2 = 1.0, 0.75, 0.46, 1.8, 1118.0
BRAKE, BRAKE_RADIUS = 50e3 * 0.35, 0.25
DISCS, DISC_FORCE = np.array([0.55, 1.45]), 100 * G
Y = np.array([0.0765, 0.1445, 0.331, 0.366, B - S, B + S])
D = np.array([0.130, 0.160, 0.180, 0.160, 0.180, 0.180])
ADJACENT, RADIUS = np.array([0.160, 0.250, 0.180, 0.250, 0.180, 0.180]), np.array([0.040, 0.020, 1, 0.075, 1, 1])
HOLLOW, SOLID = np.array([78e6, 166e6, 92e6, 166e6, 92e6, 92e6]), np.array([100e6, 166e6, 100e6, 166e6, 100e6, 100e6])
BORE_LIMIT = 67e6


def coach(journal_mass: np.ndarray, bore: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    m1, bore = journal_mass[:, None], bore[:, None]
    p1, p2 = (0.625 + 0.075 * H1 / B) * m1 * G, (0.625 - 0.075 * H1 / B) * m1 * G
    y1, y2 = 0.30 * m1 * G, 0.15 * m1 * G
    between = (Y >= B - S) & (Y <= B + S)
    brake_x = BRAKE * np.minimum(np.minimum(Y, 2 * B - Y), DISCS[0])
    brake_z = BRAKE * BRAKE_RADIUS / R * np.minimum(np.minimum(Y, 2 * B - Y), B - S)
    brake_y = np.where(between, 0.3 * (m1 + M2) * G / 2 * R, 0.0)
    moment = 0.0
    for u, discs in ((Y, DISCS), (2 * B - Y, 2 * B - DISCS)):
        q1 = (p1 * (B + S) - p2 * (B - S) + (y1 - y2) * R - DISC_FORCE * (B + S - discs).sum()) / (2 * S)
        passed = DISC_FORCE * np.maximum(u[:, None] - discs, 0).sum(1)
        inside = p1 * u - q1 * (u - B + S) + y1 * R - passed
        bending = np.where(between, inside, np.where(u < B, p1 * u, p2 * (2 * B - u)))
        moment = np.maximum(moment, np.sqrt((bending + brake_x) ** 2 + brake_z**2 + brake_y**2))
    x, y = RADIUS / D, ADJACENT / D
    notch = 1 + (4 - y) * (y - 1) / (5 * (10 * x) ** (2.5 * x + 1.5 - 0.5 * y))
    per_diameter = 32 * moment / (np.pi * (D**4 - bore**4))
    surface = notch * D * per_diameter / np.where(bore > 0, HOLLOW, SOLID)
    shares = np.concatenate([surface, bore * per_diameter / BORE_LIMIT], axis=1)
    utilisation = shares.max(1)
    is_usual = (bore[:, 0] == 0) | (bore[:, 0] >= 0.01)
    return (utilisation <= 1) & is_usual, utilisation, shares.argmax(1)
