//! Measures a wrong answer: the nearest right one, and how far the languages agree.

use super::reference::Reference;
use super::{Construct, Requirement};
use crate::exercise::admit::{Answer, admit};
use crate::exercise::agreement::{Agreement, of_outputs, sample};
use crate::exercise::repair::{Sieve, expression_variants, nfa_within, rule_variants};
use crate::exercise::score::{Closeness, Standing};
use crate::exercise::{Grade, Repair};
use crate::model::Model;
use crate::notation::{self, Edit, Kind, LineIndex};
use crate::regular::{Automaton, Demands, Dfa, Transducer, dfa_within, minimal_dfa};
use crate::words::{Alphabet, Budget, Exhausted, Id, SpelledWord};

/// The work for a search with one edit, with two, and so on.
const DFA_UNITS: [u64; 6] = [20_000_000, 3_000_000, 3_000_000, 200_000, 100_000, 100_000];
const NFA_UNITS: [u64; 3] = [3_000_000, 2_000_000, 1_000_000];
const TRANSDUCER_UNITS: [u64; 4] = [10_000_000, 3_000_000, 3_000_000, 1_000_000];
/// The work for all single edits of an expression, a grammar or a PDA.
const VARIANT_UNITS: u64 = 4_000_000;
/// The work for grading a candidate, and how many are graded at most.
const CONFIRMATION_UNITS: u64 = Budget::GRADE / 10;
const CONFIRMATIONS: usize = 4;

/// A repair, with the number of its edits and of its parts.
struct Found {
    repair: Repair,
    size: (usize, usize),
}

struct Mender<'a> {
    task: &'a Construct,
    reference: &'a Reference,
    answer: &'a Answer<'a>,
    budget: &'a Budget,
}

impl Construct {
    /// For an answer that is graded as wrong.
    pub fn mend(&self, answer: &Answer, grade: &Grade, budget: &Budget) -> (Option<Repair>, Closeness) {
        let Ok(reference) = self.reference() else { return Default::default() };
        let mender = Mender { task: self, reference, answer, budget };
        if let (Model::Transducer(machine), Model::Transducer(target)) = (&answer.model, &reference.language) {
            return mender.transducer(machine, target, grade);
        }
        let alphabet = reference.alphabet.union(answer.model.alphabet());
        let target = minimal(&reference.language, &alphabet, budget);
        let witnesses = [(&grade.wrongly_accepted, false), (&grade.wrongly_rejected, true)].into_iter();
        let known = witnesses.filter_map(|(word, is_member)| Some((word.as_ref()?.over(&alphabet), is_member)));
        let mut sieve = Sieve::new(&reference.language, known.collect());
        let agreement = grade.has_witness().then(|| mender.agreement(target.as_ref(), &alphabet)).flatten();
        let (nearest, best) = match &answer.model {
            Model::Automaton(automaton) => mender.automaton(&automaton.over(&alphabet), target.as_ref(), &mut sieve),
            _ if !grade.has_witness() => (None, None),
            _ => (None, mender.single_edit(&mut sieve)),
        };
        let (nearest, best) = if best.is_some() { (nearest, best) } else { (None, nearest) };
        let first = nearest.as_ref().or(best.as_ref());
        let is_slip = |first: &Found| best.as_ref().is_some_and(|b| b.repair.is_solved && b.size.0 == first.size.0);
        let has_other_fault = first.map_or(!grade.unmet.is_empty(), |first| !is_slip(first));
        let edits = first.map(|first| first.size);
        let is_worked_out = answer.model.as_automaton().is_some_and(|automaton| automaton.states().len() >= 3);
        let closeness = closeness(agreement, edits, is_worked_out, has_other_fault);
        (best.map(|best| best.repair), closeness)
    }

    fn sample(&self, reference: &Reference) -> &[(SpelledWord, bool)] {
        self.sample.get_or_init(|| sample(&reference.language, &reference.alphabet, &Budget::new(2 * Budget::LIVE)))
    }

    fn demands(&self, alphabet: &Alphabet) -> Demands {
        let max_states = self.requirements.iter().find_map(|requirement| match requirement {
            Requirement::MaxStates(limit) => Some(*limit),
            _ => None,
        });
        let total_on = if self.requirements.contains(&Requirement::Total) { alphabet.len() } else { 0 };
        Demands { total_on, minimal: self.requirements.contains(&Requirement::Minimal), max_states }
    }
}

