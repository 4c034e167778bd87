/*
 * The whole FMU as one translation unit. Compile this file alone, and link it with the C library's
 * mathematics and threads. The build generates model.c, resources.c and model_prefix.h.
 */
// clang-format off
#include "compiler_settings.h"
#include "function_names.h"

#include "buffer.c"
#include "logger.c"
#include "saved_states.c"
#ifdef _WIN32
#include "windows/system.c"
#include "windows/files.c"
#else
#include "posix/system.c"
#include "posix/files.c"
#endif

#include "teavm_port.h"
#include "resources.c"
#include "host.c"
#include "model.c"
#include "areas.c"
#include "heap.c"
#include "runtime.c"

#include "instance.c"
#include "fmi_life_cycle.c"
#include "fmi_optional.c"
#include "fmi_states.c"
#include "fmi_values.c"
#include "plain_names.c"
