//! Splitting a stream at LF, CRLF or CR, in constant memory.

use idna_core::MAX_INPUT_BYTES;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Line<'a> {
    Whole(&'a [u8]),
    /// The line is longer than the library's limit, so it was not kept.
    Overlong,
}

#[derive(Default)]
pub(crate) struct Splitter {
    /// The start of a line that began in an earlier chunk. At most one byte more than the limit is
    /// kept, which is enough to tell that the line is too long.
    begun: Vec<u8>,
    follows_cr: bool,
}

impl Splitter {
    /// Visits the lines that end in `chunk`.
    pub(crate) fn feed<E>(
        &mut self,
        chunk: &[u8],
        mut visit: impl FnMut(Line) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut start = 0;
        for end in memchr::memchr2_iter(b'\n', b'\r', chunk) {
            let ends_crlf = self.follows_cr && end == start && chunk[end] == b'\n';
            if !ends_crlf {
                visit(self.complete(&chunk[start..end]))?;
            }
            self.begun.clear();
            self.follows_cr = chunk[end] == b'\r';
            start = end + 1;
        }
        self.follows_cr &= start == chunk.len();
        self.keep(&chunk[start..]);
        Ok(())
    }

    /// The last line, if it had no line end.
    pub(crate) fn finish(&mut self) -> Option<Line<'_>> {
        (!self.begun.is_empty()).then(|| self.complete(&[]))
    }

    fn complete<'a>(&'a mut self, end: &'a [u8]) -> Line<'a> {
        let line = if self.begun.is_empty() { end } else { self.keep(end) };
        if line.len() > MAX_INPUT_BYTES { Line::Overlong } else { Line::Whole(line) }
    }

    fn keep(&mut self, part: &[u8]) -> &[u8] {
        let room = MAX_INPUT_BYTES + 1 - self.begun.len();
        self.begun.extend_from_slice(&part[..part.len().min(room)]);
        &self.begun
    }
}

/// Keeps the line number while a file is copied piece by piece.
#[derive(Clone, Default)]
pub(crate) struct LineCounter {
    ended: u64,
    follows_cr: bool,
    /// How many bytes of the present piece are counted.
    counted: usize,
}

impl LineCounter {
    /// The number of the line that the next byte is on.
    pub(crate) fn line(&self) -> u64 {
        self.ended + 1
    }

    /// The line number of the byte at the offset `at` of `piece`. Offsets must not decrease.
    pub(crate) fn line_at(&mut self, piece: &[u8], at: usize) -> u64 {
        let start = std::mem::replace(&mut self.counted, at);
        self.advance(&piece[start..at])
    }

    /// Moves past the rest of `piece`.
    pub(crate) fn finish(&mut self, piece: &[u8]) {
        self.line_at(piece, piece.len());
        self.counted = 0;
    }

    fn advance(&mut self, bytes: &[u8]) -> u64 {
        let follows_cr = |at: usize| if at == 0 { self.follows_cr } else { bytes[at - 1] == b'\r' };
        let ends = memchr::memchr2_iter(b'\n', b'\r', bytes);
        self.ended += ends.filter(|&at| bytes[at] == b'\r' || !follows_cr(at)).count() as u64;
        self.follows_cr = follows_cr(bytes.len());
        self.line()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_do_not_depend_on_where_chunks_end() {
        let text = b"a\r\nbc\rd\n\n\r\r\nef";
        for size in 1..=text.len() {
            let mut splitter = Splitter::default();
            let mut lines = Vec::new();
            let mut visit = |line: Line| {
                lines.push(format!("{line:?}"));
                Ok::<_, ()>(())
            };
            text.chunks(size).try_for_each(|chunk| splitter.feed(chunk, &mut visit)).unwrap();
            splitter.finish().map(visit).unwrap().unwrap();
            assert_eq!(
                lines,
                ["a", "bc", "d", "", "", "", "ef"]
                    .map(|line| format!("{:?}", Line::Whole(line.as_bytes())))
            );
        }
    }

    #[test]
    fn line_numbers_do_not_depend_on_where_pieces_end() {
        let text = b"a\r\nbc\rd\n\n\r\r\nef";
        for size in 1..=text.len() {
            let mut counter = LineCounter::default();
            assert_eq!(text.chunks(size).map(|piece| counter.advance(piece)).max(), Some(7));
        }
    }

    #[test]
    fn an_overlong_line_is_not_held() {
        let mut splitter = Splitter::default();
        (0..1_000).try_for_each(|_| splitter.feed(&[b'a'; 10_000], |_| Err(()))).unwrap();
        assert!(splitter.begun.capacity() <= 2 * MAX_INPUT_BYTES);
        assert_eq!(splitter.finish(), Some(Line::Overlong));
    }
}