/// Without an `agreement` the answer behaves like a guess. But one slip can cut off all final states, which does not
/// make the rest of a machine that `is_worked_out` a guess.
fn closeness(
    agreement: Option<f64>,
    edits: Option<(usize, usize)>,
    is_worked_out: bool,
    has_other_fault: bool,
) -> Closeness {
    let agreement = agreement.or((is_worked_out && matches!(edits, Some((1, _)))).then_some(0.0));
    agreement.map(|agreement| Closeness { edits, agreement, has_other_fault }).unwrap_or_default()
}

/// The minimal DFA over `alphabet`, which holds the model's symbols.
fn minimal(model: &Model, alphabet: &Alphabet, budget: &Budget) -> Option<Dfa> {
    let mut all = alphabet.clone();
    let renamed = model.alphabet().embed_in(&mut all);
    let build = |part: &Budget| minimal_dfa(&model.to_nfa(part)?.relabel(&renamed, all.len()), part);
    (model.is_regular_kind() && all.len() == alphabet.len()).then(|| budget.at_most(Budget::LIVE, build).ok())?
}

/// The first number of edits with a result. One that runs out of work ends the search.
fn deepen<T>(
    units: &[u64],
    budget: &Budget,
    mut within: impl FnMut(usize, &Budget) -> Result<Option<T>, Exhausted>,
) -> Option<(usize, T)> {
    for (edits, &units) in (1..).zip(units) {
        if let Some(found) = budget.at_most(units.min(budget.left() / 2), |part| within(edits, part)).ok()? {
            return Some((edits, found));
        }
    }
    None
}

/// What an edit can change: states and moves, nodes, or rules and their letters.
fn parts(model: &Model) -> usize {
    match model {
        Model::Automaton(automaton) => automaton.states().len() + automaton.rules().len(),
        Model::Expression(expression) => expression.root().index() + 1,
        Model::Cfg(cfg) => cfg.rules().iter().map(|rule| 1 + rule.body.len()).sum(),
        Model::Grammar(grammar) => grammar.rules.iter().map(|rule| rule.left.len() + rule.right.len()).sum(),
        Model::Pda(pda) => pda.states.len() + pda.rules.len(),
        Model::Transducer(machine) => machine.automaton().states().len() + machine.automaton().rules().len(),
        _ => 0,
    }
}

