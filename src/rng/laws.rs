//! A single call and a fill for each law of the univariate catalogue.

use super::{Method, Rng};
use crate::Result;
use crate::distributions::kernel::{self, Kernel};
use crate::distributions::{DistRef, Sampler, Short, Spec, Univariate, cache, catalogue};
use crate::simd::slots::{Slot, as_bits, as_slots};
use crate::simd::traps::masked_unless;

macro_rules! draws {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
        -> $value:ty = $($new:ident)::+;)*) => {
        /// Each law's kernel, from the cache if that pays.
        mod tame {
            use super::*;

            $(/// # Safety
            /// The parameters are tame. They are then valid, which a test checks for every law.
            #[inline(always)]
            pub(super) unsafe fn $law($($name: $type),*) -> impl Kernel {
                use crate::distributions as laws;
                // SAFETY: this function's contract.
                unsafe {
                    if (Spec::$variant { $($name),* }).has_slow_setup() {
                        let new = move || laws::$($new)::+($($name),*).unwrap_unchecked();
                        if let Some(kernel) = cache::with_setup(&[$(as_bits(&[$name])[0]),*], new, |kept| *kept) {
                            return kernel;
                        }
                    }
                    laws::$($new)::+($($name),*).unwrap_unchecked()
                }
            })*
        }

        /// `fast1` variates of each law from words that were read ahead, compiled with the
        /// instructions of the caller. Each returns the part of `out` that it has left: all, unless
        /// the fill is short and the parameters are tame.
        pub(crate) mod buffered {
            use super::*;

            $(#[inline(always)]
            pub(crate) fn $law<'a>(rng: &mut Rng, $($name: $type,)* out: &'a mut [$value]) -> &'a mut [$value] {
                if out.len().wrapping_sub(1) >= (Spec::$variant { $($name),* }).short_limit() {
                    return out;
                }
                // SAFETY: only tame parameters have a short limit.
                rng.fill_buffered(&unsafe { tame::$law($($name),*) }, out)
            })*
        }

        /// [`Rng::fill_f32`] for each law, with no `Dist` to allocate.
        pub(crate) mod floats {
            use super::*;

            $(pub(crate) fn $law(rng: &mut Rng, $($name: $type,)* out: &mut [f32]) -> Result<()> {
                let spec = Spec::$variant { $($name),* };
                let is_tame = spec.is_tame();
                masked_unless(is_tame, #[inline(always)] || {
                    let sampler = Univariate(crate::distributions::$($new)::+($($name),*)?);
                    rng.fill_short_f32(&sampler, &Short::of(&sampler, Some(spec)), out).unwrap_or_else(|| {
                        rng.fill_long_f32(DistRef { sampler: &sampler, spec: Some(spec) }, out)
                    })
                })
            })*
        }

        impl Rng {
            $($(#[$doc])*
            #[inline]
            pub fn $law(&mut self, $($name: $type),*) -> Result<$value> {
                if self.method != Method::Fast1 || !(Spec::$variant { $($name),* }).is_tame() {
                    let mut value = [Default::default()];
                    return self.$fill($($name,)* &mut value).map(|()| value[0]);
                }
                let slot = self.source.level().scalar(#[inline(always)] move || {
                    // SAFETY: the parameters were found to be tame.
                    kernel::next(&unsafe { tame::$law($($name),*) }, &mut self.source)
                });
                slot.map(Slot::from_slot)
            }

            #[doc = concat!("The same values as that many calls of [`Rng::", stringify!($law), "`].")]
            ///
            /// # Errors
            /// Those of a single call.
            #[inline(never)]
            pub fn $fill(&mut self, $($name: $type,)* out: &mut [$value]) -> Result<()> {
                let spec = Spec::$variant { $($name),* };
                let is_tame = spec.is_tame();
                let is_few = self.is_quick() && self.is_few(out.len(), 1, SHORTEST.max(spec.short_limit()));
                masked_unless(is_tame, #[inline(always)] || {
                    let sampler = Univariate(crate::distributions::$($new)::+($($name),*)?);
                    if is_few {
                        // SAFETY: the generator is quick.
                        return unsafe { sampler.fill_short(&mut self.source, as_slots(out)) };
                    }
                    self.fill_slots(DistRef { sampler: &sampler, spec: Some(spec) }, as_slots(out))
                })
            })*
        }
    };
}
catalogue!(draws);

/// So few variates go one at a time even if traps must be masked.
const SHORTEST: usize = 7;

impl Rng {
    #[inline(always)]
    fn fill_buffered<'a, K: Kernel, T: Slot>(
        &mut self,
        kernel: &K,
        out: &'a mut [T],
    ) -> &'a mut [T] {
        for at in 0..out.len() {
            let Some(slot) = kernel::from_buffer(kernel, &mut self.source) else {
                return &mut out[at..];
            };
            out[at] = T::from_slot(slot);
        }
        &mut []
    }
}
