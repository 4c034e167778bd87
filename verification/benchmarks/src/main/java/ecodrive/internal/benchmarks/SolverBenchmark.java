package ecodrive.internal.benchmarks;

import static ecodrive.internal.benchmarks.Markdown.number;

import ecodrive.internal.controller.solver.QpSolution;
import ecodrive.internal.controller.solver.QpSolver;
import ecodrive.internal.controller.solver.QpStatus;
import ecodrive.internal.controller.solver.SolverOptions;
import ecodrive.internal.proving.qp.CondensedQp;
import ecodrive.internal.proving.qp.QpRecipe;
import ecodrive.internal.proving.qp.SampleQps;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** The Riccati solver against ojAlgo on the same QPs, and its growth with the horizon. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(1)
public class SolverBenchmark {
  private static final int COMPARED_STAGES = 20;

  private static List<QpRecipe> problems(int stages) {
    int count = stages > 1000 ? 8 : 64;
    return IntStream.range(0, count).mapToObj(seed -> SampleQps.vehicle(seed, stages)).toList();
  }

  private static List<QpSolver> solvers(int stages) {
    return problems(stages).stream()
        .map(recipe -> new QpSolver(recipe.staged(), SolverOptions.DEFAULT))
        .toList();
  }

  @State(Scope.Thread)
  public static class Ours {
    @Param({"20", "100", "1000", "10000"})
    public int stages;

    private List<QpSolver> solvers = List.of();
    private int next;

    @Setup
    public void prepare() {
      solvers = solvers(stages);
      if (solvers.stream().anyMatch(solver -> solver.solve().status() != QpStatus.OPTIMAL)) {
        throw new IllegalStateException("a problem of " + stages + " stages was not solved");
      }
    }
  }

  @State(Scope.Thread)
  public static class Theirs {
    private final List<ConvexSolver.Builder> problems =
        problems(COMPARED_STAGES).stream().map(qp -> new CondensedQp(qp).forOjAlgo()).toList();
    private int next;
  }

  @Benchmark
  public QpSolution riccati(Ours ours) {
    ours.next = (ours.next + 1) % ours.solvers.size();
    return ours.solvers.get(ours.next).solve();
  }

  @Benchmark
  public Optimisation.Result ojAlgo(Theirs theirs) {
    theirs.next = (theirs.next + 1) % theirs.problems.size();
    return CondensedQp.solve(theirs.problems.get(theirs.next));
  }

  public static void main(String[] arguments) throws RunnerException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(SolverBenchmark.class.getName())
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .run();
    Markdown.header("solver", "N", "median µs", "p99 µs", "iterations", "µs a stage and iteration");
    double theirs = Double.NaN;
    double ours = Double.NaN;
    for (RunResult result :
        results.stream().sorted(Comparator.comparingInt(SolverBenchmark::stages)).toList()) {
      Statistics times = result.getPrimaryResult().getStatistics();
      boolean riccati = result.getParams().getBenchmark().endsWith("riccati");
      double median = times.getPercentile(50);
      double iterations = meanIterations(stages(result));
      theirs = riccati ? theirs : median;
      ours = riccati && stages(result) == COMPARED_STAGES ? median : ours;
      Markdown.row(
          riccati ? "ours" : "ojAlgo",
          number(stages(result), 0),
          number(median, 1),
          number(times.getPercentile(99), 1),
          riccati ? number(iterations, 1) : "",
          riccati ? number(median / stages(result) / iterations, 2) : "");
    }
    Markdown.paragraph("At N = 20 our median is " + number(theirs / ours, 0) + " times faster.");
  }

  private static double meanIterations(int stages) {
    return solvers(stages).stream()
        .mapToInt(solver -> solver.solve().iterations())
        .average()
        .orElseThrow();
  }

  private static int stages(RunResult result) {
    String given = result.getParams().getParam("stages");
    return Integer.parseInt(Objects.requireNonNullElse(given, String.valueOf(COMPARED_STAGES)));
  }
}
