"""One small stress calculation, written for numpy, railcalc, OpenFisca and zen-engine."""

from pathlib import Path

import numpy as np
from timing import side_by_side

import railcalc

CASES, ZEN_CASES = 1_000_000, 20_000
LIMIT = 166e6


def with_numpy(mass, diameter):
    force = (0.625 + 0.075 * 1.8 / 1.0) * mass * 9.81
    return 32 * force * 0.25 / (np.pi * diameter**3) / LIMIT


def railcalc_runner():
    standard = railcalc.load_standard(Path(__file__).with_name("small-stress.yaml"))
    case = railcalc.Case.from_dict({"beam": {"height": "1.8 m", "half_span": "1 m", "arm": "0.25 m"}})

    def run(mass, diameter):
        vary = {"beam.mass": (mass, "kg"), "beam.diameter": (diameter, "m")}
        return railcalc.sweep(case, vary, standard, grid=False).utilisation

    return run


def openfisca_runner():
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    beam = entities.build_entity(key="beam", plural="beams", label="Beam", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([beam])
    formulas = {
        "force": lambda b, t: (0.625 + 0.075 * b("height", t) / b("half_span", t)) * b("mass", t) * 9.81,
        "moment": lambda b, t: b("force", t) * b("arm", t),
        "stress": lambda b, t: 32 * b("moment", t) / (np.pi * b("diameter", t) ** 3),
        "utilisation": lambda b, t: b("stress", t) / LIMIT,
    }
    members = {name: {"formula": formula} for name, formula in formulas.items()}
    members |= {name: {"default_value": value} for name, value in (("height", 1.8), ("half_span", 1.0), ("arm", 0.25))}
    for name, own in {"mass": {}, "diameter": {}, **members}.items():
        common = {"value_type": float, "entity": beam, "definition_period": periods.DateUnit.YEAR, "label": name}
        system.add_variable(type(name, (variables.Variable,), {**common, **own}))

    def run(mass, diameter):
        simulation = simulations.SimulationBuilder().build_default_simulation(system, len(mass))
        simulation.set_input("mass", "2026", mass)
        simulation.set_input("diameter", "2026", diameter)
        return simulation.calculate("utilisation", "2026")

    return run


def zen_runner():
    import zen

    # A compiled expression is zen-engine's fastest way in; a whole decision graph takes far longer a case.
    stress = f"32 * (0.625 + 0.075 * 1.8 / 1.0) * mass * 9.81 * 0.25 / ({np.pi} * diameter * diameter * diameter)"
    expression = zen.compile_expression(f"{stress} / {LIMIT:.0f}")

    def run(mass, diameter):
        pairs = zip(mass.tolist(), diameter.tolist(), strict=True)
        return np.array([expression.evaluate({"mass": m, "diameter": d}) for m, d in pairs])

    return run


def nanoseconds_a_case():
    random = np.random.default_rng(1)
    mass, diameter = random.uniform(8e3, 2e4, CASES), random.uniform(0.12, 0.2, CASES)
    runners = {
        "numpy": with_numpy,
        "railcalc": railcalc_runner(),
        "OpenFisca": openfisca_runner(),
        "zen-engine": zen_runner(),
    }
    counts = dict.fromkeys(runners, CASES) | {"zen-engine": ZEN_CASES}
    for run in runners.values():
        # OpenFisca computes in 32 bits.
        np.testing.assert_allclose(run(mass[:100], diameter[:100]), with_numpy(mass[:100], diameter[:100]), rtol=1e-5)
    timed = {name: lambda run=run, n=counts[name]: run(mass[:n], diameter[:n]) for name, run in runners.items()}
    return {name: seconds / counts[name] * 1e9 for name, seconds in side_by_side(timed).items()}
