/* What is Windows' own: network paths, handles, and the end of the worker. */
#include <windows.h>

#include "../host/scenario.h"

SCENARIO(a_location_with_backslashes_is_understood) {
  char *backslashed = text("file://%s/resources", plant_folder);
  for (char *slash; (slash = strchr(backslashed + strlen("file://"), '/')) != NULL;) {
    *slash = '\\';
  }
  Fmu *fmu = load_stray_copy(plant_folder);
  Slave *plant = try_instantiate(fmu, backslashed);
  CHECK(plant->c && push(plant) > 0);
  release(plant);
  unload(fmu);
}

/* The test makes the share lead to the plant. Wine cannot start a program in a folder on a share,
 * so this goes only as far as the search for Java, which follows that for the resources. */
SCENARIO(resources_on_a_network_share_are_found) {
  static const char *const locations[] = {"file://server/other", "file://server/share/resources",
                                          "file:////server/share/resources"};
  SetEnvironmentVariableA("ECODRIVE_JAVA", NULL);
  Fmu *fmu = load_stray_copy(plant_folder);
  for (size_t i = 0; i < COUNT(locations); i++) {
    Slave *plant = try_instantiate(fmu, locations[i]);
    CHECK(!plant->c && last_message_holds(plant, i == 0 ? "worker.jar" : "needs Java"));
    release(plant);
  }
  unload(fmu);
}

/* Wine does not count handles. It reuses the lowest free ones, so a leak shows in the next few. */
static uintptr_t sum_of_next_handles(void) {
  HANDLE probes[16];
  uintptr_t sum = 0;
  for (size_t i = 0; i < COUNT(probes); i++) {
    probes[i] = CreateEventW(NULL, FALSE, FALSE, NULL);
    sum += (uintptr_t)probes[i];
  }
  for (size_t i = 0; i < COUNT(probes); i++) {
    CloseHandle(probes[i]);
  }
  return sum;
}

SCENARIO(unloading_with_or_without_freeing_leaves_no_handle) {
  uintptr_t handles = 0;
  for (int i = 0; i < soak(3, 100); i++) {
    Fmu *fmu = load(plant_folder);
    Slave *plant = instantiate(fmu);
    push(plant);
    if (i % 2 == 0) {
      release(plant);
    }
    unload(fmu);
    handles = i == 0 ? sum_of_next_handles() : handles;
    CHECK(sum_of_next_handles() == handles && !GetModuleHandleW(L"EcoDrivePlant.dll"));
  }
}

static void expect_no_java(const char *expected) {
  Slave *plant = try_instantiate(plant_fmu(), NULL);
  CHECK(!plant->c && plant->errors == 1 && last_message_holds(plant, expected));
  release(plant);
}

SCENARIO(a_java_that_is_missing_fails_or_hangs_is_a_logged_error) {
  SetEnvironmentVariableA("PATH", "C:\\nowhere");
  SetEnvironmentVariableA("ECODRIVE_TIMEOUT", "2");
  SetEnvironmentVariableA("RELAY_FAULT", "hang");
  expect_no_java("no sign of life");
  SetEnvironmentVariableA("ECODRIVE_TIMEOUT", NULL);
  SetEnvironmentVariableA("RELAY_FAULT", "exit");
  expect_no_java("ended, after printing: the relay fails");
  SetEnvironmentVariableA("ECODRIVE_JAVA", NULL);
  expect_no_java("ECODRIVE_JAVA is not set");
}

SCENARIO(java_is_found_on_a_quoted_path_and_sees_none_of_the_hosts_options) {
  const char *java = getenv("ECODRIVE_JAVA");
  int folder_length = (int)(strrchr(java, '/') - java);
  SetEnvironmentVariableA("PATH", text("C:\\nowhere;\"%.*s\"", folder_length, java));
  SetEnvironmentVariableA("ECODRIVE_JAVA", NULL);
  SetEnvironmentVariableA("Java_Tool_Options", "-Xmx1k");
  Slave *plant = instantiate(plant_fmu());
  CHECK(push(plant) > 0);
  release(plant);
}
