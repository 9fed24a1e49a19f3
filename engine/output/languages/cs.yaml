# Czech, written by a language model and not reviewed by a native speaker. Copy this file to add a language.
code: cs
decimal_mark: ","

phrases:
  pass: vyhovuje
  fail: nevyhovuje
  inconclusive: neprůkazné
  error: chyba
  "true": ano
  "false": ne
  none: žádné
  all: vše
  default: výchozí
  override: přepsáno
  record: záznam
  printed: vytištěno
  corrected: opraveno
  derived: odvozeno
  secondary: z druhé ruky
  unverified: neověřeno
  eq.: rov.
  table: tab.
  tables: tab.
  annex: příloha
  and: a
  or: nebo
  not: ne
  if: když
  else: jinak
  when: když
  where: kde
  over: přes
  otherwise: jinak
  by: podle
  between: mezi
  root: kořen
  recurrence: rekurence
  first: první
  then: dále
  by trapezoids: lichoběžníky
  given: zadáno
  outside the range: mimo rozsah
  holds: platí
  does not hold: neplatí
  cannot be decided: nelze rozhodnout
  no value: bez hodnoty
  Warning: Upozornění
  Does not apply: Nevztahuje se
  Outside the range: Mimo rozsah platnosti
  Not assessed: Neposouzeno
  Overridden: Přepsané hodnoty
  Defaults: Výchozí hodnoty
  Rests on secondary or unverified data: Opírá se o převzatá nebo neověřená data
  Advice: Doporučení
  Not compared: Neporovnáno
  and {count} more: a dalších {count}
  input {path}: vstup {path}
  default for {path}: výchozí hodnota pro {path}
  "{path} is not given": "{path} není zadáno"
  "override: {reason}": "přepsáno: {reason}"
  no earlier case applies: neplatí žádný z předchozích případů
  read from the table {table}, row {row}: odečteno z tabulky {table}, řádek {row}
  governed by {at}: rozhoduje {at}
  interpolated between {entries}: interpolováno mezi {entries}
  No.: Č.
  "yes": ano
  "no": ne
  Unless a line says otherwise, it is for {at}.: "Není-li uvedeno jinak, platí řádek pro: {at}."
  the largest of its {count} terms, at {at}, is {term}: největší z {count} členů ({at}) je {term}
  by the formula {title}: podle vzorce {title}
  from the values at {at}: "z hodnot v bodě: {at}"
  "{name} has no value: {equation} holds nowhere from {low} to {high}.": "{name} nemá hodnotu: {equation} neplatí nikde od {low} do {high}."
  "{name} has no single value: {equation} holds more than once from {low} to {high}.": "{name} nemá jedinou hodnotu: {equation} platí od {low} do {high} vícekrát."
  "{name} has no value: from {low} to {high} the sides of {equation} jump past each other.": "{name} nemá hodnotu: od {low} do {high} se strany rovnice {equation} minou skokem."
  "{name} has no value: {equation} cannot be computed all the way from {low} to {high}.": "{name} nemá hodnotu: {equation} nelze spočítat všude od {low} do {high}."
  "{name} has no value: its lower bound {low} lies above its upper bound {high}.": "{name} nemá hodnotu: dolní mez {low} leží nad horní mezí {high}."
  No check applies to this case: Na tento případ se nevztahuje žádná kontrola
  lacks inputs; add {keys}: chybějí vstupy; doplňte {keys}
  does not apply: nevztahuje se
  Utilisation: Využití
  Verdict: Výsledek
  Checks: Kontroly
  Check: Kontrola
  Value and limit: Hodnota a mez
  Value: Hodnota
  Limit: Mez
  Quantity: Veličina
  Symbol: Značka
  Unit: Jednotka
  Key: Klíč
  Name: Název
  Results: Výsledky
  Verdicts, and the loads behind them: Výsledky a zatížení, z nichž vycházejí
  Governing check: Rozhodující kontrola
  At: Místo
  Standard: Norma
  Calculation report: Výpočtová zpráva
  Document number: Číslo dokumentu
  Revision: Revize
  Date: Datum
  Organisation: Organizace
  Author: Vypracoval(a)
  Checker: Kontroloval(a)
  Approver: Schválil(a)
  Signature: Podpis
  Figure: Obrázek
  Contents: Obsah
  Inputs: Vstupy
  Comparison: Porovnání
  Conclusion: Závěr
  Sources: Zdroje
  Figures: Obrázky
  Worked calculation: Podrobný výpočet
  "* marks a default": "* označuje výchozí hodnotu"
  The numbers behind each governing check: Hodnoty, z nichž vycházejí rozhodující kontroly
  The other elements, tabulated: Ostatní místa v tabulce
  Source: Zdroj
  Printed there: Ve zdroji vytištěno
  Note: Poznámka
  Corrections to the sources: Opravy zdrojů
  No corrected formula or figure was used.: Nebyl použit žádný opravený vzorec ani údaj.
  Documents: Dokumenty
  Basis of a formula: Původ vzorce
  Files of the standards: Soubory norem
  File: Soubor
  stands in the source: stojí ve zdroji
  the source has a misprint; dimensions, statics or its own numbers show the right form: ve zdroji je chyba; správný tvar plyne z rozměrů, ze statiky nebo z jeho vlastních čísel
  not legible in the source; follows from statics or reproduces its numbers: ve zdroji není čitelný; plyne ze statiky nebo dává jeho čísla
  from a third party's public implementation or data: z veřejné implementace nebo dat třetí strany
  from general knowledge of the standard; no source was opened: z obecné znalosti normy; žádný zdroj nebyl k dispozici
  "{standard}: every check that applies holds.": "{standard}: všechny příslušné kontroly jsou splněny."
  "{standard}: {count} of {total} checks do not hold.": "{standard}: počet nesplněných kontrol je {count} z {total}."
  "{standard}: no check fails, but no verdict can be given, for the reasons on the first page.": "{standard}: žádná kontrola není porušena, ale z důvodů uvedených na první straně nelze rozhodnout."
  The highest utilisation is {share} ({check}).: Nejvyšší využití je {share} ({check}).
  Click a number to see how it was reached.: Kliknutím na číslo zobrazíte, jak vzniklo.
  Back: Zpět
  Close: Zavřít
  It rests on: Vychází z
  Summary: Souhrn
  Values: Hodnoty
  Tables: Tabulky
  Terms: Členy
  Allowed: Přípustné
  Valid: Platné
  In SI: V SI
  As issued: Při vydání
  Formula: Vzorec
  Part of: Patří k
  Included: Zahrnuto
  Term: Člen
  Second term: Druhý člen
  Applies: Vztahuje se
  Holds: Platí
  State: Stav
  An input is not valid: Některý vstup není platný
  Change a yellow cell on the sheet of inputs, and the verdict follows.: Změňte žlutou buňku na listu vstupů a výsledek se přepočítá.
  "A change that needs other sections, another order or a new solution makes it inconclusive: run again.": "Po změně, která vyžaduje jiné průřezy, jiné pořadí nebo nové řešení, je výsledek neprůkazný: spusťte výpočet znovu."
  The number of steps is still that which was issued: Počet kroků je stále týž jako při vydání
  The elements are still in the order that was issued: Prvky jsou stále v témže pořadí jako při vydání
  The tables still give what they gave for a root: Tabulky dávají pro kořen stále totéž
  "Fixed value: a spreadsheet cannot solve this equation.": "Pevná hodnota: tabulkový procesor tuto rovnici neřeší."
  The sections are still those that were issued: Průřezy jsou stále tytéž jako při vydání
  "Fixed value: a spreadsheet cannot solve this eigenproblem.": "Pevná hodnota: tabulkový procesor tuto úlohu vlastních čísel neřeší."
  "Guards: a message below holds only where it has a verdict beside it": "Pojistky: hlášení níže platí, jen je-li u něj uveden výsledek"
  Overlay: Nadstavba
  Confirmed: Potvrzeno
  Own factors, limits and choices: Vlastní součinitele, meze a volby
  Edition and standing: Vydání a původ
  Given but not used: Zadáno, ale nepoužito
  overlay: nadstavba
  overridden: přepsáno
  confirmed: potvrzeno
  own: vlastní
  second-hand: z druhé ruky
  not assessed: neposouzeno
  departure: odchylka
  usual: obvykle
  Since issue: Od vydání
  The table {table} has no entry for {lookup}.: Tabulka {table} nemá hodnotu pro {lookup}.
  It is needed at {places}.: Je zapotřebí pro {places}.
  That follows from {paths}.: To plyne z {paths}.
  "{overlay} extends {base} and replaces {names}": "{overlay} rozšiřuje {base} a nahrazuje {names}"
  "{overlay} extends {base} and replaces nothing": "{overlay} rozšiřuje {base} a nic nenahrazuje"
  "Confirmed for {path}: {reason}": "Potvrzeno pro {path}: {reason}"
  "Correct it, or stand by it with confirm: {{path}: REASON}": "Opravte to, nebo to potvrďte zápisem confirm: {{path}: DŮVOD}"
  The same holds for {count} more of {path}: "Totéž platí pro další prvky {path}, počet: {count}"
  "{path} = {value} is outside the usual {range} (a range of ours, not the standard's).": "{path} = {value} leží mimo obvyklý rozsah {range} (rozsah je náš, nikoli normy)."
  "{path} = {value} is {ratio} times {reference}, where {range} is usual (a range of ours, not the standard's).": "{path} = {value} má k {reference} poměr {ratio}, obvyklý je {range} (rozsah je náš, nikoli normy)."
  "It may be a thousand times too small: check the unit and the decimal mark.": "Hodnota může být tisíckrát menší, než má být: zkontrolujte jednotku a desetinnou čárku."
  "It may be a thousand times too large: check the unit and the decimal mark.": "Hodnota může být tisíckrát větší, než má být: zkontrolujte jednotku a desetinnou čárku."
  "It may be a million times too small: check the unit.": "Hodnota může být milionkrát menší, než má být: zkontrolujte jednotku."
  "It may be a million times too large: check the unit.": "Hodnota může být milionkrát větší, než má být: zkontrolujte jednotku."
  "It may be a hundred times too small: check for a per cent sign.": "Hodnota může být stokrát menší, než má být: zkontrolujte znak procenta."
  "It may be in per cent: write the sign, or a fraction.": "Hodnota může být v procentech: napište znak procenta, nebo desetinné číslo."
  It may be ten times too small.: Hodnota může být desetkrát menší, než má být.
  It may be ten times too large.: Hodnota může být desetkrát větší, než má být.
  "It may be upside down: its reciprocal is usual.": "Hodnota může být převrácená: obvyklá je její převrácená hodnota."
  Its sign may be wrong.: Hodnota může mít chybné znaménko.
  "{path} is outside the usual {range}": "{path} leží mimo obvyklý rozsah {range}"
  "There are further departures since issue: see the sheet of checks.": "Od vydání přibyly další odchylky: viz list kontrol."
  Choice: Volba
  "Assumed in favour of the design": "Předpokládáno ve prospěch návrhu"
  "assumed": "předpokládáno"
  "not given": "nezadáno"
  "Not given: {keys}": "Nezadáno: {keys}"
  "The confirmation of {path} does not lift this, because one confirmation answers only one doubt.": "Potvrzení pro {path} zde neplatí, protože jedno potvrzení odpovídá jen na jednu pochybnost."
  "{path} gives {new} in place of {old}. That may be a slip, since the two differ in sign or by a factor of {factor} or more.": "{path} dává {new} místo {old}. Může jít o překlep, protože se obě hodnoty liší znaménkem nebo nejméně {factor}krát."
  "The value of {name} is not physically possible: {numbers}. Its bound is {bound}. Correct the override, the overlay or the input that it comes from.": "Hodnota {name} není fyzikálně možná: {numbers}. Její mezí je {bound}. Opravte přepsání, nadstavbu nebo vstup, z něhož pochází."
  "It is physically possible only if {bound}": "Fyzikálně je to možné jen pro {bound}"
  "{name} is {new} in place of {old}.": "{name} je {new} místo {old}."
  "{name} is {new}, where the standard gives no value.": "{name} je {new}; norma zde hodnotu neuvádí."
  "This case does not use {names}.": "Toto zadání nepoužívá {names}."
  "These numbers are those of one variant.": "Tato čísla platí pro jednu z variant."
  "{name} = {new} ({reason}), where the standard gives no value": "{name} = {new} ({reason}); norma zde hodnotu neuvádí"
  "{name} = {new} ({reason}), in place of {old}": "{name} = {new} ({reason}), místo {old}"
  "{name} = {new} ({reason}), in place of {low} to {high}": "{name} = {new} ({reason}), místo {low} až {high}"
  "There are {count} more such changes.": "Počet dalších takových změn: {count}."
  "{count} more elements of {name} change less.": "Další prvky {name} se mění méně, počet: {count}."
  "{name} comes out the same in this case.": "{name} vychází v tomto zadání stejně."
