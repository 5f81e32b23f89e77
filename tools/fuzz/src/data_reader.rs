//! Any bytes, as a data file, give finite numbers in whole rows or an error that names the file.
#![no_main]

use randist::stats::{Table, read_column, read_named_column};
use randist::{Dist, ErrorKind, Result, Rng};

const FROM_FILES: [&str; 6] = [
    "categorical",
    "empirical",
    "empirical_discrete",
    "piecewise_linear",
    "sample",
    "stochastic_interpolation",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let name = format!("randist-fuzz-{}", std::process::id());
    let path = &std::env::temp_dir().join(&name);
    std::fs::write(path, bytes).unwrap();
    // The length chooses the request, so that every input is also a plain file.
    let (index, columns) = (bytes.len() % 3, [None, None, Some(1), Some(3)][bytes.len() / 3 % 4]);

    let column = numbers(read_column(path, index, columns), &name);
    numbers(read_named_column(path, "hours"), &name);
    if let Ok(table) = Table::read(path, columns) {
        assert_eq!(table.rows() * table.columns(), table.values().len());
        if let Ok(own) = table.column(index) {
            // Rows of words above can pass for titles in a table, and only they can be added.
            let column = column.expect("a table's column can be read alone");
            assert!(column == own || column.len() > own.len());
        }
    }
    if let Ok(dist) = Dist::from_file(FROM_FILES[bytes.len() % 5], path, columns) {
        let mut values = vec![0.0; 2 * dist.dimension()];
        Rng::new("ars7", 1).unwrap().fill(&dist, &mut values).unwrap();
        assert!(values.iter().all(|value| value.is_finite()));
    }
    std::fs::remove_file(path).unwrap();
});

fn numbers(outcome: Result<Vec<f64>>, file: &str) -> Option<Vec<f64>> {
    match &outcome {
        Ok(values) => assert!(!values.is_empty() && values.iter().all(|value| value.is_finite())),
        Err(error) if error.kind() == ErrorKind::Data => assert!(error.to_string().contains(file)),
        Err(error) => assert_eq!(error.kind(), ErrorKind::Argument),
    }
    outcome.ok()
}
