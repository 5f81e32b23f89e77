//! A trial of a back end against portable code, made once. An emulator or a faulty processor can
//! offer an instruction and compute it wrongly.

use super::{MAX_LANES, Real, Task, Word};

/// Runs each kind of instruction on the same words. Every back end must give the same digests.
pub(super) struct Trial;

impl Task for Trial {
    type Output = [u64; MAX_LANES];

    #[inline(always)]
    fn run<F: Real>(self) -> Self::Output {
        // Hidden from the compiler, which would otherwise supply the answers itself.
        let words: [u64; 2 * MAX_LANES] = std::hint::black_box(std::array::from_fn(|i| {
            (i as u64 + 1).pow(3).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        }));
        let mut digests = [0; MAX_LANES];
        for first in (0..MAX_LANES).step_by(F::LANES) {
            let pairs = &words[2 * first..];
            let (x, y) = F::Word::load(pairs).unzip(Word::load(&pairs[F::LANES..]));
            let (low, high) = x.zip(y);
            let results = [
                x.times(y).minus(x.mul_wide(words[0]).0),
                x.times32(y).plus32(x.shl32(7) ^ y.shr32(9)),
                Word::select(x.below(y), x, y),
                x.look_up(40, &words),
                y.shr(60).gather(&words),
                low.unzip(high).1,
                reals::<F>(x, y),
            ];
            let mut digest = F::Word::from(0);
            for result in results {
                digest = digest.plus(digest.shl(5)) ^ result;
            }
            digest.store(&mut digests[first..]);
        }
        digests
    }
}

/// Every result is exact, so that the rounding mode cannot tell.
#[inline(always)]
fn reals<F: Real>(x: F::Word, y: F::Word) -> F::Word {
    let (a, b) = (F::from_integer(x.shr(44) | 1), F::from_integer(y.shr(44) | 1));
    let wide = F::from_integer(x.shr(34));
    // The product has 60 bits, and only a fused multiply-add keeps the lowest.
    let fused = wide.fma(wide, F::from_integer(x.shr(34) & !0x7ff).negated() * wide);
    let chosen = F::select(a.less(b), (a * a).sqrt(), a * b / a);
    let clamped = (b * 0.125).floor().simd_min(a).simd_max(1000.0);
    (fused + chosen + clamped).to_integer()
}

/// QEMU 7.2 ignores a gather's indices if they are in this one register. The compiler picks the
/// registers of [`Trial`], so that would find the fault only by luck.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
pub(super) fn gathers_by_ymm4() -> bool {
    use std::arch::x86_64::*;
    let (table, mut gathered) = ([10_i64, 11, 12, 13], _mm256_setzero_si256());
    // SAFETY: each index is inside the table.
    unsafe {
        std::arch::asm!(
            "vpgatherqq {gathered}, [{table} + 8 * ymm4], {mask}",
            gathered = inout(ymm_reg) gathered,
            table = in(reg) table.as_ptr(),
            mask = inout(ymm_reg) _mm256_set1_epi64x(-1) => _,
            inout("ymm4") _mm256_set_epi64x(0, 1, 2, 3) => _,
            options(readonly, nostack, preserves_flags),
        );
    }
    _mm256_movemask_epi8(_mm256_cmpeq_epi64(gathered, _mm256_set_epi64x(10, 11, 12, 13))) == -1
}
