//! Errors as one line of text.

/// `error` and its causes. The message of an error of idna-gen already includes its source.
pub(crate) fn describe(error: &anyhow::Error) -> String {
    let mut messages = Vec::new();
    for cause in error.chain() {
        messages.push(cause.to_string());
        if cause.is::<idna_gen::Error>() {
            break;
        }
    }
    messages.join(": ")
}
