repair-solves = { $count ->
    [one] Your answer is one edit away from a solution.
   *[other] Your answer is { $count } edits away from a solution.
}
repair-distance = { $count ->
    [one] One edit gives your answer the right language.
   *[other] { $count } edits give your answer the right language.
}
repair-at-line = Look at line { $line }: { $old }
repair-at = Look at this: { $old }
repair-missing-near = Something is missing near line { $line }.
repair-missing = Something is missing.
repair-in-line = Line { $line }: { $edit }
repair-replace = Change “{ $old }” to “{ $new }”.
repair-drop = Remove “{ $old }”.
repair-add = Add “{ $new }”.
