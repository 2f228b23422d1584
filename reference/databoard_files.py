"""The files that hold Databoard: for each suffix, its schema and its dialect."""

APROS = {
    "record": [
        ["format", "string"],
        ["version", "integer"],
        ["metadata", {"map": ["string", "variant"]}],
        ["content", "variant"],
    ]
}
FILES = {".dbb": ("variant", None), ".apros": (APROS, "simantics")}
