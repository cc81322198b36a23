method-automata = Proved on their automata: each accepts all words of the other.
method-finite = Proved word by word: both languages are finite.
method-renaming = Proved on their grammars: once simplified, they differ only in the names of the variables.
method-parikh = Proved by counting: all words follow one pattern of blocks, and both allow the same block lengths (Parikh image).
method-cases = Proved in two cases: by counting for the words whose symbols are sorted, and by automata for all others.
method-bisimulation = Proved by bisimulation: symbol by symbol, each can match every step of the other.
method-induction = Proved by induction over the rules: what a rule of one derives, the other derives too.
method-identical = Proved by their text: the two are the same, apart from names and the order of the rules.
