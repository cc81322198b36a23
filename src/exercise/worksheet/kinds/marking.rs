//! The marking table of a DFA: each pair's round, on request a separating word, and the classes that are merged.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::trust::{Trust, cap_if_uniform};
use crate::exercise::drill::random;
use crate::exercise::worksheet::value::{Read, read_names, read_word, show_names, split_list};
use crate::exercise::worksheet::{
    Answer, Field, Form, Given, Judgement, Kind, Level, Marking, Row, Section, Worksheet,
};
use crate::explain::{Exhibit, preparation, show_pair};
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::show_word;
use crate::regular::Automaton;
use crate::regular::marking::{Minimization, Pair, pairs, successors, walk};
use crate::words::graph::Graph;
use crate::words::{Budget, Dice, Exhausted, Id, SpelledWord, State};

pub const KIND: Kind = Kind { name: "marking", keys: &["automaton", "words"], read, generate: Some(generate) };

const MOST_STATES: usize = 12;
const CLASSES: &str = "classes";
/// A pair of round 0 weighs 1.
const WEIGHT: usize = 3;

/// `None` for a pair that is never marked.
type Round = Option<usize>;
type Rounds = BTreeMap<Pair, Round>;

#[derive(Debug)]
struct Table {
    given: Arc<Automaton>,
    record: Minimization,
    asks_words: bool,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let automaton = given.automaton("automaton")?;
    given.at_most("automaton", automaton.states().len(), MOST_STATES)?;
    let asks_words = given.table.get("words").map_or(Some(false), |field| field.flag())?;
    let record = automaton.is_deterministic().then(|| Minimization::new(&automaton, &Budget::new(Budget::GRADE)));
    match record {
        Some(Ok(record)) if record.table.rounds > 0 => Some(Box::new(Table { given: automaton, record, asks_words })),
        _ => given.refuse("automaton", phrase!("marking-needs-dfa")),
    }
}

fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let (states, classes, rounds) = level.of([(4, 3, 2), (6, 4, 3), (7, 5, 3)]);
    let suits = |dfa: &Automaton| {
        Minimization::new(dfa, &Budget::new(Budget::LIVE)).is_ok_and(|record| record.table.rounds >= rounds)
    };
    let dfa = random::until(dice, |dice| random::redundant_dfa(dice, states, classes, 2), suits);
    random::given([("automaton", random::printed(dfa)), ("words", (level == Level::Exam).into())])
}

fn is_dash(text: &str) -> bool {
    matches!(text, "-" | "–" | "—")
}

fn read_round(text: &str) -> Read<Round> {
    match text.parse::<u16>() {
        Ok(round) => Ok(Some(round.into())),
        Err(_) if is_dash(text) => Ok(None),
        Err(_) => Err(Judgement::Unreadable(phrase!("marking-no-round"))),
    }
}

impl Table {
    fn pairs(&self) -> impl Iterator<Item = Pair> + use<> {
        pairs(self.record.moves.len())
    }

    fn name(&self, state: State) -> &str {
        self.record.automaton.states().name(state)
    }

    fn key(&self, head: &str, (first, second): Pair) -> String {
        format!("{head}{{{},{}}}", self.name(first), self.name(second))
    }

    fn grid(&self, head: &str, title: Phrase) -> Section {
        let states = self.record.moves.len();
        let row = |second: State| {
            let field = |first: State| (first < second).then(|| Field::line(self.key(head, (first, second))));
            Row { label: self.name(second).into(), cells: State::all(states - 1).map(field).collect() }
        };
        let columns = ["".into()].into_iter().chain(State::all(states - 1).map(|state| self.name(state).into()));
        Section::Grid { title, head: columns.collect(), rows: State::all(states).skip(1).map(row).collect() }
    }

    /// The round that the other entries of `own` give to `pair`.
    fn implied(&self, pair: Pair, own: &Rounds) -> Round {
        let earliest = successors(&self.record.moves, pair).filter_map(|(_, next)| *own.get(&next)?).min();
        if self.record.table.round(pair) == Some(0) { Some(0) } else { earliest.map(|round| round + 1) }
    }

