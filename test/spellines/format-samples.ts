/** By mode. Each "wrng" stands in prose, and each "tpyo" does not. */
export const SAMPLES = {
  text: [
    "It was wrng—e.g., by wrng,www.example.com (https://a.org/tpyo)—wrng. Or e.g.wrng",
    "wrng(e.g., a) wrng:https://a.org/tpyo mailto:tpyo@a.org",
  ],
  markdown: [
    '```math\ntpyo\n```\n\n<img src="tpyo" alt="wrng"> {% comment %} tpyo {% endcomment %}\n\n\\begin{align}\ntpyo\n\\end{align}\n\nwrng',
    "---\ntitle: a `tpyo`\n---\nwrng",

    "```{note}\nwrng\n```\n\n```\ntpyo\n```\n\n```{note}\nwrng",
    "wrng—e.g., wrng(https://a.org/tpyo_(tpyo))wrng wrng,tpyo@a.org wrng...wrng wrng.The a/wrng/wrng",
    "/tpyo/tpyo ~/.tpyo ../tpyo tpyo/tpyo.c C:\\tpyo --tpyo @tpyo tpyo.js-wrng tpyo::tpyo tpyo() tpyo(1) `a`/wrng `a`ing",
    '!!! tpyo inline "wrng"\n\n    wrng\n\n    ```\n    tpyo\n\n    tpyo\n    ```\n\n        tpyo\n\n    ??? tpyo\n        wrng\n\nwrng',
    '- a\n\n    === "wrng"\n\n        wrng\n\n    === "b"\n        - wrng',
    "a[^tpyo]\n\n[^tpyo]: wrng\n\n    wrng\n[^b]: wrng\n\nTerm\n:   wrng\n\n    wrng",
    ':::tpyo[wrng]\nwrng\n:::\n\n/// tpyo | wrng\nwrng\n///\n\n> [!TPYO]\n> wrng\n\n--8<-- "tpyo"\n\n[[toc]]',
    "# wrng {#tpyo}\n## wrng {/*tpyo*/}\n[a](b){ .tpyo } {: tpyo} {tpyo=a} :tpyo: ++tpyo+a++ {a wrng} a:wrng:b",
    '{{< tpyo\n  a="tpyo" >}}wrng{{< /tpyo >}} {{% tpyo %}} {{ tpyo }}/tpyo [wrng]({% link tpyo %}#tpyo)',
    "{% highlight c %}\ntpyo\n\n# tpyo\n{% endhighlight %} wrng\n\n{{< code a >}}\n\nwrng\n\n{{< code >}}\ntpyo\n{{< /code >}}",
    "$tpyo$th costs $5, wrng $6. \\(tpyo^2\\) \\[wrng\\]\n\n$$\ntpyo\n- tpyo\n$$\nwrng",
    "```{note} wrng\n:class: tpyo\nwrng {tpyo}`tpyo`\n```\nwrng\n\n(tpyo)=\n```{eval-rst}\nwrng ``tpyo``\n```",
    "<!-- tpyo --> wrng\n<div>\n    <b>wrng</b> `tpyo` [a](tpyo)\n</div>\n\n<pre>\ntpyo\n\ntpyo</pre>wrng <kbd>tpyo</kbd>",
    '<Tpyo :a="tpyo" @b="{{ "tpyo" }}">\n\n    wrng\n    ```\n    tpyo\n\n    tpyo\n    ```\n\n</Tpyo>\n\n    tpyo',
    '[tpyo]: <tpyo a>\n  "tpyo"\n[tpyo]: {{ tpyo }}/tpyo\n[a]: a wrng sentence',
    "- ```\n  tpyo\n\nwrng\n\n> ```\n> tpyo\n> ```\n> wrng\n\n````\n```\ntpyo\n> ````\n````\nwrng",
    "import the user's wrng data, $a and then wrng 5$",
    "!!!warning A wrng title\n    wrng\n\n<table>\n\n    <td>wrng</td>\n</table>",
  ],
  mdx: [
    "import { tpyo } from 'tpyo'\nexport const a = {\n\n  tpyo: 1\n}\n\n    wrng {tpyo({ a })}",
    "<A\n  b={() => {\n\n    return <b>tpyo</b>\n  }}\n  {...tpyo}\n>wrng</A>\n\n{/* tpyo\n\ntpyo */}",
  ],
  html: [
    "<p>&tpyo; wrng",

    "---\ntpyo: a\n---\n<p>{{ tpyo }} {% tpyo %}wrng <kbd>tpyo</kbd> <math>tpyo</math><code>a<wbr>tpyo</code> a<br>wrng",
    "<code><code>tpyo</code>tpyo</code> wrng <p><code>tpyo</p> wrng <pre><p>tpyo</p>tpyo</pre>",
  ],
  xml: ["<para>wrng <literal>tpyo</literal><programlisting>tpyo</programlisting></para>"],
  rst: [
    "wrng :math:`tpyo` \\`wrng\\` ``wrng",
    ".. note:: wrng ``tpyo``\n\n::\n\n\ttpyo\n        tpyo\n\nwrng",

    ".. raw:: html\n\n   <b class=tpyo>wrng</b>\n\nwrng",
    "``tpyo\ntpyo`` :py:func:`tpyo` :ref:`wrng <tpyo>` `wrng\n<tpyo>`__ `wrng`_ `tpyo` `a wrng` :term:`wrng` |tpyo| [tpyo]_",
    "* wrng::\n\n    tpyo\n\n  wrng\n\n>>> tpyo\ntpyo\n\nwrng::\n\n> tpyo\n\nwrng\n\n    wrng",
    ".. function:: tpyo(a,\n      tpyo)\n   :tpyo: tpyo\n\n   wrng\n\n   :param tpyo: wrng\n   :type a: tpyo\n\n   .. code:: c\n\n      tpyo\n\n   wrng",
    ".. note:: wrng\n   wrng::\n\n      tpyo\n\n.. figure:: tpyo\n   :alt: wrng\n\n   wrng\n\n.. toctree::\n\n   tpyo\n\n.. tpyo::\n   wrng here",
    ".. tpyo\n\n   tpyo\n\n.. _tpyo:\n\n   wrng\n\n.. [1] wrng\n.. |tpyo| replace:: wrng\n__ tpyo\n\n..\n\n   wrng",
    "+------+----------+\n| wrng | ``tpyo`` |\n+------+----------+\n\n| wrng\n| wrng",
  ],
  asciidoc: [
    "&tpyo; wrng\n\n[,tpyo]\ntpyo\n\n```tpyo\ntpyo\n```\n\nwrng",

    "= wrng\nA wrng\n:tpyo: tpyo \\\n  tpyo\n\n// tpyo\nwrng\n////\ntpyo\n////\ninclude::tpyo[tpyo]\nifdef::tpyo[wrng]",
    '`tpyo` +tpyo+ pass:[tpyo] {tpyo} <<tpyo,wrng>> [[tpyo]] [.tpyo]#wrng# (((tpyo))) ((wrng)) "`wrng`" C++ wrng C++',
    "https://a.org/tpyo[wrng,role=tpyo] xref:tpyo.adoc#tpyo[wrng] footnote:tpyo[wrng] kbd:[tpyo] stem:[tpyo]\n\nimage::tpyo[wrng]",
    "[source]\n.wrng\ntpyo\n\n tpyo\n\n * wrng\n\nwrng::\n  wrng\n\n....\ntpyo\n\n....\n[source]\n--\ntpyo\n--\n\n--\nwrng\n--",
    "[NOTE]\n====\nwrng\n====\n\n[cols=tpyo]\n|===\n|wrng\n\n  wrng |`tpyo`\n|===\n\nwrng\n----\n\nwrng\n----\n\nwrng",
    'Click "`+`", wrng and "`+`".',
  ],
  tex: [
    "\\mintinline{tpyo}|tpyo| \\url{tpyo} \\input{tpyo} \\texorpdfstring{wrng}{tpyo} \\begin{tabular*}{tpyo}{tpyo} wrng",
    "\\NewDocumentCommand{\\a}{tpyo}{tpyo} wrng \\newenvironment{b}{\\begin{align}}{} \\begin{b} tpyo \\end{b}",
    "\\begin{subequations} wrng \\end{subequations} \\begin{comment} tpyo \\end{comment}",

    "\\textbf{a=wrng} \\emph{a/wrng} \\define{wrng} \\newblock {wrng} \\tpyo{a:tpyo} \\setlength{\\a}{tpyo} \\begin{mathbox}wrng",
    "\\documentclass[tpyo]{tpyo}\n\\tpyo{tpyo}\n\\title{wrng}\n\\newtheorem{tpyo}{wrng}\n\\begin{document}\n\\tpyo{wrng}",
    "\\newcommand{\\a}[1][tpyo]{tpyo\n\n{tpyo}} \\def\\a#1{tpyo} \\let\\a=\\b \\DeclareMathOperator*{\\a}{tpyo} {wrng}",
    "\\Cref{tpyo} \\parencite[wrng]{tpyo} {wrng} \\crefrange{tpyo}{tpyo} \\hyperref[tpyo]{wrng} \\href{a%tpyo}{wrng} e.g.~wrng",
    "$a \\text{ $tpyo$ } tpyo$ wrng $n$th $$tpyo$$ \\[tpyo\\] \\(tpyo\\) \\$ wrng 5\\% wrng \\\\[2tpyo] \\\\% tpyo",
    "\\begin{tabular}[t]{tpyo}wrng\\end{tabular} \\begin{tpyo}[wrng] \\item[wrng] \\begin{align*}tpyo\\end{align*}",
    "\\begin{lstlisting}\n$ tpyo {\n\n%\n\\end{lstlisting} wrng \\lstinline!tpyo$! \\texttt{tpyo} {\\tt tpyo} \\textcolor{tpyo}{wrng}",
    "\\lstnewenvironment{tpyo}{}{}\n\\begin{tpyo}tpyo\\end{tpyo} \\tpyo[a=tpyo]{wrng} \\input tpyo\n\\be tpyo \\ee wrng",
    "\\begin{equation}\ntpyo\n\nwrng\n\\begin{equation}tpyo\\end{equation}",
  ],
  texinfo: [
    "a @@wrng",

    "\\input tpyo\n@section wrng\n@table @code\n@item tpyo\nwrng @var{tpyo} @uref{tpyo, wrng} @ref{tpyo,,,tpyo} @emph{wrng}\n@end table\n@itemize\n@item wrng\n@end itemize",
    "@deffn tpyo\nwrng\n@end deffn\n@ignore\ntpyo\n@end ignore\n@example\ntpyo\n\ntpyo\n@end example\nwrng",
  ],
  nroff: [
    ".It tpyo\nwrng\n.It Em \\&Tpyo , \\&Tpyo\n.It A wrng head",
    '.TH TPYO 1\n.\\" tpyo\n.de tpyo\ntpyo\n..\n.SH wrng\n.B wrng\n.BR tpyo (1)\n.nf\ntpyo\n.fi\nwrng \\" tpyo',
    "\\fB\\-\\-tpyo\\fRwrng \\f(CWtpyo\\fP \\fBtpyo\\fP(1) \\*(Lqwrng\\(emwrng\\s-1wrng\\s0\n.TS\ntpyo.\nwrng\n.TE",
    ".Nm tpyo\n.Nd wrng\n.It Fl tpyo Ar tpyo No wrng\n.Xr tpyo 1 , wrng\n.Dq wrng\n.Bd -literal\ntpyo\n.Ed\n.Bd -ragged\nwrng\n.Ed\n.Bl -tag -width tpyo",
  ],
  ccpp: [
    '#include "tpyo"\nchar tpyo = \'"\'; // wrng\n/* @param tpyo wrng */ f("\\twrng %lld", R"a(" wrng)a", 1\'000); tpyo\n// tpyo = f(a);',
  ],
  comment: ['tpyo # wrng\ntpyo "# tpyo" $#tpyo #wrng'],
  cmake: ["#[=[\nwrng\n]=] tpyo # wrng"],
  config: ['tpyo = "wrng" # wrng\n; wrng'],
  csharp: ['f(@"a \\", tpyo, "wrng"); /// <summary>wrng <c>tpyo</c></summary>'],
  css: ["tpyo { a: url(//tpyo) } /* wrng */"],
  elixir: ['@doc """\nwrng\n"""\ntpyo ?# tpyo "#{tpyo} wrng"'],
  go: ['import "tpyo"\n//go:build tpyo\ntpyo := `wrng\n\\` + tpyo // wrng'],
  haskell: ["tpyo' {- a {- b -} wrng -} tpyo -- wrng"],
  java: ['/** wrng {@link tpyo}\n * @author Tpyo\n * <pre>\n * tpyo\n * </pre>\n */ tpyo("""\n wrng""");'],
  javascript: [
    "import tpyo from 'tpyo'; tpyo(/[/'\"]tpyo/, a / tpyo / 2, `wrng ${tpyo({ a: `wrng` })} wrng`) // wrng",
    "#!/bin/tpyo\ntpyo({ 'tpyo': 'tpyo_a' }, <b>It's wrng</b>); // eslint-disable tpyo",
  ],
  json: ['{"tpyo": "wrng", "a": "tpyo/a"}'],
  lisp: ['(tpyo ?\\" \'tpyo "wrng") ; wrng `tpyo\''],
  lua: ["--[==[ ]]\nwrng ]==] tpyo [[wrng]] -- wrng"],
  perl: [
    "$#tpyo; s/#tpyo/'/; # wrng\nprint <<EOT;\nIt's wrng $tpyo\nEOT\ntpyo;\n\n=head1 wrng\n\nC<tpyo>\n\n  tpyo\n\n=cut\ntpyo",
  ],
  php: [
    "<p class=tpyo>It's<?php #[tpyo]\n$tpyo = 'wrng %tpyo% a\\\\b\\Qtpyo'; # wrng",
    'A wrng <a href="<?= $tpyo ?>tpyo">wrng</a><?php tpyo(); // wrng ?> wrng <script>tpyo<?= tpyo ?>tpyo</script>',
    "$tpyo = tpyo(); // wrng",
  ],
  python: [
    "tpyo = 'tpyo\ntpyo('isn\\'t wrng')",

    'def tpyo():\n    """wrng :func:`tpyo`::\n\n        tpyo\n\n    :param tpyo: wrng\n    """\n    tpyo(f\'{tpyo(a, b)} wrng\', r\'tpyo\')  # wrng  # noqa: tpyo',
  ],
  ruby: ['=begin\nwrng\n=end\ntpyo "#{tpyo "wrng"} wrng", <<~A\n  wrng\n  A\ntpyo # wrng'],
  rust: [
    "/* wrng\n\ntpyo",
    '/// wrng\n/// ```\n/// tpyo\n/// ```\n/// wrng\nfn tpyo<\'a>(tpyo: &\'a str) { r#"" wrng"#; } //wrng',
  ],
  shell: [
    "printf 'a\\nwrng'",
    "tpyo ${#tpyo} a#tpyo \\' \"$(tpyo \"wrng\") wrng\" # wrng\ncat <<-'E'\n\tIt's wrng\n\tE\ntpyo",
  ],
  sql: ["tpyo 'wrng' \"tpyo\" -- wrng"],
  swift: ['tpyo("\\(tpyo(a)) wrng") // wrng'],
  yaml: ["tpyo: It's wrng # wrng\ntpyo:\n  - tpyo: |\n      wrng: a\n\n      wrng\n    tpyo: tpyo.a\n  - 'wrng'"],
};
