"""A Python module as an implementation: finding its functions, and sorting what they raise."""

import importlib
import inspect
import os
import sys
import traceback
from collections.abc import Callable
from types import ModuleType
from typing import Any

from binconform.harness.core.errors import SetupError
from binconform.harness.core.notation import from_notation
from binconform.harness.core.text import quoted

from .abilities import Caller, busy_seconds, memory_in_use, offered
from .allocation import allocation_cap
from .protocol import Hello, Message, Reply

HARNESS_FOLDER = os.path.dirname(__file__)
POSITIONAL = (inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD)
PLAIN_NAMES = {"encode": "dumps", "decode": "loads"}


class Crash(Exception):
    """Raised by an adapter when a process of its own has died."""


class Function:
    """One of the module's two functions, and what its signature takes."""

    def __init__(self, call: Callable[..., Any]) -> None:
        self.call = call
        try:
            parameters = list(inspect.signature(call).parameters.values())
        except (TypeError, ValueError):  # most C functions have no signature
            parameters = [inspect.Parameter("arguments", inspect.Parameter.VAR_POSITIONAL)]
        kinds = {parameter.kind for parameter in parameters}
        positional = [parameter for parameter in parameters if parameter.kind in POSITIONAL]
        second = positional[1] if len(positional) > 1 else None
        self.keywords = {parameter.name for parameter in parameters}
        self.takes_any_keyword = inspect.Parameter.VAR_KEYWORD in kinds
        self.can_take_schema = bool(second) or inspect.Parameter.VAR_POSITIONAL in kinds
        self.wants_schema = bool(
            second and (second.name == "schema" or second.default is second.empty)
        )


class Module:
    def __init__(self, name: str) -> None:
        module = _import(name)
        declared = getattr(module, "FORMAT", None)
        self.functions = _functions(module, {"encode": "encode", "decode": "decode"})
        self.plain = not any(
            function.wants_schema or (declared and function.can_take_schema)
            for function in self.functions.values()
        )
        if self.plain:
            self.functions = _functions(module, PLAIN_NAMES) or self.functions
        if not self.functions:
            raise SetupError(f"the module {name} has none of encode, decode, dumps and loads")
        self.rejects = (ValueError, *_listed(module, "REJECTS"))
        if not all(isinstance(c, type) and issubclass(c, BaseException) for c in self.rejects):
            raise SetupError(f"{name}.REJECTS must list exception classes")
        # An adapter often borrows its functions from the package that it adapts.
        origins = (getattr(f.call, "__module__", None) or name for f in self.functions.values())
        packages = {origin.partition(".")[0] for origin in (name, *origins)}
        self.packages = packages - (sys.stdlib_module_names - {name})
        self.hello = Hello(
            str(getattr(module, "NAME", name)),
            str(getattr(module, "__version__", "")),
            declared and str(declared),
            (dialect := getattr(module, "DIALECT", None)) and str(dialect),
            list(map(str, _listed(module, "LIMITS"))),
            self.plain,
            offered(),
            conflates=list(map(str, _listed(module, "CONFLATES"))),
        )
        self.caller = Caller()

    def answer(self, request: Message) -> Reply:
        """Serve a request as it came over the wire."""
        if request["op"] == "recall":
            return self.caller.recall(request)
        if request["op"] == "decode":
            subject = bytes.fromhex(request["hex"])
        else:
            subject = from_notation(request["value"], schemaless=request["schema"] is None)
        subject = self.caller.argument(subject, request)
        if request.get("measure"):
            return self.measured(subject, request)
        if cap := request.get("max_memory"):
            with allocation_cap(cap):
                return self.call(request["op"], subject, request)
        return self.call(request["op"], subject, request)

    def measured(self, subject: Any, request: Message) -> Reply:
        began = busy_seconds()
        reply = self.call(request["op"], subject, request)
        if request["measure"] == "seconds":
            reply.extra["seconds"] = busy_seconds() - began
        else:
            reply.extra["memory"] = memory_in_use()
        return reply

    def bind(self, operation: str, request: Message) -> Callable[[Any], Any]:
        """The function, with the request's schema, options and dialect filled in."""
        function = self.functions.get(operation)
        if function is None:
            raise NotImplementedError(f"the module cannot {operation}")
        call, keywords = function.call, request["options"]
        for option in keywords:
            if option not in function.keywords and not function.takes_any_keyword:
                raise NotImplementedError(f"{operation} does not take the option {option}")
        if request.get("dialect") and "dialect" in function.keywords:
            keywords = {**keywords, "dialect": request["dialect"]}
        schema = [request["schema"]] if function.can_take_schema and not self.plain else []
        return lambda subject: call(subject, *schema, **keywords)

    def call(self, operation: str, subject: Any, request: Message) -> Reply:
        try:
            answer = self.bind(operation, request)(subject)
        except (Exception, SystemExit) as error:
            return self.reply_to(error)
        if request.get("keep"):
            self.caller.hold("result", answer)
        if operation == "decode":
            return Reply("value", answer)
        if isinstance(answer, bytes | bytearray | memoryview):
            return Reply("hex", bytes(answer))
        return Reply("garbled", f"encode returned {type(answer).__name__}, not bytes")

    def reply_to(self, error: BaseException) -> Reply:
        if isinstance(error, NotImplementedError):
            return Reply("unsupported", _message(error) or "not implemented")
        if isinstance(error, MemoryError | RecursionError | SystemExit | Crash):
            kind = "crash"
        elif isinstance(error, self.rejects) or self.is_own(type(error)):
            kind = "rejected"
        else:
            kind = "error"
        text = f"{type(error).__name__}: {_message(error)}".removesuffix(": ")
        return Reply(kind, text.removeprefix("Crash: "), _origin(error))

    def is_own(self, cls: type) -> bool:
        return cls.__module__.partition(".")[0] in self.packages


