"""Codecs with bugs of our own making, whose reports are kept in reports/. PLANTED picks one."""

import os

from binconform.reference import DecodeError, codec


def everywhere(change, value):
    if type(value) is list:
        return [everywhere(change, item) for item in value]
    if type(value) is dict:
        return {key: everywhere(change, item) for key, item in value.items()}
    return change(value)


def wrong_values(data, schema):
    """A wrong value, a refusal, an accidental exception and a type that it lacks."""
    if schema == "uuid":
        raise NotImplementedError("no uuid")
    value = reference.decode(data, schema)
    if schema == "boolean":
        raise ValueError("no booleans")
    if schema == "float":
        return {}[schema]
    return everywhere(lambda one: abs(one) if type(one) is int and one < -(2**40) else one, value)


def lenient(data, schema):
    """Accepts some input that is cut short, and refuses other invalid input by accident."""
    try:
        return reference.decode(data, schema)
    except DecodeError as error:
        if error.rule == "truncation" and len(data) == 3:
            return []
        if error.rule == "trailing-bytes":
            raise IndexError("left over") from None
        raise


def crashing(data, schema):
    if schema == "oid" and len(data) == 12:
        os._exit(3)
    return reference.decode(data, schema)


FORMAT, decode = {
    "wrong-values": ("best", wrong_values),
    "lenient": ("binn", lenient),
    "crashing": ("jsbinary", crashing),
}[os.environ["PLANTED"]]
reference = codec(FORMAT)
encode = reference.encode
