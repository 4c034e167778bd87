/* A worker that dies, hangs, is slow or cannot start, and the search for a Java to run it. */
#define _GNU_SOURCE
#include <sys/prctl.h>

#include "processes.h"

/* Generous, since tests share their machine. Without the FMU's own limits these waits never end. */
#define PATIENCE_S 30

/* Drag this stiff takes the plant a million tiny steps for every 500 s. */
static Slave *slow_plant(void) {
  Slave *plant = instantiate(plant_fmu());
  OK(set_real(plant, "vehicle.mass", 10));
  OK(set_real(plant, "vehicle.frontalArea", 50));
  OK(set_real(plant, "vehicle.dragCoefficient", 5));
  OK(set_real(plant, "vehicle.airDensity", 5));
  push(plant);
  return plant;
}

static void die_when_idle(void) {
  slow_plant();
  raise(SIGKILL);
}

static void die_during_a_long_call(void) {
  Slave *plant = slow_plant();
  ualarm(300000, 0);
  step(plant, 1e6);
}

SCENARIO(the_worker_of_a_killed_host_exits) {
  CHECK(prctl(PR_SET_CHILD_SUBREAPER, 1) == 0);
  alarm(PATIENCE_S);
  for (int busy = 0; busy < 2; busy++) {
    int status;
    pid_t host = start_child(busy ? die_during_a_long_call : die_when_idle);
    CHECK(waitpid(host, &status, 0) == host && WIFSIGNALED(status));
    CHECK(waitpid(only_child(), &status, 0) > 0 && WIFEXITED(status));
  }
}

SCENARIO(a_killed_worker_is_a_logged_error_and_a_saved_state_or_a_reset_recovers) {
  alarm(PATIENCE_S);
  Slave *plant = instantiate(plant_fmu());
  Slave *other = instantiate(plant_fmu());
  double position = push(plant);
  fmi2FMUstate saved = NULL;
  OK(CALL(plant, GetFMUstate, &saved));
  kill(only_child(), SIGKILL);
  size_t size = 1 << 20; /* more than a pipe holds */
  char *large = calloc(size, 1);
  REFUSED(other, CALL(other, DeSerializeFMUstate, large, size, &saved), "Java process ended");
  REFUSED(plant, CALL(plant, DoStep, plant->time, 1, 1), "Java process ended");
  REFUSED(plant, set_real(plant, "tractionForce", 1), "Java process ended");
  CHECK(count_children() == 0);

  OK(CALL(plant, SetFMUstate, saved));
  CHECK(get_real(plant, "position") == position);
  OK(CALL(other, Reset));
  CHECK(push(other) == position);

  kill(only_child(), SIGKILL);
  Slave *newcomer = instantiate(plant_fmu());
  CHECK(push(newcomer) == position && newcomer->errors == 0);
  free(large);
  release(newcomer);
  release(other);
  release(plant);
}

SCENARIO(a_busy_worker_is_waited_for_and_a_hung_one_is_not) {
  alarm(3 * PATIENCE_S);
  setenv("ECODRIVE_TIMEOUT", "2", 1);
  Slave *plant = slow_plant();
  for (double size = 200, took = 0; took < 2.2;) {
    double start = seconds_now();
    step(plant, size);
    took = seconds_now() - start;
    size *= fmin(20, 2.6 / took);
  }
  kill(only_child(), SIGSTOP);
  REFUSED(plant, CALL(plant, DoStep, plant->time, 1, 1), "no sign of life");
  CHECK(count_children() == 0);
  release(plant);
}

static void expect_no_java(const char *first, const char *second) {
  Slave *plant = try_instantiate(plant_fmu(), NULL);
  CHECK(!plant->c && plant->errors == 1 && count_children() == 0);
  CHECK(last_message_holds(plant, "Java 17") && last_message_holds(plant, "Set ECODRIVE_JAVA"));
  CHECK(last_message_holds(plant, first) && last_message_holds(plant, second));
  release(plant);
}

static void expect_java(int warnings) {
  Slave *plant = instantiate(plant_fmu());
  CHECK(push(plant) > 0 && plant->warnings == warnings);
  release(plant);
}

SCENARIO(a_java_that_hangs_or_babbles_at_its_start_is_a_logged_error) {
  alarm(PATIENCE_S);
  hide_java(fake_java("hangs", "read -r never"));
  setenv("ECODRIVE_TIMEOUT", "1", 1);
  expect_no_java("hangs/java", "no sign of life");
  unsetenv("ECODRIVE_TIMEOUT");
  setenv("PATH", fake_java("babbles", "while :; do printf %4000s x; done"), 1);
  expect_no_java("babbles/java", "protocol");
}

/* This is how the launcher of Java 8, which has no argument files, answers the worker's line. */
static const char JAVA_8[] = "echo \"Error: Could not find or load main class $1\" >&2; exit 1";

SCENARIO(without_a_suitable_java_the_error_says_where_it_looked_and_what_to_set) {
  hide_java("/no/such/folder::.");
  expect_no_java("JAVA_HOME is not set", "PATH");
  setenv("JAVA_HOME", "/no/such/home", 1);
  setenv("PATH", fake_java("matlab", JAVA_8), 1);
  expect_no_java("JAVA_HOME is /no/such/home", "matlab/java ended, after printing: Error");
}

SCENARIO(an_old_java_is_passed_over_for_a_suitable_one) {
  const char *old = fake_java("matlab", JAVA_8);
  const char *java = hide_java(old);
  setenv("ECODRIVE_JAVA", java, 1);
  expect_java(0);
  setenv("ECODRIVE_JAVA", old, 1);
  setenv("JAVA_HOME", old, 1);
  setenv("PATH", text("%s:%.*s", old, (int)(strrchr(java, '/') - java), java), 1);
  expect_java(1);
}

SCENARIO(the_hosts_java_options_and_libraries_and_a_noisy_jvm_do_not_break_it) {
  setenv("REAL_JAVA", hide_java(""), 1);
  const char *noisy = fake_java("noisy", "echo warning; exec \"$REAL_JAVA\" \"$@\"");
  static const char *const libraries[] = {"libjvm.so", "libjli.so", "libstdc++.so.6", "libz.so.1"};
  for (size_t i = 0; i < COUNT(libraries); i++) {
    write_file(text("noisy/%s", libraries[i]), "not this one", 12);
  }
  setenv("LD_LIBRARY_PATH", noisy, 1);
  setenv("JAVA_TOOL_OPTIONS", "-XX:+UseConcMarkSweepGC", 1);
  setenv("_JAVA_OPTIONS", "-Xmx1k", 1);
  setenv("JDK_JAVA_OPTIONS", "--no-such-option", 1);
  setenv("ECODRIVE_JAVA", noisy, 1);
  setenv("ECODRIVE_JAVA_OPTIONS", "-Xlog:class+load", 1);
  expect_java(0);
  setenv("ECODRIVE_JAVA_OPTIONS", "-XX:+NoSuchOption", 1);
  expect_no_java("noisy/java", "NoSuchOption");
}
