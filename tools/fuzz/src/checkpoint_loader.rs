//! Any text is refused as damaged, or gives a generator that draws and can be saved again.
#![no_main]

use randist::{Dist, ErrorKind, Rng};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    try_text(&text);
    // A mutation never keeps its checksum, so this is what reaches the fields.
    let body = text.split(":crc32=").next().unwrap_or_default().trim();
    try_text(&format!("{body}:crc32={:08x}", crc32fast::hash(body.as_bytes())));
});

fn try_text(text: &str) {
    match Rng::load(text) {
        Err(error) => assert_eq!(error.kind(), ErrorKind::Data, "{error}"),
        Ok(mut rng) => {
            let mut copy = Rng::load(&rng.save().unwrap()).unwrap();
            assert_eq!(draws(&mut rng), draws(&mut copy));
            let saved = rng.save().unwrap();
            assert_eq!(Rng::load(&saved).unwrap().save().unwrap(), saved);
        }
    }
}

/// Uses every part of the state. A draw may fail, as long as it fails alike on the copy.
fn draws(rng: &mut Rng) -> String {
    let cloud = Dist::stochastic_interpolation(&[0.0, 1.0, 2.0, 0.5, 3.0, 4.0], 2).unwrap();
    let (mut points, mut words) = ([0.0; 12], [0; 70]);
    let singles = (rng.u32(), rng.normal(0.0, 1.0), rng.gamma(0.0, 1.0, 0.5), rng.tausworthe(20));
    let fills = [
        rng.avoidance_fill(3, &mut points[..6]),
        rng.fill(&cloud, &mut points[6..]),
        rng.u64_fill(&mut words),
    ];
    format!("{singles:?} {fills:?} {points:?} {words:?}")
}
