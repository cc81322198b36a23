//! Short stacks of variables, packed into a number so that sets of them are cheap to sort and compare.

const WIDTH: usize = 9;
const USED: u64 = (1 << (WIDTH * Stack::CAPACITY)) - 1;

/// The top is in the highest bits, so the stacks that start alike are neighbours in the order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Stack(u64);

impl Stack {
    pub const EMPTY: Self = Self(0);
    pub const CAPACITY: usize = 7;
    /// How many different variables a stack can hold.
    pub const VARIABLES: usize = (1 << WIDTH) - 1;

    /// `None` if the variables are too many or their numbers too large.
    pub fn of(variables: &[usize]) -> Option<Self> {
        variables.iter().try_fold(Self::EMPTY, |stack, &variable| {
            let single = (variable < Self::VARIABLES).then(|| (variable as u64 + 1) << (WIDTH * (Self::CAPACITY - 1)));
            stack.on(Self(single?))
        })
    }

    pub fn len(self) -> usize {
        Self::CAPACITY - self.0.trailing_zeros() as usize / WIDTH
    }

    pub fn top(self) -> Option<usize> {
        ((self.0 >> (WIDTH * (Self::CAPACITY - 1))) as usize).checked_sub(1)
    }

    pub fn bottom(self) -> Option<usize> {
        self.without(self.len().saturating_sub(1)).top()
    }

    /// The upper `count` variables.
    pub fn upper(self, count: usize) -> Self {
        Self(self.0 & !(USED >> (WIDTH * count)))
    }

    /// What lies below the upper `count` variables.
    pub fn without(self, count: usize) -> Self {
        Self((self.0 << (WIDTH * count)) & USED)
    }

    /// This stack on top of `below`, if both fit.
    pub fn on(self, below: Self) -> Option<Self> {
        (self.len() + below.len() <= Self::CAPACITY).then(|| Self(self.0 | below.0 >> (WIDTH * self.len())))
    }
}

/// Inclusion of sorted lists without repeats.
pub fn is_subset<T: Ord>(small: &[T], large: &[T]) -> bool {
    let mut rest = large.iter();
    small.len() <= large.len() && small.iter().all(|item| rest.find(|other| *other >= item) == Some(item))
}
