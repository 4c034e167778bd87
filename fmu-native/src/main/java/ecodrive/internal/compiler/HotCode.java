package ecodrive.internal.compiler;

import java.util.Map;

/** The equations and the solver, whose many small methods cost more to call than to compute. */
final class HotCode {
  private static final String FILES =
      "(classes/)?ecodrive/internal/(vehicle|controller/(model|solver))/\\w+\\.c";

  private HotCode() {}

  /** Asks the C compiler to inline its methods. The keys are the paths of TeaVM's files. */
  static void mark(CProgram program, Map<String, String> files) {
    files.forEach(
        (path, text) -> {
          if (path.matches(FILES)) {
            new CProgram(text)
                .functions().keySet().stream()
                    .filter(name -> name.startsWith("meth_") && !name.contains("init_"))
                    .map(program::function)
                    .forEach(function -> function.text = "inline " + function.text);
          }
        });
  }
}
