//! Words what is wrong with a text or a file.

use std::path::Path;

use super::{clip, sanitize};
use crate::locale::{self, Arguments, Lang, tr};
use crate::notation::source::LoadError;
use crate::notation::{self, AutomatonProblem, Diagnostic, GrammarProblem, Kind, PdaProblem, Problem, TmProblem};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Worded {
    pub message: String,
    /// What to write instead.
    pub help: Option<String>,
    /// A label for the diagnostic's second span.
    pub related: Option<String>,
}

impl Worded {
    /// A message with its attributes `.help` and `.related`.
    pub(super) fn new(lang: Lang, key: &str, arguments: &Arguments) -> Self {
        let safe = |text: String| sanitize(&clip(&text.replace('\n', " "), 400)).into_owned();
        let attribute = |name| locale::lookup(lang, key, Some(name), arguments).map(safe);
        Self {
            message: safe(locale::format(lang, key, arguments)),
            help: attribute("help"),
            related: attribute("related"),
        }
    }
}

/// As `tr!`, for a [`Worded`].
macro_rules! worded {
    ($lang:expr, $key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::report::Worded::new($lang, $key, &$crate::locale::arguments!($($name = $value),*))
    };
}
pub(super) use worded;

pub fn diagnostic(lang: Lang, diagnostic: &Diagnostic) -> Worded {
    match &diagnostic.problem {
        Problem::Blank => worded!(lang, "notation-blank"),
        Problem::MissingKind { suggestion: Some(kind) } => worded!(lang, "notation-mistyped-kind", kind = kind.name()),
        Problem::MissingKind { .. } => {
            worded!(lang, "notation-missing-kind", kinds = Kind::ALL.map(Kind::name).join(", "))
        }
        Problem::SecondKind => worded!(lang, "notation-second-kind"),
        Problem::UnknownKey { key, suggestion: Some(suggestion), .. } => {
            worded!(lang, "notation-mistyped-key", key = key, suggestion = *suggestion)
        }
        Problem::UnknownKey { key, kind, .. } => {
            let keys = notation::setting_names(*kind).collect::<Vec<_>>().join(", ");
            worded!(lang, "notation-unknown-key", key = clip(key, 40), kind = kind.name(), keys = keys)
        }
        Problem::MissingColon { key } => worded!(lang, "notation-missing-colon", key = *key),
        Problem::UnknownValue { key, choices } => {
            worded!(lang, "notation-unknown-value", key = *key, choices = choices.join(", "))
        }
        Problem::ConflictingSetting { key } => worded!(lang, "notation-conflicting-setting", key = *key),
        Problem::UnclosedQuote => worded!(lang, "notation-unclosed-quote"),
        Problem::UnclosedBracket { closing } => {
            worded!(lang, "notation-unclosed-bracket", closing = closing.to_string())
        }
        Problem::BadSeparator => worded!(lang, "notation-bad-separator"),
        Problem::EpsilonInAlphabet => worded!(lang, "notation-epsilon-in-alphabet"),
        Problem::ForeignSymbol { symbol, alphabet } => {
            worded!(lang, "notation-foreign-symbol", symbol = symbol, alphabet = alphabet)
        }
        Problem::TooManySymbols { limit } => worded!(lang, "notation-too-many-symbols", limit = *limit),
        Problem::TooManyRules { limit } => worded!(lang, "notation-too-many-rules", limit = *limit),
        Problem::TooManyErrors { limit } => worded!(lang, "notation-too-many-errors", limit = *limit),
        Problem::Automaton(problem) => automaton(lang, problem),
        Problem::Grammar(problem) => grammar(lang, problem),
        Problem::Flow(problem) => flow(lang, problem),
        Problem::Instance(problem) => super::instance::problem(lang, problem),
        Problem::Jflap(problem) => super::jflap::problem(lang, problem),
        Problem::Pda(problem) => pda(lang, problem),
        Problem::Tm(problem) => tm(lang, problem),
        Problem::Transducer(problem) => super::transducer::problem(lang, problem),
        Problem::Set(problem) => super::set::problem(lang, problem),
        Problem::Tidy(problem) => super::tidy::problem(lang, problem),
        Problem::Regex(problem) => super::expression::problem(lang, problem),
    }
}

