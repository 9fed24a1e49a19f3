#let report = json(bytes(sys.inputs.report))
#let cover = report.cover
#let words = report.words
#let ink = (pass: rgb("#1b6e3c"), fail: rgb("#b3261e"), inconclusive: rgb("#8a5a00"))
#let grey = luma(90)

#set document(title: cover.title, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt, lang: report.language)
#set page(paper: "a4", margin: (x: 20mm, top: 18mm, bottom: 20mm), footer: context {
  set text(size: 8pt, fill: grey)
  grid(columns: (1fr, auto), gutter: 1em, cover.footer, counter(page).display("1 / 1", both: true))
})
#set heading(numbering: "1.1")
#show heading: set block(above: 1.4em, below: 0.8em)
#show heading.where(level: 3): set heading(numbering: none)
#show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"))

// A piece that is still wider than the line is scaled down, never cut off.
#let fitted(body) = context {
  let width = measure(body).width
  if width > 160mm { box(scale(160mm / width * 100%, reflow: true, body)) } else { box(body) }
}
#let scope = (
  sign: body => math.class("normal", body),
  fenced: body => math.lr($(#body)$),
  prose: body => box(text(font: "Libertinus Serif", body)),
  gap: () => h(0.22em),
)
#let piece(source) = eval("display(" + source + ")", mode: "math", scope: scope)
#let formula(pieces) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  for source in pieces {
    let body = piece(source)
    context if measure(body).width > 160mm { fitted(body) } else { body }
    sym.zws
  }
}

#let cell-body(cell, stacked: false) = {
  if cell.symbol.len() > 0 { piece(cell.symbol.first()); if cell.text != "" { if stacked { linebreak() } else { [ ] } } }
  if cell.verdict in ink { text(fill: ink.at(cell.verdict), weight: "bold", cell.text) } else { cell.text }
}

#let legend-of(data) = {
  let entries = data.header.filter(cell => cell.meaning != "").map(cell => [#box(piece(cell.symbol.first())):~#cell.meaning])
  if entries.len() > 0 { block(above: 0.6em, text(size: 7.5pt, fill: grey, entries.join("; "))) }
}

#let data-table(data, size: 8pt, legend: true) = {
  // With many columns the type is smaller, a unit stands under its symbol, and every column takes what it needs.
  let crowded = data.header.len() > 9
  set text(size: if crowded { size - 0.8pt } else { size }, number-width: "tabular")
  let wide = data.lengths.sum() > 75 and not crowded
  // In a column without width, two unbreakable cells keep the first rows together, and the last ones.
  let (count, kept) = (data.rows.len(), 4)
  let tie(row) = if count <= 12 or (row >= kept and row < count - kept) { ([],) }
    else if row in (0, count - kept) { (table.cell(rowspan: kept, breakable: false)[],) } else { () }
  block(breakable: count > 12, above: 12pt, {
    if data.title != "" { block(sticky: true, below: 0.5em, text(size: 9.5pt, weight: "bold", data.title)) }
    table(
      columns: data.lengths.map(length => if wide and length > 22 { calc.min(length, 70) * 1fr } else { auto }) + (0pt,),
      align: data.header.map(cell => if cell.numeric { right } else { left }),
      inset: (x: 4pt, y: 2.6pt),
      stroke: (_, row) => (bottom: if row == 0 { 0.6pt } else { 0.25pt + luma(205) }),
      table.header(..data.header.map(cell => strong(cell-body(cell, stacked: crowded))), []),
      ..data.rows.enumerate().map(((row, cells)) => cells.map(cell-body) + tie(row)).flatten(),
    )
    if legend { legend-of(data) }
  })
}

// A long, narrow table runs down the page in as many as three columns, if its header leaves room for them.
#let side-by-side(data) = layout(space => {
  let part(rows) = data-table((..data, title: "", rows: rows), size: 7.5pt, legend: false)
  let count = calc.min(3, calc.floor((space.width + 10pt) / (measure(part(data.rows)).width + 10pt)))
  if count < 2 { return data-table(data) }
  if data.title != "" { block(sticky: true, above: 1.1em, text(size: 9.5pt, weight: "bold", data.title)) }
  for page in data.rows.chunks(48 * count) {
    grid(columns: (1fr,) * count, column-gutter: 10pt, ..page.chunks(calc.ceil(page.len() / count)).map(part))
  }
  legend-of(data)
})

