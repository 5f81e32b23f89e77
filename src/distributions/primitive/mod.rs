//! The standard variates that the laws are built from. Each is a pure function of its words.

pub(crate) mod gamma;
pub(crate) mod lattice;
pub(crate) mod low_bits;
mod side;
pub(crate) mod unit;
pub(crate) mod ziggurat;

pub(crate) use side::Side;

use super::kernel::GROUP;
use crate::simd::traps::masked_for_libm;
use crate::simd::{Mask, Word, seldom};

/// Replaces each lane of `quick` that `missed` by `exact` of that lane's `inputs`.
#[inline(always)]
pub(crate) fn repair<W: Word, const N: usize>(
    quick: W,
    missed: W::Mask,
    inputs: [W; N],
    exact: impl Fn([u64; N]) -> u64,
) -> W {
    repair_together(
        quick,
        missed,
        inputs,
        #[inline(always)]
        |values, missed, lanes| match W::LANES {
            1 => values[0] = out_of_line(lanes.map(|input| input[0]), exact),
            _ => repair_lanes(values, missed, lanes, exact),
        },
    )
}

/// `repair`, where `mend` is given all the lanes, and a bit for each that missed.
#[inline(always)]
fn repair_together<W: Word, const N: usize>(
    quick: W,
    missed: W::Mask,
    inputs: [W; N],
    mend: impl FnOnce(&mut [u64; GROUP], u32, &[[u64; GROUP]; N]),
) -> W {
    if !missed.any() {
        return quick;
    }
    seldom();
    let mut lanes = [[0; GROUP]; N];
    for (lanes, input) in lanes.iter_mut().zip(inputs) {
        input.store(lanes);
    }
    let mut values = [0; GROUP];
    quick.store(&mut values);
    mend(&mut values, missed.bits(), &lanes);
    W::load(&values)
}

/// This convention preserves vector registers, so the common case need not save them.
#[cfg(target_arch = "x86_64")]
#[cold]
#[inline(never)]
#[allow(improper_ctypes_definitions)]
extern "win64-unwind" fn out_of_line<const N: usize>(
    inputs: [u64; N],
    exact: impl Fn([u64; N]) -> u64,
) -> u64 {
    exact(inputs)
}

#[cfg(not(target_arch = "x86_64"))]
#[cold]
#[inline(never)]
fn out_of_line<const N: usize>(inputs: [u64; N], exact: impl Fn([u64; N]) -> u64) -> u64 {
    masked_for_libm(|| exact(inputs))
}

#[cold]
#[inline(never)]
fn repair_lanes<const N: usize>(
    values: &mut [u64; GROUP],
    mut missed: u32,
    inputs: &[[u64; GROUP]; N],
    exact: impl Fn([u64; N]) -> u64,
) {
    while missed != 0 {
        let lane = missed.trailing_zeros() as usize % GROUP;
        values[lane] = masked_for_libm(|| exact(std::array::from_fn(|input| inputs[input][lane])));
        missed &= missed - 1;
    }
}
