package ecodrive.internal.cli.sumo;

import static ecodrive.internal.cli.report.TripTable.fixed;

import ecodrive.internal.sumo.drive.Measures;
import ecodrive.internal.sumo.study.EqualTime;
import ecodrive.internal.sumo.study.Saving;
import java.util.List;

/**
 * The saving against SUMO's IDM driver at equal mean time, which leads the results.
 *
 * @param trips names those that count, as in "trips 3 to 8"
 * @param energies that the equipped cars run on
 */
record Headline(EqualTime baseline, String trips, List<Energy> energies) {
  /** Mean times that differ by less than this, in s, are the same. */
  private static final double SAME_TIME = 0.05;

  List<String> sentences() {
    double longer = baseline.baselineMean(Measures::time) - baseline.ourMean(Measures::time);
    if (Double.isNaN(longer)) {
      return List.of();
    }
    String time =
        Math.abs(longer) < SAME_TIME
            ? " at the same mean time"
            : ", who took " + fixed(Math.abs(longer), 1) + (longer > 0 ? " s more" : " s less");
    return energies.stream()
        .map(
            energy -> {
              Saving saving = baseline.saving(energy::in);
              return "On %s the controller took %s than SUMO's IDM driver%s (%s)."
                  .formatted(trips, energy.inWords(saving.percent()), time, interval(saving));
            })
        .toList();
  }

  /** Such as "95 % confidence interval of the saving: 9.1 to 15.5 %". */
  static String interval(Saving saving) {
    boolean noise = saving.lowest() < 0 && saving.highest() > 0;
    return Double.isNaN(saving.margin())
        ? "one day gives no confidence interval"
        : "95 %% confidence interval of the saving: %s to %s %%%s"
            .formatted(
                fixed(saving.lowest(), 1),
                fixed(saving.highest(), 1),
                noise ? ", so it cannot be told from noise" : "");
  }
}
