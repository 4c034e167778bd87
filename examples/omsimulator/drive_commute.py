"""Drives the built-in commute three times with OMSimulator 3.

    python drive_commute.py EcoDriveController.fmu EcoDrivePlant.fmu
"""

import sys

from OMSimulator import SSP, CRef  # type: ignore[import]

MEASUREMENTS = [
    "position", "speed", "wheelForce", "fuelRate", "batteryPower", "gear", "engineSpeed",
]
COMMANDS = ["tractionForce", "brakeForce", "gearRequest", "coastRequest"]


def drive(controller_path: str, plant_path: str, result_file: str) -> float:
    """One trip, and its fuel in g. The controller keeps what it learns in ./ecodrive-memory."""
    package = SSP()
    for name, path in [("controller", controller_path), ("plant", plant_path)]:
        package.addResource(path, new_name=f"resources/{name}.fmu")
        package.addComponent(CRef("default", name), f"resources/{name}.fmu")
    for source, target, signals in [
        ("plant", "controller", MEASUREMENTS),
        ("controller", "plant", COMMANDS),
    ]:
        for signal in signals:
            package.addConnection(CRef("default", source, signal), CRef("default", target, signal))

    model = package.instantiate()
    model.setResultFile(result_file)
    model.setStopTime(360.0)
    model.setFixedStepSize(0.1)
    # Parameters go here, as in model.setValue(CRef("default", "plant", "vehicle.mass"), 1600.0).
    model.initialize()
    model.simulate()
    fuel = float(model.getValue(CRef("default", "plant", "fuelUsed")))
    model.terminate()
    model.delete()
    return fuel


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    for trip in range(1, 4):
        print(f"run {trip}: {drive(sys.argv[1], sys.argv[2], f'trip-{trip}.mat'):.1f} g")
