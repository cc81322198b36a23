//! The threads that work runs on. Their stacks hold the deepest expression that the notation allows,
//! whatever the platform's default is.

use rayon::prelude::*;

use super::memory;
use crate::regular::STACK_BYTES;

/// What a thread may take at worst, when an answer spends its whole budget on states.
const THREAD_BYTES: u64 = 768 << 20;

/// `None` if the work panicked.
pub fn with_deep_stack<T: Send>(work: impl Fn() -> T + Sync) -> Option<T> {
    std::thread::scope(|scope| match std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &work) {
        Ok(thread) => thread.join().ok(),
        // Under a process limit, the main thread's stack still serves all ordinary input.
        Err(_) => Some(work()),
    })
}

/// One for each core, or as many as `RAYON_NUM_THREADS` says, but no more than the memory holds.
fn threads() -> usize {
    let asked = std::env::var("RAYON_NUM_THREADS").ok().and_then(|count| count.parse().ok()).filter(|&count| count > 0);
    let wanted = asked.unwrap_or_else(|| std::thread::available_parallelism().map_or(1, usize::from));
    memory::available_bytes().map_or(wanted, |bytes| (bytes / THREAD_BYTES).min(wanted as u64) as usize)
}

/// Maps on all cores, and keeps the order.
pub fn map<I: Sync, T: Send>(items: &[I], work: impl Fn(&I) -> T + Sync + Send) -> Vec<T> {
    let threads = threads().min(items.len());
    if threads > 1
        && let Ok(pool) = rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES).build()
    {
        return pool.install(|| items.par_iter().with_max_len(1).map(work).collect());
    }
    items.iter().map(work).collect()
}
