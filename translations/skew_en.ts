<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>Legend</name>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>and %n more</numerusform>
            <numerusform>and %n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TableMenus</name>
    <message numerus="yes">
        <source>Export %1 rows…</source>
        <translation>
            <numerusform>Export %1 row…</numerusform>
            <numerusform>Export %1 rows…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::Basket</name>
    <message numerus="yes">
        <source>%n groups</source>
        <translation>
            <numerusform>%n group</numerusform>
            <numerusform>%n groups</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::ClaimPane</name>
    <message numerus="yes">
        <source>The left side of the implication holds in none of the %1 cases.</source>
        <translation>
            <numerusform>The left side of the implication does not hold in the %1 case.</numerusform>
            <numerusform>The left side of the implication holds in none of the %1 cases.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 for n = %2, in all %3 cases.</source>
        <translation>
            <numerusform>%1 for n = %2, in %3 case.</numerusform>
            <numerusform>%1 for n = %2, in all %3 cases.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::ConstructPanel</name>
    <message numerus="yes">
        <source>%n choice(s) of β</source>
        <translation>
            <numerusform>%n choice of β</numerusform>
            <numerusform>%n choices of β</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 values work</source>
        <translation>
            <numerusform>%1 value works</numerusform>
            <numerusform>%1 values work</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::DessinTable</name>
    <message numerus="yes">
        <source>%1 dessins</source>
        <translation>
            <numerusform>%1 dessin</numerusform>
            <numerusform>%1 dessins</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::ExportDialog</name>
    <message numerus="yes">
        <source>Wrote %1 rows to %2.</source>
        <translation>
            <numerusform>Wrote %1 row to %2.</numerusform>
            <numerusform>Wrote %1 rows to %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Copied %1 rows.</source>
        <translation>
            <numerusform>Copied %1 row.</numerusform>
            <numerusform>Copied %1 rows.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::ListTable</name>
    <message numerus="yes">
        <source>%1 morphisms from %2.</source>
        <translation>
            <numerusform>%1 morphism from %2.</numerusform>
            <numerusform>%1 morphisms from %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::MapTable</name>
    <message numerus="yes">
        <source>%n regular Cayley map(s)</source>
        <translation>
            <numerusform>%n regular Cayley map</numerusform>
            <numerusform>%n regular Cayley maps</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::MorphismTable</name>
    <message numerus="yes">
        <source>Class %1 has %2 members.</source>
        <translation>
            <numerusform>Class %1 has %2 member.</numerusform>
            <numerusform>Class %1 has %2 members.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::RelativesTable</name>
    <message numerus="yes">
        <source>%1 lifts. Click one to see it, or double-click to go there.</source>
        <translation>
            <numerusform>%1 lift. Click it to see it, or double-click to go there.</numerusform>
            <numerusform>%1 lifts. Click one to see it, or double-click to go there.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 roots. Click one to see it, or double-click to go there.</source>
        <translation>
            <numerusform>%1 root. Click it to see it, or double-click to go there.</numerusform>
            <numerusform>%1 roots. Click one to see it, or double-click to go there.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::RowsPane</name>
    <message numerus="yes">
        <source>%1 groups have %2 in %3.</source>
        <translation>
            <numerusform>%1 group has %2 in %3.</numerusform>
            <numerusform>%1 groups have %2 in %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&lt;b&gt;%1&lt;/b&gt; skew morphisms</source>
        <translation>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; skew morphism</numerusform>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; skew morphisms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&lt;b&gt;%1&lt;/b&gt; classes</source>
        <translation>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; class</numerusform>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; classes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::SummaryBar</name>
    <message numerus="yes">
        <source>&lt;b&gt;%1&lt;/b&gt; classes</source>
        <translation>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; class</numerusform>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; classes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&lt;b&gt;%1&lt;/b&gt; skew morphisms in %2</source>
        <comment>%2 is the number of classes</comment>
        <translation>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; skew morphism in %2</numerusform>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; skew morphisms in %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 automorphisms</source>
        <translation>
            <numerusform>%1 automorphism</numerusform>
            <numerusform>%1 automorphisms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 coset-preserving</source>
        <translation>
            <numerusform>%1 coset-preserving</numerusform>
            <numerusform>%1 coset-preserving</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 non-preserving</source>
        <translation>
            <numerusform>%1 non-preserving</numerusform>
            <numerusform>%1 non-preserving</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::TallyPane</name>
    <message numerus="yes">
        <source>Total for n = %1: &lt;b&gt;%2&lt;/b&gt;, in %3 rows.</source>
        <translation>
            <numerusform>Total for n = %1: &lt;b&gt;%2&lt;/b&gt;, in %3 row.</numerusform>
            <numerusform>Total for n = %1: &lt;b&gt;%2&lt;/b&gt;, in %3 rows.</numerusform>
        </translation>
    </message>
</context>
</TS>
