/* What hosts do with their own process: reloading, threads, forks, signals and sudden ends. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <locale.h>
#include <pthread.h>
#include <pwd.h>
#include <sys/stat.h>
#include <sys/time.h>

#include "processes.h"

static double load_run_and_unload(void) {
  Fmu *fmu = load(plant_folder);
  Slave *plant = instantiate(fmu);
  double position = push(plant);
  char counters[128];
  const char *user = getpwuid(getuid()) ? getpwuid(getuid())->pw_name : "";
  snprintf(counters, sizeof counters, "/tmp/hsperfdata_%s/%d", user, only_child());
  CHECK(access(counters, F_OK) != 0); /* the one temporary file of a plain JVM */
  release(plant);
  unload(fmu);
  return position;
}

SCENARIO(loading_running_and_unloading_again_and_again_leaves_nothing_behind) {
  const char *resources = text("%s/resources", plant_folder);
  const char *library = text("%s/" BINARIES "/EcoDrivePlant.so", plant_folder);
  int descriptors = count_entries("/proc/self/fd");
  int threads = count_entries("/proc/self/task");
  int files = count_entries(resources);
  double position = load_run_and_unload();
  long memory_kb = process_status(getpid(), "RssAnon");
  for (int i = 1; i < soak(10, 1000); i++) {
    CHECK(load_run_and_unload() == position);
    CHECK(count_entries("/proc/self/fd") == descriptors && count_children() == 0);
    CHECK(count_entries("/proc/self/task") == threads);
    CHECK(count_entries(".") == 0 && count_entries(resources) == files);
    CHECK(!dlopen(library, RTLD_NOW | RTLD_NOLOAD));
  }
  long grown_kb = process_status(getpid(), "RssAnon") - memory_kb;
  printf("memory grew by %ld kB\n", grown_kb);
#ifndef __SANITIZE_ADDRESS__ /* which holds freed memory back, and looks for leaks itself */
  CHECK(grown_kb < 256);
#endif
}

enum { THREADS = 4 };

static void *make_plant(void *slot) {
  *(Slave **)slot = instantiate(plant_fmu());
  return NULL;
}

static void *drive_and_free(void *slot) {
  Slave *plant = *(Slave **)slot;
  push(plant);
  for (int i = 0; i < 1000; i++) {
    OK(set_real(plant, "tractionForce", 2 * i));
    step(plant, 0.1);
  }
  double *position = malloc(sizeof *position);
  *position = get_real(plant, "position");
  release(plant);
  return position;
}

static void on_threads(void *(*run)(void *), Slave *plants[], void *results[]) {
  pthread_t threads[THREADS];
  for (int i = 0; i < THREADS; i++) {
    CHECK(pthread_create(&threads[i], NULL, run, &plants[i]) == 0);
  }
  for (int i = 0; i < THREADS; i++) {
    CHECK(pthread_join(threads[i], &results[i]) == 0);
  }
}

SCENARIO(instances_outlive_the_threads_that_made_them_and_step_at_the_same_time) {
  Slave *plants[THREADS];
  void *positions[THREADS];
  plant_fmu();
  on_threads(make_plant, plants, positions);
  CHECK(count_children() == 1);
  Slave *alone = instantiate(plant_fmu());
  double *expected = drive_and_free(&alone);
  on_threads(drive_and_free, plants, positions);
  for (int i = 0; i < THREADS; i++) {
    CHECK(*(double *)positions[i] == *expected);
    free(positions[i]);
  }
  free(expected);
  CHECK(count_children() == 0);
}

static Slave *shared_plant;
static double shared_position;

static void go_on_after_fork(void) {
  REFUSED(shared_plant, CALL(shared_plant, DoStep, shared_plant->time, 1, 1), "forked");
  Slave *own = instantiate(plant_fmu());
  CHECK(push(own) == shared_position);
  OK(CALL(shared_plant, Reset));
  CHECK(push(shared_plant) == shared_position);
  release(shared_plant);
  release(own);
  CHECK(count_children() == 0);
}

static void do_nothing(void) {
}

SCENARIO(after_a_fork_parent_and_child_each_go_on) {
  unload(load(controller_folder));
  await_success(start_child(do_nothing));
  shared_plant = instantiate(plant_fmu());
  shared_position = push(shared_plant);
  pid_t child = start_child(go_on_after_fork);
  Slave *another = instantiate(plant_fmu());
  CHECK(push(another) == shared_position);
  await_success(child);
  step(shared_plant, 1);
  release(another);
  release(shared_plant);
}

enum { INSTANTIATED, SET_UP, ENTERED, EXITED, STEPPED, ARRIVED, TERMINATED };
static int last_stage;
static bool frees;

