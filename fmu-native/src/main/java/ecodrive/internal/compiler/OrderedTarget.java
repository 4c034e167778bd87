package ecodrive.internal.compiler;

import ecodrive.internal.bridge.Bridge;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Comparator;
import org.teavm.backend.c.CTarget;
import org.teavm.backend.c.TeaVMCHost;
import org.teavm.backend.c.generate.CNameProvider;
import org.teavm.model.BasicBlock;
import org.teavm.model.Instruction;
import org.teavm.model.ListableClassHolderSource;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.TextLocation;
import org.teavm.model.instructions.BinaryBranchingInstruction;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BranchingInstruction;
import org.teavm.model.instructions.CastIntegerInstruction;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.NegateInstruction;
import org.teavm.model.optimization.InliningFilterFactory;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.TeaVMTargetController;

/**
 * TeaVM's C target, held to Java's order of evaluation. Left alone, it nests calls in one
 * expression, which C may evaluate in any order. For a debugger's sake it can keep apart what comes
 * from different source lines, so each instruction that touches memory gets a line of its own.
 *
 * <p>TeaVM's plugins look for {@link TeaVMCHost} among the interfaces of this very class.
 */
final class OrderedTarget extends CTarget implements TeaVMCHost {
  private static final TextLocation SHARED_LINE = new TextLocation("", 0);

  private final CNameProvider names;

  OrderedTarget(CNameProvider names) {
    super(names);
    this.names = names;
    setObfuscated(true);
  }

  @Override
  public void setController(TeaVMTargetController controller) {
    InvocationHandler keepingLinesApart =
        (proxy, method, arguments) ->
            method.getName().equals("isFriendlyToDebugger")
                ? true
                : method.invoke(controller, arguments);
    Class<?>[] type = {TeaVMTargetController.class};
    super.setController(
        (TeaVMTargetController)
            Proxy.newProxyInstance(getClass().getClassLoader(), type, keepingLinesApart));
  }

  @Override
  public void afterOptimizations(Program program, MethodReader method) {
    super.afterOptimizations(program, method);
    // The intrinsics that TeaVM's own runtime calls need their arguments nested.
    boolean nested =
        method.getOwnerName().startsWith("org.teavm.runtime.")
            || method.getName().endsWith("LowLevel");
    for (int i = 0; i < program.variableCount(); i++) {
      program.variableAt(i).setDebugName(null); // A named one would never be nested.
    }
    int line = 0;
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        boolean shared = nested || isPure(instruction);
        instruction.setLocation(shared ? SHARED_LINE : new TextLocation("", ++line));
      }
    }
  }

  /**
   * Overloads are numbered as they are met, so they are met in a fixed order: equal C each time.
   */
  @Override
  public void emit(ListableClassHolderSource classes, BuildTarget target, String name)
      throws IOException {
    classes.getClassNames().stream()
        .flatMap(type -> classes.get(type).getMethods().stream())
        .map(MethodReader::getReference)
        .sorted(Comparator.comparing(MethodReference::toString))
        .forEach(names::forMethod);
    super.emit(classes, target, name);
  }

  /** TeaVM would otherwise inline the functions that C calls, and then drop them. */
  @Override
  public InliningFilterFactory getInliningFilter() {
    InliningFilterFactory usual = super.getInliningFilter();
    return caller ->
        callee ->
            !callee.getClassName().equals(Bridge.class.getName())
                && !ColdCode.includes(caller)
                && !ColdCode.includes(callee)
                && usual.createFilter(caller).apply(callee);
  }

  private static boolean isPure(Instruction instruction) {
    return instruction instanceof BinaryInstruction
        || instruction instanceof NegateInstruction
        || instruction instanceof CastNumberInstruction
        || instruction instanceof CastIntegerInstruction
        || instruction instanceof BranchingInstruction
        || instruction instanceof BinaryBranchingInstruction;
  }
}
