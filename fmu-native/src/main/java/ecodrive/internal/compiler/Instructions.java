package ecodrive.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/** Edits TeaVM's form of a method. */
final class Instructions {
  private Instructions() {}

  /** A copy of the list, so that the method can be changed while it is gone through. */
  static List<Instruction> of(Program program) {
    List<Instruction> instructions = new ArrayList<>();
    program.getBasicBlocks().forEach(block -> block.forEach(instructions::add));
    return instructions;
  }

  static void replaceByCall(
      Instruction old, MethodReference method, Variable result, Variable... arguments) {
    InvokeInstruction call = new InvokeInstruction();
    call.setType(InvocationType.SPECIAL);
    call.setMethod(method);
    call.setArguments(arguments);
    call.setReceiver(result);
    call.setLocation(old.getLocation());
    old.replace(call);
  }
}
