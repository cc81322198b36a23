//! A reduction of the halting problem: the plan, the parts of the built machine, and what follows from it.

use std::sync::Arc;

use super::{Body, Exhibit, Explanation, Outcome, Step};
use crate::locale::{Phrase, phrase};
use crate::model::{Model, Refusal};
use crate::notation::{Kind, show_word};
use crate::turing::halting::{self, Fate, Part, Problem};
use crate::turing::{Convention, Runner, Tm};
use crate::words::{Budget, Id, RuleId, SpelledWord};

/// The machine is tried for this long, to say which of the two cases is at hand.
const TRIED_STEPS: u64 = 100_000;
/// The built machine has up to two states for each symbol.
const LONGEST_WORD: usize = 1000;

/// The machine, and the word in its numbering.
pub fn halting_instance(model: &Model, word: &SpelledWord) -> Result<(Arc<Tm>, SpelledWord), Refusal> {
    let Model::Tm(tm) = model else { return Err(Refusal::NoMachine) };
    if let Some(symbol) = word.names().find(|name| !tm.alphabet.contains(name)) {
        return Err(Refusal::ForeignSymbol(symbol.into()));
    }
    if word.len() > LONGEST_WORD {
        return Err(Refusal::LongWord(LONGEST_WORD));
    }
    Ok((tm.clone(), word.over(&tm.alphabet)))
}

/// The question that `problem` asks about a machine.
pub fn problem_question(problem: Problem) -> Phrase {
    match problem {
        Problem::EmptyInput => phrase!("halting-question-empty-input"),
        Problem::Totality => phrase!("halting-question-totality"),
        Problem::Emptiness => phrase!("halting-question-emptiness"),
        Problem::Equality => phrase!("halting-question-equality"),
    }
}

/// What M_w does, in words.
pub fn reduction_plan(problem: Problem, tm: &Tm) -> Phrase {
    let is_erk_priese = tm.convention == Convention::ErkPriese;
    let plan = match problem {
        Problem::EmptyInput => phrase!("halting-plan-empty-input"),
        Problem::Totality => phrase!("halting-plan-totality"),
        Problem::Emptiness if is_erk_priese => phrase!("halting-plan-emptiness-looping"),
        Problem::Emptiness => phrase!("halting-plan-emptiness"),
        Problem::Equality => phrase!("halting-plan-equality"),
    };
    plan.and(if is_erk_priese { phrase!("halting-means-accepting") } else { phrase!("halting-means-stopping") })
}

pub(super) fn title(problem: Problem) -> Phrase {
    match problem {
        Problem::EmptyInput => phrase!("halting-title-empty-input"),
        Problem::Totality => phrase!("halting-title-totality"),
        Problem::Emptiness => phrase!("halting-title-emptiness"),
        Problem::Equality => phrase!("halting-title-equality"),
    }
}

pub(super) fn steps(
    problem: Problem,
    source: &Model,
    word: &SpelledWord,
    budget: &Budget,
) -> Result<Explanation, Refusal> {
    let (tm, word) = halting_instance(source, word)?;
    let reduced = halting::reduce(&tm, &word.symbols, problem, budget)?;
    let (built, shown) = (Arc::new(reduced.tm), show_word(&word));
    let result = Model::Tm(built.clone());
    let step = |stage: Phrase, sentence: Phrase, after: Vec<Exhibit>| Step {
        stage: Some(stage),
        sentence,
        before: vec![Exhibit::object(source.clone())],
        after,
    };
    let goal = phrase!("halting-goal", word = &shown, question = problem_question(problem));
    let mut steps = vec![step(phrase!("halting-stage-plan"), goal.and(reduction_plan(problem, &tm)), Vec::new())];
    for (part, rules) in reduced.parts {
        let (stage, sentence) = describe(part, &tm, &shown, &rules);
        let mut states: Vec<_> = rules.iter().map(|id| built.rules[id.index()].from).collect();
        states.dedup();
        let after = (!rules.is_empty()).then(|| Exhibit::marked_object(result.clone(), rules, states));
        steps.push(step(stage, sentence, after.into_iter().collect()));
    }
    if problem == Problem::Equality {
        let second = Exhibit::object(Model::Tm(Arc::new(halting::accepting_all(&tm))));
        steps.push(step(phrase!("halting-stage-second"), phrase!("halting-second"), vec![second]));
    }
    let (sentence, case) = case_at_hand(&tm, &word, budget);
    steps.push(step(
        phrase!("halting-stage-cases"),
        phrase!("halting-cases").and(sentence),
        vec![cases(problem, case)],
    ));
    let conclusion = match problem {
        Problem::Emptiness => phrase!("halting-conclusion-negated"),
        _ => phrase!("halting-conclusion"),
    };
    steps.push(step(phrase!("halting-stage-conclusion"), conclusion, vec![Exhibit::object(result.clone())]));
    let result = Some(Outcome { model: result, kind: Kind::Tm, code: None, differs: false });
    Ok(Explanation { title: title(problem), inputs: vec![source.clone()], steps, result })
}

