//! Reads zip archives in memory. No name in an archive is ever used as a path on disk.

use std::io::{Read, Seek};

use zip::ZipArchive;

use super::collect::{Collector, Notice, is_litter};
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
            self.add(&path, |this| this.read_entry(&path, &mut archive, index, depth));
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
fn files(archive: &ZipArchive<impl Read + Seek>) -> Result<Vec<(String, usize)>, ArchiveFault> {
    let mut files = Vec::new();
    for (index, name) in archive.file_names().enumerate() {
        let name = name.map_err(|_| ArchiveFault::Damaged)?;
        let parts: Vec<&str> = name.split(['/', '\\']).filter(|part| !matches!(*part, "" | ".")).collect();
        if !name.ends_with(['/', '\\']) && !parts.iter().any(|part| is_litter(part)) {
            files.push((parts.join("/"), index));
        }
    }
    files.sort_by(|(a, _), (b, _)| a.split('/').cmp(b.split('/')));
    if files.is_empty() { Err(ArchiveFault::Empty) } else { Ok(files) }
}
