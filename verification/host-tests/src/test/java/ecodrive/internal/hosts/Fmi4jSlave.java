package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import no.ntnu.ihb.fmi4j.FmiStatus;
import no.ntnu.ihb.fmi4j.importer.fmi2.CoSimulationSlave;
import no.ntnu.ihb.fmi4j.importer.fmi2.Fmu;

/** An instance under FMI4j. */
final class Fmi4jSlave implements Slave {
  private final Fmu fmu;
  private final CoSimulationSlave slave;

  Fmi4jSlave(Path file) {
    try {
      fmu = Fmu.from(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    slave = fmu.asCoSimulationFmu().newInstance();
  }

  @Override
  public boolean initialize(double startTime) {
    return slave.setupExperiment(startTime, 0, 0)
        && slave.enterInitializationMode()
        && slave.exitInitializationMode();
  }

  @Override
  public boolean step(double time, double size) {
    return slave.doStep(time, size);
  }

  @Override
  public boolean reset() {
    return slave.reset();
  }

  @Override
  public boolean set(String name, double value) {
    return slave.writeReal(references(name), new double[] {value}) == FmiStatus.OK;
  }

  /** FMI4j hands the array's bytes to the FMU as one int. */
  @Override
  public boolean set(String name, boolean value) {
    boolean[] padded = {value, false, false, false};
    return slave.writeBoolean(references(name), padded) == FmiStatus.OK;
  }

  @Override
  public boolean set(String name, String value) {
    return slave.writeString(references(name), new String[] {value}) == FmiStatus.OK;
  }

  @Override
  public double real(String name) {
    double[] value = new double[1];
    assertThat(slave.readReal(references(name), value)).isEqualTo(FmiStatus.OK);
    return value[0];
  }

  @Override
  public int integer(String name) {
    int[] value = new int[1];
    assertThat(slave.readInteger(references(name), value)).isEqualTo(FmiStatus.OK);
    return value[0];
  }

  @Override
  public boolean bool(String name) {
    boolean[] value = new boolean[1];
    assertThat(slave.readBoolean(references(name), value)).isEqualTo(FmiStatus.OK);
    return value[0];
  }

  @Override
  public String[] strings(String... names) {
    String[] values = new String[names.length];
    assertThat(slave.readString(references(names), values)).isEqualTo(FmiStatus.OK);
    return values;
  }

  @Override
  public Runnable save() {
    long state = slave.getFMUstate();
    return () -> assertThat(slave.setFMUstate(state)).isTrue();
  }

  @Override
  public byte[] serialize() {
    return slave.serializeFMUstate(slave.getFMUstate());
  }

  @Override
  public void deserialize(byte[] state) {
    assertThat(slave.setFMUstate(slave.deSerializeFMUstate(state))).isTrue();
  }

  @Override
  public void close() {
    slave.close();
    fmu.close();
  }

  private long[] references(String... names) {
    return slave.getModelVariables().getValueReferences(names);
  }
}
