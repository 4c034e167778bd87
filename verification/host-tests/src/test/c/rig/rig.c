/* A rig that links two FMUs' sources into one program, and knows them by the standard's prefix. */
#include <stdio.h>

const char *EcoDrivePlant_fmi2GetVersion(void);
const char *Probe_fmi2GetTypesPlatform(void);

int main(void) {
  printf("%s %s\n", EcoDrivePlant_fmi2GetVersion(), Probe_fmi2GetTypesPlatform());
  return 0;
}
