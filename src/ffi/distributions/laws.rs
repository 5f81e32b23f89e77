//! A single call and a fill for each law of the univariate catalogue.
//!
//! A guard's frame would be a quarter of a normal's time. Tame parameters and words that were read
//! ahead leave arithmetic alone, with nothing to guard; all else jumps to the general function.

use crate::Rng;
use crate::distributions::catalogue;
use crate::ffi::status::{RANDIST_OK, randist_status};
use crate::ffi::{filling, guard, pointers};
use crate::rng::buffered;
use crate::simd::with_fma;

macro_rules! exports {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
        -> $value:ty = $($new:ident)::+;)*) => {
        $($(#[$doc])*
        #[unsafe(export_name = concat!("randist_", stringify!($law)))]
        pub unsafe extern "C" fn $law(rng: *mut Rng, $($name: $type),*) -> $value {
            #[inline(never)]
            extern "C" fn general(rng: Option<&mut Rng>, $($name: $type),*) -> $value {
                guard::unmasked_value(concat!("randist_", stringify!($law)), || {
                    rng.ok_or_else(|| pointers::null("rng"))?.$law($($name),*)
                })
            }

            with_fma! {
                unsafe extern "C" fn quick(rng: &mut Rng, $($name: $type),*) -> $value {
                    let mut value = [Default::default()];
                    match buffered::$law(rng, $($name,)* &mut value) {
                        [] => value[0],
                        _ => general(Some(rng), $($name),*),
                    }
                }
            }

            // SAFETY: the header's contract; and a source that has a variate has FMA.
            unsafe {
                match rng.as_mut() {
                    Some(rng) if rng.source.has_variate(1) => quick(rng, $($name),*),
                    rng => general(rng, $($name),*),
                }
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
            #[inline(never)]
            unsafe extern "C" fn general(rng: *mut Rng, $($name: $type,)* out: *mut $value, count: usize) -> randist_status {
                let function = concat!("randist_", stringify!($fill));
                // SAFETY: the header's contract.
                unsafe { filling(function, rng, out, count, |rng, out| rng.$fill($($name,)* out)) }
            }

            with_fma! {
                unsafe extern "C" fn quick(rng: &mut Rng, $($name: $type,)* out: *mut $value, count: usize) -> randist_status {
                    // SAFETY: `is_short` passed the array; the rest is the header's contract.
                    unsafe {
                        match buffered::$law(rng, $($name,)* std::slice::from_raw_parts_mut(out, count)) {
                            [] => RANDIST_OK,
                            rest => general(rng, $($name,)* rest.as_mut_ptr(), rest.len()),
                        }
                    }
                }
            }

            // SAFETY: the header's contract; and a source that has a variate has FMA.
            unsafe {
                match rng.as_mut() {
                    Some(rng) if rng.source.has_variate(1) && is_short(out, count) => quick(rng, $($name,)* out, count),
                    _ => general(rng, $($name,)* out, count),
                }
            }
        })*
    };
}
catalogue!(exports);

/// An empty fill is not short, since its parameters must still be checked.
#[inline(always)]
fn is_short<T>(out: *mut T, count: usize) -> bool {
    count.wrapping_sub(1) < crate::distributions::short::LONGEST
        && !out.is_null()
        && out.is_aligned()
}
