/* What hosts do with their own process: reloading, threads, forks, signals and sudden ends. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <locale.h>
#include <pthread.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>

#include "processes.h"

static double load_run_and_unload(void) {
  Fmu *fmu = load(plant_folder);
  Slave *plant = instantiate(fmu);
  double position = push(plant);
  CHECK(count_children() == 0 && count_entries("/proc/self/task") == 1);
  release(plant);
  unload(fmu);
  return position;
}

SCENARIO(loading_running_and_unloading_again_and_again_leaves_nothing_behind) {
  const char *library = text("%s/" BINARIES "/EcoDrivePlant.so", plant_folder);
  int descriptors = count_entries("/proc/self/fd");
  int files = count_entries(plant_folder);
  double position = load_run_and_unload();
  long memory_kb = process_status(getpid(), "RssAnon");
  long addresses_kb = process_status(getpid(), "VmSize");
  for (int i = 1; i < soak(50, 1000); i++) {
    CHECK(load_run_and_unload() == position);
    CHECK(count_entries("/proc/self/fd") == descriptors);
    CHECK(count_entries(".") == 0 && count_entries(plant_folder) == files);
    CHECK(!dlopen(library, RTLD_NOW | RTLD_NOLOAD));
  }
  long grown_kb = process_status(getpid(), "RssAnon") - memory_kb;
  printf("memory grew by %ld kB\n", grown_kb);
#ifndef __SANITIZE_ADDRESS__ /* which holds freed memory back, and looks for leaks itself */
  CHECK(grown_kb < 256 && process_status(getpid(), "VmSize") - addresses_kb < 256);
#else
  (void)addresses_kb;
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
  Slave *alone = instantiate(plant_fmu());
  double *expected = drive_and_free(&alone);
  on_threads(drive_and_free, plants, positions);
  for (int i = 0; i < THREADS; i++) {
    CHECK(*(double *)positions[i] == *expected);
    free(positions[i]);
  }
  free(expected);
}

static Slave *shared_plant;
static double shared_position;

static void go_on_after_fork(void) {
  step(shared_plant, 1);
  CHECK(get_real(shared_plant, "position") > shared_position);
  Slave *own = instantiate(plant_fmu());
  CHECK(push(own) == shared_position);
  OK(CALL(shared_plant, Reset));
  CHECK(push(shared_plant) == shared_position);
  release(shared_plant);
  release(own);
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
}

SCENARIO(a_host_may_stop_after_any_call_with_or_without_freeing) {
  Fmu *observer = load_stray_copy(controller_folder);
  int trip = 1;
  for (int i = 0; i < 2 * (TERMINATED + 1); i++) {
    last_stage = i / 2;
    frees = i % 2;
    await_success(start_child(run_up_to_the_last_stage));
    trip += last_stage >= ARRIVED;
    CHECK(next_trip(observer, "memory") == trip);
  }
  unload(observer);
}

static volatile sig_atomic_t interrupts;

static void count_interrupt(int signal) {
  interrupts += signal == SIGINT;
}

SCENARIO(signal_handlers_locale_and_directory_are_untouched_and_so_is_rand) {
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

  srand(1);
  int first_random = rand();
  srand(1);

  Loop loop = open_loop(plant_fmu(), controller_fmu());
  restart_loop(&loop, "memory");
  CHECK(killpg(getpid(), SIGINT) == 0 && interrupts == 1);
  drive_to_the_end(&loop, 0.5);
  close_loop(&loop);
  CHECK(next_trip(controller_fmu(), "memory") == 2 && rand() == first_random);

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

SCENARIO(it_needs_no_java_prints_nothing_and_ignores_the_variables_of_release_1) {
  CHECK(clearenv() == 0 && setenv("ECODRIVE_JAVA", "/no/java", 1) == 0);
  CHECK(setenv("ECODRIVE_JAVA_OPTIONS", "-Xmx1k", 1) == 0 &&
        setenv("ECODRIVE_TIMEOUT", "x", 1) == 0);
  int errors = dup(STDERR_FILENO);
  int printed = open("printed", O_WRONLY | O_CREAT, S_IRWXU);
  CHECK(dup2(printed, STDOUT_FILENO) >= 0 && dup2(printed, STDERR_FILENO) >= 0);
  quiet = true;
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  restart_loop(&loop, "memory");
  drive_to_the_end(&loop, 0.5);
  CHECK(set_real(loop.plant, "brakeForce", NAN) == fmi2Error && loop.controller->warnings == 0);
  close_loop(&loop);
  CHECK(fflush(NULL) == 0 && dup2(errors, STDERR_FILENO) >= 0 && lseek(printed, 0, SEEK_END) == 0);
}

static void *drive_two_trips(void *unused) {
  Loop loop = open_loop(plant_fmu(), controller_fmu());
  for (int trip = 0; trip < 2; trip++) {
    restart_loop(&loop, "memory");
    drive_to_the_end(&loop, 0.5);
  }
  close_loop(&loop);
  return unused;
}

SCENARIO(a_thread_with_a_stack_of_256_kb_is_enough) {
  pthread_attr_t small;
  pthread_t thread;
  CHECK(pthread_attr_init(&small) == 0 && pthread_attr_setstacksize(&small, 256 << 10) == 0);
  CHECK(pthread_create(&thread, &small, drive_two_trips, NULL) == 0);
  CHECK(pthread_join(thread, NULL) == 0 && pthread_attr_destroy(&small) == 0);
}

#ifndef __SANITIZE_ADDRESS__ /* which needs terabytes of addresses itself */
SCENARIO(a_limit_on_the_address_space_only_makes_the_heap_smaller) {
  CHECK(setrlimit(RLIMIT_AS, &(struct rlimit){400 << 20, 400 << 20}) == 0);
  drive_two_trips(NULL);
}

SCENARIO(an_fmu_takes_under_256_mb_of_addresses_until_it_needs_more) {
  enum { MOST_KB = 256 << 10 };
  long before_kb = process_status(getpid(), "VmSize");
  push(instantiate(plant_fmu()));
  long with_plant_kb = process_status(getpid(), "VmSize");
  CHECK(with_plant_kb - before_kb < MOST_KB);
  drive_two_trips(NULL);
  CHECK(process_status(getpid(), "VmSize") - with_plant_kb < MOST_KB);
}
#endif

static void *step_for_ever(void *plant) {
  while (CALL((Slave *)plant, DoStep, ((Slave *)plant)->time, 1, 1) == fmi2OK) {
    ((Slave *)plant)->time += 1;
  }
  return NULL;
}

static void start_stepping(void) {
  pthread_t thread;
  quiet = true;
  shared_plant = instantiate(plant_fmu());
  push(shared_plant);
  CHECK(pthread_create(&thread, NULL, step_for_ever, shared_plant) == 0);
  usleep(2000);
}

static void use_a_new_plant(void) {
  push(instantiate(plant_fmu()));
}

static void fork_and_exit_while_a_thread_steps(void) {
  start_stepping();
#ifndef __SANITIZE_ADDRESS__ /* whose allocator does not survive a fork among threads */
  await_success(start_child(use_a_new_plant));
#endif
  exit(0);
}

SCENARIO(the_host_may_fork_and_exit_while_another_thread_is_in_a_step) {
  await_success(start_child(use_a_new_plant));
  for (int i = 0; i < 5; i++) {
    await_success(start_child(fork_and_exit_while_a_thread_steps));
  }
}

SCENARIO(a_folder_name_may_hold_what_shells_treat_as_special) {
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
