//! Names how a wrong answer's language stands to the right one. Nothing is said that is not proved.

use indexmap::IndexMap;

use super::{Comparison, Search, compare};
use crate::model::{Binary, Model, Unary};
use crate::regular::{self, Automaton, Dfa, Nfa, NfaBuilder};
use crate::words::{Alphabet, Budget, Exhausted, Id, Names, SpelledWord, State, Symbol, Word};

/// Of finitely many wrong words, so many are listed.
const LISTED: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Diagnosis {
    /// The witness is the only wrong word.
    OnlyWitness,
    /// The first of several wrong words, and whether there are others.
    FinitelyMany {
        words: Vec<SpelledWord>,
        has_more: bool,
    },
    Complement,
    Reversal,
    /// It accepts all right words, and others too.
    TooMuch,
    /// It accepts only right words, but not all.
    TooLittle,
    /// Both words lead to this state of the answer, but with `suffix` only the first is in the language.
    Merged {
        state: String,
        words: [SpelledWord; 2],
        suffix: SpelledWord,
    },
}

/// For an `answer` that differs from `reference`: `missing` and `extra` are the witnesses found.
pub fn diagnose(
    reference: &Model,
    answer: &Model,
    alphabet: &Alphabet,
    [missing, extra]: [Option<&SpelledWord>; 2],
    budget: &Budget,
) -> Vec<Diagnosis> {
    if reference.is_regular_kind() && answer.is_regular_kind() {
        return of_regular(reference, answer, &alphabet.union(answer.alphabet()), budget).unwrap_or_default();
    }
    let is_provable = |model: &Model| !matches!(model, Model::Grammar(_) | Model::Tm(_) | Model::Set(_));
    if !is_provable(reference) || !is_provable(answer) {
        return Vec::new();
    }
    let equal = |first: Option<Model>, second: Option<Model>| {
        let compared =
            |(first, second)| budget.at_most(budget.left() / 2, |part| compare(&first, &second, Search::PROOF, part));
        matches!(first.zip(second).map(compared), Some(Comparison::Equal(_)))
    };
    let union = |first: &Model, second: &Model| first.combine(Binary::Union, second, budget).ok();
    let epsilon = Model::from(Automaton::new(
        alphabet.clone(),
        Names::numbered("q", 1),
        [State::FIRST],
        [State::FIRST],
        Vec::new(),
    ));
    let found = match (missing, extra) {
        (Some(_), Some(_)) => {
            equal(answer.apply(Unary::Reversal, budget).ok(), Some(reference.clone())).then_some(Diagnosis::Reversal)
        }
        (Some(word), None) | (None, Some(word))
            if word.symbols.is_empty() && equal(union(reference, &epsilon), union(answer, &epsilon)) =>
        {
            Some(Diagnosis::OnlyWitness)
        }
        (Some(_), None) => equal(union(reference, answer), Some(reference.clone())).then_some(Diagnosis::TooLittle),
        (None, _) => equal(union(reference, answer), Some(answer.clone())).then_some(Diagnosis::TooMuch),
    };
    found.into_iter().collect()
}

/// The pairs of states that words lead to, in the order of their first words.
struct Product(IndexMap<(State, State), Option<(usize, Symbol)>, rustc_hash::FxBuildHasher>);

impl Product {
    fn new(dfas: [&Dfa; 2], start: (State, State), budget: &Budget) -> Result<(Self, NfaBuilder), Exhausted> {
        let (mut pairs, mut builder) = (IndexMap::default(), NfaBuilder::with_states(1));
        pairs.insert(start, None);
        let mut next = 0;
        while let Some((&(left, right), _)) = pairs.get_index(next) {
            budget.spend(16 * (1 + dfas[0].symbols()))?;
            for (symbol, (&left, &right)) in dfas[0].row(left).iter().zip(dfas[1].row(right)).enumerate() {
                let entry = pairs.entry((left, right));
                builder.add(State::new(next), Some(Symbol::new(symbol)), State::new(entry.index()));
                entry.or_insert_with(|| {
                    builder.add_state();
                    Some((next, Symbol::new(symbol)))
                });
            }
            next += 1;
        }
        Ok((Self(pairs), builder))
    }

    fn word(&self, pair: usize) -> Word {
        let mut word: Word =
            std::iter::successors(self.0[pair], |&(before, _)| self.0[before]).map(|(_, symbol)| symbol).collect();
        word.reverse();
        word
    }
}

