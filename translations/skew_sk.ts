<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sk">
<context>
    <name>ChainLayout</name>
    <message>
        <source>+k counts other classes of %1
whose chains join there.</source>
        <translation>+k je počet ďalších tried grupy %1,
ktorých reťazce sa tam pripájajú.</translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>They lie in different &lt;a href=&apos;term:class&apos;&gt;classes&lt;/a&gt;.</source>
        <translation>Ležia v rôznych &lt;a href=&apos;term:class&apos;&gt;triedach&lt;/a&gt;.</translation>
    </message>
    <message>
        <source>They share a &lt;a href=&apos;term:class&apos;&gt;class&lt;/a&gt;: %1, with %2.</source>
        <translation>Ležia v jednej &lt;a href=&apos;term:class&apos;&gt;triede&lt;/a&gt;: %1, kde %2.</translation>
    </message>
    <message>
        <source>Their &lt;a href=&apos;term:chain&apos;&gt;chains&lt;/a&gt; never meet: they end at %1 and %2.</source>
        <translation>Ich &lt;a href=&apos;term:chain&apos;&gt;reťazce&lt;/a&gt; sa nestretnú: končia v %1 a %2.</translation>
    </message>
    <message>
        <source>Their &lt;a href=&apos;term:chain&apos;&gt;chains&lt;/a&gt; meet at %1.</source>
        <translation>Ich &lt;a href=&apos;term:chain&apos;&gt;reťazce&lt;/a&gt; sa stretnú v %1.</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Rozdiely</translation>
    </message>
    <message>
        <source>In common</source>
        <translation>Spoločné</translation>
    </message>
    <message>
        <source>ψ is pinned. Now choose φ: click another row, or go to any label.</source>
        <translation>ψ je pripnutý. Teraz zvoľte φ: kliknite na iný riadok alebo prejdite na ľubovoľné označenie.</translation>
    </message>
</context>
<context>
    <name>ConstructText</name>
    <message>
        <source>&lt;p&gt;Type the label of α, such as 9.6.b2, or fill in the triple of the current morphism.&lt;/p&gt;&lt;p&gt;Each condition of the paper&apos;s construction is then tested here.&lt;/p&gt;</source>
        <translation>&lt;p&gt;Zadajte označenie α, napríklad 9.6.b2, alebo doplňte trojicu aktuálneho morfizmu.&lt;/p&gt;&lt;p&gt;Potom sa tu overí každá podmienka konštrukcie z článku.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Podmienky</translation>
    </message>
    <message>
        <source>Premises</source>
        <translation>Predpoklady</translation>
    </message>
    <message>
        <source>φ is %1.</source>
        <translation>φ je %1.</translation>
    </message>
    <message>
        <source>Its label is not known yet.</source>
        <translation>Jeho označenie zatiaľ nie je známe.</translation>
    </message>
    <message>
        <source>A skew morphism.</source>
        <translation>Je to kosomorfizmus.</translation>
    </message>
    <message>
        <source>No: %1 fails at x = %2.</source>
        <translation>Nie: %1 neplatí pre x = %2.</translation>
    </message>
    <message>
        <source>No: a premise fails.</source>
        <translation>Nie: jeden z predpokladov neplatí.</translation>
    </message>
    <message>
        <source>x = %1: %2</source>
        <translation>x = %1: %2</translation>
    </message>
    <message>
        <source>The numbering is that of Bachratý and Hagara, arXiv:2506.11626.</source>
        <translation>Číslovanie je podľa Bachratého a Hagaru, arXiv:2506.11626.</translation>
    </message>
    <message>
        <source>No skew morphism has this triple.</source>
        <translation>Túto trojicu nemá žiadny kosomorfizmus.</translation>
    </message>
</context>
<context>
    <name>DetailsText</name>
    <message>
        <source>Invariants</source>
        <translation>Invarianty</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Redukcia</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>Reťazec</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>Jadro</translation>
    </message>
    <message>
        <source>Power function</source>
        <translation>Mocninová funkcia</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefix</translation>
    </message>
    <message>
        <source>Orbit of 1</source>
        <translation>Orbita prvku 1</translation>
    </message>
    <message>
        <source>Cycle type</source>
        <translation>Cyklový typ</translation>
    </message>
    <message>
        <source>Preserves</source>
        <translation>Zachováva</translation>
    </message>
    <message>
        <source>Modulo</source>
        <translation>Modulo</translation>
    </message>
    <message>
        <source>identity</source>
        <translation>identita</translation>
    </message>
    <message>
        <source>member %1 of %2 in class %3</source>
        <translation>člen %1 z %2 v triede %3</translation>
    </message>
    <message>
        <source>Go there</source>
        <translation>Prejsť naň</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Späť na %1</translation>
    </message>
    <message>
        <source>order</source>
        <translation>rád</translation>
    </message>
    <message>
        <source>complexity</source>
        <translation>zložitosť</translation>
    </message>
    <message>
        <source>auto-order</source>
        <translation>auto-rád</translation>
    </message>
    <message>
        <source>an automorphism needs no β</source>
        <translation>automorfizmus nepotrebuje β</translation>
    </message>
    <message>
        <source>β = φ on ⟨%1⟩</source>
        <translation>β = φ na ⟨%1⟩</translation>
    </message>
    <message>
        <source>order</source>
        <comment>of the kernel</comment>
        <translation>rád</translation>
    </message>
    <message>
        <source>index</source>
        <translation>index</translation>
    </message>
    <message>
        <source>multiplier</source>
        <translation>násobiteľ</translation>
    </message>
    <message>
        <source>An identity is the end of its chain.</source>
        <translation>Identita je koncom svojho reťazca.</translation>
    </message>
    <message>
        <source>Every power is skew.</source>
        <translation>Každá mocnina je kosomorfizmus.</translation>
    </message>
    <message>
        <source>φ&lt;sup&gt;e&lt;/sup&gt; is skew exactly when gcd(e, %1) is in {%2}.</source>
        <translation>φ&lt;sup&gt;e&lt;/sup&gt; je kosomorfizmus práve vtedy, keď gcd(e, %1) patrí do {%2}.</translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <comment>a subgroup, and the morphism on it</comment>
        <translation>%1 ako %2</translation>
    </message>
    <message>
        <source>Only {0} and the whole group.</source>
        <translation>Len {0} a celú grupu.</translation>
    </message>
    <message>
        <source>Only modulo 1 and n.</source>
        <translation>Len modulo 1 a n.</translation>
    </message>
    <message>
        <source>Export gives them all.</source>
        <translation>Všetky ich dá export.</translation>
    </message>
    <message>
        <source>more</source>
        <translation>viac</translation>
    </message>
    <message>
        <source>fixed points</source>
        <translation>pevné body</translation>
    </message>
    <message>
        <source>antibalanced</source>
        <translation>antibalansovaný</translation>
    </message>
    <message>
        <source>not antibalanced</source>
        <translation>nie antibalansovaný</translation>
    </message>
    <message>
        <source>periodicity</source>
        <translation>periodicita</translation>
    </message>
    <message>
        <source>None: %1.</source>
        <translation>Žiadna: %1.</translation>
    </message>
    <message>
        <source>auto-index</source>
        <translation>auto-index</translation>
    </message>
    <message>
        <source>Cayley map</source>
        <translation>Cayleyho mapa</translation>
    </message>
    <message>
        <source>Powers</source>
        <translation>Mocniny</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Viac</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>Menej</translation>
    </message>
    <message>
        <source>Lifts</source>
        <translation>Zdvihy</translation>
    </message>
    <message>
        <source>Roots</source>
        <translation>Odmocniny</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Krok</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Porovnať</translation>
    </message>
    <message>
        <source>Here φ is this morphism of %1.</source>
        <translation>Tu je φ tento morfizmus grupy %1.</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Vzorec</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Činitele</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupa</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Meno</translation>
    </message>
    <message>
        <source>in a class of %1</source>
        <translation>v triede veľkosti %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>žiadne</translation>
    </message>
    <message>
        <source>indecomposable</source>
        <translation>nerozložiteľný</translation>
    </message>
    <message>
        <source>exponent</source>
        <translation>exponent</translation>
    </message>
    <message>
        <source>nilpotent</source>
        <translation>nilpotentná</translation>
    </message>
    <message>
        <source>not nilpotent</source>
        <translation>nie nilpotentná</translation>
    </message>
    <message>
        <source>metacyclic</source>
        <translation>metacyklická</translation>
    </message>
    <message>
        <source>not metacyclic</source>
        <translation>nie metacyklická</translation>
    </message>
    <message>
        <source>Maps are found up to n = %1.</source>
        <translation>Mapy sa hľadajú do n = %1.</translation>
    </message>
    <message>
        <source>where</source>
        <translation>kde</translation>
    </message>
    <message>
        <source>… %1 in all</source>
        <translation>… spolu %1</translation>
    </message>
</context>
<context>
    <name>Explanation</name>
    <message>
        <source>From φ = %1 to α = φ′ = %2</source>
        <translation>Od φ = %1 k α = φ′ = %2</translation>
    </message>
    <message>
        <source>φ has order %1, so its %2 α acts on %3. Walk along the orbit of 1 and add up the values of π, modulo %1: the first a of them add up to α(a).</source>
        <translation>φ má rád %1, takže jeho %2 α pôsobí na %3. Prechádzajte orbitou prvku 1 a sčítavajte hodnoty π modulo %1: súčet po a-tu hodnotu vrátane je α(a).</translation>
    </message>
    <message>
        <source>derived morphism</source>
        <translation>odvodený morfizmus</translation>
    </message>
    <message>
        <source>α holds the power function: π(x) = α&lt;sup&gt;x&lt;/sup&gt;(1)</source>
        <translation>α nesie mocninovú funkciu: π(x) = α&lt;sup&gt;x&lt;/sup&gt;(1)</translation>
    </message>
    <message>
        <source>α is an identity, so π(x) = 1 for every x: φ is an %1. The chain ends here, and the order %2 of φ is the %3 m of every morphism before it.</source>
        <translation>α je identita, takže π(x) = 1 pre každé x: φ je %1. Reťazec sa tu končí a rád %2 morfizmu φ je %3 m každého morfizmu pred ním.</translation>
    </message>
    <message>
        <source>automorphism</source>
        <translation>automorfizmus</translation>
    </message>
    <message>
        <source>auto-order</source>
        <translation>auto-rád</translation>
    </message>
    <message>
        <source>Apply α to 1 again and again. It is back at 1 after %1 steps, so π has period %1 and the %2 of φ is ⟨%1⟩.</source>
        <translation>Opakovane použite α na prvok 1. Do 1 sa vráti v %1. kroku, takže π má periódu %1 a %2 morfizmu φ je ⟨%1⟩.</translation>
    </message>
    <message>
        <source>kernel</source>
        <translation>jadro</translation>
    </message>
    <message>
        <source>From φ = %1 to β = %2</source>
        <translation>Od φ = %1 k β = %2</translation>
    </message>
    <message>
        <source>complexity</source>
        <translation>zložitosť</translation>
    </message>
    <message>
        <source>The %1 of φ is %2, which is odd, and its %3 is m = %4. Then φ&lt;sup&gt;%4&lt;/sup&gt; is a skew morphism of %5 too, of the smaller order %6. That is β.</source>
        <translation>φ má nepárnu %1 %2 a %3 m = %4. Potom aj φ&lt;sup&gt;%4&lt;/sup&gt; je kosomorfizmus grupy %5, a to menšieho rádu %6. To je β.</translation>
    </message>
    <message>
        <source>The %1 of φ is %2, which is even, and its %3 is m = %4. Then φ preserves the subgroup ⟨%4⟩, a copy of %5. β is what φ does there.</source>
        <translation>φ má párnu %1 %2 a %3 m = %4. Potom φ zachováva podgrupu ⟨%4⟩, kópiu grupy %5. β je to, ako na nej φ pôsobí.</translation>
    </message>
    <message>
        <source>h alone rebuilds φ</source>
        <translation>Na obnovenie φ stačí h</translation>
    </message>
    <message>
        <source>An automorphism needs no β. With h = φ(1) = %1, it is φ(x) = %1x modulo %2.</source>
        <translation>Automorfizmus nepotrebuje β. Pre h = φ(1) = %1 je φ(x) = %1x modulo %2.</translation>
    </message>
    <message>
        <source>h = %1, α = %2 and β = %3 rebuild φ</source>
        <translation>Z h = %1, α = %2 a β = %3 sa obnoví φ</translation>
    </message>
    <message>
        <source>By the definition, φ(x + 1) = φ(x) + φ&lt;sup&gt;π(x)&lt;/sup&gt;(1) modulo %1. Each π(x) has the form 1 + %2j, so the last term is β&lt;sup&gt;j&lt;/sup&gt;(h).</source>
        <translation>Podľa definície je φ(x + 1) = φ(x) + φ&lt;sup&gt;π(x)&lt;/sup&gt;(1) modulo %1. Každé π(x) má tvar 1 + %2j, takže posledný sčítanec je β&lt;sup&gt;j&lt;/sup&gt;(h).</translation>
    </message>
    <message>
        <source>First the orbit of 1. Write h = 1 + %1f, so f = %2. Then φ&lt;sup&gt;e+1&lt;/sup&gt;(1) = φ&lt;sup&gt;e&lt;/sup&gt;(1) + %1·β&lt;sup&gt;α(e)&lt;/sup&gt;(f) modulo %3.</source>
        <translation>Najprv orbita prvku 1. Zapíšme h = 1 + %1f, teda f = %2. Potom φ&lt;sup&gt;e+1&lt;/sup&gt;(1) = φ&lt;sup&gt;e&lt;/sup&gt;(1) + %1·β&lt;sup&gt;α(e)&lt;/sup&gt;(f) modulo %3.</translation>
    </message>
    <message>
        <source>By the definition, φ(x + 1) = φ(x) + φ&lt;sup&gt;π(x)&lt;/sup&gt;(1), and the last term is in that orbit.</source>
        <translation>Podľa definície je φ(x + 1) = φ(x) + φ&lt;sup&gt;π(x)&lt;/sup&gt;(1) a posledný sčítanec leží v tejto orbite.</translation>
    </message>
    <message>
        <source>From x = %1 on the terms repeat, so φ(x + %1) = φ(x) + %2 gives all the rest.</source>
        <translation>Od x = %1 sa sčítance opakujú, takže všetko ostatné dáva φ(x + %1) = φ(x) + %2.</translation>
    </message>
</context>
<context>
    <name>ExpressionHelp</name>
    <message>
        <source>Click an example to try it, or a name to type it.</source>
        <translation>Kliknutím na príklad ho vyskúšate, kliknutím na názov ho vložíte.</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Názvy</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>Výrazy</translation>
    </message>
</context>
<context>
    <name>FigureInstaller</name>
    <message>
        <source>Diagram</source>
        <translation>Diagram</translation>
    </message>
    <message>
        <source>&amp;Save Figure</source>
        <translation>&amp;Uložiť obrázok</translation>
    </message>
    <message>
        <source>Copy Fi&amp;gure</source>
        <translation>Kopírovať &amp;obrázok</translation>
    </message>
    <message>
        <source>&amp;Diagram</source>
        <translation>&amp;Diagram</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Krok</translation>
    </message>
    <message>
        <source>&amp;Modulo</source>
        <translation>&amp;Modulo</translation>
    </message>
    <message>
        <source>&amp;Highlight</source>
        <translation>&amp;Zvýrazniť</translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translation>&amp;Legenda</translation>
    </message>
    <message>
        <source>&amp;Reduction</source>
        <translation>&amp;Redukcia</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Odd&amp;ialiť</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Pri&amp;blížiť</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>&amp;Fit Figure</source>
        <translation>&amp;Celý obrázok</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Copy as Picture</source>
        <translation>Kopírovať ako obrázok</translation>
    </message>
    <message>
        <source>Copy as TikZ</source>
        <translation>Kopírovať ako TikZ</translation>
    </message>
    <message>
        <source>Save as SVG, PDF, PNG or TikZ…</source>
        <translation>Uložiť ako SVG, PDF, PNG alebo TikZ…</translation>
    </message>
    <message>
        <source>&amp;Enlarge Diagram</source>
        <translation>Z&amp;väčšiť diagram</translation>
    </message>
    <message>
        <source>Ctrl+6</source>
        <translation>Ctrl+6</translation>
    </message>
    <message>
        <source>&amp;Enlarge Reduction</source>
        <translation>Z&amp;väčšiť redukciu</translation>
    </message>
    <message>
        <source>Ctrl+7</source>
        <translation>Ctrl+7</translation>
    </message>
    <message>
        <source>&amp;Best for the Size</source>
        <translation>&amp;Najvhodnejší pre danú veľkosť</translation>
    </message>
    <message>
        <source>%1 as Picture</source>
        <translation>%1 ako obrázok</translation>
    </message>
    <message>
        <source>%1 as TikZ</source>
        <translation>%1 ako TikZ</translation>
    </message>
    <message>
        <source>%1 as Command</source>
        <translation>%1 ako príkaz</translation>
    </message>
    <message>
        <source>Copy as Command</source>
        <translation>Kopírovať ako príkaz</translation>
    </message>
    <message>
        <source>Kind of reduction</source>
        <translation>Druh redukcie</translation>
    </message>
    <message>
        <source>Explanation of a reduction step</source>
        <translation>Vysvetlenie kroku redukcie</translation>
    </message>
</context>
<context>
    <name>Figures</name>
    <message>
        <source>&amp;Cycles</source>
        <translation>&amp;Cykly</translation>
    </message>
    <message>
        <source>The elements on a circle, with an arrow from each x to φ(x)</source>
        <translation>Prvky na kružnici so šípkou z každého x do φ(x)</translation>
    </message>
    <message>
        <source>&amp;Rings</source>
        <translation>&amp;Prstence</translation>
    </message>
    <message>
        <source>Each cycle as a ring of its own, which φ turns one step</source>
        <translation>Každý cyklus ako samostatný prstenec, ktorý φ otočí o jeden krok</translation>
    </message>
    <message>
        <source>&amp;Graph</source>
        <translation>&amp;Graf</translation>
    </message>
    <message>
        <source>The points (x, φ(x)); each coset of the kernel lies on a line</source>
        <translation>Body (x, φ(x)); každá vedľajšia trieda jadra leží na priamke</translation>
    </message>
    <message>
        <source>&amp;Reduction Tree</source>
        <translation>Redukčný &amp;strom</translation>
    </message>
    <message>
        <source>The chain φ → φ′ → …, with the β of each step</source>
        <translation>Reťazec φ → φ′ → … a β každého kroku</translation>
    </message>
    <message>
        <source>Where the chains of all classes of this group meet</source>
        <translation>Kde sa stretávajú reťazce všetkých tried tejto grupy</translation>
    </message>
    <message>
        <source>The regular Cayley map that φ presents, or a dessin, as a tiling</source>
        <translation>Regulárna Cayleyho mapa, ktorú zadáva φ, alebo dessin, ako dláždenie</translation>
    </message>
    <message>
        <source>This TikZ has %1 parts, and LaTeX takes about a second for each thousand, in every run. A PDF costs no such time.</source>
        <translation>Počet častí tohto TikZ je %1 a LaTeX pri každom preklade potrebuje asi sekundu na každú tisícku. PDF takto nezdržuje.</translation>
    </message>
    <message>
        <source>This figure is %1 cm high, which is more than a page.</source>
        <translation>Tento obrázok je vysoký %1 cm, čo je viac ako strana.</translation>
    </message>
    <message>
        <source>Some names or numbers have no room. Choose a greater width, or chart fewer values.</source>
        <translation>Niektoré názvy alebo čísla sa nezmestia. Zvoľte väčšiu šírku alebo zobrazte menej hodnôt.</translation>
    </message>
    <message>
        <source>All &amp;Chains</source>
        <translation>Všetky r&amp;eťazce</translation>
    </message>
    <message>
        <source>&amp;Tiling</source>
        <translation>&amp;Dláždenie</translation>
    </message>
</context>
<context>
    <name>Glossary</name>
    <message>
        <source>Skew morphism</source>
        <translation>Kosomorfizmus</translation>
    </message>
    <message>
        <source>A permutation φ of ℤ&lt;sub&gt;n&lt;/sub&gt; that fixes 0 and is additive up to a power of itself: for each a there is an exponent π(a) with φ(a + b) = φ(a) + φ&lt;sup&gt;π(a)&lt;/sup&gt;(b) for all b.</source>
        <translation>Permutácia φ grupy ℤ&lt;sub&gt;n&lt;/sub&gt;, ktorá fixuje 0 a je aditívna až na svoju mocninu: pre každé a existuje exponent π(a) taký, že φ(a + b) = φ(a) + φ&lt;sup&gt;π(a)&lt;/sup&gt;(b) pre všetky b.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Rád</translation>
    </message>
    <message>
        <source>The least r ≥ 1 for which φ&lt;sup&gt;r&lt;/sup&gt; is the identity. It is also the length of the cycle through 1.</source>
        <translation>Najmenšie r ≥ 1, pre ktoré je φ&lt;sup&gt;r&lt;/sup&gt; identita. Je to aj dĺžka cyklu obsahujúceho 1.</translation>
    </message>
    <message>
        <source>Power function</source>
        <translation>Mocninová funkcia</translation>
    </message>
    <message>
        <source>The exponent π(a) in φ(a + b) = φ(a) + φ&lt;sup&gt;π(a)&lt;/sup&gt;(b), taken modulo the order. It is periodic, so one period is listed, starting with π(0) = 1.</source>
        <translation>Exponent π(a) vo vzťahu φ(a + b) = φ(a) + φ&lt;sup&gt;π(a)&lt;/sup&gt;(b), braný modulo rád. Funkcia je periodická, preto sa uvádza jedna perióda, počnúc π(0) = 1.</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>Jadro</translation>
    </message>
    <message>
        <source>The elements a with π(a) = 1. They form a subgroup ⟨d⟩, of index d and order k = n/d. The index d is the period of π.</source>
        <translation>Prvky a, pre ktoré π(a) = 1. Tvoria podgrupu ⟨d⟩ indexu d a rádu k = n/d. Index d je perióda funkcie π.</translation>
    </message>
    <message>
        <source>Coset of the kernel</source>
        <translation>Vedľajšia trieda jadra</translation>
    </message>
    <message>
        <source>The elements with one remainder modulo d. Two elements share a coset exactly when π agrees on them, and φ maps cosets onto cosets. Each coset has one colour in all diagrams.</source>
        <translation>Prvky s rovnakým zvyškom modulo d. Dva prvky ležia v tej istej vedľajšej triede práve vtedy, keď má π na nich rovnakú hodnotu, a φ zobrazuje vedľajšie triedy na vedľajšie triedy. Každá z nich má vo všetkých diagramoch jednu farbu.</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <translation>Násobiteľ</translation>
    </message>
    <message>
        <source>On its kernel φ is multiplication by s = φ(d)/d, a unit modulo k.</source>
        <translation>Na svojom jadre je φ násobením číslom s = φ(d)/d, ktoré je invertibilné modulo k.</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefix</translation>
    </message>
    <message>
        <source>The images φ(1), …, φ(d). They fix all the others, because φ(x + d) = φ(x) + φ(d).</source>
        <translation>Obrazy φ(1), …, φ(d). Určujú všetky ostatné, lebo φ(x + d) = φ(x) + φ(d).</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>Orbita</translation>
    </message>
    <message>
        <source>The elements x, φ(x), φ²(x), … up to the return to x: the cycle through x.</source>
        <translation>Prvky x, φ(x), φ²(x), … až po návrat do x: cyklus obsahujúci x.</translation>
    </message>
    <message>
        <source>Cycle type</source>
        <translation>Cyklový typ</translation>
    </message>
    <message>
        <source>How many cycles φ has of each length. 1³ 3¹ means three fixed points and one cycle of length 3.</source>
        <translation>Koľko cyklov každej dĺžky má φ. 1³ 3¹ znamená tri pevné body a jeden cyklus dĺžky 3.</translation>
    </message>
    <message>
        <source>Derived morphism</source>
        <translation>Odvodený morfizmus</translation>
    </message>
    <message>
        <source>The skew morphism φ′ of ℤ&lt;sub&gt;r&lt;/sub&gt;, also written α, that sends a to the sum of π over the first a elements of the orbit of 1. It holds the power function: π(x) = α&lt;sup&gt;x&lt;/sup&gt;(1).</source>
        <translation>Kosomorfizmus φ′ grupy ℤ&lt;sub&gt;r&lt;/sub&gt;, označovaný aj α, ktorý prvku a priradí súčet hodnôt π na prvom až a-tom prvku orbity prvku 1. Nesie mocninovú funkciu: π(x) = α&lt;sup&gt;x&lt;/sup&gt;(1).</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>Reťazec</translation>
    </message>
    <message>
        <source>The sequence φ → φ′ → φ″ → … of derived morphisms. Each step leads to a smaller group, and the chain ends at the first identity.</source>
        <translation>Postupnosť φ → φ′ → φ″ → … odvodených morfizmov. Každý krok vedie k menšej grupe a reťazec sa končí prvou identitou.</translation>
    </message>
    <message>
        <source>Complexity</source>
        <translation>Zložitosť</translation>
    </message>
    <message>
        <source>The number c of steps from φ to the identity that ends its chain. It is 0 for an identity and 1 for any other automorphism.</source>
        <translation>Počet c krokov od φ k identite, ktorou sa končí jeho reťazec. Pre identitu je 0 a pre každý iný automorfizmus 1.</translation>
    </message>
    <message>
        <source>Auto-order</source>
        <translation>Auto-rád</translation>
    </message>
    <message>
        <source>The m for which the chain of φ ends at the identity of ℤ&lt;sub&gt;m&lt;/sub&gt;. Unless φ is an identity, m is the order of the automorphism one step before that end.</source>
        <translation>Číslo m, pre ktoré sa reťazec morfizmu φ končí identitou grupy ℤ&lt;sub&gt;m&lt;/sub&gt;. Ak φ nie je identita, m je rád automorfizmu jeden krok pred týmto koncom.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Druh</translation>
    </message>
    <message>
        <source>An &lt;i&gt;automorphism&lt;/i&gt; has complexity at most 1, and π = 1 everywhere. A &lt;i&gt;coset-preserving&lt;/i&gt; morphism has complexity 2: it maps each coset of its kernel to itself. A &lt;i&gt;non-preserving&lt;/i&gt; one has complexity 3 or more. The last two kinds are called &lt;i&gt;proper&lt;/i&gt;.</source>
        <translation>&lt;i&gt;Automorfizmus&lt;/i&gt; má zložitosť najviac 1 a všade π = 1. &lt;i&gt;Zachovávajúci&lt;/i&gt; morfizmus má zložitosť 2: každú vedľajšiu triedu svojho jadra zobrazuje na ňu samu. &lt;i&gt;Nezachovávajúci&lt;/i&gt; má zložitosť aspoň 3. Morfizmy posledných dvoch druhov sa nazývajú &lt;i&gt;vlastné&lt;/i&gt;.</translation>
    </message>
    <message>
        <source>Skew power</source>
        <translation>Kosá mocnina</translation>
    </message>
    <message>
        <source>A power φ&lt;sup&gt;e&lt;/sup&gt; need not be a skew morphism. It is one exactly when φ′ maps the subgroup ⟨e⟩ of ℤ&lt;sub&gt;r&lt;/sub&gt; to itself, so only gcd(e, r) matters.</source>
        <translation>Mocnina φ&lt;sup&gt;e&lt;/sup&gt; nemusí byť kosomorfizmus. Je ním práve vtedy, keď φ′ zobrazuje podgrupu ⟨e⟩ grupy ℤ&lt;sub&gt;r&lt;/sub&gt; na ňu samu, takže záleží len na gcd(e, r).</translation>
    </message>
    <message>
        <source>Preserved subgroup</source>
        <translation>Zachovaná podgrupa</translation>
    </message>
    <message>
        <source>A subgroup ⟨t⟩ that φ maps to itself. The restriction x ↦ φ(tx)/t is then a skew morphism of ℤ&lt;sub&gt;n/t&lt;/sub&gt;.</source>
        <translation>Podgrupa ⟨t⟩, ktorú φ zobrazuje na ňu samu. Zúženie x ↦ φ(tx)/t je potom kosomorfizmus grupy ℤ&lt;sub&gt;n/t&lt;/sub&gt;.</translation>
    </message>
    <message>
        <source>φ modulo a divisor</source>
        <translation>φ modulo deliteľ</translation>
    </message>
    <message>
        <source>If φ(x) mod t depends on x mod t alone, for a divisor t of n, then φ gives a skew morphism of ℤ&lt;sub&gt;t&lt;/sub&gt;. This always works for t = d, and the result is φ″.</source>
        <translation>Ak pre deliteľa t čísla n závisí φ(x) mod t len od x mod t, tak φ určuje kosomorfizmus grupy ℤ&lt;sub&gt;t&lt;/sub&gt;. Pre t = d to platí vždy a výsledkom je φ″.</translation>
    </message>
    <message>
        <source>β</source>
        <translation>β</translation>
    </message>
    <message>
        <source>A simpler morphism inside a proper φ: the power φ&lt;sup&gt;m&lt;/sup&gt; if the complexity is odd, and the restriction to ⟨m⟩ if it is even.</source>
        <translation>Jednoduchší morfizmus vo vlastnom φ: mocnina φ&lt;sup&gt;m&lt;/sup&gt;, ak je zložitosť nepárna, a zúženie na ⟨m⟩, ak je párna.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Redukcia</translation>
    </message>
    <message>
        <source>The triple Red(φ) = (h, α, β), with h = φ(1) and α = φ′. It determines φ, and both α and β are simpler than φ. Reducing them in turn gives the reduction tree.</source>
        <translation>Trojica Red(φ) = (h, α, β), kde h = φ(1) a α = φ′. Určuje φ, pričom α aj β sú jednoduchšie než φ. Ich ďalšou redukciou vzniká redukčný strom.</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>Zdvih</translation>
    </message>
    <message>
        <source>A skew morphism, of any cyclic group, whose derived morphism is the given one. Lifts follow the chain backwards.</source>
        <translation>Kosomorfizmus ľubovoľnej cyklickej grupy, ktorého odvodeným morfizmom je daný morfizmus. Zdvihy idú po reťazci opačným smerom.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Trieda</translation>
    </message>
    <message>
        <source>All morphisms x ↦ u⁻¹·φ&lt;sup&gt;e&lt;/sup&gt;(ux), for u prime to n and e prime to r. The members of a class share their order, kernel, complexity, auto-order and cycle type.</source>
        <translation>Všetky morfizmy x ↦ u⁻¹·φ&lt;sup&gt;e&lt;/sup&gt;(ux), kde u je nesúdeliteľné s n a e s r. Členy triedy majú rovnaký rád, jadro, zložitosť, auto-rád a cyklový typ.</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Označenie</translation>
    </message>
    <message>
        <source>A permanent name. 18.9.b2 is a morphism of ℤ₁₈ of order 9: member 2 of the second class, b, of that order. Members are sorted by φ(1), φ(2), …, and classes by their first members.</source>
        <translation>Trvalé meno. 18.9.b2 je morfizmus grupy ℤ₁₈ rádu 9: člen 2 druhej triedy tohto rádu, triedy b. Členy sú zoradené podľa φ(1), φ(2), … a triedy podľa svojich prvých členov.</translation>
    </message>
    <message>
        <source>In the literature d is also called the &lt;i&gt;skew-type&lt;/i&gt;.</source>
        <translation>V literatúre sa d nazýva aj &lt;i&gt;skew-type&lt;/i&gt;.</translation>
    </message>
    <message>
        <source>Fixed points</source>
        <translation>Pevné body</translation>
    </message>
    <message>
        <source>The elements x with φ(x) = x. One of them is 0.</source>
        <translation>Prvky x, pre ktoré φ(x) = x. Jedným z nich je 0.</translation>
    </message>
    <message>
        <source>In the literature, a morphism of complexity at most 2 is also called &lt;i&gt;smooth&lt;/i&gt;.</source>
        <translation>V literatúre sa morfizmus so zložitosťou najviac 2 nazýva aj &lt;i&gt;hladký&lt;/i&gt; (smooth).</translation>
    </message>
    <message>
        <source>Periodicity</source>
        <translation>Periodicita</translation>
    </message>
    <message>
        <source>The least p ≥ 1 with π(φ&lt;sup&gt;p&lt;/sup&gt;(x)) = π(x) for all x. It is the kernel index of φ′, and it is 1 exactly when φ is smooth.</source>
        <translation>Najmenšie p ≥ 1, pre ktoré π(φ&lt;sup&gt;p&lt;/sup&gt;(x)) = π(x) pre všetky x. Je to index jadra φ′ a rovná sa 1 práve vtedy, keď je φ hladký.</translation>
    </message>
    <message>
        <source>Auto-index</source>
        <translation>Auto-index</translation>
    </message>
    <message>
        <source>The least e ≥ 1 for which φ&lt;sup&gt;e&lt;/sup&gt; is an automorphism (Hu, Kwon and Zhang). Not to be confused with the auto-order.</source>
        <translation>Najmenšie e ≥ 1, pre ktoré je φ&lt;sup&gt;e&lt;/sup&gt; automorfizmus (Hu, Kwon a Zhang). Nie je to auto-rád.</translation>
    </message>
    <message>
        <source>Antibalanced</source>
        <translation>Antibalansovaný</translation>
    </message>
    <message>
        <source>Said of φ if φ⁻¹(x) = −φ(−x) for all x (Hu and Kwon): negation turns φ into its inverse.</source>
        <translation>Taký je φ, ak φ⁻¹(x) = −φ(−x) pre všetky x (Hu a Kwon): zmena znamienka mení φ na inverzný.</translation>
    </message>
    <message>
        <source>Regular Cayley map</source>
        <translation>Regulárna Cayleyho mapa</translation>
    </message>
    <message>
        <source>If the orbit of 1 holds −1, then φ &lt;i&gt;presents&lt;/i&gt; a map: a graph on a surface, with the vertices ℤ&lt;sub&gt;n&lt;/sub&gt;, and round each g the neighbours g + 1, g + φ(1), g + φ²(1), … in this order. The least label that presents a map is its label.</source>
        <translation>Ak orbita prvku 1 obsahuje −1, φ &lt;i&gt;zadáva&lt;/i&gt; mapu: graf na ploche s vrcholmi ℤ&lt;sub&gt;n&lt;/sub&gt;, v ktorom okolo každého g ležia susedia g + 1, g + φ(1), g + φ²(1), … v tomto poradí. Označením mapy je najmenšie označenie, ktoré ju zadáva.</translation>
    </message>
    <message>
        <source>Genus</source>
        <translation>Rod</translation>
    </message>
    <message>
        <source>The number g of handles of the surface: 0 for the sphere and 1 for the torus. Vertices − edges + faces = 2 − 2g.</source>
        <translation>Počet g rúčok plochy: 0 pre sféru a 1 pre torus. Vrcholy − hrany + steny = 2 − 2g.</translation>
    </message>
    <message>
        <source>Petrie length</source>
        <translation>Petrieho dĺžka</translation>
    </message>
    <message>
        <source>The length of the closed walk in a map that takes the sharpest left and right turns in turn.</source>
        <translation>Dĺžka uzavretého sledu v mape, ktorý odbočuje striedavo čo najviac vľavo a čo najviac vpravo.</translation>
    </message>
    <message>
        <source>Reflexible and chiral</source>
        <translation>Reflexibilná a chirálna</translation>
    </message>
    <message>
        <source>A map or a dessin is &lt;i&gt;reflexible&lt;/i&gt; if it is isomorphic to its mirror image, and otherwise &lt;i&gt;chiral&lt;/i&gt;. The mirror image of φ’s map is presented by φ⁻¹.</source>
        <translation>Mapa či dessin je &lt;i&gt;reflexibilná&lt;/i&gt;, ak je izomorfná so svojím zrkadlovým obrazom, inak je &lt;i&gt;chirálna&lt;/i&gt;. Zrkadlový obraz mapy morfizmu φ zadáva φ⁻¹.</translation>
    </message>
    <message>
        <source>Complete regular dessin</source>
        <translation>Úplný regulárny dessin</translation>
    </message>
    <message>
        <source>The graph K&lt;sub&gt;m,n&lt;/sub&gt; on a surface, with m black and n white vertices, and a rotation that takes any edge to any other and keeps the colours. It is a group ⟨a⟩⟨b⟩, with a of order m, b of order n, and ⟨a⟩ ∩ ⟨b⟩ = 1.</source>
        <translation>Graf K&lt;sub&gt;m,n&lt;/sub&gt; na ploche, s m čiernymi a n bielymi vrcholmi, v ktorom sa každá hrana zobrazí na každú inú otočením zachovávajúcim farby. Je to grupa ⟨a⟩⟨b⟩, kde a má rád m, b má rád n a ⟨a⟩ ∩ ⟨b⟩ = 1.</translation>
    </message>
    <message>
        <source>Reciprocal pair</source>
        <translation>Recipročná dvojica</translation>
    </message>
    <message>
        <source>The morphisms φ of ℤ&lt;sub&gt;m&lt;/sub&gt; and ψ of ℤ&lt;sub&gt;n&lt;/sub&gt; by which b turns the black vertices of a dessin, and a the white ones. Their labels, with a hyphen between them, are its label. Other generators of ⟨a⟩ and ⟨b⟩ give the dessins of the same class.</source>
        <translation>Morfizmy φ grupy ℤ&lt;sub&gt;m&lt;/sub&gt; a ψ grupy ℤ&lt;sub&gt;n&lt;/sub&gt;, ktorými b otáča čierne vrcholy dessinu a prvok a biele. Ich označenia so spojovníkom medzi nimi tvoria jeho označenie. Iné generátory grúp ⟨a⟩ a ⟨b⟩ dávajú dessiny tej istej triedy.</translation>
    </message>
    <message>
        <source>Symmetric dessin</source>
        <translation>Symetrický dessin</translation>
    </message>
    <message>
        <source>One that stays the same when black and white are swapped, so that φ = ψ.</source>
        <translation>Taký, ktorý sa výmenou čiernej a bielej nezmení, takže φ = ψ.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>A map of type {p,q}&lt;sub&gt;r&lt;/sub&gt; has faces of length p, valency q and Petrie length r. The published lists of regular maps go by genus and type. The type of a dessin is the orders of a, b and ab.</source>
        <translation>Mapa typu {p,q}&lt;sub&gt;r&lt;/sub&gt; má steny dĺžky p, stupeň q a Petrieho dĺžku r. Publikované zoznamy regulárnych máp sú usporiadané podľa rodu a typu. Typom dessinu sú rády prvkov a, b a ab.</translation>
    </message>
    <message>
        <source>This rests on the closed form, which is this project’s, model-written and not refereed.</source>
        <translation>Opiera sa to o uzavretý tvar, ktorý pochádza z tohto projektu, napísal ho jazykový model a neprešiel recenziou.</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Vzorec</translation>
    </message>
    <message>
        <source>φ(x) modulo n, as a polynomial or a geometric sum where there is one. Otherwise it is x + M·z, for the one z that solves the congruence, in which [k]&lt;sub&gt;a&lt;/sub&gt; = 1 + a + … + a&lt;sup&gt;k−1&lt;/sup&gt;.</source>
        <translation>φ(x) modulo n, ako polynóm alebo geometrický súčet, ak taký existuje. Inak je to x + M·z pre jediné z, ktoré rieši kongruenciu, v ktorej [k]&lt;sub&gt;a&lt;/sub&gt; = 1 + a + … + a&lt;sup&gt;k−1&lt;/sup&gt;.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Meno</translation>
    </message>
    <message>
        <source>S, n, φ(1) and the &lt;i&gt;twist&lt;/i&gt; a, as in S18.3.5. These numbers determine φ. A name is as permanent as a label, and is the label when n is above 100,000.</source>
        <translation>S, n, φ(1) a &lt;i&gt;skrut&lt;/i&gt; a, ako v S18.3.5. Tieto čísla určujú φ. Meno je rovnako trvalé ako označenie a pre n nad 100 000 ho nahrádza.</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Činitele</translation>
    </message>
    <message>
        <source>φ modulo each part of the finest n = n₁n₂… with coprime parts modulo which φ is defined. φ is their direct product, and is &lt;i&gt;indecomposable&lt;/i&gt; if there is just one.</source>
        <translation>φ modulo každá časť najjemnejšieho rozkladu n = n₁n₂… na nesúdeliteľné časti, modulo ktoré je φ definovaný. φ je ich priamym súčinom a je &lt;i&gt;nerozložiteľný&lt;/i&gt;, ak je časť len jedna.</translation>
    </message>
    <message>
        <source>Skew product group</source>
        <translation>Grupa kosého súčinu</translation>
    </message>
    <message>
        <source>The group G = ⟨t⟩⟨y⟩ of order n·r, where t is x ↦ x + 1 and y is φ. Its commutator subgroup G′ = ⟨c⟩ is cyclic. Products act from right to left.</source>
        <translation>Grupa G = ⟨t⟩⟨y⟩ rádu n·r, kde t je x ↦ x + 1 a y je φ. Jej komutant G′ = ⟨c⟩ je cyklický. Súčiny pôsobia sprava doľava.</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>modulo %1</source>
        <translation>modulo %1</translation>
    </message>
    <message>
        <source>(x, φ(x)) on %1</source>
        <translation>(x, φ(x)) na %1</translation>
    </message>
    <message>
        <source>x → φ(x) on %1</source>
        <translation>x → φ(x) na %1</translation>
    </message>
    <message>
        <source>Cosets of the kernel</source>
        <translation>Vedľajšie triedy jadra</translation>
    </message>
    <message>
        <source>%1 highlighted</source>
        <translation>Zvýraznené: %1</translation>
    </message>
    <message>
        <source>Only a sample shown</source>
        <translation>Zobrazená je len vzorka</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>a %n ďalšia</numerusform>
            <numerusform>a %n ďalšie</numerusform>
            <numerusform>a %n ďalších</numerusform>
        </translation>
    </message>
    <message>
        <source>Kernel %1</source>
        <translation>Jadro %1</translation>
    </message>
    <message>
        <source>Its cosets are too
