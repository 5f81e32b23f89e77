//! Holds every shortcut to the plain `long double` expression.

use super::*;

/// SplitMix64, so that these tests need no engine.
struct Inputs(u64);

impl Inputs {
    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    }

    /// From engines of both widths. Three in eight crowd towards 0, 1/2 or 1.
    fn unit(&mut self) -> Extended {
        let (choice, word) = (self.word(), self.word());
        let small = word >> (choice >> 8 & 63);
        let bits = match choice & 7 {
            0 => small,
            1 => !small,
            2 => (1u64 << 63).wrapping_add_signed(word as i64 >> (choice >> 8 & 63)),
            _ => word,
        };
        if choice & 8 == 0 {
            Extended::from_u64(bits)
        } else {
            Extended::from_u32((bits >> 32) as u32)
        }
    }

    /// Positive: a round number, a moderate one or, rarely, one of any size.
    fn size(&mut self) -> f64 {
        let (choice, fraction) = (self.word(), self.word() >> 12);
        let with_exponent = |exponent: u64| f64::from_bits(exponent << 52 | fraction);
        match choice & 63 {
            0 => with_exponent((choice >> 8) % 2047).max(f64::MIN_POSITIVE),
            1..16 => [0.5, 1.0, 2.0, 3.0][(choice >> 8 & 3) as usize],
            _ => with_exponent(1019 + (choice >> 8 & 7)),
        }
    }

    fn signed(&mut self) -> f64 {
        if self.word() & 1 == 0 { self.size() } else { -self.size() }
    }

    fn offset(&mut self) -> f64 {
        if self.word() & 1 == 0 { 0.0 } else { self.signed() }
    }
}

type Expression = fn(Extended, [f64; 3]) -> [f64; 2];

/// Each gives the shortcut's value and the plain one, from an offset, a scale and an exponent.
const EXPRESSIONS: [(&str, Expression); 11] = [
    ("log", |u, [a, b, _]| [u.log(a, b), classic_log(u, a, b)]),
    ("log_log", |u, [a, b, _]| [u.log_log(a, b), classic_log_log(u, a, b)]),
    ("log_odds", |u, [a, b, _]| [u.log_odds(a, b), classic_log_odds(u, a, b)]),
    ("root_log", |u, [a, b, _]| [u.root_log(a, b), classic_root_log(u, a, b)]),
    ("power", |u, [_, _, c]| [u.power(c), classic_power(u, c)]),
    ("power_log", |u, [a, b, c]| [u.power_log(a, b, c), classic_power_log(u, a, b, c)]),
    ("affine", |u, [a, b, _]| [u.affine(a, b), classic_affine(u, a, b)]),
    ("signed", |u, _| [u.affine(-1.0, 2.0), classic_affine(u, -1.0, 2.0)]),
    ("times", |u, [_, b, _]| {
        let factor = b.abs().clamp(half_to(900), 1.0 / half_to(900));
        [u.times(factor), classic_times(u, factor)]
    }),
    ("index", |u, [_, b, c]| {
        let count = (b.to_bits() as u32 >> 1 >> (c.to_bits() & 31)).max(3);
        [u.index(count).into(), classic_index(u, count.into()) as f64]
    }),
    ("log_ratio", |u, [_, b, _]| {
        let (u, divisor) =
            (if u.head > 0.0 { u } else { 0.5.into() }, -b.abs().powi(9).clamp(1e-14, 40.0));
        [u.log_ratio(divisor) as f64, classic_log_ratio(u, divisor) as f64]
    }),
];

fn compare(seed: u64, draws: u64) {
    if Level::active().simd() == Simd::Scalar {
        use std::io::Write;
        writeln!(std::io::stderr(), "SKIPPED: the double-double shortcut needs FMA").unwrap();
    }
    let mut inputs = Inputs(seed);
    for _ in 0..draws {
        let (u, parameters) = (inputs.unit(), [inputs.offset(), inputs.signed(), inputs.signed()]);
        for (name, expression) in EXPRESSIONS {
            let [quick, plain] = expression(u, parameters);
            let same = quick.to_bits() == plain.to_bits() || quick.is_nan() && plain.is_nan();
            assert!(same, "{name}({u:?}, {parameters:?}): {quick:e} for {plain:e}");
        }
    }
}

#[test]
fn shortcuts_equal_the_plain_expressions() {
    compare(1, 500_000);
}

#[test]
#[ignore = "takes minutes: run make prove-shortcut"]
fn shortcuts_equal_the_plain_expressions_at_length() {
    let draws = std::env::var("DRAWS").map_or(200_000_000, |text| text.parse().unwrap());
    compare(2, draws);
    println!("{} values agree: {draws} for each expression", draws * EXPRESSIONS.len() as u64);
}

/// Otherwise the comparison above could pass by always taking the plain path.
#[test]
fn the_shortcut_decides_nearly_every_draw() {
    let mut inputs = Inputs(3);
    let undecided = (0..100_000).filter(|_| {
        let u = Extended::from_u64(inputs.word());
        let weibull = Enclosure::exact(u.head, u.tail).ln().negated().pow(0.7).affine(0.3, 2.1);
        weibull.rounded().is_nan()
    });
    assert!((100..1500).contains(&undecided.count()));
}

/// Shows that the inputs can tell `long double` from plain doubles.
#[test]
#[cfg(target_arch = "x86_64")]
fn doubles_alone_would_be_caught() {
    let mut inputs = Inputs(4);
    let differs = |_: &u32| {
        let (u, factor) = (Extended::from_u32(inputs.word() as u32), inputs.size());
        factor * u.head != classic_times(u, factor)
    };
    assert!((0..500_000).filter(differs).count() > 20);
}
