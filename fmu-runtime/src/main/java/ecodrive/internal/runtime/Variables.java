package ecodrive.internal.runtime;

import static ecodrive.internal.runtime.Causality.INPUT;
import static ecodrive.internal.runtime.Causality.OUTPUT;
import static ecodrive.internal.runtime.Causality.PARAMETER;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * A model's name and variables: the one declaration from which the model description and the
 * reference pages are generated.
 *
 * <p>Each variable states its value reference. They count from zero without a gap, so a new
 * variable takes the next free one, wherever it is declared. Thus the variables of an earlier
 * release are the first ones of this release, and its saved states and its model description still
 * hold.
 *
 * <p>Units are written as in Modelica, from {@code 1 kg g m s N J W rad}: "m/s2", "g/(N.s)". Ranges
 * are finite. A parameter outside its range is refused. An input is never NaN, and an infinite one
 * arrives as the end of its range; other inputs arrive as they are, so the model saturates them.
 */
public final class Variables {
  private final String modelName;
  private final String modelDescription;
  private final List<Variable> all = new ArrayList<>();
  private final List<Variable> view = Collections.unmodifiableList(all);

  /** For the calls of every step: the Reals by value reference, and those that are outputs. */
  private @Nullable RealVariable[] reals = new RealVariable[0];

  private RealVariable[] realOutputs = new RealVariable[0];

  /** For the model of this name, which is also that of its FMU and its native library. */
  public Variables(String modelName, String modelDescription) {
    this.modelName = modelName;
    this.modelDescription = modelDescription;
  }

  public RealVariable realParameter(
      int reference,
      String name,
      String unit,
      double start,
      double min,
      double max,
      String description) {
    return add(
        new RealVariable(declare(reference, name, PARAMETER, description), unit, start, min, max));
  }

  /** A parameter that the host may change between steps; see {@link Model#step}. */
  public RealVariable tunableParameter(
      int reference,
      String name,
      String unit,
      double start,
      double min,
      double max,
      String description) {
    Variable.Declaration declared =
        new Variable.Declaration(reference, name, PARAMETER, true, description);
    return add(new RealVariable(declared, unit, start, min, max));
  }

  public RealVariable realInput(
      int reference,
      String name,
      String unit,
      double start,
      double min,
      double max,
      String description) {
    return add(
        new RealVariable(declare(reference, name, INPUT, description), unit, start, min, max));
  }

  public RealVariable realOutput(
      int reference, String name, String unit, double min, double max, String description) {
    return add(new RealVariable(declare(reference, name, OUTPUT, description), unit, 0, min, max));
  }

  public IntegerVariable integerParameter(
      int reference, String name, int start, int min, int max, String description) {
    return add(
        new IntegerVariable(declare(reference, name, PARAMETER, description), start, min, max));
  }

  public IntegerVariable integerInput(
      int reference, String name, int start, int min, int max, String description) {
    return add(new IntegerVariable(declare(reference, name, INPUT, description), start, min, max));
  }

  public IntegerVariable integerOutput(
      int reference, String name, int min, int max, String description) {
    return add(new IntegerVariable(declare(reference, name, OUTPUT, description), min, min, max));
  }

  public BooleanVariable booleanParameter(
      int reference, String name, boolean start, String description) {
    return add(new BooleanVariable(declare(reference, name, PARAMETER, description), start));
  }

  public BooleanVariable tunableBoolean(
      int reference, String name, boolean start, String description) {
    return add(
        new BooleanVariable(
            new Variable.Declaration(reference, name, PARAMETER, true, description), start));
  }

  /** One that starts as false. */
  public BooleanVariable booleanInput(int reference, String name, String description) {
    return add(new BooleanVariable(declare(reference, name, INPUT, description), false));
  }

  public BooleanVariable booleanOutput(int reference, String name, String description) {
    return add(new BooleanVariable(declare(reference, name, OUTPUT, description), false));
  }

  public StringVariable stringParameter(
      int reference, String name, String start, String description) {
    return add(new StringVariable(declare(reference, name, PARAMETER, description), start));
  }

  public String modelName() {
    return modelName;
  }

  public String modelDescription() {
    return modelDescription;
  }

