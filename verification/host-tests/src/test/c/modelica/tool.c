/*
 * tool LIBRARY GUID HABIT DEADLINE
 *
 * Calls the C side of the Modelica library as a tool's generated code does, in C89, for one trip of
 * 400 m. The test gives each variable's value reference as a macro. The habits:
 *
 *   once      one call a sample
 *   iterate   three calls a sample, the later ones with other inputs, as event iteration makes them
 *   rollback  goes back by two samples
 *   typo      names a mode that there is not
 */
#include <stdarg.h>
#include <stdio.h>

#include "ecodrive_controller.c"
/* Each external function brings its own Include. */
#include "ecodrive_controller.c"

enum { MOST_SAMPLES = 400 };
enum { TRACTION, BRAKE, HAS_ARRIVED, TRIP_NUMBER, OUTPUT_COUNT };

static const double STEP = 0.5;
static const double MASS = 1325;

void ModelicaFormatMessage(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vprintf(format, arguments);
  va_end(arguments);
}

void ModelicaFormatError(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  printf("error: ");
  vprintf(format, arguments);
  va_end(arguments);
  exit(0);
}

/* The enclosing model is an FMU too. */
int fmi2DoStep(void) {
  abort();
}

static void *construct(char **arguments) {
  static const int variables[] = {ECODRIVE_REAL,    LENGTH,  ECODRIVE_REAL,    DEADLINE,
                                  ECODRIVE_INTEGER, HORIZON, ECODRIVE_BOOLEAN, LEARN};
  static const int text_references[] = {MODE};
  double numbers[] = {400, 0, 20, 1};
  char *texts[1];
  numbers[1] = atof(arguments[4]);
  texts[0] = strcmp(arguments[3], "typo") == 0 ? "100% #1" : "planned";
  return ecodrive_open(arguments[1], arguments[1], arguments[2], variables, numbers, 4,
                       text_references, texts, 1);
}

static void sample(void *controller, int number, const double inputs[3], double *outputs) {
  static const int input_variables[] = {ECODRIVE_REAL, POSITION,      ECODRIVE_REAL,
                                        SPEED,         ECODRIVE_REAL, WHEEL_FORCE};
  static const int output_variables[] = {
      ECODRIVE_REAL,    TRACTION_FORCE, ECODRIVE_REAL,    BRAKE_FORCE,
      ECODRIVE_BOOLEAN, ARRIVED,        ECODRIVE_INTEGER, TRIP};
  ecodrive_sample(controller, number, STEP, input_variables, inputs, 3, output_variables, outputs,
                  OUTPUT_COUNT);
}

/* The state is the position, the speed and the wheel force. */
static void move(double state[3], double command) {
  int i;
  for (i = 0; i < 50; i++) {
    double step = STEP / 50;
    state[2] += (command - state[2]) * step / 0.5;
    state[1] += (state[2] - 130 - 0.39 * state[1] * state[1]) / MASS * step;
    state[1] = state[1] > 0 ? state[1] : 0;
    state[0] += state[1] * step;
  }
}

int main(int count, char **arguments) {
  static const double trial_values[] = {1e3, 50, 114e3};
  double state[] = {0, 0, 0};
  double outputs[OUTPUT_COUNT] = {0};
  double impulse = 0;
  void *controller;
  int number;
  if (count != 5) {
    return 1;
  }
  ecodrive_close(construct(arguments));
  controller = construct(arguments);
  for (number = 0; outputs[HAS_ARRIVED] == 0 && number < MOST_SAMPLES; number++) {
    sample(controller, number, state, outputs);
    if (strcmp(arguments[3], "iterate") == 0) {
      memset(outputs, 0, sizeof outputs);
      sample(controller, number, trial_values, outputs);
      sample(controller, number, trial_values, outputs);
    } else if (strcmp(arguments[3], "rollback") == 0 && number == 10) {
      sample(controller, number - 2, state, outputs);
    }
    move(state, outputs[TRACTION] + outputs[BRAKE]);
    impulse += outputs[TRACTION] * STEP;
  }
  ecodrive_close(controller);
  printf("trip %.0f ends at %.0f m after %d samples, with %.6f N.s\n", outputs[TRIP_NUMBER],
         outputs[HAS_ARRIVED] * state[0], number, impulse);
  return 0;
}
