//! The conversions to and from Turing machines, as groups of states and rules that each do one job.

use std::sync::Arc;

use super::{Exhibit, Step};
use crate::locale::{Phrase, phrase};
use crate::model::{Model, Refusal, Target};
use crate::turing::simulate::{self, Purpose};
use crate::turing::{Convention, Halt, TapeKind, Tm, TmRule};
use crate::words::{Budget, Exhausted, Id, RuleId, State};

type Worked = (Vec<Step>, Model);

/// The jobs of some helper states, a name for them together, and what they do.
type Group = (&'static [&'static str], Phrase, Phrase);

/// The job of a rule between two states of the simulated object.
const OWN: &str = "";

/// From an automaton, a PDA or a grammar that is not context-free.
pub(super) fn to_machine(source: &Model, budget: &Budget) -> Result<Worked, Refusal> {
    let result = match source {
        // Converting would send a nondeterministic PDA through its Greibach form a second time.
        Model::Pda(pda) => Model::from(simulate::from_pda(pda, budget)?),
        _ => source.convert(Target::Tm, budget)?,
    };
    let Model::Tm(tm) = &result else { return Ok((Vec::new(), result)) };
    let accepting = phrase!("machine-stage-accept");
    let (kept, groups): (usize, Vec<Group>) = match source {
        Model::Pda(pda) => (
            pda.states.len(),
            vec![
                (&["begin", "fill"], phrase!("machine-stage-stack"), phrase!("machine-pda-begin")),
                (&[OWN, "rule"], phrase!("machine-stage-own"), phrase!("machine-pda-rules")),
                (&["accept"], accepting, phrase!("machine-pda-accept")),
            ],
        ),
        Model::Automaton(automaton) => (
            automaton.nfa_names().len(),
            vec![
                (&[OWN], phrase!("machine-stage-own"), phrase!("machine-nfa-moves")),
                (&["accept"], accepting, phrase!("machine-nfa-accept")),
            ],
        ),
        _ => (
            0,
            vec![
                framing(phrase!("machine-grammar-frame")),
                (&["seek", "match"], phrase!("machine-stage-match"), phrase!("machine-grammar-match")),
                (&["put", "grow"], phrase!("machine-stage-put"), phrase!("machine-grammar-put")),
                shifting(),
                (&["check", "checked"], accepting, phrase!("machine-grammar-accept")),
            ],
        ),
    };
    Ok((grouped(source, tm, groups, kept, |_| None), result))
}

pub(super) fn one_way(tm: &Arc<Tm>, budget: &Budget) -> Result<Worked, Exhausted> {
    if (tm.tapes, tm.tape_kind) == (1, TapeKind::OneWay) {
        return Ok((Vec::new(), Model::Tm(tm.clone())));
    }
    framed(tm, budget).map(|(steps, framed)| (steps, Model::Tm(framed)))
}

pub(super) fn erk_priese(tm: &Arc<Tm>, budget: &Budget) -> Result<Worked, Exhausted> {
    if (tm.convention, tm.tapes, tm.tape_kind) == (Convention::ErkPriese, 1, TapeKind::OneWay) {
        return Ok((Vec::new(), Model::Tm(tm.clone())));
    }
    let (mut steps, framed) = framed(tm, budget)?;
    let result = Arc::new(simulate::erk_priese(tm, budget)?);
    let groups: Vec<Group> = vec![
        (&["start", "seek"], phrase!("machine-stage-seek"), phrase!("machine-erk-priese-seek")),
        (&[OWN], phrase!("machine-stage-kept"), phrase!("machine-erk-priese-kept")),
        (&["L", "R"], phrase!("machine-stage-split"), phrase!("machine-erk-priese-split")),
    ];
    steps.extend(grouped(&Model::Tm(framed.clone()), &result, groups, framed.states.len(), |_| None));
    Ok((steps, Model::Tm(result)))
}

