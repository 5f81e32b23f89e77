//! The generator: an engine, and a method that turns its bits into variates.

mod bits;
mod blocks;
mod checkpoint;
mod classic;
mod draw;
mod each;
mod float_normals;
mod jump;
mod keyed;
mod laws;
mod lent;
mod method;
mod narrow;
mod order;
mod parallel;
mod recursion;
mod sequences;
mod short;
mod traits;
mod vectors;

pub(crate) use each::{Elementwise, Output};
pub(crate) use keyed::keyed_length;
pub(crate) use laws::{buffered, floats};
pub(crate) use lent::Lent;
pub use method::Method;

use crate::engine::{self, Info, Seeder, Source};
use crate::{Result, Simd};
use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

/// A random generator: an engine (bits) and a [`Method`] (bits to variates).
///
/// # Errors
/// A call that fails leaves its output as it was. Besides the errors that each call lists, a draw
/// gives [`Source`](crate::ErrorKind::Source) if the `entropy` or `rdrand` engine delivers no bits,
/// and passes on the error of a [callback](Rng::from_callback). No other engine can fail.
///
/// # Example
/// ```
/// use randist::Rng;
///
/// let mut rng = Rng::new("philox4x32", 42)?;
/// let mut ahead = rng.clone();
/// ahead.jump_ahead(1)?;
/// rng.u32()?;
/// assert_eq!(rng.u32()?, ahead.u32()?);
/// # Ok::<(), randist::Error>(())
/// ```
#[derive(Clone)]
#[repr(C)]
pub struct Rng {
    // First, since C and Fortran programs find its cursor at the handle's address.
    pub(crate) source: Source,
    /// Changed only by `set_method`, which tells the source.
    pub(crate) method: Method,
    pub(crate) classic: crate::classic::State,
    seed: Option<u64>,
    /// The seed's part in `classic_seed`, kept to spare each seek the hash.
    seed_hash: u64,
}

impl Rng {
    #[inline(always)]
    fn with_source(source: Source, seed: Option<u64>, classic_seed: u64) -> Self {
        let classic = crate::classic::State::seeded(classic_seed);
        Self { source, method: Method::Fast1, classic, seed, seed_hash: seed_hash(seed) }
    }

    fn set_seed(&mut self, seed: Option<u64>) {
        (self.seed, self.seed_hash) = (seed, seed_hash(seed));
    }

    /// A generator on the named [engine](crate::engine). Any seed will do: it is hashed to a good
    /// state, so neighbouring seeds give unrelated values.
    ///
    /// # Errors
    /// No engine has this name, or it is `callback`, which needs [`Rng::from_callback`].
    pub fn new(engine: &str, seed: u64) -> Result<Self> {
        Self::new_stream(engine, seed, 0)
    }

    /// Stream `index` of a seed. Streams of one seed do not overlap, and stream 0 is
    /// [`Rng::new`]. The index goes up to [`Info::last_stream`].
    ///
    /// # Errors
    /// Those of [`Rng::new`], or the index is too large for the engine.
    #[inline(always)]
    pub fn new_stream(engine: &str, seed: u64, index: u64) -> Result<Self> {
        let source = Source::seeded(engine, seed, index)?;
        let reported = (source.info().state_words() != 0).then_some(seed);
        Ok(Self::with_source(source, reported, classic_seed(seed_hash(Some(seed)), index)))
    }

    /// A generator with a seed from the operating system. [`Rng::seed`] reports it, so that the run
    /// can be repeated.
    ///
    /// # Errors
    /// Those of [`Rng::new`], or the operating system gives no seed.
    pub fn from_entropy(engine: &str) -> Result<Self> {
        Self::new(engine, engine::entropy_seed()?)
    }

    /// A generator from the engine's published state words, unhashed, or from what [`Rng::state`]
    /// returned. A state in which the engine would be stuck is an error.
    ///
    /// # Errors
    /// No engine has this name, or the words are not a state of it.
    pub fn from_state(engine: &str, words: &[u64]) -> Result<Self> {
        let source = Source::from_state(engine, words)?;
        // The 2000 edition starts its Tausworthe bits from its seed as the warm-up leaves it.
        let warmed = if source.info().jumps_ahead() { None } else { source.state().ok() };
        let classic_seed = warmed.as_deref().unwrap_or(words).first().copied().unwrap_or_default();
        Ok(Self::with_source(source, None, classic_seed))
    }

    /// A generator on the caller's own engine. `fill` gives every word of its argument 64 uniform
    /// bits, and is asked for no more words than are used. Its errors are passed on. Clones of the
    /// generator share it.
    pub fn from_callback(fill: impl FnMut(&mut [u64]) -> Result<()> + Send + 'static) -> Self {
        let fill = Arc::new(Mutex::new(fill));
        Self::from_shared_callback(move |words| {
            fill.lock().unwrap_or_else(PoisonError::into_inner)(words)
        })
    }

    /// As [`Rng::from_callback`], but each clone has a clone of `fill`, and nothing is locked.
    pub(crate) fn from_shared_callback(
        fill: impl Fn(&mut [u64]) -> Result<()> + Clone + Send + Sync + 'static,
    ) -> Self {
        let source = Source::from_callback(recursion::refused(fill));
        Self::with_source(source, None, Seeder::new(0).word())
    }

    /// The engine's description.
    pub fn engine(&self) -> &Info {
        self.source.info()
    }

    /// The seed, unless the generator was made from state words or its engine has no state.
    pub fn seed(&self) -> Option<u64> {
        self.seed
    }

    /// Words from which [`Rng::from_state`] carries on at the engine's present position. They
    /// leave out the method and any spare value; a checkpoint holds everything.
    ///
    /// # Errors
    /// The engine has no state.
    pub fn state(&self) -> Result<Vec<u64>> {
        self.source.state()
    }

    /// The method in use: [`Method::Fast1`] until it is set.
    pub fn method(&self) -> Method {
        self.method
    }

    /// Chooses how later variates are made. The engine stays where it is.
    pub fn set_method(&mut self, method: Method) {
        self.method = method;
        self.source.set_fast1(method == Method::Fast1);
    }

    /// Keeps this generator to instructions no wider than `cap`. Its values do not change.
    pub fn limit_simd(&mut self, cap: Simd) {
        self.source.limit_simd(cap);
    }
}

#[inline(always)]
fn seed_hash(seed: Option<u64>) -> u64 {
    !Seeder::new(seed.unwrap_or(0)).word()
}

/// What starts the classic methods' own state in a stream of a seed.
#[inline(always)]
fn classic_seed(seed_hash: u64, index: u64) -> u64 {
    Seeder::new(seed_hash ^ index).word()
}

impl fmt::Debug for Rng {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rng")
            .field("engine", &self.engine().name())
            .field("method", &self.method)
            .field("seed", &self.seed)
            .finish_non_exhaustive()
    }
}
