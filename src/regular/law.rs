//! The laws by which expressions are simplified.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Law {
    EmptyFactor,
    EpsilonFactor,
    EmptyAlternative,
    Idempotent,
    Covered,
    EmptyStar,
    EpsilonStar,
    OptionalStar,
    StarOfStar,
    StarOfPlus,
    LoopInStar,
    NullableStar,
    AbsorbedLeft,
    AbsorbedRight,
    PlusLeft,
    PlusRight,
    EpsilonOrPlus,
    FactorLeft,
    FactorRight,
    PlusAfter,
    PlusBefore,
}

impl Law {
    /// With A, B and C for any expressions.
    pub fn formula(self) -> &'static str {
        match self {
            Self::EmptyFactor => "∅·A = A·∅ = ∅",
            Self::EpsilonFactor => "ε·A = A·ε = A",
            Self::EmptyAlternative => "∅ ∪ A = A ∪ ∅ = A",
            Self::Idempotent => "A ∪ A = A",
            Self::Covered => "A ⊆ B ⇒ A ∪ B = B",
            Self::EmptyStar => "∅* = ε",
            Self::EpsilonStar => "ε* = ε",
            Self::OptionalStar => "(ε ∪ A)* = A*",
            Self::StarOfStar => "(A*)* = A*",
            Self::StarOfPlus => "(A⁺)* = A*",
            Self::LoopInStar => "(A* ∪ B)* = (A⁺ ∪ B)* = (A ∪ B)*",
            Self::NullableStar => "ε ∈ AB ⇒ (AB)* = (A ∪ B)*",
            Self::AbsorbedLeft => "ε ∈ B ⊆ A* ⇒ BA* = A*",
            Self::AbsorbedRight => "ε ∈ B ⊆ A* ⇒ A*B = A*",
            Self::PlusLeft => "AA* = A⁺",
            Self::PlusRight => "A*A = A⁺",
            Self::EpsilonOrPlus => "ε ∪ A⁺ = A*",
            Self::FactorLeft => "AB ∪ AC = A(B ∪ C)",
            Self::FactorRight => "AC ∪ BC = (A ∪ B)C",
            Self::PlusAfter => "A ∪ AB⁺ = AB*",
            Self::PlusBefore => "A ∪ B⁺A = B*A",
        }
    }
}
