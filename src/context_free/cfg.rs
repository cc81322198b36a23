//! Context-free grammars, and the sets of variables that most algorithms start from.

use super::{Form, Letter, Variable};
use crate::words::graph::Graph;
use crate::words::{Alphabet, Id, Names, Rows, RuleId};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Production {
    pub head: Variable,
    pub body: Form,
}

impl Production {
    pub fn new(head: Variable, body: impl IntoIterator<Item = Letter>) -> Self {
        Self { head, body: body.into_iter().collect() }
    }

    /// Whether the body is one variable.
    pub fn is_unit(&self) -> bool {
        matches!(self.body[..], [Letter::Variable(_)])
    }

    /// The variables of the body, with repeats.
    pub fn variables(&self) -> impl Iterator<Item = Variable> + Clone {
        self.body.iter().filter_map(|letter| letter.variable())
    }
}

#[derive(Clone, Debug)]
pub struct Cfg {
    alphabet: Alphabet,
    variables: Names<Variable>,
    start: Variable,
    rules: Vec<Production>,
    by_head: Rows<RuleId>,
}

impl Cfg {
    pub fn new(alphabet: Alphabet, variables: Names<Variable>, start: Variable, rules: Vec<Production>) -> Self {
        let heads = rules.iter().enumerate().map(|(id, rule)| (rule.head.index(), RuleId::new(id)));
        let by_head = Rows::group(variables.len(), heads);
        Self { alphabet, variables, start, rules, by_head }
    }

    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    pub fn variables(&self) -> &Names<Variable> {
        &self.variables
    }

    pub fn start(&self) -> Variable {
        self.start
    }

    pub fn rules(&self) -> &[Production] {
        &self.rules
    }

    pub fn numbered_rules(&self) -> impl Iterator<Item = (RuleId, &Production)> + Clone {
        RuleId::all(self.rules.len()).zip(&self.rules)
    }

    /// The same symbols and start with other rules.
    pub fn with_rules(&self, rules: impl IntoIterator<Item = Production>) -> Self {
        Self::new(self.alphabet.clone(), self.variables.clone(), self.start, rules.into_iter().collect())
    }

    pub fn rule(&self, id: RuleId) -> &Production {
        &self.rules[id.index()]
    }

    pub fn rules_of(&self, head: Variable) -> impl Iterator<Item = (RuleId, &Production)> + Clone {
        self.by_head.row(head.index()).iter().map(|&id| (id, self.rule(id)))
    }

    /// Rules plus the letters on their right sides.
    pub fn size(&self) -> usize {
        self.rules.iter().map(|rule| 1 + rule.body.len()).sum()
    }

    /// The same grammar in the numbering of `alphabet`, extended by the symbols that it lacks.
    pub fn over(&self, alphabet: &Alphabet) -> Self {
        let mut result = Self { alphabet: alphabet.clone(), ..self.clone() };
        let renamed = self.alphabet.embed_in(&mut result.alphabet);
        for letter in result.rules.iter_mut().flat_map(|rule| &mut rule.body) {
            if let Letter::Terminal(symbol) = letter {
                *symbol = renamed[symbol.index()];
            }
        }
        result
    }

    /// For each variable that derives ε, the first rule of a lowest tree that shows it.
    pub fn nullable(&self) -> Vec<Option<RuleId>> {
        self.least_fixed_point(|rule| rule.body.iter().all(|letter| letter.variable().is_some()))
    }

    /// For each variable that derives a word, the first rule of a lowest tree that shows it.
    pub fn generating(&self) -> Vec<Option<RuleId>> {
        self.least_fixed_point(|_| true)
    }

    /// The variables that occur in some sentential form.
    pub fn reachable(&self) -> Vec<bool> {
        let edges = self.rules.iter().flat_map(|rule| rule.variables().map(|variable| (rule.head, variable)));
        Graph::new(self.variables.len(), edges).reachable([self.start])
    }

    /// Marks the head of each `usable` rule whose variables are all marked, in linear time.
    fn least_fixed_point(&self, usable: impl Fn(&Production) -> bool) -> Vec<Option<RuleId>> {
        let ids = RuleId::all(self.rules.len()).filter(|&id| usable(self.rule(id)));
        let uses = ids.clone().flat_map(|id| self.rule(id).variables().map(move |variable| (variable.index(), id)));
        let uses = Rows::group(self.variables.len(), uses);
        let mut waiting: Vec<usize> = self.rules.iter().map(|rule| rule.variables().count()).collect();
        let mut ready: std::collections::VecDeque<RuleId> = ids.filter(|id| waiting[id.index()] == 0).collect();
        let mut marked = vec![None; self.variables.len()];
        while let Some(id) = ready.pop_front() {
            let head = self.rule(id).head.index();
            if marked[head].is_none() {
                marked[head] = Some(id);
                for &user in uses.row(head) {
                    waiting[user.index()] -= 1;
                    ready.extend((waiting[user.index()] == 0).then_some(user));
                }
            }
        }
        marked
    }
}
