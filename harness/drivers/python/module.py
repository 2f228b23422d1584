"""A Python module as an implementation: finding its functions, and classifying exceptions."""

import importlib
import inspect
import os
import re
import sys
import traceback
from collections.abc import Callable
from functools import partial
from types import ModuleType
from typing import Any

from binconform.harness.core.entries import (
    KEPT_DECODER,
    PYTHON_FORMS,
    READ_MIDWAY,
    READ_STREAM,
    VALIDATE,
    WRITE_MIDWAY,
    WRITE_STREAM,
)
from binconform.harness.core.errors import SetupError
from binconform.harness.core.notation import from_notation
from binconform.harness.core.text import quoted
from binconform.harness.drivers.allocation import OVER_MAX_MEMORY, allocation_cap, is_capped
from binconform.harness.drivers.declarations import CLASSES, class_names
from binconform.harness.drivers.protocol import Hello, Message, Reply

from .abilities import Caller, busy_seconds, memory_in_use, offered
from .errors import class_name, message_of, origin
from .forms import in_form
from .streams import (
    EndlessRead,
    Scripted,
    as_a_stream_function,
    open_stream,
    read_whole,
    write_whole,
)
from .times import with_datetimes, with_instants

HARNESS_FOLDER = os.path.dirname(__file__)
POSITIONAL = (inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD)
PLAIN_NAMES = {"encode": "dumps", "decode": "loads"}
PLAIN_STREAM_NAMES = {WRITE_STREAM: "dump", READ_STREAM: "load"}
# The same two pairs, as other libraries name them.
PACKING_NAMES = {"encode": "packb", "decode": "unpackb"}
PACKING_STREAM_NAMES = {WRITE_STREAM: "pack", READ_STREAM: "unpack"}
ADAPTER_NAMES = {"encode": "encode", "decode": "decode"}
# The optional functions, by the ability that each gives.
OPTIONAL_NAMES = {WRITE_STREAM: "encode_stream", READ_STREAM: "decode_stream", VALIDATE: "is_valid"}
KEEPER_NAMES = {WRITE_STREAM: "keep_encoder", READ_STREAM: "keep_decoder"}
MIDWAY = {WRITE_STREAM: WRITE_MIDWAY, READ_STREAM: READ_MIDWAY}
STREAM_OPERATIONS = {"encode": WRITE_STREAM, "decode": READ_STREAM}
NAME_OF_A_PATH = re.compile("path|name")
NAME_OF_A_STREAM = re.compile("fp?|file|stream|out|writer")


class Crash(Exception):
    """Raised by an adapter when a process of its own has died."""


class Function:
    """One of the module's functions, and what its signature takes.

    `leading` is the number of arguments before the schema.
    """

    def __init__(self, call: Callable[..., Any], leading: int = 1) -> None:
        self.call = call
        try:
            parameters = list(inspect.signature(call).parameters.values())
        except (TypeError, ValueError):  # most C functions have no signature
            parameters = [inspect.Parameter("arguments", inspect.Parameter.VAR_POSITIONAL)]
        kinds = {parameter.kind for parameter in parameters}
        positional = [parameter for parameter in parameters if parameter.kind in POSITIONAL]
        takes_any_number = inspect.Parameter.VAR_POSITIONAL in kinds
        after = positional[leading] if len(positional) > leading else None
        self.keywords = {parameter.name for parameter in parameters}
        self.takes_any_keyword = inspect.Parameter.VAR_KEYWORD in kinds
        self.can_take_schema = bool(after) or takes_any_number
        self.wants_schema = bool(after and (after.name == "schema" or after.default is after.empty))
        names = [parameter.name for parameter in positional[:leading]]
        # Some libraries' `load` takes a file's name, and some `dump` only prints its argument.
        self.ends_with_a_stream = (
            (takes_any_number or len(names) == leading)
            and not self.wants_schema
            and not any(map(NAME_OF_A_PATH.search, names))
            and not any(map(NAME_OF_A_STREAM.fullmatch, names[: leading - 1]))
        )


