//! Sets a form as lines, and notes where its entries and the cursor have come to lie.

use std::ops::Range;

use ratatui::text::{Line, Span};

use super::choice::{self, Options};
use super::paper::{Entry, Paper};
use crate::exercise::worksheet::{Input, Section};
use crate::locale::tr;
use crate::notation::Kind;
use crate::report;
use crate::tui::attempt::view::WIDEST_PROSE;
use crate::tui::editor::Editor;
use crate::tui::mouse::Target;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look, exhibit, fitting, hanging};
use crate::tui::workbench::source::highlighted;

/// A question's field is this wide until its value needs more.
const USUAL_FIELD: usize = 40;
const LEAST_BLOCK_ROWS: usize = 3;

pub struct Cursor<'a> {
    pub entry: usize,
    pub editor: &'a Editor,
    pub option: usize,
}

pub struct Layout<'a> {
    pub paper: &'a Paper,
    pub look: Look,
    pub width: usize,
    pub height: usize,
    /// `None` on a page that is only read.
    pub cursor: Option<Cursor<'a>>,
    pub wrong: Option<usize>,
    /// The first column in sight in the cursor's table.
    pub first_column: usize,

    pub lines: Lines,
    /// A line, some of its columns, and what a click there means.
    pub targets: Vec<(usize, Range<usize>, Target)>,
    /// The lines of each table, from its head on.
    pub tables: Vec<Range<usize>>,
    /// The lines that the cursor takes.
    pub focus: Range<usize>,
    /// The lines to keep in view. The later one comes, the more it matters.
    pub wishes: Vec<usize>,
    /// The line and the column of the terminal's cursor, outside a block.
    pub caret: Option<(usize, usize)>,
    /// Some value is not shown in full.
    pub is_cut: bool,
}

impl<'a> Layout<'a> {
    pub fn new(paper: &'a Paper, [width, height]: [usize; 2], look: Look) -> Self {
        Self {
            paper,
            look,
            width,
            height,
            cursor: None,
            wrong: None,
            first_column: 0,
            lines: Lines::new(),
            targets: Vec::new(),
            tables: Vec::new(),
            focus: 0..0,
            wishes: Vec::new(),
            caret: None,
            is_cut: false,
        }
    }

    /// Adds the whole form to the lines that are there.
    pub fn set(mut self) -> Self {
        let (paper, look, lang) = (self.paper, self.look, self.look.lang);
        let draw = |section: &Section| match section {
            Section::Shown(shown) => exhibit::lines(shown, self.width.min(WIDEST_PROSE), self.height, look),
            _ => Lines::new(),
        };
        let shown = paper.shown.get([self.width, self.height], look, || paper.form.sections.iter().map(draw).collect());
        let (mut entries, mut lead) = (paper.entries.iter().enumerate().peekable(), 0);
        for (number, (section, shown)) in paper.form.sections.iter().zip(shown).enumerate() {
            let own: Vec<_> = std::iter::from_fn(|| entries.next_if(|(_, entry)| entry.section == number)).collect();
            self.lines.extend((!self.lines.is_empty()).then(Line::default));
            let start = self.lines.len();
            match section {
                Section::Shown(_) => self.lines.extend(shown),
                Section::Question { prompt, .. } => {
                    self.prose(Role::Strong, &prompt.say(lang));
                    own.iter().for_each(|&(number, entry)| self.question(number, entry));
                }
                Section::Grid { title, head, rows } => {
                    self.prose(Role::Strong, &title.say(lang));
                    self.grid(head, rows, &own);
                }
            }
            if let Some((_, selected)) = own.iter().find(|&&(number, _)| self.is_selected(number)) {
                let is_first = own.first().is_some_and(|(_, first)| first.row == selected.row);
                self.wish_for_section(start, is_first.then_some(lead));
            }
            lead = if own.is_empty() { lead } else { self.lines.len() + 1 };
        }
        if let Some(last) = paper.asked().last().filter(|_| self.is_selected(paper.asked().len() - 1)) {
            self.wish_for_reply(!paper.value(&last.field.key).is_empty(), lead);
        }
        if entries.peek().is_some() {
            self.lines.push(Line::default());
            self.prose(Role::Caution, &tr!(lang, "sheet-strays"));
            entries.for_each(|(number, entry)| self.question(number, entry));
        }
        self.wishes.extend([self.focus.end.saturating_sub(1), self.focus.start]);
        self
    }

