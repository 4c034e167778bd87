/* The types and functions of FMI 2.0 co-simulation, after sections 2.1 and 4.2 of the standard. */
#ifndef ECODRIVE_FMI2_H
#define ECODRIVE_FMI2_H

#include <stddef.h>

typedef void *fmi2Component;
typedef void *fmi2ComponentEnvironment;
typedef void *fmi2FMUstate;
typedef unsigned int fmi2ValueReference;
typedef double fmi2Real;
typedef int fmi2Integer;
typedef int fmi2Boolean;
typedef const char *fmi2String;
typedef char fmi2Byte;

typedef enum { fmi2OK, fmi2Warning, fmi2Discard, fmi2Error, fmi2Fatal, fmi2Pending } fmi2Status;
typedef enum { fmi2ModelExchange, fmi2CoSimulation } fmi2Type;
typedef enum {
  fmi2DoStepStatus,
  fmi2PendingStatus,
  fmi2LastSuccessfulTime,
  fmi2Terminated
} fmi2StatusKind;

typedef struct {
  void (*logger)(fmi2ComponentEnvironment environment, fmi2String instance_name, fmi2Status status,
                 fmi2String category, fmi2String format, ...);
  void *(*allocateMemory)(size_t count, size_t size);
  void (*freeMemory)(void *memory);
  void (*stepFinished)(fmi2ComponentEnvironment environment, fmi2Status status);
  fmi2ComponentEnvironment componentEnvironment;
} fmi2CallbackFunctions;

#ifndef FMI2_API
#ifdef _WIN32
#define FMI2_API __declspec(dllexport)
#else
#define FMI2_API __attribute__((visibility("default")))
#endif
#endif

/* See function_names.h. */
#ifdef FMI2_FUNCTION_PREFIX
#define FMI2_JOINED(prefix, name) prefix##name
#define FMI2_EXPANDED(prefix, name) FMI2_JOINED(prefix, name)
#define FMI2_PREFIXED(name) FMI2_EXPANDED(FMI2_FUNCTION_PREFIX, name)
#define fmi2GetTypesPlatform FMI2_PREFIXED(fmi2GetTypesPlatform)
#define fmi2GetVersion FMI2_PREFIXED(fmi2GetVersion)
#define fmi2SetDebugLogging FMI2_PREFIXED(fmi2SetDebugLogging)
#define fmi2Instantiate FMI2_PREFIXED(fmi2Instantiate)
#define fmi2FreeInstance FMI2_PREFIXED(fmi2FreeInstance)
#define fmi2SetupExperiment FMI2_PREFIXED(fmi2SetupExperiment)
#define fmi2EnterInitializationMode FMI2_PREFIXED(fmi2EnterInitializationMode)
#define fmi2ExitInitializationMode FMI2_PREFIXED(fmi2ExitInitializationMode)
#define fmi2Terminate FMI2_PREFIXED(fmi2Terminate)
#define fmi2Reset FMI2_PREFIXED(fmi2Reset)
#define fmi2GetReal FMI2_PREFIXED(fmi2GetReal)
#define fmi2GetInteger FMI2_PREFIXED(fmi2GetInteger)
#define fmi2GetBoolean FMI2_PREFIXED(fmi2GetBoolean)
#define fmi2GetString FMI2_PREFIXED(fmi2GetString)
#define fmi2SetReal FMI2_PREFIXED(fmi2SetReal)
#define fmi2SetInteger FMI2_PREFIXED(fmi2SetInteger)
#define fmi2SetBoolean FMI2_PREFIXED(fmi2SetBoolean)
#define fmi2SetString FMI2_PREFIXED(fmi2SetString)
#define fmi2GetFMUstate FMI2_PREFIXED(fmi2GetFMUstate)
#define fmi2SetFMUstate FMI2_PREFIXED(fmi2SetFMUstate)
#define fmi2FreeFMUstate FMI2_PREFIXED(fmi2FreeFMUstate)
#define fmi2SerializedFMUstateSize FMI2_PREFIXED(fmi2SerializedFMUstateSize)
#define fmi2SerializeFMUstate FMI2_PREFIXED(fmi2SerializeFMUstate)
#define fmi2DeSerializeFMUstate FMI2_PREFIXED(fmi2DeSerializeFMUstate)
#define fmi2GetDirectionalDerivative FMI2_PREFIXED(fmi2GetDirectionalDerivative)
#define fmi2SetRealInputDerivatives FMI2_PREFIXED(fmi2SetRealInputDerivatives)
#define fmi2GetRealOutputDerivatives FMI2_PREFIXED(fmi2GetRealOutputDerivatives)
#define fmi2DoStep FMI2_PREFIXED(fmi2DoStep)
#define fmi2CancelStep FMI2_PREFIXED(fmi2CancelStep)
#define fmi2GetStatus FMI2_PREFIXED(fmi2GetStatus)
#define fmi2GetRealStatus FMI2_PREFIXED(fmi2GetRealStatus)
#define fmi2GetIntegerStatus FMI2_PREFIXED(fmi2GetIntegerStatus)
#define fmi2GetBooleanStatus FMI2_PREFIXED(fmi2GetBooleanStatus)
#define fmi2GetStringStatus FMI2_PREFIXED(fmi2GetStringStatus)
#endif

