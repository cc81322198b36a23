//! Tells whose each upload is.

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::collect::Upload;
use super::layout::{self, Label, stem_and_copy};
use super::naming::{Named, Names};

/// One student's uploads.
pub struct Portfolio {
    pub name: String,
    pub id: Option<String>,
    pub files: Vec<File>,
}

impl Portfolio {
    pub fn of(name: String, uploads: Vec<Upload>) -> Self {
        let shared = shared_folders(&uploads.iter().map(Upload::parts).collect::<Vec<_>>());
        let files = uploads.into_iter().map(|upload| {
            let names = upload.parts().into_iter().skip(shared).map(str::to_owned).collect();
            File { upload, names, late: false, serial: 0 }
        });
        Self { name, id: None, files: files.collect() }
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
    /// Keeps apart the files that each stand for a student, whatever their names.
    alone: Option<usize>,
}

/// The students in the order of their first uploads.
pub fn portfolios(uploads: Vec<Upload>, names: &Names, exercises: usize) -> Vec<Portfolio> {
    let paths: Vec<Vec<&str>> = uploads.iter().map(Upload::parts).collect();
    let survey = Survey::new(&paths, names, exercises);
    let claims = uploads.iter().zip(&paths).enumerate().map(|(index, (upload, parts))| {
        let hosted = survey.hosted(parts);
        let alone = (hosted.is_none() && exercises == 1).then_some(index);
        let (label, inner) = hosted.unwrap_or_else(|| match alone {
            Some(_) => (Label { name: upload.path.clone(), ..Label::default() }, parts.as_slice()),
            None => survey.plain(parts),
        });
        let chosen = std::iter::once(label.rest).filter(|rest| !rest.is_empty()).chain(inner.iter().copied());
        let unmarked = |name| layout::without_late_mark(name).filter(|_| label.id.is_some());
        let late = label.late || chosen.clone().any(|name| unmarked(name).is_some());
        let chosen: Vec<String> = chosen.map(|name| unmarked(name).unwrap_or(name).to_owned()).collect();
        (Owner { id: label.id.map(str::to_owned), name: label.name, alone }, chosen, late, label.serial)
    });
    let claims: Vec<_> = claims.collect();
    let mut students: IndexMap<Owner, Vec<File>> = IndexMap::new();
    for (upload, (owner, names, late, serial)) in uploads.into_iter().zip(claims) {
        students.entry(owner).or_default().push(File { upload, names, late, serial });
    }
    students.into_iter().map(|(Owner { name, id, .. }, files)| Portfolio { name, id, files }).collect()
}

/// What only the whole batch can tell about one path.
struct Survey<'a> {
    names: &'a Names,
    /// How many folders all paths begin with.
    shared: usize,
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
    fn new(paths: &[Vec<&str>], names: &'a Names, exercises: usize) -> Self {
        let shared = shared_folders(paths);
        // `theory_winter_sheet_3` has the form too, so it takes several names and ids, or one student's worth of files.
        let mut labels: FxHashMap<usize, (FxHashSet<String>, FxHashSet<Option<&str>>)> = FxHashMap::default();
        for (depth, part) in paths.iter().flat_map(|parts| folders(parts).iter().enumerate()) {
            if let Some(label) = layout::ilias(part) {
                let (students, ids) = labels.entry(depth).or_default();
                students.insert(label.name);
                ids.insert(label.id);
            }
        }
        let is_small = paths.len() <= exercises;
        let is_one_student = |depth| is_small && depth + 1 == shared;
        labels.retain(|&depth, (students, ids)| students.len().min(ids.len()) > 1 || is_one_student(depth));
        let loose = paths.iter().filter(|parts| parts.len() == shared + 1).filter_map(|parts| parts.last());
        let loose: Vec<Named> = loose.filter_map(|name| by_name(names, name)).collect();
        let mut owners = FxHashMap::default();
        let is_flat_class = loose.iter().all(|named| !named.others.is_empty())
            && loose.iter().any(|named| *owners.entry(named.exercise).or_insert(&named.others) != &named.others);
        Self { names, shared, ilias: labels.into_keys().collect(), is_flat_class, is_small }
    }

    /// The outermost label, so that no name that a student chooses can pass for another student's.
    fn hosted<'p, 'n>(&self, parts: &'p [&'n str]) -> Option<(Label<'n>, &'p [&'n str])> {
        parts.iter().enumerate().find_map(|(depth, part)| {
            let inner = parts.get(depth + 1..)?;
            let is_zip = part.to_lowercase().ends_with(".zip");
            let is_file = inner.is_empty() || is_zip && depth >= self.shared.saturating_sub(usize::from(self.is_small));
            let label = layout::moodle(part)
                .or_else(|| layout::ilias(part).filter(|_| self.ilias.contains(&depth) && !inner.is_empty()))
                .or_else(|| layout::canvas(part).filter(|_| is_file))?;
            Some((label, inner))
        })
    }

    /// For a sheet without a host: a folder or an archive for each student, a folder for each exercise, or neither.
    fn plain<'p, 'n>(&self, parts: &'p [&'n str]) -> (Label<'n>, &'p [&'n str]) {
        let (common, own) = parts.split_at(self.shared.min(parts.len()));
        let is_exercise = |folder| self.names.by_id(folder).is_some_and(|named| named.others.is_empty());
        let whole = || common.last().map_or(".", |folder| folder).to_owned();
        let (name, inner) = match own {
            [folder, student, ..] if is_exercise(folder) => (stem_and_copy(student).0.to_owned(), own),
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
