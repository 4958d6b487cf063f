//! The certificate authorities that a download trusts.

use std::env;
use std::fs::File;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use rustls::RootCertStore;
use rustls::pki_types::CertificateDer;
use rustls::pki_types::pem::PemObject;
use rustls_native_certs::{load_certs_from_paths, load_native_certs};
use ureq::tls::{Certificate, RootCerts};

use super::capped;

/// Mozilla's list, for a machine that has no store; the system's store; and whatever
/// `SSL_CERT_FILE` and `SSL_CERT_DIR` name.
pub(super) fn load() -> Result<RootCerts> {
    let mut roots = webpki_root_certs::TLS_SERVER_ROOT_CERTS.to_vec();
    if let Some(path) = env::var_os("SSL_CERT_FILE").filter(|path| !path.is_empty()) {
        let context = || format!("cannot use SSL_CERT_FILE, which is {path:?}");
        roots.extend(read(Path::new(&path)).with_context(context)?);
    }
    // Stores often hold a few unreadable files, so the errors of these calls are ignored.
    roots.extend(load_native_certs().certs);
    if ["SSL_CERT_FILE", "SSL_CERT_DIR"].iter().any(|variable| env::var_os(variable).is_some()) {
        // If either variable is set, even to nothing, the call above skips the system's store.
        for folder in openssl_probe::candidate_cert_dirs() {
            roots.extend(load_certs_from_paths(None, Some(folder)).certs);
        }
    }
    Ok(roots.iter().map(|root| Certificate::from_der(root).to_owned()).into())
}

/// The certificates in a PEM file, or the one in a DER file, as Windows exports it.
fn read(path: &Path) -> Result<Vec<CertificateDer<'static>>> {
    let bytes = capped::read(File::open(path)?)?;
    let pem = plain_ascii(&bytes);
    let mut roots: Vec<_> = CertificateDer::pem_slice_iter(pem.as_bytes()).flatten().collect();
    // Try the whole file as DER too, and keep whatever parses as a certificate.
    roots.push(bytes.into());
    roots.retain(|root| RootCertStore::empty().add(root.clone()).is_ok());
    ensure!(!roots.is_empty(), "it holds no certificate in PEM or DER form");
    Ok(roots)
}

/// PEM is ASCII, so dropping the other bytes undoes a byte-order mark and UTF-16 alike. Lines
/// also lose the indentation that they get when pasted.
fn plain_ascii(bytes: &[u8]) -> String {
    let text: String = bytes.iter().filter(|b| matches!(b, 1..128)).map(|&b| b as char).collect();
    text.split(['\r', '\n']).flat_map(|line| [line.trim(), "\n"]).collect()
}
