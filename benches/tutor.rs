//! What a login costs: the time to the first screen, the memory, and the bytes that a key sends back.
//!
//! `cargo bench --bench tutor` measures the release build, or the binary that `$NERODE_BIN` names.

#[cfg(target_os = "linux")]
#[doc(hidden)]
#[path = "../tests/tutor/harness.rs"]
pub mod harness;

#[cfg(target_os = "linux")]
fn main() {
    use std::fs;
    use std::time::{Duration, Instant};

    const RUNS: usize = 21;
    const LEARN: &[&str] = &["learn", "dfa-ends-in-ba"];
    const ANSWER: &str =
        "dfa\nstart: q0\nfinal: q2\nq0, a -> q0\nq0, b -> q1\nq1, a -> q2\nq1, b -> q1\nq2, a -> q0\nq2, b -> q1";

    let desk = harness::Desk::new();
    for arguments in [&[][..], LEARN, &["lab", ".", "--learner", "ada"]] {
        let first_screen = |_| {
            let start = Instant::now();
            let mut tutor = desk.open(arguments);
            tutor.see("^Q");
            let time = start.elapsed();
            tutor.quit();
            time
        };
        let mut times: Vec<Duration> = (0..RUNS).map(first_screen).collect();
        times.sort();
        let (median, most) = (times[RUNS / 2], times[RUNS - 1]);
        println!("first screen of {arguments:?}: median {median:.1?}, at most {most:.1?}");
    }

    for (columns, rows) in [(80, 24), (140, 40)] {
        let mut tutor = desk.open(LEARN);
        tutor.see("^Q").resize(columns, rows).ctrl('k').drain(Duration::from_millis(300));
        let bytes = tutor.traffic(ANSWER);
        let [median, high, most] = [50, 90, 100].map(|percent| bytes[(bytes.len() - 1) * percent / 100]);
        println!("bytes a keystroke at {columns}x{rows}: median {median}, 90th percentile {high}, at most {most}");
        tutor.ctrl('g').see("Correct");
        let status = fs::read_to_string(format!("/proc/{}/status", tutor.id())).unwrap();
        let [peak, own] = ["VmHWM:", "RssAnon:"]
            .map(|field| status.lines().find_map(|line| line.strip_prefix(field)).unwrap().trim());
        println!("resident memory after grading: at most {peak}; {own} are not shared with other logins");
        tutor.quit();
    }
}

#[cfg(not(target_os = "linux"))]
fn main() {
    eprintln!("This benchmark reads /proc, and runs only on Linux.");
}
