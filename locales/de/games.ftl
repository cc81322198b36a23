## All games

game-language = L ist die Sprache von:
game-side = Welche Seite übernimmst du?
game-side-unknown = Schreib „{ $first }“ oder „{ $second }“.
game-other-side = Wenn keiner deiner Züge gewinnt, versuch es mit der anderen Seite.
game-too-much-work = Die Antwort auf diesen Zug ist zu aufwendig. Nimm ein kürzeres Wort oder eine kleinere Zahl.
game-too-long = Das Wort ist zu lang: Gespielt wird mit höchstens { $limit } Zeichen.
game-unreadable = Das lässt sich nicht lesen: { $reason }
game-undefined = Ein Exponent ist negativ oder hat keinen Wert.
game-brackets = Die eckigen Klammern passen nicht zusammen. Sie dürfen nicht in anderen Klammern stehen.
game-needs-number = Schreib eine ganze Zahl ab 0.
game-at-most = Das ist zu groß zum Ausprobieren. Wähle höchstens { $most }.
game-needs-language = Ein Spiel braucht eine Sprache: eine Menge, einen Automaten, einen Ausdruck oder eine Grammatik.

## Pumping

kind-pumping = Pumping-Spiel
    .task = Spiele das Pumping-Lemma für reguläre Sprachen auf L. Um es zu widerlegen, brauchst du ein Wort, bei dem sich jede Zerlegung aus L herauspumpen lässt. Hast du die Wahl und L lässt sich pumpen, nimm die andere Seite.
    .hint = Welche zwei Dinge müsste ein Automat vergleichen? Mach das erste mindestens n Zeichen lang, und lass das Wort nur knapp in L liegen.
kind-pumping-cf = Kontextfreies Pumping-Spiel
    .task = Spiele das Pumping-Lemma für kontextfreie Sprachen auf L. Um es zu widerlegen, brauchst du ein Wort, bei dem sich jede Zerlegung aus L herauspumpen lässt. Hast du die Wahl und L lässt sich pumpen, nimm die andere Seite.
    .hint = v und x liegen zusammen in einem Stück von n Zeichen. Wähle die Blöcke so lang, dass sie nicht alle erreichen, die sich gemeinsam ändern müssten.
kind-ogden = Ogden-Spiel
    .task = Spiele Ogdens Lemma auf L: Finde ein Wort und markiere darin Positionen, sodass sich jede Zerlegung aus L herauspumpen lässt.
    .hint = Mindestens eine markierte Position wird gepumpt. Markiere einen Block, der sich nur zusammen mit zwei anderen ändern darf.
pumping-directions = Ist L { $class ->
        [cf] kontextfrei
       *[regular] regulär
    }, so gibt es ein n, sodass jedes z ∈ L mit |z| ≥ n eine Zerlegung { $rule } hat, bei der { $pumped } ∈ L für alle i ≥ 0 gilt.
pumping-rule-prefix = z = uvw mit |v| ≥ 1 und |uv| ≤ n
pumping-rule-short = z = uvw mit 1 ≤ |v| < n
pumping-rule-factor = z = uvw mit |v| ≥ 1 und v im markierten Teilwort (einem beliebigen mit mindestens n Zeichen)
pumping-rule-cf = z = uvwxy mit |vx| ≥ 1 und |vwx| ≤ n
pumping-rule-ogden = z = uvwxy mit mindestens einer markierten Position in vx und höchstens n in vwx (egal, welche n oder mehr markiert sind)
pumping-side-refute = L lässt sich nicht pumpen: Ich wähle das Wort und i.
pumping-side-pump = L lässt sich pumpen: Ich wähle n und die Zerlegung.
pumping-word-and-number = `word` besagt, dass das Lemma nicht gilt, `pumping_number`, dass es gilt. Behalte nur eines davon.

pumping-tutor-n = Der Tutor wählt n = { $n }.
pumping-ask-word = Wähle ein Wort z ∈ L mit |z| ≥ n, am besten abhängig von n. Exponenten schreibst du wie in a^n, (ab)^(2n), a^(n!) oder a^nextprime(n).
pumping-ask-factor = Setze ein Teilwort mit mindestens n Zeichen in eckige Klammern, etwa a [b^n] a.
pumping-ask-marks = Markiere mindestens n Positionen mit eckigen Klammern, etwa a [b^n] a.
pumping-not-in-language = { $word } liegt nicht in L, und das Lemma spricht nur über Wörter aus L.
pumping-short = { $word } hat die Länge { $length }, und das Lemma spricht nur über Wörter ab der Länge n = { $n }.
pumping-few-marks = Markierte Positionen: { $count }. Das Lemma braucht mindestens n = { $n }, in eckigen Klammern.
pumping-one-factor = Setze genau ein Paar eckiger Klammern um das Teilwort, in dem v liegen muss.
pumping-tutor-wins = Der Tutor gewinnt: Er zerlegt { $word } in { $parts }. Dann ergibt i = 0 das Wort { $down } und i = 2 das Wort { $up }, beide in L.
pumping-why-loop = Jedes i bleibt in L, denn { $class ->
        [cf] das Gepumpte
       *[regular] v
    } durchläuft eine Schleife des minimalen DEA.