many to tell apart</source>
        <translation>Vedľajších tried je
priveľa na rozlíšenie</translation>
    </message>
</context>
<context>
    <name>ManualBrowser</name>
    <message>
        <source>Manual</source>
        <translation>Príručka</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Stránky</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Späť</translation>
    </message>
</context>
<context>
    <name>MapPicture</name>
    <message>
        <source>Type %1</source>
        <translation>Typ %1</translation>
    </message>
    <message>
        <source>Genus %1</source>
        <translation>Rod %1</translation>
    </message>
    <message>
        <source>On the sphere</source>
        <translation>Na sfére</translation>
    </message>
    <message>
        <source>Unrolled in the plane</source>
        <translation>Rozvinuté do roviny</translation>
    </message>
    <message>
        <source>Unrolled in the
Poincaré disc</source>
        <translation>Rozvinuté do
Poincarého kruhu</translation>
    </message>
    <message>
        <source>Each face once</source>
        <translation>Každá stena raz</translation>
    </message>
    <message>
        <source>%1 of %2 faces</source>
        <translation>Steny: %1 z %2</translation>
    </message>
    <message>
        <source>Too large a type
to draw its tiling</source>
        <translation>Typ je na dláždenie
priveľký</translation>
    </message>
    <message>
        <source>Black: %1</source>
        <translation>Čierne: %1</translation>
    </message>
    <message>
        <source>White: %1</source>
        <translation>Biele: %1</translation>
    </message>
    <message>
        <source>Vertices: %1</source>
        <translation>Vrcholy: %1</translation>
    </message>
    <message>
        <source>Cosets of the kernel</source>
        <translation>Vedľajšie triedy jadra</translation>
    </message>
    <message>
        <source>Face, clockwise from black: %1</source>
        <translation>Stena, v smere hodín od čierneho: %1</translation>
    </message>
    <message>
        <source>Face, clockwise: %1</source>
        <translation>Stena, v smere hodín: %1</translation>
    </message>
    <message>
        <source>Round %1, anticlockwise: %2</source>
        <translation>Okolo %1, proti smeru hodín: %2</translation>
    </message>
    <message>
        <source>Round white %1, anticlockwise: %2</source>
        <translation>Okolo bieleho %1, proti smeru hodín: %2</translation>
    </message>
    <message>
        <source>Round black %1, anticlockwise: %2</source>
        <translation>Okolo čierneho %1, proti smeru hodín: %2</translation>
    </message>
    <message>
        <source>Valency %1</source>
        <translation>Stupeň %1</translation>
    </message>
    <message>
        <source>Face length %1</source>
        <translation>Dĺžka steny %1</translation>
    </message>
</context>
<context>
    <name>PointChart</name>
    <message>
        <source>%1 is not a number, so it cannot be plotted.</source>
        <translation>%1 nie je číslo, preto sa nedá vykresliť.</translation>
    </message>
    <message>
        <source>Click to open %1.</source>
        <translation>Kliknutím otvoríte %1.</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Zrušiť</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zavrieť</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Otvoriť</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Uložiť</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>Án&amp;o</translation>
    </message>
    <message>
        <source>&amp;No</source>
        <translation>&amp;Nie</translation>
    </message>
</context>
<context>
    <name>ReductionTree</name>
    <message>
        <source>kernel</source>
        <translation>jadro</translation>
    </message>
    <message>
        <source>auto-order %1</source>
        <translation>auto-rád %1</translation>
    </message>
    <message>
        <source>%1, identity</source>
        <translation>%1, identita</translation>
    </message>
    <message>
        <source>%1, order %2</source>
        <translation>%1, rád %2</translation>
    </message>
    <message>
        <source>lift</source>
        <translation>zdvih</translation>
    </message>
</context>
<context>
    <name>RingSketch</name>
    <message>
        <source>length</source>
        <translation>dĺžka</translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>Saving %1</source>
        <translation>Ukladá sa %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Uložené: %1</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>Export bol zrušený.</translation>
    </message>
    <message>
        <source>%1 already exists. Replace it?</source>
        <translation>%1 už existuje. Chcete ho nahradiť?</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>Skopírované: %1</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Nahradiť</translation>
    </message>
</context>
<context>
    <name>TableMenus</name>
    <message>
        <source>Add a Column</source>
        <translation>Pridať stĺpec</translation>
    </message>
    <message>
        <source>Any expression in the names of the columns. F1 lists them.</source>
        <translation>Ľubovoľný výraz z názvov stĺpcov. F1 ich vypíše.</translation>
    </message>
    <message>
        <source>&amp;Add an Expression…</source>
        <translation>&amp;Pridať výraz…</translation>
    </message>
    <message>
        <source>&amp;Usual Columns</source>
        <translation>&amp;Obvyklé stĺpce</translation>
    </message>
    <message>
        <source>&amp;Descending</source>
        <translation>&amp;Zostupne</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>&amp;Stĺpce</translation>
    </message>
    <message>
        <source>&amp;Sort By</source>
        <translation>&amp;Zoradiť podľa</translation>
    </message>
    <message>
        <source>&amp;Export Table…</source>
        <translation>&amp;Exportovať tabuľku…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportovať…</translation>
    </message>
    <message>
        <source>&amp;Copy Rows</source>
        <translation>&amp;Kopírovať riadky</translation>
    </message>
    <message>
        <source>&amp;Select All Rows</source>
        <translation>Vybrať &amp;všetky riadky</translation>
    </message>
    <message>
        <source>&amp;Filter…</source>
        <translation>&amp;Filter…</translation>
    </message>
    <message>
        <source>C&amp;lear Filter</source>
        <translation>&amp;Zrušiť filter</translation>
    </message>
    <message>
        <source>Filter by This &amp;Value</source>
        <translation>Filtrovať podľa tejto &amp;hodnoty</translation>
    </message>
    <message>
        <source>Compute &amp;Again</source>
        <translation>&amp;Vypočítať znova</translation>
    </message>
    <message>
        <source>Go to %1</source>
        <translation>Prejsť na %1</translation>
    </message>
    <message>
        <source>Filtering</source>
        <translation>Filtruje sa</translation>
    </message>
    <message>
        <source>The filter cannot ask for this value.</source>
        <translation>Na túto hodnotu sa filter nevie opýtať.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Stĺpce</translation>
    </message>
    <message>
        <source>Copy as Co&amp;mmand</source>
        <translation>Kopírovať ako &amp;príkaz</translation>
    </message>
    <message>
        <source>No command gives just these rows. Clear the selection, or export them.</source>
        <translation>Žiadny príkaz nedá práve tieto riadky. Zrušte výber alebo ich exportujte.</translation>
    </message>
    <message numerus="yes">
        <source>Export %1 rows…</source>
        <translation>
            <numerusform>Exportovať %1 riadok…</numerusform>
            <numerusform>Exportovať %1 riadky…</numerusform>
            <numerusform>Exportovať %1 riadkov…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TallyChart</name>
    <message>
        <source>A chart shows one or two columns, and at most %1 rows.</source>
        <translation>Graf ukáže jeden alebo dva stĺpce a najviac %1 riadkov.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>žiadna</translation>
    </message>
    <message>
        <source>all</source>
        <translation>spolu</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Počet</translation>
    </message>
    <message>
        <source>Count (log scale)</source>
        <translation>Počet (logaritmická mierka)</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Na toto nie je dosť pamäte.</translation>
    </message>
    <message>
        <source>automorphism</source>
        <translation>automorfizmus</translation>
    </message>
    <message>
        <source>coset-preserving</source>
        <translation>zachovávajúci</translation>
    </message>
    <message>
        <source>non-preserving</source>
        <translation>nezachovávajúci</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>áno</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>%1 up to %2</source>
        <comment>a family of n, such as 8*p, and its bound</comment>
        <translation>%1 do %2</translation>
    </message>
</context>
<context>
    <name>TimeLeft</name>
    <message>
        <source>about %1 s left</source>
        <translation>zostáva asi %1 s</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>zostáva asi %1 min</translation>
    </message>
    <message>
        <source>about %1 h left</source>
        <translation>zostáva asi %1 h</translation>
    </message>
