// A side of a benchmark, as harness.ts drives it: `PROGRAM WORKLOAD SIZE` answers each line of input with one
// measurement, and the end of input with a description of the work that it did.

#pragma once
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define CHECK(call) \
  do { \
    VkResult result_ = (call); \
    if (result_ < 0) fprintf(stderr, "%s gave VkResult %d.\n", #call, result_), exit(1); \
  } while (0)

static inline double nanoseconds(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

static inline int sample_wanted(void) { return getchar() == '\n'; }

static inline void report(double value) {
  printf("%.17g\n", value);
  fflush(stdout);
}

// These two have twins in ../protocol.ts.

static inline uint32_t xorshift(uint32_t *state) {
  *state ^= *state << 13;
  *state ^= *state >> 17;
  return *state ^= *state << 5;
}

static inline uint32_t hash_words(const uint32_t *words, size_t count) {
  uint32_t hash = 2166136261u;
  for (size_t i = 0; i < count; i++) hash = (hash ^ words[i]) * 16777619u;
  return hash;
}
