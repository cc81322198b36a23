tidy-second-block = there is a second block of code, so it is unclear which one is meant
    .help = Keep only the block with the answer.
tidy-lost-sign = this ? was probably ε or another sign that was lost when the file was saved in an encoding such as Windows-1252
    .help = Type it again (ε as eps) and save the file as UTF-8. The symbol question mark is '?'.
tidy-perhaps-lost-sign = this ? means “at most once”, but it may be an ε that was lost when the file was saved in an encoding such as Windows-1252
    .help = If so, write eps, or save the file as UTF-8.
tidy-row-width = this row of the table does not fit its header (entries: { $cells }, columns of symbols: { $symbols })
    .help = Give each symbol one entry: a state, several in braces, or - for none.
tidy-outside-block = this line stands outside the block of code and is not read
    .help = If it belongs to the answer, move it between the ``` lines.
tidy-title = this line is taken for a name or title and skipped
    .help = Put // before it to make it a comment.
tidy-file-format = { $path }: this is { $format ->
        [word] a word processor's document (Word or OpenDocument)
        [sheet] a spreadsheet
        [pdf] a PDF file
        [rtf] an RTF document
       *[image] an image
    }, not a text file. Save the answer as plain text.
tidy-right-in-textbook = Your expression would be right if + meant “or”, but here it is read as “one or more”. Write | for “or”.
tidy-right-in-posix = Your expression would be right if + meant “one or more”, but here it is read as “or”. Write ^+ for “one or more”.
tidy-stray-byte = a character here was lost, as it was saved in another encoding than the rest of the file
    .help = Type it again (ε as eps) and save the file as UTF-8.
tidy-code-page = { $path }:{ $line }: This line shows that the file is in the encoding { $page }, so it is read that way. Save it as UTF-8 to be safe.
tidy-code-page-unclear = { $path }:{ $line }: The file is not in UTF-8, and its encoding is unclear: this line reads differently in Windows-1252 and in { $page }. Save the file as UTF-8, or write it in ASCII (eps for ε).
tidy-list-title = { $path }:{ $line }: This line is taken for a title and skipped. If it is a word, give it on the command line.
tidy-list-perhaps-title = { $path }:{ $line }: This line is run as a word, but it may be a title. If so, delete it.
