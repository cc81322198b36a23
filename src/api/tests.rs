use super::*;

#[test]
fn the_types_can_be_shared_between_threads() {
    fn shareable<T: Clone + Send + Sync + 'static>(value: T) -> T {
        std::thread::spawn(move || value).join().unwrap()
    }
    assert_eq!(shareable(Language::parse("regex\na").unwrap()).accepts("a"), Some(true));
    assert_eq!(shareable(Exercise::builtin("dfa-ends-in-ba").unwrap()).id(), "dfa-ends-in-ba");
    assert_eq!(shareable(Language::parse("").unwrap_err()).line(), Some(1));
}

/// A caller's thread has an ordinary stack, unlike the binary's.
#[test]
fn the_deepest_expression_fits_an_ordinary_stack() {
    let nested = |depth: usize| Language::parse(&format!("regex\n{}a{}", "(a".repeat(depth), ")?".repeat(depth)));
    let depths: Vec<usize> = (0..=crate::regular::MAX_DEPTH).collect();
    let deepest = nested(depths.partition_point(|&depth| nested(depth).is_ok()) - 1).unwrap();
    assert_eq!(deepest.accepts("aaa"), Some(true));
    let reread = Language::parse(&deepest.to_string()).unwrap();
    let difference = Comparison::Different { witness: "aa".to_owned(), accepted_by: Side::Second };
    assert_eq!(Language::parse("regex\nε + a").unwrap().compare(&reread), difference);
}

#[test]
fn ids_and_paths_are_not_confused() {
    assert!(Exercise::load("dfa-ends-in-ba").is_err());
    assert!(Exercise::builtin("examples/course/even-length.toml").is_err());
}
