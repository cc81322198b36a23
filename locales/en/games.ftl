## All games

game-language = L is the language of:
game-side = Which side do you take?
game-side-unknown = Write “{ $first }” or “{ $second }”.
game-other-side = If no move of yours wins, try the other side.
game-too-much-work = That move takes too much work to answer. Try a shorter word or a smaller number.
game-too-long = The word is too long: the game is played with at most { $limit } symbols.
game-unreadable = This cannot be read: { $reason }
game-undefined = An exponent is negative or has no value.
game-brackets = The square brackets do not pair up. They cannot stand inside other brackets.
game-needs-number = Write a whole number from 0 on.
game-at-most = That is too large to try. Choose at most { $most }.
game-needs-language = A game needs a language: a set, an automaton, an expression or a grammar.

## Pumping

kind-pumping = Pumping game
    .task = Play the pumping lemma for regular languages on L. To refute it, find a word whose every split can be pumped out of L. If you have the choice and L can be pumped, take the other side.
    .hint = Which two things would an automaton have to compare? Make the first of them at least n symbols long, and leave the word only just inside L.
kind-pumping-cf = Context-free pumping game
    .task = Play the pumping lemma for context-free languages on L. To refute it, find a word whose every split can be pumped out of L. If you have the choice and L can be pumped, take the other side.
    .hint = v and x lie within n symbols of each other. Choose blocks so long that they cannot reach all that have to change together.
kind-ogden = Ogden’s game
    .task = Play Ogden’s lemma on L: find a word, and mark positions in it, so that every split can be pumped out of L.
    .hint = At least one marked position is pumped. Mark a block that cannot change unless two others do.
pumping-directions = If L is { $class ->
        [cf] context-free
       *[regular] regular
    }, there is an n such that every z ∈ L with |z| ≥ n has a split { $rule } for which { $pumped } ∈ L for all i ≥ 0.
pumping-rule-prefix = z = uvw with |v| ≥ 1 and |uv| ≤ n
pumping-rule-short = z = uvw with 1 ≤ |v| < n
pumping-rule-factor = z = uvw with |v| ≥ 1 and v inside the factor that is marked (any one of n or more symbols)
pumping-rule-cf = z = uvwxy with |vx| ≥ 1 and |vwx| ≤ n
pumping-rule-ogden = z = uvwxy with at least one marked position in vx and at most n in vwx (whichever n or more are marked)
pumping-side-refute = L cannot be pumped: I pick the word and i.
pumping-side-pump = L can be pumped: I pick n and the split.
pumping-word-and-number = `word` says that the lemma fails, and `pumping_number` that it holds. Keep one of them.

pumping-tutor-n = The tutor picks n = { $n }.
pumping-ask-word = Pick a word z ∈ L with |z| ≥ n, best in terms of n. Exponents are written as in a^n, (ab)^(2n), a^(n!) or a^nextprime(n).
pumping-ask-factor = Put square brackets around a factor of at least n symbols, as in a [b^n] a.
pumping-ask-marks = Mark at least n positions with square brackets, as in a [b^n] a.
pumping-not-in-language = { $word } is not in L, and the lemma speaks only of words in L.
pumping-short = { $word } has length { $length }, and the lemma speaks only of words of length n = { $n } or more.
pumping-few-marks = Marked positions: { $count }. The lemma needs n = { $n } or more, in square brackets.
pumping-one-factor = Put one pair of square brackets around the factor in which v has to lie.
pumping-tutor-wins = The tutor wins: it splits { $word } into { $parts }. Then i = 0 gives { $down } and i = 2 gives { $up }, both in L.
pumping-why-loop = Every i stays in L, because { $class ->
        [cf] what is pumped runs
       *[regular] v runs
    } round a loop of the minimal DFA.
pumping-why-states = Every i stays in L: each up to { $states } does, and the minimal DFA has no more states, so from there on they repeat.
pumping-why-variable = { $class ->
    [regular] Every i stays in L: a grammar for L has a loop that produces what is pumped, and it can be repeated or left out.
   *[cf] Every i stays in L: in a parse tree the variable { $variable } derives what is pumped with itself in between, and that step can be repeated or left out.
}
pumping-needs-n = This word beats n = { $n }, but a proof has to beat every n, and no single word is long enough for all. Write it in terms of n.
pumping-why-tried = Every i up to { $most } stays in L; larger ones were not tried.
pumping-other-n = Your word beats n = { $n }, but a proof has to beat every n. Take n = { $larger }.
pumping-holds = Your word beats n = { $n }, but the lemma promises only that some n works, and for this language a larger one does.
pumping-tutor-split = The tutor splits z = { $word } into { $parts }.
pumping-ask-i = Pick an i ≥ 0 for which { $pumped } is not in L.
pumping-i-stays = i = { $i } gives { $word }, which is in L.
pumping-i-leaves = You win: i = { $i } gives { $word } ∉ L, and every other split can be pumped out too. As a proof:

pumping-outline-suppose = 1. Suppose that L is { $class ->
        [cf] context-free
       *[regular] regular
    }, and let n be the number from the lemma.
