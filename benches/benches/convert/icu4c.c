/* Converts and times names with ICU4C, for icu4c.rs.
 *
 * A request is a line "ACTION FORM COUNT" and then COUNT names, a line each. ACTION is 'a' for
 * the answers, a line each and empty for an error, or 't' for the nanoseconds of one pass.
 * FORM is 'a' for ASCII or 'u' for Unicode. */

#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unicode/uidna.h>

/* ICU4C always checks hyphens. The other libraries are asked not to. */
#define HYPHEN_ERRORS (UIDNA_ERROR_LEADING_HYPHEN | UIDNA_ERROR_TRAILING_HYPHEN | UIDNA_ERROR_HYPHEN_3_4)

struct name { char *text; int length; };

static UIDNA *idna;
static char output[4096];

static int convert(struct name name, char form) {
    UErrorCode status = U_ZERO_ERROR;
    UIDNAInfo info = UIDNA_INFO_INITIALIZER;
    int length = (form == 'a' ? uidna_nameToASCII_UTF8 : uidna_nameToUnicodeUTF8)(
        idna, name.text, name.length, output, sizeof output, &info, &status);
    return U_FAILURE(status) || info.errors & ~HYPHEN_ERRORS ? 0 : length;
}

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void serve(char action, char form, int count) {
    struct name *names = calloc(count + 1, sizeof *names);
    for (int i = 0; i < count; i++) {
        size_t capacity = 0;
        names[i].length = getline(&names[i].text, &capacity, stdin) - 1;
    }
    if (action == 'a') {
        for (int i = 0; i < count; i++) printf("%.*s\n", convert(names[i], form), output);
    } else {
        long long start = now();
        for (int i = 0; i < count; i++) convert(names[i], form);
        printf("%lld\n", now() - start);
    }
    fflush(stdout);
    for (int i = 0; i < count; i++) free(names[i].text);
    free(names);
}

int main(void) {
    UErrorCode status = U_ZERO_ERROR;
    idna = uidna_openUTS46(UIDNA_CHECK_BIDI | UIDNA_CHECK_CONTEXTJ | UIDNA_NONTRANSITIONAL_TO_ASCII |
                           UIDNA_NONTRANSITIONAL_TO_UNICODE, &status);
    char request[64], action, form;
    int count;
    while (U_SUCCESS(status) && fgets(request, sizeof request, stdin) &&
           sscanf(request, "%c %c %d", &action, &form, &count) == 3) {
        serve(action, form, count);
    }
    return U_FAILURE(status);
}
