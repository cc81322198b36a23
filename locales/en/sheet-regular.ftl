## ε-closures

kind-closures = ε-closures
    .task = Give the ε-closure E(q) of each state q: all states that ε-moves alone lead to from q.
closures-directions = Write each closure as a set of states, such as {"{p, q}"}.
closures-extra = No path of ε-moves leads from { $state } to { $extra }.
closures-itself = A state is always in its own closure: it reaches itself by no move at all.
closures-short = A state is missing. Follow the ε-moves on from every state that you have listed.
