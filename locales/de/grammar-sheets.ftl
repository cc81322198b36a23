## All worksheets on grammars

grammars-round = Runde
grammars-variable = Variable
grammars-variables = Variablen
grammars-sides = Rechte Seiten
grammars-yes = ja
grammars-no = nein
grammars-yes-or-no = Antworte mit „ja“ oder „nein“.
grammars-empty-language = Aus der Startvariable entsteht kein Wort. Wähle eine Grammatik, deren Sprache nicht leer ist.
sides-unreadable = Zähle die rechten Seiten dieser einen Variable auf, etwa „aSb | ab“.
sides-unknown = In der Grammatik gibt es kein „{ $name }“. Ihre Variablen sind { $known }.
rounds-dropped = Eine Runde behält alles, was vor ihr bekannt war, also { $known }.
rounds-short-nullable = Eine Variable fehlt. Suche eine rechte Seite, die ε ist oder nur aus Variablen der vorigen Runde besteht.
rounds-short-generating = Eine Variable fehlt. Suche eine rechte Seite, die nur aus Terminalen und Variablen der vorigen Runde besteht.
rounds-short-reachable = Eine Variable fehlt. Geh die verbliebenen Regeln aller Variablen durch, die vor dieser Runde erreicht waren.
rounds-extra-reachable = { $name } steht in keiner verbliebenen Regel von { $known }. Eine Regel ist weggefallen, wenn aus einer ihrer Variablen kein Wort entsteht.
rounds-extra-no-rule = { $name } hat keine Regel, also lässt sich nichts daraus ableiten.
rounds-extra-terminal = Keine Regel bringt { $name } in diese Runde. Zum Beispiel enthält { $rule } ein Terminal, und das verschwindet nie.
rounds-extra-variable = Keine Regel bringt { $name } in diese Runde. Zum Beispiel braucht { $rule } die Variable { $needed }, die in keiner früheren Runde steht.

## Useless variables

kind-useless = Nutzlose Variablen
    .task = Finde die Variablen, die in keiner Ableitung eines Wortes vorkommen.
    .hint = Bevor du fragst, was erreichbar ist: Streiche jede Regel mit einer Variable, aus der kein Wort entsteht.
useless-directions = Nenne in jeder Runde alle bisher gefundenen Variablen. Eine Runde baut nur auf der vorigen auf, und die letzte bringt nichts Neues.
useless-generating = Variablen, aus denen ein Wort entsteht. G(1) enthält die mit einer rechten Seite ohne Variablen.
useless-reachable = Mit den verbliebenen Regeln erreichbar. R(1) enthält { $start } und die Variablen in den Regeln von { $start }.
useless-question = Welche Variablen sind nutzlos?
useless-extra = Nach deinen Runden entsteht aus { $name } ein Wort, und { $name } ist erreichbar, also nützlich.
useless-short = Eine Variable fehlt. Nutzlos ist jede, aus der kein Wort entsteht, und auch jede, die nicht erreicht wird.

## Nullable variables

kind-nullable = Nullbare Variablen und ε-Regeln
    .task = Finde die Variablen, aus denen ε entsteht, und schreibe die Regeln so um, dass sie ohne ε-Regel auskommen.
    .hint = Jedes Vorkommen einer nullbaren Variable darf bleiben oder wegfallen, unabhängig von den anderen.
nullable-directions = Nenne in jeder Runde alle bisher gefundenen Variablen; sie baut nur auf der vorigen auf, und die letzte bringt nichts Neues. Schreibe rechte Seiten als „aSb | ab“, und ∅, wenn keine bleibt.
nullable-rounds = Nullbare Variablen. N(1) enthält die mit einer Regel X → ε.
nullable-sides = Alle rechten Seiten jeder Variable, wenn nullbare Variablen auf jede Art wegfallen. Keine ist ε.
nullable-question = Gehört ε zur Sprache, sodass eine Startregel es zurückholen muss?
nullable-epsilon-left = Hier ist keine rechte Seite ε. Gehört ε zur Sprache, holt eine Startregel es ganz am Ende zurück.
nullable-extra = { $side } entsteht aus keiner Regel von { $name } durch Weglassen nullbarer Variablen.
nullable-short = Es fehlt eine rechte Seite, die aus { $rule } entsteht. Jede nullbare Variable darin darf bleiben oder wegfallen.
nullable-verdict = ε gehört genau dann zur Sprache, wenn die Startvariable nullbar ist. Sieh in deiner letzten Runde nach.

## Unit rules

kind-units = Kettenregeln
    .task = Entferne die Kettenregeln, also die der Form X → Y, ohne die Sprache zu ändern.
    .hint = Zeichne die Kettenregeln als Pfeile zwischen den Variablen und folge ihnen, so weit es geht.
