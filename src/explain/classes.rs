//! The Nerode classes, found by appending each symbol to each representative, and the class automaton.

use super::{Body, Exhibit, MOST_STEPS, Step};
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::show_word;
use crate::regular::{Automaton, Classes, Dfa, Rule};
use crate::words::{Alphabet, Budget, Exhausted, Id, Names, RuleId, SpelledWord, State, Symbol};

/// Each new class is held against all earlier ones.
const MOST_CLASSES: usize = 64;

pub fn classes(given: &Automaton, budget: &Budget) -> Result<(Vec<Step>, Model), Exhausted> {
    let alphabet = given.alphabet();
    let most = MOST_CLASSES.min(MOST_STEPS / alphabet.len().max(1));
    let classes = Classes::new(&given.to_nfa(), most, budget)?.map_err(|_| Exhausted)?;
    let mut work = Work { alphabet, classes: &classes, found: Names::default(), rules: Vec::new() };
    work.open(Dfa::START);
    let mut steps = vec![Step {
        stage: None,
        sentence: phrase!("classes-start"),
        before: vec![Exhibit::object(given.clone())],
        after: vec![Exhibit::marked_object(work.automaton(), Vec::new(), vec![Dfa::START])],
    }];
    steps.extend(classes.dfa.edges().map(|(from, symbol, to)| work.extend(from, symbol, to)));
    let result = work.automaton();
    steps.push(Step {
        stage: None,
        sentence: phrase!("classes-result", count = classes.dfa.len()),
        before: vec![work.suffixes()],
        after: vec![Exhibit::marked_object(result.clone(), Vec::new(), result.finals().collect())],
    });
    Ok((steps, result.into()))
}

struct Work<'a> {
    alphabet: &'a Alphabet,
    classes: &'a Classes,
    /// The classes so far.
    found: Names<State>,
    rules: Vec<Rule>,
}

impl Work<'_> {
    fn spelled(&self, parts: &[&[Symbol]]) -> String {
        show_word(&SpelledWord::new(self.alphabet, parts.concat()))
    }

    fn representative(&self, class: State) -> &[Symbol] {
        &self.classes.representatives[class.index()]
    }

    fn open(&mut self, class: State) {
        let name = format!("[{}]", self.spelled(&[self.representative(class)]).replace(' ', "·"));
        self.found.fresh(&name);
    }

    fn automaton(&self) -> Automaton {
        let finals = self.found.ids().filter(|&class| self.classes.dfa.is_final(class));
        Automaton::new(self.alphabet.clone(), self.found.clone(), [Dfa::START], finals, self.rules.clone())
    }

    fn extend(&mut self, from: State, symbol: Symbol, to: State) -> Step {
        let word = [self.representative(from), &[symbol]].concat();
        let (is_new, before) = (to.index() == self.found.len(), self.comparison(&word, to));
        if is_new {
            self.open(to);
        }
        self.rules.push(Rule::new(from, &[symbol], to));
        let (word, symbol) = (self.spelled(&[&word]), self.spelled(&[&[symbol]]));
        let (source, class) = (self.found.name(from), self.found.name(to));
        let sentence = match is_new {
            true => phrase!("classes-new", from = source, symbol = symbol, word = word, class = class),
            false => phrase!("classes-known", from = source, symbol = symbol, word = word, class = class),
        };
        let rule = RuleId::new(self.rules.len() - 1);
        let after = Exhibit::marked_object(self.automaton(), vec![rule], Vec::from_iter(is_new.then_some(to)));
        Step { stage: None, sentence, before: vec![before], after: vec![after] }
    }

    /// What separates `word`, which lies in the class `own`, from each class so far.
    fn comparison(&self, word: &[Symbol], own: State) -> Exhibit {
        let row = |class: State| {
            let cells = self.classes.suffix(class, own).map_or(["–".into(), String::new(), String::new()], |suffix| {
                let [old, new] = [self.representative(class), word].map(|start| self.spelled(&[start, &suffix]));
                let (inside, outside) = if self.classes.completes(own, &suffix) { (new, old) } else { (old, new) };
                [self.spelled(&[&suffix]), inside, outside]
            });
            [self.found.name(class).into()].into_iter().chain(cells.map(Phrase::from)).collect()
        };
        let head = vec![phrase!("classes-class"), phrase!("classes-suffix"), "∈ L".into(), "∉ L".into()];
        let marked = Vec::from_iter((own.index() < self.found.len()).then_some((own.index(), 0)));
        Exhibit::from(Body::Table { head, rows: self.found.ids().map(row).collect(), marked })
            .captioned(phrase!("classes-against", word = self.spelled(&[word])))
    }

    fn suffixes(&self) -> Exhibit {
        if self.found.len() == 1 {
            return Exhibit::prose(phrase!("classes-only-one"));
        }
        let columns = || State::all(self.found.len() - 1);
        let row = |second: State| {
            let suffix = |first| self.classes.suffix(first, second).filter(|_| first < second);
            let cell = |first| Phrase::from(suffix(first).map_or(String::new(), |suffix| self.spelled(&[&suffix])));
            [self.found.name(second).into()].into_iter().chain(columns().map(cell)).collect()
        };
        let head = ["".into()].into_iter().chain(columns().map(|class| self.found.name(class).into())).collect();
        Exhibit::from(Body::Table { head, rows: self.found.ids().skip(1).map(row).collect(), marked: Vec::new() })
            .captioned(phrase!("classes-suffixes"))
    }
}
