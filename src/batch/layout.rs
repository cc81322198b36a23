//! How Moodle, ILIAS and Canvas write a student into the paths of a download.

pub const MOODLE_MARK: &str = "_assignsubmission_";
/// ILIAS puts a word that begins so before a late file's name, in the language of whoever downloads.
/// It spells an umlaut in ASCII, and older versions just drop the dots.
const LATE_WORDS: [&str; 5] = ["verspätet", "verspaetet", "verspatet", "retard", "tard"];
/// What Canvas calls a typed answer and a link. Neither has an attachment number.
const CANVAS_PAGES: [&str; 2] = ["text.html", "link.html"];

/// What one part of a path says about whose it is.
#[derive(Debug, Default)]
pub struct Label<'a> {
    pub name: String,
    pub id: Option<&'a str>,
    /// The student's own name for the file, where the label is a prefix to it.
    pub rest: &'a str,
    pub late: bool,
    /// Grows with the time of the upload, where the host tells.
    pub serial: u64,
    /// The folder of the student's team.
    pub team: Option<&'a str>,
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `Full Name_<id>_assignsubmission_<plugin>`, perhaps with `_` and a file's name.
pub fn moodle(part: &str) -> Option<Label<'_>> {
    let (student, plugin) = part.split_once(MOODLE_MARK)?;
    let (name, id) = student.rsplit_once('_').filter(|(_, id)| is_number(id))?;
    let rest = plugin.split_once('_').map_or("", |(_, rest)| rest);
    Some(Label { name: name.to_owned(), id: Some(id), rest, ..Label::default() })
}

/// The HTML that the student typed, if the file is one of Moodle's or Canvas's pages for it.
pub fn typed_html<'a>(path: &str, page: &'a str) -> Option<&'a str> {
    if path.ends_with("onlinetext.html") && path.contains(MOODLE_MARK) {
        return Some(page);
    }
    canvas(path.rsplit(std::path::is_separator).next()?).filter(|label| label.rest == CANVAS_PAGES[0])?;
    // Canvas heads the page with the assignment's title and the student's name.
    Some(page.split_once("</h1>").map_or(page, |(_, body)| body))
}

/// `name[_LATE]_<user id>_<attachment id>_<file>`. Anonymous grading makes that `[LATE_]anon_<code>_…`.
pub fn canvas(part: &str) -> Option<Label<'_>> {
    let fields: Vec<&str> = part.split('_').collect();
    // Dates and the numbers of sheets have leading zeros, but ids do not.
    let is_id = |field: &str| is_number(field) && !field.starts_with('0');
    let (name, late, at) = match fields.as_slice() {
        ["anon", code, ..] if !code.eq_ignore_ascii_case("late") => ("anon".to_owned(), false, 1),
        ["LATE", "anon", ..] => ("anon".to_owned(), true, 2),
        _ => {
            let at = fields.iter().position(|field| is_number(field)).filter(|&at| is_id(fields[at]))?;
            match &fields[..at] {
                [] => return None,
                [name @ .., mark] if !name.is_empty() && mark.eq_ignore_ascii_case("late") => {
                    (name.join(" "), true, at)
                }
                name => (name.join(" "), false, at),
            }
        }
    };
    let (id, rest, serial) = match *fields.get(at..)? {
        [id, page] if CANVAS_PAGES.contains(&page) => (id, page, 0),
        [id, attachment, _, ..] if is_id(attachment) => {
            (id, part.splitn(at + 3, '_').last()?, attachment.parse().ok()?)
        }
        _ => return None,
    };
    Some(Label { name, id: Some(id), rest, late, serial, team: None })
}

/// A stem without the `-1` by which Canvas tells a file from an earlier one of that name.
pub fn without_canvas_copy(stem: &str) -> Option<&str> {
    stem.rsplit_once('-').filter(|(_, copy)| is_number(copy)).map(|(stem, _)| stem)
}

/// The id of the student whom a path seems to belong to, before the rest of the batch is known.
pub fn likely_id(path: &str) -> Option<&str> {
    let parts = || path.split(std::path::is_separator);
    parts().find_map(moodle).or_else(|| parts().find_map(|part| canvas(part).or_else(|| ilias(part))))?.id
}

/// The folder `Team <id>`, in which ILIAS gives each member a folder of what that member uploaded.
pub fn is_ilias_team(part: &str) -> bool {
    part.split_once([' ', '_']).is_some_and(|(word, id)| word == "Team" && is_number(id))
}

/// ILIAS may add a table of the participants as `Title/Title.xlsx`.
pub fn is_ilias_overview(parts: &[&str]) -> bool {
    matches!(parts, [.., folder, file] if file.strip_suffix(".xlsx") == Some(*folder))
}

/// The folder `Last_First_login_<id>`.
pub fn ilias(part: &str) -> Option<Label<'_>> {
    let fields: Vec<&str> = part.split('_').collect();
    let [last, first @ .., _login, id] = fields.as_slice() else { return None };
    let name = format!("{} {last}", first.join(" "));
    (!first.is_empty() && is_number(id)).then(|| Label { name, id: Some(*id), ..Label::default() })
}

/// A file's name without the mark of a late upload, if it has one.
pub fn without_late_mark(name: &str) -> Option<&str> {
    let (prefix, rest) = name.split_once(" - ")?;
    let prefix = prefix.to_lowercase();
    let mut words = prefix.split([' ', '_']);
    words.any(|word| word == "late" || LATE_WORDS.iter().any(|late| word.starts_with(late))).then_some(rest)
}

/// A name without its extension and without the ` (2)` of a repeated upload, and that number.
pub fn stem_and_copy(name: &str) -> (&str, u64) {
    let is_extension = |text: &str| text.chars().all(char::is_alphabetic);
    let stem = name.rsplit_once('.').filter(|(_, extension)| is_extension(extension)).map_or(name, |(stem, _)| stem);
    let copy = stem.strip_suffix(')').and_then(|stem| stem.rsplit_once('('));
    copy.and_then(|(stem, number)| Some((stem.trim_end(), number.parse().ok()?))).unwrap_or((stem, 0))
}
