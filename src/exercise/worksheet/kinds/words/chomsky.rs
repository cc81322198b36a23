//! The narrowest of the five classes that a grammar is in, and a rule that keeps it out of the next narrower one.

use super::{Options, chosen, generate, grammar, numbered, one_of, question, right_unless};
use crate::context_free::{Grammar, Shape};
use crate::exercise::worksheet::value::Read;
use crate::exercise::worksheet::{Answer, Form, Given, Judgement, Kind, Marking, Worksheet};
use crate::explain::Exhibit;
use crate::locale::{Phrase, phrase};
use crate::model::Model;
use crate::notation::show_rule;
use crate::words::{Budget, Exhausted, Id};

pub const KIND: Kind = Kind { name: "chomsky", keys: &["grammar"], read, generate: Some(generate::chomsky) };

const CLASS: &str = "class";
const RULE: &str = "rule";
const NONE: &str = "none";
const MOST_RULES: usize = 40;
/// The narrowest first, each with its type.
const CLASSES: [(Shape, &str, &str); 5] = [
    (Shape::RightLinear, "right-linear", "3"),
    (Shape::ContextFree, "context-free", "2"),
    (Shape::ContextSensitive, "context-sensitive", "1"),
    (Shape::Noncontracting, "noncontracting", "1"),
    (Shape::Any, "unrestricted", "0"),
];

#[derive(Debug)]
struct Chomsky {
    grammar: Grammar,
}

fn read(given: Given) -> Option<Box<dyn Worksheet>> {
    let grammar = match grammar(given)? {
        Model::Cfg(cfg) => Grammar::from(&*cfg),
        Model::Grammar(grammar) => Grammar::clone(&grammar),
        _ => return None,
    };
    given.at_most("grammar", grammar.rules.len(), MOST_RULES)?;
    Some(Box::new(Chomsky { grammar }))
}

fn name(class: usize) -> Phrase {
    phrase!("chomsky-name", class = CLASSES[class].1)
}

fn options(label: impl Fn(usize) -> Phrase) -> Options {
    CLASSES.iter().enumerate().map(|(class, (_, value, _))| (value.to_string(), label(class))).collect()
}

fn definition(class: usize) -> Phrase {
    phrase!("chomsky-definition", name = name(class), class = CLASSES[class].1)
}

/// The class by its name, or by its type where only one has that.
fn read_class(answer: &Answer) -> Read<usize> {
    let written = answer.filled(CLASS)?.to_lowercase();
    let number = written.trim_start_matches("type").trim_start_matches("typ").trim_matches([' ', '-']);
    match (0..CLASSES.len()).filter(|&class| CLASSES[class].2 == number).collect::<Vec<_>>()[..] {
        [class] => Ok(class),
        _ => chosen(answer, CLASS, &options(name)),
    }
}

impl Chomsky {
    fn class(&self) -> usize {
        CLASSES.iter().position(|&(shape, ..)| self.grammar.violation(shape).is_none()).unwrap_or(CLASSES.len() - 1)
    }

    /// The rules that keep the grammar out of the class before this one.
    fn obstacles(&self, class: usize) -> Vec<usize> {
        let narrower = class.checked_sub(1).into_iter();
        narrower.flat_map(|narrower| self.grammar.violations(CLASSES[narrower].0)).map(Id::index).collect()
    }

    /// The last option is that there is none.
    fn rules(&self) -> Options {
        let Grammar { alphabet, variables, rules, .. } = &self.grammar;
        let mut options = numbered(rules.iter().map(|rule| show_rule(alphabet, variables, &rule.left, &rule.right)));
        options.push((NONE.into(), phrase!("chomsky-no-rule")));
        options
    }

    fn judge_rule(&self, rule: usize, claimed: usize) -> Judgement {
        let (class, is_none) = (self.class(), rule == self.grammar.rules.len());
        if self.obstacles(class).contains(&rule) || (is_none && class == 0) {
            Judgement::Right
        } else if self.obstacles(claimed).contains(&rule) {
            Judgement::Follows
        } else {
            Judgement::Wrong(match claimed.checked_sub(1) {
                None => phrase!("chomsky-nothing-narrower"),
                Some(narrower) if is_none => phrase!("chomsky-needs-rule", name = name(narrower)),
                Some(narrower) => phrase!("chomsky-rule-fits", definition = definition(narrower)),
            })
        }
    }
}

impl Worksheet for Chomsky {
    fn directions(&self) -> Phrase {
        phrase!("chomsky-directions")
    }

    fn given(&self) -> Vec<Exhibit> {
        vec![Exhibit::object(self.grammar.clone())]
    }

    fn form(&self, _: &Answer, _: &Budget) -> Result<Form, Exhausted> {
        let class = question(phrase!("chomsky-class"), CLASS, one_of(options(definition)));
        Ok(Form { sections: vec![class, question(phrase!("chomsky-rule"), RULE, one_of(self.rules()))] })
    }

    fn mark(&self, answer: &Answer, _: &Budget) -> Result<Marking, Exhausted> {
        let (mut marking, class) = (Marking { out_of: 5, ..Marking::default() }, self.class());
        let claimed = match read_class(answer) {
            Ok(claimed) => claimed,
            Err(fault) => {
                marking.add(CLASS, fault);
                return Ok(marking);
            }
        };
        let fault = (claimed != class).then(|| match self.grammar.violation(CLASSES[claimed].0) {
            Some(_) if claimed < class => phrase!("chomsky-too-narrow", definition = definition(claimed)),
            _ => phrase!("chomsky-too-wide"),
        });
        marking.add_weighted(CLASS, 3, right_unless(fault));
        let rule =
            chosen(answer, RULE, &self.rules()).map_or_else(|fault| fault, |rule| self.judge_rule(rule, claimed));
        // Beside a wrong class, a rule is easily hit by chance.
        marking.add_weighted(RULE, if claimed == class { 2 } else { 1 }, rule);
        Ok(marking)
    }

    fn solve(&self, _: &Budget) -> Result<Option<Answer>, Exhausted> {
        let class = self.class();
        let rule = self.obstacles(class).first().map_or(NONE.to_owned(), |rule| (rule + 1).to_string());
        Ok(Some(Answer::from_iter([(CLASS, CLASSES[class].1.to_owned()), (RULE, rule)])))
    }
}
