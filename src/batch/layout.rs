//! How Moodle, ILIAS and Canvas write a student into the paths of a download.

const MOODLE_MARK: &str = "_assignsubmission_";
/// ILIAS puts one of these before a late file's name, in the language of whoever downloads.
const LATE_WORDS: [&str; 5] = ["late", "verspätet", "verspaetet", "retard", "tard"];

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

pub fn is_online_text(path: &str) -> bool {
    path.ends_with("onlinetext.html") && path.contains(MOODLE_MARK)
}

/// `name[_LATE]_<user id>_<attachment id>_<file>`.
pub fn canvas(part: &str) -> Option<Label<'_>> {
    let fields: Vec<&str> = part.split('_').collect();
    let at = fields.iter().position(|field| is_number(field))?;
    let (name, [id, attachment, _, ..]) = fields.split_at(at) else { return None };
    let (name, late) = match name {
        [name @ .., mark] if !name.is_empty() && mark.eq_ignore_ascii_case("late") => (name, true),
        _ => (name, false),
    };
    // Dates and the numbers of sheets have leading zeros, but ids do not.
    if name.is_empty() || id.starts_with('0') || attachment.starts_with('0') {
        return None;
    }
    let (rest, serial) = (part.splitn(at + 3, '_').last()?, attachment.parse().ok()?);
    Some(Label { name: name.join(" "), id: Some(*id), rest, late, serial })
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
    words.any(|word| LATE_WORDS.iter().any(|late| word.starts_with(late) && word != "latest")).then_some(rest)
}

/// A name without its extension and without the ` (2)` of a repeated upload, and that number.
pub fn stem_and_copy(name: &str) -> (&str, u64) {
    let is_extension = |text: &str| text.chars().all(char::is_alphabetic);
    let stem = name.rsplit_once('.').filter(|(_, extension)| is_extension(extension)).map_or(name, |(stem, _)| stem);
    let copy = stem.strip_suffix(')').and_then(|stem| stem.rsplit_once('('));
    copy.and_then(|(stem, number)| Some((stem.trim_end(), number.parse().ok()?))).unwrap_or((stem, 0))
}
