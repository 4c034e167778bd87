/*
 * Exports each prefixed function under its plain name too, which is what a host looks for in a
 * shared library. These names give way, so that two FMUs can still be linked into one program.
 */
#ifdef ECODRIVE_PLAIN_NAMES_TOO

#define QUOTED(text) #text
#define EXPANDED_AND_QUOTED(text) QUOTED(text)
#define PREFIX EXPANDED_AND_QUOTED(FMI2_FUNCTION_PREFIX)

/* The argument is only ever quoted, since it is a macro for the prefixed name. */
#if defined(_MSC_VER) && defined(_M_IX86)
#define PLAIN_NAME(name) __pragma(comment(linker, "/export:" #name "=_" PREFIX #name))
#elif defined(_MSC_VER)
#define PLAIN_NAME(name) __pragma(comment(linker, "/export:" #name "=" PREFIX #name))
#elif defined(_WIN32)
#define PLAIN_NAME(name) \
  __asm__(".section .drectve\n.ascii \" -export:" #name "=" PREFIX #name "\"\n.text");
#elif defined(__APPLE__)
#define PLAIN_NAME(name) \
  __asm__(".globl _" #name "\n.weak_definition _" #name "\n_" #name " = _" PREFIX #name);
#else
#define PLAIN_NAME(name) __asm__(".weak " #name "\n.set " #name ", " PREFIX #name);
#endif

PLAIN_NAME(fmi2GetTypesPlatform)
PLAIN_NAME(fmi2GetVersion)
PLAIN_NAME(fmi2SetDebugLogging)
PLAIN_NAME(fmi2Instantiate)
PLAIN_NAME(fmi2FreeInstance)
PLAIN_NAME(fmi2SetupExperiment)
PLAIN_NAME(fmi2EnterInitializationMode)
PLAIN_NAME(fmi2ExitInitializationMode)
PLAIN_NAME(fmi2Terminate)
PLAIN_NAME(fmi2Reset)
PLAIN_NAME(fmi2GetReal)
PLAIN_NAME(fmi2GetInteger)
PLAIN_NAME(fmi2GetBoolean)
PLAIN_NAME(fmi2GetString)
PLAIN_NAME(fmi2SetReal)
PLAIN_NAME(fmi2SetInteger)
PLAIN_NAME(fmi2SetBoolean)
PLAIN_NAME(fmi2SetString)
PLAIN_NAME(fmi2GetFMUstate)
PLAIN_NAME(fmi2SetFMUstate)
PLAIN_NAME(fmi2FreeFMUstate)
PLAIN_NAME(fmi2SerializedFMUstateSize)
PLAIN_NAME(fmi2SerializeFMUstate)
PLAIN_NAME(fmi2DeSerializeFMUstate)
PLAIN_NAME(fmi2GetDirectionalDerivative)
PLAIN_NAME(fmi2SetRealInputDerivatives)
PLAIN_NAME(fmi2GetRealOutputDerivatives)
PLAIN_NAME(fmi2DoStep)
PLAIN_NAME(fmi2CancelStep)
PLAIN_NAME(fmi2GetStatus)
PLAIN_NAME(fmi2GetRealStatus)
PLAIN_NAME(fmi2GetIntegerStatus)
PLAIN_NAME(fmi2GetBooleanStatus)
PLAIN_NAME(fmi2GetStringStatus)

#endif
