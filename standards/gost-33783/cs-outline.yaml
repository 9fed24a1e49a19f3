# Czech, written by a language model and not reviewed by a native speaker.
format: 1

translations:
  cs:
    label.inner: vnitřní
    label.outer: vnější
    label.tread: jízdní plocha
    label.flange: okolek
    label.new: nová
    label.worn: opotřebená
    label.least: nejmenší
    label.most: největší
    label.inner face: vnitřní strana
    label.outer face: vnější strana
    label.inner face, worn: vnitřní strana, opotřebené
    label.outer face, worn: vnější strana, opotřebené
    label.whole: celé sedlo
    wheel_corner: Bod obrysu kola
    tyre_corner: Bod obrysu obruče
    shaft_corner: Roh úseku nápravy
    vertex: Roh modelu
    wear_state: Jízdní plocha
    rail_force: Síla od kolejnice
    tightness: Zatěžovací stav
    refinement: Krok
    web_face: Strana desky
    face_number: Strana desky
    web_station: Místo
    seat_step: Úsek sedla
    x_corner: Osová poloha bodu
    x_tyre_corner: Osová poloha bodu
    x_vertex: Osová poloha bodu
    r_corner: Poloměr bodu
    r_tyre_corner: Poloměr bodu
    r_vertex: Poloměr bodu
    r_axis: Poloměr bodu
    fillet_corner: Zaoblení v bodě
    fillet_tyre_corner: Zaoblení v bodě
    fillet_vertex: Zaoblení v bodě
    arc_corner: Poloměr strany k dalšímu bodu
    arc_tyre_corner: Poloměr strany k dalšímu bodu
    arc_vertex: Poloměr strany k dalšímu bodu
    arc_drawn: Poloměr strany k dalšímu bodu
    d_shaft_bore: Vývrt nápravy pod kolem
    x_rolling: Osová poloha styčné kružnice
    x_flange: Osová poloha styku na okolku
    r_flange: Poloměr styku na novém okolku
    tread_wear: Hloubka, o kterou opotřebení a soustružení sníží jízdní plochu
    from_outline: Zda je kolo zadáno obrysem
    has_tyre_outline: Zda je obruč zadána obrysem
    r_hub_bore: Poloměr díry náboje
    x_hub_from: Vnitřní konec díry náboje
    x_hub_to: Vnější konec díry náboje
    x_shaft_corner: Konec úseku nápravy, jeden průměr za nábojem
    r_shaft_corner: Poloměr úseku nápravy
    body_vertex: Těleso, k němuž roh patří
    held_vertex: Zda je strana vetknuta, jako oba konce úseku nápravy
    r_new_vertex: Poloměr bodu v novém stavu
    runs_on_rail: Zda roh patří dílu, který jede po kolejnici
    x_next_vertex: Osová poloha dalšího bodu
    spans_rolling_circle: Zda strana prochází rovinou styčné kružnice
    r_tread_new: Poloměr styčné kružnice v novém stavu
    tread_depth: Hloubka pod styčnou kružnicí, do níž bod patří k jízdní ploše
    is_on_tread: Zda roh patří jízdní ploše nebo okolku
    wear_now: Opotřebení jízdní plochy
    r_tread: Poloměr styčné kružnice
    r_flange_now: Poloměr styku na okolku
    x_rim_face: Vnitřní čelo věnce
    S_run: Svislá síla na kolo
    Y_run: Příčná síla na okolek
    Delta_hub: Nejmenší přesah náboje, na průměru
    Delta_hub_max: Největší přesah náboje, na průměru
    E_wheel: Modul pružnosti kola a nápravy
    nu_wheel: Poissonovo číslo kola a nápravy
    r_web_from: Poloměr, od něhož se povrch posuzuje vždy
    r_assess_from: Nejmenší poloměr posuzované desky
    r_web_to: Poloměr, po který se povrch posuzuje vždy
    r_assess_to: Největší poloměr posuzované desky
    F_rail: Síla od kolejnice, na jízdní ploše k ose kola a na okolku ke středu koleje
    x_rail: Osová poloha síly
    r_rail: Poloměr působiště síly
    phi_rail: Směr síly
    reach_rail: Vzdálenost, o kterou smí síla minout povrch
    Delta_hub_now: Přesah náboje
    Delta_vertex: Přesah pod tělesem
    web_share: Podíl šířky náboje nebo věnce, pod nímž je řez deskou
    sigma_settled: Změna napětí, pod níž výpočet zkonvergoval
    wheel_run: "Číslo pružného výpočtu: řez z kubických trojúhelníků a Fourierova řada po obvodu kola, kolo pevně spojeno s úsekem nápravy vetknutým na obou koncích, každé uložení přičteno jako styk bez tření"
    run_triangles: Trojúhelníky
    run_harmonics: Nejvyšší harmonická
    mesh_harmonics: Nejvyšší harmonická
    run_stress: Největší napětí HMH v desce
    run_change: Největší změna napětí v desce nebo tlaku v sedle v tomto kroku
    mesh_triangles: Trojúhelníky poslední sítě
    sigma_unsettled: Změna napětí při posledním zjemnění
    S_held: Svislá reakce vetknutých konců
    Y_held: Příčná reakce vetknutých konců
    theta_turn: Úhel pootočení kola
    r_on_web: Poloměr
    r_web_drawn: Poloměr
    is_assessed: Zda místo leží ve wheel.web
    sigma_along: Napětí podél desky
    sigma_along_drawn: Napětí podél desky
    sigma_along_point: Napětí podél povrchu desky
    sigma_round: Obvodové napětí
    sigma_round_point: Obvodové napětí
    sigma_eq_web: Redukované napětí na desce
    sigma_eq_face: Největší redukované napětí na straně desky
    sigma_eq_run: Největší redukované napětí na desce
    demand_web: Amplituda dělená součinitelem středního napětí
    fatigue_demand: Amplituda dělená součinitelem středního napětí
    demand_face: Největší amplituda dělená součinitelem středního napětí
    worst_station: Místo rozhodující pro únavu
    is_worst_fit: Zda o únavě rozhoduje tento zatěžovací stav
    r_worst: Poloměr rozhodující pro únavu
    sigma_along_worst: Napětí podél povrchu desky v tomto místě
    sigma_round_worst: Obvodové napětí v tomto místě
    is_the_point: Zda bod patří této straně a jízdní ploše
    sigma_T_shaft: Mez kluzu nápravy pod kolem
    sigma_T_tyre: Mez kluzu obruče
    judged_share: Podíl sedla, na němž se napětí průměruje
    step_from: Začátek úseku
    along_seat_from: Začátek úseku
    step_to: Konec úseku
    along_seat_to: Konec úseku
    L_hub_seat: Délka sedla náboje
    p_hub_seat: Střední tlak od vlastního uložení náboje
    tau_pressing: Smyk v sedle od nejvyšší lisovací síly
    p_stretch: Tlak na úseku sedla náboje
    sigma_hub_stretch: Redukované napětí v díře náboje
    sigma_shaft_stretch: Redukované napětí v sedle nápravy
    sigma_hub_seat: Největší redukované napětí v díře náboje, na desetině její délky
    sigma_shaft_bore: Napětí ve vývrtu nápravy při největším tlaku
    sigma_shaft_seat: Největší redukované napětí v nápravě pod nábojem
    shaft_yield_is_known: Zda je známa mez kluzu nápravy
    p_tyre_seat: Střední tlak od vlastního uložení obruče
    L_tyre_seat: Délka sedla obruče
    p_tyre_stretch: Tlak na úseku sedla obruče
    sigma_tyre_seat: Největší redukované napětí v díře obruče, na desetině její délky
    sigma_centre_seat: Největší redukované napětí pod obručí, na desetině jejího sedla
    is_drawn_corner: Zda se roh kreslí
    x_on_seat: Vzdálenost podél sedla
    x_on_tyre_seat: Vzdálenost podél sedla
    p_on_seat: Stykový tlak
    p_on_tyre_seat: Stykový tlak
    w_face: Osový posuv vnitřního čela věnce při 0°
    w_hub: Osový posuv středu díry náboje při 0°
    w_against_hub: Osový posuv věnce vůči náboji
    w_rim_run: Osový posuv věnce nejbližší své mezi
    fit_by_model: Zda jde o spoj z obrysu kola
    seat_von_mises: Napětí HMH v sedle
    wheel_convergence: Konvergence výpočtu MKP
    wheel_equilibrium: Rovnováha výpočtu MKP
    web_faces: Strany desky
    wheel_section: Řez kolem v měřítku se zatížením, poloměry v mm; vnitřní čelo je dole, opotřebená jízdní plocha čárkovaně
    wheel_field: Napětí HMH při 0° od zatížení a uložení, na poslední síti; pod silou a na hraně nic neznamená
    web_stress: Napětí podél obou stran desky při 0° a 180°, v zatěžovacím stavu rozhodujícím o únavě
    hub_pressure: Tlak podél sedla náboje
    tyre_pressure: Tlak podél sedla obruče
    outline_or_points: Kolo má obrys i napětí odjinud. Ponechte wheel.outline, nebo wheel.points.
    outline_has_points: Obrys má méně než čtyři body. Uveďte je ve wheel.outline, kolem celého řezu.
    shaft_has_a_wall: Vývrt nápravy je široký jako díra náboje. Zadejte jej průměrem a obrys poloměry.
    rolling_circle_on_tread: Styčná kružnice je mimo jízdní plochu, nebo některý bod leží vysoko nad ní. Měřte x ven od vnitřního čela věnce.
    web_radii_in_order: Poloměry desky nejsou v pořadí. Menší zadejte jako wheel.web.from.
    interferences_in_order: Nejmenší přesah je větší než největší. Zaměňte je.
    run_has_converged: Výpočet MKP nezkonvergoval; deska nebo wheel.web může být příliš blízko jízdní ploše, díře nebo ostrému rohu
    stations_are_close: Deska se ohýbá příliš často, než aby šlo napětí podél ní sledovat
    hub_stays_elastic: Náboj v sedle dosahuje meze kluzu, takže pružný výpočet nedává odpověď
    shaft_stays_elastic: Náprava pod nábojem dosahuje meze kluzu, takže pružný výpočet nedává odpověď
    tyre_stays_elastic: Obruč v sedle dosahuje meze kluzu, takže pružný výpočet nedává odpověď; tyre.yield_strength může být vyšší než u středu
    centre_stays_elastic: Střed kola pod obručí dosahuje meze kluzu, takže pružný výpočet nedává odpověď
    press_fit_hub_yield: Mez kluzu náboje ve spoji
    press_fit_axle_yield: Mez kluzu nápravy ve spoji
    tyre_on_a_centre: Obrys obruče potřebuje obrys středu kola. Doplňte wheel.outline.
    tyre_outline_or_bands: Obruč má obrys i tlaky odjinud. Ponechte tyre.outline, nebo tyre.contact.
    tread_is_not_braked: Špalíky toto kolo zahřívají a výpočet nemá teplotní napětí (7.4); zadejte wheel.points z výpočtu, který je má
    tyre_is_in_the_model: Kolo má obruč, jejíž uložení namáhá desku; zadejte wheel.outline jako obrys středu a doplňte tyre.outline
    rim_is_under_the_tread: Věnec je příliš tenký, než aby šel odlišit od jízdní plochy; zadejte přímo opotřebený obrys a wheel.wear 0 mm
    force_is_on_the_flange: wheel.flange_contact neleží na vodicí ploše okolku, mezi vnitřním čelem a styčnou kružnicí
    solid_wheel_has_no_tyre: Kolo má obruč, ale wheel.type je typ celistvého kola
    fit_is_as_drawn: press_fit udává jinou délku, přesah, vývrt nebo modul než kolo; odstraňte je tam
    tyre_is_as_drawn: tyre.seat_diameter neodpovídá tyre.outline; odstraňte jej
    outline_as_wheelset: Styčná kružnice obrysu neodpovídá wheelset.wheel_diameter, novému ani opotřebenému
    hub_as_axle: Díra náboje nemá průměr sedla kola na nápravě
    shaft_bore_as_axle: Vývrt pod kolem je menší než vývrt nápravy
    vertical_force_as_axle: Síla je menší, než dávají zatížení nápravy
    lateral_force_as_axle: Síla je menší, než dávají zatížení nápravy
    vertical_force_as_wheelset: Síla je menší než statické zatížení jednoho čepu
    rim_displacement_as_run: Posuv je menší než z výpočtu podle wheel.outline, nebo má opačné znaménko
    slip_force_as_run: Síla při prokluzu je větší než z výpočtu podle wheel.outline
    rim_thickness: Tloušťka nového věnce nebo obruče pod styčnou kružnicí
    is_on_tyre_seat: Zda roh středu kola leží na díře obruče
    wear_leaves_a_rim: Opotřebení je hlubší než tloušťka věnce nebo obruče. Zadejte je na poloměru.
    outline_starts_at_rim_face: Vnitřní čelo věnce neleží v x = 0, odkud se měří styčná kružnice a styk na okolku
    rim_is_thick_enough: Pod styčnou kružnicí zbývá méně než 20 mm věnce nebo obruče, nebo na vnějším čele méně než 10 mm, a jejich vlastní pevnost se neposuzuje
    tyre_sits_on_centre: Sedlo středu kola přečnívá obruč nebo neleží pod styčnou kružnicí; kreslete obě od téhož počátku
    other_fit_is_not_the_hub: Průměr je blízký díře náboje, ale není jí roven, takže se vlastní spoj kola nekontroluje
    rim_strength: Pevnost samotného věnce nebo obruče při silách od kolejnice; posuzují se jen deska a spoje
    plasticity: Plastická deformace (7.5.2, 7.10.2); výpočet je pružný, což je pod mezí kluzu totéž
    worn_wheel: Mezně opotřebené kolo (příloha Б), které plyne z wheel.wear
    highest_interference: Náboj a deska při největším přesahu, které plynou z wheel.max_interference
    shaft_yield: Mez kluzu nápravy pod nábojem, která plyne z wheel.axle_yield_strength
    own_press_fit: Lisovaný spoj samotného kola, protože press_fit popisuje jiný
    vertex.1: náprava {shaft_corner}
    vertex.2: kolo {wheel_corner}
    vertex.3: obruč {tyre_corner}
    wear_state.1: nová
    wear_state.2: opotřebená
    tightness.1: nejmenší přesah
    tightness.2: největší přesah
    r_passing: Poloměr, na němž strana prochází touto rovinou
    sigma_hub_along: Osové napětí na úseku
    sigma_shaft_along: Osové napětí na úseku
    sigma_hub_round: Obvodové napětí na úseku
    sigma_shaft_round: Obvodové napětí na úseku
    wheel_model: Výpočet MKP
    Y_drawn: Příčná síla na okolek
    tightness.3: nejmenší přesah, {axle_force} od nápravy
    tightness.4: největší přesah, {axle_force} od nápravy
    axle_force: Síla převzatá od nápravy
    label.S: S
    label.Y′: Y′
    label.S and Y′: S a Y′
    runs_axle_force: Zda je tato síla zadána větší než síla od nápravy
    S_with_axle: Svislá síla na kolo
    Y_with_axle: Příčná síla na okolek
    S_case: Svislá síla zatěžovacího stavu
    Y_case: Příčná síla zatěžovacího stavu
    F_case: Síla od kolejnice v zatěžovacím stavu
    r_web_lowest: Nejmenší poloměr posuzovaného povrchu
    r_web_highest: Největší poloměr posuzovaného povrchu
    web_range_is_whole: wheel.web vynechává část povrchu mezi nábojem a věncem; tato část byla posouzena také
    outline_has_no_facets: Krátké úsečky obrysu, které sledují kružnici, byly načteny jako oblouk; díl musí být vyroben s tímto obloukem
    web_carries_no_discs: Brzdové kotouče na tomto kole je zahřívají (7.4.1) a vyžadují otvory pro šrouby v desce, a výpočet nemá ani jedno; zadejte wheel.points z výpočtu, který má obojí
    spin_is_negligible: Nad 250 km/h se uvažuje odstředivá síla (3.41) a výpočet ji nemá; zadejte wheel.points z výpočtu, který ji má
    is_within_side_face: Zda bod jen dělí rovné čelo věnce nebo obruče
    r_side_face_top: Poloměr, na němž toto čelo u nového kola končí
    x_rim_outer: Vnější čelo věnce
    is_under_rim_edge: Zda roh leží pod vnější hranou jízdní plochy
    rim_edge_thickness: Výška nové styčné kružnice nad patou vnějšího čela věnce
    corner_is_in_millimetres: Roh je méně než 0,45 mm od x = 0, takže jeho poloha může být v metrech
    shaft_is_solid: Náprava pod kolem se považuje za plnou
