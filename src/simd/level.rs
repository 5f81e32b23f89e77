//! Which back end runs.

use super::Real;
use super::trial::Trial;
use std::cmp::Ordering;
use std::ffi::CStr;
use std::sync::OnceLock;

/// An instruction set. All of them give the same values. They are ordered by their width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Simd {
    /// Portable code, one value at a time.
    Scalar,
    /// AVX2 with FMA.
    Avx2,
    /// AVX-512 F, DQ, VL and BW.
    Avx512,
    /// AArch64's NEON, which is narrower than AVX2.
    Neon,
}

impl Simd {
    const ALL: [Self; 4] = [Self::Scalar, Self::Neon, Self::Avx2, Self::Avx512];

    /// What new generators use: the best that the processor has, capped by the environment
    /// variable `RANDIST_SIMD`, which is read once.
    pub fn active() -> Self {
        Level::active().simd()
    }

    /// `"scalar"`, `"neon"`, `"avx2"` or `"avx512"`.
    pub fn name(self) -> &'static str {
        self.c_name().to_str().unwrap_or_default()
    }

    pub(crate) fn c_name(self) -> &'static CStr {
        match self {
            Self::Scalar => c"scalar",
            Self::Avx2 => c"avx2",
            Self::Avx512 => c"avx512",
            Self::Neon => c"neon",
        }
    }

    fn lanes(self) -> usize {
        match self {
            Self::Scalar => 1,
            Self::Neon => 2,
            Self::Avx2 => 4,
            Self::Avx512 => 8,
        }
    }
}

impl Ord for Simd {
    fn cmp(&self, other: &Self) -> Ordering {
        self.lanes().cmp(&other.lanes())
    }
}

impl PartialOrd for Simd {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The instruction sets of the architecture that this is compiled for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum BackEnd {
    Scalar,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(target_arch = "aarch64")]
    Neon,
}

impl BackEnd {
    /// Narrowest first.
    const ALL: &[Self] = &[
        Self::Scalar,
        #[cfg(target_arch = "x86_64")]
        Self::Avx2,
        #[cfg(target_arch = "x86_64")]
        Self::Avx512,
        #[cfg(target_arch = "aarch64")]
        Self::Neon,
    ];

    #[cfg(not(target_arch = "aarch64"))]
    fn detect() -> Self {
        #[cfg(target_arch = "x86_64")]
        {
            use std::arch::is_x86_feature_detected as has;
            if has!("avx2") && has!("fma") && has!("bmi1") && has!("bmi2") {
                let wide =
                    has!("avx512f") && has!("avx512dq") && has!("avx512vl") && has!("avx512bw");
                return if wide { Self::Avx512 } else { Self::Avx2 };
            }
        }
        Self::Scalar
    }

    /// NEON is part of the architecture.
    #[cfg(target_arch = "aarch64")]
    fn detect() -> Self {
        Self::Neon
    }
}

/// Work that is written once for all back ends. Mark `run` `#[inline(always)]`.
pub(crate) trait Task {
    type Output;
    fn run<F: Real>(self) -> Self::Output;
}

/// An instruction set that this processor is known to have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Level(BackEnd);

impl Level {
    #[inline]
    pub(crate) fn active() -> Self {
        static ACTIVE: OnceLock<Level> = OnceLock::new();
        *ACTIVE.get_or_init(|| {
            let wanted = std::env::var("RANDIST_SIMD").unwrap_or_default();
            let cap = Simd::ALL.into_iter().find(|s| s.name().eq_ignore_ascii_case(wanted.trim()));
            let offered = Self(BackEnd::detect()).capped(cap.unwrap_or(Simd::Avx512));
            offered.best_that(Self::works)
        })
    }

    /// This level or the nearest below it that passes. The scalar one is not asked.
    fn best_that(self, passes: impl Fn(Self) -> bool) -> Self {
        let vectors = BackEnd::ALL[1..].iter().rev().copied().map(Self);
        let mut allowed = vectors.filter(|level| level.simd() <= self.simd());
        allowed.find(|&level| passes(level)).unwrap_or(Self(BackEnd::Scalar))
    }

    #[cold]
    fn works(self) -> bool {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: every level above `Scalar` has AVX2.
        if self.0 != BackEnd::Scalar && !unsafe { super::trial::gathers_by_ymm4() } {
            return false;
        }
        super::traps::masked(|| self.run(Trial) == Self(BackEnd::Scalar).run(Trial))
    }