class Keeper(Function):
    """`keep_decoder` or `keep_encoder`, as a stream function. Its own keywords are the options."""

    def __init__(self, keep: Callable[..., Any]) -> None:
        super().__init__(keep)
        self.call = as_a_stream_function(keep)
        self.can_take_schema = self.wants_schema = True


class Module:
    def __init__(self, name: str) -> None:
        module = _import(name)
        declared = getattr(module, "FORMAT", None)
        self.import_name = module.__name__
        own, optional = _functions(module, ADAPTER_NAMES), _functions(module, OPTIONAL_NAMES)
        kept = {key: Keeper(f.call) for key, f in _functions(module, KEEPER_NAMES).items()}
        packing = _functions(module, PACKING_NAMES)
        plain = _functions(module, PLAIN_NAMES) or ({} if own else packing)
        self.plain = not any(
            function.wants_schema or (declared and function.can_take_schema)
            for function in (own if own or plain else optional | kept).values()
        )
        if self.plain:
            on_files = _functions(module, PLAIN_STREAM_NAMES)
            if packing:
                on_files = _functions(module, PACKING_STREAM_NAMES) | on_files
            usable = {key: f for key, f in on_files.items() if f.ends_with_a_stream}
            # Leave out a function that requires an extra argument other than `schema`: it only
            # happens to have one of our names.
            optional = usable | {
                key: f
                for key, f in optional.items()
                if "schema" in f.keywords or not f.wants_schema
            }
        optional |= kept
        self.functions = (plain if plain and self.plain else own) | optional
        if not self.functions.keys() - {VALIDATE}:
            raise SetupError(
                f"the module {name} has none of encode, decode, dumps, loads, packb and unpackb, "
                "nor their forms for streams: encode_stream, decode_stream, dump and load"
            )
        self.rejects = (ValueError, *_listed(module, "REJECTS"))
        if not all(isinstance(c, type) and issubclass(c, BaseException) for c in self.rejects):
            raise SetupError(f"{name}.REJECTS must list exception classes")
        # An adapter often borrows its functions from the package that it adapts.
        origins = (getattr(f.call, "__module__", None) or name for f in self.functions.values())
        packages = {origin.partition(".")[0] for origin in (name, *origins)}
        self.packages = packages - (sys.stdlib_module_names - {name})
        abilities = [*optional, *(MIDWAY[key] for key in optional if key in MIDWAY)]
        abilities += [KEPT_DECODER] * (READ_STREAM in kept)
        self.hello = Hello(
            str(getattr(module, "NAME", name)),
            str(getattr(module, "__version__", "")),
            declared and str(declared),
            (dialect := getattr(module, "DIALECT", None)) and str(dialect),
            list(map(str, _listed(module, "LIMITS"))),
            self.plain,
            [*offered(), PYTHON_FORMS, *sorted(abilities)],
            conflates=list(map(str, _listed(module, "CONFLATES"))),
        )
        self.caller = Caller()
        self.streams: dict[str, Scripted] = {}  # the latest stream of each operation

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

    def bind(self, operation: str, request: Message) -> Callable[..., Any]:
        """The function, with the request's schema, options and dialect filled in."""
        function = self.functions.get(operation)
        if function is None and STREAM_OPERATIONS.get(operation) in self.functions:
            on_a_stream = self.bind(STREAM_OPERATIONS[operation], request)
            return partial(read_whole if operation == "decode" else write_whole, on_a_stream)
        if function is None:
            raise NotImplementedError(f"the module cannot {operation}")
        call, keywords = function.call, request["options"]
        for option in keywords:
            if option not in function.keywords and not function.takes_any_keyword:
                raise NotImplementedError(f"{operation} does not take the option {option}")
        if request.get("dialect") and "dialect" in function.keywords:
            keywords = {**keywords, "dialect": request["dialect"]}
        takes_schema = function.can_take_schema and not self.plain
        if operation in OPTIONAL_NAMES and function.wants_schema:
            takes_schema = True
        schema = [request["schema"]] if takes_schema else []
        return lambda *leading: call(*leading, *schema, **keywords)

    def _given(self, value: Any) -> Any:
        """The value as the module takes it."""
        return with_datetimes(value, self._encode_plainly) if self.plain else value

    def _encode_plainly(self, value: Any) -> Any:
        return self.bind("encode", {"schema": None, "options": {}})(value)

    def _value_reply(self, answer: Any) -> Reply:
        return Reply("value", with_instants(answer) if self.plain else answer)

    def call(self, operation: str, subject: Any, request: Message) -> Reply:
        if "stream" in request:
            return self._call_on_a_stream(operation, subject, request)
        try:
            if "validate" in request:
                is_valid = self.bind(VALIDATE, request)(subject)
                return Reply("value", True) if is_valid else Reply("rejected", "it is not valid")
            if operation == "encode":
                subject = self._given(subject)
            if "form" in request:
                subject = in_form(subject, request["form"])
            answer = self.bind(operation, request)(subject)
        except (Exception, SystemExit, EndlessRead) as error:
            return self.reply_to(error)
        if request.get("keep"):
            self.caller.hold("result", answer)
        if operation == "decode":
            return self._value_reply(answer)
        if isinstance(answer, bytes | bytearray | memoryview):
            return Reply("hex", bytes(answer))
        return Reply("garbled", f"encode returned {type(answer).__name__}, not bytes")

    def _call_on_a_stream(self, operation: str, subject: Any, request: Message) -> Reply:
        script, writes = request["stream"], operation == "encode"
        if not script.get("continue"):
            self.streams[operation] = open_stream(
                b"" if writes else subject, script, is_sink=writes
            )
        if (stream := self.streams.get(operation)) is None:
            return Reply("unsupported", "no stream is open")
        try:
            function = self.bind(STREAM_OPERATIONS[operation], request)
            if writes:
                function(self._given(subject), stream)
                reply = Reply("hex", bytes(stream.data))
            else:
                reply = self._value_reply(function(stream))
        except (Exception, SystemExit, EndlessRead) as error:
            reply = self.reply_to(error)
            # A usual way to refuse, as in pickle.load.
            if reply.kind == "error" and isinstance(error, EOFError):
                reply.kind = "rejected"
        reply.extra["position"] = len(stream.data) if writes else stream.position
        return reply

    def reply_to(self, error: BaseException) -> Reply:
        if isinstance(error, NotImplementedError):
            return Reply("unsupported", message_of(error) or "not implemented")
        if isinstance(error, EndlessRead):
            return Reply("timeout", str(error))
        if isinstance(error, MemoryError | SystemExit | Crash):
            kind = "crash"
        elif isinstance(error, self.rejects) or self.is_own(type(error)):
            kind = "rejected"
        else:
            kind = "error"
        text = f"{class_name(type(error))}: {message_of(error)}".removesuffix(": ")
        adapter = "" if self.plain else self.import_name
        reply = Reply(kind, text.removeprefix("Crash: "), origin(error, adapter))
        if kind == "error":
            reply.extra[CLASSES] = class_names(type(error))
        elif isinstance(error, MemoryError) and is_capped():
            reply.extra[OVER_MAX_MEMORY] = True
        return reply

    def is_own(self, cls: type) -> bool:
        return cls.__module__.partition(".")[0] in self.packages


def _import(name: str) -> ModuleType:
    if name.endswith(".py") or os.sep in name:  # a file's path instead of a module's name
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
    return {
        operation: Function(call, leading=2 if operation == WRITE_STREAM else 1)
        for operation, call in found.items()
        if callable(call)
    }


def _listed(module: ModuleType, name: str) -> list[Any]:
    found = getattr(module, name, ())
    return list(found) if isinstance(found, list | tuple | set | frozenset) else [found]


def _is_theirs(filename: str) -> bool:
    return os.path.dirname(filename) != HARNESS_FOLDER and "importlib" not in filename