    fn round_reason(&self, pair: Pair, written: Round) -> Phrase {
        let automaton = &self.record.automaton;
        let symbol = |symbol| automaton.alphabet().name(symbol);
        match (self.record.table.separation(pair), written) {
            (_, Some(0)) if automaton.is_final(pair.0) => phrase!("marking-both-final"),
            (_, Some(0)) => phrase!("marking-neither-final"),
            (Some(right), _) if written.is_none_or(|round| round > right.round) => match right.cause {
                None => phrase!("marking-look-at-states"),
                Some((read, next)) => {
                    let (read, next) = (symbol(read), show_pair(automaton, next));
                    match written {
                        Some(round) => phrase!("marking-too-late", symbol = read, next = next, round = round),
                        None => phrase!("marking-overlooked", symbol = read, next = next),
                    }
                }
            },
            _ => {
                let moves = successors(&self.record.moves, pair);
                let moves: Vec<String> =
                    moves.map(|(read, next)| format!("{}: {}", symbol(read), show_pair(automaton, next))).collect();
                phrase!("marking-too-early", round = written.unwrap_or_default(), moves = moves.join("; "))
            }
        }
    }

    /// Returns the learner's table, with the right value where there is none.
    fn mark_rounds(&self, answer: &Answer, marking: &mut Marking, trust: &mut Trust) -> Rounds {
        let table = &self.record.table;
        let entry = |pair| (pair, answer.filled(&self.key("round", pair)).and_then(read_round));
        let mut entries: Vec<(Pair, Read<Round>)> = self.pairs().map(entry).collect();
        let own: Rounds = entries.iter().map(|(pair, it)| (*pair, it.clone().unwrap_or(table.round(*pair)))).collect();
        // A slip is made in the earlier of two rounds: the one that marks the pair, or the one that should.
        entries.sort_by_key(|(pair, _)| table.round(*pair).into_iter().chain(own[pair]).min().unwrap_or(usize::MAX));
        for (pair, written) in entries {
            let judgement = match written {
                Ok(round) if round == table.round(pair) => Judgement::Right,
                Ok(round) if trust.holds() && round == self.implied(pair, &own) => Judgement::Follows,
                Ok(round) => Judgement::Wrong(self.round_reason(pair, round)),
                Err(fault) => fault,
            };
            trust.note(&judgement, true);
            let weight = if table.round(pair) == Some(0) { 1 } else { WEIGHT };
            marking.add_weighted(self.key("round", pair), weight, judgement);
        }
        own
    }

    fn judge_word(&self, pair: Pair, text: &str) -> Read<Judgement> {
        let (moves, alphabet) = (&self.record.moves, self.record.automaton.alphabet());
        match self.record.table.round(pair) {
            None if is_dash(text) => return Ok(Judgement::Right),
            Some(_) if is_dash(text) && !alphabet.contains(text) => {
                return Ok(Judgement::Wrong(phrase!("marking-has-word")));
            }
            _ => {}
        }
        let word = read_word(text, alphabet)?;
        let (p, q) = (walk(moves, pair.0, &word.symbols), walk(moves, pair.1, &word.symbols));
        let (word, first, second) = (show_word(&word), self.name(p), self.name(q));
        Ok(match (moves.is_final(p), moves.is_final(q)) {
            (true, true) => {
                Judgement::Wrong(phrase!("marking-both-accept", word = word, first = first, second = second))
            }
            (false, false) => {
                Judgement::Wrong(phrase!("marking-both-reject", word = word, first = first, second = second))
            }
            _ => Judgement::Right,
        })
    }

