//! What a worker needs to work a construction through.

use crate::explain::{self, Construction, Explanation, MOST_STEPS};
use crate::locale::{Phrase, phrase};
use crate::model::{Model, Refusal};
use crate::notation;
use crate::report;
use crate::tui::debugger::Failure;
use crate::tui::job::Source;
use crate::words::Budget;

pub struct Request {
    pub construction: Construction,
    pub operands: Vec<Operand>,
    /// As it was typed. Only some constructions take one.
    pub word: String,
}

pub enum Operand {
    Text(Source),
    Object(Model),
}

impl Request {
    /// The steps, or why there are none.
    pub fn perform(self, budget: &Budget) -> Result<Explanation, Phrase> {
        let inputs: Vec<Model> = self.operands.into_iter().map(Operand::model).collect::<Result<_, _>>()?;
        let word = inputs.first().map(|model| notation::read_word(&self.word, model.alphabet()));
        explain::explain(self.construction, &inputs, word.as_ref(), budget).map_err(|refusal| match refusal {
            Refusal::Exhausted => phrase!("tui-walk-too-large", limit = MOST_STEPS),
            other => Phrase::worded(|lang| report::refusal(lang, &other)),
        })
    }
}

impl Operand {
    fn model(self) -> Result<Model, Phrase> {
        match self {
            Self::Object(model) => Ok(model),
            Self::Text(source) => source.model(&source.read()).cloned().map_err(|failure| match failure {
                Failure::Error(line) => phrase!("tui-convert-error", line = line),
                _ => phrase!("tui-convert-nothing"),
            }),
        }
    }
}