// A step of the calculation. What is short shares a line: a bare value with its title, and notes with their equation.
#let worked(item) = block(breakable: false, above: 0.9em, below: 0pt, context {
  set text(size: 8.5pt)
  set par(leading: 0.6em, spacing: 0.6em)
  let title = text(size: 8.5pt, item.title)
  let source = text(size: 8.5pt, fill: grey, item.source)
  let equation = text(size: 9pt, formula(item.equation))
  let joint = if item.condition.len() > 0 and item.notes != "" { "; " }
  let notes = text(size: 8pt, fill: grey, [#formula(item.condition)#joint#item.notes])
  let fits(body) = measure(body).width < 155mm
  if item.equation.len() <= 2 and fits(title + equation + notes + source) {
    par(title + h(4mm) + equation + h(4mm) + notes + h(1fr) + source)
  } else {
    grid(columns: (1fr, auto), column-gutter: 1em, title, source)
    block(above: 0.55em, inset: (left: 5mm), if item.condition.len() == 0 and item.notes == "" { par(equation) }
      else if fits(equation + notes) { par(equation + h(8mm) + notes) } else { par(equation); par(notes) })
  }
})

#let banner(verdict, body, size: 11pt) = block(
  sticky: true, width: 100%, inset: 7pt, stroke: (left: 3pt + ink.at(verdict)), fill: ink.at(verdict).lighten(90%),
  text(size: size, weight: "bold", fill: ink.at(verdict), body),
)

#let first-page(size, drawn) = {
  text(fill: grey, smallcaps(cover.subtitle))
  block(above: 0.6em, text(size: 18pt, weight: "bold", cover.title))
  grid(columns: (auto, 1fr), column-gutter: 1em, row-gutter: 0.6em,
    ..cover.facts.map(((label, value)) => (text(fill: grey, label), value)).flatten())
  banner(cover.verdict, size: 14pt, words.Verdict + ": " + upper(words.at(cover.verdict))
    + if cover.remark != "" { h(1.2em); text(size: size + 1pt, weight: "regular", fill: black, cover.remark) })
  data-table(cover.summary, size: size)
  {
    set text(size: size)
    set list(indent: 0pt, body-indent: 0.4em, spacing: 0.5em)
    set par(leading: 0.5em)
    table(columns: (38mm, 1fr), inset: (x: 4.5pt, y: 4pt), stroke: (_, row) => (bottom: 0.25pt + luma(205)),
      ..cover.notes.map(((topic, heading, lines)) => (
        text(weight: "bold", fill: if topic in ("other_part", "basis", "skipped") { black } else { ink.inconclusive }, heading),
        list(..lines),
      )).flatten())
  }
  if report.drawing != none and drawn > 0% {
    align(center, image(bytes(report.drawing.svg), format: "svg", width: drawn))
    align(center, text(size: size - 1pt, fill: grey, report.drawing.caption))
  }
}
#let signatures = block(breakable: false, table(
  columns: (30mm, 1fr, 32mm, 50mm), rows: (auto, 10mm), align: bottom, stroke: (_, row) => if row > 0 { (bottom: 0.4pt + grey) },
  [], [], text(fill: grey, words.Date), text(fill: grey, words.Signature),
  ..cover.signatures.map(((role, name)) => (strong(role), name, [], [])).flatten(),
))

// The largest type and drawing with which the first page stays one page.
#if report.is_short { first-page(8pt, 0%) } else { layout(space => {
  let fits(choice) = measure(block(width: space.width, first-page(..choice) + signatures)).height < space.height - 6mm
  let choices = ((9.5pt, 100%), (9pt, 100%), (9pt, 80%), (8.5pt, 70%), (8pt, 60%), (7.5pt, 50%), (7pt, 45%))
  let chosen = choices.find(fits)
  first-page(..if chosen == none { (7pt, 0%) } else { chosen })
})
  v(1fr)
  signatures
  pagebreak()
}
#context if counter(page).final().first() > 12 { outline(title: words.Contents, depth: 2) }

#for item in report.blocks {
  if item.kind == "Heading" {
    heading(level: item.level, item.text)
  } else if item.kind == "Paragraph" {
    if item.verdict in ink { banner(item.verdict, item.text) } else { block(above: 0.9em, sticky: item.leads_in, text(size: if report.is_short { 9pt } else { 9.5pt }, par(item.text))) }
  } else if item.kind == "Bullets" {
    block(sticky: true, below: 0.6em, strong(item.title))
    text(size: 9pt, list(..item.items))
  } else if item.kind == "Picture" {
    figure(image(bytes(item.svg), format: "svg", width: if report.is_short { 80% } else { 90% }), caption: text(size: 9pt, item.caption), supplement: words.Figure)
  } else if item.kind == "Grid" {
    if item.rows.len() > 40 and item.lengths.sum() < 45 { side-by-side(item) } else { data-table(item) }
  } else {
    worked(item)
  }
}
