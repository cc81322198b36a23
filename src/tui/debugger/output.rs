//! What a Turing machine leaves on its tape or a transducer writes, and what the task makes of that.

use crate::notation;
use crate::regular::Transducer;
use crate::tui::job::Source;
use crate::turing::{Ending, Run, Runner};
use crate::words::{Budget, SpelledWord, Word};

pub struct Output {
    pub ending: Ending,
    /// If the machine halts in a final state; a transducer's wherever it stops.
    pub tape: Option<String>,
    /// If the task asks for a result on the tape.
    pub wanted: Option<String>,
    /// Whether the grade would find this run right.
    pub passes: Option<bool>,
}

impl Output {
    pub fn of_transducer(source: &Source, machine: &Transducer, input: &SpelledWord, budget: &Budget) -> Option<Self> {
        let translation = machine.translate(&input.symbols, budget).ok()?;
        let output = machine.spell(&translation.output);
        let wanted =
            source.exercise.as_ref().and_then(|task| task.expected_output(std::slice::from_ref(input), budget)?.pop());
        Some(Self {
            ending: if translation.read == input.len() { Ending::Accepted } else { Ending::NoRule },
            tape: Some(notation::show_word(&output)),
            passes: wanted.as_ref().map(|wanted| wanted.names().eq(output.names())),
            wanted: wanted.as_ref().map(notation::show_word),
        })
    }

    pub fn new(source: &Source, runner: &Runner, inputs: &[Word], run: &Run, budget: &Budget) -> Self {
        let (tm, exercise) = (runner.tm(), source.exercise.as_deref());
        let inputs: Vec<_> = inputs.iter().map(|input| SpelledWord::new(&tm.alphabet, input.clone())).collect();
        let results = exercise.and_then(|exercise| exercise.expected_output(&inputs, budget));
        let blank = tm.tape_alphabet.name(tm.blank);
        let or_epsilon = |text: String| if text.is_empty() { "ε".into() } else { text };
        let joined =
            |results: Vec<SpelledWord>| results.iter().map(notation::plain_word).collect::<Vec<_>>().join(blank);
        Self {
            ending: run.ending,
            tape: (run.ending == Ending::Accepted).then(|| or_epsilon(notation::show_output(tm, &run.last))),
            wanted: results.map(joined).map(or_epsilon),
            passes: exercise.and_then(|exercise| exercise.passes(runner, &inputs, budget)),
        }
    }
}