pumping-why-states = Jedes i bleibt in L: Bis { $states } stimmt es, und mehr Zustände hat der minimale DEA nicht; danach wiederholen sie sich.
pumping-why-variable = { $class ->
    [regular] Jedes i bleibt in L: Eine Grammatik für L hat eine Schleife, die das Gepumpte erzeugt, und die kann man wiederholen oder weglassen.
   *[cf] Jedes i bleibt in L: In einem Ableitungsbaum leitet die Variable { $variable } das Gepumpte ab, mit sich selbst dazwischen, und diesen Schritt kann man wiederholen oder weglassen.
}
pumping-needs-n = Dieses Wort schlägt n = { $n }, aber ein Beweis muss jedes n schlagen, und kein festes Wort ist für alle lang genug. Schreibe es abhängig von n.
pumping-why-tried = Jedes i bis { $most } bleibt in L; größere wurden nicht ausprobiert.
pumping-other-n = Dein Wort schlägt n = { $n }, aber ein Beweis muss jedes n schlagen. Nimm n = { $larger }.
pumping-holds = Dein Wort schlägt n = { $n }, aber das Lemma verspricht nur, dass irgendein n passt, und bei dieser Sprache passt ein größeres.
pumping-tutor-split = Der Tutor zerlegt z = { $word } in { $parts }.
pumping-ask-i = Wähle ein i ≥ 0, für das { $pumped } nicht in L liegt.
pumping-i-stays = i = { $i } ergibt { $word }, und das liegt in L.
pumping-i-leaves = Du gewinnst: i = { $i } ergibt { $word } ∉ L, und auch jede andere Zerlegung lässt sich herauspumpen. Als Beweis:

pumping-outline-suppose = 1. Angenommen, L ist { $class ->
        [cf] kontextfrei
       *[regular] regulär
    }. Sei n die Zahl aus dem Lemma.
pumping-outline-word = 2. Wähle z = { $word }. Dann gilt z ∈ L und |z| ≥ n.
pumping-outline-split = 3. Betrachte eine beliebige Zerlegung { $rule }. Für n = { $n } gibt es { $count }, in diesen Fällen (das Gepumpte steht in Klammern):
pumping-case = { $part } besteht aus { $kind }: Wähle i = { $i }. Aus { $split } wird zum Beispiel { $word } ∉ L.
pumping-head-kind = { $part } besteht aus
pumping-head-count = Anzahl
pumping-head-example = etwa
pumping-head-pumped = ergibt (∉ L)
pumping-outline-end = 4. In jedem Fall liegt ein { $pumped } nicht in L, im Widerspruch zum Lemma. Also ist L nicht { $class ->
        [cf] kontextfrei
       *[regular] regulär
    }.
pumping-left-formula = Geprüft ist das bis n = { $n }. Zum Beweis wird es, wenn du die Schritte 2 und 3 für jedes n begründest.
pumping-left-constant = Dein Wort schlägt nur n ≤ { $n }. Für einen Beweis schreibst du es abhängig von n und begründest die Schritte 2 und 3 für jedes n.

pumping-ask-n = Wähle n, von 1 bis { $most }. Jedes Wort aus L mit mindestens n Zeichen muss dann eine Zerlegung haben, die sich pumpen lässt.
pumping-n-range = Schreib eine Zahl von 1 bis { $most }.
pumping-tutor-word = Der Tutor wählt z = { $word }.
pumping-ask-split = { $class ->
        [cf] Zerlege es: Schreib z mit eckigen Klammern um v und um x, etwa a [a] b [b] b. Ist ein Teil leer, genügt ein Paar.
       *[regular] Zerlege es: Schreib z mit eckigen Klammern um v, etwa a [ab] b.
    }
pumping-other-word = Ohne die Klammern steht hier { $written }, das Wort des Tutors ist aber { $word }.
pumping-illegal-split = Deine Zerlegung ist { $parts }. Das Lemma verlangt { $rule }, und es ist n = { $n }.
pumping-tutor-i = Der Tutor wählt i = { $i }, und das ergibt { $word } ∉ L.
pumping-n-loses = n = { $n } verliert gegen z = { $word }: Jede Zerlegung davon lässt sich aus L herauspumpen.
pumping-fails = n = { $n } verliert gegen ein Wort, das zu lang ist, um es hier zu spielen.
pumping-no-word = Der Tutor findet in L kein Wort mit mindestens { $n } Zeichen.
pumping-split-stays = Du gewinnst.
pumping-n-proved = n = { $n } gewinnt gegen jedes Wort: Der minimale DEA hat { $states ->
        [one] einen Zustand
       *[other] { $states } Zustände
    }, also wiederholt sich einer dort, wo das Lemma v erlaubt, und die Schleife lässt sich pumpen.
