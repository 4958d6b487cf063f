//! The bytes of a file, and whether anything shows that they are all of it.

use flate2::read::MultiGzDecoder;
use idna_gen::DataFile;
use ureq::Body;
use ureq::http::response::Parts;
use ureq::http::{HeaderName, Version, header};

use super::capped;
use super::failure::Failure;
use super::progress::Progress;
use super::proxy::Route;

pub(crate) struct Download {
    pub(crate) bytes: Vec<u8>,
    /// Whether the sender said where the bytes end, and did not just close the connection.
    has_known_end: bool,
}

impl Download {
    pub(super) fn from_disk(bytes: Vec<u8>) -> Self {
        Self { bytes, has_known_end: true }
    }

    /// Reads the body. If the response uses Content-Length, chunks or gzip, a body that is cut
    /// short is an error (RFC 9112, 6.3, and RFC 1952, 2.3).
    ///
    /// We decode gzip ourselves. If ureq did, it would remove the Content-Encoding and
    /// Content-Length headers, which we need to tell whether a cut would be noticed.
    pub(super) fn from_response(head: &Parts, body: Body, path: &str) -> Result<Self, Failure> {
        let is_gzip = has_coding(head, header::CONTENT_ENCODING, "gzip");
        let is_chunked = head.version >= Version::HTTP_11
            && has_coding(head, header::TRANSFER_ENCODING, "chunked");
        let has_known_end = is_gzip || is_chunked || body.content_length().is_some();
        let bytes = if is_gzip {
            capped::read(Progress::new(MultiGzDecoder::new(body.into_reader()), path))
        } else {
            capped::read(Progress::new(body.into_reader(), path))
        };
        let bytes = bytes.map_err(|error| Failure::of_connection(&error.into(), &Route::Direct))?;
        Ok(Self { bytes, has_known_end })
    }

    /// The reason to suspect that this copy of `file` was cut short, if there is one.
    pub(crate) fn why_maybe_truncated(&self, file: DataFile) -> Option<&'static str> {
        if file.has_end_mark(&self.bytes) {
            None
        } else if !self.has_known_end {
            Some("it has no end mark, and the server did not give its length")
        } else if !matches!(self.bytes.last(), Some(b'\n' | b'\r')) {
            Some("it has no end mark, and stops within a line")
        } else {
            None
        }
    }
}

fn has_coding(head: &Parts, header: HeaderName, wanted: &str) -> bool {
    let values = head.headers.get_all(header).into_iter().filter_map(|value| value.to_str().ok());
    values.flat_map(|list| list.split(',')).any(|coding| coding.trim().eq_ignore_ascii_case(wanted))
}
