//! The highest point of a mixture's density, by search.

use super::Mixture;
use crate::distributions::Law;

/// About this many points are tried. Among more parts than that, the search sees an even selection.
const POINTS: usize = 2048;
/// The highest local peaks among them, which are then refined.
const PEAKS: usize = 16;

pub(super) fn search(mixture: &Mixture) -> f64 {
    let law = mixture as &dyn Law;
    let (has_atoms, points) = (law.has_atoms(), landmarks(mixture));
    // Any atom outweighs any density.
    let height = |x: f64| if has_atoms { mixture.ln_atom(x) } else { law.ln_pdf_at(x) };
    let heights: Vec<f64> = points.iter().map(|&x| height(x)).collect();
    if heights.len() > 1
        && heights.iter().all(|&y| (y - heights[0]).abs() < 1e-14)
        && mixture.laws().all(|part| part.1.mode().is_nan())
    {
        return f64::NAN;
    }
    let around = |index: usize| [index.saturating_sub(1), (index + 1).min(points.len() - 1)];
    let is_peak =
        |&index: &usize| around(index).iter().all(|&other| heights[other] <= heights[index]);
    let mut peaks: Vec<usize> = (0..points.len()).filter(is_peak).collect();
    peaks.sort_by(|&a, &b| heights[b].total_cmp(&heights[a]));
    let refined = peaks.iter().take(PEAKS).map(|&index| {
        let [low, high] = around(index).map(|other| points[other]);
        climb(&height, [low, points[index], high], has_atoms)
    });
    let better = |best: (f64, f64), next: (f64, f64)| {
        let is_tie = next.1 == best.1 || (next.1 - best.1).abs() < 1e-14;
        if if is_tie { next.0 < best.0 } else { next.1 > best.1 } { next } else { best }
    };
    refined.reduce(better).map_or(f64::NAN, |best| best.0)
}

/// The parts' modes, ends and evenly spaced quantiles, rising.
fn landmarks(mixture: &Mixture) -> Vec<f64> {
    let count = mixture.parts.len();
    let slices = (POINTS / count).clamp(1, 64);
    let mut points = Vec::new();
    for (_, law) in mixture.laws().step_by(count.div_ceil(POINTS)) {
        let shares = (0..=slices).map(|slice| slice as f64 / slices as f64);
        points.extend(shares.map(|p| law.quantile_at(p, 1.0 - p)));
        points.push(law.point().unwrap_or_else(|| law.mode()));
    }
    points.retain(|x| x.is_finite());
    points.sort_by(f64::total_cmp);
    points.dedup();
    points
}

/// Golden-section search from a point that is at least as high as the two around it. Gives the
/// place and the height.
fn climb(
    height: &dyn Fn(f64) -> f64,
    [mut low, start, mut high]: [f64; 3],
    whole: bool,
) -> (f64, f64) {
    let mut best = (start, height(start));
    for _ in 0..100 {
        let far = if high - best.0 > best.0 - low { high } else { low };
        let x = best.0 + 0.382 * (far - best.0);
        let x = if whole { x.round() } else { x };
        if x == best.0 || x <= low || x >= high {
            break;
        }
        let (y, is_above) = (height(x), x > best.0);
        if y > best.1 {
            *(if is_above { &mut low } else { &mut high }) = best.0;
            best = (x, y);
        } else {
            *(if is_above { &mut high } else { &mut low }) = x;
        }
    }
    best
}
