## Facts about a grammar

structure-yes = yes
structure-unknown = unknown
structure-none = none
structure-rule-in-line = { $rule } (line { $line })
structure-broken-by = no, because of { $rule }
structure-type = Chomsky type
structure-type-is =
    { $number ->
        [3] 3 (right-linear)
        [2] 2 (context-free)
        [1] 1 (noncontracting)
       *[0] 0 (unrestricted)
    }
structure-type-not = not { $number }, because of { $rule }
structure-context-sensitive = Context-sensitive
structure-noncontracting = Noncontracting
structure-cnf = Chomsky normal form
structure-gnf = Greibach normal form
structure-nullable = Nullable variables
structure-useless = Useless variables
structure-barren =
    { $count ->
        [one] { $variables } derives no word
       *[other] { $variables } derive no word
    }
structure-unreachable =
    { $count ->
        [one] { $variables } is not reached in the derivation of any word
       *[other] { $variables } are not reached in the derivation of any word
    }
structure-ambiguous = Ambiguous
structure-ambiguous-word = yes, { $word } has two leftmost derivations:
structure-unambiguous-up-to = not on words up to length { $length }
structure-empty = Empty language
structure-not-empty = no, { $start } derives a word
structure-empty-no-rule = yes, the start variable { $start } has no rule
structure-empty-barren = yes, every rule of { $start } has a variable that derives no word
structure-finite = Finite language
structure-infinite = no, { $variable } derives itself with symbols beside it

## Facts about a PDA

structure-acceptance = Accepts by
structure-by-final-state = final state
structure-by-empty-stack = empty stack
structure-by-both = final state and empty stack together
structure-deterministic = Deterministic
structure-conflicts = no, it has a choice between
structure-two-starts = the start states { $first } and { $second }
structure-choice = { $first } and { $second }

## Conversions and operations without a result

structure-refused-exhausted = The result would take more work than the budget allows.
structure-refused-not-context-free = This construction needs a context-free grammar, in which every left side is a single variable.
structure-refused-self-embedding =
    The grammar is self-embedding: { $variable } derives itself with symbols on both sides, so its language need not be regular.
    No method decides for every such grammar whether it is. Right-linear, left-linear and all other grammars without self-embedding can be converted.
structure-refused-stack =
    The PDA can push any number of symbols and read more as it pops them, so its language need not be regular.
    No method decides for every PDA whether it is. Conversion to a grammar always works.
structure-refused-complement =
    The context-free languages are not closed under complement.
    Give the language as a finite automaton, an expression or a grammar without self-embedding.
structure-refused-intersection =
    The context-free languages are not closed under intersection: aⁿbⁿc* and a*bⁿcⁿ have aⁿbⁿcⁿ in common.
    Give one of the two as a finite automaton, an expression or a grammar without self-embedding.
structure-refused-difference =
    The context-free languages are not closed under difference, except where a regular language is taken away.
    Give the second language as a finite automaton, an expression or a grammar without self-embedding.
structure-refused-machine = A Turing machine's language need not be context-free, and no program can tell whether it is. It converts only to a grammar of type 0 and to other machines.
structure-refused-set = This set is not evidently regular or context-free, so there is no automaton or grammar to build on. It can still be run and compared.

## Turing machines and sets

structure-convention = Convention
structure-tapes = Tapes
structure-one-way = { $count }, one-way
structure-two-way = { $count }, two-way
structure-tape-alphabet = Tape alphabet
structure-with-blank = { $symbols }, with the blank { $blank }
structure-class = Class
structure-set-regular = regular
structure-set-context-free = context-free
structure-set-other = not evidently regular or context-free
structure-code-not-standard = Only a Turing machine of the convention erk-priese with one one-way tape has a Gödel word. Convert it with --to erk-priese first.
structure-code-nondeterministic = Only a deterministic machine has a Gödel word. nerode info shows the rules that compete.
structure-code-too-long = The Gödel word is longer than the limit of { $limit } characters. Use a smaller machine.
