//! The text that the editor opens with if the exercise has none: it shows the notation over the
//! exercise's alphabet, and it is no solution.

use super::Construct;
use crate::compare::{Comparison, Search, compare};
use crate::context_free::Acceptance;
use crate::locale::{Lang, tr};
use crate::model::Model;
use crate::notation::{self, Kind, Syntax};
use crate::regular::{Automaton, Rule};
use crate::words::{Budget, Id, Names, State};

/// Ample for a language of one word, and too little to hold up a key.
const COMPARISON_UNITS: u64 = 100_000;

impl Construct {
    pub fn starter(&self, lang: Lang) -> String {
        let (comments, body) = match (self.answer, self.syntax) {
            (Kind::Dfa, _) => (tr!(lang, "exercise-starter-dfa"), self.example()),
            (Kind::Nfa, _) => (tr!(lang, "exercise-starter-nfa"), self.example()),
            (Kind::Regex, Some(Syntax::Textbook)) => (tr!(lang, "exercise-starter-regex", union = "+"), String::new()),
            (Kind::Regex, _) => (tr!(lang, "exercise-starter-regex", union = "|"), String::new()),
            // Neither sample accepts a word, and both say so in a warning.
            (Kind::Grammar, _) => (tr!(lang, "exercise-starter-grammar"), format!("S -> {}S\n", self.first_symbol())),
            (Kind::Pda, _) => {
                let by_stack = self.context().accept_by == Some(Acceptance::EmptyStack);
                let end = if by_stack { "accept-by: empty-stack" } else { "final: q1" };
                let rule = format!("start: q0\n{end}\nq0, {}, Z -> q0, AZ\n", self.first_symbol());
                (tr!(lang, "exercise-starter-pda"), rule)
            }
            (Kind::Mealy, _) => {
                (tr!(lang, "transducer-starter-mealy"), format!("start: q0\nq0, {} -> q0, eps\n", self.first_symbol()))
            }
            (Kind::Moore, _) => {
                let body = format!("start: q0\noutput: q0/eps\nq0, {} -> q0\n", self.first_symbol());
                (tr!(lang, "transducer-starter-moore"), body)
            }
            // Machines have a goal of their own, so this is a set.
            _ => (tr!(lang, "exercise-starter-set"), String::new()),
        };
        let comments: String = comments.lines().map(|line| format!("// {line}\n")).collect();
        format!("{}\n{comments}{body}", self.answer.name())
    }

    fn first_symbol(&self) -> String {
        let first = self.language.alphabet().and_then(|alphabet| alphabet.iter().next()).map(notation::write_symbol);
        first.map_or("a".into(), |name| if name.chars().count() > 1 { format!("{name} ") } else { name.into() })
    }

    /// An automaton with one rule, without its kind line.
    fn example(&self) -> String {
        let alphabet = self.language.alphabet().cloned().unwrap_or_default();
        let [start, end] = [0, 1].map(State::new);
        let rules: Vec<Rule> = alphabet.ids().take(1).map(|symbol| Rule::new(start, &[symbol], end)).collect();
        let with_final = |state| {
            Model::from(Automaton::new(alphabet.clone(), Names::numbered("q", 2), [start], [state], rules.clone()))
        };
        let solves = |example: &Model| {
            let budget = Budget::new(COMPARISON_UNITS);
            let compared = self.language.model().map(|language| compare(language, example, Search::default(), &budget));
            matches!(compared, Ok(Comparison::Equal(_)))
        };
        let example = Some(with_final(end)).filter(|example| !solves(example)).unwrap_or_else(|| with_final(start));
        notation::print(&example, self.answer).lines().skip(1).map(|line| format!("{line}\n")).collect()
    }
}
