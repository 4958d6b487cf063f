//! The record types, and which items of their data are names. `.ci/zone` checks them against BIND.

use std::collections::HashMap;
use std::sync::LazyLock;

/// What an item of a record's data is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Field {
    Name,
    /// A mail address as a name, whose first label is the local part (RFC 1035, section 8).
    Mailbox,
    /// A name or an IP address.
    Gateway,
    /// Any number of names, or none.
    Names,
    /// A string, which may hold any text.
    Text,
    /// Any number of strings, or none.
    Texts,
    /// A number, an address or another item that is always ASCII.
    Other,
}

use Field::{Gateway, Mailbox, Name, Names, Other, Text, Texts};

/// The mnemonic, the number and the required items of each type that has a name in its data.
const TYPES: &[(&str, u16, &[Field])] = &[
    // RFC 1035
    ("NS", 2, &[Name]),
    ("CNAME", 5, &[Name]),
    ("MX", 15, &[Other, Name]),
    ("PTR", 12, &[Name]),
    ("SOA", 6, &[Name, Mailbox, Other, Other, Other, Other, Other]),
    ("MD", 3, &[Name]),
    ("MF", 4, &[Name]),
    ("MB", 7, &[Name]),
    ("MG", 8, &[Mailbox]),
    ("MR", 9, &[Mailbox]),
    ("MINFO", 14, &[Mailbox, Mailbox]),
    // Later types, in the order of their numbers
    ("RP", 17, &[Mailbox, Name]),
    ("AFSDB", 18, &[Other, Name]),
    ("RT", 21, &[Other, Name]),
    ("NSAP-PTR", 23, &[Name]),
    ("SIG", 24, SIGNATURE),
    ("PX", 26, &[Other, Name, Name]),
    ("NXT", 30, &[Name]),
    ("SRV", 33, &[Other, Other, Other, Name]),
    ("NAPTR", 35, &[Other, Other, Text, Text, Text, Name]),
    ("KX", 36, &[Other, Name]),
    ("A6", 38, &[Other, Gateway, Names]),
    ("DNAME", 39, &[Name]),
    ("IPSECKEY", 45, &[Other, Other, Other, Gateway]),
    ("RRSIG", 46, SIGNATURE),
    ("NSEC", 47, &[Name]),
    ("HIP", 55, &[Other, Other, Other, Names]),
    ("TALINK", 58, &[Name, Name]),
    ("SVCB", 64, &[Other, Name, Texts]),
    ("HTTPS", 65, &[Other, Name, Texts]),
    ("DSYNC", 66, &[Other, Other, Other, Name]),
    ("LP", 107, &[Other, Name]),
    ("AMTRELAY", 260, &[Other, Other, Other, Gateway]),
];

const SIGNATURE: &[Field] = &[Other, Other, Other, Other, Other, Other, Other, Name, Other];

/// The types with no name in their data, except A and AAAA, by their least number of items.
const NAMELESS: [(usize, &str); 6] = [
    (
        1,
        "TXT SPF ATMA AVC BRID DHCID EID EUI48 EUI64 HHIT ISDN NIMLOC NINFO NSAP NULL \
         OPENPGPKEY RESINFO WALLET X25",
    ),
    (4, "DS DNSKEY TLSA CDS CDNSKEY CERT DLV LOC NSEC3PARAM RKEY SMIMEA TA ZONEMD"),
    (3, "CAA SSHFP GPOS KEY SINK URI"),
    (5, "NSEC3 DOA KEYDATA"),
    (2, "CSYNC HINFO L32 L64 NID WKS"),
    (0, "APL"),
];

static BY_MNEMONIC: LazyLock<HashMap<&[u8], &[Field]>> = LazyLock::new(|| {
    let mut types = HashMap::<&[u8], &[Field]>::new();
    types.extend(TYPES.iter().map(|&(mnemonic, _, fields)| (mnemonic.as_bytes(), fields)));
    for (count, mnemonics) in NAMELESS {
        types.extend(mnemonics.split(' ').map(|name| (name.as_bytes(), &[Text; 5][..count])));
    }
    types.extend(["A", "AAAA"].map(|mnemonic| (mnemonic.as_bytes(), &[Other][..])));
    // DNS providers export these, although they are in no standard and have no number.
    types.extend(["ALIAS", "ANAME"].map(|mnemonic| (mnemonic.as_bytes(), &[Name][..])));
    types
});

/// `mnemonic` may also have the generic form of RFC 3597, such as `TYPE15`.
pub(super) fn fields_of(mnemonic: &[u8]) -> Option<&'static [Field]> {
    BY_MNEMONIC.get(&*mnemonic.to_ascii_uppercase()).copied().or_else(|| {
        let number = number_after("TYPE", mnemonic)?;
        Some(TYPES.iter().find(|(_, code, _)| *code == number).map_or(&[], |(.., fields)| fields))
    })
}

/// The fields that a record must have, and what any items after them are.
pub(super) fn required_and_rest(fields: &[Field]) -> (&[Field], Field) {
    match fields {
        [required @ .., rest @ (Names | Texts)] => (required, *rest),
        [] | [.., Text] => (fields, Texts),
        _ => (fields, Other),
    }
}

pub(super) fn is_ttl_or_class(item: &[u8]) -> bool {
    item.first().is_some_and(u8::is_ascii_digit) && item.is_ascii()
        || [b"IN", b"CH", b"HS", b"CS"].iter().any(|class| item.eq_ignore_ascii_case(*class))
        || number_after("CLASS", item).is_some()
}

fn number_after(prefix: &str, item: &[u8]) -> Option<u16> {
    let (start, number) = item.split_at_checked(prefix.len())?;
    if !start.eq_ignore_ascii_case(prefix.as_bytes()) {
        return None;
    }
    str::from_utf8(number).ok()?.parse().ok()
}
