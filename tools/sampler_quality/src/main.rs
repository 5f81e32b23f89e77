//! Billions of draws from each sampler that can reject, against its exact law. Prints a Markdown
//! table. Usage: `sampler-quality [DRAWS [LAW]]`.

mod histogram;

use histogram::Histogram;
use randist::{Dist, Rng};
use std::process::ExitCode;

const INF: f64 = f64::INFINITY;
/// Variates in one fill.
const BATCH: usize = 2000;

/// A law, its parameters, and the origin of its bins.
const CASES: &[(&str, &[f64], f64)] = &[
    ("normal", &[0.0, 1.0], 0.0),
    ("exponential", &[0.0, 1.0], 0.0),
    ("gamma", &[0.0, 1.0, 0.1], 0.0),
    ("gamma", &[0.0, 1.0, 0.5], 0.0),
    ("gamma", &[0.0, 1.0, 1.001], 0.0),
    ("gamma", &[0.0, 1.0, 2.5], 0.0),
    ("gamma", &[0.0, 1.0, 1000.0], 1000.0),
    ("beta", &[2.0, 5.0, 0.0, 1.0], 0.0),
    ("beta", &[0.4, 0.7, 0.0, 1.0], 0.0),
    ("chi_square", &[3.0], 0.0),
    ("erlang", &[1.0, 3.0], 0.0),
    ("extreme_value", &[0.0, 1.0], 0.0),
    ("f_ratio", &[5.0, 10.0], 0.0),
    ("gumbel", &[0.0, 1.0], 0.0),
    ("laplace", &[0.0, 1.0], 0.0),
    ("levy", &[0.0, 1.0], 0.0),
    ("lognormal", &[0.0, 0.0, 1.0], 0.0),
    ("pareto", &[3.0], 1.0),
    ("pearson5", &[1.0, 3.0], 0.0),
    ("pearson6", &[1.0, 0.6, 2.0], 0.0),
    ("power", &[3.0], 1.0),
    ("rayleigh", &[0.0, 1.0], 0.0),
    ("stable", &[0.5, 1.0, 0.0, 1.0], 0.0),
    ("student_t", &[5.0], 0.0),
    ("truncated_normal", &[0.0, 1.0, 6.01, INF], 6.01),
    ("truncated_normal", &[0.0, 1.0, 0.5, 0.515], 0.5),
    ("weibull", &[0.0, 1.0, 1.5], 0.0),
    ("binomial", &[64.0, 0.5], -0.5),
    ("binomial", &[1000.0, 0.3], -0.5),
    ("geometric", &[0.01], -0.5),
    ("geometric", &[1e-10], -0.5),
    ("hypergeometric", &[100.0, 1000.0, 300.0], -0.5),
    ("negative_binomial", &[5.0, 0.3], -0.5),
    ("pascal", &[40.0, 0.3], -0.5),
    ("poisson", &[4.0], -0.5),
    ("poisson", &[16.0], -0.5),
    ("poisson", &[1e12], 1e12 - 0.5),
    ("uniform_discrete", &[0.0, 6.9e18], -0.5),
    ("piecewise_linear", &[0.0, 0.0, 1.0, 3.0, 1.0, 1.0, 2.5, 2.0, 4.0, 0.0], 0.0),
    ("log_series", &[0.9], -0.5),
    ("log_series", &[0.9999999999999], -0.5),
    ("negative_binomial_real", &[0.16, 0.06], -0.5),
    ("negative_binomial_real", &[0.5, 0.01], -0.5),
    ("zipf", &[1.6], -0.5),
    ("zipf", &[3.0], -0.5),
];

/// A law, its parameters, and the interval that it is truncated to: one for each way of doing that.
const TRUNCATIONS: &[(&str, &[f64], f64, f64)] = &[
    ("gamma", &[0.0, 1.0, 2.5], 1.0, 4.0),
    ("gamma", &[0.0, 1.0, 2.5], 30.0, INF),
    ("poisson", &[100.0], 150.0, INF),
];

/// As `CASES`, with seeds of their own, so that no other list moves them.
const MORE_CASES: &[(&str, &[f64], f64)] = &[
    ("inverse_gaussian", &[1.5, 4.0], 0.0),
    ("log_gamma", &[1e-5], 0.0),
    ("log_gamma", &[2.5], 0.0),
    ("maxwell", &[0.0, 1.0], 0.0),
    ("noncentral_chi_square", &[0.5, 8.0], 0.0),
    ("noncentral_chi_square", &[5.0, 2.5], 0.0),
    ("noncentral_f", &[0.5, 1.5, 3.0], 0.0),
    ("noncentral_f", &[5.0, 10.0, 2.5], 0.0),
    ("von_mises", &[0.0, 0.5], 0.0),
    ("von_mises", &[0.0, 30.0], 0.0),
];

type Named = (&'static str, &'static [f64]);

/// A vector law, and the law of its last coordinate.
const MARGINALS: &[(Named, Named)] = &[
    (("corr_normal", &[0.6, 0.0, 1.0, 0.0, 2.0]), ("normal", &[0.0, 2.0])),
    (("multivariate_normal", &[0.0, 0.0, 1.0, 1.0, 1.0, 4.0]), ("normal", &[0.0, 2.0])),
    (("spherical_nd", &[3.0]), ("uniform", &[-1.0, 1.0])),
    (("dirichlet", &[1.5, 2.0, 0.5]), ("beta", &[0.5, 3.5, 0.0, 1.0])),
    (("multinomial", &[100.0, 0.3, 0.35, 0.35]), ("binomial", &[100.0, 0.35])),
];

