//! The methods that take a few numbers and return one.

use super::call::{Guard, Options};
use super::engine::Engine;
use super::fast::{self, kernels};
use super::number::Number;
use super::original;
use super::sources::{SparePlace, with_edition};
use super::tables::{Column, Row, functions};
use crate::classic::catalogue::{self, classic_laws};
use crate::classic::{self, Uniforms};
use crate::distributions::Spec;
use crate::error::Result;
use crate::simd::slots::Slot;
use crate::simd::traps;
use std::marker::PhantomData;

/// It has the entry point's own arguments, so that they stay in their registers.
type Function = extern "C" fn(Engine, Options, u32, SparePlace, f64, f64, f64, f64) -> u64;

struct Method {
    row: Row<Function>,
    read: fn([f64; 4]) -> Result<Spec>,
}

struct Methods<G>(PhantomData<G>);

/// The inverted bits of one variate, or 0 for a failure. `None` if there is no such law.
#[inline(always)]
pub(crate) fn draw<G: Guard>(
    engine: Engine,
    options: Options,
    law: u32,
    spare: SparePlace,
    parameters: [f64; 4],
) -> Option<u64> {
    let column = Column::of(engine, options);
    ((law as usize) < Methods::<G>::ALL.len())
        .then(|| by_column::<G>(column, engine, options, law, spare, parameters))
}

#[inline(always)]
fn by_column<G: Guard>(
    column: Column,
    engine: Engine,
    options: Options,
    law: u32,
    spare: SparePlace,
    [p1, p2, p3, p4]: [f64; 4],
) -> u64 {
    let function = Methods::<G>::ALL[law as usize].row.functions[column as usize];
    function(engine, options, law, spare, p1, p2, p3, p4)
}

/// Takes every call whose parameters are extreme or invalid.
#[cold]
#[inline(never)]
extern "C" fn unusual<G: Guard>(
    engine: Engine,
    options: Options,
    law: u32,
    spare: SparePlace,
    p1: f64,
    p2: f64,
    p3: f64,
    p4: f64,
) -> u64 {
    let (method, parameters) = (&Methods::<G>::ALL[law as usize], [p1, p2, p3, p4]);
    let work = || {
        let spec = (method.read)(parameters)?;
        let (verdict, is_covered) = (check(spec), catalogue::covers(spec));
        let passes = original::passes_asserts(spec);
        let formula = || {
            let draw = || with_edition!(engine, spare, |source| original::draw(source, spec));
            engine.restoring(|| spare.restoring(draw))
        };
        match verdict {
            // A limit such as a scale of 0, which the original draws in its own way.
            Ok(()) if options.is_unchecked() && !options.is_fast() && !passes && !is_covered => {
                formula()
            }
            Ok(()) => {
                let column = if is_covered { Column::of(engine, options) } else { Column::Fast };
                // A failure is already recorded, and comes back out as 0.
                Ok(by_column::<G>(column, engine, options.masked(), law, spare, parameters))
            }
            Err(refusal) if !original::has_formula(spec) => Err(refusal),
            Err(refusal) => original::or_refuse(options, passes, refusal, formula),
        }
    };
    G::value(method.row.name, || traps::masked_extended(work))
}

macro_rules! methods {
    ($($label:literal $variant:ident $family:ident::$law:ident($($name:ident: $type:ty),*)
        -> $value:ty $(, $condition:ident($($argument:ident),*))*;)*) => {
        fn check(spec: Spec) -> Result<()> {
            match spec {
                $(Spec::$variant { $($name),* } => kernels::$law($($name),*).map(drop),)*
                _ => unreachable!("{spec:?} is not in the headers"),
            }
        }

        impl<G: Guard> Methods<G> {
            const ALL: &[Method] = &[$({
                const NAME: &str = concat!("Random::", $label);

                #[inline(always)]
                fn read([$($name,)* ..]: [f64; 4]) -> Result<Spec> {
                    Ok(Spec::$variant { $($name: <$type>::read(stringify!($name), $name)?),* })
                }

                #[inline(always)]
                #[allow(clippy::too_many_arguments)]
                fn by_edition<G: Guard>(
                    mut source: impl Uniforms, engine: Engine, options: Options, law: u32,
                    spare: SparePlace, p1: f64, p2: f64, p3: f64, p4: f64,
                ) -> u64 {
                    let parameters = [p1, p2, p3, p4];
                    if let Ok(spec @ Spec::$variant { $($name),* }) = read(parameters) {
                        if !(true $(&& catalogue::$condition($($argument),*))*) {
                            if !options.is_unchecked() {
                                let column = Column::Fast;
                                return by_column::<G>(column, engine, options, law, spare, parameters);
                            }
                        } else if catalogue::is_tame(spec) || options.is_masked() {
                            return G::value(NAME, #[inline(always)] || {
                                classic::$family::$law(&mut source, $($name),*)?.inverted()
                            });
                        }
                    }
                    unusual::<G>(engine, options, law, spare, p1, p2, p3, p4)
                }

                #[inline(always)]
                #[allow(clippy::too_many_arguments)]
                fn by_fast<G: Guard>(
                    engine: Engine, options: Options, law: u32, spare: SparePlace,
                    p1: f64, p2: f64, p3: f64, p4: f64,
                ) -> Result<u64> {
                    let spec @ Spec::$variant { $($name),* } = read([p1, p2, p3, p4])? else {
                        unreachable!()
                    };
                    if !(spec.is_tame() || options.is_masked()) {
                        return Ok(unusual::<G>(engine, options, law, spare, p1, p2, p3, p4));
                    }
                    let kernel = kernels::$law($($name),*)?;
                    <$value>::from_slot(fast::single(engine, &kernel)?).inverted()
                }

                let functions = functions!(by_edition, by_fast, G::value, engine, spare, (
                    engine: Engine, options: Options, law: u32, spare: SparePlace,
                    p1: f64, p2: f64, p3: f64, p4: f64
                ) -> u64);
                Method { row: Row { name: NAME, functions }, read }
            }),*];
        }
    };
}
classic_laws!(methods);
