#include <ctype.h>

#include "../host/scenario.h"

static const char *percent_encoded(const char *path) {
  char uri[4096];
  char *out = uri;
  for (const unsigned char *next = (const unsigned char *)path; *next; next++) {
    out += sprintf(out, isalnum(*next) || *next == '/' ? "%c" : "%%%02X", *next);
  }
  return text("%s", uri);
}

/* The tests unpack the FMUs into a folder with a space, a plus, a percent sign and an umlaut. */
SCENARIO(every_spelling_of_the_resource_location_is_understood) {
  static const char *const prefixes[] = {"file:/", "file:///", "file:////", "file://localhost/",
                                         "FILE:///"};
  static const char *const endings[] = {"/resources", "/resources/", "", "/"};
  const char *path = plant_folder + (*plant_folder == '/');
  const char *const paths[] = {path, percent_encoded(path)};
  CHECK(strstr(path, " ") && strstr(path, "+") && strstr(path, "%41") && strstr(path, "ü"));
  Fmu *fmu = load_stray_copy(plant_folder);
  Slave *first = try_instantiate(fmu, plant_folder);
  double position = push(first);
  for (size_t i = 0; i < COUNT(prefixes) * COUNT(paths) * COUNT(endings); i++) {
    const char *prefix = prefixes[i % COUNT(prefixes)];
    size_t rest = i / COUNT(prefixes);
    const char *ending = endings[rest / COUNT(paths)];
    Slave *plant = try_instantiate(fmu, text("%s%s%s", prefix, paths[rest % COUNT(paths)], ending));
    CHECK(plant->c && push(plant) == position);
    release(plant);
  }
  release(first);
  unload(fmu);
}

SCENARIO(a_useless_resource_location_falls_back_on_the_folder_of_the_library) {
  static const char *const locations[] = {NULL, "", "file:", "file:///no/such/%", "fmu://x%0"};
  Slave *plants[COUNT(locations)];
  for (size_t i = 0; i < COUNT(locations); i++) {
    plants[i] = try_instantiate(plant_fmu(), locations[i]);
    CHECK(plants[i]->c && push(plants[i]) > 0);
  }
  for (size_t i = 0; i < COUNT(locations); i++) {
    release(plants[i]);
  }
}

SCENARIO(missing_resources_are_an_error_that_says_where_it_looked) {
  Fmu *fmu = load_stray_copy(plant_folder);
  Slave *plant = try_instantiate(fmu, "file:///no/such/folder");
  CHECK(!plant->c && plant->errors == 1 && last_message_holds(plant, "file:///no/such/folder"));
  release(plant);
  unload(fmu);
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
