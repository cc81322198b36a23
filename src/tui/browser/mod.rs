//! The teacher's screen: the graded submissions of a class, to search, narrow down and open.

mod detail;
pub mod view;

use std::sync::Arc;

use crossterm::event::KeyEvent;

use super::app::Screen;
use super::command::{Browse, Command, Motion};
use super::event::Effects;
use super::mouse::List;
use super::sheet::Sheet;
use super::widgets::{LineInput, Scroll};
use super::workbench::Workbench;
use crate::batch::{Entry, Group, Results, Student};
use crate::exercise::{Exercise, Verdict};
use crate::locale::Lang;
use crate::notation;

pub struct Browser {
    results: Results,
    /// The commonest mistakes first.
    groups: Vec<Group>,
    filter: Filter,
    search: LineInput,
    /// The students and exercises, by index, that the filter and the search leave.
    listed: Vec<(usize, usize)>,
    selected: usize,
    /// The selected submission in the notation, if it is a JFLAP file.
    translation: Option<String>,
    list_scroll: Scroll,
    group_scroll: Scroll,
    detail_scroll: Scroll,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Filter {
    All,
    Verdict(Verdict),
    Missing,
    /// An index into the groups.
    Mistake(usize),
}

impl Filter {
    const BY_VERDICT: [Self; 7] = [
        Self::All,
        Self::Verdict(Verdict::Wrong),
        Self::Verdict(Verdict::Invalid),
        Self::Verdict(Verdict::Undecided),
        Self::Missing,
        Self::Verdict(Verdict::Passed),
        Self::Verdict(Verdict::Correct),
    ];

    /// A missing answer is graded as invalid, but a teacher deals with it differently.
    fn of(entry: &Entry) -> Self {
        if entry.submission.is_some() { Self::Verdict(entry.grade.verdict) } else { Self::Missing }
    }
}

/// What one student handed in for one exercise.
#[derive(Clone, Copy)]
struct Row<'a> {
    student: &'a Student,
    exercise: &'a Arc<Exercise>,
    entry: &'a Entry,
}

impl Row<'_> {
    /// A JFLAP file with errors stays as it is, since the feedback names its lines.
    fn translation(self) -> Option<String> {
        let xml = self.entry.text.as_deref().filter(|text| notation::is_jflap(text))?;
        let document = notation::read(xml, &self.exercise.context());
        Some(notation::print(document.model()?, document.kind?))
    }

    fn searchable(self) -> String {
        let (id, path) = (self.student.id.as_deref(), self.entry.submission.as_deref());
        [&self.student.name, id.unwrap_or_default(), &self.exercise.id, path.unwrap_or_default()].join("\n")
    }
}

impl Browser {
    pub fn new(results: Results) -> Self {
        let mut browser = Self {
            groups: results.summary(),
            results,
            filter: Filter::All,
            search: LineInput::default(),
            listed: Vec::new(),
            selected: 0,
            translation: None,
            list_scroll: Scroll::default(),
            group_scroll: Scroll::default(),
            detail_scroll: Scroll::default(),
        };
        browser.relist();
        browser
    }

