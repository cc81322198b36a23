//! Reads a text as people hand it in. Each step rewrites it a little closer to the plain notation, and
//! every span of the result is led back to the user's own text.

mod arrows;
mod declared;
mod fence;
mod guess;
mod lines;
mod list;
mod lost;
mod problem;
mod rewrite;
mod signs;
mod table;
#[cfg(test)]
mod tests;
mod titles;

pub use fence::unfenced;
pub use lines::BULLETS;
pub use list::WordList;
pub use problem::Problem;
pub use signs::{MISREAD, is_respelled, is_zero_width, respell_word};
pub use titles::can_be_titles;

use super::{Context, Document, Kind};
use declared::Declared;
use rewrite::Draft;

/// Reads the plain notation.
type Parse = fn(&str, &Context) -> Document;

pub fn read(text: &str, context: &Context, parse: Parse) -> Document {
    let mut draft = Draft::new(text);
    let fenced_kind = draft.edit(fence::unwrap);
    let declared = Declared::new(draft.text(), context);
    draft.edit(|edit| signs::respell(edit, &declared));
    draft.edit(|edit| lines::drop_bullets(edit, &declared, context));
    let headed = draft.edit(|edit| titles::drop_above_kind(edit, context.kind));
    let is_automaton = |kind| matches!(kind, Kind::Dfa | Kind::Nfa);
    // A fence marked `dfa` must not make an answer to an NFA task stricter.
    let named = fenced_kind.filter(|&kind| !(is_automaton(kind) && context.kind == Some(Kind::Nfa))).or(context.kind);
    let expected = headed.or(named);

    let is_set = expected.map_or_else(|| guess::shape(draft.text()) == Some(Kind::Set), |kind| kind == Kind::Set);
    if !is_set {
        draft.edit(|edit| signs::lower_subscripts(edit, &declared));
    }
    if !is_set && expected != Some(Kind::Regex) {
        draft.edit(|edit| arrows::straighten(edit, &declared, expected));
    }
    if headed.is_none_or(is_automaton)
        && draft.edit(|edit| table::expand(edit, &declared, expected.is_some_and(is_automaton)))
    {
        draft.edit(table::drop_rulings);
    }
    let mut kind = named;
    if let Some(headed) = headed {
        draft.edit(|edit| {
            titles::drop_below_kind(edit, headed, &declared, |text| parse(text, context).model().is_some())
        });
    } else {
        let shape = guess::shape(draft.text());
        draft.edit(|edit| titles::drop_leading(edit, shape.or(named), &declared));
        kind = guess::kind(draft.text(), named, context, parse);
    }
    draft.edit(|edit| lost::report(edit, &declared, headed.or(kind)));
    draft.restore(parse(draft.text(), &Context { kind, ..context.clone() }))
}
