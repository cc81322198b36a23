use super::{closures, epsilon_removal, product, subsets, trim};
use crate::exercise::worksheet::tests::{assert_slip_is_found, exercise, generated, graded, marking, solution};
use crate::exercise::worksheet::value::members;
use crate::exercise::worksheet::{Answer, Judgement, Kind};
use crate::exercise::{Exercise, Grade};
use crate::words::Budget;

const KINDS: [&Kind; 5] = [&closures::KIND, &epsilon_removal::KIND, &subsets::KIND, &product::KIND, &trim::KIND];

fn sheet(kind: &str, automaton: &str) -> Exercise {
    exercise(kind, &format!("automaton = '''\n{}\n'''", automaton.replace("; ", "\n")))
}

fn answered(exercise: &Exercise, entries: &str) -> Grade {
    graded(exercise, &Answer::read(&entries.replace("; ", "\n")))
}

fn faults(grade: &Grade) -> Vec<&str> {
    let faults = marking(grade).marks.iter().filter(|mark| !mark.judgement.earns_credit());
    faults.map(|mark| mark.key.as_str()).collect()
}

fn follows(grade: &Grade) -> usize {
    marking(grade).marks.iter().filter(|mark| mark.judgement == Judgement::Follows).count()
}

#[test]
fn a_planted_slip_is_found_at_its_place() {
    let mut rng = fastrand::Rng::with_seed(7);
    for (kind, exercise) in
        KINDS.into_iter().flat_map(|kind| generated(kind, 3).into_iter().map(move |sheet| (kind, sheet)))
    {
        let solution = solution(&exercise);
        assert_eq!(graded(&exercise, &solution).score, Some(100.0));
        let entries: Vec<_> = solution.entries().filter(|entry| entry.value != "∅").collect();
        for entry in rng.choose_multiple(&entries, 3) {
            let slip = match (kind.name, entry.key.as_str()) {
                ("product", key) if key != "final" => {
                    entries.iter().find(|other| other.value != entry.value).unwrap().value.clone()
                }
                // Leaving out the first state of a round can leave just the new ones, which is no slip.
                ("trim", key) if key != "useful" && !key.ends_with('0') => {
                    members(solution.line(&format!("{}0", &key[..1])).unwrap()).join(" ")
                }
                _ => format!("{{{}}}", members(&entry.value)[1..].join(", ")),
            };
            // Under another variant of the removal, a shorter set can be right.
            let mut answer = solution.clone();
            answer.set(&entry.key, &slip);
            if kind.name != "epsilon-removal"
                || entry.key.starts_with('E')
                || faults(&graded(&exercise, &answer)).len() == 1
            {
                assert_slip_is_found(&exercise, &entry.key, &slip);
            }
        }
    }
}

#[test]
fn one_value_everywhere_earns_little() {
    let blind = |exercise: &Exercise| {
        let (task, solution) = (exercise.worksheet().unwrap(), solution(exercise));
        let longest = solution.entries().filter(|entry| entry.key != "final").max_by_key(|entry| entry.value.len());
        ["∅", &solution.entries().next().unwrap().value, &longest.unwrap().value].map(|value| {
            let mut answer = Answer::default();
            for _ in 0..4 {
                task.form(&answer, &Budget::new(Budget::LIVE)).fields().for_each(|field| answer.set(&field.key, value));
            }
            graded(exercise, &answer).score.unwrap_or(0.0) as usize
        })
    };
    let scores = KINDS.map(|kind| generated(kind, 2).iter().flat_map(blind).collect::<Vec<_>>());
    for own in &scores {
        assert!(own.iter().all(|&score| score <= 20), "{scores:?}");
    }
}

const CHAIN: &str = "start: p; final: r; p, a -> p; p, eps -> q; q, b -> q; q, eps -> r; r, a -> r";
const CLOSURES: &str = "E(p) = pqr; E(q) = qr; E(r) = r";

#[test]
fn a_closure_that_builds_on_a_wrong_one_keeps_its_credit_but_not_on_a_cycle() {
    let grade = answered(&sheet("closures", CHAIN), "E(p) = pq; E(q) = q; E(r) = r");
    assert_eq!((faults(&grade), follows(&grade)), (vec!["E(q)"], 1));
    let cycle = sheet("closures", "start: p; final: r; p, eps -> q; q, eps -> p | r");
    assert_eq!(faults(&answered(&cycle, "E(p) = pq; E(q) = pq; E(r) = r")), ["E(p)", "E(q)"]);
}

