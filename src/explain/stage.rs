//! Finds the steps of one construction on the kind of object that it is defined for. `route` brings it that object.

use super::Construction::{self, Apply, Combine, To};
use super::{Exhibit, Step};
use crate::locale::phrase;
use crate::model::{Model, Refusal};
use crate::words::{Budget, SpelledWord};

/// The steps, and the object that they build. What builds none returns its input.
pub(super) fn work(
    construction: Construction,
    inputs: &[Model],
    word: &SpelledWord,
    budget: &Budget,
) -> Result<(Vec<Step>, Model), Refusal> {
    Ok(match (construction, inputs) {
        // Finite automata

        // Expressions from automata, and minimal automata

        // Grammars and pushdown automata

        // Turing machines

        // The rest has no parts worth showing.
        (To(target), [input]) => at_once(inputs, input.convert(target, budget)?),
        (Apply(operation), [input]) => at_once(inputs, input.apply(operation, budget)?),
        (Combine(operation), [first, second]) => at_once(inputs, first.combine(operation, second, budget)?),
        _ => return Err(Refusal::Exhausted),
    })
}

fn at_once(inputs: &[Model], result: Model) -> (Vec<Step>, Model) {
    let before = inputs.iter().cloned().map(Exhibit::object).collect();
    let after = vec![Exhibit::object(result.clone())];
    (vec![Step { stage: None, sentence: phrase!("worked-at-once"), before, after }], result)
}