    fn row(&self, (student, exercise): (usize, usize)) -> Option<Row<'_>> {
        let student = self.results.students.get(student)?;
        let entry = student.entries.get(exercise)?;
        Some(Row { student, exercise: entry.variant.as_ref().or(self.results.exercises.get(exercise))?, entry })
    }

    fn selected_row(&self) -> Option<Row<'_>> {
        self.row(*self.listed.get(self.selected)?)
    }

    fn selected_text(&self) -> Option<&str> {
        self.translation.as_deref().or(self.selected_row()?.entry.text.as_deref())
    }

    fn admitted(&self, filter: Filter) -> Vec<(usize, usize)> {
        if let Filter::Mistake(index) = filter {
            let groups = self.groups.get(index).into_iter();
            return groups.flat_map(|group| group.students.iter().map(|&student| (student, group.exercise))).collect();
        }
        let exercises = self.results.exercises.len();
        let all = (0..self.results.students.len()).flat_map(|student| (0..exercises).map(move |at| (student, at)));
        all.filter(|&at| self.row(at).is_some_and(|row| filter == Filter::All || filter == Filter::of(row.entry)))
            .collect()
    }

    /// The verdicts that occur, with how often.
    fn verdicts(&self) -> Vec<(Filter, usize)> {
        let counted = Filter::BY_VERDICT.into_iter().map(|filter| (filter, self.admitted(filter).len()));
        counted.filter(|&(filter, count)| count > 0 || filter == Filter::All).collect()
    }

    /// The selected submission stays so if it is still listed.
    fn relist(&mut self) {
        let before = self.listed.get(self.selected).copied();
        let mut listed = self.admitted(self.filter);
        listed.retain(|&at| self.row(at).is_some_and(|row| self.search.matches(&row.searchable())));
        self.listed = listed;
        self.select(self.listed.iter().position(|&at| Some(at) == before).unwrap_or(0));
    }

    fn select(&mut self, index: usize) {
        (self.selected, self.detail_scroll) = (index, Scroll::default());
        self.translation = self.selected_row().and_then(Row::translation);
    }

    /// Goes round the filters. The first stands in for a current one that is not among them.
    fn cycle(&mut self, filters: Vec<Filter>, by: isize) {
        let index = filters.iter().position(|&filter| filter == self.filter).unwrap_or(0);
        self.filter = filters[(index + filters.len()).saturating_add_signed(by) % filters.len()];
        self.relist();
    }

    pub fn has_selection(&self) -> bool {
        !self.listed.is_empty()
    }

    pub fn offers(&self, command: Command) -> bool {
        match command {
            Command::Move(_) | Command::Browse(Browse::Scroll(_)) => self.has_selection(),
            Command::Confirm => self.selected_text().is_some(),
            Command::Browse(Browse::Verdict(_)) => true,
            Command::Browse(Browse::Mistake(_)) => !self.groups.is_empty(),
            Command::Back => !self.search.is_empty() || self.filter != Filter::All,
            _ => false,
        }
    }

    pub fn execute(&mut self, command: Command) {
        match command {
            Command::Move(motion) => self.select(motion.from(self.selected, self.listed.len())),
            Command::Browse(Browse::Scroll(rows)) => self.detail_scroll.apply(Motion::By(rows)),
            Command::Browse(Browse::Verdict(by)) => {
                self.cycle(self.verdicts().into_iter().map(|(filter, _)| filter).collect(), by)
            }
            Command::Browse(Browse::Mistake(by)) => {
                self.cycle([Filter::All].into_iter().chain((0..self.groups.len()).map(Filter::Mistake)).collect(), by)
            }
            Command::Back => {
                if std::mem::take(&mut self.search).is_empty() {
                    self.filter = Filter::All;
                }
                self.relist();
            }
            _ => {}
        }
    }

    /// Returns whether the row is a submission that was selected already. A chosen mistake is let go again.
    pub fn choose(&mut self, list: List, row: usize) -> bool {
        self.filter = match list {
            List::Verdicts => self.verdicts().get(row).map_or(self.filter, |&(filter, _)| filter),
            List::Mistakes if self.filter == Filter::Mistake(row) => Filter::All,
            List::Mistakes => Filter::Mistake(row),
            _ if row == self.selected => return true,
            _ => {
                self.select(row);
                return false;
            }
        };
        self.relist();
        false
    }

    pub fn key(&mut self, key: KeyEvent) {
        if self.search.key(key) {
            self.relist();
        }
    }

    pub fn paste(&mut self, text: &str) {
        self.search.paste(text);
        self.relist();
    }

    /// A copy of the selected submission. A translation is graded anew, so that the feedback names its lines.
    pub fn open(&self, lang: Lang, effects: &mut Effects) -> Option<Screen> {
        let (row, text) = (self.selected_row()?, self.selected_text()?);
        let grade = self.translation.is_none().then(|| row.entry.grade.clone());
        let (student, exercise) = (row.student.name.clone(), row.exercise.clone());
        Some(match exercise.worksheet() {
            Some(_) => Screen::Sheet(Box::new(Sheet::for_submission(student, exercise, text, grade, lang, effects))),
            None => Screen::Workbench(Box::new(Workbench::for_submission(student, exercise, text, grade, effects))),
        })
    }
}
