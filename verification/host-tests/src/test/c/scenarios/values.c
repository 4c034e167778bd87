#include "../host/scenario.h"

SCENARIO(inputs_set_before_setup_are_kept) {
  Slave *plant = instantiate(plant_fmu());
  OK(set_real(plant, "tractionForce", 2500));
  initialize(plant, 0);
  step(plant, 2);
  double position = get_real(plant, "position");
  OK(set_real(plant, "tractionForce", 100));
  CHECK(get_real(plant, "tractionForce") == 100);
  OK(CALL(plant, Reset));
  CHECK(push(plant) == position);
  release(plant);
}

SCENARIO(outputs_can_be_read_in_initialisation_mode) {
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  restart_loop(&loop, "memory");
  double grade = get_real(loop.plant, "grade");
  drive_to_the_end(&loop, 0.5);
  OK(CALL(loop.plant, Reset));
  OK(CALL(loop.plant, EnterInitializationMode));
  CHECK(grade != 0 && get_real(loop.plant, "grade") == grade);
  OK(CALL(loop.controller, Reset));
  OK(CALL(loop.controller, EnterInitializationMode));
  CHECK(get_integer(loop.controller, "trip") == 1);
  choose_short_trip(loop.controller, "memory");
  CHECK(get_integer(loop.controller, "trip") == 2);
  close_loop(&loop);
}

SCENARIO(any_boolean_but_zero_is_true) {
  static const int values[] = {-1, 0, 1, 256, 0, -2147483647 - 1};
  Slave *controller = instantiate(controller_fmu());
  for (size_t i = 0; i < COUNT(values); i++) {
    OK(set_boolean(controller, "memory.learn", values[i]));
    CHECK(get_boolean(controller, "memory.learn") == (values[i] != 0));
  }
  release(controller);
}

SCENARIO(a_bad_value_reference_or_a_nan_is_an_error_that_names_it) {
  Slave *plant = instantiate(plant_fmu());
  fmi2ValueReference unknown = 4000000000u;
  fmi2ValueReference speed = reference(plant->fmu, "speed");
  double real = 0;
  int integer = 0;
  for (int stepping = 0; stepping < 2; stepping++) {
    REFUSED(plant, CALL(plant, GetReal, &unknown, 1, &real), "4000000000");
    REFUSED(plant, CALL(plant, SetReal, &unknown, 1, &real), "4000000000");
    REFUSED(plant, CALL(plant, GetInteger, &speed, 1, &integer), "speed");
    REFUSED(plant, set_real(plant, "speed", 1), "speed is an output");
    REFUSED(plant, set_real(plant, "brakeForce", NAN), "logBadInput: the input brakeForce is NaN");
    REFUSED(plant, set_string(plant, "route.file", NULL), "NULL");
    if (!stepping) {
      push(plant);
    }
  }
  release(plant);
}

SCENARIO(bad_parameters_are_one_line_in_their_own_category) {
  Slave *controller = instantiate(controller_fmu());
  REFUSED(controller, set_real(controller, "vehicle.mass", -5), "logBadInput: vehicle.mass is -5");
  OK(CALL(controller, Reset));
  OK(set_real(controller, "trip.deadline", 100));
  OK(CALL(controller, EnterInitializationMode));
  REFUSED(controller, CALL(controller, ExitInitializationMode), "logBadInput");
  CHECK(last_message_holds(controller, "deadline"));
  release(controller);
}

SCENARIO(trouble_on_the_road_shows_in_the_status_output_and_every_call_stays_ok) {
  static const char *const inputs[] = {"position",  "speed",      "wheelForce",      "leadGap",
                                       "leadSpeed", "speedLimit", "stopLineDistance"};
  static const double extremes[] = {0, -1, 1e-300, 1e300, -1e300, 17, INFINITY, -INFINITY};
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  restart_loop(&loop, "");
  OK(set_real(loop.controller, "speedLimit", 1));
  run_steps(&loop, 130, 0.5);
  CHECK(get_integer(loop.controller, "status") == 2 && loop.controller->warnings > 0);
  unsigned seed = 19;
  for (int i = 0; i < 300; i++) {
    const char *input = inputs[random_below(&seed, COUNT(inputs))];
    OK(set_real(loop.controller, input, extremes[random_below(&seed, COUNT(extremes))]));
    step(loop.controller, 0.5);
    double traction = get_real(loop.controller, "tractionForce");
    double brake = get_real(loop.controller, "brakeForce");
    CHECK(traction >= 0 && traction <= 3000 && brake <= 0 && brake >= -4000);
    CHECK(traction == 0 || brake == 0);
  }
  close_loop(&loop);
}

SCENARIO(three_strings_from_one_call_are_all_valid_and_strings_handed_in_are_copied) {
  static const char *const names[] = {"route.id", "controller.mode", "memory.directory"};
  static const char *const texts[] = {"Straße 1", "cruise", "somewhere else"};
  Slave *controller = instantiate(controller_fmu());
  fmi2ValueReference references[COUNT(names)];
  for (size_t i = 0; i < COUNT(names); i++) {
    char *lent = text("%s", texts[i]);
    references[i] = reference(controller->fmu, names[i]);
    OK(set_string(controller, names[i], lent));
    lent[0] = '?';
  }
  fmi2String values[COUNT(names)];
  OK(CALL(controller, GetString, references, COUNT(names), values));
  OK(CALL(controller, SetString, references, COUNT(names), values));
  for (size_t i = 0; i < COUNT(names); i++) {
    CHECK(strcmp(values[i], texts[i]) == 0);
  }
  release(controller);
}

/* The host's logger checks the doubling and the length of every message in every scenario. */
SCENARIO(a_users_text_stays_text_in_the_log_and_a_long_one_keeps_its_ends) {
  Slave *plant = instantiate(plant_fmu());
  OK(set_string(plant, "route.file", "100%s%n #r1#.csv"));
  OK(CALL(plant, EnterInitializationMode));
  REFUSED(plant, CALL(plant, ExitInitializationMode), "100%s%n #r1#.csv");
  char name[3000] = "";
  for (int i = 0; i < 400; i++) {
    strcat(name, "%ü#€");
  }
  REFUSED(plant, CALL(plant, SetDebugLogging, 1, 1, (fmi2String[]){name}), "no log category '%ü#");
  CHECK(last_message_holds(plant, " ... ") && last_message_holds(plant, "logStatusError]"));
  release(plant);
}

SCENARIO(log_categories_are_turned_on_and_off) {
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  Slave *controller = loop.controller;
  restart_loop(&loop, "");
  CHECK(controller->messages == 0);
  OK(CALL(controller, SetDebugLogging, 1, 1, (fmi2String[]){"logEvents"}));
  restart_loop(&loop, "");
  CHECK(last_message_holds(controller, "logEvents: "));
  int messages = controller->messages;
  OK(CALL(controller, SetDebugLogging, 0, 0, NULL));
  restart_loop(&loop, "");
  CHECK(controller->messages == messages);
  close_loop(&loop);
}
