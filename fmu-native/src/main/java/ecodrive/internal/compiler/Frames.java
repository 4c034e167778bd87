package ecodrive.internal.compiler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Trims the bookkeeping in each function. TeaVM gives nearly all a frame that lists their objects
 * for the collector, and notes each call there in case it throws. But a frame matters only if the
 * function catches something, or holds objects while something may be allocated; and the notes only
 * if it catches. This also checks the depth of the stack wherever a function may come to call
 * itself.
 */
final class Frames {
  private static final Pattern CALLEE = Pattern.compile("\\b(?:meth|initclass)_\\w+");
  private static final Pattern CALL_SITE = Pattern.compile("(TEAVM_WITH_CALL_SITE_ID\\()(\\d+),");
  private static final Pattern FRAME_LINE =
      Pattern.compile(" +TEAVM_(ALLOC_STACK|RELEASE_STACK|GC_ROOT)\\w*.*;\n");
  private static final String CALL_SITE_TABLE = "TeaVM_CallSite teavm_callSites[";

  /** These allocate an exception, but a function that does not catch it has ended by then. */
  private static final String THROWING = "meth_otr_ExceptionHandling_throw";

  /** Signs that a function may allocate otherwise than through a direct call. */
  private static final List<String> ALLOCATING =
      List.of("TEAVM_METHOD(", "TEAVM_TRY", "teavm_getClassObject", "teavm_initializeClass");

  private final CProgram program;
  private final Map<String, Set<String>> callees = new LinkedHashMap<>();
  private final Set<String> allocating = new HashSet<>(Set.of("meth_otr_GC_alloc"));
  private final Set<String> recursive = new HashSet<>();
  private final List<Integer> keptCallSites = new ArrayList<>();

  private Frames(CProgram program) {
    this.program = program;
  }

  static void trim(CProgram program) {
    Frames frames = new Frames(program);
    frames.findCalls();
    frames.findAllocating();
    Set<String> visited = new HashSet<>();
    frames.callees.keySet().forEach(name -> frames.findCycles(name, new HashSet<>(), visited));
    program.functions().values().forEach(frames::trim);
    frames.shortenCallSiteTable();
    // A frame without notes must not seem to be at some call that has a handler.
    String size = "teavm_shadowStack.header.size = (sz); \\";
    for (CProgram.Part line : program.parts()) {
      line.text = line.text.replace(size, "teavm_shadowStack.header.callSiteId = -1; " + size);
    }
  }

  private void findCalls() {
    for (CProgram.Part function : program.functions().values()) {
      String body = function.text.substring(function.text.indexOf('\n'));
      Set<String> named = new LinkedHashSet<>();
      CALLEE.matcher(body).results().map(MatchResult::group).forEach(named::add);
      named.removeIf(callee -> callee.startsWith(THROWING));
      callees.put(function.name, named);
      if (body.contains("TEAVM_METHOD(")) {
        recursive.add(function.name);
      }
      if (ALLOCATING.stream().anyMatch(body::contains)) {
        allocating.add(function.name);
      }
    }
  }

  private void findAllocating() {
    int known;
    do {
      known = allocating.size();
      callees.forEach(
          (caller, called) -> {
            if (called.stream().anyMatch(allocating::contains)) {
              allocating.add(caller);
            }
          });
    } while (allocating.size() > known);
  }

  /** Every cycle of direct calls has a call that leads back to a function on the search's path. */
  private void findCycles(String function, Set<String> path, Set<String> visited) {
    if (path.contains(function)) {
      recursive.add(function);
    } else if (visited.add(function)) {
      path.add(function);
      callees.getOrDefault(function, Set.of()).forEach(next -> findCycles(next, path, visited));
      path.remove(function);
    }
  }

  private void trim(CProgram.Part function) {
    // TeaVM's runtime looks after its own frames.
    if (!function.text.contains("TEAVM_ALLOC_STACK") || isRuntime(function)) {
      return;
    }
    if (function.text.contains("TEAVM_TRY")) {
      function.text = CALL_SITE.matcher(function.text).replaceAll(this::renumbered);
    } else {
      function.text = CALL_SITE.matcher(function.text).replaceAll("(");
      if (!allocating.contains(function.name) || !function.text.contains("TEAVM_GC_ROOT(")) {
        function.text = FRAME_LINE.matcher(function.text).replaceAll("");
      }
    }
    if (recursive.contains(function.name)) {
      program.prepend(function.name, "CHECK_STACK();");
    }
  }

  private static boolean isRuntime(CProgram.Part function) {
    return function.name.startsWith("meth_otr_ExceptionHandling_");
  }

  private String renumbered(MatchResult callSite) {
    keptCallSites.add(Integer.parseInt(callSite.group(2)));
    return callSite.group(1) + (keptCallSites.size() - 1) + ",";
  }

  /** The table has a line for each call site. */
  private void shortenCallSiteTable() {
    List<CProgram.Part> parts = program.parts();
    int start = 0;
    while (!parts.get(start).text.startsWith(CALL_SITE_TABLE)) {
      start++;
    }
    int end = start;
    while (!parts.get(end).text.startsWith("};")) {
      end++;
    }
    List<CProgram.Part> entries = parts.subList(start + 1, end);
    String kept =
        keptCallSites.stream()
            .map(id -> entries.get(id).text.replaceFirst(",?\\s*$", ",\n"))
            .collect(Collectors.joining());
    entries.clear();
    parts.get(start).text = CALL_SITE_TABLE + keptCallSites.size() + "] = {\n" + kept;
  }
}
