# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    at.common practice, so that the coils cannot mesh: běžná praxe, aby do sebe závity nezapadly
    label.spring: pružina
    label.other: pružina sady
    label.left: levé
    label.right: pravé
    a_nest: Zadání nemá seznam spring.nest
    spring: Pružina
    other: Každá pružina sady
    hand: Smysl vinutí
    keys_belong_to_a_spring: >-
      Údaj o jedné pružině stojí vedle spring.nest, kde neplatí pro žádnou; přesuňte jej do každé pružiny, které se
      týká, a místo installed_length zadejte free_length
    R_other: Tuhost každé pružiny
    L0_other: Volná délka každé pružiny
    R_stage: Tuhost sady po dosednutí na tuto pružinu
    P_engage: Zatížení, při němž pružina začíná nést
    L_nest: Vzdálenost sedel
    spring_engages: Pružina je tak krátká, že nenese při žádném zatížení
    moment_of_engaging: Kratší pružina při dosedání (ráz a posun či klopení konců, dokud je její síla malá)
    loads_not_from_suspension: Zda spring.loads odpovídají bloku suspension, který sada pružin nečte
    c_min: Nejmenší radiální vůle mezi dvěma pružinami
    encloses: Uvnitř této pružiny stojí další
    D_within: Vnější průměr nejbližší vnitřní pružiny při dosednutí závitů a s nejsilnějším drátem
    D_bore: Vnitřní průměr s nejsilnějším drátem
    c_radial: Radiální vůle k nejbližší vnitřní pružině
    radial_clearance: Prostor pro nejbližší vnitřní pružinu
    opposite_hands: Opačné vinutí než u nejbližší vnitřní pružiny
    clearance_not_given: Rezerva mezi pružinami na tolerance závitů (chybí spring.radial_clearance)
    clearance_when_swaying: Vůle mezi pružinami při příčné výchylce, kdy se ohýbají různě nebo je některá volná
    R_pad: Svislá tuhost podložky
    R_Q_pad: Příčná tuhost podložky
    in_series: Tuhost dvou pružin v sérii
    R_nest: Tuhost sady
    R_Q_nest: Příčná tuhost sady
    F_Q_nest: Příčná síla sady
    R_Q_nest_highest: Příčná tuhost sady při největší síle
    F_Q_nest_highest: Příčná síla sady při největší síle
    m_nest: Hmotnost sady
    s_pad: Stlačení podložky
    s_total: Stlačení sady a podložky
    R_total: Tuhost sady na podložce
    R_Q_total: Příčná tuhost sady na podložce
    nest_table: Celá sada
    pad_itself: Pevnost a tečení podložky a její naklápění, s nímž musí počítat spring.seating
    engaging: Pružina se v provozu uvolňuje a některé vyšší zatížení má nejméně stejnou příčnou výchylku
    at.railcalc's own rule for a loose spring: vlastní pravidlo programu railcalc pro volnou pružinu
    label.other_load: zatížení
    other_load: Každé zatížení
    gap: Mezera mezi pružinou a horním sedlem
    clearly_loose: Mezera je nejméně 1 % volné délky
    P_other: Každé zatížení
    s_Q_other: Příčná výchylka při každém zatížení
    loose_by_a_clear_gap: >-
      Pružina je od sedla vzdálena o méně než 1 % své délky, takže může dosednout silou příliš malou na to, aby konce
      zůstaly v sedlech; zřetelně ji zkraťte, nebo prodlužte
    seating_at_part_load: Zda konce zůstávají v sedlech při částečném zatížení u pružiny, která se při nižším zatížení uvolňuje
    longest: Žádná pružina není delší
    stress_not_held: Část dolního napětí od větší příčné síly, než jakou dosedající konce udrží
    tipping_does_not_decide: Kratší pružina se v dolní poloze kmitu naklápí, takže rozkmit napětí je větší, než dává vzorec, a rezerva to nepokryje
    tipping_does_not_decide_a_duty: Kratší pružina se v dolní poloze kmitu naklápí, takže rozkmit napětí je větší, než dává vzorec, a rezerva to nepokryje
    s_Q_loose: Největší příčná výchylka, při které je pružina volná
    seated_once_engaged: Konce pružiny se při tomto zatížení zvedají. Volná je jen při zatíženích s méně než poloviční příčnou výchylkou, takže se v provozu nemusí uvolňovat
