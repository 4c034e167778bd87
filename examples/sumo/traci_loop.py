"""Drives the corridor's commuter for one day, from a TraCI loop of your own.

    python traci_loop.py EcoDriveController.fmu corridor.sumocfg SEED

Run `ecodrive sumo` in the same folder first, which measures the road and the engine.
"""

import sys

import sumolib  # type: ignore[import]
import traci  # type: ignore[import]
from ctypes_fmu import Fmu

CAR, STEP, NONE, SIGHT, MIN_GAP = "commuter", 0.5, 1e6, 200, 2.5
MASS, ROLLING, AREA, DRAG = 1325, 0.00976, 2.118, 0.3113
PARAMETERS: dict[str, float | str] = {
    "controller.actuation": "speed", "trip.deadline": 490, "trip.endSpeed": 13,
    "route.file": "ecodrive-out/sumo-route.csv", "traffic.timeHeadway": 1,
    "powertrain.file": "ecodrive-out/sumo-powertrain.csv", "vehicle.forceTimeConstant": 0.05,
    "vehicle.mass": MASS, "vehicle.rollingCoefficient": ROLLING, "vehicle.frontalArea": AREA,
    "vehicle.dragCoefficient": DRAG, "limits.maxForce": 3572, "limits.minForce": -11798,
}
vehicle, lights = traci.vehicle, traci.trafficlight


def green(light: str, link: int) -> dict[str, float]:
    """The present or next green, for a fixed-time signal that has one phase of it."""
    phases, index = lights.getAllProgramLogics(light)[0].phases, lights.getPhase(light)
    end = lights.getNextSwitch(light) - traci.simulation.getTime()
    while phases[index].state[link] not in "Gg" or end <= 0:
        index = (index + 1) % len(phases)
        end += phases[index].duration
    cycle = sum(phase.duration for phase in phases)
    return {"greenStart": end - phases[index].duration, "greenEnd": end, "cycle": cycle}


def sense(speed: float) -> dict[str, float]:
    leader, gap = vehicle.getLeader(CAR, SIGHT) or ("", NONE)
    signals = vehicle.getNextTLS(CAR)
    lines = [at - 0.3 for _, _, at, state in signals if state in "ry" and at < SIGHT]
    # SUMO's petrol model takes the slope's degrees for percent.
    load = 9.81 * (ROLLING + vehicle.getSlope(CAR) / 100)
    force = MASS * (vehicle.getAcceleration(CAR) + load) + 0.6 * AREA * DRAG * speed**2
    inputs = {
        "position": vehicle.getDistance(CAR), "speed": speed, "wheelForce": force,
        "fuelRate": vehicle.getFuelConsumption(CAR) / 1000,
        "leadGap": gap + MIN_GAP if gap < SIGHT else NONE,
        "leadSpeed": vehicle.getSpeed(leader) if leader else 0,
        "stopLineDistance": min(lines, default=NONE), "speedLimit": vehicle.getAllowedSpeed(CAR),
        "signal1.distance": 0, "signal2.distance": 0,
    }
    for name, (light, link, distance, _) in zip(("signal1.", "signal2."), signals):
        inputs |= {name + k: v for k, v in (green(light, link) | {"distance": distance}).items()}
    return inputs


def main(fmu: str, configuration: str, seed: str) -> None:
    traci.start([sumolib.checkBinary("sumo"), "-c", configuration, "--seed", seed, "-X", "never"])
    while CAR not in traci.simulation.getDepartedIDList():
        traci.simulationStep()
    vehicle.setSpeedFactor(CAR, 1)
    vehicle.setEmissionClass(CAR, "PHEMlight/PC_G_EU4")
    controller = Fmu(fmu, PARAMETERS)
    time, fuel, asked = 0.0, 0.0, vehicle.getSpeed(CAR)
    while CAR not in traci.simulation.getArrivedIDList():
        inputs = sense(vehicle.getSpeed(CAR))
        controller.set(inputs | {"driverOverride": abs(inputs["speed"] - asked) > 0.05})
        controller.step(time, STEP)
        asked = controller.get("targetSpeed")
        vehicle.setSpeed(CAR, asked)  # SUMO's checks stay on, and cut it to what is safe.
        traci.simulationStep()
        time, fuel = time + STEP, fuel + inputs["fuelRate"] * STEP
    controller.close()
    traci.close()
    print(f"arrived after {time} s with {fuel:.1f} g of fuel")


if __name__ == "__main__":
    main(*sys.argv[1:])
