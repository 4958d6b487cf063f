// Converts and times names with ada's C++ code. Its Rust binding would copy each result twice.

#include <ada.h>

#include "serve.h"

static struct name convert(struct name name, char form) {
    static std::string output;
    std::string_view input(name.text, name.length);
    bool is_valid = form == 'a' ? ada::idna::to_ascii(input, output) : ada::idna::to_unicode(input, output);
    return {output.data(), is_valid ? static_cast<int>(output.size()) : 0};
}

int main() {
    serve();
}