impl Mender<'_> {
    /// `None` for an answer that accepts everything or nothing.
    fn agreement(&self, target: Option<&Dfa>, alphabet: &Alphabet) -> Option<f64> {
        let (model, symbols) = (&self.answer.model, self.reference.alphabet.len());
        let counted = target.and_then(|target| {
            let answer = minimal(model, alphabet, self.budget)?;
            self.budget.at_most(Budget::LIVE, |part| Agreement::counted(target, &answer, symbols, part)).ok()
        });
        let tried = |part: &Budget| Agreement::tried(model, self.task.sample(self.reference), part);
        // The few words that the rest of a short budget allows would flatter the answer.
        counted.or_else(|| Some(self.budget.at_most(Budget::LIVE, tried)).filter(|_| self.budget.left() > 0))?.share()
    }

    fn transducer(&self, machine: &Transducer, target: &Transducer, grade: &Grade) -> (Option<Repair>, Closeness) {
        let Self { reference, budget, .. } = self;
        let agreement = budget.at_most(Budget::LIVE, |part| of_outputs(target, machine, &reference.alphabet, part));
        let nearest = deepen(&TRANSDUCER_UNITS, budget, |edits, part| machine.within(target, edits, part));
        let found = nearest.and_then(|(edits, found)| self.confirm_model(&found.into(), edits));
        let has_other_fault = found.as_ref().map_or(!grade.unmet.is_empty(), |found| !found.repair.is_solved);
        // A Mealy machine needs no state for the last output.
        let is_worked_out = machine.automaton().states().len() >= if machine.is_moore() { 3 } else { 2 };
        let closeness = closeness(agreement, found.as_ref().map(|found| found.size), is_worked_out, has_other_fault);
        (found.map(|found| found.repair), closeness)
    }

    /// Grades a candidate as any other answer.
    fn confirm(&self, (text, edits): (String, Vec<Edit>), distance: usize) -> Option<Found> {
        let Self { task, reference, budget, .. } = self;
        let answer = admit(&text, task.answer, &task.context(), &task.allowed).ok()?;
        let standing = budget.at_most(CONFIRMATION_UNITS, |part| task.judge(reference, &answer, part)).standing;
        let (is_solved, size) = (standing == Standing::Solved, (distance, parts(&answer.model)));
        ((is_solved || standing == Standing::RequirementUnmet) && !edits.is_empty())
            .then_some(Found { repair: Repair { text, edits, is_solved }, size })
    }

    fn confirm_model(&self, model: &Model, distance: usize) -> Option<Found> {
        let Answer { text, document, .. } = self.answer;
        self.confirm(notation::patch(text, document, &self.task.context(), model), distance)
    }

    /// The nearest automaton with the language and, if that breaks a requirement, the nearest without.
    fn automaton(&self, answer: &Automaton, target: Option<&Dfa>, sieve: &mut Sieve) -> (Option<Found>, Option<Found>) {
        let Self { task, budget, .. } = self;
        let asks_dfa = task.answer == Kind::Dfa || task.requirements.contains(&Requirement::Deterministic);
        let has_witness = !sieve.known.is_empty();
        let mut search = |demands: Demands| {
            let by_labels = target.filter(|_| answer.is_deterministic());
            let as_dfa = by_labels.and_then(|target| {
                deepen(&DFA_UNITS, budget, |edits, part| dfa_within(answer, target, demands, edits, part))
            });
            let suits = |found: &Automaton| {
                (!asks_dfa || found.is_deterministic())
                    && demands.max_states.is_none_or(|limit| found.states().len() <= limit)
                    && (demands.total_on == 0 || found.missing_moves().next().is_none())
            };
            let fewer = as_dfa.as_ref().map_or(NFA_UNITS.len(), |(edits, _)| NFA_UNITS.len().min(edits - 1));
            let units = if asks_dfa && by_labels.is_some() || !has_witness { &[] } else { &NFA_UNITS[..fewer] };
            let as_nfa = deepen(units, budget, |edits, part| nfa_within(answer, sieve, &suits, edits, part));
            let (edits, found) = as_nfa.or(as_dfa)?;
            self.confirm_model(&found.into(), edits)
        };
        let nearest = has_witness.then(|| search(Demands::default())).flatten();
        let demands = task.demands(&self.reference.alphabet);
        let is_short = nearest.as_ref().map_or(!has_witness, |found| !found.repair.is_solved);
        let best = (is_short && demands != Demands::default()).then(|| search(demands)).flatten();
        (nearest, best.filter(|best| best.repair.is_solved))
    }

    /// The first edit that solves the exercise, or else the first that gives the language.
    fn single_edit(&self, sieve: &mut Sieve) -> Option<Found> {
        let Self { task, reference, answer, .. } = self;
        let (mut best, mut tries): (Option<Found>, _) = (None, 0);
        let mut offer = |found: Option<Found>| {
            tries += 1;
            let is_solved = found.as_ref().is_some_and(|found| found.repair.is_solved);
            best = if is_solved { found } else { best.take().or(found) };
            (!is_solved && tries < CONFIRMATIONS).then_some(())
        };
        self.budget.at_most(VARIANT_UNITS, |part| {
            if !matches!(answer.model, Model::Expression(_)) {
                sieve.known.extend_from_slice(task.sample(reference));
                let cost = 200 + 30 * parts(&answer.model);
                return rule_variants(&answer.model, &reference.alphabet, &mut |model| {
                    part.spend(cost).ok()?;
                    if sieve.passes(&model, part).ok()? { offer(self.confirm_model(&model, 1)) } else { Some(()) }
                });
            }
            let (context, printed) = (task.context(), notation::print(&answer.model, Kind::Regex));
            let is_own = !notation::is_jflap(answer.text);
            let text = if is_own { answer.text } else { &printed };
            let base = admit(text, Kind::Regex, &context, &task.allowed).ok()?;
            let Model::Expression(expression) = &base.model else { return None };
            expression_variants(text, &base.document, expression, &reference.alphabet, &mut |span, new| {
                part.spend(1000 + 20 * text.len()).ok()?;
                let edited = [text.get(..span.start)?, new, text.get(span.end..)?].concat();
                let Ok(read) = admit(&edited, Kind::Regex, &context, &task.allowed) else { return Some(()) };
                if !sieve.passes(&read.model, part).ok()? {
                    return Some(());
                }
                let line = LineIndex::new(text).position(span.start).line;
                let [old, new] = [text, &edited].map(|text| text.lines().nth(line).map(|line| line.trim().to_owned()));
                let edit = Edit { line: is_own.then_some(line), old, new };
                offer(self.confirm((edited.clone(), vec![edit]), 1))
            })
        });
        best
    }
}
