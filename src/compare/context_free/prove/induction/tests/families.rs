//! Grammars for the usual languages, built in different ways. All in one family are equivalent.

/// Capitals are variables, the first head is the start, and an empty body is ε.
pub const FAMILIES: &[(&str, &[&str])] = &[
    ("brackets", &["S=SS|(S)|", "S=(S)S|", "S=S(S)|", "S=S(S)S|", "S=TS| T=(S)", "S=T| T=TT|(T)|()", "S=(R| R=)S|(RR"]),
    ("two brackets", &["S=SS|(S)|[S]|", "S=(S)S|[S]S|", "S=S(S)|S[S]|", "S=TS| T=(S)|[S]", "S=S(S)S|S[S]S|"]),
    (
        "a = b",
        &[
            "S=SS|aSb|bSa|",
            "S=aSbS|bSaS|",
            "S=SaSb|SbSa|",
            "S=aB|bA| A=aS|bAA B=bS|aBB",
            "S=SaSbS|SbSaS|",
            "S=aBS|bAS| A=a|bAA B=b|aBB",
            "S=aPbS|bNaS| P=aPbP| N=bNaN|",
            "S=SS|aSb|bSa|abS|baS|Sab|",
        ],
    ),
    (
        "a > b",
        &[
            "S=TaT|TaS T=aTbT|bTaT|",
            "S=TaT T=TT|aTb|bTa|a|",
            "S=a|aS|bSS|SbS|SSb",
            "S=SS|EaE E=EE|aEb|bEa|",
            "S=SaE|EaE E=aEbE|bEaE|",
            "S=aT|bSS T=aT|aTbT|bTaT|",
        ],
    ),
    ("a >= b", &["S=SS|aSb|bSa|a|", "S=aSbS|bSaS|aS|", "S=E|EaS E=aEbE|bEaE|", "S=SaSbS|SbSaS|Sa|"]),
    (
        "a != b",
        &[
            "S=A|B A=EaE|EaA B=EbE|EbB E=aEbE|bEaE|",
            "S=PaP|NbN P=PP|aPb|bPa|a| N=NN|aNb|bNa|b|",
            "S=A|B A=a|aA|bAA|AbA|AAb B=b|bB|aBB|BaB|BBa",
        ],
    ),
    (
        "a = 2b",
        &["S=SS|aSaSb|aSbSa|bSaSa|", "S=SaSaSbS|SaSbSaS|SbSaSaS|", "S=SS|aaSb|aSbSa|bSaa|", "S=aSaSbS|aSbSaS|bSaSaS|"],
    ),
    ("prefixes", &["S=aS|aSbS|", "S=SS|aSb|a|", "S=D|DaS D=aDbD|", "S=Sa|SaSb|", "S=aSbS|aS|Sa|"]),
    (
        "palindromes",
        &[
            "S=aSa|bSb|a|b|",
            "S=E|O E=aEa|bEb| O=aOa|bOb|a|b",
            "S=T| T=AX|BY|AA|BB|a|b X=TA Y=TB A=a B=b",
            "S=aA|bB|a|b| A=Sa B=Sb",
            "S=Aa|Bb|a|b| A=aS B=bS",
            "S=aSa|bSb|A|B A=aA| B=bB|",
            "S=aaSaa|abSba|bSb|aa|aaa|aba|a|b|",
        ],
    ),
    (
        "non-palindromes",
        &[
            "S=aSa|bSb|aTb|bTa T=aT|bT|",
            "S=XSX|aTb|bTa T=XTX|X| X=a|b",
            "S=aSa|bSb|D D=aTb|bTa T=TT|a|b|",
            "S=aSa|bSb|aSb|bSa|aTb|bTa T=Ta|Tb|",
        ],
    ),
    (
        "expressions",
        &[
            "E=E+E|E*E|(E)|x",
            "E=E+T|T T=T*F|F F=(E)|x",
            "E=TA A=+TA| T=FB B=*FB| F=(E)|x",
            "E=T+E|T T=F*T|F F=(E)|x",
            "E=EOE|(E)|x O=+|*",
            "E=x|(E)|xOE|(E)OE O=+|*",
        ],
    ),
    ("formulas", &["F=F&F|FvF|!F|(F)|p|q", "D=DvC|C C=C&N|N N=!N|(D)|p|q", "F=L|L&F|LvF L=!L|A A=p|q|(F)"]),
    ("dangling else", &["S=iS|iSeS|o", "S=M|U M=iMeM|o U=iS|iMeU", "S=iSR|o R=eS|", "S=iS|iMeS|o M=iMeM|o"]),
    ("if then else", &["S=ictS|ictSeS|o", "S=M|U M=ictMeM|o U=ictS|ictMeU"]),
    ("even length", &["S=aaS|abS|baS|bbS|", "S=XSX| X=a|b", "S=SS|XX| X=a|b", "S=aSa|aSb|bSa|bSb|"]),
    ("even a", &["S=bS|aT| T=bT|aS", "S=SS|aSa|b|", "S=aSa|bS|Sb|", "S=SaSaS|bS|"]),
    ("middle a", &["S=XSX|a X=a|b", "S=aT|bT|a T=Sa|Sb", "S=aSa|aSb|bSa|bSb|a"]),
    ("not a square", &["S=AB|BA|A|B A=XAX|a B=XBX|b X=a|b", "S=E|A|B E=AB|BA A=aC|bC|a C=Aa|Ab B=aBa|aBb|bBa|bBb|b"]),
    ("not anbn", &["S=aSb|bT|Ta T=aT|bT|", "S=TbaT|A|B T=aT|bT| A=aAb|aA|a B=aBb|Bb|b"]),
    ("prefix notation", &["S=+SS|x", "S=+T|x T=xS|+TS", "S=Dx D=+DxD|"]),
];
