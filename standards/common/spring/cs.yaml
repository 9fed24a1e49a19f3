# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    label.hot: za tepla
    label.cold: za studena
    label.ground: broušené
    label.unground: nebroušené
    label.oil_hardened: kalený v oleji
    label.patented: patentovaný
    label.empty: prázdný
    label.laden: ložený
    label.front: přední
    label.rear: zadní
    forming: Vinutí za tepla nebo za studena
    ends: Konce pružiny
    material: Pružinová ocel nebo jakost drátu
    d: Průměr drátu
    D: Střední průměr pružiny
    D_given: Vnější průměr pružiny
    n: Počet činných závitů
    D_inner: Zadaný vnitřní průměr pružiny
    D_from_edge: Střední průměr pružiny z vnějšího nebo vnitřního
    n_t_given: Zadaný celkový počet závitů
    n_end_given: Zadaný počet závěrných závitů obou konců
    n_end: Počet závěrných závitů
    n_from_total: Počet činných závitů z celkového
    coils_add_up: Součet činných a závěrných závitů se liší od celkového počtu; jeden ze tří údajů opravte, nebo vynechte
    moduli_known: Tabulka obsahuje moduly tohoto drátu
    wire_kind: Druh drátu
    G: Modul pružnosti ve smyku
    E: Modul pružnosti v tahu
    moduli: Moduly pružinové oceli
    R: Tuhost pružiny
    state: Stav vozidla
    bogie: Podvozek
    m_vehicle: Hmotnost prázdného vozidla
    m_bogie: Hmotnost jednoho podvozku s dvojkolími
    m_wheelset: Hmotnost jednoho dvojkolí
    n_a: Počet náprav v podvozku
    m_load: Užitečné zatížení
    n_people: Počet cestujících
    m_person: Hmotnost cestujícího
    u_front: Vzdálenost těžiště od předního podvozku
    u_rear: Vzdálenost těžiště od zadního podvozku
    n_1: Počet primárních pružin v podvozku
    n_2: Počet sekundárních pružin v podvozku
    k_1: Tuhost jedné primární pružiny
    k_2: Tuhost jedné sekundární pružiny
    R_curve: Nejmenší poloměr oblouku
    q: Vzdálenost středu podvozku od nejvzdálenější sekundární pružiny
    w_play: Příčná vůle mezi skříní a podvozkem
    m_frame: Hmotnost rámu podvozku
    m_body: Hmotnost skříně
    share: Podíl podvozku na skříni
    F_spring: Síla na jednu sekundární pružinu
    s_curve: Příčná výchylka pružiny v oblouku
    z_stat: Statické sednutí obou stupňů loženého vozidla
    speed_has_factor: Dynamická přirážka je pro tuto rychlost známa
    k_susp: Dynamická přirážka sekundárního stupně
    rate_is_the_springs: Sekundární tuhost se liší od tuhosti popsané pružiny o více než 5 %; vynechte ji, a použije se tuhost pružiny
    at.plausibility: věrohodnost
