/* Times ICU4C's spoof checker, for uspoof.rs.
 *
 * A request is a line "TASK COUNT" and then COUNT names, a line each. The reply is a line with the
 * nanoseconds of one pass and the number of names that had a skeleton or passed the check.
 * TASK is 's' for the skeleton or 'c' for the check, in capitals if ToUnicode is to come first. */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unicode/uidna.h>
#include <unicode/uspoof.h>

struct name { char *text; int length; };

static UIDNA *idna;
static USpoofChecker *checker;
static USpoofCheckResult *result;
static char unicode[4096], output[4096];

static struct name to_unicode(struct name name, UErrorCode *status) {
    UIDNAInfo info = UIDNA_INFO_INITIALIZER;
    int length = uidna_nameToUnicodeUTF8(idna, name.text, name.length, unicode, sizeof unicode, &info, status);
    return (struct name){unicode, U_SUCCESS(*status) ? length : 0};
}

/* As in idna-security, only the labels beyond ASCII are checked. */
static int passes(struct name name, UErrorCode *status) {
    int failed = 0;
    for (int start = 0, end; start < name.length; start = end + 1) {
        int bits = 0;
        for (end = start; end < name.length && name.text[end] != '.'; end++) bits |= name.text[end];
        if (bits & 0x80) failed |= uspoof_check2UTF8(checker, name.text + start, end - start, result, status);
    }
    return !failed;
}

static int run(char task, struct name name) {
    UErrorCode status = U_ZERO_ERROR;
    if (isupper(task)) name = to_unicode(name, &status);
    int answer = tolower(task) == 'c'
        ? passes(name, &status)
        : uspoof_getSkeletonUTF8(checker, 0, name.text, name.length, output, sizeof output, &status);
    return U_SUCCESS(status) && answer;
}

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000000LL + time.tv_nsec;
}

static void serve(char task, int count) {
    struct name *names = calloc(count + 1, sizeof *names);
    for (int i = 0; i < count; i++) {
        size_t capacity = 0;
        names[i].length = getline(&names[i].text, &capacity, stdin) - 1;
    }
    int accepted = 0;
    long long start = now();
    for (int i = 0; i < count; i++) accepted += run(task, names[i]);
    printf("%lld %d\n", now() - start, accepted);
    fflush(stdout);
    for (int i = 0; i < count; i++) free(names[i].text);
    free(names);
}

/* Turns on only those checks that idna-security's display also makes. */
static void open_checker(UErrorCode *status) {
    checker = uspoof_open(status);
    result = uspoof_openCheckResult(status);
    if (U_FAILURE(*status)) return;
    USet *allowed = uset_cloneAsThawed(uspoof_getRecommendedSet(status));
    uset_addAll(allowed, uspoof_getInclusionSet(status));
    uspoof_setAllowedChars(checker, allowed, status);
    uset_close(allowed);
    uspoof_setRestrictionLevel(checker, USPOOF_HIGHLY_RESTRICTIVE);
    uspoof_setChecks(checker, USPOOF_CHAR_LIMIT | USPOOF_RESTRICTION_LEVEL | USPOOF_MIXED_NUMBERS |
                     USPOOF_INVISIBLE | USPOOF_HIDDEN_OVERLAY, status);
}

int main(void) {
    UErrorCode status = U_ZERO_ERROR;
    idna = uidna_openUTS46(UIDNA_CHECK_BIDI | UIDNA_CHECK_CONTEXTJ | UIDNA_NONTRANSITIONAL_TO_UNICODE, &status);
    open_checker(&status);
    char request[64], task;
    int count;
    while (U_SUCCESS(status) && fgets(request, sizeof request, stdin) &&
           sscanf(request, "%c %d", &task, &count) == 2) {
        serve(task, count);
    }
    return U_FAILURE(status);
}
