//! Quantiles of laws that have no closed form for them. `q` is 1 - p throughout.

type Tails<'a> = &'a dyn Fn(f64) -> (f64, f64);

/// Newton's method on the logarithm of the smaller tail, inside a bracket that is halved whenever
/// a step fails to halve the residual.
pub(crate) fn continuous(
    tails: Tails,
    ln_pdf: &dyn Fn(f64) -> f64,
    support: (f64, f64),
    start: f64,
    p: f64,
    q: f64,
) -> f64 {
    let (mut low, mut high) = support;
    let mut x = if low < start && start < high { start } else { midway(low, high) };
    let mut last_residual = f64::INFINITY;
    while low < x && x < high {
        let (lower, upper) = tails(x);
        let (tail, residual) =
            if p < q { (lower, libm::log(lower / p)) } else { (upper, -libm::log(upper / q)) };
        *(if residual < 0.0 { &mut low } else { &mut high }) = x;
        let next = x - residual * libm::exp(libm::log(tail) - ln_pdf(x));
        if residual.abs() < 1e-13 {
            return if low <= next && next <= high { next } else { x };
        }
        let converging = low < next && next < high && residual.abs() < 0.5 * last_residual;
        (x, last_residual) =
            if converging { (next, residual.abs()) } else { (midway(low, high), f64::INFINITY) };
    }
    high
}

/// Halfway in the order of all doubles, so that 64 halvings close any bracket.
fn midway(low: f64, high: f64) -> f64 {
    let ordered = |bits: i64| if bits < 0 { i64::MIN - bits } else { bits };
    let middle = ordered(low.to_bits() as i64).midpoint(ordered(high.to_bits() as i64));
    f64::from_bits(ordered(middle) as u64)
}

/// The least double from `low` to `high` at which `holds`, which stays true from there on.
pub(crate) fn least(holds: &dyn Fn(f64) -> bool, mut low: f64, mut high: f64) -> f64 {
    if holds(low) {
        return low;
    }
    loop {
        let middle = midway(low, high);
        if middle <= low || middle >= high {
            return high;
        }
        *(if holds(middle) { &mut high } else { &mut low }) = middle;
    }
}

/// The relative error allowed for in a tail that is compared with p.
pub(crate) const TAIL_ERROR: f64 = 64.0 * f64::EPSILON;

/// What rounding p to a double may have taken from q, where q is the smaller.
pub(crate) fn rounding_of(p: f64, q: f64) -> f64 {
    if p < q { 0.0 } else { 0.25 * f64::EPSILON }
}

/// How far the lower tail is below p, judged by the smaller tail.
pub(crate) fn shortfall((lower, upper): (f64, f64), p: f64, q: f64) -> f64 {
    if p < q { p - lower } else { upper - q }
}

/// Whether a value of probability `atom` counts as reaching p. Without an allowance for `error`,
/// quantile(cdf(k)) could be k + 1; with one near the size of the atom, it could be far below k.
pub(crate) fn is_rounding(shortfall: f64, error: f64, atom: f64) -> bool {
    shortfall <= error.min(atom / 128.0)
}

/// [`is_rounding`] for the tails at a value, which are good to the share `error`.
pub(crate) fn all_but_reaches(tails: (f64, f64), error: f64, atom: f64, p: f64, q: f64) -> bool {
    let error = if tails.0 == p { atom } else { error * p.min(q) + rounding_of(p, q) };
    is_rounding(shortfall(tails, p, q), error, atom)
}

/// The least whole number whose lower tail reaches p: doubling steps from `start`, then halving.
pub(crate) fn discrete(
    tails: Tails,
    support: (f64, f64),
    start: f64,
    spread: f64,
    p: f64,
    q: f64,
) -> f64 {
    // The answer lies above `short` and at most at `enough`.
    let (mut short, mut enough) = (whole_before(support.0), support.1);
    let mut k = start.floor().min(whole_before(enough)).max(support.0);
    let mut step = spread.ceil().max(k.abs().next_up() - k.abs()).max(1.0);
    while short < k && k < enough {
        let reached = shortfall(tails(k), p, q) <= 0.0;
        *(if reached { &mut enough } else { &mut short }) = k;
        k += if reached { -step } else { step };
        step *= 2.0;
        if !(short < k && k < enough) {
            k = (0.5 * short + 0.5 * enough).floor();
        }
    }
    if short < support.0 {
        return enough;
    }
    let (here, before) = (tails(short), whole_before(short));
    let before = if before < support.0 { (0.0, 1.0) } else { tails(before) };
    let atom = if p < q { here.0 - before.0 } else { before.1 - here.1 };
    if all_but_reaches(here, TAIL_ERROR, atom, p, q) { short } else { enough }
}

/// Beyond 2^53, taking 1 away changes nothing.
fn whole_before(k: f64) -> f64 {
    (k - 1.0).min(k.next_down())
}
