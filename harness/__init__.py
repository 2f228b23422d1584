"""The harness: everything from a vector file to a report."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import CodeType, ModuleType

__version__ = "0.4.0"

# Each released module path that is no longer a file, and the modules that now hold its names.
MOVED = {
    "fuzz.campaign": "fuzz.supervising.campaign harness.compat.minimise",
    "fuzz.causes": "harness.judging.examiner harness.judging.answers harness.compat.causes",
    "fuzz.engine": "fuzz.searching.engine",
    "fuzz.inputs": "harness.generation.samples fuzz.seeds",
    "fuzz.instrument": "fuzz.searching.instrument",
    "fuzz.minimise": "harness.compat.minimise",
    "fuzz.mutator": "fuzz.searching.mutator harness.compat.minimise",
    "fuzz.places": "harness.generation.places",
    "fuzz.reshape": "harness.generation.reshape",
    "fuzz.target": "fuzz.searching.target",
    "fuzz.triage": (
        "harness.compat.triage fuzz.supervising.triage fuzz.supervising.findings "
        "harness.compat.minimise"
    ),
    "fuzz.watchdog": "fuzz.searching.watchdog",
    "harness.annotate": "harness.core.annotate",
    "harness.baseline": "harness.compat.baseline",
    "harness.child": "harness.drivers.connection",
    "harness.compare": "harness.core.compare",
    "harness.damage": "harness.generation.damage",
    "harness.diagnosis": "harness.running.guesses",
    "harness.documents": "harness.loading.documents",
    "harness.emitting": "harness.loading.yaml_writer",
    "harness.errors": "harness.core.errors",
    "harness.expansion": "harness.loading.expansion",
    "harness.explain": "harness.commands.explain",
    "harness.export": "harness.commands.export",
    "harness.files": "harness.loading.files",
    "harness.generate": "harness.generation.generate",
    "harness.hexes": "harness.core.hexes",
    "harness.inprocess": "harness.drivers.python.in_process",
    "harness.judge": "harness.judging.judge",
    "harness.known": "harness.compat.known",
    "harness.launch": "harness.drivers.launch",
    "harness.masking": "harness.compat.properties",
    "harness.memory": "harness.drivers.allocation",
    "harness.messages": "harness.describing.failure_text",
    "harness.model": "harness.core.model",
    "harness.module": "harness.drivers.python.module",
    "harness.notation": "harness.core.notation",
    "harness.options": "harness.loading.options",
    "harness.oracle": "harness.judging.oracle",
    "harness.plain": "harness.core.plain",
    "harness.process": "harness.drivers.guarded_process",
    "harness.progress": "harness.reporting.progress",
    "harness.properties": "harness.compat.properties",
    "harness.protocol": "harness.drivers.protocol",
    "harness.renderers": (
        "harness.reporting.html_page harness.reporting.junit harness.reporting.markdown"
    ),
    "harness.reports": "harness.reporting.json_report harness.running.outputs",
    "harness.results": "harness.core.rows",
    "harness.run": "harness.compat.run",
    "harness.scaffold": "harness.commands.scaffold",
    "harness.settings": "harness.loading.settings",
    "harness.suite": "harness.loading.suite",
    "harness.summary": "harness.reporting.summary",
    "harness.text": "harness.core.text",
    "harness.vectortext": "harness.loading.vector_writer",
    "harness.worker": "harness.drivers.python.server",
}


def _homes(name: str) -> list[str]:
    package, _, path = name.partition(".")
    homes = MOVED.get(path, "") if package == "binconform" else ""
    return [f"{package}.{home}" for home in homes.split()]


class _MovedModules:
    """Finds and loads those paths. One with a single home is that very module."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if _homes(name) else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        homes = list(map(import_module, _homes(module.__name__)))
        if len(homes) == 1:
            sys.modules[module.__name__] = homes[0]
            return
        for home in reversed(homes):
            vars(module).update(item for item in vars(home).items() if item[0][:2] != "__")

    def get_code(self, name: str) -> CodeType:
        """For `python -m`."""
        source = f"import runpy; runpy.run_module({_homes(name)[0]!r}, None, __name__, True)"
        return compile(source, "<frozen moved>", "exec")


sys.meta_path.append(_MovedModules())
