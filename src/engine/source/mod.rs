//! An engine with its read-ahead: what samplers draw from.

mod buffer;
mod keyed;
mod position;

use super::info::{Jumps, Packing};
use super::lanes::LOW_HALF;
use super::slot::Slot;
use super::{Engine, Info};
use crate::Result;
use crate::simd::{FusedMap, Level, Simd, Sink};
use buffer::{Buffer, Inline};

pub(super) const TWO_TO_MINUS_32: f64 = 1.0 / (1u64 << 32) as f64;

/// A fill of fewer words than this goes through the read-ahead.
const SHORT_FILL: usize = 32;

/// A classic edition's uniform, from one native output.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Unit {
    Double(f64),
    /// `x * 2^-64`, in `long double`.
    Bits64(u64),
}

#[derive(Clone)]
#[repr(C)]
pub(crate) struct Source {
    /// First, since programs draw from it through a generator's handle.
    buffer: Buffer,
    /// Whether the generator's method is the one that programs have inline.
    is_fast1: bool,
    level: Level,
    spare_half: Option<u32>,
    pub(crate) engine: Slot,
    info: Info,
}

impl Source {
    #[inline(always)]
    fn with_engine(info: Info, engine: Box<dyn Engine>) -> Self {
        let (level, engine) = (Level::active(), Slot::new(engine));
        let u32_step = match info.packing {
            Packing::Halves => Some(4),
            Packing::Whole | Packing::Narrow(_) => Some(8),
            _ => None,
        };
        let buffer = Buffer::new(Inline { u32_step, variates: level.has_fma() });
        Self { buffer, is_fast1: true, level, spare_half: None, engine, info }
    }

    pub(crate) fn info(&self) -> &Info {
        &self.info
    }

    #[inline(always)]
    pub(crate) fn level(&self) -> Level {
        self.level
    }

    pub(crate) fn limit_simd(&mut self, cap: Simd) {
        self.level = Level::active().capped(cap);
        self.set_fast1(self.is_fast1);
    }

    /// Programs make variates from the read-ahead themselves only under `fast1`.
    pub(crate) fn set_fast1(&mut self, is_fast1: bool) {
        self.is_fast1 = is_fast1;
        self.buffer.allow_inline_variates(is_fast1 && self.level.has_fma());
    }

    /// Whether a draw can fail. Where it can, a failed `fill_words` may have written to its output.
    #[inline(always)]
    pub(crate) fn can_fail(&self) -> bool {
        self.info.jumps == Jumps::Never
    }

    /// The next `K` words if the read-ahead has them all; otherwise nothing is taken.
    #[inline(always)]
    pub(crate) fn buffered<const K: usize>(&mut self) -> Option<[u64; K]> {
        self.buffer.words()
    }

    /// Whether the method is `fast1`, the level has FMA, and that many words have been read ahead.
    #[inline(always)]
    pub(crate) fn has_variate(&self, words: u32) -> bool {
        self.buffer.has_variate(words)
    }

    /// The next 64 uniform bits.
    #[inline(always)]
    pub(crate) fn word(&mut self) -> Result<u64> {
        match self.buffered() {
            Some([word]) => Ok(word),
            None => self.word_after_refill(),
        }
    }

    #[cold]
    #[inline(never)]
    fn word_after_refill(&mut self) -> Result<u64> {
        if let Some(low) = self.buffer.half() {
            return Ok(u64::from(low) | u64::from(self.half_after_refill()?) << 32);
        }
        self.refill();
        if let Some([word]) = self.buffered() {
            return Ok(word);
        }
        let mut word = [0];
        self.engine.fill(self.level, &mut word)?;
        Ok(word[0])
    }

    /// The next output of a 32-bit engine.
    #[inline(always)]
    fn half(&mut self) -> Result<u32> {
        self.buffer.half().map_or_else(|| self.half_after_refill(), Ok)
    }

    #[cold]
    #[inline(never)]
    fn half_after_refill(&mut self) -> Result<u32> {
        self.refill();
        self.buffer.half().map_or_else(|| Ok(self.engine.output(self.level)? as u32), Ok)
    }

    /// Replaces a used-up read-ahead. It stays empty if the engine could not take it back.
    #[inline(always)]
    fn refill(&mut self) {
        self.buffer.refill(|room| self.engine.read_ahead(self.level, room));
    }

    /// Reads ahead now if the next draw would have to. It moves nothing that a caller can see.
    #[inline(always)]
    pub(crate) fn top_up(&mut self) {
        // A classic method may want a narrow engine's outputs, and would hand the words back.
        if self.buffer.is_empty() && self.is_fast1 {
            self.refill();
        }
    }

    /// Hands the read-ahead back, so that the engine stands where the caller does.
    #[inline]
    fn settle(&mut self) {
        match self.buffer.clear() {
            0 => {}
            halves => self.engine.unread(halves),
        }
    }

