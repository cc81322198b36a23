kind-certificate = Certificates
    .task = Give a certificate for this instance, or answer none if there is none.
    .hint = Start where there is the least choice, and follow what that forces.
certificate-or-none = If there is no certificate, write none.
certificate-exists = This instance has a certificate. A no needs a reason that rules out every candidate.

kind-bound = Time and space bounds
    .task = Find the machine's worst case on inputs of length n, and bound it by a formula in n.
    .hint = Which input keeps the machine busiest? Count each phase of that run by itself.
bound-counts-time = Each rule that is applied is one step.
bound-counts-space = Each cell counts that held input or that a head was on.
bound-counts-work-space = Each cell counts that a head was on, except on tape 1.
bound-directions = Write the bound like 3n^2 + log(n) + 1; / and log (base 2) round down.
bound-table = The most over all inputs of length n
bound-steps = steps
bound-cells = cells
bound-prompt = A bound for all n ≥ 1, at most twice the worst case from n = 8 on
bound-not-a-number = Write a natural number.
bound-value-low = On the input { $word } the machine needs more than { $given }.
bound-value-high = On no input of length { $n } does the machine need as many as { $given }.
bound-no-landau = Write the formula with its constants, and without O(…).
bound-undefined = For n = { $n } the formula has no value, or one that is far too large.
bound-broken = For n = { $n } the formula gives { $bound }, but on the input { $word } the machine needs { $used }.
bound-loose = The formula is not tight: for n = { $n } it is more than twice the worst case.
bound-too-slow = The formula holds for short inputs, but grows too slowly to hold for long ones.
bound-tried = Beyond all inputs up to length { $complete }, the machine was run on chosen ones up to length { $longest }.
bound-needs-machine = Give a deterministic Turing machine.
bound-needs-work-tape = For work-space, the machine needs a second tape, and may not change the first.
bound-long-length = Over this alphabet, all inputs can be run only up to length { $limit }. Ask for shorter ones.
