/* The shim's decoders against a worker that talks seeded nonsense. */
#define _GNU_SOURCE
#include "processes.h"

enum { CALLS_PER_WORKER = 300, VALUES = 3 };

static fmi2Status random_call(Slave *slave, unsigned *seed, fmi2FMUstate *state) {
  fmi2ValueReference references[VALUES];
  double reals[VALUES] = {0};
  int integers[VALUES] = {0};
  fmi2String strings[VALUES] = {"", "", ""};
  size_t count = random_below(seed, VALUES + 1);
  for (size_t i = 0; i < VALUES; i++) {
    references[i] = random_below(seed, 10);
  }
  switch (random_below(seed, 8)) {
    case 0:
      return CALL(slave, GetReal, references, count, reals);
    case 1:
      return CALL(slave, GetInteger, references, count, integers);
    case 2:
      return CALL(slave, SetReal, references, count, reals);
    case 3: {
      fmi2Status status = CALL(slave, GetString, references, count, strings);
      CHECK(strlen(strings[0]) + strlen(strings[1]) + strlen(strings[2]) < 1 << 16);
      return status;
    }
    case 4:
      return CALL(slave, GetFMUstate, state);
    case 5:
      return CALL(slave, SetFMUstate, *state);
    default:
      return CALL(slave, DoStep, 0, 1, 1);
  }
}

SCENARIO(no_reply_of_a_worker_can_crash_the_host) {
  hide_java("");
  setenv("ECODRIVE_JAVA", getenv("IMPOSTOR"), 1);
  quiet = true;
  int accepted = 0;
  int refused = 0;
  for (int worker = 1; worker <= soak(60, 3000); worker++) {
    unsigned seed = (unsigned)worker;
    setenv("IMPOSTOR_SEED", text("%u", seed), 1);
    Slave *slave = try_instantiate(plant_fmu(), NULL);
    fmi2FMUstate state = NULL;
    for (int i = 0; slave->c && i < CALLS_PER_WORKER; i++) {
      fmi2Status status = random_call(slave, &seed, &state);
      CHECK(status == fmi2OK || status == fmi2Error);
      accepted += status == fmi2OK;
      refused += status == fmi2Error;
    }
    release(slave);
  }
  printf("%d calls were accepted and %d refused\n", accepted, refused);
  CHECK(accepted > 1000 && refused > 1000 && count_children() == 0);
}
