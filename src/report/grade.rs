//! The wording of a grade. Only a solved answer is ever called "correct".

use super::{batch, clip, diagnostic, exercise_error, sanitize, trial, worksheet};
use crate::compare::{Diagnosis, Method};
use crate::exercise::{Chain, Finding, Grade, Nondeterminism, Operator, Unmet, Verdict, form_name};
use crate::locale::{Lang, tr};
use crate::notation::{
    Diagnostic, Position, acceptance_name, convention_name, show_alphabet, show_word, tape_kind_name, write_symbol,
};
use crate::words::{Alphabet, SpelledWord};

/// A longer witness is shown by its two ends. The grade holds it whole.
const LONGEST_SHOWN: usize = 200;
const LONGEST_NAME: usize = 80;

/// One word.
pub fn verdict(lang: Lang, verdict: Verdict) -> String {
    match verdict {
        Verdict::Correct => tr!(lang, "grade-verdict-solved"),
        Verdict::Passed => tr!(lang, "grade-verdict-passed"),
        Verdict::Wrong => tr!(lang, "grade-verdict-wrong"),
        Verdict::Invalid => tr!(lang, "grade-verdict-invalid"),
        Verdict::Undecided => tr!(lang, "grade-verdict-undecided"),
    }
}

/// One sentence that sums the grade up.
pub fn headline(lang: Lang, grade: &Grade) -> String {
    if let Some(marked) = &grade.marked {
        return worksheet::headline(lang, grade, marked);
    }
    if let Some(found) = &grade.trial {
        return trial::headline(lang, grade, found);
    }
    match (grade.verdict, grade.findings.first()) {
        (_, Some(Finding::Obstacle(obstacle))) => batch::obstacle_headline(lang, obstacle),
        (Verdict::Correct, _) => tr!(lang, "grade-proved"),
        (Verdict::Passed, _) => tr!(lang, "grade-passed", length = grade.checked_up_to.unwrap_or(0)),
        (Verdict::Wrong, _) if grade.wrongly_translated().is_some() => tr!(lang, "transducer-wrong"),
        (Verdict::Wrong, _) if grade.has_witness() => tr!(lang, "grade-wrong-language"),
        (Verdict::Wrong, Some(Finding::LanguageUnchecked)) => tr!(lang, "grade-wrong-unchecked"),
        (Verdict::Wrong, _) => tr!(lang, "grade-wrong-shape", count = grade.unmet.len()),
        (Verdict::Invalid, Some(Finding::Empty)) => tr!(lang, "grade-invalid-empty"),
        (Verdict::Invalid, Some(Finding::WrongKind { .. })) => tr!(lang, "grade-invalid-kind"),
        (Verdict::Invalid, Some(Finding::Nondeterministic(_))) => tr!(lang, "grade-invalid-nondeterministic"),
        (Verdict::Invalid, Some(Finding::NoSingleRun(_))) => tr!(lang, "trial-invalid-choice"),
        (Verdict::Invalid, Some(Finding::Forbidden { .. })) => tr!(lang, "grade-invalid-operator"),
        (Verdict::Invalid, _) => tr!(lang, "grade-invalid-unreadable"),
        (Verdict::Undecided, Some(Finding::FaultyExercise(_))) => tr!(lang, "grade-undecided-exercise"),
        (Verdict::Undecided, Some(Finding::Unsettled { .. })) => tr!(lang, "grade-undecided-word"),
        (Verdict::Undecided, _) => tr!(lang, "grade-undecided"),
    }
}

/// The evidence behind the headline, one point an entry, the witnesses first.
pub fn feedback(lang: Lang, grade: &Grade) -> Vec<String> {
    let mut evidence = match (&grade.marked, &grade.trial) {
        (Some(marked), _) => worksheet::evidence(lang, marked),
        (None, Some(found)) => trial::evidence(lang, grade, found),
        (None, None) => comparison(lang, grade),
    };
    // That no other word is wrong goes on the witness's line, so that the word is named once.
    let (only, others): (Vec<_>, Vec<_>) =
        grade.findings.iter().partition(|found| matches!(found, Finding::Diagnosis(Diagnosis::OnlyWitness)));
    if let (Some(witness), Some(only)) = (evidence.first_mut(), only.first()) {
        *witness = format!("{witness} {}", finding(lang, only));
    }
    let findings = others.into_iter().map(|found| finding(lang, found));
    evidence.into_iter().chain(findings).map(|line| sanitize(&line).into_owned()).collect()
}

