//! The threads that work runs on. Their stacks hold the deepest expression that the notation allows,
//! whatever the platform's default is.

use rayon::prelude::*;

const STACK_BYTES: usize = 16 << 20;

/// `None` if the work panicked.
pub fn with_deep_stack<T: Send>(work: impl Fn() -> T + Sync) -> Option<T> {
    std::thread::scope(|scope| match std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, &work) {
        Ok(thread) => thread.join().ok(),
        // Under a process limit, the main thread's stack still serves all ordinary input.
        Err(_) => Some(work()),
    })
}

/// Maps on all cores, and keeps the order.
pub fn map<I: Sync, T: Send>(items: &[I], work: impl Fn(&I) -> T + Sync + Send) -> Vec<T> {
    if items.len() > 1
        && let Ok(pool) = rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES).build()
    {
        return pool.install(|| items.par_iter().map(work).collect());
    }
    items.iter().map(work).collect()
}
