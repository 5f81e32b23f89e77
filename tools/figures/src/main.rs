//! Draws the manual's pictures.

#[path = "../../../tests/catalogue/mod.rs"]
mod catalogue;
mod chart;
mod laws;

use plotters::style::RGBColor;

type Outcome = Result<(), Box<dyn std::error::Error>>;

const OURS: RGBColor = RGBColor(31, 104, 176);
const PALE: RGBColor = RGBColor(178, 205, 232);
const OTHER: RGBColor = RGBColor(150, 150, 150);
const LINE: RGBColor = RGBColor(196, 62, 28);
const FONT: &str = "sans-serif";

fn main() -> Outcome {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["laws", folder] => laws::draw_sheets(folder),
        ["each", folder] => laws::draw_each(folder),
        ["chart", results, picture] => chart::draw(results, picture),
        _ => Err("usage: figures laws|each FOLDER | figures chart RESULTS PICTURE".into()),
    }
}
