"""The types that formats have: one record for each scalar, and one for each container.

Scenarios, properties, the mutator and the reducer know a format's types only through these.
"""

from binconform.reference.kinds import Scalar

from .containers import Container
from .lookup import Catalogue, catalogue_of
from .typed import Typed

__all__ = ["Catalogue", "Container", "Scalar", "Typed", "catalogue_of"]