</context>
<context>
    <name>Workspace</name>
    <message>
        <source>Cannot open the workspace %1: %2</source>
        <translation>Pracovný priestor %1 sa nedá otvoriť: %2</translation>
    </message>
    <message>
        <source>Save Workspace</source>
        <translation>Uložiť pracovný priestor</translation>
    </message>
    <message>
        <source>Workspaces (*.skew)</source>
        <translation>Pracovné priestory (*.skew)</translation>
    </message>
    <message>
        <source>it is not JSON, or is damaged: %1 at byte %2</source>
        <translation>nie je to JSON, alebo je poškodený: %1 na bajte %2</translation>
    </message>
    <message>
        <source>it lacks the format or the version of a workspace</source>
        <translation>chýba mu formát alebo verzia pracovného priestoru</translation>
    </message>
    <message>
        <source>it has version %1, from a newer release; this one reads version %2</source>
        <translation>má verziu %1 z novšieho vydania; toto číta verziu %2</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Otvára sa %1</translation>
    </message>
    <message>
        <source>Open &amp;Workspace…</source>
        <translation>Otvoriť &amp;pracovný priestor…</translation>
    </message>
    <message>
        <source>Open Workspace</source>
        <translation>Otvoriť pracovný priestor</translation>
    </message>
    <message>
        <source>Save Wor&amp;kspace…</source>
        <translation>Uložiť p&amp;racovný priestor…</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>cannot tell a figure&apos;s format from the name &apos;%1&apos;: end it in .svg, .pdf, .png or .tex</source>
        <translation>z názvu „%1“ sa nedá určiť formát obrázka: ukončite ho príponou .svg, .pdf, .png alebo .tex</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>there is no %1: class %2 has 1 member</source>
        <translation>%1 neexistuje: trieda %2 má 1 člen</translation>
    </message>
    <message>
        <source>there is no %1: class %2 has %3 members, numbered from 1</source>
        <translation>%1 neexistuje: členy triedy %2 majú čísla od 1 po %3</translation>
    </message>
    <message>
        <source>Z_%1 has no skew morphism of order %2; the orders are %3</source>
        <translation>Z_%1 nemá kosomorfizmus rádu %2; možné rády sú %3</translation>
    </message>
    <message>
        <source>there is no class %1: Z_%2 has 1 class of order %3, %4</source>
        <translation>trieda %1 neexistuje: Z_%2 má 1 triedu rádu %3, a to %4</translation>
    </message>
    <message>
        <source>there is no class %1: Z_%2 has %3 classes of order %4, from %5 to %6</source>
        <translation>trieda %1 neexistuje: počet tried rádu %4 v Z_%2 je %3, od %5 po %6</translation>
    </message>
    <message>
        <source>“%1” is too large to be a label; n is at most %2</source>
        <translation>„%1“ je na označenie priveľké; n je najviac %2</translation>
    </message>
    <message>
        <source>“%1” is not a label: write n.order.class and a member, as in 18.9.b2, with classes lettered a to z, then ba, bb and so on</source>
        <translation>„%1“ nie je označenie: napíšte n.rád.trieda a číslo člena, napríklad 18.9.b2; triedy majú písmená a až z, potom ba, bb atď.</translation>
    </message>
    <message>
        <source>the list of classes of Z_%1 of order %2 lacks a class; if it came from a store, the store is damaged</source>
        <translation>v zozname tried rádu %2 grupy Z_%1 chýba trieda; ak pochádza z úložiska, úložisko je poškodené</translation>
    </message>
    <message>
        <source>Is there a composite order of which the proper skew morphisms of Z_n stay bounded in number as n grows? For a prime order they do, and for order 4 they do not.</source>
        <translation>Existuje zložený rád, pre ktorý zostáva počet vlastných kosomorfizmov grupy Z_n s rastúcim n ohraničený? Pre prvočíselný rád ohraničený je, pre rád 4 nie.</translation>
    </message>
    <message>
        <source>Is every skew morphism of a cyclic group derived from another one?</source>
        <translation>Je každý kosomorfizmus cyklickej grupy odvodený z nejakého iného?</translation>
    </message>
    <message>
        <source>For which n do all skew morphisms of Z_n have complexity at most 3?</source>
        <translation>Pre ktoré n majú všetky kosomorfizmy grupy Z_n zložitosť najviac 3?</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Tvar</translation>
    </message>
    <message>
        <source>The factorisation of n, where p, q and r are odd primes, and m is a product of other odd primes, each taken once, or 1.</source>
        <translation>Rozklad čísla n, kde p, q a r sú nepárne prvočísla a m je súčin ďalších navzájom rôznych nepárnych prvočísel alebo 1.</translation>
    </message>
    <message>
        <source>Groups in the range with no complexity above 3: %1 of %2.</source>
        <translation>Grupy v rozsahu bez zložitosti nad 3: %1 z %2.</translation>
    </message>
    <message>
        <source>Shapes of factorisation that have groups of both kinds, so that the exponents alone do not decide: %1 of %2.</source>
        <translation>Tvary rozkladu s grupami oboch druhov, kde teda samotné exponenty nerozhodujú: %1 z %2.</translation>
    </message>
    <message>
        <source>n</source>
        <translation>n</translation>
    </message>
    <message>
        <source>A group with no complexity above 3.</source>
        <translation>Grupa bez zložitosti nad 3.</translation>
    </message>
    <message>
        <source>Factorisation</source>
        <translation>Rozklad</translation>
    </message>
    <message>
        <source>n as a product of primes.</source>
        <translation>n ako súčin prvočísel.</translation>
    </message>
    <message>
        <source>Largest complexity</source>
        <translation>Najväčšia zložitosť</translation>
    </message>
    <message>
        <source>The largest complexity on Z_n.</source>
        <translation>Najväčšia zložitosť na Z_n.</translation>
    </message>
    <message>
        <source>At most 3</source>
        <translation>Najviac 3</translation>
    </message>
    <message>
        <source>How many n of this shape have no complexity above 3.</source>
        <translation>Koľko n tohto tvaru nemá zložitosť nad 3.</translation>
    </message>
    <message>
        <source>Above 3</source>
        <translation>Nad 3</translation>
    </message>
    <message>
        <source>How many n of this shape have a complexity above 3.</source>
        <translation>Koľko n tohto tvaru má zložitosť nad 3.</translation>
    </message>
    <message>
        <source>Least n, at most 3</source>
        <translation>Najmenšie n, najviac 3</translation>
    </message>
    <message>
        <source>The least n of this shape with no complexity above 3.</source>
        <translation>Najmenšie n tohto tvaru bez zložitosti nad 3.</translation>
    </message>
    <message>
        <source>Least n, above 3</source>
        <translation>Najmenšie n, nad 3</translation>
    </message>
    <message>
        <source>The least n of this shape with a complexity above 3.</source>
        <translation>Najmenšie n tohto tvaru so zložitosťou nad 3.</translation>
    </message>
    <message>
        <source>there is no shard %1/%2: in I/K, I runs from 1 to K</source>
        <translation>časť %1/%2 neexistuje: v zápise I/K ide I od 1 po K</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Rád</translation>
    </message>
    <message>
        <source>A composite order that a proper morphism in the range has.</source>
        <translation>Zložený rád, ktorý má niektorý vlastný morfizmus v rozsahu.</translation>
    </message>
    <message>
        <source>Most proper</source>
        <translation>Najviac vlastných</translation>
    </message>
    <message>
        <source>The most proper morphisms of this order that any one n in the range has.</source>
        <translation>Najväčší počet vlastných morfizmov tohto rádu pre jedno n z rozsahu.</translation>
    </message>
    <message>
        <source>Reached at n</source>
        <translation>Dosiahnuté pri n</translation>
    </message>
    <message>
        <source>The least n that has that many.</source>
        <translation>Najmenšie n, ktoré ich má toľko.</translation>
    </message>
    <message>
        <source>Rises</source>
        <translation>Nárasty</translation>
    </message>
    <message>
        <source>How often the record was beaten as n grew.</source>
        <translation>Koľkokrát bol rekord s rastúcim n prekonaný.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupy</translation>
    </message>
    <message>
        <source>How many n have a proper morphism of this order.</source>
        <translation>Koľko n má vlastný morfizmus tohto rádu.</translation>
    </message>
    <message>
        <source>Least n</source>
        <translation>Najmenšie n</translation>
    </message>
    <message>
        <source>The least n with a proper morphism of this order.</source>
        <translation>Najmenšie n s vlastným morfizmom tohto rádu.</translation>
    </message>
    <message>
        <source>Composite orders whose record was beaten within the range: %1 of %2.</source>
        <translation>Zložené rády, ktorých rekord bol v rozsahu prekonaný: %1 z %2.</translation>
    </message>
    <message>
        <source>Of the others, order %1 occurs most often (groups: %2), and its record stands at %3. A larger n may still beat it.</source>
        <translation>Z ostatných sa najčastejšie vyskytuje rád %1 (počet grúp: %2) a jeho rekord je %3. Väčšie n ho ešte môže prekonať.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Trieda</translation>
    </message>
    <message>
        <source>A class in the range that no morphism in the range derives to.</source>
        <translation>Trieda v rozsahu, ktorá nie je odvodená zo žiadneho morfizmu v rozsahu.</translation>
    </message>
    <message>
        <source>Complexity</source>
        <translation>Zložitosť</translation>
    </message>
    <message>
        <source>The complexity of its members.</source>
        <translation>Zložitosť jej členov.</translation>
    </message>
    <message>
        <source>Class size</source>
        <translation>Veľkosť triedy</translation>
    </message>
    <message>
        <source>The number of its members.</source>
        <translation>Počet jej členov.</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidáti</translation>
    </message>
    <message>
        <source>How many n in the range meet the divisibility conditions for having a lift of it. With none, the range says nothing about this class.</source>
        <translation>Koľko n v rozsahu spĺňa podmienky deliteľnosti pre jej zdvih. Ak žiadne, rozsah o tejto triede nič nehovorí.</translation>
    </message>
    <message>
        <source>Classes in the range that nothing in it derives to: %1 of %2.</source>
        <translation>Triedy v rozsahu, ktoré nie sú odvodené z ničoho v ňom: %1 z %2.</translation>
    </message>
    <message>
        <source>The first is %1. For %2 of them no n in the range could hold a lift, and any of them may have one beyond it.</source>
        <translation>Prvá je %1. Pre %2 z nich nemôže mať zdvih žiadne n z rozsahu a každá z nich ho môže mať mimo neho.</translation>
    </message>
    <message>
        <source>φ^x(1) ≡ π_α(x) (mod ord α)</source>
        <translation>φ^x(1) ≡ π_α(x) (mod ord α)</translation>
    </message>
    <message>
        <source>φ^%1(1) = %2 and π_α(%1) = %3 differ modulo %4</source>
        <translation>φ^%1(1) = %2 a π_α(%1) = %3 sa líšia modulo %4</translation>
    </message>
    <message>
        <source>β′(x) = α(xm)/m</source>
        <translation>β′(x) = α(xm)/m</translation>
    </message>
    <message>
        <source>β′(%1) = %2, but α(%3)/%4 = %5</source>
        <translation>β′(%1) = %2, ale α(%3)/%4 = %5</translation>
    </message>
    <message>
        <source>φ^m(x) = β(x)</source>
        <translation>φ^m(x) = β(x)</translation>
    </message>
    <message>
        <source>φ^%1(%2) = %3, but β(%2) = %4</source>
        <translation>φ^%1(%2) = %3, ale β(%2) = %4</translation>
    </message>
    <message>
        <source>ψ^x(1) ≡ π_α(x) (mod ord α)</source>
        <translation>ψ^x(1) ≡ π_α(x) (mod ord α)</translation>
    </message>
    <message>
        <source>ψ^%1(1) = %2 and π_α(%1) = %3 differ modulo %4</source>
        <translation>ψ^%1(1) = %2 a π_α(%1) = %3 sa líšia modulo %4</translation>
    </message>
    <message>
        <source>β′(x) ≡ α^m(x) (mod ord β)</source>
        <translation>β′(x) ≡ α^m(x) (mod ord β)</translation>
    </message>
    <message>
        <source>β′(%1) = %2 and α^%3(%1) = %4 differ modulo %5</source>
        <translation>β′(%1) = %2 a α^%3(%1) = %4 sa líšia modulo %5</translation>
    </message>
    <message>
        <source>φ(xm) = β(x)·m</source>
        <translation>φ(xm) = β(x)·m</translation>
    </message>
    <message>
        <source>φ(%1) = %2, but β(%3)·%4 = %5</source>
        <translation>φ(%1) = %2, ale β(%3)·%4 = %5</translation>
    </message>
    <message>
        <source>φ(x+m) = φ(x) + φ^e(m), where e = α^x(1)</source>
        <translation>φ(x+m) = φ(x) + φ^e(m), kde e = α^x(1)</translation>
    </message>
    <message>
        <source>φ(%1+%2) = %3, but φ(%1) + φ^%4(%2) = %5 + %6 = %7</source>
        <translation>φ(%1+%2) = %3, ale φ(%1) + φ^%4(%2) = %5 + %6 = %7</translation>
    </message>
    <message>
        <source>the least x &gt; 0 with ψ^x(1) = 1 is ℓ</source>
        <translation>najmenšie x &gt; 0, pre ktoré ψ^x(1) = 1, je ℓ</translation>
    </message>
    <message>
        <source>ψ^%1(1) = 1 already, but ℓ = %2</source>
        <translation>už ψ^%1(1) = 1, ale ℓ = %2</translation>
    </message>
    <message>
        <source>ℓ = %1, but ψ^%1(1) = %2</source>
        <translation>ℓ = %1, ale ψ^%1(1) = %2</translation>
    </message>
    <message>
        <source>α has even complexity %1 and auto-order m = %2, so Proposition 5.1 applies: β is to be the power φ^m.</source>
        <translation>α má párnu zložitosť %1 a auto-rád m = %2, takže sa použije tvrdenie 5.1: β má byť mocnina φ^m.</translation>
    </message>
    <message>
        <source>α has odd complexity %1 and auto-order m = %2, so Proposition 5.2 applies: β is to be the restriction of φ to ⟨m⟩.</source>
        <translation>α má nepárnu zložitosť %1 a auto-rád m = %2, takže sa použije tvrdenie 5.2: β má byť zúženie φ na ⟨m⟩.</translation>
    </message>
    <message>
        <source>α is the identity of Z_%1, so this is the automorphism case: φ is x ↦ hx for a unit h of order %1, and β plays no part.</source>
        <translation>α je identita grupy Z_%1, takže ide o automorfizmus: φ je x ↦ hx pre invertibilné h rádu %1 a na β nezáleží.</translation>
    </message>
    <message>
        <source>h = %1 is not in Z_%2, whose elements are 0 to %3</source>
        <translation>h = %1 nepatrí do Z_%2, ktorej prvky sú 0 až %3</translation>
    </message>
    <message>
        <source>the order of α divides n</source>
        <translation>rád α delí n</translation>
    </message>
    <message>
        <source>α has order %1, which does not divide %2</source>
        <translation>α má rád %1, ktorý nedelí %2</translation>
    </message>
    <message>
        <source>β acts on Z_%1, not on Z_%2</source>
        <translation>β pôsobí na Z_%1, nie na Z_%2</translation>
    </message>
    <message>
        <source>no β is given; it must act on Z_%1</source>
        <translation>β nie je zadané; musí pôsobiť na Z_%1</translation>
    </message>
    <message>
        <source>h is a unit modulo n</source>
        <translation>h je invertibilné modulo n</translation>
    </message>
    <message>
        <source>%1 and %2 have the common factor %3</source>
        <translation>%1 a %2 majú spoločného deliteľa %3</translation>
    </message>
    <message>
        <source>α acts on Z_r, where r is the order of h modulo n</source>
        <translation>α pôsobí na Z_r, kde r je rád h modulo n</translation>
    </message>
    <message>
        <source>%1 has order %2 modulo %3, but α acts on Z_%4</source>
        <translation>%1 má rád %2 modulo %3, ale α pôsobí na Z_%4</translation>
    </message>
    <message>
        <source>β is left out or is an identity</source>
        <translation>β je vynechané alebo je to identita</translation>
    </message>
    <message>
        <source>β has order %1</source>
        <translation>β má rád %1</translation>
    </message>
    <message>
        <source>β is a skew morphism of Z_n</source>
        <translation>β je kosomorfizmus grupy Z_n</translation>
    </message>
    <message>
        <source>α acts on a group of order ord(β)·m</source>
        <translation>α pôsobí na grupe rádu ord(β)·m</translation>
    </message>
    <message>
        <source>α acts on Z_%1 and m = %2, so β must have order %3, not %4</source>
        <translation>α pôsobí na Z_%1 a m = %2, takže β musí mať rád %3, nie %4</translation>
    </message>
    <message>
        <source>α acts on Z_ℓ with ℓ &lt; n</source>
        <translation>α pôsobí na Z_ℓ, kde ℓ &lt; n</translation>
    </message>
    <message>
        <source>ℓ = %1 and n = %2</source>
        <translation>ℓ = %1 a n = %2</translation>
    </message>
    <message>
        <source>m divides n</source>
        <translation>m delí n</translation>
    </message>
    <message>
        <source>m = %1 does not divide %2</source>
        <translation>m = %1 nedelí %2</translation>
    </message>
    <message>
        <source>β is a skew morphism of Z_(n/m)</source>
        <translation>β je kosomorfizmus grupy Z_(n/m)</translation>
    </message>
    <message>
        <source>the order of β divides ℓ</source>
        <translation>rád β delí ℓ</translation>
    </message>
    <message>
        <source>β has order %1, which does not divide %2</source>
        <translation>β má rád %1, ktorý nedelí %2</translation>
    </message>
    <message>
        <source>h ≡ 1 (mod m)</source>
        <translation>h ≡ 1 (mod m)</translation>
    </message>
    <message>
        <source>h = %1 and m = %2</source>
        <translation>h = %1 a m = %2</translation>
    </message>
    <message>
        <source>0 is moved to %1, but a skew morphism fixes 0</source>
        <translation>0 sa zobrazí na %1, ale kosomorfizmus fixuje 0</translation>
    </message>
    <message>
        <source>no power of φ fits a = %1: φ(%1+%2) − φ(%1) = %3, which is not in the cycle of %2</source>
        <translation>pre a = %1 nevyhovuje žiadna mocnina φ: φ(%1+%2) − φ(%1) = %3, čo neleží v cykle prvku %2</translation>
    </message>
    <message>
        <source>no power φ^i fits a = %1: φ(%1+%2) − φ(%1) = %3 is φ^i(%2) only for i ≡ %4 (mod %5), but φ(%1+%6) − φ(%1) = %7 is φ^i(%6) only for i ≡ %8 (mod %9)</source>
        <translation>pre a = %1 nevyhovuje žiadna mocnina φ^i: φ(%1+%2) − φ(%1) = %3 sa rovná φ^i(%2) len pre i ≡ %4 (mod %5), ale φ(%1+%6) − φ(%1) = %7 sa rovná φ^i(%6) len pre i ≡ %8 (mod %9)</translation>
    </message>
    <message>
        <source>%1 is not in Z_%2</source>
        <translation>%1 nepatrí do Z_%2</translation>
    </message>
    <message>
        <source>%1 is the image of both %2 and %3</source>
        <translation>%1 je obrazom prvku %2 aj prvku %3</translation>
    </message>
    <message>
        <source>the table has more than 1,048,576 rows with its header, and spreadsheets cut off the rest</source>
        <translation>tabuľka má aj s hlavičkou viac ako 1 048 576 riadkov a tabuľkové procesory zvyšok odrežú</translation>
    </message>
    <message>
        <source>cells can be longer than 32,767 characters, and spreadsheets cut those</source>
        <translation>bunky môžu mať viac ako 32 767 znakov a také tabuľkové procesory skrátia</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: %2</source>
        <translation>nedá sa zapísať „%1“: %2</translation>
    </message>
    <message>
        <source>unknown format &apos;%1&apos;; the formats are %2</source>
        <translation>neznámy formát „%1“; formáty sú %2</translation>
    </message>
    <message>
        <source>the quotation mark is not closed</source>
        <translation>úvodzovky nie sú uzavreté</translation>
    </message>
    <message>
        <source>the row has more than %1 cells</source>
        <translation>počet buniek v riadku presahuje %1</translation>
    </message>
    <message>
        <source>the text is in UTF-%1, but ends in the middle of a character</source>
        <translation>text je v UTF-%1, ale končí sa uprostred znaku</translation>
    </message>
    <message>
        <source>this is a workbook or an archive, not text; save the sheet as CSV</source>
        <translation>toto je zošit alebo archív, nie text; uložte hárok ako CSV</translation>
    </message>
    <message>
        <source>this is binary data, not text</source>
        <translation>toto sú binárne údaje, nie text</translation>
    </message>
    <message>
        <source>the input is over the limit of %1 MB</source>
        <translation>vstup presahuje limit %1 MB</translation>
    </message>
    <message>
        <source>the input could not be read</source>
        <translation>vstup sa nepodarilo prečítať</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>nedá sa čítať %1: %2</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>riadok %1, stĺpec %2: %3</translation>
    </message>
    <message>
        <source>there is no permutation in the text</source>
        <translation>v texte nie je žiadna permutácia</translation>
    </message>
    <message>
        <source>the label is %1, but the permutation beside it is %2</source>
        <translation>označenie je %1, ale permutácia pri ňom je %2</translation>
    </message>
    <message>
        <source>the text gives the order as %1, but it is %2</source>
        <translation>text uvádza rád %1, ale rád je %2</translation>
    </message>
    <message>
        <source>the text gives the order of the kernel as %1, but it is %2</source>
        <translation>text uvádza rád jadra %1, ale ten je %2</translation>
    </message>
    <message>
        <source>the power function does not belong to this orbit</source>
        <translation>mocninová funkcia nepatrí k tejto orbite</translation>
    </message>
    <message>
        <source>the power function in the text is not that of this permutation</source>
        <translation>mocninová funkcia v texte nepatrí tejto permutácii</translation>
    </message>
    <message>
        <source>n is needed, as the text does not say which Z_n it permutes</source>
        <translation>treba zadať n, lebo text neuvádza, ktorú Z_n permutuje</translation>
    </message>
    <message>
        <source>%1 belongs to Z_%2, but n is %3</source>
        <translation>%1 patrí ku Z_%2, ale n je %3</translation>
    </message>
    <message>
        <source>n must be a whole number from 1 up, not “%1”</source>
        <translation>n musí byť kladné celé číslo, nie „%1“</translation>
    </message>
    <message>
        <source>n = %1 is over the limit of %2</source>
        <translation>n = %1 presahuje limit %2</translation>
    </message>
    <message>
        <source>the text is about Z_%1, but n is %2</source>
        <translation>text sa týka Z_%1, ale n je %2</translation>
    </message>
    <message>
        <source>commas and spaces are mixed as separators after %1; use one or the other</source>
        <translation>za %1 sa ako oddeľovače miešajú čiarky a medzery; používajte len jedno z toho</translation>
    </message>
    <message>
        <source>the range needs a last number</source>
        <translation>v rozsahu chýba posledné číslo</translation>
    </message>
    <message>
        <source>a comma is missing before %1, or a line break has split a number</source>
        <translation>pred %1 chýba čiarka alebo koniec riadka rozdelil číslo</translation>
    </message>
    <message>
        <source>there are more points than the limit of n = %1 allows</source>
        <translation>bodov je viac, než dovoľuje limit n = %1</translation>
    </message>
    <message>
        <source>“%1” does not match the bracket “%2”</source>
        <translation>„%1“ nezodpovedá zátvorke „%2“</translation>
    </message>
    <message>
        <source>GAP cut the permutation short; use Print to get all of it</source>
        <translation>GAP permutáciu skrátil; celú ju vypíše Print</translation>
    </message>
    <message>
        <source>the text ends where a permutation should follow</source>
        <translation>text sa končí tam, kde má nasledovať permutácia</translation>
    </message>
    <message>
        <source>the permutation is cut short at “%1”; give all of it</source>
        <translation>permutácia je pri „%1“ skrátená; zadajte ju celú</translation>
    </message>
    <message>
        <source>the bracket “%1” closes nothing</source>
        <translation>zátvorka „%1“ nič neuzatvára</translation>
    </message>
    <message>
        <source>“%1” is unexpected here; write cycles such as (1,3,5), images such as [0,3,2,5,4,1], or a label such as 6.3.a1</source>
        <translation>„%1“ sem nepatrí; napíšte cykly ako (1,3,5), obrazy ako [0,3,2,5,4,1] alebo označenie ako 6.3.a1</translation>
    </message>
    <message>
        <source>the bracket “%1” is not closed</source>
        <translation>zátvorka „%1“ nie je uzavretá</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1</source>
        <translation>vnorenie zátvoriek presahuje limit %1</translation>
    </message>
    <message>
        <source>1 is fixed and %1 is moved, so the points are read as 1 to %1, with 1 standing for 0</source>
        <translation>1 je pevný bod a %1 nie, preto sa body čítajú ako 1 až %1, pričom 1 zastupuje 0</translation>
    </message>
    <message>
        <source>the point %1 is read as 0</source>
        <translation>bod %1 sa číta ako 0</translation>
    </message>
    <message>
        <source>(%1) may be one point or several; separate points by commas, and write () for the identity</source>
        <translation>(%1) môže byť jeden bod aj viac bodov; body oddeľujte čiarkami a identitu píšte ako ()</translation>
    </message>
    <message>
        <source>these numbers define no permutation of Z_%1: %2</source>
        <translation>tieto čísla neurčujú permutáciu grupy Z_%1: %2</translation>
    </message>
    <message>
        <source>the length of this list, %1, must divide n = %2</source>
        <translation>dĺžka tohto zoznamu, %1, musí deliť n = %2</translation>
    </message>
    <message>
        <source>%1 occurs twice in one cycle</source>
        <translation>%1 sa v jednom cykle vyskytuje dvakrát</translation>
    </message>
    <message>
        <source>%1 occurs twice; products of cycles are not multiplied out, as conventions differ</source>
        <translation>%1 sa vyskytuje dvakrát; súčiny cyklov sa nevyhodnocujú, lebo konvencie sa líšia</translation>
    </message>
    <message>
        <source>%1 is not in Z_%1, and cannot stand for 0, which occurs too</source>
        <translation>%1 nepatrí do Z_%1 a nemôže zastupovať 0, ktorá sa vyskytuje tiež</translation>
    </message>
    <message>
        <source>round brackets are read as a cycle; put a list of images in square brackets</source>
        <translation>okrúhle zátvorky sa čítajú ako cyklus; zoznam obrazov dajte do hranatých zátvoriek</translation>
    </message>
    <message>
        <source>the list is read as the images of 1 to %1 in Z_%2, as GAP&apos;s ListPerm gives them</source>
        <translation>zoznam sa číta ako obrazy prvkov 1 až %1 v Z_%2, ako ich dáva ListPerm v GAP</translation>
    </message>
    <message>
        <source>the list has %1 images, but n is %2</source>
        <translation>počet obrazov v zozname je %1, ale n je %2</translation>
    </message>
    <message>
        <source>%1 cannot be an image in a list of length %2, whose points are %3 to %4</source>
        <translation>%1 nemôže byť obrazom v zozname dĺžky %2, ktorého body sú %3 až %4</translation>
    </message>
    <message>
        <source>the list starts with the image of 0; if it ends with it, write %1 for that 0</source>
        <translation>zoznam sa začína obrazom prvku 0; ak sa ním má končiť, napíšte namiesto tej 0 číslo %1</translation>
    </message>
    <message>
        <source>before a power function, the cycle must be the orbit of 1, from 1</source>
        <translation>cyklus pred mocninovou funkciou musí byť orbita prvku 1, počnúc 1</translation>
    </message>
    <message>
        <source>%1 is no value of a power function of order %2</source>
        <translation>%1 nie je hodnotou mocninovej funkcie pri ráde %2</translation>
    </message>
    <message>
        <source>the cell has 32,767 characters, so a spreadsheet has probably cut it short</source>
        <translation>bunka má 32 767 znakov, takže ju zrejme skrátil tabuľkový procesor</translation>
    </message>
    <message>
        <source>a spreadsheet has turned the cycles into the number %1; import the column as text</source>
        <translation>tabuľkový procesor zmenil cykly na číslo %1; importujte stĺpec ako text</translation>
    </message>
    <message>
        <source>the label is used, as %1</source>
        <translation>použije sa označenie, lebo %1</translation>
    </message>
    <message>
        <source>a matrix must have two rows: all points, and below them their images</source>
        <translation>matica musí mať dva riadky: všetky body a pod nimi ich obrazy</translation>
    </message>
    <message>
        <source>the remark on the permutation has no value</source>
        <translation>poznámka k permutácii nemá hodnotu</translation>
    </message>
    <message>
        <source>the row has %1 cells, but the header has %2</source>
        <translation>počet buniek v riadku je %1, ale v hlavičke %2</translation>
    </message>
    <message>
        <source>the last row is cut short: it has %1 cells, but the header has %2</source>
        <translation>posledný riadok je neúplný: počet jeho buniek je %1, ale v hlavičke %2</translation>
    </message>
    <message>
        <source>the cycles that follow share no point with these, and are read as part of the same permutation; a semicolon ends one</source>
        <translation>nasledujúce cykly nemajú s týmito spoločný bod a čítajú sa ako časť tej istej permutácie; permutáciu ukončuje bodkočiarka</translation>
    </message>
    <message>
        <source>these cycles are read as a permutation of their own; together with those before, they would not be skew either</source>
        <translation>tieto cykly sa čítajú ako samostatná permutácia; ani spolu s predchádzajúcimi by netvorili kosomorfizmus</translation>
    </message>
    <message>
        <source>%1 is not a unit modulo %2</source>
        <translation>%1 nie je invertibilné modulo %2</translation>
    </message>
    <message>
        <source>the store %1 does not exist</source>
        <translation>úložisko %1 neexistuje</translation>
    </message>
    <message>
        <source>cannot open the store %1: %2</source>
        <translation>úložisko %1 sa nedá otvoriť: %2</translation>
    </message>
    <message>
        <source>%1 is not a file, so it cannot be a store</source>
        <translation>%1 nie je súbor, takže nemôže byť úložiskom</translation>
    </message>
    <message>
        <source>%1 is empty, so it is not a store</source>
        <translation>súbor %1 je prázdny, takže nie je úložiskom</translation>
    </message>
    <message>
        <source>the name of the store is empty</source>
        <translation>názov úložiska je prázdny</translation>
    </message>
    <message>
        <source>%1 is not a Skew Explorer store</source>
        <translation>%1 nie je úložisko programu Skew Explorer</translation>
    </message>
    <message>
        <source>the store %1 has version %2, from a newer release; this one reads version %3</source>
        <translation>úložisko %1 má verziu %2 z novšieho vydania; toto vydanie číta verziu %3</translation>
    </message>
    <message>
        <source>the store %1 is damaged: it has no version</source>
        <translation>úložisko %1 je poškodené: nemá verziu</translation>
    </message>
    <message>
        <source>cannot write to the store %1: the disk is full</source>
        <translation>do úložiska %1 sa nedá zapisovať: disk je plný</translation>
    </message>
    <message>
        <source>the store %1 is locked by another program</source>
        <translation>úložisko %1 je zamknuté iným programom</translation>
    </message>
    <message>
        <source>cannot write to the store %1: the file or its folder is read-only</source>
        <translation>do úložiska %1 sa nedá zapisovať: súbor alebo jeho priečinok je len na čítanie</translation>
    </message>
    <message>
        <source>cannot open the store %1: its folder is missing or full, or permission is denied</source>
        <translation>úložisko %1 sa nedá otvoriť: jeho priečinok chýba, je plný alebo je prístup odmietnutý</translation>
    </message>
    <message>
        <source>cannot read or write the store %1: the disk is failing, full or over its quota</source>
        <translation>úložisko %1 sa nedá čítať ani zapisovať: disk zlyháva, je plný alebo je prekročená kvóta</translation>
    </message>
    <message>
        <source>the store %1 is damaged: %2</source>
        <translation>úložisko %1 je poškodené: %2</translation>
    </message>
    <message>
        <source>the store %1 is damaged: what it holds for n = %2 is not what was written</source>
        <translation>úložisko %1 je poškodené: jeho údaje pre n = %2 nie sú tie, ktoré sa zapísali</translation>
    </message>
    <message>
        <source>the store %1 holds other classes for n = %2 than those just found</source>
        <translation>úložisko %1 obsahuje pre n = %2 iné triedy než tie, ktoré sa práve našli</translation>
    </message>
    <message>
        <source>the store %1 is damaged: its pages do not fit together</source>
        <translation>úložisko %1 je poškodené: jeho stránky do seba nezapadajú</translation>
    </message>
    <message>
        <source>n must be at least 1, not %1</source>
        <translation>n musí byť aspoň 1, nie %1</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Označenie</translation>
    </message>
    <message>
        <source>The permanent name: n, order, class and member.</source>
        <translation>Trvalé meno: n, rád, trieda a člen.</translation>
    </message>
    <message>
        <source>The order of the cyclic group.</source>
        <translation>Rád cyklickej grupy.</translation>
    </message>
    <message>
        <source>The order r of φ as a permutation.</source>
        <translation>Rád r permutácie φ.</translation>
    </message>
    <message>
        <source>Kernel order</source>
        <translation>Rád jadra</translation>
    </message>
    <message>
        <source>The number of elements x with π(x) = 1.</source>
        <translation>Počet prvkov x, pre ktoré π(x) = 1.</translation>
    </message>
    <message>
        <source>The number of derivations that lead from φ to an identity.</source>
        <translation>Počet odvodení, ktoré vedú od φ k identite.</translation>
    </message>
    <message>
        <source>Auto-order</source>
        <translation>Auto-rád</translation>
    </message>
    <message>
        <source>The order m of the group on which that identity acts.</source>
        <translation>Rád m grupy, na ktorej táto identita pôsobí.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Druh</translation>
    </message>
    <message>
        <source>Automorphism, coset-preserving or non-preserving.</source>
        <translation>Automorfizmus, zachovávajúci alebo nezachovávajúci vedľajšie triedy jadra.</translation>
    </message>
    <message>
        <source>The number of members of the class.</source>
        <translation>Počet členov triedy.</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>φ(1), the first part of Red(φ).</source>
        <translation>φ(1), prvá zložka Red(φ).</translation>
    </message>
    <message>
        <source>Derived</source>
        <translation>Odvodený</translation>
    </message>
    <message>
        <source>The derived morphism φ′, the second part of Red(φ).</source>
        <translation>Odvodený morfizmus φ′, druhá zložka Red(φ).</translation>
    </message>
    <message>
        <source>β</source>
        <translation>β</translation>
    </message>
    <message>
        <source>The third part of Red(φ); empty for an automorphism.</source>
        <translation>Tretia zložka Red(φ); pre automorfizmus je prázdna.</translation>
    </message>
    <message>
        <source>Power function</source>
        <translation>Mocninová funkcia</translation>
    </message>
    <message>
        <source>π(0), …, π(d−1), where d is the index of the kernel.</source>
        <translation>π(0), …, π(d−1), kde d je index jadra.</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Prefix</translation>
    </message>
    <message>
        <source>φ(1), …, φ(d), which determine φ.</source>
        <translation>φ(1), …, φ(d), ktoré určujú φ.</translation>
    </message>
    <message>
        <source>The name of the class under weak equivalence.</source>
        <translation>Meno triedy slabej ekvivalencie.</translation>
    </message>
    <message>
        <source>Kernel index</source>
        <translation>Index jadra</translation>
    </message>
    <message>
        <source>The index d of the kernel, which is the period of π.</source>
        <translation>Index d jadra, ktorý je periódou π.</translation>
    </message>
    <message>
        <source>Orbit of 1</source>
        <translation>Orbita prvku 1</translation>
    </message>
    <message>
        <source>1, φ(1), φ²(1), … up to the return to 1.</source>
        <translation>1, φ(1), φ²(1), … až po návrat do 1.</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Obrazy</translation>
    </message>
    <message>
        <source>φ(0), …, φ(n−1).</source>
        <translation>φ(0), …, φ(n−1).</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>Reťazec</translation>
    </message>
    <message>
        <source>The labels of φ, φ′, … down to an identity.</source>
        <translation>Označenia φ, φ′, … až po identitu.</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Cykly</translation>
    </message>
    <message>
        <source>The cycles of φ, without its fixed points.</source>
        <translation>Cykly φ bez pevných bodov.</translation>
    </message>
    <message>
        <source>Cycle type</source>
        <translation>Cyklový typ</translation>
    </message>
    <message>
        <source>The cycle lengths, each with its count as an exponent.</source>
        <translation>Dĺžky cyklov, každá so svojím počtom v exponente.</translation>
    </message>
    <message>
        <source>unknown column &apos;%1&apos;; the columns are %2</source>
        <translation>neznámy stĺpec „%1“; stĺpce sú %2</translation>
    </message>
    <message>
        <source>a value is missing; %1</source>
        <translation>chýba hodnota; %1</translation>
    </message>
    <message>
        <source>%1 takes = or != with a range, or &lt;, &lt;=, &gt; or &gt;= with a number</source>
        <translation>za %1 patrí = alebo != s rozsahom, prípadne &lt;, &lt;=, &gt; alebo &gt;= s číslom</translation>
    </message>
    <message>
        <source>%1 takes = or != with one of %2</source>
        <translation>za %1 patrí = alebo != s jednou z hodnôt %2</translation>
    </message>
    <message>
        <source>%1 takes = or != with a class, such as 6.3.a</source>
        <translation>za %1 patrí = alebo != s triedou, napríklad 6.3.a</translation>
    </message>
    <message>
        <source>%1 takes = or != with a label or a class, such as 6.3.a1 or 6.3.a</source>
        <translation>za %1 patrí = alebo != s označením alebo triedou, napríklad 6.3.a1 alebo 6.3.a</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not expected here; %2</source>
        <translation>„%1“ sem nepatrí; %2</translation>
    </message>
    <message>
        <source>the range from %1 to %2 is reversed; write %2-%1</source>
        <translation>rozsah od %1 po %2 je obrátený; napíšte %2-%1</translation>
    </message>
    <message>
        <source>the number %1 is too large</source>
        <translation>číslo %1 je priveľké</translation>
    </message>
    <message>
        <source>a comma separates two numbers; write thousands without one</source>
        <translation>čiarka oddeľuje dve čísla; tisíce píšte bez nej</translation>
    </message>
    <message>
        <source>write a whole number, such as 12 or 2^2*3</source>
        <translation>napíšte celé číslo, napríklad 12 alebo 2^2*3</translation>
    </message>
    <message>
        <source>write 25, 2-10, 2..10, 2^2*3, or several joined by commas</source>
        <translation>napíšte 25, 2-10, 2..10, 2^2*3 alebo viac takých zápisov oddelených čiarkami</translation>
    </message>
    <message>
        <source>a number is missing; %1</source>
        <translation>chýba číslo; %1</translation>
    </message>
    <message>
        <source>%1 is negative; %2</source>
        <translation>%1 je záporné; %2</translation>
    </message>
    <message>
        <source>Each class is skew</source>
        <translation>Každú triedu tvoria kosomorfizmy</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definícia</translation>
    </message>
    <message>
        <source>Bounds on the order</source>
        <translation>Ohraničenia rádu</translation>
    </message>
    <message>
        <source>Theorems 2.2 and 2.3</source>
        <translation>Vety 2.2 a 2.3</translation>
    </message>
    <message>
        <source>For n &gt; 1 the order r is less than n and divides n·totient(n). If it is prime to n, then φ is an automorphism.</source>
        <translation>Pre n &gt; 1 je rád r menší než n a delí n·totient(n). Ak je nesúdeliteľný s n, tak φ je automorfizmus.</translation>
    </message>
    <message>
        <source>The derived morphism</source>
        <translation>Odvodený morfizmus</translation>
    </message>
    <message>
        <source>Lemma 2.8, Proposition 2.9</source>
        <translation>Lema 2.8, tvrdenie 2.9</translation>
    </message>
    <message>
        <source>φ′ is a skew morphism of Z_r with the properties (a) to (g): among them π(i) = φ′^i(1), and φ″ is φ modulo the kernel. Its complexity is one less, and its auto-order is the same.</source>
        <translation>φ′ je kosomorfizmus grupy Z_r s vlastnosťami (a) až (g): okrem iného π(i) = φ′^i(1) a φ″ je φ modulo jadro. Jeho zložitosť je o jednu menšia a auto-rád je rovnaký.</translation>
    </message>
    <message>
        <source>A case is member 1 of a class other than the identity.</source>
        <translation>Prípadom je člen 1 triedy inej než identita.</translation>
    </message>
    <message>
        <source>Which powers are skew</source>
        <translation>Ktoré mocniny sú kosomorfizmy</translation>
    </message>
    <message>
        <source>Theorem 2.10</source>
        <translation>Veta 2.10</translation>
    </message>
    <message>
        <source>φ^e is skew exactly when φ′ preserves the subgroup ⟨e⟩ of Z_r.</source>
        <translation>φ^e je kosomorfizmus práve vtedy, keď φ′ zachováva podgrupu ⟨e⟩ grupy Z_r.</translation>
    </message>
    <message>
        <source>A case is member 1 of a class, with a divisor e of its order, 1 &lt; e &lt; r.</source>
        <translation>Prípadom je člen 1 triedy spolu s deliteľom e jeho rádu, 1 &lt; e &lt; r.</translation>
    </message>
    <message>
        <source>Even complexity</source>
        <translation>Párna zložitosť</translation>
    </message>
    <message>
        <source>Lemma 4.2</source>
        <translation>Lema 4.2</translation>
    </message>
    <message>
        <source>If the complexity is even, the auto-order m divides n, and φ is the identity modulo m.</source>
        <translation>Ak je zložitosť párna, auto-rád m delí n a φ je identita modulo m.</translation>
    </message>
    <message>
        <source>A case is member 1 of a class of even complexity.</source>
        <translation>Prípadom je člen 1 triedy s párnou zložitosťou.</translation>
    </message>
    <message>
        <source>Red(φ) determines φ</source>
        <translation>Red(φ) určuje φ</translation>
    </message>
    <message>
        <source>Theorems 3.1, 4.3 and 4.4</source>
        <translation>Vety 3.1, 4.3 a 4.4</translation>
    </message>
    <message>
        <source>Proposition 6.1</source>
        <translation>Tvrdenie 6.1</translation>
    </message>
    <message>
        <source>For an odd prime p, the complexities on Z_(p²) are exactly 0, 1 and 3.</source>
        <translation>Pre nepárne prvočíslo p sú zložitosti na Z_(p²) práve 0, 1 a 3.</translation>
    </message>
    <message>
        <source>Theorem 6.2, Corollary 6.3</source>
        <translation>Veta 6.2, dôsledok 6.3</translation>
    </message>
    <message>
        <source>For an odd prime p and e ≥ 1, the largest complexity on Z_(p^e) is 2e−1.</source>
        <translation>Pre nepárne prvočíslo p a e ≥ 1 je najväčšia zložitosť na Z_(p^e) rovná 2e−1.</translation>
    </message>
    <message>
        <source>Proof of Theorem 6.2</source>
        <translation>Dôkaz vety 6.2</translation>
    </message>
    <message>
        <source>For an odd prime p and e ≥ 2, the skew morphisms of Z_(p^e) are exactly the b_j⁻¹ a^i (b_l⁻¹ b^k b_l) b_j under C1–C3. The paper prints them without b_l⁻¹, and those are not all skew.</source>
        <translation>Pre nepárne prvočíslo p a e ≥ 2 sú kosomorfizmy grupy Z_(p^e) práve permutácie b_j⁻¹ a^i (b_l⁻¹ b^k b_l) b_j spĺňajúce C1–C3. Článok ich uvádza bez b_l⁻¹ a tie nie sú všetky kosomorfizmami.</translation>
    </message>
    <message>
        <source>Multiples of p³</source>
        <translation>Násobky p³</translation>
    </message>
    <message>
        <source>Corollary 6.4</source>
        <translation>Dôsledok 6.4</translation>
    </message>
    <message>
        <source>If the cube of an odd prime divides n, some morphism of Z_n has complexity at least 4.</source>
        <translation>Ak tretia mocnina nepárneho prvočísla delí n, niektorý morfizmus grupy Z_n má zložitosť aspoň 4.</translation>
    </message>
    <message>
        <source>After Corollary 6.4</source>
        <translation>Za dôsledkom 6.4</translation>
    </message>
    <message>
        <source>Z_147 has a morphism of complexity 4, though no cube divides 147.</source>
        <translation>Z_147 má morfizmus zložitosti 4, hoci 147 nie je deliteľné treťou mocninou prvočísla.</translation>
    </message>
    <message>
        <source>The only case is n = 147.</source>
        <translation>Jediným prípadom je n = 147.</translation>
    </message>
    <message>
        <source>Prime order: the form</source>
        <translation>Prvočíselný rád: tvar</translation>
    </message>
    <message>
        <source>Theorem 6.5</source>
        <translation>Veta 6.5</translation>
    </message>
    <message>
        <source>A proper morphism of prime order p is a ↦ a + u(1 + v + … + v^(a−1)), where u is a non-zero multiple of n/p, 1 &lt; v &lt; p, and the order of v modulo p divides n.</source>
        <translation>Vlastný morfizmus prvočíselného rádu p má tvar a ↦ a + u(1 + v + … + v^(a−1)), kde u je nenulový násobok n/p, 1 &lt; v &lt; p a rád v modulo p delí n.</translation>
    </message>
    <message>
        <source>A case is member 1 of a class of proper morphisms of prime order.</source>
        <translation>Prípadom je člen 1 triedy vlastných morfizmov prvočíselného rádu.</translation>
    </message>
    <message>
        <source>Prime order: the count</source>
        <translation>Prvočíselný rád: počet</translation>
    </message>
    <message>
        <source>If p divides n, Z_n has (p−1)(gcd(p−1, n) − 1) proper morphisms of prime order p, and otherwise none. So there are at most p²−3p+2.</source>
        <translation>Ak p delí n, Z_n má (p−1)(gcd(p−1, n) − 1) vlastných morfizmov prvočíselného rádu p, inak žiadny. Je ich teda najviac p²−3p+2.</translation>
    </message>
    <message>
        <source>A case is one n, with a prime that divides it or is the order of a proper morphism.</source>
        <translation>Prípadom je jedno n spolu s prvočíslom, ktoré ho delí alebo je rádom vlastného morfizmu.</translation>
    </message>
    <message>
        <source>Automorphisms of a given order</source>
        <translation>Automorfizmy daného rádu</translation>
    </message>
    <message>
        <source>Proposition 6.6</source>
        <translation>Tvrdenie 6.6</translation>
    </message>
    <message>
        <source>If N of the primes that divide n are 1 modulo ℓ, Z_n has at least N automorphisms of order ℓ.</source>
        <translation>Ak je N z prvočísel deliacich n kongruentných s 1 modulo ℓ, Z_n má aspoň N automorfizmov rádu ℓ.</translation>
    </message>
    <message>
        <source>A case is one n, with an ℓ ≥ 2 for which N ≥ 2.</source>
        <translation>Prípadom je jedno n spolu s ℓ ≥ 2, pre ktoré N ≥ 2.</translation>
    </message>
    <message>
        <source>Order 4: the count</source>
        <translation>Rád 4: počet</translation>
    </message>
    <message>
        <source>Theorem 6.7</source>
        <translation>Veta 6.7</translation>
    </message>
    <message>
        <source>If n is 16 times i distinct odd primes, Z_n has 2^(i+2) proper morphisms of order 4.</source>
        <translation>Ak je n súčinom čísla 16 a i rôznych nepárnych prvočísel, Z_n má 2^(i+2) vlastných morfizmov rádu 4.</translation>
    </message>
    <message>
        <source>Lifts of primitive roots</source>
        <translation>Zdvihy primitívnych koreňov</translation>
    </message>
    <message>
        <source>Section 7</source>
        <translation>Časť 7</translation>
    </message>
    <message>
        <source>For an odd prime p, each automorphism of Z_p of order p−1 is derived from a morphism of Z_(p(p−1)).</source>
        <translation>Pre nepárne prvočíslo p je každý automorfizmus grupy Z_p rádu p−1 odvodený z morfizmu grupy Z_(p(p−1)).</translation>
    </message>
    <message>
        <source>A case is one such automorphism, whose p(p−1) is in the range. Member 1 of each class is searched.</source>
        <translation>Prípadom je jeden taký automorfizmus, ktorého p(p−1) leží v rozsahu. Prehľadáva sa člen 1 každej triedy.</translation>
    </message>
    <message>
        <source>Groups with automorphisms only</source>
        <translation>Grupy len s automorfizmami</translation>
    </message>
    <message>
        <source>Z_n has no proper skew morphism exactly when n = 4 or n is prime to totient(n). It always has totient(n) automorphisms.</source>
        <translation>Z_n nemá vlastný kosomorfizmus práve vtedy, keď n = 4 alebo n je nesúdeliteľné s totient(n). Vždy má totient(n) automorfizmov.</translation>
    </message>
    <message>
        <source>Groups of complexity at most 2</source>
        <translation>Grupy zložitosti najviac 2</translation>
    </message>
    <message>
        <source>Bachratý; Hu, Kovács and Kwon</source>
        <translation>Bachratý; Hu, Kovács a Kwon</translation>
    </message>
    <message>
        <source>All complexities on Z_n are at most 2 exactly when n is 2^e times an odd square-free number, with e ≤ 4.</source>
        <translation>Všetky zložitosti na Z_n sú najviac 2 práve vtedy, keď n je súčin 2^e a nepárneho čísla bez štvorcových deliteľov, kde e ≤ 4.</translation>
    </message>
    <message>
        <source>For an odd prime p, Z_(p^e) has (p−1)(p^(2e−1) − p^(2e−2) + 2)/(p+1) skew morphisms.</source>
        <translation>Pre nepárne prvočíslo p má Z_(p^e) práve (p−1)(p^(2e−1) − p^(2e−2) + 2)/(p+1) kosomorfizmov.</translation>
    </message>
    <message>
        <source>arXiv 2604.20590</source>
        <translation>arXiv 2604.20590</translation>
    </message>
    <message>
        <source>For e ≥ 3, Z_(2^e) has (7·4^(e−2) + 8)/6 skew morphisms.</source>
        <translation>Pre e ≥ 3 má Z_(2^e) práve (7·4^(e−2) + 8)/6 kosomorfizmov.</translation>
    </message>
    <message>
        <source>For primes p &lt; q, Z_pq has (p−1)(q−1) skew morphisms, and twice that if p divides q−1.</source>
        <translation>Pre prvočísla p &lt; q má Z_pq práve (p−1)(q−1) kosomorfizmov, a dvakrát toľko, ak p delí q−1.</translation>
    </message>
    <message>
        <source>The size of a class</source>
        <translation>Veľkosť triedy</translation>
    </message>
    <message>
        <source>No proof is known</source>
        <translation>Dôkaz nie je známy</translation>
    </message>
    <message>
        <source>A case is one class.</source>
        <translation>Prípadom je jedna trieda.</translation>
    </message>
    <message>
        <source>its complexity is %1</source>
        <translation>jeho zložitosť je %1</translation>
    </message>
    <message>
        <source>no morphism has complexity %1</source>
        <translation>žiadny morfizmus nemá zložitosť %1</translation>
    </message>
    <message>
        <source>the largest complexity is %1, not %2</source>
        <translation>najväčšia zložitosť je %1, nie %2</translation>
    </message>
    <message>
        <source>the largest complexity is only %1</source>
        <translation>najväčšia zložitosť je len %1</translation>
    </message>
    <message>
        <source>s(%1, %2, %3, %4) is not skew: %5</source>
        <translation>s(%1, %2, %3, %4) nie je kosomorfizmus: %5</translation>
    </message>
    <message>
        <source>s(%1, %2, %3, %4) repeats another permutation of the family</source>
        <translation>s(%1, %2, %3, %4) sa zhoduje s inou permutáciou z rodiny</translation>
    </message>
    <message>
        <source>it is not in the family</source>
        <translation>nepatrí do rodiny</translation>
    </message>
    <message>
        <source>there are %1 morphisms, not %2</source>
        <translation>počet morfizmov je %1, nie %2</translation>
    </message>
    <message>
        <source>there are %1 automorphisms, not %2</source>
        <translation>počet automorfizmov je %1, nie %2</translation>
    </message>
    <message>
        <source>its class has %1 members, not %2</source>
        <translation>počet členov jeho triedy je %1, nie %2</translation>
    </message>
    <message>
        <source>there are %1 proper morphisms of order %2, not %3</source>
        <translation>počet vlastných morfizmov rádu %2 je %1, nie %3</translation>
    </message>
    <message>
        <source>u = %1 and v = %2 are not allowed</source>
        <translation>u = %1 a v = %2 nie sú prípustné</translation>
    </message>
    <message>
        <source>φ(%1) = %2 is not of that form</source>
        <translation>φ(%1) = %2 nemá tento tvar</translation>
    </message>
    <message>
        <source>there are only %1 automorphisms of order %2</source>
        <translation>počet automorfizmov rádu %2 je len %1</translation>
    </message>
    <message>
        <source>nothing derives to x ↦ %1·x on Z_%2</source>
        <translation>x ↦ %1·x na Z_%2 nie je z ničoho odvodený</translation>
    </message>
    <message>
        <source>it is not skew: %1</source>
        <translation>nie je to kosomorfizmus: %1</translation>
    </message>
    <message>
        <source>its order is %1</source>
        <translation>jeho rád je %1</translation>
    </message>
    <message>
        <source>it has complexity %1 and auto-order %2</source>
        <translation>má zložitosť %1 a auto-rád %2</translation>
    </message>
    <message>
        <source>its order %1 is not a divisor of n·totient(n) below n</source>
        <translation>jeho rád %1 nie je deliteľom n·totient(n) menším než n</translation>
    </message>
    <message>
        <source>it is proper, but its order %1 is prime to n</source>
        <translation>je vlastný, ale jeho rád %1 je nesúdeliteľný s n</translation>
    </message>
    <message>
        <source>φ′ is not skew: %1</source>
        <translation>φ′ nie je kosomorfizmus: %1</translation>
    </message>
    <message>
        <source>part (%1) of Proposition 2.9 fails</source>
        <translation>časť (%1) tvrdenia 2.9 neplatí</translation>
    </message>
    <message>
        <source>φ′ has complexity %1 and auto-order %2</source>
        <translation>φ′ má zložitosť %1 a auto-rád %2</translation>
    </message>
    <message>
        <source>φ^%1 is skew, but φ′ does not preserve ⟨%1⟩</source>
        <translation>φ^%1 je kosomorfizmus, ale φ′ nezachováva ⟨%1⟩</translation>
    </message>
    <message>
        <source>φ′ preserves ⟨%1⟩, but φ^%1 is not skew</source>
        <translation>φ′ zachováva ⟨%1⟩, ale φ^%1 nie je kosomorfizmus</translation>
    </message>
    <message>
        <source>its auto-order %1 does not divide n</source>
        <translation>jeho auto-rád %1 nedelí n</translation>
    </message>
    <message>
        <source>φ(%1) = %2 is not %1 modulo %3</source>
        <translation>φ(%1) = %2 nie je kongruentné s %1 modulo %3</translation>
    </message>
    <message>
        <source>its reduction does not give φ(%1)</source>
        <translation>jeho redukcia nedáva φ(%1)</translation>
    </message>
    <message>
        <source>its reduction gives %1 for φ(%2) = %3</source>
        <translation>jeho redukcia dáva %1 namiesto φ(%2) = %3</translation>
    </message>
    <message>
        <source>φ(a+b) = φ(a) + φ^π(a)(b) for all a and b, with the order and the power function π that the census gives.</source>
        <translation>φ(a+b) = φ(a) + φ^π(a)(b) pre všetky a, b, s rádom a mocninovou funkciou π, ktoré udáva súpis.</translation>
    </message>
    <message>
        <source>Complexities for n = p²</source>
        <translation>Zložitosti pre n = p²</translation>
    </message>
    <message>
        <source>Largest complexity for n = pᵉ</source>
        <translation>Najväčšia zložitosť pre n = pᵉ</translation>
    </message>
    <message>
        <source>The family for n = pᵉ, corrected</source>
        <translation>Rodina pre n = pᵉ, opravená</translation>
    </message>
    <message>
        <source>For each such n, one case is that the family is as large as the census, and one for each class is that member 1 belongs to it. For n ≤ 500, one for each permutation of the family is that it is skew and repeats no other.</source>
        <translation>Pre každé také n je jedným prípadom to, že rodina je rovnako veľká ako súpis, a pre každú triedu to, že do nej patrí člen 1. Pre n ≤ 500 je pre každú permutáciu z rodiny prípadom to, že je kosomorfizmom a nezhoduje sa s inou.</translation>
    </message>
    <message>
        <source>The example for n = 147</source>
        <translation>Príklad pre n = 147</translation>
    </message>
    <message>
        <source>The count for n = pᵉ</source>
        <translation>Počet pre n = pᵉ</translation>
    </message>
    <message>
        <source>The count for n = 2ᵉ</source>
        <translation>Počet pre n = 2ᵉ</translation>
    </message>
    <message>
        <source>The count for n = pq</source>
        <translation>Počet pre n = pq</translation>
    </message>
    <message>
        <source>φ(%1+%2) is not φ(%1) + φ^%3(%2)</source>
        <translation>φ(%1+%2) sa nerovná φ(%1) + φ^%3(%2)</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1; the rest of the text is not read</source>
        <translation>vnorenie zátvoriek presahuje limit %1; zvyšok textu sa nečíta</translation>
    </message>
    <message>
        <source>A case is member 1 of a class.</source>
        <translation>Prípadom je člen 1 triedy.</translation>
    </message>
    <message>
        <source>A case is member 1 of a class of proper morphisms.</source>
        <translation>Prípadom je člen 1 triedy vlastných morfizmov.</translation>
    </message>
    <message>
        <source>A case is one such n, with all its morphisms.</source>
        <translation>Prípadom je jedno také n so všetkými jeho morfizmami.</translation>
    </message>
    <message>
        <source>A case is one n, with all its morphisms.</source>
        <translation>Prípadom je jedno n so všetkými jeho morfizmami.</translation>
    </message>
    <message>
        <source>Kovács and Nedela</source>
        <translation>Kovács a Nedela</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Zhody</translation>
    </message>
    <message>
        <source>How many members of the class pass the filter.</source>
        <translation>Koľko členov triedy vyhovuje filtru.</translation>
    </message>
    <message>
        <source>there is no figure &apos;%1&apos;: choose one of %2</source>
        <translation>obrázok &apos;%1&apos; neexistuje: vyberte jeden z týchto: %2</translation>
    </message>
    <message>
        <source>a dessin has only the figure &apos;map&apos;</source>
        <translation>dessin má len obrázok &apos;map&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a width: give a number and cm, mm, in or pt, as in 12cm</source>
        <translation>&apos;%1&apos; nie je šírka: zadajte číslo a cm, mm, in alebo pt, napríklad 12cm</translation>
    </message>
    <message>
        <source>a figure is from 6cm to 100cm wide, and &apos;%1&apos; is not</source>
        <translation>šírka obrázka je od 6cm do 100cm a &apos;%1&apos; do toho nepatrí</translation>
    </message>
    <message>
        <source>primes cannot be used here; give the label of the derived morphism</source>
        <translation>čiarky tu nemožno použiť; zadajte označenie odvodeného morfizmu</translation>
    </message>
    <message>
        <source>the table is about %1 cm wider than the text of a page in amsart; choose fewer columns, or a landscape page</source>
        <translation>tabuľka je asi o %1 cm širšia ako text strany v amsart; vyberte menej stĺpcov alebo stranu na šírku</translation>
    </message>
    <message>
        <source>a cell in the column %1 is taller than a page, and LaTeX cannot split it; leave that column out</source>
        <translation>bunka v stĺpci %1 je vyššia ako strana a LaTeX ju nevie rozdeliť; tento stĺpec vynechajte</translation>
    </message>
    <message>
        <source>it is open in another program; close it there, or choose another name</source>
        <translation>je otvorený v inom programe; zatvorte ho tam alebo zvoľte iný názov</translation>
    </message>
    <message>
        <source>an expression may have at most %1 bytes</source>
        <translation>výraz môže mať najviac %1 B</translation>
    </message>
    <message>
        <source>the column %1 cannot be filtered or computed with</source>
        <translation>podľa stĺpca %1 nemožno filtrovať ani s ním počítať</translation>
    </message>
    <message>
        <source>%1 takes one argument</source>
        <translation>%1 má jeden argument</translation>
    </message>
    <message>
        <source>%1 takes two arguments</source>
        <translation>%1 má dva argumenty</translation>
    </message>
    <message>
        <source>%1 takes two or more arguments</source>
        <translation>%1 má dva alebo viac argumentov</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number; %2</source>
        <translation>„%1“ nie je číslo; %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a condition; %2</source>
        <translation>„%1“ nie je podmienka; %2</translation>
    </message>
    <message>
        <source>%1 is true or false, and can stand alone or after &apos;not&apos;</source>
        <translation>%1 je pravda alebo nepravda a môže stáť samostatne alebo za „not“</translation>
    </message>
    <message>
        <source>%1 takes = or != with two labels and a hyphen, such as 5.2.a1-20.5.a2</source>
        <translation>%1 sa porovnáva cez = alebo != s dvoma označeniami a spojovníkom, napríklad 5.2.a1-20.5.a2</translation>
    </message>
    <message>
        <source>%1 takes = or != with text in quotation marks</source>
        <translation>%1 sa porovnáva cez = alebo != s textom v úvodzovkách</translation>
    </message>
    <message>
        <source>an expression may be nested at most %1 deep</source>
        <translation>výraz môže byť vnorený najviac do hĺbky %1</translation>
    </message>
    <message>
        <source>unknown function &apos;%1&apos;; the nearest name is %2</source>
        <translation>neznáma funkcia „%1“; najbližší názov je %2</translation>
    </message>
    <message>
        <source>unknown column &apos;%1&apos;; the nearest name is %2. The columns are %3</source>
        <translation>neznámy stĺpec „%1“; najbližší názov je %2. Stĺpce sú %3</translation>
    </message>
    <message>
        <source>Complexity at most 1.</source>
        <translation>Zložitosť najviac 1.</translation>
    </message>
    <message>
        <source>Complexity 2.</source>
        <translation>Zložitosť 2.</translation>
    </message>
    <message>
        <source>Complexity at least 3.</source>
        <translation>Zložitosť aspoň 3.</translation>
    </message>
    <message>
        <source>Not an automorphism.</source>
        <translation>Nie je automorfizmus.</translation>
    </message>
    <message>
        <source>Both conditions hold.</source>
        <translation>Platia obe podmienky.</translation>
    </message>
    <message>
        <source>At least one of the conditions holds.</source>
        <translation>Platí aspoň jedna z podmienok.</translation>
    </message>
    <message>
        <source>Where the left side holds, so does the right.</source>
        <translation>Kde platí ľavá strana, platí aj pravá.</translation>
    </message>
    <message>
        <source>Both sides hold, or neither does.</source>
        <translation>Platia obe strany, alebo ani jedna.</translation>
    </message>
    <message>
        <source>The right side is a multiple of the left.</source>
        <translation>Pravá strana je násobkom ľavej.</translation>
    </message>
    <message>
        <source>The remainder, from 0 up.</source>
        <translation>Nezáporný zvyšok.</translation>
    </message>
    <message>
        <source>Whether a condition holds for each prime p that divides a number.</source>
        <translation>Či podmienka platí pre každé prvočíslo p, ktoré delí dané číslo.</translation>
    </message>
    <message>
        <source>Whether a condition holds for some prime p that divides a number.</source>
        <translation>Či podmienka platí pre niektoré prvočíslo p, ktoré delí dané číslo.</translation>
    </message>
    <message>
        <source>The condition fails.</source>
        <translation>Podmienka neplatí.</translation>
    </message>
    <message>
        <source>Relations, which can be chained.</source>
        <translation>Relácie, ktoré možno reťaziť.</translation>
    </message>
    <message>
        <source>After = or !=, numbers alone are a range.</source>
        <translation>Za = alebo != sú samotné čísla rozsahom.</translation>
    </message>
    <message>
        <source>Logic, from the tightest to the loosest. A space means &apos;and&apos;.</source>
        <translation>Logika, od najvyššej priority po najnižšiu. Medzera znamená „and“.</translation>
    </message>
    <message>
        <source>Functions of two or more numbers.</source>
        <translation>Funkcie dvoch alebo viacerých čísel.</translation>
    </message>
    <message>
        <source>Functions of number theory.</source>
        <translation>Funkcie teórie čísel.</translation>
    </message>
    <message>
        <source>Tests of a number.</source>
        <translation>Testy čísla.</translation>
    </message>
    <message>
        <source>A condition on the primes that divide a number.</source>
        <translation>Podmienka na prvočísla, ktoré delia dané číslo.</translation>
    </message>
    <message>
        <source>φ(x) and π(x).</source>
        <translation>φ(x) a π(x).</translation>
    </message>
    <message>
        <source>A dot follows a label to its morphism.</source>
        <translation>Bodka vedie od označenia k jeho morfizmu.</translation>
    </message>
    <message>
        <source>A kind, or a yes-or-no column, is a condition by itself.</source>
        <translation>Druh alebo stĺpec typu áno/nie je sám podmienkou.</translation>
    </message>
    <message>
        <source>A label, or a class for any of its members.</source>
        <translation>Označenie, alebo trieda za ktoréhokoľvek jej člena.</translation>
    </message>
    <message>
        <source>%1 overflows at %2 = %3; numbers must stay below 2^63</source>
        <translation>%1 pretečie pri %2 = %3; čísla musia zostať pod 2^63</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>The value of %1.</source>
        <translation>Hodnota výrazu %1.</translation>
    </message>
    <message>
        <source>The greatest common divisor.</source>
        <translation>Najväčší spoločný deliteľ.</translation>
    </message>
    <message>
        <source>The least common multiple.</source>
        <translation>Najmenší spoločný násobok.</translation>
    </message>
    <message>
        <source>The least of its arguments.</source>
        <translation>Najmenší z argumentov.</translation>
    </message>
    <message>
        <source>The greatest of its arguments.</source>
        <translation>Najväčší z argumentov.</translation>
    </message>
    <message>
        <source>Euler&apos;s function: the number of units modulo x.</source>
        <translation>Eulerova funkcia: počet invertibilných prvkov modulo x.</translation>
    </message>
    <message>
        <source>The product of the primes that divide x.</source>
        <translation>Súčin prvočísel, ktoré delia x.</translation>
    </message>
    <message>
        <source>valuation(x, p) is how often p divides x.</source>
        <translation>valuation(x, p) udáva, koľkokrát p delí x.</translation>
    </message>
    <message>
        <source>Whether x is a prime.</source>
        <translation>Či je x prvočíslo.</translation>
    </message>
    <message>
        <source>Whether x is a power of one prime, and not 1.</source>
        <translation>Či je x mocninou jedného prvočísla a nie je 1.</translation>
    </message>
    <message>
        <source>Whether no square above 1 divides x.</source>
        <translation>Či x nie je deliteľné žiadnym štvorcom väčším ako 1.</translation>
    </message>
    <message>
        <source>the text ends too soon; %1</source>
        <translation>text sa končí priskoro; %1</translation>
    </message>
    <message>
        <source>a label follows a column and = or !=, as in derived = 6.3.a1</source>
        <translation>označenie nasleduje za stĺpcom a = alebo !=, napríklad derived = 6.3.a1</translation>
    </message>
    <message>
        <source>no bracket is open</source>
        <translation>žiadna zátvorka nie je otvorená</translation>
    </message>
    <message>
        <source>an operator or the end should come</source>
        <translation>má nasledovať operátor alebo koniec</translation>
    </message>
    <message>
        <source>a closing bracket should come</source>
        <translation>má nasledovať pravá zátvorka</translation>
    </message>
    <message>
        <source>write an open range as order&gt;=6, and a difference as 6 - h</source>
        <translation>otvorený rozsah píšte ako order&gt;=6 a rozdiel ako 6 - h</translation>
    </message>
    <message>
        <source>a column, a number or an opening bracket should come</source>
        <translation>má nasledovať stĺpec, číslo alebo ľavá zátvorka</translation>
    </message>
    <message>
        <source>%1 names no other row, so no dot can follow it</source>
        <translation>%1 neoznačuje iný riadok, takže za ním nemôže byť bodka</translation>
    </message>
    <message>
        <source>a column should come after the dot</source>
        <translation>za bodkou má nasledovať stĺpec</translation>
    </message>
    <message>
        <source>%1 is a function; its arguments follow in brackets</source>
        <translation>%1 je funkcia; jej argumenty nasledujú v zátvorkách</translation>
    </message>
    <message>
        <source>write all_primes(p | n, CONDITION), with a name for the prime that is not in use</source>
        <translation>píšte all_primes(p | n, PODMIENKA), s názvom prvočísla, ktorý sa ešte nepoužíva</translation>
    </message>
    <message>
        <source>the two lines are read as points and their images; if they are two permutations, of which the first is the identity, put a semicolon between them</source>
        <translation>tieto dva riadky sa čítajú ako body a ich obrazy; ak sú to dve permutácie, z ktorých prvá je identita, oddeľte ich bodkočiarkou</translation>
    </message>
    <message>
        <source>there are %1 points, but %2 images</source>
        <translation>počet bodov je %1, ale počet obrazov %2</translation>
    </message>
    <message>
        <source>the list has %1 images, so it is read in Z_%1, although an earlier line names another group</source>
        <translation>zoznam má dĺžku %1, preto sa číta v Z_%1, hoci skorší riadok uvádza inú grupu</translation>
    </message>
    <message>
        <source>cycles</source>
        <translation>cykly</translation>
    </message>
    <message>
        <source>a list of images</source>
        <translation>zoznam obrazov</translation>
    </message>
    <message>
        <source>points and their images</source>
        <translation>body a ich obrazy</translation>
    </message>
    <message>
        <source>a formula</source>
        <translation>vzorec</translation>
    </message>
    <message>
        <source>the orbit of 1 and a power function</source>
        <translation>orbita prvku 1 a mocninová funkcia</translation>
    </message>
    <message>
        <source>a prefix</source>
        <translation>prefix</translation>
    </message>
    <message>
        <source>this is read as a cycle; as a list of images, in square brackets, it would be %1</source>
        <translation>toto sa číta ako cyklus; ako zoznam obrazov, v hranatých zátvorkách, by to bol %1</translation>
    </message>
    <message>
        <source>this is read as a list of images; as a cycle, in round brackets, it would be %1</source>
        <translation>toto sa číta ako zoznam obrazov; ako cyklus, v okrúhlych zátvorkách, by to bol %1</translation>
    </message>
    <message>
        <source>%1 on Z_%2: %3</source>
        <translation>%1 na Z_%2: %3</translation>
    </message>
    <message>
        <source>the text gives the index of the kernel as %1, but it is %2</source>
        <translation>text uvádza index jadra %1, ale v skutočnosti je %2</translation>
    </message>
    <message>
        <source>the text gives the periodicity as %1, but it is %2</source>
        <translation>text uvádza periodicitu %1, ale v skutočnosti je %2</translation>
    </message>
    <message>
        <source>a number is missing after %1</source>
        <translation>za %1 chýba číslo</translation>
    </message>
    <message>
        <source>the range does not reach %1</source>
        <translation>rozsah nedosiahne %1</translation>
    </message>
    <message>
        <source>the next item starts before this one is complete</source>
        <translation>ďalšia položka sa začína skôr, než sa táto skončila</translation>
    </message>
    <message>
        <source>powers and inverses are not worked out; give the permutation itself</source>
        <translation>mocniny a inverzie sa nepočítajú; zadajte samotnú permutáciu</translation>
    </message>
    <message>
        <source>a prime is read only right after a label, as in 18.9.b1′</source>
        <translation>čiarka derivácie sa číta iba hneď za označením, napríklad 18.9.b1′</translation>
    </message>
    <message>
        <source>the image of %1 is given twice</source>
        <translation>obraz prvku %1 je zadaný dvakrát</translation>
    </message>
    <message>
        <source>the image of %1 is not given</source>
        <translation>obraz prvku %1 nie je zadaný</translation>
    </message>
    <message>
        <source>0 must be both a point and an image, or neither</source>
        <translation>0 musí byť bodom aj obrazom, alebo ani jedným</translation>
    </message>
    <message>
        <source>the row does not determine a morphism; it needs a label, cycles, images or a prefix</source>
        <translation>riadok neurčuje morfizmus; potrebuje označenie, cykly, obrazy alebo prefix</translation>
    </message>
    <message>
        <source>the label %1</source>
        <translation>označenie %1</translation>
    </message>
    <message>
        <source>the column %1 is not used, as %2</source>
        <translation>stĺpec %1 sa nepoužije, pretože %2</translation>
    </message>
    <message>
        <source>this JSON holds columns, not rows; in pandas, write it with orient=&quot;records&quot;</source>
        <translation>tento JSON obsahuje stĺpce, nie riadky; v pandas ho zapíšte s orient=&quot;records&quot;</translation>
    </message>
    <message>
        <source>n = %1 is read as %2, but may have been rounded</source>
        <translation>n = %1 sa číta ako %2, ale mohlo byť zaokrúhlené</translation>
    </message>
    <message>
        <source>no skew morphism has this h, derived and beta; “skew construct” says why</source>
        <translation>žiadny kosomorfizmus nemá takéto h, derived a beta; dôvod povie “skew construct”</translation>
    </message>
    <message>
        <source>the triple (h, α, β)</source>
        <translation>trojica (h, α, β)</translation>
    </message>
    <message>
        <source>the column %1 does not fit %2, which the class stands for, and the row determines no other member</source>
        <translation>stĺpec %1 nezodpovedá členu %2, ktorý trieda zastupuje, a riadok neurčuje iného člena</translation>
    </message>
    <message>
        <source>the columns %1 and %2 are not about the same permutation</source>
        <translation>stĺpce %1 a %2 neopisujú tú istú permutáciu</translation>
    </message>
    <message>
        <source>not skew</source>
        <translation>nie kosomorfizmus</translation>
    </message>
    <message>
        <source>the columns of this table do not determine a morphism; it needs one headed label, cycles, images or prefix</source>
        <translation>stĺpce tejto tabuľky neurčujú morfizmus; potrebuje stĺpec s hlavičkou label, cycles, images alebo prefix</translation>
    </message>
    <message>
        <source>this group is named after permutations that were read in another; name it before them</source>
        <translation>táto grupa je uvedená až za permutáciami, ktoré sa čítali v inej; uveďte ju pred nimi</translation>
    </message>
    <message>
        <source>this group is named after too many permutations; name it before them</source>
        <translation>táto grupa je uvedená až za priveľkým počtom permutácií; uveďte ju pred nimi</translation>
    </message>
    <message>
        <source>the lines that follow are taken to belong to this, and are not read</source>
        <translation>nasledujúce riadky sa považujú za pokračovanie a nečítajú sa</translation>
    </message>
    <message>
        <source>of this row, only the label and any cycles are read</source>
        <translation>z tohto riadka sa číta iba označenie a prípadné cykly</translation>
    </message>
    <message>
        <source>%1 stands apart from the label %2; if it is the member, write them together</source>
        <translation>%1 stojí oddelene od označenia %2; ak je to člen, napíšte ich spolu</translation>
    </message>
    <message>
        <source>the number before the cycles is read as n</source>
        <translation>číslo pred cyklami sa číta ako n</translation>
    </message>
    <message>
        <source>the number before the cycles may be n or count the rows; put a line of headings above them, such as n,cycles</source>
        <translation>číslo pred cyklami môže byť n alebo číslo riadka; pridajte nad ne hlavičku, napríklad n,cycles</translation>
    </message>
    <message>
        <source>“%1” alone does not determine a morphism</source>
        <translation>samotné “%1” neurčuje morfizmus</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Rozklad</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Spolu</translation>
    </message>
    <message>
        <source>The number of skew morphisms.</source>
        <translation>Počet kosomorfizmov.</translation>
    </message>
    <message>
        <source>Automorphisms</source>
        <translation>Automorfizmy</translation>
    </message>
    <message>
        <source>How many have complexity at most 1.</source>
        <translation>Koľko ich má zložitosť najviac 1.</translation>
    </message>
    <message>
        <source>Coset-preserving</source>
        <translation>Zachovávajúce</translation>
    </message>
    <message>
        <source>How many have complexity 2.</source>
        <translation>Koľko ich má zložitosť 2.</translation>
    </message>
    <message>
        <source>Non-preserving</source>
        <translation>Nezachovávajúce</translation>
    </message>
    <message>
        <source>How many have complexity at least 3.</source>
        <translation>Koľko ich má zložitosť aspoň 3.</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Triedy</translation>
    </message>
    <message>
        <source>The number of classes.</source>
        <translation>Počet tried.</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Opis</translation>
    </message>
    <message>
        <source>The graph and the surface, in words.</source>
        <translation>Graf a plocha, slovami.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupa</translation>
    </message>
    <message>
        <source>The group with its two generators, for GAP.</source>
        <translation>Grupa so svojimi dvoma generátormi, pre GAP.</translation>
    </message>
    <message>
        <source>The least label of a morphism that presents the map.</source>
        <translation>Najmenšie označenie morfizmu, ktorý túto mapu zadáva.</translation>
    </message>
    <message>
        <source>The number of vertices.</source>
        <translation>Počet vrcholov.</translation>
    </message>
    <message>
        <source>Valency</source>
        <translation>Stupeň</translation>
    </message>
    <message>
        <source>The number of edges at a vertex, which is the order of φ.</source>
        <translation>Počet hrán pri vrchole, čiže rád φ.</translation>
    </message>
    <message>
        <source>Face length</source>
        <translation>Dĺžka steny</translation>
    </message>
    <message>
        <source>The number of edges round a face.</source>
        <translation>Počet hrán na obvode steny.</translation>
    </message>
    <message>
        <source>Petrie length</source>
        <translation>Petrieho dĺžka</translation>
    </message>
    <message>
        <source>The length of a closed zigzag walk.</source>
        <translation>Dĺžka uzavretého cikcakového sledu.</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Steny</translation>
    </message>
    <message>
        <source>The number of faces.</source>
        <translation>Počet stien.</translation>
    </message>
    <message>
        <source>Genus</source>
        <translation>Rod</translation>
    </message>
    <message>
        <source>The genus of the surface.</source>
        <translation>Rod plochy.</translation>
    </message>
    <message>
        <source>Reflexible</source>
        <translation>Reflexibilná</translation>
    </message>
    <message>
        <source>Whether it is isomorphic to its mirror image.</source>
        <translation>Či existuje izomorfizmus so zrkadlovým obrazom.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Face length, valency and Petrie length, as in the published lists.</source>
        <translation>Dĺžka steny, stupeň a Petrieho dĺžka, ako v publikovaných zoznamoch.</translation>
    </message>
    <message>
        <source>Mirror image</source>
        <translation>Zrkadlový obraz</translation>
    </message>
    <message>
        <source>The label of the mirror image.</source>
        <translation>Označenie zrkadlového obrazu.</translation>
    </message>
    <message>
        <source>Presentations</source>
        <translation>Zadania</translation>
    </message>
    <message>
        <source>The morphisms that present the map.</source>
        <translation>Morfizmy, ktoré túto mapu zadávajú.</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>The number of black vertices, which is the order of a.</source>
        <translation>Počet čiernych vrcholov, čiže rád a.</translation>
    </message>
    <message>
        <source>The number of white vertices, which is the order of b.</source>
        <translation>Počet bielych vrcholov, čiže rád b.</translation>
    </message>
    <message>
        <source>The labels of φ and ψ, with a hyphen between them.</source>
        <translation>Označenia φ a ψ so spojovníkom medzi nimi.</translation>
    </message>
    <message>
        <source>Symmetric</source>
        <translation>Symetrický</translation>
    </message>
    <message>
        <source>Whether φ = ψ, so that the colours can be swapped.</source>
        <translation>Či φ = ψ, takže farby možno vymeniť.</translation>
    </message>
    <message>
        <source>The least label that other generators of ⟨a⟩ and ⟨b⟩ give.</source>
        <translation>Najmenšie označenie, aké dajú iné generátory grúp ⟨a⟩ a ⟨b⟩.</translation>
    </message>
    <message>
        <source>φ</source>
        <translation>φ</translation>
    </message>
    <message>
        <source>The morphism of Z_m by which b turns the black vertices.</source>
        <translation>Morfizmus grupy Z_m, ktorým b otáča čierne vrcholy.</translation>
    </message>
    <message>
        <source>ψ</source>
        <translation>ψ</translation>
    </message>
    <message>
        <source>The morphism of Z_n by which a turns the white vertices.</source>
        <translation>Morfizmus grupy Z_n, ktorým a otáča biele vrcholy.</translation>
    </message>
    <message>
        <source>The number of dessins.</source>
        <translation>Počet dessinov.</translation>
    </message>
    <message>
        <source>How many are symmetric.</source>
        <translation>Koľko je symetrických.</translation>
    </message>
    <message>
        <source>How many are reflexible.</source>
        <translation>Koľko je reflexibilných.</translation>
    </message>
    <message>
        <source>Least genus</source>
        <translation>Najmenší rod</translation>
    </message>
    <message>
        <source>The least genus among them.</source>
        <translation>Najmenší rod spomedzi nich.</translation>
    </message>
    <message>
        <source>Largest genus</source>
        <translation>Najväčší rod</translation>
    </message>
    <message>
        <source>The largest genus among them.</source>
        <translation>Najväčší rod spomedzi nich.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>The regular Cayley map that φ presents; empty if there is none.</source>
        <translation>Regulárna Cayleyho mapa, ktorú φ zadáva; prázdne, ak žiadnu nezadáva.</translation>
    </message>
    <message>
        <source>Periodicity</source>
        <translation>Periodicita</translation>
    </message>
    <message>
        <source>The least p ≥ 1 with π(φ^p(x)) = π(x) for all x.</source>
        <translation>Najmenšie p ≥ 1, pre ktoré π(φ^p(x)) = π(x) pre všetky x.</translation>
    </message>
    <message>
        <source>Auto-index</source>
        <translation>Auto-index</translation>
    </message>
    <message>
        <source>The least e ≥ 1 for which φ^e is an automorphism.</source>
        <translation>Najmenšie e ≥ 1, pre ktoré je φ^e automorfizmus.</translation>
    </message>
    <message>
        <source>Antibalanced</source>
        <translation>Antibalansovaný</translation>
    </message>
    <message>
        <source>Whether φ⁻¹(x) = −φ(−x) for all x.</source>
        <translation>Či φ⁻¹(x) = −φ(−x) pre všetky x.</translation>
    </message>
    <message>
        <source>Fixed points</source>
        <translation>Pevné body</translation>
    </message>
    <message>
        <source>The number of elements x with φ(x) = x.</source>
        <translation>Počet prvkov x, pre ktoré φ(x) = x.</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <translation>Násobiteľ</translation>
    </message>
    <message>
        <source>s = φ(d)/d, by which φ multiplies its kernel.</source>
        <translation>s = φ(d)/d, ktorým φ násobí svoje jadro.</translation>
    </message>
    <message>
        <source>φ(x), where x counts modulo n.</source>
        <translation>φ(x), kde x sa berie modulo n.</translation>
    </message>
    <message>
        <source>π(x), where x counts modulo n.</source>
        <translation>π(x), kde x sa berie modulo n.</translation>
    </message>
    <message>
        <source>a class of Z_%1 of order %2 is not skew; if it came from a store, the store is damaged</source>
        <translation>niektorá trieda grupy Z_%1 rádu %2 nie je kosá; ak pochádza z úložiska, úložisko je poškodené</translation>
    </message>
    <message>
        <source>Z_1 has no room for an edge</source>
        <translation>v Z_1 nie je miesto na hranu</translation>
    </message>
    <message>
        <source>the orbit of 1 does not hold −1 = %1</source>
        <translation>orbita prvku 1 neobsahuje −1 = %1</translation>
    </message>
    <message>
        <source>%1 presents no map: %2</source>
        <translation>%1 nezadáva žiadnu mapu: %2</translation>
    </message>
    <message>
        <source>φ and ψ are not a reciprocal pair: %1</source>
        <translation>φ a ψ nie sú recipročná dvojica: %1</translation>
    </message>
    <message>
        <source>“%1” is not the label of a dessin: write two labels with a hyphen between them, as in 5.2.a1-20.5.a2</source>
        <translation>„%1“ nie je označenie dessinu: napíšte dve označenia so spojovníkom medzi nimi, napríklad 5.2.a1-20.5.a2</translation>
    </message>
    <message>
        <source>π_%1(%3) = %4 and %2*^%3(1) = %5 differ modulo %6, the order of %1</source>
        <translation>π_%1(%3) = %4 a %2*^%3(1) = %5 sa líšia modulo %6, čo je rád %1</translation>
    </message>
    <message>
        <source>the order %1 of φ does not divide n = %2</source>
        <translation>rád %1 morfizmu φ nedelí n = %2</translation>
    </message>
    <message>
        <source>the order %1 of ψ does not divide m = %2</source>
        <translation>rád %1 morfizmu ψ nedelí m = %2</translation>
    </message>
    <message>
        <source>φ = %1 and ψ = %2 are not a reciprocal pair: %3</source>
        <translation>φ = %1 a ψ = %2 nie sú recipročná dvojica: %3</translation>
    </message>
    <message>
        <source>for dessins, m and n must be from 1 to %1, not %2</source>
        <translation>pre dessiny musia byť m a n od 1 do %1, nie %2</translation>
    </message>
    <message>
        <source>K_%1</source>
        <translation>K_%1</translation>
    </message>
    <message>
        <source>the cycle C_%1</source>
        <translation>kružnica C_%1</translation>
    </message>
    <message>
        <source>K_(%1,%2)</source>
        <translation>K_(%1,%2)</translation>
    </message>
    <message>
        <source>a circulant graph with %1 vertices</source>
        <translation>cirkulantný graf na %1 vrcholoch</translation>
    </message>
    <message>
        <source>%1 on the sphere</source>
        <translation>%1 na sfére</translation>
    </message>
    <message>
        <source>%1 on the torus</source>
        <translation>%1 na tóruse</translation>
    </message>
    <message>
        <source>%1 on the surface of genus %2</source>
        <translation>%1 na ploche rodu %2</translation>
    </message>
    <message>
        <source>%1, of type %2, reflexible</source>
        <translation>%1, reflexibilná mapa typu %2</translation>
    </message>
    <message>
        <source>%1, of type %2, chiral</source>
        <translation>%1, chirálna mapa typu %2</translation>
    </message>
    <message>
        <source>under %1, with the type %2 or its dual, and a group of order %3</source>
        <translation>pod %1, s typom %2 alebo duálnym a s grupou rádu %3</translation>
    </message>
    <message>
        <source>%1, with faces of length %2, reflexible</source>
        <translation>%1, so stenami dĺžky %2, reflexibilný</translation>
    </message>
    <message>
        <source>%1, with faces of length %2, chiral</source>
        <translation>%1, so stenami dĺžky %2, chirálny</translation>
    </message>
    <message>
        <source>%1 and symmetric</source>
        <translation>%1 a symetrický</translation>
    </message>
    <message>
        <source>the claim is empty</source>
        <translation>tvrdenie je prázdne</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Výsledok</translation>
    </message>
    <message>
        <source>Whether it holds, fails, or had no case to try.</source>
        <translation>Či platí, neplatí, alebo nebolo čo skúšať.</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Prípady</translation>
    </message>
    <message>
        <source>How many cases were tried.</source>
        <translation>Koľko prípadov sa vyskúšalo.</translation>
    </message>
    <message>
        <source>Premises</source>
        <translation>Predpoklady</translation>
    </message>
    <message>
        <source>In how many cases the left side of &apos;implies&apos; held.</source>
        <translation>V koľkých prípadoch platila ľavá strana „implies“.</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Protipríklad</translation>
    </message>
    <message>
        <source>The least counterexample.</source>
        <translation>Najmenší protipríklad.</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Časti</translation>
    </message>
    <message>
        <source>The value of each part of the claim.</source>
        <translation>Hodnota každej časti tvrdenia.</translation>
    </message>
    <message>
        <source>Morphisms</source>
        <translation>Morfizmy</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Mapy</translation>
    </message>
    <message>
        <source>there is no table &apos;%1&apos;; the tables are %2</source>
        <translation>tabuľka „%1“ neexistuje; tabuľky sú %2</translation>
    </message>
    <message>
        <source>the tally has more than %1 rows; tally by something coarser, or list the rows</source>
        <translation>tabuľka početností má viac ako %1 riadkov; počítajte podľa niečoho hrubšieho, alebo riadky vypíšte</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Počet</translation>
    </message>
    <message>
        <source>How many have these values.</source>
        <translation>Koľko ich má tieto hodnoty.</translation>
    </message>
    <message>
        <source>How many classes have a member with these values.</source>
        <translation>Koľko tried má člena s týmito hodnotami.</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Prvý</translation>
    </message>
    <message>
        <source>The least one with these values.</source>
        <translation>Najmenší s týmito hodnotami.</translation>
    </message>
    <message>
        <source>the column %1 holds a list, and cannot be tallied by</source>
        <translation>stĺpec %1 obsahuje zoznam, a tak podľa neho nemožno počítať</translation>
    </message>
    <message>
        <source>the store %1 is on a file system without working locks; keep it on a local disk while it is in use, and copy it afterwards</source>
        <translation>úložisko %1 je na súborovom systéme bez funkčných zámkov; počas používania ho majte na lokálnom disku a potom ho skopírujte</translation>
    </message>
    <message>
        <source>the store %1 needs SQLite %2 or later, but this program runs with %3; load a newer SQLite, or use the portable archive, which brings its own</source>
        <translation>úložisko %1 vyžaduje SQLite %2 alebo novší, no tento program beží s verziou %3; načítajte novší SQLite alebo použite prenosný archív, ktorý má vlastný</translation>
    </message>
    <message>
        <source>SQLite %1 cannot read the store %2, which was written with %3; try that release or a later one: %4</source>
        <translation>SQLite %1 nevie prečítať úložisko %2, ktoré zapísala verzia %3; skúste túto alebo novšiu verziu: %4</translation>
    </message>
    <message>
        <source>cannot use the store %1: %2</source>
        <translation>úložisko %1 sa nedá použiť: %2</translation>
    </message>
    <message>
        <source>a comma in brackets may mean a list, an interval or a step; write 1-100 for an interval, or 1,100 for a list</source>
        <translation>čiarka v zátvorkách môže znamenať zoznam, interval alebo krok; interval píšte ako 1-100 a zoznam ako 1,100</translation>
    </message>
    <message>
        <source>“%1,%2” is read as two numbers, %1 and %2; write %1%2 if it is one</source>
        <translation>“%1,%2” sa číta ako dve čísla, %1 a %2; ak je to jedno číslo, napíšte %1%2</translation>
    </message>
    <message>
        <source>No order is left out</source>
        <translation>Žiadny rád nechýba</translation>
    </message>
    <message>
        <source>The census has as many morphisms of each order as a search that knows no bounds.</source>
        <translation>Súpis má z každého rádu toľko morfizmov, koľko nájde hľadanie, ktoré nepozná žiadne odhady.</translation>
    </message>
    <message>
        <source>For n ≤ 8, a case is a test of every permutation. For n ≤ 64, another is the recursion with every order below n tried.</source>
        <translation>Pre n ≤ 8 je prípadom test každej permutácie. Pre n ≤ 64 je ďalším rekurzia, ktorá skúša každý rád menší než n.</translation>
    </message>
    <message>
        <source>A case is member 1 of a class. The generator tries only such orders, so this can fail only on a damaged store; the check every-order does without them.</source>
        <translation>Prípadom je člen 1 triedy. Generátor skúša len takéto rády, takže kontrola môže zlyhať len na poškodenom úložisku; kontrola every-order sa bez týchto odhadov zaobíde.</translation>
    </message>
    <message>
        <source>The triple (h, α, β) that is shown for a proper φ is Red(φ), and the formulas in the proofs rebuild all images of φ from it.</source>
        <translation>Trojica (h, α, β) zobrazená pre vlastný φ je Red(φ) a vzorce z dôkazov z nej zostavia všetky obrazy φ.</translation>
    </message>
    <message>
        <source>The number of Cayley maps</source>
        <translation>Počet Cayleyho máp</translation>
    </message>
    <message>
        <source>Conder and Tucker, from memory</source>
        <translation>Conder a Tucker, spamäti</translation>
    </message>
    <message>
        <source>Call a unit a root if some power of it is −1. For odd n, Z_n has one regular Cayley map for each root. For n = 2m it has one for each unit u modulo m such that, with b the largest divisor of m prime to u−1, either b = 1, or u is a root modulo b, of an order 2k with k prime to m/b.</source>
        <translation>Invertibilný prvok nazvime koreňom, ak je niektorá jeho mocnina −1. Pre nepárne n má Z_n jednu regulárnu Cayleyho mapu pre každý koreň. Pre n = 2m má jednu pre každé u invertibilné modulo m také, že pre najväčší deliteľ b čísla m nesúdeliteľný s u−1 je buď b = 1, alebo je u koreňom modulo b, rádu 2k, kde k je nesúdeliteľné s m/b.</translation>
    </message>
    <message>
        <source>A case is one n ≥ 3, with all its maps.</source>
        <translation>Prípadom je jedno n ≥ 3 so všetkými svojimi mapami.</translation>
    </message>
    <message>
        <source>Reflexible Cayley maps</source>
        <translation>Reflexibilné Cayleyho mapy</translation>
    </message>
    <message>
        <source>Conder, Kwon and Širáň</source>
        <translation>Conder, Kwon a Širáň</translation>
    </message>
    <message>
        <source>A regular Cayley map of Z_n of valency above 2 is reflexible exactly when it is antibalanced.</source>
        <translation>Regulárna Cayleyho mapa grupy Z_n stupňa väčšieho než 2 je reflexibilná práve vtedy, keď je antibalansovaná.</translation>
    </message>
    <message>
        <source>A case is one such map, as its label presents it.</source>
        <translation>Prípadom je jedna taká mapa, ako ju zadáva jej označenie.</translation>
    </message>
    <message>
        <source>Graphs with one dessin</source>
        <translation>Grafy s jediným dessinom</translation>
    </message>
    <message>
        <source>arXiv 1806.07024</source>
        <translation>arXiv 1806.07024</translation>
    </message>
    <message>
        <source>K_(m,n) has just one regular dessin exactly when m is prime to totient(n) and n to totient(m).</source>
        <translation>K_(m,n) má jediný regulárny dessin práve vtedy, keď m je nesúdeliteľné s totient(n) a n s totient(m).</translation>
    </message>
    <message>
        <source>A case is one n ≤ 50, with an m ≤ n.</source>
        <translation>Prípadom je jedno n ≤ 50 s jedným m ≤ n.</translation>
    </message>
    <message>
        <source>Dessins for n = pᵉ</source>
        <translation>Dessiny pre n = pᵉ</translation>
    </message>
    <message>
        <source>arXiv 1806.04369, from memory</source>
        <translation>arXiv 1806.04369, spamäti</translation>
    </message>
    <message>
        <source>For an odd prime p and 1 ≤ d &lt; e, K_(p^d,p^e) has p^(2d−1) regular dessins, and K_(p^e,p^e) has p^(2e−2).</source>
        <translation>Pre nepárne prvočíslo p a 1 ≤ d &lt; e má K_(p^d,p^e) práve p^(2d−1) regulárnych dessinov a K_(p^e,p^e) ich má p^(2e−2).</translation>
    </message>
    <message>
        <source>A case is one such graph, with n = p^e within the limit for dessins.</source>
        <translation>Prípadom je jeden taký graf, kde n = p^e neprekračuje hranicu pre dessiny.</translation>
    </message>
    <message>
        <source>Symmetric dessins for n = pᵉ</source>
        <translation>Symetrické dessiny pre n = pᵉ</translation>
    </message>
    <message>
        <source>Du, Jones, Kwak, Nedela and Škoviera, from memory</source>
        <translation>Du, Jones, Kwak, Nedela a Škoviera, spamäti</translation>
    </message>
    <message>
        <source>For an odd prime p, K_(p^e,p^e) has p^(e−1) symmetric dessins. For e ≥ 3, K_(2^e,2^e) has 2^(e−2) + 4.</source>
        <translation>Pre nepárne prvočíslo p má K_(p^e,p^e) práve p^(e−1) symetrických dessinov. Pre e ≥ 3 ich má K_(2^e,2^e) práve 2^(e−2) + 4.</translation>
    </message>
    <message>
        <source>the number of dessins on K_(%1,%2) is %3, not %4</source>
        <translation>počet dessinov na K_(%1,%2) je %3, nie %4</translation>
    </message>
    <message>
        <source>the number of maps is %1, not %2</source>
        <translation>počet máp je %1, nie %2</translation>
    </message>
    <message>
        <source>the map %1 is reflexible or antibalanced, but not both</source>
        <translation>mapa %1 je reflexibilná alebo antibalansovaná, ale nie oboje</translation>
    </message>
    <message>
        <source>K_(%1,%2) has no second dessin</source>
        <translation>K_(%1,%2) nemá druhý dessin</translation>
    </message>
    <message>
        <source>the number of symmetric dessins is %1, not %2</source>
        <translation>počet symetrických dessinov je %1, nie %2</translation>
    </message>
    <message>
        <source>there are %1 morphisms of order %2, but the search finds %3</source>
        <translation>počet morfizmov rádu %2 je %1, ale hľadanie dáva %3</translation>
    </message>
    <message>
        <source>the triple that is shown is not its reduction</source>
        <translation>zobrazená trojica nie je jeho redukciou</translation>
    </message>
    <message>
        <source>definition</source>
        <translation>definícia</translation>
    </message>
    <message>
        <source>paper</source>
        <translation>článok</translation>
    </message>
    <message>
        <source>published</source>
        <translation>publikované</translation>
    </message>
    <message>
        <source>observation</source>
        <translation>pozorovanie</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>neplatí</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>platí</translation>
    </message>
    <message>
        <source>untried</source>
        <translation>nevyskúšané</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Kontrola</translation>
    </message>
    <message>
        <source>The permanent name of the check.</source>
        <translation>Trvalý názov kontroly.</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Tvrdenie</translation>
    </message>
    <message>
        <source>What the check is about.</source>
        <translation>Čoho sa kontrola týka.</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>Postavenie</translation>
    </message>
    <message>
        <source>Whether it is a definition, proved, or only observed.</source>
        <translation>Či ide o definíciu, dokázané tvrdenie, alebo len pozorovanie.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Zdroj</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Zlyhania</translation>
    </message>
    <message>
        <source>How many cases failed.</source>
        <translation>Koľko prípadov zlyhalo.</translation>
    </message>
    <message>
        <source>The group of the first counterexample.</source>
        <translation>Grupa prvého protipríkladu.</translation>
    </message>
    <message>
        <source>The first counterexample, if it is a morphism.</source>
        <translation>Prvý protipríklad, ak je to morfizmus.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Dôvod</translation>
    </message>
    <message>
        <source>Why the first counterexample fails.</source>
        <translation>Prečo prvý protipríklad nevyhovuje.</translation>
    </message>
    <message>
        <source>--modulo applies to the figures cycles, rings and graph</source>
        <translation>--modulo platí pre obrázky cycles, rings a graph</translation>
    </message>
    <message>
        <source>%1 is not defined modulo %2</source>
        <translation>%1 nie je definovaný modulo %2</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>text je prázdny</translation>
    </message>
    <message>
        <source>it has more than %1 characters</source>
        <translation>text má viac znakov ako %1</translation>
    </message>
    <message>
        <source>a LaTeX label has only the letters A to Z, digits, and : - _ .</source>
        <translation>značka v LaTeXu má len písmená A až Z, číslice a : - _ .</translation>
    </message>
    <message>
        <source>“%1” is an exact quotient; for the inverse write %2^-1</source>
        <translation>“%1” je presný podiel; pre inverzný prvok napíšte %2^-1</translation>
    </message>
    <message>
        <source>an interval in a congruence needs both its ends</source>
        <translation>interval v kongruencii potrebuje oba konce</translation>
    </message>
    <message>
        <source>“%1” is read as a congruence, since no remainder is as large as %2</source>
        <translation>“%1” sa číta ako kongruencia, lebo žiadny zvyšok nedosiahne %2</translation>
    </message>
    <message>
        <source>write if(CONDITION, A, B); a list inside it needs brackets, as in n in [2, 3]</source>
        <translation>napíšte if(PODMIENKA, A, B); zoznam v ňom potrebuje zátvorky, ako v n in [2, 3]</translation>
    </message>
    <message>
        <source>if chooses between two numbers, two conditions, or two texts in quotation marks</source>
        <translation>if vyberá z dvoch čísel, dvoch podmienok alebo dvoch textov v úvodzovkách</translation>
    </message>
    <message>
        <source>“%1” is read as an equation, in which mod gives a remainder; for a congruence write a ≡ b (mod m)</source>
        <translation>“%1” sa číta ako rovnosť, v ktorej mod dáva zvyšok; pre kongruenciu napíšte a ≡ b (mod m)</translation>
    </message>
    <message>
        <source>“%1” compares integers; for a congruence add (mod %2)</source>
        <translation>“%1” porovnáva celé čísla; pre kongruenciu pridajte (mod %2)</translation>
    </message>
    <message>
        <source>in “%1”, mod applies to “%2” alone; put the sum in brackets to reduce all of it</source>
        <translation>v “%1” sa mod týka len “%2”; ak sa má týkať celého súčtu, dajte ho do zátvoriek</translation>
    </message>
    <message>
        <source>in “%1”, the modulus is “%2” alone; put a longer one in brackets</source>
        <translation>v “%1” je modulom len “%2”; dlhší modul dajte do zátvoriek</translation>
    </message>
    <message>
        <source>all of “%1” is read as the modulus of a congruence; put a remainder in brackets</source>
        <translation>celé “%1” sa číta ako modul kongruencie; zvyšok dajte do zátvoriek</translation>
    </message>
    <message>
        <source>“%1” divides by all of “%2”; write * to multiply the quotient</source>
        <translation>“%1” delí celým výrazom “%2”; ak sa má podiel násobiť, napíšte *</translation>
    </message>
    <message>
        <source>“%1” is read as (%2)*(%3); put a longer exponent in brackets</source>
        <translation>“%1” sa číta ako (%2)*(%3); dlhší exponent dajte do zátvoriek</translation>
    </message>
    <message>
        <source>“%1” is read as a difference; write %2..%3 for an interval</source>
        <translation>“%1” sa číta ako rozdiel; pre interval napíšte %2..%3</translation>
    </message>
    <message>
        <source>“%1” is read as a number and an interval; for steps, add a congruence</source>
        <translation>“%1” sa číta ako číslo a interval; pre krok pridajte kongruenciu</translation>
    </message>
    <message>
        <source>in “%1”, | means &apos;divides&apos;; write &apos;or&apos; between two conditions</source>
        <translation>v “%1” znamená | „delí“; medzi dve podmienky napíšte &apos;or&apos;</translation>
    </message>
    <message>
        <source>“%1” is read as several numbers; write %2 if it is one</source>
        <translation>“%1” sa číta ako viac čísel; ak je to jedno, napíšte %2</translation>
    </message>
    <message>
        <source>The value is one of a list, as in order in [2, 3].</source>
        <translation>Hodnota je v zozname, ako v order in [2, 3].</translation>
    </message>
    <message>
        <source>A list, or an interval with the fractions inside it.</source>
        <translation>Zoznam, alebo interval aj so zlomkami v ňom.</translation>
    </message>
    <message>
        <source>A congruence. After a constant, = and mod will do.</source>
        <translation>Kongruencia. Po konštante stačí = a mod.</translation>
    </message>
    <message>
        <source>Exact arithmetic: 7/2 is a fraction, and 2n is a product.</source>
        <translation>Presná aritmetika: 7/2 je zlomok a 2n je súčin.</translation>
    </message>
    <message>
        <source>Under mod, powers and inverses are modular.</source>
        <translation>Pod mod sú mocniny a inverzné prvky modulárne.</translation>
    </message>
    <message>
        <source>Functions of arithmetic.</source>
        <translation>Aritmetické funkcie.</translation>
    </message>
    <message>
        <source>A sum of terms, and a choice between two values.</source>
        <translation>Súčet členov a výber z dvoch hodnôt.</translation>
    </message>
    <message>
        <source>Whether a value is missing, as β of an automorphism is.</source>
        <translation>Či hodnota chýba, ako β automorfizmu.</translation>
    </message>
    <message>
        <source>%1 has more than %2 terms at %3 = %4</source>
        <translation>%1 má pri %3 = %4 viac členov ako %2</translation>
    </message>
    <message>
        <source>&apos;as&apos; gives a heading to one column, and %1 stands for several</source>
        <translation>&apos;as&apos; dáva nadpis jednému stĺpcu, ale %1 označuje viacero</translation>
    </message>
    <message>
        <source>another column is named %1 already</source>
        <translation>iný stĺpec sa už volá %1</translation>
    </message>
    <message>
        <source>The absolute value.</source>
        <translation>Absolútna hodnota.</translation>
    </message>
    <message>
        <source>The greatest integer that is at most x.</source>
        <translation>Najväčšie celé číslo, ktoré je najviac x.</translation>
    </message>
    <message>
        <source>The least integer that is at least x.</source>
        <translation>Najmenšie celé číslo, ktoré je aspoň x.</translation>
    </message>
    <message>
        <source>The binomial coefficient.</source>
        <translation>Binomický koeficient.</translation>
    </message>
    <message>
        <source>sum(i = a..b, x) adds up x for each integer i from a to b.</source>
        <translation>sum(i = a..b, x) sčíta x pre každé celé i od a do b.</translation>
    </message>
    <message>
        <source>if(c, a, b) is a where c holds, and b elsewhere.</source>
        <translation>if(c, a, b) je a tam, kde c platí, a inde b.</translation>
    </message>
    <message>
        <source>write totient(n) for Euler&apos;s function, and image(x) for φ(x)</source>
        <translation>pre Eulerovu funkciu napíšte totient(n) a pre φ(x) napíšte image(x)</translation>
    </message>
    <message>
        <source>write totient(n) for Euler&apos;s function</source>
        <translation>pre Eulerovu funkciu napíšte totient(n)</translation>
    </message>
    <message>
        <source>write power(x) for π(x)</source>
        <translation>pre π(x) napíšte power(x)</translation>
    </message>
    <message>
        <source>write h^k for a power, and h^-1 mod n for an inverse</source>
        <translation>pre mocninu napíšte h^k a pre inverzný prvok h^-1 mod n</translation>
    </message>
    <message>
        <source>arithmetic is exact, so compare powers instead, as in order^2 &lt;= n</source>
        <translation>aritmetika je presná, preto porovnajte mocniny, ako v order^2 &lt;= n</translation>
    </message>
    <message>
        <source>write missing(x) to test for a missing value, and = to compare</source>
        <translation>chýbajúcu hodnotu otestuje missing(x) a porovnáva =</translation>
    </message>
    <message>
        <source>write missing(%1) to test for a missing value</source>
        <translation>chýbajúcu hodnotu otestuje missing(%1)</translation>
    </message>
    <message>
        <source>unknown name &apos;%1&apos;; %2</source>
        <translation>neznámy názov &apos;%1&apos;; %2</translation>
    </message>
    <message>
        <source>unknown function &apos;%1&apos;; the functions are %2</source>
        <translation>neznáma funkcia &apos;%1&apos;; funkcie sú %2</translation>
    </message>
    <message>
        <source>%1 is not a function; write %1*(…) for a product</source>
        <translation>%1 nie je funkcia; pre súčin napíšte %1*(…)</translation>
    </message>
    <message>
        <source>write sum(i = 1..n, TERM), with a name for the index that is not in use</source>
        <translation>napíšte sum(i = 1..n, ČLEN), s nepoužitým názvom pre index</translation>
    </message>
    <message>
        <source>at most %1 primes and indices can be named at once</source>
        <translation>počet naraz pomenovaných prvočísel a indexov je najviac %1</translation>
    </message>
    <message>
        <source>after = a comma in brackets may mean a list or an interval; write &apos;in [2, 4]&apos; for a list, or 2..4 for an interval</source>
        <translation>po = môže čiarka v zátvorkách znamenať zoznam aj interval; pre zoznam napíšte &apos;in [2, 4]&apos; a pre interval 2..4</translation>
    </message>
    <message>
        <source>the range from %1 to %2 is reversed; write %2..%1</source>
        <translation>rozsah od %1 do %2 je obrátený; napíšte %2..%1</translation>
    </message>
    <message>
        <source>a group stands for its order only if it is cyclic, as Z_8 is</source>
        <translation>grupa zastupuje svoj rád, len ak je cyklická, ako Z_8</translation>
    </message>
    <message>
        <source>| means &apos;divides&apos;; write &apos;or&apos; between two conditions</source>
        <translation>| znamená „delí“; medzi dve podmienky napíšte &apos;or&apos;</translation>
    </message>
    <message>
        <source>only single numbers are chained, and &apos;and&apos; joins conditions</source>
        <translation>reťaziť sa dajú len jednotlivé čísla; podmienky spája &apos;and&apos;</translation>
    </message>
    <message>
        <source>a congruence needs its modulus, as in n ≡ 2 (mod 4)</source>
        <translation>kongruencia potrebuje modul, ako v n ≡ 2 (mod 4)</translation>
    </message>
    <message>
        <source>a heading should come after &apos;as&apos;: a word, or text in quotation marks</source>
        <translation>po &apos;as&apos; má nasledovať nadpis: slovo alebo text v úvodzovkách</translation>
    </message>
    <message>
        <source>numbers are whole; write a fraction as 5/2</source>
        <translation>čísla sú celé; zlomok napíšte ako 5/2</translation>
    </message>
    <message>
        <source>&apos;as&apos; gives a heading to a whole column, in a list of columns</source>
        <translation>&apos;as&apos; dáva nadpis celému stĺpcu v zozname stĺpcov</translation>
    </message>
    <message>
        <source>a modulus follows an equation between numbers, as in n = 2 (mod 4)</source>
        <translation>modul nasleduje po rovnosti čísel, ako v n = 2 (mod 4)</translation>
    </message>
    <message>
        <source>a comma joins values, as in order=6,12 or h in [1, n-1], and &apos;and&apos; joins conditions</source>
        <translation>čiarka spája hodnoty, ako v order=6,12 alebo h in [1, n-1], a podmienky spája &apos;and&apos;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a condition; a space means &apos;and&apos;, so write a product with *</source>
        <translation>&apos;%1&apos; nie je podmienka; medzera znamená &apos;and&apos;, preto súčin napíšte s *</translation>
    </message>
    <message>
        <source>the first line is read as the numbers that pandas gives to its columns</source>
        <translation>prvý riadok sa číta ako čísla, ktoré pandas dáva stĺpcom</translation>
    </message>
    <message>
        <source>no member of %1 presents a map</source>
        <translation>žiadny člen triedy %1 nezadáva mapu</translation>
    </message>
    <message>
        <source>the values of the tally take more than %1 MB; tally by fewer columns</source>
        <translation>hodnoty v prehľade zaberajú viac ako %1 MB; počítajte podľa menšieho počtu stĺpcov</translation>
    </message>
    <message>
        <source>there is no table &apos;%1&apos;; the tables are complexity, shapes, orders and underived</source>
        <translation>tabuľka &apos;%1&apos; neexistuje; tabuľky sú complexity, shapes, orders a underived</translation>
    </message>
    <message>
        <source>Dessins</source>
        <translation>Dessiny</translation>
    </message>
    <message>
        <source>cannot tell where &apos;%1&apos; is: %2</source>
        <translation>nedá sa zistiť, kde je &apos;%1&apos;: %2</translation>
    </message>
    <message>
        <source>“%1%2..%3” is read as the numbers from %1%2 to %3; for a range of exponents, list the powers: %1%2,%1%4,…</source>
        <translation>“%1%2..%3” sa číta ako čísla od %1%2 do %3; pre rozsah exponentov vymenujte mocniny: %1%2,%1%4,…</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a cycle type; write each length with its count, as in &quot;1^3 3^1&quot;</source>
        <translation>&apos;%1&apos; nie je cyklový typ; napíšte každú dĺžku s jej počtom, ako v &quot;1^3 3^1&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not the type of a map; write &quot;{3,6}&quot;, or &quot;{3,6}_14&quot; with the Petrie length</source>
        <translation>&apos;%1&apos; nie je typ mapy; napíšte &quot;{3,6}&quot;, alebo &quot;{3,6}_14&quot; s Petrieho dĺžkou</translation>
    </message>
    <message>
        <source>pdflatex cannot set %1; a question mark stands for each such character</source>
        <translation>pdflatex nevie vysádzať %1; každý taký znak nahrádza otáznik</translation>
    </message>
    <message>
        <source>the modulus of z must be a whole number from 1 to %1</source>
        <translation>modul pre z musí byť celé číslo od 1 do %1</translation>
    </message>
    <message>
        <source>the congruence does not determine z at %1 = %2</source>
        <translation>kongruencia neurčuje z pre %1 = %2</translation>
    </message>
    <message>
        <source>the value of the formula at %1 = %2 is no integer</source>
        <translation>hodnota vzorca pre %1 = %2 nie je celé číslo</translation>
    </message>
    <message>
        <source>the formula is no permutation of Z_%1: %2 = %3 and %2 = %4 both give %5</source>
        <translation>vzorec nie je permutáciou Z_%1: %2 = %3 aj %2 = %4 dávajú %5</translation>
    </message>
    <message>
        <source>the formula does not use %1</source>
        <translation>vzorec nepoužíva %1</translation>
    </message>
    <message>
        <source>a letter, a number or an opening bracket should come</source>
        <translation>má nasledovať písmeno, číslo alebo ľavá zátvorka</translation>
    </message>
    <message>
        <source>the formula has no letter &apos;%1&apos;</source>
        <translation>vzorec nemá písmeno &apos;%1&apos;</translation>
    </message>
    <message>
        <source>z needs a congruence, as in x + 2z where 5^x*[z]_7 = 5*[x]_5 (mod 9)</source>
        <translation>z potrebuje kongruenciu, ako v x + 2z where 5^x*[z]_7 = 5*[x]_5 (mod 9)</translation>
    </message>
    <message>
        <source>write [k]_a for 1 + a + … + a^(k−1)</source>
        <translation>píšte [k]_a pre 1 + a + … + a^(k−1)</translation>
    </message>
    <message>
        <source>%1 is no run of members of one class</source>
        <translation>%1 nie je úsek členov jednej triedy</translation>
    </message>
    <message>
        <source>Z_%1 × Z_%2 is not cyclic, as %1 and %2 are not coprime</source>
        <translation>Z_%1 × Z_%2 nie je cyklická, lebo %1 a %2 sú súdeliteľné</translation>
    </message>
    <message>
        <source>the power %1 of %2 is not skew: the derived morphism takes %3 to %4, so it does not preserve &lt;%5&gt;</source>
        <translation>mocnina %1 morfizmu %2 nie je kosomorfizmus: odvodený morfizmus zobrazuje %3 na %4, takže nezachováva &lt;%5&gt;</translation>
    </message>
    <message>
        <source>%1 is not a positive divisor of n = %2</source>
        <translation>%1 nie je kladný deliteľ n = %2</translation>
    </message>
    <message>
        <source>%1 is not defined modulo %2: it takes %3 to %4, but %5 to %6</source>
        <translation>%1 nie je definovaný modulo %2: zobrazuje %3 na %4, ale %5 na %6</translation>
    </message>
    <message>
        <source>%1 does not preserve &lt;%2&gt;: it takes %3 to %4</source>
        <translation>%1 nezachováva &lt;%2&gt;: zobrazuje %3 na %4</translation>
    </message>
    <message>
        <source>%1 × %2 is not skew: %3 has π(1) = %4, which is not 1 modulo %5, the gcd of the two orders</source>
        <translation>%1 × %2 nie je kosomorfizmus: %3 má π(1) = %4, čo nie je 1 modulo %5, najväčší spoločný deliteľ oboch rádov</translation>
    </message>
    <message>
        <source>there is no operation &apos;%1&apos;; the operations are %2</source>
        <translation>operácia &apos;%1&apos; neexistuje; operácie sú %2</translation>
    </message>
    <message>
        <source>Where it is stated. A bare number is that of Bachratý and Hagara, arXiv:2506.11626.</source>
        <translation>Kde je to uvedené. Samotné číslo sa vzťahuje na Bachratého a Hagaru, arXiv:2506.11626.</translation>
    </message>
    <message>
        <source>the range has %1 values of n, and the limit is %2</source>
        <translation>rozsah má %1 hodnôt n a limit je %2</translation>
    </message>
    <message>
        <source>%1 is too large to draw, and has no small quotient</source>
        <translation>%1 je priveľký na nakreslenie a nemá malý faktorový morfizmus</translation>
    </message>
    <message>
        <source>“%1” is not a name: write S, n, φ(1) and the twist, as in S18.3.5</source>
        <translation>„%1“ nie je meno: napíšte S, n, φ(1) a skrut, ako v S18.3.5</translation>
    </message>
    <message>
        <source>a name cannot be used here; give the label of the morphism</source>
        <translation>meno tu nemožno použiť; zadajte označenie morfizmu</translation>
    </message>
    <message>
        <source>there is no %1: no skew morphism of Z_%2 has φ(1) = %3 and the twist %4</source>
        <translation>%1 neexistuje: žiadny kosomorfizmus grupy Z_%2 nemá φ(1) = %3 a skrut %4</translation>
    </message>
    <message>
        <source>some skew morphism has Red(φ) = (h, α, β)</source>
        <translation>niektorý kosomorfizmus má Red(φ) = (h, α, β)</translation>
    </message>
    <message>
        <source>φ would start with %1, %2, %3, and no skew morphism that does has this α and β</source>
        <translation>φ by sa začínal hodnotami %1, %2, %3, no žiadny taký kosomorfizmus nemá toto α a β</translation>
    </message>
    <message>
        <source>no skew morphism has these values at 1, 2 and 3</source>
        <translation>žiadny kosomorfizmus nemá tieto hodnoty v 1, 2 a 3</translation>
    </message>
    <message>
        <source>only one skew morphism has these values at 1, 2 and 3, and it takes %1 to %2, not to %3</source>
        <translation>tieto hodnoty v 1, 2 a 3 má len jeden kosomorfizmus, a ten zobrazuje %1 na %2, nie na %3</translation>
    </message>
    <message>
        <source>a b-file has two columns of integers; choose them, as in n,total</source>
        <translation>b-súbor má dva stĺpce celých čísel; zvoľte ich, napríklad n,total</translation>
    </message>
    <message>
        <source>a b-file holds only integers, but a row is %1</source>
        <translation>b-súbor obsahuje len celé čísla, no jeden riadok je %1</translation>
    </message>
    <message>
        <source>this formula cannot be decided for n above %1; give a name, a prefix, or the formula as “skew show” writes it</source>
        <translation>o tomto vzorci nemožno pre n nad %1 rozhodnúť; zadajte meno, prefix alebo vzorec tak, ako ho píše „skew show“</translation>
    </message>
    <message>
        <source>count(CONDITION) is for the table of groups</source>
        <translation>count(PODMIENKA) patrí k tabuľke grúp</translation>
    </message>
    <message>
        <source>count(…,%1) counts on Z_%1; a list inside it needs brackets, as in order in [2, 3]</source>
        <translation>count(…,%1) počíta na Z_%1; zoznam vnútri potrebuje zátvorky, ako v order in [2, 3]</translation>
    </message>
    <message>
        <source>write count(CONDITION) or count(CONDITION, m); a list inside it needs brackets, as in order in [2, 3]</source>
        <translation>napíšte count(PODMIENKA) alebo count(PODMIENKA, m); zoznam vnútri potrebuje zátvorky, ako v order in [2, 3]</translation>
    </message>
    <message>
        <source>n = %1 is over the limit of %2 for this form; give a name, a prefix or a formula</source>
        <translation>n = %1 presahuje pre tento tvar hranicu %2; zadajte meno, prefix alebo vzorec</translation>
    </message>
    <message>
        <source>%1 on Z_%2</source>
        <translation>%1 na Z_%2</translation>
    </message>
    <message>
        <source>count(c) is how many morphisms of Z_n pass c, and count(c, m) how many of Z_m do.</source>
        <translation>count(c) je počet morfizmov grupy Z_n, ktoré spĺňajú c, a count(c, m) ich počet pre Z_m.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Meno</translation>
    </message>
    <message>
        <source>The name from the closed form: S, n, φ(1) and the twist.</source>
        <translation>Meno z uzavretého tvaru: S, n, φ(1) a skrut.</translation>
    </message>
    <message>
        <source>Twist</source>
        <translation>Skrut</translation>
    </message>
    <message>
        <source>The parameter a of the closed form, which is 1 for an automorphism.</source>
        <translation>Parameter a uzavretého tvaru; pre automorfizmus je 1.</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Vzorec</translation>
    </message>
    <message>
        <source>φ(x) modulo n, where [x]_a is 1 + a + … + a^(x−1).</source>
        <translation>φ(x) modulo n, kde [x]_a je 1 + a + … + a^(x−1).</translation>
    </message>
    <message>
        <source>The morphisms of coprime groups whose direct product φ is.</source>
        <translation>Morfizmy grúp nesúdeliteľných rádov, ktorých priamym súčinom je φ.</translation>
    </message>
    <message>
        <source>Indecomposable</source>
        <translation>Nerozložiteľný</translation>
    </message>
    <message>
        <source>Whether φ has just one factor.</source>
        <translation>Či má φ len jeden činiteľ.</translation>
    </message>
    <message>
        <source>Presentation</source>
        <translation>Prezentácia</translation>
    </message>
    <message>
        <source>The skew product group G, where t is x ↦ x + 1 and y is φ.</source>
        <translation>Grupa kosého súčinu G, kde t je x ↦ x + 1 a y je φ.</translation>
    </message>
    <message>
        <source>Commutator order</source>
        <translation>Rád komutantu</translation>
    </message>
    <message>
        <source>The order N of the commutator subgroup of G.</source>
        <translation>Rád N komutantu grupy G.</translation>
    </message>
    <message>
        <source>Centre order</source>
        <translation>Rád centra</translation>
    </message>
    <message>
        <source>The order of the centre of G.</source>
        <translation>Rád centra grupy G.</translation>
    </message>
    <message>
        <source>Group exponent</source>
        <translation>Exponent grupy</translation>
    </message>
    <message>
        <source>The exponent of G.</source>
        <translation>Exponent grupy G.</translation>
    </message>
    <message>
        <source>Nilpotent</source>
        <translation>Nilpotentná</translation>
    </message>
    <message>
        <source>Whether G is nilpotent.</source>
        <translation>Či je G nilpotentná.</translation>
    </message>
    <message>
        <source>Metacyclic</source>
        <translation>Metacyklická</translation>
    </message>
    <message>
        <source>Whether G has a cyclic normal subgroup with a cyclic quotient.</source>
        <translation>Či má G cyklickú normálnu podgrupu s cyklickou faktorovou grupou.</translation>
    </message>
    <message>
        <source>Least lift</source>
        <translation>Najmenší zdvih</translation>
    </message>
    <message>
        <source>The least n on which a morphism derives to φ; empty if that is above a billion.</source>
        <translation>Najmenšie n, na ktorom sa z nejakého morfizmu odvodí φ; prázdne, ak je nad miliardou.</translation>
    </message>
    <message>
        <source>there are more than 2^63 rows to count; take a shorter range</source>
        <translation>riadkov na spočítanie je viac než 2^63; zvoľte kratší rozsah</translation>
    </message>
    <message>
        <source>Bachratý and Hagara, %1</source>
        <translation>Bachratý a Hagara, %1</translation>
    </message>
    <message>
        <source>The count for n = 4p</source>
        <translation>Počet pre n = 4p</translation>
    </message>
    <message>
        <source>A case of the closed form</source>
        <translation>Prípad uzavretého tvaru</translation>
    </message>
    <message>
        <source>Morphisms of prime order</source>
        <translation>Morfizmy prvočíselného rádu</translation>
    </message>
    <message>
        <source>Morphisms of order 4</source>
        <translation>Morfizmy rádu 4</translation>
    </message>
    <message>
        <source>Counts multiply</source>
        <translation>Počty sa násobia</translation>
    </message>
    <message>
        <source>The order divides n·totient(n)</source>
        <translation>Rád delí n·totient(n)</translation>
    </message>
    <message>
        <source>A guess that fails</source>
        <translation>Domnienka, ktorá neplatí</translation>
    </message>
    <message>
        <source>No theorem</source>
        <translation>Nie je to veta</translation>
    </message>
    <message>
        <source>The %1 of %2 = %3.</source>
        <translation>Hodnota %1 v %2 = %3.</translation>
    </message>
    <message>
        <source>%1 has no lift with n up to a billion</source>
        <translation>%1 nemá zdvih s n do miliardy</translation>
    </message>
    <message>
        <source>%1 has no lift in this range; the least n with one is %2</source>
        <translation>%1 nemá v tomto rozsahu zdvih; najmenšie n so zdvihom je %2</translation>
    </message>
    <message>
        <source>this may go through 10^%1 morphisms or so, at a few million a minute; a filter on order, kind, complexity, h, twist or commutator_order narrows the search</source>
        <translation>môže to prejsť asi 10^%1 morfizmov, rýchlosťou niekoľko miliónov za minútu; hľadanie zúži filter na order, kind, complexity, h, twist alebo commutator_order</translation>
    </message>
    <message>
        <source>this goes through 10^%1 groups or so, at a few million a minute</source>
        <translation>prejde to asi 10^%1 grúp, rýchlosťou niekoľko miliónov za minútu</translation>
    </message>
    <message>
        <source>a list of %1 numbers is over the limit of %2; the formula gives any value of φ</source>
        <translation>zoznam %1 čísel presahuje hranicu %2; ľubovoľnú hodnotu φ dá vzorec</translation>
    </message>
    <message>
        <source>the range has more than %1 values of n</source>
        <translation>rozsah má viac než %1 hodnôt n</translation>
    </message>
    <message>
        <source>the prime %1 stands twice; write a power, as in %1^2</source>
        <translation>prvočíslo %1 je uvedené dvakrát; napíšte mocninu, ako v %1^2</translation>
    </message>
    <message>
        <source>write 25, 2-10, 2..10, 2^2*3, or several joined by commas; or one family, such as 2^e*p up to 5000, with the letters p, q, r for primes and e, f for exponents</source>
        <translation>napíšte 25, 2-10, 2..10, 2^2*3 alebo viacero oddelených čiarkami; alebo jednu rodinu, napríklad 2^e*p up to 5000, s písmenami p, q, r pre prvočísla a e, f pre exponenty</translation>
    </message>
    <message>
        <source>&apos;up to&apos; follows a product with letters, such as 8*p; write an interval as 2-10</source>
        <translation>&apos;up to&apos; nasleduje za súčinom s písmenami, napríklad 8*p; interval napíšte ako 2-10</translation>
    </message>
    <message>
        <source>no n up to %1 has the form %2; write a greater bound after &apos;up to&apos;</source>
        <translation>žiadne n do %1 nemá tvar %2; za &apos;up to&apos; napíšte väčšiu hranicu</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not the factorisation of any n; write numbers, as in &quot;2^2*3&quot;, or take a family such as 2^2*p as the range</source>
        <translation>&apos;%1&apos; nie je rozklad žiadneho n; napíšte čísla, ako v &quot;2^2*3&quot;, alebo zvoľte za rozsah rodinu, napríklad 2^2*p</translation>
    </message>
    <message>
        <source>This project: model-written, not refereed</source>
        <translation>Tento projekt: napísané modelom, bez recenzie</translation>
    </message>
    <message>
        <source>The triples give the same morphisms</source>
        <translation>Trojice dávajú tie isté morfizmy</translation>
    </message>
    <message>
        <source>The triples (N, a, g) of the closed form give exactly the morphisms that the recursion does, and the explicit sum counts them.</source>
        <translation>Trojice (N, a, g) uzavretého tvaru dávajú presne tie morfizmy, čo rekurzia, a explicitný súčet udáva ich počet.</translation>
    </message>
    <message>
        <source>One case is each class, and one is that no triple is left over. Member 1 is compared in full. Where Z_n has at most a million morphisms, so is every member at 1, 2 and 3.</source>
        <translation>Jedným prípadom je každá trieda a jedným to, že žiadna trojica nezvýši. Člen 1 sa porovná celý. Ak má Z_n najviac milión morfizmov, porovná sa aj každý člen v 1, 2 a 3.</translation>
    </message>
    <message>
        <source>Groups of complexity at most 3</source>
        <translation>Grupy so zložitosťou najviac 3</translation>
    </message>
    <message>
        <source>All complexities on Z_n are at most 3 exactly when neither 64 nor the cube of an odd prime divides n, and q−1 is prime to n for each odd prime q whose square divides n.</source>
        <translation>Všetky zložitosti na Z_n sú najviac 3 práve vtedy, keď n nie je deliteľné číslom 64 ani treťou mocninou nepárneho prvočísla a q−1 je nesúdeliteľné s n pre každé nepárne prvočíslo q, ktorého štvorec delí n.</translation>
    </message>
    <message>
        <source>No composite order is skew bounded</source>
        <translation>Žiadny zložený rád nie je koso ohraničený</translation>
    </message>
    <message>
        <source>For a composite ℓ with the least prime p, one triple gives a morphism whose direct product with any automorphism of order 1 or p is skew, proper and of order ℓ.</source>
        <translation>Pre zložené ℓ s najmenším prvočíselným deliteľom p dáva jedna trojica morfizmus, ktorého priamy súčin s ľubovoľným automorfizmom rádu 1 alebo p je vlastný kosomorfizmus rádu ℓ.</translation>
    </message>
    <message>
        <source>A case is one n, with an ℓ for which Z_n holds such products. Each is tested by the definition, and the census must have at least as many.</source>
        <translation>Prípadom je jedno n s takým ℓ, pre ktoré Z_n obsahuje takéto súčiny. Každý sa overí z definície a súpis ich musí mať aspoň toľko.</translation>
    </message>
    <message>
        <source>Every morphism has lifts</source>
        <translation>Každý morfizmus má zdvihy</translation>
    </message>
    <message>
        <source>Every morphism of Z_r is derived from one that the closed form constructs, on a different group for each k prime to r.</source>
        <translation>Každý morfizmus grupy Z_r je odvodený z morfizmu, ktorý zostrojí uzavretý tvar, a to na inej grupe pre každé k nesúdeliteľné s r.</translation>
    </message>
    <message>
        <source>A case is member 1 of a class with one of the two least k, if that group is at most 10^9.</source>
        <translation>Prípadom je člen 1 triedy s jedným z dvoch najmenších k, ak má tá grupa rád najviac 10^9.</translation>
    </message>
    <message>
        <source>A class of order r and kernel index d has totient(r)·totient(d) members. This project&apos;s closed form now gives a proof, which is not refereed.</source>
        <translation>Trieda rádu r s indexom jadra d má totient(r)·totient(d) členov. Uzavretý tvar z tohto projektu teraz dáva dôkaz, ktorý neprešiel recenziou.</translation>
    </message>
    <message>
        <source>no triple gives it</source>
        <translation>nedáva ho žiadna trojica</translation>
    </message>
    <message>
        <source>a product is no proper skew morphism of order %1</source>
        <translation>jeden súčin nie je vlastný kosomorfizmus rádu %1</translation>
    </message>
    <message>
        <source>only %1 proper morphisms have the order %2</source>
        <translation>vlastných morfizmov rádu %2 je len %1</translation>
    </message>
    <message>
        <source>a member of its class has no triple of its own</source>
        <translation>niektorý člen jeho triedy nemá vlastnú trojicu</translation>
    </message>
    <message>
        <source>the census lacks the morphisms of %1 triples</source>
        <translation>v súpise chýbajú morfizmy trojíc, a to %1</translation>
    </message>
    <message>
        <source>the counts of the census differ from those of the closed form</source>
        <translation>počty v súpise sa líšia od počtov z uzavretého tvaru</translation>
    </message>
    <message>
        <source>it is not derived from %1</source>
        <translation>nie je odvodený z %1</translation>
    </message>
    <message>
        <source>unrefereed</source>
        <translation>bez recenzie</translation>
    </message>
