//! How much a batch may read. All limits are far above real use, and docs/command-line.md states them.

pub const FILE_BYTES: u64 = 8 << 20;
/// Archives in archives, the outermost included.
pub const DEPTH: usize = 3;
/// All that one run inflates, kept or not.
pub const INFLATED_BYTES: u64 = 8 << 30;
/// All the text that one run keeps.
pub const KEPT_BYTES: u64 = 256 << 20;
/// Once half of that is kept, only files of ordinary size are read, so large ones cannot crowd them out.
pub const ORDINARY_BYTES: u64 = 64 << 10;

#[derive(Clone, Copy)]
pub struct ArchiveLimits {
    pub bytes: u64,
    pub entries: usize,
    /// The archives inside it count too.
    pub inflated: u64,
}

/// An archive that the teacher names.
pub const DOWNLOAD: ArchiveLimits = ArchiveLimits { bytes: 2 << 30, entries: 100_000, inflated: u64::MAX };
/// An archive that is found in a folder or in another archive.
pub const HANDED_IN: ArchiveLimits = ArchiveLimits { bytes: 32 << 20, entries: 5_000, inflated: 64 << 20 };
