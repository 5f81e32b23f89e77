use super::Layout::{Any, Columns, Stream};
use super::*;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

fn read(text: impl AsRef<[u8]>, layout: Layout) -> Result<Table> {
    let table = bytes::decode(text.as_ref().to_vec()).and_then(|text| dialect::read(&text, layout));
    table.map_err(|fault| fault.in_file("f"))
}

const CLEAN: [f64; 6] = [0.5, -2.0, 150.0, 0.25, 3.0, 1e-3];

pub(super) fn saved_forms() -> Vec<Vec<u8>> {
    let texts = [
        "0.5 -2\n150 0.25\n3 0.001\n",
        "0.5 -2\r\n150 0.25\r\n3 0.001",
        "0.5 -2\r150 0.25\r3 0.001\r\x1a",
        "\u{feff}0.5,-2\n150,0.25\n3,1e-3\n",
        "0.5, -2,\n150 , .25,\n,,\n+3., 1E-3,\n",
        ",x,y\n,m,-\n,0.5,-2\n,150,0.25\n,3,0.001\n",
        "sep=;\nx;y\n0.5;-2\n150;0.25\n3;0.001\n",
        "0,5;-2\n150;0,25\n3;0,001\n;\n",
        "0.5\t\t-2\n150\t\t0.25\n3.000000000\t0.001\t\t\n",
        "0,5\t-2\n150\t0,25\n3\t1,0E-3\n",
        "0,5 \u{2212}2\n150 0,25\n3 0,001\u{a0}\n",
        "\"x\",\"y\"\n\"0.5\",\"-2\"\n\"150\",\" 0.25\"\n'3','0.001'\n",
        "\"0,5\",-2\n150,\"0,25\"\n3,\"0,001\"\n",
        "Table 1\n\nGröße (µm)\tp\n0.5\t-2\n150\t0.25\n3\t0.001\n",
        "Results of run 7, 2024-01-05\nSample 1,Sample 2\n0.5,-2\n150,0.25\n3,0.001\n",
        "# a; b, 1 2\n\n0.5 -2 # first; row\n  \n#\n150 0.25#second\n3 0.001\n\n# end",
        "  5.0D-01 -2.0d0\n  1.5D+02  2.5Q-1\n  0.3E+01  1.0D-003\n",
    ];
    let mut forms: Vec<Vec<u8>> = texts.iter().map(|text| text.as_bytes().to_vec()).collect();
    forms.push(b"Gr\xf6\xdfe;\xb5\n0,5;-2\n150;0,25\n3;0,001".to_vec());
    for text in ["\u{feff}µ 😀\r\n0.5\t-2\r\n150\t0.25\r\n3\t0.001\r\n", texts[0]] {
        forms.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        forms.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        forms.push(text.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect());
    }
    forms
}

#[test]
fn every_saved_form_reads_as_the_clean_one() {
    for form in saved_forms() {
        for (layout, columns) in [(Any, 2), (Columns(2), 2), (Stream(2), 2), (Stream(1), 1)] {
            let shown = String::from_utf8_lossy(&form);
            let table = read(&form, layout).unwrap_or_else(|error| panic!("{shown}: {error}"));
            assert_eq!((table.values(), table.columns()), (&CLEAN[..], columns), "{shown}");
        }
    }
}

#[test]
fn the_layout_or_the_file_settles_commas_and_wrapping() {
    for (text, layout, values) in [
        ("1,5\n2,25\n", Columns(1), &[1.5, 2.25][..]),
        ("1,5\n2,25\n", Columns(2), &[1.0, 5.0, 2.0, 25.0]),
        ("1,5\n2,25\n", Stream(2), &[1.0, 5.0, 2.0, 25.0]),
        ("k,n\n1,500\n", Any, &[1.0, 500.0]),
        ("mass\n1,5\n", Any, &[1.5]),
        ("1,5\n2\n", Stream(1), &[1.5, 2.0]),
        ("1,50\n2,05\n", Any, &[1.5, 2.05]),
        ("1,234\n0,500\n", Columns(1), &[1.234, 0.5]),
        ("1,234;5,678\n", Any, &[1.234, 5.678]),
        ("1 2 3\n4\n5 6\n", Stream(1), &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]),
        ("1 2 3 4\n5 6\n", Stream(2), &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0]),
        ("1.5+100 -0.25-100\n.5+03 1.2345-5\n", Any, &[1.5e100, -0.25e-100, 500.0, 1.2345e-5]),
        ("1,5+100;2,5-03\n", Any, &[1.5e100, 2.5e-3]),
        ("1\n2\n3\n4\n", Stream(2), &[1.0, 2.0, 3.0, 4.0]),
    ] {
        assert_eq!(read(text, layout).unwrap().values(), values, "{text}");
    }
}

