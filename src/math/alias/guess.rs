//! The index that an alias table would select, without the table.
//!
//! This follows `build` in floating point, with a slot as the unit, and stops at the one slot that
//! the word asks for. Where rounding could have changed a step, the result is `None`.

/// `room` has a value for each slot. The weights are not negative, and their sum is finite.
#[inline(always)]
pub(crate) fn guess(weights: &[f64], word: u64, room: &mut [f64]) -> Option<u64> {
    let slots = room.len() as i64 as f64;
    let (fours, rest) = weights.as_chunks::<4>();
    let sums =
        fours.iter().fold([0.0; 4], |sums, four| std::array::from_fn(|at| sums[at] + four[at]));
    let sum =
        rest.iter().fold((sums[0] + sums[1]) + (sums[2] + sums[3]), |sum, weight| sum + weight);
    let (is_fit, scale) = (sum > 1e-200, slots / sum.max(1e-200));
    if !is_fit {
        return None;
    }
    let margin = slots * slots * (1.0 / (1u64 << 46) as f64);
    let (short, ample) = (1.0 - margin, 1.0 + margin);
    let wanted = word as usize & (room.len() - 1);
    let coin = (word >> 11) as i64 as f64 * (1.0 / (1u64 << 53) as f64);
    let own = weights.get(wanted).map_or(0.0, |weight| weight * scale);
    if own < short && coin < own - margin {
        return Some(wanted as u64);
    }
    let (shares, padding) = room.split_at_mut(weights.len());
    shares.iter_mut().zip(weights).for_each(|(share, weight)| *share = weight * scale);
    padding.fill(0.0);
    // The last donor ends with exactly its own slot.
    if own > ample && room[wanted + 1..].iter().all(|&share| share < short) {
        return Some(wanted as u64);
    }
    // The donor's share is held apart, since it changes at every step.
    let (mut donor, mut left) = (0, room[0]);
    for first in 0..room.len() {
        let (mut slot, mut share) = (first, if first == donor { left } else { room[first] });
        while share < short {
            while left <= ample {
                (left < short).then_some(())?;
                room[donor] = left;
                (donor, left) = (donor + 1, *room.get(donor + 1)?);
            }
            if slot == wanted {
                let index = std::hint::select_unpredictable(coin < share, slot, donor);
                return ((coin - share).abs() > margin).then_some(index as u64);
            }
            left -= 1.0 - share;
            (slot, share) = (donor, if donor <= first { left } else { f64::MAX });
        }
        (share > ample).then_some(())?;
    }
    None
}

#[cfg(test)]
mod tests {
    use super::super::{build, choose};
    use crate::engine::Seeder;

    #[test]
    fn it_selects_what_the_table_does_and_seldom_gives_up() {
        let (mut seeder, mut open) = (Seeder::new(3), 0);
        for case in 0..6000 {
            // Small whole weights make ties.
            let (len, is_whole) = (1 + seeder.word() as usize % [5, 70][case % 2], case % 4 < 2);
            let weight =
                |word: u64| if is_whole { (word % 4) as f64 } else { (word as f64).powi(2) };
            let mut weights: Vec<f64> = (0..len).map(|_| weight(seeder.word())).collect();
            weights[case % len] += 1.0;
            let slots = len.next_power_of_two();
            let mut table = vec![0; slots];
            build(&weights, &mut table, &mut vec![0; slots]);
            for (slot, entry) in table.iter().enumerate() {
                let near = |by: i64| entry.wrapping_add_signed(by << 8);
                for (way, high) in
                    [seeder.word(), near(-1), near(0), near(1), near(1 << 30)].iter().enumerate()
                {
                    let word = high & !(slots as u64 - 1) | slot as u64;
                    match super::guess(&weights, word, &mut vec![f64::NAN; slots]) {
                        Some(index) => {
                            assert_eq!(index, choose(&table, word), "{weights:?} {word}")
                        }
                        None => open += usize::from(way == 0 && !is_whole && len > 1),
                    }
                }
            }
        }
        assert!(open < 10, "{open} were left open");
    }
}
