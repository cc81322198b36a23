//! What the tutor can be told to do. One table binds these commands to keys, and the footer, the palette and the
//! help all come from it.

mod binding;
mod key;
mod keymap;
#[cfg(test)]
mod reach_tests;
mod table;

pub use binding::{Binding, binding, listed, way_out};
pub use key::Key;
pub use keymap::{Keymap, with_current_keys};
pub use table::{ALWAYS_SHOWN, BINDINGS};

use super::study::Tab;
use crate::explain::Construction;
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
    /// Opens the steps of a construction.
    Explain(Construction),
    /// Opens the steps of the conversion that is shown.
    Unfold,
    Walk(Walk),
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
    Fill(Fill),
    Hint,
    Solution,
    Task,
    /// Opens the lesson of the exercise's chapter.
    Lesson,
    /// Runs a lesson's example.
    Example,
    NextExercise,
    NextProblem,
    Empty,
    Undo,
    Redo,
    SelectAll,
    /// Completes the word at the cursor.
    Complete,
    /// Opens the text in the learner's own editor.
    EditOutside,
    Restart,
    Step(Step),
    Explore(Explore),
    /// Moves in a list, or scrolls.
    Move(Motion),
    /// Does what the focused row or the open dialogue is for.
    Confirm,
    RemoveTest,
    NextPane,
    PreviousPane,
    Back,
    Home,
    /// Switches the home screen between the course and the drills.
    OtherList,
    Study(Tab),
    HandIn,
    Language,
    Theme,
    Palette,
    Help,
    Quit,
}

/// What can be done with the state diagram.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Explore {
    /// Gives it the whole screen, or takes that back.
    Enlarge,
    /// Chooses the next state, or the previous one.
    State(isize),
    /// Chooses among the rules that leave the chosen state.
    Rule(isize),
    /// Goes to the line of what is chosen.
    Jump,
    Pan(Motion),
}

/// What only a worksheet can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    Next,
    Previous,
    Clear,
    /// Ticks the option under the cursor, or takes its tick away.
    Tick,
    /// Settles a choice, and goes on.
    Settle,
    /// Shows all that is given on a page of its own.
    Given,
    /// Shows the result or the hints on a page of their own.
    Message,
}

/// A move through the steps of a construction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Walk {
    By(isize),
    /// To the start of the next stage, or back to the last start.
    Stage(isize),
    Scroll(Motion),
    /// Shows both sides, only after, or only before.
    Sides,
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
    Drills,
    Study,
    /// The list of an exam's tasks.
    Exam,
    Results,
    Editor,
    Diagram,
    Table,
    Tests,
    Messages,
    Debugger,
    /// A figure of the debugger's that takes the whole screen.
    Picture,
    /// In a worksheet: a cell or a question of one line.
    Entry,
    /// In a worksheet: an entry of several lines.
    Block,
    /// In a worksheet: a list of options.
    Choice,
    /// A worked construction.
    Steps,
    Lesson,
    Commands,
    Completions,
    Page,
    Prompt,
    Question,
    /// The question whether to hand in.
    HandIn,
}
