//! Calls the C functions of idna-c with arbitrary bytes, flags and buffer sizes. The UTF-8 and UTF-32
//! functions must agree with each other and with idna-core.

#![no_main]

use std::ffi::{CStr, CString, c_char, c_int};
use std::ptr::{null, null_mut};

use idna_c::*;
use idna_core::{Profile, punycode};

type Answer = Result<CString, c_int>;

/// Takes the string that `call` allocates.
fn string(call: impl FnOnce(*mut *mut c_char) -> c_int) -> Answer {
    let mut output = null_mut();
    let code = call(&mut output);
    assert_eq!(code == 0, !output.is_null());
    // SAFETY: A result is terminated, and it is copied before it is released.
    unsafe {
        let answer = if code == 0 { Ok(CStr::from_ptr(output).into()) } else { Err(code) };
        idn2_free(output.cast());
        answer
    }
}

/// Takes what `call` writes to a buffer of `room` units, and checks that it wrote no more.
fn filled<T: Copy + From<u8> + PartialEq>(
    room: usize,
    call: impl FnOnce(*mut T, *mut usize) -> c_int,
) -> Result<Vec<T>, c_int> {
    let mut buffer = vec![T::from(b'#'); room + 1];
    let mut len = room;
    let code = call(buffer.as_mut_ptr(), &mut len);
    assert!(buffer[room] == T::from(b'#'));
    buffer.truncate(len.min(room));
    if code == 0 { Ok(buffer) } else { Err(code) }
}

fn lookup(name: &CStr, flags: c_int) -> Answer {
    // SAFETY: The name is terminated.
    string(|output| unsafe { idn2_lookup_u8(name.as_ptr(), output, flags) })
}

fn check_bytes(name: &CStr, flags: c_int, room: usize) {
    let start = name.as_ptr();
    let len = name.count_bytes();
    // SAFETY: The name is terminated, and `filled` gives a buffer with its length.
    unsafe {
        for function in [
            idn2_to_ascii_8z,
            idn2_to_ascii_lz,
            idn2_to_unicode_8z8z,
            idn2_to_unicode_8zlz,
            idn2_to_unicode_lzlz,
        ] {
            let answer = string(|output| function(start, output, flags));
            assert_eq!(function(start, null_mut(), flags), answer.err().unwrap_or(0));
        }
        for register in [idn2_register_u8, idn2_register_ul] {
            let _ = string(|output| register(start, start, output, flags));
            if let Ok(a_label) = string(|output| register(start, null(), output, flags)) {
                let again = string(|output| register(null(), a_label.as_ptr(), output, flags));
                assert!(name.to_bytes().is_ascii() || again == Ok(a_label));
            }
        }
        if let Ok(units) =
            filled(room, |output, room| idn2_punycode_decode(start, len, output, room))
        {
            assert_eq!(units, units_of(&punycode::decode(name.to_str().unwrap()).unwrap()));
        }
        assert_eq!(
            idn2_to_unicode_8z4z(start, null_mut(), 0),
            idn2_to_unicode_8z8z(start, null_mut(), 0)
        );
        idn2_check_version(start);
    }
}

/// Returns the results of lookup and of Punycode.
fn check_units(units: &[u32], flags: c_int, room: usize) -> (Answer, Result<Vec<u8>, c_int>) {
    let terminated = [units, &[0]].concat();
    let start = terminated.as_ptr();
    let len = units.len();
    // SAFETY: The units are terminated, and `filled` gives a buffer with its length.
    unsafe {
        let _ = filled(64, |output: *mut u8, _| idn2_to_ascii_4i(start, len, output.cast(), flags));
        let _ = filled(room, |output, room| idn2_to_unicode_44i(start, len, output, room, flags));
        let _ = string(|output| idn2_to_ascii_4z(start, output, flags));
        idn2_to_unicode_4z4z(start, null_mut(), flags);
        let encode = |output: *mut u8, room| idn2_punycode_encode(start, len, output.cast(), room);
        (string(|output| idn2_to_ascii_4i2(start, len, output, flags)), filled(room, encode))
    }
}

fn units_of(text: &str) -> Vec<u32> {
    text.chars().map(u32::from).collect()
}

fn check_text(name: &CStr, text: &str, flags: c_int, room: usize) {
    let (answer, encoded) = check_units(&units_of(text), flags, room);
    assert_eq!(answer, lookup(name, flags));
    if let Ok(expected) = punycode::encode(text) {
        assert_eq!(encoded.ok(), (expected.len() <= room).then(|| expected.into_bytes()));
    }
    if let Ok(expected) = Profile::IDNA2008.to_ascii(text) {
        assert_eq!(lookup(name, 0).unwrap().to_str(), Ok(&*expected));
    }
    if let Ok(ascii) = lookup(name, 0) {
        let expected = Profile::LENIENT.check_bidi(false).to_ascii(text);
        assert!(
            text.len() > idna_core::MAX_INPUT_BYTES
                || ascii.to_str().ok() == expected.as_deref().ok()
        );
        assert_eq!(lookup(&ascii, 0), Ok(ascii));
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [flags, room, rest @ ..] = bytes else { return };
    let flags = c_int::from(*flags);
    let room = usize::from(*room);
    let units = Vec::from_iter(rest.as_chunks().0.iter().map(|&unit| u32::from_le_bytes(unit)));
    let _ = check_units(&units, flags, room);
    let name = CString::new(rest.split(|&byte| byte == 0).next().unwrap_or_default()).unwrap();
    check_bytes(&name, flags, room);
    if let Ok(text) = name.to_str() {
        check_text(&name, text, flags, room);
    }
});
