package ecodrive.internal.runtime;

import static ecodrive.internal.runtime.Causality.INPUT;
import static ecodrive.internal.runtime.Causality.OUTPUT;
import static ecodrive.internal.runtime.Causality.PARAMETER;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * A model's name and variables: the one declaration from which the model description and the
 * reference pages are generated. Value references follow the order of declaration.
 *
 * <p>Units are written as in Modelica, from {@code 1 kg g m s N rad}: "m/s2", "g/(N.s)". Ranges are
 * finite. A parameter outside its range is refused. An input is never NaN, and an infinite one
 * arrives as the end of its range; other inputs arrive as they are, so the model saturates them.
 */
public final class Variables {
  private final String modelName;
  private final String modelDescription;
  private final List<Variable> all = new ArrayList<>();
  private final List<Variable> view = Collections.unmodifiableList(all);

  /** For the model of this name, which is also that of its FMU and its native library. */
  public Variables(String modelName, String modelDescription) {
    this.modelName = modelName;
    this.modelDescription = modelDescription;
  }

  public RealVariable realParameter(
      String name, String unit, double start, double min, double max, String description) {
    return add(new RealVariable(declare(name, PARAMETER, description), unit, start, min, max));
  }

  public RealVariable realInput(
      String name, String unit, double start, double min, double max, String description) {
    return add(new RealVariable(declare(name, INPUT, description), unit, start, min, max));
  }

  public RealVariable realOutput(
      String name, String unit, double min, double max, String description) {
    return add(new RealVariable(declare(name, OUTPUT, description), unit, 0, min, max));
  }

  public IntegerVariable integerParameter(
      String name, int start, int min, int max, String description) {
    return add(new IntegerVariable(declare(name, PARAMETER, description), start, min, max));
  }

  public IntegerVariable integerOutput(String name, int min, int max, String description) {
    return add(new IntegerVariable(declare(name, OUTPUT, description), min, min, max));
  }

  public BooleanVariable booleanParameter(String name, boolean start, String description) {
    return add(new BooleanVariable(declare(name, PARAMETER, description), start));
  }

  public BooleanVariable booleanOutput(String name, String description) {
    return add(new BooleanVariable(declare(name, OUTPUT, description), false));
  }

  public StringVariable stringParameter(String name, String start, String description) {
    return add(new StringVariable(declare(name, PARAMETER, description), start));
  }

  public String modelName() {
    return modelName;
  }

  public String modelDescription() {
    return modelDescription;
  }

  /** Every variable, at the index of its value reference. */
  public List<Variable> all() {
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
    StringBuilder text = new StringBuilder(modelName);
    for (Variable variable : all) {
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

  void read(DataInput in) throws IOException {
    for (Variable variable : all) {
      variable.markSet(in.readBoolean());
      variable.readValue(in);
    }
  }

  boolean hasSameParametersAs(Variables other) {
    for (Variable variable : all) {
      Variable theirs = other.all.get(variable.valueReference());
      if (variable.causality() == PARAMETER && !variable.value().equals(theirs.value())) {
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
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof RealVariable real && !Double.isFinite(real.get())) {
        throw FmiException.error("internal failure: " + real.name() + " is " + real.get());
      }
    }
  }

  private Variable.Declaration declare(String name, Causality causality, String description) {
    for (Variable variable : all) {
      if (variable.name().equals(name)) {
        throw new IllegalStateException(name + " is declared twice");
      }
    }
    return new Variable.Declaration(all.size(), name, causality, description);
  }

  private <V extends Variable> V add(V variable) {
    all.add(variable);
    return variable;
  }
}
