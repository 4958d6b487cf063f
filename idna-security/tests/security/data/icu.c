/* Prints ICU's bidi skeleton of each line of standard input, for icu.rs.
 *
 * ICU takes its prototypes from the confusables.txt that is the only argument, so its own version
 * of Unicode may be older. A reply has three fields, with a space between: the bidi class of the
 * line's first character, whether it is "newer" than ICU, "mirrored" or "plain", and the skeleton. */

#include <stdio.h>
#include <string.h>
#include <unicode/uchar.h>
#include <unicode/uspoof.h>

static char source[1 << 22], line[1 << 12], skeleton[1 << 16];

static int has_unassigned(const char *text, int length) {
    for (int at = 0; at < length;) {
        UChar32 c;
        U8_NEXT(text, at, length, c);
        if (u_charType(c) == U_UNASSIGNED) return 1;
    }
    return 0;
}

/* A line is also "newer" if its skeleton has a code point that ICU lacks and cannot normalize. */
static void reply(int length, int written) {
    UChar32 c;
    int at = 0, is_newer = has_unassigned(line, length) || has_unassigned(skeleton, written);
    U8_NEXT(line, at, length, c);
    printf("%s %s %.*s\n", u_getPropertyValueName(UCHAR_BIDI_CLASS, u_charDirection(c), U_SHORT_PROPERTY_NAME),
           is_newer ? "newer" : u_isMirrored(c) ? "mirrored" : "plain", written, skeleton);
}

static USpoofChecker *open_checker(const char *path, UErrorCode *status) {
    FILE *file = fopen(path, "rb");
    size_t length = file ? fread(source, 1, sizeof source, file) : 0;
    if (!file || !feof(file)) *status = U_FILE_ACCESS_ERROR;
    int32_t error_type;
    UParseError place;
    return uspoof_openFromSource(source, (int32_t)length, "", 0, &error_type, &place, status);
}

int main(int count, char **arguments) {
    UErrorCode status = U_ZERO_ERROR;
    USpoofChecker *checker = open_checker(count == 2 ? arguments[1] : "", &status);
    while (U_SUCCESS(status) && fgets(line, sizeof line, stdin)) {
        int length = (int)strcspn(line, "\n");
        int written = uspoof_getBidiSkeletonUTF8(checker, UBIDI_LTR, line, length, skeleton,
                                                 sizeof skeleton, &status);
        if (U_SUCCESS(status)) reply(length, written);
    }
    if (U_FAILURE(status)) fprintf(stderr, "ICU failed: %s\n", u_errorName(status));
    return U_FAILURE(status);
}
