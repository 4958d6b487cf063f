//! `--in zone`. `.ci/zone` also runs a real zone checker on the converted sample.

use crate::support::{assert_converts, assert_reports, idna};

#[test]
fn owners_directives_and_names_in_data_are_converted() {
    assert_converts(
        "zone",
        r#"$ORIGIN ⟦bücher.de⟧. ; ⟪büro.de⟫
$TTL 1h
$include grüße.db ⟦köln⟧
$GENERATE 1-9 pc$.⟦büro⟧ CNAME ${0,2,d}.⟦müller.de⟧.
@ IN SOA ( ; (⟪ü.de⟫ "
    ⟦nämeserver⟧ hans\.m.⟦müller.de⟧.
    1 2 3 4 5 )
⟦bücher⟧ 300 IN MX 10 ⟦post.müller.de⟧. ; büro
	in 1h30m ns ⟦nß⟧
mx CNAME ⟦ü⟧
txt MX(0 ⟦ü⟧)
 MX 0 .
⟦*.ü⟧ CLASS1 TYPE5 ⟦ö⟧
⟦_sip._tcp.مثال.إختبار⟧. SRV 0 5 5060 ⟦sïp⟧
@ NAPTR 1 2 "ü" "" "!ü\"; (.de!" ⟦ü.de⟧.
@ HTTPS 1 ⟦ü.de⟧. alpn="h2,⟪ü.de⟫"
@ RRSIG A 13 2 300 20300101000000 20200101000000 1 ⟦ü.de⟧. AAAA
@ NSEC ⟦ü.de⟧. A MX
@ RP admin.⟦ü.de⟧. ⟦ö⟧
@ IPSECKEY 1 3 2 ⟦ü⟧ AAAA
@ IPSECKEY 1 2 2 2001:db8::1 AAAA
@ HIP 2 00 AAAA ⟦ü⟧ ⟦ö⟧
1.0/26 PTR ⟦ü⟧.0/26.⟦ö.de⟧.
My\ Printer.⟦_ipp._tcp.büro⟧ PTR a\\195.de.
$GENERATE 1-2 h$ MX "10 h$.⟦bücher.de⟧."
a A6 64 ::1 ⟦bücher.de⟧.
a A6 128 ⟦bücher.de⟧.
a A6 0 ::1
⟦ü⟧ APL
⟦ü⟧ TYPE65280 \# 0
WWW CNAME Example.COM."#,
    );
    assert_converts("zone --profile strict", "⟦ü.de⟧. NS ns.example.\n");
}

#[test]
fn strings_and_other_data_are_not_converted() {
    assert_converts(
        "zone",
        r#"@ IN TXT "⟪grüße.de⟫"
@ TXT v=spf1 include:⟪grüße.de⟫
@ TXT ( "a ; ( \" "
⟪ü.de⟫ NS ⟪ö.de⟫ )
@ TXT "two\
⟪ü.de⟫ NS lines"
@ TXT a\;b\( ⟪ü.de⟫
@ CAA 0 issue "⟪ü.de⟫"
@ URI 1 1 "https://⟪ü.de⟫/"
@ HINFO ⟪ü.de⟫ "Größe"
@ MX \# 3 0000000000000000000000000000000000000000000000000000000000000000000000
;⟪ü.de⟫ NS ⟪ö.de⟫
"#,
    );
}

#[test]
fn the_label_of_a_dns_sd_instance_stays_as_it_is() {
    assert_converts(
        "zone",
        r"Baño._ipp._tcp SRV 0 0 631 ⟦baño.example⟧.
⟦_ipp._tcp.büro⟧ PTR Ba\195\177o\ 2.⟦_ipp._TCP.büro.example⟧.
Baño._ipp._udp.example.com. TXT a
$ORIGIN ⟦_tcp.büro.example⟧.
Baño._ipp TXT a
$ORIGIN _ipp
Baño SRV 0 0 631 ⟦baño.example⟧.
$ORIGIN example.
⟦baño⟧ A 192.0.2.1
",
    );
}

#[test]
fn a_record_that_does_not_parse_is_left_whole_and_reported() {
    for (record, reason) in [
        ("@ IN MX mail.bücher.de.", "lacks a field"),
        ("bücher", "lacks a field"),
        ("bücher 300 IN A", "lacks a field"),
        ("bücher SRV 0 631 büro", "lacks a field"),
        ("bücher CAA 0 issue", "lacks a field"),
        ("@ MX bücher.de. 10", "no name can stand"),
        ("@ CNAME a büro", "no name can stand"),
        ("@ A büro", "no name can stand"),
        ("bücher IN CNAM büro", "\"CNAM\": this is not a known"),
        ("bücher INN CNAME büro", "\"INN\": this is not a known"),
        ("$ORIGN bücher.de.", "directive"),
        (
            "a TXT \"it\nbücher A 192.0.2.1\nb TXT \"x",
            "line 1: \"\\\"it\": the string is not closed",
        ),
        ("a TXT \"it\nbücher A 192.0.2.1\n", "the string is not closed"),
        ("a TXT ( it\nbücher A 192.0.2.1\n", "never closed"),
    ] {
        assert_reports("zone", record, reason);
    }
    assert_converts("zone", "a MX b\na WHAT b\n⟦ü⟧ A 192.0.2.1\n");
}

#[test]
fn what_cannot_be_converted_is_reported() {
    assert_reports("zone", "@ MX (\n 10\n xn--0.de. )\n", "line 3: \"xn--0.de\"");
    assert_reports("zone", "Büro\\ 1 A 192.0.2.1\n", "has an escape");
    assert_reports("zone", "b\\195\\188cher A 192.0.2.1", "written in escapes");
    assert_reports("zone", "b\\195\\188cher.müller.de. A 192.0.2.1", "written in escapes");
    for label in [r"\120n--tda", r"xn\045-tda", r"xn\-\-tda", r"\X\N\045\045tda"] {
        assert_reports("zone", &format!("www.{label}.de. A 192.0.2.1"), "written in escapes");
    }
    assert_converts("zone", "\\120n-a A 192.0.2.1\na\\.xn\\045-a A 192.0.2.1\n");
    assert_reports("zone", "ü.0/26.xn--0.de. A 192.0.2.1", "Punycode");
    assert_reports("zone", "$GENERATE 1-9 büro$ A 192.0.2.$\n", "or a $");
    assert_reports("zone", " büro A 192.0.2.1\n", "left margin");
    assert_reports("zone", "a（b A 192.0.2.1\n", "could change");
    let (status, stdout, stderr) = idna("to-ascii --in zone", "@ SOA a jörg.ü.de. 1 2 3 4 5");
    assert_eq!((status, &*stdout), (0, "@ SOA a jörg.xn--tda.de. 1 2 3 4 5"));
    assert!(stderr.contains("\"jörg\": warning: the first label of a mailbox"), "{stderr}");
}
