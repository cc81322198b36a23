//! A finite automaton's transition table, pasted from a sheet or from Markdown. Each cell becomes a rule.

use rustc_hash::FxHashSet;

use super::declared::Declared;
use super::rewrite::Edit;
use super::titles::MAX_TITLES;
use super::{Problem, lines};
use crate::notation::reader::kind_line;
use crate::notation::settings::{Key, inside_braces};
use crate::notation::states;
use crate::notation::symbols::write_symbol;
use crate::notation::tokens::{first_char, is_epsilon, quoted, state, tidy};

const START_MARKS: [&str; 12] = ["-->", "->", "→", "⟶", "=>", "⇒", "↦", ">", "\u{f0e0}", "à", "®", "?"];
const NO_TARGET: [&str; 8] = ["", "-", "--", "/", "∅", "Ø", "⌀", "{}"];
const CORNERS: [&str; 9] = ["δ", "delta", "state", "states", "zustand", "zustände", "from", "von", "?"];

/// The trimmed cells of a line. With a space as `separator`, any run of spaces and bars separates.
fn cells(line: &str, separator: char) -> Vec<&str> {
    let line = if separator == '|' { line.strip_suffix('|').unwrap_or(line) } else { line };
    let (mut cells, mut start, mut depth, mut after_comma) = (Vec::new(), 0, 0usize, false);
    for rest in lines::unquoted(line) {
        let (at, c) = (line.len() - rest.len(), first_char(rest));
        // A bracket on its own is a symbol.
        depth += usize::from(
            rest.starts_with(['{', '[', '(']) && rest[1..].trim_start_matches(' ').starts_with(char::is_alphanumeric),
        );
        depth = depth.saturating_sub(usize::from(rest.starts_with(['}', ']', ')'])));
        let separates = match separator {
            ' ' => depth == 0 && !after_comma && rest.starts_with([' ', '\t', '|']),
            _ => rest.starts_with(separator) && (depth == 0 || separator != ','),
        };
        if separates {
            cells.push(&line[start..at]);
            start = at + 1;
        }
        after_comma = c == "," || (after_comma && c == " ");
    }
    cells.push(&line[start..]);
    cells.into_iter().map(bare).filter(|cell| separator != ' ' || !cell.is_empty()).collect()
}

/// Without Markdown's emphasis and a sheet's quotes.
fn bare(cell: &str) -> &str {
    let cell = cell.trim();
    let inside = |mark: &str| cell.strip_prefix(mark)?.strip_suffix(mark).filter(|inside| !inside.is_empty());
    ["**", "`", "$", "\""].into_iter().find_map(inside).unwrap_or(cell)
}

struct Row<'a> {
    state: &'a str,
    is_start: bool,
    is_final: bool,
    cells: Vec<&'a str>,
}

impl<'a> Row<'a> {
    /// The marks stand before the state, in its cell or in their own; a star may also follow it.
    fn read(line: &'a str, separator: char) -> Option<Self> {
        let (mut is_start, mut is_final) = (false, false);
        let mut cells = cells(line, separator).into_iter();
        let name = cells.find_map(|mut cell| {
            loop {
                let start = START_MARKS.iter().find_map(|mark| cell.strip_prefix(mark));
                let star = cell.strip_prefix("\\*").or(cell.strip_prefix('*')).or(cell.strip_suffix('*'));
                let Some(rest) = start.or(star) else { return Some(cell).filter(|cell| !cell.is_empty()) };
                *(if start.is_some() { &mut is_start } else { &mut is_final }) = true;
                cell = bare(rest);
            }
        })?;
        let is_state = matches!(state(name), Ok(("", _)));
        is_state.then(|| Self { state: name, is_start, is_final, cells: cells.collect() })
    }
}

struct Table<'a> {
    header: &'a str,
    /// Each column's heading, and the labels in it.
    columns: Vec<(&'a str, Vec<String>)>,
    rows: Vec<(&'a str, Row<'a>)>,
    /// Between separators an empty cell shows, so a row may end early.
    is_delimited: bool,
}

fn labels(heading: &str, declared: &Declared) -> Option<Vec<String>> {
    let label = |label: &str| match label.trim() {
        label if is_epsilon(label) || label == "?" || matches!(quoted(label), Ok(("", _))) => Some(label.to_owned()),
        label if label.chars().count() == 1 || (!label.is_empty() && declared.has_symbol(label)) => {
            Some(write_symbol(label).into())
        }
        _ => None,
    };
    label(heading).map(|label| vec![label]).or_else(|| heading.split(',').map(label).collect())
}

