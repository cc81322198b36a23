//! The machine under test: one run of it, held against what is expected.

use super::bench::{Case, Expected};
use super::{Signal, function, recognize};
use crate::exercise::{Cells, End, Failure, Lapse, Stop};
use crate::turing::{Convention, Ending, Run, Runner, Snapshot, Tape, TapeKind, Tm};
use crate::words::{Alphabet, Budget, Id, SpelledWord, Symbol, Word};

pub struct Subject<'a> {
    pub runner: &'a Runner,
    /// The exercise's, in which the inputs are spelled.
    pub alphabet: &'a Alphabet,
    /// How it has to answer, if it is to decide.
    pub signal: Option<Signal>,
    /// The machine's own number for each of the exercise's symbols.
    symbols: Vec<Option<Symbol>>,
    /// The tape alphabet, to spell tapes in.
    marks: Alphabet,
}

pub struct Test {
    /// `None` if the input has a symbol that the machine's own alphabet lacks, which rejects it.
    pub run: Option<Run>,
    pub lapse: Option<Lapse>,
}

impl<'a> Subject<'a> {
    pub fn new(runner: &'a Runner, alphabet: &'a Alphabet, signal: Option<Signal>) -> Self {
        let tm = runner.tm();
        let symbols = alphabet.iter().map(|name| tm.alphabet.get(name)).collect();
        Self { runner, alphabet, signal, symbols, marks: tm.tape_alphabet.iter().collect() }
    }

    pub fn tm(&self) -> &Tm {
        self.runner.tm()
    }

    /// Runs until the budget ends.
    pub fn run(&self, inputs: &[Word], budget: &Budget) -> Option<Run> {
        let own = |word: &Word| word.iter().map(|symbol| self.symbols[symbol.index()]).collect();
        let inputs: Vec<Word> = inputs.iter().map(own).collect::<Option<_>>()?;
        Some(self.runner.run(&inputs, budget.left(), budget))
    }

    pub fn test(&self, case: &Case, budget: &Budget) -> Test {
        let run = self.run(&case.inputs, budget);
        let lapse = match &case.expected {
            _ if run.as_ref().is_some_and(|run| run.verdict().is_none()) => Some(Lapse::Unsettled),
            Expected::Member(member) => recognize::lapse(self, *member, run.as_ref()),
            Expected::Results(results) => function::lapse(self, results, run.as_ref()),
        };
        Test { run, lapse }
    }

    /// Only a machine that merely accepts may run on, and only outside its language.
    pub fn must_halt(&self, case: &Case) -> bool {
        self.signal.is_some() || case.expected != Expected::Member(false)
    }

    pub fn failure(&self, inputs: &[Word], run: Option<&Run>, lapse: Lapse) -> Failure {
        let inputs = inputs.iter().map(|word| SpelledWord::new(self.alphabet, word.clone())).collect();
        Failure { inputs, step: run.map_or(0, |run| run.steps), lapse, end: run.and_then(|run| self.end(run)) }
    }

    fn end(&self, run: &Run) -> Option<End> {
        let stop = match run.ending {
            Ending::Accepted => Stop::Final,
            // One branch of many explains nothing.
            _ if run.branched => return None,
            Ending::Rejected => Stop::Reject,
            Ending::NoRule => Stop::NoRule,
            Ending::Hung => Stop::Hung,
            Ending::Endless(_) => Stop::Endless,
            Ending::OutOfSteps | Ending::Exhausted => return None,
        };
        Some(End { stop, state: self.tm().states.name(run.last.state).to_owned(), tape: self.shown(&run.last) })
    }

    pub fn cells(&self, tape: &Tape, positions: impl Iterator<Item = isize>) -> SpelledWord {
        SpelledWord::new(&self.marks, positions.map(|at| Symbol::new(tape.get(at).index())).collect())
    }

    /// Tape 1 as a configuration shows it.
    pub fn shown(&self, at: &Snapshot) -> Cells {
        let tape = &at.tapes[0];
        Cells {
            content: self.cells(tape, tape.shown()),
            blank: Symbol::new(self.tm().blank.index()),
            head: Some(tape.head().abs_diff(*tape.shown().start())),
        }
    }

    /// Whether words stand between blanks from the left end on, as in `#u#v#`.
    pub fn is_anchored(&self) -> bool {
        self.tm().convention == Convention::ErkPriese && self.tm().tape_kind == TapeKind::OneWay
    }

    /// The part of tape 1 that counts as the result.
    pub fn result(&self, at: &Snapshot) -> Cells {
        self.essence(self.shown(at))
    }

    /// What [`Self::result`] is for a machine that leaves these words.
    pub fn holding(&self, words: &[SpelledWord]) -> Cells {
        let blank = Symbol::new(self.tm().blank.index());
        let mut content = SpelledWord::new(&self.marks, vec![blank]);
        for word in words {
            content.symbols.extend(word.names().map(|name| content.alphabet.intern(name)));
            content.symbols.push(blank);
        }
        self.essence(Cells { head: Some(content.len() - 1), blank, content })
    }

    /// Drops what the convention leaves open: the head's place, and outer blanks.
    fn essence(&self, Cells { mut content, blank, head }: Cells) -> Cells {
        if self.is_anchored() {
            return Cells { content, blank, head };
        }
        let head = head.filter(|_| self.tm().convention == Convention::ErkPriese);
        let counts = |&at: &usize| Some(at) == head || content.symbols[at] != blank;
        let first = (0..content.len()).find(counts).unwrap_or(0);
        let end = (0..content.len()).rfind(counts).map_or(0, |last| last + 1);
        content.symbols = content.symbols[first..end].to_vec();
        Cells { content, blank, head: head.map(|head| head - first) }
    }
}
