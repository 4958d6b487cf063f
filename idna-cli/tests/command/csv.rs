//! `--in csv`.

use crate::support::{assert_converts, assert_reports, idna};

#[test]
fn only_the_column_changes_whatever_the_delimiter_and_the_quoting() {
    let table = "id;Domäne;Owner\n1;\"⟦Bücher.de⟧\";\"Müller; Söhne\"\n\
                 \"2\n\"\"⟪ü.de⟫\"\";\"; ⟦köln.de⟧\u{A0};⟪müller.de⟫\n;;\n\n3\n4;;⟪ü.de⟫\n5; \"⟦ü.de⟧\" ;\n\
                 6;Example.COM;27\" x\n7;⟦рф⟧";
    for delimiter in [";", ",", "\t"] {
        for column in ["2", "Domäne", "DOMA\u{308}NE"] {
            assert_converts(&format!("csv --column {column}"), &table.replace(';', delimiter));
        }
    }
    assert_converts("csv --column Domain", "id;Domain;Owner\n1;\"⟦Bücher.de⟧\";\"Müller; Söhne\"");
    assert_converts("csv --column 3", "1, \"Müller, Söhne, Co\", ⟦ü.de⟧\n");
    assert_converts("csv --column 1", "⟦ü.de⟧;Müller, Söhne, Co;1,5\n⟦ö.de⟧;A, B, C;2,5\n");
    assert_converts("csv --column 2 --delimiter |", "a,b|⟦ü.de⟧\n");
}

#[test]
fn titles_and_headers_stay_as_they_are() {
    for title in [
        "",
        "\n\n",
        "sep=;\n",
        "Übersicht für März\n\n",
        "Domäne\n",
        "Domäne;;\n;;\n",
        "Domäne, Inhaber, Stand 1.2.2024\n",
        "Export für ⟪bücher.de⟫;;\n",
        "⟪bücher.de⟫\n",
        "Größe;März\n",
        "\"Über\nuns\";;\n",
    ] {
        let table = format!("{title}Domäne;Größe;Ü\n⟦bücher⟧;1;a\n⟦müller.de⟧;2;b\n");
        assert_converts("csv --column 1", &table);
        assert_converts("csv --column domäne", &table);
    }
    assert_converts("csv", "Übersicht\n\nDomäne\n⟦bücher.de⟧\n");
    assert_converts("csv --column domäne", "Übersicht\n\nDomäne\n⟦bücher⟧\n⟦bücher.de⟧\n");
    assert_converts("csv --column domäne", "id,Domäne\n");
    assert_converts("csv --column domäne", "");
    assert_converts("csv --column domäne", "Domäne,\n⟦ü.de⟧,\n");
    assert_converts("csv --column domäne", "Domäne\n⟦ü.de⟧,\n⟦ö.de⟧,\n");
    assert_converts("csv --column domäne", "Domäne,Notiz\n⟦ü.de⟧,\n⟦ö.de⟧\n");
    assert_converts("csv --column 2", ",Domäne\n1,⟦ü.de⟧\n");
}

#[test]
fn a_first_row_of_data_is_not_taken_for_a_header() {
    assert_converts("csv --column 2", "1,⟦ü.de⟧\n2,⟦ö.de⟧\n");
    assert_converts("csv --column 2", "1,⟦ü.de⟧,\n2,⟦ö.de⟧,a\n");
    assert_converts("csv --column 1 --no-header", "⟦рф⟧,1\n⟦ею⟧,2\n");
    assert_converts("csv", "⟦ü.de⟧\n⟦ö.de⟧\n");
    assert_reports("csv --column 2", "1,bü cher.de\n2,a.de\n", "line 1");
    assert_reports("csv", "bü cher.de\na.de\n", "line 1");
}

