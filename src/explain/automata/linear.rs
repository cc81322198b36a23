//! From an automaton to a right-linear grammar, and from a grammar back to an automaton.

use super::figure::Figure;
use super::{Script, Worked, listed, set, shown_move};
use crate::context_free::{self, Cfg, Laid, Letter, Production, Variable};
use crate::explain::{Body, Exhibit};
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::show_rule;
use crate::regular::Automaton;
use crate::words::{Budget, Exhausted, Id, RuleId, State};

fn shown_rule(cfg: &Cfg, rule: &Production) -> String {
    show_rule(cfg.alphabet(), cfg.variables(), &[Letter::Variable(rule.head)], &rule.body)
}

pub fn to_grammar(automaton: &Automaton, budget: &Budget) -> Worked {
    let mut script = Script::new(budget);
    script.has_room(automaton.states().len())?;
    let (cfg, figure) = (context_free::automaton_to_cfg(automaton, budget)?, Figure::of(automaton));
    // The rules up to those of `head`, which are marked.
    let written = |head: Variable| {
        let new: Vec<RuleId> = cfg.rules_of(head).map(|(id, _)| id).collect();
        let is_earlier = |rule: &&Production| rule.head.index() == automaton.states().len() || rule.head <= head;
        let count =
            new.last().map_or_else(|| cfg.rules().iter().take_while(is_earlier).count(), |last| last.index() + 1);
        let lines = cfg.rules()[..count].iter().map(|rule| shown_rule(&cfg, rule)).collect();
        Exhibit::from(Body::Lines { lines, marked: new.into_iter().map(Id::index).collect() })
    };
    let (start, starts) = (cfg.variables().name(cfg.start()), automaton.starts().to_vec());
    let idea = phrase!("automata-grammar-idea");
    if starts.len() == 1 {
        let names =
            automaton.states().iter().zip(cfg.variables().iter()).map(|(state, name)| vec![state.into(), name.into()]);
        let head = vec![phrase!("automata-state"), phrase!("automata-variable")];
        let table = Exhibit::from(Body::Table { head, rows: names.collect(), marked: Vec::new() });
        script.step(
            idea.and(phrase!("automata-grammar-start", start = start)),
            [figure.marked([], starts)],
            [table],
        )?;
    } else {
        let sentence = idea.and(phrase!("automata-grammar-starts", start = start));
        script.step(sentence, [figure.marked([], starts)], [written(cfg.start())])?;
    }
    for (state, head) in automaton.states().ids().zip(cfg.variables().ids()) {
        let (name, variable) = (automaton.states().name(state), cfg.variables().name(head));
        let mut sentence = match automaton.rules_from(state).zip(cfg.rules_of(head)).next() {
            Some(((_, first), (_, rule))) => {
                let (first, rule) = (shown_move(automaton, first), shown_rule(&cfg, rule));
                phrase!("automata-grammar-moves", state = name, first = first, rule = rule)
            }
            None => phrase!("automata-grammar-no-moves", state = name),
        };
        if automaton.is_final(state) {
            sentence = sentence.and(phrase!("automata-grammar-final", state = name, variable = variable));
        }
        script.step(sentence, [figure.marked_if(|rule| rule.from == state, [state])], [written(head)])?;
    }
    script.finish(cfg)
}

/// `given` is not self-embedding.
pub fn to_automaton(given: &Cfg, budget: &Budget) -> Worked {
    let (mut script, cfg) = (Script::new(budget), context_free::trim(given));
    let (laid_out, record) = context_free::lay_out(&cfg, budget)?.ok_or(Exhausted)?;
    script.has_room(record.len())?;
    let grammar = Model::from(cfg.clone());
    if cfg.rules().len() < given.rules().len() {
        let (before, after) = (Exhibit::object(given.clone()), Exhibit::object(grammar.clone()));
        script.step(phrase!("automata-linear-useless"), [before], [after])?;
    }
    let (whole, starts) = (Figure::nfa(laid_out.clone()), laid_out.starts().to_vec());
    let (mut known, mut finals) =
        (starts.iter().map(|state| state.index() + 1).fold(0, usize::max), vec![State::FIRST]);
    script.step(
        phrase!(
            "automata-linear-idea",
            start = cfg.variables().name(cfg.start()),
            end = laid_out.states().name(State::FIRST)
        ),
        [Exhibit::object(grammar.clone())],
        [whole.piece(0..known, 0..0, starts.clone(), finals.clone()).marked([], State::all(known))],
    )?;
    for laid in &record {
        let ends = laid_out.rules()[laid.rules.clone()].iter().flat_map(|rule| [rule.from, rule.to]).chain([laid.from]);
        let fresh = known..ends.map(|state| state.index() + 1).fold(known, usize::max);
        known = fresh.end;
        let accepting = laid.rules.is_empty().then_some(laid.from);
        finals.extend(accepting);
        // Left recursion can end in a state of its own.
        finals
            .extend(fresh.clone().map(State::new).filter(|&state| laid.is_left_recursive && laid_out.is_final(state)));
        let after = whole.piece(0..known, 0..laid.rules.end, starts.clone(), finals.clone());
        script.step(
            sentence(&cfg, &laid_out, laid),
            [Exhibit::marked_object(grammar.clone(), laid.productions.clone(), Vec::new())],
            [after.marked(laid.rules.clone(), fresh.map(State::new).chain(accepting))],
        )?;
    }
    let result = laid_out.trim();
    let unused: Vec<State> =
        laid_out.states().ids().filter(|&state| !result.states().contains(laid_out.states().name(state))).collect();
    if !unused.is_empty() {
        let sentence = phrase!("automata-linear-unused", states = set(&laid_out, unused.clone()));
        script.step(sentence, [whole.marked([], unused)], [Figure::nfa(result.clone()).plain()])?;
    }
    script.finish(result)
}

fn sentence(cfg: &Cfg, automaton: &Automaton, laid: &Laid) -> Phrase {
    let productions = || laid.productions.iter().map(|&id| cfg.rule(id));
    let (rule, state) = (listed(productions().map(|rule| shown_rule(cfg, rule))), automaton.states().name(laid.from));
    let added = &automaton.rules()[laid.rules.clone()];
    let moves = listed(added.iter().map(|rule| shown_move(automaton, rule)));
    let is_right_linear =
        productions().all(|rule| rule.body.iter().rev().skip(1).all(|letter| letter.terminal().is_some()));
    match (added, laid.before) {
        _ if laid.is_left_recursive => phrase!("automata-linear-left", rules = rule, moves = moves),
        ([], _) => phrase!("automata-linear-final", rule = rule, state = state),
        (_, Some(next)) => {
            phrase!(
                "automata-linear-inner",
                rule = rule,
                state = state,
                next = automaton.states().name(next),
                moves = moves
            )
        }
        _ if !is_right_linear => phrase!("automata-linear-path", rule = rule, moves = moves),
        ([only], _) if only.to == State::FIRST => phrase!("automata-linear-end", rule = rule, moves = moves),
        ([only], _) if only.label.is_empty() => phrase!("automata-linear-unit", rule = rule, moves = moves),
        _ => phrase!("automata-linear-move", rule = rule, moves = moves),
    }
}