    /// The section that has just been set is in view as a whole if it fits, and from its `lead` on if that fits too.
    fn wish_for_section(&mut self, start: usize, lead: Option<usize>) {
        self.wishes.extend(lead);
        if self.lines.len() - start <= self.height {
            self.wishes.extend([self.lines.len().saturating_sub(1), start]);
        } else {
            // In a table, the first line in view is covered by the head.
            self.wishes.push(if lead.is_some() { start } else { self.focus.start.saturating_sub(1) });
        }
    }

    /// What is shown from `start` on, after the last entry, answers it once it is filled.
    fn wish_for_reply(&mut self, is_filled: bool, start: usize) {
        if start < self.lines.len() {
            self.wishes.insert(if is_filled { self.wishes.len() } else { 0 }, self.lines.len() - 1);
        }
    }

    fn prose(&mut self, role: Role, text: &str) {
        if !text.is_empty() {
            self.lines.extend(self.look.paragraph(role, text, self.width.min(WIDEST_PROSE)));
        }
    }

    pub(super) fn is_selected(&self, number: usize) -> bool {
        self.cursor.as_ref().is_some_and(|cursor| cursor.entry == number)
    }

    /// The editor's text for the selected entry, which may differ from its value in spaces.
    pub(super) fn text(&self, number: usize, entry: &'a Entry) -> &'a str {
        match &self.cursor {
            Some(cursor) if cursor.entry == number => cursor.editor.text(),
            _ => self.paper.draft(&entry.field),
        }
    }

    fn sign(&self, number: usize) -> Span<'static> {
        if self.wrong == Some(number) { self.look.span(Role::Bad, "✗") } else { Span::raw(" ") }
    }

    /// Adds an entry of one line to `line`, which is about to be the next: its sign, and then `width` cells.
    pub(super) fn field(&mut self, line: &mut Line<'static>, number: usize, entry: &'a Entry, width: usize) {
        let (look, text, row) = (self.look, self.text(number, entry), self.lines.len());
        let start = line.width();
        line.push_span(self.sign(number));
        self.targets.push((row, start..line.width() + width, Target::Entry(number, None)));
        self.is_cut |= look.width(text) > width;
        let spelled = |text: &str| look.spell(&report::sanitize(text)).into_owned();
        let span = match self.cursor.as_ref().filter(|cursor| cursor.entry == number) {
            Some(cursor) => {
                let (before, after) = text.split_at_checked(cursor.editor.cursor_offset()).unwrap_or((text, ""));
                let before: Vec<char> = fitting(spelled(before).chars().rev(), width.saturating_sub(1)).collect();
                let before: String = before.into_iter().rev().collect();
                (self.focus, self.caret) = (row..row + 1, Some((row, line.width() + look.width(&before))));
                let shown: String = fitting(before.chars().chain(spelled(after).chars()), width).collect();
                look.span(Role::Selected, look.pad(&shown, width))
            }
            None if text.is_empty() => look.span(Role::Faint, look.pad(&"_".repeat(width.min(3)), width)),
            None if self.wrong == Some(number) => look.span(Role::Bad, look.pad(&spelled(text), width)),
            None => look.span(Role::Plain, look.pad(&spelled(text), width)),
        };
        line.push_span(span);
    }

