## Shared by the kinds on words

words-spelling = Write the empty word as ε or eps.
words-no-option = That is none of the options. Write one of { $options }.
words-too-long = Choose a word of at most { $limit } symbols.
words-needs-language = This kind of worksheet needs a language, and a Mealy or Moore machine has none.
words-needs-machine = This kind of worksheet needs a machine. Start the text with `dfa`, `nfa`, `pda` or `tm`.
words-needs-grammar = This kind of worksheet needs a grammar.

## Chains of steps

chain-at = { $step ->
    [0] At the beginning, { $link }: { $reason }
    *[other] Step { $step }, to { $link }: { $reason }
    }
chain-too-long = That is too long to be checked. Write at most { $links } steps of at most { $bytes } bytes each.
chain-repeated = Nothing has changed, and no rule does that here.
chain-two-steps = That is two steps at once. Apply one rule at a time.
chain-unfounded = This follows from nothing that can be read before it.

## Computations

kind-computation = Computations
    .task = Write the machine's computation on the given word, one configuration after the other.
    .hint = In each configuration, find the rules that apply. Where there are several, ask which of them can still lead to acceptance.
computation-shape-finite = A configuration is (state, rest of the input), such as (q, ab) or (q, ε).
computation-shape-pda = A configuration is (state, rest of the input, stack), with the top first: (q, ab, AZ).
computation-shape-tm = A configuration is (state, tape), with the head's cell in brackets: (q, ab[b]a). A one-way tape is written from its left end, and each tape has its own field.
computation-directions = Separate configurations by |- or by line breaks. If the machine can accept the word, end where it accepts; otherwise go on until no rule applies.
computation-prompt = The computation on { $word }
computation-unreadable = This is no configuration of the machine. Check the state's name, the symbols and the number of fields; a tape needs its head in brackets.
computation-start = The machine does not start like this. { $part ->
    [input] The whole word is still to be read.
    [stack] Look at the initial stack.
    [tape] Look at where the word and the head stand at first.
    *[state] Look at the state.
    }
computation-step = No rule leads there from { $before }. { $part ->
    [input] Check the rest of the input: a rule takes what it reads off the front.
    [stack] Check the stack: a rule replaces what it pops, and the top is written first.
    [tape] Check the tape: what is written, and where the head goes.
    *[state] Check the new state.
    }
computation-halted = No rule applies in { $before }, so nothing follows it.
computation-dead-end = The machine can get here, but no accepting computation goes on from here. Choose differently.
computation-unfinished = The computation is not over yet. Go on from your last configuration.

## Derivations and ambiguity

kind-derivation = Derivations
    .task = Derive the given word in the grammar, one rule at a time.
    .hint = Sketch the parse tree first: which part of the word does each variable have to yield?
derivation-directions = Begin with the start variable, and apply one rule in each step. Separate the forms by => or by line breaks.
derivation-prompt = { $order ->
    [leftmost] A leftmost derivation of { $word }
    [rightmost] A rightmost derivation of { $word }
    *[any] A derivation of { $word }
    }
derivation-foreign = “{ $symbol }” is neither a variable nor a terminal of the grammar.
derivation-start = A derivation begins with the start variable alone.
derivation-step = No rule makes this of { $before }. A step replaces one left side, and copies all around it.
derivation-out-of-order = A rule does that, but not to the { $order ->
    [rightmost] rightmost
    *[leftmost] leftmost
    } variable of { $before }.
derivation-dead-end = The grammar allows this form, but { $word } can no longer be derived from it. Choose differently.
derivation-unfinished = The derivation has not arrived at { $word } yet.
derivation-order-needs-cfg = Only a context-free grammar has leftmost and rightmost derivations. Remove this key.
kind-ambiguity = Ambiguity
    .task = Show that the grammar is ambiguous: give a word and two different leftmost derivations of it.
    .hint = Look for two rules of one variable that can lead to the same word.
ambiguity-word = A word with two parse trees
ambiguity-first = A leftmost derivation of it
ambiguity-second = Another leftmost derivation of it
ambiguity-underivable = The grammar does not derive { $word } at all.
ambiguity-one-tree = { $word } has only one parse tree, and so only one leftmost derivation.
ambiguity-same = This is the same derivation as the first. At some point the two have to use different rules.

## Words inside and outside

kind-members = Words inside and outside
    .task = Give words that are in the language, and words that are not.
    .hint = Build a member step by step. Then change one symbol, and check whether it still is one.
members-directions = Write different words over { $alphabet }, one in each entry. The empty word is ε or eps.
members-least = Each has a length of at least { $least }.
members-shortest = Give the shortest such words, in any order; among equally long ones you may choose.
members-title = Words in the language (in) and not in it (out)
members-in = in the language
members-out = not in it
members-twice = You have given { $word } already.
members-both = You have put { $word } on both sides. Decide on one.
members-short = { $word } has length { $length }, but at least { $least } is asked for.
members-outside = { $word } is not in the language.
members-inside = { $word } is in the language.
members-long = { $word } is on the right side, but you have left out a shorter word.
members-needs-count = Say how many words are asked for, with `inside`, `outside` or both.

## Separating words

kind-separate = Separating words
    .task = The two languages differ. Give a word that is in exactly one of them, and say in which.
    .hint = Go through the words by length, and ask both sides about each.
