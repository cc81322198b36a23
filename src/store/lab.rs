//! A folder with one store for each learner, as lab mode keeps it.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::Store;

/// In bytes.
pub const LONGEST_NAME: usize = 64;

/// A learner's name. It is one harmless component of a path.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Learner(String);

impl Learner {
    /// Capitals and spacing do not count, so that a name finds its store however it is typed next week.
    pub fn named(text: &str) -> Option<Self> {
        let name = text.to_lowercase().split_whitespace().collect::<Vec<_>>().join("-");
        let is_plain = name.chars().all(|c| c.is_alphanumeric() || "._-@".contains(c));
        (is_plain && name.starts_with(char::is_alphanumeric) && name.len() <= LONGEST_NAME).then_some(Self(name))
    }

    pub fn name(&self) -> &str {
        &self.0
    }
}

/// Why a learner gets no store.
#[derive(Debug)]
pub enum Refusal {
    /// Saving would follow this link, perhaps out of the store.
    Link(PathBuf),
    Unusable(PathBuf, io::Error),
}

pub struct Stores<'a>(pub &'a Path);

impl Stores<'_> {
    pub fn has(&self, learner: &Learner) -> bool {
        self.0.join(learner.name()).exists()
    }

    /// The learner's store, which is made if it is new.
    pub fn admit(&self, learner: &Learner) -> Result<Store, Refusal> {
        let home = self.0.join(learner.name());
        let unusable = |error| Refusal::Unusable(home.clone(), error);
        fs::create_dir(&home)
            .or_else(|error| if error.kind() == io::ErrorKind::AlreadyExists { Ok(()) } else { Err(error) })
            .map_err(unusable)?;
        if let Some(link) = find_link(&home).map_err(unusable)? {
            return Err(Refusal::Link(link));
        }
        // Only the owner may do this, so it also refuses a folder that another account made under the name.
        #[cfg(unix)]
        fs::set_permissions(&home, std::os::unix::fs::PermissionsExt::from_mode(0o700)).map_err(unusable)?;
        Ok(Store { home: Some(home), is_confined: true })
    }

    /// Every store with its learner's name, sorted by that.
    pub fn all(&self) -> io::Result<Vec<(String, Store)>> {
        let mut stores = Vec::new();
        for entry in self.0.read_dir()? {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy().into_owned();
            if !name.starts_with('.') && entry.path().is_dir() {
                stores.push((name, Store::at(entry.path())));
            }
        }
        stores.sort_by(|(a, _), (b, _)| a.cmp(b));
        Ok(stores)
    }
}

fn find_link(home: &Path) -> io::Result<Option<PathBuf>> {
    if home.is_symlink() {
        return Ok(Some(home.to_owned()));
    }
    let mut folders = vec![home.to_owned()];
    while let Some(folder) = folders.pop() {
        for entry in folder.read_dir()? {
            let entry = entry?;
            match entry.file_type() {
                Ok(kind) if kind.is_symlink() => return Ok(Some(entry.path())),
                Ok(kind) if kind.is_dir() => folders.push(entry.path()),
                _ => {}
            }
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use std::path::Component;

    use super::*;

    #[test]
    fn a_name_is_found_however_it_is_typed() {
        for (typed, name) in [(" Jörg  Müller\n", "jörg-müller"), ("AB12", "ab12"), ("a.b@uni.de", "a.b@uni.de")] {
            assert_eq!(Learner::named(typed).unwrap().name(), name);
        }
    }

    #[test]
    fn no_name_leads_out_of_the_folder() {
        for typed in ["", " ", ".", "..", "../a", "a/b", "/a", "a\\b", "c:a", "-a", "a\0", "a\x1b[m", &"a".repeat(65)] {
            assert_eq!(Learner::named(typed), None, "{typed:?}");
        }
        let (mut random, signs) = (fastrand::Rng::with_seed(1), ['a', '.', '.', '/', ' ', '\\', 'Ä', '~']);
        let typed = (0..2000).map(|_| (0..4).filter_map(|_| random.choice(signs)).collect::<String>());
        let learners: Vec<_> = typed.filter_map(|typed| Learner::named(&typed)).collect();
        assert!(learners.len() > 50);
        for learner in learners {
            assert!(matches!(Path::new(learner.name()).components().collect::<Vec<_>>()[..], [Component::Normal(_)]));
        }
    }
}