/// A machine with one tape, whose head stays between two end marks.
fn framed(tm: &Arc<Tm>, budget: &Budget) -> Result<(Vec<Step>, Arc<Tm>), Exhausted> {
    let (source, tidying) = (Model::Tm(tm.clone()), phrase!("machine-stage-tidy"));
    if (tm.tapes, tm.tape_kind) == (1, TapeKind::TwoWay) {
        let result = Arc::new(simulate::one_way(tm, budget)?);
        let groups: Vec<Group> = vec![
            framing(phrase!("machine-one-way-frame")),
            (&[OWN], phrase!("machine-stage-own"), phrase!("machine-one-way-own")),
            (&["grow_left", "grow_right"], phrase!("machine-stage-grow"), phrase!("machine-one-way-grow")),
            shifting(),
            (&["tidy"], tidying, phrase!("machine-one-way-tidy")),
        ];
        let tidies = |state: State| (tm.halts.get(state.index()) == Some(&Some(Halt::Accept))).then_some("tidy");
        return Ok((grouped(&source, &result, groups, tm.states.len(), tidies), result));
    }
    let result = Arc::new(simulate::single_tape(tm, budget)?);
    let groups: Vec<Group> = vec![
        framing(phrase!("machine-tapes-frame", tapes = tm.tapes)),
        (&["at"], phrase!("machine-stage-rewind"), phrase!("machine-tapes-rewind")),
        (&["scan"], phrase!("machine-stage-scan"), phrase!("machine-tapes-scan")),
        (&["rule", "mark", "grow"], phrase!("machine-stage-apply"), phrase!("machine-tapes-apply")),
        shifting(),
        (&["tidy", "erase", "unmark"], tidying, phrase!("machine-tapes-tidy")),
    ];
    Ok((grouped(&source, &result, groups, 0, |_| None), result))
}

fn framing(then: Phrase) -> Group {
    let jobs = &["begin", "hold", "close", "home", "first", "ready"];
    (jobs, phrase!("machine-stage-frame"), phrase!("machine-frame").and(then))
}

fn shifting() -> Group {
    (&["shift", "back"], phrase!("machine-stage-shift"), phrase!("machine-shift"))
}

/// The first `kept` states of `tm` are those of `source`, and have a job only if `job_of_kept` says so. The others
/// are named by their jobs. A rule belongs to the job of the state that it leaves, or else of the one that it enters.
fn grouped(
    source: &Model,
    tm: &Arc<Tm>,
    groups: Vec<Group>,
    kept: usize,
    job_of_kept: impl Fn(State) -> Option<&'static str>,
) -> Vec<Step> {
    let helper = |state: State| (state.index() >= kept).then(|| simulate::job(tm.states.name(state)));
    let job = |rule: &TmRule| helper(rule.from).or(job_of_kept(rule.from)).or(helper(rule.to)).unwrap_or(OWN);
    let step = |(jobs, name, sentence): Group| {
        let rules = RuleId::all(tm.rules.len()).filter(|id| jobs.contains(&job(&tm.rules[id.index()])));
        let states = tm.states.ids().filter(|&state| helper(state).is_some_and(|job| jobs.contains(&job)));
        stage(source, Model::Tm(tm.clone()), (name, sentence), rules.collect(), states.collect())
    };
    groups.into_iter().filter_map(step).collect()
}

/// `None` if there are no such rules.
fn stage(
    source: &Model,
    result: Model,
    text: (Phrase, Phrase),
    rules: Vec<RuleId>,
    states: Vec<State>,
) -> Option<Step> {
    (!rules.is_empty()).then(|| Step {
        stage: Some(text.0),
        sentence: text.1,
        before: vec![Exhibit::object(source.clone())],
        after: vec![Exhibit::marked_object(result, rules, states)],
    })
}

pub(super) fn to_grammar(tm: &Arc<Tm>, budget: &Budget) -> Result<Worked, Exhausted> {
    let (mut steps, tm) = if tm.tapes > 1 { framed(tm, budget)? } else { (Vec::new(), tm.clone()) };
    let (grammar, purposes) = simulate::grammar_with_purposes(&tm, budget)?;
    let (source, result) = (Model::Tm(tm), Model::from(grammar));
    let groups = [
        (Purpose::Guess, phrase!("machine-stage-guess"), phrase!("machine-type-0-guess")),
        (Purpose::Step, phrase!("machine-stage-steps"), phrase!("machine-type-0-step")),
        (Purpose::Left, phrase!("machine-stage-left"), phrase!("machine-type-0-left")),
        (Purpose::Grow, phrase!("machine-stage-grow"), phrase!("machine-type-0-grow")),
        (Purpose::Accept, phrase!("machine-stage-accept"), phrase!("machine-type-0-accept")),
        (Purpose::Erase, phrase!("machine-stage-erase"), phrase!("machine-type-0-erase")),
    ];
    steps.extend(groups.into_iter().filter_map(|(purpose, name, sentence)| {
        let rules = RuleId::all(purposes.len()).filter(|rule| purposes[rule.index()] == purpose).collect();
        stage(&source, result.clone(), (name, sentence), rules, Vec::new())
    }));
    Ok((steps, result))
}
