//! Finds the steps of one construction on the kind of object that it is defined for. `route` brings it that object.

use super::Construction::{self, Apply, Combine, To};
use super::{Exhibit, Step, automata, grammar};
use crate::locale::{Phrase, phrase};
use crate::model::{Binary, Model, Refusal, Target, Unary};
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
        (Construction::Closures, [Model::Automaton(nfa)]) => automata::epsilon::closures(nfa, budget)?,
        (To(Target::EpsilonFree), [Model::Automaton(nfa)]) => automata::epsilon::removal(nfa, budget)?,
        (To(Target::Dfa), [Model::Automaton(nfa)]) => automata::subsets::steps(nfa, budget)?,
        (To(Target::Trim), [Model::Automaton(nfa)]) => automata::trim::steps(nfa, budget)?,
        (To(Target::RightLinear), [Model::Automaton(nfa)]) => automata::linear::to_grammar(nfa, budget)?,
        (To(Target::Nfa), [Model::Cfg(cfg)]) => automata::linear::to_automaton(cfg, budget)?,
        (To(Target::Nfa), [Model::Expression(expression)]) => automata::induction::steps(expression, budget)?,
        (Apply(operation), [Model::Automaton(nfa)]) => automata::apply(operation, nfa, budget)?,
        (Combine(operation), [Model::Automaton(first), Model::Automaton(second)]) => {
            automata::combine(operation, first, second, budget)?
        }

        // Expressions from automata, and minimal automata
        (Construction::Kleene, [Model::Automaton(automaton)]) => super::kleene::kleene(automaton, budget)?,
        (To(Target::Regex), [Model::Automaton(automaton)]) => super::elimination::elimination(automaton, budget)?,
        (To(Target::MinimalDfa), [Model::Automaton(dfa)]) => super::marking::marking(dfa, budget)?,
        (Construction::Classes, [Model::Automaton(dfa)]) => super::classes::classes(dfa, budget)?,

        // Grammars and pushdown automata
        (To(Target::Trim), [Model::Cfg(cfg)]) => grammar::trimmed(cfg, budget)?,
        (To(Target::EpsilonFree), [Model::Cfg(cfg)]) => grammar::epsilon_free(cfg, budget)?,
        (To(Target::UnitFree), [Model::Cfg(cfg)]) => grammar::unit_free(cfg, budget)?,
        (To(Target::Simplified), [Model::Cfg(cfg)]) => grammar::simplified(cfg, budget)?,
        (To(Target::Cnf), [Model::Cfg(cfg)]) => grammar::chomsky(cfg, budget)?,
        (To(Target::Gnf), [Model::Cfg(cfg)]) => grammar::greibach(cfg, budget)?,
        (To(Target::Pda), [Model::Cfg(cfg)]) => grammar::top_down(cfg, budget)?,
        (To(Target::GreibachPda), [Model::Cfg(cfg)]) => grammar::from_greibach(cfg, budget)?,
        (To(Target::Grammar), [Model::Pda(pda)]) => grammar::triples(pda, budget)?,
        (To(Target::AcceptingBy(acceptance)), [Model::Pda(pda)]) => grammar::accepting_by(pda, acceptance, budget)?,
        (Construction::Cyk, [Model::Cfg(cfg)]) => grammar::chart(cfg, word, budget)?,
        (Apply(Unary::Star), [Model::Cfg(cfg)]) => grammar::star(cfg, budget)?,
        (Apply(Unary::Reversal), [Model::Cfg(cfg)]) => grammar::reversal(cfg, budget)?,
        (Combine(Binary::Union), [Model::Cfg(first), Model::Cfg(second)]) => grammar::union(first, second, budget)?,
        (Combine(Binary::Concatenation), [Model::Cfg(first), Model::Cfg(second)]) => {
            grammar::concatenation(first, second, budget)?
        }
        (Combine(operation @ (Binary::Intersection | Binary::Difference)), [first, second])
            if !first.is_regular_kind() || !second.is_regular_kind() =>
        {
            grammar::with_regular(operation, first, second, budget)?
        }

        // Turing machines
        (To(Target::Tm), [source]) => super::machines::to_machine(source, budget)?,
        (To(Target::OneWay | Target::SingleTape), [Model::Tm(tm)]) => super::machines::one_way(tm, budget)?,
        (To(Target::ErkPriese), [Model::Tm(tm)]) => super::machines::erk_priese(tm, budget)?,
        (To(Target::Grammar), [Model::Tm(tm)]) => super::machines::to_grammar(tm, budget)?,

        // The rest has no parts worth showing.
        (To(Target::Pda), [automaton]) => {
            at_once(phrase!("worked-no-stack"), inputs, automaton.convert(Target::Pda, budget)?)
        }
        (To(target), [input]) => at_once(phrase!("worked-at-once"), inputs, input.convert(target, budget)?),
        (Apply(operation), [input]) => at_once(phrase!("worked-at-once"), inputs, input.apply(operation, budget)?),
        (Combine(operation), [first, second]) => {
            at_once(phrase!("worked-at-once"), inputs, first.combine(operation, second, budget)?)
        }
        _ => return Err(Refusal::Exhausted),
    })
}

pub(super) fn at_once(sentence: Phrase, inputs: &[Model], result: Model) -> (Vec<Step>, Model) {
    let before = inputs.iter().cloned().map(Exhibit::object).collect();
    let after = vec![Exhibit::object(result.clone())];
    (vec![Step { stage: None, sentence, before, after }], result)
}