#[test]
fn each_way_of_removing_epsilon_moves_is_right_and_a_mixture_is_not() {
    let removal = sheet("epsilon-removal", CHAIN);
    let grade = |moves: [&str; 6], ends: &str| {
        let keys = ["p,a", "p,b", "q,a", "q,b", "r,a", "r,b"];
        let moves: String = keys.iter().zip(moves).map(|(key, value)| format!("d({key}) = {value}; ")).collect();
        answered(&removal, &format!("{CLOSURES}; {moves}{ends}"))
    };
    let (before, after, both) =
        (["pr", "q", "r", "q", "r", "-"], ["pqr", "-", "-", "qr", "r", "-"], ["pqr", "qr", "r", "qr", "r", "-"]);
    assert!(grade(before, "start = p; final = pqr").is_solved());
    assert!(grade(after, "start = pqr; final = r").is_solved());
    assert!(grade(both, "start = p; final = pr").is_solved());
    assert_eq!(faults(&grade(before, "start = p; final = r")), ["final"]);
    assert_eq!(faults(&grade(after, "start = p; final = r")), ["start"]);
    assert_eq!(faults(&grade(["pr", "qr", "r", "q", "r", "-"], "start = p; final = pqr")), ["δ(p, b)"]);

    let slipped =
        "E(p) = pq; E(q) = qr; E(r) = r; d(p,a) = p; d(p,b) = q; d(q,a) = r; d(q,b) = q; d(r,a) = r; d(r,b) = -";
    let slipped = answered(&removal, &format!("{slipped}; start = p; final = qr"));
    assert_eq!((faults(&slipped), follows(&slipped)), (vec!["E(p)"], 2));
}

const ENDS_IN_AB: &str = "start: p; final: r; p, a -> p | q; p, b -> p; q, b -> r";

#[test]
fn subset_rows_come_in_any_order_and_a_slip_costs_once() {
    let table = sheet("subsets", ENDS_IN_AB);
    let rows = "d({r,p},b) = p; d({p,r},a) = q p; d({q,p},a) = pq; d({p,q},b) = {r,p}; d({p},a) = pq; d({p},b) = p";
    for finals in ["{p,r}", "{{p, r}}", "pr"] {
        assert!(answered(&table, &format!("{rows}; final = {finals}; start = p")).is_solved());
    }
    assert_eq!(faults(&answered(&table, &format!("{rows}; final = {{p,r}}"))), ["start"]);
    assert_eq!(faults(&answered(&table, &format!("{rows}; start = p; final = {{p,r}} {{r}}"))), ["final"]);

    let start = "start = p; d({p},a) = pq; d({p},b) = p; d({p,q},a) = pq; d({p,q},b) = r";
    assert_eq!(faults(&answered(&table, start)), ["δ({p, q}, b)", "δ({r}, a)", "δ({r}, b)", "final"]);
    let grade =
        answered(&table, &format!("{start}; d({{r}},a) = -; d({{r}},b) = -; d(∅,a) = -; d(∅,b) = -; final = {{r}}"));
    assert_eq!((faults(&grade), follows(&grade)), (vec!["δ({p, q}, b)"], 5));
    assert!(assert_slip_is_found(&sheet("subsets", CHAIN), "start", "p").contains("ε-move"));
}

#[test]
fn the_operation_decides_the_final_pairs() {
    let parity = |even: &str, odd: &str, flips: char, keeps: char| {
        format!(
            "start: {even}\nfinal: {even}\n{even}, {flips} -> {odd}\n{odd}, {flips} -> {even}\n{even}, {keeps} -> {even}\n{odd}, {keeps} -> {odd}"
        )
    };
    let automata =
        format!("first = '''\n{}'''\nsecond = '''\n{}'''", parity("e", "o", 'a', 'b'), parity("x", "y", 'b', 'a'));
    for (operation, finals) in [
        ("intersection", "e, x"),
        ("union", "ex ey ox"),
        ("difference", "{(e,y)}"),
        ("symmetric-difference", "(o x), [e,y]"),
    ] {
        let product = exercise("product", &format!("{automata}\noperation = '{operation}'"));
        let mut answer = solution(&product);
        answer.set("final", finals);
        assert!(graded(&product, &answer).is_solved(), "{operation}");
        assert!(assert_slip_is_found(&product, "δ((e, x), a)", "(o, y)").contains("second"));
        assert!(assert_slip_is_found(&product, "final", "(o, y)").contains("neither"));
    }
}

#[test]
fn rounds_list_all_states_or_the_new_ones_and_end_when_nothing_changes() {
    let trim = sheet("trim", "start: p; final: r; p, a -> q; p, b -> t; q, a -> r; s, a -> r");
    let back = "C0 = r; C1 = qs; C2 = p; C3 = -";
    assert!(answered(&trim, &format!("R0 = p; R1 = pqt; R2 = pqrt; R3 = pqrt; {back}; useful = pqr")).is_solved());
    assert_eq!(faults(&answered(&trim, &format!("R0 = p; R1 = pqt; R2 = pqrt; {back}; useful = pqr"))), ["R3"]);
    let grade = answered(&trim, &format!("R0 = p; R1 = pt; R2 = pqt; R3 = pqrt; R4 = pqrt; {back}; useful = pqr"));
    assert_eq!((faults(&grade), follows(&grade)), (vec!["R1"], 1));
}
