//! Laws from files equal laws from arrays, and a fault names its file, line and cause.

use crate::{draws, law, refused, rng};
use randist::{Dist, ErrorKind, Result};
use std::path::Path;

fn read(file: &str, name: &str, text: &str, columns: Option<usize>) -> Result<Dist> {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(file);
    std::fs::write(&path, text).unwrap();
    Dist::from_file(name, path, columns)
}

#[test]
fn a_file_gives_the_law_of_its_numbers() {
    let cases: [(&str, &str, Option<usize>, &[f64]); 8] = [
        ("categorical", "1 2\n0 4\n", None, &[1.0, 2.0, 0.0, 4.0]),
        (
            "empirical",
            "\u{feff}x;F\r\n0,5;0\r\n2;0,25\r\n3;1\r\n",
            None,
            &[0.5, 0.0, 2.0, 0.25, 3.0, 1.0],
        ),
        (
            "empirical_discrete",
            "# k, weight\n-2, 1.5D+02\n\n7, 50",
            Some(2),
            &[-2.0, 150.0, 7.0, 50.0],
        ),
        ("piecewise_linear", "x,f\n0,1\n2,3.5\n", None, &[0.0, 1.0, 2.0, 3.5]),
        ("sample", "1 2\n3 4\n", None, &[2.0, 1.0, 2.0, 3.0, 4.0]),
        ("sample", "1 2\n3 4\n", Some(1), &[1.0, 1.0, 2.0, 3.0, 4.0]),
        ("sample", "1\n2\n", None, &[1.0, 1.0, 2.0]),
        (
            "stochastic_interpolation",
            "0\t1\t5\n2\t4\t6\n",
            None,
            &[3.0, 0.0, 1.0, 5.0, 2.0, 4.0, 6.0],
        ),
    ];
    for (name, text, columns, parameters) in cases {
        let dist = read("good.txt", name, text, columns).unwrap();
        assert_eq!(dist.parameters(), parameters);
        assert_eq!(draws(&mut rng(1), &dist, 50), draws(&mut rng(1), &law(name, parameters), 50));
    }
}

#[test]
fn a_fault_names_file_line_and_cause() {
    let cases = [
        (
            "empirical",
            "# table\n0 0\n\n1 0.6\n2 0.5\n3 1\n",
            "line 5: cdf = 0.5: the CDF must not fall",
        ),
        ("empirical", "x F\n0 0\n1 50\n2 100\n", "line 3: cdf = 50: must be from 0 to 1"),
        ("empirical", "0 0\n1 0.9\n", "line 2: cdf = 0.9: the CDF must end at 1"),
        (
            "empirical_discrete",
            "1 2\n2 -3\n",
            "line 2: weight = -3: must be finite and not negative",
        ),
        ("empirical_discrete", "1 2\n2.5 3\n", "line 2: value = 2.5: must be a whole number"),
        ("empirical_discrete", "9007199254740993 1\n", "line 1: value"),
        ("empirical_discrete", "1 0\n2 0\n", "greater than 0"),
        ("categorical", "1\n1\n-1\n", "line 3: weight = -1"),
        ("stochastic_interpolation", "1 2\n3 1e307\n", "line 2"),
        ("sample", "1 2\n3\n4 5\n", "line 2"),
        ("sample", "# nothing\n", "no data"),
    ];
    for (name, text, cause) in cases {
        let outcome = read("bad.txt", name, text, None);
        assert!(outcome.as_ref().is_err_and(|error| error.kind() == ErrorKind::Data), "{text}");
        refused(outcome, &["bad.txt", cause]);
    }
}

#[test]
fn wrong_requests() {
    refused(Dist::from_file("sample", "no/such/file", None), &["no/such/file"]);
    refused(Dist::from_file("normal", "unread", None), &["name = \"normal\""]);
    refused(Dist::from_file("empirical", "unread", Some(3)), &["columns = 3: must be 2"]);
}
