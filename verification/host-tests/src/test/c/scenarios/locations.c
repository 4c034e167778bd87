#include "../host/scenario.h"

/* The tests unpack the FMUs into a folder with a space, a plus, a percent sign and an umlaut. */
SCENARIO(the_library_alone_is_enough_whatever_the_resource_location_says) {
  const char *const locations[] = {NULL,
                                   "",
                                   "file:",
                                   "file:///no/such/%",
                                   "fmu://x%0",
                                   plant_folder,
                                   "file://server/share",
                                   text("file://%s/resources/", plant_folder)};
  CHECK(strstr(plant_folder, " a+b%41 ü"));
  Fmu *fmu = load_stray_copy(plant_folder);
  for (size_t i = 0; i < COUNT(locations); i++) {
    Slave *plant = try_instantiate(fmu, locations[i]);
    CHECK(plant->c && plant->messages == 0 && push(plant) > 0);
    release(plant);
  }
  unload(fmu);
}

SCENARIO(a_missing_file_or_a_folder_in_its_place_is_an_error_that_says_so) {
  static const char *const cases[][2] = {{"no/such.csv", "no such file"}, {".", "is a folder"}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    Slave *plant = instantiate(plant_fmu());
    OK(set_string(plant, "route.file", cases[i][0]));
    OK(CALL(plant, EnterInitializationMode));
    REFUSED(plant, CALL(plant, ExitInitializationMode), cases[i][1]);
    release(plant);
  }
}

SCENARIO(a_memory_may_lie_deeper_than_260_characters) {
  const char *deep = text("%0150d/ü/%0150d", 1, 2);
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  restart_loop(&loop, deep);
  drive_to_the_end(&loop, 0.5);
  CHECK(loop.controller->warnings == 0 && next_trip(controller_fmu(), deep) == 2);
  close_loop(&loop);
}

SCENARIO(a_relative_route_with_an_umlaut_starts_at_the_working_directory) {
  static const char road[] = "distance_m,elevation_m\n0,0\n1000,50\n";
  write_file("Hügel.csv", road, strlen(road));
  Slave *plant = instantiate(plant_fmu());
  OK(set_string(plant, "route.file", "Hügel.csv"));
  initialize(plant, 0);
  CHECK(fabs(get_real(plant, "grade") - asin(0.05)) < 1e-12);
  release(plant);
}
