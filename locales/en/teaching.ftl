## Help pages

cli-help-new = Start an exercise or a course, or make an autograder for Gradescope
cli-help-new-what = What to make
cli-help-new-path = The new file or folder; for gradescope, the exercise or sheet to grade
cli-help-new-folder = For gradescope: the folder for the autograder
cli-examples-new =
    nerode new exercise even-length.toml
    nerode new course theory
    nerode new gradescope examples/course autograder

cli-help-handout = Copy a course for students, without its model answers
cli-help-handout-source = A folder of exercises, or one exercise's file
cli-help-handout-folder = The folder for the copy
cli-examples-handout =
    nerode handout examples/course public
    nerode handout examples/course for-students --json

cli-help-grade-format = The form of the results
cli-help-grade-output = Write the results to this file; .csv, .xml and .jsonl choose the format
cli-help-grade-worksheet = Fill in this grading worksheet from Moodle
cli-help-grade-columns = The worksheet's headers, if they are neither English nor German: ID,GRADE,MAXIMUM[,FEEDBACK]
cli-help-grade-feedback = Also write one file of feedback for each student to this folder

## New files

teaching-exists = { $path } exists already, so nothing was written. Choose another name, or move it away.
teaching-unwritable = { $path } cannot be written: { $cause }
teaching-new-usage = Write nerode new exercise PATH, nerode new course PATH or nerode new gradescope TASK FOLDER.
teaching-new-next = Make it your own, then run: nerode check { $path }
teaching-new-upload = Zip the contents of { $path }, not the folder itself, and upload the zip as the autograder.
teaching-no-binary = The running program cannot be copied: { $cause }
teaching-foreign-binary = Gradescope runs Linux on x86-64. Replace { $path } by a build for that system.
teaching-gradescope-failure = Your submission could not be graded, so the 0 is no judgement of it. Check that you uploaded your answer files, and tell your teacher if you did.
teaching-handout-inside = { $path } lies inside the course, which would then hold every exercise twice. Choose a folder outside it.
teaching-handout-revealing = In these exercises the reference is itself a right answer, and students can read it: { $exercises }. State the language in another formalism, such as a set.
teaching-handout-done = Model answers and comments are left out. The reference languages, hints and typical mistakes can still be read.

## Results

teaching-over-input = Writing { $path } would change the input { $input }. Choose a place outside it.
teaching-json-clash = With --json, standard output is for JSON lines. Leave it out, or add --output FILE.
teaching-total = Total: { $score } of { $points }
teaching-total-open = The total of { $points } points is open until a teacher has looked at the undecided answers.
teaching-score = { $title }: { $score } of { $points }
teaching-score-open = { $title }: not marked yet
teaching-gradescope-undecided = UNDECIDED: this answer was found neither right nor wrong. The 0 is a placeholder until a teacher has marked it.

## Moodle's grading worksheet

teaching-worksheet-needed = The format moodle fills in the grading worksheet that you download from Moodle. Name it with --worksheet FILE.
teaching-worksheet-unused = --worksheet belongs to the format moodle.
teaching-worksheet-columns = --columns takes three or four headers: ID,GRADE,MAXIMUM[,FEEDBACK].
teaching-worksheet-no-column = { $path }:1: There is no column “{ $column }”. Use the grading worksheet of an assignment that is graded in points. If its headers are neither English nor German, name them with --columns ID,GRADE,MAXIMUM,FEEDBACK.
teaching-worksheet-quote = { $path }:{ $line }: A quotation mark is not closed. Download the worksheet again.
teaching-worksheet-short = { $path }:{ $line }: This row has fewer cells than the header. Download the worksheet again.
teaching-worksheet-maximum = { $path }:{ $line }: The maximum grade “{ $cell }” is not a number above 0.
teaching-worksheet-no-row = Graded, but not in the worksheet: { $students }
teaching-worksheet-no-submission = In the worksheet without a submission, and left as they were: { $students }
teaching-worksheet-twice = Several submissions have the same participant id, so no grade is entered: { $students }
teaching-worksheet-undecided = Undecided, so the grade is yours to enter: { $students }
teaching-worksheet-replaced = An earlier grade is replaced: { $students }
teaching-worksheet-no-feedback = The worksheet has no column for feedback comments, so it gets the grades only.
