"""What the user declares of an implementation with --limit, --conflates and --rejects.

They are applied on our side of the protocol, so they work alike for a codec in any language.
"""

import re
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from binconform.harness.core.customs import STACK_ERROR

from .protocol import Hello, Reply

if TYPE_CHECKING:  # a worker imports this module, and starts sooner without the settings
    from binconform.harness.loading.settings import Settings

# A key of an `error` answer: the names of the exception's class and of its base classes.
CLASSES = "classes"
# An `error` answer starts with the class, as in "TypeError: ..." or "TypeError [ERR_CODE]: ...".
LEADING_CLASS = re.compile(r"\\?[\w$]+(?:(?:[./\\]|::)[\w$]+)*(?=: |:?$|\(| \[)", re.MULTILINE)


@dataclass(frozen=True)
class Declarations:
    limits: tuple[str, ...] = ()
    conflates: tuple[str, ...] = ()
    rejects: tuple[str, ...] = ()

    @classmethod
    def of(cls, settings: "Settings") -> "Declarations":
        return cls(tuple(settings.limit), tuple(settings.conflates), tuple(settings.rejects))

    def added_to(self, hello: Hello) -> Hello:
        return replace(
            hello,
            limits=list(dict.fromkeys([*hello.limits, *self.limits])),
            conflates=list(dict.fromkeys([*hello.conflates, *self.conflates])),
        )

    def applied_to(self, reply: Reply) -> Reply:
        """An unexpected exception of a declared class becomes a refusal.

        Adapters report a stack error as a crash. If they could catch it, it is only an exception.
        """
        if reply.kind == "crash" and STACK_ERROR.match(reply.content):
            reply = replace(reply, kind="error")
        if reply.kind == "error" and self.rejects:
            classes = raised_classes(reply)
            if any(_means(declared, name) for declared in self.rejects for name in classes):
                return replace(reply, kind="rejected")
        return reply


NOTHING_DECLARED = Declarations()


def class_names(cls: type) -> list[str]:
    """The full names of a Python exception's class and its bases, for the key CLASSES."""
    return [f"{base.__module__}.{base.__qualname__}" for base in cls.__mro__[:-1]]


def raised_classes(reply: Reply) -> list[str]:
    """The class that an `error` answer names, and then its bases if it lists them."""
    listed = reply.extra.get(CLASSES)
    if isinstance(listed, list) and (names := [name for name in listed if isinstance(name, str)]):
        return names
    leading = LEADING_CLASS.match(reply.content)
    return [leading[0]] if leading else []


def _means(declared: str, name: str) -> bool:
    """Whether a declared name stands for this class. Either may leave out part of the path.

    So `json.JSONDecodeError` means `json.decoder.JSONDecodeError`; `re.error` does not mean
    `struct.error`.
    """
    shorter, longer = sorted((re.findall(r"\w+", text) for text in (declared, name)), key=len)
    remaining = iter(longer)
    return bool(shorter) and shorter[-1] == longer[-1] and all(p in remaining for p in shorter)
