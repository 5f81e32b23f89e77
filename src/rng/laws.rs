//! A single call and a fill for each law of the univariate catalogue.

use super::{Method, Rng};
use crate::Result;
use crate::distributions::kernel::{Kernel, single};
use crate::distributions::{DistRef, Law, Spec, Univariate, catalogue};
use crate::simd::slots::{Slot, as_slots};

macro_rules! draws {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
        -> $value:ty = $($new:ident)::+;)*) => {
        /// A `fast1` variate of each law, compiled with the instructions of its caller. `None`,
        /// with nothing drawn, if the parameters are wrong or the engine would have to be called.
        #[cfg(target_arch = "x86_64")]
        pub(crate) mod buffered {
            $(#[inline(always)]
            pub(crate) fn $law(rng: &mut super::Rng, $($name: $type),*) -> Option<$value> {
                rng.single_if_buffered(&crate::distributions::$($new)::+($($name),*).ok()?)
            })*
        }

        impl Rng {
            $($(#[$doc])*
            #[inline]
            pub fn $law(&mut self, $($name: $type),*) -> Result<$value> {
                if self.method != Method::Fast1 {
                    let mut value = [Default::default()];
                    return self.$fill($($name,)* &mut value).map(|()| value[0]);
                }
                let level = self.source.level();
                level.scalar(#[inline(always)] move || single(&crate::distributions::$($new)::+($($name),*)?, #[inline(always)] || self.source.word()).map(Slot::from_slot))
            }

            #[doc = concat!("The same values as that many calls of [`Rng::", stringify!($law), "`].")]
            #[inline(never)]
            pub fn $fill(&mut self, $($name: $type,)* out: &mut [$value]) -> Result<()> {
                let kernel = crate::distributions::$($new)::+($($name),*)?;
                self.fill_kernel(kernel, Spec::$variant { $($name),* }, as_slots(out))
            })*
        }
    };
}
catalogue!(draws);

impl Rng {
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn single_if_buffered<K: Kernel, T: Slot>(&mut self, kernel: &K) -> Option<T> {
        let words = match K::WORDS {
            1 => self.source.buffered().map(|[a]| [a, 0, 0, 0]),
            2 => self.source.buffered().map(|[a, b]| [a, b, 0, 0]),
            3 => self.source.buffered().map(|[a, b, c]| [a, b, c, 0]),
            _ => self.source.buffered(),
        };
        Some(T::from_slot(kernel.draw::<f64>(&words?)))
    }

    #[inline(always)]
    fn fill_kernel<K>(&mut self, kernel: K, spec: Spec, slots: &mut [u64]) -> Result<()>
    where
        K: Kernel + Law + Send + Sync + 'static,
    {
        self.fill_slots(DistRef { sampler: &Univariate(kernel), spec: Some(spec) }, slots)
    }
}