FMI2_API const char *fmi2GetTypesPlatform(void);
FMI2_API const char *fmi2GetVersion(void);
FMI2_API fmi2Status fmi2SetDebugLogging(fmi2Component c, fmi2Boolean on, size_t count,
                                        const fmi2String categories[]);

FMI2_API fmi2Component fmi2Instantiate(fmi2String name, fmi2Type type, fmi2String guid,
                                       fmi2String resource_location,
                                       const fmi2CallbackFunctions *callbacks, fmi2Boolean visible,
                                       fmi2Boolean logging_on);
FMI2_API void fmi2FreeInstance(fmi2Component c);
FMI2_API fmi2Status fmi2SetupExperiment(fmi2Component c, fmi2Boolean tolerance_defined,
                                        fmi2Real tolerance, fmi2Real start_time,
                                        fmi2Boolean stop_time_defined, fmi2Real stop_time);
FMI2_API fmi2Status fmi2EnterInitializationMode(fmi2Component c);
FMI2_API fmi2Status fmi2ExitInitializationMode(fmi2Component c);
FMI2_API fmi2Status fmi2Terminate(fmi2Component c);
FMI2_API fmi2Status fmi2Reset(fmi2Component c);

FMI2_API fmi2Status fmi2GetReal(fmi2Component c, const fmi2ValueReference references[],
                                size_t count, fmi2Real values[]);
FMI2_API fmi2Status fmi2GetInteger(fmi2Component c, const fmi2ValueReference references[],
                                   size_t count, fmi2Integer values[]);
FMI2_API fmi2Status fmi2GetBoolean(fmi2Component c, const fmi2ValueReference references[],
                                   size_t count, fmi2Boolean values[]);
FMI2_API fmi2Status fmi2GetString(fmi2Component c, const fmi2ValueReference references[],
                                  size_t count, fmi2String values[]);
FMI2_API fmi2Status fmi2SetReal(fmi2Component c, const fmi2ValueReference references[],
                                size_t count, const fmi2Real values[]);
FMI2_API fmi2Status fmi2SetInteger(fmi2Component c, const fmi2ValueReference references[],
                                   size_t count, const fmi2Integer values[]);
FMI2_API fmi2Status fmi2SetBoolean(fmi2Component c, const fmi2ValueReference references[],
                                   size_t count, const fmi2Boolean values[]);
FMI2_API fmi2Status fmi2SetString(fmi2Component c, const fmi2ValueReference references[],
                                  size_t count, const fmi2String values[]);

FMI2_API fmi2Status fmi2GetFMUstate(fmi2Component c, fmi2FMUstate *handle);
FMI2_API fmi2Status fmi2SetFMUstate(fmi2Component c, fmi2FMUstate handle);
FMI2_API fmi2Status fmi2FreeFMUstate(fmi2Component c, fmi2FMUstate *handle);
FMI2_API fmi2Status fmi2SerializedFMUstateSize(fmi2Component c, fmi2FMUstate handle, size_t *size);
FMI2_API fmi2Status fmi2SerializeFMUstate(fmi2Component c, fmi2FMUstate handle, fmi2Byte bytes[],
                                          size_t size);
FMI2_API fmi2Status fmi2DeSerializeFMUstate(fmi2Component c, const fmi2Byte bytes[], size_t size,
                                            fmi2FMUstate *handle);

FMI2_API fmi2Status fmi2GetDirectionalDerivative(fmi2Component c,
                                                 const fmi2ValueReference unknowns[],
                                                 size_t unknown_count,
                                                 const fmi2ValueReference knowns[],
                                                 size_t known_count, const fmi2Real seed[],
                                                 fmi2Real sensitivity[]);
FMI2_API fmi2Status fmi2SetRealInputDerivatives(fmi2Component c,
                                                const fmi2ValueReference references[], size_t count,
                                                const fmi2Integer orders[],
                                                const fmi2Real values[]);
FMI2_API fmi2Status fmi2GetRealOutputDerivatives(fmi2Component c,
                                                 const fmi2ValueReference references[],
                                                 size_t count, const fmi2Integer orders[],
                                                 fmi2Real values[]);

FMI2_API fmi2Status fmi2DoStep(fmi2Component c, fmi2Real time, fmi2Real step_size,
                               fmi2Boolean no_earlier_state_will_be_set);
FMI2_API fmi2Status fmi2CancelStep(fmi2Component c);
FMI2_API fmi2Status fmi2GetStatus(fmi2Component c, fmi2StatusKind kind, fmi2Status *value);
FMI2_API fmi2Status fmi2GetRealStatus(fmi2Component c, fmi2StatusKind kind, fmi2Real *value);
FMI2_API fmi2Status fmi2GetIntegerStatus(fmi2Component c, fmi2StatusKind kind, fmi2Integer *value);
FMI2_API fmi2Status fmi2GetBooleanStatus(fmi2Component c, fmi2StatusKind kind, fmi2Boolean *value);
FMI2_API fmi2Status fmi2GetStringStatus(fmi2Component c, fmi2StatusKind kind, fmi2String *value);

#endif
