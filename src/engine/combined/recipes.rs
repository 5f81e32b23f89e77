//! The seven engines of the 2017 report: their parts, and how those make an output.

use super::Parts;
use super::batch::{RUNS, Spread};
use super::part::Part::{self, Carry, Congruential, Xorshift};
use crate::engine::lanes::LOW_HALF;
use crate::math::jump::Field;
use crate::simd::Word;
use std::sync::OnceLock;

pub(crate) trait Recipe: Copy + Send + Sync + 'static {
    /// The width of an output.
    const BITS: u32;
    const PARTS: &'static [Part];

    /// The output for parts that have just stepped. On a 32-bit engine each half of a lane is a
    /// stream of its own, and a `Carry` part is its digit alone.
    fn output<W: Word>(parts: &Parts<W>) -> W;

    fn derived() -> &'static Derived;
}

/// Tables that follow from a recipe. Each is made when it is first needed, and on the heap, so
/// that it takes no room in a program's file.
pub(crate) struct Derived {
    pub(super) fields: Parts<OnceLock<Box<Field>>>,
    pub(super) spreads: [OnceLock<Spread>; RUNS.len()],
}

macro_rules! recipe {
    ($(#[$doc:meta])* $name:ident, $bits:literal, $parts:expr, |$p:ident| $output:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub(crate) struct $name;

        impl Recipe for $name {
            const BITS: u32 = $bits;
            const PARTS: &'static [Part] = &$parts;

            #[inline(always)]
            fn output<W: Word>($p: &Parts<W>) -> W {
                $output
            }

            fn derived() -> &'static Derived {
                static DERIVED: Derived = Derived {
                    fields: [const { OnceLock::new() }; _],
                    spreads: [const { OnceLock::new() }; _],
                };
                &DERIVED
            }
        }
    };
}

const MARSAGLIA_CARRY: Part = Carry(698_769_069);
const JONES_CARRY: Part = Carry(4_294_584_393);
const LONG_CONGRUENTIAL: Part =
    Congruential { multiplier: 1_490_024_343_005_336_237, increment: 123_456_789 };
const LONG_XORSHIFT: Part = Xorshift([21, 17, 30]);

const fn tausworthe(degree: u32, middle: u32, stride: u32) -> Part {
    Part::Tausworthe { degree, middle, stride }
}

recipe!(
    /// Marsaglia's KISS.
    Kiss, 32,
    [Congruential { multiplier: 69_069, increment: 12_345 }, Xorshift([13, 17, 5]), MARSAGLIA_CARRY],
    |p| p[0].plus32(p[1]).plus32(p[2])
);
recipe!(
    /// Jones's KISS.
    Jkiss, 32,
    [Congruential { multiplier: 314_527_869, increment: 1_234_567 }, Xorshift([5, 7, 22]), JONES_CARRY],
    |p| p[0].plus32(p[1]).plus32(p[2])
);
recipe!(
    /// Jones's KISS on 64-bit words.
    Jlkiss, 64,
    [LONG_CONGRUENTIAL, LONG_XORSHIFT, JONES_CARRY],
    |p| p[0].plus(p[1]).plus(p[2])
);
recipe!(
    /// The same with a second multiply-with-carry.
    Jlkiss64, 64,
    [LONG_CONGRUENTIAL, LONG_XORSHIFT, JONES_CARRY, MARSAGLIA_CARRY],
    |p| p[0].plus(p[1]).plus(p[2] & LOW_HALF).plus(p[3].shl(32))
);
recipe!(
    /// L'Ecuyer's three Tausworthe registers.
    Lfsr88, 32,
    [tausworthe(31, 13, 12), tausworthe(29, 2, 4), tausworthe(28, 3, 17)],
    |p| p[0] ^ p[1] ^ p[2]
);
recipe!(
    /// L'Ecuyer's four Tausworthe registers.
    Lfsr113, 32,
    [tausworthe(31, 6, 18), tausworthe(29, 2, 2), tausworthe(28, 13, 7), tausworthe(25, 3, 13)],
    |p| p[0] ^ p[1] ^ p[2] ^ p[3]
);
recipe!(
    /// L'Ecuyer's five Tausworthe registers of 64 bits.
    Lfsr258, 64,
    [
        tausworthe(63, 1, 10), tausworthe(55, 24, 5), tausworthe(52, 3, 29),
        tausworthe(47, 5, 23), tausworthe(41, 3, 8),
    ],
    |p| p[0] ^ p[1] ^ p[2] ^ p[3] ^ p[4]
);
