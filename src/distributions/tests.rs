use super::named::LAWS;

/// The grid drives the tests of fit, identity and stability, so a new law must join it.
#[test]
fn every_law_is_in_the_reference_grid_and_the_manual() {
    let grid = include_str!("../../tests/samplers/reference.tsv");
    let manual = include_str!("../../docs/distributions.md");
    for (law, parameters) in LAWS {
        assert!(grid.contains(&format!("\n{law}\t")), "{law} is not in the grid");
        let call = format!("`{law}({})`", parameters.join(", "));
        assert!(manual.contains(&call), "{call} is not in the manual");
    }
}
