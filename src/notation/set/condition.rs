//! Conditions: comparisons, statements about words, and the connectives between them.

use super::cursor::{Parsed, Parser};
use super::{Expected, Problem};
use crate::sets::{Binary, Condition, Pattern, Piece, Regular, Relation, Term, Unary};

/// What is said of a list is kept once for each item.
const MAX_ITEMS: usize = 32;
/// Of `iff` and `xor` together. They keep both sides twice, so nesting doubles the size.
const MAX_EQUIVALENCES: usize = 6;

/// Each sign with its relation, and whether the sides change places. Longer signs come first.
const RELATIONS: [(&[&str], Relation, bool); 6] = [
    (&["!=", "<>", "/="], Relation::Unequal, false),
    (&["<="], Relation::AtMost, false),
    (&[">="], Relation::AtMost, true),
    (&["<"], Relation::Less, false),
    (&[">"], Relation::Less, true),
    (&["==", "="], Relation::Equal, false),
];
const IMPLIES: [&str; 5] = ["=>", "->", "⇒", "→", "implies"];
const IFF: [&str; 5] = ["<=>", "<->", "⇔", "↔", "iff"];
type Property = fn(Term) -> Condition;
const PROPERTIES: [(&[&str], Property); 4] = [
    (&["even", "gerade"], |term| remainder(term, Term::Number(2), 0)),
    (&["odd", "ungerade"], |term| remainder(term, Term::Number(2), 1)),
    (&["prime", "prim"], Condition::Prime),
    (&["square"], |term| {
        let root = Term::Unary(Unary::Root, Box::new(term.clone()));
        Condition::Compare(Term::binary(Binary::Power, root, Term::Number(2)), Relation::Equal, term)
    }),
];
/// Each phrase, and whether anything may stand before and after the part.
const PARTS: [(&[&str], bool, bool); 3] = [
    (&["starts with", "start with", "begins with", "begin with", "has prefix", "beginnt mit"], false, true),
    (&["ends with", "end with", "ends in", "end in", "has suffix", "endet mit", "endet auf"], true, false),
    (&["contains", "contain", "enthält"], true, true),
];
const PARTS_OF: [(&[&str], bool, bool); 3] = [
    (&["prefix of"], false, true),
    (&["suffix of"], true, false),
    (&["factor of", "substring of", "subword of", "infix of"], true, true),
];

fn remainder(term: Term, modulus: Term, rest: i128) -> Condition {
    Condition::Compare(Term::binary(Binary::Remainder, term, modulus), Relation::Equal, Term::Number(rest))
}

/// Zero divides zero, and nothing else.
fn divides(divisor: Term, term: Term) -> Condition {
    if matches!(divisor, Term::Number(1..)) {
        return remainder(term, divisor, 0);
    }
    Condition::Any(vec![
        Condition::Compare(term.clone(), Relation::Equal, Term::Number(0)),
        remainder(term, divisor, 0),
    ])
}

fn signed(condition: Condition, negated: bool) -> Condition {
    if negated { condition.negated() } else { condition }
}

/// A term as a whole term over a positive number, so that `#a(w) < |w|/2` is neither rounded nor undefined.
fn fraction(term: &Term) -> Option<(Term, i128)> {
    let Term::Binary(operation @ (Binary::Add | Binary::Subtract | Binary::Multiply | Binary::Divide), left, right) =
        term
    else {
        return Some((term.clone(), 1));
    };
    let ((a, b), (c, d)) = (fraction(left)?, fraction(right)?);
    Some(match (operation, c) {
        (Binary::Divide, Term::Number(divisor @ 1..)) => (scaled(a, d), b.checked_mul(divisor)?),
        (Binary::Divide, _) => (term.clone(), 1),
        (Binary::Multiply, c) => (Term::binary(Binary::Multiply, a, c), b.checked_mul(d)?),
        (_, c) => (Term::binary(*operation, scaled(a, d), scaled(c, b)), b.checked_mul(d)?),
    })
}

fn scaled(term: Term, factor: i128) -> Term {
    if factor == 1 { term } else { Term::binary(Binary::Multiply, Term::Number(factor), term) }
}

fn compare(left: &Term, relation: Relation, right: &Term) -> Condition {
    match (fraction(left), fraction(right)) {
        (Some((a, b)), Some((c, d))) => Condition::Compare(scaled(a, d), relation, scaled(c, b)),
        _ => Condition::Compare(left.clone(), relation, right.clone()),
    }
}

