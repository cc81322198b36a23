# The reductions of the halting problem
halting-title-empty-input = From the halting problem to the empty input
halting-title-totality = From the halting problem to totality
halting-title-emptiness = From the halting problem to emptiness
halting-title-equality = From the halting problem to equality
halting-question-empty-input = Does M_w halt on the empty input?
halting-question-totality = Does M_w halt on every input?
halting-question-emptiness = Is the language of M_w empty?
halting-question-equality = Does M_w have the language of a machine that accepts every word?
halting-goal = Does this machine M halt on w = { $word }? We build a machine M_w so that another question settles it: { $question }
halting-plan-empty-input = M_w writes w on the empty tape, and then works as M does.
halting-plan-totality = M_w erases its input, writes w, and then works as M does.
halting-plan-emptiness = M_w rejects every input but w. On w it runs M, and accepts if M halts.
halting-plan-emptiness-looping = M_w loops on every input but w. On w it runs M, and accepts if M halts.
halting-plan-equality = M_w erases its input, writes w, runs M, and accepts if M halts.
halting-means-stopping = To halt is to accept or to reject, and a machine without a fitting rule rejects.
halting-means-accepting = In this convention to halt is to accept. A machine that hangs or has no fitting rule counts as looping.
halting-stage-plan = The plan
halting-stage-erase = Erase the input
halting-stage-write = Write w
halting-stage-compare = Compare the input with w
halting-stage-run = Run M
halting-stage-accept = Accept when M halts
halting-stage-second = The second machine
halting-stage-cases = The two cases
halting-stage-conclusion = The conclusion
halting-erase = M_w first erases its input. From here on, it does the same whatever the input was.
halting-write = These states write { $word }, and leave the head where M expects it at its start. So the word is part of the rules of M_w, and not of its input.
halting-write-nothing = The word is empty, so there is nothing to write.
halting-compare = These states compare the input with { $word }, and reject at the first difference. If there is none, the head returns to where it started.
halting-compare-looping = These states compare the input with { $word } from the right, and loop at the first difference. If there is none, the head returns to where it started.
halting-run = Now the tape is the one that M starts with on { $word }. The rules of M take over, unchanged.
halting-accept = The question is about accepted words, but ours was about halting. So wherever M would reject, M_w accepts: rejecting states become final, and a missing rule leads to a final state.
halting-accept-nothing = In this convention a machine accepts by halting, so nothing has to be added.
halting-second = The equality problem asks about two machines. The second is always this one: it starts in a final state, so its language is Σ*.
halting-cases = The answer for M_w tells whether M halts on w, though building M_w never ran M.
halting-case-halts = Here M halts after { $steps ->
        [one] one step
       *[other] { $steps } steps
    }.
halting-case-loops = Here M provably never halts.
halting-case-open = A short run does not show which case this is. The reduction does not need to know.
halting-head-source = M on w
halting-head-answer = Answer
halting-halts = halts
halting-loops = never halts
halting-then-halts = halts on ε
halting-then-loops = never halts on ε
halting-then-total = always halts
halting-then-nowhere = never halts
halting-yes = yes
halting-no = no
halting-conclusion = M_w can be computed from M and w, and the answer is yes exactly if M halts on w. So the halting problem reduces to this problem: a decider for it would decide the halting problem too. There is none for that, so this problem is undecidable.
halting-conclusion-negated = M_w can be computed from M and w, and the answer is no exactly if M halts on w. So the halting problem reduces to the complement of emptiness: a decider for emptiness, with its answers swapped, would decide it. So emptiness is undecidable, and not even acceptable.
halting-refused-no-machine = This reduction starts from a Turing machine. Convert to one first (nerode convert --to tm).
halting-refused-symbol = The symbol “{ $symbol }” is not in the machine's input alphabet. Choose another word, or add it to “alphabet:”.
halting-refused-long = Choose a word of at most { $limit } symbols.
halting-prompt = The word w: does M halt on it?
tui-command-reduce-empty-input = Reduce the halting problem to the empty input
tui-command-reduce-totality = Reduce the halting problem to totality
tui-command-reduce-emptiness = Reduce the halting problem to emptiness
tui-command-reduce-equality = Reduce the halting problem to equality
cli-help-transform = Build the machine that reduces the halting problem to another problem
cli-help-transform-file = The Turing machine M; - reads standard input
cli-help-transform-to = The problem to reduce to
cli-help-transform-word = The word w, of which it is asked whether M halts on it
cli-help-transform-explain = Show the parts and the conclusion, as comments above the result
cli-help-transform-format = Show the steps in this format
cli-examples-transform =
    nerode transform examples/finds-b.tm --to empty-input --word ab
    nerode transform examples/finds-b.tm --to emptiness --word aa --explain

# Counting
kind-counting = Listing words and pairs
    .task = Go from words and pairs to their numbers, and back.
    .hint = Count whole blocks first: all shorter words, or all pairs with a smaller sum.
