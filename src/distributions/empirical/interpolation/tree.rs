//! A k-d tree for nearest neighbours. Seeded values depend on which of several equally near
//! points it finds, so its shape follows from the data alone, whatever the sorting algorithm.

use crate::Result;
use crate::distributions::arrays::{collected, extent};
use crate::error::try_filled;
use std::ops::Range;

pub(super) const MOST_NEIGHBOURS: usize = 20;
const LEAF: usize = 16;

/// Rows, nearest first.
pub(super) type Neighbours = [u32; MOST_NEIGHBOURS];

pub(super) struct Tree {
    points: Vec<f64>,
    columns: usize,
    /// Rows. Each node has a range of them, which its children 2i and 2i + 1 halve.
    order: Vec<u32>,
    /// The extent of each node in each column. Unlike a splitting plane, a box lets the search
    /// pass over a tight cluster or a heap of duplicates.
    boxes: Vec<(f64, f64)>,
}

const ROOT: usize = 1;

fn children(node: usize, range: Range<usize>) -> [(usize, Range<usize>); 2] {
    let middle = range.start + range.len() / 2;
    [(2 * node, range.start..middle), (2 * node + 1, middle..range.end)]
}

impl Tree {
    /// Fewer than 2^32 rows, and at least one.
    pub(super) fn new(points: Vec<f64>, columns: usize) -> Result<Self> {
        let rows = points.len() / columns;
        let nodes = 2 * rows.div_ceil(LEAF).next_power_of_two();
        let (order, boxes) = (collected(0..rows as u32)?, try_filled((0.0, 0.0), nodes * columns)?);
        let mut tree = Self { points, columns, order, boxes };
        tree.build(ROOT, 0..rows);
        Ok(tree)
    }

    fn build(&mut self, node: usize, range: Range<usize>) {
        let at = |row: u32, column: usize| self.points[row as usize * self.columns + column];
        let rows = &mut self.order[range.clone()];
        let (mut axis, mut widest) = (0, 0.0);
        for column in 0..self.columns {
            let (low, high) = extent(rows.iter().map(|&row| at(row, column)));
            self.boxes[node * self.columns + column] = (low, high);
            if high - low > widest {
                (axis, widest) = (column, high - low);
            }
        }
        if rows.len() <= LEAF {
            return rows.sort_unstable();
        }
        rows.select_nth_unstable_by(range.len() / 2, |&a, &b| {
            at(a, axis).total_cmp(&at(b, axis)).then(a.cmp(&b))
        });
        children(node, range).into_iter().for_each(|(child, range)| self.build(child, range));
    }

    fn point(&self, row: usize) -> &[f64] {
        &self.points[row * self.columns..][..self.columns]
    }

    /// The `count` rows nearest to row `centre`, which is one of them or equal to all of them.
    pub(super) fn nearest(&self, centre: usize, count: usize) -> Neighbours {
        let mut best = [(f64::INFINITY, 0); MOST_NEIGHBOURS];
        self.search(self.point(centre), ROOT, 0..self.order.len(), &mut best[..count]);
        best.map(|(_, row)| row)
    }

    /// `best` holds squared distances and rows, in order.
    fn search(&self, centre: &[f64], node: usize, range: Range<usize>, best: &mut [(f64, u32)]) {
        let last = best.len() - 1;
        if range.len() <= LEAF {
            for &row in &self.order[range] {
                let distance =
                    squared_length(self.point(row as usize).iter().zip(centre).map(|(x, c)| x - c));
                if distance < best[last].0 {
                    let place = best.partition_point(|other| other.0 <= distance);
                    best.copy_within(place..last, place + 1);
                    best[place] = (distance, row);
                }
            }
            return;
        }
        let mut halves = children(node, range)
            .map(|(child, range)| (self.distance_to_box(centre, child), child, range));
        if halves[1].0 < halves[0].0 {
            halves.swap(0, 1);
        }
        for (distance, child, range) in halves {
            if distance < best[last].0 {
                self.search(centre, child, range, best);
            }
        }
    }

    /// Squared.
    fn distance_to_box(&self, centre: &[f64], node: usize) -> f64 {
        let sides = self.boxes[node * self.columns..].iter().zip(centre);
        squared_length(sides.map(|(&(low, high), &c)| c.max(low).min(high) - c))
    }
}

fn squared_length(offsets: impl Iterator<Item = f64>) -> f64 {
    offsets.map(|offset| offset * offset).sum()
}
