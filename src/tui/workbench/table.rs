//! The live transition table.

use std::collections::{BTreeMap, BTreeSet};

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use crate::locale::tr;
use crate::notation;
use crate::regular::{Automaton, Transducer};
use crate::report;
use crate::run::Machine;
use crate::tui::command::Motion;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look, Scroll, clip};
use crate::turing::{Halt, TapeSymbol, Tm};
use crate::words::{Id, Label, SpelledWord, State, Symbol};

const MOST_ROWS: usize = 500;
const MOST_COLUMNS: usize = 64;
const WIDEST_CELL: usize = 24;
const GAP: usize = 2;
/// Room for the marks of a start state and a final one.
const MARKS: usize = 3;

pub(super) struct Table {
    /// The first column names the states; the first cell of each is its heading.
    columns: Vec<Column>,
    marks: Vec<&'static str>,
    /// Whether states or labels are left out.
    is_cut: bool,
}

struct Column {
    cells: Vec<String>,
    width: usize,
}

impl Column {
    fn new(heading: String, cells: impl Iterator<Item = String>) -> Self {
        let cells: Vec<String> = [heading].into_iter().chain(cells).map(|cell| clip(&cell, WIDEST_CELL)).collect();
        Self { width: cells.iter().map(|cell| cell.width()).max().unwrap_or(0), cells }
    }

    /// The table is made before it is known how its text is spelled.
    fn width_in(&self, look: Look) -> usize {
        let respelled = self.cells.iter().filter(|cell| look.spelling().is_some() && !cell.is_ascii());
        respelled.map(|cell| look.spell(cell).width()).fold(self.width, usize::max)
    }
}

#[derive(Default)]
pub(super) struct TableScroll {
    pub rows: Scroll,
    columns: usize,
}

impl TableScroll {
    pub fn apply(&mut self, motion: Motion, table: Option<&Table>) {
        match motion {
            Motion::Sideways(by) => {
                self.columns = Motion::By(by).from(self.columns, table.map_or(0, |table| table.columns.len() - 1));
            }
            Motion::By(_) => self.rows.apply(motion),
        }
    }
}

impl Table {
    pub fn of(machine: &Machine) -> Option<Self> {
        match machine {
            Machine::Finite { automaton, transducer, .. } => Some(Self::of_automaton(automaton, transducer.as_deref())),
            Machine::Turing(runner) => Some(Self::of_tm(runner.tm())),
            _ => None,
        }
    }

    /// A column for each thing that some rule reads. A cell holds what follows the arrow of its rules.
    fn of_tm(tm: &Tm) -> Self {
        // The wildcard comes last.
        type Read = Vec<(bool, Option<TapeSymbol>)>;
        let mut effects: BTreeMap<Read, BTreeMap<State, Vec<String>>> = BTreeMap::new();
        for rule in tm.rules.iter().filter(|rule| rule.from.index() < MOST_ROWS) {
            let read = rule.actions.iter().map(|action| (action.read.is_none(), action.read)).collect();
            effects.entry(read).or_default().entry(rule.from).or_default().push(notation::show_tm_effect(tm, rule));
        }
        let states = tm.states.ids().take(MOST_ROWS);
        let is_cut = tm.states.len() > MOST_ROWS || effects.len() > MOST_COLUMNS;
        let mut columns = vec![Column::new("δ".into(), states.clone().map(|state| tm.states.name(state).to_owned()))];
        columns.extend(effects.iter().take(MOST_COLUMNS).map(|(read, cells)| {
            let names = read.iter().map(|(_, symbol)| symbol.map_or("other", |symbol| tm.tape_alphabet.name(symbol)));
            let cell = |state| cells.get(&state).map_or("–".into(), |effects| effects.join(" | ").replace(", ", ","));
            Column::new(names.collect::<Vec<_>>().join(" "), states.clone().map(cell))
        }));
        let marks = states.map(|state| match (tm.starts.contains(&state), tm.halts[state.index()]) {
            (true, Some(Halt::Reject)) => "→✗ ",
            (false, Some(Halt::Reject)) => " ✗ ",
            (is_start, halt) => mark(is_start, halt.is_some()),
        });
        Self { columns, marks: marks.collect(), is_cut }
    }

