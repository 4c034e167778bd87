package ecodrive.internal.hosts;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each scenario of the C host, which has no JVM of its own and the plain C locale. */
class NativeHostIT {
  @TestFactory
  Stream<DynamicTest> asPackaged() {
    return scenarios(Host.LINUX);
  }

  @TestFactory
  Stream<DynamicTest> underAddressAndUndefinedBehaviourSanitizers() {
    return scenarios(Host.SANITIZED);
  }

  @TestFactory
  Stream<DynamicTest> underWine() {
    return scenarios(Host.WINE);
  }

  private static Stream<DynamicTest> scenarios(Host host) {
    return host.scenarios().stream()
        .map(
            name ->
                dynamicTest(
                    name.replace('_', ' '),
                    () -> host.command(name).in(Workspace.newFolder("scenario")).run()));
  }
}
