package ecodrive.internal.compiler;

import ecodrive.internal.bridge.Bridge;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.teavm.backend.c.generate.CNameProvider;
import org.teavm.model.ClassHolderSource;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.ClasspathClassHolderSource;
import org.teavm.parsing.ClasspathResourceProvider;
import org.teavm.vm.MemoryBuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Has TeaVM translate a model on this JVM's class path, with all that it reaches, to C. */
public final class Translator {
  private static final String PROLOGUE =
      """
      /* Generated from Java by TeaVM, whose runtime and class library it includes. */
      #if defined(__GNUC__)
      #pragma GCC system_header
      #pragma GCC diagnostic ignored "-Wincompatible-pointer-types"
      #pragma GCC diagnostic ignored "-Wint-conversion"
      #pragma GCC visibility push(hidden)
      #endif
      """;
  private static final String EPILOGUE =
      """
      #if defined(__GNUC__)
      #pragma GCC visibility pop
      #endif
      """;

  private Translator() {}

  /**
   * The model as one C file, which all.c includes.
   *
   * @throws IllegalArgumentException if the model reaches Java that an FMU does not have
   */
  public static String translate(String modelClass, String modelName) {
    ClassLoader loader = Translator.class.getClassLoader();
    ReferenceCache references = new ReferenceCache();
    ClasspathResourceProvider resources = new ClasspathResourceProvider(loader);
    ClassHolderSource classes =
        new PreOptimizingClassHolderSource(
            new ClasspathClassHolderSource(resources, references, loader));
    TeaVM compiler =
        new TeaVMBuilder(new OrderedTarget(new CNameProvider()))
            .setClassLoader(loader)
            .setResourceProvider(resources)
            .setReferenceCache(references)
            .setClassSource(classes)
            .build();
    compiler.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    compiler.installPlugins();
    compiler.add(new Patches(modelClass));
    compiler.add(new RecordEquality(classes));
    compiler.add(new ImplicitExceptions());
    compiler.add(new JavaArithmetic());
    compiler.setEntryPoint(Bridge.class.getName());
    MemoryBuildTarget output = new MemoryBuildTarget();
    compiler.build(output, "model");
    Unsupported.refuse(compiler, modelClass);

    Map<String, String> files = new HashMap<>();
    for (String name : output.getNames()) {
      files.put(name, new String(output.getContent(name), StandardCharsets.UTF_8));
    }
    CProgram program = new CProgram(Amalgamation.of(files));
    RuntimeRepairs.apply(program);
    Frames.trim(program);
    ColdCode.mark(program, files);
    return PROLOGUE + Linkage.confine(program, modelName) + EPILOGUE;
  }
}