</context>
<context>
    <name>skew::gui::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Zrušiť</translation>
    </message>
</context>
<context>
    <name>skew::gui::AnswerTable</name>
    <message>
        <source>Nothing here passes the filter.</source>
        <translation>Filtru tu nič nevyhovuje.</translation>
    </message>
    <message>
        <source>A range such as 1-500, 18,36,54 or 2*3^e. Enter searches it.</source>
        <translation>Rozsah, napríklad 1-500, 18,36,54 alebo 2*3^e. Enter ho prehľadá.</translation>
    </message>
</context>
<context>
    <name>skew::gui::Asker</name>
    <message>
        <source>Computing for n = %1</source>
        <translation>Výpočet pre n = %1</translation>
    </message>
    <message>
        <source>Stopped. F5 goes on from here.</source>
        <translation>Zastavené. F5 pokračuje odtiaľto.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Počíta sa…</translation>
    </message>
    <message>
        <source>Only the first %1 rows are listed; ask for less to see the rest.</source>
        <translation>Počet uvedených riadkov je obmedzený na %1; zvyšok uvidíte po zúžení otázky.</translation>
    </message>
</context>
<context>
    <name>skew::gui::Basket</name>
    <message>
        <source>Selecting</source>
        <translation>Vyberá sa</translation>
    </message>
    <message>
        <source>This selection is too scattered for a restart or a workspace to keep.</source>
        <translation>Tento výber je príliš roztrúsený, aby ho zachoval reštart alebo pracovný priestor.</translation>
    </message>
    <message>
        <source>Sh&amp;ow Selection</source>
        <translation>&amp;Ukázať výber</translation>
    </message>
    <message>
        <source>the selection</source>
        <translation>výberu</translation>
    </message>
    <message>
        <source>Clear Selectio&amp;n</source>
        <translation>Zrušiť vý&amp;ber</translation>
    </message>
    <message numerus="yes">
        <source>%n groups</source>
        <translation>
            <numerusform>%n grupe</numerusform>
            <numerusform>%n grupách</numerusform>
            <numerusform>%n grupách</numerusform>
        </translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>Vybrané: %1</translation>
    </message>
    <message>
        <source>Selected: %1, in %2</source>
        <translation>Vybrané: %1, v %2</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Ukázať</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Zrušiť</translation>
    </message>
