//! Our time beside the best peer's, for the headline rows of `make bench-peers`.

use crate::{FONT, OTHER, OURS, Outcome};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// The headline rows come first in the results.
const ROWS: usize = 11;

struct Timing<'a> {
    row: &'a str,
    library: &'a str,
    nanoseconds: f64,
}

fn parse(line: &str) -> Option<Timing<'_>> {
    let [row, library, _, time] = line.split('\t').collect::<Vec<_>>()[..] else { return None };
    Some(Timing { row, library, nanoseconds: time.parse().ok()? })
}

pub fn draw(results: &str, picture: &str) -> Outcome {
    let text = std::fs::read_to_string(results)?;
    let timings = text.lines().map(parse).collect::<Option<Vec<_>>>().ok_or("a malformed line")?;
    let (ours, peers): (Vec<_>, Vec<_>) =
        timings.iter().partition(|timing| timing.library == "randist");
    let pairs = ours.into_iter().take(ROWS).map(|ours| {
        let same_work = peers.iter().filter(|peer| peer.row == ours.row);
        same_work.min_by(|a, b| a.nanoseconds.total_cmp(&b.nanoseconds)).map(|&peer| [ours, peer])
    });
    let pairs = pairs.collect::<Option<Vec<_>>>().ok_or("a row with no peer")?;
    let longest = pairs.iter().flatten().map(|timing| timing.nanoseconds).fold(0.0, f64::max);

    let root = SVGBackend::new(picture, (820, 520)).into_drawing_area();
    root.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&root)
        .caption("Fills of 4,096 values: randist and the fastest peer", (FONT, 20))
        .margin(10)
        .margin_left(150)
        .x_label_area_size(42)
        .build_cartesian_2d(0.0..1.2 * longest, ROWS as f64..0.0)?;
    chart
        .configure_mesh()
        .disable_mesh()
        .label_style((FONT, 14))
        .x_desc("nanoseconds per value")
        .draw()?;
    let label = |side| TextStyle::from((FONT, 14)).pos(Pos::new(side, VPos::Center));
    for (index, pair) in pairs.iter().enumerate() {
        let (x, y) = chart.backend_coord(&(0.0, index as f64 + 0.5));
        root.draw_text(pair[0].row, &label(HPos::Right), (x - 8, y))?;
        for (timing, (colour, offset)) in pair.iter().zip([(OURS, 0.12), (OTHER, 0.5)]) {
            let top = index as f64 + offset;
            chart.draw_series([Rectangle::new(
                [(0.0, top), (timing.nanoseconds, top + 0.36)],
                colour.filled(),
            )])?;
            let (x, y) = chart.backend_coord(&(timing.nanoseconds, top + 0.18));
            let text = format!("{:.2} {}", timing.nanoseconds, timing.library);
            root.draw_text(&text, &label(HPos::Left), (x + 5, y))?;
        }
    }
    Ok(root.present()?)
}
