package ecodrive.internal.controller.trip;

/** A trip and its number in its road's memory, counted from 1. */
public record StoredTrip(int number, Trip trip) {}
