## All worksheets on grammars

grammars-round = Round
grammars-variable = Variable
grammars-variables = Variables
grammars-sides = Right sides
grammars-yes = yes
grammars-no = no
grammars-yes-or-no = Answer with “yes” or “no”.
grammars-empty-language = The start variable derives no word. Choose a grammar whose language is not empty.
sides-unreadable = List the right sides of this one variable, as in “aSb | ab”.
sides-unknown = The grammar has no “{ $name }”. Its variables are { $known }.
rounds-dropped = A round keeps all that was known before it, and that is { $known }.
rounds-short-nullable = A variable is missing. Look for a right side that is ε or consists only of variables from the round before.
rounds-short-generating = A variable is missing. Look for a right side that consists only of terminals and variables from the round before.
rounds-short-reachable = A variable is missing. Go through the remaining rules of every variable that was reached before this round.
rounds-extra-reachable = { $name } is in no remaining rule of { $known }. A rule has gone if one of its variables derives no word.
rounds-extra-no-rule = { $name } has no rule, so nothing can be derived from it.
rounds-extra-terminal = No rule brings { $name } into this round. For example, { $rule } holds a terminal, which never vanishes.
rounds-extra-variable = No rule brings { $name } into this round. For example, { $rule } needs { $needed }, which is not in an earlier round.

## Useless variables

kind-useless = Useless variables
    .task = Find the variables that occur in no derivation of a word.
    .hint = Before you ask what is reachable, strike out every rule that holds a variable which derives no word.
useless-directions = In each round, list all variables found so far. A round builds only on the one before it, and the last adds nothing.
useless-generating = Variables that derive a word. G(1) has those with a right side without variables.
useless-reachable = Reachable by the rules that remain. R(1) has { $start } and the variables in its rules.
useless-question = Which variables are useless?
useless-extra = By your rounds, { $name } derives a word and is reachable, so it is useful.
useless-short = A variable is missing. One is useless if it derives no word, and also if it is not reached.

## Nullable variables

kind-nullable = Nullable variables and ε-rules
    .task = Find the variables that derive ε, and rewrite the rules so that they need no ε-rule.
    .hint = Each occurrence of a nullable variable may stay or go, whatever the others do.
nullable-directions = In each round, list all variables found so far; it builds only on the one before it, and the last adds nothing. Write right sides as “aSb | ab”, and ∅ if none is left.
nullable-rounds = Nullable variables. N(1) has those with a rule X → ε.
nullable-sides = All right sides of each variable, with nullable variables left out in every way. None is ε.
nullable-question = Is ε in the language, so that a start rule has to bring it back?
nullable-epsilon-left = No right side is ε here. If the language holds ε, a start rule brings it back at the very end.
nullable-extra = { $side } does not come from a rule of { $name } by leaving out nullable variables.
nullable-short = A right side that comes from { $rule } is missing. Each nullable variable in it may stay or go.
nullable-verdict = ε is in the language exactly if the start variable is nullable. Look at your last round.

## Unit rules

kind-units = Unit rules
    .task = Remove the unit rules, those of the form X → Y, and keep the language.
    .hint = Draw the unit rules as arrows between the variables, and follow them as far as they go.
units-directions = U(X) has X and all variables that unit rules alone lead to from X. P(X) has all right sides of X once the unit rules have gone, as in “aSb | ab”.
units-none = This grammar has no unit rule, so there is nothing to do. Add a rule such as A -> B.
units-extra = No chain of unit rules leads from { $name } to { $extra }. Only right sides that are one single variable count.
units-short = A variable is missing. Follow the unit rules on from each variable that you reach.
units-sides-extra = { $side } is a right side of no variable in { $key }.
units-sides-short = A right side is missing. Take those of all variables in { $key }, its own too, except for the unit rules.

## Normal forms

kind-cnf = Chomsky normal form by stages
    .task = Bring the grammar into Chomsky normal form, one stage at a time.
    .hint = Change only what the stage asks for. A new variable for a terminal or a part of a rule gets exactly one rule.
kind-gnf = Greibach normal form by stages
    .task = Bring the grammar into Greibach normal form, one stage at a time.
    .hint = A → Aα | β becomes A → β | βX and X → α | αX. Substitute a variable only with all of its right sides.
stage-directions = Write a whole grammar for each stage, with the same language and the start variable's rules first. Name new variables as you like.
stage-epsilon = Remove the ε-rules. Only a start variable that is on no right side may keep one.
stage-units = Remove the unit rules X → Y.
stage-terminals = In right sides of two or more symbols, replace each terminal by a variable.
stage-chomsky = Finish the normal form: split any right side of three or more variables.
stage-recursion = Remove all left recursion, also that through other variables.
stage-leading = Substitute until every right side starts with a terminal.
stage-greibach = Finish the normal form: each right side is one terminal, and then only variables.
stage-epsilon-rule = { $rule } is an ε-rule, and its variable is not the start. The start is the variable of the first rule.
stage-start-used = { $rule } may stay only if the start is on no right side, but it is in { $other }.
stage-unit-rule = { $rule } is a unit rule.
stage-mixed-rule = In { $rule }, a terminal does not stand alone.
stage-long-rule = { $rule } has more than two variables.
stage-recursive-rule = Left recursion remains: a derivation that begins with { $rule } can bring the same variable to the front again.
stage-leading-variable = { $rule } starts with a variable.
stage-late-terminal = { $rule } has a terminal after its first symbol.
stage-word-lost = The language has changed: { $word } could be derived before, and in this grammar it cannot.
stage-word-gained = The language has changed: this grammar derives { $word }, which could not be derived before.
stage-needs-cfg = Write a context-free grammar, with one variable on the left of each rule.
stage-too-many-rules = The worked solution would have more than { $limit } rules. Choose a smaller grammar.
stage-nothing-to-do = This grammar is in the normal form already. Choose one that is not.

## CYK

kind-cyk = CYK chart
    .task = Fill in the CYK chart of the word, and decide whether the grammar derives it.
    .hint = For V(i,j), try every k: a rule X → YZ needs Y in V(i,k) and Z in V(k+1,j).
cyk-directions = V(i,j) has the variables that derive the symbols i to j of w, counted from 1. Write ∅ or - if there is none.
cyk-length = Length
cyk-question = Is { $word } in the language?
cyk-needs-cnf = CYK needs Chomsky normal form, and { $rule } does not fit it. `nerode convert --to cnf` gives that form.
cyk-needs-word = The empty word has no chart. Choose a word of at least one symbol.
cyk-extra-symbol = There is no rule { $name } → { $symbol }.
cyk-short-symbol = A variable is missing. Look for all rules whose right side is { $symbol }.
cyk-extra = No split gives { $name }: none of its rules has the first variable in a left part and the second in the right part that goes with it.
cyk-short = A variable is missing. Look again at the split into { $left } and { $right }.
cyk-verdict = The word is in the language exactly if { $cell } holds the start variable { $start }.