separate-first = The first language
separate-second = The second language
separate-word = A word that is in exactly one of the two
separate-shortest-word = A shortest word that is in exactly one of the two
separate-side = Which of them has it?
separate-both = { $word } is in both languages.
separate-neither = { $word } is in neither language.
separate-long = { $word } separates them, but a shorter word does too.
separate-other-side = { $word } separates them, but that language does not have it.

## Finding a bug

kind-bug = Find the bug
    .task = One line keeps the machine from accepting the given language. Find a word on which it errs, and mend the line.
    .hint = Say what each state is meant to know. Then check each rule against that.
bug-directions = One line is faulty. Write what should stand in its place, or - to take it out. You may also write out the whole mended machine.
bug-machine = The machine
bug-language = The language that it should accept
bug-word = A word on which the machine errs
bug-line = The faulty line
bug-mended = The mended line
bug-rightly-accepted = The machine accepts { $word }, and so it should.
bug-rightly-rejected = The machine rejects { $word }, and so it should.
bug-other-line = No change of one state or symbol in this line mends the machine. Follow the run on your word: where does it first go astray?
bug-still-accepts = With this change the machine accepts { $word }, which is not in the language.
bug-still-rejects = With this change the machine rejects { $word }, which is in the language.
bug-other-kind = The mended machine has to be of the same kind: `{ $kind }`.

## Chomsky types

kind-chomsky = Chomsky types
    .task = Give the narrowest class that the grammar is in, and a rule that keeps it out of the next narrower one.
    .hint = Look at the left sides first, then compare lengths. A single rule can spoil a class.
chomsky-directions = Judge the rules as they stand, not the language. Context-sensitive and noncontracting grammars may have S → ε if the start variable S is on no right side.
chomsky-class = The first of these classes that the grammar is in
chomsky-rule = A rule that keeps it out of the class before that
chomsky-name = { $class ->
    [right-linear] right-linear
    [context-free] context-free
    [context-sensitive] context-sensitive
    [noncontracting] noncontracting
    *[unrestricted] unrestricted
    }
chomsky-definition = { $name } ({ $class ->
    [right-linear] type 3: A → wB, A → w
    [context-free] type 2: A → α
    [context-sensitive] type 1: uAv → uαv, α ≠ ε
    [noncontracting] type 1: α → β, |α| ≤ |β|
    *[unrestricted] type 0
    })
chomsky-no-rule = there is no class before it
chomsky-too-narrow = At least one rule is not { $definition }.
chomsky-too-wide = The grammar is in a class before this one.
chomsky-nothing-narrower = No class comes before the right-linear grammars, so no rule is to blame.
chomsky-needs-rule = The class before yours is “{ $name }”. Name a rule that does not fit it.
chomsky-rule-fits = This rule would be allowed in a grammar that is { $definition }.

## Gödel words

kind-godel = Gödel words
    .task = Write the machine's Gödel word.
    .hint = Write the rules as a table first, with a row for each state and a column for each symbol.
godel-directions = Write the table row by row, with Z before each row and S before each cell. A cell is the next state, and then λ (left), ρ (right), or a and the symbol to write. Numbers are strokes |, or 0. Where there is no rule, the state and the symbol stay. You may type l for λ and r for ρ, and add spaces and line breaks.
godel-numbering = States: { $states }; halting is 0. Symbols: { $symbols }.
godel-prompt = The Gödel word
godel-cell = The cell for ({ $state }, { $symbol }) reads S{ $cell }. { $reason }
godel-no-cell = The cell for ({ $state }, { $symbol }) is missing.
godel-next = It has to begin with the number of the next state, in strokes or as 0.
godel-action = The next state is right, but not what the machine does: it moves (λ, ρ) or writes (a).
godel-symbol = After the a comes the number of the symbol that is written, in strokes or as 0.
godel-frame = The cells are right, but the word needs exactly { $rows } rows that start with Z, each with { $cells } cells that start with S.
godel-needs-standard = Only a deterministic Turing machine with `convention: erk-priese` and one one-way tape has a Gödel word.

## Multiple choice

kind-choice = Closure and decidability
    .task = Say of each claim whether it is true, and choose the argument that settles it.
    .hint = A true claim needs a construction or an algorithm, a false one a counterexample or a contradiction.
choice-directions = Choose options by their letters.
choice-with-reasons = A reason counts only beside the right answer.
choice-question = { $number }. { $text }
choice-reason = Why?
choice-several = (Choose all that apply.)
choice-true = True
choice-false = False
choice-no-option = That is none of the options. Choose from { $options }.
choice-only-one = Choose exactly one option here.
choice-wrong = Not ({ $option }). { $why }
choice-more = Nothing that you chose is wrong, but a right option is missing.
choice-needs-options = Give at least two options, and mark at least one with `right = true`.
choice-right-why = Only a wrong option is explained. Remove this key, or `right`.
choice-is-several = More than one option is right. Remove this key.
choice-untranslated = `{ $key }` has no German for “{ $english }”. Add it beside the English, as de.text or de.why.
choice-handout-readable = Students can read the right answers in the [given] table of these worksheets, because marking needs them: { $exercises }. For graded work, hand out the blank form from `nerode learn ID --print` instead.
