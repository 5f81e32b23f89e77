//! One column of a table whose other columns hold text.

use super::column::{by_index, by_name};
use super::{Layout, bytes, dialect};
use crate::Result;

fn at(text: impl AsRef<[u8]>, index: usize, columns: Option<usize>) -> Result<Vec<f64>> {
    by_index(text.as_ref(), index, columns).map_err(|fault| fault.in_file("f"))?
}

fn called(text: impl AsRef<[u8]>, name: &str) -> Result<Vec<f64>> {
    by_name(text.as_ref(), name).map_err(|fault| fault.in_file("f"))
}

const HOURS: [f64; 2] = [2.5, 3.75];

#[test]
fn other_columns_can_hold_anything() {
    for text in [
        "date,pump,hours\n2024-01-05,north,2.5\n2024-01-17,south,3.75\n",
        "\u{feff}\"Date\",\"Pump\",\"Hours\"\r\n\"5 Jan 2024\",\"north\",\"2.5\"\r\n\"\",\"\",3.75",
        "site,pump,hours\nLyon,north,2.5\nOslo,south,3.75\n",
        "date;pump;hours\n05.01.2024;north, old;2,5\n17.01.2024;south, new;3,75\n",
        "date,pump,hours\n1/5/24 8:00,a;b,2.5\n1/17/24 9:30,c;d,3.75\n",
        "date\tpump\thours\n2024-01-05\tnorth pump\t2,5\n\t\t3,75\n",
        "date pump hours\n2024-01-05  north   2,5\n2024-01-17 \"far south\" 3,75\n",
        "date\tpump\t\thours\n2024-01-05\tnorth\t2.5\n2024-01-17\ts\t\t\t3.75\n",
        "id,note,hours\n1,\"said \"\"no\"\", then\nleft # early\",2.5\n2,\"a \\\"b\\\" c, d\",3.75\n",
        "id,note,hours\n1,5\" pipe,2.5\n2,pump #3,3.75\n",
        "id,colour,hours,tag\n#N/A,#ff0000,2.5,#a\n2,O'Neil's,3.75,\n",
        "order,part # ,hours\n#1001,room # 4,2.5\n#1002,x,3.75\n",
        "id,pump,hours\n1,n,2.5\n#2,s,9\n3,e,3.75\n",
        "id;load;hours\n1;0.5;2,5\n2;0.25;3,75\n",
        "id,load,hours\n1,NaN,2.5\n2,\"1,234.5\",3.75\n",
        "id,note,hours\n1,,2.5\n2,,3.75\n",
        "note,id,hours\n,1,2.5\n,2,3.75\n",
        ",date,hours\n0,2024-01-05,2.5\n1,2024-01-17,3.75\n",
        ",date,pump,hours\n,2024-01-05,north,2.5\n,2024-01-17,south,3.75\n",
        "date,pump,hours\n2024-01-05,north,2.5,\n2024-01-17,south,3.75,\n",
        "Hours,,\nPrinted:,2024-02-01,\n,,\ndate,pump,hours\n,,(h)\n2024-01-05,n,2.5\n,s,3.75\n",
        "sep=;\nLog, January\ndate;2nd pump;hours\n2024-01-05;n;2.5\n\n2024-01-17;s;3.75\n",
        "# log\ndate,pump,hours\n2024-01-05,n,2.5 # a, b\n# gone,n,9\n2024-01-17,s,3.75#c\n",
        "# written by savetxt\n# day load hours\n1 7 2.5\n2 8 3.75\n",
        "#,pump,hours\n1,north,2.5\n2,south,3.75\n",
        "\"pump\" \"hours\"\n\"1\" \"north\" 2.5\n\"2\" \"south\" 3.75\n",
        "site,pump,hours\nLyon,north,2.5\n7,8,3.75\n",
    ] {
        assert_eq!(at(text, 2, None).as_deref(), Ok(&HOURS[..]), "{text}");
        assert_eq!(called(text, "hOURS").as_deref(), Ok(&HOURS[..]), "{text}");
    }
    for (text, index, columns) in [
        ("2024-01-05,north,2.5\n2024-01-17,south,3.75\n", 2, Some(3)),
        ("Pump log\nnorth,2.5\nsouth,3.75\n", 1, None),
        ("2.5,north\n3.75,south\n", 0, None),
        ("north 2,5 x\nsouth 3,75 y\n", 1, Some(3)),
        (",north,2.5,7\n,south,3.75,8\n", 2, None),
        ("note,hours,cost\n,2.5,7\n,3.75,8\n", 1, None),
        ("note\thours\n\t2,5\n\t3,75\n", 1, Some(2)),
        ("Run #,hours\n1,2.5\n2,3.75\n", 1, None),
        (",,2.5\n,,3.75\n", 2, None),
    ] {
        assert_eq!(at(text, index, columns).as_deref(), Ok(&HOURS[..]), "{text}");
    }
}

