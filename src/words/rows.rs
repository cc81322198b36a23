//! A list of lists in two flat vectors (compressed sparse rows).

#[derive(Clone, Debug)]
pub struct Rows<T> {
    bounds: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for Rows<T> {
    fn default() -> Self {
        Self { bounds: vec![0], items: Vec::new() }
    }
}

impl<T: Copy + Default> Rows<T> {
    /// Groups `(row, item)` pairs by a counting sort, which keeps their order within a row.
    pub fn group(rows: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        let mut bounds = vec![0u32; rows + 2];
        pairs.clone().for_each(|(row, _)| bounds[row + 2] += 1);
        for row in 2..bounds.len() {
            bounds[row] += bounds[row - 1];
        }
        let mut items = vec![T::default(); bounds[rows + 1] as usize];
        pairs.for_each(|(row, item)| {
            items[bounds[row + 1] as usize] = item;
            bounds[row + 1] += 1;
        });
        bounds.pop();
        Self { bounds, items }
    }

    pub fn push(&mut self, row: &[T]) {
        self.items.extend_from_slice(row);
        self.bounds.push(self.items.len() as u32);
    }

    pub fn sorted(mut self) -> Self
    where
        T: Ord,
    {
        for bound in self.bounds.windows(2) {
            self.items[bound[0] as usize..bound[1] as usize].sort_unstable();
        }
        self
    }

    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    pub fn item_count(&self) -> usize {
        self.items.len()
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[T] {
        &self.items[self.bounds[row] as usize..self.bounds[row + 1] as usize]
    }

    /// Every `(row, item)`.
    pub fn pairs(&self) -> impl Iterator<Item = (usize, T)> + Clone {
        (0..self.len()).flat_map(|row| self.row(row).iter().map(move |&item| (row, item)))
    }
}
