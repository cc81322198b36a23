//! Equivalence of finite automata: both inclusions, searched in step, one length at a time.

use super::{Comparison, Method, Search};
use crate::model::Model;
use crate::regular::{Inclusion, Nfa, Progress};
use crate::words::{Alphabet, Budget, Exhausted, SpelledWord};

/// `alphabet` holds the symbols of both models.
pub fn compare(
    models: [&Model; 2],
    alphabet: &Alphabet,
    search: Search,
    budget: &Budget,
) -> Result<Comparison, Exhausted> {
    let nfa = |model: &Model| {
        Ok(model.to_nfa(budget)?.relabel(&model.alphabet().embed_in(&mut alphabet.clone()), alphabet.len()))
    };
    Ok(compare_automata(&nfa(models[0])?, &nfa(models[1])?, alphabet, search, budget))
}

pub fn compare_automata(first: &Nfa, second: &Nfa, alphabet: &Alphabet, search: Search, budget: &Budget) -> Comparison {
    let mut inclusions = [Inclusion::new(first, second), Inclusion::new(second, first)];
    let mut progress = [Progress::Open, Progress::Open];
    let mut up_to = None;
    'lengths: for length in 0..=search.max_length.unwrap_or(usize::MAX) {
        for (inclusion, progress) in inclusions.iter_mut().zip(&mut progress) {
            if *progress == Progress::Open {
                let Ok(next) = inclusion.advance(budget) else { break 'lengths };
                *progress = next;
                if matches!(progress, Progress::Witness(_)) && !search.both_directions {
                    break 'lengths;
                }
            }
        }
        up_to = Some(length);
        if !progress.contains(&Progress::Open) {
            break;
        }
    }
    if progress == [Progress::Included, Progress::Included] {
        return Comparison::Equal(Method::Automata);
    }
    let witnesses = progress.map(|progress| match progress {
        Progress::Witness(word) => Some(SpelledWord::new(alphabet, word)),
        _ => None,
    });
    match witnesses {
        [None, None] => Comparison::NoDifference { up_to, is_evidence: false, unsettled: None },
        [only_first, only_second] => Comparison::Different { only_first, only_second, is_shortest: true },
    }
}
