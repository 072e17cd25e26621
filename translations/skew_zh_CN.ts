<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>ChainLayout</name>
    <message>
        <source>+k counts other classes of %1
whose chains join there.</source>
        <translation>+k 表示 %1 中另有 k 个类，
其派生链在此汇入。</translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>They lie in different &lt;a href=&apos;term:class&apos;&gt;classes&lt;/a&gt;.</source>
        <translation>二者属于不同的&lt;a href=&apos;term:class&apos;&gt;类&lt;/a&gt;。</translation>
    </message>
    <message>
        <source>They share a &lt;a href=&apos;term:class&apos;&gt;class&lt;/a&gt;: %1, with %2.</source>
        <translation>二者同属一&lt;a href=&apos;term:class&apos;&gt;类&lt;/a&gt;：%1，其中 %2。</translation>
    </message>
    <message>
        <source>Their &lt;a href=&apos;term:chain&apos;&gt;chains&lt;/a&gt; never meet: they end at %1 and %2.</source>
        <translation>二者的&lt;a href=&apos;term:chain&apos;&gt;派生链&lt;/a&gt;不相交：分别止于 %1 和 %2。</translation>
    </message>
    <message>
        <source>Their &lt;a href=&apos;term:chain&apos;&gt;chains&lt;/a&gt; meet at %1.</source>
        <translation>二者的&lt;a href=&apos;term:chain&apos;&gt;派生链&lt;/a&gt;交于 %1。</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>不同之处</translation>
    </message>
    <message>
        <source>In common</source>
        <translation>相同之处</translation>
    </message>
    <message>
        <source>ψ is pinned. Now choose φ: click another row, or go to any label.</source>
        <translation>ψ 已固定。现在选择 φ：点击另一行，或转到任意标号。</translation>
    </message>
</context>
<context>
    <name>ConstructText</name>
    <message>
        <source>&lt;p&gt;Type the label of α, such as 9.6.b2, or fill in the triple of the current morphism.&lt;/p&gt;&lt;p&gt;Each condition of the paper&apos;s construction is then tested here.&lt;/p&gt;</source>
        <translation>&lt;p&gt;输入 α 的标号（如 9.6.b2），或填入当前态射的三元组。&lt;/p&gt;&lt;p&gt;随后将在此逐一检验论文中构造的各个条件。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Premises</source>
        <translation>前提</translation>
    </message>
    <message>
        <source>φ is %1.</source>
        <translation>φ 是 %1。</translation>
    </message>
    <message>
        <source>Its label is not known yet.</source>
        <translation>其标号尚未确定。</translation>
    </message>
    <message>
        <source>A skew morphism.</source>
        <translation>是斜态射。</translation>
    </message>
    <message>
        <source>No: %1 fails at x = %2.</source>
        <translation>否：%1 在 x = %2 处不成立。</translation>
    </message>
    <message>
        <source>No: a premise fails.</source>
        <translation>否：有前提不成立。</translation>
    </message>
    <message>
        <source>x = %1: %2</source>
        <translation>x = %1：%2</translation>
    </message>
    <message>
        <source>The numbering is that of Bachratý and Hagara, arXiv:2506.11626.</source>
        <translation>编号依照 Bachratý 与 Hagara 的论文 arXiv:2506.11626。</translation>
    </message>
    <message>
        <source>No skew morphism has this triple.</source>
        <translation>没有斜态射具有这个三元组。</translation>
    </message>
</context>
<context>
    <name>DetailsText</name>
    <message>
        <source>Invariants</source>
        <translation>不变量</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>约化</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>派生链</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>核</translation>
    </message>
    <message>
        <source>Power function</source>
        <translation>幂函数</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>前缀</translation>
    </message>
    <message>
        <source>Orbit of 1</source>
        <translation>1 的轨道</translation>
    </message>
    <message>
        <source>Cycle type</source>
        <translation>轮换型</translation>
    </message>
    <message>
        <source>Preserves</source>
        <translation>保持的子群</translation>
    </message>
    <message>
        <source>Modulo</source>
        <translation>取模</translation>
    </message>
    <message>
        <source>identity</source>
        <translation>恒等映射</translation>
    </message>
    <message>
        <source>member %1 of %2 in class %3</source>
        <translation>类 %3 的第 %1 个成员，共 %2 个</translation>
    </message>
    <message>
        <source>Go there</source>
        <translation>转到该态射</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>返回 %1</translation>
    </message>
    <message>
        <source>order</source>
        <translation>阶</translation>
    </message>
    <message>
        <source>complexity</source>
        <translation>复杂度</translation>
    </message>
    <message>
        <source>auto-order</source>
        <translation>自同构阶</translation>
    </message>
    <message>
        <source>an automorphism needs no β</source>
        <translation>自同构不需要 β</translation>
    </message>
    <message>
        <source>β = φ on ⟨%1⟩</source>
        <translation>β = φ 在 ⟨%1⟩ 上的限制</translation>
    </message>
    <message>
        <source>order</source>
        <comment>of the kernel</comment>
        <translation>阶</translation>
    </message>
    <message>
        <source>index</source>
        <translation>指数</translation>
    </message>
    <message>
        <source>multiplier</source>
        <translation>乘子</translation>
    </message>
    <message>
        <source>An identity is the end of its chain.</source>
        <translation>恒等映射是其派生链的终点。</translation>
    </message>
    <message>
        <source>Every power is skew.</source>
        <translation>每个幂都是斜态射。</translation>
    </message>
    <message>
        <source>φ&lt;sup&gt;e&lt;/sup&gt; is skew exactly when gcd(e, %1) is in {%2}.</source>
        <translation>φ&lt;sup&gt;e&lt;/sup&gt; 是斜态射当且仅当 gcd(e, %1) 属于 {%2}。</translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <comment>a subgroup, and the morphism on it</comment>
        <translation>%1 上为 %2</translation>
    </message>
    <message>
        <source>Only {0} and the whole group.</source>
        <translation>只有 {0} 和整个群。</translation>
    </message>
    <message>
        <source>Only modulo 1 and n.</source>
        <translation>只能模 1 和模 n。</translation>
    </message>
    <message>
        <source>Export gives them all.</source>
        <translation>导出可得到全部内容。</translation>
    </message>
    <message>
        <source>more</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>fixed points</source>
        <translation>不动点</translation>
    </message>
    <message>
        <source>antibalanced</source>
        <translation>反平衡</translation>
    </message>
    <message>
        <source>not antibalanced</source>
        <translation>非反平衡</translation>
    </message>
    <message>
        <source>periodicity</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>None: %1.</source>
        <translation>无：%1。</translation>
    </message>
    <message>
        <source>auto-index</source>
        <translation>自同构指数</translation>
    </message>
    <message>
        <source>Cayley map</source>
        <translation>Cayley 地图</translation>
    </message>
    <message>
        <source>Powers</source>
        <translation>幂</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>收起</translation>
    </message>
    <message>
        <source>Lifts</source>
        <translation>提升</translation>
    </message>
    <message>
        <source>Roots</source>
        <translation>根</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Here φ is this morphism of %1.</source>
        <translation>此处 φ 指 %1 的这个态射。</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>因子</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>群</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>in a class of %1</source>
        <translation>所在类的大小为 %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>indecomposable</source>
        <translation>不可分解</translation>
    </message>
    <message>
        <source>exponent</source>
        <translation>方次数</translation>
    </message>
    <message>
        <source>nilpotent</source>
        <translation>幂零</translation>
    </message>
    <message>
        <source>not nilpotent</source>
        <translation>非幂零</translation>
    </message>
    <message>
        <source>metacyclic</source>
        <translation>亚循环</translation>
    </message>
    <message>
        <source>not metacyclic</source>
        <translation>非亚循环</translation>
    </message>
    <message>
        <source>Maps are found up to n = %1.</source>
        <translation>地图只计算到 n = %1。</translation>
    </message>
    <message>
        <source>where</source>
        <translation>其中</translation>
    </message>
    <message>
        <source>… %1 in all</source>
        <translation>… 共 %1 个</translation>
    </message>
</context>
<context>
    <name>Explanation</name>
    <message>
        <source>From φ = %1 to α = φ′ = %2</source>
        <translation>从 φ = %1 到 α = φ′ = %2</translation>
    </message>
    <message>
        <source>φ has order %1, so its %2 α acts on %3. Walk along the orbit of 1 and add up the values of π, modulo %1: the first a of them add up to α(a).</source>
        <translation>φ 的阶为 %1，故其%2 α 作用在 %3 上。沿 1 的轨道将 π 的值模 %1 累加：前 a 个值之和就是 α(a)。</translation>
    </message>
    <message>
        <source>derived morphism</source>
        <translation>派生态射</translation>
    </message>
    <message>
        <source>α holds the power function: π(x) = α&lt;sup&gt;x&lt;/sup&gt;(1)</source>
        <translation>α 给出幂函数：π(x) = α&lt;sup&gt;x&lt;/sup&gt;(1)</translation>
    </message>
    <message>
        <source>α is an identity, so π(x) = 1 for every x: φ is an %1. The chain ends here, and the order %2 of φ is the %3 m of every morphism before it.</source>
        <translation>α 是恒等映射，故对每个 x 都有 π(x) = 1，即 φ 是%1。派生链到此结束，φ 的阶 %2 就是它之前每个态射的%3 m。</translation>
    </message>
    <message>
        <source>automorphism</source>
        <translation>自同构</translation>
    </message>
    <message>
        <source>auto-order</source>
        <translation>自同构阶</translation>
    </message>
    <message>
        <source>Apply α to 1 again and again. It is back at 1 after %1 steps, so π has period %1 and the %2 of φ is ⟨%1⟩.</source>
        <translation>将 α 反复作用于 1，经 %1 步回到 1，故 π 的周期为 %1，φ 的%2是 ⟨%1⟩。</translation>
    </message>
    <message>
        <source>kernel</source>
        <translation>核</translation>
    </message>
    <message>
        <source>From φ = %1 to β = %2</source>
        <translation>从 φ = %1 到 β = %2</translation>
    </message>
    <message>
        <source>complexity</source>
        <translation>复杂度</translation>
    </message>
    <message>
        <source>The %1 of φ is %2, which is odd, and its %3 is m = %4. Then φ&lt;sup&gt;%4&lt;/sup&gt; is a skew morphism of %5 too, of the smaller order %6. That is β.</source>
        <translation>φ 的%1为 %2，是奇数，其%3为 m = %4。于是 φ&lt;sup&gt;%4&lt;/sup&gt; 也是 %5 的斜态射，且阶更小，为 %6。这就是 β。</translation>
    </message>
    <message>
        <source>The %1 of φ is %2, which is even, and its %3 is m = %4. Then φ preserves the subgroup ⟨%4⟩, a copy of %5. β is what φ does there.</source>
        <translation>φ 的%1为 %2，是偶数，其%3为 m = %4。于是 φ 保持同构于 %5 的子群 ⟨%4⟩。β 就是 φ 在该子群上的作用。</translation>
    </message>
    <message>
        <source>h alone rebuilds φ</source>
        <translation>仅由 h 即可重建 φ</translation>
    </message>
    <message>
        <source>An automorphism needs no β. With h = φ(1) = %1, it is φ(x) = %1x modulo %2.</source>
        <translation>自同构不需要 β。由 h = φ(1) = %1 得 φ(x) = %1x（模 %2）。</translation>
    </message>
    <message>
        <source>h = %1, α = %2 and β = %3 rebuild φ</source>
        <translation>由 h = %1、α = %2 和 β = %3 重建 φ</translation>
    </message>
    <message>
        <source>By the definition, φ(x + 1) = φ(x) + φ&lt;sup&gt;π(x)&lt;/sup&gt;(1) modulo %1. Each π(x) has the form 1 + %2j, so the last term is β&lt;sup&gt;j&lt;/sup&gt;(h).</source>
        <translation>由定义，φ(x + 1) = φ(x) + φ&lt;sup&gt;π(x)&lt;/sup&gt;(1)（模 %1）。每个 π(x) 都形如 1 + %2j，故最后一项为 β&lt;sup&gt;j&lt;/sup&gt;(h)。</translation>
    </message>
    <message>
        <source>First the orbit of 1. Write h = 1 + %1f, so f = %2. Then φ&lt;sup&gt;e+1&lt;/sup&gt;(1) = φ&lt;sup&gt;e&lt;/sup&gt;(1) + %1·β&lt;sup&gt;α(e)&lt;/sup&gt;(f) modulo %3.</source>
        <translation>先求 1 的轨道。记 h = 1 + %1f，则 f = %2。于是 φ&lt;sup&gt;e+1&lt;/sup&gt;(1) = φ&lt;sup&gt;e&lt;/sup&gt;(1) + %1·β&lt;sup&gt;α(e)&lt;/sup&gt;(f)（模 %3）。</translation>
    </message>
    <message>
        <source>By the definition, φ(x + 1) = φ(x) + φ&lt;sup&gt;π(x)&lt;/sup&gt;(1), and the last term is in that orbit.</source>
        <translation>由定义，φ(x + 1) = φ(x) + φ&lt;sup&gt;π(x)&lt;/sup&gt;(1)，而最后一项就在该轨道中。</translation>
    </message>
    <message>
        <source>From x = %1 on the terms repeat, so φ(x + %1) = φ(x) + %2 gives all the rest.</source>
        <translation>从 x = %1 起各项开始重复，故其余的值都由 φ(x + %1) = φ(x) + %2 给出。</translation>
    </message>
</context>
<context>
    <name>ExpressionHelp</name>
    <message>
        <source>Click an example to try it, or a name to type it.</source>
        <translation>单击示例即可试用，单击名称即可输入。</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Expressions</source>
        <translation>表达式</translation>
    </message>
