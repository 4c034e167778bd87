/*
 * The names of the FMI functions. As FMI 2.0.5 has it, they start with the model's identifier,
 * unless the host defines FMI2_OVERRIDE_FUNCTION_PREFIX, or a FMI2_FUNCTION_PREFIX of its own.
 * A host that defines neither may also be building a shared library, so it gets plain_names.c too.
 */
#ifndef ECODRIVE_FUNCTION_NAMES_H
#define ECODRIVE_FUNCTION_NAMES_H

#if !defined(FMI2_OVERRIDE_FUNCTION_PREFIX) && !defined(FMI2_FUNCTION_PREFIX)
#include "model_prefix.h"
#define ECODRIVE_PLAIN_NAMES_TOO
#endif

#endif
