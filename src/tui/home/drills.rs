//! The home screen's second list: the kinds of drill, at a level.

use std::sync::Arc;

use ratatui::text::Line;

use super::Progress;
use crate::exercise::drill::{Drill, Kind, Level};
use crate::exercise::{Course, Exercise};
use crate::locale::{Lang, tr};
use crate::tui::command::Command;
use crate::tui::theme::Role;
use crate::tui::widgets::{LineInput, Lines, Look};

pub struct Drills {
    pub level: Level,
    /// Those that were opened, the latest last.
    worked: Vec<(Drill, Progress)>,
}

impl Drills {
    pub fn new(worked: Vec<(Drill, Progress)>) -> Self {
        Self { level: worked.last().map_or(Level::First, |(drill, _)| drill.level), worked }
    }

    pub fn advance(&mut self, drill: Drill, progress: Progress) {
        self.worked.retain(|&(other, _)| other != drill);
        self.worked.push((drill, progress));
    }

    pub fn latest(&self) -> Option<Drill> {
        self.worked.last().map(|&(drill, _)| drill)
    }

    fn of(&self, kind: Kind) -> impl DoubleEndedIterator<Item = &(Drill, Progress)> {
        self.worked.iter().filter(move |(drill, _)| drill.kind == kind && drill.level == self.level)
    }

    fn solved(&self, kind: Kind) -> usize {
        self.of(kind).filter(|(_, progress)| *progress == Progress::Solved).count()
    }

    /// The next drill that is not solved yet.
    pub fn after(&self, drill: Drill) -> Option<Arc<Exercise>> {
        let mut later = std::iter::successors(Some(drill.next()), |drill| Some(drill.next()));
        later.find(|&drill| !self.worked.contains(&(drill, Progress::Solved)))?.exercise().ok()
    }

    /// The latest drill of this kind, or else a fresh one.
    pub fn open(&self, kind: Kind) -> Option<Arc<Exercise>> {
        match self.of(kind).next_back() {
            Some(&(drill, Progress::Solved)) => self.after(drill),
            Some((drill, _)) => drill.exercise().ok(),
            None => Drill { kind, level: self.level, seed: 1 }.exercise().ok(),
        }
    }

    pub fn shift_level(&mut self, by: isize) {
        self.level = Level::numbered(self.level.number().saturating_add_signed(by)).unwrap_or(self.level);
    }

    /// The list, and the line of each kind.
    pub fn rows(&self, kinds: &[Kind], selected: usize, width: usize, look: Look) -> (Lines, Vec<usize>) {
        let lang = look.lang;
        if kinds.is_empty() {
            return (look.paragraph(Role::Plain, &tr!(lang, "tui-drills-no-match"), width), Vec::new());
        }
        let (mut lines, mut rows, mut group) = (Lines::new(), Vec::new(), None);
        for (index, &kind) in kinds.iter().enumerate() {
            if group.replace(kind.is_worksheet()) != Some(kind.is_worksheet()) {
                let heading = if kind.is_worksheet() { "tui-drills-worksheets" } else { "tui-drills-build" };
                lines.extend((index > 0).then(Line::default));
                lines.push(look.line(Role::Heading, tr!(lang, heading)));
            }
            let solved = self.solved(kind);
            let tally = look.span(Role::Good, if solved > 0 { format!(" ✓ {solved}") } else { String::new() });
            let (role, sign) = if index == selected { (Role::Selected, '▸') } else { (Role::Plain, ' ') };
            let title = look.pad(&format!("{sign} {}", kind.title().say(lang)), width - tally.width());
            rows.push(lines.len());
            lines.push(look.span(role, title) + tally);
        }
        (lines, rows)
    }

    /// One span for each level.
    pub fn levels(&self, look: Look) -> Line<'static> {
        let span = |level: Level| {
            let name = tr!(look.lang, "tui-drills-level", level = level.number());
            match level == self.level {
                true => look.span(Role::Selected, format!("[{name}]")),
                false => look.span(Role::Faint, format!(" {name} ")),
            }
        };
        Level::ALL.into_iter().map(span).collect()
    }

    pub fn preview(&self, kind: Kind, course: &Course, width: usize, look: Look) -> Lines {
        let lang = look.lang;
        let mut lines = look.paragraph(Role::Strong, &kind.title().say(lang), width);
        lines.extend(look.paragraph(Role::Faint, &tr!(lang, "tui-drills-solved", count = self.solved(kind)), width));
        lines.push(Line::default());
        lines.extend(look.paragraph(Role::Plain, &kind.task().say(lang), width));
        let taught = course.chapters.iter().map(|chapter| {
            let own = chapter.exercises.iter().filter(|exercise| Kind::practising(exercise) == Some(kind));
            (own.count(), chapter.title.get(lang))
        });
        if let Some((1.., chapter)) = taught.rev().max_by_key(|&(count, _)| count) {
            lines.push(Line::default());
            lines.extend(look.paragraph(Role::Faint, &tr!(lang, "tui-drills-chapter", chapter = chapter), width));
        }
        let opens = match self.of(kind).next_back() {
            Some((drill, Progress::Begun)) => tr!(lang, "tui-drills-resume", seed = drill.seed.to_string()),
            _ => tr!(lang, "tui-drills-open"),
        };
        let next = look.offer(Command::NextExercise, &tr!(lang, "tui-drills-next"));
        lines.extend([Line::default(), look.offer(Command::Confirm, &opens), next]);
        lines
    }
}

/// The kinds that a search finds, in either language.
pub fn matching(search: &LineInput) -> Vec<Kind> {
    let text = |kind: &Kind| Lang::ALL.map(|lang| kind.title().say(lang)).join("\n") + "\n" + kind.name();
    Kind::all().filter(|kind| search.is_empty() || search.matches(&text(kind))).collect()
}
