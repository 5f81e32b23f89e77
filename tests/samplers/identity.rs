//! However they are computed, the variates have the same bits.

use crate::cases::{back_ends, bits, cases, sample, scripted, seeded};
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

/// The bits of 1003 floats, drawn `at_once`; or none if the support holds no float.
fn floats(rng: &mut Rng, dist: &Dist, at_once: usize) -> Option<Vec<u32>> {
    let mut floats = [0.0; 1003];
    floats.chunks_mut(at_once).try_for_each(|part| rng.fill_f32(dist, part)).ok()?;
    Some(floats.map(f32::to_bits).to_vec())
}

#[test]
fn floats_are_the_same_in_long_fills_on_every_back_end() {
    let normals = [(0.0, 1e-44), (-0.0, 0.0), (1.0, 2e36), (3e38, 1e38)];
    let normals = normals.map(|(mu, sigma)| Dist::normal(mu, sigma).unwrap());
    for dist in cases().into_iter().map(|case| case.dist).chain(normals) {
        let expected = floats(&mut seeded(15), &dist, 1).unwrap();
        for simd in back_ends() {
            let mut rng = seeded(15);
            rng.limit_simd(simd);
            assert!(floats(&mut rng, &dist, 1003).unwrap() == expected, "{dist:?} on {simd:?}");
        }
    }
}

/// Long fills skip their clamps where the parameters are moderate, and so have two sides to try.
#[test]
fn long_fills_agree_with_single_calls_at_the_edges_of_moderate_parameters() {
    let mut dists = Vec::new();
    for (a, b) in [(0.0, 1.0), (-0.0, 5e-324), (-1e40, 1e40), (1.0, 1e41), (-0.0, 0.0)] {
        for c in [
            0.001,
            0.05,
            0.062,
            0.2,
            0.214,
            1.0f64.next_down(),
            1.0f64.next_up(),
            1e6,
            1e199,
            1e308,
        ] {
            dists.extend([
                Dist::gamma(a, b, c),
                Dist::weibull(a, b, c),
                Dist::beta(c, 1.5, -0.0, 1.0),
            ]);
        }
        for (mu, sigma) in
            [(0.0, 4.6), (599.0, 0.005), (-599.0, 0.005), (709.0, 1.0), (-715.0, 1.0)]
        {
            dists.push(Dist::lognormal(a, mu, sigma));
        }
    }
    dists.extend([(1, 0.3), (2, 1.0), (2, 1e-12), (40, 0.7)].map(|(s, p)| Dist::pascal(s, p)));
    // Among random words, those of the least and the greatest uniforms and of each kind of layer.
    let (mut words, mut picks) = (vec![0; 1999], seeded(16));
    picks.u64_fill(&mut words).unwrap();
    for word in words.iter_mut().filter(|word| **word >> 20 & 1 == 1) {
        let place = [0, !0xfff, 1 << 63, *word & !0xfff][*word as usize >> 21 & 3];
        *word = place | [0, 2043, 2047, 4095][*word as usize >> 23 & 3];
    }
    for dist in dists.into_iter().map(Result::unwrap) {
        let mut singly = scripted(&words);
        let expected: Vec<_> =
            (0..1500).flat_map(|_| by_own_name(&mut singly, &dist, None).unwrap()).collect();
        for simd in back_ends() {
            let mut rng = scripted(&words);
            rng.limit_simd(simd);
            assert!(bits(&mut rng, &dist, 1500) == expected, "{dist:?} on {simd:?}");
        }
    }
}

#[test]
fn uniforms_that_an_engine_makes_itself_are_the_same_from_every_position() {
    // The last counter is about to carry into its next word.
    let counters = [[0, 0], [u32::MAX - 100, u32::MAX].map(u64::from)];
    // Ends that are floats, that are not, and between which values often round to the top.
    let ends =
        [(0.0, 1.0), (-1.0, 3.0), (0.1, 0.7), (1e-9, 3.0), (1.0, 1.0 + 4e-7), (1e15, 1e15 + 1.0)];
    for ([low, high], (min, max)) in
        counters.into_iter().flat_map(|counter| ends.map(|ends| (counter, ends)))
    {
        let dist = Dist::uniform(min, max).unwrap();
        for (simd, halves) in
            back_ends().into_iter().flat_map(|simd| (0..5).map(move |halves| (simd, halves)))
        {
            let mut rng = Rng::from_state("ars7", &[1, 2, 3, 4, low, high, 0, 0]).unwrap();
            rng.limit_simd(simd);
            rng.u32_fill(&mut vec![0; halves]).unwrap();
            let mut singly = rng.clone();
            let expected: Vec<_> = (0..1003).map(|_| singly.uniform(min, max).unwrap()).collect();
            assert!(
                sample(&mut rng, &dist, 1003) == expected,
                "{dist:?}, {simd:?}, {halves} halves"
            );
            assert!(
                floats(&mut rng, &dist, 1003) == floats(&mut singly, &dist, 1),
                "{dist:?}, {simd:?}"
            );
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
