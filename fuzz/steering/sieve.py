"""Choosing which of many similar failures to report to the campaign.

The inputs of one bug have traits in common, such as holding a float. An input that lacks a trait of
all the earlier ones may show a second bug, so it is always reported.
"""

from collections import defaultdict
from dataclasses import dataclass

from .traits import Traits

MAX_FAMILIES = 200


@dataclass
class Family:
    kinds: Traits  # of the first input; a later input with all of these joins the family
    shared: Traits  # the traits that all the family's inputs have
    inputs: int = 1


class Sieve:
    def __init__(self) -> None:
        self.families: dict[str, list[Family]] = defaultdict(list)

    def lets_through(self, dedup_key: str, kinds: Traits, traits: Traits) -> bool:
        families = self.families[dedup_key]
        family = next((family for family in families if family.kinds <= kinds), None)
        if family is None:
            families[:] = [other for other in families[-MAX_FAMILIES:] if not kinds < other.kinds]
            families.append(Family(kinds, traits))
            return True
        family.inputs += 1
        is_new = not family.shared <= traits
        family.shared &= traits
        # Also report the 2nd, 4th, 8th... similar failure, in case one of them is another bug.
        return is_new or family.inputs.bit_count() == 1