</context>
<context>
    <name>skew::gui::Canvas</name>
    <message>
        <source>Zoom, save and options</source>
        <translation>Priblíženie, uloženie a možnosti</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Možnosti</translation>
    </message>
</context>
<context>
    <name>skew::gui::CensusPage</name>
    <message>
        <source>Compute</source>
        <translation>Vypočítať</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Počty</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Hľadanie</translation>
    </message>
    <message>
        <source>Theorems</source>
        <translation>Vety</translation>
    </message>
    <message>
        <source>Open Questions</source>
        <translation>Otvorené otázky</translation>
    </message>
    <message>
        <source>The store %1 is empty.</source>
        <translation>Úložisko %1 je prázdne.</translation>
    </message>
    <message>
        <source>Reading n = %1 from the store %2.</source>
        <translation>n = %1 sa číta z úložiska %2.</translation>
    </message>
    <message>
        <source>Open S&amp;tore…</source>
        <translation>Otvoriť ú&amp;ložisko…</translation>
    </message>
    <message>
        <source>Open Store</source>
        <translation>Otvoriť úložisko</translation>
    </message>
    <message>
        <source>Stores (*.db *.sqlite);;All files (*)</source>
        <translation>Úložiská (*.db *.sqlite);;Všetky súbory (*)</translation>
    </message>
    <message>
        <source>C&amp;lose Store</source>
        <translation>&amp;Zavrieť úložisko</translation>
    </message>
    <message>
        <source>Ce&amp;nsus</source>
        <translation>&amp;Súpis</translation>
    </message>
    <message>
        <source>Export Ce&amp;nsus</source>
        <translation>Exportovať &amp;súpis</translation>
    </message>
    <message>
        <source>Plot of the &amp;Range…</source>
        <translation>Graf &amp;rozsahu…</translation>
    </message>
    <message>
        <source>Census</source>
        <translation>Súpis</translation>
    </message>
    <message>
        <source>Tally</source>
        <translation>Početnosti</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Zastaviť</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>Pokračovať</translation>
    </message>
    <message>
        <source>Save n = %1 as a Store</source>
        <translation>Uložiť n = %1 ako úložisko</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zavrieť</translation>
    </message>
    <message>
        <source>As a &amp;Store…</source>
        <translation>Ako ú&amp;ložisko…</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Riadky</translation>
    </message>
    <message>
        <source>Claim</source>
        <translation>Tvrdenie</translation>
    </message>
    <message>
        <source>A store holds groups up to n = %1.</source>
        <translation>Úložisko obsahuje grupy do n = %1.</translation>
    </message>
