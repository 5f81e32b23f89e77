//! A single call and a fill for each law of the univariate catalogue.

use crate::dist::catalogue;
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};
use crate::{Method, Rng, Simd};

macro_rules! exports {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
        -> $value:ty = $($new:ident)::+;)*) => {
        $($(#[$doc])*
        #[unsafe(export_name = concat!("randist_", stringify!($law)))]
        pub unsafe extern "C" fn $law(rng: *mut Rng, $($name: $type),*) -> $value {
            const NAME: &str = concat!("randist_", stringify!($law));

            // The common case is one jump away, with its arguments still in registers.
            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx2,fma,bmi1,bmi2")]
            extern "C" fn fast(rng: &mut Rng, $($name: $type),*) -> $value {
                guard::value(NAME, #[inline(always)] || crate::rng::fast1::$law(rng, $($name),*))
            }

            #[inline(never)]
            extern "C" fn general(rng: Option<&mut Rng>, $($name: $type),*) -> $value {
                guard::value(NAME, || rng.ok_or_else(|| pointers::null("rng"))?.$law($($name),*))
            }

            // SAFETY: the header's contract.
            match unsafe { rng.as_mut() } {
                #[cfg(target_arch = "x86_64")]
                Some(rng) if rng.method == Method::Fast1 && rng.source.level().simd() != Simd::Scalar => {
                    // SAFETY: every level above `Scalar` has these features.
                    unsafe { fast(rng, $($name),*) }
                }
                rng => general(rng, $($name),*),
            }
        }

        #[doc = concat!(" The same values as `count` calls of `randist_", stringify!($law), "`.")]
        #[unsafe(export_name = concat!("randist_", stringify!($fill)))]
        pub unsafe extern "C" fn $fill(
            rng: *mut Rng,
            $($name: $type,)*
            out: *mut $value,
            count: usize,
        ) -> randist_status {
            guard::status(concat!("randist_", stringify!($fill)), || {
                // SAFETY: the header's contract.
                let (rng, out) = unsafe {
                    (pointers::exclusive("rng", rng)?, pointers::slice_mut("out", out, count)?)
                };
                rng.$fill($($name,)* out)
            })
        })*
    };
}
catalogue!(exports);
