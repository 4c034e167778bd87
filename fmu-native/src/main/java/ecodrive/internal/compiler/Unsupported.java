package ecodrive.internal.compiler;

import ecodrive.internal.classlib.regex.Regex;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.teavm.callgraph.CallGraphNode;
import org.teavm.callgraph.CallSite;
import org.teavm.dependency.DependencyInfo;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.interop.Import;
import org.teavm.model.AnnotationReader;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.StringConstantInstruction;
import org.teavm.model.util.ProgramUtils;
import org.teavm.vm.TeaVM;

/**
 * Finds what a model reaches that an FMU does not have, and says which of our methods led there.
 */
final class Unsupported {
  private static final int MOST_REPORTED = 20;

  /** The functions of TeaVM's runtime and of the C library that an FMU may call. */
  private static final Set<String> ALLOWED_FUNCTIONS =
      Set.of(
          "sqrt",
          "floor",
          "ceil",
          "fabs",
          "fabsf",
          "isnan",
          "isfinite",
          "free",
          "teavm_reinterpretDoubleToLong",
          "teavm_reinterpretLongToDouble",
          "teavm_reinterpretFloatToInt",
          "teavm_reinterpretIntToFloat",
          "teavm_currentTimeMillis",
          "teavm_currentTimeNano",
          "teavm_rand",
          "teavm_outOfMemory");

  /** Libraries that TeaVM's own uses for compression and for time zones. */
  private static final List<String> UNLICENSED = List.of("com.jcraft.", "org.joda.");

  private static final Set<String> TAKING_A_PATTERN =
      Set.of(
          "java.util.regex.Pattern.compile",
          "java.lang.String.matches",
          "java.lang.String.split",
          "java.lang.String.replaceAll",
          "java.lang.String.replaceFirst");

  private final DependencyInfo program;
  private final Set<String> findings = new TreeSet<>();

  private Unsupported(DependencyInfo program) {
    this.program = program;
  }

  static void refuse(TeaVM compiler, String modelClass) {
    Unsupported search = new Unsupported(compiler.getDependencyInfo());
    compiler.getProblemProvider().getSevereProblems().forEach(search::note);
    compiler.getDependencyInfo().getReachableMethods().forEach(search::check);
    if (!search.findings.isEmpty()) {
      throw new IllegalArgumentException(
          modelClass
              + " reaches Java that an FMU does not have. Use something else, or supply it as"
              + " docs/native-build.md says.\n"
              + search.findings.stream().limit(MOST_REPORTED).collect(Collectors.joining("\n")));
    }
  }

  private void note(Problem problem) {
    DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
    problem.render(text);
    MethodReference caller =
        problem.getLocation() == null ? null : problem.getLocation().getMethod();
    findings.add("  " + text.getText() + (caller == null ? "" : wayTo(caller)));
  }

  private void check(MethodReference reference) {
    if (UNLICENSED.stream().anyMatch(reference.getClassName()::startsWith)) {
      findings.add("  The FMU carries no licence for this library" + wayTo(reference));
    }
    MethodReader method = program.getClassSource().resolve(reference);
    AnnotationReader function =
        method == null ? null : method.getAnnotations().get(Import.class.getName());
    if (method != null && method.getProgram() != null && isOurs(reference)) {
      checkPatterns(method);
    }
    boolean inCollector = reference.getClassName().startsWith("org.teavm.runtime.");
    if (function != null && !isOurs(reference) && !inCollector) {
      String name = function.getValue("name").getString();
      if (!ALLOWED_FUNCTIONS.contains(name)) {
        findings.add("  The C function " + name + " is not allowed" + wayTo(reference));
      }
    }
  }

  private void checkPatterns(MethodReader method) {
    Map<Variable, String> constants = new HashMap<>();
    for (Instruction instruction : Instructions.of(ProgramUtils.copy(method.getProgram()))) {
      if (instruction instanceof StringConstantInstruction constant) {
        constants.put(constant.getReceiver(), constant.getConstant());
      } else if (instruction instanceof InvokeInstruction call
          && TAKING_A_PATTERN.contains(
              call.getMethod().getClassName() + "." + call.getMethod().getName())) {
        try {
          new Regex(constants.getOrDefault(call.getArguments().get(0), ""), 0);
        } catch (IllegalArgumentException e) {
          findings.add("  " + e.getMessage() + step(method.getReference()));
        }
      }
    }
  }

  /** The shortest chain of callers that ends in a method of ours. */
  private String wayTo(MethodReference method) {
    Map<MethodReference, String> ways = new HashMap<>(Map.of(method, step(method)));
    Deque<MethodReference> open = new ArrayDeque<>(List.of(method));
    while (!open.isEmpty()) {
      MethodReference next = open.remove();
      String way = Objects.requireNonNull(ways.get(next));
      CallGraphNode node = program.getCallGraph().getNode(next);
      if (isOurs(next) || node == null) {
        return way;
      }
      for (CallSite site : node.getCallerCallSites()) {
        for (CallGraphNode caller : site.getCallers()) {
          MethodReference calling = caller.getMethod();
          if (calling != null && ways.putIfAbsent(calling, way + step(calling)) == null) {
            open.add(calling);
          }
        }
      }
    }
    return step(method);
  }

  private static String step(MethodReference method) {
    return "\n      in " + method.getClassName() + "." + method.getName();
  }

  private static boolean isOurs(MethodReference method) {
    return method.getClassName().startsWith("ecodrive.");
  }
}
