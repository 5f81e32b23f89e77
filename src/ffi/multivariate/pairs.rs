//! A single call and a fill for each law of two coordinates.

use crate::Rng;
use crate::distributions::multivariate::planar::pairs;
use crate::ffi::filling;
use crate::ffi::status::randist_status;

macro_rules! exports {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident),*);)*) => {
        $($(#[$doc])*
        /// It goes to `out[0]` and `out[1]`.
        #[unsafe(export_name = concat!("randist_", stringify!($law)))]
        pub unsafe extern "C" fn $law(rng: *mut Rng, $($name: f64,)* out: *mut f64) -> randist_status {
            let function = concat!("randist_", stringify!($law));
            // SAFETY: the header's contract.
            unsafe { filling(function, rng, out, 2, |rng, out| rng.$fill($($name,)* out)) }
        }

        #[doc = concat!(" The same values as `count / 2` calls of `randist_", stringify!($law), "`.")]
        #[unsafe(export_name = concat!("randist_", stringify!($fill)))]
        pub unsafe extern "C" fn $fill(
            rng: *mut Rng,
            $($name: f64,)*
            out: *mut f64,
            count: usize,
        ) -> randist_status {
            let function = concat!("randist_", stringify!($fill));
            // SAFETY: the header's contract.
            unsafe { filling(function, rng, out, count, |rng, out| rng.$fill($($name,)* out)) }
        })*
    };
}
pairs!(exports);