impl Parser<'_> {
    /// A comma is the loosest "and".
    pub fn conditions(&mut self) -> Parsed<Condition> {
        let mut parts = vec![self.nested(Self::implication)?];
        while self.eat(&[", and", ",", ";"]) {
            parts.push(self.nested(Self::implication)?);
        }
        Ok(Condition::All(parts))
    }

    fn implication(&mut self) -> Parsed<Condition> {
        let left = self.disjunction()?;
        let is_exclusive = self.eat(&["xor"]);
        if is_exclusive || self.eat(&IFF) {
            let start = self.start();
            let right = signed(self.disjunction()?, is_exclusive);
            let signs = self.text.matches("xor").count()
                + IFF.iter().map(|sign| self.text.matches(sign).count()).sum::<usize>();
            if signs > MAX_EQUIVALENCES {
                return self.refuse(start, Problem::TooComplex);
            }
            let neither = Condition::Any(vec![left.clone(), right.clone()]).negated();
            return Ok(Condition::Any(vec![Condition::All(vec![left, right]), neither]));
        }
        Ok(if self.eat(&IMPLIES) {
            Condition::Any(vec![left.negated(), self.nested(Self::implication)?])
        } else {
            left
        })
    }

    fn disjunction(&mut self) -> Parsed<Condition> {
        let mut parts = vec![self.conjunction()?];
        while self.eat(&["or", ", or", "∨", "||", "oder"]) {
            parts.push(self.conjunction()?);
        }
        Ok(if parts.len() == 1 { Condition::All(parts) } else { Condition::Any(parts) })
    }

    fn conjunction(&mut self) -> Parsed<Condition> {
        let mut parts = vec![self.negation()?];
        while self.eat(&["and", "∧", "&&", "&", "und"]) {
            parts.push(self.negation()?);
        }
        Ok(Condition::All(parts))
    }

    fn negation(&mut self) -> Parsed<Condition> {
        if self.eat(&["not", "¬", "!", "~", "nicht"]) {
            return Ok(self.nested(Self::negation)?.negated());
        }
        let start = self.start();
        let about_numbers = self.attempt(Self::about_numbers);
        let statement =
            about_numbers.or_else(|failure| self.attempt(Self::about_words).map_err(|other| failure.or(other)));
        statement.or_else(|failure| {
            if !self.eat(&["("]) {
                return Err(failure);
            }
            let inner = self.conditions().map_err(|other| other.or(failure))?;
            self.close(start, ')', Expected::Connective).map(|()| inner)
        })
    }

    /// Several subjects share what is said of them, as in `i, j >= 1`.
    fn list<T>(&mut self, item: fn(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(&[","]) {
            items.push(if items.len() < MAX_ITEMS { item(self)? } else { return self.fail(Problem::TooComplex) });
        }
        Ok(items)
    }

    /// Skips `is a`, `does not` and the like, and tells whether they deny.
    fn copula(&mut self) -> bool {
        let is = self.eat(&["is", "ist", "does"]);
        let negated = self.eat(&["not", "nicht"]);
        if is && self.letters() == "a" {
            self.advance(1);
        }
        negated
    }

    fn about_numbers(&mut self) -> Parsed<Condition> {
        let start = self.start();
        if let Some((_, property)) = PROPERTIES.iter().find(|(names, _)| self.eat(names)) {
            return self.primary().map(property);
        }
        let subjects = self.list(Self::term)?;
        let each =
            |statement: &dyn Fn(Term) -> Condition| Condition::All(subjects.iter().cloned().map(statement).collect());
        let negated = self.copula() != self.eat(&["∉", "notin", "≢", "∤"]);
        let sign = self.text[..self.at].chars().next_back();
        if let Some((_, property)) = PROPERTIES.iter().find(|(names, _)| self.eat(names)) {
            Ok(each(&|term| signed(property(term), negated)))
        } else if sign == Some('∤') || self.eat(&["divides", "divide", "teilt", "|"]) {
            let multiple = self.term()?;
            Ok(each(&|term| signed(divides(term, multiple.clone()), negated)))
        } else if self.eat(&["divisible by", "multiple of"]) {
            let divisor = self.term()?;
            Ok(each(&|term| signed(divides(divisor.clone(), term), negated)))
        } else if sign == Some('∉') || self.text[..self.at].ends_with("notin") || self.eat(&["in", "∈"]) {
            let options = self.number_set()?;
            let is_among =
                |term| Condition::Any(options.iter().map(|(relation, of)| compare(of, *relation, &term)).collect());
            Ok(each(&|term| signed(is_among(term), negated)))
        } else if let Some((rest, modulus, unequal)) = self.congruence(sign == Some('≢'))? {
            let difference = |term| Term::binary(Binary::Subtract, term, rest.clone());
            Ok(each(&|term| signed(remainder(difference(term), modulus.clone(), 0), negated != unequal)))
        } else {
            self.chain(start, subjects).map(|chain| signed(chain, negated))
        }
    }

    /// `≡ r (mod k)` or `≡ r mod k`. With `=` it takes the brackets, or two plain numbers.
    fn congruence(&mut self, after_sign: bool) -> Parsed<Option<(Term, Term, bool)>> {
        let before = self.at;
        let (is_certain, unequal) = (after_sign || self.eat(&["≡", "==="]), self.eat(&["!="]));
        if is_certain || unequal || (!self.sees(&IMPLIES) && self.eat(&["==", "="])) {
            let (rest, opening) = (self.term()?, self.start());
            if self.eat(&["( mod"]) {
                return Ok(Some((rest, self.enclosed(opening, ')')?, unequal)));
            }
            match rest {
                Term::Binary(Binary::Remainder, rest, modulus) if is_certain || matches!(*rest, Term::Number(_)) => {
                    return Ok(Some((*rest, *modulus, unequal)));
                }
                _ if is_certain => return self.fail(Expected::Relation),
                _ => {}
            }
        }
        self.at = before;
        Ok(None)
    }

    /// `i = j` or `0 <= i < j`
    fn chain(&mut self, start: usize, mut lefts: Vec<Term>) -> Parsed<Condition> {
        let mut parts = Vec::new();
        while !self.sees(&IMPLIES) && !self.sees(&IFF) {
            let Some(&(_, relation, swapped)) = RELATIONS.iter().find(|(signs, ..)| self.eat(signs)) else { break };
            let right = self.term()?;
            let is_lower_bound = matches!((&lefts[..], &right), ([Term::Number(_)], Term::Variable(_)));
            if is_lower_bound && parts.is_empty() && !swapped && self.sees_upper_bound() {
                return self.refuse(start, Problem::AmbiguousComma);
            }
            let oriented =
                |left| if swapped { compare(&right, relation, left) } else { compare(left, relation, &right) };
            parts.extend(lefts.iter().map(oriented));
            lefts = vec![right];
        }
        if parts.is_empty() { self.fail(Expected::Relation) } else { Ok(Condition::All(parts)) }
    }

    fn sees_upper_bound(&mut self) -> bool {
        let before = self.at;
        let sees = self.eat(&[","]) && self.attempt(|parser| parser.variable(false)).is_ok() && self.sees(&["<"]);
        self.at = before;
        sees
    }

    /// `ℕ`, `ℕ+` or `{1, 2}`: the ways in which a term can belong to it.
    fn number_set(&mut self) -> Parsed<Vec<(Relation, Term)>> {
        let opening = self.start();
        if self.eat(&["ℕ", "N"]) {
            let is_positive =
                self.eat(&["+", "^+", "^(+)", "^{+}", "_+", "_1", "_{1}", "∖ { 0 }", "\\ { 0 }", "- { 0 }"]);
            self.eat(&["0", "_0", "_{0}"]);
            return Ok(vec![(Relation::AtMost, Term::Number(is_positive.into()))]);
        }
        if !self.eat(&["{"]) {
            return self.fail(Expected::Number);
        }
        let options = self.list(Self::term)?;
        self.close(opening, '}', Expected::Operator)?;
        Ok(options.into_iter().map(|option| (Relation::Equal, option)).collect())
    }

    fn about_words(&mut self) -> Parsed<Condition> {
        let start = self.start();
        let palindrome = |parser: &Self, word: Pattern| {
            let mirrored = parser.afford(Piece::reverse(&word, parser.budget))?;
            Ok(Condition::Matches(word, mirrored))
        };
        if self.eat(&["palindrome ("]) {
            return self.argument(start).and_then(|word| palindrome(self, word));
        }
        let subjects = self.list(Self::word)?;
        let (written, mut negated) = (self.since(start), self.copula());
        let is_constant = subjects.iter().all(|subject| Piece::is_constant(subject));
        let each = |statement: &dyn Fn(Pattern) -> Parsed<Condition>, negated| {
            let parts = subjects.iter().map(|subject| Ok(signed(statement(subject.clone())?, negated)));
            parts.collect::<Parsed<_>>().map(Condition::All)
        };
        let anything = self.regular(|symbols, _| Ok(Regular::everything(symbols)))?;
        let around = |before: bool, part: &[Piece], after: bool| {
            [if before { &anything[..] } else { &[] }, part, if after { &anything } else { &[] }].concat()
        };
        if let Some(&(_, before, after)) = PARTS_OF.iter().find(|(phrases, ..)| self.eat(phrases)) {
            let whole = self.word()?;
            return each(&|part| Ok(Condition::Matches(whole.clone(), around(before, &part, after))), negated);
        }
        if is_constant {
            // Two plain words make no condition, so this is most likely a misspelt one about numbers.
            self.at = start;
            return self.fail(Expected::Relation);
        }
        if self.eat(&["palindrome", "Palindrom", "ein Palindrom"]) {
            return each(&|word| palindrome(self, word), negated);
        }
        let is_outside = self.eat(&["∉", "notin"]);
        if is_outside || self.eat(&["in", "∈"]) {
            let domain = self.domain()?;
            return each(&|word| Ok(domain.holds(&word)), is_outside != negated);
        }
        let (before, after) = if let Some(&(_, before, after)) = PARTS.iter().find(|(phrases, ..)| self.eat(phrases)) {
            negated ^= self.eat(&["no", "not", "nicht"]);
            (before, after)
        } else if self.eat(&["!=", "<>", "/="]) {
            negated = !negated;
            (false, false)
        } else if self.eat(&["==", "="]) {
            (false, false)
        } else if self.sees(&["<", ">", "+", "-", "%", "≡", "mod", "even", "odd", "prime", "divisible", "multiple"]) {
            return self.fail(Problem::WordAsNumber { name: self.text[written.range()].into() });
        } else {
            return self.fail(Expected::WordRelation);
        };
        let part = self.pattern()?;
        each(&|word| Ok(Condition::Matches(word, around(before, &part, after))), negated)
    }
}
