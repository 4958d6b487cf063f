/* Converts and times names with the libidn2 that it was linked to, for main.rs.
 *
 * A request is a line "ACTION FLAGS COUNT" and then COUNT names, a line each. ACTION is 'a' for the
 * answers, a line each, 't' for the nanoseconds of one pass, or 'v' for the library's version.
 * FLAGS of -1 ask for decoding. */

#include <idn2.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void convert_all(char *const *names, size_t count, int flags, int prints) {
  for (size_t at = 0; at < count; at++) {
    char *result = NULL;
    int code = flags < 0 ? idn2_to_unicode_8z8z(names[at], &result, 0)
                         : idn2_to_ascii_8z(names[at], &result, flags);
    if (prints) puts(code == IDN2_OK ? result : idn2_strerror_name(code));
    idn2_free(result);
  }
}

static void time_all(char *const *names, size_t count, int flags) {
  struct timespec start, end;
  clock_gettime(CLOCK_MONOTONIC, &start);
  convert_all(names, count, flags, 0);
  clock_gettime(CLOCK_MONOTONIC, &end);
  printf("%lld\n", (end.tv_sec - start.tv_sec) * 1000000000LL + (end.tv_nsec - start.tv_nsec));
}

int main(void) {
  char action;
  int flags;
  size_t count;
  while (scanf(" %c %d %zu%*c", &action, &flags, &count) == 3) {
    char **names = calloc(count + 1, sizeof *names);
    if (!names) return 1;
    for (size_t at = 0, capacity = 0; at < count; at++, capacity = 0) {
      ssize_t length = getline(&names[at], &capacity, stdin);
      if (length < 1) exit(1);
      names[at][length - 1] = '\0';
    }
    if (action == 'v') puts(idn2_check_version(NULL));
    if (action == 'a') convert_all(names, count, flags, 1);
    if (action == 't') time_all(names, count, flags);
    fflush(stdout);
    while (count > 0) free(names[--count]);
    free(names);
  }
  return 0;
}