fn of_regular(
    reference: &Model,
    answer: &Model,
    alphabet: &Alphabet,
    budget: &Budget,
) -> Result<Vec<Diagnosis>, Exhausted> {
    let flat = |model: &Model| -> Result<Nfa, Exhausted> {
        Ok(model.to_nfa(budget)?.relabel(&model.alphabet().embed_in(&mut alphabet.clone()), alphabet.len()))
    };
    let (right, written) = (regular::minimal_dfa(&flat(reference)?, budget)?, flat(answer)?);
    let subsets = regular::determinize(&written, budget)?;
    let (product, builder) = Product::new([&right, &subsets.dfa], (Dfa::START, Dfa::START), budget)?;
    let verdicts: Vec<(bool, bool)> =
        product.0.keys().map(|&(r, a)| (right.is_final(r), subsets.dfa.is_final(a))).collect();
    let wrong = State::all(verdicts.len()).filter(|pair| verdicts[pair.index()].0 != verdicts[pair.index()].1);
    let wrong = builder.build(alphabet.len(), vec![State::FIRST], wrong);
    let spell = |word: Word| SpelledWord::new(alphabet, word);

    let mut found = Vec::new();
    if wrong.is_finite() {
        let first = regular::first_words(&wrong, LISTED + 1, budget);
        let has_more = first.accepted.len() > LISTED || !first.complete;
        match &first.accepted[..] {
            [only] if only.is_empty() && !has_more => return Ok(vec![Diagnosis::OnlyWitness]),
            [_] if !has_more => found.push(Diagnosis::OnlyWitness),
            [] => {}
            _ => found.push(Diagnosis::FinitelyMany {
                words: first.accepted.into_iter().take(LISTED).map(spell).collect(),
                has_more,
            }),
        }
    } else if verdicts.iter().all(|(right, given)| right != given) {
        return Ok(vec![Diagnosis::Complement]);
    } else if !verdicts.contains(&(true, false)) {
        found.push(Diagnosis::TooMuch);
    } else if !verdicts.contains(&(false, true)) {
        found.push(Diagnosis::TooLittle);
    } else if budget.at_most(budget.left() / 2, |part| regular::minimal_dfa(&written.reverse(), part)).as_ref()
        == Ok(&right)
    {
        return Ok(vec![Diagnosis::Reversal]);
    }

    let Some(automaton) = answer.as_automaton().filter(|automaton| automaton.is_deterministic()) else {
        return Ok(found);
    };
    let mut first_pair = vec![None; subsets.dfa.len()];
    for (pair, &(class, set)) in product.0.keys().enumerate() {
        let (earlier, other) = *first_pair[set.index()].get_or_insert((pair, class));
        let Some(state) = subsets.members(set).next().filter(|_| other != class) else { continue };
        let (suffixes, _) = Product::new([&right, &right], (other, class), budget)?;
        if let Some((index, &(end, _))) =
            suffixes.0.keys().enumerate().find(|&(_, &(p, q))| right.is_final(p) != right.is_final(q))
        {
            let words = if right.is_final(end) { [earlier, pair] } else { [pair, earlier] }
                .map(|pair| spell(product.word(pair)));
            found.push(Diagnosis::Merged {
                state: automaton.states().name(state).into(),
                words,
                suffix: spell(suffixes.word(index)),
            });
        }
        break;
    }
    Ok(found)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::{Context, read};
    use crate::testing::{accepts, ample, for_seeds, random_dfa, words_up_to};

    fn of(reference: &Model, answer: &Model) -> Vec<Diagnosis> {
        let search = Search { max_length: None, both_directions: true };
        let Comparison::Different { only_first, only_second, .. } = compare(reference, answer, search, &ample()) else {
            return Vec::new();
        };
        diagnose(reference, answer, reference.alphabet(), [only_first.as_ref(), only_second.as_ref()], &ample())
    }

    #[test]
    fn the_usual_slips_are_named() {
        let model = |text: &str| read(text, &Context::default()).model().unwrap().clone();
        for (reference, answer, expected) in [
            ("regex: (ab)*", "regex: ab(ab)*", Diagnosis::OnlyWitness),
            ("regex: (a|b)*ba", "regex: ab(a|b)*", Diagnosis::Reversal),
            ("regex: (a|b)*ba", "regex: ~((a|b)*ba)", Diagnosis::Complement),
            ("regex: (a|b)*ba", "regex: (a|b)*a", Diagnosis::TooMuch),
            ("regex: (a|b)*ba", "regex: a*ba", Diagnosis::TooLittle),
            ("grammar: S -> aSb | ε", "grammar: S -> aSb | ab", Diagnosis::OnlyWitness),
            ("grammar: S -> aSb | ε", "grammar: S -> bSa | ε", Diagnosis::Reversal),
            ("grammar: S -> aSb | ε", "grammar: S -> aSb | Sb | ε", Diagnosis::TooMuch),
            ("grammar: S -> aSb | ε", "grammar: S -> aaSbb | ε", Diagnosis::TooLittle),
        ] {
            assert_eq!(of(&model(reference), &model(answer)), [expected], "{answer}");
        }
    }

    #[test]
    fn whatever_is_named_is_true() {
        let alphabet: Alphabet = ["a", "b"].into_iter().collect();
        let (words, mut kinds) = (words_up_to(&alphabet, 7), std::collections::HashSet::new());
        for_seeds(400, |rng| {
            let [reference, answer] = [(); 2].map(|()| Model::from(random_dfa(rng, &alphabet, 3)));
            let (right, given) = (|word: &Word| accepts(&reference, word), |word: &Word| accepts(&answer, word));
            let wrong: Vec<&Word> = words.iter().filter(|word| right(word) != given(word)).collect();
            for diagnosis in of(&reference, &answer) {
                kinds.insert(std::mem::discriminant(&diagnosis));
                assert!(match diagnosis {
                    Diagnosis::OnlyWitness => wrong.len() == 1,
                    Diagnosis::FinitelyMany { words, has_more } =>
                        has_more || words.iter().map(|word| &word.symbols).eq(wrong.iter().copied()),
                    Diagnosis::Complement => wrong.len() == words.len(),
                    Diagnosis::Reversal =>
                        words.iter().all(|word| right(word) == given(&word.iter().rev().copied().collect())),
                    Diagnosis::TooMuch => wrong.iter().all(|word| given(word)),
                    Diagnosis::TooLittle => wrong.iter().all(|word| right(word)),
                    Diagnosis::Merged { words, suffix, .. } => {
                        let [inside, outside] = words.map(|word| [word.symbols, suffix.symbols.clone()].concat());
                        right(&inside) && !right(&outside) && given(&inside) == given(&outside)
                    }
                });
            }
        });
        assert!(kinds.len() >= 6, "{kinds:?}");
    }
}
