package ecodrive.internal.controller.trip;

import java.util.List;

/** A trip that was driven to the end of its road. */
public record Trip(TripSummary summary, List<Sample> samples) {}
