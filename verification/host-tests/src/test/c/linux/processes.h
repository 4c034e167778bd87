/* What a scenario can see of its own process and of that one's children, on Linux. */
#ifndef HOST_PROCESSES_H
#define HOST_PROCESSES_H

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../host/scenario.h"

int count_entries(const char *folder);
/* Zombies count too. */
int count_children(void);
/* A field of /proc/PID/status, such as "VmRSS" in kB. */
long process_status(pid_t pid, const char *field);

/* Forks. The child runs the function and exits with no clean-up. */
pid_t start_child(void (*run)(void));
void await_success(pid_t child);

#endif
