//! `--in text`.

use crate::support::{assert_converts, assert_leaves, assert_reports, idna, run_on_bytes};

#[test]
fn in_a_url_only_the_host_is_converted() {
    assert_converts(
        "text",
        r#"see https://⟦Bücher.de⟧:8443/straße.html, then
https://⟪jörg.de⟫:päss@⟦ü.de⟧/⟪ö.de⟫?u=https://⟪ä.de⟫/&m=a@⟪ä.de⟫#⟪ü.de⟫
https://example.com/⟪bücher.de⟫ https://example.com?⟪ü.de⟫ https://example.com#⟪ü.de⟫
https://⟦ü.de⟧\@⟪ö.de⟫/ http://⟦büro⟧/ http://⟦büro⟧ ftp://⟦ü.intranet⟧. http://⟦☃.net⟧
https://⟦例え。テスト⟧/ https://⟦例え。jp⟧ https://⟦*.ü.de⟧ https://${sub}.⟦ü.de⟧/⟪ö.de⟫
[⟦ü.de⟧](https://⟦ü.de⟧/a_(⟪ö.de⟫)),[b](https://⟦ö.de⟧) **https://⟦ü.de⟧** https://⟦ü.de⟧...über
https://⟦www.shop東京.jp⟧ https://⟦成都api.在线⟧/ https://⟦ukr–energo.com.ua⟧ http://⟦shop東京⟧/
1,https://⟦bücher.de⟧/,jörg@⟪müller.de⟫ https://⟦例え.jp⟧をご覧 https://⟦ü.de⟧。然后
"#,
    );
    assert_converts(
        "text",
        r#"<a href="//⟦ü.de⟧/⟪ö.de⟫">⟦ä.de⟧</a> {"u":"https:\/\/⟦ü.de⟧\/⟪ö.de⟫","h":"⟦ä.de⟧"}
['https://⟦ü.de⟧/a','https://⟦ö.de⟧'] \\⟦ü.de⟧\⟪ö.de⟫ ⟦ü.de⟧/⟪ö.de⟫ ⟦ü.de⟧?q=⟪ö.de⟫ ⟦ü.de⟧#⟪ö.de⟫
http://[2001:db8::1]/⟪ü.de⟫ http://192.0.2.1/2,⟪ü.de⟫ file:///⟪ü.de⟫/ C:\⟪ü.de⟫ /var/www/⟪ü.de⟫
u=a%2F⟪ü.de⟫ GET /suche?q=⟪ü.de⟫,⟪ö.de⟫ ./⟪ü.de⟫ ~/⟪ü.de⟫ a/⟪ü.de⟫ git@⟦ü.de⟧:⟪ö.de⟫
"#,
    );
    let (status, stdout, _) = idna("to-ascii --in text", "https://надвор’е.бел/");
    assert_eq!((status, &*stdout), (0, "https://xn--80aeff0bjo6418c.xn--90ais/"));
}

#[test]
fn in_a_mail_address_only_the_host_is_converted() {
    assert_converts(
        "text",
        r#"Jörg <jörg.b@⟦exämple.com⟧>
⟪jörg.de⟫@example.com ⟪müller.de⟫+tag@⟦ü.de⟧ "⟪jörg.de⟫"@⟦ü.de⟧ a-jörg=⟪ü.de⟫@example.com
mailto:jörg@⟦ü.de⟧?subject=⟪ö.de⟫ a@⟦ü.de⟧,b@⟦ö.de⟧;c@⟦пример.рф⟧. Treffen@Büro @jörg.müller
from=<a@⟦ü.de⟧>, relay=⟦mx.ü.de⟧[192.0.2.1]:25 @⟪jörg.de⟫@⟦ü.social⟧
"⟪jö.de⟫ x"@⟦msł.pl⟧ "a \" ⟪ö.de⟫ \" b"@⟦ü.de⟧ "⟦ö.de⟧" "@a"
"jörg@⟪bücher.de⟫"@⟦müller.de⟧ "a@⟦ü.de⟧","b@⟦ö.de⟧" a@⟦ü.de⟧,b@⟦ö.de⟧;c@⟦ä.de⟧
3,24/12/2026,jörg@⟦müller.de⟧ 24/Dec/2026:10:00;a@⟦成都api.在线⟧
"#,
    );
    assert_leaves("to-unicode --in text", "xn--tda@a.de", "before the @");
}

#[test]
fn filter_rules() {
    assert_converts(
        "text",
        r#"||⟦*.рф⟧^
||⟦рф⟧^ ||.⟦рф⟧^ @@||⟦ü.de⟧^$third-party ||⟦bücher.*⟧^ |https://⟦ü.de⟧|
://⟦ü.de⟧^ *://⟦ü.de⟧/* ||⟦рф⟧/banner/ @@||⟦büro⟧:8080 ||⟦рф⟧$script ||⟦рф⟧ ||⟦bücher⟧.
||⟦ü.de⟧/⟪ö.de⟫^$script,domain=⟦ä.de⟧|~⟦ö.*⟧,removeparam=⟪ü.de⟫
||a.com^$domain=⟦bücher.de⟧,removeparam=/^x$/
/werbung$/$removeparam=/^x$/,to=⟦ü.de⟧
⟦ü.de⟧,~⟦ö.*⟧##div > .⟪größe.top⟫
⟦ü.de⟧#@#a[href="⟪ö.de⟫"]
a.ru###col a[href*="⟪пример.рф⟫"]
⟦bücher.*⟧###ad
/^a\d+/,⟦ü.*⟧>>##+js(set, ⟪ö.de⟫)
⟦ü.*⟧$$script[data-src="⟪ö.de⟫"]
⟦ü.*⟧$@$div[id="⟪ö.de⟫"]
##.⟪größe.top⟫
## Über ⟦ü.de⟧
#### Über ⟦ü.de⟧
||Größe||Maß/Zahl||
"#,
    );
    assert_leaves("to-ascii --in text", "||büch", "line 1");
}

#[test]
fn dnsmasq_lines() {
    assert_converts(
        "text",
        "address=/⟦ü.de⟧/⟦ö.md⟧/0.0.0.0
address=/⟦車買取11.xyz⟧/#
local=/⟦bücher.de⟧/
server=/.⟦büro⟧/⟦*.рф⟧/192.0.2.1#53
dnsmasq --ipset=/⟦ü.de⟧/a --nftset=/⟦ö.de⟧/4#ip#a#b
#rebind-domain-ok=/⟦ü.de⟧/
root=/⟪ü.de⟫/
",
    );
}

#[test]
fn bare_names_in_logs_and_prose() {
    assert_converts(
        "text",
        "GET ⟦bücher.de⟧ from 192.0.2.1
Siehe ⟦Bücher.de⟧, (⟦MÜLLER.DE⟧) „⟦ü.example⟧“ oder ⟦www.ü.intranet⟧. Die ⟦ü.de⟧-Seite…⟦ö.de⟧!
**⟦ü.de⟧** _⟦ü.de⟧_ `⟦ü.de⟧` -⟦ü.de⟧ .⟦ü.de⟧ *.⟦рф⟧ ⟦ü.de⟧...und l'⟦été.fr⟧ ⟦ü.de⟧²
client 192.0.2.1#53 (⟦ü.de⟧): query: ⟦_dmarc.ü.de⟧ IN TXT '⟦ü.de⟧/A/IN' host=⟦ü.de⟧:443
\x1B[1;32m⟦ü.de⟧\x1B[0m │⟦ü.de⟧│⟦ö.de⟧│ •⟦ü.de⟧ «.⟦рф⟧»
22/12/2026,⟦ü.de⟧;⟦ö.de⟧|⟦ä.de⟧\t⟦u\u{308}.de⟧\u{A0}⟦ü.de⟧(192.0.2.1)
⟦пример.рф⟧ ⟦उदाहरण.भारत⟧। \u{200F}⟦مثال.إختبار⟧، ⟦한국.kr⟧에서 ⟦i❤.ws⟧ ⟦ü.de⟧👈 ⟦аpple.com⟧
⟦www.shop東京.jp⟧ ⟦shop東京.jp⟧ ⟦www.成都api.在线⟧ ⟦www.中国移动.cn⟧
⟦例子.中国⟧
⟦中国移动.中国⟧ 192.0.2.1
请访问 ⟦中国移动.中国⟧
网址：⟦例子.中国⟧。詳細は「⟦例え.jp⟧」か ⟦www.例え.jp⟧をご覧
",
    );
    assert_eq!(idna("to-unicode --in text", "XN--BCHER-KVA.DE xn--tda.zone").1, "bücher.de ü.zone");
}

#[test]
fn a_name_whose_start_or_end_is_unclear_is_left_whole() {
    assert_converts(
        "text",
        "see ⟪成都api.在线⟫ ⟪東京2020.jp⟫ ⟪надвор’е.бел⟫ ⟪l’été.fr⟫ ⟪ukr–energo.com.ua⟫ ⟪👉ü.de⟫
⟪请访问bücher.de⟫了解，⟪或者例子.中国⟫。
⟪请访问例子.中国⟫。
⟪请访问例子.中国⟫
- ⟪请访问例子.中国⟫ 了解
你好, ⟪请访问例子.中国⟫!
⟪詳しくは日本語.jp⟫をご覧
⟪例子.中国了解⟫ https://⟪例子.中国了解⟫ ⟪ü.com和ö.com⟫ a@⟪ü.de—ö.de⟫ ⟪例え。テスト⟫ ⟪ü。example.com⟫
",
    );
    assert_converts(
        "text",
        "https://l'⟪été.fr⟫/ a@l'⟪été.fr⟫ https://⟪ü⟫+⟪ö.de⟫/ ⟪a*bücher.de⟫ ⟪例子.中国和测试.中国⟫
https://⟪example.com.Über⟫ uns ⟪www.ü.de.Es⟫ regnet a@⟪ü.de.Dann⟫
",
    );
}

#[test]
fn an_invisible_character_does_not_cut_a_name() {
    for invisible in ['\u{AD}', '\u{200B}', '\u{2060}', '\u{FEFF}'] {
        let lines = "⟦b%ücher.de⟧ ⟦bücher%.de⟧ ⟦bücher.%de⟧ ⟦bücher.co%m⟧ ⟦пример.р%ф⟧ ⟦shop.%中国⟧
https://⟦bü%cher.de⟧/ https://⟦bücher.intra%net⟧ a@⟦bücher.c%om⟧ ||⟦b%ücher.de⟧^ local=/⟦bü%ro⟧/
%⟦ü.de⟧% ⟦ü.de⟧%und *.⟦рф⟧ %.⟦ü.de⟧ /⟪b%ücher.c%om⟫
";
        assert_converts("text", &lines.replace('%', &invisible.to_string()));
    }
}

#[test]
fn quotes_do_not_hide_a_name_that_is_left() {
    assert_converts(
        "text",
        "⟪§.ws⟫ «⟪׀.com⟫» ⟦⇔.ws⟧ «⟦⇔.ws⟧» **⟦⇔.ws⟧** “⟪例え。jp⟫” «⟪example。com⟫»",
    );
}

#[test]
fn what_is_likelier_a_word_is_left_and_reported() {
    let words = "⟪schön.Es⟫ ⟪übersicht.md⟫ ⟪größe.map⟫(f) $⟪größe.name⟫ ⟪1.中国⟫ ⟪bücher.de.crt⟫";
    assert_converts("text", words);
}

#[test]
fn ordinary_words_and_ascii_names_get_no_warning() {
    assert_converts(
        "text",
        "Grüße, z.B. u.ä. т.е. г.Москва und so.Über Müller.Meier 1.Mär 3.5µm é.g. Example.COM
résumé.pdf größe.tar.gz the xn-- or xn--Präfix 你好。中国是一个国家。 2.网络配置 example.com에서
https://example.com。然后 https://example.com，然后 http://192.0.2.1にアクセス http://localhostに
http://192.0.2.1。然后 “example.com” example.com’s example.com™ the “.com” bubble
https://example.com—über https://example.com-Übersicht ב-example.com \u{200B}example.com\u{200B}
me@example.comまで a--b.com a..b.com LIKE '%facebook.com' id=41.com /M%C3%BCller.html /a/%C3%BC.zip a[.]com
",
    );
}

#[test]
fn an_invalid_name_is_reported() {
    assert_reports("text", "a\nsee https://xn--0.de/ü\n", "line 2: \"xn--0.de\"");
    assert_reports("text", "see a\u{200D}b.de.", "[C2]");
    assert_reports("text", "see b\u{FFFD}cher.de", "U+FFFD");
    assert_reports("text", "https://ü..de/", "label 2 is empty");
    assert_reports("text", "||werbung*bücher.de^", "wildcard");
}

#[test]
fn bytes_that_are_not_utf_8_are_kept_and_not_passed_over_in_silence() {
    let arguments = ["to-ascii", "--in", "text"];
    let (status, stdout, stderr) = run_on_bytes(&arguments, b"\xFF \xC3\xBC.de\n\xFF\n");
    assert_eq!((status, &*stdout), (0, &b"\xFF xn--tda.de\n\xFF\n"[..]));
    assert!(stderr.lines().count() == 1 && stderr.contains("--encoding"), "{stderr}");
    let (status, stdout, stderr) = run_on_bytes(&arguments, b"\nb\xFCcher.de");
    assert_eq!((status, &*stdout), (1, &b"\nb\xFCcher.de"[..]));
    assert!(stderr.contains("line 2: the bytes are not valid UTF-8"), "{stderr}");
}

/// These patterns would take quadratic time in a reader that scans the same text again.
#[test]
fn a_long_line_of_one_pattern_is_read_to_its_end() {
    let patterns = [
        "a.com和",
        "a.de+",
        "a@",
        "=//",
        "=\\\\",
        "a://",
        "||",
        "*.",
        "%41)",
        "$)",
        "あ。",
        "/a,",
        "\\",
        "ü.md ",
        "a\"@",
        ".ü",
        "%25",
        "<a b=\"",
        "<a b='\"",
        "\x1B[",
        "\x1B]",
        "ü.de<b>",
        "(1)a",
        "&a",
        "<a href=//ü>",
    ];
    let lines: String = patterns.map(|unit| unit.repeat(100_000 / unit.len()) + "ü.x\n").concat();
    let (status, stdout, _) = idna("to-unicode --in text", &lines);
    assert!(status == 0 && stdout == lines);
}

#[test]
fn markup_around_a_name_stays_and_the_name_is_converted() {
    assert_converts(
        "text",
        "\x1B[1m⟦bücher.de⟧\x1B[0m \x1B[01;31m\x1B[K⟦ü.de⟧\x1B[m\x1B[K \x1B(B\x1B[m⟦ü.de⟧
<td>⟦bücher.de⟧</td><td>1</td><TD class='a>b'>⟦ö.de⟧</TD> <td>⟦中国移动.cn⟧</td> <li>a<li>⟦ü.de⟧
<td>⟦中国移动.cn⟧</td>
See<br>⟦ü.de⟧<BR/>⟦ö.de⟧<br />x<hr>⟦ü.de⟧</section><footer>https://⟦ö.de⟧<br>x
<p>⟪请访问例子.中国⟫</p>
https://\x1B[1m⟦büro⟧\x1B[m/ a@<b>⟦ü.intranet⟧</b> <!-- ⟦ü.de⟧ --> [b]⟦ü.de⟧[/b]
\x1B]8;;https://⟦ü.de⟧/\x1B\\⟦nü.de⟧\x1B]8;;\x1B\\ see<a href=\"https://⟦ü.de⟧/\">über</a>
https://a.de/\x1B[1m⟪ü.de⟫\x1B[m <b>⟪jörg.de⟫</b>@a.de
",
    );
}

#[test]
fn a_name_with_markup_in_it_is_left_and_reported() {
    for line in [
        "see \x1B[01;31m\x1B[Kb\x1B[m\x1B[Kücher.de",
        "https://m\x1B[31mü\x1B[0mller.de/",
        "<b>b</b>ücher.de",
        "bücher<wbr>.de",
        "bücher.co<span class=\"a\">m</span>",
        "<id>1</id><host>bücher.de</host>",
        "local=/bü<b>ro</b>/",
        "`b`ücher.de",
        r"\u003cem\u003eb\u003c/em\u003eücher.de",
        "&lt;b&gt;b&lt;/b&gt;ücher.de",
        r"b\e[0mücher.de",
        "b#033[0mücher.de",
        "b^[[0mücher.de",
    ] {
        assert_leaves("to-ascii --in text", line, "markup");
    }
    assert_leaves("to-unicode --in text", "\x1B[1mxn\x1B[m--tda.de", "markup");
    assert_leaves("to-ascii --in hosts", "::1 a # b<b>ü</b>cher.de", "markup");
}

#[test]
fn whatever_may_be_more_of_the_name_is_a_warning() {
    for line in [
        "see bücher.com\u{1DF40}x now",
        "see bücher.com\u{A7CE}x now",
        "see bücher.co中m now",
        "https://bücher.d中e",
        "https://bücher.de中/",
        "server_name prüfung.*;",
        "server_name *.prüfung.intranet;",
        "host prüfung.${TLD}",
        "${env}büro.de",
        "bücher.*de*",
        "b&shy;ücher.de",
        "ב-bücher.de",
        "→例え.jp",
        "A (6)bücher(2)de(0)",
    ] {
        assert_leaves("to-ascii --in text", line, "line 1");
    }
}

#[test]
fn tld_adds_a_top_level_domain() {
    assert_converts("text", "search ⟦müller.corp⟧ müller.intern");
    for option in ["intern", ".INTERN", "a,intern", "a --tld *.intern"] {
        let text = "search ⟦müller.corp⟧ ⟦müller.intern⟧ /⟪müller.intern⟫";
        assert_converts(&format!("text --tld {option}"), text);
    }
    assert_converts("text --tld md --tld xn--bro-hoa", "⟦übersicht.md⟧ ⟦a.büro⟧ ⟪ü.py⟫");
    assert_converts("hosts --tld intern", "::1 a # ⟪müller.intern⟫");
    for options in
        ["--tld intern", "--in text --tld a.intern", "--in text --tld .", "--in text --tld a/b"]
    {
        assert_eq!(idna(&format!("to-ascii {options}"), "").0, 2, "{options}");
    }
}
