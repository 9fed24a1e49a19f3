"""Phrases that were reworded but kept their meaning. A user's translation of the earlier wording still serves."""

from __future__ import annotations

from collections.abc import Mapping

_PRESENT_WORDING = {
    "Advice": "Advice (does not change the verdict)",
    "Assumed in favour of the design": "Assumed in favour of the design (please verify)",
    "Confirmed": "Unusual values that the case confirms",
    "Confirmed for {path}: {reason}": "The reason given for {path} is: “{reason}”",
    "Defaults": "Defaults used",
    "Does not apply": "The standard does not apply",
    "Edition and standing": "Based on",
    "Given but not used": "Given but not used in any check",
    "It rests on": "It is computed from",
    "Not assessed": "Not checked (check separately)",
    "Not given: {keys}": "The case does not give: {keys}",
    "Outside the range": "Outside the standard's scope",
    "Overlay": "Changes to the standard",
    "Overridden": "Values that the case overrides",
    "Own factors, limits and choices": "The case's own factors, limits and results",
    "The numbers behind each governing check": "Values behind each governing check",
    "does not apply": "It does not apply",
    "lacks inputs; add {keys}": "It needs these inputs: {keys}",
    "not assessed": "not checked",
    "{overlay} extends {base} and replaces nothing": "The overlay {overlay} adds to {base}, and replaces nothing",
    "{overlay} extends {base} and replaces {names}": "The overlay {overlay} changes {base}. It replaces {names}",
    "{standard}: every check that applies holds.": "{standard}: every check that was made passes.",
    "{standard}: {count} of {total} checks do not hold.": "{standard}: {count} of {total} checks fail.",
}


def with_present_wording(phrases: Mapping[str, str]) -> dict[str, str]:
    return {_PRESENT_WORDING[old]: text for old, text in phrases.items() if old in _PRESENT_WORDING} | dict(phrases)
