//! Writing files so that a crash leaves the old contents or the new, never a part.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// Who may read a new file. An existing file keeps its permissions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    /// The owner alone: students share machines.
    Private,
    /// Whoever the umask allows.
    Usual,
}

/// Writes a file that a user asked for.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    replace(path, bytes, Access::Usual)
}

/// Replaces or creates the file that `path` names or links to.
pub(super) fn replace(path: &Path, bytes: &[u8], access: Access) -> io::Result<()> {
    let path = follow_links(path);
    let permissions = writable_permissions(&path)?;
    let file = written_beside(&path, bytes, if permissions.is_some() { Access::Private } else { access })?;
    if let Some(permissions) = permissions {
        file.as_file().set_permissions(permissions)?;
    }
    file.persist(&path)?;
    Ok(())
}

/// Puts the bytes in the first free one of the paths `name(1)`, `name(2)`, ..., unless one before it holds them.
pub(super) fn keep_copy(name: impl Fn(usize) -> PathBuf, bytes: &[u8], access: Access) -> io::Result<PathBuf> {
    let mut file = written_beside(&name(1), bytes, access)?;
    for path in (1..).map(name) {
        match file.persist_noclobber(&path) {
            Ok(_) => return Ok(path),
            Err(failure) if failure.error.kind() == io::ErrorKind::AlreadyExists => file = failure.file,
            Err(failure) => return Err(failure.error),
        }
        if path.is_file() && fs::read(&path).is_ok_and(|old| old == bytes) {
            return Ok(path);
        }
    }
    Err(io::ErrorKind::AlreadyExists.into())
}

/// The permissions of the file, if it exists. Renaming ignores write protection, so that is checked here.
pub(super) fn writable_permissions(path: &Path) -> io::Result<Option<fs::Permissions>> {
    match fs::metadata(path) {
        Ok(metadata) if metadata.is_file() && !metadata.permissions().readonly() => {
            File::options().write(true).open(path)?;
            Ok(Some(metadata.permissions()))
        }
        Ok(_) => Err(io::ErrorKind::PermissionDenied.into()),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(error),
    }
}

/// Unlike `canonicalize`, this also follows a link to a file that does not exist yet.
fn follow_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path = folder_of(&path).join(target);
    }
    path
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A temporary file with the bytes on disk, in the same folder so that renaming it is atomic.
fn written_beside(path: &Path, bytes: &[u8], access: Access) -> io::Result<NamedTempFile> {
    let folder = folder_of(path);
    fs::create_dir_all(folder)?;
    let mut options = File::options();
    options.write(true).create_new(true);
    if access == Access::Private {
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    }
    let mut file = tempfile::Builder::new().prefix(".nerode-").make_in(folder, |path| options.open(path))?;
    file.as_file_mut().write_all(bytes)?;
    file.as_file().sync_all()?;
    Ok(file)
}