#[test]
fn faults_name_line_and_cause() {
    for (text, layout, message) in [
        ("", Any, "f: no data"),
        ("# only\n\n", Any, "f: no data"),
        ("x y\n", Any, "f, line 1: no data"),
        ("1 2\n\n3\n4 5\n", Any, "line 3: ragged row: 1 value, but line 1 has 2"),
        ("1 2\r\n3 4 5 6\r\n7 8", Stream(2), "line 2: ragged row: 4 values"),
        ("1 2 3 4\n5 6\n7 8\n", Stream(2), "line 1: ragged row: 4 values"),
        ("1\n2 3\n4 5\n", Stream(2), "line 1: ragged row: 1 value"),
        ("1.5,2\n3,\n4,5\n", Stream(1), "line 2: column 2 is empty"),
        ("1.5,\n3,4\n", Any, "line 1: column 2 is empty"),
        (",1.5\n3,4\n", Any, "line 1: column 1 is empty"),
        ("x\n\"\"\n3\n", Any, "line 2: column 1 is empty"),
        ("１.5\n3\n", Any, "line 1: \"１.5\" is not a number"),
        ("1 2 3\n4 5 6\n", Stream(2), "line 1: the row has 3 values; expected 2"),
        ("1 2 3 4\n", Columns(2), "line 1: the row has 4 values; expected 2"),
        ("1\n2\n3\n", Stream(2), "line 3: the last row has 1 value; expected 2"),
        ("1\t\t3\n4\t5\t\n", Any, "line 1: column 2 is empty"),
        ("1\t\n\t2\n", Stream(1), "line 2: column 1 is empty"),
        ("x,p\n,0\n0.25,0.125\n", Any, "line 2: column 1 is empty"),
        ("1,2,3\n4,,6\n", Any, "line 2: column 2 is empty"),
        ("1;2;\n;4;5\n", Any, "line 2: column 1 is empty"),
        ("1 2\rtotal 3\r", Any, "line 2: \"total\" is not a number"),
        ("1,5 2\n3,5 x\n", Any, "line 2: \"x\" is not a number"),
        ("1 2\n3 4\n5;6\n", Any, "line 3: \"5;6\" has a semicolon"),
        ("x 2\n3 4\n", Any, "line 1: \"x\" is not a number; if the line is a title"),
        ("1 y\n3 4\n", Any, "line 1: \"y\" is not a number"),
        ("1.5kg\n3\n", Any, "line 1: \"1.5kg\" is not a number"),
        ("1\n2024-01\n", Any, "line 2: \"2024-01\" is not a number"),
        ("1\n1.5-3\n", Any, "line 2: \"1.5-3\" is not a number"),
        ("1\n1.5+999\n", Any, "line 2: \"1.5+999\" is not a finite number"),
        ("<0.5\n3\n", Any, "line 1: \"<0.5\" is not a number"),
        ("******\n3\n", Any, "line 1: \"******\" is not a number"),
        ("NaN\n1\n", Any, "line 1: \"NaN\" is not a finite number"),
        ("1\n1e999\n", Any, "line 2: \"1e999\" is not a finite number"),
        ("x\nNA\n1\n", Any, "line 2: \"NA\" marks a missing value"),
        ("1\n#DIV/0!\n2\n", Any, "line 2: \"#DIV/0!\" marks a missing value"),
        ("1\n-1.#IND\n", Any, "line 2: \"-1.#IND\" is not a number"),
        ("1,5\n2,25\n", Any, "line 1: \"1,5\" is ambiguous"),
        ("Height, cm\n1,5\n", Stream(1), "line 2: \"1,5\" is ambiguous"),
        ("12\n1,234\n", Columns(1), "line 2: \"1,234\" is ambiguous"),
        ("1,234.5\n2,345.5\n", Any, "line 1: \"1,234.5\" is ambiguous"),
        ("\"1,234.5\",2\n", Any, "line 1: \"1,234.5\" has thousands separators"),
        ("1.234;2\n3,5;4\n", Any, "line 2: \"3,5\" and \"1.234\" on line 1 mix"),
        (",x\n0,1.5\n1,2.5\n", Stream(1), "line 1: the first column has no name"),
        ("PK\x03\x04", Any, "f: is a workbook"),
        ("\x7fELF\x02\x01\n1\n", Any, "line 1: holds binary data"),
    ] {
        let error = read(text, layout).expect_err(text);
        assert!(error.to_string().contains(message), "{text:?}: {error}");
        assert_eq!(error.kind(), ErrorKind::Data);
    }
}

