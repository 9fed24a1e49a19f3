# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    at.either journal may run outermost: vně oblouku může jet kterýkoli čep
    at.a choice of this implementation: volba této implementace
    R_curve: Nejmenší poloměr oblouku
    v_curve: Nejvyšší rychlost v tomto oblouku
    h_cant: Převýšení vnější kolejnice
    p_wind: Tlak větru
    a_brake: Zpomalení při nouzovém brzdění v násobcích g
    k_d_own: Vlastní dynamický součinitel
    m_body: Hmotnost skříně s nákladem
    hauled_wagon: Metoda platí jen pro tažené nákladní a osobní vozy
    R_1: Svislá reakce na vnějším kole
    R_2: Svislá reakce na vnitřním kole
    M_v: Svislý ohybový moment
    M_h: Vodorovný ohybový moment
    near: Jak blízko musí průřez ležet, aby platil za jeden ze čtyř
    bending_stress: Napětí v ohybu
    bearing_end_covered: Metoda uvádí průřez na vnitřním konci ložiska, ale zadání nemá průřez na hladkém čepu
    journal_fillet_covered: Metoda uvádí průřez v zaoblení čepu, ale zadání žádný nemá
    middle_covered: Metoda uvádí průřez uprostřed nápravy, ale zadání poblíž žádný nemá
    dynamics: Konstanty dynamického součinitele
    freight_axles: Součinitel počtu náprav nákladního vozu
    P_st: Statická síla na čep
    A_d: Stálá část dynamického součinitele
    lam: Součinitel počtu náprav
    k_d: Dynamický součinitel
    H_c: Odstředivá síla nevyrovnaná převýšením
    H_w: Síla větru
    Q_cw: Síla na čep od oblouku a větru
    H: Příčná síla na dvojkolí
    P_I: Setrvačná síla při brzdění
    Q_I: Zatížení, které brzdění přesouvá dopředu
    Q_T: Zatížení, které brzdění přesouvá v podvozku
    Q_b: Síla na čep od brzdění
    H_x: Podélná síla na čep
    P1: Svislá síla na vnějším čepu
    P2: Svislá síla na vnitřním čepu
    freight_deflection: Dynamický součinitel nákladního vozu platí pro statické sednutí 18 až 50 mm; zadejte bulgarian.k_d
    passenger_deflection: Dynamický součinitel osobního vozu platí pro statické sednutí nejméně 100 mm; zadejte bulgarian.k_d
    deceleration_in_range: Metoda počítá se zpomalením 0,2 až 0,3 g
    known_axle_count: Zatížení od brzdění je známo pro vozy se 2, 4, 6 a 8 nápravami
    speed_in_table: Dynamický součinitel platí od 54 km/h do 120 (nákladní), 144 (chladicí) nebo 162 km/h (osobní vozy); zadejte bulgarian.k_d
    own_dynamic_factor_not_lower: Vlastní dynamický součinitel je nižší než součinitel metody
    curve_speed_within_design: Rychlost v oblouku je vyšší než konstrukční rychlost
    loads_of_the_case: Vlastní hodnoty zadání nahrazují hodnoty metody
    wagon_has_no_gear: Náprava má ozubené kolo, jeho sedlo nebo ložiska pohonu, ale metoda platí jen pro tažené vozy
    notch_within_method: Metoda nemá součinitel vrubu, takže zápich neposoudí; použijte en-13103
    fillet_within_method: Metoda nemá součinitel vrubu a tento poloměr je menší než desetina průměru
    M_bend: Moment, který nápravu ohýbá
    free_body: Síly
    moment_diagram: Momenty podél nápravy
    stress_diagram: Ohybové napětí a jeho mez
    pivot_below_centre: Otočný čep leží nad těžištěm. Obojí měřte od osy nápravy.
    listed_fillet_within_method: Metoda nemá součinitel vrubu a tento poloměr je menší než desetina průměru
    steel_named: Ocel nápravy
    R_e_named: Mez kluzu nápravy