#[test]
fn a_missing_or_ambiguous_column_lists_the_headers() {
    let table = "Title\n\nid;Name;name\n1;host;ü.de\n";
    for (options, problem) in [
        (" --column host", "no column has the header \"host\""),
        (" --column title", "no column has the header \"title\""),
        (" --column Name", "several columns"),
        (" --column 4", "no column 4"),
        ("", "say which column"),
    ] {
        let (status, stdout, stderr) = idna(&format!("to-ascii --in csv{options}"), table);
        assert_eq!((status, &*stdout), (2, ""));
        let headers = "the headers are 1 \"id\", 2 \"Name\", 3 \"name\"\n";
        assert!(stderr.contains(problem) && stderr.ends_with(headers), "{stderr}");
    }
    let (status, _, stderr) = idna("to-ascii --in csv --column 1", "рф,1\nею,2\n");
    assert!(status == 2 && stderr.contains("--no-header"), "{stderr}");
}

#[test]
fn an_invalid_cell_is_reported_with_its_own_line() {
    assert_reports("csv --column b", "a,b\r\n\"1\r\n\r\n\",xn--0.de\r\n", "line 4: \"xn--0.de\"");
    assert_reports("csv --column b", "a,b\n1,\"ü,ö.de\"\n", "several fields");
    assert_reports("csv --column b", "a,b\n1,a..de\n", "label 2 is empty");
}

#[test]
fn a_row_with_too_many_fields_is_left_and_reported() {
    let table = "id,owner,domain\n1,Müller, Söhne,bücher.de\n2,x,öl.de";
    for column in ["domain", "3"] {
        let (status, stdout, stderr) = idna(&format!("to-ascii --in csv --column {column}"), table);
        assert_eq!((status, stdout), (1, table.replace("öl", "xn--l-0ga")));
        assert!(stderr.starts_with("idna: line 2: ") && stderr.contains("too many fields"));
    }
    for table in [
        "id,owner,domain\n1,Müller, Söhne,bücher.de\n",
        "id,owner,domain\n1,Müller, Söhne,\n",
        "id,owner,domain\n1,a,b.de\n2,a,ü.de,\n3,a,b.de\n",
        "id,owner,domain\n1,a,b,c.de\n",
    ] {
        assert_reports("csv --column domain", table, "too many fields");
    }
    assert_reports("csv --column 3", "1,a,a.de\n2,Müller, Söhne,ü.de\n", "too many fields");
}

#[test]
fn a_quote_that_swallows_rows_is_left_and_reported() {
    for rows in ["3,x,a.de", "3,\"x\",a.de\n4,x,a.de\n", "3,27\",a.de\n"] {
        let table = format!("id,owner,domain\n1,\"Müller,bücher.de\n2,x,öl.de\n{rows}");
        let (status, stdout, stderr) = idna("to-ascii --in csv --column domain", &table);
        assert_eq!((status, stdout), (1, table));
        assert!(stderr.starts_with("idna: line 2: ") && stderr.contains("not closed"), "{stderr}");
        assert!(stderr.contains("line 3: \"öl.de\": warning"), "{stderr}");
    }
    assert_eq!(idna("to-ascii --in csv --column c", "a,b,c\n1,\"x\n2,x,a.de\n3,27\",a.de").0, 1);
    assert_converts("csv --column b", "a,b,c\n1,⟦ü.de⟧,\"Street 1\nTown, State, 12\"\n");
    assert_converts("csv --column c", "a,b,c\n1,\"a, b\nc, d\",⟦ü.de⟧\n");
}

#[test]
fn a_repeated_header_stays_as_it_is() {
    for column in ["2", "Domäne"] {
        let table = "id,Domäne\n1,⟦bücher.de⟧\nid,Domäne\n2,⟦öl.de⟧\n\u{FEFF}\"id\",\"DOMÄNE\"\r\n";
        assert_converts(&format!("csv --column {column}"), table);
    }
}

#[test]
fn a_sep_line_gives_the_delimiter() {
    for line in ["sep=|\n", "\u{FEFF}SEP=|\r\n", "\"sep=|\"\n"] {
        assert_converts("csv --column domain", &format!("{line}id|domain\n1,5|⟦bücher.de⟧"));
    }
    assert_converts("csv", "sep=;\nDomäne, neu\n⟦ü.de⟧\n");
}