impl<'a> Table<'a> {
    fn read(header: &'a str, below: &[&'a str], separator: char, declared: &Declared) -> Option<Self> {
        let mut headings = cells(header, separator);
        headings.retain(|heading| !heading.is_empty());
        let rows = below.iter().map_while(|&line| Some((line, Row::read(line, separator)?)));
        let rows: Vec<_> = rows.take_while(|(line, row)| row.is_start || !lines::is_rule(line)).collect();
        let width = rows.iter().map(|(_, row)| row.cells.len()).max().filter(|&width| width > 0)?;
        let is_marked = rows.iter().any(|(_, row)| row.is_start || row.is_final);

        let first = *headings.first()?;
        let is_named =
            CORNERS.contains(&first.to_lowercase().as_str()) || (first.len() > 2 && first.contains(['/', '\\']));
        let is_spare =
            headings.len() == width + 1 && ["Q", "q", "Z", "z", "d"].contains(&first) && !declared.has_symbol(first);
        let has_corner = is_named || (is_marked && (is_spare || labels(first, declared).is_none()));
        let columns =
            headings[usize::from(has_corner)..].iter().map(|&heading| Some((heading, labels(heading, declared)?)));
        let columns: Vec<_> = columns.collect::<Option<_>>()?;
        let is_full = rows.iter().all(|(_, row)| row.cells.len() == columns.len());
        let is_table = !columns.is_empty() && (is_marked || is_named || (is_full && separator != ','));
        is_table.then_some(Self { header, columns, rows, is_delimited: separator != ' ' })
    }

    fn write(&self, edit: &mut Edit, declared: &Declared, starts: &[&str]) {
        edit.replace(self.header, "");
        if !declared.has_alphabet {
            let labels = self.columns.iter().flat_map(|(_, labels)| labels).map(String::as_str);
            let symbols: Vec<&str> = labels.filter(|&label| !is_epsilon(label) && label != "?").collect();
            edit.append(self.header, &format!("alphabet: {}", symbols.join(" ")));
        }
        let names: FxHashSet<_> = self.rows.iter().map(|(_, row)| tidy(row.state)).collect();
        for (line, row) in &self.rows {
            edit.replace(line, "");
            let is_new_start = row.is_start && !starts.contains(&row.state);
            // Braces around a name that no rule uses would be read as those of the list.
            let listed = format!("\"{}\"", tidy(row.state));
            for key in [is_new_start.then_some("start"), row.is_final.then_some("final")].into_iter().flatten() {
                edit.append(row.state, &format!("{key}: {listed}\n"));
            }
            let (mut cells, symbols) = (row.cells.clone(), self.columns.len());
            let is_too_wide = |cells: &[&str]| cells.iter().skip(symbols).any(|cell| !cell.is_empty());
            // Tabs that line up the columns leave empty cells too, but then no column may be without an entry.
            let is_aligned = is_too_wide(&cells);
            cells.retain(|cell| !is_aligned || !cell.is_empty());
            if is_too_wide(&cells) || (cells.len() < symbols && (is_aligned || !self.is_delimited)) {
                edit.report(line, Problem::RowWidth { symbols, cells: cells.len() });
                continue;
            }
            for (cell, (heading, labels)) in cells.into_iter().zip(&self.columns) {
                let Some(targets) = targets(cell, names.contains(&tidy(cell))) else { continue };
                edit.append(row.state, row.state);
                edit.append(cell, ", ");
                edit.append(heading, &labels.join("|"));
                edit.append_cell(cell, &format!(" -> {targets}\n"));
            }
        }
    }
}

/// What stands after the arrow. A cell that names a row is one state, even if it looks like a set.
fn targets(cell: &str, is_row: bool) -> Option<String> {
    let mut members = Vec::new();
    if !is_row && NO_TARGET.contains(&cell) {
        None
    } else if is_row || states::list(inside_braces(cell).unwrap_or(cell), &mut members).is_err() {
        Some(cell.into())
    } else {
        (!members.is_empty()).then(|| members.iter().map(|member| member.written).collect::<Vec<_>>().join(" | "))
    }
}

/// Says whether there was a table. Where no automaton `is_expected`, only a start mark makes lines a table.
pub fn expand(edit: &mut Edit, declared: &Declared, is_expected: bool) -> bool {
    let code = lines::code(edit.text);
    let body = code.clone().filter(|line| lines::setting(line).is_none() && kind_line(line).is_none());
    // A text that is all rules is not worth a closer look.
    if body.clone().take(MAX_TITLES + 1).all(lines::is_rule) {
        return false;
    }
    let body: Vec<&str> = body.filter(|line| !is_ruling(line)).collect();
    let headers = body
        .iter()
        .enumerate()
        .take(body.len().saturating_sub(1).min(MAX_TITLES + 1))
        .filter(|(_, line)| !lines::is_rule(line));
    let table = headers.into_iter().find_map(|(at, header)| {
        let separators = ['\t', '|', ';', ',', ' ']
            .into_iter()
            .filter(|&c| c == ' ' || body.get(at + 1).is_some_and(|row| row.contains(c)));
        let mut tables = separators.filter_map(|separator| Table::read(header, &body[at + 1..], separator, declared));
        tables.find(|table| is_expected || table.rows.iter().any(|(_, row)| row.is_start))
    });
    let Some(table) = table else { return false };
    let settings = code.filter_map(lines::setting);
    let starts: Vec<&str> = settings.filter(|&(key, _)| key == Key::Start).map(|(_, value)| value).collect();
    table.write(edit, declared, &starts);
    true
}

/// Drops the lines that only draw a table's grid, or are its empty rows.
pub fn drop_rulings(edit: &mut Edit) {
    lines::code(edit.text).filter(|line| is_ruling(line)).for_each(|line| edit.replace(line, ""));
}

fn is_ruling(line: &str) -> bool {
    line.chars().all(|c| "-=:|+─┼ \t;,".contains(c))
}
