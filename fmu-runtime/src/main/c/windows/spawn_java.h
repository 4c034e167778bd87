/* Starts a JVM that inherits as little as possible from the host. */
#ifndef ECODRIVE_SPAWN_JAVA_H
#define ECODRIVE_SPAWN_JAVA_H

#include <windows.h>

/* The two handles are inheritable. Returns the process, or NULL. */
HANDLE spawn_java(const char *java, const char *directory, const char *options, HANDLE input,
                  HANDLE output);

#endif