fn comparison(lang: Lang, grade: &Grade) -> Vec<String> {
    let accepted = grade.wrongly_accepted.iter().map(|word| match word.len() {
        0 => tr!(lang, "grade-accepts-empty"),
        _ => tr!(lang, "grade-accepts", word = witness(lang, word)),
    });
    let rejected = grade.wrongly_rejected.iter().map(|word| match word.len() {
        0 => tr!(lang, "grade-rejects-empty"),
        _ => tr!(lang, "grade-rejects", word = witness(lang, word)),
    });
    let searched = grade.checked_up_to.filter(|_| !grade.is_solved());
    let searched = searched.map(|length| tr!(lang, "grade-searched", length = length));
    // Between finite automata there is only one method, which needs no mention.
    let method = grade.method.filter(|&method| method != Method::Automata && grade.is_solved());
    let method = method.map(|found| super::method(found, lang));
    let passed = (grade.verdict == Verdict::Passed).then(|| tr!(lang, "grade-passed-why"));
    accepted.chain(rejected).chain(method).chain(passed).chain(searched).collect()
}

pub(super) fn witness(lang: Lang, word: &SpelledWord) -> String {
    if word.len() <= LONGEST_SHOWN {
        return show_word(word);
    }
    let part = |from: usize| {
        let symbols = word.symbols.iter().copied().skip(from).take(LONGEST_SHOWN / 4).collect();
        show_word(&SpelledWord::new(&word.alphabet, symbols))
    };
    tr!(lang, "grade-long-word", start = part(0), end = part(word.len() - LONGEST_SHOWN / 4), length = word.len())
}

fn finding(lang: Lang, finding: &Finding) -> String {
    match finding {
        Finding::Obstacle(obstacle) => batch::obstacle(lang, obstacle),
        Finding::Remark(remark) => remark.say(lang),
        Finding::Empty => tr!(lang, "grade-empty"),
        Finding::Diagnostic { position, related, diagnostic } => {
            at(lang, Some(*position), remark(lang, diagnostic, *related))
        }
        Finding::WrongKind { found, asked } => {
            tr!(lang, "grade-wrong-kind", found = found.name(), asked = asked.name())
        }
        Finding::Nondeterministic(conflict) | Finding::NoSingleRun(conflict) => nondeterminism(lang, conflict),
        Finding::Forbidden { operator: Operator::Complement, position } => {
            at(lang, *position, tr!(lang, "grade-no-complement"))
        }
        Finding::Forbidden { operator: Operator::Intersection, position } => {
            at(lang, *position, tr!(lang, "grade-no-intersection"))
        }
        Finding::WrongOutput { input, outputs } => {
            let [input, found, expected] = [input, &outputs[0], &outputs[1]].map(|word| witness(lang, word));
            tr!(lang, "transducer-wrong-output", input = input, found = found, expected = expected)
        }
        Finding::More(count) => tr!(lang, "grade-more", count = *count),
        Finding::ForeignSymbol { symbol, alphabet } => {
            tr!(lang, "grade-foreign-symbol", symbol = name(symbol), alphabet = show_alphabet(alphabet))
        }
        Finding::MissingSymbol { symbol, alphabet } => {
            tr!(lang, "grade-missing-symbol", symbol = name(symbol), alphabet = show_alphabet(alphabet))
        }
        Finding::Mistake { feedback, .. } => feedback.get(lang).split_whitespace().collect::<Vec<_>>().join(" "),
        Finding::Accepts(steps) if steps.is_derivation => tr!(lang, "grade-derivation", chain = chain(steps)),
        Finding::Accepts(steps) => tr!(lang, "grade-computation", chain = chain(steps)),
        Finding::RightIn(crate::notation::Syntax::Textbook) => tr!(lang, "tidy-right-in-textbook"),
        Finding::RightIn(crate::notation::Syntax::Posix) => tr!(lang, "tidy-right-in-posix"),
        Finding::LanguageUnchecked => tr!(lang, "grade-language-unchecked"),
        Finding::Unsettled { word, by_reference: false } => tr!(lang, "grade-unsettled", word = witness(lang, word)),
        Finding::Unsettled { word, .. } => tr!(lang, "grade-unsettled-reference", word = witness(lang, word)),
        Finding::Diagnosis(found) => super::diagnosis::diagnosis(lang, found),
        Finding::UnambiguousUpTo(length) => tr!(lang, "grade-unambiguous", length = *length),
        Finding::Unmet(evidence) => unmet(lang, evidence),
        Finding::Unchecked(requirement) => tr!(lang, "grade-unchecked", key = requirement.key()),
        Finding::FaultyExercise(error) => exercise_error(lang, error),
    }
}

