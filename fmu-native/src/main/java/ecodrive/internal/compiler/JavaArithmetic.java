package ecodrive.internal.compiler;

import ecodrive.internal.classlib.patch.Operations;
import java.util.HashSet;
import java.util.Set;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.LongConstantInstruction;
import org.teavm.model.instructions.MonitorEnterInstruction;
import org.teavm.model.instructions.MonitorExitInstruction;
import org.teavm.model.instructions.NumericOperandType;

/**
 * Keeps Java's meaning for the operators that TeaVM hands to C as they are: there a division by
 * zero kills the process, and a long shift or a cast out of range is undefined. It also drops
 * monitors, since only one thread is ever inside an FMU.
 */
final class JavaArithmetic implements ClassHolderTransformer {
  private static final String OPERATIONS = Operations.class.getName();

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    // TeaVM's collector runs where no exception may be thrown.
    if (type.getName().equals(OPERATIONS) || type.getName().startsWith("org.teavm.runtime.")) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      method.getModifiers().remove(ElementModifier.SYNCHRONIZED);
      if (method.getProgram() != null) {
        transform(method.getProgram());
      }
    }
  }

  private static void transform(Program program) {
    Set<Variable> positiveConstants = new HashSet<>();
    for (Instruction instruction : Instructions.of(program)) {
      if (instruction instanceof IntegerConstantInstruction c && c.getConstant() > 0) {
        positiveConstants.add(c.getReceiver());
      } else if (instruction instanceof LongConstantInstruction c && c.getConstant() > 0) {
        positiveConstants.add(c.getReceiver());
      } else if (instruction instanceof BinaryInstruction binary) {
        guard(binary, positiveConstants.contains(binary.getSecondOperand()));
      } else if (instruction instanceof CastNumberInstruction cast) {
        saturate(cast);
      } else if (instruction instanceof MonitorEnterInstruction
          || instruction instanceof MonitorExitInstruction) {
        instruction.delete();
      }
    }
  }

  private static void guard(BinaryInstruction binary, boolean safeDivisor) {
    if (!isWhole(binary.getOperandType())) {
      return;
    }
    Class<?> type = binary.getOperandType() == NumericOperandType.INT ? int.class : long.class;
    switch (binary.getOperation()) {
      case DIVIDE, MODULO -> {
        if (!safeDivisor) {
          String name = binary.getOperation() == BinaryOperation.DIVIDE ? "divide" : "remainder";
          Instructions.replaceByCall(
              binary,
              new MethodReference(Operations.class, name, type, type, type),
              binary.getReceiver(),
              binary.getFirstOperand(),
              binary.getSecondOperand());
        }
      }
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
          maskDistance(binary, type == int.class ? Integer.SIZE - 1 : Long.SIZE - 1);
      default -> {}
    }
  }

  private static void maskDistance(BinaryInstruction shift, int mask) {
    IntegerConstantInstruction constant = new IntegerConstantInstruction();
    constant.setConstant(mask);
    constant.setReceiver(shift.getProgram().createVariable());
    BinaryInstruction masking = new BinaryInstruction(BinaryOperation.AND, NumericOperandType.INT);
    masking.setFirstOperand(shift.getSecondOperand());
    masking.setSecondOperand(constant.getReceiver());
    masking.setReceiver(shift.getProgram().createVariable());
    shift.insertPrevious(constant);
    shift.insertPrevious(masking);
    shift.setSecondOperand(masking.getReceiver());
  }

  private static void saturate(CastNumberInstruction cast) {
    if (isWhole(cast.getSourceType()) || !isWhole(cast.getTargetType())) {
      return;
    }
    CastNumberInstruction widening =
        new CastNumberInstruction(cast.getSourceType(), NumericOperandType.DOUBLE);
    widening.setValue(cast.getValue());
    widening.setReceiver(cast.getProgram().createVariable());
    cast.insertPrevious(widening);
    MethodReference method =
        cast.getTargetType() == NumericOperandType.INT
            ? new MethodReference(Operations.class, "toInt", double.class, int.class)
            : new MethodReference(Operations.class, "toLong", double.class, long.class);
    Instructions.replaceByCall(cast, method, cast.getReceiver(), widening.getReceiver());
  }

  private static boolean isWhole(NumericOperandType type) {
    return type == NumericOperandType.INT || type == NumericOperandType.LONG;
  }
}
