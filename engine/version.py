VERSION = "0.5.0"

# Why results changed with each release. `verify` and `diff` use these to explain an older record.
ENGINE_REVISIONS = {
    "0.2.0": "Numbers that differ by round-off alone count as equal, and an input of an unusual size or one that "
    "contradicts another gives no pass. Nor does a rule for which a table has no entry.",
    "0.3.0": "A confirmation answers one doubt about one thing, and a placeholder is no reason. What an override or an "
    "overlay puts in must be physically possible and near what it replaces. An integral along a numbered axis follows "
    "its steps. A root may be exactly zero, or only touch zero. A check on temperatures governs only where it fails or "
    "stands alone.",
    "0.4.0": "A check that holds at an element outside a range, or with an open doubt, is itself inconclusive. "
    "A table that interpolates answers at an entry between two gaps. In a band such as 18..20 cm, both ends are in cm.",
}


def is_later(release: str, other: str) -> bool:
    return _numbers(release) > _numbers(other)


def _numbers(release: str) -> list[int]:
    return [int(part) if part.isdecimal() and len(part) < 10 else 0 for part in release.split(".")]
