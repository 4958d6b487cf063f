/* Answers the requests that programs.rs sends, on behalf of a library in C or C++.
 *
 * A request is a line "ACTION FORM COUNT" and then COUNT names, a line each. ACTION is 'a' for
 * the answers, a line each and empty for an error, or 't' for the nanoseconds of one pass.
 * FORM is 'a' for ASCII or 'u' for Unicode. */

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

struct name { char *text; int length; };

/* The file that includes this header defines this function. The result is empty after an error,
 * and is valid until the next call. */
static struct name convert(struct name name, char form);

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void answer(char action, char form, int count) {
    /* cppcheck-suppress cstyleCast ; the header is also compiled as C */
    struct name *names = (struct name *)calloc(count + 1, sizeof *names);
    if (!names) abort();
    for (int i = 0; i < count; i++) {
        size_t capacity = 0;
        names[i].length = getline(&names[i].text, &capacity, stdin) - 1;
    }
    if (action == 'a') {
        for (int i = 0; i < count; i++) {
            struct name result = convert(names[i], form);
            printf("%.*s\n", result.length, result.text);
        }
    } else {
        long long start = now();
        for (int i = 0; i < count; i++) convert(names[i], form);
        printf("%lld\n", now() - start);
    }
    fflush(stdout);
    for (int i = 0; i < count; i++) free(names[i].text);
    free(names);
}

static void serve(void) {
    char request[64], action, form;
    int count;
    while (fgets(request, sizeof request, stdin) && sscanf(request, "%c %c %d", &action, &form, &count) == 3) {
        answer(action, form, count);
    }
}
