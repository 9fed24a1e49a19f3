# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    at.railcalc's own rule for counting cycles: vlastní pravidlo programu railcalc pro sčítání cyklů
    at.railcalc's own rule, an S-N curve with the exponent 5: vlastní pravidlo programu railcalc, Wöhlerova křivka s exponentem 5
    label.swing: kmit
    label.whole stroke: celý zdvih
    stroke: Zdvih
    swing: Kmit
    range_used: Poměr rozkmitu napětí k rozkmitu, který dovoluje čára pro nejvíce cyklů
    cycles_from: Cykly všech nejméně stejně náročných kmitů
    stroke_cycled: Pružina cykluje v celém zdvihu
    load_severity: Náročnost kmitu kolem zatížení
    duty_severity: Náročnost režimu
    stroke_severity: Náročnost celého zdvihu
    swing_severity: Náročnost kmitu
    swing_on_lighter_bogie: Kmit patří pružině v méně zatíženém podvozku
    N_swing: Počet cyklů kmitu
    N_load_counted: Započtené cykly kmitu kolem zatížení
    N_counted: Započtené cykly režimu
    N_stroke_counted: Započtené cykly celého zdvihu
    N_swing_counted: Započtené cykly kmitu
    N_equivalent: Ekvivalentní počet cyklů na Goodmanově čáře
    beyond_lines: Započtených cyklů je více, než pro kolik je dána kterákoli Goodmanova čára
    cycles_are_covered: Cykly se počítají pro každé zatížení a každý režim zvlášť. Váženy rozkmitem napětí dávají dohromady více, než pro kolik je Goodmanova čára dána; rozdělte je mezi zatížení pomocí spring.duties, nebo zadejte spring.goodman pro všechny
      Součet cyklů všech zatížení a režimů je větší, než pro jaký je dána Goodmanova čára, a rozkmit napětí je této čáře
      blízko; zadejte spring.goodman pro tento počet cyklů
    no_line_for_all_cycles: >-
      Únava podle Goodmanovy čáry pro součet cyklů všech zatížení a režimů (žádná zde není známa, proto se rozkmit
      napětí porovnává s odhadem)
