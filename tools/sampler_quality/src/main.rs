//! Billions of draws from each sampler that can reject, against its exact law. Prints a Markdown
//! table. Usage: `sampler-quality [DRAWS [LAW]]`.

mod histogram;

use histogram::Histogram;
use randist::{Dist, Rng};
use std::process::ExitCode;

const INF: f64 = f64::INFINITY;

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
];

/// A law, its parameters, and the interval that it is truncated to: one for each way of doing that.
const TRUNCATIONS: &[(&str, &[f64], f64, f64)] = &[
    ("gamma", &[0.0, 1.0, 2.5], 1.0, 4.0),
    ("gamma", &[0.0, 1.0, 2.5], 30.0, INF),
    ("poisson", &[100.0], 150.0, INF),
];

struct Case {
    label: String,
    law: Dist,
    origin: f64,
}

fn cases() -> randist::Result<Vec<Case>> {
    let short = |x: &f64| {
        if *x == 0.0 || (1e-4..1e6).contains(&x.abs()) { x.to_string() } else { format!("{x:e}") }
    };
    let call = |name: &str, parameters: &[f64]| {
        format!("`{name}({})`", parameters.iter().map(short).collect::<Vec<_>>().join(", "))
    };
    let plain = CASES.iter().map(|&(name, parameters, origin)| {
        Ok(Case { label: call(name, parameters), law: Dist::by_name(name, parameters)?, origin })
    });
    let truncated = TRUNCATIONS.iter().map(|&(name, parameters, min, max)| {
        let law = Dist::by_name(name, parameters)?.truncated(min, max)?;
        let origin = if law.is_discrete() { min - 0.5 } else { min };
        Ok(Case { label: format!("{} within [{min}, {max}]", call(name, parameters)), law, origin })
    });
    plain.chain(truncated).collect()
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
    let (mut values, mut as_expected) = (vec![0.0; 2000], true);
    println!("| sampler | draws | bins | p | worst tail | result |\n|---|---|---|---|---|---|");
    for (seed, Case { label, law, origin }) in cases()?.into_iter().enumerate() {
        let name = law.name();
        if only.as_ref().is_some_and(|only| only != name) {
            continue;
        }
        let is_ziggurat = matches!(name, "normal" | "exponential");
        let draws = if is_ziggurat { 10.0 * base } else { base };
        let mut rng = Rng::new(randist::engine::DEFAULT, seed as u64)?;
        let mut histogram = Histogram::new(origin);
        for _ in 0..(draws / values.len() as f64) as u64 {
            rng.fill(&law, &mut values)?;
            histogram.add(&values);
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
