//! However they are computed, the variates have the same bits.

use crate::cases::{back_ends, bits, cases, sample, seeded};
use randist::{Dist, Result, Rng};

const LENGTH: usize = 20_000;

/// The single call and the fill of a law by its own name, as slots.
fn by_own_name(rng: &mut Rng, dist: &Dist, fill: Option<usize>) -> Result<Vec<u64>> {
    let mut arguments = dist.parameters().iter().copied();
    macro_rules! laws {
        ($($(#[$doc:meta])* $variant:ident $law:ident $fill:ident($($name:ident: $type:ty),*)
            -> $value:ty = $($new:ident)::+;)*) => {
            $(if dist.name() == stringify!($law) {
                $(let $name = arguments.next().unwrap() as $type;)*
                let mut values = vec![<$value>::default(); fill.unwrap_or(1)];
                match fill {
                    None => values[0] = rng.$law($($name),*)?,
                    Some(_) => rng.$fill($($name,)* &mut values)?,
                }
                return Ok(values.into_iter().map(|x| u64::from_ne_bytes(x.to_ne_bytes())).collect());
            })*
        };
    }
    crate::macros::catalogue!(laws);
    panic!("{dist:?} is not of the catalogue")
}

#[test]
fn single_calls_and_split_fills_agree_on_every_back_end() {
    for dist in cases().iter().map(|case| &case.dist) {
        let mut whole = seeded(11);
        let expected = bits(&mut whole, dist, LENGTH);
        for simd in back_ends() {
            let (mut singly, mut split) = (seeded(11), seeded(11));
            singly.limit_simd(simd);
            split.limit_simd(simd);
            let singles: Vec<_> =
                (0..LENGTH).flat_map(|_| by_own_name(&mut singly, dist, None).unwrap()).collect();
            assert!(singles == expected, "single calls of {dist:?} on {simd:?}");

            let mut by_object = seeded(11);
            by_object.limit_simd(simd);
            let drawn: Vec<_> = (0..100).map(|_| by_object.draw(dist).unwrap()).collect();
            assert!(drawn == sample(&mut seeded(11), dist, 100), "draws of {dist:?} on {simd:?}");

            let mut pieces = Vec::new();
            for length in (0..=70).chain([511, 513, 1025, 129, LENGTH]) {
                let length = length.min(LENGTH - pieces.len());
                pieces.extend(by_own_name(&mut split, dist, Some(length)).unwrap());
            }
            assert!(pieces == expected, "split fills of {dist:?} on {simd:?}");
            assert_eq!([singly.state(), split.state()], [whole.state(), whole.state()]);
        }
    }
}

#[test]
fn skipping_equals_drawing_and_takes_a_fixed_number_of_words() {
    let cases = cases();
    for dist in cases.iter().map(|case| &case.dist) {
        let (mut drawn, mut skipped, mut raw) = (seeded(12), seeded(12), seeded(12));
        bits(&mut drawn, dist, 777);
        skipped.skip(dist, 777).unwrap();
        raw.u64_fill(&mut vec![0; 777 * dist.words()]).unwrap();
        assert_eq!([skipped.state(), raw.state()], [drawn.state(), drawn.state()], "{dist:?}");
        let same_law = cases.iter().find(|case| case.dist.name() == dist.name()).unwrap();
        assert_eq!(dist.words(), same_law.dist.words());
    }
}

#[test]
fn uniforms_that_an_engine_makes_itself_are_the_same_from_every_position() {
    let dist = Dist::uniform(-1.0, 3.0).unwrap();
    // The last counter is about to carry into its next word.
    for [low, high] in [[0, 0], [u32::MAX - 100, u32::MAX].map(u64::from)] {
        for (simd, halves) in
            back_ends().into_iter().flat_map(|simd| (0..5).map(move |halves| (simd, halves)))
        {
            let mut rng = Rng::from_state("ars7", &[1, 2, 3, 4, low, high, 0, 0]).unwrap();
            rng.limit_simd(simd);
            rng.u32_fill(&mut vec![0; halves]).unwrap();
            let mut singly = rng.clone();
            let expected: Vec<_> = (0..1003).map(|_| singly.uniform(-1.0, 3.0).unwrap()).collect();
            assert!(sample(&mut rng, &dist, 1003) == expected, "{simd:?} after {halves} halves");
            assert_eq!(rng.state(), singly.state());
        }
    }
}

#[test]
fn a_fill_larger_than_the_cache_is_the_same_at_any_alignment() {
    const HUGE: usize = (1 << 22) + 13;
    let (mut array, mut piece) = (vec![0.0; HUGE + 2], vec![0.0; 1 << 16]);
    for dist in [Dist::uniform(0.0, 1.0).unwrap(), Dist::normal(0.0, 1.0).unwrap()] {
        for (simd, offset) in
            back_ends().into_iter().skip(1).flat_map(|simd| [(simd, 0), (simd, 1)])
        {
            let (mut rng, mut split, out) = (seeded(13), seeded(13), &mut array[offset..][..HUGE]);
            rng.limit_simd(simd);
            rng.fill(&dist, out).unwrap();
            for found in out.chunks(piece.len()) {
                split.fill(&dist, &mut piece[..found.len()]).unwrap();
                assert!(found == &piece[..found.len()], "{dist:?} on {simd:?} at {offset}");
            }
            assert_eq!(rng.state(), split.state());
        }
    }
}

#[test]
fn a_float_is_the_double_rounded_and_kept_inside_the_support() {
    for dist in cases().iter().map(|case| &case.dist) {
        let (low, high) = dist.support().unwrap();
        let mut floats = vec![0.0; 3000];
        seeded(14).fill_f32(dist, &mut floats).unwrap();
        let mut first = [0.0];
        seeded(14).fill_f32(dist, &mut first).unwrap();
        assert_eq!(first, floats[..1]);
        for (double, float) in sample(&mut seeded(14), dist, 3000).into_iter().zip(floats) {
            let rounded = double as f32;
            let is_moved_in =
                (rounded.is_infinite() || f64::from(rounded) <= low || f64::from(rounded) >= high)
                    && (float == rounded.next_up() || float == rounded.next_down());
            assert!(float == rounded || is_moved_in, "{dist:?}: {double} became {float}");
            assert!(
                float.is_finite() && (low..=high).contains(&f64::from(float)),
                "{dist:?}: {float}"
            );
        }
    }
}
