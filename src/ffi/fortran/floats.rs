//! Single-precision fills with no distribution object to make.

use crate::distributions::catalogue;
use crate::distributions::multivariate::Pair;
use crate::distributions::multivariate::planar::pairs;
use crate::distributions::named::{Parameter, wrong_count};
use crate::ffi::filling;
use crate::ffi::pointers;
use crate::ffi::status::randist_status;
use crate::simd::traps::masked;
use crate::{Error, Result, Rng};

/// The 32-bit FNV-1a hash.
const fn code(name: &str) -> u32 {
    let (mut hash, mut rest) = (0x811c_9dc5_u32, name.as_bytes());
    while let [byte, others @ ..] = rest {
        (hash, rest) = ((hash ^ *byte as u32).wrapping_mul(0x0100_0193), others);
    }
    hash
}

macro_rules! univariate {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
        -> $value:ty = $($new:ident)::+;)*) => {
        #[inline(always)]
        #[allow(non_upper_case_globals)]
        #[deny(unreachable_patterns)]
        fn fill(rng: &mut Rng, law: u32, parameters: &[f64], out: &mut [f32]) -> Result<()> {
            $(const $variant: u32 = code(stringify!($law));)*
            match law {
                $($variant => match *parameters {
                    [$($name),*] => crate::rng::floats::$law(rng, $(Parameter::from_double(stringify!($name), $name)?,)* out),
                    _ => Err(wrong_count(stringify!($law), &[$(stringify!($name)),*], parameters.len())),
                },)*
                _ => masked(|| rng.fill_pairs_f32(pair(law, parameters)?, out)),
            }
        }
    };
}
catalogue!(univariate);

macro_rules! planar {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident),*);)*) => {
        #[allow(non_upper_case_globals)]
        fn pair(law: u32, parameters: &[f64]) -> Result<Pair> {
            $(const $variant: u32 = code(stringify!($law));)*
            match law {
                $($variant => match *parameters {
                    [$($name),*] => Ok(Pair::$variant { $($name),* }),
                    _ => Err(wrong_count(stringify!($law), &[$(stringify!($name)),*], parameters.len())),
                },)*
                _ => Err(Error::argument("law", law, "is not the code of any that this library has")),
            }
        }
    };
}
pairs!(planar);

/// For the Fortran module and the C++ headers only: `randist_fill_f32` for a distribution whose
/// `count` parameters are numbers, as `randist_dist_new` takes them. `law` is the 32-bit FNV-1a
/// hash of its name. It allocates nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn randist_fortran_fill_f32(
    rng: *mut Rng,
    law: u32,
    params: *const f64,
    count: usize,
    out: *mut f32,
    n: usize,
) -> randist_status {
    // SAFETY: the header's contract.
    unsafe {
        filling("randist_fortran_fill_f32", rng, out, n, |rng, out| {
            fill(rng, law, pointers::slice("params", params, count)?, out)
        })
    }
}