</context>
<context>
    <name>skew::gui::ChainMapView</name>
    <message>
        <source>Following the chains of %1…</source>
        <translation>Sledujú sa reťazce grupy %1…</translation>
    </message>
    <message>
        <source>Choose an n to see how its classes reduce.</source>
        <translation>Zvoľte n a uvidíte, ako sa redukujú jeho triedy.</translation>
    </message>
    <message>
        <source>Class %1: %2, size %3, complexity %4, auto-order %5</source>
        <translation>Trieda %1: %2, veľkosť %3, zložitosť %4, auto-rád %5</translation>
    </message>
    <message>
        <source>&amp;All Classes</source>
        <translation>Všetky &amp;triedy</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Všetky</translation>
    </message>
    <message>
        <source>Arrows lead to the derived class.</source>
        <translation>Šípky vedú k odvodenej triede.</translation>
    </message>
    <message>
        <source>+k: other classes of %1 that join there</source>
        <translation>+k: ďalšie triedy grupy %1</translation>
    </message>
    <message>
        <source>Other classes of %1 whose chains join at %2: %3. Click to name them all.</source>
        <translation>Ďalšie triedy grupy %1, ktorých reťazce sa pripájajú v %2: %3. Kliknutím ich zobrazíte všetky.</translation>
    </message>
    <message>
        <source>All chains</source>
        <translation>Všetky reťazce</translation>
    </message>
    <message>
        <source>Name every class, however many there are</source>
        <translation>Pomenovať každú triedu, nech ich je koľkokoľvek</translation>
    </message>
    <message>
        <source>The chains were not finished. Open this tab again to retry.</source>
        <translation>Reťazce neboli dokončené. Otvorte túto kartu znova.</translation>
    </message>
    <message>
        <source>Following the chains of %1</source>
        <translation>Sledujú sa reťazce grupy %1</translation>
    </message>
    <message>
        <source>Other classes of %1 whose chains end elsewhere: %2. Click to name them all.</source>
        <translation>Ďalšie triedy grupy %1, ktorých reťazce končia inde: %2. Kliknutím ich všetky pomenujete.</translation>
    </message>
    <message>
        <source>The chains of all classes are drawn up to n = %1.</source>
        <translation>Reťazce všetkých tried sa kreslia do n = %1.</translation>
    </message>