def _import(name: str) -> ModuleType:
    if name.endswith(".py") or os.sep in name:  # a path, as a shell completes it
        folder, file = os.path.split(os.path.abspath(name))
        sys.path.insert(0, folder)
        name = file.removesuffix(".py")
    try:
        return importlib.import_module(name)
    except SetupError:
        raise
    except (Exception, SystemExit) as error:
        if isinstance(error, ModuleNotFoundError) and f"{name}.".startswith(f"{error.name}."):
            raise SetupError(f"there is no module {name}, installed or in {os.getcwd()}") from None
        frames = [f for f in traceback.extract_tb(error.__traceback__) if _is_theirs(f.filename)]
        lines = [*traceback.format_list(frames), *traceback.format_exception_only(error)]
        sanitized = "undefined symbol: __" in str(error)
        advice = "\nif it was built with -fsanitize, add --asan" if sanitized else ""
        raise SetupError(f"importing {name} failed:\n{quoted(''.join(lines))}{advice}") from None


def _functions(module: ModuleType, names: dict[str, str]) -> dict[str, Function]:
    found = {operation: getattr(module, name, None) for operation, name in names.items()}
    return {operation: Function(call) for operation, call in found.items() if callable(call)}


def _listed(module: ModuleType, name: str) -> list[Any]:
    found = getattr(module, name, ())
    return list(found) if isinstance(found, list | tuple | set | frozenset) else [found]


def _message(error: BaseException) -> str:
    try:
        return str(error)[:2000]
    except Exception:
        return "(its message cannot be printed)"


def _is_theirs(filename: str) -> bool:
    return os.path.dirname(filename) != HARNESS_FOLDER and "importlib" not in filename


def _origin(error: BaseException) -> str:
    """The innermost line outside the standard library, looking through an adapter's `from`."""
    while error.__cause__ is not None and error.__cause__.__traceback__ is not None:
        error = error.__cause__
    place, entry = "", error.__traceback__
    while entry is not None:
        package = entry.tb_frame.f_globals.get("__name__", "").partition(".")[0]
        code = entry.tb_frame.f_code
        if package not in sys.stdlib_module_names and not code.co_filename.endswith(__file__):
            place = f"{os.path.basename(code.co_filename)}:{entry.tb_lineno} in {code.co_name}"
        entry = entry.tb_next
    return place
