//! The one table of commands, from which the keys, the footer, the palette and the help all come.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use crate::context_free::Acceptance;
use crate::locale::{self, Lang, tr};
use crate::model::Target;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Grade,
    Run,
    /// Opens a counterexample in the debugger: the one in this direction, or else each in turn.
    Counterexample(Option<Mistake>),
    /// Finds a word with two parse trees, and shows them.
    Ambiguity,
    /// Shows how a Turing machine's language is enumerated.
    Enumerate,
    Convert(Target),
    /// Changes the breakpoint of a line.
    Breakpoint,
    /// Asks for the number of a step.
    GoTo,
    /// Shows the steps and cells that the grade measured.
    Growth,
    /// Marks the line at fault, and then shows the edit that mends it.
    Locate,
    /// Applies that edit.
    Mend,
    Browse(Browse),
    Hint,
    Solution,
    Task,
    NextExercise,
    NextProblem,
    Empty,
    Undo,
    Redo,
    SelectAll,
    Restart,
    Step(Step),
    /// Moves in a list, or scrolls.
    Move(Motion),
    /// Does what the focused row or the open dialogue is for.
    Confirm,
    RemoveTest,
    NextPane,
    PreviousPane,
    Back,
    Home,
    Language,
    Palette,
    Help,
    Quit,
}

/// A move among the results of a class, forwards or backwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Browse {
    Verdict(isize),
    Mistake(isize),
    /// Within the selected submission.
    Scroll(isize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
    WronglyAccepted,
    WronglyRejected,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Forward,
    Backward,
    First,
    Last,
    To(u64),
    /// Finishes the running part of a flow diagram.
    Over,
    /// To the next breakpoint, or the previous one.
    Break(isize),
    Play,
    Speed(isize),
    Branch(isize),
    /// Returns to an accepting computation, or to one that gets as far as any.
    Best,
    /// Hands the choice of each step to the learner, or takes it back.
    Pick,
    /// Switches between leftmost and rightmost derivations.
    Side,
    /// Gives a figure the whole screen, or takes it back.
    Open(Figure),
    /// What is left to do of `Open` once the run is there.
    Opened,
    Move(Motion),
    /// Scrolls a picture sideways.
    Pan(isize),
    Confirm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Figure {
    /// A grammar's parse tree, or a machine's tree of computations.
    Tree,
    TwoTrees,
    Chart,
    SpaceTime,
    Deepening,
    Dovetailing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    By(isize),
    Sideways(isize),
}

impl Motion {
    /// The row that this leads to from `row`, if there are `count`.
    pub fn from(self, row: usize, count: usize) -> usize {
        match self {
            Self::By(rows) => row.saturating_add_signed(rows).min(count.saturating_sub(1)),
            Self::Sideways(_) => row,
        }
    }
}

/// What has the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Course,
    Results,
    Editor,
    Table,
    Tests,
    Messages,
    Debugger,
    /// A figure of the debugger's that takes the whole screen.
    Picture,
    Commands,
    Page,
    Prompt,
    Question,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Ctrl(char),
    Plain(KeyCode),
}

impl Key {
    pub fn of(event: KeyEvent) -> Self {
        match event.code {
            // This is how a line feed arrives.
            KeyCode::Char('j') if event.modifiers == KeyModifiers::CONTROL => Self::Plain(Enter),
            KeyCode::Char(letter) if event.modifiers.contains(KeyModifiers::CONTROL) => {
                Self::Ctrl(letter.to_ascii_lowercase())
            }
            code => Self::Plain(code),
        }
    }

    pub fn name(self, lang: Lang) -> String {
        match self {
            Self::Ctrl(letter) => tr!(lang, "tui-key-ctrl", letter = letter.to_ascii_uppercase().to_string()),
            Self::Plain(Char(' ')) => tr!(lang, "tui-key-space"),
            Self::Plain(KeyCode::Home) => tr!(lang, "tui-key-home"),
            Self::Plain(End) => tr!(lang, "tui-key-end"),
            Self::Plain(Delete) => tr!(lang, "tui-key-delete"),
            Self::Plain(BackTab) => tr!(lang, "tui-key-back-tab"),
            Self::Plain(Enter) => "Enter".into(),
            Self::Plain(Left) => "←".into(),
            Self::Plain(Right) => "→".into(),
            Self::Plain(Up) => "↑".into(),
            Self::Plain(Down) => "↓".into(),
            Self::Plain(code) => code.to_string(),
        }
    }
}

pub struct Binding {
    pub command: Command,
    pub keys: &'static [Key],
    /// Where the keys work; everywhere if this is empty.
    places: &'static [Place],
    /// The palette and the help show `tui-command-NAME`.
    listed: Option<&'static str>,
    /// The footer shows `tui-footer-NAME`, after the first key or else after this caption.
    footer: Option<(&'static str, Option<&'static str>)>,
}

const fn bind(command: Command, keys: &'static [Key], places: &'static [Place]) -> Binding {
    Binding { command, keys, places, listed: None, footer: None }
}

