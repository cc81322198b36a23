//! What the property tests share: seeded random objects, and oracles that use none of the
//! algorithms under test.

mod context_free;
mod oracle;
mod random;
mod transducer;
mod turing;
mod unrestricted;

pub use context_free::{cfg_words, pda_words, random_cfg, random_pda, variable_words};
pub use oracle::{Language, accepts, language, nfa_accepts, spell, words_up_to};
pub use random::{random_alphabet, random_automaton, random_dfa, random_expression, random_model};
pub use transducer::{output_of, random_transducer};
pub use turing::{PlainConfiguration, random_tm, tm_accepts, tm_levels};
pub use unrestricted::{grammar_words, random_grammar};

use crate::words::Budget;

/// Runs `check` once for each seed below `count`, and names the seed that fails.
pub fn for_seeds(count: u64, mut check: impl FnMut(&mut fastrand::Rng)) {
    struct Running(u64);
    impl Drop for Running {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("failed with seed {}", self.0);
            }
        }
    }
    for seed in 0..count {
        let _running = Running(seed);
        check(&mut fastrand::Rng::with_seed(seed));
    }
}

/// A budget that no small case exhausts.
pub fn ample() -> Budget {
    Budget::new(Budget::COMMAND)
}
