//! Slices, against an enumeration of words.

use super::*;
use crate::testing::*;

const LENGTH: usize = 5;

#[test]
fn slices_hold_exactly_the_words_of_their_length() {
    for_seeds(400, |rng| {
        let alphabet = random_alphabet(rng);
        let grammars = [(); 2].map(|()| random_cfg(rng, &alphabet));
        let words = grammars.each_ref().map(|cfg| cfg_words(cfg, LENGTH));
        let mut slices = grammars.each_ref().map(|cfg| Slices::new(cfg, &ample()).unwrap());
        let mut store = SliceStore::default();
        for length in (0..=LENGTH).rev() {
            // An attempt that runs out must leave nothing wrong behind.
            let early = slices[0].of_length(length, &mut store, &Budget::new(1 << rng.u32(..11)));
            let [left, right] = slices.each_mut().map(|own| own.of_length(length, &mut store, &ample()).unwrap());
            assert!(early.is_err() || early == Ok(left));
            let [lefts, rights] =
                words.each_ref().map(|words| words.iter().filter(|word| word.len() == length).collect::<Vec<_>>());
            assert_eq!(left == right, lefts == rights);
            let first = lefts.into_iter().find(|word| !rights.contains(word));
            assert_eq!(store.first_only_in(left, right, &ample()).unwrap().as_ref(), first);
        }
    });
}

#[test]
fn first_words_are_the_first_of_an_enumeration() {
    let mut ended = 0;
    for_seeds(300, |rng| {
        let alphabet = random_alphabet(rng);
        let (cfg, count) = (random_cfg(rng, &alphabet), rng.usize(..12));
        let (found, language) = (first_words(&cfg, count, &Budget::new(100_000)), cfg_words(&cfg, LENGTH));
        for (list, inside) in [(&found.accepted, true), (&found.rejected, false)] {
            let expected = words_up_to(&alphabet, LENGTH).into_iter().filter(|word| language.contains(word) == inside);
            assert!(list.iter().filter(|word| word.len() <= LENGTH).cloned().eq(expected.take(count)));
        }
        if found.complete && found.accepted.len() < count {
            assert_eq!(cfg_words(&crate::context_free::trim(&cfg), 40).len(), found.accepted.len());
            ended += 1;
        }
    });
    assert!(ended > 30);
}
