## Errors

regex-no-expression = the expression is missing
    .help = Write it on a line of its own, such as: (a|b)*ba
regex-nothing-before = nothing stands before “{ $operator }”
    .help = Write an expression on both sides. The empty word is ε or eps, the symbol is '{ $operator }'.
regex-nothing-after = nothing follows “{ $operator }”
    .help = Write an expression after it, or delete it. The empty word is ε or eps.
regex-nothing-to-repeat = “{ $operator }” has nothing to repeat
    .help = It goes after a symbol or a bracket, as in a{ $operator } or (ab){ $operator }. Any word is Σ* or \Sigma*.
regex-plus-is-union = in the textbook syntax + is a union, and nothing follows this one
    .help = Write the other alternative after it. For “one or more” write ^+.
regex-dot-is-concatenation = in the textbook syntax a dot joins two expressions, and one is missing here
    .help = For “any symbol” write Σ or \Sigma, or add the line: syntax: posix
regex-braces-are-counter = in the POSIX syntax braces are a counter after an expression, as in a{"{2,3}"}
    .help = For a set of words write (a|b), or add the line: syntax: textbook
regex-empty-brackets = these brackets hold no expression
    .help = The empty word is ε or eps; the empty language is ∅ or {"{}"}.
regex-unopened = this bracket closes nothing
    .help = Add the opening bracket, or delete this one. The symbol is '{ $bracket }'.
regex-mismatched = this bracket does not match the open one
    .help = Close that with { $expected } first.
    .related = opened here
regex-stray-comma = a comma separates words only inside braces
    .help = For “a or b” write a|b. The symbol comma is ','.
regex-bad-exponent = a number, + or * must follow ^
    .help = Write a^3 for aaa, and a* for any number of copies. There are no variables and no anchors.
regex-reversed-counter = there cannot be at least { $min } and at most { $max } copies
    .help = Write the smaller number first.
regex-bad-range = a range runs from one character up to another
    .help = Write it as a-z or 0-9. The symbol dash is '-'.
regex-epsilon-in-class = square brackets list symbols, and the empty word is none
    .help = Write [ab]? or (a|b|ε).
regex-unknown-escape = { $name } means nothing here
    .help = A backslash makes an operator a symbol, as in \*. A digit is [0-9]. Put a space after a name such as \Sigma or \cup.
regex-invisible = there is an invisible character here ({ $code })
    .help = Delete it. Such characters often come with copied text.
regex-count-too-large = a counter can be at most { $limit }
    .help = Use a smaller number, or * for any number of copies.
regex-too-deep = the expression is nested more than { $limit } levels deep
    .help = Write it with fewer brackets and operators inside one another.
regex-too-large = written out, the expression has more than { $limit } symbols and operators
    .help = Use a shorter expression or a smaller alphabet.

## Warnings

regex-line-break = this line is concatenated with the one before it
    .help = If it is an alternative, start it with |. If you mean this, start it with · or join the lines.
regex-separator-in-class = inside square brackets “{ $separator }” is a symbol
    .help = For “a or b” write [ab]. If you mean the symbol, write '{ $separator }'.
regex-empty-range = no symbol of the alphabet { $alphabet } lies in this range
    .help = Use the alphabet's symbols.

## Notes on how the text was read

regex-long-exponent = this is read as { $count } copies
    .help = If the last digit is a symbol, write { $split }.
regex-gathered-alphabet = this refers to the alphabet { $alphabet }, the symbols that the expression uses
    .help = For another one, add a line such as: alphabet: a b
regex-plus-as-union = + is read as union (textbook syntax)
    .help = For “one or more” write ^+. The line “syntax: textbook” or “syntax: posix” settles it.
regex-plus-as-repetition = + is read as “one or more” (POSIX syntax), not as union
    .help = For a union write |. The line “syntax: textbook” or “syntax: posix” settles it.
regex-dot-as-concatenation = the dot is read as concatenation (textbook syntax)
    .help = For “any symbol” write Σ or \Sigma, or add the line: syntax: posix
regex-dot-as-any = the dot is read as “any symbol” (POSIX syntax)
    .help = For a concatenation leave it out, or add the line: syntax: textbook
regex-braces-as-set = the braces are read as a set of words (textbook syntax)
    .help = For a counter write a^{"{2,3}"}, or add the line: syntax: posix
regex-braces-as-counter = the braces are read as a counter (POSIX syntax)
    .help = For a set of words write (0|1), or add the line: syntax: textbook
regex-zero-as-empty = 0 is read as the empty language ∅, as it is not in the alphabet
    .help = If you mean a symbol, use one of the alphabet's.
regex-one-as-epsilon = 1 is read as the empty word ε, as it is not in the alphabet
    .help = If you mean a symbol, use one of the alphabet's.
