//! The product of two total DFAs: its reachable part, with the final states of a Boolean operation.

use std::collections::BTreeSet;

use super::exploration::{Construction, Exploration, MOST_ROWS};
use super::on_automata::{most_frequent, tabular, writable};
use crate::exercise::drill::random;
use crate::exercise::worksheet::value::{Read, members, show_names, split_list};
use crate::exercise::worksheet::{Given, Judgement, Kind, Level, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::regular::Automaton;
use crate::regular::closure::{self, Pair};
use crate::report;
use crate::words::{Alphabet, Budget, Dice, Id, Names, State, Symbol};

pub const KIND: Kind =
    Kind { name: "product", keys: &["first", "second", "operation"], read, generate: Some(generate) };

const MOST_STATES: usize = 20;

#[derive(Clone, Copy, Debug)]
enum Operation {
    Intersection,
    Union,
    Difference,
    SymmetricDifference,
}

impl Operation {
    const ALL: [Self; 4] = [Self::Intersection, Self::Union, Self::Difference, Self::SymmetricDifference];

    fn name(self) -> &'static str {
        ["intersection", "union", "difference", "symmetric-difference"][self as usize]
    }

    fn accepts(self, first: bool, second: bool) -> bool {
        match self {
            Self::Intersection => first && second,
            Self::Union => first || second,
            Self::Difference => first && !second,
            Self::SymmetricDifference => first != second,
        }
    }
}

/// Both automata number their symbols alike.
#[derive(Debug)]
struct Product {
    first: Automaton,
    second: Automaton,
    operation: Operation,
}

/// One of the automata, what a sentence calls it, and its half of a pair.
type Side<'a> = (&'a Automaton, Phrase, fn(&Pair) -> State);

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let (first, second) = (tabular(given, "first", MOST_STATES), tabular(given, "second", MOST_STATES));
    let operation = match given.table.get("operation") {
        Some(field) => field.choice(&Operation::ALL, Operation::name)?,
        None => Operation::Intersection,
    };
    let (first, second) = (first?, second?);
    let second = second.over(first.alphabet());
    let first = first.over(second.alphabet());
    for (key, dfa) in [("first", &first), ("second", &second)] {
        if !dfa.is_deterministic() || dfa.starts().is_empty() || dfa.missing_moves().next().is_some() {
            return given.refuse(key, phrase!("product-needs-total"));
        }
    }
    match explored(Product { first, second, operation }) {
        Some(sheet) => writable(given, "first", sheet),
        None => given.refuse("first", phrase!("table-many-rows", limit = MOST_ROWS)),
    }
}

/// `None` if the table has too many rows.
fn explored(product: Product) -> Option<Exploration<Product>> {
    let built = closure::product(&product.first.to_nfa(), &product.second.to_nfa(), &Budget::new(Budget::LIVE));
    let (nfa, pairs) = built.ok().filter(|(_, pairs)| pairs.len() <= MOST_ROWS)?;
    let row = |state| nfa.moves(state).iter().map(|&(_, to)| pairs[to.index()]).collect();
    let solution = pairs.iter().copied().zip(State::all(pairs.len()).map(row)).collect();
    Some(Exploration { construction: product, solution })
}

/// From the second level on, some pair is unreachable.
fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let (left, right, rows) = level.of([(2, 2, 4), (2, 3, 5), (3, 3, 7)]);
    let operation = *dice.pick(&Operation::ALL[..level.of([1, 3, 4])]);
    let draw = |dice: &mut Dice| {
        let first = random::minimal_dfa(dice, left, 2);
        let first = Automaton::from_nfa(&first.to_nfa(), first.alphabet(), Names::numbered("p", left));
        (first, random::minimal_dfa(dice, right, 2))
    };
    let (first, second) = random::until(dice, draw, |(first, second)| {
        explored(Product { first: first.clone(), second: second.clone(), operation }).is_some_and(|sheet| {
            let finals = sheet.solution.keys().filter(|pair| sheet.construction.is_final(pair)).count();
            let targets: Vec<&Pair> = sheet.solution.values().flatten().collect();
            sheet.solution.len() == rows
                && (1..sheet.solution.len()).contains(&finals)
                && 3 * most_frequent(&targets) <= targets.len()
        })
    });
    random::given([
        ("first", random::printed(first)),
        ("second", random::printed(second)),
        ("operation", operation.name().into()),
    ])
}

