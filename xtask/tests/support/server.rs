//! A loopback server for a folder, which can fail in chosen ways.

use std::io::{self, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::path::Path;
use std::sync::{Arc, Mutex};

use flate2::Compression;
use flate2::read::GzEncoder;
use rustls::{ServerConfig, ServerConnection, StreamOwned};

#[derive(Clone)]
pub(crate) enum Reply {
    File,
    Status(u16),
    /// A status with header lines.
    Head(u16, String),
    /// To the same path under `/moved`.
    Redirect,
    /// Half of the promised bytes.
    Cut,
    /// The file without the given number of its last bytes on the wire, and with no length.
    Streamed(Framing, usize),
    WebPage,
    Endless,
}

/// What shows the end of a body that has no length.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Framing {
    /// Only the end of the connection does.
    Close,
    Chunks,
    Gzip,
}

pub(crate) struct Server {
    pub(crate) url: String,
    heads: Arc<Mutex<Vec<String>>>,
}

impl Server {
    /// Gives `replies` in turn, and then the last of them for ever.
    pub(crate) fn start(root: &Path, replies: &[Reply]) -> Self {
        Self::listen("http", root, replies, Ok)
    }

    /// The same, over TLS.
    pub(crate) fn start_tls(root: &Path, replies: &[Reply], config: Arc<ServerConfig>) -> Self {
        Self::listen("https", root, replies, move |stream| {
            let connection = ServerConnection::new(config.clone()).map_err(io::Error::other)?;
            Ok(StreamOwned::new(connection, stream))
        })
    }

    fn listen<S: Read + Write>(
        scheme: &str,
        root: &Path,
        replies: &[Reply],
        wrap: impl Fn(TcpStream) -> io::Result<S> + Send + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("{scheme}://{}", listener.local_addr().unwrap());
        let server = Self { url, heads: Arc::default() };
        let (root, replies, heads) = (root.to_owned(), replies.to_vec(), server.heads.clone());
        std::thread::spawn(move || {
            for (turn, stream) in listener.incoming().flatten().enumerate() {
                let reply = &replies[turn.min(replies.len() - 1)];
                // The client may hang up.
                let _ = wrap(stream).and_then(|mut stream| {
                    let head = read_head(&mut stream)?;
                    heads.lock().unwrap().push(head.clone());
                    serve(&mut stream, &root, &head, reply)
                });
            }
        });
        server
    }

    /// The request line and the headers of each request so far.
    pub(crate) fn heads(&self) -> Vec<String> {
        self.heads.lock().unwrap().clone()
    }

    /// The method and the target of each request so far.
    pub(crate) fn requests(&self) -> Vec<String> {
        self.heads().iter().map(|head| head.split(" HTTP/").next().unwrap().to_owned()).collect()
    }
}

/// Reads up to the empty line, and not a byte further.
pub(crate) fn read_head(stream: &mut dyn Read) -> io::Result<String> {
    let (mut head, mut byte) = (String::new(), [0]);
    while !head.ends_with("\r\n\r\n") {
        stream.read_exact(&mut byte)?;
        head.push(byte[0].into());
    }
    Ok(head)
}

fn serve(stream: &mut dyn Write, root: &Path, head: &str, reply: &Reply) -> io::Result<()> {
    let path = head.split(' ').nth(1).unwrap_or("/");
    let file = std::fs::read(root.join(&path.trim_start_matches("/moved")[1..]));
    match (reply, file) {
        (Reply::Status(status), _) => send(stream, *status, "", b"", 0),
        (Reply::Head(status, lines), _) => send(stream, *status, &format!("{lines}\r\n"), b"", 0),
        (_, Err(_)) => send(stream, 404, "", b"", 0),
        (Reply::File, Ok(file)) => send(stream, 200, "", &file, file.len()),
        (Reply::Redirect, _) => send(stream, 302, &format!("Location: /moved{path}\r\n"), b"", 0),
        (Reply::Cut, Ok(file)) => send(stream, 200, "", &file[..file.len() / 2], file.len()),
        (Reply::Streamed(framing, lost), Ok(file)) => {
            let response = streamed(*framing, &file)?;
            stream.write_all(&response[..response.len() - lost])
        }
        (Reply::WebPage, _) => send(stream, 200, "", b"<html>Sign in", 13),
        (Reply::Endless, _) => {
            send(stream, 200, "", b"", 1 << 30)?;
            io::copy(&mut io::repeat(b'#'), stream).map(drop)
        }
    }
}

fn streamed(framing: Framing, file: &[u8]) -> io::Result<Vec<u8>> {
    let mut response = b"HTTP/1.1 200 -\r\nConnection: close\r\n".to_vec();
    match framing {
        Framing::Close => response.extend([b"\r\n", file].concat()),
        Framing::Chunks => {
            write!(response, "Transfer-Encoding: chunked\r\n\r\n{:x}\r\n", file.len())?;
            response.extend([file, b"\r\n0\r\n\r\n"].concat());
        }
        Framing::Gzip => {
            response.extend(b"Content-Encoding: gzip\r\n\r\n");
            GzEncoder::new(file, Compression::fast()).read_to_end(&mut response)?;
        }
    }
    Ok(response)
}

fn send(
    stream: &mut dyn Write,
    status: u16,
    headers: &str,
    body: &[u8],
    length: usize,
) -> io::Result<()> {
    let head = format!(
        "HTTP/1.1 {status} -\r\nConnection: close\r\n{headers}Content-Length: {length}\r\n\r\n"
    );
    stream.write_all(&[head.as_bytes(), body].concat())
}
