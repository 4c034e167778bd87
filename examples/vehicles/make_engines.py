#!/usr/bin/env python3
"""Writes the engine tables in geared-car and geared-truck beside itself, from a textbook model.

The numbers are plausible for their class, and describe no real engine. Units are SI, but for fuel
in grams and engine speed in rpm.
"""
import math
from dataclasses import dataclass
from pathlib import Path

HEATING_VALUE = 42_700  # J/g
LOADS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]


@dataclass(frozen=True)
class FourStroke:
    """Fuel power = (shaft power + friction + pumping) / indicated efficiency."""

    displacement: float  # m3
    full_load: dict[int, float]  # by rpm
    friction: tuple[float, float, float]  # Pa, as a polynomial in thousands of rpm
    pumping: float  # Pa with the throttle shut; nothing at full load
    best_efficiency: float
    best_rpm: float
    speed_loss: float  # share of extra fuel at half or twice the best speed
    enrichment: float  # share of extra fuel at full load

    def lost_torque(self, rpm: float, load: float) -> float:
        pressure = sum(part * (rpm / 1000) ** power for power, part in enumerate(self.friction))
        return (pressure + self.pumping * (1 - load)) * self.displacement / (4 * math.pi)

    def rate(self, rpm: int, load: float) -> float:
        indicated = load * self.full_load[rpm] + self.lost_torque(rpm, load)
        extra = self.speed_loss * math.log2(rpm / self.best_rpm) ** 2 + self.enrichment * load**6
        return indicated * rpm * math.pi / 30 * (1 + extra) / self.best_efficiency / HEATING_VALUE


def write(name: str, engine: FourStroke) -> None:
    limits = ["rpm,full_load_nm,drag_nm"]
    fuel = ["rpm,torque_nm,fuel_gps"]
    for rpm, most in engine.full_load.items():
        limits.append(f"{rpm},{most},{-engine.lost_torque(rpm, 0):.1f}")
        fuel += [f"{rpm},{load * most:.1f},{engine.rate(rpm, load):.4f}" for load in LOADS]
    folder = Path(__file__).with_name(name)
    (folder / "limits.csv").write_text("\n".join(limits) + "\n")
    (folder / "fuel.csv").write_text("\n".join(fuel) + "\n")


PETROL = FourStroke(
    displacement=1.8e-3,
    full_load={
        700: 105, 1000: 122, 1500: 142, 2000: 155, 2500: 163, 3000: 168,
        4000: 175, 5000: 172, 6000: 158, 6400: 145,
    },
    friction=(0.5e5, 0.1e5, 0.025e5),
    pumping=0.8e5,
    best_efficiency=0.39,
    best_rpm=2800,
    speed_loss=0.04,
    enrichment=0.1,
)
DIESEL = FourStroke(
    displacement=12.8e-3,
    full_load={
        600: 1250, 800: 1900, 1000: 2350, 1200: 2350, 1400: 2250,
        1600: 1970, 1800: 1720, 2100: 1150,
    },
    friction=(0.75e5, 0.2e5, 0.25e5),
    pumping=0.15e5,
    best_efficiency=0.48,
    best_rpm=1250,
    speed_loss=0.08,
    enrichment=0.02,
)

if __name__ == "__main__":
    write("geared-car", PETROL)
    write("geared-truck", DIESEL)
