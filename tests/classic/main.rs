//! The classic methods through the Rust API. Their bits are held to the original's by the replay
//! (tests/conformance) and by ctests/classic/agreement.cpp.

mod failure;
mod laws;
mod sequences;

use randist::{Method, Rng};

const EDITIONS: [Method; 2] = [Method::Classic2017, Method::Classic2000];

fn with_method(mut rng: Rng, method: Method) -> Rng {
    rng.set_method(method);
    rng
}

fn generator(engine: &str, method: Method) -> Rng {
    with_method(Rng::new(engine, 2017).unwrap(), method)
}
