//! The recurrences that the combined engines are made of.

use crate::engine::Seeder;
use crate::math::jump::{Affine, Distance, Field, Modulus, MultiplyWithCarry};
use std::sync::OnceLock;

/// One recurrence on one word. All but `Carry` are as wide as the engine's output, `bits`.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Part {
    /// Of full period, modulo `2^bits`.
    Congruential { multiplier: u64, increment: u64 },
    /// Marsaglia's three shifts: left, right, left.
    Xorshift([u32; 3]),
    /// A Tausworthe register on the trinomial `x^degree + x^middle + 1` that moves `stride` bits a
    /// step. Its state is its top `degree` bits.
    Tausworthe { degree: u32, middle: u32, stride: u32 },
    /// Multiply-with-carry in base 2^32, with this multiplier.
    Carry(u64),
}

pub(super) const fn carry(multiplier: u64) -> MultiplyWithCarry {
    MultiplyWithCarry { multiplier, digit_bits: 32 }
}

impl Part {
    #[inline(always)]
    pub(super) fn step(self, bits: u32, x: u64) -> u64 {
        // Written on the engine's own width, so that the compiler needs no masks.
        macro_rules! on {
            ($word:ty) => {{
                let word = x as $word;
                let next: $word = match self {
                    Self::Congruential { multiplier, increment } => {
                        word.wrapping_mul(multiplier as $word).wrapping_add(increment as $word)
                    }
                    Self::Xorshift([a, b, c]) => {
                        let word = word ^ word << a;
                        let word = word ^ word >> b;
                        word ^ word << c
                    }
                    Self::Tausworthe { degree, middle, stride } => {
                        let kept = word & <$word>::MAX << (bits - degree);
                        kept << stride ^ (word << middle ^ word) >> (degree - stride)
                    }
                    Self::Carry(multiplier) => return carry(multiplier).step(x),
                };
                next.into()
            }};
        }
        if bits == 32 { on!(u32) } else { on!(u64) }
    }

    pub(super) const fn period(self, bits: u32) -> u128 {
        match self {
            Self::Congruential { .. } => 1 << bits,
            Self::Xorshift(_) => (1 << bits) - 1,
            Self::Tausworthe { degree, .. } => (1 << degree) - 1,
            Self::Carry(multiplier) => carry(multiplier).period() as u128,
        }
    }

    /// `field` keeps what a shift register's first jump derives.
    pub(super) fn jump(
        self,
        bits: u32,
        x: u64,
        distance: Distance,
        field: &OnceLock<Box<Field>>,
    ) -> u64 {
        let step = |x| self.step(bits, x);
        let shifted = |degree| {
            field.get_or_init(|| Box::new(Field::of_step(degree, step))).jump(x, distance, step)
        };
        match self {
            Self::Congruential { multiplier, increment } => {
                let steps = distance.modulo(Modulus::new(self.period(bits)));
                Affine::new(multiplier, increment, 1 << bits).power(steps.into()).apply(x)
            }
            Self::Xorshift(_) => shifted(bits),
            Self::Tausworthe { degree, .. } => {
                let moved = shifted(degree);
                // The one unused bit of the 63-bit register never reaches an output. A step makes
                // it the sum of the top two; where a seed has it otherwise, the original's jump
                // back keeps it so.
                let keeps_stray_bit =
                    degree == 63 && distance.backward && distance.abs() != Some(0);
                if keeps_stray_bit { moved ^ ((x ^ x >> 62 ^ x >> 63) & 1) } else { moved }
            }
            Self::Carry(multiplier) => carry(multiplier).jump(x, distance),
        }
    }

    /// A state on the longest cycle.
    pub(super) fn seeded(self, bits: u32, seeder: &mut Seeder) -> u64 {
        match self {
            Self::Congruential { .. } => seeder.word() >> (64 - bits),
            Self::Xorshift(_) => seeder.nonzero_below(1 << bits),
            // The step brings the unused bits into line.
            Self::Tausworthe { degree, .. } => {
                self.step(bits, seeder.nonzero_below(1 << degree) << (bits - degree))
            }
            Self::Carry(multiplier) => seeder.nonzero_below(carry(multiplier).modulus().into()),
        }
    }

    /// The rule that a state breaks, if it never changes.
    pub(super) fn stuck(self, x: u64) -> Option<&'static str> {
        match self {
            Self::Xorshift(_) if x == 0 => Some("must not be 0: the shift register would stay 0"),
            Self::Carry(multiplier) if carry(multiplier).is_stuck(x) => {
                Some("leaves the multiply-with-carry stuck at one value")
            }
            _ => None,
        }
    }
}
