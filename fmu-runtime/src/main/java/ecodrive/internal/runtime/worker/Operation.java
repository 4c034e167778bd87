package ecodrive.internal.runtime.worker;

/** What the shim can ask. The order gives the codes, and protocol.h gives the arguments. */
enum Operation {
  INSTANTIATE,
  FREE,
  SET_DIRECTORY,
  SET_LOGGING,
  SETUP_EXPERIMENT,
  ENTER_INITIALIZATION,
  EXIT_INITIALIZATION,
  TERMINATE,
  RESET,
  SET,
  GET,
  STEP,
  GET_STATE,
  SET_STATE,
  CHECK_STATE
}
