//! Words how a wrong language stands to the right one.

use super::clip;
use crate::compare::Diagnosis;
use crate::locale::{Lang, tr};
use crate::notation::show_word;
use crate::words::SpelledWord;

pub(super) fn diagnosis(lang: Lang, diagnosis: &Diagnosis) -> String {
    let show = |word: &SpelledWord| clip(&show_word(word), 40).into_owned();
    match diagnosis {
        Diagnosis::OnlyWitness => tr!(lang, "diagnosis-only-witness"),
        Diagnosis::FinitelyMany { words, has_more } => {
            let listed: Vec<String> = words.iter().map(show).chain(has_more.then(|| "…".to_owned())).collect();
            tr!(lang, "diagnosis-finitely-many", words = listed.join(", "))
        }
        Diagnosis::Complement => tr!(lang, "diagnosis-complement"),
        Diagnosis::Reversal => tr!(lang, "diagnosis-reversal"),
        Diagnosis::TooMuch => tr!(lang, "diagnosis-too-much"),
        Diagnosis::TooLittle => tr!(lang, "diagnosis-too-little"),
        Diagnosis::Merged { state, words, suffix } => {
            let longer = |word: &SpelledWord| {
                show(&SpelledWord::new(&word.alphabet, [&word.symbols[..], &suffix.symbols].concat()))
            };
            let ([first, second], [inside, outside]) = (words.each_ref().map(show), words.each_ref().map(longer));
            tr!(
                lang,
                "diagnosis-merged",
                first = first,
                second = second,
                state = clip(state, 40),
                inside = inside,
                outside = outside
            )
        }
    }
}
