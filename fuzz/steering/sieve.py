"""Which of the many inputs that fail alike are worth the campaign's time.

One bug's inputs have something in common. An input that lacks what all the earlier ones had may be
a second bug, however rare it is beside the first.
"""

from collections import defaultdict
from dataclasses import dataclass

from .traits import Traits

MAX_FAMILIES = 200


@dataclass
class Family:
    kinds: Traits  # of its first input: any that has them all belongs here
    shared: Traits
    inputs: int = 1


class Sieve:
    def __init__(self) -> None:
        self.families: dict[str, list[Family]] = defaultdict(list)

    def lets_through(self, manner: str, kinds: Traits, traits: Traits) -> bool:
        families = self.families[manner]
        family = next((family for family in families if family.kinds <= kinds), None)
        if family is None:
            families[:] = [other for other in families[-MAX_FAMILIES:] if not kinds < other.kinds]
            families.append(Family(kinds, traits))
            return True
        family.inputs += 1
        is_new = not family.shared <= traits
        family.shared &= traits
        # Similar failures are still reported, ever more rarely, in case one of them is another bug.
        return is_new or family.inputs.bit_count() == 1
