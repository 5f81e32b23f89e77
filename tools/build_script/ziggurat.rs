//! Derives the tables of McFarland's ziggurat; `src/distributions/primitive/ziggurat.rs` explains them.
//! Only `libm` and basic arithmetic are used, so every host derives the same bits.

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2};

const SLOTS: usize = 2048;

/// A decreasing density on x >= 0, scaled to 1 at 0.
struct Curve {
    name: &'static str,
    height: fn(f64) -> f64,
    area_beyond: fn(f64) -> f64,
    /// A bound on |f''| / f(left) between left and right.
    bend: fn(f64, f64) -> f64,
}

pub fn tables() -> String {
    let normal = Curve {
        name: "NORMAL",
        height: |x| libm::exp(-0.5 * x * x),
        area_beyond: |x| FRAC_PI_2.sqrt() * libm::erfc(x * FRAC_1_SQRT_2),
        bend: |left, right| (left * left - 1.0).abs().max((right * right - 1.0).abs()),
    };
    let decay = |x: f64| libm::exp(-x);
    let exponential =
        Curve { name: "EXPONENTIAL", height: decay, area_beyond: decay, bend: |_, _| 1.0 };
    table(&normal) + &table(&exponential)
}

fn table(curve: &Curve) -> String {
    let mut widths = layer_widths(curve);
    let layers = widths.len();
    widths.push(0.0);
    let mut heights: Vec<f64> = widths.iter().map(|&x| (curve.height)(x)).collect();

    let mut areas = vec![(curve.area_beyond)(widths[0])];
    let mut slack = vec![0.0];
    for i in 1..=layers {
        let (left, right) = (widths[i], widths[i - 1]);
        let (run, rise) = (right - left, heights[i] - heights[i - 1]);
        areas.push((curve.area_beyond)(left) - (curve.area_beyond)(right) - run * heights[i - 1]);
        // A curve strays from its chord by at most max|f''| run^2 / 8.
        slack.push((curve.bend)(left, right) * heights[i] * run * run / (8.0 * rise));
    }
    let mut alias = [0; SLOTS];
    super::alias::build(&areas, &mut alias, &mut [0; SLOTS]);

    for column in [&mut widths, &mut heights, &mut slack] {
        column.resize(SLOTS, 0.0);
    }
    let widths: Vec<u64> = widths.iter().map(|x| x.to_bits()).collect();
    format!(
        "static {}: Ziggurat = Ziggurat {{ layers: {layers}, widths: {widths:?}, \
         heights: {heights:?}, slack: {slack:?}, regions: {alias:?} }};\n",
        curve.name
    )
}

/// Stacks rectangles of equal area under the curve, each as wide as it can be, while they fit.
fn layer_widths(curve: &Curve) -> Vec<f64> {
    let area = (curve.area_beyond)(0.0) / SLOTS as f64;
    let mut widths = Vec::new();
    let (mut below, mut floor) = (40.0, 0.0);
    loop {
        let fits = |x: f64| x * ((curve.height)(x) - floor) >= area;
        let mut trials = (1..4096).rev().map(|step| below * f64::from(step) / 4096.0);
        let Some(mut inside) = trials.find(|&x| fits(x)) else { return widths };
        let mut outside = below;
        for _ in 0..80 {
            let middle = 0.5 * (inside + outside);
            *(if fits(middle) { &mut inside } else { &mut outside }) = middle;
        }
        widths.push(inside);
        (below, floor) = (inside, (curve.height)(inside));
    }
}
