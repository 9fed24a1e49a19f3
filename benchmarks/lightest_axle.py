"""Seven diameters of coach-profile. Run this file to look for a lighter axle than the best known."""

import railcalc

RANGES = {  # in mm, with steps of 1 mm
    "axle.profile.journal.diameter": (100, 150),
    "axle.profile.collar.diameter": (120, 180),
    "axle.profile.wheel seat.diameter": (150, 210),
    "axle.profile.neck.diameter": (130, 190),
    "axle.profile.disc seat.diameter": (150, 210),
    "axle.profile.body.diameter": (130, 190),
    "axle.bore": (0, 100),
}
BEST_KNOWN = (127, 138, 189, 168, 179, 168, 100)


def optimised(case, seed):
    vary = {path: f"{low}..{high} mm" for path, (low, high) in RANGES.items()}
    return railcalc.optimise(case, "m_axle", vary, step="1 mm", seed=seed)


def best_known_mass(case):
    design = case.with_values({path: f"{size} mm" for path, size in zip(RANGES, BEST_KNOWN, strict=True)})
    result = railcalc.evaluate("en-13103", design)
    assert result.verdict == "pass"
    return result.value("m_axle", "kg")


def swept_around_the_best(case):
    """The lightest of all designs within 3 mm of the best known in each diameter, and within 8 mm in the bore."""
    vary = {}
    for (path, (low, high)), size in zip(RANGES.items(), BEST_KNOWN, strict=True):
        reach = 8 if path == "axle.bore" else 3
        vary[path] = (range(max(size - reach, low), min(size + reach, high) + 1), "mm")
    return railcalc.sweep(case, vary, values=["m_axle"]).best("m_axle")["m_axle"]


if __name__ == "__main__":
    axle = railcalc.load_case("coach-profile")
    print(f"Best known: {best_known_mass(axle):.3f} kg. Sweep around it: {swept_around_the_best(axle):.3f} kg.")
    for each in range(20):
        print(f"Seed {each}: {optimised(axle, each).value:.3f} kg")