pumping-outline-word = 2. Choose z = { $word }. Then z ∈ L and |z| ≥ n.
pumping-outline-split = 3. Take any split { $rule }. For n = { $n } there are { $count }, in these cases (what is pumped stands in brackets):
pumping-case = { $part } consists of { $kind }: take i = { $i }. For example, { $split } becomes { $word } ∉ L.
pumping-head-kind = { $part } consists of
pumping-head-count = splits
pumping-head-example = such as
pumping-head-pumped = gives (∉ L)
pumping-outline-end = 4. In every case some { $pumped } is not in L, against the lemma. So L is not { $class ->
        [cf] context-free
       *[regular] regular
    }.
pumping-left-formula = This was checked up to n = { $n }. It becomes a proof once you argue steps 2 and 3 for every n.
pumping-left-constant = Your word beats only n ≤ { $n }. For a proof, write it in terms of n, and argue steps 2 and 3 for every n.

pumping-ask-n = Pick n, from 1 to { $most }. Every word of L with n or more symbols must then have a split that can be pumped.
pumping-n-range = Write a number from 1 to { $most }.
pumping-tutor-word = The tutor picks z = { $word }.
pumping-ask-split = { $class ->
        [cf] Split it: write z with square brackets around v and around x, as in a [a] b [b] b. One pair is enough if the other part is empty.
       *[regular] Split it: write z with square brackets around v, as in a [ab] b.
    }
pumping-other-word = Without the brackets this is { $written }, but the tutor’s word is { $word }.
pumping-illegal-split = Your split is { $parts }. The lemma asks for { $rule }, and n = { $n }.
pumping-tutor-i = The tutor picks i = { $i }, which gives { $word } ∉ L.
pumping-n-loses = n = { $n } loses to z = { $word }: each of its splits can be pumped out of L.
pumping-fails = n = { $n } loses to a word that is too long to play here.
pumping-no-word = The tutor finds no word of { $n } or more symbols in L.
pumping-split-stays = You win.
pumping-n-proved = n = { $n } wins against every word: the minimal DFA has { $states ->
        [one] one state
       *[other] { $states } states
    }, so a state repeats where the lemma allows v, and the loop can be pumped.
pumping-n-tested = n = { $n } held against all words up to length { $length } and a sample of longer ones. A proof has to give a split for every word. And that L can be pumped says nothing yet about its class.

## Myhill–Nerode

kind-nerode = Myhill–Nerode game
    .task = Show how many Myhill–Nerode classes L has: infinitely many, by a family of words and suffixes that separate them, or finitely many, by one word from each.
    .hint = What would you have to remember of a prefix to judge the rest? Give each value of that its own word.
nerode-game-directions = A suffix s separates two words x and y if exactly one of xs and ys is in L. Words that no suffix separates form a class. L is regular exactly if it has finitely many classes.
nerode-game-side-infinite = Infinitely many classes: I give a family and a suffix.
nerode-game-side-finite = Finitely many: I list the classes.
nerode-game-needs-both = Give `family` and `suffix` together, or neither.
nerode-game-ask-family = Give the i-th word of your family, for i = 1, 2, 3, … Exponents are written as in b a^i or (ab)^(2i+1).
nerode-game-ask-suffix = Give a suffix that separates the i-th word from the j-th, for i < j. It may use i and j.
nerode-game-ask-classes = List one word from each class, with commas between them. Write eps for the empty word.
nerode-game-at = Take i = { $i }.
nerode-game-at-pair = Take i = { $i } and j = { $j }.
nerode-game-same-word = i = { $i } and i = { $j } both give { $word }. No suffix separates a word from itself.
nerode-game-same-class = { $first } and { $second } are in one class: they lead to the same state of the minimal DFA, so no suffix separates them.
nerode-game-regular = L has a finite automaton, so two words of every infinite family share a class.
nerode-game-not-separated = For i = { $i } and j = { $j } your suffix is { $suffix }, and { $both ->
        [in] both { $first } and { $second } are
       *[out] neither { $first } nor { $second } is
    } in L.
nerode-game-doubt = No suffix up to length { $length } separates { $first } from { $second }, so the fault may lie in the family.
nerode-game-head-suffix = suffix
nerode-game-outline-family = You win. As a proof: let x(i) = { $family } for i ≥ 1. Of any two of these words, the suffix { $suffix } completes exactly one to a word of L.
nerode-game-outline-end = So they all lie in different classes, L has infinitely many, and by Myhill–Nerode it is not regular.
nerode-game-left = This was checked for i, j ≤ { $most }. It becomes a proof once you argue it for all i and j.
nerode-game-class-count = List from 1 to { $most } words.
nerode-game-missing = { $word } is in none of your classes.
nerode-game-separated = The suffix { $suffix } separates it from { $other }.
nerode-game-and-so-on = The others are separated from it too.
nerode-game-not-regular = There are further classes, whose words are too long to show here.
nerode-game-not-told-apart = No suffix was found that separates { $first } from { $second }. List each class once.
nerode-game-all-proved = You win: every word is in one of your classes ({ $count }), and they differ. They are the states of the minimal DFA, so L is regular.
nerode-game-all-tested = You win: your classes ({ $count }) make a DFA that agrees with L on all words up to length { $length } and a sample of longer ones. A proof has to show that it accepts exactly L.
