/* Times M4RI's rank, product or inverse of square matrices stored as packed rows, and prints the time and the answer as JSON. */
#include <m4ri/m4ri.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + t.tv_nsec / 1e9;
}

static mzd_t *load(const char *path, int n) {
  mzd_t *matrix = mzd_init(n, n);
  FILE *file = fopen(path, "rb");
  for (int i = 0; i < n; i++)
    if (!file || fread(mzd_row(matrix, i), 8, n / 64, file) != (size_t)n / 64) exit(1);
  fclose(file);
  return matrix;
}

int main(int count, char **args) {
  if (count != 5) return 1;
  int n = atoi(args[2]);
  mzd_t *a = load(args[3], n), *b = load(args[4], n);
  uint32_t answer = 0;
  double start = now(), seconds;
  if (strcmp(args[1], "rank") == 0) {
    answer = mzd_echelonize(a, 0);
    seconds = now() - start;
  } else {
    mzd_t *product = strcmp(args[1], "inverse") == 0 ? mzd_inv_m4ri(NULL, a, 0) : mzd_mul(NULL, a, b, 0);
    seconds = now() - start;
    for (int i = 0; i < n; i++)
      for (int j = 0; j < n / 32; j++) answer = answer * 31 + (uint32_t)(mzd_row(product, i)[j / 2] >> (32 * (j % 2)));
  }
  printf("{\"seconds\": %f, \"answer\": %u}\n", seconds, answer);
  return 0;
}