static void run_up_to_the_last_stage(void) {
  Fmu *fmu = load(controller_folder);
  Slave *controller = instantiate(fmu);
  Loop loop = {.controller = controller};
  choose_short_trip(controller, "memory");
  CHECK(last_stage < SET_UP || CALL(controller, SetupExperiment, 0, 0, 0, 0, 0) == fmi2OK);
  CHECK(last_stage < ENTERED || CALL(controller, EnterInitializationMode) == fmi2OK);
  CHECK(last_stage < EXITED || CALL(controller, ExitInitializationMode) == fmi2OK);
  CHECK(last_stage != STEPPED || CALL(controller, DoStep, 0, 0.5, 1) == fmi2OK);
  if (last_stage >= ARRIVED) {
    loop.plant = instantiate(plant_fmu());
    initialize(loop.plant, 0);
    drive_to_the_end(&loop, 0.5);
    release(loop.plant);
  }
  CHECK(last_stage < TERMINATED || CALL(controller, Terminate) == fmi2OK);
  if (frees) {
    release(controller);
  }
  unload(fmu);
  CHECK(count_children() == 0);
}

SCENARIO(a_host_may_stop_after_any_call_with_or_without_freeing) {
  Fmu *observer = load_stray_copy(controller_folder);
  Slave *keeps_worker = instantiate(observer);
  int trip = 1;
  for (int i = 0; i < 2 * (TERMINATED + 1); i++) {
    last_stage = i / 2;
    frees = i % 2;
    await_success(start_child(run_up_to_the_last_stage));
    trip += last_stage >= ARRIVED;
    CHECK(next_trip(observer, "memory") == trip);
  }
  release(keeps_worker);
  unload(observer);
}

static volatile sig_atomic_t interrupts;

static void count_interrupt(int signal) {
  interrupts += signal == SIGINT;
}

SCENARIO(signal_handlers_locale_and_directory_are_untouched_and_ctrl_c_spares_the_worker) {
  CHECK(setpgid(0, 0) == 0 && setlocale(LC_ALL, "C.UTF-8"));
  struct sigaction handler = {.sa_handler = count_interrupt};
  struct sigaction before[NSIG] = {0};
  sigaction(SIGINT, &handler, NULL);
  sigaction(SIGALRM, &handler, NULL);
  for (int signal = 1; signal < NSIG; signal++) {
    sigaction(signal, NULL, &before[signal]);
  }
  sigset_t blocked;
  CHECK(sigemptyset(&blocked) == 0 && sigprocmask(SIG_SETMASK, &blocked, NULL) == 0);
  char *directory = getcwd(NULL, 0);
  setitimer(ITIMER_REAL, &(struct itimerval){{0, 1000}, {0, 1000}}, NULL);

  Slave *plant = instantiate(plant_fmu());
  push(plant);
  CHECK(killpg(getpid(), SIGINT) == 0 && interrupts == 1);
  for (double end = seconds_now() + 0.2; seconds_now() < end;) {
    step(plant, 0.1);
  }
  release(plant);

  setitimer(ITIMER_REAL, &(struct itimerval){0}, NULL);
  sigprocmask(SIG_BLOCK, NULL, &blocked);
  for (int signal = 1; signal < NSIG; signal++) {
    struct sigaction after = {0};
    sigaction(signal, NULL, &after);
    CHECK(after.sa_handler == before[signal].sa_handler && sigismember(&blocked, signal) != 1);
  }
  char *directory_after = getcwd(NULL, 0);
  CHECK(strcmp(directory, directory_after) == 0);
  CHECK(strcmp(setlocale(LC_ALL, NULL), "C.UTF-8") == 0 && strcmp(getenv("LC_ALL"), "C") == 0);
  free(directory);
  free(directory_after);
}

SCENARIO(the_worker_holds_no_host_file_and_needs_no_standard_streams_or_sigchld) {
  int ends[2];
  CHECK(pipe(ends) == 0 && close(STDIN_FILENO) == 0 && close(STDOUT_FILENO) == 0);
  signal(SIGCHLD, SIG_IGN);
  Slave *plant = instantiate(plant_fmu());
  char byte;
  CHECK(close(ends[1]) == 0 && fcntl(ends[0], F_SETFL, O_NONBLOCK) == 0);
  CHECK(read(ends[0], &byte, 1) == 0 && write(STDOUT_FILENO, "noise", 5) < 0);
  push(plant);
  release(plant);
  CHECK(count_children() == 0);
}

SCENARIO(a_folder_name_may_hold_what_shells_class_paths_and_jar_urls_treat_as_special) {
  static const char folder[] = "-$(x) 'a\":b;*#🚗!";
  setenv("FMU", plant_folder, 1);
  CHECK(system("cp -R \"$FMU\" copy") == 0 && rename("copy", folder) == 0);
  Fmu *fmu = load(folder);
  Slave *plant = try_instantiate(fmu, folder);
  CHECK(plant->c && push(plant) > 0);
  release(plant);
  unload(fmu);
}

SCENARIO(the_unpacked_folder_may_be_deleted_and_the_working_directory_too) {
  setenv("FMU", plant_folder, 1);
  CHECK(system("cp -R \"$FMU\" copy && chmod -R a-x,u+X copy") == 0);
  char *home = getcwd(NULL, 0);
  Fmu *fmu = load("copy");
  CHECK(mkdir("gone", S_IRWXU) == 0 && chdir("gone") == 0 && rmdir("../gone") == 0);
  Slave *plant = try_instantiate(fmu, NULL);
  CHECK(plant->c && chdir(home) == 0 && system("rm -r copy") == 0);
  push(plant);
  release(plant);
  unload(fmu);
  free(home);
}
