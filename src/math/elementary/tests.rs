//! Errors in ulps against `libm`, which is itself within one, and the same bits on every back end.

use super::*;
use crate::math::special::normal_tails;
use crate::simd::{Level, Task};

const POINTS: usize = 1 << 17;

/// Evenly spread, but on no grid.
fn spread(from: f64, to: f64) -> Vec<f64> {
    (0..POINTS).map(|i| from + (to - from) * (i as f64 * 0.618_033_988_749_894_9).fract()).collect()
}

fn powers_of_two(from: f64, to: f64) -> Vec<f64> {
    spread(from, to).into_iter().map(f64::exp2).collect()
}

fn ulps(found: f64, exact: f64) -> f64 {
    if found == exact { 0.0 } else { (found - exact).abs() / (exact.abs().next_up() - exact.abs()) }
}

/// The function's values, after checking that all back ends agree on them.
macro_rules! values {
    (|$x:ident| $function:expr, $inputs:expr) => {{
        struct Map<'a>(&'a [f64]);
        impl Task for Map<'_> {
            type Output = Vec<u64>;
            #[inline(always)]
            fn run<F: Real>(self) -> Vec<u64> {
                let mut slots: Vec<u64> = self.0.iter().map(|x| x.to_bits()).collect();
                for lanes in slots.chunks_exact_mut(F::LANES) {
                    let $x = F::with_bits(Word::load(lanes));
                    $function.bits().store(lanes);
                }
                slots
            }
        }
        let all: Vec<_> =
            Level::available().into_iter().map(|level| level.run(Map($inputs))).collect();
        assert!(all.iter().all(|slots| *slots == all[0]), "back ends differ");
        all[0].iter().map(|&bits| f64::from_bits(bits)).collect::<Vec<f64>>()
    }};
}

macro_rules! assert_ulps {
    ($function:ident, $exact:expr, $inputs:expr) => {
        for inputs in $inputs {
            for (&x, found) in inputs.iter().zip(values!(|x| $function(x), &inputs)) {
                let error = ulps(found, $exact(x));
                assert!(error <= 3.0, "{error} ulps at {x:e}");
            }
        }
    };
}

/// sin(pi x), with the rounding of pi x put back.
fn exact_sin_pi(x: f64) -> f64 {
    let x = x.abs().min(1.0 - x.abs()).copysign(x);
    let angle = PI * x;
    libm::sin(angle) + libm::cos(angle) * (PI.mul_add(x, -angle) + libm::sin(PI) * x)
}

#[test]
fn the_moderate_exponential_has_the_bits_of_the_general_one() {
    for inputs in [spread(-MODERATE_POWER, MODERATE_POWER), spread(-1.0, 1.0)] {
        assert!(values!(|x| exp_moderate(x), &inputs) == values!(|x| exp(x), &inputs));
    }
}

#[test]
fn logarithms_are_within_3_ulps() {
    assert_ulps!(
        ln,
        libm::log,
        [spread(0.5, 2.0), spread(0.999, 1.001), powers_of_two(-1022.0, 1023.9)]
    );
    assert_ulps!(ln_1p, libm::log1p, [spread(-0.999_999, 2.0), powers_of_two(-1000.0, 100.0)]);
}

#[test]
fn the_exponential_is_within_3_ulps_down_to_zero_and_up_to_infinity() {
    assert_ulps!(
        exp,
        libm::exp,
        [spread(-1.0, 1.0), spread(-800.0, 800.0), spread(-746.0, -700.0)]
    );
}

#[test]
fn trigonometry_is_within_3_ulps() {
    let cosine = |x: f64| exact_sin_pi(0.5 - x.abs());
    assert_ulps!(sin_pi, exact_sin_pi, [spread(-1.0, 1.0), powers_of_two(-300.0, 0.0)]);
    assert_ulps!(cos_pi, cosine, [spread(-1.0, 1.0)]);
    assert_ulps!(
        asin,
        libm::asin,
        [spread(-1.0, 1.0), spread(0.9999, 1.0), powers_of_two(-300.0, 0.0)]
    );
}

#[test]
fn the_normal_quantile_inverts_the_tail() {
    for tails in [spread(1e-9, 0.5), powers_of_two(-1000.0, -1.0)] {
        for (&tail, z) in tails.iter().zip(values!(|p| normal_quantile(p - 0.5, p), &tails)) {
            // A relative error in z is magnified by z^2.
            assert!(
                (normal_tails(z).0 / tail - 1.0).abs() < 2e-15 * (1.0 + z * z),
                "{z} at {tail:e}"
            );
        }
    }
}
