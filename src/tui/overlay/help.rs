//! The help page: the notation of the current kind, with what concerns the cursor's line marked, and every key.

use ratatui::text::Line;

use super::cribs::notation;
use crate::locale::{self, tr};
use crate::notation::{Kind, Token, highlight, setting_on};
use crate::tui::app::App;
use crate::tui::command::{self, Command};
use crate::tui::sheet::Sheet;
use crate::tui::theme::Role;
use crate::tui::widgets::{Lines, Look, hanging};
use crate::tui::workbench::Workbench;

const FIRST_COLUMN: usize = 22;

pub(super) fn lines(app: &App, width: usize) -> Lines {
    let (look, lang, has_results) = (app.look, app.look.lang, app.browser.is_some());
    let mut lines = app.bench().map(|bench| notation_lines(bench, width, look)).unwrap_or_default();
    let intro = match app.sheet() {
        Some(sheet) => {
            lines.extend(sheet_lines(sheet, width, look));
            tr!(lang, "sheet-help-intro")
        }
        None if has_results => tr!(lang, "tui-help-results"),
        None => tr!(lang, "tui-help-intro"),
    };
    lines.extend(look.paragraph(Role::Plain, &intro, width));
    lines.extend([Line::default(), look.line(Role::Heading, tr!(lang, "tui-help-keys"))]);
    for (binding, title) in command::listed(lang, has_results) {
        let keys = binding.key_names(lang);
        // A worksheet gives some keys another meaning, and has no use for most of the others.
        let belongs = match app.sheet() {
            Some(_) => Sheet::knows(binding.command),
            None => !matches!(binding.command, Command::Fill(_)),
        };
        let is_withheld = app.withholds(binding.command) || app.is_lab && binding.command == Command::EditOutside;
        if belongs && !is_withheld && !keys.is_empty() {
            lines.extend(row(&keys, Role::Key, &title, width, look));
        }
    }
    for note in [tr!(lang, "tui-help-editor"), tr!(lang, "habits-help-mouse")] {
        lines.push(Line::default());
        lines.extend(look.paragraph(Role::Plain, &note, width));
    }
    lines
}

fn row(left: &str, role: Role, text: &str, width: usize, look: Look) -> Lines {
    let text = look.paragraph(Role::Plain, text, width.saturating_sub(FIRST_COLUMN));
    hanging(look.span(role, look.pad(left, FIRST_COLUMN)), text)
}

fn sheet_lines(sheet: &Sheet, width: usize, look: Look) -> Lines {
    let mut lines = vec![look.line(Role::Heading, tr!(look.lang, "sheet-help-title"))];
    lines.extend(sheet.directions(Role::Plain, width, look));
    lines.push(Line::default());
    for topic in ["move", "type", "within", "signs", "choice", "block", "scroll", "paste"] {
        let [keys, text] = ["keys", "text"].map(|part| locale::text(look.lang, &format!("sheet-help-{topic}-{part}")));
        lines.extend(row(&keys, Role::Key, &text, width, look));
    }
    lines.push(Line::default());
    lines
}

fn notation_lines(bench: &Workbench, width: usize, look: Look) -> Lines {
    let (lang, kind, (number, line)) = (look.lang, bench.kind(), bench.cursor_line());
    let (whole, more) = notation(kind);
    let (setting, is_on_rule) = (setting_on(line, kind), is_rule(line, kind));
    let concerns = |code: &str, is_basic: bool| match setting {
        Some(_) => setting_on(code, kind) == setting,
        None => is_basic && is_on_rule && is_rule(code, kind),
    };
    let mut rows: Vec<_> = whole.iter().map(|entry| (entry, concerns(entry.0, true))).collect();
    // The rarer rows might be out of sight, so the one that is asked about leads them.
    let (asked, others): (Vec<_>, Vec<_>) = more.iter().partition(|entry| concerns(entry.0, false));
    rows.extend(asked.into_iter().map(|entry| (entry, true)).chain(others.into_iter().map(|entry| (entry, false))));

    let name = locale::text(lang, &format!("tui-kind-{}", kind.name()));
    let mut lines = vec![look.line(Role::Heading, tr!(lang, "tui-help-notation", kind = name))];
    if rows.iter().any(|&(_, is_marked)| is_marked) {
        lines[0].push_span(look.span(Role::Faint, format!("   ▸ {}", tr!(lang, "habits-help-line", line = number))));
    }
    for ((code, name), is_marked) in rows {
        let (sign, role) = if is_marked { ('▸', Role::Key) } else { (' ', Role::Strong) };
        let text = locale::text(lang, &format!("tui-notation-{name}"));
        lines.extend(row(&format!("{sign} {code}"), role, &text, width, look));
    }
    lines.push(Line::default());
    lines
}

/// Anything but a setting, the kind's name or a comment.
fn is_rule(line: &str, kind: Kind) -> bool {
    let says_more = |&(_, token): &(_, Token)| !matches!(token, Token::Keyword | Token::Comment);
    setting_on(line, kind).is_none() && highlight(line, Some(kind)).iter().any(says_more)
}
