//! A single call and a fill for each law of the univariate catalogue.

use crate::Rng;
use crate::distributions::catalogue;
use crate::ffi::status::randist_status;
use crate::ffi::{filling, guard, pointers};
#[cfg(target_arch = "x86_64")]
use crate::simd::slots::Slot;

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn is_fast1_with_fma(rng: &Rng) -> bool {
    rng.method == crate::Method::Fast1 && rng.source.level().simd() != crate::Simd::Scalar
}

macro_rules! exports {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
        -> $value:ty = $($new:ident)::+;)*) => {
        $($(#[$doc])*
        #[unsafe(export_name = concat!("randist_", stringify!($law)))]
        pub unsafe extern "C" fn $law(rng: *mut Rng, $($name: $type),*) -> $value {
            #[inline(never)]
            extern "C" fn general(rng: Option<&mut Rng>, $($name: $type),*) -> $value {
                guard::value(concat!("randist_", stringify!($law)), || {
                    rng.ok_or_else(|| pointers::null("rng"))?.$law($($name),*)
                })
            }

            // The guard's frame would be a quarter of a normal's time. A continuous law on words
            // already read ahead is arithmetic alone, with nothing to guard.
            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx2,fma,bmi1,bmi2")]
            extern "C" fn quick(rng: &mut Rng, $($name: $type),*) -> $value {
                match crate::rng::buffered::$law(rng, $($name),*) {
                    Some(value) => value,
                    None => general(Some(rng), $($name),*),
                }
            }

            // SAFETY: the header's contract.
            match unsafe { rng.as_mut() } {
                #[cfg(target_arch = "x86_64")]
                Some(rng) if !<$value>::IS_INTEGER && is_fast1_with_fma(rng) => {
                    // SAFETY: every level above `Scalar` has these features.
                    unsafe { quick(rng, $($name),*) }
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
            let function = concat!("randist_", stringify!($fill));
            // SAFETY: the header's contract.
            unsafe { filling(function, rng, out, count, |rng, out| rng.$fill($($name,)* out)) }
        })*
    };
}
catalogue!(exports);
