"""Just enough of FMI 2.0 to run the controller on Linux with no package. FMPy does the same."""

import ctypes
import tempfile
import zipfile
from collections.abc import Mapping
from typing import Any
from xml.etree import ElementTree

TYPES: dict[str, Any] = {
    "Real": ctypes.c_double,
    "Integer": ctypes.c_int,
    "Boolean": ctypes.c_int,
    "String": ctypes.c_char_p,
}
CO_SIMULATION = 1
WARNING = 1
TEXT = ctypes.c_char_p
Logger = ctypes.CFUNCTYPE(None, ctypes.c_void_p, TEXT, ctypes.c_int, TEXT, TEXT)


class Fmu:
    """One initialised instance, whose variables go by name."""

    def __init__(self, path: str, parameters: Mapping[str, float | str]) -> None:
        with zipfile.ZipFile(path) as archive, tempfile.TemporaryDirectory() as folder:
            model = ElementTree.fromstring(archive.read("modelDescription.xml"))
            binary = archive.extract("binaries/linux64/EcoDriveController.so", folder)
            self.library = ctypes.CDLL(binary)
        self.variables = {
            each.attrib["name"]: (ctypes.c_uint(int(each.attrib["valueReference"])), each[0].tag)
            for each in model.iter("ScalarVariable")
        }
        self.logger = Logger(lambda *call: print("controller:", call[-1].decode()))
        self.callbacks = (ctypes.c_void_p * 5)(ctypes.cast(self.logger, ctypes.c_void_p))
        self.library.fmi2Instantiate.restype = ctypes.c_void_p
        guid = model.attrib["guid"].encode()
        self.instance = ctypes.c_void_p(
            self.library.fmi2Instantiate(b"car", CO_SIMULATION, guid, None, self.callbacks, 0, 0)
        )
        zero = ctypes.c_double(0)
        self.call("SetupExperiment", 0, zero, zero, 0, zero)
        self.set(parameters)
        self.call("EnterInitializationMode")
        self.call("ExitInitializationMode")

    def call(self, function: str, *arguments: object) -> None:
        if getattr(self.library, "fmi2" + function)(self.instance, *arguments) > WARNING:
            raise RuntimeError(f"fmi2{function} failed")

    def set(self, values: Mapping[str, float | str]) -> None:
        for name, value in values.items():
            self.access("Set", name, value.encode() if isinstance(value, str) else value)

    def get(self, name: str) -> float:
        return float(self.access("Get", name, 0))

    def access(self, verb: str, name: str, value: object) -> Any:
        reference, kind = self.variables[name]
        cell = TYPES[kind](value)
        self.call(verb + kind, ctypes.byref(reference), ctypes.c_size_t(1), ctypes.byref(cell))
        return cell.value

    def step(self, time: float, size: float) -> None:
        self.call("DoStep", ctypes.c_double(time), ctypes.c_double(size), 1)

    def close(self) -> None:
        """Stores the trip in the controller's memory."""
        self.call("Terminate")
        self.library.fmi2FreeInstance(self.instance)
