//! The functions of a point or of a probability, for one value and for an array.

use super::normal::NormalQuantile;
use crate::distributions::{Dist, Law, check};
use crate::error::{Result, require};
use crate::simd::scratch::BLOCK;
use crate::simd::{Level, traps};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Function {
    Pdf,
    LogPdf,
    Cdf,
    Sf,
    LogCdf,
    LogSf,
    Quantile,
    Isf,
}

impl Function {
    /// The name of the argument.
    pub(crate) fn argument(self) -> &'static str {
        match self {
            Self::Quantile => "p",
            Self::Isf => "q",
            _ => "x",
        }
    }

    fn is_inverse(self) -> bool {
        matches!(self, Self::Quantile | Self::Isf)
    }

    #[inline]
    fn check(self, name: &str, x: f64) -> Result<f64> {
        if self.is_inverse() {
            check::probability(name, x)
        } else {
            require(!x.is_nan(), name, x, "must be a number")
        }
    }

    /// Names the first argument that is refused.
    fn check_all(self, level: Level, arguments: &[f64]) -> Result<()> {
        let (low, high) =
            if self.is_inverse() { (0.0, 1.0) } else { (f64::NEG_INFINITY, f64::INFINITY) };
        let is_valid = move |x: f64| (low <= x) & (x <= high);
        // With no early exit, the compiler compares whole vectors.
        let faults = level.scalar(
            #[inline(always)]
            || arguments.iter().fold(0, |faults, &x| faults | u64::from(!is_valid(x))),
        );
        if faults != 0 {
            let index = arguments.iter().take_while(|&&x| is_valid(x)).count();
            self.check(&format!("{}[{index}]", self.argument()), arguments[index])?;
        }
        Ok(())
    }
}

macro_rules! in_place {
    ($($method:ident = $function:ident $single:literal;)*) => {
        $(#[doc = concat!("Replaces each value by its [`Dist::", $single, "`], bit for bit.")]
        ///
        /// # Errors
        /// Those of the single call. If any value is refused, none is replaced.
        pub fn $method(&self, values: &mut [f64]) -> Result<()> {
            traps::masked(|| self.evaluate_all(Function::$function, Level::active(), None, values))
        })*
    };
}

impl Dist {
    in_place! {
        pdf_in_place = Pdf "pdf";
        log_pdf_in_place = LogPdf "log_pdf";
        cdf_in_place = Cdf "cdf";
        sf_in_place = Sf "sf";
        log_cdf_in_place = LogCdf "log_cdf";
        log_sf_in_place = LogSf "log_sf";
        quantile_in_place = Quantile "quantile";
        isf_in_place = Isf "isf";
    }

    /// [`Dist::evaluate`], in the cases that are so quick that masking traps would show.
    #[inline(always)]
    pub(crate) fn evaluate_tamely(&self, function: Function, x: f64) -> Option<f64> {
        NormalQuantile::of(self, function)?.one(x)
    }

    #[inline]
    pub(crate) fn evaluate(&self, function: Function, x: f64) -> Result<f64> {
        if let Some(value) = self.evaluate_tamely(function, x) {
            return Ok(value);
        }
        Ok(self.value(self.functions()?, function, function.check(function.argument(), x)?))
    }

    /// Of `arguments`, which are as many as `out`; or else of `out` itself.
    pub(crate) fn evaluate_all(
        &self,
        function: Function,
        level: Level,
        arguments: Option<&[f64]>,
        out: &mut [f64],
    ) -> Result<()> {
        let law = self.functions()?;
        function.check_all(level, arguments.unwrap_or(out))?;
        let single = |x| self.value(law, function, x);
        let lanes = NormalQuantile::of(self, function);
        for (index, block) in out.chunks_mut(BLOCK).enumerate() {
            if let Some(arguments) = arguments {
                block.copy_from_slice(&arguments[index * BLOCK..][..block.len()]);
            }
            match lanes {
                Some(lanes) => lanes.replace(level, block, &single),
                None => block.iter_mut().for_each(|x| *x = single(*x)),
            }
        }
        Ok(())
    }

    #[inline]
    fn value(&self, law: &dyn Law, function: Function, x: f64) -> f64 {
        match function {
            Function::Pdf => law.pdf_at(x),
            Function::LogPdf => law.ln_pdf_at(x),
            Function::Cdf => law.tails_at(x).0,
            Function::Sf => law.tails_at(x).1,
            Function::LogCdf => law.ln_tail_at(x, false),
            Function::LogSf => law.ln_tail_at(x, true),
            Function::Quantile => law.quantile_at(x, 1.0 - x),
            // A continuous law of the catalogue has neither steps nor flat stretches.
            Function::Isf if self.borrowed().spec.is_some() && !law.is_discrete() => {
                law.quantile_at(1.0 - x, x)
            }
            Function::Isf => law.checked_isf(x),
        }
    }
}
