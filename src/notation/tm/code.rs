//! A machine that is given by its Gödel word or number, in a `code:` line.

use super::layout::Layout;
use super::{HALT, Problem, print};
use crate::notation::reader::Reader;
use crate::notation::settings::{Key, Setting};
use crate::notation::tokens::first_char;
use crate::notation::{Lowered, Span};
use crate::turing::godel::{self, Effect};
use crate::turing::{Action, Convention, Halt, Move, TapeKind, TapeSymbol, Tm, TmRule};
use crate::words::{Alphabet, Id, Names, State};

/// The settings that the code itself decides.
const DECIDED: [Key; 6] = [Key::States, Key::Start, Key::Final, Key::Reject, Key::Tape, Key::Tapes];

/// After the blank, the symbols are numbered as `alphabet:` and `tape-alphabet:` list them.
pub fn read(reader: &mut Reader, code: Setting) -> Option<Lowered> {
    let layout = Layout::read(reader, Convention::ErkPriese);
    let other_convention = (layout.convention != Convention::ErkPriese).then(|| reader.line_of(Key::Convention));
    let settings = DECIDED.into_iter().flat_map(|key| reader.settings(key)).map(|setting| setting.line);
    if let Some(line) = reader.body.iter().copied().chain(settings).chain(other_convention).next() {
        reader.report(line, Problem::BesideCode);
    }
    let is_number = code.value.starts_with(|c: char| c.is_ascii_digit());
    let decoded = is_number.then(|| godel::word_of(code.value));
    let rows = match &decoded {
        None => godel::table(code.value).map_err(|at| (first_char(&code.value[at..]), Problem::GodelWord)),
        Some(word) => {
            word.as_deref().and_then(|word| godel::table(word).ok()).ok_or((code.value, Problem::GodelNumber))
        }
    };
    let rows = rows.map_err(|(at, problem)| reader.report(at, problem)).ok()?;

    let mut tape_alphabet: Names<TapeSymbol> =
        layout.symbols.alphabet.iter().filter(|&name| name != layout.blank).collect();
    while tape_alphabet.len() + 1 < rows[0].len() {
        tape_alphabet.fresh(&if tape_alphabet.is_empty() {
            "|".into()
        } else {
            format!("a{}", tape_alphabet.len() + 1)
        });
    }
    let alphabet: Alphabet = layout.input.unwrap_or_else(|| tape_alphabet.iter().collect());
    let blank = tape_alphabet.intern(&layout.blank);
    let states: Names<State> = (1..=rows.len()).map(|number| format!("q{number}")).chain([HALT.into()]).collect();
    let halts = states.ids().map(|state| (state.index() == rows.len()).then_some(Halt::Accept)).collect();
    let (convention, tape_kind, starts) = (Convention::ErkPriese, TapeKind::OneWay, vec![State::FIRST]);
    let mut tm = Tm {
        convention,
        tape_kind,
        tapes: 1,
        alphabet,
        tape_alphabet,
        blank,
        states,
        starts,
        halts,
        rules: Vec::new(),
    };

    let (symbols, whole) = (godel::symbols(&tm), reader.span(code.value));
    let mut rule_spans: Vec<Span> = Vec::new();
    for (from, row) in State::all(rows.len()).zip(&rows) {
        for (&read, cell) in symbols.iter().zip(row) {
            let (write, movement) = match cell.effect {
                Effect::Move(movement) => (None, movement),
                Effect::Write(number) => (symbols.get(number).copied(), Move::Stay),
            };
            let to = State::new(cell.next.checked_sub(1).unwrap_or(rows.len()));
            tm.rules.push(TmRule { from, to, actions: [Action { read: Some(read), write, movement }].into() });
            rule_spans.push(if is_number { whole } else { reader.span(&code.value[cell.place.clone()]) });
        }
    }
    Some(Lowered { state_spans: vec![whole; tm.states.len()], model: tm.into(), rule_spans })
}

/// The text of `tm` with `code`, its Gödel word or number, in place of its states and rules.
pub fn print_code(tm: &Tm, code: &str) -> String {
    format!("{}code: {code}\n", print::head(tm))
}
