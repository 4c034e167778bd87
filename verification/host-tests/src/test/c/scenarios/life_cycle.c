#include "../host/scenario.h"

SCENARIO(an_instance_can_follow_the_last_one_freed) {
  Slave *first = instantiate(plant_fmu());
  double position = push(first);
  release(first);
  Slave *second = instantiate(plant_fmu());
  CHECK(push(second) == position);
  release(second);
}

SCENARIO(both_fmus_run_their_own_code_in_either_order_of_global_loading) {
  for (int order = 0; order < 2; order++) {
    Fmu *first = load_library(order ? plant_folder : controller_folder, NULL, true);
    Fmu *second = load_library(order ? controller_folder : plant_folder, NULL, true);
    Loop loop = open_loop(order ? first : second, order ? second : first);
    restart_loop(&loop, "");
    run_steps(&loop, 20, 0.5);
    CHECK(get_real(loop.plant, "position") > 1 && get_integer(loop.controller, "trip") == 1);
    close_loop(&loop);
    unload(first);
    unload(second);
  }
}

SCENARIO(many_instances_keep_their_own_state) {
  Slave *plants[50];
  for (size_t i = 0; i < COUNT(plants); i++) {
    plants[i] = instantiate(plant_fmu());
    OK(set_real(plants[i], "vehicle.mass", 1000 + 10 * (double)i));
  }
  double lighter = INFINITY;
  for (size_t i = 0; i < COUNT(plants); i++) {
    double position = push(plants[i]);
    CHECK(position < lighter);
    lighter = position;
    release(plants[i]);
  }
}

SCENARIO(a_reset_restores_the_defaults_and_stores_no_unfinished_trip) {
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  uint64_t first = 0;
  for (int run = 0; run < soak(10, 100); run++) {
    CHECK(get_real(loop.plant, "vehicle.mass") == 1325);
    CHECK(get_real(loop.plant, "tractionForce") == 0);
    CHECK(get_real(loop.controller, "route.length") == 5000);
    OK(set_real(loop.plant, "vehicle.mass", 1400));
    choose_short_trip(loop.controller, "memory");
    /* A run that is terminated would store what it has seen. */
    OK(set_boolean(loop.controller, "memory.learn", run % 2 == 0));
    start_loop(&loop, 16.0 * run);
    uint64_t digest = run_steps(&loop, 40, 0.5);
    first = run == 0 ? digest : first;
    CHECK(digest == first);
    if (run % 2) {
      OK(CALL(loop.controller, Terminate));
    }
    OK(CALL(loop.plant, Reset));
    OK(CALL(loop.controller, Reset));
  }
  OK(CALL(loop.plant, Terminate));
  OK(CALL(loop.controller, Terminate));
  CHECK(next_trip(controller_fmu(), "memory") == 1);
  close_loop(&loop);
}

SCENARIO(a_reset_after_the_arrival_begins_the_next_trip) {
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  for (int trip = 1; trip <= 3; trip++) {
    restart_loop(&loop, "Gedächtnis");
    CHECK(get_integer(loop.controller, "trip") == trip);
    CHECK(drive_to_the_end(&loop, 0.5) <= SHORT_DEADLINE);
  }
  close_loop(&loop);
}

SCENARIO(calls_out_of_order_are_errors_that_do_no_harm) {
  Slave *plant = instantiate(plant_fmu());
  REFUSED(plant, CALL(plant, DoStep, 0, 1, 1), "logStatusError: fmi2DoStep is not allowed");
  REFUSED(plant, CALL(plant, ExitInitializationMode), "fmi2ExitInitializationMode");
  push(plant);
  REFUSED(plant, set_real(plant, "vehicle.mass", 2000), "vehicle.mass");
  REFUSED(plant, CALL(plant, CancelStep), "no step to cancel");
  step(plant, 1);
  OK(CALL(plant, Terminate));
  REFUSED(plant, set_real(plant, "tractionForce", 1), "after fmi2Terminate");
  CHECK(get_real(plant, "speed") > 0);
  release(plant);
}

SCENARIO(a_wrong_guid_or_type_is_refused_and_null_arguments_crash_nothing) {
  Fmu *fmu = load(plant_folder);
  CHECK(strcmp(fmu->GetVersion(), "2.0") == 0 && strcmp(fmu->GetTypesPlatform(), "default") == 0);
  CHECK(!fmu->Instantiate("a", fmi2ModelExchange, fmu->guid, NULL, NULL, 0, 0));
  fmi2Component mute = fmu->Instantiate(NULL, fmi2CoSimulation, fmu->guid, NULL, NULL, 0, 1);
  CHECK(mute && fmu->GetReal(mute, NULL, 1, NULL) == fmi2Error);
  OK(fmu->GetReal(mute, NULL, 0, NULL));
  OK(fmu->SetString(mute, NULL, 0, NULL));
  CHECK(fmu->GetFMUstate(mute, NULL) == fmi2Error);
  CHECK(fmu->DoStep(NULL, 0, 1, 1) == fmi2Error && fmu->Reset(NULL) == fmi2Error);
  CHECK(fmu->SetReal(NULL, NULL, 0, NULL) == fmi2Error &&
        fmu->SetFMUstate(NULL, NULL) == fmi2Error);
  CHECK(!fmu->Instantiate("a", fmi2CoSimulation, NULL, NULL, NULL, 0, 0));
  fmu->guid[1] = 'z';
  Slave *stranger = try_instantiate(fmu, NULL);
  CHECK(!stranger->c && stranger->errors == 1 && last_message_holds(stranger, "GUID"));
  release(stranger);
  fmu->FreeInstance(mute);
  unload(fmu);
}