units-directions = U(X) enthält X und alle Variablen, zu denen von X aus allein Kettenregeln führen. P(X) enthält alle rechten Seiten von X nach dem Entfernen der Kettenregeln, etwa „aSb | ab“.
units-none = Diese Grammatik hat keine Kettenregel, also gibt es nichts zu tun. Ergänze eine Regel wie A -> B.
units-extra = Keine Folge von Kettenregeln führt von { $name } zu { $extra }. Es zählen nur rechte Seiten aus einer einzigen Variable.
units-short = Eine Variable fehlt. Folge den Kettenregeln von jeder erreichten Variable aus weiter.
units-sides-extra = { $side } ist rechte Seite keiner Variable aus { $key }.
units-sides-short = Eine rechte Seite fehlt. Nimm die aller Variablen aus { $key }, auch die eigenen, nur nicht die Kettenregeln.

## Normal forms

kind-cnf = Chomsky-Normalform in Etappen
    .task = Bringe die Grammatik Etappe für Etappe in Chomsky-Normalform.
    .hint = Ändere nur, was die Etappe verlangt. Eine neue Variable für ein Terminal oder ein Stück einer Regel bekommt genau eine Regel.
kind-gnf = Greibach-Normalform in Etappen
    .task = Bringe die Grammatik Etappe für Etappe in Greibach-Normalform.
    .hint = Aus A → Aα | β wird A → β | βX und X → α | αX. Setze für eine Variable immer alle ihre rechten Seiten ein.
stage-directions = Schreibe für jede Etappe eine ganze Grammatik mit derselben Sprache, die Regeln der Startvariable zuerst. Neue Variablen benennst du frei.
stage-epsilon = Entferne die ε-Regeln. Nur eine Startvariable, die auf keiner rechten Seite steht, darf eine behalten.
stage-units = Entferne die Kettenregeln X → Y.
stage-terminals = Ersetze in rechten Seiten aus zwei oder mehr Symbolen jedes Terminal durch eine Variable.
stage-chomsky = Vollende die Normalform: Zerlege jede rechte Seite aus drei oder mehr Variablen.
stage-recursion = Entferne jede Linksrekursion, auch die über andere Variablen.
stage-leading = Setze ein, bis jede rechte Seite mit einem Terminal beginnt.
stage-greibach = Vollende die Normalform: Jede rechte Seite ist ein Terminal, gefolgt von lauter Variablen.
stage-epsilon-rule = { $rule } ist eine ε-Regel, und ihre Variable ist nicht der Start. Start ist die Variable der ersten Regel.
stage-start-used = { $rule } darf nur bleiben, wenn der Start auf keiner rechten Seite steht. Er steht aber in { $other }.
stage-unit-rule = { $rule } ist eine Kettenregel.
stage-mixed-rule = In { $rule } steht ein Terminal nicht allein.
stage-long-rule = { $rule } hat mehr als zwei Variablen.
stage-recursive-rule = Es bleibt Linksrekursion: Eine Ableitung, die mit { $rule } beginnt, kann dieselbe Variable wieder nach vorn bringen.
stage-leading-variable = { $rule } beginnt mit einer Variable.
stage-late-terminal = { $rule } hat nach dem ersten Symbol noch ein Terminal.
stage-word-lost = Die Sprache hat sich geändert: { $word } ließ sich vorher ableiten, in dieser Grammatik nicht mehr.
stage-word-gained = Die Sprache hat sich geändert: In dieser Grammatik lässt sich { $word } ableiten, vorher nicht.
stage-needs-cfg = Schreibe eine kontextfreie Grammatik, mit einer Variable links in jeder Regel.
stage-too-many-rules = Die Musterlösung hätte mehr als { $limit } Regeln. Wähle eine kleinere Grammatik.
stage-nothing-to-do = Diese Grammatik ist schon in der Normalform. Wähle eine, die es nicht ist.

## CYK

kind-cyk = CYK-Tabelle
    .task = Fülle die CYK-Tabelle des Wortes aus und entscheide, ob die Grammatik es erzeugt.
    .hint = Probiere für V(i,j) jedes k: Eine Regel X → YZ braucht Y in V(i,k) und Z in V(k+1,j).
cyk-directions = V(i,j) enthält die Variablen, aus denen die Symbole i bis j von w entstehen, ab 1 gezählt. Schreibe ∅ oder -, wenn es keine gibt.
cyk-length = Länge
cyk-question = Gehört { $word } zur Sprache?
cyk-needs-cnf = CYK braucht die Chomsky-Normalform, und { $rule } passt nicht dazu. `nerode convert --to cnf` liefert diese Form.
cyk-needs-word = Das leere Wort hat keine Tabelle. Wähle ein Wort aus mindestens einem Symbol.
cyk-extra-symbol = Es gibt keine Regel { $name } → { $symbol }.
cyk-short-symbol = Eine Variable fehlt. Suche alle Regeln mit der rechten Seite { $symbol }.
cyk-extra = Kein Schnitt liefert { $name }: Bei keiner Regel von { $name } steht die erste Variable in einem linken Teil und die zweite im zugehörigen rechten.
cyk-short = Eine Variable fehlt. Sieh dir den Schnitt in { $left } und { $right } noch einmal an.
cyk-verdict = Das Wort gehört genau dann zur Sprache, wenn { $cell } die Startvariable { $start } enthält.