impl Binding {
    const fn listed(self, name: &'static str) -> Self {
        Self { listed: Some(name), ..self }
    }

    const fn footer(self, name: &'static str) -> Self {
        Self { footer: Some((name, None)), ..self }
    }

    const fn footer_as(self, caption: &'static str, name: &'static str) -> Self {
        Self { footer: Some((name, Some(caption))), ..self }
    }

    pub fn works_in(&self, place: Place) -> bool {
        self.places.is_empty() || self.places.contains(&place)
    }

    pub fn title(&self, lang: Lang) -> Option<String> {
        self.listed.map(|name| locale::text(lang, &format!("tui-command-{name}")))
    }

    pub fn key_names(&self, lang: Lang) -> String {
        self.keys.iter().map(|key| key.name(lang)).collect::<Vec<_>>().join(", ")
    }

    /// The key and what it does, in short. Dialogues show only their own keys.
    pub fn footer_entry(&self, place: Place, lang: Lang) -> Option<(String, String)> {
        let (name, caption) = self.footer.filter(|_| self.works_in(place))?;
        if DIALOGUES.contains(&place) && self.places.is_empty() {
            return None;
        }
        let key = match (caption, self.keys.first()?) {
            (Some(caption), _) => caption.into(),
            (None, Ctrl(letter)) => format!("^{}", letter.to_ascii_uppercase()),
            (None, key) => key.name(lang),
        };
        Some((key, locale::text(lang, &format!("tui-footer-{name}"))))
    }
}

use Command::*;
use Key::{Ctrl, Plain};
use KeyCode::{BackTab, Char, Delete, Down, End, Enter, Esc, F, Left, PageDown, PageUp, Right, Tab, Up};
use Place::{Commands, Course, Debugger, Editor, Messages, Page, Picture, Prompt, Question, Results, Table, Tests};

const ANYWHERE: &[Place] = &[];
const DIALOGUES: &[Place] = &[Commands, Page, Prompt, Question];
const PANES: &[Place] = &[Editor, Table, Tests, Messages, Debugger, Picture];
const RUNS: &[Place] = &[Debugger, Picture];
const LISTS: &[Place] = &[Course, Commands, Tests];
const TEXTS: &[Place] = &[Table, Messages, Page];
const ROWS: &[Place] = &[Course, Results, Commands, Tests, Table, Messages, Page, Picture];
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
    bind(Back, &[Plain(Esc)], &[Debugger, Table, Tests, Messages]).footer("edit"),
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
    bind(Step(Step::Move(Motion::By(-4))), &[Plain(PageUp)], &[Debugger]),
    bind(Step(Step::Move(Motion::By(4))), &[Plain(PageDown)], &[Debugger]),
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
    bind(Browse(Browse::Scroll(PAGE_ROWS)), &[Ctrl('d')], &[Results]).listed("detail-down").footer_as("^D^U", "scroll"),
    bind(Browse(Browse::Scroll(-PAGE_ROWS)), &[Ctrl('u')], &[Results]).listed("detail-up"),
    bind(Confirm, &[Plain(Enter)], &[Commands]).footer("do"),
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
    bind(Restart, &[], ANYWHERE).listed("restart"),
    bind(Home, &[Ctrl('o')], ANYWHERE).listed("home"),
    bind(Language, &[], ANYWHERE).listed("language"),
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
    bind(Palette, &[Ctrl('p')], ANYWHERE).listed("palette").footer("palette"),
    bind(Help, &[Plain(F(1))], ANYWHERE).listed("help").footer("help"),
    bind(Quit, &[Ctrl('q')], ANYWHERE).listed("quit").footer("quit"),
];

pub const ALWAYS_SHOWN: usize = 3;

/// The binding that a key has in a place.
pub fn binding(key: Key, place: Place) -> Option<&'static Binding> {
    BINDINGS.iter().find(|binding| binding.works_in(place) && binding.keys.contains(&key))
}

/// The commands for the palette and the help, with their titles; those of one pane come last.
pub fn listed(lang: Lang, has_results: bool) -> Vec<(&'static Binding, String)> {
    let mut listed: Vec<_> = BINDINGS.iter().filter_map(|binding| Some((binding, binding.title(lang)?))).collect();
    listed.retain(|(binding, _)| has_results || binding.places != [Results]);
    listed.sort_by_key(|(binding, _)| (binding.places != [Results], binding.places.first() == Some(&Debugger)));
    listed
}

impl Command {
    /// What the palette calls this command.
    pub fn title(self, lang: Lang) -> String {
        BINDINGS
            .iter()
            .filter(|binding| binding.command == self)
            .find_map(|binding| binding.title(lang))
            .unwrap_or_default()
    }

    /// The name of this command's first key, for a sentence that mentions it.
    pub fn key_name(self, lang: Lang) -> String {
        let keys = BINDINGS.iter().filter(|binding| binding.command == self).flat_map(|binding| binding.keys);
        keys.map(|key| key.name(lang)).next().unwrap_or_default()
    }
}
