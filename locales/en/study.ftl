## Progress by topic

study-topics = Topics
study-solved = solved on your own
study-helped = solved only with help
study-begun = begun
study-new = not begun
study-open-chapter = goes to this chapter
study-home = progress, review, mock exam
study-column-chapter = Chapter
study-column-solved = Solved
study-column-helped = With help
study-column-begun = Begun
study-column-new = Open
study-total = Total
study-next = { $count ->
    [0] Nothing is due for review.
    [one] One exercise is due for `nerode review`.
   *[other] { $count } exercises are due for `nerode review`.
    } `nerode exam` sets a mock exam.
study-unreadable = Your work cannot be read: { $cause }.

## The review

study-review-tab = Review ({ $count })
study-review-empty = Nothing is due for review.
study-review-about = An exercise comes here if you solved it only with hints, after seeing the model answer, or after many tries.
study-review-why = What it took to solve: { $reason }.
study-reason-solution = model answer
study-reason-hints = { $count ->
    [one] 1 hint
   *[other] { $count } hints
    }
study-reason-tries = { $count } tries
study-remedy-drill = It leaves the review once you solve a fresh exercise without help and in three tries at most: “{ $kind }”, level { $level }.
study-remedy-again = It leaves the review once you solve it again from the start, without help and in three tries at most. Your old answer is kept.
study-again-in-tutor = Solve it again in `nerode review`.
study-open-drill = opens the drill
study-open-again = starts it afresh

## Mock exams

study-exams = Mock exam
study-new-exam = New mock exam
study-exam-about = Up to { $tasks } fresh tasks at exam level, with 15 minutes suggested for each. There are no hints and no verdicts until you hand in. You can stop and come back.
study-exam-all = It covers the whole course. Tick chapters in the list to narrow it.
study-exam-some = It covers { $count ->
    [one] the chapter
   *[other] the { $count } chapters
    } that you have ticked.
study-only-chapters = Only on these chapters
study-chapter-about = If you tick chapters, a new mock exam draws only on them.
study-tick = ticks it
study-untick = takes the tick away
study-open-exam = begins
study-open-begun = goes on with it
study-open-marks = shows the marks
exam-title = Mock exam no. { $seed }
exam-size = { $tasks ->
    [one] 1 task
   *[other] { $tasks } tasks
    }, { $points } points, about { $minutes } minutes
exam-advice = Work in any order: in a task, Esc leads here and { $next } to the next. All is saved as you type.
exam-tasks = Tasks
exam-task = Task { $number } of { $count }
exam-points = { $points } points
exam-clock = { $spent } of { $minutes } min
exam-hand-in = Hand in
exam-hand-in-about = Handing in ends the exam. You then see your points, the feedback on each task, and the model answers.
exam-offer-hand-in = asks you to confirm
exam-handed-in = handed in
exam-question = { $open ->
    [0] You have worked on every task.
    [one] One task has no answer.
   *[other] { $open } tasks have no answer.
    } Hand in now? You cannot change anything afterwards.
exam-score = { $earned } of { $points } points
exam-total = Total: { $score }
exam-undecided = An answer marked ? could not be decided, and adds no points.
exam-unanswered = You gave no answer.
exam-offer-answer = shows your answer
exam-withheld = Not in an exam: verdicts and help come after handing in (Esc, last row).
exam-not-running = No mock exam is running.
exam-advice-editing = No errors in the notation. { $run } runs a word on your answer, { $next } opens the next task, and Esc shows them all.
exam-no-tasks = These chapters have no drills from which an exam could be drawn.
exam-unknown-chapter = There is no chapter “{ $name }”. Give numbers from 1 to { $count } as in `nerode list --topics`, such as 3,5-7.
exam-needs-seed = Which exam's solutions? Add its --seed, the number in its title.

## Keys

tui-command-topics = Show the progress by topic, the review and mock exams
tui-command-review = Review what took help or many tries
tui-command-exam = Sit a mock exam
tui-command-hand-in = Hand in the mock exam
tui-footer-chapter = chapter
tui-footer-tab = switch
tui-footer-hand-in = hand in

## The command line

cli-help-list-topics = Count by chapter what is solved, solved only with help, and begun
cli-help-review = Practise again what took hints, the model answer or many tries
cli-help-review-print = Print the list instead of opening the tutor
cli-examples-review =
    nerode review
    nerode review --print
cli-help-exam = Sit a mock exam, or go on with the one that you have begun
cli-help-exam-seed = The same number gives the same exam on every machine
cli-help-exam-chapters = Only on these chapters, numbered as in `nerode list --topics`
cli-help-exam-print = Print the exam instead of opening the tutor
cli-help-exam-solutions = Print the model answers
cli-examples-exam =
    nerode exam
    nerode exam --seed 7 --chapters 3-5 --print
    nerode exam --seed 7 --chapters 3-5 --solutions
