//! Courses: folders of exercises, in chapters. A faulty file is reported and left out, and the
//! rest of the course loads.

use std::collections::hash_map::Entry;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::drill::Drill;
use super::fields::{self, Field, MAX_ERRORS, Schema};
use super::folder::{BUILTIN_ROOT, Volume, is_toml, name_of};
use super::snippet::Snippet;
use super::{Exercise, ExerciseError, Fault, LessonFile, Place, file};
use crate::locale::Localized;
use crate::notation::nearest;

pub const CHAPTER_FILE: &str = "_chapter.toml";
const CHAPTER: Schema = Schema { header: None, keys: &[&["version", "title", "exercises", "de"]] };
const CHAPTER_GERMAN: Schema = Schema { header: Some("[de]"), keys: &[&["title"]] };
const MAX_DEPTH: usize = 16;

#[derive(Clone, Debug, Default)]
pub struct Course {
    pub chapters: Vec<Chapter>,
}

/// The exercises of one folder. There is at least one.
#[derive(Clone, Debug)]
pub struct Chapter {
    pub id: String,
    pub title: Localized<String>,
    pub lesson: Option<LessonFile>,
    pub exercises: Vec<Arc<Exercise>>,
}

impl Course {
    pub fn builtin() -> Self {
        Self::load_builtin().0
    }

    pub fn load_builtin() -> (Self, Vec<ExerciseError>) {
        Loader::new(Volume::Builtin, Path::new(BUILTIN_ROOT)).load_folder()
    }

    /// Loads a folder with its subfolders, or one exercise file.
    pub fn load(path: &Path) -> (Self, Vec<ExerciseError>) {
        let mut loader = Loader::new(Volume::Disk, path);
        if path.is_dir() {
            return loader.load_folder();
        }
        let folder = path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
        loader.add_chapter(folder, Heading::default(), None, &[path.to_owned()]);
        (loader.course, loader.errors)
    }

    pub fn exercises(&self) -> impl Iterator<Item = &Arc<Exercise>> + Clone {
        self.chapters.iter().flat_map(|chapter| &chapter.exercises)
    }

    pub fn find(&self, id: &str) -> Option<&Arc<Exercise>> {
        self.exercises().find(|exercise| exercise.id == id)
    }

    /// The chapter with this id, which may leave out the number before it: `03-dfa` or `dfa`.
    pub fn chapter_named(&self, name: &str) -> Option<&Chapter> {
        let is_short_for =
            |id: &str| id.split_once('-').is_some_and(|(number, rest)| rest == name && number.parse::<usize>().is_ok());
        let exact = self.chapters.iter().find(|chapter| chapter.id == name);
        exact.or_else(|| self.chapters.iter().find(|chapter| is_short_for(&chapter.id)))
    }

    /// The exercise that follows `id`.
    pub fn after(&self, id: &str) -> Option<&Arc<Exercise>> {
        self.exercises().skip_while(|exercise| exercise.id != id).nth(1)
    }

    /// The exercise or the drill `id`, if answers to it can be graded.
    pub fn ready(&self, id: &str) -> Result<Arc<Exercise>, ExerciseError> {
        if let Some(drill) = Drill::from_id(id).filter(|_| self.find(id).is_none()) {
            return gradable(drill.exercise()?);
        }
        let near = || nearest(id, self.exercises().map(|exercise| exercise.id.as_str())).map(String::from);
        gradable(self.find(id).cloned().ok_or_else(|| unknown(id, near()))?)
    }
}

/// The exercise that a built-in id or a path names, if answers to it can be graded.
pub fn resolve(id_or_path: impl AsRef<Path>) -> Result<Arc<Exercise>, ExerciseError> {
    let path = id_or_path.as_ref();
    if !is_toml(path) && path.components().count() <= 1 {
        let (course, id) = (Course::builtin(), path.to_string_lossy());
        let file = format!("{id}.toml");
        match course.find(&id) {
            None if Drill::from_id(&id).is_some() => return course.ready(&id),
            None if Path::new(&file).is_file() && !path.is_file() => return Err(unknown(&id, Some(file))),
            None if path.exists() => {}
            _ => return course.ready(&id),
        }
    }
    if path.is_dir() {
        return Err(Place::file(path).error(Fault::IsFolder));
    }
    gradable(Arc::new(file::load(Volume::Disk, path).map_err(|mut errors| errors.swap_remove(0))?))
}

fn gradable(exercise: Arc<Exercise>) -> Result<Arc<Exercise>, ExerciseError> {
    exercise.errors().first().cloned().map_or(Ok(exercise), Err)
}

fn unknown(id: &str, near: Option<String>) -> ExerciseError {
    Place::file(Path::new(id)).error(Fault::UnknownId { id: id.to_owned(), near })
}

/// What a chapter file says.
#[derive(Default)]
struct Heading {
    title: Option<String>,
    german_title: Option<String>,
    order: Vec<Snippet>,
}

