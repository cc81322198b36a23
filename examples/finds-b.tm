tm
// Looks for a b. On a word without one it runs to the right for ever.
// Try: nerode transform examples/finds-b.tm --to totality --word ab --explain
start: seek
final: found
seek, a -> seek, a, R
seek, _ -> seek, _, R
seek, b -> found, b, N
