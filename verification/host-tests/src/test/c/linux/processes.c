#define _GNU_SOURCE
#include "processes.h"

#include <dirent.h>

int count_entries(const char *folder) {
  DIR *entries = opendir(folder);
  CHECK(entries);
  int count = 0;
  for (const struct dirent *entry; (entry = readdir(entries)) != NULL;) {
    count += strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0;
  }
  closedir(entries);
  return count;
}

long process_status(pid_t pid, const char *field) {
  char line[256];
  snprintf(line, sizeof line, "/proc/%d/status", pid);
  FILE *status = fopen(line, "r");
  long value = -1;
  while (status && fgets(line, sizeof line, status)) {
    if (strncmp(line, field, strlen(field)) == 0 && line[strlen(field)] == ':') {
      value = atol(line + strlen(field) + 1);
    }
  }
  if (status) {
    fclose(status);
  }
  return value;
}

int count_children(void) {
  DIR *all = opendir("/proc");
  int count = 0;
  for (const struct dirent *entry; (entry = readdir(all)) != NULL;) {
    pid_t pid = atoi(entry->d_name);
    count += pid > 0 && process_status(pid, "PPid") == getpid();
  }
  closedir(all);
  return count;
}

pid_t start_child(void (*run)(void)) {
  pid_t child = fork();
  CHECK(child >= 0);
  if (child == 0) {
    run();
    _exit(0);
  }
  return child;
}

void await_success(pid_t child) {
  int status;
  CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == 0);
}
