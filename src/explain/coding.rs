//! A Turing machine's Gödel word, row by row, and its Gödel number.

use std::sync::Arc;

use super::{Body, Exhibit, Explanation, Outcome, Step};
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::Kind;
use crate::turing::Tm;
use crate::turing::godel::{self, NoCode};
use crate::words::{Id, RuleId};

/// The factors of a Gödel number that are written out.
const FACTORS: usize = 12;

/// There is a step for each state, which [`godel::MAX_WORD_LENGTH`] limits.
pub fn godel_code(tm: &Arc<Tm>, as_number: bool) -> Result<Explanation, NoCode> {
    let (word, machine) = (godel::word(tm)?, Model::Tm(tm.clone()));
    let (states, symbols) = (godel::rows(tm), godel::symbols(tm));
    let numbers = |what: Phrase, names: Vec<(usize, &str)>| {
        let rows = names.into_iter().map(|(number, name)| vec![name.into(), number.into()]).collect();
        Exhibit::from(Body::Table { head: vec![what, phrase!("coding-number")], rows, marked: Vec::new() })
    };
    let after = vec![
        numbers(phrase!("coding-state"), (1..).zip(states.iter().map(|&state| tm.states.name(state))).collect()),
        numbers(phrase!("coding-symbol"), (0..).zip(symbols.iter().map(|&it| tm.tape_alphabet.name(it))).collect()),
    ];
    let (stage, before) = (Some(phrase!("coding-stage-numbers")), vec![Exhibit::object(machine.clone())]);
    let mut steps = vec![Step { stage, sentence: phrase!("coding-numbers"), before, after }];
    let rows: Vec<String> = word.split('Z').skip(1).map(|row| format!("Z{row}")).collect();
    for (index, (&state, row)) in states.iter().zip(&rows).enumerate() {
        let rules = RuleId::all(tm.rules.len()).filter(|rule| tm.rules[rule.index()].from == state).collect();
        let sentence = phrase!("coding-row", state = tm.states.name(state), number = index + 1);
        steps.push(Step {
            stage: (index == 0).then(|| phrase!("coding-stage-rows")),
            sentence: if index == 0 { phrase!("coding-rows").and(sentence) } else { sentence },
            before: vec![Exhibit::marked_object(machine.clone(), rules, vec![state])],
            after: vec![Exhibit::lines(vec![row.clone()])],
        });
    }
    let (stage, whole) = (Some(phrase!("coding-title-word")), vec![Exhibit::lines(vec![word.clone()])]);
    steps.push(Step { stage, sentence: phrase!("coding-word"), before: Vec::new(), after: whole.clone() });
    let (title, code) = match as_number {
        false => (phrase!("coding-title-word"), word),
        true => {
            let mut factors: Vec<String> =
                godel::factors(&word).take(FACTORS + 1).map(|(prime, power)| format!("{prime}^{power}")).collect();
            factors.get_mut(FACTORS).into_iter().for_each(|last| *last = "…".into());
            let (title, after) = (phrase!("coding-title-number"), vec![Exhibit::lines(vec![factors.join(" · ")])]);
            steps.push(Step { stage: Some(title.clone()), sentence: phrase!("coding-primes"), before: whole, after });
            (title, godel::number(&word)?)
        }
    };
    let result = Some(Outcome { model: machine.clone(), kind: Kind::Tm, code: Some(code), differs: false });
    Ok(Explanation { title, inputs: vec![machine], steps, result })
}
