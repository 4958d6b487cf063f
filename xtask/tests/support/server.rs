//! A loopback server for a folder, which can fail in chosen ways.

use std::io::{self, BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::path::Path;
use std::sync::{Arc, Mutex};

#[derive(Clone, Copy)]
pub(crate) enum Reply {
    File,
    Status(u16),
    /// To the same path under `/moved`.
    Redirect,
    /// Half of the promised bytes.
    Cut,
    WebPage,
    Endless,
}

pub(crate) struct Server {
    pub(crate) url: String,
    requests: Arc<Mutex<Vec<String>>>,
}

impl Server {
    /// Gives `replies` in turn, and then the last of them for ever.
    pub(crate) fn start(root: &Path, replies: &'static [Reply]) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let server = Self {
            url: format!("http://{}", listener.local_addr().unwrap()),
            requests: Arc::default(),
        };
        let (root, requests) = (root.to_owned(), Arc::clone(&server.requests));
        std::thread::spawn(move || {
            for (turn, stream) in listener.incoming().flatten().enumerate() {
                // The client may hang up.
                let _ = serve(&stream, &root, replies[turn.min(replies.len() - 1)], &requests);
            }
        });
        server
    }

    /// The method and the target of each request so far.
    pub(crate) fn requests(&self) -> Vec<String> {
        self.requests.lock().unwrap().clone()
    }
}

fn serve(
    mut stream: &TcpStream,
    root: &Path,
    reply: Reply,
    requests: &Mutex<Vec<String>>,
) -> io::Result<()> {
    let head: Vec<_> = BufReader::new(stream)
        .lines()
        .map_while(Result::ok)
        .take_while(|line| !line.is_empty())
        .collect();
    let request = head.first().ok_or(io::ErrorKind::UnexpectedEof)?.trim_end_matches(" HTTP/1.1");
    requests.lock().unwrap().push(request.to_owned());
    let Some(path) = request.strip_prefix("GET ") else {
        // As a proxy it opens no tunnel, and answers what comes next itself.
        stream.write_all(b"HTTP/1.1 200 OK\r\n\r\n")?;
        return serve(stream, root, reply, requests);
    };
    let file = std::fs::read(root.join(&path.trim_start_matches("/moved")[1..]));
    match (reply, file) {
        (Reply::Status(status), _) => send(stream, status, "", b"", 0),
        (_, Err(_)) => send(stream, 404, "", b"", 0),
        (Reply::File, Ok(file)) => send(stream, 200, "", &file, file.len()),
        (Reply::Redirect, _) => send(stream, 302, &format!("Location: /moved{path}\r\n"), b"", 0),
        (Reply::Cut, Ok(file)) => send(stream, 200, "", &file[..file.len() / 2], file.len()),
        (Reply::WebPage, _) => send(stream, 200, "", b"<html>Sign in", 13),
        (Reply::Endless, _) => {
            send(stream, 200, "", b"", 1 << 30)?;
            io::copy(&mut io::repeat(b'#'), &mut stream).map(drop)
        }
    }
}

fn send(
    mut stream: &TcpStream,
    status: u16,
    headers: &str,
    body: &[u8],
    length: usize,
) -> io::Result<()> {
    write!(
        stream,
        "HTTP/1.1 {status} -\r\nConnection: close\r\n{headers}Content-Length: {length}\r\n\r\n"
    )?;
    stream.write_all(body)
}
