package ecodrive.internal.compiler;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldReader;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.BoundCheckInstruction;
import org.teavm.model.instructions.DoubleConstantInstruction;
import org.teavm.model.instructions.EmptyInstruction;
import org.teavm.model.instructions.GetElementInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.NegateInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.model.instructions.UnwrapArrayInstruction;

/** Spares numerical code the checks that a JVM's compiler would find needless, and C's cannot. */
final class ArrayChecks {
  private static final String SOLVER = "ecodrive.internal.controller.solver.";

  /** These make all their arrays themselves, and check the one bound of their loops once. */
  private static final Set<String> SELF_CHECKING = Set.of(SOLVER + "Inequalities");

  /** A check of a constant index, which holds for every smaller one too. */
  private record Check(BoundCheckInstruction instruction, int index) {}

  private final Program program;
  private final Map<Variable, Integer> constants = new HashMap<>();

  private ArrayChecks(Program program) {
    this.program = program;
  }

  static boolean areLeftOutOf(MethodReference method) {
    return SELF_CHECKING.contains(method.getClassName());
  }

  /**
   * In the solver, reads the final fields of {@code this} on entry. C would read and check each
   * again after every store, which might have changed it.
   */
  static void readFinalFieldsOnce(Program program, MethodReader method, ClassReaderSource classes) {
    if (!method.getOwnerName().startsWith(SOLVER) || method.getName().equals("<init>")) {
      return;
    }
    ClassReader owner = classes.get(method.getOwnerName());
    for (Instruction instruction : Instructions.of(program)) {
      if (instruction instanceof GetFieldInstruction read
          && Objects.equals(read.getInstance(), program.variableAt(0))) {
        FieldReader field = owner == null ? null : owner.getField(read.getField().getFieldName());
        if (field != null && field.hasModifier(ElementModifier.FINAL)) {
          read.delete();
          program.basicBlockAt(0).addFirst(read);
        }
      }
    }
  }

  /** Checks only the greatest of the constant indices with which a block reads one array. */
  static void mergeConstantIndices(Program program) {
    ArrayChecks checks = new ArrayChecks(program);
    for (Instruction instruction : Instructions.of(program)) {
      if (instruction instanceof IntegerConstantInstruction constant) {
        checks.constants.put(constant.getReceiver(), constant.getConstant());
      }
    }
    for (BasicBlock block : program.getBasicBlocks()) {
      // A handler could see from the variables how far the block had come.
      if (block.getTryCatchBlocks().isEmpty()) {
        checks.merge(block);
      }
    }
  }

  private void merge(BasicBlock block) {
    Map<Variable, Integer> greatest = new HashMap<>();
    // A check may fail in the place of a later one only if nothing between them has an effect.
    Map<Variable, Check> sinceLastEffect = new HashMap<>();
    for (Instruction instruction : Instructions.of(block)) {
      if (instruction instanceof BoundCheckInstruction check) {
        int index = constants.getOrDefault(check.getIndex(), -1);
        Variable array = check.getArray();
        if (index < 0 || array == null) {
          continue;
        }
        constants.put(check.getReceiver(), index);
        Check earlier = sinceLastEffect.get(array);
        if (index <= greatest.getOrDefault(array, -1)) {
          drop(check);
        } else if (earlier != null) {
          sinceLastEffect.put(array, widened(earlier, index));
          drop(check);
        } else {
          sinceLastEffect.put(array, new Check(check, index));
        }
        greatest.merge(array, index, Math::max);
      } else if (!hasNoEffect(instruction)) {
        sinceLastEffect.clear();
      }
    }
  }

  /** The check's result stays in use, or TeaVM might drop the check with it. */
  private Check widened(Check check, int index) {
    BoundCheckInstruction instruction = check.instruction();
    BinaryInstruction back =
        new BinaryInstruction(BinaryOperation.SUBTRACT, NumericOperandType.INT);
    back.setFirstOperand(program.createVariable());
    back.setSecondOperand(constantBefore(instruction, index - check.index()));
    back.setReceiver(instruction.getReceiver());
    instruction.setIndex(constantBefore(instruction, index));
    instruction.setReceiver(back.getFirstOperand());
    instruction.insertNext(back);
    return new Check(instruction, index);
  }

  private Variable constantBefore(Instruction instruction, int value) {
    IntegerConstantInstruction constant = new IntegerConstantInstruction();
    constant.setConstant(value);
    constant.setReceiver(program.createVariable());
    instruction.insertPrevious(constant);
    return constant.getReceiver();
  }

  private static void drop(BoundCheckInstruction check) {
    AssignInstruction copy = new AssignInstruction();
    copy.setAssignee(check.getIndex());
    copy.setReceiver(check.getReceiver());
    check.replace(copy);
  }

  /** Whatever could throw has a check or a call of its own by now. */
  private static boolean hasNoEffect(Instruction instruction) {
    return instruction instanceof BinaryInstruction
        || instruction instanceof NegateInstruction
        || instruction instanceof EmptyInstruction
        || instruction instanceof AssignInstruction
        || instruction instanceof IntegerConstantInstruction
        || instruction instanceof DoubleConstantInstruction
        || instruction instanceof UnwrapArrayInstruction
        || instruction instanceof GetElementInstruction
        || instruction instanceof GetFieldInstruction;
  }
}
