/* Finds the FMU's resources folder from whatever the host calls its location. */
#ifndef ECODRIVE_RESOURCES_H
#define ECODRIVE_RESOURCES_H

#include "bytes.h"

/* Sets the folder's absolute path. The location may be NULL. */
bool find_resources(const char *location, Buffer *folder);

/* Appends the path, after the working directory if it is relative. */
void append_absolute(Buffer *out, const char *path);

#endif
