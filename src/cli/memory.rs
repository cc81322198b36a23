//! How much memory the process may use, as far as the system tells.

use std::fs::read_to_string;

/// The least of the process's limits, its container's, and what is free. Only Linux has these files.
pub fn available_bytes() -> Option<u64> {
    let sources = [
        ("/proc/self/limits", "Max address space", 1),
        ("/proc/self/limits", "Max data size", 1),
        ("/sys/fs/cgroup/memory.max", "", 1),
        ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "", 1),
        ("/proc/meminfo", "MemAvailable:", 1024),
    ];
    let limits = sources.into_iter().filter_map(|(file, label, unit)| {
        let text = read_to_string(file).ok()?;
        let value = text.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?;
        Some(value.parse::<u64>().ok()?.saturating_mul(unit))
    });
    limits.min()
}