struct Loader<'a> {
    volume: Volume,
    root: &'a Path,
    course: Course,
    errors: Vec<ExerciseError>,
    visited: FxHashSet<PathBuf>,
    ids: FxHashMap<String, PathBuf>,
}

impl<'a> Loader<'a> {
    fn new(volume: Volume, root: &'a Path) -> Self {
        let (visited, ids) = Default::default();
        Self { volume, root, course: Course::default(), errors: Vec::new(), visited, ids }
    }

    fn load_folder(mut self) -> (Course, Vec<ExerciseError>) {
        self.visit(self.root, 0);
        if self.course.chapters.is_empty() && self.errors.is_empty() {
            self.errors.push(Place::file(self.root).error(Fault::NoExercises));
        }
        (self.course, self.errors)
    }

    fn visit(&mut self, folder: &Path, depth: usize) {
        if !self.visited.insert(self.volume.identity(folder)) {
            return;
        }
        if depth > MAX_DEPTH {
            return self.errors.push(Place::file(folder).error(Fault::FoldersTooDeep { limit: MAX_DEPTH }));
        }
        let mut listing = match self.volume.list(folder) {
            Ok(listing) => listing,
            Err(error) => {
                return self.errors.push(Place::file(folder).error(Fault::UnreadableFolder(error.to_string())));
            }
        };
        let chapter_file = listing.files.iter().position(|path| name_of(path) == CHAPTER_FILE);
        let heading = chapter_file.map(|index| self.heading(&listing.files.remove(index))).unwrap_or_default();
        let lesson = listing.files.iter().find_map(|path| LessonFile::new(self.volume, path));
        listing.files.retain(|path| lesson.as_ref().is_none_or(|lesson| lesson.path != *path));
        self.arrange(&mut listing.files, &heading.order);
        self.add_chapter(folder, heading, lesson, &listing.files);
        for subfolder in listing.folders {
            self.visit(&subfolder, depth + 1);
        }
    }

    fn heading(&mut self, path: &Path) -> Heading {
        let heading = self.volume.read(path).map_err(|fault| vec![Place::file(path).error(fault)]).and_then(|file| {
            fields::read(file, &CHAPTER, &[CHAPTER], |top| {
                let german = top.get("de").and_then(|field| field.table(&CHAPTER_GERMAN));
                Some(Heading {
                    title: top.get("title").and_then(Field::text),
                    german_title: german.and_then(|german| german.get("title")?.text()),
                    order: top.get("exercises").map(Field::snippets).unwrap_or_default(),
                })
            })
        });
        heading.map_err(|errors| self.errors.extend(errors)).unwrap_or_default()
    }

    /// Puts the files that `order` lists first. The others follow by name.
    fn arrange(&mut self, files: &mut [PathBuf], order: &[Snippet]) {
        let ids: FxHashSet<String> = files.iter().map(|path| file::id_of(path)).collect();
        let mut ranks = FxHashMap::default();
        let faults = order.iter().enumerate().filter_map(|(rank, entry)| {
            let id = entry.text();
            let fault = if !ids.contains(id) {
                Fault::NoFileFor {
                    id: id.to_owned(),
                    near: nearest(id, ids.iter().map(String::as_str)).map(String::from),
                }
            } else if *ranks.entry(id).or_insert(rank) != rank {
                Fault::Repeated { key: "exercises", value: id.to_owned() }
            } else {
                return None;
            };
            Some(entry.start().error(fault))
        });
        self.errors.extend(faults.take(MAX_ERRORS));
        files.sort_by_cached_key(|path| ranks.get(file::id_of(path).as_str()).copied().unwrap_or(usize::MAX));
    }

    fn add_chapter(&mut self, folder: &Path, heading: Heading, lesson: Option<LessonFile>, files: &[PathBuf]) {
        let exercises: Vec<_> = files.iter().filter_map(|path| self.exercise(path)).collect();
        if exercises.is_empty() {
            return;
        }
        let id = match folder.strip_prefix(self.root) {
            Ok(inner) if !inner.as_os_str().is_empty() => {
                inner.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/")
            }
            _ => name_of(&self.volume.identity(folder)),
        };
        let title = Localized { en: heading.title.unwrap_or_else(|| id.clone()), de: heading.german_title };
        self.course.chapters.push(Chapter { id, title, lesson, exercises });
    }

    fn exercise(&mut self, path: &Path) -> Option<Arc<Exercise>> {
        match self.ids.entry(file::id_of(path)) {
            Entry::Occupied(taken) => {
                let fault = Fault::DuplicateId { id: taken.key().clone(), first: taken.get().clone() };
                self.errors.push(Place::file(path).error(fault));
                None
            }
            Entry::Vacant(free) => {
                free.insert(path.to_owned());
                file::load(self.volume, path).map(Arc::new).map_err(|errors| self.errors.extend(errors)).ok()
            }
        }
    }
}
