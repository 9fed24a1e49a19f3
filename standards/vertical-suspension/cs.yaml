# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    label.long: dlouhé
    label.short: krátké
    label.bounce: houpání
    label.pitch: kývání
    label.front_frame: přední rám
    label.rear_frame: zadní rám
    a_suspension: Zadání nemá blok suspension
    z_u: Užitečné sednutí
    journey: Délka cest
    comfort: Rozsah frekvence houpání
    k_min: Nejmenší tuhost celého vypružení
    mu: Poměr hmotnosti rámů ke střední hmotnosti skříně
    k_1_all: Optimální tuhost všech primárních pružin
    k_2_all: Optimální tuhost všech sekundárních pružin
    k_total: Tuhost celého vypružení
    suspension_travel: Tuhost vůči užitečnému sednutí
    bounce_high: Houpání není příliš rychlé
    bounce_low: Houpání není příliš pomalé
    mode: Vlastní tvar
    motion: Pohyb
    coupled: Vázaný pohyb
    l_body: Délka skříně jako obdélníku
    h_body: Výška skříně jako obdélníku
    J: Moment setrvačnosti při kývání
    u_half: Polovina vzdálenosti podvozků
    stretch: Protažení sekundárních pružin podvozku na jednotku pohybu
    k_frame: Diagonální tuhost rámu
    K: Matice tuhosti
    m_motion: Kmitající hmotnost
    M: Matice hmotnosti
    f: Vlastní frekvence
    shape: Vlastní tvar kmitu
    bounce_share: Podíl houpání na kinetické energii tvaru
    f_bounce: Frekvence houpání
    k_needed: Nejmenší tuhost při nerovném rozdělení zatížení
    factor_not_known: Dynamická přirážka, která je známa jen pro 100 až 160 km/h
    bounce_mode_is_clear: Druhý tvar kmitu obsahuje téměř tolik houpání jako posuzovaný a jeho frekvence leží mimo rozsah
