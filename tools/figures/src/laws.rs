//! A histogram of real samples under each law's density.

use crate::{FONT, LINE, Outcome, PALE};
use plotters::coord::Shift;
use plotters::prelude::*;
use randist::{Dist, Rng};

const DRAWS: usize = 200_000;
const BINS: f64 = 48.0;
const COLUMNS: usize = 4;

/// A law, its parameters, and the interval shown.
type Panel = (&'static str, &'static [f64], f64, f64);

const CONTINUOUS: &[Panel] = &[
    ("arcsine", &[0.0, 1.0], 0.0, 1.0),
    ("beta", &[2.0, 5.0, 0.0, 1.0], 0.0, 1.0),
    ("cauchy", &[0.0, 1.0], -6.0, 6.0),
    ("chi_square", &[5.0], 0.0, 20.0),
    ("cosine", &[0.0, 1.0], 0.0, 1.0),
    ("double_log", &[-1.0, 1.0], -1.0, 1.0),
    ("erlang", &[1.0, 3.0], 0.0, 10.0),
    ("exponential", &[0.0, 1.0], 0.0, 6.0),
    ("extreme_value", &[0.0, 1.0], -6.0, 3.0),
    ("f_ratio", &[5.0, 10.0], 0.0, 5.0),
    ("gamma", &[0.0, 1.0, 2.5], 0.0, 10.0),
    ("gumbel", &[0.0, 1.0], -3.0, 6.0),
    ("laplace", &[0.0, 1.0], -5.0, 5.0),
    ("levy", &[0.0, 1.0], 0.0, 5.0),
    ("logarithmic", &[0.0, 1.0], 0.0, 1.0),
    ("logistic", &[0.0, 1.0], -6.0, 6.0),
    ("lognormal", &[0.0, 0.0, 0.5], 0.0, 4.0),
    ("normal", &[0.0, 1.0], -4.0, 4.0),
    ("parabolic", &[0.0, 1.0], 0.0, 1.0),
    ("pareto", &[3.0], 1.0, 4.0),
    ("pearson5", &[1.0, 3.0], 0.0, 2.0),
    ("pearson6", &[1.0, 3.0, 5.0], 0.0, 3.0),
    ("power", &[3.0], 0.0, 1.0),
    ("raab_green", &[0.0, 1.0], 0.0, 1.0),
    ("rayleigh", &[0.0, 1.0], 0.0, 3.0),
    ("stable", &[0.5, -1.0, 0.0, 1.0], -5.0, 0.0),
    ("student_t", &[3.0], -5.0, 5.0),
    ("triangular", &[0.0, 1.0, 0.3], 0.0, 1.0),
    ("truncated_normal", &[0.0, 1.0, -1.0, 2.0], -2.0, 4.0),
    ("uniform", &[0.0, 1.0], -0.5, 1.5),
    ("unit_open", &[], -0.5, 1.5),
    ("weibull", &[0.0, 1.0, 1.5], 0.0, 4.0),
];

const DISCRETE: &[Panel] = &[
    ("bernoulli", &[0.3], -1.0, 2.0),
    ("binomial", &[100.0, 0.3], 14.0, 46.0),
    ("geometric", &[0.2], 0.0, 20.0),
    ("hypergeometric", &[49.0, 100.0, 50.0], 15.0, 34.0),
    ("negative_binomial", &[5.0, 0.3], 0.0, 35.0),
    ("pascal", &[5.0, 0.3], 0.0, 40.0),
    ("poisson", &[4.0], 0.0, 13.0),
    ("uniform_discrete", &[1.0, 6.0], 0.0, 7.0),
];

pub fn draw(folder: &str) -> Outcome {
    for (name, panels) in [("continuous", CONTINUOUS), ("discrete", DISCRETE)] {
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

fn draw_panel(
    area: &DrawingArea<SVGBackend, Shift>,
    &(law, parameters, from, to): &Panel,
) -> Outcome {
    let dist = Dist::by_name(law, parameters)?;
    let (from, to) = if dist.is_discrete() { (from - 0.5, to + 0.5) } else { (from, to) };
    let width = if dist.is_discrete() { 1.0 } else { (to - from) / BINS };
    let heights = histogram(&dist, from, width, ((to - from) / width).round() as usize)?;
    let top = 1.15 * heights.iter().copied().fold(0.0, f64::max);

    let arguments: Vec<String> = parameters.iter().map(f64::to_string).collect();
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
    } else {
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
fn histogram(dist: &Dist, from: f64, width: f64, bins: usize) -> randist::Result<Vec<f64>> {
    let (mut values, mut heights) = (vec![0.0; DRAWS], vec![0.0; bins]);
    Rng::new(randist::engine::DEFAULT, 1)?.fill(dist, &mut values)?;
    for value in values.into_iter().filter(|&value| value >= from) {
        if let Some(height) = heights.get_mut(((value - from) / width) as usize) {
            *height += 1.0 / (DRAWS as f64 * width);
        }
    }
    Ok(heights)
}
