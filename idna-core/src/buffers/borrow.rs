//! Handing back the caller's own text when a conversion changed nothing.

use alloc::borrow::Cow;
use alloc::boxed::Box;

/// The output, or `None` if it equals the input. Unlike a `String`, this is returned in two registers.
pub(crate) type Changed = Option<Box<str>>;

#[inline(always)]
pub(crate) fn or_borrowed(changed: Changed, name: &str) -> Cow<'_, str> {
    match changed {
        Some(output) => Cow::Owned(output.into()),
        None => Cow::Borrowed(name),
    }
}

#[inline]
pub(crate) fn borrow_if_same<'a>(name: &'a str, output: &str) -> Cow<'a, str> {
    or_borrowed(if_changed(name, output), name)
}

#[inline(always)]
pub(crate) fn if_changed(name: &str, output: &str) -> Changed {
    if core::ptr::eq(name, output) || name == output { None } else { Some(output.into()) }
}
