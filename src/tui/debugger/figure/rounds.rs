//! Two searches that go round by round: through a machine's computations by deepening, and through all words
//! by dovetailing.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};

use crate::locale::tr;
use crate::notation;
use crate::run::{BranchEnd, Dovetail, Round};
use crate::tui::command::Motion;
use crate::tui::debugger::tapes;
use crate::tui::theme::Role;
use crate::tui::widgets::{self, Lines, Look, Scroll, cells, padded};
use crate::turing::Tm;
use crate::words::SpelledWord;

pub enum Search {
    Deepening(Vec<Round>),
    Dovetailing(Dovetail),
}

pub(in crate::tui::debugger) struct Rounds {
    search: Search,
    /// Counted from 0.
    round: usize,
    scroll: Scroll,
}

impl Rounds {
    pub fn new(search: Search) -> Self {
        Self { search, round: 0, scroll: Scroll::default() }
    }

    fn count(&self) -> usize {
        match &self.search {
            Search::Deepening(rounds) => rounds.len(),
            Search::Dovetailing(dovetail) => dovetail.rounds,
        }
    }

    /// Home and End choose the round too, since the rounds are what is long.
    pub fn apply(&mut self, motion: Motion) {
        match motion {
            Motion::Sideways(by) | Motion::By(by @ (isize::MIN | isize::MAX)) => {
                self.round = Motion::By(by).from(self.round, self.count());
            }
            Motion::By(_) => self.scroll.apply(motion),
        }
    }

    pub fn draw(&self, tm: &Tm, word: &SpelledWord, frame: &mut Frame, area: Rect, look: Look) {
        let (lang, width) = (look.lang, usize::from(area.width) - 4);
        let (title, (head, rows)) = match &self.search {
            Search::Deepening(rounds) => (
                tr!(lang, "tui-pane-deepening", word = notation::show_word(word)),
                rounds.get(self.round).map(|round| deepening(tm, round, width, look)).unwrap_or_default(),
            ),
            Search::Dovetailing(dovetail) => {
                (tr!(lang, "tui-pane-dovetailing"), dovetailing(tm, dovetail, self.round + 1, width, look))
            }
        };
        let aside = tr!(lang, "tui-rounds-position", round = self.round + 1, rounds = self.count().max(1));
        let inside = padded(look.pane(frame, area, &title, look.line(Role::Plain, aside), true));
        look.legend(frame, area, [("←→", tr!(lang, "tui-rounds-round")), ("↑↓", tr!(lang, "tui-footer-scroll"))]);
        let [above, below] =
            Layout::vertical([Constraint::Length(cells(head.len() + 1)), Constraint::Fill(1)]).areas(inside);
        widgets::draw(frame, above, head);
        self.scroll.draw(frame, below, rows, look);
    }
}

/// What the round does, and a row for each branch.
fn deepening(tm: &Tm, round: &Round, width: usize, look: Look) -> (Lines, Lines) {
    let lang = look.lang;
    let head = tr!(lang, "tui-deepening-round", depth = round.depth, count = round.count);
    let choices = |choices: &[usize]| choices.iter().map(usize::to_string).collect::<Vec<_>>().join(" ");
    let column = round.branches.iter().map(|branch| choices(&branch.choices).len()).max().unwrap_or(0).min(width / 3);
    let rows = round.branches.iter().map(|branch| {
        let end = match branch.end {
            BranchEnd::Accepting => look.span(Role::Good, format!("  ✓ {}", tr!(lang, "tui-outline-accepts"))),
            BranchEnd::Dead => look.span(Role::Bad, format!("  ✗ {}", tr!(lang, "tui-deepening-dead"))),
            BranchEnd::Open => look.span(Role::Faint, format!("  ⊢ {}", tr!(lang, "tui-deepening-open"))),
        };
        let last = look.clip(&tapes::show(tm, &branch.last), width.saturating_sub(column + 2 + end.width()));
        look.span(Role::Heading, look.pad(&choices(&branch.choices), column) + "  ")
            + look.span(Role::Plain, last)
            + end
    });
    let cut = (round.count > round.branches.len()).then(|| look.line(Role::Faint, tr!(lang, "tui-table-cut")));
    (look.paragraph(Role::Plain, &head, width), rows.chain(cut).collect())
}

/// What the round does and has listed, and a row for each word that has joined.
fn dovetailing(tm: &Tm, dovetail: &Dovetail, round: usize, width: usize, look: Look) -> (Lines, Lines) {
    let lang = look.lang;
    let joined = dovetail.entries.iter().filter(|entry| entry.joins <= round).map(|entry| {
        let word = notation::show_word(&SpelledWord::new(&tm.alphabet, entry.word.clone()));
        (word, entry.ended.filter(|&(ended, ..)| ended <= round))
    });
    let joined: Vec<_> = joined.collect();
    let listed = joined.iter().filter_map(|(word, ended)| Some((ended.filter(|ended| ended.2)?.0, word.as_str())));
    let mut listed: Vec<_> = listed.collect();
    listed.sort_by_key(|&(round, _)| round);
    let listed = listed.iter().map(|&(_, word)| word).collect::<Vec<_>>().join(", ");
    let label = look.span(Role::Faint, format!("{} ", tr!(lang, "tui-dovetailing-listed")));
    let listed = if listed.is_empty() { tr!(lang, "tui-words-none") } else { listed };
    let listed = look.span(Role::Good, look.clip(&listed, width.saturating_sub(label.width())));
    let mut head = look.paragraph(Role::Plain, &tr!(lang, "tui-dovetailing-round", round = round), width);
    head.push(label + listed);
    let column = joined.iter().map(|(word, _)| look.width(word)).max().unwrap_or(0).min(width / 4);
    let room = width.saturating_sub(column + 36).clamp(1, round);
    let rows = joined.iter().map(|(word, ended)| {
        let steps = ended.map_or(round, |(_, steps, _)| steps as usize);
        let (role, text) = match ended {
            Some((.., true)) => (Role::Good, format!("✓ {}", tr!(lang, "tui-dovetailing-accepted", steps = steps))),
            Some(_) => (Role::Faint, format!("✗ {}", tr!(lang, "tui-dovetailing-rejected", steps = steps))),
            None => (Role::Plain, format!("⊢ {}", tr!(lang, "tui-deepening-open"))),
        };
        let bar = look.pad(&"■".repeat((steps * room).div_ceil(round)), room);
        look.span(Role::Strong, look.pad(word, column)) + look.span(role, format!("  {bar}  {text}"))
    });
    (head, rows.collect())
}
