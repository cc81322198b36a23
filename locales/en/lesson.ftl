lesson-row = Lesson
lesson-definition = Definition
lesson-example = Example
lesson-trap = The usual trap
lesson-run-member = { $word } is in the language.
lesson-run-no-member = { $word } is not in the language.
lesson-run-output = { $word } becomes { $output }.
lesson-offer-run = shows it step by step: { $run }
lesson-offer-open = opens the lesson
lesson-preview = The chapter on one or two screens: the definition, an example to step through, and the usual trap.
lesson-notice-copy = A run on a copy of the example. Esc returns to the lesson.
lesson-notice-none = There is no lesson here. Open an exercise of a chapter that has one.
lesson-notice-not-open = Open a lesson first: it is the first row of its chapter.
lesson-notice-reading = This is a lesson. { $key } goes on to the exercises.

tui-command-lesson = Read this chapter's lesson
tui-command-example = Lesson: step through the example
tui-footer-example = example

lesson-no-exercises = A lesson opens a chapter, and this folder has no exercise. Add one beside the lesson.
lesson-missing = This chapter has no lesson. Write this file.
lesson-foreign-word = `word` has the symbol { $symbol }, which the example's alphabet lacks.
lesson-no-steps = A set makes no steps that the debugger could show. Give an automaton, an expression, a grammar or a machine as `example`.
lesson-other-result = `result` is "{ $stated }", but the run of `word` says: { $found }
lesson-no-output = Only a Turing machine has an `output` here. Remove the key.
lesson-other-output = The machine's output is "{ $found }". Mend `output` or the example.
lesson-too-long = The lesson takes { $rows } rows at 80×24 (language { $language }), and two screens hold { $most }. Shorten it.
lesson-check-summary =
    { $count ->
        [one] 1 lesson
       *[other] { $count } lessons
    } checked, { $flawed } faulty