    /// The same words as that many calls of `word`.
    pub(crate) fn fill_words(&mut self, words: &mut [u64]) -> Result<()> {
        let mut rest = self.buffer.drain_into(words);
        if rest.len() >= SHORT_FILL || (self.can_fail() && !rest.is_empty()) {
            self.settle();
            return self.engine.fill(self.level, rest);
        }
        while let [first, others @ ..] = rest {
            *first = self.word_after_refill()?;
            rest = self.buffer.drain_into(others);
        }
        Ok(())
    }

    /// Fills a front part of the sink, perhaps empty, with mapped words, and says how long it is.
    pub(crate) fn fill_fused(&mut self, map: &FusedMap, sink: Sink) -> usize {
        self.settle();
        self.engine.fill_fused(self.level, map, sink)
    }

    /// The next 32 uniform bits.
    #[inline]
    pub(crate) fn u32(&mut self) -> Result<u32> {
        match self.info.packing {
            Packing::Halves => self.half(),
            Packing::Whole | Packing::Narrow(_) => Ok(self.word()? as u32),
            Packing::SpareHalf => match self.spare_half.take() {
                Some(high) => Ok(high),
                None => {
                    let word = self.word()?;
                    self.spare_half = Some((word >> 32) as u32);
                    Ok(word as u32)
                }
            },
            Packing::ShortStep => {
                self.settle();
                self.engine.short_output(self.level)
            }
        }
    }

    /// The same values as that many calls of `u32`.
    pub(crate) fn fill_u32(&mut self, out: &mut [u32]) -> Result<()> {
        match self.info.packing {
            Packing::SpareHalf if self.spare_half.is_some() && !out.is_empty() => {
                out[0] = self.u32()?;
                self.fill_u32(&mut out[1..])
            }
            Packing::Halves if out.as_ptr().cast::<u64>().is_aligned() => {
                // SAFETY: every bit pattern is valid for both types.
                let (head, words, tail) = unsafe { out.align_to_mut() };
                self.fill_u32_singly(head)?;
                self.fill_words(words)?;
                self.fill_u32_singly(tail)
            }
            Packing::Halves | Packing::SpareHalf => {
                let (pairs, last) = out.as_chunks_mut();
                self.fill_from_words(pairs, |word| [word as u32, (word >> 32) as u32])?;
                self.fill_u32_singly(last)
            }
            Packing::Whole | Packing::Narrow(_) => self.fill_from_words(out, |word| word as u32),
            Packing::ShortStep => self.fill_u32_singly(out),
        }
    }

    fn fill_u32_singly(&mut self, out: &mut [u32]) -> Result<()> {
        out.iter_mut().try_for_each(|value| self.u32().map(|drawn| *value = drawn))
    }

    /// Makes each item of `out` from one word.
    pub(crate) fn fill_from_words<T>(
        &mut self,
        out: &mut [T],
        convert: impl Fn(u64) -> T,
    ) -> Result<()> {
        let mut block = [0; 512];
        for items in out.chunks_mut(block.len()) {
            let words = &mut block[..items.len()];
            self.fill_words(words)?;
            items.iter_mut().zip(words).for_each(|(item, word)| *item = convert(*word));
        }
        Ok(())
    }

    /// The next output, as the engine's authors define it.
    #[inline]
    pub(crate) fn native(&mut self) -> Result<u64> {
        match self.info.packing {
            Packing::Halves => self.half().map(u64::from),
            Packing::Narrow(_) => {
                // A word that was read ahead is a hash, and no use here.
                if !self.buffer.is_empty() {
                    self.settle();
                }
                self.engine.output(self.level)
            }
            _ => self.word(),
        }
    }

    /// The same values as that many calls of `native`.
    pub(crate) fn fill_native(&mut self, out: &mut [u64]) -> Result<()> {
        let rest = match self.info.packing {
            Packing::Halves if out.len() >= 2 * SHORT_FILL => {
                let (pairs, last) = out.as_chunks_mut();
                self.fill_from_words(pairs, |word| [word & LOW_HALF, word >> 32])?;
                last
            }
            Packing::Halves => out,
            Packing::Narrow(_) => {
                self.settle();
                let filled = self.engine.fill_outputs(self.level, out);
                &mut out[filled..]
            }
            _ => return self.fill_words(out),
        };
        rest.iter_mut().try_for_each(|value| self.native().map(|drawn| *value = drawn))
    }

    /// The published uniform of the next output.
    #[inline]
    pub(crate) fn unit(&mut self) -> Result<Unit> {
        let output = self.native()?;
        Ok(match self.info.packing {
            Packing::Halves => Unit::Double(f64::from(output as u32) * TWO_TO_MINUS_32),
            Packing::Narrow(_) => Unit::Double(self.engine.uniform(output)),
            _ => Unit::Bits64(output),
        })
    }
}
