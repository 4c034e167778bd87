package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.javafmi.proxy.MethodExecutionException;
import org.javafmi.proxy.Status;
import org.javafmi.proxy.v2.State;
import org.javafmi.wrapper.Simulation;
import org.javafmi.wrapper.v2.Access;

/** An instance under JavaFMI. */
final class JavaFmiSlave implements Slave {
  private final Simulation simulation;
  private final Access access;

  JavaFmiSlave(Path file) {
    simulation = new Simulation(file.toString());
    access = new Access(simulation);
  }

  @Override
  public boolean initialize(double startTime) {
    try {
      return simulation.init(startTime) == Status.OK;
    } catch (MethodExecutionException refused) {
      return false;
    }
  }

  @Override
  public boolean step(double time, double size) {
    return access.doStep(time, size) == Status.OK;
  }

  @Override
  public boolean reset() {
    return simulation.reset() == Status.OK;
  }

  @Override
  public boolean set(String name, double value) {
    return simulation.write(name).with(value) == Status.OK;
  }

  @Override
  public boolean set(String name, boolean value) {
    return simulation.write(name).with(value) == Status.OK;
  }

  @Override
  public boolean set(String name, String value) {
    return simulation.write(name).with(value) == Status.OK;
  }

  @Override
  public double real(String name) {
    return simulation.read(name).asDouble();
  }

  @Override
  public int integer(String name) {
    return simulation.read(name).asInteger();
  }

  @Override
  public boolean bool(String name) {
    return simulation.read(name).asBoolean();
  }

  @Override
  public String[] strings(String... names) {
    return access.getString(access.getValueReferences(names));
  }

  @Override
  public Runnable save() {
    State state = access.getState(State.newEmptyState());
    return () -> assertThat(access.setState(state)).isEqualTo(Status.OK);
  }

  @Override
  public byte[] serialize() {
    return access.serializeState(access.getState(State.newEmptyState()));
  }

  @Override
  public void deserialize(byte[] state) {
    assertThat(access.setState(access.deserializeState(state))).isEqualTo(Status.OK);
  }

  @Override
  public void close() {
    simulation.terminate();
  }
}
