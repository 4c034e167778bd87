/* What is Windows' own: its paths, its code pages and its handles. */
#include <windows.h>

#include "../host/scenario.h"

static void expect_the_slope(const char *path) {
  Slave *plant = instantiate(plant_fmu());
  OK(set_string(plant, "route.file", path));
  initialize(plant, 0);
  CHECK(fabs(get_real(plant, "grade") - asin(0.05)) < 1e-12);
  release(plant);
}

/* The test makes the share lead to the plant's folder. */
SCENARIO(a_route_is_found_by_drive_by_share_and_in_the_code_page) {
  static const char road[] = "distance_m,elevation_m\n0,0\n1000,50\n";
  const char *path = text("%s/Hügel.csv", plant_folder);
  write_file(path, road, strlen(road));
  write_file("Hügel.csv", road, strlen(road));
  expect_the_slope(path);
  expect_the_slope(path + strlen("Z:"));
  expect_the_slope(text("\\\\?\\%s", path));
  expect_the_slope("\\\\server\\share\\Hügel.csv");
  expect_the_slope("//server/share/binaries/../Hügel.csv");
  expect_the_slope("z:hügel.CSV");
  expect_the_slope("H\xFCgel.csv");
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

/* The private addresses that have no memory behind them. */
static size_t reserved_bytes(void) {
  size_t sum = 0;
  MEMORY_BASIC_INFORMATION block;
  for (char *next = NULL; VirtualQuery(next, &block, sizeof block); next += block.RegionSize) {
    bool ours = block.State == MEM_RESERVE && block.AllocationProtect == PAGE_NOACCESS;
    sum += ours ? block.RegionSize : 0;
  }
  return sum;
}

SCENARIO(unloading_with_or_without_freeing_leaves_no_handle_and_no_heap) {
  enum { MB = 1 << 20 };
  size_t before = reserved_bytes();
  uintptr_t handles = 0;
  for (int i = 0; i < soak(3, 100); i++) {
    Fmu *fmu = load(plant_folder);
    Slave *plant = instantiate(fmu);
    push(plant);
    CHECK(reserved_bytes() > before + 16 * MB && reserved_bytes() < before + 256 * MB);
    if (i % 2 == 0) {
      release(plant);
    }
    unload(fmu);
    handles = i == 0 ? sum_of_next_handles() : handles;
    CHECK(reserved_bytes() < before + MB);
    CHECK(sum_of_next_handles() == handles && !GetModuleHandleW(L"EcoDrivePlant.dll"));
  }
}
