//! The forms that a search has met, each stored once.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::Code;
use crate::words::{Budget, Exhausted, Rows};

/// With its letters, this bounds the memory too.
const FORM_COST: usize = 64;

#[derive(Default)]
pub struct Forms {
    rows: Rows<Code>,
    unique: HashTable<u32>,
}

impl Forms {
    pub fn starting_with(form: &[Code]) -> Self {
        let mut forms = Self::default();
        forms.push(form);
        forms
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn get(&self, index: usize) -> &[Code] {
        self.rows.row(index)
    }

    /// The index of the form, if it is new.
    pub fn add(&mut self, form: &[Code], budget: &Budget) -> Result<Option<usize>, Exhausted> {
        if self.unique.find(FxBuildHasher.hash_one(form), |&index| self.get(index as usize) == form).is_some() {
            return Ok(None);
        }
        budget.spend(FORM_COST + 2 * form.len())?;
        Ok(Some(self.push(form)))
    }

    fn push(&mut self, form: &[Code]) -> usize {
        let index = self.len();
        self.rows.push(form);
        let hash = |&index: &u32| FxBuildHasher.hash_one(self.rows.row(index as usize));
        self.unique.insert_unique(FxBuildHasher.hash_one(form), index as u32, hash);
        index
    }
}