    /// Every back end that can run here.
    #[cfg(test)]
    pub(crate) fn available() -> Vec<Self> {
        let (present, absent): (Vec<_>, Vec<_>) =
            BackEnd::ALL.iter().partition(|&&b| Self(b).simd() <= Self(BackEnd::detect()).simd());
        if !absent.is_empty() {
            use std::io::Write;
            // Straight to the stream: the test harness swallows `eprintln!`.
            writeln!(std::io::stderr(), "SKIPPED: this processor lacks {absent:?}").unwrap();
        }
        present.into_iter().map(Self).collect()
    }

    pub(crate) fn capped(self, cap: Simd) -> Self {
        self.best_that(|level| level.simd() <= cap)
    }

    #[inline(always)]
    pub(crate) fn simd(self) -> Simd {
        match self.0 {
            BackEnd::Scalar => Simd::Scalar,
            #[cfg(target_arch = "x86_64")]
            BackEnd::Avx2 => Simd::Avx2,
            #[cfg(target_arch = "x86_64")]
            BackEnd::Avx512 => Simd::Avx512,
            #[cfg(target_arch = "aarch64")]
            BackEnd::Neon => Simd::Neon,
        }
    }

    /// Whether functions marked with [`with_fma!`](super::with_fma) can run.
    #[inline(always)]
    pub(crate) fn has_fma(self) -> bool {
        cfg!(target_arch = "aarch64") || self.0 != BackEnd::Scalar
    }

    /// Runs `task` on this level's lanes.
    #[inline]
    pub(crate) fn run<T: Task>(self, task: T) -> T::Output {
        match self.0 {
            // SAFETY: a `Level` never exceeds what `BackEnd::detect` found.
            #[cfg(target_arch = "x86_64")]
            BackEnd::Avx512 => unsafe { run_avx512(task) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            BackEnd::Avx2 => unsafe { run_avx2(task) },
            #[cfg(target_arch = "aarch64")]
            BackEnd::Neon => run_neon(task),
            BackEnd::Scalar => portable(|| task.run::<f64>()),
        }
    }

    /// Runs scalar code with `fma` as one instruction where the processor has it. Mark the
    /// closure `#[inline(always)]`.
    #[inline(always)]
    pub(crate) fn scalar<R>(self, work: impl FnOnce() -> R) -> R {
        #[cfg(target_arch = "x86_64")]
        if self.0 != BackEnd::Scalar {
            // SAFETY: every level above `Scalar` has these features.
            return unsafe { with_fma(work) };
        }
        portable(work)
    }
}

#[inline(never)]
fn portable<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma,bmi1,bmi2")]
fn with_fma<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma,bmi1,bmi2")]
fn run_avx2<T: Task>(task: T) -> T::Output {
    task.run::<super::avx2::Reals>()
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma,bmi1,bmi2,avx512f,avx512dq,avx512vl,avx512bw")]
fn run_avx512<T: Task>(task: T) -> T::Output {
    task.run::<super::avx512::Reals>()
}

#[cfg(target_arch = "aarch64")]
#[inline(never)]
fn run_neon<T: Task>(task: T) -> T::Output {
    task.run::<super::neon::Reals>()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sound_processor_loses_no_level() {
        for level in Level::available() {
            assert_eq!(level.best_that(Level::works), level);
        }
    }

    #[test]
    fn a_level_that_fails_gives_way_to_the_next() {
        let widest = Level(BackEnd::ALL[BackEnd::ALL.len() - 1]);
        let next = if cfg!(target_arch = "x86_64") { Simd::Avx2 } else { Simd::Scalar };
        assert_eq!(widest.best_that(|level| level != widest).simd(), next);
        assert_eq!(widest.best_that(|_| false).simd(), Simd::Scalar);
    }

    #[test]
    fn a_cap_from_another_architecture_goes_by_its_width() {
        let widest = Level(BackEnd::ALL[BackEnd::ALL.len() - 1]);
        let capped = Simd::ALL.map(|cap| widest.capped(cap).simd().name());
        let expected = match std::env::consts::ARCH {
            "x86_64" => ["scalar", "scalar", "avx2", "avx512"],
            "aarch64" => ["scalar", "neon", "neon", "neon"],
            _ => ["scalar"; 4],
        };
        assert_eq!(capped, expected);
    }
}