    fn question(&mut self, number: usize, entry: &'a Entry) {
        let name = self.look.span(Role::Heading, format!("{} =", self.look.clip(&entry.field.key, self.width / 2)));
        match &entry.field.input {
            Input::Line | Input::Set => {
                let room = self.width.saturating_sub(name.width() + 1);
                let (mut line, needed) = (Line::from(name), self.look.width(self.text(number, entry)) + 1);
                self.field(&mut line, number, entry, needed.max(USUAL_FIELD).min(room));
                self.lines.push(line);
            }
            Input::Block { kind, .. } => {
                let is_starter = self.paper.value(&entry.field.key).is_empty() && !self.text(number, entry).is_empty();
                let note = (is_starter && self.is_selected(number)).then(|| tr!(self.look.lang, "sheet-starter"));
                self.lines.push(name + self.sign(number) + self.look.span(Role::Faint, note.unwrap_or_default()));
                self.block(number, entry, *kind);
            }
            Input::Choice { options, several } => self.choice(number, entry, options, *several),
        }
    }

    /// The lines of the selected block are left blank for its editor.
    fn block(&mut self, number: usize, entry: &'a Entry, kind: Option<Kind>) {
        let (look, text, start) = (self.look, self.text(number, entry), self.lines.len());
        if self.is_selected(number) {
            let most = self.height.saturating_sub(2).max(1);
            self.lines.resize(start + (text.split('\n').count() + 1).max(LEAST_BLOCK_ROWS).min(most), Line::default());
            self.focus = start..self.lines.len();
        } else {
            let is_empty = self.paper.value(&entry.field.key).is_empty();
            let shown = |line: &str| match kind {
                _ if is_empty => look.line(Role::Faint, line),
                Some(kind) => highlighted(line, kind, look),
                None => look.line(Role::Plain, line),
            };
            let wrapped = look.wrap(if text.is_empty() { "___" } else { text }, self.width.saturating_sub(4));
            self.lines.extend(hanging(Span::raw("    "), wrapped.iter().map(|line| shown(line)).collect()));
        }
        self.claim(start - 1, Target::Entry(number, None));
    }

    fn choice(&mut self, number: usize, entry: &'a Entry, options: &Options, several: bool) {
        let (look, value) = (self.look, self.paper.draft(&entry.field));
        let (ticks, letters) = (choice::ticks(options, value), choice::shortcuts(options, look.lang));
        let longest = letters.iter().map(|letter| look.width(letter)).max().unwrap_or(0);
        let at = self.cursor.as_ref().filter(|cursor| cursor.entry == number).map(|cursor| cursor.option);
        for (option, (((_, label), &is_ticked), letter)) in options.iter().zip(&ticks).zip(letters).enumerate() {
            let tick = [["( )", "(x)"], ["[ ]", "[x]"]][usize::from(several)][usize::from(is_ticked)];
            let role = match () {
                _ if at == Some(option) => Role::Selected,
                _ if is_ticked => Role::Strong,
                _ => Role::Plain,
            };
            // The sign stands at the first line: among several options, its place must not tell which is at fault.
            let sign = if option == 0 { self.sign(number) } else { Span::raw(" ") };
            let lead = [sign, look.span(Role::Key, look.pad(&letter, longest + 1))];
            let start = self.lines.len();
            let room = self.width.min(WIDEST_PROSE).saturating_sub(longest + 2);
            let lines = look.bullet((role, tick), role, &label.say(look.lang), room);
            self.lines.extend(lead.into_iter().rev().fold(lines, |lines, span| hanging(span, lines)));
            self.claim(start, Target::Entry(number, Some(option)));
            if at == Some(option) {
                self.focus = start..self.lines.len();
            }
        }
        // A pasted or submitted value may be none of the options.
        if !value.is_empty() && !ticks.contains(&true) {
            self.prose(Role::Caution, &format!(" {} = {value}", entry.field.key));
        }
    }

    /// The lines from `start` on stand for `target`.
    fn claim(&mut self, start: usize, target: Target) {
        self.targets.extend((start..self.lines.len()).map(|row| (row, 0..self.width, target)));
    }
}
