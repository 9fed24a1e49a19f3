# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    label.up: nahoru
    label.down: dolů
    label.jolt: ráz
    label.arm: rameno
    axle: Pevnost nápravy (chybí blok axle)
    sizing: Předběžný průměr sedla (chybí blok gost.sizing)
    some_part: Zadání nepopisuje žádnou nápravu, kolo, spoj ani zkoušku
    not_a_freight_wagon: Norma platí pro lokomotivy, jednotky a speciální vozidla, ne pro nákladní vozy
    k_h: Součinitel rámové síly
    k_v: Součinitel svislé dynamiky
    k_c: Součinitel odstředivé síly
    k_w: Součinitel zatížení větrem
    f: Příčné tření mezi kolem a kolejnicí
    j_T: Svislé zrychlení motoru nebo převodovky v násobcích g
    jolt: Směr zrychlení dvojkolí
    e_j: Znaménko zrychlení
    Q: Statické zatížení kolejnic dvojkolím
    delta: Odpružený podíl zatížení
    P_s: Statické odpružené zatížení čepu
    m: Poměr tíhy ložiskové skříně k odpruženému zatížení
    x_j: Podíl rychlosti a odmocniny neodpružené tíhy
    j_h: Příčné zrychlení dvojkolí v násobcích g
    j_v: Svislé zrychlení ložiskové skříně v násobcích g
    k: Součinitel naklonění skříně
    P_cw: Síla na čep od oblouku a větru
    P: Svislá síla na čepu nabíhajícího kola
    P_other: Svislá síla na druhém čepu
    Y_p: Rámová síla
    Y_i: Příčná setrvačná síla dvojkolí
    Y_rail: Příčná síla kolejnice na nabíhající kolo
    t_i: Podíl nabíhajícího kola na síle v neodpružené hmotě
    F_i: Síla neodpružené hmoty směrem dolů
    F_span: Tíha a setrvačná síla nápravy mezi koly
    S: Svislá síla kolejnice na nabíhající kolo bez setrvačnosti samotného kola
    S_wheel: Svislá síla pro výpočet kola metodou konečných prvků
    body_does_not_topple: Vypružení je pro toto těžiště příliš měkké a součinitel naklonění k ztrácí smysl
    gear_has_drive: Náprava nese ozubené kolo nebo ložiska pohonu, ale zadání nepopisuje pohon
    usual_k_h: k_h bývá 0,3 až 0,4 i více
    usual_k_v: k_v bývá 0,2 až 0,4 i více
    usual_k_c: k_c bývá 0,05 až 0,1
    usual_delta: Odpružený podíl δ bývá 0,65 až 0,9
    usual_height: Výška těžiště bývá 0,6 až 0,8 vzdálenosti čepů, u úzkého rozchodu až 1,0
    coefficients: Součinitele
    r_z: Roztečný poloměr pastorku
    k_p: Podíl rotoru na hmotnosti motoru
    J_p: Moment setrvačnosti rotoru
    r_st: Poloměr setrvačnosti statoru k závěsu
    W_d: Síla motoru nebo převodovky na nápravu směrem dolů
    U: Síla v ozubení směrem nahoru
    U_gear: Síla v ozubení na jednom kole směrem vzhůru
    y_W: Poloha, v níž motor nebo převodovka působí
    alpha_W: Podíl levého ložiska na této síle
    T: Síla levého ložiska pohonu směrem dolů
    T_1: Síla pravého ložiska pohonu směrem dolů
    S_drive: Podíl nabíhajícího kola na motoru nebo převodovce
    S_tooth: Síla v ozubení, kterou rovnice 5 přičítá k síle kolejnice u nápravové převodovky
    M_drive: Moment sil ozubení a ložisek ležících před průřezem
    M_t: Krouticí moment v nápravě při tahu nebo brzdění
    M_peak: Nejvyšší krouticí moment v nápravě
    required_factor: Požadovaná bezpečnost proti únavě
    M_b: Ohybový moment
    M_abs: Velikost ohybového momentu
    M_max: Největší ohybový moment
    M_own: Moment od vlastní hmotnosti nápravy rozložené mezi koly
    M_closed: Největší ohybový moment s vlastní hmotností nápravy
    n_closed: Bezpečnost proti únavě s vlastní hmotností nápravy
    own_mass_does_not_decide: S vlastní hmotností nápravy, kterou tištěné momenty vynechávají, je bezpečnost příliš nízká
    sigma_a: Amplituda napětí
    n: Bezpečnost proti únavě v ohybu
    n_req: Požadovaná bezpečnost
    sigma_perm: Dovolená amplituda napětí
    has_torque: Krouticí moment je znám
    tau_a: Smykové napětí od krutu
    tau_D: Mez únavy v krutu
    n_combined: Bezpečnost proti únavě v ohybu s krutem
    n_static: Bezpečnost k mezi kluzu v ohybu
    has_peak: Nejvyšší krouticí moment je znám
    tau_T: Mez kluzu v krutu
    n_twist: Bezpečnost k mezi kluzu v krutu
    d_req: Průměr plného průřezu potřebný jen pro ohyb
    bent: Průřez přenáší moment
    axle_fatigue: Únava nápravy v ohybu
    axle_combined: Únava nápravy v ohybu s krutem
    axle_static: Mez kluzu nápravy v ohybu
    axle_twist: Mez kluzu nápravy v krutu
    torsion_without_torque: Únava s krutem (chybí drive nebo gost.torque)
    twist_without_torque: Mez kluzu v krutu (chybí rozjezdový či zkratový moment nebo gost.peak_torque)
    moment_diagram: Ohybový moment
    sigma_D_listed: Mez únavy průřezu ze zkoušek
    sigma_D_journal: Mez únavy čepů a sedel kroužků ze zkoušek
    sigma_D_seat: Mez únavy sedel ze zkoušek
    sigma_D_body: Mez únavy dříku ze zkoušek
    sigma_0: Mez únavy laboratorního vzorku
    epsilon_sigma: Součinitel velikosti (obr. 4)
    beta_sigma: Součinitel povrchu (obr. 5)
    q_sigma: Vrubová citlivost
    k_fit: Poměr součinitele vrubu pod nábojem a součinitele velikosti (obr. 6)
    xi_1: Oprava na pevnost v tahu (obr. 7)
    xi_2: Oprava na stykový tlak (obr. 8)
    k_notch: Součinitel zpevnění v zaoblení
    k_plain: Součinitel zpevnění hladkého povrchu
    k_seat: Součinitel zpevnění pod nábojem
    endurance_limits: Mez únavy nápravy
    tested_here: Průřez má vlastní mez ze zkoušek
    tested: Mez pochází ze zkoušek
    Psi: Přírůstek napětí od vrubu
    sigma_free: Vypočtená mez únavy volného povrchu
    sigma_fit: Vypočtená mez únavy pod nábojem
    sigma_D: Mez únavy průřezu
    bore_within_half: Bez mezí ze zkoušek smí mít vývrt nejvýše polovinu nejmenšího vnějšího průměru; zadejte gost.tested_limits
    n_size: Bezpečnost, na kterou se sedlo navrhuje
    influence: Součinitel
    load_place: Sloupec zatížení, zaokrouhleno nahoru
    factor_shift: Posun podle bezpečnosti, zaokrouhleno nahoru
    wheel_shift: Posun podle průměru kola, zaokrouhleno nahoru
    seat_series: Řada průměrů sedla
    influences: Součinitele tabulky a změna, která ji posouvá o jedno místo
    column_place: Sloupec tabulky В.1
    table_place: Místo v řadě průměrů
    c_design: Součinitel tohoto návrhu
    c_excess: Překročení součinitele tabulky
    size_steps: Počet míst k většímu průměru
    d_table: Průměr sedla z tabulky В.1
    d_first: Předběžný průměr sedla
    least_k_c: k_c bývá nejméně 0,05
    own_j_T_not_lower: j_T je výrazně menší než polovina j_v
    coefficients_of_the_case: Vlastní součinitel je nižší než součinitel tabulky 3
    M_t_drive: Polovina největšího provozního momentu pohonu
    M_peak_drive: Polovina nejvyššího momentu pohonu
    M_masses: Moment kotoučů, ozubených kol a dalších hmot ležících před průřezem
    own_torque_not_lower: Krouticí moment je výrazně menší než polovina momentu pohonu
    own_peak_not_lower: Nejvyšší krouticí moment je výrazně menší než polovina momentu pohonu
    torques_of_the_case: Vlastní krouticí momenty nahrazují momenty pohonu
    steel_of_the_case: Ocel je vlastní a tato metoda používá jen její mez kluzu
    tested_under_wheel: Zda má zadané sedlo ve styčné kružnici zkoušenou mez únavy
    sigma_D_under_wheel: Zkoušená mez únavy zadaného sedla ve styčné kružnici
    endurance_of_the_case: Vlastní meze únavy nebo součinitele nahrazují tabulku 4
    endurance_of_a_section: Vlastní mez únavy průřezu nahrazuje tabulku 4
    notch_within_table: Tabulka 4 nezná zápich a rezerva zde jeho vrub nepokryje; zadejte gost.endurance nebo endurance_limit průřezu
    fillet_within_table: Tabulka 4 platí pro běžná zaoblení a tento poloměr je menší než desetina průměru; zohlední jej gost.endurance
    M_bend: Moment, který nápravu ohýbá, včetně její vlastní hmotnosti
    axle_deflection: Průhyb nápravy u ložisek a ozubených kol (7.7.1.3), který plyne z axle.profile
    deflection_by_elements: Průhyb nápravy metodou konečných prvků (7.7.1.3); místo něj je uveden průhyb nosníku se smykem
    inclined_drive: Sklon zubů a sklon pohonu, pro něž norma nemá žádný člen
    free_body: Síly v ohybovém momentu; síly na druhém kole metoda neudává
    stress_diagram: Ohybové napětí a jeho mez
    axleboxes_within_load: Ložiskové skříně jsou tak těžké jako celá hmotnost na čepech. Opravte jednu z hmotností.
    one_source_of_limits: Meze únavy jsou zadány ze zkoušek i pro výpočet. Ponechte jen jeden z obou bloků.
    at.a choice of this implementation: volba této implementace
    torques_are_the_highest: Předpokládá se, že největší moment pohonu plyne ze zadaných momentů
    motor_outweighs_its_bearings: Ložiska pohonu ve wheelset.unsprung nesou více než celou drive.motor_mass; opravte jeden z údajů
    vehicle_is_in_scope: Předpokládá se vozidlo, na které se norma vztahuje, nikoli nákladní vůz
    listed_fillet_within_table: Tabulka 4 platí pro běžná zaoblení a tento poloměr je menší než desetina průměru; zohlední jej gost.endurance