/// As `MARGINALS`. A new row goes at the end of this list, where it moves no other row's seed.
const MORE_MARGINALS: &[(Named, Named)] = &[
    (
        ("multivariate_hypergeometric", &[20.0, 12.0, 30.0, 17.0]),
        ("hypergeometric", &[20.0, 59.0, 17.0]),
    ),
    (
        ("multivariate_hypergeometric", &[500.0, 900.0, 700.0, 400.0]),
        ("hypergeometric", &[500.0, 2000.0, 400.0]),
    ),
    (
        ("multivariate_hypergeometric", &[3.0, 12.0, 30.0, 17.0]),
        ("hypergeometric", &[3.0, 59.0, 17.0]),
    ),
    (("uniform_rotation", &[]), ("beta", &[1.5, 1.5, -1.0, 1.0])),
    (("wishart", &[2.5, 4.0, 1.0, 1.0, 3.0]), ("gamma", &[0.0, 6.0, 1.25])),
];

struct Case {
    label: String,
    /// What is drawn, and the law that its last coordinate must have.
    drawn: Dist,
    law: Dist,
    origin: f64,
}

/// Each with its seed.
fn cases() -> randist::Result<Vec<(u64, Case)>> {
    let short = |x: &f64| {
        if *x == 0.0 || (1e-4..1e6).contains(&x.abs()) { x.to_string() } else { format!("{x:e}") }
    };
    let call = |name: &str, parameters: &[f64]| {
        format!("`{name}({})`", parameters.iter().map(short).collect::<Vec<_>>().join(", "))
    };
    let plain = |&(name, parameters, origin): &(&str, &[f64], f64)| {
        let law = Dist::by_name(name, parameters)?;
        Ok(Case { label: call(name, parameters), drawn: law.clone(), law, origin })
    };
    let truncated = TRUNCATIONS.iter().map(|&(name, parameters, min, max)| {
        let law = Dist::by_name(name, parameters)?.truncated(min, max)?;
        let origin = if law.is_discrete() { min - 0.5 } else { min };
        let label = format!("{} within [{min}, {max}]", call(name, parameters));
        Ok(Case { label, drawn: law.clone(), law, origin })
    });
    let last = |&((name, parameters), marginal): &(Named, Named)| {
        let law = Dist::by_name(marginal.0, marginal.1)?;
        let origin = if law.is_discrete() { -0.5 } else { 0.0 };
        let label = format!("{}, last coordinate", call(name, parameters));
        Ok(Case { label, drawn: Dist::by_name(name, parameters)?, law, origin })
    };
    let drawn = Dist::user_density(|x| Ok(2.0 * x), 0.0, 1.0, 0.0, 2.0)?;
    let label = "a user's density, 2x on [0, 1]".to_owned();
    let density = Case { label, drawn, law: Dist::power(2.0)?, origin: 0.0 };
    let others = truncated.chain(MARGINALS.iter().map(last)).chain([Ok(density)]);
    let seeded = (0..)
        .zip(CASES.iter().map(plain))
        .chain((38..).zip(others.chain(MORE_MARGINALS.iter().map(last))))
        .chain((1000..).zip(MORE_CASES.iter().map(plain)));
    seeded.map(|(seed, case)| Ok((seed, case?))).collect()
}

/// Prints a row, and says whether the counts fit `law`.
fn report(label: &str, draws: f64, histogram: &Histogram, law: &Dist) -> randist::Result<bool> {
    let verdict = histogram.against(law)?;
    let word = if verdict.passes() { "pass" } else { "FAIL" };
    println!(
        "| {label} | {draws:e} | {} | {:.3} | {:.1} | {word} |",
        verdict.bins, verdict.p_value, verdict.worst_tail
    );
    Ok(verdict.passes())
}

fn main() -> Result<ExitCode, Box<dyn std::error::Error>> {
    let base: f64 = std::env::args().nth(1).map_or(Ok(1e9), |text| text.parse())?;
    let only = std::env::args().nth(2);
    let mut as_expected = true;
    println!("| sampler | draws | bins | p | worst tail | result |\n|---|---|---|---|---|---|");
    for (seed, Case { label, drawn, law, origin }) in cases()? {
        let name = drawn.name();
        if only.as_ref().is_some_and(|only| only != name) {
            continue;
        }
        let is_ziggurat = matches!(name, "normal" | "exponential");
        let draws = if is_ziggurat { 10.0 * base } else { base };
        let mut rng = Rng::new(randist::engine::DEFAULT, seed)?;
        let mut histogram = Histogram::new(origin);
        let dimension = drawn.dimension();
        let mut values = vec![0.0; BATCH * dimension];
        for _ in 0..(draws / BATCH as f64) as u64 {
            rng.fill(&drawn, &mut values)?;
            histogram.add(values.iter().skip(dimension - 1).step_by(dimension));
        }
        as_expected &= report(&label, draws, &histogram, &law)?;
        if is_ziggurat {
            let scale = 1.0 + 20.0 / draws.sqrt();
            let label = format!("control, which must fail: those against a scale of {scale:.4}");
            as_expected &=
                !report(&label, draws, &histogram, &Dist::by_name(name, &[0.0, scale])?)?;
        }
    }
    Ok(if as_expected { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