  /** Every variable, at the index of its value reference. */
  public List<Variable> all() {
    int last = all.isEmpty() ? -1 : all.get(all.size() - 1).valueReference();
    if (last != all.size() - 1) {
      throw new IllegalStateException(modelName + " skips a value reference below " + last);
    }
    return view;
  }

  public List<Variable> withCausality(Causality causality) {
    return all.stream().filter(variable -> variable.causality() == causality).toList();
  }

  public Optional<Variable> find(String name) {
    return all.stream().filter(variable -> variable.name().equals(name)).findFirst();
  }

  /** A fingerprint of what the value references mean, which ties a description to its binary. */
  public String guid() {
    return guidOfFirst(all.size());
  }

  /** Whether this is the GUID of this model, in this release or an earlier one. */
  public boolean accepts(String guid) {
    return countOf(guid) > 0;
  }

  /** Null unless this is the value reference of a Real. */
  @Nullable RealVariable real(int reference) {
    return reference >= 0 && reference < reals.length ? reals[reference] : null;
  }

  /** How many variables the release with this GUID had; 0 if it is no release of this model. */
  int countOf(String guid) {
    int count = all.size();
    while (count > 0 && !guid.equalsIgnoreCase(guidOfFirst(count))) {
      count--;
    }
    return count;
  }

  private String guidOfFirst(int count) {
    StringBuilder text = new StringBuilder(modelName);
    for (Variable variable : all().subList(0, count)) {
      text.append(' ').append(variable.name());
      text.append(' ').append(variable.typeName());
      text.append(' ').append(variable.causality());
    }
    // Checksums, because loading the JDK's message digests would slow every start.
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    return "{" + new UUID(sum(new CRC32(), bytes), sum(new CRC32C(), bytes)) + "}";
  }

  private static long sum(Checksum checksum, byte[] bytes) {
    checksum.update(bytes);
    long once = checksum.getValue();
    checksum.update(bytes);
    return once << Integer.SIZE | checksum.getValue();
  }

  void write(DataOutput out) throws IOException {
    for (Variable variable : all) {
      out.writeBoolean(variable.wasSet());
      variable.writeValue(out);
    }
  }

  /** Reads the first so many variables, and leaves the others as they are. */
  void read(DataInput in, int count) throws IOException {
    for (Variable variable : all.subList(0, count)) {
      variable.markSet(in.readBoolean());
      variable.readValue(in);
    }
  }

  boolean hasSameFixedParametersAs(Variables other) {
    for (Variable variable : all) {
      Variable theirs = other.all.get(variable.valueReference());
      boolean fixed = variable.causality() == PARAMETER && !variable.isTunable();
      if (fixed && !variable.value().equals(theirs.value())) {
        return false;
      }
    }
    return true;
  }

  void checkParameters() {
    for (Variable variable : all) {
      if (variable.causality() == PARAMETER) {
        variable.checkRange();
      }
    }
  }

  /** Hosts abort on a NaN or an infinity, often without saying whose it was. */
  void checkFinite() {
    for (RealVariable real : realOutputs) {
      if (!Double.isFinite(real.get())) {
        throw FmiException.error("internal failure: " + real.name() + " is " + real.get());
      }
    }
  }

  private static Variable.Declaration declare(
      int reference, String name, Causality causality, String description) {
    return new Variable.Declaration(reference, name, causality, false, description);
  }

  private <V extends Variable> V add(V variable) {
    int index = 0;
    for (Variable other : all) {
      if (other.name().equals(variable.name())) {
        throw new IllegalStateException(variable.name() + " is declared twice");
      }
      if (other.valueReference() == variable.valueReference()) {
        throw new IllegalStateException(
            variable.name() + " has the value reference of " + other.name());
      }
      if (other.valueReference() < variable.valueReference()) {
        index++;
      }
    }
    all.add(index, variable);
    if (variable instanceof RealVariable real) {
      index(real);
    }
    return variable;
  }

  private void index(RealVariable real) {
    reals = Arrays.copyOf(reals, Math.max(reals.length, real.valueReference() + 1));
    reals[real.valueReference()] = real;
    if (real.causality() == OUTPUT) {
      realOutputs = Arrays.copyOf(realOutputs, realOutputs.length + 1);
      realOutputs[realOutputs.length - 1] = real;
    }
  }
}
