//! Finite automata, PDAs, and Mealy and Moore machines.

use super::diagram::Diagram;
use super::spelling::{self, element, renamed_word, spare_symbols, word};
use super::{Change, Obstacle, Writer};
use crate::context_free::{Acceptance, Pda};
use crate::regular::{Automaton, Transducer};
use crate::words::{Id, RuleId, State};

/// JFLAP takes any label with `[` for a range, so that symbol is written as the range that holds only itself.
const BRACKET: &str = "[[-[]";

impl Writer<'_> {
    pub(super) fn automaton(&mut self, automaton: &Automaton) -> Result<String, Obstacle> {
        let marks = |state| Diagram::final_if(automaton.is_final(state));
        let mut diagram = Diagram::new(automaton.states(), automaton.starts(), marks);
        for rule in automaton.rules() {
            let (label, mut from) = (word(&rule.label, automaton.alphabet()), rule.from);
            if !label.contains('[') {
                diagram.connect(from, rule.to, element("read", &label), self.budget)?;
                continue;
            }
            self.changes.insert(Change::Bracket);
            for (at, &symbol) in rule.label.iter().enumerate() {
                let to = if at + 1 == rule.label.len() { rule.to } else { diagram.add_state("m", "") };
                let label = automaton.alphabet().name(symbol).replace('[', BRACKET);
                diagram.connect(from, to, element("read", &label), self.budget)?;
                from = to;
            }
        }
        if automaton.starts().len() != 1 {
            self.changes.insert(Change::Start);
            diagram.start = diagram.add_state("start", "");
            for &start in automaton.starts() {
                diagram.connect(diagram.start, start, element("read", ""), self.budget)?;
            }
        }
        self.diagram("<type>fa</type>", &diagram)
    }

    pub(super) fn pda(&mut self, pda: &Pda) -> Result<String, Obstacle> {
        if pda.acceptance == Acceptance::Both {
            self.changes.insert(Change::ByFinalState);
            return self.pda(&pda.accepting_by(Acceptance::FinalState, self.budget)?);
        }
        let by_state = pda.acceptance == Acceptance::FinalState;
        self.changes.extend((!by_state).then_some(Change::ByEmptyStack));
        let stack = self.characters(pda.stack_alphabet.iter(), |_| true, spare_symbols())?;
        let marks = |state: State| Diagram::final_if(by_state && pda.finals[state.index()]);
        let mut diagram = Diagram::new(&pda.states, &pda.starts, marks);
        if by_state && !pda.finals.contains(&true) {
            // A file without a final state stands for acceptance by empty stack.
            diagram.add_state("never", Diagram::FINAL);
        }
        let label =
            |read: &str, pop: &str, push: &str| element("read", read) + &element("pop", pop) + &element("push", push);
        for rule in &pda.rules {
            let [pop, push] = [&rule.pop, &rule.push].map(|symbols| renamed_word(symbols, &stack));
            diagram.connect(rule.from, rule.to, label(&word(&rule.input, &pda.alphabet), &pop, &push), self.budget)?;
        }
        let initial = renamed_word(&pda.initial_stack, &stack);
        if pda.starts.len() != 1 || initial != "Z" {
            self.changes.insert(Change::Start);
            diagram.start = diagram.add_state("start", "");
            for &start in &pda.starts {
                diagram.connect(diagram.start, start, label("", "Z", &initial), self.budget)?;
            }
        }
        self.diagram("<type>pda</type>", &diagram)
    }

    pub(super) fn transducer(&self, machine: &Transducer) -> Result<String, Obstacle> {
        let (automaton, outputs) = (machine.automaton(), machine.outputs());
        spelling::check(outputs, |_| false)?;
        let marks = |state| match machine.is_moore() {
            true => element("output", &word(machine.of_state(state), outputs)),
            false => String::new(),
        };
        let mut diagram = Diagram::new(automaton.states(), automaton.starts(), marks);
        for (id, rule) in automaton.rules().iter().enumerate() {
            // JFLAP repeats a Moore state's output on the transitions that lead to it.
            let label = element("read", &word(&rule.label, automaton.alphabet()))
                + &element("transout", &word(machine.of_rule(RuleId::new(id)), outputs));
            diagram.connect(rule.from, rule.to, label, self.budget)?;
        }
        self.diagram(if machine.is_moore() { "<type>moore</type>" } else { "<type>mealy</type>" }, &diagram)
    }
}
