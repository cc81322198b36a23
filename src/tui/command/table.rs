//! The one table of commands.

use crossterm::event::KeyCode::{
    self, BackTab, Char, Delete, Down, End, Enter, Esc, F, Left, PageDown, PageUp, Right, Tab, Up,
};

use super::Command::*;
use super::Key::{Ctrl, Plain};
use super::Place::{self, *};
use super::binding::{Binding, bind};
use super::{Browse, Explore, Figure, Mistake, Motion, Step};
use crate::context_free::Acceptance;
use crate::model::Target;

const ANYWHERE: &[Place] = &[];
pub(super) const DIALOGUES: &[Place] = &[Commands, Completions, Page, Prompt, Question];
const PANES: &[Place] = &[Editor, Diagram, Table, Tests, Messages, Debugger, Picture];
const RUNS: &[Place] = &[Debugger, Picture];
const LISTS: &[Place] = &[Course, Commands, Completions, Tests];
const TEXTS: &[Place] = &[Table, Messages, Page];
const ROWS: &[Place] = &[Course, Results, Commands, Completions, Tests, Table, Messages, Page, Picture];
const PAGE_ROWS: isize = 10;

/// In the order of the footer, which drops entries from the end but keeps the last [`ALWAYS_SHOWN`].
/// Ctrl+B, Ctrl+S and Ctrl+A do nothing essential, as tmux, flow control and screen take them.
#[rustfmt::skip]
pub const BINDINGS: &[Binding] = &[
    bind(Step(Step::Forward), &[Plain(Right)], &[Debugger]).listed("forward").footer_as("←→", "step"),
    bind(Step(Step::Backward), &[Plain(Left)], &[Debugger]).listed("backward"),
    bind(Step(Step::Branch(1)), &[Plain(Down)], &[Debugger]).listed("next-branch").footer_as("↑↓", "branch"),
    bind(Step(Step::Branch(-1)), &[Plain(Up)], &[Debugger]).listed("previous-branch"),
    bind(Step(Step::First), &[Plain(KeyCode::Home)], &[Debugger]).listed("first"),
    bind(Step(Step::Last), &[Plain(End)], &[Debugger]).listed("last"),
    bind(Explore(Explore::State(1)), &[Plain(Right)], &[Diagram]).footer_as("←→", "state"),
    bind(Explore(Explore::State(-1)), &[Plain(Left)], &[Diagram]),
    bind(Explore(Explore::Rule(1)), &[Plain(Down)], &[Diagram]).footer_as("↑↓", "rule"),
    bind(Explore(Explore::Rule(-1)), &[Plain(Up)], &[Diagram]),
    bind(Explore(Explore::Jump), &[Plain(Enter)], &[Diagram]),
    bind(Explore(Explore::Pan(Motion::Sideways(-1))), &[Plain(Char('<'))], &[Diagram]),
    bind(Explore(Explore::Pan(Motion::Sideways(1))), &[Plain(Char('>'))], &[Diagram]),
    bind(Explore(Explore::Pan(Motion::By(-4))), &[Plain(PageUp)], &[Diagram]).listed("diagram-up"),
    bind(Explore(Explore::Pan(Motion::By(4))), &[Plain(PageDown)], &[Diagram]).listed("diagram-down"),
    bind(Back, &[Plain(Esc)], &[Debugger, Diagram, Table, Tests, Messages]).footer("edit"),
    bind(Step(Step::Play), &[Plain(Char(' '))], &[Debugger]).listed("play").footer("play"),
    bind(Step(Step::Play), &[Plain(Char(' '))], &[Picture]),
    bind(Step(Step::Best), &[Plain(Char('a'))], RUNS).listed("best"),
    bind(Step(Step::Pick), &[Plain(Char('p'))], RUNS).listed("pick"),
    bind(Step(Step::Side), &[Plain(Char('r'))], RUNS).listed("side"),
    bind(Step(Step::Open(Figure::Tree)), &[Plain(Char('t'))], RUNS).listed("tree"),
    bind(Step(Step::Open(Figure::TwoTrees)), &[Plain(Char('2'))], RUNS).listed("two-trees"),
    bind(Step(Step::Open(Figure::Chart)), &[Plain(Char('c'))], RUNS).listed("chart"),
    bind(Step(Step::Open(Figure::SpaceTime)), &[Plain(Char('s'))], RUNS).listed("space-time"),
    bind(Step(Step::Open(Figure::Deepening)), &[Plain(Char('d'))], RUNS).listed("deepening"),
    bind(GoTo, &[Plain(Char('g'))], RUNS).listed("go-to"),
    bind(Step(Step::Over), &[Plain(Char('o'))], RUNS).listed("over"),
    bind(Step(Step::Break(1)), &[Plain(Char('n'))], RUNS).listed("next-break"),
    bind(Step(Step::Break(-1)), &[Plain(Char('N'))], RUNS).listed("previous-break"),
    bind(Step(Step::Speed(1)), &[Plain(Char('+'))], RUNS).listed("faster"),
    bind(Step(Step::Speed(-1)), &[Plain(Char('-'))], RUNS).listed("slower"),
    bind(Step(Step::Pan(-1)), &[Plain(Char('<'))], RUNS).listed("pan-left"),
    bind(Step(Step::Pan(1)), &[Plain(Char('>'))], RUNS).listed("pan-right"),
    bind(Step(Step::Move(Motion::By(-4))), &[Plain(PageUp)], &[Debugger]).listed("debugger-up"),
    bind(Step(Step::Move(Motion::By(4))), &[Plain(PageDown)], &[Debugger]).listed("debugger-down"),
    bind(Step(Step::Confirm), &[Plain(Enter)], &[Picture]),
    bind(Step(Step::Forward), &[Plain(Enter)], &[Debugger]),
    bind(Move(Motion::Sideways(1)), &[Plain(Right)], &[Picture]).footer_as("←↑↓→", "move"),
    bind(Back, &[Plain(Esc)], &[Picture]).footer("steps"),
    bind(Move(Motion::By(1)), &[Plain(Down)], &[Results]),
    bind(Move(Motion::By(1)), &[Plain(Down)], LISTS).footer_as("↑↓", "choose"),
    bind(Move(Motion::By(1)), &[Plain(Down)], TEXTS).footer_as("↑↓", "scroll"),
    bind(Move(Motion::By(1)), &[Plain(Down)], &[Picture]),
    bind(Move(Motion::By(-1)), &[Plain(Up)], ROWS),
    bind(Move(Motion::By(PAGE_ROWS)), &[Plain(PageDown)], ROWS),
    bind(Move(Motion::By(-PAGE_ROWS)), &[Plain(PageUp)], ROWS),
    bind(Move(Motion::By(isize::MAX)), &[Plain(End)], ROWS),
    bind(Move(Motion::By(isize::MIN)), &[Plain(KeyCode::Home)], ROWS),
    bind(Move(Motion::Sideways(1)), &[Plain(Right)], &[Table]),
    bind(Move(Motion::Sideways(-1)), &[Plain(Left)], &[Table, Picture]),
    bind(Confirm, &[Plain(Enter)], &[Course, Results]).footer("open"),
    bind(Browse(Browse::Verdict(1)), &[Plain(Right)], &[Results]).listed("next-verdict").footer_as("←→", "verdict"),
    bind(Browse(Browse::Verdict(-1)), &[Plain(Left)], &[Results]).listed("previous-verdict"),
    bind(Browse(Browse::Mistake(1)), &[Plain(Tab)], &[Results]).listed("next-mistake").footer("mistake"),
    bind(Browse(Browse::Mistake(-1)), &[Plain(BackTab)], &[Results]).listed("previous-mistake"),
    bind(Browse(Browse::Scroll(PAGE_ROWS)), &[Ctrl('d')], &[Results]).listed("detail-down").footer_with(Browse(Browse::Scroll(-PAGE_ROWS)), "scroll"),
    bind(Browse(Browse::Scroll(-PAGE_ROWS)), &[Ctrl('u')], &[Results]).listed("detail-up"),
    bind(Confirm, &[Plain(Enter)], &[Commands]).footer("do"),
    bind(Confirm, &[Plain(Enter), Plain(Tab)], &[Completions]).footer("take"),
    bind(Confirm, &[Plain(Enter)], &[Prompt]).footer("run"),
    bind(Confirm, &[Plain(Enter)], &[Tests]).footer("test"),
    bind(Confirm, &[Plain(Enter)], &[Question]).footer("show"),
    bind(Confirm, &[Plain(Enter)], &[Page]),
    bind(RemoveTest, &[Plain(Delete)], &[Tests]).footer("remove"),
    bind(Back, &[Plain(Esc)], DIALOGUES).footer("close"),
    bind(Grade, &[Ctrl('g')], ANYWHERE).listed("grade").footer("grade"),
    bind(Run, &[Ctrl('r')], ANYWHERE).listed("run").footer("run"),
    bind(Counterexample(None), &[Ctrl('e')], ANYWHERE).listed("counterexample"),
    bind(Counterexample(Some(Mistake::WronglyAccepted)), &[Plain(F(2))], ANYWHERE).listed("wrongly-accepted"),
    bind(Counterexample(Some(Mistake::WronglyRejected)), &[Plain(F(3))], ANYWHERE).listed("wrongly-rejected"),
    bind(Mend, &[Ctrl('f')], ANYWHERE).listed("mend").footer("mend"),
    bind(Locate, &[Ctrl('l')], ANYWHERE).listed("locate").footer("locate"),
    bind(Hint, &[Ctrl('t')], ANYWHERE).listed("hint").footer("hint"),
    bind(NextPane, &[Plain(Tab)], PANES).listed("next-pane").footer("pane"),
    bind(Explore(Explore::Enlarge), &[Ctrl('d')], PANES).listed("enlarge"),
    bind(PreviousPane, &[Plain(BackTab)], PANES).listed("previous-pane"),
    bind(Back, &[Plain(Esc)], &[Course, Results, Editor]).listed("back").footer("back"),
    bind(NextExercise, &[Ctrl('n')], ANYWHERE).listed("next-exercise").footer("next"),
    bind(Task, &[Plain(F(4))], ANYWHERE).listed("task"),
    bind(Solution, &[Plain(F(5))], ANYWHERE).listed("solution"),
    bind(Ambiguity, &[Plain(F(6))], ANYWHERE).listed("ambiguity"),
    bind(Growth, &[Plain(F(7))], ANYWHERE).listed("growth"),
    bind(NextProblem, &[Plain(F(8))], ANYWHERE).listed("next-problem"),
    bind(Breakpoint, &[Plain(F(9))], ANYWHERE).listed("breakpoint"),
    bind(Undo, &[Ctrl('z')], ANYWHERE).listed("undo").footer("undo"),
    bind(Redo, &[Ctrl('y')], ANYWHERE).listed("redo"),
    bind(Empty, &[Ctrl('k')], ANYWHERE).listed("empty").footer("empty"),
    bind(SelectAll, &[Ctrl('a')], &[Editor]).listed("select-all"),
    bind(Complete, &[Ctrl(' ')], &[Editor, Completions]).listed("complete"),
    bind(EditOutside, &[Plain(F(12))], PANES).listed("edit-outside"),
    bind(Restart, &[], ANYWHERE).listed("restart"),
    bind(Home, &[Ctrl('o')], ANYWHERE).listed("home"),
    bind(Language, &[], ANYWHERE).listed("language"),
    bind(Theme, &[], ANYWHERE).listed("theme"),
    bind(Convert(Target::MinimalDfa), &[], ANYWHERE).listed("to-min-dfa"),
    bind(Convert(Target::Dfa), &[], ANYWHERE).listed("to-dfa"),
    bind(Convert(Target::Nfa), &[], ANYWHERE).listed("to-nfa"),
    bind(Convert(Target::Regex), &[], ANYWHERE).listed("to-regex"),
    bind(Convert(Target::Grammar), &[], ANYWHERE).listed("to-grammar"),
    bind(Convert(Target::RightLinear), &[], ANYWHERE).listed("to-right-linear"),
    bind(Convert(Target::Cnf), &[], ANYWHERE).listed("to-cnf"),
    bind(Convert(Target::Gnf), &[], ANYWHERE).listed("to-gnf"),
    bind(Convert(Target::Trim), &[], ANYWHERE).listed("to-trim"),
    bind(Convert(Target::EpsilonFree), &[], ANYWHERE).listed("to-epsilon-free"),
    bind(Convert(Target::UnitFree), &[], ANYWHERE).listed("to-unit-free"),
    bind(Convert(Target::Pda), &[], ANYWHERE).listed("to-pda"),
    bind(Convert(Target::AcceptingBy(Acceptance::FinalState)), &[], ANYWHERE).listed("to-final-state"),
    bind(Convert(Target::AcceptingBy(Acceptance::EmptyStack)), &[], ANYWHERE).listed("to-empty-stack"),
    bind(Convert(Target::Tm), &[], ANYWHERE).listed("to-tm"),
    bind(Convert(Target::OneWay), &[], ANYWHERE).listed("to-one-way"),
    bind(Convert(Target::SingleTape), &[], ANYWHERE).listed("to-single-tape"),
    bind(Convert(Target::ErkPriese), &[], ANYWHERE).listed("to-erk-priese"),
    bind(Enumerate, &[], ANYWHERE).listed("enumerate"),
    bind(Palette, &[Ctrl('p'), Ctrl('u')], ANYWHERE).listed("palette").footer("palette"),
    bind(Help, &[Plain(F(1))], ANYWHERE).listed("help").footer("help"),
    bind(Quit, &[Ctrl('q')], ANYWHERE).listed("quit").footer("quit"),
    // Ctrl+U scrolls there.
    bind(Palette, &[Plain(Char(':'))], &[Results]),
];

pub const ALWAYS_SHOWN: usize = 3;
