//! Rejection under a staircase that hugs a smooth density. It needs only the log density, so it
//! works however small the interval's probability is.

use super::cells::{Cell, Walk};
use crate::Result;
use crate::distributions::Law;
use crate::distributions::discrete::uniform_discrete::below;
use crate::distributions::primitive::Side;
use crate::error::try_with_capacity;
use libm::{exp, log};

/// A tail that needs more steps than this on one side is too heavy for a staircase.
const MAX_STEPS: usize = 256;

/// A try succeeds over a third of the time. Only a density too steep for doubles uses these up.
const MAX_TRIES: u32 = 128;

pub(super) struct Staircase {
    steps: Vec<Cell>,
    /// A word selects the first step whose limit exceeds it, or the last.
    limits: Vec<u64>,
}

impl Staircase {
    /// `None` if the density has a pole in the interval, or too heavy a tail.
    pub(super) fn new(law: &dyn Law, interval: (f64, f64)) -> Result<Option<Self>> {
        let walk = Walk::new(law, interval, 1.0);
        let single = |x: f64| Cell { from: x, to: x, ln_top: law.ln_pdf_at(x) };
        if !single(walk.peak).ln_top.is_finite() {
            return Ok(None);
        }
        let mut steps = try_with_capacity(2 * MAX_STEPS + 1)?;
        if law.is_discrete() {
            steps.push(single(walk.peak));
        }
        let ln_area = |cell: &Cell| {
            cell.ln_top + if cell.from == cell.to { 0.0 } else { log((cell.to - cell.from).abs()) }
        };
        for end in [interval.0, interval.1] {
            let mut add = |cell: Cell| {
                let is_single = law.is_discrete() && (cell.to - cell.from).abs() == 1.0;
                steps.push(if is_single { single(cell.to) } else { cell });
                ln_area(&steps[steps.len() - 1])
            };
            if !walk.sum(end, MAX_STEPS, &mut add).1 {
                return Ok(None);
            }
        }
        // Smallest first, so that the running sum keeps them.
        steps.sort_by(|a, b| ln_area(a).total_cmp(&ln_area(b)));
        let Some(ln_largest) = steps.last().map(ln_area) else { return Ok(None) };
        // Behind a hump, a pole can hold much probability in cells that are each negligible.
        let first = steps.iter().map(|step| step.to).fold(walk.peak, f64::min);
        let has_pole = interval.0 <= law.support().0 && law.hump().is_some();
        if has_pole && law.ln_tail_at(first, false) > ln_largest - 36.0 {
            return Ok(None);
        }
        let areas = || steps.iter().map(|step| exp(ln_area(step) - ln_largest));
        let (scale, mut sum) = (u64::MAX as f64 / areas().sum::<f64>(), 0.0);
        let mut limits = try_with_capacity(steps.len())?;
        limits.extend(areas().take(steps.len() - 1).map(|area| {
            sum += area;
            (sum * scale) as u64
        }));
        steps.shrink_to_fit();
        Ok(Some(Self { steps, limits }))
    }

    /// The slot for a variate's words.
    pub(super) fn draw(&self, law: &dyn Law, words: &[u64]) -> u64 {
        let (side, is_discrete) = (&mut Side::new(words), law.is_discrete());
        let slot = |x: f64| if is_discrete { x as i64 as u64 } else { x.to_bits() };
        let mut word = words[0];
        for _ in 0..MAX_TRIES {
            let Cell { from, to, ln_top } =
                self.steps[self.limits.partition_point(|&limit| limit <= word)];
            if from == to {
                return slot(to);
            }
            // Counts that the law itself draws as the greatest need only their share.
            let (x, value) = if is_discrete && law.rounded_to(to).1.is_finite() {
                let first = (from as i64).saturating_add(1).min(to as i64);
                let k = first.saturating_add_unsigned(below(side.word(), (to - from).abs() as u64));
                (k as f64, k as u64)
            } else {
                let x = (from + side.open() * (to - from)).clamp(from.min(to), from.max(to));
                (x, slot(x))
            };
            if side.open() < exp(law.ln_pdf(x) - ln_top) {
                return value;
            }
            word = side.word();
        }
        slot(self.steps[self.steps.len() - 1].from)
    }
}