impl Product {
    fn sides(&self) -> [Side<'_>; 2] {
        [
            (&self.first, phrase!("product-first"), |pair| pair.0),
            (&self.second, phrase!("product-second"), |pair| pair.1),
        ]
    }

    fn named(&self, first: &str, second: &str) -> Option<Pair> {
        self.first.states().get(first).zip(self.second.states().get(second))
    }

    fn pair(&self, text: &str) -> Option<Pair> {
        let unwrapped = [('(', ')'), ('[', ']'), ('⟨', '⟩'), ('<', '>')].into_iter();
        let inside = unwrapped.filter_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close));
        inside.chain([text]).find_map(|text| match split_list(text)[..] {
            [first, second] => self.named(first, second),
            [joined] if joined.chars().count() <= self.first.states().longest() + self.second.states().longest() => {
                let mut pairs = joined.char_indices().filter_map(|(at, _)| self.named(&joined[..at], &joined[at..]));
                pairs.next().filter(|_| pairs.next().is_none())
            }
            _ => None,
        })
    }
}

impl Construction for Product {
    type Node = Pair;

    fn directions(&self) -> Phrase {
        let aim = match self.operation {
            Operation::Intersection => phrase!("product-intersection"),
            Operation::Union => phrase!("product-union"),
            Operation::Difference => phrase!("product-difference"),
            Operation::SymmetricDifference => phrase!("product-symmetric-difference"),
        };
        aim.and(phrase!("product-directions"))
    }

    fn given(&self) -> Vec<Exhibit> {
        let shown = |dfa: &Automaton, caption| Exhibit::object(dfa.clone()).captioned(caption);
        vec![shown(&self.first, phrase!("automata-first")), shown(&self.second, phrase!("automata-second"))]
    }

    fn alphabet(&self) -> &Alphabet {
        self.first.alphabet()
    }

    fn show(&self, &(first, second): &Pair) -> String {
        format!("({}, {})", self.first.states().name(first), self.second.states().name(second))
    }

    fn read(&self, text: &str) -> Read<Pair> {
        self.pair(text).ok_or_else(|| {
            let all = |dfa: &Automaton| show_names(dfa.states().ids(), dfa.states());
            let text = report::clip(text, 40).to_string();
            Judgement::Unreadable(phrase!(
                "product-no-pair",
                text = text,
                first = all(&self.first),
                second = all(&self.second)
            ))
        })
    }

    fn read_list(&self, text: &str) -> Read<BTreeSet<Pair>> {
        match self.pair(text) {
            Some(only) => Ok(BTreeSet::from([only])),
            None => members(text).into_iter().map(|item| self.read(item)).collect(),
        }
    }

    fn is_final(&self, &(first, second): &Pair) -> bool {
        self.operation.accepts(self.first.is_final(first), self.second.is_final(second))
    }

    fn is_dead(&self, _: &Pair) -> bool {
        false
    }

    fn start_fault(&self, written: &Pair) -> Option<Phrase> {
        let (dfa, side, half) = self.sides().into_iter().find(|(dfa, _, half)| dfa.starts() != [half(written)])?;
        Some(phrase!("product-start", side = side, state = dfa.states().name(half(written))))
    }

    fn move_fault(&self, from: &Pair, symbol: Symbol, written: &Pair) -> Option<Phrase> {
        let (dfa, side, half) = self.sides().into_iter().find(|(dfa, _, half)| {
            !dfa.rules_from(half(from)).any(|(_, rule)| rule.label[..] == [symbol] && rule.to == half(written))
        })?;
        let name = |pair| dfa.states().name(half(pair));
        Some(phrase!(
            "product-move",
            side = side,
            from = name(from),
            symbol = dfa.alphabet().name(symbol),
            to = name(written)
        ))
    }

    fn not_final(&self, pair: &Pair) -> Phrase {
        let accepting = match (self.first.is_final(pair.0), self.second.is_final(pair.1)) {
            (true, true) => "both",
            (true, false) => "first",
            (false, true) => "second",
            (false, false) => "neither",
        };
        phrase!("product-not-final", pair = self.show(pair), accepting = accepting)
    }

    fn final_missing(&self) -> Phrase {
        phrase!("product-final-short")
    }
}