counting-directions = Write numbers in decimal, a pair as (3, 4), and the empty word as ε or eps.
counting-listing = The words over { $alphabet } are listed by length, and those of one length in this order of the symbols: { $start }, … The position of ε is { $first }.
counting-pairing = Cantor's pairing gives each pair of numbers x, y ≥ 0 the number c(x, y) = (x + y)(x + y + 1)/2 + { $last }.
counting-title = There and back
counting-asked = Asked for
counting-value = Value
counting-ask-position = position of { $word }
counting-ask-word = word at position { $position }
counting-ask-pair = pair with the number { $code }
counting-is-at = Position { $position } holds the word { $word }.
counting-is-code = { $code } is the number of { $pair }.
counting-far-off = That lies outside the part of the list in question.
counting-no-number = Write a whole number, such as 12.
counting-no-pair = Write two whole numbers, such as (3, 4).
counting-twice = An item is listed twice. Remove one.
counting-needs-words = Write a list of words over { $alphabet }, each of at most { $limit } symbols.
counting-needs-symbols = Write 1 to 10 letters or digits in their order, such as "abc".
counting-needs-first = Write 0 or 1, the position of ε.
counting-needs-positions = Write a list of numbers from { $first } to { $largest }, whose words have at most { $limit } symbols.
counting-needs-pairs = Write a list of pairs such as [[1, 2], [4, 0]], with numbers from 0 to { $largest }.
counting-needs-numbers = Write a list of numbers from 0 to { $largest }.
counting-needs-items = Nothing is asked. Fill in words, positions, pairs or codes.

# Diagonalisation
kind-diagonal = Diagonalisation
    .task = Build an object D that is in no row of the table.
    .hint = One column in which D differs from a row is enough to rule that row out.
diagonal-directions = Fill in 0 or 1 so that D differs from row k in column k, counted from 0.
diagonal-directions-any = Fill in 0 or 1 so that D is none of the rows. Then give for each row a column in which D differs from it.
diagonal-columns-numbers = Name a column by its number.
diagonal-columns-words = Name a column by its word; the empty one is ε or eps.
diagonal-sequences = Each row is a sequence of 0s and 1s, and each column a position in it.
diagonal-languages = Each row is a language, and 1 says that the column's word is in it. The words are listed by length, then alphabetically.
diagonal-machines = Each row is a machine. In column k, 1 says that it halts on the code of the machine Mk, and 0 that it does not.
diagonal-object = The new row
diagonal-where = Where D differs
diagonal-row = Row
diagonal-column = Column
diagonal-beyond = The table and D go on for ever in the same way. In which column is D sure to differ from { $row }?
diagonal-agrees = D agrees with { $row } in column { $column }.
diagonal-is-row = D agrees with { $row } in every column, so it is in the table.
diagonal-unsure = D was filled in there without a look at { $row }, so the two may well agree.
diagonal-no-column = The table has no such column.
diagonal-no-bit = Write 0 or 1.
diagonal-needs-rows = Write a list of rows such as "0110", all of the same 2 to { $limit } digits 0 and 1.
diagonal-needs-square = A diagonal needs as many rows as columns. Change the rows, or set any = true.
diagonal-full = Every possible row is in the table. Remove one.
diagonal-needs-beyond = Write the number of a row below the table, up to { $largest }. It does not go with any = true.

# Applying a reduction
kind-transformation = Reductions of the halting problem
    .task = For each word w, say what M does on it and what the machine M_w does. Then draw the conclusion.
    .hint = Run M on w by hand first. The rest of the row follows from that and from the description of M_w.
transformation-directions = A run is accept, reject or loop, and the answer to the question is yes or no. In a file, run(w, x) is M_w on x.
transformation-directions-language = A language is all (Σ*), or a set such as {"{"}ab{"}"} or {"{}"}.
transformation-problem = H is the halting problem, and P the problem that asks: { $question }
transformation-head-run = M_w on { $input }
transformation-direction = Which reduction is the step from M and w to M_w? It has to take yes to yes, and no to no.
transformation-p-to-h = from P to H
transformation-h-to-p = from H to P
transformation-complement-to-h = from the complement of P to H
transformation-h-to-complement = from H to the complement of P
transformation-conclusion = What does it prove?
transformation-decidable = P is decidable, since M_w can always be built.
transformation-backwards = P is undecidable, since a decider for H would decide P.
transformation-undecidable = P is undecidable, since a decider for P would decide H.
transformation-never-known = P cannot be answered for any single machine.
transformation-wrong-source = That is not how M ends on { $word }. Follow it until it is in a final state, lacks a rule, or repeats itself.
transformation-wrong-stranger = The input { $input } is not w = { $word }. Does M get to run at all?
transformation-wrong-run = Here M starts with { $word } on the tape. How does that run end, and what does M_w make of it?
transformation-wrong-language = That is not the set of inputs that M_w accepts. Try w itself, and any other input.
transformation-wrong-reply = That does not fit what M_w does. The question is: { $question }
transformation-wrong-way = A reduction goes from the problem whose instances it is given. Which problem asks about a machine and a word?
transformation-wrong-side = Take a word on which M halts, so that H says yes. What does P say about its M_w?
transformation-why-not-decidable = Building M_w only rewords the question. It does not answer it.
transformation-why-not-backwards = A decider for H would decide easy problems too, so that says nothing against P.
transformation-why-not-never = The table answers it for some machines. Undecidable means that no one method works for all.
transformation-no-fate = Write accept, reject or loop.
transformation-no-reply = Write yes or no.
transformation-no-language = Write all for Σ*, or list the words, as in {"{"}ab{"}"} or {"{}"}.
transformation-needs-machine = Write a deterministic Turing machine whose input symbols are single letters, digits or strokes.
transformation-needs-words = List at least one word w, such as words = ["ab", "a"].
transformation-only-empty = This reduction is only about the empty input. Leave out inputs.
transformation-open = A short run on { $word } neither ends nor is proved endless. Choose another word.
