//! Grammars for rows of items. Powers that grow together must nest like brackets: by Ginsburg's
//! theorem on stratified periods, that is when such a language is context-free.

use std::collections::BTreeMap;

use super::Language;
use super::layout::Item;
use super::semilinear::{Vector, support};
use crate::context_free::{Cfg, Letter, Production, Variable};
use crate::regular::Dfa;
use crate::sets::Regular;
use crate::words::{Alphabet, Budget, Id, Names, Symbol};

/// A grammar under construction, with nameless variables.
pub struct Rules<'a> {
    alphabet: &'a Alphabet,
    variables: usize,
    rules: Vec<Production>,
    budget: &'a Budget,
}

impl<'a> Rules<'a> {
    pub fn new(alphabet: &'a Alphabet, budget: &'a Budget) -> Self {
        Self { alphabet, variables: 0, rules: Vec::new(), budget }
    }

    pub fn variable(&mut self) -> Variable {
        self.variables += 1;
        Variable::new(self.variables - 1)
    }

    pub fn add(&mut self, head: Variable, body: impl IntoIterator<Item = Letter>) -> Option<()> {
        let rule = Production::new(head, body);
        self.budget.spend(64 + 8 * rule.body.len()).ok()?;
        self.rules.push(rule);
        Some(())
    }

    /// A form that derives the language.
    pub(super) fn embed(&mut self, language: &Language) -> Option<Vec<Letter>> {
        match language {
            Language::Regular(language) => self.automaton(language, None),
            Language::ContextFree(cfg) => {
                let new: Vec<Variable> = cfg.variables().ids().map(|_| self.variable()).collect();
                let rename =
                    |letter: &Letter| letter.variable().map_or(*letter, |old| Letter::Variable(new[old.index()]));
                cfg.rules()
                    .iter()
                    .try_for_each(|rule| self.add(new[rule.head.index()], rule.body.iter().map(rename)))?;
                Some(vec![Letter::Variable(new[cfg.start().index()])])
            }
        }
    }

    /// A form for the words w of the language, or with a `middle` for w, that form, and w reversed.
    fn automaton(&mut self, language: &Regular, middle: Option<&[Letter]>) -> Option<Vec<Letter>> {
        let dfa = language.dfa();
        let variables: Vec<Variable> = (0..dfa.len()).map(|_| self.variable()).collect();
        for from in language.states() {
            for (symbol, to) in language.moves(from) {
                let letter = Letter::Terminal(symbol);
                let body = [letter, Letter::Variable(variables[to.index()])].into_iter().chain(middle.map(|_| letter));
                self.add(variables[from.index()], body)?;
            }
            if dfa.is_final(from) {
                self.add(variables[from.index()], middle.unwrap_or_default().iter().copied())?;
            }
        }
        Some(vec![Letter::Variable(variables[Dfa::START.index()])])
    }

    fn repeat(&self, form: &[Letter], copies: usize) -> Option<Vec<Letter>> {
        self.budget.spend(copies.saturating_mul(8 * form.len())).ok()?;
        Some(form.repeat(copies))
    }

    pub fn finish(self, start: Variable) -> Cfg {
        Cfg::new(self.alphabet.clone(), Names::numbered("X", self.variables), start, self.rules)
    }
}

/// What has been opened and waits for its other end.
#[derive(PartialEq)]
enum Bracket {
    Powers(usize, usize),
    Mirror(usize),
}

