package ecodrive.internal.compiler;

import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.Instruction;
import org.teavm.model.InvokeDynamicInstruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.model.util.ProgramUtils;

/**
 * Mends the implicit equals of a record. TeaVM's compares doubles with ==, where Java's takes NaN
 * for equal to itself and tells 0 from -0.
 */
final class RecordEquality implements ClassHolderTransformer {
  private static final MethodDescriptor EQUALS =
      new MethodDescriptor("equals", Object.class, boolean.class);
  private static final MethodReference COMPARE =
      new MethodReference(Double.class, "compare", double.class, double.class, int.class);

  private final ClassReaderSource asCompiled;

  /** The classes as javac wrote them, in which an implicit method can still be told. */
  RecordEquality(ClassReaderSource asCompiled) {
    this.asCompiled = asCompiled;
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    MethodHolder equals = type.getMethod(EQUALS);
    if (!Record.class.getName().equals(type.getParent()) || equals == null || !isImplicit(equals)) {
      return;
    }
    for (Instruction instruction : Instructions.of(equals.getProgram())) {
      if (instruction instanceof BinaryInstruction comparison
          && comparison.getOperandType() == NumericOperandType.DOUBLE) {
        Instructions.replaceByCall(
            comparison,
            COMPARE,
            comparison.getReceiver(),
            comparison.getFirstOperand(),
            comparison.getSecondOperand());
      }
    }
  }

  private boolean isImplicit(MethodHolder equals) {
    Program original = ProgramUtils.copy(asCompiled.resolve(equals.getReference()).getProgram());
    return Instructions.of(original).stream()
        .anyMatch(
            instruction ->
                instruction instanceof InvokeDynamicInstruction call
                    && call.getBootstrapMethod().getClassName().endsWith(".ObjectMethods"));
  }
}
