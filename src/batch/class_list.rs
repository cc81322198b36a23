//! The students who each get their own variant of a drill, and whose a submission is.
//!
//! Only the list and the labels of a download decide, never what a submission says.

use rustc_hash::FxHashSet;

use super::Student;
use super::layout::{MOODLE_MARK, stem_and_copy};
use super::naming::{only, words};

pub const MOST_PARTICIPANTS: usize = 20_000;
/// Leaves room in a folder's name.
pub const LONGEST_NAME: usize = 200;

#[derive(Clone, Debug)]
pub struct Participant {
    /// A line of the list, or the name in Moodle's worksheet.
    pub name: String,
    moodle_id: Option<String>,
    words: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct ClassList(Vec<Participant>);

#[derive(Debug, PartialEq, Eq)]
pub enum ListFault {
    Nobody,
    TooMany,
    /// This line, counted from 0, is no name.
    NoName(usize),
    Twice(String),
}

/// Hosts and file systems spell umlauts in several ways.
fn plain_words(name: &str) -> Vec<String> {
    let spellings = [("\u{308}", "e"), ("ä", "ae"), ("ö", "oe"), ("ü", "ue"), ("ß", "ss")];
    words(&spellings.iter().fold(name.to_lowercase(), |name, (letter, plain)| name.replace(letter, plain)))
}

fn sorted(mut words: Vec<String>) -> Vec<String> {
    words.sort();
    words
}

fn is_number(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

impl Participant {
    fn new(name: &str, moodle_id: Option<&str>) -> Self {
        Self { name: name.to_owned(), moodle_id: moodle_id.map(String::from), words: plain_words(name) }
    }

    /// What the variant follows from. Letter case, punctuation and the order of names make no difference.
    pub fn key(&self) -> String {
        self.moodle_id.clone().unwrap_or_else(|| sorted(self.words.clone()).join(" "))
    }

    /// The name of a folder in which this student's answers are recognised.
    pub fn folder(&self) -> String {
        let parts = self.name.split(|letter: char| !letter.is_alphanumeric() && letter != '\u{308}');
        let name = parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ");
        match &self.moodle_id {
            Some(id) => format!("{}_{id}{MOODLE_MARK}file", name.chars().take(LONGEST_NAME / 4).collect::<String>()),
            None => name.replace(' ', "_"),
        }
    }

    /// Canvas writes `lovelaceada`.
    fn is_called(&self, name: &[String]) -> bool {
        let own: Vec<String> = self.words.iter().filter(|word| !is_number(word)).cloned().collect();
        let is_run_together = |at| matches!(name, [whole] if [&own[at..], &own[..at]].concat().concat() == *whole);
        !own.is_empty() && ((0..own.len()).any(is_run_together) || sorted(own) == sorted(name.to_vec()))
    }

    fn has_id(&self, id: &str) -> bool {
        self.moodle_id.as_ref().map_or_else(|| self.words.iter().any(|word| word == id), |own| own == id)
    }

    fn is_among(&self, words: &[String]) -> bool {
        let is_own = |part: &[String]| {
            part.iter().all(|word| self.words.contains(word)) && self.words.iter().all(|word| part.contains(word))
        };
        !self.words.is_empty() && words.windows(self.words.len()).any(is_own)
    }
}

impl ClassList {
    /// One student a line: a name, an id or both. Lines that start with `#` are comments.
    pub fn from_lines(text: &str) -> Result<Self, ListFault> {
        let lines = text.lines().map(str::trim).enumerate();
        let participant = |(number, line): (usize, &str)| {
            let is_table = line.matches([',', ';', '\t']).count() > 3;
            let own = Participant::new(line.trim_matches(['"', ',', ';']), None);
            if is_table || line.len() > LONGEST_NAME || own.words.is_empty() {
                Err(ListFault::NoName(number))
            } else {
                Ok(own)
            }
        };
        let is_filled = |line: &str| !line.trim_matches([',', ';']).is_empty() && !line.starts_with('#');
        let filled = lines.filter(|(_, line)| is_filled(line)).take(MOST_PARTICIPANTS + 1);
        Self::new(filled.map(participant).collect::<Result<_, _>>()?)
    }

    /// From the names and ids in Moodle's grading worksheet.
    pub fn from_moodle<'a>(rows: impl Iterator<Item = (&'a str, &'a str)>) -> Result<Self, ListFault> {
        Self::new(rows.map(|(name, id)| Participant::new(name, Some(id).filter(|id| !id.is_empty()))).collect())
    }

    fn new(participants: Vec<Participant>) -> Result<Self, ListFault> {
        let mut keys = FxHashSet::default();
        match participants.iter().find(|participant| !keys.insert(participant.key())) {
            Some(twice) => Err(ListFault::Twice(twice.name.clone())),
            None if participants.is_empty() => Err(ListFault::Nobody),
            None if participants.len() > MOST_PARTICIPANTS => Err(ListFault::TooMany),
            None => Ok(Self(participants)),
        }
    }

    pub fn participants(&self) -> &[Participant] {
        &self.0
    }

    /// Who each of these students is.
    pub(super) fn identify(&self, students: &[Student]) -> Vec<Option<&Participant>> {
        let paths: Vec<Vec<&str>> =
            students.iter().map(|student| student.name.split(std::path::is_separator).collect()).collect();
        let in_common = |path: &Vec<&str>| {
            let folders = &path[..path.len() - 1];
            paths.first().map_or(0, |first| first.iter().zip(folders).take_while(|(a, b)| a == b).count())
        };
        let shared = paths.iter().map(in_common).min().unwrap_or(0);
        let identify = |(student, path): (&Student, &Vec<&str>)| match &student.id {
            Some(id) => self.hosted(&student.name, id),
            None => self.by_path(path, shared),
        };
        students.iter().zip(&paths).map(identify).collect()
    }

    fn hosted(&self, name: &str, id: &str) -> Option<&Participant> {
        let name = plain_words(name);
        let called = || self.0.iter().filter(|own| own.moodle_id.is_none() && own.is_called(&name));
        let goes_by_id = |own: &&Participant| own.moodle_id.is_some() || own.words.iter().all(|word| is_number(word));
        only(self.0.iter().filter(goes_by_id).filter(|own| own.has_id(id)))
            .or_else(|| only(called()))
            .or_else(|| only(called().filter(|own| own.has_id(id))))
    }

    /// The outermost part that names a student, since the student chooses the inner ones. Of the folders that hold
    /// the whole class only the last can be one student's, and then it says nothing else.
    fn by_path(&self, path: &[&str], shared: usize) -> Option<&Participant> {
        let whole = path[..shared].last().map(|folder| sorted(plain_words(folder)).join(" "));
        let mut parts = path[shared..]
            .iter()
            .map(|part| plain_words(if part.contains('.') { stem_and_copy(part).0 } else { part }));
        let named = |words: Vec<String>| {
            let found: Vec<_> = self.0.iter().filter(|own| own.is_among(&words)).collect();
            let longest = found.iter().map(|own| own.words.len()).max()?;
            Some(only(found.into_iter().filter(|own| own.words.len() == longest)))
        };
        whole.and_then(|name| self.0.iter().find(|own| own.key() == name)).or_else(|| parts.find_map(named)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn identified(list: &str, students: &[(&str, Option<&str>)]) -> Vec<String> {
        let student = |&(name, id): &(&str, Option<&str>)| Student {
            name: name.into(),
            id: id.map(String::from),
            entries: Vec::new(),
            unmatched: Vec::new(),
        };
        let (list, students) = (ClassList::from_lines(list).unwrap(), students.iter().map(student).collect::<Vec<_>>());
        list.identify(&students).into_iter().map(|found| found.map_or("?".into(), |own| own.name.clone())).collect()
    }

    #[test]
    fn a_host_s_label_is_matched_by_id_or_by_name() {
        let list = "Lovelace, Ada\n# absent\nKurt Gödel\n77\n5 Emil Post\n6 Emil Post";
        let students = [
            ("Ada Lovelace", "1"),
            ("goedelkurt", "2"),
            ("Al", "77"),
            ("Emil Post", "6"),
            ("Emil Post", "9"),
            ("Bo", "5"),
        ];
        let found = identified(list, &students.map(|(name, id)| (name, Some(id))));
        assert_eq!(found, ["Lovelace, Ada", "Kurt Gödel", "77", "6 Emil Post", "?", "?"]);
    }

    #[test]
    fn the_outermost_own_part_of_a_path_decides() {
        let paths =
            ["ada/class/bo/ada.txt", "ada/class/ada_king-subsets.txt", "ada/class/cy/a.txt", "ada/class/ada bo"];
        assert_eq!(identified("ada\nbo\nAda King", &paths.map(|path| (path, None))), ["bo", "Ada King", "?", "?"]);
        assert_eq!(identified("ada\nbo", &[("forms/bo/ada.txt", None)]), ["bo"]);
    }

    #[test]
    fn a_list_that_cannot_tell_students_apart_is_refused() {
        let fault = |text| ClassList::from_lines(text).unwrap_err();
        assert_eq!(fault("Ada King\nking, ada"), ListFault::Twice("king, ada".into()));
        assert_eq!((fault("\n# none"), fault("ada\n--")), (ListFault::Nobody, ListFault::NoName(1)));
    }
}
