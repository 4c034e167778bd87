#!/usr/bin/env python3
"""Writes petrol.csv, truck.csv and electric.csv beside itself, from two textbook models.

The numbers are plausible for their class, and describe no real vehicle. Units are SI, but for fuel
in grams and engine speed in rpm.
"""
import math
from dataclasses import dataclass
from pathlib import Path

HEATING_VALUE = 42_700  # J/g
SPEEDS = [0, 1, 2, 3, *range(4, 42, 2)]
STEPS = 16


def rising(top: float) -> list[float]:
    """Forces from 0 to the top, closer together near 0."""
    return [top * (i / STEPS) ** 1.5 for i in range(STEPS + 1)]


@dataclass(frozen=True)
class Engine:
    """A Willans line: fuel power = (shaft power + friction + auxiliaries) / indicated efficiency.

    An ideal gearbox runs the engine as slowly as the road speed and the load allow.
    """

    displacement: float  # m3
    friction_pressure: float  # Pa, with pumping, at 1,000 rpm
    indicated_efficiency: float
    full_load_penalty: float  # share of extra fuel at full power
    idle_rpm: float
    cruise_rpm: float  # the lowest in gear
    rpm_per_speed: float  # in top gear
    rated_rpm: float
    rated_power: float
    auxiliaries: float
    gear_efficiency: float
    max_force: float
    clutch_speed: float = 3  # below it the clutch slips or is open

    def friction(self, rpm: float) -> float:
        pressure = self.friction_pressure * (0.85 + 0.15 * rpm / 1000)
        return pressure * self.displacement * rpm / 120 + self.auxiliaries

    def rpm(self, speed: float, power: float) -> float:
        in_gear = max(self.cruise_rpm, self.rpm_per_speed * speed)
        lowest = self.idle_rpm if speed < self.clutch_speed else in_gear
        return max(lowest, self.rated_rpm * math.pow(max(0, power) / self.rated_power, 0.75))

    def rate(self, speed: float, force: float) -> float:
        if force >= 0:
            shaft = force * max(speed, self.clutch_speed / 2) / self.gear_efficiency
        else:
            shaft = force * speed * self.gear_efficiency if speed >= self.clutch_speed else 0
        indicated = max(0, shaft + self.friction(self.rpm(speed, shaft)))
        penalty = 1 + self.full_load_penalty * (max(0, shaft) / self.rated_power) ** 2
        return indicated * penalty / self.indicated_efficiency / HEATING_VALUE

    def forces(self, speed: float) -> list[float]:
        """From the force that drags the engine, where its fuel is cut off, to full power."""
        rolling = max(speed, self.clutch_speed)
        cut_off = -self.friction(self.rpm(rolling, 0)) / self.gear_efficiency / rolling
        top = min(self.max_force, self.rated_power * self.gear_efficiency / rolling)
        return [cut_off - 1, *rising(top)]


@dataclass(frozen=True)
class Motor:
    """Battery power = wheel power + losses in copper, iron, gears and cells + auxiliaries."""

    copper: float  # W/N2
    iron: float  # W/(m/s)2
    gear_loss: float  # share of the power, with the inverter's
    cell_loss: float  # W/W2
    auxiliaries: float
    max_force: float
    max_power: float
    regen_force: float
    regen_power: float

    def rate(self, speed: float, force: float) -> float:
        wheels = speed * force
        losses = self.copper * force**2 + self.iron * speed**2 + self.gear_loss * abs(wheels)
        terminals = wheels + losses + self.auxiliaries
        return terminals + self.cell_loss * terminals**2

    def forces(self, speed: float) -> list[float]:
        """At walking pace the motor brakes no harder than still charges the battery most."""
        rolling = max(speed, 1)
        worthwhile = speed * (1 - self.gear_loss) / (2 * self.copper)
        regen = min(self.regen_force, self.regen_power / rolling, worthwhile)
        braking = [-force for force in rising(regen)[::2]]
        return [*braking, *rising(min(self.max_force, self.max_power / rolling))]


def write(name: str, column: str, model: Engine | Motor) -> None:
    rows = [f"speed_mps,wheel_force_n,{column}"]
    for speed in SPEEDS:
        for force in sorted({round(force) for force in model.forces(speed)}):
            rate = float(f"{model.rate(speed, force):.5g}")
            rows.append(f"{speed},{force},{rate:g}")
    Path(__file__).with_name(name).write_text("\n".join(rows) + "\n")


PETROL = Engine(
    displacement=1.6e-3,
    friction_pressure=1.8e5,
    indicated_efficiency=0.39,
    full_load_penalty=0.15,
    idle_rpm=800,
    cruise_rpm=1400,
    rpm_per_speed=85,
    rated_rpm=5800,
    rated_power=85e3,
    auxiliaries=700,
    gear_efficiency=0.92,
    max_force=4000,
)
TRUCK = Engine(
    displacement=12.8e-3,
    friction_pressure=1.2e5,
    indicated_efficiency=0.48,
    full_load_penalty=0.02,
    idle_rpm=600,
    cruise_rpm=950,
    rpm_per_speed=50,
    rated_rpm=1700,
    rated_power=330e3,
    auxiliaries=3500,
    gear_efficiency=0.94,
    max_force=60_000,
)
ELECTRIC = Motor(
    copper=4e-4,
    iron=1.2,
    gear_loss=0.06,
    cell_loss=6e-7,
    auxiliaries=500,
    max_force=4500,
    max_power=120e3,
    regen_force=3000,
    regen_power=60e3,
)

if __name__ == "__main__":
    write("petrol.csv", "fuel_rate_gps", PETROL)
    write("truck.csv", "fuel_rate_gps", TRUCK)
    write("electric.csv", "battery_power_w", ELECTRIC)
