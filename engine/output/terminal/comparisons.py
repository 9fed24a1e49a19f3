"""What `compare` prints."""

from __future__ import annotations

from ...results.member_descriptions import with_member_descriptions
from ...results.notes import WITH_THE_VERDICT
from ..comparison import Comparison, comparison_parts, related_skipped, why_skipped
from ..locales import ENGLISH
from ..verdict_notes import note_groups
from .screen import STYLES, Screen
from .verdicts import SEE_ALL, print_inputs, print_notes, print_title


def print_comparison(screen: Screen, comparison: Comparison) -> None:
    assessment = comparison.assessment
    print_title(screen, assessment)
    locale = with_member_descriptions(ENGLISH, assessment.results)
    for part in comparison_parts(locale, comparison):
        screen.grid(part.grid)
        for paragraph in part.paragraphs:
            screen.line()
            screen.line(paragraph, indent=2)
    screen.line()
    print_inputs(screen, locale, assessment.results, everything=False)
    skipped = (f"{each.standard.id}: {why_skipped(ENGLISH, each)}" for each in related_skipped(assessment))
    screen.bullets("Not compared", skipped)
    screen.line()
    screen.line(f"Overall verdict: {assessment.verdict.upper()}", STYLES[assessment.verdict])
    print_notes(screen, note_groups(locale, assessment.results, WITH_THE_VERDICT, see=SEE_ALL))