#[test]
fn rows_remember_their_lines() {
    let table = read("x y\n\n1 2 3 4\n# note\n5 6\n", Stream(2)).unwrap();
    let table = Table { file: "f".into(), ..table };
    assert_eq!(table.row_error(1, "falls").to_string(), "f, line 3: falls");
    assert_eq!(table.row_error(2, "falls").to_string(), "f, line 5: falls");
    assert_eq!(table.column(1).unwrap(), [2.0, 4.0, 6.0]);
    assert!(table.column(2).is_err());
}

#[test]
fn a_million_rows_arrive_whole() {
    let text: String = (0..1_000_000).map(|row| format!("{row},5;{}\r\n", -row)).collect();
    let table = read(text, Any).unwrap();
    let expected = (0..1_000_000).flat_map(|row| [f64::from(row) + 0.5, f64::from(-row)]);
    assert!(table.values().iter().copied().eq(expected));
}

#[test]
#[cfg(unix)]
fn only_files_and_pipes_within_the_limit_are_read() {
    let folder = std::env::temp_dir().join(format!("randist-data-{}", std::process::id()));
    std::fs::create_dir_all(&folder).unwrap();
    let refusal = |path: &Path| read_table(path, Any).unwrap_err().to_string();
    assert!(refusal(&folder).contains("a directory"));
    assert!(refusal(&folder.join("absent")).contains("absent: cannot be read"));
    assert!(refusal(Path::new("/dev/zero")).contains("a device"));

    let sparse = folder.join("sparse");
    std::fs::File::create(&sparse).unwrap().set_len(bytes::MAX_BYTES + 1).unwrap();
    assert!(refusal(&sparse).contains("larger than the limit"));

    let pipe = folder.join("pipe");
    assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    assert!(refusal(&pipe).contains("the pipe gave no data"));
    std::thread::scope(|scope| {
        scope.spawn(|| std::fs::write(&pipe, "1 2\n").unwrap());
        assert_eq!(read_table(&pipe, Any).unwrap().values(), [1.0, 2.0]);
    });
    std::fs::remove_dir_all(&folder).unwrap();
}

#[test]
fn mutated_files_give_a_sound_table_or_an_error() {
    const BYTES: &[u8] = b"0123456789.,;\t \r\n\"'#-+eDx\0\xff\xfe";
    let mut rng = TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    let mut below = |limit: usize| rng.next_u32() as usize % limit;
    let (forms, mut accepted) = (saved_forms(), 0);
    for _ in 0..100_000 {
        let mut bytes = forms[below(forms.len())].clone();
        for _ in 0..=below(4) {
            let (at, byte) = (below(bytes.len()), BYTES[below(BYTES.len())]);
            match below(4) {
                0 => bytes[at] = byte,
                1 => bytes.insert(at, byte),
                2 if bytes.len() > 1 => drop(bytes.remove(at)),
                _ => bytes.truncate(at + 1),
            }
        }
        let layout = [Any, Columns(1), Columns(2), Stream(1), Stream(2), Stream(3)][below(6)];
        if let Ok(table) = read(&bytes, layout) {
            accepted += 1;
            assert!(table.rows() > 0 && table.rows() * table.columns() == table.values().len());
            assert!(
                table.values().iter().all(|value| value.is_finite()) && table.lines.is_sorted()
            );
        }
    }
    assert!(accepted > 5_000, "{accepted}");
}

#[test]
fn a_letter_in_any_row_is_never_dropped() {
    let clean = b"0.5 -2\n150 0.25\n3 0.001\n";
    for at in 0..clean.len() {
        let mut bytes = clean.to_vec();
        bytes.insert(at, b'x');
        assert!(read(&bytes, Any).is_err(), "{}", String::from_utf8_lossy(&bytes));
    }
}
