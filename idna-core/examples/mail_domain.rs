//! Prints the domain of each mail address in the form that the DNS takes, and in Unicode.
//!
//! ```sh
//! cargo run --example mail_domain -- jörg@Bücher.de
//! ```

use std::error::Error;
use std::process::ExitCode;

use idna_core::{Name, Profile};

/// The domain of RFC 5321 has no root dot, and RFC 6531 lets it have the U-labels of IDNA2008.
const MAIL: Profile = Profile::IDNA2008.allow_root_dot(false);

/// The local part is the mail server's own business, so it is neither checked nor converted.
fn domain(address: &str) -> Result<Name<'_>, Box<dyn Error>> {
    // A quoted local part may hold an @ of its own.
    match address.rsplit_once('@') {
        None | Some(("", _)) => Err("give an address, such as me@example.com".into()),
        Some((_, domain)) if domain.starts_with('[') => {
            Err("it has an IP address, not a domain".into())
        }
        Some((_, domain)) => {
            let name = MAIL.name(domain)?;
            // The program will connect to it, so it must not pass for an IP address.
            Profile::HOST.validate(name.as_str())?;
            Ok(name)
        }
    }
}

fn main() -> ExitCode {
    let mut status = ExitCode::SUCCESS;
    for address in std::env::args().skip(1) {
        match domain(&address) {
            Ok(name) => println!("{name} {}", name.to_unicode()),
            Err(cause) => {
                eprintln!("{address:?}: {cause}");
                status = ExitCode::FAILURE;
            }
        }
    }
    status
}

#[test]
fn only_a_valid_domain_after_the_last_at_sign_is_taken() {
    assert_eq!(domain("\"jörg@home\"@Bücher.de").unwrap().as_str(), "xn--bcher-kva.de");
    for address in
        ["bücher.de", "@a.de", "a@[192.0.2.1]", "a@192.0.2.1", "a@b.de.", "a@b＠c.de", "a@"]
    {
        assert!(domain(address).is_err(), "{address}");
    }
}
