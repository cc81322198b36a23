use crate::explain::Construction::{self, Apply, Closures, Combine, To};
use crate::explain::{Body, Explanation, explain};
use crate::locale::Lang;
use crate::model::{Binary, Model, Refusal, Target, Unary};
use crate::notation::{self, Context, Kind};
use crate::report::exhibit_lines;
use crate::testing::{
    ample, for_seeds, language, random_alphabet, random_automaton, random_cfg, random_dfa, random_expression,
};
use crate::words::Id;

fn read(text: &str) -> Model {
    notation::read(text, &Context::default()).model().unwrap().clone()
}

/// Every sentence is worded in full, and every mark points at something.
fn worked(construction: Construction, inputs: &[Model]) -> Explanation {
    let explanation = explain(construction, inputs, None, &ample()).unwrap();
    for step in &explanation.steps {
        for said in Lang::ALL.map(|lang| step.sentence.say(lang)) {
            assert!(!said.contains("automata-") && !said.contains('$'), "{said}");
        }
        for exhibit in step.before.iter().chain(&step.after) {
            if let Body::Object { model: Model::Automaton(shown), marked_rules, marked_states, .. } = &exhibit.body {
                assert!(marked_rules.iter().all(|rule| rule.index() < shown.rules().len()));
                assert!(marked_states.iter().all(|state| state.index() < shown.states().len()));
            }
        }
    }
    explanation
}

fn said(construction: Construction, texts: &[&str]) -> String {
    let inputs: Vec<Model> = texts.iter().copied().map(read).collect();
    worked(construction, &inputs).steps.iter().map(|step| step.sentence.say(Lang::En) + "\n").collect()
}

fn assert_ends_with_its_result(explanation: &Explanation) {
    let lines = |model: &Model| {
        let mut lines: Vec<String> = notation::print(model, Kind::Nfa).lines().map(String::from).collect();
        lines.sort();
        lines
    };
    let last = &explanation.steps.last().unwrap().after.last().unwrap().body;
    let Body::Object { model, .. } = last else { panic!("{last:?}") };
    assert_eq!(lines(model), lines(&explanation.result.as_ref().unwrap().model));
}

#[test]
fn the_steps_build_what_the_plain_commands_build() {
    for_seeds(40, |rng| {
        let mut draw = || {
            let alphabet = random_alphabet(rng);
            Model::from(if rng.bool() { random_dfa(rng, &alphabet, 3) } else { random_automaton(rng, &alphabet, 3) })
        };
        let inputs = [draw(), draw()];
        let assert_same = |explanation: &Explanation, plain: Result<Model, Refusal>| {
            assert_eq!(language(&explanation.result.as_ref().unwrap().model, 3), language(&plain.unwrap(), 3));
        };
        for target in [Target::Dfa, Target::EpsilonFree, Target::Trim, Target::RightLinear] {
            assert_same(&worked(To(target), &inputs[..1]), Ok(inputs[0].clone()));
        }
        for operation in [Unary::Star, Unary::Reversal, Unary::Complement] {
            let explanation = worked(Apply(operation), &inputs[..1]);
            assert_same(&explanation, inputs[0].apply(operation, &ample()));
            assert_ends_with_its_result(&explanation);
        }
        for operation in [Binary::Union, Binary::Concatenation, Binary::Intersection, Binary::Difference] {
            let explanation = worked(Combine(operation), &inputs);
            assert_same(&explanation, inputs[0].combine(operation, &inputs[1], &ample()));
            assert_ends_with_its_result(&explanation);
        }
    });
}

#[test]
fn induction_and_grammars_keep_the_language() {
    for_seeds(120, |rng| {
        let alphabet = random_alphabet(rng);
        let inputs = [Model::from(random_expression(rng, &alphabet, 3)), random_cfg(rng, &alphabet).into()];
        for input in inputs.into_iter().filter(|input| input.convert(Target::Nfa, &ample()).is_ok()) {
            let explanation = worked(To(Target::Nfa), std::slice::from_ref(&input));
            assert_eq!(language(&explanation.result.as_ref().unwrap().model, 3), language(&input, 3));
            if !language(&input, 3).is_empty() {
                assert_ends_with_its_result(&explanation);
            }
        }
    });
}

#[test]
fn the_textbook_expression_has_the_textbook_parts() {
    let explanation = worked(To(Target::Nfa), &[read("regex\n(a|b)*abb")]);
    // Five symbols, a union, a star and a concatenation.
    assert_eq!(explanation.steps.len(), 8);
    assert_eq!(explanation.result.unwrap().model.as_automaton().unwrap().states().len(), 14);
}

const CHAIN: &str = "nfa\nstart: p\nfinal: r\np, eps -> q\nq, eps -> r\nr, a -> p\n";

#[test]
fn the_sentences_name_the_evidence() {
    let closures = worked(Closures, &[read(CHAIN)]);
    let table = exhibit_lines(Lang::En, &closures.steps[2].after[0], 80).join("\n");
    assert!(table.contains("p  {p, q, r}") && table.contains("r  {r}"), "{table}");
    assert!(said(Closures, &[CHAIN]).contains("p, ε → q; q, ε → r"));
    assert!(said(To(Target::EpsilonFree), &[CHAIN]).contains("makes {p, q} final"));
    assert!(said(To(Target::Dfa), &[CHAIN]).contains("On a they reach {p}, and by ε-moves {p, q, r}."));
    assert!(
        said(Apply(Unary::Complement), &["nfa\nstart: p\nfinal: q\np, a -> p | q"])
            .contains("a would be accepted before and after")
    );
    assert!(
        said(Apply(Unary::Complement), &["dfa\nstart: p\nfinal: q\np, a -> q"])
            .contains("aa would be rejected before and after")
    );
}

#[test]
fn too_many_steps_are_refused() {
    let input = read("regex\n(a|b)*a(a|b)^10").convert(Target::Nfa, &ample()).unwrap();
    assert!(matches!(explain(To(Target::Dfa), &[input], None, &ample()), Err(Refusal::Exhausted)));
}
