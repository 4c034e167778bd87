package ecodrive.controller.value;

/**
 * When a signal ahead shows green. It is advice: the stop line still decides whether to stop.
 *
 * @param distance to its stop line, in m; 0 for none
 * @param greenStart of the present or next green, in s from now, like its end
 * @param cycle the green's period in s, or 0 if it does not repeat
 */
public record SignalTiming(double distance, double greenStart, double greenEnd, double cycle) {}
