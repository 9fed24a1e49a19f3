code: de
decimal_mark: ","
units: {MPa: N/qmm}
phrases:
  Verdict: Ergebnis
  pass: erfüllt
  "{standard}: every check that applies holds.": "{standard}: alle Nachweise sind erfüllt."
titles:
  Strength of the rod: Festigkeit der Stange
