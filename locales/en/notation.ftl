## Any kind

notation-blank = there is nothing to read yet
    .help = Write an automaton, expression or grammar. Lines that start with // are only comments.
notation-missing-kind = the first line must say what this is
    .help = Start with one of: { $kinds }.
notation-mistyped-kind = this is no known kind
    .help = Did you mean { $kind }?
notation-second-kind = the kind belongs on the first line, once
    .help = Move this line to the top, or delete it. A file holds one object.
notation-mistyped-key = there is no setting “{ $key }”
    .help = Did you mean { $suggestion }?
notation-unknown-key = { $kind } has no setting “{ $key }”
    .help = Its settings are: { $keys }. A comment starts with //.
notation-missing-colon = a setting needs a colon
    .help = Write “{ $key }:” before the value.
notation-unknown-value = { $key } cannot have this value
    .help = Write one of: { $choices }.
notation-conflicting-setting = { $key } is set twice, to different values
    .help = Delete one of the two lines.
    .related = first set here
notation-unclosed-quote = this quote is not closed
    .help = Write a quoted symbol as 'if', and the quote itself as '\''.
notation-unclosed-bracket = this bracket is not closed
    .help = Add { $closing } where it ends.
notation-bad-separator = a list is separated by spaces or commas
    .help = Write it as: a, b, c
notation-epsilon-in-alphabet = the empty word is not a symbol
    .help = Take it out of this list; rules can use it all the same.
notation-foreign-symbol = { $symbol } is not in the alphabet { $alphabet }
    .help = Use the alphabet's symbols; the empty word is ε or eps.
notation-too-many-symbols = there are more than { $limit } different symbols
    .help = Use a smaller alphabet.
notation-too-many-rules = the rules hold more than { $limit } symbols in all
    .help = Make it smaller.
notation-too-many-errors = only the first { $limit } errors are shown

## Finite automata

automaton-not-a-rule = this is neither a rule nor a setting
    .help = A rule looks like: q0, a -> q1
automaton-expected-comma = a comma must follow the state
    .help = Write: q0, a -> q1
automaton-expected-label = the symbol to read is missing
    .help = Write it after the comma: q0, a -> q1. The empty word is ε or eps, a bar is '|'.
automaton-expected-arrow = the arrow and the next state are missing
    .help = Write: q0, a -> q1
automaton-expected-state = a state's name must stand here
    .help = Use letters, digits and _, as in q1, or brackets, as in {"{"}q0,q1{"}"}.
automaton-expected-equals = the next state is missing
    .help = Write: δ(q0, a) = q1
automaton-comma-in-label = a rule has only one comma
    .help = Separate several symbols by |, as in q0, a|b -> q1. The symbol comma is ','.
automaton-after-target = the rule should end after the next state
    .help = Write one rule a line. An NFA separates several targets by |, as in q0, a -> q1 | q2.
automaton-missing-start = there is no start state
    .help = Name it in a line such as: start: q0
automaton-several-starts = a DFA has only one start state
    .help = Keep one of them. Only an NFA can have several.
    .related = the first start state
automaton-epsilon-move = a DFA has no ε-moves
    .help = Let the rule read a symbol. Only an NFA can move without one.
automaton-word-label = a DFA reads one symbol at a time
    .help = For “a or b” write a|b. For a word, add states in between. Declare a longer symbol under alphabet:.
automaton-choice = { $state } has two moves on { $symbol }
    .help = A DFA has at most one. Remove or change one of them.
    .related = the other move
automaton-no-final = there is no final state, so no word is accepted
    .help = Name the final states in a line such as: final: q1
automaton-unreachable = { $state } cannot be reached from the start
    .help = Add a rule that leads to it, or remove it.
automaton-missing-moves = { $state } has no move on { $symbols }{ $others ->
        [0] {""}
        [one] ; one more state lacks moves
       *[other] ; { $others } more states lack moves
    }
    .help = A word that needs a missing move is rejected. Add the rule if you do not mean that.
automaton-typo = { $state } and { $suggestion } are different states
    .help = Did you mean { $suggestion }?
automaton-undeclared = { $state } is not listed under states:
    .help = Add it there, or mend the name.
automaton-set-as-name = { $state } is read as the name of one state
    .help = To go to its members, write: -> { $targets }

## Grammars

grammar-not-a-rule = this is neither a rule nor a setting
    .help = A rule looks like: S -> aSb | ε
grammar-missing-left = the rule has no left side
    .help = Write a variable before the arrow. To continue the rule above, start the line with |.
grammar-no-variable-on-left = this left side has no variable
    .help = Use a capital letter, or list the name under variables:.
grammar-empty-alternative = a right side is missing here
    .help = Write ε or eps for the empty word. The symbol | is written '|'.
grammar-second-arrow = a rule has only one arrow
    .help = Write one rule a line, and separate its right sides by |.
grammar-expected-variable = a variable's name must stand here
    .help = Write it as S, A1, Expr or <stmt>.
