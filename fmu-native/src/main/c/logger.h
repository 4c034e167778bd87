/* Messages to the host, in the form that every known host can take. */
#ifndef ECODRIVE_LOGGER_H
#define ECODRIVE_LOGGER_H

#include "buffer.h"
#include "fmi2.h"

typedef struct {
  fmi2CallbackFunctions callbacks;
  Buffer instance_name;
} Logger;

static void log_message(const Logger *logger, fmi2Status status, const char *category,
                        const char *text);
/* Returns fmi2Error. */
static fmi2Status log_error(const Logger *logger, const char *text);

#endif