/// The items with the exponents `base` plus any sum of `periods`. `None` if periods cross, or link three powers.
pub fn nest(items: &[Item], base: &[usize], periods: &[Vector], mut rules: Rules) -> Option<Cfg> {
    // The periods by the first and the last power that they make grow.
    let mut links: BTreeMap<(usize, usize), Vec<&Vector>> = BTreeMap::new();
    for period in periods {
        let (&[first @ last] | &[first, last]) = &support(period)[..] else { return None };
        links.entry((first, last)).or_default().push(period);
    }
    let (mut form, mut bases) = (Vec::new(), Vec::new());
    let mut open: Vec<(Bracket, Vec<Letter>)> = Vec::new();
    let mut domains = BTreeMap::new();
    for item in items {
        match *item {
            Item::Fixed(ref language) => form.extend(rules.embed(language)?),
            Item::Open(index, ref domain) => {
                domains.insert(index, domain);
                open.push((Bracket::Mirror(index), std::mem::take(&mut form)));
            }
            Item::Close(index) => {
                let (_, before) = open.pop().filter(|(bracket, _)| *bracket == Bracket::Mirror(index))?;
                form = [before, rules.automaton(domains.get(&index)?, Some(&form))?].concat();
            }
            Item::Power(ref language, index) => {
                bases.push(rules.automaton(language, None)?);
                for (&(first, _), periods) in
                    links.iter().rev().filter(|((first, last), _)| *first < index && *last == index)
                {
                    let (_, before) = open.pop().filter(|(bracket, _)| *bracket == Bracket::Powers(first, index))?;
                    let variable = rules.variable();
                    let inner = vec![Letter::Variable(variable)];
                    for period in periods {
                        let (left, right) =
                            (rules.repeat(&bases[first], period[first])?, rules.repeat(&bases[index], period[index])?);
                        rules.add(variable, [left, inner.clone(), right].concat())?;
                    }
                    rules.add(variable, form)?;
                    form = [before, inner].concat();
                }
                form.extend(rules.repeat(&bases[index], base[index])?);
                if let Some(periods) = links.get(&(index, index)) {
                    let variable = rules.variable();
                    for period in periods {
                        let copies = rules.repeat(&bases[index], period[index])?;
                        rules.add(variable, copies.into_iter().chain([Letter::Variable(variable)]))?;
                    }
                    rules.add(variable, [])?;
                    form.push(Letter::Variable(variable));
                }
                for &(_, last) in links.keys().rev().filter(|&&(first, last)| first == index && last > index) {
                    open.push((Bracket::Powers(index, last), std::mem::take(&mut form)));
                }
            }
        }
    }
    let start = rules.variable();
    rules.add(start, form)?;
    Some(rules.finish(start))
}

/// The palindromes, or if not `wanted` all other words.
pub fn palindromes(wanted: bool, mut rules: Rules) -> Option<Cfg> {
    let [start, any] = [(); 2].map(|()| rules.variable());
    let letters = Symbol::all(rules.alphabet.len()).map(Letter::Terminal);
    rules.add(if wanted { start } else { any }, [])?;
    for letter in letters.clone() {
        rules.add(start, [letter, Letter::Variable(start), letter])?;
        if wanted {
            rules.add(start, [letter])?;
            continue;
        }
        rules.add(any, [letter, Letter::Variable(any)])?;
        for other in letters.clone().filter(|&other| other != letter) {
            rules.add(start, [letter, Letter::Variable(any), other])?;
        }
    }
    Some(rules.finish(start))
}

/// The same grammar with the variables S, A, B, …, and the rules of S first.
pub fn lettered(cfg: &Cfg) -> Cfg {
    let letters = ('A'..='Z').filter(|&letter| letter != 'S').map(String::from);
    let wishes = std::iter::once("S".to_owned()).chain(letters).chain((1..).map(|number| format!("X{number}")));
    let mut wishes = wishes.filter(|wish| !cfg.alphabet().contains(wish));
    let (start, mut names) = (wishes.next().unwrap_or_default(), Names::default());
    for variable in cfg.variables().ids() {
        names.intern(&if variable == cfg.start() { start.clone() } else { wishes.next().unwrap_or_default() });
    }
    let mut rules = cfg.rules().to_vec();
    rules.sort_by_key(|rule| (rule.head != cfg.start(), rule.head));
    Cfg::new(cfg.alphabet().clone(), names, cfg.start(), rules)
}
