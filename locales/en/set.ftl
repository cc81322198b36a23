## Errors

set-expected-set = a set is expected here
    .help = Write it in braces, such as: {"{ a^n b^n | n >= 1 }"}
set-expected-set-operator = the set is complete, but the text goes on
    .help = Join two sets with ∪ (union), ∩ (intersect) or \ (minus).
set-expected-word = a symbol or a word variable is expected here
    .help = The empty word is ε or eps. Quote a symbol that the notation uses itself, such as '(' or '|'.
set-expected-symbol = the symbol to count is missing
    .help = Write #a(w) or |w|_a for the number of a's in w.
set-expected-number = a number is expected here
    .help = Write a number, a variable, a length such as |w| or a count such as #a(w).
set-expected-operator = the calculation cannot go on like this
    .help = The operators are + - * / ^ and mod. Check the brackets too.
set-expected-exponent = the exponent is missing
    .help = Write a^3, a^n, a^(2n+1) or a^*; the mirror image of w is w^R.
set-expected-relation = a comparison is expected here
    .help = Write, for example: i < j, n != 2, n mod 3 = 1, n ≡ 1 (mod 3), n is even or prime(n)
set-expected-word-relation = this says nothing about the word yet
    .help = Go on with =, !=, in, starts with, ends with or contains.
set-expected-connective = this does not continue the set
    .help = A bar | separates the pattern from the condition. Join conditions with and, or or a comma.
set-not-in-pattern = { $name } is neither a symbol nor a variable of the pattern
    .help = Every variable occurs before the bar. For “n = 2k for some k” write a^(2k) there, or use n mod 2 = 0. A symbol belongs on the alphabet: line.
set-unknown-variable = there is no variable { $name } here
    .help = The formula may use: { $known }
set-unknown-name = “{ $name }” cannot be read here
    .help = The functions are len, min, max, gcd, lcm, abs, sqrt, log, bin and dec, and floor and ceil of a quotient. A variable is one letter.
set-word-as-number = { $name } is a word, but is used as a number
    .help = Its length is |{ $name }|, its number of a's is #a({ $name }), and its value in binary is bin({ $name }).
set-number-as-word = { $name } is a number, but is used as a word
    .help = A variable in an exponent is a number. Give the word another letter, such as w.
set-symbol-as-number = { $name } is a symbol of the alphabet, so it cannot be a number
    .help = Choose a letter outside the alphabet for the variable. The number of these symbols in w is #{ $name }(w).
set-foreign = { $symbol } is not in the alphabet { $alphabet }
    .help = Add it to the alphabet: line, or correct it.
set-missing-alphabet = this needs an alphabet, and the set does not show which
    .help = Add a line such as: alphabet: a b
set-gathered-alphabet = there is no alphabet: line, so the alphabet is taken to be { $alphabet }
    .help = If words may hold other symbols too, declare them all, as in: alphabet: a b c
set-not-one-word = this stands for many words, but one is needed here
    .help = Use a variable, and say where it comes from: w in a*b
set-variable-in-choice = a part with variables cannot be chosen from, starred or joined on here
    .help = Write one pattern with an exponent, such as (a^n b)^m, or join whole sets with ∪.
set-no-digits = the digits of the alphabet do not fit this kind of numeral
    .help = bin(w) reads the symbols 0 and 1, dec(w) the symbols 0 to 9.
set-ambiguous-comma = it is unclear whether these bounds hold for both variables
    .help = Write 1 <= i <= 3 and 1 <= j <= 3, or else 1 <= i and j <= 3.
set-long-exponent = the exponent ends before this sign
    .help = Put a longer exponent in brackets: a^(2*n), a^(n-1). To repeat the whole power write (a^2)*.
set-loose-remainder = mod applies to this last summand only
    .help = Say with brackets what you mean: (i + j) mod 2 or i + (j mod 2).
set-unusual-word-variable = { $name } is not in the alphabet, so it stands for any word
    .help = If it is a symbol, add it to the alphabet: line. If it belongs to an exponent, put that in brackets.
set-invisible = here is an invisible character, { $code }
    .help = Delete it, or type the line again.
set-too-long = the text is longer than { $limit } bytes
    .help = Describe the words by a pattern, or use a regex or an automaton.
set-too-complex = this is too large or nested too deeply
    .help = Use smaller numbers and fewer brackets, or split it into several sets.

## Membership

set-member = Accepted: it is in the set.
set-member-with = Accepted: it is in the set, with { $values }.
set-condition-fails = Rejected: it fits the pattern, but the condition fails.
set-condition-fails-with = Rejected: it fits the pattern with { $values }, but the condition fails.
set-no-match = Rejected: it does not fit the pattern.
set-excluded = Rejected: it is in a set that is taken away.
set-unknown = Unknown: the search for values of the variables was given up before it ended.
