//! Outputs and the comparison, against the definition and brute force.

use crate::testing::*;
use crate::words::{Alphabet, Budget, SpelledWord};

#[test]
fn translations_follow_the_definition() {
    for_seeds(200, |rng| {
        let machine = random_transducer(rng);
        let alphabet = machine.automaton().alphabet();
        assert_eq!(machine.choice(), None);
        for input in words_up_to(alphabet, 5) {
            let translation = machine.translate(&input, &ample()).unwrap();
            let output = spell(machine.outputs(), &translation.output).concat();
            assert_eq!((output, translation.read), output_of(&machine, &spell(alphabet, &input).concat()));
        }
    });
}

#[test]
fn the_comparison_finds_a_shortest_input_with_different_outputs() {
    let alphabet = Alphabet::from_iter(["a", "b"]);
    let inputs: Vec<String> = words_up_to(&alphabet, 7).iter().map(|word| spell(&alphabet, word).concat()).collect();
    assert!(inputs.is_sorted_by_key(String::len));
    let (mut equal, mut long) = (0, 0);
    for_seeds(1000, |rng| {
        let (first, second) = (random_transducer(rng), random_transducer(rng));
        let differ = |input: &str| output_of(&first, input).0 != output_of(&second, input).0;
        let witness = first.difference(&second, &ample()).unwrap();
        let shortest = inputs.iter().find(|input| differ(input)).map(String::len);
        assert_eq!(witness.as_ref().map(SpelledWord::len), shortest);
        assert!(witness.iter().all(|witness| differ(&witness.names().collect::<String>())));
        assert_eq!(first.difference(&first, &ample()), Ok(None));
        assert!(first.difference(&first, &Budget::new(10)).is_err());
        equal += usize::from(shortest.is_none());
        long += usize::from(shortest > Some(2));
    });
    assert!(equal > 20 && long > 5, "{equal} {long}");
}
