package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.classlib.text.Decimal;
import ecodrive.internal.runtime.Causality;
import ecodrive.internal.runtime.FmiException;
import ecodrive.internal.runtime.Instance;
import ecodrive.internal.runtime.IntegerVariable;
import ecodrive.internal.runtime.Model;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.Variable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Runs models on the JVM, and notes each call with its results for replay.c to repeat. */
final class Transcript {
  private static final int LONGEST_MESSAGE = 800;

  private final Path folder = Workspace.newFolder("jvm");
  private final StringBuilder lines = new StringBuilder();
  private final Map<String, byte[]> inputs = new HashMap<>();
  private int open;

  /** The working directory on the JVM. */
  Path folder() {
    return folder;
  }

  /** Puts a file into the working directory of the JVM and of each replay. */
  String file(String name, byte[] content) {
    inputs.put(name, content);
    write(folder.resolve(name), content);
    return name;
  }

  /** Returns the working directory of the replay. */
  Path replayOn(Command replay) {
    Path directory = Workspace.newFolder("replay");
    inputs.forEach((name, content) -> write(directory.resolve(name), content));
    write(directory.resolve("transcript"), lines.toString().getBytes(StandardCharsets.UTF_8));
    assertThat(replay.in(directory).run())
        .contains("replayed " + lines.chars().filter(c -> c == '\n').count() + " lines");
    return directory;
  }

  Noted instantiate(Supplier<? extends Model> model) {
    return new Noted(model);
  }

  /** Java 17 prints some large doubles with a digit more than an FMU and later Javas do. */
  private static String withShortestDigits(String message) {
    return Pattern.compile("\\b\\d\\.\\d{15,}E\\d{2}\\b(?!\")")
        .matcher(message)
        .replaceAll(number -> Decimal.toString(Double.parseDouble(number.group())));
  }

  private static void write(Path file, byte[] content) {
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An instance whose calls are noted. Instances are closed in the reverse of their order. */
  final class Noted implements AutoCloseable {
    private final int number = open++;
    private final Instance instance;
    private String lastMessage = "";
    private String failure = "";

    private Noted(Supplier<? extends Model> model) {
      instance = new Instance(model, (category, message) -> lastMessage = message);
      instance.setWorkingDirectory(folder.toString());
      note("new", 0, 0, instance.variables().modelName());
    }

    Noted set(String name, double value) {
      instance.setReal(reference(name), value);
      return note("setReal", reference(name), Double.doubleToRawLongBits(value), "");
    }

    Noted setInteger(String name, int value) {
      instance.setInteger(reference(name), value);
      return note("setInteger", reference(name), Integer.toUnsignedLong(value), "");
    }

    Noted set(String name, String value) {
      instance.setString(reference(name), value);
      return note("setString", reference(name), 0, value);
    }

    double real(String name) {
      return instance.getReal(reference(name));
    }

    int integer(String name) {
      return instance.getInteger(reference(name));
    }

    boolean bool(String name) {
      return instance.getBoolean(reference(name));
    }

    /** Returns whether it succeeded. */
    boolean initialize() {
      instance.enterInitializationMode();
      return attempt("initialize", 0, 0, instance::exitInitializationMode);
    }

    boolean step(double size) {
      double time = instance.time();
      return attempt("step", time, size, () -> instance.doStep(time, size));
    }

    /** Why the last initialisation or step failed; empty if it did not. */
    String lastFailure() {
      return failure;
    }

    /** The message comes before the outputs, since it says more about a difference. */
    void stepAndExpectItsMessage() {
      instance.doStep(0, 1);
      note("step", 0, Double.doubleToRawLongBits(1), "");
      note(
          "logged",
          0,
          0,
          lastMessage.substring(0, Math.min(lastMessage.length(), LONGEST_MESSAGE)));
      instance.variables().withCausality(Causality.OUTPUT).forEach(this::noteOutput);
    }

    boolean has(String name) {
      return instance.variables().all().stream().anyMatch(each -> each.name().equals(name));
    }

    void takeInputsFrom(Noted other) {
      for (Variable input : instance.variables().withCausality(Causality.INPUT)) {
        if (other.has(input.name()) && input instanceof IntegerVariable) {
          setInteger(input.name(), other.integer(input.name()));
        } else if (other.has(input.name())) {
          set(input.name(), other.real(input.name()));
        }
      }
    }

    /** The replay leaves its own state in a file of this name. */
    byte[] save(String name) {
      note("save", 0, 0, name);
      return instance.getState();
    }

    void restore(byte[] state) {
      instance.setState(state);
      note("restore", 0, 0, file("state-" + inputs.size(), state));
    }

    @Override
    public void close() {
      note("free", 0, 0, "");
      open--;
    }

    private boolean attempt(String verb, double first, double second, Runnable call) {
      failure = "";
      try {
        call.run();
      } catch (FmiException e) {
        // The folder and its separator differ from one host to the next.
        failure = e.getMessage().replaceAll("(?s).*" + Pattern.quote(folder + "/"), "");
        failure = withShortestDigits(failure);
      }
      note(verb, Double.doubleToRawLongBits(first), Double.doubleToRawLongBits(second), failure);
      if (failure.isEmpty()) {
        instance.variables().withCausality(Causality.OUTPUT).forEach(this::noteOutput);
      }
      return failure.isEmpty();
    }

    private void noteOutput(Variable output) {
      int reference = output.valueReference();
      long bits =
          output instanceof RealVariable real
              ? Double.doubleToRawLongBits(real.get())
              : output instanceof IntegerVariable integer
                  ? Integer.toUnsignedLong(integer.get())
                  : instance.getBoolean(reference) ? 1 : 0;
      note(output.typeName(), reference, bits, "");
    }

    private int reference(String name) {
      return instance.variables().all().stream()
          .filter(variable -> variable.name().equals(name))
          .findFirst()
          .orElseThrow()
          .valueReference();
    }

    private Noted note(String verb, long first, long second, String text) {
      List<String> words =
          List.of(verb, "" + number, Long.toHexString(first), Long.toHexString(second), text);
      lines.append(String.join(" ", words)).append('\n');
      return this;
    }
  }
}
