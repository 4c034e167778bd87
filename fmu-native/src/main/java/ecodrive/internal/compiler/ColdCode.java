package ecodrive.internal.compiler;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teavm.model.MethodReference;

/**
 * The code that reads files and sets things up, which is most of an FMU but runs in no step. It is
 * optimised only lightly, which halves the time that the C compiler takes.
 */
final class ColdCode {
  private static final List<String> PACKAGES =
      List.of(
          "ecodrive/internal/classlib/patch/Text",
          "ecodrive/internal/classlib/system/",
          "ecodrive/internal/controller/memory/",
          "ecodrive/internal/route/",
          "ecodrive/internal/table/",
          "ecodrive/internal/text/",
          "ecodrive/internal/vehicle/driveline/file/",
          "java/io/",
          "java/math/",
          "java/nio/",
          "java/time/",
          "org/apache/");

  private ColdCode() {}

  static boolean includes(MethodReference method) {
    return method.getName().equals("<clinit>") || isCold(method.getClassName().replace('.', '/'));
  }

  /** Marks its functions for compiler_settings.h. The keys are the paths of TeaVM's files. */
  static void mark(CProgram program, Map<String, String> files) {
    Set<String> cold = new HashSet<>();
    files.forEach(
        (path, text) -> {
          if (path.endsWith(".c") && isCold(path.replaceFirst("^classes/", ""))) {
            cold.addAll(new CProgram(text).functions().keySet());
          }
        });
    for (CProgram.Part function : program.functions().values()) {
      boolean runsOnce = function.name.matches("main|(sys)?initclass_.*|.*__clinit_");
      if (runsOnce || (function.name.startsWith("meth_") && cold.contains(function.name))) {
        function.text = "COLD_CODE " + function.text;
      }
    }
  }

  private static boolean isCold(String className) {
    return PACKAGES.stream().anyMatch(className::startsWith);
  }
}
