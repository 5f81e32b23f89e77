//! Streams by their index, on a counter engine.

use super::super::counter::Run;
use super::super::external::External;
use super::super::{Counter, catalogue};
use super::Source;
use super::buffer::{CAPACITY, FIRST_READ};
use crate::{Error, ErrorKind, Result};

impl Source {
    /// The most words for [`Source::lend_words`], with room for a part of a block at each end.
    pub(crate) const MOST_LENT: usize = CAPACITY - 32;

    /// Goes to an output of a stream, and reads ahead from there.
    #[inline(always)]
    pub(crate) fn seek(&mut self, stream: u64, position: u64) -> Result<()> {
        if !self.info.is_counter {
            return Err(self.no_counter());
        }
        if stream > self.info.last_stream {
            return Err(self.no_such_stream("stream", stream));
        }
        if self.info.stream_spacing < 64 && position >> self.info.stream_spacing != 0 {
            return Err(self.past_the_end("position", position));
        }
        self.buffer
            .replace(FIRST_READ, |room| self.engine.seek(self.level, stream, position, room));
        Ok(())
    }

    /// The stream, and the outputs of it that have been drawn.
    #[inline]
    pub(crate) fn tell(&self) -> Result<(u64, u64)> {
        self.counter()?.place(self.buffer.halves_left()).ok_or_else(|| {
            let message = "the generator is 2^64 outputs or more past the start of any stream";
            Error::new(ErrorKind::Range, message)
        })
    }

    /// The engine, if it has these streams, and each holds `first + each` variates of `words` words.
    #[inline(always)]
    pub(crate) fn counter_for(
        &self,
        streams: &[u64],
        (first, each): (u64, usize),
        words: usize,
    ) -> Result<&Counter> {
        let (counter, last) = (self.counter()?, self.info.last_stream);
        if last != u64::MAX
            && let Some(at) = streams.iter().position(|&stream| stream > last)
        {
            return Err(self.no_such_stream(&format!("streams[{at}]"), streams[at]));
        }
        let end = u128::from(first) + each as u128;
        if end > 1 << 64 {
            return Err(Error::argument("first + each", end, "must be at most 2^64"));
        }
        let words_log2 = self.info.stream_spacing - u64::from(self.info.output_bits() == 32);
        if end * words as u128 > 1 << words_log2 {
            return Err(self.past_the_end("first + each", end));
        }
        Ok(counter)
    }

    #[inline(always)]
    fn counter(&self) -> Result<&Counter> {
        self.engine.as_counter().ok_or_else(|| self.no_counter())
    }

    /// Gives `draw` a source on the stack, whose next words are the run of each stream in turn.
    #[inline(always)]
    pub(crate) fn lend_words(
        &self,
        counter: &Counter,
        (streams, run): (&[u64], Run),
        words: usize,
        draw: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        // It has no size, so its box allocates nothing.
        let spent = External(|_: &mut [u64]| Err(Error::new(ErrorKind::Internal, "too few words")));
        let (mut lent, mut written) =
            (Self::with_engine(catalogue::CALLBACK, Box::new(spent)), Ok(()));
        lent.level = self.level;
        if let &[stream] = streams {
            // The ciphers are quickest at the length of a first read.
            lent.buffer.replace(run.span.max(FIRST_READ), |room| {
                counter.blocks(self.level, stream, run.block, room);
                2 * run.skip
            });
        } else {
            lent.buffer.replace(words, |room| {
                written = counter.gather(self.level, streams, run, room);
                0
            });
        }
        written.and_then(|()| draw(&mut lent))
    }

    #[cold]
    fn no_counter(&self) -> Error {
        self.info.unsupported("is not a counter engine, such as ars7 or philox4x32")
    }

    #[cold]
    fn no_such_stream(&self, name: &str, index: u64) -> Error {
        let rule = format!("must be at most {} for {}", self.info.last_stream, self.info.name());
        Error::argument(name, index, &rule)
    }

    #[cold]
    fn past_the_end(&self, name: &str, value: impl std::fmt::Debug) -> Error {
        let (engine, length_log2) = (self.info.name(), self.info.stream_spacing);
        let rule =
            format!("is past the end of a stream of {engine}, which has 2^{length_log2} outputs");
        Error::argument(name, value, &rule)
    }
}