grammar-missing-start = there is no start variable
    .help = Begin with a rule for it, such as S -> aSb, or name it in a line such as: start: S
grammar-several-starts = a grammar has only one start variable
    .help = Keep one. A rule such as S -> A | B leads to several.
grammar-variable-and-terminal = { $name } is both a variable and a terminal
    .help = Rename the variable, or take it out of the terminals.
grammar-undefined = the variable { $variable } has no rules
    .help = Add a rule for it. If it is a terminal, list it under terminals:.
grammar-mistyped = the variable { $variable } has no rules
    .help = Did you mean { $suggestion }?
grammar-glued = { $variable } is read as one variable here
    .help = For two symbols, write them apart: { $apart }
grammar-unreachable = { $variable } cannot be reached from the start variable
    .help = Use it on a right side, or remove it. The first rule's left side is the start.
grammar-not-generating = { $variable } derives no word, so the rules that use it are of no use
    .help = Give it a rule that ends the recursion, such as { $variable } -> ε.
grammar-empty-language = the language is empty: no derivation from { $variable } ever ends in a word
    .help = A recursion needs a base case: a rule with only terminals, or ε, on its right.

## Pushdown automata

pda-not-a-rule = this is neither a rule nor a setting
    .help = A rule looks like: q0, a, Z -> q1, AZ
pda-left-fields = the state, the input and what is popped must stand before the arrow
    .help = Write: q0, a, Z -> q1, AZ. Use ε to read or pop nothing.
pda-right-fields = the next state and what is pushed must stand after the arrow
    .help = Write: q0, a, Z -> q1, AZ. Use ε to push nothing.
pda-empty-field = something is missing here
    .help = Write ε or eps for nothing. The symbols comma and bar are ',' and '|'.
pda-never-pushed = { $symbol } is never on the stack, so this rule never applies
    .help = The stack starts as Z, or as stack: says. If { $word } is one long symbol, name it under stack: or stack-alphabet:.
pda-ignored-finals = final states do not matter when accepting by empty stack
    .help = Remove this line, or write accept-by: final-state or accept-by: both.
pda-never-empty = this PDA needs an empty stack to accept, but no rule removes the bottom symbol
    .help = Add a rule such as q, ε, Z -> q, ε, or accept by final state with a line such as: final: q

## Turing machines

tm-fields = a rule has a state and what is read; then the next state, what is written, and the move
    .help = Write: q0, a -> q1, b, R. For rules that either write or move, set convention: erk-priese.
tm-fields-write-or-move = under erk-priese, a rule either writes or moves
    .help = Write q0, a -> q1, b to write b, or q0, a -> q1, R to move.
tm-empty-field = something is missing here
    .help = A rule names what it reads and writes, even if that is the blank. The symbol comma is ','.
tm-entries = the machine has { $tapes ->
        [one] one tape
       *[other] { $tapes } tapes
    }, but this field has { $found ->
        [one] one entry
       *[other] { $found } entries
    }
    .help = Write one entry for each tape, or set tapes: { $found }. Declare a longer symbol under tape-alphabet:.
tm-move = this is not a move
    .help = Write L, R, or N to stay.
tm-epsilon = a tape cell is never empty: it holds a symbol or the blank
    .help = The blank is { $blank }. To read any other symbol write other, and to keep it, same.
tm-tapes = the number of tapes must be from 1 to { $limit }
    .help = Write, for example: tapes: 2
tm-blank = the blank is one symbol
    .help = Write, for example: blank: _
tm-blank-in-alphabet = the blank { $blank } cannot be an input symbol
    .help = Take it out of the alphabet, or choose another blank with a line such as: blank: B
tm-final-and-reject = { $state } cannot both accept and reject
    .help = Take it out of one of the two lists.
tm-never-on-tape = { $symbol } is never on the tape, so this rule never applies
    .help = It is not an input symbol, and no rule writes it. The blank is { $blank }.
tm-leaves-halt = this rule never applies: the machine stops as soon as it is in { $state }
    .help = Remove the rule, or halt in a state of its own.
tm-godel-word = from here on, this is not the Gödel word of a table
    .help = Z starts a row and S a cell, and all rows are equally long. A cell is an existing state and then λ, ρ, or a with an existing symbol: ZS||λS||λZS0a0S||λ
tm-godel-number = this is not the Gödel number of a machine
    .help = It has to be a product of the first primes, each to a power from 1 to 7, that spells a Gödel word.
tm-beside-code = code: already says this
    .help = A code is a whole erk-priese machine with one tape. Remove this line, or the code.
tm-no-halt = no rule leads to the halt state h, so no word is accepted
    .help = End with a rule such as: q1, # -> h, #

## Files

file-not-found = { $path }: there is no such file. Check the name and the folder.
file-denied = { $path }: you may not read this file. Check its permissions.
file-is-folder = { $path }: this is a folder. Name a file in it.
file-too-large = { $path }: the file is larger than the limit of { $limit } MB.
file-binary = { $path }: this is not a text file. Save it as plain text.
file-unreadable = { $path }: the file cannot be read: { $cause }
