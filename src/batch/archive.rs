//! Reads zip archives in memory. No name in an archive is ever used as a path on disk.

use std::io::{Read, Seek};

use zip::ZipArchive;

use super::collect::{Collector, Notice, is_litter, is_signed_litter};
use super::limits::{ArchiveLimits, DEPTH};
use crate::exercise::{ArchiveFault, Obstacle};
use crate::notation::source::LoadError;

/// Office documents are zip archives too, and hold one of these.
const DOCUMENT_MARKS: [&str; 3] = ["[Content_Types].xml", "mimetype", "Index/Document.iwa"];

pub fn is_archive(head: &[u8]) -> bool {
    head.starts_with(b"PK\x03\x04") || head.starts_with(b"PK\x05\x06")
}

impl Collector {
    /// `depth` counts this archive and those around it.
    pub(super) fn read_archive(
        &mut self,
        path: &str,
        bytes: impl Read + Seek,
        limits: ArchiveLimits,
        depth: usize,
    ) -> Result<(), Obstacle> {
        if depth > DEPTH {
            return Err(ArchiveFault::TooDeep(DEPTH).into());
        }
        let mut archive = ZipArchive::new(bytes).map_err(|_| ArchiveFault::Damaged)?;
        if archive.len() > limits.entries {
            return Err(ArchiveFault::TooManyEntries(limits.entries).into());
        }
        if archive.index_for_name("word/document.xml").is_some() {
            return Err(Obstacle::Unreadable(LoadError::Format(crate::notation::source::Format::Word)));
        }
        if DOCUMENT_MARKS.iter().any(|mark| archive.index_for_name(mark).is_some()) {
            return Err(Obstacle::Unreadable(LoadError::Binary));
        }
        if archive.has_duplicate_names() {
            self.notices.push(Notice::RepeatedNames(path.to_owned()));
        }
        let start = self.inflated;
        for (name, index) in files(&archive)? {
            let path = format!("{path}/{name}");
            // Names count too, or empty files would be free.
            self.inflated += path.len() as u64;
            self.add(&path, |this| this.read_entry(&path, &mut archive, index.ok_or(Obstacle::Missing)?, depth));
            if self.inflated - start > limits.inflated {
                return Err(ArchiveFault::Inflates(limits.inflated).into());
            }
        }
        Ok(())
    }

    fn read_entry(
        &mut self,
        path: &str,
        archive: &mut ZipArchive<impl Read + Seek>,
        index: usize,
        depth: usize,
    ) -> Result<(), Obstacle> {
        let entry = archive.by_index_data(index).map_err(|_| Obstacle::DamagedEntry)?;
        if entry.is_symlink() {
            return Err(Obstacle::Link);
        }
        if entry.encrypted() {
            return Err(Obstacle::Encrypted);
        }
        let stated = entry.size();
        let mut file = archive.by_index(index).map_err(|_| Obstacle::DamagedEntry)?;
        // As a trait object, since an archive in an archive would make the reader's type endless.
        self.read(path, &mut file as &mut dyn Read, stated, depth)
    }
}

/// The name and index of each file that is no litter, in the order that a folder's would have.
/// A place that holds nothing else is listed without an index.
fn files(archive: &ZipArchive<impl Read + Seek>) -> Result<Vec<(String, Option<usize>)>, ArchiveFault> {
    let mut files = Vec::new();
    for (index, name) in archive.file_names().enumerate() {
        let name = name.map_err(|_| ArchiveFault::Damaged)?;
        let mut parts: Vec<&str> = name.split(['/', '\\']).filter(|part| !matches!(*part, "" | ".")).collect();
        let litter = parts.iter().position(|part| is_litter(part));
        if let Some(at) = litter {
            parts.truncate(at + usize::from(is_signed_litter(parts[at])));
        }
        let is_file = litter.is_none() && !name.ends_with(['/', '\\']);
        if is_file || !parts.is_empty() {
            files.push((parts.join("/"), is_file.then_some(index)));
        }
    }
    // Backwards, a folder comes right after what it holds.
    files.sort_by(|(a, i), (b, j)| b.split('/').cmp(a.split('/')).then(j.cmp(i)));
    files.dedup_by(|(folder, index), (inner, _)| {
        index.is_none()
            && inner.strip_prefix(folder.as_str()).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
    });
    files.reverse();
    if files.iter().any(|(_, index)| index.is_some()) { Ok(files) } else { Err(ArchiveFault::Empty) }
}
