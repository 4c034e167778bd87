"""Drives the built-in commute three times with FMPy.

    python commute.py EcoDriveController.fmu EcoDrivePlant.fmu
"""

import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from fmpy import extract, read_model_description  # type: ignore[import]
from fmpy.fmi2 import FMU2Slave  # type: ignore[import]

STEP_S = 0.5
GIVE_UP_S = 1000.0
STATE = ["position", "speed", "wheelForce", "fuelRate", "batteryPower", "engineSpeed"]
COMMANDS = ["tractionForce", "brakeForce"]
REQUESTS = ["gearRequest", "coastRequest"]


@contextmanager
def running(path: str) -> Iterator[tuple[Any, dict[str, int]]]:
    """An initialised instance of an FMU, and its value references by name."""
    description = read_model_description(path)
    references = {each.name: each.valueReference for each in description.modelVariables}
    folder = extract(path)
    fmu = FMU2Slave(
        guid=description.guid,
        unzipDirectory=folder,
        modelIdentifier=description.coSimulation.modelIdentifier,
        instanceName=description.modelName,
    )
    fmu.instantiate()
    try:
        fmu.setupExperiment(startTime=0.0)
        # Parameters go here, as in fmu.setReal([references["vehicle.mass"]], [1600.0]).
        fmu.enterInitializationMode()
        fmu.exitInitializationMode()
        yield fmu, references
        fmu.terminate()
    finally:
        fmu.freeInstance()
        shutil.rmtree(folder, ignore_errors=True)


def drive(controller_path: str, plant_path: str) -> str:
    """One trip. The controller keeps what it learns in ./ecodrive-memory."""
    with (
        running(controller_path) as (controller, in_controller),
        running(plant_path) as (plant, in_plant),
    ):
        time = 0.0
        while time < GIVE_UP_S:
            state = plant.getReal([in_plant[name] for name in STATE])
            controller.setReal([in_controller[name] for name in STATE], state)
            controller.setInteger([in_controller["gear"]], plant.getInteger([in_plant["gear"]]))
            controller.doStep(currentCommunicationPoint=time, communicationStepSize=STEP_S)
            if controller.getBoolean([in_controller["arrived"]])[0]:
                (trip,) = controller.getInteger([in_controller["trip"]])
                (fuel,) = plant.getReal([in_plant["fuelUsed"]])
                return f"trip {trip}: {fuel:.1f} g in {time:.1f} s"
            commands = controller.getReal([in_controller[name] for name in COMMANDS])
            plant.setReal([in_plant[name] for name in COMMANDS], commands)
            requests = controller.getInteger([in_controller[name] for name in REQUESTS])
            plant.setInteger([in_plant[name] for name in REQUESTS], requests)
            plant.doStep(currentCommunicationPoint=time, communicationStepSize=STEP_S)
            time += STEP_S
    return "did not arrive"


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    for _ in range(3):
        print(drive(sys.argv[1], sys.argv[2]))
