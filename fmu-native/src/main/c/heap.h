/* The memory of TeaVM's collector. All instances of the library share it. */
#ifndef ECODRIVE_HEAP_H
#define ECODRIVE_HEAP_H

#include <stdbool.h>

/* False if the system has no memory to start with. */
static bool heap_open(void);
static void heap_close(void);
/* Gives the system back what the instances no longer use. */
static void heap_trim(void);

#endif
