package ecodrive.internal.identification;

import static ecodrive.internal.text.Decimals.rounded;

import ecodrive.internal.text.Words;
import ecodrive.vehicle.EnergyMap.Source;
import ecodrive.vehicle.FuelModel;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A fit, its error and its limits, for a person to judge. */
public final class FitSummary {
  /** An rms error above this share of the mean rate means that something is wrong. */
  private static final double POOR_FIT = 0.5;

  private final Identification result;
  private final FuelFit fit;
  private final Regimes regimes;

  public FitSummary(Identification result) {
    this.result = result;
    fit = result.fit();
    regimes = Regimes.of(result.observations());
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.addAll(Words.labelled("traction", List.of(result.interpretation().description())));
    lines.addAll(Words.labelled("driving", List.of(driving())));
    lines.addAll(Words.labelled("left out", leftOut()));
    lines.add("");
    Arrays.stream(Coefficient.values()).map(this::coefficient).forEach(lines::add);
    lines.add("");
    lines.addAll(Words.labelled("error", errors()));
    return lines;
  }

  /** The error of the rate, of the total, and of the total on data that were not fitted. */
  public List<String> errors() {
    List<String> errors = new ArrayList<>();
    errors.add(
        "%s g/s rms while driving, at a mean of %s g/s"
            .formatted(rounded(fit.error(), 4), rounded(fit.meanRate(), 3)));
    errors.add(
        "whole log of "
            + rounded(Regimes.seconds(result.observations()), 0)
            + " s: "
            + comparison(fit.model(), result.observations()));
    result
        .modelOfFirstHalf()
        .map(model -> comparison(model, result.secondHalf()))
        .ifPresent(text -> errors.add("second half, fitted on the first: " + text));
    return errors;
  }

  public List<String> warnings(Vehicle vehicle) {
    List<String> warnings = new ArrayList<>();
    if (!fit.undetermined().isEmpty()) {
      warnings.add(
          "the log cannot determine %s; trust the model only within the speeds and forces logged"
              .formatted(
                  fit.undetermined().stream()
                      .map(coefficient -> coefficient.parameter().key())
                      .collect(Collectors.joining(", "))));
    }
    if (fit.error() > POOR_FIT * fit.meanRate()) {
      warnings.add("the model explains the log poorly; check the grade and the mass, or try --map");
    }
    double speed = speeds().getAverage();
    double perNewton = fit.model().rate(speed, 1) - fit.model().rate(speed, 0);
    if (!Plausibility.isUsualCost(Source.FUEL, perNewton / speed)) {
      warnings.add(
          "a kWh more at the wheels costs %s g, unlike any engine; check the units and the mass"
              .formatted(rounded(perNewton / speed * 3.6e6, 0)));
    }
    if (strongestTraction() > 1.01 * vehicle.maxForce()) {
      warnings.add(
          "the log has up to %s N of traction, but limits.maxForce is %s N"
              .formatted(rounded(strongestTraction(), 0), rounded(vehicle.maxForce(), 0)));
    }
    return warnings;
  }

  private String driving() {
    return "%s s at %s to %s m/s, with up to %s N"
        .formatted(
            rounded(Regimes.seconds(regimes.driving()), 0),
            rounded(speeds().getMin(), 1),
            rounded(speeds().getMax(), 1),
            rounded(strongestTraction(), 0));
  }

  private List<String> leftOut() {
    List<String> lines = new ArrayList<>();
    if (!regimes.standing().isEmpty()) {
      lines.add(
          "%s s of standing, with %s g burnt; the model has no idling"
              .formatted(
                  rounded(Regimes.seconds(regimes.standing()), 1),
                  rounded(Regimes.fuel(regimes.standing()), 1)));
    }
    if (!regimes.cutOff().isEmpty()) {
      lines.add(
          "%s s of fuel cut-off, for which the model charges %s g"
              .formatted(
                  rounded(Regimes.seconds(regimes.cutOff()), 1),
                  rounded(Identification.predictedFuel(fit.model(), regimes.cutOff()), 1)));
    }
    return lines;
  }

  private String coefficient(Coefficient coefficient) {
    boolean used = fit.value(coefficient) != 0;
    String remark =
        used
            ? String.format(Locale.ROOT, "+/- %.1e", fit.standardError(coefficient))
            : "not needed";
    if (fit.undetermined().contains(coefficient)) {
      remark = (used ? remark + ", " : "") + "undetermined";
    }
    return String.format(
        Locale.ROOT,
        "  %s = %-13s %-11s %s",
        coefficient.parameter().key(),
        text(fit.value(coefficient)),
        coefficient.parameter().unit(),
        remark);
  }

  /** A coefficient with all its digits. */
  public static String text(double value) {
    return value == 0 ? "0" : String.format(Locale.ROOT, "%.6e", value);
  }

  private static String comparison(FuelModel model, List<Observation> observations) {
    double predicted = Identification.predictedFuel(model, observations);
    double measured = Regimes.fuel(observations);
    String amounts = rounded(predicted, 1) + " g for " + rounded(measured, 1) + " g measured";
    return measured > 0
        ? String.format(Locale.ROOT, "%s (%+.1f %%)", amounts, 100 * (predicted / measured - 1))
        : amounts;
  }

  private DoubleSummaryStatistics speeds() {
    return regimes.driving().stream().mapToDouble(Observation::speed).summaryStatistics();
  }

  private double strongestTraction() {
    return regimes.driving().stream().mapToDouble(Observation::traction).max().orElse(0);
  }
}