fn automaton(lang: Lang, problem: &AutomatonProblem) -> Worded {
    use AutomatonProblem as P;
    match problem {
        P::NotARule => worded!(lang, "automaton-not-a-rule"),
        P::ExpectedComma => worded!(lang, "automaton-expected-comma"),
        P::ExpectedLabel => worded!(lang, "automaton-expected-label"),
        P::ExpectedArrow => worded!(lang, "automaton-expected-arrow"),
        P::ExpectedState => worded!(lang, "automaton-expected-state"),
        P::ExpectedEquals => worded!(lang, "automaton-expected-equals"),
        P::CommaInLabel => worded!(lang, "automaton-comma-in-label"),
        P::AfterTarget => worded!(lang, "automaton-after-target"),
        P::MissingStart => worded!(lang, "automaton-missing-start"),
        P::SeveralStarts => worded!(lang, "automaton-several-starts"),
        P::EpsilonMove => worded!(lang, "automaton-epsilon-move"),
        P::WordLabel => worded!(lang, "automaton-word-label"),
        P::Choice { state, symbol } => worded!(lang, "automaton-choice", state = state, symbol = symbol),
        P::NoFinal => worded!(lang, "automaton-no-final"),
        P::Unreachable { state } => worded!(lang, "automaton-unreachable", state = state),
        P::MissingMoves { state, symbols, others } => {
            worded!(lang, "automaton-missing-moves", state = state, symbols = symbols, others = *others)
        }
        P::Typo { state, suggestion } => worded!(lang, "automaton-typo", state = state, suggestion = suggestion),
        P::Undeclared { state } => worded!(lang, "automaton-undeclared", state = state),
        P::SetAsName { state, targets } => worded!(lang, "automaton-set-as-name", state = state, targets = targets),
    }
}

fn grammar(lang: Lang, problem: &GrammarProblem) -> Worded {
    use GrammarProblem as P;
    match problem {
        P::NotARule => worded!(lang, "grammar-not-a-rule"),
        P::MissingLeft => worded!(lang, "grammar-missing-left"),
        P::NoVariableOnLeft => worded!(lang, "grammar-no-variable-on-left"),
        P::EmptyAlternative => worded!(lang, "grammar-empty-alternative"),
        P::SecondArrow => worded!(lang, "grammar-second-arrow"),
        P::ExpectedVariable => worded!(lang, "grammar-expected-variable"),
        P::MissingStart => worded!(lang, "grammar-missing-start"),
        P::SeveralStarts => worded!(lang, "grammar-several-starts"),
        P::VariableAndTerminal { name } => worded!(lang, "grammar-variable-and-terminal", name = name),
        P::Undefined { variable, suggestion: None } => worded!(lang, "grammar-undefined", variable = variable),
        P::Undefined { variable, suggestion: Some(suggestion) } => {
            worded!(lang, "grammar-mistyped", variable = variable, suggestion = suggestion)
        }
        P::Glued { variable, apart } => worded!(lang, "grammar-glued", variable = variable, apart = apart),
        P::Unreachable { variable } => worded!(lang, "grammar-unreachable", variable = variable),
        P::NotGenerating { variable, is_start: true } => worded!(lang, "grammar-empty-language", variable = variable),
        P::NotGenerating { variable, .. } => worded!(lang, "grammar-not-generating", variable = variable),
    }
}

fn pda(lang: Lang, problem: &PdaProblem) -> Worded {
    use PdaProblem as P;
    match problem {
        P::NotARule => worded!(lang, "pda-not-a-rule"),
        P::LeftFields => worded!(lang, "pda-left-fields"),
        P::RightFields => worded!(lang, "pda-right-fields"),
        P::EmptyField => worded!(lang, "pda-empty-field"),
        P::NeverPushed { symbol, word } => worded!(lang, "pda-never-pushed", symbol = symbol, word = word),
        P::IgnoredFinals => worded!(lang, "pda-ignored-finals"),
        P::NeverEmpty => worded!(lang, "pda-never-empty"),
    }
}