    /// Each state's class, named by a member. A state that is not written stays alone.
    fn read_classes(&self, text: &str) -> Read<Vec<State>> {
        let states = self.record.automaton.states();
        // The dead state is typed as the empty set is.
        let text = &if states.contains("{}") { text.to_owned() } else { text.replace("{}", "∅") };
        let mut items = split_list(text);
        if let [whole] = items[..]
            && let Some(inner) = whole.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).map(split_list)
            && inner.iter().any(|item| item.starts_with(['{', '[']) && !states.contains(item))
        {
            items = inner;
        }
        let mut class_of: Vec<Option<State>> = vec![None; states.len()];
        for item in items.into_iter().filter(|item| !states.contains(item)) {
            let inside = item.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
            let class = read_names(inside.unwrap_or(item), states)?;
            for &state in &class {
                if std::mem::replace(&mut class_of[state.index()], class.first().copied()).is_some() {
                    return Err(Judgement::Wrong(phrase!("marking-twice", state = self.name(state))));
                }
            }
        }
        let mut alone = split_list(text).into_iter().filter_map(|item| states.get(item));
        match alone.find(|state| class_of[state.index()].is_some()) {
            Some(state) => Err(Judgement::Wrong(phrase!("marking-twice", state = self.name(state)))),
            None => Ok(states.ids().map(|state| class_of[state.index()].unwrap_or(state)).collect()),
        }
    }

    fn judge_classes(&self, class_of: &[State], own: &Rounds, trust: &Trust) -> Judgement {
        let is_merged = |(first, second): Pair| class_of[first.index()] == class_of[second.index()];
        let Some(pair) = self.pairs().find(|&pair| is_merged(pair) != self.record.table.round(pair).is_none()) else {
            return Judgement::Right;
        };
        let unmarked = own.iter().filter(|(_, round)| round.is_none()).flat_map(|(&(p, q), _)| [(p, q), (q, p)]);
        let linked = Graph::new(class_of.len(), unmarked).components();
        if trust.holds() && self.pairs().all(|(p, q)| is_merged((p, q)) == (linked[p.index()] == linked[q.index()])) {
            return Judgement::Follows;
        }
        let (first, second) = (self.name(pair.0), self.name(pair.1));
        Judgement::Wrong(match self.word(pair) {
            Some(word) => phrase!("marking-not-equivalent", first = first, second = second, word = word),
            None => phrase!("marking-equivalent", first = first, second = second),
        })
    }

    fn word(&self, pair: Pair) -> Option<String> {
        Some(show_word(&SpelledWord::new(self.record.automaton.alphabet(), self.record.table.word(pair)?)))
    }
}

impl Worksheet for Table {
    fn directions(&self) -> Phrase {
        phrase!("marking-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        let note = preparation(&self.given, &self.record).map(Exhibit::prose);
        [Exhibit::object(Model::Automaton(self.given.clone()))].into_iter().chain(note).collect()
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let mut sections = vec![self.grid("round", phrase!("marking-rounds"))];
        sections.extend(self.asks_words.then(|| self.grid("word", phrase!("marking-words"))));
        sections.push(Section::Question { prompt: phrase!("marking-classes"), field: Field::line(CLASSES) });
        Ok(Form { sections })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let (mut marking, mut trust) = (Marking::default(), Trust::default());
        let own = self.mark_rounds(answer, &mut marking, &mut trust);
        for pair in self.pairs().filter(|_| self.asks_words) {
            let (key, round) = (self.key("word", pair), self.record.table.round(pair));
            let judgement = answer.filled(&key).and_then(|text| self.judge_word(pair, text));
            let judgement = judgement.unwrap_or_else(|fault| fault);
            // Who errs about whether a pair is marked cannot get its word right, and has paid for that already.
            let is_paid = trust.holds() && own[&pair].is_some() != round.is_some() && !judgement.earns_credit();
            marking.add_weighted(
                key,
                if is_paid {
                    0
                } else if round == Some(0) {
                    1
                } else {
                    2
                },
                judgement,
            );
        }
        let classes = answer.filled(CLASSES).and_then(|text| self.read_classes(text));
        let judgement = classes.map_or_else(|fault| fault, |classes| self.judge_classes(&classes, &own, &trust));
        marking.add_weighted(CLASSES, self.record.moves.len(), judgement);
        cap_if_uniform(&mut marking, answer, self.pairs().map(|pair| self.key("round", pair)));
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let (table, dash) = (&self.record.table, || "-".to_owned());
        let rounds = self
            .pairs()
            .map(|pair| (self.key("round", pair), table.round(pair).map_or_else(dash, |it| it.to_string())));
        let words = self.pairs().filter(|_| self.asks_words);
        let words = words.map(|pair| (self.key("word", pair), self.word(pair).unwrap_or_else(dash)));
        let classes = table.classes().into_iter().map(|class| show_names(class, self.record.automaton.states()));
        let classes = (CLASSES.to_owned(), classes.collect::<Vec<_>>().join(" "));
        Ok(Some(rounds.chain(words).chain([classes]).collect()))
    }

    fn means_the_same(&self, first: &str, second: &str, _: &Budget) -> bool {
        let is_partition = first.contains(['{', '[']) && second.contains(['{', '[']);
        is_partition && self.read_classes(first).is_ok_and(|classes| Ok(classes) == self.read_classes(second))
    }
}
