//! A fill allocates nothing.

use crate::cases::{cases, seeded};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: it passes every request on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's contract is the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's contract is the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn a_fill_allocates_nothing() {
    let at_first = ALLOCATIONS.get();
    let (cases, mut rng) = (cases(), seeded(1));
    let (mut doubles, mut floats) = (vec![0.0; 5000], vec![0.0; 5000]);
    let streams: Vec<u64> = (0..500).collect();
    let before = ALLOCATIONS.get();
    assert!(before > at_first, "the allocator does not count");
    for case in &cases {
        rng.fill(&case.dist, &mut doubles).unwrap();
        rng.fill_f32(&case.dist, &mut floats).unwrap();
        rng.seek(7, 1).unwrap();
        rng.fill_keyed(&case.dist, &streams, 1, 10, &mut doubles).unwrap();
        rng.fill_keyed(&case.dist, &[7], 1, 3, &mut doubles[..3]).unwrap();
    }
    rng.normal_fill(0.0, 1.0, &mut doubles).unwrap();
    assert_eq!(ALLOCATIONS.get(), before);
}
