//! `rand_distr`'s loops on its fastest generator, behind the interface of `contender.cpp`.

use rand::{SeedableRng, rngs::SmallRng};
use rand_distr::*;
use std::cell::RefCell;
use std::ffi::{CString, c_char};

const BLOCK: usize = 4096;

type Contender = (CString, Box<dyn FnMut()>);

fn contender<T: Copy + Default + 'static>(
    row: &str,
    law: impl Distribution<T> + 'static,
) -> Contender {
    let label = CString::new(format!("{row}\trand_distr\tSmallRng\t{BLOCK}")).expect("no NUL");
    let (mut kept, mut out) = (SmallRng::seed_from_u64(1), vec![T::default(); BLOCK]);
    let run = move || {
        // A local generator can stay in registers.
        let mut rng = kept.clone();
        out.fill_with(|| law.sample(&mut rng));
        std::hint::black_box(&mut out);
        kept = rng;
    };
    (label, Box::new(run))
}

fn contenders() -> Result<Vec<Contender>, Box<dyn std::error::Error>> {
    Ok(vec![
        contender::<f64>("uniform", StandardUniform),
        contender::<f64>("normal", StandardNormal),
        contender::<f64>("exponential", Exp1),
        contender("lognormal", LogNormal::new(0.0, 1.0)?),
        contender("weibull(1.5)", Weibull::new(1.0, 1.5)?),
        contender("gamma(2.5)", Gamma::new(2.5, 1.0)?),
        contender("gamma(0.5)", Gamma::new(0.5, 1.0)?),
        contender("beta(2, 5)", Beta::new(2.0, 5.0)?),
        contender("poisson(4)", Poisson::new(4.0)?),
        contender("poisson(100)", Poisson::new(100.0)?),
        contender("binomial(1000, 0.3)", Binomial::new(1000, 0.3)?),
        contender("cauchy", Cauchy::new(0.0, 1.0)?),
        contender("chi_square(5)", ChiSquared::new(5.0)?),
        contender("f_ratio(5, 10)", FisherF::new(5.0, 10.0)?),
        contender("gumbel", Gumbel::new(0.0, 1.0)?),
        contender("pareto(3)", Pareto::new(1.0, 3.0)?),
        contender("student_t(5)", StudentT::new(5.0)?),
        contender("triangular", Triangular::new(0.0, 1.0, 0.3)?),
        contender("bernoulli(0.3)", Bernoulli::new(0.3)?),
        contender("binomial(20, 0.3)", Binomial::new(20, 0.3)?),
        contender("binomial(1e15, 0.3)", Binomial::new(1_000_000_000_000_000, 0.3)?),
        contender("geometric(0.2)", Geometric::new(0.2)?),
        contender("hypergeometric(100, 1000, 300)", Hypergeometric::new(1000, 300, 100)?),
        contender("poisson(1e12)", Poisson::new(1e12)?),
        contender("uniform_discrete(1, 1000)", Uniform::new_inclusive(1i64, 1000)?),
    ])
}

thread_local! {
    static CONTENDERS: RefCell<Vec<Contender>> = RefCell::new(contenders().expect("valid parameters"));
}

/// Row, library, variant and values per run, separated by tabs; NULL past the last.
#[unsafe(no_mangle)]
pub extern "C" fn contender_label(index: usize) -> *const c_char {
    CONTENDERS
        .with_borrow(|all| all.get(index).map_or(std::ptr::null(), |(label, _)| label.as_ptr()))
}

/// Runs one contender that many times.
#[unsafe(no_mangle)]
pub extern "C" fn contender_run(index: usize, times: usize) {
    CONTENDERS.with_borrow_mut(|all| (0..times).for_each(|_| all[index].1()));
}
