//! Trimming: the reachable and the co-reachable states in rounds, and the useful ones.

use std::sync::Arc;

use super::on_automata::{States, capped, writable};
use crate::exercise::drill::random;
use crate::exercise::worksheet::value::show_names;
use crate::exercise::worksheet::{
    Answer, Field, Form, Given, Judgement, Kind, Level, Marking, Row, Section, Worksheet,
};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::regular::{Automaton, Direction, Rule};
use crate::words::{Budget, Dice, Exhausted, Id, Names, State, Symbol};

pub const KIND: Kind = Kind { name: "trim", keys: &["automaton"], read, generate: Some(generate) };

const MOST_STATES: usize = 30;
const USEFUL: &str = "useful";
/// That of an entry which takes a search. A round that brings nothing new weighs 1.
const WEIGHT: usize = 3;

#[derive(Debug)]
struct Trim {
    automaton: Arc<Automaton>,
    searches: [Rounds; 2],
}

#[derive(Debug)]
struct Rounds {
    direction: Direction,
    /// All that is found after each round, up to the first round that brings nothing new.
    found: Vec<States>,
}

impl Rounds {
    fn key(&self, round: usize) -> String {
        format!("{}{round}", self.direction.letter())
    }

    fn after(&self, round: usize) -> States {
        self.found.get(round).or(self.found.last()).cloned().unwrap_or_default()
    }

    fn all(&self) -> States {
        self.after(self.found.len())
    }
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let automaton = given.automaton("automaton")?;
    given.at_most("automaton", automaton.states().len(), MOST_STATES)?;
    writable(given, "automaton", Trim::new(automaton))
}

/// One state is useless only for being unreachable, and one only for leading nowhere.
fn generate(dice: &mut Dice, level: Level) -> toml::Table {
    let (states, rounds) = level.of([(5, 4), (6, 4), (8, 5)]);
    let draw = |dice: &mut Dice| {
        let mut rules = Vec::new();
        for (from, symbol) in State::all(states).flat_map(|from| Symbol::all(2).map(move |symbol| (from, symbol))) {
            if dice.chance(75) {
                rules.push(Rule::new(from, &[symbol], State::new(dice.below(states))));
            }
        }
        let finals: Vec<State> = (0..level.of([1, 1, 2])).map(|_| State::new(dice.between(1, states - 1))).collect();
        Trim::new(Arc::new(Automaton::new(
            random::alphabet(2),
            Names::numbered("q", states),
            [State::FIRST],
            finals,
            rules,
        )))
    };
    let sheet = random::until(dice, draw, |sheet| {
        let [reachable, coreachable] = sheet.searches.each_ref().map(Rounds::all);
        sheet.searches.iter().all(|search| (rounds..=rounds + 1).contains(&search.found.len()))
            && sheet.useful().len() >= 3
            && !reachable.is_subset(&coreachable)
            && !coreachable.is_subset(&reachable)
    });
    random::given([("automaton", random::printed(Model::Automaton(sheet.automaton)))])
}

impl Trim {
    fn new(automaton: Arc<Automaton>) -> Self {
        let searches = [Direction::Forward, Direction::Backward].map(|direction| {
            let mut all = States::new();
            let grow = |round: Vec<(State, _)>| {
                all.extend(round.into_iter().map(|(state, _)| state));
                all.clone()
            };
            Rounds { direction, found: automaton.search(direction).rounds.into_iter().map(grow).collect() }
        });
        Self { automaton, searches }
    }

    fn useful(&self) -> States {
        &self.searches[0].all() & &self.searches[1].all()
    }

    fn name(&self, state: State) -> &str {
        self.automaton.states().name(state)
    }

    /// A mark for each round that the learner has come to, and what the last of them has found.
    fn follow(&self, search: &Rounds, answer: &Answer) -> (Marking, States) {
        let most = self.automaton.states().len() + 1;
        let last_written = (0..=most).rfind(|&round| answer.entry(&search.key(round)).is_some());
        let (mut marking, mut found) = (Marking::default(), States::new());
        for round in 0..=most {
            let (judgement, next) = match answer.names(&search.key(round), self.automaton.states()) {
                Ok(written) => self.judge(search, round, &found, written),
                Err(fault) => (fault, search.after(round)),
            };
            let is_open = judgement == Judgement::Missing;
            let has_grown = next != found;
            let weight = match judgement {
                Judgement::Right if round >= search.found.len() => 0,
                Judgement::Right | Judgement::Follows | Judgement::Missing if !has_grown => 1,
                _ => WEIGHT,
            };
            marking.add_weighted(search.key(round), weight, judgement);
            found = next;
            if Some(round) >= last_written && (is_open || !has_grown) {
                return (marking, if is_open { search.all() } else { found });
            }
        }
        (marking, found)
    }

