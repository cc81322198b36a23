//! The things that a worked step or a worksheet puts before the learner. Each front end draws them its own way.

use std::sync::Arc;

use crate::complexity::{Certificate, Instance};
use crate::diagram::Marks;
use crate::locale::Phrase;
use crate::model::Model;
use crate::notation::Kind;
use crate::words::{RuleId, State};

#[derive(Clone, Debug)]
pub struct Exhibit {
    pub caption: Option<Phrase>,
    pub body: Body,
}

#[derive(Clone, Debug)]
pub enum Body {
    /// Drawn as a diagram where it has one and there is room, and else written in the notation.
    Object {
        model: Model,
        kind: Kind,
        marked_rules: Vec<RuleId>,
        marked_states: Vec<State>,
    },
    /// Its graph is drawn where it has one and there is room. Else it is written in the notation.
    Instance {
        instance: Arc<Instance>,
        marks: Marks,
    },
    /// Each row starts with its label. `marked` holds rows and columns, counted from 0.
    Table {
        head: Vec<Phrase>,
        rows: Vec<Vec<Phrase>>,
        marked: Vec<(usize, usize)>,
    },
    /// Formulas, one a line. `marked` holds their numbers, counted from 0.
    Lines {
        lines: Vec<String>,
        marked: Vec<usize>,
    },
    Prose(Phrase),
}

impl Exhibit {
    pub fn object(model: impl Into<Model>) -> Self {
        Self::marked_object(model, Vec::new(), Vec::new())
    }

    pub fn marked_object(model: impl Into<Model>, marked_rules: Vec<RuleId>, marked_states: Vec<State>) -> Self {
        let model = model.into();
        Body::Object { kind: Kind::of(&model), model, marked_rules, marked_states }.into()
    }

    pub fn instance(instance: &Instance) -> Self {
        Self::marked_instance(instance, Vec::new(), Vec::new())
    }

    /// `parts` are edges, or else clauses, constraints or numbers.
    pub fn marked_instance(instance: &Instance, vertices: Vec<usize>, parts: Vec<usize>) -> Self {
        let marks = Marks { vertices, parts, colours: Vec::new() };
        Body::Instance { instance: Arc::new(instance.clone()), marks }.into()
    }

    pub fn certified(instance: &Instance, certificate: &Certificate) -> Self {
        Body::Instance { instance: Arc::new(instance.clone()), marks: Marks::of(instance, certificate) }.into()
    }

    pub fn lines(lines: Vec<String>) -> Self {
        Body::Lines { lines, marked: Vec::new() }.into()
    }

    pub fn prose(text: Phrase) -> Self {
        Body::Prose(text).into()
    }

    pub fn captioned(self, caption: Phrase) -> Self {
        Self { caption: Some(caption), ..self }
    }
}

impl From<Body> for Exhibit {
    fn from(body: Body) -> Self {
        Self { caption: None, body }
    }
}