    /// A Mealy machine's outputs stand beside the next states, a Moore machine's beside the rows' names.
    fn of_automaton(automaton: &Automaton, transducer: Option<&Transducer>) -> Self {
        let states = automaton.states().ids().take(MOST_ROWS);
        let others: BTreeSet<&Label> =
            automaton.rules().iter().map(|rule| &rule.label).filter(|label| label.len() != 1).collect();
        let is_cut = automaton.states().len() > MOST_ROWS || automaton.alphabet().len() + others.len() > MOST_COLUMNS;
        let labels =
            automaton.alphabet().ids().map(|symbol| vec![symbol]).chain(others.iter().map(|label| label.to_vec()));
        let as_sets = transducer.is_none() && !automaton.is_deterministic();
        let (moore, mealy) = (transducer.filter(|it| it.is_moore()), transducer.filter(|it| !it.is_moore()));
        let slashed = |output: Option<SpelledWord>| {
            output.map(|word| format!("/{}", notation::show_word(&word))).unwrap_or_default()
        };
        let names = states.clone().map(|state| {
            automaton.states().name(state).to_owned() + &slashed(moore.map(|it| it.spell(it.of_state(state))))
        });
        let mut columns = vec![Column::new("δ".into(), names)];
        columns.extend(labels.take(MOST_COLUMNS).map(|label| {
            let heading = notation::show_word(&SpelledWord::new(automaton.alphabet(), label.clone()));
            let cell = |state| {
                let rule = automaton.rules_from(state).find(|(_, rule)| rule.label[..] == label[..]);
                targets(automaton, state, &label, as_sets)
                    + &slashed(mealy.zip(rule).map(|(it, (id, _))| it.spell(it.of_rule(id))))
            };
            Column::new(heading, states.clone().map(cell))
        }));
        let marks = states
            .map(|state| mark(automaton.starts().contains(&state), transducer.is_none() && automaton.is_final(state)));
        Self { columns, marks: marks.collect(), is_cut }
    }

    pub fn height(&self) -> usize {
        1 + self.marks.len() + usize::from(self.is_cut)
    }

    pub fn width(&self) -> usize {
        MARKS + self.columns.iter().map(|column| column.width + GAP).sum::<usize>()
    }

    /// `current` is the debugger's state, and whether to keep it in sight. The facts stand below the rows.
    pub fn draw(
        &self,
        frame: &mut Frame,
        area: Rect,
        scroll: &TableScroll,
        current: Option<(State, bool)>,
        facts: Lines,
        look: Look,
    ) {
        let width = usize::from(area.width);
        let skipped =
            if self.width() > width + GAP { scroll.columns.min(self.columns.len().saturating_sub(2)) } else { 0 };
        let widths: Vec<usize> = self.columns.iter().map(|column| column.width_in(look)).collect();
        let row = |index: usize, marks: &str, name: Role, cell: Role| {
            let marks: String = marks.chars().map(|c| if look.ascii { report::ascii_cell(c) } else { c }).collect();
            let mut line =
                look.span(Role::Heading, marks) + look.span(name, look.pad(&self.columns[0].cells[index], widths[0]));
            line.push_span(look.span(Role::Faint, if skipped > 0 { " ‹ " } else { " │ " }));
            for (column, &room) in self.columns.iter().zip(&widths).skip(1 + skipped) {
                if line.width() + room >= width {
                    line.push_span(look.span(Role::Key, "›"));
                    break;
                }
                line.push_span(look.span(cell, look.pad(&column.cells[index], room + GAP)));
            }
            line
        };
        let [head, body] = Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]).areas(area);
        frame.render_widget(row(0, "   ", Role::Faint, Role::Heading), head);
        let rows = self.marks.iter().enumerate().map(|(index, marks)| {
            let is_current = current.is_some_and(|(state, _)| state.index() == index);
            row(index + 1, marks, if is_current { Role::Current } else { Role::Strong }, Role::Plain)
        });
        let cut: Option<Line> = self.is_cut.then(|| look.line(Role::Faint, tr!(look.lang, "tui-table-cut")));
        if let Some((state, true)) = current {
            scroll.rows.reveal(state.index(), body.height);
        }
        scroll.rows.draw(
            frame,
            body,
            rows.chain(cut).chain((!facts.is_empty()).then(Line::default)).chain(facts).collect::<Lines>(),
            look,
        );
    }
}

fn mark(is_start: bool, is_final: bool) -> &'static str {
    match (is_start, is_final) {
        (true, true) => "→* ",
        (true, false) => "→  ",
        (false, true) => " * ",
        (false, false) => "   ",
    }
}

fn targets(automaton: &Automaton, state: State, label: &[Symbol], as_set: bool) -> String {
    let rules = automaton.rules_from(state).filter(|(_, rule)| rule.label[..] == *label);
    let targets: BTreeSet<State> = rules.map(|(_, rule)| rule.to).collect();
    let names = targets.iter().map(|&to| automaton.states().name(to)).collect::<Vec<_>>().join(", ");
    match (targets.is_empty(), as_set) {
        (true, true) => "∅".into(),
        (true, false) => "–".into(),
        (false, true) => format!("{{{names}}}"),
        (false, false) => names,
    }
}