fn flow(lang: Lang, problem: &notation::FlowProblem) -> Worded {
    use notation::FlowProblem as P;
    match problem {
        P::MissingIf => worded!(lang, "flow-missing-if"),
        P::MissingArrow => worded!(lang, "flow-missing-arrow"),
        P::Test => worded!(lang, "flow-test"),
        P::StepsAfterArrows => worded!(lang, "flow-steps-after-arrows"),
        P::AfterJump { jump } => worded!(lang, "flow-after-jump", jump = jump),
        P::PartHead => worded!(lang, "flow-part-head"),
        P::MissingEnd => worded!(lang, "flow-missing-end"),
        P::StrayEnd => worded!(lang, "flow-stray-end"),
        P::NameTaken { name } => worded!(lang, "flow-name-taken", name = name),
        P::UnknownStep { name, suggestion: None } => worded!(lang, "flow-unknown-step", name = name),
        P::UnknownStep { name, suggestion: Some(near) } => worded!(lang, "flow-typo", name = name, near = near),
        P::NotASymbol { name } => worded!(lang, "flow-not-a-symbol", name = name),
        P::Argument { part, is_wanted: true } => worded!(lang, "flow-missing-argument", part = part),
        P::Argument { part, is_wanted: false } => worded!(lang, "flow-stray-argument", part = part),
        P::Repetition { limit } => worded!(lang, "flow-repetition", limit = *limit),
        P::TooManyVariables { limit } => worded!(lang, "flow-too-many-variables", limit = *limit),
        P::Recursion => worded!(lang, "flow-recursion"),
        P::Unset => worded!(lang, "flow-unset"),
        P::TooLarge { states, nesting } => worded!(lang, "flow-too-large", states = *states, nesting = *nesting),
        P::NoSteps => worded!(lang, "flow-no-steps"),
        P::HashComment => worded!(lang, "flow-hash-comment"),
        P::Unreached { name } => worded!(lang, "flow-unreached", name = name),
        P::NoAlphabet => worded!(lang, "flow-no-alphabet"),
    }
}

fn tm(lang: Lang, problem: &TmProblem) -> Worded {
    use TmProblem as P;
    match problem {
        P::Fields { writes_or_moves: false } => worded!(lang, "tm-fields"),
        P::Fields { writes_or_moves: true } => worded!(lang, "tm-fields-write-or-move"),
        P::Entries { found: 0, .. } => worded!(lang, "tm-empty-field"),
        P::Entries { found, tapes } => worded!(lang, "tm-entries", found = *found, tapes = *tapes),
        P::Move => worded!(lang, "tm-move"),
        P::Epsilon { blank } => worded!(lang, "tm-epsilon", blank = blank),
        P::Tapes { limit } => worded!(lang, "tm-tapes", limit = *limit),
        P::Blank => worded!(lang, "tm-blank"),
        P::BlankInAlphabet { blank } => worded!(lang, "tm-blank-in-alphabet", blank = blank),
        P::FinalAndReject { state } => worded!(lang, "tm-final-and-reject", state = state),
        P::NeverOnTape { symbol, blank } => worded!(lang, "tm-never-on-tape", symbol = symbol, blank = blank),
        P::LeavesHalt { state } => worded!(lang, "tm-leaves-halt", state = state),
        P::GodelWord => worded!(lang, "tm-godel-word"),
        P::GodelNumber => worded!(lang, "tm-godel-number"),
        P::BesideCode => worded!(lang, "tm-beside-code"),
        P::NoHalt => worded!(lang, "tm-no-halt"),
    }
}

pub fn load_error(lang: Lang, path: &Path, error: &LoadError) -> String {
    let path = sanitize(&path.to_string_lossy()).into_owned();
    match error {
        LoadError::NotFound => tr!(lang, "file-not-found", path = path),
        LoadError::Denied => tr!(lang, "file-denied", path = path),
        LoadError::Folder => tr!(lang, "file-is-folder", path = path),
        LoadError::TooLarge { limit } => tr!(lang, "file-too-large", path = path, limit = limit.div_ceil(1 << 20)),
        LoadError::Format(format) => tr!(lang, "tidy-file-format", path = path, format = format.name()),
        LoadError::CodePage(clue) => {
            tr!(lang, "tidy-code-page-unclear", path = path, line = clue.line, page = clue.page.name())
        }
        LoadError::Binary => tr!(lang, "file-binary", path = path),
        LoadError::Other(cause) => tr!(lang, "file-unreadable", path = path, cause = sanitize(cause)),
    }
}
