//! Tells whose each upload is.

use std::path::Path;

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::collect::{Upload, is_signed_litter};
use super::layout::{self, Label, stem_and_copy};
use super::naming::{Named, Names};

/// One student's uploads.
pub struct Portfolio {
    pub name: String,
    pub id: Option<String>,
    pub team: Option<String>,
    pub files: Vec<File>,
}

impl Portfolio {
    pub fn of(name: String, mut uploads: Vec<Upload>) -> Self {
        uploads.retain(|upload| !upload.is_vacant());
        let shared = shared_folders(&uploads.iter().map(Upload::parts).collect::<Vec<_>>());
        let files = uploads.into_iter().map(|upload| {
            let names = upload.parts().into_iter().skip(shared).map(str::to_owned).collect();
            File { upload, names, late: false, serial: 0 }
        });
        Self { name, id: None, team: None, files: files.collect() }
    }
}

pub struct File {
    pub upload: Upload,
    /// The folders and the file's name, as far as the student chose them.
    pub names: Vec<String>,
    pub late: bool,
    /// The higher, the later it was uploaded.
    pub serial: u64,
}

/// Uploads with equal owners are one student's.
#[derive(PartialEq, Eq, Hash)]
struct Owner {
    name: String,
    id: Option<String>,
    team: Option<String>,
    /// Keeps apart the files that each stand for a student, whatever their names.
    alone: Option<usize>,
}

/// The students in the order of their first uploads. One whose folder is vacant has no files.
pub fn portfolios(uploads: Vec<Upload>, names: &Names, exercises: usize) -> Vec<Portfolio> {
    let paths: Vec<Vec<&str>> = uploads.iter().map(Upload::parts).collect();
    let survey = Survey::new(&paths, names, exercises);
    let has_host = paths.iter().any(|parts| survey.hosted(parts).is_some());
    let claims = uploads.iter().zip(&paths).enumerate().map(|(index, (upload, parts))| {
        let (label, inner, alone) = match survey.hosted(parts) {
            Some((label, inner)) => (label, inner, None),
            None if !survey.ilias.is_empty() && layout::is_ilias_overview(parts) => return None,
            None if upload.is_vacant() && (has_host || !survey.is_absentee(parts)) => return None,
            None if exercises == 1 => {
                let surplus = if upload.is_vacant() { parts.len().saturating_sub(survey.shared + 2) } else { 0 };
                let name = Path::new(&upload.path).ancestors().nth(surplus)?.to_string_lossy().into_owned();
                (Label { name, ..Label::default() }, parts.as_slice(), (!upload.is_vacant()).then_some(index))
            }
            None => {
                let (label, inner) = survey.plain(parts);
                (label, inner, None)
            }
        };
        let chosen = std::iter::once(label.rest).filter(|rest| !rest.is_empty()).chain(inner.iter().copied());
        let unmarked = |name| layout::without_late_mark(name).filter(|_| label.id.is_some());
        let late = label.late || chosen.clone().any(|name| unmarked(name).is_some());
        let chosen: Vec<String> = chosen.map(|name| unmarked(name).unwrap_or(name).to_owned()).collect();
        let [id, team] = [label.id, label.team].map(|text| text.map(str::to_owned));
        Some((Owner { name: label.name, id, team, alone }, chosen, late, label.serial))
    });
    let claims: Vec<_> = claims.collect();
    let mut students: IndexMap<Owner, Vec<File>> = IndexMap::new();
    for (upload, claim) in uploads.into_iter().zip(claims) {
        let Some((owner, names, late, serial)) = claim else { continue };
        students.entry(owner).or_default().extend((!upload.is_vacant()).then_some(File {
            upload,
            names,
            late,
            serial,
        }));
    }
    students.into_iter().map(|(Owner { name, id, team, .. }, files)| Portfolio { name, id, team, files }).collect()
}

/// What only the whole batch can tell about one path.
struct Survey<'a> {
    names: &'a Names,
    /// How many folders all paths begin with.
    shared: usize,
    /// Those folders, if what lies in them is mostly folders, and so probably one for each student.
    class: Option<&'a [&'a str]>,
    /// The folders among them that hold a file.
    occupied: FxHashSet<&'a str>,
    /// The depths at which folders are named as ILIAS names them.
    ilias: FxHashSet<usize>,
    /// The files that lie side by side begin or end with their students' names.
    is_flat_class: bool,
    /// There are no more files than one student would hand in.
    is_small: bool,
}

fn folders<'a, 'b>(parts: &'a [&'b str]) -> &'a [&'b str] {
    parts.split_last().map_or(&[], |(_, folders)| folders)
}

fn shared_folders(paths: &[Vec<&str>]) -> usize {
    let first = paths.first().map_or(&[][..], |parts| folders(parts));
    let in_common = |parts: &Vec<&str>| first.iter().zip(folders(parts)).take_while(|(a, b)| a == b).count();
    paths.iter().map(in_common).min().unwrap_or(0)
}

