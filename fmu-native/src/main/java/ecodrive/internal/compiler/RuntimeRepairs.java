package ecodrive.internal.compiler;

import java.util.List;
import java.util.regex.Pattern;

/** Makes TeaVM's runtime fit to be a guest in another program, and mends its faults. */
final class RuntimeRepairs {
  private static final Pattern NUMBER_POINTER =
      Pattern.compile("\\((int16_t|char16_t|int32_t|int64_t|float|double)\\*\\)");

  private RuntimeRepairs() {}

  static void apply(CProgram program) {
    startAsLibrary(program);
    allow32BitAddresses(program);

    program.prepend(
        "meth_otr_Allocator_allocateArray", "heap_check_array(teavm_local_1, teavm_local_2);");
    program.prepend(
        "meth_otr_Allocator_allocateMultiArray",
        "return heap_allocate_nested(teavm_local_1, teavm_local_2, teavm_local_3);");
    program.prepend(
        "meth_otr_GC_resizeHeapConsistent", "teavm_local_1 = heap_grant(teavm_local_1);");
    program.prepend(
        "meth_jl_Object_cloneLowLevel",
        "if (TEAVM_CLASS_OF(teavm_local_1)->itemType) return heap_clone_array(teavm_local_1);");
    // The collector corrupts a heap that has no gap at all, so the last one is never used up.
    program.prepend("meth_otr_GC_getNextChunk", "teavm_local_1 += 64;");

    for (String fault : List.of("NullPointer", "ArrayIndexOutOfBounds")) {
      String declaration = "void teavm_throw" + fault + "Exception();";
      program.replace("extern " + declaration, "extern RARELY_CALLED NEVER_RETURNS " + declaration);
    }
    for (CProgram.Part function : program.functions().values()) {
      if (function.name.startsWith("meth_jn_")) {
        function.text = NUMBER_POINTER.matcher(function.text).replaceAll("(unaligned_$1*)");
      }
    }
    // Objects are aligned, so the elements start at a fixed distance, and not one to be computed.
    program.replace(
        "TEAVM_ALIGN((((TeaVM_Array*) (array)) + 1), sizeof(type))",
        "((char*) (array) + (sizeof(type) == 8 ? 16 : sizeof(TeaVM_Array)))");
    program.replace(
        "index < 0 || index >= TEAVM_ARRAY_LENGTH(array)",
        "(uint32_t) index >= (uint32_t) TEAVM_ARRAY_LENGTH(array)");
  }

  private static void allow32BitAddresses(CProgram program) {
    // A header holds its class's address over 8. The class's own type cannot be aligned instead,
    // since some tables of methods nest it in another's, and others in none.
    program.replace(
        "static TEAVM_OBJECT_CLASS teavm_dynamicClassPool[",
        "static struct { alignas(8) TEAVM_OBJECT_CLASS type; } teavm_dynamicClassPool[");
    program.replace("[teavm_dynamicClassPoolSize++];", "[teavm_dynamicClassPoolSize++].type;");
    // A heap that grows by just an array's size can leave a rest too small to be a gap.
    program.prepend("meth_otr_GC_computeMinRequestedSize", "teavm_local_1 += 64;");
    // The collector subtracts addresses as longs, and the heap may lie across 2 GB.
    for (CProgram.Part function : program.functions().values()) {
      function.text = function.text.replace("(int64_t) (intptr_t)", "(int64_t) (uintptr_t)");
    }
  }

  private static void startAsLibrary(CProgram program) {
    program.remove("teavm_beforeInit");
    program.remove("teavm_parseArguments");
    program.remove("teavm_rand");
    program.remove("teavm_arrayClass");
    CProgram.Part main = program.function("main");
    // Most classes have nothing to set up, and each function costs the C compiler time.
    for (CProgram.Part function : List.copyOf(program.functions().values())) {
      if (function.name.startsWith("sysinitclass_") && function.text.lines().count() == 2) {
        main.text = main.text.replace("    " + function.name + "();\n", "");
        program.remove(function.name);
      }
    }
    main.text =
        main.text
            .replace("int main(int argc, char** argv)", "int model_start(void)")
            .replaceAll(
                " +(teavm_beforeInit|teavm_initHeap|meth_otr_EventQueue_process)\\(.*\n", "")
            .replaceAll("meth_otr_Fiber_startMain.*", "meth_eib_Bridge_main(NULL);");
  }
}
