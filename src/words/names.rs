//! Newtype ids, and the tables that keep their display names apart from the algorithms.

use std::marker::PhantomData;
use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

/// A dense index. Budgets and size limits keep every table far below 2³² entries.
pub trait Id: Copy + Eq + Ord + std::hash::Hash + 'static {
    fn new(index: usize) -> Self;
    fn index(self) -> usize;

    /// The first `count` ids.
    fn all(count: usize) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        (0..count).map(Self::new)
    }
}

macro_rules! id_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $crate::words::Id for $name {
            #[inline]
            fn new(index: usize) -> Self {
                Self(index as u32)
            }

            #[inline]
            fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
pub(crate) use id_type;

/// Distinct names, numbered in order of arrival. Clones share their storage.
#[derive(Clone, Debug, Default)]
pub struct Names<I> {
    names: Arc<IndexSet<Box<str>, FxBuildHasher>>,
    longest: usize,
    id: PhantomData<I>,
}

impl<I: Id + Default> Names<I> {
    /// `prefix0`, `prefix1`, …
    pub fn numbered(prefix: &str, count: usize) -> Self {
        (0..count).map(|number| format!("{prefix}{number}")).collect()
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// The number of characters in the longest name.
    pub fn longest(&self) -> usize {
        self.longest
    }

    pub fn name(&self, id: I) -> &str {
        &self.names[id.index()]
    }

    pub fn get(&self, name: &str) -> Option<I> {
        self.names.get_index_of(name).map(I::new)
    }

    pub fn contains(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    /// The id of `name`, which is added if it is new.
    pub fn intern(&mut self, name: &str) -> I {
        self.get(name).unwrap_or_else(|| {
            self.longest = self.longest.max(name.chars().count());
            I::new(Arc::make_mut(&mut self.names).insert_full(name.into()).0)
        })
    }

    /// Adds a name that is not taken: `wish`, primed once or twice, or else numbered.
    pub fn fresh(&mut self, wish: &str) -> I {
        let primed = ["", "'", "''"].into_iter().map(|primes| format!("{wish}{primes}"));
        let numbered = (self.len()..).map(|number| format!("{wish}'{number}"));
        let name = primed.chain(numbered).find(|name| !self.contains(name));
        self.intern(&name.unwrap_or_default())
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = I> + ExactSizeIterator + Clone + use<I> {
        (0..self.len()).map(I::new)
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        self.names.iter().map(AsRef::as_ref)
    }

    /// These names under their ids, followed by the new ones of `other`.
    pub fn union(&self, other: &Self) -> Self {
        let mut union = self.clone();
        for name in other.iter() {
            union.intern(name);
        }
        union
    }

    /// For each id here, the id of the same name in `target`, which gains the names that it lacks.
    pub fn embed_in(&self, target: &mut Self) -> Vec<I> {
        self.iter().map(|name| target.intern(name)).collect()
    }
}

impl<I> PartialEq for Names<I> {
    fn eq(&self, other: &Self) -> bool {
        self.names.iter().eq(other.names.iter())
    }
}

impl<I> Eq for Names<I> {}

impl<I: Id + Default, S: AsRef<str>> FromIterator<S> for Names<I> {
    fn from_iter<T: IntoIterator<Item = S>>(names: T) -> Self {
        let mut table = Self::default();
        for name in names {
            table.intern(name.as_ref());
        }
        table
    }
}
