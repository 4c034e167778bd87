package ecodrive.internal.sumo.sense;

/**
 * The present or next green of a signal ahead.
 *
 * @param distance to its line, in m
 * @param greenStart in s from now, and so negative for a green that has begun
 * @param greenEnd in s from now
 * @param cycle its period in s, or 0 if it does not repeat
 */
public record SignalTiming(double distance, double greenStart, double greenEnd, double cycle) {}
