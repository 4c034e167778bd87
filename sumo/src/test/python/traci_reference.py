"""What SUMO's own client sees, for PythonReferenceIT: SUMO CONFIGURATION ANSWERS."""

import sys
from typing import TextIO

import traci  # type: ignore

CAR = "probe"
FIRST = "schoolStreet_0"


def write(out: TextIO, *values: object) -> None:
    print(*(f"{v:.6f}" if isinstance(v, float) else v for v in values), file=out)


def drive_probe() -> None:
    for step in range(160):
        if step == 120:
            route = "r" * 300
            traci.route.add(route, ["schoolStreet", "highStreet", "millStreet"])
            traci.vehicle.add(CAR, route, "commuterCar", departLane="0", departPos="20")
            traci.vehicle.setAccel(CAR, 1.5)
        traci.simulationStep()


def ask_about_probe(out: TextIO) -> None:
    vehicle = traci.vehicle
    write(out, traci.simulation.getTime(), vehicle.getIDCount())
    write(out, vehicle.getSpeed(CAR), vehicle.getDistance(CAR))
    write(out, vehicle.getLaneID(CAR), vehicle.getLanePosition(CAR))
    write(out, *vehicle.getRoute(CAR))
    write(out, vehicle.getFuelConsumption(CAR) / 1000, vehicle.getAllowedSpeed(CAR))
    write(out, vehicle.getDrivingDistance(CAR, "schoolStreet", 500))
    write(out, *vehicle.getLeader(CAR, 1000))
    for signal in vehicle.getNextTLS(CAR):
        write(out, *signal)
    write(out, vehicle.getLateralLanePosition(CAR))


def ask_about_network(out: TextIO) -> None:
    for to, _, _, _, via, state, _, _ in traci.lane.getLinks(FIRST):
        write(out, to, via, state)
    write(out, *traci.simulation.convert3D("schoolStreet", 333))
    signals = traci.trafficlight
    write(out, signals.getRedYellowGreenState("school"), signals.getNextSwitch("school"))
    program = signals.getAllProgramLogics("school")[0]
    write(out, program.programID, program.currentPhaseIndex)
    for phase in program.phases:
        write(out, phase.state, phase.duration)


def main(sumo: str, configuration: str, answers: str) -> None:
    traci.start([sumo, "-c", configuration, "--xml-validation=never"])
    try:
        drive_probe()
        with open(answers, "w", encoding="utf-8") as out:
            ask_about_probe(out)
            ask_about_network(out)
    finally:
        traci.close()


if __name__ == "__main__":
    main(*sys.argv[1:])
