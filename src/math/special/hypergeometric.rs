//! The hypergeometric law: `k` marked items among `n` drawn from `total`, of which `marked` are.

use super::factorial::{deviance, stirling_error};
use super::{NEGLIGIBLE, Tails, from_lower, from_upper, gauss_legendre};
use libm::{exp, log, log1p, sqrt};
use std::f64::consts::TAU;

pub(crate) fn ln_hypergeometric_pmf(k: f64, n: f64, total: f64, marked: f64) -> f64 {
    let (least, most) = support(n, total, marked);
    if k < least || k > most {
        f64::NEG_INFINITY
    } else if least == most {
        0.0
    } else {
        Cells::new(k, n, total, marked).ln_pmf()
    }
}

pub(crate) fn hypergeometric_tails(k: f64, n: f64, total: f64, marked: f64) -> Tails {
    let (least, most) = support(n, total, marked);
    if k < least {
        return (0.0, 1.0);
    } else if k >= most {
        return (1.0, 0.0);
    }
    let cells = Cells::new(k, n, total, marked);
    if cells.determinant() as f64 >= -0.5 * total {
        from_upper(Cells::new(k + 1.0, n, total, marked).tail())
    } else {
        from_lower(Cells { rising: cells.falling, falling: cells.rising }.tail())
    }
}

fn support(n: f64, total: f64, marked: f64) -> (f64, f64) {
    ((n - (total - marked)).max(0.0), n.min(marked))
}

/// The two-by-two table of one outcome, by diagonals: the cells that rise with `k`, and the rest.
struct Cells {
    rising: [f64; 2],
    falling: [f64; 2],
}

/// Terms kept of the Taylor series of the log pmf.
const ORDER: usize = 18;

impl Cells {
    fn new(k: f64, n: f64, total: f64, marked: f64) -> Self {
        Self { rising: [k, (total - marked) - (n - k)], falling: [n - k, marked - k] }
    }

    /// `total * (k - mean)`, exactly.
    fn determinant(&self) -> i128 {
        let product = |[a, b]: [f64; 2]| i128::from(a as i64) * i128::from(b as i64);
        product(self.rising) - product(self.falling)
    }

    /// No margin may be 0.
    fn ln_pmf(&self) -> f64 {
        let ([a, d], [b, c]) = (self.rising, self.falling);
        let (rows, columns) = ([a + b, c + d], [a + c, b + d]);
        let total = rows[0] + rows[1];
        let excess = self.determinant() as f64 / total;
        let (mut ln, mut under_root) = (-stirling_error(total), 1.0 / (TAU * total));
        for margin in [rows[0], rows[1], columns[0], columns[1]] {
            ln += stirling_error(margin);
            under_root *= TAU * margin;
        }
        for (count, row, column) in [(a, 0, 0), (b, 0, 1), (c, 1, 0), (d, 1, 1)] {
            let excess = if row == column { excess } else { -excess };
            ln -= deviance(count, rows[row] * columns[column] / total, excess);
            if count > 0.0 {
                ln -= stirling_error(count);
                under_root /= TAU * count;
            }
        }
        ln + 0.5 * log(under_root)
    }

    /// The probability of this outcome or a later one, from at or past the mode.
    fn tail(&self) -> f64 {
        let ([a, d], [b, c]) = (self.rising, self.falling);
        let curvature: f64 = [a, b, c, d].iter().map(|count| 1.0 / (count + 0.5)).sum();
        // Otherwise the terms die out within about 600 steps.
        let smooth = curvature < 1.0 / 4096.0 && b * c > 0.9 * a * d;
        exp(self.ln_pmf()) * if smooth { self.integrated() } else { self.summed() }
    }

    /// The tail over its first term, one term at a time.
    fn summed(&self) -> f64 {
        let ([a, d], [b, c]) = (self.rising, self.falling);
        let (mut term, mut sum, mut step) = (1.0, 1.0, 0.0);
        while term > NEGLIGIBLE * sum {
            term *= (b - step) * (c - step) / ((a + step + 1.0) * (d + step + 1.0));
            sum += term;
            step += 1.0;
        }
        sum
    }

    /// The tail over its first term, as an integral with Euler-Maclaurin corrections.
    fn integrated(&self) -> f64 {
        let ln = self.ln_pmf_series();
        // Where the pmf has fallen by about e^40.
        let reach = 80.0 / (sqrt(ln[1] * ln[1] - 160.0 * ln[2]) - ln[1]);
        let integral: f64 = gauss_legendre(0.0, reach)
            .map(|(t, weight)| weight * exp(ln.iter().rev().fold(0.0, |sum, c| sum * t + c)))
            .sum();
        let mut pmf = [1.0; 8];
        for j in 1..pmf.len() {
            pmf[j] = (1..=j).map(|i| i as f64 * ln[i] * pmf[j - i]).sum::<f64>() / j as f64;
        }
        integral + 0.5 - pmf[1] / 12.0 + pmf[3] / 120.0 - pmf[5] / 252.0 + pmf[7] / 240.0
    }

    /// Taylor coefficients of `ln(pmf(k + t) / pmf(k))`, when every cell is large. With
    /// `h = count + 1/2`, `ln count!` is `h ln h - h - 1 / (24 h)` and a constant.
    fn ln_pmf_series(&self) -> [f64; ORDER] {
        let ([a, d], [b, c]) = (self.rising, self.falling);
        let mut series = [0.0; ORDER];
        let difference = self.determinant() as f64 + 0.5 * ((a + d) - (b + c));
        series[1] = -log1p(difference / ((b + 0.5) * (c + 0.5)));
        for (count, direction) in [(a, 1.0), (d, 1.0), (b, -1.0), (c, -1.0)] {
            let inverse = 1.0 / (count + 0.5);
            let correction = inverse * inverse / 24.0;
            series[1] -= direction * correction;
            let mut power = inverse;
            for (j, coefficient) in series.iter_mut().enumerate().skip(2) {
                *coefficient -= power * (1.0 / (j * (j - 1)) as f64 - correction);
                power *= -direction * inverse;
            }
        }
        series
    }
}
