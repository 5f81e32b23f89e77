//! A trial of a processor's AES instructions against the tables, made once.

use super::{Instructions, Schedule, software};
use crate::engine::Seeder;

impl Instructions {
    /// Whether these give the blocks that the tables give. QEMU 7.2 offers 256-bit VAES that
    /// repeats its first block.
    #[cold]
    pub(super) fn works(self) -> bool {
        let mut seeder = Seeder::new(0);
        let keys: Schedule = std::array::from_fn(|_| seeder.word());
        let counter = (seeder.word(), seeder.word());
        // A group of the widest registers, one more, and a block.
        let [mut expected, mut found] = [[0; 42]; 2];
        software::encrypt::<7>(&keys, counter, &mut expected);
        self.encrypt::<7>(&keys, counter, &mut found);
        if found != expected {
            return false;
        }
        software::encrypt_streams::<7>(&keys, counter.0, &keys[..21], &mut expected);
        self.encrypt_streams::<7>(&keys, counter.0, (&keys[..21], &mut found));
        found == expected
    }
}
