//! Pictures of real samples: a histogram under the density, or a cloud of points.

use crate::catalogue::{self, ENTRIES, Entry, Kind};
use crate::{FONT, LINE, OURS, Outcome, PALE};
use plotters::coord::Shift;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use randist::Rng;

const DRAWS: usize = 200_000;
const POINTS: usize = 2000;
const BINS: f64 = 48.0;
const COLUMNS: usize = 4;

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

/// A sheet of all the continuous distributions, and one of the discrete.
pub fn draw_sheets(folder: &str) -> Outcome {
    for (name, kind) in [("continuous", Kind::Continuous), ("discrete", Kind::Discrete)] {
        let panels: Vec<_> = ENTRIES.iter().filter(|entry| entry.kind == kind).collect();
        let (path, rows) = (format!("{folder}/{name}.svg"), panels.len().div_ceil(COLUMNS));
        let root =
            SVGBackend::new(&path, (250 * COLUMNS as u32, 170 * rows as u32)).into_drawing_area();
        root.fill(&WHITE)?;
        for (area, panel) in root.split_evenly((rows, COLUMNS)).iter().zip(panels) {
            draw_histogram(area, panel, 1.0)?;
        }
        root.present()?;
    }
    Ok(())
}

/// A file for each distribution.
pub fn draw_each(folder: &str) -> Outcome {
    std::fs::create_dir_all(folder)?;
    for entry in catalogue::distributions() {
        let path = format!("{folder}/{}.svg", entry.name);
        let area = SVGBackend::new(&path, (440, 270)).into_drawing_area();
        area.fill(&WHITE)?;
        match entry.dist().dimension() {
            1 => draw_histogram(&area, entry, 1.3)?,
            dimension => draw_cloud(&area, entry, dimension)?,
        }
        area.present()?;
    }
    Ok(())
}

fn caption(entry: &Entry) -> String {
    let arguments = entry.parameters.iter().map(|parameter| match parameter.example {
        [number] => number.to_string(),
        _ => parameter.name.to_string(),
    });
    format!("{}({})", entry.name, arguments.collect::<Vec<_>>().join(", "))
}

fn short(value: &f64) -> String {
    ((value * 1e3).round() / 1e3 + 0.0).to_string()
}

/// The first two coordinates.
fn draw_cloud(area: &Area, entry: &Entry, dimension: usize) -> Outcome {
    let mut values = vec![0.0; POINTS * dimension];
    Rng::new(randist::engine::DEFAULT, 1)?.fill(&entry.dist(), &mut values)?;
    let span = |axis: usize| {
        let along = values.iter().skip(axis).step_by(dimension).copied();
        let low = along.clone().fold(f64::INFINITY, f64::min);
        let high = along.fold(f64::NEG_INFINITY, f64::max);
        low - 0.05 * (high - low)..high + 0.05 * (high - low)
    };
    let mut chart = ChartBuilder::on(area)
        .caption(caption(entry), (FONT, 19))
        .margin(10)
        .x_label_area_size(24)
        .y_label_area_size(44)
        .build_cartesian_2d(span(0), span(1))?;
    draw_axes(&mut chart, 1.3)?;
    let dot = |point: &[f64]| Circle::new((point[0], point[1]), 2, OURS.mix(0.25).filled());
    chart.draw_series(values.chunks(dimension).map(dot))?;
    Ok(())
}

fn draw_axes(
    chart: &mut ChartContext<SVGBackend, Cartesian2d<RangedCoordf64, RangedCoordf64>>,
    zoom: f64,
) -> Outcome {
    let mut mesh = chart.configure_mesh();
    mesh.disable_mesh().x_labels(6).y_labels(5).label_style((FONT, 12.0 * zoom));
    Ok(mesh.x_label_formatter(&short).y_label_formatter(&short).draw()?)
}

/// The interval to show: nearly all of the sorted sample, less the far part of a heavy tail.
fn window(sorted: &[f64]) -> (f64, f64) {
    let at = |share: f64| sorted[(share * (sorted.len() - 1) as f64) as usize];
    // A count can have one value in more than half of its draws.
    let spread = at(0.75) - at(0.25);
    let reach = 3.0 * if spread > 0.0 { spread } else { 2.0 };
    (at(0.0001).max(at(0.25) - reach), at(0.9999).min(at(0.75) + reach))
}

/// `zoom` enlarges the lettering.
fn draw_histogram(area: &Area, entry: &Entry, zoom: f64) -> Outcome {
    let (dist, mut values) = (entry.dist(), vec![0.0; DRAWS]);
    Rng::new(randist::engine::DEFAULT, 1)?.fill(&dist, &mut values)?;
    values.sort_by(f64::total_cmp);
    let (from, to) = window(&values);
    let (from, to) = if dist.is_discrete() { (from - 0.5, to + 0.5) } else { (from, to) };
    let width = if dist.is_discrete() { 1.0 } else { (to - from) / BINS };
    let heights = histogram(&values, from, width, ((to - from) / width).round() as usize);
    let top = 1.15 * heights.iter().copied().fold(0.0, f64::max);

    let mut chart = ChartBuilder::on(area)
        .caption(caption(entry), (FONT, 15.0 * zoom))
        .margin(8)
        .margin_right(14)
        .x_label_area_size(18.0 * zoom)
        .y_label_area_size(34.0 * zoom)
        .build_cartesian_2d(from..to, 0.0..top)?;
    draw_axes(&mut chart, zoom)?;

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
