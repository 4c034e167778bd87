package ecodrive.internal.benchmarks;

import ecodrive.internal.proving.Outcome;
import ecodrive.internal.proving.RandomActuation;
import ecodrive.internal.proving.RandomActuation.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** Pedals and loops against force, on seeds that the controller was not developed on. */
public final class ActuationBenchmark {
  private static final long FIRST_SEED = 30_000;
  private static final int CASES = 32;
  private static final double LONGEST_ROAD = 5000;

  /** A last trip. Its excess is the share of energy above the same trip by force. */
  private record Result(
      long seed, Kind kind, boolean geared, double excess, boolean late, boolean stopped) {}

  private ActuationBenchmark() {}

  public static void main(String[] arguments) {
    List<Result> results =
        LongStream.range(FIRST_SEED, FIRST_SEED + CASES)
            .parallel()
            .mapToObj(seed -> FreshMemory.with(memory -> drive(seed, memory)))
            .flatMap(List::stream)
            .toList();
    Markdown.header(
        "actuation",
        "vehicles",
        "median energy",
        "worst",
        "over the bound",
        "late",
        "missed the last metre");
    for (Kind kind : Kind.values()) {
      for (boolean geared : List.of(false, true)) {
        row(
            kind,
            geared,
            results.stream().filter(one -> one.kind() == kind && one.geared() == geared).toList());
      }
    }
  }

  private static List<Result> drive(long seed, Path memory) {
    RandomActuation drawn = RandomActuation.draw(seed, LONGEST_ROAD);
    double byForce = drawn.driveByForce(memory.resolve("force")).energy();
    List<Result> results = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      Outcome last = drawn.drive(kind, memory.resolve(kind.name())).get(RandomActuation.TRIPS - 1);
      boolean late = last.arrival() > drawn.scenario().deadline();
      results.add(
          new Result(
              seed,
              kind,
              drawn.isGeared(),
              last.energy() / byForce - 1,
              late,
              last.stoppedAtEnd()));
    }
    return results;
  }

  private static void row(Kind kind, boolean geared, List<Result> results) {
    double[] excess = results.stream().mapToDouble(Result::excess).sorted().toArray();
    Markdown.row(
        Markdown.name(kind).replace('_', ' '),
        results.size() + (geared ? " geared" : " by the formula"),
        Markdown.percentAbove(1 + excess[excess.length / 2], 1),
        Markdown.percentAbove(1 + excess[excess.length - 1], 1),
        count(results, one -> one.excess() > kind.tolerance()),
        count(results, Result::late),
        count(results, one -> !one.stopped()));
  }

  private static String count(List<Result> results, Predicate<Result> fault) {
    return Markdown.count(results.stream().filter(fault).map(Result::seed).toList());
  }
}
