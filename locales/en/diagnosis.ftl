diagnosis-only-witness = Only this word is wrong.
diagnosis-finitely-many = Only finitely many words are wrong: { $words }
diagnosis-complement = This is the complement of the language: every word gets the opposite result.
diagnosis-reversal = This is the reversal of the language: it has the right words, read backwards.
diagnosis-too-much = It accepts too much: every word of the language, but others too.
diagnosis-too-little = It accepts too little: only words of the language, but not all of them.
diagnosis-merged = { $first } and { $second } both lead to { $state }, but need different states: { $inside } is in the language, and { $outside } is not.
