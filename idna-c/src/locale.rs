//! Conversions between the locale's encoding and UTF-8.

use core::ffi::CStr;

use crate::buffers::Scratch;
use crate::code::{Code, Result, refuse_if};
use crate::text;

const UTF_8: &CStr = c"UTF-8";

/// glibc's name for the encoding of the C locale.
const ASCII: &CStr = c"ANSI_X3.4-1968";

/// The most output bytes for an input byte. In TSCII, one byte can stand for four Tamil code
/// points, which take three bytes each in UTF-8.
const MAX_EXPANSION: usize = 12;

/// Converts from the first encoding to the second, and returns the length of the result.
pub(crate) type Iconv = fn(&CStr, &CStr, &[u8], &mut [u8]) -> Result<usize>;

/// The encoding of the calling thread's locale.
pub(crate) struct Locale<'a> {
    pub(crate) codeset: &'a CStr,
    pub(crate) iconv: Iconv,
}

impl Locale<'_> {
    /// Converts `name` to UTF-8.
    pub(crate) fn read<'a>(
        &self,
        name: &'a [u8],
        scratch: &'a mut Scratch<u8>,
    ) -> Result<&'a [u8]> {
        let name = self.convert(self.codeset, UTF_8, name, scratch)?;
        text::from_utf8(name).map(str::as_bytes).map_err(|_| Code::IconvFail)
    }

    /// Converts `name` from UTF-8.
    ///
    /// glibc silently drops tag characters (U+E0000 to U+E007F) that the encoding lacks, which gives
    /// a different name. libidn2 returns that name, but this returns an error.
    pub(crate) fn write<'a>(
        &self,
        name: &'a [u8],
        scratch: &'a mut Scratch<u8>,
    ) -> Result<&'a [u8]> {
        let as_encoding_error =
            |code| if code == Code::Malloc { code } else { Code::EncodingError };
        let written =
            self.convert(UTF_8, self.codeset, name, scratch).map_err(as_encoding_error)?;
        if text::from_utf8(name)?.contains(|c| matches!(c, '\u{E0000}'..='\u{E007F}')) {
            let mut scratch = Scratch::new();
            let read_back = self.read(written, &mut scratch).map_err(as_encoding_error)?;
            refuse_if(read_back != name, Code::EncodingError)?;
        }
        Ok(written)
    }

    fn convert<'a>(
        &self,
        from: &CStr,
        to: &CStr,
        name: &'a [u8],
        scratch: &'a mut Scratch<u8>,
    ) -> Result<&'a [u8]> {
        if self.codeset == UTF_8 || (self.codeset == ASCII && name.is_ascii()) {
            return Ok(name);
        }
        let buffer = scratch.buffer(name.len().saturating_mul(MAX_EXPANSION))?;
        let len = (self.iconv)(from, to, name, buffer)?;
        Ok(&buffer[..len])
    }
}