</context>
<context>
    <name>skew::gui::ChartPanel</name>
    <message>
        <source>Chart</source>
        <translation>Graf</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Oddialiť</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Priblížiť</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Celé</translation>
    </message>
    <message>
        <source>Show the whole plot</source>
        <translation>Zobraziť celý graf</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Uložiť…</translation>
    </message>
    <message>
        <source>Save as SVG, PDF, PNG or TikZ…</source>
        <translation>Uložiť ako SVG, PDF, PNG alebo TikZ…</translation>
    </message>
    <message>
        <source>A click lists what is counted there.</source>
        <translation>Kliknutím vypíšete, čo je tam započítané.</translation>
    </message>
    <message>
        <source>Log y</source>
        <translation>Log y</translation>
    </message>
</context>
<context>
    <name>skew::gui::Checker</name>
    <message>
        <source>Verdict</source>
        <translation>Výsledok</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Podrobnosti…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Zavrieť</translation>
    </message>
    <message>
        <source>The search for its label was stopped.</source>
        <translation>Hľadanie jeho označenia bolo zastavené.</translation>
    </message>
    <message>
        <source>the pasted text</source>
        <translation>vložený text</translation>
    </message>
    <message>
        <source>Finding its label…</source>
        <translation>Hľadá sa jeho označenie…</translation>
    </message>
    <message>
        <source>Checking %1</source>
        <translation>Overuje sa %1</translation>
    </message>
    <message>
        <source>%1 At %2.</source>
        <translation>%1 Pozri %2.</translation>
    </message>
    <message>
        <source>This cannot be read.</source>
        <translation>Toto sa nedá prečítať.</translation>
    </message>
    <message>
        <source>Not a skew morphism of %1:</source>
        <translation>Nie je to kosomorfizmus grupy %1:</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definícia</translation>
    </message>
    <message>
        <source>A skew morphism of %1.</source>
        <translation>Je to kosomorfizmus grupy %1.</translation>
    </message>
    <message>
        <source>It has order %1, kernel order %2 and complexity %3.</source>
        <translation>Má rád %1, rád jadra %2 a zložitosť %3.</translation>
    </message>
    <message>
        <source>Its label is %1.</source>
        <translation>Jeho označenie je %1.</translation>
    </message>
    <message>
        <source>Note: %1.</source>
        <translation>Poznámka: %1.</translation>
    </message>
    <message>
        <source>Skew: %1. Not skew: %2. Unreadable: %3.</source>
        <translation>Kosomorfizmy: %1. Iné permutácie: %2. Nečitateľné: %3.</translation>
    </message>
    <message>
        <source>Unreadable at %1</source>
        <translation>Nečitateľné – %1</translation>
    </message>
    <message>
        <source>Not skew at %1</source>
        <translation>Nie je kosomorfizmus – %1</translation>
    </message>
    <message>
        <source>Note on %1</source>
        <translation>Poznámka – %1</translation>
    </message>
    <message>
        <source>Open Morphisms</source>
        <translation>Otvoriť morfizmy</translation>
    </message>
    <message>
        <source>Tables and permutations (*.csv *.tsv *.txt *.json *.g *.gap *.tex);;All files (*)</source>
        <translation>Tabuľky a permutácie (*.csv *.tsv *.txt *.json *.g *.gap *.tex);;Všetky súbory (*)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Otvoriť…</translation>
    </message>
    <message>
        <source>Check &amp;Permutation on Clipboard</source>
        <translation>Overiť &amp;permutáciu v schránke</translation>
    </message>
    <message>
        <source>Read as %1.</source>
        <translation>Prečítané ako %1.</translation>
    </message>
    <message>
        <source>Line %1 was read as %2.</source>
        <translation>Riadok %1 bol prečítaný ako %2.</translation>
    </message>
    <message>
        <source>Further entries: %1. The command “skew check” lists all.</source>
        <translation>Ďalšie položky: %1. Príkaz “skew check” vypíše všetky.</translation>
    </message>
    <message>
        <source>How the Text Was Read</source>
        <translation>Ako bol text prečítaný</translation>
    </message>
    <message>
        <source>Not a skew morphism</source>
        <translation>Nie je to kosomorfizmus</translation>
    </message>
</context>
<context>
    <name>skew::gui::ClaimList</name>
    <message>
        <source>Keep</source>
        <translation>Uložiť</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odstrániť</translation>
    </message>
    <message>
        <source>Claims</source>
        <translation>Tvrdenia</translation>
    </message>
    <message>
        <source>A name for this claim</source>
        <translation>Názov tohto tvrdenia</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Príklady</translation>
    </message>
    <message>
        <source>Your claims</source>
        <translation>Vaše tvrdenia</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Nahradiť</translation>
    </message>
    <message>
        <source>a claim has the texts %1</source>
        <translation>tvrdenie má texty %1</translation>
    </message>
</context>
<context>
    <name>skew::gui::ClaimPane</name>
    <message>
        <source>no value</source>
        <translation>bez hodnoty</translation>
    </message>
    <message>
        <source>true</source>
        <translation>pravda</translation>
    </message>
    <message>
        <source>false</source>
        <translation>nepravda</translation>
    </message>
    <message>
        <source>Claim</source>
        <translation>Tvrdenie</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdikt</translation>
    </message>
    <message>
        <source>Type a claim, or pick one on the right. It is tried on every case of the range, from the least n up, until it fails. F1 in a box explains the language.</source>
        <translation>Napíšte tvrdenie alebo si ho vyberte vpravo. Skúša sa na každom prípade z rozsahu, od najmenšieho n nahor, kým nezlyhá. F1 v poli vysvetlí jazyk.</translation>
    </message>
    <message>
        <source>Only the cases with %1 were tried.</source>
        <translation>Skúšali sa len prípady, kde %1.</translation>
    </message>
    <message>
        <source>%1 The least counterexample is %2.</source>
        <translation>%1 Najmenší protipríklad je %2.</translation>
    </message>
    <message>
        <source>Fails.</source>
        <translation>Neplatí.</translation>
    </message>
    <message>
        <source>There is none for n = %1.</source>
        <translation>Pre n = %1 žiadny nie je.</translation>
    </message>
    <message>
        <source>Open it in the Explorer</source>
        <translation>Otvoriť ho v Prehliadači</translation>
    </message>
    <message>
        <source>Nothing was tested for n = %1.</source>
        <translation>Pre n = %1 sa nič neoverilo.</translation>
    </message>
    <message>
        <source>No case passes the filter.</source>
        <translation>Filtru nevyhovuje žiadny prípad.</translation>
    </message>
    <message numerus="yes">
        <source>The left side of the implication holds in none of the %1 cases.</source>
        <translation>
            <numerusform>Ľavá strana implikácie neplatí v %1 skúšanom prípade.</numerusform>
            <numerusform>Ľavá strana implikácie neplatí v žiadnom z %1 prípadov.</numerusform>
            <numerusform>Ľavá strana implikácie neplatí v žiadnom z %1 prípadov.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 for n = %2, in all %3 cases.</source>
        <translation>
            <numerusform>%1 pre n = %2, v %3 prípade.</numerusform>
            <numerusform>%1 pre n = %2, vo všetkých %3 prípadoch.</numerusform>
            <numerusform>%1 pre n = %2, vo všetkých %3 prípadoch.</numerusform>
        </translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Platí</translation>
    </message>
    <message>
        <source>The left side of the implication holds in %1 of them.</source>
        <translation>Ľavá strana implikácie platí v %1 z nich.</translation>
    </message>
    <message>
        <source>This is evidence, not a proof: it says nothing about any other n.</source>
        <translation>Sú to len údaje, nie dôkaz: o žiadnom inom n nič nehovoria.</translation>
    </message>
    <message>
        <source>%1 is a counterexample to %2.</source>
        <translation>%1 je protipríkladom na %2.</translation>
    </message>
    <message>
        <source>Source: %1.</source>
        <translation>Zdroj: %1.</translation>
    </message>
</context>
<context>
    <name>skew::gui::ClassTable</name>
    <message>
        <source>Classes</source>
        <translation>Triedy</translation>
    </message>
    <message>
        <source>Double-click a class, or press Enter, to see its members.</source>
        <translation>Členy triedy zobrazíte dvojitým kliknutím alebo klávesom Enter.</translation>
    </message>
</context>
<context>
    <name>skew::gui::ComparePanel</name>
    <message>
        <source>Kind of diagram</source>
        <translation>Druh diagramu</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zavrieť</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Porovnanie</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Porovnáva sa</translation>
    </message>
    <message>
        <source>Pin and Co&amp;mpare</source>
        <translation>Pripnúť a po&amp;rovnať</translation>
    </message>
    <message>
        <source>Pin φ Instead</source>
        <translation>Pripnúť radšej φ</translation>
    </message>
    <message>
        <source>ψ = %1, pinned</source>
        <translation>ψ = %1, pripnutý</translation>
    </message>
    <message>
        <source>Drawn modulo %1.</source>
        <translation>Nakreslené modulo %1.</translation>
    </message>
</context>
<context>
    <name>skew::gui::ConstructPanel</name>
    <message>
        <source>Stopped.</source>
        <translation>Zastavené.</translation>
    </message>
    <message>
        <source>a label</source>
        <translation>označenie</translation>
    </message>
    <message>
        <source>From Current</source>
        <translation>Z aktuálneho</translation>
    </message>
    <message>
        <source>Fills in the triple that the current morphism reduces to.</source>
        <translation>Doplní trojicu, na ktorú sa redukuje aktuálny morfizmus.</translation>
    </message>
    <message>
        <source>Current as α</source>
        <translation>Aktuálny ako α</translation>
    </message>
    <message>
        <source>Takes the current morphism as α. Then choose an n to lift it to.</source>
        <translation>Použije aktuálny morfizmus ako α. Potom zvoľte n, do ktorého sa má zdvihnúť.</translation>
    </message>
    <message>
        <source>Order of the group, n</source>
        <translation>Rád grupy, n</translation>
    </message>
    <message>
        <source>Derived morphism, alpha</source>
        <translation>Odvodený morfizmus, alfa</translation>
    </message>
    <message>
        <source>Power or restriction, beta</source>
        <translation>Mocnina alebo zúženie, beta</translation>
    </message>
    <message>
        <source>Image of 1, h</source>
        <translation>Obraz prvku 1, h</translation>
    </message>
    <message>
        <source>Values of h that work</source>
        <translation>Vyhovujúce hodnoty h</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Podmienky</translation>
    </message>
    <message>
        <source>The list offers each β that meets the premises and O2 or E2.</source>
        <translation>Zoznam ponúka každé β, ktoré spĺňa predpoklady a O2 alebo E2.</translation>
    </message>
    <message>
        <source>Reducing %1</source>
        <translation>Redukuje sa %1</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Hľadá sa…</translation>
    </message>
    <message>
        <source>Finding the β that fit α</source>
        <translation>Hľadajú sa β vhodné k α</translation>
    </message>
    <message>
        <source>Not needed</source>
        <translation>Netreba</translation>
    </message>
    <message>
        <source>Finding the h that work</source>
        <translation>Hľadajú sa vyhovujúce h</translation>
    </message>
    <message>
        <source>No h works</source>
        <translation>Žiadne h nevyhovuje</translation>
    </message>
    <message>
        <source>Testing the triple</source>
        <translation>Overuje sa trojica</translation>
    </message>
    <message>
        <source>Construct</source>
        <translation>Konštrukcia</translation>
    </message>
    <message>
        <source>&amp;Construct…</source>
        <translation>&amp;Konštrukcia…</translation>
    </message>
    <message>
        <source>Over %1 β fit</source>
        <translation>Vhodné β: vyše %1</translation>
    </message>
    <message>
        <source>No β fits</source>
        <translation>Žiadne vhodné β</translation>
    </message>
    <message numerus="yes">
        <source>%n choice(s) of β</source>
        <translation>
            <numerusform>%n možnosť pre β</numerusform>
            <numerusform>%n možnosti pre β</numerusform>
            <numerusform>%n možností pre β</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 values work</source>
        <translation>
            <numerusform>Vyhovuje %1 hodnota</numerusform>
            <numerusform>Vyhovujú %1 hodnoty</numerusform>
            <numerusform>Vyhovuje %1 hodnôt</numerusform>
        </translation>
    </message>
    <message>
        <source>Listed up to n = %1</source>
        <translation>Zoznam len do n = %1</translation>
    </message>
</context>
<context>
    <name>skew::gui::DessinTable</name>
    <message>
        <source>Dessins</source>
        <translation>Dessiny</translation>
    </message>
    <message>
        <source>Which dessins</source>
        <translation>Ktoré dessiny</translation>
    </message>
    <message>
        <source>Range for dessins</source>
        <translation>Rozsah pre dessiny</translation>
    </message>
    <message>
        <source>All on K(m, %1), for m in</source>
        <translation>Všetky na K(m, %1), pre m z</translation>
    </message>
    <message>
        <source>With φ = %1, for n in</source>
        <translation>S φ = %1, pre n z</translation>
    </message>
    <message numerus="yes">
        <source>%1 dessins</source>
        <translation>
            <numerusform>%1 dessin</numerusform>
            <numerusform>%1 dessiny</numerusform>
            <numerusform>%1 dessinov</numerusform>
        </translation>
    </message>
    <message>
        <source>%1. Click a row to see its picture.</source>
        <translation>%1. Kliknutím na riadok zobrazíte obrázok.</translation>
    </message>
    <message>
        <source>%1 so far.</source>
        <translation>Zatiaľ %1.</translation>
    </message>
    <message>
        <source>%1 has no partner with n in %2.
Its order must divide n.</source>
        <translation>%1 nemá partnera s n v %2.
Jeho rád musí deliť n.</translation>
    </message>
    <message>
        <source>Try a wider range.</source>
        <translation>Skúste širší rozsah.</translation>
    </message>
</context>
<context>
    <name>skew::gui::DetailsPanel</name>
    <message>
        <source>Details</source>
        <translation>Podrobnosti</translation>
    </message>
    <message>
        <source>Finding the relatives of %1</source>
        <translation>Hľadajú sa morfizmy príbuzné s %1</translation>
    </message>
    <message>
        <source>Choose a morphism in the table to see its invariants here.</source>
        <translation>Vyberte v tabuľke morfizmus a uvidíte tu jeho invarianty.</translation>
    </message>
    <message>
        <source>Light up this subgroup in the diagram</source>
        <translation>Zvýrazniť túto podgrupu v diagrame</translation>
    </message>
</context>
<context>
    <name>skew::gui::DiagramPane</name>
    <message>
        <source>Kind of diagram</source>
        <translation>Druh diagramu</translation>
    </message>
    <message>
        <source>Modulus</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>Highlighted subgroup</source>
        <translation>Zvýraznená podgrupa</translation>
    </message>
    <message>
        <source>modulo</source>
        <translation>modulo</translation>
    </message>
    <message>
        <source>highlight</source>
        <translation>zvýrazniť</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nič</translation>
    </message>
    <message>
        <source>kernel %1</source>
        <translation>jadro %1</translation>
    </message>
    <message>
        <source>This is %1, not the table&apos;s %2.</source>
        <translation>Toto je %1, nie %2 z tabuľky.</translation>
    </message>
    <message>
        <source>This is φ modulo %1, as φ is too large to draw.</source>
        <translation>Toto je φ modulo %1, lebo φ je priveľký.</translation>
    </message>
</context>
<context>
    <name>skew::gui::DiagramView</name>
    <message>
        <source>Diagram</source>
        <translation>Diagram</translation>
    </message>
    <message>
        <source>Choose a morphism in the table to see it drawn.</source>
        <translation>Vyberte v tabuľke morfizmus a uvidíte ho nakreslený.</translation>
    </message>
    <message>
        <source>a fixed point</source>
        <translation>pevný bod</translation>
    </message>
    <message>
        <source>in a cycle of length %1</source>
        <translation>v cykle dĺžky %1</translation>
    </message>
    <message>
        <source>Only a sample shown</source>
        <translation>Zobrazená je len vzorka</translation>
    </message>
    <message>
        <source>Graph of φ</source>
        <translation>Graf φ</translation>
    </message>
    <message>
        <source>Point at an element for its orbit.</source>
        <translation>Ukážte na prvok a uvidíte orbitu.</translation>
    </message>
    <message>
        <source>%1 is too large to draw, and %2 is not defined modulo any number from 2 to %3.</source>
        <translation>%1 je priveľká na nakreslenie a %2 nie je definovaný modulo žiadne číslo od 2 do %3.</translation>
    </message>
</context>
<context>
    <name>skew::gui::ExportDialog</name>
    <message>
        <source>Separate by se&amp;micolons</source>
        <translation>Oddeľovať &amp;bodkočiarkami</translation>
    </message>
    <message>
        <source>Add a &amp;byte order mark</source>
        <translation>Pridať značku &amp;poradia bajtov</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>Export tabuľky</translation>
    </message>
    <message>
        <source>Copy to C&amp;lipboard</source>
        <translation>&amp;Kopírovať do schránky</translation>
    </message>
    <message>
        <source>Save to &amp;File…</source>
        <translation>&amp;Uložiť do súboru…</translation>
    </message>
    <message>
        <source>&amp;Selected (%1)</source>
        <translation>&amp;Vybrané (%1)</translation>
    </message>
    <message>
        <source>Fil&amp;tered (%1)</source>
        <translation>&amp;Filtrované (%1)</translation>
    </message>
    <message>
        <source>Fil&amp;tered (up to %1)</source>
        <translation>&amp;Filtrované (najviac %1)</translation>
    </message>
    <message>
        <source>&amp;All (%1)</source>
        <translation>Vš&amp;etky (%1)</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Riadky</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formát</translation>
    </message>
    <message>
        <source>For Excel in languages that write a decimal comma.</source>
        <translation>Pre Excel v jazykoch, ktoré píšu desatinnú čiarku.</translation>
    </message>
    <message>
        <source>Tells Excel that the file is in UTF-8.</source>
        <translation>Oznámi Excelu, že súbor je v UTF-8.</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Štandardné</translation>
    </message>
    <message>
        <source>As in the Table</source>
        <translation>Ako v tabuľke</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Všetky</translation>
    </message>
    <message>
        <source>Choose at least one column.</source>
        <translation>Vyberte aspoň jeden stĺpec.</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Súbory %1 (*.%2)</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 rows to %2.</source>
        <translation>
            <numerusform>Do %2 sa zapísal %1 riadok.</numerusform>
            <numerusform>Do %2 sa zapísali %1 riadky.</numerusform>
            <numerusform>Do %2 sa zapísalo %1 riadkov.</numerusform>
        </translation>
    </message>
    <message>
        <source>These rows are more than the %1 MB that the clipboard is given. Export them to a file instead.</source>
        <translation>Tieto riadky presahujú %1 MB, ktoré sa vkladajú do schránky. Exportujte ich radšej do súboru.</translation>
    </message>
    <message>
        <source>Copying rows</source>
        <translation>Kopírujú sa riadky</translation>
    </message>
    <message numerus="yes">
        <source>Copied %1 rows.</source>
        <translation>
            <numerusform>Skopíroval sa %1 riadok.</numerusform>
            <numerusform>Skopírovali sa %1 riadky.</numerusform>
            <numerusform>Skopírovalo sa %1 riadkov.</numerusform>
        </translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>Prvé riadky</translation>
    </message>
    <message>
        <source>To Fit a Page</source>
        <translation>Na šírku strany</translation>
    </message>
    <message>
        <source>This table does not cover the whole range yet.</source>
        <translation>Táto tabuľka ešte nepokrýva celý rozsah.</translation>
    </message>
    <message>
        <source>&amp;Columns: %1</source>
        <translation>S&amp;tĺpce: %1</translation>
    </message>
    <message>
        <source>Estimating the size…</source>
        <translation>Odhaduje sa veľkosť…</translation>
    </message>
    <message>
        <source>About %1</source>
        <translation>Približne %1</translation>
    </message>
    <message>
        <source>This file will take about %1. Write it anyway?</source>
        <translation>Tento súbor zaberie približne %1. Aj tak ho zapísať?</translation>
    </message>
    <message>
        <source>&amp;Write It</source>
        <translation>&amp;Zapísať</translation>
    </message>
