//! A single call and a fill for each law of the univariate catalogue.

use crate::Rng;
use crate::dist::catalogue;
use crate::ffi::status::randist_status;
use crate::ffi::{guard, pointers};

macro_rules! exports {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
        -> $value:ty = $($new:ident)::+;)*) => {
        $($(#[$doc])*
        #[unsafe(export_name = concat!("randist_", stringify!($law)))]
        pub unsafe extern "C" fn $law(rng: *mut Rng, $($name: $type),*) -> $value {
            guard::value(concat!("randist_", stringify!($law)), || {
                // SAFETY: the header's contract.
                unsafe { pointers::exclusive("rng", rng) }?.$law($($name),*)
            })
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