pumping-n-tested = n = { $n } hat allen Wörtern bis zur Länge { $length } und einer Stichprobe längerer standgehalten. Ein Beweis muss für jedes Wort eine Zerlegung angeben. Und dass L sich pumpen lässt, sagt noch nichts über die Sprachklasse.

## Myhill–Nerode

kind-nerode = Myhill-Nerode-Spiel
    .task = Zeige, wie viele Myhill-Nerode-Klassen L hat: unendlich viele durch eine Familie von Wörtern und trennende Suffixe, oder endlich viele durch ein Wort aus jeder Klasse.
    .hint = Was müsstest du dir von einem Präfix merken, um den Rest zu beurteilen? Gib jedem möglichen Wert sein eigenes Wort.
nerode-game-directions = Ein Suffix s trennt zwei Wörter x und y, wenn genau eines von xs und ys in L liegt. Wörter, die kein Suffix trennt, bilden eine Klasse. L ist genau dann regulär, wenn es endlich viele Klassen gibt.
nerode-game-side-infinite = Unendlich viele Klassen: Ich gebe Familie und Suffix an.
nerode-game-side-finite = Endlich viele: Ich zähle die Klassen auf.
nerode-game-needs-both = Gib `family` und `suffix` zusammen an oder keines von beiden.
nerode-game-ask-family = Gib das i-te Wort deiner Familie an, für i = 1, 2, 3, … Exponenten schreibst du wie in b a^i oder (ab)^(2i+1).
nerode-game-ask-suffix = Gib ein Suffix an, das für i < j das i-te Wort vom j-ten trennt. Es darf i und j enthalten.
nerode-game-ask-classes = Nenne ein Wort aus jeder Klasse, durch Kommas getrennt. Schreib eps für das leere Wort.
nerode-game-at = Nimm i = { $i }.
nerode-game-at-pair = Nimm i = { $i } und j = { $j }.
nerode-game-same-word = i = { $i } und i = { $j } ergeben beide { $word }. Kein Suffix trennt ein Wort von sich selbst.
nerode-game-same-class = { $first } und { $second } liegen in einer Klasse: Sie führen zum selben Zustand des minimalen DEA, also trennt sie kein Suffix.
nerode-game-regular = L hat einen endlichen Automaten, also liegen in jeder unendlichen Familie zwei Wörter in derselben Klasse.
nerode-game-not-separated = Für i = { $i } und j = { $j } ist dein Suffix { $suffix }, und { $both ->
        [in] sowohl { $first } als auch { $second }
       *[out] weder { $first } noch { $second }
    } liegt in L.
nerode-game-doubt = Kein Suffix bis zur Länge { $length } trennt { $first } von { $second }; der Fehler kann also in der Familie liegen.
nerode-game-head-suffix = Suffix
nerode-game-outline-family = Du gewinnst. Als Beweis: Sei x(i) = { $family } für i ≥ 1. Von je zwei dieser Wörter ergänzt das Suffix { $suffix } genau eines zu einem Wort aus L.
nerode-game-outline-end = Also liegen sie alle in verschiedenen Klassen, L hat unendlich viele und ist nach Myhill-Nerode nicht regulär.
nerode-game-left = Geprüft ist das für i, j ≤ { $most }. Zum Beweis wird es, wenn du es für alle i und j begründest.
nerode-game-class-count = Nenne 1 bis { $most } Wörter.
nerode-game-missing = { $word } liegt in keiner deiner Klassen.
nerode-game-separated = Das Suffix { $suffix } trennt es von { $other }.
nerode-game-and-so-on = Auch von den übrigen lässt es sich trennen.
nerode-game-not-regular = Es gibt weitere Klassen, deren Wörter zu lang sind, um sie hier zu zeigen.
nerode-game-not-told-apart = Es wurde kein Suffix gefunden, das { $first } von { $second } trennt. Nenne jede Klasse nur einmal.
nerode-game-all-proved = Du gewinnst: Jedes Wort liegt in einer deiner Klassen ({ $count }), und sie sind verschieden. Sie sind die Zustände des minimalen DEA, also ist L regulär.
nerode-game-all-tested = Du gewinnst: Deine Klassen ({ $count }) bilden einen DEA, der auf allen Wörtern bis zur Länge { $length } und einer Stichprobe längerer mit L übereinstimmt. Ein Beweis muss zeigen, dass er genau L akzeptiert.
