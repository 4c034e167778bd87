package ecodrive.internal.cli.run;

import ecodrive.internal.master.slave.Slave;

/** The others on the road during one trip. */
@FunctionalInterface
interface Traffic {
  Traffic NONE = (controller, time, plant) -> {};

  /** Sets what the controller's sensors see before its step at a time in s. */
  void show(Slave controller, double time, Slave plant);
}
