/* Starts a JVM that inherits as little as possible from the host. */
#ifndef ECODRIVE_SPAWN_JAVA_H
#define ECODRIVE_SPAWN_JAVA_H

#include <sys/types.h>

/* The descriptors are above 2. Returns the id of the process and of its own group, or 0. */
pid_t spawn_java(const char *java, const char *directory, const char *options, int input,
                 int output);

#endif
