//! The `[given]` table of a worksheet's file. The getters record an error if they return `None`.

use std::sync::Arc;

use crate::complexity::Instance;
use crate::context_free::Cfg;
use crate::exercise::Fault;
use crate::exercise::fields::{Field, Table};
use crate::exercise::language::read_model;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::{self, Context, Kind};
use crate::regular::Automaton;
use crate::words::{Alphabet, SpelledWord};

#[derive(Clone, Copy)]
pub struct Given<'a> {
    pub(in crate::exercise) table: Table<'a>,
    /// What the file's `alphabet` and `syntax` say.
    pub(super) context: &'a Context,
}

impl Given<'_> {
    /// Says what is wrong with a key's value, and what to write.
    pub fn refuse<T>(self, key: &'static str, reason: Phrase) -> Option<T> {
        let fault = Fault::Unsuitable { key, reason };
        match self.table.get(key) {
            Some(field) => field.fail(fault),
            None => self.table.fail(fault),
        }
        None
    }

    /// An object of any kind. `kind` is assumed if the text names none.
    pub fn model(self, key: &'static str, kind: Option<Kind>) -> Option<Model> {
        let field = self.table.require(key)?;
        let read = read_model(key, &field.snippet()?, &Context { kind, ..self.context.clone() });
        read.map(|(model, _)| model)
            .map_err(|errors| errors.into_iter().for_each(|error| located(field, *error.fault)))
            .ok()
    }

    pub fn automaton(self, key: &'static str) -> Option<Arc<Automaton>> {
        match self.model(key, Some(Kind::Nfa))? {
            Model::Automaton(automaton) => Some(automaton),
            _ => self.refuse(key, phrase!("worksheet-needs-automaton")),
        }
    }

    pub fn cfg(self, key: &'static str) -> Option<Arc<Cfg>> {
        match self.model(key, Some(Kind::Grammar))? {
            Model::Cfg(cfg) => Some(cfg),
            _ => self.refuse(key, phrase!("worksheet-needs-cfg")),
        }
    }

    /// An instance of a decision problem.
    pub fn instance(self, key: &'static str) -> Option<Instance> {
        let field = self.table.require(key)?;
        let read = notation::read_instance(field.snippet()?.text());
        read.map_err(|diagnostic| located(field, Fault::Notation { key, diagnostic, assumed: None })).ok()
    }

    pub fn word(self, key: &'static str, alphabet: &Alphabet) -> Option<SpelledWord> {
        let field = self.table.require(key)?;
        let word = notation::read_word(field.snippet()?.text(), alphabet);
        let foreign = word.names().find(|name| !alphabet.contains(name)).map(str::to_owned);
        foreign.map_or(Some(word), |symbol| {
            field.fail(Fault::ForeignSymbol { key, symbol });
            None
        })
    }

    /// Refuses an instance with more parts than anybody would work through by hand.
    pub fn at_most(self, key: &'static str, size: usize, limit: usize) -> Option<()> {
        if size <= limit {
            Some(())
        } else {
            self.refuse(key, phrase!("worksheet-too-large", size = size, limit = limit))
        }
    }
}

fn located(field: Field, fault: Fault) {
    match &fault {
        Fault::Notation { diagnostic, .. } => field.fail_within(diagnostic.span.start, fault),
        _ => field.fail(fault),
    }
}