fn describe(part: Part, tm: &Tm, word: &str, rules: &[RuleId]) -> (Phrase, Phrase) {
    let is_erk_priese = tm.convention == Convention::ErkPriese;
    match part {
        Part::Erase => (phrase!("halting-stage-erase"), phrase!("halting-erase")),
        Part::Write if rules.is_empty() => (phrase!("halting-stage-write"), phrase!("halting-write-nothing")),
        Part::Write => (phrase!("halting-stage-write"), phrase!("halting-write", word = word)),
        Part::Compare if is_erk_priese => {
            (phrase!("halting-stage-compare"), phrase!("halting-compare-looping", word = word))
        }
        Part::Compare => (phrase!("halting-stage-compare"), phrase!("halting-compare", word = word)),
        Part::Run => (phrase!("halting-stage-run"), phrase!("halting-run", word = word)),
        Part::Accept if is_erk_priese => (phrase!("halting-stage-accept"), phrase!("halting-accept-nothing")),
        Part::Accept => (phrase!("halting-stage-accept"), phrase!("halting-accept")),
    }
}

/// Whether M halts on the word, where a short run shows it.
fn case_at_hand(tm: &Tm, word: &SpelledWord, budget: &Budget) -> (Phrase, Option<bool>) {
    let run = Runner::new(tm).run(std::slice::from_ref(&word.symbols), TRIED_STEPS, budget);
    // Of several computations the run reports one, and only one that halts speaks for all.
    match Fate::of(tm, run.ending).filter(|fate| fate.halts() || !run.branched) {
        Some(Fate::Loops) => (phrase!("halting-case-loops"), Some(false)),
        Some(_) => (phrase!("halting-case-halts", steps = run.steps as usize), Some(true)),
        None => (phrase!("halting-case-open"), None),
    }
}

fn cases(problem: Problem, halts: Option<bool>) -> Exhibit {
    let [halting, looping] = match problem {
        Problem::EmptyInput => [phrase!("halting-then-halts"), phrase!("halting-then-loops")],
        Problem::Totality => [phrase!("halting-then-total"), phrase!("halting-then-nowhere")],
        Problem::Emptiness => ["L(M_w) = {w}".into(), "L(M_w) = ∅".into()],
        Problem::Equality => ["L(M_w) = Σ*".into(), "L(M_w) = ∅".into()],
    };
    let mut answers = [phrase!("halting-yes"), phrase!("halting-no")];
    if problem == Problem::Emptiness {
        answers.reverse();
    }
    let [first, second] = answers;
    Exhibit::from(Body::Table {
        head: vec![phrase!("halting-head-source"), "M_w".into(), phrase!("halting-head-answer")],
        rows: vec![vec![phrase!("halting-halts"), halting, first], vec![phrase!("halting-loops"), looping, second]],
        marked: halts.into_iter().flat_map(|halts| (1..3).map(move |column| (usize::from(!halts), column))).collect(),
    })
    .captioned(problem_question(problem))
}
