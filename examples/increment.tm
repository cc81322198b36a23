tm
// Adds 1 to a binary number.
// Try: nerode run examples/increment.tm 1011 --trace
start: right
final: done
right, 0 -> right, 0, R
right, 1 -> right, 1, R
right, _ -> carry, _, L
carry, 1 -> carry, 0, L
carry, 0 -> done, 1, N
carry, _ -> done, 1, N