#[test]
fn names_are_found_as_people_write_them() {
    for (text, name) in [
        ("Repair  hours\n2,5\n3,75\n".as_bytes(), " repair hours"),
        ("site;Größe\na;2,5\nb;3,75\n".as_bytes(), "GRÖSSE"),
        (b"site;Gr\xf6\xdfe\na;2,5\nb;3,75\n", "größe"),
        (b"country,2019,2020\nFR,1,2.5\nNO,2,3.75\n", "2020"),
        (b"t,T\n1,2.5\n2,3.75\n", "T"),
        (b"\"load, \"\"net\"\"\",x\n2.5,a\n3.75,b\n", "load, \"net\""),
    ] {
        assert_eq!(called(text, name).as_deref(), Ok(&HOURS[..]), "{name}");
    }
}

#[test]
fn no_row_is_dropped_and_no_cell_slides() {
    for (rows, message) in [
        ("2024-01-05,north,\n2024-01-17,south,3.75\n", "line 2: column 3 is empty"),
        ("Lyon,north,\nOslo,south,3.75\n", "line 2: column 3 is empty"),
        ("Lyon,north,pending\nOslo,south,3.75\n", "line 2: \"pending\" is not a number"),
        (",,NA\nOslo,south,3.75\n", "line 2: \"NA\" marks a missing value"),
        ("1,n,2.5\n2,s,3.75 h\n", "line 3: \"3.75 h\" is not a number"),
        ("1,n,2.5\n2,s,7,3.75\n3,e,1\n", "line 3: ragged row: 4 cells"),
        ("1,n\n2,s,3.75\n3,e,1\n", "line 2: ragged row: 2 cells"),
        ("1,n,2,5\n2,s,3,75\n", "line 1: the header has 3 names, but the rows have 4"),
        ("1,n,2.5\n2,\"s,3.75\n3,e,1\n", "line 3: a quote is never closed"),
        ("1,n,2.5\n2,\"s,3.75\n3,\"e\",1\n", "line 3: a quote is not closed"),
        ("1,\"a\nb\",2.5\n2,s,x\n", "line 4: \"x\" is not a number"),
        ("1,n,2.5\n2,s,3.75\nTotal,,6.25\n", "line 4: \"Total\" seems to sum up"),
        ("1,n,\"1,234\"\n2,s,5\n", "line 2: \"1,234\" is ambiguous"),
        ("", "no data"),
    ] {
        let text = format!("date,pump,hours\n{rows}");
        for outcome in [at(&text, 2, None), called(&text, "hours")] {
            let error = outcome.expect_err(&text).to_string();
            assert!(error.contains(message) || rows.is_empty(), "{text}: {error}");
        }
    }
}

#[test]
fn doubtful_requests_are_refused() {
    let log = "date,pump,hours\n2024-01-05,north,2.5\n2024-01-17,south,3.75\n";
    for (outcome, message) in [
        (at(log, 0, None), "line 2: \"2024-01-05\" is not a number"),
        (at(log, 3, None), "index = 3: must be below the number of columns, 3"),
        (at(log, usize::MAX, None), "must be below the number of columns"),
        (at(log, 2, Some(4)), "has 3 cells; expected 4"),
        (at("k;mass\n1;2,5\n2;3\n", 1, Some(3)), "line 2: the row has 2 values; expected 3"),
        (called(log, "hour"), "named \"hour\": line 1 has \"date\", \"pump\", \"hours\""),
        (called("1,a\n2,b\n", "x"), "there is no header"),
        (called("x,X,y\n1,2,a\n", "Y2"), "no column is named"),
        (called("ab,AB\n1,2\n", "Ab"), "line 1: columns 1 and 2 are both named"),
        (at("north 2,5\nsouth 3,75\n", 1, None), "is ambiguous"),
        (at("1,5\n2,25\n", 1, None), "is ambiguous"),
        (at("Height, cm\n1,5\n2,25\n", 0, None), "is ambiguous"),
        (at("country,2019,2020\nFR,1,2.5\n", 2, None), "a header of years"),
        (at("Run 5\n1 2\n3 4\n", 1, None), "line 1: \"Run 5\" may be a row or a title"),
    ] {
        let error = outcome.expect_err(message).to_string();
        assert!(error.contains(message), "{message}: {error}");
    }
}

#[test]
fn text_far_down_a_long_file_changes_nothing() {
    let note = |row| if row == 4000 { "late" } else { "0" };
    let text: String = (0..5000).map(|row| format!("{},{row}.5\n", note(row))).collect();
    let expected: Vec<f64> = (0..5000).map(|row| f64::from(row) + 0.5).collect();
    assert_eq!(at(text, 1, None), Ok(expected));
}

#[test]
fn a_table_of_numbers_gives_its_own_columns() {
    for form in super::tests::saved_forms() {
        let text = bytes::decode(form).unwrap();
        let table = dialect::read(&text, Layout::Any).unwrap();
        assert_eq!(at(&text, 1, None), table.column(1));
    }
}

/// Work that grew with the square of a line's length would hang here.
#[test]
fn a_huge_line_is_refused_like_any_other() {
    assert!(called("a b ".repeat(1_000_000), "hours").is_err());
}
