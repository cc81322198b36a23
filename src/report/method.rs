//! How a proof of equality is explained.

use crate::compare::Method;
use crate::locale::{Lang, tr};

pub fn method(method: Method, lang: Lang) -> String {
    match method {
        Method::Automata => tr!(lang, "method-automata"),
        Method::Finite => tr!(lang, "method-finite"),
        Method::Renaming => tr!(lang, "method-renaming"),
        Method::Parikh => tr!(lang, "method-parikh"),
        Method::Cases => tr!(lang, "method-cases"),
        Method::Bisimulation => tr!(lang, "method-bisimulation"),
        Method::Induction => tr!(lang, "method-induction"),
        Method::Outputs => tr!(lang, "transducer-method"),
        Method::Identical => tr!(lang, "method-identical"),
    }
}
