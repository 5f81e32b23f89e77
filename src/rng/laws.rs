//! A single call and a fill for each law of the univariate catalogue.

use super::{Method, Rng};
use crate::Result;
use crate::dist::kernel::{Kernel, MAX_WORDS};
use crate::dist::{Law, Spec, Subject, Univariate, catalogue};
use crate::simd::slots::{Slot, as_slots};

macro_rules! draws {
    ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
        -> $value:ty = $($new:ident)::+;)*) => {
        /// A `fast1` variate of each law, compiled with the instructions of its caller.
        pub(crate) mod fast1 {
            use super::{Result, Rng};

            $(#[inline(always)]
            pub(crate) fn $law(rng: &mut Rng, $($name: $type),*) -> Result<$value> {
                rng.single(&crate::dist::$($new)::+($($name),*)?)
            })*
        }

        impl Rng {
            $($(#[$doc])*
            #[inline]
            pub fn $law(&mut self, $($name: $type),*) -> Result<$value> {
                // Unlike `Level::scalar`, this keeps the arguments in registers.
                #[cfg(target_arch = "x86_64")]
                #[target_feature(enable = "avx2,fma,bmi1,bmi2")]
                fn with_fma(rng: &mut Rng, $($name: $type),*) -> Result<$value> {
                    fast1::$law(rng, $($name),*)
                }

                #[inline(never)]
                fn otherwise(rng: &mut Rng, $($name: $type),*) -> Result<$value> {
                    if rng.method == Method::Fast1 {
                        return fast1::$law(rng, $($name),*);
                    }
                    let mut value = [Default::default()];
                    rng.$fill($($name,)* &mut value).map(|()| value[0])
                }

                #[cfg(target_arch = "x86_64")]
                if self.method == Method::Fast1 && self.source.level().simd() != crate::Simd::Scalar {
                    // SAFETY: every level above `Scalar` has these features.
                    return unsafe { with_fma(self, $($name),*) };
                }
                otherwise(self, $($name),*)
            }

            #[doc = concat!("The same values as that many calls of [`Rng::", stringify!($law), "`].")]
            #[inline(never)]
            pub fn $fill(&mut self, $($name: $type,)* out: &mut [$value]) -> Result<()> {
                let kernel = crate::dist::$($new)::+($($name),*)?;
                self.fill_kernel(kernel, Spec::$variant { $($name),* }, as_slots(out))
            })*
        }
    };
}
catalogue!(draws);

impl Rng {
    #[inline(always)]
    fn single<K: Kernel, T: Slot>(&mut self, kernel: &K) -> Result<T> {
        let mut words = [0; MAX_WORDS];
        for word in &mut words[..K::WORDS] {
            *word = self.source.word()?;
        }
        Ok(T::from_slot(kernel.draw::<f64>(&words)))
    }

    #[inline(always)]
    fn fill_kernel<K>(&mut self, kernel: K, spec: Spec, slots: &mut [u64]) -> Result<()>
    where
        K: Kernel + Law + Send + Sync + 'static,
    {
        self.fill_subject(Subject { sampler: &Univariate(kernel), spec: Some(spec) }, slots)
    }
}
