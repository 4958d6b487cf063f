//! Registration, lookup, comparison and preprocessing.

#![no_main]

use idna_core::idna2008::{Request, labels_equal, lookup, preprocess, register, register_with};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (u_label, a_label) = text.split_once(' ').unwrap_or((text, text));
    assert_eq!(labels_equal(u_label, a_label), labels_equal(a_label, u_label));
    for request in
        [Request::ULabel(u_label), Request::ALabel(a_label), Request::Pair { u_label, a_label }]
    {
        if let Ok(label) = register(request) {
            let pair = Request::Pair { u_label: &label.u_label, a_label: &label.a_label };
            assert_eq!(register_with(pair, |_| Ok::<_, idna_core::Error>(())).as_ref(), Ok(&label));
            assert_eq!(lookup(&label.u_label).as_deref(), Ok(&*label.a_label));
            assert_eq!(labels_equal(&label.u_label, &label.a_label), Ok(true));
        }
    }
    for name in [text, &preprocess(text).unwrap_or_default()] {
        if let Ok(ascii) = lookup(name) {
            assert_eq!(lookup(&ascii).as_ref(), Ok(&ascii));
        }
    }
});
