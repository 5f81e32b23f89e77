//! A histogram of real samples under each law's density.

use crate::catalogue::{ENTRIES, Entry, Kind};
use crate::{FONT, LINE, Outcome, PALE};
use plotters::coord::Shift;
use plotters::prelude::*;
use randist::Rng;

const DRAWS: usize = 200_000;
const BINS: f64 = 48.0;
const COLUMNS: usize = 4;

pub fn draw(folder: &str) -> Outcome {
    for (name, kind) in [("continuous", Kind::Continuous), ("discrete", Kind::Discrete)] {
        let panels: Vec<_> = ENTRIES.iter().filter(|entry| entry.kind == kind).collect();
        let (path, rows) = (format!("{folder}/{name}.svg"), panels.len().div_ceil(COLUMNS));
        let root =
            SVGBackend::new(&path, (250 * COLUMNS as u32, 170 * rows as u32)).into_drawing_area();
        root.fill(&WHITE)?;
        for (area, panel) in root.split_evenly((rows, COLUMNS)).iter().zip(panels) {
            draw_panel(area, panel)?;
        }
        root.present()?;
    }
    Ok(())
}

/// The interval to show: nearly all of the sorted sample, less the far part of a heavy tail.
fn window(sorted: &[f64]) -> (f64, f64) {
    let at = |share: f64| sorted[(share * (sorted.len() - 1) as f64) as usize];
    let reach = 3.0 * (at(0.75) - at(0.25));
    (at(0.0001).max(at(0.25) - reach), at(0.9999).min(at(0.75) + reach))
}

fn draw_panel(area: &DrawingArea<SVGBackend, Shift>, entry: &Entry) -> Outcome {
    let (law, dist, mut values) = (entry.name, entry.dist(), vec![0.0; DRAWS]);
    Rng::new(randist::engine::DEFAULT, 1)?.fill(&dist, &mut values)?;
    values.sort_by(f64::total_cmp);
    let (from, to) = window(&values);
    let (from, to) = if dist.is_discrete() { (from - 0.5, to + 0.5) } else { (from, to) };
    let width = if dist.is_discrete() { 1.0 } else { (to - from) / BINS };
    let heights = histogram(&values, from, width, ((to - from) / width).round() as usize);
    let top = 1.15 * heights.iter().copied().fold(0.0, f64::max);

    let arguments: Vec<String> = dist.parameters().iter().map(f64::to_string).collect();
    let mut chart = ChartBuilder::on(area)
        .caption(format!("{law}({})", arguments.join(", ")), (FONT, 16))
        .margin(8)
        .margin_right(14)
        .x_label_area_size(18)
        .y_label_area_size(34)
        .build_cartesian_2d(from..to, 0.0..top)?;
    let short = |value: &f64| ((value * 1e3).round() / 1e3).to_string();
    let mut mesh = chart.configure_mesh();
    mesh.disable_mesh()
        .x_labels(5)
        .y_labels(4)
        .x_label_formatter(&short)
        .y_label_formatter(&short)
        .draw()?;

    let edge = |bin: usize| from + width * bin as f64;
    let steps =
        heights.iter().enumerate().flat_map(|(bin, &y)| [(edge(bin), y), (edge(bin + 1), y)]);
    chart.draw_series([Polygon::new(
        steps.chain([(to, 0.0), (from, 0.0)]).collect::<Vec<_>>(),
        PALE,
    )])?;
    let density = |x: f64| dist.pdf(x).map(|y| (x, y));
    if dist.is_discrete() {
        let points = (0..heights.len())
            .map(|bin| density(edge(bin) + 0.5))
            .collect::<Result<Vec<_>, _>>()?;
        chart.draw_series(points.into_iter().map(|point| Circle::new(point, 2, LINE.filled())))?;
    } else if density(from).is_ok() {
        let points =
            (0..200).map(|step| density(from + (to - from) * (f64::from(step) + 0.5) / 200.0));
        let points = points.collect::<Result<Vec<_>, _>>()?;
        chart.draw_series(LineSeries::new(
            points.into_iter().filter(|point| point.1 <= top),
            LINE,
        ))?;
    }
    Ok(())
}

/// Heights on the scale of the density.
fn histogram(values: &[f64], from: f64, width: f64, bins: usize) -> Vec<f64> {
    let mut heights = vec![0.0; bins];
    for value in values.iter().filter(|&&value| value >= from) {
        if let Some(height) = heights.get_mut(((value - from) / width) as usize) {
            *height += 1.0 / (DRAWS as f64 * width);
        }
    }
    heights
}
