//! Random Turing machines whose worst case is known from the way they are built.

use super::worst_case::Resource;
use crate::exercise::drill::random::given;
use crate::exercise::worksheet::Level;
use crate::words::Dice;

const LETTERS: [&str; 2] = ["a", "b"];

pub fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let mut rules = Rules(String::from("tm\nalphabet: a b\nstart: q0\nfinal: yes\n"));
    let (resource, bound) = match level {
        Level::First => (Resource::Time, rules.sweeps(dice, 0)),
        Level::Practice if dice.chance(65) => (Resource::Time, rules.sweeps(dice, 2)),
        Level::Practice => {
            let copies = dice.between(1, 3);
            rules.round_trips(dice, copies, false);
            (Resource::Space, format!("{}n", copies + 1))
        }
        Level::Exam => {
            let (copies, dawdles) = (dice.below(2), dice.chance(50));
            rules.round_trips(dice, copies, dawdles);
            // A trip passes the rest of the input there and back, and all copies so far.
            (Resource::Time, format!("{}n(n - 1)/2 + 3n + 1", (2 + usize::from(dawdles)) * (1 + copies)))
        }
    };
    given([("machine", rules.0.into()), ("resource", resource.name().into()), ("bound", bound.into())])
}

struct Rules(String);

impl Rules {
    fn add(&mut self, [from, read]: [&str; 2], [to, write, movement]: [&str; 3]) {
        self.0 += &format!("{from}, {read} -> {to}, {write}, {movement}\n");
    }

    /// Passes to and fro. One letter costs up to `most_pauses` more steps in the first pass. Gives the time.
    fn sweeps(&mut self, dice: &mut Dice, most_pauses: usize) -> String {
        let (passes, slow) = (dice.between(2, 4 - most_pauses / 2), *dice.pick(&LETTERS));
        let pauses = dice.between(most_pauses.min(1), most_pauses);
        for pass in 0..passes {
            let (on, back) = if pass % 2 == 0 { ("R", "L") } else { ("L", "R") };
            let state = format!("q{pass}");
            for letter in LETTERS {
                let mut from = state.clone();
                for pause in (1..=pauses).filter(|_| pass == 0 && letter == slow) {
                    let next = format!("p{pause}");
                    self.add([&from, letter], [&next, letter, "N"]);
                    from = next;
                }
                self.add([&from, letter], [&state, LETTERS[dice.below(2)], on]);
            }
            let next = if pass + 1 == passes { "yes".into() } else { format!("q{}", pass + 1) };
            self.add([&state, "_"], [&next, "_", back]);
        }
        format!("{}n + {passes}", passes + pauses)
    }

    /// Marks each occurrence of one letter, walks to the right end, appends `copies` cells, and walks back.
    fn round_trips(&mut self, dice: &mut Dice, copies: usize, dawdles: bool) {
        let marked = dice.below(2);
        self.add(["q0", LETTERS[marked]], ["out", "X", "R"]);
        self.add(["q0", LETTERS[1 - marked]], ["q0", LETTERS[1 - marked], "R"]);
        self.add(["q0", "other"], ["yes", "same", "N"]);
        self.add(["out", "other"], ["out", "same", "R"]);
        let mut from = String::from("out");
        for copy in 1..copies {
            let next = format!("p{copy}");
            self.add([&from, "_"], [&next, "Y", "R"]);
            from = next;
        }
        self.add([&from, "_"], ["back", if copies == 0 { "_" } else { "Y" }, "L"]);
        self.add(["back", "X"], ["q0", "X", "R"]);
        if dawdles {
            self.add(["back", "other"], ["wait", "same", "N"]);
        }
        self.add([if dawdles { "wait" } else { "back" }, "other"], ["back", "same", "L"]);
    }
}
