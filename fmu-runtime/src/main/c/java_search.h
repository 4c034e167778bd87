/* Tries each Java in turn until one runs the worker. */
#ifndef ECODRIVE_JAVA_SEARCH_H
#define ECODRIVE_JAVA_SEARCH_H

#include "channel.h"

/*
 * On failure, returns NULL with an error in the message. On success, the message is empty, or a
 * warning that the Java which the user asked for was passed over.
 */
Channel *open_with_any_java(const char *resources, Buffer *message);

#endif
