# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    at.general knowledge of EN 13103 and EN 13104: obecná znalost EN 13103 a EN 13104
    label.non_guiding: nevodicí
    label.guiding: vodicí
    label.powered: poháněné
    label.starting: rozjezd
    label.narrow_gauge: úzký rozchod
    label.non_powered: nepoháněná
    label.gear_fitted: s ozubeným kolem
    label.no_gear: bez ozubeného kola
    label.protected: chráněná
    label.solid: plná
    label.hollow: dutá
    label.inner: vnitřní
    label.outer: vnější
    c0_own: Vlastní střední součinitel sil na čepy
    c_P_own: Vlastní součinitel přitížení
    c1_own: Vlastní součinitel vnější příčné síly
    c2_own: Vlastní součinitel vnitřní příčné síly
    load_factors: Součinitele zatížení
    c0: Střední součinitel sil na čepy
    c_P: Součinitel přitížení
    c1: Součinitel vnější příčné síly
    c2: Součinitel vnitřní příčné síly
    P1: Svislá síla na přitíženém čepu
    P2: Svislá síla na odlehčeném čepu
    Y1: Příčná síla na přitíženém kole
    Y2: Příčná síla na odlehčeném kole
    H: Příčná síla na čepech
    F_i: Síla od neodpružené hmoty
    Q1: Svislá reakce na přitíženém kole
    Q2: Svislá reakce na odlehčeném kole
    M_x: Ohybový moment od pohyblivých hmot
    P: Statická kolová síla
    M_curve: Krouticí moment mezi koly v oblouku
    wheel_stays_down: Odlehčené kolo by se při tomto zatížení zvedlo; zkontrolujte hmotnosti a těžiště
    n_discs: Počet brzdových kotoučů
    arm_i: Moment v průřezu od jednotkové síly v neodpružené hmotě
    y_disc: Vzdálenost roviny zatížení od kotouče v kole
    P_braked: Brzděná část kolové síly
    Mb_x: Svislý ohybový moment od brzdění
    Mb_z: Vodorovný ohybový moment od brzdění
    Mb_y: Krouticí moment od brzdění
    protected: Povrch je trvale chráněn proti nárazům a korozi
    steel_name: Název jiné oceli
    sigma_f1: Mez únavy jiné oceli na volném povrchu
    sigma_f2: Mez únavy jiné oceli pod nalisovanou součástí
    sigma_f3: Mez únavy jiné oceli na dutém čepu
    sigma_f4: Mez únavy jiné oceli ve vývrtu
    S: Součinitel bezpečnosti jiné oceli
    form: Plná nebo dutá
    limit_row: Řádek tabulky dovolených napětí
    zone: Oblast průřezu
    sigma_bore_max: Dovolené napětí ve vývrtu
    protection_must_last: Použity jsou holé meze únavy bez součinitele bezpečnosti, což platí jen po dobu trvání ochrany
    K: Součinitel koncentrace napětí
    sigma_bore: Napětí ve vývrtu
    d_body: Největší průměr dříku
    d_journal: Největší průměr čepu
    has_body: Některý průřez leží na dříku
    has_journal: Některý průřez leží na čepu
    seat_ratio_worn: Na mezi oprav má mít sedlo kola nejméně 1,12násobek průměru dříku
    seat_ratio_new: Nové sedlo kola má mít nejméně 1,15násobek průměru dříku
    body_radius: Přechod z dříku do sedla má mít poloměr nejméně 75 mm
    collar_radius: Přechod ze sedla kroužku do sedla kola má mít poloměr 25 mm, nebo co největší
    collar_step: Sedlo kroužku má mít průměr o 30 mm větší než čep
    parts_covered: Čep, sedlo kola i dřík mají mít každý svůj průřez; axle.profile najde všechny
    hub_overhang: Převis náboje (chybí blok axle.overhang)
    link: Člen rozměrového obvodu
    hub_end: Konec náboje
    link_name: Člen rozměrového obvodu převisu
    x_nominal: Jmenovitý rozměr
    x_upper: Horní úchylka
    x_lower: Dolní úchylka
    chain: Podíl každého rozměru na převisu
    c_link: Podíl rozměru na převisu
    c_effective: Podíl rozměru na efektivním převisu
    o_max: Největší převis
    o_min: Nejmenší převis
    oe_max: Největší efektivní převis
    oe_min: Nejmenší efektivní převis
    overhang_range: Náboj má při všech tolerancích přesahovat sedlo o 2 až 7 mm
    effective_overhang_range: Efektivní převis, bez zaoblení hrany náboje, má být při všech tolerancích 0 až 5 mm
    load_case: Řádek součinitelů zatížení
    own_factors: Součinitele zatížení udává zadání
    axle_class: Třída nápravy
    M_X: Celkový svislý ohybový moment
    M_Z: Celkový vodorovný ohybový moment
    M_Y: Celkový krouticí moment
    surface_stress: Únava na povrchu
    bore_stress: Únava ve vývrtu
    brake_switched_off: Brzdění (brake.type je none, ačkoli brake.force je zadáno)
    own_factors_not_lower: Vlastní součinitele zatížení jsou nižší než nejnižší, které norma uvádí pro jízdu
    gauge_fits_wheelset: Tak blízká kola patří úzkému rozchodu, jehož součinitele zatížení jsou vyšší; nastavte vehicle.gauge
    usual_safety_factor: Součinitel bezpečnosti je nižší než u nepoháněné nápravy z oceli EA1N