</context>
<context>
    <name>FigureInstaller</name>
    <message>
        <source>Diagram</source>
        <translation>图示</translation>
    </message>
    <message>
        <source>&amp;Save Figure</source>
        <translation>保存图形(&amp;S)</translation>
    </message>
    <message>
        <source>Copy Fi&amp;gure</source>
        <translation>复制图形(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Diagram</source>
        <translation>图示(&amp;D)</translation>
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
        <translation>步骤</translation>
    </message>
    <message>
        <source>&amp;Modulo</source>
        <translation>取模(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Highlight</source>
        <translation>突出显示(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translation>图例(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Reduction</source>
        <translation>约化(&amp;R)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>&amp;Fit Figure</source>
        <translation>适合窗口(&amp;F)</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Copy as Picture</source>
        <translation>复制为图片</translation>
    </message>
    <message>
        <source>Copy as TikZ</source>
        <translation>复制为 TikZ</translation>
    </message>
    <message>
        <source>Save as SVG, PDF, PNG or TikZ…</source>
        <translation>保存为 SVG、PDF、PNG 或 TikZ…</translation>
    </message>
    <message>
        <source>&amp;Enlarge Diagram</source>
        <translation>扩大图示窗格(&amp;E)</translation>
    </message>
    <message>
        <source>Ctrl+6</source>
        <translation>Ctrl+6</translation>
    </message>
    <message>
        <source>&amp;Enlarge Reduction</source>
        <translation>扩大约化窗格(&amp;E)</translation>
    </message>
    <message>
        <source>Ctrl+7</source>
        <translation>Ctrl+7</translation>
    </message>
    <message>
        <source>&amp;Best for the Size</source>
        <translation>按大小自动选择(&amp;B)</translation>
    </message>
    <message>
        <source>%1 as Picture</source>
        <translation>%1：图片</translation>
    </message>
    <message>
        <source>%1 as TikZ</source>
        <translation>%1：TikZ 代码</translation>
    </message>
    <message>
        <source>%1 as Command</source>
        <translation>%1（命令）</translation>
    </message>
    <message>
        <source>Copy as Command</source>
        <translation>复制为命令</translation>
    </message>
    <message>
        <source>Kind of reduction</source>
        <translation>约化图的种类</translation>
    </message>
    <message>
        <source>Explanation of a reduction step</source>
        <translation>约化步骤的说明</translation>
    </message>
</context>
<context>
    <name>Figures</name>
    <message>
        <source>&amp;Cycles</source>
        <translation>轮换(&amp;C)</translation>
    </message>
    <message>
        <source>The elements on a circle, with an arrow from each x to φ(x)</source>
        <translation>元素排在圆周上，每个 x 有一个箭头指向 φ(x)</translation>
    </message>
    <message>
        <source>&amp;Rings</source>
        <translation>圆环(&amp;R)</translation>
    </message>
    <message>
        <source>Each cycle as a ring of its own, which φ turns one step</source>
        <translation>每个轮换各成一个圆环，φ 使其转动一步</translation>
    </message>
    <message>
        <source>&amp;Graph</source>
        <translation>图像(&amp;G)</translation>
    </message>
    <message>
        <source>The points (x, φ(x)); each coset of the kernel lies on a line</source>
        <translation>点 (x, φ(x))；核的每个陪集位于一条直线上</translation>
    </message>
    <message>
        <source>&amp;Reduction Tree</source>
        <translation>约化树(&amp;R)</translation>
    </message>
    <message>
        <source>The chain φ → φ′ → …, with the β of each step</source>
        <translation>派生链 φ → φ′ → …，以及每一步的 β</translation>
    </message>
    <message>
        <source>Where the chains of all classes of this group meet</source>
        <translation>此群所有类的派生链在何处汇合</translation>
    </message>
    <message>
        <source>The regular Cayley map that φ presents, or a dessin, as a tiling</source>
        <translation>φ 给出的正则 Cayley 地图或一个 dessin，画成镶嵌</translation>
    </message>
    <message>
        <source>This TikZ has %1 parts, and LaTeX takes about a second for each thousand, in every run. A PDF costs no such time.</source>
        <translation>此 TikZ 图有 %1 个部件，LaTeX 每次编译时每一千个约需一秒。PDF 没有这种开销。</translation>
    </message>
    <message>
        <source>This figure is %1 cm high, which is more than a page.</source>
        <translation>此图高 %1 cm，超过一页。</translation>
    </message>
    <message>
        <source>Some names or numbers have no room. Choose a greater width, or chart fewer values.</source>
        <translation>部分名称或数字放不下。请加大宽度，或减少图中的取值。</translation>
    </message>
    <message>
        <source>All &amp;Chains</source>
        <translation>所有派生链(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Tiling</source>
        <translation>铺砌(&amp;T)</translation>
    </message>
</context>
<context>
    <name>Glossary</name>
    <message>
        <source>Skew morphism</source>
        <translation>斜态射</translation>
    </message>
    <message>
        <source>A permutation φ of ℤ&lt;sub&gt;n&lt;/sub&gt; that fixes 0 and is additive up to a power of itself: for each a there is an exponent π(a) with φ(a + b) = φ(a) + φ&lt;sup&gt;π(a)&lt;/sup&gt;(b) for all b.</source>
        <translation>ℤ&lt;sub&gt;n&lt;/sub&gt; 上固定 0、且在相差自身的一个幂的意义下可加的置换 φ：对每个 a，存在幂指数 π(a)，使得对所有 b 都有 φ(a + b) = φ(a) + φ&lt;sup&gt;π(a)&lt;/sup&gt;(b)。</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>阶</translation>
    </message>
    <message>
        <source>The least r ≥ 1 for which φ&lt;sup&gt;r&lt;/sup&gt; is the identity. It is also the length of the cycle through 1.</source>
        <translation>使 φ&lt;sup&gt;r&lt;/sup&gt; 为恒等映射的最小的 r ≥ 1。它也是含 1 的轮换的长度。</translation>
    </message>
    <message>
        <source>Power function</source>
        <translation>幂函数</translation>
    </message>
    <message>
        <source>The exponent π(a) in φ(a + b) = φ(a) + φ&lt;sup&gt;π(a)&lt;/sup&gt;(b), taken modulo the order. It is periodic, so one period is listed, starting with π(0) = 1.</source>
        <translation>φ(a + b) = φ(a) + φ&lt;sup&gt;π(a)&lt;/sup&gt;(b) 中的幂指数 π(a)，按 φ 的阶取模。它是周期函数，故只列出从 π(0) = 1 开始的一个周期。</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>核</translation>
    </message>
    <message>
        <source>The elements a with π(a) = 1. They form a subgroup ⟨d⟩, of index d and order k = n/d. The index d is the period of π.</source>
        <translation>满足 π(a) = 1 的元素 a。它们构成子群 ⟨d⟩，其指数为 d，阶为 k = n/d。指数 d 就是 π 的周期。</translation>
    </message>
    <message>
        <source>Coset of the kernel</source>
        <translation>核的陪集</translation>
    </message>
    <message>
        <source>The elements with one remainder modulo d. Two elements share a coset exactly when π agrees on them, and φ maps cosets onto cosets. Each coset has one colour in all diagrams.</source>
        <translation>模 d 余数相同的元素。两个元素属于同一陪集当且仅当 π 在二者上取值相同；φ 把陪集映为陪集。每个陪集在所有图示中都用同一种颜色。</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <translation>乘子</translation>
    </message>
    <message>
        <source>On its kernel φ is multiplication by s = φ(d)/d, a unit modulo k.</source>
        <translation>φ 在其核上的作用是乘以 s = φ(d)/d，s 是模 k 的单位。</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>前缀</translation>
    </message>
    <message>
        <source>The images φ(1), …, φ(d). They fix all the others, because φ(x + d) = φ(x) + φ(d).</source>
        <translation>像 φ(1), …, φ(d)。由于 φ(x + d) = φ(x) + φ(d)，它们决定了其余所有的像。</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>轨道</translation>
    </message>
    <message>
        <source>The elements x, φ(x), φ²(x), … up to the return to x: the cycle through x.</source>
        <translation>元素 x, φ(x), φ²(x), …，直到回到 x 为止，即含 x 的轮换。</translation>
    </message>
    <message>
        <source>Cycle type</source>
        <translation>轮换型</translation>
    </message>
    <message>
        <source>How many cycles φ has of each length. 1³ 3¹ means three fixed points and one cycle of length 3.</source>
        <translation>φ 中各种长度的轮换的个数。1³ 3¹ 表示三个不动点和一个长度为 3 的轮换。</translation>
    </message>
    <message>
        <source>Derived morphism</source>
        <translation>派生态射</translation>
    </message>
    <message>
        <source>The skew morphism φ′ of ℤ&lt;sub&gt;r&lt;/sub&gt;, also written α, that sends a to the sum of π over the first a elements of the orbit of 1. It holds the power function: π(x) = α&lt;sup&gt;x&lt;/sup&gt;(1).</source>
        <translation>ℤ&lt;sub&gt;r&lt;/sub&gt; 的斜态射 φ′，也记作 α，它把 a 映为 π 在 1 的轨道的前 a 个元素上的值之和。它给出幂函数：π(x) = α&lt;sup&gt;x&lt;/sup&gt;(1)。</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>派生链</translation>
    </message>
    <message>
        <source>The sequence φ → φ′ → φ″ → … of derived morphisms. Each step leads to a smaller group, and the chain ends at the first identity.</source>
        <translation>由派生态射组成的序列 φ → φ′ → φ″ → …。每一步都到达更小的群，链在第一个恒等映射处结束。</translation>
    </message>
    <message>
        <source>Complexity</source>
        <translation>复杂度</translation>
    </message>
    <message>
        <source>The number c of steps from φ to the identity that ends its chain. It is 0 for an identity and 1 for any other automorphism.</source>
        <translation>从 φ 到其派生链末端的恒等映射所需的步数 c。恒等映射的复杂度为 0，其他自同构的复杂度为 1。</translation>
    </message>
    <message>
        <source>Auto-order</source>
        <translation>自同构阶</translation>
    </message>
    <message>
        <source>The m for which the chain of φ ends at the identity of ℤ&lt;sub&gt;m&lt;/sub&gt;. Unless φ is an identity, m is the order of the automorphism one step before that end.</source>
        <translation>使 φ 的派生链止于 ℤ&lt;sub&gt;m&lt;/sub&gt; 的恒等映射的 m。若 φ 不是恒等映射，则 m 是终点前一步的那个自同构的阶。</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>An &lt;i&gt;automorphism&lt;/i&gt; has complexity at most 1, and π = 1 everywhere. A &lt;i&gt;coset-preserving&lt;/i&gt; morphism has complexity 2: it maps each coset of its kernel to itself. A &lt;i&gt;non-preserving&lt;/i&gt; one has complexity 3 or more. The last two kinds are called &lt;i&gt;proper&lt;/i&gt;.</source>
        <translation>&lt;i&gt;自同构&lt;/i&gt;的复杂度至多为 1，且处处有 π = 1。&lt;i&gt;保陪集&lt;/i&gt;态射的复杂度为 2：它把核的每个陪集映到自身。&lt;i&gt;非保陪集&lt;/i&gt;态射的复杂度至少为 3。后两种称为&lt;i&gt;真&lt;/i&gt;斜态射。</translation>
    </message>
    <message>
        <source>Skew power</source>
        <translation>斜幂</translation>
    </message>
    <message>
        <source>A power φ&lt;sup&gt;e&lt;/sup&gt; need not be a skew morphism. It is one exactly when φ′ maps the subgroup ⟨e⟩ of ℤ&lt;sub&gt;r&lt;/sub&gt; to itself, so only gcd(e, r) matters.</source>
        <translation>幂 φ&lt;sup&gt;e&lt;/sup&gt; 未必是斜态射。它是斜态射当且仅当 φ′ 把 ℤ&lt;sub&gt;r&lt;/sub&gt; 的子群 ⟨e⟩ 映到自身，因此只取决于 gcd(e, r)。</translation>
    </message>
    <message>
        <source>Preserved subgroup</source>
        <translation>保持的子群</translation>
    </message>
    <message>
        <source>A subgroup ⟨t⟩ that φ maps to itself. The restriction x ↦ φ(tx)/t is then a skew morphism of ℤ&lt;sub&gt;n/t&lt;/sub&gt;.</source>
        <translation>被 φ 映到自身的子群 ⟨t⟩。此时限制 x ↦ φ(tx)/t 是 ℤ&lt;sub&gt;n/t&lt;/sub&gt; 的斜态射。</translation>
    </message>
    <message>
        <source>φ modulo a divisor</source>
        <translation>φ 模一个因数</translation>
    </message>
    <message>
        <source>If φ(x) mod t depends on x mod t alone, for a divisor t of n, then φ gives a skew morphism of ℤ&lt;sub&gt;t&lt;/sub&gt;. This always works for t = d, and the result is φ″.</source>
        <translation>设 t 是 n 的因数。若 φ(x) mod t 只取决于 x mod t，则 φ 诱导出 ℤ&lt;sub&gt;t&lt;/sub&gt; 的一个斜态射。t = d 时总是如此，所得即 φ″。</translation>
    </message>
    <message>
        <source>β</source>
        <translation>β</translation>
    </message>
    <message>
        <source>A simpler morphism inside a proper φ: the power φ&lt;sup&gt;m&lt;/sup&gt; if the complexity is odd, and the restriction to ⟨m⟩ if it is even.</source>
        <translation>真斜态射 φ 中包含的一个更简单的态射：复杂度为奇数时是幂 φ&lt;sup&gt;m&lt;/sup&gt;，为偶数时是 φ 在 ⟨m⟩ 上的限制。</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>约化</translation>
    </message>
    <message>
        <source>The triple Red(φ) = (h, α, β), with h = φ(1) and α = φ′. It determines φ, and both α and β are simpler than φ. Reducing them in turn gives the reduction tree.</source>
        <translation>三元组 Red(φ) = (h, α, β)，其中 h = φ(1)，α = φ′。它唯一确定 φ，且 α 和 β 都比 φ 简单。继续约化二者便得到约化树。</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>提升</translation>
    </message>
    <message>
        <source>A skew morphism, of any cyclic group, whose derived morphism is the given one. Lifts follow the chain backwards.</source>
        <translation>以给定态射为派生态射的斜态射，可以属于任意循环群。提升就是沿派生链反向而行。</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类</translation>
    </message>
    <message>
        <source>All morphisms x ↦ u⁻¹·φ&lt;sup&gt;e&lt;/sup&gt;(ux), for u prime to n and e prime to r. The members of a class share their order, kernel, complexity, auto-order and cycle type.</source>
        <translation>所有形如 x ↦ u⁻¹·φ&lt;sup&gt;e&lt;/sup&gt;(ux) 的态射，其中 u 与 n 互素，e 与 r 互素。同一类的成员有相同的阶、核、复杂度、自同构阶和轮换型。</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标号</translation>
    </message>
    <message>
        <source>A permanent name. 18.9.b2 is a morphism of ℤ₁₈ of order 9: member 2 of the second class, b, of that order. Members are sorted by φ(1), φ(2), …, and classes by their first members.</source>
        <translation>永久不变的名称。18.9.b2 是 ℤ₁₈ 的一个 9 阶态射：该阶第二个类 b 的第 2 个成员。成员按 φ(1), φ(2), … 排序，类按其第一个成员排序。</translation>
    </message>
    <message>
        <source>In the literature d is also called the &lt;i&gt;skew-type&lt;/i&gt;.</source>
        <translation>文献中 d 也称为 &lt;i&gt;skew-type&lt;/i&gt;（斜型）。</translation>
    </message>
    <message>
        <source>Fixed points</source>
        <translation>不动点</translation>
    </message>
    <message>
        <source>The elements x with φ(x) = x. One of them is 0.</source>
        <translation>满足 φ(x) = x 的元素 x。0 是其中之一。</translation>
    </message>
    <message>
        <source>In the literature, a morphism of complexity at most 2 is also called &lt;i&gt;smooth&lt;/i&gt;.</source>
        <translation>文献中，复杂度至多为 2 的态射也称为&lt;i&gt;光滑&lt;/i&gt;的（smooth）。</translation>
    </message>
    <message>
        <source>Periodicity</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>The least p ≥ 1 with π(φ&lt;sup&gt;p&lt;/sup&gt;(x)) = π(x) for all x. It is the kernel index of φ′, and it is 1 exactly when φ is smooth.</source>
        <translation>使 π(φ&lt;sup&gt;p&lt;/sup&gt;(x)) = π(x) 对所有 x 成立的最小 p ≥ 1。它是 φ′ 的核的指数，当且仅当 φ 光滑时等于 1。</translation>
    </message>
    <message>
        <source>Auto-index</source>
        <translation>自同构指数</translation>
    </message>
    <message>
        <source>The least e ≥ 1 for which φ&lt;sup&gt;e&lt;/sup&gt; is an automorphism (Hu, Kwon and Zhang). Not to be confused with the auto-order.</source>
        <translation>使 φ&lt;sup&gt;e&lt;/sup&gt; 为自同构的最小 e ≥ 1（Hu、Kwon 和 Zhang）。不要与自同构阶混淆。</translation>
    </message>
    <message>
        <source>Antibalanced</source>
        <translation>反平衡</translation>
    </message>
    <message>
        <source>Said of φ if φ⁻¹(x) = −φ(−x) for all x (Hu and Kwon): negation turns φ into its inverse.</source>
        <translation>指 φ⁻¹(x) = −φ(−x) 对所有 x 成立（Hu 和 Kwon）：取负把 φ 变为它的逆。</translation>
    </message>
    <message>
        <source>Regular Cayley map</source>
        <translation>正则 Cayley 地图</translation>
    </message>
    <message>
        <source>If the orbit of 1 holds −1, then φ &lt;i&gt;presents&lt;/i&gt; a map: a graph on a surface, with the vertices ℤ&lt;sub&gt;n&lt;/sub&gt;, and round each g the neighbours g + 1, g + φ(1), g + φ²(1), … in this order. The least label that presents a map is its label.</source>
        <translation>若 1 的轨道含有 −1，则 φ &lt;i&gt;给出&lt;/i&gt;一个地图：曲面上以 ℤ&lt;sub&gt;n&lt;/sub&gt; 为顶点集的图，每个 g 周围依次是邻点 g + 1, g + φ(1), g + φ²(1), …。给出该地图的最小标号就是它的标号。</translation>
    </message>
    <message>
        <source>Genus</source>
        <translation>亏格</translation>
    </message>
    <message>
        <source>The number g of handles of the surface: 0 for the sphere and 1 for the torus. Vertices − edges + faces = 2 − 2g.</source>
        <translation>曲面的环柄数 g：球面为 0，环面为 1。顶点数 − 边数 + 面数 = 2 − 2g。</translation>
    </message>
    <message>
        <source>Petrie length</source>
        <translation>Petrie 长度</translation>
    </message>
    <message>
        <source>The length of the closed walk in a map that takes the sharpest left and right turns in turn.</source>
        <translation>地图中交替地向最左和最右转弯的闭路径的长度。</translation>
    </message>
    <message>
        <source>Reflexible and chiral</source>
        <translation>可反射与手性</translation>
    </message>
    <message>
        <source>A map or a dessin is &lt;i&gt;reflexible&lt;/i&gt; if it is isomorphic to its mirror image, and otherwise &lt;i&gt;chiral&lt;/i&gt;. The mirror image of φ’s map is presented by φ⁻¹.</source>
        <translation>与其镜像同构的地图或 dessin 称为&lt;i&gt;可反射的&lt;/i&gt;，否则称为&lt;i&gt;手性的&lt;/i&gt;。φ 的地图的镜像由 φ⁻¹ 给出。</translation>
    </message>
    <message>
        <source>Complete regular dessin</source>
        <translation>完全正则 dessin</translation>
    </message>
    <message>
        <source>The graph K&lt;sub&gt;m,n&lt;/sub&gt; on a surface, with m black and n white vertices, and a rotation that takes any edge to any other and keeps the colours. It is a group ⟨a⟩⟨b⟩, with a of order m, b of order n, and ⟨a⟩ ∩ ⟨b⟩ = 1.</source>
        <translation>曲面上的图 K&lt;sub&gt;m,n&lt;/sub&gt;，有 m 个黑顶点和 n 个白顶点，且任一条边都可由保持颜色的旋转变到任意另一条边。它就是群 ⟨a⟩⟨b⟩，其中 a 的阶为 m，b 的阶为 n，且 ⟨a⟩ ∩ ⟨b⟩ = 1。</translation>
    </message>
    <message>
        <source>Reciprocal pair</source>
        <translation>互反对</translation>
    </message>
    <message>
        <source>The morphisms φ of ℤ&lt;sub&gt;m&lt;/sub&gt; and ψ of ℤ&lt;sub&gt;n&lt;/sub&gt; by which b turns the black vertices of a dessin, and a the white ones. Their labels, with a hyphen between them, are its label. Other generators of ⟨a⟩ and ⟨b⟩ give the dessins of the same class.</source>
        <translation>ℤ&lt;sub&gt;m&lt;/sub&gt; 的态射 φ 与 ℤ&lt;sub&gt;n&lt;/sub&gt; 的态射 ψ：b 按 φ 转动 dessin 的黑顶点，a 按 ψ 转动白顶点。两者的标号以连字符相连，就是它的标号。取 ⟨a⟩ 与 ⟨b⟩ 的其他生成元，得到同一类中的 dessin。</translation>
    </message>
    <message>
        <source>Symmetric dessin</source>
        <translation>对称 dessin</translation>
    </message>
    <message>
        <source>One that stays the same when black and white are swapped, so that φ = ψ.</source>
        <translation>互换黑白后保持不变的 dessin，此时 φ = ψ。</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>型</translation>
    </message>
    <message>
        <source>A map of type {p,q}&lt;sub&gt;r&lt;/sub&gt; has faces of length p, valency q and Petrie length r. The published lists of regular maps go by genus and type. The type of a dessin is the orders of a, b and ab.</source>
        <translation>型为 {p,q}&lt;sub&gt;r&lt;/sub&gt; 的地图，面长为 p，度数为 q，Petrie 长度为 r。已发表的正则地图列表按亏格和型编排。dessin 的型是 a、b 与 ab 的阶。</translation>
    </message>
    <message>
        <source>This rests on the closed form, which is this project’s, model-written and not refereed.</source>
        <translation>这依据本项目的闭式；它由语言模型撰写，未经同行评审。</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>φ(x) modulo n, as a polynomial or a geometric sum where there is one. Otherwise it is x + M·z, for the one z that solves the congruence, in which [k]&lt;sub&gt;a&lt;/sub&gt; = 1 + a + … + a&lt;sup&gt;k−1&lt;/sup&gt;.</source>
        <translation>模 n 的 φ(x)，尽可能写成多项式或几何级数之和；否则写成 x + M·z，其中 z 是该同余式的唯一解，而 [k]&lt;sub&gt;a&lt;/sub&gt; = 1 + a + … + a&lt;sup&gt;k−1&lt;/sup&gt;。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>S, n, φ(1) and the &lt;i&gt;twist&lt;/i&gt; a, as in S18.3.5. These numbers determine φ. A name is as permanent as a label, and is the label when n is above 100,000.</source>
        <translation>S、n、φ(1) 和&lt;i&gt;扭量&lt;/i&gt; a，例如 S18.3.5。这些数确定 φ。名称与标号一样永久不变；当 n 大于 100,000 时，名称就是标号。</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>因子</translation>
    </message>
    <message>
        <source>φ modulo each part of the finest n = n₁n₂… with coprime parts modulo which φ is defined. φ is their direct product, and is &lt;i&gt;indecomposable&lt;/i&gt; if there is just one.</source>
        <translation>把 n = n₁n₂… 尽量细地分成两两互素的部分，使 φ 模每一部分都有定义，所得的各个态射。φ 是它们的直积；若只有一个，则称 φ &lt;i&gt;不可分解&lt;/i&gt;。</translation>
    </message>
    <message>
        <source>Skew product group</source>
        <translation>斜积群</translation>
    </message>
    <message>
        <source>The group G = ⟨t⟩⟨y⟩ of order n·r, where t is x ↦ x + 1 and y is φ. Its commutator subgroup G′ = ⟨c⟩ is cyclic. Products act from right to left.</source>
        <translation>阶为 n·r 的群 G = ⟨t⟩⟨y⟩，其中 t 是 x ↦ x + 1，y 是 φ。其换位子群 G′ = ⟨c⟩ 是循环群。乘积从右向左作用。</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>modulo %1</source>
        <translation>模 %1</translation>
    </message>
    <message>
        <source>(x, φ(x)) on %1</source>
        <translation>%1 上的 (x, φ(x))</translation>
    </message>
    <message>
        <source>x → φ(x) on %1</source>
        <translation>%1 上的 x → φ(x)</translation>
    </message>
    <message>
        <source>Cosets of the kernel</source>
        <translation>核的陪集</translation>
    </message>
    <message>
        <source>%1 highlighted</source>
        <translation>已突出显示 %1</translation>
    </message>
    <message>
        <source>Only a sample shown</source>
        <translation>仅显示部分样本</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>另有 %n 个</numerusform>
        </translation>
    </message>
    <message>
        <source>Kernel %1</source>
        <translation>核 %1</translation>
    </message>
    <message>
        <source>Its cosets are too
many to tell apart</source>
        <translation>其陪集太多，
无法逐一区分</translation>
    </message>
</context>
<context>
    <name>ManualBrowser</name>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>上一步</translation>
    </message>
</context>
<context>
    <name>MapPicture</name>
    <message>
        <source>Type %1</source>
        <translation>型 %1</translation>
    </message>
    <message>
        <source>Genus %1</source>
        <translation>亏格 %1</translation>
    </message>
    <message>
        <source>On the sphere</source>
        <translation>在球面上</translation>
    </message>
    <message>
        <source>Unrolled in the plane</source>
        <translation>展开到平面</translation>
    </message>
    <message>
        <source>Unrolled in the
Poincaré disc</source>
        <translation>展开到
Poincaré 圆盘</translation>
    </message>
    <message>
        <source>Each face once</source>
        <translation>每个面各一次</translation>
    </message>
    <message>
        <source>%1 of %2 faces</source>
        <translation>%2 个面中的 %1 个</translation>
    </message>
    <message>
        <source>Too large a type
to draw its tiling</source>
        <translation>型太大，
无法画出镶嵌</translation>
    </message>
    <message>
        <source>Black: %1</source>
        <translation>黑：%1</translation>
    </message>
    <message>
        <source>White: %1</source>
        <translation>白：%1</translation>
    </message>
    <message>
        <source>Vertices: %1</source>
        <translation>顶点：%1</translation>
    </message>
    <message>
        <source>Cosets of the kernel</source>
        <translation>核的陪集</translation>
    </message>
    <message>
        <source>Face, clockwise from black: %1</source>
        <translation>面，从黑顶点起顺时针：%1</translation>
    </message>
    <message>
        <source>Face, clockwise: %1</source>
        <translation>面，顺时针：%1</translation>
    </message>
    <message>
        <source>Round %1, anticlockwise: %2</source>
        <translation>绕 %1 逆时针：%2</translation>
    </message>
    <message>
        <source>Round white %1, anticlockwise: %2</source>
        <translation>绕白顶点 %1 逆时针：%2</translation>
    </message>
    <message>
        <source>Round black %1, anticlockwise: %2</source>
        <translation>绕黑顶点 %1 逆时针：%2</translation>
    </message>
    <message>
        <source>Valency %1</source>
        <translation>度数 %1</translation>
    </message>
    <message>
        <source>Face length %1</source>
        <translation>面长 %1</translation>
    </message>
</context>
<context>
    <name>PointChart</name>
    <message>
        <source>%1 is not a number, so it cannot be plotted.</source>
        <translation>%1 不是数，无法绘制。</translation>
    </message>
    <message>
        <source>Click to open %1.</source>
        <translation>单击打开 %1。</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>OK</source>
        <translation>确定</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>是(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;No</source>
        <translation>否(&amp;N)</translation>
    </message>
</context>
<context>
    <name>ReductionTree</name>
    <message>
        <source>kernel</source>
        <translation>核</translation>
    </message>
    <message>
        <source>auto-order %1</source>
        <translation>自同构阶 %1</translation>
    </message>
    <message>
        <source>%1, identity</source>
        <translation>%1，恒等</translation>
    </message>
    <message>
        <source>%1, order %2</source>
        <translation>%1，%2 阶</translation>
    </message>
    <message>
        <source>lift</source>
        <translation>提升</translation>
    </message>
</context>
<context>
    <name>RingSketch</name>
    <message>
        <source>length</source>
        <translation>长度</translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>Saving %1</source>
        <translation>正在保存 %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>导出已取消。</translation>
    </message>
    <message>
        <source>%1 already exists. Replace it?</source>
        <translation>%1 已存在。要替换吗？</translation>
    </message>
    <message>
        <source>Copied: %1</source>
        <translation>已复制：%1</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>替换(&amp;R)</translation>
    </message>
</context>
<context>
    <name>TableMenus</name>
    <message>
        <source>Add a Column</source>
        <translation>添加列</translation>
    </message>
    <message>
        <source>Any expression in the names of the columns. F1 lists them.</source>
        <translation>由列名构成的任意表达式。按 F1 列出列名。</translation>
    </message>
    <message>
        <source>&amp;Add an Expression…</source>
        <translation>添加表达式(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Usual Columns</source>
        <translation>常用列(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Descending</source>
        <translation>降序(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>列(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Sort By</source>
        <translation>排序依据(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Export Table…</source>
        <translation>导出表格(&amp;E)…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>&amp;Copy Rows</source>
        <translation>复制行(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Select All Rows</source>
        <translation>选择所有行(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Filter…</source>
        <translation>筛选(&amp;F)…</translation>
    </message>
    <message>
        <source>C&amp;lear Filter</source>
        <translation>清除筛选(&amp;L)</translation>
    </message>
    <message>
        <source>Filter by This &amp;Value</source>
        <translation>按此值筛选(&amp;V)</translation>
    </message>
    <message>
        <source>Compute &amp;Again</source>
        <translation>重新计算(&amp;A)</translation>
    </message>
    <message>
        <source>Go to %1</source>
        <translation>转到 %1</translation>
    </message>
    <message>
        <source>Filtering</source>
        <translation>正在筛选</translation>
    </message>
    <message>
        <source>The filter cannot ask for this value.</source>
        <translation>筛选条件无法表示这个值。</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Copy as Co&amp;mmand</source>
        <translation>复制为命令(&amp;M)</translation>
    </message>
    <message>
        <source>No command gives just these rows. Clear the selection, or export them.</source>
        <translation>没有命令能恰好给出这些行。请取消选择，或将其导出。</translation>
    </message>
    <message numerus="yes">
        <source>Export %1 rows…</source>
        <translation>
            <numerusform>导出 %1 行…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TallyChart</name>
    <message>
        <source>A chart shows one or two columns, and at most %1 rows.</source>
        <translation>图表只能显示一列或两列，且至多 %1 行。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>all</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>个数</translation>
    </message>
    <message>
        <source>Count (log scale)</source>
        <translation>个数（对数刻度）</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>内存不足，无法完成此操作。</translation>
    </message>
    <message>
        <source>automorphism</source>
        <translation>自同构</translation>
    </message>
    <message>
        <source>coset-preserving</source>
        <translation>保陪集</translation>
    </message>
    <message>
        <source>non-preserving</source>
        <translation>非保陪集</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>%1 up to %2</source>
        <comment>a family of n, such as 8*p, and its bound</comment>
        <translation>%1（至 %2）</translation>
    </message>
</context>
<context>
    <name>TimeLeft</name>
    <message>
        <source>about %1 s left</source>
        <translation>约剩 %1 秒</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>约剩 %1 分钟</translation>
    </message>
    <message>
        <source>about %1 h left</source>
        <translation>约剩 %1 小时</translation>
    </message>
</context>
<context>
    <name>Workspace</name>
    <message>
        <source>Cannot open the workspace %1: %2</source>
        <translation>无法打开工作区 %1：%2</translation>
    </message>
    <message>
        <source>Save Workspace</source>
        <translation>保存工作区</translation>
    </message>
    <message>
        <source>Workspaces (*.skew)</source>
        <translation>工作区 (*.skew)</translation>
    </message>
    <message>
        <source>it is not JSON, or is damaged: %1 at byte %2</source>
        <translation>它不是 JSON，或已损坏：%1（第 %2 字节）</translation>
    </message>
    <message>
        <source>it lacks the format or the version of a workspace</source>
        <translation>缺少工作区的格式或版本</translation>
    </message>
    <message>
        <source>it has version %1, from a newer release; this one reads version %2</source>
        <translation>它的版本为 %1，来自更新的发行版；本程序读取版本 %2</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>正在打开 %1</translation>
    </message>
    <message>
        <source>Open &amp;Workspace…</source>
        <translation>打开工作区(&amp;W)…</translation>
    </message>
    <message>
        <source>Open Workspace</source>
        <translation>打开工作区</translation>
    </message>
    <message>
        <source>Save Wor&amp;kspace…</source>
        <translation>保存工作区(&amp;K)…</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>cannot tell a figure&apos;s format from the name &apos;%1&apos;: end it in .svg, .pdf, .png or .tex</source>
        <translation>无法从文件名“%1”判断图形格式：请以 .svg、.pdf、.png 或 .tex 结尾</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>there is no %1: class %2 has 1 member</source>
        <translation>%1 不存在：类 %2 只有 1 个成员</translation>
    </message>
    <message>
        <source>there is no %1: class %2 has %3 members, numbered from 1</source>
        <translation>%1 不存在：类 %2 有 %3 个成员，从 1 开始编号</translation>
    </message>
    <message>
        <source>Z_%1 has no skew morphism of order %2; the orders are %3</source>
        <translation>Z_%1 没有 %2 阶斜态射；可能的阶为 %3</translation>
    </message>
    <message>
        <source>there is no class %1: Z_%2 has 1 class of order %3, %4</source>
        <translation>类 %1 不存在：Z_%2 只有 1 个 %3 阶的类，即 %4</translation>
    </message>
    <message>
        <source>there is no class %1: Z_%2 has %3 classes of order %4, from %5 to %6</source>
        <translation>类 %1 不存在：Z_%2 有 %3 个 %4 阶的类，从 %5 到 %6</translation>
    </message>
    <message>
        <source>“%1” is too large to be a label; n is at most %2</source>
        <translation>“%1”过大，不能作为标号；n 至多为 %2</translation>
    </message>
    <message>
        <source>“%1” is not a label: write n.order.class and a member, as in 18.9.b2, with classes lettered a to z, then ba, bb and so on</source>
        <translation>“%1”不是标号：请按“n.阶.类”加成员编号书写，如 18.9.b2；类依次记为 a 到 z，然后是 ba、bb 等</translation>
    </message>
    <message>
        <source>the list of classes of Z_%1 of order %2 lacks a class; if it came from a store, the store is damaged</source>
        <translation>Z_%1 的 %2 阶类的列表缺少一个类；若该列表来自数据库，则数据库已损坏</translation>
    </message>
    <message>
        <source>Is there a composite order of which the proper skew morphisms of Z_n stay bounded in number as n grows? For a prime order they do, and for order 4 they do not.</source>
        <translation>是否存在一个合数阶，使得 Z_n 的该阶真斜态射的个数随 n 增大而保持有界？素数阶时有界，4 阶时无界。</translation>
    </message>
    <message>
        <source>Is every skew morphism of a cyclic group derived from another one?</source>
        <translation>循环群的每个斜态射是否都由另一个斜态射派生？</translation>
    </message>
    <message>
        <source>For which n do all skew morphisms of Z_n have complexity at most 3?</source>
        <translation>对哪些 n，Z_n 的所有斜态射的复杂度都至多为 3？</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>The factorisation of n, where p, q and r are odd primes, and m is a product of other odd primes, each taken once, or 1.</source>
        <translation>n 的分解式，其中 p、q、r 是奇素数，m 是其他互不相同的奇素数之积或 1。</translation>
    </message>
    <message>
        <source>Groups in the range with no complexity above 3: %1 of %2.</source>
        <translation>范围内复杂度均不超过 3 的群：%1 个，共 %2 个。</translation>
    </message>
    <message>
        <source>Shapes of factorisation that have groups of both kinds, so that the exponents alone do not decide: %1 of %2.</source>
        <translation>两种群都出现、因而仅凭幂指数无法判定的分解形式：%1 种，共 %2 种。</translation>
    </message>
    <message>
        <source>n</source>
        <translation>n</translation>
    </message>
    <message>
        <source>A group with no complexity above 3.</source>
        <translation>复杂度均不超过 3 的群。</translation>
    </message>
    <message>
        <source>Factorisation</source>
        <translation>素因数分解</translation>
    </message>
    <message>
        <source>n as a product of primes.</source>
        <translation>n 写成素数之积。</translation>
    </message>
    <message>
        <source>Largest complexity</source>
        <translation>最大复杂度</translation>
    </message>
    <message>
        <source>The largest complexity on Z_n.</source>
        <translation>Z_n 上的最大复杂度。</translation>
    </message>
    <message>
        <source>At most 3</source>
        <translation>至多为 3</translation>
    </message>
    <message>
        <source>How many n of this shape have no complexity above 3.</source>
        <translation>此形式的 n 中，复杂度均不超过 3 的个数。</translation>
    </message>
    <message>
        <source>Above 3</source>
        <translation>大于 3</translation>
    </message>
    <message>
        <source>How many n of this shape have a complexity above 3.</source>
        <translation>此形式的 n 中，有复杂度大于 3 的个数。</translation>
    </message>
    <message>
        <source>Least n, at most 3</source>
        <translation>最小的 n（至多为 3）</translation>
    </message>
    <message>
        <source>The least n of this shape with no complexity above 3.</source>
        <translation>此形式中复杂度均不超过 3 的最小的 n。</translation>
    </message>
    <message>
        <source>Least n, above 3</source>
        <translation>最小的 n（大于 3）</translation>
    </message>
    <message>
        <source>The least n of this shape with a complexity above 3.</source>
        <translation>此形式中有复杂度大于 3 的最小的 n。</translation>
    </message>
    <message>
        <source>there is no shard %1/%2: in I/K, I runs from 1 to K</source>
        <translation>分片 %1/%2 不存在：在 I/K 中，I 的取值从 1 到 K</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>阶</translation>
    </message>
    <message>
        <source>A composite order that a proper morphism in the range has.</source>
        <translation>范围内某个真斜态射所具有的合数阶。</translation>
    </message>
    <message>
        <source>Most proper</source>
        <translation>真斜态射最多个数</translation>
    </message>
    <message>
        <source>The most proper morphisms of this order that any one n in the range has.</source>
        <translation>范围内单个 n 所具有的该阶真斜态射的最多个数。</translation>
    </message>
    <message>
        <source>Reached at n</source>
        <translation>达到时的 n</translation>
    </message>
    <message>
        <source>The least n that has that many.</source>
        <translation>达到该个数的最小的 n。</translation>
    </message>
    <message>
        <source>Rises</source>
        <translation>刷新次数</translation>
    </message>
    <message>
        <source>How often the record was beaten as n grew.</source>
        <translation>随 n 增大，纪录被刷新的次数。</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>群数</translation>
    </message>
    <message>
        <source>How many n have a proper morphism of this order.</source>
        <translation>具有该阶真斜态射的 n 的个数。</translation>
    </message>
    <message>
        <source>Least n</source>
        <translation>最小的 n</translation>
    </message>
    <message>
        <source>The least n with a proper morphism of this order.</source>
        <translation>具有该阶真斜态射的最小的 n。</translation>
    </message>
    <message>
        <source>Composite orders whose record was beaten within the range: %1 of %2.</source>
        <translation>纪录在范围内被刷新过的合数阶：%1 个，共 %2 个。</translation>
    </message>
    <message>
        <source>Of the others, order %1 occurs most often (groups: %2), and its record stands at %3. A larger n may still beat it.</source>
        <translation>其余的阶中，%1 阶出现得最多（%2 个群），其纪录为 %3。更大的 n 仍可能刷新它。</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类</translation>
    </message>
    <message>
        <source>A class in the range that no morphism in the range derives to.</source>
        <translation>范围内不能由范围内任何态射派生的类。</translation>
    </message>
    <message>
        <source>Complexity</source>
        <translation>复杂度</translation>
    </message>
    <message>
        <source>The complexity of its members.</source>
        <translation>其成员的复杂度。</translation>
    </message>
    <message>
        <source>Class size</source>
        <translation>类的大小</translation>
    </message>
    <message>
        <source>The number of its members.</source>
        <translation>其成员的个数。</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候选数</translation>
    </message>
    <message>
        <source>How many n in the range meet the divisibility conditions for having a lift of it. With none, the range says nothing about this class.</source>
        <translation>范围内满足存在其提升所需整除条件的 n 的个数。若为零，则此范围不能说明该类的任何情况。</translation>
    </message>
    <message>
        <source>Classes in the range that nothing in it derives to: %1 of %2.</source>
        <translation>不能由范围内任何态射派生的类：%1 个，共 %2 个。</translation>
    </message>
    <message>
        <source>The first is %1. For %2 of them no n in the range could hold a lift, and any of them may have one beyond it.</source>
        <translation>第一个是 %1。其中有 %2 个类在范围内的任何 n 上都不可能有提升，而每个类都可能在范围之外有提升。</translation>
    </message>
    <message>
        <source>φ^x(1) ≡ π_α(x) (mod ord α)</source>
        <translation>φ^x(1) ≡ π_α(x) (mod ord α)</translation>
    </message>
    <message>
        <source>φ^%1(1) = %2 and π_α(%1) = %3 differ modulo %4</source>
        <translation>φ^%1(1) = %2 与 π_α(%1) = %3 模 %4 不同余</translation>
    </message>
    <message>
        <source>β′(x) = α(xm)/m</source>
        <translation>β′(x) = α(xm)/m</translation>
    </message>
    <message>
        <source>β′(%1) = %2, but α(%3)/%4 = %5</source>
        <translation>β′(%1) = %2，但 α(%3)/%4 = %5</translation>
    </message>
    <message>
        <source>φ^m(x) = β(x)</source>
        <translation>φ^m(x) = β(x)</translation>
    </message>
    <message>
        <source>φ^%1(%2) = %3, but β(%2) = %4</source>
        <translation>φ^%1(%2) = %3，但 β(%2) = %4</translation>
    </message>
    <message>
        <source>ψ^x(1) ≡ π_α(x) (mod ord α)</source>
        <translation>ψ^x(1) ≡ π_α(x) (mod ord α)</translation>
    </message>
    <message>
        <source>ψ^%1(1) = %2 and π_α(%1) = %3 differ modulo %4</source>
        <translation>ψ^%1(1) = %2 与 π_α(%1) = %3 模 %4 不同余</translation>
    </message>
    <message>
        <source>β′(x) ≡ α^m(x) (mod ord β)</source>
        <translation>β′(x) ≡ α^m(x) (mod ord β)</translation>
    </message>
    <message>
        <source>β′(%1) = %2 and α^%3(%1) = %4 differ modulo %5</source>
        <translation>β′(%1) = %2 与 α^%3(%1) = %4 模 %5 不同余</translation>
    </message>
    <message>
        <source>φ(xm) = β(x)·m</source>
        <translation>φ(xm) = β(x)·m</translation>
    </message>
    <message>
        <source>φ(%1) = %2, but β(%3)·%4 = %5</source>
        <translation>φ(%1) = %2，但 β(%3)·%4 = %5</translation>
    </message>
    <message>
        <source>φ(x+m) = φ(x) + φ^e(m), where e = α^x(1)</source>
        <translation>φ(x+m) = φ(x) + φ^e(m)，其中 e = α^x(1)</translation>
    </message>
    <message>
        <source>φ(%1+%2) = %3, but φ(%1) + φ^%4(%2) = %5 + %6 = %7</source>
        <translation>φ(%1+%2) = %3，但 φ(%1) + φ^%4(%2) = %5 + %6 = %7</translation>
    </message>
    <message>
        <source>the least x &gt; 0 with ψ^x(1) = 1 is ℓ</source>
        <translation>使 ψ^x(1) = 1 的最小的 x &gt; 0 是 ℓ</translation>
    </message>
    <message>
        <source>ψ^%1(1) = 1 already, but ℓ = %2</source>
        <translation>已有 ψ^%1(1) = 1，但 ℓ = %2</translation>
    </message>
    <message>
        <source>ℓ = %1, but ψ^%1(1) = %2</source>
        <translation>ℓ = %1，但 ψ^%1(1) = %2</translation>
    </message>
    <message>
        <source>α has even complexity %1 and auto-order m = %2, so Proposition 5.1 applies: β is to be the power φ^m.</source>
        <translation>α 的复杂度 %1 为偶数，自同构阶 m = %2，故适用命题 5.1：β 应为幂 φ^m。</translation>
    </message>
    <message>
        <source>α has odd complexity %1 and auto-order m = %2, so Proposition 5.2 applies: β is to be the restriction of φ to ⟨m⟩.</source>
        <translation>α 的复杂度 %1 为奇数，自同构阶 m = %2，故适用命题 5.2：β 应为 φ 在 ⟨m⟩ 上的限制。</translation>
    </message>
    <message>
        <source>α is the identity of Z_%1, so this is the automorphism case: φ is x ↦ hx for a unit h of order %1, and β plays no part.</source>
        <translation>α 是 Z_%1 的恒等映射，故属于自同构的情形：φ 为 x ↦ hx，其中 h 是 %1 阶单位，β 不起作用。</translation>
    </message>
    <message>
        <source>h = %1 is not in Z_%2, whose elements are 0 to %3</source>
        <translation>h = %1 不属于 Z_%2，其元素为 0 到 %3</translation>
    </message>
    <message>
        <source>the order of α divides n</source>
        <translation>α 的阶整除 n</translation>
    </message>
    <message>
        <source>α has order %1, which does not divide %2</source>
        <translation>α 的阶为 %1，不整除 %2</translation>
    </message>
    <message>
        <source>β acts on Z_%1, not on Z_%2</source>
        <translation>β 作用在 Z_%1 上，而不是 Z_%2 上</translation>
    </message>
    <message>
        <source>no β is given; it must act on Z_%1</source>
        <translation>未给出 β；它必须作用在 Z_%1 上</translation>
    </message>
    <message>
        <source>h is a unit modulo n</source>
        <translation>h 是模 n 的单位</translation>
    </message>
    <message>
        <source>%1 and %2 have the common factor %3</source>
        <translation>%1 与 %2 有公因数 %3</translation>
    </message>
    <message>
        <source>α acts on Z_r, where r is the order of h modulo n</source>
        <translation>α 作用在 Z_r 上，其中 r 是 h 模 n 的阶</translation>
    </message>
    <message>
        <source>%1 has order %2 modulo %3, but α acts on Z_%4</source>
        <translation>%1 模 %3 的阶为 %2，但 α 作用在 Z_%4 上</translation>
    </message>
    <message>
        <source>β is left out or is an identity</source>
        <translation>β 省略或为恒等映射</translation>
    </message>
    <message>
        <source>β has order %1</source>
        <translation>β 的阶为 %1</translation>
    </message>
    <message>
        <source>β is a skew morphism of Z_n</source>
        <translation>β 是 Z_n 的斜态射</translation>
    </message>
    <message>
        <source>α acts on a group of order ord(β)·m</source>
        <translation>α 作用在阶为 ord(β)·m 的群上</translation>
    </message>
    <message>
        <source>α acts on Z_%1 and m = %2, so β must have order %3, not %4</source>
        <translation>α 作用在 Z_%1 上且 m = %2，故 β 的阶必须为 %3，而不是 %4</translation>
    </message>
    <message>
        <source>α acts on Z_ℓ with ℓ &lt; n</source>
        <translation>α 作用在 Z_ℓ 上，且 ℓ &lt; n</translation>
    </message>
    <message>
        <source>ℓ = %1 and n = %2</source>
        <translation>ℓ = %1，n = %2</translation>
    </message>
    <message>
        <source>m divides n</source>
        <translation>m 整除 n</translation>
    </message>
    <message>
        <source>m = %1 does not divide %2</source>
        <translation>m = %1 不整除 %2</translation>
    </message>
    <message>
        <source>β is a skew morphism of Z_(n/m)</source>
        <translation>β 是 Z_(n/m) 的斜态射</translation>
    </message>
    <message>
        <source>the order of β divides ℓ</source>
        <translation>β 的阶整除 ℓ</translation>
    </message>
    <message>
        <source>β has order %1, which does not divide %2</source>
        <translation>β 的阶为 %1，不整除 %2</translation>
    </message>
    <message>
        <source>h ≡ 1 (mod m)</source>
        <translation>h ≡ 1 (mod m)</translation>
    </message>
    <message>
        <source>h = %1 and m = %2</source>
        <translation>h = %1，m = %2</translation>
    </message>
    <message>
        <source>0 is moved to %1, but a skew morphism fixes 0</source>
        <translation>0 被映为 %1，但斜态射必须固定 0</translation>
    </message>
    <message>
        <source>no power of φ fits a = %1: φ(%1+%2) − φ(%1) = %3, which is not in the cycle of %2</source>
        <translation>φ 的任何幂都不适合 a = %1：φ(%1+%2) − φ(%1) = %3，它不在含 %2 的轮换中</translation>
    </message>
    <message>
        <source>no power φ^i fits a = %1: φ(%1+%2) − φ(%1) = %3 is φ^i(%2) only for i ≡ %4 (mod %5), but φ(%1+%6) − φ(%1) = %7 is φ^i(%6) only for i ≡ %8 (mod %9)</source>
        <translation>任何幂 φ^i 都不适合 a = %1：φ(%1+%2) − φ(%1) = %3 仅当 i ≡ %4 (mod %5) 时等于 φ^i(%2)，而 φ(%1+%6) − φ(%1) = %7 仅当 i ≡ %8 (mod %9) 时等于 φ^i(%6)</translation>
    </message>
    <message>
        <source>%1 is not in Z_%2</source>
        <translation>%1 不属于 Z_%2</translation>
    </message>
    <message>
        <source>%1 is the image of both %2 and %3</source>
        <translation>%1 同时是 %2 和 %3 的像</translation>
    </message>
    <message>
        <source>the table has more than 1,048,576 rows with its header, and spreadsheets cut off the rest</source>
        <translation>表格连同表头超过 1,048,576 行，电子表格软件会截去其余部分</translation>
    </message>
    <message>
        <source>cells can be longer than 32,767 characters, and spreadsheets cut those</source>
        <translation>单元格可能超过 32,767 个字符，电子表格软件会将其截断</translation>
    </message>
    <message>
        <source>cannot write &apos;%1&apos;: %2</source>
        <translation>无法写入“%1”：%2</translation>
    </message>
    <message>
        <source>unknown format &apos;%1&apos;; the formats are %2</source>
        <translation>未知格式“%1”；可用的格式有 %2</translation>
    </message>
    <message>
        <source>the quotation mark is not closed</source>
        <translation>引号未闭合</translation>
    </message>
    <message>
        <source>the row has more than %1 cells</source>
        <translation>该行的单元格超过 %1 个</translation>
    </message>
    <message>
        <source>the text is in UTF-%1, but ends in the middle of a character</source>
        <translation>文本采用 UTF-%1 编码，但在一个字符的中间结束</translation>
    </message>
    <message>
        <source>this is a workbook or an archive, not text; save the sheet as CSV</source>
        <translation>这是工作簿或压缩包，不是文本；请将工作表另存为 CSV</translation>
    </message>
    <message>
        <source>this is binary data, not text</source>
        <translation>这是二进制数据，不是文本</translation>
    </message>
    <message>
        <source>the input is over the limit of %1 MB</source>
        <translation>输入超过了 %1 MB 的上限</translation>
    </message>
    <message>
        <source>the input could not be read</source>
        <translation>无法读取输入</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>无法读取 %1：%2</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>第 %1 行第 %2 列：%3</translation>
    </message>
    <message>
        <source>there is no permutation in the text</source>
        <translation>文本中没有置换</translation>
    </message>
    <message>
        <source>the label is %1, but the permutation beside it is %2</source>
        <translation>标号是 %1，但它旁边的置换是 %2</translation>
    </message>
    <message>
        <source>the text gives the order as %1, but it is %2</source>
        <translation>文本给出的阶为 %1，但实际为 %2</translation>
    </message>
    <message>
        <source>the text gives the order of the kernel as %1, but it is %2</source>
        <translation>文本给出的核的阶为 %1，但实际为 %2</translation>
    </message>
    <message>
        <source>the power function does not belong to this orbit</source>
        <translation>幂函数与此轨道不符</translation>
    </message>
    <message>
        <source>the power function in the text is not that of this permutation</source>
        <translation>文本中的幂函数不是此置换的幂函数</translation>
    </message>
    <message>
        <source>n is needed, as the text does not say which Z_n it permutes</source>
        <translation>需要给出 n，因为文本未说明它是哪个 Z_n 上的置换</translation>
    </message>
    <message>
        <source>%1 belongs to Z_%2, but n is %3</source>
        <translation>%1 属于 Z_%2，但 n 为 %3</translation>
    </message>
    <message>
        <source>n must be a whole number from 1 up, not “%1”</source>
        <translation>n 必须是正整数，而不是“%1”</translation>
    </message>
    <message>
        <source>n = %1 is over the limit of %2</source>
        <translation>n = %1 超过了上限 %2</translation>
    </message>
    <message>
        <source>the text is about Z_%1, but n is %2</source>
        <translation>文本针对的是 Z_%1，但 n 为 %2</translation>
    </message>
    <message>
        <source>commas and spaces are mixed as separators after %1; use one or the other</source>
        <translation>%1 之后混用了逗号和空格作分隔符；请只用其中一种</translation>
    </message>
    <message>
        <source>the range needs a last number</source>
        <translation>范围缺少末尾的数</translation>
    </message>
    <message>
        <source>a comma is missing before %1, or a line break has split a number</source>
        <translation>%1 之前缺少逗号，或有一个数被换行断开</translation>
    </message>
    <message>
        <source>there are more points than the limit of n = %1 allows</source>
        <translation>点的个数超过了上限 n = %1</translation>
    </message>
    <message>
        <source>“%1” does not match the bracket “%2”</source>
        <translation>“%1”与括号“%2”不匹配</translation>
    </message>
    <message>
        <source>GAP cut the permutation short; use Print to get all of it</source>
        <translation>GAP 截断了该置换；请用 Print 输出完整内容</translation>
    </message>
    <message>
        <source>the text ends where a permutation should follow</source>
        <translation>文本在本应出现置换的地方结束</translation>
    </message>
    <message>
        <source>the permutation is cut short at “%1”; give all of it</source>
        <translation>置换在“%1”处被截断；请给出完整的置换</translation>
    </message>
    <message>
        <source>the bracket “%1” closes nothing</source>
        <translation>括号“%1”没有对应的左括号</translation>
    </message>
    <message>
        <source>“%1” is unexpected here; write cycles such as (1,3,5), images such as [0,3,2,5,4,1], or a label such as 6.3.a1</source>
        <translation>此处不应出现“%1”；请写轮换（如 (1,3,5)）、像列表（如 [0,3,2,5,4,1]）或标号（如 6.3.a1）</translation>
    </message>
    <message>
        <source>the bracket “%1” is not closed</source>
        <translation>括号“%1”未闭合</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1</source>
        <translation>括号的嵌套超过了 %1 层的上限</translation>
    </message>
    <message>
        <source>1 is fixed and %1 is moved, so the points are read as 1 to %1, with 1 standing for 0</source>
        <translation>1 是不动点而 %1 不是，故将各点读作 1 到 %1，其中 1 代表 0</translation>
    </message>
    <message>
        <source>the point %1 is read as 0</source>
        <translation>点 %1 被读作 0</translation>
    </message>
    <message>
        <source>(%1) may be one point or several; separate points by commas, and write () for the identity</source>
        <translation>(%1) 可能是一个点，也可能是多个点；请用逗号分隔各点，恒等映射写作 ()</translation>
    </message>
    <message>
        <source>these numbers define no permutation of Z_%1: %2</source>
        <translation>这些数不能定义 Z_%1 上的置换：%2</translation>
    </message>
    <message>
        <source>the length of this list, %1, must divide n = %2</source>
        <translation>此列表的长度 %1 必须整除 n = %2</translation>
    </message>
    <message>
        <source>%1 occurs twice in one cycle</source>
        <translation>%1 在同一个轮换中出现了两次</translation>
    </message>
    <message>
        <source>%1 occurs twice; products of cycles are not multiplied out, as conventions differ</source>
        <translation>%1 出现了两次；由于约定不一，不会计算轮换的乘积</translation>
    </message>
    <message>
        <source>%1 is not in Z_%1, and cannot stand for 0, which occurs too</source>
        <translation>%1 不属于 Z_%1，也不能代表 0，因为 0 也出现了</translation>
    </message>
    <message>
        <source>round brackets are read as a cycle; put a list of images in square brackets</source>
        <translation>圆括号被读作轮换；像列表请放在方括号中</translation>
    </message>
    <message>
        <source>the list is read as the images of 1 to %1 in Z_%2, as GAP&apos;s ListPerm gives them</source>
        <translation>此列表被读作 Z_%2 中 1 到 %1 的像，与 GAP 的 ListPerm 的输出一致</translation>
    </message>
    <message>
        <source>the list has %1 images, but n is %2</source>
        <translation>列表中有 %1 个像，但 n 为 %2</translation>
    </message>
    <message>
        <source>%1 cannot be an image in a list of length %2, whose points are %3 to %4</source>
        <translation>%1 不能是长度为 %2 的列表中的像，该列表的点为 %3 到 %4</translation>
    </message>
    <message>
        <source>the list starts with the image of 0; if it ends with it, write %1 for that 0</source>
        <translation>列表以 0 的像开头；若它位于末尾，请将那个 0 写作 %1</translation>
    </message>
    <message>
        <source>before a power function, the cycle must be the orbit of 1, from 1</source>
        <translation>幂函数之前的轮换必须是 1 的轨道，且从 1 开始</translation>
    </message>
    <message>
        <source>%1 is no value of a power function of order %2</source>
        <translation>阶为 %2 时，%1 不是幂函数的值</translation>
    </message>
    <message>
        <source>the cell has 32,767 characters, so a spreadsheet has probably cut it short</source>
        <translation>该单元格有 32,767 个字符，很可能已被电子表格软件截断</translation>
    </message>
    <message>
        <source>a spreadsheet has turned the cycles into the number %1; import the column as text</source>
        <translation>电子表格软件把轮换变成了数 %1；请将该列作为文本导入</translation>
    </message>
    <message>
        <source>the label is used, as %1</source>
        <translation>改用标号，因为%1</translation>
    </message>
    <message>
        <source>a matrix must have two rows: all points, and below them their images</source>
        <translation>矩阵必须有两行：所有的点，及其下方对应的像</translation>
    </message>
    <message>
        <source>the remark on the permutation has no value</source>
        <translation>置换的附注没有值</translation>
    </message>
    <message>
        <source>the row has %1 cells, but the header has %2</source>
        <translation>该行有 %1 个单元格，但表头有 %2 个</translation>
    </message>
    <message>
        <source>the last row is cut short: it has %1 cells, but the header has %2</source>
        <translation>最后一行不完整：它有 %1 个单元格，但表头有 %2 个</translation>
    </message>
    <message>
        <source>the cycles that follow share no point with these, and are read as part of the same permutation; a semicolon ends one</source>
        <translation>后面的轮换与这些轮换没有公共点，被读作同一置换的一部分；可用分号结束一个置换</translation>
    </message>
    <message>
        <source>these cycles are read as a permutation of their own; together with those before, they would not be skew either</source>
        <translation>这些轮换被读作单独的置换；即使与前面的合在一起，也不是斜态射</translation>
    </message>
    <message>
        <source>%1 is not a unit modulo %2</source>
        <translation>%1 不是模 %2 的单位</translation>
    </message>
    <message>
        <source>the store %1 does not exist</source>
        <translation>数据库 %1 不存在</translation>
    </message>
    <message>
        <source>cannot open the store %1: %2</source>
        <translation>无法打开数据库 %1：%2</translation>
    </message>
    <message>
        <source>%1 is not a file, so it cannot be a store</source>
        <translation>%1 不是文件，不能作为数据库</translation>
    </message>
    <message>
        <source>%1 is empty, so it is not a store</source>
        <translation>%1 是空文件，不是数据库</translation>
    </message>
    <message>
        <source>the name of the store is empty</source>
        <translation>数据库的名称为空</translation>
    </message>
    <message>
        <source>%1 is not a Skew Explorer store</source>
        <translation>%1 不是 Skew Explorer 的数据库</translation>
    </message>
    <message>
        <source>the store %1 has version %2, from a newer release; this one reads version %3</source>
        <translation>数据库 %1 的版本为 %2，来自更新的发行版；本程序读取的是版本 %3</translation>
    </message>
    <message>
        <source>the store %1 is damaged: it has no version</source>
        <translation>数据库 %1 已损坏：没有版本号</translation>
    </message>
    <message>
        <source>cannot write to the store %1: the disk is full</source>
        <translation>无法写入数据库 %1：磁盘已满</translation>
    </message>
    <message>
        <source>the store %1 is locked by another program</source>
        <translation>数据库 %1 已被另一个程序锁定</translation>
    </message>
    <message>
        <source>cannot write to the store %1: the file or its folder is read-only</source>
        <translation>无法写入数据库 %1：文件或其所在文件夹为只读</translation>
    </message>
    <message>
        <source>cannot open the store %1: its folder is missing or full, or permission is denied</source>
        <translation>无法打开数据库 %1：其文件夹不存在或已满，或没有权限</translation>
    </message>
    <message>
        <source>cannot read or write the store %1: the disk is failing, full or over its quota</source>
        <translation>无法读写数据库 %1：磁盘故障、已满或超出配额</translation>
    </message>
    <message>
        <source>the store %1 is damaged: %2</source>
        <translation>数据库 %1 已损坏：%2</translation>
    </message>
    <message>
        <source>the store %1 is damaged: what it holds for n = %2 is not what was written</source>
        <translation>数据库 %1 已损坏：n = %2 的数据与写入时不一致</translation>
    </message>
    <message>
        <source>the store %1 holds other classes for n = %2 than those just found</source>
        <translation>数据库 %1 中 n = %2 的类与刚刚求得的不同</translation>
    </message>
    <message>
        <source>the store %1 is damaged: its pages do not fit together</source>
        <translation>数据库 %1 已损坏：各数据页不一致</translation>
    </message>
    <message>
        <source>n must be at least 1, not %1</source>
        <translation>n 必须至少为 1，而不是 %1</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标号</translation>
    </message>
    <message>
        <source>The permanent name: n, order, class and member.</source>
        <translation>永久不变的名称：n、阶、类和成员。</translation>
    </message>
    <message>
        <source>The order of the cyclic group.</source>
        <translation>循环群的阶。</translation>
    </message>
    <message>
        <source>The order r of φ as a permutation.</source>
        <translation>φ 作为置换的阶 r。</translation>
    </message>
    <message>
        <source>Kernel order</source>
        <translation>核的阶</translation>
    </message>
    <message>
        <source>The number of elements x with π(x) = 1.</source>
        <translation>满足 π(x) = 1 的元素 x 的个数。</translation>
    </message>
    <message>
        <source>The number of derivations that lead from φ to an identity.</source>
        <translation>从 φ 到恒等映射所需的派生次数。</translation>
    </message>
    <message>
        <source>Auto-order</source>
        <translation>自同构阶</translation>
    </message>
    <message>
        <source>The order m of the group on which that identity acts.</source>
        <translation>该恒等映射所作用的群的阶 m。</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>Automorphism, coset-preserving or non-preserving.</source>
        <translation>自同构、保陪集或非保陪集。</translation>
    </message>
    <message>
        <source>The number of members of the class.</source>
        <translation>类中成员的个数。</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>φ(1), the first part of Red(φ).</source>
        <translation>φ(1)，Red(φ) 的第一个分量。</translation>
    </message>
    <message>
        <source>Derived</source>
        <translation>派生态射</translation>
    </message>
    <message>
        <source>The derived morphism φ′, the second part of Red(φ).</source>
        <translation>派生态射 φ′，Red(φ) 的第二个分量。</translation>
    </message>
    <message>
        <source>β</source>
        <translation>β</translation>
    </message>
    <message>
        <source>The third part of Red(φ); empty for an automorphism.</source>
        <translation>Red(φ) 的第三个分量；对自同构为空。</translation>
    </message>
    <message>
        <source>Power function</source>
        <translation>幂函数</translation>
    </message>
    <message>
        <source>π(0), …, π(d−1), where d is the index of the kernel.</source>
        <translation>π(0), …, π(d−1)，其中 d 是核的指数。</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>前缀</translation>
    </message>
    <message>
        <source>φ(1), …, φ(d), which determine φ.</source>
        <translation>φ(1), …, φ(d)，它们唯一确定 φ。</translation>
    </message>
    <message>
        <source>The name of the class under weak equivalence.</source>
        <translation>弱等价类的名称。</translation>
    </message>
    <message>
        <source>Kernel index</source>
        <translation>核的指数</translation>
    </message>
    <message>
        <source>The index d of the kernel, which is the period of π.</source>
        <translation>核的指数 d，即 π 的周期。</translation>
    </message>
    <message>
        <source>Orbit of 1</source>
        <translation>1 的轨道</translation>
    </message>
    <message>
        <source>1, φ(1), φ²(1), … up to the return to 1.</source>
        <translation>1, φ(1), φ²(1), …，直到回到 1 为止。</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>像</translation>
    </message>
    <message>
        <source>φ(0), …, φ(n−1).</source>
        <translation>φ(0), …, φ(n−1)。</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>派生链</translation>
    </message>
    <message>
        <source>The labels of φ, φ′, … down to an identity.</source>
        <translation>φ, φ′, … 直到恒等映射的各个标号。</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>轮换</translation>
    </message>
    <message>
        <source>The cycles of φ, without its fixed points.</source>
        <translation>φ 的轮换，不含不动点。</translation>
    </message>
    <message>
        <source>Cycle type</source>
        <translation>轮换型</translation>
    </message>
    <message>
        <source>The cycle lengths, each with its count as an exponent.</source>
        <translation>各轮换的长度，上标为该长度的轮换个数。</translation>
    </message>
    <message>
        <source>unknown column &apos;%1&apos;; the columns are %2</source>
        <translation>未知的列“%1”；可用的列有 %2</translation>
    </message>
    <message>
        <source>a value is missing; %1</source>
        <translation>缺少值；%1</translation>
    </message>
    <message>
        <source>%1 takes = or != with a range, or &lt;, &lt;=, &gt; or &gt;= with a number</source>
        <translation>%1 后接 = 或 != 加一个范围，或接 &lt;、&lt;=、&gt;、&gt;= 加一个数</translation>
    </message>
    <message>
        <source>%1 takes = or != with one of %2</source>
        <translation>%1 后接 = 或 != 加下列之一：%2</translation>
    </message>
    <message>
        <source>%1 takes = or != with a class, such as 6.3.a</source>
        <translation>%1 后接 = 或 != 加一个类，如 6.3.a</translation>
    </message>
    <message>
        <source>%1 takes = or != with a label or a class, such as 6.3.a1 or 6.3.a</source>
        <translation>%1 后接 = 或 != 加一个标号或类，如 6.3.a1 或 6.3.a</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not expected here; %2</source>
        <translation>此处不应出现“%1”；%2</translation>
    </message>
    <message>
        <source>the range from %1 to %2 is reversed; write %2-%1</source>
        <translation>从 %1 到 %2 的范围写反了；请写 %2-%1</translation>
    </message>
    <message>
        <source>the number %1 is too large</source>
        <translation>数 %1 过大</translation>
    </message>
    <message>
        <source>a comma separates two numbers; write thousands without one</source>
        <translation>逗号用于分隔两个数；请勿使用千位分隔符</translation>
    </message>
    <message>
        <source>write a whole number, such as 12 or 2^2*3</source>
        <translation>请写一个整数，如 12 或 2^2*3</translation>
    </message>
    <message>
        <source>write 25, 2-10, 2..10, 2^2*3, or several joined by commas</source>
        <translation>请写 25、2-10、2..10、2^2*3，或用逗号连接多项</translation>
    </message>
    <message>
        <source>a number is missing; %1</source>
        <translation>缺少一个数；%1</translation>
    </message>
    <message>
        <source>%1 is negative; %2</source>
        <translation>%1 是负数；%2</translation>
    </message>
    <message>
        <source>Each class is skew</source>
        <translation>每个类都由斜态射组成</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>定义</translation>
    </message>
    <message>
        <source>Bounds on the order</source>
        <translation>阶的界</translation>
    </message>
    <message>
        <source>Theorems 2.2 and 2.3</source>
        <translation>定理 2.2 和 2.3</translation>
    </message>
    <message>
        <source>For n &gt; 1 the order r is less than n and divides n·totient(n). If it is prime to n, then φ is an automorphism.</source>
        <translation>当 n &gt; 1 时，阶 r 小于 n 且整除 n·totient(n)。若它与 n 互素，则 φ 是自同构。</translation>
    </message>
    <message>
        <source>The derived morphism</source>
        <translation>派生态射</translation>
    </message>
    <message>
        <source>Lemma 2.8, Proposition 2.9</source>
        <translation>引理 2.8，命题 2.9</translation>
    </message>
    <message>
        <source>φ′ is a skew morphism of Z_r with the properties (a) to (g): among them π(i) = φ′^i(1), and φ″ is φ modulo the kernel. Its complexity is one less, and its auto-order is the same.</source>
        <translation>φ′ 是 Z_r 的斜态射，具有性质 (a) 至 (g)，其中包括 π(i) = φ′^i(1)，以及 φ″ 是 φ 模其核所得的态射。其复杂度少 1，自同构阶不变。</translation>
    </message>
    <message>
        <source>A case is member 1 of a class other than the identity.</source>
        <translation>每个情形是恒等映射以外的一个类的第 1 个成员。</translation>
    </message>
    <message>
        <source>Which powers are skew</source>
        <translation>哪些幂是斜态射</translation>
    </message>
    <message>
        <source>Theorem 2.10</source>
        <translation>定理 2.10</translation>
    </message>
    <message>
        <source>φ^e is skew exactly when φ′ preserves the subgroup ⟨e⟩ of Z_r.</source>
        <translation>φ^e 是斜态射当且仅当 φ′ 保持 Z_r 的子群 ⟨e⟩。</translation>
    </message>
    <message>
        <source>A case is member 1 of a class, with a divisor e of its order, 1 &lt; e &lt; r.</source>
        <translation>每个情形是一个类的第 1 个成员及其阶的一个因数 e，1 &lt; e &lt; r。</translation>
    </message>
    <message>
        <source>Even complexity</source>
        <translation>偶数复杂度</translation>
    </message>
    <message>
        <source>Lemma 4.2</source>
        <translation>引理 4.2</translation>
    </message>
    <message>
        <source>If the complexity is even, the auto-order m divides n, and φ is the identity modulo m.</source>
        <translation>若复杂度为偶数，则自同构阶 m 整除 n，且 φ 模 m 是恒等映射。</translation>
    </message>
    <message>
        <source>A case is member 1 of a class of even complexity.</source>
        <translation>每个情形是复杂度为偶数的一个类的第 1 个成员。</translation>
    </message>
    <message>
        <source>Red(φ) determines φ</source>
        <translation>Red(φ) 唯一确定 φ</translation>
    </message>
    <message>
        <source>Theorems 3.1, 4.3 and 4.4</source>
        <translation>定理 3.1、4.3 和 4.4</translation>
    </message>
    <message>
        <source>Proposition 6.1</source>
        <translation>命题 6.1</translation>
    </message>
    <message>
        <source>For an odd prime p, the complexities on Z_(p²) are exactly 0, 1 and 3.</source>
        <translation>对奇素数 p，Z_(p²) 上的复杂度恰为 0、1 和 3。</translation>
    </message>
    <message>
        <source>Theorem 6.2, Corollary 6.3</source>
        <translation>定理 6.2，推论 6.3</translation>
    </message>
    <message>
        <source>For an odd prime p and e ≥ 1, the largest complexity on Z_(p^e) is 2e−1.</source>
        <translation>对奇素数 p 和 e ≥ 1，Z_(p^e) 上的最大复杂度为 2e−1。</translation>
    </message>
    <message>
        <source>Proof of Theorem 6.2</source>
        <translation>定理 6.2 的证明</translation>
    </message>
    <message>
        <source>For an odd prime p and e ≥ 2, the skew morphisms of Z_(p^e) are exactly the b_j⁻¹ a^i (b_l⁻¹ b^k b_l) b_j under C1–C3. The paper prints them without b_l⁻¹, and those are not all skew.</source>
        <translation>对奇素数 p 和 e ≥ 2，Z_(p^e) 的斜态射恰为满足 C1–C3 的 b_j⁻¹ a^i (b_l⁻¹ b^k b_l) b_j。论文中印出的式子没有 b_l⁻¹，那样得到的并不都是斜态射。</translation>
    </message>
    <message>
        <source>Multiples of p³</source>
        <translation>p³ 的倍数</translation>
    </message>
    <message>
        <source>Corollary 6.4</source>
        <translation>推论 6.4</translation>
    </message>
    <message>
        <source>If the cube of an odd prime divides n, some morphism of Z_n has complexity at least 4.</source>
        <translation>若某个奇素数的立方整除 n，则 Z_n 有复杂度至少为 4 的态射。</translation>
    </message>
    <message>
        <source>After Corollary 6.4</source>
        <translation>推论 6.4 之后</translation>
    </message>
    <message>
        <source>Z_147 has a morphism of complexity 4, though no cube divides 147.</source>
        <translation>Z_147 有复杂度为 4 的态射，尽管 147 没有立方因数。</translation>
    </message>
    <message>
        <source>The only case is n = 147.</source>
        <translation>唯一的情形是 n = 147。</translation>
    </message>
    <message>
        <source>Prime order: the form</source>
        <translation>素数阶：形式</translation>
    </message>
    <message>
        <source>Theorem 6.5</source>
        <translation>定理 6.5</translation>
    </message>
    <message>
        <source>A proper morphism of prime order p is a ↦ a + u(1 + v + … + v^(a−1)), where u is a non-zero multiple of n/p, 1 &lt; v &lt; p, and the order of v modulo p divides n.</source>
        <translation>素数 p 阶的真斜态射形如 a ↦ a + u(1 + v + … + v^(a−1))，其中 u 是 n/p 的非零倍数，1 &lt; v &lt; p，且 v 模 p 的阶整除 n。</translation>
    </message>
    <message>
        <source>A case is member 1 of a class of proper morphisms of prime order.</source>
        <translation>每个情形是素数阶真斜态射的一个类的第 1 个成员。</translation>
    </message>
    <message>
        <source>Prime order: the count</source>
        <translation>素数阶：个数</translation>
    </message>
    <message>
        <source>If p divides n, Z_n has (p−1)(gcd(p−1, n) − 1) proper morphisms of prime order p, and otherwise none. So there are at most p²−3p+2.</source>
        <translation>若 p 整除 n，则 Z_n 有 (p−1)(gcd(p−1, n) − 1) 个素数 p 阶的真斜态射，否则没有。因此至多有 p²−3p+2 个。</translation>
    </message>
    <message>
        <source>A case is one n, with a prime that divides it or is the order of a proper morphism.</source>
        <translation>每个情形是一个 n 及一个素数，该素数整除 n 或是某个真斜态射的阶。</translation>
    </message>
    <message>
        <source>Automorphisms of a given order</source>
        <translation>给定阶的自同构</translation>
    </message>
    <message>
        <source>Proposition 6.6</source>
        <translation>命题 6.6</translation>
    </message>
    <message>
        <source>If N of the primes that divide n are 1 modulo ℓ, Z_n has at least N automorphisms of order ℓ.</source>
        <translation>若 n 的素因数中有 N 个模 ℓ 余 1，则 Z_n 至少有 N 个 ℓ 阶自同构。</translation>
    </message>
    <message>
        <source>A case is one n, with an ℓ ≥ 2 for which N ≥ 2.</source>
        <translation>每个情形是一个 n 及一个使 N ≥ 2 的 ℓ ≥ 2。</translation>
    </message>
    <message>
        <source>Order 4: the count</source>
        <translation>4 阶：个数</translation>
    </message>
    <message>
        <source>Theorem 6.7</source>
        <translation>定理 6.7</translation>
    </message>
    <message>
        <source>If n is 16 times i distinct odd primes, Z_n has 2^(i+2) proper morphisms of order 4.</source>
        <translation>若 n 是 16 与 i 个不同奇素数之积，则 Z_n 有 2^(i+2) 个 4 阶真斜态射。</translation>
    </message>
    <message>
        <source>Lifts of primitive roots</source>
        <translation>原根的提升</translation>
    </message>
    <message>
        <source>Section 7</source>
        <translation>第 7 节</translation>
    </message>
    <message>
        <source>For an odd prime p, each automorphism of Z_p of order p−1 is derived from a morphism of Z_(p(p−1)).</source>
        <translation>对奇素数 p，Z_p 的每个 p−1 阶自同构都由 Z_(p(p−1)) 的某个态射派生。</translation>
    </message>
    <message>
        <source>A case is one such automorphism, whose p(p−1) is in the range. Member 1 of each class is searched.</source>
        <translation>每个情形是一个这样的自同构，其 p(p−1) 在范围内。搜索的是每个类的第 1 个成员。</translation>
    </message>
    <message>
        <source>Groups with automorphisms only</source>
        <translation>只有自同构的群</translation>
    </message>
    <message>
        <source>Z_n has no proper skew morphism exactly when n = 4 or n is prime to totient(n). It always has totient(n) automorphisms.</source>
        <translation>Z_n 没有真斜态射当且仅当 n = 4 或 n 与 totient(n) 互素。它总有 totient(n) 个自同构。</translation>
    </message>
    <message>
        <source>Groups of complexity at most 2</source>
        <translation>复杂度至多为 2 的群</translation>
    </message>
    <message>
        <source>Bachratý; Hu, Kovács and Kwon</source>
        <translation>Bachratý；Hu、Kovács 和 Kwon</translation>
    </message>
    <message>
        <source>All complexities on Z_n are at most 2 exactly when n is 2^e times an odd square-free number, with e ≤ 4.</source>
        <translation>Z_n 上的复杂度都至多为 2 当且仅当 n 是 2^e 与一个无平方因子的奇数之积，且 e ≤ 4。</translation>
    </message>
    <message>
        <source>For an odd prime p, Z_(p^e) has (p−1)(p^(2e−1) − p^(2e−2) + 2)/(p+1) skew morphisms.</source>
        <translation>对奇素数 p，Z_(p^e) 有 (p−1)(p^(2e−1) − p^(2e−2) + 2)/(p+1) 个斜态射。</translation>
    </message>
    <message>
        <source>arXiv 2604.20590</source>
        <translation>arXiv 2604.20590</translation>
    </message>
    <message>
        <source>For e ≥ 3, Z_(2^e) has (7·4^(e−2) + 8)/6 skew morphisms.</source>
        <translation>当 e ≥ 3 时，Z_(2^e) 有 (7·4^(e−2) + 8)/6 个斜态射。</translation>
    </message>
    <message>
        <source>For primes p &lt; q, Z_pq has (p−1)(q−1) skew morphisms, and twice that if p divides q−1.</source>
        <translation>对素数 p &lt; q，Z_pq 有 (p−1)(q−1) 个斜态射；若 p 整除 q−1，则个数加倍。</translation>
    </message>
    <message>
        <source>The size of a class</source>
        <translation>类的大小</translation>
    </message>
    <message>
        <source>No proof is known</source>
        <translation>尚无证明</translation>
    </message>
    <message>
        <source>A case is one class.</source>
        <translation>每个情形是一个类。</translation>
    </message>
    <message>
        <source>its complexity is %1</source>
        <translation>其复杂度为 %1</translation>
    </message>
    <message>
        <source>no morphism has complexity %1</source>
        <translation>没有复杂度为 %1 的态射</translation>
    </message>
    <message>
        <source>the largest complexity is %1, not %2</source>
        <translation>最大复杂度为 %1，而不是 %2</translation>
    </message>
    <message>
        <source>the largest complexity is only %1</source>
        <translation>最大复杂度仅为 %1</translation>
    </message>
    <message>
        <source>s(%1, %2, %3, %4) is not skew: %5</source>
        <translation>s(%1, %2, %3, %4) 不是斜态射：%5</translation>
    </message>
    <message>
        <source>s(%1, %2, %3, %4) repeats another permutation of the family</source>
        <translation>s(%1, %2, %3, %4) 与族中另一个置换重复</translation>
    </message>
    <message>
        <source>it is not in the family</source>
        <translation>它不在该族中</translation>
    </message>
    <message>
        <source>there are %1 morphisms, not %2</source>
        <translation>有 %1 个态射，而不是 %2 个</translation>
    </message>
    <message>
        <source>there are %1 automorphisms, not %2</source>
        <translation>有 %1 个自同构，而不是 %2 个</translation>
    </message>
    <message>
        <source>its class has %1 members, not %2</source>
        <translation>它的类有 %1 个成员，而不是 %2 个</translation>
    </message>
    <message>
        <source>there are %1 proper morphisms of order %2, not %3</source>
        <translation>有 %1 个 %2 阶真斜态射，而不是 %3 个</translation>
    </message>
    <message>
        <source>u = %1 and v = %2 are not allowed</source>
        <translation>u = %1 和 v = %2 不符合要求</translation>
    </message>
    <message>
        <source>φ(%1) = %2 is not of that form</source>
        <translation>φ(%1) = %2 不具有该形式</translation>
    </message>
    <message>
        <source>there are only %1 automorphisms of order %2</source>
        <translation>只有 %1 个 %2 阶自同构</translation>
    </message>
    <message>
        <source>nothing derives to x ↦ %1·x on Z_%2</source>
        <translation>没有态射派生 Z_%2 上的 x ↦ %1·x</translation>
    </message>
    <message>
        <source>it is not skew: %1</source>
        <translation>它不是斜态射：%1</translation>
    </message>
    <message>
        <source>its order is %1</source>
        <translation>其阶为 %1</translation>
    </message>
    <message>
        <source>it has complexity %1 and auto-order %2</source>
        <translation>其复杂度为 %1，自同构阶为 %2</translation>
    </message>
    <message>
        <source>its order %1 is not a divisor of n·totient(n) below n</source>
        <translation>其阶 %1 不是 n·totient(n) 的小于 n 的因数</translation>
    </message>
    <message>
        <source>it is proper, but its order %1 is prime to n</source>
        <translation>它是真斜态射，但其阶 %1 与 n 互素</translation>
    </message>
    <message>
        <source>φ′ is not skew: %1</source>
        <translation>φ′ 不是斜态射：%1</translation>
    </message>
    <message>
        <source>part (%1) of Proposition 2.9 fails</source>
        <translation>命题 2.9 的 (%1) 不成立</translation>
    </message>
    <message>
        <source>φ′ has complexity %1 and auto-order %2</source>
        <translation>φ′ 的复杂度为 %1，自同构阶为 %2</translation>
    </message>
    <message>
        <source>φ^%1 is skew, but φ′ does not preserve ⟨%1⟩</source>
        <translation>φ^%1 是斜态射，但 φ′ 不保持 ⟨%1⟩</translation>
    </message>
    <message>
        <source>φ′ preserves ⟨%1⟩, but φ^%1 is not skew</source>
        <translation>φ′ 保持 ⟨%1⟩，但 φ^%1 不是斜态射</translation>
    </message>
    <message>
        <source>its auto-order %1 does not divide n</source>
        <translation>其自同构阶 %1 不整除 n</translation>
    </message>
    <message>
        <source>φ(%1) = %2 is not %1 modulo %3</source>
        <translation>φ(%1) = %2 与 %1 模 %3 不同余</translation>
    </message>
    <message>
        <source>its reduction does not give φ(%1)</source>
        <translation>由其约化得不到 φ(%1)</translation>
    </message>
    <message>
        <source>its reduction gives %1 for φ(%2) = %3</source>
        <translation>由其约化得到 %1，而 φ(%2) = %3</translation>
    </message>
    <message>
        <source>φ(a+b) = φ(a) + φ^π(a)(b) for all a and b, with the order and the power function π that the census gives.</source>
        <translation>对所有 a 和 b 都有 φ(a+b) = φ(a) + φ^π(a)(b)，其中阶和幂函数 π 取普查给出的值。</translation>
    </message>
    <message>
        <source>Complexities for n = p²</source>
        <translation>n = p² 时的复杂度</translation>
    </message>
    <message>
        <source>Largest complexity for n = pᵉ</source>
        <translation>n = pᵉ 时的最大复杂度</translation>
    </message>
    <message>
        <source>The family for n = pᵉ, corrected</source>
        <translation>n = pᵉ 时的族（已更正）</translation>
    </message>
    <message>
        <source>For each such n, one case is that the family is as large as the census, and one for each class is that member 1 belongs to it. For n ≤ 500, one for each permutation of the family is that it is skew and repeats no other.</source>
        <translation>对每个这样的 n，一个情形是检验该族的大小与普查一致；每个类各有一个情形，检验其第 1 个成员属于该族。当 n ≤ 500 时，族中每个置换还各有一个情形，检验它是斜态射且不与其他置换重复。</translation>
    </message>
    <message>
        <source>The example for n = 147</source>
        <translation>n = 147 的例子</translation>
    </message>
    <message>
        <source>The count for n = pᵉ</source>
        <translation>n = pᵉ 时的个数</translation>
    </message>
    <message>
        <source>The count for n = 2ᵉ</source>
        <translation>n = 2ᵉ 时的个数</translation>
    </message>
    <message>
        <source>The count for n = pq</source>
        <translation>n = pq 时的个数</translation>
    </message>
    <message>
        <source>φ(%1+%2) is not φ(%1) + φ^%3(%2)</source>
        <translation>φ(%1+%2) 不等于 φ(%1) + φ^%3(%2)</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1; the rest of the text is not read</source>
        <translation>括号的嵌套超过了 %1 层的上限；其余文本未读取</translation>
    </message>
    <message>
        <source>A case is member 1 of a class.</source>
        <translation>每个情形是一个类的第 1 个成员。</translation>
    </message>
    <message>
        <source>A case is member 1 of a class of proper morphisms.</source>
        <translation>每个情形是真斜态射的一个类的第 1 个成员。</translation>
    </message>
    <message>
        <source>A case is one such n, with all its morphisms.</source>
        <translation>每个情形是一个这样的 n 及其所有态射。</translation>
    </message>
    <message>
        <source>A case is one n, with all its morphisms.</source>
        <translation>每个情形是一个 n 及其所有态射。</translation>
    </message>
    <message>
        <source>Kovács and Nedela</source>
        <translation>Kovács 和 Nedela</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>匹配数</translation>
    </message>
    <message>
        <source>How many members of the class pass the filter.</source>
        <translation>该类中符合筛选条件的成员个数。</translation>
    </message>
    <message>
        <source>there is no figure &apos;%1&apos;: choose one of %2</source>
        <translation>没有名为 &apos;%1&apos; 的图：请从 %2 中选择</translation>
    </message>
    <message>
        <source>a dessin has only the figure &apos;map&apos;</source>
        <translation>dessin 只有 &apos;map&apos; 这一种图</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a width: give a number and cm, mm, in or pt, as in 12cm</source>
        <translation>&apos;%1&apos; 不是宽度：请给出数字和 cm、mm、in 或 pt，例如 12cm</translation>
    </message>
    <message>
        <source>a figure is from 6cm to 100cm wide, and &apos;%1&apos; is not</source>
        <translation>图的宽度须在 6cm 到 100cm 之间，&apos;%1&apos; 不在此范围内</translation>
    </message>
    <message>
        <source>primes cannot be used here; give the label of the derived morphism</source>
        <translation>此处不能使用撇号；请给出派生态射的标号</translation>
    </message>
    <message>
        <source>the table is about %1 cm wider than the text of a page in amsart; choose fewer columns, or a landscape page</source>
        <translation>表格比 amsart 的版心宽约 %1 厘米；请减少列数，或使用横向页面</translation>
    </message>
    <message>
        <source>a cell in the column %1 is taller than a page, and LaTeX cannot split it; leave that column out</source>
        <translation>列 %1 中有单元格高于一页，而 LaTeX 无法拆分它；请去掉该列</translation>
    </message>
    <message>
        <source>it is open in another program; close it there, or choose another name</source>
        <translation>它已在另一个程序中打开；请在那里关闭它，或另选一个名称</translation>
    </message>
    <message>
        <source>an expression may have at most %1 bytes</source>
        <translation>表达式至多 %1 字节</translation>
    </message>
    <message>
        <source>the column %1 cannot be filtered or computed with</source>
        <translation>列 %1 不能用于筛选或计算</translation>
    </message>
    <message>
        <source>%1 takes one argument</source>
        <translation>%1 需要一个参数</translation>
    </message>
    <message>
        <source>%1 takes two arguments</source>
        <translation>%1 需要两个参数</translation>
    </message>
    <message>
        <source>%1 takes two or more arguments</source>
        <translation>%1 需要两个或更多参数</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number; %2</source>
        <translation>“%1”不是数；%2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a condition; %2</source>
        <translation>“%1”不是条件；%2</translation>
    </message>
    <message>
        <source>%1 is true or false, and can stand alone or after &apos;not&apos;</source>
        <translation>%1 为真或假，可单独使用，或放在“not”之后</translation>
    </message>
    <message>
        <source>%1 takes = or != with two labels and a hyphen, such as 5.2.a1-20.5.a2</source>
        <translation>%1 用 = 或 != 与以连字符相连的两个标号比较，例如 5.2.a1-20.5.a2</translation>
    </message>
    <message>
        <source>%1 takes = or != with text in quotation marks</source>
        <translation>%1 用 = 或 != 与引号中的文本比较</translation>
    </message>
    <message>
        <source>an expression may be nested at most %1 deep</source>
        <translation>表达式至多嵌套 %1 层</translation>
    </message>
    <message>
        <source>unknown function &apos;%1&apos;; the nearest name is %2</source>
        <translation>未知函数“%1”；最接近的名称是 %2</translation>
    </message>
    <message>
        <source>unknown column &apos;%1&apos;; the nearest name is %2. The columns are %3</source>
        <translation>未知的列“%1”；最接近的名称是 %2。可用的列有 %3</translation>
    </message>
    <message>
        <source>Complexity at most 1.</source>
        <translation>复杂度至多为 1。</translation>
    </message>
    <message>
        <source>Complexity 2.</source>
        <translation>复杂度为 2。</translation>
    </message>
    <message>
        <source>Complexity at least 3.</source>
        <translation>复杂度至少为 3。</translation>
    </message>
    <message>
        <source>Not an automorphism.</source>
        <translation>不是自同构。</translation>
    </message>
    <message>
        <source>Both conditions hold.</source>
        <translation>两个条件都成立。</translation>
    </message>
    <message>
        <source>At least one of the conditions holds.</source>
        <translation>至少一个条件成立。</translation>
    </message>
    <message>
        <source>Where the left side holds, so does the right.</source>
        <translation>左边成立时，右边也成立。</translation>
    </message>
    <message>
        <source>Both sides hold, or neither does.</source>
        <translation>两边同时成立或同时不成立。</translation>
    </message>
    <message>
        <source>The right side is a multiple of the left.</source>
        <translation>右边是左边的倍数。</translation>
    </message>
    <message>
        <source>The remainder, from 0 up.</source>
        <translation>非负余数。</translation>
    </message>
    <message>
        <source>Whether a condition holds for each prime p that divides a number.</source>
        <translation>条件是否对一个数的每个素因子 p 都成立。</translation>
    </message>
    <message>
        <source>Whether a condition holds for some prime p that divides a number.</source>
        <translation>条件是否对一个数的某个素因子 p 成立。</translation>
    </message>
    <message>
        <source>The condition fails.</source>
        <translation>条件不成立。</translation>
    </message>
    <message>
        <source>Relations, which can be chained.</source>
        <translation>关系，可以连写。</translation>
    </message>
    <message>
        <source>After = or !=, numbers alone are a range.</source>
        <translation>在 = 或 != 之后，单独的数表示范围。</translation>
    </message>
    <message>
        <source>Logic, from the tightest to the loosest. A space means &apos;and&apos;.</source>
        <translation>逻辑运算，优先级从高到低。空格表示“and”。</translation>
    </message>
    <message>
        <source>Functions of two or more numbers.</source>
        <translation>两个或更多个数的函数。</translation>
    </message>
    <message>
        <source>Functions of number theory.</source>
        <translation>数论函数。</translation>
    </message>
    <message>
        <source>Tests of a number.</source>
        <translation>对一个数的判定。</translation>
    </message>
    <message>
        <source>A condition on the primes that divide a number.</source>
        <translation>关于一个数的素因子的条件。</translation>
    </message>
    <message>
        <source>φ(x) and π(x).</source>
        <translation>φ(x) 与 π(x)。</translation>
    </message>
    <message>
        <source>A dot follows a label to its morphism.</source>
        <translation>用点号由标号转到它的态射。</translation>
    </message>
    <message>
        <source>A kind, or a yes-or-no column, is a condition by itself.</source>
        <translation>种类或取值为是/否的列本身就是条件。</translation>
    </message>
    <message>
        <source>A label, or a class for any of its members.</source>
        <translation>标号；类则表示其任一成员。</translation>
    </message>
    <message>
        <source>%1 overflows at %2 = %3; numbers must stay below 2^63</source>
        <translation>%1 在 %2 = %3 时溢出；数必须小于 2^63</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>The value of %1.</source>
        <translation>%1 的值。</translation>
    </message>
    <message>
        <source>The greatest common divisor.</source>
        <translation>最大公约数。</translation>
    </message>
    <message>
        <source>The least common multiple.</source>
        <translation>最小公倍数。</translation>
    </message>
    <message>
        <source>The least of its arguments.</source>
        <translation>参数中的最小者。</translation>
    </message>
    <message>
        <source>The greatest of its arguments.</source>
        <translation>参数中的最大者。</translation>
    </message>
    <message>
        <source>Euler&apos;s function: the number of units modulo x.</source>
        <translation>欧拉函数：模 x 的单位的个数。</translation>
    </message>
    <message>
        <source>The product of the primes that divide x.</source>
        <translation>x 的各素因子之积。</translation>
    </message>
    <message>
        <source>valuation(x, p) is how often p divides x.</source>
        <translation>valuation(x, p) 是 p 整除 x 的次数。</translation>
    </message>
    <message>
        <source>Whether x is a prime.</source>
        <translation>x 是否为素数。</translation>
    </message>
    <message>
        <source>Whether x is a power of one prime, and not 1.</source>
        <translation>x 是否为不等于 1 的素数幂。</translation>
    </message>
    <message>
        <source>Whether no square above 1 divides x.</source>
        <translation>x 是否没有大于 1 的平方因子。</translation>
    </message>
    <message>
        <source>the text ends too soon; %1</source>
        <translation>文本过早结束；%1</translation>
    </message>
    <message>
        <source>a label follows a column and = or !=, as in derived = 6.3.a1</source>
        <translation>标号应跟在列名及 = 或 != 之后，如 derived = 6.3.a1</translation>
    </message>
    <message>
        <source>no bracket is open</source>
        <translation>没有对应的左括号</translation>
    </message>
    <message>
        <source>an operator or the end should come</source>
        <translation>此处应为运算符或结尾</translation>
    </message>
    <message>
        <source>a closing bracket should come</source>
        <translation>此处应为右括号</translation>
    </message>
    <message>
        <source>write an open range as order&gt;=6, and a difference as 6 - h</source>
        <translation>无上界的范围写作 order&gt;=6，差写作 6 - h</translation>
    </message>
    <message>
        <source>a column, a number or an opening bracket should come</source>
        <translation>此处应为列名、数或左括号</translation>
    </message>
    <message>
        <source>%1 names no other row, so no dot can follow it</source>
        <translation>%1 不指向其他行，其后不能用点号</translation>
    </message>
    <message>
        <source>a column should come after the dot</source>
        <translation>点号之后应为列名</translation>
    </message>
    <message>
        <source>%1 is a function; its arguments follow in brackets</source>
        <translation>%1 是函数；参数应写在其后的括号中</translation>
    </message>
    <message>
        <source>write all_primes(p | n, CONDITION), with a name for the prime that is not in use</source>
        <translation>请写作 all_primes(p | n, 条件)，并为素数取一个未用过的名称</translation>
    </message>
    <message>
        <source>the two lines are read as points and their images; if they are two permutations, of which the first is the identity, put a semicolon between them</source>
        <translation>这两行被读作点及其像；若它们是两个置换且第一个是恒等映射，请用分号隔开</translation>
    </message>
    <message>
        <source>there are %1 points, but %2 images</source>
        <translation>有 %1 个点，却有 %2 个像</translation>
    </message>
    <message>
        <source>the list has %1 images, so it is read in Z_%1, although an earlier line names another group</source>
        <translation>列表有 %1 个像，因此按 Z_%1 读取，尽管前面的行指定了另一个群</translation>
    </message>
    <message>
        <source>cycles</source>
        <translation>轮换</translation>
    </message>
    <message>
        <source>a list of images</source>
        <translation>像的列表</translation>
    </message>
    <message>
        <source>points and their images</source>
        <translation>点及其像</translation>
    </message>
    <message>
        <source>a formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>the orbit of 1 and a power function</source>
        <translation>1 的轨道和幂函数</translation>
    </message>
    <message>
        <source>a prefix</source>
        <translation>前缀</translation>
    </message>
    <message>
        <source>this is read as a cycle; as a list of images, in square brackets, it would be %1</source>
        <translation>这被读作轮换；若作为像的列表（用方括号），则是 %1</translation>
    </message>
    <message>
        <source>this is read as a list of images; as a cycle, in round brackets, it would be %1</source>
        <translation>这被读作像的列表；若作为轮换（用圆括号），则是 %1</translation>
    </message>
    <message>
        <source>%1 on Z_%2: %3</source>
        <translation>Z_%2 上的%1：%3</translation>
    </message>
    <message>
        <source>the text gives the index of the kernel as %1, but it is %2</source>
        <translation>文本给出的核的指数是 %1，但实际是 %2</translation>
    </message>
    <message>
        <source>the text gives the periodicity as %1, but it is %2</source>
        <translation>文本给出的周期是 %1，但实际是 %2</translation>
    </message>
    <message>
        <source>a number is missing after %1</source>
        <translation>%1 之后缺少一个数</translation>
    </message>
    <message>
        <source>the range does not reach %1</source>
        <translation>该范围到达不了 %1</translation>
    </message>
    <message>
        <source>the next item starts before this one is complete</source>
        <translation>此项尚未结束，下一项就开始了</translation>
    </message>
    <message>
        <source>powers and inverses are not worked out; give the permutation itself</source>
        <translation>不计算幂和逆；请给出置换本身</translation>
    </message>
    <message>
        <source>a prime is read only right after a label, as in 18.9.b1′</source>
        <translation>撇号只能紧跟在标号之后，例如 18.9.b1′</translation>
    </message>
    <message>
        <source>the image of %1 is given twice</source>
        <translation>%1 的像给出了两次</translation>
    </message>
    <message>
        <source>the image of %1 is not given</source>
        <translation>未给出 %1 的像</translation>
    </message>
    <message>
        <source>0 must be both a point and an image, or neither</source>
        <translation>0 必须既是点又是像，或两者都不是</translation>
    </message>
    <message>
        <source>the row does not determine a morphism; it needs a label, cycles, images or a prefix</source>
        <translation>该行不能确定一个态射；它需要标号、轮换、像或前缀</translation>
    </message>
    <message>
        <source>the label %1</source>
        <translation>标号 %1</translation>
    </message>
    <message>
        <source>the column %1 is not used, as %2</source>
        <translation>未使用 %1 列，因为%2</translation>
    </message>
    <message>
        <source>this JSON holds columns, not rows; in pandas, write it with orient=&quot;records&quot;</source>
        <translation>此 JSON 按列而非按行存放；在 pandas 中请用 orient=&quot;records&quot; 写出</translation>
    </message>
    <message>
        <source>n = %1 is read as %2, but may have been rounded</source>
        <translation>n = %1 被读作 %2，但它可能经过了舍入</translation>
    </message>
    <message>
        <source>no skew morphism has this h, derived and beta; “skew construct” says why</source>
        <translation>没有斜态射具有这样的 h、derived 和 beta；“skew construct”会说明原因</translation>
    </message>
    <message>
        <source>the triple (h, α, β)</source>
        <translation>三元组 (h, α, β)</translation>
    </message>
    <message>
        <source>the column %1 does not fit %2, which the class stands for, and the row determines no other member</source>
        <translation>%1 列与该类所代表的 %2 不符，且该行不能确定其他成员</translation>
    </message>
    <message>
        <source>the columns %1 and %2 are not about the same permutation</source>
        <translation>%1 列和 %2 列描述的不是同一个置换</translation>
    </message>
    <message>
        <source>not skew</source>
        <translation>非斜态射</translation>
    </message>
    <message>
        <source>the columns of this table do not determine a morphism; it needs one headed label, cycles, images or prefix</source>
        <translation>此表的各列不能确定态射；它需要标题为 label、cycles、images 或 prefix 的列</translation>
    </message>
    <message>
        <source>this group is named after permutations that were read in another; name it before them</source>
        <translation>此群写在已按另一个群读取的置换之后；请把它写在前面</translation>
    </message>
    <message>
        <source>this group is named after too many permutations; name it before them</source>
        <translation>此群写在过多的置换之后；请把它写在前面</translation>
    </message>
    <message>
        <source>the lines that follow are taken to belong to this, and are not read</source>
        <translation>其后的几行被视为此项的一部分，不再读取</translation>
    </message>
    <message>
        <source>of this row, only the label and any cycles are read</source>
        <translation>此行只读取标号以及其中的轮换</translation>
    </message>
    <message>
        <source>%1 stands apart from the label %2; if it is the member, write them together</source>
        <translation>%1 与标号 %2 是分开的；若它是成员编号，请连写</translation>
    </message>
    <message>
        <source>the number before the cycles is read as n</source>
        <translation>轮换前的数被读作 n</translation>
    </message>
    <message>
        <source>the number before the cycles may be n or count the rows; put a line of headings above them, such as n,cycles</source>
        <translation>轮换前的数可能是 n，也可能是行号；请在上方加一行标题，例如 n,cycles</translation>
    </message>
    <message>
        <source>“%1” alone does not determine a morphism</source>
        <translation>仅凭“%1”不能确定一个态射</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>分解</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>总数</translation>
    </message>
    <message>
        <source>The number of skew morphisms.</source>
        <translation>斜态射的个数。</translation>
    </message>
    <message>
        <source>Automorphisms</source>
        <translation>自同构</translation>
    </message>
    <message>
        <source>How many have complexity at most 1.</source>
        <translation>复杂度至多为 1 的个数。</translation>
    </message>
    <message>
        <source>Coset-preserving</source>
        <translation>保陪集</translation>
    </message>
    <message>
        <source>How many have complexity 2.</source>
        <translation>复杂度为 2 的个数。</translation>
    </message>
    <message>
        <source>Non-preserving</source>
        <translation>非保陪集</translation>
    </message>
    <message>
        <source>How many have complexity at least 3.</source>
        <translation>复杂度至少为 3 的个数。</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>类</translation>
    </message>
    <message>
        <source>The number of classes.</source>
        <translation>类的个数。</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>The graph and the surface, in words.</source>
        <translation>用文字说明图与曲面。</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>群</translation>
    </message>
    <message>
        <source>The group with its two generators, for GAP.</source>
        <translation>群及其两个生成元，供 GAP 使用。</translation>
    </message>
    <message>
        <source>The least label of a morphism that presents the map.</source>
        <translation>给出该地图的态射中最小的标号。</translation>
    </message>
    <message>
        <source>The number of vertices.</source>
        <translation>顶点的个数。</translation>
    </message>
    <message>
        <source>Valency</source>
        <translation>度数</translation>
    </message>
    <message>
        <source>The number of edges at a vertex, which is the order of φ.</source>
        <translation>一个顶点处的边数，即 φ 的阶。</translation>
    </message>
    <message>
        <source>Face length</source>
        <translation>面长</translation>
    </message>
    <message>
        <source>The number of edges round a face.</source>
        <translation>围成一个面的边数。</translation>
    </message>
    <message>
        <source>Petrie length</source>
        <translation>Petrie 长度</translation>
    </message>
    <message>
        <source>The length of a closed zigzag walk.</source>
        <translation>闭之字形路径的长度。</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>面数</translation>
    </message>
    <message>
        <source>The number of faces.</source>
        <translation>面的个数。</translation>
    </message>
    <message>
        <source>Genus</source>
        <translation>亏格</translation>
    </message>
    <message>
        <source>The genus of the surface.</source>
        <translation>曲面的亏格。</translation>
    </message>
    <message>
        <source>Reflexible</source>
        <translation>可反射</translation>
    </message>
    <message>
        <source>Whether it is isomorphic to its mirror image.</source>
        <translation>是否与其镜像同构。</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>型</translation>
    </message>
    <message>
        <source>Face length, valency and Petrie length, as in the published lists.</source>
        <translation>面长、度数与 Petrie 长度，写法同已发表的列表。</translation>
    </message>
    <message>
        <source>Mirror image</source>
        <translation>镜像</translation>
    </message>
    <message>
        <source>The label of the mirror image.</source>
        <translation>镜像的标号。</translation>
    </message>
    <message>
        <source>Presentations</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>The morphisms that present the map.</source>
        <translation>给出该地图的态射。</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>The number of black vertices, which is the order of a.</source>
        <translation>黑顶点的个数，即 a 的阶。</translation>
    </message>
    <message>
        <source>The number of white vertices, which is the order of b.</source>
        <translation>白顶点的个数，即 b 的阶。</translation>
    </message>
    <message>
        <source>The labels of φ and ψ, with a hyphen between them.</source>
        <translation>φ 与 ψ 的标号，以连字符相连。</translation>
    </message>
    <message>
        <source>Symmetric</source>
        <translation>对称</translation>
    </message>
    <message>
        <source>Whether φ = ψ, so that the colours can be swapped.</source>
        <translation>是否 φ = ψ，从而两种颜色可以互换。</translation>
    </message>
    <message>
        <source>The least label that other generators of ⟨a⟩ and ⟨b⟩ give.</source>
        <translation>改取 ⟨a⟩ 与 ⟨b⟩ 的其他生成元所得的最小标号。</translation>
    </message>
    <message>
        <source>φ</source>
        <translation>φ</translation>
    </message>
    <message>
        <source>The morphism of Z_m by which b turns the black vertices.</source>
        <translation>b 作用在黑顶点上所得的 Z_m 的态射。</translation>
    </message>
    <message>
        <source>ψ</source>
        <translation>ψ</translation>
    </message>
    <message>
        <source>The morphism of Z_n by which a turns the white vertices.</source>
        <translation>a 作用在白顶点上所得的 Z_n 的态射。</translation>
    </message>
    <message>
        <source>The number of dessins.</source>
        <translation>dessin 的个数。</translation>
    </message>
    <message>
        <source>How many are symmetric.</source>
        <translation>其中对称的个数。</translation>
    </message>
    <message>
        <source>How many are reflexible.</source>
        <translation>其中可反射的个数。</translation>
    </message>
    <message>
        <source>Least genus</source>
        <translation>最小亏格</translation>
    </message>
    <message>
        <source>The least genus among them.</source>
        <translation>其中最小的亏格。</translation>
    </message>
    <message>
        <source>Largest genus</source>
        <translation>最大亏格</translation>
    </message>
    <message>
        <source>The largest genus among them.</source>
        <translation>其中最大的亏格。</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>The regular Cayley map that φ presents; empty if there is none.</source>
        <translation>φ 给出的正则 Cayley 地图；若没有则为空。</translation>
    </message>
    <message>
        <source>Periodicity</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>The least p ≥ 1 with π(φ^p(x)) = π(x) for all x.</source>
        <translation>使 π(φ^p(x)) = π(x) 对所有 x 成立的最小 p ≥ 1。</translation>
    </message>
    <message>
        <source>Auto-index</source>
        <translation>自同构指数</translation>
    </message>
    <message>
        <source>The least e ≥ 1 for which φ^e is an automorphism.</source>
        <translation>使 φ^e 为自同构的最小 e ≥ 1。</translation>
    </message>
    <message>
        <source>Antibalanced</source>
        <translation>反平衡</translation>
    </message>
    <message>
        <source>Whether φ⁻¹(x) = −φ(−x) for all x.</source>
        <translation>φ⁻¹(x) = −φ(−x) 是否对所有 x 成立。</translation>
    </message>
    <message>
        <source>Fixed points</source>
        <translation>不动点</translation>
    </message>
    <message>
        <source>The number of elements x with φ(x) = x.</source>
        <translation>满足 φ(x) = x 的元素 x 的个数。</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <translation>乘子</translation>
    </message>
    <message>
        <source>s = φ(d)/d, by which φ multiplies its kernel.</source>
        <translation>s = φ(d)/d，φ 在核上的作用是乘以 s。</translation>
    </message>
    <message>
        <source>φ(x), where x counts modulo n.</source>
        <translation>φ(x)，其中 x 按模 n 计。</translation>
    </message>
    <message>
        <source>π(x), where x counts modulo n.</source>
        <translation>π(x)，其中 x 按模 n 计。</translation>
    </message>
    <message>
        <source>a class of Z_%1 of order %2 is not skew; if it came from a store, the store is damaged</source>
        <translation>Z_%1 的某个 %2 阶类不是斜态射；若它来自数据库，则数据库已损坏</translation>
    </message>
    <message>
        <source>Z_1 has no room for an edge</source>
        <translation>Z_1 上无法连边</translation>
    </message>
    <message>
        <source>the orbit of 1 does not hold −1 = %1</source>
        <translation>1 的轨道不含 −1 = %1</translation>
    </message>
    <message>
        <source>%1 presents no map: %2</source>
        <translation>%1 不给出地图：%2</translation>
    </message>
    <message>
        <source>φ and ψ are not a reciprocal pair: %1</source>
        <translation>φ 与 ψ 不是互反对：%1</translation>
    </message>
    <message>
        <source>“%1” is not the label of a dessin: write two labels with a hyphen between them, as in 5.2.a1-20.5.a2</source>
        <translation>“%1”不是 dessin 的标号：请写两个以连字符相连的标号，如 5.2.a1-20.5.a2</translation>
    </message>
    <message>
        <source>π_%1(%3) = %4 and %2*^%3(1) = %5 differ modulo %6, the order of %1</source>
        <translation>π_%1(%3) = %4 与 %2*^%3(1) = %5 模 %6（%1 的阶）不同余</translation>
    </message>
    <message>
        <source>the order %1 of φ does not divide n = %2</source>
        <translation>φ 的阶 %1 不整除 n = %2</translation>
    </message>
    <message>
        <source>the order %1 of ψ does not divide m = %2</source>
        <translation>ψ 的阶 %1 不整除 m = %2</translation>
    </message>
    <message>
        <source>φ = %1 and ψ = %2 are not a reciprocal pair: %3</source>
        <translation>φ = %1 与 ψ = %2 不是互反对：%3</translation>
    </message>
    <message>
        <source>for dessins, m and n must be from 1 to %1, not %2</source>
        <translation>对于 dessin，m 和 n 必须在 1 到 %1 之间，而不是 %2</translation>
    </message>
    <message>
        <source>K_%1</source>
        <translation>K_%1</translation>
    </message>
    <message>
        <source>the cycle C_%1</source>
        <translation>圈 C_%1</translation>
    </message>
    <message>
        <source>K_(%1,%2)</source>
        <translation>K_(%1,%2)</translation>
    </message>
    <message>
        <source>a circulant graph with %1 vertices</source>
        <translation>%1 个顶点的循环图</translation>
    </message>
    <message>
        <source>%1 on the sphere</source>
        <translation>球面上的 %1</translation>
    </message>
    <message>
        <source>%1 on the torus</source>
        <translation>环面上的 %1</translation>
    </message>
    <message>
        <source>%1 on the surface of genus %2</source>
        <translation>亏格 %2 的曲面上的 %1</translation>
    </message>
    <message>
        <source>%1, of type %2, reflexible</source>
        <translation>%1，型为 %2，可反射</translation>
    </message>
    <message>
        <source>%1, of type %2, chiral</source>
        <translation>%1，型为 %2，手性</translation>
    </message>
    <message>
        <source>under %1, with the type %2 or its dual, and a group of order %3</source>
        <translation>在 %1 之下，型为 %2 或其对偶，群的阶为 %3</translation>
    </message>
    <message>
        <source>%1, with faces of length %2, reflexible</source>
        <translation>%1，面长为 %2，可反射</translation>
    </message>
    <message>
        <source>%1, with faces of length %2, chiral</source>
        <translation>%1，面长为 %2，手性</translation>
    </message>
    <message>
        <source>%1 and symmetric</source>
        <translation>%1，对称</translation>
    </message>
    <message>
        <source>the claim is empty</source>
        <translation>命题为空</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Whether it holds, fails, or had no case to try.</source>
        <translation>成立、不成立，还是没有可检验的情形。</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>情形数</translation>
    </message>
    <message>
        <source>How many cases were tried.</source>
        <translation>检验过的情形数。</translation>
    </message>
    <message>
        <source>Premises</source>
        <translation>前提</translation>
    </message>
    <message>
        <source>In how many cases the left side of &apos;implies&apos; held.</source>
        <translation>“implies”左边成立的情形数。</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>反例</translation>
    </message>
    <message>
        <source>The least counterexample.</source>
        <translation>最小反例。</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>组成</translation>
    </message>
    <message>
        <source>The value of each part of the claim.</source>
        <translation>命题各部分的值。</translation>
    </message>
    <message>
        <source>Morphisms</source>
        <translation>态射</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>there is no table &apos;%1&apos;; the tables are %2</source>
        <translation>没有表“%1”；可用的表有 %2</translation>
    </message>
    <message>
        <source>the tally has more than %1 rows; tally by something coarser, or list the rows</source>
        <translation>分类计数超过 %1 行；请改用更粗的分类，或直接列出各行</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>个数</translation>
    </message>
    <message>
        <source>How many have these values.</source>
        <translation>取这些值的个数。</translation>
    </message>
    <message>
        <source>How many classes have a member with these values.</source>
        <translation>有成员取这些值的类的个数。</translation>
    </message>
    <message>
        <source>First</source>
        <translation>首个</translation>
    </message>
    <message>
        <source>The least one with these values.</source>
        <translation>取这些值的最小者。</translation>
    </message>
    <message>
        <source>the column %1 holds a list, and cannot be tallied by</source>
        <translation>列 %1 的值是列表，不能据此分类计数</translation>
    </message>
    <message>
        <source>the store %1 is on a file system without working locks; keep it on a local disk while it is in use, and copy it afterwards</source>
        <translation>数据库 %1 所在的文件系统不支持文件锁；使用期间请将它放在本地磁盘上，之后再复制</translation>
    </message>
    <message>
        <source>the store %1 needs SQLite %2 or later, but this program runs with %3; load a newer SQLite, or use the portable archive, which brings its own</source>
        <translation>数据库 %1 需要 SQLite %2 或更高版本，但本程序使用的是 %3；请加载较新的 SQLite，或使用自带 SQLite 的便携版</translation>
    </message>
    <message>
        <source>SQLite %1 cannot read the store %2, which was written with %3; try that release or a later one: %4</source>
        <translation>SQLite %1 无法读取数据库 %2，它是由 %3 写入的；请尝试该版本或更高版本：%4</translation>
    </message>
    <message>
        <source>cannot use the store %1: %2</source>
        <translation>无法使用数据库 %1：%2</translation>
    </message>
    <message>
        <source>a comma in brackets may mean a list, an interval or a step; write 1-100 for an interval, or 1,100 for a list</source>
        <translation>方括号中的逗号可能表示列表、区间或步长；区间请写成 1-100，列表请写成 1,100</translation>
    </message>
    <message>
        <source>“%1,%2” is read as two numbers, %1 and %2; write %1%2 if it is one</source>
        <translation>“%1,%2”被读作两个数 %1 和 %2；若是一个数，请写成 %1%2</translation>
    </message>
    <message>
        <source>No order is left out</source>
        <translation>没有遗漏任何阶</translation>
    </message>
    <message>
        <source>The census has as many morphisms of each order as a search that knows no bounds.</source>
        <translation>普查中每个阶的态射个数与不使用任何界的搜索所得相同。</translation>
    </message>
    <message>
        <source>For n ≤ 8, a case is a test of every permutation. For n ≤ 64, another is the recursion with every order below n tried.</source>
        <translation>当 n ≤ 8 时，检验全部置换算一例。当 n ≤ 64 时，尝试小于 n 的每个阶的递归另算一例。</translation>
    </message>
    <message>
        <source>A case is member 1 of a class. The generator tries only such orders, so this can fail only on a damaged store; the check every-order does without them.</source>
        <translation>一例是一个类的 1 号成员。生成器只尝试这样的阶，因此只有数据库损坏时本检验才会失败；检验 every-order 不依赖这些界。</translation>
    </message>
    <message>
        <source>The triple (h, α, β) that is shown for a proper φ is Red(φ), and the formulas in the proofs rebuild all images of φ from it.</source>
        <translation>对真斜态射 φ 显示的三元组 (h, α, β) 就是 Red(φ)，证明中的公式可由它重建 φ 的全部像。</translation>
    </message>
    <message>
        <source>The number of Cayley maps</source>
        <translation>Cayley 地图的个数</translation>
    </message>
    <message>
        <source>Conder and Tucker, from memory</source>
        <translation>Conder 与 Tucker，凭记忆引用</translation>
    </message>
    <message>
        <source>Call a unit a root if some power of it is −1. For odd n, Z_n has one regular Cayley map for each root. For n = 2m it has one for each unit u modulo m such that, with b the largest divisor of m prime to u−1, either b = 1, or u is a root modulo b, of an order 2k with k prime to m/b.</source>
        <translation>若一个单位的某次幂为 −1，则称它为根。当 n 为奇数时，每个根对应 Z_n 的一个正则 Cayley 地图。当 n = 2m 时，满足下述条件的每个模 m 的单位 u 对应一个：设 b 是 m 的与 u−1 互素的最大因数，则或者 b = 1，或者 u 是模 b 的根，其阶为 2k 且 k 与 m/b 互素。</translation>
    </message>
    <message>
        <source>A case is one n ≥ 3, with all its maps.</source>
        <translation>一例是一个 n ≥ 3 及其全部地图。</translation>
    </message>
    <message>
        <source>Reflexible Cayley maps</source>
        <translation>可反射的 Cayley 地图</translation>
    </message>
    <message>
        <source>Conder, Kwon and Širáň</source>
        <translation>Conder、Kwon 与 Širáň</translation>
    </message>
    <message>
        <source>A regular Cayley map of Z_n of valency above 2 is reflexible exactly when it is antibalanced.</source>
        <translation>Z_n 的度数大于 2 的正则 Cayley 地图可反射，当且仅当它是反平衡的。</translation>
    </message>
    <message>
        <source>A case is one such map, as its label presents it.</source>
        <translation>一例是一个这样的地图，取其标号所给的表示。</translation>
    </message>
    <message>
        <source>Graphs with one dessin</source>
        <translation>只有一个 dessin 的图</translation>
    </message>
    <message>
        <source>arXiv 1806.07024</source>
        <translation>arXiv 1806.07024</translation>
    </message>
    <message>
        <source>K_(m,n) has just one regular dessin exactly when m is prime to totient(n) and n to totient(m).</source>
        <translation>K_(m,n) 恰有一个正则 dessin，当且仅当 m 与 totient(n) 互素且 n 与 totient(m) 互素。</translation>
    </message>
    <message>
        <source>A case is one n ≤ 50, with an m ≤ n.</source>
        <translation>一例是一个 n ≤ 50 与一个 m ≤ n。</translation>
    </message>
    <message>
        <source>Dessins for n = pᵉ</source>
        <translation>n = pᵉ 时的 dessin</translation>
    </message>
    <message>
        <source>arXiv 1806.04369, from memory</source>
        <translation>arXiv 1806.04369，凭记忆引用</translation>
    </message>
    <message>
        <source>For an odd prime p and 1 ≤ d &lt; e, K_(p^d,p^e) has p^(2d−1) regular dessins, and K_(p^e,p^e) has p^(2e−2).</source>
        <translation>对奇素数 p 和 1 ≤ d &lt; e，K_(p^d,p^e) 有 p^(2d−1) 个正则 dessin，K_(p^e,p^e) 有 p^(2e−2) 个。</translation>
    </message>
    <message>
        <source>A case is one such graph, with n = p^e within the limit for dessins.</source>
        <translation>一例是一个这样的图，其中 n = p^e 不超过 dessin 的上限。</translation>
    </message>
    <message>
        <source>Symmetric dessins for n = pᵉ</source>
        <translation>n = pᵉ 时的对称 dessin</translation>
    </message>
    <message>
        <source>Du, Jones, Kwak, Nedela and Škoviera, from memory</source>
        <translation>Du、Jones、Kwak、Nedela 与 Škoviera，凭记忆引用</translation>
    </message>
    <message>
        <source>For an odd prime p, K_(p^e,p^e) has p^(e−1) symmetric dessins. For e ≥ 3, K_(2^e,2^e) has 2^(e−2) + 4.</source>
        <translation>对奇素数 p，K_(p^e,p^e) 有 p^(e−1) 个对称 dessin。当 e ≥ 3 时，K_(2^e,2^e) 有 2^(e−2) + 4 个。</translation>
    </message>
    <message>
        <source>the number of dessins on K_(%1,%2) is %3, not %4</source>
        <translation>K_(%1,%2) 上的 dessin 个数是 %3，而不是 %4</translation>
    </message>
    <message>
        <source>the number of maps is %1, not %2</source>
        <translation>地图的个数是 %1，而不是 %2</translation>
    </message>
    <message>
        <source>the map %1 is reflexible or antibalanced, but not both</source>
        <translation>地图 %1 在可反射与反平衡中只满足其一</translation>
    </message>
    <message>
        <source>K_(%1,%2) has no second dessin</source>
        <translation>K_(%1,%2) 没有第二个 dessin</translation>
    </message>
    <message>
        <source>the number of symmetric dessins is %1, not %2</source>
        <translation>对称 dessin 的个数是 %1，而不是 %2</translation>
    </message>
    <message>
        <source>there are %1 morphisms of order %2, but the search finds %3</source>
        <translation>%2 阶态射有 %1 个，但搜索找到 %3 个</translation>
    </message>
    <message>
        <source>the triple that is shown is not its reduction</source>
        <translation>所显示的三元组不是它的约化</translation>
    </message>
    <message>
        <source>definition</source>
        <translation>定义</translation>
    </message>
    <message>
        <source>paper</source>
        <translation>论文</translation>
    </message>
    <message>
        <source>published</source>
        <translation>已发表</translation>
    </message>
    <message>
        <source>observation</source>
        <translation>观察</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>不成立</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>成立</translation>
    </message>
    <message>
        <source>untried</source>
        <translation>未检验</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检验项</translation>
    </message>
    <message>
        <source>The permanent name of the check.</source>
        <translation>检验项的永久名称。</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>命题</translation>
    </message>
    <message>
        <source>What the check is about.</source>
        <translation>检验项的内容。</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>性质</translation>
    </message>
    <message>
        <source>Whether it is a definition, proved, or only observed.</source>
        <translation>是定义、已证结论，还是仅为观察。</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>出处</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>失败数</translation>
    </message>
    <message>
        <source>How many cases failed.</source>
        <translation>不成立的情形数。</translation>
    </message>
    <message>
        <source>The group of the first counterexample.</source>
        <translation>第一个反例所在的群。</translation>
    </message>
    <message>
        <source>The first counterexample, if it is a morphism.</source>
        <translation>第一个反例（若为态射）。</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Why the first counterexample fails.</source>
        <translation>第一个反例不成立的原因。</translation>
    </message>
    <message>
        <source>--modulo applies to the figures cycles, rings and graph</source>
        <translation>--modulo 只适用于图 cycles、rings 和 graph</translation>
    </message>
    <message>
        <source>%1 is not defined modulo %2</source>
        <translation>%1 在模 %2 下没有定义</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>内容为空</translation>
    </message>
    <message>
        <source>it has more than %1 characters</source>
        <translation>内容超过 %1 个字符</translation>
    </message>
    <message>
        <source>a LaTeX label has only the letters A to Z, digits, and : - _ .</source>
        <translation>LaTeX 标签只能含字母 A 到 Z、数字以及 : - _ .</translation>
    </message>
    <message>
        <source>“%1” is an exact quotient; for the inverse write %2^-1</source>
        <translation>“%1”是精确的商；逆元请写 %2^-1</translation>
    </message>
    <message>
        <source>an interval in a congruence needs both its ends</source>
        <translation>同余式中的区间需要两个端点</translation>
    </message>
    <message>
        <source>“%1” is read as a congruence, since no remainder is as large as %2</source>
        <translation>“%1”按同余式理解，因为余数不会达到 %2</translation>
    </message>
    <message>
        <source>write if(CONDITION, A, B); a list inside it needs brackets, as in n in [2, 3]</source>
        <translation>请写 if(条件, A, B)；其中的列表需要括号，如 n in [2, 3]</translation>
    </message>
    <message>
        <source>if chooses between two numbers, two conditions, or two texts in quotation marks</source>
        <translation>if 在两个数、两个条件或两段带引号的文本之间选择</translation>
    </message>
    <message>
        <source>“%1” is read as an equation, in which mod gives a remainder; for a congruence write a ≡ b (mod m)</source>
        <translation>“%1”按等式理解，其中 mod 给出余数；同余式请写 a ≡ b (mod m)</translation>
    </message>
    <message>
        <source>“%1” compares integers; for a congruence add (mod %2)</source>
        <translation>“%1”比较的是整数；同余式请加上 (mod %2)</translation>
    </message>
    <message>
        <source>in “%1”, mod applies to “%2” alone; put the sum in brackets to reduce all of it</source>
        <translation>在“%1”中，mod 只作用于“%2”；要对整个和取模，请加括号</translation>
    </message>
    <message>
        <source>in “%1”, the modulus is “%2” alone; put a longer one in brackets</source>
        <translation>在“%1”中，模只是“%2”；更长的模请加括号</translation>
    </message>
    <message>
        <source>all of “%1” is read as the modulus of a congruence; put a remainder in brackets</source>
        <translation>整个“%1”按同余式的模理解；余数请加括号</translation>
    </message>
    <message>
        <source>“%1” divides by all of “%2”; write * to multiply the quotient</source>
        <translation>“%1”除以整个“%2”；要与商相乘，请写 *</translation>
    </message>
    <message>
        <source>“%1” is read as (%2)*(%3); put a longer exponent in brackets</source>
        <translation>“%1”按 (%2)*(%3) 理解；更长的指数请加括号</translation>
    </message>
    <message>
        <source>“%1” is read as a difference; write %2..%3 for an interval</source>
        <translation>“%1”按差理解；区间请写 %2..%3</translation>
    </message>
    <message>
        <source>“%1” is read as a number and an interval; for steps, add a congruence</source>
        <translation>“%1”按一个数和一个区间理解；如需步长，请加上同余式</translation>
    </message>
    <message>
        <source>in “%1”, | means &apos;divides&apos;; write &apos;or&apos; between two conditions</source>
        <translation>在“%1”中，| 表示整除；两个条件之间请写 &apos;or&apos;</translation>
    </message>
    <message>
        <source>“%1” is read as several numbers; write %2 if it is one</source>
        <translation>“%1”按多个数理解；如果是一个数，请写 %2</translation>
    </message>
    <message>
        <source>The value is one of a list, as in order in [2, 3].</source>
        <translation>取值属于列表，如 order in [2, 3]。</translation>
    </message>
    <message>
        <source>A list, or an interval with the fractions inside it.</source>
        <translation>列表，或包含其中分数的区间。</translation>
    </message>
    <message>
        <source>A congruence. After a constant, = and mod will do.</source>
        <translation>同余式。在常数之后，用 = 和 mod 即可。</translation>
    </message>
    <message>
        <source>Exact arithmetic: 7/2 is a fraction, and 2n is a product.</source>
        <translation>精确运算：7/2 是分数，2n 是乘积。</translation>
    </message>
    <message>
        <source>Under mod, powers and inverses are modular.</source>
        <translation>在 mod 之下，幂和逆元都按模计算。</translation>
    </message>
    <message>
        <source>Functions of arithmetic.</source>
        <translation>算术函数。</translation>
    </message>
    <message>
        <source>A sum of terms, and a choice between two values.</source>
        <translation>求和，以及在两个值之间选择。</translation>
    </message>
    <message>
        <source>Whether a value is missing, as β of an automorphism is.</source>
        <translation>值是否缺失，如自同构的 β。</translation>
    </message>
    <message>
        <source>%1 has more than %2 terms at %3 = %4</source>
        <translation>%1 在 %3 = %4 处超过 %2 项</translation>
    </message>
    <message>
        <source>&apos;as&apos; gives a heading to one column, and %1 stands for several</source>
        <translation>&apos;as&apos; 只能为一列命名，而 %1 代表多列</translation>
    </message>
    <message>
        <source>another column is named %1 already</source>
        <translation>已有一列名为 %1</translation>
    </message>
    <message>
        <source>The absolute value.</source>
        <translation>绝对值。</translation>
    </message>
    <message>
        <source>The greatest integer that is at most x.</source>
        <translation>不大于 x 的最大整数。</translation>
    </message>
    <message>
        <source>The least integer that is at least x.</source>
        <translation>不小于 x 的最小整数。</translation>
    </message>
    <message>
        <source>The binomial coefficient.</source>
        <translation>二项式系数。</translation>
    </message>
    <message>
        <source>sum(i = a..b, x) adds up x for each integer i from a to b.</source>
        <translation>sum(i = a..b, x) 对从 a 到 b 的每个整数 i 累加 x。</translation>
    </message>
    <message>
        <source>if(c, a, b) is a where c holds, and b elsewhere.</source>
        <translation>if(c, a, b) 在 c 成立时为 a，否则为 b。</translation>
    </message>
    <message>
        <source>write totient(n) for Euler&apos;s function, and image(x) for φ(x)</source>
        <translation>欧拉函数请写 totient(n)，φ(x) 请写 image(x)</translation>
    </message>
    <message>
        <source>write totient(n) for Euler&apos;s function</source>
        <translation>欧拉函数请写 totient(n)</translation>
    </message>
    <message>
        <source>write power(x) for π(x)</source>
        <translation>π(x) 请写 power(x)</translation>
    </message>
    <message>
        <source>write h^k for a power, and h^-1 mod n for an inverse</source>
        <translation>幂请写 h^k，逆元请写 h^-1 mod n</translation>
    </message>
    <message>
        <source>arithmetic is exact, so compare powers instead, as in order^2 &lt;= n</source>
        <translation>运算是精确的，请改为比较幂，如 order^2 &lt;= n</translation>
    </message>
    <message>
        <source>write missing(x) to test for a missing value, and = to compare</source>
        <translation>检验缺失值请写 missing(x)，比较请用 =</translation>
    </message>
    <message>
        <source>write missing(%1) to test for a missing value</source>
        <translation>检验缺失值请写 missing(%1)</translation>
    </message>
    <message>
        <source>unknown name &apos;%1&apos;; %2</source>
        <translation>未知名称 &apos;%1&apos;；%2</translation>
    </message>
    <message>
        <source>unknown function &apos;%1&apos;; the functions are %2</source>
        <translation>未知函数 &apos;%1&apos;；可用的函数有 %2</translation>
    </message>
    <message>
        <source>%1 is not a function; write %1*(…) for a product</source>
        <translation>%1 不是函数；乘积请写 %1*(…)</translation>
    </message>
    <message>
        <source>write sum(i = 1..n, TERM), with a name for the index that is not in use</source>
        <translation>请写 sum(i = 1..n, 项)，指标须用未被占用的名称</translation>
    </message>
    <message>
        <source>at most %1 primes and indices can be named at once</source>
        <translation>同时命名的素数和指标最多 %1 个</translation>
    </message>
    <message>
        <source>after = a comma in brackets may mean a list or an interval; write &apos;in [2, 4]&apos; for a list, or 2..4 for an interval</source>
        <translation>在 = 之后，括号中的逗号可能表示列表或区间；列表请写 &apos;in [2, 4]&apos;，区间请写 2..4</translation>
    </message>
    <message>
        <source>the range from %1 to %2 is reversed; write %2..%1</source>
        <translation>从 %1 到 %2 的范围颠倒了；请写 %2..%1</translation>
    </message>
    <message>
        <source>a group stands for its order only if it is cyclic, as Z_8 is</source>
        <translation>只有循环群（如 Z_8）才能代表其阶</translation>
    </message>
    <message>
        <source>| means &apos;divides&apos;; write &apos;or&apos; between two conditions</source>
        <translation>| 表示整除；两个条件之间请写 &apos;or&apos;</translation>
    </message>
    <message>
        <source>only single numbers are chained, and &apos;and&apos; joins conditions</source>
        <translation>只有单个数可以连写比较，条件用 &apos;and&apos; 连接</translation>
    </message>
    <message>
        <source>a congruence needs its modulus, as in n ≡ 2 (mod 4)</source>
        <translation>同余式需要模，如 n ≡ 2 (mod 4)</translation>
    </message>
    <message>
        <source>a heading should come after &apos;as&apos;: a word, or text in quotation marks</source>
        <translation>&apos;as&apos; 之后应是标题：一个词，或带引号的文本</translation>
    </message>
    <message>
        <source>numbers are whole; write a fraction as 5/2</source>
        <translation>数须为整数；分数请写成 5/2</translation>
    </message>
    <message>
        <source>&apos;as&apos; gives a heading to a whole column, in a list of columns</source>
        <translation>&apos;as&apos; 用于在列的列表中为整列命名</translation>
    </message>
    <message>
        <source>a modulus follows an equation between numbers, as in n = 2 (mod 4)</source>
        <translation>模应跟在数的等式之后，如 n = 2 (mod 4)</translation>
    </message>
    <message>
        <source>a comma joins values, as in order=6,12 or h in [1, n-1], and &apos;and&apos; joins conditions</source>
        <translation>逗号连接取值，如 order=6,12 或 h in [1, n-1]；条件用 &apos;and&apos; 连接</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a condition; a space means &apos;and&apos;, so write a product with *</source>
        <translation>&apos;%1&apos; 不是条件；空格表示 &apos;and&apos;，乘积请用 *</translation>
    </message>
    <message>
        <source>the first line is read as the numbers that pandas gives to its columns</source>
        <translation>第一行按 pandas 给各列的编号理解</translation>
    </message>
    <message>
        <source>no member of %1 presents a map</source>
        <translation>%1 的成员都不给出地图</translation>
    </message>
    <message>
        <source>the values of the tally take more than %1 MB; tally by fewer columns</source>
        <translation>统计的取值超过 %1 MB；请减少统计所依据的列</translation>
    </message>
    <message>
        <source>there is no table &apos;%1&apos;; the tables are complexity, shapes, orders and underived</source>
        <translation>没有表 &apos;%1&apos;；可用的表有 complexity、shapes、orders 和 underived</translation>
    </message>
    <message>
        <source>Dessins</source>
        <translation>Dessin</translation>
    </message>
    <message>
        <source>cannot tell where &apos;%1&apos; is: %2</source>
        <translation>无法确定 &apos;%1&apos; 的位置：%2</translation>
    </message>
    <message>
        <source>“%1%2..%3” is read as the numbers from %1%2 to %3; for a range of exponents, list the powers: %1%2,%1%4,…</source>
        <translation>“%1%2..%3”按从 %1%2 到 %3 的数理解；指数的范围请逐个列出幂：%1%2,%1%4,…</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a cycle type; write each length with its count, as in &quot;1^3 3^1&quot;</source>
        <translation>&apos;%1&apos; 不是轮换型；请写出每个长度及其个数，如 &quot;1^3 3^1&quot;</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not the type of a map; write &quot;{3,6}&quot;, or &quot;{3,6}_14&quot; with the Petrie length</source>
        <translation>&apos;%1&apos; 不是地图的型；请写 &quot;{3,6}&quot;，或带 Petrie 长度的 &quot;{3,6}_14&quot;</translation>
    </message>
    <message>
        <source>pdflatex cannot set %1; a question mark stands for each such character</source>
        <translation>pdflatex 无法排出 %1；每个这样的字符以问号代替</translation>
    </message>
    <message>
        <source>the modulus of z must be a whole number from 1 to %1</source>
        <translation>z 的模必须是 1 到 %1 的整数</translation>
    </message>
    <message>
        <source>the congruence does not determine z at %1 = %2</source>
        <translation>同余式在 %1 = %2 处不能确定 z</translation>
    </message>
    <message>
        <source>the value of the formula at %1 = %2 is no integer</source>
        <translation>公式在 %1 = %2 处的值不是整数</translation>
    </message>
    <message>
        <source>the formula is no permutation of Z_%1: %2 = %3 and %2 = %4 both give %5</source>
        <translation>公式不是 Z_%1 的置换：%2 = %3 与 %2 = %4 都得到 %5</translation>
    </message>
    <message>
        <source>the formula does not use %1</source>
        <translation>公式没有用到 %1</translation>
    </message>
    <message>
        <source>a letter, a number or an opening bracket should come</source>
        <translation>此处应为字母、数字或左括号</translation>
    </message>
    <message>
        <source>the formula has no letter &apos;%1&apos;</source>
        <translation>公式中没有字母 &apos;%1&apos;</translation>
    </message>
    <message>
        <source>z needs a congruence, as in x + 2z where 5^x*[z]_7 = 5*[x]_5 (mod 9)</source>
        <translation>z 需要一个同余式，例如 x + 2z where 5^x*[z]_7 = 5*[x]_5 (mod 9)</translation>
    </message>
    <message>
        <source>write [k]_a for 1 + a + … + a^(k−1)</source>
        <translation>请用 [k]_a 表示 1 + a + … + a^(k−1)</translation>
    </message>
    <message>
        <source>%1 is no run of members of one class</source>
        <translation>%1 不是同一个类中连续的成员</translation>
    </message>
    <message>
        <source>Z_%1 × Z_%2 is not cyclic, as %1 and %2 are not coprime</source>
        <translation>Z_%1 × Z_%2 不是循环群，因为 %1 与 %2 不互素</translation>
    </message>
    <message>
        <source>the power %1 of %2 is not skew: the derived morphism takes %3 to %4, so it does not preserve &lt;%5&gt;</source>
        <translation>%2 的 %1 次幂不是斜态射：派生态射把 %3 映到 %4，因此不保持 &lt;%5&gt;</translation>
    </message>
    <message>
        <source>%1 is not a positive divisor of n = %2</source>
        <translation>%1 不是 n = %2 的正因数</translation>
    </message>
    <message>
        <source>%1 is not defined modulo %2: it takes %3 to %4, but %5 to %6</source>
        <translation>%1 在模 %2 下无定义：它把 %3 映到 %4，却把 %5 映到 %6</translation>
    </message>
    <message>
        <source>%1 does not preserve &lt;%2&gt;: it takes %3 to %4</source>
        <translation>%1 不保持 &lt;%2&gt;：它把 %3 映到 %4</translation>
    </message>
    <message>
        <source>%1 × %2 is not skew: %3 has π(1) = %4, which is not 1 modulo %5, the gcd of the two orders</source>
        <translation>%1 × %2 不是斜态射：%3 的 π(1) = %4，它模两个阶的最大公因数 %5 不等于 1</translation>
    </message>
    <message>
        <source>there is no operation &apos;%1&apos;; the operations are %2</source>
        <translation>没有运算 &apos;%1&apos;；可用的运算有 %2</translation>
    </message>
    <message>
        <source>Where it is stated. A bare number is that of Bachratý and Hagara, arXiv:2506.11626.</source>
        <translation>出处。单独的编号指 Bachratý 与 Hagara 的论文 arXiv:2506.11626。</translation>
    </message>
    <message>
        <source>the range has %1 values of n, and the limit is %2</source>
        <translation>该范围有 %1 个 n，上限为 %2</translation>
    </message>
    <message>
        <source>%1 is too large to draw, and has no small quotient</source>
        <translation>%1 太大，无法绘制，也没有较小的商</translation>
    </message>
    <message>
        <source>“%1” is not a name: write S, n, φ(1) and the twist, as in S18.3.5</source>
        <translation>“%1”不是名称：请依次写 S、n、φ(1) 和扭量，例如 S18.3.5</translation>
    </message>
    <message>
        <source>a name cannot be used here; give the label of the morphism</source>
        <translation>此处不能使用名称；请给出该态射的标号</translation>
    </message>
    <message>
        <source>there is no %1: no skew morphism of Z_%2 has φ(1) = %3 and the twist %4</source>
        <translation>%1 不存在：Z_%2 上没有 φ(1) = %3 且扭量为 %4 的斜态射</translation>
    </message>
    <message>
        <source>some skew morphism has Red(φ) = (h, α, β)</source>
        <translation>存在满足 Red(φ) = (h, α, β) 的斜态射</translation>
    </message>
    <message>
        <source>φ would start with %1, %2, %3, and no skew morphism that does has this α and β</source>
        <translation>φ 应以 %1、%2、%3 开头，但这样的斜态射都不具有这个 α 和 β</translation>
    </message>
    <message>
        <source>no skew morphism has these values at 1, 2 and 3</source>
        <translation>没有斜态射在 1、2、3 处取这些值</translation>
    </message>
    <message>
        <source>only one skew morphism has these values at 1, 2 and 3, and it takes %1 to %2, not to %3</source>
        <translation>只有一个斜态射在 1、2、3 处取这些值，而它把 %1 映为 %2，不是 %3</translation>
    </message>
    <message>
        <source>a b-file has two columns of integers; choose them, as in n,total</source>
        <translation>b 文件有两列整数；请加以选择，例如 n,total</translation>
    </message>
    <message>
        <source>a b-file holds only integers, but a row is %1</source>
        <translation>b 文件只能含整数，但有一行是 %1</translation>
    </message>
    <message>
        <source>this formula cannot be decided for n above %1; give a name, a prefix, or the formula as “skew show” writes it</source>
        <translation>当 n 大于 %1 时无法判定此公式；请给出名称、前缀，或“skew show”所写的公式</translation>
    </message>
    <message>
        <source>count(CONDITION) is for the table of groups</source>
        <translation>count(条件) 只用于群的表</translation>
    </message>
    <message>
        <source>count(…,%1) counts on Z_%1; a list inside it needs brackets, as in order in [2, 3]</source>
        <translation>count(…,%1) 在 Z_%1 上计数；其中的列表需要括号，例如 order in [2, 3]</translation>
    </message>
    <message>
        <source>write count(CONDITION) or count(CONDITION, m); a list inside it needs brackets, as in order in [2, 3]</source>
        <translation>请写 count(条件) 或 count(条件, m)；其中的列表需要括号，例如 order in [2, 3]</translation>
    </message>
    <message>
        <source>n = %1 is over the limit of %2 for this form; give a name, a prefix or a formula</source>
        <translation>n = %1 超过了这种写法的上限 %2；请给出名称、前缀或公式</translation>
    </message>
    <message>
        <source>%1 on Z_%2</source>
        <translation>Z_%2 上的 %1</translation>
    </message>
    <message>
        <source>count(c) is how many morphisms of Z_n pass c, and count(c, m) how many of Z_m do.</source>
        <translation>count(c) 是 Z_n 上满足 c 的态射个数，count(c, m) 是 Z_m 上的个数。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>The name from the closed form: S, n, φ(1) and the twist.</source>
        <translation>由闭式得到的名称：S、n、φ(1) 和扭量。</translation>
    </message>
    <message>
        <source>Twist</source>
        <translation>扭量</translation>
    </message>
    <message>
        <source>The parameter a of the closed form, which is 1 for an automorphism.</source>
        <translation>闭式的参数 a；对自同构它等于 1。</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>φ(x) modulo n, where [x]_a is 1 + a + … + a^(x−1).</source>
        <translation>模 n 的 φ(x)，其中 [x]_a 是 1 + a + … + a^(x−1)。</translation>
    </message>
    <message>
        <source>The morphisms of coprime groups whose direct product φ is.</source>
        <translation>阶两两互素的群上的态射，φ 是它们的直积。</translation>
    </message>
    <message>
        <source>Indecomposable</source>
        <translation>不可分解</translation>
    </message>
    <message>
        <source>Whether φ has just one factor.</source>
        <translation>φ 是否只有一个因子。</translation>
    </message>
    <message>
        <source>Presentation</source>
        <translation>群的表现</translation>
    </message>
    <message>
        <source>The skew product group G, where t is x ↦ x + 1 and y is φ.</source>
        <translation>斜积群 G，其中 t 是 x ↦ x + 1，y 是 φ。</translation>
    </message>
    <message>
        <source>Commutator order</source>
        <translation>换位子群的阶</translation>
    </message>
    <message>
        <source>The order N of the commutator subgroup of G.</source>
        <translation>G 的换位子群的阶 N。</translation>
    </message>
    <message>
        <source>Centre order</source>
        <translation>中心的阶</translation>
    </message>
    <message>
        <source>The order of the centre of G.</source>
        <translation>G 的中心的阶。</translation>
    </message>
    <message>
        <source>Group exponent</source>
        <translation>群的方次数</translation>
    </message>
    <message>
        <source>The exponent of G.</source>
        <translation>G 的方次数。</translation>
    </message>
    <message>
        <source>Nilpotent</source>
        <translation>幂零</translation>
    </message>
    <message>
        <source>Whether G is nilpotent.</source>
        <translation>G 是否幂零。</translation>
    </message>
    <message>
        <source>Metacyclic</source>
        <translation>亚循环</translation>
    </message>
    <message>
        <source>Whether G has a cyclic normal subgroup with a cyclic quotient.</source>
        <translation>G 是否有商群为循环群的循环正规子群。</translation>
    </message>
    <message>
        <source>Least lift</source>
        <translation>最小提升</translation>
    </message>
    <message>
        <source>The least n on which a morphism derives to φ; empty if that is above a billion.</source>
        <translation>存在态射派生出 φ 的最小 n；若超过十亿则为空。</translation>
    </message>
    <message>
        <source>there are more than 2^63 rows to count; take a shorter range</source>
        <translation>要计数的行超过 2^63 个；请缩小范围</translation>
    </message>
    <message>
        <source>Bachratý and Hagara, %1</source>
        <translation>Bachratý 与 Hagara，%1</translation>
    </message>
    <message>
        <source>The count for n = 4p</source>
        <translation>n = 4p 时的个数</translation>
    </message>
    <message>
        <source>A case of the closed form</source>
        <translation>闭式的一种情形</translation>
    </message>
    <message>
        <source>Morphisms of prime order</source>
        <translation>素数阶的态射</translation>
    </message>
    <message>
        <source>Morphisms of order 4</source>
        <translation>4 阶态射</translation>
    </message>
    <message>
        <source>Counts multiply</source>
        <translation>个数的乘性</translation>
    </message>
    <message>
        <source>The order divides n·totient(n)</source>
        <translation>阶整除 n·totient(n)</translation>
    </message>
    <message>
        <source>A guess that fails</source>
        <translation>一个不成立的猜测</translation>
    </message>
    <message>
        <source>No theorem</source>
        <translation>不是定理</translation>
    </message>
    <message>
        <source>The %1 of %2 = %3.</source>
        <translation>%2 = %3 中的 %1。</translation>
    </message>
    <message>
        <source>%1 has no lift with n up to a billion</source>
        <translation>%1 在十亿以内的 n 上没有提升</translation>
    </message>
    <message>
        <source>%1 has no lift in this range; the least n with one is %2</source>
        <translation>%1 在此范围内没有提升；有提升的最小 n 是 %2</translation>
    </message>
    <message>
        <source>this may go through 10^%1 morphisms or so, at a few million a minute; a filter on order, kind, complexity, h, twist or commutator_order narrows the search</source>
        <translation>这可能要遍历约 10^%1 个态射，每分钟约几百万个；对 order、kind、complexity、h、twist 或 commutator_order 的筛选可以缩小搜索</translation>
    </message>
    <message>
        <source>this goes through 10^%1 groups or so, at a few million a minute</source>
        <translation>这要遍历约 10^%1 个群，每分钟约几百万个</translation>
    </message>
    <message>
        <source>a list of %1 numbers is over the limit of %2; the formula gives any value of φ</source>
        <translation>%1 个数的列表超过了上限 %2；公式可以给出 φ 的任意值</translation>
    </message>
    <message>
        <source>the range has more than %1 values of n</source>
        <translation>该范围含有超过 %1 个 n</translation>
    </message>
    <message>
        <source>the prime %1 stands twice; write a power, as in %1^2</source>
        <translation>素数 %1 出现了两次；请写成幂，例如 %1^2</translation>
    </message>
    <message>
        <source>write 25, 2-10, 2..10, 2^2*3, or several joined by commas; or one family, such as 2^e*p up to 5000, with the letters p, q, r for primes and e, f for exponents</source>
        <translation>请写 25、2-10、2..10、2^2*3，或用逗号连接多项；也可以写一个族，例如 2^e*p up to 5000，其中字母 p、q、r 表示素数，e、f 表示指数</translation>
    </message>
    <message>
        <source>&apos;up to&apos; follows a product with letters, such as 8*p; write an interval as 2-10</source>
        <translation>&apos;up to&apos; 应跟在含字母的乘积之后，例如 8*p；区间请写成 2-10</translation>
    </message>
    <message>
        <source>no n up to %1 has the form %2; write a greater bound after &apos;up to&apos;</source>
        <translation>%1 以内没有形如 %2 的 n；请在 &apos;up to&apos; 之后写更大的界</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not the factorisation of any n; write numbers, as in &quot;2^2*3&quot;, or take a family such as 2^2*p as the range</source>
        <translation>&apos;%1&apos; 不是任何 n 的分解；请写数字，例如 &quot;2^2*3&quot;，或以 2^2*p 这样的族为范围</translation>
    </message>
    <message>
        <source>This project: model-written, not refereed</source>
        <translation>本项目：由模型撰写，未经评审</translation>
    </message>
    <message>
        <source>The triples give the same morphisms</source>
        <translation>三元组给出同样的态射</translation>
    </message>
    <message>
        <source>The triples (N, a, g) of the closed form give exactly the morphisms that the recursion does, and the explicit sum counts them.</source>
        <translation>闭式的三元组 (N, a, g) 给出的态射与递归给出的完全相同，显式求和给出其个数。</translation>
    </message>
    <message>
        <source>One case is each class, and one is that no triple is left over. Member 1 is compared in full. Where Z_n has at most a million morphisms, so is every member at 1, 2 and 3.</source>
        <translation>每个类算一种情形，没有剩余的三元组也算一种。成员 1 作完整比较。若 Z_n 至多有一百万个态射，还在 1、2、3 处比较每个成员。</translation>
    </message>
    <message>
        <source>Groups of complexity at most 3</source>
        <translation>复杂度至多为 3 的群</translation>
    </message>
    <message>
        <source>All complexities on Z_n are at most 3 exactly when neither 64 nor the cube of an odd prime divides n, and q−1 is prime to n for each odd prime q whose square divides n.</source>
        <translation>Z_n 上所有复杂度至多为 3，当且仅当 64 和奇素数的立方都不整除 n，且对平方整除 n 的每个奇素数 q，q−1 与 n 互素。</translation>
    </message>
    <message>
        <source>No composite order is skew bounded</source>
        <translation>没有合数阶是斜有界的</translation>
    </message>
    <message>
        <source>For a composite ℓ with the least prime p, one triple gives a morphism whose direct product with any automorphism of order 1 or p is skew, proper and of order ℓ.</source>
        <translation>对最小素因子为 p 的合数 ℓ，有一个三元组给出这样的态射：它与任何 1 阶或 p 阶自同构的直积都是 ℓ 阶真斜态射。</translation>
    </message>
    <message>
        <source>A case is one n, with an ℓ for which Z_n holds such products. Each is tested by the definition, and the census must have at least as many.</source>
        <translation>一种情形是一个 n 连同使 Z_n 含有这类直积的一个 ℓ。每个直积都按定义检验，普查中的个数必须不少于它们。</translation>
    </message>
    <message>
        <source>Every morphism has lifts</source>
        <translation>每个态射都有提升</translation>
    </message>
    <message>
        <source>Every morphism of Z_r is derived from one that the closed form constructs, on a different group for each k prime to r.</source>
        <translation>Z_r 上的每个态射都派生自闭式构造出的某个态射；每个与 r 互素的 k 给出不同的群。</translation>
    </message>
    <message>
        <source>A case is member 1 of a class with one of the two least k, if that group is at most 10^9.</source>
        <translation>一种情形是某类的成员 1 连同最小的两个 k 之一，且该群的阶至多为 10^9。</translation>
    </message>
    <message>
        <source>A class of order r and kernel index d has totient(r)·totient(d) members. This project&apos;s closed form now gives a proof, which is not refereed.</source>
        <translation>阶为 r、核指数为 d 的类有 totient(r)·totient(d) 个成员。本项目的闭式现已给出证明，但未经评审。</translation>
    </message>
    <message>
        <source>no triple gives it</source>
        <translation>没有三元组给出它</translation>
    </message>
    <message>
        <source>a product is no proper skew morphism of order %1</source>
        <translation>有一个直积不是 %1 阶真斜态射</translation>
    </message>
    <message>
        <source>only %1 proper morphisms have the order %2</source>
        <translation>只有 %1 个真态射的阶为 %2</translation>
    </message>
    <message>
        <source>a member of its class has no triple of its own</source>
        <translation>其类中有成员没有自己的三元组</translation>
    </message>
    <message>
        <source>the census lacks the morphisms of %1 triples</source>
        <translation>普查缺少 %1 个三元组的态射</translation>
    </message>
    <message>
        <source>the counts of the census differ from those of the closed form</source>
        <translation>普查的个数与闭式的不同</translation>
    </message>
    <message>
        <source>it is not derived from %1</source>
        <translation>它不是由 %1 派生的</translation>
    </message>
    <message>
        <source>unrefereed</source>
        <translation>未经评审</translation>
    </message>
</context>
<context>
    <name>skew::gui::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>skew::gui::AnswerTable</name>
    <message>
        <source>Nothing here passes the filter.</source>
        <translation>这里没有符合筛选条件的对象。</translation>
    </message>
    <message>
        <source>A range such as 1-500, 18,36,54 or 2*3^e. Enter searches it.</source>
        <translation>一个范围，例如 1-500、18,36,54 或 2*3^e。按 Enter 搜索。</translation>
    </message>
</context>
<context>
    <name>skew::gui::Asker</name>
    <message>
        <source>Computing for n = %1</source>
        <translation>正在计算 n = %1</translation>
    </message>
    <message>
        <source>Stopped. F5 goes on from here.</source>
        <translation>已停止。按 F5 从此处继续。</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Only the first %1 rows are listed; ask for less to see the rest.</source>
        <translation>只列出前 %1 行；缩小问题可查看其余各行。</translation>
    </message>
</context>
<context>
    <name>skew::gui::Basket</name>
    <message>
        <source>Selecting</source>
        <translation>正在选择</translation>
    </message>
    <message>
        <source>This selection is too scattered for a restart or a workspace to keep.</source>
        <translation>所选内容过于分散，重启或工作区无法保留它。</translation>
    </message>
    <message>
        <source>Sh&amp;ow Selection</source>
        <translation>显示所选内容(&amp;O)</translation>
    </message>
    <message>
        <source>the selection</source>
        <translation>所选内容</translation>
    </message>
    <message>
        <source>Clear Selectio&amp;n</source>
        <translation>清除选择(&amp;N)</translation>
    </message>
    <message numerus="yes">
        <source>%n groups</source>
        <translation>
            <numerusform>%n 个群</numerusform>
        </translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>已选：%1</translation>
    </message>
    <message>
        <source>Selected: %1, in %2</source>
        <translation>已选：%1，位于 %2</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
</context>
<context>
    <name>skew::gui::Canvas</name>
    <message>
        <source>Zoom, save and options</source>
        <translation>缩放、保存和选项</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>选项</translation>
    </message>
</context>
<context>
    <name>skew::gui::CensusPage</name>
    <message>
        <source>Compute</source>
        <translation>计算</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>计数</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Theorems</source>
        <translation>定理</translation>
    </message>
    <message>
        <source>Open Questions</source>
        <translation>未解决问题</translation>
    </message>
    <message>
        <source>The store %1 is empty.</source>
        <translation>数据库 %1 是空的。</translation>
    </message>
    <message>
        <source>Reading n = %1 from the store %2.</source>
        <translation>从数据库 %2 读取 n = %1。</translation>
    </message>
    <message>
        <source>Open S&amp;tore…</source>
        <translation>打开数据库(&amp;T)…</translation>
    </message>
    <message>
        <source>Open Store</source>
        <translation>打开数据库</translation>
    </message>
    <message>
        <source>Stores (*.db *.sqlite);;All files (*)</source>
        <translation>数据库 (*.db *.sqlite);;所有文件 (*)</translation>
    </message>
    <message>
        <source>C&amp;lose Store</source>
        <translation>关闭数据库(&amp;L)</translation>
    </message>
    <message>
        <source>Ce&amp;nsus</source>
        <translation>普查(&amp;N)</translation>
    </message>
    <message>
        <source>Export Ce&amp;nsus</source>
        <translation>导出普查结果(&amp;N)</translation>
    </message>
    <message>
        <source>Plot of the &amp;Range…</source>
        <translation>整个范围的图表(&amp;R)…</translation>
    </message>
    <message>
        <source>Census</source>
        <translation>普查</translation>
    </message>
    <message>
        <source>Tally</source>
        <translation>分类计数</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Save n = %1 as a Store</source>
        <translation>将 n = %1 存为数据库</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>As a &amp;Store…</source>
        <translation>存为数据库(&amp;S)…</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Claim</source>
        <translation>命题</translation>
    </message>
    <message>
        <source>A store holds groups up to n = %1.</source>
        <translation>数据库只保存到 n = %1 的群。</translation>
    </message>
</context>
<context>
    <name>skew::gui::ChainMapView</name>
    <message>
        <source>Following the chains of %1…</source>
        <translation>正在追踪 %1 的派生链…</translation>
    </message>
    <message>
        <source>Choose an n to see how its classes reduce.</source>
        <translation>选择一个 n，查看它的各个类如何约化。</translation>
    </message>
    <message>
        <source>Class %1: %2, size %3, complexity %4, auto-order %5</source>
        <translation>类 %1：%2，大小 %3，复杂度 %4，自同构阶 %5</translation>
    </message>
    <message>
        <source>&amp;All Classes</source>
        <translation>所有类(&amp;A)</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Arrows lead to the derived class.</source>
        <translation>箭头指向派生类。</translation>
    </message>
    <message>
        <source>+k: other classes of %1 that join there</source>
        <translation>+k：%1 中在此汇入的其他类</translation>
    </message>
    <message>
        <source>Other classes of %1 whose chains join at %2: %3. Click to name them all.</source>
        <translation>%1 中派生链在 %2 汇入的其他类：%3 个。单击可全部列出。</translation>
    </message>
    <message>
        <source>All chains</source>
        <translation>所有派生链</translation>
    </message>
    <message>
        <source>Name every class, however many there are</source>
        <translation>列出每一个类，无论有多少</translation>
    </message>
    <message>
        <source>The chains were not finished. Open this tab again to retry.</source>
        <translation>派生链尚未算完。重新打开此标签页可重试。</translation>
    </message>
    <message>
        <source>Following the chains of %1</source>
        <translation>正在追踪 %1 的派生链</translation>
    </message>
    <message>
        <source>Other classes of %1 whose chains end elsewhere: %2. Click to name them all.</source>
        <translation>%1 中派生链终止于别处的其他类：%2。点击可全部列出。</translation>
    </message>
    <message>
        <source>The chains of all classes are drawn up to n = %1.</source>
        <translation>所有类的派生链只绘制到 n = %1。</translation>
    </message>
</context>
<context>
    <name>skew::gui::ChartPanel</name>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适合</translation>
    </message>
    <message>
        <source>Show the whole plot</source>
        <translation>显示整个图表</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save as SVG, PDF, PNG or TikZ…</source>
        <translation>保存为 SVG、PDF、PNG 或 TikZ…</translation>
    </message>
    <message>
        <source>A click lists what is counted there.</source>
        <translation>单击可列出该处所计的对象。</translation>
    </message>
    <message>
        <source>Log y</source>
        <translation>y 取对数</translation>
    </message>
</context>
<context>
    <name>skew::gui::Checker</name>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>详情…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>The search for its label was stopped.</source>
        <translation>已停止查找其标号。</translation>
    </message>
    <message>
        <source>the pasted text</source>
        <translation>粘贴的文本</translation>
    </message>
    <message>
        <source>Finding its label…</source>
        <translation>正在查找其标号…</translation>
    </message>
    <message>
        <source>Checking %1</source>
        <translation>正在检验 %1</translation>
    </message>
    <message>
        <source>%1 At %2.</source>
        <translation>%1 见%2。</translation>
    </message>
    <message>
        <source>This cannot be read.</source>
        <translation>无法读取此内容。</translation>
    </message>
    <message>
        <source>Not a skew morphism of %1:</source>
        <translation>不是 %1 的斜态射：</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>定义</translation>
    </message>
    <message>
        <source>A skew morphism of %1.</source>
        <translation>是 %1 的斜态射。</translation>
    </message>
    <message>
        <source>It has order %1, kernel order %2 and complexity %3.</source>
        <translation>其阶为 %1，核的阶为 %2，复杂度为 %3。</translation>
    </message>
    <message>
        <source>Its label is %1.</source>
        <translation>其标号为 %1。</translation>
    </message>
    <message>
        <source>Note: %1.</source>
        <translation>注：%1。</translation>
    </message>
    <message>
        <source>Skew: %1. Not skew: %2. Unreadable: %3.</source>
        <translation>是斜态射：%1。不是斜态射：%2。无法读取：%3。</translation>
    </message>
    <message>
        <source>Unreadable at %1</source>
        <translation>无法读取，%1</translation>
    </message>
    <message>
        <source>Not skew at %1</source>
        <translation>不是斜态射，%1</translation>
    </message>
    <message>
        <source>Note on %1</source>
        <translation>注，%1</translation>
    </message>
    <message>
        <source>Open Morphisms</source>
        <translation>打开态射</translation>
    </message>
    <message>
        <source>Tables and permutations (*.csv *.tsv *.txt *.json *.g *.gap *.tex);;All files (*)</source>
        <translation>表格和置换 (*.csv *.tsv *.txt *.json *.g *.gap *.tex);;所有文件 (*)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Check &amp;Permutation on Clipboard</source>
        <translation>检验剪贴板中的置换(&amp;P)</translation>
    </message>
    <message>
        <source>Read as %1.</source>
        <translation>读取为%1。</translation>
    </message>
    <message>
        <source>Line %1 was read as %2.</source>
        <translation>第 %1 行读取为%2。</translation>
    </message>
    <message>
        <source>Further entries: %1. The command “skew check” lists all.</source>
        <translation>其余条目：%1。命令“skew check”会列出全部。</translation>
    </message>
    <message>
        <source>How the Text Was Read</source>
        <translation>文本的读取方式</translation>
    </message>
    <message>
        <source>Not a skew morphism</source>
        <translation>不是斜态射</translation>
    </message>
</context>
<context>
    <name>skew::gui::ClaimList</name>
    <message>
        <source>Keep</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Claims</source>
        <translation>命题</translation>
    </message>
    <message>
        <source>A name for this claim</source>
        <translation>为此命题命名</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>例子</translation>
    </message>
    <message>
        <source>Your claims</source>
        <translation>我的命题</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>a claim has the texts %1</source>
        <translation>命题应含文本 %1</translation>
    </message>
</context>
<context>
    <name>skew::gui::ClaimPane</name>
    <message>
        <source>no value</source>
        <translation>无值</translation>
    </message>
    <message>
        <source>true</source>
        <translation>真</translation>
    </message>
    <message>
        <source>false</source>
        <translation>假</translation>
    </message>
    <message>
        <source>Claim</source>
        <translation>命题</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Type a claim, or pick one on the right. It is tried on every case of the range, from the least n up, until it fails. F1 in a box explains the language.</source>
        <translation>输入命题，或在右侧选择一个。程序从最小的 n 起，逐一检验范围内的每种情形，直到命题不成立。在输入框中按 F1 可查看语言说明。</translation>
    </message>
    <message>
        <source>Only the cases with %1 were tried.</source>
        <translation>只检验了满足 %1 的情形。</translation>
    </message>
    <message>
        <source>%1 The least counterexample is %2.</source>
        <translation>%1最小反例是 %2。</translation>
    </message>
    <message>
        <source>Fails.</source>
        <translation>不成立。</translation>
    </message>
    <message>
        <source>There is none for n = %1.</source>
        <translation>n = %1 时没有反例。</translation>
    </message>
    <message>
        <source>Open it in the Explorer</source>
        <translation>在浏览页中打开</translation>
    </message>
    <message>
        <source>Nothing was tested for n = %1.</source>
        <translation>n = %1 时没有检验任何情形。</translation>
    </message>
    <message>
        <source>No case passes the filter.</source>
        <translation>没有情形符合筛选条件。</translation>
    </message>
    <message numerus="yes">
        <source>The left side of the implication holds in none of the %1 cases.</source>
        <translation>
            <numerusform>在 %1 种情形中，蕴涵式的左边均不成立。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 for n = %2, in all %3 cases.</source>
        <translation>
            <numerusform>对 n = %2 的全部 %3 种情形%1。</numerusform>
        </translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>成立</translation>
    </message>
    <message>
        <source>The left side of the implication holds in %1 of them.</source>
        <translation>其中 %1 种情形满足蕴涵式的左边。</translation>
    </message>
    <message>
        <source>This is evidence, not a proof: it says nothing about any other n.</source>
        <translation>这只是证据而非证明：它对其他 n 不说明任何问题。</translation>
    </message>
    <message>
        <source>%1 is a counterexample to %2.</source>
        <translation>%1 是 %2 的反例。</translation>
    </message>
    <message>
        <source>Source: %1.</source>
        <translation>出处：%1。</translation>
    </message>
</context>
<context>
    <name>skew::gui::ClassTable</name>
    <message>
        <source>Classes</source>
        <translation>类</translation>
    </message>
    <message>
        <source>Double-click a class, or press Enter, to see its members.</source>
        <translation>双击一个类或按 Enter 键，查看其成员。</translation>
    </message>
</context>
<context>
    <name>skew::gui::ComparePanel</name>
    <message>
        <source>Kind of diagram</source>
        <translation>图示种类</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较结果</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>正在比较</translation>
    </message>
    <message>
        <source>Pin and Co&amp;mpare</source>
        <translation>固定并比较(&amp;M)</translation>
    </message>
    <message>
        <source>Pin φ Instead</source>
        <translation>改为固定 φ</translation>
    </message>
    <message>
        <source>ψ = %1, pinned</source>
        <translation>ψ = %1，已固定</translation>
    </message>
    <message>
        <source>Drawn modulo %1.</source>
        <translation>按模 %1 绘制。</translation>
    </message>
</context>
<context>
    <name>skew::gui::ConstructPanel</name>
    <message>
        <source>Stopped.</source>
        <translation>已停止。</translation>
    </message>
    <message>
        <source>a label</source>
        <translation>标号</translation>
    </message>
    <message>
        <source>From Current</source>
        <translation>取自当前态射</translation>
    </message>
    <message>
        <source>Fills in the triple that the current morphism reduces to.</source>
        <translation>填入当前态射约化所得的三元组。</translation>
    </message>
    <message>
        <source>Current as α</source>
        <translation>以当前态射为 α</translation>
    </message>
    <message>
        <source>Takes the current morphism as α. Then choose an n to lift it to.</source>
        <translation>以当前态射作为 α，然后选择要提升到的 n。</translation>
    </message>
    <message>
        <source>Order of the group, n</source>
        <translation>群的阶 n</translation>
    </message>
    <message>
        <source>Derived morphism, alpha</source>
        <translation>派生态射 alpha</translation>
    </message>
    <message>
        <source>Power or restriction, beta</source>
        <translation>幂或限制 beta</translation>
    </message>
    <message>
        <source>Image of 1, h</source>
        <translation>1 的像 h</translation>
    </message>
    <message>
        <source>Values of h that work</source>
        <translation>可行的 h 值</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>The list offers each β that meets the premises and O2 or E2.</source>
        <translation>列表给出满足各前提及 O2 或 E2 的所有 β。</translation>
    </message>
    <message>
        <source>Reducing %1</source>
        <translation>正在约化 %1</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Finding the β that fit α</source>
        <translation>正在查找与 α 相容的 β</translation>
    </message>
    <message>
        <source>Not needed</source>
        <translation>不需要</translation>
    </message>
    <message>
        <source>Finding the h that work</source>
        <translation>正在查找可行的 h</translation>
    </message>
    <message>
        <source>No h works</source>
        <translation>没有可行的 h</translation>
    </message>
    <message>
        <source>Testing the triple</source>
        <translation>正在检验三元组</translation>
    </message>
    <message>
        <source>Construct</source>
        <translation>构造</translation>
    </message>
    <message>
        <source>&amp;Construct…</source>
        <translation>构造(&amp;C)…</translation>
    </message>
    <message>
        <source>Over %1 β fit</source>
        <translation>相容的 β 超过 %1 个</translation>
    </message>
    <message>
        <source>No β fits</source>
        <translation>没有相容的 β</translation>
    </message>
    <message numerus="yes">
        <source>%n choice(s) of β</source>
        <translation>
            <numerusform>β 有 %n 种选择</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 values work</source>
        <translation>
            <numerusform>%1 个值可行</numerusform>
        </translation>
    </message>
    <message>
        <source>Listed up to n = %1</source>
        <translation>只列到 n = %1</translation>
    </message>
</context>
<context>
    <name>skew::gui::DessinTable</name>
    <message>
        <source>Dessins</source>
        <translation>Dessin</translation>
    </message>
    <message>
        <source>Which dessins</source>
        <translation>哪些 dessin</translation>
    </message>
    <message>
        <source>Range for dessins</source>
        <translation>dessin 的范围</translation>
    </message>
    <message>
        <source>All on K(m, %1), for m in</source>
        <translation>K(m, %1) 上的全部，m 属于</translation>
    </message>
    <message>
        <source>With φ = %1, for n in</source>
        <translation>φ = %1 的，n 属于</translation>
    </message>
    <message numerus="yes">
        <source>%1 dessins</source>
        <translation>
            <numerusform>%1 个 dessin</numerusform>
        </translation>
    </message>
    <message>
        <source>%1. Click a row to see its picture.</source>
        <translation>%1。单击一行可查看其图形。</translation>
    </message>
    <message>
        <source>%1 so far.</source>
        <translation>目前有 %1。</translation>
    </message>
    <message>
        <source>%1 has no partner with n in %2.
Its order must divide n.</source>
        <translation>%1 在 n 属于 %2 时没有配对。
它的阶必须整除 n。</translation>
    </message>
    <message>
        <source>Try a wider range.</source>
        <translation>请尝试更大的范围。</translation>
    </message>
</context>
<context>
    <name>skew::gui::DetailsPanel</name>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Finding the relatives of %1</source>
        <translation>正在查找与 %1 相关的态射</translation>
    </message>
    <message>
        <source>Choose a morphism in the table to see its invariants here.</source>
        <translation>在表中选择一个态射，即可在此查看其不变量。</translation>
    </message>
    <message>
        <source>Light up this subgroup in the diagram</source>
        <translation>在图示中突出显示此子群</translation>
    </message>
</context>
<context>
    <name>skew::gui::DiagramPane</name>
    <message>
        <source>Kind of diagram</source>
        <translation>图示种类</translation>
    </message>
    <message>
        <source>Modulus</source>
        <translation>模数</translation>
    </message>
    <message>
        <source>Highlighted subgroup</source>
        <translation>突出显示的子群</translation>
    </message>
    <message>
        <source>modulo</source>
        <translation>模</translation>
    </message>
    <message>
        <source>highlight</source>
        <translation>突出显示</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>kernel %1</source>
        <translation>核 %1</translation>
    </message>
    <message>
        <source>This is %1, not the table&apos;s %2.</source>
        <translation>这是 %1，不是表格中的 %2。</translation>
    </message>
    <message>
        <source>This is φ modulo %1, as φ is too large to draw.</source>
        <translation>φ 太大，这里画的是 φ 模 %1。</translation>
    </message>
</context>
<context>
    <name>skew::gui::DiagramView</name>
    <message>
        <source>Diagram</source>
        <translation>图示</translation>
    </message>
    <message>
        <source>Choose a morphism in the table to see it drawn.</source>
        <translation>在表中选择一个态射，即可查看其图示。</translation>
    </message>
    <message>
        <source>a fixed point</source>
        <translation>不动点</translation>
    </message>
    <message>
        <source>in a cycle of length %1</source>
        <translation>位于长度为 %1 的轮换中</translation>
    </message>
    <message>
        <source>Only a sample shown</source>
        <translation>仅显示部分样本</translation>
    </message>
    <message>
        <source>Graph of φ</source>
        <translation>φ 的图像</translation>
    </message>
    <message>
        <source>Point at an element for its orbit.</source>
        <translation>指向一个元素可显示其轨道。</translation>
    </message>
    <message>
        <source>%1 is too large to draw, and %2 is not defined modulo any number from 2 to %3.</source>
        <translation>%1 太大，无法绘制，而 %2 模 2 到 %3 之间的任何数都没有定义。</translation>
    </message>
</context>
<context>
    <name>skew::gui::ExportDialog</name>
    <message>
        <source>Separate by se&amp;micolons</source>
        <translation>以分号分隔(&amp;M)</translation>
    </message>
    <message>
        <source>Add a &amp;byte order mark</source>
        <translation>添加字节顺序标记(&amp;B)</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>导出表格</translation>
    </message>
    <message>
        <source>Copy to C&amp;lipboard</source>
        <translation>复制到剪贴板(&amp;L)</translation>
    </message>
    <message>
        <source>Save to &amp;File…</source>
        <translation>保存到文件(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Selected (%1)</source>
        <translation>选中的 %1 行(&amp;S)</translation>
    </message>
    <message>
        <source>Fil&amp;tered (%1)</source>
        <translation>筛选出的 %1 行(&amp;T)</translation>
    </message>
    <message>
        <source>Fil&amp;tered (up to %1)</source>
        <translation>筛选出的行，至多 %1 行(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;All (%1)</source>
        <translation>全部 %1 行(&amp;A)</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>For Excel in languages that write a decimal comma.</source>
        <translation>适用于以逗号作小数点的语言版本的 Excel。</translation>
    </message>
    <message>
        <source>Tells Excel that the file is in UTF-8.</source>
        <translation>告知 Excel 该文件采用 UTF-8 编码。</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>As in the Table</source>
        <translation>与表格相同</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Choose at least one column.</source>
        <translation>请至少选择一列。</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1 文件 (*.%2)</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %1 rows to %2.</source>
        <translation>
            <numerusform>已将 %1 行写入 %2。</numerusform>
        </translation>
    </message>
    <message>
        <source>These rows are more than the %1 MB that the clipboard is given. Export them to a file instead.</source>
        <translation>这些行超过了剪贴板 %1 MB 的上限。请改为导出到文件。</translation>
    </message>
    <message>
        <source>Copying rows</source>
        <translation>正在复制行</translation>
    </message>
    <message numerus="yes">
        <source>Copied %1 rows.</source>
        <translation>
            <numerusform>已复制 %1 行。</numerusform>
        </translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>前几行</translation>
    </message>
    <message>
        <source>To Fit a Page</source>
        <translation>适合页宽</translation>
    </message>
    <message>
        <source>This table does not cover the whole range yet.</source>
        <translation>此表尚未覆盖整个范围。</translation>
    </message>
    <message>
        <source>&amp;Columns: %1</source>
        <translation>列(&amp;C)：%1</translation>
    </message>
    <message>
        <source>Estimating the size…</source>
        <translation>正在估算大小…</translation>
    </message>
    <message>
        <source>About %1</source>
        <translation>约 %1</translation>
    </message>
    <message>
        <source>This file will take about %1. Write it anyway?</source>
        <translation>此文件约占 %1。仍要写入吗？</translation>
    </message>
    <message>
        <source>&amp;Write It</source>
        <translation>写入(&amp;W)</translation>
    </message>
</context>
<context>
    <name>skew::gui::FigureDialog</name>
    <message>
        <source>There is nothing in this figure yet.</source>
        <translation>此图中还没有内容。</translation>
    </message>
    <message>
        <source>Copying the figure</source>
        <translation>正在复制图形</translation>
    </message>
    <message>
        <source>Copied the figure as TikZ. It needs the packages tikz and amssymb.</source>
        <translation>已将图形复制为 TikZ。需要 tikz 和 amssymb 宏包。</translation>
    </message>
    <message>
        <source>Copied the figure as a picture.</source>
        <translation>已将图形复制为图片。</translation>
    </message>
    <message>
        <source>&amp;Greyscale</source>
        <translation>灰度(&amp;G)</translation>
    </message>
    <message>
        <source>Save Figure</source>
        <translation>保存图形</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG 矢量图 (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG 图像 (*.png)</translation>
    </message>
    <message>
        <source>TikZ for LaTeX (*.tex)</source>
        <translation>用于 LaTeX 的 TikZ (*.tex)</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>In cm, mm, in or pt. The figure is laid out for this width, and its text keeps its size.</source>
        <translation>单位为 cm、mm、in 或 pt。图按此宽度排布，文字大小保持不变。</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Copy to C&amp;lipboard</source>
        <translation>复制到剪贴板(&amp;L)</translation>
    </message>
    <message>
        <source>Save to &amp;File…</source>
        <translation>保存到文件(&amp;F)…</translation>
    </message>
    <message>
        <source>F&amp;ormat</source>
        <translation>格式(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>宽度(&amp;W)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
</context>
<context>
    <name>skew::gui::FilterBox</name>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>例如 %1</translation>
    </message>
    <message>
        <source>&lt;p&gt;Down lists the names, Tab completes one, and F1 explains the language.&lt;/p&gt;</source>
        <translation>&lt;p&gt;按向下键列出名称，按 Tab 补全，按 F1 查看语言说明。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Explain the language (F1)</source>
        <translation>语言说明 (F1)</translation>
    </message>
    <message>
        <source>Read as: %1</source>
        <translation>理解为：%1</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>隐藏</translation>
    </message>
</context>
<context>
    <name>skew::gui::FilterState</name>
    <message>
        <source>Checking the filter</source>
        <translation>正在检查筛选条件</translation>
    </message>
    <message>
        <source>&lt;b&gt;Out of date:&lt;/b&gt; what is typed has not been applied.</source>
        <translation>&lt;b&gt;已过时：&lt;/b&gt;输入的内容尚未生效。</translation>
    </message>
    <message>
        <source>&lt;b&gt;Out of date:&lt;/b&gt; this is the result for &lt;code&gt;%1&lt;/code&gt;.</source>
        <translation>&lt;b&gt;已过时：&lt;/b&gt;这是 &lt;code&gt;%1&lt;/code&gt; 的结果。</translation>
    </message>
    <message>
        <source>It would do for %1, which the bar above offers.</source>
        <translation>它适用于“%1”，可在上方的栏中选择。</translation>
    </message>
</context>
<context>
    <name>skew::gui::Gallery</name>
    <message>
        <source>Gallery</source>
        <translation>图库</translation>
    </message>
    <message>
        <source>&amp;Gallery</source>
        <translation>图库(&amp;G)</translation>
    </message>
    <message>
        <source>Show the rows as thumbnails</source>
        <translation>以缩略图显示各行</translation>
    </message>
</context>
<context>
    <name>skew::gui::GlossaryDialog</name>
    <message>
        <source>Glossary</source>
        <translation>术语表</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation>定义</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>术语表(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;About Skew Explorer</source>
        <translation>关于 Skew Explorer(&amp;A)</translation>
    </message>
    <message>
        <source>About Skew Explorer</source>
        <translation>关于 Skew Explorer</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Skew Explorer %1&lt;/h3&gt;&lt;p&gt;Computes, labels and draws the skew morphisms of cyclic groups, by the recursive characterisation of Bachratý and Hagara (%2).&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later. It uses Qt and QCustomPlot.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Skew Explorer %1&lt;/h3&gt;&lt;p&gt;依据 Bachratý 和 Hagara 的递归刻画（%2），计算、标记并绘制循环群的斜态射。&lt;/p&gt;&lt;p&gt;本程序是自由软件，遵循 GNU 通用公共许可证第 3 版或更高版本。它使用了 Qt 和 QCustomPlot。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>How to Cite</source>
        <translation>如何引用</translation>
    </message>
    <message>
        <source>Please cite both the paper and this program. Labels such as 18.9.b1 are permanent, and safe to cite.</source>
        <translation>请同时引用论文和本程序。18.9.b1 这样的标号是永久的，可以放心引用。</translation>
    </message>
    <message>
        <source>&amp;Copy BibTeX</source>
        <translation>复制 BibTeX(&amp;C)</translation>
    </message>
    <message>
        <source>Copied BibTeX for the paper and the program.</source>
        <translation>已复制论文和程序的 BibTeX。</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>How to &amp;Cite</source>
        <translation>如何引用(&amp;C)</translation>
    </message>
</context>
<context>
    <name>skew::gui::GroupTable</name>
    <message>
        <source>Computing %1…</source>
        <translation>正在计算 %1…</translation>
    </message>
    <message>
        <source>%1 was not computed.
Press F5 to try again, or choose another n.</source>
        <translation>%1 未算完。
按 F5 重试，或选择另一个 n。</translation>
    </message>
    <message>
        <source>The filter hides %1.</source>
        <translation>筛选条件隐藏了 %1。</translation>
    </message>
    <message>
        <source>Clear the filter</source>
        <translation>清除筛选</translation>
    </message>
    <message>
        <source>Classes have labels only up to n = %1.</source>
        <translation>类的标号只到 n = %1。</translation>
    </message>
    <message>
        <source>%1 is not among them.</source>
        <translation>%1 不在其中。</translation>
    </message>
</context>
<context>
    <name>skew::gui::ListTable</name>
    <message>
        <source>Listed morphisms</source>
        <translation>列表中的态射</translation>
    </message>
    <message>
        <source>Looking up the morphisms…</source>
        <translation>正在查找态射…</translation>
    </message>
    <message>
        <source>Listing %1</source>
        <translation>正在列出 %1</translation>
    </message>
    <message>
        <source>This list is empty.</source>
        <translation>此列表为空。</translation>
    </message>
    <message numerus="yes">
        <source>%1 morphisms from %2.</source>
        <translation>
            <numerusform>来自 %2 的 %1 个态射。</numerusform>
        </translation>
    </message>
    <message>
        <source>Close the list</source>
        <translation>关闭列表</translation>
    </message>
</context>
<context>
    <name>skew::gui::MainWindow</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>导航</translation>
    </message>
    <message>
        <source>Explorer</source>
        <translation>浏览</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>转到(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>后退(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>前进(&amp;F)</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>转到</translation>
    </message>
    <message>
        <source>&amp;Go To…</source>
        <translation>转到(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Next n</source>
        <translation>下一个 n(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous n</source>
        <translation>上一个 n(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Derived Morphism</source>
        <translation>派生态射(&amp;D)</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>The language changes when Skew Explorer next starts.</source>
        <translation>语言将在下次启动 Skew Explorer 时更改。</translation>
    </message>
    <message>
        <source>The Slovak and Chinese texts were translated by a language model.</source>
        <translation>斯洛伐克语和中文文本由语言模型翻译。</translation>
    </message>
    <message>
        <source>&amp;Restart Now</source>
        <translation>立即重启(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>稍后(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>下一个窗格(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous Pane</source>
        <translation>上一个窗格(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>外观(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>Reset La&amp;yout</source>
        <translation>重置布局(&amp;Y)</translation>
    </message>
    <message>
        <source>Copy &amp;As</source>
        <translation>复制为(&amp;A)</translation>
    </message>
    <message>
        <source>Copied %1: %2</source>
        <translation>已复制 %1：%2</translation>
    </message>
    <message>
        <source>La&amp;bel</source>
        <translation>标号(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Cycles</source>
        <translation>轮换(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Image List</source>
        <translation>像列表(&amp;I)</translation>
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
        <translation>斜积群的 GAP 代码(&amp;P)</translation>
    </message>
    <message>
        <source>An export is still being written. Quitting now drops it.</source>
        <translation>导出仍在写入。现在退出将放弃这次导出。</translation>
    </message>
    <message>
        <source>&amp;Quit Anyway</source>
        <translation>仍然退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>Formula in %1</source>
        <translation>公式（%1）</translation>
    </message>
    <message>
        <source>Factors in %1</source>
        <translation>因子（%1）</translation>
    </message>
    <message>
        <source>Presentation in %1</source>
        <translation>群的表现（%1）</translation>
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
        <translation>… 共 %1 个</translation>
    </message>
    <message>
        <source>Genus</source>
        <translation>亏格</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>型</translation>
    </message>
    <message>
        <source>%1: face length %2, valency %3, Petrie length %4</source>
        <translation>%1：面长 %2，度数 %3，Petrie 长度 %4</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>组成</translation>
    </message>
    <message>
        <source>vertices %1, edges %2, faces %3</source>
        <translation>顶点 %1，边 %2，面 %3</translation>
    </message>
    <message>
        <source>Mirror image</source>
        <translation>镜像</translation>
    </message>
    <message>
        <source>itself</source>
        <translation>自身</translation>
    </message>
    <message>
        <source>Presented by</source>
        <translation>给出它的态射</translation>
    </message>
    <message>
        <source>Published lists</source>
        <translation>已发表的列表</translation>
    </message>
    <message>
        <source>Reciprocal pair</source>
        <translation>互反对</translation>
    </message>
    <message>
        <source>%1: the orders of a, b and ab</source>
        <translation>%1：a、b 与 ab 的阶</translation>
    </message>
    <message>
        <source>vertices %1 black and %2 white, edges %3, faces %4</source>
        <translation>黑顶点 %1，白顶点 %2，边 %3，面 %4</translation>
    </message>
    <message>
        <source>Colours swapped</source>
        <translation>互换颜色</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类</translation>
    </message>
    <message>
        <source>Finding %1</source>
        <translation>正在查找 %1</translation>
    </message>
    <message>
        <source>Cayley Map</source>
        <translation>Cayley 地图</translation>
    </message>
</context>
<context>
    <name>skew::gui::MapTable</name>
    <message>
        <source>Maps</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>A map needs at least two vertices.</source>
        <translation>地图至少需要两个顶点。</translation>
    </message>
    <message>
        <source>%1 has %2. Click a row to see its picture.</source>
        <translation>%1 有 %2。单击一行可查看其图形。</translation>
    </message>
    <message numerus="yes">
        <source>%n regular Cayley map(s)</source>
        <translation>
            <numerusform>%n 个正则 Cayley 地图</numerusform>
        </translation>
    </message>
    <message>
        <source>Cayley Maps</source>
        <translation>Cayley 地图</translation>
    </message>
    <message>
        <source>Cayle&amp;y Maps</source>
        <translation>Cayley 地图(&amp;Y)</translation>
    </message>
    <message>
        <source>Dessins</source>
        <translation>Dessin</translation>
    </message>
    <message>
        <source>Dess&amp;ins</source>
        <translation>Dessin(&amp;I)</translation>
    </message>
</context>
<context>
    <name>skew::gui::MapView</name>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>Point at a vertex or a face. Drag to move.</source>
        <translation>指向顶点或面。拖动可移动。</translation>
    </message>
    <message>
        <source>Click a vertex to go there.</source>
        <translation>单击顶点即可转到该处。</translation>
    </message>
    <message>
        <source>Choose Cayley Maps above the table for those that there are.</source>
        <translation>在表格上方选择“Cayley 地图”可查看已有的地图。</translation>
    </message>
</context>
<context>
    <name>skew::gui::MorphismTable</name>
    <message>
        <source>Morphisms</source>
        <translation>态射</translation>
    </message>
    <message>
        <source>The first %1 of the %2 members of class %3, in label order.</source>
        <translation>类 %3 共 %2 个成员，按标号顺序显示前 %1 个。</translation>
    </message>
    <message numerus="yes">
        <source>Class %1 has %2 members.</source>
        <translation>
            <numerusform>类 %1 有 %2 个成员。</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the whole group</source>
        <translation>显示整个群</translation>
    </message>
    <message>
        <source>Nothing here passes the filter.</source>
        <translation>这里没有符合筛选条件的对象。</translation>
    </message>
    <message>
        <source>Rows: %1.</source>
        <translation>行数：%1。</translation>
    </message>
</context>
<context>
    <name>skew::gui::PlaceBox</name>
    <message>
        <source>n, label or permutation</source>
        <translation>n、标号或置换</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>转到</translation>
    </message>
    <message>
        <source>&lt;p&gt;Type an n such as 147, a label such as 18.9.b2, a permutation such as (1,3,5) or a formula such as x -&amp;gt; 2x + 3x^2, and press Enter. Up and Down step through n.&lt;/p&gt;</source>
        <translation>&lt;p&gt;输入 n（如 147）、标号（如 18.9.b2）、置换（如 (1,3,5)）或公式（如 x -&amp;gt; 2x + 3x^2），然后按 Enter。上下方向键可逐个改变 n。&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>skew::gui::QuestionBar</name>
    <message>
        <source>Compute</source>
        <translation>计算</translation>
    </message>
    <message>
        <source>Kind of object</source>
        <translation>对象类型</translation>
    </message>
    <message>
        <source>Range of n</source>
        <translation>n 的范围</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>&lt;b&gt;Out of date:&lt;/b&gt; these results are for n = %1. Press Enter to compute the new range.</source>
        <translation>&lt;b&gt;已过时：&lt;/b&gt;这些结果对应 n = %1。按 Enter 计算新范围。</translation>
    </message>
    <message>
        <source>A range such as 1-2000, or several joined by commas; or a family such as 8*p or 2*3^e up to 1e9</source>
        <translation>一个范围，例如 1-2000，或用逗号连接的多个范围；也可以是一个族，例如 8*p 或 2*3^e up to 1e9</translation>
    </message>
</context>
<context>
    <name>skew::gui::RelativesTable</name>
    <message>
        <source>Lifts</source>
        <translation>提升</translation>
    </message>
    <message>
        <source>Roots</source>
        <translation>根</translation>
    </message>
    <message>
        <source>Range of n for lifts</source>
        <translation>查找提升时 n 的范围</translation>
    </message>
    <message>
        <source>Morphisms that derive to &lt;b&gt;%1&lt;/b&gt;, for n in</source>
        <translation>&lt;b&gt;%1&lt;/b&gt; 的提升，n 的范围</translation>
    </message>
    <message>
        <source>Morphisms of which &lt;b&gt;%1&lt;/b&gt; is a power</source>
        <translation>以 &lt;b&gt;%1&lt;/b&gt; 为其幂的态射</translation>
    </message>
    <message>
        <source>Choose a morphism first.</source>
        <translation>请先选择一个态射。</translation>
    </message>
    <message>
        <source>&lt;b&gt;Out of date:&lt;/b&gt; press Enter to search this range.</source>
        <translation>&lt;b&gt;已过时：&lt;/b&gt;按 Enter 搜索此范围。</translation>
    </message>
    <message numerus="yes">
        <source>%1 lifts. Click one to see it, or double-click to go there.</source>
        <translation>
            <numerusform>%1 个提升。单击可查看，双击可转到。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 roots. Click one to see it, or double-click to go there.</source>
        <translation>
            <numerusform>%1 个根。单击可查看，双击可转到。</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing with n in %1 derives to %2.</source>
        <translation>n 属于 %1 时没有态射派生出 %2。</translation>
    </message>
    <message>
        <source>The least n with a lift is %1.</source>
        <translation>有提升的最小 n 是 %1。</translation>
    </message>
    <message>
        <source>It has no lift with n ≤ %1.</source>
        <translation>它在 n ≤ %1 时没有提升。</translation>
    </message>
</context>
<context>
    <name>skew::gui::RowModel</name>
    <message>
        <source>&lt;p&gt;In a filter: &lt;code&gt;%1&lt;/code&gt;&lt;/p&gt;</source>
        <translation>&lt;p&gt;在筛选条件中写作：&lt;code&gt;%1&lt;/code&gt;&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>skew::gui::RowTable</name>
    <message>
        <source>Filtering</source>
        <translation>正在筛选</translation>
    </message>
    <message>
        <source>Sorting</source>
        <translation>正在排序</translation>
    </message>
    <message>
        <source>Nothing here passes the filter.
Change it, or clear it with Ctrl+Shift+F.</source>
        <translation>这里没有符合筛选条件的内容。
请修改条件，或按 Ctrl+Shift+F 清除。</translation>
    </message>
    <message>
        <source>Filtering was stopped.
Change the filter, or press F5 to try again.</source>
        <translation>筛选已停止。
请修改筛选条件，或按 F5 重试。</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>over %1 of %2</source>
        <translation>超过 %1 / %2</translation>
    </message>
    <message>
        <source>Only columns that hold one short value can be sorted.</source>
        <translation>只有含单个简短值的列才能排序。</translation>
    </message>
    <message>
        <source>These columns of the workspace were left out: %1</source>
        <translation>已略去工作区的这些列：%1</translation>
    </message>
    <message>
        <source>A table holds at most %1 rows, and there are more.
Group them by class and open one, or narrow the filter. Export still writes them all.</source>
        <translation>表格最多容纳 %1 行，而实际行数更多。
请按类分组并打开其中一个类，或缩小筛选范围。导出时仍会写入全部行。</translation>
    </message>
    <message>
        <source>Looking up the selection</source>
        <translation>正在查找所选内容</translation>
    </message>
</context>
<context>
    <name>skew::gui::RowsPane</name>
    <message>
        <source>One row for each class</source>
        <translation>每个类一行</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Lists only the first member of each class that passes the filter.</source>
        <translation>只列出每个类中第一个符合筛选条件的成员。</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>绘制</translation>
    </message>
    <message numerus="yes">
        <source>%1 groups have %2 in %3.</source>
        <translation>
            <numerusform>%1 个群共有 %2，分为 %3。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&lt;b&gt;%1&lt;/b&gt; skew morphisms</source>
        <translation>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; 个斜态射</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&lt;b&gt;%1&lt;/b&gt; classes</source>
        <translation>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; 个类</numerusform>
        </translation>
    </message>
    <message>
        <source>Found: &lt;b&gt;%1&lt;/b&gt;.</source>
        <translation>找到 &lt;b&gt;%1&lt;/b&gt; 个。</translation>
    </message>
    <message>
        <source>The least n is &lt;b&gt;%1&lt;/b&gt;.</source>
        <translation>最小的 n 是 &lt;b&gt;%1&lt;/b&gt;。</translation>
    </message>
    <message>
        <source>Complete for %1 = %2.</source>
        <translation>对 %1 = %2 已完整。</translation>
    </message>
    <message>
        <source>Log x</source>
        <translation>x 取对数</translation>
    </message>
    <message>
        <source>against</source>
        <translation>横轴</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>横轴</translation>
    </message>
</context>
<context>
    <name>skew::gui::Session</name>
    <message>
        <source>Finding the label in %1</source>
        <translation>正在 %1 中查找标号</translation>
    </message>
    <message>
        <source>Finding %1</source>
        <translation>正在查找 %1</translation>
    </message>
    <message>
        <source>Computing %1</source>
        <translation>正在计算 %1</translation>
    </message>
</context>
<context>
    <name>skew::gui::StoreKeeper</name>
    <message>
        <source>Opening %1</source>
        <translation>正在打开 %1</translation>
    </message>
    <message>
        <source>Stopped. Save to %1 again to add the rest.</source>
        <translation>已停止。再次保存到 %1 即可补全其余部分。</translation>
    </message>
    <message>
        <source>Saving %1</source>
        <translation>正在保存 %1</translation>
    </message>
    <message>
        <source>The store %1 holds n = %2.</source>
        <translation>数据库 %1 含有 n = %2。</translation>
    </message>
</context>
<context>
    <name>skew::gui::SummaryBar</name>
    <message>
        <source>&lt;p&gt;Click to show only these.&lt;/p&gt;</source>
        <translation>&lt;p&gt;单击可只显示这些态射。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>The trivial group</source>
        <translation>平凡群</translation>
    </message>
    <message>
        <source>%1 is prime</source>
        <translation>%1 是素数</translation>
    </message>
    <message numerus="yes">
        <source>&lt;b&gt;%1&lt;/b&gt; classes</source>
        <translation>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; 个类</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&lt;b&gt;%1&lt;/b&gt; skew morphisms in %2</source>
        <comment>%2 is the number of classes</comment>
        <translation>
            <numerusform>&lt;b&gt;%1&lt;/b&gt; 个斜态射，分为 %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 automorphisms</source>
        <translation>
            <numerusform>%1 个自同构</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 coset-preserving</source>
        <translation>
            <numerusform>%1 个保陪集</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 non-preserving</source>
        <translation>
            <numerusform>%1 个非保陪集</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>skew::gui::TableRegion</name>
    <message>
        <source>Morphisms</source>
        <translation>态射</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>类</translation>
    </message>
    <message>
        <source>Lifts</source>
        <translation>提升</translation>
    </message>
    <message>
        <source>List</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>&amp;Members of This Class</source>
        <translation>此类的成员(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Lifts</source>
        <translation>提升(&amp;L)</translation>
    </message>
    <message>
        <source>Roots</source>
        <translation>根</translation>
    </message>
    <message>
        <source>&amp;Roots</source>
        <translation>根(&amp;R)</translation>
    </message>
    <message>
        <source>What the table lists</source>
        <translation>表格列出的内容</translation>
    </message>
    <message>
        <source>Show one row for each class</source>
        <translation>每个类显示一行</translation>
    </message>
    <message>
        <source>&amp;By Class</source>
        <translation>按类(&amp;B)</translation>
    </message>
</context>
<context>
    <name>skew::gui::TallyPane</name>
    <message>
        <source>Count by</source>
        <translation>计数依据</translation>
    </message>
    <message>
        <source>Nothing here passes the filter.</source>
        <translation>这里没有符合筛选条件的对象。</translation>
    </message>
    <message>
        <source>Name one or two columns or expressions to count by.</source>
        <translation>请给出一到两个作为计数依据的列或表达式。</translation>
    </message>
    <message>
        <source>Tally</source>
        <translation>分类计数</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 中满足 %2 者</translation>
    </message>
    <message numerus="yes">
        <source>Total for n = %1: &lt;b&gt;%2&lt;/b&gt;, in %3 rows.</source>
        <translation>
            <numerusform>n = %1 合计：&lt;b&gt;%2&lt;/b&gt;，共 %3 行。</numerusform>
        </translation>
    </message>
    <message>
        <source>The filter cannot ask for this value.</source>
        <translation>筛选条件无法表示这个值。</translation>
    </message>
</context>
<context>
    <name>skew::gui::TheoremsPane</name>
    <message>
        <source>The chosen statement</source>
        <translation>所选命题</translation>
    </message>
    <message>
        <source>Theorems</source>
        <translation>定理</translation>
    </message>
    <message>
        <source>What is tried</source>
        <translation>检验内容</translation>
    </message>
    <message>
        <source>This range has no case, so nothing was tested.</source>
        <translation>此范围内没有适用的情形，因此未作任何检验。</translation>
    </message>
    <message>
        <source>Cases tried: %1. Failures: %2.</source>
        <translation>已检验的情形：%1。不成立：%2。</translation>
    </message>
    <message>
        <source>Counterexamples</source>
        <translation>反例</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>例子</translation>
    </message>
    <message>
        <source>Theorems or an open question</source>
        <translation>定理或未解问题</translation>
    </message>
    <message>
        <source>The theorems</source>
        <translation>定理</translation>
    </message>
    <message>
        <source>Complexity at most 3, by factorisation</source>
        <translation>复杂度至多为 3：按分解形式</translation>
    </message>
    <message>
        <source>Complexity at most 3, each n</source>
        <translation>复杂度至多为 3：逐个 n</translation>
    </message>
    <message>
        <source>Most morphisms of a composite order</source>
        <translation>合数阶态射的最多个数</translation>
    </message>
    <message>
        <source>Classes that nothing derives to</source>
        <translation>不能被派生的类</translation>
    </message>
    <message>
        <source>Open: %1</source>
        <translation>未解：%1</translation>
    </message>
    <message>
        <source>This range gives no row. Try a wider one.</source>
        <translation>此范围没有结果。请尝试更大的范围。</translation>
    </message>
    <message>
        <source>Checks for n = %1. Holding: &lt;b&gt;%2&lt;/b&gt;. Failing: &lt;b&gt;%3&lt;/b&gt;. Untried: &lt;b&gt;%4&lt;/b&gt;.</source>
        <translation>n = %1 的检验。成立：&lt;b&gt;%2&lt;/b&gt;。不成立：&lt;b&gt;%3&lt;/b&gt;。未检验：&lt;b&gt;%4&lt;/b&gt;。</translation>
    </message>
    <message>
        <source>Evidence from n = %1, which proves nothing beyond it:</source>
        <translation>来自 n = %1 的证据，对此范围之外不构成证明：</translation>
    </message>
</context>
<context>
    <name>skew::gui::Tour</name>
    <message>
        <source>This is &lt;b&gt;18.9.b1&lt;/b&gt;, a &lt;a href=&apos;term:skew_morphism&apos;&gt;skew morphism&lt;/a&gt; φ of ℤ₁₈. Each arrow of the diagram leads from x to φ(x). Follow them from 1: through 3, 17 and on, you are back after nine steps, so φ has &lt;a href=&apos;term:order&apos;&gt;order&lt;/a&gt; 9. Point at an element to light up its cycle.</source>
        <translation>这是 &lt;b&gt;18.9.b1&lt;/b&gt;，ℤ₁₈ 的一个&lt;a href=&apos;term:skew_morphism&apos;&gt;斜态射&lt;/a&gt; φ。图示中每个箭头从 x 指向 φ(x)。从 1 出发沿箭头经过 3、17 等，九步后回到起点，所以 φ 的&lt;a href=&apos;term:order&apos;&gt;阶&lt;/a&gt;为 9。指向一个元素可突出显示它所在的轮换。</translation>
    </message>
    <message>
        <source>φ is not additive: φ(1 + 1) = 8, while φ(1) + φ(1) = 6. The &lt;a href=&apos;term:power_function&apos;&gt;power function&lt;/a&gt; repairs that. Here π(1) = 5, and indeed φ(1) + φ⁵(1) = 3 + 5 = 8. Details lists π.</source>
        <translation>φ 不是可加的：φ(1 + 1) = 8，而 φ(1) + φ(1) = 6。&lt;a href=&apos;term:power_function&apos;&gt;幂函数&lt;/a&gt;弥补了这一点。这里 π(1) = 5，确有 φ(1) + φ⁵(1) = 3 + 5 = 8。“详情”中列出了 π。</translation>
    </message>
    <message>
        <source>The elements with π = 1 form the &lt;a href=&apos;term:kernel&apos;&gt;kernel&lt;/a&gt;, ⟨6⟩ = {0, 6, 12}, now lit in the diagram. π is constant on each of its six &lt;a href=&apos;term:coset&apos;&gt;cosets&lt;/a&gt;, and each coset has its own colour.</source>
        <translation>满足 π = 1 的元素构成&lt;a href=&apos;term:kernel&apos;&gt;核&lt;/a&gt; ⟨6⟩ = {0, 6, 12}，现已在图示中突出显示。π 在核的六个&lt;a href=&apos;term:coset&apos;&gt;陪集&lt;/a&gt;上分别取常值，每个陪集各有一种颜色。</translation>
    </message>
    <message>
        <source>The power function is kept in a smaller skew morphism, the &lt;a href=&apos;term:derived&apos;&gt;derived morphism&lt;/a&gt; α = φ′ of ℤ₉, which the diagram now shows. Its cycle through 1 reads 1, 5, 4, 2, 7, 8: the values of π.</source>
        <translation>幂函数蕴含在一个更小的斜态射中，即 ℤ₉ 上的&lt;a href=&apos;term:derived&apos;&gt;派生态射&lt;/a&gt; α = φ′，图示现在显示的就是它。它含 1 的轮换依次为 1, 5, 4, 2, 7, 8，正是 π 的各个值。</translation>
    </message>
    <message>
        <source>The complexity is even, so φ maps ⟨m⟩ = ⟨2⟩ to itself. On this copy of ℤ₉ it acts as a simpler skew morphism, &lt;a href=&apos;term:beta&apos;&gt;β&lt;/a&gt; = 9.3.a1. The &lt;a href=&apos;term:reduction&apos;&gt;reduction&lt;/a&gt; (h, α, β), with h = φ(1) = 3, is all it takes to rebuild φ: click an edge of the tree to see how.</source>
        <translation>复杂度为偶数，所以 φ 把 ⟨m⟩ = ⟨2⟩ 映到自身。在这个同构于 ℤ₉ 的子群上，它的作用是一个更简单的斜态射 &lt;a href=&apos;term:beta&apos;&gt;β&lt;/a&gt; = 9.3.a1。仅凭&lt;a href=&apos;term:reduction&apos;&gt;约化&lt;/a&gt; (h, α, β)（其中 h = φ(1) = 3）就能重建 φ：单击树的一条边可查看过程。</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Tour, %1 of %2.</source>
        <translation>导览 %1/%2。</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>A &lt;b&gt;skew morphism&lt;/b&gt; of ℤ&lt;sub&gt;n&lt;/sub&gt; is a permutation φ that fixes 0 and is additive up to a power of itself: for each a there is an exponent π(a) with %1 for all b. Automorphisms are those with π = 1 throughout; the first other example is %2, the cycle (1,3,5) on ℤ₆, where π(a) is 1 for even a and 2 for odd a.</source>
        <translation>ℤ&lt;sub&gt;n&lt;/sub&gt; 的&lt;b&gt;斜态射&lt;/b&gt;是固定 0、且在相差自身的一个幂的意义下可加的置换 φ：对每个 a，存在指数 π(a)，使 %1 对所有 b 成立。π 恒为 1 的就是自同构；除此之外的第一个例子是 %2，即 ℤ₆ 上的轮换 (1,3,5)，a 为偶数时 π(a) 为 1，a 为奇数时为 2。</translation>
    </message>
    <message>
        <source>Its &lt;a href=&apos;term:label&apos;&gt;label&lt;/a&gt; 18.9.b1 reads: on ℤ₁₈, of order 9, in the second &lt;a href=&apos;term:class&apos;&gt;class&lt;/a&gt; b of that order, and the first member of it. A label never changes, so a paper can cite it.</source>
        <translation>它的&lt;a href=&apos;term:label&apos;&gt;标号&lt;/a&gt; 18.9.b1 表示：在 ℤ₁₈ 上，阶为 9，属于该阶的第二个&lt;a href=&apos;term:class&apos;&gt;类&lt;/a&gt; b，是其中第一个成员。标号永不改变，因此可以在论文中引用。</translation>
    </message>
    <message>
        <source>Derive again and again, as the tree below does, and four steps lead to the identity of ℤ₂. So φ has &lt;a href=&apos;term:complexity&apos;&gt;complexity&lt;/a&gt; 4 and &lt;a href=&apos;term:auto_order&apos;&gt;auto-order&lt;/a&gt; m = 2. The diagram shows the automorphism of order 2 just before the end.</source>
        <translation>像下方的树那样反复派生，四步之后到达 ℤ₂ 的恒等映射。所以 φ 的&lt;a href=&apos;term:complexity&apos;&gt;复杂度&lt;/a&gt;为 4，&lt;a href=&apos;term:auto_order&apos;&gt;自同构阶&lt;/a&gt; m = 2。图中显示的是终点之前的 2 阶自同构。</translation>
    </message>
    <message>
        <source>Now explore. Click any row or any blue label, step through n with Ctrl+Up and Ctrl+Down, and return with Alt+Left. Try the filter &lt;code&gt;complexity&amp;gt;=3&lt;/code&gt;. Tick rows in any groups, and &lt;b&gt;Export&lt;/b&gt; writes them as CSV or LaTeX.</source>
        <translation>现在自己探索吧。点击任意一行或蓝色标号，用 Ctrl+Up 和 Ctrl+Down 改变 n，用 Alt+Left 返回。试试筛选条件 &lt;code&gt;complexity&amp;gt;=3&lt;/code&gt;。在任意群中勾选若干行，&lt;b&gt;导出&lt;/b&gt;会把它们写成 CSV 或 LaTeX。</translation>
    </message>
    <message>
        <source>Three things to try: %1, %2, or %3.</source>
        <translation>不妨试试这三件事：%1，%2，或%3。</translation>
    </message>
    <message>
        <source>follow a long chain in ℤ₈₁</source>
        <translation>查看 ℤ₈₁ 中的一条长派生链</translation>
    </message>
    <message>
        <source>test whether (1,2,4) is skew</source>
        <translation>检验 (1,2,4) 是否为斜态射</translation>
    </message>
    <message>
        <source>count them for many n</source>
        <translation>对许多 n 统计其个数</translation>
    </message>
    <message>
        <source>Take the Tour</source>
        <translation>开始导览</translation>
    </message>
    <message>
        <source>&amp;Welcome</source>
        <translation>欢迎(&amp;W)</translation>
    </message>
    <message>
        <source>Take the &amp;Tour</source>
        <translation>导览(&amp;T)</translation>
    </message>
</context>
<context>
    <name>skew::gui::TreeView</name>
    <message>
        <source>Reduction tree</source>
        <translation>约化树</translation>
    </message>
    <message>
        <source>Choose a morphism in the table to see how it reduces.</source>
        <translation>在表中选择一个态射，即可查看它如何约化。</translation>
    </message>
    <message>
        <source>Labelling the reduction tree</source>
        <translation>正在为约化树确定标号</translation>
    </message>
    <message>
        <source>Click a node to show it, or an arrow to explain it.</source>
        <translation>单击节点可显示它，单击箭头可查看说明。</translation>
    </message>
    <message>
        <source>%1: Enter goes there, Space folds or unfolds it.</source>
        <translation>%1：按 Enter 键转到，按空格键折叠或展开。</translation>
    </message>
    <message>
        <source>%1: Enter or a double click goes there.</source>
        <translation>%1：按 Enter 键或双击可转到。</translation>
    </message>
    <message>
        <source>%1 on %2: order %3, complexity %4, auto-order %5. Double-click to go there.</source>
        <translation>%2 上的 %1：阶 %3，复杂度 %4，自同构阶 %5。双击可转到。</translation>
    </message>
    <message>
        <source>&amp;Unfold Each β</source>
        <translation>展开所有 β(&amp;U)</translation>
    </message>
    <message>
        <source>Ctrl+U</source>
        <translation>Ctrl+U</translation>
    </message>
    <message>
        <source>&amp;Fold Each β</source>
        <translation>折叠所有 β(&amp;F)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+U</source>
        <translation>Ctrl+Shift+U</translation>
    </message>
    <message>
        <source>Add a &amp;Lift</source>
        <translation>添加提升(&amp;L)</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>Explain the &amp;Step</source>
        <translation>解释这一步(&amp;S)</translation>
    </message>
    <message>
        <source>Looking for a lift</source>
        <translation>正在寻找提升</translation>
    </message>
    <message>
        <source>It has no lift with n ≤ %1.</source>
        <translation>它在 n ≤ %1 时没有提升。</translation>
    </message>
    <message>
        <source>This is the tree of %1, not of %2.</source>
        <translation>这是 %1 的树，不是 %2 的。</translation>
    </message>
    <message>
        <source>The step %1 is explained beside the diagram.</source>
        <translation>步骤 %1 的解释在图的旁边。</translation>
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
        <translation>类型不对</translation>
    </message>
    <message>
        <source>there is no such key</source>
        <translation>没有这个键</translation>
    </message>
    <message>
        <source>it must be one of %1</source>
        <translation>必须是以下之一：%1</translation>
    </message>
</context>
<context>
    <name>skew::gui::WitnessView</name>
    <message>
        <source>The permutation that is not skew</source>
        <translation>不是斜态射的置换</translation>
    </message>
    <message>
        <source>x → φ(x) on %1. The marked elements show that φ is not skew.</source>
        <translation>%1 上的 x → φ(x)。标出的元素说明 φ 不是斜态射。</translation>
    </message>
    <message>
        <source>Only the arrows on %1 that show that φ is not skew.</source>
        <translation>只画出 %1 上说明 φ 不是斜态射的箭头。</translation>
    </message>
</context>
</TS>
