## The marking table, worked

marking-rename = The states get short names, so that the table of their pairs stays narrow.
marking-unreachable =
    { $count ->
        [1] No word reaches the state { $states }, so it is left out.
       *[other] No word reaches the states { $states }, so they are left out.
    }
marking-dead = The table needs a total DFA, so the missing moves lead to a new dead state { $state }.
marking-table = Round and separating word of each pair
marking-first = Round 0 marks each pair of a final and a non-final state. The empty word separates them: one accepts it and the other does not.
marking-all-alike = Round 0 marks nothing, because either all states are final or none is. So no word separates any two.
marking-round =
    Round { $round } marks { $count ->
        [1] the one pair
       *[other] the { $count } pairs
    } that some symbol takes to a pair of an earlier round. That symbol, followed by the earlier pair's word, separates the two states.
marking-last = Round { $round } marks nothing new, so no later round would. No word separates a pair that is still unmarked.
marking-pair = Pair
marking-symbol = Symbol
marking-next = leads to
marking-word = Word
marking-merge = Merge the states of each unmarked pair. Their moves lead into the same classes, so the result is a DFA again: the minimal one, with { $after } in place of { $before } states.
marking-minimal = No two states can be merged, so this DFA is minimal.

## The Nerode classes, worked

classes-start = Two words share a class if exactly the same suffixes complete them to words of the language. Begin with the class of ε, which is the start state, and append each symbol to the first word of each class.
classes-against = { $word } against the classes so far
classes-class = Class
classes-suffix = Suffix
classes-new = From { $from }, the symbol { $symbol } gives the word { $word }. A suffix separates it from each class so far, so it opens the new class { $class }.
classes-known = From { $from }, the symbol { $symbol } gives the word { $word }. No suffix separates it from the words of { $class }, so the move leads there.
classes-suffixes = A separating suffix for each two classes
classes-only-one = No suffix separates any two words.
classes-result = No symbol leads to a further class, so the index is { $count }. The classes inside the language are the final states. Words of different classes need different states, so this class automaton is minimal.

## Worksheets

kind-marking = The marking table
    .task = Minimise the DFA by marking the table of its pairs of states, round by round.
    .hint = For each unmarked pair, look up the pair that each symbol leads to. Marks of the current round do not count yet.
marking-directions = Give each pair the round that marks it, or - if none does. Round 0 marks the pairs of a final and a non-final state. Each later round uses only the marks of earlier rounds.
marking-rounds = The round that marks each pair
marking-words = A word that exactly one of the two states accepts, or - if there is none
marking-classes = The states to merge, such as {"{p, q} {r, s, t}"}, or - for none. States that stay alone may be left out.
marking-needs-dfa = This kind of worksheet needs a DFA that reaches both a final and a non-final state.
marking-no-round = Write the number of a round, or - for a pair that is never marked.
marking-both-final = Both states are final, so the empty word does not separate them.
marking-neither-final = Neither state is final, so the empty word does not separate them.
marking-look-at-states = Before you follow any symbol, compare the two states themselves: do they agree on the empty word?
marking-too-late = This pair does not last until round { $round }. See when { $next } is marked, where the symbol { $symbol } leads.
marking-overlooked = This pair does not stay unmarked. See what becomes of { $next }, where the symbol { $symbol } leads.
marking-too-early = No symbol leads to a pair that is marked before round { $round } ({ $moves }).
marking-has-word = Some word does separate these two states.
marking-both-accept = The word { $word } leads to { $first } and to { $second }, so both states accept it.
marking-both-reject = The word { $word } leads to { $first } and to { $second }, so neither state accepts it.
marking-twice = The state { $state } stands in two classes. Classes that share a state are one class.
marking-not-equivalent = { $first } and { $second } cannot be merged: the word { $word } separates them.
marking-equivalent = You keep { $first } and { $second } apart, but no word separates them.
kind-classes = Nerode classes
    .task = Find the Nerode classes of this language, and show that no two of them are the same.
    .hint = Start with ε, and append each symbol to each word that you have kept. Keep a new word only if a suffix separates it from all earlier ones.
classes-directions = List one word over { $alphabet } from each class. Then give, for each two of them u and v, a suffix w such that exactly one of uw and vw is in the language: suffix{"{u,v}"} = w. Write eps for ε.
classes-list = One word from each class
classes-needs-regular = This kind of worksheet needs a language that is evidently regular and small. Give an automaton or an expression for it.
classes-bad-symbol = The symbol “{ $symbol }” cannot stand in a list of words. Use a letter or a digit for it.
classes-too-many = List at most { $limit } words, one from each class.
classes-too-long = One of these words is too long. Every class has a much shorter one.
classes-same = { $first } and { $second } lie in the same class: no suffix separates them.
classes-no-start = The empty word lies in none of your classes.
classes-lacking = A class is missing. Append each symbol to { $word }: one of these words lies in none of your classes.
classes-both-in = This suffix does not separate them: { $first } and { $second } are both in the language.
classes-both-out = This suffix does not separate them: neither { $first } nor { $second } is in the language.
