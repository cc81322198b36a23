//! Sets of integers that are exact near zero.
//!
//! Each letter has a weight, and the *height* at a place in a word is the sum of the weights before it.

/// The heights from this one up count as one, and so do those from its negative down.
const FAR: i32 = 9;

/// A set of integers, as one bit for each class from `-FAR` to `FAR`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Heights(u32);

impl Heights {
    pub const NONE: Self = Self(0);
    pub const ZERO: Self = Self(1 << FAR);
    pub const ALL: Self = Self((1 << (2 * FAR + 1)) - 1);

    /// The class of `height`.
    pub fn of(height: i32) -> Self {
        Self(1 << (height.clamp(-FAR, FAR) + FAR))
    }

    pub fn count(self) -> u32 {
        self.0.count_ones()
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn is_within(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn classes(self) -> impl Iterator<Item = Self> {
        self.members().map(Self::of)
    }

    pub fn negated(self) -> Self {
        Self(self.0.reverse_bits() >> (31 - 2 * FAR))
    }

    /// The classes of all sums of an integer from each set.
    pub fn plus(self, other: Self) -> Self {
        let ends = |height: i32| match height {
            _ if height == FAR => (FAR, 2 * FAR),
            _ if height == -FAR => (-2 * FAR, -FAR),
            _ => (height, height),
        };
        let mut sums = 0;
        for (low, high) in self.members().map(ends) {
            for (other_low, other_high) in other.members().map(ends) {
                sums |= 2 * Self::of(high + other_high).0 - Self::of(low + other_low).0;
            }
        }
        // Far up plus far down can be anything, and the ends above give just that.
        Self(sums)
    }

    /// Each class by its member that is nearest to zero.
    fn members(self) -> impl Iterator<Item = i32> {
        let rests = std::iter::successors(Some(self.0), |&bits| Some(bits & bits.wrapping_sub(1)));
        rests.take_while(|&bits| bits != 0).map(|bits| bits.trailing_zeros() as i32 - FAR)
    }
}