    /// An entry lists all that is found so far, or only what is new. Also returns all that the learner has found.
    fn judge(&self, search: &Rounds, round: usize, before: &States, written: States) -> (Judgement, States) {
        let right = search.after(round);
        let new = round.checked_sub(1).map_or_else(|| right.clone(), |earlier| &right - &search.after(earlier));
        let found = if written.is_disjoint(before) { before | &written } else { written.clone() };
        let ends = self.automaton.rules().iter().map(|rule| search.direction.ends(rule));
        let next = ends.filter(|(known, _)| before.contains(known)).map(|(_, next)| next);
        let expected: States = if round == 0 { right.clone() } else { next.chain(before.iter().copied()).collect() };
        let side = if search.direction == Direction::Forward { "forward" } else { "backward" };
        let earlier = search.key(round.saturating_sub(1));
        let reason = match (found.difference(&expected).next(), round) {
            _ if written == right || written == new => return (Judgement::Right, found),
            _ if found == expected => return (Judgement::Follows, found),
            (Some(&extra), 0) => phrase!("trim-root-extra", side = side, extra = self.name(extra)),
            (None, 0) => phrase!("trim-root-short", side = side),
            (Some(&extra), _) => phrase!("trim-round-extra", side = side, extra = self.name(extra), earlier = earlier),
            (None, _) if !found.is_superset(before) => phrase!("trim-round-lost", earlier = earlier),
            (None, _) => phrase!("trim-round-short", side = side, earlier = earlier),
        };
        (Judgement::Wrong(reason), found)
    }

    fn judge_useful(&self, written: &States, [reachable, coreachable]: &[States; 2]) -> Judgement {
        let lacking = |set| written.difference(set).next().map(|&state| self.name(state));
        Judgement::Wrong(match (lacking(reachable), lacking(coreachable)) {
            _ if *written == self.useful() => return Judgement::Right,
            _ if *written == reachable & coreachable => return Judgement::Follows,
            (Some(extra), _) => phrase!("trim-useless", side = "forward", extra = extra),
            (_, Some(extra)) => phrase!("trim-useless", side = "backward", extra = extra),
            _ => phrase!("trim-useful-short"),
        })
    }
}

impl Worksheet for Trim {
    fn directions(&self) -> Phrase {
        phrase!("trim-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(Model::Automaton(self.automaton.clone()))]
    }

    fn form(&self, answer: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let titles = [phrase!("trim-reachable"), phrase!("trim-coreachable")];
        let grid = |(search, title)| {
            let keys = self.follow(search, answer).0.marks.into_iter().map(|mark| mark.key);
            let rows = keys.map(|key| Row { label: (&key).into(), cells: vec![Some(Field::set(key))] }).collect();
            Section::Grid { title, head: vec![phrase!("automata-round"), phrase!("automata-round-all")], rows }
        };
        let useful = Section::Question { prompt: phrase!("trim-useful"), field: Field::set(USEFUL) };
        Ok(Form { sections: self.searches.iter().zip(titles).map(grid).chain([useful]).collect() })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let rounds: usize = self.searches.iter().map(|search| WEIGHT * (search.found.len() - 1) + 1).sum();
        let mut marking = Marking { out_of: rounds + WEIGHT, ..Marking::default() };
        let found = self.searches.each_ref().map(|search| {
            let (rounds, found) = self.follow(search, answer);
            marking.marks.extend(rounds.marks);
            found
        });
        let written = answer.names(USEFUL, self.automaton.states());
        marking.add_weighted(USEFUL, WEIGHT, written.map_or_else(|fault| fault, |set| self.judge_useful(&set, &found)));
        Ok(capped(marking, answer))
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let rounds = self
            .searches
            .iter()
            .flat_map(|search| (0..search.found.len()).map(|round| (search.key(round), search.after(round))));
        let entries = rounds.chain([(USEFUL.into(), self.useful())]);
        Ok(Some(entries.map(|(key, states)| (key, show_names(states, self.automaton.states()))).collect()))
    }
}