fn name(name: &str) -> String {
    clip(name, LONGEST_NAME).into_owned()
}

fn chain(Chain { is_derivation, start, end }: &Chain) -> String {
    let gap = (!end.is_empty()).then(|| "…".to_owned());
    let steps = start.iter().chain(&gap).chain(end).map(|step| name(step));
    steps.collect::<Vec<_>>().join(if *is_derivation { " ⇒ " } else { " ⊢ " })
}

fn list(symbols: &Alphabet) -> String {
    name(&symbols.iter().map(write_symbol).collect::<Vec<_>>().join(", "))
}

fn at(lang: Lang, position: Option<Position>, message: String) -> String {
    match position {
        Some(Position { line, column }) => {
            tr!(lang, "grade-at", line = line + 1, column = column + 1, message = message)
        }
        None => message,
    }
}

/// A diagnostic of the notation with its help, on one line.
pub fn remark(lang: Lang, found: &Diagnostic, related: Option<Position>) -> String {
    let worded = diagnostic(lang, found);
    let related = related.zip(worded.related);
    let related = related.map(|(position, label)| tr!(lang, "grade-related", line = position.line + 1, label = label));
    let parts = [Some(worded.message), related, worded.help].into_iter().flatten();
    let sentences = parts.map(|part| if part.ends_with(['.', '?', '!']) { part } else { part + "." });
    sentences.collect::<Vec<_>>().join(" ")
}

fn unmet(lang: Lang, unmet: &Unmet) -> String {
    match unmet {
        Unmet::Total { state, symbols, others } => {
            tr!(lang, "grade-not-total", state = name(state), symbols = list(symbols), others = *others)
        }
        Unmet::Unreachable { state } => tr!(lang, "grade-unreachable", state = name(state)),
        Unmet::Equivalent { first, second } => {
            tr!(lang, "grade-equivalent", first = name(first), second = name(second))
        }
        Unmet::MaxStates { limit, found } => tr!(lang, "grade-too-many-states", limit = *limit, found = *found),
        Unmet::MaxSymbols { limit, found } => tr!(lang, "trial-too-many-symbols", limit = *limit, found = *found),
        Unmet::Tapes { limit, found } => tr!(lang, "trial-too-many-tapes", limit = *limit, found = *found),
        Unmet::Convention { asked, found } => {
            tr!(lang, "trial-convention", asked = convention_name(*asked), found = convention_name(*found))
        }
        Unmet::TapeKind(kind) => tr!(lang, "trial-tape-kind", kind = tape_kind_name(*kind)),
        Unmet::Deterministic(conflict) => tr!(lang, "grade-not-deterministic", reason = nondeterminism(lang, conflict)),
        Unmet::AcceptBy { asked, found } => {
            tr!(lang, "grade-accept-by", asked = acceptance_name(*asked), found = acceptance_name(*found))
        }
        Unmet::Form { shape, line, rule } => {
            tr!(lang, "grade-form", form = form_name(*shape), line = line + 1, rule = name(rule))
        }
        Unmet::Ambiguous { word, derivations } => {
            let [first, second] = derivations.each_ref().map(chain);
            tr!(lang, "grade-ambiguous", word = witness(lang, word), first = first, second = second)
        }
    }
}

fn nondeterminism(lang: Lang, conflict: &Nondeterminism) -> String {
    match conflict {
        Nondeterminism::Starts { first, second } => {
            tr!(lang, "grade-two-starts", first = name(first), second = name(second))
        }
        Nondeterminism::Overlap { rules: [(first_line, first), (second_line, second)] } => {
            let (first, second) = (name(first), name(second));
            tr!(lang, "grade-overlap", first = first, second = second, one = first_line + 1, other = second_line + 1)
        }
        Nondeterminism::Epsilon { state, line } => {
            tr!(lang, "grade-epsilon-move", state = name(state), line = line + 1)
        }
        Nondeterminism::WordLabel { word, line } => {
            tr!(lang, "grade-word-label", word = witness(lang, word), line = line + 1)
        }
        Nondeterminism::Choice { state, symbol, lines: [first, second] } => {
            let (state, symbol) = (name(state), name(symbol));
            if first == second {
                tr!(lang, "grade-two-targets", state = state, symbol = symbol, line = first + 1)
            } else {
                tr!(lang, "grade-two-moves", state = state, symbol = symbol, first = first + 1, second = second + 1)
            }
        }
    }
}