</context>
<context>
    <name>skew::gui::FigureDialog</name>
    <message>
        <source>There is nothing in this figure yet.</source>
        <translation>V tomto obrázku zatiaľ nič nie je.</translation>
    </message>
    <message>
        <source>Copying the figure</source>
        <translation>Kopíruje sa obrázok</translation>
    </message>
    <message>
        <source>Copied the figure as TikZ. It needs the packages tikz and amssymb.</source>
        <translation>Obrázok bol skopírovaný ako TikZ. Potrebuje balíky tikz a amssymb.</translation>
    </message>
    <message>
        <source>Copied the figure as a picture.</source>
        <translation>Obrázok bol skopírovaný.</translation>
    </message>
    <message>
        <source>&amp;Greyscale</source>
        <translation>&amp;Odtiene sivej</translation>
    </message>
    <message>
        <source>Save Figure</source>
        <translation>Uložiť obrázok</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>Kresba SVG (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Dokument PDF (*.pdf)</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>Obrázok PNG (*.png)</translation>
    </message>
    <message>
        <source>TikZ for LaTeX (*.tex)</source>
        <translation>TikZ pre LaTeX (*.tex)</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatická</translation>
    </message>
    <message>
        <source>In cm, mm, in or pt. The figure is laid out for this width, and its text keeps its size.</source>
        <translation>V cm, mm, in alebo pt. Obrázok sa rozvrhne na túto šírku a jeho text si zachová veľkosť.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Náhľad</translation>
    </message>
    <message>
        <source>Copy to C&amp;lipboard</source>
        <translation>&amp;Kopírovať do schránky</translation>
    </message>
    <message>
        <source>Save to &amp;File…</source>
        <translation>&amp;Uložiť do súboru…</translation>
    </message>
    <message>
        <source>F&amp;ormat</source>
        <translation>&amp;Formát</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>Ší&amp;rka</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Uložené: %1</translation>
    </message>
</context>
<context>
    <name>skew::gui::FilterBox</name>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>napríklad %1</translation>
    </message>
    <message>
        <source>&lt;p&gt;Down lists the names, Tab completes one, and F1 explains the language.&lt;/p&gt;</source>
        <translation>&lt;p&gt;Šípka nadol ponúkne názvy, Tab názov doplní a F1 vysvetlí jazyk.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Explain the language (F1)</source>
        <translation>Vysvetliť jazyk (F1)</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <translation>Číta sa ako: %1</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Skryť</translation>
    </message>
</context>
<context>
    <name>skew::gui::FilterState</name>
    <message>
        <source>Checking the filter</source>
        <translation>Overuje sa filter</translation>
    </message>
    <message>
        <source>&lt;b&gt;Out of date:&lt;/b&gt; what is typed has not been applied.</source>
        <translation>&lt;b&gt;Neaktuálne:&lt;/b&gt; napísaný text ešte neplatí.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Out of date:&lt;/b&gt; this is the result for &lt;code&gt;%1&lt;/code&gt;.</source>
        <translation>&lt;b&gt;Neaktuálne:&lt;/b&gt; toto je výsledok pre &lt;code&gt;%1&lt;/code&gt;.</translation>
    </message>
    <message>
        <source>It would do for %1, which the bar above offers.</source>
        <translation>Hodí sa na voľbu %1, ktorú ponúka lišta hore.</translation>
    </message>
</context>
<context>
    <name>skew::gui::Gallery</name>
    <message>
        <source>Gallery</source>
        <translation>Galéria</translation>
    </message>
    <message>
        <source>&amp;Gallery</source>
        <translation>&amp;Galéria</translation>
    </message>
    <message>
        <source>Show the rows as thumbnails</source>
        <translation>Ukázať riadky ako náhľady</translation>
    </message>
</context>
<context>
    <name>skew::gui::GlossaryDialog</name>
    <message>
        <source>Glossary</source>
        <translation>Slovník pojmov</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Pojmy</translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation>Definície</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Slovník pojmov</translation>
    </message>
    <message>
        <source>&amp;About Skew Explorer</source>
        <translation>&amp;O programe Skew Explorer</translation>
    </message>
    <message>
        <source>About Skew Explorer</source>
        <translation>O programe Skew Explorer</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Skew Explorer %1&lt;/h3&gt;&lt;p&gt;Computes, labels and draws the skew morphisms of cyclic groups, by the recursive characterisation of Bachratý and Hagara (%2).&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later. It uses Qt and QCustomPlot.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Skew Explorer %1&lt;/h3&gt;&lt;p&gt;Počíta, označuje a kreslí kosomorfizmy cyklických grúp podľa rekurzívnej charakterizácie Bachratého a Hagaru (%2).&lt;/p&gt;&lt;p&gt;Slobodný softvér pod licenciou GNU General Public License verzie 3 alebo novšej. Používa Qt a QCustomPlot.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>How to Cite</source>
        <translation>Ako citovať</translation>
    </message>
    <message>
        <source>Please cite both the paper and this program. Labels such as 18.9.b1 are permanent, and safe to cite.</source>
        <translation>Citujte, prosím, článok aj tento program. Označenia ako 18.9.b1 sú trvalé a dajú sa bezpečne citovať.</translation>
    </message>
    <message>
        <source>&amp;Copy BibTeX</source>
        <translation>&amp;Kopírovať BibTeX</translation>
    </message>
    <message>
        <source>Copied BibTeX for the paper and the program.</source>
        <translation>BibTeX pre článok a program je skopírovaný.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>P&amp;ríručka</translation>
    </message>
    <message>
        <source>How to &amp;Cite</source>
        <translation>Ako &amp;citovať</translation>
    </message>
</context>
<context>
    <name>skew::gui::GroupTable</name>
    <message>
        <source>Computing %1…</source>
        <translation>Počíta sa %1…</translation>
    </message>
    <message>
        <source>%1 was not computed.
Press F5 to try again, or choose another n.</source>
        <translation>Grupa %1 sa nevypočítala.
Skúste to znova klávesom F5 alebo zvoľte iné n.</translation>
    </message>
    <message>
        <source>The filter hides %1.</source>
        <translation>Filter skrýva %1.</translation>
    </message>
    <message>
        <source>Clear the filter</source>
        <translation>Zrušiť filter</translation>
    </message>
    <message>
        <source>Classes have labels only up to n = %1.</source>
        <translation>Triedy majú označenia len do n = %1.</translation>
    </message>
    <message>
        <source>%1 is not among them.</source>
        <translation>%1 medzi nimi nie je.</translation>
    </message>
</context>
<context>
    <name>skew::gui::ListTable</name>
    <message>
        <source>Listed morphisms</source>
        <translation>Morfizmy v zozname</translation>
    </message>
    <message>
        <source>Looking up the morphisms…</source>
        <translation>Vyhľadávajú sa morfizmy…</translation>
    </message>
    <message>
        <source>Listing %1</source>
        <translation>Vypisuje sa %1</translation>
    </message>
    <message>
        <source>This list is empty.</source>
        <translation>Tento zoznam je prázdny.</translation>
    </message>
    <message numerus="yes">
        <source>%1 morphisms from %2.</source>
        <translation>
            <numerusform>%1 morfizmus, zdroj: %2.</numerusform>
            <numerusform>%1 morfizmy, zdroj: %2.</numerusform>
            <numerusform>%1 morfizmov, zdroj: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Close the list</source>
        <translation>Zavrieť zoznam</translation>
    </message>
</context>
<context>
    <name>skew::gui::MainWindow</name>
    <message>
        <source>Dismiss</source>
        <translation>Zavrieť</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>Zas&amp;taviť</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navigácia</translation>
    </message>
    <message>
        <source>Explorer</source>
        <translation>Prehliadač</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>U&amp;končiť</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Súbor</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Upraviť</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Zobraziť</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Prejsť</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Nástroje</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Po&amp;mocník</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Späť</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Dopredu</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Prejsť na</translation>
    </message>
    <message>
        <source>&amp;Go To…</source>
        <translation>Pre&amp;jsť na…</translation>
    </message>
    <message>
        <source>&amp;Next n</source>
        <translation>&amp;Nasledujúce n</translation>
    </message>
    <message>
        <source>&amp;Previous n</source>
        <translation>&amp;Predchádzajúce n</translation>
    </message>
    <message>
        <source>&amp;Derived Morphism</source>
        <translation>&amp;Odvodený morfizmus</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Podrobnosti</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Jazyk</translation>
    </message>
    <message>
        <source>The language changes when Skew Explorer next starts.</source>
        <translation>Jazyk sa zmení pri ďalšom spustení programu Skew Explorer.</translation>
    </message>
    <message>
        <source>The Slovak and Chinese texts were translated by a language model.</source>
        <translation>Slovenské a čínske texty preložil jazykový model.</translation>
    </message>
    <message>
        <source>&amp;Restart Now</source>
        <translation>&amp;Reštartovať teraz</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Neskôr</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>&amp;Nasledujúci panel</translation>
    </message>
    <message>
        <source>&amp;Previous Pane</source>
        <translation>&amp;Predchádzajúci panel</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>Podľa &amp;systému</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>S&amp;vetlý</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Tmavý</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Vzhľad</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Jazyk</translation>
    </message>
    <message>
        <source>Reset La&amp;yout</source>
        <translation>&amp;Obnoviť rozloženie</translation>
    </message>
    <message>
        <source>Copy &amp;As</source>
        <translation>Kopírovať &amp;ako</translation>
    </message>
    <message>
        <source>Copied %1: %2</source>
        <translation>Skopírované %1: %2</translation>
    </message>
    <message>
        <source>La&amp;bel</source>
        <translation>&amp;Označenie</translation>
    </message>
    <message>
        <source>&amp;Cycles</source>
        <translation>&amp;Cykly</translation>
    </message>
    <message>
        <source>&amp;Image List</source>
        <translation>&amp;Zoznam obrazov</translation>
    </message>
    <message>
        <source>&amp;LaTeX</source>
        <translation>&amp;LaTeX</translation>
    </message>
    <message>
        <source>&amp;GAP</source>
        <translation>&amp;GAP</translation>
    </message>
    <message>
        <source>&amp;Magma</source>
        <translation>&amp;Magma</translation>
    </message>
    <message>
        <source>&amp;Sage</source>
        <translation>&amp;Sage</translation>
    </message>
    <message>
        <source>GAP Code for the Skew &amp;Product Group</source>
        <translation>&amp;Kód GAP pre grupu kosého súčinu</translation>
    </message>
    <message>
        <source>An export is still being written. Quitting now drops it.</source>
        <translation>Export sa ešte zapisuje. Ak teraz skončíte, zahodí sa.</translation>
    </message>
    <message>
        <source>&amp;Quit Anyway</source>
        <translation>Aj tak &amp;skončiť</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>M&amp;eno</translation>
    </message>
    <message>
        <source>Formula in %1</source>
        <translation>Vzorec pre %1</translation>
    </message>
    <message>
        <source>Factors in %1</source>
        <translation>Činitele pre %1</translation>
    </message>
    <message>
        <source>Presentation in %1</source>
        <translation>Prezentácia pre %1</translation>
    </message>
</context>
<context>
    <name>skew::gui::MapPane</name>
    <message>
        <source>Dessin</source>
        <translation>Dessin</translation>
    </message>
    <message>
        <source>… %1 in all</source>
        <translation>… spolu %1</translation>
    </message>
    <message>
        <source>Genus</source>
        <translation>Rod</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>%1: face length %2, valency %3, Petrie length %4</source>
        <translation>%1: dĺžka steny %2, stupeň %3, Petrieho dĺžka %4</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Časti</translation>
    </message>
    <message>
        <source>vertices %1, edges %2, faces %3</source>
        <translation>vrcholy %1, hrany %2, steny %3</translation>
    </message>
    <message>
        <source>Mirror image</source>
        <translation>Zrkadlový obraz</translation>
    </message>
    <message>
        <source>itself</source>
        <translation>ten istý objekt</translation>
    </message>
    <message>
        <source>Presented by</source>
        <translation>Zadávajú ju</translation>
    </message>
    <message>
        <source>Published lists</source>
        <translation>Publikované zoznamy</translation>
    </message>
    <message>
        <source>Reciprocal pair</source>
        <translation>Recipročná dvojica</translation>
    </message>
    <message>
        <source>%1: the orders of a, b and ab</source>
        <translation>%1: rády prvkov a, b a ab</translation>
    </message>
    <message>
        <source>vertices %1 black and %2 white, edges %3, faces %4</source>
        <translation>čierne vrcholy %1, biele %2, hrany %3, steny %4</translation>
    </message>
    <message>
        <source>Colours swapped</source>
        <translation>Po výmene farieb</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Trieda</translation>
    </message>
    <message>
        <source>Finding %1</source>
        <translation>Hľadá sa %1</translation>
    </message>
    <message>
        <source>Cayley Map</source>
        <translation>Cayleyho mapa</translation>
    </message>
</context>
<context>
    <name>skew::gui::MapTable</name>
    <message>
        <source>Maps</source>
        <translation>Mapy</translation>
    </message>
    <message>
        <source>A map needs at least two vertices.</source>
        <translation>Mapa potrebuje aspoň dva vrcholy.</translation>
    </message>
    <message>
        <source>%1 has %2. Click a row to see its picture.</source>
        <translation>%1 má %2. Kliknutím na riadok zobrazíte obrázok.</translation>
    </message>
    <message numerus="yes">
        <source>%n regular Cayley map(s)</source>
        <translation>
            <numerusform>%n regulárnu Cayleyho mapu</numerusform>
            <numerusform>%n regulárne Cayleyho mapy</numerusform>
            <numerusform>%n regulárnych Cayleyho máp</numerusform>
        </translation>
    </message>
    <message>
        <source>Cayley Maps</source>
        <translation>Cayleyho mapy</translation>
    </message>
    <message>
        <source>Cayle&amp;y Maps</source>
        <translation>Cayleyho map&amp;y</translation>
    </message>
    <message>
        <source>Dessins</source>
        <translation>Dessiny</translation>
    </message>
    <message>
        <source>Dess&amp;ins</source>
        <translation>Dess&amp;iny</translation>
    </message>
</context>
<context>
    <name>skew::gui::MapView</name>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Point at a vertex or a face. Drag to move.</source>
        <translation>Ukážte na vrchol či stenu. Ťahaním posúvate.</translation>
    </message>
    <message>
        <source>Click a vertex to go there.</source>
        <translation>Kliknutím na vrchol naň prejdete.</translation>
    </message>
    <message>
        <source>Choose Cayley Maps above the table for those that there are.</source>
        <translation>Tie, ktoré existujú, ukáže voľba Cayleyho mapy nad tabuľkou.</translation>
    </message>
</context>
<context>
    <name>skew::gui::MorphismTable</name>
    <message>
        <source>Morphisms</source>
        <translation>Morfizmy</translation>
    </message>
    <message>
        <source>The first %1 of the %2 members of class %3, in label order.</source>
        <translation>Prvé členy triedy %3 v poradí označení: %1 z %2.</translation>
    </message>
    <message numerus="yes">
        <source>Class %1 has %2 members.</source>
        <translation>
            <numerusform>Trieda %1 má %2 člen.</numerusform>
            <numerusform>Trieda %1 má %2 členy.</numerusform>
            <numerusform>Trieda %1 má %2 členov.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the whole group</source>
        <translation>Ukázať celú grupu</translation>
    </message>
    <message>
        <source>Nothing here passes the filter.</source>
        <translation>Filtru tu nič nevyhovuje.</translation>
    </message>
    <message>
        <source>Rows: %1.</source>
        <translation>Riadky: %1.</translation>
    </message>
</context>
<context>
    <name>skew::gui::PlaceBox</name>
    <message>
        <source>n, label or permutation</source>
        <translation>n, označenie, permutácia</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Prejsť na</translation>
    </message>
    <message>
        <source>&lt;p&gt;Type an n such as 147, a label such as 18.9.b2, a permutation such as (1,3,5) or a formula such as x -&amp;gt; 2x + 3x^2, and press Enter. Up and Down step through n.&lt;/p&gt;</source>
        <translation>&lt;p&gt;Napíšte n, napríklad 147, označenie ako 18.9.b2, permutáciu ako (1,3,5) alebo vzorec ako x -&amp;gt; 2x + 3x^2 a stlačte Enter. Šípky nahor a nadol menia n.&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>skew::gui::QuestionBar</name>
    <message>
        <source>Compute</source>
        <translation>Vypočítať</translation>
    </message>
    <message>
        <source>Kind of object</source>
        <translation>Druh objektu</translation>
    </message>
    <message>
        <source>Range of n</source>
        <translation>Rozsah n</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>&lt;b&gt;Out of date:&lt;/b&gt; these results are for n = %1. Press Enter to compute the new range.</source>
        <translation>&lt;b&gt;Neaktuálne:&lt;/b&gt; tieto výsledky platia pre n = %1. Nový rozsah vypočítate klávesom Enter.</translation>
    </message>
    <message>
        <source>A range such as 1-2000, or several joined by commas; or a family such as 8*p or 2*3^e up to 1e9</source>
        <translation>Rozsah, napríklad 1-2000, alebo viacero oddelených čiarkami; alebo rodina ako 8*p či 2*3^e up to 1e9</translation>
    </message>
</context>
<context>
    <name>skew::gui::RelativesTable</name>
    <message>
        <source>Lifts</source>
        <translation>Zdvihy</translation>
    </message>
    <message>
        <source>Roots</source>
        <translation>Odmocniny</translation>
    </message>
    <message>
        <source>Range of n for lifts</source>
        <translation>Rozsah n pre zdvihy</translation>
    </message>
    <message>
        <source>Morphisms that derive to &lt;b&gt;%1&lt;/b&gt;, for n in</source>
        <translation>Zdvihy morfizmu &lt;b&gt;%1&lt;/b&gt; pre n v rozsahu</translation>
    </message>
    <message>
        <source>Morphisms of which &lt;b&gt;%1&lt;/b&gt; is a power</source>
        <translation>Morfizmy, ktorých mocninou je &lt;b&gt;%1&lt;/b&gt;</translation>
    </message>
    <message>
        <source>Choose a morphism first.</source>
        <translation>Najprv vyberte morfizmus.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Out of date:&lt;/b&gt; press Enter to search this range.</source>
        <translation>&lt;b&gt;Neaktuálne:&lt;/b&gt; tento rozsah prehľadáte klávesom Enter.</translation>
    </message>
    <message numerus="yes">
        <source>%1 lifts. Click one to see it, or double-click to go there.</source>
        <translation>
            <numerusform>%1 zdvih. Kliknutím ho zobrazíte, dvojitým naň prejdete.</numerusform>
            <numerusform>%1 zdvihy. Kliknutím zdvih zobrazíte, dvojitým naň prejdete.</numerusform>
            <numerusform>%1 zdvihov. Kliknutím zdvih zobrazíte, dvojitým naň prejdete.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 roots. Click one to see it, or double-click to go there.</source>
        <translation>
            <numerusform>%1 odmocnina. Kliknutím ju zobrazíte, dvojklikom na ňu prejdete.</numerusform>
            <numerusform>%1 odmocniny. Kliknutím jednu zobrazíte, dvojklikom na ňu prejdete.</numerusform>
            <numerusform>%1 odmocnín. Kliknutím jednu zobrazíte, dvojklikom na ňu prejdete.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing with n in %1 derives to %2.</source>
        <translation>Nič s n v %1 sa neodvodí na %2.</translation>
    </message>
    <message>
        <source>The least n with a lift is %1.</source>
        <translation>Najmenšie n so zdvihom je %1.</translation>
    </message>
    <message>
        <source>It has no lift with n ≤ %1.</source>
        <translation>Nemá zdvih s n ≤ %1.</translation>
    </message>
</context>
<context>
    <name>skew::gui::RowModel</name>
    <message>
        <source>&lt;p&gt;In a filter: &lt;code&gt;%1&lt;/code&gt;&lt;/p&gt;</source>
        <translation>&lt;p&gt;Vo filtri: &lt;code&gt;%1&lt;/code&gt;&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>skew::gui::RowTable</name>
    <message>
        <source>Filtering</source>
        <translation>Filtruje sa</translation>
    </message>
    <message>
        <source>Sorting</source>
        <translation>Zoraďuje sa</translation>
    </message>
    <message>
        <source>Nothing here passes the filter.
Change it, or clear it with Ctrl+Shift+F.</source>
        <translation>Filtru tu nič nevyhovuje.
Zmeňte ho alebo ho zrušte klávesmi Ctrl+Shift+F.</translation>
    </message>
    <message>
        <source>Filtering was stopped.
Change the filter, or press F5 to try again.</source>
        <translation>Filtrovanie bolo zastavené.
Zmeňte filter alebo to skúste znova klávesom F5.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 z %2</translation>
    </message>
    <message>
        <source>over %1 of %2</source>
        <translation>vyše %1 z %2</translation>
    </message>
    <message>
        <source>Only columns that hold one short value can be sorted.</source>
        <translation>Zoradiť sa dajú len stĺpce s jednou krátkou hodnotou.</translation>
    </message>
    <message>
        <source>These columns of the workspace were left out: %1</source>
        <translation>Tieto stĺpce pracovného priestoru sa vynechali: %1</translation>
    </message>
    <message>
        <source>A table holds at most %1 rows, and there are more.
Group them by class and open one, or narrow the filter. Export still writes them all.</source>
        <translation>Tabuľka pojme najviac %1 riadkov a je ich viac.
Zoskupte ich podľa tried a jednu otvorte, alebo zúžte filter. Export ich aj tak zapíše všetky.</translation>
    </message>
    <message>
        <source>Looking up the selection</source>
        <translation>Vyhľadáva sa výber</translation>
    </message>
</context>
<context>
    <name>skew::gui::RowsPane</name>
    <message>
        <source>One row for each class</source>
        <translation>Jeden riadok na triedu</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Riadky</translation>
    </message>
    <message>
        <source>Lists only the first member of each class that passes the filter.</source>
        <translation>Z každej triedy uvedie len prvý člen, ktorý vyhovuje filtru.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Graf</translation>
    </message>
    <message numerus="yes">
        <source>%1 groups have %2 in %3.</source>
        <translation>
            <numerusform>%1 grupa: %2 v %3.</numerusform>
            <numerusform>%1 grupy: %2 v %3.</numerusform>
            <numerusform>%1 grúp: %2 v %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&lt;b&gt;%1&lt;/b&gt; skew morphisms</source>
        <translation>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; kosomorfizmus</numerusform>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; kosomorfizmy</numerusform>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; kosomorfizmov</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&lt;b&gt;%1&lt;/b&gt; classes</source>
        <translation>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; triede</numerusform>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; triedach</numerusform>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; triedach</numerusform>
        </translation>
    </message>
    <message>
        <source>Found: &lt;b&gt;%1&lt;/b&gt;.</source>
        <translation>Nájdené: &lt;b&gt;%1&lt;/b&gt;.</translation>
    </message>
    <message>
        <source>The least n is &lt;b&gt;%1&lt;/b&gt;.</source>
        <translation>Najmenšie n je &lt;b&gt;%1&lt;/b&gt;.</translation>
    </message>
    <message>
        <source>Complete for %1 = %2.</source>
        <translation>Úplné pre %1 = %2.</translation>
    </message>
    <message>
        <source>Log x</source>
        <translation>Log x</translation>
    </message>
    <message>
        <source>against</source>
        <translation>podľa</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Vodorovná os</translation>
    </message>
</context>
<context>
    <name>skew::gui::Session</name>
    <message>
        <source>Finding the label in %1</source>
        <translation>Hľadá sa označenie v %1</translation>
    </message>
    <message>
        <source>Finding %1</source>
        <translation>Hľadá sa %1</translation>
    </message>
    <message>
        <source>Computing %1</source>
        <translation>Počíta sa %1</translation>
    </message>
</context>
<context>
    <name>skew::gui::StoreKeeper</name>
    <message>
        <source>Opening %1</source>
        <translation>Otvára sa %1</translation>
    </message>
    <message>
        <source>Stopped. Save to %1 again to add the rest.</source>
        <translation>Zastavené. Zvyšok pridáte opätovným uložením do %1.</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>Ukladá sa %1</translation>
    </message>
    <message>
        <source>The store %1 holds n = %2.</source>
        <translation>Úložisko %1 obsahuje n = %2.</translation>
    </message>
</context>
<context>
    <name>skew::gui::SummaryBar</name>
    <message>
        <source>&lt;p&gt;Click to show only these.&lt;/p&gt;</source>
        <translation>&lt;p&gt;Kliknutím zobrazíte len tieto.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>The trivial group</source>
        <translation>Triviálna grupa</translation>
    </message>
    <message>
        <source>%1 is prime</source>
        <translation>%1 je prvočíslo</translation>
    </message>
    <message numerus="yes">
        <source>&lt;b&gt;%1&lt;/b&gt; classes</source>
        <translation>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; triede</numerusform>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; triedach</numerusform>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; triedach</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&lt;b&gt;%1&lt;/b&gt; skew morphisms in %2</source>
        <comment>%2 is the number of classes</comment>
        <translation>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; kosomorfizmus v %2</numerusform>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; kosomorfizmy v %2</numerusform>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; kosomorfizmov v %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 automorphisms</source>
        <translation>
            <numerusform>%1 automorfizmus</numerusform>
            <numerusform>%1 automorfizmy</numerusform>
            <numerusform>%1 automorfizmov</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 coset-preserving</source>
        <translation>
            <numerusform>%1 zachovávajúci</numerusform>
            <numerusform>%1 zachovávajúce</numerusform>
            <numerusform>%1 zachovávajúcich</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 non-preserving</source>
        <translation>
            <numerusform>%1 nezachovávajúci</numerusform>
            <numerusform>%1 nezachovávajúce</numerusform>
            <numerusform>%1 nezachovávajúcich</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::TableRegion</name>
    <message>
        <source>Morphisms</source>
        <translation>Morfizmy</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Triedy</translation>
    </message>
    <message>
        <source>Lifts</source>
        <translation>Zdvihy</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Zoznam</translation>
    </message>
    <message>
        <source>&amp;Members of This Class</source>
        <translation>Č&amp;leny tejto triedy</translation>
    </message>
    <message>
        <source>&amp;Lifts</source>
        <translation>Zdvi&amp;hy</translation>
    </message>
    <message>
        <source>Roots</source>
        <translation>Odmocniny</translation>
    </message>
    <message>
        <source>&amp;Roots</source>
        <translation>Od&amp;mocniny</translation>
    </message>
    <message>
        <source>What the table lists</source>
        <translation>Čo tabuľka obsahuje</translation>
    </message>
    <message>
        <source>Show one row for each class</source>
        <translation>Jeden riadok pre každú triedu</translation>
    </message>
    <message>
        <source>&amp;By Class</source>
        <translation>Podľa &amp;tried</translation>
    </message>
</context>
<context>
    <name>skew::gui::TallyPane</name>
    <message>
        <source>Count by</source>
        <translation>Počítať podľa</translation>
    </message>
    <message>
        <source>Nothing here passes the filter.</source>
        <translation>Filtru tu nič nevyhovuje.</translation>
    </message>
    <message>
        <source>Name one or two columns or expressions to count by.</source>
        <translation>Zadajte jeden alebo dva stĺpce či výrazy, podľa ktorých sa má počítať.</translation>
    </message>
    <message>
        <source>Tally</source>
        <translation>Početnosti</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Graf</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 s podmienkou %2</translation>
    </message>
    <message numerus="yes">
        <source>Total for n = %1: &lt;b&gt;%2&lt;/b&gt;, in %3 rows.</source>
        <translation>
            <numerusform>Spolu pre n = %1: &lt;b&gt;%2&lt;/b&gt;, v %3 riadku.</numerusform>
            <numerusform>Spolu pre n = %1: &lt;b&gt;%2&lt;/b&gt;, v %3 riadkoch.</numerusform>
            <numerusform>Spolu pre n = %1: &lt;b&gt;%2&lt;/b&gt;, v %3 riadkoch.</numerusform>
        </translation>
    </message>
    <message>
        <source>The filter cannot ask for this value.</source>
        <translation>Na túto hodnotu sa filter nevie opýtať.</translation>
    </message>
</context>
<context>
    <name>skew::gui::TheoremsPane</name>
    <message>
        <source>The chosen statement</source>
        <translation>Vybrané tvrdenie</translation>
    </message>
    <message>
        <source>Theorems</source>
        <translation>Vety</translation>
    </message>
    <message>
        <source>What is tried</source>
        <translation>Čo sa skúša</translation>
    </message>
    <message>
        <source>This range has no case, so nothing was tested.</source>
        <translation>V tomto rozsahu nie je žiadny prípad, takže sa nič neoverilo.</translation>
    </message>
    <message>
        <source>Cases tried: %1. Failures: %2.</source>
        <translation>Vyskúšané prípady: %1. Zlyhania: %2.</translation>
    </message>
    <message>
        <source>Counterexamples</source>
        <translation>Protipríklady</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Príklady</translation>
    </message>
    <message>
        <source>Theorems or an open question</source>
        <translation>Vety alebo otvorená otázka</translation>
    </message>
    <message>
        <source>The theorems</source>
        <translation>Vety</translation>
    </message>
    <message>
        <source>Complexity at most 3, by factorisation</source>
        <translation>Zložitosť najviac 3, podľa rozkladu</translation>
    </message>
    <message>
        <source>Complexity at most 3, each n</source>
        <translation>Zložitosť najviac 3, každé n</translation>
    </message>
    <message>
        <source>Most morphisms of a composite order</source>
        <translation>Najviac morfizmov zloženého rádu</translation>
    </message>
    <message>
        <source>Classes that nothing derives to</source>
        <translation>Triedy, ktoré nie sú z ničoho odvodené</translation>
    </message>
    <message>
        <source>Open: %1</source>
        <translation>Otvorené: %1</translation>
    </message>
    <message>
        <source>This range gives no row. Try a wider one.</source>
        <translation>Tento rozsah nedáva žiadny riadok. Skúste širší.</translation>
    </message>
    <message>
        <source>Checks for n = %1. Holding: &lt;b&gt;%2&lt;/b&gt;. Failing: &lt;b&gt;%3&lt;/b&gt;. Untried: &lt;b&gt;%4&lt;/b&gt;.</source>
        <translation>Kontroly pre n = %1. Platí: &lt;b&gt;%2&lt;/b&gt;. Neplatí: &lt;b&gt;%3&lt;/b&gt;. Nevyskúšané: &lt;b&gt;%4&lt;/b&gt;.</translation>
    </message>
    <message>
        <source>Evidence from n = %1, which proves nothing beyond it:</source>
        <translation>Pozorovania pre n = %1, ktoré mimo tohto rozsahu nič nedokazujú:</translation>
    </message>
</context>
<context>
    <name>skew::gui::Tour</name>
    <message>
        <source>This is &lt;b&gt;18.9.b1&lt;/b&gt;, a &lt;a href=&apos;term:skew_morphism&apos;&gt;skew morphism&lt;/a&gt; φ of ℤ₁₈. Each arrow of the diagram leads from x to φ(x). Follow them from 1: through 3, 17 and on, you are back after nine steps, so φ has &lt;a href=&apos;term:order&apos;&gt;order&lt;/a&gt; 9. Point at an element to light up its cycle.</source>
        <translation>Toto je &lt;b&gt;18.9.b1&lt;/b&gt;, &lt;a href=&apos;term:skew_morphism&apos;&gt;kosomorfizmus&lt;/a&gt; φ grupy ℤ₁₈. Každá šípka diagramu vedie z x do φ(x). Sledujte ich od 1: cez 3, 17 a ďalej sa po deviatich krokoch vrátite, takže φ má &lt;a href=&apos;term:order&apos;&gt;rád&lt;/a&gt; 9. Ukážte na prvok a zvýrazní sa jeho cyklus.</translation>
    </message>
    <message>
        <source>φ is not additive: φ(1 + 1) = 8, while φ(1) + φ(1) = 6. The &lt;a href=&apos;term:power_function&apos;&gt;power function&lt;/a&gt; repairs that. Here π(1) = 5, and indeed φ(1) + φ⁵(1) = 3 + 5 = 8. Details lists π.</source>
        <translation>φ nie je aditívne: φ(1 + 1) = 8, kým φ(1) + φ(1) = 6. Napráva to &lt;a href=&apos;term:power_function&apos;&gt;mocninová funkcia&lt;/a&gt;. Tu je π(1) = 5 a naozaj φ(1) + φ⁵(1) = 3 + 5 = 8. Hodnoty π sú na karte Podrobnosti.</translation>
    </message>
    <message>
        <source>The elements with π = 1 form the &lt;a href=&apos;term:kernel&apos;&gt;kernel&lt;/a&gt;, ⟨6⟩ = {0, 6, 12}, now lit in the diagram. π is constant on each of its six &lt;a href=&apos;term:coset&apos;&gt;cosets&lt;/a&gt;, and each coset has its own colour.</source>
        <translation>Prvky s π = 1 tvoria &lt;a href=&apos;term:kernel&apos;&gt;jadro&lt;/a&gt; ⟨6⟩ = {0, 6, 12}, teraz zvýraznené v diagrame. π je konštantná na každej z jeho šiestich &lt;a href=&apos;term:coset&apos;&gt;vedľajších tried&lt;/a&gt; a každá z nich má svoju farbu.</translation>
    </message>
    <message>
        <source>The power function is kept in a smaller skew morphism, the &lt;a href=&apos;term:derived&apos;&gt;derived morphism&lt;/a&gt; α = φ′ of ℤ₉, which the diagram now shows. Its cycle through 1 reads 1, 5, 4, 2, 7, 8: the values of π.</source>
        <translation>Mocninovú funkciu nesie menší kosomorfizmus, &lt;a href=&apos;term:derived&apos;&gt;odvodený morfizmus&lt;/a&gt; α = φ′ grupy ℤ₉, ktorý teraz ukazuje diagram. Jeho cyklus obsahujúci 1 je 1, 5, 4, 2, 7, 8: to sú hodnoty π.</translation>
    </message>
    <message>
        <source>The complexity is even, so φ maps ⟨m⟩ = ⟨2⟩ to itself. On this copy of ℤ₉ it acts as a simpler skew morphism, &lt;a href=&apos;term:beta&apos;&gt;β&lt;/a&gt; = 9.3.a1. The &lt;a href=&apos;term:reduction&apos;&gt;reduction&lt;/a&gt; (h, α, β), with h = φ(1) = 3, is all it takes to rebuild φ: click an edge of the tree to see how.</source>
        <translation>Zložitosť je párna, takže φ zobrazuje ⟨m⟩ = ⟨2⟩ na seba. Na tejto kópii ℤ₉ pôsobí ako jednoduchší kosomorfizmus &lt;a href=&apos;term:beta&apos;&gt;β&lt;/a&gt; = 9.3.a1. &lt;a href=&apos;term:reduction&apos;&gt;Redukcia&lt;/a&gt; (h, α, β), kde h = φ(1) = 3, stačí na obnovenie φ: kliknite na hranu stromu a uvidíte ako.</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Späť</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zavrieť</translation>
    </message>
    <message>
        <source>Tour, %1 of %2.</source>
        <translation>Prehliadka, %1 z %2.</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Dokončiť</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Ďalej</translation>
    </message>
    <message>
        <source>A &lt;b&gt;skew morphism&lt;/b&gt; of ℤ&lt;sub&gt;n&lt;/sub&gt; is a permutation φ that fixes 0 and is additive up to a power of itself: for each a there is an exponent π(a) with %1 for all b. Automorphisms are those with π = 1 throughout; the first other example is %2, the cycle (1,3,5) on ℤ₆, where π(a) is 1 for even a and 2 for odd a.</source>
        <translation>&lt;b&gt;Kosomorfizmus&lt;/b&gt; grupy ℤ&lt;sub&gt;n&lt;/sub&gt; je permutácia φ, ktorá fixuje 0 a je aditívna až na svoju mocninu: pre každé a existuje exponent π(a) taký, že %1 pre všetky b. Automorfizmy sú tie, ktoré majú všade π = 1; prvý iný príklad je %2, cyklus (1,3,5) na ℤ₆, kde π(a) je 1 pre párne a, 2 pre nepárne a.</translation>
    </message>
    <message>
        <source>Its &lt;a href=&apos;term:label&apos;&gt;label&lt;/a&gt; 18.9.b1 reads: on ℤ₁₈, of order 9, in the second &lt;a href=&apos;term:class&apos;&gt;class&lt;/a&gt; b of that order, and the first member of it. A label never changes, so a paper can cite it.</source>
        <translation>Jeho &lt;a href=&apos;term:label&apos;&gt;označenie&lt;/a&gt; 18.9.b1 znamená: na ℤ₁₈, rádu 9, v druhej &lt;a href=&apos;term:class&apos;&gt;triede&lt;/a&gt; b tohto rádu, a jej prvý člen. Označenie sa nikdy nemení, takže ho možno citovať v článku.</translation>
    </message>
    <message>
        <source>Derive again and again, as the tree below does, and four steps lead to the identity of ℤ₂. So φ has &lt;a href=&apos;term:complexity&apos;&gt;complexity&lt;/a&gt; 4 and &lt;a href=&apos;term:auto_order&apos;&gt;auto-order&lt;/a&gt; m = 2. The diagram shows the automorphism of order 2 just before the end.</source>
        <translation>Odvodzujte znova a znova, ako to robí strom dole, a štyri kroky vedú k identite na ℤ₂. Takže φ má &lt;a href=&apos;term:complexity&apos;&gt;zložitosť&lt;/a&gt; 4 a &lt;a href=&apos;term:auto_order&apos;&gt;auto-rád&lt;/a&gt; m = 2. Diagram ukazuje automorfizmus rádu 2 tesne pred koncom.</translation>
    </message>
    <message>
        <source>Now explore. Click any row or any blue label, step through n with Ctrl+Up and Ctrl+Down, and return with Alt+Left. Try the filter &lt;code&gt;complexity&amp;gt;=3&lt;/code&gt;. Tick rows in any groups, and &lt;b&gt;Export&lt;/b&gt; writes them as CSV or LaTeX.</source>
        <translation>Teraz skúmajte. Kliknite na ľubovoľný riadok alebo modré označenie, meňte n klávesmi Ctrl+Up a Ctrl+Down a vráťte sa cez Alt+Left. Skúste filter &lt;code&gt;complexity&amp;gt;=3&lt;/code&gt;. Zaškrtnite riadky v ľubovoľných grupách a &lt;b&gt;Export&lt;/b&gt; ich zapíše ako CSV alebo LaTeX.</translation>
    </message>
    <message>
        <source>Three things to try: %1, %2, or %3.</source>
        <translation>Tri veci na vyskúšanie: %1, %2 alebo %3.</translation>
    </message>
    <message>
        <source>follow a long chain in ℤ₈₁</source>
        <translation>prejdite dlhý reťazec v ℤ₈₁</translation>
    </message>
    <message>
        <source>test whether (1,2,4) is skew</source>
        <translation>overte, či je (1,2,4) kosomorfizmus</translation>
    </message>
    <message>
        <source>count them for many n</source>
        <translation>spočítajte ich pre mnoho n</translation>
    </message>
    <message>
        <source>Take the Tour</source>
        <translation>Spustiť prehliadku</translation>
    </message>
    <message>
        <source>&amp;Welcome</source>
        <translation>&amp;Vitajte</translation>
    </message>
    <message>
        <source>Take the &amp;Tour</source>
        <translation>&amp;Prehliadka</translation>
    </message>
</context>
<context>
    <name>skew::gui::TreeView</name>
    <message>
        <source>Reduction tree</source>
        <translation>Redukčný strom</translation>
    </message>
    <message>
        <source>Choose a morphism in the table to see how it reduces.</source>
        <translation>Vyberte v tabuľke morfizmus a uvidíte, ako sa redukuje.</translation>
    </message>
    <message>
        <source>Labelling the reduction tree</source>
        <translation>Označuje sa redukčný strom</translation>
    </message>
    <message>
        <source>Click a node to show it, or an arrow to explain it.</source>
        <translation>Kliknutím zobrazíte uzol alebo vysvetlenie šípky.</translation>
    </message>
    <message>
        <source>%1: Enter goes there, Space folds or unfolds it.</source>
        <translation>%1: Enter naň prejde, medzerník ho zbalí alebo rozbalí.</translation>
    </message>
    <message>
        <source>%1: Enter or a double click goes there.</source>
        <translation>%1: prejdete naň klávesom Enter alebo dvojitým kliknutím.</translation>
    </message>
    <message>
        <source>%1 on %2: order %3, complexity %4, auto-order %5. Double-click to go there.</source>
        <translation>%1 na %2: rád %3, zložitosť %4, auto-rád %5. Prejdete naň dvojitým kliknutím.</translation>
    </message>
    <message>
        <source>&amp;Unfold Each β</source>
        <translation>&amp;Rozbaliť každé β</translation>
    </message>
    <message>
        <source>Ctrl+U</source>
        <translation>Ctrl+U</translation>
    </message>
    <message>
        <source>&amp;Fold Each β</source>
        <translation>&amp;Zbaliť každé β</translation>
    </message>
    <message>
        <source>Ctrl+Shift+U</source>
        <translation>Ctrl+Shift+U</translation>
    </message>
    <message>
        <source>Add a &amp;Lift</source>
        <translation>&amp;Pridať zdvih</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>Explain the &amp;Step</source>
        <translation>Vysvetliť &amp;krok</translation>
    </message>
    <message>
        <source>Looking for a lift</source>
        <translation>Hľadá sa zdvih</translation>
    </message>
    <message>
        <source>It has no lift with n ≤ %1.</source>
        <translation>Nemá zdvih s n ≤ %1.</translation>
    </message>
    <message>
        <source>This is the tree of %1, not of %2.</source>
        <translation>Toto je strom pre %1, nie pre %2.</translation>
    </message>
    <message>
        <source>The step %1 is explained beside the diagram.</source>
        <translation>Krok %1 je vysvetlený vedľa diagramu.</translation>
    </message>
    <message>
        <source>Ctrl+Shift+K</source>
        <translation>Ctrl+Shift+K</translation>
    </message>
</context>
<context>
    <name>skew::gui::ViewKeeper</name>
    <message>
        <source>it has the wrong type</source>
        <translation>má nesprávny typ</translation>
    </message>
    <message>
        <source>there is no such key</source>
        <translation>taký kľúč neexistuje</translation>
    </message>
    <message>
        <source>it must be one of %1</source>
        <translation>musí to byť jedno z: %1</translation>
    </message>
</context>
<context>
    <name>skew::gui::WitnessView</name>
    <message>
        <source>The permutation that is not skew</source>
        <translation>Permutácia, ktorá nie je kosomorfizmom</translation>
    </message>
    <message>
        <source>x → φ(x) on %1. The marked elements show that φ is not skew.</source>
        <translation>x → φ(x) na %1. Vyznačené prvky ukazujú, že φ nie je kosomorfizmus.</translation>
    </message>
    <message>
        <source>Only the arrows on %1 that show that φ is not skew.</source>
        <translation>Len šípky na %1, ktoré ukazujú, že φ nie je kosomorfizmus.</translation>
    </message>
</context>
</TS>
