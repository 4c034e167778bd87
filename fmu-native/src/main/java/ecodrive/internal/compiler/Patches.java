package ecodrive.internal.compiler;

import ecodrive.internal.bridge.Bridge;
import ecodrive.internal.classlib.patch.Ascii;
import ecodrive.internal.classlib.patch.NumberPatches;
import ecodrive.internal.classlib.patch.Operations;
import ecodrive.internal.classlib.patch.Replaces;
import ecodrive.internal.classlib.patch.SystemPatches;
import ecodrive.internal.classlib.patch.TextPatches;
import ecodrive.internal.classlib.text.Decimal;
import ecodrive.internal.runtime.Model;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.InvokeInstruction;

/** Gives new bodies to single methods: those that {@link Replaces} names, and a few more. */
final class Patches implements ClassHolderTransformer {
  private static final String CHARACTER = Character.class.getName();
  private static final Set<String> ASCII_METHODS =
      Stream.of(Ascii.class.getDeclaredMethods())
          .map(Method::getName)
          .collect(Collectors.toUnmodifiableSet());

  private final List<Method> replacements =
      Stream.of(NumberPatches.class, TextPatches.class, SystemPatches.class)
          .flatMap(patches -> Arrays.stream(patches.getMethods()))
          .filter(method -> method.isAnnotationPresent(Replaces.class))
          .sorted(Comparator.comparing(Method::toString))
          .toList();
  private final String modelClass;

  Patches(String modelClass) {
    this.modelClass = modelClass;
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (Method replacement : replacements) {
      if (replacement.getAnnotation(Replaces.class).value().equals(type.getName())) {
        replace(type, replacement, context);
      }
    }
    if (!type.getName().equals(Ascii.class.getName()) && !type.getName().equals(CHARACTER)) {
      type.getMethods().forEach(Patches::tryAsciiFirst);
    }
    if (type.getName().equals(Bridge.class.getName())) {
      MethodHolder method = type.getMethod(new MethodDescriptor("newModel", Model.class));
      ProgramEmitter.create(method, context.getHierarchy()).construct(modelClass).returnValue();
    } else if (type.getName().equals("java.lang.AbstractStringBuilder")) {
      printDoublesExactly(type, context);
    } else if (type.getName().startsWith("java.util.TemplateCollections")) {
      type.getMethods().forEach(Patches::indexByLowerBits);
    }
  }

  private static void replace(
      ClassHolder type, Method replacement, ClassHolderTransformerContext context) {
    boolean instance = replacement.getAnnotation(Replaces.class).instance();
    ValueType[] signature =
        Stream.concat(
                Arrays.stream(replacement.getParameterTypes()),
                Stream.of(replacement.getReturnType()))
            .map(ValueType::parse)
            .toArray(ValueType[]::new);
    int first = instance ? 1 : 0;
    String name = replacement.getName();
    MethodHolder method =
        new MethodHolder(name, Arrays.copyOfRange(signature, first, signature.length));
    method.setLevel(AccessLevel.PUBLIC);
    if (!instance) {
      method.getModifiers().add(ElementModifier.STATIC);
    }
    MethodHolder old = type.getMethod(method.getDescriptor());
    if (old != null) {
      type.removeMethod(old);
    }
    type.addMethod(method);

    ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
    ValueEmitter[] arguments = new ValueEmitter[signature.length - 1];
    Arrays.setAll(arguments, i -> body.var(i + 1 - first, signature[i]));
    String owner = replacement.getDeclaringClass().getName();
    ValueEmitter result = body.invoke(new MethodReference(owner, name, signature), arguments);
    if (method.getResultType() == ValueType.VOID) {
      body.exit();
    } else {
      result.returnValue();
    }
  }

  private static void tryAsciiFirst(MethodHolder method) {
    if (method.getProgram() != null) {
      for (Instruction instruction : Instructions.of(method.getProgram())) {
        if (instruction instanceof InvokeInstruction call
            && call.getMethod().getClassName().equals(CHARACTER)
            && ASCII_METHODS.contains(call.getMethod().getName())) {
          call.setMethod(
              new MethodReference(Ascii.class.getName(), call.getMethod().getDescriptor()));
        }
      }
    }
  }

  /** Set.of and Map.of index by the hash's absolute value, which is negative for that of -0.0. */
  private static void indexByLowerBits(MethodHolder method) {
    MethodReference abs = new MethodReference(Math.class, "abs", int.class, int.class);
    if (method.getProgram() != null) {
      for (Instruction instruction : Instructions.of(method.getProgram())) {
        if (instruction instanceof InvokeInstruction call && call.getMethod().equals(abs)) {
          call.setMethod(new MethodReference(Operations.class, "lowerBits", int.class, int.class));
        }
      }
    }
  }

  /** Every way to print a double ends in this method, whose class Java code cannot name. */
  private static void printDoublesExactly(ClassHolder type, ClassHolderTransformerContext context) {
    ValueType builder = ValueType.object(type.getName());
    MethodHolder method =
        type.getMethod(
            new MethodDescriptor("insert", ValueType.INTEGER, ValueType.DOUBLE, builder));
    ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
    ValueEmitter text =
        body.invoke(Decimal.class, "toString", String.class, body.var(2, double.class));
    body.var(0, builder)
        .invokeSpecial("insert", builder, body.var(1, int.class), text)
        .returnValue();
  }
}
