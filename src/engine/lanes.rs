//! What the engines' vector kernels share: unrolling, and getting lanes back into stream order.

use crate::simd::Word;

pub(super) const LOW_HALF: u64 = u32::MAX as u64;

/// Repeats `$body` for `$i` in `0..$count`, at most 8 times. Written out, each copy sees its
/// shift counts as constants and keeps its arrays in registers.
macro_rules! unroll {
    ($i:ident in $count:expr => $body:block) => {
        unroll!($i in $count => $body 0 1 2 3 4 5 6 7)
    };
    ($i:ident in $count:expr => $body:block $($index:literal)+) => {{
        $(if const { $count > $index } {
            let $i: usize = std::convert::identity($index);
            $body
        })+
    }};
}
pub(super) use unroll;

/// In each lane, the two low halves as one word and the two high halves as another. It is its own
/// inverse.
#[inline(always)]
pub(super) fn regroup_halves<W: Word>(first: W, second: W) -> (W, W) {
    ((first & LOW_HALF) | second.shl(32), first.shr(32) | (second & !LOW_HALF))
}

/// Transposes: the result, read in order, is lane 0 of every row, then lane 1 of every row, and so
/// on. `K` is a power of two up to 16.
#[inline(always)]
pub(super) fn interleave<W: Word, const K: usize>(mut rows: [W; K]) -> [W; K] {
    unroll!(_stage in K.ilog2() => {
        let before = rows;
        unroll!(i in K / 2 => {
            (rows[2 * i], rows[2 * i + 1]) = before[i].zip(before[i + K / 2]);
        });
    });
    rows
}

/// The words of a run that are made before they are transposed and stored.
pub(super) const TILE: usize = 8;

/// Stores word `t` of lane `r` at `r * stride + t`.
#[inline(always)]
pub(super) fn store_tile<W: Word>(tile: [W; TILE], out: &mut [u64], stride: usize) {
    let tile = interleave(tile);
    unroll!(i in TILE => {
        let word = i * W::LANES;
        tile[i].store(&mut out[word / TILE * stride + word % TILE..]);
    });
}
