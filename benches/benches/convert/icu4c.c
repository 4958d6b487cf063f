/* Converts and times names with ICU4C. */

#include <unicode/uidna.h>

#include "serve.h"

/* ICU4C always checks hyphens. The other libraries are asked not to. */
#define HYPHEN_ERRORS (UIDNA_ERROR_LEADING_HYPHEN | UIDNA_ERROR_TRAILING_HYPHEN | UIDNA_ERROR_HYPHEN_3_4)

static UIDNA *idna;

static struct name convert(struct name name, char form) {
    static char output[4096];
    UErrorCode status = U_ZERO_ERROR;
    UIDNAInfo info = UIDNA_INFO_INITIALIZER;
    int length = (form == 'a' ? uidna_nameToASCII_UTF8 : uidna_nameToUnicodeUTF8)(
        idna, name.text, name.length, output, sizeof output, &info, &status);
    int has_failed = U_FAILURE(status) || (info.errors & ~HYPHEN_ERRORS);
    return (struct name){output, has_failed ? 0 : length};
}

int main(void) {
    UErrorCode status = U_ZERO_ERROR;
    idna = uidna_openUTS46(UIDNA_CHECK_BIDI | UIDNA_CHECK_CONTEXTJ | UIDNA_NONTRANSITIONAL_TO_ASCII |
                           UIDNA_NONTRANSITIONAL_TO_UNICODE, &status);
    if (U_FAILURE(status)) return 1;
    serve();
    return 0;
}
