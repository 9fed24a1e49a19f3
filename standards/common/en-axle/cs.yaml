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
    seat_ratio_new: Nové sedlo kola má mít nejméně 1,15násobek průměru dříku
    collar_radius: Přechod ze sedla kroužku do sedla kola má mít poloměr 25 mm, nebo co největší
    collar_step: Sedlo kroužku má mít průměr o 30 mm větší než čep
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
    effective_overhang_range: Efektivní převis, bez zaoblení hrany náboje, má být při všech tolerancích 0 až 5 mm
    load_case: Řádek součinitelů zatížení
    own_factors: Součinitele zatížení udává zadání
    axle_class: Třída nápravy
    M_X: Celkový svislý ohybový moment
    M_Z: Celkový vodorovný ohybový moment
    M_Y: Celkový krouticí moment
    surface_stress: Únava na povrchu
    bore_stress: Únava ve vývrtu
    gauge_fits_wheelset: Tak blízká kola patří úzkému rozchodu, jehož součinitele zatížení jsou vyšší; nastavte vehicle.gauge
    body_nearest_wheel: Vzdálenost prvního průřezu dříku od roviny zatížení
    body_beside_wheel: Průměr dříku vedle sedla kola
    shoulder_rises_to_seat: Zda za osazením leží sedlo kola nebo kotouče
    edge_rises_to_seat: Zda zaoblení hrany přechází do sedla kola nebo kotouče
    listed_rises_to_seat: Zda je zadaný průřez tak blízko kola nebo kotouče, že jde o přechod do jeho sedla
    fillet_rises_to_seat: Zda je průřez přechodem z dříku do sedla kola nebo kotouče
    seat_ratio_worn: Na mezi oprav musí mít sedlo kola nejméně 1,12násobek průměru dříku; změňte průměr
    body_radius: Poloměr přechodu z dříku do sedla kola nebo kotouče musí být nejméně 75 mm
    seat_ratio_to_thickest_body: Sedlo kola má 1,12násobek průměru sousedního dříku, ale ne dříku v jeho nejsilnějším místě
    listed_body_radius: Přechází-li tento vrub z dříku do sedla kola nebo kotouče, musí mít poloměr nejméně 75 mm
    groove_beside_seat: Nejde-li o odlehčovací zápich, musí být jeho poloměr do sedla kola nebo kotouče nejméně 75 mm
    overhang_range: Náboj musí při všech tolerancích přesahovat sedlo o 2 až 7 mm; změňte axle.overhang
    hub_edge_is_small: Poloměr hrany náboje bývá několik milimetrů
    brake_has_discs: Zda je brzda kotoučová
    brake_retardation: Brzdná síla na kolejnicích vztažená k brzděnému zatížení
    brake_switched_off: brake.type je none, ale zadání uvádí údaje brzdy; zadejte druh brzdy, nebo je odstraňte
    discs_brake_something: Tento kotouč na nápravě nic nebrzdí; zadejte brake.type jako axle_discs, nebo jej odstraňte z wheelset.unsprung
    blocks_have_no_radius: Špalíky působí na jízdní plochu, ale brake.radius popisuje kotouče; opravte brake.type, nebo poloměr odstraňte
    only_wheel_discs_are_placed: brake.wheels a brake.disc_offset popisují kotouče v kolech; opravte brake.type, nebo je odstraňte
    brake_stops_the_vehicle: Síla, tření a poloměr by brzdily zpomalením pod 0,03 g (se špalíky 0,012 g) nebo nad 0,5 g
    pads_have_their_friction: Součinitel tření brzdového obložení bývá kolem 0,35
    friction_suits_lining: Součinitel tření je mnohem nižší než u uvedeného obložení a použije se místo něj
    pads_near_the_rim: Obložení obvykle působí nejméně na 0,3 poloměru kola
    discs_about_the_middle: Kotouče neleží souměrně ke středu nápravy, takže některý může chybět nebo má chybnou polohu
    brake_stops_a_share: Tato brzda brzdí jen část zatížení kola
    load_factors_of_the_case: Vlastní součinitele zatížení nahrazují součinitele normy
    bore_limit_has_a_bore: Ocel má mez pro vývrt, ale zadání vývrt neuvádí; zadejte axle.bore, u plné nápravy 0 mm
    steel_of_the_case: Meze únavy a součinitel bezpečnosti jsou vlastní hodnoty zadání
    axle_classes: Součinitel bezpečnosti oceli EA1N, tedy podíl její meze únavy a dovoleného napětí
    row_for_own_factors: Řádek součinitelů zatížení, který vlastní součinitele nahrazují
    usual_safety_factor: Součinitel bezpečnosti je nižší než u oceli EA1N pro tuto třídu náprav
    own_c0_not_lower: Vlastní součinitel c0 je nižší než součinitel normy pro tento druh dvojkolí
    own_c_P_not_lower: Vlastní součinitel c_P je nižší než součinitel normy pro tento druh dvojkolí
    own_c1_not_lower: Vlastní součinitel c1 je nižší než součinitel normy pro tento druh dvojkolí
    own_c2_not_lower: Vlastní součinitel c2 je nižší než součinitel normy pro tento druh dvojkolí
    body_fillet_not_listed: Přechod dříku do sedla s jeho součinitelem vrubu a nejmenším poloměrem (takový průřez není zadán)
    edge_is_in_relief: Zda hrana leží v úzkém zápichu
    section_is_body: Zda průřez leží na dříku, a nikoli v odlehčovacím zápichu mezi dvěma náboji
    listed_is_relief: Zda je zadaný průřez zápichem vedle ozubeného kola
    segment_is_wheel_or_disc_seat: Zda úsek nese kolo nebo kotouč
    notch_rises_to_the_hub: Vedle kola je sousedním průměrem vnější průměr náboje a tento je na to příliš malý
    bearing_overlap: Přesazení kroužku ložiska přes vybrání čepu
    relief_depth: Hloubka vybrání na vnitřním konci čepu
    bearing_overlaps_relief: Ložisko má přesahovat přes vybrání čepu o 2 až 3 mm
    relief_is_shallow: Vybrání čepu má být hluboké 0,1 až 0,2 mm
    relief_needs_no_section: Vybrání je hlubší, než je obvyklé, a do napětí nevstupuje; popište je jako úsek čepu s vrubem groove
    K_bore_step: Součinitel vrubu na stupni vývrtu podle vlastního rozboru
    bore_step_of_the_case: Součinitel vrubu na stupních vývrtu je vlastní údaj případu
    other_gauge: Vliv širokého rozchodu; vzorce platí pro normální rozchod a některé je třeba upravit
    machine_at_work: Traťový stroj při práci; metoda jej pokrývá jen za jízdy
    arm_of_one: Moment v průřezu od jednotkové síly, kterou nesou čepy
    has_discs_k: Brzda je kotoučová
    n_discs_k: Počet brzdových kotoučů
    all_shares: Podíl kolové síly brzděný všemi brzdami
    Mb_x_k: Svislý ohybový moment od jedné brzdy
    Mb_z_k: Vodorovný ohybový moment od jedné brzdy
    retardation_k: Brzdná síla brzdy na kolejnicích v poměru k tíze na dvojkolí
    one_list_of_brakes: Případ potřebuje buď blok brake, nebo seznam brakes s alespoň jednou brzdou. Ponechte jedno z obou.
    listed_discs_on_axle: Všechny kotouče na nápravě, 1 až 4, patří jedné brzdě. Uveďte každý ve wheelset.unsprung s druhem disc.
    listed_pads_within_wheel: Obložení působí vně věnce kola. Zadejte poloměr, nikoli průměr.
    listed_disc_beside_wheel: Kotouč v kole leží za čepem nebo za středem. Měřte jeho odsazení od styčné kružnice.
    listed_lining_suits_brake: Toto obložení k této brzdě nepatří. Kotouče mají destičky; jinak zadejte jen součinitel tření.
    discs_have_a_listed_brake: Tento kotouč na nápravě nic nebrzdí; uveďte brzdu typu axle_discs, nebo kotouč odstraňte
    listed_brake_has_its_keys: Brzda má radius, wheels nebo disc_offset, které její typ nezná; opravte typ, nebo je odstraňte
    brakes_stop_the_vehicle: Brzdy by dohromady brzdily méně než 0,03 g (jen se špalíky 0,012 g) nebo více než 0,5 g
    listed_brake_brakes: Síla, tření a poloměr by brzdily méně než 0,008 g, se špalíky 0,002 g
    listed_friction_is_usual: Tření je mnohem nižší, než je obvyklé u destiček nebo u uvedeného obložení
    listed_pads_near_the_rim: Obložení obvykle působí nejméně na 0,3 poloměru kola
    brakes_stop_a_share: Brzdy brzdí jen část kolové síly
    is_helical: K celkovým momentům se přičítá dvojice od šikmého ozubení
    M_couple_x: Svislý moment od šikmého ozubení
    M_couple_z: Vodorovný moment od šikmého ozubení
    discs_off_centre: Vzdálenost střední polohy kotoučů od středu
    drive_on_axle: Zda na nápravě zabírá místo ozubené kolo nebo ložisko pohonu
    has_axle_discs: Zda má některá brzda kotouče na nápravě
    one_disc_has_its_seat: Zda je kotouč jediný a jeho sedlo je mezi zadanými průřezy
    only_one_disc: Jediný zadaný kotouč leží mimo střed a předpokládá se, že náprava druhý nemá
    body_beside: Průměr dříku u sedla kola v dané poloze
    body_nearest_side: Vzdálenost prvního průřezu dříku od roviny zatížení na této straně
    body_on_side: Průměr dříku u sedla kola na této straně
    body_radius_as_tested: Poloměr mezi dříkem a sedlem kola nebo kotouče musí být alespoň 75 mm, pokud vlastní meze nebyly zkoušeny na tomto tvaru
    limits_are_own: Zda jsou meze vlastní a mohly být zkoušeny právě na tomto tvaru
    listed_seat_ratio_as_tested: Sedlo kola musí mít na mezi oprav alespoň 1,12násobek průměru dříku, pokud vlastní meze nebyly zkoušeny na tomto tvaru
    seat_ratio_as_tested: Sedlo kola musí mít na mezi oprav alespoň 1,12násobek průměru dříku, pokud vlastní meze nebyly zkoušeny na tomto tvaru
    seat_has_one_hub: Na tomto sedle leží více kotoučů nebo ozubených kol; nemají-li společný náboj, zadejte každému sedlo a mezi ně zápich
    touching_hubs_have_a_groove: Náboj na tomto sedle se dotýká sousedního a metoda pro to má součinitel vrubu jen se zápichem mezi nimi; zadejte groove_diameter a jeho radius
    factors_of_metre_gauge: Součinitele zatížení pro úzký rozchod platí přibližně pro metrový rozchod a uvažují se i pro tento
    retardation_of_all: Brzdná síla všech brzd na kolejnicích k brzděnému zatížení
    fatigue_below_yield: Mez únavy oceli je vyšší než její mez kluzu; opravte jednu z nich
    fit_lowers_the_limit: Mez únavy pod nalisováním nebo ve vývrtu je vyšší než na volném povrchu; opravte axle.steel
    plain_bearing_meets_seat: Zda na tomto osazení sousedí sedlo kluzného ložiska se sedlem kola
    seat_stands_above_plain_bearing: Sedlo kola musí mít 1,12násobek průměru dříku a je sotva silnější než sedlo kluzného ložiska
    shape_beside_plain_bearing: Zda se poměr 1,12 a poloměr 75 mm požadují i u sedla kluzného ložiska, které je nemá
    groove_not_listed: Zápich mezi nábojem kola a nábojem, který se ho může dotýkat (takový průřez není zadán)
