//! The shape of the tables that take a call from an entry point to its method.

use super::call::Options;
use super::engine::{Engine, RAN1V3};
use super::fast;

/// A method's name, and its function for each [`Column`].
pub(super) struct Row<F> {
    pub(super) name: &'static str,
    pub(super) functions: [F; 4],
}

#[derive(Clone, Copy)]
pub(super) enum Column {
    Edition2000,
    Edition2017,
    Fast,
    /// Compiled for the instructions of `Simd::Avx2`.
    FastWithFma,
}

impl Column {
    #[inline(always)]
    pub(super) fn of(engine: Engine, options: Options) -> Self {
        match (options.is_fast(), engine.kind()) {
            (true, _) => Self::fast(),
            (false, RAN1V3) => Self::Edition2000,
            (false, _) => Self::Edition2017,
        }
    }

    #[inline(always)]
    pub(super) fn fast() -> Self {
        if fast::has_fma() { Self::FastWithFma } else { Self::Fast }
    }
}

/// Makes a row's functions, which share one signature. `$classic` takes an edition's uniforms
/// before the arguments, and `$fast` the arguments alone.
macro_rules! functions {
    ($classic:ident, $fast:ident, $engine:ident, $spare:ident,
        ($($argument:ident: $type:ty),*) -> $value:ty) => {{
        use super::sources::{Edition2000, Edition2017};

        #[inline(never)]
        unsafe extern "C" fn of_2000<G: Guard>($($argument: $type),*) -> $value {
            $classic::<G>(Edition2000($engine, $spare), $($argument),*)
        }

        #[inline(never)]
        unsafe extern "C" fn of_2017<G: Guard>($($argument: $type),*) -> $value {
            $classic::<G>(Edition2017($engine, $spare), $($argument),*)
        }

        #[cold]
        unsafe extern "C" fn portable<G: Guard>($($argument: $type),*) -> $value {
            super::fast::note_level();
            $fast::<G>($($argument),*)
        }

        #[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2,fma,bmi1,bmi2"))]
        unsafe extern "C" fn with_fma<G: Guard>($($argument: $type),*) -> $value {
            $fast::<G>($($argument),*)
        }

        [of_2000::<G>, of_2017::<G>, portable::<G>, with_fma::<G>]
    }};
}
pub(super) use functions;