impl<'a> Survey<'a> {
    fn new(paths: &'a [Vec<&'a str>], names: &'a Names, exercises: usize) -> Self {
        let files: Vec<_> = paths.iter().filter(|parts| parts.last() != Some(&"")).cloned().collect();
        let shared = shared_folders(&files);
        // `theory_winter_sheet_3` has the form too, so it takes several names and ids, or one student's worth of files.
        let mut labels: FxHashMap<usize, (FxHashSet<String>, FxHashSet<Option<&str>>)> = FxHashMap::default();
        for (depth, part) in paths.iter().flat_map(|parts| folders(parts).iter().enumerate()) {
            if let Some(label) = layout::ilias(part) {
                let (students, ids) = labels.entry(depth).or_default();
                students.insert(label.name);
                ids.insert(label.id);
            }
        }
        let is_small = files.len() <= exercises;
        let is_one_student = |depth| is_small && depth + 1 == shared;
        labels.retain(|&depth, (students, ids)| students.len().min(ids.len()) > 1 || is_one_student(depth));
        let loose = files.iter().filter(|parts| parts.len() == shared + 1).filter_map(|parts| parts.last());
        let loose: Vec<Named> = loose.filter_map(|name| by_name(names, name)).collect();
        let mut owners = FxHashMap::default();
        let is_flat_class = loose.iter().all(|named| !named.others.is_empty())
            && loose.iter().any(|named| *owners.entry(named.exercise).or_insert(&named.others) != &named.others);
        // If just one student has handed in anything, only the vacant folders show where the class begins.
        let shared = if is_small && !is_flat_class { shared_folders(paths) } else { shared };
        let occupied: FxHashSet<&str> = files.iter().filter_map(|parts| folders(parts).get(shared).copied()).collect();
        let has_folders = occupied.len() > files.iter().filter(|parts| parts.len() == shared + 1).count();
        let first = paths.iter().find(|parts| parts.last() != Some(&""));
        let class = first.and_then(|parts| parts.get(..shared)).filter(|_| has_folders);
        Self { names, shared, class, occupied, ilias: labels.into_keys().collect(), is_flat_class, is_small }
    }

    /// Whether a vacant place that no host has labelled is the folder of a student.
    fn is_absentee(&self, parts: &[&str]) -> bool {
        match self.class.and_then(|class| parts.strip_prefix(class)) {
            Some([folder, student, ..]) if self.is_exercise(folder) => !student.is_empty() && self.names.is_sheet(),
            Some([student, _, ..]) => !self.occupied.contains(student),
            _ => false,
        }
    }

    fn is_exercise(&self, folder: &str) -> bool {
        self.names.by_id(folder).is_some_and(|named| named.others.is_empty())
    }

    /// The outermost label, so that no name that a student chooses can pass for another student's.
    fn hosted<'p, 'n>(&self, parts: &'p [&'n str]) -> Option<(Label<'n>, &'p [&'n str])> {
        parts.iter().enumerate().find_map(|(depth, part)| {
            let inner = parts.get(depth + 1..)?;
            let is_zip = part.to_lowercase().ends_with(".zip");
            let is_file = inner.is_empty()
                || is_signed_litter(part)
                || is_zip && depth >= self.shared.saturating_sub(usize::from(self.is_small));
            let team = parts.get(..depth)?.last().copied().filter(|folder| layout::is_ilias_team(folder));
            let ilias = || Some(Label { team, ..layout::ilias(part)? });
            let label = layout::moodle(part)
                .or_else(|| ilias().filter(|_| self.ilias.contains(&depth) && !inner.is_empty()))
                .or_else(|| layout::canvas(part).filter(|_| is_file))?;
            Some((label, inner))
        })
    }

    /// For a sheet without a host: a folder or an archive for each student, a folder for each exercise, or neither.
    fn plain<'p, 'n>(&self, parts: &'p [&'n str]) -> (Label<'n>, &'p [&'n str]) {
        let (common, own) = parts.split_at(self.shared.min(parts.len()));
        let whole = || common.last().map_or(".", |folder| folder).to_owned();
        let (name, inner) = match own {
            [folder, student, ..] if self.is_exercise(folder) => (stem_and_copy(student).0.to_owned(), own),
            [student, inner @ ..] if !inner.is_empty() => (without_zip(student).to_owned(), inner),
            [archive] if without_zip(archive) != *archive => (without_zip(archive).to_owned(), &[][..]),
            [file] if self.is_flat_class => {
                (by_name(self.names, file).map_or_else(whole, |named| named.others.join(" ")), own)
            }
            _ => (without_zip(&whole()).to_owned(), own),
        };
        (Label { name, ..Label::default() }, inner)
    }
}

fn without_zip(name: &str) -> &str {
    name.rsplit_once('.').filter(|(_, extension)| extension.eq_ignore_ascii_case("zip")).map_or(name, |(stem, _)| stem)
}

fn by_name(names: &Names, file: &str) -> Option<Named> {
    let (stem, _) = stem_and_copy(file);
    names.by_id(stem).or_else(|| names.by_number(stem))
}