#[test]
fn in_several_columns_the_hosts_of_addresses_are_converted() {
    let table = r#"id,url,mail,note
1,https://⟦bücher.de⟧/ä,jörg@⟦müller.de⟧,⟪ü.de⟫
2,⟦ü.md⟧:8080/ä,mailto:jörg@⟦büro⟧?subject=ä,
3,"//a:b@⟦成都api.在线⟧?q=⟪ö.de⟫,1","Jörg <j@⟦ü.de⟧>; a@⟦ö.de⟧",
4,http://[::1]/ä,"""⟪jö.de⟫ x""@⟦msł.pl⟧",
5,"https://⟦ü.de⟧/a, https://⟦ö.de⟧",⟦ä.de⟧,
"#;
    for columns in ["url --column mail", "3 --column URL --column 2", "2 --column 3"] {
        assert_converts(&format!("csv --column {columns}"), table);
    }
}

#[test]
fn a_result_never_becomes_a_delimiter_or_a_formula() {
    assert_reports("csv --column b --profile lenient", "a,b\n1,ü，ö.de\n", "could change");
    assert_reports("csv --column b", "a,b\n1,＝a.de\n", "could change");
    let table = "a,b\n1,xn--=a-yka.de\n";
    assert_eq!(idna("to-unicode", "xn--=a-yka.de").1, "=aü.de\n");
    let (status, stdout, _) = idna("to-unicode --in csv --column b", table);
    assert_eq!((status, &*stdout), (1, table));
}

#[test]
fn a_cell_never_comes_to_start_with_the_sign_of_a_formula() {
    for (command, cell) in [
        ("to-unicode", "xn---sum(1+1)+-jeb.de"),
        ("to-unicode", "\"xn---a-yka.de, xn--tda.de\""),
        ("to-unicode", "xn--+a-yka.de"),
        ("to-ascii", "\u{200B}-2+3.ü.de"),
        ("to-ascii", "\"\u{AD}+2.ü.de\""),
        ("to-ascii", "－2.ü.de"),
        ("to-ascii --profile lenient", "＠a.ü.de"),
    ] {
        let (status, stdout, stderr) =
            idna(&format!("{command} --in csv"), format!("site\n{cell}"));
        let first = |text: &str| text.split(',').next().unwrap().to_owned();
        assert_eq!((status, first(&stdout)), (1, first(&format!("site\n{cell}"))), "{stderr}");
        assert!(stderr.contains("line 2: ") && stderr.contains("formula"), "{stderr}");
    }
}

#[test]
fn each_name_of_a_list_in_a_cell_is_converted() {
    let table = r#"id;ns
1;"⟦ns1.jõesuu.ee⟧, ⟦ns2.jõesuu.ee⟧"
2;⟦ns1.öl.de⟧ ⟦ns2.öl.de⟧
3;"⟦ü.md⟧;a.de|⟦ü.intranet.⟧"
4;"⟦ü.de⟧
⟦ö.de⟧"
5;['⟦ü.de⟧', '⟦ö.de⟧']
6;⟦例え.jp⟧、⟦例子.中国⟧
7;⟦ns.ü.de⟧ 192.0.2.1 2001:db8::1
8;⟦ü.de⟧:53 / ⟦ö.de⟧/ä
"#;
    assert_converts("csv --column ns", table);
    for column in ["ns", "2"] {
        let unquoted = "id;ns\n1;⟦a.ü.de⟧,⟦b.ü.de⟧\n2;⟦a.ö.de⟧,⟦b.ö.de⟧\n";
        assert_converts(&format!("csv --column {column}"), unquoted);
    }
    assert_converts("csv", "ns\n\"⟦ü.de⟧\n⟦ö.de⟧\"\n⟦ä.de⟧ ⟦é.fr⟧\n");
    assert_reports("csv --column b", "a,b\n1,a.de xn--0.de\n", "line 2: \"xn--0.de\"");
}
