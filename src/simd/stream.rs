//! Stores that bypass the cache. An array far larger than the cache is then written once, instead
//! of being read in first.

use super::Level;

/// Words in a cache line.
pub(crate) const LINE: usize = 8;

/// Copies to memory, and makes the copies visible to other threads when it is dropped.
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
pub(crate) struct Streamer(pub(crate) Level);

impl Streamer {
    /// The slices are equally long. It is quickest for whole, aligned lines.
    pub(crate) fn copy(&self, from: &[u64], to: &mut [u64]) {
        #[cfg(target_arch = "x86_64")]
        if self.0.simd() != super::Simd::Scalar
            && to.as_ptr().addr().is_multiple_of(8 * LINE)
            && to.len().is_multiple_of(LINE)
        {
            // SAFETY: every level above `Scalar` has AVX2, and `to` is aligned.
            return unsafe { stream(from, to) };
        }
        to.copy_from_slice(from);
    }

    /// Stores one vector. ARM's cores notice a long run of stores themselves, and then bypass the
    /// cache.
    ///
    /// # Safety
    /// `to` is aligned for it.
    #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
    #[inline(always)]
    pub(super) unsafe fn store<W: super::Word>(&self, vector: W, to: &mut [u64]) {
        // SAFETY: a vector exists only where its instructions do; the rest is the contract above.
        #[cfg(target_arch = "x86_64")]
        unsafe {
            match W::LANES {
                LINE => stream_line(&vector.to_array(), to),
                lanes => stream(&vector.to_array()[..lanes], to),
            }
        }
        #[cfg(target_arch = "aarch64")]
        vector.store(to);
    }
}

/// # Safety
/// `to` is aligned to 32 bytes, and a `Streamer` is dropped before it is next read.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
#[inline]
unsafe fn stream(from: &[u64], to: &mut [u64]) {
    use std::arch::x86_64::{_mm256_loadu_si256, _mm256_stream_si256};
    for (from, to) in from.chunks_exact(4).zip(to.chunks_exact_mut(4)) {
        // SAFETY: each chunk is one vector; the rest is this function's contract.
        unsafe {
            _mm256_stream_si256(to.as_mut_ptr().cast(), _mm256_loadu_si256(from.as_ptr().cast()))
        };
    }
}

/// # Safety
/// As for `stream`, with `to` one aligned line.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx512f")]
#[inline]
unsafe fn stream_line(from: &[u64; LINE], to: &mut [u64]) {
    use std::arch::x86_64::{_mm512_loadu_si512, _mm512_stream_si512};
    // SAFETY: both hold one vector; the rest is this function's contract.
    unsafe {
        _mm512_stream_si512(
            to[..LINE].as_mut_ptr().cast(),
            _mm512_loadu_si512(from.as_ptr().cast()),
        )
    };
}

impl Drop for Streamer {
    fn drop(&mut self) {
        // SAFETY: every x86-64 processor has SSE.
        #[cfg(target_arch = "x86_64")]
        unsafe {
            std::arch::x86_64::_mm_sfence()
        };
    }
}

/// Starts to bring in the line that lies `bytes` past `place`. Any address will do.
#[inline(always)]
#[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(unused_variables))]
pub(crate) fn prefetch<T>(place: *const T, bytes: usize) {
    // SAFETY: every x86-64 processor has SSE, and a prefetch reads nothing that a program can see.
    #[cfg(target_arch = "x86_64")]
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T1>(place.cast::<i8>().wrapping_add(bytes));
    }
    // SAFETY: a prefetch reads nothing that a program can see.
    #[cfg(target_arch = "aarch64")]
    unsafe {
        let line = place.cast::<u8>().wrapping_add(bytes);
        std::arch::asm!("prfm pldl2keep, [{}]", in(reg) line, options(readonly, nostack, preserves_flags));
    }
}
