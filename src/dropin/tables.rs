//! The shape of the tables that take a call from an entry point to its method.

use super::call::Options;
use super::engine::{Engine, RAN1V3};

/// A method's name, and its function for each [`Column`].
pub(super) struct Row<F> {
    pub(super) name: &'static str,
    pub(super) functions: [F; 3],
}

#[derive(Clone, Copy)]
pub(super) enum Column {
    Edition2000,
    Edition2017,
    Fast,
}

impl Column {
    #[inline(always)]
    pub(super) fn of(engine: Engine, options: Options) -> Self {
        match (options.is_fast(), engine.kind()) {
            (true, _) => Self::Fast,
            (false, RAN1V3) => Self::Edition2000,
            (false, _) => Self::Edition2017,
        }
    }
}

/// Makes a row's functions, which share one signature. `$classic` takes an edition's uniforms
/// before the arguments. `$fast` takes the arguments alone, and is run by `$guard`.
macro_rules! functions {
    ($classic:ident, $fast:ident, $guard:expr, $engine:ident, $spare:ident,
        ($($argument:ident: $type:ty),*) -> $value:ty) => {{
        use super::sources::{Edition2000, Edition2017};

        #[inline(never)]
        extern "C" fn of_2000<G: Guard>($($argument: $type),*) -> $value {
            $classic::<G>(Edition2000($engine, $spare), $($argument),*)
        }

        #[inline(never)]
        extern "C" fn of_2017<G: Guard>($($argument: $type),*) -> $value {
            $classic::<G>(Edition2017($engine, $spare), $($argument),*)
        }

        #[cold]
        #[inline(never)]
        #[allow(clippy::too_many_arguments)]
        fn portable<G: Guard>($($argument: $type),*) -> Result<$value> {
            super::fast::note_level();
            $fast::<G>($($argument),*)
        }

        // The guard stays outside, since what it runs would not be compiled with these features.
        #[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2,fma,bmi1,bmi2"))]
        #[allow(clippy::too_many_arguments)]
        unsafe fn with_fma<G: Guard>($($argument: $type),*) -> Result<$value> {
            $fast::<G>($($argument),*)
        }

        extern "C" fn of_fast<G: Guard>($($argument: $type),*) -> $value {
            $guard(NAME, #[inline(always)] || match super::fast::has_fma() {
                // SAFETY: every level with FMA has those features.
                true => unsafe { with_fma::<G>($($argument),*) },
                false => portable::<G>($($argument),*),
            })
        }

        [of_2000::<G>, of_2017::<G>, of_fast::<G>]
    }};
}
pub(super) use functions;
